import { isRecord, SiteError } from '@millrace/text';
import type { ProcessorDefinition, Traits } from './definition.ts';
import type { Origin } from './file.ts';
import { compileFileTest, type FileTest } from './patterns.ts';
import type { Rules } from './rules.ts';
import type { SiteSettings } from './settings.ts';
import { type Violation, validate } from './validate.ts';

/** Options that every processor accepts. */
export interface CommonOptions {
  /** The files to work on, in place of the processor's own patterns. */
  include?: string | string[];
  /** Files to pass along untouched. */
  exclude?: string | string[];
  /** The site's settings. In a gulpfile, later steps inherit them, as they do `data` and `drafts`. */
  site?: Partial<SiteSettings>;
  /** What layouts see as `data`. */
  data?: Record<string, unknown>;
  /** Whether drafts are published. */
  drafts?: boolean;
}

const isPatterns = (value: unknown): boolean => [value].flat().every((item) => typeof item === 'string');
const PATTERNS = { isValid: isPatterns, wanted: 'a pattern or a list of patterns' };
const VALUES = { isValid: isRecord, wanted: 'keys with values' };
const SWITCH = { isValid: (value: unknown) => typeof value === 'boolean', wanted: 'true or false' };
const COMMON = { include: PATTERNS, exclude: PATTERNS, site: VALUES, data: VALUES, drafts: SWITCH };

/** A processor with its options checked. */
export interface Step {
  readonly name: string;
  readonly definition: ProcessorDefinition;
  readonly options: unknown;
  readonly common: CommonOptions;
  /** The options as they were given. */
  readonly given: unknown;
  readonly traits: Traits;
  readonly matches: FileTest;
  /** Whether it is to be given a file, by its patterns and by the file's properties. */
  wants(path: string, origin: Origin, has: (property: string) => boolean): boolean;
  readonly followUps: readonly ProcessorDefinition[];
  readonly rules: Rules;
}

export class OptionsError extends SiteError {
  constructor(
    step: string,
    readonly violations: Violation[],
  ) {
    super(violations.map(({ message, remedy }) => ({ message: `${step}: ${message}`, remedy })));
  }
}

const DEFAULT_TRAITS: Partial<Traits> = {
  include: [],
  exclude: [],
  takes: true,
  reserves: [],
  wholeSite: false,
  gives: [],
  uses: [],
  only: false,
  also: false,
  topic: false,
  preparesFor: false,
  binary: false,
  unread: [],
  costly: false,
  alwaysRuns: false,
  canLag: false,
  decoded: false,
};

function checkCommon(given: Record<string, unknown>): Violation[] {
  return Object.entries(COMMON).flatMap(([key, { isValid, wanted }]) => {
    if (given[key] === undefined || isValid(given[key])) return [];
    return { path: [key], message: `"${key}" has the wrong type.`, remedy: `Give ${wanted}.` };
  });
}

export function stepUnder(rules: Rules, definition: ProcessorDefinition, given: unknown = {}): Step {
  const { name } = definition;
  if (!isRecord(given)) {
    const message = 'Options must be keys with values.';
    throw new OptionsError(name, [{ path: [], message, remedy: 'Write { key: value }.' }]);
  }
  const { include, exclude, site, data, drafts, ...own } = given;
  const checked = definition.options
    ? validate(definition.options, own, Object.keys(COMMON))
    : { value: own };
  const violations = [...checkCommon(given), ...(checked.violations ?? [])];
  if (checked.violations || violations.length > 0) throw new OptionsError(name, violations);

  const { value: options } = checked;
  const common = { include, exclude, site, data, drafts } as CommonOptions;
  const traits = { ...DEFAULT_TRAITS, ...rules.traits } as Traits;
  for (const key of Object.keys(traits) as (keyof Traits)[]) {
    const trait = definition[key];
    if (trait !== undefined)
      Object.assign(traits, { [key]: typeof trait === 'function' ? trait(options) : trait });
  }
  const meaning = rules.explainTraits(traits);
  Object.assign(traits, meaning.traits);
  const followUps = [...meaning.followUps, ...(definition.followUps ?? [])];
  if (common.include !== undefined) traits.include = [common.include].flat();
  if (common.exclude !== undefined) traits.exclude = [common.exclude].flat();
  const matches = compileFileTest(traits.include, traits.exclude);
  const also = common.include === undefined && traits.also;
  const isKept = compileFileTest([], traits.exclude);
  const wants: Step['wants'] = (path, origin, has) =>
    (!traits.only || has(traits.only)) && (also && has(also) ? isKept(path, origin) : matches(path, origin));
  return { name, definition, options, common, given, traits, matches, wants, followUps, rules };
}

/** One of a step's follow-ups, as a step. */
export function followUpOf(step: Step, definition: ProcessorDefinition): Step {
  const { include: _, exclude: __, ...own } = isRecord(step.given) ? step.given : {};
  return stepUnder(step.rules, definition, definition.options ? own : undefined);
}
