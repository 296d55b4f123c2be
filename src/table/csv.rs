use super::{Cell, Columns, Mark, printable};

pub fn head(columns: &Columns) -> String {
    let is_word = |name: &str| name.chars().all(|symbol| symbol.is_ascii_alphanumeric() || symbol == '_');
    line(columns.header.iter().map(|name| if is_word(name) { name.clone() } else { quoted(name) }))
}

/// What is struck stands in brackets.
pub fn row(cells: &[Cell]) -> String {
    line(cells.iter().map(|cell| {
        let text =
            cell.join(|item| if item.mark == Mark::Struck { format!("[{}]", item.text) } else { item.text.clone() });
        match &cell.0[..] {
            [] => text,
            [only] if only.mark == Mark::Literal => text,
            _ => quoted(&text),
        }
    }))
}

fn line(fields: impl Iterator<Item = String>) -> String {
    fields.collect::<Vec<_>>().join(",") + "\n"
}

/// A spreadsheet runs a field that starts as a formula does, quoted or not. In many countries it splits fields at `;`.
fn quoted(text: &str) -> String {
    let text: String = text.chars().map(printable).collect();
    let guarded = text.split(';').map(|part| {
        let start = part.trim_start_matches(|symbol: char| symbol.is_whitespace() || symbol == '"');
        format!("{}{part}", if start.starts_with(['=', '+', '-', '@']) { "'" } else { "" })
    });
    format!("\"{}\"", guarded.collect::<Vec<_>>().join(";").replace('"', "\"\""))
}
