// Finds the puzzle that an element's attributes or content name.
import { firstError, type Input, read } from "../engine/read.js";
import { wholeAttribute } from "../shell/settings.js";
import { ProblemHandle, type ProblemInfo } from "../wasm/arcstep.js";

export const DEFAULT_PUZZLE = "evil";

export interface Puzzle {
  handle: ProblemHandle;
  info: ProblemInfo;
  /** As the `puzzle` attribute takes it: a built-in name, or the problem's text. */
  text: string;
  builtIn: boolean;
  /** The name that it came with. */
  label: string | undefined;
}

export function titleOf({ label, info }: Pick<Puzzle, "label" | "info">): string {
  const size = info.board?.symbols.length;
  return (
    label ?? (size ? `Your ${size}×${size}` : info.kind === "queens" ? `${info.names.length} queens` : "Your problem")
  );
}

export function resolvePuzzle(host: Element, input: Input): Puzzle {
  const name = typeof input === "string" ? input.trim().toLowerCase() || DEFAULT_PUZZLE : "";
  const example = name.length < 20 ? ProblemHandle.example(name) : undefined;
  if (!example && /^[a-z][a-z-]{2,14}$/.test(name)) {
    const names = ProblemHandle.examples().map((example) => example.name);
    throw new Error(`"${name}" is not a built-in puzzle. These are: ${names.join(", ")}`);
  }
  const handle = example ?? pick(host, input);
  const info = handle.info();
  const label = host.getAttribute("label") || info.title;
  return { handle, info, text: example ? name : handle.source(), builtIn: Boolean(example), label };
}

function pick(host: Element, input: Input): ProblemHandle {
  const index = wholeAttribute(host, "index", 1) ?? 1;
  const reading = read(input, {
    box: host.getAttribute("box") ?? undefined,
    colors: wholeAttribute(host, "colors", 1),
    // Links hold an edited board in this form, however it clashes.
    as: typeof input === "string" && /^([.1-4]{16}|[.1-9]{81})$/.test(input) ? "sudoku" : undefined,
  });
  try {
    // A puzzle that cannot be read would shift the index of those after it.
    const error = firstError(reading);
    const handle = error || index > reading.length ? undefined : reading.problem(index - 1);
    if (handle) return handle;
    throw error ?? new Error(`index is ${index}, but the input holds ${reading.length}`);
  } finally {
    reading.free();
  }
}
