import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { NavEntry, SiteModel } from "@marquetry/site-model";
import { isExternal } from "@marquetry/source-kit";

/** What Windows forbids in a name, and `#`, which some hosts refuse. */
const FORBIDDEN = /[<>:"|?*\\#\p{Cc}]/u;
const FORBIDDEN_RUN = new RegExp(`(?: *${FORBIDDEN.source})+ *`, "u");
/** Windows takes these for devices, with any extension. */
const DEVICE = /(?<=^|\/)(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:[./]|$))/i;
const BAD_ENDING = /[. ](?:\/|$)/;

/** Whether every system can hold a file at this URL. */
export const isPortable = (url: string): boolean =>
  !FORBIDDEN.test(url) && !DEVICE.test(url) && !BAD_ENDING.test(url);

/** Moves each page and file whose path some system cannot hold, and adds a redirect from where it was. */
export function withPortableUrls(site: SiteModel, diagnostics: Diagnostic[]): SiteModel {
  const published = [...site.pages, ...site.files];
  const moved = published.filter(({ url }) => !isPortable(url));
  if (moved.length === 0) return site;

  const move = mover([...published.map(({ url }) => url), ...site.redirects.map(({ from }) => from)]);
  const moveItem = <Item extends { url: string }>(item: Item): Item => ({ ...item, url: move(item.url) });
  const moveEntry = (entry: NavEntry): NavEntry => ({
    ...entry,
    url: entry.url && move(entry.url),
    children: entry.children.map(moveEntry),
  });
  for (const item of moved) {
    if ("onlyIfLinked" in item && item.onlyIfLinked) continue;
    const message = `Windows or a web host cannot hold the path \`${item.url}\`, so this is at \`${move(item.url)}\`.`;
    const hint = "`_redirects` leads there from the first address. Rename the file to choose another.";
    diagnostics.push(diagnose({ id: "path-unportable", severity: "info", message, hint }, item.file));
  }
  const settings = { ...site.settings };
  for (const key of ["logo", "logo_dark", "favicon", "image"] as const) settings[key] &&= move(settings[key]);
  return {
    ...site,
    settings,
    pages: site.pages.map(moveItem),
    files: site.files.map(moveItem),
    navigation: site.navigation.map(moveEntry),
    stylesheets: site.stylesheets?.map(move),
    redirects: [
      ...moved.map(({ url }) => ({ from: url, to: move(url) })),
      ...site.redirects.map((redirect) => ({ ...redirect, to: move(redirect.to) })),
    ],
  };
}

/** What shared a folder still does, and no new name is one that `urls` use, in any letter case. */
function mover(urls: string[]): (url: string) => string {
  const keyOf = (path: string) => path.toLowerCase().replace(/\.html$/, "");
  const taken = new Set(urls.flatMap(pathsTo).map(keyOf));
  const places = new Map([["", ""]]);
  // In order of name, so that the order of the navigation decides no address.
  for (const path of [...new Set(urls.flatMap(pathsTo))].sort()) {
    const slash = path.lastIndexOf("/");
    const [parent, name] = [path.slice(0, slash), path.slice(slash + 1)];
    let portable = name;
    if (!isPortable(name)) {
      let number = 1;
      do portable = portableName(name, number++);
      while (taken.has(keyOf(`${parent}/${portable}`)));
      taken.add(keyOf(`${parent}/${portable}`));
    }
    places.set(path, `${places.get(parent)}/${portable}`);
  }
  return (url) => {
    if (isExternal(url) || isPortable(url)) return url;
    return url.replace(/^.*[^/]/s, (path) => places.get(path) ?? path);
  };
}

/** `/a` and `/a/b` for `/a/b/`. */
function pathsTo(url: string): string[] {
  const names = url.split("/").filter(Boolean);
  return names.map((_name, index) => `/${names.slice(0, index + 1).join("/")}`);
}

function portableName(name: string, number: number): string {
  const extension = /(?<=.)\.\w+$/.exec(name)?.[0] ?? "";
  const words = name.slice(0, name.length - extension.length).split(FORBIDDEN_RUN);
  const stem =
    words
      .filter(Boolean)
      .join("-")
      .replace(/[. ]+$/, "") || "untitled";
  return `${stem.replace(DEVICE, "$&-")}${number > 1 ? `-${number}` : ""}${extension}`;
}
