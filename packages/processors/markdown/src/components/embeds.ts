import { escapeHtml } from '@millrace/core';
import { type BuiltIn, type Call, classes, element, lacks } from './built-in.ts';

/** An address whose values stay within their parts of it. */
function address(fixed: TemplateStringsArray, ...values: string[]): string {
  return String.raw({ raw: fixed }, ...values.map(encodeURIComponent));
}

function withQuery(url: string, values: Record<string, string | false | undefined>): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(values)) if (value) query.set(key, value);
  return query.size > 0 ? `${url}?${query}` : url;
}

/** It has its shape on any page, also one without the theme's styles. */
function frame(call: Call, src: string, title: string, height?: string): string {
  const own = call.text('class');
  const size = height ? `height:${height}px` : 'aspect-ratio:16/9';
  const attributes = {
    class: classes('player', own),
    src,
    title: call.text('title') ?? title,
    loading: call.text('loading') ?? 'lazy',
    style: own ? undefined : `width:100%;${size};border:0`,
    allow: 'autoplay; encrypted-media; picture-in-picture',
    referrerpolicy: 'strict-origin-when-cross-origin',
    allowfullscreen: call.isOn('allowfullscreen', true),
  };
  const html = element('iframe', attributes, '');
  return call.body ? `<figure>${html}<figcaption>${call.body}</figcaption></figure>` : html;
}

/** These services embed only by a script that follows the reader, so they get a link, below any quoted words. */
function linkTo(call: Call, href: string, words: string): string {
  const link = element('a', { class: 'embed-link', href }, escapeHtml(call.text('title') ?? words));
  if (call.written.inline) return call.body ? `<q>${call.body}</q> ${link}` : link;
  return call.body ? `<blockquote>${call.body}<p>${link}</p></blockquote>` : `<p>${link}</p>`;
}

export const youtube: BuiltIn = (call) => {
  const typed = call.text('id', 'videoid', 'src', 'url', 0) ?? '';
  const id = /(?:[?&]v=|youtu\.be\/|\/(?:embed|shorts|live)\/|^(?!\w+:\/\/))([^?&#]+)/.exec(typed)?.[1];
  if (!id) return lacks(call, 'video', 'dQw4w9WgXcQ');
  const [plays, loops] = [call.isOn('autoplay'), call.isOn('loop')];
  const src = withQuery(address`https://www.youtube-nocookie.com/embed/${id}`, {
    start: call.text('start') ?? /[?&#](?:t|start)=(\d+)s?(?:&|$)/.exec(typed)?.[1],
    end: call.text('end'),
    autoplay: plays && '1',
    // Browsers start only silent videos by themselves.
    mute: (plays || call.isOn('mute')) && '1',
    controls: !call.isOn('controls', true) && '0',
    loop: loops && '1',
    playlist: loops && id,
  });
  return frame(call, src, 'YouTube video');
};

export const vimeo: BuiltIn = (call) => {
  const typed = call.text('id', 'src', 'url', 0) ?? '';
  const [, id, key] = /(?:^|\/)(\d+)(?:(?:\/|\?h=)(\w+))?/.exec(typed) ?? [];
  if (!id) return lacks(call, 'video', '55073825');
  const src = withQuery(address`https://player.vimeo.com/video/${id}`, { h: key, dnt: '1' });
  return frame(call, src, 'Vimeo video');
};

/** A user and an id: named, one after the other, or within a whole address. */
function userAndId(call: Call, inAddress: RegExp): { user?: string; id?: string } {
  const found = inAddress.exec(call.text('url', 'src', 'id', 0) ?? '');
  if (found) return { user: found[1], id: found[2] };
  const hasBoth = call.text(1) !== undefined;
  return { user: call.text('user', ...(hasBoth ? [0] : [])), id: call.text('id', 'slug', hasBoth ? 1 : 0) };
}

export const codepen: BuiltIn = (call) => {
  const { user = 'anon', id } = userAndId(call, /codepen\.io\/([^/]+)\/\w+\/(\w+)/);
  if (!id) return lacks(call, 'pen', 'user="name" id="abcdef"');
  const src = withQuery(address`https://codepen.io/${user}/embed/${id}`, {
    'default-tab': call.text('tab') ?? 'result',
  });
  return frame(call, src, 'CodePen', /^\d+/.exec(call.text('height') ?? '')?.[0] ?? '400');
};

export const gist: BuiltIn = (call) => {
  const { user, id } = userAndId(call, /github\.com\/([^/]+)\/(\w+)/);
  if (!id) return lacks(call, 'gist', 'user 7896402');
  const file = call.text('file', 2);
  const page = user ? address`https://gist.github.com/${user}/${id}` : address`https://gist.github.com/${id}`;
  const fragment = file ? `#file-${file.toLowerCase().replace(/\W+/g, '-')}` : '';
  return linkTo(call, page + fragment, `${file ?? 'Gist'}${user ? ` by ${user}` : ''} on GitHub`);
};

export const post: BuiltIn = (call) => {
  const { user, id } = userAndId(call, /\.com\/([^/]+)\/status\/(\d+)/);
  if (!id) return lacks(call, 'post', 'user="name" id="1453110110599868418"');
  const href = address`https://x.com/${user ?? 'i'}/status/${id}`;
  return linkTo(call, href, user ? `Post by @${user} on X` : 'Post on X');
};

export const instagram: BuiltIn = (call) => {
  const typed = call.text('id', 'url', 0);
  if (!typed) return lacks(call, 'post', 'CxOWiQNP2MO');
  const id = /\/(?:p|reel)\/([\w-]+)/.exec(typed)?.[1] ?? typed;
  return linkTo(call, address`https://www.instagram.com/p/${id}/`, 'Post on Instagram');
};
