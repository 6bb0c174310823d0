import { beforeAll, describe, expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { type Document, meaningOf, walk } from "@marquetry/core";
import { CORPUS_PAGES, corpusPath, describeWithCorpus, listFiles } from "../../../test-support/index.ts";
import { missingFrom, mq, TARGETS } from "./conversion.ts";

const readFile = (path) => (existsSync(path) ? readFileSync(path) : undefined);
const read = (text, file, dialect, files = readFile) =>
  mq.parse(text, { file, dialect, readFile: files, inlinePositions: true, transforms: false });
const write = (document, dialect) => mq.render(document, "markdown", { dialect, readFile });

function pagesIn(folder, dialect) {
  const files = listFiles(corpusPath(folder)).filter((file) => /\.(?:mdx?|mq)$/.test(file));
  expect(files.length).toBeGreaterThan(0);
  return files.map((file) => corpusPath(folder, file)).map((file) => read(readFileSync(file), file, dialect));
}

/** A partial is a page in its own right, and is converted with the page that imports it. */
function withPartialsOf(page) {
  const partials = new Set();
  walk(page.tree, ({ data }) => data?.syntax === "mdx" && partials.add(data.file));
  return (path) =>
    partials.has(path) ? write(read(readFile(path), path, page.dialect), "marquetry").output : readFile(path);
}

describeWithCorpus("converting real pages", () => {
  describe.each(CORPUS_PAGES.filter(([, dialect]) => TARGETS.includes(dialect)))("%s", (folder, dialect) => {
    // Writing leaves a page as it is, so one reading serves every target.
    let pages: Document[];
    beforeAll(() => {
      pages = pagesIn(folder, dialect);
    });

    test("to their own dialect changes no byte", () => {
      const changed = pages.filter((page) => write(page, dialect).output !== readFileSync(page.file, "utf8"));
      expect(changed.map(({ file }) => file)).toEqual([]);
    });

    test("through marquetry gives the same tree", () => {
      const changed = pages.filter((page) => {
        const again = read(write(page, "marquetry").output, page.file, "marquetry", withPartialsOf(page));
        return !Bun.deepEquals(meaningOf(again.tree), meaningOf(page.tree));
      });
      expect(changed.map(({ file }) => file)).toEqual([]);
    });

    test.each(TARGETS.filter((target) => target !== dialect))("to %s keeps words and code", (target) => {
      const lost = pages.flatMap((page) => {
        const { output, diagnostics } = write(page, target);
        const file = page.file.replace(/\.\w+$/, mq.registry.dialect(target).extension ?? ".md");
        const missing = missingFrom(read(output, file, target), page, diagnostics);
        return missing.length > 0 ? [`${page.file}: ${missing.slice(0, 3).join(" | ")}`] : [];
      });
      expect(lost).toEqual([]);
    });
  });
});
