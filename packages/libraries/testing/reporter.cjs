const fs = require('node:fs');
const { format } = require('node:util');
const { Base } = require('mocha').reporters;

/** The failures as mocha's own reporters print them. */
function describeFailures(failures) {
  const { consoleLog } = Base;
  const lines = [];
  Base.consoleLog = (...args) => lines.push(format(...args));
  Base.list(failures);
  Base.consoleLog = consoleLog;
  return lines.join('\n');
}

/** Prints nothing, and leaves a package's results where turbo caches them and `pnpm test` finds them. */
module.exports = class extends Base {
  constructor(runner, options) {
    super(runner, options);
    const skipped = [];
    runner.on('pending', (test) => skipped.push(test.fullTitle()));
    runner.once('end', () => {
      const { passes: passed, failures: failed, duration } = this.stats;
      const results = { passed, failed, skipped, duration, failures: describeFailures(this.failures) };
      fs.mkdirSync('.turbo', { recursive: true });
      fs.writeFileSync('.turbo/tests.json', JSON.stringify(results));
    });
  }
};
