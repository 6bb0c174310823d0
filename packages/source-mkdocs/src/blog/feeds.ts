import type { Feed } from "@marquetry/site-model";
import { dataOf, numberOf, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { toggleOf } from "../configuration/values.ts";

const FILES = {
  rss_created: "feed_rss_created.xml",
  rss_updated: "feed_rss_updated.xml",
  json_created: "feed_json_created.json",
  json_updated: "feed_json_updated.json",
};

/** The feeds of the plugin `rss`. */
export function feedsOf(site: Configuration): Feed[] {
  const options = site.plugin("rss");
  if (!options) return [];
  return Object.entries(FILES).flatMap(([key, usual]): Feed[] => {
    const format = key.startsWith("rss") ? "rss" : "json";
    if (toggleOf(options[`${format}_feed_enabled`]) === false) return [];
    const limit = numberOf(options.length) ?? 20;
    const feed: Feed = {
      format,
      url: `/${stringOf(dataOf(options.feeds_filenames)[key]) ?? usual}`,
      limit: limit > 0 ? limit : undefined,
      byUpdate: key.endsWith("updated"),
      title: stringOf(options.feed_title),
      description: stringOf(options.feed_description),
    };
    return [feed];
  });
}
