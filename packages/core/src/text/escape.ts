const SPECIAL = /["&<>]/;

/** Makes text safe as an element's content, and in an attribute in double quotes. */
export function escapeHtml(text: string): string {
  const first = text.search(SPECIAL);
  if (first < 0) return text;
  let html = "";
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index));
    if (entity === undefined) continue;
    html += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return html + text.slice(copied);
}

function entityFor(code: number): string | undefined {
  switch (code) {
    case 0x22:
      return "&quot;";
    case 0x26:
      return "&amp;";
    case 0x3c:
      return "&lt;";
    case 0x3e:
      return "&gt;";
    default:
      return undefined;
  }
}

/** Makes text match only itself in a regular expression. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
