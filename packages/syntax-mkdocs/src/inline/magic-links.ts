import { type Inline, type InlineRule, type Node, type Syntax, textOf } from "@marquetry/core";

export interface MagicLinkOptions {
  provider?: string;
  user?: string;
  repo?: string;
  /** Shows `!12` and `?12` as `#12`. */
  normalize?: boolean;
}

/** Each host's address, and the folder of a repository that each sign leads to. */
const PROVIDERS = new Map<string, { origin: string; folders?: Record<string, string> }>([
  ["github", { origin: "https://github.com", folders: { "#": "issues", "!": "pull", "?": "discussions" } }],
  ["gitlab", { origin: "https://gitlab.com", folders: { "#": "-/issues", "!": "-/merge_requests" } }],
  ["bitbucket", { origin: "https://bitbucket.org", folders: { "#": "issues", "!": "pull-requests" } }],
  ["twitter", { origin: "https://twitter.com" }],
  ["x", { origin: "https://x.com" }],
]);

const ISSUE = /(?<![\w&/])([#!?])([1-9]\d{0,9})\b/y;
const MENTION =
  /(?<![\w/])@(?:([a-z]{1,9}):)?([A-Za-z\d](?:[\w-]{0,37}[A-Za-z\d])?)(\/[\w.-]{0,99}[A-Za-z\d])?\b/y;
const NAME = "magic-links";

/** `#12`, `@ann` and `@ann/tool` lead to the site's code host. */
export const magicLinks: Syntax<MagicLinkOptions> = {
  name: NAME,
  auto: false,
  reader: (options) => ({
    inlines: [issue(options), mention(options)],
    finish: ({ tree }) => unlinkNested(tree, false),
  }),
};

function issue({ provider = "github", user, repo, normalize }: MagicLinkOptions): InlineRule {
  const host = PROVIDERS.get(provider);
  return {
    triggers: "#!?",
    read(start, { source }) {
      ISSUE.lastIndex = start;
      const [written, sign = "", number] = ISSUE.exec(source) ?? [];
      const folder = host?.folders?.[sign];
      if (!written || !folder || !user || !repo) return undefined;
      const url = `${host.origin}/${user}/${repo}/${folder}/${number}`;
      return { end: start + written.length, node: link(url, normalize ? `#${number}` : written) };
    },
  };
}

function mention({ provider = "github" }: MagicLinkOptions): InlineRule {
  return {
    triggers: "@",
    read(start, { source }) {
      MENTION.lastIndex = start;
      const [written, hostName = provider, user, repo = ""] = MENTION.exec(source) ?? [];
      const host = PROVIDERS.get(hostName);
      if (!written || !host) return undefined;
      const node = link(`${host.origin}/${user}${repo}`, repo ? `${user}${repo}` : `@${user}`);
      return { end: start + written.length, node };
    },
  };
}

function link(url: string, value: string): Inline {
  return { type: "link", url, title: null, children: [{ type: "text", value }] };
}

/** In the text of another link, a reference is text. */
function unlinkNested(node: Node, isInLink: boolean): void {
  if (!("children" in node)) return;
  const isLinked =
    isInLink || node.type === "link" || (node.type === "inlineComponent" && "href" in node.props);
  const kept: Node[] = [];
  for (const child of node.children) {
    const isNested = isLinked && child.data?.syntax === NAME;
    const last = kept.at(-1);
    unlinkNested(child, isLinked);
    if (last?.type === "text" && (isNested || child.type === "text"))
      kept[kept.length - 1] = { type: "text", value: last.value + textOf(child) };
    else kept.push(isNested ? { type: "text", value: textOf(child) } : child);
  }
  if (isLinked) (node.children as Node[]) = kept;
}
