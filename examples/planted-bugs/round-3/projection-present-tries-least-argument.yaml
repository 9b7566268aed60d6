format: 1
cases:
  - id: witness/round-3/projection-present-tries-least-argument
    about: "A higher-order variable in a set is present when it answers yes to the identity table."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun H::(Proc => *) => *. fun x: Int@B with {H}. x"
    expect:
      network: "A[(Fun H'247. (ami (H'247 (fun A'255. (ami A'255 then bot else bot))) then (fun x'249: bot. bot) else (ami (H'247 (fun A'259. (ami A'259 then A else bot))) then (fun x'249: bot. bot) else (ami (H'247 (fun A'263. (ami A'263 then A else A))) then bot else bot))))] | B[(Fun H'247. (ami (H'247 (fun A'267. (ami A'267 then bot else bot))) then (fun x'249: Int. x'249) else (ami (H'247 (fun A'271. (ami A'271 then B else bot))) then (fun x'249: Int. x'249) else (ami (H'247 (fun A'275. (ami A'275 then B else B))) then (fun x'249: Int. x'249) else (fun x'249: Int. x'249)))))]"
