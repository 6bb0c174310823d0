import type { Node } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { SandboxError, type Unknown } from "@marquetry/sandbox";
import type { ParsedPage } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";
import { type Drawing, type Element, isTag } from "../elements/element.ts";
import { openingTag } from "../elements/tags.ts";
import { type Children, childrenOf } from "./children.ts";
import { expressionsIn } from "./expressions.ts";
import { withAddresses } from "./imported-files.ts";
import { filesOfNodes, type PageFile } from "./page-files.ts";
import type { Runner } from "./runner.ts";
import { type Use, useOf } from "./uses.ts";

/** Draws the uses in one page. */
export class PageDrawing {
  /** The modules that the page has run, from which its stylesheets are reached. */
  readonly roots = new Set<string>();
  private readonly page: ParsedPage;
  private readonly runner: Runner;
  private readonly owners: Map<Node, PageFile>;
  private readonly expressions: Map<Node, string>;
  private ids = 0;

  constructor(page: ParsedPage, runner: Runner) {
    this.page = page;
    this.runner = runner;
    this.owners = filesOfNodes(page);
    this.expressions = expressionsIn(page, this.owners);
  }

  draw(node: Node): Drawing | undefined {
    const within = this.owners.get(node);
    if (!within) return undefined;
    const { diagnostics } = this.page.document;
    const braces = this.expressions.get(node);
    const use = braces
      ? { code: `<>${braces}</>` }
      : useOf(node, {
          within,
          diagnostics,
          isMapped: (name) => this.runner.isMapped(name),
          isStandIn: (module) => this.runner.isStandIn(module),
        });
    try {
      return use && this.run(use, node, within);
    } catch (error) {
      if (use?.optional && error instanceof SandboxError) return undefined;
      throw error;
    }
  }

  private run(use: Use, node: Node, within: PageFile): Drawing | undefined {
    const { site, url, title, document } = this.page;
    const children: Children =
      "name" in node
        ? childrenOf(node, this.runner.extension?.slotsOf(node, within))
        : { given: [], slots: [] };
    const lang = editionsOf(site).languageOfText(this.page);
    const context = site.components?.context ?? {};
    const told = { url, title, lang, context, frontMatter: document.frontmatter, ids: this.ids };
    const { foreign, json, unknown, hasState, ids } = this.runner.run(
      use.code,
      within,
      children.given,
      told,
      this.roots,
    );
    if (foreign?.failure) throw this.failure(foreign, within);
    if (foreign) return undefined;
    this.ids = ids;

    const elements: Element[] = JSON.parse(withAddresses(json, within.file, site));
    if (unknown && (use.optional || !elements.some(shows))) throw this.failure(unknown, within);
    if (unknown) this.reportGap(unknown, node, within);
    const [first] = elements;
    if (use.onlyOpens) {
      // It keeps its place among the nodes that hold its content and close it.
      if (isTag(first) && node.type === "html")
        return { elements: [{ slot: 0 }], slots: [[{ ...node, value: openingTag(first) }]] };
      return undefined;
    }
    // No reader can open what a first state hides, so it follows.
    const hidden = hasState ? children.given.filter((child) => !json.includes(traceOf(child))) : [];
    return { elements: [...elements, ...hidden], slots: children.slots };
  }

  private failure(unknown: Unknown, { file }: PageFile): SandboxError {
    const place =
      unknown.failure && unknown.place ? unknown.place : { file: `${this.page.folder.bounds.root}/${file}` };
    return new SandboxError(unknown.failure ?? `It needs ${nameOf(unknown)}`, place);
  }

  private reportGap(unknown: Unknown, node: Node, { file }: PageFile): void {
    const subject = "name" in node ? `The component "${node.name}"` : "This code";
    const problem = {
      id: "component-incomplete",
      severity: "info",
      message: `${subject} is drawn without what it takes from ${nameOf(unknown)}.`,
      hint: "Look at the page. Packages are never run, so write out in the component what is missing.",
    } as const;
    this.page.document.diagnostics.push(diagnose(problem, file, node.position));
  }
}

function nameOf({ module, failure }: Unknown): string {
  if (failure) return `\`${module}\`, which fails (${failure})`;
  return module ? `\`${module.replace(/\/$/, "")}\`` : "a package";
}

function traceOf(child: Children["given"][number]): string {
  return typeof child === "string" ? JSON.stringify(child.trim()).slice(1, -1) : `{"slot":${child.slot}}`;
}

/** Whether an element is more than an empty box. */
function shows(element: Element): boolean {
  if (typeof element === "string") return element.trim() !== "";
  return !isTag(element) || element.tag === "svg" || "src" in element.props || element.children.some(shows);
}
