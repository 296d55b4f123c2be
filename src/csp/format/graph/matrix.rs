//! Adjacency matrices: a square of zeros and ones, perhaps with its size above it, and with names for its rows or columns.

use super::network::Network;
use super::records::{Listing, Record, is_vertex};
use crate::csp::format::lines::{has_only, is_prose, number};
use crate::csp::format::reading::Fit;
use crate::input::ParseError;

const LAYOUT: &str = "an adjacency matrix";

struct Row<'a> {
    label: Option<&'a str>,
    entries: Vec<bool>,
}

fn entry(field: &str) -> Option<bool> {
    // NumPy writes `1.` or `1.000e+00`.
    let field = field.strip_suffix("e+00").or(field.strip_suffix("E+00")).unwrap_or(field);
    match field.split_once('.').filter(|(_, decimals)| has_only(decimals, "0")).map_or(field, |(whole, _)| whole) {
        "0" | "False" | "false" | "FALSE" => Some(false),
        "1" | "True" | "true" | "TRUE" => Some(true),
        _ => None,
    }
}

/// The row in a record. If it is `labeled`, even a 0 or 1 in front is its label.
fn row<'a>(record: &Record<'a>, labeled: bool) -> Option<Row<'a>> {
    let mut fields = record.fields();
    let has_label = record.head.is_none() && fields.len() > 1 && (labeled || entry(fields[0]).is_none());
    let label = record.head.or_else(|| has_label.then(|| fields.remove(0)));
    let entries: Vec<bool> = match fields[..] {
        [packed] => packed
            .split(' ')
            .flat_map(str::chars)
            .map(|digit| entry(digit.encode_utf8(&mut [0; 4])))
            .collect::<Option<_>>()?,
        _ => fields.into_iter().map(entry).collect::<Option<_>>()?,
    };
    (entries.len() > 1 && label.is_none_or(is_vertex)).then_some(Row { label, entries })
}

struct Matrix<'a> {
    /// A title, the size, the names of the columns.
    above: &'a [Record<'a>],
    records: &'a [Record<'a>],
    rows: Vec<Option<Row<'a>>>,
}

impl<'a> Matrix<'a> {
    fn new(listing: &'a Listing) -> Self {
        let all = &listing.records[..];
        let last = all.last().and_then(|record| row(record, false));
        let (labeled, size) = last.map_or((false, 0), |row| (row.label.is_some(), row.entries.len()));
        let is_row = |record: &Record| {
            let entries = record.fields().into_iter().filter_map(entry).count();
            entries >= 3 || row(record, labeled).is_some_and(|row| row.entries.len() >= size.min(3))
        };
        let (above, records) = all.split_at(all.iter().take(4).position(is_row).unwrap_or(0));
        Self { above, records, rows: records.iter().map(|record| row(record, labeled)).collect() }
    }

    fn entry(&self, i: usize, j: usize) -> bool {
        self.rows[i].as_ref().is_some_and(|row| row.entries.get(j) == Some(&true))
    }

    fn ones(&self) -> impl Iterator<Item = (usize, usize)> {
        let rows = self.rows.iter().enumerate().filter_map(|(i, row)| Some((i, row.as_ref()?)));
        rows.flat_map(|(i, row)| row.entries.iter().enumerate().filter(|(_, one)| **one).map(move |(j, _)| (i, j)))
    }

    /// The first row that keeps it from being a square.
    fn odd_row(&self) -> Option<usize> {
        self.rows.iter().position(|row| row.as_ref().is_none_or(|row| row.entries.len() != self.rows.len()))
    }

    /// A 1 with a 0 across the diagonal, unless all edges are on one side of it.
    fn one_way(&self) -> Option<(usize, usize)> {
        let is_triangle = self.ones().all(|(i, j)| i <= j) || self.ones().all(|(i, j)| i >= j);
        self.ones().find(|&(i, j)| !is_triangle && !self.entry(j, i))
    }
}

