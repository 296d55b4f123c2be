import type { Skill } from "../../wasm/arcstep.js";
import { DECLARED } from "../../wasm/declared.js";

/** Each kind of question, as the `ask` attribute names it and as a student reads it. */
export const SKILL_TITLES: Record<Skill, string> = {
  variable: "Choosing a variable",
  value: "Choosing a value",
  revise: "Revising an arc",
  requeue: "Requeuing arcs",
  "forward-check": "Forward checking",
  backtrack: "Going back",
  restore: "Restoring domains",
};

export const SKILLS = Object.keys(SKILL_TITLES) as Skill[];

/** What an exercise asks about unless it names others. Links rely on it, so later kinds do not join it. */
export const USUAL_SKILLS = DECLARED.skills;

export const NO_QUESTIONS =
  "This run has no decision worth asking about. A harder puzzle, or another algorithm or kind of question, may have one.";

/** How the seeds of the app's opening rounds begin. */
export const ROUND = "round-";
