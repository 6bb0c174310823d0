import { escapeHtml } from "@marquetry/core/kit";

interface DocumentParts {
  title: string;
  description?: string | undefined;
  lang?: string | undefined;
  dir?: "ltr" | "rtl" | undefined;
  head: string;
  body: string;
}

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)|-(arab|hebr)(-|$)/i;

export function directionOf(lang: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT.test(lang) ? "rtl" : "ltr";
}

/** The HTML document around every kind of page. */
export function renderDocument({ title, description, lang = "en", dir, head, body }: DocumentParts): string {
  const summary = description ? `<meta name="description" content="${escapeHtml(description)}">\n` : "";
  return `<!doctype html>
<html lang="${escapeHtml(lang)}" dir="${dir ?? directionOf(lang)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Marquetry">
<title>${escapeHtml(title)}</title>
${summary}${head}
</head>
<body>
${body}
</body>
</html>
`;
}
