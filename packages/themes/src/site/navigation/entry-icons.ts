import type { Block, Marquetry } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import { isExternal } from "@marquetry/source-kit";

/** The HTML of an entry's icon on a page. An unknown name has none. */
export type DrawIcon = (icon: string | undefined, hrefOf: (url: string) => string) => string | undefined;

const PICTURE = /<span class="mq-icon".*?<\/span>/s;

/** Draws icons as a page's own are drawn, each name once. */
export function iconDrawer(marquetry: Marquetry): DrawIcon {
  const drawn = new Map<string, string | undefined>();

  function draw(name: string): string | undefined {
    const icon = { type: "inlineComponent" as const, name: "icon", props: { name }, children: [] };
    const children: Block[] = [{ type: "paragraph", children: [icon] }];
    const document = { tree: { type: "root" as const, children }, frontmatter: {}, diagnostics: [] };
    return PICTURE.exec(marquetry.render(document, "html").output)?.[0];
  }

  return (icon, hrefOf) => {
    if (!icon) return undefined;
    if (icon.startsWith("/") && !isExternal(icon)) {
      return `<span class="mq-icon"><img src="${escapeHtml(hrefOf(icon))}" alt=""></span>`;
    }
    if (!drawn.has(icon)) drawn.set(icon, draw(icon));
    return drawn.get(icon);
  };
}
