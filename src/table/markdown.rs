use super::{Cell, Columns, Mark, printable};

pub fn head(Columns { header, labels, grid }: &Columns) -> String {
    let rule = |column| if *grid || column < *labels { "---" } else { "---:" }.into();
    line(header.iter().map(|name| escape(name))) + &line((0..header.len()).map(rule))
}

pub fn row(cells: &[Cell]) -> String {
    line(cells.iter().map(|cell| {
        cell.join(|item| match item.mark {
            Mark::Struck => format!("~~{}~~", escape(&item.text)),
            Mark::Strong => format!("**{}**", escape(&item.text)),
            _ => escape(&item.text),
        })
    }))
}

/// Notes are sentences of our own.
pub fn note(text: &str) -> String {
    text.into()
}

fn line(cells: impl Iterator<Item = String>) -> String {
    format!("| {} |\n", cells.collect::<Vec<_>>().join(" | "))
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for (place, symbol) in text.char_indices() {
        match symbol {
            // Some dialects know no backslash before these two, and would open a tag or run code.
            '<' if text[place + 1..].starts_with(|next: char| !next.is_whitespace()) => escaped += "&lt;",
            '{' if text[place + 1..].starts_with(['{', '%']) => escaped += "&#123;",
            _ if "\\`*_[]<>|&~$!#@:".contains(symbol) => escaped.extend(['\\', symbol]),
            _ => escaped.push(printable(symbol)),
        }
    }
    escaped
}
