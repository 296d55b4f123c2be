//! The first wrong step, with its reason.

use super::Teller;
use crate::csp::check::judge::{Ground, Inference, Judge, Loss, Reason, Search, ValueRule};
use crate::csp::check::log::{Ending, Step};
use crate::csp::model::{ArcId, Domain, Slot, Var};
use crate::csp::teach::practice::Sign;
use crate::english::agree;

impl Teller<'_> {
    pub(super) fn fault(&mut self, reason: Reason) -> String {
        let (words, board) = (self.words, self.board);
        let (noun, name) = (words.variable_noun(1), |variable| words.name(variable));
        let says = match reason {
            Reason::LeavesSolution => format!("{}, but every {noun} has a value: the search is solved", self.retreat()),
            Reason::Untried { variable, values } => {
                self.offer(variable, values);
                let untried = words.values(variable, values);
                format!("{}, but {} has yet to try {untried}", self.retreat(), name(variable))
            }
            Reason::Unexplored { variable, values } => {
                self.offer(variable, values);
                let (next, value) = (name(variable), words.values(variable, values));
                format!("{}, but nothing has failed: {next} could come next, with {value} to try", self.retreat())
            }
            Reason::DeadEnd(wall) => format!("goes on, but {}", self.wall(wall)),
            Reason::SolvedAtWall(wall) => format!("says solved, but {}", self.wall(wall)),
            Reason::NoSuchVariable | Reason::NoArc(None) => format!("names a {noun} that this problem does not have"),
            Reason::Given(variable) => {
                self.cue(Sign::Select, variable, 0);
                format!("names {}, which is given: it is never assigned or undone", name(variable))
            }
            Reason::NotAssigned(variable) => {
                self.cue(Sign::Select, variable, 0);
                format!("takes back {}, which is not assigned", name(variable))
            }
            Reason::NotTheUndone { chosen, undone } => {
                self.cue(Sign::Select, chosen, 0);
                self.cue(Sign::Tie, undone, 0);
                self.told.detail =
                    format!("It tries its next {}, or the search goes further back.", words.value_noun(1));
                format!("turns to {}, but it is {} that was just undone", name(chosen), name(undone))
            }
            Reason::NotTheBest { chosen, better, ground } => self.selection(chosen, better, ground),
            Reason::NoSuchValue(variable) => {
                self.cue(Sign::Select, variable, 0);
                let domain = words.set(variable, board.csp.domains()[variable]);
                format!("gives {} a {} that is not in its domain, {domain}", name(variable), words.value_noun(1))
            }
            Reason::Removed { variable, slot } => self.removed(variable, slot),
            Reason::Tried { variable, slot } => {
                self.cue(Sign::Select, variable, 0);
                self.cue(Sign::Strike, variable, slot);
                self.told.detail = "A value counts as tried once one that comes after it has been assigned.".into();
                format!("assigns {}, which has already had its turn here", words.binding(variable, slot))
            }
            Reason::OutOfTurn { variable, slot, ahead } => self.out_of_turn(variable, slot, ahead),
            Reason::Unassigned(variable) => {
                self.cue(Sign::Select, variable, 0);
                if board.domains[variable].len() == 1 {
                    self.told.detail =
                        format!("A {noun} with one {} left still has to be assigned.", words.value_noun(1));
                }
                format!("says solved, but {} is not assigned", name(variable))
            }
            Reason::NoArc(Some((tail, other))) => {
                self.cue(Sign::Select, tail, 0);
                self.cue(Sign::Tie, other, 0);
                match board.csp.are_neighbors(tail, other) {
                    true => "names variables that are in no one constraint together".into(),
                    false => format!("revises {}, but these two share no constraint", words.pair(tail, other)),
                }
            }
            Reason::NotInDomain { arc, values } => {
                let tail = self.strike(arc, values);
                let what = if values.is_empty() { "a value".into() } else { words.values(tail, values) };
                format!("removes {what} from {}, which has only {}", name(tail), words.set(tail, board.domains[tail]))
            }
            Reason::HasSupport { arc, values } => self.has_support(arc, values),
            Reason::HasNoSupport { arc, values } => {
                let tail = self.strike(arc, values);
                format!("keeps {} in {}, but {}", words.values(tail, values), name(tail), self.lack(arc, values))
            }
            Reason::Inconsistent { arc, values } => {
                let (tail, pair) = (self.strike(arc, values), words.arc(&board.csp, board.csp.arcs()[arc]));
                let (kept, lack) = (words.values(tail, values), self.lack(arc, values));
                format!("stops, but the arc {pair} is not consistent: {} still has {kept}, and {lack}", name(tail))
            }
            Reason::Several(variable) => {
                self.cue(Sign::Select, variable, 0);
                self.told.detail = "Every arc is consistent, so the ending is “done”.".into();
                format!(
                    "says solved, but {} still has {}",
                    name(variable),
                    words.set(variable, board.domains[variable])
                )
            }
            Reason::NoEmptyDomain => "says failed, but no domain is empty".into(),
        };
        format!("{} {says}.", self.line)
    }

    fn search(&self) -> &Search {
        match &self.replay.judge {
            Judge::Search(search) => search,
            Judge::Ac3(_) => unreachable!("only a search selects and assigns"),
        }
    }

    /// What a line does that gives something up.
    fn retreat(&self) -> String {
        match self.replay.step() {
            Some(Step::Assign(variable, _)) => format!("goes back to {}", self.words.name(variable)),
            Some(Step::Undo(variable)) => format!("takes back {}", self.words.name(variable)),
            step => if step == Some(Step::End(Ending::Failed)) { "says failed" } else { "goes back" }.into(),
        }
    }

    fn offer(&mut self, variable: Var, values: Domain) {
        self.cue(Sign::Select, variable, 0);
        self.cue_each(Sign::Check, variable, values);
        let (subject, verb) = (agree(values.len(), "It", "They"), agree(values.len(), "conflicts", "conflict"));
        self.told.detail = match self.board.rules.inference {
            Inference::None => format!("{subject} {verb} with no assignment."),
            _ => format!("There {} would leave every domain a value.", self.inference()),
        };
    }

    fn selection(&mut self, chosen: Var, better: Var, ground: Ground) -> String {
        let (words, selectable) = (self.words, self.search().selectable());
        self.cue(Sign::Select, chosen, 0);
        selectable.iter().for_each(|&variable| self.cue(Sign::Tie, variable, 0));
        if selectable.len() > 1 {
            self.told.detail = format!("Any of {} would be right.", words.names(&selectable, 5));
        }
        let (name, other) = (words.name(chosen), words.name(better));
        match ground {
            Ground::Decision => format!("selects {name}, but the problem says to decide {other} here"),
            Ground::Order => {
                if !self.board.rules.options.shuffle {
                    self.told.detail = "If your program keeps an order of its own, check it as shuffled.".into();
                }
                format!("selects {name}, but {other} is unassigned and comes first")
            }
            Ground::Size => {
                let [own, fewest] = [chosen, better].map(|variable| self.board.domains[variable].len());
                if fewest == 1 {
                    // Many programs take such a variable as assigned, and print nothing for it.
                    let (noun, value) = (words.variable_noun(1), words.value_noun(1));
                    let rule = format!(" A {noun} with one {value} left still has to be assigned, and printed.");
                    self.told.detail = (std::mem::take(&mut self.told.detail) + &rule).trim_start().into();
                }
                let fewest = if fewest == 0 { "none".into() } else { format!("only {fewest}") };
                format!("selects {name}, with {} left, but {other} has {fewest}", words.count_values(own))
            }
            Ground::Ratio => {
                let [own, lowest] = [chosen, better].map(|variable| {
                    format!("{}/{}", self.board.domains[variable].len(), self.search().degree(variable))
                });
                format!("selects {name}, with a dom/deg of {own}, but {other} has only {lowest}")
            }
            Ground::Degree => {
                let [own, most] = [chosen, better].map(|variable| self.search().degree(variable));
                let tie = if self.board.rules.has_mrv() {
                    format!("as few {} and ", words.value_noun(2))
                } else {
                    String::new()
                };
                format!("selects {name}, of degree {own}, but {other} has {tie}degree {most}")
            }
        }
    }

    fn removed(&mut self, variable: Var, slot: Slot) -> String {
        let (words, board) = (self.words, self.board);
        let binding = words.binding(variable, slot);
        self.cue(Sign::Select, variable, 0);
        let loss = board.trail.iter().find(|loss| loss.variable == variable && loss.values.contains(slot));
        let Some(id) = loss.and_then(|loss| loss.arc) else { return format!("assigns {binding}, which is gone") };
        self.cue_loss(Loss { variable, values: Domain::only(slot), arc: Some(id) });
        let arc = board.csp.arcs()[id];
        let assigned: Option<Vec<_>> = board.csp.others(arc).map(|other| Some((other, board.values[other]?))).collect();
        match assigned.as_deref() {
            Some(&[other]) => {
                let why = words.conflict((variable, slot), other);
                format!("assigns {binding}, which conflicts with {} ({why})", words.binding(other.0, other.1))
            }
            Some(others) => {
                let rule = words.rule(&board.csp, arc);
                format!("assigns {binding}, which conflicts with {} ({rule})", words.bindings(others.iter().copied()))
            }
            None => {
                let (inference, others) = (self.inference(), words.others(&board.csp, arc));
                let rule = words.rule(&board.csp, arc);
                format!("assigns {binding}, but {inference} has removed that: it has no support in {others} ({rule})")
            }
        }
    }

    fn out_of_turn(&mut self, variable: Var, slot: Slot, ahead: Slot) -> String {
        self.cue(Sign::Select, variable, 0);
        self.cue(Sign::Check, variable, ahead);
        let (words, search) = (self.words, self.search());
        let (binding, first) = (words.binding(variable, slot), words.values(variable, Domain::only(ahead)));
        if search.levels.last().is_some_and(|level| level.decided == Some(ahead)) {
            format!("assigns {binding}, but the problem says to try {first} first")
        } else if self.board.rules.value == ValueRule::Lcv {
            let (own, least) =
                (words.count_removed(search.ruled_out(variable, slot)), search.ruled_out(variable, ahead));
            format!("assigns {binding}, which rules out {own} of its neighbors, but {first} rules out only {least}")
        } else {
            format!("assigns {binding}, but {first} comes first and is untried")
        }
    }

    /// Draws an arc with some values of its tail struck, and gives the tail.
    fn strike(&mut self, id: ArcId, values: Domain) -> Var {
        let arc = self.board.csp.arcs()[id];
        self.cue_arc(arc);
        self.cue_each(Sign::Strike, arc.tail(), values);
        arc.tail()
    }

    fn has_support(&mut self, id: ArcId, values: Domain) -> String {
        let (words, board, slot) = (self.words, self.board, values.first().unwrap_or(0));
        let (arc, tail) = (board.csp.arcs()[id], self.strike(id, Domain::only(slot)));
        let removes = format!("removes {} from {}", words.values(tail, Domain::only(slot)), words.name(tail));
        match arc.head().zip(arc.head().and_then(|head| (board.csp.supports(arc, slot) & board.domains[head]).first()))
        {
            Some((head, support)) => {
                self.cue(Sign::Check, head, support);
                format!("{removes}, but {} supports it", words.binding(head, support))
            }
            None => format!("{removes}, but {} can still hold with it", words.rule(&board.csp, arc)),
        }
    }

    /// A clause on why some values of an arc's tail have no support. The constraint goes into the detail.
    fn lack(&mut self, id: ArcId, values: Domain) -> String {
        let (words, board, arc) = (self.words, self.board, self.board.csp.arcs()[id]);
        let them = agree(values.len(), "it", "them");
        let Some(head) = arc.head() else {
            return format!(
                "no values of {} satisfy {} with {them}",
                words.others(&board.csp, arc),
                words.rule(&board.csp, arc)
            );
        };
        let (name, domain) = (words.name(head), board.domains[head]);
        self.cue_each(Sign::Check, head, domain);
        self.told.detail = format!("The constraint: {}.", words.conflicts((arc.tail(), values), (head, domain)));
        match domain.single() {
            Some(only) => format!("{name} can only be {}", words.value(head, only)),
            None => format!("nothing in {name}'s {} supports {them}", words.set(head, domain)),
        }
    }
}
