import { describedSite, entry, group, page } from "./described-site.ts";

const fence = (lang, code) => `\`\`\`${lang}\n${code}\n\`\`\`\n\n`;
const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
const tabs = `@tabs\n${numbers(9)
  .map((n) => `@tab "Platform ${n}"\nText\n@end tab\n`)
  .join("")}@end tabs\n\n`;
const picture = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width / 2}"/>`;

const TEXTS = {
  code: `${fence("console", "$ kiln fire\nHot\nPS> kiln cool")}:::terminal\n${fence("text", "Welcome\n$ ls\nclay")}:::\n`,
  fields: `<ParamField path="${"kiln.firing_schedule.".repeat(5)}ramp" type="${"Schedule".repeat(9)}" default="${"x".repeat(70)}">\nText\n</ParamField>\n`,
  tabs: `${tabs}<details><summary>Later</summary>\n\n${tabs}</details>\n`,
  wide: fence(
    "mermaid",
    `graph LR\n${numbers(12)
      .map((n) => `Station${n}`)
      .join(" --> ")}`,
  ),
  kinds: [
    "mindmap\n  root((Kiln))\n    Clay",
    "architecture-beta\n  service kiln(server)[Kiln]",
    'graph LR\n  A["$$x^2$$"] --> B{{Glaze}}',
    "gantt\n  dateFormat YYYY-MM-DD\n  section Firing\n  Bisque :2024-01-01, 3d",
  ]
    .map((source) => fence("mermaid", source))
    .join(""),
  pictures:
    "![Plan](plan.svg)\n\n![Dot](dot.svg)\n\n[![Linked](plan.svg)](code.md)\n\n[![Itself](plan.svg)](plan.svg)\n",
  bar: "---\nlayout: topnav\n---\n# Bar\n",
};

export const LONG_NAME = "kiln.schedules.controllers.ProgrammableTemperatureController";

/** A site with over 120 entries in 16 sections, and a page for each thing that a phone makes hard. */
export function readingSite() {
  const leaves = numbers(130).map((n) => `leaf-${n}`);
  const parts = numbers(13).map((n) => `part-${n}`);
  const named = [
    entry("named", { label: LONG_NAME }),
    entry("badged", { label: "Internationalization", badge: { text: "Experimental" } }),
  ];
  const model = {
    settings: { title: "Kiln" },
    pages: [
      ...Object.entries(TEXTS).map(([name, text]) => page(name, { text })),
      ...[...leaves, ...parts, "named", "badged", "glazes", "ash"].map((name) => page(name)),
    ],
    navigation: [
      group("Reading", [...Object.keys(TEXTS).map((name) => entry(name)), group("Names", named)]),
      group("Materials", [entry("glazes", { children: [entry("ash")] })]),
      group(
        "Leaves",
        leaves.map((name) => entry(name)),
      ),
      ...parts.map((name, index) => group(`Further section ${index + 1}`, [entry(name)])),
    ],
    files: ["plan.svg", "dot.svg"].map((file) => ({ file, url: `/${file}` })),
  };
  return { ...describedSite(model), "plan.svg": picture(1600), "dot.svg": picture(20) };
}
