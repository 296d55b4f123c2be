// Lays out the whole player.

import { html, noChange, nothing, type TemplateResult } from "lit";
import { isLoaded } from "../../engine/load.js";
import { methodOf } from "../../engine/method.js";
import { sharePlayer } from "../../share/player.js";
import { counters } from "../../shell/counters.js";
import { Dialogs } from "../../shell/dialog.js";
import { frame, markScrolling, stage, waiting } from "../../shell/frame.js";
import { Announcer, fitNarration } from "../../shell/narration.js";
import type { Content } from "../../shell/parts.js";
import { Timeline } from "../../shell/timeline.js";
import type { Options, RunHandle, Target, View } from "../../wasm/arcstep.js";
import { handleKey } from "../keys.js";
import { Opener } from "../open/opener.js";
import { Gestures } from "../picture/gestures.js";
import { Picture } from "../picture/picture.js";
import { pictureTools } from "../picture/tools.js";
import type { Player } from "../player.js";
import { Board } from "./board.js";
import { controls, heatSwitch } from "./controls.js";
import { counted } from "./counters.js";
import { legend } from "./legend.js";
import { narration, spoken } from "./narration.js";
import { Panels } from "./panels.js";
import { Toolbar } from "./toolbar.js";

/** Milliseconds between updates of the panels while steps go by too quickly to be read, and at top speed. */
const [PANEL_INTERVAL, FLAT_OUT_INTERVAL] = [200, 500];

export class PlayerFrame {
  readonly #dialogs: Dialogs;
  readonly #opener: Opener;
  readonly #toolbar: Toolbar;
  readonly #board: Board;
  readonly #picture: Picture;
  readonly #panels: Panels;
  readonly #timeline: Timeline;
  readonly #announcer = new Announcer();
  #panelsAt = 0;
  #boardRests = false;
  #panelsOf: RunHandle | undefined;
  #followed = "";
  #fitted = "";

  constructor(private readonly player: Player) {
    this.#dialogs = new Dialogs(() => player.refresh());
    this.#opener = new Opener(player, this.#dialogs);
    this.#toolbar = new Toolbar(player, this.#dialogs, this.#opener);
    this.#board = new Board(player, () => this.view, this.#picked);
    this.#picture = new Picture(player, this.#board.canvas, () => this.view);
    new Gestures(this.#picture);
    this.#panels = new Panels(player);
    // A drag stops at prunings too, so that the board follows it.
    this.#timeline = new Timeline(player, (to) =>
      player.transport.scrub(to, player.detail === "search" || player.detail === "auto" ? "prune" : player.detail),
    );
  }

  /** How the board is drawn, apart from its size. */
  get view(): View {
    const { stepSize, settings, selection, mode, puzzle, flatOut, racing } = this.player;
    // Ten thousand dots take longer to paint than a frame lasts, and at top speed nobody can read them.
    const bare = flatOut && (puzzle?.info.board?.symbols.length ?? 0) > 16;
    return {
      step: stepSize,
      heat: settings.heat,
      bare,
      hurried: racing,
      ...selection,
      ...this.#picture.view,
      ...mode?.view,
    };
  }

