// Dragging nodes, panning and zooming. The wheel, and a finger that has nothing to move, still scroll the page.
import type { Place } from "../../shell/camera.js";
import { MIDDLE, type Picture, pictureOf } from "./picture.js";

/** Pixels that a pointer may slip and still click. */
const SLOP = 5;
/** Finding what is under the mouse means laying out the scene, which on larger graphs is too slow for every move. */
const MAX_HOVERED = 200;
/** How far Shift and an arrow key move a node, as a share of the canvas. */
const NUDGE = 0.025;
const ARROWS: Record<string, Place> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const plus = (a: Place, b: Place, times = 1): Place => [a[0] + b[0] * times, a[1] + b[1] * times];

interface Press {
  start: Place;
  /** The node under it, and the way from the pointer to that node's middle. */
  node: { variable: number; offset: Place } | undefined;
  dragged: boolean;
  /** Whether it has moved anything. */
  used: boolean;
}

export class Gestures {
  readonly #pointers = new Map<number, Place>();
  #press: Press | undefined;
  #hovered = String(undefined);

  constructor(private readonly picture: Picture) {
    const { element } = picture.canvas;
    element.addEventListener("pointerdown", this.#down);
    element.addEventListener("pointermove", this.#move);
    element.addEventListener("pointerup", this.#up);
    element.addEventListener("pointercancel", this.#up);
    element.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.#hover(undefined));
    // These two come before the board's own.
    element.addEventListener("click", this.#click, true);
    element.addEventListener("keydown", this.#keydown, true);
    element.addEventListener("wheel", this.#wheel, { passive: false });
    // `touch-action` would have to be chosen before the finger lands, and for the whole canvas.
    element.addEventListener("touchmove", this.#touchmove, { passive: false });
  }

  readonly #down = (event: PointerEvent): void => {
    const { picture } = this;
    if (event.isPrimary) {
      this.#press = undefined;
      this.#pointers.clear();
    }
    if (!picture.isGraph || event.button !== 0) return;
    const start = picture.locate(event);
    this.#pointers.set(event.pointerId, start);
    if (this.#press) {
      picture.drop();
      Object.assign(this.#press, { node: undefined, dragged: true, used: true });
      return;
    }
    const target = picture.targetAt(start);
    const center = picture.centerOf(target?.head === undefined ? target?.variable : undefined);
    const node = target && center && { variable: target.variable, offset: plus(center, start, -1) };
    this.#press = { start, node, dragged: false, used: false };
  };

  readonly #move = (event: PointerEvent): void => {
    const { picture } = this;
    const [press, last, now] = [this.#press, this.#pointers.get(event.pointerId), picture.locate(event)];
    // A button that was let go outside the canvas sent no notice.
    if (!press || !last || event.buttons === 0) {
      if (event.pointerType === "mouse") this.#hover(now);
      return;
    }
    press.dragged ||= this.#pixels(press.start, now) > SLOP;
    if (!press.dragged) return;
    picture.canvas.element.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const between = (one: Place): Place => plus(one, plus(other, one, -1), 0.5);
      picture.look(between(last), between(now), this.#pixels(now, other) / this.#pixels(last, other));
    } else if (press.node) {
      picture.hold(press.node.variable, plus(now, press.node.offset));
      press.used = true;
    } else {
      // At the edge of the paper, a swipe that leads further out is the page's.
      const [across, down] = plus(now, last, -1);
      const leading: Place = Math.abs(across) > Math.abs(down) ? [across, 0] : [0, down];
      const moved = picture.look(last, press.used ? now : plus(last, leading));
      press.used ||= moved;
    }
  };

  readonly #up = (event: PointerEvent): void => {
    if (this.#pointers.delete(event.pointerId)) this.picture.drop();
  };

  readonly #touchmove = (event: TouchEvent): void => {
    if (event.cancelable && (this.#press?.node || this.#press?.used)) event.preventDefault();
  };

  readonly #wheel = (event: WheelEvent): void => {
    // A pinch on a touchpad arrives as a wheel with Ctrl.
    if (!this.picture.isGraph || !(event.ctrlKey || event.metaKey)) return;
    const [at, pixels] = [this.picture.locate(event), event.deltaY * (event.deltaMode ? 20 : 1)];
    this.picture.look(at, at, Math.exp(-Math.min(Math.max(pixels, -30), 30) / 100));
    event.preventDefault();
  };

  /** A click can do all that a drag can: place a node, and move the view. */
  readonly #click = (event: MouseEvent): void => {
    const { picture } = this;
    const [press, at, { focus }] = [this.#press, picture.locate(event), picture.player.selection];
    this.#press = undefined;
    if (press?.dragged) {
      event.stopPropagation();
    } else if (press && picture.placing && focus !== undefined) {
      picture.hold(focus, at);
      picture.drop();
      event.stopPropagation();
    } else if (press && picture.camera.zoom > 1 && !picture.targetAt(at)) {
      picture.look(at, MIDDLE);
    }
  };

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

  #hover(at: Place | undefined): void {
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

  #pixels(a: Place, b: Place): number {
    const { width, height } = this.picture.canvas.size;
    return Math.max(Math.hypot((a[0] - b[0]) * width, (a[1] - b[1]) * height), 1);
  }
}
