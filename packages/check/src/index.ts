export { checkPaths } from "./check-paths.ts";
export type { CheckOptions, CheckResult } from "./checker.ts";
