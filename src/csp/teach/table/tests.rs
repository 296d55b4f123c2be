//! The table against one that is worked out from the public events alone.

use proptest::prelude::*;

use super::Blackboard;
use crate::csp::solver::tests::cases::{ALL, any_cases, any_options, seeded};
use crate::table::{Cell, Mark, TableFormat};
use crate::{Event, EventKind as Is, Options, Problem, QueueOrder, Run, Value};

#[derive(Debug, PartialEq)]
struct Expected {
    position: u64,
    number: Option<u64>,
    /// By variable, what is struck and what is left.
    struck: Vec<Vec<String>>,
    left: Vec<Vec<String>>,
    /// How much waits, and how much of that is new.
    queue: (usize, usize),
}

fn from_events(problem: &Problem, options: &Options) -> Vec<Expected> {
    let mut run = Run::new(problem, options);
    let (mut struck, mut rows) = (vec![Vec::<Value>::new(); problem.variable_count()], Vec::new());
    let (mut count, mut waiting, mut revised, mut orders) = (0, 0, false, vec![Vec::new(); struck.len()]);
    let add = |run: &Run, number, struck: &mut Vec<Vec<Value>>, waiting, rows: &mut Vec<Expected>| {
        let (mut gone, mut left) = (Vec::new(), Vec::new());
        for (lost, domain) in struck.iter_mut().zip(run.domains()) {
            left.push(domain.iter().filter(|value| !lost.contains(value)).map(Value::to_string).collect());
            gone.push(lost.drain(..).map(|value| value.to_string()).collect::<Vec<_>>());
        }
        gone.iter_mut().for_each(|values| values.sort());
        rows.push(Expected { position: run.current_position(), number, struck: gone, left, queue: (waiting, 0) });
    };
    add(&run, None, &mut struck, 0, &mut rows);
    let (searches, holds_arcs) = (options.searches(), options.worklist == crate::Worklist::Arcs);
    while let Some(Event { kind, position }) = run.next() {
        let joined = match &kind {
            Is::Requeue { arcs } => arcs.len(),
            Is::Enqueue { items } => items.len(),
            _ => 0,
        };
        if joined > 0 && !searches {
            waiting += joined;
            rows.last_mut().unwrap().queue = (waiting, if position == 1 { 0 } else { joined });
        }
        match &kind {
            Is::Prune { tail, removed, .. } | Is::WidePrune { tail, removed, .. } => {
                struck[*tail].extend(removed.clone())
            }
            Is::Reject { variable, value, .. } | Is::WideReject { variable, value, .. } => {
                struck[*variable].push(value.clone())
            }
            Is::Repair { variable, value, previous, .. } if value != previous => {
                struck[*variable].push(previous.clone())
            }
            Is::Select { variable, order, .. } => orders[*variable].push(order.clone()),
            Is::Exhausted { variable } => struck[*variable] = orders[*variable].pop().unwrap(),
            Is::Assign { .. } | Is::Split { .. } => count += 1,
            Is::Arc { .. } | Is::WideArc { .. } if searches => revised = true,
            Is::Arc { .. } | Is::WideArc { .. } if holds_arcs => waiting -= 1,
            Is::Dequeue { .. } if !searches => waiting -= 1,
            Is::Finish { .. } => struck.iter_mut().for_each(Vec::clear),
            _ => {}
        }
        let number = match kind {
            Is::Prune { .. } | Is::WidePrune { .. } | Is::Keep { .. } | Is::WideKeep { .. } if !searches => {
                Some(rows.len() as u64)
            }
            Is::Place { .. } | Is::Repair { .. } => Some(rows.len() as u64),
            Is::Assign { .. } if options.tests_values() => Some(count),
            Is::Propagated {} | Is::Wipeout { .. } if searches && (revised || count > 0) => {
                (count > 0).then_some(count)
            }
            Is::Exhausted { .. } if !options.backjump || options.runs_ac3() => None,
            Is::Jump { .. } => None,
            Is::Finish { .. } => {
                waiting = 0;
                None
            }
            _ => continue,
        };
        add(&run, number, &mut struck, waiting, &mut rows);
    }
    rows
}

fn texts(cell: &Cell, marks: &[Mark]) -> Vec<String> {
    cell.0.iter().filter(|item| marks.contains(&item.mark) && item.text != "∅").map(|item| item.text.clone()).collect()
}

