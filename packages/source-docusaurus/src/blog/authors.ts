import type { Author } from "@marquetry/site-model";
import { type Data, dataOf, listOf, stringOf } from "@marquetry/source-kit";
import { kebabCase } from "./tags.ts";

/** A post's authors: keys of `authors.yml`, tables, or the older keys that start with `author`. */
export function authorsOf(frontmatter: Data, known: Data): Author[] {
  const older = {
    name: frontmatter.author,
    title: frontmatter.author_title ?? frontmatter.authorTitle,
    url: frontmatter.author_url ?? frontmatter.authorURL,
    image_url: frontmatter.author_image_url ?? frontmatter.authorImageURL,
  };
  return listOf(frontmatter.authors ?? older).flatMap((written) => {
    const key = stringOf(written) ?? stringOf(dataOf(written).key);
    const data = { ...dataOf(known[key ?? ""]), ...dataOf(written) };
    const name = stringOf(data.name) ?? key;
    if (name === undefined) return [];
    const permalink = stringOf(dataOf(data.page).permalink)?.replace(/^\/|\/$/g, "");
    return {
      name,
      slug: key && data.page ? (permalink ?? kebabCase(key)) : undefined,
      title: stringOf(data.title),
      description: stringOf(data.description),
      href: stringOf(data.url),
      picture: stringOf(data.imageURL ?? data.image_url),
    };
  });
}
