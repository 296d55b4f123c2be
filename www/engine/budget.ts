/**
 * Calls `work` with a budget until it says that it is done, or the time is up. Tells whether it is done.
 *
 * What a unit of budget costs varies a thousandfold between problems, so the budget starts small and grows while
 * calls stay short.
 */
export function workFor(milliseconds: number, work: (budget: number) => boolean): boolean {
  let now = performance.now();
  const deadline = now + milliseconds;
  for (let budget = 256; !work(budget); ) {
    const before = now;
    now = performance.now();
    if (now >= deadline) return false;
    // The cap holds where the clock is too coarse to tell.
    if (now - before < 0.5) budget = Math.min(budget * 2, 1 << 20);
  }
  return true;
}

/** Like `workFor`, in slices that leave the page responsive, until there is a result or the signal aborts. */
export async function workInSlices<T>(
  work: (budget: number) => T | undefined,
  signal: { readonly aborted: boolean },
): Promise<T | undefined> {
  let result: T | undefined;
  const slice = (budget: number): boolean => {
    result = work(budget);
    return result !== undefined;
  };
  while (!signal.aborted && !workFor(6, slice)) await new Promise((resume) => setTimeout(resume));
  return result;
}
