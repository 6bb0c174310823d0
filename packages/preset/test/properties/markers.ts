// What generated pages are made of. In each piece, § is a word that readers should see, ¶ is inline text,
// ¤ is a value for the machine (an address, a class, an option), and … is the body of a container.

export const INLINES = [
  ...["*¶*", "**¶**", "_¶_", "~~¶~~", "`§`", "§\\\n§", "§  \n§", "&amp; §", "\\* §", "é安🎉 §"],
  ...["[¶](¤)", '[¶](<¤> "§")', "![§](¤)", "<¤>", "[¶][ref]", "[^note]", "^[¶]", "www.example.com/§"],
  ...["[¶](¤){¤}", '[¶](a){href="¤" onclick="¤" style="¤"}', '![§](a){src="¤" srcset="¤" title="¤"}'],
  ...['*¶*{title="§"}', '`§`{title="§"}', '[a](a){title="§"}', '<Field name="§" type="§">¶</Field>'],
  ...["$§$", "$`§`$", "\\(§\\)", "$\\href{¤}{a}$", "$\\style{¤}{a}\\class{¤}{b}\\color{¤}c$", "$\\text{¤}$"],
  ...["==¶==", "^^¶^^", "~§~", "^§^", "{++¶++}", "{--¶--}", "{~~¶~>¶~~}", "{==¶==}", "`#!py §`"],
  ...[":tada:", ':material-cat:{ title="¤" style="color: ¤" }', '++ctrl+"§"++', "#tag"],
  ...[":badge[¶]{¤}", ':badge[¶]{variant="¤"}', ":kbd[§]", ':button[¶]{href="¤" icon="¤"}', ":odd[¶]"],
  ...[':icon[star]{color="¤" label="¤"}', ":icon[¤]", ":mark[¶]", ':wikilink[§]{target="¤"}'],
  ...['@badge "§" {.ok}', "@kbd §", '@mark "¶"', "@[¶](¤){.primary}", '@icon "¤"', "@sparkle"],
  ...["<Kbd>¶</Kbd>", '<Badge text="§" />', '<Tooltip tip="§">¶</Tooltip>', '<a href="¤">¶</a>'],
  ...['<img src="¤" onerror="¤" />', "<b>¶</b>", "<Note>¶</Note>", '<Button href={"¤"}>¶</Button>'],
  ...["[= badge § /=]", "[= mark =]¶[= /mark =]", '[= button "§" href="¤" /=]', "[~ odd /~]"],
  ...["[[§]]", "[[¤|§]]", "[[a#¤|§]]", "![[¤.png|§]]", "![[¤]]", "{'§'}", "{a.b}", "¤"],
];

export const LEAVES = [
  ...["¶", "¶\n¶", "# ¶", "## ¶ {#¤}", "### ¶", "¶\n===", "¶\n---", "***", "    §", "¶\n{ ¤ }", "¶ ^block"],
  ...["| ¶ | ¶ |\n|:--|--:|\n| ¶ | ¶ |", "| § |\n|---|\n| § | § |", "¶\n: ¶", "- [ ] ¶\n- [x] ¶"],
  ...['> ¶\n{title="§"}', '- ¶\n{title="§"}', '```js title="§" [§]\n§\n```', "![[part|§]]", "[^note]: ¶"],
  ...['::card{title="§" title="§"}', '<Card title="§" title="§" />', '[= card title="§" title="§" /=]'],
  ...['# ¶ {title="§"}', '¶\n{title="§" title="§"}', '1. ¶\n{title="§"}'],
  ...["[ref]: ¤", "*[CPU]: ¤\n\nCPU §", "[TOC]", "[[toc]]", "::toc", "@divider", "<!-- ¤ -->"],
  ...["```\n§\n```", '```js title="§" {1}\n§\n```', "```¤\n§\n```", "~~~ts [§]\n§ // [!code ++]\n~~~"],
  ...['``` { .sh #¤ title="¤" }\n§\n```', "```diff\n+§\n-§\n```", "```mermaid\n§ ¤\n```", "```html\n¤\n```"],
  ...["$$\n§\n$$", "```math\n§\n```", "\\[\n§\n\\]", '$$\n\\label{¤}\\tag{¤}\\mmlToken{mi}[href="¤"]{a}\n$$'],
  ...['::video[¤]{title="§"}', '::iframe[¤]{title="§" height="¤"}', '::repo{href="¤"}', "@video ¤"],
  ...['::link-preview{href="¤" image="¤" description="§"}', '::card{title="§" href="¤" icon="¤"}'],
  ...['<Video src="¤" title="§" />', '<LinkCard title="§" href="¤" description="§" />', '<Code code="§" />'],
  ...['<Field name="§" type="§" default="§" />', "<script>§</script>", '<iframe src="¤"></iframe>'],
  ...[
    '[= figure "¤" alt="§" caption="§" /=]',
    "[= youtube ¤ /=]",
    "[= github ¤ /=]",
    "[url: ¤]",
    "[video: ¤]",
  ],
  ...["[image: ¤ | § | §]", "[step: § | 1:02]", "[code:js | §]\n§\n[/code]", "[terminal]\n§\n[/terminal]"],
  ...["[checkpoint]\n§\n§\n[/checkpoint]", "@filetree\n§/\n  § # §\n@end filetree", "└── § # §"],
  ...["::include[part.md]", "{{#include part.md}}", '--8<-- "part.md"', "<<< ./part.md", "![[part]]"],
  ...["<!--@include: ./part.md-->", "::include[¤]", "import A from 'a';\n", "export const a = { b: 1 };\n"],
];

