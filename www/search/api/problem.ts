import type { Input } from "../../engine/input.js";
import { examples, exampleText, type ProblemHandle, type ProblemKind } from "../../wasm/search/arcstep.js";
import { type ParseOptions, read } from "../engine.js";

const handles = new WeakMap<Problem, ProblemHandle>();

export function handleOf(problem: Problem): ProblemHandle {
  const handle = handles.get(problem);
  if (!handle) throw new TypeError("expected one problem; Problem.parse gives an array of them");
  return handle;
}

/** A graph, a grid, a sliding puzzle or a tour, with its start and its goals. */
export class Problem {
  private constructor(handle: ProblemHandle) {
    handles.set(this, handle);
  }

  /**
   * The problem in a text, or in the bytes of a file; in an array, as for constraints. Throws a `ReadError` that names
   * the line and the cause.
   */
  static parse(input: Input, options?: ParseOptions): [Problem] {
    return [new Problem(read(input, options))];
  }

  /** A built-in problem, by the name that the `puzzle` attribute takes. */
  static example(name: string, options?: ParseOptions): Problem {
    const text = exampleText(String(name));
    if (text) return new Problem(read(text, options));
    const names = examples().map((example) => example.name);
    throw new RangeError(`the built-in problems are ${names.join(", ")}; there is no "${name}"`);
  }

  get kind(): ProblemKind {
    return handleOf(this).info().kind;
  }

  /** Text that reads back as this problem. */
  get source(): string {
    return handleOf(this).source();
  }
}
