import { compileCondition, compileValue, FRAGMENT } from './expressions.ts';
import type { Branch, Node, TagParser } from './parser.ts';
import type { Render, Scope } from './scope.ts';
import { Drop, equals, isHash, isNil, lookUp, toInteger, toText } from './values.ts';

const FRAGMENTS = new RegExp(FRAGMENT, 'g');
const LOOP = new RegExp(String.raw`^([\w.-]+)\s+in\s+(${FRAGMENT})\s*(reversed)?`);
const NOTHING = { render: () => '', isBlank: true };

function silent(work: (scope: Scope) => unknown): Node<unknown> {
  return {
    isBlank: true,
    render(scope) {
      work(scope);
      return '';
    },
  };
}

const block = (branches: Branch<unknown>[], render: Render<unknown>): Node<unknown> =>
  branches.every(({ isBlank }) => isBlank) ? silent(render) : { render };

const conditional: TagParser<unknown> = (token, parser) => {
  const branches = parser.branches(token, ['elsif', 'else']);
  const tests = branches.map(({ name, markup }) => {
    const test = compileCondition(name === 'else' ? 'true' : markup);
    return name === 'unless' ? (scope: Scope) => !test(scope) : test;
  });
  return block(branches, (scope) => branches[tests.findIndex((test) => test(scope))]?.render(scope) ?? '');
};

const choice: TagParser<unknown> = (token, parser) => {
  const [, ...branches] = parser.branches(token, ['when', 'else']);
  const valuesIn = (markup: string) =>
    (markup.match(FRAGMENTS) ?? []).filter((word) => word !== 'or').map(compileValue);
  const [subject] = valuesIn(token.markup);
  const cases = branches.map((branch) => ({ ...branch, values: valuesIn(branch.markup) }));
  return block(branches, (scope) => {
    const value = subject?.(scope);
    let text: string | undefined;
    for (const { name, values, render } of cases) {
      if (
        name === 'else' ? text === undefined : values.some((each) => equals(value, each(scope), scope.host))
      )
        text = (text ?? '') + render(scope);
    }
    return text ?? '';
  });
};

function itemsOf(value: unknown, scope: Scope): unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Drop) return value.entries(scope.host);
  if (isHash(value)) return Object.entries(value);
  return typeof value === 'string' && value !== '' ? [value] : [];
}

function attributeIn(markup: string, name: string): string {
  return new RegExp(String.raw`\b${name}\s*:\s*(${FRAGMENT})`).exec(markup)?.[1] ?? '';
}

/** `for` and `tablerow`. */
const loop: TagParser<unknown> = (token, parser) => {
  const { markup } = token;
  const branches = parser.branches(token, ['else']);
  const [body, otherwise] = branches;
  const [, variable = '', named = '', reversed] = LOOP.exec(markup) ?? [];
  const attribute = (name: string) => compileValue(attributeIn(markup, name));
  const [list, limit, offset, cols] = [
    compileValue(named),
    attribute('limit'),
    attribute('offset'),
    attribute('cols'),
  ];
  const [counter, continues] = [`for ${variable} ${named}`, attributeIn(markup, 'offset') === 'continue'];
  const isTable = token.name === 'tablerow';
  const render: Render<unknown> = (scope) => {
    const from = continues ? (scope.counters.get(counter) ?? 0) : toInteger(offset(scope));
    const most = limit(scope);
    const to = isNil(most) ? undefined : Math.max(0, from + toInteger(most));
    const items = itemsOf(list(scope), scope).slice(Math.max(0, from), to);
    const { length } = items;
    if (reversed) items.reverse();
    scope.counters.set(counter, from + length);
    if (length === 0) return otherwise?.render(scope) ?? '';
    const parentloop = scope.get('forloop');
    const width = toInteger(cols(scope)) || length;
    const frame: Record<string, unknown> = {};
    let text = '';
    scope.with(frame, () => {
      for (let at = 0; at < length; at++) {
        scope.spend(1);
        const [first, last, rindex] = [at === 0, at === length - 1, length - at];
        const state = {
          index: at + 1,
          index0: at,
          rindex,
          rindex0: rindex - 1,
          first,
          last,
          length,
          parentloop,
        };
        frame[variable] = items[at];
        if (isTable) {
          const [col, row] = [(at % width) + 1, Math.floor(at / width) + 1];
          frame.tablerowloop = {
            ...state,
            col,
            col0: col - 1,
            row,
            col_first: col === 1,
            col_last: col === width,
          };
          if (col === 1) text += `<tr class="row${row}">${first ? '\n' : ''}`;
          text += `<td class="col${col}">${body.render(scope)}</td>${col === width || last ? '</tr>\n' : ''}`;
        } else {
          frame.forloop = state;
          text += body.render(scope);
        }
        const { interrupt } = scope;
        scope.interrupt = undefined;
        if (interrupt === 'break') break;
      }
    });
    return text;
  };
  return isTable ? { render } : block(branches, render);
};

const interrupt: TagParser<unknown> = ({ name }) => ({
  render(scope) {
    scope.interrupt = name as 'break' | 'continue';
    return '';
  },
});

const count: TagParser<unknown> = ({ name, markup }) => ({
  render({ counters }) {
    const before = counters.get(markup) ?? 0;
    counters.set(markup, name === 'increment' ? before + 1 : before - 1);
    return String(name === 'increment' ? before : before - 1);
  },
});

const cycle: TagParser<unknown> = ({ markup }) => {
  const [, group, listed = markup] = /^("[^"]*"|'[^']*'|[\w.-]+)\s*:(.*)/s.exec(markup) ?? [];
  const values = (listed.match(FRAGMENTS) ?? []).map(compileValue);
  const name = group ? compileValue(group) : () => listed;
  return {
    render(scope) {
      const counter = `cycle ${toText(name(scope), scope.host)}`;
      const turn = scope.counters.get(counter) ?? 0;
      scope.counters.set(counter, (turn + 1) % values.length);
      return toText(
        lookUp(
          values.map((value) => value(scope)),
          turn,
          scope.host,
        ),
        scope.host,
      );
    },
  };
};

/** The tags that every Liquid has. */
export const STANDARD_TAGS: Record<string, TagParser<unknown>> = {
  if: conditional,
  unless: conditional,
  case: choice,
  for: loop,
  tablerow: loop,
  break: interrupt,
  continue: interrupt,
  increment: count,
  decrement: count,
  cycle,
  '#': () => NOTHING,
  assign({ markup, place }, parser) {
    const [, name = '', typed = ''] = /([\w.[\]()-]+)\s*=(.*)/s.exec(markup) ?? [];
    const value = parser.output(typed, place);
    return silent((scope) => scope.assigned.set(name, value(scope)));
  },
  capture(token, parser) {
    const name = /[\w.-]+/.exec(token.markup)?.[0] ?? '';
    const [{ render }] = parser.branches(token);
    return silent((scope) => scope.assigned.set(name, render(scope)));
  },
  comment(token, parser) {
    for (let open = 1; open > 0; open--)
      open += parser.rawText(token).match(/\{%-?\s*comment\b/g)?.length ?? 0;
    return NOTHING;
  },
  raw(token, parser) {
    const text = parser.rawText(token);
    return { render: () => text };
  },
};
