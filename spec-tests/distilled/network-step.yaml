format: 1
cases:
- id: distilled/network-step-75ef9423
  about: It has 270 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = Fun F. (Fun X. 2) [ami F then fun F. Bob else F Unit];
    Alice[let x': bot = recv[Bob] (fun x: ami Bob then fun Y. Y else Bob + Carol. x x) in
      (send[Carol] (fun x: Alice. bot),
        case inr[(fun X. bot) Alice] x' of inl x => (Fun Y. bot) [Carol -> Carol]
        | inr y => ami Alice * Alice + bot then send[Carol] else sub[Bob, Bob])]
    | Bob[(send[Alice] 1, fun z: ami Bob then Unit else Int. z)]
    | Carol[(recv[Alice] bot, 3)]
  expect:
    steps:
    - network: 'Alice[let x'': bot = 1 in (send[Carol] (fun x: Alice. bot), case inr[(fun X. bot) Alice] x'' of inl x => (Fun Y. bot) [Carol -> Carol] | inr y => ami Alice * Alice + bot then send[Carol] else sub[Bob, Bob])] | Bob[(fun x: ami Alice then fun Y. Y else Alice + Carol. x x, fun z: ami Bob then Unit else Int. z)] | Carol[(recv[Alice] bot, 3)]'
- id: distilled/network-step-cb10bd87
  about: It has 239 traits that no earlier case has, such as NCho with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@a = (Fun Y. 2, inr[ami x then bot else bot] 3);
    def g@a = 4;
    AB[choose a X' offer a { x': 1, Again: sub[Frank, Frank], X': inr[bot + Frank Unit] (), AB: bot }]
    | a[offer AB {
        Again: (),
        AB: (),
        x: 5,
        X':
          choose AB X'
          (Fun F. case inl[(fun Y. Unit) bot -> Unit * Int] recv[F] of inl x' => sub[x, F] | inr x => x) [Int]
      }]
    | Frank[(recv[x] bot, bot)]
    | x[(send[Frank] ((sub[x, x], bot), ((), bot)), bot)]
  expect:
    steps:
    - network: 'AB[offer a { x'': 1, Again: sub[Frank, Frank], X'': inr[bot + Frank Unit] (), AB: bot }] | a[choose AB X'' (Fun F. case inl[(fun Y. Unit) bot -> Unit * Int] recv[F] of inl x'' => sub[x, F] | inr x => x) [Int]] | Frank[(recv[x] bot, bot)] | x[(send[Frank] ((sub[x, x], bot), ((), bot)), bot)]'
    - network: 'AB[choose a X'' offer a { x'': 1, Again: sub[Frank, Frank], X'': inr[bot + Frank Unit] (), AB: bot }] | a[offer AB { Again: (), AB: (), x: 5, X'': choose AB X'' (Fun F. case inl[(fun Y. Unit) bot -> Unit * Int] recv[F] of inl x'' => sub[x, F] | inr x => x) [Int] }] | Frank[(((sub[Frank, Frank], bot), ((), bot)), bot)] | x[(bot, bot)]'
- id: distilled/network-step-f0465ec7
  about: It has 195 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@X' = inl[forall X. Int + bot] (4, recv[A']);
    def g@X' = Fun X. 8 [forall Y. ami X then bot else X];
    X'[offer AB {
        None: 1,
        A1: let x: bot = recv[A'] (inr[X'] sub[A', AB]) in fun z: Unit. snd send[X'],
        AB: sub[A', X']
      }]
    | AB[choose X' A1 (recv[A'] bot, ())]
    | A'[(send[AB] (fun x': AB. recv[X']),
        (send[X'] (inr[X' * Int -> Int + Int] (recv[AB], ())),
          case inr[Int] 5 of inl y => fun x': ami X' then bot else bot. sub[AB, X']
          | inr y => case inr[fun F. F] bot of inl y => y | inr x => x))]
  expect:
    steps:
    - network: 'X''[let x: bot = recv[A''] (inr[X''] sub[A'', AB]) in fun z: Unit. snd send[X'']] | AB[(recv[A''] bot, ())] | A''[(send[AB] (fun x'': AB. recv[X'']), (send[X''] (inr[X'' * Int -> Int + Int] (recv[AB], ())), case inr[Int] 5 of inl y => fun x'': ami X'' then bot else bot. sub[AB, X''] | inr y => case inr[fun F. F] bot of inl y => y | inr x => x))]'
- id: distilled/network-step-c4a77fd0
  about: It has 93 traits that no earlier case has, such as NSnd with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = inl[(Int + Unit) * (fun X. Unit)] -2;
    def g = (inl[ami Bob + Alice then ami Alice then Bob else Unit else fun X. X] sub[Alice, Bob], recv[Bob]);
    Bob[snd (inl[Unit -> bot] bot, snd (9223372036854775807, recv[Alice]))]
  expect:
    steps:
    - network: Bob[snd (inl[Unit -> bot] bot, recv[Alice])]
