import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder } from "../../../test-support/index.ts";
import { serveSite } from "../src/index.ts";

allowSlowTests();

test.each([true, false])("`search: %p` wins over the configuration", async (search) => {
  const dir = makeFolder({ "marquetry.toml": `search = ${!search}\n`, "pages/index.md": "# Kiln\n" });
  const server = await serveSite({ dir, port: 0, search });
  try {
    const html = await (await fetch(server.url)).text();
    expect(html.includes("mq-search/")).toBe(search);
  } finally {
    await server.close();
  }
});
