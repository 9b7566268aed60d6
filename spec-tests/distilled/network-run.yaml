format: 1
cases:
- id: distilled/network-run-dca92c01
  about: It has 513 traits that no earlier case has, such as NFst with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A'[snd (case inr[fun F. Int + Unit] (ami A' then recv[Carol] else x) of
          inl y => ami A' then choose Carol A1 y else (Fun F. recv[A']) [Int]
        | inr z =>
          let y: forall F. (fun X. X) bot =
            let y: (A1 + Unit) (ami A' then Int else Int) = sub[A1, Carol] in send[A1] in
          sub[A1, A1],
        (Fun X. fst ((y, y), let x': Int = bot in recv[X])) [Unit -> A' Unit])]
  expect:
    network: A'[(y, y)]
    messages: []
- id: distilled/network-run-151330f1
  about: It has 466 traits that no earlier case has, such as NFst with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[fst (snd ((Fun X. ami X then 1 else 2) [forall X. (fun F. Unit) bot],
          (case inr[ami Carol then Carol + bot else (fun F. bot) Unit] bot of inl x => bot | inr y => recv[Bob])
            ((Fun F. 3) [(fun F. ami Alice then bot else Int) Unit])),
        (ami Alice then fst (bot, bot) else 4 5) (fun y: Carol bot. (y, sub[Carol, Carol])))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-8d526f25
  about: It has 243 traits that no earlier case has, such as NSub with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(Fun Y.
        let x: Unit =
          (case inl[fun Y. (fun X. bot) Y] sub[Carol, Y] of inl z => z | inr x => x)
            (case inr[Unit * Y] 1 of inl x => bot | inr x => bot) in
        snd ((Fun F. x) [Y Unit], bot send[Y]))
        [Alice]]
  expect:
    network: Bob[send[Alice]]
    messages: []
