// What Docusaurus and Mintlify give to a component.
import { createElement, drawing } from "react";

const nothing = () => null;
const content = ({ children }) => children;

export function builtIn(name, ...members) {
  return { builtIn: name, ...Object.fromEntries(members.map((one) => [one, builtIn(`${name}.${one}`)])) };
}

export function Link({ to, href, activeClassName, isNavLink, autoAddBaseUrl, ...props }) {
  return createElement("a", { ...props, href: to ?? href });
}

function Details({ summary, children, ...props }) {
  const title = summary?.type === "summary" ? summary.props.children : summary;
  return createElement(builtIn("Accordion"), { title, defaultOpen: props.open }, children);
}

const TAGS =
  `Accordion AccordionGroup Admonition Badge Callout Card CardGroup Check CodeBlock CodeGroup Column
  Columns Danger Expandable Frame Icon Info Note Panel ParamField RequestExample ResponseExample ResponseField Step
  Steps Tab TabItem Tabs ThemedImage Tile Tip Tooltip Update Warning`.split(/\s+/);

export const GLOBALS = {
  ...Object.fromEntries(TAGS.map((name) => [name, builtIn(name)])),
  Tree: builtIn("Tree", "Folder", "File"),
  Link,
  Details,
  Head: nothing,
};

export function clsx(...values) {
  const names = values.flat(Infinity).flatMap((value) => {
    if (typeof value !== "object" || value === null) return value && value !== true ? [value] : [];
    return Object.keys(value).filter((name) => value[name]);
  });
  return names.join(" ");
}

/** The site's base is added to every address later. */
const useBaseUrl = (path) => (!path || /^(?:\w+:|[/#\ue002])/.test(path) ? path : `/${path}`);

function interpolate(text, values = {}) {
  const pieces = String(text).split(/\{(\w+)\}/);
  const filled = pieces.map((piece, index) => (index % 2 === 0 ? piece : (values[piece] ?? `{${piece}}`)));
  return filled.some((piece) => typeof piece === "object") ? filled : filled.join("");
}

const Translate = ({ children, id, values }) =>
  typeof children === "object" ? children : interpolate(children ?? id, values);

function useDocusaurusContext() {
  const { context, lang } = drawing.page;
  const siteConfig = { themeConfig: {}, ...context.siteConfig, baseUrl: "/" };
  return { siteConfig, i18n: { ...context.i18n, currentLocale: lang ?? context.i18n?.defaultLocale } };
}

function BrowserOnly({ fallback }) {
  if (fallback === undefined) throw new Error("It is drawn only in a browser");
  return fallback;
}

const THEME = {
  ...Object.fromEntries(
    ["Admonition", "CodeBlock", "Details", "TabItem", "Tabs", "ThemedImage"].map((name) => [
      name,
      GLOBALS[name],
    ]),
  ),
  Heading: ({ as, ...props }) => createElement(as, props),
  CodeInline: (props) => createElement("code", props),
  IdealImage: ({ img, ...props }) => createElement("img", { ...props, src: img?.default ?? img }),
  MDXContent: content,
  MDXComponents: {},
};

const themeModules = (prefix) =>
  Object.entries(THEME).map(([name, value]) => [`${prefix}/${name}`, { default: value }]);

/** The exports of each package that has a stand-in. */
export const MODULES = {
  ...Object.fromEntries([...themeModules("@theme"), ...themeModules("@theme-original")]),
  clsx: { default: clsx, clsx },
  classnames: { default: clsx },
  "tailwind-merge": { twMerge: clsx },
  "@docusaurus/Link": { default: Link },
  "@docusaurus/Head": { default: nothing },
  "@docusaurus/BrowserOnly": { default: BrowserOnly },
  "@docusaurus/ErrorBoundary": { default: content },
  "@docusaurus/ExecutionEnvironment": { default: { canUseDOM: false } },
  "@docusaurus/Interpolate": { default: Translate, interpolate },
  "@docusaurus/Translate": {
    default: Translate,
    translate: ({ message, id }, values) => interpolate(message ?? id, values),
  },
  "@docusaurus/isInternalUrl": { default: (url) => !/^(?:\w+:|\/\/)/.test(url) },
  "@docusaurus/useBaseUrl": { default: useBaseUrl, useBaseUrlUtils: () => ({ withBaseUrl: useBaseUrl }) },
  "@docusaurus/useBrokenLinks": { default: () => ({ collectAnchor: nothing, collectLink: nothing }) },
  "@docusaurus/useDocusaurusContext": { default: useDocusaurusContext },
  "@docusaurus/useIsBrowser": { default: () => false },
  "@docusaurus/router": {
    useLocation: () => ({ pathname: drawing.page.url, search: "", hash: "" }),
    useHistory: () => ({ location: { pathname: drawing.page.url, search: "", hash: "" } }),
  },
  "@docusaurus/theme-common": {
    useColorMode: () => ({ colorMode: "light", isDarkTheme: false, setColorMode: nothing }),
    useThemeConfig: () => ({}),
    ThemeClassNames: { common: {}, docs: {} },
  },
  "@docusaurus/plugin-content-docs/client": {
    useDoc: () => ({
      frontMatter: drawing.page.frontMatter,
      metadata: { ...drawing.page, permalink: drawing.page.url },
    }),
  },
};
