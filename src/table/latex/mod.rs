//! Tables that fit the page of an `article`, with no package.
//!
//! One that is too wide is set smaller and its cells are broken; failing that, its columns part into several tables.
//! One that is too long becomes several too, between which a page can end.

mod layout;
mod text;

pub use text::escape;

use super::cell::Item;
use super::{Cell, Columns, Mark};
use layout::{Extent, NORMAL_GAP, NORMAL_LINE, SMALL_GAP};
use text::{LONGEST_WORD, width};

/// How many rows are laid out together.
pub const BATCH: usize = 2000;
/// The lines of text in one `tabular`.
const TALLEST: f32 = 36.0;
/// How much wider than print.
const HANDWRITING: f32 = 1.5;
/// A longer list goes on in another row, so that no row outgrows a page.
const LONGEST_LIST: usize = 120;

/// One character is struck aslant, since a level line would hide in the bar of a 4.
const STRUCK: &str = r"\def\struck#1{\leavevmode\setbox0\hbox{#1}\rlap{\ifdim\wd0<.9em
\unitlength.1em\begin{picture}(0,0)\linethickness{.3pt}\qbezier[40](-1,7)(2.7,3)(6.4,-1)\end{picture}%
\else\kern-.1em\rule[.5ex]{\dimexpr\wd0+.2em}{.5pt}\fi}\hbox{#1}}";

/// A row, as it is written and measured.
#[derive(Debug)]
pub struct Line {
    cells: Vec<(String, Extent)>,
    blank: bool,
}

pub fn lines(cells: &[Cell], blank: bool) -> Vec<Line> {
    let count = cells.iter().map(|cell| cell.0.len().div_ceil(LONGEST_LIST)).max().unwrap_or(0);
    let line = |part: usize| {
        let items = |cell: &Cell| Cell(cell.0.chunks(LONGEST_LIST).nth(part).unwrap_or_default().into());
        Line { cells: cells.iter().map(|cell| set(&items(cell))).collect(), blank }
    };
    (0..if blank { 1 } else { count.max(1) }).map(line).collect()
}

fn set(cell: &Cell) -> (String, Extent) {
    // A figure, or a short item of a list such as `(A, B)`, stays on one line.
    let is_unbroken = |Item { text, .. }: &Item| {
        (cell.0.len() > 1 || !text.contains(char::is_alphabetic)) && text.chars().count() <= LONGEST_WORD
    };
    let written = cell.join(|item| {
        let text = escape(&item.text);
        let text = if cell.0.len() > 1 && is_unbroken(item) { text.replace(' ', "~") } else { text };
        match item.mark {
            Mark::Struck => format!("\\struck{{{text}}}"),
            Mark::Strong => format!("\\textbf{{{text}}}"),
            _ => text,
        }
    });
    let mut extent = Extent::default();
    for item in &cell.0 {
        let (scale, comma) =
            (if item.mark == Mark::Strong { 1.15 } else { 1.0 }, if cell.0.len() > 1 { 0.3 } else { 0.0 });
        let word = |word: &str| width(&word.chars().take(LONGEST_WORD).collect::<String>());
        let least =
            if is_unbroken(item) { width(&item.text) } else { item.text.split(' ').map(word).fold(0.0, f32::max) };
        extent.whole += scale * width(&item.text) + 2.0 * comma;
        extent.least = extent.least.max(scale * least + comma);
    }
    // No comma follows the last item.
    extent.whole = (extent.whole - if cell.0.len() > 1 { 0.5 } else { 0.0 }).max(extent.least);
    (written, extent)
}

pub fn tabulars(columns: &Columns, rows: &[Line]) -> String {
    let head = Line { cells: columns.header.iter().map(|name| set(&Cell::text(name))).collect(), blank: false };
    let widest = |column: usize, least| rows.iter().fold(least, |most: Extent, row| most.max(row.cells[column].1));
    let extents: Vec<_> = head.cells.iter().enumerate().map(|(column, cell)| widest(column, cell.1)).collect();
    if !columns.grid && extents.iter().map(|extent| extent.whole + NORMAL_GAP).sum::<f32>() <= NORMAL_LINE {
        let widths = extents.iter().map(|extent| extent.whole).enumerate().collect();
        return Part { columns, widths, breaks: false }.write(&head, rows).join("\n");
    }
    // A heading is broken sooner than the cells under it.
    let broken = |(column, (_, extent)): (usize, &(String, Extent))| {
        widest(column, Extent { whole: extent.needed(), ..*extent })
    };
    let extents: Vec<_> = head.cells.iter().enumerate().map(broken).collect();
    let scale = if rows.iter().any(|row| row.blank) { HANDWRITING } else { 1.0 };
    let parts = layout::parts(&extents, columns.labels, scale).into_iter();
    let tabulars = parts.flat_map(|widths| Part { columns, widths, breaks: true }.write(&head, rows));
    let body: Vec<_> = tabulars.map(|tabular| format!("\\noindent\n{tabular}\\par\\medskip\n")).collect();
    let grid =
        if columns.grid { format!("\\renewcommand{{\\arraystretch}}{{1.15}}\n{STRUCK}\n") } else { String::new() };
    format!("{{\\footnotesize\\setlength{{\\tabcolsep}}{{{}em}}\n{grid}{}}}\n", SMALL_GAP / 2.0, body.concat())
}

/// Some of the columns.
struct Part<'a> {
    columns: &'a Columns,
    widths: Vec<(usize, f32)>,
    /// Whether cells are broken into lines.
    breaks: bool,
}

