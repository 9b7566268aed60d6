// Merges the two branches of a choice, for a process that does not see which is taken.

import { NoProjection } from "./errors.js";
import type { Address, Local, LocalOf } from "./local.js";

/**
 * One term that does the work of both. They have to be alike, except after the labels of an offer, which tell the
 * process where it is. Throws `NoProjection` otherwise.
 */
export function merge(left: Local, right: Local): Local {
  const merged: Local | null = mergeAtRoot(left, right);
  if (merged === null) throw new NoProjection(`its branches differ, at \`${left.form}\` against \`${right.form}\``);
  return merged;
}

/** Null if the two roots differ. Binders need no comparing, since both terms are at the same level. */
function mergeAtRoot(left: Local, right: Local): Local | null {
  switch (left.form) {
    case "bot":
    case "unit":
      return right.form === left.form ? left : null;
    case "self":
    case "process":
    case "variable":
      return isSameAddress(left, right) ? left : null;
    case "presence":
      return right.form === left.form && right.present === left.present ? left : null;
    case "int":
      return right.form === left.form && right.value === left.value ? left : null;
    case "definition":
      return right.form === left.form && right.name === left.name ? left : null;
    case "function":
      if (right.form !== left.form) return null;
      return { ...left, body: merge(left.body, right.body) };
    case "apply":
      if (right.form !== left.form) return null;
      return {
        ...left,
        function: merge(left.function, right.function),
        argument: merge(left.argument, right.argument),
      };
    case "pair":
      if (right.form !== left.form) return null;
      return { ...left, left: merge(left.left, right.left), right: merge(left.right, right.right) };
    case "fst":
    case "snd":
      if (right.form !== left.form) return null;
      return { ...left, pair: merge(left.pair, right.pair) };
    case "inl":
    case "inr":
      if (right.form !== left.form) return null;
      return { ...left, content: merge(left.content, right.content) };
    case "case":
      if (right.form !== left.form) return null;
      return {
        ...left,
        scrutinee: merge(left.scrutinee, right.scrutinee),
        left: merge(left.left, right.left),
        right: merge(left.right, right.right),
      };
    case "ami":
      if (right.form !== left.form) return null;
      return { ...left, present: merge(left.present, right.present), absent: merge(left.absent, right.absent) };
    case "send":
      if (right.form !== left.form || !isSameAddress(left.to, right.to)) return null;
      // The branches may send different types. An exchange serves for both, and the receiver does as it is asked.
      return { ...left, share: merge(left.share, right.share), exchange: left.exchange || right.exchange };
    case "receive":
      if (right.form !== left.form || !isSameAddress(left.from, right.from)) return null;
      return { ...left, share: merge(left.share, right.share) };
    case "swap":
      if (right.form !== left.form || !isSameAddress(left.from, right.from) || !isSameAddress(left.to, right.to)) {
        return null;
      }
      return { ...left, share: merge(left.share, right.share) };
    case "choose":
      if (right.form !== left.form || !isSameAddress(left.to, right.to) || right.label !== left.label) return null;
      return { ...left, body: merge(left.body, right.body) };
    case "offer":
      if (right.form !== left.form || !isSameAddress(left.from, right.from)) return null;
      return { ...left, branches: mergeBranches(left, right) };
  }
}

function mergeBranches(left: LocalOf<"offer">, right: LocalOf<"offer">): Map<string, Local> {
  const branches: Map<string, Local> = new Map<string, Local>(left.branches);
  for (const [label, body] of right.branches) {
    const known: Local | undefined = branches.get(label);
    branches.set(label, known === undefined ? body : merge(known, body));
  }
  return branches;
}

function isSameAddress(left: Address, right: Local): boolean {
  switch (left.form) {
    case "self":
      return right.form === left.form;
    case "process":
      return right.form === left.form && right.name === left.name;
    case "variable":
      return right.form === left.form && right.level === left.level;
  }
}
