import { webAddress } from "../text/urls.ts";

const YOUTUBE_HOST = /^(?:(?:www\.|m\.|music\.)?youtube(?:-nocookie)?\.com|youtu\.be)$/;
const YOUTUBE_FOLDERS = new Set(["embed", "shorts", "live", "v"]);
const VIMEO_HOST = /^(?:www\.|player\.)?vimeo\.com$/;
const DURATION = /^(?:(\d{1,6})h)?(?:(\d{1,6})m)?(?:(\d{1,9})s?)?$/;

export interface Player {
  /** The address for an iframe. */
  embed: string;
  /** The video's own page, opened at a time. */
  pageAt(seconds: number): string;
}

/** The player for a YouTube or Vimeo page. A video file has none. */
export function playerFor(src: string): Player | undefined {
  const address = webAddress(src);
  if (!address) return undefined;
  if (YOUTUBE_HOST.test(address.hostname)) return youTubePlayer(address);
  return VIMEO_HOST.test(address.hostname) ? vimeoPlayer(address) : undefined;
}

export function isVideoSite(src: string): boolean {
  const host = webAddress(src)?.hostname ?? "";
  return YOUTUBE_HOST.test(host) || VIMEO_HOST.test(host);
}

/** A link that opens any video at a time. */
export function linkToTime(src: string, seconds: number): string {
  return playerFor(src)?.pageAt(seconds) ?? `${src.split("#", 1)[0]}#t=${seconds}`;
}

function youTubePlayer(address: URL): Player | undefined {
  const [first = "", second] = segmentsOf(address);
  const inPath = address.hostname === "youtu.be" ? first : YOUTUBE_FOLDERS.has(first) ? second : undefined;
  const list = address.searchParams.get("list");
  const id = address.searchParams.get("v") ?? inPath ?? (list ? "videoseries" : "");
  if (!/^[\w-]+$/.test(id)) return undefined;

  const embed = new URL(`https://www.youtube-nocookie.com/embed/${id}`);
  const start = startOf(address);
  if (list) embed.searchParams.set("list", list);
  if (start) embed.searchParams.set("start", String(start));
  return {
    embed: embed.href,
    pageAt: (seconds) =>
      id === "videoseries" ? address.href : `https://www.youtube.com/watch?v=${id}&t=${seconds}s`,
  };
}

function vimeoPlayer(address: URL): Player | undefined {
  const segments = segmentsOf(address);
  // A showcase, group or channel may have a number of its own, before the video's.
  const isNumber = (segment: string): boolean => /^\d+$/.test(segment);
  const index = isNumber(segments[0] ?? "") ? 0 : segments.findLastIndex(isNumber);
  const id = segments[index];
  if (!id) return undefined;

  // An unlisted video plays only with its key.
  const given = address.searchParams.get("h") ?? segments[index + 1] ?? "";
  const key = /^[\da-f]+$/.test(given) ? given : "";
  const start = startOf(address);
  return {
    embed: `https://player.vimeo.com/video/${id}?dnt=1${key && `&h=${key}`}${start ? `#t=${start}s` : ""}`,
    pageAt: (seconds) => `https://vimeo.com/${id}${key && `/${key}`}#t=${seconds}s`,
  };
}

function segmentsOf(address: URL): string[] {
  return address.pathname.split("/").filter(Boolean);
}

/** In seconds, from `t=90`, `t=1m30s`, `start=90` or `#t=90s`. */
function startOf({ searchParams, hash }: URL): number {
  const time =
    searchParams.get("t") ?? searchParams.get("start") ?? new URLSearchParams(hash.slice(1)).get("t");
  const [, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(time ?? "") ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}
