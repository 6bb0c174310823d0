// A program: an image on standard input, an upright PNG no larger than a screen on standard output.
const LONGEST_SIDE = 1400;

const image = new Bun.Image(await Bun.stdin.bytes());
const fitted = image.resize(LONGEST_SIDE, LONGEST_SIDE, { fit: "inside", withoutEnlargement: true });
await Bun.write(Bun.stdout, await fitted.png({ compressionLevel: 3 }).bytes());

export {};
