//! The built-in problems. Links name them, so a name keeps its problem for ever.

use serde::Serialize;

use crate::csp::model::Problem;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    pub sudoku: bool,
    #[serde(skip)]
    text: &'static str,
}

const fn board(name: &'static str, title: &'static str, text: &'static str) -> Example {
    Example { name, title, sudoku: true, text }
}

const fn model(name: &'static str, title: &'static str, text: &'static str) -> Example {
    Example { name, title, sudoku: false, text }
}

pub const EXAMPLES: &[Example] = &[
    board("4x4", "4×4 starter", "...2...42...3..."),
    board("6x6", "6×6", "..6..2.....1..5.1..3.2..3.....4..5.."),
    board("easy", "Easy", "9.4....58...1...97..18..4.6...6...4..5.4.9.1..9...1...5.6..43..34...8...78....9.4"),
    board("medium", "Medium", "..5.2...4...9.1..694..7..2.48.7...93.........75...4.18.3..1..595..2.8...6...5.3.."),
    board(
        "difficult",
        "Difficult",
        "2..9.4...346.8....9..362.....3....5.8.5...1.9.6....3.....219..6....4.938...8.7..2",
    ),
    board("evil", "Evil", ".2...86..8....7....73.4....2....5.9.5..6.9..4.9.3....5....9.31....2....7..24...8."),
    board(
        "12x12",
        "12×12",
        "A..4.1.357..3...8....4C2.89.56......4..B.....9.813...2.....5.....4B.7.3.\
         .6.A.B3.....C.....9...1B9.7.....8..4......54.82.251....B...3..39C.7.1..A",
    ),
    board(
        "16x16",
        "16×16",
        "B4.E.....1C..3959.7.G.C1.E2..A...1...B....5.2ECD..........B.17......C13....8EF...9..2.4AE....C36\
         3G..B...9.6CA.D..F.5...E3D1.B.288C.7.5AB1...3.F..3.BEC.8...F..17DEA....4B6.3..5...G1F....C75....\
         ..5G.3..........F786.2....9...E...B..E5.78.G.2.FED3..8F.....5.6A",
    ),
    board("empty", "Empty board", "................................................................................."),
    board(
        "no-solution",
        "No solution",
        "..4..6.38....4592...3....4.9.5........146.5........3.7.7....4...5297....34.6..8..",
    ),
    model("australia", "Map of Australia", include_str!("examples/australia.txt")),
    model("4-queens", "4 queens", "queens 4"),
    model("8-queens", "8 queens", "queens 8"),
    model("chain", "A < B < C", include_str!("examples/chain.txt")),
    model("schedule", "Exam schedule", include_str!("examples/schedule.txt")),
    model("triangle", "Arc-consistent, no solution", include_str!("examples/triangle.txt")),
    model("revisit", "One arc, revised twice", include_str!("examples/revisit.txt")),
    model("two-two-four", "TWO + TWO = FOUR", include_str!("examples/two-two-four.txt")),
    model("crossword", "Crossword", include_str!("examples/crossword.txt")),
];

/// The built-in problem of this name.
pub fn example(name: &str) -> Option<Problem> {
    let example = EXAMPLES.iter().find(|example| example.name.eq_ignore_ascii_case(name))?;
    let problem = Problem::parse(example.text).ok()?.pop()?;
    Some(Problem { title: Some(example.title.into()), ..problem })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_board_has_the_solutions_that_its_title_promises() {
        for Example { name, sudoku, .. } in EXAMPLES {
            let problem = example(name).expect(name);
            assert_eq!(problem.sudoku().is_some(), *sudoku);
            let expected = match *name {
                "no-solution" | "triangle" => 0,
                "empty" => 2,
                "crossword" => 1,
                _ if *sudoku => 1,
                _ => continue,
            };
            assert_eq!(problem.count_solutions(2), expected, "{name}");
        }
    }
}
