import type { HeadTag, MovedProject, ProjectCommands } from "@marquetry/site-model";
import { packageFile, Verbatim } from "@marquetry/source-kit";
import { BLOG } from "./blog.ts";
import { moduleOf } from "./javascript.ts";
import { type Layout, PAGES } from "./layout.ts";
import { i18nOf } from "./locales.ts";
import { writeRedirects } from "./redirects.ts";
import { writeSidebars } from "./sidebars.ts";
import { prismOf, stylesOf } from "./styles.ts";
import { asPath, themeOf } from "./theme.ts";
import { versionOptionsOf } from "./versions.ts";

const DOCUSAURUS = "^3.10.2";
const REDIRECTS = "@docusaurus/plugin-client-redirects";
const MERMAID = "@docusaurus/theme-mermaid";
const MATH_IMPORTS = 'import rehypeKatex from "rehype-katex";\nimport remarkMath from "remark-math";\n';
const MATH = { remarkPlugins: [new Verbatim("remarkMath")], rehypePlugins: [new Verbatim("rehypeKatex")] };
const KATEX_STYLES = "https://cdnjs.cloudflare.com/ajax/libs/KaTeX/0.16.9/katex.min.css";

const unlessEmpty = <Member>(list: Member[]): Member[] | undefined => (list.length > 0 ? list : undefined);

/** Writes `docusaurus.config.js`, `package.json`, and all that they name. */
export function configure(project: MovedProject, layout: Layout): ProjectCommands {
  const { settings, site, uses, write, note } = project;
  const { title, description, favicon, head = [] } = settings;
  const hasMath = uses.has("math") || uses.has("inlineMath");
  const hasMermaid = uses.has("code:mermaid");
  const math = hasMath ? MATH : undefined;
  const redirects = writeRedirects(project, layout);
  const withBase = (url: string): string => url.replace(/^\/(?!\/)/, layout.base);
  const preset = {
    docs: { ...docsOptionsOf(project, layout), ...math },
    blog: layout.blog ? { ...layout.blog.configure(project), ...math } : false,
    pages: project.pages.some(({ file }) => file?.startsWith(PAGES)) ? math : undefined,
    theme: stylesOf(project),
  };
  const config = {
    title: title || "Documentation",
    tagline: description || undefined,
    favicon: asPath(favicon),
    url: originOf(project),
    baseUrl: layout.base,
    trailingSlash: layout.trailingSlash || undefined,
    noIndex: settings.noindex || undefined,
    onBrokenLinks: "warn",
    i18n: i18nOf(site, layout.locales),
    markdown: hasMermaid ? { mermaid: true } : undefined,
    headTags: unlessEmpty(head.map((tag) => headTagOf(tag, withBase))),
    stylesheets: unlessEmpty([...(hasMath ? [KATEX_STYLES] : []), ...(site.stylesheets ?? []).map(withBase)]),
    presets: [["classic", preset]],
    themes: hasMermaid ? [MERMAID] : undefined,
    plugins: redirects.length > 0 ? [[REDIRECTS, { redirects }]] : undefined,
    themeConfig: { ...themeOf(project, layout, writeSidebars(project, layout)), prism: prismOf(project) },
  };
  const imports = hasMath ? MATH_IMPORTS : "";
  write("docusaurus.config.js", moduleOf("config", "import('@docusaurus/types').Config", config, imports));

  const dependencies = {
    "@docusaurus/core": DOCUSAURUS,
    ...(redirects.length > 0 && { [REDIRECTS]: DOCUSAURUS }),
    "@docusaurus/preset-classic": DOCUSAURUS,
    ...(hasMermaid && { [MERMAID]: DOCUSAURUS }),
    // The theme calls it optional, but webpack stops at its import.
    ...(hasMermaid && { "@mermaid-js/layout-elk": "^0.1.9" }),
    react: "^19.0.0",
    "react-dom": "^19.0.0",
    ...(hasMath && { "rehype-katex": "^7.0.1", "remark-math": "^6.0.0" }),
  };
  const scripts = { start: "docusaurus start", build: "docusaurus build", serve: "docusaurus serve" };
  write("package.json", packageFile(title, { scripts, dependencies }));
  write(".gitignore", "node_modules/\nbuild/\n.docusaurus/\n");
  if (settings.search !== false)
    note("Docusaurus has no search of its own.", "Set up Algolia in `themeConfig`, or add a search plugin.");
  return { install: "npm install", build: "npm run build", output: "build/" };
}

function docsOptionsOf(project: MovedProject, layout: Layout): object {
  const { pages, settings } = project;
  const hasTagPages = pages.some(
    ({ url, file }) => file && layout.shelves.some(({ prefix }) => url.startsWith(`${prefix}tags/`)),
  );
  return {
    routeBasePath: layout.docsUrl.slice(1, -1) || "/",
    sidebarPath: "./sidebars.js",
    // Otherwise a number that starts a name is left out of the page's URL.
    numberPrefixParser: pages.some(({ file = "" }) => !file.startsWith(BLOG) && /\/\d/.test(file))
      ? false
      : undefined,
    tagsBasePath: hasTagPages ? "tagged" : undefined,
    breadcrumbs: settings.breadcrumbs === false ? false : undefined,
    ...versionOptionsOf(project, layout.versions),
  };
}

function originOf({ settings: { url }, note }: MovedProject): string {
  if (url && URL.canParse(url)) return new URL(url).origin;
  note(
    "Docusaurus needs the site's address, and the source names none.",
    "Set `url` in `docusaurus.config.js`.",
  );
  return "https://example.com";
}

function headTagOf({ tag, attrs = {}, content }: HeadTag, withBase: (url: string) => string): object {
  const attributes = Object.entries(attrs)
    .filter(([, value]) => value !== false)
    .map(([name, value]) => {
      const text = value === true || value === "" ? name : String(value);
      return [name, name === "href" || name === "src" ? withBase(text) : text];
    });
  return { tagName: tag, attributes: Object.fromEntries(attributes), innerHTML: content };
}
