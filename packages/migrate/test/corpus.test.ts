import { expect, test } from "bun:test";
import { CORPUS_SITES, corpusPath, describeWithCorpus } from "../../../test-support/index.ts";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { migrated, published } from "./migrated.ts";

const folder = temporaryFolders();

describeWithCorpus("migrating real sites", () => {
  for (const [name, tool] of CORPUS_SITES) {
    test(`${name} keeps its URLs, anchors, text and navigation`, async () => {
      const from = tool === "markdown" ? undefined : tool;
      const { before, after, diagnostics } = await migrated(corpusPath(name), folder(), { from });
      expect(diagnostics.filter(({ id }) => /^migrate-(?:differs|url-lost)/.test(id))).toEqual([]);
      expect(published(after)).toEqual(published(before));
    }, 300_000);
  }
});
