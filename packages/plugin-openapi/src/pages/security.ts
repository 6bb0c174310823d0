import type { Block } from "@marquetry/core";
import { component, link, paragraph, words } from "@marquetry/source-kit";
import { type Credential, securityOf } from "../spec/access.ts";
import type { Operation } from "../spec/operations.ts";
import type { Drawing } from "./drawing.ts";
import { fold, line, tabs, valuesLine } from "./nodes.ts";

/** A longer description would push the parameters off the screen on every page. */
const LONGEST_OPEN = 300;

/** How callers authenticate, for one operation or for the whole API. */
export function drawSecurity(drawing: Drawing, operation?: Operation): Block[] {
  const alternatives = securityOf(drawing.spec, operation);
  const ways = alternatives.filter((needs) => needs.length > 0);
  const isRequired = ways.length === alternatives.length;
  const usual = securityOf(drawing.spec).flat();

  /** A long description stands once, in the overview, if that has it. */
  function describe({ scheme, description = "" }: Credential): Block[] {
    if (!operation || description.length <= LONGEST_OPEN) return drawing.describe(description);
    const more = drawing.words("details");
    const url =
      usual.some((one) => one.scheme === scheme) && drawing.setting.urlOfPart("section", "authentication");
    return [url ? paragraph([link(more, url)]) : fold(words(more), drawing.describe(description))];
  }

  return drawing.section("authentication", drawing.words("api_authentication"), (id) => {
    const panels = ways.map((needs): [string, Block[]] => [
      needs.map(({ scheme }) => scheme).join(" + "),
      needs.flatMap((credential) =>
        drawCredential(
          drawing,
          credential,
          drawing.anchor(id, credential.scheme),
          isRequired,
          describe(credential),
        ),
      ),
    ]);
    const choice = ways.length > 1 ? [line("mq-api-choice", words(drawing.words("api_one_of")))] : [];
    return [...choice, ...tabs(panels)];
  });
}

function drawCredential(
  drawing: Drawing,
  credential: Credential,
  id: string,
  required: boolean,
  text: Block[],
): Block[] {
  const { name, kind, scopes, addresses } = credential;
  const facts = drawing.fit([
    ...valuesLine(drawing.words("api_scopes"), scopes),
    ...addresses.flatMap(([key, url]) => valuesLine(`${key}:`, [url])),
  ]);
  const props = {
    id,
    type: kind,
    ...(credential.in && { in: credential.in }),
    ...(required && { required }),
  };
  return [component("field", props, [...facts, ...text], [link(name, `#${id}`)])];
}
