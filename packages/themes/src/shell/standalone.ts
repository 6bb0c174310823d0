import { buildAssets } from "../build-assets.ts";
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
  return renderDocument({
    ...view,
    head: `<style>${css}</style>`,
    body: `<main class="mq-main mq-standalone">\n${content}</main>\n<script>${js}</script>`,
  });
}
