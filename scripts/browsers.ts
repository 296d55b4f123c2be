// Finds the installed browsers. As a command, it prints the path of one, or fails.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const CANDIDATES = {
  chromium: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  ],
  firefox: ["firefox", "firefox-esr", "/Applications/Firefox.app/Contents/MacOS/firefox"],
  webkit: ["lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu", "libexec", "lib"].map(
    (folder) => `/usr/${folder}/webkit2gtk-4.1/MiniBrowser`,
  ),
};

/** Keeps Chromium from calling home, or looking up any name, during a test. */
export const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

export function findBrowser(browser: keyof typeof CANDIDATES): string {
  const setting = browser.toUpperCase();
  const folders = (process.env.PATH ?? "").split(delimiter);
  const chosen = process.env[setting];
  const paths = (chosen ? [chosen] : CANDIDATES[browser]).flatMap((name) =>
    name.includes("/") ? [name] : folders.map((folder) => join(folder, name)),
  );
  const path = paths.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`${browser} was not found: install it, or set ${setting} to its path`);
  return path;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(findBrowser(process.argv[2] as keyof typeof CANDIDATES));
}
