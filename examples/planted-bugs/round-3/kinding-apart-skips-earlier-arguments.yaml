format: 1
cases:
  - id: witness/round-3/kinding-apart-skips-earlier-arguments
    about: "The excluded process is the first of two arguments of a restricted variable."
    rules: []
    origin: generated
    readings: [repaired]
    operation: kind
    type: "forall F::(Proc => Proc => *) without {A}. (fun T::* without {A}. T) (F A B)"
    kind: "*"
    expect:
      holds: false
