//! A student's choices as links and the `choices` attribute store them, such as `40a3-5 97v12-0`.
//!
//! Each is the position just before it, then `a` with an arc's tail and head, `w` with a tail and the number of a
//! wide constraint, or `v` with a variable and the index of its value. All count from 0. Links keep this form for ever.

use super::ParseError;
use crate::csp::model::Problem;
use crate::csp::solver::Choice;

pub fn write(choices: &[(u64, Choice)]) -> String {
    let word = |&(position, choice): &(u64, Choice)| match choice {
        Choice::Arc { tail, head } => format!("{position}a{tail}-{head}"),
        Choice::WideArc { tail, wide } => format!("{position}w{tail}-{wide}"),
        Choice::Assign { variable, slot } => format!("{position}v{variable}-{slot}"),
    };
    choices.iter().map(word).collect::<Vec<_>>().join(" ")
}

pub fn read(text: &str, problem: &Problem) -> Result<Vec<(u64, Choice)>, ParseError> {
    let mut choices: Vec<(u64, Choice)> = Vec::new();
    for word in text.split_ascii_whitespace() {
        let in_order = |(position, _): &(u64, Choice)| choices.last().is_none_or(|(last, _)| last < position);
        let Some(choice) = read_one(word, problem).filter(in_order) else {
            return Err(ParseError::new(format!(
                "\"{word}\" in choices is no choice for this puzzle, or is out of order"
            )));
        };
        choices.push(choice);
    }
    Ok(choices)
}

fn read_one(word: &str, problem: &Problem) -> Option<(u64, Choice)> {
    let (position, rest) = word.split_once(['a', 'v', 'w'])?;
    let (first, second) = rest.split_once('-')?;
    let (first, second, count) = (first.parse().ok()?, second.parse().ok()?, problem.variable_count());
    let choice = if word.contains('a') {
        (first < count && second < count).then_some(Choice::Arc { tail: first, head: second })
    } else if word.contains('w') {
        (first < count).then_some(Choice::WideArc { tail: first, wide: second })
    } else {
        (first < count && second < problem.slots(first)).then_some(Choice::Assign { variable: first, slot: second })
    };
    Some((position.parse().ok()?, choice?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn choices_read_back_and_bad_ones_are_named() {
        let problem = &Problem::parse("1..4..1..3..4..3").unwrap()[0];
        let choices = read("40a3-5 97v12-0", problem).unwrap();
        assert_eq!(choices, [(40, Choice::Arc { tail: 3, head: 5 }), (97, Choice::Assign { variable: 12, slot: 0 })]);
        assert_eq!(write(&choices), "40a3-5 97v12-0");
        for bad in ["40a3-16", "1v1-4", "x", "4a1"] {
            assert!(read(bad, problem).unwrap_err().cause.contains(bad));
        }
        assert!(read("9a1-2 9a2-1", problem).is_err());
    }
}
