/** In place of something that is on its way. Text set without it is provisional, and is set again when it comes. */
export const PENDING: unique symbol = Symbol("pending");
export type Pending = typeof PENDING;

/** Told of each load that text has to wait for. The promise never rejects. */
export type LoadWatcher = (load: Promise<void>) => void;

/** A value that is loaded when first asked for, by code that cannot wait. */
export class Deferred<Value> {
  private value: Value | null | undefined;
  private loading: Promise<void> | null = null;
  /** Why the value is null. */
  failure: unknown;

  constructor(private readonly load: () => Value | Promise<Value>) {}

  /** The value if it is here, without starting a load. */
  get loaded(): Value | null {
    return this.value ?? null;
  }

  /** Null if the load failed. */
  get(watch: LoadWatcher): Value | Pending | null {
    if (this.value === undefined && !this.loading) this.start();
    if (this.value !== undefined) return this.value;
    if (this.loading) watch(this.loading);
    return PENDING;
  }

  private start(): void {
    const succeed = (value: Value): void => {
      this.value = value;
    };
    const fail = (failure: unknown): void => {
      this.value = null;
      this.failure = failure;
    };
    try {
      const result = this.load();
      if (result instanceof Promise) this.loading = result.then(succeed, fail);
      else succeed(result);
    } catch (failure) {
      fail(failure);
    }
  }
}
