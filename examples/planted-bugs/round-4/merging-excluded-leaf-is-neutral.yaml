format: 1
cases:
  - id: witness/round-4/merging-excluded-leaf-is-neutral
    about: "A `bot` in the first branch of an `ami` is taken for an excluded leaf, and merges with anything."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; if true@A then (Fun X::Proc without {B}. 1@X) [A] else (Fun X::Proc. 1@X) [A]"
    expect:
      error: "project"
