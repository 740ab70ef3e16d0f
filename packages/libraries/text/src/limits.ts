/** Far above real use; past one of these a file is refused by name instead of exhausting the machine. */
export const LIMITS = {
  pageBytes: 16 * 1024 * 1024,
  dataNesting: 100,
  yamlExpandedValues: 1_000_000,
} as const;
