format: 1
cases:
  - id: witness/round-3/projection-excluded-reads-last-restriction
    about: "Both of two stacked restrictions exclude a leaf."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun X::Proc without {A} without {B}. 1@X"
    expect:
      network: "A[(Fun X'242. (ami X'242 then bot else bot))] | B[(Fun X'242. (ami X'242 then bot else bot))]"
