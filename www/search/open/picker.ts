// The menu of problems.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, inputValue, options } from "../../shell/parts.js";
import { keep, keeps, recall } from "../../shell/session.js";
import type { State } from "../../shell/state.js";
import { type Example, examples, type ProblemKind } from "../../wasm/search/arcstep.js";
import { KIND_NAMES, KINDS, openPuzzle, type Puzzle, titleOf } from "../puzzle.js";
import { MAX_EDITABLE } from "./draft.js";

interface Own extends Pick<Puzzle, "text" | "label"> {
  title: string;
  kind: ProblemKind;
}

const STORED = "arcstep-searches";

function stored(): Own[] {
  const list = recall(STORED);
  return Array.isArray(list) ? list.filter((own) => typeof own?.text === "string" && own.kind in KINDS) : [];
}

export class PuzzlePicker {
  #examples: Example[] | undefined;
  /** Every problem of the student's own that has been on the board, so that switching loses none. */
  readonly #own: Own[] = [];
  /** The last of them is being edited, and each stroke replaces it. */
  #unfinished = false;

  /** `create` starts a new problem in an editor, if there is one. */
  constructor(
    private readonly search: State<Puzzle> & { editor?: object | undefined },
    private readonly create?: (kind: ProblemKind) => void,
  ) {}

  render(): TemplateResult {
    const { search } = this;
    const { puzzle } = search;
    if (!search.allows("puzzle"))
      return html`<span class="picker"><span>Problem</span> <b>${puzzle && titleOf(puzzle)}</b></span>`;
    if (!this.#examples && keeps(search.host)) this.#own.push(...stored());
    this.#examples ??= examples();
    const [all, listed] = [this.#examples, this.#examples.some(({ name }) => name === puzzle?.text)];
    if (!search.editor || listed) this.#unfinished = false;
    const chosen = !puzzle ? "" : listed ? puzzle.text : String(this.#remember(puzzle));
    const group = (label: string, entries: [string, string][]): Content =>
      entries.length ? html`<optgroup label=${label}>${options(entries, chosen)}</optgroup>` : nothing;
    const ofKind = (kind: ProblemKind): Content => {
      const entries = all.flatMap((it): [string, string][] => (it.kind === kind ? [[it.name, it.title]] : []));
      if (this.create) entries.push([kind, `Your own ${KINDS[kind].noun}…`]);
      return group(KINDS[kind].group, entries);
    };
    return html`<span class="picker"><label for="puzzle">Problem</label> <select id="puzzle" @change=${this.#choose}>
      ${puzzle ? nothing : options([["", "Choose…"]], "")}
      ${group(
        "Yours",
        this.#own.map(({ title }, index) => [String(index), title]),
      )}
      ${KIND_NAMES.map(ofKind)}
    </select></span>`;
  }

  note(): Content {
    return nothing;
  }

  /** Gives its place in the list. */
  #remember(puzzle: Puzzle): number {
    const { text, label, info } = puzzle;
    const known = this.#own.findIndex((own) => own.text === text);
    if (known >= 0) return known;
    if (this.#unfinished) this.#own.pop();
    this.#unfinished = this.search.editor !== undefined;
    const title = titleOf(puzzle);
    const namesakes = this.#own.filter((own) => own.title === title || own.title.startsWith(`${title} (`)).length;
    this.#own.push({ text, label, kind: info.kind, title: namesakes ? `${title} (${namesakes + 1})` : title });
    const small = this.#own.filter((own) => own.text.length <= MAX_EDITABLE);
    if (keeps(this.search.host)) keep(STORED, small);
    return this.#own.length - 1;
  }

  readonly #choose = (event: Event): void => {
    const value = inputValue(event);
    const [own, example] = [this.#own[Number(value || "none")], this.#examples?.find(({ name }) => name === value)];
    this.#unfinished = false;
    if (own) openPuzzle(this.search, own.kind, { puzzle: own.text, label: own.label });
    else if (example) openPuzzle(this.search, example.kind, { puzzle: value });
    else if (value) this.create?.(value as ProblemKind);
  };
}
