import type { Report } from "../plugin/plugin.ts";
import type {
  Block,
  Code,
  Component,
  Heading,
  Inline,
  ListItem,
  Node,
  Position,
  Title,
} from "../tree/nodes.ts";
import { isComponent } from "../tree/walk.ts";
import { reportAttributes } from "./lost-props.ts";

// A node made here has no markers of its own: `data.derived` says which plain Markdown it stands for.

export function shapeTabs(tabs: Component, report: Report): undefined {
  tabs.children = tabs.children.map((child) => (child.type === "code" ? tabOfCode(child) : child));
  const loose = tabs.children.find((child) => !isComponent(child, "tab") && !isInvisible(child));
  if (loose) {
    const message = "This is inside a group of tabs but in none of its tabs, so it always shows.";
    report({ id: "content-outside-child", message, hint: "Move it into a tab, or out of the group." }, loose);
  }
}

const FENCE_OPTION = /(?<!\S)[\w-]+=(?:"[^"]*"|'[^']*'|\{[^{}]*\}|\S+)/g;

/** Takes the words after a fence's language, and leaves it options such as `icon="x"`. */
function takeWords(code: Code): string | undefined {
  const words = code.meta?.replace(FENCE_OPTION, "").trim();
  const options = code.meta?.match(FENCE_OPTION);
  if (options) code.meta = options.join(" ");
  else delete code.meta;
  return words || undefined;
}

function tabOfCode(code: Code): Component {
  const { title, ...rest } = code.props ?? {};
  const label = String(title ?? takeWords(code) ?? code.lang ?? "Code");
  if (Object.keys(rest).length > 0) code.props = rest;
  else delete code.props;
  const heading: Title = {
    type: "title",
    children: [{ type: "text", value: label }],
    position: code.position,
  };
  return derive("tab", [heading, code], code.position, "code");
}

function isInvisible(block: Block): boolean {
  const isComment = block.type === "html" && block.value.trimStart().startsWith("<!--");
  return (
    isComment || block.type === "title" || block.type === "definition" || block.type === "footnoteDefinition"
  );
}

/** Set `data.untitled` on the wrapper where a list item's first line is not its title. */
export function shapeSteps(steps: Component, report: Report): undefined {
  if (steps.children.some((child) => isComponent(child, "step"))) return;
  const headings = steps.children.filter((child) => child.type === "heading");
  const first = steps.children.find(
    (child) => child.type === "heading" || (child.type === "list" && child.ordered),
  );
  const depth =
    first?.type === "heading" ? headings.reduce((least, next) => Math.min(least, next.depth), 6) : 0;

  const children: Block[] = [];
  let current: Component | undefined;
  for (const child of steps.children) {
    if (child.type === "heading" && child.depth === depth) {
      current = stepOfHeading(child);
      // A step has an id, but takes no other attribute.
      const { id: _id, ...others } = child.props ?? {};
      reportAttributes({ ...child, props: others }, report);
      children.push(current);
    } else if (depth === 0 && child.type === "list" && child.ordered) {
      reportAttributes(child, report);
      for (const item of child.children) {
        reportAttributes(item, report);
        current = stepOfItem(item, steps.data?.untitled !== true, report);
        children.push(current);
      }
    } else if (current) {
      current.children.push(child);
      current.position = spanOf([current, child]);
    } else children.push(child);
  }
  steps.children = children;
}

function stepOfHeading(heading: Heading): Component {
  const title: Title = { type: "title", children: heading.children, position: heading.position };
  const step = derive("step", [title], heading.position, "heading");
  step.props = { ...heading.props };
  return step;
}

function stepOfItem(item: ListItem, titled: boolean, report: Report): Component {
  const [first, ...rest] = item.children;
  if (!titled || first?.type !== "paragraph") return derive("step", item.children, item.position, "listItem");
  const [head, tail] = splitAtLineEnd(first.children);
  if (tail.length === 0) reportAttributes(first, report);
  const title: Title = { type: "title", children: head, position: first.position };
  const body: Block[] = tail.length > 0 ? [{ ...first, children: tail, data: { derived: "split" } }] : [];
  return derive("step", [title, ...body, ...rest], item.position, "listItem");
}

function splitAtLineEnd(inlines: Inline[]): [Inline[], Inline[]] {
  const index = inlines.findIndex(
    (node) => node.type === "break" || (node.type === "text" && node.value.includes("\n")),
  );
  const node = inlines[index];
  if (!node) return [inlines, []];
  const head = inlines.slice(0, index);
  const tail = inlines.slice(index + 1);
  if (node.type === "text") {
    const cut = node.value.indexOf("\n");
    if (cut > 0) head.push({ ...node, value: node.value.slice(0, cut) });
    if (cut + 1 < node.value.length) tail.unshift({ ...node, value: node.value.slice(cut + 1) });
  }
  return [head, tail];
}

/** Neighbouring folds are a group anyway, so an explicit group leaves only its members. */
export function shapeDetails(details: Component): Block[] | undefined {
  if (details.props.group !== true) return undefined;
  return details.children.map((child) => (child.type === "title" ? { ...child, type: "paragraph" } : child));
}

/** For a component that draws its paragraphs as one line. */
export function shapeLine({ children }: Component, report: Report): undefined {
  for (const child of children) if (child.type === "paragraph") reportAttributes(child, report);
}

/** A file tree draws its lists and their lines in its own way. */
export function shapeFiletree({ children }: Component | ListItem, report: Report): undefined {
  for (const list of children) {
    if (list.type !== "list") continue;
    reportAttributes(list, report);
    for (const item of list.children) {
      const [line] = item.children;
      reportAttributes(item, report);
      if (line?.type === "paragraph") reportAttributes(line, report);
      const name = line?.type === "paragraph" ? line.children[0] : undefined;
      if (name?.type === "inlineCode") reportAttributes({ ...name, position: item.position }, report);
      shapeFiletree(item, report);
    }
  }
}

export function shapeChecklist(checklist: Component): undefined {
  for (const child of checklist.children) {
    if (child.type === "list") for (const item of child.children) item.checked ??= false;
  }
}

export function derive(
  name: string,
  children: Block[],
  position: Position | undefined,
  from: string,
): Component {
  return { type: "component", name, props: {}, children, position, data: { derived: from } };
}

/** From the start of the first node to the end of the last. */
export function spanOf(nodes: Node[]): Position | undefined {
  const start = nodes[0]?.position?.start;
  const end = nodes.at(-1)?.position?.end;
  return start && end ? { start, end } : undefined;
}
