import { readWords } from "../shell/settings.js";
import { DECLARED } from "../wasm/declared.js";
import type { Attributes } from "./settings.js";

export interface Preset {
  title: string;
  /** Those that differ from the defaults. */
  options: Attributes;
}

export const PRESETS: readonly Preset[] = DECLARED.presets
  .filter(({ listed }) => listed)
  .map(({ title, options }) => ({ title, options: readWords(options) }));
