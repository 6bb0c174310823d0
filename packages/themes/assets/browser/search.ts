import { SearchDialog } from "./search/dialog.ts";
import { SearchIndex } from "./search/search-index.ts";

const folder = new URL(".", (document.currentScript as HTMLScriptElement).src);
let dialog: SearchDialog | undefined;

addEventListener("mq-search", (event) => {
  dialog ??= new SearchDialog(new SearchIndex(folder));
  dialog.open((event as CustomEvent<string | null>).detail ?? "");
});
