// `pnpm test` passes its flags in this variable, since arguments to turbo would make it compile afresh.
const flags = process.env.MILLRACE_TEST_FLAGS;

// pnpm sets it for mocha. In the commands that tests start, it would find packages that a user's shell does not.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: it is removed, not read
delete process.env.NODE_PATH;

module.exports = {
  timeout: 60_000,
  'forbid-only': true,
  ...(flags && { reporter: require.resolve('@millrace/testing/reporter'), ...JSON.parse(flags) }),
};
