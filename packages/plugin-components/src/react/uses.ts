import type { AnyComponent, Diagnostic, Node } from "@marquetry/core";
import { isAbout } from "../drawing/replace-uses.ts";
import { isUnrun } from "./expressions.ts";
import type { PageFile } from "./page-files.ts";

/** Something in a page that has to be run. */
export interface Use {
  /** A JSX expression. A component's tag is closed, since its children are given apart. */
  code: string;
  /** The node shows well enough without it, so a failure changes nothing. */
  optional?: boolean;
  /** It is the opening tag of an element that other nodes go on with. */
  onlyOpens?: boolean;
}

interface Surroundings {
  within: PageFile;
  diagnostics: Diagnostic[];
  isMapped(name: string): boolean;
  isStandIn(module: string): boolean;
}

/** Read again alone, these would lose their group or their page. */
const BOUND = new Set(["tabs", "tab", "steps", "step", "toc", "include"]);
const closed = (tag: string): string => tag.replace(/\/?>$/, "/>");

export function useOf(node: Node, around: Surroundings): Use | undefined {
  const { within, diagnostics } = around;
  if (!node.position || node.data?.file) return undefined;
  if (node.type === "component" || node.type === "inlineComponent") return componentUse(node, around);
  if (node.type !== "html" && node.type !== "image" && node.type !== "code") return undefined;
  if (!diagnostics.some((one) => isUnrun(one) && one.file === within.file && isAbout(node, one)))
    return undefined;
  const code = within.textAt(node.position).trim();
  if (!code.startsWith("<")) return undefined;
  if (/(?:\/>|<\/[\w-]+>)$/.test(code)) return { code, optional: node.type !== "html" };
  return { code: closed(code), optional: true, onlyOpens: true };
}

function componentUse(
  node: AnyComponent,
  { within, diagnostics, isMapped, isStandIn }: Surroundings,
): Use | undefined {
  const opener = node.data?.markers?.open ?? node.position;
  const tag = opener && !node.data?.derived ? within.textAt(opener).trim() : "";
  const name = /^<([A-Z]\w*)/.exec(tag)?.[1];
  if (!name) return undefined;
  const problems = diagnostics.filter((one) => one.file === within.file && isAbout(node, one));
  const optional = !problems.some(({ id }) => id === "component-unknown");
  const declarer = declarerOf(name, within);
  const isOwn = declarer ? !isStandIn(declarer.names.get(name) ?? "") : isMapped(name);
  if (isOwn || (declarer && !optional)) return { code: closed(tag), optional };
  if (!optional || !problems.some(isUnrun) || BOUND.has(node.name)) return undefined;
  return { code: closed(tag), optional };
}

function declarerOf(name: string, file: PageFile | undefined): PageFile | undefined {
  return !file || file.names.has(name) ? file : declarerOf(name, file.usedBy?.within);
}
