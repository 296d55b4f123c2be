// Asks what ambiguous words such as `[2, 9]` mean, and writes the answer into the text.
import { html, nothing } from "lit";
import type { ParseError } from "../../engine/read.js";
import type { Content } from "../../shell/parts.js";

export function answers(
  { question, line = 1 }: Partial<ParseError>,
  text: string,
  change: (text: string) => void,
): Content {
  const lines = text.split(/\r\n?|\n/);
  const asked = lines[line - 1];
  if (!question || !asked?.includes(question.written)) return nothing;
  const answer = (wording: string): void =>
    change(lines.with(line - 1, asked.replace(question.written, wording)).join("\n"));
  return html`<span class="row">${question.answers.map(
    (wording) => html`<button type="button" @click=${() => answer(wording)}>Write ${wording}</button>`,
  )}</span>`;
}
