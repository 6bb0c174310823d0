import { expect, test } from "bun:test";
import { WORD_KEYS, wordsFor, wordsForScripts } from "@marquetry/words";
import { readText } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { describedSite, entry, page } from "./described-site.ts";

const folder = temporaryFolders();

test("an untranslated page's text keeps its language, within its edition's", async () => {
  const site = await build(
    folder(
      describedSite({
        editions: [
          { id: "de", prefix: "/", language: { lang: "de" } },
          { id: "he", prefix: "/he/", language: { lang: "he" } },
        ],
        pages: [
          page("a", { text: "# A\n\n## B\n\n> [!TIP]\n> C\n" }),
          page("he/a", { edition: "he", from: "a.md" }),
        ],
        navigation: [entry("a"), entry("he/a", { edition: "he" })],
      }),
    ),
  );
  const html = site.read("he/a/index.html");
  expect(html).toContain('<html lang="he" dir="rtl">');
  expect(html).toMatch(/<main [^>]* lang="de" dir="ltr">/);
  expect(site.select("he/a/index.html", ".mq-summary-panel summary, .mq-callout-title")).toEqual([
    "בדף זה",
    "Tipp",
  ]);
  expect(site.select("a/index.html", "main[lang]")).toEqual([]);
});

test("a site's own words stay text, and an unknown key gets a note", async () => {
  const own = WORD_KEYS.map((key) => `${key} = '"><xmp>${key}'`).join("\n");
  const site = await build(
    folder({
      "marquetry.toml": `[words]\non_this_pgae = "Here"\n${own}\n`,
      "pages/index.md": readText(import.meta.dir, "fixtures/sampler.md"),
      "pages/guide.md": readText(import.meta.dir, "fixtures/guide.md"),
    }),
  );
  expect(site.select("index.html", ".mq-code-copy")[0]).toBe("&quot;&gt;&lt;xmp&gt;copy");
  for (const file of ["index.html", "guide/index.html", "404.html"])
    expect(site.read(file)).not.toContain("<xmp>");
  expect(site.problems).toContain("marquetry.toml:2 word-unknown");
  expect(site.diagnostics.find(({ id }) => id === "word-unknown")).toMatchObject({
    severity: "info",
    hint: expect.stringContaining('"on_this_page"'),
  });
});

test("the scripts ask for the words that a page hands them, and have the same English", () => {
  const scripts = [
    ...new Bun.Glob("**/*.ts").scanSync({ cwd: `${import.meta.dir}/../assets/browser`, absolute: true }),
  ];
  const calls = scripts.flatMap((file) => [...readText(file).matchAll(/\bword\(\s*"(\w+)",\s*"([^"]+)"/g)]);
  const handed = Object.keys(wordsForScripts(() => ""));
  expect(Object.fromEntries(calls.map(([, key, english]) => [key, english]))).toEqual(
    Object.fromEntries(handed.map((key) => [key, wordsFor({})(key)])),
  );
});
