import { dirname, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { decode, diagnose, hasErrors } from "@marquetry/core/kit";
import { encodeLike, type Input, readInput } from "@marquetry/file-kit";
import type { Project } from "@marquetry/site/project";
import { nearestSite, openProject } from "@marquetry/site/project";
import { isInside, repositoryReader } from "@marquetry/source-kit";
import type { FoundFile, FoundFiles } from "../find/find-pages.ts";
import { followNavigation } from "../links/follow-links.ts";
import type { OutwardLinks } from "../links/outward-links.ts";
import { folded, type Renames, withExtension } from "../links/renames.ts";
import { convertPages, extensionFor } from "./convert-pages.ts";
import { fileFailure } from "./file-failure.ts";
import { isUnread, readPage, type SourcePage } from "./source-page.ts";

export interface ConvertOptions {
  to: string;
  /** Read every page in this dialect. */
  dialect?: string;
  /** Whether a page is in the target already, so that `dialect` would misread it. */
  isConverted?(page: SourcePage): boolean;
  /** Why a page must not be converted to `path`, its own with the new extension. */
  obstacle?(page: SourcePage, path: string): Diagnostic | undefined;
  /** Converts what could be read of a page with errors. Only for copies. */
  despiteErrors?: boolean;
  /** Only for copies. */
  outward?: OutwardLinks;
}

export interface ConvertedFile {
  file: string;
  /** `file`, with its new extension. */
  newFile: string;
  bytes: Uint8Array;
  isChanged: boolean;
}

export interface ConvertedPageFile extends ConvertedFile {
  source: SourcePage;
}

export interface ConvertedFiles {
  pages: ConvertedPageFile[];
  navigation: ConvertedFile[];
  renames: Renames;
  /** The absolute paths of the partials whose text went into the pages. */
  writtenOut?: ReadonlySet<string>;
  /** The text that each page had. */
  sources: Map<string, string | undefined>;
  diagnostics: Diagnostic[];
}

/** Reads and converts files, and writes none. */
export async function convertFiles(found: FoundFiles, options: ConvertOptions): Promise<ConvertedFiles> {
  const diagnostics = [...found.diagnostics];
  const sources = await readPages(found.pages, options, diagnostics);
  const readable = sources.filter((page) =>
    options.despiteErrors ? !isUnread(page) : !hasErrors(page.document.diagnostics),
  );
  const converted = convertPages(withFreeNames(readable, options, diagnostics), options.to, {
    outward: options.outward,
    found,
  });
  const navigation = found.navigation.flatMap(({ file }) => {
    const input = tryToRead(file, diagnostics);
    return input ? convertNavigation(input, found.pageRoots, converted.renames) : [];
  });
  return {
    pages: converted.pages.map(({ source, extension, bytes }) => ({
      ...convertedFile(source.file, withExtension(source.file, extension), source.bytes, bytes),
      source,
    })),
    navigation,
    writtenOut: converted.writtenOut,
    renames: converted.renames,
    sources: new Map(sources.map(({ file, document }) => [file, document.source])),
    diagnostics: [...diagnostics, ...converted.diagnostics],
  };
}

export async function readPages(
  files: FoundFile[],
  { dialect, isConverted }: Pick<ConvertOptions, "dialect" | "isConverted">,
  diagnostics: Diagnostic[],
): Promise<SourcePage[]> {
  const projects = new Map<string | undefined, Project>();
  const pages: SourcePage[] = [];
  for (const { file, root, dialect: defaultDialect } of files) {
    const site = nearestSite(dirname(file))?.root;
    const project = projects.get(site) ?? (await openProject(dirname(file)));
    projects.set(site, project);
    const input = tryToRead(file, diagnostics);
    if (!input) continue;
    const around = site ? project : { ...project, root, defaultDialect, readFile: repositoryReader(root) };
    const asAsked = readPage(input, around, dialect);
    const page = isConverted?.(asAsked) ? readPage(input, around) : asAsked;
    diagnostics.push(...page.document.diagnostics);
    pages.push(page);
  }
  return pages;
}

function tryToRead(file: string, diagnostics: Diagnostic[]): Input | undefined {
  try {
    return readInput(file);
  } catch (error) {
    diagnostics.push(fileFailure(error, file, "read"));
    return undefined;
  }
}

/** Of `a.md` and `a.mq`, only one can become `a.md`. On many disks `A.md` is that file too. */
function withFreeNames(
  pages: SourcePage[],
  options: ConvertOptions,
  diagnostics: Diagnostic[],
): SourcePage[] {
  const newFileOf = (page: SourcePage): string => withExtension(page.file, extensionFor(page, options.to));
  const staying = pages.filter((page) => newFileOf(page) === page.file);
  const owners = new Map(staying.map((page) => [folded(resolve(page.file)), page]));
  return pages.filter((page) => {
    const newFile = newFileOf(page);
    const owner = newFile === page.file ? page : (owners.get(folded(resolve(newFile))) ?? page);
    const obstacle = owner === page ? options.obstacle?.(page, newFile) : nameTaken(page.file, newFile);
    if (obstacle) diagnostics.push(obstacle);
    else owners.set(folded(resolve(newFile)), page);
    return !obstacle;
  });
}

export function nameTaken(file: string, newFile: string): Diagnostic {
  const message = `This page is not converted: it would become ${newFile}, and another file has that name, letter case aside.`;
  return diagnose(
    { id: "convert-name-taken", severity: "error", message, hint: "Rename one of the two." },
    file,
  );
}

function convertNavigation(
  { file, bytes: before }: Input,
  pageRoots: string[],
  renames: Renames,
): ConvertedFile {
  const folder = dirname(resolve(file));
  const folders = [...pageRoots.filter((root) => isInside(resolve(root), folder)), folder];
  const { text, diagnostics } = decode(before);
  if (text === undefined || hasErrors(diagnostics)) return convertedFile(file, file, before, before);
  return convertedFile(
    file,
    file,
    before,
    encodeLike(followNavigation(text, folders, renames), before, file).bytes,
  );
}

function convertedFile(file: string, newFile: string, before: Uint8Array, bytes: Uint8Array): ConvertedFile {
  return { file, newFile, bytes, isChanged: newFile !== file || Buffer.compare(before, bytes) !== 0 };
}
