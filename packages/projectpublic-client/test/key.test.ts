import { describe, expect, test } from "bun:test";
import { inspect } from "node:util";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { allowSlowTests } from "../../../test-support/time-limit.ts";
import { createClient } from "../src/index.ts";
import { failureOf, GUIDE, json, KEY, mockServer, PROJECT, saved, text } from "./mock-server.ts";

allowLongRuns();

allowSlowTests();

const SECRET = KEY.slice(3);
const everythingIn = (value) => inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value);

/** A client whose `fetch` only takes notes, so that no origin named here is ever contacted. */
function offlineClient(options, answer = () => Response.json({ data: { project: PROJECT } })) {
  const sent = [];
  const fetch = async (url, { headers }) => {
    sent.push({ url, authorization: headers.Authorization });
    return answer();
  };
  return { sent, client: createClient({ key: KEY, fetch, ...options }) };
}

describe("origins", () => {
  test.each([
    [undefined, "https://projectpublic.online"],
    ["HTTPS://Guides.Example:443/", "https://guides.example"],
    ["http://localhost:8080", "http://localhost:8080"],
    ["http://127.1:8080", "http://127.0.0.1:8080"],
    ["http://[::1]:8080/", "http://[::1]:8080"],
  ])("%j is %s", async (origin, expected) => {
    const { client, sent } = offlineClient({ origin });
    await client.create(GUIDE);
    expect(sent[0].url).toBe(`${expected}/api/projects/import`);
  });

  test.each([
    ["http://guides.example", "INSECURE_ORIGIN"],
    ["http://192.0.2.1", "INSECURE_ORIGIN"],
    ["http://localhost.example", "INSECURE_ORIGIN"],
    ["http://127.0.0.1.example", "INSECURE_ORIGIN"],
    ["http://localhost@guides.example", "INVALID_ORIGIN"],
    ["https://guides.example/api", "INVALID_ORIGIN"],
    [`https://guides.example/?key=${KEY}`, "INVALID_ORIGIN"],
    ["localhost:8080", "INVALID_ORIGIN"],
    ["", "INVALID_ORIGIN"],
    [KEY, "INVALID_ORIGIN"],
  ])("%j is refused as %s", async (origin, code) => {
    const error = await failureOf(() => offlineClient({ origin }));
    expect(error.code).toBe(code);
    expect(everythingIn(error)).not.toContain(SECRET);
  });
});

describe("the key", () => {
  test("may end in a line break, as in a file", async () => {
    const { client, sent } = offlineClient({ key: `${KEY}\r\n` });
    await client.create(GUIDE);
    expect(sent[0].authorization).toBe(`Bearer ${KEY}`);
  });

  test.each([undefined, "", SECRET, `Bearer ${KEY}`, KEY.slice(0, -1), `${KEY}\nmore`])(
    "is refused without being shown when malformed (%#)",
    async (key) => {
      const error = await failureOf(() => offlineClient({ key }));
      expect(error.code).toBe("INVALID_KEY");
      expect(everythingIn(error)).not.toContain(SECRET.slice(0, 16));
    },
  );

  test("does not show when the client is logged", () => {
    expect(everythingIn(offlineClient().client)).not.toContain(SECRET);
  });

  test("is in no error, whoever repeats it and wherever a long message is cut", async () => {
    const echoes = fc.constantFrom(
      (words) => Response.json({ error: words, code: "UNAUTHORIZED" }, { status: 401 }),
      (words) => Response.json({ data: words }),
      (words) => new Response(null, { status: 307, headers: { Location: `/${words}` } }),
      (words) => Promise.reject(new Error(words, { cause: new Error(words) })),
    );
    const property = fc.asyncProperty(
      echoes,
      fc.nat(520),
      fc.constantFrom(KEY, SECRET),
      async (echo, padding, key) => {
        const { client } = offlineClient({}, () => echo(`${"x".repeat(padding)}${key}-${key}`));
        expect(everythingIn(await failureOf(() => client.create(GUIDE)))).not.toContain(SECRET.slice(0, 8));
      },
    );
    await fc.assert(property, propertyRuns(300, 8));
  });

  test.each([301, 302, 303, 307, 308])("does not follow a %d", async (status) => {
    await using elsewhere = await mockServer(saved(201));
    await using server = await mockServer(text(status, "", { Location: `${elsewhere.origin}/moved` }));
    const error = await failureOf(() => server.client.create(GUIDE));
    expect(error).toMatchObject({ code: "REDIRECTED", status, outcomeUnknown: status === 303 });
    expect(error.message).toContain(`redirects to ${elsewhere.origin}/moved`);
    expect(elsewhere.requests).toEqual([]);
  });

  test("is not handed to HTTP_PROXY on its way to loopback", async () => {
    await using proxy = await mockServer(json(502, {}));
    await using server = await mockServer(saved(201));
    const script = `${import.meta.dir}/create-one.ts`;
    const env = { HTTP_PROXY: proxy.origin, http_proxy: proxy.origin };
    await Bun.spawn([process.execPath, script, server.origin], { env }).exited;
    expect(proxy.requests).toEqual([]);
    expect(server.requests).toHaveLength(1);
  });
});
