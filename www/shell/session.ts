// What outlives a reload, and goes with the tab. A sandbox has no storage, and any storage can be full.

/** Our own pages ask for more to be kept than a guest in somebody else's should. */
export const keeps = (host: Element): boolean => host.hasAttribute("data-app");

/** Marks the element in Share's preview. What happens in it is no news for the page. */
export const PREVIEW = "data-preview";

export function keep(key: string, value: unknown): void {
  try {
    if (value === undefined) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
    // It is still in memory.
  }
}

export function recall(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null");
  } catch {
    return undefined;
  }
}
