//! Problems like a given one, for questions that must not share a run. Printed sheets rely on these draws.

use super::problem::Subject;
use super::{Domain, Family, Model, Problem, Random, Shared, Sudoku, Var};

/// How many variables of a model start with fewer values.
const THINNED: usize = 3;

impl Problem {
    /// One with the same constraints and another start. It is for solving and drawing: a model keeps its source.
    pub(crate) fn variant(&self, random: &mut Random) -> Self {
        let subject = match &self.subject {
            Subject::Sudoku(sudoku) => Subject::Sudoku(disguised(sudoku, random)),
            Subject::Model(model) => Subject::Model(Shared::new(narrowed(model, random))),
        };
        Self { subject, ..self.clone() }
    }
}

/// The same puzzle, with its values, bands, stacks, and the lines within each, in another order.
fn disguised(sudoku: &Sudoku, random: &mut Random) -> Sudoku {
    let size = sudoku.size();
    let mut shuffled = |count: usize| {
        let mut order: Vec<usize> = (0..count).collect();
        random.shuffle(&mut order);
        order
    };
    let values = shuffled(size);
    let [rows, columns] = [sudoku.shape.rows(), sudoku.shape.cols()].map(|width| {
        let groups = shuffled(size / width).into_iter();
        groups.flat_map(|group| shuffled(width).into_iter().map(move |line| group * width + line)).collect::<Vec<_>>()
    });
    let cell = |cell: Var| match sudoku.cells[rows[cell / size] * size + columns[cell % size]] {
        0 => 0,
        value => values[usize::from(value) - 1] as u8 + 1,
    };
    Sudoku { cells: (0..size * size).map(cell).collect(), ..sudoku.clone() }
}

/// A queen is given, since a missing square would look attacked. Any other model loses a few values.
fn narrowed(model: &Model, random: &mut Random) -> Model {
    let (csp, gives) = (&model.csp, model.family == Family::Queens);
    let is_decided = |variable| csp.setup().decisions.iter().any(|decision| decision.0 == variable);
    let mut open: Vec<Var> =
        csp.variables().filter(|&variable| csp.domains()[variable].len() > 1 && !is_decided(variable)).collect();
    random.shuffle(&mut open);
    open.truncate(if gives { 1 } else { 1 + random.below(THINNED) });
    let keep = |&variable: &Var| {
        let mut slots: Vec<_> = csp.domains()[variable].iter().collect();
        random.shuffle(&mut slots);
        let kept = if gives { 1 } else { slots.len() - 1 - random.below(slots.len().div_ceil(3)) };
        (variable, slots.into_iter().take(kept).collect::<Domain>())
    };
    let domains: Vec<_> = open.iter().map(keep).collect();
    Model { csp: Shared::new(csp.starting_from(&domains, gives)), ..model.clone() }
}
