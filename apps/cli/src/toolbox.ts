import type { Toolbox } from '@millrace/engine';
import { toolbox as builtIn } from '@millrace/preset';

export const toolbox: Toolbox = { ...builtIn, from: import.meta.url };
