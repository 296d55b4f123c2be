mod layouts;
mod mistakes;
mod properties;
mod settling;

use crate::csp::format::{ParseOptions, Reading, read};
use crate::csp::model::Sudoku;

/// Two puzzles and their solutions. The first has an empty row, which is easily taken for a rule or a gap.
const ONE: &str = ".8.....5...25...84.1..8..6...3..5.4.....185............98...3..76...98....58.1..6";
const ONE_SOLVED: &str = "486123957372596184519784263823965741647218539951437628198642375764359812235871496";
const TWO: &str = "........58..72.46.6...3....2.5....16.78.9...31.....8.7......18....4.2.5..27.8....";
const TWO_SOLVED: &str = "742618395853729461619534278235847916478196523196253847964375182381462759527981634";
const SMALL: &str = "1..4..1..3..4..3";

fn reading(text: impl AsRef<[u8]>) -> Reading {
    read(text.as_ref(), &ParseOptions::default())
}

/// The boards that were read, each as a line of digits and dots.
fn lines(reading: &Reading) -> Vec<String> {
    let symbol = |&value: &u8| char::from_digit(value.into(), 36).filter(|_| value > 0).unwrap_or('.');
    reading.problems.iter().map(|problem| problem.sudoku().unwrap().cells.iter().map(symbol).collect()).collect()
}

#[track_caller]
fn assert_reads(text: impl AsRef<[u8]>, expected: &[&str]) {
    let (reading, shown) = (reading(&text), String::from_utf8_lossy(text.as_ref()));
    assert_eq!(reading.errors, [], "{shown}");
    assert_eq!(lines(&reading), expected, "{shown}");
}

#[track_caller]
fn board(text: &str) -> Sudoku {
    let reading = reading(text);
    assert_eq!((reading.problems.len(), &*reading.errors), (1, &[][..]), "{text}");
    reading.problems[0].sudoku().unwrap().clone()
}

/// Lays out a board: in `pattern`, each `@` takes the next cell and `$` the row's number. It repeats to the end.
fn laid_out(cells: &str, blank: &str, pattern: &str) -> String {
    let (mut text, size) = (String::new(), cells.len().isqrt());
    let mut next = 0;
    while next < cells.len() {
        for c in pattern.chars() {
            match c {
                '@' => {
                    text += &cells[next..=next].replace('.', blank);
                    next += 1;
                }
                '$' => text += &(next / size + 1).to_string(),
                _ => text.push(c),
            }
        }
    }
    text
}

/// Nine rows, with `between` between the cells.
fn grid(cells: &str, blank: &str, between: &str) -> String {
    laid_out(cells, blank, &(["@"; 9].join(between) + "\n"))
}
