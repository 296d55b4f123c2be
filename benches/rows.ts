// The measurements that need no page. Each is given a module of its own.
import { SudokuSolver } from "@algorithm.ts/sudoku";
import type { Problem, RunOptions } from "../www/api/index.js";
import { type Engine, inBatches, milliseconds, PLAIN, type Row, race, seeded, speedup, time, whole } from "./method.js";
import type { Puzzles } from "./puzzles.js";
import { type Counts, plain, withInference } from "./textbook.js";

export interface Bench {
  engine: Engine;
  memory: WebAssembly.Memory;
  puzzles: Puzzles;
}

const ROUNDS = 5;
const digits = (line: string): number[] => [...line].map((symbol) => Number(symbol) || 0);

/** Our side includes building the constraints, and keeping the checkpoints. */
function finishing({ Problem, Run }: Engine, work: string, lines: string[], options: RunOptions, target: number): Row {
  const counted = ({ tried, assignments, backtracks, checks, revisions, prunings }: Counts): number[] => [
    tried,
    assignments,
    backtracks,
    checks,
    revisions,
    prunings,
  ];
  const ours = ({ problem }: { problem: Problem }): number[] => {
    const run = new Run(problem, options);
    run.finish();
    const { stats } = run;
    run.free();
    return counted(stats);
  };
  const { inference } = options;
  const theirs = (board: number[]) =>
    inference === "fc" || inference === "mac" ? withInference(board, inference) : plain(board);
  const puzzles = lines.map((line) => ({ problem: Problem.parse(line)[0], board: digits(line) }));
  const times = race(
    inBatches(puzzles, 5),
    ROUNDS,
    (batch) => batch.map(ours),
    (batch) => batch.map(({ board }) => counted(theirs(board))),
  );
  return speedup(work, times, target);
}

/** The two sides search differently, and need only agree that each puzzle is solved. */
function wholeAllDifferent({ engine: { Problem, Run }, puzzles: { search } }: Bench): Row {
  const solving = (alldiff: "whole" | "pairs") => (batch: Problem[]) =>
    batch.map((problem) => {
      const run = new Run(problem, { ...mrv("mac"), alldiff });
      const status = run.finish();
      run.free();
      return status;
    });
  const problems = search.flatMap((line) => Problem.parse(line));
  const { ours, theirs } = race(inBatches(problems, 5), ROUNDS, solving("whole"), solving("pairs"));
  return {
    work: `MAC + MRV, whole all-different against pairs, ${search.length} puzzles`,
    ours: milliseconds(ours),
    against: milliseconds(theirs),
    result: `${(ours / theirs).toFixed(1)}× the time`,
    meets: ours / theirs <= 20,
  };
}

function counting({ engine, puzzles }: Bench): Row {
  const [solver, solution] = [new SudokuSolver({ childMatrixWidth: 3 }), new Array<number>(81).fill(-1)];
  const boards = puzzles.count.map((line) => ({
    problem: engine.Problem.parse(line)[0],
    board: digits(line).map((digit) => digit - 1),
  }));
  const times = race(
    inBatches(boards, 300),
    2 * ROUNDS,
    (batch) => batch.filter(({ problem }) => problem.countSolutions(1) === 1).length,
    (batch) => batch.filter(({ board }) => solver.solve(board, solution)).length,
  );
  return speedup(`countSolutions(1), ${whole(boards.length)} puzzles`, times, 8);
}

/** Runs that outlast any measurement. */
export const ENDLESS = {
  "9×9": { puzzle: "evil", options: { ...PLAIN, shuffle: true, seed: 3 } },
  "25×25": { puzzle: ".".repeat(625), options: { inference: "mac", variable: "first", value: "random", seed: 2 } },
} as const;

type Size = keyof typeof ENDLESS;

function endless({ Problem, Run }: Engine, size: Size) {
  const { puzzle, options } = ENDLESS[size];
  const run = new Run(puzzle === "evil" ? Problem.example(puzzle) : Problem.parse(puzzle)[0], options);
  const reach = (position: number): void => {
    run.seek(position);
    if (run.position !== position) throw new Error(`the run on ${size} ended at ${run.position}`);
  };
  return { run, reach };
}

