import { buildAssets } from "../build-assets.ts";
import { extrasFor, type PageExtra, readExtra } from "../page-extras.ts";
import { renderDocument } from "./document.ts";
import { renderScriptWords } from "./words.ts";

export interface StandaloneView {
  title: string;
  description?: string | undefined;
  lang?: string | undefined;
  /** The page's HTML. */
  content: string;
  /** What a site's directives add. */
  additions?: { css: string; js: string };
}

/** One page that needs no other file. */
export async function renderStandalone({ content, additions, ...view }: StandaloneView): Promise<string> {
  const { css, js } = await buildAssets({ contentOnly: true });
  const needed = extrasFor(content);
  const extras = (kind: PageExtra["kind"]): string =>
    needed
      .filter((extra) => extra.kind === kind)
      .map(inline)
      .join("");
  const scripts = script(js) + extras("script") + script(additions?.js);
  return renderDocument({
    ...view,
    head: renderScriptWords(view).join("") + style(css) + extras("stylesheet") + style(additions?.css),
    body: `<main class="mq-main mq-standalone">\n${content}</main>\n${scripts}`,
  });
}

function inline(extra: PageExtra): string {
  return (extra.kind === "stylesheet" ? style : script)(readExtra(extra));
}

function style(css: string | undefined): string {
  return css ? `<style>${css.replace(/<(?=\/style)/gi, "\\3C ")}</style>` : "";
}

function script(js: string | undefined): string {
  // Either would change where the browser takes the element to end.
  return js ? `<script>${js.replace(/<(?=\/script|script)/gi, "\\x3C")}</script>` : "";
}
