import { resolve } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { PREFIX_LENGTH } from "../store/keys.ts";
import { Store } from "../store/store.ts";
import { type DataOption, existingStore } from "./existing-store.ts";
import { dayOf, printTable } from "./print.ts";

/** Only the key goes to standard output, so that it can be sent straight to a file. */
export function createKey(user: string, { data, name = "" }: DataOption & { name?: string }): void {
  using store = new Store(data);
  const { key, isNewUser } = store.keys.create(user, name);
  const whose = isNewUser ? `the new user ${user}` : user;
  console.error(`Made a key for ${whose} in ${resolve(data)}. It is shown only this once.`);
  console.log(key);
}

export function listKeys(user: string | undefined, options: DataOption): void {
  using store = existingStore(options);
  const rows = store.keys.list(user).map((key) => {
    const state = key.revokedAt ? `revoked ${dayOf(key.revokedAt)}` : "active";
    return [key.prefix, key.user, dayOf(key.createdAt), state, key.name];
  });
  if (rows.length > 0) printTable(["PREFIX", "USER", "MADE", "STATE", "NAME"], rows);
  else console.log(user === undefined ? "There are no keys." : `There is no user ${user}.`);
}

/** Takes a whole key too, as that is what one has in hand after a leak. */
export function revokeKey(prefixOrKey: string, options: DataOption): void {
  using store = existingStore(options);
  const prefix = prefixOrKey.slice(0, PREFIX_LENGTH);
  if (!store.keys.revoke(prefix)) {
    throw new MarquetryError({
      id: "host-unknown-key",
      message: `No key has the prefix ${prefix}.`,
      hint: `Give its first ${PREFIX_LENGTH} characters, as \`marquetry-guide-host key list\` shows them.`,
    });
  }
  console.log(`${prefix} is revoked.`);
}
