// The buttons under the board.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { playbackButtons, speedControl } from "../../shell/controls.js";
import { iconButton, inputValue, options } from "../../shell/parts.js";
import type { RunHandle, StepSize } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { STEP_SIZES } from "../settings.js";
import type { Landmark } from "../transport.js";

export const STEP_MEANINGS: Record<StepSize, string> = {
  search: "each selection, assignment and backtrack",
  prune: "also each value that is removed or rejected",
  arc: "also each arc that is revised or queued",
  check: "also each pair of values that is tested",
};

export function heatSwitch(player: Player): TemplateResult {
  const { heat } = player.settings;
  return html`<label title="The fewer values are left, the stronger the amber"><input type="checkbox" .checked=${live(heat)}
    @change=${() => player.set({ heat: heat ? undefined : "" })}>heat map</label>`;
}

export class Controls {
  #landmark: Landmark = "backtrack";

  constructor(private readonly player: Player) {}

  render(run: RunHandle): TemplateResult {
    const { player } = this;
    return html`<div class="controls">
      ${player.allows("playback") ? playbackButtons(player, run.position > 0, run.status === "running") : nothing}
      <div class="pace">
      ${player.allows("step-size") ? this.#stepSize() : nothing}
      ${player.allows("speed") ? speedControl(player) : nothing}
      ${player.allows("seek") && player.shows("timeline") ? this.#skip() : nothing}
      </div>
    </div>`;
  }

  #stepSize(): TemplateResult {
    const { player } = this;
    return html`<span class="explained">
      <label>Step by <select aria-describedby="step-meaning" @change=${(event: Event) => player.set({ "step-size": inputValue(event) })}
        >${options(
          STEP_SIZES.map((size) => [size, size]),
          player.stepSize,
        )}</select></label>
      <span class="tip" id="step-meaning" role="tooltip">${STEP_SIZES.map((size) => html`<b>${size}</b>: ${STEP_MEANINGS[size]}.<br>`)}</span>
    </span>`;
  }

  #skip(): TemplateResult {
    const { transport, puzzle, selection } = this.player;
    const subject = puzzle?.info.names[selection.focus ?? -1] ?? `a ${puzzle?.info.noun}`;
    const names = { pruning: "pruning", guess: "guess", backtrack: "backtrack", change: `change to ${subject}` };
    const first = { backtracking: "", ac3: "pruning", "min-conflicts": "change" }[
      this.player.options?.algorithm ?? "backtracking"
    ];
    const entries = Object.entries(names).filter(([landmark]) => !first || landmark === first || landmark === "change");
    const [landmark, name] = (entries.find(([landmark]) => landmark === this.#landmark) ?? entries[0]) as [
      Landmark,
      string,
    ];
    const choose = (event: Event): void => {
      this.#landmark = inputValue(event) as Landmark;
      this.player.refresh();
    };
    return html`<span class="skip">
      <label>Skip to <select @change=${choose}>${options(entries, landmark)}</select></label>
      ${iconButton("back", `Previous ${name}`, () => transport.skip(landmark, false))}
      ${iconButton("step", `Next ${name}`, () => transport.skip(landmark, true))}
    </span>`;
  }
}
