import { expect, test } from "bun:test";
import { makeFolder } from "../../test-support/index.ts";
import { closingLine, totalsOf } from "../test-run/totals.ts";

test("adds up what real test runs print, with or without a task's prefix", () => {
  const cwd = makeFolder({
    "a.test.ts": `import { expect, test } from "bun:test";
      test("a", () => expect(1).toBe(1));
      test("that 7 pass", () => expect(1).toBe(1));
      test("c", () => expect(1).toBe(2));
      test.skip("d", () => {});`,
  });
  const log = Bun.spawnSync([process.execPath, "test"], { cwd }).stderr.toString();
  const totals = totalsOf(`${log}\n${log.replace(/^/gm, "@marquetry/core:test: ")}`);
  expect(totals).toEqual({ passed: 4, failed: 2, skipped: 2 });
  expect(closingLine(totals)).toBe("4 passed, 2 failed");
});
