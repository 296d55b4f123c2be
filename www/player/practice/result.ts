// The result of an exercise, for the student and for the host page.
import { PREVIEW } from "../../shell/session.js";
import type { Mistake, Skill } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import type { Attempt, Outcome } from "./attempt.js";

export type Tally = Record<Outcome | "total", number>;

export interface PracticeResult extends Tally {
  /** The attributes that open this same exercise. */
  moment: Record<string, string>;
  skills: Partial<Record<Skill, Tally>>;
  questions: {
    skill: Skill;
    position: number;
    outcome: Outcome;
    tries: number;
    hinted: boolean;
    mistakes: Mistake[];
  }[];
}

export interface PracticeProgress extends Tally {
  /** What `resume` takes to go on from here: up to 200 characters. */
  record: string;
}

/** `total` counts the questions that are still to come, too. */
export function progressOf(attempts: Attempt[], total: number): PracticeProgress {
  const progress = { right: 0, helped: 0, wrong: 0, total, record: attempts.map(({ entry }) => entry).join(" ") };
  for (const { outcome } of attempts) if (outcome) progress[outcome]++;
  return progress;
}

export function resultOf(attempts: Attempt[], { moment }: Player): PracticeResult {
  const none = { right: 0, helped: 0, wrong: 0, total: 0 };
  const result: PracticeResult = { ...none, moment: moment as Record<string, string>, skills: {}, questions: [] };
  for (const { question, outcome = "wrong", tries, hinted, mistakes } of attempts) {
    const { skill, position } = question;
    result.questions.push({ skill, position, outcome, tries, hinted, mistakes: [...mistakes.keys()] });
    result.skills[skill] ??= { ...none };
    for (const tally of [result, result.skills[skill]]) {
      tally[outcome]++;
      tally.total++;
    }
  }
  return result;
}

export function report(type: "arcstep-answer" | "arcstep-result", detail: Tally, { host }: Player): void {
  if (host.hasAttribute(PREVIEW)) return;
  // A frame cannot know which page holds it, and that page chose to.
  if (type === "arcstep-result" && parent !== window) parent.postMessage({ type, detail }, "*");
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
