export function quoted(text: string): string {
  return text.replace(/^/gm, "> ").replace(/^> $/gm, ">");
}

/** Text behind a marker, with its further lines indented. */
export function hanging(marker: string, text: string, width = marker.length): string {
  return (marker + text.replace(/\n(?=.)/g, `\n${" ".repeat(width)}`)).trimEnd();
}
