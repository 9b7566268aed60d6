// Where a generated function keeps its variables, and which ones its closure has to capture.

import type { Level, LocalOf } from "./local.js";

/** JavaScript that reads a value and has no effect, so that it may be repeated or moved. */
export type Operand = string;

/**
 * What a function may take from around it. Process names are captured as variables are, and are not built into the
 * code, because a `com` has to swap them in a closure.
 */
export type Capturable = LocalOf<"variable" | "process">;

export class Frame {
  /** In the order of the array `captured`. */
  readonly captures: Capturable[] = [];
  /** The length of the array `local`. */
  size: number = 0;
  /** Keyed by a variable's level, or by a process's name. */
  private readonly operands: Map<Level | string, Operand> = new Map<Level | string, Operand>();

  /** Slots are array elements because each `await` copies all JavaScript variables, which is quadratic in long code. */
  newSlot(): Operand {
    return `local[${this.size++}]`;
  }

  bind(variable: Level, operand: Operand): void {
    this.operands.set(variable, operand);
  }

  /** Whatever the function has not bound itself is captured on its first use. */
  locate(term: Capturable): Operand {
    const key: Level | string = term.form === "variable" ? term.level : term.name;
    let operand: Operand | undefined = this.operands.get(key);
    if (operand === undefined) {
      operand = `captured[${this.captures.length}]`;
      this.captures.push(term);
      this.operands.set(key, operand);
    }
    return operand;
  }
}
