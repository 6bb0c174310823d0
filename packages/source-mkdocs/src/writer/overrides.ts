import type { FooterColumn, MovedProject } from "@marquetry/site-model";
import { isExternal } from "@marquetry/source-kit";

const escaped = (text: string): string => text.replace(/[&<"'{]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const block = (name: string, lines: string[]): string =>
  `{% block ${name} %}\n  ${lines.join("\n  ")}\n{% endblock %}\n`;

/** The blocks of Material's template that hold a site's banner and the links of its footer. */
export function blocksOf({ settings: { banner, footer = [] }, htmlOf }: MovedProject): string[] {
  const announcement = banner && htmlOf(typeof banner === "string" ? banner : banner.text);
  const columns = [
    '<nav class="md-grid md-typeset" style="width: 100%; padding: 0 0.8rem">',
    ...footer.flatMap(columnOf),
    "</nav>",
    "{{ super() }}",
  ];
  return [
    ...(announcement ? [block("announce", [announcement.replace(/\{(?=[{%#])/g, "&#123;")])] : []),
    ...(footer.length > 0 ? [block("footer", columns)] : []),
  ];
}

function columnOf({ title, items }: FooterColumn): string[] {
  const links = items.map(({ label, href }) => {
    if (!href) return escaped(label);
    return `<a href="${isExternal(href) ? "" : "{{ base_url }}"}${escaped(href)}">${escaped(label)}</a>`;
  });
  const lines = [...(title ? [`<strong>${escaped(title)}</strong>`] : []), ...links];
  return ["  <p>", ...lines.map((line, index) => `    ${index > 0 ? "· " : ""}${line}`), "  </p>"];
}
