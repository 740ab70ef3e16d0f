// `pnpm test` passes its flags in this variable, since arguments to turbo would make it compile afresh.
const flags = process.env.MILLRACE_TEST_FLAGS;

module.exports = {
  timeout: 60_000,
  'forbid-only': true,
  ...(flags && { reporter: require.resolve('@millrace/testing/reporter'), ...JSON.parse(flags) }),
};
