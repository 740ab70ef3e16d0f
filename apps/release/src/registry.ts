import { attempt, Refusal, run } from './programs.ts';
import { SCOPE } from './workspace.ts';

/** The one registry that a release talks to. */
export class Registry {
  readonly #flags: string[];
  readonly #cwd: string;

  constructor(
    readonly url: string,
    repository: string,
  ) {
    // A registry for the scope in an .npmrc would win over --registry alone.
    this.#flags = [`--registry=${url}`, `--${SCOPE.slice(0, -1)}:registry=${url}`];
    this.#cwd = repository;
  }

  has(name: string, version: string): boolean {
    const args = ['view', name, 'versions', '--json', '--prefer-online', '--fetch-retries=0', ...this.#flags];
    const { status, stdout, stderr } = attempt('npm', args, { cwd: this.#cwd });
    if (status === 0) return [JSON.parse(stdout || '[]')].flat(2).includes(version);
    if (/\bE404\b/.test(stdout + stderr)) return false;
    throw new Refusal(`Cannot ask ${this.url} about ${name}.\n${stderr}`.trim());
  }

  publish(tarball: string): void {
    // On the terminal, since npm may ask for a one-time password.
    run('npm', ['publish', tarball, '--loglevel=warn', ...this.#flags], { cwd: this.#cwd, stdio: 'inherit' });
  }
}
