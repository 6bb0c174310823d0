import { delimiter, join } from "node:path";

export const FROM_CONDA = ["mkdocs=1.6.1", "mkdocs-material=9.7.6", "mdbook=0.5.2", "nodejs=22.22.3"];

/** For each tool, every package that a migrated project may name. */
export const FROM_NPM: Record<string, Record<string, string>> = {
  vitepress: {
    vitepress: "1.6.4",
    "markdown-it-footnote": "4.0.0",
    "markdown-it-task-lists": "2.1.1",
    "markdown-it-mathjax3": "4.3.2",
    mermaid: "11.17.2",
    "vitepress-plugin-mermaid": "2.0.17",
  },
  starlight: {
    astro: "5.18.2",
    "@astrojs/starlight": "0.37.7",
    "remark-math": "6.0.0",
    "rehype-katex": "7.0.1",
  },
  docusaurus: {
    "@docusaurus/core": "3.10.2",
    "@docusaurus/preset-classic": "3.10.2",
    "@docusaurus/plugin-client-redirects": "3.10.2",
    "@docusaurus/theme-mermaid": "3.10.2",
    "@mermaid-js/layout-elk": "0.1.9",
    react: "19.2.0",
    "react-dom": "19.2.0",
    "remark-math": "6.0.0",
    "rehype-katex": "7.0.1",
  },
};

/** Finds the installed tools first, and keeps them from reporting to anyone. */
export function toolEnvironment(tools: string): Record<string, string | undefined> {
  return {
    ...process.env,
    PATH: join(tools, "env", "bin") + delimiter + process.env.PATH,
    NODE_ENV: undefined,
    ASTRO_TELEMETRY_DISABLED: "1",
    DO_NOT_TRACK: "1",
    NO_UPDATE_NOTIFIER: "1",
    npm_config_update_notifier: "false",
    NO_COLOR: "1",
  };
}
