// A race of search algorithms.
import { unsafeCSS } from "lit";
import { RaceElement } from "../race/base.js";
import type { Standing } from "../race/field.js";
import raceStyles from "../race/race.css?text";
import type { Lane, Sport } from "../race/sport.js";
import { number } from "../shell/parts.js";
import { ForkHandle, type RunHandle, type Stats, type Status } from "../wasm/search/arcstep.js";
import { DECLARED } from "../wasm/search/declared.js";
import { startRun } from "./engine.js";
import { Opener } from "./open/opener.js";
import { PuzzlePicker } from "./open/picker.js";
import { type Puzzle, SEARCH, titleOf } from "./puzzle.js";
import styles from "./search.css?text";
import { RACE_ATTRIBUTES, readSettings, type Settings } from "./settings.js";
import { algorithms } from "./views/algorithms.js";
import { legend } from "./views/legend.js";
import { ENDINGS } from "./views/narration.js";

/** The first to finish may have the dearest path. */
function caveat(lanes: Lane<RunHandle>[]): string {
  const costs = lanes.flatMap(({ letter, run }) => {
    const cost = run.cost();
    return cost === undefined ? [] : `${letter} ${number(cost)}`;
  });
  const rule = "Places go by work alone, not by the cost of the path.";
  return costs.length ? `${rule} Costs by lane: ${costs.join("; ")}.` : rule;
}

const SEARCH_RACE: Sport<Puzzle, RunHandle, Settings> = {
  family: SEARCH,
  measures: [
    {
      name: "expanded",
      unit: "expansion",
      speed: "4",
      step: "expand",
      opening: "In each step, every lane expands one path.",
    },
    {
      name: "generated",
      unit: "successor",
      speed: "15",
      step: "successor",
      opening: "In each step, every lane generates one successor.",
    },
  ],
  defaultLanes: "algorithm=ucs, algorithm=greedy, algorithm=astar",
  exampleLanes: "algorithm=ucs, algorithm=astar",
  plainLane: "algorithm=astar",
  courses: [],
  counterMeanings: Object.fromEntries(DECLARED.counters.map(({ name, meaning }) => [name, meaning])),
  endings: {
    found: { sign: ENDINGS.found, words: "found", ranked: true },
    unreachable: { sign: ENDINGS.unreachable, words: "no path", ranked: true },
    "gave-up": { sign: ENDINGS["gave-up"], words: "gave up" },
  },
  pages: { player: "search.html", race: "search-race.html", embed: "embed-search-race.html" },
  script: "arcstep-search.js",
  presets: ({ info }) => algorithms(info.kind, {}),
  readSettings,
  title: titleOf,
  start(puzzle, given, lanes) {
    const run = startRun(puzzle.handle, given, lanes);
    return { run, method: run.method() };
  },
  progress(run) {
    // No search knows how far its goal is, unless the race has been there.
    const [length, ends] = run.extent();
    return { share: ends ? run.position / (length + 1) : 0, words: `${run.method().level} ${number(run.level())}` };
  },
  newFork: () => new ForkHandle(),
  view: () => ({}),
  legend: (lanes, { puzzle }) =>
    legend(
      puzzle?.info.kind ?? "graph",
      lanes.map(({ run }) => run.method()),
      true,
    ),
  chooser: (race, dialogs) => ({ opener: new Opener(race, dialogs), picker: new PuzzlePicker(race) }),
  agreement: () => "They never differ: they take the same states, in the same order.",
  caveat,
};

export type SearchLaneResult = Standing<Status, Stats>;

/** Two to four search algorithms on one problem, advancing by equal work. docs/embedding.md lists its attributes. */
export class ArcstepSearchRace extends RaceElement<SearchLaneResult> {
  static override styles = unsafeCSS(styles + raceStyles);
  protected static override attributeNames = RACE_ATTRIBUTES;

  constructor() {
    super(SEARCH_RACE);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "arcstep-search-race": ArcstepSearchRace;
  }
}
