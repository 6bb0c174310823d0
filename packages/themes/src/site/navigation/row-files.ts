import type { NavEntry, OutputFile } from "@marquetry/site-model";
import { GENERATED_FOLDER, hrefsFrom } from "@marquetry/source-kit";
import { renderRow } from "../../shell/navigation.ts";
import type { NavItem } from "../../view/wayfinding.ts";

/** The items of each entry of a list. */
type ItemsOf = (hrefOf: (url: string) => string) => NavItem[][];

/** For each list that some page leaves out of its sidebar, a script with its rows, so that it can unfold there. */
export class RowFiles {
  private readonly lists = new Map<NavEntry[], { url: string; itemsOf: ItemsOf }>();
  private readonly repeats = new Map<string, number>();

  /** A file is named for its `place`, so that a page in a reader's cache never gets the rows of another list. */
  add(list: NavEntry[], place: string, itemsOf: ItemsOf): void {
    if (this.lists.has(list)) return;
    const name = Bun.hash.crc32(place).toString(36);
    const repeat = this.repeats.get(name) ?? 0;
    this.repeats.set(name, repeat + 1);
    this.lists.set(list, { url: `${GENERATED_FOLDER}menu/${name}${repeat ? `-${repeat}` : ""}.js`, itemsOf });
  }

  hrefOf(list: NavEntry[], hrefOf: (url: string) => string): string | undefined {
    const url = this.lists.get(list)?.url;
    return url && hrefOf(url);
  }

  files(base: string | undefined): OutputFile[] {
    return [...this.lists.values()].map(({ url, itemsOf }) => {
      const rows = itemsOf(hrefsFrom(url, base)).map((items) =>
        items.map((item) => renderRow(item, 1)).join(""),
      );
      return { url, content: `document.currentScript.rows=${JSON.stringify(rows)}` };
    });
  }
}
