import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderOf = temporaryFolders();

async function site(body, components, files = {}) {
  const names = Object.keys(components);
  const imports = names.map((name) => `import ${name} from "~/components/${name}.astro";\n`).join("");
  const built = await build(
    folderOf({
      "astro.config.mjs":
        'import starlight from "@astrojs/starlight"; export default { integrations: [starlight({ title: "Kiln" })] };',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
      "src/content/docs/index.md": "---\ntitle: Home\n---\n",
      "src/content/docs/a.mdx": `---\ntitle: A\n---\n${imports}\n${body}\n`,
      ...Object.fromEntries(names.map((name) => [`src/components/${name}.astro`, components[name]])),
      ...files,
    }),
  );
  const texts = (selector, attribute) =>
    built.select("a/index.html", `main ${selector}`, attribute).map((text) => text.trim());
  return { ...built, texts };
}

test("a script, props, expressions and directives are worked out", async () => {
  const built = await site(
    '<Sizes unit="<cm>" big />',
    {
      Sizes: `---
import sizes from "../sizes.json";
export interface Props { unit: string; big?: boolean; word?: string }
const { unit, big, word = "Size" } = Astro.props as Props;
const last = await Promise.resolve(sizes.at(-1));
---
<ul class:list={["sizes", { big, small: !big }]}>
  {sizes.map((size) => <li data-last={size === last}>{word} {size}{unit}</li>)}
  {/* Nothing */}
</ul>
<p class="t">{Astro.locals.t("pot.hello")} <span set:html="<b>raw</b>" /></p>
<script>alert("no")</script>`,
    },
    { "src/sizes.json": "[1, 2]", "src/content/i18n/en.json": '{ "pot.hello": "Hello" }' },
  );
  expect(built.texts("ul.sizes.big li")).toEqual(["Size 1&lt;cm&gt;", "Size 2&lt;cm&gt;"]);
  expect(built.texts("p.t")).toEqual(["Hello raw"]);
  expect(built.texts("p.t b")).toEqual(["raw"]);
  expect(built.read("a/index.html")).not.toContain("alert(");
  expect(built.problems).toEqual([]);
});

test("named slots are filled, and Starlight's components become ours", async () => {
  const built = await site(
    `import { Badge } from "@astrojs/starlight/components";

<Demo>

Plain **body**

<Fragment slot="other">

Second

</Fragment>

<Badge slot="shown" text="New" />

</Demo>`,
    {
      Demo: `---
import { Tabs, TabItem } from "@astrojs/starlight/components";
---
{Astro.slots.has("other") && (
  <Tabs><TabItem label="One"><slot /></TabItem><TabItem label="Two"><slot name="other" /></TabItem></Tabs>
)}
<div class="shown"><slot name="shown" /></div>
<div class="none"><slot name="none">Fallback</slot></div>`,
    },
  );
  expect(built.texts(".mq-tabs p")).toEqual(["One", "Plain body", "Two", "Second"]);
  expect(built.texts(".shown .mq-badge")).toEqual(["New"]);
  expect(built.texts(".none")).toEqual(["Fallback"]);
  expect(built.problems).toEqual([]);
});

test("a scoped style goes to the page that uses it, and an imported picture is published", async () => {
  const built = await site(
    "<Pot />",
    {
      Pot: `---
import { Image } from "astro:assets";
const { default: pot } = await import.meta.glob("../assets/*.svg")["../assets/pot.svg"]();
---
<figure><Image src={pot} alt="Pot" width={20} /></figure>
<style>figure { color: var(--sl-color-accent) } :global(body) { zoom: 9 }</style>`,
    },
    { "src/assets/pot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"></svg>' },
  );
  const sheets = (file) => built.targets(file, "link[rel=stylesheet]").map((url) => url.replace(/\?.*/, ""));
  const own = sheets("a/index.html").filter((url) => !sheets("index.html").includes(url));
  const css = own.map(built.read).join("");
  expect(css).toContain(`.mq-main figure.${built.texts("figure", "class")[0]}`);
  expect(css).not.toContain("zoom");
  expect(built.texts("figure img", "height")).toEqual(["10"]);
  expect(built.has(built.targets("a/index.html", "figure img", "src")[0])).toBe(true);
  expect(built.problems).toEqual([]);
});

test("a page's own `set:html` is drawn", async () => {
  const built = await site(
    'export const bold = (word) => "<b class=x>" + word + "</b>";\n\n<Fragment set:html={bold("Hot")} />\n\nIt is <Fragment set:html="<b class=x>cold</b>" />.',
    {},
  );
  expect(built.texts("b.x")).toEqual(["Hot", "cold"]);
  expect(built.problems).toEqual([]);
});

test("a component that throws shows its content, and the warning has its line", async () => {
  const built = await site("<Torn>Inner</Torn>", {
    Torn: '---\nconst a = 1;\nthrow new Error("No clay");\n---\n<b/>',
  });
  expect(built.diagnostics).toMatchObject([
    { id: "component-unknown", message: expect.stringMatching(/No clay.*Torn\.astro:3/) },
  ]);
  expect(built.read("a/index.html")).toContain("Inner");
});

test("a YouTube player becomes ours", async () => {
  const built = await site('<Clip id="abcdefghijk" />', {
    Clip: '---\nimport { YouTube } from "@astro-community/astro-embed-youtube";\n---\n<div class="c"><YouTube id={Astro.props.id} /></div>',
  });
  expect(built.texts(".c iframe", "src")).toEqual([expect.stringContaining("/embed/abcdefghijk")]);
  expect(built.problems).toEqual([]);
});
