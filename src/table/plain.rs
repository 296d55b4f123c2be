use super::{Columns, printable};

/// In aligned columns, for a terminal.
pub fn plain(Columns { header, labels, .. }: &Columns, rows: &[Vec<String>], notes: &[String]) -> String {
    let lines = || std::iter::once(header).chain(rows);
    let width = |column: usize| lines().map(|cells| cells[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..header.len()).map(width).collect();
    let mut text = String::new();
    for cells in lines() {
        let pad = |(column, (cell, &width)): (usize, (&String, &usize))| {
            if column < *labels { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        };
        let padded: Vec<String> = cells.iter().zip(&widths).enumerate().map(pad).collect();
        text.extend(padded.join("  ").chars().map(printable));
        text.push('\n');
    }
    if !notes.is_empty() {
        text += &format!("\n{}\n", notes.join("\n"));
    }
    text
}
