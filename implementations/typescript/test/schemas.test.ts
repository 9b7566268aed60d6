import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test, type Mock, type TestContext } from "node:test";
import { Ajv2020, type SchemaObject, type ValidateFunction } from "ajv/dist/2020.js";
import type { Request } from "../src/generated/request.js";
import { answer } from "../src/protocol.js";
import { int, intAt, named, program, send, type Typed } from "./trees.js";

// This file runs from build/test.
const SCHEMAS: URL = new URL("../../../../schemas/", import.meta.url);

const TERM: Typed = send(intAt, named("A"), named("B"), int(5, named("A")));
const REQUEST: Request = {
  id: 1,
  operation: "simulate",
  program: { text: "com[fun Z::Proc. Int@Z] A B 5@A", tree: program(["A", "B"], TERM) },
};
const CASE: object = {
  id: "five",
  about: "A literal.",
  rules: ["Tint"],
  origin: "written",
  operation: "type",
  program: "5@A",
};

const DOCUMENTS: Record<string, { right: unknown[]; wrong: unknown[] }> = {
  request: { right: [REQUEST], wrong: [{ ...REQUEST, operation: "compile" }] },
  reply: {
    right: [await answer({ id: 0, operation: "hello", protocol: 1 }), await answer(REQUEST)],
    wrong: [
      { id: 1, status: "ok" },
      { id: 1, status: "error", stage: "link" },
      { id: 1, status: "deadlock" },
    ],
  },
  tree: { right: [TERM], wrong: [{ form: "pair", left: TERM }] },
  corpus: {
    right: [{ format: 1, cases: [{ ...CASE, expect: { type: "Int@A" } }] }],
    wrong: [{ format: 1, cases: [{ ...CASE, expect: { typo: "Int@A" } }] }],
  },
};

for (const [name, { right, wrong }] of Object.entries(DOCUMENTS)) {
  test(`Ajv compiles the ${name} schema without a warning, and validates with it`, (context: TestContext): void => {
    const warn: Mock<typeof console.warn> = context.mock.method(console, "warn");
    const schema: SchemaObject = JSON.parse(
      readFileSync(new URL(`${name}.schema.json`, SCHEMAS), "utf8"),
    ) as SchemaObject;
    const validate: ValidateFunction = new Ajv2020().compile(schema);
    assert.equal(warn.mock.callCount(), 0);
    for (const document of right) assert.equal(validate(document), true, JSON.stringify(validate.errors));
    for (const document of wrong) assert.equal(validate(document), false, JSON.stringify(document));
  });
}
