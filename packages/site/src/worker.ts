import { runPageThread } from "@marquetry/engine";
import { siteHost } from "./host/site-host.ts";

runPageThread(siteHost);
