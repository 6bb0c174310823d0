import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { createKey, listKeys, revokeKey } from "./keys.ts";
import { approve, review } from "./review.ts";

const NAME = "marquetry-guide-host";
const PROJECT = "the project's slug or id";

export function createProgram(): Command {
  const program = new Command(NAME)
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride();

  addCommand(program, "serve", "serve --data /srv/guides.db --port 8080")
    .description("Serve the API and the readers' pages")
    .option("--host <address>", "the address to listen on", notEmpty, "127.0.0.1")
    .option("--port <number>", "the port to listen on, or 0 for any free one", wholeNumber(0, 65535), 4000)
    .option("--rate-limit <number>", "requests a minute for each user or address", wholeNumber(1, 1e9), 1200)
    // Loaded late: the other commands need neither the parser nor the themes.
    .action(async (options) => (await import("./serve.ts")).serve(options));

  const key = program.command("key").description("Make, list and revoke API keys");
  addCommand(key, "create", "key create docs-team --name laptop > docs-team.key")
    .description("Make a key, and its user if they are new")
    .argument("<user>", "the name that readers see as the author", userName)
    .option("--name <text>", "what the key is for")
    .action(createKey);
  addCommand(key, "list", "key list docs-team")
    .description("List keys by their prefixes")
    .argument("[user]", "only this user's")
    .action(listKeys);
  addCommand(key, "revoke", "key revoke pp_3fa85f645")
    .description("Stop a key from working")
    .argument("<prefix>", "the key's prefix, or the whole key")
    .action(revokeKey);

  addCommand(program, "review", "review free-some-disk-space-1a2b3c")
    .description("List the projects that await review, or print one")
    .argument("[project]", PROJECT)
    .option("--all", "list projects of every status")
    .action(review);
  addCommand(program, "publish", "publish free-some-disk-space-1a2b3c")
    .description("Make a submitted project public, and put it in the index")
    .argument("<project>", PROJECT)
    .action((project, options) => approve(project, "published", options));
  addCommand(program, "unlist", "unlist free-some-disk-space-1a2b3c")
    .description("Make a submitted project public, but keep it out of the index")
    .argument("<project>", PROJECT)
    .action((project, options) => approve(project, "unlisted", options));
  return program;
}

function addCommand(parent: Command, name: string, example: string): Command {
  const data = new Option("--data <file>", "the data file")
    .env("MARQUETRY_GUIDE_DATA")
    .argParser(notEmpty)
    .default("guides.db");
  return parent.command(name).addOption(data).addHelpText("after", `\nExample:\n  ${NAME} ${example}`);
}

function notEmpty(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It cannot be empty.");
  return text;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function userName(text: string): string {
  const name = text.trim().normalize();
  if (/^\P{C}{1,64}$/u.test(name)) return name;
  throw new InvalidArgumentError("A name is one line of 1 to 64 characters.");
}
