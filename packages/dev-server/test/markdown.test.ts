import { expect, test } from "bun:test";
import { SITE, served } from "./served-site.ts";

test.each([
  ["text/markdown", "text/markdown"],
  ["text/markdown, text/html;q=0.9", "text/markdown"],
  ["text/html, text/markdown;q=0.5", "text/html"],
  ["*/*", "text/html"],
])("a page asked for as %s comes as %s", async (accept, type) => {
  await using site = await served(SITE);
  const response = await site.get("/a/", { headers: { accept } });
  expect(response.headers.get("content-type")).toStartWith(type);
  expect(response.headers.get("vary")).toContain("Accept");
  expect(await response.text()).toContain("v0");
});
