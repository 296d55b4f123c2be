//! Typed graphs, and lists of two-way edges such as `A B 75`.

use std::collections::BTreeMap;

use super::ends::{Ends, Named, missing};
use super::line::{Line, Token, bracketed, is_number, is_plain_name, quote};
use super::{ParseOptions, Read, Reading};
use crate::english::{agree, list, number};
use crate::input::ParseError;
use crate::search::model::{Cost, Edge, Graph, Node, Problem, Shape};

#[derive(Default)]
struct Reader<'a> {
    /// Whether an edge is just `A B 75`. Then any word is a name.
    is_list: bool,
    nodes: Vec<Node>,
    numbers: BTreeMap<&'a str, usize>,
    /// The place of each edge among those of its node.
    edges: BTreeMap<(usize, usize), usize>,
    estimates: BTreeMap<usize, Cost>,
    ends: Ends<'a>,
}

pub fn is_closing(line: Line) -> bool {
    line.words().map(str::to_ascii_uppercase).eq(["END", "OF", "INPUT"])
}

pub fn read(lines: &[Line], options: &ParseOptions, is_list: bool) -> Read {
    let mut reader = Reader { is_list, ..Reader::default() };
    let mut rest = Line::spoken(lines);
    rest.by_ref().take_while(|&line| !is_closing(line)).try_for_each(|line| reader.statement(line))?;
    for line in rest {
        if !line.is_end() {
            return Err(line.error("this comes after END OF INPUT"));
        }
        reader.statement(line)?;
    }
    reader.ends.replace(options);
    reader.finish()
}

impl<'a> Reader<'a> {
    fn statement(&mut self, line: Line<'a>) -> Result<(), ParseError> {
        use Token::{BothWays, Colon, Comma, Equals, OneWay, Word};
        let tokens = line.tokens()?;
        match tokens[..] {
            [from, way @ (OneWay | BothWays), to] => self.edge(line, [from, to], way == BothWays, "1"),
            [from, way @ (OneWay | BothWays), to, Word(cost)]
            | [from, way @ (OneWay | BothWays), to, Colon | Equals, Word(cost)] => {
                self.edge(line, [from, to], way == BothWays, bracketed(cost).unwrap_or(cost))
            }
            // Among numbered nodes, this could be a list of successors.
            [from, way @ (OneWay | BothWays), to, Comma, Word(cost)]
                if is_number(cost) && !to.text().is_some_and(is_number) =>
            {
                self.edge(line, [from, to], way == BothWays, cost)
            }
            [_, OneWay | BothWays, _, Word(whole), Comma, Word(part)] if is_number(whole) && is_number(part) => {
                Err(line.error("write a cost with no comma, such as 2.5 or 1000"))
            }
            [_, Word("-"), _, ..] => Err(line.error("write A -> B 3 for an edge one way, or A -- B 3 for both ways")),
            _ if line.has_edge() => {
                Err(line.error("write one edge to a line, as A -> B 3 or A -- B 2.5; a name with spaces needs quotes"))
            }
            [from, to, Word(cost)] if self.is_list && to.text().is_some() && (is_number(cost) || !line.is_end()) => {
                self.edge(line, [from, to], true, cost)
            }
            _ if line.is_end() => {
                let known = self.ends.goals.len();
                self.ends.read(line)?;
                let named: Vec<_> = self.ends.start.iter().chain(&self.ends.goals[known..]).copied().collect();
                named.into_iter().try_for_each(|Named { name, .. }| self.node(line, Token::Quoted(name)).map(drop))
            }
            _ if line.begins_with("h") => self.estimates(line, &line.arguments()?),
            [Word(first), ..] if first.starts_with("h(") => self.estimates(line, &tokens),
            [_, name, Word(x), Word(y)] if line.begins_with("at") => {
                let node = self.node(line, name)?;
                self.nodes[node].place = Some((line.coordinate(x)?, line.coordinate(y)?));
                Ok(())
            }
            _ if line.begins_with("at") => Err(line.error("write a place as: at S 10 20")),
            _ if self.is_list => Err(line.error("each line of an edge list is two names and a cost, such as A B 75")),
            _ => Err(line.error(format!(
                "{} is not an edge (A -> B 3, A -- B 3), and does not begin with start, goal, h or at",
                quote(line.code())
            ))),
        }
    }

