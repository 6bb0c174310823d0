import { fileURLToPath } from "node:url";
import type { Component } from "@marquetry/core";
import type { ParsedPage, SiteHooks } from "@marquetry/site-model";
import { editionsOf, GENERATED_FOLDER } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import type { ApiRequest } from "../requests/request.ts";

const TRY_WORDS = [
  "try_it",
  "try_send",
  "try_waiting",
  "try_server",
  "api_body",
  "try_user",
  "try_password",
  "try_headers",
  "try_download",
  "try_kept",
  "try_unsent",
  "try_refused",
  "try_not_loaded",
  "search_close",
  "field_required",
] as const;

export type TryWords = Record<(typeof TRY_WORDS)[number], string>;

const FOLDER = `${GENERATED_FOLDER.slice(1)}try-it/`;
const assetAt = (name: string): URL => new URL(`../../assets/try-it/${name}`, import.meta.url);

/** Gives an `openapi` component its request as data, and the page what makes a button of that. */
export function offerTryIt(page: ParsedPage, node: Component, request: ApiRequest): void {
  if (page.furniture?.tryIt === false) return;
  node.data = { ...node.data, request };
  const editions = editionsOf(page.site);
  const say = wordsFor(editions.settingsOf(editions.of(page)));
  const words = Object.fromEntries(TRY_WORDS.map((key) => [key, say(key)]));
  page.addAsset({ name: "try-it-words.js", content: `window.mqTryItWords = ${JSON.stringify(words)};\n` });
  page.addAsset({ file: assetAt("button.js") });
  page.addAsset({ file: assetAt("button.css") });
}

/** Writes the form, which a button loads when it is pressed, if a page has such a button. */
export const tryItHooks: Pick<SiteHooks, "collect" | "emit" | "outputs"> = {
  collect: ({ content }) => content.includes(' data-request="') || undefined,
  outputs: [`${FOLDER}form.js`, `${FOLDER}form.css`],
  async emit({ collected, write }) {
    if (collected.length === 0) return;
    const entrypoints = [fileURLToPath(assetAt("form.ts"))];
    const { outputs } = await Bun.build({ entrypoints, format: "iife", minify: true });
    for (const output of outputs) write(`${FOLDER}form.js`, await output.text());
    write(`${FOLDER}form.css`, await Bun.file(assetAt("form.css")).text());
  },
};
