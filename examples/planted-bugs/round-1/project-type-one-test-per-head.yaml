format: 1
cases:
  - id: witness/round-1/project-type-one-test-per-head
    about: "The undecided atoms of a type are deduplicated by the function that they apply, so two applications of one variable get a single test."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun F::Proc => *. fun x: F A * F B. x"
    expect: {"network": "A[(Fun F'0. (ami (F'0 bot) then (fun x'1: (ami ((F'0 A) + (F'0 B)) then ((F'0 A) * (F'0 B)) else bot). x'1) else (ami (F'0 A) then (fun x'1: (ami ((F'0 A) + (F'0 B)) then ((F'0 A) * (F'0 B)) else bot). x'1) else bot)))] | B[(Fun F'0. (ami (F'0 bot) then (fun x'1: (ami ((F'0 A) + (F'0 B)) then ((F'0 A) * (F'0 B)) else bot). x'1) else (ami (F'0 B) then (fun x'1: (ami ((F'0 A) + (F'0 B)) then ((F'0 A) * (F'0 B)) else bot). x'1) else bot)))]"}
