format: 1
cases:
  - id: witness/round-2/kind-application-by-declared-result
    about: "An application is kinded by subkinding its declared result kind, so a partly applied type function cannot meet a restriction on its eventual result."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "(Fun F::Proc => * without {B}. 1@B) [(fun X::Proc without {B}. fun Y::Proc. Int@X) A]"
    expect: {"network": "B[((Fun F'13. (ami (F'13 bot) then 1 else (ami (F'13 B) then 1 else 1))) [(fun X'38. bot)])] | A[((Fun F'13. (ami (F'13 bot) then bot else (ami (F'13 A) then bot else bot))) [(fun X'41. Int)])]"}
