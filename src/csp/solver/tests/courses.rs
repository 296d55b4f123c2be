//! Exercises whose answers a course or a textbook has published.

use serde::Deserialize;
use serde_json::{Map, Value as Json};

use crate::csp::solver::COURSES;
use crate::{Options, Problem, Run, Status, Value};

/// A line of `courses.jsonl`. The counters that the source does not give are those of an independent solver.
#[derive(Deserialize)]
struct Exercise {
    course: String,
    name: String,
    /// What the source says, and where that shows in a run.
    published: String,
    text: String,
    options: String,
    status: Json,
    stats: Map<String, Json>,
    /// How many solutions there are, if the exercise asks for all.
    all: Option<usize>,
    /// The first of them.
    #[serde(default)]
    solutions: Vec<String>,
    domains: Option<Vec<String>>,
}

fn exercises() -> impl Iterator<Item = Exercise> {
    include_str!("courses.jsonl").lines().map(|line| serde_json::from_str(line).unwrap())
}

fn spaced(values: Vec<Value>) -> String {
    values.iter().map(Value::to_string).collect::<Vec<_>>().join(" ")
}

impl Exercise {
    fn options(&self) -> Options {
        Options::from_words(&self.options).unwrap()
    }

    fn assert_reproduced(&self, options: &Options) {
        let about = format!("{}, {}: {}", self.course, self.name, self.published);
        let (mut run, mut found) = (Run::new(&Problem::parse(&self.text).unwrap()[0], options), Vec::new());
        while run.finish() == Status::Solved {
            found.extend(run.solution().map(spaced));
            if self.all.is_none() || !run.next_solution() {
                break;
            }
        }
        assert_eq!(serde_json::to_value(run.status()).unwrap(), self.status, "{about}");
        let stats = serde_json::to_value(run.stats()).unwrap();
        self.stats.iter().for_each(|(name, count)| assert_eq!(&stats[name], count, "{name} of {about}"));
        assert_eq!(found.len(), self.all.unwrap_or(self.solutions.len()), "{about}");
        assert_eq!(found[..self.solutions.len()], self.solutions, "{about}");
        if let Some(domains) = &self.domains {
            assert_eq!(&run.domains().into_iter().map(spaced).collect::<Vec<_>>(), domains, "{about}");
        }
    }
}

#[test]
fn every_published_exercise_gets_its_own_answer() {
    assert_eq!(exercises().inspect(|exercise| exercise.assert_reproduced(&exercise.options())).count(), 30);
}

#[test]
fn each_named_set_of_conventions_reproduces_an_exercise_that_needs_it() {
    for course in COURSES {
        let own: Vec<_> = exercises().filter(|exercise| exercise.course == course.title).collect();
        assert!(!own.is_empty(), "{}", course.title);
        for convention in course.options.split_whitespace() {
            let needs_it = |exercise: &&Exercise| exercise.options.split(' ').any(|word| word == convention);
            let exercise = own.iter().find(needs_it).expect(convention);
            let under_the_set = Options::from_words(&format!("{} {}", exercise.options, course.options));
            exercise.assert_reproduced(&under_the_set.unwrap());
        }
    }
}
