// Run as a process of its own by tests that need another environment.
import { createClient } from "../src/index.ts";
import { GUIDE, KEY } from "./mock-server.ts";

await createClient({ key: KEY, origin: process.argv[2] ?? "" }).create(GUIDE);
