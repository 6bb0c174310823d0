// The host's way in.
import { isUnknown } from "../unknown.js";
import { draw, failureOf } from "./draw.js";
import { app, setUp, within } from "./instance.js";
import { current, useData, withBase } from "./vitepress.js";

/** Runs `enhanceApp` of a theme and of those that it extends. What was registered before a fault still holds. */
export async function install(theme, site) {
  current.site = site;
  const application = {
    component(name, type) {
      if (type) app.components[name] = type;
      return type ? application : app.components[name];
    },
    provide(key, value) {
      app.provides[key] = value;
      return application;
    },
    use(plugin, ...options) {
      (plugin.install ?? plugin).call(plugin, application, ...options);
      return application;
    },
    directive: () => application,
    mixin: () => application,
    config: { globalProperties: app.properties },
  };
  const themes = [];
  for (let one = theme; one && !isUnknown(one); one = one.extends) themes.unshift(one);
  let failure;
  try {
    const router = { route: { path: "/", data: {} } };
    for (const one of themes) await one.enhanceApp?.({ app: application, router, siteData: useData().site });
  } catch (error) {
    failure = failureOf(error);
  }
  return { names: Object.keys(app.components), failure };
}

/** Each passage of the page is a slot of its template's root, so that one can fail without the others. */
export async function drawPage(type, page) {
  current.page = page;
  Object.assign(app.properties, { $frontmatter: page.frontmatter, $params: {}, $withBase: withBase });
  const instance = await setUp(type, {}, {}, undefined);
  const { _: _flag, ...slots } = within(instance, instance.render).children;
  const styled = new Set();
  const passages = {};
  for (const [name, slot] of Object.entries(slots)) {
    try {
      passages[name] = { elements: await draw(slot(), { parent: instance, styled }) };
    } catch (error) {
      passages[name] = { failure: failureOf(error) };
    }
  }
  return { passages, styled };
}
