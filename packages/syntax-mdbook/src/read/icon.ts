import type { InlineRule } from "@marquetry/core";

const EMPTY_TAG = /<i\s+class=(["'])([\w\s-]{1,200})\1(?:\s+aria-hidden=["']true["'])?\s*>\s*<\/i>/y;
const STYLE = /^fa(?:[bsr]|-solid|-regular|-brands)?$/;
const MODIFIER = /^fa-(?:fw|lg|sm|xs|xl|\d+x|spin|pulse)$/;

/** `<i class="fas fa-eye"></i>` is the icon `fa-eye`, and a brand's is `fab-github`. */
export const fontAwesomeIcon: InlineRule = {
  triggers: "<",
  read(start, context) {
    EMPTY_TAG.lastIndex = start;
    const [whole, , written = ""] = EMPTY_TAG.exec(context.source) ?? [];
    const classes = written.trim().split(/\s+/);
    const icon = classes.find((name) => name.startsWith("fa-") && !STYLE.test(name) && !MODIFIER.test(name));
    if (!whole || !icon) return undefined;
    const isBrand = classes.includes("fab") || classes.includes("fa-brands");
    const name = isBrand ? icon.replace("fa-", "fab-") : icon;
    return {
      end: start + whole.length,
      node: context.inlineComponent({ name: "icon", attributes: { name } }),
    };
  },
};
