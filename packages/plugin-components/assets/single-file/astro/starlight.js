// Stands for `@astrojs/starlight/components`. Each becomes ours, as it does in a page.
import { builtIn } from "marquetry:tool";
import { createElement } from "react";

const NAMES = "Aside Badge Card CardGrid Code FileTree Icon LinkButton LinkCard Steps TabItem Tabs";

for (const name of NAMES.split(" ")) exports[name] = builtIn(name);

export const AnchorHeading = ({ level, ...props }) => createElement(`h${level}`, props);
