for (const pre of document.querySelectorAll('pre')) {
  const lines = pre.querySelectorAll('.line.hidden');
  if (lines.length === 0) continue;
  const title = document.currentScript.dataset.label;
  const button = Object.assign(document.createElement('button'), { type: 'button', title });
  button.setAttribute('aria-label', title);
  button.setAttribute('aria-pressed', false);
  button.addEventListener('click', () => {
    for (const line of lines) line.hidden = !line.hidden;
    button.setAttribute('aria-pressed', !lines[0].hidden);
  });
  const code = pre.closest('div.code') ?? pre;
  const holder = Object.assign(document.createElement('div'), { className: 'has-hidden' });
  code.replaceWith(holder);
  holder.append(button, code);
}
