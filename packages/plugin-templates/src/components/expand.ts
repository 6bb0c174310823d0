import {
  type AnyComponent,
  type Block,
  type Document,
  type Node,
  type Parent,
  type Report,
  walk,
} from "@marquetry/core";
import { propText } from "@marquetry/core/kit";
import { contentOf, holdsPhrases, inLine, paragraphOf } from "./content.ts";
import { fillNodes } from "./fill.ts";
import type { ComponentTemplate } from "./template.ts";

/** What the components of one page may make, counting a node as 20 characters and its text as it is. */
const MOST_CHARACTERS = 4_000_000;
const NODE_SIZE = 20;

class TooLarge extends Error {}

/** Replaces the uses of templates in one page with what they draw. */
export class Expansion {
  #size = 0;
  hasDrawn = false;

  constructor(
    private readonly templates: Map<string, ComponentTemplate>,
    private readonly parse: (text: string, file: string) => Document,
    private readonly report: Report,
  ) {}

  /** `chain` has the components that are being drawn, from the page inward. */
  expandIn(parent: Parent, chain: string[] = [], outerFile?: string): void {
    const file = parent.data?.file ?? outerFile;
    (parent.children as Node[]) = parent.children.flatMap((node): Node[] => {
      if ("children" in node) this.expandIn(node, chain, file);
      if (node.type !== "component" && node.type !== "inlineComponent") return [node];
      const template = this.templates.get(node.name);
      if (!template) return [node];
      this.hasDrawn = true;
      const blocks = this.#drawWithinLimits(node, template, chain, file);
      return withAttributes(holdsPhrases(parent) ? inLine(blocks) : blocks, node, template);
    });
  }

  #drawWithinLimits(use: AnyComponent, template: ComponentTemplate, chain: string[], file?: string): Block[] {
    const fail = (id: string, message: string, hint: string): Block[] => {
      this.report(
        { id, severity: "error", message: `${message} Only its content is shown.`, hint },
        use,
        file,
      );
      const { title, body, rest } = contentOf(use, template);
      return [...paragraphOf(title), ...body, ...rest];
    };
    if (chain.includes(use.name)) {
      const circle = [...chain.slice(chain.indexOf(use.name)), use.name].join(" → ");
      return fail(
        "component-cycle",
        `This component uses itself: ${circle}.`,
        `Remove that use from ${template.file}.`,
      );
    }
    try {
      return this.#draw(use, template, chain, file);
    } catch (error) {
      if (!(error instanceof TooLarge) || chain.length > 0) throw error;
      const message = `This page's components draw more than the limit of ${MOST_CHARACTERS} characters.`;
      return fail(
        "limit-components",
        message,
        "Look for components that repeat each other, or split the page.",
      );
    }
  }

  #draw(use: AnyComponent, template: ComponentTemplate, chain: string[], file?: string): Block[] {
    this.#spend([{ type: "break" }]);
    const given = Object.entries({ ...template.defaults, ...use.props });
    const props = new Map(
      given
        .filter(([name]) => name !== "title" && name !== "body")
        .map(([name, value]) => [
          name,
          Array.isArray(value) ? value.map(propText).join(", ") : propText(value),
        ]),
    );
    const { tree, diagnostics } = template.parse(props, this.parse);
    for (const { line, column, ...problem } of diagnostics) {
      const start = { line, column, offset: line * 1000 + column };
      this.report(problem, { type: "break", position: { start, end: start } }, template.file);
    }
    const content = contentOf(use, template);
    const children = fillNodes(tree.children, {
      use,
      slots: template.slots,
      props,
      content,
      report: (problem) => this.report(problem, use, file),
      spend: (nodes) => this.#spend(nodes),
    }) as Block[];
    const drawn: Parent = { type: "root", children };
    this.expandIn(drawn, [...chain, use.name], file);
    return [...drawn.children, ...content.rest];
  }

  #spend(nodes: Node[]): void {
    for (const top of nodes) {
      walk(top, (node) => {
        this.#size += NODE_SIZE + ("value" in node ? node.value.length : 0);
      });
    }
    if (this.#size > MOST_CHARACTERS) throw new TooLarge();
  }
}

/** Keeps the id and classes that a use has and its template does not place, so that links to it hold. */
function withAttributes(nodes: Node[], use: AnyComponent, { slots }: ComponentTemplate): Node[] {
  const { id, classes } = use.props;
  const props = { ...(id !== undefined && !slots.includes("id") && { id }), ...(classes && { classes }) };
  if (Object.keys(props).length === 0) return nodes;
  const name = use.type === "component" ? "container" : "span";
  return [{ type: use.type, name, props, children: nodes, position: use.position } as Node];
}
