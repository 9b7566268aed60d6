format: 1
cases:
- id: planted/equivalence-beta-with-process-not-renormalised
  about: 'It catches this bug: after β with a process name as the argument the body is not normalised again, so an arrow''s set keeps a process that is now in one of its sides.'
  rules: [EqTrans, EqBeta, EqSet]
  origin: generated
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@A -{X}-> Int@A) A
  right: Int@A -> Int@A
  expect:
    holds: true
- id: planted/equivalence-height-ignores-arrow-set
  about: 'It catches this bug: the height of an arrow comes from its two sides only, so a binder in its set can get the same name as a binder around it.'
  rules: []
  origin: generated
  readings: [repaired]
  operation: equivalent
  left: forall G::Proc => Proc => *. forall X::Proc. Int@A -{fun Y::Proc. G X Y}-> Int@A
  right: forall G::Proc => Proc => *. forall X::Proc. Int@A -{fun Y::Proc. G Y X}-> Int@A
  expect:
    holds: false
