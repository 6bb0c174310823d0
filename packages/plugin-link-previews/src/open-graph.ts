import { Parser } from "htmlparser2";
import { type Download, download } from "./download.ts";

const MOST_PAGE_BYTES = 1 << 20;
const MOST_IMAGE_BYTES = 2 << 20;
const LONGEST_TEXT = 300;

/** By their first bytes. SVG is left out: a stranger's could run script on the site's origin. */
const IMAGE_FORMATS = Object.entries({
  png: /^\x89PNG/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi/s,
});

export interface OpenGraph {
  title: string;
  description: string;
  image?: { extension: string; base64: string } | undefined;
}

/** Throws if the page cannot be had. A picture that cannot be had is only left out. */
export async function fetchOpenGraph(address: string): Promise<OpenGraph> {
  const page = await download(address, { accept: "text/html", mostBytes: MOST_PAGE_BYTES, written: address });
  if (!/html/i.test(page.contentType)) throw new Error("it is not an HTML page");
  const tags = readTags(decode(page));
  const first = (...names: string[]): string => names.map((name) => tags.get(name)).find(Boolean) ?? "";
  const picture = first("og:image", "og:image:url", "twitter:image");
  return {
    title: shorten(first("og:title", "twitter:title", "title")),
    description: shorten(first("og:description", "twitter:description", "description")),
    image: picture ? await fetchImage(picture, page.url, address).catch(() => undefined) : undefined,
  };
}

async function fetchImage(address: string, base: string, written: string): Promise<OpenGraph["image"]> {
  const wanted = { accept: "image/*", mostBytes: MOST_IMAGE_BYTES, written };
  const { bytes, cut } = await download(new URL(address, base).href, wanted);
  const start = bytes.toString("latin1", 0, 16);
  const extension = IMAGE_FORMATS.find(([, signature]) => signature.test(start))?.[0];
  return extension && !cut ? { extension, base64: bytes.toString("base64") } : undefined;
}

function decode({ bytes, contentType }: Download): string {
  const declarations = `${contentType} ${bytes.toString("latin1", 0, 1024)}`;
  const charset = /charset=["']?([\w-]+)/i.exec(declarations)?.[1] ?? "utf-8";
  try {
    return new TextDecoder(charset as "utf-8").decode(bytes);
  } catch {
    return bytes.toString("utf8");
  }
}

/** The first value of each `meta` tag, and the `title` element as "title". */
function readTags(html: string): Map<string, string> {
  const tags = new Map<string, string>();
  let title: string | undefined;
  const keep = (name = "", value = ""): void => {
    if (!tags.get(name.toLowerCase())) tags.set(name.toLowerCase(), value.trim());
  };
  new Parser({
    onopentag(name, attributes) {
      if (name === "meta") keep(attributes.property ?? attributes.name, attributes.content);
      title = name === "title" ? "" : undefined;
    },
    ontext(text) {
      if (title !== undefined) title += text;
    },
    onclosetag(name) {
      if (name === "title") keep("title", title);
      title = undefined;
    },
  }).end(html);
  return tags;
}

function shorten(text: string): string {
  const letters = [...text.replace(/[\s\p{Cc}]+/gu, " ")];
  return letters.slice(0, LONGEST_TEXT).join("") + (letters.length > LONGEST_TEXT ? "…" : "");
}
