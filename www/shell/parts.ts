// Small pieces that the views share.
import { html, type nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export type Content = TemplateResult | string | typeof nothing;

/** Paths on a 16-unit square. */
const ICONS = {
  restart: "M3 3v10M13 3.5v9L6 8z",
  back: "M10 3 5 8l5 5",
  play: "M4.5 3v10L13 8z",
  pause: "M5 3v10M11 3v10",
  step: "M6 3l5 5-5 5",
  finish: "M13 3v10M3 3.5v9L10 8z",
  stop: "M4 4h8v8H4z",
  close: "M4 4l8 8M12 4l-8 8",
  check: "M3 8.5l3.5 3.5L13 4.5",
  question: "M5.5 6a2.5 2.5 0 1 1 3.7 2.2C8.4 8.7 8 9 8 10M8 12.9v.1",
  expand: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  theme: "M8 2.5a5.5 5.5 0 0 0 0 11 5.5 5.5 0 0 0 0-11v11M10 3.2v9.6M12 4.5v7",
  plus: "M3 8h10M8 3v10",
  minus: "M3 8h10",
  move: "M2 8h12M8 2v12M6.4 3.4 8 1.8l1.6 1.6M6.4 12.6 8 14.2l1.6-1.6M3.4 6.4 1.8 8l1.6 1.6M12.6 6.4 14.2 8l-1.6 1.6",
  reset: "M3 2.5V6h3.5M3.3 6A5.2 5.2 0 1 1 3.3 10",
  more: "M3 8h.1M8 8h.1M13 8h.1",
  open: "M7 3H3v10h10V9M10 3h3v3M13 3 8 8",
  end: "M3 8h9M13 3.5v9",
  gauge: "M3.2 12.5a6 6 0 1 1 9.6 0M8 9l2.5-3",
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">${svg`<path d=${ICONS[name]}/>`}</svg>`;
}

export function iconButton(name: Icon, label: string, act: (event: Event) => unknown): TemplateResult {
  return html`<button type="button" class="square" aria-label=${label} title=${label} @click=${act}>${icon(name)}</button>`;
}

const NUMBERS = new Intl.NumberFormat("en-US");

export function number(value: number): string {
  return NUMBERS.format(value);
}

export function count(value: number, one: string, many = `${one}s`): string {
  return `${number(value)} ${value === 1 ? one : many}`;
}

export function inputValue(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** Options from values and their texts. Selecting through the options works on the first render too. */
export function options(entries: Iterable<readonly [string, string]>, chosen: string): TemplateResult[] {
  return [...entries].map(
    ([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
  );
}

/** Scrolls a panel, and never the page around it, so that a part of it is in view. */
export function reveal(panel: Element | null, part: Element | null | undefined, margin = 0): void {
  if (!panel || !part) return;
  const [outer, inner] = [panel.getBoundingClientRect(), part.getBoundingClientRect()];
  const scale = outer.width / (panel as HTMLElement).offsetWidth || 1;
  const overshoot = (before: number, after: number): number =>
    before < 0 ? before : Math.max(Math.min(after, before), 0);
  const [width, height] = [panel.clientWidth * scale, panel.clientHeight * scale];
  panel.scrollLeft += overshoot(inner.left - outer.left - margin, inner.right - outer.left - width + margin) / scale;
  panel.scrollTop += overshoot(inner.top - outer.top - margin, inner.bottom - outer.top - height + margin) / scale;
}

/** Arrow keys move among the buttons of a list that is one stop for Tab. */
export function rove(event: KeyboardEvent): void {
  const by = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
  if (!by) return;
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>("[tabindex]")];
  items.at((items.indexOf(event.target as HTMLElement) + by) % items.length)?.focus();
  event.preventDefault();
}
