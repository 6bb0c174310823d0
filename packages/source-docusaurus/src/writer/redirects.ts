import type { MovedProject, Redirect } from "@marquetry/site-model";
import {
  asAddress,
  isExternal,
  NOT_FOUND_URL,
  outputFileOf,
  pagesIn,
  refreshPage,
} from "@marquetry/source-kit";
import { type Layout, PAGES } from "./layout.ts";

const PLAIN_PATH = /^\/[\w./-]*$/;

/**
 * Returns what the redirects plugin can take: it writes only folders, and stops at a target that is no page.
 * Each other redirect becomes a file in `static/`.
 */
export function writeRedirects(project: MovedProject, layout: Layout): { from: string; to: string }[] {
  const { pages, navigation, write, note } = project;
  const written = new Set(pages.filter(({ file }) => file).map(({ url }) => url));
  const lists = pages.filter(({ file }) => !file).map(({ url }) => ({ from: url, to: url }));
  const translated = project.redirects.filter(({ from }) => layout.localeAt(from));
  const all = [...project.redirects.filter((redirect) => !translated.includes(redirect)), ...lists]
    .map((redirect): Redirect => ({ ...redirect, to: layout.blog?.standInFor(redirect.to) ?? redirect.to }))
    .filter(({ from, to }) => from !== to);

  const isHome = ({ from }: Redirect): boolean => outputFileOf(from) === "index.html";
  if (!pages.some(({ url }) => url === "/")) {
    const to =
      all.find((one) => isHome(one) && written.has(one.to))?.to ?? (pagesIn(navigation)[0] ?? pages[0])?.url;
    if (to) write(`${PAGES}index.js`, homePage(asAddress(to)));
  }
  if (all.some(({ from }) => from === NOT_FOUND_URL))
    note(
      "Docusaurus shows its own page for an address that is not found, so yours is a plain page at `/404/`.",
      "To show your text there, run `docusaurus swizzle @docusaurus/theme-classic NotFound`.",
    );

  // Each language gets the first one's redirects and static files below its prefix.
  const taken = new Set(["/", NOT_FOUND_URL, ...all.map(({ from }) => from)].map(outputFileOf));
  const outputs = new Set(pages.map(({ url }) => outputFileOf(url)));
  for (const redirect of translated) {
    const file = outputFileOf(redirect.from).replace(/^[^/]*\//, "");
    if (outputs.has(file))
      note(`\`${redirect.from}\` shows an untranslated page, and does not lead on.`, "Translate that page.");
    else if (!taken.has(file)) write(`static/${file}`, refreshPage(redirect));
    taken.add(file);
  }

  const others = all.filter((redirect) => !isHome(redirect) && redirect.from !== NOT_FOUND_URL);
  const fitsPlugin = ({ from, to }: Redirect): boolean =>
    PLAIN_PATH.test(from) &&
    from.endsWith("/") &&
    (isExternal(to) || (written.has(to) && !layout.localeAt(to) && PLAIN_PATH.test(to)));
  for (const redirect of others.filter((one) => !fitsPlugin(one)))
    write(`static/${outputFileOf(redirect.from)}`, refreshPage(redirect));
  return others.filter(fitsPlugin).map(({ from, to, suffix = "" }) => ({ from, to: to + suffix }));
}

/** Every page links to the top of the site, so Docusaurus needs a page there. */
const homePage = (url: string): string => `import Head from '@docusaurus/Head';
import {Redirect} from '@docusaurus/router';
import useBaseUrl from '@docusaurus/useBaseUrl';

export default function Home() {
  const url = useBaseUrl('${url.replaceAll("'", "%27")}');
  return (
    <>
      <Head>
        <meta httpEquiv="refresh" content={\`0; url=\${url}\`} />
      </Head>
      <Redirect to={url} />
    </>
  );
}
`;
