const LOOK_EVERY_MS = 200;

/**
 * npm runs a script in a shell, and passes SIGTERM only to that shell. Dash then ends without passing it on,
 * so this process sends itself the signal when its parent has gone. An `exec` in the script would not run on Windows.
 */
export function stopWithNpm(): void {
  if (!['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '')) return;
  const parentId = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parentId) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, LOOK_EVERY_MS).unref();
}
