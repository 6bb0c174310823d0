import type { Flag, Operand } from "../arguments/command.ts";

export const DATA: Flag = {
  name: "data",
  value: "file",
  description: "the data file",
  default: "guides.db",
  variable: "MARQUETRY_GUIDE_DATA",
  faultIn: emptiness,
};

export const HOST: Flag = {
  name: "host",
  value: "address",
  description: "the address to listen on",
  default: "127.0.0.1",
  faultIn: emptiness,
};

export const PORT: Flag = {
  name: "port",
  value: "number",
  description: "the port to listen on, or 0 for any free one",
  default: "4000",
  faultIn: outside(0, 65535),
};

export const RATE_LIMIT: Flag = {
  name: "rate-limit",
  value: "number",
  description: "requests a minute for each user or address",
  default: "1200",
  faultIn: outside(1, 1e9),
};

export const PROJECT: Operand = { name: "project", description: "the project's slug or id" };

export const NEW_USER: Operand = {
  name: "user",
  description: "the name that readers see as the author",
  faultIn: (text) =>
    /^\P{C}{1,64}$/u.test(userName(text)) ? undefined : "A name is one line of 1 to 64 characters.",
};

export function userName(text: string): string {
  return text.trim().normalize();
}

function emptiness(text: string): string | undefined {
  return text.trim() === "" ? "It cannot be empty." : undefined;
}

function outside(least: number, most: number): (text: string) => string | undefined {
  return (text) => {
    const isInRange = /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
    return isInRange ? undefined : `Give a whole number from ${least} to ${most}.`;
  };
}
