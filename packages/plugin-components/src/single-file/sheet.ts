/** One `<style>` of a component. With a `scope`, it styles only the elements that have that class. */
export interface Sheet {
  css: string;
  scope?: string;
}

export function scopeOf(source: string): string {
  return `own-${Bun.hash.crc32(source).toString(36)}`;
}
