export { docusaurusSource } from "./source.ts";
