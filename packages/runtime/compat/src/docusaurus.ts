export type { DocusaurusPagesOptions } from './docusaurus/options.ts';
export { docusaurusPages } from './docusaurus/pages.ts';
