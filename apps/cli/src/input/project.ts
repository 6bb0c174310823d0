import { dirname } from "node:path";
import { openProject, type Project, type ProjectOptions, SetupError } from "@marquetry/site/project";
import { repositoryReader } from "@marquetry/source-kit";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { afterDiagnostics } from "./setup-failure.ts";

/** What to read a file with, or standard input for `-`. Shows the faulty line if the site's code cannot load. */
export async function projectOf(path: string, options?: ProjectOptions): Promise<Project> {
  const folder = path === "-" ? "." : dirname(path);
  try {
    return await openProject(folder, options);
  } catch (error) {
    throw reportedSetupFailure(error);
  }
}

/** Shows a `SetupError`'s diagnostics, and gives what to stop with. Any other error is returned as it is. */
export function reportedSetupFailure(error: unknown): unknown {
  if (!(error instanceof SetupError)) return error;
  reportDiagnostics(error.diagnostics, (file) => repositoryReader(dirname(file))(file));
  return afterDiagnostics(error);
}
