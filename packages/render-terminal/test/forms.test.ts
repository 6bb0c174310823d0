import { expect, test } from "bun:test";
import { createMarquetry } from "../../core/src/index.ts";
import { preset } from "../../preset/src/index.ts";
import { draw, unstyled } from "./draw.ts";

test("a callout is a rounded box that holds lists and other callouts", () => {
  expect(draw("> [!TIP]\n> - 安装\n>\n> > [!BUG]\n> > Slow", { width: 22 }).split("\n")).toEqual([
    "╭─ 💡 Tip ───────────╮",
    "│ • 安装             │",
    "│                    │",
    "│ ╭─ 🐛 Bug ───────╮ │",
    "│ │ Slow           │ │",
    "│ ╰────────────────╯ │",
    "╰────────────────────╯",
  ]);
});

test("a link is clickable, or else shows its address", () => {
  const page = "[a](https://example.com/é) [b](file:///b)";
  expect(draw(page)).toBe("a (https://example.com/é) b (file:///b)");
  const linked = draw(page, { hyperlinks: true });
  expect(linked).toContain("\x1b]8;;https://example.com/%C3%A9\x1b\\a");
  expect(unstyled(linked)).toBe("a b (file:///b)");
});

test("body text keeps the terminal's colour, and code is coloured at each depth", () => {
  expect(draw("Plain", { colors: "truecolor" })).toBe("Plain");
  const code = "```js\nreturn\n```";
  expect(draw(code, { colors: "ansi16" })).toContain("\x1b[35mreturn");
  expect(draw(code, { colors: "ansi256" })).toMatch(/38;5;\d+mreturn/);
  expect(draw(code, { colors: "truecolor" })).toMatch(/38;2;[\d;]+mreturn/);
});

test.each([
  ["<ul><li>A &amp; B</li></ul><script>no()</script>", "• A & B"],
  ["A Vec<T>, H<sub>2</sub>O<!-- no -->", "A Vec<T>, H₂O"],
  ["$\\alpha^2 \\le \\frac{a+b}{2}$", "α² ≤ (a + b)/2"],
  ["$x < \\mbox{limit}$", "x < limit"],
  ["a&#x202e;b \x1b[2J", "a\ufffdb ␛[2J"],
  ["---\ntitle: Only\n---", "Only\n━━━━"],
  ["---\ntitle: Twice\n---\n# Once", "Once\n━━━━"],
  ["a[^x]\n\n[^x]: Note", "a[1]\n\n────────────\n[1] Note"],
])("%j reads as text", (source, shown) => {
  expect(draw(source, { header: true })).toBe(shown);
});

test("a guide shows its front matter", () => {
  const guide = "---\ntitle: Shelf\nsummary: Build it\ndifficulty: easy\ntime: 5\n---\n[step: Cut]\nSaw.";
  expect(draw(guide, { header: true })).toMatch(/Shelf.*Build it.*Difficulty: easy.*5 minutes.*\(1\) Cut/s);
});

test("a table too wide for columns becomes records", () => {
  const table = "| Species | Hardness | Colour |\n|-|-|-|\n| Oak | hard | pale |";
  expect(draw(table, { width: 40 })).toContain("│ Oak     │ hard     │ pale   │");
  expect(draw(table, { width: 20 })).toContain("│ Hardness: hard   │");
});

test("a component may bring its own drawing", () => {
  const terminal = (_node, { box, text }) => box({ title: [text("Wood\x07")] });
  const plugin = { name: "wood", components: [{ name: "wood", description: "Wood.", draw: { terminal } }] };
  const mq = createMarquetry([preset(), plugin]);
  const { output } = mq.render(mq.parse(":::wood\nOak\n:::"), "terminal", { width: 14 });
  expect(output).toBe("╭─ Wood␇ ────╮\n│ Oak        │\n╰────────────╯");
});
