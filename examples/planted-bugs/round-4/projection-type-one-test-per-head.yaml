format: 1
cases:
  - id: witness/round-4/projection-type-one-test-per-head
    about: "The tests of a projected type are listed once for each variable, so of two applications of one type function only one is asked about."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun F::Proc => *. fun x: F A * F B. x"
    expect:
      network: "A[(Fun F_226. (ami (F_226 bot) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else (ami (F_226 A) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else bot)))] | B[(Fun F_226. (ami (F_226 bot) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else (ami (F_226 B) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else bot)))]"
