// Stands for astro-embed's player, which takes a video's id or its address.
import { builtIn } from "marquetry:tool";
import { createElement } from "react";

export function YouTube({ id }) {
  const src = /^https?:/.test(id) ? id : `https://www.youtube.com/watch?v=${id}`;
  return createElement(builtIn("Video"), { src });
}
