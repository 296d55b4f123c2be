// A race of constraint solvers.
import { methodOf } from "../engine/method.js";
import { startRun } from "../engine/options.js";
import { CONSTRAINTS } from "../player/family.js";
import { Opener } from "../player/open/opener.js";
import { movedNodes } from "../player/picture/layout.js";
import { PRESETS } from "../player/presets.js";
import { type Puzzle, titleOf } from "../player/puzzle.js";
import { readSettings, type Settings } from "../player/settings.js";
import { COUNTER_MEANINGS } from "../player/views/counters.js";
import { legend } from "../player/views/legend.js";
import { ENDINGS } from "../player/views/narration.js";
import { PuzzlePicker } from "../player/views/puzzles.js";
import { count, number } from "../shell/parts.js";
import { ForkHandle, type RunHandle } from "../wasm/arcstep.js";
import { DECLARED } from "../wasm/declared.js";
import type { Lane, Sport } from "./sport.js";

function assigns({ run }: Lane<RunHandle>): boolean {
  const { searches, repairs } = methodOf(run.options());
  return searches || repairs;
}

function caveat(lanes: Lane<RunHandle>[], byChecks: boolean): string {
  const ac3 = lanes.some((lane) => !assigns(lane));
  const repairs = lanes.some(({ run }) => methodOf(run.options()).repairs);
  const unranked = "so it ends at the first step and is not ranked.";
  if (byChecks) {
    return repairs
      ? `Min-conflicts counts no checks, ${unranked}`
      : "The work of MRV, degree and LCV is not counted in checks.";
  }
  const first = ac3
    ? `AC-3 alone makes no assignments, ${unranked}`
    : "Inference is free here: race by checks to see its cost.";
  return repairs ? `${first} For min-conflicts, each value placed or repaired is one assignment.` : first;
}

export const CONSTRAINT_RACE: Sport<Puzzle, RunHandle, Settings> = {
  family: CONSTRAINTS,
  measures: [
    {
      name: "assignments",
      unit: "assignment",
      speed: "4",
      step: "search",
      opening: "In each step, every lane makes one assignment, with the inference that follows it.",
    },
    {
      name: "checks",
      unit: "check",
      speed: "1000",
      step: "check",
      opening: "In each step, every lane makes one check.",
    },
  ],
  defaultLanes:
    "inference=none variable=first value=ascending, inference=fc variable=first value=ascending, inference=mac",
  exampleLanes: "inference=fc, inference=mac",
  plainLane: "inference=mac",
  courses: DECLARED.courses,
  counterMeanings: COUNTER_MEANINGS,
  endings: {
    ...Object.fromEntries(Object.entries(ENDINGS).map(([words, sign]) => [words, { sign, words }])),
    solved: { sign: ENDINGS.solved, words: "solved", ranked: true },
    unsatisfiable: { sign: ENDINGS.unsatisfiable, words: "no solution", ranked: true },
    "gave-up": { sign: ENDINGS["gave-up"], words: "gave up" },
  },
  pages: { player: "index.html", race: "race.html", embed: "embed-race.html" },
  script: "arcstep.js",
  presets: () => PRESETS,
  readSettings,
  title: titleOf,
  start(puzzle, given) {
    const run = startRun(puzzle.handle, given);
    return { run, method: methodOf(run.options()) };
  },
  progress(run, { info }) {
    const [settled, open] = run.settled();
    return { share: settled / (open + 1), words: `${number(settled)} of ${count(open, info.noun)} set` };
  },
  newFork: () => new ForkHandle(),
  view: ({ info }, { graph, layout }) => ({ graph, moved: movedNodes(layout, info.names) }),
  legend: (lanes, race) =>
    legend(
      lanes.map(({ run }) => run.options()),
      race,
      true,
    ),
  chooser: (race, dialogs) => ({ opener: new Opener(race, dialogs), picker: new PuzzlePicker(race) }),
  agreement: (lanes) =>
    lanes.filter(assigns).length < 2
      ? "There is nothing to compare: that takes two lanes that make assignments."
      : "They never differ: they make the same assignments, in the same order.",
  caveat,
};
