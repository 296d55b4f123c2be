// What there is to know of the log as a whole, wherever its replay stands.
import { html, nothing, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { type Content, number } from "../../shell/parts.js";
import type { Count, Diagnosis, Fit } from "../../wasm/arcstep.js";
import type { Checker } from "../checker.js";
import type { Finding } from "../inquiry.js";

/** A log that fails within so many steps may just be of another puzzle, or misread. */
const EARLY = 3;

export function verdictPanel(checker: Checker, { verdict, fits, run, options }: Finding): TemplateResult {
  const { mistake, counts, caveat, line } = verdict;
  const doubt = line !== undefined && !mistake && run.extent()[0] <= EARLY;
  const { searches, queues } = methodOf(options);
  const unseen = line !== undefined && !mistake && searches && queues;
  return html`${fits ? fitting(checker, fits) : nothing}
    ${mistake ? known(mistake) : nothing}
    ${line !== undefined && !mistake ? html`<p>${line > 1 ? "The steps before this line are right. " : ""}It fits none of the common mistakes.</p>` : nothing}
    ${unseen ? html`<p>A search's log does not show its AC-3. To test that, log its revisions and check them as AC-3 only.</p>` : nothing}
    ${doubt ? html`<p class="small">Wrong so early? See that the puzzle, the algorithm and the reading below are yours.</p>` : nothing}
    ${counts ? countTable(counts) : nothing}
    ${caveat ? html`<p class="small">${caveat}</p>` : nothing}`;
}

function known({ lesson, look }: Diagnosis): TemplateResult {
  return html`<section class="mistake"><h2>This fits a known mistake</h2><p>${lesson}</p><p>${look}</p></section>`;
}

function countTable(counts: Count[]): TemplateResult {
  const row = ({ meaning, value }: Count): TemplateResult =>
    html`<tr><td>${number(value)}</td><th scope="row">${meaning}</th></tr>`;
  return html`<section><h2>Its size, by each way to count</h2><table class="counts">${counts.map(row)}</table></section>`;
}

function fitting(checker: Checker, [first, ...others]: Fit[]): Content {
  if (!first) return nothing;
  const other = ({ title, options }: Fit): TemplateResult =>
    html`<li><button type="button" class="link" @click=${() => checker.say(options)}>${title}</button></li>`;
  const right = first.line === undefined;
  return html`<section class="fits">
    <h2>${right ? "It is right under" : "It gets farthest under"} ${first.title}</h2>
    ${others.length ? html`<details ?open=${others.length <= 2}><summary>${right ? "Right" : "As far"} under ${others.length} more</summary><ul>${others.map(other)}</ul></details>` : nothing}
  </section>`;
}
