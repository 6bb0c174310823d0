/** An address without its percent-encoding. One that is badly encoded stays as it is. */
export function percentDecoded(address: string): string {
  try {
    return address.includes("%") ? decodeURIComponent(address) : address;
  } catch {
    return address;
  }
}
