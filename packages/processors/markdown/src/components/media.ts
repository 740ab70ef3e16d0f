import { htmlToText } from '@millrace/text';
import { type BuiltIn, type Call, element, lacks } from './built-in.ts';
import { captionToHtml } from './caption.ts';

/** Hugo's `title`, `caption`, `attr` and `attrlink`, and then a body. */
function captionOf(call: Call, body: string): string {
  const [title, caption, credit] = ['title', 'caption', 'attr'].map((key) =>
    captionToHtml(call.text(key) ?? ''),
  );
  const href = call.text('attrlink');
  const parts = [
    title && `<strong>${title}</strong>`,
    caption,
    credit && href ? element('a', { href }, credit) : credit,
    body,
  ].filter(Boolean);
  return parts.length > 0 ? `<figcaption>${parts.join(' ')}</figcaption>` : '';
}

export function pictureOf(src: string, call: Call): string {
  const alt = call.text('alt') ?? htmlToText(captionToHtml(call.text('caption', 'title') ?? ''));
  const image = element('img', { src, alt, ...call.pick('width', 'height', 'loading') });
  const href = call.text('link');
  return href ? element('a', { href, ...call.pick('target', 'rel') }, image) : image;
}

/** With no `src`, the body is what the figure shows. */
export function figureOf(src: string | undefined, call: Call): string {
  const inner = src ? pictureOf(src, call) + captionOf(call, call.body) : call.body + captionOf(call, '');
  return element('figure', call.pick('id', 'class'), inner);
}

export const figure: BuiltIn = (call) => {
  const src = call.text('src', 0);
  return src || call.body ? figureOf(src, call) : lacks(call, 'picture', 'src="photo.jpg"');
};

export function playerOf(kind: 'video' | 'audio', src: string | undefined, call: Call): string {
  const attributes = {
    src,
    ...call.pick('id', 'class', ...(kind === 'video' ? ['poster', 'width', 'height'] : [])),
    preload: call.text('preload') ?? 'metadata',
    controls: call.isOn('controls', true),
    autoplay: call.isOn('autoplay'),
    loop: call.isOn('loop'),
    muted: call.isOn('muted'),
    playsinline: kind === 'video',
  };
  const holdsBody = !src || /<(?:source|track)\b/.test(call.body);
  const html = element(kind, attributes, holdsBody ? call.body : '');
  const caption = captionOf(call, holdsBody ? '' : call.body);
  return caption ? `<figure>${html}${caption}</figure>` : html;
}

export const player =
  (kind: 'video' | 'audio', example: string): BuiltIn =>
  (call) => {
    const src = call.text('src', 'url', 0);
    const hasFile = src || call.body.includes('<source');
    return hasFile ? playerOf(kind, src, call) : lacks(call, 'file', `src="${example}"`);
  };

const LEVELS = { low: 'L', medium: 'M', quartile: 'Q', high: 'H' } as const;

export const qr: BuiltIn = async (call) => {
  const text = call.text('text', 0) ?? call.written.source?.trim();
  if (!text) return lacks(call, 'text', 'text="https://example.org/"');
  const { encode } = await import('uqr');
  const [, ecc = 'M' as const] = Object.entries(LEVELS).find(([name]) => name === call.text('level')) ?? [];
  let code: ReturnType<typeof encode>;
  try {
    code = encode(text, { ecc, border: 4 });
  } catch {
    return { message: 'This text is too long for a QR code.', remedy: 'Shorten it, or give level="low".' };
  }
  const dots = code.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  const side = String(code.size * (Number(call.text('scale')) || 4));
  const attributes = {
    ...call.pick('id', 'class'),
    role: 'img',
    'aria-label': call.text('alt', 'title') ?? text,
    width: side,
    height: side,
    viewBox: `0 0 ${code.size} ${code.size}`,
    'shape-rendering': 'crispEdges',
  };
  const drawing = `<rect width="100%" height="100%" fill="#fff"/><path fill="#000" d="${dots.join('')}"/>`;
  return element('svg', attributes, drawing);
};

/** The theme's component of this name shows the pictures. Here their folder is noted, so that they are published. */
export const gallery: BuiltIn = (call) => {
  if (call.body) return call.body;
  const { data } = call.file;
  data.galleryFolders = [
    ...((data.galleryFolders as string[] | undefined) ?? []),
    call.text('folder', 'dir', 0) ?? '.',
  ];
  return {
    message: 'A gallery needs the built-in theme, or a component of your own.',
    remedy: 'Write it in layouts/components/gallery.liquid.',
  };
};
