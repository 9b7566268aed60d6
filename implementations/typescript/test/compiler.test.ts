import assert from "node:assert/strict";
import { test } from "node:test";
import { generate } from "../src/compiler/generate.js";
import { project } from "../src/compiler/project.js";
import type { Reply } from "../src/generated/reply.js";
import type { ProgramTree, TermInput, TypeTree } from "../src/generated/request.js";
import { answer } from "../src/protocol.js";
import { numbers, traffic } from "./replies.js";
import {
  apply,
  arrow,
  bool,
  forallProcesses,
  fun,
  ifThenElse,
  instantiate,
  int,
  intAt,
  named,
  overProcesses,
  program,
  second,
  select,
  send,
  typeVariable,
  variable,
  type Typed,
} from "./trees.js";

const A: TypeTree = named("A");
const B: TypeTree = named("B");
const C: TypeTree = named("C");
const X: TypeTree = typeVariable("X");

const FIVE_ANYWHERE: Typed = overProcesses("X", int(5, X));
const anywhere = (): TypeTree => forallProcesses("X", intAt(X));

function simulate(tree: ProgramTree, inputTrees: Typed[] = []): Promise<Reply> {
  const inputs: TermInput[] = inputTrees.map((input: Typed): TermInput => ({ text: "", tree: input }));
  return answer({ id: 1, operation: "simulate", program: { text: "", tree }, inputs, fuel: 1000 });
}

function simulateTerm(main: Typed, inputs: Typed[] = []): Promise<Reply> {
  return simulate(program(["A", "B", "C"], main), inputs);
}

test("a process follows a choice that it is told of", async (): Promise<void> => {
  const main: Typed = fun(
    "flag",
    bool(true, A).typeof,
    ifThenElse(
      variable("flag", bool(true, A).typeof),
      select(A, B, "Yes", int(1, B)),
      select(A, B, "No", send(intAt, A, B, int(2, A))),
    ),
  );
  const yes: Reply = await simulateTerm(main, [bool(true, A)]);
  assert.deepEqual([numbers(yes), traffic(yes)], [{ B: 1 }, ["A -> B Yes"]]);
  const no: Reply = await simulateTerm(main, [bool(false, A)]);
  assert.deepEqual([numbers(no), traffic(no)], [{ B: 2 }, ["A -> B 2", "A -> B No"]]);
});

test("a choice that a process is not told of has no projection", async (): Promise<void> => {
  assert.deepEqual(await simulateTerm(ifThenElse(bool(true, A), int(1, B), int(2, B))), {
    id: 1,
    status: "error",
    stage: "project",
    message: "B is not told of a choice: its branches differ, at `int` against `int`",
  });
});

test("a third party swaps the names in its share of a sent function", async (): Promise<void> => {
  const toC: Typed = fun("n", intAt(A), send(intAt, A, C, variable("n", intAt(A))));
  const moved: Typed = send((at: TypeTree): TypeTree => arrow(intAt(at), intAt(C)), A, B, toC);
  const reply: Reply = await simulateTerm(apply(moved, int(1, B)));
  assert.deepEqual([numbers(reply), traffic(reply)], [{ C: 1 }, ["A -> B bot", "B -> C 1"]]);
});

test("the sender of a Fun gets the receiver's share, which is not logged", async (): Promise<void> => {
  const reply: Reply = await simulateTerm(instantiate(send(anywhere, A, B, FIVE_ANYWHERE), A, intAt(A)));
  assert.deepEqual([numbers(reply), traffic(reply)], [{ A: 5 }, ["A -> B bot"]]);
});

test("a sender may merge an exchange with a plain send, while the receiver knows which it is", async (): Promise<void> => {
  const branch = (typeAt: (at: TypeTree) => TypeTree, label: string, value: Typed): Typed =>
    second(send(typeAt, A, B, select(B, A, label, value)), int(0, A));
  for (const flag of [true, false]) {
    const main: Typed = ifThenElse(
      bool(flag, B),
      branch(intAt, "Plain", int(1, A)),
      branch(anywhere, "Both", FIVE_ANYWHERE),
    );
    assert.deepEqual(numbers(await simulate(program(["A", "B"], main))), { A: 0 });
  }
});

test("a loop runs out of fuel", async (): Promise<void> => {
  const loop: Typed = { form: "def", name: "loop", typeof: anywhere() };
  const definitions: ProgramTree["definitions"] = [{ name: "loop", type: anywhere(), body: loop }];
  assert.deepEqual(await simulate({ processes: ["A"], definitions, main: loop }), { id: 1, status: "out-of-fuel" });
});

test("no name of a program is in the generated code", async (): Promise<void> => {
  const awkward: string = '"); throw new Error(`awkward';
  const main: Typed = apply(
    fun(awkward, intAt(A), select(A, named(awkward), awkward, variable(awkward, intAt(A))), [named(awkward)]),
    int(7, A),
  );
  const tree: ProgramTree = {
    processes: ["A", awkward],
    definitions: [{ name: awkward, type: anywhere(), body: FIVE_ANYWHERE }],
    main,
  };
  for (const process of tree.processes) assert.doesNotMatch(generate(project(tree, process)).source, /awkward/);
  assert.deepEqual(numbers(await simulate(tree)), { A: 7 });
});
