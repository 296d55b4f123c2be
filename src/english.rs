//! Numbers, plurals and lists, as sentences have them.

pub fn agree(count: usize, one: &'static str, many: &'static str) -> &'static str {
    if count == 1 { one } else { many }
}

/// `3 arcs`, for nouns that take a plain s.
pub fn count(how_many: u64, noun: &str) -> String {
    format!("{} {noun}{}", number(how_many), if how_many == 1 { "" } else { "s" })
}

/// `1,620`
pub fn number(value: u64) -> String {
    if value < 1000 { value.to_string() } else { format!("{},{:03}", number(value / 1000), value % 1000) }
}

/// `a, b and c`; past `most` items, `a, b and 5 more`.
pub fn list(items: &[String], most: usize) -> String {
    if items.len() <= most.max(1) {
        return list_with(items, "and");
    }
    format!("{} and {} more", items[..most - 1].join(", "), number((items.len() + 1 - most) as u64))
}

/// `a, b or c`
pub fn list_with(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [rest @ .., last] => format!("{} {conjunction} {last}", rest.join(", ")),
    }
}

pub fn capitalized(text: &str) -> String {
    let mut rest = text.chars();
    rest.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(rest).collect()
}
