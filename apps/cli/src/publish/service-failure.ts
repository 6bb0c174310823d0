import { MarquetryError } from "@marquetry/core";
import { ProjectPublicError } from "@marquetry/projectpublic-client";

/** What a request was about. */
export interface Subject {
  origin: string;
  /** The path of `.projectpublic`. */
  idFile: string;
  /** Undefined while the project is being created. */
  id?: string;
}

interface Explanation {
  message: string;
  hint: string;
}

/** A failed request in terms of the user's files and flags. Any other error is returned as it is. */
export function serviceFailure(error: unknown, subject: Subject): unknown {
  if (!(error instanceof ProjectPublicError)) return error;
  const explanation = ofProject(error, subject) ?? ofRequest(error, subject);
  return new MarquetryError({ id: "publish-failed", ...explanation }, { cause: error });
}

/** None of these becomes a create: only the user knows whether a second project is wanted. */
function ofProject({ code }: ProjectPublicError, { origin, idFile, id }: Subject): Explanation | undefined {
  if (id === undefined) return undefined;
  const startAgain = `To publish the guide as a new project, delete ${idFile}.`;
  switch (code) {
    case "FORBIDDEN":
      return {
        message: `Project ${id} belongs to another user, and only its author may change it (403).`,
        hint: `Use the author's key. ${startAgain}`,
      };
    case "NOT_FOUND":
      return {
        message: `Project ${id} was not found at ${origin} (404).`,
        hint: `If it is on another server, give --origin. ${startAgain}`,
      };
    case "INVALID_STATUS":
      return {
        message: `Project ${id} is archived, so it cannot be changed or brought back (409).`,
        hint: startAgain,
      };
    default:
      return undefined;
  }
}

function ofRequest(error: ProjectPublicError, { origin, idFile, id }: Subject): Explanation {
  const { code, status, message } = error;
  if (error.outcomeUnknown && id === undefined) {
    return { message, hint: `If it is there, put the line \`project_id=<its id>\` in ${idFile}.` };
  }
  switch (code) {
    case "UNAUTHORIZED":
      return {
        message: `${origin} does not accept the API key (${status}): ${message}`,
        hint: "The key may be revoked, or be for another server. Check --origin, or get a new key.",
      };
    case "PARSE_ERROR":
    case "VALIDATION_ERROR":
      return {
        message: `${origin} refused the guide (${status}): ${message}`,
        hint: "Line numbers count in the markup that --dry-run prints.",
      };
    case "PAYLOAD_TOO_LARGE":
      return { message, hint: "Link to long listings and logs, and leave them out of the guide." };
    case "RATE_LIMITED":
      return { message, hint: `Run the command again ${whenToRetry(error)}.` };
    case "REDIRECTED":
      return { message, hint: "--origin names the server." };
    default:
      return { message, hint: "Check --origin, or run the command again later." };
  }
}

function whenToRetry({ retryAfterMs }: ProjectPublicError): string {
  return retryAfterMs ? `in ${Math.ceil(retryAfterMs / 1000)} s` : "later";
}
