import type { BlockRule, Problem } from "@marquetry/core";
import { refusals } from "../rules/refusals.ts";
import { readCode, readTerminal } from "./code.ts";
import { readCallout, readCheckpoint, readTab, readTabs } from "./containers.ts";
import type { ElementReader } from "./element.ts";
import { readImage, readUrl, readVideo } from "./media.ts";
import { isProse } from "./prose.ts";
import { readStep } from "./step.ts";
import { readTag, type TagName } from "./tag.ts";

const READERS: Record<TagName, ElementReader> = {
  step: readStep,
  code: readCode,
  terminal: readTerminal,
  callout: readCallout,
  checkpoint: readCheckpoint,
  tabs: readTabs,
  tab: readTab,
  image: readImage,
  video: readVideo,
  url: readUrl,
};

const CLOSER = /^\[\/(code|terminal|callout|checkpoint|tabs|tab)\](?![(:])/i;
/** Matches code spans too, so that a closer inside one is passed over. */
const SPAN_OR_CLOSER = /`[^`]*`|\[\/(?:callout|checkpoint|tabs|tab)\](?![(:])/gi;

export function guideBlocks(native: boolean): BlockRule {
  return {
    triggers: "[",
    open(line, page) {
      const tag = readTag(line);
      if (!tag || isProse(tag, native, page)) return undefined;
      const breach = (problem: Problem, offset = tag.start): void => {
        if (native) page.report(problem, offset);
      };
      const opening = READERS[tag.name](tag, { page, native, breach });
      return { ...opening, end: tag.end, unclosed: native ? refusals.unclosed(tag.name) : undefined };
    },
    close(line) {
      const [marker, name] = CLOSER.exec(line.text) ?? [];
      if (marker === undefined) return undefined;
      return {
        end: line.start + marker.length,
        matches: (key) => key === name?.toLowerCase(),
        optional: !native,
      };
    },
    trailingCloser(line) {
      for (const found of line.text.matchAll(SPAN_OR_CLOSER)) {
        if (found[0][0] === "[") return line.start + found.index;
      }
      return undefined;
    },
  };
}
