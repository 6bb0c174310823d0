// Widely used packages whose components say the same as ours.
import { PackageManagers } from "marquetry:package-managers";
import { builtIn } from "marquetry:tool";
import { createElement } from "react";

const content = ({ children }) => children;
const isAddress = (value) => /^https?:/.test(value);
const link = (href, words) => createElement("a", { href }, words);
const linkLine = (href, words) => createElement("p", {}, link(href, words));

function video(src) {
  if (typeof src !== "string" || src === "") throw new Error("It is given no video");
  return createElement(builtIn("Video"), { src });
}

/** It takes one address, or a list of addresses or of sources. */
function Player({ url, src = url }) {
  const [first] = [src].flat();
  return video(first?.src ?? first);
}

function YouTube({ id, videoId = id, playlist, params, opts }) {
  if (!videoId || isAddress(videoId)) return video(videoId);
  const start = opts?.playerVars?.start ?? /\bstart=(\d+)/.exec(params)?.[1];
  const query = playlist === true ? `playlist?list=${videoId}` : `watch?v=${videoId}`;
  return video(`https://www.youtube.com/${query}${start ? `&t=${start}` : ""}`);
}

const Vimeo = ({ id, video: given = id }) =>
  video(!given || isAddress(given) ? given : `https://vimeo.com/${given}`);

function Tweet({ id, tweetId = id }) {
  if (!tweetId) throw new Error("It is given no post");
  return linkLine(isAddress(tweetId) ? tweetId : `https://x.com/i/status/${tweetId}`, "Read the post on X");
}

const LinkPreview = ({ id }) => linkLine(id, id);
const GitHubButton = ({ href, children }) => link(href, children ?? href);

const GRID = { Container: content, Row: content, Col: content, Stack: content };
const bootstrapModules = Object.keys(GRID).map((name) => [`react-bootstrap/${name}`, { default: content }]);
const playerModules = ["", "/lazy", "/youtube", "/vimeo", "/file"].map((path) => [
  `react-player${path}`,
  { default: Player },
]);

/** The exports of each of those packages. */
export const MODULES = {
  ...Object.fromEntries([...bootstrapModules, ...playerModules]),
  "react-bootstrap": GRID,
  reactstrap: GRID,
  "react-grid-system": GRID,
  "react-lite-youtube-embed": { default: YouTube },
  "react-youtube": { default: YouTube },
  "@u-wave/react-vimeo": { default: Vimeo },
  "react-tweet": { Tweet },
  "react-twitter-embed": { TwitterTweetEmbed: Tweet },
  "react-github-btn": { default: GitHubButton },
  "react-medium-image-zoom": { default: content },
  "astro-embed": { YouTube, Vimeo, Tweet, LinkPreview },
  "@astro-community/astro-embed-youtube": { YouTube },
  "@astro-community/astro-embed-vimeo": { Vimeo },
  "@astro-community/astro-embed-twitter": { Tweet },
  "@astro-community/astro-embed-link-preview": { LinkPreview },
  "starlight-image-zoom/components": { Zoom: content },
  "@hideoo/starlight-plugins-docs-components": { PackageManagers },
  "starlight-package-managers": { PackageManagers },
};
