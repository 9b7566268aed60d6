format: 1
cases:
- id: distilled/network-step-d0e00526
  about: It has 152 traits that no earlier case has, such as NBAbs with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[let y: Int = (Fun Y. 7) [bot -> Unit] in
      case inl[forall Y. ami Y Int Y Y then fun F. Unit else ami Y then Y else Y] y of inl x => x
      | inr y => recv[Bob]]
  expect:
    steps:
    - network: 'Alice[let y: Int = 7 in case inl[forall Y. ami Y Int Y Y then fun F. Unit else ami Y then Y else Y] y of inl x => x | inr y => recv[Bob]]'
- id: distilled/network-step-8b081b09
  about: It has 275 traits that no earlier case has, such as type `lambda` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Dave = Fun X. case inl[Unit -> X] bot of inl x' => send[X] | inr x' => x';
    Dave[((), (send[Bob], 1))]
    | Alice[(send[Carol] (inl[(fun F. (fun X. F) bot) (bot * Int)] (bot, 2)),
        choose Carol Left offer Carol { Left: 3, Right: () })]
    | Carol[(recv[Alice] bot,
        offer Alice {
          Right: recv[Bob],
          Left:
            choose Alice Left
            let y: Carol * (ami Carol then Bob else Int) =
              (Fun X. recv[Carol]) [(fun X. X X) * (forall X. ami X + X then Unit else X)] in
            (Fun F. y) [Int]
        })]
  expect:
    steps:
    - network: 'Dave[((), (send[Bob], 1))] | Alice[(bot, choose Carol Left offer Carol { Left: 3, Right: () })] | Carol[(inl[(fun F. (fun X. F) bot) (bot * Int)] (bot, 2), offer Alice { Right: recv[Bob], Left: choose Alice Left let y: Carol * (ami Carol then Bob else Int) = (Fun X. recv[Carol]) [(fun X. X X) * (forall X. ami X + X then Unit else X)] in (Fun F. y) [Int] })]'
