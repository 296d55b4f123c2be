// How the race stands, in words, and what its measure leaves out.

import { html, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { count, number } from "../../shell/parts.js";
import type { Narration, Options } from "../../wasm/arcstep.js";
import type { Field, LaneResult } from "../field.js";
import { LETTERS } from "../lanes.js";
import type { Race } from "../race.js";

const AND = new Intl.ListFormat("en-GB");

type Choices = (Narration | undefined)[] | undefined;

const assigns = (options: Options): boolean => methodOf(options).searches || methodOf(options).repairs;

function standing(race: Race, field: Field, results: LaneResult[], choices: Choices): string {
  const [{ job }, unit] = [race.clock, race.by.slice(0, -1)];
  if (job?.kind === "skip") return "Looking for a difference. You can stop at any time.";
  if (job && job.kind !== "play") {
    return `Racing at full speed: ${count(field.work, unit)} so far. Some runs would take years. You can stop at any time.`;
  }
  if (choices) {
    const said = choices.map((choice, index) => `${LETTERS[index]} ${choice?.text}`);
    return `They first differ at assignment ${number(field.work)}: ${said.join("; ").replaceAll(" = ", "\xa0=\xa0")}.`;
  }
  if (race.transport.agreed) {
    return field.lanes.filter(({ options }) => assigns(options)).length < 2
      ? "There is nothing to compare: that takes two lanes that make assignments."
      : "They never differ: they make the same assignments, in the same order.";
  }
  const winners = results.flatMap(({ place }, index) => (place === 1 ? LETTERS.charAt(index) : []));
  const best = results.find(({ place }) => place === 1)?.work;
  if (best !== undefined) {
    return `${AND.format(winners)} ${winners[1] ? "tie for first" : "wins"} with ${count(best, unit)}.${field.ended ? "" : " The race goes on."}`;
  }
  if (field.ended) return "No winner: a ranked lane must find a solution, or prove that there is none.";
  if (field.work) return `No winner yet after ${count(field.work, unit)}.`;
  return `In each step, every lane makes one ${unit}${field.byChecks ? "" : ", with the inference that follows it"}.`;
}

function caveat({ lanes, byChecks }: Field): string {
  const ac3 = lanes.some(({ options }) => !assigns(options));
  const repairs = lanes.some(({ options }) => methodOf(options).repairs);
  const unranked = "so it ends at the first step and is not ranked.";
  if (byChecks) {
    return repairs
      ? `Min-conflicts counts no checks, ${unranked}`
      : "The work of MRV, degree and LCV is not counted in checks.";
  }
  const first = ac3
    ? `AC-3 alone makes no assignments, ${unranked}`
    : "Inference is free here: race by checks to see its cost.";
  return repairs ? `${first} For min-conflicts, each value placed or repaired is one assignment.` : first;
}

export function commentary(race: Race, field: Field, results: LaneResult[], choices: Choices): TemplateResult {
  const text = standing(race, field, results, choices);
  return html`<div class="narration"><div class="words" tabindex="0" role="group" aria-label="The race">
    <p class="text" aria-live=${race.clock.job ? "off" : "polite"}>${text}</p>
    <p class="detail">${caveat(field)}</p>
  </div></div>`;
}
