import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS, findBrowser } from "./scripts/browsers";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  // Some tests share their cores with the compiler, which the tests of the packages run.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: findBrowser("chromium"), args: CHROMIUM_FLAGS },
  },
});
