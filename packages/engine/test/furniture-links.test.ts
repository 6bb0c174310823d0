import { expect, test } from "bun:test";
import { loadModel } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import { openFolder, placedFragment } from "@marquetry/source-kit";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();

function load(configuration) {
  const files = { "marquetry.toml": configuration, "pages/index.md": "# Home", "pages/help/faq.md": "# FAQ" };
  return loadModel(openFolder(folderWith(files)), siteHost, {});
}

test("links around the page are found as a page's are", async () => {
  const { site, diagnostics } = await load(`
    header = [{ label = "More", items = [{ label = "FAQ", href = "help/faq.md#why" }] }]
    footer = [{ items = [{ label = "FAQ", href = "/help/faq" }, { label = "Out", href = "https://example.com" }] }]
    banner = "Read the [FAQ](help/faq.md)."`);
  expect(diagnostics).toEqual([]);
  expect(site.settings.header[0].items[0].href).toBe("/help/faq/#why");
  expect(site.settings.footer[0].items.map(({ href }) => href)).toEqual([
    "/help/faq/",
    "https://example.com",
  ]);
  expect(placedFragment(site.fragments[site.settings.banner], "../")).toBe(
    'Read the <a href="../help/faq/">FAQ</a>.',
  );
});

test("a link that leads nowhere is a note at its line, and one that runs code is left out", async () => {
  const { site, diagnostics } = await load(
    'title = "Kiln"\nheader = [{ label = "A", href = "/shop/" }, { label = "B", href = "javascript:alert(1)" }]',
  );
  expect(site.settings.header.map(({ href }) => href)).toEqual(["/shop/", undefined]);
  expect(diagnostics).toMatchObject([
    {
      id: "furniture-link-broken",
      severity: "info",
      line: 2,
      message: expect.stringContaining("javascript:"),
    },
  ]);
});
