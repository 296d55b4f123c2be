//! Problems, and the inputs that they are read from.

use std::cell::OnceCell;
use std::rc::Rc;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::input::decode;
use crate::search::examples::{EXAMPLES, example_text};
use crate::search::format::{self, ParseOptions, ReadError};
use crate::search::model::{Problem, ProblemKind, Shape};
use crate::search::scene::{Figure, place_of, places_of, summary};
use crate::search::teach;

/// The text of a file in whatever encoding, if it is text.
#[wasm_bindgen(js_name = fileText)]
pub fn file_text(bytes: &[u8]) -> Option<String> {
    decode(bytes).ok().map(Into::into)
}

#[wasm_bindgen(unchecked_return_type = "Example[]")]
pub fn examples() -> JsValue {
    to_js(EXAMPLES)
}

#[wasm_bindgen(js_name = exampleText)]
pub fn text_of_example(name: &str) -> Option<String> {
    example_text(name)
}

/// What reading throws.
#[derive(Serialize, tsify::Tsify)]
struct Refusal {
    line: Option<usize>,
    column: Option<usize>,
    cause: String,
    /// If the cause is a question, its answers.
    kinds: Vec<ProblemKind>,
}

impl From<ReadError> for Refusal {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::Mistake(it) => Self { line: it.line, column: it.column, cause: it.cause, kinds: Vec::new() },
            ReadError::Ambiguous { kinds, question } => Self { line: None, column: None, cause: question, kinds },
        }
    }
}

/// What a problem's handle shares with its runs.
pub(super) struct Loaded {
    pub problem: Problem,
    /// As it was written, unless it needed options to be read.
    text: Option<String>,
    notes: Vec<String>,
    /// A run that is never drawn does not wait for a layout.
    figure: OnceCell<Figure>,
}

impl Loaded {
    pub fn figure(&self) -> &Figure {
        self.figure.get_or_init(|| Figure::new(&self.problem))
    }

    pub fn source(&self) -> String {
        self.text.clone().unwrap_or_else(|| format::write(&self.problem))
    }
}

#[wasm_bindgen]
pub struct ProblemHandle(pub(super) Rc<Loaded>);

#[derive(Serialize, tsify::Tsify)]
struct ProblemInfo<'a> {
    kind: ProblemKind,
    /// Such as "A graph with 20 nodes and 23 edges."
    summary: String,
    /// What the reader decided for itself.
    notes: &'a [String],
    /// How many nodes, cells, squares or cities it has, and how many of them make a row.
    places: usize,
    columns: usize,
    /// The place of the start.
    start: Option<usize>,
    /// It is a grid with thin walls.
    fenced: bool,
    /// Why a puzzle cannot reach its goal.
    parity: Option<teach::Parity>,
}

#[wasm_bindgen]
impl ProblemHandle {
    /// Throws a `Refusal`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        bytes: &[u8],
        kind: Option<String>,
        start: Option<String>,
        goal: Option<String>,
    ) -> Result<Self, JsValue> {
        let stands_alone = kind.is_none() && start.is_none() && goal.is_none();
        let kind = kind.map(|name| name.parse()).transpose().map_err(JsError::from)?;
        let reading = format::read(bytes, &ParseOptions { kind, start, goal });
        let format::Reading { problem, notes } = reading.map_err(|error| to_js(&Refusal::from(error)))?;
        let text = stands_alone.then(|| file_text(bytes)).flatten();
        Ok(Self(Rc::new(Loaded { problem, text, notes, figure: OnceCell::new() })))
    }

    #[wasm_bindgen(unchecked_return_type = "ProblemInfo")]
    pub fn info(&self) -> JsValue {
        let Loaded { problem, notes, .. } = &*self.0;
        let (places, columns) = places_of(problem);
        to_js(&ProblemInfo {
            kind: problem.kind(),
            summary: summary(problem),
            notes,
            places,
            columns,
            start: place_of(problem, problem.start()),
            fenced: matches!(problem.shape(), Shape::Grid(grid) if grid.fences.is_some()),
            parity: teach::parity(problem),
        })
    }

    /// Text that reads back as this problem.
    pub fn source(&self) -> String {
        self.0.source()
    }
}
