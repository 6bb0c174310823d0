export { type UndrawnComponent, undrawnComponents, withUndrawnGrouped } from "./undrawn.ts";
