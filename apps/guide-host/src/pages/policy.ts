import { createHash } from "node:crypto";
import { INLINE_SCRIPT } from "@marquetry/themes/kit";

const INLINE_SCRIPT_HASH = createHash("sha256").update(INLINE_SCRIPT).digest("base64");

/** The second line of defence, behind safe mode: whatever a guide holds, only the host's own code runs. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  `script-src 'self' 'sha256-${INLINE_SCRIPT_HASH}'`,
  "style-src 'self'",
  // A guide's pictures live anywhere, a team's plain-http intranet too. The theme's icons are data.
  "img-src http: https: data:",
  "media-src http: https:",
  "frame-src https://www.youtube-nocookie.com https://player.vimeo.com",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

export const SECURITY_HEADERS = {
  "Content-Security-Policy": CONTENT_SECURITY_POLICY,
  "X-Content-Type-Options": "nosniff",
  // An unlisted guide's address is its only secret, so the sites it links to must not learn it.
  "Referrer-Policy": "no-referrer",
};
