import { MarquetryError } from "@marquetry/core";
import type { SetupError } from "@marquetry/site/project";

/** What to stop with once the error's diagnostics are shown. A library's caller gets the reason in both. */
export function afterDiagnostics(error: SetupError): MarquetryError {
  const shown = error.diagnostics.find(({ message }) => error.message.endsWith(`: ${message}`));
  if (!shown) return error;
  const message = `${error.message.slice(0, -`: ${shown.message}`.length)}.`;
  const hint = "Mend the fault above, then run the command again.";
  return new MarquetryError({ id: error.id, message, hint }, { cause: error });
}
