// Runs a command, and prints its status, time and peak memory. On Linux a child's peak starts at its parent's
// size, so the parent is this small process and not the benchmark.
const start = performance.now();
const child = Bun.spawn(process.argv.slice(2), { stdout: "ignore", stderr: "inherit" });
const status = await child.exited;
const seconds = (performance.now() - start) / 1000;
const usage = child.resourceUsage();
const cpuSeconds = Number(usage?.cpuTime.total) / 1e6;
console.log(JSON.stringify({ status, seconds, cpuSeconds, peakBytes: usage?.maxRSS }));
