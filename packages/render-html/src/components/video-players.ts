import { webAddress } from "../text/urls.ts";

const YOUTUBE_HOST = /^(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com|youtu\.be)$/;
const VIMEO_HOST = /^(?:www\.|player\.)?vimeo\.com$/;

/** The address of the embedded player for a YouTube or Vimeo page. A video file has none. */
export function playerFor(src: string): string | undefined {
  const address = webAddress(src);
  if (!address) return undefined;
  const segments = address.pathname.split("/").filter(Boolean);

  if (YOUTUBE_HOST.test(address.hostname)) {
    const id = address.searchParams.get("v") ?? segments.at(-1) ?? "";
    return /^[\w-]+$/.test(id) ? `https://www.youtube-nocookie.com/embed/${id}` : undefined;
  }
  const id = VIMEO_HOST.test(address.hostname) && segments.find((segment) => /^\d+$/.test(segment));
  return id ? `https://player.vimeo.com/video/${id}?dnt=1` : undefined;
}
