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
/// A cell of no more than this is hard to read on two lines.
const SHORT: f32 = 6.0;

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
    pub fn needed(self) -> f32 {
        (self.whole / 4.0).min(COMFORTABLE).max(self.least)
    }
}

/// The columns of each table that is needed, with their widths. All of them start with the labels. Where there
/// is room, a column is `scale` times as wide as its text.
pub fn parts(extents: &[Extent], labels: usize, scale: f32) -> Vec<Vec<(usize, f32)>> {
    let count = extents.len() - labels;
    let columns = |part: Range<usize>| (0..labels).chain(labels + part.start..labels + part.end);
    let even =
        |parts: usize| (0..parts).map(move |part| (count * part).div_ceil(parts)..(count * (part + 1)).div_ceil(parts));
    let fits = |part| columns(part).map(|column| extents[column].needed() + SMALL_GAP).sum::<f32>() <= SMALL_LINE;
    let fewest = (1..count).find(|&parts| even(parts).all(fits)).unwrap_or(count.max(1));
    even(fewest).map(|part| widths(extents, &columns(part).collect::<Vec<_>>(), scale)).collect()
}

/// The room that is left over goes to the columns whose cells would otherwise be broken: first to the short ones, such
/// as domains, and then to all.
fn widths(extents: &[Extent], columns: &[usize], scale: f32) -> Vec<(usize, f32)> {
    let room = SMALL_LINE - SMALL_GAP * columns.len() as f32;
    let extents: Vec<_> = columns.iter().map(|&column| extents[column]).collect();
    let squeeze = (room / extents.iter().map(|extent| extent.needed()).sum::<f32>()).min(1.0);
    let mut widths: Vec<_> = extents.iter().map(|extent| extent.needed() * squeeze).collect();
    widen(&mut widths, extents.iter().map(|extent| if extent.whole <= SHORT { extent.whole } else { 0.0 }), room);
    widen(&mut widths, extents.iter().map(|extent| extent.whole * scale), room);
    columns.iter().copied().zip(widths).collect()
}

/// Each gains the same, but no more than it wishes for.
fn widen(widths: &mut [f32], wished: impl Iterator<Item = f32>, room: f32) {
    let mut spare = (room - widths.iter().sum::<f32>()).max(0.0);
    let mut lacking: Vec<_> =
        widths.iter_mut().zip(wished).map(|(width, wished)| ((wished - *width).max(0.0), width)).collect();
    lacking.sort_by(|one, other| other.0.total_cmp(&one.0));
    while let Some((lack, width)) = lacking.pop() {
        let gain = lack.min(spare / (lacking.len() + 1) as f32);
        (*width, spare) = (*width + gain, spare - gain);
    }
}
