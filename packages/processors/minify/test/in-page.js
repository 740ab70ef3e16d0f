// These functions run in the browser, so each stands alone.

/**
 * Adds elements made to match a stylesheet's selectors. Rules that differ only in names and numbers, as a
 * framework's colours and sizes do, are represented by the first. Returns how many were tried and matched.
 */
export function addMarkupForSelectors(css) {
  const split = (text, separator) => {
    const parts = [''];
    let depth = 0;
    for (const sign of text.match(/\\.|"[^"]*"|./g)) {
      if (depth === 0 && separator.test(sign) && sign.length === 1) parts.push('');
      depth += '(['.includes(sign) - ')]'.includes(sign);
      parts[parts.length - 1] += sign;
    }
    return parts;
  };
  const firstOf = (list) => split(list, /,/)[0];
  const make = (compound) => {
    const parts = split(compound, /[.#:[]/).flatMap((part) => {
      const inner = /^:(?:is|where)\((.*)\)$/.exec(part)?.[1];
      return inner ? split(firstOf(inner), /[.#:[]/) : [part];
    });
    const isControl = parts.some((part) => /^(?::checked|:disabled|:(?:in)?valid|\[type)/.test(part));
    const tag = parts.find((part) => /^[a-z][\w-]*$/.test(part)) ?? (isControl ? 'input' : 'div');
    const element = document.createElement(tag);
    for (const part of parts) {
      const [, name, value] = /^\[([\w-]+)(?:.?="(.*)")?/.exec(part) ?? [];
      if (name) element.setAttribute(name, value ?? '');
      else if (part[0] === '.') element.classList.add(part.slice(1).replace(/\\|\s/g, ''));
      else if (part[0] === '#') element.id = part.slice(1);
      else if (part === ':checked') Object.assign(element, { type: 'checkbox', checked: true });
      else if (part === ':disabled') element.disabled = true;
      else if (part === ':invalid') element.required = true;
    }
    return element;
  };
  const build = (selector) => {
    const box = document.body.appendChild(document.createElement('div'));
    let [last, combinator] = [box, ''];
    for (const step of split(selector, / /).map((each) => each.trim())) {
      if (/^[>+~]$/.test(step)) combinator = step;
      else if (!/^(?::root|html|body)\b/.test(step)) {
        const parent = /[+~]/.test(combinator) ? last.parentNode : last;
        if (/:not\(:first-child|:nth-child\(2n?\)/.test(step)) parent.append(document.createElement('i'));
        last = parent.appendChild(make(step));
        if (/:not\(:last-child/.test(step)) parent.append(document.createElement('i'));
        combinator = '';
      }
    }
    if (!selector.includes(':empty')) last.append('text');
    return last === box ? document.documentElement : last;
  };
  const seen = new Set();
  let matched = 0;
  const visit = (rules, condition) => {
    for (const rule of rules) {
      if (!rule.selectorText) {
        visit(rule.cssRules ?? [], condition + (rule.conditionText ?? '').replace(/[\d.]+/g, ''));
        continue;
      }
      const [selector, pseudo] = firstOf(rule.selectorText).split(/(?=::)/);
      const kind = [condition, selector.replace(/\.[\w-]+/g, '.'), pseudo, ...rule.style].join();
      if (seen.has(kind)) continue;
      seen.add(kind);
      const plain = selector.startsWith('::') ? '*' : selector.replace(/ $/, ' *');
      const element = build(plain);
      if (pseudo) element.dataset.pseudo = pseudo;
      element.dataset.custom = [element.dataset.custom, ...rule.style]
        .filter((name) => /^--/.test(name))
        .join(' ');
      if (document.querySelector(plain)) matched++;
    }
  };
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  visit(sheet.cssRules, '');
  return { tried: seen.size, matched };
}

/**
 * Every computed property of each element and its pseudo-elements, and where its words lie. To keep the
 * result small, each entry holds only what differs from the one before it.
 */
export function readLooks() {
  // Hiding the page ends the transitions that a change of screen starts, also those inside controls.
  for (const display of ['none', '']) {
    document.documentElement.style.display = display;
    document.documentElement.getBoundingClientRect();
  }
  for (const animation of document.getAnimations()) {
    if (animation.timeline === document.timeline) {
      animation.pause();
      animation.currentTime = 100;
    }
  }
  const standard = [...getComputedStyle(document.body)].filter((name) => !name.startsWith('--'));
  const looks = [];
  const last = {};
  const range = document.createRange();
  for (const element of document.querySelectorAll('html, body, body *')) {
    const { pseudo, custom = '--a' } = element.dataset;
    const drawn = ['::before', '::after'].filter(
      (each) => getComputedStyle(element, each).content !== 'none',
    );
    for (const part of new Set(['', ...drawn, pseudo ?? ''])) {
      const style = getComputedStyle(element, part);
      const look = { of: `${element.localName}.${element.className}${part}`, words: [] };
      for (const name of standard.concat(custom.split(' '))) {
        const value = style.getPropertyValue(name);
        if (value !== last[name]) look[name] = value;
        last[name] = value;
      }
      for (const node of part ? [] : element.childNodes) {
        for (const word of node.nodeType === Node.TEXT_NODE ? node.data.matchAll(/\S+/g) : []) {
          range.setStart(node, word.index);
          range.setEnd(node, word.index + word[0].length);
          const { x, y } = range.getBoundingClientRect();
          look.words.push(`${word[0]} ${x} ${y}`);
        }
      }
      looks.push(look);
    }
  }
  return JSON.stringify(looks);
}
