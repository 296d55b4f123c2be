// A box for a problem's text, with line numbers and the mark of a mistake.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** The message starts with the place, if there is one: `line 3: …`. */
export interface Mistake {
  message: string;
  line?: number | undefined;
  column?: number | undefined;
}

/** A longer text goes without line numbers, which would slow each key. */
const MAX_NUMBERED = 3000;

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/** The text box lies over a copy of its text, which has the numbers and the mark. `#mistake` describes it. */
export function sourceBox(
  text: string,
  error: Mistake | undefined,
  input: (event: Event) => void,
  blur: () => void,
): TemplateResult {
  const lines = linesOf(text);
  const numbered = lines.length <= MAX_NUMBERED;
  const line = (text: string, index: number): TemplateResult => {
    if (index + 1 !== error?.line) return html`<div>${text}</div>`;
    const [before, word, after] = around(text, error.column);
    return html`<div class="wrong">${before}<mark>${word}</mark>${after}</div>`;
  };
  return html`<div class="source ${numbered ? "" : "long"}"><div>
    <div class="lines" aria-hidden="true">${numbered ? lines.map(line) : nothing}</div>
    <textarea aria-label="The problem as text" aria-describedby="mistake" aria-invalid=${error !== undefined}
      spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
      .value=${live(lines.join("\n"))} @input=${input} @blur=${blur}></textarea>
  </div></div>`;
}

/** The message, whose place leads to the mistake in the box. */
export function mistake({ message, line, column }: Mistake, text: string): TemplateResult {
  const show = (event: Event): void => {
    const box = (event.currentTarget as Element)
      .closest(".editor")
      ?.querySelector<HTMLTextAreaElement>(".source textarea");
    const lines = linesOf(text);
    const above = lines.slice(0, (line ?? 1) - 1);
    const [before, word] = around(lines[above.length] ?? "", column);
    const start = [...above, before].join("\n").length;
    box?.setSelectionRange(start, start + word.length);
    box?.focus({ preventScroll: true });
    box?.parentElement?.querySelector("mark")?.scrollIntoView({ block: "nearest" });
  };
  const place = line ? message.slice(0, message.indexOf(":")) : "";
  return html`${place ? html`<button type="button" class="link" @click=${show}>${place}</button>` : nothing}${message.slice(place.length)}`;
}

/** A line, split around the word or sign at a column. Columns count characters, from 1. */
function around(line: string, column = 1): [string, string, string] {
  const before = [...line].slice(0, column - 1).join("");
  const [, word = "", after = ""] = /^([\p{L}\p{N}_]+|.?)(.*)/su.exec(line.slice(before.length)) ?? [];
  return [before, word, after];
}
