use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::csp::format::{Layout, write};
use crate::csp::model::{BoxShape, Problem, Random, Symbols};
use crate::csp::solver::tests::cases::seeded;

const LAYOUTS: &[Layout] = &[Layout::Line, Layout::Grid, Layout::Csv];

/// What the reader gives a meaning to.
const PIECES: &[&str] = &[
    "\n",
    "\n\n",
    " ",
    "\t",
    ",",
    ";",
    "|",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "\"",
    "'",
    "<",
    ">",
    "#",
    "%",
    "//",
    "/*",
    ":",
    "=",
    ".",
    "0",
    "1",
    "9",
    "12",
    "-",
    "x",
    "A",
    "é",
    "—",
    "│",
    "box=2x3",
    "symbols=A-Z",
    "9 3 3\n",
    "[Puzzle]",
    "r1 ",
    "<tr>",
    "<td>",
    "</table>",
    "---------\n",
    ",,,,,,,,\n",
    "1 2 3 4\n",
    "\"boxRows\":",
    "Solution",
    SMALL,
    ONE,
];

/// Boards of every shape and symbols, from empty to full. Their givens may clash, as on a board being edited.
fn boards() -> impl Strategy<Value = Sudoku> {
    let shapes = (2..=12).flat_map(|rows| (2..=12).filter_map(move |cols| BoxShape::new(rows, cols)));
    let common = [(2, 2), (2, 3), (3, 3), (4, 4)].map(|(rows, cols)| BoxShape::new(rows, cols).unwrap());
    let shape = prop_oneof![select(shapes.collect::<Vec<_>>()), select(common.to_vec())];
    (shape, 0..4, any::<bool>(), select(&[0, 2, 10, 40, 90, 100][..]), any::<u64>()).prop_map(
        |(shape, kind, lowercase, percent, seed)| {
            let symbols = match kind {
                0 => Symbols::Numbers,
                1 => Symbols::DigitsThenLetters { lowercase },
                2 => Symbols::FromZero { lowercase },
                _ => Symbols::Letters { lowercase },
            };
            let mut random = Random::new(seed, 0);
            let cell = |_| (1 + random.below(shape.size()) as u8) * u8::from(random.below(100) < percent);
            Sudoku { shape, cells: (0..shape.size().pow(2)).map(cell).collect(), symbols }
        },
    )
}

/// There is always something to say, every line named exists, and what was read can be stored.
fn assert_sound(bytes: &[u8]) {
    let reading = reading(bytes);
    assert!(!reading.problems.is_empty() || !reading.errors.is_empty());
    assert!(reading.errors.iter().filter_map(|error| error.line).all(|line| (1..=bytes.len() + 1).contains(&line)));
    for problem in &reading.problems {
        assert_eq!(Problem::parse(problem.source()).unwrap()[0].sudoku(), problem.sudoku());
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn written_boards_read_back_the_same(sudoku in boards(), layout in select(LAYOUTS)) {
        prop_assert_eq!(board(&write(&sudoku, layout)), sudoku);
    }

    #[test]
    fn written_lists_read_back_the_same(boards in vec(boards(), 2..4), layout in select(LAYOUTS)) {
        // A full board may be the solution of an earlier one, and an empty one in CSV the margin of another.
        let is_puzzle = |sudoku: &Sudoku| sudoku.cells.contains(&0) && sudoku.cells.iter().any(|&value| value != 0);
        let boards: Vec<Sudoku> = boards.into_iter().filter(is_puzzle).collect();
        let text: String = boards.iter().map(|sudoku| write(sudoku, layout) + "\n\n").collect();
        let read: Vec<Sudoku> = reading(&text).problems.iter().map(|problem| problem.sudoku().unwrap().clone()).collect();
        prop_assert_eq!(read, boards, "{}", text);
    }

    #[test]
    fn arbitrary_bytes_never_panic(bytes in vec(any::<u8>(), 0..200), pieces in vec(select(PIECES), 0..60)) {
        assert_sound(&bytes);
        assert_sound(pieces.concat().as_bytes());
    }

    #[test]
    fn damaged_boards_never_panic(
        sudoku in boards(),
        layout in select(LAYOUTS),
        edits in vec((any::<Index>(), 0..12_usize, select(PIECES)), 1..5),
    ) {
        let mut bytes = write(&sudoku, layout).into_bytes();
        for (place, length, piece) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + length), piece.bytes());
        }
        assert_sound(&bytes);
    }

    #[test]
    fn a_cell_too_few_or_too_many_is_never_read(
        between in select(&["", " ", ",", "\t", " | "][..]),
        blank in select(&[".", "0", "-", "x"][..]),
        place: Index,
        doubled: bool,
    ) {
        let mut rows: Vec<Vec<String>> =
            grid(ONE, blank, "").lines().map(|row| row.chars().map(String::from).collect()).collect();
        let (row, column) = (&mut rows[place.index(81) / 9], place.index(81) % 9);
        if doubled { row.insert(column, row[column].clone()) } else { drop(row.remove(column)) }
        let text: String = rows.iter().map(|row| row.join(between) + "\n").collect();
        prop_assert_eq!(lines(&reading(&text)), [""; 0], "{}", text);
    }
}
