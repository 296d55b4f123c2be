// What a pointer, and Shift with an arrow key, do on a graph.
import type { Place } from "../../shell/camera.js";
import type { BoardCanvas } from "../../shell/canvas.js";
import { ARROWS, Drag, type Grip, MIDDLE, plus, type Surface } from "../../shell/drag.js";
import { type Picture, pictureOf } from "./picture.js";

/** Finding what is under the mouse means laying out the scene, which on larger graphs is too slow for every move. */
const MAX_HOVERED = 200;
/** How far Shift and an arrow key move a node, as a share of the canvas. */
const NUDGE = 0.025;

export class Gestures implements Surface {
  readonly canvas: BoardCanvas;
  #hovered = String(undefined);

  constructor(private readonly picture: Picture) {
    this.canvas = picture.canvas;
    // It comes before the board's own.
    this.canvas.element.addEventListener("keydown", this.#keydown, true);
    new Drag(this);
  }

  get movable(): boolean {
    return this.picture.isGraph;
  }

  grab(start: Place): Grip | undefined {
    const { picture } = this;
    const target = picture.targetAt(start);
    const center = picture.centerOf(target?.head === undefined ? target?.variable : undefined);
    if (!target || !center) return undefined;
    return {
      move: (to) => picture.hold(target.variable, plus(to, plus(center, start, -1))),
      drop: () => picture.drop(),
    };
  }

  look(from: Place, to: Place, factor?: number): boolean {
    return this.picture.look(from, to, factor);
  }

  /** A click can do all that a drag can: place a node, and move the view. */
  tap(at: Place): boolean {
    const { picture } = this;
    const { focus } = picture.player.selection;
    if (picture.placing && focus !== undefined) {
      picture.hold(focus, at);
      picture.drop();
      return true;
    }
    if (picture.camera.zoom > 1 && !picture.targetAt(at)) picture.look(at, MIDDLE);
    return false;
  }

  hover(at: Place | undefined): void {
    const { player } = this.picture;
    const hasArcs = ["graph", "map"].includes(pictureOf(player));
    if (!hasArcs || (player.puzzle?.info.names.length ?? 0) > MAX_HOVERED) return;
    const target = at && this.picture.targetAt(at);
    const pointed: [number, number] | undefined =
      target?.head === undefined ? undefined : [target.variable, target.head];
    // An arc that was picked in the queue stays picked while the mouse crosses the paper.
    if (String(pointed) !== this.#hovered) player.select({ pointed });
    this.#hovered = String(pointed);
  }

  readonly #keydown = (event: KeyboardEvent): void => {
    const { picture } = this;
    const [way, { focus }] = [ARROWS[event.key], picture.player.selection];
    if (!way || !event.shiftKey || !picture.isGraph) return;
    const center = picture.centerOf(focus);
    if (center && focus !== undefined) {
      picture.hold(focus, plus(center, way, NUDGE));
      picture.drop();
    } else {
      picture.look(plus(MIDDLE, way, 4 * NUDGE), MIDDLE);
    }
    event.preventDefault();
    event.stopPropagation();
  };
}
