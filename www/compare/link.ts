import { writeLink } from "../shell/link.js";
import type { Options, ProblemHandle } from "../wasm/arcstep.js";

/** The player at the start of a trial. Its budget goes along as the limit, so that it ends where the trial did. */
export function linkTo(problem: ProblemHandle, options: Options): string {
  const named = Object.entries(options).filter(([, value]) => value !== undefined && value !== false && value !== 0);
  const moment = Object.fromEntries(named.map(([name, value]) => [name, String(value)]));
  return `index.html${writeLink({ puzzle: problem.source(), label: problem.info().title ?? "", ...moment })}`;
}
