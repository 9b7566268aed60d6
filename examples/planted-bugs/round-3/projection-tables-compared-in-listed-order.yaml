format: 1
cases:
  - id: witness/round-3/projection-tables-compared-in-listed-order
    about: "The presences of a two-argument kind are not a chain."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun H::(Proc => Proc => *) => *. 1@A"
    expect:
      network: "A[(Fun H'364. (ami (H'364 (fun A'367. (ami A'367 then (fun A'368. (ami A'368 then bot else bot)) else (fun A'371. (ami A'371 then bot else bot))))) then 1 else (ami (H'364 (fun A'377. (ami A'377 then (fun A'378. (ami A'378 then A else bot)) else (fun A'381. (ami A'381 then bot else bot))))) then 1 else (ami (H'364 (fun A'387. (ami A'387 then (fun A'388. (ami A'388 then A else A)) else (fun A'391. (ami A'391 then bot else bot))))) then (ami (H'364 (fun A'397. (ami A'397 then (fun A'398. (ami A'398 then A else bot)) else (fun A'401. (ami A'401 then A else bot))))) then 1 else 1) else (ami (H'364 (fun A'407. (ami A'407 then (fun A'408. (ami A'408 then A else bot)) else (fun A'411. (ami A'411 then A else bot))))) then 1 else (ami (H'364 (fun A'417. (ami A'417 then (fun A'418. (ami A'418 then A else A)) else (fun A'421. (ami A'421 then A else bot))))) then 1 else (ami (H'364 (fun A'427. (ami A'427 then (fun A'428. (ami A'428 then A else A)) else (fun A'431. (ami A'431 then A else A))))) then 1 else 1)))))))]"
