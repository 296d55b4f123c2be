//! Unwrapping tags: OpenSudoku and other XML, and the tables of web pages.

use super::boards::names_solution;
use super::cell::Cell;
use super::reader::Reader;
use super::split::MAX_CELLS;

/// After so many tags and no board, the rest is not read.
const MAX_BARREN_TAGS: usize = 1_000_000;

pub fn is_markup(text: &str) -> bool {
    matches!(text.trim_ascii().as_bytes(), [b'<', .., b'>'])
}

fn with_spaces(content: &str) -> String {
    let mut parts = content.split('&');
    let mut text = String::from(parts.next().unwrap_or(""));
    for part in parts {
        let after_space = part.strip_prefix("nbsp;").or(part.strip_prefix("#160;"));
        text += if after_space.is_some() { " " } else { "&" };
        text += after_space.unwrap_or(part);
    }
    text
}

/// Gives the reader the rows of tables, and all other text and long attribute values as lines.
pub fn read(text: &str, reader: &mut Reader) {
    let (mut rest, mut line) = (text, 1);
    let mut element = String::new();
    // The cells of the open table row, and the text of its open cell.
    let (mut row, mut cell) = (Vec::new(), None::<String>);
    let mut tags = 0;
    while let Some((content, after)) = rest.split_once('<') {
        tags += 1;
        if tags > MAX_BARREN_TAGS && reader.boards.found.is_empty() {
            return reader.boards.fail(line, "over a million tags hold no board".into());
        }
        let end = if after.starts_with("!--") { "-->" } else { ">" };
        let (tag, after) = after.split_once(end).unwrap_or((after, ""));
        match &mut cell {
            Some(cell) => cell.push_str(with_spaces(content).trim_ascii()),
            None if matches!(&*element, "name" | "title" | "caption") => reader.set_title(content.trim_ascii()),
            None if matches!(&*element, "script" | "style") || content.trim_ascii().is_empty() => {}
            None => with_spaces(content).split('\n').zip(line..).for_each(|(text, line)| reader.data(line, text)),
        }
        line += content.split('\n').count() - 1;
        element = tag.split([' ', '\t', '\n']).next().unwrap_or("").to_ascii_lowercase();
        if matches!(&*element, "td" | "th" | "/td" | "/th" | "tr" | "/tr" | "/table") {
            row.extend(cell.take().filter(|_| row.len() < MAX_CELLS).map(|text| Cell::of_field(&text)));
        }
        match &*element {
            "td" | "th" => cell = Some(String::new()),
            "tr" | "/tr" | "/table" if row.len() >= 4 => reader.row(line, std::mem::take(&mut row), None),
            "tr" | "/tr" | "/table" => row.clear(),
            _ if names_solution(&element) => reader.mark_solution(!element.starts_with('/')),
            _ => {}
        }
        if element == "/table" {
            reader.end_block();
        }
        let mut parts = tag.split(['"', '\'']).filter(|_| end == ">");
        while let (Some(name), Some(value)) = (parts.next(), parts.next()) {
            match &mut cell {
                Some(cell) if name.ends_with(" value=") => cell.push_str(value),
                None if value.len() >= 16 && !value.contains(['/', ':']) => {
                    reader.mark_solution(names_solution(name));
                    reader.data(line, value);
                    reader.end_block();
                }
                _ => {}
            }
        }
        line += tag.split('\n').count() - 1;
        rest = after;
    }
}
