import { messageOf } from "@marquetry/core/kit";
import type { Framework, FrameworkContext } from "../drawing/framework.ts";
import { classesIn } from "../react/classes.ts";
import type { Extension } from "../react/extension.ts";
import { drawerOfMdx } from "../react/framework.ts";
import { mediaModule } from "../react/imported-files.ts";
import { addSheets } from "../single-file/component-styles.ts";
import { guestPackages, PICTURE, withGlob } from "../single-file/vite.ts";
import { type CompiledAstro, compileAstro } from "./compile.ts";
import { namedSlots } from "./named-slots.ts";
import { pictureModule } from "./picture.ts";

const CLASSES = new URL("../../assets/single-file/astro/classes.css", import.meta.url);
const UTILITIES = ["sl-flex", "sl-block", "sl-hidden", "sr-only", "not-content"];
const NAMES = {
  "astro:runtime": "astro/runtime.js",
  "astro:assets": "astro/assets.js",
  "astro:content": "astro/content.js",
  "astro:i18n": "astro/i18n.js",
  "@astrojs/starlight/components": "astro/starlight.js",
};
const DIRECTIVE = /(?<=\s(?:set|class|client|server|transition|is)):(?=[a-z]+[\s=/>])/g;

/** `.astro` files. A Starlight page is MDX, so it is run as React's are, and they are components in it. */
export const astro: Framework = async (context) => {
  const compiled = new Map<string, CompiledAstro>();
  const drawMdx = await drawerOfMdx(context, extensionFor(context, compiled));
  return (page) => {
    drawMdx(page);
    if (compiled.size === 0) return;
    const classes = classesIn(page.tree);
    const drawn = [...compiled].filter(([, { scope }]) => classes.has(scope));
    if (drawn.length > 0 || UTILITIES.some((name) => classes.has(name))) page.addAsset({ file: CLASSES });
    // Threads compile in different orders, and every build must give the same page.
    for (const [file, { sheets }] of drawn.sort(([left], [right]) => (left < right ? -1 : 1)))
      addSheets(page, file, sheets);
  };
};

function extensionFor({ folder }: FrameworkContext, compiled: Map<string, CompiledAstro>): Extension {
  return {
    packages: guestPackages("astro", NAMES),
    prelude: 'import { installInPages } from "astro:runtime"; installInPages();',
    rewrite: (code) => code.replace(DIRECTIVE, "__"),
    slotsOf: namedSlots,
    translate(file, read) {
      if (/\.m?[jt]sx?$/.test(file)) return withGlob(read());
      if (PICTURE.test(file)) {
        const svg = /\.svg$/i.test(file) ? mediaModule(file, read) : undefined;
        return pictureModule(`\ue002${file}\ue003`, folder.readNamed(file), svg);
      }
      if (!file.endsWith(".astro")) return undefined;
      try {
        const component = compileAstro(read());
        compiled.set(file, component);
        return withGlob(component.code);
      } catch (error) {
        return `throw new SyntaxError(${JSON.stringify(messageOf(error))});`;
      }
    },
  };
}
