import { ask } from "../services.js";
import { partly } from "../stubs.js";

const { cwd, env } = ask("environment");

export const process = partly("process", {
  env,
  argv: ["node", "marquetry", "build"],
  platform: "linux",
  browser: undefined,
  cwd: () => cwd,
  nextTick: (action, ...args) => void Promise.resolve().then(() => action(...args)),
  exit(code = 0) {
    throw new Error(`It calls \`process.exit(${code})\``);
  },
});
