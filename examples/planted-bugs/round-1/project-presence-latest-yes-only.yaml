format: 1
cases:
  - id: witness/round-1/project-presence-latest-yes-only
    about: "A tuple of presences is implied only by the latest tuple answered yes, which loses an earlier incomparable one when a kind takes several arguments."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun F::Proc => Proc => *. fun x: F B A. x"
    expect: {"network": "A[(Fun F'0. (ami ((F'0 bot) bot) then (fun x'1: ((F'0 B) A). x'1) else (ami ((F'0 bot) A) then (ami ((F'0 A) bot) then (fun x'1: ((F'0 B) A). x'1) else (fun x'1: ((F'0 B) A). x'1)) else (ami ((F'0 A) bot) then bot else (ami ((F'0 A) A) then bot else bot)))))] | B[(Fun F'0. (ami ((F'0 bot) bot) then (fun x'1: ((F'0 B) A). x'1) else (ami ((F'0 bot) B) then (ami ((F'0 B) bot) then (fun x'1: ((F'0 B) A). x'1) else bot) else (ami ((F'0 B) bot) then (fun x'1: ((F'0 B) A). x'1) else (ami ((F'0 B) B) then bot else bot)))))]"}
