import { generate, slugify } from '@millrace/script';

// A generator sees the whole site and its data, and returns pages. Here `data.walks` is data/walks.csv.
export default generate(({ data }) =>
  data.walks.map((walk) => ({
    path: `walks/${slugify(walk.name)}`,
    data: { title: walk.name, summary: walk.note, layout: 'walk', navigation: false, walk },
    html: '',
  })),
);
