import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, makeFolder } from "../../test-support/index.ts";
import { cyclePages, readSamples } from "../site/pages.ts";

allowSlowTests();

const folder = makeFolder({
  "a.md": `---\ntitle: A\n---\n# A\n\n${"Words. ".repeat(150)}\n\n\`\`\`\`md\n\`\`\`js\nlet a;\n\`\`\`\n\`\`\`\`\n`,
  "b.md": "# B\n\n- Item\n\n  ~~~sh\n  echo {{< b >}}\n  ~~~\n",
});

test("the site has 50 pages to a folder, of about 7 kB, and no code block twice", () => {
  const pages = [...cyclePages(readSamples([folder]), 120)];
  const text = pages.map(([, page]) => page).join("");
  expect(pages.filter(([path]) => path.startsWith("section-1/"))).toHaveLength(50);
  expect(text.length / 120).toBeWithin(6500, 7500);

  const blocks = text.match(/````md\n.*\n```js\nlet a;| {2}~~~sh\n {2}.*\n {2}echo/g) ?? [];
  expect(blocks).toHaveLength(text.match(/^# /gm)?.length ?? -1);
  expect(new Set(blocks).size).toBe(blocks.length);
});

test("the benchmark builds its site and reports time and memory", () => {
  const main = join(import.meta.dir, "../main.ts");
  // One line of letters costs too little to measure, so this flood cannot fail on a busy machine.
  const flags = ["--pages", "5", "--runs", "1", "--flood", 'auto "[a](‹b›)"'];
  const run = Bun.spawnSync([process.execPath, main, folder, ...flags]);
  expect(run.stderr.toString()).toBe("");
  expect(run.stdout.toString()).toMatch(/Marquetry +[\d.]+ s +[1-9]\d+ MB peak/);
  expect(run.stdout.toString()).toMatch(/50 pages( +\d+ ms){3}/);
  expect(run.stdout.toString()).toContain(Bun.which("hugo") ? "of Hugo's time" : "Hugo is not installed");
});
