format: 1
cases:
  - id: witness/round-4/reduction-com-skips-value-without-sender
    about: "A `com` leaves a value that does not name the sender as it is, though a polymorphic value may still name the receiver."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. fst (1@Y, 2@B))"
    expect:
      term: "Fun Y::Proc. fst (1@Y, 2@A)"
      messages: ["A -> B"]
