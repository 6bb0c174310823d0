import { posix } from "node:path";
import type { SitePage } from "@marquetry/site-model";
import { folderOf } from "@marquetry/source-kit";
import type { Project } from "../source/project.ts";
import type { PageTargets } from "./site-index.ts";

interface Place {
  page: PageTargets;
  id: string;
}

type Places = Record<"byId" | "byDefinition", Map<string, Place[]>>;

const prepared = new WeakMap<PageTargets[], Places>();

function placesOf(pages: PageTargets[]): Places {
  const known = prepared.get(pages);
  if (known) return known;
  const places: Places = { byId: new Map(), byDefinition: new Map() };
  const add = (map: Map<string, Place[]>, key: string, place: Place) => {
    if (!map.get(key)?.push(place)) map.set(key, [place]);
  };
  for (const page of pages) {
    for (const [id, path] of page.objects) {
      add(places.byId, id, { page, id });
      add(places.byDefinition, path, { page, id });
    }
  }
  for (const page of pages) for (const id of page.headings) add(places.byId, id, { page, id });
  prepared.set(pages, places);
  return places;
}

/** Finds the addresses of objects and headings, as one page writes them. */
export class Targets {
  private readonly places: Places;
  private readonly page: SitePage;
  private readonly project: Project;

  constructor(pages: PageTargets[], page: SitePage, project: Project) {
    this.places = placesOf(pages);
    this.page = page;
    this.project = project;
  }

  /** By its anchor, or else by any other path of the same object. */
  addressOf(name: string): string | undefined {
    const { byId, byDefinition } = this.places;
    const places = byId.get(name) ?? byDefinition.get(this.project.find(name)?.path ?? "") ?? [];
    const { file, edition, from } = this.page;
    const place =
      places.find(({ page }) => page.file === file) ??
      places.find(({ page }) => page.edition === edition) ??
      places[0];
    if (!place) return undefined;
    if (place.page.file === file) return `#${place.id}`;
    const path = posix.relative(`/site/${folderOf(from ?? file)}`, `/site/${place.page.file}`);
    return `${path.replace(/[%#?]/g, encodeURIComponent)}#${place.id}`;
  }
}
