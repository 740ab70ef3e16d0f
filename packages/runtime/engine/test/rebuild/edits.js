import fs from 'node:fs';
import path from 'node:path';
import { readFiles } from '@millrace/testing';
import fc from 'fast-check';
import { BODY_COUNT, OPTIONAL_FILES, TIMES, VERSIONED_FILES } from './site-model.js';

const pick = (items, number) => items[number % items.length];
const NAMES = [
  'kiln.md',
  'glaze.md',
  'notes/ash.md',
  'notes/salt/index.md',
  'notes/new.md',
  'blue pot.md',
  'z/a.md',
];

const changePost = (change) => (model, which, how) => {
  const post = pick(Object.values(model.posts), which);
  if (post) Object.assign(post, change(how, post));
};

const changeOutput = (change) => (_model, which, _how, folder) => {
  const output = path.join(folder, 'public');
  change(path.join(output, pick(Object.keys(readFiles(output)), which)));
};

const another = (choices, present, number) =>
  pick(
    choices.filter((value) => value !== present),
    number,
  );

const changeVariable =
  (name, choices) =>
  ({ outside: { variables } }, _which, how) => {
    variables[name] = another(choices, variables[name], how);
  };

/** These change no file. */
const OUTSIDE_EDITS = {
  variable: changeVariable('MOOD', ['calm', 'wild', undefined]),
  packageVariable: changeVariable('GLAZE', ['ash', 'salt']),
  zone: changeVariable('TZ', ['UTC', 'Asia/Tokyo']),
  clock: ({ outside }, _which, how) => {
    outside.time = another(TIMES, outside.time, how);
  },
};

/** Each changes the model, or the output folder; `which` and `how` are small random numbers. */
const EDITS = {
  ...OUTSIDE_EDITS,
  body: changePost((how) => ({ body: how % BODY_COUNT })),
  title: changePost((how) => ({ title: pick(['Ash', 'Salt', 'Oak & <elm>', 'Kiln'], how) })),
  date: changePost((how) => ({ date: pick(['2030-01-01', '2031-03-02', '2032-12-31', 'never'], how) })),
  tags: changePost((how) => ({ tags: pick([[], ['clay'], ['Clay', 'чай']], how) })),
  draft: changePost((_how, post) => ({ draft: !post.draft })),
  layout: changePost((how) => ({ layout: pick(['card', 'default', false], how) })),
  slug: changePost((how) => ({ slug: `slug-${how % 3}`, aliases: [`/old-${how}/`] })),
  mood: changePost((how) => ({ mood: pick(['calm', 'wild', ['not', 'text']], how) })),
  add: (model, which, how) => {
    model.posts[pick(NAMES, which)] = { title: `New ${how}`, date: '2031-03-02', body: how % BODY_COUNT };
  },
  remove: (model, which) => {
    delete model.posts[pick(Object.keys(model.posts), which)];
  },
  rename: (model, which, how) => {
    const name = pick(Object.keys(model.posts), which);
    const post = model.posts[name];
    delete model.posts[name];
    if (post) model.posts[pick(NAMES, how)] = post;
  },
  photo: (model, which, how) => {
    const name = pick(['content/pot.jpg', 'photos/field.jpg', 'photos/other.jpg'], which);
    if (how % 4 === 3) delete model.pictures[name];
    else model.pictures[name] = how % 4;
  },
  optional: (model, which, how) => {
    const name = pick(Object.keys(OPTIONAL_FILES), which);
    if (name in model.optional && how % 2 === 0) delete model.optional[name];
    else model.optional[name] = how % 10;
  },
  version: (model, which, how) => {
    model.versions[pick(Object.keys(VERSIONED_FILES), which)] = how % 10;
  },
  option: (model, which, how) => {
    const choices = {
      title: ['Notes', 'Other'],
      url: ['https://example.org/', 'https://example.org/shop/'],
      paginate: [1, 2, 9],
      width: [60, 70],
      urls: ['directory', 'file'],
      mark: ['A', 'B'],
      future: [true, false],
    };
    const key = pick(Object.keys(choices), which);
    model.options[key] = another(choices[key], model.options[key], how);
  },
  showDrafts: (model) => {
    model.drafts = !model.drafts;
  },
  tamper: changeOutput((file) => fs.appendFileSync(file, 'tampered')),
  deleteOutput: changeOutput((file) => fs.rmSync(file)),
};

const KINDS = [
  ...Object.keys(EDITS),
  'body',
  'optional',
  'optional',
  'version',
  'version',
  'version',
  'option',
];

export const edit = fc.tuple(fc.constantFrom(...KINDS), fc.nat(999), fc.nat(99));

/** The kinds take turns, so that a short sequence has them all. */
export const outsideEdit = (turn) =>
  fc.tuple(
    fc.constant(pick(['packageVariable', 'variable', 'clock', 'zone', 'clock', 'variable'], turn)),
    fc.nat(999),
    fc.nat(99),
  );

export function applyEdit([kind, which, how], model, folder) {
  EDITS[kind](model, which, how, folder);
}
