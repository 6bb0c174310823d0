const TAG = /<!--[\s\S]*?-->|<(\/?)([A-Za-z][\w.:-]*)((?:[^<>"']|"[^"]*"|'[^']*')*)>/g;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** How many more elements a piece of raw HTML opens than it closes. */
export function depthAdded(markup: string): number {
  let depth = 0;
  for (const [, slash, name, attributes] of markup.matchAll(TAG))
    if (name && !VOID.test(name) && !attributes?.endsWith("/")) depth += slash ? -1 : 1;
  return depth;
}
