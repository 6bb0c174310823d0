// Every check of the repository. All steps run, whatever fails, and the last line has the totals.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runStep } from "./test-run/step.ts";
import { closingLine, totalsOf } from "./test-run/totals.ts";

const TEST_TIME_LIMIT_MS = 180_000;
const CHECKS = ["lint", "typecheck", "check-imports", "check-unused"];
const TURBO_TEST = [
  "turbo",
  "run",
  "test",
  "test:root",
  "--continue",
  "--concurrency=100%",
  "--log-order=grouped",
];

// The tests' temporary folders all land in this one, so that none outlives the run.
const scratch = mkdtempSync(join(tmpdir(), "marquetry-"));
const env = { TMPDIR: scratch, TURBO_TELEMETRY_DISABLED: "1" };
const failedSteps: string[] = [];

for (const check of CHECKS) {
  const { passed } = await runStep(check, [check], env);
  if (!passed) failedSteps.push(check);
}
const tests = await runStep("test", [...TURBO_TEST, "--", `--timeout=${TEST_TIME_LIMIT_MS}`], env);
rmSync(scratch, { recursive: true, force: true });

const totals = totalsOf(tests.log);
// A failed check counts as one failure, and so does a test run that broke without a failing test.
const brokeSilently = totals.failed === 0 && (!tests.passed || totals.passed === 0);
totals.failed += failedSteps.length + (brokeSilently ? 1 : 0);
if (!tests.passed || brokeSilently) failedSteps.push("test");

console.log();
if (failedSteps.length > 0) console.log(`Steps that failed: ${failedSteps.join(", ")}`);
if (totals.skipped > 0) console.log(`Skipped: ${totals.skipped} (the log above says why)`);
console.log(closingLine(totals));
process.exitCode = totals.failed > 0 ? 1 : 0;
