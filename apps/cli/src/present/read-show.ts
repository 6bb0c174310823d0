import { readInput } from "@marquetry/file-kit";
import { type Project, parseOptionsFor } from "@marquetry/site/project";
import type { Show } from "@marquetry/slides";
import { parseDeck } from "@marquetry/slides";
import { chooseTheme } from "../terminal/choose-theme.ts";

/** What the command line says. `theme` is a name or a path. */
export interface Choices {
  dialect?: string;
  theme?: string;
}

export function readShow(path: string, project: Project, { dialect, theme }: Choices): Show {
  const { file, bytes } = readInput(path);
  const deck = parseDeck(project.marquetry, bytes, { ...parseOptionsFor(file, project), dialect });
  const files = [path, ...(deck.document.includes ?? []), ...(theme ? [theme] : [])];
  // Standard input cannot be read again.
  return { deck, theme: chooseTheme(theme, deck.frontmatter.theme), files: path === "-" ? [] : files };
}
