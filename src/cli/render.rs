//! `arcstep render`: one moment of a run, as the SVG file that the page saves.

use std::io::{self, Write};
use std::num::{NonZeroU64, NonZeroUsize};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::flags::Flags;
use super::input::{Source, json_line};
use super::trace::step_size;
use super::{Failure, Outcome, report};
use crate::csp::format::choices;
use crate::csp::model::Problem;
use crate::csp::run::{Run, StepSize};
use crate::csp::scene::{View, scene};
use crate::csp::solver::Options;
use crate::csp::teach::narrate;
use crate::draw::{Palette, Theme, svg};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Source,
    /// Which of the file's problems, from 1
    #[arg(long, value_name = "N", default_value = "1")]
    index: NonZeroUsize,
    /// How many events have happened, or "end"
    #[arg(long, value_name = "N", default_value = "0", value_parser = position)]
    position: u64,
    /// Show all that changed since the previous step of this size [default: search, or prune for ac3]
    #[arg(long, value_name = "SIZE", value_parser = step_size())]
    step: Option<StepSize>,
    /// A student's own choices, as a link has them
    #[arg(long, value_name = "LIST")]
    choices: Option<String>,
    /// Let the run go on until this solution
    #[arg(long, value_name = "N", default_value = "1")]
    solutions: NonZeroU64,
    /// The colors
    #[arg(long, default_value = "light", value_parser = PossibleValuesParser::new(Theme::NAMES).try_map(|name| name.parse::<Theme>()))]
    theme: Theme,
    /// The width and height, in pixels
    #[arg(long, value_name = "N", default_value_t = 600, value_parser = clap::value_parser!(u16).range(100..=10_000))]
    size: u16,
    /// Tint each open variable by how few values it has left
    #[arg(long)]
    heat: bool,
    /// Draw a map or a chessboard as its constraint graph
    #[arg(long)]
    graph: bool,
    /// Where nodes of the graph stand, in percent across and down, as a link has it: "A:10,20 B:55,80"
    #[arg(long, value_name = "LIST")]
    layout: Option<String>,
    /// Mark this variable as selected, such as r3c5
    #[arg(long, value_name = "NAME")]
    select: Option<String>,
    /// Draw why this value is gone from the selected variable
    #[arg(long, value_name = "VALUE", requires = "select", allow_negative_numbers = true)]
    why: Option<String>,
    #[command(flatten)]
    flags: Flags<Options>,
}

const END: u64 = u64::MAX;

fn position(text: &str) -> Result<u64, &'static str> {
    if text == "end" { Ok(END) } else { text.parse().map_err(|_| "it must be a whole number from 0, or \"end\"") }
}

/// A layout, as [`View::moved`] takes it. Names that the problem does not have are passed over, as on the page.
fn moved(layout: &str, problem: &Problem) -> Result<Vec<f32>, Failure> {
    let mut moved = Vec::new();
    for word in layout.split_whitespace() {
        // The page divides in doubles too, and the last bit can show in the file.
        let share = |text: &str| Some(text.parse::<f64>().ok()? / 100.0).filter(|share| (0.0..=1.0).contains(share));
        let entry = word.split_once(':').and_then(|(name, place)| {
            let (across, down) = place.split_once(',')?;
            Some((name, share(across)?, share(down)?))
        });
        let (name, across, down) = entry.ok_or_else(|| {
            Failure::Refused(format!("--layout: \"{word}\" must be a name and two percentages, as in \"A:10,20\""))
        })?;
        let variable = (0..problem.variable_count()).find(|&variable| problem.name(variable) == name);
        moved.extend(variable.into_iter().flat_map(|variable| [variable as f32, across as f32, down as f32]));
    }
    Ok(moved)
}

impl Args {
    pub(super) fn run(&self) -> Outcome {
        let options = self.flags.options()?;
        let problems = self.input.read()?;
        let problem = problems.get(self.index.get() - 1).ok_or_else(|| {
            Failure::Refused(format!("--index is {}, but the input holds {}", self.index, problems.len()))
        })?;
        let view = self.view(problem, &options)?;
        let run = self.reach(problem, &options)?;
        let title = narrate(problem, run.solver(), view.step).text;
        let figure = svg(&scene(problem, run.solver(), &view), &Palette::new(self.theme), &title);
        if self.input.json() {
            return json_line(
                &mut io::stdout(),
                &serde_json::json!({ "position": run.current_position(), "svg": figure }),
            );
        }
        Ok(io::stdout().write_all(figure.as_bytes())?)
    }

    fn reach(&self, problem: &Problem, options: &Options) -> Result<Run, Failure> {
        let mut run = Run::new(problem, options);
        let choices = choices::read(self.choices.as_deref().unwrap_or_default(), problem);
        run.timeline.set_choices(choices.map_err(|error| Failure::Refused(error.to_string()))?);
        run.timeline.want_solutions(self.solutions.get());
        run.seek(self.position);
        if self.position != END && run.current_position() < self.position {
            report("note", format_args!("the run ends at position {}, which is drawn", run.current_position()));
        }
        Ok(run)
    }

    fn view(&self, problem: &Problem, options: &Options) -> Result<View, Failure> {
        let usual_step = StepSize::usual(options);
        let (size, step) = (self.size.into(), self.step.unwrap_or(usual_step));
        let mut view = View { width: size, height: size, step, heat: self.heat, graph: self.graph, ..View::default() };
        view.moved = moved(self.layout.as_deref().unwrap_or_default(), problem)?;
        let Some(name) = &self.select else { return Ok(view) };
        let variable = (0..problem.variable_count()).find(|&variable| problem.name(variable) == *name);
        let variable =
            variable.ok_or_else(|| Failure::Refused(format!("--select: no variable is named \"{name}\"")))?;
        view.focus = Some(variable);
        if let Some(value) = &self.why {
            let slot = (0..problem.slots(variable)).find(|&slot| problem.symbol(variable, slot) == *value);
            view.why = Some(slot.ok_or_else(|| Failure::Refused(format!("--why: \"{value}\" is no value of {name}")))?);
        }
        Ok(view)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_layout_moves_the_nodes_that_it_names() {
        let problem = &Problem::parse("var A, B in 1..2").unwrap()[0];
        assert_eq!(moved("B:50,25 Z:1,1", problem).ok(), Some(vec![1.0, 0.5, 0.25]));
        for bad in ["B", "B:50", "B:50,101", "B:NaN,1"] {
            assert!(matches!(moved(bad, problem), Err(Failure::Refused(cause)) if cause.contains(bad)));
        }
    }
}
