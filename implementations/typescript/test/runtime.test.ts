import assert from "node:assert/strict";
import { test } from "node:test";
import { generate } from "../src/compiler/generate.js";
import { BOT, type Address, type Local } from "../src/compiler/local.js";
import { load } from "../src/runtime/load.js";
import { run, type Outcome, type Task } from "../src/runtime/run.js";
import { swapNames } from "../src/runtime/swap.js";
import { closure, expectKind, UNIT, type Code, type Value } from "../src/runtime/values.js";

const A: Address = { form: "process", name: "A" };
const B: Address = { form: "process", name: "B" };

/** Runs local programs as they are, since no choreography projects to a faulty network. */
async function ending(programs: Record<string, Local>): Promise<string> {
  const tasks: Task[] = Object.entries(programs).map(([process, main]: [string, Local]): Task => ({
    process,
    main: load(generate({ definitions: new Map<string, Local>(), main })),
    inputs: [],
  }));
  const outcome: Outcome = await run(tasks, 100);
  return "reason" in outcome ? `${outcome.status}: ${outcome.reason}` : outcome.status;
}

function send(to: Address): Local {
  return { form: "send", to, share: { form: "unit" }, exchange: false };
}

function receive(from: Address): Local {
  return { form: "receive", from, share: BOT };
}

test("a send does not wait", async (): Promise<void> => {
  const sendFirst = (partner: Address): Local => ({ form: "pair", left: send(partner), right: receive(partner) });
  assert.equal(await ending({ A: sendFirst(B), B: sendFirst(A) }), "ok");
});

test("an unmatched receive or send is a deadlock", async (): Promise<void> => {
  assert.equal(await ending({ A: receive(B), B: receive(A) }), "deadlock: A waits for B; B waits for A");
  assert.equal(await ending({ A: send(B), B: BOT }), "deadlock: B leaves a message from A unread");
});

test("a label that is not offered leaves a process stuck", async (): Promise<void> => {
  const choose: Local = { form: "choose", to: B, label: "Left", body: BOT };
  const offer: Local = { form: "offer", from: A, branches: new Map<string, Local>([["Right", BOT]]) };
  assert.equal(await ending({ A: choose, B: offer }), "stuck: B received a label that it does not offer");
});

test("a swap reaches the end of a long chain of closures that share their parts", (): void => {
  const depth: number = 100_000;
  const code: Code = (): Promise<Value> => Promise.resolve(UNIT);
  let chain: Value = { kind: "address", process: "A" };
  for (let link: number = 0; link < depth; link++) chain = closure(code, [chain, chain]);

  let swapped: Value = swapNames(chain, "A", "B");
  for (let link: number = 0; link < depth; link++) swapped = expectKind(swapped, "closure").captured[1] ?? UNIT;
  assert.deepEqual(swapped, { kind: "address", process: "B" });
});
