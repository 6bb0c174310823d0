import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder } from "../../../test-support/index.ts";
import { buildSite } from "../src/index.ts";

allowSlowTests();

const PAGE_COUNT = 24;
const LANGUAGES = ["js", "php", "html", "python", "markdown", "tsx"];

const pageOf = (index) => `# Page ${index}

[Next](p${index + 1}.md#page-${index + 1}), a note[^n] and $x^${index}$.

::stamp

::fragile

:::shout
Loud.
:::

::include[_part.md]

\`\`\`${LANGUAGES[index % LANGUAGES.length]}
<style>a { top: ${index} }</style><script>let a = /b+/ + \`c\`; /** @param {x} y */</script>
\`\`\`

[^n]: Note.
`;

/** Each thread waits at its first page until all have one, so that none can finish the site alone. */
const pluginWith = (inWorker = "") => `
  import { readdirSync, writeFileSync } from "node:fs";
  import { threadId } from "node:worker_threads";
  function meet() {
    const [count, folder] = JSON.parse(process.env.THREADS_MEET);
    writeFileSync(folder + "/" + threadId, "");
    if (!Bun.isMainThread) { ${inWorker} }
    while (readdirSync(folder).length < count) Bun.sleepSync(5);
    return "<b>stamped</b>";
  }
  const fail = () => { throw new Error("it broke"); };
  export default {
    name: "stamps",
    components: [{ name: "stamp", draw: { html: meet } }, { name: "fragile", draw: { html: fail } }],
  };`;

const siteWith = (plugin) =>
  makeFolder({
    ...Object.fromEntries(
      Array.from({ length: PAGE_COUNT }, (_, index) => [`pages/p${index}.md`, pageOf(index)]),
    ),
    "pages/_part.md": "[Lost](lost.md)\n",
    "marquetry.toml": 'url = "https://example.com"\nplugins = ["./stamps.ts"]',
    "stamps.ts": plugin,
    "directives/shout.js": `module.exports = (api) =>
      api.defineDirective("shout", { type: "block", style: ".shout{top:0}", render: (a) => "<big>" + a.children + "</big>" })`,
  });

async function build(dir, workers, search = false) {
  const [out, meeting] = [makeFolder(), makeFolder()];
  process.env.THREADS_MEET = JSON.stringify([workers, meeting]);
  const { diagnostics } = await buildSite({ dir, out, workers, search });
  expect(listFiles(meeting)).toHaveLength(workers);
  const files = Object.fromEntries(
    listFiles(out).map((file) => [file, readFileSync(join(out, file), "latin1")]),
  );
  return { files, diagnostics };
}

test("files, search index and diagnostics are the same bytes with 1, 2 and 4 threads", async () => {
  const dir = siteWith(pluginWith());
  const one = await build(dir, 1, true);
  expect(one.files["p3/index.html"]).toMatch(/<b>stamped<\/b>.*<big>/s);
  expect(
    Object.keys(one.files).filter((file) => file.startsWith("mq-search/text/")).length,
  ).toBeGreaterThanOrEqual(PAGE_COUNT);
  expect(one.diagnostics.filter(({ message }) => message.includes("it broke"))).toHaveLength(PAGE_COUNT);
  for (const workers of [2, 4]) expect(await build(dir, workers, true)).toEqual(one);
});

test.each([
  ["exits", pluginWith("process.exit(0)"), "stopped early"],
  [
    "cannot be loaded",
    'if (!Bun.isMainThread) throw new Error("no threads"); export default { name: "p" };',
    "no threads",
  ],
])("a plugin that %s in a worker stops the build with a message", async (_what, plugin, reason) => {
  const error = await build(siteWith(plugin), 2).catch((error) => error);
  expect(error).toMatchObject({
    id: "plugin-failed",
    message: expect.stringContaining(reason),
    hint: expect.stringContaining("plugins"),
  });
});