impl Part<'_> {
    fn write(&self, head: &Line, rows: &[Line]) -> Vec<String> {
        let (bar, grouped) =
            (if self.columns.grid { "|" } else { "" }, rows.iter().any(|row| row.cells[0].0.is_empty()));
        let kinds: Vec<_> = self.widths.iter().map(|&(column, width)| self.kind(column, width)).collect();
        let start =
            format!("\\begin{{tabular}}{{{bar}{}{bar}}}\n\\hline\n{}\\hline\n", kinds.join(bar), self.row(head));
        let tabular = |page: &[Line]| {
            let has_label = |row: &Line| !row.cells[0].0.is_empty();
            // Outside a grid, rows that share their first label are a group.
            let is_ruled_off = |row: &Line| self.columns.grid || grouped && has_label(row);
            let groups = page.chunk_by(|_, row| !is_ruled_off(row));
            let body: Vec<String> = groups.map(|rows| rows.iter().map(|row| self.row(row)).collect()).collect();
            format!("{start}{}\\hline\n\\end{{tabular}}\n", body.join("\\hline\n"))
        };
        self.pages(rows).into_iter().map(tabular).collect()
    }

    fn is_figure(&self, column: usize) -> bool {
        !self.columns.grid && column >= self.columns.labels
    }

    fn kind(&self, column: usize, width: f32) -> String {
        match (self.breaks, self.is_figure(column)) {
            (true, _) => format!("p{{{:.2}em}}", width + 0.005),
            (false, true) => "r".into(),
            (false, false) => "l".into(),
        }
    }

    fn row(&self, row: &Line) -> String {
        if row.blank {
            return format!("\\rule{{0pt}}{{2em}}{} \\\\\n", " &".repeat(self.widths.len() - 1));
        }
        let cell = |&(column, _): &(usize, f32)| match &row.cells[column].0 {
            text if !self.breaks || text.is_empty() => text.clone(),
            text => format!("\\ragged{} {text}", if self.is_figure(column) { "left" } else { "right" }),
        };
        // A ragged cell takes `\\` for a break of its own.
        let end = if self.breaks { "\\tabularnewline" } else { "\\\\" };
        format!("{} {end}\n", self.widths.iter().map(cell).collect::<Vec<_>>().join(" & "))
    }

    /// The rows of each `tabular`. If it can, one ends before a row with a first label, which those below may lack.
    fn pages<'r>(&self, mut rows: &'r [Line]) -> Vec<&'r [Line]> {
        let height = |row: &Line| {
            let lines = self.widths.iter().map(|&(column, width)| match row.cells[column].1 {
                Extent { whole, .. } if whole <= width => 1.0,
                Extent { whole, least } => (whole / (width - least / 2.0).max(1.0)).ceil(),
            });
            if row.blank { 1.8 } else { lines.fold(1.0, f32::max) }
        };
        let mut pages = Vec::new();
        loop {
            let mut sum = 0.0;
            let fits = |row: &&Line| {
                sum += height(row);
                sum <= TALLEST
            };
            let most = rows.iter().take_while(fits).count().max(1);
            if most >= rows.len() {
                pages.push(rows);
                return pages;
            }
            let end = (1..=most).rev().find(|&end| !rows[end].cells[0].0.is_empty()).unwrap_or(most);
            pages.push(&rows[..end]);
            rows = &rows[end..];
        }
    }
}
