import * as v from 'valibot';

const PLACES = '_layouts _includes layouts overrides javascripts docs/javascripts preamble.sty'.split(' ');

export const options = v.strictObject({
  macros: v.pipe(
    v.optional(v.record(v.string(), v.union([v.string(), v.array(v.union([v.string(), v.number()]))])), {}),
    v.description('Commands for every page, each with the TeX that it stands for. #1 is its first argument.'),
  ),
  macrosFrom: v.pipe(
    v.optional(v.array(v.string()), PLACES),
    v.description('Files and folders in which to look for the macros of MathJax, KaTeX or a TeX preamble.'),
  ),
  font: v.pipe(
    v.optional(v.boolean(), true),
    v.description('Publishes a maths font, for readers whose system has none.'),
  ),
  everyPage: v.pipe(
    v.optional(v.boolean(), false),
    v.description('Looks into all HTML, and not only the pages that an earlier step marked as having maths.'),
  ),
});

export type MathOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
