/// Why an option was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct OptionError(pub(crate) String);

/// Defines an enum whose variants have the names used in flags, attributes and JSON.
macro_rules! named {
    ($(#[$meta:meta])* $type:ident, $what:literal { $($(#[$doc:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum $type { $($(#[$doc])* #[serde(rename = $name)] $variant,)+ }

        impl $type {
            #[allow(dead_code, reason = "not every enum is listed somewhere")]
            pub(crate) const NAMES: &[&str] = &[$($name),+];

            /// The name used in flags, attributes and JSON.
            #[allow(dead_code, reason = "not every enum is written somewhere")]
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::csp::solver::OptionError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                match text {
                    $($name => Ok(Self::$variant),)+
                    _ => Err($crate::csp::solver::OptionError::not_one_of($what, text, Self::NAMES)),
                }
            }
        }
    };
}
pub(crate) use named;

impl OptionError {
    pub(crate) fn not_one_of(what: &str, text: &str, names: &[&str]) -> Self {
        Self(format!("{what} must be one of {}, not \"{text}\"", names.join(", ")))
    }
}

named! {
    /// The method of solving.
    Algorithm, "algorithm" {
        /// Depth-first search, one variable at a time.
        Backtracking = "backtracking",
        /// Arc consistency alone, with no search.
        Ac3 = "ac3",
        /// Local search over complete assignments.
        MinConflicts = "min-conflicts",
    }
}

named! {
    /// What backtracking infers after each assignment.
    Inference, "inference" {
        /// Maintain arc consistency with AC-3.
        Mac = "mac",
        /// Revise the arcs into the assigned variable, and no more.
        ForwardChecking = "fc",
        /// Nothing: each value is tested against the assigned neighbors.
        None = "none",
    }
}

named! {
    /// Which variable backtracking takes next.
    VariableOrder, "variable" {
        /// Fewest remaining values, then most unassigned neighbors.
        MrvDegree = "mrv-degree",
        /// Fewest remaining values.
        Mrv = "mrv",
        /// Most unassigned neighbors.
        Degree = "degree",
        /// The first that is unassigned.
        First = "first",
    }
}

named! {
    /// In which order backtracking tries values.
    ValueOrder, "value" {
        /// Least constraining value first.
        Lcv = "lcv",
        /// In the order of the domain.
        Ascending = "ascending",
        /// In a seeded random order.
        Random = "random",
    }
}

named! {
    /// From which end AC-3 takes arcs.
    QueueOrder, "queue" {
        /// The oldest arc first.
        Fifo = "fifo",
        /// The newest arc first.
        Lifo = "lifo",
    }
}

impl VariableOrder {
    #[inline(always)]
    pub(crate) fn uses_mrv(self) -> bool {
        matches!(self, Self::Mrv | Self::MrvDegree)
    }

    #[inline(always)]
    pub(crate) fn uses_degree(self) -> bool {
        matches!(self, Self::Degree | Self::MrvDegree)
    }
}

/// The largest whole number that JavaScript holds exactly, so that a seed means the same everywhere.
const LARGEST: u64 = (1 << 53) - 1;

/// How a run solves its problem. Start from [`Options::default`].
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Options {
    /// The method of solving.
    pub algorithm: Algorithm,
    /// What backtracking infers after each assignment.
    pub inference: Inference,
    /// Which variable backtracking takes next.
    pub variable: VariableOrder,
    /// In which order backtracking tries values.
    pub value: ValueOrder,
    /// From which end AC-3 takes arcs.
    pub queue: QueueOrder,
    /// Whether an arc that is already waiting is queued again.
    pub duplicates: bool,
    /// Whether "first" among variables means first in a seeded permutation.
    pub shuffle: bool,
    /// The chance that min-conflicts takes a random value, from 0 to 1.
    pub noise: f64,
    /// The same seed gives the same run everywhere.
    pub seed: u64,
    /// The most assignments (no limit by default) or repairs (10,000 by default).
    pub limit: Option<u64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::Backtracking,
            inference: Inference::Mac,
            variable: VariableOrder::MrvDegree,
            value: ValueOrder::Lcv,
            queue: QueueOrder::Fifo,
            duplicates: false,
            shuffle: false,
            noise: 0.0,
            seed: 0,
            limit: None,
        }
    }
}

