// The stepping API. It needs no DOM, and runs in browsers, workers and Node.
import { loadEngine } from "../engine/load.js";
import { type Checking, check, explainCount, identify } from "./check.js";
import { Problem } from "./problem.js";
import { Run } from "./run.js";

export type { Input, ParseError } from "../engine/input.js";
export type { ParseOptions } from "../engine/read.js";
export type {
  Fault,
  Fit,
  LogReading,
  Naming,
  NumberMatch,
  Queued,
  RunEvent,
  Score,
  Stats,
  Status,
  StepSize,
  Value,
  Verdict,
} from "../wasm/arcstep.js";
export type { Identified, LogOptions } from "./check.js";
export type { DrawOptions, RunOptions } from "./run.js";
export type { Budget, Canvas } from "./stepper.js";
export type { Problem, Run };

/** Compiles the solver, on the first call only. */
export async function load(): Promise<{ Problem: typeof Problem; Run: typeof Run } & Checking> {
  await loadEngine();
  return { Problem, Run, check, identify, explainCount };
}
