import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { described } from "./described.ts";

const folderWith = temporaryFolders();
const configurationWith = (option: string) => `site_name: Workshop
nav:
  - index.md
  - Tools: [{ Saw: saw.md }]
plugins:
  - i18n:
      ${option}
      languages:
        - { locale: en, default: true }
        - { locale: fr, site_name: Atelier, nav_translations: { Tools: Outils, Saw: Scie } }
        - { locale: de, build: false }
`;

test.each([
  ["suffix", "index.md", "index.fr.md", "saw.md", "saw.de.md"],
  ["folder", "en/index.md", "fr/index.md", "en/saw.md", "de/saw.md"],
])("by %s, a language has its own menu and every page", async (structure, home, french, saw, german) => {
  const site = await build(
    folderWith({
      "mkdocs.yml": configurationWith(`docs_structure: ${structure}`),
      [`docs/${home}`]: "# Home\n",
      [`docs/${french}`]: "# Accueil\n\n[Lien](saw.md)\n",
      [`docs/${saw}`]: "Cut slowly. [Back](index.md)\n",
      [`docs/${german}`]: "Langsam.\n",
    }),
  );
  const menu = site.select("fr/saw/index.html", "nav").join();
  expect(site.problems).toEqual([]);
  expect(menu).toContain("Outils");
  expect(menu).not.toContain("Tools");
  expect(site.select("fr/saw/index.html", "title")[0]).toMatch(/^Scie.*Atelier$/);
  expect(site.read("fr/saw/index.html")).toContain("Cut slowly.");
  expect(site.targets("fr/saw/index.html", "main p a")).toContain("/fr/");
  expect(site.targets("fr/index.html", "main p a")).toContain("/fr/saw/");
  expect(site.has("de/saw/index.html")).toBe(false);
});

test("without fallback_to_default, a missing translation is a redirect and not in the menu", async () => {
  const { navigation, redirects, problems } = await described({
    "mkdocs.yml": configurationWith("fallback_to_default: false"),
    "docs/index.md": "# Home\n",
    "docs/index.fr.md": "# Accueil\n",
    "docs/saw.md": "",
  });
  expect(navigation.filter(({ edition }) => edition === "fr").map(({ label }) => label)).toEqual(["Accueil"]);
  expect(redirects).toEqual([{ from: "/fr/saw/", to: "/saw/" }]);
  expect(problems).toEqual([]);
});
