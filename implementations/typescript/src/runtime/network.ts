// The channels between the processes of a run, and the log of what they carry.

import type { Activity } from "./activity.js";
import { Channel } from "./channel.js";
import type { Value } from "./values.js";

/** A `label` or a `value` is a message of the choreography. A `counterpart` is the share that an exchange brings back. */
export type Packet =
  | { readonly kind: "label"; readonly label: string }
  | { readonly kind: "value"; readonly share: Value; readonly wantsCounterpart: boolean }
  | { readonly kind: "counterpart"; readonly share: Value };

export interface LogEntry {
  readonly from: string;
  readonly to: string;
  readonly packet: Packet;
}

interface Link {
  readonly from: string;
  readonly to: string;
  readonly channel: Channel<Packet>;
}

export class Network {
  readonly log: LogEntry[] = [];
  /** One for each ordered pair of processes, made on its first use. */
  private readonly links: Map<string, Link> = new Map<string, Link>();

  constructor(private readonly activity: Activity) {}

  post(from: string, to: string, packet: Packet): void {
    if (packet.kind !== "counterpart") this.log.push({ from, to, packet });
    this.channel(from, to).put(packet);
  }

  collect(from: string, to: string): Promise<Packet> {
    return this.channel(from, to).take();
  }

  /** Describes each receive that no send has met, and each send that no receive has. */
  unmatched(): string[] {
    return [...this.links.values()].flatMap(({ from, to, channel }: Link): string[] => {
      if (channel.isAwaited) return [`${to} waits for ${from}`];
      return channel.isEmpty ? [] : [`${to} leaves a message from ${from} unread`];
    });
  }

  private channel(from: string, to: string): Channel<Packet> {
    const key: string = JSON.stringify([from, to]);
    const link: Link = this.links.get(key) ?? { from, to, channel: new Channel<Packet>(this.activity) };
    this.links.set(key, link);
    return link.channel;
  }
}
