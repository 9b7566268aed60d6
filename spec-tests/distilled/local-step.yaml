format: 1
cases:
- id: distilled/local-step-08eb1d3c
  about: It has 164 traits that no earlier case has, such as NAmIR with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ();
    def g = ();
    Alice[snd (ami Alice then inr[Unit * Int] x
        else let x: forall F. ami (fun F. Unit -> Int) F then bot else Int = bot in recv[Bob],
        fst (inl[ami Alice then bot else Int] send[Erin], (Fun F. bot) [(fun F. Unit -> Int) (Alice bot)]))]
  expect:
    steps:
    - label: here
      term: snd (inr[Unit * Int] x, fst (inl[ami Alice then bot else Int] send[Erin], (Fun F. bot) [(fun F. Unit -> Int) (Alice bot)]))
- id: distilled/local-step-343466d6
  about: It has 174 traits that no earlier case has, such as NAmIR with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    Alice[case inr[(fun X. X Unit X) -> Bob Unit] (ami Alice then 6 else bot) of
        inl z => inl[(ami Bob then Alice else Unit) -> Alice] ((Fun X. z) [Unit])
      | inr z =>
        ami (Alice * Alice -> Int -> Alice) then
          case inr[(fun Y. ami Y then Int else Alice) (bot * Alice)] bot of inl x => z | inr y => z
        else ami Bob then recv[Alice] else sub[Alice, Bob]]
  expect:
    steps:
    - label: here
      term: case inr[(fun X. X Unit X) -> Bob Unit] 6 of inl z => inl[(ami Bob then Alice else Unit) -> Alice] ((Fun X. z) [Unit]) | inr z => ami (Alice * Alice -> Int -> Alice) then case inr[(fun Y. ami Y then Int else Alice) (bot * Alice)] bot of inl x => z | inr y => z else ami Bob then recv[Alice] else sub[Alice, Bob]
