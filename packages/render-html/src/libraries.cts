declare function require<Module>(name: string): Module;

interface Temml {
  renderToString(tex: string, options: Record<string, unknown>): string;
}

interface IconSet {
  icons: Record<string, { body: string }>;
  aliases: Record<string, { parent: string }>;
}

// CommonJS, so that these load at first use and still without `await`: most pages need neither.
export = {
  temml: (): Temml => require("temml"),
  lucide: (): IconSet => require("@iconify-json/lucide/icons.json"),
};
