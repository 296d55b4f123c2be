//! One flag for each declared option.

use std::marker::PhantomData;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, ArgAction, ArgMatches, Command, FromArgMatches};

use super::Failure;
use crate::declare::{Declared, Field, FieldKind};

/// The values stay text here, so that the declaration is the one place that reads them.
pub struct Flags<O> {
    given: Vec<(String, String)>,
    of: PhantomData<O>,
}

impl<O: Declared> Flags<O> {
    pub(super) fn options(&self) -> Result<O, Failure> {
        let pairs = self.given.iter().map(|(name, text)| (&**name, &**text));
        O::from_pairs(pairs).map_err(|error| Failure::Refused(format!("--{error}")))
    }
}

fn flag(Field { name, meaning, kind, choices, default, .. }: Field) -> Arg {
    let flag = Arg::new(&name).long(name).help_heading("Solver options");
    let meaning = meaning.trim_end_matches('.');
    let help = if default.is_empty() { meaning.into() } else { format!("{meaning} [default: {default}]") };
    match kind {
        FieldKind::Switch => flag.help(meaning).action(ArgAction::Set).num_args(0).default_missing_value("true"),
        FieldKind::Choice => {
            // Values that have no meaning to tell are listed on one line.
            let values = choices.iter().map(|choice| match choice.meaning {
                "" => PossibleValue::new(choice.name),
                meaning => PossibleValue::new(choice.name).help(meaning),
            });
            flag.help(help).value_name("NAME").value_parser(PossibleValuesParser::new(values))
        }
        FieldKind::Whole => flag.help(help).value_name("N").allow_negative_numbers(true),
        FieldKind::Decimal => flag.help(help).value_name("P").allow_negative_numbers(true),
    }
}

impl<O: Declared> clap::Args for Flags<O> {
    fn augment_args(command: Command) -> Command {
        command.args(O::default().fields().into_iter().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<O: Declared> FromArgMatches for Flags<O> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |Field { name, .. }| matches.get_one::<String>(&name).cloned().map(|text| (name, text));
        Ok(Self { given: O::default().fields().into_iter().filter_map(given).collect(), of: PhantomData })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
