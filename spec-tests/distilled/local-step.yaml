format: 1
cases:
- id: distilled/local-step-7c3cd11a
  about: The process has 1 transition. In this case, a sum holds a function type, then a sum.
  rules: [Noff, NApp2, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[fst (let x: Alice = offer Bob { Right: 3 } in ami (Int -> Unit) + Alice + Bob then x else bot,
        (Fun X. let z: ami X Unit Int then Unit + bot else ami Bob then Int else bot = recv[X] in bot)
          [(fun Y. bot) (forall X. bot)])]
  expect:
    steps:
    - label: offer Bob Right
      term: 'fst (let x: Alice = 3 in ami (Int -> Unit) + Alice + Bob then x else bot, (Fun X. let z: ami X Unit Int then Unit + bot else ami Bob then Int else bot = recv[X] in bot) [(fun Y. bot) (forall X. bot)])'
- id: distilled/local-step-a2b74683
  about: The process has 1 transition. In this case, a pair holds a unit, then a unit.
  rules: [NPair1, NSnd, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[snd (ami Carol * Carol * Carol then snd ((), ()) else (Fun F. send[F]) [fun Y. forall X. Unit],
        ami `in` then offer `in` { _1: 7 } else inl[fun X. X Unit X] ())]
  expect:
    steps:
    - label: here
      term: 'snd (snd ((), ()), ami `in` then offer `in` { _1: 7 } else inl[fun X. X Unit X] ())'
- id: distilled/local-step-7baca506
  about: The process has 1 transition. In this case, the rules NBAbs and NInr are both used.
  rules: [NBAbs, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    _[case inr[Int + AB] ((Fun X. bot) [(fun X. fun Y. z) ((fun Y. Y) Unit)]) of
        inl _ => bot (case inl[ami z then Int else Unit] bot of inl _ => _ | inr _ => send[z])
      | inr _ => (Fun X. (_, _)) [x -> Unit]]
  expect:
    steps:
    - label: here
      term: case inr[Int + AB] bot of inl _ => bot (case inl[ami z then Int else Unit] bot of inl _ => _ | inr _ => send[z]) | inr _ => (Fun X. (_, _)) [x -> Unit]
- id: distilled/local-step-a5ad08fa
  about: The process has 1 transition. In this case, a pair holds a `fst`, then a `choose`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[ami Bob then
        fst (case inr[(ami Alice then Unit else bot) -> Bob + bot] () of inl x => x | inr y => y,
          (Fun F. 1) [(Int * Int) * Unit * bot])
      else (fst 2, choose Alice Left bot)]
  expect:
    steps:
    - label: here
      term: (fst 2, choose Alice Left bot)
- id: distilled/local-step-ed6359a7
  about: The process has 1 transition. In this case, the rules NCaseL and NSnd are both used.
  rules: [NApp2, NCaseL, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    A2[let x: A' = snd (case inl[A'] sub[A2, A2] of inl x => bot | inr x => sub[A', AB]) in
      case inl[bot] recv[A2] of inl z => recv[AB] sub[A', A2]
      | inr y => let x': (fun F. bot * bot) (bot -> Unit) = bot in recv[A2]]
  expect:
    steps:
    - label: tau
      term: 'let x: A'' = snd bot in case inl[bot] recv[A2] of inl z => recv[AB] sub[A'', A2] | inr y => let x'': (fun F. bot * bot) (bot -> Unit) = bot in recv[A2]'
- id: distilled/local-step-af02da60
  about: The process has no transitions. In this case, a pair holds a `send`, then a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun y: bot -> Int. y;
    def g = Fun X. ami X (Int + Unit) then () else sub[X, None];
    None[fst (() [bot -> None] [bot + Unit -> ami __proto__ then Int else Int], fst ((send[`offer`], ()), g))]
  expect:
    steps: []
- id: distilled/local-step-b6cd3997
  about: The process has 4 transitions. In this case, a pair holds an `offer`, then a `case`.
  rules: [Noff, NInr, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Quinn[inr[tau Unit -> forall F. ami (fun F. Unit) bot then tau else F]
        (offer tau { 0x: 1, `10`: (), 甲: sub[Quinn, Quinn], `λ`: bot },
          case inr[Quinn tau] recv[Quinn] of inl x' => bot | inr x => x)]
  expect:
    steps:
    - label: offer tau 0x
      term: inr[tau Unit -> forall F. ami (fun F. Unit) bot then tau else F] (1, case inr[Quinn tau] recv[Quinn] of inl x' => bot | inr x => x)
    - label: offer tau 10
      term: inr[tau Unit -> forall F. ami (fun F. Unit) bot then tau else F] ((), case inr[Quinn tau] recv[Quinn] of inl x' => bot | inr x => x)
    - label: offer tau 甲
      term: inr[tau Unit -> forall F. ami (fun F. Unit) bot then tau else F] (sub[Quinn, Quinn], case inr[Quinn tau] recv[Quinn] of inl x' => bot | inr x => x)
    - label: offer tau λ
      term: inr[tau Unit -> forall F. ami (fun F. Unit) bot then tau else F] (bot, case inr[Quinn tau] recv[Quinn] of inl x' => bot | inr x => x)
- id: distilled/local-step-ef144ffd
  about: The process has 1 transition. In this case, the rules NCho and NFst are both used.
  rules: [NCho, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    x[fst (choose `1` `Int` inr[ami `1` then x else `2`] bot,
        case inl[(forall F. `2`) * `2` * `1`] bot of
          inl z => ami (ami `1` * x then fun Y. `2` else forall Y. Y) then z else z
        | inr y => sub[`1`, `1`] bot)]
  expect:
    steps:
    - label: choose 1 Int
      term: fst (inr[ami `1` then x else `2`] bot, case inl[(forall F. `2`) * `2` * `1`] bot of inl z => ami (ami `1` * x then fun Y. `2` else forall Y. Y) then z else z | inr y => sub[`1`, `1`] bot)
- id: distilled/local-step-d48beda7
  about: The process has 1 transition. In this case, an `inl` holds a function type, then an `inl`.
  rules: [NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    X[case inl[Int -> Unit] (inl[fun X. Int + Int] 1) of inl x => (Fun X. fst (x, x)) [bot + bot]
      | inr y => choose A2 a y y]
  expect:
    steps:
    - label: tau
      term: (Fun X. fst (inl[fun X. Int + Int] 1, inl[fun X. Int + Int] 1)) [bot + bot]
- id: distilled/local-step-e2a19a7a
  about: The process has 1 transition. In this case, the rules NPair2 and NAmIIn are both used.
  rules: [NApp2, NPair2, NSnd, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    `λ`[snd (inr[forall F. bot] (inl[Zoë `007`] send[Zoë]),
        send[`007`] (ami (ami Zoë then Unit else Bool) then sub[`λ`, `λ`] else send[`λ`]))]
  expect:
    steps:
    - label: here
      term: snd (inr[forall F. bot] (inl[Zoë `007`] send[Zoë]), send[`007`] sub[`λ`, `λ`])
- id: distilled/local-step-15f281ae
  about: The process has 1 transition. In this case, the rules NInr and NAmINotIn are both used.
  rules: [NInr, NCase, NAmINotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Erin[case inr[bot] (ami y + _1 then send[0x] else ()) of
        inl z =>
          ami _1 then (Fun Y. z) [forall F. ami F F Int then bot * bot else ami F then bot else F]
          else let z: forall X. ami _1 then Unit else _1 = recv[Erin] in z
      | inr `2` =>
        let z: fun X. X X = case inr[Unit] bot of inl x => sub[y, _1] | inr x' => x' in fst (recv[Erin], bot)]
  expect:
    steps:
    - label: here
      term: 'case inr[bot] () of inl z => ami _1 then (Fun Y. z) [forall F. ami F F Int then bot * bot else ami F then bot else F] else let z: forall X. ami _1 then Unit else _1 = recv[Erin] in z | inr `2` => let z: fun X. X X = case inr[Unit] bot of inl x => sub[y, _1] | inr x'' => x'' in fst (recv[Erin], bot)'
- id: distilled/local-step-14eec33f
  about: The process has 1 transition. In this case, a type application holds a `sub`, then an `ami` type.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[(Fun F. inl[F] (sub[F, F] [ami F + Alice then ami F then F else F else F + Carol]))
        [Bob * Bob -> fun F. Bob F Int F]]
  expect:
    steps:
    - label: here
      term: inl[Bob * Bob -> fun F. Bob F Int F] (sub[Bob * Bob -> fun F. Bob F Int F, Bob * Bob -> fun F. Bob F Int F] [ami (Bob * Bob -> fun F. Bob F Int F) + Alice then ami (Bob * Bob -> fun F. Bob F Int F) then Bob * Bob -> fun F. Bob F Int F else Bob * Bob -> fun F. Bob F Int F else (Bob * Bob -> fun F. Bob F Int F) + Carol])
- id: distilled/local-step-2c4dc692
  about: The process has 1 transition. In this case, an `inr` holds a sum, then an `ami`.
  rules: [NInr, NCase, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case inr[Bob + (Int -> Int)] (ami Bob * Alice then bot else 1) of
        inl x => x (offer Bob { Right: sub[Bob, Carol], No: bot, Stop: x, Again: bot })
      | inr y =>
        ami Bob then let z: ami (Bob -> Bob) then (fun Y. Unit) bot else Bob -> Int = y in send[Alice]
        else snd (y, bot)]
  expect:
    steps:
    - label: here
      term: 'case inr[Bob + (Int -> Int)] bot of inl x => x (offer Bob { Right: sub[Bob, Carol], No: bot, Stop: x, Again: bot }) | inr y => ami Bob then let z: ami (Bob -> Bob) then (fun Y. Unit) bot else Bob -> Int = y in send[Alice] else snd (y, bot)'
- id: distilled/local-step-15877de2
  about: The process has 1 transition. In this case, a pair holds an `offer`, then a `fst`.
  rules: [NCho, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun x': Unit. snd bot;
    _[case inr[(fun X. X) Int] (choose _1 `1` recv[Dave]) of
        inl x => snd (choose _1 _ sub[_1, _1], let y: ami _ then Int else Int = x in sub[_1, _])
      | inr x => snd (offer _ { `2`: x, `007`: bot, `1`: x }, fst (x, x))]
  expect:
    steps:
    - label: choose _1 1
      term: 'case inr[(fun X. X) Int] recv[Dave] of inl x => snd (choose _1 _ sub[_1, _1], let y: ami _ then Int else Int = x in sub[_1, _]) | inr x => snd (offer _ { `2`: x, `007`: bot, `1`: x }, fst (x, x))'
- id: distilled/local-step-dc861602
  about: The process has 1 transition. In this case, a sum holds a `forall`, then a `forall`.
  rules: [NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami (forall X. X) + (forall X. ami X then X else Int) then
        (offer Bob { Left: 6 }) [ami Alice then Bob + Bob else Alice Bob] [Unit]
      else
        let y: ami Bob then Unit else (fun X. bot) Unit = offer Bob { Left: 6 } in
        bot [Unit * Unit + (fun Y. bot) Int]]
  expect:
    steps:
    - label: here
      term: '(offer Bob { Left: 6 }) [ami Alice then Bob + Bob else Alice Bob] [Unit]'
- id: distilled/local-step-79693662
  about: The process has 1 transition. In this case, the rules NFst and NProj1 are both used.
  rules: [NApp2, NFst, NProj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (fun x: bot * Alice. recv[Alice], (sub[Bob, Alice], 1));
    def g = (2, inl[(fun F. F -> F) ((fun Y. Alice) bot)] ());
    Alice[fst (let x: Unit = fst (recv[Bob], 3) in
      inr[(ami Bob then Bob else Unit) * (ami Alice then Unit else Bob)] x)]
  expect:
    steps:
    - label: tau
      term: 'fst (let x: Unit = recv[Bob] in inr[(ami Bob then Bob else Unit) * (ami Alice then Unit else Bob)] x)'
- id: distilled/local-step-112be282
  about: The process has 1 transition. In this case, the rules NBAbs and NFst are both used.
  rules: [NBAbs, NPair1, NFst, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[fst (snd ((Fun Erin. ()) [ami (fun X. X) Unit then Unit -> Alice else Erin + bot], recv[Bob] bot),
        fst 1 (send[Alice] [Carol * Unit]))]
  expect:
    steps:
    - label: here
      term: fst (snd ((), recv[Bob] bot), fst 1 (send[Alice] [Carol * Unit]))
- id: distilled/local-step-88871f68
  about: The process has 1 transition. In this case, the rules NInl and NCaseL are both used.
  rules: [NInl, NCase, NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun z: bot. snd (send[甲], z);
    `1`[case inl[bot + `1`]
          (case inl[(ami `bot` then bot else 甲) (ami z then Unit else Unit)] send[`bot`] of inl y => send[`1`]
          | inr x' => x') of
        inl x => fst (inl[`bot` Int] bot, case inl[`bot` Int] x of inl x => x | inr z => bot)
      | inr x' => (ami 甲 + `bot` then bot else sub[`bot`, `bot`], fst (x', x'))]
  expect:
    steps:
    - label: tau
      term: case inl[bot + `1`] send[`1`] of inl x => fst (inl[`bot` Int] bot, case inl[`bot` Int] x of inl x => x | inr z => bot) | inr x' => (ami 甲 + `bot` then bot else sub[`bot`, `bot`], fst (x', x'))
- id: distilled/local-step-577c3709
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the left side of a sum.
  rules: [NCho]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[choose Bob 甲 ami Bob then inl[(ami Bob then Bob else Int) + Int * bot] bot else fst (bot, ())]
  expect:
    steps:
    - label: choose Bob 甲
      term: ami Bob then inl[(ami Bob then Bob else Int) + Int * bot] bot else fst (bot, ())
- id: distilled/local-step-bec33e00
  about: The process has 1 transition. In this case, the rules NApp2 and NInr are both used.
  rules: [NCho, NApp2, NInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun X': ami X' then x else x. ami (Carol + X') (Unit * Int) then sub[X', X'] else X';
    Carol[inr[ami X' then (fun Y. Y) Carol else fun X. Int]
        (let z: X' (Unit + bot) = choose x Again 9 in sub[Carol, x] z)]
  expect:
    steps:
    - label: choose x Again
      term: 'inr[ami X'' then (fun Y. Y) Carol else fun X. Int] (let z: X'' (Unit + bot) = 9 in sub[Carol, x] z)'
- id: distilled/local-step-1053eca5
  about: The process has no transitions. In this case, an `inr` holds the type `bot`, then an `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    AB[case inr[AB -> Unit] (sub[A1, A1] [Unit]) of
        inl y => let x': bot = inr[(Int -> bot) (fun X. forall X. Unit)] y in y [A1]
      | inr z => inr[bot] (offer AB { tau: send[Carol], Go: z, __proto__: z })]
  expect:
    steps: []
- id: distilled/local-step-c16637d6
  about: The process has 1 transition. In this case, the rules NTApp1 and NSnd are both used.
  rules: [NSend, NApp2, NTApp1, NPair2, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Bob[snd (fun z: forall F. F + F. send[Bob] bot, 1 (send[Bob] bot [Alice]))]'
  expect:
    steps:
    - label: send Bob
      value: bot
      term: 'snd (fun z: forall F. F + F. send[Bob] bot, 1 (bot [Alice]))'
- id: distilled/local-step-099e549d
  about: The process has 1 transition. In this case, a sum holds a sum, then a type function.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[ami Alice then (Fun F. (Fun Y. 6) [(Unit + Alice) * (fun X. F) F]) [Carol]
      else
        ami (Alice + Alice) + (fun F. Bob bot F F) then
          ami (ami (fun Y. Y) Alice then Bob else Carol Bob) then () else 0
        else 1 send[Bob]]
  expect:
    steps:
    - label: here
      term: (Fun F. (Fun Y. 6) [(Unit + Alice) * (fun X. F) F]) [Carol]
- id: distilled/local-step-1874a41d
  about: The process has 1 transition. In this case, the rules NFst and NBotApp are both used.
  rules: [NApp1, NPair1, NFst, NBotApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Carol[fst (bot (), inr[Carol] 9223372036854775806) (inr[bot] -2, snd ())]
  expect:
    steps:
    - label: tau
      term: fst ((), inr[Carol] 9223372036854775806) (inr[bot] -2, snd ())
- id: distilled/local-step-2d0f8fb3
  about: The process has no transitions. In this case, the variable of a `forall` shadows that of a type function, and is used as the `then` branch of an `ami` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[inr[(fun F. forall F. ami F F then F else Unit) (ami Alice then bot else Int)] send[Nobody]
        (inr[(Unit -> Int) + (ami Bob then Int else Bob)] 1)
        [Unit]]
  expect:
    steps: []
- id: distilled/local-step-8df831e3
  about: The process has 1 transition. In this case, the rules NInr and NProj2 are both used.
  rules: [NInr, NCase, NProj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case inr[Unit] (snd (bot, x)) of inl x' => inl[(fun X. Int) bot -> bot] (fst (x', x'))
      | inr x' => fst (let y: (Unit -> Bob) -> fun X. Int = x in recv[Bob], (Fun Y. bot) [bot])]
  expect:
    steps:
    - label: tau
      term: 'case inr[Unit] x of inl x'' => inl[(fun X. Int) bot -> bot] (fst (x'', x'')) | inr x'' => fst (let y: (Unit -> Bob) -> fun X. Int = x in recv[Bob], (Fun Y. bot) [bot])'
- id: distilled/local-step-06408d32
  about: The process has 1 transition. In this case, the rules NApp1 and NCaseL are both used.
  rules: [NApp1, NApp2, NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    x[let x: Int =
        (case inl[ami x then z else Unit * bot] 5 of
          inl z => let x': ami x then ami x then z else z else bot -> bot = sub[x, x] in x'
        | inr x => Fun X. x)
          x in
      x x ((Fun X. recv[z]) [bot])]
  expect:
    steps:
    - label: tau
      term: 'let x: Int = (let x'': ami x then ami x then z else z else bot -> bot = sub[x, x] in x'') x in x x ((Fun X. recv[z]) [bot])'
- id: distilled/local-step-309108b0
  about: The process has 1 transition. In this case, the rules NBot and NFst are both used.
  rules: [NBot, NTApp1, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Dave[fst (bot bot, recv[None] [(fun Y. A Y + bot) (A Int)]) [bot]]
  expect:
    steps:
    - label: tau
      term: fst (bot, recv[None] [(fun Y. A Y + bot) (A Int)]) [bot]
- id: distilled/local-step-77ffaa5c
  about: The process has 1 transition. In this case, the rules NBAbs and NInl are both used.
  rules: [NBAbs, NInl, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    here[case inl[None] ((Fun Y. bot) [ami (fun X. Int) then forall X. X else `in` -> `in`]) of
        inl x' =>
          (let z: ami (forall Y. Int) then forall F. ami F * F then bot else Int else bot = send[None] in
          send[None])
            ((y, x') (y, x'))
      | inr x => offer `in` { Maybe: y, z: bot }]
  expect:
    steps:
    - label: here
      term: 'case inl[None] bot of inl x'' => (let z: ami (forall Y. Int) then forall F. ami F * F then bot else Int else bot = send[None] in send[None]) ((y, x'') (y, x'')) | inr x => offer `in` { Maybe: y, z: bot }'
- id: distilled/local-step-739ea84d
  about: The process has 1 transition. In this case, an application holds a unit, then `bot`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '__proto__[(Fun X. let Nobody: Int = () bot in ami X X * (X + null) then bot else bot) [None (Int * bot)]]'
  expect:
    steps:
    - label: here
      term: 'let Nobody: Int = () bot in ami None (Int * bot) (None (Int * bot)) * (None (Int * bot) + null) then bot else bot'
- id: distilled/local-step-7e12c4c5
  about: The process has 1 transition. In this case, the rules NCase and NFst are both used.
  rules: [NAbsApp, NCase, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun X. 6 sub[_, X];
    def g = sub[_, `2`];
    _[fst (case let y: `2` = 2 in recv[_] of inl x' => bot x'
        | inr y => (Fun X. y) [(fun Y. ami Y then Y else Y) Int] 3,
        ami `2` then let x: `2` * _ -> ami `2` then Unit else `2` = 3 in bot else send[`2`] 6)]
  expect:
    steps:
    - label: tau
      term: 'fst (case recv[_] of inl x'' => bot x'' | inr y => (Fun X. y) [(fun Y. ami Y then Y else Y) Int] 3, ami `2` then let x: `2` * _ -> ami `2` then Unit else `2` = 3 in bot else send[`2`] 6)'
- id: distilled/local-step-7ea151d0
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the left side of a `case`.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami Bob then choose Bob Yes inr[fun F. F bot Unit F] 1
      else
        case inl[Alice] () of
          inl z => case inl[ami Bob then Alice + Int else bot -> Unit] z of inl z => z | inr x => send[Bob]
        | inr x' => case inr[bot] sub[Alice, Alice] of inl x => recv[Alice] | inr z => recv[Bob]]
  expect:
    steps:
    - label: here
      term: choose Bob Yes inr[fun F. F bot Unit F] 1
- id: distilled/local-step-32a29a4f
  about: The process has 1 transition. In this case, the rules NCho and NInl are both used.
  rules: [NCho, NApp2, NInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = ();
    def g = (fun x': (fun Y. Y Y) -> Carol Int. x', sub[Bob, Carol]);
    Carol[let z: Carol = inl[Int] (choose Alice Go ()) in (Fun F. inl[Alice] recv[F]) [Unit * Bob]]
  expect:
    steps:
    - label: choose Alice Go
      term: 'let z: Carol = inl[Int] () in (Fun F. inl[Alice] recv[F]) [Unit * Bob]'
- id: distilled/local-step-01226c83
  about: The process has 1 transition. In this case, the rules NAmIL and NTApp1 are both used.
  rules: [NAmIL, NApp2, NTApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[let z: (ami Bob then Unit else Unit) + (ami Bob then Unit else Unit) =
        (ami Bob then () else recv[Carol]) [bot] in
      Fun Y. snd (z, send[Y])]
  expect:
    steps:
    - label: here
      term: 'let z: (ami Bob then Unit else Unit) + (ami Bob then Unit else Unit) = recv[Carol] [bot] in Fun Y. snd (z, send[Y])'
- id: distilled/local-step-0b6498c4
  about: The process has 3 transitions. In this case, an application holds a `recv`, then a unit.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[offer Bob {
        Again: ami (Int + Int -> fun X. Erin bot X) then recv[Frank] else (),
        Nobody: recv[Carol] (),
        Go: 1 [fun Y. Y bot Y]
      }]
  expect:
    steps:
    - label: offer Bob Again
      term: ami (Int + Int -> fun X. Erin bot X) then recv[Frank] else ()
    - label: offer Bob Nobody
      term: recv[Carol] ()
    - label: offer Bob Go
      term: 1 [fun Y. Y bot Y]
- id: distilled/local-step-204b6e53
  about: The process has 1 transition. In this case, the variable of a `forall` is used under 1 other binder.
  rules: [NCaseR, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    0x[fst (case inr[forall F. forall Y. F] recv[`λ`] of inl z => fst sub[z, 0x] | inr z => choose 0x `ami` z,
        inr[`λ`] (ami 甲 then 1 else ()))]
  expect:
    steps:
    - label: tau
      term: fst (choose 0x `ami` recv[`λ`], inr[`λ`] (ami 甲 then 1 else ()))
- id: distilled/local-step-651e3035
  about: The process has 1 transition. In this case, a `fst` holds a function.
  rules: [NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'x''[ami x'' + x'' * x'' then (send[x''], -2) (1 ()) else fst (fun z: Unit. bot)]'
  expect:
    steps:
    - label: here
      term: (send[x'], -2) (1 ())
- id: distilled/local-step-9ee3e64d
  about: The process has 2 transitions. In this case, an `offer` is the body of an `inl`.
  rules: [Noff, NInl, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case inl[(Alice * Bob) * Bob Int] (offer Alice { Left: bot, Right: y }) of inl Nobody => inl[Bob] bot
      | inr x => (Fun Y. case inr[Alice] y of inl y => send[Y] | inr x' => send[Y]) [Bob]]
  expect:
    steps:
    - label: offer Alice Left
      term: case inl[(Alice * Bob) * Bob Int] bot of inl Nobody => inl[Bob] bot | inr x => (Fun Y. case inr[Alice] y of inl y => send[Y] | inr x' => send[Y]) [Bob]
    - label: offer Alice Right
      term: case inl[(Alice * Bob) * Bob Int] y of inl Nobody => inl[Bob] bot | inr x => (Fun Y. case inr[Alice] y of inl y => send[Y] | inr x' => send[Y]) [Bob]
- id: distilled/local-step-796deead
  about: The process has 1 transition. In this case, a sum holds a type variable, then a sum.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: A1[(Fun X. ami X + X + X then (Fun Y. 1) [ami X then X * Int else bot * X] else ami X then () else 2) [Unit]]
  expect:
    steps:
    - label: here
      term: ami Unit + Bool then (Fun Y. 1) [ami Unit then Unit * Int else bot * Unit] else ami Unit then () else 2
- id: distilled/local-step-016f54fd
  about: The process has 1 transition. In this case, an `inr` holds a product, then a pair.
  rules: [NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case inr[Int * Int] ((), 0) of inl x => snd (x [y (ami y then Int else Int)])
      | inr Bob => inl[Alice] (Bob, Bob)]
  expect:
    steps:
    - label: tau
      term: inl[Alice] (((), 0), ((), 0))
- id: distilled/local-step-f1eb40d9
  about: The process has 1 transition. In this case, an `inr` holds a product, then an `inr`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[(Fun Y. inr[bot * Unit] (inr[bot] (inr[bot * Unit] recv[Y]))) [(Alice -> Unit) * (fun X. X X)]]
  expect:
    steps:
    - label: here
      term: inr[bot * Unit] (inr[bot] (inr[bot * Unit] recv[(Alice -> Unit) * (fun X. X X)]))
- id: distilled/local-step-e56480c5
  about: The process has 1 transition. In this case, the rules NFst and NAmINotIn are both used.
  rules: [NPair1, NFst, NAmINotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun z: (fun X. X) bot. snd z;
    def g =
      (bot, inl[forall X. ami (ami `λ` then bot else bot) then (fun Y. 甲) Int else ami X then Unit else Unit] 1);
    `ami`[fst (fst (ami (ami (bot -> `λ`) then bot else `ami`) then 2 else send[`ami`],
        let z: 甲 = 3 in sub[甲, `λ`]))]
  expect:
    steps:
    - label: here
      term: 'fst (fst (send[`ami`], let z: 甲 = 3 in sub[甲, `λ`]))'
- id: distilled/local-step-f555bd58
  about: The process has 1 transition. In this case, a function holds a product, then a `send`.
  rules: [NProj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun X. inr[Carol] (fun z: (Unit -> X) * (ami X then Int else Int). send[X]) ();
    def g = inr[Carol] ();
    Bob[fst (sub[Bob, Bob], x)]
  expect:
    steps:
    - label: tau
      term: sub[Bob, Bob]
- id: distilled/local-step-1c018bf8
  about: The process has 1 transition. In this case, the rules NCaseL and NFst are both used.
  rules: [NCaseL, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    None[fst (case inl[(ami __proto__ then tau else Int) * (fun F. F) Unit] () of
          inl y => offer tau { x: send[__proto__], _: bot }
        | inr y => case y of inl z => bot | inr x' => y,
        fun z: (fun X. Int) bot * tau. offer tau { x: bot, _: z, X': bot, AB: recv[__proto__] })]
  expect:
    steps:
    - label: tau
      term: 'fst (offer tau { x: send[__proto__], _: bot }, fun z: (fun X. Int) bot * tau. offer tau { x: bot, _: z, X'': bot, AB: recv[__proto__] })'
- id: distilled/local-step-633dc339
  about: The process has no transitions. In this case, a function name is the left side of a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun Y. (Fun X. 1) [Y];
    Alice[case inl[ami Alice then Int -> Int else ami Bob then Int else Int] (2 [Carol]) of
        inl x => case (x, x) of inl z => f | inr z => case inr[fun Y. Int] recv[Bob] of inl z => z | inr x' => bot
      | inr x => x ((Fun X. send[ami X then Int -> Int else ami Bob then Int else Int]) [(fun Y. Y) Unit])]
  expect:
    steps: []
- id: distilled/local-step-cd1d43d6
  about: The process has no transitions. In this case, an application holds an integer, then `bot`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[1 (inl[Carol] (inr[Alice + bot -> Bob -> bot] bot, 1 bot))]
  expect:
    steps: []
- id: distilled/local-step-79803c1f
  about: The process has 1 transition. In this case, the rules NDef and NInl are both used.
  rules: [NDef, NInl, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inl[Carol -> Carol] (fun y: (bot + Int) * Int. recv[Alice]);
    def g = sub[Bob, Alice];
    Alice[case inl[Unit] g of inl z => z y [ami Bob + Bob then bot else (fun X. X) Unit]
      | inr x => snd (ami Bob then recv[Alice] else bot)]
  expect:
    steps:
    - label: tau
      term: case inl[Unit] sub[Bob, Alice] of inl z => z y [ami Bob + Bob then bot else (fun X. X) Unit] | inr x => snd (ami Bob then recv[Alice] else bot)
- id: distilled/local-step-17814d0f
  about: The process has 1 transition. In this case, a `choose` is the body of a `choose`.
  rules: [NAbsApp, NApp1, NPair1, NFst, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[fst (snd ((let x'': Carol -> forall Y. Unit = bot in send[Bob]) bot), choose Bob Yes choose Bob No bot)]'
  expect:
    steps:
    - label: tau
      term: fst (snd (send[Bob] bot), choose Bob Yes choose Bob No bot)
- id: distilled/local-step-2516e3b0
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the other summand of an `inr`.
  rules: [NDef, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun y: Carol bot (Erin -> Carol). y [ami Bob then Unit else Unit];
    Carol[fst (f,
        ami Dave then ami Alice then bot else send[Erin]
        else inr[ami Dave * Dave then Unit + Int else ami Dave then Unit else Int] x)]
  expect:
    steps:
    - label: tau
      term: 'fst (fun y: Carol bot (Erin -> Carol). y [ami Bob then Unit else Unit], ami Dave then ami Alice then bot else send[Erin] else inr[ami Dave * Dave then Unit + Int else ami Dave then Unit else Int] x)'
- id: distilled/local-step-9a6ac3ef
  about: The process has 1 transition. In this case, the rules NRecv and NFst are both used.
  rules: [NRecv, NApp2, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[let y: Dave + Dave = fst (recv[Carol] bot, ami Bob then Dave else bot) in
      (Fun Y. offer Y { Left: bot }) [Carol bot -> Carol * Int]]
  expect:
    steps:
    - label: recv Carol
      value: bot
      term: 'let y: Dave + Dave = fst (bot, ami Bob then Dave else bot) in (Fun Y. offer Y { Left: bot }) [Carol bot -> Carol * Int]'
- id: distilled/local-step-59c7a2d7
  about: The process has no transitions. In this case, a pair holds a pair, then a `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[((inr[forall X. Int + X] (), sub[Alice, forall X. Erin]), snd (snd send[Bob]))]
  expect:
    steps: []
- id: distilled/local-step-49deb1f3
  about: The process has 1 transition. In this case, the rules NCase and NSnd are both used.
  rules: [NAbsApp, NCase, NPair2, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[case snd (inr[Bob] 9, let z: Bob x = () in z) of
        inl x' =>
          case case inl[Bob] x' of inl z => bot | inr Carol => x' of inl Carol => Carol Carol | inr y => fst y
      | inr y =>
        ami (ami Unit then Alice -> Unit else x + bot) then inr[ami Bob then bot else Unit -> Unit] sub[Alice, x]
        else let y: ami Bob then ami Alice then Int else Bob else Unit = bot in y]
  expect:
    steps:
    - label: tau
      term: 'case snd (inr[Bob] 9, ()) of inl x'' => case case inl[Bob] x'' of inl z => bot | inr Carol => x'' of inl Carol => Carol Carol | inr y => fst y | inr y => ami (ami Unit then Alice -> Unit else x + bot) then inr[ami Bob then bot else Unit -> Unit] sub[Alice, x] else let y: ami Bob then ami Alice then Int else Bob else Unit = bot in y'
- id: distilled/local-step-b6ba1da4
  about: The process has 1 transition. In this case, the rules NApp1 and NAmINotIn are both used.
  rules: [NApp1, NAmINotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[`all`] bot;
    def g = (Fun Y. 1, (2, sub[tau, tau]));
    `all`[(ami tau + `in` then bot 3 else (send[tau], recv[`all`]))
        (ami tau then 4 send[`in`]
        else offer `in` { `Int`: recv[`all`], None: 5, here: sub[`in`, tau], `all`: 6 })]
  expect:
    steps:
    - label: here
      term: '(send[tau], recv[`all`]) (ami tau then 4 send[`in`] else offer `in` { `Int`: recv[`all`], None: 5, here: sub[`in`, tau], `all`: 6 })'
- id: distilled/local-step-8bdc5e00
  about: The process has 1 transition. In this case, the variable of a `case` shadows that of a `case`, and is used as the right side of a `case`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami Frank then
        fst (case bot of inl x' => case bot of inl x' => x' | inr x' => x' | inr x' => bot, (bot, 1))
      else (Fun Y. ami Alice * Y Y then sub[Y, Y] else ()) [(ami Carol then Carol else bot) * (Alice -> Carol)]]
  expect:
    steps:
    - label: here
      term: (Fun Y. ami Alice * Y Y then sub[Y, Y] else ()) [(ami Carol then Carol else bot) * (Alice -> Carol)]
- id: distilled/local-step-124c578d
  about: The process has 1 transition. In this case, an application holds a `case`, then an `ami`.
  rules: [NBAbs, NApp1, NTApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    `offer`[(Fun Y. snd bot) [Int] [Int]
        ((case sub[Bob, `offer`] of inl y => y | inr x' => x') (ami Unit then send[`offer`] else recv[Bob]))]
  expect:
    steps:
    - label: here
      term: snd bot [Int] ((case sub[Bob, `offer`] of inl y => y | inr x' => x') (ami Unit then send[`offer`] else recv[Bob]))
- id: distilled/local-step-ea6b9148
  about: The process has 1 transition. In this case, the rules NSub and NCase are both used.
  rules: [NSub, NTApp1, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case sub[Bob, 甲] send[Bob] [Int] of
        inl x' =>
          case inr[Unit] x' of inl x' => (sub[Bob, 甲], x') | inr x' => ami (forall F. F bot) then x' else x'
      | inr x => bot x [甲]]
  expect:
    steps:
    - label: tau
      term: case send[甲] [Int] of inl x' => case inr[Unit] x' of inl x' => (sub[Bob, 甲], x') | inr x' => ami (forall F. F bot) then x' else x' | inr x => bot x [甲]
- id: distilled/local-step-6a29106a
  about: The process has 1 transition. In this case, the rules NRecv and NInr are both used.
  rules: [NRecv, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    a[case inr[A] (recv[a] bot) of
        inl x => ami a then case inr[bot] x of inl x' => inr[bot] x | inr z => bot else snd bot
      | inr y => inl[Unit] (recv[A] y)]
  expect:
    steps:
    - label: recv a
      value: bot
      term: case inr[A] bot of inl x => ami a then case inr[bot] x of inl x' => inr[bot] x | inr z => bot else snd bot | inr y => inl[Unit] (recv[A] y)
- id: distilled/local-step-a1ca2acb
  about: The process has 1 transition. In this case, an `inl` holds a product, then a function.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[ami Carol then (case () of inl x' => recv[Bob] | inr y => bot) [Bob Int + Unit]
      else inl[(Int -> Carol) * Int] (fun x: fun F. F Unit F. x)]
  expect:
    steps:
    - label: here
      term: (case () of inl x' => recv[Bob] | inr y => bot) [Bob Int + Unit]
- id: distilled/local-step-395a3e94
  about: The process has 1 transition. In this case, the rules NPair1 and NPair2 are both used.
  rules: [Noff, NPair1, NPair2, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`bot`[snd (snd ((sub[`bot`, Zoë], recv[`bot`]), offer Zoë { `007`: bot }), choose Λίνα Maybe snd bot)]'
  expect:
    steps:
    - label: offer Zoë 007
      term: snd (snd ((sub[`bot`, Zoë], recv[`bot`]), bot), choose Λίνα Maybe snd bot)
- id: distilled/local-step-e16a6d8a
  about: The process has 1 transition. In this case, an `inr` holds a function type, then a `send`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami _ then x (inr[Int -> Int] send[Bob])
      else inr[(fun Bob. (fun F. Int) Unit) (fun F. Bob bot _ F)] (inl[Int] recv[_])]
  expect:
    steps:
    - label: here
      term: inr[(fun Bob. (fun F. Int) Unit) (fun F. Bob bot _ F)] (inl[Int] recv[_])
- id: distilled/local-step-be7274cc
  about: The process has 4 transitions. In this case, an `inr` is the body of an `offer`.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Right[offer Carol {
        Stop: case 1 of inl x => bot | inr y => sub[Bob, Carol],
        Go: () 2,
        No: offer Bob { Right: () },
        Right: inr[fun F. F + F] sub[Bob, Alice]
      }]
  expect:
    steps:
    - label: offer Carol Stop
      term: case 1 of inl x => bot | inr y => sub[Bob, Carol]
    - label: offer Carol Go
      term: () 2
    - label: offer Carol No
      term: 'offer Bob { Right: () }'
    - label: offer Carol Right
      term: inr[fun F. F + F] sub[Bob, Alice]
- id: distilled/local-step-2d00129f
  about: The process has 1 transition. In this case, a `case` holds a `send`, then a variable, then a `sub`.
  rules: [NCho]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 0x[choose `1` AB (Fun X. case send[X] of inl x => x | inr y => sub[Carol, X]) [Carol `1` -> Int + Int]]
  expect:
    steps:
    - label: choose 1 AB
      term: (Fun X. case send[X] of inl x => x | inr y => sub[Carol, X]) [Carol `1` -> Int + Int]
- id: distilled/local-step-e3493d57
  about: The process has 1 transition. In this case, a pair holds an application, then a pair.
  rules: [NAbsApp, NPair1, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[snd (let x: Bob Int = inl[(ami Alice then Int else Alice) -> (fun Y. Unit) Unit] send[Alice] in
        inl[forall F. Bob] x,
        ((Fun Y. sub[Y, Bob]) [Alice], case bot of inl x' => recv[Alice] | inr x => recv[Carol]))]
  expect:
    steps:
    - label: tau
      term: snd (inl[forall F. Bob] (inl[(ami Alice then Int else Alice) -> (fun Y. Unit) Unit] send[Alice]), ((Fun Y. sub[Y, Bob]) [Alice], case bot of inl x' => recv[Alice] | inr x => recv[Carol]))
- id: distilled/local-step-ce41613c
  about: The process has 1 transition. In this case, a `recv` holds a function type.
  rules: [NApp2, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: def f = send[A']; Bob[recv[bot -> Bob] (ami Bob * Bob then choose Bob X' 1 else inr[bot -> Bob] 2)]
  expect:
    steps:
    - label: here
      term: recv[bot -> Bob] (choose Bob X' 1)
- id: distilled/local-step-ba59eea4
  about: The process has 1 transition. In this case, the rules NFst and NProj2 are both used.
  rules: [NPair1, NFst, NProj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[(fst (snd ((), bot), send[ami Y Y then Carol else bot] bot),
        snd 1 (case inr[forall Y. ami Y Y then Bob else bot] bot of inl z => bot | inr x' => bot))]
  expect:
    steps:
    - label: tau
      term: (fst (bot, send[ami Y Y then Carol else bot] bot), snd 1 (case inr[forall Y. ami Y Y then Bob else bot] bot of inl z => bot | inr x' => bot))
- id: distilled/local-step-e8e0cdff
  about: The process has 1 transition. In this case, a pair holds a function, then a `send`.
  rules: [NTApp1, NPair1, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (fun x': Int * Unit. bot, send[Carol]);
    Alice[((ami Alice + Bob then sub[Carol, Alice] else 1) [forall X. (forall X. fun Y. bot) bot], bot 2 [Alice])]
  expect:
    steps:
    - label: here
      term: (sub[Carol, Alice] [forall X. (forall X. fun Y. bot) bot], bot 2 [Alice])
- id: distilled/local-step-9c7c9707
  about: The process has 1 transition. In this case, an `inl` is the body of a `choose`.
  rules: [NAbsApp, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    `λ`[case inr[ami `λ` then Int else Int] (let x': fun X. X X = fun x': fun X. X X. send[Dave] in send[Dave]) of
        inl x' => choose Λίνα `2` inl[fun X. `λ`] bot
      | inr x' => inr[fun F. Unit] (bot [ami Int * Int then Unit -> Int else Λίνα])]
  expect:
    steps:
    - label: tau
      term: case inr[ami `λ` then Int else Int] send[Dave] of inl x' => choose Λίνα `2` inl[fun X. `λ`] bot | inr x' => inr[fun F. Unit] (bot [ami Int * Int then Unit -> Int else Λίνα])
- id: distilled/local-step-1dc8f125
  about: The process has no transitions. In this case, a sum holds a product, then an `ami` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case inl[Alice * bot + (ami Carol then Bob else Unit)] bot (3 recv[Bob]) of
        inl x' => (Fun X. (Fun F. x') [ami X then X else Int]) [(bot + Bob) + Alice Int]
      | inr z =>
        ami (fun X. Carol X) then offer Carol { Yes: z, Go: z, Right: bot }
        else case sub[Alice, Bob] of inl y => sub[Carol, Bob] | inr y => y]
  expect:
    steps: []
- id: distilled/local-step-f03b7432
  about: The process has 1 transition. In this case, the rules NCho and NSnd are both used.
  rules: [NCho, NInr, NPair1, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Carol[snd (inr[Unit] (choose Carol Yes bot), inr[bot + bot + Bob] (inl[bot] bot))]
  expect:
    steps:
    - label: choose Carol Yes
      term: snd (inr[Unit] bot, inr[bot + bot + Bob] (inl[bot] bot))
- id: distilled/local-step-3f6415b7
  about: The process has 1 transition. In this case, a function holds a sum, then a `fst`.
  rules: [NAbsApp, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    a[fst (let z: (fun F. F) Unit + A' = (sub[A10, A'], y) in fst (z, send[A10]),
        inr[Bool * (forall X. bot)] (offer A10 { `1`: bot, Right: bot }))]
  expect:
    steps:
    - label: tau
      term: 'fst (fst ((sub[A10, A''], y), send[A10]), inr[Bool * (forall X. bot)] (offer A10 { `1`: bot, Right: bot }))'
- id: distilled/local-step-b04bb8e2
  about: The process has 1 transition. In this case, the rules NSend and NApp1 are both used.
  rules: [NSend, NApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[send[Alice] recv[(forall Y. Y) * Alice] (inr[(forall Y. Y) * Unit] recv[Bob])]
  expect:
    steps:
    - label: send Alice
      value: recv[(forall Y. Y) * Alice]
      term: bot (inr[(forall Y. Y) * Unit] recv[Bob])
- id: distilled/local-step-27c04d43
  about: The process has 1 transition. In this case, a function is the body of an `offer`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami Alice then ami Bob then 1 [Unit] else offer Bob { Right: fun z: forall Y. Y. send[Bob], Left: bot }
      else choose Alice Right let z: forall Y. Y = 2 in z]
  expect:
    steps:
    - label: here
      term: 'choose Alice Right let z: forall Y. Y = 2 in z'
- id: distilled/local-step-b56db8ed
  about: The process has 1 transition. In this case, the rules NInl and NProj2 are both used.
  rules: [NInl, NCase, NProj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun X. () [(ami X then Alice else X) + (fun Y. Int)];
    def g = bot;
    Bob[case inl[(fun F. bot) Alice] (snd (bot, ())) of inl z => (Fun Y. bot) [Carol] (bot, send[Bob])
      | inr z => ami (Carol bot -> Bob + bot) then z send[Carol] else ami Carol then z else bot]
  expect:
    steps:
    - label: tau
      term: case inl[(fun F. bot) Alice] () of inl z => (Fun Y. bot) [Carol] (bot, send[Bob]) | inr z => ami (Carol bot -> Bob + bot) then z send[Carol] else ami Carol then z else bot
- id: distilled/local-step-8b161e69
  about: The process has 1 transition. In this case, a function type holds a product, then a `Unit` type.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(Fun F. (case recv[F] of inl y => y | inr z => z) [(Unit * bot -> Unit) * bot -> ami F then bot else bot])
        [Int + Int]]
  expect:
    steps:
    - label: here
      term: (case recv[Int + Int] of inl y => y | inr z => z) [(Unit * bot -> Unit) * bot -> ami Int + Int then bot else bot]
- id: distilled/local-step-67d8f2f2
  about: The process has 1 transition. In this case, the rules NSub and NSnd are both used.
  rules: [NSub, NApp2, NPair1, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun X. case inl[Int + Int] 1 of inl z => recv[X] | inr y => y;
    def g = 2;
    Λίνα[let z: Int = snd (sub[Λίνα, Bob] 3, 4 [(fun X. Λίνα + Unit) (Bob -> bot)]) in
      inr[Bob] (sub[Bob, Bob] bot)]
  expect:
    steps:
    - label: tau
      term: 'let z: Int = snd (3, 4 [(fun X. Λίνα + Unit) (Bob -> bot)]) in inr[Bob] (sub[Bob, Bob] bot)'
- id: distilled/local-step-884c121a
  about: The process has no transitions. In this case, a `snd` holds a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'A2[let x: (Int + bot) * A2 = let x'': A2 = y x in choose A1 Stop bot in snd (Fun Y. x)]'
  expect:
    steps: []
- id: distilled/local-step-33e6d614
  about: The process has 1 transition. In this case, an `ami` is the scrutinee of a `case`.
  rules: [NAmIR, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Quinn[case ami Quinn then () else 7 of inl x => let x: (forall X. X) -> Quinn = x in x
      | inr z => inl[bot -> Alice * bot] bot]
  expect:
    steps:
    - label: here
      term: 'case () of inl x => let x: (forall X. X) -> Quinn = x in x | inr z => inl[bot -> Alice * bot] bot'
- id: distilled/local-step-adbc8ee3
  about: The process has no transitions. In this case, a type application holds an integer, then an `ami` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = sub[Quinn, Quinn];
    def g = Fun F. offer Bob { A': send[Bob], X': 1, A2: send[F], x': 2, A1: recv[F], A10: sub[F, F] };
    Bob[3 [ami Quinn then Unit Bob else forall Y. ami Bob then Int else Y]]
  expect:
    steps: []
- id: distilled/local-step-dee9bcfc
  about: The process has 1 transition. In this case, the rules NCase and NCaseR are both used.
  rules: [NInr, NCase, NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    __proto__[case inr[Unit * __proto__]
          (case inr[ami __proto__ then Unit else Int -> Unit] () of inl x' => bot | inr x' => x') of
        inl x => bot (bot [fun Y. Y (bot Y) Y Y])
      | inr y => inr[Int] (let x: (fun Y. bot) Unit = bot in y)]
  expect:
    steps:
    - label: tau
      term: 'case inr[Unit * __proto__] () of inl x => bot (bot [fun Y. Y (bot Y) Y Y]) | inr y => inr[Int] (let x: (fun Y. bot) Unit = bot in y)'
- id: distilled/local-step-c7e2826b
  about: The process has 1 transition. In this case, the rules NAmIR and NSnd are both used.
  rules: [NAmIR, NPair1, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[snd (ami Bob then recv[Alice] bot else send[Alice] (), snd (1 3, fst send[Alice]))]
  expect:
    steps:
    - label: here
      term: snd (recv[Alice] bot, snd (1 3, fst send[Alice]))
- id: distilled/local-step-324ccb95
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the test of an `ami`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[ami Bob then (inr[Int] bot, ami (ami Bob then (fun X. Int) Bob else Bob * Unit) then 1 else 2)
      else (Fun Y. bot 3) [Int]]
  expect:
    steps:
    - label: here
      term: (Fun Y. bot 3) [Int]
- id: distilled/local-step-009f41a6
  about: The process has no transitions. In this case, a function holds a function type, then an `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun x: (Unit -> None) -> bot. ami A' then send[null] else x;
    def g = fun x: bot -> bot -> A'. let x: null = send[A'] in recv[null];
    A'[inl[(fun Y. Y) (Int -> Int)] recv[A'] [ami null then None else bot] g]
  expect:
    steps: []
- id: distilled/local-step-57d01efd
  about: The process has 1 transition. In this case, a sum holds a process name, then an applied type function.
  rules: [NSend, NTApp1, NPair2, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: A[fst ((1, send[B] 2) [forall F. (T -> T) * (T + F T) * (ami F T then T else fun X. T)])]
  expect:
    steps:
    - label: send B
      value: '2'
      term: fst ((1, bot) [forall F. (T -> T) * (T + F T) * (ami F T then T else fun X. T)])
- id: distilled/local-step-bb427506
  about: The process has 1 transition. In this case, the rules NCase and NBotApp are both used.
  rules: [NCase, NBotApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = bot;
    def g = 1;
    Quinn[case bot (ami Alice then send[Alice] else send[g]) of
        inl x => inr[(Int + Int) + (forall X. X)] (fst (bot, sub[Quinn, Quinn]))
      | inr x' => snd (let z: Unit = x' in z)]
  expect:
    steps:
    - label: tau
      term: 'case ami Alice then send[Alice] else send[g] of inl x => inr[(Int + Int) + (forall X. X)] (fst (bot, sub[Quinn, Quinn])) | inr x'' => snd (let z: Unit = x'' in z)'
- id: distilled/local-step-4f2a0772
  about: The process has 1 transition. In this case, a pair holds an `inr`, then a unit.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[`λ`] (recv[`λ`], bot);
    `send`[ami `λ` then inl[Unit] (choose `λ` X send[`λ`]) else (inr[Int * bot] 7, ())]
  expect:
    steps:
    - label: here
      term: (inr[Int * bot] 7, ())
- id: distilled/local-step-66b1432e
  about: The process has no transitions. In this case, a `snd` holds a `sub`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[ami Bob then Bob else Bob] send[Bob];
    Bob[case inr[bot] (snd sub[Alice, Bob]) of inl y => fst (y y)
      | inr y => (y [Bool], ami Alice Bob * (Alice + Bob) then y else y)]
  expect:
    steps: []
- id: distilled/local-step-910fcf98
  about: The process has 1 transition. In this case, the rules NCase and NBotPair are both used.
  rules: [NApp2, NCase, NBotPair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[1
        (case (bot, bot) of inl x' => fun x: (fun F. F * Int) (bot * Unit). recv[Judy]
        | inr x' => offer Alice { Left: recv[Carol], Right: x' })]
  expect:
    steps:
    - label: tau
      term: '1 (case bot of inl x'' => fun x: (fun F. F * Int) (bot * Unit). recv[Judy] | inr x'' => offer Alice { Left: recv[Carol], Right: x'' })'
- id: distilled/local-step-fb93d502
  about: The process has 1 transition. In this case, a pair holds an `ami`, then a pair.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[(Fun X. fst (ami X Int Bob + X * X then recv[X] else (), ((1, 1), bot)))
        [(fun F. ami Bob then Carol else Int) (ami Carol then Carol else Unit)]]
  expect:
    steps:
    - label: here
      term: fst (ami Int Int Bob + Int * Int then recv[Int] else (), ((1, 1), bot))
- id: distilled/local-step-46cdc515
  about: The process has 1 transition. In this case, an application holds an `inl`, then an `ami`.
  rules: [NSend, NCase, NPair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun y: Unit. fun x': A10 ((fun Y. Unit) Int). send[A'];
    A2[case (inl[A'] bot, send[A2] 1) of inl z => inl[(fun X. bot) A'] sub[A10, A2] (ami A10 then z else recv[A2])
      | inr x' => ami A10 then x' sub[A10, A'] else f]
  expect:
    steps:
    - label: send A2
      value: '1'
      term: case (inl[A'] bot, bot) of inl z => inl[(fun X. bot) A'] sub[A10, A2] (ami A10 then z else recv[A2]) | inr x' => ami A10 then x' sub[A10, A'] else f
- id: distilled/local-step-11172d57
  about: The process has 1 transition. In this case, the rules NAmIL and NPair1 are both used.
  rules: [NAmIL, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[(ami Alice then fun y: Int. sub[Alice, Alice]
        else case inr[bot] () of inl x => sub[Ivan, Carol] | inr z => recv[Erin],
        case fst () of inl x => Fun F. bot | inr z => ami Alice then recv[Carol] else z)]
  expect:
    steps:
    - label: here
      term: (case inr[bot] () of inl x => sub[Ivan, Carol] | inr z => recv[Erin], case fst () of inl x => Fun F. bot | inr z => ami Alice then recv[Carol] else z)
- id: distilled/local-step-cce762a4
  about: The process has 3 transitions. In this case, a sum is the sender of a `sub`.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = ();
    def g = inr[Int + Unit] bot;
    Bob[offer Carol { Right: send[Carol] sub[Int + Unit, Alice], Stop: g, Again: snd (bot, recv[Alice]) }]
  expect:
    steps:
    - label: offer Carol Right
      term: send[Carol] sub[Int + Unit, Alice]
    - label: offer Carol Stop
      term: g
    - label: offer Carol Again
      term: snd (bot, recv[Alice])
- id: distilled/local-step-f69d3bc9
  about: The process has 1 transition. In this case, the rules NAmIL and NInr are both used.
  rules: [NAmIL, NApp1, NInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[inr[bot] (ami Carol then 1 else send[Carol])
        (ami Bob then inr[ami Bob then fun X. Bob X bot X else Carol * Int] 2 else 3 recv[Carol])]
  expect:
    steps:
    - label: here
      term: inr[bot] send[Carol] (ami Bob then inr[ami Bob then fun X. Bob X bot X else Carol * Int] 2 else 3 recv[Carol])
- id: distilled/local-step-154a4304
  about: The process has 1 transition. In this case, an `inl` holds a product, then a variable.
  rules: [NBAbs, NApp1, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inl[Carol * Unit -> Int + Int] bot;
    Carol[case (case (Fun X. x) [bot] of inl x => (y, bot) | inr x => x x)
          (case inl[Unit * Unit] y of inl x => y recv[Alice] | inr x' => (x, recv[Bob])) of
        inl x => (y, bot)
      | inr x => x x]
  expect:
    steps:
    - label: here
      term: case (case x of inl x => (y, bot) | inr x => x x) (case inl[Unit * Unit] y of inl x => y recv[Alice] | inr x' => (x, recv[Bob])) of inl x => (y, bot) | inr x => x x
- id: distilled/local-step-1cafd720
  about: The process has 1 transition. In this case, the rules NAmIL and NSnd are both used.
  rules: [NAmIL, NPair2, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    A2[snd ((recv[X'], fun A2: Unit. bot),
        ami X' then (Fun F. send[A2]) [ami A2 then ami X' then bot else Unit else Int] else inr[Unit -> X'] bot)]
  expect:
    steps:
    - label: here
      term: 'snd ((recv[X''], fun A2: Unit. bot), inr[Unit -> X''] bot)'
- id: distilled/local-step-8e279953
  about: The process has 1 transition. In this case, a `Fun` is the body of an `inr`.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[bot * Alice] (Fun X. 1);
    Alice[ami Alice then f (ami (forall Y. fun X. Int) then 2 else sub[Carol, Carol])
      else ami Carol then case () of inl x' => bot | inr y => y else inl[Carol] bot]
  expect:
    steps:
    - label: here
      term: f (ami (forall Y. fun X. Int) then 2 else sub[Carol, Carol])
- id: distilled/local-step-bb506358
  about: The process has 1 transition. In this case, a `snd` holds a `recv`.
  rules: [NApp2, NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = 9;
    def g = inr[(bot * Unit) * Dave] (fun x': (Int -> bot) * Carol. x');
    Dave[let x': Int =
        case inl[(fun F. Int) (forall X. bot)] 4 of inl x => snd recv[Erin] | inr y => inr[forall Y. Carol] x in
      f]
  expect:
    steps:
    - label: tau
      term: 'let x'': Int = snd recv[Erin] in f'
- id: distilled/local-step-962e656a
  about: The process has no transitions. In this case, an application holds an `offer`, then a `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (fun x: Unit. bot, Fun Y. ());
    def g = fun z: Int. recv[Bob] [Unit];
    Judy[case inl[ami Alice then Bob else Alice] (case () of inl x => recv[Alice] | inr y => send[Bob]) of
        inl x => (offer Carol { Stop: x, Left: recv[Carol] }) (choose Carol Stop x)
      | inr y => case y [Bob] of inl y => ami Erin then send[Alice] else y | inr z => bot bot]
  expect:
    steps: []
- id: distilled/local-step-06d022f7
  about: The process has 1 transition. In this case, a product holds a `forall`, then a `forall`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami Alice then snd (send[Alice], bot) [(forall F. Int) * (forall X. X)]
      else (choose Alice Left ()) (choose Bob Stop ())]
  expect:
    steps:
    - label: here
      term: (choose Alice Left ()) (choose Bob Stop ())
- id: distilled/local-step-e6490f83
  about: The process has 1 transition. In this case, the variable of a `case` shadows that of a function, and is used as the body of an `inl`.
  rules: [NAmIL, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (3, fun x': Unit + bot. recv[Bob]);
    Bob[let z: (Int -> bot) + Bob = ami Carol then 4 3 else recv[Bob] [Bob] in
      case inl[Unit] z of inl z => inl[Unit] z | inr y => let x': Unit = z in send[Carol]]
  expect:
    steps:
    - label: here
      term: 'let z: (Int -> bot) + Bob = recv[Bob] [Bob] in case inl[Unit] z of inl z => inl[Unit] z | inr y => let x'': Unit = z in send[Carol]'
- id: distilled/local-step-effb6216
  about: The process has 1 transition. In this case, an `inl` holds a sum, then a `sub`.
  rules: [Noff, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    A1[case inr[(fun Y. Int) (bot + X')] (offer Dave { Again: y }) of inl x => (Fun Y. x y) [Int]
      | inr x => recv[X'] (inl[Unit + (fun X. Int) Unit] sub[AB, A1])]
  expect:
    steps:
    - label: offer Dave Again
      term: case inr[(fun Y. Int) (bot + X')] y of inl x => (Fun Y. x y) [Int] | inr x => recv[X'] (inl[Unit + (fun X. Int) Unit] sub[AB, A1])
- id: distilled/local-step-ca504486
  about: The process has 1 transition. In this case, an `offer` holds a process name, then a `recv`, then a `send`.
  rules: [NCho, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    X'[case choose z a offer X' { a: recv[z], __proto__: send[X'] } of
        inl x' => fst (x' bot, inr[(_ * _) ((fun Y. Y) Unit)] recv[z])
      | inr x => recv[F] [z ((fun X. Unit) _)]]
  expect:
    steps:
    - label: choose z a
      term: 'case offer X'' { a: recv[z], __proto__: send[X''] } of inl x'' => fst (x'' bot, inr[(_ * _) ((fun Y. Y) Unit)] recv[z]) | inr x => recv[F] [z ((fun X. Unit) _)]'
- id: distilled/local-step-1a6bb410
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the argument of an application.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami Bob then
        (case 8 of inl y => y | inr z => z, case inl[fun F. Int] 5 of inl x' => sub[Alice, Bob] | inr x' => x')
      else sub[Carol, Alice] (7 [forall Y. ami Y then ami Bob then Y else Int else Bob])]
  expect:
    steps:
    - label: here
      term: (case 8 of inl y => y | inr z => z, case inl[fun F. Int] 5 of inl x' => sub[Alice, Bob] | inr x' => x')
- id: distilled/local-step-d3cfa371
  about: The process has 1 transition. In this case, a pair holds `bot`, then a pair.
  rules: [NApp1, NProj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[snd ((bot, ((), 2)), inl[ami Alice then bot -> bot else ami Bob then Alice else Alice] 1) ((), 2)]
  expect:
    steps:
    - label: tau
      term: inl[ami Alice then bot -> bot else ami Bob then Alice else Alice] 1 ((), 2)
- id: distilled/local-step-20925e67
  about: The process has 1 transition. In this case, the rules NAmIR and NApp2 are both used.
  rules: [NAmIR, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun F. (Fun X. ()) [forall F. ami F + F then Alice else F];
    Alice[0
        (ami Alice then ami Bob * Bob then bot else bot
        else ami (ami Alice then ami Alice then Bob else Bob else Int + Alice) then () else bot)]
  expect:
    steps:
    - label: here
      term: 0 (ami Bob * Bob then bot else bot)
- id: distilled/local-step-4af0d640
  about: The process has 1 transition. In this case, the rules NApp1 and NPair2 are both used.
  rules: [NBAbs, NApp1, NPair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[(y, (Fun Y. x) [(forall F. bot) + Bob]) (inl[(fun F. bot) Bob] (Fun F. sub[Alice, F]))]
  expect:
    steps:
    - label: here
      term: (y, x) (inl[(fun F. bot) Bob] (Fun F. sub[Alice, F]))
- id: distilled/local-step-c9ed8464
  about: The process has 1 transition. In this case, the rules NFst and NAmIIn are both used.
  rules: [NApp2, NFst, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: x'[y (fst (ami (ami x' then Int else bot) + Unit then y [ami x' then x else Unit] else y sub[x', x]))]
  expect:
    steps:
    - label: here
      term: y (fst (y [ami x' then x else Unit]))
- id: distilled/local-step-92d8773f
  about: The process has no transitions. In this case, a `fst` holds a `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`2`[ami `1` Int then 1 (recv[`10`] send[`2`]) else fst (choose `10` `007` ())]'
  expect:
    steps: []
- id: distilled/local-step-5fba415a
  about: The process has 1 transition. In this case, a sum holds a product, then a process name.
  rules: [NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Bob[ami Bob * Bob + Alice then let x'': Bob = inl[Bob * Alice] bot in x'' else (ami Alice then y else x) (x y)]'
  expect:
    steps:
    - label: here
      term: 'let x'': Bob = inl[Bob * Alice] bot in x'''
- id: distilled/local-step-51844691
  about: The process has 1 transition. In this case, an `inr` holds a function type, then a `sub`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = sub[`bot`, `bot`];
    def g = -2;
    `offer`[(Fun F.
        case case inr[F + Int -> (fun X. X) F] sub[F, F] of inl x' => x' | inr x' => sub[F, F] of
          inl y => let y: (fun X. Unit) Unit = y in y
        | inr x' => ami (F * F) F then bot else send[`offer`])
        [`offer` Unit]]
  expect:
    steps:
    - label: here
      term: 'case case inr[`offer` Unit + Int -> (fun X. X) (`offer` Unit)] sub[`offer` Unit, `offer` Unit] of inl x'' => x'' | inr x'' => sub[`offer` Unit, `offer` Unit] of inl y => let y: (fun X. Unit) Unit = y in y | inr x'' => ami (`offer` Unit * `offer` Unit) (`offer` Unit) then bot else send[`offer`]'
- id: distilled/local-step-1b31c29e
  about: The process has 1 transition. In this case, the rules NInl and NInr are both used.
  rules: [NAbsApp, NInl, NInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (Fun F. sub[F, F], ());
    def g = Fun F. () 1;
    Carol[inr[Unit] (inl[ami Bob then Carol bot else bot + bot] (let x': forall Y. bot = x in x))]
  expect:
    steps:
    - label: tau
      term: inr[Unit] (inl[ami Bob then Carol bot else bot + bot] x)
- id: distilled/local-step-e4f9815c
  about: The process has 1 transition. In this case, an `inr` holds an `Int` type, then a `send`.
  rules: [NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    x[case inr[bot] (fun y: (fun X. X) Unit. bot) of inl y => inl[(fun F. Int) bot] (inr[Int] send[x])
      | inr x => x (snd (bot, bot))]
  expect:
    steps:
    - label: tau
      term: 'let y: (fun X. X) Unit = snd (bot, bot) in bot'
- id: distilled/local-step-ccb2021b
  about: The process has no transitions. In this case, a `send` is the body of an `inr`, which is the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[Fun F. inr[ami (ami F bot then F else F bot) bot then Unit else F bot] send[F]]
  expect:
    steps: []
- id: distilled/local-step-5d974554
  about: The process has 1 transition. In this case, a pair holds a function, then a function.
  rules: [NApp1, NBotApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (fun x: Bob. x, fun y: Bob. y);
    Alice[bot ((Fun F. send[Bob]) [(fun X. Carol) -> fun X. bot]) (inr[Alice (Carol * Alice)] f)]
  expect:
    steps:
    - label: tau
      term: (Fun F. send[Bob]) [(fun X. Carol) -> fun X. bot] (inr[Alice (Carol * Alice)] f)
- id: distilled/local-step-993931f6
  about: The process has 8 transitions. In this case, an `inl` is the body of an `offer`.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[offer Carol {
        Yes: inl[ami Alice + Carol then ami Bob then Int else Int else (fun X. Unit) Int] bot,
        Left: offer Bob { Again: sub[Bob, Alice], Stop: 1, Maybe: 0 },
        Right: let y: ami Bob then bot else Bob = bot in recv[Bob],
        Stop: ami Bob then 1 else 5,
        Again: () recv[Alice],
        Maybe: (bot, 3),
        No: case recv[Carol] of inl x' => x' | inr x' => bot,
        Go: () [Unit -> fun F. Carol]
      }]
  expect:
    steps:
    - label: offer Carol Yes
      term: inl[ami Alice + Carol then ami Bob then Int else Int else (fun X. Unit) Int] bot
    - label: offer Carol Left
      term: 'offer Bob { Again: sub[Bob, Alice], Stop: 1, Maybe: 0 }'
    - label: offer Carol Right
      term: 'let y: ami Bob then bot else Bob = bot in recv[Bob]'
    - label: offer Carol Stop
      term: ami Bob then 1 else 5
    - label: offer Carol Again
      term: () recv[Alice]
    - label: offer Carol Maybe
      term: (bot, 3)
    - label: offer Carol No
      term: case recv[Carol] of inl x' => x' | inr x' => bot
    - label: offer Carol Go
      term: () [Unit -> fun F. Carol]
- id: distilled/local-step-3fbed4eb
  about: The process has no transitions. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the test of an `ami` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[snd (inr[(forall F. (forall F. ami F then F else Bob) + (Carol -> Bob)) + (Carol -> Bob)] bot)]
  expect:
    steps: []
- id: distilled/local-step-a87a6118
  about: The process has 1 transition. In this case, the variable of a `Fun` has the name of a process, and is used as the receiver of a `send`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    X[(Fun X. ami Alice * (fun Y. X) X then fst (1, send[X]) else fun z: Int. bot)
        [(fun X. ami X then bot else Unit) bot]]
  expect:
    steps:
    - label: here
      term: 'ami Alice * (fun Y. Unit) Unit then fst (1, send[Unit]) else fun z: Int. bot'
- id: distilled/local-step-5ba58e40
  about: The process has 1 transition. In this case, an `inl` holds a function type, then a pair.
  rules: [NBAbs, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inl[bot -> Int] ((), send[Alice]);
    def g = (inl[Int] send[Carol], (1, bot));
    Alice[let y: Carol = (Fun X. send[X] [X]) [ami Bob then Unit else bot] in
      (ami (fun X. Int) * Alice then y else bot, bot y)]
  expect:
    steps:
    - label: here
      term: 'let y: Carol = send[bot] [bot] in (ami (fun X. Int) * Alice then y else bot, bot y)'
- id: distilled/local-step-7f51f524
  about: The process has 1 transition. In this case, a product holds an `ami` type, then a type variable.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = recv[Bob];
    Bob[(Fun F. ami (ami F then Int else F) * F then 1 [F Unit (ami F then bot else F)] 2 else bot 2) [bot]]
  expect:
    steps:
    - label: here
      term: ami (ami bot then Int else bot) * bot then 1 [bot Unit (ami bot then bot else bot)] 2 else bot 2
- id: distilled/local-step-edb843b4
  about: The process has no transitions. In this case, the variable of a `case` shadows that of a `case`, and is used as the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun F. let z: bot = 1 in z;
    Bob[case snd ((send[Alice], bot), (recv[Alice], recv[Carol]) 2) of
        inl x =>
          case inr[(ami Alice then Carol else Int) + (ami Bob then bot else bot)] x of
            inl x => inr[Unit] sub[Alice, Alice]
          | inr y => snd (recv[Alice], recv[Carol])
      | inr x => case Fun X. sub[X, X] of inl x' => inl[bot + Unit * bot] send[Alice] | inr x => x x]
  expect:
    steps: []
- id: distilled/local-step-e37e2fd2
  about: The process has 1 transition. In this case, a `case` holds `bot`, then `bot`, then a `send`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(Fun X.
        (ami ((ami X then Unit else Unit) -> ami X then Bob else X) then bot else x,
          case bot of inl y => bot | inr x => send[Bob]))
        [bot * Int]]
  expect:
    steps:
    - label: here
      term: (ami ((ami bot * Int then Unit else Unit) -> ami bot * Int then Bob else bot * Int) then bot else x, case bot of inl y => bot | inr x => send[Bob])
- id: distilled/local-step-648801e5
  about: The process has no transitions. In this case, a pair holds a variable, then a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[fun z: (fun X. Quinn) Unit. ami (Int + Int) + Quinn then fun x'': Alice. send[Quinn] else (z, (z, z))]'
  expect:
    steps: []
- id: distilled/local-step-8990d71e
  about: The process has no transitions. In this case, a pair holds a `sub`, then `bot`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = bot;
    def g = fun x: (ami Carol then Unit else Carol) * Unit * Int. let y: Int = x in fun y: Int. y;
    Carol[Fun Y. snd (snd (sub[Y, Y], bot))]
  expect:
    steps: []
- id: distilled/local-step-5793322c
  about: The process has 1 transition. In this case, an `inl` holds an `ami` type, then a unit.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = bot;
    Bob[(Fun F.
        let y: F (F -> Unit) = inl[ami (ami F then Carol else Unit) then Carol else Unit] () in
        offer F { Stop: send[Alice] })
        [ami Bob then Unit else bot]]
  expect:
    steps:
    - label: here
      term: 'let y: Unit (Unit -> Unit) = inl[ami (ami Unit then Carol else Unit) then Carol else Unit] () in offer Unit { Stop: send[Alice] }'
- id: distilled/local-step-37637be6
  about: The process has 1 transition. In this case, a pair holds a `choose`, then a `snd`.
  rules: [NCho, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun x: (fun F. F) Unit. case inl[bot] x of inl x' => bot | inr Nobody => bot;
    def g = sub[x', x];
    x'[(choose `1` tau case inl[`1`] 1 of inl z => bot | inr z => bot, snd (bot 2))]
  expect:
    steps:
    - label: choose 1 tau
      term: (case inl[`1`] 1 of inl z => bot | inr z => bot, snd (bot 2))
- id: distilled/local-step-c6c0af32
  about: The process has 2 transitions. In this case, a `fst` holds a `recv`.
  rules: [Noff, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case offer Bob { Go: bot, Right: x } of inl x => fun y: Int. fst recv[Alice]
      | inr x' =>
        let y: forall Y. Unit -> bot = fun x: ami Bob then Unit else Bob. send[Alice] in
        ami Bob then y else sub[Alice, Bob]]
  expect:
    steps:
    - label: offer Bob Go
      term: 'case bot of inl x => fun y: Int. fst recv[Alice] | inr x'' => let y: forall Y. Unit -> bot = fun x: ami Bob then Unit else Bob. send[Alice] in ami Bob then y else sub[Alice, Bob]'
    - label: offer Bob Right
      term: 'case x of inl x => fun y: Int. fst recv[Alice] | inr x'' => let y: forall Y. Unit -> bot = fun x: ami Bob then Unit else Bob. send[Alice] in ami Bob then y else sub[Alice, Bob]'
- id: distilled/local-step-06397b11
  about: The process has 1 transition. In this case, a pair holds a `Fun`, then an integer.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (Fun X. bot, 1);
    tau[ami tau then case sub[here, tau] bot of inl y => ami here then bot else recv[tau] | inr x => x [here]
      else (snd 3, 4 sub[here, here])]
  expect:
    steps:
    - label: here
      term: case sub[here, tau] bot of inl y => ami here then bot else recv[tau] | inr x => x [here]
- id: distilled/local-step-bff4e8f1
  about: The process has no transitions. In this case, an application holds an `inr`, then a `sub`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[let x: Unit = inr[(fun Y. Y) (forall F. Bob)] x sub[Bob, Bob] in
      ami (forall F. Bob) then inr[bot] x else x x]
  expect:
    steps: []
- id: distilled/local-step-cd5ee358
  about: The process has 1 transition. In this case, the rules NInl and NCaseR are both used.
  rules: [NTApp1, NInl, NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = recv[Alice];
    Alice[inl[Int] (case inr[Unit bot] 8 of inl x => x | inr y => recv[Alice]) [(fun F. Bob) Alice]]
  expect:
    steps:
    - label: tau
      term: inl[Int] recv[Alice] [(fun F. Bob) Alice]
- id: distilled/local-step-6777a2a2
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `then` branch of an `ami` type, inside the function of an applied type function.
  rules: [Noff, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Grace[fst (offer Alice { Yes: x },
        inl[forall F. ami Bob then (ami Bob then Alice else bot) F else bot] (x bot))]
  expect:
    steps:
    - label: offer Alice Yes
      term: fst (x, inl[forall F. ami Bob then (ami Bob then Alice else bot) F else bot] (x bot))
- id: distilled/local-step-eb11b93c
  about: The process has 1 transition. In this case, a sum holds an `Int` type, then a sum.
  rules: [NAbsApp, NApp1, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(let y: Int -> Unit = bot in sub[Bob, Bob], ami Int + Alice + Bob then 8 else ())
        (fun y: Int -> Unit. (Fun F. bot bot) [Int])]
  expect:
    steps:
    - label: tau
      term: '(sub[Bob, Bob], ami Int + Alice + Bob then 8 else ()) (fun y: Int -> Unit. (Fun F. bot bot) [Int])'
- id: distilled/local-step-12219f34
  about: The process has 3 transitions. In this case, a `Fun` is the body of an `offer`.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`007`[offer `λ` { Zoë: choose `007` `λ` bot, `007`: Fun Y. 1, `send`: (Fun Nobody. 2) [`λ` * Unit] }]'
  expect:
    steps:
    - label: offer λ Zoë
      term: choose `007` `λ` bot
    - label: offer λ 007
      term: Fun Y. 1
    - label: offer λ send
      term: (Fun Nobody. 2) [`λ` * Unit]
- id: distilled/local-step-fd242047
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the operand of a `fst`.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[ami Alice then fst (inl[ami Carol then Int else ami Alice then Carol else Alice] 1, inr[bot] send[Bob])
      else inl[Int -> Int -> Alice] ((Fun F. bot) [Int -> Alice])]
  expect:
    steps:
    - label: here
      term: fst (inl[ami Carol then Int else ami Alice then Carol else Alice] 1, inr[bot] send[Bob])
- id: distilled/local-step-8fc35d25
  about: The process has 1 transition. In this case, an application holds a variable, then a `Fun`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'def f = fun x: `10`. x (Fun Y. x); `10`[(Fun Y. sub[Y, Y] f) [Unit]]'
  expect:
    steps:
    - label: here
      term: sub[Unit, Unit] f
- id: distilled/local-step-932816f3
  about: The process has 1 transition. In this case, the rules NApp1 and NCaseR are both used.
  rules: [NApp1, NApp2, NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun Y. snd (1, 2);
    def g = inl[forall Y. Int] (inl[Alice] send[Alice]);
    Quinn[(let z: Int = case inr[Unit] 3 of inl x => bot | inr x => send[Quinn] in inr[bot] z)
        ((ami (fun F. Int) (bot + Int) + Int then () else 4) (case 5 of inl y => y | inr z => sub[Quinn, Quinn]))]
  expect:
    steps:
    - label: tau
      term: '(let z: Int = send[Quinn] in inr[bot] z) ((ami (fun F. Int) (bot + Int) + Int then () else 4) (case 5 of inl y => y | inr z => sub[Quinn, Quinn]))'
- id: distilled/local-step-f8a95d64
  about: The process has 1 transition. In this case, an `inr` holds a type variable, then a `send`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[(Fun F. let F: Unit -> Int = ami F bot then () else bot in inr[F] send[F]) [bot]]'
  expect:
    steps:
    - label: here
      term: 'let F: Unit -> Int = ami bot bot then () else bot in inr[bot] send[bot]'
- id: distilled/local-step-e53cdd25
  about: The process has 1 transition. In this case, the variable of a type function has the name of a process, and is used as the argument of an applied type function.
  rules: [NCho]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`λ`[choose F X'' (bot [fun `λ`. `λ` `λ`], choose Zoë X'' recv[F])]'
  expect:
    steps:
    - label: choose F X'
      term: (bot [fun `λ`. `λ` `λ`], choose Zoë X' recv[F])
- id: distilled/local-step-a71e8588
  about: The process has 1 transition. In this case, the variable of a type function shadows that of a `forall`, and is used as the body of a type function.
  rules: [NAbsApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[let x': ami Alice then Bob else bot = inl[bot] (sub[Alice, Alice], ()) in
      inr[forall Y. (fun Y. Y) Frank] (case x' of inl x' => x' | inr y => send[Bob])]
  expect:
    steps:
    - label: tau
      term: inr[forall Y. (fun Y. Y) Frank] (case inl[bot] (sub[Alice, Alice], ()) of inl x' => x' | inr y => send[Bob])
- id: distilled/local-step-e9159ca9
  about: The process has 1 transition. In this case, the rules NSnd and NBotApp are both used.
  rules: [NApp2, NPair1, NSnd, NBotApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Bob[snd (let z: Alice -> Alice = bot 6 in bot, fun x: ami Bob + Bob then Int else fun Y. Unit. Fun F. x)]'
  expect:
    steps:
    - label: tau
      term: 'snd (let z: Alice -> Alice = 6 in bot, fun x: ami Bob + Bob then Int else fun Y. Unit. Fun F. x)'
- id: distilled/local-step-4f8c4430
  about: The process has no transitions. In this case, an `inl` holds a function type, then a `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case inl[Alice + Int -> ami Bob then Alice else Unit] (snd y) of
        inl x' => x [Unit] [(fun F. Alice) Unit]
      | inr y => inl[Unit] y [bot]]
  expect:
    steps: []
- id: distilled/local-step-e6b6a4d9
  about: The process has 1 transition. In this case, an `inr` holds a product, then `bot`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Quinn[ami Alice then
        ami (fun F. (fun F. Unit) Int) then case bot of inl y => bot | inr z => recv[Alice] else (bot, y)
      else ami Quinn then fst (recv[Alice], recv[Quinn]) else inr[(fun Y. bot) Alice * (Alice -> Alice)] bot]
  expect:
    steps:
    - label: here
      term: ami Quinn then fst (recv[Alice], recv[Quinn]) else inr[(fun Y. bot) Alice * (Alice -> Alice)] bot
- id: distilled/local-step-f58c3956
  about: The process has 1 transition. In this case, a sum holds a type variable, then a `Unit` type.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(Fun X. case bot bot of inl x' => ami Bob (bot -> bot) then recv[X] else x' | inr x => fun x: X + Unit. x)
        [bot]]
  expect:
    steps:
    - label: here
      term: 'case bot bot of inl x'' => ami Bob (bot -> bot) then recv[bot] else x'' | inr x => fun x: bot + Unit. x'
- id: distilled/local-step-dd7516d2
  about: The process has 1 transition. In this case, the rules NInl and NAmINotIn are both used.
  rules: [NInl, NCase, NAmINotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Frank[case inl[bot -> Bob] (ami Heidi * Bob then 1 else bot) of inl y => inr[Int] (bot, bot) | inr x' => bot]
  expect:
    steps:
    - label: here
      term: case inl[bot -> Bob] bot of inl y => inr[Int] (bot, bot) | inr x' => bot
- id: distilled/local-step-e09fadda
  about: The process has 1 transition. In this case, the rules NTApp1 and NAmINotIn are both used.
  rules: [NTApp1, NAmINotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Λίνα[(ami bot then fun x': bot. bot
      else let z: (fun Y. Unit * `Λίνα`) (forall Y. ami Y + Y then `Λίνα` else Int) = () in send[Λίνα])
        [(fun Nobody. bot) bot * bot]]
  expect:
    steps:
    - label: here
      term: '(let z: (fun Y. Unit * `Λίνα`) (forall Y. ami Y + Y then `Λίνα` else Int) = () in send[Λίνα]) [(fun Nobody. bot) bot * bot]'
- id: distilled/local-step-e2629714
  about: The process has no transitions. In this case, a type application holds a `send`, then a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    `λ`[case sub[`λ`, `λ`] (send[0x] [`λ` + Int]) of
        inl y => ami (fun X. fun Y. Unit) then (y, send[0x]) else ami 0x then bot else bot
      | inr x' =>
        case inr[ami `λ` then bot else bot] x' of inl x => x' bot | inr x => ami 0x then x' else send[0x]]
  expect:
    steps: []
- id: distilled/local-step-5599c465
  about: The process has 1 transition. In this case, the variable of a type function shadows that of a type function, and is used as the argument of an applied type function.
  rules: [NAbsApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '甲[let x: (fun Y. fun Y. Y Y) 甲 = 1 in sub[甲, Y Y]]'
  expect:
    steps:
    - label: tau
      term: sub[甲, Y Y]
- id: distilled/local-step-dd0461cd
  about: The process has 1 transition. In this case, an `inl` holds a `Unit` type, then `bot`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(Fun z.
        case inl[Unit] bot of inl y => (Fun z. y) [ami z z z Unit then fun X. X Unit X else Bob Unit]
        | inr Y => inl[ami z then bot + z else Alice] Y)
        [(fun X. Unit -> Unit) (forall z. Int)]]
  expect:
    steps:
    - label: here
      term: case inl[Unit] bot of inl y => (Fun z. y) [ami (Unit -> Unit) (Unit -> Unit) (Unit -> Unit) Unit then fun X. X Unit X else Bob Unit] | inr Y => inl[ami (Unit -> Unit) then bot + (Unit -> Unit) else Alice] Y
- id: distilled/local-step-ad3aeec9
  about: The process has 1 transition. In this case, the rules NAmIR and NApp1 are both used.
  rules: [NAmIR, NApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(ami Bob then case inl[Carol] 1 of inl z => z | inr z => sub[Alice, Carol]
      else ami Bob then sub[Carol, Bob] else 2)
        (inl[(ami Alice then Alice else Int) * (fun Y. Int)] () [Bob])]
  expect:
    steps:
    - label: here
      term: (case inl[Carol] 1 of inl z => z | inr z => sub[Alice, Carol]) (inl[(ami Alice then Alice else Int) * (fun Y. Int)] () [Bob])
- id: distilled/local-step-44fa865b
  about: The process has no transitions. In this case, a `choose` holds a type variable, then a `send`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Carol[Fun F. ami F then choose F Go send[F] else ami Int F Int then 1 else 2]
  expect:
    steps: []
- id: distilled/local-step-eff57a39
  about: The process has 1 transition. In this case, the rules NAmIL and NFst are both used.
  rules: [NAmIL, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = bot;
    Carol[fst (ami Alice then send[Bob]
      else ((Fun Y. sub[Y, Alice] [Unit]) [Bob], snd (ami Alice then send[Bob] else bot)))]
  expect:
    steps:
    - label: here
      term: fst ((Fun Y. sub[Y, Alice] [Unit]) [Bob], snd (ami Alice then send[Bob] else bot))
- id: distilled/local-step-970e9a16
  about: The process has 1 transition. In this case, an `inl` holds a type variable, then `bot`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Dave[(Fun F. case inl[F] bot of inl x' => inl[((F -> F) -> F) * Unit] bot | inr x' => (send[Bob], bot)) [bot]]
  expect:
    steps:
    - label: here
      term: case inl[bot] bot of inl x' => inl[((bot -> bot) -> bot) * Unit] bot | inr x' => (send[Bob], bot)
- id: distilled/local-step-ff5be52e
  about: The process has 2 transitions. In this case, a `send` holds a type function.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[offer Bob { Right: send[fun X. Int] [(fun X. Int) Bob], Left: bot [Unit] }]'
  expect:
    steps:
    - label: offer Bob Right
      term: send[fun X. Int] [(fun X. Int) Bob]
    - label: offer Bob Left
      term: bot [Unit]
- id: distilled/local-step-5399b09b
  about: The process has 1 transition. In this case, an `inl` holds a sum, then a `snd`.
  rules: [NCaseR, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[fst (case inr[Int] y of inl x' => inr[Carol] y | inr z => fst sub[Bob, Carol],
        inl[(Alice -> Bob) + (fun Y. Unit)] (snd (y, bot)))]
  expect:
    steps:
    - label: tau
      term: fst (fst sub[Bob, Carol], inl[(Alice -> Bob) + (fun Y. Unit)] (snd (y, bot)))
- id: distilled/local-step-42cec2a4
  about: The process has no transitions. In this case, a pair holds a `fst`, then a `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inl[Int * (fun Y. bot) bot] (inl[Int] send[Bob]);
    def g = inr[forall F. F] 7;
    Carol[(fst (1 [Bob], (Fun Y. bot) [Unit]),
        fst (choose Bob Right sub[Alice, fun Y. bot], offer Bob { Left: recv[Bob], Right: 9 }))]
  expect:
    steps: []
- id: distilled/local-step-ef1425ad
  about: The process has 1 transition. In this case, an `inl` holds an `ami` type, then a `sub`.
  rules: [NRecv, NApp2, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[6
        (case recv[Bob] 0 of inl z => inl[ami bot + Unit then fun X. X else Bob * Alice] sub[Alice, Bob]
        | inr y => (Fun X. y) [Unit])]
  expect:
    steps:
    - label: recv Bob
      value: '0'
      term: 6 (case bot of inl z => inl[ami bot + Unit then fun X. X else Bob * Alice] sub[Alice, Bob] | inr y => (Fun X. y) [Unit])
- id: distilled/local-step-42bf70ee
  about: The process has no transitions. In this case, an `inr` holds a process name, then a `recv`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`in`[snd 1 [bot] (fst (inr[`Int`] recv[`in`], (Fun X. recv[`Int`]) [fun F. F Int F]))]'
  expect:
    steps: []
- id: distilled/local-step-934c9072
  about: The process has no transitions. In this case, a pair holds an `inr`, then an `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (inr[fun X. X X] send[Alice], inl[ami Bob then Int else Int] send[Bob]);
    Bob[snd (inl[bot] y (sub[Bob, Alice], y), f)]
  expect:
    steps: []
- id: distilled/local-step-0ae1b97c
  about: The process has no transitions. In this case, a function type is nested in 2 others of its form.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[bot [(Alice -> Int) -> bot -> (Alice -> Int) -> bot -> Unit]]
  expect:
    steps: []
- id: distilled/local-step-9bed1b6f
  about: The process has 1 transition. In this case, the rules NCho and NApp1 are both used.
  rules: [NCho, NApp1, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case (choose Alice Left bot) (bot x) of inl x => inr[Unit] bot [Unit]
      | inr x => (Fun F. ami F (ami F then F else Int) then send[Bob] else bot) [ami Carol then Unit else Unit]]
  expect:
    steps:
    - label: choose Alice Left
      term: case bot (bot x) of inl x => inr[Unit] bot [Unit] | inr x => (Fun F. ami F (ami F then F else Int) then send[Bob] else bot) [ami Carol then Unit else Unit]
- id: distilled/local-step-ece6d937
  about: The process has 1 transition. In this case, a pair holds a function, then an integer.
  rules: [NSub, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'def f = (fun x'': Int. recv[z], 1); def g = 2; z[3 (sub[x'', z] (fun y: (fun F. x'' F) * (fun F. Unit). bot))]'
  expect:
    steps:
    - label: tau
      term: '3 (fun y: (fun F. z F) * (fun F. Unit). bot)'
- id: distilled/local-step-a85329c4
  about: The process has no transitions. In this case, a pair holds a `sub`, then a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[Unit] (inl[Unit] 1);
    def g = Fun X. (sub[Alice, Bob], (send[X], send[X]));
    Bob[(fst bot, ami Carol then recv[Alice] else sub[Carol, Bob])
        ((Fun F. inl[fun X. F bot Int X] recv[Bob]) [Alice])]
  expect:
    steps: []
- id: distilled/local-step-2c8d9ae2
  about: The process has no transitions. In this case, a `fst` holds a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Carol[snd (1 [bot] [Int], fst (case inr[bot] bot of inl y => bot | inr y => recv[Alice]))]
  expect:
    steps: []
- id: distilled/local-step-9f47f232
  about: The process has 1 transition. In this case, an application holds an `ami`, then an `inr`.
  rules: [NApp1, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[(ami Int * (ami Alice then Unit else Unit) then bot else recv[Carol]) (inr[Alice] bot)]
  expect:
    steps:
    - label: here
      term: bot (inr[Alice] bot)
- id: distilled/local-step-ff7d9127
  about: The process has 1 transition. In this case, a product holds a product, then a `forall`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[Carol] (inr[(fun F. Unit) bot (ami Carol then Int else Bob)] bot);
    Carol[(Fun F. ami F then 8 6 else ami (F * Bob) * (forall Y. Bob) then send[F] else bot)
        [(fun X. ami X then Int else Unit) Bob]]
  expect:
    steps:
    - label: here
      term: ami Unit then 8 6 else ami (Unit * Bob) * (forall Y. Bob) then send[Unit] else bot
- id: distilled/local-step-b9dc39d6
  about: The process has 1 transition. In this case, the rules NAbsApp and NApp2 are both used.
  rules: [NAbsApp, NApp2, NPair1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    None[let z: Unit * None + (Unit -> A) = fst (let x: A = sub[None, A] in recv[A], choose None 甲 -2) in
      Fun Y. let x': (fun Y. Int) bot = recv[(fun Y. Int) Y] in bot]
  expect:
    steps:
    - label: tau
      term: 'let z: Unit * None + (Unit -> A) = fst (recv[A], choose None 甲 -2) in Fun Y. let x'': (fun Y. Int) bot = recv[(fun Y. Int) Y] in bot'
- id: distilled/local-step-935a54e0
  about: The process has 1 transition. In this case, the rules NInr and NProj1 are both used.
  rules: [NInr, NCase, NProj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f =
      fun z: Unit * Unit.
        case inl[ami Erin then bot * Unit else (fun X. X) Int] recv[Carol] of inl y => sub[Alice, Alice]
        | inr z => send[Alice];
    Bob[case inr[(ami Bob then Bob else Int) -> bot] (fst (send[Carol], bot)) of
        inl z =>
          (let x': ami Bob then bot + bot else Carol = z in bot,
            offer Carol { Again: sub[Alice, Bob], Yes: send[Alice], Left: z, Right: bot })
      | inr z => ami Carol then inl[Unit] z else (Fun X. z) [bot]]
  expect:
    steps:
    - label: tau
      term: 'case inr[(ami Bob then Bob else Int) -> bot] send[Carol] of inl z => (let x'': ami Bob then bot + bot else Carol = z in bot, offer Carol { Again: sub[Alice, Bob], Yes: send[Alice], Left: z, Right: bot }) | inr z => ami Carol then inl[Unit] z else (Fun X. z) [bot]'
- id: distilled/local-step-52be47fa
  about: The process has 1 transition. In this case, a pair holds a `recv`, then a variable.
  rules: [NApp2, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[let z: Unit = ami (forall X. X + bot) then (bot, 1) else ami Alice + Carol then recv[Alice] else bot in
      z (recv[Carol], z)]
  expect:
    steps:
    - label: here
      term: 'let z: Unit = (bot, 1) in z (recv[Carol], z)'
- id: distilled/local-step-255e6dc3
  about: The process has 1 transition. In this case, a function holds a type function, then a `recv`.
  rules: [NBAbs, NApp1, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    AB[case (Fun F. ()) [AB] (choose x Λίνα recv[x]) of inl x' => (Fun F. fun y: fun F. bot. recv[F]) [x]
      | inr x' => choose x Zoë offer x { Zoë: bot, `send`: recv[z] }]
  expect:
    steps:
    - label: here
      term: 'case () (choose x Λίνα recv[x]) of inl x'' => (Fun F. fun y: fun F. bot. recv[F]) [x] | inr x'' => choose x Zoë offer x { Zoë: bot, `send`: recv[z] }'
- id: distilled/local-step-a6dc20ab
  about: The process has no transitions. In this case, a `case` holds `bot`, then a variable, then a `recv`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun Y. case bot of inl z => z | inr z => recv[Y];
    Bob[ami (fun Alice. Alice Alice Y) then 2 f else fst (3 4)]
  expect:
    steps: []
- id: distilled/local-step-c6318703
  about: The process has 1 transition. In this case, the rules NInl and NFst are both used.
  rules: [NInl, NPair1, NFst, NBotPair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[fst (inl[Int] ((bot, bot), bot))]
  expect:
    steps:
    - label: tau
      term: fst (inl[Int] (bot, bot))
- id: distilled/local-step-684e9c1d
  about: The process has 1 transition. In this case, a `fst` holds an `inr`.
  rules: [NAmIR, NInl, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case inl[ami Bob then Unit else bot] (ami Bob then recv[Alice] else send[Alice]) of
        inl x => choose Bob Go sub[Alice, Bob] [(fun Y. Unit) Bob]
      | inr y => fst (inr[Bob] bot)]
  expect:
    steps:
    - label: here
      term: case inl[ami Bob then Unit else bot] recv[Alice] of inl x => choose Bob Go sub[Alice, Bob] [(fun Y. Unit) Bob] | inr y => fst (inr[Bob] bot)
- id: distilled/local-step-12315749
  about: The process has 1 transition. In this case, an `inl` holds a sum, then an `inl`.
  rules: [NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[case inl[(fun F. F) + Alice] (inl[bot * Int -> Bob] recv[Bob]) of inl z => choose Bob Again snd (bot, z)
      | inr y => let x: Unit = let x: forall X. Unit * Unit = send[Alice] in x in (bot, bot)]
  expect:
    steps:
    - label: tau
      term: choose Bob Again snd (bot, inl[bot * Int -> Bob] recv[Bob])
- id: distilled/local-step-3fca202a
  about: The process has 1 transition. In this case, the variable of a `forall` shadows that of a `Fun`, and is used as the domain of a function type.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: X[(Fun X. send[forall X. X -> X]) [B]]
  expect:
    steps:
    - label: here
      term: send[forall X. X -> X]
- id: distilled/local-step-d157740e
  about: The process has 1 transition. In this case, an application holds a `sub`, then a `recv`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun x': Bob. inl[(Int -> Bob) -> forall Y. Y] bot;
    Carol[(Fun F. snd (sub[Alice, F] recv[Alice], () [F])) [Alice]]
  expect:
    steps:
    - label: here
      term: snd (sub[Alice, Alice] recv[Alice], () [Alice])
- id: distilled/local-step-b6517f96
  about: The process has 1 transition. In this case, an `ami` holds a sum, then an `offer`, then a pair.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(Fun X. ami X * X + X X X then offer X { Left: (), Right: sub[X, Alice], Go: recv[X] } else (bot, 1))
        [Carol]]
  expect:
    steps:
    - label: here
      term: 'ami Carol * Carol + Carol Carol Carol then offer Carol { Left: (), Right: sub[Carol, Alice], Go: recv[Carol] } else (bot, 1)'
- id: distilled/local-step-3b35b46c
  about: The process has 1 transition. In this case, a pair holds an `ami`, then a `Fun`.
  rules: [NAmIR, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Zoë[(ami Zoë then ami 甲 + (forall X. Zoë) then recv[Zoë] else 1 else (2, send[甲]),
        Fun Y. offer Y { _1: sub[Zoë, Y], Stop: bot })]
  expect:
    steps:
    - label: here
      term: '(ami 甲 + (forall X. Zoë) then recv[Zoë] else 1, Fun Y. offer Y { _1: sub[Zoë, Y], Stop: bot })'
- id: distilled/local-step-c15c4ffa
  about: The process has 1 transition. In this case, an `Int` type is the test of an `ami` type.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = 1;
    Alice[ami Carol then
        inr[(fun F. Int) + (fun F. Int) bot] ((Fun X. 2) [ami Int then Unit + Int else Unit * Unit])
      else offer Bob { Go: (), X: bot }]
  expect:
    steps:
    - label: here
      term: 'offer Bob { Go: (), X: bot }'
- id: distilled/local-step-2124a795
  about: The process has 1 transition. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the body of a `choose`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def Nobody = recv[Carol];
    Alice[ami Bob then inr[forall X. Int] (() recv[Bob])
      else choose Carol Left fun z: ami Alice then Carol else ami Bob then Int else Bob. z]
  expect:
    steps:
    - label: here
      term: 'choose Carol Left fun z: ami Alice then Carol else ami Bob then Int else Bob. z'
- id: distilled/local-step-4120909d
  about: The process has 1 transition. In this case, an `inr` holds a product, then an `ami`.
  rules: [NInr, NCase, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (1, 2);
    `007`[case inr[bot * Unit] (ami Unit then bot else bot) of inl y => (y, y) [forall F. Heidi] | inr x => f]
  expect:
    steps:
    - label: here
      term: case inr[bot * Unit] bot of inl y => (y, y) [forall F. Heidi] | inr x => f
- id: distilled/local-step-675d4283
  about: The process has 1 transition. In this case, an `inr` holds a sum, then a function.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[(fun Y. Dave) bot + bot * Bob] (fun x': Int. send[Alice]);
    Carol[(Fun Y. let z: Int = ami Y (Y Y) then 1 else () in ami (Unit * Carol -> Int) then recv[Y] else bot)
        [forall Y. ami Alice * Y then Unit else Unit]]
  expect:
    steps:
    - label: here
      term: 'let z: Int = ami (forall Y. ami Alice * Y then Unit else Unit) ((forall Y. ami Alice * Y then Unit else Unit) (forall Y. ami Alice * Y then Unit else Unit)) then 1 else () in ami (Unit * Carol -> Int) then recv[forall Y. ami Alice * Y then Unit else Unit] else bot'
- id: distilled/local-step-c353ccf5
  about: The process has 1 transition. In this case, a `fst` is the body of a `choose`.
  rules: [NCho, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: def f = bot; `007`[8 (choose `007` x fst ((bot, 1) (choose `007` x fst (bot, 1))))]
  expect:
    steps:
    - label: choose 007 x
      term: 8 (fst ((bot, 1) (choose `007` x fst (bot, 1))))
- id: distilled/local-step-a4ef8a43
  about: The process has 3 transitions. In this case, a `case` holds a `send`, then `bot`, then a variable.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f =
      (fun x': ami (ami Bob then Unit else Int) then Bob * bot else ami _1 then Unit else Bob. sub[Bob, _1],
        (sub[Bob, _1], ()));
    def g = 1;
    Bob[offer _1 {
        x': ami (fun X. forall X. Int) (_1 -> _1) then y else y,
        _1: case send[_1] of inl x' => bot | inr y => y,
        `1`: offer Bob { `1`: x }
      }]
  expect:
    steps:
    - label: offer _1 x'
      term: ami (fun X. forall X. Int) (_1 -> _1) then y else y
    - label: offer _1 _1
      term: case send[_1] of inl x' => bot | inr y => y
    - label: offer _1 1
      term: 'offer Bob { `1`: x }'
- id: distilled/local-step-44ca870d
  about: The process has no transitions. In this case, a sum holds a sum, then a type variable.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[bot] 1;
    Carol[snd (Fun F. ami (F + F) + F then 2 else 3,
        inr[ami Alice then ami Alice then Carol else Int else ami Bob then Bob else Int] 4
          (inl[Unit] sub[Carol, Carol]))]
  expect:
    steps: []
- id: distilled/local-step-e5bf6d71
  about: The process has 1 transition. In this case, the variable of a `Fun` has the name of a process, and is used as the type of a function.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'T[(Fun T. fun x: T. (inr[T] (x [T]), inr[T -> T] (x [T]))) [Int]]'
  expect:
    steps:
    - label: here
      term: 'fun x: Int. (inr[Int] (x [Int]), inr[Int -> Int] (x [Int]))'
- id: distilled/local-step-4ee0e793
  about: The process has 1 transition. In this case, a pair holds a pair, then a type application.
  rules: [NBAbs, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(((Fun Y. send[Bob]) [ami (ami Bob then Bob else Unit) then Int else fun F. F F], recv[Bob] 1),
        (ami Bob then send[Carol] else sub[Bob, Alice]) [(Dave + Bob) Unit])]
  expect:
    steps:
    - label: here
      term: ((send[Bob], recv[Bob] 1), (ami Bob then send[Carol] else sub[Bob, Alice]) [(Dave + Bob) Unit])
- id: distilled/local-step-d3e82415
  about: The process has no transitions. In this case, an `inr` holds an `Int` type, then a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[inr[Int] (case y recv[Bob] of inl x' => bot [(fun X. bot) (Alice + bot)] | inr y => y send[Alice])]
  expect:
    steps: []
- id: distilled/local-step-6f6b94a4
  about: The process has 1 transition. In this case, the rules Noff and NTApp1 are both used.
  rules: [Noff, NTApp1, NInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = Fun Y. ami (ami Y then Y else (fun Y. Y) Y) then 1 else 2;
    Bob[inl[Unit] ((offer Carol { Left: recv[Carol] }) [bot * bot])]
  expect:
    steps:
    - label: offer Carol Left
      term: inl[Unit] (recv[Carol] [bot * bot])
- id: distilled/local-step-c849ec84
  about: The process has no transitions. In this case, a pair holds a `snd`, then a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[snd (snd (1 sub[Carol, Again]),
        case offer Carol { Left: send[Alice], Bob: 2, Go: 3 } of inl x' => bot recv[Dave]
        | inr x' => case inl[Int] recv[Carol] of inl y => x' | inr y => x')]
  expect:
    steps: []
- id: distilled/local-step-c93488c1
  about: The process has 1 transition. In this case, the rules NCaseR and NPair2 are both used.
  rules: [NCaseR, NPair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(inl[bot -> bot] (fun y: Unit + (ami Bob then Bob else Unit). recv[Alice]),
        case inr[ami Bob then Int else bot + Int + (ami Bob then Bob else Unit)] 9 of
          inl x' => inl[Int] sub[Alice, Bob]
        | inr y => choose Bob Right bot)]
  expect:
    steps:
    - label: tau
      term: '(inl[bot -> bot] (fun y: Unit + (ami Bob then Bob else Unit). recv[Alice]), choose Bob Right bot)'
- id: distilled/local-step-e00585a6
  about: The process has 1 transition. In this case, an `inr` holds a `forall`, then a `send`.
  rules: [NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case inr[(ami Alice then Int else bot) -> Int -> Int]
          (inr[forall Y. ami Y then Int else Unit] send[Alice]) of
        inl y => (ami Bob then bot else y, inr[Alice] sub[Bob, Alice])
      | inr z =>
        (offer Alice { Left: z, Again: bot, Go: z, Right: z }) [forall X. ami X X Unit then Int else Bob]]
  expect:
    steps:
    - label: tau
      term: '(offer Alice { Left: inr[forall Y. ami Y then Int else Unit] send[Alice], Again: bot, Go: inr[forall Y. ami Y then Int else Unit] send[Alice], Right: inr[forall Y. ami Y then Int else Unit] send[Alice] }) [forall X. ami X X Unit then Int else Bob]'
- id: distilled/local-step-eaa54093
  about: The process has 1 transition. In this case, the rules NSub and NFst are both used.
  rules: [NSub, NApp1, NTApp1, NFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[fst (fst (sub[Alice, Bob] bot) bot) [Unit]]
  expect:
    steps:
    - label: tau
      term: fst (fst bot bot) [Unit]
- id: distilled/local-step-252f977a
  about: The process has 1 transition. In this case, the rules NTApp1 and NCaseL are both used.
  rules: [NTApp1, NCaseL, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[((case inl[bot + Unit] () of inl x => x | inr x' => recv[Alice]) [Bob Unit + (Int -> Unit)],
        ami Heidi then () else (Fun Y. recv[Y]) [bot -> Alice])]
  expect:
    steps:
    - label: tau
      term: (() [Bob Unit + (Int -> Unit)], ami Heidi then () else (Fun Y. recv[Y]) [bot -> Alice])
- id: distilled/local-step-3edb00ae
  about: The process has no transitions. In this case, the variable of a type function is used under 1 other binder.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[let z: fun F. fun X. F = send[Bob] (snd 4) in inl[Int + Alice] z]'
  expect:
    steps: []
- id: distilled/local-step-a330abe7
  about: The process has no transitions. In this case, the variable of a type function shadows that of a type function, and is used as the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[ami (fun F. ami F then Unit else bot) (fun Y. Y Int (fun Y. Y)) then bot [bot * Alice * Bob]
      else ami Alice then send[Alice] else ()]
  expect:
    steps: []
- id: distilled/local-step-67b14c40
  about: The process has 1 transition. In this case, the variable of a type function shadows that of a `Fun`, and is used as the argument of an applied type function.
  rules: [NApp2, NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[let x': Int = case inr[Carol] send[Carol] of inl x => (Fun X. bot) [bot] | inr z => z bot in
      (Fun X. inl[forall X. ami (fun X. Alice Int Alice X) then Alice else X] sub[Alice, X]) [Int * Alice]]
  expect:
    steps:
    - label: tau
      term: 'let x'': Int = send[Carol] bot in (Fun X. inl[forall X. ami (fun X. Alice Int Alice X) then Alice else X] sub[Alice, X]) [Int * Alice]'
- id: distilled/local-step-8522458a
  about: The process has 1 transition. In this case, a `Fun` is the `then` branch of an `ami`.
  rules: [NAmIR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[Unit] (fun z: Bob. z);
    def g = bot;
    Alice[ami Alice then ami Bob then Fun X. send[X] else inl[(fun Y. forall g. bot) bot] recv[Alice]
      else inl[Unit] (fst (recv[Bob], 1))]
  expect:
    steps:
    - label: here
      term: ami Bob then Fun X. send[X] else inl[(fun Y. forall g. bot) bot] recv[Alice]
- id: distilled/local-step-8665c6dd
  about: The process has no transitions. In this case, a function holds a sum, then an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Bob[Fun X. let x'': (X -> bot) + X = x [X -> Unit] in x sub[Alice, Carol]]'
  expect:
    steps: []
- id: distilled/local-step-001b1fa7
  about: The process has no transitions. In this case, a function holds a sum, then an `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`offer`[let Y: bot + bot = sub[`all`, Erin] [bot] in inr[fun x''. x''] bot]'
  expect:
    steps: []
- id: distilled/local-step-79dca4ff
  about: The process has 1 transition. In this case, a sum is the receiver of a `choose`.
  rules: [NAmIL, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[let z: bot = ami Carol then bot else x bot in
      choose (Bob + Carol) Left
      case inr[Bob + Carol] y of inl z => y | inr x' => send[Bob]]
  expect:
    steps:
    - label: here
      term: 'let z: bot = x bot in choose (Bob + Carol) Left case inr[Bob + Carol] y of inl z => y | inr x'' => send[Bob]'
- id: distilled/local-step-3ae8bde3
  about: The process has 1 transition. In this case, the rules NTApp1 and NInr are both used.
  rules: [NTApp1, NInr, NCaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: '`bot`[inr[Int] ((case inr[x (`send` Unit)] `bot` of inl y => y | inr x'' => y) [x (fun X. Int)])]'
  expect:
    steps:
    - label: tau
      term: inr[Int] (y [x (fun X. Int)])
- id: distilled/local-step-1c18556f
  about: The process has 4 transitions. In this case, an application holds `bot`, then a `send`.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun z: Int. inl[Unit] recv[甲];
    甲[offer Bob {
        `Λίνα`: offer Bob { `λ`: bot },
        `in`: ami 甲 * Bob * Bob then () else bot,
        `λ`: bot send[甲],
        `Int`: 3
      }]
  expect:
    steps:
    - label: offer Bob Λίνα
      term: 'offer Bob { `λ`: bot }'
    - label: offer Bob in
      term: ami 甲 * Bob * Bob then () else bot
    - label: offer Bob λ
      term: bot send[甲]
    - label: offer Bob Int
      term: '3'
- id: distilled/local-step-46cc3e79
  about: The process has 1 transition. In this case, a pair holds a `Fun`, then a `Fun`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (Fun f. send[Alice], Fun f. bot);
    Alice[ami Bob then inl[Unit -> bot] (let y: Int = send[Carol] in y)
      else ami Carol then offer Grace { Right: y } else (Fun Y. sub[Y, Y]) [Unit]]
  expect:
    steps:
    - label: here
      term: 'ami Carol then offer Grace { Right: y } else (Fun Y. sub[Y, Y]) [Unit]'
- id: distilled/local-step-63f70e4e
  about: The process has 1 transition. In this case, the rules NDef and NSnd are both used.
  rules: [NDef, NPair1, NFst, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: def f = (); def g = (bot, Fun X. ()); Alice[snd (fst (f, inl[Int] bot), Fun X. choose Carol Go 9)]
  expect:
    steps:
    - label: tau
      term: snd (fst ((), inl[Int] bot), Fun X. choose Carol Go 9)
- id: distilled/local-step-7b3f5149
  about: The process has 1 transition. In this case, an `inl` holds an `ami` type, then an `inr`.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: A2[ami A1 then inl[ami a then bot else A2] (inr[bot] sub[a, A1]) else inr[Int] (choose A1 here y)]
  expect:
    steps:
    - label: here
      term: inr[Int] (choose A1 here y)
- id: distilled/local-step-b3721364
  about: The process has no transitions. In this case, an application holds a unit, then a `sub`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[(inl[Unit] (() sub[Carol, Bob]), let x'': fun X. X = Fun X. 9 in bot bot)]'
  expect:
    steps: []
- id: distilled/local-step-f2762775
  about: The process has 1 transition. In this case, the rules NAbsApp and NTApp1 are both used.
  rules: [NAbsApp, NTApp1, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[Bob] 1;
    Alice[((let x': Unit = () in recv[Carol]) [Alice], let x': fun F. bot + F = send[Carol] in f [Unit])]
  expect:
    steps:
    - label: tau
      term: '(recv[Carol] [Alice], let x'': fun F. bot + F = send[Carol] in f [Unit])'
- id: distilled/local-step-e1065757
  about: The process has 1 transition. In this case, a function holds an `ami` type, then an `offer`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = fun x': ami _1 then x' else forall F. Unit. offer _ { `1`: recv[_], _1: bot, X': x', x': bot };
    _1[(Fun Y.
        ami Y Unit then ami Y bot bot * Y then send[Y] else x
        else offer Y { `1`: bot, x': send[_1], `10`: recv[Y], _1: bot, x: y, X': sub[Y, _1] })
        [(fun X. _) Int]]
  expect:
    steps:
    - label: here
      term: 'ami _ Unit then ami _ bot bot * _ then send[_] else x else offer _ { `1`: bot, x'': send[_1], `10`: recv[_], _1: bot, x: y, X'': sub[_, _1] }'
- id: distilled/local-step-874b76d6
  about: The process has no transitions. In this case, a pair holds an integer, then a `recv`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = 1;
    AB[(2, recv[AB]) (fst 3)
        (let x: ami AB then bot * bot else bot + bot = offer AB { A2: bot, A: bot, AB: bot } in
        inl[fun F. bot] x)]
  expect:
    steps: []
- id: distilled/local-step-3fdc63bf
  about: The process has 1 transition. In this case, an `ami` holds a process name, then a `choose`, then a `choose`.
  rules: [NAmIR, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    x'[(ami x' then choose z x' 1 else choose x' X' 2,
        case send[z] 4 of inl y => fun y: fun X. X bot X X. y | inr z => z [x'])]
  expect:
    steps:
    - label: here
      term: '(choose z x'' 1, case send[z] 4 of inl y => fun y: fun X. X bot X X. y | inr z => z [x''])'
- id: distilled/local-step-a633a0a0
  about: The process has 1 transition. In this case, the rules NDef and NInr are both used.
  rules: [NDef, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = bot;
    def g = ();
    Alice[case inr[Int] f of
        inl y => snd (ami (ami Bob then ami Alice then Unit else Int else Carol -> Alice) then y else y)
      | inr y => inl[forall X. ami X then Unit else X] y (choose Bob Go y)]
  expect:
    steps:
    - label: tau
      term: case inr[Int] bot of inl y => snd (ami (ami Bob then ami Alice then Unit else Int else Carol -> Alice) then y else y) | inr y => inl[forall X. ami X then Unit else X] y (choose Bob Go y)
- id: distilled/local-step-35db5754
  about: The process has 1 transition. In this case, the rules NSnd and NProj2 are both used.
  rules: [NApp1, NApp2, NPair1, NSnd, NProj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = bot;
    Alice[let x: Int = snd (snd (9, sub[Bob, Alice]) f, sub[Bob, Alice]) f in
      case inl[Carol Alice] x of inl x' => (bot, sub[Carol, Carol]) | inr z => fst (bot, bot)]
  expect:
    steps:
    - label: tau
      term: 'let x: Int = snd (sub[Bob, Alice] f, sub[Bob, Alice]) f in case inl[Carol Alice] x of inl x'' => (bot, sub[Carol, Carol]) | inr z => fst (bot, bot)'
- id: distilled/local-step-3dbce7ed
  about: The process has 1 transition. In this case, an application holds a `sub`, then a `case`.
  rules: [NApp2, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[let x: Int =
        ami (Int -> bot + Bob) then (Fun F. sub[Alice, F]) [ami Bob then Alice else Alice]
        else fst sub[Bob, Alice] in
      sub[Alice, Alice] (case x of inl x => x | inr z => recv[Alice])]
  expect:
    steps:
    - label: here
      term: 'let x: Int = (Fun F. sub[Alice, F]) [ami Bob then Alice else Alice] in sub[Alice, Alice] (case x of inl x => x | inr z => recv[Alice])'
- id: distilled/local-step-25710644
  about: The process has 1 transition. In this case, the rules NInr and NCaseL are both used.
  rules: [NInr, NCase, NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    `2`[case inr[fun F. `2` F] (case inl[Bob] 0 of inl z => send[`2`] | inr z => send[Bob]) of
        inl x => fst ((Fun F. bot) [ami `2` then `2` else ami `2` then Int else `2`])
      | inr z =>
        case choose Bob A1 z of inl z => (z, z) | inr x' => offer `2` { Go: sub[Bob, Bob], A10: bot, A1: x' }]
  expect:
    steps:
    - label: tau
      term: 'case inr[fun F. `2` F] send[`2`] of inl x => fst ((Fun F. bot) [ami `2` then `2` else ami `2` then Int else `2`]) | inr z => case choose Bob A1 z of inl z => (z, z) | inr x'' => offer `2` { Go: sub[Bob, Bob], A10: bot, A1: x'' }'
- id: distilled/local-step-06af1cb4
  about: The process has 1 transition. In this case, an `inr` holds an `ami` type, then an `inl`.
  rules: [NSend, NInr, NCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    None[case inr[Unit * Unit] (send[None] ()) of inl z => inr[ami None then None null else Unit] (inl[Unit] z)
      | inr x' => ami Carol then snd send[None] else (send[None], bot)]
  expect:
    steps:
    - label: send None
      value: ()
      term: case inr[Unit * Unit] bot of inl z => inr[ami None then None null else Unit] (inl[Unit] z) | inr x' => ami Carol then snd send[None] else (send[None], bot)
- id: distilled/local-step-a0b20c8f
  about: The process has 2 transitions. In this case, the rules Noff and NApp1 are both used.
  rules: [Noff, NApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = 1;
    def g = Fun X. inr[(fun X. X) X * Unit * Unit] ();
    Alice[(offer Alice { Again: 2, Right: send[Alice] })
        (snd 3, (Fun X. ()) [ami (ami Alice then Bob else Unit) then Unit else Alice -> Int])]
  expect:
    steps:
    - label: offer Alice Again
      term: 2 (snd 3, (Fun X. ()) [ami (ami Alice then Bob else Unit) then Unit else Alice -> Int])
    - label: offer Alice Right
      term: send[Alice] (snd 3, (Fun X. ()) [ami (ami Alice then Bob else Unit) then Unit else Alice -> Int])
- id: distilled/local-step-7f9a65e0
  about: The process has 1 transition. In this case, the variable of a `Fun` has the name of a process, and is used as the sender of a `sub`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: X[(Fun X. snd (ami (ami Bob then bot else X) * Bob then () else sub[X, Alice])) [Unit]]
  expect:
    steps:
    - label: here
      term: snd (ami (ami Bob then bot else Unit) * Bob then () else sub[Unit, Alice])
- id: distilled/local-step-52a710b4
  about: The process has 1 transition. In this case, the rules NTApp1 and NProj1 are both used.
  rules: [NTApp1, NCase, NProj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[(case fst (9007199254740992, bot) of inl x => bot sub[Nobody, Bob]
      | inr y => ami ((forall X. Int) -> ami Bob then Bob else Carol) then send[Bob] else recv[Carol])
        [bot]]
  expect:
    steps:
    - label: tau
      term: (case 9007199254740992 of inl x => bot sub[Nobody, Bob] | inr y => ami ((forall X. Int) -> ami Bob then Bob else Carol) then send[Bob] else recv[Carol]) [bot]
- id: distilled/local-step-07696dd8
  about: The process has 1 transition. In this case, an `inl` holds a product, then an `inr`.
  rules: [NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[case inl[Unit * Alice] (inr[Alice * Unit] recv[Carol]) of inl x' => inr[fun Y. Y bot bot Y] (x' x')
      | inr y => y (sub[Carol, Bob] sub[Alice, Carol])]
  expect:
    steps:
    - label: tau
      term: inr[fun Y. Y bot bot Y] (inr[Alice * Unit] recv[Carol] (inr[Alice * Unit] recv[Carol]))
- id: distilled/local-step-f1c66d88
  about: The process has 3 transitions. In this case, an application holds a type application, then `bot`.
  rules: [Noff]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Alice[offer Carol { Go: y [Int] bot, Left: x x, Stop: y [Int] }]'
  expect:
    steps:
    - label: offer Carol Go
      term: y [Int] bot
    - label: offer Carol Left
      term: x x
    - label: offer Carol Stop
      term: y [Int]
- id: distilled/local-step-a3d876f1
  about: The process has 1 transition. In this case, a `fst` holds a `Fun`.
  rules: [NBAbs, NApp2, NTApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'Carol[let y: Unit = (Fun X. bot) [Carol] [Unit] in ami Carol then choose Carol Stop bot else fst (Fun X. bot)]'
  expect:
    steps:
    - label: here
      term: 'let y: Unit = bot [Unit] in ami Carol then choose Carol Stop bot else fst (Fun X. bot)'
- id: distilled/local-step-5bf69a7a
  about: The process has no transitions. In this case, a pair holds a pair, then a `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = 1;
    def g = (recv[Bob], (recv[Bob], sub[Carol, Alice]));
    Carol[case inl[ami Bob then Bob Int else Int -> Carol]
          (case recv[Alice] of inl y => bot | inr x => sub[Alice, Alice]) of
        inl z => ((z, z), fst z)
      | inr z => recv[Carol] (ami Alice then recv[Alice] else x)]
  expect:
    steps: []
- id: distilled/local-step-dca5c5cc
  about: The process has 1 transition. In this case, an application holds an `ami`, then an `inl`.
  rules: [NApp1, NTApp1, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Bob[(ami (forall Y. bot) then sub[Alice, Bob] else send[Alice])
        (inl[forall F. ami F bot Unit then Bob else Alice] 1)
        [Bob * Int]]
  expect:
    steps:
    - label: here
      term: sub[Alice, Bob] (inl[forall F. ami F bot Unit then Bob else Alice] 1) [Bob * Int]
- id: distilled/local-step-03576bdb
  about: The process has 1 transition. In this case, the variable of a `forall` shadows that of a type function, and is used as the body of a `forall`.
  rules: [NPair1, NBotApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[(bot (fst (recv[Carol], ())), sub[Bob, Carol] (inr[fun X. forall X. X] recv[Alice]))]
  expect:
    steps:
    - label: tau
      term: (fst (recv[Carol], ()), sub[Bob, Carol] (inr[fun X. forall X. X] recv[Alice]))
- id: distilled/local-step-99a74775
  about: The process has 1 transition. In this case, an `inr` holds a `forall`, then a function.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = inr[forall X. X] (fun y: ami Bob then fun X. Int else Alice Bob. y);
    Bob[(Fun Y. let x: (Y + Y) (forall F. Y) = bot bot in let x': Y = let x': Y = x in bot in bot) [forall X. X]]
  expect:
    steps:
    - label: here
      term: 'let x: ((forall X. X) + (forall X. X)) (forall F. forall X. X) = bot bot in let x'': forall X. X = let x'': forall X. X = x in bot in bot'
- id: distilled/local-step-3921788d
  about: The process has 3 transitions. In this case, a `snd` holds an `offer`.
  rules: [Noff, NApp2, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[let y: bot = snd (offer Alice { Right: send[Alice], Go: 1, Left: 2 }) in
      fst (ami Bob then y else bot, sub[Bob, Bob] [forall X. bot])]
  expect:
    steps:
    - label: offer Alice Right
      term: 'let y: bot = snd send[Alice] in fst (ami Bob then y else bot, sub[Bob, Bob] [forall X. bot])'
    - label: offer Alice Go
      term: 'let y: bot = snd 1 in fst (ami Bob then y else bot, sub[Bob, Bob] [forall X. bot])'
    - label: offer Alice Left
      term: 'let y: bot = snd 2 in fst (ami Bob then y else bot, sub[Bob, Bob] [forall X. bot])'
- id: distilled/local-step-8c6a6ded
  about: The process has 1 transition. In this case, a type application holds an `ami`, then an `Int` type.
  rules: [NTApp1, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[(ami ((Int -> Bob) -> (fun Y. Unit) Bob) then bot else bot) [Int]]
  expect:
    steps:
    - label: here
      term: bot [Int]
- id: distilled/local-step-a8134059
  about: The process has 1 transition. In this case, a type application holds `bot`, then a `forall`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: z[(Fun Y. bot [forall X. ami (bot -> X) then Int + Unit else Y]) [bot]]
  expect:
    steps:
    - label: here
      term: bot [forall X. ami (bot -> X) then Int + Unit else bot]
- id: distilled/local-step-b84e5546
  about: The process has 1 transition. In this case, the rules NApp2 and NAmINotIn are both used.
  rules: [NApp2, NAmINotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Dave[let x: Alice * Int =
        ami (Alice + Alice) * Alice then ami Bob then recv[Carol] else send[Bob]
        else (sub[Carol, Alice], sub[Carol, Bob]) in
      (fst x, snd bot)]
  expect:
    steps:
    - label: here
      term: 'let x: Alice * Int = (sub[Carol, Alice], sub[Carol, Bob]) in (fst x, snd bot)'
- id: distilled/local-step-d0a0e656
  about: The process has no transitions. In this case, a pair holds a `Fun`, then an `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[(Fun F. bot, inl[Carol] y) (Fun F. fst bot)]
  expect:
    steps: []
- id: distilled/local-step-e9f3cfe0
  about: The process has 1 transition. In this case, the variable of a function is used under 2 other binders.
  rules: [NBAbs, NApp2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    `007`[let z: Unit = (Fun x'. let y: (fun Y. F) Unit = () in sub[x', x']) [Int] in
      case inr[`007`] z of inl z => offer `007` { z: z, `2`: z } | inr y => (Fun x'. z) [Int]]
  expect:
    steps:
    - label: here
      term: 'let z: Unit = let y: (fun Y. F) Unit = () in sub[Int, Int] in case inr[`007`] z of inl z => offer `007` { z: z, `2`: z } | inr y => (Fun x''. z) [Int]'
- id: distilled/local-step-69ffe418
  about: The process has 1 transition. In this case, the variable of a `Fun` shadows that of a `Fun`, and is used as the test of an `ami`.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[(Fun F. inl[F] (ami F then (Fun F. inl[F] (ami F then bot else 9)) [ami Bob then Unit else Bob] else 9))
        [ami Bob then Unit else Bob]]
  expect:
    steps:
    - label: here
      term: inl[Bob] (ami Bob then (Fun F. inl[F] (ami F then bot else 9)) [ami Bob then Unit else Bob] else 9)
- id: distilled/local-step-5de2c98d
  about: The process has 1 transition. In this case, an application holds a `send`, then a `Fun`.
  rules: [NInr, NCase, NAmIIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case inr[bot] (ami (forall Y. forall Y. bot) then () else ()) of inl y => bot
      | inr z => (Fun Y. send[Bob] (Fun Y. send[Bob] z)) [Bob Alice]]
  expect:
    steps:
    - label: here
      term: case inr[bot] () of inl y => bot | inr z => (Fun Y. send[Bob] (Fun Y. send[Bob] z)) [Bob Alice]
- id: distilled/local-step-57dfbfe4
  about: The process has 1 transition. In this case, an `inr` holds an `Int` type, then a unit.
  rules: [NBAbs, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: A1[((Fun X. sub[Carol, X] ()) [Unit], (ami a then () else 1, inr[Int] ()))]
  expect:
    steps:
    - label: here
      term: (sub[Carol, Unit] (), (ami a then () else 1, inr[Int] ()))
- id: distilled/local-step-673d4031
  about: The process has 1 transition. In this case, a `fst` holds an `offer`.
  rules: [NCaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[case inl[Int] (5, bot) of
        inl z =>
          case inl[Int] bot of inl z => (Fun Y. bot) [bot]
          | inr z => ami Carol * Bob then sub[Bob, Alice] else bot
      | inr x' => fst (offer Carol { No: sub[Bob, Alice], Yes: x' })]
  expect:
    steps:
    - label: tau
      term: case inl[Int] bot of inl z => (Fun Y. bot) [bot] | inr z => ami Carol * Bob then sub[Bob, Alice] else bot
- id: distilled/local-step-1d493339
  about: The process has 2 transitions. In this case, a pair holds an `offer`, then a pair.
  rules: [Noff, NPair1, NSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[snd (offer Alice { Right: y, Left: send[Bob] },
        (inl[(Int + Alice) * (ami Carol then bot else Int)] send[Bob],
          (Fun X. bot) [(ami Carol then Int else Bob) Bob]))]
  expect:
    steps:
    - label: offer Alice Right
      term: snd (y, (inl[(Int + Alice) * (ami Carol then bot else Int)] send[Bob], (Fun X. bot) [(ami Carol then Int else Bob) Bob]))
    - label: offer Alice Left
      term: snd (send[Bob], (inl[(Int + Alice) * (ami Carol then bot else Int)] send[Bob], (Fun X. bot) [(ami Carol then Int else Bob) Bob]))
- id: distilled/local-step-bf5e6aef
  about: The process has 1 transition. In this case, an application holds a unit, then a unit.
  rules: [NAmIL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Alice[ami Carol then
        (case inl[Int -> Int] 1 of inl y => sub[Alice, Heidi] | inr x' => sub[Alice, Heidi], 2 recv[Carol])
      else ami Alice then () send[Dave] else () ()]
  expect:
    steps:
    - label: here
      term: ami Alice then () send[Dave] else () ()
- id: distilled/local-step-53b209b4
  about: The process has 1 transition. In this case, a sum holds a product, then an `Int` type.
  rules: [NBAbs, NTApp1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Alice[(Fun Y. recv[Y]) [bot (fun X. Unit) + Alice * Unit] [Unit * Carol + Int]]
  expect:
    steps:
    - label: here
      term: recv[bot (fun X. Unit) + Alice * Unit] [Unit * Carol + Int]
- id: distilled/local-step-450d6bc3
  about: The process has 1 transition. In this case, a sum holds a `forall`, then a type variable.
  rules: [NBAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: Bob[(Fun X. case inl[(forall Y. X) + X] bot of inl y => y [bot] | inr z => inr[X] recv[Alice]) [Int]]
  expect:
    steps:
    - label: here
      term: case inl[(forall Y. Int) + Int] bot of inl y => y [bot] | inr z => inr[Int] recv[Alice]
- id: distilled/local-step-4a3715aa
  about: The process has 1 transition. In this case, a pair holds a `send`, then an `offer`.
  rules: [Noff, NCase, NPair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    Carol[case (send[Carol], offer Alice { Yes: y }) of
        inl z => send[Bob] (inr[ami Carol + Alice then bot else Bob Unit] bot)
      | inr x' => case x y of inl x => case inl[Bob] bot of inl x' => bot | inr y => bot | inr y => fst y]
  expect:
    steps:
    - label: offer Alice Yes
      term: case (send[Carol], y) of inl z => send[Bob] (inr[ami Carol + Alice then bot else Bob Unit] bot) | inr x' => case x y of inl x => case inl[Bob] bot of inl x' => bot | inr y => bot | inr y => fst y
- id: distilled/local-step-31ae9205
  about: The process has 1 transition. In this case, a sum holds a sum, then an `ami` type.
  rules: [NSend, NTApp1, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: |-
    def f = (inl[(bot + bot) + (ami Bob then Unit else Int)] bot, fun z: (fun X. Alice X) + (fun Y. bot) Int. z);
    Alice[(send[Carol] send[Carol], fst (bot, sub[Bob, Alice])) [bot]]
  expect:
    steps:
    - label: send Carol
      value: send[Carol]
      term: (bot, fst (bot, sub[Bob, Alice])) [bot]
- id: distilled/local-step-cd2dc7d3
  about: The process has no transitions. In this case, a function holds a sum, then `bot`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-step
  network: 'def f = (2, fun z: Int + Int. bot); def g = 9; Bob[inr[bot] (8 2 [Unit -> Int])]'
  expect:
    steps: []
