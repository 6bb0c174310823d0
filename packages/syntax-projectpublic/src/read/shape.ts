import { STEP_LINE } from "./tag.ts";

const FRONT_MATTER = /^\uFEFF?---[ \t]*[\r\n]/;
const FENCE_OR_STEP = /^ {0,3}(?:(`{3,}|~{3,})(.*)|(\[step:.*))/gim;

/** Whether a page has front matter and then a step. A step in a code fence is only an example. */
export function looksLikeGuide(text: string): boolean {
  if (!FRONT_MATTER.test(text) || !/\[step:/i.test(text)) return false;
  let openFence: string | undefined;
  for (const [, fence, info = "", step = ""] of text.matchAll(FENCE_OR_STEP)) {
    if (openFence) {
      if (fence?.startsWith(openFence) && info.trim() === "") openFence = undefined;
    } else if (STEP_LINE.test(step)) return true;
    else if (!info.includes("`")) openFence = fence;
  }
  return false;
}
