import { expect, test } from "bun:test";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startServe } from "../../../test-support/serve.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const CONFIG = `export default { title: "Kiln", url: "https://kiln.example", baseUrl: "/", customFields: { cone: 6 },
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]] };`;

async function site(files) {
  const built = await build(folder(files));
  const html = (name) => readFileSync(join(built.out, name, "index.html"), "utf8");
  const styles = (name) =>
    [...html(name).matchAll(/components[.-]\w+\.css/g)]
      .map(([file]) => readdirSync(built.out, { recursive: true }).find((path) => path.endsWith(file)))
      .map((path) => readFileSync(join(built.out, path), "utf8"))
      .join("");
  const main = (name) => /<main[\s\S]*<\/main>/.exec(html(name))[0];
  const problems = built.diagnostics.filter(({ id }) =>
    /^(?:component|expression|prop|link|plugin|child)/.test(id),
  );
  return { main, styles, problems };
}
const docusaurus = (page, files = {}) =>
  site({ "docusaurus.config.js": CONFIG, "docs/a.mdx": `# A\n\n${page}\n`, "docs/b.md": "# B\n", ...files });
const mintlify = (page, files = {}) =>
  site({
    "docs.json": '{ "name": "Kiln", "navigation": { "pages": ["a", "b"] } }',
    "a.mdx": `---\ntitle: A\n---\n\n${page}\n`,
    "b.mdx": "---\ntitle: B\n---\n\nPlain.\n",
    ...files,
  });

test("a component gets props, defaults, data and the page's own nodes, and its text stays text", async () => {
  const { main, problems } = await docusaurus(
    'import Box from "@site/src/components/Box";\n\n<Box count={1 + 2} note="*a* <b>">\n\nSee [B](b.md).\n\n```js\nfire()\n```\n\n</Box>',
    {
      "src/components/cones.json": '["04", "6"]',
      "src/components/Box/index.tsx": `import clsx from "clsx";
        import { useState } from "react";
        import useDocusaurusContext from "@docusaurus/useDocusaurusContext";
        import cones from "../cones.json";
        export default function Box({ count, note, kind = "hot", children }: Props) {
          const [first] = useState("cold");
          const { siteConfig } = useDocusaurusContext();
          return <div className={clsx("box", { [kind]: true })} style={{ marginTop: 4 }} onClick={() => {}}>
            <span>{count} {note} {first} {siteConfig.customFields.cone}</span>
            <ul>{cones.map((cone) => <li key={cone}>{cone}</li>)}</ul>{children}</div>;
        }`,
    },
  );
  expect(problems).toEqual([]);
  expect(main("a")).toContain('<div class="box hot" style="margin-top: 4px">');
  expect(main("a")).toContain("<span>3 *a* &lt;b&gt; cold 6</span>");
  expect(main("a")).toContain("<li>04</li>");
  expect(main("a")).toMatch(/<a href="[^"]*b\/?">B<\/a>/);
  expect(main("a")).toContain("language-js");
});

test("the tool's components become ours, and a link that is drawn is checked where the tag stands", async () => {
  const { main, problems } = await docusaurus('<Install name="kiln" />', {
    "src/theme/MDXComponents.js": `import Original from "@theme-original/MDXComponents";
      import Install from "@theme/Install";
      export default { ...Original, Install };`,
    "src/theme/Install.js": `import Tabs from "@theme/Tabs"; import TabItem from "@theme/TabItem";
      import CodeBlock from "@theme/CodeBlock"; import Admonition from "@theme/Admonition";
      import Link from "@docusaurus/Link";
      export default ({ name }) => <>
        <Tabs groupId="pm">{["npm", "bun"].map((tool) =>
          <TabItem value={tool} label={tool}><CodeBlock language="text">{tool} add {name}</CodeBlock></TabItem>)}</Tabs>
        <Admonition type="tip" title="*Hot*"><Link to="/nowhere">More</Link></Admonition></>;`,
  });
  expect(main("a")).toContain("mq-tabs");
  expect(main("a")).toContain("bun add kiln");
  expect(main("a")).toMatch(/mq-callout[\s\S]*\*Hot\*/);
  expect(
    problems.map(({ file, line, message }) => [file.split("/").at(-1), line, /nowhere/.test(message)]),
  ).toEqual([["a.mdx", 3, true]]);
});

