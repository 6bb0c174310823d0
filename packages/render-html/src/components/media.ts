import type { AnyComponent, Component } from "@marquetry/core";
import { propText } from "@marquetry/core/kit";
import type { Attributes, HtmlContext } from "../context.ts";
import { webAddress } from "../text/urls.ts";
import type { Label } from "./inline.ts";
import { element } from "./parts.ts";
import { isVideoSite, playerFor } from "./video-players.ts";

const SANDBOX = "allow-scripts allow-same-origin allow-popups allow-forms allow-presentation";
const PLAYER_ATTRIBUTES = {
  allow: "autoplay; encrypted-media; picture-in-picture",
  // YouTube refuses to play for a page that sends no referrer.
  referrerpolicy: "strict-origin-when-cross-origin",
};
const DEFAULT_HEIGHT = 400;

export function drawFigure(_node: Component, html: HtmlContext): string {
  const caption = element("figcaption", "mq-figure-caption", html.title());
  return `<figure${html.attributes("mq-figure")}>\n${html.body()}${caption}</figure>`;
}

export function drawVideo({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const src = propText(props.src);
  const player = playerFor(src);
  if (player) {
    const title = label.text || html.words("video");
    return drawFrame("mq-video", { src: player.embed, title, ...PLAYER_ATTRIBUTES }, html);
  }
  if (isVideoSite(src)) {
    html.report({
      id: "video-address",
      message: `${JSON.stringify(src)} names no video, so it is shown as a link.`,
      hint: "Use the address that the video's Share button gives.",
    });
    return `<a${html.attributes("", { href: src })}>${label.html || html.escape(src)}</a>`;
  }
  const attributes = { src, controls: true, preload: "metadata", "aria-label": label.text || undefined };
  return `<video${html.attributes("mq-video", attributes)}>${label.html || html.escape(src)}</video>`;
}

export function drawIframe({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const src = propText(props.src);
  const address = webAddress(src);
  if (address) {
    const title = label.text || html.words("embedded_page", { host: address.host });
    return drawFrame("mq-iframe", { src, title, height: props.height ?? DEFAULT_HEIGHT }, html);
  }
  html.report({
    id: "iframe-address",
    message: `An iframe cannot show ${JSON.stringify(src)}, so the address is shown as text.`,
    hint: "Give it a full address that starts with http:// or https://.",
  });
  return `<span${html.attributes()}>${label.html && `${label.html} `}<code>${html.escape(src)}</code></span>`;
}

function drawFrame(classes: string, attributes: Attributes, html: HtmlContext): string {
  const all = { ...attributes, loading: "lazy", sandbox: SANDBOX, allowfullscreen: true };
  return `<iframe${html.attributes(classes, all)}></iframe>`;
}

export function drawLinkPreview({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const href = propText(props.href);
  const image = props.image ? html.url(props.image) : "";
  const parts = [
    image && `<img class="mq-link-preview-image" src="${image}" alt="" loading="lazy" />`,
    element("span", "mq-link-preview-title", label.html || html.escape(href)),
    element("span", "mq-link-preview-description", html.escape(props.description)),
    element("span", "mq-link-preview-host", html.escape(webAddress(href)?.host)),
  ];
  return `<a${html.attributes("mq-link-preview", { href })}>${parts.filter(Boolean).join(" ")}</a>`;
}

export function drawRepo({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const given = propText(props.href);
  const address = webAddress(given);
  const name = address ? address.pathname.slice(1).replace(/\/$/, "") : given;
  const parts = [
    element("span", "mq-link-preview-title", label.html || html.escape(name)),
    element("span", "mq-link-preview-host", html.escape(address?.host ?? "github.com")),
  ];
  const href = address ? given : `https://github.com/${given}`;
  return `<a${html.attributes("mq-link-preview mq-repo", { href })}>${parts.join(" ")}</a>`;
}
