import type { Problem } from "@marquetry/core";
import { nearest } from "@marquetry/core/kit";

/** The tags that ProjectPublic has. It makes any other on the fly, so a slip leaves a near-duplicate behind. */
const KNOWN_TAGS = `
  raspberry-pi unraid proxmox truenas synology openwrt nas-build mini-pc gpu-passthrough 3d-printing
  docker docker-compose kubernetes portainer podman
  home-assistant zigbee z-wave mqtt esphome node-red
  plex jellyfin sonarr radarr arr-stack
  networking dns vpn wireguard reverse-proxy nginx traefik firewall
  local-llm ollama stable-diffusion machine-learning
  self-hosted nextcloud immich paperless
  linux windows macos
  beginner security automation scripting backup monitoring
  python bash javascript typescript go rust git postgresql mysql redis sqlite mongodb aws cloudflare s3 storage
  ssl certificates ssh authentication caddy terraform ansible grafana prometheus vaultwarden pihole tailscale
  ubuntu debian homelab
`
  .trim()
  .split(/\s+/);

/** Short words are close by chance: `css` is no slip for `ssl`, nor `zsh` for `ssh`. */
const SHORTEST_GUESSED = 5;

/** A hint for each unknown tag that looks like a known one. */
export function tagHints(tags: string[]): Problem[] {
  return tags.flatMap((tag): Problem[] => {
    const meant = KNOWN_TAGS.includes(tag) ? undefined : knownTagLike(tag);
    if (meant === undefined) return [];
    const message = `"${tag}" is not a known tag, so the service would make a new one.`;
    return [{ id: "publish-tag-unknown", severity: "info", message, hint: `Did you mean "${meant}"?` }];
  });
}

function knownTagLike(tag: string): string | undefined {
  const respelled = KNOWN_TAGS.find((known) => known.replaceAll("-", "") === tag.replaceAll("-", ""));
  if (respelled) return respelled;
  const long = KNOWN_TAGS.filter((known) => known.length >= SHORTEST_GUESSED);
  const close = nearest(tag, long);
  return tag.length >= SHORTEST_GUESSED - 1 && close?.[0] === tag[0] ? close : undefined;
}
