import type { Props } from "@marquetry/core";
import { writeYaml } from "@marquetry/core/kit";
import type { SitePage } from "@marquetry/site-model";

/** A page that the tool makes up. It has only front matter, from which its source draws it. */
export function madeUpPage(page: SitePage, frontmatter: Props = {}): SitePage {
  const { title, description } = page;
  return {
    ...page,
    editUrl: "",
    generated: `---\n${writeYaml({ title, description, ...frontmatter } as Props)}---\n`,
  };
}
