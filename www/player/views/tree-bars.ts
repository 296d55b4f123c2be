// The whole search: time runs to the right, and each guess hangs under the one that it follows from.
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Bar, Fate, Overview, RunHandle } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";

/** In ems: the height of a row that can hold a label, the most that one takes, and the width of a character. */
const [LABELLED, TALLEST, CHARACTER] = [1.3, 2.1, 0.53];
/** In pixels. The current path stays in sight, however little work lies below it. */
const PATH_WIDTH = 5;
/** From back to front. */
const FATES: Fate[] = ["dead", "solution", "path", "skipped"];

interface Room {
  width: number;
  height: number;
  em: number;
}

type Area = Record<"x" | "y" | "width" | "height", number>;

/** Where each depth begins. In a deep tree the first rows, whose bars are widest, keep room for labels. */
function rows(count: number, { height, em }: Room): (depth: number) => number {
  const even = Math.min(height / count, TALLEST * em);
  if (even >= LABELLED * em) return (depth) => depth * even;
  const tall = Math.floor((height * 0.5) / (LABELLED * em));
  const rest = (height - tall * LABELLED * em) / (count - tall);
  return (depth) => Math.min(depth, tall) * LABELLED * em + Math.max(depth - tall, 0) * rest;
}

class Plan {
  readonly top: (depth: number) => number;
  readonly #total: number;

  constructor(
    readonly overview: Overview,
    readonly room: Room,
  ) {
    this.#total = Math.max(overview.bars[0]?.size ?? 0, 1);
    this.top = rows(Math.max(...overview.depths, ...overview.bars.map(({ depth }) => depth)) + 1, room);
  }

  area({ start, size, depth, fate }: Bar): Area {
    const scale = this.room.width / this.#total;
    const width = Math.max((depth ? size : this.#total) * scale, fate === "dead" ? 0 : PATH_WIDTH);
    const y = this.top(depth);
    return { x: Math.min(start * scale, this.room.width - width), y, width, height: this.top(depth + 1) - y };
  }

  /** Of all that is too narrow for a bar. */
  get outline(): string {
    const { depths } = this.overview;
    const step = this.room.width / depths.length;
    return `M0 0${depths.map((depth, column) => `V${this.top(depth + 1).toFixed(1)}H${((column + 1) * step).toFixed(1)}`).join("")}V0z`;
  }

  /** The bar at a point, if there is one, and the moment that a click there goes to. */
  at(across: number, down: number): { bar?: Bar; position: number } | undefined {
    const holds = ({ x, y, width, height }: Area): boolean =>
      across >= x && across <= x + width && down >= y && down < y + height;
    const bar = this.overview.bars.findLast((bar) => holds(this.area(bar)));
    if (bar) return { bar, position: bar.position };
    const { depths, positions } = this.overview;
    const column = Math.floor((across / this.room.width) * depths.length);
    const [depth, position] = [depths[column], positions[column]];
    return depth && position && down < this.top(depth + 1) ? { position } : undefined;
  }
}

/** With a hairline of paper around it, where there is room for one. */
function rectangle({ x, y, width, height }: Area): string {
  const [across, down] = [width - Math.min(width / 3, 1), height - (height > 4 ? 1 : 0)];
  return `M${x.toFixed(1)} ${y.toFixed(1)}h${across.toFixed(1)}v${down.toFixed(1)}h-${across.toFixed(1)}z`;
}

export class Bars {
  /** The bar under the mouse, as of the latest rendering. */
  pointed: Bar | undefined;
  #pointer: [number, number] | undefined;
  #room: Room = { width: 0, height: 0, em: 0 };
  #holder: Element | null = null;
  readonly #observer = new ResizeObserver(([entry]) => {
    if (!entry) return;
    const { width, height } = entry.contentRect;
    this.#room = { width, height, em: Number.parseFloat(getComputedStyle(entry.target).fontSize) || 0 };
    this.player.refresh();
  });

  constructor(private readonly player: Player) {}

  measure(holder: Element | null): void {
    if (holder === this.#holder) return;
    this.#observer.disconnect();
    if (holder) this.#observer.observe(holder);
    [this.#holder, this.#pointer] = [holder, undefined];
  }

  render(run: RunHandle, totals: string): TemplateResult {
    const { player } = this;
    const plan = new Plan(run.overview(), this.#room);
    const { bars } = plan.overview;
    const target = this.#pointer && plan.at(...this.#pointer);
    this.pointed = target?.bar;

    const point = (event: PointerEvent | undefined): void => {
      this.#pointer = event?.pointerType === "mouse" ? this.#locate(event) : undefined;
      player.refresh();
    };
    const go = (event: MouseEvent): void => {
      const target = plan.at(...this.#locate(event));
      this.#pointer = undefined;
      if (target && player.allows("seek")) player.transport.seek(target.position);
    };
    const layer = (fate: Fate): TemplateResult => {
      const areas = bars.filter((bar) => bar.fate === fate).map((bar) => rectangle(plan.area(bar)));
      return svg`<path class=${fate} d=${areas.join("")}/>`;
    };
    const label = (bar: Bar): TemplateResult[] => {
      const [{ x, y, width, height }, { em }] = [plan.area(bar), this.#room];
      const fits = height > LABELLED * em - 0.1 && width > (bar.label.length * CHARACTER + 0.4) * em;
      return fits ? [svg`<text x=${x + width / 2} y=${y + height / 2 + 0.26 * em}>${bar.label}</text>`] : [];
    };
    const costliest = bars.filter(({ fate, exact }) => fate === "dead" && exact).sort((a, b) => b.size - a.size)[0];
    const spoken = `The whole search: ${totals}${costliest ? ` The costliest wrong guess was ${costliest.label}.` : ""}`;
    return html`<div class="bars ${target && player.allows("seek") ? "live" : ""}" role="img" aria-label=${spoken}
      @pointermove=${point} @pointerleave=${() => point(undefined)} @click=${go}>
      <svg>
        <path class="outline" d=${plan.outline}/>
        ${FATES.map(layer)}${bars.flatMap(label)}
        ${this.pointed ? svg`<path class="pointed" d=${rectangle(plan.area(this.pointed))}/>` : nothing}
      </svg>
    </div>`;
  }

  /** Where a pointer is in the figure, under any scaling by the host page. */
  #locate({ clientX, clientY, currentTarget }: MouseEvent): [number, number] {
    const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
    return [((clientX - left) / width) * this.#room.width, ((clientY - top) / height) * this.#room.height];
  }
}
