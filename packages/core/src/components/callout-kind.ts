import type { Dialect } from "../plugin/dialect.ts";
import { capitalised } from "../text/capitalised.ts";
import { CALLOUT_NAMES } from "../tree/callout-kinds.ts";
import type { AnyComponent } from "../tree/nodes.ts";
import { titleOf } from "../tree/walk.ts";

/** Turns the name that was written into a kind, and keeps it as the label where the dialect's tool does. */
export function resolveKind(callout: AnyComponent, { calloutKinds = {}, calloutLabels }: Dialect): void {
  if (typeof callout.props.kind !== "string") return;
  const name = callout.props.kind.toLowerCase();
  const kind = Object.hasOwn(calloutKinds, name) ? calloutKinds[name] : (CALLOUT_NAMES.get(name) ?? name);
  callout.props.kind = kind;
  if (kind === name || callout.type !== "component" || callout.props.untitled || titleOf(callout)) return;

  if (calloutLabels === "translated") callout.data = { ...callout.data, labelKind: CALLOUT_NAMES.get(name) };
  if (calloutLabels === "written") {
    const children = [{ type: "text" as const, value: capitalised(name) }];
    callout.children.unshift({
      type: "title",
      children,
      position: callout.position,
      data: { derived: "kind" },
    });
  }
}