/// The part of the changes that is about one variable.
fn part(changes: &Cell, name: &str) -> Cell {
    let from = changes.0.iter().skip_while(|item| (item.mark, &*item.text) != (Mark::Heading, name)).skip(1);
    Cell(from.take_while(|item| item.mark != Mark::Heading).cloned().collect())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_rows_are_those_of_the_events(case in any_cases(), options in any_options(ALL)) {
        let (problem, mut run) = (&case.problem, Run::new(&case.problem, &options));
        run.finish();
        let table = run.timeline.rows(&Blackboard(problem.clone()), 0, u64::MAX, usize::MAX);
        let expected = from_events(problem, &options);
        prop_assert_eq!(table.rows.len(), expected.len());
        for (row, expected) in table.rows.iter().zip(expected) {
            let number = row.cells[0].0.first().map(|item| item.text.parse().unwrap());
            prop_assert_eq!((row.position, number, row.cells.len()), (expected.position, expected.number, table.columns.header.len()));
            for (variable, (struck, left)) in expected.struck.iter().zip(&expected.left).enumerate() {
                let whole = problem.sudoku().is_none();
                let cell = if whole { row.cells[2 + variable].clone() } else { part(&row.cells[2], &problem.name(variable)) };
                prop_assert_eq!(&texts(&cell, &[Mark::Struck]), struck);
                prop_assert_eq!(texts(&cell, &[Mark::Plain, Mark::Strong]), if whole || !struck.is_empty() { left.clone() } else { vec![] });
            }
            if let (Some(queue), "queue") = (row.cells.last(), &**table.columns.header.last().unwrap()) {
                let more = queue.0.last().and_then(|item| item.text.strip_suffix(" more")).map(|more| more.replace(',', ""));
                prop_assert_eq!(queue.0.len() + more.as_ref().map_or(0, |more| more.parse::<usize>().unwrap() - 1), expected.queue.0);
                if more.is_none() && !(options.duplicates && options.queue == QueueOrder::Ordered) {
                    prop_assert_eq!(texts(queue, &[Mark::Strong]).len(), expected.queue.1);
                }
            }
        }
    }

    #[test]
    fn a_row_under_way_grows_into_the_next_row(case in any_cases(), options in any_options(ALL)) {
        let (table, mut run) = (Blackboard(case.problem.clone()), Run::new(&case.problem, &options));
        let mut begun: Option<Vec<Cell>> = None;
        while run.next().is_some() && run.current_position() < 300 {
            let position = run.current_position();
            let (whole, partial) = (run.timeline.rows(&table, position, position, 1).rows.pop(), run.timeline.row_under_way(&table));
            prop_assert!(whole.is_none() || partial.is_none());
            if let (Some(before), Some(now)) = (&begun, whole.as_ref().or(partial.as_ref())) {
                prop_assert_eq!(&before[..2], &now.cells[..2]);
                let struck = |cells: &[Cell]| cells.iter().map(|cell| texts(cell, &[Mark::Struck]).len()).sum::<usize>();
                prop_assert!(struck(before) <= struck(&now.cells));
            }
            begun = partial.map(|row| row.cells);
        }
    }

    #[test]
    fn windows_and_files_hold_the_same_rows(case in any_cases(), options in any_options(ALL), size in 1..9_usize) {
        let (table, mut run) = (Blackboard(case.problem.clone()), Run::new(&case.problem, &options));
        run.finish();
        let all = run.timeline.rows(&table, 0, u64::MAX, usize::MAX);
        let (mut paged, mut from) = (Vec::new(), run.current_position() + 1);
        while from > 0 && paged.len() < 50 {
            let window = run.timeline.rows(&table, 0, from - 1, size);
            paged.extend(window.rows.into_iter().rev().map(|row| (row.position, row.cells)));
            from = window.from;
        }
        let rest = all.rows.iter().rev().take_while(|row| row.position >= from);
        prop_assert_eq!(paged, rest.map(|row| (row.position, row.cells.clone())).collect::<Vec<_>>());
        let writer = crate::table::Writer::new(TableFormat::Csv, all.columns);
        let file: String = run.timeline.export(table, TableFormat::Csv, false, u64::MAX).collect();
        prop_assert_eq!(file, writer.whole(all.rows.into_iter().map(|row| row.cells), &[]));
    }
}
