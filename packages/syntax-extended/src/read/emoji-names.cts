declare function require<Module>(name: string): Module;

interface Gemoji {
  nameToEmoji: Record<string, string>;
  gemoji: { emoji: string; description: string }[];
}

// CommonJS, so that the table loads at first use and still without `await`: most pages have no emoji.
export = (): Gemoji => require<Gemoji>("gemoji");
