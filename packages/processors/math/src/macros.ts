interface Token {
  text: string;
}

/** What is used here of Temml's macro expander, which it hands to macros that are functions. Token lists are reversed. */
export interface Expander {
  macros: {
    undefStack: unknown[];
    has(name: string): boolean;
    set(name: string, value: Macro, global?: boolean): void;
  };
  future(): Token;
  popToken(): Token;
  pushTokens(tokens: Token[]): void;
  consumeSpaces(): void;
  consumeArg(delimiters?: string[]): { tokens: Token[] };
}

export type Macro = string | ((expander: Expander) => string);

const MOST_TOKENS = 200_000;

/** A space after each command keeps it apart from a letter that follows. */
const textOf = (tokens: Token[]): string =>
  tokens.reduceRight((text, token) => text + token.text + (/^\\[a-z@]/i.test(token.text) ? ' ' : ''), '');

const argument = (expander: Expander): string => textOf(expander.consumeArg().tokens);

function takes(expander: Expander, text: string): boolean {
  expander.consumeSpaces();
  return expander.future().text === text && !!expander.popToken();
}

function optional(expander: Expander): string | undefined {
  return takes(expander, '[') ? textOf(expander.consumeArg([']']).tokens) : undefined;
}

/** A command with `count` arguments. With a `fallback`, the first is optional and goes in brackets. */
export function command(body: string, count = 0, fallback?: string): Macro {
  return (expander) => {
    const values = fallback === undefined ? [] : [optional(expander) ?? fallback];
    while (values.length < Math.min(count, 9)) values.push(argument(expander));
    // Temml looks for arguments in the text that a macro gives, so they are filled in here.
    return body.replace(/\\.|##|#(\d)/g, (all, digit) =>
      digit ? (values[digit - 1] ?? '') : all === '##' ? '#' : all,
    );
  };
}

/** As in MathJax, it does not matter whether the command exists already. */
function newCommand(replaces: boolean): Macro {
  return (expander) => {
    takes(expander, '*');
    const name = argument(expander).trim();
    if (!name.startsWith('\\')) throw new Error(`"${name}" is not the name of a command`);
    const [count, fallback] = [optional(expander), optional(expander)];
    const macro = command(argument(expander), Number(count ?? 0), fallback);
    if (replaces || !expander.macros.has(name)) expander.macros.set(name, macro, true);
    return '';
  };
}

const environment = (name: string): string => `\\begin{${name}}#1\\end{${name}}`;

/** What MathJax reads and Temml does not. */
export const LAX_MACROS: Record<string, Macro> = {
  '\\newcommand': newCommand(true),
  '\\renewcommand': newCommand(true),
  '\\providecommand': newCommand(false),
  '\\DeclareMathOperator': (expander) => {
    const star = takes(expander, '*') ? '*' : '';
    expander.macros.set(argument(expander).trim(), `\\operatorname${star}{${argument(expander)}}`, true);
    return '';
  },
  '\\require': command('', 1),
  '\\usepackage': command('', 2, ''),
  '\\bbox': command('{#2}', 2, ''),
  '\\class': command('{#2}', 2),
  '\\cssId': command('{#2}', 2),
  '\\style': command('{#2}', 2),
  '\\ensuremath': '{#1}',
  '\\mbox': '\\text{#1}',
  '\\mathbbm': '\\mathbb{#1}',
  '\\mathds': '\\mathbb{#1}',
  '\\hfill': '',
  '\\hfil': '',
  '\\*': '',
  '\\dotso': '\\ldots',
  '\\KaTeX': '\\text{KaTeX}',
  '\\eqalign': environment('aligned'),
  '\\displaylines': environment('gathered'),
  '\\cases': environment('cases'),
  '\\matrix': environment('matrix'),
  '\\pmatrix': environment('pmatrix'),

  /** Runs first in each formula. It makes `\def` and `\let` outlast the formula, and bounds what macros expand to. */
  '\\millraceStart': (expander) => {
    const { macros, pushTokens } = expander;
    const { set } = macros;
    macros.set = (name, value, global) =>
      set.call(macros, name, value, global || macros.undefStack.length === 1);
    let count = 0;
    expander.pushTokens = (tokens) => {
      count += tokens.length;
      if (count > MOST_TOKENS) throw new RangeError('too many tokens');
      pushTokens.call(expander, tokens);
    };
    return '';
  },
};