  render(): TemplateResult {
    const { player } = this;
    const { run, options } = player;
    this.#picture.update();
    const content = html`
      ${isLoaded() && player.shows("toolbar") ? this.#toolbar.render(run && player.allows("share") ? this.#share : undefined) : nothing}
      ${run && options ? this.#running(run, options) : waiting(player)}
      ${this.#announcer.render(player, spoken(player), player.notice)}${this.#dialogs.render()}`;
    return frame(player, "player", { keydown: this.#keydown, opener: this.#opener }, content);
  }

  /** Does what needs the rendered page. */
  rendered(): void {
    const { run, revision, racing, host, mode } = this.player;
    const root = host.shadowRoot;
    this.#dialogs.rendered();
    if (!this.#boardRests) this.#board.draw();
    if (!root) return;
    if (mode) markScrolling(root);
    const { width, height } = this.#board.canvas.size;
    const room = [revision, width, height, root.querySelector(".words")?.textContent].join();
    if (!racing && room !== this.#fitted) fitNarration(root);
    this.#fitted = racing ? "" : room;
    // Panels follow the run, but leave the student's own scrolling alone while it stands still.
    const moment = [revision, racing ? this.#panelsAt : run?.position, this.#panels.tabs.shown, width, height].join();
    if (moment !== this.#followed) this.#panels.follow(root);
    this.#followed = moment;
  }

  #running(run: RunHandle, options: Options): TemplateResult {
    const { player } = this;
    const { mode } = player;
    // At top speed the board and the rest together take longer than a frame, so they take turns.
    this.#boardRests = player.flatOut && !this.#boardRests;
    const age = performance.now() - this.#panelsAt;
    const stale = player.flatOut ? this.#boardRests && age > FLAT_OUT_INTERVAL : age > PANEL_INTERVAL;
    const due = !player.racing || run !== this.#panelsOf || stale;
    if (due) [this.#panelsAt, this.#panelsOf] = [performance.now(), run];
    const board = html`<div class="board ${this.#picture.isGraph ? "wide" : ""}">${this.#board.canvas.element}${pictureTools(this.#picture)}</div>`;
    const beside = mode !== undefined || player.shows("narration") || this.#panels.any(run, options);
    // Without the toolbar, the legend is not one click away.
    const signs = !mode && player.shows("legend") && (player.pins("legend") || !player.shows("toolbar"));
    return html`${stage(board, mode ? mode.panel(run) : this.#side(run, options, due), beside)}${mode?.footer?.(run)}
      ${signs ? html`<div class="signs">${legend(options, player)}${player.shows("toolbar") ? nothing : heatSwitch(player)}</div>` : nothing}`;
  }

  /** Unless they are `due`, the panels stay as they were. */
  #side(run: RunHandle, options: Options, due: boolean): Content {
    const { player } = this;
    const { level, searches } = methodOf(options);
    return html`${player.shows("narration") ? narration(player, run) : nothing}
      ${player.shows("controls") ? controls(player, run) : nothing}
      ${player.shows("timeline") ? this.#timeline.render(run, due, { level, ticks: searches ? "backtracks" : undefined }) : nothing}
      ${due ? this.#panels.render(run, options) : noChange}
      ${player.pins("counters") ? counters(counted(run.stats(), options)) : nothing}`;
  }

  readonly #share = (): void =>
    sharePlayer(this.player, this.#dialogs, () => ({ view: this.view, colors: this.#board.canvas.colors }));

  readonly #picked = async (target: Target, byKey: boolean): Promise<void> => {
    const { player } = this;
    const { variable, slot } = target;
    if (player.mode) return player.mode.pick ? player.mode.pick(target, byKey) : player.select({ focus: variable });
    if (target.head !== undefined) return this.#picture.revise(variable, target.head);
    const again =
      !byKey && variable === player.selection.focus && (slot === undefined || slot === player.selection.why);
    // In a cell that has its value, the pointer is on that value and not on one that is gone.
    const open = player.run?.why(variable, slot)?.candidates.some(({ available }) => available);
    player.select(
      again
        ? { focus: undefined, why: undefined }
        : { focus: variable, why: open && player.shows("why") ? slot : undefined },
    );
    if (again || !player.shows("why")) return;
    this.#panels.tabs.borrow("why");
    await player.host.updateComplete;
    if (byKey) player.host.shadowRoot?.querySelector<HTMLElement>("#panel button")?.focus();
  };

  readonly #keydown = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    if (!target.closest("dialog")) this.player.mode?.key?.(event);
    if (event.key === "?" && !target.closest("dialog, input, textarea")) {
      this.#toolbar.showHelp();
      event.preventDefault();
    } else if (event.key === "Escape" && target.closest(".explained")) {
      this.player.host.focus({ preventScroll: true });
    }
    handleKey(this.player, event);
  };
}
