format: 1
cases:
  - id: witness/round-3/kinding-application-trusts-declared-kind
    about: "A partly applied type function has a kind with a restricted result."
    rules: []
    origin: generated
    readings: [repaired]
    operation: kind
    type: "(fun X::Proc without {B}. fun Y::Proc. Int@X) A"
    kind: "Proc => * without {B}"
    expect:
      holds: true
