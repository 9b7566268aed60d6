format: 1
cases:
  - id: witness/round-2/merge-excluded-leaf-is-wildcard
    about: "A bot in the first branch of an ami on a variable is taken for an unreachable excluded leaf and merges with anything."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then (Fun X::Proc without {B}. 1@B) [A] else (Fun X::Proc. 1@B) [A]"
    expect: {"error": "project"}
