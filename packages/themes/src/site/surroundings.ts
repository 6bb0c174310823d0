import type { RoutedModel } from "@marquetry/site-model";
import { editUrlsOf, repoUrlOf } from "@marquetry/source-kit";
import type { SurroundingsView } from "../view/surroundings.ts";
import type { PageContext } from "./page-context.ts";

/** Makes what stands above and below each page: its header, notices and footer. */
export class Surroundings {
  private readonly homeUrl: string;
  private readonly editUrlOf: (file: string) => string | undefined;

  constructor(site: RoutedModel) {
    this.editUrlOf = editUrlsOf(site);
    this.homeUrl = site.pages.some((page) => page.url === "/index.html") ? "/index.html" : "/";
  }

  homeHrefOf({ hrefOf }: PageContext): string {
    return hrefOf(this.homeUrl);
  }

  viewOf(context: PageContext): SurroundingsView {
    const { page, settings } = context;
    return {
      homeHref: this.homeHrefOf(context),
      repoUrl: repoUrlOf(settings.repo),
      editUrl: page.editUrl ?? (page.file && this.editUrlOf(page.from ?? page.file)),
    };
  }
}
