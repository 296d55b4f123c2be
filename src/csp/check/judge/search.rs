//! The rules for the log of a search.

use super::board::{Board, Loss};
use super::fault::{Reason, Ruling, Wall};
use super::rules::Inference;
use crate::csp::check::counts::Nodes;
use crate::csp::check::log::{Ending, Step};
use crate::csp::model::{Domain, Slot, Var};

/// A variable that the log has selected.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    pub variable: Var,
    /// The values that it had left then.
    pub remaining: Domain,
    /// Those assigned, and those passed over in silence.
    pub tried: Domain,
    /// The value that the problem's own text puts first.
    pub decided: Option<Slot>,
    /// The length of the trail before its assignment.
    pub mark: usize,
}

#[derive(Clone, Debug)]
pub struct Search {
    pub board: Board,
    /// All are assigned, but for the last one after an undo.
    pub levels: Vec<Level>,
    /// Why the latest inference failed.
    pub wall: Option<Wall>,
    pub nodes: Nodes,
    /// The assignment that was taken back last, and what that restored.
    pub undone: Option<(Var, Slot)>,
    pub restored: Vec<Loss>,
    /// By variable, the values that would be missing by now if nothing were ever restored.
    pub unrestored: Vec<Domain>,
    /// How often the log has assigned such a value.
    pub revivals: u64,
    /// The log has shown an assignment whose inference failed, so it leaves none out.
    pub shows_failures: bool,
    /// By variable, its unassigned neighbors. Empty if no rule needs them.
    pub(super) degrees: Vec<usize>,
    /// Under a shuffled `first`, as much of the order as the log has shown.
    pub(super) shown_order: Vec<Var>,
}

impl Search {
    pub fn new(mut board: Board) -> Self {
        let csp = board.csp.clone();
        let wall = (csp.clashes().first().map(|&clash| Wall::Clash(clash)))
            .or_else(|| csp.empty_domains().first().map(|&variable| Wall::Emptied(variable)))
            .or_else(|| board.prepare().err().map(Wall::Emptied));
        let mut search = Self {
            degrees: vec![0; if board.rules.needs_degrees() { csp.variables().len() } else { 0 }],
            board,
            levels: Vec::new(),
            wall,
            nodes: Nodes { calls: u64::from(wall.is_none()), ..Nodes::default() },
            undone: None,
            restored: Vec::new(),
            unrestored: vec![Domain::EMPTY; csp.variables().len()],
            revivals: 0,
            shows_failures: false,
            shown_order: Vec::new(),
        };
        csp.variables().filter(|&variable| !csp.is_given(variable)).for_each(|open| search.count_as_open(open, true));
        search
    }

    /// After a wrong line, the search stands at the level where the fault is.
    pub fn judge(&mut self, step: &Step) -> Ruling {
        match *step {
            Step::Assign(variable, slot) => self.assign(variable, slot),
            Step::Undo(variable) if self.board.csp.is_given(variable) => Err(Reason::Given(variable)),
            Step::Undo(variable) if self.board.is_open(variable) => Err(Reason::NotAssigned(variable)),
            Step::Undo(variable) => self.take_back(variable),
            Step::End(Ending::Failed) => self.fail(),
            Step::End(_) => match (self.board.open().next(), self.wall) {
                (Some(variable), _) => Err(Reason::Unassigned(variable)),
                (None, wall) => wall.map_or(Ok(()), |wall| Err(Reason::SolvedAtWall(wall))),
            },
            Step::Revise(_) | Step::Stranger(_) => Err(Reason::NoSuchVariable),
        }
    }

    fn assign(&mut self, variable: Var, slot: Option<Slot>) -> Ruling {
        let is_given = self.board.csp.is_given(variable);
        if !is_given && !self.board.is_open(variable) {
            self.take_back(variable)?;
        }
        match (self.wall, self.levels.last().map(|level| level.variable).filter(|&last| self.board.is_open(last))) {
            (Some(wall), _) => return Err(Reason::DeadEnd(wall)),
            _ if is_given => return Err(Reason::Given(variable)),
            (_, Some(undone)) if undone != variable => return Err(Reason::NotTheUndone { chosen: variable, undone }),
            (_, Some(_)) => {}
            (_, None) => self.select(variable)?,
        }
        let level = *self.top();
        let slot = slot.filter(|&slot| self.board.csp.domains()[variable].contains(slot));
        let slot = slot.ok_or(Reason::NoSuchValue(variable))?;
        if !level.remaining.contains(slot) {
            return Err(Reason::Removed { variable, slot });
        }
        if level.tried.contains(slot) {
            return Err(Reason::Tried { variable, slot });
        }
        let passed = self.ahead_of(&level, slot, self.untried(&level));
        let viable = self.viable(variable, passed, usize::MAX);
        if let Some(ahead) = self.best_of(&level, viable) {
            return Err(Reason::OutOfTurn { variable, slot, ahead });
        }
        self.pass_over(variable, passed);
        self.top().tried |= passed | Domain::only(slot);
        self.revivals += u64::from(self.unrestored[variable].contains(slot));
        self.wall = self.board.assign(variable, slot).err().map(Wall::Emptied);
        self.shows_failures |= self.wall.is_some();
        self.count_as_open(variable, false);
        self.nodes.tried += 1;
        self.nodes.assignments += 1;
        self.nodes.calls += u64::from(self.wall.is_none());
        Ok(())
    }

