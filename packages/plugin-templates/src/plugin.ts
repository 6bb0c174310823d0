import type { Plugin } from "@marquetry/core";
import type { SiteEditor } from "@marquetry/site-model";
import { withdrawTemplates } from "./components/folder.ts";
import { runJinja, runJinjaInTitles, runOnLabel } from "./jinja/pages.ts";
import { fillModel, variablesOfPage } from "./variables/model.ts";
import { fillPage, fillValue } from "./variables/text.ts";

function extend(site: SiteEditor): void {
  withdrawTemplates(site);
  fillModel(site.model);
  runJinjaInTitles(site.model);
}

/** Fills in a site's variables and runs its Jinja. Components come from `withMarkdownComponents`. */
export function templates(): Plugin {
  return {
    name: "templates",
    plugins: [{ name: "jinja", site: { rewrite: runJinja } }],
    site: {
      extend,
      rewrite(subject) {
        const { site, page } = subject;
        const variables = variablesOfPage(site, page);
        return variables && fillPage(subject.text, variables, site.settings, subject.parse);
      },
      transform(page) {
        const { site, document } = page;
        const variables = variablesOfPage(site, page);
        if (variables) document.frontmatter = fillValue(document.frontmatter, variables);
        const { frontmatter } = document;
        if (site.jinja && typeof frontmatter.title === "string")
          frontmatter.title = runOnLabel(frontmatter.title, site.jinja);
      },
    },
  };
}
