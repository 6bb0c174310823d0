declare function require<Module>(name: string): Module;

interface Temml {
  renderToString(tex: string, options: Record<string, unknown>): string;
}

interface HtmlEvents {
  onopentag(name: string, attributes: Record<string, string>): void;
  onclosetag(name: string): void;
  ontext(text: string): void;
}

interface HtmlParser {
  Parser: new (events: HtmlEvents, options: object) => { write(html: string): void; end(): void };
}

// CommonJS, so that these load at first use and still without `await`: most pages need few of them.
export = {
  codePointWidths: (): { eastAsianWidth(codePoint: number): number } => require("get-east-asian-width"),
  clusterWidths: (): { default(text: string): number } => require("string-width"),
  htmlParser: (): HtmlParser => require("htmlparser2"),
  temml: (): Temml => require("temml"),
};
