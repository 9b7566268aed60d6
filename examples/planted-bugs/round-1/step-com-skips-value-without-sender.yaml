format: 1
cases:
  - id: witness/round-1/step-com-skips-value-without-sender
    about: "Com leaves a value alone when the sender does not occur in it, although the receiver may and has to be swapped too."
    rules: []
    origin: generated
    readings: [repaired]
    operation: step
    program: "com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. fst (1@Y, 2@B))"
    expect: {"steps": [{"term": "(Fun Y'0::Proc. (fst (1@Y'0, 2@A)))"}]}
