// An exercise beside the board: its open question with the feedback, or its summary.
import { html, nothing, type TemplateResult } from "lit";
import { type Content, icon } from "../parts.js";
import type { State } from "../state.js";
import type { Attempt, Outcome } from "./attempt.js";
import { type Answered, resultOf } from "./result.js";

/** What the views ask of a quiz. */
interface Shown {
  readonly state: State;
  readonly attempts: Answered[];
  readonly length: number;
  readonly notice: string;
  act(action: "hint" | "reveal"): void;
  advance(): void;
  startOver(): void;
}

const HEADINGS = { hint: "Hint.", right: "Right.", wrong: "Not quite.", answer: "The answer." };

export function facts(all: string[]): Content {
  return all.length ? html`<ul class="facts">${all.map((fact) => html`<li>${fact}</li>`)}</ul>` : nothing;
}

/** A sign for each question. It repeats what the words beside it say. */
function outcomes(all: (Outcome | undefined)[]): TemplateResult {
  const sign = (outcome: Outcome | undefined): TemplateResult =>
    html`<i class=${outcome ?? ""}>${outcome ? icon(outcome === "wrong" ? "close" : "check") : nothing}</i>`;
  return html`<span class="outcomes" aria-hidden="true">${all.map(sign)}</span>`;
}

/** The questions start where `position` says, which may take a while to reach. */
export function quizPanel({ clock }: State, content: () => Content): TemplateResult {
  if (clock.job?.kind === "play") clock.stop();
  return clock.job ? html`<p class="small">Loading…</p>` : html`<div class="practice">${content()}</div>`;
}

/** `aside` stands at the end of the row of buttons. */
export function questionView(
  quiz: Shown,
  attempt: Pick<Attempt, "asked" | "feedback" | "outcome" | "open" | "index" | "hinted">,
  { title, choices, aside = nothing }: { title: string; choices: Content; aside?: Content },
): TemplateResult {
  const { asked, feedback, outcome, open, index } = attempt;
  const { length, notice } = quiz;
  const onward = length === 1 ? "Start over" : index + 1 < length ? "Next" : "Summary";
  const help = attempt.hinted ? "reveal" : "hint";
  return html`<div class="progress small">
      <span>${length > 1 ? `${index + 1} of ${length} · ` : nothing}${title}</span>
      ${length > 1 ? outcomes(Array.from({ length }, (_, index) => quiz.attempts[index]?.outcome)) : nothing}
    </div>
    <p class="prompt" tabindex="-1">${asked.text}</p>
    ${facts(asked.facts)}${choices}
    <div class="row">
      <button type="button" class="primary" @click=${() => quiz.advance()}>${outcome ? onward : open ? "Check" : "Show answer"}</button>
      <button type="button" aria-disabled=${!open} @click=${() => open && quiz.act(help)}>${help === "hint" || !open ? "Hint" : "Show answer"}</button>
      ${aside}
    </div>
    <div class="feedback" role="status">
      ${notice ? html`<p>${notice}</p>` : nothing}
      ${
        feedback
          ? html`<div class="verdict" data-kind=${feedback.kind}>
            <p><b>${feedback.kind === "right" ? icon("check") : feedback.kind === "wrong" ? icon("close") : nothing} ${HEADINGS[feedback.kind]}</b>
              ${feedback.text} ${feedback.kind === "wrong" && open ? "Try once more." : nothing}</p>
            ${feedback.lesson ? html`<p><b>A common mistake.</b> ${feedback.lesson}</p>` : nothing}${facts(feedback.facts)}
          </div>`
          : nothing
      }
    </div>`;
}

/** `titles` are those of the skills, and `another` is the label and the work of the button that goes on. */
export function summaryView(
  quiz: Shown,
  titles: Record<string, string>,
  [label, another]: [string, () => void],
  aside: Content = nothing,
): TemplateResult {
  const { state, attempts } = quiz;
  const { right, helped, total, skills } = resultOf(attempts, state);
  const lessons = new Set(attempts.flatMap(({ mistakes }) => [...mistakes.values()]));
  const row = ([skill, title]: [string, string]): Content => {
    const tally = skills[skill];
    if (!tally) return nothing;
    return html`<tr><th scope="row">${title}</th>${[tally.right, tally.helped, tally.wrong].map((count) => html`<td class=${count ? "" : "small"}>${count}</td>`)}</tr>`;
  };
  return html`<p class="prompt" tabindex="-1">${right} of ${total} right at the first try${helped ? `, and ${helped} more with help` : ""}.</p>
    <table>
      <tr>${["Skill", "Right", "With help", "Wrong"].map((heading) => html`<th scope="col" class="small">${heading}</th>`)}</tr>
      ${Object.entries(titles).map(row)}
    </table>
    ${[...lessons].map((lesson) => html`<p class="verdict" data-kind="wrong">${lesson}</p>`)}
    <div class="row">
      ${state.allows("mode") ? html`<button type="button" class="primary" @click=${another}>${label}</button>` : nothing}
      <button type="button" @click=${() => quiz.startOver()}>Start over</button>
      ${aside}
    </div>`;
}
