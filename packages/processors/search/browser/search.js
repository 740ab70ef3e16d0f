// Makes each <form data-search> a search box. The index is loaded when a reader first goes to one.
(() => {
  const RESULTS_AT_ONCE = 8;
  const PAUSE_MS = 100;
  const WORDS = {
    none: 'No results',
    one: '1 result',
    many: '# results',
    more: 'More results',
    failed: 'Search could not be loaded',
  };
  const script = document.currentScript ?? document.querySelector('script[src*="pagefind/search.js"]');

  // For the merged index, the step puts another script's name in place of Pagefind's. Both have these functions.
  let loading;
  function loadPagefind() {
    loading ??= import(new URL('pagefind.js', script.src).href).then(async (pagefind) => {
      const folder = new URL('.', script.src);
      // Pagefind picks its index by this attribute, and pages in `de_DE` were indexed as `de-DE`.
      const root = document.documentElement;
      if (/[_.@]/.test(root.lang)) root.lang = root.lang.replace(/[.@].*/, '').replaceAll('_', '-');
      await pagefind.options({ basePath: folder.pathname, baseUrl: new URL('..', folder).pathname });
      await pagefind.init();
      return pagefind;
    });
    return loading;
  }

  function element(name, properties, ...children) {
    const node = Object.assign(document.createElement(name), properties);
    node.append(...children);
    return node;
  }

  /** Pagefind escapes only angle brackets, so an excerpt is taken apart instead of being parsed as HTML. */
  function piecesOf(excerpt) {
    return excerpt.split(/<\/?mark>/).map((part) => part.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
  }

  function resultItem({ url, meta, section, excerpt, pieces = piecesOf(excerpt) }) {
    const link = element('a', { href: url }, meta.title || url);
    if (section) link.append(element('span', { className: 'search-section' }, ` › ${section}`));
    const nodes = pieces.map((text, index) => (index % 2 ? element('mark', {}, text) : text));
    return element('li', {}, link, element('p', {}, ...nodes));
  }

  function setUp(form) {
    const input = form.querySelector('input');
    const isInDialog = form.closest('dialog') !== null;
    const words = { ...WORDS, ...form.dataset };
    const status = element('p', { className: 'search-status' });
    const list = element('ol', { className: 'search-results' });
    const more = element('button', { type: 'button', className: 'search-more', hidden: true }, words.more);
    // A live region is announced only if it was in the page before its text changed.
    const panel = element('div', { className: 'search-panel' }, status, list, more);
    status.setAttribute('role', 'status');
    form.append(panel);
    form.hidden = false;

    let results = [];
    let latest = 0;
    let timer;

    function show(message, items) {
      status.textContent = message;
      list.replaceChildren(...items);
      more.hidden = items.length >= results.length;
      form.toggleAttribute('data-open', message !== '');
    }

    function close(message = '') {
      clearTimeout(timer);
      latest++;
      results = [];
      show(message, []);
    }

    /** Shows the first `count` results, unless the reader has typed on meanwhile. */
    async function find(count) {
      clearTimeout(timer);
      const query = input.value.trim();
      if (!query) return close();
      const turn = ++latest;
      try {
        const found = (await (await loadPagefind()).search(query)).results;
        const pages = await Promise.all(found.slice(0, count).map((result) => result.data()));
        if (turn !== latest) return;
        results = found;
        const message = [words.none, words.one][found.length] ?? words.many;
        show(message.replace('#', found.length), pages.map(resultItem));
      } catch {
        loading = undefined;
        if (turn === latest) close(words.failed);
      }
    }

    input.addEventListener('focus', () => {
      loadPagefind().catch(() => undefined);
      if (input.value && !form.hasAttribute('data-open')) find(RESULTS_AT_ONCE);
    });
    input.addEventListener('input', () => {
      clearTimeout(timer);
      timer = setTimeout(find, PAUSE_MS, RESULTS_AT_ONCE);
    });
    form.addEventListener('submit', async (event) => {
      event.preventDefault();
      await find(RESULTS_AT_ONCE);
      // A dialog shows its first result as chosen.
      list.querySelector('a')?.[isInDialog ? 'click' : 'focus']();
    });
    more.addEventListener('click', async () => {
      const shown = list.children.length;
      await find(shown + RESULTS_AT_ONCE);
      list.children[shown]?.querySelector('a').focus();
    });
    form.addEventListener('keydown', (event) => {
      if (event.isComposing) return;
      if (event.key === 'Escape' && !isInDialog) {
        input.value = '';
        input.focus();
        close();
      }
      // Typing goes on in the field, whichever result has been reached.
      if (/^(?:\S|Backspace)$/u.test(event.key) && !event.ctrlKey && !event.metaKey) input.focus();
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const stops = [input, ...list.querySelectorAll('a'), more];
      stops[stops.indexOf(document.activeElement) + step]?.focus();
    });
    for (const type of ['pointerdown', 'focusin']) {
      document.addEventListener(type, (event) => isInDialog || form.contains(event.target) || close());
    }
    if (input.value && document.activeElement === input) find(RESULTS_AT_ONCE);
  }

  for (const form of document.querySelectorAll('[data-search]')) setUp(form);
})();
