// How the log was read, for the student to see and to correct.
import { html, nothing, type TemplateResult } from "lit";
import type { Puzzle } from "../../player/puzzle.js";
import { count, inputValue, number, options } from "../../shell/parts.js";
import { type LogReading, logGuide } from "../../wasm/arcstep.js";
import type { Checker } from "../checker.js";

/** Without a reading, they show what the student has said. */
export function notationPickers(checker: Checker, puzzle: Puzzle, reading?: LogReading): TemplateResult {
  const { namings, values } = logGuide(puzzle.handle);
  const picker = (name: string, label: string, entries: [string, string][], read: unknown): TemplateResult => {
    const said = checker.host.getAttribute(name);
    const all: [string, string][] = said === null && reading ? entries : [["", "whatever fits"], ...entries];
    const choose = (event: Event): void => checker.restartWith({ [name]: inputValue(event) || undefined });
    return html`<label>${label} <select @change=${choose}>${options(all, said ?? String(read ?? ""))}</select></label>`;
  };
  const firsts = ["0", "1"].map((first): [string, string] => [first, first]);
  const hasLabels = reading?.firstValue !== undefined || checker.host.hasAttribute("first-value");
  return html`<div class="row notation">
    ${picker("naming", `Each ${puzzle.info.noun} is read as`, namings, reading?.naming)}
    ${hasLabels ? picker("first-value", `and ${values} count from`, firsts, reading?.firstValue) : nothing}
  </div>`;
}

export function skippedLines({ steps, skipped, examples }: LogReading): TemplateResult {
  const read = `${count(steps, "step")} read`;
  if (skipped === 0) return html`<p class="small">${read}, and no line skipped.</p>`;
  return html`<details class="skipped">
    <summary>${read}, ${count(skipped, "other line")} skipped</summary>
    <ol class="lines">${examples.map(({ line, text }) => html`<li><span>${number(line)}</span><code>${text}</code></li>`)}</ol>
    ${skipped > examples.length ? html`<p class="small">and ${number(skipped - examples.length)} more</p>` : nothing}
  </details>`;
}
