import { posix } from 'node:path';
import type { Node } from '@babel/types';
import { type Context, folderOf, isSiteError, messageOf, type Problem, parseJson } from '@millrace/core';
import { lazy } from '@millrace/text';
import { hasFile } from '../folders.ts';
import { Formulas, keyOf } from './formulas.ts';
import { isTable, type Lazy, lazily, type Place, Scope, Unknown } from './values.ts';

const babel = lazy<typeof import('@babel/parser')>('@babel/parser', import.meta.url);

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '.cjs', '.cts', '.json'];
const LONGEST = 4 * 1024 * 1024;

/** `module.exports` and `exports.name` as the name of an export. */
function exportSetBy(node: Node): [string, Node] | undefined {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, right } = node.expression;
  const pathOf = (each: Node): string =>
    each.type === 'MemberExpression' ? `${pathOf(each.object)}.${keyOf(each.property)}` : keyOf(each);
  const found = /^(?:module\.)?exports(?:\.(\w+))?$/.exec(pathOf(left));
  return found ? [found[1] ?? '=', right] : undefined;
}

/** Reads JavaScript and TypeScript files for the data that they export. */
export class Modules {
  readonly formulas: Formulas;
  private readonly context: Context;
  private readonly report: (problem: Problem) => void;
  /** `=` is what CommonJS or JSON exports as a whole. */
  private readonly loaded = new Map<string, Map<string, Lazy>>();

  constructor(context: Context, report: (problem: Problem) => void) {
    this.context = context;
    this.report = report;
    this.formulas = new Formulas({
      context,
      require: (name, place) => this.imported(name, '*', place),
      changed: (name, place) =>
        report({
          ...place,
          message: `The configuration is read and not run, so this change to "${name}" is not made.`,
          remedy: 'Write the final value where it is declared.',
        }),
    });
  }

  /** The file that a path means, with or without its ending. */
  find(path: string): string | undefined {
    const stem = path.replace(/\.[mc]?js$/, '');
    const paths = [
      path,
      ...[stem, `${path}/index`].flatMap((each) => ENDINGS.map((ending) => each + ending)),
    ];
    if (path.startsWith('../')) return undefined;
    return paths.find((each) => hasFile(each, this.context));
  }

  /** One export of a file, or with `*` all of them. */
  exported(file: string, name: string): unknown {
    const exports = this.exportsOf(file);
    const whole = exports.get('=');
    if (name === '*')
      return whole ? whole() : Object.fromEntries([...exports].map(([key, value]) => [key, value()]));
    const own = exports.get(name) ?? (name === 'default' ? whole : undefined);
    if (own) return own();
    return whole ? this.formulas.member(whole(), name, { file }) : new Unknown({ file });
  }

  private imported(from: string, name: string, place: Place): unknown {
    const file = from.startsWith('.')
      ? this.find(posix.join(folderOf(place.file), from))
      : this.manifestOf(from, place);
    if (file) return this.exported(file, name);
    if (from.startsWith('.')) return new Unknown(place);
    return new Unknown(place, /^(?:\*|default)$/.test(name) ? from.replace(/^node:/, '') : name);
  }

  /** Documentation often shows the version of the package that it lies in, by that package's name. */
  private manifestOf(from: string, place: Place): string | undefined {
    if (!from.endsWith('/package.json')) return undefined;
    for (let folder = folderOf(place.file); ; folder = folderOf(folder)) {
      const file = this.find(posix.join(folder, 'package.json'));
      const manifest = file && this.exported(file, '*');
      if (isTable(manifest) && `${manifest.name}/package.json` === from) return file;
      if (folder === '') return undefined;
    }
  }

  private exportsOf(file: string): Map<string, Lazy> {
    const exports = this.loaded.get(file) ?? new Map<string, Lazy>();
    if (this.loaded.has(file)) return exports;
    this.loaded.set(file, exports);
    const text = this.context.readText(file) ?? '';
    try {
      if (text.length > LONGEST) throw new Error(`It is longer than ${LONGEST / 1024 / 1024} MB`);
      if (file.endsWith('.json')) {
        const data = parseJson(text, file);
        return exports.set('=', () => data);
      }
      const plugins = /\.[mc]?ts$/.test(file) ? (['typescript'] as const) : (['typescript', 'jsx'] as const);
      const { body } = babel().parse(text, {
        sourceType: 'module',
        errorRecovery: true,
        attachComment: false,
        plugins: [...plugins],
      }).program;
      this.collect(body, new Scope(file), exports);
    } catch (error) {
      const fault = isSiteError(error) ? error.problems[0] : undefined;
      this.report({
        file,
        line: fault?.line ?? (error as { loc?: { line: number } }).loc?.line,
        message: `This cannot be read, so its settings are not used: ${(fault?.message ?? messageOf(error)).replace(/\.?(?: \(\d+:\d+\))?$/, '.')}`,
        remedy: 'Correct the file.',
      });
      exports.set('=', () => ({}));
    }
    return exports;
  }

  private collect(body: Node[], scope: Scope, exports: Map<string, Lazy>): void {
    const { formulas } = this;
    const lazyOf = (node: Node): Lazy => lazily(() => formulas.valueOf(node, scope), scope.placeOf(node));
    scope.names.set('__dirname', () => `/${folderOf(scope.file)}`);
    const others: Node[] = [];
    for (const node of formulas.declare(body, scope)) {
      const place = scope.placeOf(node);
      const assigned = exportSetBy(node);
      if (assigned) exports.set(assigned[0], lazyOf(assigned[1]));
      else if (node.type === 'ExportDefaultDeclaration') exports.set('default', lazyOf(node.declaration));
      else if (node.type === 'ImportDeclaration') {
        for (const each of node.specifiers) {
          const name =
            'imported' in each
              ? keyOf(each.imported)
              : each.type === 'ImportDefaultSpecifier'
                ? 'default'
                : '*';
          scope.names.set(
            each.local.name,
            lazily(() => this.imported(node.source.value, name, place), place),
          );
        }
      } else if (node.type === 'ExportAllDeclaration') {
        const file =
          node.source.value.startsWith('.') && this.find(posix.join(folderOf(scope.file), node.source.value));
        for (const [name, value] of file ? this.exportsOf(file) : [])
          if (name !== 'default') exports.set(name, value);
      } else if (node.type === 'ExportNamedDeclaration') {
        const { declaration, source } = node;
        const known = scope.names.size;
        if (declaration) formulas.declare([declaration], scope);
        for (const name of [...scope.names.keys()].slice(known))
          exports.set(name, () => scope.find(name)?.());
        for (const each of node.specifiers) {
          const local = 'local' in each ? keyOf(each.local) : '*';
          const value: Lazy = () =>
            source ? this.imported(source.value, local, place) : scope.find(local)?.();
          exports.set(keyOf(each.exported), lazily(value, place));
        }
      } else others.push(node);
    }
    for (const node of others) formulas.noteChanges(node, scope);
  }
}
