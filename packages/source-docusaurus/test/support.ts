import { MemoryFileSystem, openFolder } from "@marquetry/source-kit";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { docusaurusSource } from "../src/index.ts";

export const page = (frontMatter: string, body = "Text.") => `---\n${frontMatter}\n---\n${body}\n`;

/** Returns what builds a site from its configuration, the options of its docs, and its other files. */
export function siteBuilder() {
  const folder = temporaryFolders();
  return ({ docs = {}, theme = {}, ...config }, files) => {
    const whole = {
      title: "Workshop",
      url: "https://example.com",
      baseUrl: "/",
      presets: [["classic", { docs, theme }]],
      ...config,
    };
    return build(folder({ "docusaurus.config.js": `module.exports = ${JSON.stringify(whole)}`, ...files }));
  };
}

/** The model of a site, and what was found in reading it. */
export async function described({ docs = {}, theme = {}, ...config }, files) {
  const whole = { title: "Workshop", presets: [["classic", { docs, theme }]], ...config };
  const all = { "docusaurus.config.js": `module.exports = ${JSON.stringify(whole)}`, ...files };
  const rooted = Object.entries(all).map(([path, text]) => [`/site/${path}`, text]);
  const folder = openFolder("/site", { fileSystem: new MemoryFileSystem(Object.fromEntries(rooted)) });
  const model = await docusaurusSource.describe(folder);
  const pageAt = (url) => model.pages.find((one) => one.url === url);
  return { ...model, pageAt, diagnostics: folder.diagnostics };
}
