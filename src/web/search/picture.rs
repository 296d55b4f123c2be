//! Drawing a run, pointing at its picture, and editing the problem there.

use serde::Deserialize;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::canvas::{self, palette};
use super::run::RunHandle;
use super::to_js;
use crate::draw::{Motion, point, svg};
use crate::search::run::StepSize;
use crate::search::scene::{Remark, View, duration};
use crate::search::teach;

/// How JavaScript says what to draw.
#[derive(Deserialize, tsify::Tsify)]
#[tsify(rename = "View")]
struct Wanted {
    #[tsify(optional)]
    width: Option<f32>,
    #[tsify(optional)]
    height: Option<f32>,
    #[tsify(optional)]
    density: Option<f32>,
    #[tsify(optional)]
    magnified: Option<bool>,
    #[tsify(optional)]
    camera: Option<(f32, f32, f32)>,
    #[tsify(optional)]
    focus: Option<usize>,
    /// A place that is being dragged, and where it is.
    #[tsify(optional)]
    held: Option<(usize, f32, f32)>,
    #[tsify(optional)]
    editing: Option<bool>,
    #[tsify(optional)]
    asking: Option<bool>,
    /// The places of an answer.
    #[tsify(optional)]
    picked: Option<Vec<usize>>,
    /// Which fault of the estimates to point out, from 0.
    #[tsify(optional)]
    fault: Option<usize>,
    /// Whether to point out the cheaper path that was missed.
    #[tsify(optional)]
    missed: Option<bool>,
    /// The path of the frontier to point out.
    #[tsify(optional)]
    pointed: Option<u32>,
    #[tsify(optional)]
    motion: Option<(f64, f32, f32)>,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "View")]
    pub type JsView;
    #[wasm_bindgen(typescript_type = "Edit")]
    pub type JsEdit;
}

impl RunHandle {
    fn view(&self, view: &JsView) -> Result<View, JsError> {
        let (wanted, usual): (Wanted, _) = (serde_wasm_bindgen::from_value(view.into())?, View::default());
        Ok(View {
            width: wanted.width.unwrap_or(usual.width),
            height: wanted.height.unwrap_or(usual.height),
            density: wanted.density.unwrap_or(usual.density),
            magnified: wanted.magnified == Some(true),
            camera: wanted.camera.map_or(usual.camera, Into::into),
            focus: wanted.focus,
            held: wanted.held.map(|(place, x, y)| (place, point(x, y))),
            editing: wanted.editing == Some(true),
            asking: wanted.asking == Some(true),
            remark: self.remark(&wanted),
            motion: wanted.motion.map(|(since, room, elapsed)| Motion { since: since as u64, room, elapsed }),
        })
    }

    fn remark(&self, wanted: &Wanted) -> Remark {
        let solver = self.run.solver();
        if wanted.asking == Some(true) {
            return Remark { picked: wanted.picked.clone().unwrap_or_default(), ..Remark::default() };
        }
        if let Some(id) = wanted.pointed.filter(|&id| (id as usize) < solver.path_count()) {
            let path = solver.map_route(&solver.path(id).0, usize::MAX, |path| path.state);
            return Remark { path, waits: true, ..Remark::default() };
        }
        let fault = wanted.fault.and_then(|index| self.estimate_check()?.faults.get(index));
        let missed = self.verdict.as_ref().filter(|_| wanted.missed == Some(true)).map(|verdict| &verdict.finding);
        let (path, suspects) = fault.or(missed).map(|it| (it.path.clone(), it.suspects.clone())).unwrap_or_default();
        Remark { path, suspects, ..Remark::default() }
    }
}

#[wasm_bindgen]
impl RunHandle {
    pub fn draw(&self, context: &CanvasRenderingContext2d, view: &JsView, colors: &str) -> Result<(), JsValue> {
        let view = self.view(view)?;
        canvas::paint(context, &self.loaded.figure().scene(&self.run, &view), &palette(colors), view.density)
    }

    /// The milliseconds of the motion from the picture at `since`.
    #[wasm_bindgen(js_name = motionTime)]
    pub fn motion_time(&self, since: f64, room: f32) -> f32 {
        duration(self.run.solver(), since as u64, room)
    }

    pub fn svg(&self, view: &JsView, colors: &str) -> Result<String, JsError> {
        let title = teach::narrate(self.run.solver(), StepSize::Expand).text;
        Ok(svg(&self.loaded.figure().scene(&self.run, &self.view(view)?), &palette(colors), &title))
    }

    #[wasm_bindgen(js_name = placeInHand)]
    pub fn place_in_hand(&self) -> Option<usize> {
        self.loaded.figure().place_in_hand(&self.run)
    }

    #[wasm_bindgen(js_name = placeAt)]
    pub fn place_at(&self, view: &JsView, x: f32, y: f32) -> Result<Option<usize>, JsError> {
        Ok(self.loaded.figure().place_at(&self.view(view)?, point(x, y)))
    }

    #[wasm_bindgen(js_name = centerOf, unchecked_return_type = "[number, number] | undefined")]
    pub fn center_of(&self, view: &JsView, place: usize) -> Result<JsValue, JsError> {
        Ok(to_js(&self.loaded.figure().center_of(&self.view(view)?, place).map(|at| (at.x, at.y))))
    }

    /// What is at a place, and unless `bare`, how far the run has come with it.
    pub fn describe(&self, place: usize, bare: bool) -> Option<String> {
        self.loaded.figure().describe(&self.run, place, bare)
    }

    #[wasm_bindgen(unchecked_return_type = "Spot")]
    pub fn spot(&self, place: usize) -> JsValue {
        to_js(&self.loaded.figure().spot(place))
    }

    /// The problem's text after an edit. Throws a sentence on why it cannot be made.
    pub fn edit(&self, view: &JsView, edit: &JsEdit) -> Result<String, JsError> {
        let edit = serde_wasm_bindgen::from_value(edit.into())?;
        self.loaded.figure().edit(&self.loaded.source(), &self.view(view)?, edit).map_err(|cause| JsError::new(&cause))
    }
}
