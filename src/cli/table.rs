//! `--table`, for the run of any machine.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser as OneOf, TypedValueParser};

use super::{Outcome, output, report};
use crate::table::TableFormat;
use crate::timeline::{Machine, Tabulator, Timeline};

#[derive(clap::Args)]
pub struct TableFlags {
    /// Print the run as the table that is written on a blackboard
    #[arg(long, value_name = "FORMAT", conflicts_with = "json")]
    #[arg(value_parser = OneOf::new(TableFormat::NAMES).try_map(|name| name.parse::<TableFormat>()))]
    table: Option<TableFormat>,
    /// Leave all rows but the first for students to fill in
    #[arg(long, requires = "table")]
    blank: bool,
    /// Stop the table after so many rows
    #[arg(long, value_name = "N", requires = "table", value_parser = clap::value_parser!(u64).range(1..))]
    rows: Option<u64>,
    /// Save the table in a file; CSV then starts with the byte-order mark that Excel needs
    #[arg(long, short, value_name = "FILE", requires = "table")]
    output: Option<PathBuf>,
}

impl TableFlags {
    pub(super) fn is_wanted(&self) -> bool {
        self.table.is_some()
    }

    pub(super) fn write<M: Machine + 'static>(&self, run: &Timeline<M>, table: impl Tabulator<M> + 'static) -> Outcome {
        let Some(format) = self.table else { return Ok(()) };
        let mut out = output::open(self.output.as_deref(), format.file_start())?;
        let mut export = run.export(table, format, self.blank, self.rows.unwrap_or(u64::MAX));
        export.try_for_each(|text| out.write_all(text.as_bytes()))?;
        out.flush()?;
        export.remark().inspect(|remark| report("note", remark));
        Ok(())
    }
}
