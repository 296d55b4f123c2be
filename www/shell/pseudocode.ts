import { html, nothing, type TemplateResult } from "lit";
import { reveal } from "./parts.js";

export interface CodeLine {
  /** 0 for the head of a function. */
  indent: number;
  text: string;
  values: string;
  current: boolean;
  calling: boolean;
}

export function pseudocode(lines: CodeLine[]): TemplateResult {
  const line = ({ indent, text, values, current, calling }: CodeLine): TemplateResult =>
    html`<li data-indent=${indent} class=${calling ? "calling" : ""} aria-current=${current ? "step" : nothing}><span>${text}</span> <var title=${values}>${values}</var></li>`;
  // Those of the innermost call first, since the last may be cut off.
  const values = lines.flatMap(({ values }) => (values.includes("=") ? [values] : [])).reverse();
  const scrolled = (event: Event): void => hideCutLines(event.currentTarget as HTMLElement);
  return html`<div class="code">
    <section class="pseudocode" tabindex="0" aria-label="Pseudocode" @scroll=${scrolled}><ol>${lines.map(line)}</ol></section>
    <p class="live-values">${[...new Set(values)].join(" · ")}</p>
  </div>`;
}

/** Brings the running function into view from its head, or failing that its lit line. */
export function followPseudocode(root: ParentNode): void {
  const panel = root.querySelector<HTMLElement>(".pseudocode");
  if (!panel) return;
  const lines = [...panel.querySelectorAll("li")];
  const lit = lines.findIndex((line) => line.hasAttribute("aria-current"));
  const heads = lines.flatMap((line, index) => (line.dataset.indent === "0" ? index : []));
  const [head, next] = [heads.filter((index) => index <= lit).at(-1), heads.find((index) => index > lit)];
  const last = lines.at((next ?? 0) - 1);
  // The listing moves as seldom as it can: it stays at its start for all that fits there.
  const fits = head === undefined || !last || last.offsetTop + last.offsetHeight <= panel.clientHeight;
  panel.scrollTop = fits ? 0 : (lines[head]?.offsetTop ?? 0);
  reveal(panel, lines[lit]);
  hideCutLines(panel);
}

function hideCutLines(panel: HTMLElement): void {
  const [top, bottom] = [panel.scrollTop - 1.5, panel.scrollTop + panel.clientHeight + 1.5];
  const lines = [...panel.querySelectorAll("li")];
  const cut = lines.map(({ offsetTop, offsetHeight }) => offsetTop < top || offsetTop + offsetHeight > bottom);
  for (const [index, line] of lines.entries()) line.toggleAttribute("data-cut", cut[index]);
}
