import { posix } from "node:path";
import type { Problem } from "@marquetry/core";
import { nearest } from "@marquetry/core/kit";
import type { ApiSubject, SiteFolder } from "@marquetry/site-model";
import { findOperation, type Operation, operationsOf } from "./operations.ts";
import { Spec } from "./spec.ts";

export type Found = { spec: Spec; operation: Operation } | { spec: Spec; schema: string };

/** The specs of a site, each opened once. */
export class Library {
  private readonly folder: SiteFolder;
  private readonly specs = new Map<string, Spec>();
  private readonly operations = new WeakMap<Spec, Operation[]>();

  constructor(folder: SiteFolder) {
    this.folder = folder;
  }

  spec(written: string): Spec {
    const file = posix.join(".", written);
    const spec = this.specs.get(file) ?? new Spec(this.folder, file);
    this.specs.set(file, spec);
    return spec;
  }

  refresh(file: string, folder: SiteFolder): void {
    this.spec(file).files.refresh(folder);
    this.operations.delete(this.spec(file));
  }

  operationsIn(spec: Spec): Operation[] {
    const operations = this.operations.get(spec) ?? operationsOf(spec);
    this.operations.set(spec, operations);
    return operations;
  }

  /** What the page `file` shows. */
  find({ specs, document, operation: name, schema }: ApiSubject, file: string): Found | undefined {
    const own = document ? [new Spec(this.folder, file, document)] : [];
    for (const spec of [...own, ...specs.map((one) => this.spec(one))]) {
      if (schema !== undefined && Object.hasOwn(spec.schemas, schema)) return { spec, schema };
      const operation = name === undefined ? undefined : findOperation(this.operationsIn(spec), name);
      if (operation) return { spec, operation };
    }
    return undefined;
  }

  notFound({ specs, operation, schema }: ApiSubject): Problem {
    const wanted = schema ?? operation ?? "";
    const names = specs
      .map((file) => this.spec(file))
      .flatMap((spec) =>
        schema
          ? Object.keys(spec.schemas)
          : this.operationsIn(spec).flatMap(({ name, id }) => [name, id ?? name]),
      );
    const similar = nearest(wanted, names);
    const usual = 'Name the spec and what to show, as in `::openapi[GET /cats]{spec="api.yaml"}`.';
    return {
      id: "openapi-not-found",
      message: `No spec has the ${schema ? "schema" : "operation"} \`${wanted}\`.`,
      hint: similar ? `Did you mean \`${similar}\`?` : usual,
    };
  }
}
