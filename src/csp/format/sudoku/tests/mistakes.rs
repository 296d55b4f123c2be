//! What is broken or ambiguous is refused, with its line and cause.

use super::*;
use crate::csp::format::MAX_INPUT_BYTES;

fn errors(reading: &Reading) -> Vec<String> {
    reading.errors.iter().map(ToString::to_string).collect()
}

#[track_caller]
fn assert_refused(text: impl AsRef<[u8]>, error: &str) {
    let reading = reading(text);
    assert_eq!((lines(&reading), errors(&reading)), (vec![], vec![error.into()]));
}

/// The grid of `ONE` with one row replaced.
fn with_row(number: usize, row: &str) -> String {
    let text = grid(ONE, ".", "");
    text.lines().zip(1..).map(|(line, at)| if at == number { row } else { line }).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_broken_board_names_its_line_and_cause() {
    assert_refused(with_row(3, ".1..8..6.."), "line 3: row 3 has 10 cells; the others have 9");
    assert_refused(with_row(1, ".8.....5"), "line 1: row 1 has 8 cells; the others have 9");
    assert_refused(with_row(9, ""), "line 1: the board has 8 rows of 9 cells; it needs as many rows as columns");
    assert_refused(with_row(4, "..3..S.4."), "line 4: row 4, column 6 holds \"S\", but this 9×9 board takes 1 to 9");
    // A cell that slipped into the row above still makes 81.
    let slipped = grid(ONE, ".", "").replacen("\n.", ".\n", 1);
    assert_refused(slipped, "line 1: row 1 has 10 cells; the others have 9");
    assert_refused(&ONE[1..], "line 1: the line has 80 cells; a 9×9 board has 81");
    assert_refused(format!("{} 3", &ONE[1..]), "line 1: the line has 80 cells; a 9×9 board has 81");
    assert_refused("1......\n".repeat(7), "line 1: a 7×7 board cannot be divided into boxes");
    assert_refused(format!("8 2 4\n{ONE}"), "line 2: the header announces an 8×8 board, but this one is 9×9");
    assert_refused("\n[[1,0,0,4],\n[0,0,1,0],", "line 2: a bracket opens here and is never closed");
    assert_refused(" \n", "the input is empty");
    assert_refused(
        b"PK\x03\x04",
        "this is a spreadsheet, document or zip archive, not text; save the puzzle as plain text or CSV",
    );
}

#[test]
fn a_table_that_lost_a_row_is_not_read_as_a_smaller_board() {
    let rows = "1,2,3,4,5,6,7,8,\n".repeat(8);
    assert_refused(rows.replace('2', ""), "line 1: the board has 8 rows of 9 cells; it needs as many rows as columns");
}

#[test]
fn several_possible_shapes_are_not_guessed_between() {
    let text = format!("1...........\n..1.........\n{}", "............\n".repeat(10));
    let tall = text.replacen("..1.........\n............", "............\n...1........", 1);
    assert_eq!(board(&text).shape.to_string(), "6x2");
    assert_refused(tall, "line 1: the boxes could be 2x6 or 4x3 or 6x2; choose a shape, or write box=2x6 above");
}

#[test]
fn one_bad_puzzle_does_not_hide_the_others() {
    let (one, two, short) = (grid(ONE, ".", ""), grid(TWO, ".", ""), with_row(9, ""));
    for (text, line) in [
        (format!("{ONE}\n{}\n{TWO}", &ONE[..40]), 2),
        (format!("{ONE},{ONE_SOLVED}\n{},{ONE_SOLVED}\n{TWO},{TWO_SOLVED}", &ONE[1..]), 2),
        (format!("{one}\n{short}\n{two}"), 11),
        (format!("Grid 1\n{one}Grid 2\n{short}Grid 3\n{two}"), 12),
        (format!("[\"{ONE}\",\n\"{ONE}1\",\n\"{TWO}\"]"), 2),
        // Cut short where it happens to make a 4×4 board.
        (format!("{ONE}\n{TWO}\n{SMALL}"), 3),
    ] {
        let reading = reading(&text);
        assert_eq!(lines(&reading), [ONE, TWO], "{text}");
        assert_eq!(reading.errors.iter().map(|error| error.line).collect::<Vec<_>>(), [Some(line)], "{text}");
    }
}

#[test]
fn triples_that_are_as_many_as_a_boards_cells_are_its_givens() {
    let every_third: String =
        ONE_SOLVED.char_indices().map(|(at, value)| if at % 3 == 0 { value } else { '.' }).collect();
    for first in [0, 1] {
        let givens = ONE_SOLVED.chars().enumerate().step_by(3);
        let triples: Vec<_> =
            givens.map(|(at, value)| format!("{}, {}, {value}", at / 9 + first, at % 9 + first)).collect();
        for text in [triples.join("\n").replace(',', ""), format!("[[{}]]", triples.join("], [")), triples.join("; ")] {
            assert_reads(text, &[&every_third]);
        }
    }
}

#[test]
fn a_board_may_have_slips_but_not_clash_in_most_rows() {
    let slipped = ONE_SOLVED.replacen('4', "8", 2);
    assert_reads(laid_out(&slipped, ".", "@@@\n"), &[&slipped]);
    let ones = "1".repeat(81);
    assert_refused(&ones, "line 1: this is no Sudoku: read as a 9×9 board, its givens clash in most rows");
    assert_reads(format!("{ones} # box=3x3"), &[&ones]);
}

#[test]
fn lines_that_were_left_out_count_against_the_board_above_them() {
    let (one, two) = (grid(ONE, ".", " "), grid(TWO, ".", " "));
    for (text, counts) in [
        (format!("Week 3\nBring a pencil.\nP17\n9\n{one}# fine\nn = 9\n"), &[0][..]),
        (format!("{one}2\n1 2 3\n4 5 6\n"), &[3]),
        (format!("{one}\n1 1 5 2\n2 2 7 2\n4 3 9 4\n"), &[3]),
        (format!("1-2 ~ 3\n4-5 ~ 6\n{one}"), &[2]),
        (format!("{one}\nSecond\n{two}The end"), &[0, 1]),
    ] {
        let problems = reading(&text).problems;
        assert_eq!(problems.iter().map(|problem| problem.lines_left_out).collect::<Vec<_>>(), counts, "{text}");
    }
}

#[test]
fn what_was_left_out_or_may_be_misread_gets_a_note() {
    let one = grid(ONE, ".", "");
    let two_blanks = grid(TWO, "o", "").replace("oo", "oe");
    for (text, note) in [
        ("1 2 3 4\n0 0 1 0\n0 3 0 0\n4 0 0 3\n0 0 0 0".into(), "Line 1 was read as column labels"),
        (format!("{ONE}\n{SMALL}\n{TWO}"), "Line 2 is a smaller board"),
        (format!("{SMALL}\n{TWO}"), "Line 1 is a smaller board"),
        (format!("{one}\n{two_blanks}"), "Lines 11 to 19 were left out"),
    ] {
        let notes = reading(&text).notes;
        assert!(notes.len() == 1 && notes[0].starts_with(note), "{text}\n{notes:?}");
    }
    for title in ["Puzzles > Set 2", "rating > 5", "Puzzle12"] {
        assert_eq!(reading(format!("{title}\n{one}").repeat(9)).notes, [""; 0], "{title}");
    }
}

#[test]
fn a_text_of_no_kind_is_shown_them_all() {
    assert_refused(format!("n = 9\n{}", &ONE[1..]), "line 2: the line has 80 cells; a 9×9 board has 81");
    let cause = &reading("Dear all,").errors[0].cause;
    assert!(["Sudoku", "var A", "queens", "graph"].iter().all(|kind| cause.contains(kind)), "{cause}");
}

#[test]
fn errors_past_the_hundredth_are_counted() {
    let errors = errors(&reading(format!("{}\n", &ONE[1..]).repeat(250)));
    assert_eq!((errors.len(), &*errors[100]), (101, "150 more puzzles could not be read"));
}

#[test]
fn what_is_too_large_or_too_deep_is_refused() {
    for size in [26, 36] {
        let text = format!("2{}\n", " 0".repeat(size - 1)).repeat(size);
        assert_refused(text, &format!("line 1: the board is {size}×{size}; the largest is 25×25"));
    }
    assert_refused("[".repeat(100_000), "line 1: brackets are nested more than 32 deep");
    let endless = errors(&reading(format!("{ONE}{}1", "\n".repeat(1_000_003))));
    assert!(endless[0].starts_with("line 2: over a million lines"), "{endless:?}");
    assert_refused(vec![0; MAX_INPUT_BYTES + 1], "the input is larger than 64 MiB; split it into smaller files");
}
