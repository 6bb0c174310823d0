// What `Astro` tells a component of its page and site.

/** A label of the site's, in the page's language or else in the main one. */
function translator({ labels = {}, lang: mainLang }, lang) {
  const all = { ...labels[mainLang], ...labels[lang] };
  const t = (key, values = {}) =>
    (all[key] ?? values.defaultValue ?? key).replace(
      /\{\{\s*(\w+)\s*\}\}/g,
      (written, name) => values[name] ?? written,
    );
  return Object.assign(t, { all: () => all, exists: (key) => key in all, dir: () => "ltr" });
}

export function localeOf({ url, context }) {
  return context.locales?.find((locale) => url.startsWith(`/${locale}/`));
}

export function globalsOf(page) {
  const { url, title, context, frontMatter } = page;
  const lang = page.lang ?? context.lang ?? "en";
  const id = url.replace(/^\/|\/$/g, "");
  const meta = { lang, locale: localeOf(page), dir: "ltr" };
  const entry = { id, slug: id, data: { title, ...frontMatter } };
  return {
    url: new URL(url, context.site ?? "http://localhost"),
    site: context.site && new URL(context.site),
    currentLocale: lang,
    params: { slug: id },
    locals: {
      t: translator(context, lang),
      starlightRoute: { ...meta, id, slug: id, entry, entryMeta: meta, siteTitle: context.title },
    },
  };
}
