format: 1
cases:
  - id: witness/round-3/projection-leaves-shared-ignores-kinds
    about: "A variable that occurs only in an inner restriction still decides whether a leaf is excluded."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun X::Proc. Fun Y::Proc without {X}. 1@Y"
    expect:
      network: "A[(Fun X'351. (ami X'351 then (Fun Y'354. (ami Y'354 then bot else bot)) else (Fun Y'354. (ami Y'354 then 1 else bot))))]"
