import { byId, element } from "../elements.ts";

const EMBEDS: Record<string, string> = { IMG: "Picture", VIDEO: "Video", IFRAME: "Embedded page" };

/** A whole document around a page's HTML. It is put together where nothing loads or runs. */
export function previewDocument(content: string): Document {
  const page = document.implementation.createHTMLDocument();
  page.documentElement.lang = "en";
  page.documentElement.dataset.scheme = document.documentElement.dataset.scheme;
  page.head.innerHTML = byId("preview-head").innerHTML;

  const main = page.body.appendChild(element("main", "mq-main mq-standalone"));
  main.ariaLabel = "The page";
  main.innerHTML = content;
  for (const embed of main.querySelectorAll("img, video, iframe")) embed.replaceWith(standInFor(embed));
  if (main.querySelector(".mq-diagram")) {
    page.head.append(Object.assign(page.createElement("script"), { src: "diagrams.js", defer: true }));
  }
  return page;
}

/** Loading an embed would tell its host who opened a shared link. */
function standInFor(embed: Element): HTMLElement {
  const label = embed.getAttribute("alt") || embed.getAttribute("title") || embed.getAttribute("aria-label");
  const words = [label, embed.getAttribute("src")].filter(Boolean).join(" · ");
  return element("span", "stand-in", element("b", "", `${EMBEDS[embed.tagName]}, not loaded`), " ", words);
}
