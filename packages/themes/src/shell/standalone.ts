import { buildAssets } from "../build-assets.ts";
import { extrasFor, type PageExtra, readExtra } from "../page-extras.ts";
import { renderDocument } from "./document.ts";

export interface StandaloneView {
  title: string;
  description?: string | undefined;
  lang?: string | undefined;
  /** The page's HTML. */
  content: string;
}

/** One page that needs no other file. */
export async function renderStandalone({ content, ...view }: StandaloneView): Promise<string> {
  const { css, js } = await buildAssets({ contentOnly: true });
  const needed = extrasFor(content);
  const extras = (kind: PageExtra["kind"]): string =>
    needed
      .filter((extra) => extra.kind === kind)
      .map(inline)
      .join("");
  return renderDocument({
    ...view,
    head: `<style>${css}</style>${extras("stylesheet")}`,
    body: `<main class="mq-main mq-standalone">\n${content}</main>\n<script>${js}</script>${extras("script")}`,
  });
}

function inline(extra: PageExtra): string {
  if (extra.kind === "stylesheet") return `<style>${readExtra(extra)}</style>`;
  // Either would change where the browser takes the element to end.
  return `<script>${readExtra(extra).replace(/<(?=\/script|script)/gi, "\\x3C")}</script>`;
}
