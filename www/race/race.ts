// The state behind the element of a race.
import type { Moment } from "../shell/link.js";
import { type AttributeReader, type Attributes, type Display, goalAttribute, oneOf } from "../shell/settings.js";
import { type Changed, type Host, State } from "../shell/state.js";
import { Field } from "./field.js";
import { readLanes } from "./lanes.js";
import type { Course, Measure, Sport } from "./sport.js";
import { RaceTransport } from "./transport.js";

export class Race extends State<Course> {
  settings: Display;
  readonly transport: RaceTransport = new RaceTransport(this);
  readonly progress = "work";
  by: Measure;
  field: Field | undefined;
  /** The viewer has asked for the lanes' counters. */
  countersWanted = false;

  constructor(
    host: Host,
    readonly sport: Sport,
  ) {
    super(host, sport.family);
    this.settings = sport.readSettings({ getAttribute: () => null });
    [this.by] = sport.measures;
  }

  /** Its lanes have no camera and no selection. */
  override get sight(): Attributes {
    return {};
  }

  get moment(): Moment {
    const { host, by, sport } = this;
    const [lanes, speed] = [host.getAttribute("lanes") ?? sport.defaultLanes, host.getAttribute("speed")];
    return this.withPuzzle({ lanes, by: by.name, speed, ...this.place });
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
    const picture = Object.fromEntries(this.family.pictureAttributes.map((name) => [name, host.getAttribute(name)]));
    const entries = Object.entries({ puzzle: puzzle?.text, label, ...picture, ...attributes });
    return Object.fromEntries(entries.flatMap(([name, value]) => (value == null ? [] : [[name, `${value}`]])));
  }

  override restartWith(attributes: Attributes): void {
    // A speed that suits one measure is a blur in the other.
    super.restartWith("by" in attributes ? { speed: undefined, ...attributes } : attributes);
  }

  protected readSettings(): void {
    const { host, sport } = this;
    const [usual, fine] = sport.measures;
    this.by =
      oneOf("by", host.getAttribute("by")?.trim() ?? usual.name, [usual.name, fine.name]) === fine.name ? fine : usual;
    this.settings = sport.readSettings({
      getAttribute: (name) => host.getAttribute(name) ?? (name === "speed" ? this.by.speed : null),
    });
  }

  protected renew(changed: Changed): boolean {
    const { sport } = this;
    const renewed = changed(...sport.family.puzzleAttributes, "lanes", "by");
    if (renewed || !this.field) {
      this.dropRun();
      const lanes = readLanes(this.host.getAttribute("lanes") ?? sport.defaultLanes, sport.exampleLanes);
      this.field = this.puzzle && new Field(sport, this.puzzle, lanes, this.by === sport.measures[1]);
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
