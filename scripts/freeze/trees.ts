import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { contentOf } from "./page-content.ts";
import type { Release } from "./release.ts";

/** Between them, these pages of the showcase hold every component. */
const PAGES = "examples/showcase/pages/components/*.md";

const EVERY_NODE = `---
title: Every node
tags: [one, two]
---

# Heading

*Emphasis*, **strong**, ~~deleted~~, \`code\`, $x^2$, <b>HTML</b>, a [link][plan] and a note.[^1]\\
![An image](https://example.com/plan.png "Its title")

> Quoted

3. Third
   - [x] Done

---

| Left | Right |
| :--- | ----: |
| a    | b     |

\`\`\`js title="a.js" {1}
let a;
\`\`\`

$$
y = 2
$$

[plan]: https://example.com/plan
[^1]: The note.
`;

export function freezeTrees(release: Release, scratch: string): void {
  const nodes = join(scratch, "nodes.md");
  writeFileSync(nodes, EVERY_NODE);
  const pages = [...new Bun.Glob(PAGES).scanSync({ cwd: release.checkout, absolute: true })].sort();
  const shown: Record<string, object> = {};
  for (const page of [nodes, ...pages]) {
    const name = `${basename(page, ".md")}.json`;
    const stored = JSON.stringify(JSON.parse(release.run(["render", page, "--to", "json"])));
    // An included file is named by its path, which would otherwise be this machine's.
    release.write(`trees/${name}`, `${stored.replaceAll(`${release.checkout}/`, "")}\n`);
    shown[name] = contentOf(release.run(["render", `trees/${name}`, "--dialect", "json"]));
  }
  release.write("trees.json", shown);
}
