// The named algorithms and the ready-made experiments. The command reads the same file.
import catalog from "../../src/csp/run/experiment/catalog.json";
import { ExperimentHandle, type NamedAlgorithm } from "../wasm/arcstep.js";
import { DECLARED } from "../wasm/declared.js";

export type Algorithm = NamedAlgorithm;
export type Ready = (typeof catalog.experiments)[number];

export const EXPERIMENTS: readonly Ready[] = catalog.experiments;
export const DEFAULTS = catalog.defaults;

/** Throws an error that says what is wrong with the name. */
export const algorithmNamed = (name: string): Algorithm => ExperimentHandle.algorithmNamed(name);

export const presets = (): Algorithm[] => DECLARED.presets.map(({ name }) => algorithmNamed(name));
