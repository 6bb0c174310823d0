import grammars from "./grammars.cts";

/** Names that authors use and Prism lacks, under the nearest grammar. */
const MORE_NAMES: Record<string, string[]> = {
  bash: ["zsh", "ksh", "fish", "shellscript", "env", "dotenv"],
  batch: ["bat", "cmd"],
  c: ["h"],
  cpp: ["c++", "cc", "cxx", "hpp"],
  csharp: ["c#"],
  css: ["postcss", "pcss"],
  diff: ["patch"],
  django: ["jinja", "j2", "njk", "nunjucks", "html+jinja"],
  elixir: ["ex", "exs"],
  fsharp: ["f#"],
  go: ["golang"],
  graphql: ["gql"],
  hcl: ["terraform", "tf"],
  ini: ["cfg", "conf"],
  javascript: ["mjs", "cjs", "node"],
  json: ["jsonc", "jsonl", "ndjson"],
  makefile: ["make"],
  markdown: ["mq", "mdx", "mdc"],
  markup: ["vue", "vue-html", "svelte", "astro", "htm", "xhtml"],
  powershell: ["ps1", "pwsh"],
  protobuf: ["proto"],
  python: ["python3", "py3", "pycon"],
  rest: ["rst"],
  rust: ["rs"],
  "shell-session": ["console", "terminal"],
  typescript: ["mts", "cts"],
};

const OUR_ALIASES = new Map(
  Object.entries(MORE_NAMES).flatMap(([grammar, names]) => names.map((name) => [name, grammar] as const)),
);

/** Languages that a grammar colours inside itself, but only if they are loaded with it. */
export const EMBEDDED: ReadonlyMap<string, string[]> = new Map([
  ["markup", ["css", "javascript"]],
  ["markdown", ["yaml"]],
  ["http", ["json"]],
]);

/** The grammar for a fence's language. Options that cling to the name, as in `rust,ignore`, do not count. */
export function grammarFor(language: string): string | undefined {
  if (grammars.loaders.has(language)) return language;
  const name = language.toLowerCase().split(/[,{:[]/, 1)[0] ?? "";
  if (grammars.loaders.has(name)) return name;
  return grammars.aliases.get(name) ?? OUR_ALIASES.get(name);
}
