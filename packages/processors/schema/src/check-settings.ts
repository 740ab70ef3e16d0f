import { type Context, type Problem, SiteError, type SiteSettings, validate } from '@millrace/core';
import { applySchema } from './apply-schema.ts';
import { options, type SchemaOptions } from './options.ts';

const SITE_KEYS = ['title', 'description', 'url', 'author', 'language', 'timezone', 'future'];

/**
 * Checks the site's settings, and returns them with defaults and coerced values. `context` imports
 * a schema's module; `locate` says where the key at a path below `site` was written.
 */
export async function checkSettings(
  site: SiteSettings,
  schema: SchemaOptions,
  context: Context,
  locate: (path: PropertyKey[]) => Partial<Problem> = () => ({}),
): Promise<SiteSettings> {
  const checked = validate(options, schema);
  if (checked.violations) {
    throw new SiteError(
      checked.violations.map(({ message, remedy }) => ({
        ...locate([]),
        message: `The site's schema: ${message}`,
        remedy,
      })),
    );
  }
  const subject = { values: site, implied: {}, known: SITE_KEYS, timezone: site.timezone };
  const { values, violations } = await applySchema(subject, checked.value, context);
  if (violations.length === 0) return values as SiteSettings;
  throw new SiteError(
    violations.map(({ path, message, remedy }) => ({
      ...locate(path),
      message: message.replace(/^"/, '"site.'),
      remedy,
    })),
  );
}
