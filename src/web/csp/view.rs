//! How JavaScript says what to draw, and hears what it points at. Any field of a view may be left out or undefined.

use wasm_bindgen::prelude::*;

use crate::csp::scene::View;
use crate::csp::teach::practice::{Cue, Sign};
use crate::draw::{self, Motion};

/// What lies under the pointer.
#[derive(serde::Serialize, tsify::Tsify)]
pub struct Target {
    variable: usize,
    /// One of its values, where they are large enough to point at.
    slot: Option<usize>,
    /// For an arc, its head; `variable` is then its tail.
    head: Option<usize>,
}

impl From<draw::Target> for Target {
    fn from(draw::Target { node, slot, head }: draw::Target) -> Self {
        Self { variable: node, slot, head }
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "View")]
    pub type JsView;
}

impl JsView {
    fn field(&self, name: &str) -> JsValue {
        js_sys::Reflect::get(self, &name.into()).unwrap_or_default()
    }

    fn numbers(&self, name: &str) -> Vec<f64> {
        let field = self.field(name);
        if field.is_object() { js_sys::Float64Array::new(&field).to_vec() } else { Vec::new() }
    }

    fn cues(&self) -> Vec<Cue> {
        let cue = |cue: &[f64]| (Sign::ALL[cue[0] as usize % Sign::ALL.len()], cue[1] as usize, cue[2] as usize);
        self.numbers("cues").chunks_exact(3).map(cue).collect()
    }

    pub fn read(&self) -> Result<View, JsError> {
        let default = View::default();
        let length = |name, default| self.field(name).as_f64().map_or(default, |length| length as f32);
        let index = |name| self.field(name).as_f64().map(|index| index as usize);
        Ok(View {
            width: length("width", default.width),
            height: length("height", default.height),
            density: length("density", default.density),
            step: self.field("step").as_string().map_or(Ok(default.step), |name| name.parse())?,
            magnified: self.field("magnified").is_truthy(),
            heat: self.field("heat").is_truthy(),
            bare: self.field("bare").is_truthy(),
            hurried: self.field("hurried").is_truthy(),
            cues: self.field("cues").is_object().then(|| self.cues()),
            focus: index("focus"),
            why: index("why"),
            graph: self.field("graph").is_truthy(),
            moved: self.numbers("moved").iter().map(|&number| number as f32).collect(),
            camera: self
                .numbers("camera")
                .first_chunk()
                .map_or(default.camera, |camera| camera.map(|x| x as f32).into()),
            motion: self.numbers("motion").first_chunk().map(|&[since, room, elapsed]| Motion {
                since: since as u64,
                room: room as f32,
                elapsed: elapsed as f32,
            }),
            pointed: self.numbers("pointed").first_chunk().map(|&[tail, head]| (tail as usize, head as usize)),
        })
    }
}
