import type { Framework } from "../drawing/framework.ts";
import { drawPage } from "./draw-page.ts";
import { openVueApp } from "./vue-app.ts";

/** Vue's single-file components, and the Vue in a VitePress page. */
export const vue: Framework = async (context) => {
  const app = await openVueApp(context);
  return (page) => {
    if (page.document.dialect !== "vitepress") return;
    // Asked for here, since what fails within a drawing is caught there.
    app.workshop.sandbox();
    const work = (): void => {
      app.install(page);
      drawPage(page, app);
    };
    app.workshop.forPage(page.folder, work, app.forget);
  };
};
