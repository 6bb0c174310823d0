import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";
import { runPlayground, startPlayground } from "./command.ts";

allowSlowTests();

test("serves on loopback, and says what to do when its port is taken", async () => {
  const server = startPlayground("--port", "0");
  try {
    const { value } = await server.stdout.getReader().read();
    const url = new URL(/http:\S+/.exec(new TextDecoder().decode(value))[0]);
    expect(url.hostname).toBe("127.0.0.1");
    expect(await (await fetch(url)).text()).toContain("<title>Marquetry playground</title>");
    expect((await fetch(`${url}worker.js`)).headers.get("content-type")).toStartWith("text/javascript");
    expect((await fetch(`${url}package.json`)).status).toBe(404);

    const second = await runPlayground("--port", url.port);
    expect(second).toEqual({ status: 1, stderr: expect.stringContaining("Choose another port") });
  } finally {
    server.kill();
  }
});

test("writes over its own files, but not over another site", async () => {
  const folder = makeFolder({ "site/index.html": "Mine" });
  for (const _ of ["first", "again"]) expect((await runPlayground("--out", folder)).status).toBe(0);
  const refused = await runPlayground("--out", `${folder}/site`);
  expect(refused).toEqual({ status: 1, stderr: expect.stringContaining("another site") });
  expect(readText(folder, "site/index.html")).toBe("Mine");
});

test.each(["--port=many", "--port=70000", "--out=", "--fast"])("%s is wrong usage", async (flag) => {
  expect(await runPlayground(flag)).toEqual({ status: 2, stderr: expect.stringContaining("Usage:") });
});
