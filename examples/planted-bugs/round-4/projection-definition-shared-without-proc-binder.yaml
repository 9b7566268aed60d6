format: 1
cases:
  - id: witness/round-4/projection-definition-shared-without-proc-binder
    about: "A definition with no `Fun` over processes is projected once for everybody, though the questions about a higher kind name the process."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; def id: forall F::* => *. forall T::*. F T -> F T = Fun F::* => *. Fun T::*. fun x: F T. x; 1@A"
    expect:
      network: "def id@A = (Fun F_310. (ami (F_310 bot) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else (fun x_313: (F_310 bot). x_313))) else (ami (F_310 A) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else bot)) else (Fun T_311. (ami T_311 then bot else bot))))); def id@B = (Fun F_310. (ami (F_310 bot) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else (fun x_313: (F_310 bot). x_313))) else (ami (F_310 B) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else bot)) else (Fun T_311. (ami T_311 then bot else bot))))); A[1] | B[bot]"
