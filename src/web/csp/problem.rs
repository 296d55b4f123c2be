//! Problems, and the inputs that they are read from.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::csp::format::{self, Layout, ParseOptions, Reading};
use crate::csp::model::{BoxShape, Family, Problem, Sudoku};
use crate::csp::puzzles::{EXAMPLES, example};
use crate::csp::words::Words;

/// The text of a file in whatever encoding, if it is text.
#[wasm_bindgen(js_name = fileText)]
pub fn file_text(bytes: &[u8]) -> Option<String> {
    crate::input::decode(bytes).ok().map(Into::into)
}

/// All that an input holds. Its problems stay in wasm memory until one is asked for.
#[wasm_bindgen]
pub struct ReadingHandle(Reading);

#[wasm_bindgen]
impl ReadingHandle {
    #[wasm_bindgen(constructor)]
    pub fn new(
        bytes: &[u8],
        box_shape: Option<String>,
        colors: Option<usize>,
        kind: Option<String>,
    ) -> Result<Self, JsError> {
        let refuse = |cause: String| JsError::new(&cause);
        let box_shape = box_shape.map(|text| text.parse()).transpose().map_err(refuse)?;
        let kind = kind.map(|text| text.parse()).transpose().map_err(refuse)?;
        Ok(Self(format::read(bytes, &ParseOptions { box_shape, colors, kind })))
    }

    /// Reads a text that is being typed, which is never a Sudoku.
    pub fn typed(text: &str) -> Self {
        Self(format::read_typed(text))
    }

    /// What the input was taken for.
    #[wasm_bindgen(getter, unchecked_return_type = "ProblemKind | undefined")]
    pub fn kind(&self) -> JsValue {
        to_js(&self.0.kind)
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.problems.len()
    }

    pub fn problem(&self, index: usize) -> Option<ProblemHandle> {
        self.0.problems.get(index).cloned().map(ProblemHandle)
    }

    #[wasm_bindgen(getter, js_name = errorCount)]
    pub fn error_count(&self) -> usize {
        self.0.errors.len()
    }

    #[wasm_bindgen(unchecked_return_type = "ParseError[]")]
    pub fn errors(&self, most: usize) -> JsValue {
        to_js(&self.0.errors[..most.min(self.0.errors.len())])
    }

    #[wasm_bindgen(unchecked_return_type = "string[]")]
    pub fn notes(&self) -> JsValue {
        to_js(&self.0.notes)
    }
}

#[wasm_bindgen]
pub struct ProblemHandle(pub(super) Problem);

#[derive(Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct BoardInfo<'a> {
    box_rows: usize,
    box_cols: usize,
    cells: &'a [u8],
    symbols: Vec<String>,
}

#[derive(Serialize, tsify::Tsify)]
struct ProblemInfo<'a> {
    #[tsify(type = r#""sudoku" | "queens" | "coloring" | "model""#)]
    kind: &'a str,
    title: Option<&'a str>,
    names: Vec<String>,
    /// What one variable is called, such as "cell".
    noun: &'a str,
    board: Option<BoardInfo<'a>>,
    /// Whether it can be drawn as a map.
    map: bool,
    /// How many a graph may use.
    colors: Option<usize>,
    /// 0 for a Sudoku.
    arcs: usize,
    /// Whether a constraint is on three or more variables.
    wide: bool,
    /// Whether it has an all-different that could be one constraint.
    alldiff: bool,
    /// Those on one pair of variables count as one. 0 for a Sudoku.
    constraints: usize,
    /// How many lines beside a board were not read.
    unread: usize,
}

#[wasm_bindgen]
impl ProblemHandle {
    pub fn example(name: &str) -> Option<Self> {
        example(name).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Example[]")]
    pub fn examples() -> JsValue {
        to_js(EXAMPLES)
    }

    #[wasm_bindgen(unchecked_return_type = "ProblemInfo")]
    pub fn info(&self) -> JsValue {
        let problem = &self.0;
        to_js(&ProblemInfo {
            kind: match problem.model().map(|model| model.family) {
                None => "sudoku",
                Some(Family::Queens) => "queens",
                Some(Family::Coloring) => "coloring",
                Some(Family::Text) => "model",
            },
            title: problem.title(),
            names: (0..problem.variable_count()).map(|variable| problem.name(variable)).collect(),
            noun: Words(problem).variable_noun(1),
            map: problem.model().is_some_and(|model| model.regions().is_some()),
            colors: problem.model().filter(|model| model.family == Family::Coloring).map(|_| problem.slots(0)),
            arcs: problem.model().map_or(0, |model| model.csp.arcs().len()),
            wide: problem.model().is_some_and(|model| !model.csp.wide_constraints().is_empty()),
            alldiff: problem.model().is_none_or(|model| !model.csp.all_different().is_empty()),
            constraints: problem.model().map_or(0, |model| model.csp.constraints().len()),
            unread: problem.lines_left_out,
            board: problem.sudoku().map(|sudoku| BoardInfo {
                box_rows: sudoku.shape.rows(),
                box_cols: sudoku.shape.cols(),
                cells: &sudoku.cells,
                symbols: (0..sudoku.size()).map(|slot| sudoku.symbols.symbol(slot)).collect(),
            }),
        })
    }

    #[wasm_bindgen(js_name = valueCount)]
    pub fn value_count(&self, variable: usize) -> usize {
        if variable < self.0.variable_count() { self.0.slots(variable) } else { 0 }
    }

    /// Text that reads back as this problem.
    pub fn source(&self) -> String {
        self.0.source()
    }

    /// A board as a `line`, a `grid` or `csv`.
    pub fn write(&self, layout: &str) -> Option<String> {
        let layout = match layout {
            "grid" => Layout::Grid,
            "csv" => Layout::Csv,
            _ => Layout::Line,
        };
        self.0.sudoku().map(|sudoku| format::write(sudoku, layout))
    }

    #[wasm_bindgen(js_name = countSolutions)]
    pub fn count_solutions(&self, limit: f64) -> f64 {
        self.0.count_solutions(limit as u64) as f64
    }

    /// A board with these cells, in this one's symbols if it is of the same size.
    #[wasm_bindgen(js_name = withCells)]
    pub fn with_cells(&self, box_rows: usize, box_cols: usize, cells: Vec<u8>) -> Option<Self> {
        let shape = BoxShape::new(box_rows, box_cols)?;
        let fits = cells.len() == shape.size().pow(2) && cells.iter().all(|&cell| usize::from(cell) <= shape.size());
        let alike = self.0.sudoku().filter(|sudoku| sudoku.size() == shape.size());
        let symbols = alike.map(|sudoku| sudoku.symbols).unwrap_or_default();
        fits.then(|| Self(Problem::from_sudoku(Sudoku { shape, cells, symbols })))
    }
}
