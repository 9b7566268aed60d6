// The intermediate form: the untyped program of one process.

/**
 * A variable is the number of binders around its own binder (a de Bruijn level). Two branches start at the same level,
 * so they can be merged without renaming.
 */
export type Level = number;

/**
 * What remains of a type of kind `Proc`. The process that runs the code is always `self`, so the other two forms
 * stand for someone else.
 */
export type Address = { form: "self" } | { form: "process"; name: string } | { form: "variable"; level: Level };

/** What remains of a type of kind `*`: whether the process that runs the code is present in it. */
export interface Presence {
  form: "presence";
  present: boolean;
}

/** Erased types are ordinary values here, so `function` and `apply` serve for `Fun` and its application too. */
export type Local =
  | Address
  | Presence
  | { form: "bot" }
  | { form: "unit" }
  | { form: "int"; value: number }
  | { form: "definition"; name: string }
  | { form: "function"; parameter: Level; body: Local }
  | { form: "apply"; function: Local; argument: Local }
  | { form: "pair"; left: Local; right: Local }
  | { form: "fst" | "snd"; pair: Local }
  | { form: "inl" | "inr"; content: Local }
  | { form: "case"; scrutinee: Local; content: Level; left: Local; right: Local }
  | { form: "ami"; test: Level; present: Local; absent: Local }
  | { form: "send"; to: Address; share: Local; exchange: boolean }
  | { form: "receive"; from: Address; share: Local }
  | { form: "swap"; from: Address; to: Address; share: Local }
  | { form: "choose"; to: Address; label: string; body: Local }
  | { form: "offer"; from: Address; branches: ReadonlyMap<string, Local> };

/** The local terms of one form. */
export type LocalOf<Form extends Local["form"]> = Local & { form: Form };

export interface LocalProgram {
  definitions: ReadonlyMap<string, Local>;
  main: Local;
}

export const BOT: Local = { form: "bot" };
export const SELF: Address = { form: "self" };

export function isBot(term: Local): boolean {
  return term.form === "bot";
}
