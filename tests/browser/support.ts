import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";

export { expect };

export const distUrl = (name: string) => pathToFileURL(resolve("dist", name)).href;

/** Any error on the console fails the test, unless the test takes it out of `errors`. */
export const test = base.extend<{ errors: string[] }>({
  errors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

/**
 * Opens the app from file://, sets attributes on its player, and waits until it stands where they say.
 * As in a link, the step size is `auto` only if they say so.
 */
export async function openApp(page: Page, attributes: Record<string, string> = {}) {
  await page.goto(distUrl("index.html"));
  const player = page.locator("arcstep-player");
  await player.evaluate(async (element, attributes) => {
    await element.ready;
    element.removeAttribute("step-size");
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    await element.updateComplete;
  }, attributes);
  await expect(button(page, "Stop")).toBeHidden();
  return player;
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Picks from the toolbar's menu, by the start of an item's name. */
export async function choose(page: Page, name: string) {
  await button(page, "More").click();
  await page.getByRole("group", { name: "More" }).getByRole("button", { name }).click();
}

export const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

/** The engine's own state. */
export const stateOf = (page: Page) =>
  page.locator("arcstep-player").evaluate(({ position, status, stats, domains, event, moment }) => ({
    position,
    status,
    stats,
    domains,
    event,
    moment,
  }));

/** Steps until the next event of a kind, and gives it. */
export const stepTo = (page: Page, kind: string) =>
  page.locator("arcstep-player").evaluate(async (player, kind) => {
    do await player.step();
    while (player.event.kind !== kind && player.status === "running");
    return player.event;
  }, kind);

/** Clicks on the canvas, at fractions of a variable's width and height. */
export async function clickVariable(page: Page, variable: number, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await page.locator(`#v${variable}`).boundingBox();
  await page.mouse.click(x + width * across, y + height * down);
}

/** How many pixels of the canvas, within a variable's area, have the color of an ink such as `prune`, at rest. */
export const inkIn = (page: Page, variable: number, ink: string) =>
  page.locator(`#v${variable}`).evaluate(async (cell, ink) => {
    const holder = cell.closest(".canvas");
    while (holder.hasAttribute("data-moving")) await new Promise(requestAnimationFrame);
    const canvas = holder.querySelector("canvas");
    const probe = [...holder.querySelectorAll(".probe")].find(({ style }) => style.color === `var(--${ink})`);
    const wanted = getComputedStyle(probe)
      .color.match(/[\d.]+/g)
      .map(Number);
    const scale = canvas.width / canvas.clientWidth;
    const area = [cell.offsetLeft, cell.offsetTop, cell.offsetWidth, cell.offsetHeight].map((length) => length * scale);
    const { data } = canvas.getContext("2d").getImageData(...area);
    let pixels = 0;
    for (let at = 0; at < data.length; at += 4) {
      if ([0, 1, 2].every((channel) => Math.abs(data[at + channel] - wanted[channel]) < 24)) pixels++;
    }
    return pixels;
  }, ink);

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    // Preloading would fetch the style sheets, which file:// forbids.
    .options({ preload: false, resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflow = await page.evaluate(() => {
    const frames = [...document.querySelectorAll("*")].flatMap((host) => [
      ...(host.shadowRoot?.querySelectorAll(".frame") ?? []),
    ]);
    return Math.max(...[document.documentElement, ...frames].map((box) => box.scrollWidth - box.clientWidth));
  });
  expect(overflow).toBe(0);
}
