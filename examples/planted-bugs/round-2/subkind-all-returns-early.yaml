format: 1
cases:
  - id: witness/round-2/subkind-all-returns-early
    about: "Subkinding answers yes as soon as the left kind is restricted by all and has the same outer form, without comparing the parts of two arrow kinds."
    rules: []
    origin: generated
    readings: [repaired]
    operation: subkind
    left: "(Proc without {A} => *) without {all}"
    right: "(Proc => *) without {A}"
    expect: {"holds": false}
