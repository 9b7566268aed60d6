// Writes the outcome of a run in the terms of the protocol.

import type { LocalTermTree, Message, ProcessTree, Reply } from "./generated/reply.js";
import type { LogEntry } from "./runtime/network.js";
import type { Outcome, Result } from "./runtime/run.js";
import type { Value } from "./runtime/values.js";

export function report(outcome: Outcome): Omit<Reply, "id"> {
  // The log of a runaway may be too long for a reply, and is not asked for.
  if (outcome.status === "out-of-fuel") return { status: outcome.status };
  const messages: Message[] = outcome.log.map(message);
  if (outcome.status !== "ok") return { status: outcome.status, message: outcome.reason, messages };
  return { status: "ok", network: outcome.results.map(processTree), messages, payloads: outcome.log.map(payload) };
}

function message({ from, to, packet }: LogEntry): Message {
  return packet.kind === "label" ? { from, to, label: packet.label } : { from, to };
}

function payload({ packet }: LogEntry): LocalTermTree | null {
  return packet.kind === "label" ? null : shareTree(packet.share);
}

function processTree({ process, share }: Result): ProcessTree {
  return { name: process, program: shareTree(share) };
}

/** Neither types nor functions are compared, so both are written as `bot`. */
function shareTree(share: Value): LocalTermTree {
  switch (share.kind) {
    case "unit":
      return { form: "unit" };
    case "int":
      return { form: "int", value: share.value };
    case "pair":
      return { form: "pair", left: shareTree(share.left), right: shareTree(share.right) };
    case "injection":
      return { form: share.side, other: { form: "bot" }, body: shareTree(share.content) };
    default:
      return { form: "bot" };
  }
}
