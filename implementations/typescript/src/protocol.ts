// Answers the requests of the conformance protocol.

import { NoProjection, Unsupported } from "./compiler/errors.js";
import type { Description, Reply } from "./generated/reply.js";
import type { Request, TermInput, TermTree } from "./generated/request.js";
import { report } from "./report.js";
import { simulate } from "./simulate.js";

const DESCRIPTION: Description = {
  protocol: 1,
  name: "polychor-typescript",
  version: "0.1.0",
  reading: "repaired",
  operations: ["simulate"],
  projection: "observational",
  types: true,
  channels: "buffered",
  features: [
    "pairs",
    "sums",
    "selection",
    "definitions",
    "process-polymorphism",
    "type-polymorphism",
    "type-functions",
    "restrictions",
    "sent-functions",
    "third-parties",
    "self-communication",
    "shadowing",
  ],
  // JSON.parse silently rounds greater integers.
  max_integer: Number.MAX_SAFE_INTEGER,
};

export async function answer(request: Request): Promise<Reply> {
  const { id, operation, program, inputs, fuel }: Request = request;
  if (operation === "hello") return { id, status: "ok", implementation: DESCRIPTION };
  if (operation !== "simulate" || program?.tree === undefined) {
    return { id, status: "unsupported", message: "the only operation is `simulate`, on a program's tree" };
  }
  const inputTrees: TermTree[] = (inputs ?? []).map((input: TermInput): TermTree => input.tree);
  try {
    return { id, ...report(await simulate(program.tree, inputTrees, fuel ?? Infinity)) };
  } catch (error: unknown) {
    if (error instanceof NoProjection) return { id, status: "error", stage: "project", message: error.message };
    if (error instanceof Unsupported) return { id, status: "unsupported", message: error.message };
    throw error;
  }
}
