import type { Activity } from "./activity.js";

/** A first-in, first-out queue without a bound, which has one reader. */
export class Channel<Item> {
  // Two stacks, since `Array.shift` takes linear time on a long array.
  private newestLast: Item[] = [];
  private oldestLast: Item[] = [];
  private reader: ((item: Item) => void) | null = null;

  constructor(private readonly activity: Activity) {}

  get isEmpty(): boolean {
    return this.newestLast.length === 0 && this.oldestLast.length === 0;
  }

  get isAwaited(): boolean {
    return this.reader !== null;
  }

  put(item: Item): void {
    if (this.reader === null) {
      this.newestLast.push(item);
      return;
    }
    this.reader(item);
    this.reader = null;
    this.activity.taskRuns();
  }

  take(): Promise<Item> {
    if (this.oldestLast.length === 0) {
      this.oldestLast = this.newestLast.reverse();
      this.newestLast = [];
    }
    const item: Item | undefined = this.oldestLast.pop();
    if (item !== undefined) return Promise.resolve(item);
    return new Promise<Item>((resolve: (item: Item) => void): void => {
      this.reader = resolve;
      this.activity.taskStops();
    });
  }
}
