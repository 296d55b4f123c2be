// The named algorithms and the ready-made experiments. The command reads the same file.
import catalog from "../../src/csp/run/compare/catalog.json";

export interface Algorithm {
  name: string;
  title: string;
  /** Words such as `inference=fc variable=mrv`. */
  options: string;
}

export type Ready = (typeof catalog.experiments)[number];

export const ALGORITHMS: readonly Algorithm[] = catalog.algorithms;
export const EXPERIMENTS: readonly Ready[] = catalog.experiments;
export const DEFAULTS = catalog.defaults;

export const pairsOf = ({ options }: Algorithm): string[] => options.split(/[ =]/);
