//! What links call an algorithm: a preset's name, three parts as in `mac.first.lcv`, or `inference:fc/backjump:true`.

use crate::csp::solver::{Options, PRESETS};
use crate::declare::{Declared, OptionError};

const PARTS: [&str; 3] = ["inference", "variable", "value"];

#[derive(Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "NamedAlgorithm"))]
pub struct Named {
    /// The shortest of its names.
    pub name: String,
    pub title: String,
    pub options: Options,
}

impl Named {
    pub fn read(name: &str) -> Result<Self, OptionError> {
        let parts: Vec<_> = name.split('.').collect();
        let options = match PRESETS.iter().find(|preset| preset.name == name) {
            Some(preset) => preset.read(),
            None if name.contains(':') => Options::from_words(&name.replace(':', "=").replace('/', " "))?,
            None => {
                let parts =
                    (parts.len() == PARTS.len()).then(|| Options::from_pairs(PARTS.into_iter().zip(parts)).ok());
                let expected = "a name such as fc-mrv, mac.first.lcv or inference:fc/backjump:true";
                parts.flatten().ok_or_else(|| OptionError::must_be("an algorithm", expected, name))?
            }
        };
        Self::of(&options)
    }

    /// Options that make no difference are left out.
    pub fn of(options: &Options) -> Result<Self, OptionError> {
        let fields = options.fields();
        let pairs = || fields.iter().filter(|field| field.stands_out()).map(|field| (&*field.name, &*field.value));
        let options = Options::from_pairs(pairs())?;
        let name = if let Some(preset) = PRESETS.iter().find(|preset| preset.read() == options) {
            preset.name.into()
        } else if pairs().all(|(name, _)| PARTS.contains(&name)) {
            let parts = fields.iter().filter(|field| PARTS.contains(&&*field.name));
            parts.map(|field| &*field.value).collect::<Vec<_>>().join(".")
        } else {
            pairs().map(|(name, value)| format!("{name}:{value}")).collect::<Vec<_>>().join("/")
        };
        Ok(Self { name, title: options.title(), options })
    }
}
