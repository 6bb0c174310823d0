import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf } from "../configuration/values.ts";

export const isMaterial = ({ theme }: Configuration): boolean =>
  /^(?:material|zensical)/.test(String(theme.name));

export const hasFeature = ({ theme }: Configuration, name: string): boolean =>
  textsOf(theme.features).includes(name);

/** Material's `material/book-open` is `material-book-open` in a page. */
export const iconNamed = (path: string): string => path.replaceAll("/", "-");
