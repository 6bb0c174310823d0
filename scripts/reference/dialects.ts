import type { Registry } from "@marquetry/core";
import { table } from "./table.ts";

export function dialectTable({ dialects }: Registry): string {
  const byName = [...dialects.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
  const rows = byName.map(({ name, description }) => [`\`${name}\``, description]);
  return table(["Dialect", "Reads"], rows);
}
