import type { Diagnostic, Marquetry, Plugin } from "@marquetry/core";
import { diagnose, nearest } from "@marquetry/core/kit";

/** Warns of each name under a plugin's `drawings` that no component has. */
export function strayDrawings({ registry }: Marquetry, pluginFiles: Map<string, Plugin>): Diagnostic[] {
  return [...pluginFiles].flatMap(([file, plugin]) =>
    drawnBy(plugin)
      .filter((name) => !registry.components.has(name))
      .map((name) => {
        const meant = registry.resolve(name)?.definition.name ?? nearest(name, registry.components.keys());
        const message = `The plugin's \`drawings.${name}\` is the name of no component.`;
        const hint = meant ? `Did you mean \`${meant}\`?` : "Declare it under `components`, or remove it.";
        return diagnose({ id: "plugin-drawing-unknown", message, hint }, file);
      }),
  );
}

function drawnBy({ drawings = {}, plugins = [] }: Plugin): string[] {
  return [...Object.keys(drawings), ...plugins.flatMap(drawnBy)];
}
