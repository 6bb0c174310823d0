import * as v from "valibot";
import { Refusal } from "../refusal.ts";
import type { GuideContent } from "../store/records.ts";
import { readGuide } from "./read-guide.ts";

const NEEDS_MARKUP = "`markup` is required: the whole guide, as a string that is not empty.";

const IMPORT = v.object(
  {
    markup: v.pipe(
      v.string(NEEDS_MARKUP),
      v.check((markup) => markup.trim() !== "", NEEDS_MARKUP),
      v.check((markup) => !/\p{Surrogate}/u.test(markup), "`markup` holds half of a surrogate pair."),
    ),
    submit: v.optional(v.boolean("`submit` must be true or false."), false),
  },
  NEEDS_MARKUP,
);

/** The body of a create or an update. */
export async function readImport(request: Request): Promise<{ content: GuideContent; submit: boolean }> {
  const body = v.safeParse(IMPORT, await jsonOf(request));
  if (!body.success) throw new Refusal("VALIDATION_ERROR", body.issues[0].message);
  return { content: readGuide(body.output.markup), submit: body.output.submit };
}

async function jsonOf(request: Request): Promise<unknown> {
  try {
    // `request.json()` would quietly replace bytes that are not UTF-8.
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(await request.arrayBuffer()));
  } catch {
    throw new Refusal("INVALID_BODY", 'The body must be JSON in UTF-8, as in {"markup": "…"}.');
  }
}
