import { expect, test } from "bun:test";
import { join } from "node:path";
import { convertInPlace, convertPage, convertToFolder } from "@marquetry/convert";
import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { allowSlowTests, listFiles, makeFolder, readText } from "../../../test-support/index.ts";

allowSlowTests();

const TIP = ":::tip\nLet it cool.\n:::\n";
const ALERT = "> [!TIP]\n> Let it cool.\n";

test("one page is converted, and its file stays as it is", async () => {
  const root = makeFolder({ "a.md": TIP });
  const { chunks, diagnostics } = await convertPage(join(root, "a.md"), { to: "github" });
  expect(Buffer.concat([...chunks]).toString()).toBe(ALERT);
  expect(diagnostics).toEqual([]);
  expect(readText(root, "a.md")).toBe(TIP);
});

test("a copy has the other files too, and its links still lead out of the folder", async () => {
  const root = makeFolder({ "docs/a.md": `[Up](../up.txt)\n\n${TIP}`, "docs/b.png": "", "up.txt": "" });
  const result = await convertToFolder([join(root, "docs")], { to: "github", out: join(root, "out/new") });
  expect(result).toMatchObject({ converted: 1, copied: 1, skipped: 0 });
  expect(readText(root, "out/new/a.md")).toBe(`[Up](../../up.txt)\n\n${ALERT}`);
});

test("in place, links follow the pages that are renamed", async () => {
  const root = makeFolder({ "a.md": "[B](b.mq)\n", "b.mq": "# B\n" });
  const result = await convertInPlace([root], { to: "github" });
  expect(result).toMatchObject({ outcome: "converted", converted: 2, renamed: 1 });
  expect(listFiles(root)).toEqual(["a.md", "b.md"]);
  expect(readText(root, "a.md")).toContain("[B](b.md)");
});

test("a long page's JSON comes in chunks, which together are what the `json` target writes", async () => {
  const text = `---\ntitle: Ü\n---\n${"- 🔥 *one*\n  - two\n".repeat(900)}\n${"word ".repeat(3000)}\n\n${TIP}`;
  const root = makeFolder({ "a.md": text });
  const mq = createMarquetry([preset()]);
  const whole = mq.render(mq.parse(text, { inlinePositions: true, transforms: false }), "json").output;

  const chunks = [...(await convertPage(join(root, "a.md"), { to: "json" })).chunks];
  expect(chunks.length).toBeGreaterThan(1);
  expect(chunks.map(String).join("")).toBe(whole);
  await convertToFolder([join(root, "a.md")], { to: "json", out: join(root, "out") });
  expect(readText(root, "out/a.json")).toBe(whole);
});
