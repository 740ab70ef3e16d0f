import type { PipelineFile } from '@millrace/engine';

export const nameOfStep = (step: unknown): string =>
  typeof step === 'string' ? step : (Object.keys(Object(step))[0] ?? '');

/** The step that each setting adds, and the step that it goes before or after. */
const SWITCHES = [
  { setting: 'gitDates', step: 'git-dates', beside: /^math$/, offset: 0 },
  { setting: 'cards', step: 'cards', beside: /^(?:theme|jekyll-layouts)$/, offset: 0 },
  { setting: 'llmsTxt', step: 'llms-txt', beside: /^(?:template|jekyll-layouts)$/, offset: 1 },
];

function switched(step: string, value: unknown): (string | Record<string, unknown>)[] {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return [{ [step]: value }];
  return /^(?:true|yes|on)$/i.test(String(value)) ? [step] : [];
}

/** Adds the steps that the settings ask for to pipelines that were worked out. A table gives a step its options. */
export function withSwitches(file: PipelineFile, given: Readonly<Record<string, unknown>>): PipelineFile {
  const site = { ...file.site, ...given };
  const pipelines = file.pipelines?.map((pipeline) => {
    const steps = [...pipeline.steps];
    for (const { setting, step, beside, offset } of steps.some((each) => nameOfStep(each) === 'math')
      ? SWITCHES
      : []) {
      const at = steps.findIndex((each) => beside.test(nameOfStep(each)));
      if (at !== -1) steps.splice(at + offset, 0, ...switched(step, site[setting]));
    }
    return { ...pipeline, steps };
  });
  const last = switched('redirects', site.redirectsFile);
  return { ...file, pipelines, ...(last.length > 0 && { finish: [...(file.finish ?? []), ...last] }) };
}