- id: distilled/network-step-d711f399
  about: It has 265 traits that no earlier case has, such as term `snd` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@z = fun y: _. fun z: ami x' * z then (fun Y. Int) z else bot + bot. sub[z, x'];
    `2`[()]
    | `1`[(send[x'] sub[x', z], fun y: _. ami z then send[z] else recv[z])]
    | _[offer z { _1: sub[x', z], z: (recv[z] bot, snd ((), ())) }]
    | x'[(recv[`1`] bot,
        let y: bot = send[z] (inr[ami `1` then ami x' then z else x' else (fun Y. Int) Unit] send[`1`]) in
        offer z { AB: y, x': (recv[Zoë] bot, (y, sub[_, x'])) })]
    | z[let y: bot = recv[x'] (recv[`1`], 1) in
      choose _ z
      choose x' x'
      (send[_] y, inl[ami z then Int else x'] bot)]
    | Zoë[(send[x'] (inr[ami _ then Int else `007`] (fun x: Int. sub[x', z])), fun x': fun F. _ F. x' x')]
  expect:
    steps:
    - network: '`2`[()] | `1`[(bot, fun y: _. ami z then send[z] else recv[z])] | _[offer z { _1: sub[x'', z], z: (recv[z] bot, snd ((), ())) }] | x''[(sub[`1`, z], let y: bot = send[z] (inr[ami `1` then ami x'' then z else x'' else (fun Y. Int) Unit] send[`1`]) in offer z { AB: y, x'': (recv[Zoë] bot, (y, sub[_, x''])) })] | z[let y: bot = recv[x''] (recv[`1`], 1) in choose _ z choose x'' x'' (send[_] y, inl[ami z then Int else x''] bot)] | Zoë[(send[x''] (inr[ami _ then Int else `007`] (fun x: Int. sub[x'', z])), fun x'': fun F. _ F. x'' x'')]'
- id: distilled/network-step-c44a9ebd
  about: It has 93 traits that no earlier case has, such as NCaseR with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[case inr[Alice] 1 of inl x => (Fun F. sub[F, F]) [Alice (Unit + Carol)]
      | inr z => ami (ami (fun Y. Bob) bot then bot -> Unit else Bob + Carol) then bot else z]
    | Carol[()]
  expect:
    steps:
    - network: Alice[ami (ami (fun Y. Bob) bot then bot -> Unit else Bob + Carol) then bot else 1] | Carol[()]
- id: distilled/network-step-1745915e
  about: It has 156 traits that no earlier case has, such as NDef with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Judy = bot;
    def f@Alice = Fun Y. inl[bot * bot] recv[Y];
    def g@Alice = send[Alice];
    def f@Ken = recv[Alice];
    def g@Ken = ();
    Heidi[snd 1]
    | Ivan[offer Alice { Right: recv[Carol], Go: (Fun F. bot) [Bob] }]
    | Judy[Fun F. ami Int + F then 2 else bot]
    | Alice[(recv[Bob] bot, choose Ivan Go bot)]
    | Carol[3]
    | Ken[g]
    | Grace[fst (ami (Dave * Bob) * Heidi then bot else bot,
        inl[(fun Y. ami Y then bot else Bob) (Erin -> bot)] sub[Carol, Carol])]
    | Bob[let y: bot = send[Alice] recv[Carol] in send[Carol]]
  expect:
    steps:
    - network: 'Heidi[snd 1] | Ivan[offer Alice { Right: recv[Carol], Go: (Fun F. bot) [Bob] }] | Judy[Fun F. ami Int + F then 2 else bot] | Alice[(recv[Bob] bot, choose Ivan Go bot)] | Carol[3] | Ken[()] | Grace[fst (ami (Dave * Bob) * Heidi then bot else bot, inl[(fun Y. ami Y then bot else Bob) (Erin -> bot)] sub[Carol, Carol])] | Bob[let y: bot = send[Alice] recv[Carol] in send[Carol]]'
    - network: 'Heidi[snd 1] | Ivan[offer Alice { Right: recv[Carol], Go: (Fun F. bot) [Bob] }] | Judy[Fun F. ami Int + F then 2 else bot] | Alice[(recv[Bob] bot, choose Ivan Go bot)] | Carol[3] | Ken[g] | Grace[fst (bot, inl[(fun Y. ami Y then bot else Bob) (Erin -> bot)] sub[Carol, Carol])] | Bob[let y: bot = send[Alice] recv[Carol] in send[Carol]]'
    - network: 'Heidi[snd 1] | Ivan[offer Alice { Right: recv[Carol], Go: (Fun F. bot) [Bob] }] | Judy[Fun F. ami Int + F then 2 else bot] | Alice[(recv[Carol], choose Ivan Go bot)] | Carol[3] | Ken[g] | Grace[fst (ami (Dave * Bob) * Heidi then bot else bot, inl[(fun Y. ami Y then bot else Bob) (Erin -> bot)] sub[Carol, Carol])] | Bob[let y: bot = bot in send[Carol]]'
- id: distilled/network-step-f4aa07b6
  about: It has 78 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = inl[(fun Y. Int) Int] (inl[(fun F. F Bob F) + (bot -> Unit)] bot);
    Bob[let z: bot = recv[tau] bot in fun y: tau. let z: (forall F. F) -> tau + bot = z in z]
    | tau[(send[Bob] 1, ((), false))]
  expect:
    steps:
    - network: 'Bob[let z: bot = 1 in fun y: tau. let z: (forall F. F) -> tau + bot = z in z] | tau[(bot, ((), false))]'
- id: distilled/network-step-21681ea6
  about: It has 97 traits that no earlier case has, such as NCho with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = 1;
    def f@Alice = inl[(fun Y. Unit) Carol] (fun y: Unit. y);
    Carol[choose Grace Left send[Bob]]
    | Alice[case inr[(fun X. X * Int) (Alice Carol)] 2 of inl x => x | inr z => bot]
    | Dave[snd ((Fun Y. sub[Y, Y]) [fun X. X Unit X], fst 3)]
    | Grace[offer Carol { Left: (), Right: send[Carol] }]
    | Frank[send[Alice]]
  expect:
    steps:
    - network: Carol[send[Bob]] | Alice[case inr[(fun X. X * Int) (Alice Carol)] 2 of inl x => x | inr z => bot] | Dave[snd ((Fun Y. sub[Y, Y]) [fun X. X Unit X], fst 3)] | Grace[()] | Frank[send[Alice]]
    - network: 'Carol[choose Grace Left send[Bob]] | Alice[bot] | Dave[snd ((Fun Y. sub[Y, Y]) [fun X. X Unit X], fst 3)] | Grace[offer Carol { Left: (), Right: send[Carol] }] | Frank[send[Alice]]'
    - network: 'Carol[choose Grace Left send[Bob]] | Alice[case inr[(fun X. X * Int) (Alice Carol)] 2 of inl x => x | inr z => bot] | Dave[snd (sub[fun X. X Unit X, fun X. X Unit X], fst 3)] | Grace[offer Carol { Left: (), Right: send[Carol] }] | Frank[send[Alice]]'
- id: distilled/network-step-69593fea
  about: It has 111 traits that no earlier case has, such as NInl with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@`ami` = bot;
    def f@here = fun x': bot * bot. let x: fun X. Unit = x' in bot;
    def g@here = Fun F. fst ((), recv[F]);
    def f@`in` = (Fun X. 8, Fun X. bot);
    def g@`in` = Fun X. (sub[X, X], 9);
    `ami`[(send[`in`] (inl[`λ`] bot), (recv[here] send[`ami`], 1))]
    | here[(send[`ami`] (Fun X. choose X A1 bot), bot)]
    | `in`[(inl[`λ`] (recv[`ami`] 5), 6 9)]
    | `Int`[inr[(Int -> `ami`) -> Int + Unit] sub[here, here] [`ami`]]
  expect:
    steps:
    - network: '`ami`[(5, (recv[here] send[`ami`], 1))] | here[(send[`ami`] (Fun X. choose X A1 bot), bot)] | `in`[(inl[`λ`] (inl[`λ`] bot), 6 9)] | `Int`[inr[(Int -> `ami`) -> Int + Unit] sub[here, here] [`ami`]]'
- id: distilled/network-step-eb25fd62
  about: It has 104 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/network-step-48f1f2d6
  about: It has 84 traits that no earlier case has, such as NAmIL with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = fun x': Dave. bot bot;
    Bob[let x: bot = recv[Alice] 1 in (recv[Carol] x, Fun X. bot)]
    | Alice[(send[Bob] 2, (ami Alice then () else ()) [ami Carol then Bob else Unit * Unit])]
    | Carol[((send[Bob], (ami Alice then () else ()) [ami Carol then Bob else Unit * Unit]) 3,
        case inl[Int] bot of inl x => x | inr x' => x')]
  expect:
    steps:
    - network: 'Bob[let x: bot = 2 in (recv[Carol] x, Fun X. bot)] | Alice[(1, (ami Alice then () else ()) [ami Carol then Bob else Unit * Unit])] | Carol[((send[Bob], (ami Alice then () else ()) [ami Carol then Bob else Unit * Unit]) 3, case inl[Int] bot of inl x => x | inr x'' => x'')]'
    - network: 'Bob[let x: bot = recv[Alice] 1 in (recv[Carol] x, Fun X. bot)] | Alice[(send[Bob] 2, (ami Alice then () else ()) [ami Carol then Bob else Unit * Unit])] | Carol[((send[Bob], () [ami Carol then Bob else Unit * Unit]) 3, case inl[Int] bot of inl x => x | inr x'' => x'')]'
- id: distilled/network-step-3087dce1
  about: It has 80 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@AB = Fun Y. (Fun Y. recv[Y]) [ami Y then Unit else Y];
    def g@AB = (sub[AB, AB], sub[X', X']);
    def f@x = inr[x] (fun x: fun F. x + F. send[X']);
    def g@x = (Fun Y. send[AB], ());
    AB[(recv[X'] bot, sub[X', X'])]
    | x[case 1 send[x] of inl z => z bot | inr y => (sub[x, AB], y)]
    | X'[(send[AB] bot, fst (2 [Unit]))]
  expect:
    steps:
    - network: AB[(bot, sub[X', X'])] | x[case 1 send[x] of inl z => z bot | inr y => (sub[x, AB], y)] | X'[(bot, fst (2 [Unit]))]
- id: distilled/network-step-83729170
  about: It has 60 traits that no earlier case has, such as NBAbs with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = sub[Bob, Bob];
    Bob[case (Fun F. bot) [(forall X. (forall X. ami X Unit bot then Bob else Bob) + Bob + Unit) + Bob + Unit] of
        inl x' => choose Bob Stop sub[Alice, Alice]
      | inr z => send[Alice] z]
  expect:
    steps:
    - network: Bob[case bot of inl x' => choose Bob Stop sub[Alice, Alice] | inr z => send[Alice] z]
- id: distilled/network-step-a6ee219e
  about: It has 53 traits that no earlier case has, such as term `app` of inl, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[(recv[Alice] 6, inl[ami Bob + Alice then Bob + Bob else Int] send[Bob] (inl[bot] ()))]
    | Alice[(send[Bob] (inr[Unit] bot, fun x': fun F. ami Alice then F else F. x'), 2)]
  expect:
    steps:
    - network: 'Bob[((inr[Unit] bot, fun x'': fun F. ami Bob then F else F. x''), inl[ami Bob + Alice then Bob + Bob else Int] send[Bob] (inl[bot] ()))] | Alice[(6, 2)]'
- id: distilled/network-step-b74a5fa3
  about: It has 89 traits that no earlier case has, such as term `inl` of int, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = inl[Carol ((fun X. X) Unit)] ();
    def g@Carol = 2;
    def f@Frank = ();
    def g@Frank = inl[Int] (fun x': ami Bob then Carol else Int. recv[Dave]);
    Carol[offer Frank { Yes: 8, Stop: send[Alice], Left: (bot, send[Bob]), Go: bot }]
    | Frank[choose Carol Left
      case ami Alice then send[Bob] else 2 of inl y => inr[forall X. X -> bot] recv[Bob]
      | inr y => (Fun X. y) [(fun X. Int -> bot) (ami Bob then Alice else Unit)]]
    | Bob[bot]
  expect:
    steps:
    - network: Carol[(bot, send[Bob])] | Frank[case ami Alice then send[Bob] else 2 of inl y => inr[forall X. X -> bot] recv[Bob] | inr y => (Fun X. y) [(fun X. Int -> bot) (ami Bob then Alice else Unit)]] | Bob[bot]
- id: distilled/network-step-4510ba8c
  about: It has 59 traits that no earlier case has, such as term `send` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[(recv[Bob] (fun x': Unit. inl[(ami Bob then Alice else Bob) + Bob bot] recv[Bob]),
        (Fun Y. send[Bob Y] bot) [bot])]
    | Bob[let x': bot = send[Alice] (bot, sub[Alice, Alice]) in
      fun x': ami Alice then Unit * Bob else Bool. snd (x', bot)]
  expect:
    steps:
    - network: 'Alice[((bot, sub[Bob, Bob]), (Fun Y. send[Bob Y] bot) [bot])] | Bob[let x'': bot = fun x'': Unit. inl[(ami Alice then Bob else Alice) + Alice bot] recv[Alice] in fun x'': ami Alice then Unit * Bob else Bool. snd (x'', bot)]'
- id: distilled/network-step-3a5ff02b
  about: It has 38 traits that no earlier case has, such as NCaseL with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    `2`[case inl[(ami _ then Int else Int) * (fun F. F F F)] 0 of inl x' => fst (send[_], x')
      | inr x' => inr[bot] x']
  expect:
    steps:
    - network: '`2`[fst (send[_], 0)]'
- id: distilled/network-step-e4e7767d
  about: It has 58 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    `2`[let x': bot = send[_1] ((1, bot), recv[`10`]) in
      (case inr[X'] x' of inl x' => x' | inr x => x', ami X' then recv[_1] else send[_1])]
    | `10`[recv[_1]]
    | _1[(recv[`2`] (), ami X' * `007` then inl[ami _1 then X' else `10` + bot] () else ami `10` then bot else 2)]
  expect:
    steps:
    - network: '`2`[let x'': bot = () in (case inr[X''] x'' of inl x'' => x'' | inr x => x'', ami X'' then recv[_1] else send[_1])] | `10`[recv[_1]] | _1[(((1, bot), recv[`10`]), ami X'' * `007` then inl[ami _1 then X'' else `10` + bot] () else ami `10` then bot else 2)]'
- id: distilled/network-step-f1a2f154
  about: It has 54 traits that no earlier case has, such as term `fun` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[let z: bot = send[Bob] (Fun Y. () [Y * bot + (forall Y. Bob)]) in let x': bot = send[Bob] bot in bot]
    | Alice[(recv[Bob] bot,
        let x': bot = recv[Bob] (fun x': Bob -> Bob. (bot, x')) in
        fst (snd (send[Bob], recv[Bob]), (Fun Y. bot) [Bob]))]
  expect:
    steps: []
- id: distilled/network-step-c5b04997
  about: It has 43 traits that no earlier case has, such as term `inl` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = fun x: bot. x [ami `1` then ami `1` then Unit else bot else (fun F. Unit) `10`];
    def g = bot;
    Erin[inl[Unit] (fun z: (Zoë -> bot) -> forall Y. ami Y * Y then Int else Y. send[_1])]
  expect:
    steps: []
- id: distilled/network-step-d754cb89
  about: It has 74 traits that no earlier case has, such as term `inl` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = inl[(Unit -> Carol) + Unit * Bob] (Fun F. 1);
    def g@Carol = ();
    def f@Bob = 3;
    Alice[sub[Alice, Bob]]
    | Carol[(recv[Bob] bot,
        ami Alice then fst (recv[Alice], recv[Bob])
        else case inr[(fun X. ami Bob then Unit else Int) (fun F. F)] 2 of inl y => y | inr z => sub[Bob, Bob])]
    | Bob[(send[Carol] (fun z: Alice Int * (fun X. Int) bot. ami (fun F. fun Y. F Y) then z else z),
        inl[(fun X. Unit) bot] 4)]
  expect:
    steps:
    - network: 'Alice[sub[Alice, Bob]] | Carol[(fun z: Alice Int * (fun X. Int) bot. ami (fun F. fun Y. F Y) then z else z, ami Alice then fst (recv[Alice], recv[Bob]) else case inr[(fun X. ami Bob then Unit else Int) (fun F. F)] 2 of inl y => y | inr z => sub[Bob, Bob])] | Bob[(bot, inl[(fun X. Unit) bot] 4)]'
- id: distilled/network-step-dd6b6c43
  about: It has 73 traits that no earlier case has, such as term `snd` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@0x = Fun F. let y: ami (ami F then Int else `λ`) then ami F then F else F else Int + Int = 1 in y;
    def g@0x = Fun Y. case inl[(ami `λ` then Int else Unit) -> Y] bot of inl x' => x' | inr y => bot;
    0x[(send[`λ`] bot, offer `λ` { 0x: bot, Go: choose `λ` Go choose `λ` Go Fun F. snd (sub[`λ`, 0x], bot) })]
    | `λ`[let x': bot = snd recv[0x] bot in
      choose 0x Go
      offer 0x { 0x: x', Go: offer 0x { 0x: bot, Go: x', Zoë: bot } }]
  expect:
    steps: []
- id: distilled/network-step-13207dbf
  about: It has 45 traits that no earlier case has, such as NSub with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = fun y: Alice. ami Bob then y else recv[Bob];
    def g = fun x: Carol * bot -> fun Y. bot. send[Carol] [ami Carol then bot else bot];
    Bob[snd (snd (sub[Alice, Carol] (), case 1 of inl x => recv[Carol] | inr z => bot))]
  expect:
    steps:
    - network: Bob[snd (snd ((), case 1 of inl x => recv[Carol] | inr z => bot))]
- id: distilled/network-step-69e7423f
  about: It has 52 traits that no earlier case has, such as NInr with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = bot;
    Bob[let x: bot = send[Carol] 1 in choose Carol Right x]
    | Carol[let y: bot = recv[Bob] bot in offer Bob { Left: recv[Bob], Right: y }]
    | Dave[ami Carol then recv[Carol] bot else ami (Alice + Bob) (forall X. Int) then send[Dave] else recv[Bob]]
    | Alice[inr[Carol] (bot recv[Bob])]
  expect:
    steps:
    - network: 'Bob[let x: bot = bot in choose Carol Right x] | Carol[let y: bot = 1 in offer Bob { Left: recv[Bob], Right: y }] | Dave[ami Carol then recv[Carol] bot else ami (Alice + Bob) (forall X. Int) then send[Dave] else recv[Bob]] | Alice[inr[Carol] (bot recv[Bob])]'
    - network: 'Bob[let x: bot = send[Carol] 1 in choose Carol Right x] | Carol[let y: bot = recv[Bob] bot in offer Bob { Left: recv[Bob], Right: y }] | Dave[ami (Alice + Bob) (forall X. Int) then send[Dave] else recv[Bob]] | Alice[inr[Carol] (bot recv[Bob])]'
    - network: 'Bob[let x: bot = send[Carol] 1 in choose Carol Right x] | Carol[let y: bot = recv[Bob] bot in offer Bob { Left: recv[Bob], Right: y }] | Dave[ami Carol then recv[Carol] bot else ami (Alice + Bob) (forall X. Int) then send[Dave] else recv[Bob]] | Alice[inr[Carol] recv[Bob]]'
- id: distilled/network-step-8855b6b7
  about: It has 46 traits that no earlier case has, such as NApp2 with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    `bot`[(let z: `bot` Unit = case inr[bot] 9 of inl x => sub[`λ`, 甲] | inr z => recv[甲] in
      (Fun F. sub[F, F]) [Unit])
        [Unit]]
    | `λ`[choose 甲 Again (5, bot)]
    | 甲[offer `λ` { Again: (), A10: 6, __proto__: sub[甲, 甲], AB: bot, A1: 8 }]
  expect:
    steps:
    - network: '`bot`[(let z: `bot` Unit = recv[甲] in (Fun F. sub[F, F]) [Unit]) [Unit]] | `λ`[choose 甲 Again (5, bot)] | 甲[offer `λ` { Again: (), A10: 6, __proto__: sub[甲, 甲], AB: bot, A1: 8 }]'
    - network: '`bot`[(let z: `bot` Unit = case inr[bot] 9 of inl x => sub[`λ`, 甲] | inr z => recv[甲] in (Fun F. sub[F, F]) [Unit]) [Unit]] | `λ`[(5, bot)] | 甲[()]'
- id: distilled/network-step-83f2c712
  about: It has 38 traits that no earlier case has, such as NCase with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = 0;
    Bob[case case inr[Int] bot of inl x => x | inr x => x of inl x' => inr[ami Alice then bot else Unit] x'
      | inr y => let y: forall F. fun Y. Y bot Y = bot in recv[Alice]]
  expect:
    steps:
    - network: 'Bob[case bot of inl x'' => inr[ami Alice then bot else Unit] x'' | inr y => let y: forall F. fun Y. Y bot Y = bot in recv[Alice]]'
- id: distilled/network-step-fc8f7b8c
  about: It has 66 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@A10 = sub[AB, A10];
    def g@A10 = fun y: bot. bot y;
    def f@A' = Fun X. offer X { Again: send[A'], x: bot, X': send[X] };
    def f@AB = 2;
    def g@AB = Fun X. bot 3;
    A10[let y: bot = recv[AB] bot in let x': A' = y in bot]
    | A'[offer AB { _1: recv[A'], x: ((bot, ()), inr[(fun X. ami A' then Int else X) (Int -> Int)] 1), X': bot }]
    | AB[choose A' x (send[A10] (fun y: (fun F. F) (A10 * A10). bot), (choose AB x sub[AB, A10]) [forall X. X X])]
  expect:
    steps:
    - network: 'A10[let y: bot = recv[AB] bot in let x'': A'' = y in bot] | A''[((bot, ()), inr[(fun X. ami A'' then Int else X) (Int -> Int)] 1)] | AB[(send[A10] (fun y: (fun F. F) (A10 * A10). bot), (choose AB x sub[AB, A10]) [forall X. X X])]'
- id: distilled/network-step-1ce77d1c
  about: It has 31 traits that no earlier case has, such as NAmIIn with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[ami (bot -> Alice Bob) then ami Alice then fun z: Unit + bot. sub[Bob, Alice] else 1
      else let z: Unit + bot = 2 in sub[Bob, Alice]]
  expect:
    steps:
    - network: 'Alice[ami Alice then fun z: Unit + bot. sub[Bob, Alice] else 1]'
- id: distilled/network-step-1465090e
  about: It has 36 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@a = bot;
    A[choose a `offer` fun y: (Int -> a) * (fun Y. Y). ami bot + A + a then bot else recv[a]]
    | a[offer A { `offer`: inl[(A * a) ((fun F. Int) a)] recv[A], `bot`: 1, `ami`: 2 }]
  expect:
    steps:
    - network: 'A[fun y: (Int -> a) * (fun Y. Y). ami bot + A + a then bot else recv[a]] | a[inl[(A * a) ((fun F. Int) a)] recv[A]]'
- id: distilled/network-step-ebee807f
  about: It has 36 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = Fun Y. case inl[ami Y then forall Y. Unit else Int] recv[Y] of inl x => bot | inr z => bot;
    def g = Fun X. inr[Y Int + (fun F. bot)] sub[here, X];
    here[(sub[here, Quinn], sub[Quinn, Quinn])]
  expect:
    steps: []
- id: distilled/network-step-37f6f30f
  about: It has 52 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = inr[ami Carol then Unit + bot else ami Bob then Unit else Unit] (inr[Int] 1);
    Bob[(recv[Alice] bot,
        ami Carol then (Fun X. sub[Bob, X]) [ami Carol then bot else Bob]
        else
          case inl[Alice * Alice] () of inl y => y
          | inr z => case inl[Alice * Alice] () of inl y => recv[Alice] | inr z => recv[Alice])]
    | Alice[(send[Bob] bot, sub[Bob, Bob])]
  expect:
    steps:
    - network: Bob[(bot, ami Carol then (Fun X. sub[Bob, X]) [ami Carol then bot else Bob] else case inl[Alice * Alice] () of inl y => y | inr z => case inl[Alice * Alice] () of inl y => recv[Alice] | inr z => recv[Alice])] | Alice[(bot, sub[Bob, Bob])]
- id: distilled/network-step-3aeff4ca
  about: It has 47 traits that no earlier case has, such as "2" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    A[(recv[here] bot,
        (recv[here] bot,
          choose here `2`
          case inl[here] bot of inl x' => ami A * A + here then bot else x' | inr x' => sub[here, A] recv[A]))]
    | here[(send[A] (send[A], send[A]),
        (send[A] (inr[(fun Y. forall X. Int) ((fun A. Int) A)] (), 1),
          offer A { `2`: sub[A, here], Right: bot }))]
  expect:
    steps:
    - network: 'A[((send[here], send[here]), (recv[here] bot, choose here `2` case inl[here] bot of inl x'' => ami A * A + here then bot else x'' | inr x'' => sub[here, A] recv[A]))] | here[(bot, (send[A] (inr[(fun Y. forall X. Int) ((fun A. Int) A)] (), 1), offer A { `2`: sub[A, here], Right: bot }))]'
- id: distilled/network-step-7b717b0f
  about: It has 66 traits that no earlier case has, such as term `fun` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = inl[Alice] ();
    def f@Alice = 1;
    Bob[let z: bot =
        send[Alice]
          (fun x': (ami Alice then Alice else Alice) + (ami Bob then Int else Unit).
            let y: Int = recv[Alice] in y) in
      choose Alice Go
      case inr[Int] recv[Bob] of inl x' => (Fun X. send[Alice]) [(Alice + Int) + bot * Int]
      | inr z => fst (z, recv[Alice])]
    | Alice[let z: bot = recv[Bob] (fun z: Bob. offer Bob { Right: recv[Alice], Stop: z }) in
      offer Bob { Go: ami Bob then offer Alice { Again: z, Right: bot } else (Fun X. z) [Alice], Yes: bot }]
  expect:
    steps:
    - network: 'Bob[let z: bot = fun z: Alice. offer Alice { Right: recv[Bob], Stop: z } in choose Alice Go case inr[Int] recv[Bob] of inl x'' => (Fun X. send[Alice]) [(Alice + Int) + bot * Int] | inr z => fst (z, recv[Alice])] | Alice[let z: bot = fun x'': (ami Bob then Bob else Bob) + (ami Alice then Int else Unit). let y: Int = recv[Bob] in y in offer Bob { Go: ami Bob then offer Alice { Again: z, Right: bot } else (Fun X. z) [Alice], Yes: bot }]'
- id: distilled/network-step-1ce7a09d
  about: It has 40 traits that no earlier case has, such as term `fun` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@X' = inr[x' x'] (4, sub[x', X']);
    def g@X' = Fun Y. sub[X', Y] send[Y];
    X'[let x: bot = send[x'] (sub[x', x'], ()) in
      (recv[x'] (inr[X'] (Fun F. x)), bot (case x of inl z => z | inr x' => bot))]
    | x'[let z: bot = recv[X'] bot in (send[X'] recv[x'], fun x: x' (Int * Int). x bot)]
  expect:
    steps:
    - network: 'X''[let x: bot = bot in (recv[x''] (inr[X''] (Fun F. x)), bot (case x of inl z => z | inr x'' => bot))] | x''[let z: bot = (sub[X'', X''], ()) in (send[X''] recv[x''], fun x: x'' (Int * Int). x bot)]'
- id: distilled/network-step-39caa824
  about: It has 46 traits that no earlier case has, such as term `pair` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[(send[Alice] (Fun Y. 256),
        (case sub[Alice, Carol] of inl y => sub[Carol, Alice] | inr x => x,
          case inr[fun F. Alice F F] recv[Carol] of inl y => y | inr x => send[Bob]))]
    | Alice[(recv[Bob] bot,
        inr[Alice]
          (case inl[ami (ami Carol then Unit else Unit) then fun Y. Carol Unit bot Y else Unit] bot of inl z => z
          | inr x => x))]
  expect:
    steps:
    - network: Bob[(bot, (case sub[Alice, Carol] of inl y => sub[Carol, Alice] | inr x => x, case inr[fun F. Alice F F] recv[Carol] of inl y => y | inr x => send[Bob]))] | Alice[(Fun Y. 256, inr[Alice] (case inl[ami (ami Carol then Unit else Unit) then fun Y. Carol Unit bot Y else Unit] bot of inl z => z | inr x => x))]
- id: distilled/network-step-2ad3d567
  about: It has 57 traits that no earlier case has, such as term `type-fun` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = ((8, 8), Fun F. ());
    def f@Carol = (fun x: Bob. x, Fun Y. sub[Bob, Bob]);
    def f@Bob = 0;
    def g@Bob = Fun Y. ami ((ami Bob then Int else Y) -> forall F. Int) then 4 else bot;
    Alice[let x: bot = send[Carol] bot in (bot [(fun Y. Unit) bot], ami Carol then x else x)]
    | Carol[offer Bob { Left: (), Right: 6, Go: (recv[Alice] bot, fst ((Fun F. 7) [Int], bot [Unit -> Unit])) }]
    | Bob[choose Carol Go (Fun Y. (Fun X. ()) [Y bot]) [forall F. ami F Int then Int else Int]]
  expect:
    steps:
    - network: 'Alice[let x: bot = send[Carol] bot in (bot [(fun Y. Unit) bot], ami Carol then x else x)] | Carol[(recv[Alice] bot, fst ((Fun F. 7) [Int], bot [Unit -> Unit]))] | Bob[(Fun Y. (Fun X. ()) [Y bot]) [forall F. ami F Int then Int else Int]]'
- id: distilled/network-step-c524a975
  about: It has 25 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    A2[offer Dave { x: recv[A2], X': () 2147483648 }]
    | Dave[choose A2 X' (ami a then () else ()) (ami a then sub[Dave, a] else sub[Dave, A2])]
  expect:
    steps:
    - network: A2[() 2147483648] | Dave[(ami a then () else ()) (ami a then sub[Dave, a] else sub[Dave, A2])]
- id: distilled/network-step-1602d20f
  about: It has 64 traits that no earlier case has, such as term `fun` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Dave =
      fun y: ami Alice * Bob then Unit else bot * Bob. inr[ami Dave then Grace Int else bot -> Unit] recv[Alice];
    def f@Bob = Fun F. (Fun F. 1) [F];
    Carol[(send[Alice] (inr[Carol -> Carol] ()), choose Bob Left recv[Ken])]
    | Dave[snd (offer Alice { Go: bot, Right: send[Bob], Left: send[Carol] },
        case inl[Int] () of inl y => bot | inr x' => bot)]
    | Bob[offer Alice {
        Left: offer Carol { Left: fun z: Alice * Carol. z, Right: sub[Bob, Ken] },
        Go: bot,
        Stop: bot,
        Right: 2
      }]
    | Alice[choose Bob Left let y: bot = recv[Carol] (inl[bot] bot) in inl[Bob] (Fun F. y)]
  expect:
    steps:
    - network: 'Carol[(send[Alice] (inr[Carol -> Carol] ()), choose Bob Left recv[Ken])] | Dave[snd (offer Alice { Go: bot, Right: send[Bob], Left: send[Carol] }, case inl[Int] () of inl y => bot | inr x'' => bot)] | Bob[offer Carol { Left: fun z: Alice * Carol. z, Right: sub[Bob, Ken] }] | Alice[let y: bot = recv[Carol] (inl[bot] bot) in inl[Bob] (Fun F. y)]'
- id: distilled/network-step-dcc75658
  about: It has 30 traits that no earlier case has, such as term `pair` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = (1, inl[Alice -> ami Alice then Unit else Bob] ());
    Bob[offer Alice { Go: 2, Right: Fun X. ((), send[X]), Left: () }]
    | Alice[choose Bob Right Fun Y. ami Y (fun F. Y) then send[Y] else sub[Y, Y]]
  expect:
    steps:
    - network: Bob[Fun X. ((), send[X])] | Alice[Fun Y. ami Y (fun F. Y) then send[Y] else sub[Y, Y]]
- id: distilled/network-step-89ec22c2
  about: It has 22 traits that no earlier case has, such as NAmIR with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = Fun Y. inr[(Int * Bob) * Unit] ();
    Carol[snd (ami Carol then recv[Alice] else 1, ami Carol then 2 else ())]
  expect:
    steps:
    - network: Carol[snd (recv[Alice], ami Carol then 2 else ())]
- id: distilled/network-step-92b12de9
  about: It has 21 traits that no earlier case has, such as term `recv` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: Bob[inl[forall F. forall F. ami F bot Unit then F else Carol] recv[ami F bot Unit then F else Carol]]
  expect:
    steps: []
- id: distilled/network-step-cb20822b
  about: It has 53 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = bot;
    def g@Alice = fun y: bot -> Bob. fst y;
    def f@Bob = inl[(Bob + Bob) * Alice Bob] (fun x': bot. x');
    Alice[let x: bot = recv[Carol] (offer Bob { Go: sub[Bob, Bob], Left: x, Right: x }) in
      snd (inr[(ami Bob then Carol else Int) + (forall X. bot)] bot, choose Bob Right bot)]
    | Bob[choose Carol Left (send[Carol], ())]
    | Carol[let x: bot =
        send[Alice] (fun y: fun X. X Carol Alice X. recv[Alice], fun z: fun X. (fun F. Int) X. bot) in
      offer Bob { Go: x, Left: x, Right: x }]
  expect:
    steps: []
- id: distilled/network-step-922601cb
  about: It has 36 traits that no earlier case has, such as term `app` of sub, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = (sub[f, Carol], recv[Bob]);
    def g@Carol = bot;
    Carol[let x: bot = recv[Alice] bot in
      offer Alice { Left: bot, Go: case sub[Bob, Carol] x of inl x => f | inr x => snd x }]
    | Alice[(send[Carol] (inl[Unit] 1, (2, 3)), choose Carol Go fun z: ami Bob then bot else Int. z bot)]
  expect:
    steps:
    - network: 'Carol[let x: bot = (inl[Unit] 1, (2, 3)) in offer Alice { Left: bot, Go: case sub[Bob, Carol] x of inl x => f | inr x => snd x }] | Alice[(bot, choose Carol Go fun z: ami Bob then bot else Int. z bot)]'
- id: distilled/network-step-45c5c6f1
  about: It has 42 traits that no earlier case has, such as "10" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    AB[offer A10 {
        `Λίνα`: (recv[A'] bot, offer A' { Zoë: (), `007`: 9, `λ`: ami A10 + A' then recv[A10] else () }),
        `007`: 2,
        `10`: 1,
        Zoë: 5
      }]
    | A'[let x': bot = send[AB] (inl[forall F. ami F then bot else ami F then Unit else Unit] (0, ())) in
      choose AB `λ`
      ami Unit then x' else x']
    | A10[choose AB Λίνα Fun X. 4 [X * X Unit]]
  expect:
    steps:
    - network: 'AB[(recv[A''] bot, offer A'' { Zoë: (), `007`: 9, `λ`: ami A10 + A'' then recv[A10] else () })] | A''[let x'': bot = send[AB] (inl[forall F. ami F then bot else ami F then Unit else Unit] (0, ())) in choose AB `λ` ami Unit then x'' else x''] | A10[Fun X. 4 [X * X Unit]]'
- id: distilled/network-step-d279d13c
  about: It has 24 traits that no earlier case has, such as term `app` of fun, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[let z: bot = send[Bob] 1 in inr[bot] z]
    | Bob[let x': bot = recv[Alice] bot in Fun F. let x': (fun X. Unit) -> bot -> bot = sub[F, F] in bot]
  expect:
    steps:
    - network: 'Alice[let z: bot = bot in inr[bot] z] | Bob[let x'': bot = 1 in Fun F. let x'': (fun X. Unit) -> bot -> bot = sub[F, F] in bot]'
- id: distilled/network-step-81a87157
  about: It has 31 traits that no earlier case has, such as type `forall` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = fun x: Bob. (Fun F. bot) [Bob];
    def g@Bob = send[Alice];
    Bob[case inr[Unit * Bob] recv[Alice] of inl z => ami Alice then z else bot | inr y => y bot]
    | Dave[(Fun F. let x: forall F. bot * Int = bot in x) [(bot -> Alice) * (Unit -> Int)]]
  expect:
    steps:
    - network: 'Bob[recv[Alice] bot] | Dave[(Fun F. let x: forall F. bot * Int = bot in x) [(bot -> Alice) * (Unit -> Int)]]'
    - network: 'Bob[case inr[Unit * Bob] recv[Alice] of inl z => ami Alice then z else bot | inr y => y bot] | Dave[let x: forall F. bot * Int = bot in x]'
- id: distilled/network-step-cf9ddacd
  about: It has 18 traits that no earlier case has, such as 2 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: def f = send[Bob]; Alice[fst (fst (Fun X. 9) [(fun F. F) Unit], choose Bob Left ())]
  expect:
    steps: []
- id: distilled/network-step-a76b59a6
  about: It has 27 traits that no earlier case has, such as term `sub` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = bot;
    def g@Alice = 4;
    Alice[(send[Bob] (Fun X. case bot of inl x => x | inr z => sub[X, bot]),
        Fun F. inr[Int * Int -> F * Unit] recv[Alice])]
    | Bob[let x: bot = recv[Alice] bot in bot]
  expect:
    steps:
    - network: 'Alice[(bot, Fun F. inr[Int * Int -> F * Unit] recv[Alice])] | Bob[let x: bot = Fun X. case bot of inl x => x | inr z => sub[X, bot] in bot]'
- id: distilled/network-step-1f382d83
  about: It has 24 traits that no earlier case has, such as term `inl` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    x[let x: bot = send[x'] 1 in x]
    | x'[(recv[x] bot,
        case fst ((), 2) of inl y => (Fun Y. y) [x]
        | inr x => case inl[bot] x of inl y => x | inr z => sub[x, x])]
  expect:
    steps:
    - network: 'x[let x: bot = bot in x] | x''[(1, case fst ((), 2) of inl y => (Fun Y. y) [x] | inr x => case inl[bot] x of inl y => x | inr z => sub[x, x])]'
- id: distilled/network-step-312d9f40
  about: It has 41 traits that no earlier case has, such as NAmIIn with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = bot;
    def f@Erin = fun z: Alice. sub[Alice, Bob] [Bob (fun Y. Unit)];
    Alice[let z: bot = send[Carol] bot in
      let x: (Int + Unit) + (fun X. Unit) bot = ami bot then recv[Heidi] else z in
      (z, x)]
    | Frank[1]
    | Carol[let y: bot = recv[Alice] bot in (sub[Bob, Bob], send[Bob])]
    | Erin[2]
    | Bob[ami (ami Heidi then (fun F. bot) Unit else ami Carol then Bob else Int) then 3 else 4]
  expect:
    steps:
    - network: 'Alice[let z: bot = bot in let x: (Int + Unit) + (fun X. Unit) bot = ami bot then recv[Heidi] else z in (z, x)] | Frank[1] | Carol[let y: bot = bot in (sub[Bob, Bob], send[Bob])] | Erin[2] | Bob[ami (ami Heidi then (fun F. bot) Unit else ami Carol then Bob else Int) then 3 else 4]'
    - network: 'Alice[let z: bot = send[Carol] bot in let x: (Int + Unit) + (fun X. Unit) bot = ami bot then recv[Heidi] else z in (z, x)] | Frank[1] | Carol[let y: bot = recv[Alice] bot in (sub[Bob, Bob], send[Bob])] | Erin[2] | Bob[3]'
- id: distilled/network-step-da5e2439
  about: It has 31 traits that no earlier case has, such as NInl with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@`bot` = 8;
    `bot`[(send[Λίνα] (),
        case inl[Λίνα + Λίνα] recv[`bot`] of inl x => snd (recv[`ami`], bot)
        | inr y => ami (Λίνα * `ami`) * `bot` then y else sub[`ami`, `bot`])]
    | Λίνα[(recv[`bot`] (inl[`ami`] (bot, bot)), () (4 ()))]
  expect:
    steps:
    - network: '`bot`[(send[Λίνα] (), case inl[Λίνα + Λίνα] recv[`bot`] of inl x => snd (recv[`ami`], bot) | inr y => ami (Λίνα * `ami`) * `bot` then y else sub[`ami`, `bot`])] | Λίνα[(recv[`bot`] (inl[`ami`] bot), () (4 ()))]'
- id: distilled/network-step-ab16af19
  about: It has 24 traits that no earlier case has, such as term `send` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Quinn = 2;
    Alice[(send[Quinn] (fun x': Int. (Fun F. x') [bot + Unit -> fun X. Unit]), 1)]
    | Quinn[let z: bot = recv[Alice] (inr[bot] (send[fun X. Quinn], 3)) in z]
  expect:
    steps:
    - network: 'Alice[(inr[bot] (send[fun X. Alice], 3), 1)] | Quinn[let z: bot = fun x'': Int. (Fun F. x'') [bot + Unit -> fun X. Unit] in z]'
- id: distilled/network-step-c31e001c
  about: It has 43 traits that no earlier case has, such as term `type-fun` of def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = recv[Bob];
    def g@Bob = Fun Y. offer _1 { null: 0, `Int`: bot, tau: send[Bob], `in`: () };
    def f@_1 = inr[Unit] (inl[Unit -> Bob] ());
    def g@_1 = 7;
    Bob[(send[_1] (Fun Y. f),
        choose _1 null choose _1 null inl[Bob ((fun F. Int) Bob)] ((Fun F. ()) [_1 -> Int]))]
    | _1[(recv[Bob] bot,
        offer Bob {
          null: offer Bob { `in`: 2, `Int`: 0, tau: recv[_1], null: Fun X. choose X null sub[_1, _1] },
          `in`: 8
        })]
  expect:
    steps:
    - network: 'Bob[(bot, choose _1 null choose _1 null inl[Bob ((fun F. Int) Bob)] ((Fun F. ()) [_1 -> Int]))] | _1[(Fun Y. f, offer Bob { null: offer Bob { `in`: 2, `Int`: 0, tau: recv[_1], null: Fun X. choose X null sub[_1, _1] }, `in`: 8 })]'
- id: distilled/network-step-a801f317
  about: It has 42 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = fun z: (fun F. F) Carol -> bot. recv[Carol];
    def g@Bob =
      fun x: forall X. X + bot.
        case inl[ami Alice then Alice * Carol else Unit -> Alice] x of inl z => z | inr x => x;
    Bob[let y: bot = recv[Alice] bot in
      case choose Alice Right bot of inl z => inl[bot * Carol] z
      | inr x' => inl[(ami Carol then Alice else bot) + (ami Bob then Int else Alice)] send[Alice]]
    | Alice[let x': bot = send[Bob] 5 in x']
  expect:
    steps:
    - network: 'Bob[let y: bot = 5 in case choose Alice Right bot of inl z => inl[bot * Carol] z | inr x'' => inl[(ami Carol then Alice else bot) + (ami Bob then Int else Alice)] send[Alice]] | Alice[let x'': bot = bot in x'']'
- id: distilled/network-step-3ce4a49d
  about: It has 20 traits that no earlier case has, such as term `type-app` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[1 [fun X. X]]
    | Heidi[case (2, bot) of inl z => offer Ivan { Left: z, Right: send[Carol] } | inr z => 1 [fun X. X] [bot]]
  expect:
    steps: []
- id: distilled/network-step-8f70a304
  about: It has 44 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@A10 = (Fun Y. sub[A2, Y], fun x: (fun Y. Int) Unit * A2 * Int. bot);
    def g@A10 = inl[(fun Y. bot) Int + bot] 4;
    X'[let x: bot = send[A10] (Fun F. 1) in offer A10 { a: sub[A10, A2], Yes: choose A2 A1 send[A10], here: bot }]
    | A10[choose X' Yes
      (recv[X'] bot,
        let x: (A10 * A10) (ami X' then Unit else A2) =
          case inl[A2 bot] bot of inl y => y | inr x => sub[A2, A10] in
        g)]
    | A2[offer X' { A: bot, tau: sub[A10, A2], a: bot, A1: fst (3, 6) }]
  expect:
    steps: []
- id: distilled/network-step-e90c9213
  about: It has 19 traits that no earlier case has, such as term `inl` of arrow, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[ami Alice then case inl[bot -> bot] sub[Alice, Bob] of inl y => bot | inr y => recv[Alice]
      else (send[Bob], 1)]
  expect:
    steps:
    - network: Bob[(send[Bob], 1)]
- id: distilled/network-step-ac2f24cc
  about: It has 24 traits that no earlier case has, such as term `inl` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = Fun Y. fst ((), ());
    def g = (fun x': (None + None) (None + bot). bot, inl[Int] sub[None, None]);
    __proto__[case () of inl y => (y, sub[None, __proto__]) | inr x => recv[__proto__] x]
  expect:
    steps: []
- id: distilled/network-step-44b63d36
  about: It has 16 traits that no earlier case has, such as term `send` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: A[(send[ami A then Int else bot] 1, (ami X then recv[Q] bot else recv[A]) bot)]
  expect:
    steps: []
- id: distilled/network-step-22c1dc28
  about: It has 26 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[let z: bot = recv[Bob] bot in (recv[Bob] bot, bot)]
    | Bob[let x': bot = send[Alice] (inl[Int] (inl[Bob -> Unit] -2)) in
      let x': bot = send[Alice] (fun Bob: Alice. x') in
      ami Bob then inr[Int] x' else snd send[Alice]]
  expect:
    steps:
    - network: 'Alice[let z: bot = inl[Int] (inl[Alice -> Unit] -2) in (recv[Bob] bot, bot)] | Bob[let x'': bot = bot in let x'': bot = send[Alice] (fun Bob: Alice. x'') in ami Bob then inr[Int] x'' else snd send[Alice]]'
- id: distilled/network-step-4cc32467
  about: It has 40 traits that no earlier case has, such as NCase with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = recv[Alice];
    def f@Dave = send[Carol];
    Carol[choose Alice Left (case inr[Carol] () of inl z => bot | inr y => y) [Carol]]
    | Alice[offer Carol { Go: 2, Left: bot, Again: bot, Stop: send[Alice], Right: 1 }]
    | Dave[case case inr[(fun X. bot + Bob) (Bob -> bot)] sub[Bob, Bob] of inl y => bot | inr z => z of
        inl z => let z: Alice = z in z
      | inr y => offer Carol { Stop: bot, Left: bot }]
    | Bob[() (let x': bot = 3 in x')]
  expect:
    steps:
    - network: 'Carol[(case inr[Carol] () of inl z => bot | inr y => y) [Carol]] | Alice[bot] | Dave[case case inr[(fun X. bot + Bob) (Bob -> bot)] sub[Bob, Bob] of inl y => bot | inr z => z of inl z => let z: Alice = z in z | inr y => offer Carol { Stop: bot, Left: bot }] | Bob[() (let x'': bot = 3 in x'')]'
    - network: 'Carol[choose Alice Left (case inr[Carol] () of inl z => bot | inr y => y) [Carol]] | Alice[offer Carol { Go: 2, Left: bot, Again: bot, Stop: send[Alice], Right: 1 }] | Dave[case sub[Bob, Bob] of inl z => let z: Alice = z in z | inr y => offer Carol { Stop: bot, Left: bot }] | Bob[() (let x'': bot = 3 in x'')]'
    - network: 'Carol[choose Alice Left (case inr[Carol] () of inl z => bot | inr y => y) [Carol]] | Alice[offer Carol { Go: 2, Left: bot, Again: bot, Stop: send[Alice], Right: 1 }] | Dave[case case inr[(fun X. bot + Bob) (Bob -> bot)] sub[Bob, Bob] of inl y => bot | inr z => z of inl z => let z: Alice = z in z | inr y => offer Carol { Stop: bot, Left: bot }] | Bob[() 3]'
