// Install this package in a site, list it under `plugins`, and set `theme = "slate"`.
export default {
  name: "theme-slate",
  themes: [{ name: "slate", file: "./slate.css" }],
};
