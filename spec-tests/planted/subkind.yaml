format: 1
cases:
- id: planted/subkind-all-returns-early
  about: 'It catches this bug: subkinding answers yes as soon as the left kind is
    restricted by all and has the same outer form, without comparing the parts of
    two arrow kinds.'
  rules: []
  readings:
  - repaired
  operation: subkind
  left: (Proc without {A} => *) without {all}
  right: (Proc => *) without {A}
  expect:
    holds: false
  origin: generated
- id: planted/subkind-all-skips-arrow-parts
  about: 'It catches this bug: a kind restricted by `all` is taken to be below every
    kind of the same outer form, without comparing the parts of two arrows.'
  rules: []
  readings:
  - repaired
  operation: subkind
  left: (Proc without {A} => *) without {all}
  right: Proc => *
  expect:
    holds: false
  origin: generated
- id: planted/subkinding-direction-not-flipped-back
  about: 'It catches this bug: subkinding reverses its direction on entering a domain,
    but does not reverse it again in the domain of a domain.'
  rules: []
  readings:
  - repaired
  operation: subkind
  left: (Proc without {A} => *) => *
  right: (Proc => *) => *
  expect:
    holds: true
  origin: generated
- id: planted/subkinding-domain-shortcut-forgets-all
  about: 'It catches this bug: a domain restricted by all is below one restricted
    by a process.'
  rules: []
  readings:
  - repaired
  operation: subkind
  left: Proc without {A} => *
  right: Proc without {all} => *
  expect:
    holds: true
  origin: generated
