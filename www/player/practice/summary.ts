// The end of an exercise, and the ways into one.

import { html, nothing, type TemplateResult } from "lit";
import { type Moment, writeLink } from "../../shell/link.js";
import type { Content } from "../../shell/parts.js";
import { newSeed } from "../../shell/practice/quiz.js";
import { summaryView } from "../../shell/practice/views.js";
import { siteAt } from "../../shell/site.js";
import { firstRound, nextRound, startRound } from "../newcomer.js";
import type { Player } from "../player.js";
import type { Attributes } from "../settings.js";
import type { Practice } from "./practice.js";
import { SKILL_TITLES } from "./skills.js";

/** Where the page is that prints questions on this puzzle and algorithm, if the element leads there. */
export function worksheetAddress(player: Player): string | undefined {
  const address = player.host.getAttribute("site");
  const site =
    address !== null && player.shows("toolbar") && player.allows("share") && siteAt(address, document.baseURI);
  if (!site) return undefined;
  const moment = player.moment as Moment;
  // Whoever has set up one particular question means that one.
  const sheet = moment.questions === "1" && moment.exercise === undefined ? "run" : "independent";
  return `${site}worksheet.html${writeLink({ ...moment, sheet })}`;
}

export function worksheetLink(player: Player): Content {
  const address = worksheetAddress(player);
  return address ? html`<a class="small" href=${address} target="_blank">Worksheet</a>` : nothing;
}

function startExercise(player: Player, attributes: Attributes): void {
  const { choices, solutions } = player.moment;
  player.set({ mode: "practice", choices, solutions, autoplay: undefined, ...attributes });
  player.practice?.enter();
}

/** For the toolbar. The student can leave to watch what comes after a question, and come back to the same exercise. */
export function practiceSwitch(player: Player): Content {
  if (!player.run || !player.allows("mode")) return nothing;
  const on = player.mode?.name === "practice";
  const flip = (): void => {
    player.enter(undefined);
    const known = player.hasExercise || player.settings.exercise !== undefined;
    const round = known ? undefined : firstRound(player);
    if (on) player.set({ mode: undefined });
    else if (round) startRound(player, round);
    else startExercise(player, known ? {} : { exercise: newSeed(), position: undefined });
  };
  return html`<button type="button" aria-pressed=${on} @click=${flip}>Practice</button>`;
}

export function summary(practice: Practice): TemplateResult {
  const { player } = practice;
  const round = nextRound(player);
  const another = (): void => (round ? startRound(player, round) : startExercise(player, { exercise: newSeed() }));
  return summaryView(
    practice,
    SKILL_TITLES,
    [round ? `Next: ${round.title}` : "New exercise", another],
    worksheetLink(player),
  );
}
