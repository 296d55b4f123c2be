//! Symbols and box shapes, where the input does not state them.

use super::*;
use crate::csp::format::{Layout, write};
use crate::csp::model::{BoxShape, Symbols};
use crate::csp::puzzles::tests::thinned;

fn shaped(shape: &str) -> Sudoku {
    thinned(shape.parse().unwrap(), 60, 1)
}

/// The rows alone, with nothing to state the shape or the symbols.
fn bare(sudoku: &Sudoku) -> String {
    let csv = write(sudoku, Layout::Csv);
    let row =
        |row: &str| row.split(',').map(|cell| if cell.is_empty() { "." } else { cell }).collect::<Vec<_>>().join(" ");
    csv.lines().filter(|line| !line.starts_with('#')).map(|line| row(line) + "\n").collect()
}

#[test]
fn a_board_keeps_the_symbols_that_it_came_in() {
    for shape in ["3x4", "4x4", "5x5"] {
        for lowercase in [false, true] {
            for symbols in [
                Symbols::Numbers,
                Symbols::DigitsThenLetters { lowercase },
                Symbols::FromZero { lowercase },
                Symbols::Letters { lowercase },
            ] {
                let sudoku = Sudoku { symbols, ..shaped(shape) };
                assert_eq!(board(&bare(&sudoku)), sudoku);
            }
        }
    }
}

#[test]
fn zeros_that_share_a_row_are_blanks() {
    let no_nines = ONE.replace('9', ".");
    assert_reads(no_nines.replacen('.', "0", 3), &[&no_nines]);
}

#[test]
fn a_header_gives_the_box_shape() {
    let sparse = bare(&thinned(BoxShape::new(4, 3).unwrap(), 3, 1));
    for header in ["12 4 3", "12,4,3;", "4 3", "4\n3", "4x3", "# box=4x3"] {
        let text = format!("{header}\n{sparse}");
        assert_eq!((board(&text).shape.to_string(), reading(&text).notes), ("4x3".into(), vec![]), "{header}");
    }
}

#[test]
fn without_a_header_the_shape_is_chosen_and_a_note_says_why() {
    let drawn = laid_out(&format!("1{}", ".".repeat(35)), ".", "@ @ | @ @ | @ @\n");
    for (text, note) in [
        (bare(&shaped("3x4")), "Read 12×12 with 3x4 boxes (rows x columns), the usual shape."),
        (
            bare(&shaped("2x6")),
            "Read 12×12 with 2x6 boxes (rows x columns), the only shape under which the givens agree.",
        ),
        (drawn, "Read 6×6 with 3x2 boxes (rows x columns), as drawn."),
    ] {
        assert_eq!(reading(&text).notes, [note]);
        assert!(note.contains(&format!("with {} boxes", board(&text).shape)));
    }
}

#[test]
fn the_users_shape_overrides_the_header_but_must_fit() {
    let text = format!("12 3 4\n{}", bare(&shaped("3x4")));
    let with =
        |shape: &str| read(text.as_bytes(), &ParseOptions { box_shape: shape.parse().ok(), ..ParseOptions::default() });
    assert_eq!(with("6x2").problems[0].sudoku().unwrap().shape.to_string(), "6x2");
    assert_eq!(with("3x3").errors[0].to_string(), "line 2: 3x3 boxes do not make a 12×12 board");
}

#[test]
fn lines_of_sixteen_are_small_boards_unless_their_symbols_say_otherwise() {
    assert_reads(format!("{SMALL}\n").repeat(16), &[SMALL; 16]);
    let large = Sudoku { symbols: Symbols::DigitsThenLetters { lowercase: false }, ..shaped("4x4") };
    assert_eq!(board(&bare(&large).replace(' ', "")), large);
}

/// Links hold these texts, so they must read the same for ever.
#[test]
fn sources_keep_their_form() {
    for source in [
        ONE,
        "a..d..a..c..d..c # symbols=a-z",
        "1.................................2. # box=3x2",
        &format!("10{} # box=2x5", ",.".repeat(99)),
        &format!("0F{} # box=4x4 symbols=0-9A-Z", ".".repeat(254)),
        "c colors=5\np edge 3 1\ne 1 3\n",
        &format!("{SMALL} # left-out=4"),
        "c colors=3\nc names=Ash,Elm\np edge 2 1\ne 1 2\n",
        "queens 6\n",
        "var A, B in 1..3\nA < B",
    ] {
        assert_eq!(reading(source).problems[0].source(), source);
    }
}
