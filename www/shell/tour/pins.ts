// A tour as it is written down: in the `tour` attribute, or as `<arcstep-pin>` children.
import type { Moment } from "../link.js";
import { PIN_TAG, textIn } from "../source.js";

export interface Pin {
  caption: string;
  moment: Moment;
}

type Entry = Record<string, unknown>;

/** A JSON list. Each entry has a caption and what differs from the entry before, so a long puzzle stands there once. */
export function writePins(pins: readonly Pin[]): string | undefined {
  const entries = pins.map(({ caption, moment }, index) => {
    const before = pins[index - 1]?.moment ?? {};
    const changed = Object.keys({ ...before, ...moment }).filter((name) => before[name] !== moment[name]);
    return { caption, ...Object.fromEntries(changed.map((name) => [name, moment[name] ?? null])) };
  });
  return pins.length ? JSON.stringify(entries) : undefined;
}

/** `names` are the attributes that a pin may set. */
export function readPins(text: string, names: readonly string[]): Pin[] {
  const moment: Moment = {};
  return entriesOf(text).map(({ caption = "", ...changes }, index) => {
    if (typeof caption !== "string") throw new Error(`the caption of pin ${index + 1} must be text`);
    for (const [name, value] of Object.entries(changes)) {
      checkName(name, names, index);
      if (value === null) delete moment[name];
      else if (typeof value === "string" || typeof value === "number") moment[name] = String(value);
      else throw new Error(`"${name}" of pin ${index + 1} must be text or a number`);
    }
    return { caption, moment: { ...moment } };
  });
}

/** Of a tour that `writePins` has written. */
export const firstMoment = (text: string): Moment => entriesOf(text)[0] as Moment;

/** Of the same: each panel that one of its pins has open. */
export const panelsOf = (text: string): string[] => [
  ...new Set(entriesOf(text).flatMap(({ panel }) => (typeof panel === "string" ? [panel] : []))),
];

/** Empty for a typed puzzle that has no label. */
export const puzzleName = ({ label, puzzle = "" }: Moment): string =>
  label ?? (/^[\w-]{1,20}$/.test(puzzle) ? puzzle : "");

function entriesOf(text: string): Entry[] {
  const isEntry = (entry: unknown): entry is Entry => entry?.constructor === Object;
  try {
    const entries: unknown = JSON.parse(text);
    if (Array.isArray(entries) && entries.every(isEntry)) return entries;
  } catch {
    // An example helps more than the parser's message.
  }
  throw new Error('tour must be a JSON list of pins, such as [{"caption":"The start","puzzle":"easy"}]');
}

/** Each with the attributes that it has itself. */
export function childPins(host: Element, names: readonly string[]): Pin[] {
  return [...host.querySelectorAll(PIN_TAG)].map((child, index) => {
    const own = [...child.attributes].filter(({ name }) => !/^(id$|class$|style$|hidden$|lang$|data-)/.test(name));
    for (const { name } of own) checkName(name, names, index);
    if (child.querySelector(PIN_TAG)) throw new Error(`pin ${index + 1} lacks its end tag, </${PIN_TAG}>`);
    const caption = textIn(child).trim().replace(/\s+/g, " ");
    return { caption, moment: Object.fromEntries(own.map(({ name, value }) => [name, value])) };
  });
}

function checkName(name: string, names: readonly string[], index: number): void {
  if (names.includes(name)) return;
  throw new Error(`pin ${index + 1} sets "${name.slice(0, 40)}", but a pin can set only ${names.join(", ")}`);
}
