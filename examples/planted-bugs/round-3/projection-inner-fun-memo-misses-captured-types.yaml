format: 1
cases:
  - id: witness/round-3/projection-inner-fun-memo-misses-captured-types
    about: "An inner Fun depends on an outer variable only through a captured variable's type."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun X::Proc. fun x: Int@X. Fun Y::Proc. (x, 1@Y)"
    expect:
      network: "A[(Fun X'9. (ami X'9 then (fun x'11: Int. (Fun Y'12. (ami Y'12 then (x'11, 1) else (x'11, bot)))) else (fun x'11: bot. (Fun Y'12. (ami Y'12 then (bot, 1) else bot)))))]"
