// The whole run along a line: its depth, its backtracks, and a handle to drag.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { inputValue, number } from "./parts.js";
import type { State } from "./state.js";

interface Profile {
  stride: number;
  levels: number[];
  backtracks: number[];
}

interface Profiled {
  readonly position: number;
  extent(): [number, boolean];
  profile(): Profile;
}

/** What the outline's height stands for, and the ticks under it, if the run has any. */
interface Key {
  level: string;
  ticks?: string | undefined;
  /** Where the run stands, if that is not told in events. */
  place?: string;
}

/** The outline of the levels up to `length`, in a box of 1000 by 100. */
export function levelsPath({ levels, stride }: Profile, length: number): { path: string; highest: number } {
  const shown = levels.slice(0, Math.floor(length / stride) + 1);
  const highest = Math.max(1, ...shown);
  const x = (index: number): string => ((index * stride * 1000) / Math.max(length, 1)).toFixed(1);
  const steps = shown.map((level, index) => `H${x(index)}V${(100 - (level * 100) / highest).toFixed(1)}`);
  return { path: `M0 100${steps.join("")}H1000`, highest };
}

function backtracksPath({ backtracks, stride }: Profile, length: number): string {
  const tick = (total: number, index: number): string =>
    total > (backtracks[index - 1] ?? 0) ? `M${((index * stride * 1000) / length).toFixed(1)} 106v20` : "";
  return backtracks.map(tick).join("");
}

export class Timeline {
  /** While it is dragged, the handle stays under the pointer, though the run stops only at steps. */
  #held: number | undefined;
  #drawn = { key: "", levels: "", backtracks: "" };

  constructor(
    private readonly player: State,
    private readonly scrub: (position: number) => void,
  ) {}

  /** Unless it is `due`, the outline stays as it was. */
  render(run: Profiled, due: boolean, { level, ticks, place }: Key): TemplateResult {
    const { player } = this;
    const [length, ends] = run.extent();
    const key = `${player.revision} ${length}`;
    if (due && key !== this.#drawn.key) {
      const profile = run.profile();
      this.#drawn = {
        key,
        levels: `${levelsPath(profile, length).path}V100z`,
        backtracks: backtracksPath(profile, length),
      };
    }
    const leads = !ends && run.position === length;
    const where = place ?? `event ${number(run.position)}${leads ? "" : ` of ${number(length)}${ends ? "" : "+"}`}`;
    return html`<div class="timeline">
      <div class="track">
        <svg viewBox="0 0 1000 128" preserveAspectRatio="none" aria-hidden="true">
          <path class="levels" d=${this.#drawn.levels}/><path class="ticks" d=${this.#drawn.backtracks}/>
        </svg>
        <input class="scrubber" type="range" aria-label="Timeline" aria-valuetext=${where} min="0" max=${length}
          .value=${live(String(this.#held ?? run.position))} ?disabled=${!player.allows("seek")}
          @input=${this.#drag} @change=${this.#release} @pointerup=${this.#release} @pointercancel=${this.#release} @blur=${this.#release}>
      </div>
      <div class="where" aria-hidden="true">
        <span><i class="key-levels"></i>${level}${ticks ? html`<i class="key-ticks"></i>${ticks}` : ""}</span>
        <span>${where}</span>
      </div>
    </div>`;
  }

  readonly #drag = (event: Event): void => {
    this.#held = Number(inputValue(event));
    this.scrub(this.#held);
  };

  readonly #release = (): void => {
    this.#held = undefined;
    this.player.refresh();
  };
}
