//! Formats and puzzles that are not read. Each is refused by name, because parts of it could pass for a Sudoku.

use std::collections::HashMap;

use super::lines::{content, number, words};
use super::sudoku::Survey;
use crate::input::{ParseError, line_of};

/// How many lines are looked at.
const LINES: usize = 400;

const CNF: &str = "a SAT formula in CNF (clauses that end in 0)";
const FUTOSHIKI: &str = "a Futoshiki (a board with inequalities)";
const CAGES: &str = "a KenKen or killer Sudoku (a board with cages)";
const JIGSAW: &str = "a jigsaw Sudoku (a board with its own regions)";
const MARKS: &str = "a Futoshiki or Kropki Sudoku (a variant with inequalities or dots between cells)";
const DISTANCES: &str = "a table of distances (a weighted graph)";

/// What a file may call itself or its parts. These count where the file is more than plain boards.
const NAMES: [(&[&str], &str); 6] = [
    (&["futoshiki", "inequality", "inequalities", "less", "greater"], FUTOSHIKI),
    (&["kenken", "calcudoku", "mathdoku", "killer sudoku", "cage", "cages"], CAGES),
    (&["jigsaw", "nonomino", "irregular sudoku", "regions"], JIGSAW),
    (&["kropki"], "a Kropki Sudoku (a variant with dots between cells)"),
    (&["kakuro"], "a Kakuro"),
    (&["thermo", "thermometers", "samurai", "sandwich sudoku", "arrow sudoku", "skyscrapers"], "a variant of Sudoku"),
];

/// Variants that only their title tells from a plain board.
const TITLED_VARIANTS: [&str; 9] = [
    "sudoku x",
    "x sudoku",
    "diagonal sudoku",
    "windoku",
    "hyper sudoku",
    "hypersudoku",
    "anti knight",
    "antiknight",
    "anti king",
];

fn refusal(text: &str, line: &str, name: &str) -> ParseError {
    let cause = format!(
        "this looks like {name}, which arcstep does not read. Write it as a typed model, such as \
         \"var A, B, C in 1..4; A < B; alldiff(A, B, C)\""
    );
    ParseError::on_line(line_of(text, line), cause)
}

/// Refuses the formats of other solvers, which show in a line of their own.
pub fn refuse_format(text: &str) -> Result<(), ParseError> {
    let is_markup = text.trim_ascii_start().starts_with('<');
    for line in content(text).take(LINES) {
        let lower = line.to_ascii_lowercase();
        let has = |parts: &[&str]| parts.iter().any(|part| lower.contains(part));
        let starts = |parts: &[&str]| parts.iter().any(|part| line.starts_with(part));
        let name = if is_markup && has(&["<cspif"]) {
            "an AIspace XML file"
        } else if is_markup && has(&["xcsp", "<instance", "<presentation"]) {
            "an XCSP file"
        } else if matches!(lower.split_ascii_whitespace().take(2).collect::<Vec<_>>()[..], ["p", "cnf" | "wcnf"]) {
            CNF
        } else if line.contains([';', '('])
            && (starts(&["solve ::", "include \""]) || starts(&["solve "]) && has(&["satisfy", "minimize", "maximize"]))
            || starts(&["array[", "array ["]) && has(&["of var"])
            || starts(&["var "]) && is_minizinc_variable(line)
        {
            "a MiniZinc model"
        } else {
            continue;
        };
        return Err(refusal(text, line, name));
    }
    Ok(())
}

/// `var 1..3: a;` has its domain before its name.
fn is_minizinc_variable(line: &str) -> bool {
    let Some((domain, rest)) = line["var ".len()..].split_once(':') else { return false };
    let is_domain = domain.starts_with(|c: char| c.is_ascii_digit() || c == '-')
        && domain.contains("..")
        && !domain.contains(" in ")
        || domain.starts_with('{');
    (is_domain || ["int", "bool"].contains(&domain.trim()))
        && rest.trim_start().starts_with(char::is_alphabetic)
        && rest.contains(';')
}

