import { readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { type Diagnostic, type Marquetry, textOf } from "@marquetry/core";
import { scalarText } from "@marquetry/core/kit";
import type { TerminalTheme } from "@marquetry/render-terminal";
import type { Deck } from "../deck/deck.ts";
import { controls } from "./controls.ts";
import { imageInliner } from "./inline-images.ts";
import { slideHtml } from "./slide-html.ts";
import { themeTokens } from "./theme-tokens.ts";
import { withUniqueIds } from "./unique-ids.ts";

export interface HtmlDeckOptions {
  theme: TerminalTheme;
  /** The deck's folder, from which the addresses of images count. */
  folder: string;
  /** What a site's directives add. */
  additions?: { css: string; js: string };
}

const ASSETS = join(import.meta.dirname, "../../assets");

/** A deck as one page that needs no other file. The speaker's notes are not in it. */
export async function deckAsHtml(
  mq: Marquetry,
  deck: Deck,
  { theme, folder, additions }: HtmlDeckOptions,
): Promise<{ html: string; diagnostics: Diagnostic[] }> {
  const { renderStandalone } = await import("@marquetry/themes");
  const images = imageInliner();
  const slides = deck.slides.map((_, index) => slideHtml(mq, deck, index, { folder, images }));
  const ids = new Set<string>();
  const sections = slides.map(({ output }, index) => {
    const content = withUniqueIds(output, ids, `slide-${index + 1}`);
    return `<section class="mq-slide" aria-label="Slide ${index + 1}">\n${content}</section>\n`;
  });

  const { title, description, lang } = deck.frontmatter;
  const page = await renderStandalone({
    title: scalarText(title) ?? titleOf(deck),
    description: scalarText(description),
    lang: scalarText(lang),
    content: sections.join("") + controls(deck),
    additions: {
      css: themeTokens(theme) + asset("deck.css") + asset("sheets.css") + (additions?.css ?? ""),
      js: (await script()) + (additions?.js ?? ""),
    },
  });
  // Diagrams pick their colours by this.
  const html = new HTMLRewriter()
    .on("html", { element: (root) => void root.setAttribute("data-scheme", theme.variant) })
    .transform(page);
  return { html, diagnostics: [...slides.flatMap((slide) => slide.diagnostics), ...images.diagnostics] };
}

function titleOf({ slides, document: { file = "Slides" } }: Deck): string {
  const heading = slides.flatMap((slide) => slide.blocks).find((block) => block.type === "heading");
  return (heading && textOf(heading)) || basename(file, extname(file));
}

function asset(name: string): string {
  return readFileSync(join(ASSETS, name), "utf8");
}

async function script(): Promise<string> {
  const entrypoints = [join(ASSETS, "browser/deck.ts")];
  const { outputs } = await Bun.build({ entrypoints, format: "iife", minify: true });
  return (await outputs[0]?.text()) ?? "";
}