- id: distilled/local-step-f60c888d
  about: It has 118 traits that no earlier case has, such as NApp2 with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Quinn[let x: ami Quinn then Unit else ami Quinn then Unit else Unit =
        inr[Int + Alice] (let x': Unit + Quinn = 1 in bot) in
      fst (choose Alice A2 sub[Alice, Quinn],
        case inl[(fun Y. Int) (forall Y. ami Quinn then Y else Y)] x of inl y => x | inr z => x)]
  expect:
    steps:
    - label: tau
      term: 'let x: ami Quinn then Unit else ami Quinn then Unit else Unit = inr[Int + Alice] bot in fst (choose Alice A2 sub[Alice, Quinn], case inl[(fun Y. Int) (forall Y. ami Quinn then Y else Y)] x of inl y => x | inr z => x)'
- id: distilled/local-step-b3570fbb
  about: It has 87 traits that no earlier case has, such as NAbsApp with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inl[bot * bot + Int * bot]
          (let z: (fun Y. Int * Y) ((Unit * Int) * Int) = sub[Bob, Alice] in send[Alice]) of
        inl x' => fst (bot x', (x', recv[Bob]))
      | inr x' => fst (bot, send[Bob]) (bot, x')]
  expect:
    steps:
    - label: tau
      term: case inl[bot * bot + Int * bot] send[Alice] of inl x' => fst (bot x', (x', recv[Bob])) | inr x' => fst (bot, send[Bob]) (bot, x')
- id: distilled/local-step-c937b3d7
  about: It has 78 traits that no earlier case has, such as NBAbs with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    _1[((Fun X. let y: ami X Int then ami X then X else Unit else `2` + Unit = recv[`10`] in y)
          [(fun F. Unit) (Unit -> `10`)],
        (Fun F. inl[(fun X. bot) Int -> Int] sub[F, F]) [`10`])]
  expect:
    steps:
    - label: here
      term: '(let y: ami Unit Int then ami Unit then Unit else Unit else `2` + Unit = recv[`10`] in y, (Fun F. inl[(fun X. bot) Int -> Int] sub[F, F]) [`10`])'
- id: distilled/local-step-543c2feb
  about: It has 84 traits that no earlier case has, such as NDef with NCase.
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
- id: distilled/local-step-5e636a62
  about: It has 71 traits that no earlier case has, such as NAmIR with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(ami Bob then ami (Int -> forall F. ami F + F then Unit else Unit) then () else bot
      else choose Alice Left bot)
        (fst (Fun X. recv[X], let z: ami Bob then bot else (fun F. Unit) Unit = 1 in bot))]
  expect:
    steps:
    - label: here
      term: '(ami (Int -> forall F. ami F + F then Unit else Unit) then () else bot) (fst (Fun X. recv[X], let z: ami Bob then bot else (fun F. Unit) Unit = 1 in bot))'
- id: distilled/local-step-a672b03a
  about: It has 48 traits that no earlier case has, such as "X" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'None[fst (() 0 [Int], fst (offer null { X: 2, AB: (), A2: bot }, ami None then 3 else send[here]))]'
  expect:
    steps: []
- id: distilled/local-step-5f3a7771
  about: It has 74 traits that no earlier case has, such as NCaseL with NPair1.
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
- id: distilled/local-step-7d20f0c9
  about: It has 51 traits that no earlier case has, such as NCaseR with NFst.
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
- id: distilled/local-step-91c6f96d
  about: It has 79 traits that no earlier case has, such as NInl with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun F. inl[F] bot;
    Carol[case inl[(fun Y. Y + Y) ((fun X. Nobody) Carol)]
          (case inr[fun F. ami F then Int else Int] recv[Bob] of inl x' => bot | inr z => z) of
        inl z => let x: Alice = fun y: Unit. y in inl[Bob -> Int] sub[Alice, Bob]
      | inr z => (Fun F. case inl[Alice] z of inl x' => z | inr z => z) [Unit]]
  expect:
    steps:
    - label: tau
      term: 'case inl[(fun Y. Y + Y) ((fun X. Nobody) Carol)] recv[Bob] of inl z => let x: Alice = fun y: Unit. y in inl[Bob -> Int] sub[Alice, Bob] | inr z => (Fun F. case inl[Alice] z of inl x'' => z | inr z => z) [Unit]'
- id: distilled/local-step-6b928fca
  about: It has 42 traits that no earlier case has, such as term `snd` of type-fun.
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
- id: distilled/local-step-a857bdd8
  about: It has 47 traits that no earlier case has, such as NApp1 with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Nobody[(ami A' * AB then offer A1 { tau: 1, A1: sub[A1, A1] } else fst bot)
        (inr[forall Y. forall F. ami F then bot else bot] () [Int])]
  expect:
    steps:
    - label: here
      term: fst bot (inr[forall Y. forall F. ami F then bot else bot] () [Int])
- id: distilled/local-step-177c7206
  about: It has 50 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[fst (let z: fun F. forall X. bot = case 0 of inl x => recv[Alice] | inr x' => bot in
        snd (sub[Alice, Alice], z),
        snd ((Fun Y. bot) [Unit * Unit], snd (2, 8)))]
  expect:
    steps: []
- id: distilled/local-step-868aed14
  about: It has 68 traits that no earlier case has, such as term `inl` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    here[case inr[Unit * a] (case y of inl x => x | inr x' => sub[here, a]) of
        inl x =>
          inr[ami a then ami Dave then Unit else bot else bot]
            (inl[(ami a then Int else bot) + (fun Y. Unit) Dave] x)
      | inr x => choose a x case inl[bot] send[Dave] of inl x => x | inr z => bot]
  expect:
    steps: []
- id: distilled/local-step-f36ea4e4
  about: It has 39 traits that no earlier case has, such as NDef with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'def f = inl[bot * Bob] (fun z: forall Y. fun Y. Y Unit Int Y. recv[Carol]); Alice[inr[Int] (snd (f, (1, ())))]'
  expect:
    steps:
    - label: tau
      term: 'inr[Int] (snd (inl[bot * Bob] (fun z: forall Y. fun Y. Y Unit Int Y. recv[Carol]), (1, ())))'
- id: distilled/local-step-0dec8b50
  about: It has 41 traits that no earlier case has, such as NCho with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    甲[let z: `ami` + `ami` -> 甲 `λ` = recv[`λ`] (choose 甲 z recv[`λ`]) in
      (x, inl[ami (fun F. Int) `λ` then `λ` else bot -> Unit] z)]
  expect:
    steps:
    - label: choose 甲 z
      term: 'let z: `ami` + `ami` -> 甲 `λ` = recv[`λ`] recv[`λ`] in (x, inl[ami (fun F. Int) `λ` then `λ` else bot -> Unit] z)'
- id: distilled/local-step-8fe94b74
  about: It has 49 traits that no earlier case has, such as NCase with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case fst (inr[(fun F. Carol) Alice] (), ami bot then bot else -2) of
        inl y => ami Int + Alice + Bob then sub[Carol, Carol] y else y recv[Bob]
      | inr z => offer Bob { Left: z, Go: recv[Carol] }]
  expect:
    steps:
    - label: here
      term: 'case fst (inr[(fun F. Carol) Alice] (), -2) of inl y => ami Int + Alice + Bob then sub[Carol, Carol] y else y recv[Bob] | inr z => offer Bob { Left: z, Go: recv[Carol] }'
- id: distilled/local-step-480f12d8
  about: It has 49 traits that no earlier case has, such as term `fst` of sub.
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
- id: distilled/local-step-9b1b4222
  about: It has 48 traits that no earlier case has, such as term `type-fun` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[ami Alice then (Fun F. inr[(ami F then Bob else Bob) * Bob F] send[F]) [Carol]
      else
        ami Carol then (Fun F. send[F]) [(Unit + Alice) (ami Bob then bot else bot)]
        else offer Carol { Go: 1, Right: () }]
  expect:
    steps:
    - label: here
      term: 'ami Carol then (Fun F. send[F]) [(Unit + Alice) (ami Bob then bot else bot)] else offer Carol { Go: 1, Right: () }'
- id: distilled/local-step-b5a51302
  about: It has 37 traits that no earlier case has, such as Noff with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    a[let x': (fun Y. (fun X. bot) A) Int = (offer a { `in`: 1, None: send[a], null: (), a: recv[a] }) (2 ()) in
      inr[a] (recv[A] x')]
  expect:
    steps:
    - label: offer a in
      term: 'let x'': (fun Y. (fun X. bot) A) Int = 1 (2 ()) in inr[a] (recv[A] x'')'
    - label: offer a None
      term: 'let x'': (fun Y. (fun X. bot) A) Int = send[a] (2 ()) in inr[a] (recv[A] x'')'
    - label: offer a null
      term: 'let x'': (fun Y. (fun X. bot) A) Int = () (2 ()) in inr[a] (recv[A] x'')'
    - label: offer a a
      term: 'let x'': (fun Y. (fun X. bot) A) Int = recv[a] (2 ()) in inr[a] (recv[A] x'')'
- id: distilled/local-step-4a31081d
  about: It has 57 traits that no earlier case has, such as NApp2 with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (Fun Y. send[Y], sub[Dave, Carol]);
    Alice[fst (let y: bot = ami Alice * Carol + Carol then sub[Bob, Alice] else send[Bob] in
        offer Carol { Yes: y, No: y },
        inl[forall X. ami (Int -> Int) then ami X then Bob else Unit else ami X then Int else bot]
          (choose Alice Stop bot))]
  expect:
    steps:
    - label: here
      term: 'fst (let y: bot = sub[Bob, Alice] in offer Carol { Yes: y, No: y }, inl[forall X. ami (Int -> Int) then ami X then Bob else Unit else ami X then Int else bot] (choose Alice Stop bot))'
- id: distilled/local-step-c4d5f047
  about: It has 35 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun F. ami F (Dave + F) then 1 else ();
    Dave[recv[Dave] 2 (send[`λ`] [ami Dave + Dave then Dave + `λ` else bot -> bot])]
  expect:
    steps:
    - label: recv Dave
      value: '2'
      term: bot (send[`λ`] [ami Dave + Dave then Dave + `λ` else bot -> bot])
- id: distilled/local-step-39f4dd71
  about: It has 41 traits that no earlier case has, such as NBAbs with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[let y: Unit * Int = (Fun Y. sub[Alice, Y] sub[Y, Alice]) [(Carol -> bot) -> fun Y. Y Y] in
      let x: Alice = (Fun X. recv[X]) [(forall X. Unit) -> bot * Int] in
      (y, recv[Bob])]
  expect:
    steps:
    - label: here
      term: 'let y: Unit * Int = sub[Alice, (Carol -> bot) -> fun Y. Y Y] sub[(Carol -> bot) -> fun Y. Y Y, Alice] in let x: Alice = (Fun X. recv[X]) [(forall X. Unit) -> bot * Int] in (y, recv[Bob])'
- id: distilled/local-step-39451293
  about: It has 49 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case inr[Alice] (sub[Bob, Bob] [Bob]) of
        inl y =>
          ami (ami bot + Alice then forall F. Int else ami Carol then bot else Alice) then fst (bot, y)
          else case y of inl Bob => x | inr x => send[Bob]
      | inr x => x x [(fun F. Int) bot]]
  expect:
    steps: []
- id: distilled/local-step-132dca42
  about: It has 35 traits that no earlier case has, such as NPair1 with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[fst (ami (Alice + Alice) + Alice * Alice then choose Alice Stop bot else inl[Int] x,
        offer Left { Again: bot, Left: x, Go: recv[Bob] })]
  expect:
    steps:
    - label: here
      term: 'fst (inl[Int] x, offer Left { Again: bot, Left: x, Go: recv[Bob] })'
- id: distilled/local-step-3a9af095
  about: It has 54 traits that no earlier case has, such as NBAbs with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inr[ami Alice then Carol else Unit] ((Fun Y. send[Y]) [fun F. F Unit F]) of
        inl x' => choose Bob Right let z: ami Bob then (fun F. Unit) bot else Bob -> bot = bot in z
      | inr z =>
        let z: Dave = bot [F Unit F + (ami Bob then Unit else bot)] in (Fun F. z) [ami Alice then Carol else Int]]
  expect:
    steps:
    - label: here
      term: 'case inr[ami Alice then Carol else Unit] send[fun F. F Unit F] of inl x'' => choose Bob Right let z: ami Bob then (fun F. Unit) bot else Bob -> bot = bot in z | inr z => let z: Dave = bot [F Unit F + (ami Bob then Unit else bot)] in (Fun F. z) [ami Alice then Carol else Int]'
- id: distilled/local-step-433b8d50
  about: It has 30 traits that no earlier case has, such as NAmIL with NApp2.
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
- id: distilled/local-step-5ca81ab5
  about: It has 47 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    Alice[case inr[Carol] (inr[(Unit -> bot) * (Int -> Carol)] bot) of
        inl y => inl[forall F. Bob] y (inl[(ami Alice then Int else Alice) -> (fun Y. Unit) Unit] send[Alice])
      | inr x' => inl[ami Alice then Alice else bot] (y send[Alice])]
  expect:
    steps:
    - label: tau
      term: inl[ami Alice then Alice else bot] (y send[Alice])
- id: distilled/local-step-370a42a6
  about: It has 31 traits that no earlier case has, such as NCaseL with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[(fun F. Unit) Unit] (inl[Unit -> Unit] ());
    Carol[fst (Fun Y. f, 8 (case true of inl x' => x' | inr x' => x'))]
  expect:
    steps:
    - label: tau
      term: fst (Fun Y. f, 8 ())
- id: distilled/local-step-b9fd924a
  about: It has 33 traits that no earlier case has, such as NTApp1 with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[snd ((let z: Alice = () in recv[Alice]) [(ami Bob then Bob else Bob) + Bob Int],
        inr[fun Y. Y Int Unit Y] (fun z: Alice. send[Bob]))]
  expect:
    steps:
    - label: tau
      term: 'snd (recv[Alice] [(ami Bob then Bob else Bob) + Bob Int], inr[fun Y. Y Int Unit Y] (fun z: Alice. send[Bob]))'
- id: distilled/local-step-d2166ea3
  about: It has 29 traits that no earlier case has, such as NCho with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun Alice: Carol. bot, inl[Alice * Unit -> Int] bot);
    Carol[snd (choose Bob Go fst (3, ()), snd (0 0))]
  expect:
    steps:
    - label: choose Bob Go
      term: snd (fst (3, ()), snd (0 0))
- id: distilled/local-step-282d4c36
  about: It has 32 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `λ`[Fun X.
        ami bot * bot + (bot -> bot) then sub[X, X] bot
        else ami X (forall X. ami (fun F. `all` F) then X else X) then bot else bot]
  expect:
    steps: []
- id: distilled/local-step-ae4f854b
  about: It has 26 traits that no earlier case has, such as NFst with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '_[fst (snd (offer _ { _1: 7, _: bot, `007`: bot, `1`: 1 }), sub[`1`, _] (recv[`1`] [_]))]'
  expect:
    steps:
    - label: offer _ _1
      term: fst (snd 7, sub[`1`, _] (recv[`1`] [_]))
    - label: offer _ _
      term: fst (snd bot, sub[`1`, _] (recv[`1`] [_]))
    - label: offer _ 007
      term: fst (snd bot, sub[`1`, _] (recv[`1`] [_]))
    - label: offer _ 1
      term: fst (snd 1, sub[`1`, _] (recv[`1`] [_]))
- id: distilled/local-step-80dc173b
  about: It has 37 traits that no earlier case has, such as NInr with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case inr[(Bob * Bob) (Alice bot)] (fst (y, recv[Alice])) of
        inl x => (Fun Y. offer Y { Go: x, Left: send[Alice], Right: x }) [bot]
      | inr y => choose Bob Left ami Alice then bot else y]
  expect:
    steps:
    - label: tau
      term: 'case inr[(Bob * Bob) (Alice bot)] y of inl x => (Fun Y. offer Y { Go: x, Left: send[Alice], Right: x }) [bot] | inr y => choose Bob Left ami Alice then bot else y'
- id: distilled/local-step-625a5bd5
  about: It has 39 traits that no earlier case has, such as 3 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[offer Carol {
        Left: choose Alice Right send[Alice],
        Right:
          case inr[ami (ami Bob then Bool else ami Bob then Int else Int) then Int else Int] () of inl y => y
          | inr x' => send[Alice]
      }]
  expect:
    steps:
    - label: offer Carol Left
      term: choose Alice Right send[Alice]
    - label: offer Carol Right
      term: case inr[ami (ami Bob then Bool else ami Bob then Int else Int) then Int else Int] () of inl y => y | inr x' => send[Alice]
- id: distilled/local-step-1789e3fe
  about: It has 46 traits that no earlier case has, such as NInr with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    x[case inr[_1]
          (case inl[(fun F. ami x then F else x) (ami _1 then _1 else bot)] recv[_1] of inl y => send[x]
          | inr z => z) of
        inl x => ami X' + X' then case inl[X'] x of inl z => bot | inr x' => x' else (x, bot)
      | inr x => sub[_1, _1] (ami (x + X') * X' then bot else send[x])]
  expect:
    steps:
    - label: tau
      term: case inr[_1] send[x] of inl x => ami X' + X' then case inl[X'] x of inl z => bot | inr x' => x' else (x, bot) | inr x => sub[_1, _1] (ami (x + X') * X' then bot else send[x])
- id: distilled/local-step-c87d41d1
  about: It has 35 traits that no earlier case has, such as NApp1 with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    `1`[fst (bot y (let x': (fun X. fun Y. X Y) (`10` bot) = y in send[`1`]),
        case ami 0x then x else x of inl z => bot bot | inr z => offer 0x { a: bot, A10: z, __proto__: x })]
  expect:
    steps:
    - label: tau
      term: 'fst (y (let x'': (fun X. fun Y. X Y) (`10` bot) = y in send[`1`]), case ami 0x then x else x of inl z => bot bot | inr z => offer 0x { a: bot, A10: z, __proto__: x })'
- id: distilled/local-step-b36a9e85
  about: It has 35 traits that no earlier case has, such as term `inr` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun F.
        case inr[F + Int * Int] 1 of inl x => case send[Bob] of inl x => x | inr y => recv[F]
        | inr y => case inr[Int] y of inl x => bot | inr x' => sub[F, Bob])
        [Unit + (forall X. Unit)]]
  expect:
    steps:
    - label: here
      term: case inr[(Unit + (forall X. Unit)) + Int * Int] 1 of inl x => case send[Bob] of inl x => x | inr y => recv[Unit + (forall X. Unit)] | inr y => case inr[Int] y of inl x => bot | inr x' => sub[Unit + (forall X. Unit), Bob]
- id: distilled/local-step-9303b563
  about: It has 28 traits that no earlier case has, such as NAmIL with NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[A2 + Int] recv[Grace];
    A2[(ami Grace then f else snd (bot, ()), ((Fun F. 4) [f], let x': bot + bot = 5 in sub[Grace, AB]))]
  expect:
    steps:
    - label: here
      term: '(snd (bot, ()), ((Fun F. 4) [f], let x'': bot + bot = 5 in sub[Grace, AB]))'
- id: distilled/local-step-fc5db6ba
  about: It has 39 traits that no earlier case has, such as NApp2 with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[let x: ami Alice then Alice * Quinn else forall Y. bot =
        snd (bot, inl[ami Alice then Unit else Unit] sub[Alice, Quinn]) in
      (case case inr[Unit] x of inl y => y | inr x' => inr[Unit] x of inl y => y | inr x' => x') [fun X. X bot X]]
  expect:
    steps:
    - label: tau
      term: 'let x: ami Alice then Alice * Quinn else forall Y. bot = inl[ami Alice then Unit else Unit] sub[Alice, Quinn] in (case case inr[Unit] x of inl y => y | inr x'' => inr[Unit] x of inl y => y | inr x'' => x'') [fun X. X bot X]'
- id: distilled/local-step-47e87d1d
  about: It has 31 traits that no earlier case has, such as NBot with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `send`[(case bot bot of inl x' => ami `send` then bot else x'
      | inr z => ami `send` * (`send` + `send`) then z else z)
        (offer `Int` { x: bot, x': 0, X: send[`Int`] })]
  expect:
    steps:
    - label: tau
      term: '(case bot of inl x'' => ami `send` then bot else x'' | inr z => ami `send` * (`send` + `send`) then z else z) (offer `Int` { x: bot, x'': 0, X: send[`Int`] })'
- id: distilled/local-step-6bd99684
  about: It has 32 traits that no earlier case has, such as "X'" as the name of ``.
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
- id: distilled/local-step-602966da
  about: It has 25 traits that no earlier case has, such as term `snd` of sub.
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
- id: distilled/local-step-8930e01f
  about: It has 24 traits that no earlier case has, such as type `sum` of var, bot.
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
- id: distilled/local-step-2804cbb6
  about: It has 42 traits that no earlier case has, such as NAmIR with NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: (Zoë -> `10`) * (ami Zoë then Unit else Unit). (Fun F. y) [bot * Zoë Int];
    def g =
      fun z: (fun X. X `10` X) + (ami Zoë then bot else bot). case bot of inl z => bot | inr x' => sub[Zoë, Zoë];
    Zoë[recv[`10`] (inl[fun X. X Zoë X X] recv[Zoë], ami Zoë then send[Zoë] else send[`10`])]
  expect:
    steps:
    - label: here
      term: recv[`10`] (inl[fun X. X Zoë X X] recv[Zoë], send[Zoë])
- id: distilled/local-step-44eeb09b
  about: It has 36 traits that no earlier case has, such as NInl with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case inl[(Int * Bob) * (Int + Alice)] (snd (bot, recv[Bob])) of
        inl z => ami Alice then inr[fun Y. Int] y else (Fun Y. send[Y]) [Unit]
      | inr y => bot (bot [forall F. ami F F then ami F then Alice else Int else ami Bob then Unit else Int])]
  expect:
    steps:
    - label: tau
      term: case inl[(Int * Bob) * (Int + Alice)] recv[Bob] of inl z => ami Alice then inr[fun Y. Int] y else (Fun Y. send[Y]) [Unit] | inr y => bot (bot [forall F. ami F F then ami F then Alice else Int else ami Bob then Unit else Int])
- id: distilled/local-step-c52d62e4
  about: It has 42 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case ami Alice then recv[Bob] [fun X. Bob bot Int X] else fst ((), 2) of
        inl x =>
          case inl[ami Alice then Bob Int else ami Alice then Unit else Alice] x of inl z => snd (bot, x)
          | inr x => bot [ami Bob then Bob -> Bob else Alice Bob]
      | inr y => fst send[Alice] [ami Bob then Unit else bot]]
  expect:
    steps:
    - label: here
      term: case recv[Bob] [fun X. Bob bot Int X] of inl x => case inl[ami Alice then Bob Int else ami Alice then Unit else Alice] x of inl z => snd (bot, x) | inr x => bot [ami Bob then Bob -> Bob else Alice Bob] | inr y => fst send[Alice] [ami Bob then Unit else bot]
- id: distilled/local-step-ae301a57
  about: It has 36 traits that no earlier case has, such as term `fun` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[Int] (fun z: Int. z);
    def g = Fun F. ami F then recv[Zoë] else sub[`λ`, F];
    `λ`[let x: 0x 0x = (f, let z: (Int + Unit) (Int + bot) = 4 in z) in
      case (Fun F. x) [0x] of inl x' => recv[0x] x' | inr x => case recv[`λ`] of inl x => x | inr z => x]
  expect:
    steps:
    - label: tau
      term: 'let x: 0x 0x = (inl[Int] (fun z: Int. z), let z: (Int + Unit) (Int + bot) = 4 in z) in case (Fun F. x) [0x] of inl x'' => recv[0x] x'' | inr x => case recv[`λ`] of inl x => x | inr z => x'
- id: distilled/local-step-32819b12
  about: It has 27 traits that no earlier case has, such as NAmIL with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `Int`[inr[bot] (ami null then 1 else send[null])
        (ami __proto__ then inr[ami __proto__ then fun X. __proto__ X bot X else here * Int] 2 else 3 recv[null])]
  expect:
    steps:
    - label: here
      term: inr[bot] send[null] (ami __proto__ then inr[ami __proto__ then fun X. __proto__ X bot X else here * Int] 2 else 3 recv[null])
- id: distilled/local-step-99fee1c0
  about: It has 35 traits that no earlier case has, such as NInr with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case inr[ami Carol then bot * bot else Int] (bot recv[Carol]) of
        inl x =>
          let x: (fun X. forall X. ami Alice * X then X else X) (bot -> Bob) = bot in offer Carol { Yes: x }
      | inr z => ((Fun Y. sub[Y, Y]) [Unit -> Alice], Fun Y. bot)]
  expect:
    steps:
    - label: tau
      term: 'case inr[ami Carol then bot * bot else Int] recv[Carol] of inl x => let x: (fun X. forall X. ami Alice * X then X else X) (bot -> Bob) = bot in offer Carol { Yes: x } | inr z => ((Fun Y. sub[Y, Y]) [Unit -> Alice], Fun Y. bot)'
- id: distilled/local-step-ca891e6e
  about: It has 29 traits that no earlier case has, such as NBAbs with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    A'[(Fun F. fst sub[F, a]) [(ami A2 then Int else a) (ami a then A2 else ami Int then Int else a)]
        (bot (case inr[bot * Int] recv[a] of inl x => bot | inr z => sub[A', a]))]
  expect:
    steps:
    - label: here
      term: fst sub[a Int, a] (bot (case inr[bot * Int] recv[a] of inl x => bot | inr z => sub[A', a]))
- id: distilled/local-step-6d2c58ee
  about: It has 22 traits that no earlier case has, such as term `snd` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[ami (Carol -> Carol) + Alice then snd (fst recv[Nobody]) else inr[Int] (fun x'': forall Y. Unit. x'')]'
  expect:
    steps:
    - label: here
      term: snd (fst recv[Nobody])
- id: distilled/local-step-89d81a27
  about: It has 38 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    A1[offer A1 {
        A1: inr[Int] bot,
        X': offer Dave { A1: (), Maybe: bot },
        X: fst (1, 2),
        A2: (bot, 3),
        Maybe: offer A10 { x: 4 },
        z: fun x': ami A1 then bot else ami A10 then A10 else A10. recv[A10],
        AB: bot 5,
        x: case inr[Int] send[A1] of inl y => y | inr y => y
      }]
  expect:
    steps:
    - label: offer A1 A1
      term: inr[Int] bot
    - label: offer A1 X'
      term: 'offer Dave { A1: (), Maybe: bot }'
    - label: offer A1 X
      term: fst (1, 2)
    - label: offer A1 A2
      term: (bot, 3)
    - label: offer A1 Maybe
      term: 'offer A10 { x: 4 }'
    - label: offer A1 z
      term: 'fun x'': ami A1 then bot else ami A10 then A10 else A10. recv[A10]'
    - label: offer A1 AB
      term: bot 5
    - label: offer A1 x
      term: case inr[Int] send[A1] of inl y => y | inr y => y
- id: distilled/local-step-c5c976d5
  about: It has 30 traits that no earlier case has, such as term `inr` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[snd (x (recv[Carol], sub[_, Carol]),
        ami (ami z then Unit else (fun Y. Unit) Int) then (send[z], x)
        else case inr[ami _ then forall Y. bot else Int -> Unit] x of inl x => bot | inr z => z)]
  expect:
    steps: []
- id: distilled/local-step-e09d8541
  about: It has 32 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `in`[ami `in` then
        let x': ami here then bot else Int = () bot in (Fun X. bot) [(ami here then Unit else here) * Int]
      else inl[bot + (bot -> A)] (offer here { Zoë: recv[`in`], `Λίνα`: send[`in`], `10`: 1, `send`: bot })]
  expect:
    steps:
    - label: here
      term: 'let x'': ami here then bot else Int = () bot in (Fun X. bot) [(ami here then Unit else here) * Int]'
- id: distilled/local-step-b19312a3
  about: It has 34 traits that no earlier case has, such as term `fun` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[let z: (forall Y. Int) + bot * Unit =
        inr[ami Int + Unit then Alice else (fun Alice. bot) Carol]
          (offer Alice { Go: (), Right: bot, Left: sub[Carol, Bob] }) in
      let x: (fun F. ami F then Unit else F) (forall F. bot) = snd bot in
      inl[Carol] send[Alice]]
  expect:
    steps:
    - label: offer Alice Go
      term: 'let z: (forall Y. Int) + bot * Unit = inr[ami Int + Unit then Alice else (fun Alice. bot) Carol] () in let x: (fun F. ami F then Unit else F) (forall F. bot) = snd bot in inl[Carol] send[Alice]'
    - label: offer Alice Right
      term: 'let z: (forall Y. Int) + bot * Unit = inr[ami Int + Unit then Alice else (fun Alice. bot) Carol] bot in let x: (fun F. ami F then Unit else F) (forall F. bot) = snd bot in inl[Carol] send[Alice]'
    - label: offer Alice Left
      term: 'let z: (forall Y. Int) + bot * Unit = inr[ami Int + Unit then Alice else (fun Alice. bot) Carol] sub[Carol, Bob] in let x: (fun F. ami F then Unit else F) (forall F. bot) = snd bot in inl[Carol] send[Alice]'
- id: distilled/local-step-eda72586
  about: It has 22 traits that no earlier case has, such as NInl with NFst.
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
- id: distilled/local-step-845c4283
  about: It has 39 traits that no earlier case has, such as term `inr` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[`bot` bot] (recv[`bot`], bot);
    `send`[case inr[(fun X. Int) (ami `bot` then bot else Unit)]
          (ami (fun F. `send` bot F) (ami `send` then Unit else Unit) then bot else ()) of
        inl y => bot [`bot`] (y y)
      | inr y =>
        fun x: (fun Y. Y) `send` -> Unit. inl[(`bot` -> bot) -> ami `send` then bot else Unit] recv[`send`]]
  expect:
    steps: []
- id: distilled/local-step-115a13ad
  about: It has 20 traits that no earlier case has, such as NDef with NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = bot; def g = recv[x]; AB[snd (inl[ami A2 then A2 else x] (inl[(forall X. X) * A2 Unit] bot), f)]
  expect:
    steps:
    - label: tau
      term: snd (inl[ami A2 then A2 else x] (inl[(forall X. X) * A2 Unit] bot), bot)
- id: distilled/local-step-fe7b0d39
  about: It has 22 traits that no earlier case has, such as term `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    `007`[let y: forall Y. ami `007` then bot else `1` -> Y = 2 (3 recv[`007`]) in
      fun x': Int. inl[(fun F. F -> F) `1`] y]
  expect:
    steps: []
- id: distilled/local-step-f9609ec2
  about: It has 20 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'z[let y: (fun F. F) Unit = inl[bot] (snd send[x'']) in snd (let x'': Int = y in sub[`2`, z], y [x'' + bot])]'
  expect:
    steps: []
- id: distilled/local-step-cc24acd4
  about: It has 29 traits that no earlier case has, such as NCho with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case choose Alice Right snd (y, y) of
        inl y => ami Bob then snd recv[Carol] else ami Alice * Alice then y else sub[Bob, Alice]
      | inr y => ami Carol then let z: bot = sub[Carol, Bob] in recv[Carol] else snd (bot, y)]
  expect:
    steps:
    - label: choose Alice Right
      term: 'case snd (y, y) of inl y => ami Bob then snd recv[Carol] else ami Alice * Alice then y else sub[Bob, Alice] | inr y => ami Carol then let z: bot = sub[Carol, Bob] in recv[Carol] else snd (bot, y)'
- id: distilled/local-step-cd7ce471
  about: It has 20 traits that no earlier case has, such as type `sum` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: null[(Fun Y. inr[ami null then Unit + Y else Y + Y] ((Fun Y. 1) [(fun Y. Int -> bot) (fun Y. Y)])) [Int]]
  expect:
    steps:
    - label: here
      term: inr[ami null then Unit + Int else Int + Int] ((Fun Y. 1) [(fun Y. Int -> bot) (fun Y. Y)])
- id: distilled/local-step-409be9fb
  about: It has 18 traits that no earlier case has, such as NBAbs with NFst.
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
- id: distilled/local-step-feeef099
  about: It has 18 traits that no earlier case has, such as NCho with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Quinn[fst (inr[Quinn] (Fun X. send[Alice]), (choose Quinn Maybe x) (send[Alice] bot))]
  expect:
    steps:
    - label: choose Quinn Maybe
      term: fst (inr[Quinn] (Fun X. send[Alice]), x (send[Alice] bot))
- id: distilled/local-step-a4cc460a
  about: It has 33 traits that no earlier case has, such as NTApp1 with NInr.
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
- id: distilled/local-step-f2949f9a
  about: It has 24 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = send[Alice];
    Alice[ami Bob then ami (Alice * Alice) * Alice then choose Bob Right () else 1 [fun F. F F F F F]
      else fst (ami Bob then 2 else sub[Bob, Alice])]
  expect:
    steps:
    - label: here
      term: fst (ami Bob then 2 else sub[Bob, Alice])
- id: distilled/local-step-bd66a581
  about: It has 18 traits that no earlier case has, such as NAmIL with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[snd (ami Bob then 1 send[Carol] else fun x'': bot. sub[Bob, Bob], (() (), ((), 2)))]'
  expect:
    steps:
    - label: here
      term: 'snd (fun x'': bot. sub[Bob, Bob], (() (), ((), 2)))'
- id: distilled/local-step-841ff3bc
  about: It has 29 traits that no earlier case has, such as NAmIL with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Λίνα[case inl[bot] ((ami Bob then x else sub[Bob, Λίνα]) [Bob]) of
        inl x => (ami Bob then x else sub[Bob, Λίνα], choose Bob `all` x)
      | inr y => inl[ami Bob then (fun Y. bot) Λίνα else forall F. Λίνα] (y [Int])]
  expect:
    steps:
    - label: here
      term: case inl[bot] (sub[Bob, Λίνα] [Bob]) of inl x => (ami Bob then x else sub[Bob, Λίνα], choose Bob `all` x) | inr y => inl[ami Bob then (fun Y. bot) Λίνα else forall F. Λίνα] (y [Int])
- id: distilled/local-step-37709d66
  about: It has 23 traits that no earlier case has, such as NCho with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (1, inr[Int] bot);
    def g = recv[Alice];
    Bob[inr[(Int + bot) + (ami Bob then Unit else Alice)] (choose Bob Yes ami Bob + Bob + Bob then 2 else 3)]
  expect:
    steps:
    - label: choose Bob Yes
      term: inr[(Int + bot) + (ami Bob then Unit else Alice)] (ami Bob + Bob + Bob then 2 else 3)
- id: distilled/local-step-bcaf49a7
  about: It has 18 traits that no earlier case has, such as NFst with NProj2.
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
- id: distilled/local-step-1488b50b
  about: It has 23 traits that no earlier case has, such as term `app` of sub, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[let z: fun X. Bob X X = inr[Bob] recv[Alice] (x [Carol]) in
      ami (forall F. Int -> bot) then ami Unit then recv[Bob] else x else sub[Bob, Alice] recv[Alice]]
  expect:
    steps: []
- id: distilled/local-step-ff8370c4
  about: It has 30 traits that no earlier case has, such as NApp1 with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun y: Int + tau. bot, (recv[here], sub[tau, tau]));
    def g = inr[ami here then forall F. Unit else forall F. F] (Fun Y. bot);
    tau[snd (ami here then bot else 1, let x: here = 2 in recv[tau])
        ((Fun Y. inr[(ami Y then bot else tau) + Y Unit] send[null]) [bot])]
  expect:
    steps:
    - label: here
      term: 'snd (1, let x: here = 2 in recv[tau]) ((Fun Y. inr[(ami Y then bot else tau) + Y Unit] send[null]) [bot])'
- id: distilled/local-step-c2c5ea43
  about: It has 19 traits that no earlier case has, such as term `app` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun X. bot [fun F. Unit];
    Bob[(choose Bob Go (1, recv[Bob]), bot (inl[Ivan (ami Carol then Int else Unit)] 2))]
  expect:
    steps:
    - label: choose Bob Go
      term: ((1, recv[Bob]), bot (inl[Ivan (ami Carol then Int else Unit)] 2))
- id: distilled/local-step-186e4ce3
  about: It has 31 traits that no earlier case has, such as term `app` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    def g = fun x: Unit. let x': Int * (ami Zoë then bot else Int) = x in Again;
    Zoë[offer 0x {
        `ami`: inl[Carol] bot,
        `all`: bot send[Zoë],
        `offer`: case sub[Zoë, 0x] of inl y => sub[Carol, 0x] | inr z => bot,
        Again: (Fun X. recv[0x]) [Unit],
        `in`: y x
      }]
  expect:
    steps:
    - label: offer 0x ami
      term: inl[Carol] bot
    - label: offer 0x all
      term: bot send[Zoë]
    - label: offer 0x offer
      term: case sub[Zoë, 0x] of inl y => sub[Carol, 0x] | inr z => bot
    - label: offer 0x Again
      term: (Fun X. recv[0x]) [Unit]
    - label: offer 0x in
      term: y x
- id: distilled/local-step-7dd28bce
  about: It has 27 traits that no earlier case has, such as term `inl` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case case inr[Alice] () of
          inl z => case inl[(fun F. F Unit) (Int + Int)] bot of inl x => sub[Alice, Dave] | inr y => z
        | inr y => fun x': fun F. F. bot of
        inl y => y
      | inr x => fst (bot x, inr[bot] send[Carol])]
  expect:
    steps:
    - label: tau
      term: 'case fun x'': fun F. F. bot of inl y => y | inr x => fst (bot x, inr[bot] send[Carol])'
- id: distilled/local-step-f25298d3
  about: It has 17 traits that no earlier case has, such as term `snd` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: F[(Fun F. snd (case inr[Alice -> Unit] () of inl x' => sub[F, F] | inr z => z)) [Int + bot]]
  expect:
    steps:
    - label: here
      term: snd (case inr[Alice -> Unit] () of inl x' => sub[Int + bot, Int + bot] | inr z => z)
- id: distilled/local-step-5338f7a6
  about: It has 17 traits that no earlier case has, such as NInl with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[inl[ami Bob + Alice then forall F. Bob else (fun F. bot) bot] (inr[fun X. bot] (fst ((), ())))]
  expect:
    steps:
    - label: tau
      term: inl[ami Bob + Alice then forall F. Bob else (fun F. bot) bot] (inr[fun X. bot] ())
- id: distilled/local-step-38d7c23c
  about: It has 16 traits that no earlier case has, such as term `recv` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'def f = (fun z: Alice bot. z, inr[bot + (fun Y. Y)] 1); Carol[recv[Alice Bob] [Carol]]'
  expect:
    steps: []
- id: distilled/local-step-ea994d8f
  about: It has 25 traits that no earlier case has, such as term `fun` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[Alice] (fun x': Int. bot);
    def g = inl[ami Bob then bot -> Alice else Unit + Int] (Fun Bob. sub[F, F]);
    Bob[send[Alice] (ami Alice then fst (recv[Alice], 0) else ami bot then send[Alice] else recv[Alice])]
  expect:
    steps:
    - label: here
      term: send[Alice] (ami bot then send[Alice] else recv[Alice])
- id: distilled/local-step-033c38a7
  about: It has 19 traits that no earlier case has, such as NInr with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[inr[bot]
        (ami (forall X. ami X then forall X. X else X X) then () 9
        else ami (fun F. F) Unit + Carol then () else bot)]
  expect:
    steps:
    - label: here
      term: inr[bot] (() 9)
- id: distilled/local-step-de26676d
  about: It has 21 traits that no earlier case has, such as NBot with NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (1, inl[forall F. Unit + bot] ());
    def g = 2;
    Carol[sub[Alice, Carol] (inr[forall Y. ami (ami Carol then Int else Alice) then Bob else Int] (bot bot))]
  expect:
    steps:
    - label: tau
      term: sub[Alice, Carol] (inr[forall Y. ami (ami Carol then Int else Alice) then Bob else Int] bot)
- id: distilled/local-step-1367af46
  about: It has 18 traits that no earlier case has, such as NDef with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (Fun Y. 7, Fun X. bot);
    `ami`[() f (fst (sub[甲, `ami`], bot), 0 [ami `λ` then forall Y. Unit else 甲 + 甲])]
  expect:
    steps:
    - label: tau
      term: () (Fun Y. 7, Fun X. bot) (fst (sub[甲, `ami`], bot), 0 [ami `λ` then forall Y. Unit else 甲 + 甲])
- id: distilled/local-step-0f4c4770
  about: It has 15 traits that no earlier case has, such as term `inr` of var, bot.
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
- id: distilled/local-step-15e76fc2
  about: It has 19 traits that no earlier case has, such as term `app` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[((Fun X. ()) [Alice], fst sub[Bob, Bob])
        ((Fun F. 9007199254740993 bot) [forall Y. ami (forall X. X) then Alice Unit else Alice])]
  expect:
    steps:
    - label: here
      term: ((), fst sub[Bob, Bob]) ((Fun F. 9007199254740993 bot) [forall Y. ami (forall X. X) then Alice Unit else Alice])
- id: distilled/local-step-de3d6976
  about: It has 19 traits that no earlier case has, such as term `fun` of arrow, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[offer Carol {
        Stop: ami Alice + Carol then bot else bot,
        Right: let y: (Alice -> Bob) -> (Alice -> Bob) bot = bot in bot
      }]
  expect:
    steps:
    - label: offer Carol Stop
      term: ami Alice + Carol then bot else bot
    - label: offer Carol Right
      term: 'let y: (Alice -> Bob) -> (Alice -> Bob) bot = bot in bot'
- id: distilled/local-step-29a15b29
  about: It has 25 traits that no earlier case has, such as type `app` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[Alice] (inl[Alice Unit * (forall X. Alice)] bot);
    Carol[(Fun Y.
        ami Y then case inr[Unit * Unit] () of inl x' => send[Y] | inr z => z
        else ami Y (ami Y then bot else Y) then bot else 2147483648)
        [bot * bot]]
  expect:
    steps:
    - label: here
      term: ami bot * bot then case inr[Unit * Unit] () of inl x' => send[bot * bot] | inr z => z else ami (bot * bot) (ami bot * bot then bot else bot * bot) then bot else 2147483648
- id: distilled/local-step-2c4ce13c
  about: It has 16 traits that no earlier case has, such as term `fst` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Carol[ami Bob then x [Unit] (inl[Carol] bot) else fst (offer Carol { Go: send[Bob], Right: x })]'
  expect:
    steps:
    - label: here
      term: 'fst (offer Carol { Go: send[Bob], Right: x })'
- id: distilled/local-step-bbaf112d
  about: It has 20 traits that no earlier case has, such as "2" as the label of ``.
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
- id: distilled/local-step-b63e4459
  about: It has 19 traits that no earlier case has, such as term `app` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (1, 2);
    Frank[3 (4 sub[`1`, _1])
        (case offer _1 { x: recv[Frank], AB: 5 } of inl x => 1 | inr x' => choose `1` AB sub[`1`, Frank])]
  expect:
    steps: []
- id: distilled/local-step-56d4a357
  about: It has 24 traits that no earlier case has, such as NCase with NSnd.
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
- id: distilled/local-step-4a5ed906
  about: It has 26 traits that no earlier case has, such as NCaseR with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `offer`[snd (inl[Unit] (sub[`send`, `send`], 2147483648),
        case inr[(fun X. Int + Int) (ami `send` then `send` else bot)] recv[`send`] of
          inl x' => ami `send` then sub[`send`, `offer`] else x'
        | inr z => ami (forall F. F) then send[`offer`] else bot)]
  expect:
    steps:
    - label: tau
      term: snd (inl[Unit] (sub[`send`, `send`], 2147483648), ami (forall F. F) then send[`offer`] else bot)
- id: distilled/local-step-ab94d108
  about: It has 27 traits that no earlier case has, such as type `sum` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case inl[bot * bot] (ami Carol then y else y) of inl z => (Fun X. ami X then recv[X] else y) [Carol]
      | inr y =>
        ami (ami Bob then bot else Int) + (ami Alice then Int else bot) then inr[Unit] send[Bob]
        else let x: (ami Alice then Int else Carol) * Unit = y in x]
  expect:
    steps:
    - label: here
      term: 'case inl[bot * bot] y of inl z => (Fun X. ami X then recv[X] else y) [Carol] | inr y => ami (ami Bob then bot else Int) + (ami Alice then Int else bot) then inr[Unit] send[Bob] else let x: (ami Alice then Int else Carol) * Unit = y in x'
- id: distilled/local-step-c441c47f
  about: It has 16 traits that no earlier case has, such as term `inl` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[inl[forall Y. ami Y then Y -> Unit else bot * Y] 1 [(forall F. F) -> ami Carol then bot else Int]]
  expect:
    steps: []
- id: distilled/local-step-edba3fa3
  about: It has 17 traits that no earlier case has, such as term `inr` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(case inl[Bob bot -> forall F. bot] 1 of inl x' => inr[bot + Alice] x' | inr x' => inr[Bob] x')
        [Carol + Bob]]
  expect:
    steps:
    - label: tau
      term: inr[bot + Alice] 1 [Carol + Bob]
- id: distilled/local-step-980659b1
  about: It has 16 traits that no earlier case has, such as NRecv with NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Bob[(let z: (fun Y. Y Unit Y) + (bot -> bot) = recv[Alice] send[Y Unit Y] in choose Bob Stop z) [Int]]'
  expect:
    steps:
    - label: recv Alice
      value: send[Y Unit Y]
      term: '(let z: (fun Y. Y Unit Y) + (bot -> bot) = bot in choose Bob Stop z) [Int]'
- id: distilled/local-step-294063f1
  about: It has 19 traits that no earlier case has, such as NApp1 with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def x' = inl[`2`] (inr[Unit * bot] recv[Carol]);
    Carol[((case inr[bot] send[`2`] of inl x' => y | inr x' => x') (inr[_] bot), y ((Fun Y. y) [`2` bot]))]
  expect:
    steps:
    - label: tau
      term: (send[`2`] (inr[_] bot), y ((Fun Y. y) [`2` bot]))
- id: distilled/local-step-5a28c7a1
  about: It has 17 traits that no earlier case has, such as term `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case fun y: bot. fun x': (fun F. bot) Int + Int. bot of inl x => y bot [Unit]
      | inr x => (Fun X. choose X Stop x) [Bob]]
  expect:
    steps: []
- id: distilled/local-step-b952b7f9
  about: It has 20 traits that no earlier case has, such as NBAbs with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun y: Int. y, ());
    def g = (inl[(ami Alice then Unit else y) * (Int -> Int)] sub[Alice, Carol], 1);
    Alice[inl[Unit] (inl[Int] ((Fun F. recv[Bob]) [forall F. Unit]))]
  expect:
    steps:
    - label: here
      term: inl[Unit] (inl[Int] recv[Bob])
- id: distilled/local-step-d019f64c
  about: It has 14 traits that no earlier case has, such as term `fst` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: A1[6 (ami A2 then 7 [forall F. bot -> F] else fst (fst (bot, sub[A10, A10])))]
  expect:
    steps:
    - label: here
      term: 6 (fst (fst (bot, sub[A10, A10])))
- id: distilled/local-step-c659d30e
  about: It has 15 traits that no earlier case has, such as term `app` of case, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '_1[(case () 8 of inl z => inl[Unit] z | inr x'' => fst x'') (ami _1 then 4 else fun x'': Int. bot)]'
  expect:
    steps: []
- id: distilled/local-step-5c35b8d6
  about: It has 13 traits that no earlier case has, such as NSnd with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[snd (fst (snd (0, bot)), ami Bob then snd () else () bot)]
  expect:
    steps:
    - label: tau
      term: snd (fst bot, ami Bob then snd () else () bot)
- id: distilled/local-step-9bad5874
  about: It has 20 traits that no earlier case has, such as NTApp1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[fst (ami Int then bot else inl[bot] recv[Alice],
        (Fun X. case inl[(fun X. fun Y. bot) (X -> X)] 1 of inl x' => bot | inr z => send[X]) [bot * bot])
        [bot * bot]]
  expect:
    steps:
    - label: here
      term: fst (bot, (Fun X. case inl[(fun X. fun Y. bot) (X -> X)] 1 of inl x' => bot | inr z => send[X]) [bot * bot]) [bot * bot]
- id: distilled/local-step-76f254e1
  about: It has 17 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun X. choose (Int + (Dave -> bot)) No 1) [Int + (Dave -> bot)]
        (offer Carol { Stop: bot, Left: (), Yes: bot, Right: 2 })]
  expect:
    steps:
    - label: here
      term: '(choose (Int + (Dave -> bot)) No 1) (offer Carol { Stop: bot, Left: (), Yes: bot, Right: 2 })'
- id: distilled/local-step-ba2afe0d
  about: It has 14 traits that no earlier case has, such as type `product` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[snd ((1, bot) [(Unit -> Unit) * (Unit + Int)]) [(Unit -> Unit) * (Unit + Int)]]
  expect:
    steps: []
- id: distilled/local-step-65950b03
  about: It has 15 traits that no earlier case has, such as term `pair` of pair, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'def f = (((), recv[Alice]), inl[Alice] 1); def g = fun x'': bot * Int * Int. (Fun Y. g) [Int]; Alice[f]'
  expect:
    steps:
    - label: tau
      term: (((), recv[Alice]), inl[Alice] 1)
- id: distilled/local-step-d99e4375
  about: It has 30 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (fun x: forall X. ami X then Int else bot. bot, fun z: Int. z);
    Alice[let x': Carol =
        ami ((ami Alice then bot else Int) -> Alice) then
          ami Carol then ami ((ami Alice then bot else Int) -> Alice) then ami Carol then 1 else () else 2 3
          else ()
        else 2 3 in
      (Fun Y. ami (fun Y. Y) then bot else x') [Carol (bot + Bob)]]
  expect:
    steps:
    - label: here
      term: 'let x'': Carol = ami Carol then ami ((ami Alice then bot else Int) -> Alice) then ami Carol then 1 else () else 2 3 else () in (Fun Y. ami (fun Y. Y) then bot else x'') [Carol (bot + Bob)]'
- id: distilled/local-step-0ad3dbe0
  about: It has 16 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `all`[(Fun X. recv[X] [ami X * X then Int else ami X then X else Unit])
        [ami `all` then bot + Int else fun X. X Int X]]
  expect:
    steps:
    - label: here
      term: recv[bot + Int] [ami (bot + Int) * (bot + Int) then Int else ami bot + Int then bot + Int else Unit]
- id: distilled/local-step-59ce6d51
  about: It has 24 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ();
    `bot`[case inl[Unit] (let x: Unit + Unit + Unit + Unit + bot = () in x) of
        inl x' => ((Fun F. bot) [ami `bot` then 甲 else Unit], f)
      | inr y => ami 甲 then ami (fun F. Unit) then sub[甲, `bot`] else y else choose `bot` `ami` recv[甲]]
  expect:
    steps:
    - label: tau
      term: case true of inl x' => ((Fun F. bot) [ami `bot` then 甲 else Unit], f) | inr y => ami 甲 then ami (fun F. Unit) then sub[甲, `bot`] else y else choose `bot` `ami` recv[甲]
- id: distilled/local-step-0753e13c
  about: It has 15 traits that no earlier case has, such as NAmIR with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'x[fst (inl[bot] (ami x then bot else recv[x]), (offer x { z: (), `10`: 1 }) (ami x then bot else bot))]'
  expect:
    steps:
    - label: here
      term: 'fst (inl[bot] bot, (offer x { z: (), `10`: 1 }) (ami x then bot else bot))'
- id: distilled/local-step-d998b58c
  about: It has 19 traits that no earlier case has, such as term `fun` of arrow, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = sub[`bot`, 甲];
    `λ`[(Fun X.
        let x: (ami X then bot else X) * (fun F. X F) = 1 [bot] in
        let x': Int * bot -> 甲 + Unit = sub[X, X] in
        send[`bot`])
        [Int]]
  expect:
    steps:
    - label: here
      term: 'let x: (ami Int then bot else Int) * (fun F. Int F) = 1 [bot] in let x'': Int * bot -> 甲 + Unit = sub[Int, Int] in send[`bot`]'
- id: distilled/local-step-cfba849a
  about: It has 21 traits that no earlier case has, such as term `fun` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: ami A' then ami A' then Int else Unit else bot. fun y: Int -> X'. y;
    X'[let x': ami X' then Int else A' A' = case () of inl z => bot | inr z => recv[X'] in
      inr[(ami A1 then A2 else bot) -> bot] bot]
  expect:
    steps: []
- id: distilled/local-step-24a54448
  about: It has 18 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[let z: ami Alice then bot else Carol = inl[(bot -> fun Y. forall F. Int) (bot -> Int)] (inl[bot] 1) in
      fst (case inr[Int] z of inl y => bot | inr x => x)]
  expect:
    steps:
    - label: tau
      term: fst (case inr[Int] (inl[(bot -> fun Y. forall F. Int) (bot -> Int)] (inl[bot] 1)) of inl y => bot | inr x => x)
- id: distilled/local-step-debc41f6
  about: It has 20 traits that no earlier case has, such as term `app` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    x[fst (ami (fun F. (fun Y. F) Unit) (fun Y. Y Y) then y sub[z, x]
        else case x of inl z => recv[x] | inr x' => bot,
        case (x, recv[x]) of inl z => fst (y, recv[z]) | inr x => choose x Zoë bot)]
  expect:
    steps: []
- id: distilled/local-step-7f465902
  about: It has 15 traits that no earlier case has, such as term `fst` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ();
    def g = -1;
    Bob[fst (fun z: Alice. snd ((z, z), bot sub[Alice, Alice])) (fst 9007199254740993 [Int])]
  expect:
    steps: []
- id: distilled/local-step-f8838b1d
  about: It has 19 traits that no earlier case has, such as term `offer` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[bot] (Fun X. sub[X, X]);
    def g = 1;
    `send`[(Fun Y.
        ami (ami Y then Y * Int else fun Y. Int) then (recv[`bot`], sub[Zoë, Zoë]) else offer Y { AB: bot })
        [Int]]
  expect:
    steps:
    - label: here
      term: 'ami (ami Int then Int * Int else fun Y. Int) then (recv[`bot`], sub[Zoë, Zoë]) else offer Int { AB: bot }'
- id: distilled/local-step-5c2d3a2b
  about: It has 18 traits that no earlier case has, such as NApp2 with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    Bob[let y: Bob + Unit =
        snd (case inr[Int * Int] bot of inl x => x | inr z => recv[Bob], snd (sub[Bob, Dave], ())) in
      ami Carol then inr[bot] y else f]
  expect:
    steps:
    - label: tau
      term: 'let y: Bob + Unit = snd (recv[Bob], snd (sub[Bob, Dave], ())) in ami Carol then inr[bot] y else f'
- id: distilled/local-step-5acadfae
  about: It has 24 traits that no earlier case has, such as term `inr` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[fst (case false of
          inl z => ami ((forall F. ami F then bot else bot) -> ami Bob then Unit else Int) then bot else bot
        | inr x => fst (x, x),
        case snd ((), send[Carol]) of inl z => fun x': Int. bot | inr y => case bot of inl z => z | inr y => bot)]
  expect:
    steps:
    - label: tau
      term: 'fst (fst ((), ()), case snd ((), send[Carol]) of inl z => fun x'': Int. bot | inr y => case bot of inl z => z | inr y => bot)'
- id: distilled/local-step-41fb06a2
  about: It has 15 traits that no earlier case has, such as term `app` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`λ`[(Fun X. (ami X Int then x else sub[X, X]) (offer 0x { x: recv[X], A10: sub[X, X], AB: recv[X] })) [bot]]'
  expect:
    steps:
    - label: here
      term: '(ami bot Int then x else sub[bot, bot]) (offer 0x { x: recv[bot], A10: sub[bot, bot], AB: recv[bot] })'
- id: distilled/local-step-4bf6ff73
  about: It has 16 traits that no earlier case has, such as term `snd` of def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun Y. (Fun X. 1) [Unit];
    def g = fun x': Bob Bob. (recv[Bob], sub[Alice, Bob]);
    Alice[snd (snd f, choose Bob No inr[bot] bot)]
  expect:
    steps:
    - label: tau
      term: snd (snd (Fun Y. (Fun X. 1) [Unit]), choose Bob No inr[bot] bot)
- id: distilled/local-step-f07eaca7
  about: It has 18 traits that no earlier case has, such as term `fun` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[(Fun Y. let x': Y = (sub[Bob, Y], send[Y]) in case inl[Y] send[Y] of inl Y => recv[Y] | inr x' => bot)
        [(fun F. ami Alice then Int else Unit) (Unit -> bot)]]
  expect:
    steps:
    - label: here
      term: 'let x'': Unit = (sub[Bob, Unit], send[Unit]) in case inl[Unit] send[Unit] of inl Y => recv[Unit] | inr x'' => bot'
- id: distilled/local-step-44f4d030
  about: It has 24 traits that no earlier case has, such as NSub with NApp2.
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
        case y [Unit] of inl y => case inr[bot] recv[Zoë] of inl 0x => send[Zoë] | inr x => y
        | inr x => let x: bot + bot -> Erin Int = bot in recv[`send`]]
  expect:
    steps:
    - label: tau
      term: 'case send[0x] sub[Zoë, Erin] of inl z => recv[Zoë] (ami Zoë then z else y) | inr x'' => case y [Unit] of inl y => case inr[bot] recv[Zoë] of inl 0x => send[Zoë] | inr x => y | inr x => let x: bot + bot -> Erin Int = bot in recv[`send`]'
- id: distilled/local-step-34787a5c
  about: It has 21 traits that no earlier case has, such as NApp1 with NCaseL.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[forall Y. Unit] recv[Carol];
    def g = inl[Unit] 2;
    Carol[(case inl[fun X. X] sub[Carol, Alice] of inl z => choose Bob Go z
      | inr z => offer Bob { Go: z, Right: send[Bob] })
        ((choose Alice Right 1) (inl[Alice] 8))]
  expect:
    steps:
    - label: tau
      term: (choose Bob Go sub[Carol, Alice]) ((choose Alice Right 1) (inl[Alice] 8))
- id: distilled/local-step-aa94833d
  about: It has 13 traits that no earlier case has, such as term `inr` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = sub[Carol, (fun X. forall X. X) Unit]; Carol[inr[(fun X. forall X. X) Unit] f]
  expect:
    steps:
    - label: tau
      term: inr[(fun X. forall X. X) Unit] sub[Carol, (fun X. forall X. X) Unit]
- id: distilled/local-step-d83e7328
  about: It has 18 traits that no earlier case has, such as type `app` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(Fun X.
        ami X bot * X * X then offer X { Stop: send[X], Right: bot, Left: y, Go: send[X] }
        else ami X then bot else bot)
        [Alice ((fun X. (fun X. Int) Int) Int)]]
  expect:
    steps:
    - label: here
      term: 'ami Alice Int bot * Alice Int * Alice Int then offer (Alice Int) { Stop: send[Alice Int], Right: bot, Left: y, Go: send[Alice Int] } else ami Alice Int then bot else bot'
- id: distilled/local-step-e736617c
  about: It has 13 traits that no earlier case has, such as "T" as the name of `forall`.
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
- id: distilled/local-step-cfe0fb00
  about: It has 13 traits that no earlier case has, such as NInr with NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[inr[ami Bob then forall X. Carol else Alice] ((9, 9), (Fun X. 7) [forall Nobody. X])]
  expect:
    steps:
    - label: here
      term: inr[ami Bob then forall X. Carol else Alice] ((9, 9), 7)
- id: distilled/local-step-b070ba70
  about: It has 14 traits that no earlier case has, such as NInl with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[snd (sub[Alice, Bob], inl[Carol * Unit + Bob + Bob] (ami Carol + Bob then y else sub[Alice, Bob]))]
  expect:
    steps:
    - label: here
      term: snd (sub[Alice, Bob], inl[Carol * Unit + Bob + Bob] y)
- id: distilled/local-step-f556ee70
  about: It has 14 traits that no earlier case has, such as term `inl` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[fst (1 (bot [Int]), ami Carol then inl[fun F. Carol * bot] bot else ami Carol then 2 else recv[Carol])]
  expect:
    steps: []
- id: distilled/local-step-498bf14b
  about: It has 16 traits that no earlier case has, such as term `app` of recv, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ();
    Carol[offer Bob {
        Again: ami (Int + Int -> fun X. Bob bot X) then recv[Carol] else (),
        Right: recv[Carol] (),
        Go: 6 [Int]
      }]
  expect:
    steps:
    - label: offer Bob Again
      term: ami (Int + Int -> fun X. Bob bot X) then recv[Carol] else ()
    - label: offer Bob Right
      term: recv[Carol] ()
    - label: offer Bob Go
      term: 6 [Int]
- id: distilled/local-step-f9bc6224
  about: It has 10 traits that no earlier case has, such as NTApp1 with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[bot (Fun F. fst (bot ())) [bot]]
  expect:
    steps:
    - label: tau
      term: (Fun F. fst (bot ())) [bot]
- id: distilled/local-step-b2c869f4
  about: It has 17 traits that no earlier case has, such as NCaseL with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 6;
    Alice[fst (snd (case inl[(fun X. Quinn) Alice] y of inl x => x | inr x' => x,
          ami Quinn (Quinn + Unit) then x else bot),
        (ami Alice then x else bot, f))]
  expect:
    steps:
    - label: tau
      term: fst (snd (y, ami Quinn (Quinn + Unit) then x else bot), (ami Alice then x else bot, f))
- id: distilled/local-step-0434d621
  about: It has 15 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `in`[(Fun X.
        ami X then (Fun X. 1) [bot] else ami (fun X. X (X X)) * (fun X. Int) tau then send[Dave] else sub[X, X])
        [bot]]
  expect:
    steps:
    - label: here
      term: ami bot then (Fun X. 1) [bot] else ami (fun X. X (X X)) * (fun X. Int) tau then send[Dave] else sub[bot, bot]
- id: distilled/local-step-2f23728f
  about: It has 19 traits that no earlier case has, such as term `offer` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    def g = sub[Alice, Bob];
    Bob[(Fun F.
        case offer F { Yes: 1 } of inl x => x [ami F then bot else Carol Unit] | inr x => ami F then bot else x)
        [Carol + Unit -> ami Alice then bot else bot]]
  expect:
    steps:
    - label: here
      term: 'case offer (Carol + Unit -> bot) { Yes: 1 } of inl x => x [ami (Carol + Unit -> bot) then bot else Carol Unit] | inr x => ami (Carol + Unit -> bot) then bot else x'
- id: distilled/local-step-f84298e6
  about: It has 17 traits that no earlier case has, such as term `fst` of unit.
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
- id: distilled/local-step-ff2c96bf
  about: It has 14 traits that no earlier case has, such as NSnd with NProj1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[snd (fun y: (forall X. Int) * Alice. snd (x, bot),
        sub[Bob, Carol] (fst (sub[Alice, Carol], sub[Bob, Carol])))]
  expect:
    steps:
    - label: tau
      term: 'snd (fun y: (forall X. Int) * Alice. snd (x, bot), sub[Bob, Carol] sub[Alice, Carol])'
- id: distilled/local-step-740b4ebe
  about: It has 11 traits that no earlier case has, such as NTApp1 with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = ((), inl[Unit] send[Bob]); Bob[fst (snd (1, ()) [Bob])]
  expect:
    steps:
    - label: tau
      term: fst (() [Bob])
- id: distilled/local-step-04de10bf
  about: It has 21 traits that no earlier case has, such as NCase with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[case ami (ami Alice then bot -> Unit else Int) then let x': Int = 3 in x' else ((), bot) of
        inl y => ami Carol then let z: bot = send[Alice] in z else x'
      | inr y => send[Alice] (case inl[(Int -> Int) -> Unit -> Bob] y of inl y => y | inr x' => bot)]
  expect:
    steps:
    - label: here
      term: 'case let x'': Int = 3 in x'' of inl y => ami Carol then let z: bot = send[Alice] in z else x'' | inr y => send[Alice] (case inl[(Int -> Int) -> Unit -> Bob] y of inl y => y | inr x'' => bot)'
- id: distilled/local-step-408923cb
  about: It has 12 traits that no earlier case has, such as term `fun` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[choose Alice Go fun x: Bob (forall X. Int). let x'': Int * Int = recv[Int] in x]'
  expect:
    steps:
    - label: choose Alice Go
      term: 'fun x: Bob (forall X. Int). let x'': Int * Int = recv[Int] in x'
- id: distilled/local-step-6c7ed39c
  about: It has 13 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Alice[let x'': Unit Unit = (ami Quinn then send[Alice] else ()) (snd 1) in ami Alice then bot else x'' x'']'
  expect:
    steps:
    - label: here
      term: 'let x'': Unit Unit = () (snd 1) in ami Alice then bot else x'' x'''
- id: distilled/local-step-89dc8bd9
  about: It has 17 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[Unit] (inr[ami Frank then Unit else Int * bot] recv[Bob]);
    def g = inl[forall X. bot * bot] (inr[ami Carol then Int -> Bob else forall X. bot] bot);
    Bob[snd (1, recv[Erin])]
  expect:
    steps:
    - label: tau
      term: recv[Erin]
- id: distilled/local-step-8ce01af7
  about: It has 11 traits that no earlier case has, such as type `sum` of arrow, sum.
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
- id: distilled/local-step-1d68c167
  about: It has 25 traits that no earlier case has, such as Noff with NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = send[`Int`];
    def g = 0;
    `Int`[case inr[(fun F. 甲) 甲] (offer 0x { `Int`: 2, null: 3, __proto__: recv[Zoë], A: send[0x] }) of
        inl x' =>
          case inl[Unit * Int] x' of inl y => inl[(fun F. F) bot] bot
          | inr z => case inl[Int] bot of inl y => sub[Λίνα, `Int`] | inr x' => x'
      | inr y => inr[bot] (y send[`all`])]
  expect:
    steps:
    - label: offer 0x Int
      term: case inr[(fun F. 甲) 甲] 2 of inl x' => case inl[Unit * Int] x' of inl y => inl[(fun F. F) bot] bot | inr z => case inl[Int] bot of inl y => sub[Λίνα, `Int`] | inr x' => x' | inr y => inr[bot] (y send[`all`])
    - label: offer 0x null
      term: case inr[(fun F. 甲) 甲] 3 of inl x' => case inl[Unit * Int] x' of inl y => inl[(fun F. F) bot] bot | inr z => case inl[Int] bot of inl y => sub[Λίνα, `Int`] | inr x' => x' | inr y => inr[bot] (y send[`all`])
    - label: offer 0x __proto__
      term: case inr[(fun F. 甲) 甲] recv[Zoë] of inl x' => case inl[Unit * Int] x' of inl y => inl[(fun F. F) bot] bot | inr z => case inl[Int] bot of inl y => sub[Λίνα, `Int`] | inr x' => x' | inr y => inr[bot] (y send[`all`])
    - label: offer 0x A
      term: case inr[(fun F. 甲) 甲] send[0x] of inl x' => case inl[Unit * Int] x' of inl y => inl[(fun F. F) bot] bot | inr z => case inl[Int] bot of inl y => sub[Λίνα, `Int`] | inr x' => x' | inr y => inr[bot] (y send[`all`])
- id: distilled/local-step-501949c8
  about: It has 11 traits that no earlier case has, such as term `type-app` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Carol[ami Bob then inl[Int] 1 else () [(fun F. F F) -> Bob * Alice]]
  expect:
    steps:
    - label: here
      term: () [(fun F. F F) -> Bob * Alice]
- id: distilled/local-step-40941afe
  about: It has 13 traits that no earlier case has, such as term `inl` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[ami Alice then inl[ami Bob then Carol else Int] (ami Alice then () else bot) else (inr[Unit] 0, ())]
  expect:
    steps:
    - label: here
      term: inl[ami Bob then Carol else Int] (ami Alice then () else bot)
- id: distilled/local-step-33e6d84f
  about: It has 10 traits that no earlier case has, such as NBAbs with NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: '`send`[(snd ((Fun F. y) [`send`]), (y, y) [bot])]'
  expect:
    steps:
    - label: here
      term: (snd y, (y, y) [bot])
- id: distilled/local-step-375b40eb
  about: It has 24 traits that no earlier case has, such as NInr with NCaseR.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun z: Carol. choose Carol Left sub[Carol, Erin];
    def g = inr[Carol * bot] (inl[ami (ami Ken then Int else Int) then Bob Ivan else fun X. X bot X] ());
    Bob[let x': Alice =
        inr[Carol * bot]
          (case inr[(fun Y. bot) (bot * bot)] sub[Carol, Carol] of inl x' => x' | inr x' => send[Carol]) in
      inl[Int] bot]
  expect:
    steps:
    - label: tau
      term: 'let x'': Alice = inr[Carol * bot] send[Carol] in inl[Int] bot'
- id: distilled/local-step-37e9330f
  about: It has 13 traits that no earlier case has, such as term `choose` of var, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'A[(Fun X. choose X L choose X L offer X { L: (send[X], recv[X]), R: Fun X. (sub[X, C], sub[C, X]) }) [B]]'
  expect:
    steps:
    - label: here
      term: 'choose B L choose B L offer B { L: (send[B], recv[B]), R: Fun X. (sub[X, C], sub[C, X]) }'
- id: distilled/local-step-4b2e89c8
  about: It has 16 traits that no earlier case has, such as NSend with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[case send[Alice] 1 (inr[Int] recv[Carol]) of inl z => offer Bob { Yes: recv[Bob], Left: recv[Alice] }
      | inr x => (ami Bob then x else send[Bob]) (x send[Bob])]
  expect:
    steps:
    - label: send Alice
      value: '1'
      term: 'case bot (inr[Int] recv[Carol]) of inl z => offer Bob { Yes: recv[Bob], Left: recv[Alice] } | inr x => (ami Bob then x else send[Bob]) (x send[Bob])'
- id: distilled/local-step-01f56dc6
  about: It has 11 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 0x[(choose `10` A' 9223372036854775807 bot, choose 0x A1 inl[Unit] 1)]
  expect:
    steps:
    - label: choose 10 A'
      term: (9223372036854775807 bot, choose 0x A1 inl[Unit] 1)
- id: distilled/local-step-36bf3728
  about: It has 16 traits that no earlier case has, such as term `inl` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[let x: (fun F. F -> Int) (fun X. Carol X Unit X) =
        fst (() recv[Bob], case inl[bot] bot of inl z => z | inr z => bot) in
      Fun X. ami (X -> X X) then x else bot]
  expect:
    steps: []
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
- id: distilled/local-step-ed7de6ce
  about: It has 15 traits that no earlier case has, such as term `fun` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[ami Bob then
        let x: bot = (Fun F. bot) [bot * (fun F. F Unit F)] in inl[ami Unit then Unit * Bob else Bob] x
      else (Fun F. bot) [Int] [Carol]]
  expect:
    steps:
    - label: here
      term: (Fun F. bot) [Int] [Carol]
- id: distilled/local-step-5e6c6273
  about: It has 14 traits that no earlier case has, such as NTApp1 with NAmINotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(ami Carol * Bob then bot else bot)
        [forall F. ami (forall X. Unit -> F) then ami F then Unit else Int else forall X. Int]]
  expect:
    steps:
    - label: here
      term: bot [forall F. ami (forall X. Unit -> F) then ami F then Unit else Int else forall X. Int]
- id: distilled/local-step-e58212b2
  about: It has 15 traits that no earlier case has, such as NInr with NProj2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case inr[Quinn] (snd (bot, send[Alice])) of inl x => inl[Quinn -> fun F. bot] (x bot)
      | inr x' => ((x', bot), ami (forall X. X) then bot else x')]
  expect:
    steps:
    - label: tau
      term: case inr[Quinn] send[Alice] of inl x => inl[Quinn -> fun F. bot] (x bot) | inr x' => ((x', bot), ami (forall X. X) then bot else x')
- id: distilled/local-step-652c5fd4
  about: It has 10 traits that no earlier case has, such as type `product` of bot, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[() (inr[Int] 1 [bot * (Int + Unit * (Int + Unit))])]
  expect:
    steps: []
- id: distilled/local-step-7284531a
  about: It has 16 traits that no earlier case has, such as term `pair` of offer, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case let x: Bob = Fun Y. y in bot x of
        inl y => ami Alice then ami Alice then y else recv[Alice] else y send[Alice]
      | inr y => (offer Alice { Left: y, Right: y }, y y)]
  expect:
    steps:
    - label: tau
      term: 'case bot (Fun Y. y) of inl y => ami Alice then ami Alice then y else recv[Alice] else y send[Alice] | inr y => (offer Alice { Left: y, Right: y }, y y)'
- id: distilled/local-step-57c667ba
  about: It has 11 traits that no earlier case has, such as term `inr` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Alice[inr[(fun F. bot) Carol] ((choose (fun F. bot) Go recv[Carol]) (fst bot))]
  expect:
    steps: []
- id: distilled/local-step-e07caf58
  about: It has 14 traits that no earlier case has, such as term `send` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun y: forall Y. ami Y then Unit else Unit. (recv[Bob], bot);
    Alice[inl[ami Bob then Int else Bob] ((), send[ami Y then Unit else Bob])]
  expect:
    steps: []
- id: distilled/local-step-a229085a
  about: It has 27 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inr[Carol] bot;
    def g = sub[Alice, Alice];
    Alice[ami Carol then
        case inr[Int] bot of inl y => recv[Carol] sub[Alice, Carol]
        | inr x => fun z: ami Alice * Carol then fun Y. Y (fun Y. Y Unit Y) Y else (fun F. F) bot. x
      else
        let z: (ami Carol then bot else Carol) + bot + Int =
          inr[ami Carol + Carol then fun Y. bot else Carol -> Int] y in
        offer Bob { Left: recv[Alice], Go: x, Maybe: bot }]
  expect:
    steps:
    - label: here
      term: 'let z: (ami Carol then bot else Carol) + bot + Int = inr[ami Carol + Carol then fun Y. bot else Carol -> Int] y in offer Bob { Left: recv[Alice], Go: x, Maybe: bot }'
- id: distilled/local-step-7e39535f
  about: It has 15 traits that no earlier case has, such as NSnd with NBotApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = send[Carol];
    def g = fun x': Int. recv[Carol] [X'];
    Y[snd (inl[Int] (send[x'], ()), bot (ami (fun X. forall Y. ami Int then Y else Y) Unit then 1 else 2))]
  expect:
    steps:
    - label: tau
      term: snd (inl[Int] (send[x'], ()), ami (fun X. forall Y. ami Int then Y else Y) Unit then 1 else 2)
- id: distilled/local-step-d728dbba
  about: It has 11 traits that no earlier case has, such as term `pair` of recv, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: def f = inr[Carol] (recv[Alice], ()); Bob[(Fun F. (Fun F. 1) [F], ()) [Bob] [Unit]]
  expect:
    steps: []
- id: distilled/local-step-1b27eb51
  about: It has 20 traits that no earlier case has, such as type `sum` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (inl[Unit + (ami Bob then Unit else Unit)] 1, send[Carol]);
    def g = ();
    Carol[case inl[ami Carol * Alice then Carol -> bot else Bob * Carol] (y y) of
        inl z => ami Alice then (Fun Y. z) [Bob] else inl[fun Y. bot] send[Alice]
      | inr z => offer Bob { Right: bot }]
  expect:
    steps: []
- id: distilled/local-step-f611bbdc
  about: It has 15 traits that no earlier case has, such as term `inr` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 1;
    def g = Fun X. fst (send[Erin], 2);
    Carol[choose Bob Nobody
      ami Carol then () sub[Carol, Bob] else inr[Carol Unit + (forall Y. ami Y then Unit else Y)] bot]
  expect:
    steps:
    - label: choose Bob Nobody
      term: ami Carol then () sub[Carol, Bob] else inr[Carol Unit + (forall Y. ami Y then Unit else Y)] bot
- id: distilled/local-step-415e48f9
  about: It has 14 traits that no earlier case has, such as term `inr` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(Fun F.
        (case inl[forall X. ami X then X else Unit] sub[F, F] of inl x' => () | inr z => recv[Quinn])
          (inr[F] sub[F, F]))
        [bot]]
  expect:
    steps:
    - label: here
      term: (case inl[forall X. ami X then X else Unit] sub[bot, bot] of inl x' => () | inr z => recv[Quinn]) (inr[bot] sub[bot, bot])
- id: distilled/local-step-7e4d6344
  about: It has 14 traits that no earlier case has, such as type `app` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    x'[2
        (case bot [(forall Y. ami Y Unit then Int else x') ((fun F. F) Int)] of inl x' => sub[x', x]
        | inr y => ami x' then send[x'] else bot)]
  expect:
    steps: []
- id: distilled/local-step-8e8cec21
  about: It has 12 traits that no earlier case has, such as Noff with NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'def f = recv[`2`]; def g = bot; `10`[y (inl[Int] (offer `2` { 甲: sub[`2`, `2`], here: bot, `bot`: y }))]'
  expect:
    steps:
    - label: offer 2 甲
      term: y (inl[Int] sub[`2`, `2`])
    - label: offer 2 here
      term: y (inl[Int] bot)
    - label: offer 2 bot
      term: y (inl[Int] y)
- id: distilled/local-step-021dc07a
  about: It has 14 traits that no earlier case has, such as term `inr` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[inr[Int] (inl[Int] recv[Bob])
        (case case bot of inl x' => bot | inr y => y of inl y => (Fun Y. y) [Bob]
        | inr x => choose Alice Right y)]
  expect:
    steps: []
- id: distilled/local-step-095cb50e
  about: It has 16 traits that no earlier case has, such as term `fun` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[let x': Unit = ami Alice then inr[Unit] bot else (1, bot) in
      ami Alice then case inr[bot] bot of inl y => y | inr z => recv[Bob]
      else x' [ami (Unit -> Int) then fun Y. Int else Alice]]
  expect:
    steps:
    - label: here
      term: 'let x'': Unit = (1, bot) in ami Alice then case inr[bot] bot of inl y => y | inr z => recv[Bob] else x'' [ami (Unit -> Int) then fun Y. Int else Alice]'
- id: distilled/local-step-128b44ec
  about: It has 16 traits that no earlier case has, such as term `pair` of app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Frank[case inr[Alice] (ami Int * (Carol + Alice) then send[Carol] else 4) of
        inl x' => (sub[Bob, Carol] bot, fst send[Carol])
      | inr x' => fst ((Fun F. recv[F]) [bot], sub[Carol, Alice])]
  expect:
    steps:
    - label: here
      term: case inr[Alice] send[Carol] of inl x' => (sub[Bob, Carol] bot, fst send[Carol]) | inr x' => fst ((Fun F. recv[F]) [bot], sub[Carol, Alice])
- id: distilled/local-step-2ac347b6
  about: It has 18 traits that no earlier case has, such as term `pair` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = inl[Alice] (1, recv[Bob]);
    Alice[ami Bob then () (case recv[Bob] of inl y => send[Alice] | inr x' => bot)
      else
        case (bot, 3) of inl x => (x, sub[Bob, Bob]) | inr z => case sub[Alice, Bob] of inl z => z | inr x' => x']
  expect:
    steps:
    - label: here
      term: case (bot, 3) of inl x => (x, sub[Bob, Bob]) | inr z => case sub[Alice, Bob] of inl z => z | inr x' => x'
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
- id: distilled/local-step-c674dcb1
  about: It has 16 traits that no earlier case has, such as NAbsApp with NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun Y. offer Y { Right: 9, Left: 1 };
    Alice[(let z: Int = send[Alice] in send[Alice]) (fst x)
        (case choose Carol Left y of inl x => let x': bot = y in bot | inr y => bot send[Carol])]
  expect:
    steps:
    - label: tau
      term: 'send[Alice] (fst x) (case choose Carol Left y of inl x => let x'': bot = y in bot | inr y => bot send[Carol])'
- id: distilled/local-step-44e5a7dc
  about: It has 13 traits that no earlier case has, such as term `inl` of unit, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[let y: Unit = inr[Unit] (inl[Unit] bot) in
      case inl[Carol] y of inl y => choose Carol Again y | inr y => let x': bot = y in y]
  expect:
    steps:
    - label: tau
      term: 'case inl[Carol] (inr[Unit] (inl[Unit] bot)) of inl y => choose Carol Again y | inr y => let x'': bot = y in y'
- id: distilled/local-step-88f109fb
  about: It has 22 traits that no earlier case has, such as term `inr` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[ami Int then
        ami (fun Y. ami Y then Unit else Int) ((fun X. Alice) Alice) then
          (inr[bot] (case inl[ami Bob + Alice then Bob -> Bob else bot] 0 of inl y => bot | inr y => bot), 4)
        else 8 4
      else inr[bot] (case inl[ami Bob + Alice then Bob -> Bob else bot] 0 of inl y => bot | inr y => bot)]
  expect:
    steps:
    - label: here
      term: ami (fun Y. ami Y then Unit else Int) ((fun X. Alice) Alice) then (inr[bot] (case inl[ami Bob + Alice then Bob -> Bob else bot] 0 of inl y => bot | inr y => bot), 4) else 8 4
- id: distilled/local-step-dec891cf
  about: It has 18 traits that no earlier case has, such as term `app` of unit, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `007`[let x': forall Y. ami Y `007` then Unit else Y = (Fun F. () send[Y]) [`007`] in
      ami (ami `007` then `2` else `2`) * `007` * `007` then (Fun F. x') [ami `2` then `2` `2` else `2` + bot]
      else offer `007` { __proto__: x', tau: x' }]
  expect:
    steps:
    - label: here
      term: 'let x'': forall Y. ami Y `007` then Unit else Y = () send[Y] in ami (ami `007` then `2` else `2`) * `007` * `007` then (Fun F. x'') [ami `2` then `2` `2` else `2` + bot] else offer `007` { __proto__: x'', tau: x'' }'
- id: distilled/local-step-c79a9724
  about: It has 14 traits that no earlier case has, such as term `app` of ami, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = bot;
    def g = 1;
    z[(Fun Y.
        ami Y then (ami Y then fun x: Y. recv[z] else (Fun X. send[Y]) [bot]) recv[Y] else (Fun X. send[Y]) [bot])
        [`1`]]
  expect:
    steps:
    - label: here
      term: 'ami `1` then (ami `1` then fun x: `1`. recv[z] else (Fun X. send[`1`]) [bot]) recv[`1`] else (Fun X. send[`1`]) [bot]'
- id: distilled/local-step-f635f8e4
  about: It has 13 traits that no earlier case has, such as term `snd` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Frank[(snd (ami Bob then recv[Carol] else recv[Ken]),
        fst (ami (Int -> Int) then send[Ivan] else recv[Carol], 9007199254740993 bot))]
  expect:
    steps:
    - label: here
      term: (snd recv[Ken], fst (ami (Int -> Int) then send[Ivan] else recv[Carol], 9007199254740993 bot))
- id: distilled/local-step-4f4b6594
  about: It has 20 traits that no earlier case has, such as term `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[case x (x x) of
        inl x =>
          ami Alice then (x, y)
          else
            ami (ami Alice then ami Alice + bot then Alice + bot else ami Alice then Alice else bot
            else ami Alice then Alice else bot) then
              y
            else send[Bob]
      | inr x' => recv[Alice] (Fun X. bot)]
  expect:
    steps: []
- id: distilled/local-step-91133c16
  about: It has 15 traits that no earlier case has, such as term `pair` of inr, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[(case (inr[(ami Bob then Unit else Alice) -> ami Alice then Alice else Unit] send[Alice], recv[Bob]) of
          inl y => bot
        | inr x => x,
        (sub[Bob, Bob], recv[Bob]))]
  expect:
    steps: []
- id: distilled/local-step-d93943b3
  about: It has 12 traits that no earlier case has, such as term `type-app` of inl, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = (Fun Y. (), false);
    Alice[inl[Unit] (1 [ami Alice then Bob else Alice]) [ami Bob then Carol else forall F. F]]
  expect:
    steps: []
- id: distilled/local-step-b47f47e6
  about: It has 18 traits that no earlier case has, such as NApp1 with NAmIIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Alice[(ami (fun X. bot -> Int) (ami Carol then Bob else bot) then snd bot
      else ami (Carol + Unit) * Carol then recv[Carol] else bot)
        (offer Carol { Left: send[Alice], Go: bot },
          Go [(fun Y. Y) Bob * (forall X. ami Carol then Unit else X)])]
  expect:
    steps:
    - label: here
      term: 'snd bot (offer Carol { Left: send[Alice], Go: bot }, Go [(fun Y. Y) Bob * (forall X. ami Carol then Unit else X)])'
- id: distilled/local-step-0c0187bb
  about: It has 22 traits that no earlier case has, such as term `fun` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = ((send[Alice], bot), fun y: fun F. Carol. y);
    Bob[let z: (ami Bob then Alice else Bob) + (fun F. Int) bot =
        let x: ami Bob + Bob then forall X. ami X Carol then bot else bot else bot =
          offer Alice { Right: x, Left: sub[Alice, Carol], Go: y, Yes: bot } in
        inr[Carol] sub[Alice, Carol] in
      snd (x [Int], (bot, send[Bob]))]
  expect:
    steps:
    - label: offer Alice Right
      term: 'let z: (ami Bob then Alice else Bob) + (fun F. Int) bot = let x: ami Bob + Bob then forall X. ami X Carol then bot else bot else bot = x in inr[Carol] sub[Alice, Carol] in snd (x [Int], (bot, send[Bob]))'
    - label: offer Alice Left
      term: 'let z: (ami Bob then Alice else Bob) + (fun F. Int) bot = let x: ami Bob + Bob then forall X. ami X Carol then bot else bot else bot = sub[Alice, Carol] in inr[Carol] sub[Alice, Carol] in snd (x [Int], (bot, send[Bob]))'
    - label: offer Alice Go
      term: 'let z: (ami Bob then Alice else Bob) + (fun F. Int) bot = let x: ami Bob + Bob then forall X. ami X Carol then bot else bot else bot = y in inr[Carol] sub[Alice, Carol] in snd (x [Int], (bot, send[Bob]))'
    - label: offer Alice Yes
      term: 'let z: (ami Bob then Alice else Bob) + (fun F. Int) bot = let x: ami Bob + Bob then forall X. ami X Carol then bot else bot else bot = bot in inr[Carol] sub[Alice, Carol] in snd (x [Int], (bot, send[Bob]))'
- id: distilled/local-step-dceda00b
  about: It has 21 traits that no earlier case has, such as term `app` of sub, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun X. (sub[X, X], 9223372036854775807);
    def g = Fun F. (Fun X. 1) [F + Carol];
    Carol[case inr[Unit -> Erin] bot of inl y => sub[Alice, Bob] (choose Frank Yes y)
      | inr z =>
        ami Carol then inl[forall F. Bob bot] z
        else case inl[ami Carol then fun F. F F else Int -> Alice] z of inl x => x | inr x' => x']
  expect:
    steps:
    - label: tau
      term: ami Carol then inl[forall F. Bob bot] bot else case inl[ami Carol then fun F. F F else Int -> Alice] bot of inl x => x | inr x' => x'
- id: distilled/local-step-4b2983b8
  about: It has 9 traits that no earlier case has, such as "A" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'A[(fun x: T. Fun T. fun x: T. x) [forall A. X -> X]]'
  expect:
    steps: []
- id: distilled/local-step-71269eb3
  about: It has 11 traits that no earlier case has, such as term `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[ami (Carol -> Alice -> Dave) then bot bot (ami Alice then 1 else recv[Dave]) else () (2, ())]
  expect:
    steps:
    - label: here
      term: bot bot (ami Alice then 1 else recv[Dave])
- id: distilled/local-step-3194ff1b
  about: It has 13 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = Fun F. choose A10 A10 sub[F, F];
    def g = (fun x': Unit. bot, bot);
    A10[inl[Unit] ((Fun Y. recv[Bob]) [forall F. Unit], fun y: Bob. bot)]
  expect:
    steps:
    - label: here
      term: 'inl[Unit] (recv[Bob], fun y: Bob. bot)'
- id: distilled/local-step-a7368e9f
  about: It has 11 traits that no earlier case has, such as NAmIL with NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Bob[fst (ami Erin then send[Nobody] [Alice Bob] else choose Carol Right send[Carol], Fun X. y bot)]
  expect:
    steps:
    - label: here
      term: fst (choose Carol Right send[Carol], Fun X. y bot)
- id: distilled/local-step-7c87e819
  about: It has 17 traits that no earlier case has, such as term `inl` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `ami`[let x': Unit =
        choose Carol None
        case inl[Int * `offer` + (forall X. `ami`)] recv[`ami`] of inl x' => recv[Carol] | inr y => y in
      (case inr[ami `offer` then Carol else `offer`] x' of inl x' => bot | inr y => bot) [Unit]]
  expect:
    steps:
    - label: choose Carol None
      term: 'let x'': Unit = case inl[Int * `offer` + (forall X. `ami`)] recv[`ami`] of inl x'' => recv[Carol] | inr y => y in (case inr[ami `offer` then Carol else `offer`] x'' of inl x'' => bot | inr y => bot) [Unit]'
- id: distilled/local-step-c3d56fe7
  about: It has 14 traits that no earlier case has, such as term `recv` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = sub[Bob, Carol];
    Carol[choose Dave Left
      snd (case recv[Alice * (Bob + Int)] of inl y => recv[Bob] | inr z => bot,
        (Fun X. x) [(bot + Int) * (Bob + Int)])]
  expect:
    steps:
    - label: choose Dave Left
      term: snd (case recv[Alice * (Bob + Int)] of inl y => recv[Bob] | inr z => bot, (Fun X. x) [(bot + Int) * (Bob + Int)])
- id: distilled/local-step-3dc63f98
  about: It has 11 traits that no earlier case has, such as term `app` of type-app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: Λίνα[(Fun X. ami `007` then Fun F. recv[F] else send[X] [Λίνα] sub[X, Λίνα]) [Λίνα]]
  expect:
    steps:
    - label: here
      term: ami `007` then Fun F. recv[F] else send[Λίνα] [Λίνα] sub[Λίνα, Λίνα]
- id: distilled/local-step-65427579
  about: It has 15 traits that no earlier case has, such as term `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Bob[ami Bob then (offer Alice { No: recv[Bob], Left: bot, Go: bot }) bot
      else (ami (ami Bob then Int else fun X. Unit) then bot else send[Alice]) (ami Bob then recv[Alice] else 1)]
  expect:
    steps:
    - label: here
      term: '(offer Alice { No: recv[Bob], Left: bot, Go: bot }) bot'
- id: distilled/local-step-5cbf2c0e
  about: It has 18 traits that no earlier case has, such as term `inl` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = fun x': Int. case x' of inl x' => recv[Bob] | inr z => z;
    Alice[(() [ami Bob then bot * Int else Int], case inr[Bob] 0 of inl y => y | inr z => sub[Bob, Alice])
        (case inl[bot] sub[Bob, Carol] of inl z => fst bot | inr y => y [(fun Y. Unit) bot])]
  expect:
    steps: []
- id: distilled/local-step-007b18e0
  about: It has 18 traits that no earlier case has, such as term `app` of sub, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    `1`[ami `1` then
        case 1 bot of inl z => ami Bob then send[Bob] else bot
        | inr z => case send[`1`] of inl x => x | inr x' => x'
      else
        case sub[Bob, `1`] () of inl x' => snd (bot, x')
        | inr x' => offer Bob { Right: sub[`1`, `1`], null: send[`1`] }]
  expect:
    steps:
    - label: here
      term: case 1 bot of inl z => ami Bob then send[Bob] else bot | inr z => case send[`1`] of inl x => x | inr x' => x'
- id: distilled/local-step-b552236b
  about: It has 11 traits that no earlier case has, such as term `fst` of type-fun.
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
- id: distilled/local-step-03843575
  about: It has 10 traits that no earlier case has, such as term `pair` of inr, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: 'Carol[snd (inr[ami Bob then Carol Carol else bot] bot, fun x'': Unit. send[Alice])]'
  expect:
    steps:
    - label: tau
      term: 'fun x'': Unit. send[Alice]'
- id: distilled/local-step-577f9eae
  about: It has 19 traits that no earlier case has, such as term `inl` of sum, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    def f = 0;
    def g = inl[Unit + Int] (fun x': bot. send[Carol]);
    Carol[ami Alice then case fst ((), bot) of inl x => inr[fun F. bot] recv[Carol] | inr z => recv[Bob] [bot]
      else (case inl[ami Dave then Carol else Bob] () of inl z => z | inr x' => send[Carol], (Fun F. ()) [Int])]
  expect:
    steps:
    - label: here
      term: (case inl[ami Dave then Carol else Bob] () of inl z => z | inr x' => send[Carol], (Fun F. ()) [Int])
- id: distilled/local-step-ed4d9e2f
  about: It has 15 traits that no earlier case has, such as term `inl` of ami, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-step
  network: |-
    Carol[offer Frank {
        Right: inl[ami Bob then bot * Carol else ami Erin then Int else Judy] recv[Lena],
        Stop: case inr[forall Y. bot] sub[Bob, Carol] of inl y => bot | inr x => recv[Alice]
      }]
  expect:
    steps:
    - label: offer Frank Right
      term: inl[ami Bob then bot * Carol else ami Erin then Int else Judy] recv[Lena]
    - label: offer Frank Stop
      term: case inr[forall Y. bot] sub[Bob, Carol] of inl y => bot | inr x => recv[Alice]
