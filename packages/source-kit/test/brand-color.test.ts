import { expect, test } from "bun:test";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { colorFromStyles, openFolder } from "../src/index.ts";

const folder = temporaryFolders();
const STYLES = {
  files: ["missing.css", "a.scss"],
  dark: 'html[data-theme="dark"], .dark',
  light: '[data-theme="light"]',
  variables: { color: ["--brand", "--link"] },
};

test.each([
  ["one colour", ":root { --brand: #123456 }", "#123456"],
  ["one for each scheme", ":root{--brand:red} [data-theme='dark']{--brand:pink!important}", "red", "pink"],
  ["dark by default", ":root{--brand:pink} :root[data-theme=light]{--brand:red}", "red", "pink"],
  ["all but light", ":root{--brand:red} html:not([data-theme=light]){--brand:pink}", "red", "pink"],
  [
    "the system's",
    ":root{--brand:red} @media (prefers-color-scheme:dark){:root{--brand:pink}}",
    "red",
    "pink",
  ],
  ["nesting", "$a: red; $a: blue !default; html { --brand: #{$a}; &.dark { --brand: pink } }", "red", "pink"],
  ["a list with a part of the page", ":root{--brand:red} .dark, .dark .menu{--brand:pink}", "red", "pink"],
  [
    "references",
    ":root{--h:20;--brand:hsl(var(--h) 50% var(--l, calc(4 * 10%)))}",
    "hsl(20 50% calc(4 * 10%))",
  ],
  ["channels", ":root{--brand: 1 2 3}", "rgb(1 2 3)"],
  ["the next name", ":root{--brand:var(--theirs);--link:teal}", "teal"],
  ["an import", "@use './colors';", "navy"],
  ["addresses", ":root{--a:url(data:x;base64,a//b);--brand:red;/* --brand:blue; */}", "red"],
  ["a circle", ":root{--brand:var(--link);--link:var(--brand)}"],
  ["a part of the page", ".darkroom, .menu{--brand:red} @media print{:root{--brand:red}}"],
  ["no colour", ":root{--brand:transparent}"],
])("the colour of a stylesheet: %s", (...[, css, color, color_dark]) => {
  const root = folder({ "a.scss": css, "_colors.scss": "@use 'a'; :root{--brand:navy}" });
  const site = openFolder(root);
  expect(colorFromStyles(site, STYLES)).toEqual({ color, color_dark });
});
