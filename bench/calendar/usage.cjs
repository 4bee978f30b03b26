// Preloaded into a measured process, to report what all of it cost.
process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())));
