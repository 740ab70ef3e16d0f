import type { Context, Liquid, Token, Value } from 'liquidjs';
import type { Call, Handler } from './call.ts';
import { evalToken, TypeGuards, toValueSync } from './library.ts';

export type Evaluate = (context: Context) => unknown;
type Operator = (...operandsAndContext: unknown[]) => unknown;

/** Liquid's own test for this asks a value for `next`, which on a page would read its neighbour. */
function finished(value: unknown): unknown {
  const isGenerator =
    typeof value === 'object' && value !== null && Reflect.get(value, Symbol.toStringTag) === 'Generator';
  return isGenerator ? toValueSync(value as Generator) : value;
}

function compileToken(token: Token | undefined): Evaluate {
  if (token && 'content' in token) return () => token.content;
  const path = token && TypeGuards.isPropertyAccessToken(token) ? token.literalPath : undefined;
  return path ? (context) => finished(context._get(path)) : (context) => finished(evalToken(token, context));
}

function compileExpression({ initial }: Value, liquid: Liquid): Evaluate {
  const operands: Evaluate[] = [];
  const take = (): Evaluate => operands.pop() ?? (() => undefined);
  for (const token of initial.postfix) {
    if (!TypeGuards.isOperatorToken(token)) {
      operands.push(compileToken(token));
      continue;
    }
    const operator = liquid.options.operators[token.operator] as Operator;
    const right = take();
    const left = token.operator === 'not' ? undefined : take();
    operands.push(
      left
        ? (context) => operator(left(context), right(context), context)
        : (context) => operator(right(context), context),
    );
  }
  return operands[0] ?? take();
}

function compileArgument(argument: unknown): Evaluate {
  if (!Array.isArray(argument)) return compileToken(argument as Token);
  const value = compileToken(argument[1]);
  return (context) => [argument[0], value(context)];
}

/** An expression with its filters, as a function. */
export function compileValue(value: Value, liquid: Liquid): Evaluate {
  return value.filters.reduce(
    (input: Evaluate, filter): Evaluate => {
      const { handler, token } = filter as unknown as { handler: Handler; token: Call['token'] };
      const rest = filter.args.map(compileArgument);
      return (context) =>
        finished(
          handler.call({ context, token, liquid }, input(context), ...rest.map((each) => each(context))),
        );
    },
    compileExpression(value, liquid),
  );
}