    fn select(&mut self, variable: Var) -> Ruling {
        self.may_select(variable)?;
        let (remaining, decided) = (self.board.domains[variable], self.decision().map(|(_, slot)| slot));
        self.nodes.guesses += u64::from(remaining.len() > 1);
        self.levels.push(Level { variable, remaining, tried: Domain::EMPTY, decided, mark: self.board.trail.len() });
        Ok(())
    }

    /// Takes back a variable's assignment, after all the later ones.
    fn take_back(&mut self, variable: Var) -> Ruling {
        loop {
            let latest = self.top().variable;
            if self.board.is_open(latest) {
                self.exhaust()?;
                self.levels.pop();
            } else {
                self.fail_unseen()?;
            }
            self.retract();
            if self.top().variable == variable {
                return Ok(());
            }
        }
    }

    fn fail(&mut self) -> Ruling {
        let Some(&Level { variable, .. }) = self.levels.first() else { return self.fail_unseen() };
        if self.levels.len() > 1 || !self.board.is_open(variable) {
            self.take_back(variable)?;
        }
        self.exhaust()
    }

    fn retract(&mut self) {
        let Level { variable, mark, .. } = *self.top();
        self.undone = self.board.values[variable].map(|slot| (variable, slot));
        self.restored.clear();
        self.restored.extend(&self.board.trail[mark + 1..]);
        self.restored.iter().for_each(|loss| self.unrestored[loss.variable] |= loss.values);
        self.board.retract(variable, mark);
        self.count_as_open(variable, true);
        self.wall = None;
        self.nodes.backtracks += 1;
    }

    /// The variable that was undone last is left behind, so it must have nothing left to try.
    fn exhaust(&mut self) -> Ruling {
        let level = *self.top();
        let (variable, untried) = (level.variable, self.untried(&level));
        let values = self.viable(variable, untried, usize::MAX);
        if !values.is_empty() {
            return Err(Reason::Untried { variable, values });
        }
        self.pass_over(variable, untried);
        self.top().tried |= untried;
        self.nodes.exhausted += 1;
        Ok(())
    }

    /// The log goes back from here without showing a selection, so something must have failed out of sight.
    fn fail_unseen(&mut self) -> Ruling {
        if self.wall.is_some() {
            return Ok(());
        }
        let candidates = self.selectable();
        let &first = candidates.first().ok_or(Reason::LeavesSolution)?;
        let is_stuck = |&variable: &Var| self.viable(variable, self.board.domains[variable], 1).is_empty();
        let Some(stuck) = candidates.into_iter().find(is_stuck) else {
            let values = self.viable(first, self.board.domains[first], usize::MAX);
            return Err(Reason::Unexplored { variable: first, values });
        };
        self.nodes.guesses += u64::from(self.board.domains[stuck].len() > 1);
        self.nodes.exhausted += 1;
        self.pass_over(stuck, self.offered(stuck, self.board.domains[stuck]));
        Ok(())
    }

    /// Up to `most` of some values that neither conflict nor make the inference fail. Only others may go unprinted.
    fn viable(&mut self, variable: Var, values: Domain, most: usize) -> Domain {
        let (mark, board) = (self.board.trail.len(), &mut self.board);
        let values = values & board.domains[variable];
        if board.rules.inference == Inference::None {
            return values;
        }
        let survives = |&slot: &Slot| {
            let survives = board.assign(variable, slot).is_ok();
            for loss in board.trail[mark + 1..].iter().filter(|_| !survives) {
                self.unrestored[loss.variable] |= loss.values;
            }
            board.retract(variable, mark);
            survives
        };
        values.iter().filter(survives).take(most).collect()
    }

    /// Counts what a program does with values that it does not print.
    fn pass_over(&mut self, variable: Var, values: Domain) {
        let assigned = (values & self.board.domains[variable]).len() as u64;
        self.nodes.tried += values.len() as u64;
        self.nodes.assignments += assigned;
        self.nodes.backtracks += assigned;
    }

    /// The values that the search goes through. With no inference, those in conflict are among them.
    fn offered(&self, variable: Var, remaining: Domain) -> Domain {
        if self.board.rules.inference == Inference::None { self.board.csp.domains()[variable] } else { remaining }
    }

    fn untried(&self, level: &Level) -> Domain {
        self.offered(level.variable, level.remaining) - level.tried
    }

    fn top(&mut self) -> &mut Level {
        self.levels.last_mut().expect("a variable has been selected")
    }

    pub fn bytes(&self) -> usize {
        let lists = [size_of_val(&*self.levels), size_of_val(&*self.restored), size_of_val(&*self.unrestored)];
        self.board.bytes() + lists.iter().sum::<usize>() + size_of_val(&*self.degrees) + size_of_val(&*self.shown_order)
    }
}
