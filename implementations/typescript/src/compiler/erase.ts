// Erases types. All that a process needs of one is an address, or whether it is present.

import type { KindTree, SetTree, TypeTree } from "../generated/request.js";
import { Unsupported } from "./errors.js";
import { SELF, type Address, type Presence } from "./local.js";

export type ErasedType = Address | Presence;

/** Types are evaluated, since those that a program writes may apply type functions. */
type Meaning = ErasedType | { form: "type-function"; apply: (argument: Meaning) => Meaning };

export const PRESENT: Presence = { form: "presence", present: true };
export const ABSENT: Presence = { form: "presence", present: false };

/** How one process sees types, given what it knows of the type variables in scope. */
export class Viewpoint {
  /** A `process` of null is a stranger, whom no type names. */
  private constructor(
    private readonly process: string | null,
    private readonly variable: (name: string) => Meaning,
  ) {}

  static of(process: string): Viewpoint {
    return new Viewpoint(process, (name: string): never => {
      throw new Error(`the type variable ${name} is not bound`);
    });
  }

  /** Whether the type itself makes every process present, by a `forall` or by `all` in a set. */
  static involvesEveryone(type: TypeTree): boolean {
    return new Viewpoint(null, (): Meaning => ABSENT).isPresentIn(type);
  }

  binding(bound: string, meaning: Meaning): Viewpoint {
    return new Viewpoint(this.process, (name: string): Meaning => (name === bound ? meaning : this.variable(name)));
  }

  erase(type: TypeTree): ErasedType {
    const meaning: Meaning = this.evaluate(type);
    if (meaning.form === "type-function") throw new Unsupported("a type function as an argument needs higher kinds");
    return meaning;
  }

  address(type: TypeTree): Address {
    const erased: ErasedType = this.erase(type);
    if (erased.form === "presence") throw new Error("a type of kind * stands where a process has to");
    return erased;
  }

  isPresentIn(type: TypeTree): boolean {
    return isPresent(this.evaluate(type));
  }

  /** Whether the kind's restriction keeps this process out of every type of that kind. */
  isExcludedBy(kind: KindTree): boolean {
    return kind.form === "without" && (this.isPresentInSet(kind.set) || this.isExcludedBy(kind.kind));
  }

  private isPresentInSet(set: SetTree): boolean {
    return set.all === true || set.members.some((member: TypeTree): boolean => this.isPresentIn(member));
  }

  private evaluate(type: TypeTree): Meaning {
    switch (type.form) {
      case "process":
        return type.name === this.process ? SELF : { form: "process", name: type.name };
      case "var":
        return this.variable(type.name);
      case "unit":
      case "int":
        return presence(this.isPresentIn(type.at));
      case "sum":
      case "product":
        return presence(this.isPresentIn(type.left) || this.isPresentIn(type.right));
      case "arrow":
        return presence(
          this.isPresentIn(type.domain) || this.isPresentInSet(type.set) || this.isPresentIn(type.codomain),
        );
      case "forall":
        return PRESENT;
      case "lambda":
        return {
          form: "type-function",
          apply: (argument: Meaning): Meaning => this.binding(type.name, argument).evaluate(type.body),
        };
      case "app": {
        const head: Meaning = this.evaluate(type.function);
        if (head.form !== "type-function") throw new Unsupported("an applied type variable needs higher kinds");
        return head.apply(this.evaluate(type.argument));
      }
    }
  }
}

export function isProcessKind(kind: KindTree): boolean {
  if (kind.form === "arrow") throw new Unsupported("a `Fun` over type functions needs higher kinds");
  return kind.form === "without" ? isProcessKind(kind.kind) : kind.form === "proc";
}

function presence(present: boolean): Presence {
  return present ? PRESENT : ABSENT;
}

function isPresent(meaning: Meaning): boolean {
  switch (meaning.form) {
    case "self":
      return true;
    case "process":
    case "variable":
      return false;
    case "presence":
      return meaning.present;
    case "type-function":
      // A set may hold a type function, which counts for those whom it brings in by itself.
      return isPresent(meaning.apply(ABSENT));
  }
}
