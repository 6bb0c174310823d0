import { refusals } from "../rules/refusals.ts";
import { MISORDERED } from "../rules/warnings.ts";
import type { ElementReader } from "./element.ts";
import { foldOf, isKeyword, modifiersOf, reportIgnored } from "./modifiers.ts";
import { splitAtPipe } from "./tag.ts";

const TIMESTAMP = /^\d{1,4}(?::[0-5]\d){1,2}$/;

export const readStep: ElementReader = (tag, context) => {
  const [title, rest] = splitAtPipe(tag.content);
  if (title.text === "") context.breach(refusals.stepTitle);

  const modifiers = modifiersOf(rest);
  const timeIndex = modifiers.findIndex((word) => TIMESTAMP.test(word));
  if (timeIndex > 0 && modifiers.slice(0, timeIndex).some(isKeyword)) context.breach(MISORDERED.timestamp);
  const unknown = modifiers.filter((word, index) => index !== timeIndex && !isKeyword(word));
  reportIgnored(unknown, tag, context);

  const seconds = modifiers[timeIndex]?.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  const attributes = { seconds, fold: foldOf(modifiers, context) };
  const node = context.page.component({ name: "step", argument: title, attributes });
  node.data = { standalone: true };
  return { node, body: { kind: "section", key: "projectpublic-step" } };
};
