import type { MovedProject, ProjectCommands, SiteSettings } from "@marquetry/site-model";
import { isExternal, packageFile } from "@marquetry/source-kit";
import { navigationOf } from "./navigation.ts";

const USUAL_COLOR = "#0d9373";
const MOST_COLUMNS = 4;
const SOCIALS = new Set(
  "x website facebook youtube discord slack github linkedin instagram medium telegram bluesky threads reddit podcast".split(
    " ",
  ),
);

/** Mintlify's addresses have no final slash. */
export const addressOf = (url: string): string =>
  isExternal(url) ? url : url.replace(/(?<=.)\/(?=$|[#?])/, "");

/** Writes `docs.json`, and a `package.json` for Mintlify's command. */
export function configure(project: MovedProject): ProjectCommands {
  const { settings, site } = project;
  const { title, description, logo, logo_dark, favicon, banner } = settings;
  const redirects = [
    ...project.redirects.map(({ from, to, suffix = "" }) => ({
      source: addressOf(from),
      destination: addressOf(to) + suffix,
    })),
    ...(site.redirectPatterns ?? []).map(({ from, to, keepsRest }) => ({
      source: `${from}:slug*`,
      destination: keepsRest ? `${to}:slug*` : addressOf(to),
    })),
  ].filter(({ source, destination }) => source !== destination);
  const configuration = {
    $schema: "https://mintlify.com/docs.json",
    theme: "mint",
    name: title || "Documentation",
    description: description || undefined,
    colors: { primary: colorOf(project) },
    logo: logo && logo_dark ? { light: logo, dark: logo_dark } : logo,
    favicon,
    banner:
      banner &&
      (typeof banner === "string"
        ? { content: banner, dismissible: true }
        : { content: banner.text, dismissible: banner.dismissible }),
    navbar: navbarOf(settings),
    navigation: navigationOf(project),
    footer: footerOf(project),
    redirects: redirects.length > 0 ? redirects : undefined,
  };
  project.write("docs.json", `${JSON.stringify(configuration, null, 2)}\n`);
  project.write(
    "package.json",
    packageFile(title, {
      scripts: { dev: "mint dev", build: "mint validate" },
      devDependencies: { mint: "^4.2.0" },
    }),
  );
  project.write(".gitignore", "node_modules/\n");
  return { install: "npm install", build: "npm run build" };
}

function colorOf({ settings: { color }, note }: MovedProject): string {
  if (color === undefined || /^#(?:[\da-f]{3}){1,2}$/i.test(color)) return color ?? USUAL_COLOR;
  note(
    `Mintlify takes only hex colours, and the brand's is \`${color}\`.`,
    "Set `colors.primary` in `docs.json`.",
  );
  return USUAL_COLOR;
}

const linksOf = (items: { label: string; href?: string }[]): object[] =>
  items.flatMap(({ label, href }) => (href ? { label, href: addressOf(href) } : []));

function navbarOf({ header = [] }: SiteSettings): object | undefined {
  const items = header.flatMap((item) => item.items ?? item).flatMap((item) => item.items ?? item);
  const button = items.find((item) => item.button && item.href);
  const links = linksOf(items.filter((item) => item !== button));
  if (links.length === 0 && !button) return undefined;
  return { links, primary: button && { type: "button", ...linksOf([button])[0] } };
}

function footerOf({ settings: { social = [], footer = [] }, note }: MovedProject): object | undefined {
  const socials: Record<string, string> = {};
  for (const { icon, href } of social) {
    const name = SOCIALS.has(icon) ? icon : "website";
    if (name in socials)
      note(`Mintlify's footer has no place for the link to ${href}.`, "Add it to `footer.links`.");
    else socials[name] = href;
  }
  const columns = footer
    .map(({ title, items }) => ({ header: title, items: linksOf(items) }))
    .filter(({ items }) => items.length > 0);
  const links = columns.slice(0, MOST_COLUMNS);
  links.at(-1)?.items.push(...columns.slice(MOST_COLUMNS).flatMap(({ items }) => items));
  if (social.length + links.length === 0) return undefined;
  return { socials, links: links.length > 0 ? links : undefined };
}
