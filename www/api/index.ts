// The stepping API. It needs no DOM, and runs in browsers, workers and Node.
import { loadEngine } from "../engine/load.js";
import { Problem } from "./problem.js";
import { Run } from "./run.js";

export type { Input, ParseError } from "../engine/input.js";
export type { ParseOptions } from "../engine/read.js";
export type { Queued, RunEvent, Score, Stats, Status, StepSize, Value } from "../wasm/arcstep.js";
export type { DrawOptions, RunOptions } from "./run.js";
export type { Budget, Canvas } from "./stepper.js";
export type { Problem, Run };

/** Compiles the solver, on the first call only. */
export async function load(): Promise<{ Problem: typeof Problem; Run: typeof Run }> {
  await loadEngine();
  return { Problem, Run };
}
