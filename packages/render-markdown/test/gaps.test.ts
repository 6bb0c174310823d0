import { expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";

const mq = createMarquetry([preset()]);

test("a fence that holds a closer stays a fence below raw HTML in a tight list", () => {
  const page =
    ":::::details\n- ::::callout{kind=bug fold=closed}\n  ```js\n  a\n  :::\n  ```\n  ::::\n:::::\n\nAfter\n";
  const { output, diagnostics } = mq.render(mq.parse(page), "markdown", { dialect: "sourcey" });
  expect(output).toContain("</summary>\n\n  ```js\n  a\n  :::\n  ```");
  expect(diagnostics.map(({ id }) => id)).not.toContain("conversion-changed");
});
