// Links on headings and buttons on code are added here, so that feeds and search get the text without them.
function labelled(name, className, label) {
  const element = Object.assign(document.createElement(name), { className, title: label });
  element.setAttribute('aria-label', label);
  return element;
}

function codeOf(pre) {
  const copy = pre.cloneNode(true);
  for (const line of all('.line.removed, .line[hidden]', copy)) line.remove();
  return copy.textContent.replace(/\n$/, '');
}

async function copyCode(pre) {
  if (navigator.clipboard) return navigator.clipboard.writeText(codeOf(pre));
  // A page that is not served over HTTPS has no clipboard of its own.
  getSelection().selectAllChildren(pre);
  document.execCommand('copy');
  getSelection().removeAllRanges();
}

whenLoaded(() => {
  for (const heading of all('.prose :is(h1, h2, h3, h4, h5, h6)[id]:not(.sr-only)')) {
    const link = labelled('a', 'anchor', words.link);
    link.href = `#${encodeURIComponent(heading.id)}`;
    heading.append(link);
  }

  const status = Object.assign(document.createElement('span'), { className: 'sr-only', role: 'status' });
  for (const pre of all('div.code > pre')) {
    const button = Object.assign(labelled('button', 'copy', words.copy), { type: 'button' });
    button.addEventListener('click', async () => {
      await copyCode(pre);
      status.textContent = words.copied;
      button.classList.add('copied');
      setTimeout(() => {
        status.textContent = '';
        button.classList.remove('copied');
      }, 2000);
    });
    pre.after(button);
    if (!status.isConnected) (pre.closest('main') ?? document.body).append(status);
  }
});
