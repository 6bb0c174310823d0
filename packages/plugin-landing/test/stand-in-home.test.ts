import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const CONFIGURATION = {
  title: "Kiln <3",
  tagline: "Fired daily",
  url: "https://example.com",
  baseUrl: "/",
  i18n: { defaultLocale: "en", locales: ["en", "fr"] },
  presets: [["classic", { blog: false, theme: { customCss: "./src/custom.css" } }]],
  themeConfig: {
    navbar: { title: "Kiln <3", logo: { src: "logo.svg" }, items: [{ label: "Play", to: "/play" }] },
  },
};
const FILES = {
  "docusaurus.config.js": `export default ${JSON.stringify(CONFIGURATION)};`,
  "src/pages/index.js": "export default function Home() { return useThing(); }",
  "src/custom.css": ":root { --ifm-color-primary: #1456b8 } .navbar { top: 0 } .mine { top: 0 }",
  "static/logo.svg": "<svg/>",
  "docs/01-start.md": "# Start\n",
  "docs/02-glazes/celadon.md": "# Celadon\n",
  "docs/02-glazes/tenmoku.md": "# Tenmoku\n",
};

test("a home page that is a program is made anew for each language, with one note", async () => {
  const site = await build(folder(FILES));
  expect(site.problems.filter((one) => /home-page| link-/.test(one))).toEqual([
    "src/pages/index.js:1 home-page-made",
  ]);
  for (const top of ["", "fr/"]) {
    const file = `${top}index.html`;
    expect(site.select(file, "h1, .mq-landing-tagline")).toEqual(["Kiln &lt;3", "Fired daily"]);
    expect(site.targets(file, ".mq-landing-picture img", "src")).toEqual(["/logo.svg"]);
    expect(site.targets(file, "main .mq-btn.primary")).toEqual([
      expect.stringContaining(`/${top}docs/start`),
    ]);
    expect(site.select(file, ".mq-feature p")).not.toContain("Play");
    expect(site.select(file, ".mq-feature p")).toContain("Celadon · Tenmoku");
  }
  expect(site.read("index.md")).toContain("Fired daily");
});

test("it has the site's colour, and the site's CSS for content", async () => {
  const site = await build(folder(FILES));
  const sheets = site.targets("index.html", "link[rel=stylesheet]").map((url) => site.read(url));
  expect(sheets.join("")).toContain("--mq-primary:light-dark(#1456b8,");
  expect(sheets.join("")).toContain(".mq-main .mine{top:0}");
  expect(sheets.join("")).not.toContain(".navbar");
});

test("a page at that address takes its place", async () => {
  const site = await build(folder({ ...FILES, "src/pages/index.md": "# Mine\n" }));
  expect(site.select("index.html", "h1")).toEqual(["Mine"]);
});
