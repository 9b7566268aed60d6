// Run-time values, and the operations on them that generated code calls.

import { Stuck } from "./errors.js";
import type { Process } from "./process.js";

/** A generated function. It runs as whichever process holds its closure, which a `com` can change. */
export type Code = (self: Process, captured: readonly Value[], argument: Value) => Promise<Value | TailCall>;

export interface Closure {
  readonly kind: "closure";
  readonly code: Code;
  readonly captured: readonly Value[];
}

/** One process's share of a value, or an erased type: an address or a presence. */
export type Value =
  | Closure
  | { readonly kind: "bot" }
  | { readonly kind: "unit" }
  | { readonly kind: "int"; readonly value: number }
  | { readonly kind: "pair"; readonly left: Value; readonly right: Value }
  | { readonly kind: "injection"; readonly side: "inl" | "inr"; readonly content: Value }
  | { readonly kind: "address"; readonly process: string }
  | { readonly kind: "presence"; readonly present: boolean };

/** A call that a function leaves to its caller, so that a loop runs in constant space. */
export interface TailCall {
  readonly kind: "tail-call";
  readonly callee: Value;
  readonly argument: Value;
}

export const BOT: Value = { kind: "bot" };
export const UNIT: Value = { kind: "unit" };

export function closure(code: Code, captured: readonly Value[]): Closure {
  return { kind: "closure", code, captured };
}

export function tailCall(callee: Value, argument: Value): TailCall {
  return { kind: "tail-call", callee, argument };
}

/** A process that holds neither part holds nothing of the pair. */
export function pair(left: Value, right: Value): Value {
  return left.kind === "bot" && right.kind === "bot" ? BOT : { kind: "pair", left, right };
}

export function first(value: Value): Value {
  return expectKind(value, "pair").left;
}

export function second(value: Value): Value {
  return expectKind(value, "pair").right;
}

export function inject(side: "inl" | "inr", content: Value): Value {
  return { kind: "injection", side, content };
}

export function isLeft(value: Value): boolean {
  return expectKind(value, "injection").side === "inl";
}

export function content(value: Value): Value {
  return expectKind(value, "injection").content;
}

export function unknownLabel(): never {
  throw new Stuck("received a label that it does not offer");
}

/** Narrows a value or a packet to the kind that the code has to have at this point. */
export function expectKind<Item extends { kind: string }, Kind extends Item["kind"]>(
  item: Item,
  kind: Kind,
): Item & { kind: Kind } {
  if (item.kind !== kind) throw new Stuck(`expected ${kind}, and found ${item.kind}`);
  return item as Item & { kind: Kind };
}