    fn node(&mut self, line: Line, token: Token<'a>) -> Result<usize, ParseError> {
        let name = match token {
            Token::Word(word) if !self.is_list && !is_plain_name(word) => {
                let cause = format!("{} is not a name: use letters, digits and _, or put it in quotes", quote(word));
                return Err(line.error(cause));
            }
            token => token.text().ok_or_else(|| line.error("a name is missing"))?,
        };
        let node = *self.numbers.entry(name).or_insert(self.nodes.len());
        if node == Graph::MAX_NODES {
            return Err(line.error(format!("a graph can have at most {} nodes", number(node as u64))));
        }
        if node == self.nodes.len() {
            self.nodes.push(Node { name: name.into(), ..Node::default() });
        }
        Ok(node)
    }

    fn edge(&mut self, line: Line, [from, to]: [Token<'a>; 2], both_ways: bool, cost: &str) -> Result<(), ParseError> {
        let (from, to, cost) = (self.node(line, from)?, self.node(line, to)?, line.cost(cost, "a cost")?);
        for (from, to) in [(from, to)].into_iter().chain(both_ways.then_some((to, from))) {
            let edges = &mut self.nodes[from].edges;
            let place = *self.edges.entry((from, to)).or_insert(edges.len());
            match edges.get_mut(place) {
                Some(edge) => edge.cost = edge.cost.min(cost),
                None => edges.push(Edge { to, cost }),
            }
        }
        if self.edges.len() > Graph::MAX_EDGES {
            let most = number(Graph::MAX_EDGES as u64);
            return Err(line.error(format!("a graph can have at most {most} edges, where a two-way edge is two")));
        }
        Ok(())
    }

    /// Each is `S = 7` or `h(S) = 7`.
    fn estimates(&mut self, line: Line, items: &[Token<'a>]) -> Result<(), ParseError> {
        items.split(|&token| token == Token::Comma).try_for_each(|item| match *item {
            [name, Token::Equals | Token::Colon, Token::Word(value)] => {
                let inner =
                    if let Token::Word(word) = name { word.strip_prefix('h').and_then(bracketed) } else { None };
                self.estimate(line, inner.filter(|it| !it.is_empty()).map_or(name, Token::Word), value)
            }
            _ => Err(line.error("write estimates as: h S = 7, A = 2.5")),
        })
    }

    fn estimate(&mut self, line: Line, name: Token<'a>, value: &str) -> Result<(), ParseError> {
        let (node, estimate) = (self.node(line, name)?, line.cost(value, "an estimate")?);
        self.nodes[node].estimate = estimate;
        match self.estimates.insert(node, estimate).filter(|&earlier| earlier != estimate) {
            Some(earlier) => {
                Err(line.error(format!("{} has the estimate {earlier} already", quote(&self.nodes[node].name))))
            }
            None => Ok(()),
        }
    }

    fn find(&self, role: &str, named: Named) -> Result<usize, ParseError> {
        self.numbers
            .get(named.name)
            .copied()
            .ok_or_else(|| named.error(role, &format!("is not in the graph{}", self.in_other_case(named.name))))
    }

    /// Such as `, but "A" is`.
    fn in_other_case(&self, name: &str) -> String {
        let alike = self.numbers.keys().find(|&&other| other != name && other.to_lowercase() == name.to_lowercase());
        alike.map(|name| format!(", but {} is", quote(name))).unwrap_or_default()
    }

    fn finish(mut self) -> Read {
        let example = |node: Option<&Node>| node.map_or("A", |node| &node.name).to_owned();
        let start = self.ends.start.ok_or_else(|| {
            let is_goal = |node: &&Node| self.ends.goals.iter().any(|goal| goal.name == node.name);
            missing("start", &example(self.nodes.iter().find(|node| !is_goal(node))), None)
        })?;
        let start = self.find("start", start)?;
        if self.ends.goals.is_empty() {
            return Err(missing("goal", &example(self.nodes.last()), None));
        }
        for goal in std::mem::take(&mut self.ends.goals) {
            let goal = self.find("goal", goal)?;
            self.nodes[goal].is_goal = true;
        }
        let mut is_joined = vec![false; self.nodes.len()];
        self.edges.keys().for_each(|&(from, to)| (is_joined[from], is_joined[to]) = (true, true));
        let alone = self.nodes.iter().zip(is_joined).filter(|(_, is_joined)| !is_joined);
        let alone: Vec<_> = alone.map(|(node, _)| &node.name).collect();
        let names: Vec<_> = alone.iter().map(|name| quote(name)).collect();
        let (verb, alike) = (
            agree(alone.len(), "is", "are"),
            if let [only] = alone[..] { self.in_other_case(only) } else { String::new() },
        );
        let note =
            (!alone.is_empty()).then(|| format!("{} {verb} on no edge{alike}. Check the spelling.", list(&names, 4)));
        Ok(Reading {
            problem: Problem::new(Shape::Graph(Graph::new(self.nodes, start))),
            notes: note.into_iter().collect(),
        })
    }
}
