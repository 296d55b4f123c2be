// The experiment in the page's address: `#shuffles`, or `#v=1&sum=1b2c3d4&puzzles=easy+evil&algorithms=bt+fc&runs=50`.
//
// Links stay in assignments for years, so what each name means is fixed. tests/browser/compare.spec.ts pins it.
import { LONGEST_ADDRESS } from "../shell/address.js";
import { messageOf } from "../shell/errors.js";
import { type Moment, readLink, writeLink } from "../shell/link.js";
import { ProblemHandle } from "../wasm/arcstep.js";
import { type Algorithm, algorithmNamed, EXPERIMENTS, type Ready } from "./catalog.js";
import { type Choices, RANGES } from "./choices.js";
import { figure, metrics } from "./words.js";

/** An experiment of the user's own. */
export interface Linked {
  choices: Choices;
  /** Only their names travel. */
  files: string[];
  measure: string | undefined;
  /** Undefined leaves it to the number of puzzles. */
  pooled: boolean | undefined;
}

const NAMES = ["puzzles", "algorithms", "shuffle", ...Object.keys(RANGES), "measure", "pool", "box", "files", "text"];

/** For a link written by hand. They are not the catalog's defaults, which may change. */
const UNSAID = { runs: 1, seed: 0, assignments: 1_000_000, repairs: 10_000 };

/** Gives nothing for an empty address. Throws an error that is fit to show. */
export function readAddress(): Ready | Linked | undefined {
  const name = location.hash.slice(1);
  const ready = EXPERIMENTS.find((ready) => ready.name === name);
  if (ready) return ready;
  const moment: Moment | undefined = name ? readLink(name, NAMES) : history.state?.moment;
  if (moment) return fromMoment(moment);
  const names = EXPERIMENTS.map(({ name }) => name).join(", ");
  return name ? refuse("the experiment", name, `one of ${names}`) : undefined;
}

/** Tells whether it fitted. If not, it lives in the history entry alone, which a reload keeps. */
export function writeAddress(experiment: Ready | Linked): boolean {
  const moment = "choices" in experiment ? toMoment(experiment) : {};
  const fits = (text = ""): boolean => text.length <= LONGEST_ADDRESS;
  // Escaping megabytes, only to find them too long, would stall the typing.
  const link = "name" in experiment ? `#${experiment.name}` : fits(moment.text) ? writeLink(moment) : "";
  const url = new URL(location.href);
  url.hash = fits(link) ? link : "";
  try {
    history.replaceState(url.hash ? null : { moment }, "", url);
  } catch {
    // A sandbox may refuse, and then has no address to show.
  }
  return url.hash !== "";
}

function toMoment({ choices, files, measure, pooled }: Linked): Moment {
  const { puzzles, algorithms, runs, shuffle, seed, assignments, repairs, own } = choices;
  const values = {
    puzzles: puzzles.join(" "),
    algorithms: algorithms.map(({ name }) => name).join(" "),
    ...{ runs, shuffle, seed, assignments, repairs, measure, pool: pooled },
    // No file has a slash in its name.
    ...{ box: own?.box, colors: own?.colors, files: files.join("/"), text: own?.text },
  };
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) =>
      value === undefined || value === "" ? [] : [[name, `${value}`]],
    ),
  );
}

function fromMoment(moment: Moment): Linked {
  const words = (name: string): string[] => [...new Set(moment[name]?.match(/[^\s,]+/g))];
  const oneOf = <T extends string>(what: string, text: string, known: T[]): T =>
    known.find((word) => word === text) ?? refuse(what, text, `one of ${known.join(", ")}`);
  const flag = (name: string): boolean | undefined =>
    moment[name] === undefined ? undefined : oneOf(name, moment[name], ["true", "false"]) === "true";
  const whole = (name: keyof typeof RANGES): number | undefined => {
    const [text, [least, most]] = [moment[name], RANGES[name]];
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    return refuse(name, text, `a whole number from ${least} to ${figure(most)}`);
  };
  const examples = ProblemHandle.examples().map(({ name }) => name);
  const choices: Choices = {
    puzzles: words("puzzles").map((name) => oneOf("a puzzle", name, examples)),
    algorithms: words("algorithms").map(linkedAlgorithm),
    runs: whole("runs") ?? UNSAID.runs,
    shuffle: flag("shuffle") ?? true,
    seed: whole("seed") ?? UNSAID.seed,
    assignments: whole("assignments") ?? UNSAID.assignments,
    repairs: whole("repairs") ?? UNSAID.repairs,
    own: { text: moment.text ?? "", box: moment.box ?? "", colors: whole("colors") },
  };
  const measure = moment.measure
    ? oneOf(
        "measure",
        moment.measure,
        metrics().map(({ name }) => name),
      )
    : undefined;
  return { choices, files: moment.files?.match(/[^/]+/g) ?? [], measure, pooled: flag("pool") };
}

function linkedAlgorithm(name: string): Algorithm {
  try {
    return algorithmNamed(name.slice(0, 400));
  } catch (error) {
    throw new Error(`This link cannot be opened: ${messageOf(error)}.`);
  }
}

function refuse(what: string, text: string, wanted: string): never {
  throw new Error(`This link cannot be opened: ${what} must be ${wanted}, not "${text.slice(0, 40)}".`);
}
