declare function require<Module>(name: string): Module;

// CommonJS, so that the table loads at first use and still without `await`: most pages have no emoji.
export = (): Record<string, string> => require<{ nameToEmoji: Record<string, string> }>("gemoji").nameToEmoji;
