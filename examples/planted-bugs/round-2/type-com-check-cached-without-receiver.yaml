format: 1
cases:
  - id: witness/round-2/type-com-check-cached-without-receiver
    about: "The kinding of a com's ends is remembered by transformer and sender, so a later com with the same two never has its receiver checked against the transformer."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "(com[fun X::Proc. Int@X * Int@C] A B, com[fun X::Proc. Int@X * Int@C] A C)"
    expect: {"error": "kind"}
