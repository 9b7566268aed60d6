format: 1
cases:
  - id: witness/round-4/kinding-apart-skips-partial-application
    about: "Apartness of an application goes straight to its head and arguments, and misses a restriction on the kind of a partial application."
    rules: []
    origin: generated
    readings: [repaired]
    operation: kind
    type: "fun F::Proc => (Proc => *) without {A}. F B B"
    kind: "(Proc => (Proc => *) without {A}) => * without {A}"
    expect:
      holds: true
