use std::fmt;
use std::str::FromStr;

use super::{Builder, Csp, Domain, Slot, Var};

/// The rows and columns of one box of a Sudoku. Their product is the side of the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoxShape {
    rows: u8,
    cols: u8,
}

impl BoxShape {
    /// The shape, if it has at least two rows and two columns and makes a board of at most 25×25.
    pub fn new(rows: usize, cols: usize) -> Option<Self> {
        (rows >= 2 && cols >= 2 && rows.checked_mul(cols)? <= 25).then_some(Self { rows: rows as u8, cols: cols as u8 })
    }

    /// The rows of a box.
    pub fn rows(self) -> usize {
        self.rows.into()
    }

    /// The columns of a box.
    pub fn cols(self) -> usize {
        self.cols.into()
    }

    /// The side of the board.
    pub fn size(self) -> usize {
        self.rows() * self.cols()
    }

    /// The number of the box that holds a cell, row by row from 0.
    pub(crate) fn box_of(self, cell: Var) -> usize {
        cell / self.size() / self.rows() * self.rows() + cell % self.size() / self.cols()
    }

    /// The first of row, column and box that holds both cells.
    pub(crate) fn shared_unit(self, a: Var, b: Var) -> Option<Unit> {
        let size = self.size();
        if a / size == b / size {
            Some(Unit::Row(a / size))
        } else if a % size == b % size {
            Some(Unit::Column(a % size))
        } else {
            (self.box_of(a) == self.box_of(b)).then(|| Unit::Box(self.box_of(a)))
        }
    }
}

impl fmt::Display for BoxShape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}x{}", self.rows, self.cols)
    }
}

impl FromStr for BoxShape {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let sides = text.split_once(['x', 'X', '×']);
        let shape = sides.and_then(|(rows, cols)| Self::new(rows.trim().parse().ok()?, cols.trim().parse().ok()?));
        shape.ok_or_else(|| {
            format!("\"{text}\" is no box shape: write rows x columns, such as 3x4, each at least 2, up to 25 cells")
        })
    }
}

/// A row, column or box, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Row(usize),
    Column(usize),
    Box(usize),
}

/// How a board writes its values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Symbols {
    /// 1 to 25.
    #[default]
    Numbers,
    /// 1 to 9, then A for 10.
    DigitsThenLetters { lowercase: bool },
    /// 0 for the first value, A for the eleventh.
    FromZero { lowercase: bool },
    /// A for the first value.
    Letters { lowercase: bool },
}

impl Symbols {
    pub fn symbol(self, slot: Slot) -> String {
        let (digit, lowercase) = match self {
            Self::Numbers => return (slot + 1).to_string(),
            Self::DigitsThenLetters { lowercase } => (slot + 1, lowercase),
            Self::FromZero { lowercase } => (slot, lowercase),
            Self::Letters { lowercase } => (slot + 10, lowercase),
        };
        let symbol = char::from_digit(digit as u32, 36).unwrap_or('?');
        String::from(if lowercase { symbol } else { symbol.to_ascii_uppercase() })
    }
}

/// A board. It is small, so that a file of many is cheap to hold; the constraints are built on demand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sudoku {
    pub shape: BoxShape,
    /// Row by row; 0 is a blank, and values count from 1.
    pub cells: Vec<u8>,
    pub symbols: Symbols,
}

impl Sudoku {
    pub fn empty(shape: BoxShape) -> Self {
        Self { shape, cells: vec![0; shape.size() * shape.size()], symbols: Symbols::default() }
    }

    pub fn size(&self) -> usize {
        self.shape.size()
    }

    pub fn csp(&self) -> Csp {
        let (size, rows, cols) = (self.size(), self.shape.rows(), self.shape.cols());
        let mut builder = Builder::new(vec![Domain::full(size); self.cells.len()]);
        for (cell, &value) in self.cells.iter().enumerate() {
            if value != 0 {
                builder.give(cell, usize::from(value) - 1);
            }
        }
        let row = |unit, k| unit * size + k;
        let column = |unit, k| k * size + unit;
        let in_box = |unit, k| (unit / rows * rows + k / cols) * size + unit % rows * cols + k % cols;
        let values: Vec<Slot> = (0..size).collect();
        for (noun, cell_at) in [("row", &row as &dyn Fn(usize, usize) -> Var), ("column", &column), ("box", &in_box)] {
            for unit in 0..size {
                let cells: Vec<Var> = (0..size).map(|k| cell_at(unit, k)).collect();
                let scope = cells.iter().map(|&cell| (cell, &values[..])).collect();
                builder.all_different(format!("{noun} {}", unit + 1), scope);
                for (k, &a) in cells.iter().enumerate() {
                    for &b in &cells[..k] {
                        builder.not_equal(a, b).expect("not-equal constraints alone need no table");
                    }
                }
            }
        }
        builder.build()
    }
}
