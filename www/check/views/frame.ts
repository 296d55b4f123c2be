// Lays out the page: the board, and beside it the form or what came of it.
import { html, nothing, type TemplateResult } from "lit";
import { Opener } from "../../player/open/opener.js";
import { movedNodes } from "../../player/picture/layout.js";
import { pictureOf } from "../../player/picture/picture.js";
import { titleOf } from "../../player/puzzle.js";
import { BoardCanvas } from "../../shell/canvas.js";
import { Dialogs } from "../../shell/dialog.js";
import { frame, type Input, stage, waiting } from "../../shell/frame.js";
import type { Intake } from "../../shell/intake.js";
import { offerKey, PLAYBACK_SHORTCUTS, press } from "../../shell/keys.js";
import { Announcer, fitNarration } from "../../shell/narration.js";
import type { Checker } from "../checker.js";
import { Form } from "./form.js";
import { ReplayView, wordsOf } from "./replay.js";
import { Toolbar } from "./toolbar.js";

export class CheckFrame {
  readonly #dialogs: Dialogs;
  readonly #opener: Opener;
  readonly #toolbar: Toolbar;
  readonly #form: Form;
  readonly #replay: ReplayView;
  readonly #canvas: BoardCanvas;
  readonly #announcer = new Announcer();
  #showedRun = false;

  constructor(private readonly checker: Checker) {
    this.#dialogs = new Dialogs(() => checker.refresh());
    this.#opener = new Opener(checker, this.#dialogs);
    this.#toolbar = new Toolbar(checker, this.#dialogs, this.#opener);
    this.#form = new Form(checker, () => this.#opener.open());
    this.#replay = new ReplayView(checker);
    this.#canvas = new BoardCanvas(() => checker.refresh());
  }

  render(): TemplateResult {
    const { checker } = this;
    const { puzzle, blank, finding } = checker;
    const board = html`<div class="board ${pictureOf(checker) === "graph" ? "wide" : ""}" role="img"
      aria-label=${puzzle ? `The board: ${titleOf(puzzle)}` : nothing}>${this.#canvas.element}</div>`;
    const content = html`${checker.family.isLoaded() ? this.#toolbar.render() : nothing}
      ${puzzle && blank ? stage(board, finding ? this.#replay.render(finding) : this.#form.render(puzzle), true) : waiting(checker)}
      ${this.#announcer.render(checker, finding && (() => wordsOf(finding)), "")}${this.#dialogs.render()}`;
    return frame(
      checker,
      `checker ${finding ? "" : "asking"}`,
      { keydown: this.#keydown, opener: this.#input },
      content,
    );
  }

  rendered(): void {
    const { run, blank, puzzle, settings, revision, racing, host } = this.checker;
    const [root, shown] = [host.shadowRoot, run ?? blank];
    this.#dialogs.rendered();
    if (!root || !puzzle || !shown) return;
    const view = { graph: settings.graph, moved: movedNodes(settings.layout, puzzle.info.names), bare: !run };
    this.#canvas.draw(shown, view, revision);
    if (run && !racing) fitNarration(root);
    this.#replay.follow(root);
    // The control that was pressed has gone with its view.
    if (Boolean(run) !== this.#showedRun && !root.activeElement) {
      host.focus({ preventScroll: true });
      scrollTo({ top: 0 });
    }
    this.#showedRun = Boolean(run);
  }

  readonly #keydown = (event: KeyboardEvent): void => {
    const { checker } = this;
    offerKey(event, (key) => {
      if (key === "?") this.#toolbar.showHelp();
      return key === "?" || (checker.run !== undefined && press(checker, PLAYBACK_SHORTCUTS, key));
    });
  };

  /** What is pasted or dropped is a log, except in the dialog that asks for a puzzle. */
  readonly #input: Input["opener"] = {
    paste: (event) => this.#intakeOf(event).paste(event),
    dragover: (event) => this.#intakeOf(event).dragover(event),
    drop: (event) => this.#intakeOf(event).drop(event),
  };

  #intakeOf({ target }: Event): Intake {
    return (target as Element).closest("dialog") ? this.#opener : this.#form;
  }
}
