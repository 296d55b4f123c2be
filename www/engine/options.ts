import { type ProblemHandle, RunHandle } from "../wasm/arcstep.js";
import { optionPairs } from "./input.js";

export { OPTION_NAMES } from "../wasm/declared.js";

export function startRun(problem: ProblemHandle, options: object): RunHandle {
  return new RunHandle(problem, optionPairs(options));
}
