// From page to page, the sidebar keeps its open folders and how far it is scrolled.
whenFramed(() => {
  const sidebar = document.querySelector('nav.section');
  if (!sidebar) return;
  const key = `millrace-sidebar ${sidebar.querySelector('a')?.pathname}`;
  const { top = 0, folds = {} } = stored('sessionStorage', key) ?? {};
  const nameOf = (fold) =>
    `${fold.parentElement.querySelector('a')?.pathname} ${fold.firstChild.textContent}`;
  const current = sidebar.querySelector('[aria-current="page"]');
  for (const fold of all('details', sidebar)) {
    if (!fold.parentElement.contains(current)) fold.open = folds[nameOf(fold)] ?? fold.open;
  }

  function showCurrent() {
    if (!current) return;
    const offset = current.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
    const height = Math.min(sidebar.clientHeight, innerHeight - sidebar.getBoundingClientRect().top);
    if (offset < 0 || offset > height - current.offsetHeight) sidebar.scrollTop += offset - height / 2;
  }
  sidebar.scrollTop = top;
  showCurrent();
  sidebar.addEventListener('toggle', (event) => event.newState === 'open' && showCurrent());
  addEventListener('pagehide', () => {
    for (const fold of all('details', sidebar)) folds[nameOf(fold)] = fold.open;
    stored('sessionStorage', key, { top: sidebar.scrollTop, folds });
  });
});
