format: 1
cases:
  - id: witness/round-4/projection-function-table-shares-memo
    about: "The rows of a type function's presence table share one memo, so a compound body keeps the presence that it had in the first row."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. Int@Y). x"
    expect:
      network: "A[(Fun H_26. (ami (H_26 (fun A_39. (ami A_39 then bot else bot))) then (fun x_31: (H_26 (fun X_43. (ami X_43 then Int else bot))). x_31) else (ami (H_26 (fun A_48. (ami A_48 then A else bot))) then (fun x_31: (H_26 (fun X_52. (ami X_52 then Int else bot))). x_31) else (ami (H_26 (fun A_57. (ami A_57 then A else A))) then bot else bot))))]"
