import { Database } from "bun:sqlite";
import { afterEach, expect, test } from "bun:test";
import { join } from "node:path";
import {
  allowSlowTests,
  type GuideHost,
  makeFolder,
  readText,
  startGuideHost,
} from "../../../test-support/index.ts";
import { apiOf, guide } from "./support/api.ts";

allowSlowTests();

let host: GuideHost;
afterEach(() => host.stop());

const pageOf = async (tag) => (await fetch(`${host.origin}/?tag=${encodeURIComponent(tag)}`)).text();
const slugsUnder = async (tag) => (await pageOf(tag)).match(/(?<=href="\/guides\/)[^"]+/g) ?? [];

/** A file of version 1 with more published guides, each as its slug, its tags as written and as stored. */
function version1With(guides) {
  const file = join(makeFolder(), "guides.db");
  using database = new Database(file);
  database.run(readText(import.meta.dir, "fixtures/version-1.sql"));
  for (const [slug, tags, stored] of guides) {
    const markup = guide({ tags }, "[step: A]\n[code]\ntags: other\n[/code]").replaceAll("\n", "\r\n");
    database.run(
      `INSERT INTO projects SELECT ?1, author_id, ?1, status, title, summary, difficulty, minutes,
       created_at, updated_at, published_at, ?2 FROM projects LIMIT 1`,
      [slug, markup],
    );
    for (const [position, tag] of stored.entries()) {
      database.run("INSERT INTO project_tags VALUES (?, ?, ?)", [slug, tag, position]);
    }
  }
  return file;
}

function recordsIn(file) {
  using database = new Database(file);
  return ["users", "api_keys", "projects"].map((table) => database.query(`SELECT * FROM ${table}`).all());
}

test("C++, C# and C are three tags, each with its own page", async () => {
  host = await startGuideHost();
  const api = apiOf(host, await host.createKey());
  const { project } = await api.create(guide({ tags: "C++, C#, C" }), true);
  expect(project.tags).toEqual(["c-plus-plus", "c-sharp", "c"]);
  await host.run("publish", project.slug);
  const page = await (await fetch(`${host.origin}/guides/${project.slug}`)).text();
  for (const tag of project.tags) expect(page).toContain(`href="/?tag=${tag}"`);
});

test("a file of version 1 gets its tags apart, and its tag addresses still lead to its guides", async () => {
  const data = version1With([
    ["plus", "C++, linux", ["c", "linux"]],
    ["sharp", ".NET, C#, F#, F", ["net", "c", "f"]],
    ["plain", "C", ["c"]],
  ]);
  const before = recordsIn(data);
  host = await startGuideHost({ data });
  expect(recordsIn(data)).toEqual(before);

  expect(await slugsUnder("C++")).toEqual(["plus"]);
  for (const tag of ["c-sharp", "f-sharp", "f", "net"]) expect(await slugsUnder(tag)).toEqual(["sharp"]);
  expect(await slugsUnder("linux")).toEqual(["plus", "mirror-a-folder-1a2b3c"]);
  expect(await slugsUnder("c")).toEqual(["plain"]);
  expect(await pageOf("c")).toMatch(/See also .*tag=c-plus-plus.*tag=c-sharp/);

  await host.run("unlist", "plain");
  expect(await slugsUnder("c")).toEqual(["sharp", "plus"]);
});
