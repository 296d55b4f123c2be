// The selected variable: its domain, why each missing value is gone, and the student's own choice of a value.
import { html, nothing, type TemplateResult } from "lit";
import { momentLink } from "../../shell/history.js";
import type { Content } from "../../shell/parts.js";
import type { Aside, Candidate, Link, RunHandle } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";

export function why(player: Player, run: RunHandle): TemplateResult {
  const { focus, why: asked } = player.selection;
  const answer = focus === undefined ? undefined : run.why(focus, asked);
  const steers = player.allows("choices") && player.method?.steerable;
  if (focus === undefined || !answer) {
    return html`<p class="small">Select a ${player.puzzle?.info.noun} on the board to see why each missing value is gone${steers ? ", or to assign it yourself" : ""}.</p>`;
  }
  const name = player.puzzle?.info.names[focus];
  const explained = asked !== undefined && asked === answer.slot;

  const candidate = ({ label, gone }: Candidate, slot: number): TemplateResult =>
    gone
      ? html`<button type="button" class="chip gone" aria-pressed=${explained && slot === asked} aria-label="Why is ${label} gone from ${name}?"
          @click=${() => player.select({ why: slot === asked ? undefined : slot })}>${label}</button>`
      : html`<span class="chip kept">${label}</span>`;
  const assign = ({ label, available }: Candidate, slot: number): Content => {
    const choose = (): void => {
      player.transport.steer((run) => run.chooseValue(focus, slot));
      player.host.focus({ preventScroll: true });
    };
    return available
      ? html`<button type="button" class="chip" aria-label="Try ${name} = ${label} next" @click=${choose}>${label}</button>`
      : nothing;
  };
  const aside = ({ variable, slot, label }: Aside): TemplateResult =>
    html` <button type="button" class="chip gone" aria-label="Why is ${label} gone from ${player.puzzle?.info.names[variable]}?"
      @click=${() => player.select({ focus: variable, why: slot })}>${label}</button>`;
  const link = ({ text, position, asides }: Link): TemplateResult =>
    html`<li>${text} ${momentLink(player, position)} ${asides.length ? html`<span class="small">Already gone:</span>${asides.map(aside)}` : nothing}</li>`;

  const open = steers && run.status === "running" && answer.candidates.some(({ available }) => available);
  return html`<p class="summary"><b>${answer.summary}</b></p>
    <div class="summary">
      <span class="values">${answer.candidates.map(candidate)}</span>
      ${open ? html`<span class="values aside"><span class="small">Try next:</span>${answer.candidates.map(assign)}</span>` : nothing}
    </div>
    ${
      explained
        ? html`<ol class="chain">${answer.chain.map(link)}</ol><p class="small">${answer.basis}</p>`
        : html`<p class="small">${answer.slot === undefined ? answer.basis : "Pick a struck value to see why it is gone."}</p>`
    }`;
}
