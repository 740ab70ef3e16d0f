import type { CallExpression, Node, ObjectExpression, OptionalCallExpression } from '@babel/types';
import { type Context, SiteError } from '@millrace/core';
import { functionOf, methodOf, NOT_BUILT_IN, operate } from './built-ins.ts';
import { namesChangedBy } from './changes.ts';
import {
  Formula,
  isScalar,
  isTable,
  type Lazy,
  lazily,
  PartlyKnown,
  type Place,
  Scope,
  Unknown,
} from './values.ts';

const MOST_STEPS = 5_000_000;
const DEEPEST_CALL = 64;

export interface Outside {
  context: Context;
  /** What `require` gives for this name in this file. */
  require(name: string, place: Place): unknown;
  /** Told of each place where a value that is in use is changed afterwards. */
  changed(name: string, place: Place): void;
}

export const keyOf = (node: Node): string =>
  node.type === 'Identifier' ? node.name : String('value' in node ? node.value : '');

/** Works out the data that expressions spell. Nothing is run: there are no loops or assignments, and no way out. */
export class Formulas {
  private readonly outside: Outside;
  private steps = 0;
  private depth = 0;

  constructor(outside: Outside) {
    this.outside = outside;
  }

  spend(steps: number, file: string): void {
    this.steps += steps;
    if (this.steps <= MOST_STEPS) return;
    throw new SiteError({
      file,
      message: `This configuration spells out more than ${MOST_STEPS / 1e6} million values and letters.`,
      remedy: 'Make it smaller, or set site.movedFrom to false to build the folder without it.',
    });
  }

  valueOf(node: Node, scope: Scope): unknown {
    const value = this.workOut(node, scope);
    const isMade =
      /Call|Binary|Template|Array/.test(node.type) && (typeof value === 'string' || Array.isArray(value));
    this.spend(isMade ? value.length + 1 : 1, scope.file);
    return value === NOT_BUILT_IN ? new Unknown(scope.placeOf(node)) : value;
  }

  member(target: unknown, key: unknown, place: Place): unknown {
    if (key instanceof Unknown) return key;
    if (target instanceof Unknown) {
      if (target.name !== 'process.env')
        return target.name ? new Unknown(place, `${target.name}.${key}`) : target;
      return key === 'NODE_ENV' ? 'production' : this.outside.context.env(String(key));
    }
    if (target === null || target === undefined || !isScalar(key)) return undefined;
    if (target instanceof Formula) return new Unknown(place);
    return Object.hasOwn(Object(target), String(key)) ? Object(target)[String(key)] : undefined;
  }

  apply(formula: unknown, args: unknown[]): unknown {
    if (!(formula instanceof Formula)) return formula;
    const { params, body } = formula;
    const scope = new Scope(formula.scope.file, formula.scope);
    if (this.depth >= DEEPEST_CALL) return new Unknown(scope.placeOf(body));
    this.bindEach(params, () => args, scope);
    this.depth++;
    const value =
      body.type === 'BlockStatement' ? this.returned(body, scope)?.value : this.valueOf(body, scope);
    this.depth--;
    return value;
  }

  /** Gives a scope the names that these statements declare, and returns the other statements. */
  declare(statements: Node[], scope: Scope): Node[] {
    return statements.filter((node) => {
      if (node.type === 'FunctionDeclaration')
        scope.names.set(node.id?.name ?? '', () => new Formula(node, scope));
      else if (node.type === 'VariableDeclaration')
        for (const { id, init } of node.declarations)
          this.bind(id, () => init && this.valueOf(init, scope), scope);
      else return !node.type.startsWith('TS');
      return false;
    });
  }

  /** Code that changes a value is not followed, so whoever reads that value is told. */
  noteChanges(statement: Node, scope: Scope): void {
    for (const name of new Set(namesChangedBy(statement))) {
      const value = scope.find(name);
      if (!value) continue;
      scope.names.set(name, () => {
        const place = scope.placeOf(statement);
        const before = value();
        // What starts out empty is all made by that code.
        if (isScalar(before) || Object.keys(before as object).length === 0) return new Unknown(place);
        if (!(before instanceof Unknown)) this.outside.changed(name, place);
        return before;
      });
    }
  }

  private bind(pattern: Node, given: Lazy, scope: Scope): void {
    const place = scope.placeOf(pattern);
    const value = lazily(given, place);
    if (pattern.type === 'Identifier') scope.names.set(pattern.name, value);
    else if (pattern.type === 'ArrayPattern') this.bindEach(pattern.elements, value, scope);
    else if (pattern.type === 'AssignmentPattern')
      this.bind(
        pattern.left,
        () => (value() === undefined ? this.valueOf(pattern.right, scope) : value()),
        scope,
      );
    else if (pattern.type === 'ObjectPattern') {
      const taken = pattern.properties.flatMap((each) => ('key' in each ? keyOf(each.key) : []));
      const rest = (all = value()): unknown =>
        isTable(all) ? Object.fromEntries(Object.entries(all).filter(([key]) => !taken.includes(key))) : all;
      for (const each of pattern.properties) {
        if (each.type === 'RestElement') this.bind(each.argument, () => rest(), scope);
        else this.bind(each.value, () => this.member(value(), keyOf(each.key), place), scope);
      }
    }
  }

  private bindEach(patterns: (Node | null)[], list: Lazy, scope: Scope): void {
    for (const [index, pattern] of patterns.entries()) {
      const rest = (all = list()): unknown => (Array.isArray(all) ? all.slice(index) : all);
      if (pattern?.type === 'RestElement') this.bind(pattern.argument, () => rest(), scope);
      else if (pattern) this.bind(pattern, () => this.member(list(), index, scope.placeOf(pattern)), scope);
    }
  }

