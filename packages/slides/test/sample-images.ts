export const GIF = Buffer.from("R0lGODlhAQABAIAAAP8AAAAAACH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==", "base64");

/** A plain red picture of any size. */
export function sampleImage(
  format: "png" | "jpeg" | "webp",
  width: number,
  height: number,
): Promise<Uint8Array> {
  return new Bun.Image(GIF).resize(width, height)[format]().bytes();
}
