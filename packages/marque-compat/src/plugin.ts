import {
  type ComponentDefinition,
  createMarquetry,
  type Marquetry,
  type Plugin,
  prop,
  type Root,
  type Syntax,
  walk,
} from "@marquetry/core";
import type { Directive } from "./directive.ts";
import { DirectiveDrawer } from "./draw.ts";
import { validateDirectives } from "./validate.ts";

const NAME = "directives";

export function directivesPlugin(directives: Directive[], others: readonly Plugin[]): Plugin {
  const { registry } = createMarquetry(others);
  // A directive that has a component's name is registered under another, so that the component keeps
  // its schema and its look in the notations that the directive was not written for.
  const componentFor = (tag: string): string => {
    const taken = registry.resolve(tag)?.definition.name.replaceAll("-", "") === tag.replace(/[-_]/g, "");
    return taken ? `site-${tag}` : tag;
  };
  const byComponent = new Map(directives.map((directive) => [componentFor(directive.tag), directive]));

  const readers = new Map<string | undefined, Marquetry>();
  const drawer = new DirectiveDrawer(byComponent, (without) => {
    const remaining = directives.filter(({ tag }) => tag !== without);
    const reader = readers.get(without) ?? createMarquetry([...others, directivesPlugin(remaining, others)]);
    readers.set(without, reader);
    return reader;
  });

  return {
    name: NAME,
    overrides: ["syntax:marque"],
    syntaxes: [withSiteTags(registry.syntaxes.get("marque"), byComponent)],
    components: [...byComponent].map(([name, directive]) => componentOf(name, directive, drawer)),
    transforms: [
      {
        name: NAME,
        run(document, { report }) {
          standAlone(document.tree, byComponent);
          validateDirectives(document, byComponent, report);
        },
      },
    ],
  };
}

function componentOf(name: string, directive: Directive, drawer: DirectiveDrawer): ComponentDefinition {
  const inline = directive.definition.type === "inline";
  return {
    name,
    description: `Defined in ${directive.file}`,
    inline,
    empty: inline,
    props: { name: prop.optional(prop.text, "What the directive gets as `name`") },
    propAliases: { title: "name" },
    argument: "name",
    draw: { html: (node, html) => drawer.draw(directive, node, html) },
  };
}

/** Marque's notation, reading the site's tags as they are written, in every dialect that has it. */
function withSiteTags(marque: Syntax | undefined, byComponent: Map<string, Directive>): Syntax {
  if (!marque) throw new Error('Directives need the syntax "marque". Pass its plugin, or the preset.');
  const siteTags = Object.fromEntries([...byComponent.values()].map((one) => [one.tag, one.definition.type]));
  const componentByTag = new Map([...byComponent].map(([component, { tag }]) => [tag, component]));
  return {
    ...marque,
    reader(options) {
      const reader = marque.reader({ ...options, siteTags });
      return {
        ...reader,
        finish(document, context) {
          walk(document.tree, (node) => {
            if ("name" in node && node.data?.unmapped) node.name = componentByTag.get(node.name) ?? node.name;
          });
          reader.finish?.(document, context);
        },
      };
    },
  };
}

/** In Marque an inline directive on a line of its own is in no paragraph, and so may draw a `<div>`. */
function standAlone(tree: Root, byComponent: Map<string, Directive>): void {
  walk(tree, (node) => {
    if (node.type !== "paragraph") return undefined;
    const [only] = node.children;
    if (node.data?.derived === "block" && only?.type === "inlineComponent" && byComponent.has(only.name)) {
      if (only.children.length === 0) Object.assign(node, only, { type: "component" });
    }
    return "skip";
  });
}
