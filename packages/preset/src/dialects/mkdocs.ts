import { type Dialect, GFM } from "@marquetry/core";
import { MATERIAL_EXTENSIONS, mkdocsSyntaxes } from "@marquetry/syntax-mkdocs";

const ESCAPABLE = "\\`*_{}[]()>#+-.!|";
const ESCAPABLE_WITH_EXTENSIONS = "~^=$:@\"'";

export const mkdocs: Dialect = {
  name: "mkdocs",
  description: "Python-Markdown with the extensions of Material for MkDocs",
  markdown: {
    ...GFM,
    strikethrough: "double",
    emphasis: "loose",
    fourSpaceLists: true,
    unspacedHeadings: true,
    looseDefinitions: true,
    wholeElements: true,
    spacesInUrls: true,
    pipesInCode: true,
    looseTableRules: true,
    spacesInFootnotes: true,
    escapable: `${ESCAPABLE}${ESCAPABLE_WITH_EXTENSIONS}`,
  },
  syntaxes: mkdocsSyntaxes(MATERIAL_EXTENSIONS),
  writing: {
    links: "file",
    pastesIncludes: true,
    refuses: ["missing-include", "relative-img-tag"],
    keys: { template: ["main.html"], tags: "list", hide: "list", search: {} },
    listIndent: 4,
    blankLines: true,
    spacesForBreaks: true,
    entities: `${ESCAPABLE_WITH_EXTENSIONS}%&,/;<?`,
  },
  calloutLabels: "written",
  calloutKinds: { caution: "warning" },
};
