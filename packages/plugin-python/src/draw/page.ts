import { bodyOf, type Diagnostic, type Node, type Problem, walk } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { ParsedPage, PythonReference } from "@marquetry/site-model";
import { component } from "@marquetry/source-kit";
import { blocksIn, type ObjectBlock } from "../plan/blocks.ts";
import { type Entry, entriesIn, Planner } from "../plan/members.ts";
import type { PageFacts } from "../references/inventory.ts";
import { Linker, unknownName } from "../references/linker.ts";
import type { PageTargets } from "../references/site-index.ts";
import { Targets } from "../references/targets.ts";
import { lastName, parentPath } from "../source/objects.ts";
import type { Project } from "../source/project.ts";
import { drawObject, isMethod } from "./object.ts";

const STYLES = new URL("../../assets/python.css", import.meta.url);

function roleOf({ object }: Entry): string {
  if (object.kind === "attribute") return parentPath(object.path) === object.module ? "data" : "attr";
  return isMethod(object) ? "method" : object.kind;
}

/** Where an object is defined, and under which packages above that it can be imported too. */
function pathsOf({ object }: Entry, project: Project): string[] {
  const inner = object.path.slice(object.module.length);
  const paths = [object.path];
  for (let above = parentPath(object.module); above !== ""; above = parentPath(above))
    if (project.find(above + inner) === object) paths.push(above + inner);
  return paths;
}

/** Whether the parser gave this finding only because it knows no Python. */
function isMended({ id, message, line }: Diagnostic, blocks: ObjectBlock[]): boolean {
  if (id !== "component-unknown") return false;
  if (message.startsWith("Cross-references to Python objects")) return true;
  return blocks.some(({ node }) => node.position?.start.line === line && message.includes(`"${node.name}"`));
}

/** A name in `members` that the object lacks would otherwise vanish without a word. */
function missingMembers({ name, options }: ObjectBlock, entry: Entry, project: Project): Problem[] {
  const shown = new Set(entry.members.map(({ id }) => lastName(id)));
  return (Array.isArray(options.members) ? options.members : [])
    .filter((member) => !shown.has(member) && !project.find(`${name}.${member}`))
    .map((member) => ({ ...unknownName(`${name}.${member}`, project), severity: "info" }));
}

function unreadLines(shown: Entry[], project: Project): Diagnostic[] {
  const problem: Problem = {
    id: "python-line-unread",
    severity: "info",
    message: "This line could not be read as Python, so what it defines may be missing from the reference.",
    hint: "Check its syntax, or describe it in a `.pyi` file.",
  };
  return [...new Set(shown.map(({ object }) => project.modules.get(object.module)))].flatMap((module) =>
    module?.unreadLine ? diagnose(problem, module.file, { line: module.unreadLine, column: 1 }) : [],
  );
}

/** Replaces a page's blocks by the objects that they name, and links its cross-references. */
export function drawPage(
  page: ParsedPage,
  python: PythonReference,
  project: Project,
  index: PageTargets[],
): PageFacts {
  const { tree, document } = page;
  const blocks = blocksIn(tree, python);
  document.diagnostics = document.diagnostics.filter((diagnostic) => !isMended(diagnostic, blocks));
  const report = (problem: Problem, node: Node, file = page.from ?? page.file) =>
    void document.diagnostics.push(diagnose(problem, file, node.position));
  const linker = new Linker(project, new Targets(index, page, project));
  linker.link(tree, report);

  const taken = new Set<string>();
  walk(tree, (node) => {
    const isBlock = node.type === "component" && node.name === "mkdocstrings";
    if (typeof node.props?.id === "string" && !isBlock) taken.add(node.props.id);
  });
  const shown = blocks.flatMap((block) => {
    const { node, name, options, file } = block;
    for (const problem of block.problems) report(problem, node, file);
    const object = project.find(name);
    if (!object) {
      report(unknownName(name, project), node, file);
      if (name) node.props.id ??= name;
      return [];
    }
    const entry = new Planner(project, options).entryOf(name, object);
    for (const problem of missingMembers(block, entry, project)) report(problem, node, file);
    const drawn = [...drawObject(entry, { page, block, options, project, linker, taken }), ...bodyOf(node)];
    const { id, classes } = node.props;
    const isNamed = node.name === "python" && (id !== undefined || classes !== undefined);
    const siblings: Node[] = block.parent.children;
    siblings.splice(
      siblings.indexOf(node),
      1,
      ...(isNamed ? [component("container", { id, classes }, drawn)] : drawn),
    );
    return entriesIn(entry);
  });
  document.diagnostics.push(...unreadLines(shown, project));
  if (shown.length > 0) page.addAsset({ file: STYLES });
  const objects = shown.map((entry) => ({
    id: entry.id,
    role: roleOf(entry),
    paths: pathsOf(entry, project),
  }));
  return { objects, outside: [...linker.outside] };
}
