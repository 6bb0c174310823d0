import { expect, test } from "bun:test";
import { mq } from "../floods/marquetry.ts";
import { floodsNamed, NOTATIONS } from "../floods/shapes.ts";

test("every built-in syntax has floods of all five kinds", () => {
  const complete = NOTATIONS.filter(({ openers, closers, brackets, attributes, longLines }) =>
    [openers, closers, brackets, attributes, longLines].every((shapes) => shapes.length > 0),
  );
  const flooded = new Set(complete.flatMap(({ syntaxes }) => syntaxes));
  expect(flooded).toEqual(new Set(mq.registry.syntaxes.keys()));
});

test("a flood's length follows the size that is asked for", () => {
  for (const { name, make } of floodsNamed("")) {
    expect(make(40_000).length / make(4_000).length, name).toBeWithin(9.7, 10.1);
  }
});
