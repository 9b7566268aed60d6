format: 1
cases:
  - id: witness/round-4/projection-excluded-by-result-restriction
    about: "A restriction on the result of a `Fun`'s arrow kind excludes leaves as if it were the outer restriction."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun F::Proc => * without {A}. 1@A"
    expect:
      network: "A[(Fun F_267. (ami (F_267 bot) then 1 else (ami (F_267 A) then 1 else 1)))]"
