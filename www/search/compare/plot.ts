// A measure against the size of the problem, on a log scale: a line through each algorithm's means, and a dot for each run.
import { dot, gridY, line, link, plot, text } from "@observablehq/plot";
import { FONT, scaleFor } from "../../compare/strips.js";
import type { Metric } from "../../wasm/search/arcstep.js";
import type { Results } from "./results.js";

export interface Inks {
  paper: string;
  text: string;
  muted: string;
  rule: string;
}

interface Point {
  size: number;
  value: number;
  algorithm: number;
}

/** Colors have their meanings in the pictures, so algorithms differ by shape. */
const LOOKS = [
  { symbol: "circle", dash: "1 4" },
  { symbol: "square", dash: "7 4" },
  { symbol: "triangle", dash: "7 3 1 3" },
  { symbol: "diamond2", dash: "none" },
] as const;
const [TOP, BOTTOM] = [30, 44];
/** From the end of a line to its name, in pixels or a little less. */
const LEAD = 22;
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export function drawChart(
  { handle, study, trials, sizes }: Results,
  metric: Metric,
  width: number,
  inks: Inks,
): Element {
  const count = study.algorithms.length;
  const values = handle.values(metric.name);
  const isDrawn = ({ value }: Point): boolean => value > 0;
  const runs = trials
    .map(({ size, algorithm }, index) => ({ size, algorithm, value: values[index] ?? 0 }))
    .filter(isDrawn);
  const means = handle
    .summaries(metric.name)
    .map(({ mean }, sample) => ({
      size: sizes[Math.floor(sample / count)] ?? 0,
      algorithm: sample % count,
      value: mean ?? 0,
    }))
    .filter(isDrawn);
  const { ticks } = scaleFor(runs.map(({ value }) => value));
  const [low = 1, high = 10] = [ticks[0], ticks.at(-1)];
  const narrow = width < 560;
  const height = narrow ? 320 : 400;
  // The names stand at the ends of their lines, and make way for each other.
  const gap = (high / low) ** (((narrow ? 2.2 : 1.3) * FONT) / (height - TOP - BOTTOM));
  const ends = study.algorithms.flatMap((_, algorithm) =>
    means.filter((mean) => mean.algorithm === algorithm).slice(-1),
  );
  let above = high * gap;
  const labels = ends
    .sort((one, other) => other.value - one.value)
    .map((end) => {
      above = Math.min(end.value, above / gap);
      return { ...end, value: above, end: end.value };
    });
  const [first = 0, last = 1] = [sizes[0], sizes.at(-1)];
  const lead = ((last - first) * LEAD) / width;
  const series = study.algorithms.flatMap((_, algorithm) => {
    const { symbol, dash } = LOOKS[LOOKS.length - count + algorithm] ?? LOOKS[0];
    const own = (points: Point[]): Point[] => points.filter((point) => point.algorithm === algorithm);
    const place = { x: "size", y: "value" };
    const dx = (algorithm - (count - 1) / 2) * (narrow ? 3 : 5);
    return [
      dot(own(runs), { ...place, symbol, dx, r: 1.8, fill: inks.muted, fillOpacity: 0.4 }),
      line(own(means), { ...place, stroke: inks.text, strokeWidth: 1.5, strokeDasharray: dash }),
      dot(own(means), { ...place, symbol, r: 3.6, fill: inks.text, stroke: inks.paper, strokeWidth: 1 }),
    ];
  });
  return plot({
    width,
    height,
    marginTop: TOP,
    marginBottom: BOTTOM,
    marginLeft: 46,
    marginRight: narrow ? 90 : 160,
    style: { background: inks.paper, color: inks.text, fontSize: `${FONT}px` },
    x: {
      domain: [first, last],
      inset: 12,
      ticks: sizes,
      tickFormat: "d",
      label: study.axis,
      labelAnchor: "center",
      labelArrow: "none",
      labelOffset: BOTTOM - 4,
    },
    y: {
      type: "log",
      domain: [low, high],
      ticks,
      tickSize: 0,
      tickFormat: (tick: number) => SHORT.format(tick),
      label: `${metric.title}, log scale`,
      labelArrow: "none",
    },
    marks: [
      gridY(ticks, { stroke: inks.rule, strokeOpacity: 0.55 }),
      series,
      // With no line to its own end, a name that has made way would be read as a lower figure.
      link(labels, {
        x1: "size",
        x2: ({ size }: Point) => size + lead,
        y1: "end",
        y2: "value",
        dx: 6,
        stroke: inks.muted,
      }),
      text(labels, {
        x: ({ size }: Point) => size + lead,
        y: "value",
        text: ({ algorithm }: Point) => study.algorithms[algorithm]?.[0],
        textAnchor: "start",
        dx: 9,
        lineWidth: narrow ? 6.5 : 12,
      }),
    ],
  });
}
