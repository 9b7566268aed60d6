// Large programs, put to the adapter as the runner would put them.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import type { Reply } from "../src/generated/reply.js";
import type { TypeTree } from "../src/generated/request.js";
import { numbers } from "./replies.js";
import {
  apply,
  arrow,
  bool,
  fun,
  ifThenElse,
  int,
  intAt,
  letIn,
  named,
  select,
  send,
  variable,
  type Typed,
} from "./trees.js";

const ADAPTER: string = fileURLToPath(new URL("../src/adapter.js", import.meta.url));
const A: TypeTree = named("A");
const B: TypeTree = named("B");
const X: Typed = variable("x", intAt(A));
const F: Typed = variable("f", arrow(intAt(A), intAt(A), [B]));
const THERE_AND_BACK: Typed = send(intAt, B, A, send(intAt, A, B, X));

/** `wrap` applied `times` times around `core`. It works on text, since JSON.stringify overflows on so deep a tree. */
function nest(times: number, wrap: (hole: Typed) => Typed, core: string, type: TypeTree = intAt(A)): string {
  const hole: Typed = variable("hole", type);
  const [before = "", after = ""]: string[] = JSON.stringify(wrap(hole)).split(JSON.stringify(hole));
  return before.repeat(times) + core + after.repeat(times);
}

function withX(body: string): string {
  return nest(1, (hole: Typed): Typed => letIn("x", int(7, A), hole, [B]), body);
}

function withF(definition: Typed, body: string): string {
  return nest(1, (hole: Typed): Typed => letIn("f", fun("x", intAt(A), definition, [B]), hole), body);
}

function simulate(main: string, processes: string[] = ["A", "B"]): Reply {
  const tree: string = `{"processes": ${JSON.stringify(processes)}, "definitions": [], "main": ${main}}`;
  const input: string = `{"id": 1, "operation": "simulate", "fuel": 100000000, "program": {"text": "", "tree": ${tree}}}`;
  return JSON.parse(
    execFileSync(process.execPath, [ADAPTER], { input, encoding: "utf8", maxBuffer: Infinity }),
  ) as Reply;
}

test("a chain of 10,000 lets", (): void => {
  const chain: string = nest(10_000, (hole: Typed): Typed => letIn("x", THERE_AND_BACK, hole, [B]), JSON.stringify(X));
  const reply: Reply = simulate(withX(chain));
  assert.deepEqual([numbers(reply), reply.messages?.length], [{ A: 7 }, 20_000]);
});

test("20,000 nested calls", (): void => {
  const calls: string = nest(20_000, (hole: Typed): Typed => apply(F, hole), JSON.stringify(int(7, A)));
  const reply: Reply = simulate(withF(THERE_AND_BACK, calls));
  assert.deepEqual([numbers(reply), reply.messages?.length], [{ A: 7 }, 40_000]);
});

test("10,000 nested choices", (): void => {
  const choice = (hole: Typed): Typed =>
    ifThenElse(bool(false, A), select(A, B, "Stop", int(0, A)), select(A, B, "Go", hole));
  const reply: Reply = simulate(nest(10_000, choice, JSON.stringify(int(7, A))));
  assert.deepEqual([numbers(reply), reply.messages?.length], [{ A: 7 }, 10_000]);
});

test("a run of two million calls", (): void => {
  const twice = (hole: Typed): Typed => letIn("f", fun("x", intAt(A), apply(F, apply(F, X)), [B]), hole);
  const reply: Reply = simulate(withF(X, nest(20, twice, JSON.stringify(apply(F, int(7, A))))));
  assert.deepEqual(numbers(reply), { A: 7 });
});

test("a relay through 100 processes", (): void => {
  const processes: string[] = Array.from({ length: 100 }, (_: unknown, index: number): string => `P${index}`);
  let relay: Typed = int(7, named("P0"));
  for (let hop: number = 1; hop < 100; hop++) relay = send(intAt, named(`P${hop - 1}`), named(`P${hop}`), relay);
  const reply: Reply = simulate(JSON.stringify(relay), processes);
  assert.deepEqual([numbers(reply), reply.messages?.length], [{ P99: 7 }, 99]);
});
