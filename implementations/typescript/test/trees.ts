// Builds small typed trees, as the runner would send them.

import type { ProgramTree, TermTree, TypeTree } from "../src/generated/request.js";

export type Typed = TermTree & { typeof: TypeTree };

export function named(name: string): TypeTree {
  return { form: "process", name };
}

export function typeVariable(name: string): TypeTree {
  return { form: "var", name };
}

export function intAt(at: TypeTree): TypeTree {
  return { form: "int", at };
}

export function arrow(domain: TypeTree, codomain: TypeTree, members: TypeTree[] = []): TypeTree {
  return { form: "arrow", domain, set: { members }, codomain };
}

export function forallProcesses(name: string, body: TypeTree): TypeTree {
  return { form: "forall", name, kind: { form: "proc" }, body };
}

export function int(value: number, at: TypeTree): Typed {
  return { form: "int", value, at, typeof: intAt(at) };
}

export function bool(value: boolean, at: TypeTree): Typed {
  const unit: TypeTree = { form: "unit", at };
  const body: Typed = { form: "unit", at, typeof: unit };
  return { form: value ? "inl" : "inr", other: unit, body, typeof: { form: "sum", left: unit, right: unit } };
}

export function variable(name: string, type: TypeTree): Typed {
  return { form: "var", name, typeof: type };
}

export function fun(name: string, type: TypeTree, body: Typed, members: TypeTree[] = []): Typed {
  return { form: "fun", name, type, set: { members }, body, typeof: arrow(type, body.typeof, members) };
}

export function apply(callee: Typed, argument: Typed): Typed {
  if (callee.typeof.form !== "arrow") throw new Error("the callee is no function");
  return { form: "app", function: callee, argument, typeof: callee.typeof.codomain };
}

export function letIn(name: string, bound: Typed, body: Typed, members: TypeTree[] = []): Typed {
  return apply(fun(name, bound.typeof, body, members), bound);
}

export function overProcesses(name: string, body: Typed): Typed {
  return { form: "type-fun", name, kind: { form: "proc" }, body, typeof: forallProcesses(name, body.typeof) };
}

export function instantiate(callee: Typed, argument: TypeTree, result: TypeTree): Typed {
  return { form: "type-app", function: callee, argument, typeof: result };
}

export function pair(left: Typed, right: Typed): Typed {
  return { form: "pair", left, right, typeof: { form: "product", left: left.typeof, right: right.typeof } };
}

export function second(left: Typed, right: Typed): Typed {
  return { form: "snd", pair: pair(left, right), typeof: right.typeof };
}

export function ifThenElse(scrutinee: Typed, left: Typed, right: Typed): Typed {
  return { form: "case", scrutinee, left_name: "_", left, right_name: "_", right, typeof: left.typeof };
}

export function select(from: TypeTree, to: TypeTree, label: string, body: Typed): Typed {
  return { form: "select", from, to, label, body, typeof: body.typeof };
}

/** `com[fun Z::Proc. typeAt(Z)] from to value` */
export function send(typeAt: (at: TypeTree) => TypeTree, from: TypeTree, to: TypeTree, value: Typed): Typed {
  const transformer: TypeTree = { form: "lambda", name: "Z", kind: { form: "proc" }, body: typeAt(typeVariable("Z")) };
  return apply({ form: "com", transformer, from, to, typeof: arrow(typeAt(from), typeAt(to), [from, to]) }, value);
}

export function program(processes: string[], main: TermTree): ProgramTree {
  return { processes, definitions: [], main };
}
