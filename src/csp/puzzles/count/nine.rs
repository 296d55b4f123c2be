//! The search for 9×9 boards, which works on all 81 places of a digit at once.

use super::Step;
use super::bands::Bands;
use super::places::Rules;

const ALL: Bands = Bands::each(0o777_777_777);
const NONE: Bands = Bands::each(0);

#[derive(Clone, Copy)]
struct Digit {
    /// Where it is or may go. Cells that other digits have taken stay in here until it is next narrowed.
    places: Bands,
    placed: Bands,
    /// Its places before it was last narrowed, so that a digit with no news is passed over.
    seen: Bands,
}

#[derive(Clone, Copy)]
struct Board {
    digits: [Digit; 9],
    /// The cells where no digit is placed.
    open: Bands,
}

pub struct Search {
    /// The boards that are still to be searched, the next one last.
    pending: Vec<Board>,
}

impl Search {
    pub fn new(cells: &[u8]) -> Self {
        let mut by_value = [[0; 3]; 10];
        for (cell, &value) in cells.iter().enumerate() {
            by_value[usize::from(value)][cell / 27] |= 1 << (cell % 27);
        }
        let mut board = Board { digits: [Digit { places: NONE, placed: NONE, seen: ALL << 1 }; 9], open: ALL };
        for (digit, &givens) in board.digits.iter_mut().zip(&by_value[1..]) {
            digit.places = Rules::get().put(Bands::new(by_value[0]), Bands::new(givens));
        }
        let mut pending = Vec::with_capacity(16);
        pending.push(board);
        Self { pending }
    }

    /// Visits one node of the search tree.
    pub fn step(&mut self) -> Step {
        let Some(board) = self.pending.last_mut() else { return Step::Exhausted };
        match board.propagate() {
            Some(pairs) if !board.open.is_empty() => {
                let guess = board.split(busiest(if pairs.is_empty() { board.open } else { pairs }, board.open));
                self.pending.push(guess);
                Step::Searching
            }
            end => {
                self.pending.pop();
                if end.is_some() { Step::Solution } else { Step::Searching }
            }
        }
    }
}

impl Board {
    /// Draws every conclusion, and gives the cells with two candidates. `None` is a contradiction.
    fn propagate(&mut self) -> Option<Bands> {
        let (rules, mut open) = (Rules::get(), self.open);
        loop {
            let mut changed = false;
            // The cells with at least so many candidates.
            let (mut one, mut two, mut three) = (NONE, NONE, NONE);
            for digit in &mut self.digits {
                let mut places = digit.places & (open | digit.placed);
                if !(places ^ digit.seen).is_empty() {
                    digit.seen = places;
                    places = rules.narrow_bands(rules.narrow_stacks(places));
                    if places.has_empty_band() {
                        return None;
                    }
                    (digit.places, digit.placed) = (places, rules.alone_in_row(places));
                    (open, changed) = (open.without(digit.placed), true);
                }
                (three, two, one) = (three | two & places, two | one & places, one | places);
            }
            if !open.without(one).is_empty() {
                return None;
            }
            let singles = open.without(two);
            if !singles.is_empty() {
                for digit in &mut self.digits {
                    digit.places = rules.put(digit.places, digit.places & singles);
                }
            } else if !changed {
                self.open = open;
                return Some(two.without(three));
            }
        }
    }

    /// Takes a candidate from a cell, and gives the board on which that candidate is placed.
    fn split(&mut self, cell: Bands) -> Self {
        let mut guess = *self;
        if let Some(index) = self.digits.iter().position(|digit| !(digit.places & cell).is_empty()) {
            let places = self.digits[index].places;
            guess.digits[index].places = Rules::get().put(places, cell);
            self.digits[index].places = places.without(cell);
        }
        guess
    }
}

/// The cell among `choices` with the most open neighbors.
fn busiest(choices: Bands, open: Bands) -> Bands {
    let open = open.bands();
    let mut best = 0;
    for (band, mut bits) in choices.bands().into_iter().enumerate() {
        // Shifted apart, so that one count takes in a column of both bands.
        let others = u64::from(open[(band + 1) % 3]) << 27 | u64::from(open[(band + 2) % 3]);
        while bits != 0 {
            let bit = bits.trailing_zeros();
            let (row, column) = (bit / 9 * 9, bit % 9);
            let near = open[band] & (0o777 << row | 0o007_007_007 << (column / 3 * 3));
            let far = others & 0o001_001_001_001_001_001 << column;
            best = best.max((near.count_ones() + far.count_ones()) << 8 | (band as u32) << 5 | bit);
            bits &= bits - 1;
        }
    }
    let bit_in = |band| u32::from(best >> 5 & 3 == band) << (best & 31);
    Bands::new([bit_in(0), bit_in(1), bit_in(2)])
}
