// The revision of a constraint on three or more variables: what supports each value, or what needs it more.
import { html, type TemplateResult } from "lit";
import type { Combination, Member, WideSupports } from "../../wasm/arcstep.js";

export function wideSupport(found: WideSupports): TemplateResult {
  const [figure, spoken] =
    found.kind === "combinations"
      ? [combinations(found.names, found.columns), found.columns.flatMap((column) => told(found.names, column))]
      : [members(found.members), found.members.map(listed)];
  const label = `${found.constraint}: ${spoken.slice(0, 12).join("; ") || "no support found yet"}`;
  return html`<div class="wide-support" tabindex="0" role="img" aria-label=${label}>${figure}</div>`;
}

/** The tail's values in a row. Under each hangs the combination that supports it, a variable to a row. */
function combinations(names: string[], columns: Combination[]): TemplateResult {
  const column = ({ value, others, finding }: Combination): TemplateResult =>
    html`<div class="combination ${finding}"><span class="value ${finding}">${value}</span>
      ${others.length ? html`<span class="others">${others.map((other) => html`<span>${other}</span>`)}</span>` : ""}</div>`;
  return html`<div class="combinations">
    <div class="combination names"><b class="value">${names[0]}</b><span class="others">${names.slice(1).map((name) => html`<b>${name}</b>`)}</span></div>
    ${columns.map(column)}
  </div>`;
}

/** The domains of an all-different's variables, the tail's first. */
function members(all: Member[]): TemplateResult {
  const member = ({ name, values, argued }: Member): TemplateResult =>
    html`<div class="member ${argued ? "argued" : ""}"><b>${name}</b>
      <span>${values.map(([value, finding]) => html`<span class="value ${finding}">${value}</span>`)}</span></div>`;
  return html`<div class="members">${all.map(member)}</div>`;
}

function told([tail, ...names]: string[], { value, others, finding }: Combination): string[] {
  if (finding === "goes") return [`${tail} = ${value} has no support`];
  const combination = others.map((other, place) => `${names[place]} = ${other}`).join(", ");
  return finding === "held" ? [`${tail} = ${value} goes with ${combination}`] : [];
}

function listed({ name, values }: Member): string {
  const some = (goes: boolean): string =>
    values.flatMap(([value, finding]) => ((finding === "goes") === goes ? [value] : [])).join(", ");
  return `${name} has ${some(false) || "nothing"}${some(true) && ` and loses ${some(true)}`}`;
}
