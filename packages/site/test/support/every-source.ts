import type { Files } from "../../../../test-support/folders.ts";

/** What an author may write, wherever a site takes one of that kind. */
export interface Values {
  /** Titles, labels and descriptions. */
  text: string;
  /** The name of a page's file, without its extension. */
  name: string;
  /** Links in the navigation, repositories and editors. */
  address: string;
  /** Slugs, redirects, pictures, themes and folders of assets. */
  path: string;
  /** The folder of the pages, in place of the tool's usual one. */
  root?: string;
  /** What each page holds. */
  body: string;
}

export const PLAIN: Values = {
  text: "Kiln",
  name: "other",
  address: "https://example.com/a/b",
  path: "moved",
  body: "Words.",
};

/** JSON in ASCII, which is YAML and JavaScript too, and TOML where it is a string. */
export function quoted(value: unknown): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\x7f-\ud7ff]/g, escaped);
}

const entries = (table: object, sign: string): string =>
  Object.entries(table)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${/^[\w-]+$/.test(key) ? key : quoted(key)}${sign}${quoted(value)}\n`)
    .join("");
const toml = (table: object): string => entries(table, " = ");
const yaml = (table: object): string => entries(table, ": ");
const program = (value: object): string => `export default ${quoted(value)};\n`;
const link = (label: string, to: string): string =>
  `[${label.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&")}](<${to.replace(/[<>\\]/g, "\\$&")}>)`;

function pages(folder: string, { text, name, path, body }: Values): Files {
  const page = (more: object) => `---\n${yaml({ title: text, description: text, ...more })}---\n\n${body}\n`;
  const labels = { sidebar_label: text, sidebarTitle: text, sidebar: { label: text }, tags: [text] };
  return {
    [`${folder}index.md`]: page({}),
    [`${folder}${name}/${name}.md`]: page({ ...labels, lang: text, width: text, align: text, dir: text }),
    [`${folder}slug.md`]: page({ slug: path, nav: path, permalink: path, id: path, aliases: [`${path}/a`] }),
    [`${folder}look.md`]: page({ theme: path, layout: path }),
  };
}

function summary({ text, name, address, path }: Values): string {
  const targets = ["index.md", `${name}/${name}.md`, "slug.md", "look.md", address, `${path}/page.md`];
  return targets.map((target) => `- ${link(text, target)}\n`).join("");
}

function settings({ text, address }: Values): object {
  return { title: text, description: text, repo: address };
}

const URL = "https://example.com/";
const SHELL = `<html><head><title>{{ title }}</title></head><body title='{{ description }}'>
<a href="{{ repo }}">{{ site_title }}</a>{{ nav }}<main>{{ content }}</main>{{ page_nav }}</body></html>`;

/** For each tool, a small site that uses the values in all the places that its source reads. */
export const SOURCES: Record<string, (values: Values) => Files> = {
  bare: (values) => pages("", values),

  marquetry: (values) => {
    const { text, address, path } = values;
    const picture = `${path}/picture.svg`;
    const own = { url: URL, branch: text, logo: picture, favicon: picture };
    return {
      "marquetry.toml": `${toml({ ...settings(values), ...own, theme: "own", stylesheets: [`${path}/theme.css`] })}
[redirects]\n${toml({ [`${path}/b`]: "index.md", [`old-${text}`]: `/#${text}`, away: address, in: picture })}`,
      "summary.md": summary(values),
      "themes/own.css": `@import ${quoted(`${path}/theme.css`)};\n.a { background: url(${quoted(picture)}) }`,
      ...pages("pages/", values),
    };
  },

  marque: (values) => ({
    "marque.toml": toml({ ...settings(values), width: values.text, edit_url: values.address }),
    "summary.md": summary(values),
    "themes/index.html": SHELL,
    ...pages("pages/", values),
  }),

  juicer: (values) => {
    const { text, address, path, root } = values;
    const folders = { contentDir: root, staticDir: path, shortcodeDir: path, themeDir: path, dataDir: path };
    const site = { title: text, description: text, repoURL: address, defaultLanguage: text, theme: path };
    return { "site.toml": toml({ ...site, ...folders }), ...pages("content/", values) };
  },

  mkdocs: (values) => {
    const { text, name, address, path, root } = values;
    const moves = {
      [`${path}/b.md`]: "index.md",
      [`old-${text}.md`]: `index.md#${text}`,
      "away.md": address,
    };
    const targets = ["index.md", `${name}/${name}.md`, address, `${path}/page.md`];
    return {
      "mkdocs.yml": yaml({
        ...{ site_name: text, site_description: text, site_url: URL, repo_url: address, edit_uri: address },
        docs_dir: root,
        theme: { name: "material", language: text, custom_dir: path, logo: "picture.svg" },
        extra_css: [`${path}/theme.css`],
        nav: [
          { [text]: targets.map((target) => ({ [text]: target })) },
          { more: `!include ${path}/mkdocs.yml` },
        ],
        markdown_extensions: [{ "pymdownx.snippets": { base_path: [".", path] } }],
        plugins: [
          { redirects: { redirect_maps: moves } },
          "monorepo",
          { blog: { post_url_format: `${path}/c` } },
        ],
      }),
      "docs/blog/posts/post.md": `---\ndate: 2024-01-02\n${yaml({ title: text, categories: [text] })}---\nNews.`,
      ...pages("docs/", values),
    };
  },

  mdbook: (values) => {
    const { text, address, path, root } = values;
    return {
      "book.toml": `[book]\n${toml({ title: text, description: text, language: text, src: root })}
[output.html]\n${toml({ "git-repository-url": address, "edit-url-template": address, theme: path })}
[output.html.redirect]\n${toml({ [`${path}/b.html`]: `index.html#${text}`, "/away.html": address })}`,
      "src/SUMMARY.md": summary(values),
      ...pages("src/", values),
    };
  },

  vitepress: (values) => {
    const { text, address, path, root } = values;
    const items = ["/", address, `${path}/page`].map((to) => ({ text, link: to }));
    return {
      ".vitepress/config.js": program({
        ...{ title: text, description: text, lang: text, srcDir: root, sitemap: { hostname: URL } },
        rewrites: { "slug.md": `${path}/b.md` },
        themeConfig: {
          logo: `${path}/picture.svg`,
          nav: items,
          sidebar: [{ text, items }],
          socialLinks: [{ icon: "github", link: address }],
        },
      }),
      ...pages("", values),
    };
  },

  docusaurus: (values) => {
    const { text, name, address, path, root } = values;
    const items = [
      "index",
      { type: "link", label: text, href: address },
      { type: "autogenerated", dirName: "." },
    ];
    const index = { type: "generated-index", title: text, description: text, slug: `${path}/c` };
    const redirects = [
      { from: `${path}/b`, to: `/docs/#${text}` },
      { from: "/away", to: address },
    ];
    return {
      "docusaurus.config.js": program({
        ...{
          title: text,
          tagline: text,
          url: URL,
          favicon: `${path}/picture.svg`,
          staticDirectories: [path],
        },
        presets: [["classic", { docs: { path: root, editUrl: address }, blog: { path }, pages: { path } }]],
        plugins: [["client-redirects", { redirects }]],
        themeConfig: { navbar: { items: [{ label: text, href: address }] } },
      }),
      "sidebars.js": program({ main: [{ type: "category", label: text, link: index, items }] }),
      [`docs/${name}/_category_.json`]: quoted({ label: text }),
      ...pages("docs/", values),
    };
  },

  starlight: (values) => {
    const { text, address, path, root } = values;
    const items = [
      { label: text, link: address },
      { label: text, autogenerate: { directory: path } },
    ];
    const options = {
      ...{ title: text, description: text, logo: { src: `${path}/picture.svg` } },
      ...{ editLink: { baseUrl: address }, sidebar: [{ label: text, items }] },
    };
    const astro = {
      site: URL,
      srcDir: root,
      publicDir: path,
      redirects: { [`${path}/b`]: "/", "/away": address },
    };
    return {
      "astro.config.mjs": `import starlight from "@astrojs/starlight";
export default { ${quoted(astro).slice(1, -1)}, integrations: [starlight(${quoted(options)})] };`,
      ...pages("src/content/docs/", values),
    };
  },

  mintlify: (values) => {
    const { text, name, address, path } = values;
    const group = { group: text, pages: ["index", `${name}/${name}`, "slug", "link", `${path}/page`] };
    const tabs = [
      { tab: text, groups: [group, { $ref: `${path}/group.json` }] },
      { tab: text, href: address },
    ];
    const redirects = [
      { source: `${path}/b`, destination: `/#${text}` },
      { source: "/away", destination: address },
    ];
    return {
      "docs.json": quoted({ name: text, logo: `${path}/picture.svg`, navigation: { tabs }, redirects }),
      "link.md": `---\n${yaml({ title: text, url: address })}---\n`,
      ...pages("", values),
    };
  },

  obsidian: (values) => ({ ".obsidian/app.json": "{}", ...pages("", values) }),
};
