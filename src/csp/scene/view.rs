use crate::csp::model::{Slot, Var};
use crate::csp::run::StepSize;
use crate::csp::teach::practice::Cue;
use crate::draw::Motion;

/// How to look at a run: all that a picture depends on besides the run itself.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), serde(default))]
pub struct View {
    pub width: f32,
    pub height: f32,
    /// Device pixels to a CSS pixel, for sharp lines.
    pub density: f32,
    /// The picture is shown magnified, for a hall.
    pub magnified: bool,
    /// The picture shows all that changed since the previous step of this size.
    pub step: StepSize,
    /// Tints each open variable by how few values it has left.
    pub heat: bool,
    /// Leaves out a Sudoku's domains and a graph's arrows, as for editing.
    pub bare: bool,
    /// Steps go by too quickly to be read, so what would flash or cost frames is left out.
    pub hurried: bool,
    /// What practice draws in place of the step, which could give an answer away.
    #[cfg_attr(feature = "web", tsify(type = "number[] | undefined"))]
    pub cues: Option<Vec<Cue>>,
    /// The variable that the student has selected.
    pub focus: Option<Var>,
    /// Draws why this value is gone from the focused variable.
    pub why: Option<Slot>,
    /// An arc that the student points at, as tail and head.
    pub pointed: Option<(Var, Var)>,
    /// Draws a map or a chessboard as its constraint graph.
    pub graph: bool,
    /// Three numbers for each node that has been moved: its variable, and its center in shares of the paper.
    pub moved: Vec<f32>,
    /// How many times a graph is enlarged, and how many widths and heights of the view lie to its left and above it.
    pub camera: (f32, f32, f32),
    /// Draws a moment on the way to the step's own picture.
    #[cfg_attr(feature = "web", tsify(type = "[since: number, room: number, elapsed: number] | undefined"))]
    pub motion: Option<Motion>,
}

impl Default for View {
    fn default() -> Self {
        Self {
            width: 600.0,
            height: 600.0,
            density: 1.0,
            magnified: false,
            step: StepSize::Search,
            heat: false,
            bare: false,
            hurried: false,
            cues: None,
            focus: None,
            why: None,
            pointed: None,
            graph: false,
            moved: Vec::new(),
            camera: (1.0, 0.0, 0.0),
            motion: None,
        }
    }
}

impl View {
    /// Rounds a length down to whole device pixels.
    pub(super) fn snap(&self, length: f32) -> f32 {
        (length * self.density).floor() / self.density
    }
}
