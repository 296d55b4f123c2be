//! Graphs to color, in the DIMACS `.col` format.

use std::fmt::Write;

use super::token::{is_line_end, is_space};
use super::{ParseError, error_at, numbered_variables, quoted};
use crate::csp::model::{Builder, Csp, Domain, Family, MAX_VALUES, MAX_VARIABLES, Model, Shared, Var};

const DEFAULT_COLORS: usize = 3;
pub const DEFAULT_COLORS_NOTE: &str = "The graph gets 3 colors, the default.";
const PROBLEM_LINE: &str = "\"p edge VERTICES EDGES\"";

pub fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_space).filter(|word| !word.is_empty())
}

/// Blank lines count as comments.
pub fn is_comment(line: &str) -> bool {
    line.chars().find(|&c| !is_space(c)).is_none_or(|first| matches!(first, 'c' | 'C' | '#' | '%'))
}

pub fn is_format(word: &str) -> bool {
    ["edge", "edges", "col"].iter().any(|format| word.eq_ignore_ascii_case(format))
}

pub fn read(text: &str, colors: Option<usize>) -> Result<Model, ParseError> {
    let colors = colors.or_else(|| stated_colors(text)).unwrap_or(DEFAULT_COLORS);
    if !(1..=MAX_VALUES).contains(&colors) {
        return Err(ParseError::new(format!("the number of colors must be from 1 to {MAX_VALUES}, not {colors}")));
    }
    let mut lines = text.split(is_line_end).filter(|line| !is_comment(line)).map(|rest| Line { text, rest });
    let mut problem_line = lines.next().unwrap_or(Line { text, rest: text });
    let place = problem_line.rest;
    let (vertices, announced) = problem_line.sizes()?;

    let mut builder = Builder::new(vec![Domain::full(colors); vertices]);
    let mut listed = 0;
    for mut line in lines {
        match line.word() {
            "e" | "E" => {
                let (i, j) = line.edge(vertices)?;
                builder.not_equal(i, j).expect("not-equal constraints alone need no table");
                listed += 1;
            }
            // Weights, drawing hints and a recorded solution are no part of the problem.
            "n" | "N" => _ = line.vertex(vertices)?,
            "d" | "v" | "x" | "s" | "b" | "l" => {}
            word @ ("p" | "P") => return Err(error_at(text, word, "a second \"p\" line: a file holds one graph")),
            word => return Err(line.expected("an edge such as \"e 1 2\", or \"c\" and a comment", word)),
        }
    }

    let csp = builder.build();
    let edges = csp.arcs().len() / 2;
    // Files that list each edge in both directions announce either count.
    if listed != announced && edges < announced {
        let found = if listed < announced { listed } else { edges };
        let cause = format!(
            "this line announces {announced} edges, but the file has {found}: it may be cut short; \
             if it is whole, correct the number"
        );
        return Err(error_at(text, place, cause));
    }
    Ok(Model {
        family: Family::Coloring,
        variables: numbered_variables('v', vertices, colors),
        rules: Vec::new(),
        places: Default::default(),
        source: write(&csp),
        csp: Shared::new(csp),
    })
}

/// The number in a comment `c colors=4` above the graph, which other DIMACS readers pass over.
pub fn stated_colors(text: &str) -> Option<usize> {
    let mut comments = text.split(is_line_end).take_while(|line| is_comment(line));
    comments.find_map(|line| words(line).find_map(|word| word.strip_prefix("colors=")?.parse().ok()))
}

fn write(csp: &Csp) -> String {
    let mut text = format!("p edge {} {}\n", csp.variables().len(), csp.arcs().len() / 2);
    for tail in csp.variables() {
        for head in csp.neighbors(tail).filter(|&head| tail < head) {
            _ = writeln!(text, "e {} {}", tail + 1, head + 1);
        }
    }
    text
}

/// What is left of one line of `text`.
struct Line<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Line<'a> {
    /// The next word, which is empty at the end of the line.
    fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_start_matches(is_space);
        let word;
        (word, self.rest) = rest.split_at(rest.find(is_space).unwrap_or(rest.len()));
        word
    }

    fn expected(&self, what: &str, word: &str) -> ParseError {
        let found = if word.is_empty() { "the line ends".into() } else { format!("found {}", quoted(word)) };
        error_at(self.text, word, format!("expected {what}, but {found}"))
    }

    fn number(&mut self, what: &str) -> Result<(usize, &'a str), ParseError> {
        let word = self.word();
        // Parsed in 32 bits, so that every platform refuses the same numbers.
        word.parse::<u32>().map(|number| (number as usize, word)).map_err(|_| self.expected(what, word))
    }

    fn end(&mut self) -> Result<(), ParseError> {
        match self.word() {
            word if word.is_empty() || word.starts_with('#') => Ok(()),
            word => Err(self.expected("the end of the line", word)),
        }
    }

    /// The numbers of vertices and edges in the problem line.
    fn sizes(&mut self) -> Result<(usize, usize), ParseError> {
        let first = self.word();
        if !first.eq_ignore_ascii_case("p") {
            return Err(self.expected(&format!("the line {PROBLEM_LINE}, or \"c\" and a comment"), first));
        }
        let format = self.word();
        if !is_format(format) {
            return Err(self.expected(&format!("a graph, which starts with {PROBLEM_LINE}"), format));
        }
        let (vertices, word) = self.number("the number of vertices")?;
        if !(1..=MAX_VARIABLES).contains(&vertices) {
            let cause = format!("a graph may have from 1 to {MAX_VARIABLES} vertices, and this one has {vertices}");
            return Err(error_at(self.text, word, cause));
        }
        let (edges, _) = self.number("the number of edges")?;
        self.end()?;
        Ok((vertices, edges))
    }

    fn vertex(&mut self, vertices: usize) -> Result<Var, ParseError> {
        let (vertex, word) = self.number("the number of a vertex")?;
        if (1..=vertices).contains(&vertex) {
            return Ok(vertex - 1);
        }
        let cause = format!("there is no vertex {vertex}: the \"p\" line numbers them from 1 to {vertices}");
        Err(error_at(self.text, word, cause))
    }

    fn edge(&mut self, vertices: usize) -> Result<(Var, Var), ParseError> {
        let place = self.rest;
        let (i, j) = (self.vertex(vertices)?, self.vertex(vertices)?);
        if i == j {
            let cause = format!("this edge joins vertex {} to itself, which no coloring allows: remove it", i + 1);
            return Err(error_at(self.text, place.trim_start_matches(is_space), cause));
        }
        self.end()?;
        Ok((i, j))
    }
}