/// Refuses the puzzles whose files hold rows of cells, or lines that look like them.
pub fn refuse_puzzle(text: &str, boards: &Survey) -> Result<(), ParseError> {
    let lines: Vec<&str> = content(text).take(LINES).collect();
    let first = |test: &dyn Fn(&str) -> bool, least: usize| {
        let mut found = lines.iter().copied().filter(|line| test(line));
        found.clone().next().filter(|_| found.nth(least - 1).is_some())
    };
    let named = |names: &[&str]| text.lines().take(LINES).find(|line| names_any(line, names));
    let has_numbers = boards.has_rows || lines.iter().any(|line| words(line).filter_map(number).count() >= 2);

    let is_markup = text.trim_ascii_start().starts_with('<');
    let in_any_file = [
        (first(&has_inequality, 1).filter(|_| !is_markup), FUTOSHIKI),
        (named(&TITLED_VARIANTS).filter(|_| boards.found == 1), "a variant of Sudoku with further rules"),
        (distance_table(&lines), DISTANCES),
    ];
    // A name or a line of the right shape is evidence only where there are no boards, or more than boards.
    let beside_boards = || {
        let by_name = NAMES.map(|(names, puzzle)| (named(names).filter(|_| has_numbers), puzzle));
        let by_shape = [
            (first(&|line| is_clause(line, boards.found > 0), 2.max(lines.len() / 2)), CNF),
            (marks_between_cells(&lines), MARKS),
            (first(&is_cage, 2), CAGES),
            (first(&compares_cells, 1).filter(|_| boards.has_rows), FUTOSHIKI),
            (first(&|line| cells_in(line) >= 4, 3).or_else(|| region_map(&lines)), JIGSAW),
            (first(&|line| cells_in(line) == 2, 2).filter(|_| boards.has_rows), FUTOSHIKI),
            (first(&joins_adjacent_cells, 2).filter(|_| boards.has_rows), MARKS),
        ];
        by_name.into_iter().chain(by_shape)
    };
    let mut findings = in_any_file.into_iter().chain((!boards.is_plain).then(beside_boards).into_iter().flatten());
    findings.find_map(|(line, name)| Some(refusal(text, line?, name))).map_or(Ok(()), Err)
}

/// Whether a line has one of these words or phrases. A common word counts only as a heading or a key.
fn names_any(line: &str, names: &[&str]) -> bool {
    let words: Vec<String> = words(line).take(4096).map(str::to_lowercase).collect();
    let phrase = format!(" {} ", words.join(" "));
    names.iter().any(|&name| match name {
        "less" | "greater" | "regions" => {
            words.len() <= 2 && words.first().is_some_and(|first| first == name)
                || line.contains(&format!("\"{name}\""))
        }
        _ => phrase.contains(&format!(" {name} ")),
    })
}

/// Whether a sign stands between two cells of a row, or in a row of its own between two rows.
fn has_inequality(line: &str) -> bool {
    let is_cell = |c: char| c.is_ascii_digit() || "._-*?xX□".contains(c);
    let is_sign = |c: char| "<>^v∧∨".contains(c);
    if !line.chars().all(|c| is_cell(c) || is_sign(c) || c == 'V' || " \t,;|[]'\"".contains(c)) {
        return false;
    }
    let inner = line.trim_matches(['<', '>', ' ']);
    // `puzzle -> solution` has whole boards on both sides, and `11 12 21 > 18` is a cage.
    let has_long_number =
        line.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 1 && !digits.starts_with('0'));
    let is_short = |part: &str| part.chars().filter(|&c| is_cell(c)).count() < 16;
    let cells = inner.chars().filter(|&c| is_cell(c)).count();
    let is_between_cells = inner.contains(['<', '>'])
        && cells >= 3
        && inner.split(['<', '>']).any(is_short)
        && !inner.contains("><")
        && !inner.contains("> <");
    !has_long_number
        && (is_between_cells
            || line.contains(['^', '∧', '∨']) && !line.contains("^^^") && line.contains([' ', '0', '-', '.', ',']))
}

