import { readFileSync } from "node:fs";

const guest = (name: string): string =>
  readFileSync(new URL(`../../assets/react/${name}.js`, import.meta.url), "utf8");

/** These stay ours even where the site has swizzled them, as they do in a page. */
const THEME =
  `Admonition CodeBlock CodeInline Details Heading IdealImage MDXComponents MDXContent TabItem Tabs
  ThemedImage`.split(/\s+/);
const DOCUSAURUS =
  `BrowserOnly ErrorBoundary ExecutionEnvironment Head Interpolate Link Translate isInternalUrl
  plugin-content-docs/client router theme-common useBaseUrl useBrokenLinks useDocusaurusContext
  useIsBrowser`.split(/\s+/);

/** The packages for which `assets/react/third-party.js` has a stand-in. */
const THIRD_PARTY = [
  ...`@hideoo/starlight-plugins-docs-components
  @u-wave/react-vimeo astro-embed react-github-btn react-grid-system react-lite-youtube-embed
  react-medium-image-zoom react-tweet react-twitter-embed react-youtube reactstrap starlight-image-zoom/components
  starlight-package-managers`.split(/\s+/),
  ...["", "/Container", "/Row", "/Col", "/Stack"].map((path) => `react-bootstrap${path}`),
  ...["", "/lazy", "/youtube", "/vimeo", "/file"].map((path) => `react-player${path}`),
  ...["youtube", "vimeo", "twitter", "link-preview"].map((name) => `@astro-community/astro-embed-${name}`),
];

/** The packages for which `assets/react/tool.js` has a stand-in. */
export const STAND_INS = [
  "clsx",
  "classnames",
  "tailwind-merge",
  ...THEME.flatMap((name) => [`@theme/${name}`, `@theme-original/${name}`]),
  ...DOCUSAURUS.map((name) => `@docusaurus/${name}`),
];

/** What a stand-in lacks is unknown, like all of any other package. */
function standIn(name: string, file: string): string {
  return [
    `import { MODULES } from "marquetry:${file}";`,
    `import * as rest from "${name}/";`,
    `const known = { __esModule: true, then: undefined, ...MODULES["${name}"] };`,
    "module.exports = new Proxy(known, { get: (_, key) => (key in known ? known : rest)[key] });",
  ].join("\n");
}

export function reactPackages(): Record<string, string> {
  return {
    ...Object.fromEntries(STAND_INS.map((name) => [name, standIn(name, "tool")])),
    ...Object.fromEntries(THIRD_PARTY.map((name) => [name, standIn(name, "third-party")])),
    ...Object.fromEntries(
      ["attributes", "main", "package-managers", "render", "third-party", "tool"].map((name) => [
        `marquetry:${name}`,
        guest(name),
      ]),
    ),
    react: `${guest("react")}\nexport default exports;`,
  };
}
