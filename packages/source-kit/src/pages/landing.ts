import type { Feature, Hero, HeroAction, Landing, Picture } from "@marquetry/site-model";
import { htmlText } from "../data/html-text.ts";
import { type Data, dataOf, listOf, stringOf } from "../data/loose-data.ts";

const VARIANTS = new Map<string, HeroAction["variant"]>([
  ["brand", "primary"],
  ["primary", "primary"],
  ["minimal", "minimal"],
]);

/**
 * Reads `hero` and `features` from front matter, shaped as in VitePress. Pages may use these keys otherwise,
 * so what does not fit is passed over. Undefined if nothing fits.
 */
export function landingOf(frontmatter: Data): Landing | undefined {
  const hero = heroOf(dataOf(frontmatter.hero));
  const features = listOf(frontmatter.features).flatMap((feature) => featureOf(dataOf(feature)));
  if (!hero && features.length === 0) return undefined;
  return { ...(hero && { hero }), ...(features.length > 0 && { features }) };
}

function heroOf(data: Data): Hero | undefined {
  const [name, text, tagline] = [data.name, data.text, data.tagline].map(stringOf);
  const actions = listOf(data.actions).flatMap((action) => actionOf(dataOf(action)));
  // A picture alone is what blogs call a hero.
  if (!name && !text && !tagline && actions.length === 0) return undefined;
  const html = stringOf(dataOf(data.image).html);
  return withoutGaps({ name, text, tagline, image: html ? { html } : pictureOf(data.image), actions });
}

function actionOf(data: Data): HeroAction[] {
  const label = htmlText(data.text ?? data.label);
  const href = stringOf(data.link ?? data.href);
  if (!label || !href) return [];
  const variant = VARIANTS.get(stringOf(data.theme ?? data.variant) ?? "brand") ?? "secondary";
  return [withoutGaps({ label, href, variant, icon: stringOf(data.icon) })];
}

function featureOf(data: Data): Feature[] {
  const title = stringOf(data.title);
  if (!title) return [];
  const icon = stringOf(data.icon) ?? pictureOf(data.icon);
  const [details, href, linkText] = [data.details, data.link ?? data.href, data.linkText].map(stringOf);
  return [withoutGaps({ title, details, icon, href, linkText })];
}

function pictureOf(value: unknown): Picture | undefined {
  const data = dataOf(value);
  const [plain, light, dark, alt] = [data.src ?? value, data.light, data.dark, data.alt].map(stringOf);
  const src = plain ?? light ?? dark;
  return src ? withoutGaps({ src, dark: dark === src ? undefined : dark, alt }) : undefined;
}

function withoutGaps<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
}
