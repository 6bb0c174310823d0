import type { Plugin } from "@marquetry/core";
import type { OwnComponents, RoutedModel } from "@marquetry/site-model";
import type { Framework, PageDrawer } from "./drawing/framework.ts";
import { keepWrittenHeadings } from "./drawing/written-headings.ts";

/** Each is loaded only for a site that is written for it. */
const FRAMEWORKS: Partial<Record<OwnComponents["framework"], () => Promise<Framework>>> = {
  react: async () => (await import("./react/framework.ts")).react,
  astro: async () => (await import("./astro/framework.ts")).astro,
  vue: async () => (await import("./vue/framework.ts")).vue,
};

/** Draws the components that a site has written for itself, by running them in the sandbox. */
export function ownComponents(): Plugin {
  const drawers = new WeakMap<RoutedModel, PageDrawer>();
  return {
    name: "own-components",
    site: {
      async start(context) {
        const { site } = context;
        const { components } = site;
        const framework = components && (await FRAMEWORKS[components.framework]?.());
        if (framework) drawers.set(site, await framework({ ...context, components }));
      },
      migrates: true,
      transform(page) {
        const draw = drawers.get(page.site);
        if (!draw) return;
        keepWrittenHeadings(page.tree);
        draw(page);
      },
    },
  };
}
