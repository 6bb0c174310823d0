import { SetupError, type SiteFolder, type SiteSource } from "@marquetry/site-model";
import { OWN_CONFIGURATION, peekAtConfiguration, reportAtKey } from "@marquetry/source-kit";

/**
 * By `source`; else by marker files, of which `dialect` chooses among several; else by `dialect`;
 * else by what the folder resembles.
 */
export async function chooseSource(
  sources: SiteSource[],
  folder: SiteFolder,
  dialect?: string,
): Promise<SiteSource> {
  const marked = sourcesMarkedIn(sources, folder);
  const named = sources.find((source) => source.name === dialect);
  if (marked[0]) return named && marked.includes(named) ? named : marked[0];
  // Only a source that can do without its marker files says what its folders look like.
  if (dialect !== undefined && dialect !== "auto")
    return named?.resembles ? named : fallback(sources, "plain");
  for (const source of sources) if (await source.resembles?.(folder)) return source;
  return fallback(sources, "plain");
}

/** The sources whose marker files the folder has. Only one, where `marquetry.toml` decides. */
export function sourcesMarkedIn(sources: SiteSource[], folder: SiteFolder): SiteSource[] {
  const configuration = folder.find(OWN_CONFIGURATION);
  if (!configuration) return sources.filter((source) => source.detect(folder));

  const wanted = peekAtConfiguration(folder, configuration).source;
  const named = sources.find(({ name }) => name === wanted);
  if (named) return [named];
  if (wanted !== undefined) {
    reportAtKey(folder, "source", {
      id: "config-invalid-value",
      message: `\`source\` names no tool that is known, so ${JSON.stringify(wanted)} has no effect.`,
      hint: `Choose one of ${sources.map(({ name }) => name).join(", ")}.`,
    });
  }
  const marked = sources.filter((source) => !source.weakMarkers && source.detect(folder));
  if (marked[0]?.fallback === "configured") return [marked[0]];
  return marked.length > 0 ? marked : [fallback(sources, "configured")];
}

function fallback(sources: SiteSource[], kind: SiteSource["fallback"]): SiteSource {
  const source = sources.find((candidate) => candidate.fallback === kind);
  if (source) return source;
  throw new SetupError({
    id: "source-missing",
    message: "No source reads this folder.",
    hint: "Add the plugin of `@marquetry/source-marquetry`, or that of the folder's tool.",
  });
}
