//! Fitting columns to a page. Widths are in ems.

use std::ops::Range;

/// The line of an `article` at 10, 11 or 12 pt, in its normal size less the indent, and in `\footnotesize`.
pub const NORMAL_LINE: f32 = 31.0;
pub const SMALL_LINE: f32 = 38.0;
/// Between two columns.
pub const NORMAL_GAP: f32 = 1.2;
pub const SMALL_GAP: f32 = 0.8;

/// A column gets no more than this for the sake of fewer lines.
const COMFORTABLE: f32 = 11.0;

/// How wide a cell or a column is on one line, and how wide the longest part that cannot be broken.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub whole: f32,
    pub least: f32,
}

impl Extent {
    pub fn max(self, other: Self) -> Self {
        Self { whole: self.whole.max(other.whole), least: self.least.max(other.least) }
    }

    /// Enough for about four lines.
    fn needed(self) -> f32 {
        (self.whole / 4.0).min(COMFORTABLE).max(self.least)
    }
}

/// The columns of each table that is needed, with their widths. All of them start with the labels.
pub fn parts(extents: &[Extent], labels: usize) -> Vec<Vec<(usize, f32)>> {
    let count = extents.len() - labels;
    let columns = |part: Range<usize>| (0..labels).chain(labels + part.start..labels + part.end);
    let even =
        |parts: usize| (0..parts).map(move |part| (count * part).div_ceil(parts)..(count * (part + 1)).div_ceil(parts));
    let fits = |part| columns(part).map(|column| extents[column].needed() + SMALL_GAP).sum::<f32>() <= SMALL_LINE;
    let fewest = (1..count).find(|&parts| even(parts).all(fits)).unwrap_or(count.max(1));
    even(fewest).map(|part| widths(extents, &columns(part).collect::<Vec<_>>())).collect()
}

/// The room that is left over goes to the columns whose cells would otherwise be broken.
fn widths(extents: &[Extent], columns: &[usize]) -> Vec<(usize, f32)> {
    let sum = |of: fn(Extent) -> f32| columns.iter().map(|&column| of(extents[column])).sum::<f32>();
    let (room, needed) = (SMALL_LINE - SMALL_GAP * columns.len() as f32, sum(Extent::needed));
    let width = |extent: Extent| match needed > room {
        true => extent.needed() * room / needed,
        false if sum(|extent| extent.whole) <= room => extent.whole,
        false => {
            extent.needed() + (extent.whole - extent.needed()) * (room - needed) / (sum(|extent| extent.whole) - needed)
        }
    };
    columns.iter().map(|&column| (column, width(extents[column]))).collect()
}
