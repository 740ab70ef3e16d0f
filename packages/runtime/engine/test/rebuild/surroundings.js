/** Runs `work` with these variables set, or unset where they are undefined. */
export async function withVariables(variables, work) {
  const set = (values) => {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
  };
  const before = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
  set(variables);
  try {
    return await work();
  } finally {
    set(before);
  }
}

/** Runs `work` with `new Date()` giving this time. `Date.now()` stays true, as files' times are compared with it. */
export async function atTime(time, work) {
  const before = Date;
  const construct = (target, args) => new target(...(args.length > 0 ? args : [time]));
  globalThis.Date = new Proxy(before, { construct });
  before.prototype.constructor = Date;
  try {
    return await work();
  } finally {
    globalThis.Date = before;
    before.prototype.constructor = before;
  }
}
