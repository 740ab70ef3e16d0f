// Added to pages as they are served: it reloads them, swaps their styles and shows build errors.
(() => {
  const { dataset, src } = document.currentScript;
  const [ownPath, ownBase] = [dataset.path, dataset.base].map(decodeURIComponent);
  let { version } = dataset;
  let events;
  let overlay;

  /** The path below the site's folder that a URL names, if it names one. */
  function pathOf(url) {
    try {
      const { origin, pathname } = new URL(url, location.href);
      const [path, base] = [pathname, ownBase].map(decodeURIComponent);
      return origin === location.origin && path.startsWith(base) ? path.slice(base.length) : undefined;
    } catch {
      return undefined;
    }
  }

  const loaded = new Set();
  // Browsers keep 250 entries for a late observer; past that, any file may have been used.
  const mayUseAnything = performance.getEntriesByType('resource').length >= 250;
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) loaded.add(pathOf(name));
  }).observe({ type: 'resource', buffered: true });

  const styleLinks = () =>
    [...document.querySelectorAll('link[rel~="stylesheet" i]:not([data-outdated])')].filter((link) =>
      pathOf(link.href),
    );

  /** The old sheet stays until the new one has loaded, so the page never shows unstyled. */
  function swapStyles() {
    for (const link of styleLinks()) {
      const url = new URL(link.href);
      url.searchParams.set('millrace', version);
      const fresh = Object.assign(link.cloneNode(), { href: url.href });
      fresh.onload = fresh.onerror = () => link.remove();
      link.dataset.outdated = '';
      link.after(fresh);
    }
  }

  function applyChange({ base, paths, version: latest }) {
    version = latest;
    if (base !== ownBase && location.pathname.startsWith(ownBase)) {
      return location.replace(
        base + location.pathname.slice(ownBase.length) + location.search + location.hash,
      );
    }
    if (!paths || !ownPath || paths.includes(ownPath)) return location.reload();
    const linked = new Set(styleLinks().map((link) => pathOf(link.href)));
    const embedded = new Set([...document.querySelectorAll('[src]')].map((node) => pathOf(node.src)));
    const used = paths.filter(
      (path) => mayUseAnything || [loaded, linked, embedded].some((set) => set.has(path)),
    );
    const importsInline = [...document.querySelectorAll('style')].some((style) =>
      style.textContent.includes('@import'),
    );
    const canSwap = (path) => linked.has(path) || (path.endsWith('.css') && !importsInline);
    if (!used.every(canSwap)) location.reload();
    else if (used.length > 0) swapStyles();
  }

  /** Styled through the object model, which a page's content security policy allows. Strings become text. */
  function element(name, style, ...children) {
    const node = document.createElement(name);
    node.style.cssText = style;
    node.append(...children.filter(Boolean));
    return node;
  }

  function errorSection({ place, message, detail, remedy }) {
    const line = 'margin:.4em 0;white-space:pre-wrap;overflow-wrap:anywhere;';
    return element(
      'section',
      'margin-top:1em;padding-top:.6em;border-top:1px solid #555',
      place && element('p', `${line}color:#9cd2ff`, place),
      element('p', line, message),
      detail && element('pre', `${line}font:inherit;color:#ccc`, detail),
      remedy && element('p', `${line}color:#b5e8a9`, remedy),
    );
  }

  function showErrors({ shown, count }) {
    overlay?.remove();
    if (count === 0) return;
    const close = element('button', 'float:right;font:inherit', 'Close');
    const dialog = element(
      'dialog',
      'box-sizing:border-box;width:min(56em,94vw);padding:1.5em;border:0;border-top:5px solid #ff7b72;' +
        'border-radius:6px;background:#1c1c1f;color:#f4f4f4;font:14px/1.5 ui-monospace,monospace',
      close,
      element('h1', 'margin:0;font-size:1.2em', 'The build failed'),
      ...shown.map(errorSection),
      count > shown.length && element('p', '', `And ${count - shown.length} more.`),
    );
    dialog.setAttribute('role', 'alertdialog');
    dialog.setAttribute('aria-label', 'The build failed');
    close.onclick = () => dialog.close();
    overlay = element('millrace-errors', 'all:initial');
    overlay.attachShadow({ mode: 'open' }).append(dialog);
    document.documentElement.append(overlay);
    dialog.showModal();
  }

  /** A browser allows six connections to a server, so hidden tabs give theirs up and catch up when shown. */
  function connect() {
    events?.close();
    if (document.hidden) return;
    const source = new EventSource(new URL(`events?version=${version}`, src));
    source.addEventListener('change', ({ data }) => applyChange(JSON.parse(data)));
    source.addEventListener('errors', ({ data }) => showErrors(JSON.parse(data)));
    events = source;
  }

  document.addEventListener('visibilitychange', connect);
  connect();
})();
