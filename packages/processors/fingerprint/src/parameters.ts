import { decodePath, isExternalUrl, resolveUrl, splitUrl } from '@millrace/core';

/** A value in a query or a fragment that ends like a file's name. */
const VALUE = /(?<=[?&#=])[^?&#=]*\.\w+(?=$|[&#?])/g;

export interface Renamer {
  /** What a link should become, when it is read from the URL `base`. */
  link(link: string, base: string): string | undefined;
  /** Told of a value in a link that may mean a renamed file, but is left as it is. */
  doubt?(link: string, value: string): void;
  /** The URL of the site's top. */
  home: string;
}

/** Renames a link's file, and the files that it hands to a page, as `/view/?file=/b.png` does. */
export function renameWithParameters(link: string, base: string, renamer: Renamer): string | undefined {
  const { path, suffix } = splitUrl(link);
  const renamed = renamer.link(path, base);
  if (!suffix.includes('.') || link.startsWith('data:')) return renamed && renamed + suffix;
  const reader = resolveUrl(path, base);
  const parameters = suffix.replace(VALUE, (written) => {
    const value = decodePath(written);
    // The page that is handed the value reads it from its own address.
    const known = renamer.link(value, reader);
    // Only the hash is added, before the ending, so the value stays encoded as it was.
    if (known) {
      const stem = value.search(/(?:\.(?:css|m?js)\.map|\.\w+)$/i);
      return written.slice(0, stem - value.length) + known.slice(stem);
    }
    const { doubt, home } = renamer;
    const isPossible = () => renamer.link(value, base) ?? renamer.link(value.replace(/^\//, ''), home);
    if (doubt && !isExternalUrl(path) && isPossible()) doubt(link, value);
    return written;
  });
  return renamed || parameters !== suffix ? (renamed ?? path) + parameters : undefined;
}
