// A running process, which generated code knows as `self`.

import { OutOfFuel } from "./errors.js";
import type { Network, Packet } from "./network.js";
import { swapNames } from "./swap.js";
import { BOT, expectKind, tailCall, type Closure, type TailCall, type Value } from "./values.js";

export class Process {
  readonly address: Value;

  /** `fuel` is the number of calls that the process may make. No run is endless without calls. */
  constructor(
    private readonly name: string,
    private readonly network: Network,
    private fuel: number,
  ) {
    this.address = { kind: "address", process: name };
  }

  async call(callee: Value, argument: Value): Promise<Value> {
    // Suspending first starts the callee on an empty stack, so that only the heap bounds the depth of calls.
    await Promise.resolve();
    let next: Value | TailCall = tailCall(callee, argument);
    while (next.kind === "tail-call") {
      // A process with no share of a function has none of its result.
      if (next.callee.kind === "bot") return BOT;
      if (this.fuel === 0) throw new OutOfFuel();
      this.fuel -= 1;
      const { code, captured }: Closure = expectKind(next.callee, "closure");
      next = await code(this, captured, next.argument);
    }
    return next;
  }

  /** Whether this process is present in an erased type. */
  isIn(type: Value): boolean {
    return type.kind === "presence" ? type.present : nameOf(type) === this.name;
  }

  send(to: Value, share: Value): Value {
    this.post(to, { kind: "value", share, wantsCounterpart: false });
    return BOT;
  }

  async exchange(to: Value, share: Value): Promise<Value> {
    this.post(to, { kind: "value", share, wantsCounterpart: true });
    const counterpart: Value = expectKind(await this.collect(to), "counterpart").share;
    return this.swap(this.address, to, counterpart);
  }

  /**
   * The sender says whether this is an exchange. The two ends could not each decide for themselves, since one may have
   * merged an exchange with a plain send while the other knows which branch is taken.
   */
  async receive(from: Value, share: Value): Promise<Value> {
    const packet: Packet & { kind: "value" } = expectKind(await this.collect(from), "value");
    if (packet.wantsCounterpart) this.post(from, { kind: "counterpart", share });
    return this.swap(from, this.address, packet.share);
  }

  swap(from: Value, to: Value, share: Value): Value {
    return swapNames(share, nameOf(from), nameOf(to));
  }

  choose(to: Value, label: string): void {
    this.post(to, { kind: "label", label });
  }

  async offer(from: Value): Promise<string> {
    return expectKind(await this.collect(from), "label").label;
  }

  private post(to: Value, packet: Packet): void {
    this.network.post(this.name, nameOf(to), packet);
  }

  private collect(from: Value): Promise<Packet> {
    return this.network.collect(nameOf(from), this.name);
  }
}

function nameOf(address: Value): string {
  return expectKind(address, "address").process;
}