impl Options {
    pub(crate) const NAMES: &[&str] =
        &["algorithm", "inference", "variable", "value", "queue", "duplicates", "shuffle", "noise", "seed", "limit"];

    /// Sets an option from text, as a flag or an attribute gives it.
    pub fn set(&mut self, name: &str, text: &str) -> Result<(), OptionError> {
        let refuse = |expected: &str| OptionError(format!("{name} must be {expected}, not \"{text}\""));
        let switch = || match text {
            "" | "true" | "on" => Ok(true),
            "false" | "off" => Ok(false),
            _ => Err(refuse("true or false")),
        };
        let whole = || {
            let number = text.parse().ok().filter(|&number| number <= LARGEST);
            number.ok_or_else(|| refuse(&format!("a whole number from 0 to {LARGEST}")))
        };
        match name {
            "algorithm" => self.algorithm = text.parse()?,
            "inference" => self.inference = text.parse()?,
            "variable" => self.variable = text.parse()?,
            "value" => self.value = text.parse()?,
            "queue" => self.queue = text.parse()?,
            "duplicates" => self.duplicates = switch()?,
            "shuffle" => self.shuffle = switch()?,
            "noise" => self.noise = probability(text).ok_or_else(|| refuse("a decimal number from 0 to 1"))?,
            "seed" => self.seed = whole()?,
            "limit" => self.limit = Some(whole()?),
            _ => return Err(OptionError::not_one_of("an option", name, Self::NAMES)),
        }
        Ok(())
    }

    /// The defaults, changed by words such as `inference=fc shuffle`.
    pub(crate) fn from_words(words: &str) -> Result<Self, OptionError> {
        let mut options = Self::default();
        for word in words.split_whitespace() {
            let (name, text) = word.split_once('=').unwrap_or((word, ""));
            options.set(name, text)?;
        }
        Ok(options)
    }

    pub(crate) fn effective_limit(&self) -> u64 {
        self.limit.unwrap_or(if self.algorithm == Algorithm::MinConflicts { 10_000 } else { u64::MAX })
    }

    /// Whether values are tested against assigned neighbors, with no domain ever shrinking.
    #[inline(always)]
    pub(crate) fn tests_values(&self) -> bool {
        self.algorithm == Algorithm::Backtracking && self.inference == Inference::None
    }

    #[inline(always)]
    pub(crate) fn forward_checks(&self) -> bool {
        self.algorithm == Algorithm::Backtracking && self.inference == Inference::ForwardChecking
    }

    pub(crate) fn runs_ac3(&self) -> bool {
        self.algorithm == Algorithm::Ac3
            || self.algorithm == Algorithm::Backtracking && self.inference == Inference::Mac
    }
}

/// Reads a plain decimal to 15 places. The standard float parser would add 20 KB to the wasm module.
fn probability(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits = [whole, fraction.get(..15).unwrap_or(fraction)];
    let scaled: u64 = digits.concat().parse().ok().filter(|_| fraction.bytes().all(|byte| byte.is_ascii_digit()))?;
    let scale = 10_u64.pow(digits[1].len() as u32);
    (scaled <= scale).then(|| scaled as f64 / scale as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn noise_reads_as_the_standard_parser_reads_it() {
        for text in ["0", "1", "0.1", ".05", "0.333333", "1.0"] {
            assert_eq!(probability(text), text.parse().ok());
        }
        for text in ["", ".", "1.5", "-0.1", "NaN", "0,1", "0.1x"] {
            assert_eq!(probability(text), None, "{text}");
        }
    }

    #[test]
    fn a_bad_option_names_the_choices() {
        let message = |words| Options::from_words(words).unwrap_err().to_string();
        assert_eq!(message("inference=ac"), "inference must be one of mac, fc, none, not \"ac\"");
        assert!(message("speed=3").starts_with("an option must be one of algorithm, inference"));
        assert!(message("seed=-1").starts_with("seed must be a whole number"));
    }
}
