// The menu of puzzles, and how many solutions the chosen one has.
import { html, nothing, type TemplateResult } from "lit";
import { workInSlices } from "../../engine/budget.js";
import { inputValue, options } from "../../shell/parts.js";
import { keep, keeps, recall } from "../../shell/session.js";
import { CounterHandle, type Example, ProblemHandle } from "../../wasm/arcstep.js";
import type { PuzzleHolder } from "../family.js";
import type { Mode } from "../mode.js";
import { type Puzzle, titleOf } from "../puzzle.js";

/** Milliseconds after which the number of solutions is called unknown. */
const PATIENCE = 3000;
const TYPE_OWN = "+";

interface OwnPuzzle extends Pick<Puzzle, "text" | "label"> {
  title: string;
  layout?: string | undefined;
  /** The edit that made it, and its number of cells. */
  editor?: Mode | undefined;
  size?: number | undefined;
}

const STORED = "arcstep-puzzles";

function stored(): OwnPuzzle[] {
  const list = recall(STORED);
  return Array.isArray(list)
    ? list.filter((own) => typeof own?.text === "string" && typeof own.title === "string")
    : [];
}

const withoutCount = (text: string): string => text.replace(/^(c colors=|queens )\d+\n/, "$1");

export class PuzzlePicker {
  #examples: Example[] | undefined;
  /** Every puzzle of the student's own that has been on the board, so that switching loses none. */
  readonly #own: OwnPuzzle[] = [];
  #counted: { puzzle: Puzzle; abort: AbortController; answer: string } | undefined;

  constructor(
    private readonly player: PuzzleHolder,
    private readonly typeOwn?: () => void,
  ) {}

  render(): TemplateResult {
    const { puzzle } = this.player;
    const solutions = html`<span class="small solutions wide-only">${puzzle ? this.#solutions(puzzle) : nothing}</span>`;
    if (!this.player.allows("puzzle"))
      return html`<span class="picker"><span>Puzzle</span> <b>${puzzle && titleOf(puzzle)}</b></span>`;
    if (!this.#examples && keeps(this.player.host)) this.#own.push(...stored());
    this.#examples ??= ProblemHandle.examples();
    const chosen = !puzzle ? "" : puzzle.builtIn ? puzzle.text : String(this.#remember(puzzle));
    const group = (label: string, entries: [string, string][]): TemplateResult | typeof nothing =>
      entries.length ? html`<optgroup label=${label}>${options(entries, chosen)}</optgroup>` : nothing;
    const builtIn = (sudoku: boolean): [string, string][] =>
      (this.#examples ?? []).filter((example) => example.sudoku === sudoku).map(({ name, title }) => [name, title]);
    return html`<span class="picker"><label for="puzzle">Puzzle</label> <select id="puzzle" @change=${this.#choose}>
      ${puzzle ? nothing : options([["", "Choose…"]], "")}
      ${group(
        "Yours",
        this.#own.map(({ title }, index) => [String(index), title]),
      )}
      ${group("Sudoku", builtIn(true))}${group("Other problems", builtIn(false).concat(this.typeOwn ? [[TYPE_OWN, "Type your own…"]] : []))}
    </select>${solutions}</span>`;
  }

  /** How many solutions there are, for the menu of a toolbar that has no room to say it. */
  note(): TemplateResult | typeof nothing {
    const { puzzle } = this.player;
    return puzzle && this.player.allows("puzzle")
      ? html`<p class="item small narrow-only">${titleOf(puzzle)}: ${this.#solutions(puzzle)}</p>`
      : nothing;
  }

  /** Gives its place in the list. */
  #remember(puzzle: Puzzle): number {
    const { host } = this.player;
    const layout = host.getAttribute("layout") ?? undefined;
    const known = this.#own.find((own) => own.text === puzzle.text);
    const own = known ?? this.#add(puzzle);
    if (!known || own.layout !== layout) {
      own.layout = layout;
      const saved = this.#own.map(({ editor: _, ...rest }) => rest);
      if (keeps(host)) keep(STORED, saved);
    }
    return this.#own.indexOf(own);
  }

  #add(puzzle: Puzzle): OwnPuzzle {
    const { text, label, info } = puzzle;
    // Each stroke of an edit replaces the one before it.
    const [editor, size, last] = [this.player.mode, info.board?.cells.length, this.#own.at(-1)];
    if (editor && last?.editor === editor && last.size === size) this.#own.pop();
    // So does another number of colors or of queens.
    else if (last && withoutCount(last.text) === withoutCount(text)) this.#own.pop();
    const title = titleOf(puzzle);
    const namesakes = this.#own.filter((own) => own.title === title || own.title.startsWith(`${title} (`)).length;
    const own = { text, label, editor, size, title: namesakes ? `${title} (${namesakes + 1})` : title };
    this.#own.push(own);
    return own;
  }

  readonly #choose = (event: Event): void => {
    const own = this.#own[Number(inputValue(event))];
    for (const other of this.#own) other.editor = undefined;
    if (inputValue(event) === TYPE_OWN) this.typeOwn?.();
    else
      this.player.restartWith(
        own ? { puzzle: own.text, label: own.label, layout: own.layout } : { puzzle: inputValue(event) },
      );
  };

  #solutions(puzzle: Puzzle): string {
    if (this.#counted?.puzzle === puzzle) return this.#counted.answer;
    this.#counted?.abort.abort();
    const counted = { puzzle, abort: new AbortController(), answer: "counting…" };
    this.#counted = counted;
    const counter = new CounterHandle(puzzle.handle, 2);
    const timer = setTimeout(() => counted.abort.abort(), PATIENCE);
    workInSlices((budget) => counter.work(budget), counted.abort.signal).then((count) => {
      clearTimeout(timer);
      counter.free();
      counted.answer = ["no solution", "one solution", "several solutions"][count ?? -1] ?? "solutions unknown";
      if (puzzle.info.unread) counted.answer += " as a plain Sudoku";
      this.player.refresh();
    });
    return counted.answer;
  }
}
