// Preloaded into a build: SIGKILLs it at its KILL_AT-th change to the disk, halfway through if that is a write.
import fs from 'node:fs';

let left = Number(process.env.KILL_AT);
for (const name of ['writeFileSync', 'renameSync', 'unlinkSync', 'mkdirSync', 'rmdirSync', 'rmSync']) {
  const original = fs[name];
  fs[name] = (...args) => {
    if (--left !== 0) return original(...args);
    if (name === 'writeFileSync') original(args[0], args[1].slice(0, args[1].length >> 1));
    return process.kill(process.pid, 'SIGKILL');
  };
}
process.on('exit', () => process.stdout.write(String(Number(process.env.KILL_AT) - left)));