const NAMES = `note warning tabs tab steps step details grid card column hero section stat actions demo
  terminal checklist filetree figure field definitions definition-item code-group container odd video toc
  notes divider sparkle spotlight iframe repo link-preview abbreviation include badge kbd button icon`;
const capitalised = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const genericForms = (name) => [
  [`:::${name}\n…\n:::`, `::::${name}[¶]{¤}\n…\n::::`, `::: ${name} ¶\n…\n:::`],
  [`@${name}\n…\n@end ${name}`, `@${name} .wide "§"\n…\n@end ${name}`],
  [
    `<${capitalised(name)}>\n…\n</${capitalised(name)}>`,
    `<${capitalised(name)} title="§">\n…\n</${capitalised(name)}>`,
  ],
  [`[= ${name} =]\n…\n[= /${name} =]`, `[= ${name} "§" class="¤" =]\n…\n[= /${name} =]`],
  [`/// ${name} | ¶\n…\n///`],
];
export const GENERIC_CONTAINERS = NAMES.split(/\s+/).flatMap(genericForms).flat();

/** What stands before … on its line also stands before each later line of the body. */
export const CONTAINERS = [
  ...["> …", "- ¶\n  …", "1. ¶\n   …", "-\t¶\n\n\t…", "[^note]: ¶\n\n    …", "¶\n:   ¶\n\n    …"],
  ...["> [!NOTE]\n> …", "> [!tip]- ¶\n> …", "> [!odd|¤] ¶\n> …"],
  ...['!!! note "¶"\n    …', "???+ tip\n\n    …", '=== "¶"\n    …', '!!! ¤ ""\n    …', "/// caption\n…\n///"],
  ...[
    ':::card{title="§" href="¤" icon="¤" variant="¤"}\n…\n:::',
    '::tab{title="§"}\n…\n::',
    "@link-card ¤\n…\n@end link-card",
  ],
  ...[
    "<details>\n<summary>¶</summary>\n\n…\n\n</details>",
    '<div class="grid cards" markdown>\n\n…\n\n</div>',
  ],
  ...[
    '<div onclick="¤" style={{ color: "¤" }}>\n\n…\n\n</div>',
    '<TabItem value="a" label="§">\n…\n</TabItem>',
  ],
  ...['<figure markdown="span">\n…\n<figcaption>¶</figcaption>\n</figure>', "<Fragment>\n…\n</Fragment>"],
  ...["[callout:tip]\n…\n[/callout]", "[tabs]\n[tab: § | color:¤]\n…\n[/tab]\n[/tabs]"],
];

export const FRONT_MATTER = [
  "---\ntitle: '¤'\ndescription: '¤'\n---\n",
  "---\ntitle: '¤'\nvideo: '¤'\ncover: '¤'\nrepo: '¤'\ntags: ['¤']\n---\n[step: § | 1:02]\n",
  "+++\ntitle = '¤'\n+++\n",
];

export const HARMLESS_VALUES = [
  "a",
  "a.png",
  ".wide",
  "#top",
  "https://example.com/a",
  "https://youtu.be/abc",
];

export const HOSTILE_VALUES = [
  ...["javascript:alert(1)", "JaVaScRiPt:alert`1`", " javascript:a", "java\tscript:a", "\u0001javascript:a"],
  ...[
    "javascript&colon;a",
    "&#106;avascript:a",
    "java&#10;script:a",
    "javascript\\:a",
    "javascript://a/%0Aa",
  ],
  ...["data:text/html,a", "data:image/svg+xml,a", "vbscript:a", "file:///a", "pathname://javascript:a"],
  ...['" onclick="a', "' onclick='a", "&quot; onclick=&quot;a", '\\" onclick=\\"a', "onclick=a", "srcdoc=a"],
  ...["<script>a</script>", '"><script>a</script>', "--><img src=a onerror=a>", "<svg/onload=a>"],
  ...["red;background:url(javascript:a)", "red;position:fixed", 'https://example.com/"onload="a'],
  ...[
    "__proto__",
    "constructor",
    "toString=a",
    "__proto__=a",
    'title={"toString":1}',
    'id={"toString":1}',
    "%",
    "\ud800",
    "\0",
    "$&",
    "",
  ],
];

/** Halves of markers, to be strewn anywhere. */
export const STRAYS = [
  ..."[]{}()<>*_`~^$|\\\"'@:=#!&\t\n\r\u00a0\u2028",
  ...["\n\n", "    ", "\n> ", "\n- ", "\n:::\n", "\n::\n", "\n@end\n", "\n```\n", "\n///\n", "\n---\n"],
  ...["[=", "=]", "[[", "]]", "{{", "}}", "</", "/>", "</Note>", "[/tab]", "<!--", "-->", "$$"],
];
