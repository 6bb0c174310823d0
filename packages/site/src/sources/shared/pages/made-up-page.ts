import type { Props } from "@marquetry/core";
import { writeYaml } from "@marquetry/core/internal";
import type { SourcePage } from "../../source.ts";

/** A page that the tool makes up. It has only front matter, from which its source draws it. */
export function madeUpPage(page: SourcePage, frontmatter: Props = {}): SourcePage {
  const { title, description } = page;
  return {
    ...page,
    editUrl: "",
    generated: `---\n${writeYaml({ title, description, ...frontmatter } as Props)}---\n`,
  };
}
