// Collects the generated functions of one process, and the data that they refer to.

import type { Value } from "../runtime/values.js";
import type { Operand } from "./frame.js";

/**
 * `source` is the body of a function of `runtime`, `constants` and `labels`, which returns the closure of the main term.
 * No name, label or number of the program is in it: they are all in the two tables.
 */
export interface Module {
  readonly source: string;
  readonly constants: readonly Value[];
  readonly labels: readonly string[];
}

export class ModuleBuilder {
  private readonly functions: string[] = [];
  private readonly constants: Value[] = [];
  private readonly labels: string[] = [];
  private readonly definitions: Map<string, Operand> = new Map<string, Operand>();
  private readonly declarations: string[] = [];

  constant(value: Value): Operand {
    this.constants.push(value);
    return `constants[${this.constants.length - 1}]`;
  }

  label(label: string): Operand {
    this.labels.push(label);
    return `labels[${this.labels.length - 1}]`;
  }

  /** The identifier of a definition's closure, which may be used before it is defined. */
  definition(name: string): Operand {
    const identifier: Operand = this.definitions.get(name) ?? `definition${this.definitions.size}`;
    this.definitions.set(name, identifier);
    return identifier;
  }

  define(name: string, closure: string): void {
    this.declarations.push(`const ${this.definition(name)} = ${closure};`);
  }

  /** Adds a function of the type `Code`, and returns its identifier. */
  code(frameSize: number, statements: readonly string[]): Operand {
    const identifier: Operand = `code${this.functions.length}`;
    const header: string = `async function ${identifier}(self, captured, argument) {`;
    this.functions.push([header, `const local = new Array(${frameSize});`, ...statements, "}"].join("\n"));
    return identifier;
  }

  finish(main: string): Module {
    const source: string = ['"use strict";', ...this.functions, ...this.declarations, `return ${main};`].join("\n");
    return { source, constants: this.constants, labels: this.labels };
  }
}
