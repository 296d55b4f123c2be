// Asks what ambiguous words such as `[2, 9]` mean, and writes the answer into the text.
import { html, nothing } from "lit";
import type { ParseError } from "../../engine/read.js";
import type { Content } from "../../shell/parts.js";

export function answers({ question }: Partial<ParseError>, text: string, change: (text: string) => void): Content {
  if (!question || !text.includes(question.written)) return nothing;
  // The same words mean the same in every declaration. After a bracket or a comma, they are a table's row.
  const [first = "", ...rest] = text.split(question.written);
  const answered = (wording: string): string =>
    rest.reduce(
      (before, after) => before + (/[[{(,]\s*$/.test(before.slice(-80)) ? question.written : wording) + after,
      first,
    );
  return html`<span class="row">${question.answers.map(
    (wording) => html`<button type="button" @click=${() => change(answered(wording))}>Write ${wording}</button>`,
  )}</span>`;
}
