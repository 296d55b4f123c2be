// The attributes of the elements, read and checked.
import { raceAttributes } from "../race/settings.js";
import {
  type AttributeReader,
  DISPLAY_ATTRIBUTES,
  type Display,
  oneOf,
  readDisplay,
  setOf,
  wholeAttribute,
} from "../shell/settings.js";
import type { Skill, StepSize } from "../wasm/search/arcstep.js";
import { DECLARED, OPTION_NAMES } from "../wasm/search/declared.js";

export const PUZZLE_ATTRIBUTES = ["puzzle", "src", "kind", "start", "goal", "label"] as const;
export const PRACTICE_ATTRIBUTES = ["mode", "exercise", "questions", "ask"] as const;
export const ATTRIBUTES = [
  ...PUZZLE_ATTRIBUTES,
  ...OPTION_NAMES,
  ...PRACTICE_ATTRIBUTES,
  ...DISPLAY_ATTRIBUTES,
  "position",
  "step-size",
  "finding",
] as const;
export const RACE_ATTRIBUTES = raceAttributes(PUZZLE_ATTRIBUTES);

export const STEP_SIZES = ["expand", "take", "successor"] as const satisfies readonly StepSize[];
const PANELS = [
  "toolbar",
  "narration",
  "timeline",
  "controls",
  "frontier",
  "pseudocode",
  "table",
  "estimates",
  "history",
  "counters",
  "legend",
] as const;
export const USUAL_QUESTIONS = 6;
const MOST_QUESTIONS = 50;

export interface Settings extends Display {
  stepSize: StepSize;
  /** Which fault of the estimates is pointed out, from 1. */
  finding: number | undefined;
  mode: "watch" | "practice";
  /** The seed of the exercise. With none, the questions are the earliest. */
  exercise: string | undefined;
  questions: number;
  ask: ReadonlySet<Skill>;
}

export function readSettings(host: AttributeReader): Settings {
  const get = (name: (typeof ATTRIBUTES)[number]): string | undefined => host.getAttribute(name)?.trim();
  const questions = wholeAttribute(host, "questions", 1) ?? USUAL_QUESTIONS;
  if (questions > MOST_QUESTIONS) throw new Error(`questions must be at most ${MOST_QUESTIONS}, not ${questions}`);
  return {
    stepSize: oneOf("step-size", get("step-size") || "expand", STEP_SIZES),
    finding: wholeAttribute(host, "finding", 1),
    mode: oneOf("mode", get("mode") || "watch", ["watch", "practice"]),
    exercise: get("exercise") || undefined,
    questions,
    ask: setOf("ask", get("ask") || "all", DECLARED.skills),
    ...readDisplay(host, PANELS),
  };
}
