import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { RoutedModel } from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";
import type { Difference } from "./compare.ts";

export const CONFIGURATION = "marquetry.toml";

export function pageDiffers(file: string, source: string, { kind, before, after }: Difference): Diagnostic {
  const quote = (words: string): string => (words ? `\`${words.replaceAll("`", "'")}\`` : "nothing");
  const message = `The page's ${kind} have changed: it had ${quote(before)}, and now has ${quote(after)}.`;
  return diagnose(
    { id: "migrate-differs", message, hint: `Compare it with \`${source}\` in the original folder.` },
    file,
  );
}

export function leftBehind(file: string): Diagnostic {
  const message = "This file is not a page of the site, and no page includes it, so it did not come along.";
  const hint = "If you need it, run `marquetry convert` on it, and put it in `pages/`.";
  return diagnose({ id: "migrate-left-behind", severity: "info", message, hint }, file);
}

export function nowWrittenOut(file: string): Diagnostic {
  const message = "The other tool generated some or all of this page, which is now plain text.";
  const hint = "Keep it up to date by hand.";
  return diagnose({ id: "migrate-review", severity: "info", message, hint }, file);
}

export function lostUrls(before: RoutedModel, after: RoutedModel): Diagnostic[] {
  const urlsOf = ({ pages, redirects }: RoutedModel) => [
    ...pages.map(({ url }) => url),
    ...redirects.map(({ from }) => from),
  ];
  const kept = new Set(urlsOf(after).map(outputFileOf));
  return urlsOf(before)
    .filter((url) => !kept.has(outputFileOf(url)))
    .map((url) => {
      const problem = { id: "migrate-url-lost", message: `Nothing is at \`${url}\` any more.` };
      return diagnose(
        { ...problem, hint: "Add it under `[redirects]`, or as a page's `slug`." },
        CONFIGURATION,
      );
    });
}

/** Settings that name places outside the site's folder. */
export function settingsToReview(configuration: string): Diagnostic[] {
  const line = configuration.split("\n").findIndex((text) => text.startsWith('edit_url = "')) + 1;
  if (line === 0) return [];
  const message = "`edit_url` still leads to the original folder.";
  const hint = "Point it at the place where this site will be kept, or remove it.";
  return [
    diagnose({ id: "migrate-review", severity: "info", message, hint }, CONFIGURATION, { line, column: 1 }),
  ];
}
