export { type IronBeardPagesOptions, ironBeardPages } from './ironbeard/pages.ts';
export { nimaticMeta } from './nimatic/meta.ts';
export { type NimaticTemplatesOptions, nimaticTemplates } from './nimatic/templates.ts';
export { type SwingorFrontMatterOptions, swingorFrontMatter } from './swingor/front-matter.ts';
export { takeSwingorArguments } from './swingor/overrides.ts';
export { type SwingorSnippetsOptions, swingorSnippets } from './swingor/snippets.ts';
export { toYaml, yamlOf } from './to-yaml.ts';
export { inferPipelines, translate } from './translate.ts';
export type { Part, Surroundings, Translation } from './translation.ts';
