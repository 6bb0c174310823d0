import { MarquetryError } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import { serveSite } from "@marquetry/dev-server";
import { repositoryReader } from "@marquetry/source-kit";
import { defineCommand } from "../arguments/command.ts";
import { UsageError } from "../arguments/usage-error.ts";
import { EXIT } from "../exit-status.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { reportFailure } from "../report/failure.ts";
import { sitePhrase } from "../report/site-phrase.ts";
import { count } from "../report/summary.ts";
import { paint } from "../terminal/paint.ts";
import { printable } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";

const LAST_PORT = 65535;

export const serve = defineCommand({
  operands: { usage: "[dir]", least: 0, most: 1 },
  flags: {
    port: { value: "N", description: "Listen on this port, or the next free one (default: 3000)" },
    host: { value: "ADDRESS", description: "Listen on this address (default: 127.0.0.1)" },
  },
  examples: ["marquetry serve", "marquetry serve docs --port 8080"],

  async run([dir = "."], flags) {
    const port = flags.port === undefined ? undefined : portOf(flags.port);
    if (flags.host === "") throw new UsageError("--host needs an address.", "Try `--host 127.0.0.1`.");
    // A plugin's timer or promise can fail long after its page was drawn.
    for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, reportLateFailure);
    const server = await serveSite({
      dir,
      port,
      host: flags.host,
      onDiagnostics: (diagnostics) => reportDiagnostics(diagnostics, repositoryReader(dir)),
    });
    const stopped = new Promise((resolve) => {
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, resolve);
    });
    const site = server.source
      ? `${count(server.pages, "page")} from ${sitePhrase(server.source, server.foundIn)}`
      : dir;
    stdout.write(`Serving ${printable(site)} at ${paint(stdout, "cyan", server.url)}\n`);
    stdout.write(`${paint(stdout, "dim", "The browser reloads when you save. Press Ctrl+C to stop.")}\n`);

    await stopped;
    await server.close();
    // An index that is being made, or a plugin's timer, must not keep the process alive.
    return process.exit(EXIT.ok);
  },
});

function reportLateFailure(error: unknown): void {
  const message = `Code that was running in the background failed: ${messageOf(error)}`;
  const hint = "Look for a timer or a promise in the site's plugins.";
  reportFailure(new MarquetryError({ id: "plugin-failed", message, hint }), false);
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new UsageError(
    `"${text}" is not a port.`,
    `Give a number from 0 to ${LAST_PORT}, as in \`--port 3000\`.`,
  );
}
