// Choosing the algorithm, from a menu or option by option.
import { html, type TemplateResult } from "lit";
import { optionPairs } from "../../engine/input.js";
import { OptionsForm } from "../../shell/options-form.js";
import { inputValue, options } from "../../shell/parts.js";
import { type Attributes, readWords } from "../../shell/settings.js";
import { algorithmMenu, type ProblemKind } from "../../wasm/search/arcstep.js";
import { OPTION_NAMES } from "../../wasm/search/declared.js";
import { startRun } from "../engine.js";
import type { Search } from "../search.js";

const CUSTOMIZE = "Conventions and options…";

/** Those that suit a kind of problem. Each keeps the conventions that are `given`, as a course would. */
export function algorithms(kind: ProblemKind, given: Attributes): { title: string; options: Attributes }[] {
  return algorithmMenu(kind, optionPairs(given)).map(({ title, options }) => ({ title, options: readWords(options) }));
}

export function algorithmPicker(search: Search, customize: () => void): TemplateResult {
  const { run, puzzle, method } = search;
  const title = run && method ? method.title : "Choose…";
  if (!search.allows("algorithm")) return html`<span class="picker"><span>Algorithm</span> <b>${title}</b></span>`;
  const menu = puzzle ? algorithms(puzzle.info.kind, run ? search.given : {}) : [];
  const titles = new Set([...menu.map((entry) => entry.title), title, ...(run ? [CUSTOMIZE] : [])]);
  const choose = (event: Event): void => {
    const entry = menu.find(({ title }) => title === inputValue(event));
    const cleared = Object.fromEntries(OPTION_NAMES.map((name) => [name, undefined]));
    if (entry) search.restartWith({ ...cleared, ...entry.options });
    else if (inputValue(event) === CUSTOMIZE) customize();
  };
  return html`<span class="picker"><label for="algorithm">Algorithm</label>
    <select id="algorithm" class="algorithm" @change=${choose}>${options(titles.entries(), title)}</select></span>`;
}

export function optionsForm(search: Search, close: () => void): OptionsForm {
  const apply = (change: Attributes): void => {
    const { puzzle, given } = search;
    if (!puzzle) return;
    // A rule on repeats that the new algorithm cannot have gives way, as it does in the menu.
    const usual = algorithms(puzzle.info.kind, given).find(({ options }) => options.algorithm === change.algorithm);
    const whole = usual ? { ...change, repeats: usual.options.repeats } : change;
    startRun(puzzle.handle, { ...given, ...whole }).free();
    search.restartWith(whole);
  };
  return new OptionsForm(
    { fields: () => search.method?.fields, courses: [], apply, refresh: () => search.refresh() },
    close,
  );
}
