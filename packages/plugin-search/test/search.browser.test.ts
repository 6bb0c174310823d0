import { afterAll, expect, test } from "bun:test";
import { pathToFileURL } from "node:url";
import { buildSite } from "@marquetry/site";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, makeFolder, serveFolder } from "../../../test-support/index.ts";

const PAGES = {
  "index.md":
    '# Kiln\n\nWelcome.\n\n<input aria-label="Note">\n<button class="mq-search-toggle">Own</button>',
  "guide/deep/firing.md": "# Firing\n\n## Bisque\n\nA low pyrometer.\n\n## Glaze\n\nA high pyrometer.",
  "c# 100%.md": "# A <b>odd</b> & `<i>`\n\nWrite `<img src=x onerror=alert(1)> <mark> oddity`.",
  "entities.md": "---\ntitle: '\"><x-loose> &amp;'\n---\n\n## `<x-loose>`\n\nA rarity `&lt;b&gt; &amp;`.",
  "code.md": "# Code\n\n```python\nprint(1)\n```",
  "draft.md": "---\ndraft: true\n---\n\nUnfinished",
  "404.md": "Vanished",
  ...Object.fromEntries(Array.from({ length: 11 }, (_, n) => [`many/${n}.md`, `# Pot ${n}\n\nStoneware`])),
};

describeInBrowser("search", (session) => {
  const servers = [];
  afterAll(() => Promise.all(servers.map((server) => server.stop())));
  const built = new Map();

  async function open(path, { base, ...options } = {}) {
    if (!built.has(base)) built.set(base, await buildSite({ dir: makeFolder(PAGES), base }));
    const { out } = built.get(base);
    const server = serveFolder(out, base ?? "/any/where/");
    servers.push(server);
    const page = await session.newPage(options);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(server.url + path);
    return { page, requests, out, url: server.url };
  }

  async function search(page, query) {
    await page.getByRole("combobox").fill(query);
    await page.getByRole("status").getByText(query).waitFor();
    return page.locator(".mq-search-title").allTextContents();
  }

  test.each([undefined, "/manual/"])("leads to a section by keyboard, with base %p", async (base) => {
    const { page, requests, url } = await open("many/3/", { base });
    expect(requests.filter((request) => request.includes("mq-search"))).toEqual([]);
    await page.keyboard.type("/pyrometer");
    await page.getByRole("option").first().waitFor();
    expect(await page.getByRole("combobox").inputValue()).toBe("pyrometer");
    expect(await page.locator(".mq-search-title").allTextContents()).toEqual(["Bisque", "Glaze"]);
    expect(await page.locator(".mq-search mark").first().textContent()).toContain("pyrometer");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${url}guide/deep/firing/#glaze`);
    expect(session.errors).toEqual([]);
  });

  test("a slash in a field is text, Ctrl+K opens anyway, and Escape gives the focus back", async () => {
    const { page } = await open("");
    await page.getByLabel("Note").press("/");
    expect(await page.getByLabel("Note").inputValue()).toBe("/");
    await page.keyboard.press("Control+k");
    await search(page, "welcome");
    await page.keyboard.press("Escape");
    expect(await page.locator("dialog").isVisible()).toBe(false);
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Note");
    await page.getByText("Own").click();
    await page.getByRole("dialog").waitFor();
  });

  test("finds only content, shows it as text, and links to any file name", async () => {
    const { page } = await open("");
    await page.keyboard.press("/");
    for (const word of ["unfinished", "vanished", "python", "marquetry"]) {
      expect(await search(page, word)).toEqual([]);
    }
    expect(await search(page, "rarity")).toEqual(["<x-loose>"]);
    expect(await page.locator(".mq-search-page-title").textContent()).toBe('"><x-loose> &amp;');
    expect(await page.getByRole("option").textContent()).toContain("&lt;b&gt; &amp;");
    expect(await page.locator("x-loose").count()).toBe(0);
    expect(await search(page, "oddity")).toEqual(["A odd & <i>"]);
    expect(await page.getByRole("option").textContent()).toContain("<img src=x onerror=alert(1)> <mark>");
    await page.getByRole("option").click();
    await page.getByRole("heading", { name: "A odd" }).waitFor();
  });

  test.each(["light", "dark"])(
    "the arrow keys reach every result, and axe is content: %s",
    async (scheme) => {
      const { page } = await open("code/", { colorScheme: scheme });
      await page.getByRole("button", { name: "Search" }).click();
      expect(await search(page, "stoneware")).toHaveLength(8);
      for (let step = 0; step < 10; step++) await page.keyboard.press("ArrowDown");
      await page.locator(".mq-search-page:nth-child(11) [aria-selected]").waitFor();
      expect(await accessibilityFaults(page, { within: "dialog" })).toEqual([]);
    },
  );

  test.each([
    ["zh-CN", "我们在这里烧制陶器。", "陶器"],
    ["he", "כאן שורפים חרס", "חרס"],
    ["pt-BR", "Queimamos cerâmica", "ceramica"],
  ])("works in %s, and from a page in another language", async (lang, text, query) => {
    const files = {
      "marquetry.toml": `lang = "${lang}"`,
      "a.md": text,
      "index.md": "---\nlang: en\n---\nHi",
    };
    const server = serveFolder((await buildSite({ dir: makeFolder(files) })).out);
    servers.push(server);
    const page = await session.newPage();
    await page.goto(server.url);
    await page.keyboard.press("/");
    expect(await search(page, query)).toEqual(["A"]);
  });

  test("has no button without JavaScript, and says why it cannot work from a file", async () => {
    const { page: plain, out } = await open("code/", { javaScriptEnabled: false });
    expect(await plain.locator(".mq-search-toggle").isVisible()).toBe(false);
    const page = await session.newPage();
    await page.goto(pathToFileURL(`${out}/code/index.html`).href);
    await page.keyboard.type("/print");
    await page.getByText("only when the site comes from a web server").waitFor();
  });
});
