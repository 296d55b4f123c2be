//! In these declarations, the doc comment of a value, an option or a counter is also what users are told that it means.

/// An enum whose variants have the names used in flags, attributes and JSON.
macro_rules! named {
    ($(#[$meta:meta])* $type:ident, $what:literal { $($(#[$doc:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum $type { $($(#[$doc])* #[serde(rename = $name)] $variant,)+ }

        #[allow(dead_code, reason = "not every enum is listed or written somewhere")]
        impl $type {
            pub(crate) const NAMES: &[&str] = &[$($name),+];

            /// The name used in flags, attributes and JSON.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::declare::OptionError;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                match text {
                    $($name => Ok(Self::$variant),)+
                    _ => Err($crate::declare::OptionError::not_one_of($what, text, Self::NAMES)),
                }
            }
        }
    };
}

/// A [`named`] enum that an option can have. Each variant comes with its title and tag, as in a `Choice`.
macro_rules! choices {
    ($(#[$meta:meta])* $type:ident, $what:literal {
        $($(#[doc = $doc:literal])+ $variant:ident = $name:literal, $title:literal, $tag:literal;)+
    }) => {
        $crate::declare::named! { $(#[$meta])* $type, $what { $($(#[doc = $doc])+ $variant = $name,)+ } }
        $crate::declare::choices! { $type: $($name, $title, $tag, concat!($($doc),+).trim_ascii();)+ }
    };
    ($type:ident: $($name:expr, $title:expr, $tag:expr, $meaning:expr;)+) => {
        impl $crate::declare::Setting for $type {
            const KIND: $crate::declare::FieldKind = $crate::declare::FieldKind::Choice;

            fn read(_: &str, text: &str) -> Result<Self, $crate::declare::OptionError> {
                text.parse()
            }

            fn write(&self) -> String {
                self.name().into()
            }

            fn choices() -> Vec<$crate::declare::Choice> {
                vec![$($crate::declare::Choice { name: $name, title: $title, tag: $tag, meaning: $meaning }),+]
            }
        }
    };
}

/// A struct of options. Each has its type, its default, and its `Field`, which may depend on the struct's value.
///
/// The struct must have a method `validate`. An option is called as its field is, with hyphens for underscores.
macro_rules! options {
    ($(#[$meta:meta])* $type:ident as $this:ident {
        $($(#[doc = $doc:literal])+ $name:ident: $setting:ty = $default:expr => $field:expr,)+
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub struct $type { $($(#[doc = $doc])+ pub $name: $setting,)+ }

        impl Default for $type {
            fn default() -> Self {
                Self { $($name: $default,)+ }
            }
        }

        impl $type {
            /// Sets an option from text, as a flag or an attribute gives it.
            pub fn set(&mut self, name: &str, text: &str) -> Result<(), $crate::declare::OptionError> {
                match &*name.replace('-', "_") {
                    $(stringify!($name) => self.$name = $crate::declare::Setting::read(name, text)?,)+
                    _ => {
                        let fields = $crate::declare::Declared::fields(self);
                        let names: Vec<_> = fields.iter().map(|field| &*field.name).collect();
                        return Err($crate::declare::OptionError::not_one_of("an option", name, &names));
                    }
                }
                Ok(())
            }

            /// The defaults, changed by words such as `inference=fc shuffle`.
            #[allow(dead_code, reason = "a build for the page or the command alone may not need it")]
            pub(crate) fn from_words(words: &str) -> Result<Self, $crate::declare::OptionError> {
                let pairs = words.split_whitespace().map(|word| word.split_once('=').unwrap_or((word, "")));
                $crate::declare::Declared::from_pairs(pairs)
            }
        }

        impl $crate::declare::Declared for $type {
            fn set(&mut self, name: &str, text: &str) -> Result<(), $crate::declare::OptionError> {
                Self::set(self, name, text)
            }

            fn validate(&self) -> Result<(), $crate::declare::OptionError> {
                Self::validate(self)
            }

            fn fields(&self) -> Vec<$crate::declare::Field> {
                let ($this, defaults) = (self, Self::default());
                vec![$($field.declared(
                    stringify!($name),
                    concat!($($doc),+).trim_ascii(),
                    &self.$name,
                    &defaults.$name,
                )),+]
            }
        }
    };
}

/// A struct of counters.
macro_rules! counters {
    ($(#[$meta:meta])* $type:ident { $($(#[doc = $doc:literal])+ $name:ident,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub struct $type { $($(#[doc = $doc])+ pub $name: u64,)+ }

        impl $type {
            pub(crate) const COUNTERS: &[$crate::declare::Counter] =
                &[$($crate::declare::Counter { name: stringify!($name), meaning: concat!($($doc),+).trim_ascii() }),+];

            /// Every counter with its name.
            pub(crate) fn named(&self) -> Vec<(&'static str, u64)> {
                vec![$((stringify!($name), self.$name)),+]
            }
        }
    };
}

pub(crate) use {choices, counters, named, options};
