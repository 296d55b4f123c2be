import { html, type TemplateResult } from "lit";
import { number } from "../../shell/parts.js";
import type { Options, Stats } from "../../wasm/arcstep.js";

export const COUNTER_MEANINGS: Record<keyof Stats, string> = {
  tried: "Values taken up for a variable, whether or not they were then assigned. Some courses call these nodes.",
  assignments: "Values assigned; givens do not count. Many courses call these nodes.",
  backtracks: "Assignments undone. Some courses count only the variables that ran out of values.",
  guesses: "Selections of a variable with more than one value left. Some courses call guesses + 1 nodes.",
  checks: "Pairs of values tested against a constraint. The work of MRV, degree and LCV is left out.",
  revisions: "Arcs revised, whether or not that removed anything.",
  prunings: "Values removed from a domain by a revision.",
  repairs: "Times that a conflicted variable was given a value again, after the first fill.",
};

/** The counters that these options can move. */
export function countersOf({ algorithm, inference }: Options): (keyof Stats)[] {
  if (algorithm === "min-conflicts") return ["repairs"];
  if (algorithm === "ac3") return ["revisions", "checks", "prunings"];
  const search = ["tried", "assignments", "backtracks", "guesses", "checks"] as const;
  return inference === "none" ? [...search] : [...search, "revisions", "prunings"];
}

export function counters(stats: Stats, options: Options): TemplateResult {
  const counter = (name: keyof Stats): TemplateResult => html`<li class="explained">
    <span tabindex="0" aria-describedby="about-${name}"><span>${name}</span> <b data-counter=${name}>${number(stats[name])}</b></span>
    <span class="tip" id="about-${name}" role="tooltip">${COUNTER_MEANINGS[name]}</span>
  </li>`;
  return html`<ul class="counters" aria-label="Counters">${countersOf(options).map(counter)}</ul>`;
}
