import type { Image, Opening, Paragraph, Problem } from "@marquetry/core";
import { refusals } from "../rules/refusals.ts";
import type { ElementContext, ElementReader } from "./element.ts";
import { splitAtPipe, type Tag } from "./tag.ts";

export const readImage: ElementReader = (tag, context) => {
  const [address, caption] = splitAtPipe(tag.content);
  if (address.text === "") return keepAsText(tag, refusals.imageSource, context);
  const { page } = context;
  const position = page.position(tag);
  const image: Image = { type: "image", url: address.text, title: null, alt: caption.text, position };
  const paragraph: Paragraph = { type: "paragraph", children: [image], position: page.position(tag) };
  if (caption.text === "") return { node: paragraph };
  const node = page.component({ name: "figure", argument: caption });
  node.children.push(paragraph);
  return { node };
};

export const readVideo = addressReader("video", "src", refusals.videoAddress);
export const readUrl = addressReader("link-preview", "href", refusals.urlAddress);

function addressReader(name: string, prop: string, missing: Problem): ElementReader {
  return (tag, context) => {
    const [address, title] = splitAtPipe(tag.content);
    if (address.text === "") return keepAsText(tag, missing, context);
    return { node: context.page.component({ name, attributes: { [prop]: address.text }, argument: title }) };
  };
}

function keepAsText(tag: Tag, problem: Problem, { breach }: ElementContext): Opening {
  breach(problem);
  return { node: { type: "paragraph", children: [{ type: "text", value: tag.text }] } };
}
