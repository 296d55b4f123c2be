// What the tests of state-space search share.
import type { Page } from "@playwright/test";
import { distUrl } from "./support";

export const searchIn = (page: Page) => page.locator("arcstep-search");

/** Opens the page of search by a link. */
export async function openSearch(page: Page, attributes: Record<string, string> = {}) {
  await page.goto("about:blank");
  await page.goto(`${distUrl("search.html")}#${new URLSearchParams({ speed: "2", ...attributes })}`);
  await searchIn(page).evaluate((search) => search.ready);
  return searchIn(page);
}

export const problems = (page: Page) => page.getByLabel("Problem", { exact: true });

export const sentence = (page: Page) => page.getByRole("group", { name: "This step" });

export const puzzleOf = (page: Page) => searchIn(page).evaluate(({ moment }) => moment.puzzle);

export const costOf = (page: Page) => searchIn(page).evaluate(({ solution }) => solution?.cost);

/** How many pixels of the picture have the color of an ink such as `undo`. */
export const inkOf = (page: Page, ink: string) =>
  page.locator(".board .canvas").evaluate((holder, ink) => {
    const canvas = holder.querySelector("canvas");
    const probe = [...holder.querySelectorAll(".probe")].find(({ style }) => style.color === `var(--${ink})`);
    const wanted = getComputedStyle(probe).color.match(/\d+/g).map(Number);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((_, at) => at % 4 === 0 && wanted.every((part, channel) => data[at + channel] === part)).length;
  }, ink);

/** A point of the picture, by shares of its width and height. */
export async function pointAt(page: Page, across: number, down: number): Promise<[number, number]> {
  const { x, y, width, height } = await page.locator(".board canvas").boundingBox();
  return [x + width * across, y + height * down];
}

export const paste = (page: Page, text: string) =>
  page.locator(".frame").evaluate((frame, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    frame.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  }, text);
