import { type Inline, type Node, type Problem, textOf, walk } from "@marquetry/core";
import { code } from "@marquetry/source-kit";
import { type PythonObject, parentPath } from "../source/objects.ts";
import type { Project } from "../source/project.ts";
import { slugOf } from "./site-index.ts";
import type { Targets } from "./targets.ts";
import { type Reference, replaceReferences } from "./written.ts";

/** The docstring that a reference stands in. */
export interface Scope {
  id: string;
  object: PythonObject;
  isRelative: boolean;
  isScoped: boolean;
}

const DOTTED = /^[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)+$/u;
const BUILT_IN = /^(?:bool|bytes|dict|float|int|list|object|set|str|tuple|type|None|\w+Error|\w*Exception)$/;

export function unknownName(name: string, project: Project): Problem {
  if (name === "")
    return {
      id: "python-name-unknown",
      message: "This names no Python object.",
      hint: "Write `::python[package.Name]`.",
    };
  const meant = project.nearestTo(name);
  const message = project.holdsPackageOf(name)
    ? `There is no Python object \`${name}\`.`
    : `There is no Python object \`${name}\`: its package is not in this repository.`;
  const hint = meant
    ? `The nearest name is \`${meant}\`.`
    : "Add the folder that holds the package to `paths`.";
  return { id: "python-name-unknown", message, hint };
}

function fullNames({ name, label }: Reference, project: Project, scope?: Scope): string[] {
  if (!scope) return [name];
  const [, dots, rest] = /^(\.+)(.*)$/.exec(name) ?? [];
  if (dots && scope.isRelative) {
    const start = [...dots.slice(1)].reduce(parentPath, scope.id);
    return rest ? [`${start}.${rest}`] : [`${start}.${label.map(textOf).join("")}`, start];
  }
  if (!scope.isScoped) return [name];
  return [`${scope.id}.${name}`, `${parentPath(scope.id)}.${name}`, project.pathIn(scope.object, name), name];
}

/** Turns a page's cross-references into links. */
export class Linker {
  /** The names that lead out of the repository. */
  readonly outside = new Set<string>();
  private readonly project: Project;
  private readonly targets: Targets;

  constructor(project: Project, targets: Targets) {
    this.project = project;
    this.targets = targets;
  }

  link(tree: Node, report: (problem: Problem, node: Node, file?: string) => void, scope?: Scope): void {
    walk(tree, (node, _parent, file) => {
      if (node.type === "link" || !("children" in node)) return "skip";
      const parent = node as { children: Inline[] };
      parent.children = replaceReferences(parent.children, (reference) => {
        const place = reference.label.find(({ position }) => position) ?? node;
        return this.replacement(reference, (problem) => report(problem, place, file), scope);
      });
      return undefined;
    });
  }

  /** A type, in which each name that the site shows is a link. */
  type(written: string, object: PythonObject): Inline[] {
    const nodes: Inline[] = [];
    for (const part of written.split(/("[^"]*"|'[^']*'|[\p{L}_][\p{L}\p{N}_.]*)/u).filter(Boolean)) {
      const path = /^[\p{L}_]/u.test(part) ? this.project.pathIn(object, part) : "";
      const url = path.includes(".") ? this.targets.addressOf(path) : undefined;
      const last = nodes.at(-1);
      if (url) nodes.push({ type: "link", url, title: null, children: [code(part)] });
      else if (last?.type === "inlineCode") last.value += part;
      else nodes.push(code(part));
    }
    return nodes;
  }

  private replacement(
    reference: Reference,
    report: (problem: Problem) => void,
    scope?: Scope,
  ): Inline[] | undefined {
    const { project, targets } = this;
    const label = reference.label.map(({ data: _data, ...node }) => node as Inline);
    const names = fullNames(reference, project, scope);
    const tried = reference.isImplicit ? [...names, slugOf(reference.name)] : names;
    const url = tried.map((one) => targets.addressOf(one)).find(Boolean);
    if (url) return [{ type: "link", url, title: null, children: label }];

    const name = reference.name.startsWith(".") ? (names[0] ?? "") : reference.name;
    const isName =
      DOTTED.test(name) ||
      BUILT_IN.test(name) ||
      ((label[0]?.type === "inlineCode" || reference.isImplicit) && /^\w+$/.test(name));
    if (!reference.isCertain && !isName) return undefined;
    if (!project.holdsPackageOf(name)) this.outside.add(name);
    else if (!project.find(name)) report(unknownName(name, project));
    else {
      const message = `No page shows \`${name}\`, so this reference is not a link.`;
      report({ id: "python-name-unshown", severity: "info", message, hint: "Add a block for it to a page." });
    }
    const words = label.map(textOf).join("");
    return /\s/.test(words) ? label : [code(words)];
  }
}
