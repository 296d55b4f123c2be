// The stepping API of state-space search. It needs no DOM, and runs in browsers, workers and Node.
import { loadEngine } from "../engine.js";
import { Problem } from "./problem.js";
import { Run } from "./run.js";

export type { Budget, Canvas } from "../../api/stepper.js";
export type { Input } from "../../engine/input.js";
export type { PathInfo, ProblemKind, RunEvent, Solution, Stats, Status, StepSize } from "../../wasm/search/arcstep.js";
export type { ParseOptions, ReadError } from "../engine.js";
export type { DrawOptions, RunOptions } from "./run.js";
export type { Problem, Run };

/** Compiles the solver, on the first call only. */
export async function load(): Promise<{ Problem: typeof Problem; Run: typeof Run }> {
  await loadEngine();
  return { Problem, Run };
}
