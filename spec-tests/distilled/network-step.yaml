format: 1
cases:
- id: distilled/network-step-c712fe5d
  about: It has 250 traits that no earlier case has, such as type `forall` of ami.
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
          fst (ami (forall X. ami X + X then ami X then Int else Unit else Unit -> Unit) then bot else (),
            case inr[Carol -> Carol] sub[Carol, Carol] of inl x' => x' | inr x' => bot)))]
  expect:
    steps:
    - network: Carol[(bot, (send[Bob] (inl[Alice Alice + (fun F. F) Carol] ()), bot))] | Bob[(Fun Y. 1, (recv[Carol] (inr[ami Carol then bot else Int] recv[Bob]), fst (ami (forall X. ami X + X then ami X then Int else Unit else Unit -> Unit) then bot else (), case inr[Carol -> Carol] sub[Carol, Carol] of inl x' => x' | inr x' => bot)))]
- id: distilled/network-step-e332c205
  about: It has 217 traits that no earlier case has, such as "g" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@A1 = fun z: Unit. case inr[(fun X. X) A1] z of inl z => bot | inr x => x;
    def g@A1 = fun x': A'. ami null then x' else bot;
    A'[(recv[null] bot, choose A1 X' inl[forall Y. bot * Int] 1)]
    | null[choose A1 AB let z: bot = send[A'] (fun y: bot. y) in Fun X. inr[X Unit (X + X)] sub[X, X]]
    | A1[offer null { AB: offer A' { X': (Fun X. fst (bot, sub[A', A'])) [Unit], AB: send[A'] } }]
  expect:
    steps:
    - network: 'A''[(recv[null] bot, choose A1 X'' inl[forall Y. bot * Int] 1)] | null[let z: bot = send[A''] (fun y: bot. y) in Fun X. inr[X Unit (X + X)] sub[X, X]] | A1[offer A'' { X'': (Fun X. fst (bot, sub[A'', A''])) [Unit], AB: send[A''] }]'
- id: distilled/network-step-1e78b457
  about: It has 149 traits that no earlier case has, such as type `lambda` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = bot;
    Bob[let y: bot = recv[Alice] () in
      let y: bot = send[Alice] (Fun Y. ami Unit * Y Unit then bot else y) in
      offer Alice { Again: sub[Alice, Bob], Right: recv[Alice] }]
    | Alice[let x': bot = send[Bob] 1 in
      (Fun Y. (Fun F. bot) [ami Y then Y else Y]) [(fun F. fun Y. Bob Int Y) (Int -> bot)]]
  expect:
    steps:
    - network: 'Bob[let y: bot = 1 in let y: bot = send[Alice] (Fun Y. ami Unit * Y Unit then bot else y) in offer Alice { Again: sub[Alice, Bob], Right: recv[Alice] }] | Alice[let x'': bot = () in (Fun Y. (Fun F. bot) [ami Y then Y else Y]) [(fun F. fun Y. Bob Int Y) (Int -> bot)]]'
- id: distilled/network-step-cb10bd87
  about: It has 170 traits that no earlier case has, such as NCho with NPair1.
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
- id: distilled/network-step-a0fbd0f4
  about: It has 148 traits that no earlier case has, such as NBAbs with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[case (Fun X. bot) [Unit] of inl y => offer Carol { Left: bot } | inr x => (Fun X. x) [Erin]]
    | Alice[(recv[Frank] 2, (send[Alice], sub[Carol, Dave]))]
    | Frank[let x: bot = send[Alice] (inl[Int] (fun x': Bob. bot)) in
      case inl[bot] bot of
        inl x' =>
          case inr[forall X. ami X * Alice then Int + Int else X Int] x of inl y => x' | inr x => send[Erin]
      | inr x => offer Bob { Right: recv[Frank] }]
  expect:
    steps:
    - network: 'Carol[case bot of inl y => offer Carol { Left: bot } | inr x => (Fun X. x) [Erin]] | Alice[(recv[Frank] 2, (send[Alice], sub[Carol, Dave]))] | Frank[let x: bot = send[Alice] (inl[Int] (fun x'': Bob. bot)) in case inl[bot] bot of inl x'' => case inr[forall X. ami X * Alice then Int + Int else X Int] x of inl y => x'' | inr x => send[Erin] | inr x => offer Bob { Right: recv[Frank] }]'
    - network: 'Carol[case (Fun X. bot) [Unit] of inl y => offer Carol { Left: bot } | inr x => (Fun X. x) [Erin]] | Alice[(inl[Int] (fun x'': Bob. bot), (send[Alice], sub[Carol, Dave]))] | Frank[let x: bot = 2 in case inl[bot] bot of inl x'' => case inr[forall X. ami X * Alice then Int + Int else X Int] x of inl y => x'' | inr x => send[Erin] | inr x => offer Bob { Right: recv[Frank] }]'
- id: distilled/network-step-7f66def5
  about: It has 145 traits that no earlier case has, such as term `snd` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    a[let x: bot = recv[AB] bot in
      choose AB `offer`
      (recv[AB] bot, inl[(fun X. bot + Unit) (ami A' then Int else Int)] recv[AB])]
    | A'[(recv[AB] bot, ())]
    | AB[(send[a] (Fun Y. inl[(Unit -> Int) -> (fun Y. Y) Int] send[Y]),
        offer a {
          `offer`:
            let x': bot =
              send[a] (fun x: forall X. ami AB then X else X. fun z: ami AB then Unit else A'. sub[a, a]) in
            (send[A'] (fun z: a -> AB. snd (recv[A'], z)), bot),
          `all`: ()
        })]
  expect:
    steps:
    - network: 'a[let x: bot = Fun Y. inl[(Unit -> Int) -> (fun Y. Y) Int] send[Y] in choose AB `offer` (recv[AB] bot, inl[(fun X. bot + Unit) (ami A'' then Int else Int)] recv[AB])] | A''[(recv[AB] bot, ())] | AB[(bot, offer a { `offer`: let x'': bot = send[a] (fun x: forall X. ami AB then X else X. fun z: ami AB then Unit else A''. sub[a, a]) in (send[A''] (fun z: a -> AB. snd (recv[A''], z)), bot), `all`: () })]'
- id: distilled/network-step-6613449e
  about: It has 113 traits that no earlier case has, such as NCho with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@`bot` = inl[fun F. F F] (Fun X. 2);
    `λ`[1]
    | `offer`[bot]
    | `ami`[choose `bot` `Int` Fun Y. () [ami (ami `bot` then Int else `bot`) then bot -> Int else Int]]
    | 0x[case inl[Unit + bot] sub[`bot`, `ami`] of inl x => sub[`ami`, `ami`] bot
      | inr x => let y: Unit = send[0x] in x]
    | `bot`[offer `ami` {
        `Int`: let y: forall Y. ami Y `ami` then fun X. `ami` else Y = 4 in recv[`ami`],
        here: 3
      }]
  expect:
    steps:
    - network: '`λ`[1] | `offer`[bot] | `ami`[Fun Y. () [ami (ami `bot` then Int else `bot`) then bot -> Int else Int]] | 0x[case inl[Unit + bot] sub[`bot`, `ami`] of inl x => sub[`ami`, `ami`] bot | inr x => let y: Unit = send[0x] in x] | `bot`[let y: forall Y. ami Y `ami` then fun X. `ami` else Y = 4 in recv[`ami`]]'
    - network: '`λ`[1] | `offer`[bot] | `ami`[choose `bot` `Int` Fun Y. () [ami (ami `bot` then Int else `bot`) then bot -> Int else Int]] | 0x[sub[`ami`, `ami`] bot] | `bot`[offer `ami` { `Int`: let y: forall Y. ami Y `ami` then fun X. `ami` else Y = 4 in recv[`ami`], here: 3 }]'
- id: distilled/network-step-ac5a058d
  about: It has 84 traits that no earlier case has, such as NCase with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = Fun Y. ami Y then -2 else bot;
    def g = (Fun X. bot, bot);
    Bob[case let x: Int * Unit = 9007199254740992 in sub[Alice, Alice] of
        inl x => (Fun X. x) [Carol -> bot -> Unit]
      | inr z =>
        case inr[ami Bob + Bob then Carol Carol else fun X. Alice X bot X] bot of inl z => z | inr x' => z]
  expect:
    steps:
    - network: Bob[case sub[Alice, Alice] of inl x => (Fun X. x) [Carol -> bot -> Unit] | inr z => case inr[ami Bob + Bob then Carol Carol else fun X. Alice X bot X] bot of inl z => z | inr x' => z]
- id: distilled/network-step-f01b77be
  about: It has 62 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    A2[ami (ami A10 Int then forall F. Int else A10 -> A2) then
        case inr[A10 bot * (ami Carol then A2 else Int)] send[A2] of inl x => recv[Carol] | inr x' => x'
      else ami Carol then 0 else bot]
  expect:
    steps: []
- id: distilled/network-step-c6069dfe
  about: It has 46 traits that no earlier case has, such as NFst with NPar.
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
- id: distilled/network-step-6614b616
  about: It has 50 traits that no earlier case has, such as NFst with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[let y: bot = recv[Bob] sub[Lena, Erin] in y]
    | Dave[(1, fst (snd (1, 2), snd (3, recv[Bob])))]
    | Bob[let x: bot = send[Alice] (fun z: Int. (z, z)) in x]
  expect:
    steps:
    - network: 'Alice[let y: bot = recv[Bob] sub[Lena, Erin] in y] | Dave[(1, fst (2, snd (3, recv[Bob])))] | Bob[let x: bot = send[Alice] (fun z: Int. (z, z)) in x]'
    - network: 'Alice[let y: bot = fun z: Int. (z, z) in y] | Dave[(1, fst (snd (1, 2), snd (3, recv[Bob])))] | Bob[let x: bot = sub[Lena, Erin] in x]'
- id: distilled/network-step-47945244
  about: It has 53 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[choose _1 x snd ((Fun Y. bot) [`007` _1], (Fun F. send[Carol]) [Unit * Int])]
    | `007`[bot]
    | _1[offer Carol { `1`: bot, x': bot, z: 6, x: Fun Y. (Fun Y. 4) [forall Y. Y] }]
  expect:
    steps:
    - network: Carol[snd ((Fun Y. bot) [`007` _1], (Fun F. send[Carol]) [Unit * Int])] | `007`[bot] | _1[Fun Y. (Fun Y. 4) [forall Y. Y]]
- id: distilled/network-step-97ea59a8
  about: It has 59 traits that no earlier case has, such as NCaseR with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = inr[Unit] (fun y: (fun X. bot * X) (ami `send` then `ami` else Int). recv[`ami`]);
    `send`[case inr[`ami` `send`] 1 of inl y => let z: `send` bot = y in send[`ami`]
      | inr x' => ami `send` then sub[`ami`, `ami`] else x']
  expect:
    steps:
    - network: '`send`[ami `send` then sub[`ami`, `ami`] else 1]'
- id: distilled/network-step-db8ecd23
  about: It has 42 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f =
      inl[(ami `10` then Int else Int) + (fun F. `10`) bot] (inr[(fun X. forall Y. Unit) ((fun F. bot) Int)] bot);
    `10`[0]
  expect:
    steps: []
- id: distilled/network-step-562c4522
  about: It has 75 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@甲 = 1;
    甲[let z: bot = send[Bob] (inr[fun F. Bob F] 2) in
      let y: bot = recv[Bob] z in
      choose Bob A
      Fun Y. choose Y A z]
    | Bob[let y: bot = recv[甲] 3 in
      let y: bot = send[甲] (Fun F. inl[forall X. F 甲] y) in
      offer 甲 {
        A: fst (let y: ami Bob then Bob else Int = recv[甲] in y, fun x: fun F. F Bob Bob F. y),
        Yes: y
      }]
  expect:
    steps:
    - network: '甲[let z: bot = 3 in let y: bot = recv[Bob] z in choose Bob A Fun Y. choose Y A z] | Bob[let y: bot = inr[fun F. 甲 F] 2 in let y: bot = send[甲] (Fun F. inl[forall X. F 甲] y) in offer 甲 { A: fst (let y: ami Bob then Bob else Int = recv[甲] in y, fun x: fun F. F Bob Bob F. y), Yes: y }]'
- id: distilled/network-step-3309c229
  about: It has 37 traits that no earlier case has, such as NApp1 with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[(ami (Int + Unit) + (Alice -> Bob) then 1 else recv[Bob])
        (let z: (fun Y. Int) (Bob * Alice) = bot in bot)]
  expect:
    steps:
    - network: 'Carol[1 (let z: (fun Y. Int) (Bob * Alice) = bot in bot)]'
- id: distilled/network-step-0be82168
  about: It has 54 traits that no earlier case has, such as NApp2 with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[(recv[Carol] (bot, bot), 1)]
    | Alice[choose Carol Left ami Alice then fst (sub[Carol, Alice], bot) else bot]
    | Carol[offer Alice {
        Left: ((send[Bob], bot) send[Bob], Fun Y. ami Y Unit then () else sub[Y, Y]),
        Stop: send[Carol]
      }]
  expect:
    steps:
    - network: 'Bob[(recv[Carol] bot, 1)] | Alice[choose Carol Left ami Alice then fst (sub[Carol, Alice], bot) else bot] | Carol[offer Alice { Left: ((send[Bob], bot) send[Bob], Fun Y. ami Y Unit then () else sub[Y, Y]), Stop: send[Carol] }]'
    - network: Bob[(recv[Carol] (bot, bot), 1)] | Alice[ami Alice then fst (sub[Carol, Alice], bot) else bot] | Carol[((send[Bob], bot) send[Bob], Fun Y. ami Y Unit then () else sub[Y, Y])]
- id: distilled/network-step-63c932a1
  about: It has 104 traits that no earlier case has, such as term `app` of fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = 1;
    def g@Alice = Fun X. offer X { Go: 2, Right: 3 };
    def f@Bob = inl[bot] (fun x': bot. x');
    def g@Bob = inl[ami Bob then Bob -> Bob else Alice] bot;
    Alice[(recv[Bob]
          (fun x: ami (fun F. F F F F) then (fun F. F) Bob else Unit -> bot. x [ami Bob then Int else bot]),
        (recv[Bob] (fun y: Unit * Unit + (ami Bob then Int else Int). g),
          choose Bob No
          let y: ami Bob then Bob else Bob = ami (fun Y. Alice) Bob + Bob then 4 else 5 in
          y [Bob]))]
    | Bob[let z: bot = send[Alice] (inl[bot] 6) in
      (send[Alice] (Fun Y. bot), offer Alice { No: bot, Right: send[Bob], Maybe: bot, Again: bot })]
  expect:
    steps:
    - network: 'Alice[(inl[bot] 6, (recv[Bob] (fun y: Unit * Unit + (ami Bob then Int else Int). g), choose Bob No let y: ami Bob then Bob else Bob = ami (fun Y. Alice) Bob + Bob then 4 else 5 in y [Bob]))] | Bob[let z: bot = fun x: ami (fun F. F F F F) then (fun F. F) Alice else Unit -> bot. x [ami Alice then Int else bot] in (send[Alice] (Fun Y. bot), offer Alice { No: bot, Right: send[Bob], Maybe: bot, Again: bot })]'
- id: distilled/network-step-db3ed1ba
  about: It has 29 traits that no earlier case has, such as NInr with NInr.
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
- id: distilled/network-step-4a64fc01
  about: It has 24 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: X'[(inr[Int] 1, inr[(fun X. X -> X) Int] 2)]
  expect:
    steps: []
- id: distilled/network-step-7fa4dda6
  about: It has 59 traits that no earlier case has, such as term `app` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Carol = Fun F. sub[Ivan, F] sub[F, F];
    def g@Carol = ((bot, send[Alice]), inl[ami Carol then bot else ami Bob then bot else Unit] send[Bob]);
    def f@Alice = inl[Alice] (5, sub[Alice, Alice]);
    Carol[send[Erin]]
    | Alice[(1, recv[Bob])]
    | Ivan[let y: fun Y. bot = choose Alice Right () in (Fun X. y) [fun F. ami Alice then F else F]]
  expect:
    steps: []
- id: distilled/network-step-5cbbd9fe
  about: It has 30 traits that no earlier case has, such as NBAbs with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: '`2`[let z: forall X. forall F. bot = (Fun X. recv[x'']) [Int] in bot z] | _[let x: _ = recv[_] in x]'
  expect:
    steps:
    - network: '`2`[let z: forall X. forall F. bot = recv[x''] in bot z] | _[let x: _ = recv[_] in x]'
    - network: '`2`[let z: forall X. forall F. bot = (Fun X. recv[x'']) [Int] in bot z] | _[recv[_]]'
- id: distilled/network-step-ba01ec1f
  about: It has 57 traits that no earlier case has, such as term `fun` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@x = fun x: bot. inl[(ami `Int` then bot else Unit) * (forall X. ami X Unit then Unit else Int)] x;
    def g@x = bot;
    `ami`[offer `send` { Stop: recv[`send`], None: (1, ()) }]
    | x[fun z: `Int` bot + `offer` * bot. recv[`Int`]]
    | `send`[choose `ami` None inl[`offer` bot * (Int -> bot)] () [ami `Int` then `ami` else `offer`]]
  expect:
    steps:
    - network: '`ami`[(1, ())] | x[fun z: `Int` bot + `offer` * bot. recv[`Int`]] | `send`[inl[`offer` bot * (Int -> bot)] () [ami `Int` then `ami` else `offer`]]'
- id: distilled/network-step-66ca8772
  about: It has 38 traits that no earlier case has, such as NBAbs with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[inl[ami Y then Int else bot]
        ((Fun Y. case inl[ami Y then Int else bot] 1 of inl y => send[Y] | inr z => send[Y])
          [(fun Y. bot + bot) (ami Bob then Unit else Bob)])]
  expect:
    steps:
    - network: Alice[inl[ami Y then Int else bot] (case inl[ami bot + bot then Int else bot] 1 of inl y => send[bot + bot] | inr z => send[bot + bot])]
- id: distilled/network-step-f5296f95
  about: It has 30 traits that no earlier case has, such as term `inl` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[case inl[Int] send[Carol] of inl z => ami Alice * Carol * Carol then z else z
      | inr y => recv[Carol] [Int]]
  expect:
    steps:
    - network: Alice[ami Alice * Carol * Carol then send[Carol] else send[Carol]]
- id: distilled/network-step-3605a15d
  about: It has 59 traits that no earlier case has, such as term `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = 1;
    def f@Carol = bot;
    Alice[let x: bot = recv[Erin] send[Bob] in send[Carol]]
    | Carol[choose Erin Stop
      case inr[(forall Y. Int) + Unit * Unit] send[Dave] of inl x => x x | inr x' => fst (x', x')]
    | Erin[offer Carol {
        Stop:
          (send[Alice] send[Carol],
            ami Carol then (Fun F. 3) [Unit] else let y: Unit = send[Carol] in recv[Carol]),
        Again: 2
      }]
  expect:
    steps:
    - network: 'Alice[let x: bot = recv[Erin] send[Bob] in send[Carol]] | Carol[case inr[(forall Y. Int) + Unit * Unit] send[Dave] of inl x => x x | inr x'' => fst (x'', x'')] | Erin[(send[Alice] send[Carol], ami Carol then (Fun F. 3) [Unit] else let y: Unit = send[Carol] in recv[Carol])]'
- id: distilled/network-step-5e3aaa12
  about: It has 53 traits that no earlier case has, such as NBotApp with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@AB = 1;
    def f@A1 = Fun Y. (3, sub[Y, Y]);
    def g@A1 = ();
    AB[case (2, send[AB]) of inl x' => case inl[A1] bot of inl x => x | inr y => bot | inr x' => bot [Unit]]
    | A1[(send[A2] send[A1], (recv[A2] bot, fun z: ami A2 * A2 then A2 AB else forall Y. Y. (z, sub[AB, A1])))]
    | A2[(bot recv[A1], (send[A1] (inr[AB] (sub[AB, AB], 4)), 5))]
  expect:
    steps:
    - network: 'AB[case (2, send[AB]) of inl x'' => case inl[A1] bot of inl x => x | inr y => bot | inr x'' => bot [Unit]] | A1[(send[A2] send[A1], (recv[A2] bot, fun z: ami A2 * A2 then A2 AB else forall Y. Y. (z, sub[AB, A1])))] | A2[(recv[A1], (send[A1] (inr[AB] (sub[AB, AB], 4)), 5))]'
- id: distilled/network-step-c3b77e9e
  about: It has 44 traits that no earlier case has, such as term `fun` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = recv[Alice];
    def f@Bob = 1;
    def g@Bob = fun x': (ami Alice then Alice else bot) (fun Y. bot). x' x';
    Alice[snd (fun x: (ami Alice then Unit else Unit) -> forall F. ami Bob Unit then bot else Int. send[Bob],
        offer Alice { Left: () })]
    | Bob[()]
  expect:
    steps: []
- id: distilled/network-step-3c5b32b6
  about: It has 31 traits that no earlier case has, such as NFst with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f =
      inr[(fun X. ami X then Int else Bob) Carol] (inl[ami Bob then ami Carol then Unit else bot else Unit] ());
    Dave[fst (fst ((), 1), 2 ())]
  expect:
    steps:
    - network: Dave[fst ((), 2 ())]
- id: distilled/network-step-c8ff9496
  about: It has 44 traits that no earlier case has, such as term `fun` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = send[Bob];
    def g@Alice = (1, 2);
    Bob[let x: bot = send[Alice] (fun x: Int * Unit. ami (Alice + Alice) Int then x else x) in x]
    | Alice[let z: bot = recv[Bob] (fun x: (fun F. Alice) Unit. inr[(Int -> Int) * (fun X. bot) Int] x) in
      fun z: Int. offer Alice { Yes: z }]
  expect:
    steps:
    - network: 'Bob[let x: bot = fun x: (fun F. Bob) Unit. inr[(Int -> Int) * (fun X. bot) Int] x in x] | Alice[let z: bot = fun x: Int * Unit. ami (Bob + Bob) Int then x else x in fun z: Int. offer Alice { Yes: z }]'
- id: distilled/network-step-1a8d5592
  about: It has 49 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@X' = Fun F. inl[fun F. X'] bot;
    A1[offer x' { `Int`: fun x': ami A2 + X' then bot else X' * X'. x', `offer`: 2, `bot`: 3, `λ`: 1 }]
    | x'[choose A1 `Int`
      (send[X'] 4,
        case choose A2 `ami` () of inl y => ami x' then bot else y
        | inr x => case inl[Unit] x of inl y => x | inr x' => x')]
    | X'[let z: bot = recv[x'] bot in recv[X']]
  expect:
    steps:
    - network: 'A1[fun x'': ami A2 + X'' then bot else X'' * X''. x''] | x''[(send[X''] 4, case choose A2 `ami` () of inl y => ami x'' then bot else y | inr x => case inl[Unit] x of inl y => x | inr x'' => x'')] | X''[let z: bot = recv[x''] bot in recv[X'']]'
- id: distilled/network-step-c5faaccd
  about: It has 51 traits that no earlier case has, such as term `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = fun z: Unit * Bob Bob. let x: (bot -> Alice) -> (fun Y. bot) Int = z in bot;
    def g@Bob = Fun X. 1 3;
    Bob[(recv[Alice] bot,
        let y: bot = send[Alice] (sub[Alice, Alice], send[Bob]) in
        y (case inr[(fun X. X bot) (fun F. Unit)] recv[Alice] of inl x => y | inr z => y))]
    | Alice[(send[Bob] bot, (recv[Bob] bot, ami bot then recv[Alice] else send[Bob]))]
  expect:
    steps:
    - network: 'Bob[(bot, let y: bot = send[Alice] (sub[Alice, Alice], send[Bob]) in y (case inr[(fun X. X bot) (fun F. Unit)] recv[Alice] of inl x => y | inr z => y))] | Alice[(bot, (recv[Bob] bot, ami bot then recv[Alice] else send[Bob]))]'
- id: distilled/network-step-b20d400e
  about: It has 36 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    A2[fun z: Unit. inl[forall F. ami (ami F then A10 else Int) then bot else F F] z]
    | A10[ami a then ami A10 then send[A10] else 1
      else case inl[ami Grace then fun Y. Unit else a] 6 of inl z => z | inr x' => recv[A10]]
  expect:
    steps:
    - network: 'A2[fun z: Unit. inl[forall F. ami (ami F then A10 else Int) then bot else F F] z] | A10[case inl[ami Grace then fun Y. Unit else a] 6 of inl z => z | inr x'' => recv[A10]]'
- id: distilled/network-step-1c593293
  about: It has 30 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@`send` = inl[Int] 4;
    Bob[offer `send` { a: 4, Go: snd (offer `send` { a: 1 bot, Go: snd (1 bot, snd 1) }, snd 1) }]
    | `send`[choose Bob Go (2, recv[Bob])]
  expect:
    steps:
    - network: 'Bob[snd (offer `send` { a: 1 bot, Go: snd (1 bot, snd 1) }, snd 1)] | `send`[(2, recv[Bob])]'
- id: distilled/network-step-e7b1d421
  about: It has 25 traits that no earlier case has, such as term `fun` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = inr[forall F. F -> Bob] (fun x': Int. x');
    def g = 1;
    Alice[Fun F. send[F] [(F + bot) + (fun F. Int) F]]
  expect:
    steps: []
- id: distilled/network-step-058404ff
  about: It has 30 traits that no earlier case has, such as NApp1 with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    here[let y: bot = recv[Quinn] (Fun Y. let x': forall X. bot = recv[here] in x') in y]
    | Quinn[(send[here] recv[here] sub[Quinn, here], choose Quinn _1 choose here _ bot)]
  expect:
    steps:
    - network: 'here[let y: bot = recv[Quinn] in y] | Quinn[((Fun Y. let x'': forall X. bot = recv[Quinn] in x'') sub[Quinn, here], choose Quinn _1 choose here _ bot)]'
- id: distilled/network-step-02dd78a9
  about: It has 26 traits that no earlier case has, such as term `app` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Alice = 9;
    Alice[(recv[Bob] bot, () send[Bob])]
    | Bob[(send[Alice] (fun x': Alice + Alice -> Bool. Bob recv[Bob]), recv[Alice])]
  expect:
    steps:
    - network: 'Alice[(fun x'': Bob + Bob -> Bool. Bob recv[Alice], () send[Bob])] | Bob[(bot, recv[Alice])]'
- id: distilled/network-step-d18af690
  about: It has 32 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Carol[(send[Bob] (), (send[Bob] recv[Alice], snd send[Alice]))]
    | Bob[(recv[Carol] bot,
        (recv[Unit] bot, (fun x: (Carol * Unit) * (Alice + Int). sub[Bob, Alice], fun x': Carol. send[Carol])))]
  expect:
    steps:
    - network: 'Carol[(bot, (send[Bob] recv[Alice], snd send[Alice]))] | Bob[((), (recv[Unit] bot, (fun x: (Carol * Unit) * (Alice + Int). sub[Bob, Alice], fun x'': Carol. send[Carol])))]'
- id: distilled/network-step-200d620c
  about: It has 47 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = (inr[Int + Alice] send[Alice], send[Bob]);
    def g@Bob = Fun F. let x': Bob = 1 in recv[F];
    Alice[let x': bot = send[Bob] (fun x': Alice. case send[Alice] of inl x' => send[Bob] | inr x' => x') in
      fun x: bot. (Fun Y. x') [Bob Bob -> bot]]
    | Bob[let x: bot = recv[Alice] send[Bob] in
      (inr[Alice (Int -> bot)] bot, inl[ami Bob then Int * Int else Alice] x)]
  expect:
    steps:
    - network: 'Alice[let x'': bot = send[Alice] in fun x: bot. (Fun Y. x'') [Bob Bob -> bot]] | Bob[let x: bot = fun x'': Bob. case send[Bob] of inl x'' => send[Alice] | inr x'' => x'' in (inr[Alice (Int -> bot)] bot, inl[ami Bob then Int * Int else Alice] x)]'
- id: distilled/network-step-d9f50ede
  about: It has 33 traits that no earlier case has, such as term `inl` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Grace[(recv[A10] bot, inr[Unit] bot)]
    | A2[offer A10 { A10: (send[A10] (inl[bot] (inl[A10] 1)), bot) }]
    | A10[choose A2 A10
      (send[Grace] sub[x', A2], (recv[A2] bot, 2 [Unit] ((Fun Y. sub[z, Y]) [Grace (forall Y. Y)])))]
  expect:
    steps:
    - network: Grace[(recv[A10] bot, inr[Unit] bot)] | A2[(send[A10] (inl[bot] (inl[A10] 1)), bot)] | A10[(send[Grace] sub[x', A2], (recv[A2] bot, 2 [Unit] ((Fun Y. sub[z, Y]) [Grace (forall Y. Y)])))]
- id: distilled/network-step-7e5254c7
  about: It has 31 traits that no earlier case has, such as NAmINotIn with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[let y: bot = recv[Alice] (Fun F. snd (bot, 1)) in (Fun Y. snd (y, y)) [ami Carol then Int else bot]]
    | Alice[(send[Bob] recv[Carol], 2)]
    | Carol[ami Bob + bot then snd (3, sub[Bob, Bob]) else 4]
  expect:
    steps:
    - network: 'Bob[let y: bot = recv[Carol] in (Fun Y. snd (y, y)) [ami Carol then Int else bot]] | Alice[(Fun F. snd (bot, 1), 2)] | Carol[ami Bob + bot then snd (3, sub[Bob, Bob]) else 4]'
    - network: 'Bob[let y: bot = recv[Alice] (Fun F. snd (bot, 1)) in (Fun Y. snd (y, y)) [ami Carol then Int else bot]] | Alice[(send[Bob] recv[Carol], 2)] | Carol[4]'
- id: distilled/network-step-f2ac5bb7
  about: It has 41 traits that no earlier case has, such as term `fst` of bot.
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
        tau: ami 0x then fst (send[x'], send[x']) else (Fun X. 7) [forall Y. fun X. bot]
      }]
    | x[()]
    | 0x[choose x' tau (bot, Fun F. 3)]
    | AB[choose 0x `offer` let x: x' -> `007` = bot in bot]
    | _[2]
  expect:
    steps:
    - network: 'x''[ami 0x then fst (send[x''], send[x'']) else (Fun X. 7) [forall Y. fun X. bot]] | x[()] | 0x[(bot, Fun F. 3)] | AB[choose 0x `offer` let x: x'' -> `007` = bot in bot] | _[2]'
- id: distilled/network-step-381957ac
  about: It has 17 traits that no earlier case has, such as term `type-app` of sub, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: Bob[sub[Alice, Carol] [bot] [(Unit + Carol) * Bob]]
  expect:
    steps: []
- id: distilled/network-step-c71d978a
  about: It has 26 traits that no earlier case has, such as NSnd with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Alice[snd (sub[Carol, Alice] recv[Carol], (Fun F. 4) [Carol (bot * Bob)])]
    | Bob[(recv[Carol] bot, bot)]
    | Carol[let y: bot = send[Bob] (7, sub[Bob, Carol]) in bot]
  expect:
    steps:
    - network: 'Alice[snd (recv[Alice], (Fun F. 4) [Carol (bot * Bob)])] | Bob[(recv[Carol] bot, bot)] | Carol[let y: bot = send[Bob] (7, sub[Bob, Carol]) in bot]'
    - network: 'Alice[snd (sub[Carol, Alice] recv[Carol], (Fun F. 4) [Carol (bot * Bob)])] | Bob[((7, sub[Carol, Bob]), bot)] | Carol[let y: bot = bot in bot]'
- id: distilled/network-step-130eaffc
  about: It has 34 traits that no earlier case has, such as NAbsApp with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@x = inl[Unit] (send[A10], 7);
    X'[Fun Y. ami Y (Int + Unit) then send[Y] else recv[Y]]
    | x[choose Lena `007` 5]
    | A1[let y: X' = ((), bot) in choose A10 `007` bot]
    | Lena[offer x { `007`: inr[ami _1 then Int else A10] (choose _1 Go bot), 0x: sub[_1, _1] }]
  expect:
    steps:
    - network: 'X''[Fun Y. ami Y (Int + Unit) then send[Y] else recv[Y]] | x[5] | A1[let y: X'' = ((), bot) in choose A10 `007` bot] | Lena[inr[ami _1 then Int else A10] (choose _1 Go bot)]'
    - network: 'X''[Fun Y. ami Y (Int + Unit) then send[Y] else recv[Y]] | x[choose Lena `007` 5] | A1[choose A10 `007` bot] | Lena[offer x { `007`: inr[ami _1 then Int else A10] (choose _1 Go bot), 0x: sub[_1, _1] }]'
- id: distilled/network-step-9e50ac74
  about: It has 39 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@z = fun x: forall X. bot. case inr[Unit] x of inl x' => x' | inr x' => bot;
    def g@z = Fun Y. ami (Y * Y) (Int * Int) then 2 else bot;
    x[offer z { X': (), a: (recv[AB] bot, Fun Y. fun y: ami Y then bot else z. y), A': (), A1: sub[x, z] }]
    | AB[(send[x] 1, fun x': fun F. forall F. Unit. bot)]
    | z[choose x a f]
  expect:
    steps:
    - network: 'x[(recv[AB] bot, Fun Y. fun y: ami Y then bot else z. y)] | AB[(send[x] 1, fun x'': fun F. forall F. Unit. bot)] | z[f]'
- id: distilled/network-step-2235571b
  about: It has 20 traits that no earlier case has, such as NApp1 with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: 'Zoë[choose 甲 `1` ami 甲 then 8 else bot 7] | 甲[(offer Zoë { `1`: inr[甲] bot, X'': () }) 7]'
  expect:
    steps:
    - network: Zoë[ami 甲 then 8 else bot 7] | 甲[inr[甲] bot 7]
- id: distilled/network-step-fe8d713a
  about: It has 21 traits that no earlier case has, such as NAmIR with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    x'[fst (case inl[_1 -> bot] sub[_1, x] of inl y => Nobody | inr y => send[x'])]
    | _1[1 (ami _1 then 2 else bot)]
  expect:
    steps:
    - network: x'[fst Nobody] | _1[1 (ami _1 then 2 else bot)]
    - network: x'[fst (case inl[_1 -> bot] sub[_1, x] of inl y => Nobody | inr y => send[x'])] | _1[1 2]
- id: distilled/network-step-6cffe6f3
  about: It has 37 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@null = sub[None, null];
    def g@null = 1;
    null[choose None x fst ((Fun F. send[F]) [ami Int then None else fun F. bot], (2, bot))]
    | None[offer null { _1: 3, x: 4 }]
    | `in`[case offer `in` { _1: 5, x: bot } of inl x => offer `in` { x: offer null { _1: 3, x: 4 }, _1: x }
      | inr x' => sub[`in`, None] x']
  expect:
    steps:
    - network: 'null[fst ((Fun F. send[F]) [ami Int then None else fun F. bot], (2, bot))] | None[4] | `in`[case offer `in` { _1: 5, x: bot } of inl x => offer `in` { x: offer null { _1: 3, x: 4 }, _1: x } | inr x'' => sub[`in`, None] x'']'
- id: distilled/network-step-e19affdc
  about: It has 24 traits that no earlier case has, such as term `fun` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = inl[(Carol -> Carol) -> ami y then Alice else Int] (fun y: Int (fun F. F). bot);
    Bob[fun z: ami Carol then (fun X. X) Unit else bot + Int. bot]
  expect:
    steps: []
- id: distilled/network-step-dbbf889e
  about: It has 22 traits that no earlier case has, such as NCho with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = 9;
    Carol[inr[Int] (ami Carol then bot else bot)]
    | Alice[choose Bob Yes inl[Alice] ()]
    | Bob[offer Alice { Yes: bot }]
  expect:
    steps:
    - network: 'Carol[inr[Int] bot] | Alice[choose Bob Yes inl[Alice] ()] | Bob[offer Alice { Yes: bot }]'
    - network: Carol[inr[Int] (ami Carol then bot else bot)] | Alice[inl[Alice] ()] | Bob[bot]
- id: distilled/network-step-8ddcbbc3
  about: It has 39 traits that no earlier case has, such as term `recv` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@_1 = Fun Y. fst (recv[`1` X], 9);
    `1`[(send[_1] (inl[Unit] bot), let y: bot = recv[_1] send[_1] in inl[`2` `2`] y)]
    | _1[let y: bot = recv[`1`] bot in
      offer `2` {
        x: y,
        AB: (send[`1`] send[`1`], (Fun X. ami (`1` X -> bot) then send[`2`] else bot) [Int]),
        x': recv[`1`],
        X': y,
        A2: send[`1`]
      }]
    | `2`[choose _1 AB inr[Unit] 9]
  expect:
    steps:
    - network: '`1`[(bot, let y: bot = recv[_1] send[_1] in inl[`2` `2`] y)] | _1[let y: bot = inl[Unit] bot in offer `2` { x: y, AB: (send[`1`] send[`1`], (Fun X. ami (`1` X -> bot) then send[`2`] else bot) [Int]), x'': recv[`1`], X'': y, A2: send[`1`] }] | `2`[choose _1 AB inr[Unit] 9]'
- id: distilled/network-step-6f89cbad
  about: It has 49 traits that no earlier case has, such as term `app` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    `bot`[(send[甲] send[甲],
        offer `all` { `1`: recv[甲], _1: 1, Go: (Fun Y. inr[Y] recv[甲]) [ami `bot` then bot else Unit * 甲] })]
    | `all`[choose `bot` Go
      offer 甲 { _1: bot (ami (ami `all` then `all` * Int else fun Y. 甲) then 2 else sub[`all`, `all`]) }]
    | 甲[choose `all` _1
      (recv[`bot`] (fun y: ami `all` then (fun X. X) `all` else Int. recv[Nobody]),
        fun y: ami 甲 then Int else Unit. let x: 甲 * 甲 -> `bot` = bot in recv[`all`])]
  expect:
    steps: []
- id: distilled/network-step-f26835f3
  about: It has 23 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = inr[Carol (Carol + Bob)] (inr[Bob bot bot + Int] bot);
    def g = (Fun F. recv[F], inl[ami Carol then Alice else Bob] 9);
    Carol[snd sub[Carol, Bob]]
  expect:
    steps: []
- id: distilled/network-step-6f97a5ef
  about: It has 41 traits that no earlier case has, such as term `fun` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = inl[forall Y. ami Alice then ami Y then Int else Int else (fun X. Int) Unit] (Fun F. send[Alice]);
    def g@Bob = inl[ami bot + Bob then Int else forall Y. ami (Unit -> Unit) then Int else bot] (fun z: bot. z);
    Alice[let x: bot = recv[Bob] bot in
      ami Alice then choose Alice Go sub[Bob, Bob] else let x': (fun Y. Y) ((fun X. Int) Int) = bot in bot]
    | Bob[(send[Alice] 1, 2)]
  expect:
    steps:
    - network: 'Alice[let x: bot = 1 in ami Alice then choose Alice Go sub[Bob, Bob] else let x'': (fun Y. Y) ((fun X. Int) Int) = bot in bot] | Bob[(bot, 2)]'
- id: distilled/network-step-36a2785e
  about: It has 21 traits that no earlier case has, such as term `inl` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    Bob[() [Bob]
        (case case inl[forall X. X] () of inl y => inl[forall X. X] () | inr x => bot of inl y => y
        | inr x => bot)]
  expect:
    steps: []
- id: distilled/network-step-d844bf8b
  about: It has 30 traits that no earlier case has, such as term `pair` of recv, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = ((), (bot, 2147483648));
    def g@Bob = fun z: (fun Y. bot) Int * Int. offer Bob { Left: z, Right: bot };
    Alice[(recv[Bob] bot, inr[Unit * bot] (case 0 of inl y => y | inr x => x))]
    | Bob[(send[Alice] (recv[Alice], inr[Bob] send[Bob]), bot)]
  expect:
    steps:
    - network: Alice[((recv[Bob], inr[Alice] send[Alice]), inr[Unit * bot] (case 0 of inl y => y | inr x => x))] | Bob[(bot, bot)]
- id: distilled/network-step-3d7888a9
  about: It has 15 traits that no earlier case has, such as term `recv` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: A1[inl[bot -> Unit -> __proto__] recv[bot -> __proto__]]
  expect:
    steps: []
- id: distilled/network-step-493acae4
  about: It has 35 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f@Bob = fun x': Int. inr[bot] x';
    def g@Bob = bot;
    def f@Alice = inl[Int] sub[Alice, Bob];
    Bob[let x': bot = recv[Alice] bot in
      let x': bot = recv[Alice] (Fun Y. fst send[x']) in
      inr[(fun F. Int * Int) (forall F. Int)] (x', bot)]
    | Alice[(send[Bob] (fun x': Int. x', send[Bob]), (send[Bob] send[Alice], inl[Unit -> Int] bot))]
  expect:
    steps:
    - network: 'Bob[let x'': bot = (fun x'': Int. x'', send[Alice]) in let x'': bot = recv[Alice] (Fun Y. fst send[x'']) in inr[(fun F. Int * Int) (forall F. Int)] (x'', bot)] | Alice[(bot, (send[Bob] send[Alice], inl[Unit -> Int] bot))]'
- id: distilled/network-step-6442ae1f
  about: It has 25 traits that no earlier case has, such as NTApp1 with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-step
  network: |-
    def f = Fun F. case inr[Carol * Carol] recv[F] of inl x => x | inr z => sub[Bob, F];
    Carol[(case inl[Carol] recv[Bob] of inl x' => x' | inr y => y)
        [(ami Bob then Unit else Unit) + (fun Y. Unit)]]
  expect:
    steps:
    - network: Carol[recv[Bob] [(ami Bob then Unit else Unit) + (fun Y. Unit)]]
