// Every run as a dot on a log scale: one strip for each algorithm on each puzzle.
import { type DotOptions, dot, type Markish, plot, ruleX, ruleY, text } from "@observablehq/plot";
import type { Results } from "./results.js";
import { type Extent, FONT, LETTER, layOut, scaleFor } from "./strips.js";
import { metricNamed } from "./words.js";

export interface Figure extends Extent {
  measure: string;
  inks: { paper: string; text: string; muted: string; rule: string; over: string };
  /** The trial to ring. */
  chosen?: number | undefined;
}

interface Point {
  index: number;
  value: number;
  /** The middle of its strip and its own place in it, in pixels from the top. */
  strip: number;
  y: number;
  over: boolean;
}

export interface Chart {
  svg: Element;
  /** The trial that is drawn closest to a place in the picture, if any is near. */
  nearest(x: number, y: number): number | undefined;
}

const [TOP, BOTTOM, RIGHT, KEY_LINE] = [26, 44, 22, 18];
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export function drawChart(results: Results, options: Figure): Chart {
  const { measure, width, inks } = options;
  const { groups, names, shown, strip, thickness, pitch, crowded, left } = layOut(results, options);
  const pointsOf = (values: Float64Array): Point[] =>
    shown.flatMap(({ index, puzzle, algorithm, run, status }) => {
      const [value, middle] = [values[index] ?? Number.NaN, strip(puzzle, algorithm)];
      // Steps of the golden ratio spread any number of runs evenly, and keep each in its place as more arrive.
      const spread = crowded ? (((run + (options.pooled ? puzzle : 0)) * 0.618034 + 0.5) % 1) - 0.5 : 0;
      const y = middle + spread * (thickness - 10);
      return Number.isNaN(value) ? [] : [{ index, value, strip: middle, y, over: status === "gave-up" }];
    });
  const points = pointsOf(results.experiment.values(measure));
  const { title, bound } = metricNamed(measure);
  const bounds = bound ? pointsOf(results.experiment.values(bound)) : [];
  const { zero, ticks } = scaleFor([...points, ...bounds].map(({ value }) => value));
  const [first = 1, last = 10] = [ticks[0], ticks.at(-1)];
  const x = ({ value }: { value: number }): number => value || zero;
  const pixel = (point: Point): number =>
    left + ((width - left - RIGHT) * Math.log(x(point) / first)) / Math.log(last / first);
  // Of runs that fall on the same spot, one is drawn, so that a whole file stays quick.
  const distinct = (all: Point[]): Point[] => {
    const spot = (point: Point): string => `${Math.round(pixel(point) / 2)} ${Math.round(point.y / 2)} ${point.over}`;
    return all.length > 2000 ? [...new Map(all.map((point) => [spot(point), point])).values()] : all;
  };
  const finished = points.filter(({ over }) => !over);
  const [seen, several] = [new Set<number>(), new Set<number>()];
  for (const { strip } of points) (seen.has(strip) ? several : seen).add(strip);
  const perStrip = new Map<number, number>();
  for (const point of finished) perStrip.set(point.strip, 1 + (perStrip.get(point.strip) ?? 0));
  const medians = mediansOf(results, options, strip).filter(({ y }) => several.has(y));
  const [known, bounded] = [medians.filter(({ exact }) => exact), medians.filter(({ exact }) => !exact)];
  const density = Math.max(1, ...perStrip.values());
  const looks = {
    finished: { r: crowded ? 3 : 4, fill: inks.text, fillOpacity: density === 1 ? 1 : density < 200 ? 0.55 : 0.22 },
    over: { r: crowded ? 3.4 : 4.6, symbol: "times", stroke: inks.over, strokeWidth: 1.5 },
    bound: { r: 4.5, symbol: "diamond2", stroke: inks.text, strokeWidth: 1.3 },
    median: { r: 9, symbol: { draw: drawBar }, stroke: inks.text, strokeWidth: 2 },
    atLeast: { r: 9, symbol: { draw: drawBarAndArrow }, stroke: inks.text, strokeWidth: 2 },
  } as const;
  const key: { title: string; look: DotOptions; room?: number }[] = [
    { title: "finished", look: looks.finished },
    ...(points.length > finished.length ? [{ title: "over budget", look: looks.over }] : []),
    ...(known.length > 0 ? [{ title: "median", look: { ...looks.median, r: 6 } }] : []),
    ...(bounded.length > 0 ? [{ title: "median at least", look: { ...looks.atLeast, r: 6 }, room: 8 }] : []),
    ...(bounds.length > 0 ? [{ title: metricNamed(bound).heading, look: looks.bound }] : []),
  ];
  // On a narrow figure, the key takes a second line.
  let [keyed, line] = [6, 0];
  const places = key.map(({ title, look, room = 0 }) => {
    const length = 30 + room + LETTER * title.length;
    if (keyed + length - 21 > width) [keyed, line] = [6, line + 1];
    keyed += length;
    return { title, look, room, across: keyed - length, down: line * KEY_LINE };
  });
  const top = TOP + line * KEY_LINE;
  const legend = places.flatMap(({ title, look, room, across, down }): Markish[] => {
    const place = { frameAnchor: "top-left", dx: across - left, dy: down - top + 10 } as const;
    return [
      dot([0], { ...look, ...place }),
      text([title], { ...place, dx: place.dx + 9 + room, lineAnchor: "middle", fill: inks.muted }),
    ];
  });
  const label = { frameAnchor: "left", dx: -left, lineWidth: width / FONT - 2, textOverflow: "ellipsis" } as const;
  const height = groups.length * pitch;
  const every = Math.ceil((ticks.length * 38) / (width - left - RIGHT));
  const svg = plot({
    width,
    height: top + height + BOTTOM,
    marginTop: top,
    marginBottom: BOTTOM,
    marginLeft: left,
    marginRight: RIGHT,
    style: { background: inks.paper, color: inks.text, fontSize: `${FONT}px` },
    x: {
      type: "log",
      domain: [first, last],
      ticks: ticks.filter((_, place) => place % every === 0),
      tickFormat: (tick: number) => (tick === zero ? "0" : SHORT.format(tick)),
      label: `${title}, log scale`,
      labelAnchor: "center",
      labelArrow: "none",
      labelOffset: BOTTOM - 4,
    },
    y: { domain: [height, 0], axis: null },
    marks: [
      ruleX(ticks, { stroke: inks.rule, strokeOpacity: 0.55 }),
      ruleY([...groups.keys(), groups.length], { y: (group) => group * pitch, insetLeft: -left, stroke: inks.rule }),
      text(groups.map(printable), {
        ...label,
        y: (_, group) => group * pitch + 13,
        fontWeight: 600,
        ...halo(inks.text, inks.paper),
      }),
      text(names, { ...label, y: "y", text: "title", ...halo(inks.muted, inks.paper) }),
      dot(distinct(finished), { x, y: "y", ...looks.finished }),
      dot(distinct(points.filter(({ over }) => over)), { x, y: "y", ...looks.over }),
      dot(distinct(bounds), { x, y: "y", ...looks.bound }),
      dot(known, { x, y: "y", ...looks.median, r: thickness / 2 - 2 }),
      dot(bounded, { x, y: "y", ...looks.atLeast, r: Math.min(thickness / 2 - 2, 11) }),
      dot(
        points.filter(({ index }) => index === options.chosen),
        { x, y: "y", r: 8, stroke: "var(--select)", strokeWidth: 2.2 },
      ),
      legend,
    ],
  });
  const nearest = (across: number, down: number): number | undefined => {
    let [best, reach] = [undefined as number | undefined, 28];
    for (const point of points) {
      const distance = Math.hypot(pixel(point) - across, top + point.y - down);
      if (distance < reach) [best, reach] = [point.index, distance];
    }
    return best;
  };
  return { svg, nearest };
}

