use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "ItemMark"))]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Plain,
    /// A number or a keyword of our own, which CSV leaves unquoted.
    Literal,
    /// It has just been removed.
    Struck,
    /// It is assigned, or has just been added.
    Strong,
    /// It names the items after it.
    Heading,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "CellItem"))]
pub struct Item {
    pub text: String,
    pub mark: Mark,
}

/// A text, or a list such as a domain or a queue.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(rename = "TableCell"))]
pub struct Cell(pub Vec<Item>);

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self::from_iter([(text.into(), Mark::Plain)])
    }

    pub fn literal(value: impl ToString) -> Self {
        Self::from_iter([(value.to_string(), Mark::Literal)])
    }

    pub fn push(&mut self, text: impl Into<String>, mark: Mark) {
        self.0.push(Item { text: text.into(), mark });
    }

    /// Its items as a format writes them, with the punctuation between: `A: 1, 2; B: 3`.
    pub fn join(&self, write: impl Fn(&Item) -> String) -> String {
        let mut text = String::new();
        for (place, item) in self.0.iter().enumerate() {
            text += match (place.checked_sub(1).map(|before| self.0[before].mark), item.mark) {
                (None, _) => "",
                (_, Mark::Heading) => "; ",
                (Some(Mark::Heading), _) => ": ",
                _ => ", ",
            };
            text += &write(item);
        }
        text
    }
}

impl FromIterator<(String, Mark)> for Cell {
    fn from_iter<I: IntoIterator<Item = (String, Mark)>>(items: I) -> Self {
        Self(items.into_iter().map(|(text, mark)| Item { text, mark }).collect())
    }
}
