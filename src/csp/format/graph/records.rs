//! A graph's text as records: its lines, or the innermost brackets on them.

use crate::csp::format::lines::{content, is_any, number, split_comment, words};
use crate::csp::model::MAX_VARIABLES;
use crate::input::{ParseError, line_of, quoted};

/// Every edge in both directions, and a header.
const MAX_RECORDS: usize = MAX_VARIABLES * MAX_VARIABLES + 16;
const MAX_NAME_CHARS: usize = 40;
const VERTICES: [&str; 3] = ["vertices", "nodes", "regions"];
const EDGES: [&str; 3] = ["edges", "links", "borders"];

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub text: &'a str,
    /// What stands before a colon, as in `Ash: Birch, Cedar`.
    pub head: Option<&'a str>,
    pub body: &'a str,
}

pub struct Listing<'a> {
    pub text: &'a str,
    /// From a line or a comment such as `colors = 4`.
    pub colors: Option<usize>,
    /// From a line such as `Nodes: A, B, C`.
    pub vertices: Option<Record<'a>>,
    pub records: Vec<Record<'a>>,
}

impl<'a> Listing<'a> {
    pub fn new(text: &'a str) -> Result<Self, ParseError> {
        let brackets = text.bytes().filter(|byte| matches!(byte, b']' | b')' | b'}')).count();
        let dashes = || text.bytes().filter(|&byte| byte == b'-').count() / 2;
        if brackets > MAX_RECORDS || dashes() > MAX_RECORDS || content(text).nth(MAX_RECORDS).is_some() {
            let cause = format!("this looks like a graph, but has more edges than one of {MAX_VARIABLES} vertices can");
            return Err(ParseError::new(cause));
        }
        let mut colors = text.trim_ascii_start().lines().take(64).find_map(|line| stated_colors(split_comment(line).1));
        let mut records = Vec::new();
        let mut lines = content(text);
        while let Some(line) = lines.next() {
            let line = with_wrapped_list(text, line, &mut lines);
            match stated_colors(line) {
                Some(stated) => colors = Some(stated),
                None => records.extend(pieces(line).into_iter().filter_map(Record::new)),
            }
        }
        // Among lists of neighbors, V is a vertex.
        let heads = records.iter().filter(|record| record.head.is_some()).count();
        let lists_vertices = |record: &Record| {
            record.head.is_some_and(|head| is_any(head, &VERTICES) || head == "V" && heads == 1)
                && record.fields().into_iter().all(is_vertex)
        };
        let vertices = records.iter().take(4).position(lists_vertices).map(|place| records.remove(place));
        Ok(Self { text, colors, vertices, records })
    }

    /// The error for a record that breaks a layout.
    pub fn broken(&self, layout: &str, record: &Record, fault: &str) -> ParseError {
        self.error(record, format!("this looks like {layout}, but {} {fault}", quoted(record.text)))
    }

    pub fn error(&self, record: &Record, cause: String) -> ParseError {
        ParseError::on_line(line_of(self.text, record.text), cause)
    }
}

/// The line, with those that a list which it opens runs on to, as in indented JSON.
fn with_wrapped_list<'a>(text: &'a str, line: &'a str, lines: &mut (impl Iterator<Item = &'a str> + Clone)) -> &'a str {
    if line.rfind(['[', '(']) <= line.rfind([']', ')']) {
        return line;
    }
    let (mut ahead, offset) = (lines.clone(), |part: &str| part.as_ptr().addr() - text.as_ptr().addr());
    let mut goes_on = true;
    while let Some(next) = ahead.next().filter(|next| !next.contains(['[', '(', '{', ':'])) {
        if next.contains([']', ')']) {
            *lines = ahead;
            return &text[offset(line)..offset(next) + next.len()];
        }
        if !std::mem::replace(&mut goes_on, next.ends_with(',')) {
            break;
        }
    }
    line
}

/// `colors = 4`, `k: 4`, `4 colours`, or `colors: red, green, blue`.
fn stated_colors(line: &str) -> Option<usize> {
    let is_key = |word: &str| is_any(word, &["colors", "colours", "ncolors", "numcolors"]);
    if line.len() > 200 || !line.contains(['c', 'C', 'k', 'K']) {
        return None;
    }
    match words(line).collect::<Vec<_>>()[..] {
        [key, count] if is_key(key) || key.eq_ignore_ascii_case("k") && line.contains('=') => number(count),
        [count, key] if is_key(key) => number(count),
        ["number" | "Number" | "num" | "max", .., key, count] if is_key(key) => number(count),
        [key, ref names @ ..]
            if is_key(key)
                && line.contains([':', '='])
                && names.len() > 1
                && names.iter().all(|name| number(name).is_none()) =>
        {
            Some(names.len())
        }
        _ => None,
    }
}

/// The number in `Vertices: 5`, `n = 5` or `7 edges`.
fn stated_count(text: &str) -> Option<&str> {
    let is_key =
        |word| is_any(word, &VERTICES) || is_any(word, &EDGES) || is_any(word, &["n", "m"]) && text.contains('=');
    let mut words = words(text).filter(|word| !is_any(word, &["number", "num", "of"]));
    match [words.next()?, words.next()?] {
        [key, count] | [count, key] if is_key(key) && number(count).is_some() => {
            words.next().is_none().then_some(count)
        }
        _ => None,
    }
}

