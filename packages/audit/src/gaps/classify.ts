import type { Diagnostic } from "@marquetry/core";
import type { GapKind } from "./gap.ts";

/** What each finding means to somebody who wants to switch. Other notes mean that nothing is missing. */
const IDS: Partial<Record<GapKind, string[]>> = {
  programs: ["page-unsupported", "home-page-made"],
  components: ["component-unknown"],
  code: ["expression-not-evaluated", "shortcode-deferred", "template-failed", "vue-not-run"],
  content: [
    ...["file-skipped", "folder-skipped", "icon-unknown", "image-missing", "math-invalid", "partial-missing"],
    ...["include-cycle", "include-in-html", "include-missing", "include-off", "include-refused"],
    ...["ref-missing", "shortcode-in-html", "table-cell-excess", "url-clash", "version-missing"],
    "python-name-unknown",
  ],
  unread: [
    ...["config-invalid-value", "config-not-run", "config-unknown-key", "config-unsupported"],
    ...["css-left-out", "head-ignored", "navigation-computed", "theme-unknown", "tool-unread"],
  ],
  links: [
    ...["anchor-missing", "furniture-link-broken", "link-broken", "link-case", "link-outside"],
    ...["nav-page-missing", "navigation-missing-page", "redirect-invalid"],
  ],
};

const KINDS = new Map(
  Object.entries(IDS).flatMap(([kind, ids]) => ids.map((id) => [id, kind as GapKind] as const)),
);
const SPOILING: (GapKind | undefined)[] = ["errors", "components", "code", "content"];

export function kindOf({ id, severity }: Diagnostic): GapKind | undefined {
  if (severity === "error") return "errors";
  return KINDS.get(id) ?? (severity === "warning" ? "warnings" : undefined);
}

/** Whether a reader would miss something on the page. */
export function spoilsPage(diagnostic: Diagnostic): boolean {
  return SPOILING.includes(kindOf(diagnostic));
}
