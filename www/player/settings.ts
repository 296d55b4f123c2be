// The element's attributes, read and checked.

import { OPTION_NAMES } from "../engine/options.js";
import {
  type AttributeReader,
  DISPLAY_ATTRIBUTES,
  type Display,
  isOn,
  oneOf,
  readDisplay,
  setOf,
  wholeAttribute,
} from "../shell/settings.js";
import type { Skill, StepSize } from "../wasm/arcstep.js";
import { type Layout, readLayout } from "./picture/layout.js";
import { SKILLS, USUAL_SKILLS } from "./practice/skills.js";

export const PUZZLE_ATTRIBUTES = ["puzzle", "src", "index", "box", "colors", "label"] as const;
/** How a problem that is no Sudoku is drawn. */
export const PICTURE_ATTRIBUTES = ["graph", "layout"] as const;
/** Where in its run a player stands. */
export const PLACE_ATTRIBUTES = ["choices", "solutions", "position"] as const;
export const PRACTICE_ATTRIBUTES = ["mode", "exercise", "questions", "ask"] as const;
export const ATTRIBUTES = [
  ...PUZZLE_ATTRIBUTES,
  ...OPTION_NAMES,
  ...PICTURE_ATTRIBUTES,
  ...PLACE_ATTRIBUTES,
  ...PRACTICE_ATTRIBUTES,
  ...DISPLAY_ATTRIBUTES,
  "step-size",
  "heat",
] as const;

export type Attribute = (typeof ATTRIBUTES)[number];
/** Attributes to set; `undefined` removes one. */
export type Attributes = { [Name in Attribute]?: string | undefined };

/** What `step-size` can say. `auto` picks its stops from several sizes. */
export type Detail = StepSize | "auto";
export const DETAILS = ["auto", "search", "prune", "arc", "check"] as const satisfies readonly Detail[];
const PANELS = [
  "toolbar",
  "narration",
  "timeline",
  "controls",
  "pseudocode",
  "queue",
  "tree",
  "table",
  "why",
  "history",
  "counters",
  "legend",
] as const;
const MOST_QUESTIONS = 50;

export interface Settings extends Display {
  /** Left open, it depends on the algorithm. */
  stepSize: Detail | undefined;
  heat: boolean;
  graph: boolean;
  layout: Layout;
  mode: "watch" | "practice";
  /** The seed of the exercise. With none, the questions are the earliest. */
  exercise: string | undefined;
  questions: number;
  ask: ReadonlySet<Skill>;
}

export const DEFAULT_SETTINGS: Settings = readSettings({ getAttribute: () => null });

/** The speed at which `auto` keeps its own times. */
export const USUAL_SPEED = DEFAULT_SETTINGS.speed;

export function readSettings(host: AttributeReader): Settings {
  const get = (name: Attribute): string | undefined => host.getAttribute(name)?.trim();
  const stepSize = get("step-size");
  const questions = wholeAttribute(host, "questions", 1) ?? USUAL_SKILLS.length;
  if (questions > MOST_QUESTIONS) throw new Error(`questions must be at most ${MOST_QUESTIONS}, not ${questions}`);
  return {
    mode: oneOf("mode", get("mode") || "watch", ["watch", "practice"]),
    exercise: get("exercise") || undefined,
    questions,
    ask: setOf("ask", get("ask") || "all", SKILLS, USUAL_SKILLS),
    stepSize: stepSize ? oneOf("step-size", stepSize, DETAILS) : undefined,
    heat: isOn(host, "heat"),
    graph: isOn(host, "graph"),
    layout: readLayout(get("layout") ?? ""),
    ...readDisplay(host, PANELS),
  };
}
