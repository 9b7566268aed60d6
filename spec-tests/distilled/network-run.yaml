format: 1
cases:
- id: distilled/network-run-ce6fa63f
  about: It has 471 traits that no earlier case has, such as IAm with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[snd (let z: Alice (fun X. X) = inl[Bob] (ami Bob then send[Bob] else recv[Bob]) in
        fun Nobody: forall X. Unit -> bot. (Fun X. sub[Bob, Alice]) [bot],
        (Fun X. case fst (sub[X, X], recv[X]) of inl x' => bot [(fun X. X) X] | inr x => let z: X = x in x)
          [ami Bob then Alice * Int else Unit * Alice])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7af9515c
  about: It has 532 traits that no earlier case has, such as IAm with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[case inr[bot * Int] ((Fun X. bot) [ami `ami` then Carol else bot]) of
        inl x' =>
          inr[(fun F. Int) bot]
            (fun y: ami (fun Y. `bot`) `bot` then forall F. ami F then Int else bot else `bot`. snd (x', y))
      | inr x' =>
        let z: ami `ami` then bot * bot else Unit = snd (bot x', (Fun X. recv[Carol]) [Int]) in
        fst (let x: ami Carol then Int else fun Y. Carol = bot in z, (Fun X. x') [ami Carol then bot else bot])]
  expect:
    network: Carol[recv[Carol]]
    messages: []
- id: distilled/network-run-a708e077
  about: It has 223 traits that no earlier case has, such as NFst with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A2[(fst (snd (fst (send[A2], x), bot),
          ami X' then (Fun Nobody. y) [(bot + bot) * (fun F. F) bot] else (Fun F. bot) [Unit]),
        y ((Fun F. x) [fun F. F bot Unit F]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-0e656487
  about: It has 252 traits that no earlier case has, such as NCho with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[offer A {
        Yes: bot,
        `offer`: bot,
        甲:
          (recv[A] ((), fun z: Int. z),
            snd (ami A10 * (Carol + A) then () else 2, offer Carol { `λ`: recv[A10], Yes: bot })),
        `λ`: 1,
        `Int`: bot,
        `send`: ()
      }]
    | A[choose Carol 甲 (send[Carol] 3, fst (sub[A10, A10] 4, bot 5))]
  expect:
    ending: deadlock
    messages:
    - A -> Carol 甲
    - A -> Carol
- id: distilled/network-run-06047fab
  about: It has 302 traits that no earlier case has, such as NInl with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Carol + Bob + Carol then
        inr[ami Bob then Carol Alice else (fun F. bot) Bob]
          (Fun F. case inl[(fun F. F) F -> Bob * bot] () of inl y => sub[F, Carol] | inr y => send[Alice])
      else
        case inl[(bot * Int) * Carol bot]
            (let y: forall X. ami (fun Y. X) bot then (fun F. Unit) X else Int = bot in bot) of
          inl x => inl[Int] (fst (send[Bob], bot))
        | inr x => x]
  expect:
    network: Alice[inl[Int] send[Bob]]
    messages: []
- id: distilled/network-run-554bdc07
  about: It has 189 traits that no earlier case has, such as NDef with NDef.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    def g = inr[(fun Y. (fun Y. Y) Unit) (Unit -> 0x)] (Fun Y. bot);
    0x[g
        ((Fun Y.
          snd (inr[bot] 1, case inl[(ami Y then bot else bot) * Int * bot] recv[Y] of inl x' => x' | inr y => y))
          [Unit])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-68fe63c5
  about: It has 250 traits that no earlier case has, such as NFst with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`in` = bot;
    `in`[let x: bot = recv[Dave] bot in
      (recv[None] x,
        ami (ami null + None then (fun X. Dave) Unit else Dave -> Dave) then bot sub[None, None]
        else ami None then bot else sub[Dave, Dave])]
    | None[(recv[Dave] (fun z: bot. z), let x': bot = send[`in`] 1 in bot)]
    | Dave[(send[None] bot, (send[`in`] (2, fun y: fun X. (fun F. Int) bot. y), fst (bot, bot 3)))]
    | null[(bot, 4)]
  expect:
    network: '`in`[(1, sub[None, None])] | None[bot] | Dave[(fun z: bot. z, bot)] | null[(bot, 4)]'
    messages:
    - Dave -> None
    - Dave -> in
    - None -> in
- id: distilled/network-run-80206eb5
  about: It has 260 traits that no earlier case has, such as IAm with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[let y: Unit =
        case inr[Int] (snd (send[Alice], ())) of inl y => fst (y [bot], let y: bot = bot in recv[Alice])
        | inr y =>
          (ami (ami Carol then Int else Int) * Alice then y else sub[Alice, Bob],
            let x: bot = recv[Carol] in bot) in
      ami Alice then y ((Fun Y. y) [(fun F. F) Int])
      else
        ami Alice then case inr[(fun F. F) Carol * (fun Y. Int) Int] y of inl y => y | inr x' => x'
        else choose Alice Stop recv[Alice]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-eeeebfa9
  about: It has 127 traits that no earlier case has, such as LBeta with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x[fst ((Fun F. let x: x = (Fun Y. 3) [F -> F] in let y: Unit = bot in send[F]) [(fun Y. Unit) bot],
        choose x A let y: Int -> x = (Fun F. ()) [x] in fst send[x'])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-ac385905
  about: It has 127 traits that no earlier case has, such as NProj1 under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(Fun X.
        let x: X = fst (inl[X] 1, Fun Y. sub[Carol, Ken]) in
        case inr[Int + Int] x of inl x' => sub[X, X] x | inr y => (Fun X. sub[X, X]) [Int])
        [bot]]
  expect:
    network: Carol[sub[Int, Int]]
    messages: []
- id: distilled/network-run-0f50849a
  about: It has 196 traits that no earlier case has, such as IAmIn with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A2 = fun z: Unit * Unit + (Unit -> A'). fst (z, bot);
    a[offer A2 {
        `1`: offer A' { `10`: 2, x': 7, _1: 2, x: (recv[A'] (fun z: Int. inr[a] z), Fun a. bot) },
        0x: bot,
        `10`: recv[A2]
      }]
    | A2[choose a `1` ami a then snd (4, 2) else (Fun Y. bot) [(fun X. ami X then X else X) (Unit * a)]]
    | A'[choose a x let z: bot = send[a] 3 in send[A2]]
  expect:
    network: a[(3, Fun a. bot)] | A2[bot] | A'[send[A2]]
    messages:
    - A2 -> a 1
    - A' -> a x
    - A' -> a
- id: distilled/network-run-c2900760
  about: It has 129 traits that no earlier case has, such as NBot with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(Fun X.
        case inl[fun Y. Alice Unit Unit Y] (bot bot) of inl x => inl[Unit] (choose Carol Left x)
        | inr x => case sub[X, X] x of inl z => ami X (X + X) then z else z | inr x => inr[Unit] bot)
        [bot]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-71e0d713
  about: It has 155 traits that no earlier case has, such as NBot under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[fst (fun y: Int.
          ami Bob * Alice + Alice * Alice then let x': Int = send[Carol] in sub[Carol, Bob]
          else offer Bob { Again: y, Stop: recv[Alice] },
        snd ((Fun X. (Fun Y. y) [forall F. Unit]) [Alice * Carol],
          case inl[Int] bot of inl x => x x | inr x' => ami Carol then bot else x))]
  expect:
    network: 'Bob[fun y: Int. ami Bob * Alice + Alice * Alice then let x'': Int = send[Carol] in sub[Carol, Bob] else offer Bob { Again: y, Stop: recv[Alice] }]'
    messages: []
- id: distilled/network-run-ce777b2c
  about: It has 113 traits that no earlier case has, such as LBeta with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `1`[(Fun X. (Fun X. bot) [(fun Y. `007`) X] [bot]) [`1`]
        (let x: Unit = snd (fun z: forall X. Int. send[`1`], let z: `1` = () in z) in
        snd (let x: forall F. F = x in sub[`007`, `1`]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d88c1530
  about: It has 171 traits that no earlier case has, such as NApp2 with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@x = (fun x': A2. bot, (sub[X', x], recv[A2]));
    x[(send[X'] (inr[ami A2 then Unit else X'] sub[X', A2]),
        let x: bot = recv[X'] 1 in offer A2 { z: x [Unit], `2`: x, x: x })]
    | X'[let z: bot = recv[x] (inr[(ami A2 then bot else X') + bot] recv[X']) in
      (send[x] recv[X'], (Fun X. inl[X] send[X']) [(ami x then A2 else Int) -> Bool])]
    | A2[choose x z fst (sub[x, x], 2)]
  expect:
    ending: stuck
    messages:
    - x -> X'
    - X' -> x
    - A2 -> x z
- id: distilled/network-run-a0e508ed
  about: It has 177 traits that no earlier case has, such as NAmIL with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case ami Alice then
          ami Alice then case inr[Int] x of inl x' => recv[Alice] | inr y => x
          else case inr[Alice] y of inl x' => x | inr z => sub[Carol, Alice]
        else (Fun F. inl[fun Y. Y Unit bot Y] send[Carol]) [Unit] of
        inl x =>
          ((Fun F. snd (send[F], y)) [Int],
            (case inr[Bob] recv[Alice] of inl x => bot | inr x' => x', ami (Int -> Bob) then x else y))
      | inr x => (x, inr[(fun Y. forall F. F) Bob] (fun z: bot. x))]
  expect:
    network: Bob[(y, (recv[Alice], send[Carol]))]
    messages: []
- id: distilled/network-run-be542368
  about: It has 168 traits that no earlier case has, such as IAm with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inr[fun X. X X] (ami Carol then bot else sub[Carol, Alice]) of inl x' => offer Alice { Stop: x' x' }
      | inr x =>
        let z: bot =
          ami (ami Carol + Frank then Bob else ami Bob then Alice else Unit) then let y: Bob = bot in bot
          else fun x: forall F. ami F then ami F then F else F else ami F then Bob else Bob. x in
        (bot, bot) (case sub[Bob, Carol] of inl y => send[Carol] | inr z => sub[Erin, Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d758f399
  about: It has 59 traits that no earlier case has, such as NDef with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: def f = bot; `1`[(Fun Y. snd (ami Y then 1 else 2, bot bot) f) [bot]]
  expect:
    network: '`1`[bot]'
    messages: []
- id: distilled/network-run-9d5d2260
  about: It has 140 traits that no earlier case has, such as NCho with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`offer` = (Fun F. 1, sub[`ami`, `offer`]);
    `ami`[offer `offer` {
        Right: let z: bot = recv[`offer`] ((bot, bot), (bot, recv[`offer`])) in sub[`ami`, `offer`],
        Zoë: recv[`ami`]
      }]
    | `offer`[choose `ami` Right
      (send[`ami`] (fun x': Int. (x', x')),
        snd (case inr[fun Y. Int] () of inl y => y | inr y => y, fun x': (fun X. X -> Int) (fun Y. Int). x'))]
  expect:
    network: '`ami`[sub[`ami`, `offer`]] | `offer`[((bot, (bot, recv[`ami`])), fun x'': (fun X. X -> Int) (fun Y. Int). x'')]'
    messages:
    - offer -> ami Right
    - offer -> ami
- id: distilled/network-run-19e8df28
  about: It has 132 traits that no earlier case has, such as NTApp1 with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (bot, inr[Bob] 8);
    Bob[case snd ((case inl[(fun F. F) bot] () of inl x => x | inr x' => x') [Unit + (Alice -> Bob)],
          (send[Alice] (), (Fun X. recv[Alice]) [Bob])) of
        inl x => f [Bob]
      | inr y =>
        snd (ami Bob then choose Bob Right bot else inl[bot (Bob -> Int)] recv[Alice],
          let x: Int * Bob = offer Bob { Right: y, Left: y } in f)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-b3617d4d
  about: It has 91 traits that no earlier case has, such as NInl with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def g = bot;
    Quinn[ami A2 then
        inl[Quinn -> A2 + Quinn] (inr[(A2 -> A2) * bot * Unit] (let x': Quinn + Quinn = bot in recv[Quinn]))
      else snd (inl[(fun F. Int) Quinn] ((Fun Y. x) [Quinn]), fun z: Unit. f)]
  expect:
    network: 'Quinn[fun z: Unit. f]'
    messages: []
- id: distilled/network-run-aa63424e
  about: It has 141 traits that no earlier case has, such as IAmIn with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[ami Carol then
        ami Carol then inr[(Carol + bot) + Carol] (offer Bob { Right: send[Bob] })
        else ami Alice then sub[Alice, Carol] else () ()
      else
        let z: (fun Y. ami Y then Alice else Int) (ami Bob then Carol else Carol) =
          (Fun Y. (Fun F. 0) [Y -> forall Y. ami Y bot Unit then Unit else Alice])
            [ami Bob * Alice then Unit else Alice -> Alice] in
        bot (case inl[forall F. Bob] z of inl x => bot | inr x => x)]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-35e7134f
  about: It has 104 traits that no earlier case has, such as term `inl` of sum, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (inl[(Int -> Unit) -> Alice + Alice] send[Carol], bot);
    Carol[(Fun F.
        offer F {
          Right: case inl[Int + (fun F. F)] sub[Bob, F] of inl z => recv[F] | inr x' => x',
          Left: fst (bot, sub[Carol, F]),
          Yes: inr[(fun F. F -> F) (forall Y. Int)] -1
        })
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e2f87b0d
  about: It has 90 traits that no earlier case has, such as NInl with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[inl[Carol]
        (case inr[Carol] ((Fun F. send[Carol]) [(fun Y. ami Y then Y else Int) Int]) of
          inl x' => ami Alice then x' x' else (Fun X. x') [Alice]
        | inr x => choose Bob No (Fun X. bot) [ami Erin then Alice else bot])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-14d1c9c8
  about: It has 87 traits that no earlier case has, such as NDef with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (fun x: Int * Int -> bot -> Unit. x, ());
    def g = Fun F. choose F `offer` bot;
    X'[let x': (fun X. X Int X) * (x + Unit) =
        ami x then ami (fun Y. (fun F. Int) bot) then 1 else choose F `offer` bot else send[x] in
      g]
  expect:
    network: X'[Fun F. choose F `offer` bot]
    messages: []
- id: distilled/network-run-2e0ccd2d
  about: It has 142 traits that no earlier case has, such as IAm with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x[case (Fun F. fst (ami F F F then recv[F] else (), sub[x, AB] recv[F])) [ami x then Carol Carol else x] of
        inl z =>
          z (fst sub[x, x])
            (case inr[forall F. forall F. AB] send[Carol] of inl x => bot sub[x, Carol]
            | inr z => ami Carol then bot else send[Carol])
      | inr y =>
        (ami (ami Carol * x then (fun Y. bot) Int else x + Unit) then case inl[Int] y of inl x' => y | inr x => y
          else snd send[AB],
          inr[Int] (snd y))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5bcd71a8
  about: It has 80 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(recv[Bob] bot, offer Bob { Right: send[Bob] })]
    | Bob[(send[Alice] bot,
        choose Alice Right
        fst (bot bot, (Fun Y. bot) [ami Alice then ami Bob then Bob else bot else fun Y. Alice bot bot Y]))]
  expect:
    ending: stuck
    messages:
    - Bob -> Alice
    - Bob -> Alice Right
- id: distilled/network-run-71539ece
  about: It has 56 traits that no earlier case has, such as NBot with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = 2;
    Bob[inl[ami Nobody then bot + Carol else bot * Int] (inr[forall X. bot + X] (bot y (bot bot)))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7fca7845
  about: It has 107 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let y: bot = recv[Alice] bot in
      offer Alice { Left: bot, Stop: let x: bot = send[Alice] (inr[Int] recv[Bob]) in choose Alice Stop y }]
    | Alice[(send[Bob] (Fun X. fst ((), bot)),
        choose Bob Stop
        (recv[Bob] 1,
          offer Bob { Left: 2, Stop: ami Alice then (Fun Y. 3) [(fun F. fun F. Alice Unit F) bot] else 4 bot }))]
  expect:
    network: Bob[Fun X. fst ((), bot)] | Alice[(bot, (inr[Int] recv[Alice], 3))]
    messages:
    - Alice -> Bob
    - Alice -> Bob Stop
    - Bob -> Alice
    - Bob -> Alice Stop
- id: distilled/network-run-29c99ac5
  about: It has 65 traits that no earlier case has, such as term `inr` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    甲[ami 甲 + 甲 then fst (let z: Unit * Zoë -> (fun F. F) 0x = snd (recv[甲], 1) in inr[bot + Int] z)
      else choose 甲 Stop fun y: 甲 * Unit. (Fun Y. y) [Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7c059265
  about: It has 83 traits that no earlier case has, such as NCaseR with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[snd (bot (inl[(fun X. Int) Bob] (let y: ami Alice then Bob else Bob = 1 in y)),
        case inl[Unit] (fst (2, 3)) of
          inl x => recv[Carol] (case inr[ami Alice then Bob else bot] bot of inl x' => bot | inr x => bot)
        | inr x => x (fst (x, x)))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-5c914c68
  about: It has 95 traits that no earlier case has, such as IAm with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[ami (ami Alice then bot else Bob) + (ami Bob then bot else Int) then
        inr[Bob] (ami Alice then sub[Alice, Bob] 0 else case inr[Alice] 6 of inl y => send[Bob] | inr z => bot)
      else
        case inr[bot] (choose Bob Bob sub[Bob, Bob]) of inl y => fst (y, y) [Int]
        | inr z => ami Alice then send[Alice] z else fst z]
  expect:
    network: Bob[inr[Bob] bot]
    messages: []
- id: distilled/network-run-8facb37c
  about: It has 81 traits that no earlier case has, such as NAmIR with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[fst (ami Bob then let x': (forall Y. bot) + (Alice * Alice) * Alice = Fun F. x in bot x'
        else fst (ami Bob * Alice + Bob then send[Alice] else x, ami Alice then bot else y),
        offer Alice { Go: ami Alice then x else y, Stop: inl[(fun F. Int) bot] send[Alice] })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-3d4c8869
  about: It has 71 traits that no earlier case has, such as NInl with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[case inl[Bob] (snd (sub[Alice, Carol], bot)) of
        inl x' => bot (fst ((sub[Alice, Alice], send[Carol]), fst (x', x)))
      | inr y => (Fun F. (y, bot) [ami F then F F else Int]) [Int * (ami Bob then Unit else Bob)]]
  expect:
    network: Carol[(sub[Alice, Alice], send[Carol])]
    messages: []
- id: distilled/network-run-88337729
  about: It has 90 traits that no earlier case has, such as LBeta with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A1 = sub[Dave, a];
    def g@A1 = (Fun X. send[X], bot);
    def f@__proto__ = ();
    A1[bot]
    | __proto__[(ami a * Dave then 1 else sub[a, a], (Fun F. send[F]) [(fun X. Unit) Dave + a + bot])]
    | Dave[let x': bot = send[a] (fun x': __proto__ * Int. snd (bot, x')) in x']
    | a[(recv[Dave] (sub[Dave, A1], ((), 2)), 3 4 ((Fun X. 5) [Dave (a + Unit)]))]
  expect:
    ending: stuck
    messages:
    - Dave -> a
- id: distilled/network-run-62e964cc
  about: It has 57 traits that no earlier case has, such as NDef with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A = Fun X. Fun Y. ami X then send[Y] 1 else recv[X] bot;
    def f@B = Fun X. Fun Y. recv[X] (ami X then send[Y] 1 else recv[X] bot);
    A[f [B] [A]]
    | B[f [B] [A]]
  expect:
    ending: deadlock
    messages:
    - B -> A
- id: distilled/network-run-84147ec1
  about: It has 61 traits that no earlier case has, such as NAmIL with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Quinn[inl[forall F. F * F]
        (let x: `Int` = ami `Int` then bot sub[Quinn, Quinn] else offer `Int` { y: y, `Int`: x } in
        inl[forall X. ami X + X then Unit else Int] bot send[`Int`])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-ebba8d7c
  about: It has 91 traits that no earlier case has, such as NProj1 under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inr[Int] ((Fun X. ()) [X' Int]) of
        inl y =>
          case inl[Int] (offer X' { A10: y, A2: sub[Bob, X'], X: recv[X'] }) of
            inl y => choose Bob A2 offer Bob { A2: send[X'], X: bot, A10: bot, x: y }
          | inr y => choose X' x (y, recv[Bob])
      | inr x => (Fun X. snd ((Fun X. x) [(forall F. Unit) -> ami X then X else Unit], fst (x, x))) [bot]]
  expect:
    network: Bob[()]
    messages: []
- id: distilled/network-run-2d2a5717
  about: It has 69 traits that no earlier case has, such as NSub with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    here[let None: (fun F. F) Int -> fun F. F = Fun F. (Fun Y. send[x] y) [forall F. ami F then F else x] in
      (ami A then recv[a] recv[here] else ami a then None else None)
        (sub[a, a] (case inl[a] bot of inl y => None | inr None => bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-6ce0c24e
  about: It has 48 traits that no earlier case has, such as NDef with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def y = bot;
    Alice[inl[forall X. Unit] (y (let z: bot = f in case inr[Int] y of inl x => sub[Alice, Alice] | inr y => y))]
  expect:
    network: Alice[inl[forall X. Unit] bot]
    messages: []
- id: distilled/network-run-45990c18
  about: It has 53 traits that no earlier case has, such as NAmIR with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `007`[(ami `λ` * (`007` + 0x) then ami `007` then send[0x] else recv[`007`] else inl[`λ` 0x] recv[`007`],
        inl[fun F. Int + F] (snd (1, recv[0x])))]
  expect:
    network: '`007`[(send[0x], inl[fun F. Int + F] recv[0x])]'
    messages: []
- id: distilled/network-run-1783f3b5
  about: It has 52 traits that no earlier case has, such as term `inl` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Dave[Fun F.
        (send[F] (case inl[ami F then bot else bot] send[F] of inl x => x | inr x' => send[F]),
          snd (ami F + F * F then y else bot, y))]
  expect:
    network: Dave[Fun F. (send[F] (case inl[ami F then bot else bot] send[F] of inl x => x | inr x' => send[F]), snd (ami F + F * F then y else bot, y))]
    messages: []
- id: distilled/network-run-ef8f8912
  about: It has 89 traits that no earlier case has, such as NInr with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    z[fst (case inr[forall X. ami Bob then Unit else Bob X] (case inl[z] 7 of inl x => x | inr x => send[Bob]) of
          inl x => choose Bob `λ` sub[Bob, Bob] sub[Bob, Bob]
        | inr y => fst (sub[Bob, Bob] bot),
        ()
          (offer Bob { `2`: 2, `λ`: recv[Bob], 0x: sub[Bob, z] },
            let x: ami z then ami Bob then Int else Int else ami z then bot else Bob = send[Bob] in x))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-6e994979
  about: It has 105 traits that no earlier case has, such as NSub with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[case inl[bot] ((Fun X. send[Carol]) [(fun F. Int) Carol]) of
        inl x' =>
          case inl[(fun X. Int) * (fun X. Int) Bob] ((Fun X. send[Alice]) [Unit]) of
            inl x' => (Fun Y. sub[Y, Carol] x') [ami Alice then Unit else Erin]
          | inr z => (Fun F. (Fun X. z) [F (Ivan * bot)]) [Unit]
      | inr x =>
        inr[(Alice -> Unit) + (fun F. F Bob) Alice]
          (case inl[Bob] recv[Frank] of inl z => let z: forall F. Bob + Int = x in send[Ken]
          | inr z => (recv[Judy], bot))]
  expect:
    network: Carol[send[Alice]]
    messages: []
- id: distilled/network-run-9e12c582
  about: It has 105 traits that no earlier case has, such as IAmNot with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun F. ami (Alice + F) * F F then 7 else sub[F, F];
    Carol[(case let y: Alice = (Fun Y. ()) [Unit] in (Fun X. y) [ami Bob then Carol else Bob] of
        inl x =>
          let x': Alice Bob (ami Alice then Int else Int) = f in
          ami (fun Y. fun F. bot) (ami Bob then Unit else Unit) then sub[Bob, Carol] else bot
      | inr x' =>
        (Fun X. case inl[X] sub[X, Bob] of inl x' => x' | inr x' => x')
          [(fun Y. Int) -> ami Bob then Bob else bot])
        [ami Carol then fun Y. Bob Int Y Y else Int -> Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7f916788
  about: It has 57 traits that no earlier case has, such as IAmNot with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(recv[Bob] bot, (ami (ami Bob then bot * Unit else Bool) then () else send[Alice], fst (1, 2)))]
    | Bob[(send[Carol] (inl[Unit] (fun x: (ami Carol then Carol else Int) * (Unit -> Unit). x)), recv[Bob])]
  expect:
    network: 'Carol[(inl[Unit] (fun x: (ami Bob then Bob else Int) * (Unit -> Unit). x), ((), 1))] | Bob[(bot, recv[Bob])]'
    messages:
    - Bob -> Carol
- id: distilled/network-run-7dd06d82
  about: It has 55 traits that no earlier case has, such as NDef with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inl[fun Y. bot * Y] (inr[Bob] recv[Alice]);
    Bob[(case inl[bot * Alice] (let x': Bob = 1 in x') of inl x' => inr[Alice] (snd (bot, x'))
        | inr y => (Fun X. ami X Int X then y else y) [Int],
        f)]
  expect:
    network: Bob[(inr[Alice] 1, inl[fun Y. bot * Y] (inr[Bob] recv[Alice]))]
    messages: []
- id: distilled/network-run-67356363
  about: It has 53 traits that no earlier case has, such as NSub with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `all`[sub[`offer`, `all`]
        (fst (ami `send` then (0, 4) else ami `offer` then send[`all`] else 7,
          snd (case inr[Int] 3 of inl y => bot | inr x => sub[`all`, `offer`], bot send[`offer`])))]
  expect:
    network: '`all`[7]'
    messages: []
- id: distilled/network-run-9b276ad0
  about: It has 54 traits that no earlier case has, such as NAmIR with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[inr[bot] (ami Bob then fst (y, y) else offer Bob { Go: x })
        ((choose Alice Right case inr[Bob] recv[Bob] of inl y => send[Alice] | inr x' => x')
          [(ami Bob then bot else Unit) * (Bob -> Bob)])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-febf9cea
  about: It has 46 traits that no earlier case has, such as NDef under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (recv[Zoë], send[Zoë]);
    `λ`[snd (snd (bot 1, f), f)
        ((Fun Y. case inr[Int] 2 of inl f => bot bot | inr x => let y: Y = send[Y] in x) [甲])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3e9acf15
  about: It has 48 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    _1[Fun F.
        (let y: bot = offer F { A: recv[F], __proto__: bot, `offer`: sub[_1, F] } in
        inr[ami F then (fun Y. bot) Int else ami z then bot else F] bot)
          [F Int]]
  expect:
    network: '_1[Fun F. (let y: bot = offer F { A: recv[F], __proto__: bot, `offer`: sub[_1, F] } in inr[ami F then (fun Y. bot) Int else ami z then bot else F] bot) [F Int]]'
    messages: []
- id: distilled/network-run-d346c52c
  about: It has 53 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@_ = Fun F. case 1 of inl z => recv[F] | inr z => z;
    _1[(send[_] (Fun F. sub[F, F] ()), ())]
    | _[(recv[_1] (fun x: ami _ + _ then bot -> Int else bot. (send[_], x)), 2 send[_] [(Int -> bot) (_ bot)])]
  expect:
    ending: stuck
    messages:
    - _1 -> _
- id: distilled/network-run-430ea67d
  about: It has 120 traits that no earlier case has, such as NAbsApp under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inr[bot] (let z: (Alice + Bob) (Int -> Carol) = sub[Alice, Alice] in sub[Alice, Alice]) of
        inl x' =>
          ami Carol then send[Carol] (inr[Int -> Int] x')
          else
            let x': Alice =
              case inr[ami Carol then forall Y. ami (ami Y then Int else Unit) then bot else Y else Bob] x' of
                inl x' => send[Carol]
              | inr x => recv[Alice] in
            ami bot then x' else x'
      | inr x =>
        ami Carol then
          let z: (fun Y. Int) Alice ((fun F. Int) Carol) = ami Dave then x else sub[Dave, Carol] in
          (Fun F. z) [Bob]
        else (Fun X. inr[(ami X then bot else bot) + (ami X then bot else Alice)] recv[X]) [Int]]
  expect:
    network: Bob[inr[(ami Int then bot else bot) + (ami Int then bot else Alice)] recv[Int]]
    messages: []
- id: distilled/network-run-b16a97ac
  about: It has 100 traits that no earlier case has, such as IAm with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@null = Fun Y. inr[ami Y Y then (fun X. bot) bot else ami Y then Int else Unit] recv[Y];
    def g@null = fun x': Unit. inl[here + Dave] x';
    Dave[choose here A' fun x': (fun X. Int * Unit) (Int * bot). bot]
    | here[offer Dave { X: 7, A': offer null { AB: bot, A2: bot, x': (9, recv[`in`]) }, AB: 3, X': recv[here] }]
    | null[choose here x'
      offer `in` {
        A': (Fun F. send[`in`]) [ami null then ami here then here else Unit else Unit] (snd (bot, 5)),
        X': send[null],
        x: bot,
        x': 5,
        AB: bot
      }]
    | `in`[choose null A' bot]
  expect:
    ending: deadlock
    messages:
    - Dave -> here A'
    - null -> here x'
    - in -> null A'
- id: distilled/network-run-dfe60aa7
  about: It has 82 traits that no earlier case has, such as LBeta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `bot`[let y: Unit =
        0 (bot (ami (fun X. ami `bot` then bot else Unit) (fun F. Int) then 2 else sub[`bot`, `bot`])) in
      case y of
        inl z =>
          ami (forall F. F Unit) then ami bot then send[`offer`] else sub[`ami`, `offer`]
          else choose `offer` `offer` bot
      | inr x' =>
        ami Unit * (ami `ami` then Int else Int) then offer `offer` { `Int`: y, here: recv[`offer`], tau: y }
        else sub[`offer`, `ami`] x']
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4ffdf91e
  about: It has 61 traits that no earlier case has, such as LBeta with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[ami Bob then
        case inl[bot] (sub[Bob, Alice], sub[Bob, Alice]) of
          inl z => fst (snd (recv[Carol], send[Alice]), (Fun Y. recv[Y]) [(fun X. Alice) Int])
        | inr z => (case y of inl z => sub[Alice, Carol] | inr z => y, y z)
      else fst ((Fun X. choose X Go x) [Carol -> bot], y (bot bot))]
  expect:
    network: Bob[send[Alice]]
    messages: []
- id: distilled/network-run-b47ac5bf
  about: It has 39 traits that no earlier case has, such as NAmIIn under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[inl[bot -> Carol]
        (bot (ami (forall Y. bot -> Y) then let y: Bob Alice + Carol Bob = send[Bob] in y else send[Carol] ()))]
  expect:
    network: Carol[inl[bot -> Carol] send[Bob]]
    messages: []
- id: distilled/network-run-ede846c3
  about: It has 62 traits that no earlier case has, such as term `fun` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let y: Int =
        ami Carol then (case 2 of inl z => z | inr z => bot) (choose Bob Again bot) else 3 (send[Bob], 4) in
      inl[ami Carol then forall Y. ami Alice then bot else Unit else (fun X. Unit) Alice]
        (inl[ami Carol then Int else Unit] ((Fun X. y) [(bot -> bot) + (ami Carol then Alice else bot)]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5916f272
  about: It has 94 traits that no earlier case has, such as NDef with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = inl[x' (forall Y. Y)] (Fun Y. 2);
    `1`[(fst (inl[forall X. Int] (f, ami `10` then recv[`10`] else 3),
          case inr[x'] (bot bot) of
            inl z => case fun y: Unit. z of inl z => inr[forall X. Unit] recv[x'] | inr y => inr[bot] send[z]
          | inr z => (Fun X. offer x' { null: sub[X, X], `in`: recv[`10`] }) [Unit]),
        case inr[x'] (bot bot) of
          inl z => case fun y: Unit. z of inl z => inr[forall X. Unit] recv[x'] | inr y => inr[bot] send[z]
        | inr z => (Fun X. offer x' { null: sub[X, X], `in`: recv[`10`] }) [Unit])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c3a7664f
  about: It has 55 traits that no earlier case has, such as 3 of term `snd` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[snd (snd (case inr[fun z. X bot X] 1 of inl z => snd (z, sub[Alice, Bob])
          | inr x => inl[ami Alice * Bob then ami Alice then bot else Int else Alice] x,
          choose Alice Go ami Bob ((fun X. Int) Carol) then () else bot),
        2 (Fun Y. (Fun Y. bot) [Int * Y Int]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-54eecca1
  about: It has 46 traits that no earlier case has, such as NCho with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[let x': bot = recv[Alice] bot in
      offer Bob { No: inl[bot] (case inl[Unit] x' of inl x => x' | inr x' => x'), Stop: x' }]
    | Bob[choose Carol No bot]
    | Alice[(send[Carol] sub[Alice, Carol], Fun Y. send[Y])]
  expect:
    network: Carol[inl[bot] sub[Carol, Alice]] | Bob[bot] | Alice[(bot, Fun Y. send[Y])]
    messages:
    - Alice -> Carol
    - Bob -> Carol No
- id: distilled/network-run-dbb7277c
  about: It has 64 traits that no earlier case has, such as NSend under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@null = fun y: bot. y sub[null, here];
    def g@null = ();
    null[let z: bot = recv[here] send[here] in
      let y: bot = recv[here] (z, z) in
      inr[((ami null then here else Int) + Int + Int) + Int + Int] (fun y: bot. y)]
    | here[(send[null] 1,
        (send[null] (inl[(ami null then null else here) -> bot] (), Fun F. 2), (Fun F. choose F _1 3) [null]))]
  expect:
    ending: deadlock
    messages:
    - here -> null
    - here -> null
- id: distilled/network-run-0d8ba7a7
  about: It has 39 traits that no earlier case has, such as NBot with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x'[(recv[Carol] bot, 1)]
    | Carol[let x': bot = send[x'] (inl[ami `1` then ami x' then Unit else bot else bot + x'] 2) in
      snd (inr[Int] sub[x', Carol], x' x')]
  expect:
    network: x'[(inl[ami `1` then ami Carol then Unit else bot else bot + Carol] 2, 1)] | Carol[bot]
    messages:
    - Carol -> x'
- id: distilled/network-run-3d2e7c4a
  about: It has 30 traits that no earlier case has, such as NBot with NSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: null[(sub[None, null] bot, bot bot) (ami null then sub[None, null] bot else (send[None], 7))]
  expect:
    network: null[bot]
    messages: []
- id: distilled/network-run-9e5828d9
  about: It has 27 traits that no earlier case has, such as NDef with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: def f = inl[Unit] 1; Bob[inr[Int] (fst (f, sub[Bob, Bob] send[Bob]))]
  expect:
    network: Bob[inr[Int] (inl[Unit] 1)]
    messages: []
- id: distilled/network-run-66714df2
  about: It has 58 traits that no earlier case has, such as NAmIL under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inl[forall F. (fun X. Unit) Erin] (ami Erin then 1 else sub[Dave, Bob]) of
        inl y =>
          case inr[Alice Unit] (inl[Alice] y) of inl x => offer Carol { Right: y, Left: send[Bob] }
          | inr x => ((y, bot), recv[Carol])
      | inr x' => snd (fun z: Carol. Fun X. z, (Fun Y. fst (bot, recv[Y])) [fun F. F F F])]
  expect:
    network: Alice[((sub[Dave, Bob], bot), recv[Carol])]
    messages: []
- id: distilled/network-run-0230ae5b
  about: It has 33 traits that no earlier case has, such as NApp1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(Fun F. ami Carol + F + F then bot else recv[F]) [Carol bot -> fun F. F F] (offer Carol { F: bot })
        [Unit]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-d7c4f39b
  about: It has 34 traits that no earlier case has, such as term `app` of fun, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[let z: (Alice * Bob) (Int + Alice) = fun x': Bob. fun z: Unit * bot. sub[Alice, Bob] bot in
      z ((Fun Y. (z, z)) [Alice -> Int])]
  expect:
    network: 'Alice[fun z: Unit * bot. sub[Alice, Bob] bot]'
    messages: []
- id: distilled/network-run-0ba445cb
  about: It has 42 traits that no earlier case has, such as term `inl` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(fst (ami Carol then inr[Unit] x else x, snd (let x': bot = y in x', x [Bob Carol])),
        ami Carol then inl[Int] (bot x) else inr[Unit -> ami Alice then Alice else Carol] (bot [Bob -> Unit]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-0b170a1c
  about: It has 35 traits that no earlier case has, such as NApp1 with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    _[send[z] (Fun F. offer _1 { 甲: () }) (fun x: bot. recv[_])]
    | z[let z: bot = recv[_] bot in inl[(ami _ then Int else _) * Int * x] (z, recv[x])]
  expect:
    network: '_[fun x: bot. recv[_]] | z[inl[(ami _ then Int else _) * Int * x] (Fun F. offer _1 { 甲: () }, recv[x])]'
    messages:
    - _ -> z
- id: distilled/network-run-07e4fc86
  about: It has 35 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f =
      fun z: Unit.
        z [forall F. ami F Int then ami F then Unit else F else forall X. ami F * Alice then Unit else Unit];
    F[()]
  expect:
    network: F[()]
    messages: []
- id: distilled/network-run-b7ad0d26
  about: It has 68 traits that no earlier case has, such as 4 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let x': ami Bob then Alice * Unit else Alice -> bot =
        let y: Dave * bot -> Int * bot = bot (Fun X. 1) in
        let x: Unit = let x: Carol = recv[Carol] in y in
        (Fun Y. y) [forall F. fun F. Alice F Int F] in
      case inl[bot] (sub[Dave, Dave] [Unit]) of
        inl y =>
          let x': Bob = case x' of inl x => y | inr y => recv[Alice] in inl[ami Alice then Unit else Int] x'
      | inr x => (Fun X. (x, bot)) [fun F. Bob Bob F]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f57f9975
  about: It has 50 traits that no earlier case has, such as IAm with NAmIR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[((snd (ami Carol then sub[Carol, Carol] else bot, (Fun F. 1) [Int]),
          ami Carol * Alice then fst (2, bot) else fst (3, sub[Carol, Carol])),
        (Fun Y. (Fun X. Fun Y. (Fun X. ami (fun Y. bot) bot then recv[X] else ()) [Int]) [Int])
          [ami Carol then Unit else Unit])]
  expect:
    network: Carol[((1, 2), Fun Y. (Fun X. ami (fun Y. bot) bot then recv[X] else ()) [Int])]
    messages: []
- id: distilled/network-run-6d52497a
  about: It has 30 traits that no earlier case has, such as NProj2 under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun z: Int. fst (z, z);
    Bob[(bot (), snd ((1, snd (1, ())), ())) [Alice] [ami Alice then Int else Bob]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-c064c3e9
  about: It has 40 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[let x': (fun Right. bot + bot) Int =
        (Fun X. (Fun X. offer X { Right: (), Left: bot }) [Bob Int * X]) [Carol (Alice * Unit)] in
      inr[Int] (inr[Unit] recv[Alice], (Fun F. x') [forall X. Int])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e04ffad4
  about: It has 70 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x'[let z: forall F. ami (fun F. x) Unit then (fun F. F) bot else forall F. F =
        offer x { __proto__: recv[x] bot, A: fst ((), ()) } in
      case inr[Unit] z of
        inl x =>
          ami (ami x then x' bot else (fun X. X) x') then let x': (fun X. Int) Unit = send[x] in x
          else Fun X. sub[x, x']
      | inr x' =>
        case inr[(Unit + x) + Unit] bot of
          inl x' => fst (case inr[(Unit + x) + Unit] bot of inl x' => (bot, x') | inr x => snd bot)
        | inr x => snd bot]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-7ab3eeb6
  about: It has 44 traits that no earlier case has, such as IAmNotIn with NBAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(Fun F.
        ami F (ami F then Alice else Int) then
          case inr[fun X. F] sub[F, F] of inl x => inr[ami F then Alice else Bob] x | inr x' => bot sub[F, Alice]
        else (x [F], inl[F (ami F then F else F)] sub[F, Bob]))
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d87c29d6
  about: It has 49 traits that no earlier case has, such as NDef under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = recv[`λ`];
    `bot`[ami `λ` then
        ami `bot` then 9 (sub[`λ`, `bot`] ())
        else
          fst (inl[ami `bot` then `bot` else Unit] recv[`bot`],
            case inr[ami Int then Int -> `bot` else fun X. X Unit X] 1 of inl z => bot | inr X => bot)
      else snd (f, (Fun F. Fun Y. bot) [Unit])]
  expect:
    network: '`bot`[Fun Y. bot]'
    messages: []
- id: distilled/network-run-e34b1516
  about: It has 39 traits that no earlier case has, such as NBAbs with NSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    __proto__[fst (let x: Int = (sub[__proto__, null] bot, (Fun F. bot) [Unit]) in
        (let z: None + __proto__ = bot in bot) [Int + __proto__],
        (offer __proto__ { `offer`: sub[null, None], 甲: x }) [null])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-269e931e
  about: It has 61 traits that no earlier case has, such as NCho with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`10` = inr[ami z then z Unit else `10`] (fun y: Int. bot);
    def x'@x = Fun X. choose X AB ();
    def g@x = fun x': bot. ami z then x' else send[x'];
    z[let z: bot = recv[`10`] bot in bot]
    | `10`[(send[z] (inl[bot] 1),
        offer x' { x': recv[`10`], AB: inr[(fun F. F Int) (x' Int)] (let x': z (Unit + `10`) = recv[x] in bot) })]
    | _1[recv[`10`]]
    | x[2]
    | x'[choose `10` AB inl[bot] sub[x', _1]]
  expect:
    network: z[bot] | `10`[(bot, inr[(fun F. F Int) (x' Int)] bot)] | _1[recv[`10`]] | x[2] | x'[inl[bot] sub[x', _1]]
    messages:
    - 10 -> z
    - x' -> 10 AB
- id: distilled/network-run-d694643d
  about: It has 47 traits that no earlier case has, such as NCho with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`send` = bot;
    `send`[offer `Int` { `ami`: 1, `send`: choose `Int` `send` (recv[`ami`] 3, bot [bot]), `offer`: 2 }]
    | `ami`[(send[`send`] recv[`Int`], inl[`send`] (offer `send` { `ami`: 4 }))]
    | `Int`[choose `send` `send` offer `send` { `ami`: sub[`Int`, `ami`], `send`: Fun Y. 5 }]
  expect:
    ending: deadlock
    messages:
    - Int -> send send
    - send -> Int send
    - ami -> send
- id: distilled/network-run-56e1d69e
  about: It has 38 traits that no earlier case has, such as NApp1 with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    Carol[fst (ami Carol then bot else 1, ami (ami Right then fun Y. Y Y bot Y else bot) then bot else 2)
        (case () 4 of inl x' => offer Bob { Right: bot } | inr z => ami Dave then z else z)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a84dadba
  about: It has 66 traits that no earlier case has, such as LBeta with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. (Fun X. send[Carol]) [ami Y * Y then Int * Int else Y + Y];
    Alice[let x: (ami (ami Alice then bot else Bob) then Alice else forall Y. Int) * Y =
        ami (fun F. Unit) (ami Bob then Alice else Int) then
          (Fun X. send[X]) [Unit * Unit] (offer Carol { Right: bot, Go: y, Left: recv[Carol] })
        else choose Bob Left inr[ami Alice * Alice then Carol -> Unit else Int -> Alice] send[Alice] in
      offer Alice { Left: case bot of inl x => x | inr x' => x' }]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-fe29ed93
  about: It has 31 traits that no earlier case has, such as NSub with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[sub[Bob, Alice]
        ((Fun Y. (ami (forall X. bot) + (Int -> Y) then bot else 1) (Fun X. send[Alice]))
          [ami Carol then Int else Dave])]
  expect:
    network: Bob[Fun X. send[Bob]]
    messages: []
- id: distilled/network-run-f0a3fa1d
  about: It has 44 traits that no earlier case has, such as type `sum` of arrow, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Alice then
        ami Carol then choose Carol Go (Fun X. send[X]) [forall X. ami X then X * Int else Int]
        else sub[Alice, Alice]
      else
        bot ((Fun Y. 1) [(Unit -> ami X then X * Int else Grace) + (ami Carol then bot else Bob)] [Alice + bot])]
  expect:
    network: Alice[sub[Alice, Alice]]
    messages: []
- id: distilled/network-run-1889d751
  about: It has 37 traits that no earlier case has, such as "Y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Y[ami Bob then inr[bot] (ami Int then ami Bob then send[Carol] else x else recv[Carol] y)
      else (Fun Y. let x': fun Y. Bob Unit Y = sub[Y, Y] x in fun x: ami Y then Int else Int. sub[Y, Y]) [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-79de0f4b
  about: It has 47 traits that no earlier case has, such as NCaseR under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[((bot (fun x: bot. bot),
          case inl[Bob Alice -> Bob] y of inl z => ami Bob then recv[Carol] else z | inr z => fst (z, bot)),
        case case inr[bot] x of inl z => let x: Bob = z in y | inr y => fst (x, x) of
          inl x' => offer Heidi { Left: y }
        | inr x' => fst ((Fun F. recv[F]) [bot]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-eff35737
  about: It has 64 traits that no earlier case has, such as IAmIn with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(recv[Carol] (fun x: Carol. (Fun X. x) [Alice]),
        let y: bot = send[Alice] sub[Bob, Bob] in
        choose Carol Left
        let z: bot = send[Carol] sub[Alice, Bob] in
        sub[Alice, Bob] send[Carol] [(fun F. Alice) (Carol * Bob)])]
    | Alice[(recv[Bob] 1, ami (fun X. ami X then Carol else Carol) (Int * Alice) then () else bot)]
    | Carol[let z: bot = send[Bob] (inr[Unit] (Fun F. ())) in
      offer Bob { Left: let x': bot = recv[Bob] bot in send[Bob], Right: sub[Carol, Alice] }]
  expect:
    ending: stuck
    messages:
    - Carol -> Bob
    - Bob -> Alice
    - Bob -> Carol Left
    - Bob -> Carol
- id: distilled/network-run-effeeb85
  about: It has 40 traits that no earlier case has, such as NAmIL under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (recv[Alice], inl[Int] 4);
    Bob[snd (case inl[Int] send[Bob] of inl y => fun z: Int. z | inr x' => offer Alice { Left: x', Again: x' },
        (ami Alice then bot else send[Alice], let x: forall Y. ami Y then bot else bot = () in x))]
  expect:
    network: Bob[(send[Alice], ())]
    messages: []
- id: distilled/network-run-0ee27245
  about: It has 28 traits that no earlier case has, such as LBeta with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    AB[inr[bot]
        (ami bot then (ami A10 then 1 else send[AB]) (recv[A1] [bot -> bot]) else (Fun Y. bot) [(fun F. F) Unit])]
  expect:
    network: AB[inr[bot] bot]
    messages: []
- id: distilled/network-run-d3a384ea
  about: It has 40 traits that no earlier case has, such as NProj1 under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun F. ();
    Alice[case inl[(fun Y. Int) Alice + (forall Y. Int)] (fst ((), ())) of
        inl x' => ami Unit then sub[Bob, Alice] x' else x' bot
      | inr x' => let x: Int = (bot, x') in ami (fun Y. Y Unit Y) + Int then bot else sub[Bob, Bob]]
  expect:
    network: Alice[()]
    messages: []
- id: distilled/network-run-ea18ee30
  about: It has 57 traits that no earlier case has, such as NSnd with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(Fun X.
        ami X then
          case offer Carol { Left: recv[Alice], Right: (), Stop: 1 } of
            inl y => case inl[ami X then bot else X] recv[Alice] of inl z => bot | inr y => bot
          | inr x => let z: ami X then bot else Unit = x in x
        else
          snd (case inr[(fun F. Int) bot + Alice bot] 2 of inl z => sub[X, X] | inr x' => send[X],
            offer X { Go: send[X], Left: 3, Right: 4 }))
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-c0fc674f
  about: It has 66 traits that no earlier case has, such as IAmNot with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `10`[case ami Bob then (case inl[forall X. Unit] () of inl z => z | inr y => y) [(fun Y. Y) `10`]
        else
          ami `10` + (forall X. Int) then ami (ami Bob then bot else `10`) + `10` + Bob then () else 1
          else let z: (fun Y. `10`) Bob + (ami `10` then bot else `10`) = 2 in z of
        inl x =>
          (case inr[Int] bot of inl z => let z: bot = bot in x | inr z => let x: Unit = x in x) [fun Y. bot]
      | inr x => x (inl[ami Bob then (fun Y. Y) Unit else bot] bot (send[`10`], sub[Bob, Bob]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-77522627
  about: It has 36 traits that no earlier case has, such as NAmIR with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    def g = (1, sub[Alice, Bob]);
    Alice[case inr[Int] (ami Alice then () else recv[Alice]) of
        inl x' => offer Bob { Stop: let x: Int -> bot = x' in x, No: fst recv[Bob] }
      | inr z => (inl[bot] g, bot)]
  expect:
    network: Alice[(inl[bot] (1, sub[Alice, Bob]), bot)]
    messages: []
- id: distilled/network-run-39ba10e9
  about: It has 51 traits that no earlier case has, such as NInl with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = ();
    def here = fun z: here. sub[here, `in`] recv[`in`];
    `in`[(case inl[Unit] (ami (here * here) * `in` then bot else sub[`in`, `in`]) of inl x' => g
      | inr y => ami Unit then ami here then y else recv[here] else bot y)
        ((let x': (fun F. bot) Int = fun x': forall Y. Unit. x' in choose `in` No x')
          (offer here { `Λίνα`: bot, `2`: bot, `10`: () }))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c8956754
  about: It has 55 traits that no earlier case has, such as NAmIL under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[fst (snd ((Fun Y. snd (6, send[Y])) [Carol],
          ami Bob then 9 [ami Bob then bot -> Bob else Int]
          else
            let x': (fun Y. forall Y. Y) (ami Carol then Alice else Unit) = snd (6, send[Y]) in
            sub[Carol, Carol]),
        ami Carol then choose Alice Left fst bot
        else
          case inr[fun X. X] recv[Alice] of inl z => sub[Carol, Alice] bot
          | inr z => offer Bob { Go: z, Yes: recv[Bob] })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-56687ccd
  about: It has 74 traits that no earlier case has, such as NAmIR under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inl[ami Bob then Alice else (fun X. Bob) Int] (ami Bob then x else x) of
        inl y =>
          ami Bob then
            case inl[fun Bob. Bob F] sub[Bob, Alice] of inl y => let y: (fun F. bot) Alice = bot in bot
            | inr x => Fun F. recv[F]
          else
            let x': (ami Bob then bot else Alice) + Unit = bot recv[Bob] in
            offer Bob { Right: x', Left: bot, Go: send[Bob] }
      | inr x' =>
        case inl[(Int + Alice) * (fun X. Int) bot] (case sub[Bob, Alice] of inl x' => x' | inr z => z) of
          inl x => bot ((Fun F. recv[F]) [Alice])
        | inr y => let y: Alice = choose Alice Right y in send[Bob] [bot]]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-f7292a3a
  about: It has 53 traits that no earlier case has, such as NBott with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Alice = ();
    def f@Carol = 1;
    Bob[let x': bot = recv[Alice] bot in
      let x': bot = send[Carol] (inl[bot] sub[Alice, Alice], inl[Alice (Carol -> Carol)] send[Carol]) in
      (send[Carol] bot, bot)]
    | Alice[(send[Bob] sub[Alice, Bob],
        (let x: ami Bob then ami Bob then Bob else Bob else bot -> Bob = sub[Carol, Carol] in bot) [bot])]
    | Carol[let z: bot = recv[Bob] bot in (recv[Bob] bot, Fun Y. z)]
  expect:
    network: Bob[bot] | Alice[bot] | Carol[(bot, Fun Y. (inl[bot] sub[Alice, Alice], inl[Alice (Bob -> Bob)] send[Bob]))]
    messages:
    - Alice -> Bob
    - Bob -> Carol
    - Bob -> Carol
- id: distilled/network-run-7b6ac159
  about: It has 28 traits that no earlier case has, such as term `send` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x[(case snd (sub[_, _], y) of inl x => (Fun Y. recv[_]) [Int] | inr x => bot [(_ -> _) -> bot],
        (send[(_ -> _) -> bot] y, fst (send[_], x)))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-9c31fa50
  about: It has 31 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[let x': Bob = ami Alice then inr[fun Y. Y + Y] x else ami Unit then y else y in
      ami Alice then bot [Dave] else case inl[Unit -> Int] y of inl x' => x | inr y => recv[Alice]]
  expect:
    network: Carol[x]
    messages: []
- id: distilled/network-run-dfb21fe3
  about: It has 50 traits that no earlier case has, such as NAmIR under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = sub[Bob, Bob];
    Alice[ami Alice + Alice then
        case inr[Unit] (bot, ()) of inl x => offer Alice { Go: x, Right: x, Left: sub[Bob, Alice] }
        | inr x' => fst (bot send[Alice], ami Alice then x' else bot)
      else
        5
          (case inr[ami Bob then bot else ami Alice then Unit else Int] bot of inl z => z send[Alice]
          | inr y => fun z: forall F. fun F. Bob F. recv[Bob])]
  expect:
    network: Alice[send[Alice]]
    messages: []
- id: distilled/network-run-1aa31bef
  about: It has 46 traits that no earlier case has, such as IAm with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `in`[(send[Bob] (Fun X. 1 sub[X, X]),
        let x: bot = recv[Bob] bot in
        offer Bob {
          z: x,
          `007`: recv[Bob],
          Zoë:
            ami (ami `in` then bot + Int else Unit) then let x: (fun Y. bot) Unit = recv[Bob] in x
            else offer Bob { No: bot }
        })]
    | Bob[(recv[`in`] bot, (send[`in`] recv[`in`], choose `in` Zoë 2))]
  expect:
    network: '`in`[(bot, recv[Bob])] | Bob[(Fun X. 1 sub[X, X], (bot, 2))]'
    messages:
    - in -> Bob
    - Bob -> in
    - Bob -> in Zoë
- id: distilled/network-run-ea0e7f86
  about: It has 27 traits that no earlier case has, such as NBot with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = bot;
    Bob[(fst (inr[Int] 2, snd (send[Alice], bot)),
        snd (bot bot, (Fun f. bot) [ami Dave then Bool else Dave bot]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5a3de6f4
  about: It has 19 traits that no earlier case has, such as term `snd` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Alice[bot (snd (fst (bot ((), ()))) [Carol -> Carol])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3a61cdee
  about: It has 32 traits that no earlier case has, such as term `app` of send, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[(Carol -> bot) * bot] (inl[Bob] bot);
    Alice[let x: bot = send[Carol] (inl[Bob + Carol -> forall X. ami X Int Int then Unit else Carol] bot) in
      (send[Carol] (Fun Y. recv[Y]), x)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-60fa046b
  about: It has 30 traits that no earlier case has, such as NCho with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A2 = bot;
    A10[offer A2 { A1: inr[Int] ((Fun Y. sub[Y, Y]) [Unit]), X: bot }]
    | AB[offer AB { A10: 1, A2: (), X: bot }]
    | A2[choose A10 A1 inl[(bot * bot) * AB * A2] ()]
  expect:
    ending: deadlock
    messages:
    - A2 -> A10 A1
- id: distilled/network-run-d3fa2a81
  about: It has 32 traits that no earlier case has, such as NCaseL under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inl[Int] (case inl[Alice -> Alice] 1 of inl y => sub[Alice -> Alice, Alice] | inr z => z) of
        inl x => choose Alice Right x x
      | inr x => fun y: Alice. ami Alice then y else bot]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f05e3fa2
  about: It has 22 traits that no earlier case has, such as NDef with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: 'def f = offer A { Go: f, Stop: 1 }; A[(choose B Go choose B Go choose B Stop 0) bot] | B[f]'
  expect:
    ending: stuck
    messages:
    - A -> B Go
    - A -> B Go
    - A -> B Stop
- id: distilled/network-run-6a2484df
  about: It has 34 traits that no earlier case has, such as NDef with NBotPair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = sub[Carol, Alice];
    def y = bot;
    Carol[(ami Alice then sub[Carol, Carol] y else fst (y, y),
        case inr[Int] y of inl y => fun x: Int. send[Alice]
        | inr x => inr[ami Alice then Int else fun X. X bot X X] send[Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-b9545e66
  about: It has 45 traits that no earlier case has, such as NAmINotIn with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A' = 1;
    A'[(send[A10] (3, bot),
        choose A10 `ami` offer A10 { `all`: let y: bot = recv[A10] bot in ami bot then y else bot, tau: () })]
    | A10[(recv[A'] (Fun X. bot),
        offer A' {
          `ami`: choose A' `all` let x': bot = send[A'] bot in (sub[A', A'], inl[A' * Int] bot),
          `all`: bot,
          tau: 3,
          `in`: sub[A', A10]
        })]
  expect:
    network: A'[(Fun X. bot, bot)] | A10[((3, bot), (sub[A', A'], inl[A' * Int] bot))]
    messages:
    - A' -> A10
    - A' -> A10 ami
    - A10 -> A' all
    - A10 -> A'
- id: distilled/network-run-72a73caa
  about: It has 29 traits that no earlier case has, such as term `snd` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[fst ((choose Go Bob offer Go { No: sub[Go, Go], Bob: 7 }, snd ((Fun Y. 3) [Int])),
        inl[Unit] (fun x: (fun X. bot) (ami Go then Int else Int). recv[Go], inl[Go] ()))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-582eb861
  about: It has 38 traits that no earlier case has, such as IAm with NDef.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun x: Bob. sub[Carol, Bob] [Unit];
    Carol[fst ((Fun X. f) [(fun X. ami Carol then Unit else Bob) (ami Alice then bot else Carol)],
        ami (Carol * Carol) * (ami Bob then bot else Alice) then sub[Bob, Alice]
        else offer Alice { Stop: recv[Carol], Left: x, Go: x })]
  expect:
    network: 'Carol[fun x: Bob. sub[Carol, Bob] [Unit]]'
    messages: []
- id: distilled/network-run-9646c38a
  about: It has 45 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Carol = fun x: (fun Y. bot + bot) ((fun Y. Y) Alice). x x;
    Bob[offer Alice {
        Yes: ami Alice then case inl[(fun Y. Y -> Y) Int] 9 of inl y => y | inr x => bot else snd (0, 9),
        Left: 5,
        Right: send[Carol],
        Again: bot
      }]
    | Alice[choose Bob Yes (8, sub[Carol, Carol])]
    | Carol[fun y: Bob Alice -> (fun Y. bot) bot. snd send[Bob]]
  expect:
    network: 'Bob[9] | Alice[(8, sub[Carol, Carol])] | Carol[fun y: Bob Alice -> (fun Y. bot) bot. snd send[Bob]]'
    messages:
    - Alice -> Bob Yes
- id: distilled/network-run-77ee30a1
  about: It has 47 traits that no earlier case has, such as NAbsApp under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[Carol] (6, sub[Carol, Carol]);
    Alice[(inr[Bob * Bob Alice] ((Fun F. let Alice: Int = recv[F] in recv[F]) [fun X. Carol]),
        offer Alice {
          Right: case bot of inl z => z | inr x' => x',
          Yes: 1 bot,
          Left: bot [forall F. Unit],
          Again: send[Bob] [(Unit * bot) * bot],
          Go: ami Bob then recv[Alice] else send[Alice],
          Stop: () 7
        })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-1dc0c5a0
  about: It has 25 traits that no earlier case has, such as term `inr` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    here[case inr[(fun F. bot) Int] true of inl x' => inl[Unit] send[here]
      | inr here => inr[Unit -> bot -> here] (choose here X bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-0c67fd23
  about: It has 32 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[let z: Alice + Int =
        -9223372036854775807
          (ami Carol then fun z: Unit. sub[Alice, Bob] else sub[Alice, Carol] [fun Y. Bob Unit Y]) in
      ((let x: Int = z in bot) [Carol], fst (ami bot then z else z))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f9140ef6
  about: It has 34 traits that no earlier case has, such as term `snd` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = recv[Bob];
    Alice[((ami Alice then (Fun F. 1) [Unit] else (recv[Alice], sub[Alice, Bob]))
          [ami Bob then fun F. Alice Unit F F else forall Y. ami Alice + Bob then Alice else Y],
        snd (inl[bot] (snd ((), sub[Bob, Alice]))))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-df532ddc
  about: It has 24 traits that no earlier case has, such as term `fun` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(Fun F. fun y: (fun F. Unit) Int. ami F then ami F Unit + F F Unit bot then sub[F, F] else y else bot y)
        [Unit]]
  expect:
    network: 'Bob[fun y: (fun F. Unit) Int. ami Unit then ami Unit Unit + Unit Unit Unit bot then sub[Unit, Unit] else y else bot y]'
    messages: []
- id: distilled/network-run-a644936f
  about: It has 67 traits that no earlier case has, such as IAm with NSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun F. offer `λ` { `Λίνα`: 1 };
    def g = sub[Zoë, Carol];
    Carol[let x': `λ` =
        (ami Carol then case inr[(fun Y. Y Y Y) + Int] sub[Carol, `λ`] of inl x' => recv[`λ`] | inr x => x
        else offer `λ` { `007`: bot, `Λίνα`: 2, Yes: bot, `10`: 3 })
          (ami (ami `λ` then Unit else Int) + Carol then ami `λ` * (ami Carol then bot else Unit) then () else ()
          else ami Carol then sub[`λ`, Zoë] else send[Carol]) in
      (Fun F.
        case inr[Int] x' of inl y => case inl[Carol * (fun F. Int)] bot of inl x' => bot | inr x => bot
        | inr z => inl[Carol * (fun F. Int)] bot bot)
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ab86a989
  about: It has 17 traits that no earlier case has, such as NInl with NBotPair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: X'[inl[forall Y. Y * Y] (fst ((bot, bot), ()))]
  expect:
    network: X'[inl[forall Y. Y * Y] bot]
    messages: []
- id: distilled/network-run-6268d7f7
  about: It has 40 traits that no earlier case has, such as term `app` of fun, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(Fun Y.
        ami Alice then
          (ami (ami Alice then ami Y then Unit else bot else bot -> Y) then sub[Bob, Y] else x) [Unit -> Alice]
        else
          let x: ami Y + Y then forall X. Y else forall Y. Unit =
            let z: ami Y then bot else Bob = sub[forall Y. Unit, Alice] in bot in
          y x)
        [Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-9db5a31d
  about: It has 26 traits that no earlier case has, such as NAmIR under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Bob[inl[(fun X. ami X then bot else X) ((Int + Carol) + Carol)]
        (send[Bob] (let y: fun Y. fun X. bot = bot in y, ami Bob then bot else ()))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c83c3af6
  about: It has 40 traits that no earlier case has, such as NAmIL with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[forall F. ami F then Alice else F] recv[Bob];
    Carol[ami Bob * Alice then
        offer Alice { Left: offer Alice { Right: bot, Left: 1 }, Right: fst (send[Bob], 2) }
      else
        ami Bob then let z: Carol = inl[Int * Unit] () in recv[Carol] recv[Bob]
        else (Fun F. ami Carol then 3 else 4) [Unit + (bot -> bot)]]
  expect:
    network: Carol[3]
    messages: []
- id: distilled/network-run-f66f7805
  about: It has 45 traits that no earlier case has, such as term `send` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Quinn =
      fun z: (ami Alice then Int else Int) -> ami Alice then bot else bot.
        case recv[Alice] of inl z => bot | inr x => sub[Quinn, Alice];
    Alice[let x: bot = send[Quinn] 3 in
      (recv[Quinn] bot, inl[(ami Alice then Alice else Quinn) -> Unit + Int] bot)]
    | Quinn[(recv[Alice] (), (send[Alice] (recv[Quinn], sub[Quinn, Quinn]), send[ami Alice then Quinn else bot]))]
  expect:
    network: Alice[((recv[Alice], sub[Alice, Alice]), inl[(ami Alice then Alice else Quinn) -> Unit + Int] bot)] | Quinn[(3, (bot, send[ami Alice then Quinn else bot]))]
    messages:
    - Alice -> Quinn
    - Quinn -> Alice
- id: distilled/network-run-c473a1f1
  about: It has 55 traits that no earlier case has, such as "2" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun x': `in`. case inr[`in`] sub[Bob, Bob] of inl z => z | inr x' => x';
    Bob[ami Bob then
        sub[Bob, Bob]
          (case inr[bot] 1 of inl y => choose `in` _1 bot
          | inr z => inl[forall Y. ami `in` then bot + Y else (fun X. Int) Int] recv[`in`])
      else
        offer `in` {
          Stop: () recv[Bob],
          Zoë: case bot of inl x' => x' | inr y => recv[`in`],
          `2`: inl[ami `in` then (fun X. X) Int else `in` * `in`] recv[Bob],
          _1: offer Bob { Zoë: 2, _1: (), Stop: send[`in`] }
        }]
  expect:
    network: Bob[inl[forall Y. ami `in` then bot + Y else (fun X. Int) Int] recv[`in`]]
    messages: []
- id: distilled/network-run-001c35ad
  about: It has 46 traits that no earlier case has, such as term `app` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A[(case inl[(ami null then null else tau) * (bot + bot)] ((Fun X. send[X]) [Int]) of
        inl x => (Fun X. choose null a bot) (sub[A, tau] [tau (ami A then Int else bot)])
      | inr z => inl[ami A then null else Int] (Fun Y. bot))
        (case inl[null] (y recv[tau]) of inl y => (Fun X. choose null a bot) [bot]
        | inr y => (x, let x': ami tau then ami tau then bot else Int else Int = y in recv[tau]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-0fcdbc90
  about: It has 52 traits that no earlier case has, such as NAmIR with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Dave = 7;
    def f@Bob = (0, fun x: bot. recv[Carol]);
    def g@Bob = inl[Unit] (fun z: Bob. z);
    Dave[(send[Alice] bot, sub[Dave, Bob])]
    | Alice[offer Bob {
        Again:
          (recv[Dave] 0,
            case ami Alice then bot else 2 of inl z => (Fun X. z) [(Alice + Bob) (Unit + bot)]
            | inr z => fun x: Alice Unit * (ami Alice then Alice else Carol). z),
        No: sub[Carol, Carol]
      }]
    | Bob[choose Alice Again fun z: forall Y. ami Y Unit then bot else Int. snd (recv[Carol], z)]
  expect:
    ending: stuck
    messages:
    - Bob -> Alice Again
    - Dave -> Alice
- id: distilled/network-run-94e5e697
  about: It has 43 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 6;
    def g = recv[Ken];
    Bob[ami Bob * Alice * Carol then
        (Fun X. (sub[Alice, X] 3, let z: bot -> X -> Alice = sub[Bob, X] in sub[X, X])) [Bob]
      else
        (Fun X.
          ami X (X Unit) then ami Heidi + Bob then 3 else sub[Alice, X]
          else ami ((bot -> Unit) -> bot) then recv[X] else send[X])
          [ami Alice then ami Alice then Carol else Bob else Bob Alice]]
  expect:
    network: Bob[(3, sub[Bob, Bob])]
    messages: []
- id: distilled/network-run-7f395a8b
  about: It has 35 traits that no earlier case has, such as NAmIIn under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[Alice Unit] (inl[ami Bob then (fun X. Int) Bob else ami Alice then Int else Unit] 1);
    Alice[let z: Unit = snd (ami Bob + Alice then sub[Alice, Alice] else recv[Alice], snd (2, 3)) in
      case inr[bot Unit] send[Bob] of inl x' => (Fun X. z) [Unit] | inr y => fst (y, y)]
  expect:
    network: Alice[send[Bob]]
    messages: []
- id: distilled/network-run-37aaa992
  about: It has 40 traits that no earlier case has, such as type `sum` of bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `offer`[let y: ami `all` then ami `offer` then `all` else Int else ami `offer` then Unit else bot =
        (case choose `offer` null recv[`all`] of inl y => y [ami `all` then `all` else Unit]
        | inr z => case sub[`all`, `all`] of inl z => z | inr x' => x')
          [forall Y. bot + Unit] in
      (Fun Y. y (choose `all` tau sub[Y, Y])) [fun X. X]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-08f15bc8
  about: It has 46 traits that no earlier case has, such as NBot with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = ();
    def f@Dave = (fun x': Carol bot. x', (sub[Bob, Bob], bot));
    def f@Ivan = send[Bob];
    def g@Ivan = (sub[Bob, Grace], 4);
    Bob[offer Carol { Left: (inr[(fun X. X) Int] 1, fun z: Int + Bob. recv[Bob]), Right: bot }]
    | Dave[fst (f, bot bot)]
    | Carol[choose Bob Left ami Alice then offer Bob { Right: 2, Left: sub[Carol, Alice] } else fst ((), 3)]
    | Ivan[Fun F. offer F { Left: recv[F] }]
    | Frank[snd (5, ())]
  expect:
    network: 'Bob[(inr[(fun X. X) Int] 1, fun z: Int + Bob. recv[Bob])] | Dave[(fun x'': Carol bot. x'', (sub[Bob, Bob], bot))] | Carol[()] | Ivan[Fun F. offer F { Left: recv[F] }] | Frank[()]'
    messages:
    - Carol -> Bob Left
- id: distilled/network-run-128c447e
  about: It has 30 traits that no earlier case has, such as term `snd` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(ami Erin then fst (1, recv[Bob]) else () send[Carol], inl[Carol bot] (send[Alice] bot))
        (snd (ami Alice then ami Bob then () else 2
        else case inr[Unit -> Alice Dave] () of inl x' => bot | inr x => recv[Bob]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5ee9436b
  about: It has 42 traits that no earlier case has, such as NProj2 with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = bot;
    def g@Bob = inr[Bob] (inr[Unit] 6);
    Alice[(recv[Bob] 1,
        (send[Carol] sub[Bob, Alice], (send[Carol] 2, sub[Carol, Alice] 3 (ami Carol then recv[Carol] else 4))))]
    | Carol[(recv[Alice] (inr[Alice] bot),
        (recv[Alice] bot, fst ((recv[Alice], send[Alice]), snd (5, send[Alice]))))]
    | Bob[let x: bot = send[Alice] () in fun y: (fun X. X) Int. (y, x)]
  expect:
    ending: stuck
    messages:
    - Bob -> Alice
    - Alice -> Carol
    - Alice -> Carol
- id: distilled/network-run-b89e088a
  about: It has 19 traits that no earlier case has, such as term `app` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Alice[sub[Alice, Bob] (inr[Dave Carol] ((Fun Y. 0 sub[Carol, Y]) [(fun F. F * F) bot]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f0520a25
  about: It has 40 traits that no earlier case has, such as NBott with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[Unit * Bob] (snd (1, bot)) of
        inl x' =>
          case inl[Int] (recv[Bob] sub[Alice, Alice]) of
            inl x =>
              let z: Int = (Fun Y. x') [Alice * Int -> Alice Int] in let y: ami Bob then Alice else Bob = bot in z
          | inr z => (sub[Bob, Alice] bot, fst (x', x'))
      | inr y => bot ((Fun F. y) [Int]) [bot]]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-ece905d1
  about: It has 19 traits that no earlier case has, such as NBotApp under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: x[inl[Int] (case inr[x] (bot 4) of inl z => snd (z bot, z recv[Lena]) | inr z => recv[z])]
  expect:
    network: x[inl[Int] recv[z]]
    messages: []
- id: distilled/network-run-722faca5
  about: It has 30 traits that no earlier case has, such as term `inr` of arrow, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let x: (fun F. Unit * Int) Unit =
        inr[(fun X. Unit) -> Carol + bot] (fst 1) [(ami Carol then bot else bot) -> Int * bot] in
      ami Bob then (Fun F. x [(fun X. ami F then Int else F) bot]) [ami Bob then Int else Bob] else x]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e485cc25
  about: It has 19 traits that no earlier case has, such as term `fun` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: 'Alice[(Fun Carol. let z: bot = inl[bot + F Int] 1 [bot] in inl[Int -> F] send[Carol]) [Bob]]'
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-eb853f9a
  about: It has 48 traits that no earlier case has, such as NBAbs with NBotPair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@x' = Fun X. choose `1` `offer` recv[X];
    def g@x' = 1;
    def f@_ = 2;
    x'[(recv[Erin] bot, (send[Erin] (fun y: _ * x'. y), Fun _. send[F] [bot]))]
    | _[(recv[Erin] (inl[(fun Y. Int) (Int + x')] 3),
        let y: bot = recv[Erin] bot in
        (send[Erin] (fun z: bot + (fun Y. bot) _. inr[(_ * x') (forall X. Int)] y), y [x']))]
    | Erin[let y: bot = send[x'] bot in
      (send[_] y, let y: bot = send[_] (Fun F. y) in let z: bot = recv[x'] y in (recv[_] bot, y))]
    | `1`[bot]
  expect:
    network: 'x''[(bot, (bot, Fun _. send[F] [bot]))] | _[bot] | Erin[(inl[(fun Y. Int) (Int + x'')] 3, (fun z: bot + (fun Y. bot) Erin. inr[(Erin * x'') (forall X. Int)] (Fun F. bot), bot))] | `1`[bot]'
    messages:
    - Erin -> x'
    - Erin -> _
    - Erin -> _
    - x' -> Erin
    - _ -> Erin
- id: distilled/network-run-27c0d02b
  about: It has 36 traits that no earlier case has, such as IAm with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    def g = (send[Bob], (4, send[Carol]));
    Bob[fst ((Fun F. ami F then ami F then bot else 5 else bot) [Unit],
        (case inl[Erin] 0 of inl x' => (Fun F. x') [ami Bob then (fun F. Unit) Int else fun Y. Y Unit Carol Y]
          | inr y => let x': Bob = y in x',
          snd (bot, bot) (snd (bot, recv[Carol]))))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-75178909
  about: It has 37 traits that no earlier case has, such as term `fun` of ami, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[Fun X.
        snd (fun z: ami Carol then Int else ami X then bot else Int.
            case bot of inl x' => sub[X, X] | inr x => recv[Carol],
          case inr[ami X then bot + Unit else forall Y. Unit] recv[X] of inl z => inr[bot + Unit -> Unit] z
          | inr z => case inr[(fun F. bot) X] send[X] of inl x' => sub[X, X] | inr x => bot)]
  expect:
    network: 'Bob[Fun X. snd (fun z: ami Carol then Int else ami X then bot else Int. case bot of inl x'' => sub[X, X] | inr x => recv[Carol], case inr[ami X then bot + Unit else forall Y. Unit] recv[X] of inl z => inr[bot + Unit -> Unit] z | inr z => case inr[(fun F. bot) X] send[X] of inl x'' => sub[X, X] | inr x => bot)]'
    messages: []
- id: distilled/network-run-d6779225
  about: It has 39 traits that no earlier case has, such as term `inr` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[ami Bob then
        case (fun y: Alice. x, x) of
          inl z => case bot bot of inl x => z | inr x' => ami Carol then recv[Alice] else bot
        | inr z =>
          fst (case inr[(fun Y. Alice) Alice] recv[Alice] of inl z => sub[Alice, Carol] | inr y => send[Bob],
            (Fun Y. z) [Unit])
      else snd (fst (inr[Int + bot] bot, let z: Alice = x in recv[Bob]), x)]
  expect:
    network: Carol[x]
    messages: []
- id: distilled/network-run-3b9ecf0a
  about: It has 46 traits that no earlier case has, such as NAmIL with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[snd (ami bot then ami Bob then let y: Carol = send[Bob] in recv[Alice] else (recv[Alice], 3)
        else ami Carol then (0, ()) else snd (bot, ()),
        case inl[(fun X. (fun F. X) Int) Carol] (fun x': (fun F. ami F then Unit else Bob) Bob. x') of
          inl x' => recv[Carol] (fun y: ami Alice then Alice else bot. recv[Bob])
        | inr x' =>
          (case recv[Alice] of inl x => sub[Bob, Alice] | inr y => recv[Alice],
            offer Carol { Right: bot, Left: x' }))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-857168a7
  about: It has 38 traits that no earlier case has, such as term `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[Unit] ((), bot) of
        inl x' =>
          let x': Unit = snd (fst (recv[Bob], recv[Bob])) in
          snd (case inr[Alice] x' of inl x => x | inr x' => send[Alice], x' bot)
      | inr x =>
        case inr[Unit] (choose Bob Left x) of
          inl x => case inr[Int] x of inl y => fun x: Alice. y | inr y => fst (y, send[Bob])
        | inr x => snd (x send[Bob])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f740d5f5
  about: It has 16 traits that no earlier case has, such as term `snd` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Alice[(Fun Y. inr[Y Unit Unit] (snd recv[Y])) [(Alice * Y) Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7497a62f
  about: It has 28 traits that no earlier case has, such as LBeta with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inr[Carol] ((Fun Y. send[Bob]) [(fun X. Unit) Carol * (fun Y. Unit)]) of
        inl x' => offer Carol { Again: choose Alice No sub[Alice, Carol] }
      | inr x => snd (case inl[forall F. F] bot of inl y => (bot, x) | inr z => z)]
  expect:
    network: Bob[send[Bob]]
    messages: []
- id: distilled/network-run-51c0b566
  about: It has 28 traits that no earlier case has, such as term `inr` of unit, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[choose Erin Right
      case inr[Dave] (offer Carol { Right: send[Alice], Stop: y, Go: bot }) of
        inl y => inr[Unit] (case inr[Unit] y of inl y => y | inr y => y)
      | inr x' => ami Alice then inl[forall F. Bob] x else x' [Unit]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-4b22f08d
  about: It has 28 traits that no earlier case has, such as NAmIR with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `1`[snd (ami `1` then fst (snd (y, y), (bot, x))
        else inr[ami `1` + `1` then ami `10` then `1` else `1` else Unit -> Int] (ami `1` then y else bot),
        send[`1`] (case inr[Int * Unit] x of inl z => recv[Zoë] z | inr y => x))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-26942d96
  about: It has 19 traits that no earlier case has, such as term `pair` of fun, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = ();
    def g = (fun x: Int -> Unit. x, bot);
    `10`[(Fun X. snd (bot (bot, bot), (choose X x bot, f))) [Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d8c47a8c
  about: It has 48 traits that no earlier case has, such as term `inl` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 5;
    def g = fun y: Int. case inr[(Bob + bot) + Bob] recv[Bob] of inl y => y | inr x' => send[Bob];
    Alice[case inl[Int] (snd (bot, 7)) of
        inl x' =>
          (Fun Y. (Fun X. Fun X. ami X then x' else x') [bot + (forall X. ami X + X then Unit else Bob)])
            [(ami Carol then Carol else bot) + (fun F. F F)]
      | inr x =>
        case inl[bot] bot of inl y => (x, x y)
        | inr y =>
          (Fun F. fun z: ami Alice then Unit * Unit else Unit. bot)
            [(ami Bob then Alice else Bob) -> fun X. Unit]]
  expect:
    network: Alice[Fun X. ami X then 7 else 7]
    messages: []
