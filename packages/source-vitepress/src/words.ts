import { type Data, dataOf, htmlText } from "@marquetry/source-kit";

const CALLOUTS = ["note", "info", "tip", "important", "warning", "caution", "danger"];

/** The labels that a site overrides, under the keys of our own words. `i18n` is of Vue's own theme. */
export function wordsOf(site: Data, theme: Data): Record<string, string> {
  const [pager, notFound, vue] = [dataOf(theme.docFooter), dataOf(theme.notFound), dataOf(theme.i18n)];
  const updated = htmlText(dataOf(theme.lastUpdated).text ?? theme.lastUpdatedText);
  const markdown = dataOf(site.markdown);
  const [container, copy] = [dataOf(markdown.container), dataOf(markdown.codeCopyButton)];
  const labels = {
    ...Object.fromEntries(CALLOUTS.map((kind) => [`callout_${kind}`, container[`${kind}Label`]])),
    details: container.detailsLabel,
    copy: copy.tooltipText ?? markdown.codeCopyButtonTitle,
    copied: copy.copiedText,
    skip_to_content: theme.skipToContentLabel ?? vue.ariaSkipToContent,
    menu: theme.sidebarMenuLabel ?? vue.menu,
    on_this_page: dataOf(theme.outline).label ?? theme.outlineTitle ?? vue.toc,
    previous: pager.prev ?? vue.previous,
    next: pager.next ?? vue.next,
    edit_page: dataOf(theme.editLink).text,
    last_updated: updated && `${updated.replace(/[:：]$/, "")}: {date}`,
    dark_scheme: theme.darkModeSwitchTitle ?? theme.darkModeSwitchLabel ?? vue.ariaDarkMode,
    language: theme.langMenuLabel ?? vue.ariaLanguage,
    not_found: notFound.title ?? vue.pageNotFound,
    not_found_text: notFound.quote,
    not_found_link: notFound.linkText,
    search: searchLabelOf(site, theme) ?? vue.search,
  };
  const written = Object.entries(labels).flatMap(([key, label]) => {
    const text = typeof label === "string" && htmlText(label);
    return text ? [[key, text]] : [];
  });
  return Object.fromEntries(written);
}

function searchLabelOf({ localeIndex }: Data, theme: Data): unknown {
  const options = dataOf(dataOf(theme.search).options);
  const own = dataOf(dataOf(options.locales)[String(localeIndex)]);
  return dataOf(dataOf(own.translations ?? options.translations).button).buttonText;
}