test("expressions are run, in text, as blocks, in attributes and in partials", async () => {
  const { main, problems } = await docusaurus(
    [
      'import Part from "./_part.mdx";\nexport const sizes = [1, 2].map((n) => n * 10);\nexport const Hi = ({ children }) => <mark>{children.toUpperCase()}</mark>;',
      "From {sizes[0]} to **{sizes.at(-1)}**, <Hi>hot</Hi> and {sizes[0]}.",
      "{sizes.map((size) => <p>Size {size}</p>)}",
      '<ul>\n  {sizes.map((size) => (\n    <li className="size">{size}</li>\n  ))}\n</ul>',
      "<div data-most={Math.max(...sizes)}>\n\n*Inside*\n\n</div>",
      '<Part cone="six" />',
      '<CodeBlock language="text">{sizes.join(" + ")}</CodeBlock>',
    ].join("\n\n"),
    { "docs/_part.mdx": "Cone {props.cone.toUpperCase()}.\n" },
  );
  expect(problems).toEqual([]);
  for (const part of [
    "From 10 to <strong>20</strong>, <mark>HOT</mark> and 10.",
    "<p>Size 20</p>",
    '<li class="size">',
    '<div data-most="20">\n<p><em>Inside</em></p>',
    "Cone SIX.",
    "10 + 20",
  ])
    expect(main("a")).toContain(part);
});

test("a CSS module and pictures come along, only on the page that uses them", async () => {
  const { main, styles, problems } = await docusaurus('import Chip from "@site/src/Chip";\n\n<Chip />', {
    "src/Chip.js": `import styles from "./chip.module.css"; import photo from "./photo.png"; import Dot from "./dot.svg";
      export default () => <div className={styles.chip}><img src={photo} alt="Kiln" /><Dot width={9} /></div>;`,
    "src/chip.module.css": '.chip { color: red } [data-theme="dark"] .chip { color: pink }',
    "src/photo.png": "png",
    "src/dot.svg": '<svg viewBox="0 0 2 2"><circle r="1"/></svg>',
  });
  expect(problems).toEqual([]);
  const [, name] = /class="(chip_[\w-]+)"/.exec(main("a"));
  expect(styles("a")).toContain(`:root[data-scheme="dark"] :where(.mq-main) .${name}`);
  expect(styles("b")).toBe("");
  expect(main("a")).toMatch(/<img src="[^"]*photo[^"]*\.png" alt="Kiln"/);
  expect(main("a")).toContain('<svg viewBox="0 0 2 2" width="9"><circle r="1"/></svg>');
});

test.each([
  ["throws", 'export default () => {\n throw new Error("No cone");\n};', "No cone (src/Bad.js:2)"],
  ["never ends", "export default () => { for (;;) {} };", "does not end within"],
  ["cannot be read", "export default () => <div>;", "src/Bad.js:1"],
  [
    "is all a package's",
    'import Chart from "charts";\nexport default () => <div><Chart /></div>;',
    "It needs `charts`",
  ],
])("a component that %s gives one warning, and shows its content", async (_name, code, reason) => {
  const { main, problems } = await docusaurus(
    'import Bad from "@site/src/Bad";\n\n<Bad size={1 + 1}>Kept</Bad>',
    {
      "src/Bad.js": code,
    },
  );
  expect(problems.map(({ id, line }) => [id, line])).toEqual([["component-unknown", 5]]);
  expect(problems[0].message).toContain(reason);
  expect(main("a")).toContain("Kept");
});

test("content that a first state hides is not lost", async () => {
  const { main } = await mintlify(
    "export const Fold = ({ children }) => {\n  const [open] = useState(false);\n  return <div>More{open && children}</div>;\n};\n\n<Fold>\n  Hidden **words**\n</Fold>",
  );
  expect(main("a")).toContain("Hidden <strong>words</strong>");
});

