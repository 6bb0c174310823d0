import { afterAll, beforeAll, beforeEach, expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, type StaticServer, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };
const CORS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Methods": "*",
  "Access-Control-Allow-Headers": "authorization, content-type, x-trace",
};
const ANSWER = '{"id":9007199254740993,"name":"<img src=x>"}';
const text = { type: "string" };
const body = (type, properties) => ({ content: { [type]: { schema: { type: "object", properties } } } });

const specFor = (url) => ({
  openapi: "3.1.0",
  info: { title: "Cats", version: "1" },
  servers: [{ url }],
  components: {
    securitySchemes: { token: { type: "http", scheme: "bearer" }, login: { type: "http", scheme: "basic" } },
  },
  paths: {
    "/cats/{name}": {
      put: {
        operationId: "save",
        security: [{ token: [] }],
        parameters: [
          { name: "name", in: "path", required: true, schema: text },
          { name: "tags", in: "query", schema: { type: "array", items: text } },
          { name: "limit", in: "query", schema: { type: "integer" }, example: 5 },
          { name: "X-Trace", in: "header", schema: text },
          { name: "session", in: "cookie", schema: text },
        ],
        requestBody: body("application/json", { age: { type: "integer", examples: [3] } }),
      },
    },
    "/photos": {
      post: {
        operationId: "upload",
        security: [{ login: [] }],
        requestBody: body("multipart/form-data", { photo: { ...text, format: "binary" }, caption: text }),
      },
    },
    "/closed": { get: { operationId: "closed", security: [{ token: [] }] } },
  },
});

describeInBrowser("Try it", (browser) => {
  const received = [];
  let api: Bun.Server<undefined>;
  let site: StaticServer;

  beforeAll(async () => {
    api = Bun.serve({
      hostname: "127.0.0.1",
      port: 0,
      async fetch(request) {
        const { method, url } = request;
        if (url.endsWith("/closed")) return new Response("No CORS");
        if (method === "OPTIONS") return new Response(null, { headers: CORS });
        received.push({ method, url, headers: request.headers.toJSON(), body: await request.text() });
        return new Response(ANSWER, {
          status: 201,
          headers: { ...CORS, "Content-Type": "application/json" },
        });
      },
    });
    const files = {
      "marquetry.toml": 'title = "Cats"\nbase = "/docs/"\nopenapi = [{ spec = "api.json", path = "/api/" }]',
      "pages/index.md": "# Home",
      "api.json": JSON.stringify(specFor(`${api.url}v1`)),
    };
    site = serveFolder((await build(folder(files))).out, "/docs/");
  });
  beforeEach(() => received.splice(0));
  afterAll(() => Promise.all([api?.stop(true), site?.stop()]));

  async function opened(name, page) {
    await page.goto(`${site.url}api/${name}/`);
    await page.getByRole("button", { name: "Try it" }).click();
    await page.getByRole("dialog").waitFor();
    return page;
  }
  const answered = (page) => page.locator(".mq-try-status[data-ok]").textContent();

  test("the form is loaded when it is asked for, and sends with the keyboard, only on Send", async () => {
    const page = await browser.newPage();
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.goto(`${site.url}api/save/`);
    expect(asked.filter((url) => url.includes("try-it/"))).toEqual([]);
    await page.getByRole("button", { name: "Try it" }).press("Enter");
    await page.getByLabel("Authorization").fill("secret");
    await page.getByLabel("tags").fill("old, grey");
    await page.getByLabel("X-Trace").fill("7");
    await page.getByRole("button", { name: "Send" }).press("Enter");
    await page.getByLabel("name path").pressSequentially("Tom/2");
    expect(asked.filter((url) => !url.startsWith(site.url))).toEqual([]);

    await page.keyboard.press("Enter");
    expect(await answered(page)).toBe("201 Created");
    expect(received).toMatchObject([
      {
        method: "PUT",
        url: `${api.url}v1/cats/Tom%2F2?tags=old&tags=grey`,
        headers: { authorization: "Bearer secret", "x-trace": "7", "content-type": "application/json" },
        body: '{\n  "age": 3\n}',
      },
    ]);
    const shown = await page.getByRole("dialog").innerText();
    expect(shown).toContain('{\n  "id": 9007199254740993,\n  "name": "<img src=x>"\n}');
    expect(shown).toContain("does not let a page send these: session");
    expect(await accessibilityFaults(page, { within: ".mq-try" })).toEqual([]);
    await page.keyboard.press("Escape");
    expect(await page.evaluate("document.activeElement.textContent")).toBe("Try it");
    expect(browser.errors).toEqual([]);
  });

  test("a credential lasts as long as its tab, and a refusal by CORS is explained", async () => {
    const page = await opened("save", await browser.newPage());
    await page.getByLabel("Authorization").fill("secret");
    await opened("closed", page);
    expect(await page.getByLabel("Authorization").inputValue()).toBe("secret");
    await page.getByRole("button", { name: "Send" }).click();
    expect(await answered(page)).toContain(`allow requests from ${new URL(site.url).origin} (CORS)`);
    expect(JSON.stringify(await page.context().storageState())).not.toContain("secret");
    const other = await opened("closed", await page.context().newPage());
    expect(await other.getByLabel("Authorization").inputValue()).toBe("");
  });

  test("on a phone the form fits, and uploads a file with a name and a password", async () => {
    const page = await opened("upload", await browser.newPage(PHONE));
    await page.getByLabel("User name").fill("zoë");
    await page.getByLabel("Password").fill("pw");
    const file = { name: "tom.txt", mimeType: "text/plain", buffer: Buffer.from("whiskers") };
    await page.getByLabel("photo body").setInputFiles(file);
    await page.getByRole("button", { name: "Send" }).tap();
    await answered(page);
    expect(received[0].headers.authorization).toBe(`Basic ${Buffer.from("zoë:pw").toString("base64")}`);
    expect(received[0].body).toMatch(/filename="tom.txt".*whiskers.*name="caption"/s);
    const width = await page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth);
    expect(width).toBeLessThanOrEqual(PHONE.viewport.width);
  });
});
