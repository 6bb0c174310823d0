import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { Store } from "../store/store.ts";

export interface DataOption {
  data: string;
}

/** For commands to which a new, empty file would give a wrong answer, such as "nothing awaits review". */
export function existingStore({ data }: DataOption): Store {
  if (existsSync(data)) return new Store(data);
  throw new MarquetryError({
    id: "host-data-missing",
    message: `There is no data file at ${resolve(data)}.`,
    hint: "Give the same `--data` as to `serve`, or run this in the same folder.",
  });
}
