interface Waiter {
  size: number;
  resolve(release: () => void): void;
  reject(error: unknown): void;
}

/** Lets work in, in order, up to a count and a total size. One piece may be larger than the total, alone. */
export class Limiter {
  readonly #waiting: Waiter[] = [];
  #count = 0;
  #size = 0;
  #fault: unknown;

  constructor(
    private mostCount: number,
    readonly mostSize = Number.POSITIVE_INFINITY,
  ) {}

  get isIdle(): boolean {
    return this.#count === 0 && this.#waiting.length === 0;
  }

  #letIn(): void {
    while (this.#waiting[0] && this.#count < this.mostCount) {
      const { size, resolve } = this.#waiting[0];
      if (this.#count > 0 && this.#size + size > this.mostSize) return;
      this.#waiting.shift();
      this.#count++;
      this.#size += size;
      resolve(() => {
        this.#count--;
        this.#size -= size;
        this.#letIn();
      });
    }
  }

  /** Resolves with the function by which to leave. */
  enter(size = 0): Promise<() => void> {
    if (this.#fault) return Promise.reject(this.#fault);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ size, resolve, reject });
      this.#letIn();
    });
  }

  resize(mostCount: number): void {
    this.mostCount = mostCount;
    this.#letIn();
  }

  /** Turns away all who wait, and all who come later. */
  shut(fault: unknown): void {
    this.#fault = fault;
    for (const { reject } of this.#waiting.splice(0)) reject(fault);
  }
}
