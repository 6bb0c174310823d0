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
    if (error instanceof SetupError) {
      reportDiagnostics(error.diagnostics, (file) => repositoryReader(dirname(file))(file));
      throw afterDiagnostics(error);
    }
    throw error;
  }
}
