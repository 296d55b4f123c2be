//! How a moment is looked at.

use crate::draw::{Ink, Motion, Point, Rect, point};
use crate::search::model::State;

/// Something that is pointed out over the run, such as a cheaper path or a bad estimate.
#[derive(Clone, Debug, Default)]
pub struct Remark {
    /// A path that the run did not take.
    pub path: Vec<State>,
    /// That path is in the frontier.
    pub waits: bool,
    /// States that are at fault. Two are the ends of an edge that is.
    pub suspects: Vec<State>,
    /// Places that the student has picked.
    pub picked: Vec<usize>,
}

impl Remark {
    /// Of its path.
    pub fn ink(&self) -> Ink {
        if self.waits { Ink::Arc } else { Ink::Undo }
    }
}

/// A place is whatever can be pointed at: a node, a cell, a square of a puzzle or a city.
#[derive(Clone, Debug)]
pub struct View {
    pub width: f32,
    pub height: f32,
    /// Device pixels to a unit.
    pub density: f32,
    /// The picture is shown magnified, for a hall.
    pub magnified: bool,
    /// The zoom, and how many papers of the enlarged picture lie to the left and above.
    pub camera: [f32; 3],
    /// The place that the student has selected.
    pub focus: Option<usize>,
    /// A node or city that is being dragged, and where it is now.
    pub held: Option<(usize, Point)>,
    /// A puzzle is shown as one large board, and a tour leaves room for more cities.
    pub editing: bool,
    /// Priorities are left out, since working them out is the student's task.
    pub asking: bool,
    pub remark: Remark,
    pub motion: Option<Motion>,
}

impl Default for View {
    fn default() -> Self {
        let (focus, held, editing, asking, remark, motion) = Default::default();
        Self {
            width: 600.0,
            height: 600.0,
            density: 1.0,
            magnified: false,
            camera: [1.0, 0.0, 0.0],
            focus,
            held,
            editing,
            asking,
            remark,
            motion,
        }
    }
}

impl View {
    pub fn paper(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    pub fn zoom(&self) -> f32 {
        self.camera[0]
    }

    /// Where the camera shows an area of the paper.
    pub fn seen(&self, area: Rect) -> Rect {
        let [zoom, left, top] = self.camera;
        let corner = area.at(0.0, 0.0) * zoom - point(left * self.width, top * self.height);
        Rect::new(corner.x, corner.y, area.width * zoom, area.height * zoom)
    }

    /// The size of ordinary words.
    pub fn type_size(&self) -> f32 {
        (self.paper().side() / 40.0).clamp(10.0, 24.0)
    }
}
