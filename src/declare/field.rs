use serde::Serialize;

use super::{OptionError, Setting};

/// One of the values of an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "FieldChoice"))]
pub struct Choice {
    /// In flags, attributes and JSON.
    pub name: &'static str,
    /// In a menu.
    pub title: &'static str,
    /// In the title of an algorithm; empty if it goes without saying.
    pub tag: &'static str,
    pub meaning: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum FieldKind {
    Choice,
    Switch,
    Whole,
    Decimal,
}

/// An option as a form or a command shows it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Field {
    pub name: String,
    pub title: &'static str,
    pub meaning: &'static str,
    pub kind: FieldKind,
    /// None for a number.
    pub choices: Vec<Choice>,
    /// As text; empty if it is left open.
    pub value: String,
    pub default: String,
    /// Whether it makes a difference, given the other options.
    pub applies: bool,
    /// Whether it is a detail in which courses differ.
    pub convention: bool,
}

impl Field {
    /// [`Self::declared`] fills in the rest.
    pub fn titled(title: &'static str) -> Self {
        let (name, choices, value, default) = Default::default();
        let kind = FieldKind::Choice;
        Self { name, title, meaning: "", kind, choices, value, default, applies: true, convention: false }
    }

    pub fn declared<T: Setting>(mut self, name: &str, meaning: &'static str, value: &T, default: &T) -> Self {
        match &mut self.choices[..] {
            [_, on] => on.meaning = meaning,
            _ => self.choices = T::choices(),
        }
        let name = name.replace('_', "-");
        Self { name, meaning, kind: T::KIND, value: value.write(), default: default.write(), ..self }
    }

    pub fn when(self, applies: bool) -> Self {
        Self { applies, ..self }
    }

    pub fn convention(self) -> Self {
        Self { convention: true, ..self }
    }

    /// The title and meaning of a switch that is off, and its title and tag when on. Then it means what the option does.
    pub fn switch(self, [off, meaning]: [&'static str; 2], [on, tag]: [&'static str; 2]) -> Self {
        let off = Choice { name: "false", title: off, tag: "", meaning };
        Self { choices: vec![off, Choice { name: "true", title: on, tag, meaning: "" }], ..self }
    }

    /// Whether it applies, and is not at its default.
    pub fn stands_out(&self) -> bool {
        self.applies && self.value != self.default
    }

    /// How the title of an algorithm mentions its value.
    pub fn tag(&self) -> String {
        let choice = self.choices.iter().find(|choice| choice.name == self.value);
        choice.map_or_else(|| format!("{} {}", self.name, self.value), |choice| choice.tag.into())
    }
}

/// A set of options.
pub trait Declared: Default {
    /// Sets an option from text, as a flag or an attribute gives it.
    fn set(&mut self, name: &str, text: &str) -> Result<(), OptionError>;

    /// Every option, with its present value.
    fn fields(&self) -> Vec<Field>;

    /// Refuses options that cannot go together.
    fn validate(&self) -> Result<(), OptionError>;

    /// The defaults, changed by these names and values.
    fn from_pairs<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, OptionError> {
        let mut options = Self::default();
        pairs.into_iter().try_for_each(|(name, text)| options.set(name, text))?;
        options.validate().map(|()| options)
    }
}

/// Something that a machine counts.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "CounterInfo"))]
pub struct Counter {
    pub name: &'static str,
    pub meaning: &'static str,
}
