import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const siteWith = (settings) =>
  build(folder({ "marquetry.toml": `title = "Kiln"\n${settings}\n`, "pages/index.md": "# Home\n" }));

test("a description in `head` replaces the site's", async () => {
  const site = await siteWith(`description = "Ours"
head = [{ tag = "meta", attrs = { name = "description", content = "Theirs" } }]`);
  expect(site.select("index.html", "meta[name=description]", "content")).toEqual(["Theirs"]);
});

test("a link to the repository's owner does not stand for the repository", async () => {
  const site = await siteWith(`repo = "kiln/docs"
social = [{ icon = "github", href = "https://github.com/kiln" }]`);
  expect(site.select("index.html", ".mq-repo-link", "href")).toEqual(["https://github.com/kiln/docs"]);
});

test("a header's label keeps its own direction", async () => {
  const site = await siteWith('lang = "fa"\nheader = [{ label = "2.0-alpha.1", href = "index.md" }]');
  expect(site.select("index.html", ".mq-header-start bdi")).toEqual(["2.0-alpha.1"]);
});
