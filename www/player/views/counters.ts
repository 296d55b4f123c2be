import { methodOf } from "../../engine/method.js";
import type { Counted } from "../../shell/counters.js";
import type { Options, Stats } from "../../wasm/arcstep.js";
import { DECLARED } from "../../wasm/declared.js";

export const COUNTER_MEANINGS: Record<string, string> = Object.fromEntries(
  DECLARED.counters.map(({ name, meaning }) => [name, meaning]),
);

/** The counters that these options can move. */
export function counted(stats: Stats, options: Options): Counted[] {
  return methodOf(options).counters.map((name) => ({
    name,
    meaning: COUNTER_MEANINGS[name] ?? "",
    value: stats[name],
  }));
}
