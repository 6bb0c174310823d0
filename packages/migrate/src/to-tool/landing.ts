import type { Block, Inline } from "@marquetry/core";
import type { Hero, Landing, Picture } from "@marquetry/site-model";
import { featureCards, htmlText, link, paragraph, text, words } from "@marquetry/source-kit";

/** A landing page as ordinary content, for a tool that has none. */
export function plainLanding({ hero, features }: Landing): Block[] {
  return [...(hero ? plainHero(hero) : []), ...featureCards(features)];
}

function plainHero({ name, text: headline, tagline, image, actions = [] }: Hero): Block[] {
  const [title, ...lines] = [name, headline, tagline].flatMap((html) => htmlText(html) || []);
  const blocks = lines.map((line) => paragraph(words(line)));
  if (title) blocks.unshift({ type: "heading", depth: 1, children: words(title) });
  if (image)
    blocks.push("html" in image ? { type: "html", value: image.html } : paragraph([pictureOf(image)]));
  const links = actions.flatMap(({ label, href }) => [text(" · "), link(label, href)]).slice(1);
  return links.length > 0 ? [...blocks, paragraph(links)] : blocks;
}

const pictureOf = ({ src, alt = "" }: Picture): Inline => ({ type: "image", url: src, title: null, alt });

export function respelledLanding({ hero, features }: Landing, respell: (address: string) => string): Landing {
  const moved = (picture: Picture): Picture => ({
    ...picture,
    src: respell(picture.src),
    dark: picture.dark && respell(picture.dark),
  });
  return {
    hero: hero && {
      ...hero,
      image: hero.image && ("html" in hero.image ? hero.image : moved(hero.image)),
      actions: hero.actions?.map((action) => ({ ...action, href: respell(action.href) })),
    },
    features: features?.map((feature) => ({
      ...feature,
      icon: typeof feature.icon === "object" ? moved(feature.icon) : feature.icon,
      href: feature.href && respell(feature.href),
    })),
  };
}
