//! What the page shows of a run: its picture, and the content of each panel.

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::canvas::{self, palette};
use super::run::RunHandle;
use super::to_js;
use super::view::{JsView, Target};
use crate::csp::scene::{View, motion, scene};
use crate::csp::teach::{self, Blackboard, why};
use crate::draw::{Point, Scene, svg};
use crate::web::table::TableExport;

impl RunHandle {
    fn scene(&self, view: &View) -> Scene {
        scene(self.0.problem(), self.0.solver(), view)
    }
}

#[wasm_bindgen]
impl RunHandle {
    pub fn draw(&self, context: &CanvasRenderingContext2d, view: &JsView, colors: &str) -> Result<(), JsValue> {
        let view = view.read()?;
        canvas::paint(context, &self.scene(&view), &palette(colors), view.density)
    }

    /// How many milliseconds the motion from the picture at `since` takes, within `room`.
    #[wasm_bindgen(js_name = motionTime)]
    pub fn motion_time(&self, size: &str, since: f64, room: f32) -> Result<f32, JsError> {
        Ok(motion::duration(self.0.solver(), size.parse()?, since as u64, room))
    }

    pub fn svg(&self, view: &JsView, colors: &str) -> Result<String, JsError> {
        let view = view.read()?;
        let title = teach::narrate(self.0.problem(), self.0.solver(), view.step).text;
        Ok(svg(&self.scene(&view), &palette(colors), &title))
    }

    #[wasm_bindgen(unchecked_return_type = "Target | undefined")]
    pub fn target(&self, view: &JsView, x: f32, y: f32) -> Result<JsValue, JsError> {
        Ok(to_js(&self.scene(&view.read()?).target(Point { x, y }).map(Target::from)))
    }

    /// Where each variable is drawn.
    #[wasm_bindgen(unchecked_return_type = "Rect[]")]
    pub fn areas(&self, view: &JsView) -> Result<JsValue, JsError> {
        let scene = self.scene(&view.read()?);
        let areas = self.0.solver().csp().variables().map(|variable| scene.area(variable).unwrap_or_default());
        Ok(to_js(&areas.collect::<Vec<_>>()))
    }

    /// How many pairs of givens clash.
    pub fn clashes(&self) -> usize {
        self.0.solver().csp().clashes().len()
    }

    /// How each variable stands, for a screen reader.
    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn standings(&self) -> JsValue {
        let (problem, solver) = (self.0.problem(), self.0.solver());
        to_js(&solver.csp().variables().map(|variable| why::standing(problem, solver, variable)).collect::<Vec<_>>())
    }

    #[wasm_bindgen(unchecked_return_type = "Narration")]
    pub fn narration(&self, size: &str) -> Result<JsValue, JsError> {
        Ok(to_js(&size.parse::<teach::pace::Pace>()?.tell(self.0.problem(), self.0.solver())))
    }

    #[wasm_bindgen(unchecked_return_type = "Narration | undefined")]
    pub fn progress(&self) -> JsValue {
        to_js(&teach::progress(self.0.problem(), self.0.solver()))
    }

    #[wasm_bindgen(unchecked_return_type = "Beat")]
    pub fn beat(&self) -> JsValue {
        to_js(&teach::pace::beat(self.0.problem(), self.0.solver()))
    }

    #[wasm_bindgen(unchecked_return_type = "CodeLine[]")]
    pub fn pseudocode(&self, size: &str) -> Result<JsValue, JsError> {
        Ok(to_js(&teach::pseudocode(self.0.problem(), self.0.solver(), size.parse()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "PastStep[]")]
    pub fn history(&self, size: &str, count: usize) -> Result<JsValue, JsError> {
        Ok(to_js(&teach::history(&self.0, size.parse()?, count)))
    }

    #[wasm_bindgen(unchecked_return_type = "QueueView")]
    pub fn queue(&self) -> JsValue {
        to_js(&teach::queue(self.0.problem(), self.0.solver()))
    }

    #[wasm_bindgen(unchecked_return_type = "TreeNode[]")]
    pub fn tree(&self, detail: u32) -> JsValue {
        to_js(&teach::tree(&self.0, detail.into()))
    }

    /// The last rows of the table, at most `count`, at the positions `from..=through`.
    #[wasm_bindgen(js_name = tableRows, unchecked_return_type = "TableRows")]
    pub fn table_rows(&self, from: f64, through: f64, count: usize) -> JsValue {
        to_js(&self.0.timeline.rows(&Blackboard(self.0.problem().clone()), from as u64, through as u64, count))
    }

    #[wasm_bindgen(js_name = rowUnderWay, unchecked_return_type = "TableRow | undefined")]
    pub fn row_under_way(&self) -> JsValue {
        to_js(&self.0.timeline.row_under_way(&Blackboard(self.0.problem().clone())))
    }

    #[wasm_bindgen(js_name = exportTable)]
    pub fn export_table(&self, format: &str, blank: bool, most: u32) -> Result<TableExport, JsError> {
        let (format, table) = (format.parse()?, Blackboard(self.0.problem().clone()));
        Ok(TableExport(self.0.timeline.export(table, format, blank, most.into()), format.file_start()))
    }

    #[wasm_bindgen(unchecked_return_type = "Overview")]
    pub fn overview(&mut self) -> JsValue {
        to_js(&self.1.overview(&self.0))
    }

    #[wasm_bindgen(unchecked_return_type = "Why | undefined")]
    pub fn why(&self, variable: usize, slot: Option<usize>) -> JsValue {
        let (problem, solver) = (self.0.problem(), self.0.solver());
        to_js(&(variable < problem.variable_count()).then(|| why::why(problem, solver, variable, slot)))
    }

    #[wasm_bindgen(unchecked_return_type = "Profile")]
    pub fn profile(&self) -> JsValue {
        to_js(self.0.timeline.profile())
    }

    #[wasm_bindgen(js_name = profileSoFar, unchecked_return_type = "Profile")]
    pub fn profile_so_far(&self) -> JsValue {
        to_js(&self.0.timeline.profile_so_far())
    }
}
