const HTTP_STATUSES = {
  INVALID_BODY: 400,
  VALIDATION_ERROR: 400,
  PARSE_ERROR: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  INVALID_STATUS: 409,
  PAYLOAD_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  INTERNAL_ERROR: 500,
  SLUG_GENERATION_FAILED: 500,
} as const;

type Code = keyof typeof HTTP_STATUSES;

/** Something the host will not do. The message is meant for whoever asked. */
export class Refusal extends Error {
  override name = "Refusal";
  readonly code: Code;
  readonly status: number;
  readonly headers: Record<string, string>;

  constructor(code: Code, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.code = code;
    this.status = HTTP_STATUSES[code];
    this.headers = headers;
  }
}
