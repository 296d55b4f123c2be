// The `layout` attribute: where nodes have been moved to, as in `A:10,20 B:55.5,80`.

import type { Place } from "../../shell/camera.js";

/** By name, so that it survives an edit of the problem. */
export type Layout = ReadonlyMap<string, Place>;

export function readLayout(text: string): Layout {
  const entry = (word: string): [string, Place] => {
    const [, name, across, down] = /^([^:]+):([\d.]+),([\d.]+)$/.exec(word) ?? [];
    const place = [Number(across) / 100, Number(down) / 100] as const;
    if (name && place.every((share) => share <= 1)) return [name, place];
    throw new Error(`each of layout must be a name and two percentages, as in "A:10,20", not "${word}"`);
  };
  return new Map(text.split(/\s+/).filter(Boolean).map(entry));
}

/** Leaves out names that the problem does not have. */
export function writeLayout(layout: Layout, names: readonly string[]): string | undefined {
  const percent = (share: number): number => Math.round(Math.min(Math.max(share, 0), 1) * 10_000) / 100;
  const words = names.flatMap((name) => (layout.has(name) ? `${name}:${layout.get(name)?.map(percent)}` : []));
  return words.join(" ") || undefined;
}

/** As a view's `moved`. */
export function movedNodes(layout: Layout, names: readonly string[]): number[] {
  return names.flatMap((name, variable) => (layout.has(name) ? [variable, ...(layout.get(name) ?? [])] : []));
}
