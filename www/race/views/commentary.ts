// How the race stands, in words, and what its measure leaves out.

import { html, type TemplateResult } from "lit";
import { count, number } from "../../shell/parts.js";
import type { Field, Standing } from "../field.js";
import { LETTERS } from "../lanes.js";
import type { Race } from "../race.js";
import type { Words } from "../sport.js";

const AND = new Intl.ListFormat("en-GB");

type Choices = (Words | undefined)[] | undefined;

function standing(race: Race, field: Field, results: Standing[], choices: Choices): string {
  const [{ job }, unit] = [race.clock, race.by.unit];
  if (job?.kind === "skip") return "Looking for a difference. You can stop at any time.";
  if (job && job.kind !== "play") {
    return `Racing at full speed: ${count(field.work, unit)} so far. Some runs would take years. You can stop at any time.`;
  }
  if (choices) {
    // Variables and nodes are often called A, B and C too.
    const said = choices.map((choice, index) => `lane\xa0${LETTERS[index]} ${choice?.text}`);
    return `They first differ at ${unit} ${number(field.work)}: ${said.join("; ").replaceAll(" = ", "\xa0=\xa0")}.`;
  }
  if (race.transport.agreed) return race.sport.agreement(field.lanes);
  const winners = results.flatMap(({ place }, index) => (place === 1 ? LETTERS.charAt(index) : []));
  const best = results.find(({ place }) => place === 1)?.work;
  if (best !== undefined) {
    const who = winners[1] ? `Lanes ${AND.format(winners)} tie for first` : `Lane ${winners[0]} wins`;
    return `${who} with ${count(best, unit)}.${field.ended ? "" : " The race goes on."}`;
  }
  if (field.ended) return "No winner: a ranked lane must find a solution, or prove that there is none.";
  if (field.work) return `No winner yet after ${count(field.work, unit)}.`;
  return race.by.opening;
}

export function commentary(race: Race, field: Field, results: Standing[], choices: Choices): TemplateResult {
  const text = standing(race, field, results, choices);
  return html`<div class="narration"><div class="words" tabindex="0" role="group" aria-label="The race">
    <p class="text" aria-live=${race.clock.job ? "off" : "polite"}>${text}</p>
    <p class="detail">${race.sport.caveat(field.lanes, field.fine)}</p>
  </div></div>`;
}
