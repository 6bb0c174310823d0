import type { Plugin } from "@marquetry/core";
import type { AlertOptions } from "./options.ts";
import { alertRule } from "./read/alert.ts";
import { alertWriter } from "./write/alert.ts";

export type { AlertOptions };

/** Reads and writes `> [!NOTE]` quotes as callouts. */
export function alerts(): Plugin {
  return {
    name: "alerts",
    syntaxes: [
      {
        name: "alerts",
        reader: (options: AlertOptions) => ({ blocks: [alertRule(options)] }),
        writer: alertWriter,
      },
    ],
  };
}
