import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(...names: string[]): string | undefined {
  return names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

/** With no CHROMIUM and none on PATH, Playwright uses its own download. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
  args: ["--enable-unsafe-swiftshader", "--disable-background-networking"],
};

/** The same engine with no window around it opens a page much sooner. Speed is measured in the whole browser. */
export const testOptions = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM ?? onPath("chromium-headless-shell") ?? launchOptions.executablePath,
};
