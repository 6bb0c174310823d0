import { describe, expect, test } from "bun:test";
import { allowSlowTests } from "../../../../test-support/index.ts";
import { guide } from "../support/api.ts";
import { useLibrary } from "./library.ts";

allowSlowTests();

const textAt = async (url: string) => (await fetch(url)).text();

async function textsAt(url: string, selector: string) {
  const texts: string[] = [];
  const collector = new HTMLRewriter().on(selector, {
    element: () => void texts.push(""),
    text: ({ text }) => void texts.push(texts.pop() + text),
  });
  await collector.transform(await fetch(url)).text();
  return texts;
}

describe("an empty host", () => {
  const library = useLibrary();

  test("says why its index is empty", async () => {
    expect(await textAt(library.url("/"))).toContain("Nothing is published yet");
  });

  test.each(["/nothing", "/guides/", "/guides/%E0%A4%A", "/assets/old.css", "/?page=2", "/?page=x"])(
    "has a page for the unknown address %s",
    async (path) => {
      const response = await fetch(library.url(path));
      expect(response.status).toBe(404);
      expect(response.headers.get("Content-Security-Policy")).toContain("default-src 'none'");
      expect(await response.text()).toContain("<h1>Page not found</h1>");
    },
  );
});

describe("a host with guides", () => {
  const library = useLibrary();
  const titlesAt = (path: string) => textsAt(library.url(path), "main h2");

  test("a draft, a pending and an archived project look as if they never were", async () => {
    const secret = guide({ title: "Secret", tags: "secret" });
    const archived = await library.add(secret);
    expect((await fetch(archived.url)).status).toBe(200);
    await archived.archive();
    const hidden = [
      archived,
      await library.add(secret, "draft"),
      await library.add(secret, "pending_review"),
    ];

    const unknown = await textAt(library.url("/guides/never-was"));
    for (const { url } of hidden) {
      const response = await fetch(url);
      expect([response.status, await response.text()]).toEqual([404, unknown]);
    }
    expect(await textAt(library.url("/"))).not.toMatch(/secret/i);
    expect(await titlesAt("/?tag=secret")).toEqual([]);
  });

  test("an unlisted guide opens by its address, but is in no index, ours or a crawler's", async () => {
    const quiet = await library.add(guide({ title: "Quiet", tags: "quiet" }));
    const before = await fetch(quiet.url);
    expect(before.headers.get("X-Robots-Tag")).toBeNull();
    quiet.approve("unlisted");

    expect(await textsAt(quiet.url, "h1")).toEqual(["Quiet"]);
    const again = await fetch(quiet.url, { headers: { "If-None-Match": `${before.headers.get("ETag")}` } });
    expect([again.status, again.headers.get("X-Robots-Tag")]).toEqual([304, "noindex"]);
    expect(await textAt(library.url("/"))).not.toMatch(/quiet/i);
  });

  test("an update shows at once, also to a reader who kept the old page", async () => {
    const project = await library.add(guide({ title: "Before" }));
    const { headers } = await fetch(project.url);
    expect(headers.get("Cache-Control")).toBe("no-cache");
    await project.update(guide({ title: "After" }, "[step: Start]\nNew text."));
    const response = await fetch(project.url, { headers: { "If-None-Match": `${headers.get("ETag")}` } });
    expect(await response.text()).toMatch(/After<\/h1>.*New text/s);
  });

  test("a slash at the end leads to the guide's one address", async () => {
    const { url } = await library.add(guide());
    expect((await fetch(`${url}/`)).url).toBe(url);
  });

  test("a tag is found however it is spelled, and an unknown one is explained", async () => {
    await library.add(guide({ title: "Lights", tags: "Home Assistant, 日本語" }));
    for (const tag of ["home-assistant", "Home+Assistant", encodeURIComponent("日本語")]) {
      expect(await titlesAt(`/?tag=${tag}`)).toEqual(["Lights"]);
    }
    expect(await textAt(library.url("/?tag=nope"))).toContain("No published guide has this tag");
  });

  test("a long index has pages, which keep the filter and hold each guide once", async () => {
    const titles = Array.from({ length: 31 }, (_, index) => `Part ${index}`);
    for (const title of titles) await library.add(guide({ title, tags: "series" }));
    expect(await textAt(library.url("/?tag=series"))).toContain('rel="next" href="/?tag=series&amp;page=2"');
    const pages = [await titlesAt("/?tag=series"), await titlesAt("/?tag=series&page=2")];
    expect(pages.map((page) => page.length)).toEqual([30, 1]);
    expect(pages.flat()).toEqual(titles.toReversed());
  });

  test.each([
    ["Docker على الخادم المنزلي", "دليل قصير", "rtl"],
    ["Typing שלום", "Set up a Hebrew keyboard.", "ltr"],
  ])("the guide %s runs in the direction of most of its letters", async (title, summary, direction) => {
    const { url } = await library.add(guide({ title, summary }));
    expect(await textAt(url)).toContain(`<html lang="en" dir="${direction}">`);
  });

  test("a guide cannot choose a dialect with more powers", async () => {
    const body = "[step: Start]\n::iframe{src='http://127.0.0.1/'}\n\n::include{src='package.json'}";
    const { url } = await library.add(guide({ dialect: "marquetry" }, body));
    expect(await textsAt(url, ".mq-step-body p:not(.mq-step-title)")).toEqual([
      expect.stringContaining("::iframe"),
      expect.stringContaining("::include"),
    ]);
  });
});
