format: 1
cases:
  - id: witness/round-2/kind-lambda-body-under-wanted-domain
    about: "The body of a type function is checked with its parameter at the domain that is asked for, not at the kind that is written, so it borrows restrictions that it never declared."
    rules: []
    origin: generated
    readings: [repaired]
    operation: kind
    type: "fun X::Proc. Int@X"
    kind: "Proc without {A} => * without {A}"
    expect: {"holds": false}
