format: 1
cases:
  - id: witness/round-2/step-com-untouched-without-sender
    about: "Com returns the value unchanged if the sender does not occur in it, so a sent polymorphic function that names only the receiver is not swapped."
    rules: []
    origin: generated
    readings: [repaired]
    operation: step
    program: "com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. com[fun Z::Proc. Int@Z] B Y 1@B)"
    expect: {"steps": [{"term": "(Fun Y'16::Proc. ((com[(fun Z'17::Proc. Int@Z'17)] A Y'16) 1@A))"}]}
