import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { readBase16, THEMES } from "@marquetry/render-terminal";
import { makeFolder } from "../../../test-support/index.ts";
import { UsageError } from "../src/arguments/usage-error.ts";
import { chooseTheme } from "../src/terminal/choose-theme.ts";

const colors = (indent: string) =>
  Object.entries(THEMES["solarized-light"].palette)
    .map(([slot, color]) => `${indent}${slot}: ${color.slice(1)}\n`)
    .join("");
const themeFile = (name: string) => `system: base16\nname: ${name}\npalette:\n${colors("  ")}`;

describe("a Base16 file", () => {
  test("is read in both forms, with colours that look like numbers, and its variant told by its background", () => {
    const expected = { ...THEMES["solarized-light"], name: "Mine" };
    expect(readBase16(themeFile("Mine"), "a.yml")).toEqual(expected);
    expect(readBase16(`scheme: Mine\r\n${colors("").replace("fdf6e3", '"#FDF6E3"')}`, "a.yml")).toEqual(
      expected,
    );
  });

  test.each([
    ["eee8d5", "red", 'a.yml:5: base01 is "red"'],
    ["eee8d5", "#eee8d5", "a.yml:5: base01 has no value"],
    ["base0F", "base10", "a.yml:3: The theme has no base0F"],
    ["  base02", "\tbase02", "a.yml:6: This is not valid YAML"],
    ["system: base16", "variant: dusk", 'a.yml:1: The variant cannot be "dusk"'],
  ])("with %p as %p is refused at its line", (right, wrong, message) => {
    expect(() => readBase16(themeFile("Mine").replace(right, wrong), "a.yml")).toThrow(message);
  });
});

describe("the choice of a theme", () => {
  const HOME = makeFolder({
    ".config/marquetry/themes/acme.yaml": themeFile("Ours"),
    ".config/lantern/themes/acme.yml": themeFile("Lantern's"),
    ".config/lantern/themes/rose-pine.yml": themeFile("Own rose"),
    "elsewhere/themes/far.yml": themeFile("Far"),
  });
  const chosen = (flag?: string, frontmatter?: unknown, env: NodeJS.ProcessEnv = {}) =>
    chooseTheme(flag, frontmatter, { env: { HOME, ...env } }).name;

  test("goes by flag, front matter, SLIDES_THEME, then the background", () => {
    const env = { SLIDES_THEME: "solarized-dark" };
    expect(chosen("Nord", "nord-light", env)).toBe("nord");
    expect(chosen(undefined, "nord-light", env)).toBe("nord-light");
    expect(chosen(undefined, undefined, env)).toBe("solarized-dark");
    expect(chosen()).toBe("oxocarbon-dark");
    expect(chosen(undefined, "default", { COLORFGBG: "0;default;15" })).toBe("oxocarbon-light");
    expect(chosen("default", undefined, { COLORFGBG: "15;0" })).toBe("oxocarbon-dark");
  });

  test("finds a user's file by path or by stem, ahead of the built-ins", () => {
    expect(chosen(join(HOME, "elsewhere/themes/far.yml"))).toBe("Far");
    expect(chosen("far", undefined, { LANTERN_CONFIG_HOME: join(HOME, "elsewhere") })).toBe("Far");
    expect(chosen(undefined, "acme")).toBe("Ours");
    expect(chosen("rose-pine")).toBe("Own rose");
    expect(() => chosen("gone.yml")).toThrow("There is no theme file gone.yml.");
  });

  test("lists the themes for an unknown name, unless it may be a site's", () => {
    const hint = expect.stringMatching(/Did you mean "nord"\?.*solarized-light, acme\./);
    expect(() => chosen("nrod")).toThrow(UsageError);
    expect(() => chosen(undefined, "nrod")).toThrow(expect.objectContaining({ hint }));
    expect(chooseTheme(undefined, "gouda", { mayBeSiteTheme: true, env: { HOME } }).name).toBe(
      "oxocarbon-dark",
    );
  });
});
