// Turns generated source into code that can run.

import { compileFunction } from "node:vm";
import type { Module } from "../compiler/module.js";
import * as runtime from "./values.js";

type Initialiser = (
  values: typeof runtime,
  constants: Module["constants"],
  labels: Module["labels"],
) => runtime.Closure;

/** Returns the closure of the module's main term. */
export function load({ source, constants, labels }: Module): runtime.Closure {
  const initialise: Initialiser = compileFunction(source, ["runtime", "constants", "labels"]) as Initialiser;
  return initialise(runtime, constants, labels);
}
