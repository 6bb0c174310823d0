// Makes a page with a table from a data file. Under `serve`, the page follows the file.
import type { Plugin } from "@marquetry/core";

import { asText } from "@marquetry/source-kit";
import * as v from "valibot";

export const options = v.object({
  file: v.string(),
  title: v.optional(v.string(), "Glazes"),
});

const glazes = v.array(v.object({ name: v.string(), cone: v.number() }));

export default ({ file, title }: v.InferOutput<typeof options>): Plugin => ({
  name: "glazes",
  site: {
    async extend(site) {
      const rows = v
        .parse(glazes, JSON.parse(await site.readFile(file)))
        .toSorted((left, right) => left.cone - right.cone)
        .map(({ name, cone }) => `| ${asText(name)} | ${cone} |`);
      const markdown = [`# ${asText(title)}`, "", "| Glaze | Cone |", "|---|--:|", ...rows].join("\n");
      site.addPage({ url: "/glazes/", title, markdown });
    },
  },
});