/// How many cells a line names as `A1`, `r1c1` or `(0,1)`.
fn cells_in(line: &str) -> usize {
    let is_name = |word: &&str| match word.as_bytes() {
        [letter, b'0'..=b'9'] => letter.is_ascii_alphabetic(),
        [b'r' | b'R', b'0'..=b'9', b'c' | b'C', b'0'..=b'9'] => true,
        _ => false,
    };
    let is_pair = |inside: &str| words(inside).map(number).map(|number| number.is_some()).eq([true, true]);
    let pairs = line
        .split(['(', '['])
        .skip(1)
        .filter(|part| part.split_once([')', ']']).is_some_and(|(inside, _)| is_pair(inside)));
    words(line).filter(is_name).count() + pairs.count()
}

/// `A1 < A2`, `(0,0) > (0,1)`, `1 1 < 1 2`, `0 > 1`, or a sign in quotes among cells.
fn compares_cells(line: &str) -> bool {
    let is_cell = |side: &str| {
        (1..=2).contains(&words(side).count())
            && (cells_in(side) == 1 || words(side).all(|word| word.len() <= 2 && number(word).is_some()))
    };
    let is_cage = |left: &str| words(left).all(|word| word.len() == 2 && number(word).is_some());
    line.split_once(['<', '>']).is_some_and(|(left, right)| is_cell(left) && is_cell(right) && !is_cage(left))
        || ["\"<\"", "\">\"", "'<'", "'>'"].iter().any(|sign| line.contains(sign))
}

/// `1 1 1 2`, the rows and columns of two cells side by side.
fn joins_adjacent_cells(line: &str) -> bool {
    let numbers: Option<Vec<usize>> =
        words(line).take(5).map(|word| number(word).filter(|&number| number > 0)).collect();
    matches!(numbers.as_deref(), Some(&[a, b, c, d]) if a.abs_diff(c) + b.abs_diff(d) == 1)
}

/// After a board of n by n, a table of n by n - 1 for what stands between its columns, and one for its rows.
fn marks_between_cells<'a>(lines: &[&'a str]) -> Option<&'a str> {
    let widths: Vec<usize> = lines.iter().map(|line| row(line).len()).collect();
    let blocks: Vec<(usize, usize)> = widths.chunk_by(|a, b| a == b).map(|rows| (rows.len(), rows[0])).collect();
    let [.., (height, size), across, down] = blocks[..] else { return None };
    (size >= 4 && height == size && across == (size, size - 1) && down == (size - 1, size))
        .then(|| lines[lines.len() + 1 - 2 * size])
}

/// Cells with a target and perhaps an operation: `[(0,0),(1,0)] sum 7`, `11 + A1 A2`, `A: 11+`, `11 12 21 > 18`.
fn is_cage(line: &str) -> bool {
    const OPERATIONS: [&str; 13] =
        ["sum", "add", "plus", "diff", "sub", "minus", "prod", "product", "mul", "mult", "div", "quot", "times"];
    let is_target = |field: &str| {
        field
            .strip_suffix(['+', '-', '*', '/', 'x', '×', '÷'])
            .or(field.strip_prefix(['+', '*', '/']))
            .and_then(number)
            .is_some()
    };
    let fields = || line.split([' ', '\t', ',', ':', ';', '=']);
    let has_operation = words(line).any(|word| OPERATIONS.contains(&&*word.to_lowercase()))
        || fields().any(|field| ["+", "*", "/", "×", "÷"].contains(&field));
    let outside_brackets = line
        .split(['(', '['])
        .map(|part| part.rsplit([')', ']']).next().filter(|_| part.contains([')', ']']) || line.starts_with(part)));
    let has_total = outside_brackets.flatten().flat_map(words).any(|word| number(word).is_some());
    let is_numbered = line.split_once(['>', '=', ':']).is_some_and(|(left, right)| {
        let are_cells =
            |side: &str| words(side).count() >= 2 && words(side).all(|word| word.len() == 2 && number(word).is_some());
        are_cells(left) && number(right.trim()).is_some() || are_cells(right) && number(left.trim()).is_some()
    });
    // `1- -4` is a row with blanks.
    let has_name = line.contains(|c: char| c.is_alphabetic() && c != 'x');
    let is_lone_target = is_target(line) || has_name && fields().any(is_target) && words(line).count() <= 2;
    is_numbered
        || is_lone_target
        || cells_in(line) >= 2 && (has_total || has_operation && words(line).any(|word| number(word).is_some()))
}

