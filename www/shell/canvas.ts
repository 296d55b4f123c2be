// A canvas that stays sharp, and takes its colors from CSS.

export interface Size {
  width: number;
  height: number;
  density: number;
  /** It is scaled up for a hall. */
  magnified?: boolean;
}

export interface Drawable<View> {
  readonly position: number;
  draw(context: CanvasRenderingContext2D, view: NoInfer<View> & Size, colors: string): void;
}

/** In the order of the engine's inks. */
const INKS = ["paper", "text", "muted", "rule", "select", "arc", "prune", "undo", "solved"];

/** More pixels than this cost frames and show nothing. */
const MAX_DENSITY = 3;

export class BoardCanvas {
  /** Holds the canvas, and is sized by CSS. */
  readonly element = document.createElement("div");
  readonly #canvas = document.createElement("canvas");
  readonly #probes = INKS.map((ink) => {
    const probe = document.createElement("i");
    probe.className = "probe";
    probe.style.color = `var(--${ink})`;
    return probe;
  });
  #size: Size = { width: 0, height: 0, density: 1 };
  #colors: string | undefined;
  #drawn = "";

  constructor(private readonly changed: () => void) {
    this.element.className = "canvas";
    this.#canvas.setAttribute("aria-hidden", "true");
    this.element.append(this.#canvas, ...this.#probes);
    // A probe's color has a transition, which is the only notice that CSS gives of a change. Hidden, it gives none,
    // but its animation starts again when it is shown.
    for (const notice of ["transitionend", "animationend"]) {
      this.element.addEventListener(notice, (event) => {
        event.stopPropagation();
        this.#colors = undefined;
        changed();
      });
    }
    this.#canvas.addEventListener("contextrestored", () => this.#measure());
    this.element.addEventListener("pointerenter", this.#rescale);
    const observer = new ResizeObserver(([entry]) => this.#measure(entry?.devicePixelContentBoxSize?.[0]));
    try {
      // This box also changes with zoom, and on moving to another screen.
      observer.observe(this.#canvas, { box: "device-pixel-content-box" });
    } catch {
      observer.observe(this.#canvas);
    }
  }

  get size(): Size {
    return this.#size;
  }

  /** The colors in force, as the engine takes them. */
  get colors(): string {
    this.#colors ??= this.#probes.map((probe) => getComputedStyle(probe).color).join(";");
    return this.#colors;
  }

  /** Where a pointer is on the scene, under any scaling by the host page. */
  locate({ clientX, clientY }: Pick<MouseEvent, "clientX" | "clientY">): [number, number] {
    const { left, top, width, height } = this.#canvas.getBoundingClientRect();
    return [((clientX - left) / width) * this.#size.width, ((clientY - top) / height) * this.#size.height];
  }

  /** Draws unless the same is there already. `revision` tells apart the states that one position can have. */
  draw<View extends object>(run: Drawable<View>, view: View, revision: number): void {
    this.element.toggleAttribute("data-moving", "motion" in view && view.motion !== undefined);
    const context = this.#size.width > 0 && this.#canvas.getContext("2d");
    if (!context) return;
    const wanted = JSON.stringify([run.position, revision, view, this.colors]);
    if (wanted !== this.#drawn) run.draw(context, { ...view, ...this.#size }, this.colors);
    this.#drawn = wanted;
  }

  /** Nothing tells of a change to a CSS transform. Slides make theirs when the window changes, by the next frame. */
  readonly #rescale = (): void => {
    requestAnimationFrame(() => Math.abs(this.#density() - this.#size.density) > 0.02 && this.#measure());
  };

  #density(): number {
    const scale = this.#canvas.getBoundingClientRect().width / (this.#canvas.clientWidth || 1);
    return Math.min(devicePixelRatio * (scale > 1.02 ? scale : 1), MAX_DENSITY);
  }

  #measure(exact?: ResizeObserverSize): void {
    const canvas = this.#canvas;
    const { clientWidth, clientHeight } = canvas;
    const density = this.#density();
    // Removal measures as 0, so the window holds on to no canvas that is gone.
    (clientWidth > 0 ? addEventListener : removeEventListener)("resize", this.#rescale);
    // One pixel too many would blur every line. The exact size knows nothing of transforms, so it only corrects.
    const pixels = (length: number, known = 0): number =>
      Math.abs(known - length * density) < 2 ? known : Math.round(length * density);
    [canvas.width, canvas.height] = [pixels(clientWidth, exact?.inlineSize), pixels(clientHeight, exact?.blockSize)];
    const magnified = getComputedStyle(canvas).getPropertyValue("--magnified") !== "";
    this.#size = { width: canvas.width / density, height: canvas.height / density, density, magnified };
    [this.#colors, this.#drawn] = [undefined, ""];
    this.changed();
  }
}