- id: distilled/network-step-7a5eeff1
  about: It has 75 traits that no earlier case has, such as term `fun` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    `Int`[let y: bot = send[null] (Fun F. ami F Int * (F + F) then send[F] else recv[F]) in bot]
    | null[let x': bot = recv[`Int`] bot in Fun F. inr[F (fun F. Unit)] sub[F, F]]
  expect:
    steps:
    - network: '`Int`[let y: bot = bot in bot] | null[let x'': bot = Fun F. ami F Int * (F + F) then send[F] else recv[F] in Fun F. inr[F (fun F. Unit)] sub[F, F]]'
- id: distilled/network-step-7c2057cc
  about: It has 77 traits that no earlier case has, such as term `app` of fun, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[let x: bot = recv[Alice] bot in
      fst (let z: forall F. Bob = x in bot,
        ami (ami Alice then Int * Unit else Unit -> Unit) then sub[Alice, Bob] else x)]
    | Alice[(send[Bob] (), sub[Bob, Alice])]
  expect:
    steps:
    - network: 'Bob[let x: bot = () in fst (let z: forall F. Bob = x in bot, ami (ami Alice then Int * Unit else Unit -> Unit) then sub[Alice, Bob] else x)] | Alice[(bot, sub[Bob, Alice])]'
- id: distilled/network-step-33678336
  about: It has 113 traits that no earlier case has, such as NCho with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@`bot` = inl[fun X. X `offer`] (inr[Unit] send[`bot`]);
    `λ`[1]
    | `offer`[bot]
    | `ami`[choose `bot` `Int` Fun Y. () [ami (ami `bot` then Int else `bot`) then bot -> Int else Int]]
    | 0x[case inl[Unit + bot] sub[`bot`, `ami`] of inl x => sub[`ami`, `ami`] bot
      | inr x => let y: Unit = send[0x] in x]
    | `bot`[offer `ami` { __proto__: 2, `Int`: Fun F. snd 3, here: sub[`bot`, `offer`] }]
  expect:
    steps:
    - network: '`λ`[1] | `offer`[bot] | `ami`[Fun Y. () [ami (ami `bot` then Int else `bot`) then bot -> Int else Int]] | 0x[case inl[Unit + bot] sub[`bot`, `ami`] of inl x => sub[`ami`, `ami`] bot | inr x => let y: Unit = send[0x] in x] | `bot`[Fun F. snd 3]'
    - network: '`λ`[1] | `offer`[bot] | `ami`[choose `bot` `Int` Fun Y. () [ami (ami `bot` then Int else `bot`) then bot -> Int else Int]] | 0x[sub[`ami`, `ami`] bot] | `bot`[offer `ami` { __proto__: 2, `Int`: Fun F. snd 3, here: sub[`bot`, `offer`] }]'
- id: distilled/network-step-b1092ccf
  about: It has 94 traits that no earlier case has, such as "Go" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[choose Carol Go (Fun Y. 1) [(fun Y. fun F. Unit) (Bob * Int)]]
    | Carol[let x: bot = recv[Bob] () in
      offer Alice { Right: x, Stop: recv[Alice], Go: ami Bob then (x, x) else choose Carol Go x }]
    | Bob[let x: bot = send[Carol] (fun x': bot -> Int + Carol. bot, ()) in
      fun y: Unit. ami Alice * (Alice + Bob) then x else bot]
  expect:
    steps:
    - network: 'Alice[choose Carol Go (Fun Y. 1) [(fun Y. fun F. Unit) (Bob * Int)]] | Carol[let x: bot = (fun x'': bot -> Int + Bob. bot, ()) in offer Alice { Right: x, Stop: recv[Alice], Go: ami Bob then (x, x) else choose Carol Go x }] | Bob[let x: bot = () in fun y: Unit. ami Alice * (Alice + Bob) then x else bot]'
- id: distilled/network-step-9fbb960b
  about: It has 84 traits that no earlier case has, such as "1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    AB[offer A1 {
        `1`: offer A1 { _: 1, `10`: (recv[A1] (inl[Unit] 2), (recv[A1] bot, choose A1 `10` ())) },
        `007`: (),
        _: bot
      }]
    | A1[choose AB `1`
      choose AB `10`
      (send[AB] (inr[AB * A1] 3), (send[AB] (Fun X. inl[(fun Y. X * Int) ((fun Y. A1) Unit)] recv[X]), send[A1]))]
  expect:
    steps:
    - network: 'AB[offer A1 { _: 1, `10`: (recv[A1] (inl[Unit] 2), (recv[A1] bot, choose A1 `10` ())) }] | A1[choose AB `10` (send[AB] (inr[AB * A1] 3), (send[AB] (Fun X. inl[(fun Y. X * Int) ((fun Y. A1) Unit)] recv[X]), send[A1]))]'