  private returned(node: Node, scope: Scope): { value: unknown } | undefined {
    if (node.type === 'ReturnStatement')
      return { value: node.argument ? this.valueOf(node.argument, scope) : undefined };
    if (node.type === 'BlockStatement') {
      const inner = new Scope(scope.file, scope);
      const statements = this.declare(node.body, inner);
      for (const statement of statements)
        if (statement.type !== 'ReturnStatement') this.noteChanges(statement, inner);
      for (const statement of statements) {
        const result = this.returned(statement, inner);
        if (result) return result;
      }
      return undefined;
    }
    if (node.type === 'IfStatement') {
      const test = this.valueOf(node.test, scope);
      const branch = test ? node.consequent : node.alternate;
      if (!(test instanceof Unknown)) return branch ? this.returned(branch, scope) : undefined;
      return [node.consequent, node.alternate].some((each) => each && this.returned(each, scope))
        ? { value: test }
        : undefined;
    }
    return /^(?:Switch|Try)/.test(node.type) ? { value: new Unknown(scope.placeOf(node)) } : undefined;
  }

  private listOf(nodes: (Node | null)[], scope: Scope): unknown[] {
    return nodes.flatMap((node) => {
      if (node?.type !== 'SpreadElement') return node ? [this.valueOf(node, scope)] : [];
      return this.valueOf(node.argument, scope) ?? [];
    });
  }

  private tableOf({ properties }: ObjectExpression, scope: Scope): unknown {
    const entries = properties.flatMap((node): [string, unknown][] => {
      if (node.type === 'SpreadElement') {
        const value = this.valueOf(node.argument, scope);
        if (value instanceof Unknown) return [[`...${node.start}`, value]];
        return isTable(value) ? Object.entries(value) : [];
      }
      const key = node.computed ? this.valueOf(node.key, scope) : keyOf(node.key);
      if (!isScalar(key)) return [[`...${node.start}`, new Unknown(scope.placeOf(node))]];
      return [
        [
          String(key),
          node.type === 'ObjectMethod' ? new Formula(node, scope) : this.valueOf(node.value, scope),
        ],
      ];
    });
    this.spend(entries.length, scope.file);
    return Object.fromEntries(entries);
  }

  private call(node: CallExpression | OptionalCallExpression, scope: Scope): unknown {
    const { callee } = node;
    const place = scope.placeOf(node);
    const args = this.listOf(node.arguments, scope);
    let called: unknown;
    if ('object' in callee && 'computed' in callee && !callee.computed) {
      const name = keyOf(callee.property);
      if (callee.object.type === 'NewExpression' && name === 'getFullYear')
        return this.outside.context.now('year').getUTCFullYear();
      const target = this.valueOf(callee.object, scope);
      if (target === undefined || target === null) return undefined;
      const result = methodOf(target, name, args, (formula, each) => this.apply(formula, each));
      if (result !== NOT_BUILT_IN) return result;
      called = this.member(target, name, place);
    } else called = callee.type === 'Import' ? new Unknown(place, 'require') : this.valueOf(callee, scope);
    if (called instanceof Formula) return this.apply(called, args);
    if (!(called instanceof Unknown)) return NOT_BUILT_IN;
    if (called.name === 'require' && typeof args[0] === 'string') return this.outside.require(args[0], place);
    if (called.name === 'require.resolve') return args[0];
    if (called.name?.endsWith('createRequire')) return new Unknown(place, 'require');
    return functionOf(called.name ?? '', args);
  }

  private workOut(node: Node, scope: Scope): unknown {
    const of = (inner: Node): unknown => this.valueOf(inner, scope);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'NullLiteral':
        return null;
      case 'Identifier': {
        if (node.name === 'undefined') return undefined;
        const found = scope.find(node.name);
        return found ? found() : new Unknown(scope.placeOf(node), node.name);
      }
      case 'TemplateLiteral': {
        const parts = node.expressions.map(of);
        const text = node.quasis
          .map(({ value, tail }, at) => `${value.cooked}${tail || !isScalar(parts[at]) ? '' : parts[at]}`)
          .join('');
        return parts.every(isScalar) ? text : new PartlyKnown(scope.placeOf(node), text);
      }
      case 'ArrayExpression':
        return this.listOf(node.elements, scope);
      case 'ObjectExpression':
        return this.tableOf(node, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return new Formula(node, scope);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return of(node.expression);
      case 'AwaitExpression':
        return of(node.argument);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.member(
          of(node.object),
          node.computed ? of(node.property) : keyOf(node.property),
          scope.placeOf(node),
        );
      case 'CallExpression':
      case 'OptionalCallExpression':
        return this.call(node, scope);
      case 'ConditionalExpression': {
        const test = of(node.test);
        return test instanceof Unknown ? test : of(test ? node.consequent : node.alternate);
      }
      case 'LogicalExpression': {
        const left = of(node.left);
        const goesOn =
          node.operator === '??'
            ? left === undefined || left === null
            : Boolean(left) === (node.operator === '&&');
        return goesOn && !(left instanceof Unknown) ? of(node.right) : left;
      }
      case 'UnaryExpression': {
        const value = of(node.argument);
        if (value instanceof Unknown) return value;
        if (node.operator === 'typeof') return value instanceof Formula ? 'function' : typeof value;
        return node.operator === '!' ? !value : operate(node.operator, 0, value);
      }
      case 'BinaryExpression': {
        const sides = [of(node.left), of(node.right)];
        return sides.find((side) => side instanceof Unknown) ?? operate(node.operator, sides[0], sides[1]);
      }
      default:
        return NOT_BUILT_IN;
    }
  }
}
