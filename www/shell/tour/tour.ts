// An element's pinned moments, and where among them its run stands.
import { readZoom } from "../camera.js";
import type { Clock, Job } from "../clock.js";
import { Dialogs } from "../dialog.js";
import type { Moment } from "../link.js";
import { type Attributes, DISPLAY_ATTRIBUTES } from "../settings.js";
import { childPins, type Pin, readPins, writePins } from "./pins.js";

interface Toured {
  readonly host: HTMLElement;
  readonly family: { puzzleAttributes: readonly string[]; pictureAttributes: readonly string[] };
  readonly clock: Clock;
  readonly progress: string;
  readonly puzzle: unknown;
  readonly moment: Attributes;
  readonly sight: Attributes;
  set(attributes: Attributes): void;
  look(sight: Attributes): void;
  invalidate(name: string): void;
  refresh(): void;
}

/** A moment without what only changes its look: which run, and how far along it. */
interface Spot {
  run: string;
  progress: number;
}

const LOOKS = ["speed", "step-size", "heat", "panel"];

export class Tour {
  pins: readonly Pin[] = [];
  /** The pin at which the run stands. */
  current: number | undefined;
  /** Where Previous and Next lead, if anywhere. */
  previous: number | undefined;
  next: number | undefined;
  readonly dialogs: Dialogs;

  /** The pin that was visited last. Pins need not be in the order of the run, so the moment alone cannot tell. */
  #visited = -1;
  /** The pins as an attribute. */
  #written = "";
  #writing = false;
  /** The moment that the page gave the element, which its children build on. */
  #base: Moment | undefined;
  /** What is still to be done for a tour that has just been read. */
  #opening: "go" | "look" | undefined;
  readonly #spots = new WeakMap<Moment, Spot>();
  #arriving: { moment: Moment; job: Job | undefined } | undefined;

  constructor(private readonly state: Toured) {
    this.dialogs = new Dialogs(() => state.refresh());
  }

  /** The whole tour as an attribute, however it was written. */
  get attributes(): Moment {
    return this.#written ? { tour: this.#written } : {};
  }

