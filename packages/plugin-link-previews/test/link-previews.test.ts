import { afterAll, beforeEach, expect, test } from "bun:test";
import { allowSlowTests, listFiles } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { isPrivateAddress } from "../src/private-network.ts";

allowSlowTests();
const folder = temporaryFolders();
const PICTURE = Buffer.from("GIF89a picture");
const requests: string[] = [];

const page = (image: string): string => `<title>Plain</title>
<meta property="og:title" content="Kilns &amp; &lt;b&gt;"><meta property="og:description" content="Hot">
<meta property="og:image" content="${image}">`;
const asHtml = (body: string | ReadableStream): Response =>
  new Response(body, { headers: { "content-type": "text/html" } });

function endlessPage(): ReadableStream {
  return new ReadableStream({
    start: (stream) => stream.enqueue("<title>Endless</title>"),
    pull: (stream) => Bun.sleep(1).then(() => stream.enqueue(" ".repeat(1 << 16))),
  });
}

const server = Bun.serve({
  hostname: "127.0.0.1",
  port: 0,
  fetch(request) {
    const { pathname } = new URL(request.url);
    requests.push(pathname);
    if (pathname === "/kilns") return asHtml(page("small.gif"));
    if (pathname === "/heavy") return asHtml(page("huge.gif"));
    if (pathname === "/endless") return asHtml(endlessPage());
    if (pathname === "/small.gif") return new Response(PICTURE);
    if (pathname === "/huge.gif") return new Response(Buffer.concat([PICTURE, Buffer.alloc(3 << 20)]));
    // This same server, under a name that no page wrote.
    const renamed = `http://localhost:${server.port}`;
    if (pathname === "/moved") return Response.redirect("/kilns");
    if (pathname === "/circle") return Response.redirect("/circle");
    if (pathname === "/inward") return Response.redirect(`${renamed}/kilns`);
    if (pathname === "/borrowed") return asHtml(page(`${renamed}/small.gif`));
    if (pathname === "/silent") return new Promise<Response>(() => {});
    return new Response("", { status: 404 });
  },
});

const usualCache = process.env.XDG_CACHE_HOME;
beforeEach(() => {
  process.env.XDG_CACHE_HOME = folder();
  requests.length = 0;
});
afterAll(() => {
  if (usualCache === undefined) delete process.env.XDG_CACHE_HOME;
  else process.env.XDG_CACHE_HOME = usualCache;
  void server.stop(true);
});

const ON = { "marquetry.toml": "link_previews = true" };
const cards = (...paths: string[]): string =>
  paths.map((path) => `::link-preview{href="${server.url}${path}"}\n`).join("\n");

test("nothing is fetched unless the site asks", async () => {
  const site = await build(folder({ "index.md": cards("kilns") }));
  expect(site.select("index.html", ".mq-link-preview-title")).toEqual([`${server.url}kilns`]);
  expect(requests).toEqual([]);
});

test("a preview is fetched once for all pages, threads and builds, and its picture is copied", async () => {
  const names = Array.from({ length: 40 }, (_, index) => `p${index}`);
  const dir = folder({ ...ON, ...Object.fromEntries(names.map((name) => [`${name}.md`, cards("kilns")])) });
  const sources = listFiles(dir);
  await build(dir, { out: folder() });
  const site = await build(dir, { out: folder(), workers: 2 });
  for (const name of names) {
    expect(site.select(`${name}/index.html`, ".mq-link-preview-title")).toEqual(["Kilns &amp; &lt;b&gt;"]);
  }
  expect(site.select("p0/index.html", ".mq-link-preview-description")).toEqual(["Hot"]);
  expect(site.targets("p0/index.html", "main img", "src").map(site.read)).toEqual([PICTURE.toString()]);
  expect(requests).toEqual(["/kilns", "/small.gif"]);
  expect(listFiles(dir)).toEqual(sources);
});

test("a missing or silent page gives a plain card, and size is capped", async () => {
  const site = await build(folder({ ...ON, "index.md": cards("gone", "silent", "endless", "heavy") }));
  expect(site.select("index.html", ".mq-link-preview-title")).toEqual([
    `${server.url}gone`,
    `${server.url}silent`,
    "Endless",
    "Kilns &amp; &lt;b&gt;",
  ]);
  expect(site.select("index.html", "main img", "src")).toEqual([]);
  expect(site.problems).toEqual(["index.md:1 link-preview-failed", "index.md:3 link-preview-failed"]);
});

test("a redirect is followed, but not for ever", async () => {
  const site = await build(folder({ ...ON, "index.md": cards("moved", "circle") }));
  expect(site.select("index.html", ".mq-link-preview-description")).toEqual(["Hot"]);
  expect(site.diagnostics.map(({ message }) => message).join()).toContain("redirects more than 5 times");
});

test("neither a redirect nor a picture leads to a private host that the author did not name", async () => {
  const site = await build(folder({ ...ON, "index.md": cards("inward", "borrowed") }));
  expect(requests.sort()).toEqual(["/borrowed", "/inward"]);
  expect(site.problems).toEqual(["index.md:1 link-preview-failed"]);
  expect(site.diagnostics[0].message).toContain("localhost, which is on a private network");
});

test("private addresses are told from public ones, in either family", () => {
  const inside = ["127.0.0.1", "10.1.2.3", "172.31.0.1", "::1", "::ffff:7f00:1", "fd12::1", "fe80::1"];
  expect([...inside, "203.0.113.7", "172.32.0.1", "2001:db8::1"].filter(isPrivateAddress)).toEqual(inside);
});
