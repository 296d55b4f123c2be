// Reads what the pins in tests/released/ hold, from any build. Wording and looks are left out.
import type { Page } from "@playwright/test";
import { summarize } from "./golden";

/** For each sheet of a worksheet's answer key: each question's position, kind and answer. */
export async function readKey(page: Page, address: string, seeds?: string[]) {
  await page.goto("about:blank");
  await page.goto(address);
  await page.locator("#sheets[aria-busy=false]").waitFor({ state: "attached" });
  await page.evaluate((seeds) => {
    if (seeds) document.querySelector("[name=seeds]").value = seeds.join("\n");
    document.querySelector("[name=show][value=key]").click();
  }, seeds);
  await page.locator("#sheets[aria-busy=false] .key").first().waitFor();
  return page
    .locator(".sheet")
    .evaluateAll((sheets) =>
      sheets.map((sheet) =>
        [...sheet.querySelectorAll("li[data-position]")].map(
          (item) => `${item.dataset.position} ${item.dataset.skill} ${item.querySelector(".answer").textContent}`,
        ),
      ),
    );
}

/** The state of a new player with these attributes, once it stands at a position. */
export async function readState(page: Page, attributes: Record<string, string>, position: number) {
  const player = await page.evaluateHandle(
    async ([attributes, position]) => {
      const player = document.createElement("arcstep-player");
      for (const [name, value] of Object.entries(attributes)) player.setAttribute(name, value);
      document.body.replaceChildren(player);
      await player.seek(position);
      return player;
    },
    [attributes, position] as const,
  );
  return player.evaluate(summarize);
}
