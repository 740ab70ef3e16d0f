// The reader's choice is written into the media queries, so a site's own rules for dark follow it too.
const SCHEME_QUERY = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/g;
const typedQueries = new WeakMap();
let scheme = stored('localStorage', 'millrace-scheme') ?? 'system';

function queryFor(owner, query) {
  if (!typedQueries.has(owner)) typedQueries.set(owner, query);
  const typed = typedQueries.get(owner);
  if (scheme === 'system') return typed;
  return typed.replace(SCHEME_QUERY, (_all, asked) =>
    asked === scheme ? '(min-width: 0px)' : '(max-width: 0px)',
  );
}

function followScheme(holder) {
  const { media } = holder;
  if (media && (typedQueries.has(holder) || media.mediaText.includes('prefers-color-scheme'))) {
    media.mediaText = queryFor(holder, media.mediaText);
  }
  try {
    for (const rule of holder.cssRules ?? holder.styleSheet?.cssRules ?? []) followScheme(rule);
  } catch {
    // A stylesheet from another host cannot be read.
  }
}

function applyScheme() {
  root.dataset.theme = scheme;
  for (const sheet of document.styleSheets) followScheme(sheet);
  for (const source of all('source[media]')) source.media = queryFor(source, source.media);
  for (const select of all('.scheme select')) select.value = scheme;
}

function chooseScheme(choice) {
  scheme = choice;
  applyScheme();
}

if (scheme !== 'system') {
  applyScheme();
  whenLoaded(applyScheme);
}
whenFramed(() => {
  for (const select of all('.scheme select')) {
    select.value = scheme;
    select.parentElement.hidden = false;
    select.addEventListener('change', () =>
      chooseScheme(stored('localStorage', 'millrace-scheme', select.value)),
    );
  }
});
addEventListener(
  'storage',
  ({ key }) => key === 'millrace-scheme' && chooseScheme(stored('localStorage', key) ?? 'system'),
);
