import type { Code, Component } from "../tree/nodes.ts";
import { bodyOf, isComponent, textOf, titleOf } from "../tree/walk.ts";

/** Tabs that each hold one code block and nothing more, as titled code blocks. */
export function codeGroupOf(tabs: Component): Code[] | undefined {
  const codes = tabs.children.flatMap((tab): Code[] => {
    if (!isComponent(tab, "tab") || Object.keys(tab.props).length > 0) return [];
    const title = titleOf(tab);
    const [code, ...rest] = bodyOf(tab);
    const isPlain = title?.children.length === 1 && title.children[0]?.type === "text";
    if (!isPlain || code?.type !== "code" || rest.length > 0 || code.props?.title !== undefined) return [];
    return [{ ...code, props: { ...code.props, title: textOf(title) } }];
  });
  return codes.length > 0 && codes.length === tabs.children.length ? codes : undefined;
}
