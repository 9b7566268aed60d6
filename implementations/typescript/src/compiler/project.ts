// Projects a typed choreography to the program of one process.
//
// A term becomes `bot` exactly where the clauses of docs/rules.md make it so. Dropping more or less could give two
// branches different shapes, and so reject a program that has a projection.

import type { ProgramTree, TermTree, TypeTree } from "../generated/request.js";
import { ABSENT, isProcessKind, PRESENT, Viewpoint, type ErasedType } from "./erase.js";
import { NoProjection, Unsupported } from "./errors.js";
import { BOT, isBot, SELF, type Address, type Level, type Local, type LocalProgram } from "./local.js";
import { merge } from "./merge.js";
import { Scope } from "./scope.js";

type TermOf<Form extends TermTree["form"]> = TermTree & { form: Form };

interface Context {
  readonly viewpoint: Viewpoint;
  readonly variables: Scope<Level>;
  /** The level that the next binder takes. */
  readonly depth: Level;
}

/** Throws `NoProjection` if the process cannot follow some choice. */
export function project(program: ProgramTree, process: string): LocalProgram {
  const context: Context = { viewpoint: Viewpoint.of(process), variables: new Scope<Level>(), depth: 0 };
  try {
    const definitions: Map<string, Local> = new Map<string, Local>();
    for (const { name, body } of program.definitions) definitions.set(name, projectTerm(body, context));
    return { definitions, main: projectTerm(program.main, context) };
  } catch (error: unknown) {
    if (error instanceof NoProjection) throw new NoProjection(`${process} is not told of a choice: ${error.message}`);
    throw error;
  }
}

function projectTerm(term: TermTree, context: Context): Local {
  switch (term.form) {
    case "var":
      return hasShare(term, context) ? { form: "variable", level: context.variables.lookUp(term.name) } : BOT;
    case "def":
      return { form: "definition", name: term.name };
    case "unit":
      return hasShare(term, context) ? { form: "unit" } : BOT;
    case "int":
      return hasShare(term, context) ? { form: "int", value: term.value } : BOT;
    case "fun":
      if (!hasShare(term, context)) return BOT;
      return { form: "function", parameter: context.depth, body: projectUnderBinder(term.name, term.body, context) };
    case "app":
      return projectApplication(term, context);
    case "type-fun":
      return projectTypeAbstraction(term, context);
    case "type-app": {
      const argument: ErasedType = context.viewpoint.erase(term.argument);
      return { form: "apply", function: projectTerm(term.function, context), argument };
    }
    case "pair": {
      const left: Local = projectTerm(term.left, context);
      const right: Local = projectTerm(term.right, context);
      return isBot(left) && isBot(right) ? BOT : { form: "pair", left, right };
    }
    case "fst":
    case "snd": {
      const pair: Local = projectTerm(term.pair, context);
      return hasShare(term.pair, context) ? { form: term.form, pair } : pair;
    }
    case "inl":
    case "inr": {
      const content: Local = projectTerm(term.body, context);
      return hasShare(term, context) ? { form: term.form, content } : content;
    }
    case "case":
      return projectCase(term, context);
    case "select":
      return projectSelection(term, context);
    case "com":
      return projectCommunication(term, context);
  }
}

function projectUnderBinder(name: string, body: TermTree, context: Context): Local {
  return context.variables.within(name, context.depth, (): Local => projectTerm(body, deeper(context)));
}

function projectApplication(term: TermOf<"app">, context: Context): Local {
  const callee: Local = projectTerm(term.function, context);
  const argument: Local = projectTerm(term.argument, context);
  // A process with no share of the function may still have work to do in computing it, or its argument.
  if (!hasShare(term.function, context)) {
    if (isBot(callee)) return argument;
    if (isBot(argument)) return callee;
  }
  return { form: "apply", function: callee, argument };
}

/** The body is projected twice, and the process asks at run time whether it is in the type that it is given. */
function projectTypeAbstraction(term: TermOf<"type-fun">, context: Context): Local {
  const { viewpoint, depth: parameter }: Context = context;
  const bodyGiven = (type: ErasedType): Local =>
    projectTerm(term.body, { ...deeper(context), viewpoint: viewpoint.binding(term.name, type) });

  const overProcesses: boolean = isProcessKind(term.kind);
  const present: Local = viewpoint.isExcludedBy(term.kind) ? BOT : bodyGiven(overProcesses ? SELF : PRESENT);
  const absent: Local = bodyGiven(overProcesses ? { form: "variable", level: parameter } : ABSENT);
  return { form: "function", parameter, body: { form: "ami", test: parameter, present, absent } };
}

function projectCase(term: TermOf<"case">, context: Context): Local {
  const scrutinee: Local = projectTerm(term.scrutinee, context);
  if (hasShare(term.scrutinee, context)) {
    const left: Local = projectUnderBinder(term.left_name, term.left, context);
    const right: Local = projectUnderBinder(term.right_name, term.right, context);
    return { form: "case", scrutinee, content: context.depth, left, right };
  }

  // The process does not see the choice. It has no share of either variable, so they need no binding.
  const branches = (inner: Context): Local => merge(projectTerm(term.left, inner), projectTerm(term.right, inner));
  if (isBot(scrutinee)) return branches(context);
  const body: Local = branches(deeper(context));
  if (isBot(body)) return scrutinee;
  return { form: "apply", function: { form: "function", parameter: context.depth, body }, argument: scrutinee };
}

function projectSelection(term: TermOf<"select">, context: Context): Local {
  const from: Address = context.viewpoint.address(term.from);
  const to: Address = context.viewpoint.address(term.to);
  const body: Local = projectTerm(term.body, context);
  if (from.form === "self" && to.form !== "self") return { form: "choose", to, label: term.label, body };
  if (to.form === "self" && from.form !== "self") {
    return { form: "offer", from, branches: new Map<string, Local>([[term.label, body]]) };
  }
  return body;
}

/** A `com` is a value, so it becomes a function of the process's share of what is sent. */
function projectCommunication(term: TermOf<"com">, context: Context): Local {
  if (!hasShare(term, context)) return BOT;
  const from: Address = context.viewpoint.address(term.from);
  const to: Address = context.viewpoint.address(term.to);
  const sentType: TypeTree = { form: "app", function: term.transformer, argument: term.from };
  const share: Local = { form: "variable", level: context.depth };
  const onShare = (body: Local): Local => ({ form: "function", parameter: context.depth, body });

  if (from.form === "self" && to.form === "self") return onShare(share);
  // The transformer cannot name the receiver, who therefore has a share to give back only if everyone has one.
  if (from.form === "self") return onShare({ form: "send", to, share, exchange: Viewpoint.involvesEveryone(sentType) });
  if (to.form === "self") return onShare({ form: "receive", from, share });
  return onShare({ form: "swap", from, to, share });
}

/** Whether the process is present in the term's type. If it is not, it ends the term with `bot`. */
function hasShare(term: TermTree, context: Context): boolean {
  if (term.typeof === undefined) throw new Unsupported("each term has to come with its type");
  return context.viewpoint.isPresentIn(term.typeof);
}

function deeper(context: Context): Context {
  return { ...context, depth: context.depth + 1 };
}
