import { type ProblemHandle, RunHandle } from "../wasm/arcstep.js";

export { OPTION_NAMES } from "../wasm/declared.js";

/** Options as the engine takes them: each name, then its value as text. The engine checks both. */
export function optionPairs(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined || value === null) return [];
    return [name, String(value)];
  });
}

export function startRun(problem: ProblemHandle, options: object): RunHandle {
  return new RunHandle(problem, optionPairs(options));
}
