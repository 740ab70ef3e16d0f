export {
  type JekyllOptions,
  jekyllDocuments,
  jekyllLayouts,
  jekyllLiquid,
  jekyllPages,
} from './jekyll/steps.ts';
