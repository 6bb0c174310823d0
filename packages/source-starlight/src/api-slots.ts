import { isRecord } from "@marquetry/core/kit";
import { Unknown } from "@marquetry/sandbox";
import { type Data, dataOf, listOf } from "@marquetry/source-kit";

export const OPENAPI_PLUGIN = "starlight-openapi";
const ALL_GROUPS = "openAPISidebarGroups";

/** The plugin's marks in a sidebar come from its package, so each is told by the place where it was made. */
function slotOf(mark: unknown): string | undefined {
  if (!(mark instanceof Unknown) || mark.module !== OPENAPI_PLUGIN) return undefined;
  return mark.name.startsWith(ALL_GROUPS) ? ALL_GROUPS : `${mark.place?.file}:${mark.place?.line}`;
}

/**
 * Replaces the plugin's marks in Starlight's options, which still hold their unknowns. Each spec gets a `slot`,
 * and so does the item of a sidebar that stands for it.
 */
export function markApiSlots(options: Data): void {
  const calls = listOf(options.plugins)
    .flat()
    .filter((call) => call instanceof Unknown);
  const specs = calls
    .filter(({ module }) => module === OPENAPI_PLUGIN)
    .flatMap(({ args }) => listOf(args?.[0]));
  if (specs.length === 0) return;
  const slots = new Map<string, Data[]>();
  for (const [index, spec] of specs.filter(isRecord).entries()) {
    const { group, ...sidebar } = dataOf(spec.sidebar);
    const mark = slotOf(group) ?? ALL_GROUPS;
    Object.assign(spec, { sidebar, slot: `${OPENAPI_PLUGIN}-${index}` });
    slots.set(mark, [...(slots.get(mark) ?? []), { slot: spec.slot }]);
  }
  const marked = (items: unknown): unknown[] =>
    listOf(items).flatMap((item) => {
      const mark = slotOf(item);
      if (mark !== undefined) return slots.get(mark)?.splice(0) ?? [];
      if (item instanceof Unknown || !isRecord(item) || item.items === undefined) return [item];
      return [{ ...item, items: marked(item.items) }];
    });
  if (options.sidebar !== undefined) options.sidebar = marked(options.sidebar);
  for (const { module, args } of calls)
    if (module === "starlight-sidebar-topics" && args) args[0] = marked(args[0]);
}
