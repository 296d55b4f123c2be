// The app's first steps for somebody who has not met the subject: one arc, and practice that builds up.

import { OPTION_NAMES } from "../engine/options.js";
import { keep, keeps, recall } from "../shell/session.js";
import type { Player } from "./player.js";
import { ROUND } from "./practice/skills.js";
import { DEFAULT_PUZZLE } from "./puzzle.js";
import type { Attributes } from "./settings.js";

const NO_OPTIONS: Attributes = Object.fromEntries(OPTION_NAMES.map((name) => [name, undefined]));

/** The app still shows the problem and the algorithm that it opens with. */
function isUntouched(player: Player): boolean {
  const { host, puzzle } = player;
  const free = player.allows("puzzle") && player.allows("algorithm") && player.shows("toolbar");
  return (
    keeps(host) && free && puzzle?.text === DEFAULT_PUZZLE && !OPTION_NAMES.some((name) => host.hasAttribute(name))
  );
}

export function isNew(player: Player): boolean {
  return player.run?.position === 0 && isUntouched(player);
}

export function startWithOneArc(player: Player): void {
  // The queue is filled, and its first arc is taken up.
  player.restartWith({ puzzle: "chain", algorithm: "ac3", position: "2" });
}

export interface Round {
  title: string;
  attributes: Attributes;
}

/** Each is an ordinary exercise, known by its seed, so a reload or a link goes on from it. */
const ROUNDS: Round[] = [
  {
    title: "three variables",
    attributes: { exercise: `${ROUND}1`, puzzle: "chain", algorithm: "ac3", ask: "revise requeue", questions: "2" },
  },
  {
    title: "four queens",
    attributes: {
      exercise: `${ROUND}2`,
      puzzle: "4-queens",
      inference: "fc",
      ask: "variable forward-check backtrack",
      questions: "3",
    },
  },
  {
    title: "a whole Sudoku",
    attributes: { exercise: `${ROUND}3`, puzzle: DEFAULT_PUZZLE, ask: undefined, questions: undefined },
  },
];
const PRACTICED = "arcstep-practiced";

/** The round to begin with, unless the student has chosen what to practice on, or has been through them. */
export function firstRound(player: Player): Round | undefined {
  return isUntouched(player) && !recall(PRACTICED) ? ROUNDS[0] : undefined;
}

export function nextRound(player: Player): Round | undefined {
  const { settings, puzzle } = player;
  const index = ROUNDS.findIndex(
    ({ attributes }) => attributes.exercise === settings.exercise && attributes.puzzle === puzzle?.text,
  );
  return index < 0 || !player.allows("puzzle") || !player.allows("algorithm") ? undefined : ROUNDS[index + 1];
}

export function startRound(player: Player, round: Round): void {
  if (keeps(player.host) && round === ROUNDS.at(-1)) keep(PRACTICED, true);
  player.restartWith({ ...NO_OPTIONS, mode: "practice", ...round.attributes });
  player.practice?.enter();
}
