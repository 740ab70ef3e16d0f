import { orUndefined } from '@millrace/core';
import { require } from '../libraries.ts';
import { type BuiltIn, classes, element } from './built-in.ts';

interface Size {
  width?: number;
  height?: number;
}

/** Iconify's format. */
interface IconSet extends Size {
  icons: Record<string, Size & { body: string }>;
  aliases?: Record<string, { parent: string }>;
}

/** By the start of the names that Material for MkDocs gives their icons. */
const SETS = Object.entries({
  'material-': '@iconify-json/mdi',
  'octicons-': '@iconify-json/octicon',
  'fontawesome-solid-': '@iconify-json/fa7-solid',
  'fontawesome-regular-': '@iconify-json/fa7-regular',
  'fontawesome-brands-': '@iconify-json/fa7-brands',
  'simple-': '@iconify-json/simple-icons',
  'lucide-': '@iconify-json/lucide',
});
/** Its licence asks for this. */
const CREDIT = '<!-- Font Awesome Free, by Fonticons, Inc., under CC BY 4.0 -->';
const USUAL_SIZE = 16;

/** `:material-check:`. Themes of other generators have a component of this name too, with names of their own. */
export const icon: BuiltIn = (call) => {
  const typed = call.text('name', 0) ?? '';
  const [start, library] = SETS.find(([each]) => typed.startsWith(each)) ?? [];
  if (!start || !library) return undefined;
  const set = orUndefined((): IconSet => require(`${library}/icons.json`));
  if (!set) return { message: `The icon "${typed}" is left out.`, remedy: `Install ${library}.` };
  const name = typed.slice(start.length);
  const found = set.icons[set.aliases?.[name]?.parent ?? name];
  if (!found?.body)
    return {
      message: `There is no icon "${typed}".`,
      remedy: 'Correct its name, or draw icons yourself in layouts/components/icon.liquid.',
    };
  const { width = set.width ?? USUAL_SIZE, height = set.height ?? USUAL_SIZE, body } = found;
  const title = call.text('title');
  const drawing = element(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, height: '1em', 'aria-hidden': 'true' },
    (start.startsWith('fontawesome') ? CREDIT : '') + body,
  );
  // Stylesheets that were written for Material know it by the second class.
  const attributes = { class: classes('icon twemoji', call.text('class')), ...call.pick('id', 'style') };
  return element(
    'span',
    { ...attributes, ...(title && { title, role: 'img', 'aria-label': title }) },
    drawing,
  );
};
