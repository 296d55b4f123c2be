//! Values that are colors. Each is shown with a letter or a number, so that nothing depends on seeing the color.

use crate::csp::model::{Family, Model, Slot, Value, Var};
use crate::draw::Ink;
use crate::draw::text::shortened;

/// Numbered colors take the first ten in turn.
const COLORS: [(&str, Ink); 15] = [
    ("red", Ink::Red),
    ("green", Ink::Green),
    ("blue", Ink::Blue),
    ("yellow", Ink::Yellow),
    ("purple", Ink::Purple),
    ("orange", Ink::Orange),
    ("cyan", Ink::Cyan),
    ("pink", Ink::Pink),
    ("brown", Ink::Brown),
    ("gray", Ink::Gray),
    ("grey", Ink::Gray),
    ("violet", Ink::Purple),
    ("magenta", Ink::Pink),
    ("white", Ink::White),
    ("black", Ink::Black),
];

/// How a value is written, and on which color.
pub struct Face {
    /// In its slot: for a color, the initial.
    pub label: String,
    /// Where it stands alone.
    pub word: String,
    pub color: Option<Ink>,
}

/// The faces of a variable's values. Names are colors only if all of them are.
pub fn faces(model: &Model, variable: Var) -> Vec<Face> {
    let values = &model.variables[variable].values;
    let labels: Vec<String> = values.iter().map(Value::to_string).collect();
    // r, g and b stand for the first three.
    let named = |label: &String| {
        let known = |name: &str| name.eq_ignore_ascii_case(label);
        let initial = || COLORS[..3].iter().find(|(name, _)| labels.len() == 3 && known(&name[..1]));
        COLORS.iter().find(|(name, _)| known(name)).or_else(initial).map(|&(_, ink)| ink)
    };
    let all_named = labels.iter().all(|label| named(label).is_some());
    let numbered = model.family == Family::Coloring || model.regions().is_some();
    let initial = |label: &String| label.as_bytes()[0].to_ascii_uppercase();
    let distinct = || (1..labels.len()).all(|k| labels[..k].iter().all(|other| initial(other) != initial(&labels[k])));
    let short = all_named && distinct();
    let face = |(slot, label): (Slot, &String)| Face {
        label: if short { char::from(initial(label)).into() } else { shortened(label) },
        word: shortened(label),
        color: if all_named { named(label) } else { numbered.then_some(COLORS[slot % 10].1) },
    };
    labels.iter().enumerate().map(face).collect()
}

/// The ink that can be read on a swatch.
pub fn lettering(color: Ink) -> Ink {
    if color == Ink::Black { Ink::White } else { Ink::Black }
}
