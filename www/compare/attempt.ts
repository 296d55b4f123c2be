import { optionPairs } from "../engine/input.js";
import { read } from "../engine/read.js";
import { AttemptHandle, type ProblemHandle } from "../wasm/arcstep.js";
import type { Job } from "./trial.js";

export function start({ source, options }: Job): AttemptHandle {
  const reading = read(source);
  const problem = reading.problem(0) as ProblemHandle;
  reading.free();
  try {
    return new AttemptHandle(problem, optionPairs(options));
  } finally {
    problem.free();
  }
}
