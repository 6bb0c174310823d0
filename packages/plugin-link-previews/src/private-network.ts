import { lookup } from "node:dns/promises";
import { BlockList, isIPv6 } from "node:net";

/** This machine, private and shared networks, link-local addresses, and what is not unicast. */
const RANGES = [
  ...["0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12"],
  ...["192.0.0.0/24", "192.168.0.0/16", "224.0.0.0/3", "::/127", "fc00::/7", "fe80::/10", "ff00::/8"],
];

const familyOf = (address: string): "ipv4" | "ipv6" => (isIPv6(address) ? "ipv6" : "ipv4");

export function isPrivateAddress(address: string): boolean {
  const ranges = new BlockList();
  for (const range of RANGES) {
    const [start = "", bits] = range.split("/");
    ranges.addSubnet(start, Number(bits), familyOf(start));
  }
  return ranges.check(address, familyOf(address));
}

/** Throws if the name cannot be looked up, since nothing is known of it then. */
export async function isPrivateHost(hostname: string): Promise<boolean> {
  const found = await lookup(hostname.replace(/^\[|\]$/g, ""), { all: true });
  return found.some(({ address }) => isPrivateAddress(address));
}
