import { launch } from "./launch/launch.ts";

process.exitCode = await launch(process.argv.slice(2));
