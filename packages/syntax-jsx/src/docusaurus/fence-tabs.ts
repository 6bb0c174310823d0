import { type Block, type Code, type Component, type Root, walk } from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";
import JSON5 from "json5";
import npmToYarn from "npm-to-yarn";

// Its types describe a CommonJS module, but an import gets the function itself.
const convert = npmToYarn as unknown as typeof npmToYarn.default;

const NPM2YARN = /(?:^|\s)npm2yarn(?=\s|$)/;
const TAB = /(?:^|\s)tab(?:=(\{[^{}]*\}))?(?=\s|$)/;
const MANAGERS = [
  ["yarn", "Yarn"],
  ["pnpm", "pnpm"],
  ["bun", "Bun"],
] as const;
const LANGUAGES = new Map([
  ["js", "JavaScript"],
  ["ts", "TypeScript"],
]);

/** Makes tabs of each `npm2yarn` fence, and of each run of `tab` fences, as Docusaurus's remark plugins do. */
export function groupFences(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === "paragraph" || !("children" in node)) return "skip";
    const blocks = node.children as Block[];
    if (node.data?.derived !== "fence" && blocks.some((block) => asks(block, TAB) || asks(block, NPM2YARN)))
      (node.children as Block[]) = grouped(blocks);
    return undefined;
  });
}

function asks(block: Block | undefined, word: RegExp): boolean {
  return block?.type === "code" && word.test(block.meta ?? "");
}

function grouped(blocks: Block[]): Block[] {
  const result: Block[] = [];
  for (let index = 0; index < blocks.length; ) {
    const tabs: Component[] = [];
    while (asks(blocks[index], TAB)) {
      const tab = tabAt(blocks, index);
      tabs.push(tab);
      index += tab.children.length - 1;
    }
    if (tabs.length > 0) {
      result.push(derived("tabs", tabs));
      continue;
    }
    const block = blocks[index++] as Block;
    result.push(block.type === "code" && asks(block, NPM2YARN) ? managerTabs(block) : block);
  }
  return result;
}

/** With `tab={"span":2}` the next fence is in the same tab. */
function tabAt(blocks: Block[], index: number): Component {
  const code = blocks[index] as Code;
  const { label, span } = settingsIn(TAB.exec(code.meta ?? "")?.[1]);
  const members: Block[] = [without(TAB, code)];
  while (members.length < Number(span) && blocks[index + members.length]?.type === "code")
    members.push(blocks[index + members.length] as Block);
  const language = code.lang ?? "Code";
  return tabOf(typeof label === "string" ? label : (LANGUAGES.get(language) ?? language), members);
}

function settingsIn(written = "{}"): Record<string, unknown> {
  try {
    const settings: unknown = JSON5.parse(written);
    return isRecord(settings) ? settings : {};
  } catch {
    return {};
  }
}

function managerTabs(written: Code): Component {
  const code = without(NPM2YARN, written);
  const { include: _file, ...props } = code.props ?? {};
  const others = MANAGERS.map(([manager, label]) => {
    const value = code.value
      .split("\n")
      .map((line) => convert(line, manager))
      .join("\n");
    return tabOf(label, [{ ...code, value, ...(code.props && { props }) }]);
  });
  return derived("tabs", [tabOf("npm", [code]), ...others]);
}

function without(word: RegExp, { meta = "", ...code }: Code): Code {
  const rest = meta.replace(word, "").trim();
  return rest ? { ...code, meta: rest } : code;
}

function tabOf(label: string, codes: Block[]): Component {
  const position = codes[0]?.position;
  return derived("tab", [{ type: "title", children: [{ type: "text", value: label }], position }, ...codes]);
}

function derived(name: string, children: Block[]): Component {
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end];
  const position = start && end && { start, end };
  return { type: "component", name, props: {}, children, position, data: { derived: "fence" } };
}
