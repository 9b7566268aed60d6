// Generates JavaScript from the program of one process.
//
// Each function becomes a top-level async function, and a closure pairs it with an array of what it captures. The code
// refers to `runtime`, which is runtime/values.ts, and to `self`, the `Process` that happens to run it.

import { Frame, type Capturable, type Operand } from "./frame.js";
import type { Level, Local, LocalOf, LocalProgram } from "./local.js";
import { ModuleBuilder, type Module } from "./module.js";

/** Where the value of a term goes: back to the caller, or into a slot of the frame. */
type Destination = "return" | { slot: Operand };

/** Below the level of any variable. */
const UNUSED_PARAMETER: Level = -1;

export function generate(program: LocalProgram): Module {
  const module: ModuleBuilder = new ModuleBuilder();
  const locateGlobal = (term: Capturable): Operand => {
    if (term.form === "variable") throw new Error("a local program has a free variable");
    return module.constant({ kind: "address", process: term.name });
  };
  // A definition and the main term are computations, so each becomes a closure that ignores its argument.
  const suspend = (body: Local): string =>
    new FunctionWriter(module).closure({ form: "function", parameter: UNUSED_PARAMETER, body }, locateGlobal);

  for (const [name, body] of program.definitions) module.define(name, suspend(body));
  return module.finish(suspend(program.main));
}

/** Writes the statements of one function. */
class FunctionWriter {
  private readonly frame: Frame = new Frame();
  private readonly statements: string[] = [];

  constructor(private readonly module: ModuleBuilder) {}

  /** Adds the function to the module, and returns the expression that makes its closure. */
  closure(term: LocalOf<"function">, locateOutside: (term: Capturable) => Operand): string {
    this.frame.bind(term.parameter, "argument");
    this.compute(term.body, "return");
    const code: Operand = this.module.code(this.frame.size, this.statements);
    return `runtime.closure(${code}, [${this.frame.captures.map(locateOutside).join(", ")}])`;
  }

  /** Writes whatever has to run first, and returns where the term's value is then. */
  private operand(term: Local): Operand {
    switch (term.form) {
      case "bot":
        return "runtime.BOT";
      case "unit":
        return "runtime.UNIT";
      case "int":
        return this.module.constant({ kind: "int", value: term.value });
      case "presence":
        return this.module.constant({ kind: "presence", present: term.present });
      case "self":
        return "self.address";
      case "variable":
      case "process":
        return this.frame.locate(term);
      default: {
        const slot: Operand = this.frame.newSlot();
        this.compute(term, { slot });
        return slot;
      }
    }
  }

  /** Operands are written from left to right, which is the order of evaluation. */
  private compute(term: Local, destination: Destination): void {
    switch (term.form) {
      case "apply":
        this.application(term, destination);
        break;
      case "definition":
        this.call(this.module.definition(term.name), "runtime.BOT", destination);
        break;
      case "case":
        this.caseAnalysis(term, destination);
        break;
      case "ami": {
        this.write(`if (self.isIn(${this.operand({ form: "variable", level: term.test })})) {`);
        this.compute(term.present, destination);
        this.write("} else {");
        this.compute(term.absent, destination);
        this.write("}");
        break;
      }
      case "choose":
        this.write(`self.choose(${this.operand(term.to)}, ${this.module.label(term.label)});`);
        this.compute(term.body, destination);
        break;
      case "offer":
        this.offer(term, destination);
        break;
      default:
        this.deliver(this.expression(term), destination);
    }
  }

  /** The terms that neither call nor branch. */
  private expression(term: Local): string {
    switch (term.form) {
      case "function":
        return new FunctionWriter(this.module).closure(term, (captured: Capturable): Operand => this.operand(captured));
      case "pair":
        return `runtime.pair(${this.operand(term.left)}, ${this.operand(term.right)})`;
      case "fst":
        return `runtime.first(${this.operand(term.pair)})`;
      case "snd":
        return `runtime.second(${this.operand(term.pair)})`;
      case "inl":
        return `runtime.inject("inl", ${this.operand(term.content)})`;
      case "inr":
        return `runtime.inject("inr", ${this.operand(term.content)})`;
      case "send": {
        const operands: string = `${this.operand(term.to)}, ${this.operand(term.share)}`;
        return term.exchange ? `await self.exchange(${operands})` : `self.send(${operands})`;
      }
      case "receive":
        return `await self.receive(${this.operand(term.from)}, ${this.operand(term.share)})`;
      case "swap":
        return `self.swap(${this.operand(term.from)}, ${this.operand(term.to)}, ${this.operand(term.share)})`;
      default:
        return this.operand(term);
    }
  }

  private application(term: LocalOf<"apply">, destination: Destination): void {
    if (term.function.form === "function") {
      // A `let`, or a `com` that is applied where it stands, needs no closure.
      this.frame.bind(term.function.parameter, this.operand(term.argument));
      this.compute(term.function.body, destination);
    } else {
      this.call(this.operand(term.function), this.operand(term.argument), destination);
    }
  }

  private call(callee: Operand, argument: Operand, destination: Destination): void {
    const caller: string = destination === "return" ? "runtime.tailCall" : "await self.call";
    this.deliver(`${caller}(${callee}, ${argument})`, destination);
  }

  private caseAnalysis(term: LocalOf<"case">, destination: Destination): void {
    const scrutinee: Operand = this.operand(term.scrutinee);
    const content: Operand = this.frame.newSlot();
    this.frame.bind(term.content, content);
    this.deliver(`runtime.content(${scrutinee})`, { slot: content });
    this.write(`if (runtime.isLeft(${scrutinee})) {`);
    this.compute(term.left, destination);
    this.write("} else {");
    this.compute(term.right, destination);
    this.write("}");
  }

  private offer(term: LocalOf<"offer">, destination: Destination): void {
    this.write(`switch (await self.offer(${this.operand(term.from)})) {`);
    for (const [label, body] of term.branches) {
      this.write(`case ${this.module.label(label)}:`);
      this.compute(body, destination);
      this.write("break;");
    }
    this.write("default: runtime.unknownLabel();");
    this.write("}");
  }

  private deliver(expression: string, destination: Destination): void {
    this.write(destination === "return" ? `return ${expression};` : `${destination.slot} = ${expression};`);
  }

  private write(statement: string): void {
    this.statements.push(statement);
  }
}
