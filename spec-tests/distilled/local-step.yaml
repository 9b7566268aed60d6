format: 1
cases:
- id: distilled/local-step-7d20f0c9
  about: It has 111 traits that no earlier case has, such as NCaseR with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[fst (case inr[Unit] bot of inl z => z z | inr x' => let z: (fun Y. Unit) Bob * Bool = x' in bot,
        choose Bob Left (Fun X. 1) [bot * Bob])]
  expect:
    steps:
    - label: tau
      term: 'fst (let z: (fun Y. Unit) Bob * Bool = bot in bot, choose Bob Left (Fun X. 1) [bot * Bob])'
- id: distilled/local-step-5f3a7771
  about: It has 130 traits that no earlier case has, such as NCaseL with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Quinn[(case inl[ami A then ami Quinn then bot else Quinn else Quinn -> A] 1 of inl x' => ami A then x' else x'
        | inr x' => bot,
        let x': ami Quinn * A then Quinn -> bot else bot * bot = true in
        ami (fun F. Quinn F) bot then bot else x')]
  expect:
    steps:
    - label: tau
      term: '(ami A then 1 else 1, let x'': ami Quinn * A then Quinn -> bot else bot * bot = true in ami (fun F. Quinn F) bot then bot else x'')'
- id: distilled/local-step-bb0dd0e0
  about: It has 143 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[ami bot * (fun X. Unit) bot then
        case inl[(fun X. X + Int) (ami Carol then Int else Unit)] 6 of
          inl x' => let z: ami Alice then forall Y. bot else ami Alice then Int else Alice = bot in send[Carol]
        | inr z => (Fun X. bot) [bot]
      else fun y: (Alice + Alice) bot. ami Alice * (forall X. Unit) then sub[Alice, Alice] else sub[Bob, Bob]]
  expect:
    steps:
    - label: here
      term: 'case inl[(fun X. X + Int) (ami Carol then Int else Unit)] 6 of inl x'' => let z: ami Alice then forall Y. bot else ami Alice then Int else Alice = bot in send[Carol] | inr z => (Fun X. bot) [bot]'
- id: distilled/local-step-19109b12
  about: It has 128 traits that no earlier case has, such as NCase with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case fst (let z: Unit = bot in z,
          (Fun F. recv[F]) [ami Bob + Dave then Dave + Alice else fun Y. Carol]) of
        inl x =>
          case inl[Int * Int -> bot -> bot] x of inl z => let z: Unit = z in bot
          | inr x' => let x': Int + (fun Y. Y) Int = x in x
      | inr y => fst (offer Bob { Right: recv[Bob], Left: recv[Bob] }, fst (bot, send[Carol]))]
  expect:
    steps:
    - label: tau
      term: 'case fst (bot, (Fun F. recv[F]) [ami Bob + Dave then Dave + Alice else fun Y. Carol]) of inl x => case inl[Int * Int -> bot -> bot] x of inl z => let z: Unit = z in bot | inr x'' => let x'': Int + (fun Y. Y) Int = x in x | inr y => fst (offer Bob { Right: recv[Bob], Left: recv[Bob] }, fst (bot, send[Carol]))'
- id: distilled/local-step-d4860a88
  about: It has 89 traits that no earlier case has, such as NBAbs with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[snd ((Fun F. fun x': (fun F. forall X. F) (F * Unit). x')
          [ami Alice then Unit * bot else forall Bob. bot],
        ami Alice then choose Carol Left recv[Carol] else inr[ami Bob then Int else bot] sub[Carol, Carol])]
  expect:
    steps:
    - label: here
      term: 'snd (fun x'': (fun F. forall X. F) ((forall Bob. bot) * Unit). x'', ami Alice then choose Carol Left recv[Carol] else inr[ami Bob then Int else bot] sub[Carol, Carol])'
- id: distilled/local-step-f4362d45
  about: It has 68 traits that no earlier case has, such as NApp2 with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    A'[inr[(fun F. A') Int -> ami A' then bot else A]
        (let x: (fun X. Unit) bot -> Unit = snd ((), sub[A', a]) in inl[(fun X. fun F. X) Unit] send[A'])]
  expect:
    steps:
    - label: tau
      term: 'inr[(fun F. A'') Int -> ami A'' then bot else A] (let x: (fun X. Unit) bot -> Unit = sub[A'', a] in inl[(fun X. fun F. X) Unit] send[A''])'
