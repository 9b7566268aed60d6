format: 1
cases:
- id: distilled/network-run-da5d1fc0
  about: It has 356 traits that no earlier case has, such as NInl with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[snd (case inr[ami Bob then Alice else Bob] (bot, y) of inl x => snd (ami Carol then x else x)
        | inr z => inl[fun F. Alice bot bot F] (let x: Int + Int = x in bot),
        (Fun Y. y (fst (x, send[Y]))) [Unit])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e50509c6
  about: It has 289 traits that no earlier case has, such as NSnd with NPro.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[bot
        (snd ((Fun F. (Fun Y. 1) [ami Alice then F else Int]) [fun X. X Unit X],
          ami Alice then inr[(fun X. (fun F. X) Int) bot] 2 else inl[(Unit -> Unit) * Carol Unit] 3))]
  expect:
    network: Bob[inl[(Unit -> Unit) * Carol Unit] 3]
    messages: []
- id: distilled/network-run-6e2d15cd
  about: It has 340 traits that no earlier case has, such as IAm with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = ();
    def g = recv[Bob];
    Bob[let x: Unit = (Fun F. bot ((Fun Y. 1) [(fun Y. ami Bob then Int else Int) (Carol * F)])) [Unit] in
      (let y: forall F. ami F + Alice then bot else F -> F = ami Alice then bot else x in snd (send[Bob], y))
        ((Fun X. fst (bot, bot)) [(Alice + Alice) Grace])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-910162ec
  about: It has 387 traits that no earlier case has, such as IAm with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[Carol] (inl[(fun X. bot) + (forall X. Int)] bot, y) of
        inl x => choose Alice Right offer Bob { Right: send[Bob], Left: send[Alice] }
      | inr x =>
        let x: (forall F. Unit) + Carol * Bob = fst ((x, bot), (Fun Y. x) [ami Alice then Alice else bot]) in
        ami (fun X. X * Int) (ami Carol then bot else Alice) then sub[Alice, Alice] recv[Alice]
        else fun y: Unit * Unit. x]
  expect:
    network: Alice[recv[Alice]]
    messages: []
- id: distilled/network-run-7b86c187
  about: It has 238 traits that no earlier case has, such as IAm with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let x': fun X. X X X X =
        sub[Bob, Alice] (ami Bob then 1 else sub[Bob, Alice], ami Bob * (fun Y. Int) bot then bot else ()) in
      inr[bot] ((Fun Y. sub[Bob, Bob]) [ami Bob then ami Bob then Bob else bot else Unit])
        (let x': Bob = inl[Alice] bot in let z: Int = x' in z)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3d0cca85
  about: It has 354 traits that no earlier case has, such as NInl with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `007`[case inl[(ami _1 then _1 else `007`) * (bot + bot)] ((Fun X. send[X]) [Int]) of
        inl x =>
          let y: fun Y. ami Y then Unit else Unit =
            snd (case inr[Int] send[`1`] of inl y => x | inr x' => bot,
              (Fun Y. x) [ami _1 then Unit * Int else bot]) in
          snd (case inl[Unit] sub[`1`, `007`] of inl x' => send[`1`] | inr y => sub[_1, _1], snd (recv[`1`], y))
      | inr y =>
        (case let z: Int -> Unit = sub[`1`, A2] in z of inl x' => offer _1 { A1: recv[`1`], A2: y }
        | inr z => snd (z, sub[`1`, _1]))
          [`007` * _1]]
  expect:
    network: '`007`[send[Int]]'
    messages: []
- id: distilled/network-run-9d79b69b
  about: It has 224 traits that no earlier case has, such as NCho with NCho.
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
- id: distilled/network-run-99ac4664
  about: It has 224 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(Fun X.
        case case inl[fun Y. Y Y] y of
            inl z => ami (ami Bob * Alice then Bob -> X else ami Bob then X else Unit) then x else x
          | inr z => case z of inl z => sub[X, X] | inr x => bot of
          inl x => snd ((Fun F. x) [bot], bot [fun Y. Carol bot Y])
        | inr x => (Fun X. inr[Unit] x) [X (X X)])
        [fun F. Alice F]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4a9b344e
  about: It has 204 traits that no earlier case has, such as NBot with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (inl[fun F. F] 1, inr[(forall F. Int) -> ami Carol then `Int` else Carol] bot);
    def g = fun x: forall F. F. let z: Carol = x in z;
    `Int`[(case inr[forall X. `offer`] (ami Carol then 2 else bot) of
        inl x' => (Fun X. ami X + X then bot else x') [Carol]
      | inr x' => (f, x' x'))
        ((ami `Int` then send[Carol] else bot, bot send[`Int`]), f)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2c1972a3
  about: It has 129 traits that no earlier case has, such as NDef with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = send[Bob];
    def g = inr[bot] (inl[Int] sub[Alice, Carol]);
    Bob[fst (let z: bot * Bob = (Fun X. bot 7) [Carol] in inr[Carol] (fst (f, bot)), (Fun X. g) [fun X. X Int])]
  expect:
    network: Bob[inr[Carol] send[Bob]]
    messages: []
- id: distilled/network-run-72bf3c6a
  about: It has 210 traits that no earlier case has, such as NAmIR with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[(fun F. ami `1` then Unit else Unit) (Unit * x')] 1;
    def g = bot;
    `1`[ami `1` then
        ()
          (inl[ami `1` * `1` then x' else `1` * x']
            (case inr[Unit -> fun X. X] sub[x', Erin] of inl y => y | inr y => sub[Erin, Erin]))
      else
        snd ((ami z then send[`1`] else recv[x']) [(fun X. Int -> X) (bot + Int)],
          (Fun Y. inl[`1` (Int -> bot)] recv[Y]) [(fun Y. Y) x' + (x' -> x')])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a94854ce
  about: It has 153 traits that no earlier case has, such as NCho with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    _[choose _1 X fun y: ami _1 then Int else Int. sub[_1, X']]
    | X'[(send[_1] 7, fun z: Unit + X'. bot send[_1])]
    | _1[offer _ {
        X: let z: bot = recv[X'] (inl[forall X. ami X then _ else X] bot) in snd (snd (z, z), bot z),
        A2: 6,
        X': sub[_, X']
      }]
  expect:
    network: '_[fun y: ami _1 then Int else Int. sub[_1, X'']] | X''[(inl[forall X. ami X then _ else X] bot, fun z: Unit + X''. bot send[_1])] | _1[7]'
    messages:
    - _ -> _1 X
    - X' -> _1
- id: distilled/network-run-6835570b
  about: It has 123 traits that no earlier case has, such as LBeta with NInl.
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
- id: distilled/network-run-ee63fdfd
  about: It has 145 traits that no earlier case has, such as NCaseL under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Λίνα[(Fun Y.
        case inl[(forall F. bot) -> ami Y then bot else Y]
            (case inl[(fun Y. Y) (Y -> Λίνα)] send[Y] of inl z => send[Y] | inr x => send[Y]) of
          inl x' => (x', fun z: (ami Y then bot else Unit) * Y Int. bot)
        | inr x' => choose Bob x' (Fun Y. bot) [bot])
        [Int]]
  expect:
    network: 'Λίνα[(send[Int], fun z: (ami Int then bot else Unit) * Int Int. bot)]'
    messages: []
- id: distilled/network-run-71f9510f
  about: It has 151 traits that no earlier case has, such as IAmIn with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[fst (inr[ami Bob then Int else Unit] (let x': fun F. F = ((), recv[Bob]) in fun z: Int. x'),
        let z: ami Carol then Unit else Unit =
          (Fun X. (Fun X. 1) [ami X then Carol else Int])
            [forall Y. ami Carol * Y then Y Unit else forall Y. ami Y * Y then Y else Y] in
        recv[Alice] (choose Carol Left send[Bob]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f600e091
  about: It has 95 traits that no earlier case has, such as NDef with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inl[Bob] (Fun F. bot);
    def g = recv[Bob];
    Bob[snd (ami Bob * Bob then g else (Fun X. bot) [Bob], ami Bob then bot 1 else (bot, ())) [forall F. bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-85ad174f
  about: It has 131 traits that no earlier case has, such as NAmIR with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Bob + Carol then
        inl[Bob -> Int] ((recv[Carol], ami Alice then 2 else ()) [(fun F. F) Unit -> (fun Y. Y) Int])
      else
        (fst (recv[Carol], ami Alice then 2 else ()),
          case inr[Carol] sub[Bob, Carol] of inl z => fst (sub[Carol, Bob], z) | inr y => inl[Int] send[Carol])]
  expect:
    network: Alice[(recv[Carol], inl[Int] send[Carol])]
    messages: []
- id: distilled/network-run-687ef38d
  about: It has 160 traits that no earlier case has, such as NCase with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (sub[Bob, Carol], inl[Alice * Int -> Bob] ());
    def g = Fun Y. offer Y { Right: 7, Left: sub[Y, Y], Go: () };
    Alice[case inr[(ami Bob then Int else Unit) -> Alice + Unit] (fst (bot, bot)) of
        inl x' => Fun Y. let z: (fun F. fun X. X bot Bob X) (ami Y then Y else Y) = x' x' in z z
      | inr z => ami Carol then (fst z, fst recv[Carol]) else ami Alice then (Fun X. z) [Bob -> Unit] else g]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-23c0fd15
  about: It has 112 traits that no earlier case has, such as NBAbs under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[inr[Bob Bob]
        (case inl[Y (ami Alice then bot else Carol)] (inl[Unit] y) of
          inl y => (Fun Y. ami (ami Y then Unit else Int) + Y + Y then recv[Y] else y) [bot]
        | inr z => bot (case inr[bot] z of inl z => sub[Bob, Alice] | inr x => x))]
  expect:
    network: Alice[inr[Bob Bob] recv[bot]]
    messages: []
- id: distilled/network-run-b8f43d00
  about: It has 129 traits that no earlier case has, such as NInr with NSnd.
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
- id: distilled/network-run-b10ff590
  about: It has 178 traits that no earlier case has, such as IAm with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[offer Carol { Right: (recv[Carol] bot, fun y: Int * Unit. sub[Alice, Alice]) }]
    | Bob[offer Carol { Left: send[Bob], Right: offer Carol { Right: 1, Left: (bot, 4) } }]
    | Carol[choose Alice Right
      choose Bob Right
      choose Bob Left
      let x: bot = send[Alice] (fun y: (fun X. Int) (Carol * Int). send[Carol], 6) in
      case inl[ami Int + Unit then Int else fun F. Bob F] x of
        inl x => ami (ami Unit then ami Carol then Int else bot else Int + Alice) then x else x
      | inr x' => ami Bob then send[Carol] else x']
  expect:
    network: 'Alice[((fun y: (fun X. Int) (Alice * Int). send[Alice], 6), fun y: Int * Unit. sub[Alice, Alice])] | Bob[(bot, 4)] | Carol[bot]'
    messages:
    - Carol -> Alice Right
    - Carol -> Bob Right
    - Carol -> Bob Left
    - Carol -> Alice
- id: distilled/network-run-c1304556
  about: It has 163 traits that no earlier case has, such as IAm with NCom.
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
- id: distilled/network-run-4be6da30
  about: It has 86 traits that no earlier case has, such as NInr with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Zoë[snd (inr[forall X. ami X * X then (fun Y. Int) Int else Unit] (let z: bot = bot in sub[Bob, Zoë]),
        let z: Bob = fst ((), bot) in case inr[Bob] z of inl y => z | inr x => send[Bob])]
  expect:
    network: Zoë[send[Bob]]
    messages: []
- id: distilled/network-run-3c4cb465
  about: It has 137 traits that no earlier case has, such as NApp2 with NTApp1.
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
- id: distilled/network-run-d6d62e12
  about: It has 164 traits that no earlier case has, such as NCho with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Carol = 2;
    Bob[let z: bot = send[Alice] 1 in
      offer Carol {
        Go: bot,
        Stop: bot,
        Left: z,
        Right: fst ((z, recv[Bob]), (Fun Y. z) [ami Alice then Carol -> Unit else Bob Unit])
      }]
    | Carol[let x: bot = send[Alice] () in (recv[Alice] bot, choose Bob Right (send[Alice] x, sub[Alice, Bob]))]
    | Alice[let z: bot = recv[Bob] bot in
      (recv[Carol] bot,
        (send[Carol] (bot, bot),
          (recv[Carol] bot,
            Fun F.
              let y: (fun X. ami Carol then Int else Int) ((fun Y. Unit) F ((fun Y. Unit) F)) = sub[F, F] in z)))]
  expect:
    network: 'Bob[(bot, recv[Bob])] | Carol[(bot, (bot, sub[Alice, Bob]))] | Alice[((), (bot, (bot, Fun F. let y: (fun X. ami Carol then Int else Int) ((fun Y. Unit) F ((fun Y. Unit) F)) = sub[F, F] in 1)))]'
    messages:
    - Bob -> Alice
    - Carol -> Alice
    - Alice -> Carol
    - Carol -> Bob Right
    - Carol -> Alice
- id: distilled/network-run-95465d84
  about: It has 146 traits that no earlier case has, such as NInl with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    Carol[case inl[Int * Int]
          (ami (forall X. ami X bot then ami X then bot else Alice else ami X then X else Unit) then bot
          else 1) of
        inl x =>
          fst (inl[(bot -> Alice) * (bot -> Int)] (send[Alice] sub[Bob, Alice]),
            case offer Carol { Go: x, Right: x, Again: recv[Carol] } of inl x => (x, send[Alice])
            | inr x => fst (sub[Bob, Alice], x))
      | inr z =>
        case (snd (sub[Carol, Carol], bot), snd z) of inl x => (z, (x, recv[Alice])) | inr z => recv[Carol]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c50ad724
  about: It has 49 traits that no earlier case has, such as NDef with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: def f = Fun X. Fun Y. ami X then send[Y] 1 else recv[X] bot; A[f [B] [B] [A]] | B[f [B] [A]]
  expect:
    ending: stuck
    messages:
    - B -> A
- id: distilled/network-run-39da4dbe
  about: It has 90 traits that no earlier case has, such as NDef with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. let x': Y = send[Y] in bot;
    Quinn[let x: x = f in
      case inl[bot] (fst (send[Quinn], send[x])) of inl z => sub[x, x] (bot z)
      | inr y =>
        case inr[(fun F. Quinn) Unit] recv[x] of inl x' => ami x then x else y
        | inr x => case inr[fun X. X bot X] x of inl y => bot | inr x => recv[Quinn]]
  expect:
    network: Quinn[send[Quinn]]
    messages: []
- id: distilled/network-run-933b9119
  about: It has 67 traits that no earlier case has, such as NInl with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    here[(send[Erin] (), snd (ami Erin then bot else 0, ami A' * Erin then send[A'] else recv[null]))]
    | A'[inl[null] (snd (bot, recv[null]))]
    | Erin[let x: bot = recv[here] bot in fun x: null. x]
  expect:
    network: 'here[(bot, recv[null])] | A''[inl[null] recv[null]] | Erin[fun x: null. x]'
    messages:
    - here -> Erin
- id: distilled/network-run-abb16c5b
  about: It has 80 traits that no earlier case has, such as NCaseR with NFst.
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
- id: distilled/network-run-ccafbac9
  about: It has 66 traits that no earlier case has, such as NApp1 with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[choose 甲 X
      (send[甲] send[Bob], choose 甲 x 0 [(ami Bob then Int else 甲) * Bob] ((Fun X. recv[X]) [Int]))]
    | 甲[offer Bob { X: (recv[Bob] 0, offer Bob { X: sub[甲, Bob], x: 4 }), x: () }]
  expect:
    ending: stuck
    messages:
    - Bob -> 甲 X
    - Bob -> 甲
    - Bob -> 甲 x
- id: distilled/network-run-bf45e790
  about: It has 93 traits that no earlier case has, such as NDef with NAbsApp.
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
- id: distilled/network-run-86e8f575
  about: It has 63 traits that no earlier case has, such as term `app` of int, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[ami Bob then (Fun Y. ami Nobody then choose Alice Right 0 else (recv[Y], recv[Y])) [bot -> bot]
      else (Fun X. (9007199254740993 recv[X], (Fun Y. bot) [Alice * bot -> forall F. Int])) [bot]]
  expect:
    network: Bob[(recv[bot -> bot], recv[bot -> bot])]
    messages: []
- id: distilled/network-run-51d688c6
  about: It has 82 traits that no earlier case has, such as NFst with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[snd (fst (let y: (ami Alice then Bob else Bob) -> (fun Y. Unit) Alice =
          case inl[(fun Y. Unit) Alice] () of inl x' => x' | inr x => x in
        fst (send[Alice], recv[Bob]),
        ami Alice then case inr[Int] 9007199254740993 of inl x => x | inr x => send[Bob]
        else choose Bob Alice send[Alice]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-948217ff
  about: It has 63 traits that no earlier case has, such as NBot with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def g = 5;
    Bob[ami Carol then recv[Carol] (ami Carol then 0 1 else offer Alice { Left: 7, No: 5, Again: 6 })
      else ami Bob then snd (bot send[Alice], bot bot) else (Fun F. ami F F + F then 3 else recv[F]) [bot]]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-42facb96
  about: It has 75 traits that no earlier case has, such as NBAbs under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inl[Bob Unit] ((Fun X. 1) [Bob bot]) of inl z => recv[Bob] (F (bot, z))
      | inr y =>
        (Fun F.
          choose F Yes
          case inl[ami F then forall X. ami F * F then Int else bot else Carol -> Bob] y of inl y => sub[Alice, F]
          | inr x' => bot)
          [Int + Carol]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-38247bb4
  about: It has 60 traits that no earlier case has, such as NSub with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[snd ((sub[Alice, Bob] (send[Alice], bot),
          let y: bot = snd (2147483648, ()) in (Fun Y. bot) [Alice + Unit]),
        (inr[Unit] (sub[Alice, Bob] -1), inr[fun X. X Unit Unit X] (Fun X. 9007199254740993)))]
  expect:
    network: Bob[(inr[Unit] -1, inr[fun X. X Unit Unit X] (Fun X. 9007199254740993))]
    messages: []
- id: distilled/network-run-d3d8aa6c
  about: It has 59 traits that no earlier case has, such as LBeta with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    z[fst (ami z then (Fun Nobody. case inr[`1`] bot of inl x => x | inr x' => bot) [(fun X. X) `2`]
        else let x': Unit = case inl[Int] 1 of inl z => z | inr y => bot in x' send[z],
        (inl[`1` + Int] 2, bot))]
  expect:
    network: z[bot]
    messages: []
- id: distilled/network-run-3ddbeabc
  about: It has 74 traits that no earlier case has, such as term `type-fun` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    甲[let x: ami 甲 * `λ` then 甲 else ami 甲 then Int else `λ` =
        ((Fun Y. snd (1, 2)) [`λ` * bot],
          ami 甲 then ami `λ` + (forall F. ami F + F then Unit else F) then recv[甲] else sub[`λ`, 甲]
          else fst (3, 4)) in
      offer 甲 { here: (Fun Y. x) [fun X. X Unit X], None: snd (bot, x) }]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-a3edb2ad
  about: It has 53 traits that no earlier case has, such as NAmIIn with NBotApp.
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
- id: distilled/network-run-2214ea02
  about: It has 112 traits that no earlier case has, such as NCase with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Bob = fun x: (fun Y. bot) Alice. snd (x, sub[Bob, Alice]);
    def g@Bob = bot;
    Bob[let y: bot = recv[Alice] 1 in
      offer Alice {
        Right:
          case let x': Bob * Unit + (forall F. F) = y in x' of
            inl z => case z of inl z => recv[Carol] | inr x => bot
          | inr z => let y: ami Bob + Alice then Unit else ami Alice then Carol else Carol = recv[Alice] in z
      }]
    | Alice[(send[Bob] (inr[(fun X. bot) + (fun Y. Bob) Alice] (fun x: Carol. bot)),
        offer Carol { Left: sub[Bob, Alice], Right: choose Bob Right () })]
    | Carol[choose Alice Right (bot, ())]
  expect:
    network: 'Bob[fun x: Carol. bot] | Alice[(1, ())] | Carol[(bot, ())]'
    messages:
    - Alice -> Bob
    - Carol -> Alice Right
    - Alice -> Bob Right
- id: distilled/network-run-e5749ac5
  about: It has 42 traits that no earlier case has, such as NDef with NFst.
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
- id: distilled/network-run-596ad900
  about: It has 101 traits that no earlier case has, such as NApp1 with NSel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A2 = fun y: (fun Y. AB) A * A * Int. y [AB];
    def f@AB = inl[ami A10 then forall F. Unit else forall X. ami X A10 then Unit else X] 1;
    def g@AB = recv[AB];
    A[offer A10 {
        `ami`: 7,
        Stop: sub[AB, AB],
        甲: sub[A2, AB],
        `send`: let y: bot = send[AB] (Fun X. sub[X, X]) in Fun Y. recv[A]
      }]
    | A2[send[AB] (sub[A10, A10], Fun F. 4) (fun x: bot. bot)]
    | AB[(recv[A2] bot, (recv[A] (fun x': AB. send[AB]), let x: bot = send[A10] send[AB] in (x, x)))]
    | A10[choose A `send` (recv[AB] bot, (7, bot))]
  expect:
    network: 'A[Fun Y. recv[A]] | A2[fun x: bot. bot] | AB[((sub[A10, A10], Fun F. 4), (Fun X. sub[X, X], bot))] | A10[(send[A10], (7, bot))]'
    messages:
    - A2 -> AB
    - A10 -> A send
    - A -> AB
    - AB -> A10
- id: distilled/network-run-a0e3642d
  about: It has 73 traits that no earlier case has, such as NDef with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. let z: Unit + (fun X. Bob X X) = () in z;
    Carol[case inl[bot] f of
        inl x => inr[Int] (x send[Bob] [forall X. ami X then forall X. Unit else ami X then X else X])
      | inr y =>
        choose Bob Stop
        inl[ami Bob * Alice then ami Alice then Unit else Bob else (fun X. X) Int]
          (sub[Alice, Carol] recv[Alice])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e753751c
  about: It has 72 traits that no earlier case has, such as LBeta with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    z[case (ami (fun F. ami A10 then F else Unit) bot then choose A2 `1` 0 else ami A2 then bot else recv[A2],
          let x': A2 A10 = 2 () in fst (x', sub[A2, Carol])) of
        inl z => ami A10 then z (z bot) else inl[Carol] (offer Carol { `1`: bot, _1: bot })
      | inr z => offer A10 { _1: z z, X': ami A10 then z else recv[A10] }]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-76a17a4e
  about: It has 57 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x'[ami _1 then
        (case true of inl z => let y: Int = bot in z | inr x' => fst bot)
          (inl[(fun Y. bot) _1] ((Fun X. ()) [fun Y. Y]))
      else (inl[ami x' then bot else Unit] (fun x': Int. x'), bot (ami _1 then recv[_1] else send[_1]))]
  expect:
    network: 'x''[(inl[ami x'' then bot else Unit] (fun x'': Int. x''), send[_1])]'
    messages: []
- id: distilled/network-run-cf43b964
  about: It has 55 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inl[x'] (inl[bot * bot] bot);
    X'[(sub[x', _] (inl[ami X' then Unit else x'] send[_] [(ami X' then bot else x') -> Unit -> x']),
        ami x' then inl[fun F. F -> _] (send[X'], send[_]) else choose X' null (Fun Y. y) [bot])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-806a6a86
  about: It has 45 traits that no earlier case has, such as NSub with NFst.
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
- id: distilled/network-run-8bd5a62e
  about: It has 78 traits that no earlier case has, such as NAmIL with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (inr[bot] (), inl[bot] 0);
    def g = 0;
    Erin[let z: bot + (ami None then None else Int) =
        inr[ami None then here else Erin] (ami A' then sub[here, Erin] [Unit] else f) in
      ami here then
        ami A' then offer None { __proto__: z, here: recv[None], Yes: z }
        else case inr[None] z of inl x' => x' | inr x => bot
      else ami here then fst (bot, sub[None, here]) else sub[Erin, here] send[here]]
  expect:
    network: Erin[send[Erin]]
    messages: []
- id: distilled/network-run-4320e852
  about: It has 79 traits that no earlier case has, such as term `inr` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[fst (case inr[bot + bot] (let y: (ami Carol then Int else Unit) * Alice * bot = send[Carol] in y) of
          inl z => (Fun Y. sub[Carol, Y] send[Y]) [ami Unit then bot * Alice else fun F. F F]
        | inr x' => x' (x' [bot]),
        let y: Carol = () (offer Bob { Maybe: sub[Carol, Alice], Right: send[Carol], Yes: bot, Stop: 8 }) in
        snd (inr[(fun F. fun F. Unit) Alice] recv[Alice], fun x': Unit. bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-bff50c19
  about: It has 57 traits that no earlier case has, such as NBott with NPro.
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
- id: distilled/network-run-4588dfc3
  about: It has 79 traits that no earlier case has, such as NAmIR with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[case inr[fun F. Carol F] (snd (bot, 9)) of
        inl x' =>
          (ami Unit then (x', x') else fun x': Unit. x',
            case inl[bot] send[Carol] of inl x' => fst x'
            | inr x => case inr[ami Carol then Unit -> Carol else Alice] x' of inl x' => send[Bob] | inr x => x)
      | inr x =>
        ami Bob then (Fun Y. (Fun F. x) [Y]) [forall X. Carol]
        else x (case inr[(fun F. Int) Bob -> Int] send[Carol] of inl z => x | inr y => y)]
  expect:
    network: Bob[9]
    messages: []
- id: distilled/network-run-330868f8
  about: It has 41 traits that no earlier case has, such as NAmIIn under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Λίνα[(Fun Y.
        (ami Int then 4 else (Fun Y. 3) [Y])
          (ami Y then 4 else case inr[Λίνα] sub[Y, Y] of inl z => send[Y] | inr x => bot))
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-03926d5f
  about: It has 50 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    x'[let z: Unit = snd (snd 1, snd (bot, recv[z])) in
      case inl[ami z then bot else bot] (z [forall Y. ami Y * z then z else (fun X. bot) Y]) of
        inl y => (fun x: fun F. bot. z, y)
      | inr x' => snd ((Fun F. x') [Unit + bot])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-dbf40346
  about: It has 51 traits that no earlier case has, such as NSub with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[recv[Bob]
        (case inr[bot] (case inl[Int] 1 of inl z => z | inr z => sub[Carol, Carol]) of
          inl y => case inl[Unit] y of inl Carol => bot bot | inr x => let x: Alice = bot in y
        | inr y => bot (sub[Bob, Alice] recv[Alice]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-cf0f2d11
  about: It has 37 traits that no earlier case has, such as NDef with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. recv[Carol] ();
    def g = bot;
    Carol[(snd (inl[bot] f, inl[fun F. F] recv[Alice]), inl[fun F. F F] ((1, recv[Carol]), 2))]
  expect:
    network: Carol[(inl[fun F. F] recv[Alice], inl[fun F. F F] ((1, recv[Carol]), 2))]
    messages: []
- id: distilled/network-run-7fe8e09c
  about: It has 47 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A10 = fun x: fun F. F -> F. sub[a, a] sub[A10, A10];
    a[let z: bot = send[A10] 2 in offer A10 { `2`: Fun Y. z, _1: sub[fun F. F -> F, a], _: recv[a] }]
    | A10[(recv[a] sub[A10, a], choose a `2` fun y: A10. y y)]
  expect:
    network: 'a[Fun Y. sub[a, A10]] | A10[(2, fun y: A10. y y)]'
    messages:
    - a -> A10
    - A10 -> a 2
- id: distilled/network-run-63b0d340
  about: It has 74 traits that no earlier case has, such as NSend under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@x = send[x];
    def g@x = inr[z -> Int] (Fun F. ());
    def f@_ = inr[ami z then bot + Int else x + Unit] (send[AB], 1);
    AB[inr[bot] recv[z]]
    | x[(send[_] (fun x: bot. choose z Zoë x), let x': bot = recv[_] bot in inr[Int] (Fun F. x'))]
    | z[offer _ { Zoë: choose _ `1` bot }]
    | _[choose z Zoë
      (recv[x] (Fun F. ami x then bot else ()),
        let z: bot = send[x] 2 in offer z { `1`: inr[z] (offer z { `λ`: z }), `2`: z })]
  expect:
    ending: deadlock
    messages:
    - _ -> z Zoë
    - x -> _
    - _ -> x
    - z -> _ 1
- id: distilled/network-run-446ade30
  about: It has 40 traits that no earlier case has, such as NProj1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Erin[ami _1 * X' then (recv[X'], Fun Y. ami Y (forall X. Int) then send[Y] else 1)
      else ami Unit then fst (fst (recv[_1], sub[X', _1]), choose X' Maybe send[`1`]) else 2]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-ae341d42
  about: It has 81 traits that no earlier case has, such as NInl with NInr.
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
- id: distilled/network-run-5d803e4f
  about: It has 55 traits that no earlier case has, such as NDef with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@a = 9;
    def g@a = 5;
    def f@here = inr[a] (fun z: None. bot);
    a[(send[here] (fun x: a -> Int. send[a]),
        offer None {
          Again: case snd (bot, sub[a, a]) of inl x => x [a Int] | inr x' => bot sub[here, None],
          tau: ()
        })]
    | None[choose a Again bot]
    | here[let x': bot = recv[a] bot in f]
  expect:
    ending: stuck
    messages:
    - a -> here
    - None -> a Again
- id: distilled/network-run-6ba7a88c
  about: It has 53 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[Fun Y.
        case inl[bot] (y sub[Y, Y]) of inl y => (Fun Y. snd (y, y)) [Unit]
        | inr y =>
          case inr[forall F. ami Carol then F else Int] recv[Carol] of
            inl z => let x: fun Y. forall F. Carol Y Y = x in sub[Bob, Y]
          | inr z => offer Y { Left: recv[Y], Go: recv[Y] }]
  expect:
    network: 'Bob[Fun Y. case inl[bot] (y sub[Y, Y]) of inl y => (Fun Y. snd (y, y)) [Unit] | inr y => case inr[forall F. ami Carol then F else Int] recv[Carol] of inl z => let x: fun Y. forall F. Carol Y Y = x in sub[Bob, Y] | inr z => offer Y { Left: recv[Y], Go: recv[Y] }]'
    messages: []
- id: distilled/network-run-260981be
  about: It has 41 traits that no earlier case has, such as NAmIL with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = send[tau];
    def g = 1;
    tau[ami (tau + tau) + tau then
        (ami null then bot else send[tau], let x: forall Y. ami Y then bot else bot = () in x)
      else choose __proto__ X' snd send[null]]
  expect:
    network: tau[(send[tau], ())]
    messages: []
- id: distilled/network-run-8eff881d
  about: It has 30 traits that no earlier case has, such as NBot with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: 'A[send[B] bot (fun x: bot. send[C] 1)] | B[recv[A] bot bot] | C[sub[A, B] (fun x: bot. recv[A] bot) bot]'
  expect:
    ending: deadlock
    messages:
    - A -> B
- id: distilled/network-run-fbc6477a
  about: It has 56 traits that no earlier case has, such as NCaseR under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Grace[case (Fun F.
          (let x: ami Alice then F else Unit = 1 in send[F],
            case inr[F] () of inl x' => recv[F] | inr x' => recv[F]))
          [ami Bob then Int else Int] of
        inl x' => bot [Unit]
      | inr x =>
        inl[Bob + Int] ((Fun X. x) [Unit])
          (choose Carol Go offer Bob { Right: bot, Go: x, Stop: sub[Alice, Bob] })]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-bba0a635
  about: It has 67 traits that no earlier case has, such as NBAbs with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let x': ami Carol then Unit else bot =
        (Fun F. let y: F + Bob = case inr[F] y of inl z => y | inr x => y in (recv[F], send[Bob])) [Bob] in
      ami Bob * Bob * Alice then
        (ami (Alice * Carol) * Carol then recv[Alice] else sub[Carol, Carol])
          (case inl[(fun X. (fun F. Unit) Int) (ami Bob then Alice else bot)] bot of inl y => x | inr x' => bot)
      else snd (recv[Bob], offer Carol { Right: sub[Carol, Carol] })]
  expect:
    network: Bob[x]
    messages: []
- id: distilled/network-run-61024b51
  about: It has 48 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Zoë[let y: bot = send[`λ`] (inr[bot * Int + bot] send[`λ`]) in
      choose `λ` __proto__
      choose `λ` A2
      fun x: Int. send[`λ`]]
    | `λ`[let y: bot = sub[`λ`, Zoë] in
      offer Zoë { __proto__: offer Zoë { A10: y, A2: inl[`λ`] (fun y: Int. recv[Zoë]) }, A': bot }]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-d96689c1
  about: It has 25 traits that no earlier case has, such as NInl with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Y[-1 (bot (inl[(Bob * bot) (fun Y. Y)] (fst (9007199254740993, -2))))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1b84cf85
  about: It has 49 traits that no earlier case has, such as IAm with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[ami (ami Bob then fun X. X else Alice) then inr[Carol] (Fun F. inl[fun Y. Y + Unit] send[F])
      else
        (Fun Y.
          ami Y then (Fun Y. bot) [Y]
          else let x: ami bot then forall F. ami Y then Int else Y else Int * bot = recv[Y] in x)
          [ami Carol then Unit else Int]]
  expect:
    network: Carol[bot]
    messages: []
- id: distilled/network-run-3e6b8f55
  about: It has 53 traits that no earlier case has, such as NCaseL with NFst.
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
- id: distilled/network-run-88891e24
  about: It has 58 traits that no earlier case has, such as NCaseL under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = recv[A'];
    A1[1
        (case (case inl[forall X. a Unit] recv[a] of inl x => bot | inr y => y) (3 bot) of
          inl x' =>
            inr[ami A1 * (ami A1 * A' then A' else ami a then bot else A1) then ami A' then Unit else bot
            else ami a then bot else A1]
              (choose a X' x')
        | inr y => snd (let x': Unit = y in bot, ami a + A' then y else y))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-31e7c2f8
  about: It has 46 traits that no earlier case has, such as NSub with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = bot;
    Bob[ami (Carol * Bob) * Alice then
        (snd (sub[Bob, Carol], sub[Alice, Bob]) (ami Alice then () else bot),
          let x': Alice = fst sub[Bob, Bob] in case bot of inl x => send[Carol] | inr x => bot)
      else (Fun F. (Fun Y. fst bot) [fun F. bot * bot]) [Bob]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-423adf1e
  about: It has 46 traits that no earlier case has, such as NBotApp under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(recv[Bob] sub[Alice, Bob], 8)]
    | Bob[(send[Carol] (fun x: bot. x),
        let z: bot = send[Alice] bot in
        inl[ami (fun F. F F) then F F else ami Carol then Carol else Carol] (bot z))]
    | Carol[(recv[Bob] (Fun F. 9), (fun x': Unit * Bob -> bot * Int. x', inr[bot] bot))]
  expect:
    network: 'Alice[(bot, 8)] | Bob[(Fun F. 9, inl[ami (fun F. F F) then F F else ami Carol then Carol else Carol] sub[Bob, Alice])] | Carol[(fun x: bot. x, (fun x'': Unit * Bob -> bot * Int. x'', inr[bot] bot))]'
    messages:
    - Bob -> Carol
    - Bob -> Alice
- id: distilled/network-run-71724b78
  about: It has 22 traits that no earlier case has, such as NProj2 under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Bob[snd (send[Alice], fst (inr[Unit] (snd ((), ()))))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e70d0406
  about: It has 46 traits that no earlier case has, such as term `fst` of case.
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
- id: distilled/network-run-2e64de7a
  about: It has 30 traits that no earlier case has, such as NBot with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[choose Bob Right sub[Bob, Carol]]
    | Bob[offer Carol { Left: 8, Right: inr[Unit -> ami Bob then Unit else Unit] (bot bot) }]
  expect:
    network: Carol[sub[Bob, Carol]] | Bob[inr[Unit -> ami Bob then Unit else Unit] bot]
    messages:
    - Carol -> Bob Right
- id: distilled/network-run-a0d8073b
  about: It has 74 traits that no earlier case has, such as NCaseL with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    甲[offer Dave {
        A1: bot,
        A':
          (case inl[ami 甲 then bot + bot else ami `send` then `send` else 甲] send[甲] of inl x => x
          | inr z => send[Dave])
            [甲 * Dave],
        A: 1,
        A2: sub[Dave, 甲]
      }]
    | Dave[(send[`send`] 2,
        (recv[`send`] bot,
          choose 甲 A'
          case inr[ami 甲 then Unit else `all`] recv[`send`] of inl z => ami Dave then send[甲] else z
          | inr x => x bot))]
    | `send`[let x': bot = recv[Dave] bot in
      (send[Dave] (inr[Dave] (inl[Int] 甲)), offer `send` { A: x', A': recv[Dave] })]
  expect:
    ending: deadlock
    messages:
    - Dave -> send
    - send -> Dave
    - Dave -> 甲 A'
- id: distilled/network-run-4cc3815a
  about: It has 43 traits that no earlier case has, such as "10" as the name of ``.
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
- id: distilled/network-run-ed54e85b
  about: It has 55 traits that no earlier case has, such as NBotApp under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `all`[let y: ami bot then `in` bot else forall X. bot =
        bot (ami tau then sub[here, `in`] else bot) (offer tau { `bot`: send[here], `all`: bot }) in
      (Fun Y.
        ami (ami Y tau then forall F. Y else forall Y. ami Y Unit then `in` else Unit) then
          let x': Y = recv[Y] in send[`in`]
        else (x, x))
        [(ami tau then bot else tau) + (ami null then bot else Int)]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-190a6e56
  about: It has 55 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 2;
    def g = recv[`ami`];
    `ami`[let x: Int =
        ami (甲 bot -> Bool) then x y [Unit]
        else
          snd (case inl[(ami `ami` then 甲 else Int) (fun F. F F F)] recv[甲] of inl z => sub[甲, `ami`]
            | inr z => x,
            send[甲] [`ami`]) in
      offer `ami` { A': ami 甲 then x else x, A: g, AB: Fun F. sub[F, F], Stop: (recv[甲], send[`ami`]) }]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e57a589a
  about: It has 35 traits that no earlier case has, such as term `inl` of sum, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (Fun F. bot, inl[(bot + Bob) + (ami Bob then Alice else Bob)] sub[Bob, Carol]);
    Alice[(Fun F. ami F (bot -> F) then (Fun X. x) [bot + (fun F. F) bot] else inl[Int * Int] y) [Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4e6055e7
  about: It has 43 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Erin = inl[(fun F. Unit) ((fun X. Int) Unit)] (bot, 5);
    Erin[let z: bot = recv[Bob] () in f]
    | Bob[let y: bot = send[Erin] (inr[(fun X. Bob Unit) (forall F. Unit)] sub[Bob, Alice]) in
      (Fun F. bot y) [(ami Alice then Carol else Alice) (fun X. Bob Bob Int X)]]
  expect:
    network: Erin[inl[(fun F. Unit) ((fun X. Int) Unit)] (bot, 5)] | Bob[()]
    messages:
    - Bob -> Erin
- id: distilled/network-run-922fbd33
  about: It has 31 traits that no earlier case has, such as NAmIL with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[fst (bot,
        (ami Alice then ami Ivan then 1 else 2 else 3 send[Alice],
          snd (bot, fun z: fun Y. ami Y then Carol else Unit. send[Bob])))]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-a050d7dd
  about: It has 39 traits that no earlier case has, such as NAmIR under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Carol[recv[Bob]
        (fst ((Fun X.
            case inl[(fun F. forall Y. Int) (ami X then X else Unit)] send[X] of inl x' => x' | inr y => recv[X])
            [Int],
          fst (bot (), ami Carol then 2 else sub[Alice, Bob])))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-39a3e17b
  about: It has 73 traits that no earlier case has, such as NBott with NCho.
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
- id: distilled/network-run-16a2a78a
  about: It has 38 traits that no earlier case has, such as NAmIIn under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = sub[Alice, Alice];
    def g = Fun Y. inl[fun Y. Unit] sub[Y, Y];
    Alice[(fst (let x: Bob = y in x, (Fun Y. send[Y]) [ami Carol * Carol then bot else (fun Y. Y) Carol]),
        fst ((send[Carol], x), ami Unit then x else y))]
  expect:
    network: Alice[(y, (send[Carol], x))]
    messages: []
- id: distilled/network-run-ded2bc29
  about: It has 60 traits that no earlier case has, such as term `inr` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[Fun Y.
        case inr[Int] (() 6) of
          inl x =>
            ami Bob * Bob + Bob * Carol then
              let y: ami Carol then Carol else fun X. Int =
                case inr[(fun Y. Y) Alice] send[Alice] of inl y => send[Bob] | inr y => send[Bob] in
              (Fun Y. y) [Unit]
            else case inl[Int] recv[Carol] of inl z => z | inr y => inr[Unit] recv[Ivan]
        | inr x' => (Fun F. ami F then fst (x', x') else ami F * F F then bot else bot) [bot]]
  expect:
    network: 'Alice[Fun Y. case inr[Int] (() 6) of inl x => ami Bob * Bob + Bob * Carol then let y: ami Carol then Carol else fun X. Int = case inr[(fun Y. Y) Alice] send[Alice] of inl y => send[Bob] | inr y => send[Bob] in (Fun Y. y) [Unit] else case inl[Int] recv[Carol] of inl z => z | inr y => inr[Unit] recv[Ivan] | inr x'' => (Fun F. ami F then fst (x'', x'') else ami F * F F then bot else bot) [bot]]'
    messages: []
- id: distilled/network-run-fa35509e
  about: It has 45 traits that no earlier case has, such as NSub with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Carol = fun z: `all`. sub[`all`, `all`];
    `offer`[offer Carol { null: 1, __proto__: (Fun X. sub[Carol, Carol]) [bot] (bot, recv[Carol]) }]
    | Carol[choose `offer` __proto__
      inl[ami (forall F. ami F Int then bot else F) then ami Carol then `all` else Carol else Unit -> Unit]
        sub[`offer`, Carol]]
  expect:
    network: '`offer`[(bot, recv[Carol])] | Carol[inl[ami (forall F. ami F Int then bot else F) then ami Carol then `all` else Carol else Unit -> Unit] sub[`offer`, Carol]]'
    messages:
    - Carol -> offer __proto__
- id: distilled/network-run-876889ac
  about: It has 40 traits that no earlier case has, such as NApp1 with NInl.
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
- id: distilled/network-run-0b414b57
  about: It has 27 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Dave[choose Dave __proto__
      ami Dave then ami Dave then 6 send[_] else send[_] else snd (offer _ { Dave: recv[Dave] }, snd bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-9dd673bc
  about: It has 30 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun x': Unit. (x', x');
    Λίνα[ami Λίνα then (Fun Y. inr[ami Y then Y else `bot`] bot) [bot]
      else () ((Fun F. ()) [(fun Y. 甲) -> Grace -> `λ`])]
  expect:
    network: Λίνα[inr[ami bot then bot else `bot`] bot]
    messages: []
- id: distilled/network-run-4716998b
  about: It has 42 traits that no earlier case has, such as NInr with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun F. ami (fun Y. Int) then bot else bot;
    Alice[case inr[forall Y. Y] (ami (Bob + Bob) * bot then 1 else 3) of
        inl y => offer Carol { Go: inr[Bob] y, Right: ami Alice then recv[Alice] else y }
      | inr z => fst (choose Carol Again z, bot send[Bob]) [ami Carol then Unit else bot]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f4eb8cd0
  about: It has 44 traits that no earlier case has, such as term `recv` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami Quinn then
        case choose Quinn Stop bot send[Quinn] of inl y => y
        | inr x' =>
          case inl[Alice + Int] x' of inl y => (Fun Y. recv[Y Y]) [Alice] | inr y => ami Alice then x' else bot
      else (Fun Y. (offer Y { Again: 1 }) (inl[fun F. Y bot Alice F] sub[Y, Y])) [Alice -> forall F. Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ccfdfc03
  about: It has 35 traits that no earlier case has, such as NCase with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Carol[inr[Alice]
        (snd (let z: ami Carol then Carol * Unit else Bob = fst ((), bot) in f,
          case send[Alice] 3 of inl x' => (Fun X. x') [forall X. Int]
          | inr x => case x of inl x' => x' | inr y => y))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c115d75c
  about: It has 40 traits that no earlier case has, such as term `inr` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = ();
    Bob[(let y: Bob =
          (let x: Alice = y in recv[Dave], case inr[Unit bot] x of inl x => bot | inr y => sub[Alice, Carol]) in
        inl[Unit] x,
        (Fun X. case inl[ami X Int then Unit + Int else X] x of inl z => y | inr z => bot) [Int] [bot -> Carol])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-84ed97e2
  about: It has 27 traits that no earlier case has, such as NAmIL with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    here[inl[bot]
        (snd (ami `ami` then 1 else 2, snd (sub[`ami`, here], 3)),
          (case inr[here] bot of inl z => bot | inr z => z) [Unit])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-038c51fc
  about: It has 27 traits that no earlier case has, such as term `inl` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun z: Carol. offer Dave { Yes: send[Alice] };
    Bob[((Fun Y. inl[ami Y then Carol else Y] (inl[Unit -> Int] ())) [Bob * (f -> bot)], f)]
  expect:
    network: 'Bob[(inl[ami Bob * (f -> bot) then Carol else Bob * (f -> bot)] (inl[Unit -> Int] ()), fun z: Carol. offer Dave { Yes: send[Alice] })]'
    messages: []
- id: distilled/network-run-bc937fe2
  about: It has 33 traits that no earlier case has, such as IAm with NDef.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun X. let y: fun Y. X Y = recv[X] in send[A];
    __proto__[snd (f,
        ami AB * (AB + A) then fun y: Unit. send[A]
        else (Fun F. bot) [ami (ami __proto__ then __proto__ else Unit) then here else Unit])]
  expect:
    network: __proto__[bot]
    messages: []
- id: distilled/network-run-02740b28
  about: It has 26 traits that no earlier case has, such as IAm with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    _[snd (ami `2` then recv[`2`] else ami (bot -> Int) + (ami _ then bot else Int) then sub[_, _] else sub[_, _],
        (bot bot, 8 ()))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1355e0fd
  about: It has 39 traits that no earlier case has, such as LBeta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (recv[z], fun z: ami z then z else Int. bot);
    z[(ami X' then () else send[z], case inr[ami X' then Unit else z] 1 of inl x => x | inr x => recv[z])
        (let x': Unit = (Fun F. recv[F]) [(fun F. z F) * (fun F. bot) X'] in
        offer X' { `send`: bot, `ami`: sub[X', z] })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-bb3b8fbb
  about: It has 17 traits that no earlier case has, such as NBot with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Carol[fst (bot bot, inl[bot] (bot bot))]
  expect:
    network: Carol[bot]
    messages: []
- id: distilled/network-run-af8dd854
  about: It has 41 traits that no earlier case has, such as IAmNot with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami (ami Alice then (fun X. X) Carol else Bob) then
        case inr[Bob (Int -> Carol)] (recv[Bob] [Carol]) of
          inl x' => let x': bot = inr[ami Bob then bot else Int] x' in let x: bot = bot in x'
        | inr y => y
      else ami Bob + (ami Carol then Carol else Carol) then (0, recv[Alice]) else send[Bob] (5 2)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ec9f54ba
  about: It has 29 traits that no earlier case has, such as type `app` of var, sum.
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
- id: distilled/network-run-45597a69
  about: It has 29 traits that no earlier case has, such as NSnd with NAmIIn.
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
- id: distilled/network-run-3adbce67
  about: It has 58 traits that no earlier case has, such as NFst with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = fun y: Int * Carol + (Unit -> Bob). ami Carol then y else bot;
    def g = sub[Carol, Carol];
    Carol[snd (let x': ami Carol then bot else Carol =
          fst (inl[Unit] bot, (Fun Y. recv[Y]) [ami Alice then (fun X. Carol) Bob else bot]) in
        let x': ami Carol then bot else Carol = bot f in
        bot f,
        case inr[fun Y. Unit] (fun x: (fun X. (fun X. Int) X) (Bob Unit). send[Carol]) of
          inl x => case inl[forall F. ami F then Int else F] x of inl x => bot [Carol] | inr x' => x' bot
        | inr x => g)]
  expect:
    network: Carol[sub[Carol, Carol]]
    messages: []
- id: distilled/network-run-4360ee3f
  about: It has 27 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[fun y: A' -> None.
        let z: Unit = (ami A' then bot else y) (fst send[Carol]) in
        (case bot of inl y => bot | inr z => z) [(None + Unit) + (fun F. F)]]
  expect:
    network: 'Carol[fun y: A'' -> None. let z: Unit = (ami A'' then bot else y) (fst send[Carol]) in (case bot of inl y => bot | inr z => z) [(None + Unit) + (fun F. F)]]'
    messages: []
- id: distilled/network-run-966d46e5
  about: It has 32 traits that no earlier case has, such as IAmIn with NBAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inr[(fun F. F bot F) + (ami Bob then Bob else Bob)] 7 of inl y => inr[bot] y
      | inr x =>
        (Fun Y. sub[Y, Alice])
          [ami (Int -> Alice) then ami Bob then Int else Int else ami Alice then Unit else Bob]]
  expect:
    network: Alice[sub[Int, Alice]]
    messages: []
- id: distilled/network-run-58a1f777
  about: It has 27 traits that no earlier case has, such as NBotApp under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    Carol[case inr[Int] (bot 2) of inl y => f
      | inr x => (ami Ivan then sub[Carol, Bob] recv[Judy] else recv[Carol] bot, inl[Bob Int] (inr[Int] bot))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-88c0e9d5
  about: It has 24 traits that no earlier case has, such as term `app` of send, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    _[ami (fun X. Unit) + _ then (Fun Y. offer Y { A': 1, X': bot }) [Unit -> Int]
      else inr[_] (send[_] (ami bot then bot else bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e90183bf
  about: It has 36 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = inr[_1] recv[_1];
    def g = recv[`10`];
    _1[case inr[`10`] ((Fun `10`. y) [Unit]) of
        inl x =>
          ami `007` + `007` + `007` then inr[bot] sub[_1, `10`] else case send[_1] of inl x => x | inr x' => x
      | inr y => choose `10` x send[`10`] sub[`007`, `007`]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f9d96f21
  about: It has 45 traits that no earlier case has, such as term `inl` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let z: Bob (ami Carol then Unit else Alice) =
        (Fun Y. case z [bot + Int] of inl z => z z | inr z => let x': Y Unit -> bot -> Unit = z in z) [bot] in
      (choose Carol Again z [Alice])
        (case inl[Unit * bot -> Bob] z of
          inl z => offer Alice { Right: z, Stop: sub[Carol, Alice], Go: z, Again: z }
        | inr y => offer Alice { Go: bot, Right: bot, Again: y })]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-732baaa2
  about: It has 63 traits that no earlier case has, such as term `fun` of bot, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Λίνα = 1;
    `λ`[(recv[Zoë] bot,
        (send[Λίνα] bot,
          choose Zoë tau
          let y: bot = recv[Zoë] bot in
          (recv[Λίνα] bot, case recv[`λ`] of inl z => y | inr y => y)))]
    | Λίνα[let x': bot = recv[`λ`] (Fun X. (send[X], send[X])) in
      let x: bot = send[`λ`] bot in
      fun y: Int -> bot. inl[forall Y. ami Y then ami Λίνα then Int else Int else Unit * Y] y]
    | Zoë[let x': bot = send[`λ`] (Fun X. offer Zoë { null: send[X] }) in
      offer `λ` { tau: (send[`λ`] (fun y: (forall Y. Int) -> bot * Zoë. fst bot), recv[`λ`]), null: recv[Zoë] }]
  expect:
    ending: stuck
    messages:
    - Zoë -> λ
    - λ -> Λίνα
    - λ -> Zoë tau
    - Zoë -> λ
    - Λίνα -> λ
- id: distilled/network-run-a3332615
  about: It has 41 traits that no earlier case has, such as NCho with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@__proto__ = inr[bot] 3;
    A'[let x: bot = send[__proto__] (Fun Y. 8 [Y * bot]) in choose __proto__ Zoë x]
    | __proto__[let z: bot = recv[A'] bot in
      offer A' {
        0x: recv[Dave],
        `007`: recv[Dave],
        `bot`: z,
        Zoë: inl[(fun X. X) bot] (ami A' + bot + A' then recv[__proto__] else send[__proto__])
      }]
    | None[send[A']]
  expect:
    network: A'[bot] | __proto__[inl[(fun X. X) bot] send[__proto__]] | None[send[A']]
    messages:
    - A' -> __proto__
    - A' -> __proto__ Zoë
- id: distilled/network-run-1be7011e
  about: It has 44 traits that no earlier case has, such as term `app` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@A2 = fun x': Int. x' [ami X' then Int else bot];
    A1[(send[X'] (Fun Y. ((), send[Y])),
        let x': bot = recv[A2] bot in
        offer A2 {
          tau: recv[A2],
          `ami`: fun y: (fun X. bot * bot) ((fun Y. Y) A2). bot sub[X', X'],
          here: recv[A1]
        })]
    | X'[(recv[A1] (inr[bot * Unit -> Unit * Unit] recv[A2]), bot)]
    | A2[(send[A1] (Fun Y. 1), choose A1 `ami` f)]
  expect:
    network: 'A1[(inr[bot * Unit -> Unit * Unit] recv[A2], fun y: (fun X. bot * bot) ((fun Y. Y) A2). bot sub[X'', X''])] | X''[(Fun Y. ((), send[Y]), bot)] | A2[(bot, fun x'': Int. x'' [ami X'' then Int else bot])]'
    messages:
    - A1 -> X'
    - A2 -> A1
    - A2 -> A1 ami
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
- id: distilled/network-run-63320720
  about: It has 27 traits that no earlier case has, such as term `fst` of fst.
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
- id: distilled/network-run-2c1c2e4b
  about: It has 27 traits that no earlier case has, such as 3 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun Y. case inl[fun Y. Y Y] send[Alice] of inl y => sub[Y, Y] | inr x => send[Y];
    def g = 1;
    Alice[inr[Bob] (y, inr[Bob] ((Fun F. inr[Int] recv[F]) [Bob (fun Y. Int)]))]
  expect:
    network: Alice[inr[Bob] (y, inr[Bob] (inr[Int] recv[Bob (fun Y. Int)]))]
    messages: []
- id: distilled/network-run-91bd4a12
  about: It has 26 traits that no earlier case has, such as term `app` of ami, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[(ami Carol then offer Alice { Right: 1, Left: send[Alice], Go: recv[Heidi] } else ((), recv[Dave]))
        (inr[Carol -> bot] 2, inr[(fun Y. bot) (forall X. X)] 3)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-9055de5b
  about: It has 22 traits that no earlier case has, such as NAmIIn under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[let x: (fun Y. Y) (Alice bot) = ami Alice + Bob then 5 else recv[Bob] in
      ami (bot -> Alice + bot) then bot else x]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-92723b63
  about: It has 31 traits that no earlier case has, such as NCaseL under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    z[fst (let z: (fun Y. (fun X. bot) x) (ami x then bot else Int) = (Fun X. recv[x]) [bot] in
        case inl[(z * z) * (forall Y. ami Y then Y else Int)] sub[z, z] of inl y => recv[x] | inr x => z,
        Fun X. (sub[x, X], recv[z]))]
  expect:
    network: z[recv[x]]
    messages: []
- id: distilled/network-run-86992ba4
  about: It has 45 traits that no earlier case has, such as NAmIR under NCase.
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
- id: distilled/network-run-d3e8a234
  about: It has 24 traits that no earlier case has, such as LEta with NAmIR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[ami (fun F. Alice F) then ami Bob + Carol then 6 6 else inl[Dave] send[Alice]
      else fst ((Fun F. send[Y]) [bot * (fun Y. Y)], snd (8, bot))]
  expect:
    network: Alice[inl[Dave] send[Alice]]
    messages: []
- id: distilled/network-run-17e5ce09
  about: It has 30 traits that no earlier case has, such as LBeta with NCaseL.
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
- id: distilled/network-run-1db963c5
  about: It has 24 traits that no earlier case has, such as NAmIL with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A[offer null { A: ami null then inl[bot] () else bot recv[null], a: sub[A, A] }]
    | null[choose A A (5, bot)]
    | __proto__[inr[__proto__] (7, send[A])]
  expect:
    network: A[recv[null]] | null[(5, bot)] | __proto__[inr[__proto__] (7, send[A])]
    messages:
    - null -> A A
- id: distilled/network-run-0b7cbde5
  about: It has 38 traits that no earlier case has, such as term `fun` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[fst (case case inr[Alice] 7 of inl y => y [Lena] | inr y => choose Alice Go y of
          inl x' => choose Carol Right inr[Carol] recv[Alice]
        | inr x' => ami Bob then choose Alice Left recv[Alice] else offer Alice { Go: x', Right: bot },
        offer Bob { Right: (5, 4), Left: let x: Unit = 6 in x, Go: fun y: Unit. y })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-688fa608
  about: It has 20 traits that no earlier case has, such as term `recv` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: def f = inl[forall X. X * Unit] (5, ()); def g = (Fun Y. recv[X * Unit], Fun F. send[F]); Carol[bot]
  expect:
    network: Carol[bot]
    messages: []
- id: distilled/network-run-b2c8b49f
  about: It has 22 traits that no earlier case has, such as NBott with NFst.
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
- id: distilled/network-run-6559af0a
  about: It has 25 traits that no earlier case has, such as "tau" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    tau[fst (snd ((choose `in` `2` send[tau]) [(ami `in` then bot else bot) -> ami `in` then Unit else bot]),
        ((fun z: `in`. bot, (sub[tau, `in`], bot)), y))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-086404ab
  about: It has 32 traits that no earlier case has, such as "_" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `λ`[case inr[Bool] (offer `λ` { _: (), Maybe: 1 }) of
        inl x => recv[Dave] ((Fun Y. x) [Int] [ami Dave then fun X. X bot X else Dave])
      | inr x' => (case let z: bot = x' in bot of inl x' => inl[bot] x' | inr x' => offer Dave { _: x' }) [Dave]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c267759b
  about: It has 49 traits that no earlier case has, such as IAmIn with NAmIL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = 1;
    def g = send[A'];
    A'[let z: bot =
        (fst ((Fun F. sub[F, F]) [ami A' + A' then A' -> A' else ami a then Unit else bot],
            (Fun F. sub[a, a]) [fun X. Int]),
          ami a then (recv[A'], bot) else () 2) in
      case inr[A'] (case inr[Int] sub[a, A'] of inl y => y | inr x => recv[a]) of
        inl x => choose A' x' sub[A', a] x
      | inr x' =>
        let y: a bot = ami A' then bot else send[a] in
        case inr[a Int] recv[A'] of inl x => recv[a] | inr x' => x']
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-acdd4fca
  about: It has 34 traits that no earlier case has, such as term `fun` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Bob[Fun X.
        (ami X (fun Y. X Y) then bot
        else let x: ami (ami X then Unit else Unit) then fun Y. Carol Carol bot Y else X = send[X] in bot)
          ((let x': ami X then fun F. Alice F else ami X then Int else Alice = sub[Bob, X] in recv[X])
            [(fun X. Unit) X])]
  expect:
    network: 'Bob[Fun X. (ami X (fun Y. X Y) then bot else let x: ami (ami X then Unit else Unit) then fun Y. Carol Carol bot Y else X = send[X] in bot) ((let x'': ami X then fun F. Alice F else ami X then Int else Alice = sub[Bob, X] in recv[X]) [(fun X. Unit) X])]'
    messages: []
- id: distilled/network-run-a29a782a
  about: It has 24 traits that no earlier case has, such as NBAbs with NBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun X. (recv[X], recv[X]);
    Alice[let x: fun X. Alice = snd ((Fun X. bot) [bot], bot bot) in
      inr[(fun F. F) Unit] (inr[forall Y. Bob] recv[Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-84364c8d
  about: It has 31 traits that no earlier case has, such as term `inr` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@Alice = Fun Bob. inr[Alice] 2;
    Bob[1]
    | Alice[let z: bot = send[Carol] (inl[Unit] (inr[ami Bob * Alice then bot else (fun Y. Unit) bot] 3)) in z]
    | Carol[(recv[Alice] bot, inr[(Alice + Bob) ((fun F. Unit) bot)] (inl[(Carol + Alice) Unit] ()))]
  expect:
    network: Bob[1] | Alice[bot] | Carol[(inl[Unit] (inr[ami Bob * Carol then bot else (fun Y. Unit) bot] 3), inr[(Alice + Bob) ((fun F. Unit) bot)] (inl[(Carol + Alice) Unit] ()))]
    messages:
    - Alice -> Carol
- id: distilled/network-run-efb97e08
  about: It has 23 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    `in`[fun z: 甲.
        case sub[Λίνα, `Int`] of inl z => (Fun X. z) [(`in` * `2`) (ami 甲 then Unit else Unit)]
        | inr y => sub[`in`, Λίνα] bot]
  expect:
    network: '`in`[fun z: 甲. case sub[Λίνα, `Int`] of inl z => (Fun X. z) [(`in` * `2`) (ami 甲 then Unit else Unit)] | inr y => sub[`in`, Λίνα] bot]'
    messages: []
- id: distilled/network-run-09e84ce3
  about: It has 34 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`1` = fun x': fun F. bot. x';
    `1`[(recv[z] bot, offer x' { `Int`: bot, `all`: inr[forall Y. forall X. X] 1 })]
    | x'[(send[z] (fun y: Unit. ami z + x' then y else recv[z]), choose `1` `all` (fun z: Int. z, Fun X. bot))]
    | z[(send[`1`] (fun y: Unit -> (fun Y. Unit) bot. y), (recv[x'] 2, 3))]
  expect:
    network: '`1`[(fun y: Unit -> (fun Y. Unit) bot. y, inr[forall Y. forall X. X] 1)] | x''[(2, (fun z: Int. z, Fun X. bot))] | z[(bot, (fun y: Unit. ami x'' + z then y else recv[x''], 3))]'
    messages:
    - z -> 1
    - x' -> z
    - x' -> 1 all
- id: distilled/network-run-b5ef1ce2
  about: It has 36 traits that no earlier case has, such as NCaseR under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = Fun X. ami Alice * X Alice then -1 else bot;
    Dave[case inr[bot * (ami Carol then Unit else Carol)] (case inr[Unit] x of inl y => x | inr y => x) of
        inl z => case (bot, sub[Bob, Bob]) of inl x => send[Bob] sub[Bob, Bob] | inr z => (Fun F. z) [Carol Bob]
      | inr x => snd ((x, x), (Fun F. y) [Int])]
  expect:
    network: Dave[y]
    messages: []
- id: distilled/network-run-3ba42c3a
  about: It has 31 traits that no earlier case has, such as term `app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[case inl[bot] recv[Alice] of inl x' => Fun Y. choose Y Again sub[Y, Carol] x'
      | inr x' =>
        snd (snd (x', x'), x' x')
          (let x': ami Alice then Bob else ami Bob then bot else Alice = recv[Carol] [forall Y. bot] in
          ami Carol then x' else x')]
  expect:
    network: Alice[Fun Y. choose Y Again sub[Y, Carol] recv[Alice]]
    messages: []
- id: distilled/network-run-c67bde26
  about: It has 32 traits that no earlier case has, such as term `fst` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f = (inl[Bob Unit] (), Fun F. sub[F, Alice]);
    def g = ();
    Bob[ami Carol then
        let x: Unit = send[Alice] g in
        ami Bob * (fun Y. Y Int Int Y) then send[Bob] else let y: Alice = recv[Alice] in x
      else fst (snd (case inl[Int] send[Bob] of inl x => bot | inr z => z))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-33c62a51
  about: It has 36 traits that no earlier case has, such as term `inl` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[fun y: Alice.
        inr[ami Carol + Bob then bot * Unit else bot * Unit]
          (let y: Alice = choose Carol No offer Carol { No: (), Maybe: sub[Carol, Alice] } in
          case inl[(fun Y. Unit -> Alice) Bob] y of
            inl z => case inl[Alice] recv[Carol] of inl x => bot | inr x => x
          | inr z => offer Bob { Maybe: z })]
  expect:
    network: 'Alice[fun y: Alice. inr[ami Carol + Bob then bot * Unit else bot * Unit] (let y: Alice = choose Carol No offer Carol { No: (), Maybe: sub[Carol, Alice] } in case inl[(fun Y. Unit -> Alice) Bob] y of inl z => case inl[Alice] recv[Carol] of inl x => bot | inr x => x | inr z => offer Bob { Maybe: z })]'
    messages: []
- id: distilled/network-run-57f3cb84
  about: It has 17 traits that no earlier case has, such as "all" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: '`all`[(Fun `all`. choose X `10` snd sub[`all`, `all`]) [tau * (`all` -> Int)]]'
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-7cc14f6f
  about: It has 25 traits that no earlier case has, such as term `inr` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[(Fun Y.
        fst (offer Erin { Stop: bot }, ami Y * Y then x else bot)
          (case inr[Unit] bot of inl y => inr[Y Y] sub[Y, Y] | inr y => ami Y then recv[Y] else bot))
        [Carol]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-4f02352c
  about: It has 35 traits that no earlier case has, such as NBot with NCom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@x = bot;
    def g@x = sub[x, x];
    X'[let x: bot = send[x] bot in
      (send[x] x,
        (send[x] (bot, x), ami x then offer X' { A': send[X'], here: sub[X', X'], Stop: send[x] } else x x))]
    | x[let x: bot = recv[X'] bot in
      (recv[X'] x, let y: bot = recv[X'] bot in Fun X. case inl[X] bot of inl z => bot | inr x' => y)]
  expect:
    network: X'[bot] | x[(bot, Fun X. case inl[X] bot of inl z => bot | inr x' => bot)]
    messages:
    - X' -> x
    - X' -> x
    - X' -> x
- id: distilled/network-run-8181161b
  about: It has 18 traits that no earlier case has, such as IAmIn with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: Alice[fst (ami Alice then bot else bot, (Fun Y. ()) [ami Int then Int else fun Y. fun Y. Y Y])]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-69048393
  about: It has 22 traits that no earlier case has, such as NSub under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[let z: (forall X. ami X then X else X) * (ami Nobody then Alice else Int) = sub[Bob, Alice] 0 in
      (bot, bot) ((Fun X. z) [Carol -> Heidi])]
  expect:
    network: Carol[0]
    messages: []
- id: distilled/network-run-e6a58cd5
  about: It has 40 traits that no earlier case has, such as NAmIIn under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[case inl[ami Alice then z else Unit] (case inl[bot] recv[Alice] of inl x => bot | inr x' => x') of
        inl z =>
          fst ((ami (Alice * Bob) * Alice * Carol then bot else bot) (snd z),
            let z: bot = fst (z, z) in choose Bob Left recv[Bob])
      | inr y =>
        (Fun X. let x: ami X then Unit else bot = send[X] [Unit + X] in fst (bot, sub[X, X]))
          [ami Bob then Int else Bob]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a6b232c4
  about: It has 32 traits that no earlier case has, such as IAm with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Alice[let x: fun Y. Y bot bot Y = ami Alice then (Fun X. bot) [Bob] else 7 () in
      snd (let x: ami Alice then Bob else (fun X. Int) Alice = x in x,
        ami (ami Alice then Unit else Int) + (forall X. ami (ami Alice then Unit else Int) then bot else Bob) then
          x
        else send[Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-c5607ca7
  about: It has 21 traits that no earlier case has, such as term `pair` of fun, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    Carol[fst (fun z: Alice. (Fun F. sub[F, F]) [ami Alice then Alice + Alice else (fun X. Alice) Int],
        (((), send[Carol]), fun x: Alice. x))]
  expect:
    network: 'Carol[fun z: Alice. (Fun F. sub[F, F]) [ami Alice then Alice + Alice else (fun X. Alice) Int]]'
    messages: []
- id: distilled/network-run-1364081d
  about: It has 22 traits that no earlier case has, such as term `app` of send, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    A[bot
        (ami a then (sub[A, None], 1) ((Fun F. 2) [(a * Int) * (ami A then Unit else Unit)])
        else case 2 of inl y => y y | inr x' => send[A] recv[a])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2357c032
  about: It has 45 traits that no earlier case has, such as LBeta with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def Nobody@Alice = bot;
    Carol[(send[Alice] 5,
        offer Bob {
          Stop: bot,
          Right: 4,
          Go: (),
          Left: choose Bob Left choose Bob Right (send[Bob] (send[Carol], send[Carol]), send[Alice])
        })]
    | Alice[(recv[Carol] bot, ami (fun X. ami X then Int else X) Carol then inr[Unit] recv[Carol] else 9 6)]
    | Bob[choose Carol Left
      offer Carol {
        Stop: send[Alice],
        Left: offer Carol { Left: bot, Right: let x': bot = recv[Carol] bot in Fun F. sub[F, F] }
      }]
  expect:
    ending: stuck
    messages:
    - Carol -> Alice
    - Bob -> Carol Left
    - Carol -> Bob Left
    - Carol -> Bob Right
    - Carol -> Bob
- id: distilled/network-run-2e333163
  about: It has 31 traits that no earlier case has, such as LBeta with NCho.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: network-run
  network: |-
    def f@`1` = 1;
    def g@`1` = sub[_1, `1`];
    def f@z = (2, 3);
    def g@z = inl[Unit] (fun x': forall F. ami F + F then F else Unit. sub[_1, z]);
    `1`[choose z null recv[`1`]]
    | z[offer `1` { tau: bot, null: (Fun X. g) [z + (fun X. Int) Unit], `all`: sub[z, _1], `send`: bot }]
  expect:
    network: '`1`[recv[`1`]] | z[inl[Unit] (fun x'': forall F. ami F + F then F else Unit. sub[_1, z])]'
    messages:
    - 1 -> z null
