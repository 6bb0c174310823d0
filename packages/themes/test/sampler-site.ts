import { expect } from "bun:test";
import { type Files, makeFolder, readText, runCli } from "../../../test-support/index.ts";

export const THEMES = ["comte", "gouda", "pycorino", "rustique", "elmental", "rubyola"];
const LAYOUTS = ["sidebar", "topnav"];
export const APPEARANCES = THEMES.flatMap((theme) => LAYOUTS.map((layout) => [theme, layout]));

const SAMPLER = readText(import.meta.dir, "fixtures/sampler.md");

/** Builds a site that has one rich page in every appearance, at `/<theme>/<layout>/`, and returns its folder. */
export async function buildSampler() {
  const files: Files = {
    "marquetry.toml": 'title = "Atlas"\nrepo = "https://example.com/atlas"\n',
    "pages/index.md": "# Home\n",
  };
  for (const [theme, layout] of APPEARANCES) {
    files[`pages/${theme}/${layout}.md`] =
      `---\ntheme: ${theme}\nlayout: ${layout}\nsummary: true\n---\n${SAMPLER}`;
  }
  const out = makeFolder();
  const { status, stderr } = await runCli(["build", makeFolder(files), "--out", out, "--strict"]);
  expect(status, stderr).toBe(0);
  return out;
}
