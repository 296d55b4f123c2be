//! Searching and trimming by sets of ASCII characters.
//!
//! The standard library's patterns compile to a searcher of their own at every use, which in a reader makes up much
//! of the wasm module. These are compiled once.

/// In each method, `set` lists ASCII characters, so every place found is a character boundary.
pub trait Text {
    fn has_any(&self, set: &str) -> bool;
    fn has_only(&self, set: &str) -> bool;
    fn starts_with_any(&self, set: &str) -> bool;
    fn trim_any(&self, set: &str) -> &str;
    fn trim_start_any(&self, set: &str) -> &str;
    fn trim_end_any(&self, set: &str) -> &str;
    /// Without spaces, tabs and line ends at either end: decoding leaves no other white space.
    fn trimmed(&self) -> &str;
    /// What comes before and after the first character in the set.
    fn cut(&self, set: &str) -> Option<(&str, &str)>;
    /// What comes before and after the first `word`.
    fn cut_word(&self, word: &str) -> Option<(&str, &str)>;
    /// The parts between the characters in the set, empty ones included.
    fn parts<'a>(&'a self, set: &'a str) -> Parts<'a>;
}

#[inline(always)]
#[expect(clippy::manual_contains, reason = "for a few bytes, a loop is faster than memchr")]
fn is_in(set: &str, byte: u8) -> bool {
    set.as_bytes().iter().any(|&member| member == byte)
}

impl Text for str {
    #[inline(never)]
    fn has_any(&self, set: &str) -> bool {
        self.cut(set).is_some()
    }

    #[inline(never)]
    fn has_only(&self, set: &str) -> bool {
        self.trim_start_any(set).is_empty()
    }

    #[inline(never)]
    fn starts_with_any(&self, set: &str) -> bool {
        self.bytes().next().is_some_and(|byte| is_in(set, byte))
    }

    #[inline(never)]
    fn trim_any(&self, set: &str) -> &str {
        self.trim_start_any(set).trim_end_any(set)
    }

    #[inline(never)]
    fn trim_start_any(&self, set: &str) -> &str {
        &self[self.bytes().position(|byte| !is_in(set, byte)).unwrap_or(self.len())..]
    }

    #[inline(never)]
    fn trim_end_any(&self, set: &str) -> &str {
        &self[..self.bytes().rposition(|byte| !is_in(set, byte)).map_or(0, |last| last + 1)]
    }

    #[inline(never)]
    fn trimmed(&self) -> &str {
        self.trim_ascii()
    }

    #[inline(never)]
    fn cut(&self, set: &str) -> Option<(&str, &str)> {
        let at = match *set.as_bytes() {
            [only] => self.bytes().position(|byte| byte == only),
            _ => self.bytes().position(|byte| is_in(set, byte)),
        }?;
        Some((&self[..at], &self[at + 1..]))
    }

    #[inline(never)]
    fn cut_word(&self, word: &str) -> Option<(&str, &str)> {
        let at = self.as_bytes().windows(word.len()).position(|window| window == word.as_bytes())?;
        Some((&self[..at], &self[at + word.len()..]))
    }

    fn parts<'a>(&'a self, set: &'a str) -> Parts<'a> {
        Parts { rest: Some(self), set }
    }
}

#[derive(Clone)]
pub struct Parts<'a> {
    rest: Option<&'a str>,
    set: &'a str,
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a str;

    #[inline(never)]
    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest.take()?;
        let Some((part, rest)) = text.cut(self.set) else { return Some(text) };
        self.rest = Some(rest);
        Some(part)
    }
}

/// A set as a table, for the tests that every character of a large file goes through.
pub const fn ascii_set(members: &str) -> [bool; 256] {
    let (mut set, mut rest) = ([false; 256], members.as_bytes());
    while let [first, others @ ..] = rest {
        (set[*first as usize], rest) = (true, others);
    }
    set
}

pub fn holds_any(text: &str, set: &[bool; 256]) -> bool {
    text.bytes().any(|byte| set[usize::from(byte)])
}

/// Appends `text`, with `to` in place of each `from`.
#[inline(never)]
pub fn push_replaced(out: &mut String, text: &str, from: char, to: char) {
    text.chars().for_each(|c| out.push(if c == from { to } else { c }));
}
