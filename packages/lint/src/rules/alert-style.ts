import { isComponent, type LintRule, type Node, walk } from "@marquetry/core";
import { isAlert, quotesOf } from "../alerts/quotes.ts";

const ICON_EMOJI = /[ℹ⚠💡❗❕‼🛑⛔🚨🚫📝📌📢🔥]/u;
const OPENING_EMOJI = /^\s*(\p{Emoji_Presentation}|\p{Extended_Pictographic}\uFE0F)/u;

export const emoji: LintRule = {
  id: "alert-emoji",
  description: "An emoji that repeats an alert's icon",
  severity: "info",
  check(document, { dialect, report }) {
    for (const { node } of quotesOf(document, dialect).filter((quote) => quote.isAlert)) {
      for (const [index, child] of node.children.entries()) {
        if (child.type !== "paragraph" && child.type !== "title") continue;
        const text = proseOf(child);
        const found = ICON_EMOJI.exec(text)?.[0] ?? (index === 0 ? OPENING_EMOJI.exec(text)?.[1] : undefined);
        if (!found) continue;
        report({
          at: child,
          message: `An alert has an icon already, so ${found} repeats it.`,
          hint: "Remove the emoji.",
        });
        break;
      }
    }
  },
};

function proseOf(node: Node): string {
  if (node.type === "text") return node.value;
  return "children" in node ? node.children.map(proseOf).join("") : "_";
}

const WALL = 4;

export const wall: LintRule = {
  id: "alert-wall",
  description: `${WALL} or more alerts in a row`,
  severity: "info",
  check(document, { report }) {
    walk(document.tree, (node) => {
      if (!("children" in node)) return;
      let run: Node[] = [];
      for (const child of [...node.children, undefined]) {
        // A row of folds is a list of questions, and reads well.
        if (child && isAlert(child) && !child.props.fold) {
          run.push(child);
          continue;
        }
        if (run[0] && run.length >= WALL) {
          const message = `${run.length} alerts stand in a row, so none of them stands out.`;
          report({
            at: run[0],
            message,
            hint: "Keep the one that matters most, and use headings for the rest.",
          });
        }
        run = [];
      }
    });
  },
};

const COLOURS = "red|orange|amber|yellow|green|blue|purple";
const BOXES = "box(?:es)?|alerts?|callouts?|admonitions?|notes?|tips?|warnings?";
const POINTING = new RegExp(
  `\\b(?:the|that|this|these|those)\\s+(?:${COLOURS})\\s+(?:${BOXES})\\b(?!\\s+(?:icon|light|sign|triangle))`,
  "i",
);

export const colourReference: LintRule = {
  id: "alert-colour-reference",
  description: 'Pointing at an alert by its colour, as in "the yellow box"',
  severity: "info",
  check(document, { report }) {
    const texts: Node[] = [];
    let hasCallout = false;
    walk(document.tree, (node) => {
      hasCallout ||= isComponent(node, "callout");
      if (node.type === "paragraph" || node.type === "tableCell") texts.push(node);
    });
    // Without a callout on the page, the box is one in a picture or a program.
    for (const node of hasCallout ? texts : []) {
      const words = POINTING.exec(proseOf(node))?.[0];
      if (!words) continue;
      report({
        at: node,
        message: `"${words.replace(/\s+/g, " ")}" means nothing to a reader who cannot see the colour.`,
        hint: 'Name it by its label or place, as in "the warning above".',
      });
    }
  },
};
