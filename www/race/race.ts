// The state behind one <arcstep-race>.
import { CONSTRAINTS } from "../player/family.js";
import type { Puzzle } from "../player/puzzle.js";
import { DEFAULT_SETTINGS, PICTURE_ATTRIBUTES, readSettings, type Settings } from "../player/settings.js";
import type { Moment } from "../shell/link.js";
import { type AttributeReader, type Attributes, goalAttribute, oneOf } from "../shell/settings.js";
import { type Changed, type Host, State } from "../shell/state.js";
import { Field } from "./field.js";
import { DEFAULT_LANES, readLanes } from "./lanes.js";
import { COURSE_ATTRIBUTES, DEFAULT_SPEEDS, MEASURES, type Measure } from "./settings.js";
import { RaceTransport } from "./transport.js";

export class Race extends State<Puzzle> {
  settings: Settings = DEFAULT_SETTINGS;
  readonly transport: RaceTransport = new RaceTransport(this);
  readonly progress = "work";
  by: Measure = "assignments";
  field: Field | undefined;
  /** The viewer has asked for the lanes' counters. */
  countersWanted = false;

  constructor(host: Host) {
    super(host, CONSTRAINTS);
  }

  get moment(): Moment {
    const { host, by } = this;
    const [lanes, speed] = [host.getAttribute("lanes") ?? DEFAULT_LANES, host.getAttribute("speed")];
    return this.withPuzzle({ lanes, by, speed, ...this.place });
  }

  protected get standing(): Attributes | undefined {
    const work = this.clock.job?.goal ?? this.field?.work;
    return this.field && { work: work ? String(work) : undefined };
  }

  /** Without the toolbar, they are not one click away. */
  get showsCounters(): boolean {
    return this.shows("counters") && (this.countersWanted || this.pins("counters") || !this.shows("toolbar"));
  }

  /** A moment of this puzzle, for a race or a player. */
  withPuzzle(attributes: object): Moment {
    const { puzzle, host } = this;
    const label = puzzle?.builtIn ? host.getAttribute("label") : puzzle?.label;
    const [graph, layout] = PICTURE_ATTRIBUTES.map((name) => host.getAttribute(name));
    const entries = Object.entries({ puzzle: puzzle?.text, label, graph, layout, ...attributes });
    return Object.fromEntries(entries.flatMap(([name, value]) => (value == null ? [] : [[name, `${value}`]])));
  }

  override restartWith(attributes: Attributes): void {
    // A speed that suits checks is a blur of assignments.
    super.restartWith("by" in attributes ? { speed: undefined, ...attributes } : attributes);
  }

  protected readSettings(): void {
    const { host } = this;
    this.by = oneOf("by", host.getAttribute("by")?.trim() ?? "assignments", MEASURES);
    this.settings = readSettings({
      getAttribute: (name) => host.getAttribute(name) ?? (name === "speed" ? DEFAULT_SPEEDS[this.by] : null),
    });
  }

  protected renew(changed: Changed): boolean {
    const renewed = changed(...COURSE_ATTRIBUTES);
    if (renewed || !this.field) {
      this.dropRun();
      const lanes = readLanes(this.host.getAttribute("lanes") ?? DEFAULT_LANES);
      this.field = this.puzzle && new Field(this.puzzle.handle, lanes, this.by === "checks");
    }
    return renewed;
  }

  protected freeRun(): void {
    this.field?.free();
    this.field = undefined;
  }

  protected goTo(place: AttributeReader, play: boolean): void {
    const [{ field, transport }, goal] = [this, goalAttribute(place, "work")];
    transport.seek(goal).then(() => {
      if (play && this.field === field && field?.work === goal && !this.clock.job) transport.play();
    });
  }
}
