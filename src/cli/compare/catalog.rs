//! The ready-made experiments. The page reads the same file.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::cli::Failure;
use crate::csp::run::experiment::Named;
use crate::csp::solver::{Options, PRESETS};

pub static CATALOG: LazyLock<Catalog> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../csp/run/experiment/catalog.json")).expect("the catalog is well formed")
});

#[derive(Deserialize)]
pub struct Catalog {
    pub defaults: Defaults,
    pub experiments: Vec<Ready>,
}

#[derive(Deserialize)]
pub struct Defaults {
    pub seed: u64,
    pub assignments: u64,
    pub repairs: u64,
}

#[derive(Deserialize)]
pub struct Ready {
    pub name: String,
    title: String,
    pub puzzles: Vec<String>,
    pub algorithms: Vec<String>,
    pub runs: usize,
    pub shuffle: bool,
}

impl Catalog {
    /// The title and options of a named algorithm, or of one that is spelled out.
    pub(super) fn algorithm(&self, text: &str) -> Result<(String, Options), Failure> {
        if text.contains('=') {
            let options = Options::from_words(text).map_err(|error| Failure::Refused(format!("--with: {error}")))?;
            return Ok((text.into(), options));
        }
        let Named { title, options, .. } = Named::read(text.trim()).map_err(|_| {
            let names = PRESETS.iter().map(|named| named.name).collect::<Vec<_>>().join(", ");
            Failure::Refused(format!("--with takes {names}, or options such as inference=fc; not \"{text}\""))
        })?;
        Ok((title, options))
    }

    pub fn help(&self) -> String {
        let line = |name: &str, title: &str| format!("\n  {name:<21}{title}");
        let algorithms: String = PRESETS.iter().map(|named| line(named.name, &named.read().title())).collect();
        let experiments: String = self.experiments.iter().map(|ready| line(&ready.name, &ready.title)).collect();
        format!("Algorithms:{algorithms}\n\nExperiments:{experiments}")
    }
}
