//! Choosing a box shape where the input states none.

use super::cell::MAX_SIZE;
use crate::csp::model::BoxShape;

/// A set of the box shapes of one size: bit `r` stands for the shape with `r` rows.
#[derive(Clone, Copy, PartialEq)]
pub struct Shapes(u16);

impl Shapes {
    pub const ALL: Self = Self(u16::MAX);

    /// The shapes under which no box holds a value twice.
    pub fn agreeing(values: &[u8], size: usize) -> Self {
        let agrees = |shape: &BoxShape| {
            let mut seen = [0_u32; MAX_SIZE];
            values.iter().enumerate().filter(|&(_, &value)| value != 0).all(|(cell, &value)| {
                let seen = &mut seen[shape.box_of(cell)];
                std::mem::replace(seen, *seen | 1 << value) >> value & 1 == 0
            })
        };
        Self(Self::ALL.iter(size).filter(agrees).fold(0, |set, shape| set | 1 << shape.rows()))
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    fn iter(self, size: usize) -> impl Iterator<Item = BoxShape> {
        let rows = (2..=size / 2).filter(move |rows| size.is_multiple_of(*rows) && self.0 >> rows & 1 == 1);
        rows.filter_map(move |rows| BoxShape::new(rows, size / rows))
    }

    /// The shape to take if the givens agree under these, and a sentence that says so.
    pub fn choose(self, size: usize, drawn: Option<BoxShape>) -> Result<(BoxShape, &'static str), String> {
        let (preferred, why) = drawn.map_or((usual(size), "the usual shape"), |drawn| (drawn, "as drawn"));
        let shapes: Vec<BoxShape> = self.iter(size).collect();
        match shapes[..] {
            _ if shapes.is_empty() || shapes.contains(&preferred) => Ok((preferred, why)),
            [only] => Ok((only, "the only shape under which the givens agree")),
            _ => {
                let names: Vec<String> = shapes.iter().map(BoxShape::to_string).collect();
                Err(format!(
                    "the boxes could be {}; choose a shape, or write box={} above",
                    names.join(" or "),
                    names[0]
                ))
            }
        }
    }
}

/// Whether it is no board with a slip or two in it, but something else.
pub fn clashes_in_most_rows(values: &[u8]) -> bool {
    let (size, clashing) = (values.len().isqrt(), clashing_rows(values));
    let filled = || values.chunks(size).filter(|row| row.iter().any(|&value| value != 0)).count();
    clashing > 2 && 2 * clashing > filled()
}

/// How many rows clash in themselves or with the sound rows above them, under the shape that suits them best.
pub fn clashing_rows(values: &[u8]) -> usize {
    let size = values.len().isqrt();
    let counts = Shapes::ALL.iter(size).map(|shape| {
        // The values in each column and in each box, as bits.
        let (mut columns, mut boxes, mut clashing) = ([0_u32; MAX_SIZE], [0_u32; MAX_SIZE], 0);
        for (row, cells) in values.chunks(size).enumerate() {
            let (before, mut in_row, mut repeated) = ((columns, boxes), 0, 0);
            for (column, &value) in cells.iter().enumerate().filter(|&(_, &value)| value != 0) {
                for unit in [&mut in_row, &mut columns[column], &mut boxes[shape.box_of(row * size + column)]] {
                    repeated |= *unit & 1 << value;
                    *unit |= 1 << value;
                }
            }
            if repeated != 0 {
                (columns, boxes) = before;
                clashing += 1;
            }
        }
        clashing
    });
    counts.min().unwrap_or(0)
}

pub fn too_large(size: usize) -> String {
    format!("the board is {size}×{size}; the largest is {MAX_SIZE}×{MAX_SIZE}")
}

/// "a 9×9 board", or "an 8×8 board".
pub fn a_board(size: usize) -> String {
    format!("{} {size}×{size} board", if matches!(size, 8 | 11 | 18) { "an" } else { "a" })
}

/// Whether boards of this size come in more than one shape.
pub fn is_open(size: usize) -> bool {
    Shapes::ALL.iter(size).nth(1).is_some()
}

/// The shape nearest to a square that is no taller than wide.
pub fn usual(size: usize) -> BoxShape {
    let wide = Shapes::ALL.iter(size).filter(|shape| shape.rows() <= shape.cols());
    wide.last().expect("only sizes that divide into boxes get this far")
}
