// The buttons that move the run.
import { html, nothing, type TemplateResult } from "lit";
import { checkbox, detailControl, playbackButtons, speedControl } from "../../shell/controls.js";
import { menu } from "../../shell/menu.js";
import { type Content, iconButton } from "../../shell/parts.js";
import type { RunHandle } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { type Detail, USUAL_SPEED } from "../settings.js";
import type { Landmark } from "../transport.js";

const STEP_MEANINGS: Record<Detail, string> = {
  auto: "slowly where an idea is new, and quickly after that",
  search: "each selection, assignment and backtrack",
  prune: "also each value that is removed or rejected",
  arc: "also each arc that is revised or queued",
  check: "also each pair of values that is tested",
};

export function heatSwitch(player: Player): TemplateResult {
  const { heat } = player.settings;
  return checkbox("Heat map", heat, () => player.set({ heat: heat ? undefined : "" }));
}

export function controls(player: Player, run: RunHandle): TemplateResult {
  return html`<div class="controls">
    ${player.allows("playback") ? playbackButtons(player, run.position > 0, run.status === "running") : nothing}
    <div class="pace">${player.allows("step-size") ? detailControl(player, STEP_MEANINGS, player.detail) : nothing}${speedAndSkipping(player)}</div>
  </div>`;
}

function speedAndSkipping(player: Player): Content {
  const [speeds, skips] = [player.allows("speed"), player.allows("seek") && player.shows("timeline")];
  if (!speeds && !skips) return nothing;
  const label = speeds && skips ? "Speed and skipping" : speeds ? "Speed" : "Skipping";
  return menu("gauge", label, [
    speeds ? html`<div>${speedControl(player, player.detail === "auto" ? USUAL_SPEED : undefined)}</div>` : nothing,
    skips ? skipping(player) : nothing,
  ]);
}

function skipping({ transport, puzzle, selection, method }: Player): TemplateResult {
  const subject = puzzle?.info.names[selection.focus ?? -1] ?? `a ${puzzle?.info.noun}`;
  const landmarks: Landmark[] = method?.repairs
    ? []
    : method?.searches
      ? ["pruning", "guess", "backtrack"]
      : ["pruning"];
  const row = (landmark: Landmark): TemplateResult => {
    const name = landmark === "change" ? `change to ${subject}` : landmark;
    return html`<div class="item skip"><span>${name}</span>
      ${iconButton("back", `Previous ${name}`, () => transport.skip(landmark, false))}
      ${iconButton("step", `Next ${name}`, () => transport.skip(landmark, true))}</div>`;
  };
  return html`<div><p class="item small">Skip to the previous or next</p>${landmarks.map(row)}${row("change")}</div>`;
}
