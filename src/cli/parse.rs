//! `arcstep parse`

use std::io::Write;

use serde::Serialize;

use super::Outcome;
use super::input::{Source, json_line};
use crate::csp::format::{Layout, write};
use crate::csp::model::{Csp, Problem, Sudoku, Value};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Source,
    /// How to print a Sudoku
    #[arg(long, value_enum, default_value = "grid", conflicts_with = "json")]
    layout: Layout,
}

#[derive(Serialize)]
pub(super) struct Board<'a> {
    box_rows: usize,
    box_cols: usize,
    cells: &'a [u8],
}

impl<'a> Board<'a> {
    pub(super) fn new(sudoku: &'a Sudoku) -> Self {
        Self { box_rows: sudoku.shape.rows(), box_cols: sudoku.shape.cols(), cells: &sudoku.cells }
    }
}

#[derive(Serialize)]
struct Summary {
    variables: Vec<Variable>,
    /// All constraints on one pair of variables count as one.
    constraints: usize,
}

#[derive(Serialize)]
struct Variable {
    name: String,
    domain: Vec<Value>,
}

impl Args {
    pub(super) fn run(self) -> Outcome {
        self.input.for_each(|problem, out| match problem.sudoku() {
            Some(sudoku) if self.input.json() => json_line(out, &Board::new(sudoku)),
            Some(sudoku) => Ok(writeln!(out, "{}", write(sudoku, self.layout))?),
            None if self.input.json() => json_line(out, &Summary::new(problem, &problem.csp())),
            None => Summary::new(problem, &problem.csp()).print(out),
        })
    }
}

impl Summary {
    fn new(problem: &Problem, csp: &Csp) -> Self {
        let variable = |variable| Variable {
            name: problem.name(variable),
            domain: csp.domains()[variable].iter().map(|slot| problem.value(variable, slot)).collect(),
        };
        let variables = csp.variables().map(variable).collect();
        Self { variables, constraints: csp.constraints().len() }
    }

    fn print(&self, out: &mut dyn Write) -> Outcome {
        writeln!(out, "variables: {}\nconstraints: {}", self.variables.len(), self.constraints)?;
        for Variable { name, domain } in &self.variables {
            let values: Vec<String> = domain.iter().map(Value::to_string).collect();
            writeln!(out, "{name} in {{{}}}", values.join(", "))?;
        }
        Ok(())
    }
}
