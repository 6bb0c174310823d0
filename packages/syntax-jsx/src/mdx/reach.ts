import type { ReadContext } from "@marquetry/core";
import type { MdxOptions } from "../options.ts";
import { allowsMdx } from "../read/values/scope.ts";

/** Whether the file being read is MDX. */
export function readsMdx(context: ReadContext, options: MdxOptions): boolean {
  return options.byExtension ? /\.mdx$/i.test(context.file ?? "") : allowsMdx(context, options);
}
