//! The start and the goals, as lines or options name them.

use super::ParseOptions;
use super::line::{Line, Token, quote};
use crate::input::ParseError;

#[derive(Clone, Copy, Debug)]
pub struct Named<'a> {
    pub name: &'a str,
    /// `None` for an option.
    pub line: Option<Line<'a>>,
}

impl Named<'_> {
    /// Such as `the goal "G" is a wall`.
    pub fn error(self, role: &str, fault: &str) -> ParseError {
        let cause = format!("the {role} {} {fault}", quote(self.name));
        self.line.map_or_else(|| ParseError::new(&cause), |line| line.error(&cause))
    }
}

#[derive(Debug, Default)]
pub struct Ends<'a> {
    pub start: Option<Named<'a>>,
    pub goals: Vec<Named<'a>>,
}

impl<'a> Ends<'a> {
    /// Takes the lines `start …` and `goal …` out, and gives the rest.
    pub fn split(lines: &[Line<'a>], options: &'a ParseOptions) -> Result<(Self, Vec<Line<'a>>), ParseError> {
        let mut ends = Self::default();
        lines.iter().filter(|line| line.is_end()).try_for_each(|&line| ends.read(line))?;
        ends.replace(options);
        Ok((ends, lines.iter().copied().filter(|line| !line.is_end()).collect()))
    }

    /// Reads a line `start S` or `goal G, H`.
    pub fn read(&mut self, line: Line<'a>) -> Result<(), ParseError> {
        let tokens = line.arguments()?;
        let names = tokens.split(|&token| token == Token::Comma).map(|item| match item {
            [token] => token.text().map(|name| Named { name, line: Some(line) }),
            _ => None,
        });
        match (line.begins_with("start"), names.collect::<Option<Vec<_>>>().as_deref()) {
            (true, _) if self.start.is_some() => return Err(line.error("there is a start already")),
            (true, Some(&[start])) => self.start = Some(start),
            (true, _) => return Err(line.error("write one name after start, in quotes if it has spaces")),
            (false, Some(goals)) => self.goals.extend(goals),
            (false, None) => return Err(line.error("write goals as: goal G, H; a name with spaces needs quotes")),
        }
        Ok(())
    }

    /// The options come before the text.
    pub fn replace(&mut self, options: &'a ParseOptions) {
        let named = |name: &'a String| Named { name: name.trim().trim_matches('"'), line: None };
        self.start = options.start.as_ref().map(named).or(self.start);
        if let Some(goal) = &options.goal {
            self.goals = vec![named(goal)];
        }
    }
}

/// `mark` is the letter that could stand in a cell instead.
pub fn missing(role: &str, example: &str, mark: Option<char>) -> ParseError {
    let or_mark = mark.map(|mark| format!("put {mark} in a cell, or ")).unwrap_or_default();
    ParseError::new(format!("there is no {role}: {or_mark}add a line such as \"{role} {example}\""))
}
