use super::{Csp, Model, Shared, Slot, Sudoku, Value, Var};

/// A Sudoku, a queens board, a graph to color or a model typed as text.
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) subject: Subject,
    pub(crate) title: Option<String>,
    /// How many lines beside a board could not be read. They may hold further rules, so the verdict names them.
    pub(crate) lines_left_out: usize,
}

#[derive(Clone, Debug)]
pub enum Subject {
    Sudoku(Sudoku),
    Model(Shared<Model>),
}

impl Problem {
    pub(crate) fn from_sudoku(sudoku: Sudoku) -> Self {
        Self { subject: Subject::Sudoku(sudoku), title: None, lines_left_out: 0 }
    }

    pub(crate) fn from_model(model: Model) -> Self {
        Self { subject: Subject::Model(Shared::new(model)), title: None, lines_left_out: 0 }
    }

    /// The title that the input gave it.
    pub fn title(&self) -> Option<&str> {
        self.title.as_deref()
    }

    /// How many variables it has. They are numbered from 0.
    pub fn variable_count(&self) -> usize {
        match &self.subject {
            Subject::Sudoku(sudoku) => sudoku.cells.len(),
            Subject::Model(model) => model.variables.len(),
        }
    }

    /// A variable's name, such as `r3c5`.
    ///
    /// # Panics
    /// If the problem has no such variable.
    pub fn name(&self, variable: usize) -> String {
        assert!(variable < self.variable_count(), "the problem has no variable {variable}");
        match &self.subject {
            Subject::Sudoku(sudoku) => format!("r{}c{}", variable / sudoku.size() + 1, variable % sudoku.size() + 1),
            Subject::Model(model) => model.variables[variable].name.clone(),
        }
    }

    pub(crate) fn sudoku(&self) -> Option<&Sudoku> {
        match &self.subject {
            Subject::Sudoku(sudoku) => Some(sudoku),
            Subject::Model(_) => None,
        }
    }

    pub(crate) fn model(&self) -> Option<&Model> {
        match &self.subject {
            Subject::Sudoku(_) => None,
            Subject::Model(model) => Some(model),
        }
    }

    pub(crate) fn csp(&self) -> Shared<Csp> {
        match &self.subject {
            Subject::Sudoku(sudoku) => Shared::new(sudoku.csp()),
            Subject::Model(model) => model.csp.clone(),
        }
    }

    /// How many values the variable was declared with.
    pub(crate) fn slots(&self, variable: Var) -> usize {
        match &self.subject {
            Subject::Sudoku(sudoku) => sudoku.size(),
            Subject::Model(model) => model.variables[variable].values.len(),
        }
    }

    pub(crate) fn value(&self, variable: Var, slot: Slot) -> Value {
        match &self.subject {
            Subject::Sudoku(_) => Value::Number(slot as i64 + 1),
            Subject::Model(model) => model.variables[variable].values[slot].clone(),
        }
    }

    /// A value as people see it: for a Sudoku, in the symbols that the board came in.
    pub(crate) fn symbol(&self, variable: Var, slot: Slot) -> String {
        match &self.subject {
            Subject::Sudoku(sudoku) => sudoku.symbols.symbol(slot),
            Subject::Model(_) => self.value(variable, slot).to_string(),
        }
    }
}
