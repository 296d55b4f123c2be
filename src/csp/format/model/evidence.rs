//! How much a text looks like a typed model, or like queens.

use std::collections::HashSet;

use super::markers::heading_at;
use super::token::{Comparison, EQUAL, Kind, Token, tokens};
use crate::csp::format::reading::Fit;

/// How many statements are looked at, and how many of those if none is a model's.
const STATEMENTS: usize = 2048;
const PATIENCE: usize = 64;
/// How many tokens of a line are looked at.
const TOKENS: usize = 256;

/// Counts of statements, by what they look like.
#[derive(Default)]
pub struct Evidence {
    all: usize,
    /// Declarations, constraints and headings.
    fitting: usize,
    /// `A ∈ …`, `A = {1, 2}` and headings, which are not written beside other kinds of problem.
    telling: usize,
    has_var: bool,
    /// Whether a declaration has `∈`.
    has_member: bool,
    declared: HashSet<String>,
    constrained: HashSet<String>,
    starts_with_queens: bool,
    /// Statements that may hold the cells of a board.
    data: usize,
}

impl Evidence {
    pub fn of(text: &str) -> Self {
        let mut evidence = Self::default();
        for line in text.lines().filter(|line| !line.is_empty()) {
            let line: Vec<Token> = tokens(line).take(TOKENS).collect();
            for statement in line.split(|token| token.kind == Kind::Semicolon) {
                let start = statement.iter().position(|token| token.kind != Kind::Bullet);
                start.into_iter().for_each(|start| evidence.add(&statement[start..]));
            }
            if evidence.all >= if evidence.fitting == 0 { PATIENCE } else { STATEMENTS } {
                break;
            }
        }
        evidence
    }

    /// Whether a line says `var A, B in`, as no other kind of text does.
    pub fn has_var(&self) -> bool {
        self.has_var
    }

    /// Whether a constraint uses a name that was given values.
    pub fn is_linked(&self) -> bool {
        let is_declared =
            |name: &String| ["", "d", "d_"].iter().any(|prefix| self.declared.contains(&format!("{prefix}{name}")));
        self.constrained.iter().any(is_declared)
    }

    pub fn model(&self) -> Fit {
        let is_linked = self.is_linked();
        if self.has_member && self.data == 0
            || is_linked && 3 * self.fitting > self.all
            || self.telling > 0 && 2 * self.fitting > self.all
        {
            Fit::Whole
        } else if is_linked
            || self.telling > 0 && self.data == 0
            || self.fitting > self.data && 3 * self.fitting > self.all
        {
            Fit::Near
        } else {
            Fit::None
        }
    }

    /// A title such as "Queens" has the rows of its board below it.
    pub fn queens(&self) -> Fit {
        if self.starts_with_queens && self.data == 0 { Fit::Whole } else { Fit::None }
    }

    fn add(&mut self, statement: &[Token]) {
        let words = |tokens: &[Token]| -> Vec<String> {
            tokens.iter().filter(|token| token.is_name()).map(|token| token.name().to_lowercase()).collect()
        };
        self.all += 1;
        self.has_var |= is_var(statement);
        let heading = heading_at(statement);
        let declaration = declaration(statement);
        let is_data = declaration.is_none() && may_hold_cells(statement);
        let constrains = !is_data && is_constraint(statement);
        if self.all == 1 && !constrains && declaration.is_none() {
            self.starts_with_queens =
                !is_data && statement.len() <= 5 && statement.iter().any(|token| token.is("queens"));
        }
        if let Some((sign, is_telling)) = declaration {
            self.declared.extend(words(&statement[..=sign]));
            self.has_member |= statement[sign].text == "∈";
            self.telling += usize::from(is_telling);
        }
        if constrains {
            let start = declaration.map_or(0, |(sign, _)| sign);
            self.constrained.extend(words(&statement[start..]));
        } else if heading.is_some() && !is_data {
            self.declared.extend(words(statement));
            self.telling += usize::from(statement[0].is("variables"));
        }
        self.data += usize::from(is_data);
        self.fitting += usize::from(
            !is_data && (constrains || heading.is_some() || declaration.is_some() || statement[0].is("var")),
        );
    }
}

/// `var A, B in`, or more names than are looked at.
fn is_var(tokens: &[Token]) -> bool {
    let mut after_names = tokens.iter().skip(2).step_by(2).skip_while(|token| token.kind == Kind::Comma);
    tokens[0].is("var") && after_names.next().map_or(tokens.len() == TOKENS, |token| token.operator == Kind::In)
}

