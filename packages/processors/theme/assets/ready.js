// The scripts in this folder are joined into one function, and share these names.
const root = document.documentElement;
const words = document.currentScript.dataset;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function whenLoaded(action) {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', action);
  else action();
}

/** Acts once all that comes before the page's text has been read, and before that is drawn. */
function whenFramed(action) {
  const watcher = new MutationObserver(() => document.querySelector('main') && act());
  let isDone = false;
  function act() {
    if (isDone) return;
    isDone = true;
    watcher.disconnect();
    action();
  }
  watcher.observe(root, { childList: true, subtree: true });
  whenLoaded(act);
}

/** Browsers may refuse storage, and the page must work all the same. */
function stored(kind, key, value) {
  try {
    if (value !== undefined) window[kind].setItem(key, JSON.stringify(value));
    return JSON.parse(window[kind].getItem(key));
  } catch {
    return value ?? null;
  }
}
