format: 1
cases:
  - id: witness/round-4/subkinding-direction-not-flipped-back
    about: "Subkinding reverses its direction on entering a domain, but does not reverse it again in the domain of a domain."
    rules: []
    origin: generated
    readings: [repaired]
    operation: subkind
    left: "(Proc without {A} => *) => *"
    right: "(Proc => *) => *"
    expect:
      holds: true
