// Reads the parts of a reply that the tests compare.

import type { LocalTermTree, Message, ProcessTree, Reply } from "../src/generated/reply.js";

/** The number that each process ends with. A process that ends with anything else is left out. */
export function numbers({ network }: Reply): Record<string, number> {
  if (!Array.isArray(network)) throw new Error("the reply has no network");
  return Object.fromEntries(
    network.flatMap(({ name, program }: ProcessTree): [string, number][] =>
      program.form === "int" ? [[name, program.value]] : [],
    ),
  );
}

/** Each message as `from -> to`, with its label or its number. They are sorted, since channels are independent. */
export function traffic({ messages, payloads }: Reply): string[] {
  return (messages ?? [])
    .map(({ from, to, label }: Message, index: number): string => {
      return `${from} -> ${to} ${label ?? payloadText(payloads?.[index] as LocalTermTree)}`;
    })
    .sort();
}

function payloadText(payload: LocalTermTree): string {
  return payload.form === "int" ? String(payload.value) : payload.form;
}
