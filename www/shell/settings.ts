// The attributes that every element has, read and checked.

/** Attributes to set; `undefined` removes one. */
export type Attributes = { [name: string]: string | undefined };
export type AttributeReader = Pick<Element, "getAttribute">;

/** In steps a second. */
export const SPEEDS = [0.5, 1, 2, 4, 8, 15, 30, 60, 250, 1000, 10_000, Number.POSITIVE_INFINITY];

const LOCKS = ["puzzle", "algorithm", "step-size", "speed", "playback", "seek", "choices", "share", "mode"] as const;

export type Lock = (typeof LOCKS)[number];

export const DISPLAY_ATTRIBUTES = [
  "speed",
  "autoplay",
  "theme",
  "panels",
  "panel",
  "locked",
  "present",
  "tour",
] as const;

export interface Display {
  speed: number;
  autoplay: boolean;
  theme: "auto" | "light" | "dark" | undefined;
  panels: ReadonlySet<string>;
  /** The panels that are asked for by name, and not just through `all`. */
  named: ReadonlySet<string>;
  /** The tab that is open. Left out, it follows the run. */
  panel: string | undefined;
  locked: ReadonlySet<Lock>;
  /** For a hall. `bare` leaves out the panel too. */
  present: "on" | "bare" | undefined;
}

export function readDisplay(host: AttributeReader, panels: readonly string[]): Display {
  const get = (name: string): string | undefined => host.getAttribute(name)?.trim();
  const [theme, panel] = [get("theme"), get("panel")];
  return {
    speed: speedOf(get("speed") ?? "2"),
    autoplay: isOn(host, "autoplay"),
    theme: theme ? oneOf("theme", theme, ["auto", "light", "dark"]) : undefined,
    panels: setOf("panels", get("panels") ?? "all", panels),
    named: new Set(get("panels")?.split(/[\s,]+/)),
    panel: panel ? oneOf("panel", panel, panels) : undefined,
    // Bare, it locks what would turn the figure into another one.
    locked: setOf("locked", get("locked") === "" ? "puzzle algorithm" : (get("locked") ?? "none"), LOCKS),
    present: isOn(host, "present") ? (get("present") === "bare" ? "bare" : "on") : undefined,
  };
}

export function isOn(host: AttributeReader, name: string): boolean {
  return !["false", "off"].includes(host.getAttribute(name)?.trim() ?? "off");
}

/** A place in a run: a whole number, or `end`. */
export function goalAttribute(host: AttributeReader, name: string): number {
  return host.getAttribute(name) === "end" ? Number.POSITIVE_INFINITY : (wholeAttribute(host, name, 0) ?? 0);
}

export function oneOf<T extends string>(name: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((choice) => choice === text);
  if (choice === undefined) throw new Error(`${name} must be one of ${choices.join(", ")}, not "${text}"`);
  return choice;
}

export function wholeAttribute(host: AttributeReader, name: string, least: number): number | undefined {
  const text = host.getAttribute(name)?.trim();
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${name} must be a whole number from ${least}, not "${text}"`);
}

/** A list such as `queue tree`, `all` or `none`; `all -legend` takes one away. */
export function setOf<T extends string>(name: string, text: string, known: readonly T[], all = known): Set<T> {
  const words = text.split(/[\s,]+/).filter((word) => word && word !== "none");
  const set = new Set(words.includes("all") || words[0]?.startsWith("-") ? all : []);
  for (const word of words.filter((word) => word !== "all")) {
    const item = oneOf(`each of ${name}`, word.replace(/^-/, ""), known);
    if (word.startsWith("-")) set.delete(item);
    else set.add(item);
  }
  return set;
}

/** Options as Rust declares them: `inference=fc variable=mrv`. */
export function readWords(text: string): Record<string, string> {
  return Object.fromEntries(text.split(" ").flatMap((word) => (word ? [word.split("=")] : [])));
}

function speedOf(text: string): number {
  if (text === "max") return Number.POSITIVE_INFINITY;
  if (Number(text) > 0) return Number(text);
  throw new Error(`speed must be a number of steps a second, or max, not "${text}"`);
}

export function speedAttribute(speed: number): string {
  return Number.isFinite(speed) ? String(speed) : "max";
}

export function speedIndex(speed: number): number {
  return SPEEDS.findIndex((stop) => stop >= speed);
}
