import { beforeAll, describe, expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { decodeEntities } from "@marquetry/core/kit";
import { openFolder } from "@marquetry/source-kit";
import {
  CORPUS_SITES,
  corpusPath,
  describeWithCorpus,
  makeFolder,
  readText,
} from "../../../test-support/index.ts";
import { loadModel } from "../../engine/src/model/load-model.ts";
import { outputFileOf } from "../../source-kit/src/addresses/urls.ts";
import { siteHost } from "../src/host/site-host.ts";
import { buildSite } from "../src/index.ts";

const NOTATION = [
  /^\s*(?::::|!!! |\?\?\?\+? |===[!+]? "|--8<--|<<< |\/\/\/ |@end |```)/m,
  /\[![A-Za-z]+\]|\{\{#\w|\[\[[^\]\n]+\]\]|\[= ?\/?\w|\{\/\*|\{:? ?[.#][a-z][\w-]*(?: .*)?\}/,
  /:(?:material|octicons|fontawesome|simple)-[\w-]+:|\+\+\w+\+\w+\+\+|\]\((?:https?:|\.{0,2}\/)/,
  /<\/[A-Z]\w+>|<[A-Z]\w+ (?:\w+=|\/>)|^(?:import .* from ['"]|export const )/m,
];
/** A line that is surely prose, by its looks alone. */
const SENTENCE = /^\s*[A-Z][a-z]+(?:,? [A-Za-z]+){5,}[.:]?\s*$/gm;
/** What its tool does not show either: front matter, comments and code that exports something. */
const HIDDEN =
  /^(?:---|\+\+\+)\r?\n.*?\n(?:---|\+\+\+)|<!--.*?-->|\{\/\*.*?\*\/\}|%%.*?%%|\nexport .*?\n\};?\n/gs;

const textOf = (html) =>
  decodeEntities(html.replace(/<\/?(?:span|em|strong|a|abbr|mark)\b[^>]*>/g, "").replace(/<[^>]*>/g, " "));
const wordsOf = (text) => text.match(/[A-Za-z]+/g) ?? [];
const withoutCode = (html) => html.replace(/<!--.*?-->|<(pre|code|script|style|math|kbd)\b.*?<\/\1>/gs, " ");

describeWithCorpus("real sites", () => {
  describe.each(CORPUS_SITES)("%s", (name, tool) => {
    const dir = corpusPath(name);
    let site = {};
    let result = {};
    let pages = [];

    beforeAll(async () => {
      const out = makeFolder();
      result = await buildSite({ dir, out, search: false });
      site = (await loadModel(openFolder(dir), siteHost, {})).site;
      pages = site.pages.map(({ file, url }) => ({
        file,
        html: /<main\b.*<\/main>/s.exec(readText(out, outputFileOf(url)))[0],
      }));
    }, 120_000);

    test("is known without being named, and builds whole", () => {
      expect(site.source).toBe(tool);
      expect(result.pages).toBe(site.pages.length);
      // The collection has no program source, which some pages include.
      expect(
        result.diagnostics.filter(
          ({ id, severity }) => severity === "error" && !/^include-(?:missing|refused)$/.test(id),
        ),
      ).toEqual([]);
    });

    test("shows notation as text on under 1% of its pages", () => {
      const showing = pages.flatMap(({ file, html }) => {
        const text = textOf(withoutCode(html));
        const found = NOTATION.map((pattern) => pattern.exec(text)).find(Boolean);
        return found ? [`${file}: ${text.slice(found.index, found.index + 60)}`] : [];
      });
      expect(showing.length, showing.join("\n")).toBeLessThan(pages.length / 100);
    });

    test("has the words of every sentence in its sources", () => {
      const lost = pages
        .filter(({ file }) => existsSync(corpusPath(name, file)))
        .flatMap(({ file, html }) => {
          const shown = new Set(wordsOf(textOf(html)));
          const sentences = readText(dir, file).replace(HIDDEN, "").match(SENTENCE) ?? [];
          const missing = sentences.filter((sentence) => !wordsOf(sentence).every((word) => shown.has(word)));
          return missing.map((sentence) => `${file}: ${sentence.trim()}`);
        });
      expect(lost).toEqual([]);
    });
  });
});
