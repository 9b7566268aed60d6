// Runs each process as an asynchronous task, until none can go on.

import { Activity } from "./activity.js";
import { OutOfFuel, Stuck } from "./errors.js";
import { Network, type LogEntry } from "./network.js";
import { Process } from "./process.js";
import { BOT, type Closure, type Value } from "./values.js";

/** The work of one process. Each closure ignores its argument, and yields the process's share of a term. */
export interface Task {
  readonly process: string;
  readonly main: Closure;
  readonly inputs: readonly Closure[];
}

export interface Result {
  readonly process: string;
  readonly share: Value;
}

export type Outcome =
  | { readonly status: "ok"; readonly log: readonly LogEntry[]; readonly results: readonly Result[] }
  | { readonly status: "stuck" | "deadlock"; readonly log: readonly LogEntry[]; readonly reason: string }
  | { readonly status: "out-of-fuel" };

interface Fault {
  readonly process: string;
  readonly error: unknown;
}

/** Each process gets all of `fuel`, so that an idle process costs the others nothing. */
export async function run(tasks: readonly Task[], fuel: number): Promise<Outcome> {
  const activity: Activity = new Activity();
  const network: Network = new Network(activity);
  const results: Result[] = [];
  const faults: Fault[] = [];

  async function start({ process, main, inputs }: Task): Promise<void> {
    activity.taskRuns();
    try {
      const self: Process = new Process(process, network, fuel);
      let share: Value = await self.call(main, BOT);
      for (const input of inputs) share = await self.call(share, await self.call(input, BOT));
      results.push({ process, share });
    } catch (error: unknown) {
      faults.push({ process, error });
    }
    activity.taskStops();
  }

  // A deadlocked task never ends, so the tasks themselves are not awaited.
  for (const task of tasks) void start(task);
  await activity.rest();

  // A fault comes first, since it leaves the partners of its process waiting.
  if (faults[0] !== undefined) return outcomeOfFault(faults[0], network.log);
  const unmatched: string[] = network.unmatched();
  if (unmatched.length > 0) return { status: "deadlock", log: network.log, reason: unmatched.join("; ") };
  return { status: "ok", log: network.log, results };
}

function outcomeOfFault({ process, error }: Fault, log: readonly LogEntry[]): Outcome {
  if (error instanceof OutOfFuel) return { status: "out-of-fuel" };
  if (error instanceof Stuck) return { status: "stuck", log, reason: `${process} ${error.message}` };
  throw error;
}
