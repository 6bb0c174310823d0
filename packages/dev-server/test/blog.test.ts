import { test } from "bun:test";
import { served } from "./served-site.ts";

const post = (day, text) => `---\ndate: 2024-03-0${day}\ntags: [Clay]\n---\n# Day ${day}\n\n${text}\n`;

test("a blog's lists and feed follow its posts", async () => {
  await using site = await served({
    "marquetry.toml": 'title = "Kiln"\nurl = "https://kiln.test/"\nblog = { folder = "blog" }\n',
    "pages/index.md": "# Home\n",
    "pages/blog/one.md": post(1, "Wedged."),
  });
  const allShow = async (text) => {
    for (const path of ["/blog/", "/blog/tags/clay/", "/blog/rss.xml"]) await site.shows(path, text);
  };
  await allShow("Wedged.");
  site.write("pages/blog/one.md", post(1, "Thrown."));
  await allShow("Thrown.");
  site.write("pages/blog/two.md", post(2, "Fired."));
  await allShow("Fired.");
});
