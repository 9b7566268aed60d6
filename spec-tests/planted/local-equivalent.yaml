format: 1
cases:
- id: planted/local-types-equal-branches-collapsed
  about: 'It catches this bug: a stuck ami that is applied stays an application, even with equal branches.'
  rules: []
  origin: generated
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall X. (ami X then (fun Y. Y) else (fun Y. Y)) Int
  right: forall X. Int
  expect:
    holds: false
- id: planted/local-types-lookup-forgets-other-suppositions
  about: 'It catches this bug: a stuck type equals an earlier supposition only under a later one.'
  rules: [LCases]
  origin: generated
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall F. forall X. ami F Int then (ami X then (ami F (ami X then Int else Unit) then Int else Unit) else bot) else bot
  right: forall F. forall X. ami F Int then (ami X then Int else bot) else bot
  expect:
    holds: true
