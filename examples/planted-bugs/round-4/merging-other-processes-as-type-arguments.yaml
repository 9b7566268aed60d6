format: 1
cases:
  - id: witness/round-4/merging-other-processes-as-type-arguments
    about: "Two type applications merge when both arguments are other processes, though the function may use its argument as a partner."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B, C; let f = Fun X::Proc. select X C Go 1@C in if true@A then select A B L (f [A]) else select A B R (f [B])"
    expect:
      error: "project"
