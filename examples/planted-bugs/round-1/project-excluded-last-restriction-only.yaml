format: 1
cases:
  - id: witness/round-1/project-excluded-last-restriction-only
    about: "PExcluded reads the restriction from the kind as written, so of several stacked `without` only the last one counts."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B, C; (Fun X::Proc without {A} without {B}. 1@X) [C]"
    expect: {"network": "A[((Fun X'0. (ami X'0 then bot else bot)) [C])] | B[((Fun X'0. (ami X'0 then bot else bot)) [C])] | C[((Fun X'0. (ami X'0 then 1 else bot)) [C])]"}
