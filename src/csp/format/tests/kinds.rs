//! Random problems, in every notation, are never taken for another kind.

use super::*;
use crate::csp::model::BoxShape;
use crate::csp::puzzles::tests::thinned;
use crate::random::Random;

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

fn joined(items: impl IntoIterator<Item = impl ToString>, between: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(between)
}

/// Each function gives a text, and what it must read as.
fn check(write: fn(&mut Random) -> (String, String)) {
    let wrong = (0..1500).filter_map(|seed| {
        let random = &mut Random::new(seed, 0);
        let (text, expected) = write(random);
        let text = format!("{}{text}", pick(random, &["", "", "\n", "# Week 3\n", "The third exercise\n"]));
        let Reading { problems, errors, .. } = reading(text.replace('\n', pick(random, &["\n", "\r\n"])));
        let found = joined(problems.iter().map(|problem| describe(problem, false)), ", ");
        (found != expected || !errors.is_empty()).then(|| format!("{text}\nis {expected}, not {found} {errors:?}"))
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(
        wrong.is_empty(),
        "{} are misread:\n{}",
        wrong.len(),
        joined(wrong.iter().filter(|text| text.len() < 500).take(5), "\n\n")
    );
}

#[test]
fn models() {
    check(|random| {
        let (count, size) = (pick(random, &[2, 3, 4, 4, 6, 9]), pick(random, &[3, 4, 4, 6, 9]));
        let stem = pick(random, &["", "X", "A", "r1c"]);
        let name = |i: usize| {
            if stem.is_empty() { char::from(b'A' + i as u8).to_string() } else { format!("{stem}{}", i + 1) }
        };
        let (first, between) = (random.below(2), pick(random, &[",", ", "]));
        let values = joined(first..first + size, between);
        let set = pick(random, &["{@}", "{@}", "[@]"]).replace('@', &values);
        let each = |pattern: &str| joined((0..count).map(|i| pattern.replace('@', &name(i))), "\n");
        let names = joined((0..count).map(name), ", ");
        let declarations = match random.below(10) {
            0 => format!("var {names} in {set}"),
            1 => format!("{names} ∈ {set}"),
            2 => format!("Variables: {names}\nDomains: {set}\nConstraints:"),
            3 => each(&format!("@ in {first}..{size}")),
            4 => each(&format!("@: {set}")),
            5 => each(&format!("@ = {set}")),
            6 => each(&format!("Dom[@] = {set}")),
            7 => each(&format!("D_@ = {set}")),
            8 => each(&format!("@: {values}")),
            _ => each(&format!("@: {}", joined(first..first + size, " "))),
        };
        let constraint = |_| {
            let (i, pattern) =
                (random.below(count - 1), pick(random, &["@ != $", "@ < $", "@=$", "2@ ≥ $ + 1", "C0(@, $): @ > $"]));
            pattern.replace('@', &name(i)).replace('$', &name(i + 1))
        };
        (format!("{declarations}\n{}", joined((0..1 + count / 3).map(constraint), "\n")), format!("model {count} -"))
    });
}

#[test]
fn graphs() {
    check(|random| {
        let count = pick(random, &[4, 4, 5, 6, 9, 9, 12, 16]);
        let density = pick(random, &[0.0, 0.2, 0.5, 1.0]);
        let pairs = (0..count).flat_map(|i| (i + 1..count).map(move |j| (i, j)));
        let edges: Vec<(usize, usize)> = pairs.filter(|&(i, j)| j == i + 1 || random.chance(density)).collect();
        let are_joined = |i: usize, j: usize| edges.contains(&(i.min(j), i.max(j)));
        let (naming, between) = (random.below(4), pick(random, &[" ", ",", ", ", "\t", ";"]));
        let name = |i: usize| match naming {
            0 | 1 => (i + naming).to_string(),
            2 => char::from(b'A' + i as u8).to_string(),
            _ => format!("N{i}"),
        };
        let edge_list = joined(edges.iter().map(|&(i, j)| joined([name(i), name(j)], between)), "\n");
        let row = |i| joined((0..count).map(|j| u8::from(are_joined(i, j))), between);
        let neighbors = |i| joined((0..count).filter(|&j| are_joined(i, j)).map(name), between);
        let text = match random.below(7) {
            0 => edge_list,
            1 => format!("colors = 4\n{edge_list}"),
            2 => format!("{count} {}\n{edge_list}", edges.len()),
            3 => joined((0..count).map(row), "\n"),
            4 => format!("{count}\n{}", joined((0..count).map(row), "\n")),
            5 => joined((0..count).map(|i| format!("{}: {}", name(i), neighbors(i))), "\n"),
            _ => format!(
                "p edge {count} {}\n{}",
                edges.len(),
                joined(edges.iter().map(|(i, j)| format!("e {} {}", i + 1, j + 1)), "\n")
            ),
        };
        (text, format!("graph {count} {}", edges.len()))
    });
}

#[test]
fn boards() {
    check(|random| {
        let (rows, cols) = pick(random, &[(2, 2), (2, 3), (3, 3), (3, 3)]);
        let sudoku = thinned(BoxShape::new(rows, cols).unwrap(), pick(random, &[40, 60, 95]), random.below(40) as u64);
        let (size, between) = (sudoku.size(), pick(random, &[" ", ",", ", ", "\t", ";"]));
        let givens = sudoku.cells.iter().enumerate().filter(|(_, value)| **value != 0);
        let listed = |pattern: &str, between| {
            let given = |(cell, value): (usize, &u8)| {
                let (row, column) = (cell / size, cell % size + 1);
                let pattern = pattern.replace('R', &(row + 1).to_string()).replace('C', &column.to_string());
                pattern.replace('V', &value.to_string()).replace('L', &char::from(b'A' + row as u8).to_string())
            };
            joined(givens.clone().map(given), between)
        };
        let grid = |label: &str| {
            let row =
                |(cells, letter): (&[u8], char)| label.replace('L', &letter.to_string()) + &joined(cells, between);
            joined(sudoku.cells.chunks(size).zip('A'..).map(row), "\n")
        };
        let text = match random.below(9) {
            0 => format!("{size}\n{}\n{}", givens.clone().count(), listed(&["R", "C", "V"].join(between), "\n")),
            1 => format!("{{{}}}", listed("'LC': V", ", ")),
            2 => format!("{size}\n{{{}}}", listed("(R,C):V", ",\n")),
            3 => listed("RCV 0", "\n"),
            4 => joined(&sudoku.cells, ""),
            5 => grid(""),
            6 => format!("{size}\n{}", grid("")),
            7 => grid("L: ").replace(';', " "),
            _ => format!("[[{}]]", grid("").replace('\n', "],\n[")),
        };
        (text, describe(&Problem::from_sudoku(sudoku), false))
    });
}