- id: distilled/local-step-c1b5efbd
  about: It has 61 traits that no earlier case has, such as NBAbs with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[()
        ((Fun Y. case inr[(Y + Y) (Unit * Bob)] () of inl z => z | inr x' => sub[Y, Y])
          [(fun X. ami X then Int else bot) ((fun Y. bot) Unit)])]
  expect:
    steps:
    - label: here
      term: () (case inr[(bot + bot) (Unit * Bob)] () of inl z => z | inr x' => sub[bot, bot])
- id: distilled/local-step-a5254c15
  about: It has 86 traits that no earlier case has, such as NInl with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    a[case inl[None None] (ami ((ami None then bot else a) -> a + bot) then recv[null] else ()) of
        inl y =>
          let y: Int -> bot = case inr[Unit] y of inl x => y | inr y => send[a] in
          offer a { AB: y, x: recv[None], _1: bot }
      | inr z => case inl[None] bot of inl z => z send[None] | inr z => snd (z, recv[null])]
  expect:
    steps:
    - label: here
      term: 'case inl[None None] recv[null] of inl y => let y: Int -> bot = case inr[Unit] y of inl x => y | inr y => send[a] in offer a { AB: y, x: recv[None], _1: bot } | inr z => case inl[None] bot of inl z => z send[None] | inr z => snd (z, recv[null])'
- id: distilled/local-step-d1d48bca
  about: It has 65 traits that no earlier case has, such as term `inl` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Dave[ami Bob then
        fst (ami (ami Bob then forall F. F else ami Carol then Alice else bot) then () else send[Carol],
          inl[bot + Unit] 1)
      else case inl[forall Y. bot] 2 of inl y => snd y | inr z => bot recv[Erin]]
  expect:
    steps:
    - label: here
      term: case inl[forall Y. bot] 2 of inl y => snd y | inr z => bot recv[Erin]
- id: distilled/local-step-e52be0fb
  about: It has 64 traits that no earlier case has, such as NApp2 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    Dave[let x: bot =
        ami Erin + (Int -> Bob) then offer Alice { Maybe: 2 }
        else (Fun F. recv[Alice]) [ami Bob then bot else Carol + Unit] in
      let x': (forall Y. Carol) -> Int -> Int = x in
      bot [X (Erin + Int)]]
  expect:
    steps:
    - label: here
      term: 'let x: bot = offer Alice { Maybe: 2 } in let x'': (forall Y. Carol) -> Int -> Int = x in bot [X (Erin + Int)]'
- id: distilled/local-step-d1ee802c
  about: It has 41 traits that no earlier case has, such as NBAbs with NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'def f = (); x[snd (snd ((send[_1], -2), (Fun X. 256) [x]), offer x'' { z: sub[X'', X''], Go: bot, _: () })]'
  expect:
    steps:
    - label: here
      term: 'snd (snd ((send[_1], -2), 256), offer x'' { z: sub[X'', X''], Go: bot, _: () })'
- id: distilled/local-step-8a4e3f1b
  about: It has 69 traits that no earlier case has, such as NInr with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def F = inr[`bot` bot] (recv[`bot`], bot);
    `send`[case inr[(fun X. Int) (ami `bot` then bot else Unit)]
          (ami (fun X. X) (Unit -> Unit) then bot else recv[`bot`]) of
        inl y => bot (let x: Unit = bot in y)
      | inr x => (Fun F. ami F then x else x) [(fun F. F -> F) `send`]]
  expect:
    steps:
    - label: here
      term: 'case inr[(fun X. Int) (ami `bot` then bot else Unit)] bot of inl y => bot (let x: Unit = bot in y) | inr x => (Fun F. ami F then x else x) [(fun F. F -> F) `send`]'
- id: distilled/local-step-5c0b01da
  about: It has 49 traits that no earlier case has, such as NCho with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[fst (choose Bob Left inl[(ami Bob then Bob else Bob) + (ami Bob then bot else Int)] x,
        y (case inr[Unit] sub[Bob, Alice] of inl x' => x | inr x' => x))]
  expect:
    steps:
    - label: choose Bob Left
      term: fst (inl[(ami Bob then Bob else Bob) + (ami Bob then bot else Int)] x, y (case inr[Unit] sub[Bob, Alice] of inl x' => x | inr x' => x))
- id: distilled/local-step-ac07b3e3
  about: It has 83 traits that no earlier case has, such as NInr with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `all`[case inr[(ami None then `all` else `all`) * `all`]
          (case inr[ami Dave then Dave None else `all`] recv[`all`] of inl x => bot | inr x' => x') of
        inl x => (Fun X. let z: None bot -> ami None then bot else X = x in z) [ami `all` then Unit else Unit]
      | inr x =>
        let x: ami `all` then ami `all` then Int else Unit else `all` * bot = inr[bot] x in recv[`all`] [Int]]
  expect:
    steps:
    - label: tau
      term: 'case inr[(ami None then `all` else `all`) * `all`] recv[`all`] of inl x => (Fun X. let z: None bot -> ami None then bot else X = x in z) [ami `all` then Unit else Unit] | inr x => let x: ami `all` then ami `all` then Int else Unit else `all` * bot = inr[bot] x in recv[`all`] [Int]'
- id: distilled/local-step-543c2feb
  about: It has 57 traits that no earlier case has, such as NDef with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ((), fun y: A1. sub[A1, A']);
    def g = sub[A2, A1];
    A2[case let x': bot = g in (Fun Y. x') [A1] of
        inl y => fun x': ami A' * A' then Int + bot else (fun X. A2) A1. choose A2 z y
      | inr x => (Fun F. snd (x, x)) [bot -> Int]]
  expect:
    steps:
    - label: tau
      term: 'case let x'': bot = sub[A2, A1] in (Fun Y. x'') [A1] of inl y => fun x'': ami A'' * A'' then Int + bot else (fun X. A2) A1. choose A2 z y | inr x => (Fun F. snd (x, x)) [bot -> Int]'
- id: distilled/local-step-6e8f6593
  about: It has 40 traits that no earlier case has, such as NApp1 with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = send[_1];
    Quinn[(ami (bot + bot) + _1 * _1 then ami Quinn then x else bot else (recv[_1], x')) (x (fst (y, bot)))]
  expect:
    steps:
    - label: here
      term: (recv[_1], x') (x (fst (y, bot)))
- id: distilled/local-step-9c80d546
  about: It has 50 traits that no earlier case has, such as term `app` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `bot`[case inl[Unit * `λ`] (inr[`λ` * Unit] recv[`offer`]) of inl x' => inr[fun X. fun F. Int] (fst (bot, x'))
      | inr x' => ami `λ` then choose `offer` `10` sub[`bot`, `offer`] else x' sub[`offer`, `bot`]]
  expect:
    steps:
    - label: tau
      term: inr[fun X. fun F. Int] (fst (bot, inr[`λ` * Unit] recv[`offer`]))
- id: distilled/local-step-eda72586
  about: It has 38 traits that no earlier case has, such as NInl with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[fst (inl[Int]
        (case inl[(fun F. bot) bot + Bob] send[Alice] of inl x' => sub[Bob, Bob] | inr y => recv[Alice]))]
  expect:
    steps:
    - label: tau
      term: fst (inl[Int] sub[Bob, Bob])
- id: distilled/local-step-ef12af6a
  about: It has 52 traits that no earlier case has, such as term `app` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = recv[Alice];
    def g =
      (inl[(ami Bob then Unit else bot) * bot] 4,
        fun x: ami (forall Y. Unit) then fun X. Unit else Alice. recv[Carol]);
    Alice[(let x: fun F. F Unit = y [Int] in ami (fun F. Carol) * Int * Int then bot else y) f]
  expect:
    steps: []
- id: distilled/local-step-4651cebc
  about: It has 39 traits that no earlier case has, such as NCho with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    甲[let z: `ami` + `ami` -> 甲 `λ` = recv[`λ`] (choose 甲 here recv[`λ`]) in
      (x, inl[ami (fun F. Int) `λ` then `λ` else bot -> Unit] z)]
  expect:
    steps:
    - label: choose 甲 here
      term: 'let z: `ami` + `ami` -> 甲 `λ` = recv[`λ`] recv[`λ`] in (x, inl[ami (fun F. Int) `λ` then `λ` else bot -> Unit] z)'
- id: distilled/local-step-54b0e326
  about: It has 46 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    Alice[(Fun Y.
        ami (forall F. Int) then (Fun Y. sub[Y, Y]) [ami (ami Y then Y else Y) then Int else Unit -> bot]
        else inl[(Y + Y) (Int + Bob)] recv[Y])
        [ami Alice then bot else Bob]]
  expect:
    steps:
    - label: here
      term: ami (forall F. Int) then (Fun Y. sub[Y, Y]) [ami (ami bot then bot else bot) then Int else Unit -> bot] else inl[(bot + bot) (Int + Bob)] recv[bot]
- id: distilled/local-step-87153f0e
  about: It has 50 traits that no earlier case has, such as NTApp1 with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = sub[Bob, Bob];
    Alice[case (ami Bob * Bob then send[Alice] else 9) [Unit] of
        inl x' => ami (Alice + Bob) + Bob + Alice then inr[Unit] bot else ami Bob then x' else bot
      | inr y => (Fun F. inr[(fun Y. (fun F. F) F) F] send[Bob]) [Unit]]
  expect:
    steps:
    - label: here
      term: case 9 [Unit] of inl x' => ami (Alice + Bob) + Bob + Alice then inr[Unit] bot else ami Bob then x' else bot | inr y => (Fun F. inr[(fun Y. (fun F. F) F) F] send[Bob]) [Unit]
- id: distilled/local-step-8aa950fc
  about: It has 39 traits that no earlier case has, such as Noff with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `in`[snd ((offer `in` { `all`: 1, `ami`: (), `offer`: 2 }) (() send[`in`]),
        case inr[`in`] 3 of inl x => ami `in` then x else x | inr x' => choose here __proto__ x')]
  expect:
    steps:
    - label: offer in all
      term: snd (1 (() send[`in`]), case inr[`in`] 3 of inl x => ami `in` then x else x | inr x' => choose here __proto__ x')
    - label: offer in ami
      term: snd (() (() send[`in`]), case inr[`in`] 3 of inl x => ami `in` then x else x | inr x' => choose here __proto__ x')
    - label: offer in offer
      term: snd (2 (() send[`in`]), case inr[`in`] 3 of inl x => ami `in` then x else x | inr x' => choose here __proto__ x')
- id: distilled/local-step-d3383835
  about: It has 52 traits that no earlier case has, such as NInr with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    null[case inr[Unit -> (fun X. bot) null] (case inl[fun X. Unit + bot] bot of inl z => z | inr z => z) of
        inl x' => case x' recv[Dave] of inl z => choose `all` Right x' | inr x' => snd recv[null]
      | inr z => (fun x: Unit * `all`. x, let z: forall Y. Unit = recv[`all`] in z)]
  expect:
    steps:
    - label: tau
      term: 'case inr[Unit -> (fun X. bot) null] bot of inl x'' => case x'' recv[Dave] of inl z => choose `all` Right x'' | inr x'' => snd recv[null] | inr z => (fun x: Unit * `all`. x, let z: forall Y. Unit = recv[`all`] in z)'
- id: distilled/local-step-999dcca7
  about: It has 39 traits that no earlier case has, such as NApp1 with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(case inr[forall X. X] sub[Alice, Erin] of
        inl x => inl[(ami Alice then Int else Int) -> Unit * Carol] send[Alice]
      | inr x => inl[fun F. F F] sub[Alice, Alice])
        (x (y x))]
  expect:
    steps:
    - label: tau
      term: inl[fun F. F F] sub[Alice, Alice] (x (y x))
- id: distilled/local-step-4ccc083a
  about: It has 48 traits that no earlier case has, such as NCho with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    def g = 2;
    A'[case 5 (choose A' A1 send[A']) of
        inl y => let z: A10 -> Unit = offer A' { A1: y, a: bot, None: y } in send[A'] y
      | inr z =>
        (case z of inl z => z | inr y => z, ami (AB bot -> ami A' then Unit else Int) then recv[AB] else z)]
  expect:
    steps:
    - label: choose A' A1
      term: 'case 5 send[A''] of inl y => let z: A10 -> Unit = offer A'' { A1: y, a: bot, None: y } in send[A''] y | inr z => (case z of inl z => z | inr y => z, ami (AB bot -> ami A'' then Unit else Int) then recv[AB] else z)'
- id: distilled/local-step-480f12d8
  about: It has 41 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[let y: Alice = (recv[Bob] [Alice -> ami Alice then Int else Bob], 1 [Unit]) in
      case inr[Bob Unit (Int -> bot)] y of inl x' => offer Bob { Right: sub[Alice, Bob], Stop: x' }
      | inr x => fst sub[Alice, Alice]]
  expect:
    steps: []
- id: distilled/local-step-bbaf112d
  about: It has 35 traits that no earlier case has, such as "1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `007`[snd (send[`2`] [(Int * bot) * (ami `007` then `007` else `007`)],
        offer `007` { x': send[`2`], `2`: (), `1`: 8 })
        (6 (snd (7, sub[`007`, `007`])))]
  expect:
    steps: []
- id: distilled/local-step-9d124efc
  about: It has 34 traits that no earlier case has, such as NApp2 with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[1
        (let y: ami Bob then bot else Unit = () in y,
          ami (fun X. ami X then X else ami X then bot else bot) (fun X. bot) then send[Bob] else 2)]
  expect:
    steps:
    - label: tau
      term: 1 ((), ami (fun X. ami X then X else ami X then bot else bot) (fun X. bot) then send[Bob] else 2)
- id: distilled/local-step-38894f1a
  about: It has 51 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[`λ`] (Fun F. recv[F]);
    `λ`[offer 甲 {
        `in`: snd send[`λ`],
        a: 1 bot,
        None: send[`λ`] bot,
        A': case inl[bot] 2 of inl x => x | inr x => bot,
        tau: offer 甲 { a: send[`bot`], None: 3 },
        A: (Fun F. bot) [(ami `λ` then Unit else bot) -> (fun X. bot) `λ`],
        here: () 4
      }]
  expect:
    steps:
    - label: offer 甲 in
      term: snd send[`λ`]
    - label: offer 甲 a
      term: 1 bot
    - label: offer 甲 None
      term: send[`λ`] bot
    - label: offer 甲 A'
      term: case inl[bot] 2 of inl x => x | inr x => bot
    - label: offer 甲 tau
      term: 'offer 甲 { a: send[`bot`], None: 3 }'
    - label: offer 甲 A
      term: (Fun F. bot) [(ami `λ` then Unit else bot) -> (fun X. bot) `λ`]
    - label: offer 甲 here
      term: () 4
- id: distilled/local-step-6b928fca
  about: It has 28 traits that no earlier case has, such as term `snd` of type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Dave[ami Dave then snd (Fun X. send[z]) [bot] [bot + Int] else ami z then snd (recv[z], recv[z]) else y y]
  expect:
    steps:
    - label: here
      term: snd (Fun X. send[z]) [bot] [bot + Int]
- id: distilled/local-step-f84298e6
  about: It has 35 traits that no earlier case has, such as term `fst` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[bot] (sub[甲, 甲], bot);
    Grace[case inl[Unit] (fst ()) of inl x' => inr[(fun Y. bot) Unit] (inr[(fun F. F) Zoë] bot)
      | inr x' => inl[甲] (choose 甲 Stop bot)]
  expect:
    steps: []
- id: distilled/local-step-3ed3a5e8
  about: It has 41 traits that no earlier case has, such as term `fun` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 9;
    def g = Fun Y. let y: Unit = recv[Y] in sub[Y, null];
    __proto__[ami __proto__ then
        ami null (Carol Int) then let z: __proto__ + bot * Int = 9 in recv[Carol] else snd ((), 9)
      else snd (recv[Carol] [ami null then bot else bot], g)]
  expect:
    steps:
    - label: here
      term: 'ami null (Carol Int) then let z: __proto__ + bot * Int = 9 in recv[Carol] else snd ((), 9)'
- id: distilled/local-step-895c06f0
  about: It has 32 traits that no earlier case has, such as NFst with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[snd (fst (ami Bob then send[Alice] else (), recv[Carol] 1),
        inl[Unit * Unit] (inl[Unit * Unit] ((Fun Y. bot) [ami Alice then Carol else fun Y. Unit])))]
  expect:
    steps:
    - label: here
      term: snd (fst ((), recv[Carol] 1), inl[Unit * Unit] (inl[Unit * Unit] ((Fun Y. bot) [ami Alice then Carol else fun Y. Unit])))
- id: distilled/local-step-409be9fb
  about: It has 24 traits that no earlier case has, such as NBAbs with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[fst (Fun X. ami X * (Bob + X) then 1 else bot, (Fun X. bot) [Alice * Int] [Unit])]
  expect:
    steps:
    - label: here
      term: fst (Fun X. ami X * (Bob + X) then 1 else bot, bot [Unit])
- id: distilled/local-step-7df2d3a9
  about: It has 35 traits that no earlier case has, such as NInl with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inl[(Int * Bob) * (Int + Alice)] (snd (bot, recv[Bob])) of
        inl z => ami Alice then inr[fun Y. bot] x else fst (y, send[Alice])
      | inr y => bot (bot [forall F. ami F then F else bot])]
  expect:
    steps:
    - label: tau
      term: case inl[(Int * Bob) * (Int + Alice)] recv[Bob] of inl z => ami Alice then inr[fun Y. bot] x else fst (y, send[Alice]) | inr y => bot (bot [forall F. ami F then F else bot])
- id: distilled/local-step-2247a6a6
  about: It has 30 traits that no earlier case has, such as term `type-fun` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    def g = Fun X. fst (send[Erin], 2);
    Carol[choose Bob Left ami Carol then () sub[Carol, Bob] else inr[Carol Unit + (forall Y. Nobody)] ()]
  expect:
    steps:
    - label: choose Bob Left
      term: ami Carol then () sub[Carol, Bob] else inr[Carol Unit + (forall Y. Nobody)] ()
- id: distilled/local-step-bcaf49a7
  about: It has 24 traits that no earlier case has, such as NApp2 with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[fst (((), bot) (snd (send[Alice], ())), inl[bot] (case bot of inl z => z | inr z => z))]
  expect:
    steps:
    - label: tau
      term: fst (((), bot) (), inl[bot] (case bot of inl z => z | inr z => z))
- id: distilled/local-step-433b8d50
  about: It has 25 traits that no earlier case has, such as NAmIL with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`10`[let z: Unit = sub[x'', `1`] ((ami x'' then z else z) [Int * bot]) in snd (bot, ami x'' then z else z)]'
  expect:
    steps:
    - label: here
      term: 'let z: Unit = sub[x'', `1`] (z [Int * bot]) in snd (bot, ami x'' then z else z)'
- id: distilled/local-step-04895494
  about: It has 41 traits that no earlier case has, such as NApp1 with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(let z: ami Alice then Unit else bot =
        case inl[(Bob * Bob) (Bob Bob)] -1 of inl z => send[Alice] | inr x' => x' in
      z [ami Alice then Alice else Alice])
        (case choose Alice Right () of inl z => inl[Unit * Alice] recv[Carol]
        | inr z => let z: Alice Alice = z in bot)]
  expect:
    steps:
    - label: tau
      term: '(let z: ami Alice then Unit else bot = send[Alice] in z [ami Alice then Alice else Alice]) (case choose Alice Right () of inl z => inl[Unit * Alice] recv[Carol] | inr z => let z: Alice Alice = z in bot)'
- id: distilled/local-step-fb005930
  about: It has 34 traits that no earlier case has, such as Noff with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[(forall Y. Y) + (Unit -> Unit)] (inl[(fun F. Unit) + Int] recv[Bob]);
    Alice[case offer Alice { Again: recv[Alice] } of inl z => ami Alice then bot send[Bob] else z z
      | inr z => fst (z, snd (x, x))]
  expect:
    steps:
    - label: offer Alice Again
      term: case recv[Alice] of inl z => ami Alice then bot send[Bob] else z z | inr z => fst (z, snd (x, x))
- id: distilled/local-step-54c39e81
  about: It has 25 traits that no earlier case has, such as term `snd` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[ami (Carol -> Carol) + Alice then snd (fst recv[Dave])
      else inr[Int] (fun y: forall Y. Int. sub[Carol, Carol])]
  expect:
    steps:
    - label: here
      term: snd (fst recv[Dave])
- id: distilled/local-step-e736617c
  about: It has 22 traits that no earlier case has, such as "T" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: A[(Fun T. v [forall T. (T -> T) * (T + F T) * (ami F T then T + T else fun X. T)]) [B]]
  expect:
    steps:
    - label: here
      term: v [forall T. (T -> T) * (T + F T) * (ami F T then T + T else fun X. T)]
- id: distilled/local-step-ae27dd3b
  about: It has 26 traits that no earlier case has, such as NFst with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[fst (bot (Fun Y. send[Y]),
        (case inr[(Unit * Unit) * (A10 -> A1)] () of inl x' => sub[Carol, A1] | inr x' => x') [Carol])]
  expect:
    steps:
    - label: tau
      term: fst (Fun Y. send[Y], (case inr[(Unit * Unit) * (A10 -> A1)] () of inl x' => sub[Carol, A1] | inr x' => x') [Carol])
- id: distilled/local-step-5918425a
  about: It has 26 traits that no earlier case has, such as term `app` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = send[Bob];
    def g = Fun Y. 1 send[Y];
    Bob[case snd (() 4, (5, ())) of inl y => (Fun F. y y) [bot * bot + Unit] | inr x' => f]
  expect:
    steps: []
- id: distilled/local-step-54d8ca4f
  about: It has 40 traits that no earlier case has, such as NInr with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inr[(fun F. Alice) Int] (bot y) of
        inl y => case x [bot] of inl x => y | inr z => ami (fun Y. Unit) (Int * Bob) then y else y
      | inr y =>
        let z: forall F. forall X. Unit = let x': Int = bot in y in
        ami (ami bot then Int else (fun X. Unit) Bob) then x else send[Bob]]
  expect:
    steps:
    - label: tau
      term: 'case inr[(fun F. Alice) Int] y of inl y => case x [bot] of inl x => y | inr z => ami (fun Y. Unit) (Int * Bob) then y else y | inr y => let z: forall F. forall X. Unit = let x'': Int = bot in y in ami (ami bot then Int else (fun X. Unit) Bob) then x else send[Bob]'
- id: distilled/local-step-18550afa
  about: It has 32 traits that no earlier case has, such as NCho with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `in`[((bot, recv[`offer`]),
        (choose `all` 0x case recv[`in`] of inl x => x | inr y => y)
          ((bot, recv[`offer`]), inr[(fun X. bot + `all`) (ami `all` then `offer` else bot)] recv[`in`]))]
  expect:
    steps:
    - label: choose all 0x
      term: ((bot, recv[`offer`]), (case recv[`in`] of inl x => x | inr y => y) ((bot, recv[`offer`]), inr[(fun X. bot + `all`) (ami `all` then `offer` else bot)] recv[`in`]))
- id: distilled/local-step-2f9e1251
  about: It has 23 traits that no earlier case has, such as term `fun` of ami, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'tau[choose tau `all` let z: ami A then Unit * bot else bot + bot = choose tau tau 1 in fst (z, send[A])]'
  expect:
    steps:
    - label: choose tau all
      term: 'let z: ami A then Unit * bot else bot + bot = choose tau tau 1 in fst (z, send[A])'
- id: distilled/local-step-b8f9e42d
  about: It has 26 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `1`[ami _ then ami `1` + `1` then case bot of inl x' => x' | inr x => sub[`1`, _] else choose `1` 甲 recv[_]
      else sub[_, `1`] recv[_] [Unit]]
  expect:
    steps:
    - label: here
      term: sub[_, `1`] recv[_] [Unit]
- id: distilled/local-step-c7dcdc26
  about: It has 54 traits that no earlier case has, such as "X" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun y: a. send[A], 1);
    def g = fun y: (fun F. Int * __proto__) (bot -> A). offer a { A': y };
    a[case inr[(fun Y. here) (bot + bot)]
          (case inr[bot + (ami here then Int else a)] send[A] of inl x' => x' | inr y => y) of
        inl x => (case inl[a] x of inl z => recv[here] | inr x' => x') [Unit * Int]
      | inr y =>
        offer (bot + (ami here then Int else a)) { x': y, X: bot, Yes: y, A': recv[a], AB: y, X': send[a] }]
  expect:
    steps:
    - label: tau
      term: 'case inr[(fun Y. here) (bot + bot)] send[A] of inl x => (case inl[a] x of inl z => recv[here] | inr x'' => x'') [Unit * Int] | inr y => offer (bot + (ami here then Int else a)) { x'': y, X: bot, Yes: y, A'': recv[a], AB: y, X'': send[a] }'
- id: distilled/local-step-af1714ad
  about: It has 29 traits that no earlier case has, such as term `inr` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[ami Carol then Fun Y. case inr[Y] sub[Y, Y] of inl x => sub[Y, Y] | inr x => send[Y]
      else (inl[ami (fun F. Int) then Bob + Alice else Int -> Bob] 4, choose Bob Right sub[Alice, Alice])]
  expect:
    steps:
    - label: here
      term: Fun Y. case inr[Y] sub[Y, Y] of inl x => sub[Y, Y] | inr x => send[Y]
- id: distilled/local-step-0b013994
  about: It has 22 traits that no earlier case has, such as NBAbs with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[(Fun Y. offer Y { No: 3, Go: send[Y], Stop: send[Alice], Yes: bot }) [Unit] (inr[Unit] (7 recv[Alice]))]'
  expect:
    steps:
    - label: here
      term: '(offer Unit { No: 3, Go: send[Unit], Stop: send[Alice], Yes: bot }) (inr[Unit] (7 recv[Alice]))'
- id: distilled/local-step-83e9c147
  about: It has 27 traits that no earlier case has, such as NAmIR with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[X'] 7;
    def g = fun y: ami z + z then Int else fun Y. bot. (recv[X'], y);
    X'[snd (recv[z], fst (ami X' then 5 else recv[z], ami X' + X' then sub[X', X'] else bot))]
  expect:
    steps:
    - label: here
      term: snd (recv[z], fst (5, ami X' + X' then sub[X', X'] else bot))
- id: distilled/local-step-57908102
  about: It has 18 traits that no earlier case has, such as NBAbs with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: A[recv[A'] (inr[forall X. X] ((Fun F. ()) [(Unit -> Int) -> A' Unit]))]
  expect:
    steps:
    - label: here
      term: recv[A'] (inr[forall X. X] ())
- id: distilled/local-step-a755ee8e
  about: It has 46 traits that no earlier case has, such as Noff with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    def g = ();
    x'[case inl[A2 -> Unit] (offer x' { A10: 2, __proto__: () }) of
        inl y => let x: Unit = (Fun X. send[X]) [(bot -> Unit) * x' Unit] in bot bot
      | inr z =>
        case inr[x' -> z] bot of inl x' => inr[(fun Y. Y bot) ((fun X. Unit) x')] send[z]
        | inr x =>
          case inr[ami A2 then ami x' then bot else A2 else ami z then Unit else Unit] send[X'] of inl x => z
          | inr x => x]
  expect:
    steps:
    - label: offer x' A10
      term: 'case inl[A2 -> Unit] 2 of inl y => let x: Unit = (Fun X. send[X]) [(bot -> Unit) * x'' Unit] in bot bot | inr z => case inr[x'' -> z] bot of inl x'' => inr[(fun Y. Y bot) ((fun X. Unit) x'')] send[z] | inr x => case inr[ami A2 then ami x'' then bot else A2 else ami z then Unit else Unit] send[X''] of inl x => z | inr x => x'
    - label: offer x' __proto__
      term: 'case inl[A2 -> Unit] () of inl y => let x: Unit = (Fun X. send[X]) [(bot -> Unit) * x'' Unit] in bot bot | inr z => case inr[x'' -> z] bot of inl x'' => inr[(fun Y. Y bot) ((fun X. Unit) x'')] send[z] | inr x => case inr[ami A2 then ami x'' then bot else A2 else ami z then Unit else Unit] send[X''] of inl x => z | inr x => x'
- id: distilled/local-step-2ab965f2
  about: It has 22 traits that no earlier case has, such as NDef with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = recv[Alice];
    def g = bot;
    Carol[fst (inl[(fun Y. Y) (ami Alice then Unit else Int)] f, fst (bot, bot) (() [Unit]))]
  expect:
    steps:
    - label: tau
      term: fst (inl[(fun Y. Y) (ami Alice then Unit else Int)] recv[Alice], fst (bot, bot) (() [Unit]))
- id: distilled/local-step-e3db8805
  about: It has 30 traits that no earlier case has, such as NApp1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(ami (fun X. bot -> Int) (ami Carol then Bob else bot) then snd bot
      else ami (Carol + Unit) * Carol then recv[Carol] else bot)
        (offer Carol { Left: send[Alice], Go: bot }, y [(fun Y. Left) Bob * (forall X. X)])]
  expect:
    steps:
    - label: here
      term: 'snd bot (offer Carol { Left: send[Alice], Go: bot }, y [(fun Y. Left) Bob * (forall X. X)])'
- id: distilled/local-step-9459c6d5
  about: It has 32 traits that no earlier case has, such as term `app` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: Unit. inr[Dave] (y, send[Alice]);
    def g = sub[Dave, Carol];
    Alice[ami Bob then (Fun X. inl[bot -> Int] 1) [Unit]
      else
        case offer Dave { Again: 2, Right: bot } of inl z => sub[Bob, Carol] sub[Bob, Alice]
        | inr y => inr[Dave] y]
  expect:
    steps:
    - label: here
      term: 'case offer Dave { Again: 2, Right: bot } of inl z => sub[Bob, Carol] sub[Bob, Alice] | inr y => inr[Dave] y'
- id: distilled/local-step-5ef51f85
  about: It has 27 traits that no earlier case has, such as term `snd` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[(Fun X.
        ami X (X Alice) then
          case inl[Int * Int + (ami X then Bob else X)] sub[Carol, X] of inl y => y | inr x => x
        else snd ())
        [(ami Carol then bot else Carol) * Bob]]
  expect:
    steps:
    - label: here
      term: ami (bot * Bob) ((bot * Bob) Alice) then case inl[Int * Int + (ami bot * Bob then Bob else bot * Bob)] sub[Carol, bot * Bob] of inl y => y | inr x => x else snd ()
- id: distilled/local-step-56deb4c4
  about: It has 34 traits that no earlier case has, such as term `inr` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f =
      fun x: (fun Y. ami Y then Bob else Unit) (forall F. Int).
        case sub[Alice, Alice] of inl x => send[Bob] | inr y => send[Bob];
    Bob[case inl[Bob -> Alice] (inr[Bob Alice] 2) of inl x => inr[bot] (send[Bob] send[Alice])
      | inr y => y y [forall Y. ami Y then bot else Unit]]
  expect:
    steps:
    - label: tau
      term: inr[bot] (send[Bob] send[Alice])
- id: distilled/local-step-a6843233
  about: It has 32 traits that no earlier case has, such as term `inl` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[ami Alice then
        inl[ami Alice then fun Y. Int else (fun Y. Carol) Unit]
          (let x': (fun X. Unit) -> ami Carol then Unit else Unit = bot in x')
      else ami Alice then 1 2 else case inr[forall Y. fun F. Y] 3 of inl x => recv[Carol] | inr x' => bot]
  expect:
    steps:
    - label: here
      term: ami Alice then 1 2 else case inr[forall Y. fun F. Y] 3 of inl x => recv[Carol] | inr x' => bot
- id: distilled/local-step-0bc73854
  about: It has 17 traits that no earlier case has, such as term `send` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: here[ami (Unit -> here) * (fun F. F) then send[Unit -> here] else bot]
  expect:
    steps:
    - label: here
      term: send[Unit -> here]
- id: distilled/local-step-3e4eda05
  about: It has 30 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun Y. choose Y z bot;
    def g = (bot, fun y: Int * (forall F. _). y);
    z[let x': Unit -> Int = send[_1] (ami _ then bot else x) in
      case inr[ami _1 then Unit else Int] recv[_1] of inl x => fst (x, x) | inr z => ami Unit then bot else z]
  expect:
    steps:
    - label: here
      term: 'let x'': Unit -> Int = send[_1] x in case inr[ami _1 then Unit else Int] recv[_1] of inl x => fst (x, x) | inr z => ami Unit then bot else z'
- id: distilled/local-step-ff230b61
  about: It has 19 traits that no earlier case has, such as NApp2 with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = bot; def g = (1, 9); AB[(1, 9) (fst (recv[AB], 4) [ami null then (fun F. F) A1 else Unit * AB])]
  expect:
    steps:
    - label: tau
      term: (1, 9) (recv[AB] [ami null then (fun F. F) A1 else Unit * AB])
- id: distilled/local-step-68f6cadb
  about: It has 24 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = recv[Bob];
    def g = (inr[(fun Y. Int + Y) (Bob * Unit)] bot, inr[Unit] bot);
    Alice[ami Alice then ami (Bob * Bob) * Alice then bot bot else g else recv[Alice] (1 ())]
  expect:
    steps:
    - label: here
      term: ami (Bob * Bob) * Alice then bot bot else g
- id: distilled/local-step-a4cc460a
  about: It has 32 traits that no earlier case has, such as NTApp1 with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun F. sub[Alice, F] [F Int * bot * Unit];
    def g = Fun F. let x: Alice = 1 in sub[Alice, F];
    Alice[inr[ami Bob then Unit -> Int else bot]
        ((case inl[Int + Unit] 2 of inl z => send[Bob] | inr x' => recv[Alice])
          [ami Alice then ami Alice then Int else Bob else Unit])]
  expect:
    steps:
    - label: tau
      term: inr[ami Bob then Unit -> Int else bot] (send[Bob] [ami Alice then ami Alice then Int else Bob else Unit])
- id: distilled/local-step-56d4a357
  about: It has 28 traits that no earlier case has, such as NCho with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[snd (case choose Alice Right bot of
          inl x => case inr[Unit] recv[Alice] of inl x => recv[Bob] | inr x' => recv[Alice]
        | inr z => (sub[Bob, Alice], y),
        (offer Alice { Go: bot, Left: bot, Right: y }) [Int -> Unit])]
  expect:
    steps:
    - label: choose Alice Right
      term: 'snd (case bot of inl x => case inr[Unit] recv[Alice] of inl x => recv[Bob] | inr x'' => recv[Alice] | inr z => (sub[Bob, Alice], y), (offer Alice { Go: bot, Left: bot, Right: y }) [Int -> Unit])'
- id: distilled/local-step-48433584
  about: It has 31 traits that no earlier case has, such as term `inr` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = send[Alice];
    def g = (fun z: forall X. bot. bot, inr[fun X. ami X then Unit else Unit] 1);
    Bob[ami Bob then
        choose Bob Right case inr[ami Alice then fun X. X else fun F. Unit] 2 of inl y => send[Alice] | inr x => x
      else (send[Bob], 2) [Int * (Carol + bot)]]
  expect:
    steps:
    - label: here
      term: choose Bob Right case inr[ami Alice then fun X. X else fun F. Unit] 2 of inl y => send[Alice] | inr x => x
- id: distilled/local-step-85ac5934
  about: It has 20 traits that no earlier case has, such as term `fun` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    A10[ami A10 then fun Y: (fun Y. Y) AB. let x: AB (fun F. bot) = x' in x
      else (Fun Y. f) [bot * A10 -> A10 * Unit]]
  expect:
    steps:
    - label: here
      term: 'fun Y: (fun Y. Y) AB. let x: AB (fun F. bot) = x'' in x'
- id: distilled/local-step-5f4822fa
  about: It has 24 traits that no earlier case has, such as NApp2 with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    null[let x': (fun X. ami null then X else Bob) (Bob -> Bob) =
        snd (offer Bob { Go: recv[null], tau: sub[Bob, null], here: y }) in
      inl[ami Bob then Unit else forall X. Go] (bot x')]
  expect:
    steps:
    - label: offer Bob Go
      term: 'let x'': (fun X. ami null then X else Bob) (Bob -> Bob) = snd recv[null] in inl[ami Bob then Unit else forall X. Go] (bot x'')'
    - label: offer Bob tau
      term: 'let x'': (fun X. ami null then X else Bob) (Bob -> Bob) = snd sub[Bob, null] in inl[ami Bob then Unit else forall X. Go] (bot x'')'
    - label: offer Bob here
      term: 'let x'': (fun X. ami null then X else Bob) (Bob -> Bob) = snd y in inl[ami Bob then Unit else forall X. Go] (bot x'')'
- id: distilled/local-step-39371bd2
  about: It has 19 traits that no earlier case has, such as term `inr` of forall, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    A'[(ami A' * AB then offer A1 { tau: 1, A1: sub[A1, A1] } else fst bot)
        (inr[forall Y. bot -> A1] bot [A1 + Unit])]
  expect:
    steps:
    - label: here
      term: '(offer A1 { tau: 1, A1: sub[A1, A1] }) (inr[forall Y. bot -> A1] bot [A1 + Unit])'
- id: distilled/local-step-04070ee6
  about: It has 19 traits that no earlier case has, such as NFst with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[fst (inl[Bob] (fun y: Unit + Bob. send[Bob]),
        ami Alice * Alice then fst (bot, 1) else ami Bob then 3 else ())]
  expect:
    steps:
    - label: here
      term: 'fst (inl[Bob] (fun y: Unit + Bob. send[Bob]), fst (bot, 1))'
- id: distilled/local-step-c659d30e
  about: It has 17 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '_1[(case () 8 of inl z => inl[Unit] z | inr x'' => fst x'') (ami _1 then 4 else fun x'': Int. bot)]'
  expect:
    steps: []
- id: distilled/local-step-0727a435
  about: It has 31 traits that no earlier case has, such as NCho with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun X. (sub[X, X], 9223372036854775807);
    def g = Fun F. (Fun X. 1) [F + Carol];
    Carol[case inr[Unit -> Erin] (choose Erin Left bot) of inl y => sub[Alice, Bob] (choose Frank Yes y)
      | inr z => ami Carol then inl[forall F. Int] send[Alice] else (Fun Y. z) [forall X. ami X then X else bot]]
  expect:
    steps:
    - label: choose Erin Left
      term: case inr[Unit -> Erin] bot of inl y => sub[Alice, Bob] (choose Frank Yes y) | inr z => ami Carol then inl[forall F. Int] send[Alice] else (Fun Y. z) [forall X. ami X then X else bot]
- id: distilled/local-step-6bd99684
  about: It has 23 traits that no earlier case has, such as term `fun` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    X'[(let y: A2 * (fun Y. Y) A2 = choose X' _ sub[X', X'] in
        ami (ami X' then A2 else bot * Int) then recv[X'] else recv[A2],
        ((x, send[X']), fun x': ami A2 then X' else Unit. bot))]
  expect:
    steps:
    - label: choose X' _
      term: '(let y: A2 * (fun Y. Y) A2 = sub[X'', X''] in ami (ami X'' then A2 else bot * Int) then recv[X''] else recv[A2], ((x, send[X'']), fun x'': ami A2 then X'' else Unit. bot))'
- id: distilled/local-step-3aff63d7
  about: It has 24 traits that no earlier case has, such as NPair2 with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f =
      fun y: ami Carol then bot else Unit. case inl[Unit] recv[Carol] of inl y => recv[Bob] | inr y => recv[Bob];
    Bob[fst ((inr[Carol + Unit] recv[Bob], bot sub[Bob, Carol]), choose Dave Left f)]
  expect:
    steps:
    - label: tau
      term: fst ((inr[Carol + Unit] recv[Bob], sub[Bob, Carol]), choose Dave Left f)
- id: distilled/local-step-b7123b33
  about: It has 19 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[inr[forall Y. Y + Unit]
        (case inr[(forall Y. Y) * (fun X. Unit) Int] bot of inl x' => send[Alice] | inr y => send[Bob])]
  expect:
    steps:
    - label: tau
      term: inr[forall Y. Y + Unit] send[Bob]
- id: distilled/local-step-507032fb
  about: It has 26 traits that no earlier case has, such as NAmIL with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Erin[(ami Carol then recv[Carol] recv[Bob] else let z: fun Y. Bob = sub[Carol, Carol] in bot)
        (ami (Int -> Alice) + (fun X. Unit) Unit then send[Alice]
        else offer Carol { Left: bot, Stop: recv[Carol], Go: recv[Bob], Right: 1 })]
  expect:
    steps:
    - label: here
      term: '(let z: fun Y. Bob = sub[Carol, Carol] in bot) (ami (Int -> Alice) + (fun X. Unit) Unit then send[Alice] else offer Carol { Left: bot, Stop: recv[Carol], Go: recv[Bob], Right: 1 })'
- id: distilled/local-step-c99ca136
  about: It has 19 traits that no earlier case has, such as term `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[1 3 (ami (forall X. (fun X. X) bot) then recv[Alice] else 3)
        (ami Alice then (Fun F. 4) [Alice] else (bot, sub[Alice, Bob]))]
  expect:
    steps: []
- id: distilled/local-step-06527bbf
  about: It has 30 traits that no earlier case has, such as term `fun` of bot, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: bot. inr[ami Carol Unit then ami Bob then bot else Int else (fun F. Dave) bot] recv[Carol];
    def g = bot;
    Carol[(recv[Alice] (case inl[Int] () of inl x => recv[Carol] | inr z => sub[Alice, Alice]),
        (fst (1, ()), case inl[Carol Int + Alice * bot] bot of inl x' => bot | inr x' => x'))]
  expect:
    steps:
    - label: tau
      term: (recv[Alice] recv[Carol], (fst (1, ()), case inl[Carol Int + Alice * bot] bot of inl x' => bot | inr x' => x'))
- id: distilled/local-step-e6f347e1
  about: It has 20 traits that no earlier case has, such as term `app` of var, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[snd (x (recv[Carol], sub[_, Carol]),
        ami (ami z then Unit else (fun Y. Unit) Int) then (send[z], x) else case y of inl x => y | inr z => z)]
  expect:
    steps: []
- id: distilled/local-step-2d139cdc
  about: It has 15 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: _[inl[ami (ami _ then bot else bot) then _ + Unit else Unit _] send[Quinn] [_]]
  expect:
    steps: []
- id: distilled/local-step-28195a34
  about: It has 15 traits that no earlier case has, such as NPair1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`10`[fst ((ami `10` * `2` then bot else 1) [Unit], ((Fun F. bot) [Int], bot bot))]'
  expect:
    steps:
    - label: here
      term: fst (bot [Unit], ((Fun F. bot) [Int], bot bot))
- id: distilled/local-step-8ce01af7
  about: It has 14 traits that no earlier case has, such as term `app` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[(Fun Y. 3 sub[Alice + bot, Bob]) [(Unit -> Int) + Alice + bot]]
  expect:
    steps:
    - label: here
      term: 3 sub[Alice + bot, Bob]
- id: distilled/local-step-785cd654
  about: It has 20 traits that no earlier case has, such as term `app` of bot, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case inr[Quinn] (snd (bot, send[Alice])) of
        inl x => inl[Quinn -> fun F. F] (sub[Quinn, Quinn] [(fun Y. Y) bot])
      | inr y => bot (fst (y, recv[Alice]))]
  expect:
    steps:
    - label: tau
      term: case inr[Quinn] send[Alice] of inl x => inl[Quinn -> fun F. F] (sub[Quinn, Quinn] [(fun Y. Y) bot]) | inr y => bot (fst (y, recv[Alice]))
- id: distilled/local-step-743ae791
  about: It has 18 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (recv[Bob], fun x': forall X. Alice. send[Bob]);
    Alice[(Fun X. fst send[X] ((Fun X. send[X]) [X])) [Alice bot + (fun F. F)]]
  expect:
    steps:
    - label: here
      term: fst send[Alice bot + (fun F. F)] ((Fun X. send[X]) [Alice bot + (fun F. F)])
- id: distilled/local-step-f20da998
  about: It has 24 traits that no earlier case has, such as NApp2 with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[let z: ami Carol then (fun Y. Carol) Unit else forall F. F =
        case inr[Unit] 1 of inl x => (x, x) | inr y => fun x: Unit. y in
      inl[forall Y. ami Bob then Int else Unit] (ami Bob + Bob then bot else sub[Alice, Bob])]
  expect:
    steps:
    - label: tau
      term: 'let z: ami Carol then (fun Y. Carol) Unit else forall F. F = fun x: Unit. 1 in inl[forall Y. ami Bob then Int else Unit] (ami Bob + Bob then bot else sub[Alice, Bob])'
- id: distilled/local-step-b3bcb2f9
  about: It has 21 traits that no earlier case has, such as term `inr` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    A2[bot
        (case (sub[A1, Lena], ()) of
          inl y => case inr[(ami A2 then Int else Unit) + Int] bot of inl y => sub[A2, A2] | inr x' => bot
        | inr z => inr[bot] A2)]
  expect:
    steps:
    - label: tau
      term: case (sub[A1, Lena], ()) of inl y => case inr[(ami A2 then Int else Unit) + Int] bot of inl y => sub[A2, A2] | inr x' => bot | inr z => inr[bot] A2
- id: distilled/local-step-c5708ad3
  about: It has 21 traits that no earlier case has, such as NBAbs with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case inl[Int] ((Fun Y. recv[Y]) [Unit]) of
        inl y => fst (ami Bob then recv[Bob] else bot, snd (ami Bob then recv[Bob] else bot))
      | inr y => (Fun Y. y bot) [fun X. Unit]]
  expect:
    steps:
    - label: here
      term: case inl[Int] recv[Unit] of inl y => fst (ami Bob then recv[Bob] else bot, snd (ami Bob then recv[Bob] else bot)) | inr y => (Fun Y. y bot) [fun X. Unit]
- id: distilled/local-step-602966da
  about: It has 17 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ((bot, bot), 1);
    `bot`[let y: Int = case fun y: Int. f of inl x' => snd sub[`bot`, `offer`] | inr z => f in f]
  expect:
    steps: []
- id: distilled/local-step-5426215b
  about: It has 26 traits that no earlier case has, such as term `app` of send, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case ami (ami Alice then bot -> Unit else Int) then let x': Int = 3 in x' else ((), bot) of
        inl x' => ami Carol then let z: bot = send[Alice] in z else x'
      | inr y => send[Alice] (case inl[(Int -> Int) -> Unit -> Bob] y of inl y => y | inr x' => bot)]
  expect:
    steps:
    - label: here
      term: 'case let x'': Int = 3 in x'' of inl x'' => ami Carol then let z: bot = send[Alice] in z else x'' | inr y => send[Alice] (case inl[(Int -> Int) -> Unit -> Bob] y of inl y => y | inr x'' => bot)'
- id: distilled/local-step-6b38f577
  about: It has 20 traits that no earlier case has, such as NAbsApp with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (1, inl[(fun Y. ami Alice then Y else Int) (Unit * Int)] bot);
    def g = 6;
    Carol[sub[Carol, Bob] (snd (let x: Alice Int * (fun F. Int) = bot in sub[Bob, Alice]))]
  expect:
    steps:
    - label: tau
      term: sub[Carol, Bob] (snd sub[Bob, Alice])
- id: distilled/local-step-44517aa2
  about: It has 23 traits that no earlier case has, such as term `inl` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun Y. offer Bob { Left: (), Right: bot, No: 1 };
    Bob[case inl[ami Dave then Alice else Carol] (inr[fun Y. Unit] ()) of
        inl y => snd (y y, fst (y, sub[Grace, Carol]))
      | inr z => choose Bob Go inr[Int] bot]
  expect:
    steps:
    - label: tau
      term: snd (inr[fun Y. Unit] () (inr[fun Y. Unit] ()), fst (inr[fun Y. Unit] (), sub[Grace, Carol]))
- id: distilled/local-step-7fc1cca3
  about: It has 16 traits that no earlier case has, such as NFst with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = (bot, 1); f[fst (ami Carol * Bob * Bob then bot send[Alice] else () 2, (Fun F. snd recv[F]) [bot])]
  expect:
    steps:
    - label: here
      term: fst (() 2, (Fun F. snd recv[F]) [bot])
- id: distilled/local-step-dd1b613d
  about: It has 21 traits that no earlier case has, such as term `fst` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    甲[offer 甲 {
        `1`: offer 甲 { AB: send[`λ`], `2`: y, X': x },
        `10`: fst (offer 甲 { AB: send[`λ`], `2`: (x, x), X': x }),
        AB: fun x': ami 甲 then `ami` else `ami`. x'
      }]
  expect:
    steps:
    - label: offer 甲 1
      term: 'offer 甲 { AB: send[`λ`], `2`: y, X'': x }'
    - label: offer 甲 10
      term: 'fst (offer 甲 { AB: send[`λ`], `2`: (x, x), X'': x })'
    - label: offer 甲 AB
      term: 'fun x'': ami 甲 then `ami` else `ami`. x'''
- id: distilled/local-step-1b04d795
  about: It has 18 traits that no earlier case has, such as term `inl` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[ami Bob then Unit + Int else Bool] true;
    Bob[case inl[forall Y. Int * Y] y of inl x => fun z: Bob. bot | inr y => (Fun Y. y) [Bob]]
  expect:
    steps:
    - label: tau
      term: 'fun z: Bob. bot'
- id: distilled/local-step-ae671c2b
  about: It has 30 traits that no earlier case has, such as term `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun Y. inr[(bot + bot) * Y] 1;
    def g = inl[Carol] sub[Alice, Carol];
    Bob[case 3 (let x: (ami Bob then Alice else Int) + (ami Carol then bot else Int) = bot in bot) of
        inl y =>
          (Fun Y. offer Y { Left: bot, Again: bot, Go: sub[Y, Carol], Yes: y, Right: recv[Y], Stop: y }) [bot]
      | inr x' => fst ((Fun F. x') [bot])]
  expect:
    steps:
    - label: tau
      term: 'case 3 bot of inl y => (Fun Y. offer Y { Left: bot, Again: bot, Go: sub[Y, Carol], Yes: y, Right: recv[Y], Stop: y }) [bot] | inr x'' => fst ((Fun F. x'') [bot])'
- id: distilled/local-step-a473aee1
  about: It has 16 traits that no earlier case has, such as NDef with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (Fun Y. 7, Fun X. bot);
    `ami`[() f (fst (sub[甲, `ami`], bot), 0 [ami `λ` then forall Y. Int else 甲])]
  expect:
    steps:
    - label: tau
      term: () (Fun Y. 7, Fun X. bot) (fst (sub[甲, `ami`], bot), 0 [ami `λ` then forall Y. Int else 甲])
- id: distilled/local-step-838a75cd
  about: It has 17 traits that no earlier case has, such as term `app` of inr, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (send[`Int`], inl[`in`] ());
    def g = ((4, bot), true);
    `in`[fun y: `all`. inr[Unit] y (offer `Int` { Yes: sub[`Int`, `Int`] })]
  expect:
    steps: []
- id: distilled/local-step-ca7c5e3b
  about: It has 31 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 3;
    Alice[case inr[Alice] (inr[ami Bob + Bob then bot else Alice * Alice] bot) of
        inl x =>
          case inr[Alice] bot of
            inl z => offer Bob { Stop: recv[Bob], Left: y, Right: recv[Alice], Go: recv[Bob] }
          | inr y => (Fun F. recv[F]) [Unit]
      | inr z => ami Bob + (ami Alice then bot else bot) then x bot else inr[Alice (forall Y. Y)] send[Bob]]
  expect:
    steps:
    - label: tau
      term: ami Bob + (ami Alice then bot else bot) then x bot else inr[Alice (forall Y. Y)] send[Bob]
- id: distilled/local-step-7b705c26
  about: It has 13 traits that no earlier case has, such as term `inl` of ami, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[inl[ami (Alice -> bot) then Alice * Carol else Bob * Bob] (y, x)]
  expect:
    steps: []
- id: distilled/local-step-5ddf2d07
  about: It has 16 traits that no earlier case has, such as term `fun` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Carol[Fun Y. (let x'': Y = sub[Y, Y] in recv[Y]) [ami Bob + Y then (fun F. F) bot else ami Y then Y else Unit]]'
  expect:
    steps: []
- id: distilled/local-step-9095646a
  about: It has 15 traits that no earlier case has, such as term `pair` of ami, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[fst (ami Bob then ami Alice then () else 1 else recv[Alice] [Alice], choose Bob Alice (bot, 2))]
  expect:
    steps:
    - label: here
      term: fst (recv[Alice] [Alice], choose Bob Alice (bot, 2))
- id: distilled/local-step-523f83cd
  about: It has 26 traits that no earlier case has, such as term `pair` of choose, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[bot] 256;
    def g = 0;
    Bob[(choose Alice Left case inr[ami Carol then Carol else Carol] 1 of inl x => x | inr x' => bot,
        case Fun Y. () of inl y => ami (fun Y. bot) (Bob -> Int) then y else recv[Alice]
        | inr x => case x of inl z => sub[Alice, Bob -> Int] | inr y => send[Bob])]
  expect:
    steps:
    - label: choose Alice Left
      term: (case inr[ami Carol then Carol else Carol] 1 of inl x => x | inr x' => bot, case Fun Y. () of inl y => ami (fun Y. bot) (Bob -> Int) then y else recv[Alice] | inr x => case x of inl z => sub[Alice, Bob -> Int] | inr y => send[Bob])
- id: distilled/local-step-fe1ab155
  about: It has 19 traits that no earlier case has, such as "send" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = sub[Zoë, Zoë];
    Λίνα[offer Λίνα {
        `ami`: ami Zoë then () else recv[Zoë],
        `send`: inl[forall F. Unit + Int] bot,
        Go: inl[Zoë (fun X. bot)] 1
      }]
  expect:
    steps:
    - label: offer Λίνα ami
      term: ami Zoë then () else recv[Zoë]
    - label: offer Λίνα send
      term: inl[forall F. Unit + Int] bot
    - label: offer Λίνα Go
      term: inl[Zoë (fun X. bot)] 1
- id: distilled/local-step-9d4f60d4
  about: It has 14 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Bob[(Fun X. ami Bob then offer X { Again: bot } else ami X Bool then 1 else send[X]) [bot]]'
  expect:
    steps:
    - label: here
      term: 'ami Bob then offer bot { Again: bot } else ami bot Bool then 1 else send[bot]'
- id: distilled/local-step-b3471a09
  about: It has 21 traits that no earlier case has, such as NCho with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case inl[Bob] (choose Carol Again bot) of
        inl x' => ami Bob + Alice + Alice then choose Carol Right x else x' [Bob ((fun Y. Y) bot)]
      | inr z => y [ami Carol then ami Carol then Unit else bot else Int]]
  expect:
    steps:
    - label: choose Carol Again
      term: case inl[Bob] bot of inl x' => ami Bob + Alice + Alice then choose Carol Right x else x' [Bob ((fun Y. Y) bot)] | inr z => y [ami Carol then ami Carol then Unit else bot else Int]
- id: distilled/local-step-557cb6fd
  about: It has 12 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[1 (ami Carol + bot then inr[bot + Unit] 2 else snd 3)]
  expect:
    steps:
    - label: here
      term: 1 (snd 3)
- id: distilled/local-step-0f4c4770
  about: It has 13 traits that no earlier case has, such as term `inr` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[(Fun Y. ami Y * Y + Y Y then inl[Unit] recv[Y] else inr[Y] bot) [bot]]
  expect:
    steps:
    - label: here
      term: ami bot * bot + bot bot then inl[Unit] recv[bot] else inr[bot] bot
- id: distilled/local-step-0f67dc1f
  about: It has 16 traits that no earlier case has, such as NAbsApp with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    Bob[inr[ami Alice then Unit else Unit -> Unit] (let z: Alice = bot in recv[Carol])
        [(fun Y. Int) -> fun X. Unit]]
  expect:
    steps:
    - label: tau
      term: inr[ami Alice then Unit else Unit -> Unit] recv[Carol] [(fun Y. Int) -> fun X. Unit]
- id: distilled/local-step-8930e01f
  about: It has 15 traits that no earlier case has, such as type `sum` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun F. (Fun F. bot) [(ami F then F else F) -> F + bot];
    _1[choose z A2 (choose z A2 1 [_1 Int]) [_1 Int]]
  expect:
    steps:
    - label: choose z A2
      term: (choose z A2 1 [_1 Int]) [_1 Int]
- id: distilled/local-step-8548ab99
  about: It has 14 traits that no earlier case has, such as NDef with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = (bot, (1, 2)); Alice[snd (f, snd (case bot of inl x' => f | inr x => recv[Bob], bot x))]
  expect:
    steps:
    - label: tau
      term: snd ((bot, (1, 2)), snd (case bot of inl x' => f | inr x => recv[Bob], bot x))
- id: distilled/local-step-ab7dbbe3
  about: It has 24 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun x: (fun F. bot) Unit. (Fun F. bot) [forall Y. bot];
    def g = fun z: bot. (Fun Y. z) [fun X. bot];
    A1[((Fun F. choose F A' recv[F]) [Unit -> forall F. A1],
        (offer A1 { Again: bot, a: bot }) (let y: ami A1 then Int * A1 else A1 = recv[X'] in sub[A1, A1]))]
  expect:
    steps:
    - label: here
      term: '(choose (Unit -> forall F. A1) A'' recv[Unit -> forall F. A1], (offer A1 { Again: bot, a: bot }) (let y: ami A1 then Int * A1 else A1 = recv[X''] in sub[A1, A1]))'
- id: distilled/local-step-91e9f7fe
  about: It has 14 traits that no earlier case has, such as NApp2 with NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[let x'': Int = (false, let y: fun F. F = 6 in send[Alice]) in (Fun X. sub[X, X] bot) [Alice]]'
  expect:
    steps:
    - label: tau
      term: 'let x'': Int = (false, send[Alice]) in (Fun X. sub[X, X] bot) [Alice]'
- id: distilled/local-step-7a91c18f
  about: It has 22 traits that no earlier case has, such as term `pair` of case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[fst (case (8, 8) of inl x' => bot x' | inr z => z z,
        case case inl[forall F. (fun F. Bob) Unit] recv[Carol] of inl y => y | inr y => recv[Carol] of
          inl z => send[Carol] z
        | inr x' => ami Carol then x' else sub[Bob, Bob])]
  expect:
    steps: []
- id: distilled/local-step-c50f8f9c
  about: It has 16 traits that no earlier case has, such as term `fst` of choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[ami (Unit + bot) (forall X. Alice) then 1 (offer Bob { Right: send[Carol], Left: () })
      else fst (choose Alice Right send[Alice])]
  expect:
    steps: []
- id: distilled/local-step-68a57dd8
  about: It has 16 traits that no earlier case has, such as term `fun` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[(fun X. X) Carol] (inl[bot -> bot] 8);
    def g = fun x': bot + Alice. x' x';
    Carol[snd (inr[Carol] (3 5), inl[bot] bot [Alice])]
  expect:
    steps: []
- id: distilled/local-step-b552236b
  about: It has 14 traits that no earlier case has, such as term `fst` of type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = send[Carol]; def g = 2; Alice[(Fun Y. fst (Fun Y. ami (Int -> Y) * Y then bot else bot)) [bot]]
  expect:
    steps:
    - label: here
      term: fst (Fun Y. ami (Int -> Y) * Y then bot else bot)
- id: distilled/local-step-f4df455b
  about: It has 20 traits that no earlier case has, such as term `fun` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: ami A' then ami A' then Int else Unit else bot. fun y: Int -> X'. y;
    X'[let x': ami X' then Int else A2 A' = case () of inl z => bot | inr z => recv[X'] in
      inr[(ami A1 then A2 else bot) -> bot] bot]
  expect:
    steps: []
- id: distilled/local-step-049ca260
  about: It has 16 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun X.
        let z: X * Bob = inl[ami X then Int -> Unit else ami Bob then Bob else Int] bot in
        ami X then send[X] else bot)
        [Bob]]
  expect:
    steps:
    - label: here
      term: 'let z: Bob * Bob = inl[ami Bob then Int -> Unit else ami Bob then Bob else Int] bot in ami Bob then send[Bob] else bot'
- id: distilled/local-step-b28e4359
  about: It has 20 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun z: fun F. bot. z, (1, send[Bob]));
    def g = 2;
    Alice[ami Alice then (sub[Erin, Bob] 3, bot 4)
      else ami (ami Alice then Unit else bot -> Int) then ami Alice then bot else () else sub[Bob, Alice] 5]
  expect:
    steps:
    - label: here
      term: (sub[Erin, Bob] 3, bot 4)
- id: distilled/local-step-837732be
  about: It has 15 traits that no earlier case has, such as term `inr` of process, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[ami Bob then (ami (fun F. F) Carol * Alice then bot else ()) [Bob]
      else inr[Bob] (inl[ami Alice then Int else Int] 1)]
  expect:
    steps:
    - label: here
      term: inr[Bob] (inl[ami Alice then Int else Int] 1)
- id: distilled/local-step-04f2f13f
  about: It has 14 traits that no earlier case has, such as term `pair` of inr, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = (inr[Int * Unit] 7, inl[fun Y. forall Y. bot] 3); def g = inl[Bob] (inl[bot * Int] bot); Bob[1 [Unit]]
  expect:
    steps: []
- id: distilled/local-step-76edcabd
  about: It has 23 traits that no earlier case has, such as NSub with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 5;
    Erin[case send[0x] (sub[Erin, Erin] sub[Zoë, Erin]) of inl z => recv[Zoë] (ami Zoë then z else y)
      | inr x' =>
        case y [Unit] of inl y => case inr[bot] recv[Zoë] of inl y => send[Zoë] | inr x => y
        | inr x => let x: bot + bot -> Erin Int = bot in recv[`send`]]
  expect:
    steps:
    - label: tau
      term: 'case send[0x] sub[Zoë, Erin] of inl z => recv[Zoë] (ami Zoë then z else y) | inr x'' => case y [Unit] of inl y => case inr[bot] recv[Zoë] of inl y => send[Zoë] | inr x => y | inr x => let x: bot + bot -> Erin Int = bot in recv[`send`]'
- id: distilled/local-step-8a7e25e6
  about: It has 20 traits that no earlier case has, such as term `inl` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 4;
    def g = Fun Y. inl[Y] 0;
    Alice[let z: Alice = snd bot (offer Alice { Go: recv[Bob], Left: 0, Stop: bot }) in
      ami (ami Alice then Erin else (Alice + Int) + Int) then z sub[Carol, Alice] else ami Bob then z else z]
  expect:
    steps: []
- id: distilled/local-step-44f533d1
  about: It has 11 traits that no earlier case has, such as term `snd` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: _1[choose _ A10 snd (case 1 of inl y => bot | inr x => x)]
  expect:
    steps:
    - label: choose _ A10
      term: snd (case 1 of inl y => bot | inr x => x)
- id: distilled/local-step-033064eb
  about: It has 13 traits that no earlier case has, such as type `arrow` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Bob[(Fun F. (ami F + (F -> bot) then recv[F] else sub[F, F]) (let x'': Alice = y in bot)) [Unit]]'
  expect:
    steps:
    - label: here
      term: '(ami Unit + (Unit -> bot) then recv[Unit] else sub[Unit, Unit]) (let x'': Alice = y in bot)'
- id: distilled/local-step-e8876744
  about: It has 17 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (inl[ami Frank then bot else Unit] recv[A10], inl[Int] recv[A1]);
    Frank[fst (ami A10 then ami (A10 + A10) * Frank then () else recv[A1] else inr[A10] sub[A10, A1])]
  expect:
    steps:
    - label: here
      term: fst (inr[A10] sub[A10, A1])
- id: distilled/local-step-e4e19183
  about: It has 19 traits that no earlier case has, such as "Int" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    here[offer here {
        A1: (bot, ()),
        a: recv[`Int`] [`Int` (ami `Int` then Int else Int)],
        Yes: (Fun F. send[null]) [Unit],
        A10: bot,
        x: choose here a bot,
        `Int`: (send[here], send[null])
      }]
  expect:
    steps:
    - label: offer here A1
      term: (bot, ())
    - label: offer here a
      term: recv[`Int`] [`Int` (ami `Int` then Int else Int)]
    - label: offer here Yes
      term: (Fun F. send[null]) [Unit]
    - label: offer here A10
      term: bot
    - label: offer here x
      term: choose here a bot
    - label: offer here Int
      term: (send[here], send[null])
- id: distilled/local-step-a672b03a
  about: It has 13 traits that no earlier case has, such as "A2" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'None[fst (() 0 [Int], fst (offer null { X: 2, AB: (), A2: bot }, ami None then 3 else send[here]))]'
  expect:
    steps: []
- id: distilled/local-step-477fd14d
  about: It has 15 traits that no earlier case has, such as term `pair` of int, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun Y. (1, recv[Y]);
    def g = ((), 2);
    `offer`[(choose `in` X recv[`ami`]) [(ami `in` then bot else `offer`) (fun F. bot)] [`ami`]]
  expect:
    steps:
    - label: choose in X
      term: recv[`ami`] [(ami `in` then bot else `offer`) (fun F. bot)] [`ami`]
- id: distilled/local-step-64c37b30
  about: It has 12 traits that no earlier case has, such as term `choose` of var, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Bob[Fun F. snd (offer F { Left: x, Again: sub[Bob, F] }, choose F Right send[F])]'
  expect:
    steps: []
- id: distilled/local-step-b8e3ee8c
  about: It has 15 traits that no earlier case has, such as term `fun` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun z: Int. recv[Alice] z;
    Alice[case inl[Bob] (8 bot) of inl y => fst y (y, y) | inr x => inl[bot] (ami Bob + Bob then x else x)]
  expect:
    steps: []
- id: distilled/local-step-674b2b9f
  about: It has 19 traits that no earlier case has, such as term `app` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case inr[Dave]
          (fun x': (ami Heidi then Erin else Unit) * Unit. fun x': (ami Heidi then Erin else Unit) * Unit. bot) of
        inl z => bot (inl[Alice Int] sub[Alice, Carol])
      | inr x' => send[Carol]]
  expect:
    steps:
    - label: tau
      term: send[Carol]
- id: distilled/local-step-b9c1da0d
  about: It has 17 traits that no earlier case has, such as term `inl` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun y: Int. y, ());
    def g = (inl[(ami Alice then Unit else Alice) * (Int -> Int)] sub[Alice, Carol], 1);
    Alice[inl[Unit] (inl[Int] ((Fun F. recv[Bob]) [forall F. Carol]))]
  expect:
    steps:
    - label: here
      term: inl[Unit] (inl[Int] recv[Bob])
- id: distilled/local-step-d88c18a1
  about: It has 23 traits that no earlier case has, such as term `fun` of arrow, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[let x': (ami Bob then Int else Int) -> Carol -> Unit =
        ami Bob then sub[Bob, Carol] recv[Carol]
        else let z: forall F. ami Carol then Unit else F = sub[Bob, Alice] in z in
      ami Bob then case send[Carol] of inl x => bot | inr z => bot
      else let x': Alice * Int = x' in sub[Carol, Bob]]
  expect:
    steps:
    - label: here
      term: 'let x'': (ami Bob then Int else Int) -> Carol -> Unit = let z: forall F. ami Carol then Unit else F = sub[Bob, Alice] in z in ami Bob then case send[Carol] of inl x => bot | inr z => bot else let x'': Alice * Int = x'' in sub[Carol, Bob]'
- id: distilled/local-step-d6f0758f
  about: It has 12 traits that no earlier case has, such as NApp1 with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Carol[snd (bot, x) [Bob] (fun x: (fun F. ami F then Unit else Unit) Alice. Fun F. y)]'
  expect:
    steps:
    - label: tau
      term: 'x [Bob] (fun x: (fun F. ami F then Unit else Unit) Alice. Fun F. y)'
- id: distilled/local-step-a34d825b
  about: It has 12 traits that no earlier case has, such as NTApp1 with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`bot`[inl[Unit] (offer `bot` { `1`: recv[`λ`], Right: bot }) [fun F. Unit -> `bot`]]'
  expect:
    steps:
    - label: offer bot 1
      term: inl[Unit] recv[`λ`] [fun F. Unit -> `bot`]
    - label: offer bot Right
      term: inl[Unit] bot [fun F. Unit -> `bot`]
- id: distilled/local-step-975eedca
  about: It has 20 traits that no earlier case has, such as term `app` of app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case inr[ami Carol then Bob * Int else Bob * Int] (recv[Bob], bot) of
        inl x' => ami Alice * Carol then x' [(bot + Int) * (ami Alice then bot else bot)] else fst send[Bob]
      | inr x' => (let x: Int = x' in bot) (snd (x', bot))]
  expect:
    steps:
    - label: tau
      term: '(let x: Int = (recv[Bob], bot) in bot) (snd ((recv[Bob], bot), bot))'
- id: distilled/local-step-cdc721c3
  about: It has 20 traits that no earlier case has, such as NAmIR with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inr[Bob] (ami Bob then recv[_1] else recv[y]) of
        inl y =>
          case inr[bot * bot -> Unit + bot] bot of inl x => y bot
          | inr y => case inl[Bob] y of inl x => recv[Bob] | inr y => y
      | inr y => offer Bob { Right: y, _: y }]
  expect:
    steps:
    - label: here
      term: 'case inr[Bob] recv[_1] of inl y => case inr[bot * bot -> Unit + bot] bot of inl x => y bot | inr y => case inl[Bob] y of inl x => recv[Bob] | inr y => y | inr y => offer Bob { Right: y, _: y }'
- id: distilled/local-step-30fe1926
  about: It has 19 traits that no earlier case has, such as term `app` of ami, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    x'[(ami x + x then (Fun F. 2) [ami x' then bot else bot] else offer x { `offer`: bot, No: 1 })
        (case bot [(forall Y. Y) x'] of inl y => fun y: (fun F. forall X. F) bot. send[x']
        | inr x => bot [x' ((fun Y. Y) Int)])]
  expect:
    steps:
    - label: here
      term: '(offer x { `offer`: bot, No: 1 }) (case bot [(forall Y. Y) x''] of inl y => fun y: (fun F. forall X. F) bot. send[x''] | inr x => bot [x'' ((fun Y. Y) Int)])'
- id: distilled/local-step-e617f32d
  about: It has 13 traits that no earlier case has, such as type `product` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = Fun X. case sub[X, X] of inl x' => x' | inr x => x; Alice[(Fun X. inl[X X] send[X]) [fun Y. Y * Int]]
  expect:
    steps:
    - label: here
      term: inl[(fun Y. Y * Int) (fun Y. Y * Int)] send[fun Y. Y * Int]
- id: distilled/local-step-9b193b91
  about: It has 12 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`1`[(Fun Y. Fun Y. ami Y bot + Y Int then (Fun F. 1) [Y] else inl[Int] bot) [bot -> `10`]]'
  expect:
    steps:
    - label: here
      term: Fun Y. ami Y bot + Y Int then (Fun F. 1) [Y] else inl[Int] bot
- id: distilled/local-step-a7ee3654
  about: It has 15 traits that no earlier case has, such as NAmIR with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    def g = inl[Bob] (bot, 2);
    Carol[let y: Int = ami Carol then f else ami Bob then bot else recv[Carol] in inl[Carol] (snd (y, recv[Bob]))]
  expect:
    steps:
    - label: here
      term: 'let y: Int = f in inl[Carol] (snd (y, recv[Bob]))'
- id: distilled/local-step-dbc942fa
  about: It has 12 traits that no earlier case has, such as type `sum` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[fst (inr[Int] (bot [(bot + bot) + Unit]), bot (offer Bob { Right: bot, Go: Right }))]'
  expect:
    steps: []
- id: distilled/local-step-24b852e3
  about: It has 15 traits that no earlier case has, such as NSnd with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[((),
        snd (fst ((), bot) (ami Carol then bot else sub[Alice, Bob]),
          (recv[Alice] send[Alice], offer Bob { Right: 1, Go: 7, Left: () })))]
  expect:
    steps:
    - label: tau
      term: '((), snd (() (ami Carol then bot else sub[Alice, Bob]), (recv[Alice] send[Alice], offer Bob { Right: 1, Go: 7, Left: () })))'
- id: distilled/local-step-b68b8772
  about: It has 10 traits that no earlier case has, such as term `send` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[snd (inr[fun X. X] send[fun X. Alice], 1 bot)]
  expect:
    steps: []
- id: distilled/local-step-5dce4200
  about: It has 15 traits that no earlier case has, such as term `inl` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[ami Carol then (case inl[ami Carol then bot else bot] () of inl z => bot | inr z => z) (1, 2)
      else ami Alice then (recv[Carol], bot) else () [Unit]]
  expect:
    steps:
    - label: here
      term: ami Alice then (recv[Carol], bot) else () [Unit]
- id: distilled/local-step-13e4f606
  about: It has 14 traits that no earlier case has, such as term `inl` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(Fun X.
        inl[ami Nobody then Bob else X] (ami (ami X then ami X then Bob else Unit else bot) then () else 2))
        [Int]]
  expect:
    steps:
    - label: here
      term: inl[ami Nobody then Bob else Int] (ami (ami Int then ami Int then Bob else Unit else bot) then () else 2)
- id: distilled/local-step-ad7735b9
  about: It has 11 traits that no earlier case has, such as term `app` of int, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[1 (inr[Int] (inl[(ami Bob then bot else Unit) + (forall F. Unit)] ()))]
  expect:
    steps: []
- id: distilled/local-step-9d9e787a
  about: It has 11 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 0x[(Fun X. (choose X 甲 ()) [ami X then X else X]) [甲 (forall X. Unit)]]
  expect:
    steps:
    - label: here
      term: (choose (甲 (forall X. Unit)) 甲 ()) [ami 甲 (forall X. Unit) then 甲 (forall X. Unit) else 甲 (forall X. Unit)]
- id: distilled/local-step-7d9edadf
  about: It has 12 traits that no earlier case has, such as term `ami` of ami, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`λ`[offer Zoë { `offer`: ami (ami `λ` then Bool else `λ`) then bot else bot, `in`: (1, 2) }]'
  expect:
    steps:
    - label: offer Zoë offer
      term: ami (ami `λ` then Bool else `λ`) then bot else bot
    - label: offer Zoë in
      term: (1, 2)
- id: distilled/local-step-6d1112e4
  about: It has 16 traits that no earlier case has, such as "007" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Zoë[offer Zoë {
        `007`: ami Zoë + `007` * `007` then 9007199254740992 else send[Zoë],
        甲: case 256 of inl y => bot | inr z => bot,
        `bot`: let y: bot = 0 in y
      }]
  expect:
    steps:
    - label: offer Zoë 007
      term: ami Zoë + `007` * `007` then 9007199254740992 else send[Zoë]
    - label: offer Zoë 甲
      term: case 256 of inl y => bot | inr z => bot
    - label: offer Zoë bot
      term: 'let y: bot = 0 in y'
- id: distilled/local-step-293dff7a
  about: It has 15 traits that no earlier case has, such as 3 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[ami Bob then inr[ami Carol then bot else bot] (inr[fun Y. Unit] (inr[fun Y. Unit] bot))
      else 1 (case sub[Alice, Carol] of inl y => bot | inr y => bot)]
  expect:
    steps:
    - label: here
      term: 1 (case sub[Alice, Carol] of inl y => bot | inr y => bot)
- id: distilled/local-step-5b7f22a8
  about: It has 15 traits that no earlier case has, such as term `inr` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inr[bot] (inl[Int] recv[Alice]) of inl z => bot [bot] [ami (fun F. Carol) then Int else Int + bot]
      | inr y => fst (snd (send[Alice], y), snd y)]
  expect:
    steps:
    - label: tau
      term: fst (snd (send[Alice], inl[Int] recv[Alice]), snd (inl[Int] recv[Alice]))
- id: distilled/local-step-86177688
  about: It has 16 traits that no earlier case has, such as term `app` of bot, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[ami Carol then
        (1 [(ami Alice then Carol else Alice) + (fun F. Unit) Int], ami Carol then send[Alice] else recv[Erin])
      else bot (inr[fun X. Unit] sub[Bob, Alice])]
  expect:
    steps:
    - label: here
      term: (1 [(ami Alice then Carol else Alice) + (fun F. Unit) Int], ami Carol then send[Alice] else recv[Erin])
- id: distilled/local-step-09dac362
  about: It has 20 traits that no earlier case has, such as term `app` of var, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    A10[case (Fun Y. 2147483648) [x' Int] of
        inl x' => case ami AB then recv[AB] else x' of inl x' => x' (Fun Y. sub[AB, x']) | inr x => send[A10] x
      | inr y => case sub[A10, A10] sub[x', A10] of inl x => snd (recv[A10], bot) | inr y => Fun Y. sub[Y, Y]]
  expect:
    steps:
    - label: here
      term: case 2147483648 of inl x' => case ami AB then recv[AB] else x' of inl x' => x' (Fun Y. sub[AB, x']) | inr x => send[A10] x | inr y => case sub[A10, A10] sub[x', A10] of inl x => snd (recv[A10], bot) | inr y => Fun Y. sub[Y, Y]
- id: distilled/local-step-b3be5ebd
  about: It has 14 traits that no earlier case has, such as term `case` of pair, choose, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case (inr[Bob] y, (x, bot)) of inl z => choose Bob Left (Fun F. y) [ami Alice then bot -> bot else Bob]
      | inr y => recv[Bob] (y, y)]
  expect:
    steps: []
- id: distilled/local-step-c9d992e9
  about: It has 13 traits that no earlier case has, such as NInl with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[snd (inl[Unit] (let x: Bob = y in recv[Bob]),
        fun x: Int. fun x: Int. offer Bob { Left: bot, Stop: recv[Alice] })]
  expect:
    steps:
    - label: tau
      term: 'snd (inl[Unit] recv[Bob], fun x: Int. fun x: Int. offer Bob { Left: bot, Stop: recv[Alice] })'
- id: distilled/local-step-b30608c9
  about: It has 15 traits that no earlier case has, such as term `inl` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    `007`[inl[(fun X. X) bot * (ami `10` then bot else Int)]
        ((fun z: Unit. recv[`10`] [ami `007` then Int else Unit]) [ami `007` then Int else Unit] f)]
  expect:
    steps: []
- id: distilled/local-step-64d8facd
  about: It has 15 traits that no earlier case has, such as term `inr` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: Unit. inr[Int + (forall Y. Y)] y;
    def g = Fun F. (Fun Y. 4) [bot];
    Alice[choose Alice Left choose Alice Left let z: (forall X. Unit) * Alice = 7 in z]
  expect:
    steps:
    - label: choose Alice Left
      term: 'choose Alice Left let z: (forall X. Unit) * Alice = 7 in z'
- id: distilled/local-step-b2f700c8
  about: It has 14 traits that no earlier case has, such as term `inr` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[snd (ami Alice then 1 else inr[(fun F. F) Alice -> Unit] 2,
        ami Alice then offer Bob { Left: bot, Again: send[Alice] } else bot recv[Bob])]
  expect:
    steps:
    - label: here
      term: 'snd (inr[(fun F. F) Alice -> Unit] 2, ami Alice then offer Bob { Left: bot, Again: send[Alice] } else bot recv[Bob])'
- id: distilled/local-step-6af76215
  about: It has 9 traits that no earlier case has, such as NApp1 with NBotPair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'A[let x: bot = (bot, bot) (bot, bot) in ()]'
  expect:
    steps:
    - label: tau
      term: 'let x: bot = bot (bot, bot) in ()'
- id: distilled/local-step-04d2e8f6
  about: It has 10 traits that no earlier case has, such as NApp1 with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Carol[bot ((), bot) ((let z: (fun X. bot) Unit = bot in z) [Bob])]'
  expect:
    steps:
    - label: tau
      term: '((), bot) ((let z: (fun X. bot) Unit = bot in z) [Bob])'
- id: distilled/local-step-f6f9d43a
  about: It has 10 traits that no earlier case has, such as NBott with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`ami`[fst (snd (bot [bot], choose `ami` `send` sub[`ami`, `ami`]))]'
  expect:
    steps:
    - label: tau
      term: fst (snd (bot, choose `ami` `send` sub[`ami`, `ami`]))
- id: distilled/local-step-adaf7c22
  about: It has 10 traits that no earlier case has, such as NAmIL with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = (); Alice[inl[Bob] (ami Bob then (1, ()) else inl[bot] ())]
  expect:
    steps:
    - label: here
      term: inl[Bob] (inl[bot] ())
- id: distilled/local-step-c24f34ef
  about: It has 10 traits that no earlier case has, such as term `type-app` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: x[fst ((Fun X. sub[X, Bob], (bot, x)), x x [(fun Y. bot) + Alice])]
  expect:
    steps: []
- id: distilled/local-step-ff71602a
  about: It has 9 traits that no earlier case has, such as term `inr` of bot, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Erin[fst (1, inr[bot] (inr[bot] (Fun X. ())))]
  expect:
    steps:
    - label: tau
      term: '1'
- id: distilled/local-step-1331f5e5
  about: It has 19 traits that no earlier case has, such as type `app` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 2;
    def g = fun z: Unit. let y: fun X. ami Carol then bot else X = recv[Bob] in bot;
    Carol[(offer Alice { Go: recv[Carol], Stop: send[Carol], Again: 7 }) [(fun Y. bot) bot (Alice + Carol)]
        (ami Carol * Bob then (Fun X. recv[X]) [Carol] else (bot, 0))]
  expect:
    steps:
    - label: offer Alice Go
      term: recv[Carol] [(fun Y. bot) bot (Alice + Carol)] (ami Carol * Bob then (Fun X. recv[X]) [Carol] else (bot, 0))
    - label: offer Alice Stop
      term: send[Carol] [(fun Y. bot) bot (Alice + Carol)] (ami Carol * Bob then (Fun X. recv[X]) [Carol] else (bot, 0))
    - label: offer Alice Again
      term: 7 [(fun Y. bot) bot (Alice + Carol)] (ami Carol * Bob then (Fun X. recv[X]) [Carol] else (bot, 0))
- id: distilled/local-step-869b2dac
  about: It has 10 traits that no earlier case has, such as term `choose` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: x[(Fun X. choose X AB case 1 of inl x => recv[X] | inr x' => ()) [Int]]
  expect:
    steps:
    - label: here
      term: choose Int AB case 1 of inl x => recv[Int] | inr x' => ()
- id: distilled/local-step-20f709b0
  about: It has 19 traits that no earlier case has, such as term `fun` of int, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[let x: Int =
        case case case inr[fun Y. Y -> Unit] () of inl y => sub[Alice, Alice] | inr x' => x' of inl x => fst x
          | inr z => choose Bob Right sub[Dave, Alice] of
          inl x => fst x
        | inr z => choose Bob Right sub[Dave, Alice] in
      fst (x x)]
  expect:
    steps:
    - label: tau
      term: 'let x: Int = case case () of inl x => fst x | inr z => choose Bob Right sub[Dave, Alice] of inl x => fst x | inr z => choose Bob Right sub[Dave, Alice] in fst (x x)'
- id: distilled/local-step-feb8301e
  about: It has 13 traits that no earlier case has, such as term `fun` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[let y: Unit * Int = (Fun Y. 1) [Int] [Int] in
      let x: Alice = (Fun X. recv[X]) [(forall X. Unit) -> bot + bot] in
      (y, recv[Bob])]
  expect:
    steps:
    - label: here
      term: 'let y: Unit * Int = 1 [Int] in let x: Alice = (Fun X. recv[X]) [(forall X. Unit) -> bot + bot] in (y, recv[Bob])'
- id: distilled/local-step-bbe68a3b
  about: It has 12 traits that no earlier case has, such as term `app` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    A10[(ami A' then send[X'] else 1) (inr[A10] send[X'])
        (send[x'] (case recv[A10] of inl x' => x' | inr x => bot))]
  expect:
    steps:
    - label: here
      term: 1 (inr[A10] send[X']) (send[x'] (case recv[A10] of inl x' => x' | inr x => bot))
- id: distilled/local-step-80968db3
  about: It has 11 traits that no earlier case has, such as term `app` of case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'A[(case bot of inl x => fun x: bot. 1 | inr y => 1) (case send[B] 2 of inl x => 1 | inr y => 1)]'
  expect:
    steps: []
- id: distilled/local-step-3bdf5711
  about: It has 9 traits that no earlier case has, such as NAmIL with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[inr[Int] (ami Erin then bot else 1, recv[Carol])]
  expect:
    steps:
    - label: here
      term: inr[Int] (1, recv[Carol])
- id: distilled/local-step-f77061f1
  about: It has 16 traits that no earlier case has, such as term `pair` of fst, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun z: Unit. sub[`λ`, Zoë];
    Zoë[let z: ami `bot` then bot * Unit else (fun Y. `bot`) bot =
        ami (ami `λ` then Zoë else Zoë) + `bot` then choose `bot` A10 5 else choose f A 4 in
      fst (fst z, f)]
  expect:
    steps:
    - label: here
      term: 'let z: ami `bot` then bot * Unit else (fun Y. `bot`) bot = choose `bot` A10 5 in fst (fst z, f)'
- id: distilled/local-step-697564d0
  about: It has 11 traits that no earlier case has, such as term `fun` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[Fun X. case let y: Int = bot in send[Bob] of inl x => sub[X, X] [X] | inr y => choose X No y]'
  expect:
    steps: []
- id: distilled/local-step-63f2fc19
  about: It has 14 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: ami (forall Alice. Unit) then (fun Y. Int) Alice else bot. (send[Alice], send[Alice]);
    Alice[choose Carol Yes fst (case 1 of inl x => x | inr x => x)]
  expect:
    steps:
    - label: choose Carol Yes
      term: fst (case 1 of inl x => x | inr x => x)
- id: distilled/local-step-9f4153ae
  about: It has 12 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun Y. inr[(Int + Unit) + Y Int] (case inr[ami Y then Y else Unit] recv[Y] of inl y => y | inr z => z))
        [bot]]
  expect:
    steps:
    - label: here
      term: inr[(Int + Unit) + bot Int] (case inr[ami bot then bot else Unit] recv[bot] of inl y => y | inr z => z)
- id: distilled/local-step-df1ae356
  about: It has 10 traits that no earlier case has, such as "Judy" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Judy[choose Alice Left (ami Alice then ami Alice then 1 else 1 else bot) [bot]]
  expect:
    steps:
    - label: choose Alice Left
      term: (ami Alice then ami Alice then 1 else 1 else bot) [bot]
- id: distilled/local-step-57c667ba
  about: It has 10 traits that no earlier case has, such as term `app` of choose, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[inr[(fun F. bot) Carol] ((choose (fun F. bot) Go recv[Carol]) (fst bot))]
  expect:
    steps: []
- id: distilled/local-step-cde86791
  about: It has 16 traits that no earlier case has, such as NCaseL with NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ((), bot);
    def g = Fun F. snd sub[Bob, Bob];
    Bob[fst (fun x: ami Alice then bot + Alice else bot + bot. let z: Bob = y in y,
        case inl[bot] send[Alice] of inl z => (bot, recv[Bob]) | inr x' => inl[Int] x')]
  expect:
    steps:
    - label: tau
      term: 'fst (fun x: ami Alice then bot + Alice else bot + bot. let z: Bob = y in y, (bot, recv[Bob]))'
- id: distilled/local-step-f755e069
  about: It has 13 traits that no earlier case has, such as term `pair` of fun, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun F. choose A10 A10 sub[F, F];
    def g = (fun x': Unit. bot, bot);
    A10[inl[Unit] ((Fun Y. recv[Bob]) [forall F. Int], snd (sub[A10, Bob], x))]
  expect:
    steps:
    - label: here
      term: inl[Unit] (recv[Bob], snd (sub[A10, Bob], x))
- id: distilled/local-step-6edca43c
  about: It has 12 traits that no earlier case has, such as term `fun` of int, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case inr[Carol] ((Fun X. recv[X]) [Alice -> bot]) of inl y => (Fun Y. y, y)
      | inr x => fun z: Int. inr[Unit] send[bot]]
  expect:
    steps:
    - label: here
      term: 'case inr[Carol] recv[Alice -> bot] of inl y => (Fun Y. y, y) | inr x => fun z: Int. inr[Unit] send[bot]'
- id: distilled/local-step-74f6b3c9
  about: It has 10 traits that no earlier case has, such as term `send` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[(Fun Y. let z: (forall F. Unit) + Y = send[bot + Carol] in z) [bot + Unit]]'
  expect:
    steps:
    - label: here
      term: 'let z: (forall F. Unit) + bot + Unit = send[bot + Carol] in z'
- id: distilled/local-step-2a157314
  about: It has 8 traits that no earlier case has, such as NApp1 with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[fst (fst (recv[Alice] ()) ())]
  expect:
    steps:
    - label: recv Alice
      value: ()
      term: fst (fst bot ())
- id: distilled/local-step-f5962921
  about: It has 9 traits that no earlier case has, such as term `inr` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[snd (choose Alice Left inr[bot] 1, () (inr[bot] bot))]
  expect:
    steps:
    - label: choose Alice Left
      term: snd (inr[bot] 1, () (inr[bot] bot))
- id: distilled/local-step-77d36c30
  about: It has 10 traits that no earlier case has, such as term `send` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = 1; def g = (inl[Bob] send[(fun Y. Y) bot], 2); Alice[inl[(fun Y. Y) bot] ()]
  expect:
    steps: []
- id: distilled/local-step-42e41a8f
  about: It has 12 traits that no earlier case has, such as term `type-app` of send, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun Y.
        ami Y Int then ((), 1) else send[Alice] [(fun Y. ami Y then Int else bot) (ami Y then Unit else Y)])
        [Bob]]
  expect:
    steps:
    - label: here
      term: ami Bob Int then ((), 1) else send[Alice] [(fun Y. ami Y then Int else bot) (ami Bob then Unit else Bob)]
- id: distilled/local-step-db69f786
  about: It has 13 traits that no earlier case has, such as term `ami` of sum, inr, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Dave[(Fun Y.
        ami Y + Unit then
          Fun Y. ami Y + Unit then inr[(fun X. (fun F. X) Bob) ((fun Y. Y) Y)] recv[Carol] else y x
        else y x)
        [bot]]
  expect:
    steps:
    - label: here
      term: ami bot + Unit then Fun Y. ami Y + Unit then inr[(fun X. (fun F. X) Bob) ((fun Y. Y) Y)] recv[Carol] else y x else y x
- id: distilled/local-step-575297bd
  about: It has 10 traits that no earlier case has, such as type `sum` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: A[(Fun T. v [forall F. (T -> T) * ((T + F T) + (ami F T then T else fun X. T))]) [B]]
  expect:
    steps:
    - label: here
      term: v [forall F. (B -> B) * ((B + F B) + (ami F B then B else fun X. B))]
- id: distilled/local-step-388b97cf
  about: It has 12 traits that no earlier case has, such as NRecv with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inl[Alice -> Unit] (recv[Alice] sub[Alice, Bob]) of inl x' => inr[Int] x' [Int]
      | inr z => let z: Int = z recv[Bob] in z]
  expect:
    steps:
    - label: recv Alice
      value: sub[Alice, Bob]
      term: 'case inl[Alice -> Unit] bot of inl x'' => inr[Int] x'' [Int] | inr z => let z: Int = z recv[Bob] in z'
- id: distilled/local-step-eef3c7ef
  about: It has 13 traits that no earlier case has, such as term `app` of offer, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun F. (offer F { Maybe: 3, Right: 1, Yes: recv[Bob] }) (ami F (fun Bob. bot) then bot else ()))
        [Int * Alice + (ami Alice then Int else bot)]]
  expect:
    steps:
    - label: here
      term: '(offer (Int * Alice + bot) { Maybe: 3, Right: 1, Yes: recv[Bob] }) (ami (Int * Alice + bot) (fun Bob. bot) then bot else ())'
- id: distilled/local-step-b2f910b3
  about: It has 10 traits that no earlier case has, such as term `fun` of app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[ami Carol then 1 (Fun Y. 2) else fun x'': (fun Y. Unit * Y) (Int -> Int). fst x'']'
  expect:
    steps:
    - label: here
      term: 'fun x'': (fun Y. Unit * Y) (Int -> Int). fst x'''
- id: distilled/local-step-6d2f7d4e
  about: It has 8 traits that no earlier case has, such as NApp1 with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[inl[Int] (fst (1, send[Bob])) ()]
  expect:
    steps:
    - label: tau
      term: inl[Int] 1 ()
- id: distilled/local-step-b9cfff77
  about: It has 8 traits that no earlier case has, such as term `snd` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[snd (inl[Unit -> Carol + Int] 2)]
  expect:
    steps: []
- id: distilled/local-step-b96e9bcb
  about: It has 14 traits that no earlier case has, such as term `pair` of case, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    甲[(case inr[ami (fun Y. Unit) then Unit else forall X. bot] recv[`λ`] of inl x' => x' bot | inr x => x,
        inr[forall Y. forall X. bot] (offer `bot` { Zoë: (), `10`: 5 }))]
  expect:
    steps:
    - label: tau
      term: '(recv[`λ`], inr[forall Y. forall X. bot] (offer `bot` { Zoë: (), `10`: 5 }))'
- id: distilled/local-step-501c2c3e
  about: It has 12 traits that no earlier case has, such as term `pair` of send, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    x[case inl[A2 * bot] (send[A10], bot) of inl y => Fun F. y
      | inr y => sub[A10, x] [x] [ami A2 then A10 else ami A2 then x else Int]]
  expect:
    steps:
    - label: tau
      term: Fun F. (send[A10], bot)
- id: distilled/local-step-95d8b359
  about: It has 10 traits that no earlier case has, such as term `inl` of forall, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = (1, inl[forall F. Unit] sub[forall F. Unit, Alice]); Bob[ami Bob then x else y]
  expect:
    steps:
    - label: here
      term: x
- id: distilled/local-step-3bc28b85
  about: It has 11 traits that no earlier case has, such as type `sum` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[let x': ami Int + Int then Carol else Alice = choose Carol Go bot in
      inl[(Alice + Bob) * (Int + Int)] x']
  expect:
    steps:
    - label: choose Carol Go
      term: 'let x'': ami Int + Int then Carol else Alice = bot in inl[(Alice + Bob) * (Int + Int)] x'''
