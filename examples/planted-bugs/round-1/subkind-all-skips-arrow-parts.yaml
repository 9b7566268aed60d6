format: 1
cases:
  - id: witness/round-1/subkind-all-skips-arrow-parts
    about: "A kind restricted by `all` is taken to be below every kind of the same outer form, without comparing the parts of two arrows."
    rules: []
    origin: generated
    readings: [repaired]
    operation: subkind
    left: "(Proc without {A} => *) without {all}"
    right: "Proc => *"
    expect: {"holds": false}
