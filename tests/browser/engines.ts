// One way to drive Chromium, Firefox and WebKit as they are installed. Playwright drives only its own builds of the last two.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { CHROMIUM_FLAGS, findBrowser } from "../../scripts/browsers";

export interface Tab {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Runs an expression in the page, and waits for its value. */
  evaluate(expression: string): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  /** Holds down these keys in turn, and lets them go. */
  press(...keys: string[]): Promise<unknown>;
  close(): Promise<unknown>;
}

const WINDOW = { width: 1366, height: 768 };

async function withPuppeteer(name: "chromium" | "firefox"): Promise<Tab> {
  const options = name === "firefox" ? { browser: name } : { args: [...CHROMIUM_FLAGS, "--no-sandbox"] };
  const browser = await puppeteer.launch({ ...options, executablePath: findBrowser(name) });
  const page = await browser.newPage();
  await page.setViewport(WINDOW);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebDriver's codes for the keys that type nothing. */
const CODES = { Control: "\uE009", Enter: "\uE007", Escape: "\uE00C", ArrowLeft: "\uE012", ArrowRight: "\uE014" };

/** WebKitGTK, on a screen of its own. */
async function withWebDriver(): Promise<Tab> {
  const port = await freePort();
  const command = ["-a", "-s", "-screen 0 1600x1000x24", "WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"];
  const driver = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });
  await once(driver, "spawn");
  const stop = () => process.kill(-driver.pid);
  const call = async (path: string, body?: object, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect(() => call("/status")).toPass({ timeout: 30_000 });
    const options = { binary: findBrowser("webkit"), args: ["--automation"] };
    const { sessionId } = await call("/session", {
      capabilities: { alwaysMatch: { "webkitgtk:browserOptions": options } },
    });
    const send = (path: string, body = {}) => call(`/session/${sessionId}/${path}`, body);
    const act = (type: string, actions: object[]) => send("actions", { actions: [{ type, id: type, actions }] });
    const keys = (type: string, names: string[]) => names.map((name) => ({ type, value: CODES[name] ?? name }));
    await send("window/rect", WINDOW);
    return {
      goto: (url) => send("url", { url }),
      reload: () => send("refresh"),
      evaluate: (expression) => send("execute/sync", { script: `return ${expression}`, args: [] }),
      click: (x, y) =>
        act("pointer", [
          { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ]),
      press: (...names) => act("key", [...keys("keyDown", names), ...keys("keyUp", names.toReversed())]),
      close: () => call(`/session/${sessionId}`, undefined, "DELETE").finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const ENGINES = {
  Chromium: () => withPuppeteer("chromium"),
  Firefox: () => withPuppeteer("firefox"),
  WebKit: withWebDriver,
};
