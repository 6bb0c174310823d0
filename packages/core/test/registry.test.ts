import { expect, test } from "bun:test";
import { createMarquetry, prop } from "../src/index.ts";
import { mq, outline, places, toy } from "./toy-syntax.ts";

const gauge = {
  name: "gauge",
  description: "A level",
  props: { level: prop.optional(prop.integer(0, 9), "How full") },
};

test("a clash names both plugins, unless the override is explicit", () => {
  const first = { name: "first", components: [gauge] };
  expect(() => createMarquetry([first, { name: "second", components: [gauge] }])).toThrow(
    /"first" and "second"/,
  );
  const { registry } = createMarquetry([
    first,
    { name: "second", components: [gauge], overrides: ["component:gauge"] },
  ]);
  expect(registry.ownerOf("component:gauge")).toBe("second");
});

test("instances share nothing", () => {
  expect(
    createMarquetry([toy, { name: "mine", components: [gauge] }]).parse("%gauge\n%").diagnostics,
  ).toEqual([]);
  expect(places(mq.parse("%gauge\n%"))).toEqual(["component-unknown 1:1"]);
});

test("props are coerced, and bad ones reported", () => {
  const own = createMarquetry([{ name: "mine", components: [gauge] }]);
  const read = (props) => {
    const tree = { type: "root", children: [{ type: "component", name: "gauge", props, children: [] }] };
    return own.parse(JSON.stringify({ version: 1, tree }), { dialect: "json" });
  };
  expect(read({ level: "3" }).tree.children[0].props).toEqual({ level: 3 });
  expect(read({ level: "full" }).diagnostics).toMatchObject([
    { hint: "It must be a whole number from 0 to 9." },
  ]);
  expect(read({ levle: 1 }).diagnostics).toMatchObject([{ hint: 'Did you mean "level"?' }]);
});

test("transforms run in order, and one that throws is named", () => {
  const add = (value) => ({ name: value, run: ({ tree }) => tree.children.push({ type: "html", value }) });
  const broken = { name: "broken", run: () => JSON.parse("{") };
  const document = createMarquetry([{ name: "mine", transforms: [add("a"), broken, add("b")] }]).parse("");
  expect(outline(document.tree)).toBe('html:"a" html:"b"');
  expect(document.diagnostics[0].message).toContain('"mine"');
});

test("an unknown dialect or target throws", () => {
  expect(() => mq.parse("", { dialect: "gmf" })).toThrow('There is no dialect "gmf"');
  expect(() => mq.render(mq.parse(""), "pdf")).toThrow('There is no target "pdf"');
});

test.each(["{", '{"version":2}', '{"version":1,"tree":{"type":"root","children":[{"type":"text"}]}}'])(
  "the JSON %s is refused",
  (text) => expect(places(mq.parse(text, { dialect: "json" }))).toEqual(["json-invalid 1:1"]),
);
