//! Writing tables. Nothing here knows a family of algorithms.

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use crate::table::{Cell, TableFormat, Writer};
use crate::timeline::Export;

/// The file of a run's table, as it is being made.
#[wasm_bindgen]
pub struct TableExport(pub(super) Export, pub(super) &'static str);

#[wasm_bindgen]
impl TableExport {
    /// The next of its text, from about so many pieces; nothing at the end.
    pub fn more(&mut self, pieces: usize) -> Option<String> {
        let first = self.0.next()?;
        Some([std::mem::take(&mut self.1).into(), first].into_iter().chain(self.0.by_ref().take(pieces)).collect())
    }

    /// How many rows have been written.
    #[wasm_bindgen(getter)]
    pub fn written(&self) -> f64 {
        self.0.written as f64
    }

    /// Says so if the table stops before the run does.
    #[wasm_bindgen(getter)]
    pub fn remark(&self) -> Option<String> {
        self.0.remark()
    }
}

/// The file of a table whose rows the page makes.
#[wasm_bindgen]
pub struct TableWriter(Writer, TableFormat);

#[derive(Deserialize)]
#[serde(untagged)]
enum Field {
    Number(f64),
    Text(String),
}

#[wasm_bindgen]
impl TableWriter {
    #[wasm_bindgen(constructor)]
    pub fn new(
        format: &str,
        #[wasm_bindgen(unchecked_param_type = "Columns")] columns: JsValue,
    ) -> Result<Self, JsError> {
        let format = format.parse()?;
        Ok(Self(Writer::new(format, serde_wasm_bindgen::from_value(columns)?), format))
    }

    pub fn head(&self) -> String {
        [self.1.file_start(), &self.0.head()].concat()
    }

    pub fn row(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "(string | number)[]")] row: JsValue,
    ) -> Result<String, JsError> {
        let cell = |field| match field {
            Field::Number(number) => Cell::literal(number),
            Field::Text(text) => Cell::text(text),
        };
        let fields: Vec<Field> = serde_wasm_bindgen::from_value(row)?;
        Ok(self.0.row(&fields.into_iter().map(cell).collect::<Vec<_>>()))
    }

    pub fn end(&mut self, notes: Vec<String>) -> String {
        self.0.end(&notes)
    }
}
