// The student's run, to step through like ours.
import { html, nothing, type TemplateResult } from "lit";
import { methodOf } from "../../engine/method.js";
import { playbackButtons, speedControl } from "../../shell/controls.js";
import { menu } from "../../shell/menu.js";
import { narrationBox, offer } from "../../shell/narration.js";
import { number, reveal } from "../../shell/parts.js";
import { Timeline } from "../../shell/timeline.js";
import type { LogLine } from "../../wasm/arcstep.js";
import type { Checker } from "../checker.js";
import type { Finding } from "../inquiry.js";
import { notationPickers, skippedLines } from "./reading.js";
import { verdictPanel } from "./verdict.js";

/** So many steps are listed on each side of the present one. */
const REACH = 30;
const SIGNS = { running: undefined, right: "check", wrong: "close" } as const;

export function wordsOf({ run, fits, title }: Finding): { text: string; detail: string } {
  const [text, detail] = run.narration();
  if (!fits || run.status === "running") return { text, detail };
  // A mistake can turn one algorithm into another, so a verdict under a guessed one must say so.
  const under = run.status === "right" ? `It was checked as ${title}.` : "No algorithm gets farther.";
  return { text, detail: `${detail} ${under} If you meant another, choose it above.`.trim() };
}

export class ReplayView {
  readonly #timeline: Timeline;
  #followed = "";

  constructor(private readonly checker: Checker) {
    this.#timeline = new Timeline(checker, (to) => checker.transport.seek(to));
  }

  render(finding: Finding): TemplateResult {
    const { checker } = this;
    const { run, verdict, options } = finding;
    const { status, position } = run;
    const toEnd = verdict.line === undefined ? "Go to the end" : `Go to the first wrong line, ${number(verdict.line)}`;
    const offers = status === "running" ? [offer(checker, toEnd, () => checker.transport.finish())] : [];
    const { steps } = verdict.reading;
    const key = {
      ...(methodOf(options).searches ? { level: "depth", ticks: "backtracks" } : { level: "values left" }),
      place: `step ${number(Math.min(position, steps))} of ${number(steps)}`,
    };
    return html`${narrationBox({ ...wordsOf(finding), status, sign: SIGNS[status], offers })}
      <div class="controls">
        ${playbackButtons(checker, position > 0, status === "running")}
        <div class="pace">
          <button type="button" @click=${() => checker.edit()}>Change the log</button>
          ${menu("gauge", "Speed", html`<div>${speedControl(checker)}</div>`)}
        </div>
      </div>
      ${this.#timeline.render(run, true, key)}
      <div class="findings">
        <div class="judgment" tabindex="0" role="group" aria-label="Verdict">${verdictPanel(checker, finding)}</div>
        <ol class="lines steps" tabindex="0" aria-label="Your log">${run.lines(REACH).map((entry) => this.#line(finding, entry))}</ol>
      </div>
      <div class="read">${checker.puzzle && notationPickers(checker, checker.puzzle, verdict.reading)}${skippedLines(verdict.reading)}</div>`;
  }

  /** Keeps the present line in view, but leaves the student's own scrolling alone while the run stands still. */
  follow(root: ShadowRoot): void {
    const { run, revision } = this.checker;
    const list = root.querySelector(".steps");
    const moment = [revision, run?.position, list?.clientHeight].join();
    if (list && moment !== this.#followed)
      reveal(list, list.querySelector("[aria-current]") ?? list.firstElementChild, list.clientHeight / 3);
    this.#followed = moment;
  }

  #line({ run, verdict }: Finding, [position, { line, text }]: [number, LogLine]): TemplateResult {
    const wrong = verdict.line ?? Number.POSITIVE_INFINITY;
    const current = position === Math.min(run.position, verdict.reading.steps);
    const standing = line < wrong ? "right" : line === wrong ? "wrong" : "unchecked";
    // The buttons and the arrow keys do the same for a keyboard.
    return html`<li class=${standing} aria-current=${current ? "step" : nothing} @click=${() => this.checker.transport.seek(position)}
      ><span>${number(line)}</span><code>${text}</code></li>`;
  }
}