/// The parts of a line that hold one record each.
fn pieces(line: &str) -> Vec<&str> {
    // `edges = [(0, 1), (1, 2)]`, `graph = {` or `Edges: A-B, B-C`
    let is_name_of_all = |name: &str, rest: &str| {
        let mut inside = rest.trim_start().strip_prefix(['[', '{', '(']).map(str::trim_start).into_iter();
        is_any(name.trim(), &EDGES)
            || inside.any(|inside| inside.is_empty() || inside.starts_with(['[', '{', '(']) || inside.contains(':'))
    };
    let named = line
        .split_once(['=', ':'])
        .filter(|(name, rest)| !name.contains(['{', '\'', '"']) && is_name_of_all(name, rest));
    let line = named.map_or(line, |(_, rest)| rest);
    // `Congo (DRC)` opens no list.
    let is_remark = line.split_once(" (").is_some_and(|(name, _)| name.ends_with(char::is_alphabetic));
    if line.contains([']', ')', '}']) && line.contains(['[', '(', '{']) && !is_remark {
        line.split([']', ')', '}']).collect()
    } else if line.contains(';') && line.matches(':').count() > 1 {
        line.split(';').collect()
    } else {
        // `A-B, B-C` or `1-2 2-3`
        let between: &[char] = if line.contains([',', ';']) { &[',', ';'] } else { &[' '] };
        let parts = line.split(between).filter(|part| !part.is_empty());
        let are_edges = !line.contains(':') && parts.clone().all(|part| part.trim_matches('-').contains('-'));
        if are_edges && line.contains('-') { parts.collect() } else { vec![line] }
    }
}

fn bare(text: &str) -> &str {
    text.trim_matches([' ', '\n', '\t', '"', '\'', '[', ']', '{', '}', '(', ')', ',', ';', '|'])
}

impl<'a> Record<'a> {
    fn new(piece: &'a str) -> Option<Self> {
        // NumPy prints `array([[0, 1], …`.
        let piece =
            piece.split_once("([").filter(|(call, _)| !call.contains([':', ','])).map_or(piece, |(_, rest)| rest);
        let text = Some(bare(piece)).filter(|text| !text.bytes().all(|byte| b"-|:+ ".contains(&byte)))?;
        if let Some(count) = stated_count(text) {
            return Some(Self { text, head: None, body: count });
        }
        // With one vertex after it, an arrow or a dash is an edge.
        let arrow =
            ["->", "→"].iter().find_map(|arrow| text.split_once(arrow)).filter(|(_, rest)| fields(rest).len() != 1);
        let arrow = arrow.or(text.split_once(" - ").filter(|(head, rest)| !head.contains(',') && rest.contains(',')));
        let listed = text.split_once('=').filter(|(_, rest)| rest.trim_start().starts_with(['[', '{']));
        match text.split_once(':').or(arrow).or(listed) {
            Some((head, body)) if is_any(bare(head), &EDGES) => {
                Some(Self { text, head: None, body: bare(body) }).filter(|edge| !edge.body.is_empty())
            }
            Some((head, body)) => Some(Self { text, head: Some(bare(head)), body: bare(body) }),
            None => Some(Self { text, head: None, body: text }),
        }
    }

    pub fn fields(&self) -> Vec<&'a str> {
        fields(self.body)
    }

    /// Its fields, if it has no head and all of them are numbers.
    pub fn numbers(&self) -> Option<Vec<usize>> {
        self.head.is_none().then(|| self.fields().into_iter().map(number).collect())?
    }
}

/// Between delimiters, where names may have spaces; or else the ends of a drawn edge; or else between spaces.
fn fields(body: &str) -> Vec<&str> {
    // Empty fields in the middle are the blanks of a board.
    if body.contains(",,") || body.contains(";;") {
        return body.split([',', ';']).map(bare).collect();
    }
    if body.contains([',', ';', '\t', '|']) {
        return body.split([',', ';', '\t', '|']).map(bare).filter(|field| !field.is_empty()).collect();
    }
    let lone_dash =
        || body.split_once('-').filter(|(left, right)| !body.contains(' ') && !left.is_empty() && !right.contains('-'));
    match ["<->", "--", "->", " - ", "↔", "→"].iter().find_map(|edge| body.split_once(edge)).or_else(lone_dash) {
        Some((left, right)) => vec![bare(left), bare(right)],
        None => body.split(' ').map(bare).filter(|field| !field.is_empty()).collect(),
    }
}

/// Whether a field may name a vertex: a number with no 0 in front, or words.
pub fn is_vertex(field: &str) -> bool {
    if field.bytes().all(|byte| byte.is_ascii_digit()) {
        return number(field).is_some() && (field == "0" || !field.starts_with('0'));
    }
    let is_plain =
        field.chars().all(|c| c.is_alphanumeric() || " _-.'&".contains(c) || !c.is_ascii() && c < '\u{2000}');
    is_plain
        && field.starts_with(char::is_alphanumeric)
        && field.contains(char::is_alphabetic)
        && !field.contains("..")
        && field.chars().count() <= MAX_NAME_CHARS
}
