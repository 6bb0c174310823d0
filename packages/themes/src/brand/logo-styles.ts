import type { RoutedModel, SiteFolder } from "@marquetry/site-model";
import { editionsOf, hrefsFrom } from "@marquetry/source-kit";
import { type Ink, inkOf } from "./logo-ink.ts";

const LOGOS = ":is(.mq-nav-logo,.mq-landing-picture img)";
const FOR_BOTH_SCHEMES = ":not(.mq-logo-dark,.mq-only-dark)";
/** 1 where the ink would vanish, and otherwise 0. */
const VANISHES: Record<Ink, string> = { dark: "var(--mq-dark)", light: "(1 - var(--mq-dark))" };

/** Swaps light and dark in a logo, and keeps its hues, on a ground where it could not be seen. */
export async function logoStyles(site: RoutedModel, folder: SiteFolder): Promise<string> {
  const editions = editionsOf(site);
  const logos = new Set(editions.all.map((edition) => editions.settingsOf(edition).logo));
  let css = "";
  for (const { file, url } of site.files.filter((one) => logos.has(one.url))) {
    const bytes = bytesOf(file, folder);
    const ink = bytes && (await inkOf(file, bytes));
    if (!ink) continue;
    const path = hrefsFrom("/", "/")(url).replace(/^\.?\//, "");
    const name = path.split("/").at(-1);
    const named = `:is([src=${JSON.stringify(name)}],[src$=${JSON.stringify(`/${name}`)}])`;
    // A page may show other pictures of the same name, so there the whole path must fit.
    const whole = [path, `${site.settings.base ?? "/"}${path}`].map((src) => `[src=${JSON.stringify(src)}]`);
    const inPage = `.mq-main img:is(${whole.join()},[src$=${JSON.stringify(`./${path}`)}])`;
    css += `:is(${LOGOS}${named},${inPage})${FOR_BOTH_SCHEMES}{filter:invert(calc(${VANISHES[ink]})) hue-rotate(calc(${VANISHES[ink]} * 180deg))}`;
  }
  return css && `@layer mq-brand{${css}}`;
}

function bytesOf(file: string, folder: SiteFolder): Uint8Array | undefined {
  try {
    return folder.has(file) ? folder.readNamed(file) : undefined;
  } catch {
    // Copying the file says why it cannot be read.
    return undefined;
  }
}
