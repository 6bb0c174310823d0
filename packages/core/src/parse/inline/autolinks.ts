import { matchAt } from "../../text/match-at.ts";
import type { Link } from "../../tree/nodes.ts";
import { commonMarkInlines } from "../engine.ts";
import type { InlineState } from "./inline-state.ts";

const SCHEME_BEFORE = /(?:^|[^a-z])(https?|ftp)$/i;
const DOMAIN = /[^\s!-,/:-@[-^`{-~]{1,253}/y;
const PATH = /[^\s<]*/y;
const PATH_TO_WIDE_STOP = /[^\s<、。，．；：！？（）［］｛｝〈-】〔-〛｡-､“”…]*/y;
const MAILBOX_BEFORE = /[\w.+-]+$/;
const MAIL_DOMAIN = /[\w-]+(?:\.[\w-]+)+/y;
const LONGEST_MAILBOX = 64;

/** `<https://example.com>` and `<someone@example.com>`. */
export function readAngleAutolink(state: InlineState): boolean {
  const start = state.pos;
  if (!commonMarkInlines.autolink(state, true)) return false;
  const end = state.pos;
  const text = state.src.slice(start + 1, end - 1);
  state.addNode(
    autolink(state, text.includes(":") ? text : `mailto:${text}`, start + 1, end - 1, "angle"),
    start,
    end,
  );
  return true;
}

/** GFM's bare links. The parser stands on a scheme's colon, an address's `@`, or the first letter of `www.`. */
export function readBareLink(state: InlineState): boolean {
  if (!state.grammar.markdown.autolinks || state.linkLevel > 0) return false;
  const { src, pos } = state;
  if (src[pos] === "@") return readMailAddress(state);
  if (src[pos] === "w") {
    const startsWord = pos === 0 || /[\s*_~(]/.test(src[pos - 1] as string);
    return (
      startsWord && src.startsWith("www.", pos) && addBareLink(state, pos, urlEnd(state, pos, 4), "http://")
    );
  }
  if (!src.startsWith("://", pos)) return false;
  const scheme = SCHEME_BEFORE.exec(textBefore(state, 6))?.[1];
  return scheme !== undefined && addBareLink(state, pos - scheme.length, urlEnd(state, pos + 3, 0), "");
}

function readMailAddress(state: InlineState): boolean {
  const { src, pos } = state;
  if (!/[\w.+-]/.test(src[pos - 1] ?? "")) return false;
  MAIL_DOMAIN.lastIndex = pos + 1;
  const domain = MAIL_DOMAIN.exec(src)?.[0].replace(/(?<!_)_+$/, (run) =>
    state.delimiters.length > 0 ? "" : run,
  );
  const mailbox = domain && MAILBOX_BEFORE.exec(textBefore(state, LONGEST_MAILBOX))?.[0];
  if (!mailbox || !/[A-Za-z]$/.test(domain)) return false;
  const start = pos - mailbox.length;
  const end = pos + 1 + domain.length;
  return (
    src[start - 1] !== "/" &&
    src[end] !== "@" &&
    end <= state.posMax &&
    addBareLink(state, start, end, "mailto:")
  );
}

/** The end of the plain text before the parser, taken from the source since `pending` is slow to index. */
function textBefore(state: InlineState, most: number): string {
  return state.src.slice(state.pos - Math.min(most, state.pending.length), state.pos);
}

/** Where the link whose domain starts at `start` ends, or -1. The domain must be longer than `least`. */
function urlEnd(state: InlineState, start: number, least: number): number {
  const { src } = state;
  DOMAIN.lastIndex = start;
  const toStop = state.grammar.markdown.wideStops ? PATH_TO_WIDE_STOP : PATH;
  const domain = matchAt(toStop, DOMAIN.exec(src)?.[0] ?? "", 0)?.[0].replace(/[._]+$/, "") ?? "";
  if (domain.length <= least || /^[._-]/.test(domain)) return -1;
  if (domain.split(".").slice(-2).join("").includes("_")) return -1;

  const path = (matchAt(toStop, src, start)?.[0] ?? "").slice(0, state.posMax - start);
  let end = path.length;
  let unmatched = path.split(")").length - path.split("(").length;
  while (end > domain.length) {
    const last = path[end - 1] as string;
    if (last === ";") end -= /&[a-z\d]+;$/i.exec(path.slice(Math.max(0, end - 34), end))?.[0].length ?? 1;
    else if ("?!.,:*_~'\"".includes(last) || (last === ")" && unmatched-- > 0)) end--;
    else break;
  }
  return start + end;
}

function addBareLink(state: InlineState, start: number, end: number, prefix: string): boolean {
  if (end <= state.pos) return false;
  if (start < state.pos) state.pending = state.pending.slice(0, start - state.pos);
  state.addNode(autolink(state, prefix + state.src.slice(start, end), start, end, "bare"), start, end);
  return true;
}

function autolink(state: InlineState, url: string, start: number, end: number, form: "angle" | "bare"): Link {
  const text: Link["children"][number] = { type: "text", value: state.src.slice(start, end) };
  if (state.page.options.inlinePositions) text.position = state.reading.position({ start, end });
  return { type: "link", url, title: null, children: [text], data: { autolink: form } };
}
