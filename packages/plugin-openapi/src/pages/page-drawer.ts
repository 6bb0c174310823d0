import type { Block, Component } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { ParsedPage } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { slug } from "github-slugger";
import { hrefOf, type PlannedPage } from "../plan/planned-page.ts";
import { requestOf } from "../requests/request.ts";
import type { Operation } from "../spec/operations.ts";
import type { Spec } from "../spec/spec.ts";
import { offerTryIt } from "../try-it/offer.ts";
import { readDescription } from "./descriptions.ts";
import { type Drawing, drawWithin } from "./drawing.ts";
import { drawOperation } from "./operation.ts";

/** Leaves room for the rest of the page within 1 MB. */
const ROOM = 850_000;
const LONGEST_REQUEST = 30_000;
export const STYLES = new URL("../../assets/openapi.css", import.meta.url);

/** Where on a page something is drawn. */
export interface Place {
  spec: Spec;
  depth?: number;
  prefix?: string;
}

/** Draws parts of specs on one page, which share its room. */
export class PageDrawer {
  private readonly page: ParsedPage;
  private readonly share: number;

  constructor(page: ParsedPage, parts: number) {
    this.page = page;
    this.share = ROOM / parts;
    page.addAsset({ file: STYLES });
  }

  draw({ spec, depth = 2, prefix = "" }: Place, draw: (drawing: Drawing) => Block[], taken = 0): Block[] {
    const { site, marquetry, document, file } = this.page;
    const editions = editionsOf(site);
    const words = wordsFor(editions.settingsOf(editions.of(this.page)));
    const urlOfPart = (kind: string, name: string): string | undefined => this.urlOfPart(spec, kind, name);
    const markdown = (text: string, level: number): Block[] =>
      readDescription(text, level, { marquetry, spec, urlOfPart });
    const room = this.share - taken;
    const { blocks, isShortened } = drawWithin(
      { spec, words, markdown, urlOfPart, depth, prefix, room },
      draw,
    );
    if (isShortened) {
      const message = "This page would be too large, so its deepest fields or longest examples are left out.";
      const hint = 'Show a large schema on a page of its own, with `::openapi{schema="Name"}`.';
      document.diagnostics.push(diagnose({ id: "openapi-shortened", severity: "info", message, hint }, file));
    }
    return blocks;
  }

  /** Fills an `openapi` component with an operation, and gives it the request as data. */
  operation(node: Component, place: Place, operation: Operation, own: Block[]): void {
    const request = operation.isWebhook ? undefined : requestOf(place.spec, operation);
    const size = JSON.stringify(request ?? "").length;
    const isKept = size < Math.min(LONGEST_REQUEST, this.share / 12);
    const draw = (drawing: Drawing): Block[] => [drawOperation(drawing, operation, request, own)];
    node.children = this.draw(place, draw, isKept ? size * 3 : 0);
    if (request && isKept) offerTryIt(this.page, node, request);
  }

  private urlOfPart(spec: Spec, kind: string, name: string): string | undefined {
    const loose = (text = ""): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    const found = this.page.site.pages.find(({ edition, apiPart: part }: PlannedPage) => {
      if (part?.spec !== spec.file || edition !== this.page.edition) return false;
      return kind === "section"
        ? part.kind === "overview"
        : part.kind === kind && loose(part.id) === loose(name);
    });
    return found && hrefOf(found.url) + (kind === "section" ? `#${slug(name)}` : "");
  }
}
