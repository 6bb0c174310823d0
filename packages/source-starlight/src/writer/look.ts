import type { MovedProject } from "@marquetry/site-model";
import { isExternal, outputFileOf } from "@marquetry/source-kit";
import { withBase } from "./with-base.ts";

const BRAND_STYLES = "src/styles/brand.css";
/** Starlight stops at an icon that it does not have. */
const ICONS = new Set(
  "github gitlab bitbucket codeberg discord slack mastodon linkedin youtube twitch telegram matrix reddit npm rss instagram facebook twitter".split(
    " ",
  ),
);
const RENAMED_ICONS = new Map([
  ["x", "x.com"],
  ["mail", "email"],
  ["bluesky", "blueSky"],
]);

/** The options for the brand and the head. Writes the stylesheet of the brand's colour. */
export function lookOf(project: MovedProject): { customCss: string[] } & Record<string, unknown> {
  const { settings, site } = project;
  const { favicon, color, social = [], head = [] } = settings;
  if (color) project.write(BRAND_STYLES, brandStyles(color));
  const addressed = (attrs: Record<string, unknown> = {}): object =>
    Object.fromEntries(
      Object.entries(attrs).map(([name, value]) => [
        name,
        name === "href" || name === "src" ? withBase(String(value), settings) : String(value),
      ]),
    );
  const tags = [
    ...head.map((tag) => ({ ...tag, attrs: addressed(tag.attrs) })),
    ...(site.stylesheets ?? []).map((href) => ({
      tag: "link",
      attrs: addressed({ rel: "stylesheet", href }),
    })),
  ];
  const links = social.map(({ icon, label, href }) => ({
    icon: ICONS.has(icon) ? icon : (RENAMED_ICONS.get(icon) ?? "external"),
    label: label ?? icon,
    href,
  }));
  return {
    logo: logoOf(project),
    favicon: favicon && /\.(?:ico|gif|jpe?g|png|svg)$/i.test(favicon) ? favicon : undefined,
    social: links.length > 0 ? links : undefined,
    head: tags.length > 0 ? tags : undefined,
    customCss: color ? [`./${BRAND_STYLES}`] : [],
  };
}

function logoOf({ settings: { logo, logo_dark, show_title }, has, note }: MovedProject): object | undefined {
  if (!logo) return undefined;
  const fileOf = (url?: string): string | undefined =>
    url && !isExternal(url) && has(`public/${outputFileOf(url)}`)
      ? `./public/${outputFileOf(url)}`
      : undefined;
  const [light, dark] = [fileOf(logo), fileOf(logo_dark)];
  if (!light) {
    note(
      `Starlight needs the logo as a file, and it is at ${logo}.`,
      "Save it in `src/assets`, and set `logo`.",
    );
    return undefined;
  }
  return { ...(dark ? { light, dark } : { src: light }), replacesTitle: show_title === false || undefined };
}

function brandStyles(color: string): string {
  const shades = (low: string, high: string): string =>
    [
      `  --sl-color-accent-low: color-mix(in oklab, ${color} 25%, ${low});`,
      `  --sl-color-accent: ${color};`,
      `  --sl-color-accent-high: color-mix(in oklab, ${color} 35%, ${high});`,
    ].join("\n");
  return `:root {\n${shades("black", "white")}\n}\n\n:root[data-theme="light"] {\n${shades("white", "black")}\n}\n`;
}
