// PhotoSwipe is fetched when the first picture is opened. Until then, and without script, each is a plain link.
const words = document.querySelector('[data-lightbox]').dataset;
const figuresIn = (gallery) => [...gallery.querySelectorAll('figure:has(> a)')];
const fragmentOf = (figure) => `#${encodeURIComponent(figure.dataset.name)}`;
let loading;
let shown;

function load() {
  const href = new URL('photoswipe.css', import.meta.url);
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  const styled = new Promise((resolve) => document.head.appendChild(link).addEventListener('load', resolve));
  return Promise.all([import('./photoswipe.js'), styled]);
}

function slideOf(figure) {
  const image = figure.querySelector('img');
  const [width, height] = ['width', 'height'].map((side) => Number(image.getAttribute(side)));
  const { srcset, alt, currentSrc: msrc } = image;
  return {
    src: image.closest('a').href,
    srcset,
    msrc,
    alt,
    width,
    height,
    element: image.closest('a'),
    figure,
  };
}

function showCaption(element, box) {
  const { figure } = box.currSlide.data;
  const shot = figure.querySelector('.shot')?.cloneNode(true);
  shot?.removeAttribute('hidden');
  element.replaceChildren(
    ...(figure.querySelector('figcaption')?.cloneNode(true).childNodes ?? []),
    shot ?? '',
  );
  history.replaceState(history.state, '', fragmentOf(figure));
}

async function open(figure) {
  loading ??= load();
  const [{ default: PhotoSwipe }] = await loading;
  if (shown) return;
  const figures = figuresIn(figure.parentElement);
  const box = new PhotoSwipe({
    dataSource: figures.map(slideOf),
    index: figures.indexOf(figure),
    bgOpacity: 1,
    padding: { top: 0, right: 0, bottom: 64, left: 0 },
    showHideAnimationType: 'none',
    closeTitle: words.close,
    zoomTitle: words.zoom,
    arrowPrevTitle: words.previous,
    arrowNextTitle: words.next,
  });
  box.on('uiRegister', () => {
    const onInit = (element) => box.on('change', () => showCaption(element, box));
    box.ui.registerElement({ className: 'pswp-caption', appendTo: 'root', onInit });
  });
  box.on('destroy', () => {
    shown = undefined;
    if (history.state?.isPicture) history.back();
    else if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  });
  shown = box;
  box.init();
  box.element.setAttribute('aria-label', document.title);
}

function followAddress() {
  const figure = figuresIn(document).find((each) => fragmentOf(each) === location.hash);
  if (figure) open(figure);
  else shown?.close();
}

document.addEventListener('click', (event) => {
  const figure = event.target.closest('.gallery figure[data-name] > a')?.parentElement;
  if (!figure || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  // So that the browser's Back closes the picture.
  history.pushState({ isPicture: true }, '', fragmentOf(figure));
  open(figure);
});
addEventListener('popstate', followAddress);
followAddress();
