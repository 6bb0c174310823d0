import type { MovedProject, ProjectCommands } from "@marquetry/site-model";
import { outputFileOf, refreshPage } from "@marquetry/source-kit";
import { stringify } from "yaml";
import { extensionsFor, withPythonNames } from "./extensions.ts";
import { DOCS, type Layout } from "./layout.ts";
import { navOf } from "./navigation.ts";
import { themeOf } from "./theme.ts";

/** Writes `mkdocs.yml`, and all that it names. */
export function configure(project: MovedProject, layout: Layout): ProjectCommands {
  const { settings, uses } = project;
  const plugins = [
    project.site.pages.some(({ tags }) => tags?.length) && "tags",
    layout.blog?.configure(project, DOCS),
    layout.languages?.plugin((edition) => navOf(project, layout, edition)),
  ].filter(Boolean);
  const sections = [
    {
      site_name: settings.title || "Documentation",
      site_description: settings.description || undefined,
      site_url: settings.url,
      repo_url: settings.repo?.startsWith("http") ? settings.repo : undefined,
      edit_uri: settings.repo?.startsWith("http") ? "" : undefined,
      copyright: settings.copyright && project.htmlOf(settings.copyright),
      // MkDocs leaves this folder out unless it is told otherwise.
      exclude_docs: project.has(`${DOCS}templates`) ? "!/templates/" : undefined,
      use_directory_urls: layout.directoryUrls ? undefined : false,
    },
    themeOf(project, DOCS),
    ...(plugins.length > 0 ? [{ plugins: ["search", ...plugins] }] : []),
    { markdown_extensions: extensionsFor(uses) },
    { nav: navOf(project, layout) },
  ];
  const texts = sections.map((section) => stringify(section, { lineWidth: 0, version: "1.1" }));
  project.write("mkdocs.yml", withPythonNames(texts.join("\n")));
  project.write(
    "requirements.txt",
    `mkdocs-material>=9.7,<10\n${layout.languages ? "mkdocs-static-i18n>=1.3,<2\n" : ""}`,
  );
  project.write(".gitignore", "site/\n");
  for (const redirect of project.redirects)
    project.write(DOCS + outputFileOf(redirect.from), refreshPage(redirect));
  return { install: "pip install -r requirements.txt", build: "mkdocs build", output: "site/" };
}
