format: 1
cases:
  - id: witness/round-1/parse-binder-in-scope-in-own-kind
    about: "A type binder's name is in scope in its own kind, so a restriction that names the process or variable being shadowed names the new variable instead."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; (Fun A::Proc without {A}. 1@A) [B]"
    expect: {"network": "A[((Fun A'0. (ami A'0 then bot else bot)) [B])] | B[((Fun A'0. (ami A'0 then 1 else bot)) [B])]"}
