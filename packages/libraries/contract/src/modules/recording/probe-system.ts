import Module, { createRequire } from 'node:module';
import { callerOf, type Probe } from './caller.ts';
import { noteRequire } from './imports.ts';
import { distrust, distrustGetter, probe, standIn } from './probe.ts';
import type { ReadLog } from './read-log.ts';

const require = createRequire(import.meta.url);

const LOOK_UPS =
  'lookup lookupService reverse Resolver resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx resolveNaptr resolveNs resolvePtr resolveSoa resolveSrv resolveTxt';

/** By module, the functions whose answers cannot be recorded. */
const UNRECORDABLE = {
  child_process: 'exec execFile execFileSync execSync fork spawn spawnSync',
  crypto:
    'generateKey generateKeySync generateKeyPair generateKeyPairSync generatePrime generatePrimeSync randomBytes randomFill randomFillSync randomInt randomUUID',
  dgram: 'createSocket',
  dns: LOOK_UPS,
  'dns/promises': LOOK_UPS,
  http: 'get request ClientRequest',
  http2: 'connect',
  https: 'get request',
  net: 'connect createConnection createServer',
  os: 'cpus freemem homedir hostname loadavg machine networkInterfaces release totalmem uptime userInfo version',
  tls: 'connect',
  worker_threads: 'Worker',
};

/** Traps that tell `note` which key a site's code reads, or that it lists the keys. */
function readTraps(note: (log: ReadLog, key?: string) => void): ProxyHandler<object> {
  const trapFor = (name: 'get' | 'has' | 'getOwnPropertyDescriptor' | 'ownKeys') =>
    function trap(target: object, key?: string | symbol): never {
      const log = typeof key === 'symbol' ? undefined : callerOf(trap);
      if (log) note(log, key as string | undefined);
      return Reflect[name](target, key as string) as never;
    };
  return {
    get: trapFor('get'),
    has: trapFor('has'),
    getOwnPropertyDescriptor: trapFor('getOwnPropertyDescriptor'),
    ownKeys: trapFor('ownKeys'),
    // The real environment refuses a write that names the proxy as its receiver.
    set: (target, key, value) => Reflect.set(target, key, value),
  };
}

function probeProcess(): void {
  const variables = readTraps((log, name) =>
    name === undefined ? log.read('system', 'variables') : log.read('env', name),
  );
  const words = readTraps((log) => log.read('system', 'arguments'));
  standIn(process, 'env', variables);
  standIn(process, 'argv', words);
  // A proxy cannot be cloned, and the environment could.
  standIn<Probe>(globalThis, 'structuredClone', {
    apply: function apply(target, self, [value, ...rest]): unknown {
      if (value !== process.env) return Reflect.apply(target, self, [value, ...rest]);
      const log = callerOf(apply);
      log?.read('system', 'variables');
      for (const name of Object.keys(value)) log?.read('env', name);
      return { ...value };
    },
  });
  probe(process, 'cwd', (log) => log.read('system', 'folder'));
  distrust(process, 'cpuUsage memoryUsage resourceUsage dlopen', 'process.');
  for (const name of ['pid', 'stdin']) distrustGetter(process, name, `process.${name}`);
}

export function probeSystem(): void {
  probeProcess();
  for (const [name, functions] of Object.entries(UNRECORDABLE))
    distrust(require(`node:${name}`), functions, `${name}.`);
  distrust(require('node:net').Socket.prototype, 'connect', 'socket.');
  distrust(Math, 'random', 'Math.');
  distrust(Object.getPrototypeOf(crypto), 'getRandomValues randomUUID', 'crypto.');
  distrust(globalThis, 'fetch');
  // Getting these would load Node's whole HTTP client.
  for (const name of ['WebSocket', 'EventSource'])
    if (name in globalThis) distrustGetter(globalThis, name, name);
  standIn<Probe>(Module.prototype, 'require', {
    apply: function apply(target, parent: Module | undefined, args): unknown {
      const run = (id: string): unknown => Reflect.apply(target, parent, [id, ...args.slice(1)]);
      const log = parent?.filename && typeof args[0] === 'string' && callerOf(apply);
      return log ? noteRequire(log, parent.filename, args[0], run) : run(args[0]);
    },
  });
}
