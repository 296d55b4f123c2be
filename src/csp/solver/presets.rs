//! Sets of options that have a name.

use serde::Serialize;

use super::Options;
use crate::declare::{Declared, Field};

/// An algorithm that experiments know by name.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Preset {
    pub name: &'static str,
    /// Those that differ from the defaults.
    pub options: &'static str,
    /// Whether the player's menu lists it too.
    pub listed: bool,
}

const fn listed(name: &'static str, options: &'static str) -> Preset {
    Preset { name, options, listed: true }
}

const fn unlisted(name: &'static str, options: &'static str) -> Preset {
    Preset { name, options, listed: false }
}

/// Links hold these names.
pub const PRESETS: &[Preset] = &[
    listed("bt", "inference=none variable=first value=ascending"),
    listed("bt-mrv", "inference=none variable=mrv value=ascending"),
    unlisted("cbj", "inference=none variable=first value=ascending backjump=true"),
    listed("fc", "inference=fc variable=first value=ascending"),
    unlisted("fc-degree", "inference=fc variable=degree value=ascending"),
    unlisted("fc-mrv", "inference=fc variable=mrv value=ascending"),
    listed("fc-all", "inference=fc"),
    unlisted("mac", "variable=first value=ascending"),
    unlisted("mac-mrv", "variable=mrv value=ascending"),
    listed("mac-all", ""),
    unlisted("mac-whole", "variable=mrv value=ascending alldiff=whole"),
    unlisted("splitting", "algorithm=splitting variable=mrv"),
    listed("ac3", "algorithm=ac3"),
    listed("min-conflicts", "algorithm=min-conflicts"),
    unlisted("min-conflicts-noise", "algorithm=min-conflicts noise=0.02"),
];

/// The conventions of a textbook or a course. `tests/courses.rs` holds each against an example of its own.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Course {
    pub title: &'static str,
    /// The conventions that differ from the defaults.
    pub options: &'static str,
}

pub const COURSES: &[Course] = &[
    Course { title: "Russell and Norvig", options: "" },
    Course { title: "Berkeley CS188", options: "requeue=unassigned" },
    Course { title: "MIT 6.034", options: "worklist=variables preprocess=givens" },
    Course { title: "Toronto CSC384", options: "worklist=constraints degree=constraints" },
    Course { title: "Waterloo CS486", options: "queue=ordered" },
];

impl Preset {
    pub fn read(&self) -> Options {
        Options::from_words(self.options).expect("a preset is well formed")
    }
}

impl Options {
    /// Such as `Forward checking + MRV, shuffled`.
    pub(crate) fn title(&self) -> String {
        let fields = self.fields();
        let (method, details) = fields.split_at(4);
        let method = method.iter().filter(|field| field.applies).map(Field::tag).filter(|tag| !tag.is_empty());
        let details = details.iter().filter(|field| field.stands_out()).map(Field::tag);
        [method.collect::<Vec<_>>().join(" + ")].into_iter().chain(details).collect::<Vec<_>>().join(", ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_names_what_makes_a_difference() {
        let title = |words| Options::from_words(words).unwrap().title();
        assert_eq!(title(""), "MAC + MRV + degree + LCV");
        assert_eq!(title("inference=none variable=first value=ascending queue=lifo"), "Backtracking");
        assert_eq!(title("algorithm=ac3 queue=lifo duplicates seed=3"), "AC-3 only, LIFO, duplicates");
        assert_eq!(title("algorithm=min-conflicts noise=0.02 limit=5"), "Min-conflicts, noise 0.02, limit 5");
        let titles: std::collections::HashSet<_> = PRESETS.iter().map(|preset| preset.read().title()).collect();
        assert_eq!(titles.len(), PRESETS.len());
    }
}
