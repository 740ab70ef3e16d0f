const countsOf = ({ passed, failed, skipped }) =>
  `${passed} passed, ${failed} failed, ${skipped.length} skipped`;

export function lineOf({ name, results }) {
  return `  ${name.padEnd(16)}${countsOf(results)} (${(results.duration / 1000).toFixed(1)} s)`;
}

/** The skips, the failures and the totals. A run that broke off counts as a failure. */
export function summaryOf(suites, hasTurboPassed) {
  const total = { passed: 0, failed: 0, skipped: [] };
  const failures = [];
  for (const { name, results } of suites) {
    total.passed += results?.passed ?? 0;
    total.failed += results?.failed ?? 1;
    total.skipped.push(...(results?.skipped ?? []).map((title) => `Skipped in ${name}: ${title}`));
    if (!results) failures.push(`The tests of ${name} did not run to their end.\n`);
    else if (results.failed > 0) failures.push(`Failed in ${name}:\n${results.failures}`);
  }
  if (!hasTurboPassed && total.failed === 0) {
    total.failed = 1;
    failures.push('A task failed outside any test. Its output is above.\n');
  }
  return { text: [...total.skipped, '', ...failures, countsOf(total)].join('\n'), failed: total.failed };
}
