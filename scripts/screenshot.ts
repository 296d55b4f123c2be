// Takes the README's picture from the built app.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { CHROMIUM_FLAGS, findBrowser } from "./browsers";

const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args: CHROMIUM_FLAGS });
const page = await browser.newPage({ viewport: { width: 1366, height: 650 }, deviceScaleFactor: 1.5 });
await page.goto(`${pathToFileURL("dist/index.html")}#puzzle=evil&step-size=auto&position=125`);
await page.getByText("Remove 7 from r1c1").first().waitFor();
await page.getByText("one solution", { exact: true }).waitFor();
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
