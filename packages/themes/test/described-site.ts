import type { Files } from "../../../test-support/index.ts";

const SOURCE = `export default {
  name: "described",
  sources: [{ name: "described", detect: () => true, describe: (folder) => JSON.parse(folder.readText("model.json")) }],
};`;

export const entry = (name: string, more = {}) => ({
  kind: "item",
  label: name,
  page: `${name}.md`,
  children: [],
  ...more,
});
export const group = (label: string, children: object[], more = {}) => ({
  kind: "item",
  label,
  children,
  ...more,
});
export const page = (name: string, more = {}) => ({
  file: `${name}.md`,
  url: `/${name}/`,
  title: name,
  ...more,
});

/** The files of a site whose model is given outright. A page's `text` is its file's. */
export function describedSite(model, toml = ""): Files {
  const written = model.pages.filter(({ from }) => !from);
  return {
    "marquetry.toml": `source = "described"\nplugins = ["./source.ts"]\n${toml}`,
    "source.ts": SOURCE,
    "model.json": JSON.stringify(model),
    ...Object.fromEntries(written.map(({ file, title, text }) => [file, text ?? `# ${title}\n`])),
  };
}