/// Literals and a closing 0. Beside a board, rows may end in a blank and have -1 for one.
fn is_clause(line: &str, beside_board: bool) -> bool {
    let Ok(literals) = line.split_ascii_whitespace().map(str::parse::<i32>).collect::<Result<Vec<_>, _>>() else {
        return false;
    };
    matches!(&literals[..], [rest @ .., 0] if !rest.is_empty() && !rest.contains(&0) && (!beside_board || rest.iter().any(|&literal| literal < -1)))
}

/// The cells of a row, as its fields or else as its characters.
fn row(line: &str) -> Vec<&str> {
    let fields: Vec<&str> = words(line).take(700).collect();
    match fields[..] {
        [only] if only.is_ascii() => (0..only.len().min(700)).map(|at| &only[at..=at]).collect(),
        _ => fields,
    }
}

/// The first of some lines that make a square and pass the test.
fn square<'a>(lines: &[&'a str], test: impl Fn(&[Vec<&str>]) -> bool) -> Option<&'a str> {
    let rows: Vec<Vec<&str>> = lines.iter().map(|line| row(line)).collect();
    let is_square = |start: usize| {
        let size = rows[start].len();
        rows.get(start..start + size)
            .is_some_and(|square| size >= 4 && square.iter().all(|row| row.len() == size) && test(square))
    };
    (0..rows.len()).find(|&start| is_square(start)).map(|start| lines[start])
}

/// A square in which n symbols fill n cells each, in patches.
fn region_map<'a>(lines: &[&'a str]) -> Option<&'a str> {
    let is_map = |cells: &[&str], size: usize| {
        let mut areas = HashMap::<&str, usize>::new();
        cells.iter().for_each(|cell| *areas.entry(cell).or_default() += 1);
        let repeats = cells.windows(2).filter(|pair| pair[0] == pair[1]).count();
        areas.len() == size && areas.values().all(|&area| area == size) && repeats * 4 > cells.len()
    };
    let on_one_line =
        |line: &&str| words(line).map(row).any(|cells| cells.len() >= 16 && is_map(&cells, cells.len().isqrt()));
    // Alone, it may be any table.
    let is_alone = |square: &[Vec<&str>]| lines.len() < 2 * square.len();
    square(lines, |square| !is_alone(square) && is_map(&square.concat(), square.len()))
        .or_else(|| lines.iter().copied().find(on_one_line))
}

/// A symmetric square of numbers, mostly above 0, with zeros on its diagonal. As a Sudoku it would clash.
fn distance_table<'a>(lines: &[&'a str]) -> Option<&'a str> {
    square(lines, |square| {
        let places = || (0..square.len()).flat_map(|i| (0..=i).map(move |j| (i, j)));
        let is_symmetric = places().all(|(i, j)| {
            square[i][j] == square[j][i] && number(square[i][j]).is_some_and(|entry| i != j || entry == 0)
        });
        let has_length = places().any(|(i, j)| !["0", "1"].contains(&square[i][j]));
        is_symmetric
            && has_length
            && square[0][1] != "0"
            && places().filter(|&(i, j)| square[i][j] != "0").count() >= square.len()
    })
}
