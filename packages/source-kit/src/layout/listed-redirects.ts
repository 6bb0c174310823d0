import type { Redirect, RedirectPattern, SiteFolder, SitePage } from "@marquetry/site-model";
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

/** The redirects that a configuration lists. `listedPatterns` has those that end in a wildcard. */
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
    const oldStart = from.replace(REST, "");
    if (NOT_A_PAGE.test(oldStart)) return [];
    if (oldStart !== from) return [];
    const target = targetOf(to);
    const url = folderUrlOf(splitAddress(oldStart).path).replace(/(?<=\.html)\/$/, "");
    return target ? [{ from: url, ...target }] : [];
  }

  const made = moves.map(redirectsOf);
  const failed = moves
    .filter((move, index) => !made[index]?.length && !patternOf(move))
    .map(([from]) => from);
  if (failed.length > 0) {
    reportAtLine(folder, file, (line) => line.includes(failed[0] ?? ""), {
      id: "redirect-invalid",
      message: `Redirects that lead to no page, or need a server, are left out: ${someOf(failed)}.`,
      hint: "Lead each to a page of the site, or set it up at your host.",
    });
  }
  return made.flat();
}

/** The redirects that a configuration lists with a wildcard at their end. */
export function listedPatterns(moves: Move[]): RedirectPattern[] {
  return moves.flatMap((move) => patternOf(move) ?? []);
}

function patternOf([from, to]: Move): RedirectPattern | undefined {
  const [oldStart, newStart] = [from.replace(REST, ""), to.replace(REST, "")];
  const isWeb = /^https?:\/\/\S+$/i.test(newStart);
  if (oldStart === from || NOT_A_PAGE.test(oldStart) || (!isWeb && /[:*[]/.test(newStart))) return undefined;
  const rooted = (path: string): string => path.replace(/^\/?/, "/");
  return { from: rooted(oldStart), to: isWeb ? newStart : rooted(newStart), keepsRest: newStart !== to };
}
