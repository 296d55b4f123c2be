// The steps of a run, in words, as a table.
import { workInSlices } from "../engine/budget.js";
import { number } from "../shell/parts.js";
import { type RunHandle, type StepSize, TableWriter } from "../wasm/arcstep.js";
import type { Saved } from "./dialog.js";

/** A run can have billions of steps, and a spreadsheet cannot. */
export const MOST_ROWS = 100_000;

export interface StepsFormat {
  name: string;
  ending: string;
  row(run: RunHandle, size: StepSize): Record<string, string | number>;
}

const whereabouts = (run: RunHandle) => ({ position: run.position, event: run.event()?.kind ?? "" });

export const CSV: StepsFormat = {
  name: "csv",
  ending: ".csv",
  row(run, size) {
    const { text, detail } = run.narration(size);
    return { ...whereabouts(run), narration: text, detail, ...run.stats() };
  },
};

export const MARKDOWN: StepsFormat = {
  name: "markdown",
  ending: ".md",
  row(run, size) {
    const { text, detail } = run.narration(size);
    return { ...whereabouts(run), "what happened": `${text} ${detail}`.trim() };
  },
};

/** Walks a new run up to `end`, in slices. */
export async function tabulate(
  run: RunHandle,
  { size, end, format }: { size: StepSize; end: number; format: StepsFormat },
  signal: AbortSignal,
  tell: (rows: number) => void,
): Promise<Saved | undefined> {
  const header = ["step", ...Object.keys(format.row(run, size))];
  const writer = new TableWriter(format.name, { header, labels: 2, grid: true });
  const lines = [writer.head()];
  const finish = (cut: boolean): Saved => {
    const remark = `These are only the first ${number(MOST_ROWS)} steps. The command "arcstep trace" prints all.`;
    const content = new Blob([...lines, writer.end(cut ? [remark] : [])]);
    return { ending: `${cut ? `-first-${MOST_ROWS}` : ""}-steps${format.ending}`, content, remark: cut ? remark : "" };
  };
  try {
    return await workInSlices((events) => {
      const result = run.position < end && run.skip(size, undefined, true, Math.min(events, end - run.position));
      if (result === "searching") return undefined;
      if (result !== "found" || lines.length > MOST_ROWS) return finish(result === "found");
      if (lines.length % 5000 === 0) tell(lines.length);
      lines.push(writer.row([lines.length, ...Object.values(format.row(run, size))]));
      return undefined;
    }, signal);
  } finally {
    writer.free();
  }
}
