/**
 * Counts the tasks that can run. Only a running task can wake another, so once the count is zero nothing will ever
 * happen again. That finds a deadlock without a time-out.
 */
export class Activity {
  private running: number = 0;
  private onRest: (() => void) | null = null;

  taskRuns(): void {
    this.running += 1;
  }

  taskStops(): void {
    this.running -= 1;
    if (this.running === 0) this.onRest?.();
  }

  /** Resolves when each task has ended or waits for a message. */
  rest(): Promise<void> {
    return new Promise<void>((resolve: () => void): void => {
      this.onRest = resolve;
      if (this.running === 0) resolve();
    });
  }
}
