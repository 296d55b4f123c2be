import type { Start } from "../../compare/trial.js";
import { optionPairs } from "../../engine/input.js";
import { TrialHandle } from "../../wasm/search/arcstep.js";

export const start: Start = ({ source, options }) => new TrialHandle(source, optionPairs(options));
