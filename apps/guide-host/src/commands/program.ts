import manifest from "../../package.json" with { type: "json" };
import type { Command, Group } from "../arguments/command.ts";
import { createKey, listKeys, revokeKey } from "./keys.ts";
import { DATA, HOST, NEW_USER, PORT, PROJECT, RATE_LIMIT, userName } from "./parameters.ts";
import { approve, review } from "./review.ts";

const SERVE: Command = {
  name: "serve",
  description: "Serve the API and the readers' pages",
  example: "serve --data /srv/guides.db --port 8080",
  flags: [DATA, HOST, PORT, RATE_LIMIT],
  async run({ data = "", host = "", port, "rate-limit": rateLimit }) {
    // Loaded late: the other commands need neither the parser nor the themes.
    const { serve } = await import("./serve.ts");
    await serve({ data, host, port: Number(port), rateLimit: Number(rateLimit) });
  },
};

const KEY: Group = {
  name: "key",
  description: "Make, list and revoke API keys",
  commands: [
    {
      name: "create",
      description: "Make a key, and its user if they are new",
      example: "key create docs-team --name laptop > docs-team.key",
      flags: [DATA, { name: "name", value: "text", description: "what the key is for" }],
      operand: NEW_USER,
      run: ({ data = "", name }, user = "") => createKey(userName(user), { data, name }),
    },
    {
      name: "list",
      description: "List keys by their prefixes",
      example: "key list docs-team",
      flags: [DATA],
      operand: { name: "user", description: "only this user's", isOptional: true },
      run: ({ data = "" }, user) => listKeys(user, { data }),
    },
    {
      name: "revoke",
      description: "Stop a key from working",
      example: "key revoke pp_3fa85f645",
      flags: [DATA],
      operand: { name: "prefix", description: "the key's prefix, or the whole key" },
      run: ({ data = "" }, prefix = "") => revokeKey(prefix, { data }),
    },
  ],
};

const REVIEW: Command = {
  name: "review",
  description: "List the projects that await review, or print one",
  example: "review free-some-disk-space-1a2b3c",
  flags: [DATA, { name: "all", description: "list projects of every status" }],
  operand: { ...PROJECT, isOptional: true },
  run: ({ data = "", all }, project) => review(project, { data, all: all !== undefined }),
};

function approval(name: string, status: "published" | "unlisted", description: string): Command {
  return {
    name,
    description,
    example: `${name} free-some-disk-space-1a2b3c`,
    flags: [DATA],
    operand: PROJECT,
    run: ({ data = "" }, project = "") => approve(project, status, { data }),
  };
}

export const PROGRAM: Group = {
  name: "marquetry-guide-host",
  description: manifest.description,
  version: manifest.version,
  commands: [
    SERVE,
    KEY,
    REVIEW,
    approval("publish", "published", "Make a submitted project public, and put it in the index"),
    approval("unlist", "unlisted", "Make a submitted project public, but keep it out of the index"),
  ],
};
