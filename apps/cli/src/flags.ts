export interface Flag {
  short?: string;
  /** The name of its value in the help; a flag without one is a switch. */
  value?: string;
  isRepeatable?: boolean;
  help: string;
}

export const FLAGS = {
  input: { short: 'i', value: 'DIR', help: "The folder of pages; it replaces the first pipeline's input" },
  output: { short: 'o', value: 'DIR', help: 'The folder that the site is written to' },
  config: { short: 'c', value: 'FILE', help: 'The pipeline file' },
  set: {
    value: 'KEY=VALUE',
    isRepeatable: true,
    help: 'Override a key of the pipeline file, such as site.url',
  },
  drafts: { help: 'Publish drafts too' },
  strict: { help: 'Turn warnings into errors' },
  against: { value: 'DIR', help: "List what is lost of another generator's output" },
  clean: { help: 'Discard the cache first' },
  plain: { help: 'Use plain gulp streams: one thread, no cache' },
  jobs: { value: 'N', help: 'The most threads to use (default: one for each core)' },
  queue: { value: 'URL', help: 'The Redis server through which costly work is shared' },
  serve: { help: 'Serve the site when it is built' },
  'no-serve': { help: 'Only rebuild' },
  port: { value: 'N', help: 'The port to serve on (default: 8080)' },
  host: { value: 'ADDRESS', help: 'The address to serve on (default: loopback)' },
  json: { help: 'Print the result as JSON' },
  portfolio: { help: 'Start a site of albums, for a photographer' },
  quiet: { short: 'q', help: 'Print only warnings and errors' },
  verbose: { help: 'Print every file, every warning and the time per step' },
  help: { short: 'h', help: 'Show this help' },
  version: { short: 'v', help: 'Show the version' },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

type ValueOf<Given> = Given extends { isRepeatable: true }
  ? string[]
  : Given extends { value: string }
    ? string
    : boolean;

export type Flags = { [Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]> };
