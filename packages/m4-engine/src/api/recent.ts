/** A map that forgets what has gone unused for longest. */
export class Recent<T> {
  private readonly entries = new Map<string, T>();
  private readonly capacity: number;
  private latest = '';

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(key: string): T | undefined {
    const value = this.entries.get(key);
    return value === undefined || key === this.latest ? value : this.set(key, value);
  }

  set(key: string, value: T): T {
    this.entries.delete(key);
    if (this.entries.size === this.capacity) this.entries.delete(this.entries.keys().next().value!);
    this.entries.set((this.latest = key), value);
    return value;
  }
}
