// Stands for `astro:content`. A collection is a folder of `src/content`, and its schema is not applied.
import fs from "node:fs";
import matter from "gray-matter";
import { drawing } from "react";
import { globSync } from "tinyglobby";
import YAML from "yaml";

const collections = new Map();

function read(name) {
  const cwd = `${drawing.page.context.sources}content/${name}`;
  if (!fs.existsSync(cwd)) throw new Error(`The collection "${name}" is no folder of \`content\``);
  return globSync("**/[!_]*.{md,mdx,json,yml,yaml}", { cwd })
    .sort()
    .map((file) => {
      const text = fs.readFileSync(`${cwd}/${file}`, "utf8");
      const { data, content } = /\.mdx?$/.test(file) ? matter(text) : { data: YAML.parse(text) };
      const id =
        data.slug ??
        file
          .replace(/(?:\/index)?\.\w+$/, "")
          .toLowerCase()
          .replaceAll(" ", "-");
      const defaults = name === "docs" && { sidebar: {}, draft: false };
      return {
        id,
        slug: id,
        collection: name,
        filePath: `${cwd}/${file}`,
        data: { ...defaults, ...data },
        body: content,
      };
    });
}

export async function getCollection(name, filter = () => true) {
  if (!collections.has(name)) collections.set(name, read(name));
  return collections.get(name).filter(filter);
}

export const getEntry = async (name, id) => (await getCollection(name)).find((entry) => entry.id === id);
