import { describe, expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "../../../test-support/index.ts";
import { imageDrawer, imageProtocol } from "../src/images/index.ts";
import { GIF, sampleImage } from "./sample-images.ts";

const folder = makeFolder({
  "art/wide one.png": await sampleImage("png", 1360, 320),
  "tall.jpg": await sampleImage("jpeg", 400, 850),
  "square.webp": await sampleImage("webp", 170, 170),
  "dot.gif": GIF,
  "cut.png": (await sampleImage("png", 300, 300)).slice(0, 60),
  "text.png": "not an image",
});
const kitty = imageDrawer({ protocol: "kitty", folder, maxRows: 20 });
const iterm2 = imageDrawer({ protocol: "iterm2", folder, maxRows: 20 });

describe("images in a terminal", () => {
  test.each([
    ["art/wide%20one.png", 54, 6],
    ["./tall.jpg", 20, 20],
    ["/square.webp?raw=true", 21, 10],
    ["dot.gif", 2, 1],
  ])("kitty gets %s as a PNG of %d by %d cells", async (url, columns, rows) => {
    const [sequence = "", ...rest] = kitty({ url }, 60) ?? [];
    expect(sequence).toStartWith(`\x1b_Ga=T,f=100,C=1,c=${columns},r=${rows},`);
    expect(rest).toEqual(Array(rows - 1).fill(""));

    const chunks = [...sequence.matchAll(/m=(\d);([\w+/=]*)/g)];
    expect(chunks.map(([, more]) => more).join("")).toMatch(/^1*0$/);
    expect(chunks.every(([, , data = ""]) => data.length <= 4096)).toBe(true);
    const png = Buffer.from(chunks.map(([, , data]) => data).join(""), "base64");
    expect((await new Bun.Image(png).metadata()).format).toBe("png");
  });

  test("iTerm2 gets a GIF as it is, so that it plays", () => {
    const keys = `inline=1;size=${GIF.length};width=2;height=1;preserveAspectRatio=1`;
    expect(iterm2({ url: "dot.gif" }, 60)?.[0]).toContain(
      `\x1b]1337;File=${keys}:${GIF.toString("base64")}\x07`,
    );
  });

  test.each(["gone.png", "cut.png", "text.png", "art", "", "%00", "http://127.0.0.1/dot.gif", "//dot.gif"])(
    "%p is left to its alt text",
    (url) => expect(kitty({ url }, 60)).toBeUndefined(),
  );

  test("a changed file is read again", async () => {
    writeFileSync(join(folder, "live.png"), GIF);
    expect(kitty({ url: "live.png" }, 60)).toHaveLength(1);
    writeFileSync(join(folder, "live.png"), await sampleImage("png", 85, 85));
    expect(kitty({ url: "live.png" }, 60)).toHaveLength(5);
  });

  test("the protocol follows the terminal, and a multiplexer has none", () => {
    expect(imageProtocol({ TERM: "xterm-kitty" })).toBe("kitty");
    expect(imageProtocol({ TERM: "xterm-256color", TERM_PROGRAM: "iTerm.app" })).toBe("iterm2");
    expect(imageProtocol({ TERM: "tmux-256color", LC_TERMINAL: "iTerm2" })).toBeUndefined();
    expect(imageProtocol({ TERM: "xterm-256color" })).toBeUndefined();
  });
});
