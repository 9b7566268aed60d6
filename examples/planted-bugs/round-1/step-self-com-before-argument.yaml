format: 1
cases:
  - id: witness/round-1/step-self-com-before-argument
    about: "A com from a process to itself is dropped as an identity before its argument has been reduced to a value."
    rules: []
    origin: generated
    readings: [repaired]
    operation: step
    program: "com[fun X::Proc. Int@X] A A (fst (1@A, 2@B))"
    expect: {"steps": [{"term": "((com[(fun X'0::Proc. Int@X'0)] A A) 1@A)"}]}
