import { defineConfig } from "@playwright/test";
import { testOptions } from "../build/chromium.ts";

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 1360, height: 900 }, launchOptions: testOptions },
});
