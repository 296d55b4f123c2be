//! The lines of a text, as every reader but that of typed models sees them.

/// What a spreadsheet writes in a cell whose formula failed. None of these starts a comment.
pub const SPREADSHEET_ERRORS: [&str; 16] = [
    "#DIV/0!",
    "#N/A",
    "#NAME?",
    "#NULL!",
    "#NUM!",
    "#REF!",
    "#VALUE!",
    "#SPILL!",
    "#CALC!",
    "#ERROR!",
    "#WERT!",
    "#BEZUG!",
    "#VALEUR!",
    "#¡DIV/0!",
    "#¡REF!",
    "#¡VALOR!",
];

/// The line before a comment, and the comment without its sign.
pub fn split_comment(line: &str) -> (&str, &str) {
    let bytes = line.as_bytes();
    let starts_comment = |&at: &usize| {
        // In the middle of a row the sign is a mistake, but it may follow a whole board directly.
        matches!(bytes[at..], [b'#' | b'%', ..] | [b'/', b'/', ..])
            && (at == 0 || matches!(bytes[at - 1], b' ' | b'\t' | b',' | b';' | b'"') || bytes[at] == b'#' && at > 80)
            && !SPREADSHEET_ERRORS.iter().any(|error| line[at..].starts_with(error))
    };
    match (0..bytes.len()).find(starts_comment) {
        Some(at) => {
            (line[..at].strip_suffix('"').unwrap_or(&line[..at]), line[at..].trim_start_matches(['#', '%', '/']))
        }
        None => (line, ""),
    }
}

/// The lines that hold more than a comment, each without its comment and trimmed.
pub fn content(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines = std::iter::from_fn(move || {
        let rest = Some(text.trim_ascii_start()).filter(|rest| !rest.is_empty())?;
        let line;
        (line, text) = rest.split_once('\n').unwrap_or((rest, ""));
        Some(split_comment(line).0.trim_ascii())
    });
    // Excel names its delimiter, and Markdown fences its code.
    lines.filter(|line| !line.is_empty() && !line.starts_with("sep=") && !line.starts_with("```"))
}

/// The runs of letters and digits in a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Whether it is one of these words, in any case.
pub fn is_any(word: &str, words: &[&str]) -> bool {
    words.iter().any(|known| word.eq_ignore_ascii_case(known))
}

/// A whole number of up to nine digits, so that every platform takes the same ones.
pub fn number(word: &str) -> Option<usize> {
    word.parse().ok().filter(|_| word.len() <= 9 && !word.starts_with('+'))
}

/// Whether a line reads as words rather than as data.
pub fn is_prose(line: &str) -> bool {
    let long_words =
        words(line).filter(|word| word.chars().filter(|c| c.is_alphabetic()).count() >= 3 || !word.is_ascii());
    long_words.map(str::len).sum::<usize>() > line.bytes().filter(u8::is_ascii_digit).count()
}

/// Whether every character of the text is one of these.
pub fn has_only(text: &str, characters: &str) -> bool {
    text.chars().all(|c| characters.contains(c))
}
