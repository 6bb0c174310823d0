// For Marquetry's own commands on single files. Any release may change it.

export { reasonOf } from "../folder/failure.ts";
export { repositoryReader } from "../folder/repository.ts";
export { nearestSite } from "../sources/markers.ts";
