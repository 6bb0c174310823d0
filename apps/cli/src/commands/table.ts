import type { Command } from "../arguments/command.ts";

export interface CommandEntry {
  summary: string;
  /** A command is imported only when it runs, so that none pays for another's libraries. */
  load(): Promise<Command>;
}

export const COMMANDS = new Map<string, CommandEntry>([
  [
    "new",
    {
      summary: "Make a small site to start from",
      load: async () => (await import("./new.ts")).newSite,
    },
  ],
  [
    "build",
    {
      summary: "Build a folder of Markdown into a static site",
      load: async () => (await import("./build.ts")).build,
    },
  ],
  [
    "serve",
    {
      summary: "Serve a folder while you write, and reload the browser on each save",
      load: async () => (await import("./serve.ts")).serve,
    },
  ],
  [
    "render",
    {
      summary: "Print one page as HTML, or its tree as JSON",
      load: async () => (await import("./render.ts")).render,
    },
  ],
  [
    "view",
    {
      summary: "Show one page in the terminal",
      load: async () => (await import("./view.ts")).view,
    },
  ],
  [
    "convert",
    {
      summary: "Rewrite pages in another dialect, changing as little as can be",
      load: async () => (await import("./convert.ts")).convert,
    },
  ],
  [
    "check",
    {
      summary: "Report faults in pages, links and alerts, without building",
      load: async () => (await import("./check.ts")).check,
    },
  ],
  [
    "audit",
    {
      summary: "Say what a switch from another tool would change, without building",
      load: async () => (await import("./audit.ts")).audit,
    },
  ],
  [
    "migrate",
    {
      summary: "Move a docs folder to a native site or to another tool, in a new folder",
      load: async () => (await import("./migrate.ts")).migrate,
    },
  ],
  [
    "present",
    {
      summary: "Show a file as slides in the terminal, or write them as one page",
      load: async () => (await import("./present.ts")).present,
    },
  ],
  [
    "publish",
    {
      summary: "Send a guide to ProjectPublic, or to a server of your own",
      load: async () => (await import("./publish.ts")).publish,
    },
  ],
  [
    "unpublish",
    {
      summary: "Archive a published guide, for good",
      load: async () => (await import("./unpublish.ts")).unpublish,
    },
  ],
  [
    "theme",
    {
      summary: "Start a theme of your own",
      load: async () => (await import("./theme.ts")).theme,
    },
  ],
]);
