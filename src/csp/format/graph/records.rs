//! A graph's text as records: its lines, or the innermost brackets on them.

use crate::csp::format::lines::{content, number, split_comment, words};
use crate::csp::model::MAX_VARIABLES;
use crate::input::{ParseError, line_of, quoted};

/// Every edge in both directions, and a header.
const MAX_RECORDS: usize = MAX_VARIABLES * MAX_VARIABLES + 16;
const MAX_NAME_CHARS: usize = 40;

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
    pub records: Vec<Record<'a>>,
}

impl<'a> Listing<'a> {
    pub fn new(text: &'a str) -> Result<Self, ParseError> {
        let mut colors = text.trim_ascii_start().lines().take(64).find_map(|line| stated_colors(split_comment(line).1));
        let mut records = Vec::new();
        let mut lines = content(text);
        while let Some(line) = lines.next() {
            let line = with_wrapped_list(text, line, &mut lines);
            match stated_colors(line) {
                Some(stated) => colors = Some(stated),
                None => records.extend(pieces(line).into_iter().filter_map(Record::new)),
            }
            if records.len() > MAX_RECORDS {
                let cause = format!("this is more edges than a graph of {MAX_VARIABLES} vertices has");
                return Err(ParseError::on_line(line_of(text, line), cause));
            }
        }
        Ok(Self { text, colors, records })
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
    let is_key =
        |word: &str| ["colors", "colours", "ncolors", "numcolors"].iter().any(|key| word.eq_ignore_ascii_case(key));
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

/// The parts of a line that hold one record each.
fn pieces(line: &str) -> Vec<&str> {
    // `edges = [(0, 1), (1, 2)]`, `graph = {` or `Edges: A-B, B-C`
    let is_name_of_all = |name: &str, rest: &str| {
        let mut inside = rest.trim_start().strip_prefix(['[', '{', '(']).map(str::trim_start).into_iter();
        name.trim().eq_ignore_ascii_case("edges")
            || inside.any(|inside| inside.is_empty() || inside.starts_with(['[', '{', '(']) || inside.contains(':'))
    };
    let named = line
        .split_once(['=', ':'])
        .filter(|(name, rest)| !name.contains(['{', '\'', '"']) && is_name_of_all(name, rest));
    let line = named.map_or(line, |(_, rest)| rest);
    if line.contains([']', ')', '}']) && line.contains(['[', '(', '{']) {
        line.split([']', ')', '}']).collect()
    } else if line.contains(';') && line.matches(':').count() > 1 {
        line.split(';').collect()
    } else if line.contains([',', ';'])
        && line.matches('-').count() > 1
        && line.split([',', ';']).all(|part| part.contains('-') || part.is_empty())
    {
        line.split([',', ';']).collect()
    } else {
        vec![line]
    }
}

fn bare(text: &str) -> &str {
    text.trim_matches([' ', '\n', '\t', '"', '\'', '[', ']', '{', '}', '(', ')', ',', ';', '|'])
}

impl<'a> Record<'a> {
    fn new(piece: &'a str) -> Option<Self> {
        let text = Some(bare(piece)).filter(|text| !text.bytes().all(|byte| b"-|:+ ".contains(&byte)))?;
        let arrow =
            ["->", "→"].iter().find_map(|arrow| text.split_once(arrow)).filter(|(_, rest)| fields(rest).len() != 1);
        let listed = text.split_once('=').filter(|(_, rest)| rest.trim_start().starts_with(['[', '{']));
        Some(match text.split_once(':').or(arrow).or(listed) {
            Some((head, body)) => Self { text, head: Some(bare(head)), body: bare(body) },
            None => Self { text, head: None, body: text },
        })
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
