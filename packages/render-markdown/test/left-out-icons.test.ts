import { expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";

const mq = createMarquetry([preset()]);
const convert = (source, dialect) => mq.render(mq.parse(source), "markdown", { dialect }).output;

test.each([
  [":::card[:icon[rocket] Launch :icon[star]]\nText\n:::\n", "**Launch**\n\nText\n"],
  [":::card[:icon[rocket]]\nText\n:::\n", "Text\n"],
  ["## :icon[rocket] :icon[star] Launch\n", "## Launch\n"],
  [":icon[rocket] One :icon[star] two:icon[star] three\n", "One two three\n"],
])("an icon that is left out takes its space along: %j", (source, written) => {
  expect(convert(source, "github")).toBe(written);
});

test("a card's title in a guide has no entity", () => {
  expect(convert(":::card[:icon[rocket] Launch]\nText\n:::\n", "projectpublic")).toContain("\n**Launch**\n");
});
