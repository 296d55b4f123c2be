// The result of an exercise, for the student and for the host page.
import { PREVIEW } from "../session.js";
import type { State } from "../state.js";
import type { Attempt, Outcome } from "./attempt.js";

export type Tally = Record<Outcome | "total", number>;

export interface Result<Skill extends string = string, Mistake extends string = string> extends Tally {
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

/** What is kept of an attempt at any kind of question. */
export type Answered = Pick<Attempt, "question" | "outcome" | "tries" | "hinted" | "entry"> & {
  mistakes: ReadonlyMap<string, string>;
};

/** `total` counts the questions that are still to come, too. */
export function progressOf(attempts: Answered[], total: number): PracticeProgress {
  const progress = { right: 0, helped: 0, wrong: 0, total, record: attempts.map(({ entry }) => entry).join(" ") };
  for (const { outcome } of attempts) if (outcome) progress[outcome]++;
  return progress;
}

export function resultOf(attempts: Answered[], { moment }: State): Result {
  const none = { right: 0, helped: 0, wrong: 0, total: 0 };
  const result: Result = { ...none, moment: moment as Record<string, string>, skills: {}, questions: [] };
  for (const { question, outcome = "wrong", tries, hinted, mistakes } of attempts) {
    const { skill, position } = question;
    result.questions.push({ skill, position, outcome, tries, hinted, mistakes: [...mistakes.keys()] });
    const ofSkill = result.skills[skill] ?? { ...none };
    result.skills[skill] = ofSkill;
    for (const tally of [result, ofSkill]) {
      tally[outcome]++;
      tally.total++;
    }
  }
  return result;
}

export function report(type: "arcstep-answer" | "arcstep-result", detail: Tally, { host }: State): void {
  if (host.hasAttribute(PREVIEW)) return;
  // A frame cannot know which page holds it, and that page chose to.
  if (type === "arcstep-result" && parent !== window) parent.postMessage({ type, detail }, "*");
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
