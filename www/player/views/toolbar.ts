// The row above the board: what is being solved, and how.

import { html, nothing, type TemplateResult } from "lit";
import { OPTION_NAMES } from "../../engine/options.js";
import { displayButtons } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { type Content, inputValue, options } from "../../shell/parts.js";
import type { Opener } from "../open/opener.js";
import type { Player } from "../player.js";
import { algorithmTitle, PRESETS } from "../presets.js";
import { Customize } from "./customize.js";
import { BoardEditor } from "./editor.js";
import { help } from "./help.js";
import { ModelEditor, STARTER } from "./model-editor.js";
import { PuzzlePicker } from "./puzzles.js";

export class Toolbar {
  readonly #puzzles: PuzzlePicker;

  constructor(
    private readonly player: Player,
    private readonly dialogs: Dialogs,
    private readonly opener: Opener,
  ) {
    this.#puzzles = new PuzzlePicker(player, () => {
      player.enter(undefined);
      player.restartWith({ puzzle: STARTER });
      this.#edit();
    });
  }

  showHelp(): void {
    this.dialogs.open("Legend and keys", () => help(this.player));
  }

  /** `actions` are further buttons. */
  render(actions: Content[]): TemplateResult {
    const { player } = this;
    return html`<div class="toolbar">
      <div class="group">${this.#puzzles.render()}${player.allows("puzzle") ? this.#puzzleActions() : nothing}</div>
      <div class="group">
        ${this.#algorithm()}
        ${player.allows("algorithm") && player.run ? html`<button type="button" @click=${this.#customize}>Customize</button>` : nothing}
      </div>
      <div class="actions">
        ${actions}
        ${displayButtons(player, () => this.showHelp())}
      </div>
    </div>`;
  }

  #puzzleActions(): TemplateResult {
    const { player } = this;
    const editing = player.mode?.name === "edit";
    return html`<button type="button" @click=${() => this.opener.open()}>Paste<span class="wide-only"> or open</span></button>
      ${player.run ? html`<button type="button" aria-pressed=${editing} @click=${() => (editing ? player.enter(undefined) : this.#edit())}>Edit</button>` : nothing}`;
  }

  async #edit(): Promise<void> {
    const { player } = this;
    const board = player.puzzle?.info.board;
    player.enter(board ? new BoardEditor(player) : new ModelEditor(player));
    await player.host.updateComplete;
    player.host.shadowRoot
      ?.querySelector<HTMLElement>(board ? ".grid" : ".source textarea")
      ?.focus({ preventScroll: true });
  }

  #algorithm(): TemplateResult {
    const { player } = this;
    const title = player.run && player.options ? algorithmTitle(player.options) : "Choose…";
    if (!player.allows("algorithm")) return html`<span class="picker"><span>Algorithm</span> <b>${title}</b></span>`;
    const titles = new Set([...PRESETS.map((preset) => preset.title), title]);
    const choose = (event: Event): void => {
      const preset = PRESETS.find(({ title }) => title === inputValue(event));
      if (!preset) return;
      // At `search`, AC-3 alone would be a single step.
      if (player.settings.stepSize === "search") player.set({ "step-size": undefined });
      player.restartWith({ ...Object.fromEntries(OPTION_NAMES.map((name) => [name, undefined])), ...preset.options });
    };
    return html`<span class="picker"><label for="algorithm">Algorithm</label> <select id="algorithm" class="algorithm" @change=${choose}>${options(titles.entries(), title)}</select></span>`;
  }

  readonly #customize = (): void => {
    const form = new Customize(this.player, () => this.dialogs.close());
    this.dialogs.open("Customize the algorithm", () => form.render());
  };
}
