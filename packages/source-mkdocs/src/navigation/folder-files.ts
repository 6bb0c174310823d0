/** The navigation plugins that keep a YAML file in each folder, and that file's usual name. */
export const FOLDER_FILES = { "awesome-nav": ".nav.yml", "awesome-pages": ".pages" };
