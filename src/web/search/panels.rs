//! The content of each panel.

use wasm_bindgen::prelude::*;

use super::run::RunHandle;
use super::to_js;
use crate::search::teach::{self, EstimateCheck, Frontiers, Review};
use crate::web::table::TableExport;

impl RunHandle {
    pub(super) fn estimate_check(&self) -> Option<&EstimateCheck> {
        self.estimates.get_or_init(|| teach::check_estimates(self.run.solver())).as_ref()
    }
}

#[wasm_bindgen]
impl RunHandle {
    #[wasm_bindgen(unchecked_return_type = "Narration")]
    pub fn narration(&self, size: &str) -> Result<JsValue, JsError> {
        Ok(to_js(&teach::narrate(self.run.solver(), size.parse()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "CodeLine[]")]
    pub fn pseudocode(&self, size: &str) -> Result<JsValue, JsError> {
        Ok(to_js(&teach::pseudocode(self.run.solver(), size.parse()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "PastStep[]")]
    pub fn history(&self, size: &str, count: usize) -> Result<JsValue, JsError> {
        Ok(to_js(&teach::history(&self.run, size.parse()?, count)))
    }

    #[wasm_bindgen(js_name = frontierView, unchecked_return_type = "FrontierView")]
    pub fn frontier_view(&self, most: usize) -> JsValue {
        to_js(&teach::frontier(self.run.solver(), most))
    }

    #[wasm_bindgen(unchecked_return_type = "Written[]")]
    pub fn records(&self) -> JsValue {
        to_js(&teach::records(&self.run))
    }

    #[wasm_bindgen(js_name = goesInCircles)]
    pub fn goes_in_circles(&self) -> bool {
        teach::goes_in_circles(self.run.solver())
    }

    /// The last rows of the table, at most `count`, at the positions `from..=through`.
    #[wasm_bindgen(js_name = tableRows, unchecked_return_type = "TableRows")]
    pub fn table_rows(&self, from: f64, through: f64, count: usize) -> JsValue {
        to_js(&self.run.timeline.rows(&Frontiers, from as u64, through as u64, count))
    }

    #[wasm_bindgen(js_name = rowUnderWay, unchecked_return_type = "TableRow | undefined")]
    pub fn row_under_way(&self) -> JsValue {
        to_js(&self.run.timeline.row_under_way(&Frontiers))
    }

    #[wasm_bindgen(js_name = exportTable)]
    pub fn export_table(&self, format: &str, blank: bool, most: u32) -> Result<TableExport, JsError> {
        let format = format.parse()?;
        Ok(TableExport(self.run.timeline.export(Frontiers, format, blank, most.into()), format.file_start()))
    }

    #[wasm_bindgen(unchecked_return_type = "Profile")]
    pub fn profile(&self) -> JsValue {
        to_js(self.run.timeline.profile())
    }

    /// Whether a graph's estimates are admissible and consistent.
    #[wasm_bindgen(js_name = checkEstimates, unchecked_return_type = "EstimateCheck | undefined")]
    pub fn check_estimates(&self) -> JsValue {
        to_js(&self.estimate_check())
    }

    /// Looks for a cheaper path than the one found, within a budget. Gives nothing until it knows.
    #[wasm_bindgen(unchecked_return_type = "Verdict | undefined")]
    pub fn review(&mut self, events: f64) -> JsValue {
        if self.verdict.is_none() {
            self.review = self.review.take().or_else(|| Review::of(self.run.solver()));
            self.verdict = self.review.as_mut().and_then(|review| review.work(events as u64));
        }
        // Its search may hold as much memory as the run.
        self.review.take_if(|_| self.verdict.is_some());
        to_js(&self.verdict)
    }
}
