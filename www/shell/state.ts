// The state behind an element. The attributes say what to show, and the controls work by setting them.
import type { ReactiveControllerHost } from "lit";
import { Camera } from "./camera.js";
import { Clock } from "./clock.js";
import { messageOf } from "./errors.js";
import type { AttributeReader, Attributes, Display, Lock } from "./settings.js";
import { Source } from "./source.js";
import { Tour } from "./tour/tour.js";
import type { Transport } from "./transport.js";

export type Host = HTMLElement & ReactiveControllerHost & { readonly moment: Record<string, string> };

/** A family of algorithms, with its own wasm module and its own kinds of puzzle. */
export interface Family<Puzzle> {
  load(): Promise<void>;
  isLoaded(): boolean;
  /** Throws for an input of too many bytes. */
  checkSize(bytes: number): void;
  /** The attributes that `resolve` reads. */
  puzzleAttributes: readonly string[];
  /** Those that only say how one puzzle is drawn. */
  pictureAttributes: readonly string[];
  resolve(host: Element, input: string | ArrayBuffer): Puzzle;
}

/** Tells whether any of these attributes has changed. After an error, all have. */
export type Changed = (...names: string[]) => boolean;

export abstract class State<Puzzle extends { handle: { free(): void } } = { handle: { free(): void } }> {
  abstract settings: Display;
  abstract readonly transport: Transport;
  /** The attribute that says how far the run has come. It is the element's one property that can be set. */
  abstract readonly progress: string;
  puzzle: Puzzle | undefined;
  /** Why there is no run. */
  error: string | undefined;
  /** Changes whenever the same position may have come to mean something else. */
  revision = 0;
  readonly source: Source;
  readonly clock = new Clock(
    () => this.refresh(),
    () => this.host,
  );

  readonly camera = new Camera();
  readonly tour: Tour = new Tour(this);

  /** The attributes that have changed since the last `sync`. */
  readonly #stale = new Set(["puzzle"]);
  /** Where the run stood when it was freed. */
  #parked: { place: Attributes; playing: boolean } | undefined;

  constructor(
    readonly host: Host,
    readonly family: Family<Puzzle>,
  ) {
    const arrived = (): void => {
      this.#stale.add("src");
      this.refresh();
    };
    this.source = new Source(arrived, family.checkSize);
  }

  /** The attributes that open this same moment in another element. */
  abstract get moment(): Attributes;
  /** The attributes that say where the run stands, if there is one. */
  protected abstract get standing(): Attributes | undefined;
  protected abstract readSettings(): void;
  /** Starts a run if there is none, or if the changes ask for another. Tells whether they did. */
  protected abstract renew(changed: Changed): boolean;
  /** Moves to where some attributes say. `fresh` is for a run that has just been started. */
  protected abstract goTo(place: AttributeReader, play: boolean, fresh: boolean): void;
  protected abstract freeRun(): void;

  protected get place(): Attributes {
    return this.standing ?? this.#parked?.place ?? {};
  }

  /** What is being looked at. A pin keeps it, though it is in no attribute. */
  get sight(): Attributes {
    return { zoom: this.camera.written };
  }

  look({ zoom }: Attributes): void {
    this.camera.aim(zoom);
    this.revise();
  }

  /** Steps go by too quickly to be read. */
  get racing(): boolean {
    const job = this.clock.job;
    return job !== undefined && (job.kind !== "play" || this.settings.speed > 15);
  }

  shows(panel: string): boolean {
    return this.settings.panels.has(panel);
  }

  /** A part that is otherwise one click away stays in view if the page names it. */
  pins(panel: string): boolean {
    return this.shows(panel) && this.settings.named.has(panel) && !this.settings.present;
  }

  allows(control: Lock): boolean {
    return !this.settings.locked.has(control);
  }

  refresh(): void {
    this.host.requestUpdate();
  }

  revise(): void {
    this.revision++;
    this.refresh();
  }

  set(attributes: Attributes): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) this.host.removeAttribute(name);
      else this.host.setAttribute(name, value);
    }
    this.sync();
  }

  /** Starts another run from its beginning. A new `puzzle` replaces all that described the old one. */
  restartWith(attributes: Attributes): void {
    const { puzzleAttributes, pictureAttributes } = this.family;
    const described = "puzzle" in attributes ? [...puzzleAttributes, ...pictureAttributes] : [];
    const cleared = [this.progress, "autoplay", ...described].map((name) => [name, undefined]);
    this.set({ ...Object.fromEntries(cleared), ...attributes });
  }

  invalidate(name: string): void {
    this.#stale.add(name);
    this.source.note(this.host, name);
    this.refresh();
  }

  /** Brings the state in line with the attributes. The engine must be loaded. */
  sync(): void {
    if (this.#stale.size === 0) return;
    const [stale, parked, failed] = [new Set(this.#stale), this.#parked, this.error !== undefined];
    const changed: Changed = (...names) => failed || names.some((name) => stale.has(name));
    this.#stale.clear();
    this.#parked = this.error = undefined;
    try {
      this.readSettings();
      if (changed(...this.family.puzzleAttributes)) this.loadPuzzle();
      const renewed = this.renew(changed);
      const play = this.settings.autoplay && !matchMedia("(prefers-reduced-motion: reduce)").matches;
      if (renewed || changed(this.progress)) this.goTo(this.host, play, renewed || Boolean(parked));
      else if (parked) this.goTo({ getAttribute: (name) => parked.place[name] ?? null }, parked.playing, true);
      else if (changed("autoplay")) this.transport[play ? "play" : "pause"]();
      // Pins that are children wait for the puzzle, which may be a file on its way.
      if (changed("tour") || this.tour.pins.length === 0) this.tour.read();
    } catch (error) {
      this.fail(error);
    }
    this.revise();
    this.tour.open();
  }

  fail(error: unknown): void {
    this.dropRun();
    this.error = messageOf(error);
    this.refresh();
  }

  /** Frees the run, and remembers enough for `sync` to bring it back. */
  park(): void {
    const place = this.standing;
    if (place) this.#parked = { place, playing: this.transport.playing };
    this.dropRun();
    if (!this.puzzle) this.source.forget();
    this.#stale.add(this.puzzle ? "speed" : "src");
  }

  protected dropRun(): void {
    this.clock.stop();
    this.freeRun();
  }

  protected loadPuzzle(): void {
    this.puzzle?.handle.free();
    this.puzzle = undefined;
    const input = this.source.read(this.host);
    if (input !== undefined) this.puzzle = this.family.resolve(this.host, input);
  }
}
