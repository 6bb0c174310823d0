import { expect, test } from "bun:test";
import { meaningOf } from "@marquetry/core";
import { convert, mq } from "./conversion.ts";

const ODD_MARKDOWN =
  "Setext\n======\n\n\n*  __a__ \\* &copy; [r]\nlazy\n*  b  \n   c\n\n\tcode\n\n|a|b\n|-|:-\n|1|2\n\n[R]:   <u>  'T'\n";

test.each(["\n", "\r\n", "\r"])("only the markers change, with line end %j", (end) => {
  const page = (middle) =>
    `\uFEFF---\ntitle:   'A'  # why\n---\n${ODD_MARKDOWN}\n${middle}\n\nLast  `.replaceAll("\n", end);
  const { output, diagnostics } = convert(page(":::tip\nGo  _on_\n+ x\n:::"), "sourcey", "github");
  expect(output).toBe(page("> [!TIP]\n> Go  _on_\n> + x"));
  expect(diagnostics).toEqual([]);
});

test("mixed line ends stay with their lines", () => {
  expect(convert("a\r\nb\n\n:::note\r\nc\nd\r\n:::\r\n", "auto", "github").output).toBe(
    "a\r\nb\n\n> [!NOTE]\r\n> c\n> d\r\n",
  );
});

test("a list keeps its markers around a component that changes", () => {
  const { output } = convert(
    "3)  One\n\n    <Note>\n      a\n    </Note>\n3)  Two\nlazy\n",
    "auto",
    "marquetry",
  );
  expect(output).toBe("3)  One\n\n    :::note\n    a\n    :::\n3)  Two\nlazy\n");
});

test.each([
  ["It costs $x$ or :tada: __now__.\n", "gfm", "github", "It costs \\$x\\$ or \\:tada\\: __now__.\n"],
  [":::note\n", "gfm", "marquetry", "\\:::note\n"],
  ["> [!NOTE]\n> a\n", "gfm", "github", "> \\[!NOTE]\n> a\n"],
  ["Use `[= x =]`.\n", "gfm", "juicer", "Use `\\[= x =]`.\n"],
  ["@card\n", "gfm", "marque", "&#64;card\n"],
  ["one\n*two*\n", "gfm", "marque", "one *two*\n"],
  ["one\ntwo\n", "marque", "gfm", "one\\\ntwo\n"],
  ["Title\n---\n", "gfm", "lantern", "## Title\n"],
])("%j from %s to %s is written so that it reads the same", (text, from, to, expected) => {
  expect(convert(text, from, to).output).toBe(expected);
});

test("an alert's marker and body stay on their own lines", () => {
  const text = "> [!CAUTION]\n> **Never** share it.\n";
  expect(convert(text, "github", "github").output).toBe(text);
  expect(convert(text, "auto", "github").output).toBe(text);
});

test("an outer fence is longer than the colons in its code", () => {
  const { output } = convert(
    ":::warning\n```text\n:::\n```\ninside\n:::\n\noutside\n",
    "sourcey",
    "marquetry",
  );
  expect(output).toBe("::::warning\n```text\n:::\n```\ninside\n::::\n\noutside\n");
});

test("a change to the tree is written, even into the page's own dialect", () => {
  const document = mq.parse("See __[a](a.md)__ and  [b][r].\n\n[R]: b.md\n", {
    dialect: "gfm",
    inlinePositions: true,
  });
  document.tree.children[0].children[1].children[0].url = "a.mq";
  expect(mq.render(document, "markdown", { dialect: "gfm" }).output).toBe(
    "See __[a](a.mq)__ and  [b][r].\n\n[R]: b.md\n",
  );
});

test("a tree from JSON is written", () => {
  const document = mq.parse(
    "---\ntitle: A\n---\n# T\n\n<Foo n={[1]}>\n- [x] *a*\n</Foo>\n\n|a|\n|:-:|\n|`\\|`|\n",
  );
  const { output } = convert(mq.render(document, "json").output, "json", "marquetry");
  expect(output).toBe(
    "---\ntitle: A\n---\n# T\n\n:::Foo{n=[1]}\n- [x] *a*\n:::\n\n| a |\n| :-: |\n| `\\|` |\n",
  );
  expect(meaningOf(mq.parse(output).tree)).toEqual(meaningOf(document.tree));
});
