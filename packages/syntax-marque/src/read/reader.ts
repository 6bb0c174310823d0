import type { Reader } from "@marquetry/core";
import type { MarqueOptions } from "../options.ts";
import { directiveRule } from "./block-directive.ts";
import { buttonRule } from "./button.ts";
import { finishPage } from "./finish.ts";
import { starredHeadingRule, starredUnderlineRule } from "./hidden-heading.ts";
import { inlineDirectiveRule } from "./inline-directive.ts";
import { settingsOf } from "./settings.ts";

export function marqueReader(options: MarqueOptions): Reader {
  const settings = settingsOf(options);
  return {
    blocks: [directiveRule(settings), starredHeadingRule, ...(settings.native ? [starredUnderlineRule] : [])],
    inlines: [buttonRule(settings), inlineDirectiveRule(settings)],
    finish: (document, { report }) => finishPage(document, settings, report),
  };
}
