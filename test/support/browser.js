import { chromium } from "playwright-core";
import { afterAll, beforeEach } from "vitest";
import { findChromium } from "./chromium.js";

const MISSING = "No Chromium runs here: put one on PATH, or set CHROMIUM to its path.";

/**
 * Gives a function that a test calls for the headless browser, which the tests of a file share.
 * With no browser that test is skipped, except under CI, where it fails.
 */
export function useChromium() {
  let currentTest, launching;
  beforeEach((context) => void (currentTest = context));
  afterAll(async () => (await launching)?.close());
  return async () => (await (launching ??= launch())) ?? currentTest.skip(MISSING);
}

function launch() {
  const found = findChromium();
  if (found) return chromium.launch({ ...found, args: ["--disable-gpu", "--disable-quic"] });
  if (process.env.CI) throw new Error(MISSING);
  process.stderr.write(`\nSKIPPING browser tests. ${MISSING}\n`);
  return undefined;
}
