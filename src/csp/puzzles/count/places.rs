//! What follows for one digit of a 9×9 board from the places that it has left.
//!
//! In a band, a digit takes one of the three boxes in each of the three rows: a permutation. So it does with the
//! columns and bands of a stack. Dropping the places that are in no such permutation finds every hidden single and
//! every locked candidate, with no loop and no table.

use std::hint::black_box;

use super::bands::Bands;

/// The masks that the rules need. In octal, each digit is the three cells that a row and a box share.
pub struct Rules {
    row_starts: Bands,
    row_ends: Bands,
    /// The first cell of each row in the first two boxes, and in the last.
    boxes: [Bands; 2],
    /// In the first row, the first two columns of each box, and the last.
    columns: [Bands; 2],
}

impl Rules {
    /// Hidden from the optimizer: V8 builds a vector constant anew at each use, which is slower than loading it.
    #[inline]
    pub fn get() -> &'static Self {
        static RULES: Rules = Rules {
            row_starts: Bands::each(0o001_001_001),
            row_ends: Bands::each(0o400_400_400),
            boxes: [Bands::each(0o011_011_011), Bands::each(0o100_100_100)],
            columns: [Bands::each(0o333), Bands::each(0o444)],
        };
        black_box(&RULES)
    }

    /// Keeps the places whose row and box leave the other two rows of the band a box each.
    #[inline]
    pub fn narrow_bands(&self, places: Bands) -> Bands {
        let next_row = |set: Bands| set >> 9 | set << 18;
        let next_box = |set: Bands| set >> 3 & self.boxes[0] | set << 6 & self.boxes[1];
        let one_on = next_box(places | places >> 1 | places >> 2);
        let two_on = next_box(one_on);
        let possible = next_row(one_on & next_row(two_on) | two_on & next_row(one_on));
        places & ((possible << 3) - possible)
    }

    /// Keeps the places whose column and box leave the other two columns of the stack a box each.
    #[inline]
    pub fn narrow_stacks(&self, places: Bands) -> Bands {
        let next_column = |set: Bands| set >> 1 & self.columns[0] | set << 2 & self.columns[1];
        let one_on = next_column(places | places >> 9 | places >> 18);
        let two_on = next_column(one_on);
        let possible = (one_on & two_on.next_band() | two_on & one_on.next_band()).next_band();
        places & (possible | possible << 9 | possible << 18)
    }

    /// The places that are the only one in their row. No row may be empty.
    #[inline]
    pub fn alone_in_row(&self, places: Bands) -> Bands {
        places.without(self.rows_of(places & (places - self.row_starts)))
    }

    /// The places once the digit is put in `cells`. Of two in a row only the first stays, so the other loses it.
    #[inline]
    pub fn put(&self, places: Bands, cells: Bands) -> Bands {
        let rows = self.rows_of(cells);
        places.without(rows) | cells.without(cells - (rows & self.row_starts))
    }

    /// All cells of the rows that hold one of `cells`.
    #[inline]
    fn rows_of(&self, cells: Bands) -> Bands {
        // Subtracting a row's first eight bits from its ninth borrows unless they are all zero.
        let empty = (self.row_ends - cells.without(self.row_ends)).without(cells);
        let marks = self.row_ends.without(empty);
        (marks << 1) - (marks >> 8)
    }
}
