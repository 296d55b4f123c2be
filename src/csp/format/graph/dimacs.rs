//! The DIMACS `.col` format.
//!
//! Weights, drawing hints and recorded solutions are ignored. The announced edges may count the `e` lines or the
//! distinct edges, or be exactly double; more edges than announced are accepted.

use super::network::{NAMES_HINT, Network};
use super::records::is_vertex;
use crate::csp::format::lines::{is_prose, number};
use crate::csp::model::{MAX_VARIABLES, Var};
use crate::input::{ParseError, error_at, quoted};

const PROBLEM_LINE: &str = "\"p edge VERTICES EDGES\"";

/// Blank lines count as comments.
fn is_comment(line: &str) -> bool {
    line.trim_ascii_start().chars().next().is_none_or(|first| matches!(first, 'c' | 'C' | '#' | '%'))
}

fn is_format(word: &str) -> bool {
    ["edge", "edges", "col"].iter().any(|format| word.eq_ignore_ascii_case(format))
}

/// Whether the text has a problem line, or nothing but `e` lines where that is missing.
pub fn is_dimacs(text: &str) -> bool {
    let (mut count, mut edges) = (0, 0);
    for line in text.trim_ascii_start().lines().filter(|line| !is_comment(line)).take(64) {
        let mut words = line.split_ascii_whitespace();
        match [words.next(), words.next(), words.next(), words.next()] {
            [Some("p" | "P"), Some(format), ..] if is_format(format) => return true,
            [Some("e" | "E"), Some(a), Some(b), None] if number(a).and(number(b)).is_some() => edges += 1,
            _ => {}
        }
        count += 1;
    }
    2 * edges > count
}

pub fn read(text: &str) -> Result<Network, ParseError> {
    let mut lines = text.lines().filter(|line| !is_comment(line)).map(|rest| Line { text, rest }).peekable();
    let title = lines
        .next_if(|line| is_prose(line.rest) && !line.rest.trim_ascii_start().to_ascii_lowercase().starts_with("p "));
    let mut problem_line = lines.next().unwrap_or(Line { text, rest: text });
    let place = problem_line.rest;
    let (vertices, announced) = problem_line.sizes()?;
    let mut network = vertices_of(text, vertices)?;
    title.into_iter().for_each(|title| network.set_title(title.rest.trim_ascii()));
    let mut listed = 0;
    for mut line in lines {
        match line.word() {
            "e" | "E" => {
                network.join(line.vertex(vertices)?, line.vertex(vertices)?);
                line.end()?;
                listed += 1;
            }
            // Weights, drawing hints and a recorded solution are no part of the problem.
            "n" | "N" => _ = line.vertex(vertices)?,
            "d" | "v" | "x" | "s" | "b" | "l" => {}
            word @ ("p" | "P") => return Err(error_at(text, word, "a second \"p\" line: a file holds one graph")),
            word => return Err(line.expected("an edge such as \"e 1 2\", or \"c\" and a comment", word)),
        }
    }
    // Some files list each edge in both directions, and some count it so without listing it twice.
    let edges = network.edge_count() + network.loop_count();
    if listed != announced && edges < announced {
        if 2 * listed != announced || edges != listed {
            let found = if listed < announced { listed } else { edges };
            let cause = format!(
                "this line announces {announced} edges, but the file has {found}: it may be cut short; \
                 if it is whole, correct the number"
            );
            return Err(error_at(text, place, cause));
        }
        network.notes.push(format!("The header's {announced} was taken to count each of the {listed} edges twice."));
    }
    Ok(network)
}

/// The vertices, with what the comments above the graph say: `c colors=4`, and perhaps their names.
fn vertices_of(text: &str, count: usize) -> Result<Network, ParseError> {
    let mut comments = text.lines().take_while(|line| is_comment(line));
    let mut network = Network::default();
    let colors = |line: &str| line.split_ascii_whitespace().find_map(|word| word.strip_prefix("colors=")?.parse().ok());
    network.colors = comments.clone().find_map(colors);
    let Some(names) = comments.find_map(|line| line.strip_prefix(NAMES_HINT)) else {
        network.add_numbered(1..=count).map_err(ParseError::new)?;
        return Ok(network);
    };
    let vertices = names.split(',').map(|name| network.vertex(name.trim()).ok().filter(|_| is_vertex(name.trim())));
    if !vertices.eq((0..count).map(Some)) {
        return Err(error_at(
            text,
            names,
            format!("the graph has {count} vertices, and each needs a name of its own here"),
        ));
    }
    Ok(network)
}

/// What is left of one line of `text`.
struct Line<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Line<'a> {
    /// The next word, which is empty at the end of the line.
    fn word(&mut self) -> &'a str {
        let rest = self.rest.trim_ascii_start();
        let word;
        (word, self.rest) = rest.split_at(rest.find([' ', '\t']).unwrap_or(rest.len()));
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
}
