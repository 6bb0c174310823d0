import { afterAll, afterEach, beforeAll, describe, test } from "bun:test";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { skipGroup } from "./skip.ts";
import { allowSlowTests, TIME_LIMIT_MS } from "./time-limit.ts";

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const LOOPBACK_HOSTS = ["127.0.0.1", "localhost"];
const OFFLINE_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--no-proxy-server",
  // Also stops what request routing never sees, such as preconnects and the browser's own traffic.
  `--host-resolver-rules=MAP * ~NOTFOUND, ${LOOPBACK_HOSTS.map((host) => `EXCLUDE ${host}`).join(", ")}`,
];

export interface BrowserSession {
  /** A page with storage of its own, closed when the test ends. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
  /** The addresses beyond loopback that this test's pages asked for. None of them was contacted. */
  readonly blocked: string[];
  /** The uncaught exceptions of this test's pages. */
  readonly errors: string[];
}

/** Like `describe`, with one Chromium for the group. Without Chromium it is skipped, or in CI fails. */
export function describeInBrowser(name: string, body: (session: BrowserSession) => void): void {
  allowSlowTests();
  const executablePath = findChromium();
  const advice = "no Chromium found: install it, or set MARQUETRY_CHROMIUM to its path";
  if (executablePath) {
    describe(name, () => body(startSession(executablePath)));
  } else if (process.env.CI) {
    test(name, () => {
      throw new Error(`Browser tests must run in CI, but there is ${advice}.`);
    });
  } else {
    skipGroup(name, advice);
  }
}

function findChromium(): string | undefined {
  const setting = process.env.MARQUETRY_CHROMIUM;
  return (setting ? [setting] : CHROMIUM_NAMES).map((name) => Bun.which(name)).find((path) => path !== null);
}

function startSession(executablePath: string): BrowserSession {
  let browser: Browser;
  const blocked: string[] = [];
  const errors: string[] = [];

  beforeAll(async () => {
    const { chromium } = await import("playwright-core");
    browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
  }, TIME_LIMIT_MS);
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    blocked.length = 0;
    errors.length = 0;
  }, TIME_LIMIT_MS);
  afterAll(() => browser?.close(), TIME_LIMIT_MS);

  async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
    const context = await browser.newContext({ serviceWorkers: "block", ...options });
    context.on("weberror", (error) => errors.push(error.error().message));
    await context.route(leavesLoopback, (route) => {
      blocked.push(route.request().url());
      return route.abort("blockedbyclient");
    });
    return context.newPage();
  }
  return { newPage, blocked, errors };
}

function leavesLoopback(url: URL): boolean {
  return url.protocol !== "file:" && !LOOPBACK_HOSTS.includes(url.hostname);
}
