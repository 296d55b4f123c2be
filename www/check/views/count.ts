// "I only have a number."
import { html, nothing, type TemplateResult } from "lit";
import type { Puzzle } from "../../player/puzzle.js";
import { writeLink } from "../../shell/link.js";
import { count, inputValue, number } from "../../shell/parts.js";
import type { NumberMatch } from "../../wasm/arcstep.js";
import type { Checker } from "../checker.js";
import type { CountSearch } from "../count.js";

/** More matches than this are chance, and would only slow the page. */
const MOST_SHOWN = 40;

export function countForm(checker: Checker, puzzle: Puzzle, about: TemplateResult): TemplateResult {
  const search = checker.count;
  const submit = (event: Event): void => {
    event.preventDefault();
    search.start(puzzle.handle);
  };
  const type = (event: Event): void => {
    search.text = inputValue(event);
  };
  const { found, busy, error } = search;
  return html`<p class="lead">Type a count from your program or your slides, and see which algorithms give exactly that.</p>
    ${about}
    <form class="row" @submit=${submit}>
      <input aria-label="Your number" inputmode="numeric" autocomplete="off" size="12" placeholder="nodes, checks, …"
        aria-invalid=${error !== undefined} aria-describedby="count-error" .value=${search.text} @input=${type}>
      <button class="primary">Find</button>
      ${busy ? html`<button type="button" @click=${() => search.stop()}>Stop</button>` : nothing}
      ${busy && found ? html`<progress aria-label="Runs that are over" value=${found.finished} max=${found.total}></progress>` : nothing}
    </form>
    <p id="count-error" class="problem" role="alert">${error}</p>
    <p role="status">${found && !busy ? summary(found) : nothing}</p>
    ${found && (found.matches.length > 0 || !busy) ? html`<p class="small">${found.caveat}</p>` : nothing}
    ${found?.matches.length ? matches(checker, found.matches) : nothing}`;
}

function summary({ count: wanted, matches, finished, total }: NonNullable<CountSearch["found"]>): string {
  const runs =
    finished < total ? `Stopped after ${number(finished)} of ${count(total, "run")}` : `In ${count(total, "run")}`;
  return `${runs}, ${matches.length ? count(matches.length, "counter") : "no counter"} came to ${number(wanted)}.`;
}

function matches(checker: Checker, all: NumberMatch[]): TemplateResult {
  const row = ({ title, options, meaning }: NumberMatch): TemplateResult =>
    html`<tr><td><a href="index.html${writeLink(checker.withPuzzle(options))}" target="_blank">${title}</a></td><td>${meaning}</td></tr>`;
  return html`<table class="matches">
      <thead><tr><th>Algorithm</th><th>What is counted</th></tr></thead>
      <tbody>${all.slice(0, MOST_SHOWN).map(row)}</tbody>
    </table>
    ${all.length > MOST_SHOWN ? html`<p class="small">and ${number(all.length - MOST_SHOWN)} more</p>` : nothing}`;
}
