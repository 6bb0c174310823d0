import type { Problem } from "@marquetry/core";
import type { Unknown } from "@marquetry/sandbox";

export function failedProgram(reason: string): Problem {
  return {
    id: "config-failed",
    severity: "error",
    message: `This file fails, so the site is built without what it gives. ${reason.replace(/\.?$/, ".")}`,
    hint: "Make it work with no packages, network or environment variables: it runs in a sandbox that has none.",
  };
}

export function unknownMenu(unknown: Unknown): Problem {
  return {
    id: "navigation-computed",
    severity: "info",
    message: `Some of the sidebar ${originOf(unknown)}, so those pages are listed by their folders.`,
    hint: "Write those entries in the site's own files to keep their order.",
  };
}

export function unknownSetting(unknown: Unknown, path: string[]): Problem {
  const what = path.length > 0 ? `A value of \`${path.join(".")}\`` : "Some of this configuration";
  return {
    id: "config-not-run",
    severity: "info",
    message: `${what} ${originOf(unknown)}, so it is left out.`,
    hint: "Write the value in the site's own files to keep it.",
  };
}

export function unknownWrapper({ module }: Unknown): Problem {
  return {
    id: "config-not-run",
    severity: "info",
    message: `\`${module}\` is not run, so whatever it adds to this configuration is left out.`,
    hint: "Write those settings in the configuration itself to keep them.",
  };
}

function originOf({ module }: Unknown): string {
  if (module === "") return "cannot be worked out";
  const isFile = /^(?:\.|\/|@site\/|[@~]\/)/.test(module);
  return `comes from \`${module}\`, which ${isFile ? "is no program or data file in the repository" : "is not run"}`;
}
