import { methodOf as describe, type Method, type Options } from "../wasm/arcstep.js";
import { optionPairs } from "./input.js";

const known = new WeakMap<Options, Method>();

/** What the solver does under the options of a run. Views ask this, and know no algorithm by name. */
export function methodOf(options: Options): Method {
  const method = known.get(options) ?? describe(optionPairs(options));
  known.set(options, method);
  return method;
}
