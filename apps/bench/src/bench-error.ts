/** A fault that its message explains, printed without a stack. */
export class BenchError extends Error {}
