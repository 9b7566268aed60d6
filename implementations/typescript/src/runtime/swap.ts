// Swaps two process names throughout a value, as a `com` does.

import { closure, inject, pair, type Closure, type Value } from "./values.js";

export function swapNames(root: Value, one: string, other: string): Value {
  // Each part is copied once, or a value that shares its parts could take exponential time.
  const copies: Map<Value, Value> = new Map<Value, Value>();
  // A run can nest closures as deep as it is long, so what they capture is copied in a loop and not by recursion.
  const unfilled: { original: Closure; captured: Value[] }[] = [];

  function swapped(value: Value): Value {
    const copy: Value = copies.get(value) ?? copyOf(value);
    copies.set(value, copy);
    return copy;
  }

  function copyOf(value: Value): Value {
    switch (value.kind) {
      case "address":
        if (value.process === one) return { kind: "address", process: other };
        if (value.process === other) return { kind: "address", process: one };
        return value;
      case "pair":
        return pair(swapped(value.left), swapped(value.right));
      case "injection":
        return inject(value.side, swapped(value.content));
      case "closure": {
        const captured: Value[] = [];
        unfilled.push({ original: value, captured });
        return closure(value.code, captured);
      }
      default:
        // That includes a presence: the receiver is in a swapped type exactly when the sender was in the original.
        return value;
    }
  }

  const result: Value = swapped(root);
  // The loop also visits the closures that it adds on its way.
  for (const { original, captured } of unfilled) {
    for (const value of original.captured) captured.push(swapped(value));
  }
  return result;
}
