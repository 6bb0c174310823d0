import type { Plugin } from "@marquetry/core";
import { drawLanding } from "./draw-landing.ts";
import { addStandInHomes, fillBareHomes } from "./stand-in-home.ts";

/** Opens each landing page with its hero and features, and makes a home page where the site's is a program. */
export function landing(): Plugin {
  return {
    name: "landing",
    site: {
      extend(site) {
        addStandInHomes(site);
        fillBareHomes(site);
      },
      transform: drawLanding,
    },
  };
}
