import type { MovedProject, ProjectCommands } from "@marquetry/site-model";
import { outputFileOf, refreshPage } from "@marquetry/source-kit";
import { stringify } from "yaml";
import { extensionsFor, withPythonNames } from "./extensions.ts";
import { navOf } from "./navigation.ts";
import { themeOf } from "./theme.ts";

export const DOCS = "docs/";
export const PARTIALS = "includes/";

/** Writes `mkdocs.yml`, and all that it names. */
export function configure(project: MovedProject, directoryUrls: boolean): ProjectCommands {
  const { settings, uses } = project;
  const sections = [
    {
      site_name: settings.title || "Documentation",
      site_description: settings.description || undefined,
      site_url: settings.url,
      repo_url: settings.repo?.startsWith("http") ? settings.repo : undefined,
      edit_uri: settings.repo?.startsWith("http") ? "" : undefined,
      copyright: settings.copyright && project.htmlOf(settings.copyright),
      use_directory_urls: directoryUrls ? undefined : false,
    },
    themeOf(project, DOCS),
    { markdown_extensions: extensionsFor(uses) },
    { nav: navOf(project, DOCS) },
  ];
  const texts = sections.map((section) => stringify(section, { lineWidth: 0, version: "1.1" }));
  project.write("mkdocs.yml", withPythonNames(texts.join("\n")));
  project.write("requirements.txt", "mkdocs-material>=9.7,<10\n");
  project.write(".gitignore", "site/\n");
  for (const redirect of project.redirects)
    project.write(DOCS + outputFileOf(redirect.from), refreshPage(redirect));
  return { install: "pip install -r requirements.txt", build: "mkdocs build", output: "site/" };
}
