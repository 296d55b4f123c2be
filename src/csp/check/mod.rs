//! Checking a student's own steps.
//!
//! A log is right if some run of the algorithm gives it, whichever way its ties go. So it is held against the rules,
//! and never compared with a run of ours.

mod counts;
mod diagnose;
mod identify;
mod judge;
mod log;
mod number;
mod replay;
mod tell;

#[cfg(test)]
mod tests;

pub use identify::{Fit, Identification, method};
pub use log::{Hints, Log, LogLine, LogReading, Method, Naming, Reader, sample_lines};
pub use number::{BY_CHANCE, NO_MATCH, NumberMatch, NumberSearch};
pub use replay::{Kind, Replay};

use serde::{Serialize, Serializer};

use crate::csp::model::Shared;
use crate::csp::solver::Options;
use counts::Count;
use diagnose::{Diagnosis, diagnose};
use judge::{Fault, Reason, Rules};

/// Why a log cannot be checked.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct CheckError(String);

/// Whether a log is right, and if not, where it first goes wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Verdict {
    #[cfg_attr(feature = "web", tsify(type = r#""right" | "wrong""#))]
    pub verdict: &'static str,
    /// The first wrong line, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<Fault>,
    /// The verdict in words.
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mistake: Option<Diagnosis>,
    /// For a right log, its size under each common way to count.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counts: Option<Vec<Count>>,
    /// What had to be assumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caveat: Option<String>,
    pub reading: LogReading,
}

/// Refuses options that the checker has no rules for.
pub fn require_rules(options: &Options) -> Result<Method, CheckError> {
    Rules::new(options).map(|rules| rules.method)
}

impl Replay {
    /// A log before its first step.
    pub fn start(log: Shared<Log>, options: &Options) -> Result<Self, CheckError> {
        let rules = Rules::new(options)?;
        log.require(rules.method)?;
        let csp = log.problem().csp();
        let replay = Self::new(log, csp, rules);
        rules.caveat(&replay.judge.board().csp)?;
        Ok(replay)
    }

    /// For a replay that has finished.
    pub fn verdict(&self) -> Result<Verdict, CheckError> {
        self.require_whole()?;
        let told = self.tell();
        Ok(Verdict {
            verdict: if self.reason.is_some() { "wrong" } else { "right" },
            line: self.reason.map(|_| self.log.line(self.method(), self.passed()).line),
            fault: self.reason.map(Reason::fault),
            message: format!("{} {}", told.text, told.detail).trim_end().into(),
            mistake: diagnose(self),
            counts: self.reason.is_none().then(|| self.counts()),
            caveat: self.rules().caveat(&self.judge.board().csp)?,
            reading: self.log.reading(self.method()),
        })
    }
}

/// Writes words such as `inference=fc variable=mrv` as an object.
fn words_as_map<S: Serializer>(words: &str, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(words.split(' ').filter_map(|word| word.split_once('=')))
}
