//! Measuring and fitting text, with no font at hand.

/// The font of every figure.
pub const FONT: &str = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif";

/// Smaller type cannot be read.
pub const SMALLEST_TYPE: f32 = 7.0;

/// The smallest type of a picture that is magnified for a hall, where it becomes 18 px.
pub const SMALLEST_IN_HALL: f32 = 7.5;

/// About how many ems a text takes in the widest of the usual fonts. An SVG file cannot measure it.
pub fn width(text: &str) -> f32 {
    let each = text.chars().map(|character| match character {
        ' ' | 'i' | 'j' | 'l' | 'f' | 't' | 'r' | 'I' | '(' | ')' | ',' | '.' | '|' | '-' | '\'' => 0.37,
        'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 1.0,
        'a'..='z' | '0'..='9' => 0.62,
        _ => 0.76,
    });
    each.sum()
}

/// One long name must not shrink the whole picture.
pub fn shortened(text: &str) -> String {
    let count = text.chars().count();
    let kept = |(place, character)| match place {
        _ if count <= 16 || place < 11 || place + 4 >= count => Some(character),
        _ => (place == 11).then_some('…'),
    };
    text.chars().enumerate().filter_map(kept).collect()
}

/// A longer text ends in an ellipsis.
const MAX_LINES: usize = 4;

/// Breaks a text at spaces into lines of up to about this many ems.
pub fn wrapped(text: &str, ems: f32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    // What is in brackets stays together, unless it is long.
    let (mut depth, mut length) = (0, 0);
    let breaks = |character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        let breaks = character == ' ' && (depth == 0 || length as f32 > ems * 1.3);
        length = if breaks { 0 } else { length + 1 };
        breaks
    };
    for word in text.split(breaks) {
        let full = lines.len() == MAX_LINES;
        match lines.last_mut() {
            Some(line) if width(line) + width(word) < ems => {
                *line += " ";
                *line += word;
            }
            Some(line) if full => {
                *line += " …";
                break;
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}
