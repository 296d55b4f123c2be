// The idea of AC-3: two domains, and a line from each value to its support. The value with no line is the one that goes.
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Pairs } from "../../wasm/arcstep.js";

/** Lengths are in units of which the type of a value has 24. */
const [CHIP, GAP, CHARACTER, NAME_CHARACTER] = [40, 10, 14.5, 14];
/** The middles of the two rows, and the height of the figure. */
const [TAIL, HEAD, HEIGHT] = [23, 127, 150];
const LONGEST_NAME = 12;
/** A longer figure scrolls, and does not shrink below so many units to the em. */
const MOST_TO_AN_EM = 28;

/** The tail's values above the head's. Of the pairs that are not allowed, only the one being checked is drawn. */
export function support(pairs: Pairs, checking: boolean): TemplateResult {
  const { left_name, right_name, left, right, tested, failed } = pairs;
  const names = [left_name, right_name].map((name) => wrap(name));
  const start = Math.max(...names.flat().map((line) => line.length)) * NAME_CHARACTER + 18;
  const chipWidth = (values: string[]): number =>
    Math.max(CHIP, ...values.map(({ length }) => length * CHARACTER + 14));
  const span = (values: string[]): number => values.length * (chipWidth(values) + GAP);
  const width = start + Math.max(span(left), span(right));
  const x = (values: string[], place: number): number =>
    (start + width - span(values)) / 2 + (place + 0.5) * (chipWidth(values) + GAP);

  const latest = checking ? tested.at(-1) : undefined;
  const supports = tested.filter(([, , allowed]) => allowed);
  const line = (pair: Pairs["tested"][number]): TemplateResult => {
    const [from, to, allowed] = pair;
    return svg`<path class="${allowed ? "allowed" : "refused"} ${pair === latest ? "latest" : ""}" data-from=${left[from]} data-to=${right[to]}
      d="M${x(left, from)} ${TAIL + CHIP / 2}L${x(right, to)} ${HEAD - CHIP / 2}"/>`;
  };
  const row = (values: string[], y: number, end: 0 | 1): TemplateResult[] => {
    const half = chipWidth(values) / 2;
    return values.map((value, place) => {
      const goes = end === 0 && failed.includes(place);
      const joined = supports.some((pair) => pair[end] === place);
      const look = goes ? "goes" : latest?.[end] === place ? "latest" : joined ? "joined" : "";
      return svg`<g class="value ${look}" transform="translate(${x(values, place)} ${y})">
        <rect x=${-half} y=${-CHIP / 2} width=${2 * half} height=${CHIP} rx="6"/><text y="8.5">${value}</text>
        ${goes ? svg`<path d="M${6 - half} -10L${half - 6} 10"/>` : nothing}
      </g>`;
    });
  };
  const name = (lines: string[], y: number): TemplateResult[] =>
    lines.map(
      (text, index) => svg`<text class="name" y=${y + 8 + (index - (lines.length - 1) / 2) * 22}>${text}</text>`,
    );
  const [tailName = [], headName = []] = names;

  return html`<div class="support" tabindex="0" role="img" aria-label=${spoken(pairs)}>
    <svg viewBox="0 0 ${width} ${HEIGHT}" width="${width / MOST_TO_AN_EM}em">
      ${name(tailName, TAIL)}${name(headName, HEAD)}
      ${supports.map(line)}${refusal(pairs, checking).map(line)}${row(left, TAIL, 0)}${row(right, HEAD, 1)}
    </svg>
  </div>`;
}

/** The latest check, if it failed and is what the step is about. */
function refusal({ tested }: Pairs, checking: boolean): Pairs["tested"] {
  return checking ? tested.slice(-1).filter(([, , allowed]) => !allowed) : [];
}

function wrap(name: string): string[] {
  const shortened = (word: string): string =>
    word.length > LONGEST_NAME ? `${word.slice(0, LONGEST_NAME - 1)}…` : word;
  return name.split(" ", 2).map(shortened);
}

function spoken({ left_name, right_name, left, right, tested, failed }: Pairs): string {
  const found = tested.filter(([, , allowed]) => allowed).map(([from, to]) => `${left[from]} goes with ${right[to]}`);
  const lost = failed.map((place) => `${left[place]} has no support`);
  return `${left_name} against ${right_name}: ${[...lost, ...found].slice(0, 12).join(", ") || "no support found yet"}`;
}
