import { afterAll, beforeAll, expect } from "bun:test";
import { makeFolder, type StaticServer, serveFolder } from "../../../test-support/index.ts";
import { TIME_LIMIT_MS } from "../../../test-support/time-limit.ts";
import { hashOf } from "../src/page/state/link.ts";
import { runPlayground } from "./command.ts";

export const source = (page) => page.getByRole("textbox", { name: "Source" });
export const result = (page) => page.getByRole("textbox", { name: "Result" });
export const preview = (page) => page.frameLocator("#preview iframe:not(.loading)");
export const settled = (page) => page.waitForSelector('#output[aria-busy="false"]:not(:has(.loading))');
export const linkTo = (state) => hashOf({ text: "", dialect: "auto", view: "page", target: "gfm", ...state });

export async function choose(page, label, option) {
  await page.getByLabel(label, { exact: true }).selectOption(option);
  await settled(page);
}

export async function view(page, name) {
  await page.getByRole("tab", { name }).click();
  await settled(page);
}

export async function paste(page, text) {
  await source(page).press("ControlOrMeta+a");
  await source(page).evaluate((editor, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
  await settled(page);
}

/** Builds the playground for a group of tests, and serves it from a subfolder. */
export function servePlayground(session) {
  let server: StaticServer;
  beforeAll(async () => {
    const folder = makeFolder();
    expect(await runPlayground("--out", folder)).toEqual({ status: 0, stderr: "" });
    server = serveFolder(folder, "/try/");
  }, TIME_LIMIT_MS);
  afterAll(() => server?.stop());

  return {
    get url() {
      return server.url;
    },
    async open(hash = "", options = {}) {
      const page = await session.newPage(options);
      page.setDefaultTimeout(TIME_LIMIT_MS / 2);
      await page.goto(server.url + hash);
      await settled(page);
      return page;
    },
  };
}
