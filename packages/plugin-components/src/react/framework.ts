import type { ParsedPage } from "@marquetry/site-model";
import type { Framework, FrameworkContext, PageDrawer } from "../drawing/framework.ts";
import { replaceUses } from "../drawing/replace-uses.ts";
import { classesIn } from "./classes.ts";
import { isUnrun } from "./expressions.ts";
import type { Extension } from "./extension.ts";
import { PageDrawing } from "./page-drawing.ts";
import { Runner } from "./runner.ts";
import { openTailwind } from "./tailwind.ts";

const INFIMA = new URL("../../assets/infima.css", import.meta.url);

/** React components and MDX expressions, as Docusaurus and Mintlify have them. */
export const react: Framework = (context) => drawerOfMdx(context);

export async function drawerOfMdx(context: FrameworkContext, extension?: Extension): Promise<PageDrawer> {
  const runner = await Runner.open(context, extension);
  const tailwind = context.components.tailwind ? await context.onDemand(openTailwind) : undefined;

  function drawUses(page: ParsedPage): Set<string> {
    runner.marquetry = page.marquetry;
    const drawing = new PageDrawing(page, runner);
    replaceUses(page, runner.workshop, (node) => drawing.draw(node));
    return drawing.roots;
  }

  return (page) => {
    const roots = mayHaveUses(page)
      ? runner.workshop.forPage(
          page.folder,
          () => drawUses(page),
          () => runner.forget(),
        )
      : new Set<string>();
    if (roots.size === 0 && !tailwind) return;
    const classes = classesIn(page.tree);
    const mayBeUtilities = [...classes].some((name) => !name.startsWith("mq-"));
    const utilities = tailwind && mayBeUtilities ? tailwind()(classes) : "";
    const css = utilities + runner.stylesheets.cssFor(roots, classes);
    if (roots.size > 0 && (css + JSON.stringify(page.tree)).includes("var(--ifm-"))
      page.addAsset({ file: INFIMA });
    if (css !== "") page.addAsset({ name: "components.css", content: css });
  };
}

function mayHaveUses({ document }: ParsedPage): boolean {
  const { source = "", includes = [], diagnostics } = document;
  return includes.length > 0 || /<[A-Z]/.test(source) || diagnostics.some(isUnrun);
}
