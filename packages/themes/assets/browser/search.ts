import type { SearchEngine } from "@marquetry/site-model";
import { showMatch } from "./search/arrival.ts";
import { SearchDialog } from "./search/dialog.ts";
import type { Opening } from "./search/handover.ts";

const folder = new URL(".", (document.currentScript as HTMLScriptElement).src);
let dialog: SearchDialog | undefined;

async function openEngine(): Promise<SearchEngine> {
  const module = await import(new URL("engine.js", folder).href);
  return module.openEngine(folder);
}

addEventListener("mq-search", (event) => {
  dialog ??= new SearchDialog(openEngine);
  dialog.open((event as CustomEvent<Opening>).detail);
});
addEventListener("mq-search-arrival", showMatch);
