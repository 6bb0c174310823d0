export { describeInBrowser } from "./browser.ts";
export { CLI_ENTRY, type CliResult, runCli } from "./cli.ts";
export { CORPUS_PAGES, CORPUS_SITES, corpusPath, describeWithCorpus } from "./corpus.ts";
export { type Files, listFiles, makeFolder, REPOSITORY, readText, writeFiles } from "./folders.ts";
export { type GuideHost, runGuideHost, startGuideHost } from "./guide-host.ts";
export { listenForReloads, startServe } from "./serve.ts";
export { type StaticServer, serveFolder } from "./static-server.ts";
export { allowSlowTests } from "./time-limit.ts";
