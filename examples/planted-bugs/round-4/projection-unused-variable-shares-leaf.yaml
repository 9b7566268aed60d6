format: 1
cases:
  - id: witness/round-4/projection-unused-variable-shares-leaf
    about: "The body of a `Fun` that does not mention its variable is projected once for all leaves, which overlooks a use in the restriction of an inner `Fun`."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun X::Proc. Fun Y::Proc without {X}. 1@Y"
    expect:
      network: "A[(Fun X_9. (ami X_9 then (Fun Y_12. (ami Y_12 then bot else bot)) else (Fun Y_12. (ami Y_12 then 1 else bot))))]"
