import { expect, test } from "bun:test";
import { wcagContrast } from "culori";
import * as fc from "fast-check";
import { encode } from "fast-png";
import { propertyRuns } from "../../../test-support/properties.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { colorStyles } from "../src/brand/color-styles.ts";
import { hexOf, readColor, tintOf } from "../src/brand/colors.ts";
import { inkOf } from "../src/brand/logo-ink.ts";
import { builtInStyles } from "../src/built-in-styles.ts";
import { THEMES } from "./sampler-site.ts";

const folder = temporaryFolders();
const between = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value.toFixed(3));
const anyColor = fc.oneof(
  fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`),
  fc.tuple(between(0, 1), between(0, 0.4), between(0, 360)).map((parts) => `oklch(${parts.join(" ")})`),
  fc.constantFrom("white", "black", "yellow", "blue"),
);

test.each(THEMES)("%s keeps AA contrast with any colour", async (theme) => {
  const themeCss = builtInStyles(`themes/${theme}`);
  const property = fc.property(anyColor, fc.option(anyColor, { nil: undefined }), (color, color_dark) => {
    const css = colorStyles({ color, color_dark }, themeCss) + themeCss;
    for (const scheme of ["light", "dark"]) {
      const token = (name) => hexOf(readColor(new RegExp(`--mq-${name}:([^;}]+)`).exec(css)[1], scheme));
      const primary = token("primary");
      const tints = ["background", "surface"].map((name) => tintOf(primary, token(name), 0.11));
      for (const ground of [...["background", "surface", "surface-alt"].map(token), ...tints]) {
        expect(wcagContrast(primary, ground)).toBeGreaterThanOrEqual(4.5);
        expect(wcagContrast(token("text"), ground)).toBeGreaterThanOrEqual(4.5);
        expect(wcagContrast(token("muted"), ground)).toBeGreaterThanOrEqual(4.5);
      }
      expect(wcagContrast(token("brand-deep"), token("brand-pale"))).toBeGreaterThanOrEqual(7);
    }
  });
  await fc.assert(property, propertyRuns(60, 17));
});

test.each([
  "Teal",
  "#008080ff",
  "rgb(0, 128, 128)",
  "hsl(180deg 100% 25.1%)",
  "color(srgb 0 0.502 0.502)",
  "color-mix(in srgb, teal, teal)",
  "rgb(from teal r g b / 50%)",
  "light-dark(rgb(0, 128, 128), red)",
])("%s is read as a colour", (written) => {
  expect(hexOf(readColor(written))).toBe("#008080");
});

test("a colour that can be read already is kept", () => {
  expect(colorStyles({ color: "#1456b8" }, builtInStyles("themes/comte"))).toContain(
    "primary:light-dark(#1456b8,",
  );
});

test("a bad colour is reported at its line, and reaches no stylesheet", async () => {
  const site = await build(
    folder({ "marquetry.toml": 'title = "Kiln"\ncolor = "red;}body{x"\n', "pages/index.md": "# Home\n" }),
  );
  expect(site.problems).toEqual(["marquetry.toml:2 color-invalid"]);
  expect(site.read("index.html")).not.toMatch(/color[.-]\w+\.css/);
});

const svg = (inner, size = "0 0 24 24") => Buffer.from(`<svg viewBox="${size}">${inner}</svg>`);
const png = (pixel, rest) =>
  encode({ width: 2, height: 2, data: Uint8Array.from([...pixel, ...pixel, ...rest, ...rest]) });
const WHITE = [255, 255, 255, 255];

test.each([
  ["white.svg", svg('<g fill="#FFF"><path/></g><clipPath><rect/></clipPath>'), "light"],
  ["class.svg", svg('<style>.a,.b{fill:white}</style><path class="b"/>'), "light"],
  ["plain.svg", svg("<path/>"), "dark"],
  ["icon.svg", svg('<path fill="none" stroke="currentColor"/>'), "dark"],
  ["lettering.svg", svg('<path fill="red"/><path/>', "0 0 90 20"), "dark"],
  ["outlined.svg", svg('<path fill="red"/><path/>'), undefined],
  ["badge.svg", svg('<rect/><path fill="white"/>'), undefined],
  [
    "adapts.svg",
    svg("<style>@media (prefers-color-scheme:dark){path{fill:white}}</style><path/>"),
    undefined,
  ],
  ["white.png", png(WHITE, [0, 0, 0, 0]), "light"],
  ["black.png", png([9, 9, 9, 255], [0, 0, 0, 0]), "dark"],
  ["opaque.png", png(WHITE, WHITE), undefined],
  ["broken.png", Buffer.from("no"), undefined],
])("the ink of %s", async (file, bytes, ink) => {
  expect(await inkOf(file, bytes)).toBe(ink);
});
