format: 1
cases:
  - id: witness/round-1/merge-sub-ends-unordered
    about: "Two `sub` with the same ends in opposite orders merge, since they swap the same names."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then select A B l snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C)) else select A B r snd (com[fun X::Proc. Int@X * Int@C] B A (1@B, 2@C))"
    expect: {"error": "project"}
