import type { MovedProject } from "@marquetry/site-model";
import { isExternal } from "@marquetry/source-kit";
import { hasMath } from "./extensions.ts";
import { localeOf } from "./languages.ts";
import { blocksOf } from "./overrides.ts";

const BRAND_STYLES = "stylesheets/brand.css";
const MATHJAX = "https://cdnjs.cloudflare.com/ajax/libs/mathjax/3.2.2/es5/tex-mml-chtml.min.js";
const BRANDS = new Set([
  ...[
    "github",
    "gitlab",
    "discord",
    "slack",
    "mastodon",
    "bluesky",
    "linkedin",
    "youtube",
    "twitter",
    "x-twitter",
  ],
  ...["facebook", "instagram", "reddit", "npm", "docker", "python", "telegram", "stack-overflow"],
]);

const asPath = (url: string | undefined): string | undefined =>
  url && !isExternal(url) ? url.replace(/^\//, "") : url;

/** The keys of `mkdocs.yml` that say how the site looks. It writes the files that they name. */
export function themeOf(project: MovedProject, docs: string): object {
  const { settings, site, uses } = project;
  const { color, social } = settings;
  if (color) project.write(docs + BRAND_STYLES, brandStyles(color));
  const blocks = blocksOf(project);
  if (blocks.length > 0)
    project.write("overrides/main.html", `{% extends "base.html" %}\n\n${blocks.join("\n")}`);
  const primary = color && "custom";
  const stylesheets = [...(color ? [BRAND_STYLES] : []), ...(site.stylesheets ?? []).map(asPath)];
  return {
    theme: {
      name: "material",
      custom_dir: blocks.length > 0 ? "overrides" : undefined,
      language: localeOf(settings.lang),
      font: false,
      logo: asPath(settings.logo),
      favicon: asPath(settings.favicon),
      features: [
        ...(settings.tabs ? ["navigation.tabs"] : []),
        "navigation.indexes",
        "navigation.footer",
        "content.code.copy",
        "content.code.annotate",
      ],
      palette: [
        {
          media: "(prefers-color-scheme: light)",
          scheme: "default",
          primary,
          toggle: { icon: "material/brightness-7", name: "Switch to dark mode" },
        },
        {
          media: "(prefers-color-scheme: dark)",
          scheme: "slate",
          primary,
          toggle: { icon: "material/brightness-4", name: "Switch to light mode" },
        },
      ],
    },
    extra: social?.length
      ? { social: social.map(({ icon, href, label }) => ({ icon: iconOf(icon), link: href, name: label })) }
      : undefined,
    extra_css: stylesheets.length > 0 ? stylesheets : undefined,
    extra_javascript: hasMath(uses) ? [MATHJAX] : undefined,
  };
}

/** MkDocs stops at an icon that Material does not have. */
function iconOf(icon: string): string {
  const name = icon === "x" ? "x-twitter" : (icon.split(/[/:]/).at(-1) ?? "");
  return BRANDS.has(name) ? `fontawesome/brands/${name}` : "material/link-variant";
}

const brandStyles = (color: string): string => `:root > * {
  --md-primary-fg-color: ${color};
}
`;
