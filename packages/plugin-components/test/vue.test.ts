import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderOf = temporaryFolders();
const THEME = `
import DefaultTheme from "vitepress/theme";
import NewIn from "./NewIn.vue";
export default { extends: DefaultTheme, enhanceApp({ app }) { app.component("NewIn", NewIn) } };`;
const NEW_IN = `
<script setup lang="ts">
import { computed } from "vue";
const props = withDefaults(defineProps<{ version: string; word?: string; beta?: boolean }>(), { word: "New" });
const label = computed(() => props.word + " in " + props.version);
</script>
<template><span class="new" :class="{ beta }">{{ label }}</span></template>
<style scoped>
.new { color: var(--vp-c-brand-1); position: fixed }
.dark .new::after { content: "!" }
</style>
<style>body { display: none } nav { display: none }</style>`;

async function site(page, files = {}) {
  const built = await build(
    folderOf({
      ".vitepress/config.ts": 'export default { title: "Kiln" };',
      ".vitepress/theme/index.ts": THEME,
      ".vitepress/theme/NewIn.vue": NEW_IN,
      "index.md": "# Home\n",
      "a.md": page,
      ...files,
    }),
  );
  const texts = (selector, attribute) => built.select("a.html", `main ${selector}`, attribute);
  const sheets = (file) => built.targets(file, "link[rel=stylesheet]").map((url) => url.replace(/\?.*/, ""));
  const ownStyles = sheets("a.html")
    .filter((url) => !sheets("index.html").includes(url))
    .map(built.read)
    .join("");
  return { ...built, texts, ownStyles };
}

test("a registered component is drawn in a line, in raw HTML and by its other spelling", async () => {
  const built = await site(
    '# A\n\nIt is <NewIn version="<b>2" beta />.\n\n<div class="x"><new-in :version="String(1 + 2)" word="Gone"/></div>\n',
  );
  expect(built.texts(".new")).toEqual(["New in &lt;b&gt;2", "Gone in 3"]);
  expect(built.texts("p .beta")).toHaveLength(1);
  expect(built.problems).toEqual([]);
});

test("styles reach only the pages that use them, and only their content", async () => {
  const built = await site('# A\n\n<NewIn version="2" />\n');
  const scope = built.texts(".new", "class")[0].split(" ").at(-1);
  const own = built.ownStyles;
  expect(own).toContain(`.mq-main .new.${scope}`);
  expect(own).toContain("var(--mq-primary)");
  expect(own).toContain(`:root[data-scheme="dark"] .mq-main .new.${scope}::after`);
  expect(own).toContain(".mq-main nav");
  expect(own).not.toMatch(/body|fixed/);
});

test("slots hold Markdown, and a scoped slot gets its values", async () => {
  const built = await site(
    `<script setup>
import Card from "./Card.vue"
</script>

# A

<Card title="Clay" :sizes="[1, 2]">
<template #size="{ n }">Size {{ n }}</template>
<template #foot>

See [home](./index.md).

</template>

Body **bold**

</Card>
`,
    {
      "Card.vue": `<script>export default { props: ["title", "sizes"], computed: { loud() { return this.title + "!" } } }</script>
<template><section><h3>{{ loud }}</h3><slot/><i v-for="n in sizes"><slot name="size" :n="n"/></i>
<footer><slot name="foot"/></footer><small><slot name="none">Fallback</slot></small></section></template>`,
    },
  );
  expect(built.texts("section h3")[0]).toContain("Clay!");
  expect(built.texts("section > p strong")).toEqual(["bold"]);
  expect(built.texts("section i")).toEqual(["Size 1", "Size 2"]);
  expect(built.targets("a.html", "section footer a")).toEqual(["/"]);
  expect(built.texts("section small")).toEqual(["Fallback"]);
  expect(built.problems).toEqual([]);
});

test("a page's own expressions, directives and data are worked out", async () => {
  const built = await site(
    `---
kind: pot
---
<script setup>
import { ref } from "vue"
import { useData, withBase } from "vitepress"
import { data } from "./glazes.data.ts"
const secret = ref(2)
const { frontmatter, site } = useData()
</script>

# A

{{ secret * 2 }} {{ frontmatter.kind }} {{ site.title }} {{ stranger }} {{ no expression }} \`{{ secret }}\`

<ul class="g"><li v-for="g in data" :key="g"><a :href="withBase('/')">{{ g }}</a></li></ul>

<div v-if="secret > 5">

Many

</div>
<div v-else class="few">

**Few** <Badge :text="'v' + secret" />

</div>

::: v-pre
Kept {{ secret }}
:::
`,
    {
      "glazes/a.txt": "Ash",
      "glazes/b.txt": "Tin",
      "glazes.data.ts": `import fs from "node:fs";
declare const data: string[];
export { data };
export default { watch: ["./glazes/*.txt"], load: (files) => files.map((file) => fs.readFileSync(file, "utf8")) };`,
    },
  );
  expect(built.texts("p")).toContain("4 pot Kiln {{ stranger }} {{ no expression }} {{ secret }}");
  expect(built.texts("p")).toContain("Kept {{ secret }}");
  expect(built.texts(".g a")).toEqual(["Ash", "Tin"]);
  expect(built.texts(".few .mq-badge")).toEqual(["v2"]);
  expect(built.read("a.html")).not.toMatch(/Many|useData/);
  expect(built.problems).toEqual([]);
});

test("a component that fails shows its content, with one warning, and the others are drawn", async () => {
  const built = await site(
    `<script setup>
import Wide from "./Wide.vue"
import Torn from "./Torn.vue"
</script>

# A

<Wide>Inner</Wide>

<Torn />

<NewIn version="2" />
`,
    {
      "Wide.vue": "<script setup>const w = window.innerWidth</script><template><b>{{ w }}</b></template>",
      "Torn.vue": "<template><div></template>",
    },
  );
  expect(built.problems).toEqual(["a.md:8 component-unknown", "a.md:10 component-unknown"]);
  expect(built.diagnostics[0].message).toMatch(/window.*Wide\.vue/);
  expect(built.read("a.html")).toContain("Inner");
  expect(built.texts(".new")).toEqual(["New in 2"]);
});

test("the default theme's team becomes cards, and a component's links are checked", async () => {
  const built = await site(`<script setup>
import { VPTeamMembers } from "vitepress/theme"
const members = [{ name: "Potter", title: "Thrower", links: [{ icon: "github", link: "/nowhere" }] }]
</script>

# A

<VPTeamMembers :members="members" />
`);
  expect(built.texts(".mq-card")[0]).toMatch(/Potter\s*Thrower/);
  expect(built.problems).toEqual([expect.stringMatching(/^a\.md:8 link-/)]);
});

test("what a component draws in a heading is no part of its anchor", async () => {
  const built = await site('# A\n\n## Glazes <NewIn version="2" />\n');
  expect(built.texts("h2", "id")).toEqual(["glazes"]);
  expect(built.texts("h2 .new")).toEqual(["New in 2"]);
});
