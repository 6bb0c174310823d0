import type { Redirect, SiteFolder, SitePage } from "@marquetry/site-model";
import { splitAddress } from "../addresses/urls.ts";
import { someOf } from "../settings/configuration-notes.ts";
import { reportAtLine } from "../settings/report-at.ts";
import { folderUrlOf } from "./site-paths.ts";

/** A redirect as a tool's configuration lists it. */
export type Move = [from: string, to: string];

/** The rest of a path, as Mintlify and Astro write it: `:slug*`, `*` or `[...slug]`. */
const REST = /(?::\w+\*?|\*|\[(?:\.\.\.)?\w+\])\/?$/;
/** A pattern, or a file for programs, where a page that redirects would be of no use. */
const NOT_A_PAGE = /[:*[]|\.(?:mdx?|txt|xml|json)$/;
const LONGEST_CHAIN = 10;

/** The redirects that a configuration lists. A pattern gives one for each page that it can lead to. */
export function listedRedirects(
  folder: SiteFolder,
  file: string,
  moves: Move[],
  pages: SitePage[],
): Redirect[] {
  const urls = new Set(pages.map(({ url }) => url));
  const onward = new Map(moves.map(([from, to]) => [folderUrlOf(from), to]));

  function targetOf(written: string, hops = 0): Omit<Redirect, "from"> | undefined {
    if (/^https?:\/\/\S+$/i.test(written)) return { to: written };
    const { path, suffix } = splitAddress(written);
    const to = folderUrlOf(path.replace(/(?:^|\/)index$/, ""));
    if (urls.has(to) || to === "/") return { to, suffix };
    const next = onward.get(to);
    return next === undefined || hops > LONGEST_CHAIN ? undefined : targetOf(next, hops + 1);
  }

  function redirectsOf([from, to]: Move): Redirect[] {
    const [oldStart, newStart] = [from.replace(REST, ""), to.replace(REST, "")];
    if (NOT_A_PAGE.test(oldStart)) return [];
    if (oldStart !== from && newStart !== to) {
      const start = newStart.replace(/^\/?/, "/");
      const below = [...urls].filter((url) => url.startsWith(start));
      return below.map((url) => ({ from: folderUrlOf(oldStart + url.slice(start.length)), to: url }));
    }
    const target = targetOf(to);
    const url = folderUrlOf(splitAddress(oldStart).path).replace(/(?<=\.html)\/$/, "");
    return target ? [{ from: url, ...target }] : [];
  }

  const made = moves.map(redirectsOf);
  const failed = moves.filter((_move, index) => made[index]?.length === 0).map(([from]) => from);
  if (failed.length > 0) {
    reportAtLine(folder, file, (line) => line.includes(failed[0] ?? ""), {
      id: "redirect-invalid",
      message: `Redirects that lead to no page, or need a server, are left out: ${someOf(failed)}.`,
      hint: "Lead each to a page of the site, or set it up at your host.",
    });
  }
  return made.flat();
}
