// The board: the canvas, and over it the same variables as a grid for keyboards and screen readers.

import { BoardCanvas } from "../../shell/canvas.js";
import { Motion } from "../../shell/motion.js";
import type { RunHandle, Target, View } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";

export class Board {
  readonly canvas: BoardCanvas;
  readonly grid = document.createElement("div");
  readonly #motion = new Motion(() => this.draw());
  #cells: HTMLElement[] = [];
  #columns = 1;
  #laidOut = "";
  #labelled = "";

  /** `picked` is told of a click, and of Enter on a cell. */
  constructor(
    private readonly player: Player,
    private readonly view: () => View,
    picked: (target: Target, byKey: boolean) => void,
  ) {
    this.canvas = new BoardCanvas(() => player.refresh());
    const { grid, canvas } = this;
    Object.assign(grid, { className: "grid", tabIndex: 0 });
    grid.setAttribute("role", "grid");
    grid.setAttribute("aria-label", "Board. Arrow keys select, Enter explains or picks.");
    canvas.element.append(grid);
    canvas.element.addEventListener("click", (event) => {
      const cell = this.#cells.indexOf(event.target as HTMLElement);
      const target = cell >= 0 ? { variable: cell, slot: undefined, head: undefined } : this.#targetAt(event);
      grid.focus({ preventScroll: true });
      if (target) picked(target, false);
      else player.select({ focus: undefined, why: undefined });
    });
    grid.addEventListener("keydown", (event) => {
      const { focus } = player.selection;
      const down = this.#columns < this.#cells.length ? this.#columns : 1;
      const moves: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -down, ArrowDown: down };
      const move = event.altKey || event.metaKey ? undefined : moves[event.key];
      if (move !== undefined) {
        const next = focus === undefined ? 0 : focus + move;
        if (this.#cells[next]) player.select({ focus: next, why: undefined });
      } else if (event.key === "Enter") {
        picked({ variable: focus ?? 0, slot: undefined, head: undefined }, true);
      } else {
        return;
      }
      event.preventDefault();
    });
  }

  /** After the page around it has been rendered. */
  draw(): void {
    const { run, revision, selection, racing } = this.player;
    if (!run) return;
    const view = this.view();
    this.canvas.draw(run, { ...view, motion: this.#moving(run) }, revision);
    const layout = JSON.stringify([revision, this.canvas.size, view.camera, view.moved]);
    if (layout !== this.#laidOut) this.#layOut(run);
    const labels = `${revision} ${run.position}`;
    if (labels !== this.#labelled && !racing) this.#label(run, labels);
    this.#laidOut = layout;
    const active = this.#cells[selection.focus ?? -1];
    if (active?.id === (this.grid.getAttribute("aria-activedescendant") ?? undefined)) return;
    this.grid.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    active?.setAttribute("aria-selected", "true");
    if (active) this.grid.setAttribute("aria-activedescendant", active.id);
    else this.grid.removeAttribute("aria-activedescendant");
  }

  #moving(run: RunHandle): View["motion"] {
    const { clock, transport, stepSize, mode } = this.player;
    // A step that takes several frames has not arrived yet.
    if (clock.job?.kind === "skip") return undefined;
    return this.#motion.follow(run, mode ? 0 : transport.room, (since, room) => run.motionTime(stepSize, since, room));
  }

  #targetAt(event: MouseEvent): Target | undefined {
    return this.player.run?.target({ ...this.view(), ...this.canvas.size }, ...this.canvas.locate(event));
  }

  #layOut(run: RunHandle): void {
    const areas = run.areas({ ...this.view(), ...this.canvas.size });
    const columns = this.player.puzzle?.info.board?.symbols.length ?? areas.length;
    if (areas.length !== this.#cells.length || columns !== this.#columns) this.#build(areas.length, columns);
    for (const [variable, { x, y, width, height }] of areas.entries()) {
      const place = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
      Object.assign(this.#cells[variable]?.style ?? {}, place);
    }
  }

  #build(count: number, columns: number): void {
    const part = (role: string, children: HTMLElement[] = []): HTMLElement => {
      const element = document.createElement("div");
      element.setAttribute("role", role);
      element.append(...children);
      return element;
    };
    this.#cells = Array.from({ length: count }, (_, variable) =>
      Object.assign(part("gridcell"), { id: `v${variable}` }),
    );
    this.#columns = columns;
    const row = (_: unknown, index: number): HTMLElement =>
      part("row", this.#cells.slice(index * columns, (index + 1) * columns));
    this.grid.replaceChildren(...Array.from({ length: count / columns }, row));
    this.grid.removeAttribute("aria-activedescendant");
  }

  #label(run: RunHandle, labels: string): void {
    const asking = this.view().cues !== undefined;
    for (const [variable, full] of run.standings().entries()) {
      // In practice, finding the conflicts is the student's work.
      const standing = asking ? full.replace(/, with \d+ conflicts?$/, "") : full;
      const cell = this.#cells[variable];
      if (cell?.getAttribute("aria-label") !== standing) cell?.setAttribute("aria-label", standing);
    }
    this.#labelled = labels;
  }
}
