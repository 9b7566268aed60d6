format: 1
cases:
- id: planted/subkind-all-returns-early
  about: 'It catches this bug: subkinding answers yes as soon as the left kind is restricted by all and has the same outer form, without comparing the parts of two arrow kinds.'
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  readings: [repaired]
  operation: subkind
  left: (Proc without {A} => *) without {all}
  right: (Proc => *) without {A}
  expect:
    holds: false
- id: planted/subkind-all-skips-arrow-parts
  about: 'It catches this bug: a kind restricted by `all` is taken to be below every kind of the same outer form, without comparing the parts of two arrows.'
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  readings: [repaired]
  operation: subkind
  left: (Proc without {A} => *) without {all}
  right: Proc => *
  expect:
    holds: false
- id: planted/subkinding-direction-not-flipped-back
  about: 'It catches this bug: subkinding reverses its direction on entering a domain, but does not reverse it again in the domain of a domain.'
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  readings: [repaired]
  operation: subkind
  left: (Proc without {A} => *) => *
  right: (Proc => *) => *
  expect:
    holds: true
- id: planted/subkinding-domain-shortcut-forgets-all
  about: 'It catches this bug: a domain restricted by all is below one restricted by a process.'
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  readings: [repaired]
  operation: subkind
  left: Proc without {A} => *
  right: Proc without {all} => *
  expect:
    holds: true
