// From the choices and the files to an experiment.
import { optionPairs } from "../engine/input.js";
import { checkSize, type Input, ParseError, type ParseOptions, read } from "../engine/read.js";
import { messageOf } from "../shell/errors.js";
import { ExperimentHandle, ProblemHandle } from "../wasm/arcstep.js";
import type { Choices } from "./choices.js";
import type { Listed } from "./files.js";
import { counted } from "./words.js";

const MOST_TRIALS = 200_000;

export interface Setup {
  experiment: ExperimentHandle;
  /** The titles. */
  puzzles: string[];
  algorithms: string[];
  /** What the reader decided for itself, and what it had to leave out. */
  notes: string[];
  faults: string[];
}

/** Throws an error that tells the user what to change. */
export async function readSetup(choices: Choices, files: readonly Listed[]): Promise<Setup> {
  const { runs, shuffle, seed, assignments, repairs, own } = choices;
  const experiment = new ExperimentHandle({ runs, shuffle, seed, budgets: { assignments, repairs } });
  const setup: Setup = { experiment, puzzles: [], algorithms: [], notes: [], faults: [] };
  try {
    for (const algorithm of choices.algorithms) {
      experiment.addAlgorithm(algorithm.title, optionPairs(algorithm.options));
      setup.algorithms.push(algorithm.title);
    }
    if (setup.algorithms.length === 0) throw new Error("Choose at least one algorithm.");
    for (const name of choices.puzzles) addPuzzle(setup, ProblemHandle.example(name), name);
    const options = { box: own?.box || undefined, colors: own?.colors };
    if (own?.text.trim()) addAll(setup, own.text, options, "Pasted");
    for (const { file } of files) if (file) addAll(setup, await bytesOf(file), options, file.name);
    const missing = files.flatMap(({ name, file }) => (file ? [] : name)).join(", ");
    const lack = missing && `Files cannot travel in a link, or outlast a reload. Add these again: ${missing}`;
    if (setup.puzzles.length === 0) throw new Error(lack || "Choose at least one puzzle, paste one, or open a file.");
    if (lack) setup.faults.push(lack);
    return setup;
  } catch (error) {
    experiment.free();
    throw new Error(messageOf(error));
  }
}

async function bytesOf(file: File): Promise<ArrayBuffer> {
  try {
    checkSize(file.size);
    return await file.arrayBuffer();
  } catch (error) {
    const cause = "it is a folder, or has been moved or changed. Remove it, and add the file again.";
    throw new Error(`${file.name}: ${error instanceof ParseError ? error.message : cause}`);
  }
}

function addPuzzle({ experiment, puzzles }: Setup, problem: ProblemHandle | undefined, untitled: string): void {
  if (!problem) return;
  puzzles.push(experiment.addPuzzle(problem, untitled));
  problem.free();
  if (experiment.length <= MOST_TRIALS) return;
  const most = counted(MOST_TRIALS, "run");
  throw new Error(`This page takes at most ${most}. Choose fewer puzzles or runs, or use the command arcstep compare.`);
}

/** One bad puzzle does not hold up the others. */
function addAll(setup: Setup, input: Input, options: ParseOptions, name: string): void {
  const reading = read(input, options);
  try {
    const causes = reading.errors(3).map((fault) => new ParseError(fault).message);
    if (reading.length === 0) throw new Error(`${name}: ${causes[0]}`);
    if (causes.length > 0) {
      setup.faults.push(`${name}: ${counted(reading.errorCount, "puzzle")} left out. ${causes.join("; ")}`);
    }
    setup.notes.push(...reading.notes().map((note) => `${name}: ${note}`));
    const stem = name.replace(/(?<=.)\.[^.]*$/, "");
    for (let index = 0; index < reading.length; index++) {
      addPuzzle(setup, reading.problem(index), reading.length > 1 ? `${stem} ${index + 1}` : stem);
    }
  } finally {
    reading.free();
  }
}
