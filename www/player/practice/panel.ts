// An exercise beside the board: its open question, or its summary.
import { html } from "lit";
import type { Content } from "../../shell/parts.js";
import type { RunHandle } from "../../wasm/arcstep.js";
import type { Exercise } from "../mode.js";
import { Practice } from "./practice.js";
import { questionPanel } from "./question.js";
import { NO_QUESTIONS } from "./skills.js";
import { summary } from "./summary.js";

export class PracticeMode extends Practice implements Exercise {
  panel(run: RunHandle): Content {
    const { clock } = this.player;
    if (clock.job?.kind === "play") clock.stop();
    // The questions start where `position` says, which may take a while to reach.
    if (clock.job) return html`<p class="small">Loading…</p>`;
    const attempt = this.prepare(run);
    const content = attempt ? questionPanel(this, attempt) : this.length ? summary(this) : html`<p>${NO_QUESTIONS}</p>`;
    return html`<div class="practice">${content}</div>`;
  }
}
