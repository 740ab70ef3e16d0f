(() => {
  const tabOf = new Map();
  const panelsIn = (group) => [...group.children].filter((child) => child.matches('.tab'));
  const nameOf = (panel) => tabOf.get(panel).textContent.trim();

  function show(chosen) {
    for (const panel of panelsIn(chosen.parentNode)) {
      panel.hidden = panel !== chosen;
      tabOf.get(panel).setAttribute('aria-selected', !panel.hidden);
      tabOf.get(panel).tabIndex = panel.hidden ? -1 : 0;
    }
  }

  function choose(chosen) {
    const tab = tabOf.get(chosen);
    const { top } = tab.getBoundingClientRect();
    for (const panel of tabOf.keys()) if (nameOf(panel) === nameOf(chosen)) show(panel);
    show(chosen);
    // Tabs further up may have changed their height.
    scrollBy(0, tab.getBoundingClientRect().top - top);
    tab.focus();
  }

  function move(event, panels, index) {
    const step = getComputedStyle(event.target).direction === 'rtl' ? -1 : 1;
    const next = { ArrowLeft: index - step, ArrowRight: index + step, Home: 0, End: -1 }[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    choose(panels.at(next % panels.length));
  }

  for (const group of document.querySelectorAll('.tabs')) {
    const panels = panelsIn(group);
    const titles = panels.map((panel) => panel.querySelector(':scope > .tab-title'));
    if (panels.length === 0 || titles.includes(null)) continue;
    const list = Object.assign(document.createElement('div'), { className: 'tab-list' });
    list.setAttribute('role', 'tablist');
    for (const [index, panel] of panels.entries()) {
      const id = `tabs:${tabOf.size}`;
      const tab = Object.assign(document.createElement('button'), { id, type: 'button' });
      tab.append(...titles[index].cloneNode(true).childNodes);
      for (const link of tab.querySelectorAll('a')) link.replaceWith(...link.childNodes);
      panel.id ||= `${id}:panel`;
      panel.tabIndex = 0;
      panel.setAttribute('role', 'tabpanel');
      panel.setAttribute('aria-labelledby', id);
      tab.setAttribute('role', 'tab');
      tab.setAttribute('aria-controls', panel.id);
      tab.addEventListener('click', () => choose(panel));
      tab.addEventListener('keydown', (event) => move(event, panels, index));
      tabOf.set(panel, list.appendChild(tab));
    }
    group.prepend(list);
    show(panels.find((panel) => panel.hasAttribute('data-selected')) ?? panels[0]);
  }

  function reveal() {
    const id = location.hash.slice(1);
    const spelled = new URLSearchParams(`id=${id}`).get('id');
    const target =
      document.getElementById(id) ?? document.getElementById(spelled) ?? document.querySelector(':target');
    let wasHidden = false;
    for (let holder = target; holder; holder = holder.parentElement) {
      if (tabOf.has(holder) && holder.hidden) show(holder);
      else if (holder.matches('details:not([open])')) holder.open = true;
      else continue;
      wasHidden = true;
    }
    if (wasHidden) (target.matches('.tab, .tab-title') ? target.closest('.tabs') : target).scrollIntoView();
  }

  reveal();
  addEventListener('hashchange', reveal);
  // A link to the present fragment changes no address.
  addEventListener('click', ({ target }) => target.closest('a')?.href === location.href && reveal());
})();
