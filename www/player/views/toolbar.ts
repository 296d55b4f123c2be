// The row above the board: what is being solved, and how.

import { html, nothing, type TemplateResult } from "lit";
import { openChecker } from "../../check/handover.js";
import { methodOf } from "../../engine/method.js";
import { OPTION_NAMES } from "../../engine/options.js";
import { moreMenu, shareControls } from "../../shell/controls.js";
import type { Dialogs } from "../../shell/dialog.js";
import { menuItem } from "../../shell/menu.js";
import { type Content, inputValue, options } from "../../shell/parts.js";
import { keeps } from "../../shell/session.js";
import type { Opener } from "../open/opener.js";
import type { Player } from "../player.js";
import { practiceSwitch, worksheetAddress } from "../practice/summary.js";
import { PRESETS } from "../presets.js";
import { heatSwitch } from "./controls.js";
import { customize } from "./customize.js";
import { BoardEditor } from "./editor.js";
import { help } from "./help.js";
import { ModelEditor, STARTER } from "./model-editor.js";
import { PuzzlePicker } from "./puzzles.js";

const CUSTOMIZE = "Customize…";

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

  /** `share` opens that dialog, if there is to be one. */
  render(share: (() => void) | undefined): TemplateResult {
    const { player } = this;
    const [shareButton, shareItem] = shareControls(share);
    const [opens, editing] = [player.allows("puzzle"), player.mode?.name === "edit"];
    const worksheet = player.run && worksheetAddress(player);
    const items: Content[] = [
      this.#puzzles.note(),
      opens ? menuItem("Paste or open a puzzle", () => this.opener.open()) : nothing,
      opens && player.run
        ? menuItem(editing ? "Stop editing" : "Edit the puzzle", () =>
            editing ? player.enter(undefined) : this.#edit(),
          )
        : nothing,
      player.allows("algorithm") && player.run ? menuItem("Customize the algorithm", this.#customize) : nothing,
      worksheet ? menuItem("Make a worksheet", () => open(worksheet, "_blank", "noopener")) : nothing,
      player.host.hasAttribute("data-app")
        ? menuItem("Compare algorithms", () => location.assign("compare.html"))
        : nothing,
      keeps(player.host) ? menuItem("Check my work", () => openChecker(player.host)) : nothing,
      shareItem,
    ];
    const view = player.shows("legend") ? heatSwitch(player) : nothing;
    return html`<div class="toolbar">
      ${this.#puzzles.render()}${this.#algorithm()}
      <div class="actions">${practiceSwitch(player)}${shareButton}${moreMenu(player, items, view, () => this.showHelp())}</div>
    </div>`;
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
    const title = player.run && player.options ? methodOf(player.options).title : "Choose…";
    if (!player.allows("algorithm")) return html`<span class="picker"><span>Algorithm</span> <b>${title}</b></span>`;
    const titles = new Set([...PRESETS.map((preset) => preset.title), title, ...(player.run ? [CUSTOMIZE] : [])]);
    const choose = (event: Event): void => {
      const preset = PRESETS.find(({ title }) => title === inputValue(event));
      if (inputValue(event) === CUSTOMIZE) this.#customize();
      if (!preset) return;
      // At `search`, AC-3 alone would be a single step.
      if (player.settings.stepSize === "search") player.set({ "step-size": undefined });
      player.restartWith({ ...Object.fromEntries(OPTION_NAMES.map((name) => [name, undefined])), ...preset.options });
    };
    return html`<span class="picker"><label for="algorithm">Algorithm</label> <select id="algorithm" class="algorithm" @change=${choose}>${options(titles.entries(), title)}</select></span>`;
  }

  readonly #customize = (): void => {
    const form = customize(this.player, () => this.dialogs.close());
    this.dialogs.open("Customize the algorithm", () => form.render());
  };
}
