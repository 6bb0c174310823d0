import { rmSync } from "node:fs";
import { join } from "node:path";
import { pagesIn } from "./page-content.ts";
import type { Release } from "./release.ts";

const MKDOCS_FOLDER = {
  "mkdocs.yml": `site_name: Kiln
site_url: https://example.com/kiln/
nav:
  - index.md
  - Firing:
      - firing/first_firing.md
      - Cones: firing/cones.md
markdown_extensions: [admonition, attr_list, footnotes, pymdownx.details, pymdownx.tabbed]
plugins:
  - redirects:
      redirect_maps:
        start.md: firing/first_firing.md
`,
  "docs/index.md": `# Kiln

Read about [the café's kiln](firing/first_firing.md#cafe-kiln) and [cones](firing/cones.md#table).

![A plan](plan.svg)
`,
  "docs/plan.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>\n',
  "docs/firing/first_firing.md": `# First firing

## Café & kiln

!!! warning "Hot"
    Wear gloves.[^1]

## Notes

=== "Gas"
    Open the damper.

=== "Electric"
    Close the lid.

## Notes

??? tip "Cooling"
    Wait a day.

[^1]: Leather ones.
`,
  "docs/firing/cones.md":
    "# Cones\n\n## Temperatures {#table}\n\n| Cone | Degrees |\n| --- | --- |\n| 6 | 1222 |\n",
};

/** A site from `new`, one from `migrate`, and the first one's output from when it had one more page. */
export function freezeSites(release: Release, scratch: string): void {
  const remove = (path: string) => rmSync(join(release.folder, path), { recursive: true });
  release.run(["new", "sites/new"]);
  for (const [path, text] of Object.entries(MKDOCS_FOLDER)) release.write(`mkdocs/${path}`, text);
  release.run(["migrate", "mkdocs", "sites/migrated"]);
  remove("mkdocs");

  for (const name of ["new", "migrated"]) {
    release.run(["build", `sites/${name}`, "--out", join(scratch, name), "--strict", "--no-search"]);
    release.write(`sites/${name}.json`, pagesIn(join(scratch, name), "main"));
  }

  release.write("sites/new/pages/retired.md", "# Retired\n");
  release.run(["build", "sites/new", "--out", "output", "--no-search"]);
  remove("sites/new/pages/retired.md");
}
