// Loaded before the CLI. FAULT="renameSync 2 SIGKILL" strikes just before the second rename below FAULT_FOLDER.
// The last word is a signal, or the code of an error to throw.
const fs = require("node:fs");

const [name = "", nth, fault = ""] = (process.env.FAULT ?? "").split(" ");
const original = fs[name];
const isWatched = (target: unknown): boolean =>
  typeof target === "number" ? target > 2 : String(target).startsWith(process.env.FAULT_FOLDER ?? "");
let calls = 0;

fs[name] = (...args: unknown[]) => {
  if (isWatched(args[0]) && ++calls === Number(nth)) {
    if (!fault.startsWith("SIG")) throw Object.assign(new Error(fault), { code: fault });
    process.kill(process.pid, fault);
  }
  return original(...args);
};
