import { expect, test } from "bun:test";
import { loadAtFirstUse, whenLoaded } from "../src/page/on-demand.ts";

test("a value is loaded once, and only when a page asks for it", async () => {
  let loads = 0;
  const clay = await loadAtFirstUse(async () => `clay ${++loads}`);
  expect(await whenLoaded(() => "plain")).toBe("plain");
  expect(loads).toBe(0);
  expect([await whenLoaded(clay), await whenLoaded(clay)]).toEqual(["clay 1", "clay 1"]);
});

test("a failure reaches each page that asks", async () => {
  const clay = await loadAtFirstUse(() => Promise.reject(new Error("No clay")));
  await expect(whenLoaded(clay)).rejects.toThrow("No clay");
  expect(clay).toThrow("No clay");
});
