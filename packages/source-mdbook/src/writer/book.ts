import type { MovedProject, ProjectCommands } from "@marquetry/site-model";
import { asAddress, hrefBetween, isExternal, outputFileOf } from "@marquetry/source-kit";
import { stringify } from "smol-toml";
import { SOURCE, summaryOf } from "./summary.ts";

const BRAND_STYLES = "theme/brand.css";

/** Writes `book.toml`, and all that it names. */
export function configure(project: MovedProject): ProjectCommands {
  const { site, settings, uses, note } = project;
  const { title, description, lang, color, repo, base } = settings;
  if (color)
    project.write(
      BRAND_STYLES,
      `html.light,\nhtml.rust {\n  --links: ${color};\n  --sidebar-active: ${color};\n}\n`,
    );
  const own = (site.stylesheets ?? []).map((url) => SOURCE + outputFileOf(url)).filter(project.has);
  const stylesheets = [...(color ? [BRAND_STYLES] : []), ...own];
  if (uses.has("code:mermaid"))
    note("mdBook shows Mermaid diagrams as code.", "To draw them, add the preprocessor `mdbook-mermaid`.");

  const html = {
    "site-url": base === "/" ? undefined : base,
    "git-repository-url": repo?.startsWith("http") ? repo : undefined,
    "mathjax-support": uses.has("math") || uses.has("inlineMath") || undefined,
    "additional-css": stylesheets.length > 0 ? stylesheets : undefined,
    "no-section-label": site.navigation.some(isNumbered) ? undefined : true,
    redirect: redirectsOf(project),
  };
  const book = { title, description: description || undefined, language: lang };
  project.write(
    "book.toml",
    `${stringify({ book, build: { "create-missing": false }, output: { html } }).trimEnd()}\n`,
  );
  project.write(`${SOURCE}SUMMARY.md`, summaryOf(project));
  project.write(".gitignore", "book/\n");
  return { install: "cargo install mdbook", build: "mdbook build", output: "book/" };
}

function isNumbered({ number, children }: MovedProject["site"]["navigation"][number]): boolean {
  return number !== undefined || children.some(isNumbered);
}

/** mdBook writes the home page and the page for printing itself, and stops at a redirect from either. */
function redirectsOf({ redirects }: MovedProject): Record<string, string> | undefined {
  const entries = redirects
    .map(({ from, to, suffix = "" }) => [
      `/${outputFileOf(from)}`,
      (isExternal(to) ? to : asAddress(hrefBetween(from, to))) + suffix,
    ])
    .filter(([from]) => from !== "/index.html" && from !== "/print.html");
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
