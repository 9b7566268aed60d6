format: 1
cases:
  - id: witness/round-4/projection-tables-ordered-as-a-chain
    about: "Presence tables are compared lexicographically and not entry by entry, which is wrong once a kind has two tables that are not comparable."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun H::(Proc => Proc => *) => *. 1@A"
    expect:
      network: "A[(Fun H_379. (ami (H_379 (fun A_382. (ami A_382 then (fun A_383. (ami A_383 then bot else bot)) else (fun A_386. (ami A_386 then bot else bot))))) then 1 else (ami (H_379 (fun A_392. (ami A_392 then (fun A_393. (ami A_393 then A else bot)) else (fun A_396. (ami A_396 then bot else bot))))) then 1 else (ami (H_379 (fun A_402. (ami A_402 then (fun A_403. (ami A_403 then A else A)) else (fun A_406. (ami A_406 then bot else bot))))) then (ami (H_379 (fun A_412. (ami A_412 then (fun A_413. (ami A_413 then A else bot)) else (fun A_416. (ami A_416 then A else bot))))) then 1 else 1) else (ami (H_379 (fun A_422. (ami A_422 then (fun A_423. (ami A_423 then A else bot)) else (fun A_426. (ami A_426 then A else bot))))) then 1 else (ami (H_379 (fun A_432. (ami A_432 then (fun A_433. (ami A_433 then A else A)) else (fun A_436. (ami A_436 then A else bot))))) then 1 else (ami (H_379 (fun A_442. (ami A_442 then (fun A_443. (ami A_443 then A else A)) else (fun A_446. (ami A_446 then A else A))))) then 1 else 1)))))))]"
