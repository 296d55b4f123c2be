import { html, nothing, type TemplateResult } from "lit";
import { reveal } from "../../shell/parts.js";
import type { CodeLine } from "../../wasm/arcstep.js";

export function pseudocode(lines: CodeLine[]): TemplateResult {
  const line = ({ indent, text, values, current, calling }: CodeLine): TemplateResult =>
    html`<li data-indent=${indent} class=${calling ? "calling" : ""} aria-current=${current ? "step" : nothing}><span>${text}</span> <var title=${values}>${values}</var></li>`;
  // Those of the innermost call first, since the last may be cut off.
  const values = lines.flatMap(({ values }) => (values.includes("=") ? [values] : [])).reverse();
  return html`<section class="pseudocode" tabindex="0" aria-label="Pseudocode"><ol>${lines.map(line)}</ol></section>
    <p class="live-values">${[...new Set(values)].join(" · ")}</p>`;
}

/** Brings the lit line into view, and as much of its function as fits, so that the listing seldom moves. */
export function followPseudocode(root: ParentNode): void {
  const panel = root.querySelector(".pseudocode");
  const lines = [...(panel?.querySelectorAll<HTMLElement>("li") ?? [])];
  const current = Math.max(
    lines.findIndex((line) => line.hasAttribute("aria-current")),
    0,
  );
  const isHead = (line: HTMLElement): boolean => line.dataset.indent === "0";
  const next = lines.findIndex((line, index) => index > current && isHead(line));
  reveal(panel, lines.at(next < 0 ? -1 : next - 1));
  reveal(panel, lines.slice(0, current + 1).findLast(isHead));
  reveal(panel, lines[current]);
}
