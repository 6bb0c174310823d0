import type { InlineRule, Props, Syntax } from "@marquetry/core";
import { readAttributes, writeAttributes } from "@marquetry/core/kit";

const MATERIAL_SETS = /^(?:material|octicons|fontawesome|simple)-[a-z\d_-]+$/;
const SHORTCODE = /:((?:material|octicons|fontawesome|simple|lucide)-[a-z\d_-]{1,70}):/y;
const COLOR = /(?:^|;)\s*color\s*:([^;]+)(?:;|$)/;

const icon: InlineRule = {
  triggers: ":",
  read(start, context) {
    SHORTCODE.lastIndex = start;
    const name = SHORTCODE.exec(context.source)?.[1];
    if (name === undefined) return undefined;
    const nameEnd = start + name.length + 2;
    const list = readAttributes(context.source, nameEnd);
    const { id, classes, title, style, ...others } = list?.props ?? {};
    const color = COLOR.exec(String(style))?.[1]?.trim();
    const hasOtherStyle = style !== undefined && String(style).replace(COLOR, "").trim() !== "";
    const dropped = [...Object.keys(others), ...(hasOtherStyle ? ["style"] : [])];
    if (dropped.length > 0) {
      const message = `An icon takes only an id, classes, a title and a colour, so ${dropped.join(", ")} has no effect.`;
      const hint = "Give the icon a class, and style that in the site's CSS.";
      context.report({ id: "attribute-dropped", severity: "info", message, hint }, nameEnd);
    }
    const attributes: Props = { name, id, classes, color, label: title };
    return { end: list?.end ?? nameEnd, node: context.inlineComponent({ name: "icon", attributes }) };
  },
};

/** `:material-cat:{ .lg title="Cat" }`, for the icon sets that come with Material. */
export const icons: Syntax = {
  name: "icon-codes",
  auto: false,
  reader: () => ({ inlines: [icon] }),
  writer: () => ({
    inline(node) {
      if (node.type !== "inlineComponent" || node.name !== "icon") return undefined;
      const { name, id, classes, label, color } = node.props;
      if (!MATERIAL_SETS.test(String(name))) return undefined;
      return `:${name}:${writeAttributes({ id, classes, title: label, style: color && `color: ${color}` })}`;
    },
  }),
};
