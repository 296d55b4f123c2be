// An exercise beside the board: its open question, or its summary.
import { html } from "lit";
import type { Content } from "../../shell/parts.js";
import { quizPanel } from "../../shell/practice/views.js";
import type { RunHandle } from "../../wasm/arcstep.js";
import type { Exercise } from "../mode.js";
import { Practice } from "./practice.js";
import { questionPanel } from "./question.js";
import { NO_QUESTIONS } from "./skills.js";
import { summary } from "./summary.js";

export class PracticeMode extends Practice implements Exercise {
  panel(run: RunHandle): Content {
    return quizPanel(this.player, () => {
      const attempt = this.prepare(run);
      return attempt ? questionPanel(this, attempt) : this.length ? summary(this) : html`<p>${NO_QUESTIONS}</p>`;
    });
  }
}
