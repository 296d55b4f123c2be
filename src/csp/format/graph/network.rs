//! A graph while it is being read, whatever its layout.

use std::collections::{BTreeSet, HashMap};

use crate::csp::format::reading::{MAX_TITLE_CHARS, Reading};
use crate::csp::model::{
    Builder, Domain, Family, MAX_VALUES, MAX_VARIABLES, Model, Problem, Shared, Value, Var, Variable,
};
use crate::input::ParseError;

const DEFAULT_COLORS: usize = 3;
pub const DEFAULT_COLORS_NOTE: &str = "The graph gets 3 colors, the default.";
/// In a DIMACS comment, this is followed by the names of the vertices, with commas between them.
pub const NAMES_HINT: &str = "c names=";

#[derive(Default)]
pub struct Network {
    pub names: Vec<String>,
    numbers: HashMap<String, Var>,
    /// For each vertex, its later neighbors.
    edges: Vec<BTreeSet<Var>>,
    loops: BTreeSet<Var>,
    /// As the text states them.
    pub colors: Option<usize>,
    pub title: Option<String>,
    pub notes: Vec<String>,
}

impl Network {
    /// The vertex of this name, which is added if it is new. A number n is named `vn`.
    pub fn vertex(&mut self, name: &str) -> Result<Var, String> {
        if let Some(&vertex) = self.numbers.get(name) {
            return Ok(vertex);
        }
        if self.names.len() == MAX_VARIABLES {
            return Err(format!("a graph may have up to {MAX_VARIABLES} vertices"));
        }
        self.numbers.insert(name.into(), self.names.len());
        self.names.push(if name.bytes().all(|byte| byte.is_ascii_digit()) { format!("v{name}") } else { name.into() });
        self.edges.push(BTreeSet::new());
        Ok(self.names.len() - 1)
    }

    pub fn add_numbered(&mut self, numbers: impl IntoIterator<Item = usize>) -> Result<(), String> {
        numbers.into_iter().try_for_each(|number| self.vertex(&number.to_string()).map(drop))
    }

    pub fn join(&mut self, i: Var, j: Var) {
        if i == j {
            self.loops.insert(i)
        } else {
            self.edges[i.min(j)].insert(i.max(j))
        };
    }

    pub fn edge_count(&self) -> usize {
        self.edges.iter().map(BTreeSet::len).sum()
    }

    pub fn loop_count(&self) -> usize {
        self.loops.len()
    }

    pub fn set_title(&mut self, line: &str) {
        self.title = Some(line.chars().take(MAX_TITLE_CHARS).collect());
    }

    fn pairs(&self) -> impl Iterator<Item = (Var, Var)> {
        self.edges.iter().enumerate().flat_map(|(i, later)| later.iter().map(move |&j| (i, j)))
    }

    /// The graph in DIMACS form, which is how links store it.
    fn source(&self) -> String {
        let is_plain = self.names.iter().zip(1..).all(|(name, number)| *name == format!("v{number}"));
        let names = if is_plain { String::new() } else { format!("{NAMES_HINT}{}\n", self.names.join(",")) };
        let edges: String = self.pairs().map(|(i, j)| format!("e {} {}\n", i + 1, j + 1)).collect();
        format!("{names}p edge {} {}\n{edges}", self.names.len(), self.edge_count())
    }

    /// Two names that differ only in case or punctuation are likely one vertex.
    fn note_on_spelling(&self) -> Option<String> {
        let mut seen = HashMap::<String, Var>::new();
        self.names.iter().enumerate().find_map(|(vertex, name)| {
            let earlier = seen.insert(name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), ""), vertex)?;
            Some(format!("\"{}\" and \"{name}\" were read as two vertices.", self.names[earlier]))
        })
    }

    pub fn into_reading(mut self, chosen_colors: Option<usize>) -> Result<Reading, ParseError> {
        let colors = chosen_colors.or(self.colors).unwrap_or_else(|| {
            self.notes.push(DEFAULT_COLORS_NOTE.into());
            DEFAULT_COLORS
        });
        if !(1..=MAX_VALUES).contains(&colors) {
            return Err(ParseError::new(format!("the number of colors must be from 1 to {MAX_VALUES}, not {colors}")));
        }
        if self.names.is_empty() {
            return Err(ParseError::new("the graph has no vertices: write one edge on each line, such as \"1 2\""));
        }
        if let Some(&first) = self.loops.first() {
            let others = if self.loops.len() > 1 {
                format!(", and so were {} more loops", self.loops.len() - 1)
            } else {
                String::new()
            };
            let note = format!(
                "The edge from {} to itself was left out{others}: no coloring allows a loop.",
                self.names[first]
            );
            self.notes.insert(0, note);
        }
        self.notes.extend(self.note_on_spelling());
        let mut builder = Builder::new(vec![Domain::full(colors); self.names.len()]);
        self.pairs().for_each(|(i, j)| builder.not_equal(i, j).expect("not-equal constraints alone need no table"));
        let (source, values): (_, Shared<[Value]>) = (self.source(), (1..=colors as i64).map(Value::Number).collect());
        let model = Model {
            family: Family::Coloring,
            variables: self.names.into_iter().map(|name| Variable { name, values: values.clone() }).collect(),
            rules: Vec::new(),
            csp: Shared::new(builder.build()),
            places: Default::default(),
            source,
        };
        Ok(Reading::of(Problem { title: self.title, ..Problem::from_model(model) }, self.notes))
    }
}
