// The end of an exercise, and the ways into one.

import { html, nothing, type TemplateResult } from "lit";
import { type Moment, writeLink } from "../../shell/link.js";
import { type Content, icon } from "../../shell/parts.js";
import { siteAt } from "../../shell/site.js";
import { firstRound, nextRound, startRound } from "../newcomer.js";
import type { Player } from "../player.js";
import type { Attributes } from "../settings.js";
import type { Outcome } from "./attempt.js";
import type { Practice } from "./practice.js";
import { resultOf } from "./result.js";
import { newSeed, SKILL_TITLES, SKILLS } from "./skills.js";

/** A sign for each question. It repeats what the words beside it say. */
export function outcomes(all: (Outcome | undefined)[]): TemplateResult {
  const sign = (outcome: Outcome | undefined): TemplateResult =>
    html`<i class=${outcome ?? ""}>${outcome ? icon(outcome === "wrong" ? "close" : "check") : nothing}</i>`;
  return html`<span class="outcomes" aria-hidden="true">${all.map(sign)}</span>`;
}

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
  const { player, attempts } = practice;
  const { right, helped, total, skills } = resultOf(attempts, player);
  const lessons = new Set(attempts.flatMap(({ mistakes }) => [...mistakes.values()]));
  const row = (skill: keyof typeof skills): Content => {
    const tally = skills[skill];
    if (!tally) return nothing;
    return html`<tr><th scope="row">${SKILL_TITLES[skill]}</th>${[tally.right, tally.helped, tally.wrong].map((count) => html`<td class=${count ? "" : "small"}>${count}</td>`)}</tr>`;
  };
  const round = nextRound(player);
  const another = (): void => (round ? startRound(player, round) : startExercise(player, { exercise: newSeed() }));
  return html`<p class="prompt" tabindex="-1">${right} of ${total} right at the first try${helped ? `, and ${helped} more with help` : ""}.</p>
    <table>
      <tr>${["Skill", "Right", "With help", "Wrong"].map((heading) => html`<th scope="col" class="small">${heading}</th>`)}</tr>
      ${SKILLS.map(row)}
    </table>
    ${[...lessons].map((lesson) => html`<p class="verdict" data-kind="wrong">${lesson}</p>`)}
    <div class="row">
      ${player.allows("mode") ? html`<button type="button" class="primary" @click=${another}>${round ? `Next: ${round.title}` : "New exercise"}</button>` : nothing}
      <button type="button" @click=${() => practice.startOver()}>Start over</button>
      ${worksheetLink(player)}
    </div>`;
}
