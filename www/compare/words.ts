import { ExperimentHandle, type Metric } from "../wasm/arcstep.js";

export const figure = (value: number): string => value.toLocaleString("en-US");

/** `1,465 puzzles` */
export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

export const metrics = (): Metric[] => ExperimentHandle.metrics();

export const metricNamed = (name: string): Metric => metrics().find((metric) => metric.name === name) as Metric;

/** `Assignments and checks` */
export function headingOf(measures: string[]): string {
  const words = new Intl.ListFormat("en-GB").format(measures.map((measure) => metricNamed(measure).title));
  return words.charAt(0).toUpperCase() + words.slice(1);
}
