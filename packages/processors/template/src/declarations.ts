import { readFileSync } from 'node:fs';

/** A compiled module's declarations, as they would stand inside `declare module`. */
function declarationsOf(name: string): string {
  return readFileSync(new URL(`./${name}.d.ts`, import.meta.url), 'utf8')
    .replace(/^export \{\};\n/m, '')
    .replace(/^(export )?declare /gm, '$1')
    .replace(/'\.\/layout-types\.[jt]s'/, "'@millrace/template'")
    .replace(/^(?=.)/gm, '  ');
}

/** The types that layouts import, as text that needs no installed package. */
export function layoutDeclarations(): string {
  return `declare module '@millrace/template' {
${declarationsOf('layout-types')}  export { createElement, Fragment, html, raw } from '@millrace/template/jsx-runtime';
}

declare module '@millrace/template/jsx-runtime' {
${declarationsOf('jsx-runtime')}}
`;
}