/** The slowest of many seeks, each from the start, and each timed over enough repeats for a browser's clock. */
function seeking({ engine }: Bench, size: Size): Row {
  let [total, last] = [Number.POSITIVE_INFINITY, endless(engine, size)];
  for (let round = 0; round < 3; round++) {
    last.run.free();
    last = endless(engine, size);
    total = Math.min(
      total,
      time(() => last.reach(1e9)),
    );
  }
  const below = seeded(1);
  const seeks = Array.from({ length: 200 }, () => ({ position: below(1e9), best: Number.POSITIVE_INFINITY }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const seek of seeks) {
      const four = time(() => {
        for (const position of [0, 1, 0, 1, 0, 1, 0, 1]) last.reach(position * seek.position);
      });
      seek.best = Math.min(seek.best, four / 4);
    }
  }
  const slowest = Math.max(...seeks.map(({ best }) => best));
  return {
    work: `slowest seek in 10⁹ events, ${size}`,
    ours: milliseconds(slowest),
    against: milliseconds(total),
    result: `1/${whole(total / slowest)}`,
    meets: total / slowest >= 500,
  };
}

/** Wasm memory never shrinks, so its size is the peak. */
function remembering({ engine, memory }: Bench, size: Size): Row {
  const { reach } = endless(engine, size);
  const [early = 0, late = 0, latest = 0] = [1e8, 1e9, 1e10].map((position) => {
    reach(position);
    return memory.buffer.byteLength / 1e6;
  });
  return {
    work: `memory at 10⁹ events against 10⁸, ${size}`,
    ours: `${whole(late)} MB`,
    against: `${whole(early)} MB`,
    result: `${whole(latest)} MB at 10¹⁰`,
    meets: latest <= 64,
  };
}

const mrv = (inference: "fc" | "mac") => ({ inference, variable: "mrv", value: "ascending" }) as const;

const backtracking =
  (how: string, target: number) =>
  ({ engine, puzzles }: Bench): Row =>
    finishing(engine, `${how}, plain backtracking, 1 puzzle`, [puzzles.plain], PLAIN, target);

const inferring =
  (how: string, target: number, inference: "fc" | "mac") =>
  ({ engine, puzzles: { search } }: Bench): Row => {
    const work = `${how}, ${inference === "fc" ? "forward checking" : "MAC"} + MRV, ${search.length} puzzles`;
    return finishing(engine, work, search, mrv(inference), target);
  };

/** Those whose names end in `-alone` are measured on a module without the fast paths. */
export const ROWS = {
  plain: backtracking("finish()", 4),
  fc: inferring("finish()", 4, "fc"),
  mac: inferring("finish()", 4, "mac"),
  "plain-alone": backtracking("no fast paths", 1),
  "fc-alone": inferring("no fast paths", 1, "fc"),
  "mac-alone": inferring("no fast paths", 1, "mac"),
  whole: wholeAllDifferent,
  count: counting,
  "seek-9": (bench) => seeking(bench, "9×9"),
  "seek-25": (bench) => seeking(bench, "25×25"),
  "memory-9": (bench) => remembering(bench, "9×9"),
  "memory-25": (bench) => remembering(bench, "25×25"),
} satisfies Record<string, (bench: Bench) => Row>;

export type RowName = keyof typeof ROWS;

/** Loads the engine, catching its memory on the way, and takes one measurement. */
export async function measure(load: () => Promise<Engine>, name: RowName, puzzles: Puzzles): Promise<Row> {
  const { instantiate } = WebAssembly;
  let memory: unknown;
  Object.assign(WebAssembly, {
    async instantiate(bytes: BufferSource, imports: WebAssembly.Imports) {
      const made = await instantiate(bytes, imports);
      // Node compiles a module of its own at about the same time, and that call gives no `instance`.
      memory = made.instance?.exports.memory ?? memory;
      return made;
    },
  });
  const engine = await load().finally(() => Object.assign(WebAssembly, { instantiate }));
  if (!(memory instanceof WebAssembly.Memory)) throw new Error("the module's memory was not found");
  return ROWS[name]({ engine, memory, puzzles });
}
