const ID_LINE = /^project_id[ \t]*=[ \t]*([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/i;
const TIE_KEYS = ["origin", "guide", "title", "repository", "folder", "stamp"] as const;
const TIE_LINE = new RegExp(`^# (${TIE_KEYS.join("|")}): (.*)$`);

/** What a project was published from, and to. */
export interface Tie {
  origin?: string;
  /** The name of the guide's file. */
  guide?: string;
  title?: string;
  /** The name of the Git repository's top folder. */
  repository?: string;
  /** The path from there to the guide's folder. */
  folder?: string;
  /** Tells the folder from its copies. */
  stamp?: string;
}

export interface ProjectRecord {
  id: string;
  /** Empty for a file of one line, as the service's own scripts write it. */
  tie: Tie;
  /** Comments that are not ours. */
  comments: string[];
}

/** The record in the text of a `.projectpublic`, or its fault. That quotes nothing: a key may have been put there. */
export function parseRecord(text: string): ProjectRecord | { fault: string } {
  if (text.trim() === "") return { fault: "is empty" };
  if (/^<{7}/m.test(text)) return { fault: "has a merge conflict" };
  const [first = "", ...rest] = text.trim().split(/\s*[\r\n]\s*/);
  const id = ID_LINE.exec(first)?.[1];
  if (!id) return { fault: "holds no valid project id" };

  const record: ProjectRecord = { id: id.toLowerCase(), tie: {}, comments: [] };
  for (const line of rest) {
    if (!line.startsWith("#")) return { fault: "has more than one line that is not a comment" };
    const [, key, quoted = ""] = TIE_LINE.exec(line) ?? [];
    if (key === undefined) {
      record.comments.push(line);
      continue;
    }
    const value = unquoted(quoted);
    if (value === undefined) return { fault: `has a \`# ${key}:\` whose value is not in double quotes` };
    record.tie[key as keyof Tie] = value;
  }
  return record;
}

/** The tie is in comments, so that a script which runs the file or searches it finds only the id. */
export function writeRecord({ id, tie, comments }: ProjectRecord): string {
  const quote = (value: string): string => JSON.stringify(value).replace(/[=\u2028\u2029]/g, asEscape);
  const ofTie = TIE_KEYS.flatMap((key) => (tie[key] === undefined ? [] : `# ${key}: ${quote(tie[key])}`));
  return `${[`project_id=${id}`, ...ofTie, ...comments].join("\n")}\n`;
}

function asEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function unquoted(text: string): string | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "string" ? value : undefined;
  } catch {
    return undefined;
  }
}
