import type { CopyResult, InPlaceResult } from "@marquetry/convert";
import { count } from "./summary.ts";

export function summaryOfCopy({ converted, skipped, copied }: CopyResult, to: string, out: string): string {
  return withAmounts(`Converted ${count(converted, "page")} to ${to} in ${out}`, {
    "left out": skipped,
    [copied === 1 ? "other file copied" : "other files copied"]: copied,
  });
}

export function summaryInPlace(result: InPlaceResult, to: string): string {
  if (result.outcome === "resumed") return "Finished the conversion that was interrupted";
  if (result.outcome === "blocked") return "Changed nothing, since the navigation could not follow";
  return withAmounts(`Converted ${count(result.converted, "page")} to ${to}`, {
    renamed: result.renamed,
    "needed no change": result.unchanged,
    "left alone": result.skipped,
  });
}

function withAmounts(lead: string, amounts: Record<string, number>): string {
  const parts = Object.entries(amounts).flatMap(([what, amount]) =>
    amount > 0 ? [`${amount} ${what}`] : [],
  );
  return parts.length > 0 ? `${lead} (${parts.join(", ")})` : lead;
}
