format: 1
cases:
  - id: witness/round-2/project-excluded-by-result-restriction
    about: "PExcluded also takes the restriction on the result of an arrow kind for a restriction on the variable itself."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun F::Proc => * without {A}. 1@A"
    expect: {"network": "A[(Fun F'13. (ami (F'13 bot) then 1 else (ami (F'13 A) then 1 else 1)))]"}
