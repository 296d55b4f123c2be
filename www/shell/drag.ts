// Dragging, panning and zooming on a canvas. The wheel, and a finger that has nothing to move, still scroll the page.
import type { Place } from "./camera.js";
import type { BoardCanvas } from "./canvas.js";

/** Pixels that a pointer may slip and still click. */
const SLOP = 5;

export const MIDDLE: Place = [0.5, 0.5];

/** Where to zoom: the middle of a small graph is often empty, so to a node, unless the user has left that behind. */
export const towards = (node: Place | undefined): Place =>
  node?.every((share) => share >= 0 && share <= 1) ? node : MIDDLE;

export const ARROWS: Record<string, Place> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const plus = (a: Place, b: Place, times = 1): Place => [a[0] + b[0] * times, a[1] + b[1] * times];

/** Where a pointer is. */
export function placeOf(canvas: BoardCanvas, pointer: Pick<MouseEvent, "clientX" | "clientY">): Place {
  const [[x, y], { width, height }] = [canvas.locate(pointer), canvas.size];
  return [x / width, y / height];
}

/** Something that follows the pointer. */
export interface Grip {
  move(to: Place): void;
  drop(): void;
}

export interface Surface {
  readonly canvas: BoardCanvas;
  /** Whether anything on it can be dragged just now. */
  readonly movable: boolean;
  /** With nothing to take hold of, a drag moves the view. */
  grab(at: Place): Grip | undefined;
  /** Brings what is at `from` to `to`, enlarged by a factor. Tells whether the view moved. */
  look(from: Place, to: Place, factor?: number): boolean;
  /** Is told of a pointer's click before the canvas's other listeners, which never hear of one that it has used. */
  tap?(at: Place): boolean;
  hover?(at: Place | undefined): void;
}

interface Press {
  start: Place;
  grip: Grip | undefined;
  dragged: boolean;
  /** Whether it has moved anything. */
  used: boolean;
}

export class Drag {
  readonly #pointers = new Map<number, Place>();
  #press: Press | undefined;

  constructor(private readonly surface: Surface) {
    const { element } = surface.canvas;
    element.addEventListener("pointerdown", this.#down);
    element.addEventListener("pointermove", this.#move);
    element.addEventListener("pointerup", this.#up);
    element.addEventListener("pointercancel", this.#up);
    element.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && surface.hover?.(undefined));
    element.addEventListener("click", this.#click, true);
    element.addEventListener("wheel", this.#wheel, { passive: false });
    // `touch-action` would have to be chosen before the finger lands, and for the whole canvas.
    element.addEventListener("touchmove", this.#touchmove, { passive: false });
  }

  readonly #down = (event: PointerEvent): void => {
    const { surface } = this;
    if (event.isPrimary) {
      this.#press = undefined;
      this.#pointers.clear();
    }
    if (!surface.movable || event.button !== 0) return;
    const start = placeOf(surface.canvas, event);
    this.#pointers.set(event.pointerId, start);
    this.#press?.grip?.drop();
    // A second finger makes it a pinch.
    const pinch = this.#press !== undefined;
    this.#press = { start, grip: pinch ? undefined : surface.grab(start), dragged: pinch, used: pinch };
  };

  readonly #move = (event: PointerEvent): void => {
    const { surface } = this;
    const [press, last, now] = [this.#press, this.#pointers.get(event.pointerId), placeOf(surface.canvas, event)];
    // A button that was let go outside the canvas sent no notice.
    if (!press || !last || event.buttons === 0) {
      if (event.pointerType === "mouse") surface.hover?.(now);
      return;
    }
    press.dragged ||= this.#pixels(press.start, now) > SLOP;
    if (!press.dragged) return;
    surface.canvas.element.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const between = (one: Place): Place => plus(one, plus(other, one, -1), 0.5);
      surface.look(between(last), between(now), this.#pixels(now, other) / this.#pixels(last, other));
    } else if (press.grip) {
      press.grip.move(now);
      press.used = true;
    } else {
      // At the edge of the paper, a swipe that leads further out is the page's.
      const [across, down] = plus(now, last, -1);
      const leading: Place = Math.abs(across) > Math.abs(down) ? [across, 0] : [0, down];
      const moved = surface.look(last, press.used ? now : plus(last, leading));
      press.used ||= moved;
    }
  };

  readonly #up = (event: PointerEvent): void => {
    if (this.#pointers.delete(event.pointerId)) this.#press?.grip?.drop();
  };

  readonly #touchmove = (event: TouchEvent): void => {
    if (event.cancelable && (this.#press?.grip || this.#press?.used)) event.preventDefault();
  };

  readonly #wheel = (event: WheelEvent): void => {
    // A pinch on a touchpad arrives as a wheel with Ctrl.
    if (!this.surface.movable || !(event.ctrlKey || event.metaKey)) return;
    const [at, pixels] = [placeOf(this.surface.canvas, event), event.deltaY * (event.deltaMode ? 20 : 1)];
    this.surface.look(at, at, Math.exp(-Math.min(Math.max(pixels, -30), 30) / 100));
    event.preventDefault();
  };

  readonly #click = (event: MouseEvent): void => {
    const press = this.#press;
    this.#press = undefined;
    if (press && (press.dragged || this.surface.tap?.(placeOf(this.surface.canvas, event)))) event.stopPropagation();
  };

  #pixels(a: Place, b: Place): number {
    const { width, height } = this.surface.canvas.size;
    return Math.max(Math.hypot((a[0] - b[0]) * width, (a[1] - b[1]) * height), 1);
  }
}
