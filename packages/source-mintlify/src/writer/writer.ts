import { textOf } from "@marquetry/core";
import type { ProjectWriter } from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";
import { addressOf, configure } from "./docs-json.ts";

/** Writes a Mintlify project. A page's URL is its path without the extension. */
export const mintlifyWriter: ProjectWriter = {
  label: "Mintlify",
  dialect: "mintlify",
  title: "front-matter",
  keeps: [
    "header",
    "social",
    "footer",
    "banner",
    "logo",
    "favicon",
    "color",
    "stylesheets",
    "versions",
    "languages",
    "redirect-patterns",
  ],
  reservedKeys: ["mode", "url", "api", "openapi", "openapi-schema", "asyncapi", "groups"],

  placePage({ urlPath }) {
    // Mintlify publishes no snippet and no README.
    const path = urlPath.replace(/^snippets(?=\/)|(?:^|\/)README$/, "$&-page");
    return { file: `${path}.mdx`, url: `/${path}/`.replace(/\/index\/$/, "/") };
  },
  placeFile: outputFileOf,
  placePartial(path) {
    const file = `snippets/${path.replace(/^snippets\//, "")}.mdx`;
    return { file, src: `/${file}` };
  },
  spell: ({ to }) => addressOf(to.url),

  finishPage({ frontmatter, tree }, { source }) {
    if (source.listing?.index === false) frontmatter.noindex = true;
    if (source.furniture?.width) frontmatter.mode = "wide";
    // Mintlify shows the description under the title, so the page need not say it again.
    const index = tree.children.findIndex(({ type }) => type !== "html");
    const first = tree.children[index];
    if (first?.type === "paragraph" && textOf(first) === frontmatter.description)
      tree.children.splice(index, 1);
  },
  configure,
};