pub fn is_square(listing: &Listing) -> bool {
    let matrix = Matrix::new(listing);
    !matrix.rows.is_empty() && matrix.odd_row().is_none()
}

pub fn fit(listing: &Listing) -> Fit {
    let matrix = Matrix::new(listing);
    let (size, edges) = (matrix.rows.len(), matrix.ones().filter(|(i, j)| i != j).count());
    // A few ones among zeros may be the givens of a Sudoku, if the square is the size of one.
    let may_be_board = size <= 25 && (2..size).any(|rows| size.is_multiple_of(rows));
    let is_mirrored = matrix.odd_row().is_none() && matrix.ones().all(|(i, j)| i != j && matrix.entry(j, i));
    let has_edges = edges >= if may_be_board && !is_mirrored { 3.max(size / 2) } else { 1 };
    let wide_rows = matrix.rows.iter().flatten().filter(|row| row.entries.len() > 2).count();
    // Two rows, such as `0 1` and `1 0` or `2,10` and `10,11`, are edges.
    let is_square = size > 2 && matrix.odd_row().is_none();
    if is_square && has_edges && (matrix.one_way().is_none() || matrix.ones().count() == edges) {
        Fit::Whole
    } else if has_edges && wide_rows >= 3 && 4 * wide_rows >= 3 * size {
        Fit::Near
    } else {
        Fit::None
    }
}

pub fn read(listing: &Listing, network: &mut Network) -> Result<(), ParseError> {
    let matrix = Matrix::new(listing);
    let size = matrix.rows.len();
    if let Some(odd) = matrix.rows.iter().position(Option::is_none) {
        return Err(listing.broken(LAYOUT, &matrix.records[odd], "is not a row of zeros and ones"));
    }
    if let Some(odd) = matrix.odd_row() {
        let width = matrix.rows[odd].as_ref().map_or(0, |row| row.entries.len());
        return Err(listing.broken(
            LAYOUT,
            &matrix.records[odd],
            &format!("has {width} entries, and there are {size} rows"),
        ));
    }
    if let Some((i, j)) = matrix.one_way() {
        let (row, column) = (i + 1, j + 1);
        let cause = format!(
            "this looks like {LAYOUT}, but it is not symmetric: row {row} has 1 in column {column}, and row {column} has 0 in column {row}"
        );
        return Err(listing.error(&matrix.records[i], cause));
    }
    let mut names: Vec<&str> = matrix.rows.iter().flatten().filter_map(|row| row.label).collect();
    for (record, is_last) in matrix.above.iter().zip((0..matrix.above.len()).rev().map(|left| left == 0)) {
        let fields = record.fields();
        match record.numbers().as_deref() {
            _ if is_last
                && size > 2
                && (size..=size + 1).contains(&fields.len())
                && fields.iter().all(|field| is_vertex(field))
                && (names.is_empty() || fields.ends_with(&names)) =>
            {
                names = fields[fields.len() - size..].to_vec();
            }
            Some(&[stated] | &[stated, _]) if stated == size => {
                if let Some(other) = fields.get(1).filter(|&&other| number(other) != Some(size)) {
                    network.notes.push(format!("The {other} after the number of vertices was left out."));
                }
            }
            None if is_prose(record.text) => network.set_title(record.text),
            _ => {
                return Err(listing.broken(
                    LAYOUT,
                    record,
                    &format!("is neither its size, {size}, nor the names of its columns"),
                ));
            }
        }
    }
    let error = |cause| listing.error(&matrix.records[0], cause);
    match names.len() {
        0 if network.names.len() == size => {}
        0 => network.add_numbered(1..=size).map_err(error)?,
        _ => {
            let vertices =
                names.iter().map(|name| network.vertex(name)).collect::<Result<Vec<_>, _>>().map_err(error)?;
            if !vertices.into_iter().eq(0..size) {
                return Err(error("each row of the matrix needs a name of its own".into()));
            }
        }
    }
    matrix.ones().for_each(|(i, j)| network.join(i, j));
    Ok(())
}
