// How a problem that is no Sudoku is being looked at: as which picture, through which camera, with which nodes moved.

import type { Camera, Place } from "../../shell/camera.js";
import type { BoardCanvas } from "../../shell/canvas.js";
import { MIDDLE, towards } from "../../shell/drag.js";
import type { Target, View } from "../../wasm/arcstep.js";
import type { Player } from "../player.js";
import { movedNodes, writeLayout } from "./layout.js";

export type PictureKind = "sudoku" | "map" | "queens" | "graph";

export function pictureOf({ puzzle, settings }: Pick<Player, "puzzle" | "settings">): PictureKind {
  const info = puzzle?.info;
  if (!info || info.board) return "sudoku";
  return settings.graph ? "graph" : info.map ? "map" : info.kind === "queens" ? "queens" : "graph";
}

export class Picture {
  /** The next click says where the selected node goes. */
  placing = false;
  /** The node being dragged. The attribute changes only when it is let go. */
  #held: [string, Place] | undefined;
  #nodes: string | undefined;
  #focus: number | undefined;

  constructor(
    readonly player: Player,
    readonly canvas: BoardCanvas,
    private readonly wholeView: () => View,
  ) {}

  get camera(): Camera {
    return this.player.camera;
  }

  get isGraph(): boolean {
    return pictureOf(this.player) === "graph";
  }

  get #names(): string[] {
    return this.player.puzzle?.info.names ?? [];
  }

  get #layout(): Map<string, Place> {
    return new Map([...this.player.settings.layout, ...(this.#held ? [this.#held] : [])]);
  }

  /** Its part of the board's view. */
  get view(): View {
    if (!this.isGraph) return {};
    const { zoom, left, top } = this.camera;
    return { graph: true, moved: movedNodes(this.#layout, this.#names), camera: [zoom, left, top] };
  }

  /** Before each rendering: another graph is seen whole, and a node that is selected comes into view. */
  update(): void {
    const [nodes, { focus }] = [this.isGraph ? this.#names.join() : undefined, this.player.selection];
    if (nodes !== this.#nodes) this.#held = undefined;
    this.camera.settle(nodes !== this.#nodes);
    if (nodes !== this.#nodes || focus !== this.#focus) {
      this.placing = false;
      if (this.camera.zoom > 1) this.#reveal(focus);
    }
    [this.#nodes, this.#focus] = [nodes, focus];
  }

  targetAt([across, down]: Place): Target | undefined {
    const { size } = this.canvas;
    return this.player.run?.target({ ...this.wholeView(), ...size }, across * size.width, down * size.height);
  }

  /** Where the middle of a node is on the screen. */
  centerOf(variable: number | undefined): Place | undefined {
    const { size } = this.canvas;
    const area = variable === undefined ? variable : this.player.run?.areas({ ...this.wholeView(), ...size })[variable];
    return area && [(area.x + area.width / 2) / size.width, (area.y + area.height / 2) / size.height];
  }

  look(from: Place, to: Place, factor = 1): boolean {
    this.player.refresh();
    return this.camera.move(from, to, factor);
  }

  /** Toward the selected node, or else the one that the step is about. */
  zoom(factor: number): void {
    const event = this.player.run?.event();
    const active = event && ("tail" in event ? event.tail : "variable" in event ? event.variable : undefined);
    this.look(this.centerOf(this.player.selection.focus) ?? towards(this.centerOf(active ?? 0)), MIDDLE, factor);
  }

  hold(variable: number, at: Place): void {
    const visible = (share: number): number => Math.min(Math.max(share, 0), 1);
    this.#held = [this.#names[variable] ?? "", this.camera.onPaper([visible(at[0]), visible(at[1])])];
    this.player.refresh();
  }

  drop(): void {
    if (!this.#held) return;
    const layout = writeLayout(this.#layout, this.#names);
    [this.#held, this.placing] = [undefined, false];
    this.player.set({ layout });
    this.player.refresh();
  }

  /** Revises a waiting arc next, and shows what comes of it. Where the student may not choose, it is only marked. */
  revise(tail: number, head: number): void {
    const { player } = this;
    if (!player.allows("choices")) {
      player.select({ pointed: [tail, head] });
      return;
    }
    const { current } = player.run?.queue() ?? {};
    const underWay = ["arc", "check"].includes(player.run?.event()?.kind ?? "");
    player.transport.steer((run) => {
      const arc = run.arcBetween(tail, head);
      if (arc === undefined) return;
      const begun = underWay && current?.arc === arc;
      if (!begun) run.chooseArc(arc);
      // A student who steps by check wants to see each of them.
      if (begun || player.stepSize !== "check") run.step("arc");
    });
  }

  #reveal(variable: number | undefined): void {
    const center = this.centerOf(variable);
    if (center?.some((share) => Math.abs(share - 0.5) > 0.48)) this.camera.move(center, MIDDLE);
  }
}
