// The row above the board: what the student's program solved, and how.
import { html, nothing, type TemplateResult } from "lit";
import { optionPairs } from "../../engine/input.js";
import { methodOf } from "../../engine/method.js";
import type { Opener } from "../../player/open/opener.js";
import { legend } from "../../player/views/legend.js";
import { PuzzlePicker } from "../../player/views/puzzles.js";
import { moreMenu } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { listShortcuts, PLAYBACK_SHORTCUTS } from "../../shell/keys.js";
import { menuItem } from "../../shell/menu.js";
import { OptionsForm } from "../../shell/options-form.js";
import { type Content, inputValue, options } from "../../shell/parts.js";
import { type Attributes, readWords } from "../../shell/settings.js";
import { type Options, requireRules } from "../../wasm/arcstep.js";
import { DECLARED } from "../../wasm/declared.js";
import type { Checker } from "../checker.js";
import { allOptions } from "../inquiry.js";

const [UNKNOWN, OTHER] = ["Work out my algorithm", "Another algorithm…"];
/** A log is right under any of their values. */
const IDLE_OPTIONS = ["seed", "limit"];

function hasRules(options: Attributes): boolean {
  try {
    requireRules(optionPairs(options));
    return true;
  } catch {
    return false;
  }
}

export class Toolbar {
  readonly #puzzles: PuzzlePicker;
  #presets: Map<string, Attributes> | undefined;

  constructor(
    private readonly checker: Checker,
    private readonly dialogs: Dialogs,
    private readonly opener: Opener,
  ) {
    this.#puzzles = new PuzzlePicker(checker, () => opener.open());
  }

  render(): TemplateResult {
    const items: Content[] = [
      this.#puzzles.note(),
      menuItem("Paste or open a puzzle", () => this.opener.open()),
      menuItem("Customize the algorithm", () => this.#customize()),
    ];
    return html`<div class="toolbar">
      ${this.#puzzles.render()}${this.#algorithm()}
      <div class="actions">${moreMenu(this.checker, items, nothing, () => this.showHelp())}</div>
    </div>`;
  }

  showHelp(): void {
    const { checker } = this;
    this.dialogs.open("Legend and keys", () => {
      const signs = legend(this.#options ?? [], checker, true);
      return html`<div class="columns">
        <section><h3>On the board</h3>${signs}</section>
        <section><h3>Keys</h3><dl class="keys">${listShortcuts(checker, PLAYBACK_SHORTCUTS)}</dl></section>
      </div>`;
    });
  }

  /** Those that were named, or else found, or else the defaults. */
  get #options(): Options | undefined {
    const { options, finding, blank } = this.checker;
    return options ?? finding?.options ?? blank?.options();
  }

  #algorithm(): TemplateResult {
    const { checker } = this;
    this.#presets ??= new Map(
      DECLARED.presets
        .map(({ title, options }) => [title, readWords(options)] as const)
        .filter(([, options]) => hasRules(options)),
    );
    const title = checker.options ? methodOf(checker.options).title : UNKNOWN;
    const titles = new Set([UNKNOWN, ...this.#presets.keys(), title, OTHER]);
    const choose = (event: Event): void => {
      if (inputValue(event) === OTHER) this.#customize();
      else checker.say(this.#presets?.get(inputValue(event)));
    };
    return html`<span class="picker"><label for="algorithm">Algorithm</label> <select id="algorithm" class="algorithm" @change=${choose}>${options(titles.entries(), title)}</select></span>`;
  }

  #customize(): void {
    const { checker } = this;
    // The form starts from the algorithm that was found.
    if (!checker.said) checker.say(checker.finding?.fits?.[0]?.options ?? {});
    const form = new OptionsForm(
      {
        fields: () =>
          checker.options && methodOf(checker.options).fields.filter(({ name }) => !IDLE_OPTIONS.includes(name)),
        courses: DECLARED.courses,
        apply(change) {
          const wanted = { ...checker.said, ...change };
          if (checker.puzzle) requireRules(optionPairs(allOptions(checker.puzzle.handle, wanted)));
          checker.say(wanted);
        },
        refresh: () => checker.refresh(),
      },
      () => this.dialogs.close(),
    );
    this.dialogs.open("Your algorithm", () => form.render());
  }
}
