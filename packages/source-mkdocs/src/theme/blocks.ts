import type { HeadTag, SiteFolder, SiteSettings } from "@marquetry/site-model";
import { type Data, htmlText, reportAtLine } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { hasFeature } from "./features.ts";
import { elementsIn, htmlAsMarkdown } from "./html.ts";
import { blockOf, plainHtml, UNKNOWN } from "./jinja.ts";
import { overrideNamed } from "./overrides.ts";

export interface Blocks extends Pick<SiteSettings, "banner"> {
  head: HeadTag[];
  /** The addresses of the stylesheets that it links. */
  stylesheets: string[];
}

/** What every template can name. */
export const templateValues = (site: Configuration): Data => ({ config: site, base_url: "" });

/** The blocks `announce` and `extrahead` of the theme's `main.html`, as far as they are plain HTML. */
export function readBlocks(folder: SiteFolder, site: Configuration): Blocks {
  const file = overrideNamed(folder, site, "main.html");
  const template = (file && folder.readText(file)) ?? "";
  const htmlOf = (name: string) => plainHtml(blockOf(template, name) ?? "", templateValues(site));
  function report(name: string, message: string, key: string): void {
    const hint = `Set \`${key}\` in \`marquetry.toml\` to have it.`;
    const problem = { id: "config-unsupported", severity: "info", message, hint } as const;
    if (file) reportAtLine(folder, file, (line) => line.includes(`block ${name}`), problem);
  }

  const announce = htmlOf("announce");
  const isPlain = !announce.includes(UNKNOWN);
  if (!isPlain) report("announce", "The block `announce` needs Jinja, so there is no banner.", "banner");
  const dismissible = hasFeature(site, "announce.dismiss");

  const extrahead = htmlOf("extrahead");
  const elements = elementsIn(extrahead, ["meta", "link", "script", "style"]);
  const plain = elements.filter(({ tag, written }) => tag !== "style" && !written.includes(UNKNOWN));
  if (extrahead.includes(UNKNOWN) || plain.length < elements.length)
    report("extrahead", "What needs Jinja in the block `extrahead`, or is a `<style>`, is left out.", "head");
  const sheets = plain.filter(({ attrs }) => attrs.rel === "stylesheet");
  return {
    banner: isPlain && htmlText(announce) ? { text: htmlAsMarkdown(announce), dismissible } : undefined,
    head: plain
      .filter((element) => !sheets.includes(element) && !isForFonts(element.attrs.href))
      .map(({ tag, attrs, content }) => ({ tag, attrs, ...(content && { content }) })),
    stylesheets: sheets.flatMap(({ attrs }) => attrs.href ?? []),
  };
}

/** Fonts are never fetched from a service, so no connection to one is opened ahead either. */
const isForFonts = (href = ""): boolean => /^(?:https?:)?\/\/fonts\./.test(href);
