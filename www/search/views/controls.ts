// The buttons and the keys that move the run.
import { html, nothing, type TemplateResult } from "lit";
import { detailControl, playbackButtons, speedControl } from "../../shell/controls.js";
import { PLAYBACK_SHORTCUTS, type Shortcut, shift } from "../../shell/keys.js";
import { menu } from "../../shell/menu.js";
import type { RunHandle, StepSize } from "../../wasm/search/arcstep.js";
import type { Search } from "../search.js";
import { STEP_SIZES } from "../settings.js";

const STEP_MEANINGS: Record<StepSize, string> = {
  expand: "a path is taken, and all its successors are made; by deepening, each path",
  take: "also each path as it is taken, dropped or cut off",
  successor: "also each successor",
};

export const SHORTCUTS: readonly Shortcut<Search>[] = [
  ...PLAYBACK_SHORTCUTS,
  {
    keys: ["[", "]"],
    shown: "[, ]",
    does: "Coarser, finer steps",
    lock: "step-size",
    act: (it, key) => it.set({ "step-size": shift(STEP_SIZES, STEP_SIZES.indexOf(it.stepSize), key === "]" ? 1 : -1) }),
  },
];

export function controls(search: Search, run: RunHandle): TemplateResult {
  return html`<div class="controls">
    ${search.allows("playback") ? playbackButtons(search, run.position > 0, run.status === "running") : nothing}
    <div class="pace">
      ${search.allows("step-size") ? detailControl(search, STEP_MEANINGS, search.stepSize) : nothing}
      ${search.allows("speed") ? menu("gauge", "Speed", html`<div>${speedControl(search)}</div>`) : nothing}
    </div>
  </div>`;
}
