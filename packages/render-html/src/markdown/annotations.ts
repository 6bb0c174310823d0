import type { Code, Link, List, Node, Parent } from "@marquetry/core";
import { classesOf } from "@marquetry/core/kit";
import type { Page } from "../page.ts";

const IN_CODE = /\((\d{1,3})\)(!?)/g;
/** The last opener in a text, so that the comment in `--fast #fff # note` starts at the last `#`. */
const COMMENT_START = /^(.*[ \t]|)(#+|\/\/+|--|;+|%|<!--|\/\*|\{#|\(\*|')(.*)$/;
const LONGEST_LINE = 1000;
const COMMENT_END = /^\s*(?:-->|\*\/|#\}|\*\)|$)/;
const IN_PROSE = /\((\d{1,3})\)/;

/** For each code block that `withAnnotations` made: the markers that end its lines, by the line's index. */
export const codeMarkers = new WeakMap<Code, Link[][]>();

/** Makes the link to a note, unless the list has no such item. */
type Marker = (number: string) => Link | undefined;

/**
 * The blocks to draw for `nodes`. Where a numbered list follows code with `(1)!` in a comment, or a block with
 * the class `annotate`, the markers become links to its items. The list stays in view, so no script is needed.
 */
export function withAnnotations(nodes: readonly Node[], parent: Parent, page: Page): readonly Node[] {
  let drawn: Node[] | undefined;
  for (let index = 1; index < nodes.length; index++) {
    const list = nodes[index];
    const host = nodes[index - 1] as Node;
    if (list?.type !== "list" || !list.ordered) continue;
    // A note that has notes of its own carries the class on its item.
    const isMarked = isAnnotated(host) || (index === 1 && parent.type === "listItem" && isAnnotated(parent));
    // Without frames, code is drawn as CommonMark has it.
    if (!isMarked && !(host.type === "code" && page.options.codeFrames)) continue;

    let prefix: string | undefined;
    const idOf = (item: number): string => {
      prefix ??= page.uniqueId();
      return String(list.children[item - 1]?.props?.id ?? `${prefix}:${item}`);
    };
    const marker: Marker = (number) =>
      list.children[Number(number) - 1] && markerLink(number, idOf(Number(number)), page);
    const annotated = annotate(host, marker);
    if (prefix === undefined) continue;
    drawn ??= [...nodes];
    drawn[index - 1] = annotated;
    drawn[index] = asNotes(list, idOf);
  }
  return drawn ?? nodes;
}

function isAnnotated(node: Node): boolean {
  return classesOf(node).includes("annotate");
}

function markerLink(number: string, id: string, page: Page): Link {
  const children: Link["children"] = [{ type: "text", value: number }];
  return {
    type: "link",
    url: `#${id}`,
    title: page.words("annotation", { number }),
    props: { classes: ["mq-annotation"] },
    children,
  };
}

function asNotes(list: List, idOf: (item: number) => string): List {
  const children = list.children.map((item, index) => ({
    ...item,
    props: { ...item.props, id: idOf(index + 1) },
  }));
  return {
    ...list,
    start: 1,
    props: { ...list.props, classes: [...classesOf(list), "mq-annotations"] },
    children,
  };
}

function annotate(node: Node, marker: Marker): Node {
  if (node.type === "code") return annotateCode(node, marker);
  if (!("children" in node) || node.type === "link") return node;
  const children = node.children.flatMap((child: Node): Node | Node[] => {
    if (child.type !== "text") return isAnnotated(child) ? child : annotate(child, marker);
    return child.value
      .split(IN_PROSE)
      .map((part, index) =>
        index % 2 === 0
          ? { type: "text", value: part }
          : (marker(part) ?? { type: "text", value: `(${part})` }),
      );
  });
  return { ...node, children } as Node;
}

function annotateCode(node: Code, marker: Marker): Code {
  const markers: Link[][] = [];
  const lines = node.value.split("\n").map((written, index) => {
    let line = written;
    for (let taken = takeMarker(line, marker); taken; taken = takeMarker(line, marker)) {
      markers[index] = [...(markers[index] ?? []), taken.link];
      line = taken.rest;
    }
    return line;
  });
  const annotated = { ...node, value: lines.join("\n") };
  if (markers.length > 0) codeMarkers.set(annotated, markers);
  return markers.length > 0 ? annotated : node;
}

/** The first marker in a comment, and the line without it. A comment that holds nothing else goes too. */
function takeMarker(line: string, marker: Marker): { link: Link; rest: string } | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  for (const { 0: written, 1: number = "", 2: bang, index } of line.matchAll(IN_CODE)) {
    const [, code = "", opener, words = ""] = COMMENT_START.exec(line.slice(0, index)) ?? [];
    const after = line.slice(index + written.length);
    const closer = words.trim() === "" ? COMMENT_END.exec(after)?.[0] : undefined;
    // `# calls f(1)` and `x % (2)` are no markers.
    const isMeant = bang ? /(?:^|\s)$/.test(words) : closer !== undefined && opener !== "%";
    const link = opener && isMeant ? marker(number) : undefined;
    if (!link) continue;
    const rest = closer === undefined ? opener + words.trimEnd() + after : after.slice(closer.length);
    return { link, rest: code + rest };
  }
  return undefined;
}
