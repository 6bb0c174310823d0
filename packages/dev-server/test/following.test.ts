import { expect, test } from "bun:test";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { buildSite } from "@marquetry/site";
import { allowSlowTests, listFiles, makeFolder } from "../../../test-support/index.ts";
import { SITE, served } from "./served-site.ts";

allowSlowTests();

const PANEL = "<marquetry-problems>";
const directive = (word) =>
  `module.exports = ({ defineDirective }) => defineDirective("stamp", { type: "block", render: () => "<p>${word}</p>" });`;

test("atomic saves are followed, and so is a configuration that goes and comes back", async () => {
  await using site = await served(SITE);
  for (const version of ["v1", "v2", "v3"]) {
    const reload = site.reloads.next();
    site.write("pages/.t", `${version}\n`);
    renameSync(site.path("pages/.t"), site.path("pages/a.md"));
    await reload;
    expect(await site.text("/a/")).toContain(`<p>${version}</p>`);
  }
  renameSync(site.path("marquetry.toml"), site.path("cfg.bak"));
  await site.loses("/a/", "Workshop");
  renameSync(site.path("cfg.bak"), site.path("marquetry.toml"));
  site.write("pages/a.md", "v4\n");
  await site.shows("/a/", "<p>v4</p>");
  await site.shows("/a/", "Workshop");
});

test("editors' scratch files cause no reload and no error, and are not built", async () => {
  await using site = await served(SITE);
  await site.text("/a/");
  site.write("pages/.a.md.swp", "");
  site.write("pages/a.md~", "");
  symlinkSync("nowhere", site.path("pages/.#a.md"));
  site.write("pages/4913", "");
  rmSync(site.path("pages/4913"));
  await Bun.sleep(500);
  expect(site.reloads.count).toBe(0);
  expect(site.reported).toEqual([]);
  expect((await site.get("/a.md~")).status).toBe(404);

  const out = makeFolder();
  expect((await buildSite({ dir: site.dir, out })).diagnostics).toEqual([]);
  expect(listFiles(out).filter((file) => /swp|~|#/.test(file))).toEqual([]);
});

test("pages that are added, retitled, renamed and deleted change the navigation", async () => {
  await using site = await served(SITE);
  site.write("pages/tools/hand/saw.md", "# Saw\n");
  await site.shows("/", "tools/hand/saw/");
  site.write("pages/tools/hand/saw.md", "# Ripsaw\n");
  await site.shows("/", "Ripsaw");
  renameSync(site.path("pages/tools"), site.path("pages/kit"));
  await site.shows("/", "kit/hand/saw/");
  expect((await site.get("/tools/hand/saw/")).status).toBe(404);
  site.write("pages/kit/hand/saw.md", "# Bowsaw\n");
  await site.shows("/", "Bowsaw");
  rmSync(site.path("pages/kit"), { recursive: true });
  await site.loses("/", "Bowsaw");
  site.write("pages/kit/hand/saw.md", "# Fretsaw\n");
  await site.shows("/", "Fretsaw");
  site.write("pages/kit/hand/saw.md", "# Hacksaw\n");
  await site.shows("/", "Hacksaw");
  site.write("summary.md", "- [Start here](index.md)\n");
  await site.shows("/a/", "Start here");
});

test("an include is followed, even outside the site's folder and before it exists", async () => {
  const page = '# Home\n\n::include{src="../.parts/note.md"}\n';
  await using site = await served({ ".git/HEAD": "", "docs/index.md": page }, "docs");
  await site.shows("/", PANEL);
  for (const word of ["Glue", "Clamp"]) {
    const reload = site.reloads.next();
    site.write("../.parts/note.md", word);
    await reload;
    await site.shows("/", `<p>${word}</p>`);
  }
});

test("static files and shortcodes are followed", async () => {
  await using site = await served({ ...SITE, "pages/a.md": "[= sign /=]\n" });
  site.write("static/a.css", "one");
  await site.shows("/a.css", "one");
  const reload = site.reloads.next();
  site.write("static/a.css", "two");
  await reload;
  expect(await site.text("/a.css")).toBe("two");
  for (const word of ["Oak", "Ash"]) {
    site.write("shortcodes/sign.html", `<b>${word}</b>`);
    await site.shows("/a/", `<b>${word}</b>`);
  }
});

test("a theme and a layout are followed, even when named before they exist", async () => {
  await using site = await served(SITE);
  site.write("marquetry.toml", 'theme = "walnut"\n');
  await site.shows("/", "marquetry.toml:1:");
  for (const colour of ["#123456", "#654321"]) {
    const reload = site.reloads.next();
    site.write("themes/walnut.css", `:root { --mq-primary: ${colour}; }`);
    await reload;
    const links = [...(await site.text("/")).matchAll(/href="([^"]+\.css[^"]*)"/g)];
    expect((await Promise.all(links.map(([, href]) => site.text(href)))).join()).toContain(colour);
  }
  site.write("layouts/sidebar.html", "<html><body>{{> partials/sign }}{{ content }}</body></html>");
  for (const word of ["Oak", "Ash"]) {
    site.write("layouts/partials/sign.html", `<b>${word}</b>`);
    await site.shows("/", `<b>${word}</b>`);
  }
});

test("an edited directive is run afresh, and a broken one is named until it is mended", async () => {
  await using site = await served({ ...SITE, "pages/a.md": "@stamp\nx\n@end stamp\n" });
  for (const word of ["Oak", "Ash"]) {
    site.write("directives/stamp.js", directive(word));
    await site.shows("/a/", `<p>${word}</p>`);
  }
  site.write("directives/stamp.js", "\nmodule.exports = (");
  await site.shows("/a/", "directives/stamp.js:2");
  site.write("directives/stamp.js", directive("Elm"));
  await site.shows("/a/", "<p>Elm</p>");
  expect(await site.text("/a/")).not.toContain(PANEL);
});

test("a plugin is run afresh when a file that it imports changes", async () => {
  await using site = await served({
    "marquetry.toml": 'plugins = ["./sign.js"]\n',
    "index.md": "Text\n",
    "word.js": 'export default "Oak";',
    "sign.js": `import word from "./word.js";
      const run = ({ tree }) => { tree.children.push({ type: "html", value: "<b>" + word + "</b>" }); };
      export default { name: "sign", transforms: [{ name: "sign", run }] };`,
  });
  await site.shows("/", "<b>Oak</b>");
  site.write("word.js", 'export default "Ash";');
  await site.shows("/", "<b>Ash</b>");
});

test("a site that is broken from the start is served once it is mended", async () => {
  await using site = await served({ ...SITE, "marquetry.toml": 'title = "A"\n[oops\n' });
  const response = await site.get("/");
  expect(response.status).toBe(500);
  expect(await response.text()).toContain("marquetry.toml:2:");
  site.write("marquetry.toml", 'title = "Mended"\n');
  await site.shows("/", "Mended");
});

test("broken links and anchors are shown with their place, as text, and logged once", async () => {
  await using site = await served({
    ...SITE,
    "pages/index.md": "# Home\n\n[a](a.md#glue) [b](%3Ci%3E.md)\n",
  });
  const html = await site.text("/");
  expect(html).toContain("pages/index.md:3:1<");
  expect(html).toContain("<code>&lt;i&gt;.md</code>");
  await site.text("/");
  expect(site.reported.map(({ id }) => id)).toEqual(["anchor-missing", "link-broken"]);
  site.write("pages/a.md", "v0\n\n## Glue\n");
  await site.loses("/", "pages/index.md:3:1<");
});
