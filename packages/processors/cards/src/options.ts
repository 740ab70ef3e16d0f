import * as v from 'valibot';

const colour = v.pipe(
  v.string(),
  v.regex(/^#(?:[\da-f]{3}){1,2}$/i, 'Write a colour such as "#8a3b12", in quotes'),
);

export const options = v.strictObject({
  background: v.pipe(v.optional(colour), v.description("The card's colour; by default, the site's accent.")),
  font: v.pipe(
    v.optional(v.string()),
    v.description('A font file of the project, for letters that the usual font lacks.'),
  ),
  folder: v.pipe(
    v.optional(v.string(), 'cards'),
    v.description("Where the pictures go, below the pipeline's output."),
  ),
});

export type CardsOptions = v.InferInput<typeof options>;
export type Options = v.InferOutput<typeof options>;
