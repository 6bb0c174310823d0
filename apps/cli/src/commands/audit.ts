import { auditSite } from "@marquetry/audit";
import { SetupError } from "@marquetry/site";
import { repositoryReader } from "@marquetry/source-kit";
import { defineCommand } from "../arguments/command.ts";
import { EXIT } from "../exit-status.ts";
import { afterDiagnostics } from "../input/setup-failure.ts";
import { auditReport } from "../report/audit-report.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { printableJson } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";

export const audit = defineCommand({
  operands: { usage: "[dir]", least: 0, most: 1 },
  flags: {
    against: { value: "BUILT", description: "Compare with the folder that the site's own tool built" },
    all: { description: "List everything, however long that gets" },
    format: { choices: ["text", "json"], description: "Show the report as text (default) or as JSON" },
  },
  examples: ["marquetry audit", "marquetry audit website --against website/build"],

  async run([dir = "."], { against, all, format }) {
    const result = await auditSite({ dir, against }).catch((error) => {
      if (!(error instanceof SetupError)) throw error;
      reportDiagnostics(error.diagnostics, repositoryReader(dir));
      throw afterDiagnostics(error);
    });
    const report =
      format === "json" ? printableJson(JSON.stringify(result, null, 2)) : auditReport(result, all);
    stdout.write(`${report}\n`);
    const breaksLinks = result.gaps.some(({ kind }) => kind === "addresses" || kind === "anchors");
    return breaksLinks ? EXIT.failed : EXIT.ok;
  },
});
