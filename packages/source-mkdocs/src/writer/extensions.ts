const PYTHON = "python-name:";

/** YAML names a Python function with a tag, which no value of ours can carry. */
export const withPythonNames = (yaml: string): string =>
  yaml.replace(/^( +(?:format|emoji_index|emoji_generator): )python-name:/gm, "$1!!python/name:");

export const hasMath = (uses: ReadonlySet<string>): boolean => uses.has("math") || uses.has("inlineMath");

/** All that the pages' dialect reads, so that a page means the same to MkDocs. They come with Material. */
export function extensionsFor(uses: ReadonlySet<string>): unknown[] {
  const mermaid = {
    name: "mermaid",
    class: "mermaid",
    format: `${PYTHON}pymdownx.superfences.fence_code_format`,
  };
  const emoji = {
    emoji_index: `${PYTHON}material.extensions.emoji.twemoji`,
    emoji_generator: `${PYTHON}material.extensions.emoji.to_svg`,
  };
  return [
    ...["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html", "sane_lists"],
    { toc: { permalink: true } },
    ...(hasMath(uses) ? [{ "pymdownx.arithmatex": { generic: true } }] : []),
    ...["caret", "details", "highlight", "inlinehilite", "keys", "magiclink", "mark", "tilde"].map(
      (name) => `pymdownx.${name}`,
    ),
    { "pymdownx.emoji": emoji },
    ...(uses.has("include") ? [{ "pymdownx.snippets": { check_paths: true } }] : []),
    uses.has("code:mermaid")
      ? { "pymdownx.superfences": { custom_fences: [mermaid] } }
      : "pymdownx.superfences",
    { "pymdownx.tabbed": { alternate_style: true } },
    { "pymdownx.tasklist": { custom_checkbox: true } },
  ];
}
