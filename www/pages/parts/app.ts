import { type Addressed, followAddress, LONGEST_ADDRESS } from "../../shell/address.js";
import { type Moment, writeLink } from "../../shell/link.js";
import { keep, recall } from "../../shell/session.js";
import { banner } from "./banner.js";
import { followTheme } from "./theme.js";

const CARRIED = ["puzzle", "label", "graph", "layout", "theme"];

/** The solver opens at the pace that teaches. A link that names no step size means the element's own default. */
export const SOLVER_OPENING: Moment = { "step-size": "auto" };

/** Gives an element the whole page: its keys, its theme and its address. */
export function runApp(
  element: Addressed["element"],
  names: readonly string[],
  moment: () => Moment | undefined,
  opening: Moment = {},
): void {
  // There is nothing else on this page for a key or a clicker to mean.
  element.ready.then(() => element.focus({ preventScroll: true }));
  document.addEventListener("keydown", (event) => {
    if (event.target !== document.body || event.key === "Tab") return;
    element.focus({ preventScroll: true });
    const copy = new KeyboardEvent("keydown", event);
    if (element.shadowRoot?.activeElement?.dispatchEvent(copy) === false) event.preventDefault();
  });

  // A file dropped beside the element would replace the page.
  for (const type of ["dragover", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (event.target === element) return;
      event.preventDefault();
      const copy = new DragEvent(type, { dataTransfer: event.dataTransfer });
      element.shadowRoot?.querySelector(".frame")?.dispatchEvent(copy);
    });
  }

  followTheme(element);
  // A reload also keeps how the element was set up, which is no part of a moment.
  const setUp = (name: string): [string, string][] => {
    const value = element.getAttribute(name);
    return value === null ? [] : [[name, value]];
  };
  const current = (): Moment | undefined => {
    const now = moment();
    return now && { ...now, ...Object.fromEntries(["theme", "panels", "panel", "locked", "present"].flatMap(setUp)) };
  };
  followAddress({ element, names, opening, current, complain: banner }).then(() => holdTour(element, current));
  carryPuzzle(current);
}

/** A tour is in the address alone, so while the header leads elsewhere it waits in the tab. */
function holdTour(element: Element, current: () => Moment | undefined): void {
  const key = `${element.localName}-tour`;
  document.querySelector("nav")?.addEventListener("click", () => keep(key, current()?.tour));
  const [held, linked] = [recall(key), [...new URLSearchParams(location.hash.slice(1)).keys()]];
  // Any other link than the header's is somebody's own moment, or tour.
  if (typeof held !== "string" || linked.some((name) => ![...CARRIED, "v", "sum", "step-size"].includes(name))) return;
  keep(key, undefined);
  element.setAttribute("tour", held);
}

/** The solver and the race open each other on the same puzzle. */
function carryPuzzle(current: () => Moment | undefined): void {
  const link = document.querySelector<HTMLAnchorElement>("nav a[data-carries]:not([aria-current])");
  if (!link) return;
  const opening = link.pathname.endsWith("index.html") ? SOLVER_OPENING : {};
  const fill = (): void => {
    const carried = Object.entries(current() ?? {}).filter(([name]) => CARRIED.includes(name));
    const fragment = writeLink({ ...Object.fromEntries(carried), ...opening });
    link.hash = fragment.length > LONGEST_ADDRESS ? "" : fragment;
  };
  // The first is for "open in a new tab", and the second for the keyboard.
  link.addEventListener("pointerdown", fill);
  link.addEventListener("click", fill);
}
