// Stands for the component of starlight-package-managers: one command, in a tab for each manager.
import { builtIn } from "marquetry:tool";
import { createElement } from "react";

/** Where a manager's command is not its name followed by the type. Null is a command that it lacks. */
const SPELLINGS = {
  npm: { add: "npm i", dlx: "npx", exec: "npx", remove: "npm uninstall" },
  yarn: { exec: "yarn" },
  pnpm: { dlx: "pnpx", exec: "pnpm" },
  bun: { dlx: "bunx", exec: "bunx" },
  deno: { create: null, dlx: "deno x", exec: "deno x", run: "deno task" },
  ni: { add: "ni", create: null, dlx: "nlx", exec: "nlx", install: "ni", remove: "nun", run: "nr" },
};

function commandOf(manager, { type, pkg, args, dev, prefix, comment }) {
  const words = [
    prefix,
    SPELLINGS[manager]?.[type] ?? `${manager} ${type}`,
    dev && type === "add" && (manager === "bun" ? "-d" : "-D"),
    // Yarn cannot create from a version.
    manager === "yarn" && type === "create" ? pkg?.replace(/(?<=\S)@\S+/, "") : pkg,
    args && manager === "npm" && !["dlx", "exec", "run"].includes(type) && "--",
    args,
  ];
  const remark = comment ? `# ${comment.replaceAll("{PKG}", manager)}\n` : "";
  return remark + words.filter(Boolean).join(" ");
}

export function PackageManagers({ pkgManagers = ["npm", "pnpm", "yarn"], type = "add", title, ...parts }) {
  const codeOf = (manager) =>
    createElement(builtIn("CodeBlock"), { lang: "sh", title, code: commandOf(manager, { type, ...parts }) });
  const managers = pkgManagers.filter((manager) => SPELLINGS[manager]?.[type] !== null);
  if (managers.length === 1) return codeOf(managers[0]);
  const tabs = managers.map((label) => createElement(builtIn("TabItem"), { label }, codeOf(label)));
  return createElement(builtIn("Tabs"), {}, ...tabs);
}
