// The table of contents marks the section that is being read.
whenLoaded(() => {
  const rail = document.querySelector('.rail');
  const entries = all('.rail a')
    .map((link) => ({ link, heading: document.getElementById(link.getAttribute('href').slice(1)) }))
    .filter(({ heading }) => heading);
  if (entries.length === 0) return;
  let marked;

  function mark() {
    const topOf = ({ heading }) => (heading.offsetParent ? heading.getBoundingClientRect().top : Infinity);
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 2;
    // The last sections may be too short to reach the top of the window.
    const chosen = isAtEnd && entries.find((entry) => entry.link.hash === location.hash && topOf(entry) > 0);
    const line = isAtEnd ? innerHeight : Math.min(innerHeight / 3, 160);
    const { link } = chosen || (entries.findLast((entry) => topOf(entry) < line) ?? {});
    if (link === marked) return;
    marked?.removeAttribute('aria-current');
    marked = link;
    if (!link) return;
    link.setAttribute('aria-current', 'location');
    const offset = link.offsetTop - rail.scrollTop;
    if (offset < 40 || offset > rail.clientHeight - 80)
      rail.scrollTop = link.offsetTop - rail.clientHeight / 2;
  }
  for (const type of ['scroll', 'hashchange']) addEventListener(type, mark);
  mark();
});
