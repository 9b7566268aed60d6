format: 1
cases:
  - id: witness/round-2/project-presence-least-argument-only
    about: "Presence in a type function is read from the table's entry for the least argument alone, although at a higher-order kind several arguments lack the process."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun G::(Proc => *) => *. fun x: Int@A with {G}. x"
    expect: {"network": "A[(Fun G'10. (ami (G'10 (fun A'22. (ami A'22 then bot else bot))) then (fun x'14: Int. x'14) else (ami (G'10 (fun A'26. (ami A'26 then A else bot))) then (fun x'14: Int. x'14) else (ami (G'10 (fun A'30. (ami A'30 then A else A))) then (fun x'14: Int. x'14) else (fun x'14: Int. x'14)))))] | B[(Fun G'10. (ami (G'10 (fun A'34. (ami A'34 then bot else bot))) then (fun x'14: bot. bot) else (ami (G'10 (fun A'38. (ami A'38 then B else bot))) then (fun x'14: bot. bot) else (ami (G'10 (fun A'42. (ami A'42 then B else B))) then bot else bot))))]"}
