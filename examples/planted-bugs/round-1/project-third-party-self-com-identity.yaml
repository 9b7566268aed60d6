format: 1
cases:
  - id: witness/round-1/project-third-party-self-com-identity
    about: "A third party to a com whose two ends are the same name gets an identity function instead of `sub`."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "com[fun X::Proc. Int@X * Int@C] A A (1@A, 2@C)"
    expect: {"network": "C[((sub[A, A]) (bot, 2))] | A[((fun x'0: (Int * bot). x'0) (1, bot))]"}