- id: distilled/network-run-9d79b69b
  about: It has 298 traits that no earlier case has, such as NCho with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = bot;
    def g@Bob = ();
    Carol[let x': bot = send[Alice] bot in (send[Bob] x', offer Alice { Right: x', Go: bot })]
    | Bob[(recv[Carol] bot, inr[Int] (0 [(Unit -> Unit) -> ami Alice then Int else Int]))]
    | Alice[let z: bot = recv[Carol] bot in choose Carol Go fst (ami Bob then bot else z, (Fun F. send[F]) [bot])]
  expect:
    ending: stuck
    messages:
    - Carol -> Alice
    - Carol -> Bob
    - Alice -> Carol Go
- id: distilled/network-run-43cfbf6d
  about: It has 253 traits that no earlier case has, such as LBeta with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(Fun Y.
        case (fun x': ami Y then Y else bot. sub[Y, Y]) [(fun F. F) Int] of
          inl x' =>
            let x: Alice = let y: ami Y * Y then Alice -> Y else Int -> bot = recv[Y] in y in x' sub[Bob, Y]
        | inr y => fst (sub[Y, Y], ami Y bot then y else bot))
        [(fun Y. Y) Alice]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-19793311
  about: It has 144 traits that no earlier case has, such as NDef with NDef.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inl[Bob] (Fun F. bot);
    def g = recv[Bob];
    Bob[snd (ami Bob * Bob then g else (Fun X. bot) [Bob], ami Bob then bot 1 else (bot, ())) [forall F. Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2e35125a
  about: It has 178 traits that no earlier case has, such as IAm with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Λίνα[(Fun Y.
        case inl[(forall F. Int) -> Y * bot] (ami Y then bot else ()) of
          inl z => (Fun F. (Fun F. z) [ami Y then F Y else Unit]) [(fun F. Unit) Y -> Unit]
        | inr x' => offer Y { Stop: x', x': recv[Y] })
        [Λίνα]]
  expect:
    network: Λίνα[bot]
    messages: []
- id: distilled/network-run-94870e5e
  about: It has 173 traits that no earlier case has, such as NInr with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A[let y: Unit =
        case inr[A] (sub[Carol, Carol] bot) of inl x' => x' x' [Int]
        | inr x' => snd (ami A then x' else bot, choose A x x') in
      inr[forall X. ami Carol then Int else X] (ami A Int + Carol then fst (recv[null], y) else sub[null, A] bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-773acc2e
  about: It has 171 traits that no earlier case has, such as NAmIIn with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[inr[Bob Bob]
        (case inl[(fun F. Int * Int) (ami Alice then bot else Carol)] (inl[Unit] y) of
          inl y => (Fun Y. ami (ami Y then Unit else Int) + Y + Y then recv[Y] else y) [bot]
        | inr z => bot (case inr[bot] z of inl z => sub[Bob, Alice] | inr x => x))]
  expect:
    network: Alice[inr[Bob Bob] recv[bot]]
    messages: []
- id: distilled/network-run-bc668447
  about: It has 125 traits that no earlier case has, such as NCho with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(send[x] recv[Carol], snd (fst ((), send[Carol]), ami x then bot else recv[z]))]
    | z[choose x AB bot]
    | x[(recv[Carol] (Fun X. bot), offer z { AB: Fun F. 2, x: 1 })]
  expect:
    network: Carol[(Fun X. bot, recv[z])] | z[bot] | x[(recv[x], Fun F. 2)]
    messages:
    - Carol -> x
    - z -> x AB
- id: distilled/network-run-9f1d34ad
  about: It has 145 traits that no earlier case has, such as NInl with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[snd (case inr[ami Bob then Alice else Bob] (bot, y) of inl x => snd (ami Carol then x else x)
        | inr z => inl[fun X. ami Alice then bot else bot] (let x: Int + Int = x in bot),
        (Fun Y. y (fst (x, send[Y]))) [Unit])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-b8f43d00
  about: It has 167 traits that no earlier case has, such as NAmIL with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[x ((fun F. bot) x)] 0;
    def g = ();
    x[snd (inr[Unit] (ami Bob then 2147483648 else recv[Bob])
          (snd ((Fun F. ()) [Bob], case inl[bot] bot of inl x => recv[x] | inr x => bot)),
        let x: Bob = snd (inl[(fun Y. Y + Int) (ami Bob then bot else Unit)] -2) in
        ami Bob then inl[x] x else x sub[x, Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ff1af4f6
  about: It has 161 traits that no earlier case has, such as NDef with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (Fun Y. 1, bot);
    def g = bot;
    X'[ami z then () ((Fun F. 2) [Unit] ((Fun Y. send[Y]) [ami X' then X' else Unit]))
      else
        let x': ami `1` then X' * z else Unit -> Int = g in
        case inr[Unit + bot] send[z] of inl y => x' sub[X', `1`]
        | inr z => inl[ami X' then forall Y. Y else ami X' then `1` else z] recv[z]]
  expect:
    network: X'[inl[ami X' then forall Y. Y else ami X' then `1` else z] recv[z]]
    messages: []
- id: distilled/network-run-a4933929
  about: It has 107 traits that no earlier case has, such as IAm with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (Fun Y. sub[Y, Y], 5);
    Alice[snd (ami (fun F. ami F then bot else bot) (ami Alice then Quinn else bot) then bot else 4,
        ami Quinn * Unit then sub[Quinn, Alice] else bot)]
  expect:
    network: Alice[sub[Quinn, Alice]]
    messages: []
- id: distilled/network-run-c1304556
  about: It has 202 traits that no earlier case has, such as IAm with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    here[let x: bot = send[Carol] (fun y: Unit * Unit. fun x: bot. recv[here]) in
      (send[a] bot,
        let x: bot = recv[Carol] bot in
        snd (ami (fun Y. Y) (ami here then bot else Unit) then x else recv[here],
          ami Carol * (ami Carol then bot else Unit) then bot else x))]
    | Carol[let x': bot = recv[here] bot in
      let z: bot = send[here] (x', x') in
      inl[ami Carol then a else a] (choose here Right sub[a, Carol])]
    | a[let z: bot = recv[here] bot in offer here { A: sub[here, Carol], Right: z }]
  expect:
    ending: deadlock
    messages:
    - here -> Carol
    - here -> a
    - Carol -> here
- id: distilled/network-run-6bfe90b2
  about: It has 140 traits that no earlier case has, such as NSub with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[choose Carol Go let x': bot = send[Alice] (1, sub[Alice, Bob]) in (bot, fun x: Int. x')]
    | Carol[offer Bob {
        Go: (bot, bot) (recv[Alice] (inr[(bot -> Int) -> (fun X. Unit) Unit] sub[Carol, Carol])),
        Right: 2,
        Left: bot,
        Stop: 3
      }]
    | Alice[(send[Carol] (), (recv[Bob] bot, sub[Alice, Bob] 4))]
  expect:
    network: 'Bob[(bot, fun x: Int. bot)] | Carol[()] | Alice[(inr[(bot -> Int) -> (fun X. Unit) Unit] sub[Alice, Alice], ((1, sub[Bob, Alice]), 4))]'
    messages:
    - Bob -> Carol Go
    - Alice -> Carol
    - Bob -> Alice
- id: distilled/network-run-2d9a8c48
  about: It has 95 traits that no earlier case has, such as NDef with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = send[Bob];
    def g = inr[bot] (inl[Int] sub[Alice, Carol]);
    Bob[fst (let z: bot * Bob = (Fun X. bot 7) [Carol] in inr[Carol] (fst (z, bot)), (Fun X. g) [fun F. F])]
  expect:
    network: Bob[inr[Carol] 7]
    messages: []
- id: distilled/network-run-52698aa0
  about: It has 168 traits that no earlier case has, such as NInl with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = ((), Fun Y. 1);
    Bob[(Fun F.
        case inl[bot] (offer F { Right: send[F], Again: sub[F, F], Left: () }) of
          inl x' =>
            let x': fun Y. ami Y then Unit else bot = snd (bot, x') in
            let z: (fun Y. Int -> Int) (forall Y. bot) = bot in
            recv[Alice]
        | inr z =>
          ami F then let x: ami F + F then Bob + Int else ami Carol then Unit else Unit = z in z
          else ami F then z else z)
        [Bob]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-978e5e7d
  about: It has 131 traits that no earlier case has, such as IAm with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inl[Bob Unit -> Alice -> bot] (ami (ami Bob then Carol -> Int else Carol) then 1 else 2) of
        inl x =>
          ami Bob * Bob then choose Alice Go snd x
          else
            let x': forall X. ami X then Int else Unit = inl[bot] recv[Carol] in
            (Fun F. x') [(forall F. Int) + Int + bot]
      | inr z => bot (offer Bob { Right: bot })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-664448da
  about: It has 108 traits that no earlier case has, such as NDef with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = recv[Carol];
    def g = Fun Y. choose Y Again recv[Bob];
    Bob[ami Alice * Bob then
        case inr[forall X. Unit] ((Fun F. recv[Bob]) [Carol]) of inl z => g | inr y => f [bot * bot + Frank]
      else offer Bob { Again: 8 sub[Carol, Alice], Stop: ((), recv[Heidi]) }]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-6835570b
  about: It has 89 traits that no earlier case has, such as NApp2 with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = 2;
    `send`[inl[Int]
        (let x: (Int + bot) * (ami `send` then Int else Int) =
          ami `send` then snd (bot, y) else (Fun Y. y) [Unit] in
        (Fun F. fst (bot, sub[F, F])) [(fun X. Int) bot])]
  expect:
    network: '`send`[inl[Int] bot]'
    messages: []
- id: distilled/network-run-b22c2a9c
  about: It has 153 traits that no earlier case has, such as NBot with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`007` = send[Zoë];
    def g@`2` = inr[ami Zoë then `007` else Int] (fun x: `1`. sub[`1`, Zoë]);
    `1`[choose `2` `10` (send[`2`] sub[`2`, Zoë], send[Zoë])]
    | `007`[let y: bot = send[Zoë] (fun y: fun X. X bot. y) in
      ami (ami `2` then `2` -> Int else bot + Zoë) then ami Int then bot else send[`2`] else y y]
    | Zoë[(recv[`007`] bot, (Fun X. bot) [ami `007` then bot else bot])]
    | `2`[offer `1` { `10`: let y: bot = recv[`1`] (Fun F. ami F then bot else bot) in y, Go: () }]
  expect:
    network: '`1`[(Fun F. ami F then bot else bot, send[Zoë])] | `007`[bot] | Zoë[(fun y: fun X. X bot. y, bot)] | `2`[sub[`1`, Zoë]]'
    messages:
    - 1 -> 2 10
    - 1 -> 2
    - 007 -> Zoë
- id: distilled/network-run-6c53206e
  about: It has 82 traits that no earlier case has, such as NBot with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(Fun Y.
        fst ((Fun F. (Fun X. bot) [forall F. Y]) [Y Int],
          case inr[Int + bot -> Dave * Alice] bot of inl x => (Fun F. x) [fun X. Int] | inr z => z bot))
        [(fun X. Int) Carol]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f1ac4e25
  about: It has 63 traits that no earlier case has, such as NDef with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (inl[fun Y. Carol] 4, 9);
    here[inl[Unit] f (() ((ami Carol then bot else bot) [(fun X. fun X. X) (here * here)]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3850965e
  about: It has 102 traits that no earlier case has, such as NDef with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Quinn = bot;
    def g@Quinn = inl[forall X. X * Unit] (fun x': Unit. x');
    Quinn[choose Alice No
      case inl[(fun F. Int * F) Quinn] 9 of inl x => g
      | inr x' => case inr[bot] send[Alice] of inl y => bot | inr y => x']
    | Alice[offer Quinn { No: send[Quinn] [Unit + Quinn -> bot], Yes: () }]
  expect:
    ending: stuck
    messages:
    - Quinn -> Alice No
- id: distilled/network-run-92c73899
  about: It has 143 traits that no earlier case has, such as NAmIL with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun x': forall F. Alice. inl[ami Alice * Heidi then ami Dave then bot else Int else Bob] send[Carol];
    Alice[fst (snd (ami Carol then sub[Bob, Bob] recv[Erin] else (send[Bob], 1),
          fst (fst (recv[Bob], recv[Carol]), ami Bob then sub[Erin, Bob] else sub[Alice, Bob])),
        ami Alice then
          (Fun Y. let y: ami (fun F. Int) then ami Y then Unit else Bob else (fun Y. Unit) bot = 2 in bot)
            [ami Bob then Int else Unit]
        else choose Carol No () ())]
  expect:
    network: Alice[recv[Bob]]
    messages: []
- id: distilled/network-run-bff50c19
  about: It has 89 traits that no earlier case has, such as NBott with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(let x': Quinn =
        case inr[Alice + Alice] x of inl y => (y, bot)
        | inr x => (Fun F. send[Alice]) [Quinn -> ami Quinn then Quinn else bot] in
      (let x': (fun Y. (fun Y. bot) Alice) (Quinn Int) = sub[Quinn, Alice] in bot) [bot])
        (fst sub[Alice, Quinn])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2f104687
  about: It has 108 traits that no earlier case has, such as NAmIL with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    Alice[case inl[forall X. Int] bot of
        inl x' =>
          let z: (fun F. Unit -> Int) (fun F. bot) =
            let x: Carol = ami Carol * Carol then x' else sub[Carol, Alice] in (bot, x') in
          ami Carol then ami Alice then z else x' else ami Alice then z else z
      | inr x' => (Fun F. choose F Yes let x: Int = x' in sub[Alice, F]) [fun Y. Unit]]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-e5749ac5
  about: It has 57 traits that no earlier case has, such as NDef with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (1, inr[Alice] 2);
    Alice[fst ((bot (3, bot), bot (inr[Int + Unit] bot)), f [ami Alice then Int + Alice else Alice])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-abea9ae4
  about: It has 59 traits that no earlier case has, such as LBeta with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    Bob[(Fun F. recv[F] (fst (let x': F = () in send[F], fun x': (bot + Carol) * (fun X. Int) F. F)))
        [(fun X. Carol) Bob * Carol Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-43cdd2a2
  about: It has 87 traits that no earlier case has, such as NApp1 with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[inl[Alice bot]
        (case inl[Bob] ((Fun X. bot) [Alice]) of
          inl z =>
            (ami (ami Bob then Alice else Alice) * Alice then send[Bob] else z)
              (case inr[Bob Alice] z of inl y => bot | inr y => sub[Bob, Bob])
        | inr y => recv[Bob] ((Fun X. bot) [forall Y. bot -> Bob]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-6077f59f
  about: It has 104 traits that no earlier case has, such as NSub with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[Carol] (inl[(fun F. Unit) + bot * Int] x, sub[Alice, Bob]) of
        inl z =>
          ami (Carol * Carol) * Judy then choose Carol Left case sub[Bob, Carol] of inl y => x | inr x => x
          else inl[Int + Alice] (fun y: Unit * Unit. x)
      | inr z =>
        (sub[Alice, Carol] x,
          ami Frank then offer Carol { Left: z, Right: send[Bob] } else (Fun X. recv[X]) [Unit])]
  expect:
    network: Alice[(x, recv[Unit])]
    messages: []
- id: distilled/network-run-66b7f291
  about: It has 108 traits that no earlier case has, such as NCho with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    z[let x: bot = recv[_] bot in
      (send[_] send[_1],
        (recv[_] bot, offer _ { z: snd (choose _ X' recv[_], fst (x, bot)), Maybe: recv[_], AB: x, `2`: x }))]
    | _[let z: bot = send[z] bot in
      let z: bot = recv[z] (Fun X. sub[X, X]) in
      let x': bot = send[z] (z, z) in
      choose z z
      let z: bot = send[_1] (fun x': Int * Unit -> (fun Y. Unit) z. bot, x') in
      x']
    | _1[(recv[_] bot, inl[forall Y. ami _1 then Int else Int] 1)]
  expect:
    ending: deadlock
    messages:
    - _ -> z
    - z -> _
    - _ -> z
    - _ -> z z
    - _ -> _1
- id: distilled/network-run-cbb8fa19
  about: It has 84 traits that no earlier case has, such as NInl with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = bot;
    Bob[(send[Carol] (fun x: Int + (fun Y. Int) Carol. x), (send[Alice] (inl[(fun F. F Int) Int] (bot, bot)), 1))]
    | Carol[(recv[Alice] bot,
        (recv[Bob] (Fun Y. inl[Y] sub[Y, Alice]), fun x': (ami Bob then Bob else Int) * Bob. bot x'))]
    | Alice[(send[Carol] ((), Fun F. 2), (recv[Bob] bot, send[Bob]))]
  expect:
    network: 'Bob[(Fun Y. inl[Y] sub[Y, Alice], (bot, 1))] | Carol[(((), Fun F. 2), (fun x: Int + (fun Y. Int) Bob. x, fun x'': (ami Bob then Bob else Int) * Bob. bot x''))] | Alice[(bot, (inl[(fun F. F Int) Int] bot, send[Bob]))]'
    messages:
    - Alice -> Carol
    - Bob -> Carol
    - Bob -> Alice
- id: distilled/network-run-9a6999e2
  about: It has 122 traits that no earlier case has, such as NCaseL with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = Fun F. let x: ami F then F else F = bot in bot;
    Bob[choose Carol Again
      let z: bot = recv[Carol] bot in
      offer Alice { Stop: case inl[(fun Y. bot) (Unit + Bob)] z of inl z => recv[Bob] | inr x' => bot, Right: z }]
    | Carol[offer Bob {
        Yes: sub[Carol, Dave],
        Right: (),
        Go: 1,
        Again:
          (send[Bob] send[Bob], case inr[(fun X. Unit) (Alice * Alice)] 3 of inl x => send[Alice] | inr x' => bot)
      }]
    | Alice[choose Bob Stop case inl[bot] 3 of inl y => snd (y, y) | inr x' => let z: Int = x' in x']
  expect:
    network: Bob[recv[Bob]] | Carol[bot] | Alice[3]
    messages:
    - Bob -> Carol Again
    - Carol -> Bob
    - Alice -> Bob Stop
- id: distilled/network-run-424972a6
  about: It has 110 traits that no earlier case has, such as NAmIL with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    null[case (ami None then inl[ami None then bot else Int] x else bot recv[null],
          snd (case inr[bot] sub[null, __proto__] of inl y => sub[null, null] | inr x => bot,
            let x: null = y in x)) of
        inl z =>
          ami __proto__ then offer __proto__ { A: sub[null, null], null: send[null], `Int`: y }
          else case inl[Unit] send[null] of inl x => z y | inr x' => bot
      | inr x' => bot (fun x: (ami __proto__ then null else bot) + __proto__ * None. (Fun Y. x) [None])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a9f7499d
  about: It has 76 traits that no earlier case has, such as LBeta with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = sub[Bob, Bob];
    Alice[(Fun X.
        (case inl[X -> Alice] x of inl x' => sub[X, Alice] x
          | inr z => case inl[X] recv[Bob] of inl y => y | inr z => send[X],
          choose X Right (Fun Y. y) [ami X Int then (fun Y. Int) Alice else Int + Int]))
        [(fun X. fun Y. Int) (Alice + Alice)]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-87340e06
  about: It has 100 traits that no earlier case has, such as NAmIL with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Bob then
        inl[ami Bob then ami Alice then Bob else Bob else ami Bob then Unit else bot] (fst (snd (bot, 1), snd 2))
      else
        case inl[Unit] (case inr[forall Y. Unit] bot of inl x => x | inr x' => sub[Alice, Alice]) of
          inl z => (Fun F. bot) [Alice]
        | inr y =>
          ami Alice then (Fun X. recv[X]) [Bob -> ami Bob then Alice else bot]
          else ami (fun X. X) bot + Bob + Bob then sub[Bob, Alice] else y]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-15aedf67
  about: It has 85 traits that no earlier case has, such as NCase with NPar.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A' = (bot, bot);
    def g@A' = fun y: A. case inl[A'] y of inl x' => y | inr x' => bot;
    Dave[bot]
    | A'[choose A _ choose A _1 1 (choose Dave _ ())]
    | A[offer A' {
        _:
          offer A' {
            _1:
              case ami (forall X. Int -> X) then bot else bot of inl y => fst (send[Dave], y)
              | inr x => (Fun X. x) [A'],
            _: 3
          },
        _1: 2
      }]
  expect:
    ending: deadlock
    messages:
    - A' -> A _
    - A' -> A _1
- id: distilled/network-run-806a6a86
  about: It has 51 traits that no earlier case has, such as NSub with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[send[Alice]
        (fst (ami Bob then sub[Alice, Bob] else 1, sub[Bob, Bob] recv[Bob])
          (ami Alice then ami Alice then 2 else 3 else 4 sub[Bob, Alice]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-abb16c5b
  about: It has 63 traits that no earlier case has, such as NCaseR under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[inr[(fun Y. Int) bot * (Int + Int)]
        (fst (case inr[ami Bob + Bob then (fun Y. bot) bot else bot] bot of inl z => recv[Bob]
          | inr y => sub[Alice, Bob],
          let x: (fun F. bot) (ami Alice then Bob else bot) = 3 in x))
        [(Bob -> Bob) + bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ce4edf34
  about: It has 84 traits that no earlier case has, such as NAmIR with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Λίνα[let x': bot = send[Zoë] (1, sub[Λίνα, Zoë]) in
      choose Zoë `2`
      (send[Zoë] (Fun Y. ami Y (Unit * Y) then x' else x'),
        ami Λίνα then case inl[fun Y. Λίνα] send[Λίνα] of inl x => x | inr x' => x' else choose Zoë Go x')]
    | Zoë[let x: bot = recv[Λίνα] bot in
      offer Λίνα { `2`: (recv[Λίνα] bot, x [(fun Y. Unit) Int] [Int]), Go: recv[Λίνα] }]
  expect:
    ending: stuck
    messages:
    - Λίνα -> Zoë
    - Λίνα -> Zoë 2
    - Λίνα -> Zoë
- id: distilled/network-run-5f91a756
  about: It has 70 traits that no earlier case has, such as NAmIL with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    a[ami A then
        offer A' { A10: bot [Unit], Go: sub[a, a] bot, A1: ami (forall Y. Int + a) then recv[a] else send[a] }
      else
        (let x: (fun F. Int -> A) A = fun z: bot. send[a] in x)
          (case inr[Unit] 0 of inl z => offer a { A1: z, Go: z, A10: bot } | inr x' => Fun F. recv[F])]
  expect:
    network: a[send[a]]
    messages: []
- id: distilled/network-run-1a095d13
  about: It has 55 traits that no earlier case has, such as NCaseL with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `007`[fst (let z: Int =
          (case inl[Int] bot of inl x' => bot | inr x' => x') (case 0 of inl y => y | inr x => bot) in
        fst (fst (z, z), snd (bot, bot)),
        inr[Unit] (offer `1` { `bot`: bot, here: 2 }))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-9bc20036
  about: It has 52 traits that no earlier case has, such as NDef with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 3;
    Bob[snd (inl[(fun Y. forall X. X) (forall F. F)] (sub[Bob, Alice] (fun x': bot. sub[Alice, Alice])),
        ami Bob then f else (ami Bob then 1 else send[Alice], (bot, sub[Alice, Bob])))]
  expect:
    network: Bob[3]
    messages: []
- id: distilled/network-run-3c4cb465
  about: It has 85 traits that no earlier case has, such as term `app` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x[case let y: x = 1 bot [x -> ami X' then x else bot] in y (y y) of
        inl z =>
          offer X' {
            A2: (Fun Y. recv[Y]) [x * x],
            AB: choose x AB recv[X'],
            A1: (Fun F. bot) [ami x * X' then x Int else bot * bot],
            A10: z z
          }
      | inr y =>
        ami _ then snd (recv[X'], y) [ami _ then x else bot]
        else ami (_ + X') + x * x then y [ami x then _ else Int] else let y: x = bot in sub[_, _]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-88364fa5
  about: It has 68 traits that no earlier case has, such as NCaseL with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[Unit] (fst (case inl[Unit] recv[Alice] of inl y => y | inr x' => x', snd (bot, ()))) of
        inl x =>
          ami Carol then bot (sub[Carol, Alice] x)
          else sub[Alice, Carol] (let y: Carol (Bob Unit) = send[Bob] in sub[Alice, Carol])
      | inr y => bot (fst (let z: Carol = y in y, Fun X. y))]
  expect:
    network: Alice[recv[Alice]]
    messages: []
- id: distilled/network-run-95431c9a
  about: It has 81 traits that no earlier case has, such as NProj2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = send[None];
    def g = 1;
    null[ami (Dave + Dave) * null then () (inl[ami Dave then bot else null] (snd (sub[null, null], 2)))
      else
        case inr[forall Y. None] (inl[Dave + Int] ()) of inl x => (x, Nobody) [Dave]
        | inr z =>
          case inr[(fun Y. ami Y then bot else Y) ((fun F. null) A)] bot of
            inl z => (Fun X. z) [(fun Y. bot) Dave + (fun Y. Int) null]
          | inr x => let z: bot * None = z in z]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a4b175dd
  about: It has 73 traits that no earlier case has, such as IAm with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Alice = 1;
    def f@Bob = bot;
    def g@Bob = inr[Unit] (inr[(fun X. bot) Unit + bot] send[Dave]);
    Alice[let x': bot = send[Bob] (2, ()) in
      (recv[Carol] bot, (Fun Y. x') [ami (ami Alice then Int else Bob) then (fun X. bot) Carol else Bob bot])]
    | Carol[offer Bob { No: 3, Right: let z: bot = send[Alice] bot in z }]
    | Bob[(recv[Alice] bot, choose Carol Right 4)]
  expect:
    network: Alice[bot] | Carol[bot] | Bob[((2, ()), 4)]
    messages:
    - Alice -> Bob
    - Bob -> Carol Right
    - Carol -> Alice
- id: distilled/network-run-bf45e790
  about: It has 70 traits that no earlier case has, such as NDef under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = 2;
    Alice[let x: (fun Y. ami Frank then Alice else Unit) ((fun X. Carol) Unit) =
        ((Fun X. g) [Carol], ((Fun X. g) [Carol], g)) in
      case inr[Unit * Frank] (let y: bot = recv[Carol] in send[Alice]) of inl x => x (ami Carol then x else x)
      | inr x' => x (inr[(ami Carol then bot else Unit) + (ami Carol then Unit else bot)] x')]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1bc87c09
  about: It has 55 traits that no earlier case has, such as NApp1 with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun z: Unit + bot. z [Int];
    def g = fun x': Unit. x' x';
    Carol[case inr[Unit] ((Fun X. y) [Unit]) of inl x => let x: bot = bot recv[Alice] in snd (sub[Bob, Carol], x)
      | inr z => (ami Alice * Carol * Bob then bot else bot) (Fun X. bot)]
  expect:
    network: Carol[Fun X. bot]
    messages: []
- id: distilled/network-run-0a3f22a9
  about: It has 58 traits that no earlier case has, such as NBAbs with NSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A1[let x': Int =
        let y: Int = (Fun X. let y: bot = sub[X, X] in y) [A2] in let x': bot = snd (bot, recv[A10]) in y bot in
      ami A2 + A10 * Int then choose A2 A2 inr[A10] x'
      else (Fun F. snd (x', sub[F, A])) [ami A1 then A1 -> Unit else ami A1 then Int else Unit]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-13246cca
  about: It has 36 traits that no earlier case has, such as term `type-fun` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Bob then (Fun F. () [(ami F then bot else Int) (F -> bot)]) [Bob * Bob]
      else (Fun Y. snd (bot, 1)) [Alice]]
  expect:
    network: Alice[1]
    messages: []
- id: distilled/network-run-47e5982a
  about: It has 84 traits that no earlier case has, such as NDef with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Dave = 1;
    Bob[let x': bot = recv[Alice] bot in fst (x', bot)]
    | Dave[fst (f, case 2 of inl y => bot | inr x => bot)]
    | Alice[(send[Bob]
          (inr[ami Int then ami Bob then Dave else Int else fun F. bot] (fun x: (fun F. F * F) Int. x)),
        case case inr[forall X. Carol + bot] sub[Carol, Carol] of inl y => recv[Carol] | inr x => bot of
          inl y => (Fun Y. y) [(Bob * Carol) (ami Carol then Int else Unit)]
        | inr z => offer Carol { Right: z, Again: bot })]
    | Erin[bot]
  expect:
    ending: stuck
    messages:
    - Alice -> Bob
- id: distilled/network-run-43a4cef9
  about: It has 61 traits that no earlier case has, such as term `inr` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[snd ((Fun X. 1) [(forall Y. bot) * bot] (inr[Carol] recv[Carol]) (Fun X. 4, bot),
        case inr[Int] (ami Alice then recv[Bob] else recv[Bob]) of
          inl y => case inr[Alice] send[Carol] of inl y => fst (y, y) | inr x => y bot
        | inr x => ami Alice + Alice then (Fun Y. bot) [Unit -> Unit] else y bot [bot])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3901479b
  about: It has 78 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Erin[sub[甲, 甲]]
    | `10`[let x: bot = send[`2`] 9007199254740992 in
      let z: bot = send[甲] (inr[forall Y. ami 甲 then Unit else Unit] (Fun F. sub[F, F])) in
      choose 甲 0x
      (z, x)]
    | 甲[(recv[`10`] 0,
        (send[`2`] (inr[ami (fun Y. Int) then 甲 else Unit + Int] recv[`2`]),
          offer `2` { _1: (), z: offer `10` { 0x: recv[`10`], z: 0 } }))]
    | `2`[(recv[`10`] bot, let z: bot = recv[甲] bot in choose 甲 z (Fun Y. recv[Y]) [forall X. Int])]
  expect:
    network: Erin[sub[甲, 甲]] | `10`[(0, bot)] | 甲[(inr[forall Y. ami `10` then Unit else Unit] (Fun F. sub[F, F]), (bot, recv[`10`]))] | `2`[(9007199254740992, recv[forall X. Int])]
    messages:
    - 10 -> 2
    - 10 -> 甲
    - 甲 -> 2
    - 2 -> 甲 z
    - 10 -> 甲 0x
- id: distilled/network-run-9fbc83e1
  about: It has 65 traits that no earlier case has, such as LBeta with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun z: fun Y. Y -> bot. (send[Alice], recv[Alice]);
    Alice[let x: bot =
        case inr[bot] (ami Bob then send[Bob] else bot) of
          inl y => case inl[Bob] y of inl x' => x bot | inr z => choose Bob Left y
        | inr x' => let y: Unit = (Fun X. bot) [fun F. Int] in y in
      (Fun X. (inr[forall F. (fun Y. bot) X] x, (Fun X. bot) [Unit])) [(fun Y. bot) bot]]
  expect:
    network: Alice[(inr[forall F. (fun Y. bot) bot] bot, bot)]
    messages: []
- id: distilled/network-run-470e77ec
  about: It has 53 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@z = recv[z];
    def g@z = 1;
    def f@x = bot;
    def g@x = ((), bot);
    z[choose x Zoë
      offer x {
        Zoë: 2,
        `Λίνα`: sub[x, z],
        `λ`: case inr[ami x + x then z else x] bot of inl z => (send[x], recv[z]) | inr x' => f
      }]
    | x[offer z { Zoë: choose z `λ` recv[x] }]
  expect:
    network: z[recv[z]] | x[recv[x]]
    messages:
    - z -> x Zoë
    - x -> z λ
- id: distilled/network-run-64b64fb8
  about: It has 34 traits that no earlier case has, such as NProj1 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun X. recv[X] 1;
    Alice[snd (inr[bot] (fst ((), ())), (Fun F. choose Alice Left send[F]) [(Bob + Bob) (fun F. Int)])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-dfaa7eb4
  about: It has 44 traits that no earlier case has, such as NDef with NSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Carol[recv[Bob]
        (fst ((Fun X. Fun X. case inl[(fun F. forall Y. bot) Unit] sub[X, X] of inl z => bot | inr y => send[X])
            [Carol],
          fst (sub[Alice, Alice] sub[Carol, Carol], f)))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-66ef63f0
  about: It has 62 traits that no earlier case has, such as NBot with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = Fun Y. (recv[Y], recv[Y]);
    Bob[choose Alice Go let x: bot = recv[Alice] 1 in choose Alice Maybe (sub[Alice, Alice], x)]
    | Alice[offer Bob {
        Go:
          (recv[Carol] bot,
            (send[Bob] 3, offer Bob { Again: 4, Maybe: fun y: bot. sub[Alice, Alice] send[Bob] })),
        Yes: 2
      }]
    | Carol[let x': bot = send[Alice] 5 in x' x' (offer Bob { Again: x' })]
  expect:
    ending: deadlock
    messages:
    - Bob -> Alice Go
    - Carol -> Alice
    - Alice -> Bob
    - Bob -> Alice Maybe
- id: distilled/network-run-1a13685b
  about: It has 28 traits that no earlier case has, such as term `inl` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Alice[(Fun F. inl[bot * Unit + (ami F then Int else Alice)] 0) [bot + (bot -> Int)]]
  expect:
    network: Alice[inl[bot * Unit + (ami bot + (bot -> Int) then Int else Alice)] 0]
    messages: []
- id: distilled/network-run-12ae8ccb
  about: It has 38 traits that no earlier case has, such as NCaseR under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(Fun F.
        inr[(F * F) (ami Alice then Carol else F)]
          (let z: F = snd (bot, 5) in case inr[Unit] send[F] of inl x' => sub[F, F] | inr z => bot))
        [bot]]
  expect:
    network: Alice[inr[(bot * bot) (ami Alice then Carol else bot)] bot]
    messages: []
- id: distilled/network-run-17e5ce09
  about: It has 44 traits that no earlier case has, such as LBeta with NAmIR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = send[Bob];
    x[let x': Int =
        ami (ami Bob * Bob then Unit else (fun Y. bot) Unit) then bot [Unit] else ami x then bot else bot in
      case inl[Bob] bot of inl x => snd recv[x] | inr z => ami Bob then z else x']
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ea9e4e6b
  about: It has 57 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = send[Alice];
    def g = Fun Y. let x: ami Y Y then bot + Y else Int = 1 in bot;
    Alice[ami Carol then
        ami Carol then
          inl[(Carol * Unit) * Bob Bob] (case inr[fun Y. Y Carol] recv[Bob] of inl z => y | inr z => x)
        else f
      else ami (fun Y. ami Y then Int else Unit) then x else (ami Carol then y else x) [Unit + bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e70d0406
  about: It has 50 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(Fun F.
        case ami F (ami F then F else Int) then sub[Bob, F] else sub[Carol, F] of
          inl y => inr[ami F then F -> F else (fun X. F) bot] x
        | inr x => fst (y, x))
        [Bob]
        (fst (case (y, y) of inl y => choose Bob Stop recv[Bob] | inr x => Fun Y. recv[Y]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ba649073
  about: It has 68 traits that no earlier case has, such as NApp1 with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. 9;
    def g = (Fun Y. sub[Y, Y], fun z: ami Carol then ami Alice then Bob else Bob else Alice * Unit. send[Bob]);
    Bob[(ami Alice then 3 ((), bot)
      else
        case inl[(fun X. Unit) bot -> forall F. Int] bot of inl y => (Fun X. y) [(fun Y. Unit) Dave]
        | inr z => let x': forall Y. bot = sub[Alice, Carol] in bot)
        (ami Bob then inl[Bob] ((Fun X. bot) [ami Alice then Unit else Int]) else snd (inl[bot] 5, (bot, 0)))]
  expect:
    network: Bob[inl[Bob] bot]
    messages: []
- id: distilled/network-run-3e6b8f55
  about: It has 54 traits that no earlier case has, such as NFst with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@AB = Fun X. offer Nobody { here: bot, null: 1 };
    A1[let z: bot = recv[AB] bot in (recv[AB] bot, fst (inr[Int * AB] bot, (Fun F. z) [Unit]))]
    | AB[let z: bot = send[A1] (fun x': (fun Y. ami AB then Int else Y) A. bot bot) in
      (send[A1] bot, case inl[(ami AB then bot else Int) -> A1] z of inl y => bot | inr z => z)]
  expect:
    network: A1[(bot, inr[Int * AB] bot)] | AB[bot]
    messages:
    - AB -> A1
    - AB -> A1
- id: distilled/network-run-f1ed9e45
  about: It has 45 traits that no earlier case has, such as NInr with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[1
        (case inr[(ami Alice then Unit else Unit) -> Alice] (bot 2) of
          inl x => inr[bot] (let z: forall Y. Y = sub[Bob, Alice] in x)
        | inr z => let x: Int + (fun Y. Y) = let z: (fun Y. bot) Unit + Unit * Alice = z in recv[Bob] in bot x)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4de858aa
  about: It has 64 traits that no earlier case has, such as IAmNot with NDef.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f =
      fun y: forall X. bot.
        let x': ami (ami Alice then Carol else Unit) then Carol Unit else Unit = recv[Carol] in y;
    Alice[(let x: (fun Y. Int) Int * (Unit -> Alice) = f in
      (fst (bot, send[Carol]), ami Bob then recv[Bob] else x))
        (ami Carol then choose Alice Go case send[Alice] of inl x => y | inr x => send[Carol]
        else (Fun F. (Fun F. bot) [Int]) [ami Bob then ami Alice then bot else Alice else Int * Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-25969097
  about: It has 44 traits that no earlier case has, such as term `inl` of app, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `send`[case inr[(fun X. X) bot * (Int -> `offer`)] (ami `ami` then bot else bot) of
        inl x => offer `offer` { `ami`: (x, send[`ami`]) }
      | inr z => inl[Unit * Unit] (inr[`send`] (inl[`offer` (ami `offer` then bot else Unit)] recv[`offer`]))]
  expect:
    network: '`send`[inl[Unit * Unit] (inr[`send`] (inl[`offer` (ami `offer` then bot else Unit)] recv[`offer`]))]'
    messages: []
- id: distilled/network-run-7ead127a
  about: It has 49 traits that no earlier case has, such as LBeta with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun X. ami Carol then 1 else send[X];
    Bob[snd (ami Int then bot (ami (fun Y. Y) Int then () else sub[Bob, Carol])
        else snd (offer Bob { Right: 2, Left: 3, Go: 4 }),
        let y: bot = bot (fun z: Bob. z) in
        (Fun X. ami X (Unit * Int) then bot else bot) [forall X. forall F. Carol])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-c5c76ef0
  about: It has 35 traits that no earlier case has, such as IAmIn with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(send[X'] (inl[Carol] ()), (Fun X. send[X] 3) [ami Carol * Carol then fun F. F else bot -> bot])]
    | X'[let y: bot = recv[Carol] bot in fun y: bot. choose Carol x y]
  expect:
    ending: stuck
    messages:
    - Carol -> X'
- id: distilled/network-run-a5770ccf
  about: It has 72 traits that no earlier case has, such as 5 as the network of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Erin = (Fun F. 1, Fun F. 2);
    def f@Bob = fun y: Carol + Int. (y, bot);
    Erin[let y: bot = send[Carol] (inr[Unit] bot) in Fun Y. ami (ami Y then Unit else Y) * Y then bot else y]
    | Grace[(send[Alice], bot)]
    | Bob[(recv[Alice] (fun y: ami Dave then fun X. Alice else Unit. y, send[Bob]), (inl[bot] 3, inr[Carol] 4))]
    | Alice[(send[Bob] bot, let x': bot = recv[Carol] bot in fun z: forall Y. Y -> Y. (Fun X. z) [Int])]
    | Carol[(send[Alice] send[Carol], let x': bot = recv[Erin] bot in (Fun F. fst (x', x')) [Alice])]
  expect:
    network: 'Erin[Fun Y. ami (ami Y then Unit else Y) * Y then bot else bot] | Grace[(send[Alice], bot)] | Bob[(bot, (inl[bot] 3, inr[Carol] 4))] | Alice[((fun y: ami Dave then fun X. Bob else Unit. y, send[Alice]), fun z: forall Y. Y -> Y. (Fun X. z) [Int])] | Carol[(bot, inr[Unit] bot)]'
    messages:
    - Alice -> Bob
    - Carol -> Alice
    - Erin -> Carol
- id: distilled/network-run-cb33586e
  about: It has 42 traits that no earlier case has, such as NSub with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Alice = ();
    def f@Frank = sub[Carol, Carol];
    def g@Frank = bot;
    Carol[snd (ami Bob then bot else 1, snd ((), sub[Alice, Bob]))]
    | Alice[fst (ami (fun F. Int) Int + (bot -> Unit) then 1 else bot, sub[Carol, Bob] bot)]
    | Frank[fun y: Int. y]
  expect:
    network: 'Carol[sub[Alice, Bob]] | Alice[1] | Frank[fun y: Int. y]'
    messages: []
- id: distilled/network-run-d37b469c
  about: It has 52 traits that no earlier case has, such as IAm with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(let z: (fun F. bot) (Unit -> Carol) = (inr[Carol] bot, fun y: bot. bot) in
      let y: ami Bob Alice then ami Alice then Bob else Unit else Alice =
        (Fun X. recv[X]) [ami Carol then Bob * Int else Int -> Carol] in
      inr[bot] bot)
        (case inl[Int] ((Fun F. bot) [bot]) of inl x' => inl[Alice] (choose Bob Left bot) | inr x' => bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-63320720
  about: It has 34 traits that no earlier case has, such as NFst with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun y: Int. choose Erin Again bot;
    Alice[let z: bot + bot = snd ((inl[Bob] 1, snd (2, ())), fst (fst (3, bot))) in
      inl[Bob] ((Fun X. sub[Carol, X]) [Alice + bot])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-45597a69
  about: It has 35 traits that no earlier case has, such as NCaseL under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Quinn[snd (inr[Quinn] (case inl[Int] x of inl y => send[Bob] | inr y => recv[Bob]),
        ami Int + Int then (bot, x) else case inl[Quinn] sub[Quinn, Quinn] of inl x => x | inr x => x)]
  expect:
    network: Quinn[(bot, x)]
    messages: []
- id: distilled/network-run-bbd0332c
  about: It has 45 traits that no earlier case has, such as NFst with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Bob + Carol then inl[Bob -> Int] ((let x': Unit = 1 in bot) [(fun F. F) Unit -> (fun Y. Y) Int])
      else
        (fst (recv[Carol], ami Alice then 2 else ()),
          case inr[Carol] sub[Bob, Carol] of inl z => fst (sub[Carol, Bob], z) | inr y => inl[Int] send[Carol])]
  expect:
    network: Alice[(recv[Carol], inl[Int] send[Carol])]
    messages: []
- id: distilled/network-run-c84cc21d
  about: It has 46 traits that no earlier case has, such as Some(NAmIR) after None.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = sub[Bob, Bob];
    Alice[ami Alice then
        (sub[Bob, Bob] [bot] (fst ((), 0)),
          ami Carol then offer Bob { Again: 5, Go: bot } else (5, sub[Carol, Carol]))
      else
        (Fun F. fst (fun z: F. z, inl[ami F Unit then Int else F F] sub[F, Alice]))
          [(ami Carol then Int else Alice) + Alice]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-50c42af6
  about: It has 54 traits that no earlier case has, such as term `app` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[case snd (offer `10` { x': sub[0x, Carol], Go: x, `2`: recv[0x] },
          inr[(fun Y. Unit) Unit -> ami `10` then bot else Unit] (choose Carol Go bot)) of
        inl x => fst (bot (let y: 0x = bot in send[Carol]))
      | inr z =>
        (Fun X.
          inl[ami X then (fun F. Unit) X else ami 0x then bot else X]
            (fun X: X (ami Carol then 0x else Int). sub[0x, `10`]))
          [Int]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-b4157118
  about: It has 31 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = recv[tau];
    `Int`[offer `in` {
        __proto__: inl[`Int`] send[`Int`],
        A: inr[(forall X. Int) -> `in` + Unit] bot,
        A10: recv[`in`] [Unit]
      }]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-d91eb307
  about: It has 37 traits that no earlier case has, such as NAmINotIn with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    `Int`[ami (null + null) + null then
        choose null x'
        let x': ami null then bot + null else (fun X. Unit) Int =
          offer null { x': sub[null, null], X': 1, z: () } in
        f
      else bot recv[`Int`]]
  expect:
    network: '`Int`[recv[`Int`]]'
    messages: []
- id: distilled/network-run-09c98f78
  about: It has 42 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Quinn = Fun X. ami X X then recv[Alice] else 1;
    Quinn[offer Alice {
        Left: (Fun Y. ami Alice then () else sub[Y, Quinn]) [(fun Y. Quinn Y) (ami Quinn then Quinn else bot)]
      }]
    | Alice[choose Quinn Left fun x': (Quinn + Unit) * (bot + Int). x']
  expect:
    network: 'Quinn[sub[Quinn Quinn, Quinn]] | Alice[fun x'': (Quinn + Unit) * (bot + Int). x'']'
    messages:
    - Alice -> Quinn Left
- id: distilled/network-run-ae341d42
  about: It has 65 traits that no earlier case has, such as NInl with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inl[Carol] (sub[Alice, Carol] -2) of
        inl x' =>
          case inr[Unit] (ami Carol then bot else x') of inl z => ami Alice then z bot else inr[Bob] bot
          | inr z =>
            case inl[Dave] x' of inl x => ami Carol then sub[Dave, Bob] else send[Carol]
            | inr y => ami Carol then x' else z
      | inr y =>
        let x': Bob =
          let x: ami Alice then Bob -> Unit else Carol + Carol = (Nobody, sub[Alice, Bob]) in
          snd (x, send[Bob]) in
        inl[Bob] (ami Bob then recv[Carol] else bot)]
  expect:
    network: Bob[send[Carol]]
    messages: []
- id: distilled/network-run-bb1d5022
  about: It has 30 traits that no earlier case has, such as NBot with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[-2
        (case inr[fun X. Int] (bot bot) of inl x' => x' (offer Carol { Again: sub[Alice, Nobody] })
        | inr y => fst (y y, let x: Unit = bot in bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-8ed88872
  about: It has 66 traits that no earlier case has, such as term `fun` of sum, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun F. (Fun X. ()) [F];
    Carol[case (let y: Bool = offer Carol { Right: bot, Yes: bot, Go: 1, Left: 2 } in f,
          case f of inl y => snd (sub[Carol, Carol], bot) | inr y => choose Bob Stop recv[Alice]) of
        inl z =>
          (ami Bob then case inl[Carol] z of inl x' => bot | inr z => z
            else let z: ami Bob + Bob then forall X. X else Int * Int = recv[Carol] in z,
            recv[Bob] (inl[bot] sub[Bob, Bob]))
      | inr x => (Fun Y. case inr[Y] x of inl x' => let z: bot = send[Y] in x | inr x' => (x', bot)) [Carol]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-2a5cef5a
  about: It has 18 traits that no earlier case has, such as NBott with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Alice[fst (bot [bot], (1, send[Bob]))]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-e348b641
  about: It has 38 traits that no earlier case has, such as NAmIL with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Quinn then
        let z: ami Quinn then Alice else Int = (Fun F. fun z: fun Y. bot. z) [Quinn] in
        (Fun X. offer X { Go: z, Stop: z }) [Int]
      else ami Quinn * Int then (1, send[Quinn]) ((Fun F. bot) [Unit]) else (recv[Alice], 7) [Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a1c33559
  about: It has 34 traits that no earlier case has, such as Noff under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    甲[let z: bot = recv[`bot`] bot in (recv[`bot`] z, (offer `bot` { AB: inr[bot * bot] bot, A1: z }, bot))]
    | `bot`[(send[甲] true, let z: bot = send[甲] (sub[甲, `bot`], bot) in choose 甲 AB (recv[甲], z))]
  expect:
    network: 甲[((sub[`bot`, 甲], bot), (inr[bot * bot] bot, bot))] | `bot`[(bot, (recv[甲], true))]
    messages:
    - bot -> 甲
    - bot -> 甲
    - bot -> 甲 AB
- id: distilled/network-run-6e2e4399
  about: It has 35 traits that no earlier case has, such as term `fun` of int, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun y: (fun F. F Int) Unit. offer Bob { Go: send[Bob] };
    Carol[case inl[(forall F. F) * (forall X. Unit)] ((Fun X. ()) [fun X. bot + X]) of
        inl x' => (Fun Y. bot x', x')
      | inr x' => let z: Int = Fun Y. bot x' in f]
  expect:
    network: Carol[(Fun Y. bot (), ())]
    messages: []
- id: distilled/network-run-d85d2921
  about: It has 32 traits that no earlier case has, such as term `app` of send, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (inl[fun Y. bot -> Y] 1, inl[bot] send[Carol]);
    Bob[ami Alice then case y bot of inl z => send[Carol] y | inr x' => inr[Bob] x'
      else let z: Int = (Fun Y. bot) [bot] in (Fun F. bot) [Int]]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-071201bf
  about: It has 76 traits that no earlier case has, such as NAmINotIn with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@AB = inl[x' * Int] (recv[`2`], send[x']);
    def f@`2` = fun x': (fun X. ami AB then AB else bot) (fun Y. Unit). ami AB * z then recv[_] else bot;
    def g@`2` = 9;
    _1[choose AB X (Fun X. 4) [bot]]
    | z[fun x': ami AB then Unit else Int. send[AB]]
    | `1`[(send[`2`] recv[x'], recv[z])]
    | x'[offer `2` {
        AB: sub[AB, x'],
        x': let z: bot = recv[`2`] bot in ami `2` then fst (recv[AB], bot) else case z of inl z => z | inr z => z,
        X': bot,
        Yes: 2
      }]
    | AB[offer _1 { x': bot, X: (), z: recv[x'], X': 9 }]
    | `2`[choose x' x'
      (send[x'] (),
        let x': bot = recv[`1`] bot in
        (ami AB * z then recv[_] else bot) [(fun Y. ami Y then Unit else Unit) AB])]
  expect:
    ending: stuck
    messages:
    - _1 -> AB X
    - 2 -> x' x'
    - 2 -> x'
    - 1 -> 2
- id: distilled/network-run-21ca026a
  about: It has 32 traits that no earlier case has, such as term `app` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Carol then
        fst (inl[ami Bob then fun F. F else Unit -> Unit] (offer Alice { Again: x, Go: bot }),
          inl[Alice] (bot send[Dave]))
      else inr[Alice] (y x) [ami Bob then Unit else Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-75757bde
  about: It has 27 traits that no earlier case has, such as LBeta with NDef.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun F. (1, 2);
    Alice[(f [(fun X. Int) Unit * (fun X. bot)],
        ami Alice then let x: Int = sub[Alice, Bob] in x else choose Bob Left bot)]
  expect:
    network: Alice[((1, 2), sub[Alice, Bob])]
    messages: []
- id: distilled/network-run-b2c8b49f
  about: It has 25 traits that no earlier case has, such as NBott with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[bot] (Fun X. send[Alice]);
    Alice[fst (fst (let x': bot -> Bob = bot [bot] in choose Carol Stop x'), send[Carol])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-d18b4aab
  about: It has 27 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Bob then inr[bot + bot] (snd (send[Carol], ()))
      else case fst (send[Alice], 9) of inl x => snd sub[Carol, Carol] | inr y => recv[Carol]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f6da6d41
  about: It has 22 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: 'Alice[let z: Int = (Fun F. fst (bot, bot) (let x'': bot = 1 in x'')) [(fun X. Bob X) Int] in z]'
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-10ab8b66
  about: It has 34 traits that no earlier case has, such as NAmIIn with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(send[Bob] (recv[Bob], 1), (inl[bot -> Unit] 2, Fun Y. recv[Y]))]
    | Bob[let y: bot = recv[Alice] bot in
      let x: ami Alice then Alice bot else bot = ami Unit then sub[Alice, Alice] else send[Alice] in
      fst (x, recv[Bob])]
  expect:
    network: Alice[(bot, (inl[bot -> Unit] 2, Fun Y. recv[Y]))] | Bob[sub[Alice, Alice]]
    messages:
    - Alice -> Bob
- id: distilled/network-run-96b608a4
  about: It has 45 traits that no earlier case has, such as NAbsApp under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 3;
    def g = Fun X. send[Bob];
    Bob[case inr[Int] (let x': forall F. Int = 9 in send[Carol]) of
        inl x' => x' (inl[ami Alice then bot else Unit] (inl[Unit] x'))
      | inr z =>
        ami Bob then ami Carol then fst (z, bot) else let x: Carol = z in x
        else case let x': Bob = z in z of inl x' => ami Carol then bot else x' | inr z => fst (z, z)]
  expect:
    network: Bob[send[Carol]]
    messages: []
- id: distilled/network-run-882fdcf8
  about: It has 19 traits that no earlier case has, such as term `fun` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: 'Alice[Fun Y. (Fun F. fun y: Y. inr[Unit -> Unit] recv[Y]) [Y]]'
  expect:
    network: 'Alice[Fun Y. (Fun F. fun y: Y. inr[Unit -> Unit] recv[Y]) [Y]]'
    messages: []
- id: distilled/network-run-84445772
  about: It has 28 traits that no earlier case has, such as NBAbs with NAmIR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A = Fun X. Fun Y. ami X then send[Y] 1 else recv[X] bot;
    def f@B = Fun X. Fun Y. ami X then send[Y] 1 else recv[B] bot bot;
    A[recv[B] f [B] [A]]
    | B[f [B] [A]]
  expect:
    ending: stuck
    messages:
    - B -> A
- id: distilled/network-run-a6db5a92
  about: It has 21 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: '_[inl[(fun Y. Y) Unit] (fun x'': _ Int. case send[z] of inl x'' => x'' | inr x'' => x'', 1)]'
  expect:
    network: '_[inl[(fun Y. Y) Unit] (fun x'': _ Int. case send[z] of inl x'' => x'' | inr x'' => x'', 1)]'
    messages: []
- id: distilled/network-run-8a0d1358
  about: It has 18 traits that no earlier case has, such as term `choose` of process, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Dave[choose Bob Dave inl[Int] (bot [Int * Bob * Bob])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-df5089c1
  about: It has 31 traits that no earlier case has, such as NAmIIn under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x[snd (let x: ami x then bot else Unit =
          ami x * x + Bob then let y: x Bob = recv[x] in send[Bob] else fst (bot, sub[x, Bob]) in
        x (y, sub[x, Bob]),
        (Fun Y. (bot, inl[fun Y. Y] bot)) [bot])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-772a2307
  about: It has 22 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: 'def f = sub[`ami`, 甲]; `ami`[(offer `ami` { `1`: 1 [fun F. bot], `10`: snd 2, X: (bot, 3) }) [`all`]]'
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-d571851a
  about: It has 48 traits that no earlier case has, such as NCaseR with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@a =
      (inr[(fun Y. (fun F. Int) Int) (ami a then Unit else Unit)] bot,
        inr[ami a then fun X. bot else Unit + A1] 4);
    def f@A1 = inl[A1 Int] (Fun Y. sub[Y, A10]);
    def g@A1 = 0;
    def f@A10 = ();
    a[choose A10 `λ` bot 1]
    | A1[choose A10 `λ` bot 7 [(fun F. bot) Unit]]
    | A10[offer A1 {
        `λ`: offer a { 0x: (), `λ`: (case inr[a] 9 of inl x => send[a] | inr z => send[A10]) [Unit] },
        0x: ()
      }]
  expect:
    ending: stuck
    messages:
    - A1 -> A10 λ
    - a -> A10 λ
- id: distilled/network-run-a7d1a21b
  about: It has 39 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A10 = ((), Fun F. bot);
    def g@A10 = (bot, fun x': ami A2 then A10 else Int. x');
    def f@AB = 2;
    A2[offer AB { A2: bot, X: inr[bot] (send[A10], recv[A2]) }]
    | A10[(send[AB] 1, fun x: Int. bot)]
    | AB[choose A2 X (recv[A10] bot, inr[ami AB then Int else AB] (fun x': A10 + bot -> bot * A2. send[AB]))]
  expect:
    network: 'A2[inr[bot] (send[A10], recv[A2])] | A10[(bot, fun x: Int. bot)] | AB[(1, inr[ami AB then Int else AB] (fun x'': A10 + bot -> bot * A2. send[AB]))]'
    messages:
    - AB -> A2 X
    - A10 -> AB
- id: distilled/network-run-96d3f2cd
  about: It has 24 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inl[Bob bot] (send[Bob], bot);
    Alice[snd (snd ((snd (bot send[Carol]), bot) send[Carol]), inl[ami Bob then Alice else Carol] f)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3a342026
  about: It has 25 traits that no earlier case has, such as term `fun` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[Fun Y.
        let z: bot = snd (case x of inl x' => recv[Y] | inr x' => y, send[Y] x) in
        inl[bot] (inl[ami Y bot then bot else fun Y. Unit] x)]
  expect:
    network: 'Bob[Fun Y. let z: bot = snd (case x of inl x'' => recv[Y] | inr x'' => y, send[Y] x) in inl[bot] (inl[ami Y bot then bot else fun Y. Unit] x)]'
    messages: []
- id: distilled/network-run-11639424
  about: It has 24 traits that no earlier case has, such as NInl with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[snd (inl[Bob] (ami Bob then recv[Alice] else ()), fst (ami Erin then bot else ()))
        [(fun Y. Y) (ami Bob then Erin else Alice)]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-86992ba4
  about: It has 46 traits that no earlier case has, such as NAmIR under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun X. bot;
    def g = 1;
    Carol[case ami Bob then snd (sub[Carol, Alice] sub[Alice, Alice], snd 2)
        else (ami Bob then sub[Bob, Alice] else sub[Bob, Alice], ami Carol then recv[Bob] else recv[Carol]) of
        inl z => (Fun Y. let y: Y = offer Y { Right: z, Again: z } in recv[Alice] y) [bot]
      | inr z => (Fun F. inr[bot] (ami Carol + F Int then sub[F, F] else z)) [Bob (Int -> Unit)]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e7c36f55
  about: It has 47 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`1` = fun z: `1`. z [forall X. `2`];
    def g@`1` = fun z: fun Y. fun X. bot. send[`1`] (fst (bot, recv[x]));
    def f@`2` = inr[bot] (Fun F. bot);
    `1`[(recv[`2`] bot, f)]
    | x'[()]
    | x[let x': bot = recv[`2`] (inr[`1`] ()) in choose `2` `Int` (bot, (x', send[`2`]))]
    | `2`[let x: bot = send[x] 1 in
      (send[`1`] (inr[`2` * `1` -> ami `2` then Unit else bot] x),
        offer x { `ami`: x, `all`: bot, `send`: x, `Int`: x })]
  expect:
    network: '`1`[(inr[`1` * `2` -> ami `1` then Unit else bot] (inr[`2`] ()), fun z: `1`. z [forall X. `2`])] | x''[()] | x[(bot, (1, send[`2`]))] | `2`[(bot, inr[`1`] ())]'
    messages:
    - 2 -> x
    - 2 -> 1
    - x -> 2 Int
- id: distilled/network-run-c1028bf1
  about: It has 34 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(bot
          (case inr[Alice + Unit + Alice] () of
            inl y => case inl[ami Bob then Bob else Bob] bot of inl x' => y | inr y => y
          | inr y => y recv[Bob]),
        (Fun X. snd (bot [X], () [ami X then Int else ami X then Bob else X])) [(fun Y. Unit) Unit])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-0f37fa99
  about: It has 30 traits that no earlier case has, such as IAmIn with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[(fun Y. Alice) + (ami Bob then Bob else Bob)] 7 of inl y => inr[bot] y
      | inr y =>
        (Fun Y. sub[Y, Alice])
          [ami (Int -> Alice) then ami Bob then Int else Unit else ami Alice then Unit else Bob]]
  expect:
    network: Alice[sub[Unit, Alice]]
    messages: []
- id: distilled/network-run-39f569f2
  about: It has 25 traits that no earlier case has, such as NInr with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let x': bot = send[Carol] (inl[(fun Y. Unit) (bot -> bot)] 9007199254740992) in
      inr[(fun Y. Bob) Unit] (bot, x')]
    | Carol[(recv[Bob] bot, sub[Bob, Bob])]
  expect:
    network: Bob[inr[(fun Y. Bob) Unit] bot] | Carol[(inl[(fun Y. Unit) (bot -> bot)] 9007199254740992, sub[Bob, Bob])]
    messages:
    - Bob -> Carol
- id: distilled/network-run-4b837be0
  about: It has 26 traits that no earlier case has, such as NAmIR under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(let x': Int = ami Bob then 1 recv[Alice] else fun x': Bob. x' in
      (Fun F. x') [Bob] (ami Alice then x' else x'))
        (inr[fun F. bot * F] ((choose Bob No 2) [Unit]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f53304c8
  about: It has 32 traits that no earlier case has, such as NCaseL under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    tau[fst (case inr[`in`] (case inl[Unit] 1 of inl x => recv[tau] | inr y => y) of
          inl x' => bot (let z: (ami `in` then tau else Unit) * `in` = recv[`in`] in bot)
        | inr z => (recv[tau] recv[tau], inl[bot * tau -> Int] bot),
        0 send[tau])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-268f257e
  about: It has 29 traits that no earlier case has, such as NProj1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Carol * Alice then ami Carol then ((send[Carol], send[Alice]), bot bot) else fst (bot, ()) [Alice]
      else (choose Bob Left ami Carol * Bob then 1 else 1) (offer Bob { Right: send[Alice], Left: 2 })]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-42f77c61
  about: It has 41 traits that no earlier case has, such as NInl with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[bot (forall F. Int)] (fst (sub[Bob, Alice], send[Alice]) bot) of
        inl x' => (ami (Int -> (fun Y. bot) Int) then recv[Alice] bot else choose Alice No bot) [Bob Unit]
      | inr x =>
        case inl[Unit] (case x of inl y => send[Bob] | inr x => bot) of
          inl x' => offer Bob { Left: sub[Bob, Bob], No: recv[Alice], Stop: x' }
        | inr y => y]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4cc3815a
  about: It has 32 traits that no earlier case has, such as term `inl` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = Fun Y. choose `10` z 2;
    `10`[ami _1 then recv[`10`] (sub[`10`, `10`] (() bot))
      else
        ami `10` then inl[ami _1 then Int + Int else Int] (inr[`10`] send[_1])
        else fst (ami `10` then bot else sub[_1, X], (Fun X. bot) [Int + bot])]
  expect:
    network: '`10`[inl[ami _1 then Int + Int else Int] (inr[`10`] send[_1])]'
    messages: []
- id: distilled/network-run-a3edb2ad
  about: It has 26 traits that no earlier case has, such as type `sum` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(Fun Y.
        ami Y Y * Int then bot (let y: (ami Alice then Unit else Unit) + Y Int = () in recv[Bob])
        else recv[Bob] (choose Y Go bot))
        [ami Alice then Int else Alice]]
  expect:
    network: Bob[recv[Bob]]
    messages: []
- id: distilled/network-run-24e1fc17
  about: It has 39 traits that no earlier case has, such as NAmIR under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[fst (ami Carol then x (ami Unit then bot else x)
        else ami Carol then recv[Carol] else offer Alice { Right: x, Left: recv[Bob], Yes: recv[Bob] },
        fst (ami (ami (forall X. Int) then Unit else ami Carol then Unit else Unit) then fst recv[Bob]
          else (Fun X. x) [fun X. X],
          (Fun F. ami Bob then send[F] else y) [bot + Unit]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-27736d62
  about: It has 36 traits that no earlier case has, such as NCho under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    AB[(recv[A2] bot,
        (recv[A2] bot,
          (recv[A2] (fun x: Unit. bot), offer A2 { `1`: (ami A2 then sub[AB, AB] else bot, 1 bot), x: () })))]
    | A2[(send[AB] sub[A2, A2],
        let y: bot = send[AB] (Fun X. let z: X = () in sub[X, X]) in
        (send[AB] y, choose AB `1` recv[A2] (recv[AB] [forall X. X])))]
  expect:
    ending: stuck
    messages:
    - A2 -> AB
    - A2 -> AB
    - A2 -> AB
    - A2 -> AB 1
- id: distilled/network-run-307d0bf1
  about: It has 25 traits that no earlier case has, such as "A'" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `10`[ami Heidi then y ((offer Y { __proto__: bot, A10: bot, A': send[Y] }) [_ * bot])
      else fun y: Int. (Fun Y. offer Y { __proto__: bot, A10: bot, A': send[Y] }) [Unit]]
  expect:
    network: '`10`[fun y: Int. (Fun Y. offer Y { __proto__: bot, A10: bot, A'': send[Y] }) [Unit]]'
    messages: []
- id: distilled/network-run-a607133e
  about: It has 21 traits that no earlier case has, such as term `pair` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(ami Bob then ami Alice then ami Bob then () else send[Alice] else fst 1 else inl[forall X. bot] (2, 3))
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2607dd97
  about: It has 25 traits that no earlier case has, such as NDef with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun y: Int. offer Carol { Yes: y, No: bot };
    def g = 1;
    Bob[case inl[fun X. X] (ami Carol * (Alice + Carol) then recv[Carol] else bot) of inl z => z f | inr y => g]
  expect:
    network: 'Bob[fun y: Int. offer Carol { Yes: y, No: bot }]'
    messages: []
- id: distilled/network-run-8ac67c46
  about: It has 24 traits that no earlier case has, such as term `fun` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `offer`[Fun F.
        ami F then inr[Unit] (2147483648 [F -> Λίνα])
        else let x': Int = ami F then recv[F] else bot in let y: Unit = recv[F] in send[Λίνα]]
  expect:
    network: '`offer`[Fun F. ami F then inr[Unit] (2147483648 [F -> Λίνα]) else let x'': Int = ami F then recv[F] else bot in let y: Unit = recv[F] in send[Λίνα]]'
    messages: []
- id: distilled/network-run-b1c3340e
  about: It has 45 traits that no earlier case has, such as NBot with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[choose Dave Left let x': bot = send[Alice] -9223372036854775808 in x']
    | Alice[let y: bot = send[Carol] -9223372036854775808 in (recv[Bob] (inl[fun X. X + Int] y), y)]
    | Carol[(recv[Alice] (), 9007199254740993)]
    | Dave[offer Bob {
        Yes: recv[Bob],
        Left:
          snd ((Fun Y. 9007199254740992) [ami Carol * Carol then Bob else ami Bob then bot else Bob], bot bot),
        Right: sub[Carol, Bob],
        Go: bot,
        No: -1
      }]
  expect:
    network: Bob[inl[fun X. X + Int] ()] | Alice[(-9223372036854775808, ())] | Carol[(-9223372036854775808, 9007199254740993)] | Dave[bot]
    messages:
    - Bob -> Dave Left
    - Alice -> Carol
    - Bob -> Alice
- id: distilled/network-run-883aaa98
  about: It has 30 traits that no earlier case has, such as term `inl` of app, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Carol[fst (let x': fun Y. Int * Int =
          case inl[(fun F. bot) Bob] send[Alice] of inl x' => recv[Bob] | inr x' => x' in
        ami Carol then send[Bob] else x',
        ami Carol then fun x': Unit. x' else inl[Bob -> Bob] recv[Carol])]
  expect:
    network: Carol[send[Bob]]
    messages: []
- id: distilled/network-run-39a3e17b
  about: It has 55 traits that no earlier case has, such as NBott with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = (inr[bot] send[Alice], ());
    Carol[(recv[Alice] bot, 1)]
    | Alice[let x: bot = recv[Bob] bot in
      let z: bot = send[Bob] (inl[bot] (inl[Bob] recv[Carol])) in
      choose Bob Stop
      offer Bob {
        Stop: x,
        Maybe: sub[Bob, Bob],
        Go: recv[Bob],
        Again: sub[Alice, Bob],
        Right: x,
        Yes: (send[Carol] (Fun F. send[F]), (z, x) [bot]),
        No: x,
        Left: z
      }]
    | Bob[(send[Alice] bot,
        (recv[Alice] bot,
          offer Alice {
            Right: sub[Alice, Carol],
            Go: 2,
            Maybe: 3,
            Stop: choose Alice Yes inr[Carol] recv[Carol]
          }))]
  expect:
    network: Carol[(Fun F. send[F], 1)] | Alice[bot] | Bob[(bot, (inl[bot] (inl[Alice] recv[Carol]), inr[Carol] recv[Carol]))]
    messages:
    - Bob -> Alice
    - Alice -> Bob
    - Alice -> Bob Stop
    - Bob -> Alice Yes
    - Alice -> Carol
- id: distilled/network-run-a94e3e1b
  about: It has 36 traits that no earlier case has, such as term `inl` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[(Fun X. (offer X { Right: bot, Stop: x }) (ami X then x else y)) [fun X. Unit + X]
        (case inl[ami Bob then ami Alice then bot else Int else fun X. X] (recv[Alice] x) of
          inl x => fun x': (fun F. F) Unit. case bot of inl y => y | inr y => send[Bob]
        | inr x' => offer Bob { Stop: recv[Bob], Go: sub[Alice, Bob] })]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5db0378b
  about: It has 21 traits that no earlier case has, such as NCho with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `send`[offer `λ` { _: recv[甲], `2`: 1, `1`: inl[`λ`] ((Fun Y. bot) [`λ` (Int -> Unit)]) }]
    | `λ`[choose `send` `1` send[甲]]
  expect:
    network: '`send`[inl[`λ`] bot] | `λ`[send[甲]]'
    messages:
    - λ -> send 1
- id: distilled/network-run-07566372
  about: It has 34 traits that no earlier case has, such as term `inl` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `Int`[let y: fun Y. bot = y in
      case inr[ami `Int` then Int else Int] (bot [bot * Int]) of
        inl z =>
          case inr[Int] z of inl x => (Fun Y. bot) [forall X. Unit]
          | inr z => fun x': ami `Int` then Int else Unit. x'
      | inr y => (inl[bot] y, (Fun F. y) [(forall X. Int) * (ami Dave then bot else Unit)])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-b44fbb18
  about: It has 45 traits that no earlier case has, such as NSub with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`offer` = inr[`offer`] (fun x: `bot`. x);
    def g@`offer` = Fun X. 2;
    `Int`[choose `offer` `bot` offer Dave { 0x: bot, 甲: (8, (send[`bot`], send[Dave])), Zoë: 2 }]
    | `offer`[offer `Int` {
        `bot`: case offer Dave { 甲: 4 } of inl z => fst (sub[`Int`, `Int`], send[`bot`]) | inr y => f,
        甲: sub[`bot`, `Int`]
      }]
    | `bot`[(recv[Dave] bot, bot)]
    | Dave[let x': bot = send[`bot`] (9, inr[`bot` Unit] 1) in choose `Int` 甲 sub[`bot`, `bot`] (bot, x')]
  expect:
    ending: deadlock
    messages:
    - Int -> offer bot
    - Dave -> bot
    - Dave -> Int 甲
- id: distilled/network-run-acbc7244
  about: It has 21 traits that no earlier case has, such as term `inr` of ami, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[inr[ami Bob then Bob * Int else Int]
        (Fun Y. (ami Bob then bot else send[Alice]) [ami Y then Y * Y else ami Y then Y else Alice])]
  expect:
    network: Bob[inr[ami Bob then Bob * Int else Int] (Fun Y. (ami Bob then bot else send[Alice]) [ami Y then Y * Y else ami Y then Y else Alice])]
    messages: []
- id: distilled/network-run-aed8a705
  about: It has 41 traits that no earlier case has, such as term `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. choose Y Right 256;
    def g = inr[(fun Y. Y) Bob] sub[Alice, Frank];
    Bob[ami (fun X. fun Y. Unit) then
        (ami Alice (ami Carol then Alice else Unit) then case recv[Frank] of inl x => x | inr x => x
        else ami Alice then -1 else ())
          (ami Carol then (Fun x. bot) [Unit] else inr[Unit] bot)
      else (Fun X. 9223372036854775807 2147483648 ((Fun F. ()) [Int])) [fun Y. ami Y then Unit else Judy]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a6c2f881
  about: It has 21 traits that no earlier case has, such as term `inr` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[Fun Y.
        case inr[ami Y Int then bot else bot * Alice] send[Y] of inl x' => choose Y Y x'
        | inr z => snd (send[Bob], recv[Alice])]
  expect:
    network: Alice[Fun Y. case inr[ami Y Int then bot else bot * Alice] send[Y] of inl x' => choose Y Y x' | inr z => snd (send[Bob], recv[Alice])]
    messages: []
- id: distilled/network-run-f63d5a54
  about: It has 22 traits that no earlier case has, such as IAmNot with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[ami (ami Alice then Bob else Int) * bot then
        inr[Bob] (inr[Bob] (case inr[bot] 7 of inl z => z | inr x => x))
      else offer Alice { Again: bot bot }]
  expect:
    network: Bob[inr[Bob] (inr[Bob] 7)]
    messages: []
- id: distilled/network-run-24b0145d
  about: It has 45 traits that no earlier case has, such as IAm with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun z: __proto__. (z, z);
    __proto__[((fst ((Fun Y. () 1)
              [ami None then ami __proto__ then None else None else ami __proto__ then Int else Unit],
            (case inr[ami tau + __proto__ then Int * Unit else tau * Unit] bot of inl y => y
              | inr x' => recv[tau],
              let x': Int = bot in x')),
          z),
        case inl[Int -> forall F. Int] (bot recv[None]) of inl x => f
        | inr z => let x: Int = choose None AB z in (Fun Y. x) [None bot * tau])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-876889ac
  about: It has 29 traits that no earlier case has, such as NAmIR with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[let x: Int = inl[Alice] (ami Carol then bot else recv[Carol]) (fun x': Carol. x') in
      ami (ami Alice then Alice + Int else Bob bot) then
        fun z: (ami Carol then Carol else Int) -> ami Carol then Carol else Alice. x
      else snd sub[Carol, Bob] [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-32bf4933
  about: It has 20 traits that no earlier case has, such as term `inl` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[case inl[(Alice -> Unit) + Alice + bot] (snd (1, send[Carol])) of inl x' => sub[Dave, Alice]
      | inr y => (Fun X. y bot) [Bob]]
  expect:
    network: Carol[sub[Dave, Alice]]
    messages: []
- id: distilled/network-run-624295c2
  about: It has 43 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[ami Carol * Alice then
        case inl[Bob] (snd send[Bob]) of inl x' => Fun Y. fst (sub[Alice, Bob], x')
        | inr x' => ami Alice then x send[Carol] else y [Carol]
      else
        case (let x: bot = x in recv[Alice]) [ami Bob then bot else Dave * bot] of
          inl z => ami Carol then y [Carol Bob] else fun x: ami Alice then Unit else bot. z
        | inr y => ami Alice then bot else (Fun X. bot) [ami Bob then Unit * bot else ami Bob then Unit else Bob]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ec9f54ba
  about: It has 23 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun z: Unit. fst (z, z);
    def g = inr[Unit] 1;
    Erin[Fun X.
        ami X (bot + bot) then inl[X -> ami X then Unit else Erin] (y [Unit]) else snd (bot, send[`ami`]) [Unit]]
  expect:
    network: Erin[Fun X. ami X (bot + bot) then inl[X -> ami X then Unit else Erin] (y [Unit]) else snd (bot, send[`ami`]) [Unit]]
    messages: []
- id: distilled/network-run-9a088adb
  about: It has 32 traits that no earlier case has, such as IAmIn with NAmIR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[bot
        (case inl[(fun Y. Y -> Int) (fun X. bot)] bot of
          inl z =>
            ami (fun F. ami F then Bob else bot) ((fun F. Unit) Unit) then ami Bob + Bob then z else recv[Carol]
            else inr[Int] recv[Carol]
        | inr x => fst (let x: Int = x in x, offer Carol { Right: x, Stop: bot }))]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-28088b37
  about: It has 30 traits that no earlier case has, such as NCaseL with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[8
        (fst ((Fun F. case inl[(fun X. bot) (bot + Int)] 6 of inl x' => sub[Carol, F] | inr y => y)
            [(ami Alice then Bob else Unit) + (Int -> Carol)],
          fun z: ami Bob then Int else Int. inl[ami (fun Y. Int) bot then (fun X. Int) Unit else bot -> Unit] z))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-c8583203
  about: It has 34 traits that no earlier case has, such as NDef under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = inl[Carol] 2;
    Bob[ami (forall Y. forall X. Y) then
        case inr[Alice] g of inl x => case inl[Carol] x of inl y => snd (send[Carol], y) | inr x' => recv[Carol] x
        | inr x => x
      else
        let y: ami Carol then Unit else Alice = let x: Alice = (bot, x) in (Fun Y. y) [Unit] in
        (Fun Y. fst (y, sub[Y, Y])) [Bob]]
  expect:
    network: Bob[inl[Carol] 2]
    messages: []
- id: distilled/network-run-eec11fec
  about: It has 31 traits that no earlier case has, such as NSub with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[choose Carol Left snd (fst (256, bot), sub[Carol, Bob] -1)]
    | Carol[offer Bob {
        Left: let x: bot = send[Alice] (fun x': Bob * Carol. snd (x', x')) in recv[Alice],
        Go: 256
      }]
    | Alice[let y: bot = recv[Carol] (inl[Carol Carol bot] (fun x': Bob. bot)) in ami Bob + Carol then y else y]
  expect:
    network: 'Bob[-1] | Carol[recv[Alice]] | Alice[fun x'': Bob * Alice. snd (x'', x'')]'
    messages:
    - Bob -> Carol Left
    - Carol -> Alice
- id: distilled/network-run-dfcabef9
  about: It has 29 traits that no earlier case has, such as term `fun` of app, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    `1`[let x': `1` Unit =
        let z: Int = (Fun X. choose `1` A1 send[X]) [(z + Unit) * (ami z then Int else Int)] in
        let x: Unit = Fun Y. bot in
        Fun Y. z in
      offer `1` { A1: sub[z, z] x', X: ami z * `1` then x' else bot, AB: send[z] [forall F. Int] }]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-b768c74a
  about: It has 37 traits that no earlier case has, such as term `app` of bot, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 5;
    def g = inr[Bob] (inl[Unit + Int] 2);
    Alice[let z: bot =
        fst (((Fun Y. recv[Y]) [Int], ami Bob then () else sub[Alice, Alice]),
          choose Alice Right case 1 of inl x' => sub[Bob, Bob] | inr x' => x') in
      ami Alice + (fun X. X) Unit then bot (snd (z, recv[Bob]))
      else let x': Int = offer Alice { Left: z } in ami (Alice * Alice) * Bob then sub[Alice, Bob] else x']
  expect:
    ending: deadlock
    messages: []
