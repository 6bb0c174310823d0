const TAG = /<[a-z][^<>]*>/gi;
const ID_OR_REFERENCE =
  /\s(?:(?:id|for|aria-controls|aria-labelledby|aria-describedby)="|name="(?=mq:)|href="#)/g;

/** One page's HTML as a part of a longer page, in which its ids must not meet those of the others. */
export function asPart(html: string, number: number): string {
  const apart = html.replace(TAG, (tag) => tag.replace(ID_OR_REFERENCE, `$&part-${number}-`));
  return `<section class="mq-part">\n${apart}</section>\n`;
}
