import { expect, test } from "bun:test";
import { allowSlowTests, listFiles, makeFolder, runCli, startServe } from "../../../test-support/index.ts";

allowSlowTests();

test("serve listens on loopback, reports problems, writes nothing and stops cleanly", async () => {
  const dir = makeFolder({ "index.md": "# Home\n\n[Saw](saw.md)\n" });
  const server = await startServe([dir]);
  const html = await (await fetch(server.url)).text();
  const { status, stderr } = await server.stop();
  expect(server.url).toStartWith("http://127.0.0.1:");
  expect(html).toContain("index.md:3:1");
  expect(stderr).toContain("3 | [Saw](saw.md)");
  expect(status).toBe(0);
  expect(listFiles(dir)).toEqual(["index.md"]);
});

test("an error that a plugin throws later, outside any page, does not stop the server", async () => {
  const dir = makeFolder({
    "marquetry.toml": 'plugins = ["./late.js"]\n',
    "index.md": "# Home\n",
    "late.js": `const run = () => { Promise.reject(new Error("Too late")); };
      export default { name: "late", transforms: [{ name: "late", run }] };`,
  });
  const server = await startServe([dir]);
  await fetch(server.url);
  const response = await fetch(server.url);
  const { status, stderr } = await server.stop();
  expect(response.status).toBe(200);
  expect(stderr).toContain("Too late");
  expect(status).toBe(0);
});

test("a bad port is wrong usage, and a missing folder is an error", async () => {
  expect(await runCli(["serve", "--port", "high"])).toMatchObject({ status: 2 });
  const { status, stderr } = await runCli(["serve", "missing"], { cwd: makeFolder() });
  expect(status).toBe(1);
  expect(stderr).toContain("There is no folder `missing`");
});
