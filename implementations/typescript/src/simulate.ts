// Compiles a choreography for each of its processes, and runs them together.

import { generate } from "./compiler/generate.js";
import { project } from "./compiler/project.js";
import type { ProgramTree, TermTree } from "./generated/request.js";
import { load } from "./runtime/load.js";
import { run, type Outcome, type Task } from "./runtime/run.js";
import type { Closure } from "./runtime/values.js";

function compile(program: ProgramTree, process: string): Closure {
  return load(generate(project(program, process)));
}

/** An input is compiled apart from the program, as a program of its own that yields the process's share of it. */
function compileInput(input: TermTree, process: string): Closure {
  return compile({ processes: [process], definitions: [], main: input }, process);
}

export function simulate(program: ProgramTree, inputs: readonly TermTree[], fuel: number): Promise<Outcome> {
  const tasks: Task[] = program.processes.map((process: string): Task => ({
    process,
    main: compile(program, process),
    inputs: inputs.map((input: TermTree): Closure => compileInput(input, process)),
  }));
  return run(tasks, fuel);
}
