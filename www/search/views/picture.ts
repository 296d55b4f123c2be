// The picture: its canvas, its camera, and what a pointer or a key does on it.
import { html, nothing, type TemplateResult } from "lit";
import type { Place } from "../../shell/camera.js";
import { BoardCanvas } from "../../shell/canvas.js";
import { ARROWS, Drag, type Grip, MIDDLE, placeOf, type Surface, towards } from "../../shell/drag.js";
import { Motion } from "../../shell/motion.js";
import { type Content, type Icon, icon, number } from "../../shell/parts.js";
import type { View } from "../../wasm/search/arcstep.js";
import { KINDS } from "../puzzle.js";
import type { Search } from "../search.js";

const ZOOM_STEP = 1.6;

export class Picture implements Surface {
  readonly canvas: BoardCanvas;
  /** Lies over the canvas, and has the keyboard. A grid may have a million cells, so it has no element for each. */
  readonly #cover = document.createElement("div");
  readonly #motion = new Motion(() => this.draw());
  #shape = "";

  /** `remark` is what the panels point out. */
  constructor(
    private readonly search: Search,
    private readonly remark: () => View,
  ) {
    this.canvas = new BoardCanvas(() => search.refresh());
    const cover = Object.assign(this.#cover, { className: "grid", tabIndex: 0 });
    cover.setAttribute("role", "application");
    cover.setAttribute("aria-roledescription", "picture");
    cover.addEventListener("keydown", this.#keydown);
    this.canvas.element.append(cover);
    this.canvas.element.addEventListener("click", this.#click);
    new Drag(this);
  }

  /** A puzzle's tree chooses for itself what is in view. */
  get movable(): boolean {
    return this.search.puzzle?.info.kind !== "puzzle";
  }

  /** How it is drawn, apart from its size. */
  get view(): View {
    const { focus, mode, camera } = this.search;
    return { camera: [camera.zoom, camera.left, camera.top], focus, ...(mode?.view ?? this.remark()) };
  }

  get sizedView(): View {
    return { ...this.view, ...this.canvas.size };
  }

  render(): TemplateResult {
    const { puzzle } = this.search;
    const { kind = "graph", places, summary } = puzzle?.info ?? {};
    const shape = `${kind} ${kind === "tour" || places}`;
    this.search.camera.settle(shape !== this.#shape);
    this.#shape = shape;
    const keys = this.#selects ? `Arrow keys select a ${KINDS[kind].place}.` : "";
    this.#cover.setAttribute("aria-label", `${summary} ${keys}`);
    return html`<div class="board wide" data-kind=${kind}>${this.canvas.element}${this.#foot()}</div>`;
  }

  draw(): void {
    const { run, revision, mode, transport } = this.search;
    if (!run) return;
    const motion = this.#motion.follow(run, mode ? 0 : transport.room, (since, room) => run.motionTime(since, room));
    this.canvas.draw(run, { ...this.view, motion }, revision);
  }

  pixels([across, down]: Place): [number, number] {
    return [across * this.canvas.size.width, down * this.canvas.size.height];
  }

  placeAt(at: Place): number | undefined {
    return this.search.run?.placeAt(this.sizedView, ...this.pixels(at));
  }

  /** In pixels. */
  centerOf(place: number | undefined): [number, number] | undefined {
    return place === undefined ? place : this.search.run?.centerOf(this.sizedView, place);
  }

  /** The next cell or square in some direction. Nodes and cities are in one list, which any arrow runs through. */
  neighbor(place: number, [across, down]: Place): number | undefined {
    const { kind, places = 0, columns = 1 } = this.search.puzzle?.info ?? {};
    if (kind === "graph" || kind === "tour") return (place + across + down + places) % places;
    const [next, column] = [place + across + down * columns, (place % columns) + across];
    return next >= 0 && next < places && column >= 0 && column < columns ? next : undefined;
  }

  grab(at: Place): Grip | undefined {
    return this.search.mode?.grab?.(this.placeAt(at), at);
  }

  look(from: Place, to: Place, factor = 1): boolean {
    this.search.refresh();
    return this.search.camera.move(from, to, factor);
  }

  get #selects(): boolean {
    return this.movable || this.search.editor !== undefined;
  }

  /** Where the selection is on the screen. */
  get #selected(): Place | undefined {
    return this.#onScreen(this.search.focus);
  }

  #onScreen(place: number | undefined): Place | undefined {
    const [center, { width, height }] = [this.centerOf(place), this.canvas.size];
    return center && [center[0] / width, center[1] / height];
  }

  #zoom(factor: number): void {
    this.look(this.#selected ?? towards(this.#onScreen(this.search.run?.placeInHand())), MIDDLE, factor);
  }

  /** The counters, and the camera's buttons. */
  #foot(): Content {
    const [{ search }, camera] = [this, this.search.camera];
    if (!search.shows("toolbar")) return nothing;
    const tool = (name: Icon, label: string, usable: boolean, factor: number): TemplateResult =>
      html`<button type="button" class="square" aria-label=${label} title=${label} aria-disabled=${!usable}
        @click=${() => usable && this.#zoom(factor)}>${icon(name)}</button>`;
    const stats = search.shows("counters") && !search.pins("counters") && !search.practice && search.run?.stats();
    return html`<div class="picture-tools" role="group" aria-label="Picture">
      <span class="small tally">${stats ? html`<b>${number(stats.expanded)}</b> expanded, <b>${number(stats.generated)}</b> generated` : nothing}</span>
      ${this.movable ? [tool("minus", "Zoom out", camera.zoom > 1, 1 / ZOOM_STEP), tool("plus", "Zoom in", camera.canZoomIn, ZOOM_STEP)] : nothing}
    </div>`;
  }

  readonly #click = (event: MouseEvent): void => {
    const [{ search }, at] = [this, placeOf(this.canvas, event)];
    const place = this.placeAt(at);
    this.#cover.focus({ preventScroll: true });
    if (search.mode) search.mode.pick(place, at);
    else search.select(place === search.focus ? undefined : place);
    // A click can do what a drag can.
    if (!search.mode && this.search.camera.zoom > 1) this.look(at, MIDDLE);
  };

  readonly #keydown = (event: KeyboardEvent): void => {
    const { search } = this;
    const { mode, focus } = search;
    const way = event.altKey || event.metaKey || !this.#selects ? undefined : ARROWS[event.key];
    if (mode?.key?.(event)) {
      // It has done all.
    } else if (way) {
      search.select(focus === undefined ? (search.puzzle?.info.start ?? 0) : (this.neighbor(focus, way) ?? focus));
    } else if (mode && event.key === "Enter") {
      mode.pick(focus);
    } else {
      return;
    }
    event.preventDefault();
    const selected = this.search.camera.zoom > 1 ? this.#selected : undefined;
    if (selected?.some((share) => Math.abs(share - 0.5) > 0.45)) this.look(selected, MIDDLE);
  };
}
