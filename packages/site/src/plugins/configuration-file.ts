/** The configurations that can name plugins, in order of precedence. */
export const CONFIGURATION_FILES = ["marquetry.toml", "marque.toml"];
