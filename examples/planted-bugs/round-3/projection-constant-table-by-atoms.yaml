format: 1
cases:
  - id: witness/round-3/projection-constant-table-by-atoms
    about: "A higher-order variable is applied to a type function that passes its parameter on to another variable."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun F::Proc => *. Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. F Y). x"
    expect:
      network: "A[(Fun F'153. (ami (F'153 bot) then (Fun H'155. (ami (H'155 (fun A'178. (ami A'178 then bot else bot))) then (fun x'160: (H'155 (fun X'182. (F'153 X'182))). x'160) else (ami (H'155 (fun A'186. (ami A'186 then A else bot))) then (fun x'160: (H'155 (fun X'190. (F'153 X'190))). x'160) else (ami (H'155 (fun A'194. (ami A'194 then A else A))) then (fun x'160: (H'155 (fun X'198. (F'153 X'198))). x'160) else bot)))) else (ami (F'153 A) then (Fun H'155. (ami (H'155 (fun A'203. (ami A'203 then bot else bot))) then (fun x'160: (H'155 (fun X'207. (F'153 X'207))). x'160) else (ami (H'155 (fun A'211. (ami A'211 then A else bot))) then (fun x'160: (H'155 (fun X'215. (F'153 X'215))). x'160) else (ami (H'155 (fun A'219. (ami A'219 then A else A))) then bot else bot)))) else (Fun H'155. (ami (H'155 (fun A'223. (ami A'223 then bot else bot))) then (fun x'160: (H'155 (fun X'227. (F'153 X'227))). x'160) else (ami (H'155 (fun A'231. (ami A'231 then A else bot))) then bot else (ami (H'155 (fun A'235. (ami A'235 then A else A))) then bot else bot)))))))]"
