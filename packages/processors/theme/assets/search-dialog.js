// The search step's script fills the form. This one opens and closes the dialog around it.
function openSearch() {
  const dialog = document.querySelector('.search-dialog');
  if (dialog && !dialog.open) dialog.showModal();
  const input = document.querySelector('[data-search] input');
  input?.focus();
  input?.select();
}

whenFramed(() => {
  for (const button of all('.search-button')) button.hidden = false;
});
whenLoaded(() => {
  for (const button of all('.search-button, [data-opens-search]')) {
    button.hidden = false;
    button.addEventListener('click', openSearch);
  }
  const dialog = document.querySelector('.search-dialog');
  // A result may be a section of this very page.
  dialog?.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
    if (target === dialog || (target.closest('.search-close, a') && !ctrlKey && !metaKey)) dialog.close();
  });
  // Left to itself, a search field takes the first Escape to empty itself.
  dialog?.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && !event.isComposing && dialog.close(),
  );
});

addEventListener('keydown', (event) => {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  const isTyping = target.isContentEditable || target.matches?.('input, textarea, select');
  const isAsked = ctrlKey || metaKey ? key.toLowerCase() === 'k' && !altKey : key === '/' && !isTyping;
  if (!isAsked || !document.querySelector('[data-search]')) return;
  event.preventDefault();
  openSearch();
});