  /** What a pin has besides attributes. */
  get #sights(): string[] {
    return Object.keys(this.state.sight);
  }

  /** The attributes that a pin may set. A tour comes in links, which must not make the page fetch anything. */
  get #names(): string[] {
    const { observedAttributes } = this.state.host.constructor as unknown as { observedAttributes: string[] };
    const apart = ["src", ...DISPLAY_ATTRIBUTES.filter((name) => !LOOKS.includes(name))];
    return [...observedAttributes.filter((name) => !apart.includes(name)), ...this.#sights];
  }

  /** Takes the pins from the attribute or else the children, once the other attributes have taken effect. */
  read(): void {
    const { host, puzzle, progress } = this.state;
    const text = host.getAttribute("tour");
    if (this.#writing || (text === null && !puzzle)) return;
    const pins = text === null ? this.#children() : readPins(text || "[]", this.#names);
    for (const { moment } of pins) readZoom(moment.zoom);
    const says = text === null ? [progress] : [progress, "puzzle", "src"];
    if (pins.length > 0) this.#opening = says.some((name) => host.hasAttribute(name)) ? "look" : "go";
    [this.pins, this.#written, this.#visited] = [pins, writePins(pins) ?? "", -1];
  }

  /** Opens a tour that has just been read at its first pin, unless the element names a moment of its own. */
  open(): void {
    const opening = this.#opening;
    this.#opening = undefined;
    if (opening === "go") this.go(0);
    if (opening !== "look") return;
    // After a reload at a pin, its zoom and its selection are in no attribute.
    this.locate();
    const pin = this.pins[this.current ?? -1];
    if (!pin) return;
    if (!this.state.host.hasAttribute("panel")) this.state.set({ panel: pin.moment.panel });
    this.state.look(pin.moment);
  }

  /** Finds the run's place among the pins. */
  locate(): void {
    this.current = this.previous = this.next = undefined;
    if (this.pins.length === 0) return;
    const now = this.#spotOf(this.state.moment);
    this.#noteArrival(now);
    // Negative for a pin that the run has passed, and NaN for one of another run.
    const leads = this.pins.map(({ moment }) => {
      const { run, progress } = this.#spot(moment);
      return run === now.run ? progress - now.progress : Number.NaN;
    });
    const lead = (index: number): number => leads[index] ?? Number.NaN;
    let at = this.#visited;
    if (at < 0) at = leads.includes(0) ? leads.indexOf(0) : leads.findIndex((lead) => !Number.isNaN(lead));
    // Steps carry the tour along, as far as its pins follow the run.
    while (lead(at) < 0 && lead(at + 1) <= 0 && lead(at + 1) >= lead(at)) at++;
    while (lead(at) > 0 && lead(at - 1) >= 0 && lead(at - 1) <= lead(at)) at--;
    const existing = (index: number): number | undefined => (this.pins[index] ? index : undefined);
    this.current = lead(at) === 0 || this.#arriving ? at : undefined;
    const here = this.current !== undefined;
    this.previous = existing(here || lead(at) > 0 ? at - 1 : at);
    this.next = existing(!here && lead(at) > 0 ? at : at + 1);
  }

  go(index: number | undefined): void {
    const { state } = this;
    const moment = this.pins[index ?? -1]?.moment;
    if (!moment || index === undefined) return;
    // The viewer's own choices are in the run, and in no attribute.
    if (this.#spot(moment).run !== this.#spotOf(state.moment).run) state.invalidate("puzzle");
    const cleared = [...this.#names, "src", "autoplay"].filter((name) => name !== "speed");
    const all = { ...Object.fromEntries(cleared.map((name) => [name, undefined])), [state.progress]: "0", ...moment };
    state.set(Object.fromEntries(Object.entries(all).filter(([name]) => !this.#sights.includes(name))));
    state.look(moment);
    [this.#visited, this.#arriving] = [index, { moment, job: state.clock.job }];
    this.locate();
  }

  /** Pins the present moment after the pins that lead up to it, and tells its index. */
  add(): number {
    this.locate();
    const index = this.next ?? this.pins.length;
    const panel = this.state.host.shadowRoot?.querySelector<HTMLElement>("#panel")?.dataset.tab;
    const pin = { caption: "", moment: defined({ ...this.state.moment, ...this.state.sight, panel }) };
    this.replace([...this.pins.slice(0, index), pin, ...this.pins.slice(index)]);
    this.#visited = index;
    return index;
  }

  replace(pins: readonly Pin[]): void {
    const visited = this.pins[this.#visited]?.moment;
    [this.pins, this.#written] = [pins, writePins(pins) ?? ""];
    this.#visited = pins.findIndex(({ moment }) => moment === visited);
    this.#writing = true;
    // Without the attribute, the children would come back.
    this.state.set({ tour: this.#written || (this.#base ? "" : undefined) });
    this.#writing = false;
  }

  #children(): Pin[] {
    const { host, family, progress } = this.state;
    const described = [...family.puzzleAttributes, ...family.pictureAttributes, progress];
    return childPins(host, this.#names).map(({ caption, moment }) => {
      this.#base ??= defined({ ...this.state.moment, [progress]: host.getAttribute(progress) ?? undefined });
      const kept = Object.entries(this.#base).filter(([name]) => !("puzzle" in moment && described.includes(name)));
      return { caption, moment: { ...Object.fromEntries(kept), ...moment } };
    });
  }

  /** A pin may say `end`, or write its puzzle in its own way. Only a visit shows where that is. */
  #noteArrival(now: Spot): void {
    const [arriving, { job }] = [this.#arriving, this.state.clock];
    if (!arriving || (job && job === arriving.job)) return;
    if (!job) this.#spots.set(arriving.moment, now);
    this.#arriving = undefined;
  }

  #spot(moment: Moment): Spot {
    const spot = this.#spots.get(moment) ?? this.#spotOf(moment);
    this.#spots.set(moment, spot);
    return spot;
  }

  #spotOf(moment: Attributes): Spot {
    const { progress, family } = this.state;
    const apart = [progress, "label", ...LOOKS, ...this.#sights, ...family.pictureAttributes];
    const entries = Object.entries(defined(moment)).filter(([name]) => !apart.includes(name));
    const far = moment[progress] ?? "0";
    return { run: entries.sort().join("\0"), progress: far === "end" ? Number.POSITIVE_INFINITY : Number(far) };
  }
}

function defined(attributes: Attributes): Moment {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)) as Moment;
}
