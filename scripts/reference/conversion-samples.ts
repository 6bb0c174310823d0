const group = (name: string, member: string): string =>
  `::::${name}\n:::${member}[One]\nText\n:::\n\n:::${member}[Two]\nMore\n:::\n::::`;

/** A typical use of each component, in the dialect `marquetry`. Any other gets the plainest use there is. */
export const SAMPLES: ReadonlyMap<string, string> = new Map([
  ["callout", ":::note\nText\n:::"],
  ["callout with a title", ":::note[Title]\nText\n:::"],
  ["callout that folds", ":::note[Title]{fold=closed}\nText\n:::"],
  ["tabs", group("tabs", "tab")],
  ["steps", group("steps", "step")],
  ["definitions", group("definitions", "definition-item")],
  ["grid", group("grid", "card")],
  ["details", ":::details[Title]\nText\n:::"],
  ["card", ":::card[Title]\nText\n:::"],
  ["stat", ":::stat[12]\nText\n:::"],
  ["field", ":::field[id]{type=string}\nText\n:::"],
  ["terminal", ":::terminal\n```\nls\n```\n:::"],
  ["checklist", ":::checklist\n- [ ] One\n:::"],
  ["filetree", ":::filetree\n- src/\n  - a.ts\n:::"],
  ["figure", ":::figure[Caption]\n![Alt](https://example.com/a.png)\n:::"],
  ["video", "::video[https://www.youtube.com/watch?v=aaaaaaaaaaa]"],
  ["iframe", "::iframe[https://example.com/]"],
  ["link-preview", "::link-preview[https://example.com/]"],
  ["repo", "::repo[owner/name]"],
  ["include", "::include[part.md]"],
  ["button", 'Now :button[Go]{href="https://example.com/"}'],
  ["icon", "A :icon[star] here"],
  ["kbd", "Press :kbd[Ctrl+S] now"],
  ["wikilink", 'See :wikilink[Page]{target="Page"} too'],
]);