/** The medians of the table, so that the two cannot disagree. */
function mediansOf(
  { experiment, setup }: Results,
  { measure, pooled, most }: Figure,
  strip: (puzzle: number, algorithm: number) => number,
): { value: number; y: number; exact: boolean }[] {
  const count = setup.algorithms.length;
  return experiment.summaries(measure, pooled, most).flatMap(({ median, median_at_least }, sample) => {
    const [value, y] = [median ?? median_at_least, strip(Math.floor(sample / count), sample % count)];
    return value === undefined ? [] : [{ value, y, exact: median !== undefined }];
  });
}

/** Keeps the grid from running through text. */
const halo = (fill: string, stroke: string) => ({ fill, stroke, strokeWidth: 4 });

/** XML cannot hold control characters, and a title from a file may. */
const printable = (title: string): string => title.replace(/\p{Cc}|[\ufffe\uffff]/gu, " ");

function drawBar(path: CanvasPath, area: number): void {
  const half = Math.sqrt(area / Math.PI);
  path.moveTo(0, -half);
  path.lineTo(0, half);
}

function drawBarAndArrow(path: CanvasPath, area: number): void {
  drawBar(path, area);
  const tip = 1.6 * Math.sqrt(area / Math.PI);
  path.moveTo(0, 0);
  path.lineTo(tip, 0);
  path.moveTo(tip - 4, -3.5);
  path.lineTo(tip, 0);
  path.lineTo(tip - 4, 3.5);
}
