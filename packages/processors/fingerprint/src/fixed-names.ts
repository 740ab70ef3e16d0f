/** Files that browsers, crawlers, hosts, subscribers or their own loaders ask for by name. */
export const FIXED_NAMES = [
  'favicon.ico',
  'apple-touch-icon*.png',
  'robots.txt',
  'humans.txt',
  'ads.txt',
  'llms*.txt',
  'CNAME',
  '_headers',
  '_redirects',
  '_worker.js',
  '.htaccess',
  '.nojekyll',
  '.well-known',
  'pagefind',
  '_pagefind',
  '*.{html,htm,atom,rss,webmanifest}',
  '{feed,atom,rss,index,browserconfig,opensearch}.xml',
  'sitemap*.xml',
  '{feed,manifest}.json',
  '{sw,service-worker,service_worker,serviceworker,*-sw,*.sw}.{js,mjs}',
];

/** A service worker under any name. Browsers look for its updates at the URL that it was registered with. */
export function isServiceWorker(script: string): boolean {
  return /\bskipWaiting\(|(?:\bself\.|(?<![\w.]))addEventListener\(\s*["'`](?:install|fetch|push)["'`]/.test(
    script,
  );
}
