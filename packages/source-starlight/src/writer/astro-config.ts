import type { MovedProject, ProjectCommands } from "@marquetry/site-model";
import { asJavaScript, outputFileOf, packageFile, refreshPage, Verbatim } from "@marquetry/source-kit";
import { localesOf } from "./locales.ts";
import { lookOf } from "./look.ts";
import { sidebarOf } from "./sidebar.ts";
import { withBase } from "./with-base.ts";

const PACKAGES = { "@astrojs/starlight": "^0.37.7", astro: "^5.18.2" };
const MATH_PACKAGES = { katex: "^0.16.0", "rehype-katex": "^7.0.1", "remark-math": "^6.0.0" };
const IMPORTS = [
  'import starlight from "@astrojs/starlight";',
  'import { defineConfig } from "astro/config";',
];
const MATH_IMPORTS = ['import rehypeKatex from "rehype-katex";', 'import remarkMath from "remark-math";'];

/** Writes Astro's configuration, the collection of pages and `package.json`. */
export function configure(project: MovedProject): ProjectCommands {
  const { settings, site, uses } = project;
  const { title = "Documentation", description, url, base = "/", lang = "en" } = settings;
  const hasMath = uses.has("math") || uses.has("inlineMath");
  const { customCss, ...look } = lookOf(project);
  if (hasMath) customCss.push("katex/dist/katex.min.css");
  if (uses.has("code:mermaid"))
    project.note("Starlight shows a Mermaid diagram as code.", "Add the integration `astro-mermaid`.");

  const options = {
    title,
    description: description || undefined,
    ...look,
    customCss: customCss.length > 0 ? customCss : undefined,
    locales: localesOf(site) ?? (lang === "en" ? undefined : { root: { label: lang, lang } }),
    sidebar: sidebarOf(project),
  };
  const configuration = {
    site: url && new URL(url).origin,
    base: base === "/" ? undefined : base,
    redirects: redirectsOf(project),
    markdown: hasMath
      ? { remarkPlugins: [new Verbatim("remarkMath")], rehypePlugins: [new Verbatim("rehypeKatex")] }
      : undefined,
    integrations: [new Verbatim(`starlight(${asJavaScript(options, "    ")})`)],
  };
  const imports = [...IMPORTS, ...(hasMath ? MATH_IMPORTS : [])].join("\n");
  project.write(
    "astro.config.mjs",
    `${imports}\n\nexport default defineConfig(${asJavaScript(configuration)});\n`,
  );
  project.write("src/content.config.ts", collectionsOf(project));
  project.write(
    "package.json",
    packageFile(title, {
      type: "module",
      scripts: { dev: "astro dev", build: "astro build", preview: "astro preview" },
      dependencies: { ...PACKAGES, ...(hasMath && MATH_PACKAGES) },
    }),
  );
  project.write(".gitignore", ".astro/\ndist/\nnode_modules/\n");
  return { install: "npm install", build: "npm run build", output: "dist/" };
}

/** Astro writes each redirect as a folder, and drops the anchor. So one from a file is a page in `public/`. */
function redirectsOf({ redirects, settings, has, write }: MovedProject): object | undefined {
  const listed: Record<string, string> = {};
  for (const redirect of redirects) {
    const { from, to, suffix = "" } = redirect;
    const file = `public/${outputFileOf(from)}`;
    if (/^[\w/-]+\/$/.test(from)) listed[from] = withBase(to, settings) + suffix;
    else if (!has(file)) write(file, refreshPage(redirect));
  }
  return Object.keys(listed).length > 0 ? listed : undefined;
}

/** A banner belongs to a page in Starlight, so the site's is the default of every page. */
function collectionsOf({ settings: { banner }, htmlOf }: MovedProject): string {
  const content = banner && htmlOf(typeof banner === "string" ? banner : banner.text);
  const lines = [
    `import { defineCollection${content ? ", z" : ""} } from "astro:content";`,
    'import { docsLoader } from "@astrojs/starlight/loaders";',
    'import { docsSchema } from "@astrojs/starlight/schema";',
    "",
    ...(content
      ? [`const banner = z.object({ content: z.string() }).default(${asJavaScript({ content })});`, ""]
      : []),
    "export const collections = {",
    `  docs: defineCollection({ loader: docsLoader(), schema: docsSchema(${content ? "{ extend: z.object({ banner }) }" : ""}) }),`,
    "};",
  ];
  return `${lines.join("\n")}\n`;
}
