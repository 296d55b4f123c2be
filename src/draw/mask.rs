//! A picture of more cells than could be drawn one by one.

use super::geometry::Rect;
use super::scene::Op;

/// How much of each of an area's equal parts is inked, from 0 to 255, row by row.
#[derive(Clone, Debug, PartialEq)]
pub struct Mask {
    pub area: Rect,
    pub columns: usize,
    pub cover: Vec<u8>,
}

impl Mask {
    pub fn rows(&self) -> usize {
        self.cover.len() / self.columns
    }

    /// The parts that are at least half inked, as runs along the rows.
    pub fn runs(&self) -> Vec<Op> {
        let mut runs = Vec::new();
        for (row, cover) in self.cover.chunks(self.columns).enumerate() {
            let mut at = row * self.columns;
            for run in cover.chunk_by(|a, b| (*a > 127) == (*b > 127)) {
                let first = self.area.part(at, self.columns, self.cover.len());
                if run[0] > 127 {
                    runs.push(Op::Rect(Rect { width: first.width * run.len() as f32, ..first }));
                }
                at += run.len();
            }
        }
        runs
    }
}
