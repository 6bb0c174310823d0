import type { Block, Component } from "@marquetry/core";
import { bodyOf, isComponent } from "@marquetry/core";

/** The body of a `steps`, in which each step has its `number` filled in. */
export function numberedSteps(steps: Component): Block[] {
  let count = 0;
  return bodyOf(steps).map((child) => {
    if (!isComponent(child, "step")) return child;
    const { number } = child.props;
    count = typeof number === "number" ? number : count + 1;
    return { ...child, props: { ...child.props, number: number ?? count } };
  });
}

/** The `seconds` of a step as a player shows them. */
export function clockTime(seconds: number): string {
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  return `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}
