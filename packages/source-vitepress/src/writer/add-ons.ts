/** A package that some pages need, and how the configuration takes it. */
export interface AddOn {
  /** What a page holds that needs it. */
  uses: string[];
  packages: Record<string, string>;
  imports?: string;
  /** A plugin of markdown-it. */
  plugin?: string;
  /** A function that takes the whole configuration. */
  wrapper?: string;
  markdown?: object;
}

const ADD_ONS: AddOn[] = [
  {
    uses: ["footnoteReference", "footnoteDefinition"],
    packages: { "markdown-it-footnote": "^4.0.0" },
    imports: 'import footnote from "markdown-it-footnote";',
    plugin: "footnote",
  },
  {
    uses: ["task"],
    packages: { "markdown-it-task-lists": "^2.1.1" },
    imports: 'import taskLists from "markdown-it-task-lists";',
    plugin: "taskLists",
  },
  { uses: ["math", "inlineMath"], packages: { "markdown-it-mathjax3": "^4.3.2" }, markdown: { math: true } },
  {
    uses: ["code:mermaid"],
    packages: { mermaid: "^11.4.0", "vitepress-plugin-mermaid": "^2.0.17" },
    imports: 'import { withMermaid } from "vitepress-plugin-mermaid";',
    wrapper: "withMermaid",
  },
];

export const addOnsFor = (uses: ReadonlySet<string>): AddOn[] =>
  ADD_ONS.filter((addOn) => addOn.uses.some((name) => uses.has(name)));
