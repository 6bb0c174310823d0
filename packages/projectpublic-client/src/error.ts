/** The codes that the API documents. */
export const SERVICE_CODES = [
  "INVALID_BODY",
  "VALIDATION_ERROR",
  "PARSE_ERROR",
  "UNAUTHORIZED",
  "FORBIDDEN",
  "NOT_FOUND",
  "INVALID_STATUS",
  "RATE_LIMITED",
  "INTERNAL_ERROR",
  "SLUG_GENERATION_FAILED",
] as const;

/** The client refused its input, and sent nothing. */
type InputCode = "INVALID_KEY" | "INVALID_ORIGIN" | "INSECURE_ORIGIN" | "INVALID_ID";

/** No answer of the API came back. */
type TransportCode = "NETWORK_ERROR" | "TIMEOUT" | "REDIRECTED" | "UNEXPECTED_REPLY";

export type ErrorCode = (typeof SERVICE_CODES)[number] | InputCode | TransportCode | "PAYLOAD_TOO_LARGE";

export interface ErrorDetails {
  code: ErrorCode;
  status?: number;
  outcomeUnknown?: boolean;
  retryAfterMs?: number;
}

/** Has no `cause`, since an error from `fetch` may hold the request, and so the key. */
export class ProjectPublicError extends Error {
  override readonly name = "ProjectPublicError";
  readonly code: ErrorCode;
  /** The HTTP status, if a reply came. */
  readonly status: number | undefined;
  /** The server may have carried out the request. Repeating such a create can make a duplicate. */
  readonly outcomeUnknown: boolean;
  /** How long the server asked us to wait, if it said. */
  readonly retryAfterMs: number | undefined;

  constructor(message: string, details: ErrorDetails) {
    super(message);
    this.code = details.code;
    this.status = details.status;
    this.outcomeUnknown = details.outcomeUnknown ?? false;
    this.retryAfterMs = details.retryAfterMs;
  }
}
