import { isComponent, titleOf, walk } from "@marquetry/core";
import type { ProjectWriter } from "@marquetry/site-model";
import { hrefBetween, NOT_FOUND_URL, outputFileOf, pathBetween } from "@marquetry/source-kit";
import { configure } from "./book.ts";
import { SOURCE } from "./summary.ts";

const PARTIALS = "includes/";

/** Writes a book. A chapter's URL is always its path with `.html`. */
export const mdbookWriter: ProjectWriter = {
  label: "mdBook",
  dialect: "mdbook",
  title: "heading",
  keeps: ["color", "stylesheets"],

  placePage({ source, urlPath }) {
    const isFolder = source.url.endsWith("/") && !/(?:^|\/)index$/.test(urlPath);
    // mdBook takes a README for an index, and the other two names are its own.
    const path = (isFolder ? `${urlPath}/index` : urlPath).replace(
      /(?:^|\/)readme$|^(?:summary|print|toc)$/i,
      "$&-page",
    );
    return { file: `${SOURCE}${path}.md`, url: `/${path}.html` };
  },
  placeFile: (url) => SOURCE + outputFileOf(url),
  placePartial(path, page) {
    const file = `${PARTIALS}${path.replace(/\s/g, "-")}.md`;
    return { file, src: pathBetween(page.file ?? "", file) };
  },
  spell: ({ from, to, as }) =>
    to.file && as !== "html" ? pathBetween(from.file, to.file) : hrefBetween(from.url, to.url),
  finishPage({ tree, frontmatter }, { url }) {
    // A title would become `{{#title}}`, which shows as text in this one page.
    if (url === NOT_FOUND_URL) delete frontmatter.title;
    walk(tree, (node) => {
      const term = isComponent(node, "definition-item") ? titleOf(node)?.children : undefined;
      // A line that opens with a comment is a block of HTML, which would turn the meaning below it into code.
      if (term?.[0]?.type === "html" && term[0].value.startsWith("<!--"))
        term.unshift({ type: "html", value: "<span>" }, { type: "html", value: "</span>" });
    });
  },
  configure,
};
