format: 1
cases:
- id: planted/step-com-skips-value-without-sender
  about: 'It catches this bug: Com leaves a value alone when the sender does not occur in it, although the receiver may and has to be swapped too.'
  rules: [Com]
  origin: generated
  readings: [repaired]
  operation: step
  program: com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. fst (1@Y, 2@B))
  expect:
    steps:
    - term: (Fun Y'0::Proc. (fst (1@Y'0, 2@A)))
- id: planted/step-com-untouched-without-sender
  about: 'It catches this bug: Com returns the value unchanged if the sender does not occur in it, so a sent polymorphic function that names only the receiver is not swapped.'
  rules: [Com]
  origin: generated
  readings: [repaired]
  operation: step
  program: com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. com[fun Z::Proc. Int@Z] B Y 1@B)
  expect:
    steps:
    - term: (Fun Y'16::Proc. ((com[(fun Z'17::Proc. Int@Z'17)] A Y'16) 1@A))
- id: planted/step-self-com-before-argument
  about: 'It catches this bug: a com from a process to itself is dropped as an identity before its argument has been reduced to a value.'
  rules: [App2, Proj1]
  origin: generated
  readings: [repaired]
  operation: step
  program: com[fun X::Proc. Int@X] A A (fst (1@A, 2@B))
  expect:
    steps:
    - term: ((com[(fun X'0::Proc. Int@X'0)] A A) 1@A)
