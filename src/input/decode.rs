//! From bytes to plain text.

use std::borrow::Cow;

use super::ParseError;

/// What a word processor may have made an en dash and an em dash from, likeliest first.
pub const DASHES: [[&str; 2]; 3] = [["-", "-"], ["-", "--"], ["--", "---"]];

/// Files that people take for puzzle files, by their first bytes.
const NOT_TEXT: [(&[u8], &str); 8] = [
    (b"PK\x03\x04", "a spreadsheet, document or zip archive"),
    (b"\xD0\xCF\x11\xE0", "a spreadsheet or document"),
    (b"{\\rtf", "a rich text document"),
    (b"%PDF-", "a PDF"),
    (b"\x89PNG", "a picture"),
    (b"\xFF\xD8\xFF", "a picture"),
    (b"GIF8", "a picture"),
    (b"\x1F\x8B", "a compressed archive"),
];

/// The text in `bytes`, with `\n` for every line end and a space for every kind of space.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ParseError> {
    let refuse = |kind| ParseError::new(format!("this is {kind}, not text; save the puzzle as plain text or CSV"));
    if let Some((_, kind)) = NOT_TEXT.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(refuse(*kind));
    }
    let text = match wide_encoding(bytes) {
        Some((width, big_endian)) => Cow::Owned(from_wide(bytes, width, big_endian)),
        None => str::from_utf8(bytes).map_or_else(|_| Cow::Owned(from_legacy(bytes)), Cow::Borrowed),
    };
    // Old programs pad the end of a file with NUL or Ctrl-Z.
    if text.trim_end_matches(['\0', '\x1A']).contains('\0') {
        return Err(refuse("binary data"));
    }
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\t')) {
        return Ok(text);
    }
    let mut plain = String::with_capacity(text.len());
    let (mut previous, mut in_color_code) = (' ', false);
    let body = text.strip_prefix('\u{FEFF}').unwrap_or(&text);
    // A byte-order mark that was once read in a legacy code page and saved again.
    for c in body.strip_prefix("ï»¿").unwrap_or(body).chars() {
        match c {
            '[' if previous == '\x1B' => in_color_code = true,
            _ if in_color_code && c.is_ascii_graphic() => in_color_code = !c.is_ascii_alphabetic(),
            '\n' if previous == '\r' => {}
            '\n' | '\r' | '\x0B' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            '\t' => plain.push(c),
            '\u{FEFF}' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' => {}
            _ if c.is_whitespace() => plain.push(' '),
            _ if c.is_control() => {}
            _ => plain.push(c),
        }
        previous = c;
    }
    Ok(Cow::Owned(plain))
}

/// Whether the bytes are in a legacy code page, which can only be guessed.
pub fn is_legacy(bytes: &[u8]) -> bool {
    wide_encoding(bytes).is_none() && str::from_utf8(bytes).is_err()
}

/// The bytes in a unit and their order, for UTF-16 and UTF-32. Without a mark, the zeros of ASCII text give it away.
fn wide_encoding(bytes: &[u8]) -> Option<(usize, bool)> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=127, 0, 0, 0, 1..=127, 0, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=127, 0, 0, 0, 1..=127, ..] => Some((4, true)),
        [0xFF, 0xFE, ..] => Some((2, false)),
        [0xFE, 0xFF, ..] => Some((2, true)),
        _ => [false, true].into_iter().find_map(|big_endian| {
            let sample = bytes[..bytes.len().min(4096)].chunks_exact(2);
            let high = usize::from(!big_endian);
            let ascii = sample.clone().filter(|pair| pair[high] == 0 && pair[1 - high] != 0).count();
            (ascii * 4 > sample.len()).then_some((2, big_endian))
        }),
    }
}

fn from_wide(bytes: &[u8], width: usize, big_endian: bool) -> String {
    let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
    let units = bytes
        .chunks_exact(width)
        .map(|unit| if big_endian { unit.iter().fold(0, push) } else { unit.iter().rfold(0, push) });
    if width == 2 {
        char::decode_utf16(units.map(|unit| unit as u16)).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    } else {
        units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    }
}

/// Keeps what is UTF-8 and takes the rest as Windows-1252. Under another code page only titles come out wrong.
fn from_legacy(bytes: &[u8]) -> String {
    const FROM_0X80: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            text.push(FROM_0X80.chars().nth(usize::from(byte & 0x7F)).unwrap_or(byte.into()));
        }
    }
    text
}

/// Undoes typography: dashes, quotes, full-width forms and box drawing become the ASCII that they stand for.
pub fn straighten<'a>(text: &'a str, [en_dash, em_dash]: [&str; 2]) -> Cow<'a, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '–' => plain.push_str(en_dash),
            '—' => plain.push_str(em_dash),
            '…' => plain.push_str("..."),
            '\u{2010}'..='\u{2015}' | '−' => plain.push('-'),
            '‘' | '’' => plain.push('\''),
            '“' | '”' | '„' => plain.push('"'),
            '│' | '┃' | '║' | '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '¦' => plain.push('|'),
            '\u{2500}'..='\u{257F}' => plain.push('='),
            '！'..='～' => plain.push(char::from((c as u32 - 0xFEE0) as u8)),
            _ => plain.push(c),
        }
    }
    Cow::Owned(plain)
}
