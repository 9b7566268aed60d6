format: 1
cases:
  - id: witness/round-2/merge-sub-ends-unordered
    about: "Two subs merge when they name the same two processes in opposite orders, on the ground that a swap is symmetric."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then select A B l (snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))) else select A B r (snd (com[fun X::Proc. Int@X * Int@C] B A (1@B, 2@C)))"
    expect: {"error": "project"}
