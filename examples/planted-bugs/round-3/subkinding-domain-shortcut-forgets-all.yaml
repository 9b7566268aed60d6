format: 1
cases:
  - id: witness/round-3/subkinding-domain-shortcut-forgets-all
    about: "A domain restricted by all is below one restricted by a process."
    rules: []
    origin: generated
    readings: [repaired]
    operation: subkind
    left: "Proc without {A} => *"
    right: "Proc without {all} => *"
    expect:
      holds: true