test("Mintlify's snippets use its components with no import, and get only the utilities in use", async () => {
  const { main, styles, problems } = await mintlify(
    'import { Tile } from "/snippets/tile.jsx";\nimport { Shout } from "/snippets/shout.mdx";\n\n<div className="grid sm:grid-cols-2">\n  <Tile name="Glaze" />\n</div>\n\n<Shout\n  word="fire">\n  now\n</Shout>',
    {
      "snippets/tile.jsx":
        'export const Tile = ({ name }) => <Card title={name} href="/b"><span className="dark:hidden">Own</span></Card>;',
      "snippets/shout.mdx":
        "export const Shout = ({ word, children }) => <Note>{word.toUpperCase()} {children}</Note>;\n",
    },
  );
  expect(problems).toEqual([]);
  expect(main("a")).toMatch(/mq-card[\s\S]*Glaze[\s\S]*Own[\s\S]*mq-callout[\s\S]*FIRE/);
  expect(styles("a")).toMatch(/grid-template-columns[\s\S]*data-scheme="dark"/);
  expect(styles("a")).not.toContain("flex");
  expect(styles("b")).toBe("");
});

test("a component cannot read outside its repository", async () => {
  const outside = folder({ "note.txt": "outside words" });
  const { main, problems } = await docusaurus('import Read from "@site/src/Read";\n\n<Read />', {
    "src/Read.js": `import fs from "fs"; export default () => fs.readFileSync(${JSON.stringify(join(outside, "note.txt"))}, "utf8");`,
  });
  expect(main("a")).not.toContain("outside words");
  expect(problems[0].message).toContain("is not in the site's repository");
});

test("a heading that a component draws takes no anchor from the page's own", async () => {
  const { main } = await mintlify(
    'export const Tile = () => <a href="/b"><h3>Start</h3></a>;\n\n<Tile />\n\n## Start',
  );
  expect(main("a")).toMatch(/<h3>\s*Start\s*<\/h3>\s*<\/a>[\s\S]*<h2 id="start"/);
});

test("serve follows a component's file", async () => {
  const dir = folder({
    "docs.json": '{ "name": "Kiln", "navigation": { "pages": ["a"] } }',
    "a.mdx": 'import { Cone } from "/snippets/cone.jsx";\n\n<Cone />\n',
    "snippets/cone.jsx": "export const Cone = () => <p>Cone six</p>;",
  });
  const server = await startServe([dir]);
  try {
    const page = async () => (await fetch(new URL("/a", server.url))).text();
    expect(await page()).toContain("Cone six");
    const reload = (await server.listen()).next();
    writeFileSync(join(dir, "snippets/cone.jsx"), "export const Cone = () => <p>Cone ten</p>;");
    await reload;
    expect(await page()).toContain("Cone ten");
  } finally {
    await server.stop();
  }
});

test("well-known packages' components become ours, in a page and in a component", async () => {
  const page = `import Lite from "react-lite-youtube-embed";
import { Tweet } from "react-tweet";
import { Row, Col } from "react-bootstrap";
import { PackageManagers } from "starlight-package-managers";
import Clip from "@site/src/Clip";

<Lite id="abc" params="start=9" title="Firing" />

<Row>
<Col md={6}>

**Left**

</Col>
</Row>

<Tweet id="12" />

<Clip />

<PackageManagers type="create" pkg="kiln@latest" args="--hot" />`;
  const clip =
    'import Player from "react-player/lazy"; export default () => <Player url="https://vimeo.com/7" />;';
  const { main, problems } = await docusaurus(page, { "src/Clip.js": clip });
  expect(problems).toEqual([]);
  for (const part of [
    "embed/abc?start=9",
    "video/7",
    "<strong>Left</strong>",
    "x.com/i/status/12",
    "mq-tabs",
  ])
    expect(main("a")).toContain(part);
  const text = main("a").replace(/<[^>]+>/g, "");
  expect(text).toContain("npm create kiln@latest -- --hot");
  expect(text).toContain("yarn create kiln --hot");
});

test("the Markdown copy shows what was drawn, and empty braces are text", async () => {
  const page =
    'export const Since = ({ v }) => <div><b>New in {v}</b></div>;\n\n<Since v="2" />\n\nPrint {} here.';
  const built = await build(folder({ "docusaurus.config.js": CONFIG, "docs/a.mdx": `# A\n\n${page}\n` }));
  const copy = readFileSync(join(built.out, "a/index.md"), "utf8");
  expect(copy).toContain("New in 2");
  expect(copy).toContain("Print {} here.");
  expect(copy).not.toContain("Since");
  expect(built.diagnostics.filter(({ id }) => id.startsWith("expression"))).toEqual([]);
});
