import { Unknown } from "@marquetry/sandbox";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, listOf, SitePrograms } from "@marquetry/source-kit";
import { markApiSlots } from "./api-slots.ts";
import { reportUnread } from "./unread.ts";

/** What `astro.config` gives. */
export interface Integration {
  astro: Data;
  /** The argument of `starlight()`. */
  options: Data;
  /** Starlight's plugins, each with its package's name and its first argument. */
  plugins: { name: string; options(): unknown }[];
  sidebar?: unknown[];
  /** Whether each item at the top of the sidebar is a topic, with a sidebar of its own. */
  hasTopics?: boolean;
  /** Whether what was read of the sidebar so far had entries that only a package could tell. */
  lacksEntries(): boolean;
}

const STARLIGHT = "@astrojs/starlight";
const TOPICS = "starlight-sidebar-topics";

export async function readIntegration(folder: SiteFolder, site: string, file?: string): Promise<Integration> {
  if (file === undefined) return { astro: {}, options: {}, plugins: [], lacksEntries: () => false };
  const { value, known, lacksEntries } = await new SitePrograms(folder, site).evaluate(file, {
    isSidebar: (path) => path[0] === "sidebar" || path[0] === TOPICS,
  });
  const starlight = starlightAmong(callsIn(dataOf(value).integrations));
  reportUnread(folder, file, value, starlight);
  const written = starlight?.args?.[0];
  markApiSlots(dataOf(written));
  const options = known(written);
  const plugins = callsIn(dataOf(written).plugins).map(({ module: name, args }) => ({
    name,
    options: () => known({ [name]: args?.[0] })[name],
  }));
  const topics = plugins.find(({ name }) => name === TOPICS)?.options();
  const sidebar = Array.isArray(topics) ? topics : options.sidebar;
  return {
    astro: known(value),
    options,
    plugins,
    sidebar: Array.isArray(sidebar) ? sidebar : undefined,
    hasTopics: Array.isArray(topics) && topics.length > 1,
    lacksEntries,
  };
}

function callsIn(list: unknown): Unknown[] {
  return listOf(list)
    .flat()
    .filter((item) => item instanceof Unknown);
}

/** An organisation's package may stand in for Starlight, and take the same options. */
function starlightAmong(calls: Unknown[]): Unknown | undefined {
  return (
    calls.find(({ module }) => module === STARLIGHT) ??
    calls.find(({ args }) => "sidebar" in dataOf(args?.[0])) ??
    calls.find(({ module, args }) => module.includes("starlight") && "title" in dataOf(args?.[0]))
  );
}
