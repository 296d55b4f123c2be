// The named algorithms and the ready-made experiments. The command reads the same file.
import catalog from "../../src/csp/run/compare/catalog.json";
import { DECLARED } from "../wasm/declared.js";

export interface Algorithm {
  name: string;
  title: string;
  /** Words such as `inference=fc variable=mrv`. */
  options: string;
}

export type Ready = (typeof catalog.experiments)[number];

export const ALGORITHMS: readonly Algorithm[] = DECLARED.presets;
export const EXPERIMENTS: readonly Ready[] = catalog.experiments;
export const DEFAULTS = catalog.defaults;

export const pairsOf = ({ options }: Algorithm): string[] => options.match(/[^ =]+/g) ?? [];
