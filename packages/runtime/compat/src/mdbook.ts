export { mdBookHome } from './mdbook/home.ts';
export { type MdBookPagesOptions, mdBookPages } from './mdbook/pages.ts';
export { type MdBookPrintOptions, mdBookPrint } from './mdbook/print.ts';