- id: distilled/network-step-7368a6a6
  about: It has 55 traits that no earlier case has, such as NFst with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Dave[0 (case inl[fun X. Unit] () of inl z => z | inr x' => sub[Alice, Carol])]
    | Erin[fst (ami Carol then bot else bot, 9007199254740993 -1)]
    | Bob[bot]
  expect:
    steps:
    - network: Dave[0 ()] | Erin[fst (ami Carol then bot else bot, 9007199254740993 -1)] | Bob[bot]
    - network: Dave[0 (case inl[fun X. Unit] () of inl z => z | inr x' => sub[Alice, Carol])] | Erin[fst (bot, 9007199254740993 -1)] | Bob[bot]
- id: distilled/network-step-4e80365c
  about: It has 47 traits that no earlier case has, such as NCaseR with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[1]
    | Alice[case inr[Carol] recv[Bob] of inl x' => (Fun Y. x') [(fun X. X) Carol * (forall Y. Unit)]
      | inr y => fst (y, y)]
  expect:
    steps:
    - network: Carol[1] | Alice[fst (recv[Bob], recv[Bob])]
- id: distilled/network-step-1038d09d
  about: It has 100 traits that no earlier case has, such as NCom with NProam.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Frank = bot;
    Alice[let y: (forall F. bot) -> (fun F. Unit) Bob = (send[Alice], 4) in inl[Alice + Unit] bot]
    | Erin[let x: bot = recv[Carol] bot in ami Alice then inr[bot] x else let y: bot = x in recv[Carol]]
    | Bob[let z: (fun Y. Y) bot = ami Carol + Alice then () else send[Bob] in (Fun F. z) [bot]]
    | Carol[let x: bot = send[Erin] (bot, 3) in let x: bot = send[Frank] send[Carol] in bot]
    | Frank[(recv[Carol] 7, inr[ami Alice then Bob else Int] (ami Carol then 1 else ()))]
  expect:
    steps:
    - network: 'Alice[inl[Alice + Unit] bot] | Erin[let x: bot = recv[Carol] bot in ami Alice then inr[bot] x else let y: bot = x in recv[Carol]] | Bob[let z: (fun Y. Y) bot = ami Carol + Alice then () else send[Bob] in (Fun F. z) [bot]] | Carol[let x: bot = send[Erin] (bot, 3) in let x: bot = send[Frank] send[Carol] in bot] | Frank[(recv[Carol] 7, inr[ami Alice then Bob else Int] (ami Carol then 1 else ()))]'
    - network: 'Alice[let y: (forall F. bot) -> (fun F. Unit) Bob = (send[Alice], 4) in inl[Alice + Unit] bot] | Erin[let x: bot = recv[Carol] bot in ami Alice then inr[bot] x else let y: bot = x in recv[Carol]] | Bob[let z: (fun Y. Y) bot = send[Bob] in (Fun F. z) [bot]] | Carol[let x: bot = send[Erin] (bot, 3) in let x: bot = send[Frank] send[Carol] in bot] | Frank[(recv[Carol] 7, inr[ami Alice then Bob else Int] (ami Carol then 1 else ()))]'
    - network: 'Alice[let y: (forall F. bot) -> (fun F. Unit) Bob = (send[Alice], 4) in inl[Alice + Unit] bot] | Erin[let x: bot = (bot, 3) in ami Alice then inr[bot] x else let y: bot = x in recv[Carol]] | Bob[let z: (fun Y. Y) bot = ami Carol + Alice then () else send[Bob] in (Fun F. z) [bot]] | Carol[let x: bot = bot in let x: bot = send[Frank] send[Carol] in bot] | Frank[(recv[Carol] 7, inr[ami Alice then Bob else Int] (ami Carol then 1 else ()))]'
- id: distilled/network-step-22f3fef2
  about: It has 83 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = 0;
    def f@Bob = Fun F. (Fun X. ()) [(Int -> Unit) * Unit];
    Carol[let y: bot = recv[Bob] bot in sub[Dave, Carol]]
    | Alice[fun y: Dave (ami Alice then bot else bot). bot]
    | Bob[(send[Carol] 0,
        ami Alice then ami (fun X. Int) + (forall X. Alice) then 9 else sub[Carol, Bob]
        else case inl[ami Bob then fun X. X else Int -> Int] send[Alice] of inl y => y | inr y => y)]
  expect:
    steps:
    - network: 'Carol[let y: bot = 0 in sub[Dave, Carol]] | Alice[fun y: Dave (ami Alice then bot else bot). bot] | Bob[(bot, ami Alice then ami (fun X. Int) + (forall X. Alice) then 9 else sub[Carol, Bob] else case inl[ami Bob then fun X. X else Int -> Int] send[Alice] of inl y => y | inr y => y)]'
- id: distilled/network-step-0be4f232
  about: It has 113 traits that no earlier case has, such as NBAbs with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = inl[Alice] (inl[fun F. Unit] recv[Dave]);
    def g@Bob = fun x': Unit. x' [Carol + Bob];
    def f@Carol = bot;
    Bob[choose Carol Maybe
      let y: bot = recv[Alice] (inr[fun Y. Y] (fun y: (fun X. (fun F. F) bot) (Carol -> bot). send[Carol])) in
      choose Alice Left
      (y, y)]
    | Alice[(send[Bob] recv[Alice], offer Bob { Left: send[Bob], Again: send[Alice] })]
    | Carol[offer Bob {
        Maybe: fst ((Fun Y. sub[Y, Alice]) [Int], choose Carol Stop bot),
        Again: 1,
        Left: bot,
        Stop: send[Alice]
      }]
    | Grace[(Fun Y. case inl[Y] sub[Y, Y] of inl z => bot | inr z => bot) [(fun X. Int) (fun F. Bob)]]
  expect:
    steps:
    - network: 'Bob[let y: bot = recv[Alice] (inr[fun Y. Y] (fun y: (fun X. (fun F. F) bot) (Carol -> bot). send[Carol])) in choose Alice Left (y, y)] | Alice[(send[Bob] recv[Alice], offer Bob { Left: send[Bob], Again: send[Alice] })] | Carol[fst ((Fun Y. sub[Y, Alice]) [Int], choose Carol Stop bot)] | Grace[(Fun Y. case inl[Y] sub[Y, Y] of inl z => bot | inr z => bot) [(fun X. Int) (fun F. Bob)]]'
    - network: 'Bob[choose Carol Maybe let y: bot = recv[Alice] (inr[fun Y. Y] (fun y: (fun X. (fun F. F) bot) (Carol -> bot). send[Carol])) in choose Alice Left (y, y)] | Alice[(send[Bob] recv[Alice], offer Bob { Left: send[Bob], Again: send[Alice] })] | Carol[offer Bob { Maybe: fst ((Fun Y. sub[Y, Alice]) [Int], choose Carol Stop bot), Again: 1, Left: bot, Stop: send[Alice] }] | Grace[case inl[Int] sub[Int, Int] of inl z => bot | inr z => bot]'
- id: distilled/network-step-9d093ed1
  about: It has 60 traits that no earlier case has, such as NBAbs with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Erin[(Fun F. let y: Alice = () in y) [(ami Alice then Unit else Int) * (ami Alice then bot else bot)]]
    | Alice[(send[Dave] (fun x: Unit * Unit. recv[Bob], bot), recv[Carol])]
    | Dave[(recv[Alice] ((1, 9), 7), (Fun X. recv[X] [ami Bob then X * Unit else Unit]) [bot])]
  expect:
    steps:
    - network: 'Erin[let y: Alice = () in y] | Alice[(send[Dave] (fun x: Unit * Unit. recv[Bob], bot), recv[Carol])] | Dave[(recv[Alice] ((1, 9), 7), (Fun X. recv[X] [ami Bob then X * Unit else Unit]) [bot])]'
    - network: 'Erin[(Fun F. let y: Alice = () in y) [(ami Alice then Unit else Int) * (ami Alice then bot else bot)]] | Alice[(((1, 9), 7), recv[Carol])] | Dave[((fun x: Unit * Unit. recv[Bob], bot), (Fun X. recv[X] [ami Bob then X * Unit else Unit]) [bot])]'
- id: distilled/network-step-3ffcc86e
  about: It has 40 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = inr[Carol (Carol + Bob)] (inr[Bob bot + Int] bot);
    def g = (Fun F. recv[F], inl[ami Carol then Alice else Bob] 9);
    Carol[snd sub[Carol, Bob]]
  expect:
    steps: []
- id: distilled/network-step-20fb8c5b
  about: It has 46 traits that no earlier case has, such as term `fun` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = Fun X. case inl[X * bot + (ami X then Int else Int)] bot of inl x' => x' | inr y => sub[X, X];
    def g = fun x': ami 甲 + 甲 then (fun X. Dave) 甲 else bot * Dave. inl[bot] x';
    Dave[()]
  expect:
    steps: []
- id: distilled/network-step-4a64fc01
  about: It has 25 traits that no earlier case has, such as term `inr` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: X'[(inr[Int] 1, inr[(fun X. X -> X) Int] 2)]
  expect:
    steps: []
- id: distilled/network-step-5439ac7a
  about: It has 45 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = ();
    Bob[let y: bot = recv[Carol] () in
      snd (snd (y, bot), case inr[bot] send[Bob] of inl x' => recv[Carol] | inr x' => x')]
    | Carol[(send[Bob] (inl[forall Y. (fun X. Y) Y] ()), (1, ()))]
  expect:
    steps:
    - network: 'Bob[let y: bot = inl[forall Y. (fun X. Y) Y] () in snd (snd (y, bot), case inr[bot] send[Bob] of inl x'' => recv[Carol] | inr x'' => x'')] | Carol[((), (1, ()))]'
- id: distilled/network-step-2e5e7241
  about: It has 60 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@_ = fun z: 0x. let x: (ami x then bot else bot) * z = z in x;
    def g@_ = fun z: x. fst bot;
    x'[offer 0x {
        `ami`: 6,
        null: 8,
        tau: ami 0x then fst (send[x'], send[x']) else (Fun X. 7) [forall Y. forall Y. Y]
      }]
    | x[()]
    | 0x[choose x' tau (bot, Fun F. 3)]
    | AB[choose 0x `offer` let x: x' -> `007` = bot in bot]
    | _[2]
  expect:
    steps:
    - network: 'x''[ami 0x then fst (send[x''], send[x'']) else (Fun X. 7) [forall Y. forall Y. Y]] | x[()] | 0x[(bot, Fun F. 3)] | AB[choose 0x `offer` let x: x'' -> `007` = bot in bot] | _[2]'
- id: distilled/network-step-c5262f35
  about: It has 85 traits that no earlier case has, such as term `fun` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Grace = send[Bob];
    def f@Dave = fun y: Int. y send[Carol];
    def f@Alice =
      inl[ami Alice then Alice * bot else ami Alice then bot else Carol]
        (inr[bot + (forall F. Bob)] sub[Alice, Alice]);
    Grace[offer Alice { Yes: (), Again: bot }]
    | Erin[8]
    | Lena[(Fun F. 9, fun x': (fun Y. Y Y) ((fun Y. Y) Unit). x')]
    | Dave[inl[Unit -> (fun X. X) Frank] (fun x: ami (Int -> Bob) then Alice Int else Int. x)]
    | Carol[offer Bob { Stop: inl[(ami Alice then y else Int) Int] (Fun F. 6) }]
    | Alice[choose Grace Yes inl[Bob] 8]
    | Bob[choose Carol Stop inr[Bob Alice] 0]
  expect:
    steps:
    - network: 'Grace[()] | Erin[8] | Lena[(Fun F. 9, fun x'': (fun Y. Y Y) ((fun Y. Y) Unit). x'')] | Dave[inl[Unit -> (fun X. X) Frank] (fun x: ami (Int -> Bob) then Alice Int else Int. x)] | Carol[offer Bob { Stop: inl[(ami Alice then y else Int) Int] (Fun F. 6) }] | Alice[inl[Bob] 8] | Bob[choose Carol Stop inr[Bob Alice] 0]'
    - network: 'Grace[offer Alice { Yes: (), Again: bot }] | Erin[8] | Lena[(Fun F. 9, fun x'': (fun Y. Y Y) ((fun Y. Y) Unit). x'')] | Dave[inl[Unit -> (fun X. X) Frank] (fun x: ami (Int -> Bob) then Alice Int else Int. x)] | Carol[inl[(ami Alice then y else Int) Int] (Fun F. 6)] | Alice[choose Grace Yes inl[Bob] 8] | Bob[inr[Bob Alice] 0]'
- id: distilled/network-step-c6069dfe
  about: It has 30 traits that no earlier case has, such as NAmIIn with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[sub[Bob, Alice]]
    | Carol[fst (ami Bob * Carol then 1 else 2, let z: (Bob -> bot) + (bot -> bot) = 3 in bot)]
  expect:
    steps:
    - network: 'Bob[sub[Bob, Alice]] | Carol[fst (1, let z: (Bob -> bot) + (bot -> bot) = 3 in bot)]'
- id: distilled/network-step-20506424
  about: It has 73 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = 2;
    def g@Bob = fun y: forall X. bot * Unit. case inl[Bob] y of inl x' => send[Bob] | inr x => bot;
    Alice[(recv[Bob] (inr[Bob] (bot, 1)),
        let x': bot = send[Bob] (fun x: fun F. Alice + Unit. send[Bob]) in
        (send[Bob] (inr[ami Bob then Bob else Alice bot] f), x'))]
    | Bob[let y: bot = send[Alice] 3 in
      let y: bot = recv[Alice] (Fun X. bot) in
      let x': bot = recv[Alice] bot in
      case inr[bot] y of inl x' => case inl[fun Y. Bob Unit] send[Alice] of inl y => x' | inr z => z | inr z => g]
  expect:
    steps:
    - network: 'Alice[(3, let x'': bot = send[Bob] (fun x: fun F. Alice + Unit. send[Bob]) in (send[Bob] (inr[ami Bob then Bob else Alice bot] f), x''))] | Bob[let y: bot = inr[Alice] (bot, 1) in let y: bot = recv[Alice] (Fun X. bot) in let x'': bot = recv[Alice] bot in case inr[bot] y of inl x'' => case inl[fun Y. Bob Unit] send[Alice] of inl y => x'' | inr z => z | inr z => g]'
- id: distilled/network-step-f9e1ba61
  about: It has 37 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@`10` = (fun z: Carol * Carol. z, fun x: Int. x);
    def g@`10` = bot;
    _1[offer `10` { X': inr[Carol] (inl[Unit] 1), A10: bot }]
    | `10`[choose _1 X' fst (inl[bot] bot, fst (bot, bot))]
  expect:
    steps:
    - network: _1[inr[Carol] (inl[Unit] 1)] | `10`[fst (inl[bot] bot, fst (bot, bot))]
- id: distilled/network-step-a0a2cd14
  about: It has 44 traits that no earlier case has, such as term `app` of fun, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@tau = Fun Y. let y: Unit = sub[Y, Y] in send[Y];
    def g@tau = bot;
    `all`[choose tau 0x snd (offer `all` { `Λίνα`: (), `007`: 1 }, bot bot)]
    | null[bot]
    | tau[offer `all` { `007`: 2, 0x: Fun Y. case () of inl y => recv[Y] | inr x' => recv[Y] }]
  expect:
    steps:
    - network: '`all`[snd (offer `all` { `Λίνα`: (), `007`: 1 }, bot bot)] | null[bot] | tau[Fun Y. case () of inl y => recv[Y] | inr x'' => recv[Y]]'
- id: distilled/network-step-1334ff8b
  about: It has 92 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@x = Fun F. let z: ami x then bot * A2 else forall Y. Int = 1 in z;
    def g@x = (send[X'], bot);
    def f@X' = Fun X. ami (fun Y. ami Y then X else X) (Int + X) then recv[A2] else 2;
    def g@X' = send[X'];
    x[(recv[X'] bot,
        let x': bot = recv[A2] sub[A2, A2] in
        offer X' { Again: bot, `bot`: bot, 甲: (Fun F. case send[F] of inl z => bot | inr x' => x') [A2] })]
    | X'[(send[x] send[X'], choose x 甲 recv[A2])]
    | A2[(send[x] (),
        case case inl[x X'] (ami (fun Y. ami Y then X else X) (Int + X) then recv[A2] else 3) of inl x' => x'
          | inr y => y of
          inl z => recv[X'] [bot]
        | inr x => offer X' { 甲: x, `all`: bot, `offer`: bot, Again: x })]
  expect:
    steps:
    - network: 'x[(send[x], let x'': bot = recv[A2] sub[A2, A2] in offer X'' { Again: bot, `bot`: bot, 甲: (Fun F. case send[F] of inl z => bot | inr x'' => x'') [A2] })] | X''[(bot, choose x 甲 recv[A2])] | A2[(send[x] (), case case inl[x X''] (ami (fun Y. ami Y then X else X) (Int + X) then recv[A2] else 3) of inl x'' => x'' | inr y => y of inl z => recv[X''] [bot] | inr x => offer X'' { 甲: x, `all`: bot, `offer`: bot, Again: x })]'
- id: distilled/network-step-5d0a3c38
  about: It has 31 traits that no earlier case has, such as NCaseR with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[(case inr[(ami Alice then bot else bot) -> Unit -> Unit] bot of inl z => z | inr y => y,
        ami Alice * bot then 1 else send[Carol])]
  expect:
    steps:
    - network: Carol[(bot, ami Alice * bot then 1 else send[Carol])]
- id: distilled/network-step-1274e807
  about: It has 84 traits that no earlier case has, such as NBotApp with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Erin = Fun Y. choose Y Yes sub[Bob, Y];
    def f@Carol = Fun F. fst (1, sub[F, Dave]);
    def f@Bob = bot;
    def g@Bob = fun y: Alice. sub[Bob, Alice] y;
    def f@Alice = fun z: Alice (fun F. F). sub[Alice, Carol] [Bool + (Unit -> Alice)];
    def f@Heidi = 4;
    Ivan[bot recv[Carol]]
    | Erin[fun y: Carol. ami Erin then y else recv[Carol]]
    | Carol[choose Alice Again (recv[Heidi] 2, 3)]
    | Bob[let y: bot = send[Alice] (fun x: (fun X. Bob) (forall Y. Y). offer Dave { Again: x }) in
      offer Alice { Again: send[Alice], Go: y }]
    | Alice[offer Carol { Right: (), Again: (recv[Bob] bot, choose Bob Again inl[Carol] recv[Bob]) }]
    | Heidi[(send[Carol] bot, Fun X. bot)]
  expect:
    steps:
    - network: 'Ivan[recv[Carol]] | Erin[fun y: Carol. ami Erin then y else recv[Carol]] | Carol[choose Alice Again (recv[Heidi] 2, 3)] | Bob[let y: bot = send[Alice] (fun x: (fun X. Bob) (forall Y. Y). offer Dave { Again: x }) in offer Alice { Again: send[Alice], Go: y }] | Alice[offer Carol { Right: (), Again: (recv[Bob] bot, choose Bob Again inl[Carol] recv[Bob]) }] | Heidi[(send[Carol] bot, Fun X. bot)]'
    - network: 'Ivan[bot recv[Carol]] | Erin[fun y: Carol. ami Erin then y else recv[Carol]] | Carol[(recv[Heidi] 2, 3)] | Bob[let y: bot = send[Alice] (fun x: (fun X. Bob) (forall Y. Y). offer Dave { Again: x }) in offer Alice { Again: send[Alice], Go: y }] | Alice[(recv[Bob] bot, choose Bob Again inl[Carol] recv[Bob])] | Heidi[(send[Carol] bot, Fun X. bot)]'
- id: distilled/network-step-a17c5cee
  about: It has 34 traits that no earlier case has, such as term `app` of fun, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[ami (Alice + Alice) * Bob then
        fun x: (Unit * bot) * (fun F. bot) Bob. let x: (Unit * bot) * (fun F. bot) Bob = recv[Bob] in bot
      else ami Alice then bot else 1]
  expect:
    steps:
    - network: 'Alice[fun x: (Unit * bot) * (fun F. bot) Bob. let x: (Unit * bot) * (fun F. bot) Bob = recv[Bob] in bot]'
- id: distilled/network-step-ad3c253c
  about: It has 40 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@z = Fun Y. ami (forall Y. (fun F. F) Quinn) then bot else ();
    def g@z = fun z: Unit -> bot. fst recv[Quinn];
    z[choose Quinn A10 fun z: Unit + z. sub[Quinn, Quinn]]
    | Quinn[offer z { A10: recv[Quinn] [z Quinn (ami Quinn then z else Int)], A1: 1, A': bot }]
  expect:
    steps:
    - network: 'z[fun z: Unit + z. sub[Quinn, Quinn]] | Quinn[recv[Quinn] [z Quinn (ami Quinn then z else Int)]]'
- id: distilled/network-step-24bd8f12
  about: It has 49 traits that no earlier case has, such as NTApp1 with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice =
      fun x': ami Bob then Bool else fun Y. Y. (Fun F. x') [ami Bob then (fun X. Unit) Alice else fun F. Unit];
    def g@Alice = inr[Unit] (fun y: Alice. sub[Bob, Alice]);
    def f@Bob = Fun F. Fun Y. 0 send[Y];
    Alice[(ami (ami Bob then Unit else (fun F. F) Bob) then bot else ()) [ami Bob then Bob else Bob]]
    | Bob[() (ami Alice then 3 else bot)]
  expect:
    steps:
    - network: Alice[() [ami Bob then Bob else Bob]] | Bob[() (ami Alice then 3 else bot)]
    - network: Alice[(ami (ami Bob then Unit else (fun F. F) Bob) then bot else ()) [ami Bob then Bob else Bob]] | Bob[() bot]
- id: distilled/network-step-1da07463
  about: It has 30 traits that no earlier case has, such as term `fun` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = fun z: forall X. fun F. Unit. let x': Alice = bot in z;
    def g = fun x: (ami Alice then Int else bot) + bot * bot. ami Bob * (Int -> Int) then x else bot;
    Alice[256]
  expect:
    steps: []
- id: distilled/network-step-85c1d331
  about: It has 34 traits that no earlier case has, such as NBot with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Zoë = send[0x];
    def g@Zoë = (fun x': 0x. x', fun y: 0x. y);
    def f@`007` = sub[0x, Zoë];
    0x[offer `007` { x: fun x': 0x + bot -> ami 0x then bot else Unit. bot }]
    | Zoë[bot bot [0x]]
    | `007`[choose 0x x bot]
  expect:
    steps:
    - network: '0x[offer `007` { x: fun x'': 0x + bot -> ami 0x then bot else Unit. bot }] | Zoë[bot [0x]] | `007`[choose 0x x bot]'
    - network: '0x[fun x'': 0x + bot -> ami 0x then bot else Unit. bot] | Zoë[bot bot [0x]] | `007`[bot]'
- id: distilled/network-step-c358d9c3
  about: It has 29 traits that no earlier case has, such as NApp1 with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[snd (-2, sub[Dave, Alice]) sub[Alice, Alice]]
    | Bob[(recv[Alice] bot, inl[fun Y. Y] -1)]
    | Alice[let x: bot = send[Bob] sub[Alice, Alice] in inr[Bob] send[Alice]]
  expect:
    steps:
    - network: 'Carol[sub[Dave, Alice] sub[Alice, Alice]] | Bob[(recv[Alice] bot, inl[fun Y. Y] -1)] | Alice[let x: bot = send[Bob] sub[Alice, Alice] in inr[Bob] send[Alice]]'
    - network: 'Carol[snd (-2, sub[Dave, Alice]) sub[Alice, Alice]] | Bob[(sub[Bob, Bob], inl[fun Y. Y] -1)] | Alice[let x: bot = bot in inr[Bob] send[Alice]]'
- id: distilled/network-step-db3ed1ba
  about: It has 20 traits that no earlier case has, such as NInr with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: Carol[(1, 2)] | Erin[inr[Carol * Int] ((Fun Y. ()) [bot + bot + Alice])]
  expect:
    steps:
    - network: Carol[(1, 2)] | Erin[inr[Carol * Int] ()]
- id: distilled/network-step-eb335d00
  about: It has 58 traits that no earlier case has, such as NApp2 with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@null = (fun z: Unit. bot, bot);
    here[(Fun Y. case inr[ami `Int` * Y then Y else fun X. Y] 9 of inl x' => sub[Y, Y] | inr x' => x') [here]]
    | __proto__[let z: `Int` = (Fun Y. 9) [Unit] in z]
    | `Int`[choose `in` A10 inl[Int] bot]
    | `in`[offer `Int` {
        A10:
          (recv[null] bot,
            case inr[`Int` (Unit -> `in`)] send[`in`] of inl x' => x' recv[`all`] | inr y => (bot, y)),
        X: 9,
        __proto__: 8,
        AB: bot,
        A: send[null]
      }]
    | null[(send[`in`] (5, ()), recv[`in`] ())]
  expect:
    steps:
    - network: 'here[case inr[ami `Int` * here then here else fun X. here] 9 of inl x'' => sub[here, here] | inr x'' => x''] | __proto__[let z: `Int` = (Fun Y. 9) [Unit] in z] | `Int`[choose `in` A10 inl[Int] bot] | `in`[offer `Int` { A10: (recv[null] bot, case inr[`Int` (Unit -> `in`)] send[`in`] of inl x'' => x'' recv[`all`] | inr y => (bot, y)), X: 9, __proto__: 8, AB: bot, A: send[null] }] | null[(send[`in`] (5, ()), recv[`in`] ())]'
    - network: 'here[(Fun Y. case inr[ami `Int` * Y then Y else fun X. Y] 9 of inl x'' => sub[Y, Y] | inr x'' => x'') [here]] | __proto__[let z: `Int` = 9 in z] | `Int`[choose `in` A10 inl[Int] bot] | `in`[offer `Int` { A10: (recv[null] bot, case inr[`Int` (Unit -> `in`)] send[`in`] of inl x'' => x'' recv[`all`] | inr y => (bot, y)), X: 9, __proto__: 8, AB: bot, A: send[null] }] | null[(send[`in`] (5, ()), recv[`in`] ())]'
    - network: 'here[(Fun Y. case inr[ami `Int` * Y then Y else fun X. Y] 9 of inl x'' => sub[Y, Y] | inr x'' => x'') [here]] | __proto__[let z: `Int` = (Fun Y. 9) [Unit] in z] | `Int`[inl[Int] bot] | `in`[(recv[null] bot, case inr[`Int` (Unit -> `in`)] send[`in`] of inl x'' => x'' recv[`all`] | inr y => (bot, y))] | null[(send[`in`] (5, ()), recv[`in`] ())]'
- id: distilled/network-step-b66c4ab6
  about: It has 39 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[(recv[Bob] (Fun Y. 1), (send[Bob] (inl[Alice Alice + (fun F. F) Carol] ()), bot))]
    | Bob[(send[Carol] bot,
        (recv[Carol] (inr[ami Carol then bot else Int] recv[Bob]),
          snd (ami (forall X. ami X then Bob else X) then sub[Alice, Alice] else (), fst ((), recv[Bob]))))]
  expect:
    steps:
    - network: Carol[(bot, (send[Bob] (inl[Alice Alice + (fun F. F) Carol] ()), bot))] | Bob[(Fun Y. 1, (recv[Carol] (inr[ami Carol then bot else Int] recv[Bob]), snd (ami (forall X. ami X then Bob else X) then sub[Alice, Alice] else (), fst ((), recv[Bob]))))]
- id: distilled/network-step-9ab88d60
  about: It has 30 traits that no earlier case has, such as NSnd with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Erin[(send[Carol] (), ((), 0))]
    | Alice[let z: Carol = snd (bot, bot) in (Fun X. send[X]) [Bob]]
    | Carol[let z: bot = recv[Erin] bot in case recv[Alice] of inl z => z | inr x' => send[Bob]]
  expect:
    steps:
    - network: 'Erin[(bot, ((), 0))] | Alice[let z: Carol = snd (bot, bot) in (Fun X. send[X]) [Bob]] | Carol[let z: bot = () in case recv[Alice] of inl z => z | inr x'' => send[Bob]]'
    - network: 'Erin[(send[Carol] (), ((), 0))] | Alice[let z: Carol = snd bot in (Fun X. send[X]) [Bob]] | Carol[let z: bot = recv[Erin] bot in case recv[Alice] of inl z => z | inr x'' => send[Bob]]'
- id: distilled/network-step-236ec9e7
  about: It has 23 traits that no earlier case has, such as NBAbs with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: Bob[case (Fun Y. sub[Y, Bob]) [(fun F. ami Alice then F else F) (Bob Int)] of inl y => fst y | inr x => x x]
  expect:
    steps:
    - network: Bob[case sub[Bob Int, Bob] of inl y => fst y | inr x => x x]
- id: distilled/network-step-fc20fde7
  about: It has 20 traits that no earlier case has, such as term `type-fun` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: 'Carol[(Fun Y. offer Y { Go: recv[Y] }) [Unit * (ami Alice then Unit * Int else bot)]]'
  expect:
    steps:
    - network: 'Carol[offer (Unit * bot) { Go: recv[Unit * bot] }]'
- id: distilled/network-step-fd94440a
  about: It has 29 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = sub[`1`, Bob];
    Bob[choose `1` `bot` ami `1` then (bot, 1) else inr[ami `1` then forall Y. Y else `1` bot] send[Bob]]
    | `1`[offer Bob { `bot`: fun z: ami `1` then `1` else `1`. z }]
  expect:
    steps:
    - network: 'Bob[ami `1` then (bot, 1) else inr[ami `1` then forall Y. Y else `1` bot] send[Bob]] | `1`[fun z: ami `1` then `1` else `1`. z]'
- id: distilled/network-step-351461ae
  about: It has 67 traits that no earlier case has, such as term `fun` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = send[Alice];
    def g@Carol = ();
    def f@Alice = inr[fun F. fun F. F] (inl[Alice (Alice * Bob)] sub[Alice, Bob]);
    def g@Alice = fun z: (Carol + Bob) (ami Carol then Unit else bot). fun x': Bob. z;
    Carol[offer Bob { Yes: choose Alice Left inl[Int * Unit -> ami Carol then Unit else bot] (), Go: 1 }]
    | Bob[let x': bot = recv[Alice] bot in
      choose Carol Yes
      case offer Carol { Left: x', Right: x', Again: bot } of inl x' => choose Carol Go x'
      | inr z => choose Alice Go bot]
    | Alice[(send[Bob] (inr[ami Bob then Int -> Int else ami Carol then Carol else Unit] recv[Bob]),
        offer Carol { Left: sub[Bob, Alice], Go: send[Carol] })]
  expect:
    steps:
    - network: 'Carol[offer Bob { Yes: choose Alice Left inl[Int * Unit -> ami Carol then Unit else bot] (), Go: 1 }] | Bob[let x'': bot = inr[ami Alice then Int -> Int else ami Carol then Carol else Unit] recv[Alice] in choose Carol Yes case offer Carol { Left: x'', Right: x'', Again: bot } of inl x'' => choose Carol Go x'' | inr z => choose Alice Go bot] | Alice[(bot, offer Carol { Left: sub[Bob, Alice], Go: send[Carol] })]'
- id: distilled/network-step-2949ca2d
  about: It has 15 traits that no earlier case has, such as NBott with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: Y[snd (Fun Y. send[Bob], bot [bot])]
  expect:
    steps:
    - network: Y[snd (Fun Y. send[Bob], bot)]
- id: distilled/network-step-6d2f3b08
  about: It has 34 traits that no earlier case has, such as term `fun` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    A10[offer X' { here: offer Frank { `in`: snd (send[A10], 1) } }]
    | X'[choose A10 here Fun X. (2, bot)]
    | Frank[choose A10 `in`
      let y: ami Frank then ami A10 then bot else AB else Frank =
        case inl[bot] recv[AB] of inl x => x | inr x => recv[A10] in
      ami A10 then y else y]
  expect:
    steps:
    - network: 'A10[offer Frank { `in`: snd (send[A10], 1) }] | X''[Fun X. (2, bot)] | Frank[choose A10 `in` let y: ami Frank then ami A10 then bot else AB else Frank = case inl[bot] recv[AB] of inl x => x | inr x => recv[A10] in ami A10 then y else y]'
- id: distilled/network-step-bf1d0dba
  about: It has 52 traits that no earlier case has, such as NCaseL with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@x = 4;
    def g@x = (y, 5);
    def f@`2` = Fun Y. case inl[(forall Y. bot) + bot * Y] 7 of inl x' => x' | inr y => send[x'];
    def g@`2` = sub[0x, 0x];
    X'[(offer `2` { `2`: 1, x': recv[x'], Stop: sub[`2`, `2`], x: bot })
        (offer `2` { x': sub[0x, 0x], x: 2, Stop: 3 })]
    | x'[(recv[`2`] bot, sub[`2`, x'])]
    | x[send[0x]]
    | _[offer `2` { x': bot, x: 6, Stop: recv[X'], `2`: bot }]
    | `2`[let x: bot = send[x'] 8 in x]
    | 0x[case inl[x'] 9 of inl y => ami `2` then send[0x] else y | inr x' => (Fun F. x') [x']]
  expect:
    steps:
    - network: 'X''[(offer `2` { `2`: 1, x'': recv[x''], Stop: sub[`2`, `2`], x: bot }) (offer `2` { x'': sub[0x, 0x], x: 2, Stop: 3 })] | x''[(8, sub[`2`, x''])] | x[send[0x]] | _[offer `2` { x'': bot, x: 6, Stop: recv[X''], `2`: bot }] | `2`[let x: bot = bot in x] | 0x[case inl[x''] 9 of inl y => ami `2` then send[0x] else y | inr x'' => (Fun F. x'') [x'']]'
    - network: 'X''[(offer `2` { `2`: 1, x'': recv[x''], Stop: sub[`2`, `2`], x: bot }) (offer `2` { x'': sub[0x, 0x], x: 2, Stop: 3 })] | x''[(recv[`2`] bot, sub[`2`, x''])] | x[send[0x]] | _[offer `2` { x'': bot, x: 6, Stop: recv[X''], `2`: bot }] | `2`[let x: bot = send[x''] 8 in x] | 0x[ami `2` then send[0x] else 9]'
- id: distilled/network-step-20d69fe4
  about: It has 29 traits that no earlier case has, such as term `pair` of send, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[choose Bob Right (send[Bob], recv[Carol])]
    | Bob[offer Alice {
        Left: (),
        Right:
          case inr[Bob] sub[Bob, Carol] of inl y => inr[(Carol * Carol) (ami Carol then Int else Carol)] y
          | inr y => y y
      }]
  expect:
    steps:
    - network: Alice[(send[Bob], recv[Carol])] | Bob[case inr[Bob] sub[Bob, Carol] of inl y => inr[(Carol * Carol) (ami Carol then Int else Carol)] y | inr y => y y]
- id: distilled/network-step-ce9420ef
  about: It has 21 traits that no earlier case has, such as term `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = fun x: bot -> fun X. bot. case sub[Carol, Alice] of inl y => bot | inr z => Nobody;
    Carol[fun x: Unit * Int * Int. x bot]
  expect:
    steps: []
- id: distilled/network-step-e388a000
  about: It has 44 traits that no earlier case has, such as NInl with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Dave[(recv[`ami`] bot,
        (recv[甲] bot,
          let z: bot = send[`ami`] (fun x': bot. recv[`ami`] bot [Unit]) in
          (send[甲] recv[甲], (Fun X. fun x': X. recv[X]) [bot])))]
    | 甲[let x: bot = send[Dave] (Fun Y. 1) in
      (recv[Dave] recv[Dave], fst (snd (x, x), (sub[甲, `ami`], recv[Dave])))]
    | `ami`[(send[Dave] (inl[ami 甲 then Int -> Dave else bot] (bot, bot)),
        let x: bot = recv[Dave] bot in send[Dave] send[`offer`])]
  expect:
    steps:
    - network: 'Dave[(recv[`ami`] bot, (recv[甲] bot, let z: bot = send[`ami`] (fun x'': bot. recv[`ami`] bot [Unit]) in (send[甲] recv[甲], (Fun X. fun x'': X. recv[X]) [bot])))] | 甲[let x: bot = send[Dave] (Fun Y. 1) in (recv[Dave] recv[Dave], fst (snd (x, x), (sub[甲, `ami`], recv[Dave])))] | `ami`[(send[Dave] (inl[ami 甲 then Int -> Dave else bot] bot), let x: bot = recv[Dave] bot in send[Dave] send[`offer`])]'
- id: distilled/network-step-5543f68d
  about: It has 28 traits that no earlier case has, such as term `inl` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@AB = (7, fun x: Unit. x);
    z[(send[AB] (inl[x] (inl[x] recv[x])), 1 0)]
    | AB[offer x { _1: bot, 0x: sub[z, _], _: Fun Y. inl[Y] 9 }]
    | x[choose AB _ (recv[z] bot, Fun F. ami ((Unit -> Unit) -> (fun X. bot) bot) then bot else ())]
  expect:
    steps:
    - network: z[(send[AB] (inl[x] (inl[x] recv[x])), 1 0)] | AB[Fun Y. inl[Y] 9] | x[(recv[z] bot, Fun F. ami ((Unit -> Unit) -> (fun X. bot) bot) then bot else ())]
- id: distilled/network-step-f8ad16ff
  about: It has 36 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = Fun X. inl[ami X Carol then X + Int else ami Bob then X else Int] bot;
    Carol[offer Alice { Right: choose Alice No send[Bob] sub[Carol, Bob], Go: bot, No: bot }]
    | Bob[(send[Alice] 1, bot)]
    | Alice[choose Carol Right
      (recv[Bob] bot,
        offer Carol { Left: recv[Alice], Go: bot, Stop: 2, No: Fun X. ami X (X + X) then 3 else bot })]
  expect:
    steps:
    - network: 'Carol[choose Alice No send[Bob] sub[Carol, Bob]] | Bob[(send[Alice] 1, bot)] | Alice[(recv[Bob] bot, offer Carol { Left: recv[Alice], Go: bot, Stop: 2, No: Fun X. ami X (X + X) then 3 else bot })]'
- id: distilled/network-step-8188f8f7
  about: It has 48 traits that no earlier case has, such as NInr with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = fun x: ami Bob then ami Bob then Bob else Int else Int * Unit. snd (x, x);
    def g@Alice = send[Bob];
    Carol[let x: bot = recv[Bob] bot in
      fst (ami Bob then recv[Bob] else x, case inr[Unit] send[Carol] of inl x' => x | inr z => x)]
    | Bob[(send[Carol]
          (inr[ami Alice then Carol else Bob + Alice]
            (fst (ami Bob then recv[Bob] else x, case inr[Unit] send[Carol] of inl x' => x | inr z => x))),
        fun y: (fun Y. forall X. Unit) (fun F. Unit). inl[Unit] bot)]
    | Alice[sub[Carol, Bob]]
  expect:
    steps:
    - network: 'Carol[let x: bot = recv[Bob] bot in fst (ami Bob then recv[Bob] else x, case inr[Unit] send[Carol] of inl x'' => x | inr z => x)] | Bob[(send[Carol] (inr[ami Alice then Carol else Bob + Alice] (fst (recv[Bob], case inr[Unit] send[Carol] of inl x'' => x | inr z => x))), fun y: (fun Y. forall X. Unit) (fun F. Unit). inl[Unit] bot)] | Alice[sub[Carol, Bob]]'
- id: distilled/network-step-7e3c4447
  about: It has 39 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob =
      fun Right: ami Alice then ami Alice then Carol else bot else ami Alice then Unit else bot.
        send[Carol] [forall Y. Y];
    Alice[choose Carol Right
      case ami Alice then () else 9 of inl z => offer Dave { Left: z, Right: sub[Bob, Carol] } | inr y => snd bot]
    | Bob[offer Carol { Left: choose Bob Left send[Alice], Right: 3 }]
    | Carol[choose Bob Left offer Alice { Right: (), Left: () }]
  expect:
    steps:
    - network: 'Alice[choose Carol Right case ami Alice then () else 9 of inl z => offer Dave { Left: z, Right: sub[Bob, Carol] } | inr y => snd bot] | Bob[choose Bob Left send[Alice]] | Carol[offer Alice { Right: (), Left: () }]'
- id: distilled/network-step-4934742b
  about: It has 31 traits that no earlier case has, such as term `app` of bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@here = (inr[forall F. F] bot, send[here]);
    def g@here = (inl[forall X. Int * Unit] bot, fun x: bot. send[here]);
    None[inr[Unit * a A10] bot]
    | A10[(recv[Ivan] bot, ami here then bot () else (bot, 2))]
    | `Int`[(bot, 8)]
    | here[7]
    | Ivan[let x': bot = send[A10] sub[A10, here] in F]
    | A'[5]
  expect:
    steps:
    - network: 'None[inr[Unit * a A10] bot] | A10[(sub[Ivan, here], ami here then bot () else (bot, 2))] | `Int`[(bot, 8)] | here[7] | Ivan[let x'': bot = bot in F] | A''[5]'
- id: distilled/network-step-76dee38a
  about: It has 19 traits that no earlier case has, such as NAmIR with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[ami Bob then (Fun X. send[X]) [Alice] else inr[Bob * Bob] sub[Alice, Bob]]
    | Alice[snd ((1, sub[Bob, Alice]), (recv[Alice], 2))]
  expect:
    steps:
    - network: Bob[(Fun X. send[X]) [Alice]] | Alice[snd ((1, sub[Bob, Alice]), (recv[Alice], 2))]
    - network: Bob[ami Bob then (Fun X. send[X]) [Alice] else inr[Bob * Bob] sub[Alice, Bob]] | Alice[(recv[Alice], 2)]
- id: distilled/network-step-3461e1d0
  about: It has 27 traits that no earlier case has, such as term `inr` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    X'[let x: bot = send[z] 1 in
      let x': bot = recv[z] sub[z, X'] in
      (fun z: fun X. Int. sub[z, X'], inr[Unit] x')]
    | z[(send[X'] (send[z] 1),
        (recv[X'] (fun z: Unit. ami (ami X' then bot else bot) (Int -> Int) then bot else z), sub[X', z]))]
  expect:
    steps: []
- id: distilled/network-step-822e55df
  about: It has 30 traits that no earlier case has, such as term `fun` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = recv[Alice];
    def g@Bob = inl[bot] (1, 2);
    Alice[(send[Bob] (Fun Y. send[Y]), offer Bob { Left: () })]
    | Bob[let y: bot = recv[Alice] (inl[Unit + (fun F. F) bot] (fun z: Int -> Int -> Alice. recv[Bob])) in
      ((bot, bot), fun z: (ami Alice then Alice else Alice) + (fun F. Unit). y)]
  expect:
    steps:
    - network: 'Alice[(inl[Unit + (fun F. F) bot] (fun z: Int -> Int -> Bob. recv[Alice]), offer Bob { Left: () })] | Bob[let y: bot = Fun Y. send[Y] in ((bot, bot), fun z: (ami Alice then Alice else Alice) + (fun F. Unit). y)]'
- id: distilled/network-step-d96b105e
  about: It has 21 traits that no earlier case has, such as term `fun` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[let y: bot = send[Bob] 1 in (fst (sub[Alice, Alice], bot), (bot, y))]
    | Bob[let y: bot = recv[Alice] 2 in inl[fun F. Int] (case y of inl x => bot | inr z => z)]
  expect:
    steps:
    - network: 'Alice[let y: bot = 2 in (fst (sub[Alice, Alice], bot), (bot, y))] | Bob[let y: bot = 1 in inl[fun F. Int] (case y of inl x => bot | inr z => z)]'
- id: distilled/network-step-ed25d626
  about: It has 22 traits that no earlier case has, such as NCase with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = ();
    Bob[inr[Alice] (bot, 1)]
    | Carol[case let x': ami Carol then bot else Unit = 2 in x' of inl x' => snd (x', z)
      | inr x' => let z: forall Y. (fun Y. Y) Int = x' in z]
  expect:
    steps:
    - network: 'Bob[inr[Alice] (bot, 1)] | Carol[case 2 of inl x'' => snd (x'', z) | inr x'' => let z: forall Y. (fun Y. Y) Int = x'' in z]'
- id: distilled/network-step-8da33edb
  about: It has 24 traits that no earlier case has, such as term `inl` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[offer Alice {
        Stop: (case 0 of inl z => bot | inr y => y) [ami Unit then Alice Unit else Bob -> Bob],
        Go: bot
      }]
    | Alice[choose Bob Stop inl[(fun X. (fun Y. Int) Unit) (ami Alice then Bob else Bob)] 2]
  expect:
    steps:
    - network: Bob[(case 0 of inl z => bot | inr y => y) [ami Unit then Alice Unit else Bob -> Bob]] | Alice[inl[(fun X. (fun Y. Int) Unit) (ami Alice then Bob else Bob)] 2]
- id: distilled/network-step-46d7573a
  about: It has 25 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[choose Carol Right snd (let z: Int = bot in bot)]
    | Bob[choose Carol Left ((), inl[bot] 0)]
    | Carol[offer Alice {
        Left: bot,
        Right: offer Bob { Left: inl[Carol] (inr[fun Y. ami Y then Y else bot] ()), Right: 256 }
      }]
  expect:
    steps:
    - network: 'Alice[snd (let z: Int = bot in bot)] | Bob[choose Carol Left ((), inl[bot] 0)] | Carol[offer Bob { Left: inl[Carol] (inr[fun Y. ami Y then Y else bot] ()), Right: 256 }]'
