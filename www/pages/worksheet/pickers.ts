// The menus of puzzles and algorithms on the worksheet page.
import { html, type TemplateResult } from "lit";
import { optionPairs } from "../../engine/input.js";
import { OPTION_NAMES } from "../../engine/options.js";
import { PRESETS } from "../../player/presets.js";
import { DEFAULT_PUZZLE } from "../../player/puzzle.js";
import type { Moment } from "../../shell/link.js";
import { inputValue, options } from "../../shell/parts.js";
import { methodOf, ProblemHandle } from "../../wasm/arcstep.js";

/** What means nothing in another run, and what means nothing for another puzzle. */
const OF_THE_RUN = ["position", "choices", "solutions"];
const OF_THE_PUZZLE = ["puzzle", "label", "index", "box", "colors"];

const part = (moment: Moment, keep: (name: string) => boolean): Moment =>
  Object.fromEntries(Object.entries(moment).filter(([name]) => keep(name)));

/** What the link brought stays on offer, since it may be in no list. */
export function pickers(linked: Moment, moment: Moment, change: (moment: Moment) => void): TemplateResult {
  const picker = (label: string, names: readonly string[], title: (it: Moment) => string, listed: Moment[]) => {
    const own = part(linked, (name) => names.includes(name));
    const offers = new Map([...listed, own].map((offer) => [title(offer), offer]));
    const choose = (event: Event): void => {
      const rest = part(moment, (name) => !names.includes(name) && !OF_THE_RUN.includes(name));
      change({ ...rest, ...offers.get(inputValue(event)) });
    };
    return html`<label>${label} <select @input=${choose}>${options(new Set(offers.keys()).entries(), title(moment))}</select></label>`;
  };
  const puzzles = ProblemHandle.examples().map(({ name }) => ({ puzzle: name }));
  const algorithms = PRESETS.map(({ options }) => options as Moment);
  return html`${picker("Puzzle", OF_THE_PUZZLE, puzzleTitle, puzzles)} ${picker("Algorithm", OPTION_NAMES, algorithmTitle, algorithms)}`;
}

function puzzleTitle({ puzzle, label }: Moment): string {
  const example = ProblemHandle.examples().find(({ name }) => name === (puzzle || DEFAULT_PUZZLE));
  return example?.title ?? `${label ?? "The puzzle"} (from the link)`;
}

function algorithmTitle(moment: Moment): string {
  try {
    return methodOf(optionPairs(part(moment, (name) => OPTION_NAMES.some((option) => option === name)))).title;
  } catch {
    // The page says what is wrong with it.
    return "The algorithm of the link";
  }
}