/// Where names are given a set of different values, and whether the notation is one that only models use.
fn declaration(tokens: &[Token]) -> Option<(usize, bool)> {
    let is_sign = |token: &Token| matches!(token.operator, Kind::In | Kind::Colon | EQUAL);
    // A table of domains has no sign, and LaTeX's `\begin{table}` no space.
    let opens_set = |pair: &[Token]| {
        is_sign(&pair[0]) && pair[1].kind.opens_set() || pair[1].kind == Kind::OpenSet && !pair[0].touches(pair[1])
    };
    let sign = tokens.windows(2).position(opens_set).or_else(|| tokens.iter().rposition(is_sign))?;
    let (head, first) = (&tokens[..sign + usize::from(tokens[sign].operator == Kind::Word)], *tokens.get(sign + 1)?);
    let set = tokens[sign + 1 + usize::from(first.kind.opens())..].iter().take_while(|token| !token.kind.closes());
    let is_value = |token: &&Token| matches!(token.operator, Kind::Word | Kind::Number | Kind::Quoted);
    let is_flat =
        set.clone().all(|token| is_value(&token) || matches!(token.kind, Kind::Comma | Kind::Dots | Kind::Minus));
    let values: Vec<_> = set.clone().filter(is_value).collect();
    // -1 and 1 differ.
    let signs = set.clone().filter(|token| token.kind == Kind::Minus).count();
    // So do "Room 1" and "Room 2".
    let is_lone = |token: &&&Token| token.kind == Kind::Number || first.kind != Kind::OpenSet;
    let lone = values.iter().filter(is_lone).map(|token| token.text);
    let are_distinct = lone.clone().collect::<HashSet<_>>().len() + signs >= lone.count();
    let has_comma = set.clone().any(|token| token.kind == Kind::Comma);
    let has_dots = set.filter(|token| token.kind == Kind::Dots).count() == 1;
    let is_telling = match (tokens[sign].operator, first.kind) {
        (_, Kind::OpenSet) => values.iter().all(|token| token.kind != Kind::Quoted),
        (Kind::In, kind) if kind == Kind::OpenList || has_dots || tokens[sign].text == "∈" => true,
        (Kind::In, _) => return None,
        (EQUAL, kind) if kind != Kind::OpenList && !has_dots && !has_comma => return None,
        (_, Kind::Open) if !has_comma => return None,
        _ => false,
    };
    let has_names = head.iter().any(|token| token.is_name()) && !head[0].kind.opens()
        || head.len() == 3 && head[1].kind == Kind::Word
        || head.len() == 1 && first.kind == Kind::OpenSet && values.iter().all(|token| token.kind == Kind::Word);
    let is_short =
        values.iter().all(|token| token.text.len() <= 42) && (first.kind.opens() || !has_row(&tokens[sign..]));
    (has_names && is_flat && are_distinct && is_short && !values.is_empty()).then_some((sign, is_telling))
}

/// Whether it could pass for a constraint, perhaps with a mistake in it.
fn is_constraint(tokens: &[Token]) -> bool {
    let relates = |pair: &[Token]| match pair[0].operator {
        EQUAL if matches!(pair[1].kind, Kind::OpenSet | Kind::OpenList) => is_table(tokens),
        Kind::Compare(_) => !matches!(pair[1].kind, Kind::Compare(_)),
        Kind::In | Kind::NotIn | Kind::Colon => is_table(tokens) || pair[0].operator == Kind::NotIn,
        Kind::Or | Kind::Xor | Kind::Implies | Kind::Iff => {
            pair[1].is_name() || matches!(pair[1].operator, Kind::Open | Kind::Not)
        }
        _ => pair.iter().any(|token| {
            token.kind == Kind::Word
                && ["diff", "distinct"].iter().any(|part| token.text.to_lowercase().ends_with(part))
                || token.text.to_lowercase().ends_with("different")
        }),
    };
    let is_markup = matches!(tokens[0].kind, Kind::Compare(_) | Kind::Remainder | Kind::Stray);
    let is_setup =
        tokens[0].is_any(&["order", "given", "decide", "queue"]) && tokens.get(1).is_some_and(|next| next.is_name());
    is_setup || !is_markup && tokens.iter().any(|token| token.is_name()) && tokens.windows(2).any(relates)
}

/// `(A, B) in {…` or `C1(A, B) = {…`
fn is_table(tokens: &[Token]) -> bool {
    let is_scope = |three: &[Token]| three[0].kind == Kind::Comma && three[1].is_name() && three[2].kind == Kind::Close;
    tokens.windows(3).any(is_scope)
}

/// Whether it may be part of a board: a row, or a line of a program such as `var board = [[` or `grid = "4..8"`.
fn may_hold_cells(tokens: &[Token]) -> bool {
    let count = |test: fn(&Token) -> bool| tokens.iter().filter(|token| test(token)).count();
    let relates = count(|token| {
        matches!(token.operator, Kind::In | Kind::NotIn | Kind::Or | Kind::Implies)
            || matches!(token.kind, Kind::Compare(comparison) if comparison != Comparison::Equal)
    });
    let opens_data = tokens.windows(2).any(|pair| pair[0].kind == EQUAL && pair[1].kind == Kind::OpenList);
    let (names, numbers) = (count(|token| token.kind == Kind::Word), count(|token| token.kind == Kind::Number));
    has_row(tokens)
        || !is_table(tokens)
            && (names == 0 && count(|token| token.kind == Kind::Quoted) < 2
                || relates == 0 && (opens_data || numbers >= 4 + 2 * names))
}

/// Whether 16 cells, those of the smallest Sudoku, follow each other with no space.
fn has_row(tokens: &[Token]) -> bool {
    let is_cells = |token: &Token| {
        matches!(
            token.kind,
            Kind::Word
                | Kind::Number
                | Kind::Quoted
                | Kind::Period
                | Kind::Dots
                | Kind::Minus
                | Kind::Times
                | Kind::Power
        )
    };
    tokens.chunk_by(|a, b| is_cells(a) && is_cells(b) && a.touches(*b)).any(|run| {
        let characters = || run.iter().flat_map(|token| token.text.chars());
        let length = characters().count();
        length >= 16 && characters().filter(|c| c.is_alphabetic()).count() * 4 < length * 3
    })
}
