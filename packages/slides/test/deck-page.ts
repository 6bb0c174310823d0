import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { THEMES } from "@marquetry/render-terminal";
import type { Page } from "playwright-core";
import { makeFolder } from "../../../test-support/index.ts";
import { createMarquetry } from "../../core/src/index.ts";
import { preset } from "../../preset/src/index.ts";
import { parseDeck } from "../src/deck/deck.ts";
import { deckAsHtml } from "../src/html/index.ts";
import { sampleImage } from "./sample-images.ts";

export const mq = createMarquetry([preset()]);
const picture = await sampleImage("png", 40, 20);

export function exported(text: string) {
  const folder = makeFolder({ "art/a b.png": picture, "secret.txt": "private" });
  return deckAsHtml(mq, parseDeck(mq, text, { file: "deck.md" }), { theme: THEMES.nord, folder });
}

export async function open(page: Page, text: string, hash = ""): Promise<Page> {
  const file = join(makeFolder(), "deck.html");
  writeFileSync(file, (await exported(text)).html);
  await page.goto(pathToFileURL(file).href + hash);
  return page;
}

export const shown = async (page: Page) =>
  (await page.innerText(".mq-slide:visible")).replace(/\s+/g, " ").trim();
export const sheetsOf = async (page: Page) =>
  (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g);
