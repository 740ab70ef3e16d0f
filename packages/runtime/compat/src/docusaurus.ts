export { type DocusaurusPagesOptions, docusaurusPages } from './docusaurus/pages.ts';
