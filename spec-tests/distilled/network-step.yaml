format: 1
cases:
- id: distilled/network-step-6629ffd0
  about: The network has 1 transition. In this case, the variable of a `forall` is used inside the left side of a product.
  rules: [NDef, NPair1, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def round@Alice = let x: bot = recv[Bob] sub[Alice, Bob] in bot;
    Alice[(round, round)]
    | Bob[let x': bot = send[Alice] 1 in
      (send[Alice] send[Alice],
        ami Alice then let x: forall F. F * (ami F * F then Int else Unit) = x' in send[Alice]
        else (Fun Y. recv[Y]) [(fun F. F bot Int F) + (fun F. bot) Unit])]
  expect:
    steps:
    - network: 'Alice[(let x: bot = recv[Bob] sub[Alice, Bob] in bot, round)] | Bob[let x'': bot = send[Alice] 1 in (send[Alice] send[Alice], ami Alice then let x: forall F. F * (ami F * F then Int else Unit) = x'' in send[Alice] else (Fun Y. recv[Y]) [(fun F. F bot Int F) + (fun F. bot) Unit])]'
- id: distilled/network-step-437096c4
  about: The network has 1 transition. In this case, the variable of a function is used inside the right side of a `case`.
  rules: [NSend, NRecv, NApp2, NPair1, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@A10 = 1;
    A'[(send[A10] send[A'],
        let y: bot = recv[a] () in
        choose A10 None
        case inr[A'] sub[A10, A'] of inl x' => let y: (A' + A') ((fun F. Int) Int) = bot in recv[A']
        | inr x => case inl[(fun X. X) bot] y of inl y => y | inr x => send[A10])]
    | a[(send[A'] bot, inl[(fun F. a) A10] recv[A10])]
    | A10[let z: bot = recv[A'] bot in offer A' { tau: z, None: bot }]
  expect:
    steps:
    - network: 'A''[(bot, let y: bot = recv[a] () in choose A10 None case inr[A''] sub[A10, A''] of inl x'' => let y: (A'' + A'') ((fun F. Int) Int) = bot in recv[A''] | inr x => case inl[(fun X. X) bot] y of inl y => y | inr x => send[A10])] | a[(send[A''] bot, inl[(fun F. a) A10] recv[A10])] | A10[let z: bot = send[A10] in offer A'' { tau: z, None: bot }]'
- id: distilled/network-step-6930bf27
  about: The network has 1 transition. In this case, the rules NBAbs and NFst are both used.
  rules: [NBAbs, NPair1, NFst, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: 'Alice[fst ((Fun Y. 1) [ami (fun F. Unit) Int then Alice + bot else Alice * Alice], fun z: bot * Int. bot)]'
  expect:
    steps:
    - network: 'Alice[fst (1, fun z: bot * Int. bot)]'
- id: distilled/network-step-eb25fd62
  about: The network has 1 transition. In this case, the variable of a function has the name of a process, and is used as the `then` branch of an `ami`.
  rules: [NCho, Noff, NSel, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@_1 = 1;
    _1[offer z { X: bot, A2: (send[z] 2, Fun F. ami F (Unit * bot) then 3 else recv[x']) }]
    | x'[choose z AB (send[z] 4, recv[_1] ((Fun F. 5) [(fun X. bot) bot -> Unit -> bot]))]
    | z[offer x' {
        AB:
          let z: bot = recv[x'] bot in
          choose _1 A2
          let z: bot = recv[_1] (inr[forall Y. Y] (fun x: _1. x)) in
          ami x' then (bot, sub[_1, _1]) else ami z then z else sub[x', x']
      }]
  expect:
    steps:
    - network: '_1[offer z { X: bot, A2: (send[z] 2, Fun F. ami F (Unit * bot) then 3 else recv[x'']) }] | x''[(send[z] 4, recv[_1] ((Fun F. 5) [(fun X. bot) bot -> Unit -> bot]))] | z[let z: bot = recv[x''] bot in choose _1 A2 let z: bot = recv[_1] (inr[forall Y. Y] (fun x: _1. x)) in ami x'' then (bot, sub[_1, _1]) else ami z then z else sub[x'', x'']]'
- id: distilled/network-step-a3d980a3
  about: The network has 4 transitions. In this case, the rule NSub is used.
  rules: [NBAbs, NSub, NAmIL, NCho, Noff, NCase, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@X' = fun x': ami _ then Int else X'. send[X'] x';
    def f@A2 = (Fun Y. 3, inr[Int] bot);
    z[sub[Lena, Lena] ()]
    | _[send[x]]
    | Lena[choose X' 0x recv[_]]
    | a[bot]
    | X'[offer Lena { Zoë: 1, 0x: fst (() bot, snd ()) }]
    | x[case (Fun X. sub[X, X]) [_] of inl x => let z: ami X' + Lena then (fun X. X) X' else Int -> bot = bot in x
      | inr x' => x' [ami Lena then bot else bot]]
    | A[ami Lena then case 2 of inl x' => send[Lena] | inr y => bot else choose X' Zoë bot]
    | A2[4]
  expect:
    steps:
    - network: 'z[()] | _[send[x]] | Lena[choose X'' 0x recv[_]] | a[bot] | X''[offer Lena { Zoë: 1, 0x: fst (() bot, snd ()) }] | x[case (Fun X. sub[X, X]) [_] of inl x => let z: ami X'' + Lena then (fun X. X) X'' else Int -> bot = bot in x | inr x'' => x'' [ami Lena then bot else bot]] | A[ami Lena then case 2 of inl x'' => send[Lena] | inr y => bot else choose X'' Zoë bot] | A2[4]'
    - network: 'z[sub[Lena, Lena] ()] | _[send[x]] | Lena[recv[_]] | a[bot] | X''[fst (() bot, snd ())] | x[case (Fun X. sub[X, X]) [_] of inl x => let z: ami X'' + Lena then (fun X. X) X'' else Int -> bot = bot in x | inr x'' => x'' [ami Lena then bot else bot]] | A[ami Lena then case 2 of inl x'' => send[Lena] | inr y => bot else choose X'' Zoë bot] | A2[4]'
    - network: 'z[sub[Lena, Lena] ()] | _[send[x]] | Lena[choose X'' 0x recv[_]] | a[bot] | X''[offer Lena { Zoë: 1, 0x: fst (() bot, snd ()) }] | x[case sub[_, _] of inl x => let z: ami X'' + Lena then (fun X. X) X'' else Int -> bot = bot in x | inr x'' => x'' [ami Lena then bot else bot]] | A[ami Lena then case 2 of inl x'' => send[Lena] | inr y => bot else choose X'' Zoë bot] | A2[4]'
    - network: 'z[sub[Lena, Lena] ()] | _[send[x]] | Lena[choose X'' 0x recv[_]] | a[bot] | X''[offer Lena { Zoë: 1, 0x: fst (() bot, snd ()) }] | x[case (Fun X. sub[X, X]) [_] of inl x => let z: ami X'' + Lena then (fun X. X) X'' else Int -> bot = bot in x | inr x'' => x'' [ami Lena then bot else bot]] | A[choose X'' Zoë bot] | A2[4]'
- id: distilled/network-step-858f8575
  about: The network has 1 transition. In this case, the rule NProj2 is used.
  rules: [NInl, NProj2, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@`λ` = Fun F. offer F { __proto__: bot, a: bot, A: bot };
    def g@`λ` = Fun Y. case inr[Unit + Y -> (fun X. bot) Y] bot of inl x' => recv[Y] | inr y => y;
    Zoë[inl[(forall X. X) * (forall F. bot)] (snd (bot, 1))]
    | `007`[case (recv[`007`], sub[`007`, Zoë]) of inl y => (Fun X. y) [Zoë] | inr z => choose Zoë A recv[`007`]]
    | `λ`[fun z: Int. ami (fun X. ami `λ` then Int else Unit) then recv[`007`] else z]
  expect:
    steps:
    - network: 'Zoë[inl[(forall X. X) * (forall F. bot)] 1] | `007`[case (recv[`007`], sub[`007`, Zoë]) of inl y => (Fun X. y) [Zoë] | inr z => choose Zoë A recv[`007`]] | `λ`[fun z: Int. ami (fun X. ami `λ` then Int else Unit) then recv[`007`] else z]'
- id: distilled/network-step-89af3ffe
  about: The network has 1 transition. In this case, an `inr` is the body of an `inl`.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Quinn[(recv[x'] (fun y: bot + Int. y bot),
        (send[x'] (inl[(ami Quinn then bot else Unit) * bot] sub[Quinn, Quinn], fun z: Quinn. sub[x', Quinn]),
          ((), 1)))]
    | x'[let y: bot = send[Quinn] recv[x'] in (recv[Quinn] bot, inl[x' (bot + Unit)] (inr[Unit * Int] recv[x']))]
  expect:
    steps:
    - network: 'Quinn[(recv[Quinn], (send[x''] (inl[(ami Quinn then bot else Unit) * bot] sub[Quinn, Quinn], fun z: Quinn. sub[x'', Quinn]), ((), 1)))] | x''[let y: bot = fun y: bot + Int. y bot in (recv[Quinn] bot, inl[x'' (bot + Unit)] (inr[Unit * Int] recv[x'']))]'
- id: distilled/network-step-9f280141
  about: The network has 1 transition. In this case, the variable of a `Fun` is used inside the body of a `forall`.
  rules: [NSend, NRecv, NPair1, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@0x = Fun F. recv[F] [forall X. ami F then X else `1`];
    def g@0x = inl[Int] (Fun X. 4);
    `1`[fst (snd 1, 2 3)]
    | `007`[(recv[0x] bot, inl[`10` 0x] (fun x: ami 0x then ami 0x then Unit else Unit else Int. x))]
    | 0x[(send[`007`] 5, snd (fst (sub[`1`, `1`], bot)))]
  expect:
    steps:
    - network: '`1`[fst (snd 1, 2 3)] | `007`[(5, inl[`10` 0x] (fun x: ami 0x then ami 0x then Unit else Unit else Int. x))] | 0x[(bot, snd (fst (sub[`1`, `1`], bot)))]'
- id: distilled/network-step-9fb73346
  about: The network has 1 transition. In this case, a type function holds a sum.
  rules: [NBAbs, NInl, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Carol[inl[ami Y then Int else bot]
        ((Fun Y. case inl[ami Y then Int else bot] 4 of inl z => z | inr z => send[Y])
          [(fun Y. bot + bot) (ami Carol then Unit else Bob)])]
  expect:
    steps:
    - network: Carol[inl[ami Y then Int else bot] (case inl[ami bot + bot then Int else bot] 4 of inl z => z | inr z => send[bot + bot])]
- id: distilled/network-step-f517b6ea
  about: The network has 1 transition. In this case, a `choose` is the body of an `offer`.
  rules: [NSend, NRecv, NApp2, NPair1, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    `2`[let y: bot = recv[`10`] recv[`2`] in offer `10` { _1: choose `10` z inl[`10` -> `10`] y, `1`: recv[`1`] }]
    | `10`[(send[`2`] (inl[`1`] sub[`1`, `1`]),
        choose `2` _1
        choose `1` `1`
        offer `2` { Again: bot, _1: bot, z: fun z: `10`. (Fun Y. bot) [Int], `10`: 9 })]
    | `1`[offer `10` { `10`: 1, Again: (), `1`: fun z: `2`. (z, recv[`1`]) }]
  expect:
    steps:
    - network: '`2`[let y: bot = inl[`1`] sub[`1`, `1`] in offer `10` { _1: choose `10` z inl[`10` -> `10`] y, `1`: recv[`1`] }] | `10`[(recv[`10`], choose `2` _1 choose `1` `1` offer `2` { Again: bot, _1: bot, z: fun z: `10`. (Fun Y. bot) [Int], `10`: 9 })] | `1`[offer `10` { `10`: 1, Again: (), `1`: fun z: `2`. (z, recv[`1`]) }]'
- id: distilled/network-step-4d62fac6
  about: The network has 2 transitions. In this case, the rules NCaseR and NFst are both used.
  rules: [NCho, Noff, NCaseR, NPair1, NFst, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    `bot`[choose `2` _ fun y: `bot`. y]
    | `1`[fst (case inr[ami `2` + `2` then Unit else `bot`] () of inl z => z | inr z => z,
        offer `2` { _: 2, X': 7, X: bot })]
    | _1[fun x: `2`. offer _1 { `1`: x }]
    | `2`[offer `bot` { _: inr[fun X. `2`] (bot, bot), z: 6 }]
  expect:
    steps:
    - network: '`bot`[fun y: `bot`. y] | `1`[fst (case inr[ami `2` + `2` then Unit else `bot`] () of inl z => z | inr z => z, offer `2` { _: 2, X'': 7, X: bot })] | _1[fun x: `2`. offer _1 { `1`: x }] | `2`[inr[fun X. `2`] (bot, bot)]'
    - network: '`bot`[choose `2` _ fun y: `bot`. y] | `1`[fst ((), offer `2` { _: 2, X'': 7, X: bot })] | _1[fun x: `2`. offer _1 { `1`: x }] | `2`[offer `bot` { _: inr[fun X. `2`] (bot, bot), z: 6 }]'
- id: distilled/network-step-41b1a075
  about: The network has 2 transitions. In this case, the rules NFst and NCom are both used.
  rules: [NSend, NRecv, NApp2, NPair1, NFst, NBotApp, NCom, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@`λ` = 5;
    `send`[fst (bot (), bot 1)]
    | Λίνα[let x: bot = send[甲] (inl[fun F. F bot F] 2) in (send[`λ`] (fun x': ami 甲 then Int else Int. x'), x)]
    | 甲[(recv[Λίνα] (fun y: Unit. let x: ami here then 甲 -> Unit else Unit + bot = send[`λ`] in bot),
        ami `λ` * (ami 甲 then Int else Int) then inl[ami Int then bot * Unit else Int] 3
        else ami 甲 + Λίνα then 4 else bot)]
    | here[()]
    | `λ`[(recv[Λίνα] (6, 7), fun y: Unit. recv[甲])]
    | Judy[fun z: here -> Int. bot]
  expect:
    steps:
    - network: '`send`[fst ((), bot 1)] | Λίνα[let x: bot = send[甲] (inl[fun F. F bot F] 2) in (send[`λ`] (fun x'': ami 甲 then Int else Int. x''), x)] | 甲[(recv[Λίνα] (fun y: Unit. let x: ami here then 甲 -> Unit else Unit + bot = send[`λ`] in bot), ami `λ` * (ami 甲 then Int else Int) then inl[ami Int then bot * Unit else Int] 3 else ami 甲 + Λίνα then 4 else bot)] | here[()] | `λ`[(recv[Λίνα] (6, 7), fun y: Unit. recv[甲])] | Judy[fun z: here -> Int. bot]'
    - network: '`send`[fst (bot (), bot 1)] | Λίνα[let x: bot = fun y: Unit. let x: ami here then `Λίνα` -> Unit else Unit + bot = send[`λ`] in bot in (send[`λ`] (fun x'': ami 甲 then Int else Int. x''), x)] | 甲[(inl[fun F. F bot F] 2, ami `λ` * (ami 甲 then Int else Int) then inl[ami Int then bot * Unit else Int] 3 else ami 甲 + Λίνα then 4 else bot)] | here[()] | `λ`[(recv[Λίνα] (6, 7), fun y: Unit. recv[甲])] | Judy[fun z: here -> Int. bot]'
- id: distilled/network-step-81f351a1
  about: The network has no transitions. In this case, a pair holds an `ami`, then an integer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Alice =
      inr[ami Bob then Int else fun F. Alice F Int F]
        (inr[(fun F. ami F then F else Bob) (ami Bob then Int else Int)] 5);
    Bob[offer F { Left: (), Right: (ami bot then () else (), 9) }]
    | Alice[choose Bob Right f]
  expect:
    steps: []
- id: distilled/network-step-14a287d9
  about: The network has 2 transitions. In this case, the rules NSnd and NCom are both used.
  rules: [NSend, NRecv, NApp2, NPair1, NSnd, NAmINotIn, NCom, NProam, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@`2` = 1;
    def g@`2` = (fun z: ami z then Int else `2`. recv[`2`], Fun F. bot);
    def f@z = 3;
    def f@Erin = Fun Y. let y: (fun Y. bot) Unit = 4 in y;
    def g@Erin = fun x': bot. case inr[Int] x' of inl x => x' | inr x' => send[z];
    `2`[let x': bot = send[z] 2 in fun x: bot. fst (sub[`2`, `2`], x)]
    | z[let z: bot = recv[`2`] bot in inl[(fun X. Int * z) (fun X. z)] z]
    | Erin[snd (ami `2` * `2` then send[`2`] else sub[z, `2`], case recv[z] of inl y => recv[z] | inr z => z)]
  expect:
    steps:
    - network: '`2`[let x'': bot = bot in fun x: bot. fst (sub[`2`, `2`], x)] | z[let z: bot = 2 in inl[(fun X. Int * z) (fun X. z)] z] | Erin[snd (ami `2` * `2` then send[`2`] else sub[z, `2`], case recv[z] of inl y => recv[z] | inr z => z)]'
    - network: '`2`[let x'': bot = send[z] 2 in fun x: bot. fst (sub[`2`, `2`], x)] | z[let z: bot = recv[`2`] bot in inl[(fun X. Int * z) (fun X. z)] z] | Erin[snd (sub[z, `2`], case recv[z] of inl y => recv[z] | inr z => z)]'
- id: distilled/network-step-eaba02a0
  about: The network has 1 transition. In this case, the rules NBAbs and NApp1 are both used.
  rules: [NBAbs, NApp1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: Bob[(Fun X. 1) [bot] (bot [(fun F. Int -> Int) (Int * Int)])]
  expect:
    steps:
    - network: Bob[1 (bot [(fun F. Int -> Int) (Int * Int)])]
- id: distilled/network-step-15fe96d9
  about: The network has 3 transitions. In this case, the rules NDef and NBAbs are both used.
  rules: [NDef, NBAbs, NCaseL, NPair1, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def round@Dave = ();
    Dave[(round, (round, round))]
    | Ivan[case inl[bot] 3 of inl x' => fst x' | inr x' => inl[Int] x']
    | Grace[(Fun F. recv[F]) [(ami Carol then Carol else Carol) + (forall Y. Bob Y Y)]]
  expect:
    steps:
    - network: Dave[((), (round, round))] | Ivan[case inl[bot] 3 of inl x' => fst x' | inr x' => inl[Int] x'] | Grace[(Fun F. recv[F]) [(ami Carol then Carol else Carol) + (forall Y. Bob Y Y)]]
    - network: Dave[(round, (round, round))] | Ivan[fst 3] | Grace[(Fun F. recv[F]) [(ami Carol then Carol else Carol) + (forall Y. Bob Y Y)]]
    - network: Dave[(round, (round, round))] | Ivan[case inl[bot] 3 of inl x' => fst x' | inr x' => inl[Int] x'] | Grace[recv[Carol + (forall Y. Bob Y Y)]]
- id: distilled/network-step-98cda079
  about: The network has 2 transitions. In this case, the rules NCho and NProj1 are both used.
  rules: [NCho, Noff, NProj1, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@x = fun x': _. (Fun F. x') [(ami _ then Int else A2) -> ami _1 then A2 else _1];
    _1[choose A2 AB
      choose A2 AB
      (send[_] recv[_1],
        snd (3 [(fun Y. fun Y. Y Int Int Y) (ami A2 then Unit else Int)], let y: _1 = recv[_1] in y))]
    | _[let x: bot = recv[_1] bot in fun z: _. case bot of inl x => recv[_] | inr x' => x']
    | A2[offer _1 { x: sub[A2, _], AB: offer _1 { AB: Fun F. recv[F], x: send[_1] } }]
    | x[fst (send[_1], sub[_, _1])]
  expect:
    steps:
    - network: '_1[choose A2 AB (send[_] recv[_1], snd (3 [(fun Y. fun Y. Y Int Int Y) (ami A2 then Unit else Int)], let y: _1 = recv[_1] in y))] | _[let x: bot = recv[_1] bot in fun z: _. case bot of inl x => recv[_] | inr x'' => x''] | A2[offer _1 { AB: Fun F. recv[F], x: send[_1] }] | x[fst (send[_1], sub[_, _1])]'
    - network: '_1[choose A2 AB choose A2 AB (send[_] recv[_1], snd (3 [(fun Y. fun Y. Y Int Int Y) (ami A2 then Unit else Int)], let y: _1 = recv[_1] in y))] | _[let x: bot = recv[_1] bot in fun z: _. case bot of inl x => recv[_] | inr x'' => x''] | A2[offer _1 { x: sub[A2, _], AB: offer _1 { AB: Fun F. recv[F], x: send[_1] } }] | x[send[_1]]'
- id: distilled/network-step-2e04916f
  about: The network has 2 transitions. In this case, the rules NAmIL and NCom are both used.
  rules: [NAmIL, NSend, NRecv, NApp2, NCom, NProam, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = inl[Bob] 2;
    Erin[let z: ami (fun Y. Unit) then fun X. Unit else (fun X. Bob) Carol = ami Frank then bot else () in bot z]
    | Frank[1]
    | Alice[let y: bot = send[Bob] (Fun X. choose X Stop sub[X, Carol]) in
      (case inl[ami Alice then Bob Bob else Bob] bot of inl z => z | inr y => sub[Alice, Alice]) [Erin]]
    | Bob[let z: bot = recv[Alice] bot in z]
  expect:
    steps:
    - network: 'Erin[let z: ami (fun Y. Unit) then fun X. Unit else (fun X. Bob) Carol = () in bot z] | Frank[1] | Alice[let y: bot = send[Bob] (Fun X. choose X Stop sub[X, Carol]) in (case inl[ami Alice then Bob Bob else Bob] bot of inl z => z | inr y => sub[Alice, Alice]) [Erin]] | Bob[let z: bot = recv[Alice] bot in z]'
    - network: 'Erin[let z: ami (fun Y. Unit) then fun X. Unit else (fun X. Bob) Carol = ami Frank then bot else () in bot z] | Frank[1] | Alice[let y: bot = bot in (case inl[ami Alice then Bob Bob else Bob] bot of inl z => z | inr y => sub[Alice, Alice]) [Erin]] | Bob[let z: bot = Fun X. choose X Stop sub[X, Carol] in z]'
- id: distilled/network-step-c009d5ff
  about: The network has 1 transition. In this case, the variable of a `forall` is used inside the left side of a sum.
  rules: [NCho, Noff, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Bob[offer Alice {
        Stop: 8,
        Right: bot,
        Go: ami Bob * Bob then snd (2, send[Bob]) else (Fun X. recv[X]) [forall F. ami F + F then F else F]
      }]
    | Alice[choose Bob Go send[Alice]]
  expect:
    steps:
    - network: Bob[ami Bob * Bob then snd (2, send[Bob]) else (Fun X. recv[X]) [forall F. ami F + F then F else F]] | Alice[send[Alice]]
- id: distilled/network-step-c7603fa9
  about: The network has 1 transition. In this case, the rules NInl and NBotPair are both used.
  rules: [NApp2, NInl, NPair1, NBotPair, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    `bot`[(send[Λίνα] recv[`bot`],
        case inl[Λίνα + Λίνα] recv[`bot`] of inl x => snd (recv[`ami`], bot)
        | inr y => ami (Λίνα * `ami`) * `bot` then y else sub[`ami`, `bot`])]
    | Λίνα[(recv[`bot`] (inl[`ami`] (bot, bot)), () (4 ()))]
  expect:
    steps:
    - network: '`bot`[(send[Λίνα] recv[`bot`], case inl[Λίνα + Λίνα] recv[`bot`] of inl x => snd (recv[`ami`], bot) | inr y => ami (Λίνα * `ami`) * `bot` then y else sub[`ami`, `bot`])] | Λίνα[(recv[`bot`] (inl[`ami`] bot), () (4 ()))]'
- id: distilled/network-step-a6bdfe73
  about: The network has 1 transition. In this case, a `Fun` is the body of a function.
  rules: [NSend, NRecv, NApp2, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@x = (fun y: Unit. y, fun z: fun Y. Y. z);
    def g@x = fun x: ami x bot then _1 * _1 else (fun X. Unit) _. inl[x] x;
    x[(recv[_1] (fun x: (Unit -> Unit) + Int + _1. ami _1 then sub[_, x] else recv[_1]), ())]
    | _1[let y: bot = recv[_] recv[_] in let x: bot = send[x] y in recv[_1]]
    | _[let z: bot = send[_1] recv[_] in Fun F. z]
  expect:
    steps:
    - network: 'x[(recv[_1] (fun x: (Unit -> Unit) + Int + _1. ami _1 then sub[_, x] else recv[_1]), ())] | _1[let y: bot = recv[_1] in let x: bot = send[x] y in recv[_1]] | _[let z: bot = recv[_1] in Fun F. z]'
- id: distilled/network-step-ddbdf9a4
  about: The network has 2 transitions. In this case, the rules NCaseL and NSel are both used.
  rules: [NCho, Noff, NCaseL, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@x = recv[A1];
    def g@x = 3;
    A1[choose x `2` let x': Unit = (Fun F. send[AB]) [Int] in offer A1 { _: sub[A1, A1], _1: send[AB], `10`: x' }]
    | AB[case inl[ami x then A1 else A1] send[x] of inl x => case inr[A1] send[A1] of inl y => y | inr z => x
      | inr z => fst (z, z)]
    | x[offer A1 { `2`: Fun X. inl[A1] bot, `10`: recv[A1] }]
  expect:
    steps:
    - network: 'A1[let x'': Unit = (Fun F. send[AB]) [Int] in offer A1 { _: sub[A1, A1], _1: send[AB], `10`: x'' }] | AB[case inl[ami x then A1 else A1] send[x] of inl x => case inr[A1] send[A1] of inl y => y | inr z => x | inr z => fst (z, z)] | x[Fun X. inl[A1] bot]'
    - network: 'A1[choose x `2` let x'': Unit = (Fun F. send[AB]) [Int] in offer A1 { _: sub[A1, A1], _1: send[AB], `10`: x'' }] | AB[case inr[A1] send[A1] of inl y => y | inr z => send[x]] | x[offer A1 { `2`: Fun X. inl[A1] bot, `10`: recv[A1] }]'
- id: distilled/network-step-3771120b
  about: The network has no transitions. In this case, the variable of a `Fun` is used inside the operand of a `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: Bob[Fun Y. fst (Fun Y. fst ((), sub[Y, Y]))]
  expect:
    steps: []
- id: distilled/network-step-9f0114c3
  about: The network has no transitions. In this case, an `inl` holds a product, then an integer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f = Fun Y. case inl[(A -> Y) * Int] 256 of inl x => sub[Y, A] | inr y => y;
    A[inr[a __proto__] (fun x': (forall X. X) -> (fun X. __proto__) __proto__. x')]
  expect:
    steps: []
- id: distilled/network-step-da5ca1ef
  about: The network has 1 transition. In this case, the rules NBAbs and NTApp1 are both used.
  rules: [NBAbs, NTApp1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: None[(Fun Y. 1) [(ami `Int` then Int else bot) * Unit * None] [bot]]
  expect:
    steps:
    - network: None[1 [bot]]
- id: distilled/network-step-fd766dab
  about: The network has 1 transition. In this case, the variable of a function shadows that of a function, and is used as the body of a function.
  rules: [NSend, NRecv, NApp2, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    a[let z: bot = recv[A10] (fun x': ami a then bot else Unit. x' [forall F. bot -> a]) in
      choose A10 z
      (recv[A10] bot, fun x': a A10 * (fun Y. Y) Unit. snd send[A10])]
    | A10[let y: bot = send[a] (inl[forall F. A10] ()) in
      offer a { _1: bot, z: let y: bot = send[a] y in y, x': y, x: y }]
  expect:
    steps:
    - network: 'a[let z: bot = inl[forall F. a] () in choose A10 z (recv[A10] bot, fun x'': a A10 * (fun Y. Y) Unit. snd send[A10])] | A10[let y: bot = fun x'': ami A10 then bot else Unit. x'' [forall F. bot -> A10] in offer a { _1: bot, z: let y: bot = send[a] y in y, x'': y, x: y }]'
- id: distilled/network-step-e45a6156
  about: The network has no transitions. In this case, the variable of a `case` shadows that of a function, and is used as the right side of a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Alice[(send[Bob] (),
        offer Carol {
          Stop: send[Bob],
          Yes:
            case let y: Int = bot in recv[Alice] of
              inl y => ami (fun F. Alice bot) (forall Y. Y) then recv[Alice] else recv[Alice]
            | inr y => bot sub[Alice, Bob],
          Right: 1
        })]
    | Carol[choose Alice Yes
      (recv[Bob] bot,
        let y: Int = case inl[Unit] sub[Bob, Bob] of inl y => bot | inr x => x in
        case inr[(fun X. forall X. Int) (ami Carol then Alice else Int)] y of inl x' => sub[Bob, Bob]
        | inr y => y)]
    | Bob[let x': bot = send[Carol] (Fun X. ami X then bot else 2) in (recv[Alice] bot, bot)]
  expect:
    steps: []
- id: distilled/network-step-5696da44
  about: The network has 1 transition. In this case, an `inr` is the body of a function.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Bob[let y: bot = recv[Carol] bot in inr[ami Alice then Carol else Bob] (inr[Bool] bot)]
    | Carol[(send[Bob] (inr[Bool] bot),
        (Fun X. send[X]) [ami Alice * Carol then Bob Int else ami Bob then bot else Carol])]
  expect:
    steps:
    - network: 'Bob[let y: bot = inr[Bool] bot in inr[ami Alice then Carol else Bob] (inr[Bool] bot)] | Carol[(bot, (Fun X. send[X]) [ami Alice * Carol then Bob Int else ami Bob then bot else Carol])]'
- id: distilled/network-step-372d96f1
  about: The network has 1 transition. In this case, the variable of a type function is used under 1 other binder.
  rules: [NDef, NPair1, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f = Fun Y. () recv[Y];
    def g = fun z: (fun F. F) tau + tau bot. () [ami tau then null bot else null -> tau];
    def round = inl[(fun X. (fun F. X) Int) ((fun Y. Int) tau)] recv[tau];
    `all`[(round, round)]
  expect:
    steps:
    - network: '`all`[(inl[(fun X. (fun F. X) Int) ((fun Y. Int) tau)] recv[tau], round)]'
- id: distilled/network-step-d9522053
  about: The network has 1 transition. In this case, the variable of a `forall` is used under 1 other binder.
  rules: [NSend, NRecv, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = (((), bot), inr[forall F. forall F. ami (forall F. F) then fun X. F else bot] bot);
    Alice[(send[Bob] bot, 1)]
    | Bob[(recv[Alice] (((), 2), 3), 4)]
  expect:
    steps:
    - network: Alice[((((), 2), 3), 1)] | Bob[(bot, 4)]
- id: distilled/network-step-ddd2e75f
  about: The network has 1 transition. In this case, the rules NSnd and NPro are both used.
  rules: [NCaseL, NPair2, NSnd, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: Bob[snd (inr[bot] bot, case inl[bot -> Unit] recv[Alice] of inl x => send[Alice] | inr Bob => bot)]
  expect:
    steps:
    - network: Bob[snd (inr[bot] bot, send[Alice])]
- id: distilled/network-step-87bdb0fd
  about: The network has 1 transition. In this case, a sum is the right side of a product.
  rules: [NAmIL, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: 'Alice[ami Carol then (Fun F. 1) [(fun Y. Bob) * (Bob + Bob)] else offer Alice { Right: bot }]'
  expect:
    steps:
    - network: 'Alice[offer Alice { Right: bot }]'
- id: distilled/network-step-2d1f880e
  about: The network has 2 transitions. In this case, the rules NApp2 and NCase are both used.
  rules: [NApp2, NCase, NCaseL, NAmINotIn, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = 1;
    def g@Bob = sub[Alice, Bob];
    Alice[let y: Alice + Bob =
        ami (fun X. ami Bob then Unit else X) (ami Alice then bot else Int) then sub[Alice, Alice] else bot in
      (Fun Y. recv[Alice]) [fun X. bot]]
    | Bob[case case inl[Alice] 2 of inl x => recv[Bob] | inr y => bot of inl z => z
      | inr z => let x': Int + (bot -> bot) = bot in bot]
  expect:
    steps:
    - network: 'Alice[let y: Alice + Bob = bot in (Fun Y. recv[Alice]) [fun X. bot]] | Bob[case case inl[Alice] 2 of inl x => recv[Bob] | inr y => bot of inl z => z | inr z => let x'': Int + (bot -> bot) = bot in bot]'
    - network: 'Alice[let y: Alice + Bob = ami (fun X. ami Bob then Unit else X) (ami Alice then bot else Int) then sub[Alice, Alice] else bot in (Fun Y. recv[Alice]) [fun X. bot]] | Bob[case recv[Bob] of inl z => z | inr z => let x'': Int + (bot -> bot) = bot in bot]'
- id: distilled/network-step-23784076
  about: The network has 1 transition. In this case, the variable of a `forall` shadows that of a `Fun`, and is used as the test of an `ami` type.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = 0;
    def g@Bob = 2;
    def f@Alice = bot;
    def g@Alice = Fun X. inr[forall X. ami X X Unit then ami X then X else Bob else Unit] recv[X];
    Bob[(send[Alice] (inr[ami Bob then forall F. ami F then F else Unit else bot] bot), g)]
    | Alice[let x: bot = recv[Bob] (fun y: Bob Unit. ami Bob then y else y) in x]
  expect:
    steps:
    - network: 'Bob[(fun y: Alice Unit. ami Alice then y else y, g)] | Alice[let x: bot = inr[ami Alice then forall F. ami F then F else Unit else bot] bot in x]'
- id: distilled/network-step-b5e6a973
  about: The network has 3 transitions. In this case, the rules NBAbs and NCom are both used.
  rules: [NBAbs, NSend, NRecv, NApp2, NInl, NAmIIn, NCom, NProam, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Heidi = bot;
    def g@Heidi = inr[Carol] (inl[Carol] recv[Bob]);
    def f@Bob = inr[Unit * bot + (Int -> Unit)] bot;
    def g@Bob = recv[Alice];
    def f@Carol = recv[Alice];
    Erin[(Fun F. bot) [Unit]]
    | Heidi[inl[Alice] (ami Unit then 1 else recv[Alice])]
    | Alice[let x': bot = send[Bob] 2 in (send[Bob] (Fun F. x'), (send[Carol] recv[Bob], x'))]
    | Bob[let x': bot = recv[Alice] recv[Carol] in let y: bot = recv[Alice] bot in (recv[Bob], recv[Alice])]
    | Carol[(recv[Alice] bot, case inr[Unit] 3 of inl z => bot z | inr x' => snd (send[Bob], x'))]
  expect:
    steps:
    - network: 'Erin[bot] | Heidi[inl[Alice] (ami Unit then 1 else recv[Alice])] | Alice[let x'': bot = send[Bob] 2 in (send[Bob] (Fun F. x''), (send[Carol] recv[Bob], x''))] | Bob[let x'': bot = recv[Alice] recv[Carol] in let y: bot = recv[Alice] bot in (recv[Bob], recv[Alice])] | Carol[(recv[Alice] bot, case inr[Unit] 3 of inl z => bot z | inr x'' => snd (send[Bob], x''))]'
    - network: 'Erin[(Fun F. bot) [Unit]] | Heidi[inl[Alice] 1] | Alice[let x'': bot = send[Bob] 2 in (send[Bob] (Fun F. x''), (send[Carol] recv[Bob], x''))] | Bob[let x'': bot = recv[Alice] recv[Carol] in let y: bot = recv[Alice] bot in (recv[Bob], recv[Alice])] | Carol[(recv[Alice] bot, case inr[Unit] 3 of inl z => bot z | inr x'' => snd (send[Bob], x''))]'
    - network: 'Erin[(Fun F. bot) [Unit]] | Heidi[inl[Alice] (ami Unit then 1 else recv[Alice])] | Alice[let x'': bot = recv[Carol] in (send[Bob] (Fun F. x''), (send[Carol] recv[Bob], x''))] | Bob[let x'': bot = 2 in let y: bot = recv[Alice] bot in (recv[Bob], recv[Alice])] | Carol[(recv[Alice] bot, case inr[Unit] 3 of inl z => bot z | inr x'' => snd (send[Bob], x''))]'
- id: distilled/network-step-e83b4b01
  about: The network has 2 transitions. In this case, the rules NCaseR and NCom are both used.
  rules: [NSend, NRecv, NApp2, NInl, NCaseR, NPair1, NCom, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = inl[Unit] (fun x: (forall X. X) * (fun F. bot) Carol. x);
    def g@Bob = Fun Y. snd (sub[Y, Carol], ());
    Frank[(inr[(ami Bob then Carol else bot) * (ami Bob then Unit else Int)] 1, fun y: (bot + Alice) * Int. bot)]
    | Erin[let z: bot = recv[Bob] bot in bot]
    | Bob[(send[Erin] 2, bot)]
    | Dave[inl[fun F. bot] (case inr[Alice] bot of inl y => y | inr y => y)]
  expect:
    steps:
    - network: 'Frank[(inr[(ami Bob then Carol else bot) * (ami Bob then Unit else Int)] 1, fun y: (bot + Alice) * Int. bot)] | Erin[let z: bot = 2 in bot] | Bob[(bot, bot)] | Dave[inl[fun F. bot] (case inr[Alice] bot of inl y => y | inr y => y)]'
    - network: 'Frank[(inr[(ami Bob then Carol else bot) * (ami Bob then Unit else Int)] 1, fun y: (bot + Alice) * Int. bot)] | Erin[let z: bot = recv[Bob] bot in bot] | Bob[(send[Erin] 2, bot)] | Dave[inl[fun F. bot] bot]'
- id: distilled/network-step-2f244cd6
  about: The network has 1 transition. In this case, the variable of a `Fun` is used inside the right side of a product.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Alice[let z: bot = recv[Bob] bot in
      choose Bob Maybe
      choose Bob Left
      choose Bob No
      Fun F. ami F Int * (ami Bob then F else Bob) then send[Alice] else z]
    | Bob[(send[Alice] (inl[Bob -> Int -> Int] (Fun X. ())),
        offer Alice {
          No: (),
          Maybe: offer Alice { Again: bot, Left: offer Alice { Again: bot, Go: send[Bob], No: 1 } },
          Yes: bot
        })]
  expect:
    steps:
    - network: 'Alice[let z: bot = inl[Alice -> Int -> Int] (Fun X. ()) in choose Bob Maybe choose Bob Left choose Bob No Fun F. ami F Int * (ami Bob then F else Bob) then send[Alice] else z] | Bob[(bot, offer Alice { No: (), Maybe: offer Alice { Again: bot, Left: offer Alice { Again: bot, Go: send[Bob], No: 1 } }, Yes: bot })]'
- id: distilled/network-step-ccbaab68
  about: The network has no transitions. In this case, the variable of a function is used inside the body of a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    A'[choose A' `in` (bot, 2)]
    | A1[offer A' {
        A: sub[A', A'],
        null: bot,
        a: recv[A'],
        `in`:
          let y: ami A' * A1 then A' else forall Y. ami Y then Int else Unit = offer A1 { A1: bot, A: 0 } in
          fun z: ami (ami A' then bot else A1) then Int -> A1 else Int. y
      }]
  expect:
    steps: []
- id: distilled/network-step-897b99b2
  about: The network has no transitions. In this case, an `ami` type is the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Alice[ami (fun F. bot) + (ami Bob then bot else bot) then ami Bob + (fun F. F Int F F) then 0 else 0
      else ami Alice then 3 else ()]
  expect:
    steps: []
- id: distilled/network-step-9f0204c1
  about: The network has 1 transition. In this case, the variable of a `case` shadows that of a function, and is used as the argument of an application.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Alice = Fun F. let x': bot = sub[F, F] in f;
    Alice[(send[Bob] 6, let x': bot = recv[Bob] bot in f)]
    | Bob[let x': bot = recv[Alice] bot in
      (send[Alice] bot, case snd (recv[Bob], recv[Bob]) of inl y => (Fun F. bot) [Bob -> bot] | inr x' => x' x')]
  expect:
    steps:
    - network: 'Alice[(bot, let x'': bot = recv[Bob] bot in f)] | Bob[let x'': bot = 6 in (send[Alice] bot, case snd (recv[Bob], recv[Bob]) of inl y => (Fun F. bot) [Bob -> bot] | inr x'' => x'' x'')]'
- id: distilled/network-step-ee2dd574
  about: The network has 1 transition. In this case, the rules NFst and NProj1 are both used.
  rules: [NPair1, NPair2, NFst, NProj1, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: A[fst (1, fst (fst (1, 2), 2))]
  expect:
    steps:
    - network: A[fst (1, fst (1, 2))]
- id: distilled/network-step-98f0d9f9
  about: The network has 1 transition. In this case, the variable of a type function is used inside the domain of a function type.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = 3;
    def g@Bob = inr[(fun X. X -> X) Int] (Fun Y. recv[Y]);
    Alice[(send[Bob] (fun x: Bob. bot), (recv[Bob] 1, inr[(ami Alice then Bob else Alice) Unit] ((), 2)))]
    | Bob[let z: bot = recv[Alice] 4 in (send[Alice] z, (bot, z))]
  expect:
    steps:
    - network: 'Alice[(4, (recv[Bob] 1, inr[(ami Alice then Bob else Alice) Unit] ((), 2)))] | Bob[let z: bot = fun x: Alice. bot in (send[Alice] z, (bot, z))]'
- id: distilled/network-step-0f3871f6
  about: The network has 1 transition. In this case, a pair holds a function, then a `sub`.
  rules: [NCho, Noff, NSel, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@`offer` = inl[ami (Int -> `offer`) then fun X. bot else Unit] 0;
    def g@`offer` = 7;
    def f@`ami` = 0;
    def f@甲 = bot;
    def g@甲 = 0;
    `offer`[choose 甲 `10`
      ami `offer` (fun F. F) then offer Dave { `007`: send[甲], `1`: bot, `10`: 3 }
      else fst (sub[`offer`, `offer`], 2)]
    | `ami`[let x: bot = send[甲] 9 in x]
    | 甲[offer `offer` {
        `007`: bot,
        `10`:
          let z: bot =
            recv[`ami`] (fun x: (fun F. ami F then F else F) ((fun Y. Y) Unit). x, sub[`offer`, `offer`]) in
          ami `offer` then inr[`offer`] z else z z
      }]
  expect:
    steps:
    - network: '`offer`[ami `offer` (fun F. F) then offer Dave { `007`: send[甲], `1`: bot, `10`: 3 } else fst (sub[`offer`, `offer`], 2)] | `ami`[let x: bot = send[甲] 9 in x] | 甲[let z: bot = recv[`ami`] (fun x: (fun F. ami F then F else F) ((fun Y. Y) Unit). x, sub[`offer`, `offer`]) in ami `offer` then inr[`offer`] z else z z]'
- id: distilled/network-step-02624058
  about: The network has 1 transition. In this case, an `inl` holds a sum, then an integer.
  rules: [NCho, Noff, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Alice = inl[(Unit -> Unit) -> forall Y. ami Y bot then Y else bot] -1;
    Alice[choose Carol Left (9007199254740992, inl[bot + Int] 1)]
    | Carol[offer Alice {
        Left: (fun y: bot. sub[Alice, Bob], inr[ami Carol then Alice bot else fun Y. Carol Int Y] bot),
        Right: bot
      }]
  expect:
    steps:
    - network: 'Alice[(9007199254740992, inl[bot + Int] 1)] | Carol[(fun y: bot. sub[Alice, Bob], inr[ami Carol then Alice bot else fun Y. Carol Int Y] bot)]'
- id: distilled/network-step-ef8d07f2
  about: The network has 1 transition. In this case, a `Fun` holds a function.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@`2` = Fun Y. (send[Y], bot);
    `2`[(recv[Bob] 1,
        let z: bot = Fun F. fun x: (fun X. `2`) F. bot in snd (offer Bob { `2`: z, `1`: bot, z: z }, z))]
    | Bob[let y: bot = send[`2`] (Fun F. offer F { x': recv[F] }) in let x': bot = recv[`2`] y in bot]
  expect:
    steps:
    - network: '`2`[(Fun F. offer F { x'': recv[F] }, let z: bot = Fun F. fun x: (fun X. `2`) F. bot in snd (offer Bob { `2`: z, `1`: bot, z: z }, z))] | Bob[let y: bot = 1 in let x'': bot = recv[`2`] y in bot]'
- id: distilled/network-step-06f4c82a
  about: The network has 1 transition. In this case, an `inl` is the body of an `inl`.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Carol = Fun F. offer F { Right: 1, Left: () };
    def g@Carol = inl[Bob] (inl[bot (ami Alice then Alice else Unit)] recv[Carol]);
    Alice[let y: bot = recv[Carol] send[Carol] in
      case inl[Carol] recv[Bob] of inl z => ami (forall F. ami F then Int else F) * Int then bot else bot
      | inr x => case inr[Unit] recv[Bob] of inl y => recv[Alice] | inr x' => x]
    | Carol[(send[Alice] (fun x: Int. sub[Alice, Bob] bot), 2)]
  expect:
    steps:
    - network: 'Alice[let y: bot = fun x: Int. sub[Carol, Bob] bot in case inl[Carol] recv[Bob] of inl z => ami (forall F. ami F then Int else F) * Int then bot else bot | inr x => case inr[Unit] recv[Bob] of inl y => recv[Alice] | inr x'' => x] | Carol[(send[Alice], 2)]'
- id: distilled/network-step-d72f7f12
  about: The network has 1 transition. In this case, the rules NFst and NAmIIn are both used.
  rules: [NPair1, NFst, NAmIIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f = inl[Unit] send[Carol];
    def g = Fun Y. case inr[bot] sub[Y, Y] of inl x' => x' | inr x' => recv[Y];
    Bob[fst (ami (ami Unit then ami Carol then Alice else Int else ami Carol then Int else Carol) then
          sub[Carol, Carol]
        else bot,
        g)]
  expect:
    steps:
    - network: Bob[fst (sub[Carol, Carol], g)]
- id: distilled/network-step-1c37d03b
  about: The network has 1 transition. In this case, the variable of a `Fun` is used inside the left side of a sum.
  rules: [NSend, NRecv, NPair1, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = inl[forall X. X -> X] (fun x': bot + Bob. x');
    def g@Bob = 1;
    def f@Carol = fun y: Alice. case inr[(ami Alice then Bob else Bob) -> Carol] y of inl x' => y | inr z => bot;
    def y@Alice = inr[Unit * Int -> bot] (fun x': bot. x');
    Bob[(recv[Carol] bot, (send[Alice] 2, bot sub[Carol, Alice]))]
    | Carol[(send[Bob] (Fun Y. let x': Y * Unit + Y + Unit = 3 in x'), inl[Alice] bot)]
    | Alice[(recv[Bob] 4, bot)]
  expect:
    steps:
    - network: 'Bob[(Fun Y. let x'': Y * Unit + Y + Unit = 3 in x'', (send[Alice] 2, bot sub[Carol, Alice]))] | Carol[(bot, inl[Alice] bot)] | Alice[(recv[Bob] 4, bot)]'
- id: distilled/network-step-152349d5
  about: The network has 1 transition. In this case, a sum holds a sum, then a sum.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    `10`[let x: bot = recv[_1] bot in
      choose _1 `λ`
      (recv[_1] recv[`10`], choose _1 `λ` (Fun Y. offer _1 { `10`: sub[Y, Y] }) [(`10` + bot) + bot + bot])]
    | _1[(send[`10`] 1,
        offer `10` { `λ`: (send[`10`] (inr[_1] send[_1]), offer `10` { 0x: bot, `λ`: 3, `bot`: 2 }) })]
  expect:
    steps:
    - network: '`10`[let x: bot = 1 in choose _1 `λ` (recv[_1] recv[`10`], choose _1 `λ` (Fun Y. offer _1 { `10`: sub[Y, Y] }) [(`10` + bot) + bot + bot])] | _1[(bot, offer `10` { `λ`: (send[`10`] (inr[_1] send[_1]), offer `10` { 0x: bot, `λ`: 3, `bot`: 2 }) })]'
- id: distilled/network-step-24654247
  about: The network has 2 transitions. In this case, a `fst` holds a `recv`.
  rules: [NBAbs, NCho, Noff, NSel, NProam, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = fun z: Alice * Ken. bot [ami Carol then Int (fun F. Int) else Int + Int];
    def g@Bob = Fun F. ami F then bot else recv[F];
    def f@Carol = sub[Erin, Bob];
    Judy[(Fun F. choose Carol Go recv[Carol]) [ami Bool then (fun F. Unit) Int else bot]]
    | Bob[choose Carol Left inl[ami Dave then Int else Alice * Bob] (sub[Carol, Bob], sub[Carol, Bob])]
    | Grace[sub[Carol, Alice]]
    | Carol[offer Bob { Left: Fun F. sub[F, F], Right: (), Go: send[Alice] }]
    | Ken[(snd 0, fst recv[Ken])]
  expect:
    steps:
    - network: 'Judy[choose Carol Go recv[Carol]] | Bob[choose Carol Left inl[ami Dave then Int else Alice * Bob] (sub[Carol, Bob], sub[Carol, Bob])] | Grace[sub[Carol, Alice]] | Carol[offer Bob { Left: Fun F. sub[F, F], Right: (), Go: send[Alice] }] | Ken[(snd 0, fst recv[Ken])]'
    - network: Judy[(Fun F. choose Carol Go recv[Carol]) [ami Bool then (fun F. Unit) Int else bot]] | Bob[inl[ami Dave then Int else Alice * Bob] (sub[Carol, Bob], sub[Carol, Bob])] | Grace[sub[Carol, Alice]] | Carol[Fun F. sub[F, F]] | Ken[(snd 0, fst recv[Ken])]
- id: distilled/network-step-cefa3e34
  about: The network has no transitions. In this case, the variable of a `Fun` is used inside the `else` branch of an `ami` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    Bob[(send[Carol] (Fun Y. 1 [ami Y * Carol then Y -> Unit else ami Y then Alice else bot]), recv[Bob])]
    | Carol[let x': bot = recv[Y] (Fun X. (recv[X], 2)) in
      inl[ami Bob then ami Alice then Int else Unit else Unit] (Fun Y. x')]
  expect:
    steps: []
- id: distilled/network-step-f90943c6
  about: The network has 2 transitions. In this case, the rules NAmIR and NPro are both used.
  rules: [NAmIR, NApp1, NBotApp, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: A[(ami A then send[B] else 2) 1] | B[bot recv[A]]
  expect:
    steps:
    - network: A[send[B] 1] | B[bot recv[A]]
    - network: A[(ami A then send[B] else 2) 1] | B[recv[A]]
- id: distilled/network-step-be4bad67
  about: The network has 1 transition. In this case, the variable of a `case` is used inside the body of an `inr`.
  rules: [NCho, Noff, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    `1`[offer Zoë { `Λίνα`: 1, `ami`: bot }]
    | Zoë[choose `1` Λίνα case fst 2 of inl x' => inr[`2`] x' | inr y => fst send[Zoë]]
  expect:
    steps:
    - network: '`1`[1] | Zoë[case fst 2 of inl x'' => inr[`2`] x'' | inr y => fst send[Zoë]]'
- id: distilled/network-step-d766d5b3
  about: The network has 1 transition. In this case, a `fst` holds `bot`.
  rules: [NSend, NRecv, NPair1, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Bob = fun x: fun X. X Alice X X. fst bot;
    def g@Bob = bot;
    def f@Heidi = fun x: (fun X. X) Unit * (ami Carol then Bob else Int). recv[Bob] send[Bob];
    Alice[(recv[Bob] ((), send[Alice]),
        let z: bot = send[Carol] bot in
        offer Bob { No: z, Yes: recv[Alice], Left: z, Go: snd (ami Carol then bot else z, snd z) })]
    | Carol[let x': bot = recv[Alice] bot in (recv[Bob] (inr[bot] x'), send[Bob])]
    | Bob[(send[Alice] 0,
        choose Alice Go (send[Carol] (fun z: (fun F. bot * Unit) (Dave -> Heidi). z z), inl[Bob] ()))]
    | Heidi[bot]
  expect:
    steps:
    - network: 'Alice[(0, let z: bot = send[Carol] bot in offer Bob { No: z, Yes: recv[Alice], Left: z, Go: snd (ami Carol then bot else z, snd z) })] | Carol[let x'': bot = recv[Alice] bot in (recv[Bob] (inr[bot] x''), send[Bob])] | Bob[(((), send[Bob]), choose Alice Go (send[Carol] (fun z: (fun F. bot * Unit) (Dave -> Heidi). z z), inl[Bob] ()))] | Heidi[bot]'
- id: distilled/network-step-e453b385
  about: The network has 1 transition. In this case, an `inl` holds a product, then `bot`.
  rules: [NAmIL, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: Alice[ami Bob then 1 2 else case inl[Alice * Alice] bot of inl x => x | inr y => bot]
  expect:
    steps:
    - network: Alice[case inl[Alice * Alice] bot of inl x => x | inr y => bot]
- id: distilled/network-step-c446654f
  about: The network has 1 transition. In this case, the variable of a `Fun` is used inside the `then` branch of an `ami`.
  rules: [NDef, NPair1, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@_ = Fun F. ami F then sub[F, F] else 1;
    def round@_ = offer `10` { 甲: sub[`10`, _], Yes: send[`1`], `all`: bot (snd bot) };
    _[(round, (round, round))]
    | `10`[choose _ `all` choose _ `all` choose _ `all` inr[Unit -> `1` -> Int] (sub[_, `1`], 5)]
  expect:
    steps:
    - network: '_[(offer `10` { 甲: sub[`10`, _], Yes: send[`1`], `all`: bot (snd bot) }, (round, round))] | `10`[choose _ `all` choose _ `all` choose _ `all` inr[Unit -> `1` -> Int] (sub[_, `1`], 5)]'
- id: distilled/network-step-1bcfa4c7
  about: The network has 1 transition. In this case, a pair holds `bot`, then a `recv`.
  rules: [NSend, NRecv, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@tau = fun z: `all` (fun F. F Unit Unit F). snd (z, recv[`all`]);
    def g@tau = send[tau];
    `all`[(recv[tau] bot, (recv[tau] bot, (Fun F. snd (bot, recv[tau])) [(fun X. Int) Int]))]
    | tau[let x': bot = send[`all`] 9223372036854775807 in
      let y: bot = send[`all`] recv[`in`] in
      case offer tau { A10: y, x: send[tau] } of inl x => choose `all` x sub[tau, tau]
      | inr y => (sub[`all`, `all`], bot)]
  expect:
    steps:
    - network: '`all`[(9223372036854775807, (recv[tau] bot, (Fun F. snd (bot, recv[tau])) [(fun X. Int) Int]))] | tau[let x'': bot = bot in let y: bot = send[`all`] recv[`in`] in case offer tau { A10: y, x: send[tau] } of inl x => choose `all` x sub[tau, tau] | inr y => (sub[`all`, `all`], bot)]'
- id: distilled/network-step-7480cacd
  about: The network has 1 transition. In this case, the rules NApp1 and NCom are both used.
  rules: [NSend, NRecv, NApp1, NApp2, NPair1, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Alice = Fun X. () send[X];
    def g@Alice = Fun X. sub[X, X] 5;
    Bob[let x: bot = recv[Alice] bot in (Fun F. inr[Int] bot) [Int]]
    | Alice[(send[Bob] 2, Fun X. send[X]) send[X]]
  expect:
    steps:
    - network: 'Bob[let x: bot = 2 in (Fun F. inr[Int] bot) [Int]] | Alice[(bot, Fun X. send[X]) send[X]]'
- id: distilled/network-step-382a0cab
  about: The network has 1 transition. In this case, a pair holds a `Fun`, then a unit.
  rules: [NSend, NRecv, NPair1, NCom, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@Carol = fun x': Unit. (Fun X. x') [Int];
    def g@Carol = fun z: ami Bob * Carol then Unit -> Unit else Int * Int. (z, sub[Carol, Bob]);
    def f@Alice = ();
    def g@Alice = fun x: (fun Y. Int) Alice -> bot + Bob * Carol. (Fun Y. x) [bot * Alice];
    Carol[(send[Alice] (Fun Y. 1, ()), sub[Carol, Carol])]
    | Bob[send[Alice]]
    | Alice[(recv[Carol] bot, 2)]
  expect:
    steps:
    - network: Carol[(bot, sub[Carol, Carol])] | Bob[send[Alice]] | Alice[((Fun Y. 1, ()), 2)]
- id: distilled/network-step-07c378c3
  about: The network has 1 transition. In this case, the variable of a `case` shadows that of a function, and is used as the `then` branch of an `ami`.
  rules: [NCho, Noff, NSel, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-step
  network: |-
    def f@`Int` = fun y: `all`. ami Carol then bot else send[`Int`];
    def g@`Int` = (send[`all`], recv[`all`]);
    `all`[offer Carol {
        a:
          let x: bot = recv[`Int`] bot in
          case inr[(forall Y. ami Y Y Y then `Int` else Y) -> Unit] bot of inl x => ami `all` then x else bot
          | inr x' => (Fun Y. bot) [forall Carol. bot],
        A: send[Carol]
      }]
    | `Int`[(send[`all`] (Fun X. ami Carol Int + Int then 1 else recv[X]), recv[Carol])]
    | Carol[choose `all` a ami Carol then bot else bot]
  expect:
    steps:
    - network: '`all`[let x: bot = recv[`Int`] bot in case inr[(forall Y. ami Y Y Y then `Int` else Y) -> Unit] bot of inl x => ami `all` then x else bot | inr x'' => (Fun Y. bot) [forall Carol. bot]] | `Int`[(send[`all`] (Fun X. ami Carol Int + Int then 1 else recv[X]), recv[Carol])] | Carol[ami Carol then bot else bot]'
