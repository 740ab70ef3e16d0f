whenFramed(() => {
  const masthead = document.querySelector('.masthead');
  if (!masthead) return;

  // A second row of links gives way while the reader goes down the page.
  let lastTop = scrollY;
  addEventListener('scroll', () => {
    if (Math.abs(scrollY - lastTop) < 12) return;
    masthead.classList.toggle('tucked', scrollY > lastTop && scrollY > 100);
    lastTop = scrollY;
  });

  const menu = masthead.querySelector('.menu');
  const current = menu?.querySelector(':scope > [aria-current]');
  if (current) menu.scrollLeft = current.offsetLeft - (menu.clientWidth - current.offsetWidth) / 2;

  for (const button of all('[popovertarget]', masthead)) {
    const list = button.popoverTargetElement;
    list?.addEventListener('beforetoggle', () => {
      const { left, right, bottom } = button.getBoundingClientRect();
      const side =
        left < innerWidth / 2
          ? `auto auto ${Math.max(left - 12, 8)}px`
          : `${Math.max(root.clientWidth - right, 8)}px auto auto`;
      list.style.margin = 0;
      list.style.inset = `${bottom + 6}px ${side}`;
    });
  }
});
