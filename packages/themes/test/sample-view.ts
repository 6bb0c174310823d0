import type { PageView } from "../src/index.ts";

export function sampleView(changes: Partial<PageView> = {}): PageView {
  return {
    siteTitle: "Atlas",
    homeHref: "./",
    title: "Install",
    content: "<h1>Install</h1>",
    nav: [{ kind: "link", title: "Install", href: "./", current: true }],
    outline: [],
    stylesheets: ["site.css"],
    scripts: ["site.js"],
    ...changes,
  };
}
