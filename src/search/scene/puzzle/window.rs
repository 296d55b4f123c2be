//! The part of a search tree that fits on the paper: the last levels of the path in hand, and what branches off there.

use std::collections::HashMap;

use crate::search::scene::marks::Marks;
use crate::search::solver::{Path, Standing};

/// More paths than this are in no window that can be drawn.
const MOST_PATHS: usize = 4000;

pub struct Branch {
    pub path: Path,
    pub standing: Standing,
    /// Its place in the window.
    pub parent: Option<usize>,
    pub on_route: bool,
    /// It has successors that are left out.
    pub folded: bool,
    /// From 0 to the window's `columns`.
    pub across: f32,
    children: Vec<usize>,
}

pub struct Window {
    /// Parents first.
    pub branches: Vec<Branch>,
    pub columns: usize,
}

impl Window {
    /// At most `levels` deep, and at most `room` wide if the path in hand allows.
    pub fn new(marks: &Marks, levels: usize, room: usize) -> Self {
        let route = marks.route(levels - 1);
        let top = route.first().map_or(0, |path| path.depth);
        let (mut all, mut places) = (Vec::<Branch>::new(), HashMap::new());
        marks.run.each_path(|path, standing| {
            let Some(level) = path.depth.checked_sub(top).map(|level| level as usize) else { return };
            if level > levels || all.len() > MOST_PATHS {
                return;
            }
            let on_route = route.get(level).is_some_and(|on| on.id == path.id);
            let parent: Option<usize> = path.parent.and_then(|id| places.get(&id).copied());
            match parent {
                Some(parent) if level == levels => all[parent].folded = true,
                None if level > 0 || !(on_route || route.is_empty()) => {}
                _ => {
                    let place = all.len();
                    places.insert(path.id, place);
                    parent.into_iter().for_each(|parent| all[parent].children.push(place));
                    all.push(Branch {
                        path,
                        standing,
                        parent,
                        on_route,
                        folded: false,
                        across: 0.0,
                        children: Vec::new(),
                    });
                }
            }
        });
        let mut window = Self { branches: all, columns: 0 };
        window.fold(room);
        window.spread(0);
        window
    }

    /// Keeps the children of the path in hand, and of as many others as there is room for, nearest the top first.
    fn fold(&mut self, room: usize) {
        let widening = |branch: &Branch| branch.children.len().saturating_sub(1);
        let mut width = 1 + self.branches.iter().filter(|it| it.on_route).map(widening).sum::<usize>();
        let mut order: Vec<_> = (0..self.branches.len()).collect();
        order.sort_by_key(|&place| self.branches[place].path.depth);
        for place in order {
            let shown = self.is_shown(place);
            let branch = &mut self.branches[place];
            if branch.on_route || branch.children.is_empty() {
                continue;
            }
            if shown && width + widening(branch) <= room {
                width += widening(branch);
            } else {
                (branch.children, branch.folded) = (Vec::new(), true);
            }
        }
    }

    pub fn is_shown(&self, place: usize) -> bool {
        self.branches[place].parent.is_none_or(|parent| self.branches[parent].children.contains(&place))
    }

    /// A column for each leaf, and each parent above the middle of its children.
    fn spread(&mut self, place: usize) -> f32 {
        let children = self.branches[place].children.clone();
        let spread: Vec<_> = children.into_iter().map(|child| self.spread(child)).collect();
        self.columns += usize::from(spread.is_empty());
        let middle = spread.first().zip(spread.last()).map(|(first, last)| (first + last) / 2.0);
        self.branches[place].across = middle.unwrap_or(self.columns as f32 - 0.5);
        self.branches[place].across
    }
}
