export interface Notation {
  name: string;
  /** The dialects that read it. */
  dialects: string[];
  /** Every repeat has a limit, so that no text makes the search slow. */
  pattern: RegExp;
  alsoInCode?: boolean;
}

const MDX = ["docusaurus", "starlight", "mintlify"];

/** What `auto` leaves as text. Notations that prose often has by chance, such as `#tag` and `{x}`, are not here. */
export const NOTATIONS: Notation[] = [
  {
    name: "a wikilink",
    dialects: ["obsidian"],
    pattern: /(?<![\\\w])!?\[\[(?!toc\]\])[^[\]\n]{1,200}\]\](?!\()/i,
  },
  { name: "a comment", dialects: ["obsidian"], pattern: /(?<![\\\w])%%[^%]{1,2000}%%/ },
  { name: "an inline footnote", dialects: ["obsidian"], pattern: /(?<![\\[])\^\[[^\]\n]{1,500}\]/ },
  {
    name: "a highlight",
    dialects: ["obsidian", "mkdocs"],
    pattern: /(?<![\\\w=])==[^\s=][^=\n]{0,200}(?<!\s)==(?!=)/,
  },
  {
    name: "a snippet",
    dialects: ["mkdocs"],
    pattern: /^[ \t]{0,16}-{1,4}8<-{1,4}(?: ["'].{1,200}|$)/m,
    alsoInCode: true,
  },
  { name: "a block", dialects: ["mkdocs"], pattern: /^\/{3,9} [a-z][\w-]{0,40}/m },
  { name: "a key", dialects: ["mkdocs"], pattern: /(?<![\\\w+{])\+\+\w[\w+-]{0,60}\+\+/ },
  { name: "an insertion", dialects: ["mkdocs"], pattern: /(?<![\\^])\^\^[^\s^][^^\n]{0,200}\^\^/ },
  { name: "a tracked change", dialects: ["mkdocs"], pattern: /\{(\+\+|--|~~).{1,200}?\1\}/ },
  {
    name: "an icon",
    dialects: ["mkdocs"],
    pattern: /:(?:material|fontawesome|octicons|simple)-[\w-]{1,60}:/,
  },
  { name: "an abbreviation", dialects: ["mkdocs"], pattern: /^\*\[[^\]\n]{1,80}\]:/m },
  { name: "a table of contents", dialects: ["mkdocs"], pattern: /^\[TOC\]$/m },
  { name: "a definition", dialects: ["mkdocs", "mdbook", "juicer"], pattern: /(?<=\S\n\n?): {1,3}\S.{0,80}/ },
  {
    name: "a helper",
    dialects: ["mdbook"],
    pattern: /(?<!\\)\{\{ ?#(?:include|rustdoc_include|playground|title) [^}\n]{1,200}\}\}/,
    alsoInCode: true,
  },
  {
    name: "a hidden line of Rust",
    dialects: ["mdbook"],
    pattern: /^# (?:fn main\(|use \w{1,40}::)/m,
    alsoInCode: true,
  },
  { name: "a table of contents", dialects: ["vitepress"], pattern: /^\[\[toc\]\]$/im },
  { name: "a snippet", dialects: ["vitepress"], pattern: /^<<< ?[@.\w].{0,200}/m },
  {
    name: "an include",
    dialects: ["vitepress"],
    pattern: /<!-- {0,9}@include:.{1,200}?-->/,
    alsoInCode: true,
  },
  { name: "an MDX import", dialects: MDX, pattern: /^import [\w{*][^"']{0,500} from ["'].{1,200}/m },
  { name: "an MDX export", dialects: MDX, pattern: /^export (?:const \w{1,80} ?=|function \w{1,80}\()/m },
];
