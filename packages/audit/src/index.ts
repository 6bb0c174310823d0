export { type Audit, type AuditOptions, auditSite } from "./audit-site.ts";
export { type BuiltFolder, type BuiltSite, openBuiltFolder } from "./comparison/built-site.ts";
export { type CompareOptions, type Comparison, compareSites } from "./comparison/compare-sites.ts";
export type { Gap, GapItem, GapKind } from "./gaps/gap.ts";
