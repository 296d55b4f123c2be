// The measurements of state-space search.
import PF from "pathfinding";
import type { load } from "../www/search/api/index.js";
import { solveFifteen } from "./fifteen.js";
import { milliseconds, type Row, race, seeded, speedup, time, whole } from "./method.js";

type Engine = Awaited<ReturnType<typeof load>>;

const ROUNDS = 7;
const SIDE = 400;
const KORF = [13, 5, 4, 10, 9, 12, 8, 14, 2, 3, 7, 1, 0, 15, 11, 6];

/** Corridors dug depth-first, with one wall in twenty then taken out, so that there are many ways. 1 is a wall. */
function maze(seed: number): number[][] {
  const [below, cells] = [seeded(seed), new Uint8Array(SIDE * SIDE).fill(1)];
  cells[0] = 0;
  for (const stack = [0]; stack.length > 0; ) {
    const here = stack.at(-1) as number;
    const sideways = [-1, 1].filter((step) => Math.floor((here + 2 * step) / SIDE) === Math.floor(here / SIDE));
    const ways = [-SIDE, SIDE, ...sideways].filter((step) => cells[here + 2 * step] === 1);
    const step = ways[below(ways.length)];
    if (step === undefined) stack.pop();
    else {
      cells[here + step] = cells[here + 2 * step] = 0;
      stack.push(here + 2 * step);
    }
  }
  const opened = [...cells].map((cell) => (below(20) === 0 ? 0 : cell));
  return Array.from({ length: SIDE }, (_, row) => opened.slice(row * SIDE, (row + 1) * SIDE));
}

/** From corner to corner. `pathfinding` spoils a grid by searching it, so it gets a fresh one, built beforehand. */
function mazes({ Problem, Run }: Engine): Row {
  const last = SIDE - 2;
  const batches = [1, 2, 3].map(maze).map((rows) => {
    const text = rows.map((row) => row.map((cell) => ".#"[cell]).join("")).join("\n");
    const [problem] = Problem.parse(text, { start: "r1c1", goal: `r${last + 1}c${last + 1}` });
    return { problem, grids: Array.from({ length: ROUNDS }, () => new PF.Grid(rows)) };
  });
  const times = race(
    batches,
    ROUNDS,
    ({ problem }) => {
      const run = new Run(problem);
      run.finish();
      const length = run.solution?.path.length;
      run.free();
      return length;
    },
    ({ grids }) => new PF.AStarFinder().findPath(0, 0, last, last, grids.pop() as PF.Grid).length,
  );
  return speedup(`A*, ${batches.length} mazes of ${SIDE}×${SIDE}`, times, 2);
}

function korf({ Problem, Run }: Engine) {
  const [problem] = Problem.parse(`${KORF.join(" ")}\ngoal ${[...KORF.keys()].join(" ")}`);
  const run = new Run(problem, { algorithm: "idastar", repeats: "parent" });
  run.finish();
  return run;
}

function deepening(engine: Engine): Row {
  const ours = () => {
    const run = korf(engine);
    const answer = { cost: run.solution?.cost, generated: run.stats.generated };
    run.free();
    return answer;
  };
  return speedup("IDA*, Korf's second 15-puzzle", race([KORF], ROUNDS, ours, solveFifteen), 0.5);
}

/** The slowest of many seeks, each from the start, and each timed over enough repeats for a browser's clock. */
function seeking(engine: Engine): Row {
  const total = Math.min(...Array.from({ length: 3 }, () => time(() => korf(engine).free())));
  const [run, below] = [korf(engine), seeded(1)];
  const positions = Array.from({ length: 200 }, () => below(run.position));
  const seek = (position: number): number =>
    time(() => {
      for (const share of [0, 1, 0, 1, 0, 1, 0, 1]) run.seek(share * position);
    }) / 4;
  const rounds = Array.from({ length: ROUNDS }, () => positions.map(seek));
  const slowest = Math.max(...positions.map((_, place) => Math.min(...rounds.map((times) => times[place] as number))));
  return {
    work: "slowest seek in that run",
    ours: milliseconds(slowest),
    against: milliseconds(total),
    result: `1/${whole(total / slowest)}`,
    meets: total / slowest >= 100,
  };
}

export const SEARCH_ROWS = { maze: mazes, korf: deepening, "seek-korf": seeking };
