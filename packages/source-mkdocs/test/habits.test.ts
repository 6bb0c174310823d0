import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();

test("autorefs finds headings and anchors on other pages, and all else stays prose", async () => {
  const site = await build(
    folder({
      "mkdocs.yml":
        "site_name: Kiln\nplugins: [autorefs]\nmarkdown_extensions: [attr_list, pymdownx.snippets]\n",
      "docs/a/one.md":
        "# One\n\n[Fire][slow-firing], [`cool`][], [top][one], [x][own] and a[i][j].\n\n[own]: https://kiln.example\n",
      "part.md": "## Slow *firing*\n",
      "docs/b/two.md": "# Two\n\n--8<-- 'part.md'\n\n## Cooling {#cool}\n\n## Own\n\n```sh\n# j\n```\n",
    }),
  );
  expect(site.select("a/one/index.html", "main p")).toEqual(["Fire, cool, top, x and a[i][j]."]);
  for (const href of ["/b/two/#slow-firing", "/b/two/#cool", "https://kiln.example"])
    expect(site.read("a/one/index.html")).toContain(`${href}"`);
  expect(site.problems).toEqual([]);
});

test("the tags in a Termynal block are colours, and elsewhere they are code", async () => {
  const fence = '```console\n<font color="#F4BF75"><b>Usage:</b></font> &lt;name&gt; <path>\n```';
  const site = await build(
    folder({
      "mkdocs.yml": "site_name: Kiln\nmarkdown_extensions: [md_in_html, pymdownx.superfences]\n",
      "docs/index.md": `# A\n\n<div class="termy">\n\n${fence}\n\n</div>\n\n${fence}\n`,
    }),
  );
  const [terminal, plain] = site.select("index.html", "main pre");
  expect(terminal).toContain("Usage: ");
  expect(terminal).toMatch(/name.*path/);
  expect(terminal).not.toContain("font");
  expect(plain).toContain("font");
});

test("a home page whose template is only a hero lists the main sections", async () => {
  const site = await build(
    folder({
      "mkdocs.yml": "site_name: Kiln\ntheme: { name: material, custom_dir: own }\n",
      "own/home.html": "{% block tabs %}<h1>Fire</h1>{% endblock %}{% block content %}{% endblock %}",
      "docs/index.md": "---\ntemplate: home.html\n---\nStub\n",
      "docs/glaze.md": "# Glaze\n",
      "docs/wheel.md": "# Wheel\n",
    }),
  );
  expect(site.select("index.html", "main .mq-card").join()).toMatch(/Glaze.*Wheel/s);
});
