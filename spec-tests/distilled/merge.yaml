format: 1
cases:
- id: distilled/merge-3aaf6d7c
  about: It has 480 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then ami F bot then fst (inl[Bob + F] bot) else (sub[F, F], Fun Y. recv[Alice])
      else
        send[F]
          (snd (let z: fun F'.
                (forall X. ami (ami Bob then F else F) then Int + (ami F then Unit else Unit) else Heidi bot) F' =
              y in
            recv[F],
            (Fun X. y) [F]))
  right: |-
    Fun X.
      ami X then ami X bot then fst (inl[(ami X then Bob else Unit) + X] bot) else (sub[X, X], Fun F. recv[Alice])
      else
        send[X]
          (snd (let z: forall F.
                ami X then (fun Y. Y) Int + (fun F. Unit) Bob else ami X then Int else Heidi bot =
              y in
            recv[X],
            (Fun F. y) [ami X + X then X else X]))
  expect:
    term: 'Fun F. ami F then ami F bot then fst (inl[Bob + F] bot) else (sub[F, F], Fun Y. recv[Alice]) else send[F] (snd (let z: fun F''. (forall X. ami (ami Bob then F else F) then Int + (ami F then Unit else Unit) else Heidi bot) F'' = y in recv[F], (Fun X. y) [F]))'
- id: distilled/merge-6a736a94
  about: It has 239 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    y
      ((Fun X.
        inl[(ami X then ami X then Int else Dave else Int) * (fun Y. ami X * X then Bob Unit Y else Bob Unit Y)]
          recv[X])
        [Unit])
  right: y ((Fun F. inl[(ami F then Int else Int) * (fun X. Bob Unit ((fun F. F) X))] recv[F]) [fun Y. Unit Y])
  expect:
    error: project
- id: distilled/merge-2e266915
  about: It has 243 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. recv[X]
  right: |-
    Fun X.
      ami Alice then
        snd (bot
          (case inr[ami Alice then Unit -> ami Alice then X else X else X] 1 of inl z => recv[X]
          | inr x => send[Bob]))
      else
        (case send[Carol] 2 of inl z => let z: Int = recv[Carol] in sub[X, X]
          | inr z => (Fun X. z) [(fun F. Bob) Carol],
          fun x: X. bot sub[X, X])
  expect:
    error: project
- id: distilled/merge-bd7d397e
  about: It has 204 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: |-
    snd (fst (let x: `10` (fun F. bot F) -> forall X. bot = bot in x),
      let y: (fun F. ami F then bot else bot) (x _1) = 0 in (bot, bot))
  right: |-
    snd (fst (let x: fun X. (`10` bot -> forall Y. ami Y + _1 then bot else bot) X = bot in x),
      let z: (fun F. ami F then bot else bot) (x _1) = 1 in (bot, bot))
  expect:
    error: project
- id: distilled/merge-2e923aee
  about: It has 224 traits that no earlier case has, such as IAmIn with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      snd (bot
          (case inl[(ami X then ami X then X else bot else Bob) *
            (fun F. fun F. ami (F -> X) then F F else F F) Alice]
              () of
            inl z => z
          | inr y => sub[X, Bob]),
        Fun X. 1 ())
  right: |-
    Fun X.
      snd (bot
          (case inl[(ami X then ami X then X else bot else Bob) * (fun F. fun F. ami F then F F else F F) Alice]
              () of
            inl z => z
          | inr y => sub[X, Bob]),
        Fun X. 1 ())
  expect:
    term: Fun X. snd (bot (case inl[(ami X then ami X then X else bot else Bob) * (fun F. fun F. ami (F -> X) then F F else F F) Alice] () of inl z => z | inr y => sub[X, Bob]), Fun X. 1 ())
- id: distilled/merge-331ba5c6
  about: It has 228 traits that no earlier case has, such as LEta with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inr[Unit] (ami Alice then y else x) of
      inl z => sub[Bob, Alice] (fun y: (fun X. Int) Unit -> bot + Int. bot)
    | inr x => let z: (fun F. fun X. X X Unit X) Bob = fst (x, x) in choose Carol Go z
  right: |-
    case inr[Unit] (ami Alice then y else x) of
      inl x => sub[Bob, Alice] (fun z: (fun F. (fun X. Int) Unit F) -> (ami Carol then bot else bot) + Int. bot)
    | inr x => let z: fun F. F F Unit (ami F + F then F else F) = fst (x, x) in choose Carol Go z
  expect:
    term: 'case inr[Unit] (ami Alice then y else x) of inl z => sub[Bob, Alice] (fun y: (fun X. Int) Unit -> bot + Int. bot) | inr x => let z: (fun F. fun X. X X Unit X) Bob = fst (x, x) in choose Carol Go z'
- id: distilled/merge-fa411f9b
  about: It has 252 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        ami Alice then send[X] (inl[Int] y)
        else
          let z: bot -> X = send[Alice] y in
          case inl[forall F. ami Alice then F else (fun X. bot) Alice -> bot] z of inl y => bot | inr y => send[X]
      else offer X { Right: let x: ami X then X else Unit * bot = x in send[X] }
  right: |-
    Fun F.
      ami F then
        ami Alice then send[F] (inl[Int] y)
        else
          let x: bot -> F = send[Alice] y in
          case inl[fun Y. (forall X. bot -> ami F then bot else Bob) Y] x of inl y => bot | inr y => send[F]
      else offer F { Right: let z: Unit * (ami F F then bot else bot) = x in send[F] }
  expect:
    error: project
- id: distilled/merge-1512ac33
  about: It has 144 traits that no earlier case has, such as LEta with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '2'
  left: '(1 [fun F. Unit F] (bot [`2`]), fst (let y: F Int = 2 in y, 3 [(fun F. (fun F. Unit) F) (forall Y. Int)]))'
  right: |-
    (1 [ami bot then Unit else Unit] (bot [`2`]),
      fst (let z: F Int = 2 in z, 3 [(fun X. (fun F. Unit) F) (forall X. ami X Int then Int else Int)]))
  expect:
    term: '(1 [fun F. Unit F] (bot [`2`]), fst (let y: F Int = 2 in y, 3 [(fun F. (fun F. Unit) F) (forall Y. Int)]))'
- id: distilled/merge-5ea6412f
  about: It has 135 traits that no earlier case has, such as term `fst` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. send[Bob]
  right: |-
    Fun Y.
      ami Bob then
        case recv[Y] of inl y => fst (fst (x, y))
        | inr y => inl[ami Bob then fun F. Y Unit (ami Alice + Y then F else F) else Y] y
      else x (choose Y Left y) (send[Bob] [(ami Bob then Alice else bot) + Bob], (recv[Bob], bot))
  expect:
    error: project
- id: distilled/merge-4218d922
  about: It has 121 traits that no earlier case has, such as IAmIn with MergeAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: |-
    (Fun F. choose F `offer` let x: _1 -> ami F then ami (fun X. X) F then Unit else Int else F = y in y)
      [ami Int then Unit else Unit]
  right: '(Fun F. choose F `offer` let y'': _1 -> ami F then Unit else ami F then F else F = y in y) [(fun Y. Unit) `10`]'
  expect:
    term: '(Fun F. choose F `offer` let x: _1 -> ami F then ami (fun X. X) F then Unit else Int else F = y in y) [ami Int then Unit else Unit]'
- id: distilled/merge-5078f71b
  about: It has 96 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[bot] (bot bot [forall X. ami (fun F. (X * X) F) then Unit else fun Y. X Y])
  right: inr[bot] (bot bot [forall F. ami F * F then ami F * F then Unit else F else (fun Y. Y) F])
  expect:
    term: inr[bot] (bot bot [forall X. ami (fun F. (X * X) F) then Unit else fun Y. X Y])
- id: distilled/merge-1fbfdddb
  about: It has 106 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      fst (send[Y] y [ami Alice then forall X. (fun F. Int) Alice else Bob],
        let x: Unit + Y = choose Bob Go bot in x x)
  right: 'Fun F. fst (send[F] y [forall X. Int], let z: Unit + Go = choose Bob Go bot in z z)'
  expect:
    error: project
- id: distilled/merge-992b8429
  about: It has 117 traits that no earlier case has, such as IAm with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: 'let x: a = choose a 甲 send[a] [bot * A'' -> bot * bot] in (fun z: ami a then bot else Unit. bot, bot recv[a])'
  right: |-
    let y: a = choose a 甲 send[a] [ami a then bot * A' -> bot * (ami a then bot else bot) else a] in
    (fun z: ami A10 then bot else bot. bot, bot recv[a])
  expect:
    term: 'let x: a = choose a 甲 send[a] [bot * A'' -> bot * bot] in (fun z: ami a then bot else Unit. bot, bot recv[a])'
- id: distilled/merge-e3b5c8ae
  about: It has 106 traits that no earlier case has, such as term `type-fun` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun Y. inr[(fun X. X) Dave * (Unit -> Unit)] (ami Erin then () else sub[Bob, Y])) [bot]
  right: |-
    (Fun Y.
      inr[(fun F. (fun X. X) Dave F) * (ami Alice then Unit -> (fun Y. Y) Unit else F)]
        (ami Erin then () else sub[Bob, F]))
      [bot]
  expect:
    error: project
- id: distilled/merge-011f9907
  about: It has 91 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: 'snd ((Fun Y. choose Y _ sub[Y, x]) [Int], let z: Unit = inr[x] y in ami X'' then x else z)'
  right: 'snd ((Fun X''. choose Y _ sub[Y, x]) [Int], let z: Unit = inr[x] y in ami X'' then x else z)'
  expect:
    error: project
- id: distilled/merge-72c09c6d
  about: It has 167 traits that no earlier case has, such as IAm with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then 1 (fst (2, bot), let z: fun X. F X = recv[F] in send[F])
      else
        case inr[bot] (3, 4) of inl z => snd (case inr[Unit] z of inl z => z | inr x => x)
        | inr y => (Fun F. send[F], inl[bot -> ami F then F else F] y)
  right: |-
    Fun X.
      ami X then 1 (fst (2, bot), let y: ami Bob then X else bot = recv[X] in send[X])
      else
        case inr[bot] (3, 4) of
          inl x => snd (case inr[ami X bot then Unit else Unit] x of inl x => x | inr x => x)
        | inr y => (Fun F. send[F], inl[bot -> X] y)
  expect:
    term: 'Fun F. ami F then 1 (fst (2, bot), let z: fun X. F X = recv[F] in send[F]) else case inr[bot] (3, 4) of inl z => snd (case inr[Unit] z of inl z => z | inr x => x) | inr y => (Fun F''. send[F''], inl[bot -> ami F then F else F] y)'
- id: distilled/merge-2e9e14c9
  about: It has 140 traits that no earlier case has, such as 2 of term `case` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      case false of
        inl x => snd (offer Alice { Left: sub[Bob, F], Right: bot }, let y: forall Y. bot * Y = x in bot)
      | inr z => (Fun X. case inr[Unit] bot of inl x => bot | inr y => y) [bot]
  right: |-
    Fun F.
      case false of inl y => snd (offer F { Right: bot }, let y: forall Y. bot * (fun X. Y X) = y in bot)
      | inr y => (Fun F. case inr[Unit] bot of inl y => bot | inr x => x) [bot]
  expect:
    error: project
- id: distilled/merge-7049f1c9
  about: It has 120 traits that no earlier case has, such as term `inr` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    choose Bob Go
    inl[Int]
      (case inr[(fun Alice. ami X then Unit else X) (ami Bob then ami Bob then bot else Int else bot)] x of
        inl y => bot
      | inr y => send[Alice])
  right: |-
    choose Bob Go
    inl[Int]
      (case inr[(fun X. ami X then Unit else X) (ami Bob then (fun X. X) bot else bot)] x of inl x => bot
      | inr x => send[Alice])
  expect:
    error: project
- id: distilled/merge-d3b5a7c1
  about: It has 95 traits that no earlier case has, such as term `type-fun` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'inr[Carol (bot + bot)] ((Fun F. let y: forall X. fun X. bot X = recv[Alice] in recv[Alice]) [Int + Carol])'
  right: 'inr[Carol (bot + bot)] ((Fun F. let y: forall X. fun X. bot Carol = recv[Alice] in recv[Alice]) [Int + Carol])'
  expect:
    error: project
- id: distilled/merge-2d5e53a0
  about: It has 150 traits that no earlier case has, such as IAm with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      snd (let x: bot = inl[(fun F. (forall X. ami (fun X. (Int -> Int) X) then Unit else X) F) -> Carol] 1 in
      case inl[Ivan -> Alice] recv[F] of inl y => send[F] | inr z => send[F])
  right: |-
    Fun X.
      snd (let y: ami X Int then bot else bot =
        inl[(fun Y.
          forall Y'.
            ami (Int -> Int) then ami (ami Y then Int -> Int else Y') then Unit else Unit else Y') Alice ->
        Carol]
          1 in
      case inl[(fun X. X) (Ivan -> (fun X. X) Alice)] recv[X] of inl y => send[X] | inr z => send[X])
  expect:
    term: 'Fun F. snd (let x: bot = inl[(fun F. (forall X. ami (fun X. (Int -> Int) X) then Unit else X) F) -> Carol] 1 in case inl[Ivan -> Alice] recv[F] of inl y => send[F] | inr z => send[F])'
- id: distilled/merge-b9373b5b
  about: It has 64 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (inl[Unit * (Int + Int)] (), () ())
  right: (inl[(ami Bob then Unit else bot) * ((fun Y. Int) Bob + Int)] (), () 1)
  expect:
    error: project
- id: distilled/merge-55a1aed5
  about: It has 84 traits that no earlier case has, such as term `inr` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      (Fun X.
        fst (inr[ami X Int then Bob * (fun F. F) Unit else Bob * (fun F. F) Unit] sub[X, Y], snd (send[Bob], x)))
        [Int]
  right: Fun X. (Fun Y. fst (inr[Bob * Unit] sub[Y, X], snd (send[Bob], x))) [Int]
  expect:
    term: Fun Y. (Fun X. fst (inr[ami X Int then Bob * (fun F. F) Unit else Bob * (fun F. F) Unit] sub[X, Y], snd (send[Bob], x))) [Int]
- id: distilled/merge-f51ee5ba
  about: It has 90 traits that no earlier case has, such as term `fst` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: |-
    let y': (AB * A2) ((fun F. F) bot -> AB) = ((Fun F. y) [A'], snd (y, y)) in
    fst (offer A2 { A: send[A2], A1: y })
  right: |-
    let z: (AB * y) ((ami A' + A2 then bot else bot) -> AB) = ((Fun Y. y) [A'], snd (y, y)) in
    fst (offer A2 { A1: y })
  expect:
    error: project
- id: distilled/merge-c34e09d8
  about: It has 132 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then (choose Y Right sub[Y, Y] y, choose Bob Go offer Y { Left: send[Y] })
      else
        choose Y Go
        ami Y Int * (Y + Y) then recv[Alice] send[Y]
        else ami Y (forall Y. ami Y * Y then Int else Carol) then y else x
  right: |-
    Fun F.
      ami F then (choose F Right sub[F, F] y, choose Bob Go offer F { Left: send[F] })
      else
        choose F Go
        ami F Int * (F + F) then recv[Alice] send[F]
        else ami F (forall Y. ami Y * Y then Int else y) then y else x
  expect:
    error: project
- id: distilled/merge-5c065884
  about: It has 117 traits that no earlier case has, such as term `inr` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      case inr[Unit * Y + Y Y] (snd (1, bot)) of inl z => inl[bot] (z [(fun X. (fun Y. Y -> bot) Y) Alice])
      | inr y => ami Carol then ami Bob then y else y else (y, recv[Y])
  right: |-
    Fun F.
      case inr[(ami Alice then Unit * (fun X. F X) else F) + F F] (snd (1, bot)) of
        inl z => inl[bot] (z [(fun Y. Y -> bot) F])
      | inr y => ami Carol then ami Bob then y else y else (y, recv[F])
  expect:
    term: Fun Y. case inr[Unit * Y + Y Y] (snd (1, bot)) of inl z => inl[bot] (z [(fun X. (fun Y. Y -> bot) Y) Alice]) | inr y => ami Carol then ami Bob then y else y else (y, recv[Y])
- id: distilled/merge-9c9a563a
  about: It has 107 traits that no earlier case has, such as term `app` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      snd (ami Y then y else recv[Y], recv[Y])
        (fun x: (fun Y'. Unit + (ami Y' then Y else bot) -> (fun Y. Y) Int -> Y) Alice.
          case inl[Int] bot of inl y => recv[Y] | inr x => bot)
  right: |-
    Fun X.
      snd (ami X then y else recv[X], sub[X, X] [Unit])
        (fun x: Unit + X -> Int -> X. case inl[fun X. Int X] bot of inl z => recv[X] | inr x => bot)
  expect:
    error: project
- id: distilled/merge-54f61eed
  about: It has 92 traits that no earlier case has, such as 3 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: |-
    Fun Y.
      (bot (fst x),
        fst ((Fun F. bot) [ami Y bot then Bob -> Unit else ami Y then ami Nobody then bot else Unit else Unit]))
  right: |-
    Fun F.
      (bot (fst x),
        fst ((Fun Y. bot)
          [ami F bot then Bob -> Unit else ami F ((fun Y. bot) Erin) then bot else ami F then bot else Unit]))
  expect:
    error: project
- id: distilled/merge-06a5fe2b
  about: It has 111 traits that no earlier case has, such as term `inl` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    fst (case (send[Alice], x) of
        inl y =>
          case inl[ami Bob then Alice + Alice else Alice + Alice] send[Alice] of inl y' => y | inr x => recv[Bob]
      | inr x => snd (x, bot),
      offer Bob { Stop: y, Again: x })
  right: |-
    fst (case (send[Alice], x) of
        inl y => case inl[Alice + Alice] send[Alice] of inl y' => y | inr z => recv[Alice]
      | inr x => snd (x, bot),
      offer Bob { Stop: y, Again: x })
  expect:
    error: project
- id: distilled/merge-601423c5
  about: It has 65 traits that no earlier case has, such as IAmNot with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      (Fun F. bot [(ami Carol + Y then bot else bot) + (fun X. F) Carol * (ami Grace then Unit else Unit)]) [Int]
  right: Fun X. (Fun X. bot [bot + X * Unit]) [Int]
  expect:
    term: Fun Y. (Fun F. bot [(ami Carol + Y then bot else bot) + (fun X. F) Carol * (ami Grace then Unit else Unit)]) [Int]
- id: distilled/merge-1a11585d
  about: It has 92 traits that no earlier case has, such as term `snd` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    snd (ami Dave then inr[(fun F. Unit * (ami Dave then Int else Int)) Bob] 1
    else inr[(fun F. F) (Alice (ami Dave then Int else Unit -> Unit))] sub[Carol, Carol])
  right: |-
    snd (ami Dave then inr[Unit * Int] 1
    else inr[Alice (ami Bob then Unit -> ami Dave then Bob else Unit else Int)] sub[Carol, Carol])
  expect:
    term: snd (ami Dave then inr[(fun F. Unit * (ami Dave then Int else Int)) Bob] 1 else inr[(fun F. F) (Alice (ami Dave then Int else Unit -> Unit))] sub[Carol, Carol])
- id: distilled/merge-e53baad8
  about: It has 96 traits that no earlier case has, such as IAmNot with MergeInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A10
  left: |-
    fst (let z: bot =
        let x: (ami X' then ami X' then x else Int else ami X' then Unit else A2) +
          (ami x then ami x then X' else bot else bot) =
          y in
        x in
      inl[bot] z,
      x (y, bot))
  right: |-
    fst (let z: bot =
        let x: (ami X' then fun Y. x Y else A2) + (ami x then ami x then X' else X' else bot) = y in x in
      inl[bot] z,
      x (y, bot))
  expect:
    term: 'fst (let z: bot = let x: (ami X'' then ami X'' then x else Int else ami X'' then Unit else A2) + (ami x then ami x then X'' else bot else bot) = y in x in inl[bot] z, x (y, bot))'
- id: distilled/merge-0b75f275
  about: It has 99 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then
        fst (let x: fun F. fun Y. ami F then Dave bot Unit ((fun X. Y) Bob) else Int = () in x,
          inr[ami F then Unit else bot] recv[Bob])
      else offer F { Left: bot }
  right: |-
    Fun F.
      ami F then
        fst (let z: fun X. fun X. ami F then Dave bot Unit (ami F then X else Unit) else bot = () in z,
          inr[Unit] recv[Bob])
      else offer F { Left: bot }
  expect:
    error: project
- id: distilled/merge-95188dd3
  about: It has 118 traits that no earlier case has, such as term `snd` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then
        snd (let x': ami F then Unit else F = (bot, y) in snd (x, x),
          (choose F Left recv[F]) [(forall Y. fun X. (ami Y Alice then Int else (fun F. Alice) Bob) X) + Int])
      else snd (snd (recv[F] bot, x bot))
  right: |-
    Fun F.
      ami F then
        snd (let y: Unit = (bot, y) in snd (x, x),
          (choose F Left recv[F])
            [(forall Y.
              ami F then ami Y Alice then ami Y Alice then Int else F else (fun y. Alice) Bob else bot) +
            Int])
      else snd (snd (recv[F] bot, x bot))
  expect:
    term: 'Fun F. ami F then snd (let x'': ami F then Unit else F = (bot, y) in snd (x, x), (choose F Left recv[F]) [(forall Y. fun X. (ami Y Alice then Int else (fun F. Alice) Bob) X) + Int]) else snd (snd (recv[F] bot, x bot))'
- id: distilled/merge-9d04fd79
  about: It has 84 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    ami Bob then (bot, fun x: (ami Alice then Int else bot) -> bot. bot)
    else (Fun F. snd (send[F], sub[F, F])) [ami Bob then Alice else forall X. X]
  right: |-
    ami Bob then (bot, fun z: ami Bob then Int -> bot else Int -> bot. bot)
    else (Fun F. snd (send[F], sub[F, Int -> bot])) [forall Y. Y]
  expect:
    error: project
- id: distilled/merge-6266da1a
  about: It has 69 traits that no earlier case has, such as type `sum` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun F. (Fun F. Fun F''. offer F { Left: bot }) [(fun X. X) F + F -> ami F then Carol * Unit else Unit * Carol]'
  right: 'Fun F. (Fun F. Fun X. offer F { Left: bot, Go: 1 }) [(ami F then F else F) + F -> Carol * Unit]'
  expect:
    error: project
- id: distilled/merge-3ba006c4
  about: It has 57 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun Y. let y: (bot * bot) * ((fun X. bot X) + Carol) = recv[Y] in y'
  right: 'Fun Y. let x: (bot * (fun Y. bot Y)) * (fun Y. bot + Y) Carol = recv[Y] in x'
  expect:
    term: 'Fun Y. let y: (bot * bot) * ((fun X. bot X) + Carol) = recv[Y] in y'
- id: distilled/merge-77d46649
  about: It has 80 traits that no earlier case has, such as term `app` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun Y. bot (let x: Int = x [(fun Y''. Y'') (Y * (fun F. Alice F))] in send[Y] [Unit])'
  right: |-
    Fun Y.
      bot
        (let x: Int =
          x
            [(fun Y'. Y') (Y * (fun F. Alice F)) +
            (forall Y. ami (ami Alice then Alice else Y) then Unit else ami Alice then Y else bot)] in
        send[Y] [ami Y * Carol then Unit else Unit])
  expect:
    error: project
- id: distilled/merge-9b7a9e91
  about: It has 89 traits that no earlier case has, such as LEta with MergeOffer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: |-
    Fun X.
      let z: Int = offer X' { `λ`: x, Yes: recv[AB] } in
      (ami X (Unit * Unit) then recv[X] else recv[A1])
        (case inr[X -> fun F. z F] z of inl y => recv[A10] | inr y => bot)
  right: |-
    Fun X.
      let y: Int = offer X' { `λ`: x, Yes: recv[AB] } in
      (ami X (Unit * Unit) then recv[X] else recv[A1]) (case inr[X -> z] y of inl x => recv[A10] | inr y => bot)
  expect:
    term: 'Fun X. let z: Int = offer X'' { `λ`: x, Yes: recv[AB] } in (ami X (Unit * Unit) then recv[X] else recv[A1]) (case inr[X -> fun F. z F] z of inl y => recv[A10] | inr y => bot)'
- id: distilled/merge-104a5abb
  about: It has 85 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Grace
  left: |-
    Fun F.
      ami F then choose Grace z snd (inl[F + (ami F then Int else `bot`)] 1, fst bot)
      else sub[F, F] (offer `in` { x': bot }, bot [ami F then Unit else Unit])
  right: |-
    Fun X.
      ami X then choose Grace z snd (inl[(fun F. F) (X + (ami X then Int else Int))] 1, fst bot)
      else sub[X, X] (offer `in` { x': bot, _1: bot }, bot [Unit])
  expect:
    term: 'Fun F. ami F then choose Grace z snd (inl[F + (ami F then Int else `bot`)] 1, fst bot) else sub[F, F] (offer `in` { x'': bot, _1: bot }, bot [ami F then Unit else Unit])'
- id: distilled/merge-09101b04
  about: It has 72 traits that no earlier case has, such as term `inr` of int, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun F. inr[Int] (fun x: ami F then bot -> bot else fun Y. (fun X. F) ((fun F''. F) Carol) Y. (recv[F], bot))'
  right: |-
    Fun F.
      inr[Int]
        (fun y: ami F then (fun F. F) bot -> ami F then bot else bot
          else fun F'. (fun X. F) (ami F then Bob else F) F'.
          (recv[F], bot))
  expect:
    term: 'Fun F. inr[Int] (fun x: ami F then bot -> bot else fun Y. (fun X. F) ((fun F''. F) Carol) Y. (recv[F], bot))'
- id: distilled/merge-6fe53271
  about: It has 51 traits that no earlier case has, such as term `type-fun` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'offer Carol { Left: (Fun X. 1) [(fun Y. Carol Y) * (fun F. F) Unit] }'
  right: 'offer Carol { Left: (Fun Y. 1) [Carol * (fun X. Unit) Alice] }'
  expect:
    term: 'offer Carol { Left: (Fun X. 1) [(fun Y. Carol Y) * (fun F. F) Unit] }'
- id: distilled/merge-3704e5bb
  about: It has 81 traits that no earlier case has, such as term `snd` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    let y: ami Quinn then Alice else Unit = bot in
    fst (case inl[bot] sub[Quinn, Quinn] of inl y => sub[Quinn, Alice] | inr z => send[Quinn], snd recv[Alice])
  right: |-
    let x: Alice = bot in
    fst (case inl[ami Quinn then bot else Unit] sub[Quinn, Alice] of inl y => sub[Quinn, Alice]
      | inr x => send[Quinn],
      snd recv[Alice])
  expect:
    error: project
- id: distilled/merge-bd6b91c8
  about: It has 62 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: 'bot (ami (A10 + A10) + A1 then fun y: Unit. y else case () of inl y => y | inr y => y)'
  right: |-
    bot
      (ami (A10 + z) + A1 then fun z: ami (A10 + A10) + A1 then Unit else A10. z
      else case () of inl x => x | inr y => y)
  expect:
    error: project
- id: distilled/merge-3b0c57c9
  about: It has 91 traits that no earlier case has, such as IAm with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A2
  left: |-
    Fun Y.
      case inr[ami bot then ami A2 then bot else ami A2 then Unit else Int else bot + (fun X. X) Y]
          ((Fun X. y) [bot]) of
        inl x' => recv[AB] y (x x')
      | inr z => fst (z z, choose A2 No sub[Y, Y])
  right: |-
    Fun Y.
      case inr[ami A2 then ami bot then bot else bot + Y else ami bot then Unit else bot + Y]
          ((Fun X. y) [bot]) of
        inl z => recv[AB] y (x z)
      | inr z => fst (z z, choose A2 No sub[Y, Y])
  expect:
    term: Fun Y. case inr[ami bot then ami A2 then bot else ami A2 then Unit else Int else bot + (fun X. X) Y] ((Fun X. y) [bot]) of inl x' => recv[AB] y (x x') | inr z => fst (z z, choose A2 No sub[Y, Y])
- id: distilled/merge-81e15832
  about: It has 117 traits that no earlier case has, such as term `fun` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then offer Carol { Go: sub[Carol, Bob] }
      else
        case fun z: ami X then Alice else X. recv[Carol] of
          inl y =>
            let z: (ami Carol then X * X else Int) + (fun X'. (bot -> ami X then X else bot) X') = recv[X] in y
        | inr y => case inr[bot] y of inl y => recv[Carol] | inr y => bot
  right: |-
    Fun Y.
      ami Y then offer Carol { Go: sub[Carol, Bob] }
      else
        case fun z: Y. recv[Carol] of
          inl y => let x: Y * Y + (ami Carol * Carol then bot -> bot else bot -> bot) = recv[Y] in y
        | inr z => case inr[bot] Nobody of inl x => recv[Carol] | inr x => bot
  expect:
    error: project
- id: distilled/merge-fc689f48
  about: It has 63 traits that no earlier case has, such as term `fun` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami Alice then choose Carol No choose Bob Yes (1, 3) else inr[fun Y. Int Y] (3, fun z: Int. send[Alice])
  right: |-
    Fun F.
      ami Alice then choose Carol No choose Bob Yes (1, 2) else inr[Int] (3, fun z: fun F. Int F. send[Alice])
  expect:
    error: project
- id: distilled/merge-a8bcf3a7
  about: It has 54 traits that no earlier case has, such as type `lambda` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun X. (fun y: (fun F. F) Bob * (forall Y. X) Bob. bot) [(fun F. X ((fun Y. Unit) F) * (fun X''. X) X) Bob]'
  right: 'Fun Y. (fun x: Bob * Y. bot) [(fun X. Y Unit) Bob * (fun X. Y) Y]'
  expect:
    error: project
- id: distilled/merge-5db68b5b
  about: It has 73 traits that no earlier case has, such as term `inl` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Ivan
  left: |-
    fst (() (ami Carol then sub[Erin, Carol] else ()),
      (case inl[(fun F. Bob ((fun Y. Y) bot)) Ivan] bot of inl y => bot | inr y => bot, ami Erin then () else 8))
  right: |-
    fst (() (ami Carol then sub[Erin, Carol] else ()),
      (case inl[Bob bot] bot of inl y => bot | inr y => bot, ami Erin then () else 8))
  expect:
    term: fst (() (ami Carol then sub[Erin, Carol] else ()), (case inl[(fun F. Bob ((fun Y. Y) bot)) Ivan] bot of inl y => bot | inr y => bot, ami Erin then () else 8))
- id: distilled/merge-8817cf97
  about: It has 120 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: __proto__
  left: |-
    Fun Y.
      ami Y then
        inl[(ami Y then bot + (ami Y + Y then Y else Y) else Unit) + None * None] (fst (sub[tau, Y], send[Y]))
      else
        fst ((Fun X. bot) [ami __proto__ then Int else Int],
          (Fun Y. send[None]) [ami Y then Y else forall X. bot + (ami Y then Unit else bot)])
  right: |-
    Fun Y.
      ami Y then
        inl[ami Y then
          ((ami Y tau then bot else bot) + (fun Y'. Y') Y) +
          (ami Y then None * (ami Y then None else tau) else bot)
        else tau]
          (fst (sub[tau, Y], send[Y]))
      else
        fst ((Fun X. bot) [ami Y Int then Int else Int],
          (Fun Y. send[None]) [ami None then forall Y. bot + bot else forall Y. bot + bot])
  expect:
    term: Fun Y. ami Y then inl[(ami Y then bot + (ami Y + Y then Y else Y) else Unit) + None * None] (fst (sub[tau, Y], send[Y])) else fst ((Fun X. bot) [ami __proto__ then Int else Int], (Fun Y'. send[None]) [ami Y then Y else forall X. bot + (ami Y then Unit else bot)])
- id: distilled/merge-fca10269
  about: It has 72 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      (Fun Y. case inl[Y] 1 of inl y => y sub[Alice, Bob] | inr x => ami Y (forall Y. Int) then x else bot)
        [ami (ami Y then Y else bot) then Y else Y]
  right: |-
    Fun X.
      (Fun Y.
        case inl[ami Bob then Y else Alice] 1 of inl z => z sub[Alice, Bob]
        | inr x => ami Y (forall Y. Unit) then x else bot)
        [X]
  expect:
    error: project
- id: distilled/merge-6bc332c6
  about: It has 51 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. (inr[(fun F. F) (bot -> fun Y'. Y -> (Y -> fun F. bot F) Y')] y, bot [Bob])
  right: Fun Y. (inr[(fun F. F) (bot -> fun Y'. (Y -> fun F. bot F) Y')] y, bot [Bob])
  expect:
    error: project
- id: distilled/merge-27681846
  about: It has 79 traits that no earlier case has, such as term `app` of fun, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      let y: fun F. Unit F =
        inr[F]
          (case inl[ami F Int then (fun X. Unit) Int else (fun X. Unit) Int] sub[F, F] of inl z => z
          | inr z => send[F]) in
      fst (bot, y) [Int -> fun F'. F F']
  right: |-
    Fun X.
      let x: Unit = inr[X] (case inl[(fun X. Unit) Int] sub[X, X] of inl y => y | inr x => send[X]) in
      fst (bot, x) [ami X then Int -> X else Int -> X]
  expect:
    term: 'Fun F. let y: fun F. Unit F = inr[F] (case inl[ami F Int then (fun X. Unit) Int else (fun X. Unit) Int] sub[F, F] of inl z => z | inr z => send[F]) in fst (bot, y) [Int -> fun F''. F F'']'
- id: distilled/merge-1525f101
  about: It has 56 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: fst (((y, y), fst (sub[x, x], recv[_])), case choose _ X' x of inl y' => (y, x) | inr y => Fun Y. y)
  right: fst (((y, y), fst (sub[x, x'], recv[_])), case choose _ X' x of inl z => (y, x) | inr y => Fun X. y)
  expect:
    error: project
- id: distilled/merge-c48a172d
  about: It has 87 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then x
      else
        inl[ami X then Carol else (ami X then bot else bot) * (forall Y. ami X then bot else Int)]
          (inl[(fun X'. Int + X) Carol] (let z: X = recv[Nobody] in bot))
  right: |-
    Fun F.
      ami F then x
      else
        inl[(ami F then bot else bot) * (ami F then Unit else forall Y. ami F then Unit else Int)]
          (inl[ami F * F then (fun X. Int + F) Carol else (fun X. Int + F) Carol] (let z: F = recv[Alice] in bot))
  expect:
    error: project
- id: distilled/merge-936aab21
  about: It has 68 traits that no earlier case has, such as term `app` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: |-
    Fun F.
      ami F then 1 (snd (2 bot))
      else
        snd (ami Carol then (Fun F. 3) [Carol ((fun F'. F) Dave)] else ami F then bot else 4, bot (fst (bot, 5)))
  right: |-
    Fun F.
      ami F then 1 (snd (2 bot))
      else snd (ami Carol then (Fun F. 3) [F ((fun F'. F) Dave)] else ami F then bot else 4, bot (fst (bot, 5)))
  expect:
    error: project
- id: distilled/merge-d1e46bf4
  about: It has 45 traits that no earlier case has, such as term `snd` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun X. offer X { Go: ami (X + X) * Carol then 1 else sub[X, X], Left: inr[Carol] (), Again: snd () }'
  right: 'Fun F. offer F { Left: inr[Carol] () }'
  expect:
    term: 'Fun X. offer X { Go: ami (X + X) * Carol then 1 else sub[X, X], Left: inr[Carol] (), Again: snd () }'
- id: distilled/merge-0c453b81
  about: It has 93 traits that no earlier case has, such as term `fst` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: |-
    let x: forall Y. Int =
      case inl[A10] x of
        inl x =>
          case inl[fun X. ((fun Y. bot) Int + (Int -> Int)) X] recv[A10] of inl z => send[A10] | inr y' => y
      | inr x' => (x', x) in
    fst (fun y: a (ami a then Unit else A10). recv[A10])
  right: |-
    let y: forall X. ami a then Int else Int =
      case inl[A10] x of
        inl x =>
          case inl[(fun Y. bot) Int + ((ami A10 * A10 then Int else Int) -> Int)] recv[A10] of inl z => send[A10]
          | inr x => y
      | inr z => (z, x) in
    fst (fun z: a Unit. recv[A10])
  expect:
    term: 'let x: forall Y. Int = case inl[A10] x of inl x => case inl[fun X. ((fun Y. bot) Int + (Int -> Int)) X] recv[A10] of inl z => send[A10] | inr y'' => y | inr x'' => (x'', x) in fst (fun y: a (ami a then Unit else A10). recv[A10])'
- id: distilled/merge-59b22614
  about: It has 75 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: None
  left: |-
    Fun F.
      fst (ami F then inl[(ami F then F else here) -> bot] bot else (Fun F. ()) [Unit], 4 (let y: Int = 8 in y))
  right: |-
    Fun X.
      fst (ami X then inl[(ami X then X else Unit) -> fun F. bot F] bot else (Fun F. ()) [Unit],
        4
          (let x: Int = 8 in
          (ami X then inl[(ami X then X else Unit) -> fun F. bot F] bot else (Fun F. ()) [Unit],
            4 (let x: Int = 8 in x))))
  expect:
    error: project
- id: distilled/merge-24189b0e
  about: It has 48 traits that no earlier case has, such as type `app` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: inr[Int] (Fun X. (Fun F. x) [fun X. (ami Y * Y then (fun X. X) Y else Unit * bot) X])
  right: inr[Int] (Fun Y. (Fun F. x) [fun X. (ami Y * Y then (fun X. X) Y else Unit * bot) X])
  expect:
    error: project
- id: distilled/merge-4035934a
  about: It has 66 traits that no earlier case has, such as term `fun` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      fst (inr[bot + Unit] (let z: F = () in z),
        choose Alice Left case inr[fun Y. fun F. Y bot Y F] bot of inl z => bot | inr y => recv[F])
  right: |-
    Fun X.
      fst (inr[bot + Unit] (let y: X = () in y),
        choose Alice Left
        case inr[fun F. (fun F'. F bot (fun Y. F Y)) Bob] bot of inl z => bot | inr z => recv[X])
  expect:
    term: 'Fun F. fst (inr[bot + Unit] (let z: F = () in z), choose Alice Left case inr[fun Y. fun F. Y bot Y F] bot of inl z => bot | inr y => recv[F])'
- id: distilled/merge-8894d75a
  about: It has 49 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'let y'': bot = snd (bot y) in (Fun X. (Fun X. y) [(fun F. forall Y. bot) Carol * Int]) [Bob -> Bob]'
  right: 'let z: bot = snd (bot y) in (Fun F. (Fun Y. y) [(forall Y. bot) * Int]) [Bob -> Bob]'
  expect:
    term: 'let y'': bot = snd (bot y) in (Fun X. (Fun X. y) [(fun F. forall Y. bot) Carol * Int]) [Bob -> Bob]'
- id: distilled/merge-29fb5b54
  about: It has 39 traits that no earlier case has, such as term `inl` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. inl[fun Y. X Int Int Y] (inr[Unit] (choose X Go y))
  right: Fun X. inl[X Int Int] (inr[(fun F. F) Unit] (choose X Y y))
  expect:
    error: project
- id: distilled/merge-e4e9a927
  about: It has 69 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    offer Alice {
      Right: (Fun F. bot) [forall Y. ami Y then Carol else ami Y then Unit else Unit],
      Left: ami Alice Alice + bot + Carol then bot else sub[Alice, Carol]
    }
  right: |-
    offer Alice {
      Right: (Fun Y. bot) [forall Carol. ami F then ami F then Carol else bot else Unit],
      Left: ami Alice Alice + bot + Carol then bot else sub[Alice, Carol]
    }
  expect:
    error: project
- id: distilled/merge-4809bcfe
  about: It has 42 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: z
  right: |-
    Fun F.
      ami Dave then offer F { Left: snd (y, send[F]) }
      else fun z: ami Dave then bot else Int. ami Alice + F Unit then (z, z) else bot bot
  expect:
    error: project
- id: distilled/merge-b9fb0873
  about: It has 49 traits that no earlier case has, such as term `fst` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'fst (choose Alice Left offer Bob { Left: x }, fst (inr[Carol + (ami Carol then Bob else Bob) * Unit] x))'
  right: 'fst (choose Alice Left offer Bob { Left: x }, fst (inr[Carol + Bob * (fun Y. Unit Y)] x))'
  expect:
    term: 'fst (choose Alice Left offer Bob { Left: x }, fst (inr[Carol + (ami Carol then Bob else Bob) * Unit] x))'
- id: distilled/merge-9abfe532
  about: It has 40 traits that no earlier case has, such as term `fun` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun F. inr[forall X. `offer`] (inl[Int] (fun y: Int. bot))'
  right: 'Fun Y. inr[(fun Y. Y) (forall Y. `offer`)] (inl[Int] (fun y: Int. ()))'
  expect:
    error: project
- id: distilled/merge-792b892f
  about: It has 67 traits that no earlier case has, such as term `app` of fun, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      let z: Carol * bot -> ami X Unit then fun Y. Y Y Y else fun Y. Y Y Y = offer X { Left: sub[Carol, X] } in
      let y': Unit -> fun F. X F = x sub[X, X] in
      choose Bob Right
      y
  right: |-
    Fun X.
      let y': Carol * (ami Alice then bot else Int) -> Y Y = offer X { Left: sub[Carol, X] } in
      let x: Unit -> X = x sub[X, X] in
      choose Bob Right
      y
  expect:
    error: project
- id: distilled/merge-8a42eea2
  about: It has 77 traits that no earlier case has, such as term `app` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case inl[Unit] (let x: (ami F Int then F else F) -> bot = y in bot) of inl y => y sub[Bob, F] [fun X. Int]
      | inr x' => case inr[Int] x of inl z => fst (send[F], bot) | inr y => choose Bob Yes sub[Alice, F]
  right: |-
    Fun F.
      case inl[Unit] (let x: F -> bot = y in bot) of inl x => x sub[Bob, F] [fun Y. Int]
      | inr z => case inr[Int] x of inl x => fst (send[F], bot) | inr y => choose Bob Yes sub[Alice, F]
  expect:
    term: 'Fun F. case inl[Unit] (let x: (ami F Int then F else F) -> bot = y in bot) of inl y => y sub[Bob, F] [fun X. Int] | inr x'' => case inr[Int] x of inl z => fst (send[F], bot) | inr y => choose Bob Yes sub[Alice, F]'
- id: distilled/merge-44cf460c
  about: It has 64 traits that no earlier case has, such as term `inr` of ami, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: send
  left: |-
    inr[ami (Int -> `λ`) then `λ` else `λ`]
      (case inl[`λ`] sub[`send`, `send`] of inl y => inl[`λ`] (ami `send` then y else y)
      | inr x => (Fun F. recv[F]) [fun Y. `send` Y])
  right: |-
    inr[(fun X. `λ`) `send`]
      (case inl[`λ`] sub[`send`, `send`] of inl y => ami `send` then y else y
      | inr x => (Fun Y. recv[Y]) [`send`])
  expect:
    error: project
- id: distilled/merge-73ee285e
  about: It has 36 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: recv[`10`] (inl[Unit] (y, sub[`10`, `10`]))
  right: recv[`10`] (inl[(fun Y. Unit) `007`] (y, sub[`10`, fun Y. Unit]))
  expect:
    error: project
- id: distilled/merge-e9127e48
  about: It has 72 traits that no earlier case has, such as term `app` of fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      send[Alice]
        (let x: ami Bob then X else Alice = ami X bot * X Unit then bot else recv[Alice] in
        inr[(ami Alice then Bob else ami Alice then Unit else X) -> (fun Y. X) ((fun F. X) Bob)] bot)
  right: |-
    Fun F.
      send[Alice]
        (let x: F = ami F bot * F Unit then bot else recv[Alice] in
        inr[(ami Alice then Bob else ami Alice then Bob else F) -> ami Bob then (fun Y. F) F else Alice] bot)
  expect:
    term: 'Fun X. send[Alice] (let x: ami Bob then X else Alice = ami X bot * X Unit then bot else recv[Alice] in inr[(ami Alice then Bob else ami Alice then Unit else X) -> (fun Y. X) ((fun F. X) Bob)] bot)'
- id: distilled/merge-8ccb3be9
  about: It has 47 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 甲
  left: Fun X. fst (fst (ami (ami X then X else X) + `1` then bot else 1), 2 ((Fun X. sub[F, 甲]) [X]))
  right: Fun X. fst (fst (ami (ami X then X else X) + `1` then bot else 1), 2 ((Fun F. sub[F, 甲]) [X]))
  expect:
    error: project
- id: distilled/merge-e7fc4e75
  about: It has 40 traits that no earlier case has, such as term `app` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. choose X Go 1 (ami (X * Bob) * X then sub[Alice, X] else bot)
  right: Fun X. choose X Go 1 (ami X * (X * Bob) * X then sub[Alice, X] else bot)
  expect:
    error: project
- id: distilled/merge-1503ae30
  about: It has 78 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: |-
    Fun X.
      ami X then
        (case inr[bot] y of
          inl y => case inl[ami X then (X + X) (X Unit) else bot] x of inl y' => y | inr y => recv[X]
        | inr y => bot)
          [X]
      else sub[X, X] ((Fun F. sub[F, X]) [ami X then X else X]) [ami X then bot else Int]
  right: |-
    Fun F.
      ami F then
        (case inr[bot] y of
          inl x' => case inl[(F + F) (F (ami F then Unit else F))] x of inl x => x' | inr z => recv[F]
        | inr z => bot)
          [F]
      else sub[F, F] ((Fun Y. sub[Y, F]) [F]) [Int]
  expect:
    term: Fun X. ami X then (case inr[bot] y of inl y => case inl[ami X then (X + X) (X Unit) else bot] x of inl y' => y | inr y => recv[X] | inr y => bot) [X] else sub[X, X] ((Fun F. sub[F, X]) [ami X then X else X]) [ami X then bot else Int]
- id: distilled/merge-3f6cf844
  about: It has 52 traits that no earlier case has, such as IAmNotIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. inl[ami X then X * bot else ami bot then X * bot else fun Y. Unit] (choose X Go send[X])
  right: |-
    Fun F.
      inl[ami bot * F then (fun X. X) ((ami bot * F then F else Int) * (fun Y. bot Y))
      else fun X. (fun F. Unit) X]
        (choose F Go send[F])
  expect:
    term: Fun X. inl[ami X then X * bot else ami bot then X * bot else fun Y. Unit] (choose X Go send[X])
- id: distilled/merge-aa93504f
  about: It has 76 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then
        fst (case recv[Y] [ami Y bot then Int else Int] of inl x' => (x, y)
          | inr x' => offer Alice { Go: send[Y], Maybe: bot, No: x },
          x (ami Bob then y else send[Carol]))
      else offer Y { Stop: send[Y] bot, Right: fst recv[Y] }
  right: |-
    Fun Y.
      ami Y then
        fst (case recv[Y] [Int] of inl y' => (x, y) | inr z => offer Alice { Maybe: bot },
          x (ami Bob then y else send[y]))
      else offer Y { Stop: send[Y] bot, Right: fst recv[Y] }
  expect:
    error: project
- id: distilled/merge-e3ecaf14
  about: It has 46 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: snd ((snd (), ami Bob then 1 else 2), inl[forall X. (fun X. Unit) X] (snd send[Bob]))
  right: |-
    snd ((snd (), ami Bob then 0 else 2),
      inl[forall X. (fun X. Unit) (ami Carol then X else bot)] (snd send[Bob]))
  expect:
    error: project
- id: distilled/merge-5ed304ee
  about: It has 52 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: |-
    Fun Y.
      ami Y then recv[Y] (ami Y 甲 then 1 [Unit] else () send[Y])
      else bot (fst (bot [`offer` (ami Y then bot else Int)], 2 send[甲]))
  right: |-
    Fun F.
      ami F then recv[F] (ami F 甲 then 1 [Unit] else () send[F]) else bot (fst (bot [`offer` Int], 2 send[甲]))
  expect:
    term: Fun Y. ami Y then recv[Y] (ami Y 甲 then 1 [Unit] else () send[Y]) else bot (fst (bot [`offer` (ami Y then bot else Int)], 2 send[甲]))
- id: distilled/merge-4fab4a78
  about: It has 62 traits that no earlier case has, such as IAmIn with MergeFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    fst (recv[Alice] ((Fun F. send[F]) [Bob]),
      case inr[Unit] 1 of inl y => let x: Int = y in x | inr z => (Fun F. recv[F]) [fun F. F + Alice])
  right: |-
    fst (recv[Alice] ((Fun X. send[X]) [(fun X. X) Bob]),
      case inr[Unit] 1 of inl x => let y: fun X. Int X = x in y
      | inr y => (Fun Y. recv[Y]) [fun F. (ami (Int -> Unit) then F else F) + Alice])
  expect:
    term: 'fst (recv[Alice] ((Fun F. send[F]) [Bob]), case inr[Unit] 1 of inl y => let x: Int = y in x | inr z => (Fun F. recv[F]) [fun F. F + Alice])'
- id: distilled/merge-381c8906
  about: It has 56 traits that no earlier case has, such as term `inl` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    send[Bob]
      (inl[(fun X.
        ami (ami X then Bob else bot) then ami Bob then Unit else Unit else ami Bob then bot else Unit) Carol]
        (fun y': (Unit * Unit) * (fun X. Alice X). y))
  right: 'send[Bob] (inl[ami Bob then Unit else Unit] (fun y'': (ami Bob then Unit * Unit else Unit * Unit) * Alice. y))'
  expect:
    term: 'send[Bob] (inl[(fun X. ami (ami X then Bob else bot) then ami Bob then Unit else Unit else ami Bob then bot else Unit) Carol] (fun y'': (Unit * Unit) * (fun X. Alice X). y))'
- id: distilled/merge-552b0be9
  about: It has 51 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    inl[Quinn ((fun X. Unit) Alice)] (x [(fun X. X) (Int + (ami Alice then Alice else Int)) * (Int + Alice)])
      [Alice]
  right: |-
    inl[ami Alice then Alice Unit else Unit] (x [((ami Quinn then Int else Int) + Alice) * (Int + Alice)])
      [ami Alice then Alice else Alice]
  expect:
    error: project
- id: distilled/merge-784468e5
  about: It has 51 traits that no earlier case has, such as term `fun` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then
        snd (offer Y { Right: bot, Left: recv[Alice] }, fun y: Bob. inr[fun X. ami Y then Int else Unit] recv[Y])
      else 1
  right: |-
    Fun Y.
      ami Y then snd (1, fun y: ami Y then Bob else Unit. inr[ami Y then fun Y. (fun F. F) Int else Y] recv[Y])
      else 1
  expect:
    error: project
- id: distilled/merge-d1d38879
  about: It has 83 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Bob then
        (case inr[forall X. Alice] () of inl y => inr[ami Bob then Unit else Int] recv[X] | inr y => fst recv[X])
          (9 (send[Bob], sub[X, X]))
      else
        Fun X.
          case inr[ami X bot then X else X] send[Carol] of inl z => ami X Int then bot else z
          | inr x => choose X Stop bot
  right: |-
    Fun Y.
      ami Bob then
        (case inr[forall F. Alice] () of inl x => inr[Unit] recv[Y] | inr y => fst recv[Y])
          (9 (send[Bob], sub[Y, Y]))
      else Fun Y. case inr[Y] send[Carol] of inl x => ami Y Int then bot else x | inr y => choose Y Stop bot
  expect:
    term: Fun X. ami Bob then (case inr[forall X. Alice] () of inl y => inr[ami Bob then Unit else Int] recv[X] | inr y => fst recv[X]) (9 (send[Bob], sub[X, X])) else Fun X. case inr[ami X bot then X else X] send[Carol] of inl z => ami X Int then bot else z | inr x => choose X Stop bot
- id: distilled/merge-239a20b7
  about: It has 56 traits that no earlier case has, such as term `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then
        case inr[F * (ami Alice * F then F else F)] send[F] of inl z => offer F { Stop: z, Right: send[F] }
        | inr x => y bot
      else (recv[X], recv[Carol]) [Unit]
  right: |-
    Fun X.
      ami X then case inr[X * X] send[X] of inl x => offer X { Stop: x } | inr x => y bot
      else (recv[X], recv[Carol]) [Unit]
  expect:
    error: project
- id: distilled/merge-4e07b775
  about: It has 61 traits that no earlier case has, such as LCases with MergeOffer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Zoë
  left: |-
    snd ((fun 甲: (甲 * 甲) (Int + Unit). send[Zoë], snd (bot, bot)),
      ami 0x then (recv[Zoë], send[0x]) else offer Zoë { Right: x })
  right: |-
    snd ((fun y: ami (fun F. 0x Int bot F) then (甲 * 甲) (Int + Unit) else (甲 * 甲) (Int + Unit). send[Zoë],
        snd (bot, bot)),
      ami 0x then (recv[Zoë], send[0x]) else offer Zoë { `Int`: x, Right: x })
  expect:
    term: 'snd ((fun 甲: (甲 * 甲) (Int + Unit). send[Zoë], snd (bot, bot)), ami 0x then (recv[Zoë], send[0x]) else offer Zoë { Right: x, `Int`: x })'
- id: distilled/merge-83f463d2
  about: It has 58 traits that no earlier case has, such as term `fst` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A2
  left: |-
    Fun Y.
      ami __proto__ then sub[A2, A2] (fun x: ami __proto__ then Int else __proto__. bot, inr[Y] bot)
      else choose Y x fst (inl[ami (fun Y. bot) then Unit else Unit] sub[Y, Y])
  right: |-
    Fun Y.
      ami __proto__ then sub[A2, A2] (fun x: (fun Y. Int) A2. bot, inr[Y] bot)
      else choose Y x fst (inl[ami Y Y then Unit else Unit] sub[Y, Y])
  expect:
    error: project
- id: distilled/merge-5faf6f26
  about: It has 30 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. bot (fst (snd bot, choose F AB snd bot))
  right: Fun F. bot (fst (snd bot, choose F AB y))
  expect:
    error: project
- id: distilled/merge-0890a7d1
  about: It has 37 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: Fun F. (Fun X. bot) [(ami _1 then fun X. _ X else Int) -> Unit + bot]
  right: Fun F. (Fun Y. bot) [(ami _1 then _ else ami _1 then F else Int) -> (Unit + bot) + bot]
  expect:
    error: project
- id: distilled/merge-27528895
  about: It has 35 traits that no earlier case has, such as "X" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun X. let y: X * Carol = recv[X] () in (Fun Y. y) [(fun Y. Unit) Bob * Int]'
  right: 'Fun X. let X: X * Carol = recv[X] () in (Fun Y. z) [Unit * Int]'
  expect:
    error: project
- id: distilled/merge-d09c6111
  about: It has 53 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then offer Alice { Stop: case inr[ami z then F + bot else F] bot of inl z => bot | inr x => bot }
      else (inl[F] (Fun Y. bot), send[F])
  right: |-
    Fun F.
      ami F then offer Alice { Stop: case inr[ami F then F + bot else F] bot of inl z => bot | inr x => bot }
      else (inl[F] (Fun Y. bot), send[F])
  expect:
    error: project
- id: distilled/merge-68b8c1b6
  about: It has 51 traits that no earlier case has, such as 4 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      fun x: Int.
        let y: ami Bob then
            ami F Alice then ami Bob then Unit else Unit
            else ami F Alice then Int else fun F. ami F Alice then bot else F
          else F =
          sub[F, Bob] in
        y
  right: 'Fun X. fun z: Int. let z: ami X Alice then Unit else ami X Alice then X else fun Y. Y = sub[X, Bob] in z'
  expect:
    error: project
- id: distilled/merge-140b9098
  about: It has 81 traits that no earlier case has, such as term `inr` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then (Fun X. (bot, case x of inl z => z | inr x => x)) [Unit]
      else
        (bot, sub[F, Bob]) (x, bot)
          (case inr[Int] x of inl z => ami F then y else send[Alice]
          | inr y => case inl[Bob] recv[F] of inl x => y | inr z => sub[F, F])
  right: |-
    Fun Y.
      ami Y then (Fun F. (bot, case x of inl y => y | inr x => x)) [Unit]
      else
        (bot, sub[Y, Bob]) (x, bot)
          (case case x of inl y => inr[ami Y then Y else Int] x | inr x => x of
            inl z => ami Y then y else send[Alice]
          | inr y => case inl[ami Y then Int else Bob] recv[Y] of inl y' => y | inr y => sub[Y, Y])
  expect:
    error: project
- id: distilled/merge-13774096
  about: It has 36 traits that no earlier case has, such as term `inl` of sum, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. inl[(fun Y. (fun Y. X) Int + F) Int + Int] (bot, 6) ((choose F Go bot) [Bob])
  right: Fun X. inl[(fun Y. X) Int + Int] (bot, 6) ((choose X Go bot) [Bob])
  expect:
    error: project
- id: distilled/merge-9b85825e
  about: It has 65 traits that no earlier case has, such as term `app` of case, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      snd (case recv[X] of inl z => (Fun Y. bot) [(fun X'. bot -> X) Carol] | inr y => send[X] y,
        (case inr[bot] send[Bob] of inl y => bot | inr z => x) (ami X * X Unit then y else recv[Carol]))
  right: |-
    Fun F.
      snd (case recv[F] of inl z => (Fun X. bot) [bot -> F] | inr z => send[F] z,
        (case inr[Unit + (ami F then Unit else Unit)] send[Bob] of inl z => bot | inr y => x)
          (ami F * F Unit then y else recv[Carol]))
  expect:
    error: project
- id: distilled/merge-9e9b5aea
  about: It has 61 traits that no earlier case has, such as "1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: |-
    Fun F.
      ami F then choose F `1` ami F * F then 1 recv[Carol] else offer F { Zoë: 2 }
      else (Fun X. (ami X then 3 else bot, inl[ami _ then Unit else Unit] 4)) [fun X. (bot * Unit) X]
  right: |-
    Fun F.
      ami F then choose F `1` ami F * F then 1 recv[Carol] else offer F { `1`: send[F], 0x: sub[_, F], Zoë: 2 }
      else (Fun Y. (ami Y then 3 else bot, inl[Unit] 4)) [ami F then Unit else bot * Unit]
  expect:
    term: 'Fun F. ami F then choose F `1` ami F * F then 1 recv[Carol] else offer F { Zoë: 2, `1`: send[F], 0x: sub[_, F] } else (Fun X. (ami X then 3 else bot, inl[ami _ then Unit else Unit] 4)) [fun X. (bot * Unit) X]'
- id: distilled/merge-7d0bd97c
  about: It has 31 traits that no earlier case has, such as term `fst` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. bot (ami X (X + Y + Unit) then (bot, 1) else fst ())
  right: Fun Y. bot (ami Y (Y + Unit) then (bot, 1) else fst ())
  expect:
    error: project
- id: distilled/merge-5a190bdb
  about: It has 39 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inr[Unit] (fun y: fun X. forall X. X. let y'': forall F. Alice = bot in y)'
  right: |-
    inr[Unit]
      (fun x: fun Y. ami Carol then forall X. X else forall X. X. let y: forall F. (fun F. F) Alice = bot in x)
  expect:
    term: 'inr[Unit] (fun y: fun X. forall X. X. let y'': forall F. Alice = bot in y)'
- id: distilled/merge-88b8986e
  about: It has 32 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[Alice Int] (fst (sub[Bob, Bob] [Bob + Alice], inr[Bob] 1))
  right: inr[Alice Int] (fst (sub[Bob, Bob] [Alice + Alice], inr[Bob] 1))
  expect:
    error: project
- id: distilled/merge-bd36ea5a
  about: It has 34 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: Fun F. choose F A2 recv[甲]
  right: |-
    Fun X.
      case inl[X] (offer `bot` { A2: bot }) of inl y => y (choose X A2 recv[甲])
      | inr y => (fun y: 甲. y, Fun F. y)
  expect:
    error: project
- id: distilled/merge-726a1074
  about: It has 35 traits that no earlier case has, such as type `forall` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. inr[ami X X then forall F. forall X. bot else forall F. forall X. bot] bot
  right: Fun Y. inr[ami Bob then forall X. forall F. forall Y. bot Y else Unit] bot
  expect:
    error: project
- id: distilled/merge-a38a54e6
  about: It has 56 traits that no earlier case has, such as term `pair` of recv, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    offer Bob {
      Right: bot [(fun Y. Unit) bot],
      Left: (recv[Alice], recv[Alice]),
      Go: case inr[Alice + Alice -> bot -> Unit] y of inl z => y | inr y' => y
    }
  right: |-
    offer Bob {
      Right: bot [(fun Y. Unit) (fun F. bot F)],
      Left: (recv[Alice], recv[Alice]),
      Go: case inr[(ami Alice then Alice else Alice) + Alice -> bot -> Unit] y of inl y' => y | inr x => y
    }
  expect:
    term: 'offer Bob { Right: bot [(fun Y. Unit) bot], Left: (recv[Alice], recv[Alice]), Go: case inr[Alice + Alice -> bot -> Unit] y of inl z => y | inr y'' => y }'
- id: distilled/merge-ce46b221
  about: It has 42 traits that no earlier case has, such as term `fun` of int, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Heidi
  left: 'let x: Int = y x in fst (bot bot, fun y: ami Alice then Bob else ami (fun X. X Alice) then Unit else Unit. x)'
  right: 'let x: Int = y x in fst (bot bot, fun y: ami Alice then Bob else ami (fun X. Alice X) then Unit else Unit. x)'
  expect:
    term: 'let x: Int = y x in fst (bot bot, fun y: ami Alice then Bob else ami (fun X. X Alice) then Unit else Unit. x)'
- id: distilled/merge-965a8107
  about: It has 60 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Alice then offer Quinn { Go: sub[F, F] }
      else
        choose Quinn Yes
        (Fun F. y)
          [forall X.
            ami (ami Alice then Quinn else F (fun X. Int X)) then (ami F Int then X Int else bot) * Int
            else F * Int]
  right: |-
    Fun X.
      ami Alice then offer Quinn { Go: sub[X, X] }
      else
        choose Quinn Yes
        (Fun Y. y) [forall F. ami X Int then F Int else ami (ami Alice then X Int else bot) then bot else X * Int]
  expect:
    error: project
- id: distilled/merge-b31072b9
  about: It has 33 traits that no earlier case has, such as term `inr` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. ami Dave then inr[fun F. F bot F] (1 (2 bot)) else bot
  right: Fun X. ami Dave then inr[fun X. X bot (X bot) (fun F. X F)] (1 (2 bot)) else bot
  expect:
    error: project
- id: distilled/merge-9c96399f
  about: It has 47 traits that no earlier case has, such as term `inr` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: |-
    Fun Y.
      ami 甲 then (offer Y { Right: offer Y { None: x, Right: y }, None: Fun F. y }) (x, y)
      else fst (let y: Unit = inr[fun Y. bot Y] bot in recv[Y] y, x (x, y))
  right: 'Fun F. ami 甲 then offer F { None: Fun Y. y } else fst (let y: Unit = inr[bot] bot in recv[F] y, x (x, y))'
  expect:
    error: project
- id: distilled/merge-e1f7d460
  about: It has 25 traits that no earlier case has, such as term `fun` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'fun x: bot. offer B { L: x }'
  right: 'fun y: bot. offer bot { R: fun x: bot. y x }'
  expect:
    error: project
- id: distilled/merge-ce13225f
  about: It has 55 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: |-
    Fun F.
      case inr[AB] (case 6 of inl z => sub[F, Dave] | inr x => x) of
        inl y => choose F Maybe (Fun X. recv[X]) [(ami F then Dave else Dave) + F]
      | inr y => snd (y, y) (snd sub[Dave, F])
  right: |-
    Fun X.
      case inr[AB] (case 6 of inl x => sub[X, Dave] | inr y => y) of
        inl x => choose X Maybe (Fun F. recv[F]) [Dave + X]
      | inr x => snd (x, x) (snd sub[Dave, X])
  expect:
    term: Fun F. case inr[AB] (case 6 of inl z => sub[F, Dave] | inr x => x) of inl y => choose F Maybe (Fun X. recv[X]) [(ami F then Dave else Dave) + F] | inr y => snd (y, y) (snd sub[Dave, F])
- id: distilled/merge-d8ab8578
  about: It has 34 traits that no earlier case has, such as term `inl` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'offer Alice { Left: inl[(fun Y. ami Bob then bot else bot) (Alice + (fun F. F) Bob)] 3 }'
  right: 'offer Alice { Left: inl[(fun Y. F) ((fun X. X + Bob) Alice)] 3 }'
  expect:
    error: project
- id: distilled/merge-bd46b654
  about: It has 60 traits that no earlier case has, such as term `app` of sub, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then bot (sub[Y, Y] [(Unit * (ami Y then Y else bot)) * (fun Y. Int) Alice])
      else
        ami (ami Y then Y else Unit) * Alice * Y then sub[Y, Y] bot else inl[ami Alice then Bob else Int] send[Y]
  right: |-
    Fun Y.
      ami Y then bot (sub[Y, Y] [ami Y then (Unit * (fun X. Y) Alice) * (ami Y then Int else Int) else Y])
      else ami (ami Y then Y else Unit) * Alice * Y then sub[Y, Y] bot else inl[Bob] send[Y]
  expect:
    term: Fun Y. ami Y then bot (sub[Y, Y] [(Unit * (ami Y then Y else bot)) * (fun Y. Int) Alice]) else ami (ami Y then Y else Unit) * Alice * Y then sub[Y, Y] bot else inl[ami Alice then Bob else Int] send[Y]
- id: distilled/merge-65a90b89
  about: It has 52 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 0x
  left: |-
    Fun F.
      ami 0x then y (let y': ami 0x then Int else F = fst (recv[`10`], x) in ami F then y else y')
      else choose F A1 snd (let y: (ami 0x then Int else bot) -> (fun Y. Y) F = bot in sub[F, F])
  right: |-
    Fun F.
      ami 0x then y (let x: Int = fst (recv[`10`], x) in ami F then y else x)
      else choose F A1 snd (let z: bot -> F = bot in sub[F, F])
  expect:
    error: project
- id: distilled/merge-ff20e7eb
  about: It has 55 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    let x: Int = send[Alice] [Int * bot] in
    case inl[ami (ami (ami Bob then Carol else Unit) then Bob + Carol else Bob + Carol) then fun Y. bot Y
      else Unit + (fun F. Alice) Bob]
        bot of
      inl x => bot
    | inr x => sub[Carol, Bob]
  right: |-
    let z: Int = send[Alice] [Int * bot] in
    case inl[ami Bob + Carol then bot else Unit + Alice] bot of inl y => bot | inr z => sub[Carol, Bob]
  expect:
    term: 'let x: Int = send[Alice] [Int * bot] in case inl[ami (ami (ami Bob then Carol else Unit) then Bob + Carol else Bob + Carol) then fun Y. bot Y else Unit + (fun F. Alice) Bob] bot of inl x => bot | inr x => sub[Carol, Bob]'
- id: distilled/merge-5e32ac9f
  about: It has 34 traits that no earlier case has, such as term `app` of sub, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun F. snd (sub[F, Carol] 1, ami F (Bob Unit) then bot else bot)) [bot * Carol]
  right: (Fun Y. snd (sub[Y, Carol] 1, ami Bob (Bob Unit) then bot else bot)) [bot * Carol]
  expect:
    error: project
- id: distilled/merge-2db2f242
  about: It has 52 traits that no earlier case has, such as term `fst` of type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then inr[(fun F. Unit) (fun F. bot)] (fst (1 send[Bob], recv[F] [fun F. fun X. Int]))
      else fst (Fun F. (2, bot))
  right: |-
    Fun Y.
      ami Y then
        inr[(fun X. X) ((fun F. Unit) ((fun Y. Y) (fun F. bot)))]
          (fst (1 send[Bob],
            recv[Y] [ami Y then fun X. ami Y then fun F. ami Y then Int else Unit else Y else Unit]))
      else fst (Fun F. (2, bot))
  expect:
    term: Fun F. ami F then inr[(fun F. Unit) (fun F. bot)] (fst (1 send[Bob], recv[F] [fun F. fun X. Int])) else fst (Fun F'. (2, bot))
- id: distilled/merge-e14608f0
  about: It has 34 traits that no earlier case has, such as term `type-app` of fst, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inl[ami Carol then Alice else ami Carol then Bob else Int + Int] (snd (bot, bot) [Int])
  right: inl[ami Carol then Alice else Int + Int] (fst (bot, bot) [(fun Y. Int) Alice])
  expect:
    error: project
- id: distilled/merge-93b50bc9
  about: It has 49 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    Fun F.
      ami F then fst (ami z then x x else let y': ami z then z else Int = sub[z, x'] in y, inr[F] (y, bot))
      else y (choose F x' x, let y: Int = send[F] in bot)
  right: |-
    Fun F.
      ami F then fst (ami z then x x else let z: Int = sub[z, x'] in y, inr[(fun X. X) F] (y, bot))
      else y (choose F x' x, let x: Int = send[F] in bot)
  expect:
    term: 'Fun F. ami F then fst (ami z then x x else let y'': ami z then z else Int = sub[z, x''] in y, inr[F] (y, bot)) else y (choose F x'' x, let y: Int = send[F] in bot)'
- id: distilled/merge-65edfe11
  about: It has 42 traits that no earlier case has, such as term `app` of app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      (bot recv[Bob] ((Fun X. bot) [(fun Y'. Y') ((fun X. bot) Y) + (fun X. Int) ((fun F. bot) Alice)]),
        y ((Fun X. recv[Alice]) [bot]))
  right: Fun Y. (bot recv[Bob] ((Fun Y. bot) [(fun X. bot) Y + (fun X. Int) bot]), y ((Fun F. recv[Alice]) [bot]))
  expect:
    term: Fun Y. (bot recv[Bob] ((Fun X. bot) [(fun Y'. Y') ((fun X. bot) Y) + (fun X. Int) ((fun F. bot) Alice)]), y ((Fun X. recv[Alice]) [bot]))
- id: distilled/merge-4f6d48da
  about: It has 34 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: 'let z: ((fun Y. Int) Quinn -> bot) + (fun Y. Unit) = x send[Alice] in snd send[Quinn]'
  right: 'let z: (Int -> bot) + (fun F. F) (fun F. Unit) = x send[Alice] in snd send[Quinn]'
  expect:
    term: 'let z: ((fun Y. Int) Quinn -> bot) + (fun Y. Unit) = x send[Alice] in snd send[Quinn]'
- id: distilled/merge-8a10fb6b
  about: It has 53 traits that no earlier case has, such as type `sum` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then
        case bot () of inl y => bot y
        | inr y =>
          send[X]
            [ami X then (ami (ami Bob then X else X) then Int else Int) + (ami X Unit then bot else bot) else X]
      else fst (fst ((), 5), (Fun Y. bot) [Int])
  right: |-
    Fun X.
      ami X then case bot () of inl x => bot x | inr z => send[X] [ami X then Int + bot else Carol]
      else fst (fst ((), 5), (Fun F. bot) [Int])
  expect:
    term: Fun X. ami X then case bot () of inl y => bot y | inr y => send[X] [ami X then (ami (ami Bob then X else X) then Int else Int) + (ami X Unit then bot else bot) else X] else fst (fst ((), 5), (Fun Y. bot) [Int])
- id: distilled/merge-a76f0829
  about: It has 57 traits that no earlier case has, such as term `app` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Carol then snd (bot (sub[Y, Y] bot))
      else
        choose Bob Again
        recv[Y]
          (case inl[ami Carol then Unit else bot -> ami Carol then Y else Int] 9007199254740993 of inl z => z
          | inr z => z)
  right: |-
    Fun X.
      ami Carol then snd (bot (sub[X, X] bot))
      else
        choose Bob Again
        recv[X]
          (case inl[ami Carol then Int else (ami Carol then X else bot) -> fun X. Int X] 9007199254740993 of
            inl z => z
          | inr z => z)
  expect:
    term: Fun Y. ami Carol then snd (bot (sub[Y, Y] bot)) else choose Bob Again recv[Y] (case inl[ami Carol then Unit else bot -> ami Carol then Y else Int] 9007199254740993 of inl z => z | inr z => z)
- id: distilled/merge-9cb88270
  about: It has 33 traits that no earlier case has, such as term `fun` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'Fun X. ami X then fun x: Int. inl[Int] (inr[Int] (offer B { R: 2 })) else 0'
  right: 'Fun X. ami X then fun x: ami X then Int else bot. inl[ami X then Int else bot] 3 else 0'
  expect:
    error: project
- id: distilled/merge-100fad00
  about: It has 36 traits that no earlier case has, such as type `product` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: Fun X. Fun Y. ami (ami Y then X else bot) then ami Y then 0 else f [Int * bot] else 0
  right: Fun X. Fun Y. ami X then ami Y then 0 else f [(ami X then Int else bot) * (ami Y then Int else bot)] else 0
  expect:
    error: project
- id: distilled/merge-1d56451c
  about: It has 41 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. ami X then inr[ami X then X -> Int else Unit] y else (Fun X. recv[X]) [(fun Y. bot) (Unit + Bob)]
  right: |-
    Fun Y.
      ami Y then inr[Y -> Int] (y [(fun Y. bot) (Unit + Bob)])
      else (Fun F. recv[F]) [(fun Y. bot) (ami Y then bot else Unit + Bob)]
  expect:
    error: project
- id: distilled/merge-d15b642a
  about: It has 46 traits that no earlier case has, such as type `app` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (Fun F. () [Int]) [ami F then Carol else Carol]
      else bot (fst ((Fun Y. send[Y]) [(fun Y. bot) Carol], (sub[F, F], 1)))
  right: |-
    Fun Y.
      ami Y then (Fun Y. (ami Y (ami Alice then Int else Int) then () else bot) [Int]) [Carol]
      else bot (fst ((Fun F. send[F]) [bot], (sub[Y, Y], 1)))
  expect:
    error: project
- id: distilled/merge-e97ad1ca
  about: It has 57 traits that no earlier case has, such as term `inl` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    case (inl[bot] bot, let z: Carol = y in bot) of inl z => inl[fun Y. bot Y] (bot z)
    | inr y => (let z: Int * Int = bot in bot, ami Alice + Carol + Bob then y else y)
  right: |-
    case (inl[ami Bob then bot else bot] bot, let x: Carol = y in bot) of
      inl x => inl[ami Alice then bot else Int] (bot x)
    | inr x =>
      (let x: ami Alice then Int * Int else Int * Int = bot in bot, ami Alice + Carol + Bob then x else x)
  expect:
    term: 'case (inl[bot] bot, let z: Carol = y in bot) of inl z => inl[fun Y. bot Y] (bot z) | inr y => (let z: Int * Int = bot in bot, ami Alice + Carol + Bob then y else y)'
- id: distilled/merge-85e846a3
  about: It has 41 traits that no earlier case has, such as term `pair` of inr, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    (inr[fun F. F Int Unit F] (fun x: ami Alice then Bob else Alice. bot),
      inl[Carol] (fun y: (fun Y. bot) Alice + Alice. x))
  right: |-
    (inr[fun Y. Y Int Unit Y] (inr[fun Y. Y Int Unit Y] (fun y: Bob. bot)),
      inl[Carol] (fun y: bot + (fun X. Alice X). x))
  expect:
    error: project
- id: distilled/merge-5906e951
  about: It has 39 traits that no earlier case has, such as term `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Frank
  left: |-
    choose Alice Stop
    fst (let y: ami Alice then (fun X. bot) Alice else (fun X. bot) Alice = recv[Bob] in bot, 1 2)
  right: 'choose Alice Stop fst (let z: ami Alice then (fun X. bot) X else (fun X. bot) Alice = recv[Bob] in bot, 1 2)'
  expect:
    term: 'choose Alice Stop fst (let y: ami Alice then (fun X. bot) Alice else (fun X. bot) Alice = recv[Bob] in bot, 1 2)'
- id: distilled/merge-8780701c
  about: It has 79 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      case inl[Unit] (let z: Unit = 2147483648 in send[Y]) of
        inl y =>
          (Fun F. sub[F, Bob])
            [((ami Alice + Alice then Int else Int) + (ami Carol then Int else Int)) +
            (ami (ami Carol + Y then Y else Y) then Int else ami Carol then Y else Bob)]
            (fun x: Y. offer Y { Yes: recv[Y] })
      | inr x => fst (ami Y Y then x else x)
  right: |-
    Fun X.
      case inl[Unit] (let x: Unit = 2147483648 in send[X]) of
        inl y =>
          let x: ami X * X then X else X =
            (Fun F. sub[F, Bob])
              [(fun X. ((fun Y. Int Y) + (fun Y. Y) Int) X) +
              (ami X then fun X. Int X else ami X then Int else X)] in
          offer X { Yes: recv[X] }
      | inr z => fst (ami X X then z else z)
  expect:
    error: project
- id: distilled/merge-f3c67d1c
  about: It has 36 traits that no earlier case has, such as type `ami` of ami, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: recv[Alice] ((Fun Y. y) [fun Y. (ami Bob then bot else Int) -> ami Bob then bot else bot] [Alice])
  right: recv[Alice] ((Fun X. y) [fun X. bot -> ami (ami Bob then Unit else Int) then bot else bot] [Alice])
  expect:
    term: recv[Alice] ((Fun Y. y) [fun Y. (ami Bob then bot else Int) -> ami Bob then bot else bot] [Alice])
- id: distilled/merge-d852775d
  about: It has 22 traits that no earlier case has, such as term `recv` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: bot (inr[Int] (recv[Alice] 5))
  right: bot (inr[Int] (recv[Int] 5))
  expect:
    error: project
- id: distilled/merge-fa8d225c
  about: It has 33 traits that no earlier case has, such as type `arrow` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun F. let x: (ami Carol then (ami F then F else F) -> F else (ami F then F else F) -> F) * bot = 1 in bot'
  right: 'Fun Y. let x: ((forall F. Y F) -> Y) * (fun F. F) bot = 1 in bot'
  expect:
    error: project
- id: distilled/merge-9b6df2ec
  about: It has 38 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    inl[Carol * (fun X. X) bot]
      (fst (case inl[forall F. F (ami F then bot else bot)] y of inl x => y | inr y => bot))
  right: inl[Carol * bot] (fst (case inl[(fun Y. Y) (forall Y. (fun X. X) (Y bot))] y of inl x => y | inr z => bot))
  expect:
    term: inl[Carol * (fun X. X) bot] (fst (case inl[forall F. F (ami F then bot else bot)] y of inl x => y | inr y => bot))
- id: distilled/merge-9d166939
  about: It has 39 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: |-
    Fun X.
      ami Dave then bot 3
      else case inl[fun Y. bot] 2 of inl z => ami X Unit + X then recv[X] else bot | inr x => bot x
  right: |-
    Fun X.
      ami Dave then bot 3
      else case inl[fun Y. bot] 2 of inl z => ami bot + X then recv[X] else bot | inr x => bot x
  expect:
    error: project
- id: distilled/merge-88f676e7
  about: It has 36 traits that no earlier case has, such as term `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: '(let x: (bot -> Alice) -> (fun X. bot) bot = () in bot) (ami Alice then recv[Bob] else bot)'
  right: |-
    (let x: (bot -> fun F. Alice F) -> (fun X. X) ((fun X. bot) bot) = () in bot)
      (ami Alice then recv[Bob] else bot)
  expect:
    term: '(let x: (bot -> Alice) -> (fun X. bot) bot = () in bot) (ami Alice then recv[Bob] else bot)'
- id: distilled/merge-1a3c4daa
  about: It has 47 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: |-
    Fun X.
      case ami X (Int * X) then (bot, bot) else snd x of inl z => x (inl[X] sub[X, Dave])
      | inr z => choose X None offer X { None: send[X], tau: sub[X, X] }
  right: |-
    Fun F.
      case ami F (Int * F) then (bot, bot) else snd x of inl x' => x (inl[F] sub[F, Dave])
      | inr z => choose F None (offer F { tau: sub[F, F], None: send[F] }, bot)
  expect:
    error: project
- id: distilled/merge-082fec4e
  about: It has 43 traits that no earlier case has, such as term `inr` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Frank
  left: |-
    let y: Bob = bot (choose Alice Left ()) in
    (let y: Int = y in recv[Carol]) (case fun y: Bob. inr[Int] sub[Alice, Bob] of inl x => y | inr y => y)
  right: |-
    let z: Bob = bot (choose Alice Left ()) in
    (let y: Int = z in recv[Carol]) (case inr[Int] sub[Alice, Bob] of inl x => z | inr z => z)
  expect:
    error: project
- id: distilled/merge-eb7fc4f4
  about: It has 60 traits that no earlier case has, such as term `inr` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Carol then
        offer Alice {
          Go:
            inr[ami Carol then
              Carol (ami Y Unit then forall Y. ami Carol then Unit else bot
              else forall Y. ami Carol then Unit else bot)
            else Int]
              1
        }
      else () (inl[Unit] (ami Carol then () else ()))
  right: |-
    Fun Y.
      ami Carol then
        offer Alice {
          Go:
            inr[ami Carol then
              Carol (ami Y Int then forall Y. ami Carol then Unit else bot
              else forall Y. ami Carol then Unit else bot)
            else Int]
              1
        }
      else () (inl[Unit] (ami Carol then () else ()))
  expect:
    term: 'Fun Y. ami Carol then offer Alice { Go: inr[ami Carol then Carol (ami Y Unit then forall Y. ami Carol then Unit else bot else forall Y. ami Carol then Unit else bot) else Int] 1 } else () (inl[Unit] (ami Carol then () else ()))'
- id: distilled/merge-71ed1505
  about: It has 55 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      (case (Fun F. y) [Unit] of inl y => case y of inl z => y | inr y' => y
      | inr x =>
        case inr[Dave + (forall Y. ami Y then ami Y then bot else Int else Int)] y of inl x => bot | inr y => bot)
        (y (y x))
  right: |-
    Fun F.
      (case (Fun F. y) [Unit] of inl y => case y of inl x => y | inr z => y
      | inr z =>
        case inr[Dave + (forall F. ami (ami Bob then F else F) then bot else Int)] y of inl x => bot
        | inr x => bot)
        (y (y x))
  expect:
    term: Fun Y. (case (Fun F. y) [Unit] of inl y => case y of inl z => y | inr y' => y | inr x => case inr[Dave + (forall Y. ami Y then ami Y then bot else Int else Int)] y of inl x => bot | inr y => bot) (y (y x))
- id: distilled/merge-32d625df
  about: It has 32 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: snd (inr[(fun Y. z) `007`] bot, inl[Int -> z] (inr[(fun F. bot * F) Unit] recv[`2`]))
  right: snd (inr[z] bot, inl[(ami z then Int else Int) -> z] (inr[(fun F. bot * F) Unit] recv[`2`]))
  expect:
    term: snd (inr[(fun Y. z) `007`] bot, inl[Int -> z] (inr[(fun F. bot * F) Unit] recv[`2`]))
- id: distilled/merge-4c97155c
  about: It has 40 traits that no earlier case has, such as term `snd` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Alice then (Fun F. inr[F] (1 [(fun X. F) Carol])) [Y * (ami Alice then Y else Y)]
      else snd (inr[Int] (2 bot))
  right: |-
    Fun X.
      ami Alice then (Fun F. inr[F] (1 [ami F then F else F])) [X * (ami X + X then X else X)]
      else snd (inr[(fun Y. Int) Carol] (2 bot))
  expect:
    term: Fun Y. ami Alice then (Fun F. inr[F] (1 [(fun X. F) Carol])) [Y * (ami Alice then Y else Y)] else snd (inr[Int] (2 bot))
- id: distilled/merge-b516f7fd
  about: It has 22 traits that no earlier case has, such as term `recv` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. snd (1 recv[Y], inr[bot] ())
  right: Fun Y. snd (1 recv[bot], inr[bot] ())
  expect:
    error: project
- id: distilled/merge-23a65afa
  about: It has 26 traits that no earlier case has, such as term `inr` of lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: (Fun F. inr[fun X. (Unit * F) X] x) [(fun X. X) Unit] [bot]
  right: (Fun Y. inr[Unit * (Unit * F) Y] x) [fun Y. Unit Y] [bot]
  expect:
    error: project
- id: distilled/merge-198dac49
  about: It has 26 traits that no earlier case has, such as term `app` of inl, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inl[(Alice -> Alice) * Bob] y y
  right: inl[(Alice -> ami Alice then Alice else Alice) * (ami Int then Bob else Bob)] y y
  expect:
    term: inl[(Alice -> Alice) * Bob] y y
- id: distilled/merge-a024614d
  about: It has 36 traits that no earlier case has, such as term `inr` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      choose Carol Again case inl[(fun X. Unit -> fun Y. bot Y) Carol] () of inl x => () bot | inr x => inr[F] x
  right: Fun X. choose Carol Again case inl[(fun X. Unit) Carol -> bot] () of inl y => bot bot | inr x => inr[X] x
  expect:
    error: project
- id: distilled/merge-01ddf071
  about: It has 40 traits that no earlier case has, such as term `app` of int, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    256
      (fst (-9223372036854775808, 256),
        (Fun Y. 2147483648) [Alice Bob -> ami Bob then bot else ami Bob then Unit else bot])
  right: |-
    256
      (fst (-9223372036854775808, 256),
        (Fun F. Fun F. 2147483648) [Alice Bob -> ami Bob then ami (fun X. Bob X) then bot else Alice else bot])
  expect:
    error: project
- id: distilled/merge-e69b7961
  about: It has 18 traits that no earlier case has, such as term `pair` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: ((), (1, bot))
  right: ((), (((), 1), ()))
  expect:
    error: project
- id: distilled/merge-340a859b
  about: It has 39 traits that no earlier case has, such as term `pair` of recv, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami Bob then inl[fun X. (F (ami Bob then bot else X) -> ami Bob then bot else F) X] 0
      else (recv[F], snd (send[F], bot))
  right: |-
    Fun F.
      ami Bob then inl[fun X. (F (ami Bob then bot else Alice) -> ami Bob then bot else F) X] 0
      else (recv[F], snd (send[F], bot))
  expect:
    term: Fun F. ami Bob then inl[fun X. (F (ami Bob then bot else X) -> ami Bob then bot else F) X] 0 else (recv[F], snd (send[F], bot))
- id: distilled/merge-c18a8e57
  about: It has 23 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. inr[F] (bot (snd sub[Carol, Nobody]))
  right: Fun F. inr[F] (bot (snd sub[Carol, Carol]))
  expect:
    error: project
- id: distilled/merge-6051dbcf
  about: It has 40 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: |-
    Fun F.
      fst ((sub[Dave, F], ()),
        let z: ami F F then ami F (ami (fun X. `offer`) then F else F) then Int + F else bot else Int * `all` =
          () in
        z)
  right: |-
    Fun F.
      fst ((sub[Dave, F], ()),
        let y: ami F F then Int + F else (fun F. (ami F then Int else `all`) * `all`) Dave = () in y)
  expect:
    term: 'Fun F. fst ((sub[Dave, F], ()), let z: ami F F then ami F (ami (fun X. `offer`) then F else F) then Int + F else bot else Int * `all` = () in z)'
- id: distilled/merge-573dfb47
  about: It has 22 traits that no earlier case has, such as term `fun` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun Y. inl[Bob] (fun y: Bob Y. x, x)'
  right: 'Fun F. inl[Bob] (fun z: Bob (Bob Y). x, x)'
  expect:
    error: project
- id: distilled/merge-6fe725ea
  about: It has 71 traits that no earlier case has, such as term `app` of fst, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then (fst bot (let x: F -> (fun Y. Y) bot = y in sub[F, F]), recv[Bob] x [Unit])
      else
        x (recv[F] [Alice bot])
          (case inl[ami F then Alice
            else (ami F then Int else (fun X. Bob) Int) -> Alice * (ami Alice then Int else F)]
              x of
            inl z => offer F { Go: sub[F, F] }
          | inr z => ami Int then send[F] else z)
  right: |-
    Fun F.
      ami F then
        (fst bot (let x: (ami F then F else Int) -> ami F then bot else F = y in sub[F, F]), recv[Bob] x [Unit])
      else
        x (recv[F] [Alice bot])
          (case inl[(fun X. Bob) Int -> fun Y. (Alice * (fun F. F) Int) Y] x of inl x => offer F { Go: sub[F, F] }
          | inr x => ami Int then send[F] else x)
  expect:
    term: 'Fun F. ami F then (fst bot (let x: F -> (fun Y. Y) bot = y in sub[F, F]), recv[Bob] x [Unit]) else x (recv[F] [Alice bot]) (case inl[ami F then Alice else (ami F then Int else (fun X. Bob) Int) -> Alice * (ami Alice then Int else F)] x of inl z => offer F { Go: sub[F, F] } | inr z => ami Int then send[F] else z)'
- id: distilled/merge-52d1f5e3
  about: It has 22 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: snd 0 [Bob bot * Unit * Alice]
  right: snd 0 [ami Bob then Bob bot + Unit * Alice else Int]
  expect:
    error: project
- id: distilled/merge-13d8e385
  about: It has 30 traits that no earlier case has, such as term `snd` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: offer
  left: (choose `Int` A1 snd y) (choose `Int` x inr[ami `offer` then `offer` + bot else `offer` + bot] y)
  right: (choose `Int` A1 snd y) (choose `Int` x inr[(fun X. X) `offer` + bot] y)
  expect:
    term: (choose `Int` A1 snd y) (choose `Int` x inr[ami `offer` then `offer` + bot else `offer` + bot] y)
- id: distilled/merge-3bad10d1
  about: It has 39 traits that no earlier case has, such as type `arrow` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    case inr[(fun F. F -> F) (ami Bob then fun Y. Unit else fun Y. Unit)] (Fun F. 9) of
      inl z => recv[Carol] (z bot)
    | inr x => (x bot, (Fun X. x) [bot])
  right: |-
    case inr[(fun F. F -> y) (fun X. Unit)] (Fun X. 9) of inl z => recv[Carol] (z bot)
    | inr y => (y bot, (Fun X. y) [bot])
  expect:
    error: project
- id: distilled/merge-c0bdb114
  about: It has 27 traits that no earlier case has, such as term `inr` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. inr[(ami Y * Bob then Y else Y) + (fun Y. Y) bot] (ami Carol then bot else y)
  right: Fun Y. inr[Y + bot] (ami Carol then Fun Y. bot else y)
  expect:
    error: project
- id: distilled/merge-835f8d49
  about: It has 36 traits that no earlier case has, such as "X'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun X. ami X then 1 else bot) [forall X. ami X X then X else Alice + (fun Y. Unit Y)]
  right: |-
    (Fun F. ami F then 1 else bot)
      [forall X.
        ami (fun X'. X') (X X) then X
        else ami X X then Alice else (fun X. Alice X) + (ami X X then bot else Unit)]
  expect:
    term: (Fun X. ami X then 1 else bot) [forall X. ami X X then X else Alice + (fun Y. Unit Y)]
- id: distilled/merge-80f2df75
  about: It has 28 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: 'Fun X. (inl[`2`] (sub[X, `2`] bot), let x: X = Fun Y. y in y bot)'
  right: 'Fun Y. (inl[fun F. `2` F] (sub[Y, `2`] bot), let y'': forall X. Y X = Fun F. y in y bot)'
  expect:
    error: project
- id: distilled/merge-8db3df45
  about: It has 27 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: y (sub[AB, _] [(ami _ then Int else Unit) -> forall AB. Unit])
  right: y (sub[AB, _] [(ami _ then ami _ then Int else x else Unit) -> forall Y. Unit])
  expect:
    term: y (sub[AB, _] [(ami _ then Int else Unit) -> forall AB. Unit])
- id: distilled/merge-bbc8960b
  about: It has 66 traits that no earlier case has, such as term `inr` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then
        case y
            (case inl[fun Y. ami Y then forall Y. ami Y then bot else Y else Unit] y of inl x => bot
            | inr x => bot) of
          inl z => inr[ami Y then bot else Int] (z recv[Y])
        | inr y => bot (bot x)
      else ami Y Y + Carol then (Fun Y. sub[Y, Carol] send[Y]) [Bob] else (Fun F. fst (send[F], y)) [Y]
  right: |-
    Fun Y.
      ami Y then
        case y (case inl[fun Y. forall F. bot] y of inl x => bot | inr y => bot) of inl z => inr[bot] (z recv[Y])
        | inr x' => bot (bot x)
      else
        ami Y Y + Carol then (Fun F. sub[F, Carol] send[F]) [Bob]
        else (Fun F. fst (send[F], y)) [ami Y then Alice else Alice]
  expect:
    error: project
- id: distilled/merge-951fb62d
  about: It has 26 traits that no earlier case has, such as "2" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: 'Fun F. offer F { `2`: 6 [fun Y. Unit Y], _1: choose F `2` bot }'
  right: 'Fun F. offer F { `2`: 6 [fun Y. Unit Nobody], _1: choose F `2` bot }'
  expect:
    error: project
- id: distilled/merge-54db17a5
  about: It has 26 traits that no earlier case has, such as term `inl` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'send[Carol] (inl[bot] bot, offer Carol { Right: offer Carol { Right: () } })'
  right: 'send[Carol] (inl[bot] bot, offer Carol { Right: () })'
  expect:
    error: project
- id: distilled/merge-32a3f880
  about: It has 51 traits that no earlier case has, such as term `inr` of ami, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then recv[Alice] (inr[X + (ami X then Int else Int)] (fst (3, send[Alice])))
      else
        inr[fun F. ((ami Bob then X else X) * X) F]
          (fun x: Unit. case inl[Int] send[X] of inl y => bot | inr y => y)
  right: |-
    Fun Y.
      ami Y then recv[Alice] (inr[ami Y then Y + (ami Y then Int else bot) else Y] (fst (3, send[Alice])))
      else inr[Y * Y] (fun x: Unit. case inl[ami Y then Alice else Int] send[Y] of inl z => bot | inr x => x)
  expect:
    term: 'Fun X. ami X then recv[Alice] (inr[X + (ami X then Int else Int)] (fst (3, send[Alice]))) else inr[fun F. ((ami Bob then X else X) * X) F] (fun x: Unit. case inl[Int] send[X] of inl y => bot | inr y => y)'
- id: distilled/merge-9c8b6e1d
  about: It has 23 traits that no earlier case has, such as term `app` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: '(ami (fun X. X) B then 1 else offer B { L: f }) (offer C { L: 1 })'
  right: '(offer B { R: g }) (offer C { R: 2 })'
  expect:
    error: project
- id: distilled/merge-5219e9cd
  about: It has 32 traits that no earlier case has, such as term `inr` of product, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: choose Alice Go inr[(Int * Int) * (Int -> bot)] (snd (1, 2))
  right: |-
    choose Alice Go
    inr[(Int -> bot) *
    (ami Alice then Int * (ami Alice then Int else Int) else Int * (ami Alice then Int else Int))]
      (snd (1, 2))
  expect:
    error: project
- id: distilled/merge-b5270786
  about: It has 26 traits that no earlier case has, such as term `app` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. y (fst ((Fun Y'. sub[Y, Y']) [Y -> bot + Unit]))
  right: Fun X. y (fst ((Fun Y. sub[X, Y]) [X -> (ami Alice then bot else bot) + Unit]))
  expect:
    term: Fun Y. y (fst ((Fun Y'. sub[Y, Y']) [Y -> bot + Unit]))
- id: distilled/merge-51f584b6
  about: It has 44 traits that no earlier case has, such as IAmNot with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    snd ((Fun Y. ())
        [ami Bob then ami bot then Carol Carol else ami Alice then Carol + Unit else Alice + Unit
        else ami bot then Carol Carol else ami Alice then Alice + Unit else Alice + Unit],
      (recv[Bob], 1))
  right: |-
    snd ((Fun X. ())
        [ami bot then Carol Carol else fun Y. ((ami bot then Bob else Alice) + (ami bot then Bob else Unit)) Y],
      (recv[Bob], 1))
  expect:
    term: snd ((Fun Y. ()) [ami Bob then ami bot then Carol Carol else ami Alice then Carol + Unit else Alice + Unit else ami bot then Carol Carol else ami Alice then Alice + Unit else Alice + Unit], (recv[Bob], 1))
- id: distilled/merge-4a2f5a70
  about: It has 27 traits that no earlier case has, such as term `choose` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let x: (fun F. (fun F. Int) bot F) -> Alice * (fun X. X) bot = choose bot Left x in y'
  right: 'let y'': (fun F. Int) bot -> Alice * bot = choose Alice Left x in y'
  expect:
    error: project
- id: distilled/merge-f4b3d3fb
  about: It has 51 traits that no earlier case has, such as term `pair` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then
        fst (snd ((bot, recv[X]), bot sub[X, X]),
          case (recv[X], bot) of inl y => let x: ami X then Unit else Unit = sub[Alice, Bob] in x
          | inr y => fun z: fun X'. (ami X then Unit else X) X'. send[Bob])
      else (x, y)
  right: |-
    Fun X.
      ami X then
        fst (snd ((bot, recv[X]), bot sub[X, X]),
          case (recv[X], bot) of inl y => let x: ami X then Unit else Unit = sub[Alice, Bob] in x
          | inr y => fun z: fun X'. X X'. send[Bob])
      else (x, y)
  expect:
    error: project
- id: distilled/merge-5e0c3e53
  about: It has 26 traits that no earlier case has, such as "F" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: send
  left: 'Fun F. inr[F] (inl[Int * Int] (offer F { F: x, A2: bot, A10: y, Yes: y, a: bot, X: y }))'
  right: 'Fun Y. inr[Y] (inl[Int * Int] (offer Y { Yes: y }))'
  expect:
    term: 'Fun F. inr[F] (inl[Int * Int] (offer F { F: x, A2: bot, A10: y, Yes: y, a: bot, X: y }))'
- id: distilled/merge-8d1aa26b
  about: It has 35 traits that no earlier case has, such as term `inl` of ami, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    fst (inr[(fun X. X) Unit] (choose Bob Left 1),
      (Fun F. case inl[ami F Unit then F else F] recv[Carol] of inl y => y | inr y => y) [Alice])
  right: fst (inr[Unit] (choose Bob Left 1), (Fun F. case inl[F] recv[Carol] of inl x => x | inr y => y) [Alice])
  expect:
    term: fst (inr[(fun X. X) Unit] (choose Bob Left 1), (Fun F. case inl[ami F Unit then F else F] recv[Carol] of inl y => y | inr y => y) [Alice])
- id: distilled/merge-77f5f2b2
  about: It has 24 traits that no earlier case has, such as "Int" as the label of `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A2
  left: 'choose A2 `Int` (Fun Y. offer Y { Right: sub[X'', A2] }) [Int]'
  right: 'choose A2 `Int` (Fun Y. offer Y { `Int`: sub[Y, Y] }) [Int]'
  expect:
    term: 'choose A2 `Int` (Fun Y. offer Y { Right: sub[X'', A2], `Int`: sub[Y, Y] }) [Int]'
- id: distilled/merge-e33d6665
  about: It has 54 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      (Fun Y.
        ami (fun X. X X Int X) then
          let y: (fun X. Int) 甲 * bot * (ami (fun X. X X Int X) then 甲 else Int) = send[Carol] in recv[F]
        else bot recv[`ami`])
        [Int]
  right: |-
    Fun Y.
      (Fun Y'.
        ami (fun X. X X Int X) then
          let y: (ami (fun X. X X Int X) then (fun X. Int) (ami (fun X. X X Int X) then 甲 else `ami`)
            else Carol) *
            (ami (fun X. X X Int X) then bot else Unit) * (ami (fun X. X X Int X) then 甲 else `ami`) =
            send[Carol] in
          recv[Y]
        else bot recv[`ami`])
        [Int]
  expect:
    error: project
- id: distilled/merge-bef7480f
  about: It has 28 traits that no earlier case has, such as term `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. bot ((Fun X. bot) [bot]) (ami Y Unit + Carol then inr[(fun Y. Y) Int] 1 else 2 3)
  right: Fun Y. bot ((Fun X. bot) [bot]) (ami Y Unit + Carol then 2 3 else inr[Int] 1)
  expect:
    error: project
- id: distilled/merge-da24e1bc
  about: It has 42 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 0x
  left: |-
    Fun X.
      ami X then offer X { `007`: choose X `2` send[X], `2`: ami X then bot else bot }
      else inl[(ami 0x then bot else 0x) + bot] (choose 0x `1` offer X { `10`: send[甲] })
  right: |-
    Fun F.
      ami F then offer F { `007`: choose F `2` send[F], `2`: ami F then bot else bot }
      else inl[bot + bot] (choose 0x `1` offer F { `10`: send[甲], `1`: y })
  expect:
    term: 'Fun X. ami X then offer X { `007`: choose X `2` send[X], `2`: ami X then bot else bot } else inl[(ami 0x then bot else 0x) + bot] (choose 0x `1` offer X { `10`: send[甲], `1`: y })'
- id: distilled/merge-1db85180
  about: It has 31 traits that no earlier case has, such as term `ami` of ami, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun X. offer Dave { Left: ami (ami X Unit then ami X then Unit else Int else X * Left) then y else x }'
  right: 'Fun F. offer Dave { Left: ami (ami F Unit then ami F then Unit else Int else F * F) then y else x }'
  expect:
    error: project
- id: distilled/merge-d10fc1ef
  about: It has 43 traits that no earlier case has, such as term `fun` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      case inl[Int] (snd ((), send[Y])) of inl x => case snd (x, x) of inl x => x recv[Y] | inr y => y x
      | inr x => fun y: ami Alice then fun Y'. Y Y Unit Y' else fun Y'. Y Y Unit Y'. sub[Y, Carol]
  right: |-
    Fun X.
      case inl[Int] (snd ((), send[X])) of inl z => case snd (z, z) of inl y => y recv[X] | inr y => y z
      | inr x => fun z: X X Unit. sub[X, Carol]
  expect:
    term: 'Fun Y. case inl[Int] (snd ((), send[Y])) of inl x => case snd (x, x) of inl x => x recv[Y] | inr y => y x | inr x => fun y: ami Alice then fun Y''. Y Y Unit Y'' else fun Y''. Y Y Unit Y''. sub[Y, Carol]'
- id: distilled/merge-c7f8d07e
  about: It has 41 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: send
  left: |-
    let x: ami `send` then Unit else bot = bot (case bot of inl x => sub[甲, `send`] | inr y => bot) in
    snd ((Fun F. sub[F, F]) [forall Y. bot + Int], fst send[甲])
  right: |-
    let z: Unit = bot (case bot of inl x => sub[甲, `send`] | inr x => bot) in
    snd ((Fun Y. sub[Y, Y]) [forall Y. fun Y. (Int + (fun Y. Y) bot) Y], fst send[甲])
  expect:
    error: project
- id: distilled/merge-f1f99253
  about: It has 33 traits that no earlier case has, such as term `inr` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: Fun F. ami F then bot else ((), ()) (case inr[F] () of inl z => sub[__proto__, __proto__] | inr x => x) [F]
  right: |-
    Fun F.
      ami F then bot
      else ((), ()) (case inr[ami F then A else F] () of inl x => sub[__proto__, __proto__] | inr z => z) [F]
  expect:
    term: Fun F. ami F then bot else ((), ()) (case inr[F] () of inl z => sub[__proto__, __proto__] | inr x => x) [F]
- id: distilled/merge-9f6721e9
  about: It has 27 traits that no earlier case has, such as term `inr` of app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Ivan
  left: 'inr[Ken (fun F. Alice Int F)] (offer Erin { Again: sub[Carol, Carol] }, fst (bot, x))'
  right: 'inr[(fun F. Ken (Alice Int)) Ivan] (offer Erin { Again: x }, fst (bot, x))'
  expect:
    error: project
- id: distilled/merge-a1a5c43f
  about: It has 39 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: |-
    snd (snd (x [Unit -> (fun X. X) (`in` + (fun X. Int) `all`)], choose `all` `ami` bot),
      fst (snd (bot, bot), case bot of inl y => bot | inr x => x))
  right: |-
    snd (snd (x [ami `all` then Unit -> (fun X. X) `in` + Int else here], choose `all` `ami` bot),
      fst (snd (bot, bot), case bot of inl y => bot | inr z => z))
  expect:
    term: snd (snd (x [Unit -> (fun X. X) (`in` + (fun X. Int) `all`)], choose `all` `ami` bot), fst (snd (bot, bot), case bot of inl y => bot | inr x => x))
- id: distilled/merge-4d266386
  about: It has 31 traits that no earlier case has, such as type `ami` of ami, process, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let z: (ami (ami Alice + Carol then Bob else Bob) then Carol else bot) * Unit * Alice = recv[Dave] in x'
  right: 'let y: (ami (ami Bob then Bob else Unit) then Carol else bot) * (fun X. Unit X) * Alice = recv[Dave] in x'
  expect:
    term: 'let z: (ami (ami Alice + Carol then Bob else Bob) then Carol else bot) * Unit * Alice = recv[Dave] in x'
- id: distilled/merge-78d65ab9
  about: It has 28 traits that no earlier case has, such as term `fun` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: '((Fun X. 6) [Unit], let x: (fun X. Unit + Int) Alice + (Int -> bot) = 7 in bot)'
  right: '((Fun X. 7) [Unit], let x: (Unit + Int) + ((ami Alice then Int else Int) -> bot) = 7 in bot)'
  expect:
    error: project
- id: distilled/merge-4fa59e57
  about: It has 21 traits that no earlier case has, such as term `app` of bot, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. bot (choose F Right 1 [(fun F'. F') (F Int)])
  right: Fun Y. bot (choose Y Right 1 [Y Int])
  expect:
    term: Fun F. bot (choose F Right 1 [(fun F'. F') (F Int)])
- id: distilled/merge-fd8dce0c
  about: It has 45 traits that no earlier case has, such as term `app` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    ami Alice * Bob then ami Carol then (Fun Y. ()) [Int] else inr[bot] recv[Alice]
    else fst (7 send[Bob], case inl[ami Alice * Bob then bot else Int] () of inl y => send[Alice] | inr z => z)
  right: |-
    ami Alice * Bob then ami Carol then (Fun Y. ()) [Int] else inr[bot] recv[Alice]
    else fst (7 send[Bob], case inl[ami Alice * Bob then Unit else Int] () of inl z => send[Alice] | inr z => z)
  expect:
    error: project
- id: distilled/merge-0e1f0d95
  about: It has 38 traits that no earlier case has, such as "x'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then bot
      else
        (case fst (x, bot) of inl y => x y | inr x => offer Alice { Stop: bot, Left: x })
          [ami Y then Int else bot -> Y]
  right: |-
    Fun X.
      ami X then bot
      else
        (case fst (x, bot) of inl x' => Fun X. x x' | inr x => offer Alice { Left: x })
          [(fun F. bot) Alice -> ami X then Unit else X]
  expect:
    error: project
- id: distilled/merge-68d06a39
  about: It has 22 traits that no earlier case has, such as term `snd` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: tau
  left: Fun X. snd (snd (y y, (recv[X], sub[`Int`, tau])))
  right: Fun F. snd (snd (snd y y, (recv[F], sub[`Int`, tau])))
  expect:
    error: project
- id: distilled/merge-cb94e1b9
  about: It has 25 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: Fun X. choose X `007` (Fun X. 1, (Fun F. 2) [forall F. ami `1` then bot else Int])
  right: Fun Y. choose Y `007` (Fun Y. 1, (Fun X. 2) [forall F. bot])
  expect:
    term: Fun X. choose X `007` (Fun X. 1, (Fun F. 2) [forall F. ami `1` then bot else Int])
- id: distilled/merge-77b1b2fb
  about: It has 42 traits that no earlier case has, such as term `inl` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: |-
    Fun Y.
      ami A' then
        (send[a],
          ami Y then inr[ami A' then Int else bot] bot else case inl[Unit] bot of inl z => bot | inr z => bot)
      else Fun F. inr[(fun Y. Unit) a] (choose F A2 send[F])
  right: |-
    Fun F.
      ami A' then
        (send[a], ami F then inl[Int] bot else case inl[(fun Y. Y) Unit] bot of inl z => bot | inr z => bot)
      else Fun F. inr[Unit] (choose F A2 send[F])
  expect:
    error: project
- id: distilled/merge-b255f227
  about: It has 43 traits that no earlier case has, such as type `sum` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Alice then
        inl[ami Alice then
          (ami Alice then (ami Alice then bot else Unit) + bot else X) +
          (ami Alice then Alice else Int) * (ami Alice then X else X)
        else bot]
          (1, recv[Carol])
      else choose X Left 2 bot
  right: |-
    Fun F.
      ami Alice then
        inl[ami Alice then (Carol + bot) + (ami Alice then Alice else Int) * F else F] (1, recv[Carol])
      else choose F Left 2 bot
  expect:
    error: project
- id: distilled/merge-aba1b9b6
  about: It has 35 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: |-
    Fun F.
      ami F then Fun X. inr[F] bot
      else let x': (fun X. (fun X. Unit) (X -> Unit)) `in` = send[F] x in ami F (Bob * bot) then x else bot
  right: |-
    Fun F.
      ami F then Fun F'. inr[F] bot
      else let x': (fun X. Unit) (`in` -> Unit) = send[F] x in ami F (Bob * bot) then x else bot
  expect:
    term: 'Fun F. ami F then Fun X. inr[F] bot else let x'': (fun X. (fun X. Unit) (X -> Unit)) `in` = send[F] x in ami F (Bob * bot) then x else bot'
- id: distilled/merge-64878941
  about: It has 40 traits that no earlier case has, such as term `pair` of case, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    fst (case inr[Unit] 8 of inl y => ami (ami A2 then Int (fun F. F) else A2 -> Quinn) then y else y
      | inr x => sub[Quinn, A2],
      snd (ami A2 then bot else send[A2]))
  right: |-
    fst (case inr[Unit] 8 of inl y => ami (ami A2 then (fun F. F) Int else A2 -> Quinn) then y else y
      | inr z => sub[Quinn, A2],
      snd (ami A2 then bot else send[A2]))
  expect:
    term: fst (case inr[Unit] 8 of inl y => ami (ami A2 then Int (fun F. F) else A2 -> Quinn) then y else y | inr x => sub[Quinn, A2], snd (ami A2 then bot else send[A2]))
- id: distilled/merge-717bf8c8
  about: It has 48 traits that no earlier case has, such as term `app` of var, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      case inl[(fun F. Alice) Unit -> Int] (choose F No y) of
        inl x => (Fun X. (Fun F. sub[F, F]) [Int]) [(ami Carol then Unit else F) -> Int + Carol]
      | inr y => x (fun y: F. recv[F])
  right: |-
    Fun X.
      case inl[(fun X. X) ((fun F. Alice) ((fun X. X) Unit)) -> Int] (choose X No y) of
        inl x =>
          (Fun Y. (Fun X. sub[X, X]) [Int])
            [(ami Carol then Unit else X) -> Int + (ami X X then Carol else Carol)]
      | inr y => x (fun x: X. recv[X])
  expect:
    term: 'Fun F. case inl[(fun F. Alice) Unit -> Int] (choose F No y) of inl x => (Fun X. (Fun F. sub[F, F]) [Int]) [(ami Carol then Unit else F) -> Int + Carol] | inr y => x (fun y: F. recv[F])'
- id: distilled/merge-0574571a
  about: It has 30 traits that no earlier case has, such as term `fst` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: |-
    Fun Y.
      ami null then
        snd (fst 1, sub[A, Y] send[Y])
          (2 (inl[ami Unit then ami Unit then (fun Y'. Y) null else Y else __proto__ bot] 3))
      else ()
  right: Fun X. ami null then snd (fst 1, sub[A, X] send[X]) (2 3) else ()
  expect:
    error: project
- id: distilled/merge-c4e84521
  about: It has 68 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then
        case inr[Unit] (let x: ami Y then (forall F. bot) * Y else Int = bot in send[Y]) of
          inl z =>
            case let z': ami Y Unit then Int else Int = z in z of inl z => (bot, z)
            | inr y => ami Y then y else bot
        | inr x => x
      else ami Carol then snd (recv[Carol], 7) else fst (ami Y (ami Carol then Unit else Carol) then bot else 4)
  right: |-
    Fun X.
      ami X then
        case inr[Unit] (let z: (forall F. ami X then bot else F) * X = bot in send[X]) of
          inl z =>
            case let z': ami Carol then Int else Int = z in z of inl z => (bot, z)
            | inr z => ami X then z else bot
        | inr x => x
      else ami Carol then snd (recv[Carol], 7) else fst (ami X (ami Carol then Unit else Carol) then bot else 4)
  expect:
    term: 'Fun Y. ami Y then case inr[Unit] (let x: ami Y then (forall F. bot) * Y else Int = bot in send[Y]) of inl z => case let z'': ami Y Unit then Int else Int = z in z of inl z => (bot, z) | inr y => ami Y then y else bot | inr x => x else ami Carol then snd (recv[Carol], 7) else fst (ami Y (ami Carol then Unit else Carol) then bot else 4)'
- id: distilled/merge-9f4f5f3a
  about: It has 26 traits that no earlier case has, such as term `pair` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun X. ami X then fst ((bot, 5), offer X { Yes: 4 }) else bot (Fun F. send[F])'
  right: 'Fun F. ami F then fst ((bot, 5), offer F { Go: bot }) else bot (Fun Y. send[Y])'
  expect:
    term: 'Fun X. ami X then fst ((bot, 5), offer X { Yes: 4, Go: bot }) else bot (Fun F. send[F])'
- id: distilled/merge-bf94ba0a
  about: It has 24 traits that no earlier case has, such as term `inl` of ami, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. inl[ami X bot then X else X] (choose X Left recv[X] [Quinn])
  right: Fun X. inl[ami X bot then X else X] (choose X Left recv[X] [X bot])
  expect:
    error: project
- id: distilled/merge-3d6b10e7
  about: It has 21 traits that no earlier case has, such as term `inr` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Zoë
  left: fst (inr[Unit] (ami `10` then bot else bot), ((), recv[Zoë]))
  right: fst (inr[Unit] bot, ((), recv[Zoë]))
  expect:
    error: project
- id: distilled/merge-9e780b4c
  about: It has 18 traits that no earlier case has, such as term `offer` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: '(offer (B Int) { L: f }) [Int]'
  right: '(offer B { R: g }) [(fun X. X) Int]'
  expect:
    error: project
- id: distilled/merge-e187d300
  about: It has 52 traits that no earlier case has, such as IAmIn with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Int
  left: |-
    let z: ami Int then forall X. ami X Int then `all` else Int
      else ami Int then forall Y. ami X Int then `all` else Int else Unit -> Int =
      ami `all` then fst (bot, bot) else x in
    (Fun Y. choose `Int` here y) [`all`]
  right: |-
    let x: ami Int + Int then
        ami Int + Int then
          forall Y. (fun F. ami (ami Int + Int then Y Int else `all`) then (fun F. F) `all` else Int) `Int`
        else Int
      else Unit -> ami Int + Int then Int else Int =
      ami `all` then fst (bot, bot) else x in
    (Fun F. choose `Int` here y) [`all`]
  expect:
    term: 'let z: ami Int then forall X. ami X Int then `all` else Int else ami Int then forall Y. ami X Int then `all` else Int else Unit -> Int = ami `all` then fst (bot, bot) else x in (Fun Y. choose `Int` here y) [`all`]'
- id: distilled/merge-5f4ff6fe
  about: It has 22 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. recv[Bob] (fst bot) [(fun Y. Int + bot) ((fun Y'. Y') Y)]
  right: Fun X. recv[Bob] (snd bot) [(fun Y. Int + bot) X]
  expect:
    error: project
- id: distilled/merge-9e086f8b
  about: It has 26 traits that no earlier case has, such as term `inr` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: '(((1, recv[Carol]), recv[Bob]), inr[ami Alice then forall F. F else F] (fun x: Int. x))'
  right: '(((1, recv[Carol]), recv[Bob]), inr[forall Y. Y] (fun y: (fun Y. Y) Int. y))'
  expect:
    term: '(((1, recv[Carol]), recv[Bob]), inr[ami Alice then forall F. F else F] (fun x: Int. x))'
- id: distilled/merge-6f80b73a
  about: It has 23 traits that no earlier case has, such as term `send` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Lena
  left: 'fst (let x: bot = (Fun Y. bot) [Int] in (Fun Y. send[Y]) [bot])'
  right: 'fst (let x: bot = (Fun Y. bot) [Int] in (Fun Y. send[bot]) [bot])'
  expect:
    error: project
- id: distilled/merge-eb9c7a19
  about: It has 24 traits that no earlier case has, such as "F'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: choose Alice Right 3 (bot [(fun F. Alice Carol (fun F'. F F')) * Unit])
  right: choose Alice Right 3 (bot [(fun X. Bob Carol ((fun Y. X) Bob)) * Unit])
  expect:
    error: project
- id: distilled/merge-d7661ea5
  about: It has 43 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: |-
    Fun Y.
      let x: (Int * Int) * (ami (fun X. Y) x then Y else ami Y then Int else Y) =
        (ami Y (fun Y. bot) then bot else recv[x], sub[Y, A10] x) in
      (choose Carol Again x) [(ami Y then Y else Y) * Y]
  right: |-
    Fun Y.
      let y: (Int * Int) * (ami Y then Y else (fun X. X) Y) =
        (ami Y (fun Y. bot) then bot else recv[x], sub[Y, A10] x) in
      (choose Carol Again y) [(ami Y then Y else Y) * (ami Y then Y else Y)]
  expect:
    term: 'Fun Y. let x: (Int * Int) * (ami (fun X. Y) x then Y else ami Y then Int else Y) = (ami Y (fun Y. bot) then bot else recv[x], sub[Y, A10] x) in (choose Carol Again x) [(ami Y then Y else Y) * Y]'
- id: distilled/merge-15bedcae
  about: It has 23 traits that no earlier case has, such as term `inl` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. inl[X] (fst (ami X F + X then send[X] else sub[Bob, Bob]))
  right: Fun F. inl[F] (fst (ami F Unit + F then send[F] else sub[Bob, Bob]))
  expect:
    error: project
- id: distilled/merge-01586abe
  about: It has 28 traits that no earlier case has, such as term `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'snd (offer Bob { Stop: recv[Bob] }, 1 (let x: forall Y. Carol + bot = sub[Bob, Alice] in x))'
  right: 'snd (offer Bob { Stop: recv[Bob] }, 1 (let y: forall X. (fun F. F) (Carol + bot) = sub[Bob, Alice] in y))'
  expect:
    term: 'snd (offer Bob { Stop: recv[Bob] }, 1 (let x: forall Y. Carol + bot = sub[Bob, Alice] in x))'
- id: distilled/merge-0c5a49d3
  about: It has 51 traits that no earlier case has, such as term `app` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inl[(fun F. Unit) (ami Carol then Unit else Unit)] (inr[Unit * (fun Y. Y) (Carol -> Bob)] bot) of
      inl z => let z: Alice = z z in recv[Alice] recv[Bob]
    | inr x => ami Carol * Carol + Carol then bot sub[Bob, Alice] else inr[fun F. Int F] send[Bob]
  right: |-
    case inl[fun Y. (fun F. Unit) Unit Y] (inr[Unit * (ami Alice then Carol -> Bob else Carol -> Bob)] bot) of
      inl y => let z: Alice = y y in recv[Alice] recv[Bob]
    | inr z => ami Carol * Carol + Carol then bot sub[Bob, Alice] else inr[Int] send[Bob]
  expect:
    term: 'case inl[(fun F. Unit) (ami Carol then Unit else Unit)] (inr[Unit * (fun Y. Y) (Carol -> Bob)] bot) of inl z => let z: Alice = z z in recv[Alice] recv[Bob] | inr x => ami Carol * Carol + Carol then bot sub[Bob, Alice] else inr[fun F. Int F] send[Bob]'
- id: distilled/merge-1cf50003
  about: It has 24 traits that no earlier case has, such as term `inr` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. inl[Alice] (ami Y then () recv[Alice] recv[Alice] else inr[ami Y then Y else Y] 1)
  right: Fun Y. inl[Alice] (ami Y then () recv[Alice] else inr[Y] 1)
  expect:
    error: project
- id: distilled/merge-99769df5
  about: It has 25 traits that no earlier case has, such as "z" as the label of `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: Fun X. ami X then choose `10` z bot [Unit] else (x [X], bot)
  right: Fun F. ami F then choose `10` z (choose `10` z bot [Unit]) [Unit] else (x [ami F then Unit else F], bot)
  expect:
    error: project
- id: distilled/merge-c4fccd51
  about: It has 27 traits that no earlier case has, such as term `inr` of app, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (send[Bob], inr[Bob] (send[Alice] [Bob]))
  right: |-
    (ami Bob then fst (-1, ()) else inr[(fun Y. Y) ((fun F. forall X. Unit) bot)] send[Bob],
      inr[ami Bob + Alice then Bob else Bob] (send[Alice] [Bob]))
  expect:
    error: project
- id: distilled/merge-21f3743c
  about: It has 46 traits that no earlier case has, such as term `app` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then choose F Yes ami F Unit then fst (recv[F], bot) else choose F Stop ()
      else
        (ami F Alice then snd bot
        else
          inl[fun F'. (fun Y. ami F then bot else Unit) ((ami F then F else F) -> ami F then bot else F) F']
            recv[Alice])
          send[F]
  right: |-
    Fun Y.
      ami Y then choose Y Yes ami Y Unit then fst (recv[Y], bot) else choose Y Stop ()
      else send[Y] (ami Y Alice then snd bot else inl[(fun Y'. ami Y then bot else Unit) (Y -> Y)] recv[Alice])
  expect:
    error: project
- id: distilled/merge-43d588f5
  about: It has 22 traits that no earlier case has, such as type `app` of product, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'offer Carol { Left: (Fun X. y) [(Alice * Carol) (fun X. bot X)] }'
  right: 'offer Carol { Left: (Fun Y. Fun X. y) [(Alice * Carol) bot] }'
  expect:
    error: project
- id: distilled/merge-33085dd6
  about: It has 20 traits that no earlier case has, such as term `app` of recv, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (recv[Bob] sub[Alice, Bob], inl[(fun Y. Y) Int * Alice] 1)
  right: (recv[Bob] sub[Y, Bob], inl[Int * Alice] 1)
  expect:
    error: project
- id: distilled/merge-a0578968
  about: It has 36 traits that no earlier case has, such as term `app` of send, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        choose Y Again
        send[Y] (fun z: (fun Y'. (ami Y then bot else Dave) + (ami Y then Y else Unit)) Alice. send[Y])
      else choose Y Again choose Alice No fun x: Y. x
  right: |-
    Fun X.
      ami X then choose X Again send[X] (fun y: bot + X. send[X])
      else choose X Again choose Alice No fun y: ami X then X else X. y
  expect:
    term: 'Fun Y. ami Y then choose Y Again send[Y] (fun z: (fun Y''. (ami Y then bot else Dave) + (ami Y then Y else Unit)) Alice. send[Y]) else choose Y Again choose Alice No fun x: Y. x'
- id: distilled/merge-971125eb
  about: It has 29 traits that no earlier case has, such as term `snd` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'snd (snd ((Fun Y. recv[Y]) [ami (fun X. X) Alice then Int else Alice]), (Fun Y. offer Y { Go: () }) [Int])'
  right: |-
    snd (snd ((Fun F. recv[F]) [ami Bob then Int else Int]),
      (Fun F. offer F { Go: () }) [ami Alice then Int else Int])
  expect:
    error: project
- id: distilled/merge-8a869faa
  about: It has 56 traits that no earlier case has, such as "X" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 甲
  left: |-
    Fun X.
      ami X then
        case inr[甲] (bot x) of inl y' => snd (let x: X = y in recv[甲], bot)
        | inr x => inr[((ami X then X else ami (ami `bot` then X else X) then bot else Unit) + Int) bot] (x x)
      else
        offer X {
          X: inl[bot] sub[X, X],
          Stop: (Fun Y. bot) [(ami X then X else ami (ami `bot` then X else X) then bot else Unit) + Int]
        }
  right: |-
    Fun F.
      ami F then
        case inr[甲] (bot x) of inl x => snd (let x: F = y in recv[甲], bot) | inr y => inr[(fun F. 甲) bot] (y y)
      else
        offer F {
          X: inl[bot] sub[F, F],
          Stop: (Fun X. bot) [(ami 甲 then ami F then F else Unit else 甲) + (fun Y. Int Y)]
        }
  expect:
    error: project
- id: distilled/merge-2246f785
  about: It has 25 traits that no earlier case has, such as term `ami` of sum, int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. ami Carol then ami Int F + Carol then 1 else bot else ami Bob then bot else bot
  right: Fun X. ami Carol then ami X Int + Carol then 1 else bot else ami Bob then bot else bot
  expect:
    error: project
- id: distilled/merge-298c078d
  about: It has 35 traits that no earlier case has, such as type `ami` of ami, var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Λίνα
  left: |-
    Fun F.
      ami `λ` then ami F Unit then recv[Heidi] else 1
      else sub[F, F] [forall X. (fun F. ami (ami `λ` then Heidi else `λ`) then X else bot) Λίνα]
  right: |-
    Fun F.
      ami `λ` then ami F Unit then recv[Heidi] else 1
      else sub[F, F] [forall X. (fun F. ami (ami `λ` then X else `λ`) then X else bot) Λίνα]
  expect:
    term: Fun F. ami `λ` then ami F Unit then recv[Heidi] else 1 else sub[F, F] [forall X. (fun F. ami (ami `λ` then Heidi else `λ`) then X else bot) Λίνα]
- id: distilled/merge-1cd2942f
  about: It has 26 traits that no earlier case has, such as term `snd` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'let x: Unit = fun x: Int. snd recv[Bob] in ami Alice then (Fun Y. x) [Bob bot] else x x'
  right: 'let z: Unit = fun z: Int. snd recv[Bob] in ami Alice then (Fun F. z) [Bob (fun Y. bot Y)] else z z'
  expect:
    term: 'let x: Unit = fun x: Int. snd recv[Bob] in ami Alice then (Fun Y. x) [Bob bot] else x x'
- id: distilled/merge-a1ee7238
  about: It has 22 traits that no earlier case has, such as term `snd` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (snd (inl[Bob] y), choose Bob Go (Fun F. y) [Bob * (fun F. bot F)])
  right: (snd (inl[Bob] y), choose Bob Go (Fun Y. y) [(fun Y. Y) Bob * bot])
  expect:
    term: (snd (inl[Bob] y), choose Bob Go (Fun F. y) [Bob * (fun F. bot F)])
- id: distilled/merge-99a662bd
  about: It has 35 traits that no earlier case has, such as term `fun` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: |-
    choose `λ` A
    let x: (fun Y. Bool) (fun X. (fun Y. bot) X) = inr[(fun Y. Y) Λίνα] sub[Λίνα, Λίνα] in
    fun x: ami `λ` then `Λίνα` else `Λίνα`. bot
  right: |-
    choose `λ` A
    let z: (fun Y. Bool) (fun Y. bot) = inr[(fun F. Unit) Λίνα * Λίνα * Int] sub[Λίνα, Λίνα] in
    fun y: `Λίνα`. bot
  expect:
    error: project
- id: distilled/merge-c6896aaa
  about: It has 19 traits that no earlier case has, such as term `offer` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'offer Carol { Go: ami Dave then x else bot }'
  right: 'offer Carol { Left: ami Bob * Carol then x else y }'
  expect:
    term: 'offer Carol { Go: ami Dave then x else bot, Left: ami Bob * Carol then x else y }'
- id: distilled/merge-009edad6
  about: It has 18 traits that no earlier case has, such as "C" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'Fun C. offer (ami B then bot else Int) { L: send[C] }'
  right: 'Fun B. offer B { R: sub[X, C] }'
  expect:
    error: project
- id: distilled/merge-a494e240
  about: It has 25 traits that no earlier case has, such as "null" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 'null'
  left: Fun Y. 1 (snd (choose __proto__ `offer` sub[Y, Y], (Fun Y. 2) [Int + bot]))
  right: Fun F. 1 (snd (choose __proto__ `offer` choose __proto__ `offer` sub[Y, Y], (Fun F. 2) [Int + bot]))
  expect:
    error: project
- id: distilled/merge-a179fef2
  about: It has 22 traits that no earlier case has, such as term `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: send[Bob] (inr[Bob] ()) ((bot, bot) (ami Bob then () else bot))
  right: send[Bob] (inr[Bob] (inr[Bob] ())) ((bot, bot) (ami Bob then () else bot))
  expect:
    error: project
- id: distilled/merge-dfac009e
  about: It has 19 traits that no earlier case has, such as term `app` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun F. offer F { Yes: let x: (fun X. bot) F = recv[Alice] in bot }'
  right: 'Fun X. offer X { Stop: bot 1 }'
  expect:
    term: 'Fun F. offer F { Yes: let x: (fun X. bot) F = recv[Alice] in bot, Stop: bot 1 }'
- id: distilled/merge-45953fe2
  about: It has 44 traits that no earlier case has, such as term `inl` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami Carol then offer F { Right: let y: bot = sub[F, F] in y, No: () () }
      else
        (choose F Stop case inr[(fun Y. Y) Int] recv[Bob] of inl y => sub[Alice, F] | inr y => bot)
          (inl[F + (ami Carol then Int else bot)] 1)
  right: |-
    Fun Y.
      ami Carol then offer Y { Right: let z: (fun X. X) bot = sub[Y, Y] in z, No: () () }
      else
        (choose Y Stop case inr[Int] recv[Bob] of inl y => sub[Alice, Y] | inr z => bot)
          (inl[ami Y then Y + bot else Y + bot] 1)
  expect:
    error: project
- id: distilled/merge-bf11f95c
  about: It has 27 traits that no earlier case has, such as term `type-fun` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. fun y: Int * bot. inl[Unit -> ami Bob then Unit -> bot else F] send[Bob]'
  right: |-
    Fun X.
      fun x: Int * bot.
        inl[Unit -> (ami Bob then Unit else Carol) -> ami (ami X then bot else bot) then bot else bot] send[Bob]
  expect:
    term: 'Fun F. fun y: Int * bot. inl[Unit -> ami Bob then Unit -> bot else F] send[Bob]'
- id: distilled/merge-02b937a2
  about: It has 37 traits that no earlier case has, such as IAmIn with MergeOffer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Carol then offer Alice { Left: snd (y, y) }
      else
        fun x: Carol.
          case sub[Y, Alice] y of inl y => send[Y] x | inr y' => inr[ami Unit * bot then Unit else Unit] y
  right: |-
    Fun X.
      ami Carol then offer Alice { Left: snd (y, y) }
      else
        fun x: ami Carol then bot else Carol.
          case sub[X, Alice] y of inl z => send[X] x | inr x => inr[(fun Y. Y) Unit] y
  expect:
    term: 'Fun Y. ami Carol then offer Alice { Left: snd (y, y) } else fun x: Carol. case sub[Y, Alice] y of inl y => send[Y] x | inr y'' => inr[ami Unit * bot then Unit else Unit] y'
- id: distilled/merge-21cbcab0
  about: It has 22 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. recv[F] (x [(fun F'. F) (ami Alice + F then Unit + (fun F'. F) Bob else Unit + (fun F'. F) Bob)] [F])
  right: Fun X. recv[X] (x [Unit + X] [X])
  expect:
    error: project
- id: distilled/merge-ec600867
  about: It has 37 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      (inl[(ami Y Y then Int else Int) * bot] (snd 1),
        case snd (sub[Y, Bob], bot) of inl z => bot [forall X. ami X then Unit else Unit]
        | inr z => fun x: Int. x)
  right: |-
    Fun Y.
      (inl[Int * bot] (snd 1),
        case snd (sub[Y, Bob], bot) of
          inl y => bot [forall F. ami F then Unit else ami (ami Bob then F else bot) then bot else Unit]
        | inr x => fun x: Int. x)
  expect:
    term: 'Fun Y. (inl[(ami Y Y then Int else Int) * bot] (snd 1), case snd (sub[Y, Bob], bot) of inl z => bot [forall X. ami X then Unit else Unit] | inr z => fun x: Int. x)'
- id: distilled/merge-27657fa7
  about: It has 30 traits that no earlier case has, such as term `fun` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    (let y: bot = case inr[Carol * bot] y of inl x => y | inr z => recv[Bob] in
    let x: fun Y. bot + Int = bot in
    bot)
      [Int]
  right: |-
    (let z: bot = case inr[Carol * bot] y of inl z => y | inr z => recv[Bob] in
    let x: fun F. (fun X. X) bot + Int = bot in
    bot)
      [Int]
  expect:
    term: '(let y: bot = case inr[Carol * bot] y of inl x => y | inr z => recv[Bob] in let x: fun Y. bot + Int = bot in bot) [Int]'
- id: distilled/merge-41bc1817
  about: It has 15 traits that no earlier case has, such as term `snd` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'snd (offer B { L: x })'
  right: 'snd (offer L { R: snd y })'
  expect:
    error: project
- id: distilled/merge-10d19f02
  about: It has 39 traits that no earlier case has, such as term `fst` of choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then
        let z: (fun X'. X) Carol = fst (choose X Stop bot) in
        inr[((fun Y. Unit Y) -> Unit) + X X] (ami X then bot else z)
      else bot (fst (choose Bob No recv[X], (bot, bot)))
  right: |-
    Fun Y.
      ami Y then
        let y: Y = fst (choose Y Stop bot) in
        inr[(ami Y then (fun F. Unit) Carol -> Unit else Unit) + Y Y] (ami Y then bot else y)
      else bot (fst (choose Bob No recv[Y], (bot, bot)))
  expect:
    term: 'Fun X. ami X then let z: (fun X''. X) Carol = fst (choose X Stop bot) in inr[((fun Y. Unit Y) -> Unit) + X X] (ami X then bot else z) else bot (fst (choose Bob No recv[X], (bot, bot)))'
- id: distilled/merge-e6a246c5
  about: It has 21 traits that no earlier case has, such as term `fun` of unit, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'fst (inl[fun Y. Alice Y] (Fun F. 0), (Fun F. 0, fun z: Unit. recv[Alice]))'
  right: 'fst (inl[Alice] (), (Fun Y. 0, fun y: Unit. recv[Alice]))'
  expect:
    error: project
- id: distilled/merge-f104fdb0
  about: It has 22 traits that no earlier case has, such as term `snd` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: Fun Y. ami Y then snd (bot, send[Y]) else 1 [bot] [here]
  right: Fun Y. ami Y then snd (ami Y then (bot, send[Y]) else 1 [bot] [here]) else 1 [bot] [here]
  expect:
    error: project
- id: distilled/merge-ee440e24
  about: It has 28 traits that no earlier case has, such as term `snd` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. snd ((Fun F. let x: bot -> F = () in bot) [(fun X. (fun Y. Y) ((fun X''. X) (fun Y. Int Y))) Bob])'
  right: |-
    Fun Y.
      snd ((Fun Y. let x: bot -> (fun Y'. Y) Bob = () in bot)
        [(fun Y. Y) ((fun X. Bob) (ami Y * Alice then Int else Int))])
  expect:
    term: 'Fun F. snd ((Fun F. let x: bot -> F = () in bot) [(fun X. (fun Y. Y) ((fun X''. X) (fun Y. Int Y))) Bob])'
- id: distilled/merge-934627b4
  about: It has 43 traits that no earlier case has, such as type `product` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: |-
    inr[fun F. (Unit + Bob) F]
      ((Fun Y.
        case inr[ami Y then ami bot then Int else Unit else ami bot then Y else Unit] x of inl x => sub[Y, Carol]
        | inr x => recv[Y])
        [bot * Int])
  right: |-
    inr[(ami Erin then Unit else Unit) + Bob]
      ((Fun Y.
        case inl[ami bot then ami (fun X. Y X) then (fun Y. Int) Erin else ami bot then Y else Int else Unit] x of
          inl y => sub[Y, Carol]
        | inr x => recv[Y])
        [ami Erin then bot * (ami Alice then Int else Int) else bot])
  expect:
    error: project
- id: distilled/merge-79efba5f
  about: It has 48 traits that no earlier case has, such as term `inr` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    y
      (ami Alice then
        case inr[Carol]
            (ami Alice then case inr[Carol] send[Carol] of inl y => x | inr z => bot
            else inr[((ami Alice then bot else Bob) -> Int) + (ami Alice then Carol + Bob else Bob)] x) of
          inl y => x
        | inr z => bot
      else inr[((ami Alice then bot else Bob) -> Int) + (ami Alice then Carol + Bob else Bob)] x)
  right: |-
    y
      (ami Alice then case inr[Carol] send[Carol] of inl z => x | inr x => bot
      else
        inr[ami Alice then Int else (ami Alice then Bob else Bob -> ami Alice then Int else Int) + Carol + Bob] x)
  expect:
    error: project
- id: distilled/merge-4f3ee6d5
  about: It has 34 traits that no earlier case has, such as term `choose` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (Fun F. 1) [fun X. F X] [ami Carol then forall X. fun X. ami F then Carol else X else F]
      else choose F Left inr[bot * (ami F then Bob else bot)] bot
  right: |-
    Fun F.
      ami F then (Fun F. 1) [F] [ami Carol then forall F. fun Y. Y else F]
      else choose F Left inr[fun F'. ((ami F then F else bot) * bot) F'] bot
  expect:
    error: project
- id: distilled/merge-52f3d36a
  about: It has 30 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    snd (fst (case () of inl y => y | inr z => sub[Alice, Alice]),
      ami (Alice + Bob) + Alice then inr[Int] () else sub[Bob, Alice] ())
  right: |-
    snd (fst (case 2 of inl x => x | inr x => sub[Alice, Alice]),
      ami (Alice + Bob) + Alice then inr[Int] () else sub[Bob, Alice] ())
  expect:
    error: project
- id: distilled/merge-13318588
  about: It has 25 traits that no earlier case has, such as term `fun` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    fun x: Alice.
      inr[ami Alice then forall F. F * F else forall F. F * F] (inr[forall Y. Y * Y] (fun x: fun X. Bob. bot))
  right: 'fun y: (fun F. F) Alice. inr[forall Y. Y * Y] (fun x: fun X. Bob. bot)'
  expect:
    error: project
- id: distilled/merge-5a456536
  about: It has 33 traits that no earlier case has, such as term `inl` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    (() (case inl[bot] 1 of inl x => send[Bob] | inr z => z),
      1 (let x: (Int + Unit) * (forall Y. ami Y then ami Alice then Alice else Y else bot) = 6 in x))
  right: |-
    (() (case inl[bot] 1 of inl x => send[Bob] | inr z => z),
      1 (let x: (Int + Unit) * (forall Y. ami Y then ami Y then Alice else Y else bot) = 6 in x))
  expect:
    error: project
- id: distilled/merge-16c0b062
  about: It has 49 traits that no earlier case has, such as term `inl` of app, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      case Fun X.
          let x: ami X then forall X. ami X Int then bot else Bob else ami X then Int else forall Y. Alice =
            bot in
          x of
        inl x => snd (inl[(fun F. F) X] send[X], (Fun Y. y) [fun X'. X])
      | inr x => x (x y)
  right: |-
    Fun F.
      case Fun Y.
          let z: ami Y then
              ami Y + Bob then forall Y. ami Y then ami Y Int then bot else fun X. Bob X else Int
              else forall Y. ami Y then ami y Int then bot else fun X. Bob X else Int
            else (fun X. X) (forall X. Alice) =
            bot in
          z of
        inl z => snd (inl[F] send[F], (Fun X. y) [fun F'. F])
      | inr x => x (x y)
  expect:
    error: project
- id: distilled/merge-f50617e7
  about: It has 22 traits that no earlier case has, such as term `pair` of inr, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: Fun Y. (inr[fun x. Y Int (forall F. Y) Y'] (inl[(fun F. Unit) * bot] x), recv[Y])
  right: Fun Y. (inr[Y Int (forall F. Y)] (inl[(fun X. Unit) * bot] x), recv[Y])
  expect:
    error: project
- id: distilled/merge-aa1aeb22
  about: It has 30 traits that no earlier case has, such as term `pair` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (Fun Y. fst (send[Bob], bot)) [Unit]
      else snd (x sub[Alice, Carol], inl[ami Carol then bot * Int else Int] y)
  right: |-
    Fun X.
      ami X then (Fun Y. fst (send[Bob], bot)) [Unit]
      else snd (x sub[Alice, Carol], inl[ami X then Int else (fun X. bot X) * Int] y)
  expect:
    term: Fun F. ami F then (Fun Y. fst (send[Bob], bot)) [Unit] else snd (x sub[Alice, Carol], inl[ami Carol then bot * Int else Int] y)
- id: distilled/merge-6ce35823
  about: It has 28 traits that no earlier case has, such as type `ami` of app, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      let y: ami F F then ami F then Unit -> F else Unit -> F else fun F. ami F F then Unit else Int = () in y
  right: |-
    Fun F.
      let z: ami (ami F * Alice then F else F F) then fun Y. (Unit -> F) Y
        else ami F F then Unit else fun X. Int =
        () in
      z
  expect:
    error: project
- id: distilled/merge-eae5fb2b
  about: It has 26 traits that no earlier case has, such as term `type-app` of send, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun X. fst (case 2 of inl z => recv[X] | inr x => bot, send[Alice] [fun F. Int F])) [Alice Int * bot]
  right: (Fun Y. fst (case 2 of inl z => recv[Y] | inr z => bot, send[Alice] [Int])) [(fun X. X Int) Alice * bot]
  expect:
    term: (Fun X. fst (case 2 of inl z => recv[X] | inr x => bot, send[Alice] [fun F. Int F])) [Alice Int * bot]
- id: distilled/merge-7978fdc5
  about: It has 24 traits that no earlier case has, such as term `app` of fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'choose Alice No let x: bot = ami Carol then bot else bot in offer Carol { Go: sub[Carol, Bob] }'
  right: 'choose Alice No let x: bot = ami Carol then bot else bot in offer Carol { Go: bot }'
  expect:
    error: project
- id: distilled/merge-680cebf6
  about: It has 22 traits that no earlier case has, such as term `fun` of ami, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun F. fun y: Unit. fst send[F] [(fun F''. F) Alice]'
  right: 'Fun F. fun x: ami Alice then Unit else F. (Fun F. fun y: Unit. fst send[F] [(fun F''. F) Alice]) [F]'
  expect:
    error: project
- id: distilled/merge-56ac7f65
  about: It has 22 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: (Fun Y. send[Carol] [Int -> Int]) [forall X. Unit + Int]
  right: (Fun F. send[Carol] [(fun F. F) (Int -> (fun F. Int) Carol)]) [forall Y. fun F. (Unit + Int) F]
  expect:
    term: (Fun Y. send[Carol] [Int -> Int]) [forall X. Unit + Int]
- id: distilled/merge-4e18e3fb
  about: It has 27 traits that no earlier case has, such as term `fun` of bot, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    let y: bot =
      3
        [ami Alice then (ami Alice then Unit else Unit) -> forall F. bot
        else (ami Alice then Unit else Unit) -> forall F. bot] in
    (recv[Alice], (y, y))
  right: 'let x: bot = 3 5 [Unit -> forall Y. bot] in (recv[Alice], (x, x))'
  expect:
    error: project
- id: distilled/merge-16c8ccc6
  about: It has 20 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: 'inl[`send`] (let z: (fun F. F) + `send` = bot bot in z send[`in`])'
  right: 'inl[`send`] (bot bot (fun y: (fun X. X) + `send`. y send[`in`]))'
  expect:
    error: project
- id: distilled/merge-e45bb13b
  about: It has 25 traits that no earlier case has, such as term `app` of sub, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'let x: Unit = sub[Alice, Bob] (snd (bot, bot)) in case bot bot of inl z => z bot | inr x => x [Unit]'
  right: 'let x: Unit = sub[Alice, Bob] (snd (bot, bot)) in case bot bot of inl z => z bot | inr x => x [Int]'
  expect:
    error: project
- id: distilled/merge-f58c2f10
  about: It has 34 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then fst (bot (ami X (bot + Int) then sub[X, X] else ()))
      else bot (snd (case recv[Bob] of inl x => send[X] | inr y => sub[X, X], inr[ami X then Unit else X] bot))
  right: |-
    Fun X.
      ami X then fst (bot (ami X (bot + Int) then sub[X, X] else ()))
      else bot (snd (case recv[Bob] of inl y => send[X] | inr x => sub[X, X], inr[X] bot))
  expect:
    term: Fun X. ami X then fst (bot (ami X (bot + Int) then sub[X, X] else ())) else bot (snd (case recv[Bob] of inl x => send[X] | inr y => sub[X, X], inr[ami X then Unit else X] bot))
- id: distilled/merge-a28b8579
  about: It has 24 traits that no earlier case has, such as term `inl` of int, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. ami X then inl[X] ((Fun Y. bot) [(fun X. X) (Int + Alice)]) else inl[Int] (1, bot)
  right: Fun X. ami X then inl[X] ((Fun Y. bot) [(ami Bob then Int else X) + Alice]) else inl[Int] (1, bot)
  expect:
    term: Fun X. ami X then inl[X] ((Fun Y. bot) [(fun X. X) (Int + Alice)]) else inl[Int] (1, bot)
- id: distilled/merge-22a9c0df
  about: It has 35 traits that no earlier case has, such as term `app` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    (Fun Y.
      ami Y + Y then
        case inl[(ami Y + Y then Int else Int) * (ami Y + Y then Y * Unit else bot)] () of inl x => bot
        | inr x => x
      else 2147483648 sub[Alice, Y])
      [Carol Unit]
  right: |-
    (Fun F.
      ami F + F then case inl[(ami F + F then Int else F) * F * Unit] () of inl x => bot | inr y => y
      else 2147483648 sub[Alice, F])
      [Carol (ami Bob then Unit else Int)]
  expect:
    error: project
- id: distilled/merge-2a4fef68
  about: It has 25 traits that no earlier case has, such as term `fst` of choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. ami F then () else fst (choose F Again (Fun X. 6) [Int -> Int -> ami F then Int else Unit])
  right: Fun Alice. ami F then () else fst (choose F Again (Fun X. 6) [Int -> Int -> ami F then Int else Unit])
  expect:
    error: project
- id: distilled/merge-f57f382a
  about: It has 22 traits that no earlier case has, such as term `ami` of app, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'case c of inl x => offer B { L: x } | inr x => ami B then ami (fun X. X) B then 1 else 2 else 2'
  right: 'case c of inl y => offer B { R: x y } | inr y => offer B { R: y x }'
  expect:
    error: project
- id: distilled/merge-c7357499
  about: It has 21 traits that no earlier case has, such as term `fun` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun Y. let x: (fun X. X) Y = choose Carol Maybe bot in x y'
  right: 'Fun X. let z: ami (Unit -> bot) then X else X = choose (Carol -> bot) Maybe bot in z y'
  expect:
    error: project
- id: distilled/merge-f45e1116
  about: It has 19 traits that no earlier case has, such as type `forall` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun F. recv[F]) [forall F. Unit * bot] [bot]
  right: (Fun X. recv[X]) [forall Y. Unit * (ami Bool then bot else bot)] [bot]
  expect:
    term: (Fun F. recv[F]) [forall F. Unit * bot] [bot]
- id: distilled/merge-ec36fe9b
  about: It has 35 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami Bob then (inr[forall Y. Y] bot, ami X bot then send[X] else recv[Bob])
      else let y: fun F. (Unit * (fun F. F) Int) F = fst sub[X, X] in case send[X] of inl x => x | inr y' => y
  right: |-
    Fun X.
      ami Bob then (inr[forall Y. Y] bot, ami X bot then send[X] else recv[Bob])
      else let y: fun F. F = fst sub[X, X] in case send[X] of inl x => x | inr y' => y
  expect:
    error: project
- id: distilled/merge-36ff22aa
  about: It has 46 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami Alice then
        inl[(ami Alice then fun Y. Y Y else X) ->
        ami Alice then (ami Alice then bot else Unit) -> ami Alice then Unit else X else bot]
          (ami X X then fst sub[X, X] else bot)
      else
        (bot (1 sub[Carol, Alice]),
          ami X (Unit -> Unit) then send[X] sub[X, X] else 2 [ami Alice then Bob else Bob])
  right: |-
    Fun F.
      ami Alice then
        inl[(fun Y. Y (ami Alice then Y else F)) -> bot -> Unit] (ami F F then fst sub[F, F] else bot)
      else (bot (1 sub[Carol, Alice]), ami F (Unit -> Unit) then send[F] sub[F, F] else 2 [Bob])
  expect:
    term: Fun X. ami Alice then inl[(ami Alice then fun Y. Y Y else X) -> ami Alice then (ami Alice then bot else Unit) -> ami Alice then Unit else X else bot] (ami X X then fst sub[X, X] else bot) else (bot (1 sub[Carol, Alice]), ami X (Unit -> Unit) then send[X] sub[X, X] else 2 [ami Alice then Bob else Bob])
- id: distilled/merge-c999c998
  about: It has 17 traits that no earlier case has, such as term `type-app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: snd y [Dave -> Int]
  right: snd ((Fun F. bot) [Dave], choose `2` _1 y) [(fun F. F) (Dave -> Int)]
  expect:
    error: project
- id: distilled/merge-b539ba38
  about: It has 27 traits that no earlier case has, such as term `fun` of lambda, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      (fun z: fun Y. (fun F. F) Int.
          (fun z: fun Y. (fun F. F) Int. sub[Y, Carol], offer Bob { Yes: recv[Y], Right: bot }),
        offer Bob { Yes: recv[Y], Right: bot })
  right: 'Fun X. (fun y: fun Y. Int. sub[X, Carol], offer Bob { Yes: recv[X] })'
  expect:
    error: project
- id: distilled/merge-45548568
  about: It has 36 traits that no earlier case has, such as term `inl` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    Fun X.
      ami X then (inl[ami X then Int else Int] (ami (Unit * Unit -> Int -> X) then y else y), recv[Quinn])
      else offer Alice { Right: ami Quinn then recv[X] else send[Alice] }
  right: |-
    Fun F.
      ami F then
        (inl[Int] (ami (Unit * Unit -> Int -> F) then y else y), recv[Quinn] (y [(fun X. Int) (fun F. Unit F)]))
      else offer Alice { Right: ami Quinn then recv[F] else send[Alice] }
  expect:
    error: project
- id: distilled/merge-336f41d4
  about: It has 15 traits that no earlier case has, such as term `inl` of int, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: P
  left: 'inl[Int] (offer Q { Left: 1 })'
  right: 'inl[Int] (offer Int { Right: 2 })'
  expect:
    error: project
- id: distilled/merge-213a3ecc
  about: It has 31 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Bob then fst ((Fun F. y) [Alice], inl[ami Bob then forall F. F else Int] bot)
      else offer Y { Right: offer Bob { Right: send[Bob], Stop: send[Alice] } }
  right: |-
    Fun X.
      ami Bob then fst ((Fun X. y) [Alice], inl[forall Y. Y] bot)
      else offer (forall F. F) { Right: offer Bob { Stop: send[Alice] } }
  expect:
    error: project
- id: distilled/merge-adf1c269
  about: It has 47 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Alice then inr[bot] (case ami Y (Y Unit) then 3 else () of inl x => sub[Y, Y] | inr x => (bot, x))
      else
        let z: Y = 0 (offer Y { Right: 1, Left: recv[Y] }) in
        (Fun F. z) [bot] [ami Carol then Y else ami (forall X. Unit) then Int else Int]
  right: |-
    Fun F.
      ami Alice then inr[bot] (case ami F (F Unit) then 3 else () of inl z => sub[F, F] | inr z => (bot, z))
      else
        let y: ami F then F else F = 0 (offer F { Right: 1, Left: recv[F] }) in
        (Fun F. y) [bot] [ami Carol then F else ami (ami Alice then Int else Carol) then Unit else Int]
  expect:
    term: 'Fun Y. ami Alice then inr[bot] (case ami Y (Y Unit) then 3 else () of inl x => sub[Y, Y] | inr x => (bot, x)) else let z: Y = 0 (offer Y { Right: 1, Left: recv[Y] }) in (Fun F. z) [bot] [ami Carol then Y else ami (forall X. Unit) then Int else Int]'
- id: distilled/merge-4d7f279e
  about: It has 36 traits that no earlier case has, such as "0x" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: |-
    fst (ami A' then ami A' then sub[Bob, Bob] else ()
      else let z: ami A' then ami A' then bot + Unit else A' else Unit = recv[A'] in bot,
      offer A' { `send`: send[Bob], 0x: sub[Bob, Bob] })
  right: |-
    fst (ami A' then ami A' then sub[Bob, Bob] else ()
      else let x: ami A' then ami A' then Unit else bot + Unit else Unit = recv[A'] in bot,
      offer A' { `send`: send[Bob], 0x: sub[Bob, Bob] })
  expect:
    error: project
- id: distilled/merge-5def99b0
  about: It has 31 traits that no earlier case has, such as term `inr` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    (1 (recv[Alice] 2),
      case inl[Alice] bot of inl y => inr[Int * bot + Int] recv[Alice] | inr z => choose Alice No bot)
  right: |-
    (1 (recv[Alice] 2),
      case inl[Alice] bot of
        inl x => inr[Int * bot + (ami Alice then Int else Int * bot + (ami Alice then Int else Int))] recv[Alice]
      | inr y => choose Alice No bot)
  expect:
    error: project
- id: distilled/merge-a0e7f39e
  about: It has 38 traits that no earlier case has, such as term `app` of send, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then
        bot
          (let x: (ami (ami F then F else F) then (fun F. F) Unit else bot) * (F -> Int) =
            y [ami F then (fun Y. Unit) (fun Y. Unit Y) else F] in
          choose F Right
          y)
      else bot (send[F] (bot x))
  right: |-
    Fun F.
      ami F then
        bot
          (let y': ami F then (ami F then ami F then Unit else Unit else bot) * Unit Y else Bob =
            y [ami F then (fun Y. Unit) Unit else Unit] in
          choose F Right
          y)
      else bot (send[F] (bot x))
  expect:
    error: project
- id: distilled/merge-59327d94
  about: It has 18 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: bot [(ami `2` * Zoë then `2` `2` else `2` `2`) + Int + Zoë]
  right: bot [`2` (fun Y. `2` Y) + (fun X. Int X) + Zoë]
  expect:
    term: bot [(ami `2` * Zoë then `2` `2` else `2` `2`) + Int + Zoë]
- id: distilled/merge-af40939a
  about: It has 19 traits that no earlier case has, such as term `app` of unit, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. inl[Dave ((fun Y. Int Y) * Unit)] (Fun X. () sub[F, F])
  right: Fun F. inl[Dave ((fun Y. Int Y) * Int)] (Fun X. () sub[F, F])
  expect:
    error: project
- id: distilled/merge-3163e322
  about: It has 20 traits that no earlier case has, such as term `app` of sub, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: offer
  left: Fun F. sub[F, F] (sub[Lena, `Int`] y) [Unit * F * bot]
  right: Fun X. sub[X, X] (sub[Lena, `Int`] y) [(fun X. Unit) `offer` * X * (fun F. F) bot]
  expect:
    term: Fun F. sub[F, F] (sub[Lena, `Int`] y) [Unit * F * bot]
- id: distilled/merge-46236278
  about: It has 30 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: |-
    choose A10 null
    ami (ami A1 then Int * Unit else forall X. X) then case bot of inl x => sub[A1, A10] | inr x => recv[A10]
    else fst (recv[AB], ())
  right: |-
    choose A10 null
    ami (ami A1 then Int * Unit else forall A1. X) then case bot of inl x => sub[A1, A10] | inr x => recv[A10]
    else fst (recv[AB], ())
  expect:
    term: choose A10 null ami (ami A1 then Int * Unit else forall X. X) then case bot of inl x => sub[A1, A10] | inr x => recv[A10] else fst (recv[AB], ())
- id: distilled/merge-0c153634
  about: It has 16 traits that no earlier case has, such as term `pair` of var, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun X. offer X { Right: snd (y, y) }'
  right: 'Fun Y. offer Y { Right: snd (y, Fun Y. y) }'
  expect:
    error: project
- id: distilled/merge-a3579423
  about: It has 33 traits that no earlier case has, such as term `pair` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Alice then
        sub[Alice, Y] (fun z: ((fun F. Y F) + Unit) * (ami Alice then (fun X. Unit) (fun F. Y F) else Int). z)
      else snd (bot, ami Alice then x else bot)
  right: |-
    Fun X.
      ami Alice then
        sub[Alice, X] (fun y: (X + (ami Alice then Unit else Unit)) * (fun X. Unit) (ami Alice then X else X). y)
      else snd (bot, ami Alice then x else bot)
  expect:
    term: 'Fun Y. ami Alice then sub[Alice, Y] (fun z: ((fun F. Y F) + Unit) * (ami Alice then (fun X. Unit) (fun F. Y F) else Int). z) else snd (bot, ami Alice then x else bot)'
- id: distilled/merge-fa74e2fe
  about: It has 26 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '2'
  left: |-
    Fun F.
      case case inr[Carol -> (fun Y. Unit Y) -> F] bot of inl x => send[F] | inr z => z of inl z => (z, bot)
      | inr x' => x
  right: |-
    Fun F.
      case case inr[Carol -> Unit -> F] bot of inl z => send[F] | inr x => x of inl y => (y, bot) | inr y => x
  expect:
    term: Fun F. case case inr[Carol -> (fun Y. Unit Y) -> F] bot of inl x => send[F] | inr z => z of inl z => (z, bot) | inr x' => x
- id: distilled/merge-f6baf821
  about: It has 24 traits that no earlier case has, such as term `pair` of ami, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: Fun F. (ami Quinn * F Unit then send[F] else bot, snd (send[Alice], sub[F, F])) [(fun F. bot) Quinn]
  right: Fun X. (ami Quinn * X Unit then send[X] else bot, snd (sub[X, X], send[Alice])) [(fun F. bot) Quinn]
  expect:
    error: project
- id: distilled/merge-c18c4ccb
  about: It has 30 traits that no earlier case has, such as term `inr` of product, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      case (2, ()) of inl z => choose X No y
      | inr x => case inr[(fun X. X) ((fun Y. X) Bob) * Unit] recv[X] of inl y => send[X] | inr y => y
  right: |-
    Fun X.
      case (2, ()) of inl y => choose X No y
      | inr y => case inr[(fun F. (fun X. X) ((fun F. F) X) F) * Unit] recv[X] of inl y => send[X] | inr z => z
  expect:
    error: project
- id: distilled/merge-810ae811
  about: It has 31 traits that no earlier case has, such as type `forall` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    (case inl[(fun X. X) ((bot + (fun F. Bob F)) * bot)] () of inl z => (recv[Alice], sub[Bob, Bob]) | inr z => z)
      [forall X. Int -> fun F. Bob F]
  right: |-
    (case inl[(ami Alice then bot + Bob else bot + Bob) * (ami Alice then bot else Dave)] () of
      inl y => (recv[Alice], sub[Bob, Bob])
    | inr z => z)
      [forall X. Int -> Bob]
  expect:
    term: (case inl[(fun X. X) ((bot + (fun F. Bob F)) * bot)] () of inl z => (recv[Alice], sub[Bob, Bob]) | inr z => z) [forall X. Int -> fun F. Bob F]
- id: distilled/merge-056fbd23
  about: It has 28 traits that no earlier case has, such as term `app` of var, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    let x: Bob = y (Fun X. x) in
    case ami Bob * Carol then send[Carol] else recv[Bob] of inl y => y [Unit] | inr z => let x: Int = bot in bot
  right: |-
    let x: Bob = y (Fun X. x) in
    case ami Bob * Carol then send[Carol] else y of inl y => y [Unit] | inr z => let x: Int = bot in bot
  expect:
    error: project
- id: distilled/merge-46fec398
  about: It has 31 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[Ken * (fun F. F) bot -> (fun X. X) ((fun Y. Y) Int)] (Fun F. y, inr[fun X. Bob Unit X] x)
  right: |-
    inr[ami Bob then Ken * bot -> (fun X. X) Int else Ken * bot -> (fun X. X) Int]
      (Fun F. y,
        inr[ami Bob then fun X. fun Y. Bob Unit (ami Alice then X else X) Y
        else fun X. fun Y. Bob Unit (ami Alice then X else X) Y]
          x)
  expect:
    term: inr[Ken * (fun F. F) bot -> (fun X. X) ((fun Y. Y) Int)] (Fun F. y, inr[fun X. Bob Unit X] x)
- id: distilled/merge-71ee40c4
  about: It has 24 traits that no earlier case has, such as term `ami` of var, var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      (ami X then x else choose Carol Left ami X then x else sub[X, X]) ((ami X then y else recv[Alice]) [bot])
  right: Fun X. (choose Carol Left ami X then x else sub[X, X]) ((ami X then y else recv[Alice]) [bot])
  expect:
    error: project
- id: distilled/merge-08b41cf3
  about: It has 30 traits that no earlier case has, such as term `inr` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    fst (case inr[Int] 1 of inl y => bot bot
      | inr x => (Fun X. x) [forall F. ami F then ami (ami F + F then F else F) then F else Int else bot],
      2 (send[Carol], 3))
  right: |-
    fst (case inr[Int] 1 of inl x => bot bot
      | inr x => (Fun F. x) [forall X. ami X then X else ami X then Int else bot],
      2 (send[Carol], 3))
  expect:
    term: fst (case inr[Int] 1 of inl y => bot bot | inr x => (Fun X. x) [forall F. ami F then ami (ami F + F then F else F) then F else Int else bot], 2 (send[Carol], 3))
- id: distilled/merge-4cb17f20
  about: It has 23 traits that no earlier case has, such as term `inl` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: snd (ami Carol then case 9 of inl y => y | inr y => y else inl[fun Y. (fun Y. fun Y'. Y) Y] bot)
  right: snd (ami Carol then case 9 of inl x => x | inr z => z else inl[fun F. (fun Y. Y) (fun Y. F)] bot)
  expect:
    term: snd (ami Carol then case 9 of inl y => y | inr y => y else inl[fun Y. (fun Y. fun Y'. Y) Y] bot)
- id: distilled/merge-53fdd251
  about: It has 17 traits that no earlier case has, such as term `inr` of bot, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (Fun F. inl[Int] (inr[bot] y)) [forall F. bot]
  right: (Fun X. inl[Int] (inr[bot] (inr[bot] y))) [forall Y. bot]
  expect:
    error: project
- id: distilled/merge-ffe70760
  about: It has 43 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then
        ((x, sub[Y, Y]), choose Y Left send[Carol])
          (choose Y Left let x': (fun X. Int * (ami Y then fun X. Dave Unit Int X else Y)) Carol = x in x)
      else (offer Bob { Left: y }, (Fun F. offer F { Left: bot }) [(Y -> Y) (ami Y then Alice else Y Int)])
  right: |-
    Fun Y.
      ami Y then
        ((x, sub[Y, Y]), choose Y Left send[Carol])
          (choose Y Left let x': (fun X. X) Int * (fun X. (fun F. (fun X. Dave Unit Int F) Carol) X) = x in x)
      else (offer Bob { Left: y }, (Fun Y. offer Y { Left: bot }) [(Y -> Y) (Y Int)])
  expect:
    term: 'Fun Y. ami Y then ((x, sub[Y, Y]), choose Y Left send[Carol]) (choose Y Left let x'': (fun X. Int * (ami Y then fun X. Dave Unit Int X else Y)) Carol = x in x) else (offer Bob { Left: y }, (Fun F. offer F { Left: bot }) [(Y -> Y) (ami Y then Alice else Y Int)])'
- id: distilled/merge-9b0c3221
  about: It has 28 traits that no earlier case has, such as term `inl` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        let y': bot = y in inl[(forall F. ami Y then Unit else forall F. Unit) + (ami Y then bot else Int)] y
      else y (choose Bob Yes send[Y])
  right: |-
    Fun Y.
      ami Y then let z: bot = y in inl[(forall F. Unit) + (ami Y then bot else Dave)] y
      else y (choose Bob Yes send[Y])
  expect:
    term: 'Fun Y. ami Y then let y'': bot = y in inl[(forall F. ami Y then Unit else forall F. Unit) + (ami Y then bot else Int)] y else y (choose Bob Yes send[Y])'
- id: distilled/merge-25cf3081
  about: It has 16 traits that no earlier case has, such as term `send` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inr[Int] (fun y: Int. send[Alice])'
  right: 'inr[ami Bob then Int else bot] (fun y: Int. send[Int])'
  expect:
    error: project
- id: distilled/merge-64c138f0
  about: It has 15 traits that no earlier case has, such as term `snd` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. snd (inr[(fun F. F) F] ((), bot))
  right: Fun F. snd (inr[Carol] ((), bot))
  expect:
    error: project
- id: distilled/merge-0f512ca4
  about: It has 37 traits that no earlier case has, such as term `inr` of forall, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: |-
    Fun Y.
      fst ((case x of inl x => x | inr z => z,
          case inr[forall F. ami _1 then Unit else Unit] sub[Y, Y] of inl z => y | inr z => bot),
        ami (fun X. Int + Y) (forall F. F) then choose Y `in` recv[Y] else choose Y `in` x)
  right: |-
    Fun X.
      fst ((case x of inl x => x | inr x => x, case inr[forall X. Unit] sub[X, X] of inl x => y | inr x => bot),
        ami (fun X'. Int + X) (forall F. F) then choose X `in` recv[X] else choose X `in` x)
  expect:
    term: Fun Y. fst ((case x of inl x => x | inr z => z, case inr[forall F. ami _1 then Unit else Unit] sub[Y, Y] of inl z => y | inr z => bot), ami (fun X. Int + Y) (forall F. F) then choose Y `in` recv[Y] else choose Y `in` x)
- id: distilled/merge-0d117b82
  about: It has 25 traits that no earlier case has, such as term `app` of bot, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Alice then bot (offer Alice { No: recv[Bob], Again: 1 }) else recv[Y] ((Fun Y. 2) [Bob + (bot -> Int)])
  right: |-
    Fun Y.
      ami Alice then bot (offer Alice { No: recv[Bob], Again: 1 }) else recv[Y] ((Fun Y. 2) [Bob + (bot -> Unit)])
  expect:
    error: project
- id: distilled/merge-de03320d
  about: It has 27 traits that no earlier case has, such as type `ami` of ami, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: |-
    Fun F.
      choose F `007`
      ami null then let z: ami (ami null then F else Unit) then a else ami a then F else F = () in z
      else inr[Int] 1
  right: |-
    Fun X.
      choose X `007`
      ami null then let z: ami X then a else ami (ami null then X else X) then bot else X = () in z
      else inr[Int] 1
  expect:
    error: project
- id: distilled/merge-d42e165a
  about: It has 14 traits that no earlier case has, such as term `case` of var, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'snd (offer B { L: x })'
  right: 'snd (offer B { R: if y then 1 else 2 })'
  expect:
    term: 'snd (offer B { L: x, R: if y then 1 else 2 })'
- id: distilled/merge-97c3c4a7
  about: It has 34 traits that no earlier case has, such as type `app` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Bob then inl[Y + Y -> fun Y'. (ami (ami Bob then Y else Y) then bot else Unit) Y'] bot
      else offer Y { Left: () }
  right: |-
    Fun F.
      ami Bob then
        inl[ami F bot then (fun Y. (F + F) Y) -> fun X. (ami F then bot else ami Bob then Unit else Alice) X
        else (fun Y. (F + F) Y) -> fun X. (ami F then bot else ami Bob then (F + F) Unit else Alice) X]
          bot
      else offer F { Right: bot }
  expect:
    error: project
- id: distilled/merge-abbc8759
  about: It has 14 traits that no earlier case has, such as term `inl` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (inl[Unit] y, inl[Unit] y) [Bob]
  right: (inl[Unit] y, x bot) [Bob]
  expect:
    error: project
- id: distilled/merge-d5b762aa
  about: It has 25 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. case inl[F * Int + (fun X. X) Unit] send[Alice] of inl y => snd bot | inr x => sub[F, F] send[F]
  right: |-
    Fun F.
      case inl[F * (ami Alice then Int else Int) + (fun X. X) Unit] send[Alice] of inl z => snd bot
      | inr z => sub[F, F] send[F]
  expect:
    term: Fun F. case inl[F * Int + (fun X. X) Unit] send[Alice] of inl y => snd bot | inr x => sub[F, F] send[F]
- id: distilled/merge-81fd91bc
  about: It has 41 traits that no earlier case has, such as term `inr` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then inl[bot] (choose Y Stop offer Frank { Again: send[Y], Left: bot, Go: x })
      else
        send[Y]
          (case inr[Y] x of
            inl x' =>
              let y: ami Y then Unit else (ami Y then Y else bot) + (ami Unit then Unit else Dave) = x in y
          | inr x => bot)
  right: |-
    Fun Y.
      ami Y then inl[bot] (choose Y Stop offer Frank { Again: send[Y], Left: bot, Go: x })
      else
        send[Y]
          (case inr[Y] x of
            inl x' =>
              let y: ami Y then Unit else (ami Y then Y else bot) + (ami Carol then Unit else Dave) = x in y
          | inr x => bot)
  expect:
    term: 'Fun Y. ami Y then inl[bot] (choose Y Stop offer Frank { Again: send[Y], Left: bot, Go: x }) else send[Y] (case inr[Y] x of inl x'' => let y: ami Y then Unit else (ami Y then Y else bot) + (ami Unit then Unit else Dave) = x in y | inr x => bot)'
- id: distilled/merge-8670e348
  about: It has 34 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: |-
    Fun F.
      let z: F =
        case ami F Int then y else sub[F, F] of inl x => let x: Int = recv[F] in x
        | inr x => offer F { `bot`: x } in
      (Fun Y. let y: Int -> Y = recv[F] in fun x: Int. bot) [_1]
  right: |-
    Fun X.
      let y: X =
        case ami X Int then y else sub[X, X] of inl x => let y: Int = recv[X] in y
        | inr x => offer X { `bot`: x } in
      (Fun F. let x: Int -> ami _1 then F else Int = recv[X] in bot) [_1]
  expect:
    error: project
- id: distilled/merge-59ea1d79
  about: It has 14 traits that no earlier case has, such as term `inl` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. inl[F] (inl[fun F. Int F] y)
  right: Fun F. inl[F] (inl[Int] y)
  expect:
    term: Fun F. inl[F] (inl[fun F. Int F] y)
- id: distilled/merge-49fcc1bb
  about: It has 31 traits that no earlier case has, such as type `arrow` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    case inr[((fun Y. bot) Alice * bot) * (fun Y. (ami Bob * bot then Int else Int) -> Unit) Alice] send[Carol] of
      inl y => bot
    | inr y => y [ami Alice then bot else bot]
  right: |-
    case inr[((fun Y. bot) Alice * bot) * (fun Y. (ami Bob * bot then Int else Int) -> Bob) Alice] send[Carol] of
      inl y => bot
    | inr y => y [ami Alice then bot else bot]
  expect:
    error: project
- id: distilled/merge-74eaf82d
  about: It has 16 traits that no earlier case has, such as term `snd` of type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: choose Alice Go (Fun X. snd (y, bot)) [bot]
  right: choose Alice Go (Fun F. snd (Fun X. (y, bot))) [bot]
  expect:
    error: project
- id: distilled/merge-2bf4fcb2
  about: It has 33 traits that no earlier case has, such as term `inr` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Alice then inl[(ami Carol then Y else Y) * Carol] 1
      else
        case inr[ami Alice then Unit else Y (ami Alice then Y else Carol * bot)] send[Carol] of inl z => send[Bob]
        | inr z => send[Y]
  right: |-
    Fun Y.
      ami Alice then inl[(ami Alice then Y else bot) * Carol] 1
      else case inr[ami Alice then Y else Y (Carol * bot)] send[Carol] of inl y => send[Bob] | inr z => send[Y]
  expect:
    error: project
- id: distilled/merge-85a407ce
  about: It has 13 traits that no earlier case has, such as term `recv` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: U
  left: recv[ami U then V else B] bot
  right: recv[B] (recv[B] bot)
  expect:
    error: project
- id: distilled/merge-6f1ecf94
  about: It has 18 traits that no earlier case has, such as type `product` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. snd (2147483648, bot) [Y * (forall X. Int)]
  right: Fun F. snd (2147483648, bot) [(fun F'. F') F * (fun X. forall Y. Int) Alice]
  expect:
    term: Fun Y. snd (2147483648, bot) [Y * (forall X. Int)]
- id: distilled/merge-b6fc6cbb
  about: It has 45 traits that no earlier case has, such as term `app` of send, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    case inr[AB]
        (case inr[(fun Y. bot * Unit) (ami AB then ami AB then Int else Int else bot)] send[x'] of inl y => bot
        | inr x => recv[Frank]) of
      inl y => send[Frank] (case y of inl z => sub[AB, Frank] | inr y => recv[Frank])
    | inr z => Fun X. let y: Int * bot = x in z
  right: |-
    case inr[AB]
        (case inr[(fun F. (fun Y. bot * Unit) (ami AB then Int else ami AB then F else bot)) x'] send[x'] of
          inl x => bot
        | inr y => recv[Frank]) of
      inl Frank => send[Frank] (case x of inl x => sub[AB, Frank] | inr z => recv[Frank])
    | inr z => Fun Y. let z': Int * (fun Y. Y) bot = x in z
  expect:
    error: project
- id: distilled/merge-31e1c47f
  about: It has 17 traits that no earlier case has, such as term `choose` of process, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. (Fun Y. choose Bob Right fst (fst y)) [Unit]
  right: Fun Y. (Fun F. choose Bob Right fst y) [(fun Y. Unit) Carol]
  expect:
    error: project
- id: distilled/merge-06253484
  about: It has 20 traits that no earlier case has, such as term `type-app` of inl, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. inl[ami Alice then ami Alice then X else X else X] sub[Alice, X] [Unit]
  right: Fun X. inl[ami Alice then ami Alice then X else Unit else X] sub[Alice, X] [Unit]
  expect:
    term: Fun X. inl[ami Alice then ami Alice then X else X else X] sub[Alice, X] [Unit]
- id: distilled/merge-a5bb025a
  about: It has 36 traits that no earlier case has, such as term `inr` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (offer F { Left: recv[Carol], Right: () }) [F]
      else
        (Fun X. ami X Unit then recv[Bob] else bot)
          (snd (case inr[F (ami F then Int else bot)] () of inl y => bot | inr x => x,
            case recv[Alice] of inl x => bot | inr x => x))
  right: |-
    Fun F.
      ami F then (offer F { Left: recv[Carol] }) [ami F then F else Bob]
      else (Fun X. ami X Unit then recv[Bob] else bot) (snd (z, case recv[Alice] of inl y => bot | inr x => x))
  expect:
    error: project
- id: distilled/merge-a2a99543
  about: It has 42 traits that no earlier case has, such as term `inl` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Alice then
        case inl[Y] (y bot) of inl y' => offer Y { Yes: y, Left: recv[Bob], Again: bot, Stop: y' }
        | inr y' => (y, (Fun F. y) [forall X. X])
      else bot (ami Y Y + Y + Bob then case x of inl x => recv[Y] | inr z => x else recv[Y] recv[Alice])
  right: |-
    Fun F.
      ami Alice then
        case inl[F] (y bot) of inl x => offer F { Yes: y, Left: recv[Bob], Again: bot, Stop: x }
        | inr z => (y, (Fun Y. y) [forall F. (fun Y. F) Bob])
      else bot (ami F F + F + Bob then case x of inl z => recv[F] | inr x' => x else recv[F] recv[Alice])
  expect:
    term: 'Fun Y. ami Alice then case inl[Y] (y bot) of inl y'' => offer Y { Yes: y, Left: recv[Bob], Again: bot, Stop: y'' } | inr y'' => (y, (Fun F. y) [forall X. X]) else bot (ami Y Y + Y + Bob then case x of inl x => recv[Y] | inr z => x else recv[Y] recv[Alice])'
- id: distilled/merge-abcce682
  about: It has 29 traits that no earlier case has, such as term `app` of inr, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: None
  left: |-
    Fun Y.
      ami Y then fun x: Unit. inr[bot] x (inl[(fun X. X) Y] x)
      else ami Y then choose None A' y bot else choose Y A' y [(ami Y then here else here) -> fun X. here X]
  right: |-
    Fun F.
      ami F then fun x: Unit. inr[bot] x (inl[F] x)
      else ami F then choose None A' y bot else choose F A' y [here -> ami F then F else here]
  expect:
    term: 'Fun Y. ami Y then fun x: Unit. inr[bot] x (inl[(fun X. X) Y] x) else ami Y then choose None A'' y bot else choose Y A'' y [(ami Y then here else here) -> fun X. here X]'
- id: distilled/merge-cc99bdc9
  about: It has 17 traits that no earlier case has, such as 3 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: 'fst (fst (offer Quinn { Stop: fst (fst (offer Quinn { Stop: y }), y) }), y)'
  right: 'fst (fst (offer Quinn { Stop: y }), y)'
  expect:
    error: project
- id: distilled/merge-f1a5ecbc
  about: It has 14 traits that no earlier case has, such as term `fun` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: 'Fun F. inr[Unit] (fun x: F. x)'
  right: 'Fun F. inr[Unit] (Fun F. fun x: F. x)'
  expect:
    error: project
- id: distilled/merge-a8ab321c
  about: It has 26 traits that no earlier case has, such as type `sum` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then let z: ami Y then bot + Int else Carol = bot in bot
      else inr[Y (ami Y then Y else Unit) * (fun Y. Y)] bot
  right: |-
    Fun Y.
      ami Y then let z: ami Y then bot + Int else Y = bot in bot
      else inr[(bot + Y Unit) * (ami Y * Y then fun X. X else fun X. X)] bot
  expect:
    error: project
- id: distilled/merge-dc94df40
  about: It has 29 traits that no earlier case has, such as term `snd` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A2
  left: |-
    Fun Y.
      let x: ami Y then (fun F. F) Unit else (fun F. F) Unit = bot (ami Bob then send[Y] else ()) in
      inr[Y] (snd (fun x: ami Y then (fun F. F) Unit else (fun F. F) Unit. inr[Y] (snd (x, x))))
  right: |-
    Fun F.
      let y: ami F then (fun F. F) Unit else (fun F. F) Unit = bot (ami Bob then send[F] else ()) in
      inr[F] (snd (y, y))
  expect:
    error: project
- id: distilled/merge-34483e67
  about: It has 15 traits that no earlier case has, such as term `pair` of bot, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: '(bot, fun y: Int. y [forall Y. Unit])'
  right: '(bot, fun x: Int. x [forall F. fun F. Unit F])'
  expect:
    term: '(bot, fun y: Int. y [forall Y. Unit])'
- id: distilled/merge-4357dbe0
  about: It has 21 traits that no earlier case has, such as type `arrow` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    choose Carol Go
    case inl[Alice] y of inl z => inl[Int -> Int] recv[Alice]
    | inr y => ami (ami Carol then Bob else Carol) then send[Carol] else send[Alice]
  right: choose Carol Go recv[Alice]
  expect:
    error: project
- id: distilled/merge-7e290824
  about: It has 19 traits that no earlier case has, such as term `app` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun Y. (let z: Y = inr[Y] 2 in snd (bot, z)) (fun x: forall Y. Y. x x)'
  right: 'Fun F. (let x: F = inr[F] 2 in snd (bot, x)) (fun z: fun Y. (forall Y. Y) Y. z z)'
  expect:
    term: 'Fun Y. (let z: Y = inr[Y] 2 in snd (bot, z)) (fun x: forall Y. Y. x x)'
- id: distilled/merge-c2c477f4
  about: It has 33 traits that no earlier case has, such as term `inl` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then ami Y then recv[Bob] (inl[bot] 1) else fun y: Y. offer Y { Left: bot }
      else fst ((Fun F. 2, send[Y]), snd (let z: (fun Y. Carol) bot = 3 in bot, (bot, send[Y])))
  right: |-
    Fun Y.
      ami Y then ami Y then recv[Bob] (inl[bot] 1) else fun z: Y. offer Y { Left: bot }
      else
        fst ((Fun Y. 2, send[Y]),
          snd (let y: (fun Y. Carol) (ami Y then bot else bot) = 3 in bot, (bot, send[Y])))
  expect:
    term: 'Fun Y. ami Y then ami Y then recv[Bob] (inl[bot] 1) else fun y: Y. offer Y { Left: bot } else fst ((Fun F. 2, send[Y]), snd (let z: (fun Y. Carol) bot = 3 in bot, (bot, send[Y])))'
- id: distilled/merge-b2c07072
  about: It has 23 traits that no earlier case has, such as term `fun` of forall, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: '-1 (bot ()) (let y: bot = inr[Alice] sub[Bob, Bob] in fun x: forall F. fun F. Bob F. sub[Alice, Alice])'
  right: |-
    -1 (bot ())
      (let x: fun X. bot X = inr[fun F. Alice F] sub[Bob, Bob] in fun x: forall Y. Bob. sub[Alice, Alice])
  expect:
    term: '-1 (bot ()) (let y: bot = inr[Alice] sub[Bob, Bob] in fun x: forall F. fun F. Bob F. sub[Alice, Alice])'
- id: distilled/merge-99f46515
  about: It has 16 traits that no earlier case has, such as term `ami` of var, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: inl[Unit] ((Fun F. ami Unit then bot else y) [Unit])
  right: inl[Unit] ((Fun F. ami F then bot else y) [Unit])
  expect:
    error: project
- id: distilled/merge-36eb2358
  about: It has 16 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: Fun Y. ami (Y + Y) * Quinn then y else sub[Y, Y]
  right: Fun X. ami ((Y + Y) + X) * Quinn then y else sub[X, X]
  expect:
    error: project
- id: distilled/merge-502e6bf4
  about: It has 32 traits that no earlier case has, such as term `inr` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then
        (() [ami Bob then bot -> ami X then Unit else Int else X],
          case inr[(ami X then Alice else Alice) + Int] recv[X] of inl x => x | inr x => x)
      else (Fun F. recv[Alice] bot) [Alice]
  right: |-
    Fun Y.
      ami Y then
        (() [bot -> Unit], case inr[fun Y. ((fun X. Alice X) + Int) Y] recv[Y] of inl z => z | inr y => y)
      else (Fun X. recv[Alice] bot) [ami X then Y else Alice]
  expect:
    term: Fun X'. ami X' then (() [ami Bob then bot -> ami X' then Unit else Int else X'], case inr[(ami X' then Alice else Alice) + Int] recv[X'] of inl x => x | inr x => x) else (Fun F. recv[Alice] bot) [Alice]
- id: distilled/merge-d6d91117
  about: It has 42 traits that no earlier case has, such as term `pair` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      case inr[Unit] (offer Alice { Go: () }) of
        inl y =>
          snd (ami (ami Y then Y else Unit) + Y + Y then y else y,
            ami (forall Y'. ami Y * Bob then bot else Y') * Bob then send[Bob] else y)
      | inr x => (Fun X. inr[bot] x) [(fun F. F) Unit + Y]
  right: |-
    Fun Y.
      case inr[Unit] (offer Alice { Go: () }) of
        inl y =>
          snd (ami (ami Y then (forall Y'. ami Y * Bob then bot else Y') * Bob else Unit) + Y + Y then y else y,
            ami (forall Y'. ami Y * Bob then bot else Y') * Bob then send[Bob] else y)
      | inr x => (Fun X. inr[bot] x) [(fun F. F) Unit + Y]
  expect:
    error: project
- id: distilled/merge-b47e1fe4
  about: It has 31 traits that no earlier case has, such as term `fun` of int, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then choose Bob Right Fun Y. inl[ami Y * Bob then bot else bot] send[Y]
      else
        ((ami X then 9007199254740993 else ()) [Int], choose Bob Again let y: (fun X. X) Int = -1 in recv[Carol])
  right: |-
    Fun Y.
      ami Y then choose Bob Right Fun X. inl[bot] send[X]
      else ((ami Y then 9007199254740993 else ()) [Int], choose Bob Again let y: Int = -1 in recv[Carol])
  expect:
    term: 'Fun X. ami X then choose Bob Right Fun Y. inl[ami Y * Bob then bot else bot] send[Y] else ((ami X then 9007199254740993 else ()) [Int], choose Bob Again let y: (fun X. X) Int = -1 in recv[Carol])'
- id: distilled/merge-75fa86fc
  about: It has 15 traits that no earlier case has, such as "x'" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: 'Fun Y. offer Y { x'': recv[`all`] x }'
  right: 'Fun F. offer F { x'': (offer Y { x'': recv[`all`] }) x }'
  expect:
    error: project
- id: distilled/merge-50a4f164
  about: It has 18 traits that no earlier case has, such as term `choose` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. inr[forall Y. Int] (Fun Y. choose Y Left 4)
  right: Fun Y. inr[ami Y + Carol then forall Y. Int else forall Y. Int] (Fun X. choose X Left 4)
  expect:
    term: Fun F. inr[forall Y. Int] (Fun Y. choose Y Left 4)
- id: distilled/merge-0d1911e0
  about: It has 23 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: |-
    let y': Unit = offer X' { AB: send[X'], No: x } in
    (Fun X. (Fun Y. y) [X (ami X then Int else Int)]) [ami z then bot else bot]
  right: 'let z: Unit = offer X'' { A10: y, A2: bot, x: (), No: x, A: y } in (Fun F. (Fun F. y) [F Int]) [bot]'
  expect:
    term: 'let y'': Unit = offer X'' { AB: send[X''], No: x, A10: y, A2: bot, x: (), A: y } in (Fun X. (Fun Y. y) [X (ami X then Int else Int)]) [ami z then bot else bot]'
- id: distilled/merge-3d727085
  about: It has 17 traits that no earlier case has, such as "x'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun Y. (choose Y Stop choose Y Stop y, fun z: ami Bob then Int else Y. x)'
  right: 'Fun X. (choose X Stop y, fun x'': (fun Y. Y) Int. x)'
  expect:
    error: project
- id: distilled/merge-769d0d3b
  about: It has 15 traits that no earlier case has, such as term `app` of bot, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. bot (inr[bot -> (fun Y. Y) Unit] (bot [F]))
  right: Fun Y. bot (inr[bot -> Unit] (bot [Y]))
  expect:
    term: Fun F. bot (inr[bot -> (fun Y. Y) Unit] (bot [F]))
- id: distilled/merge-2abdd3d7
  about: It has 39 traits that no earlier case has, such as term `inl` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: |-
    Fun F.
      ami F then
        offer F {
          X': (Fun F'. sub[F, F]) [(fun X. X) (ami (ami F then F else F) then ami F then F else `10` else Int)],
          x': choose `007` x' recv[F]
        }
      else ami `2` then inl[F F Int] (recv[F] send[F]) else (ami F * (fun Y. bot) then x else bot, x y)
  right: |-
    Fun F.
      ami F then
        offer F {
          X': (Fun X. sub[F, F]) [ami F then ami F then F else fun F. Int F else Unit],
          x': choose `007` x' recv[F]
        }
      else ami `2` then inl[F F Int] (recv[F] send[F]) else (ami F * (fun Y. bot) then x else bot, x y)
  expect:
    term: 'Fun F. ami F then offer F { X'': (Fun F''. sub[F, F]) [(fun X. X) (ami (ami F then F else F) then ami F then F else `10` else Int)], x'': choose `007` x'' recv[F] } else ami `2` then inl[F F Int] (recv[F] send[F]) else (ami F * (fun Y. bot) then x else bot, x y)'
- id: distilled/merge-ac131e45
  about: It has 25 traits that no earlier case has, such as term `inl` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then inl[(fun X'. (fun X. bot) ((fun Y. Y) X) X') + (fun F. (forall F. ami X then F else Unit) F)] x
      else snd (y, x)
  right: |-
    Fun F.
      ami X then inl[(fun X'. (fun X. bot) ((fun Y. Y) X) X') + (fun F. (forall F. ami X then F else Unit) F)] x
      else snd (y, x)
  expect:
    error: project
- id: distilled/merge-9708f146
  about: It has 17 traits that no earlier case has, such as term `ami` of bot, var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. snd ((Fun Y. ami bot then y else Fun Y. ami bot then y else bot) [X])
  right: Fun X. snd ((Fun Y. ami bot then y else bot) [X])
  expect:
    error: project
- id: distilled/merge-013c94e3
  about: It has 35 traits that no earlier case has, such as term `app` of sub, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    Fun F.
      (case inr[bot] y of inl x => sub[x', x'] recv[x']
      | inr y => bot [ami (fun F. Carol) then ami (fun F. Carol) then fun F. F else Int else F * bot])
        [Int * (ami x' then F else Carol)]
  right: |-
    Fun F.
      (case inr[bot] y of inl y => sub[x', x'] recv[x']
      | inr x =>
        bot
          [ami (fun F. Carol) then fun X. X
          else ami (fun F. Carol) then Unit else (ami (fun F. Carol) then bot else F) * bot])
        [fun F'. ((ami x' + F then Int else Int) * F) F']
  expect:
    term: Fun F. (case inr[bot] y of inl x => sub[x', x'] recv[x'] | inr y => bot [ami (fun F. Carol) then ami (fun F. Carol) then fun F. F else Int else F * bot]) [Int * (ami x' then F else Carol)]
- id: distilled/merge-79b2c6d0
  about: It has 15 traits that no earlier case has, such as term `fun` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun F. let x: F = x recv[F] in fst (x, y)'
  right: 'Fun Y. let y'': Y = x recv[Y] in fst (y'', (y'', y))'
  expect:
    error: project
- id: distilled/merge-c58a083a
  about: It has 12 traits that no earlier case has, such as term `app` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: bot (inl[Int] ())
  right: bot (inl[Int] (bot ()))
  expect:
    error: project
- id: distilled/merge-6d6b9ef9
  about: It has 16 traits that no earlier case has, such as term `pair` of pair, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'offer Alice { Right: ((recv[Bob], send[Carol]), send[Carol]) }'
  right: 'offer Alice { Right: (recv[Bob], send[Carol]) }'
  expect:
    error: project
- id: distilled/merge-03391eb9
  about: It has 21 traits that no earlier case has, such as term `type-app` of send, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: choose Carol Stop case send[Carol] [Bob] of inl y => recv[Alice] [Unit] | inr x => fst bot
  right: choose Carol Stop case send[Carol] [F Bob] of inl y => recv[Alice] [fun F. Unit F] | inr y => fst bot
  expect:
    error: project
- id: distilled/merge-ff541ef5
  about: It has 36 traits that no earlier case has, such as term `inl` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    snd ((ami Bob then 9 else bot) [(fun F. F) (ami Carol then Alice else bot)],
      case inr[bot] 7 of inl y => ami Carol then bot else recv[Bob]
      | inr x => case inl[ami Alice then Int else Int] send[Alice] of inl y => x | inr x' => x)
  right: |-
    snd ((ami Bob then 9 else bot) [ami (ami Bob then Carol else Carol) then Alice else bot],
      case inr[bot] 6 of inl x => ami Carol then bot else recv[Bob]
      | inr x => case inl[Int] send[Alice] of inl z => x | inr x' => x)
  expect:
    error: project
- id: distilled/merge-da83110b
  about: It has 27 traits that no earlier case has, such as term `app` of sub, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then 1 (inr[ami F then (fun X. F bot) Unit else (fun X. F bot) Unit] 2 [Int])
      else sub[F, F] (case inl[Unit] 3 of inl y => choose F Right y | inr y => recv[F])
  right: |-
    Fun F.
      ami F then 1 (inr[F bot] 2 [Int])
      else sub[F, F] (case inl[Unit] 3 of inl x => choose F Right x | inr z => recv[F])
  expect:
    term: Fun F. ami F then 1 (inr[ami F then (fun X. F bot) Unit else (fun X. F bot) Unit] 2 [Int]) else sub[F, F] (case inl[Unit] 3 of inl y => choose F Right y | inr y => recv[F])
- id: distilled/merge-6643c05e
  about: It has 25 traits that no earlier case has, such as term `pair` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then offer Bob { Stop: bot, Maybe: y, Nobody: send[Alice], Right: bot }
      else (bot, sub[X, Alice]) [(fun Y. Y) ((forall X'. X) -> (fun X. bot) X)]
  right: 'Fun Y. ami Y then offer Bob { Right: bot } else (bot, sub[Y, Alice]) [(forall Y''. Y) -> (fun X. bot) Y]'
  expect:
    term: 'Fun X. ami X then offer Bob { Stop: bot, Maybe: y, Nobody: send[Alice], Right: bot } else (bot, sub[X, Alice]) [(fun Y. Y) ((forall X''. X) -> (fun X. bot) X)]'
- id: distilled/merge-ed984775
  about: It has 21 traits that no earlier case has, such as term `sub` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun X. inr[ami Bob then fun X''. X X'' else Int] (offer X { Left: send[Bob], Right: sub[Bob X'', X] })'
  right: 'Fun X. inr[ami Bob then fun X''. X X'' else Int] (offer X { Left: send[Bob], Right: sub[Bob, X] })'
  expect:
    error: project
- id: distilled/merge-64e751db
  about: It has 27 traits that no earlier case has, such as term `fun` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then fun z: ami X then Int else X. bot (fst (sub[X, X], z))
      else inr[X] ((Fun F. bot) [X] (snd (send[X], send[X])))
  right: |-
    Fun X.
      ami X then fun z: ami X then Int else Int. bot (fst (sub[X, X], z))
      else inr[ami X then Carol else X] ((Fun Y. bot) [ami X then bot else X] (snd (send[X], send[X])))
  expect:
    term: 'Fun X. ami X then fun z: ami X then Int else X. bot (fst (sub[X, X], z)) else inr[X] ((Fun F. bot) [X] (snd (send[X], send[X])))'
- id: distilled/merge-e8b9d4cb
  about: It has 29 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then (let x: X = () in x, (Fun X. send[Carol]) [(fun F. Alice F) + bot -> X])
      else fst (fun x: ami X then bot else ami X then Int else Int. bot)
  right: |-
    Fun Y.
      ami Y then (let y: Y = () in y, (Fun Y. send[Carol]) [Alice + (ami Y then bot else Y) -> Y])
      else fst (fun z: ami Y then ami (fun X. Y') Y then bot else bot else Int. bot)
  expect:
    term: 'Fun X. ami X then (let x: X = () in x, (Fun X''. send[Carol]) [(fun F. Alice F) + bot -> X]) else fst (fun x: ami X then bot else ami X then Int else Int. bot)'
- id: distilled/merge-30933e91
  about: It has 17 traits that no earlier case has, such as type `arrow` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: (Fun F. x) [(Unit -> ami Alice * Carol then Int else Int) -> forall Y. Int] [Int]
  right: (Fun Y. x) [(Unit -> Int) -> forall Y. Int] [Int]
  expect:
    term: (Fun F. x) [(Unit -> ami Alice * Carol then Int else Int) -> forall Y. Int] [Int]
- id: distilled/merge-6cd617d0
  about: It has 28 traits that no earlier case has, such as term `app` of int, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: |-
    Fun F.
      ami F then
        9
          (case inr[(fun F. fun X. tau) `in` * Int] bot of inl y => (sub[`in`, F], recv[`in`])
          | inr y => fst (bot, y))
      else (Fun X. (Fun X. send[X]) [F], 1)
  right: |-
    Fun F.
      ami F then
        9 (case inr[(fun X. tau) * Int] bot of inl x => (sub[`in`, F], recv[`in`]) | inr z => fst (bot, z))
      else (Fun X. (Fun F. send[F]) [F], 1)
  expect:
    term: Fun F. ami F then 9 (case inr[(fun F. fun X. tau) `in` * Int] bot of inl y => (sub[`in`, F], recv[`in`]) | inr y => fst (bot, y)) else (Fun X. (Fun X. send[X]) [F], 1)
- id: distilled/merge-e813265d
  about: It has 27 traits that no earlier case has, such as term `fun` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then ami Y (Y + Y) then (let y: fun X. Int X = send[Y] in y) [bot] else bot
      else offer Y { Right: case inl[bot] 7 of inl z => send[Alice] | inr y => recv[Y] }
  right: |-
    Fun F.
      ami F then ami F (F + F) then (let y: fun F. Int F = send[F] in y) [bot] else bot
      else offer F { Left: let y: Unit = () in y }
  expect:
    term: 'Fun Y. ami Y then ami Y (Y + Y) then (let y: fun X. Int X = send[Y] in y) [bot] else bot else offer Y { Right: case inl[bot] 7 of inl z => send[Alice] | inr y => recv[Y], Left: let y: Unit = () in y }'
- id: distilled/merge-26328ea2
  about: It has 19 traits that no earlier case has, such as term `app` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: (x (snd (recv[Erin], x)), inl[`2`] (inr[(fun F. X') Erin + (fun Y. bot) X'] sub[Erin, z]))
  right: (x (snd (recv[Erin], x)), inl[`2`] (inr[X' + (fun Y. bot) X'] sub[Erin, z]))
  expect:
    term: (x (snd (recv[Erin], x)), inl[`2`] (inr[(fun F. X') Erin + (fun Y. bot) X'] sub[Erin, z]))
- id: distilled/merge-6c8fe61a
  about: It has 35 traits that no earlier case has, such as term `pair` of fun, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        case choose Y Stop snd (3, 4) of
          inl z => ami Y Alice then ami Y Alice then z else z else case z of inl y => z | inr x => recv[Y]
        | inr y => Fun Y. y y
      else 5 (fun z: forall X. Alice. z, recv[Y])
  right: |-
    Fun Y.
      ami Y then
        case choose Y Stop snd (3, 4) of
          inl z => ami Y Alice then ami Y Alice then z else z else case z of inl z' => z | inr x => recv[Y]
        | inr z => Fun X. z z
      else 5 (fun z: (fun Y. Y) (forall Y. Alice). z, recv[Y])
  expect:
    term: 'Fun Y. ami Y then case choose Y Stop snd (3, 4) of inl z => ami Y Alice then ami Y Alice then z else z else case z of inl y => z | inr x => recv[Y] | inr y => Fun Y''. y y else 5 (fun z: forall X. Alice. z, recv[Y])'
- id: distilled/merge-0aeac8f8
  about: It has 23 traits that no earlier case has, such as term `inl` of bot, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then inl[bot] (snd (5 [ami Alice then ami Y then Unit else Alice else bot], 8 0))
      else (Fun Y'. send[Y'] (choose Y Left 3)) [Unit]
  right: Fun Y. ami Y then inl[bot] (snd (5 [Y], 8 0)) else (Fun Y'. send[Y'] (choose Y Left 3)) [Unit]
  expect:
    error: project
- id: distilled/merge-ce3f9870
  about: It has 21 traits that no earlier case has, such as term `pair` of app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: __proto__
  left: Fun X. (ami a then inr[Int] 1 else ami __proto__ then send[a] else recv[X], (bot bot, snd 2))
  right: Fun Y. (ami a then inr[(fun F. F) Int] 1 else ami __proto__ then send[a] else recv[Y], (bot bot, snd 2))
  expect:
    term: Fun X. (ami a then inr[Int] 1 else ami __proto__ then send[a] else recv[X], (bot bot, snd 2))
- id: distilled/merge-102cf7ea
  about: It has 16 traits that no earlier case has, such as term `app` of unit, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: () (choose Carol Right inl[forall F. fun Y. bot Y] recv[Carol])
  right: () (choose Carol Right inl[forall X. bot] recv[Carol])
  expect:
    term: () (choose Carol Right inl[forall F. fun Y. bot Y] recv[Carol])
- id: distilled/merge-321a7908
  about: It has 16 traits that no earlier case has, such as term `pair` of case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 'null'
  left: fst (case case 8 of inl y => y | inr x => 8 of inl y => y | inr x => x, 0)
  right: fst (case 8 of inl y => y | inr y => y, 0)
  expect:
    error: project
- id: distilled/merge-a5ba1043
  about: It has 24 traits that no earlier case has, such as term `inr` of product, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    inr[Carol * ((fun F. F) Alice -> bot)]
      (inl[ami Carol then ami Carol then bot else Carol else fun F. (fun F. F) F] ((Fun X. x) [Bob]))
  right: |-
    inr[Carol * (Alice -> bot)]
      (inl[ami Carol then (fun F. F) bot else fun X. ami Carol then X else X] ((Fun Y. x) [Bob]))
  expect:
    term: inr[Carol * ((fun F. F) Alice -> bot)] (inl[ami Carol then ami Carol then bot else Carol else fun F. (fun F. F) F] ((Fun X. x) [Bob]))
- id: distilled/merge-329f3f0d
  about: It has 22 traits that no earlier case has, such as term `inl` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. case inl[X X (Int -> Unit)] y of inl z => snd send[Y] | inr y => fst (sub[X, X], x)
  right: |-
    Fun Y.
      case inl[Y Y (ami Alice * Bob then Int -> Unit else Int -> Unit)] y of inl x => snd send[Y]
      | inr x' => fst (sub[Y, Y], x)
  expect:
    error: project
- id: distilled/merge-507e5838
  about: It has 14 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: 'bot (fun y: Unit. fun y: Unit. choose Bob A1 bot)'
  right: 'bot (fun z: Unit. choose Bob A1 bot)'
  expect:
    error: project
- id: distilled/merge-8ca8a576
  about: It has 30 traits that no earlier case has, such as IAmNotIn with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        choose Carol Stop
        case inl[ami Alice then (ami X then Int else Bob) + X else Int] x of inl x => recv[Alice] | inr y => bot
      else (fun y: Int. bot, x)
  right: |-
    Fun F.
      ami F then
        choose Carol Stop
        case inl[ami bot then (ami F then Int else Unit) + F else (ami F then Int else Unit) + F] x of
          inl z => recv[Alice]
        | inr y => bot
      else (fun x: Int. bot, x)
  expect:
    term: 'Fun X. ami X then choose Carol Stop case inl[ami Alice then (ami X then Int else Bob) + X else Int] x of inl x => recv[Alice] | inr y => bot else (fun y: Int. bot, x)'
- id: distilled/merge-fe2e14a9
  about: It has 18 traits that no earlier case has, such as term `inr` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. ami F then inr[Unit] (inr[ami F then Bob else Unit] bot) else sub[Carol, Carol]
  right: Fun Y. ami Y then inr[Unit] (inr[Bob] bot) else sub[Carol, Carol]
  expect:
    term: Fun F. ami F then inr[Unit] (inr[ami F then Bob else Unit] bot) else sub[Carol, Carol]
- id: distilled/merge-598f44f1
  about: It has 15 traits that no earlier case has, such as term `fun` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun Nobody. ami Y then fun x: Y. sub[Y, Bob] else bot'
  right: 'Fun Y. ami Y then fun x: Y. sub[Y, Bob] else bot'
  expect:
    error: project
- id: distilled/merge-aafb30fb
  about: It has 23 traits that no earlier case has, such as term `inl` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami Alice then recv[X] (ami Bob then inl[ami Alice then X Unit else bot] sub[X, X] else () send[Bob])
      else send[X]
  right: |-
    Fun Y.
      ami Alice then recv[Y] (ami Bob then inl[Y ((forall Y. Unit) Alice)] sub[Y, Y] else () send[Bob])
      else send[Y]
  expect:
    error: project
- id: distilled/merge-091daee8
  about: It has 16 traits that no earlier case has, such as type `app` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. inr[bot -> bot] ((Fun F. 2) [forall F. Unit])
  right: Fun Y. inr[bot -> bot] ((Fun F. 2) [forall Y. (forall F. F) Unit])
  expect:
    error: project
- id: distilled/merge-7a306084
  about: It has 20 traits that no earlier case has, such as term `fun` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'let y: (fun X. X) (Int * (ami Alice * Alice then Alice else Alice)) + (fun F. F) (forall Y. Int) = x in bot'
  right: 'let y: (ami Alice then Int * Alice else Int * Alice) + (forall X. Int) = x in bot'
  expect:
    term: 'let y: (fun X. X) (Int * (ami Alice * Alice then Alice else Alice)) + (fun F. F) (forall Y. Int) = x in bot'
- id: distilled/merge-ed08f057
  about: It has 41 traits that no earlier case has, such as term `app` of pair, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        (send[Carol], (Fun F. ()) [ami X then bot else Alice X]) (snd (inr[bot] 3, offer Alice { Yes: 0 }))
      else
        case fst (Fun F. bot, (Fun F. ()) [ami X then bot else Alice X]) of inl y => y (let z: Int = recv[X] in y)
        | inr y => ami Alice then let z: Unit = y in bot else (Fun Y. bot) [bot]
  right: |-
    Fun F.
      ami F then send[Carol] (snd (inr[(fun X. bot) Alice] 3, offer Alice { Yes: 0 }))
      else
        case fst (Fun X. bot, (Fun Y. ()) [Alice F]) of inl y => y (let y': Int = recv[F] in y)
        | inr y => ami Alice then let y: Unit = y in bot else (Fun F. bot) [bot]
  expect:
    error: project
- id: distilled/merge-85e8ebd9
  about: It has 24 traits that no earlier case has, such as term `snd` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. case inr[X] 1 of inl z => case z of inl z => bot | inr y => y | inr y => snd recv[X]
  right: |-
    Fun Y.
      case inr[Y] 1 of inl x => case x of inl y => bot | inr x => x
      | inr z => snd (case inr[Y] 1 of inl x => case x of inl y => bot | inr x => x | inr z => snd recv[Y])
  expect:
    error: project
- id: distilled/merge-a695e241
  about: It has 16 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. ami Bob then (send[Carol], y) else x [Unit -> Int]
  right: Fun F. ami Bob then (send[Carol], y) else x [(Unit -> Int) -> Int]
  expect:
    error: project
- id: distilled/merge-b5483ccf
  about: It has 38 traits that no earlier case has, such as term `inl` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then 7 (offer Carol { Right: bot, Left: bot })
      else
        inl[Int + Unit]
          ((case inl[ami Y then Bob else fun Y. ami Y then Y else Y (ami Y then Carol else Y)] 7 of
            inl x => sub[Y, Carol]
          | inr z => recv[Y])
            (ami Y then send[Y] else sub[Alice, Y]))
  right: |-
    Fun X.
      ami X then 7 (offer Carol { Right: bot, Left: bot })
      else
        inl[(ami X then X else Int) + Unit]
          ((case inl[fun F. ami X then Int else F (ami X then Alice else F)] 7 of inl z => sub[X, Carol]
          | inr y => recv[X])
            (ami X then send[X] else sub[Alice, X]))
  expect:
    error: project
- id: distilled/merge-a5a1aee5
  about: It has 19 traits that no earlier case has, such as 4 of term `pair` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: (Fun Y. fst (snd (Fun Y. fst (snd (send[Y], recv[`1`]), (y, y)), recv[`1`]), (y, y))) [`1` -> fun F. Unit F]
  right: (Fun Y. fst (snd (send[Y], recv[`1`]), (y, y))) [`1` -> fun F. Unit F]
  expect:
    error: project
- id: distilled/merge-e4927440
  about: It has 20 traits that no earlier case has, such as term `fun` of sum, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. ami F then let z: F + bot = bot bot in inr[ami F then fun X. X Unit X else Unit] z else ()'
  right: 'Fun F. ami F then let y: F + bot = bot bot in inr[fun F. ami Bob then F Unit F else Unit] y else ()'
  expect:
    term: 'Fun F. ami F then let z: F + bot = bot bot in inr[ami F then fun X. X Unit X else Unit] z else ()'
- id: distilled/merge-78c99c68
  about: It has 18 traits that no earlier case has, such as term `fun` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'let y'': bot = send[Alice] [Int] in ami Alice * Int then y else y'''
  right: 'let y'': bot = send[Alice] [Int] in ami Alice * Int then ami Alice * Int then y else y'' else y'''
  expect:
    error: project
- id: distilled/merge-c94d0ef7
  about: It has 32 traits that no earlier case has, such as term `snd` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: |-
    Fun Y.
      ami a then snd (fst (sub[Y, a], ()))
      else
        let y: (forall F. bot) -> ami a then a else ami a then a else ami a then Int else bot =
          fun y: Int. send[Y] in
        (Fun X. send[Y]) [Y]
  right: |-
    Fun Y.
      ami a then snd (fst ((), sub[Y, a]))
      else
        let x: ami a then Unit
          else (forall X. ami a then bot else bot) -> ami a then ami A + __proto__ then a else a else bot =
          fun z: ami Y then Int else Int. send[Y] in
        (Fun F. send[Y]) [Y]
  expect:
    error: project
- id: distilled/merge-51b65fd4
  about: It has 32 traits that no earlier case has, such as term `app` of fun, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Carol then
        let y: (ami Carol then Unit else ami (fun F. F) Carol then Unit else bot) * Carol ((fun X. X) Unit) =
          inl[Int] (inl[Carol] send[Bob]) in
        y ((Fun Y. y) [Unit])
      else offer Y { Right: () 4 }
  right: |-
    Fun Y.
      ami Carol then
        let x: (ami Carol then Unit else bot) * (ami Carol then Carol (ami Carol then Unit else Y) else Unit) =
          inl[Int] (inl[Carol] send[Bob]) in
        x (Fun X. x)
      else offer Y { Right: () 4 }
  expect:
    error: project
- id: distilled/merge-951bd892
  about: It has 24 traits that no earlier case has, such as term `inr` of arrow, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    (inr[Carol -> Int] (snd y),
      (Fun Y. send[Y]) [Bob] [ami Carol then Int + (fun F. (fun Y. Int) F) else Int + (fun F. (fun Y. Int) F)])
  right: |-
    (inr[Carol -> Int] (snd y),
      (Fun Y. send[Y]) [Bob] [ami Carol then Int + (fun F. (fun Y. Int) F) else Int + (fun F. (fun Y. Unit) F)])
  expect:
    term: (inr[Carol -> Int] (snd y), (Fun Y. send[Y]) [Bob] [ami Carol then Int + (fun F. (fun Y. Int) F) else Int + (fun F. (fun Y. Int) F)])
- id: distilled/merge-6a72d0f2
  about: It has 18 traits that no earlier case has, such as term `fun` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: 'fun y'': x'' (x'' * bot). ami (forall X. ami X then ami x then Int else X else forall X. bot) then bot else y'
  right: 'fun y'': x'' (x'' * bot). ami (forall X. bot) then bot else y'
  expect:
    error: project
- id: distilled/merge-46c487ee
  about: It has 18 traits that no earlier case has, such as term `pair` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: Fun F. ami `1` then sub[`1`, F] (Fun Y. sub[Y, Y] 1) else snd (2, () (send[F], 3))
  right: Fun F. ami `1` then sub[`1`, F] (Fun Y. sub[Y, Y] 1) else snd (2, () (3, send[F]))
  expect:
    error: project
- id: distilled/merge-7a365df1
  about: It has 19 traits that no earlier case has, such as term `app` of recv, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. recv[Bob] (choose Y Again (Fun X. recv[X]) [Bob * (ami Bob then bot else bot) + Y])
  right: Fun Y. recv[Bob] recv[Bob] (choose Y Again (Fun F. recv[F]) [(fun Y'. Y') (Bob * bot + Y)])
  expect:
    error: project
- id: distilled/merge-6661f3a1
  about: It has 35 traits that no earlier case has, such as type `sum` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Int
  left: |-
    Fun F.
      case inl[Int]
          ((Fun F. sub[`Int`, `all`])
            [(fun Y. Y) Int + (ami `all` then (fun X. F) `Int` else (fun X. F) `Int`)]) of
        inl x => (Fun Y. case inl[(ami F `all` then Y else Y) -> Unit] bot of inl y => bot | inr y => y) [Unit]
      | inr z => send[F]
  right: |-
    Fun F.
      case inl[Int]
          ((Fun F. sub[`Int`, `all`]) [(fun Y. Y) Int + (ami `all` then F else ami `all` then bot else F)]) of
        inl z => (Fun F. case inl[F -> Unit] bot of inl y => bot | inr z => z) [Unit]
      | inr y => send[F]
  expect:
    term: Fun F. case inl[Int] ((Fun F. sub[`Int`, `all`]) [(fun Y. Y) Int + (ami `all` then (fun X. F) `Int` else (fun X. F) `Int`)]) of inl x => (Fun Y. case inl[(ami F `all` then Y else Y) -> Unit] bot of inl y => bot | inr y => y) [Unit] | inr z => send[F]
- id: distilled/merge-c2333c61
  about: It has 34 traits that no earlier case has, such as 3 of term `case` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    case inl[Int] (x, y) of inl y => send[Alice] (recv[Carol], bot)
    | inr y =>
      case inl[Bob] recv[Bob] of inl y' => case inl[ami Alice then Bob else Bob] y of inl x => bot | inr x => y
      | inr x => case inr[Carol] x of inl x => x | inr y => y
  right: |-
    case inl[Int] (x, y) of inl y => send[Alice] (recv[Carol], bot)
    | inr x =>
      case inl[Bob] recv[Bob] of inl x' => case inl[Bob] x of inl y => bot | inr y => x
      | inr x => case inr[Carol] x of inl z => z | inr x => x
  expect:
    term: case inl[Int] (x, y) of inl y => send[Alice] (recv[Carol], bot) | inr y => case inl[Bob] recv[Bob] of inl y' => case inl[ami Alice then Bob else Bob] y of inl x => bot | inr x => y | inr x => case inr[Carol] x of inl x => x | inr y => y
- id: distilled/merge-c927a90a
  about: It has 20 traits that no earlier case has, such as term `case` of offer, choose, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'fst (case offer Bob { Right: send[Alice] } of inl x => choose Bob Right bot | inr z => inl[Int] send[Bob])'
  right: 'fst (case offer Bob { Go: bot } of inl z => choose Bob Right bot | inr x => inl[Int] send[Bob])'
  expect:
    term: 'fst (case offer Bob { Right: send[Alice], Go: bot } of inl x => choose Bob Right bot | inr z => inl[Int] send[Bob])'
- id: distilled/merge-5064c326
  about: It has 13 traits that no earlier case has, such as type `app` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[bot] (inr[Alice Alice] 1)
  right: inr[bot] (inr[(forall F. F) (Alice Alice)] 1)
  expect:
    error: project
- id: distilled/merge-816e4b4a
  about: It has 19 traits that no earlier case has, such as "in" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Int
  left: 'Fun X. inr[ami `Int` then bot else Int] (case bot of inl z => z | inr x => bot, offer X { `offer`: x })'
  right: 'Fun F. inr[bot] (case bot of inl z => z | inr y => bot, offer F { `in`: send[F] })'
  expect:
    term: 'Fun X. inr[ami `Int` then bot else Int] (case bot of inl z => z | inr x => bot, offer X { `offer`: x, `in`: send[X] })'
- id: distilled/merge-7d9dc7fb
  about: It has 19 traits that no earlier case has, such as term `inr` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. ami X then sub[Carol, X] [ami X then bot else X] [Unit] else fst (inr[(fun Y. Y) bot] bot)
  right: Fun Y. ami Y then sub[Carol, Y] [bot] [ami Y then Unit else Y] else fst (inr[bot] bot)
  expect:
    term: Fun X. ami X then sub[Carol, X] [ami X then bot else X] [Unit] else fst (inr[(fun Y. Y) bot] bot)
- id: distilled/merge-a74ebb19
  about: It has 18 traits that no earlier case has, such as type `app` of int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: () ((case inr[Bob Int] 5 of inl z => bot | inr z => sub[Carol, Bob]) [Unit])
  right: () ((case inr[Bob (fun Bob. Int F)] 5 of inl z => bot | inr x => sub[Carol, Bob]) [Unit])
  expect:
    error: project
- id: distilled/merge-1ab8e535
  about: It has 16 traits that no earlier case has, such as "1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'inr[bot] y (ami A + A * A'' then offer A'' { `1`: bot } else fst bot)'
  right: 'inr[bot] y (ami A + A'' * A then offer A'' { `1`: bot } else fst bot)'
  expect:
    error: project
- id: distilled/merge-4de6ae25
  about: It has 39 traits that no earlier case has, such as term `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then send[Y] (inl[bot] (() [Int]))
      else
        (ami Y then sub[X', Carol] else 256) (ami Y then bot else recv[Y])
          (case inr[Int -> ami Y then Int else bot] 0 of
            inl z => (Fun X. recv[Carol]) [(fun X. Unit) Carol * (ami Y then Y else Unit)]
          | inr z => ami bot then z else recv[Carol])
  right: |-
    Fun Y.
      ami Y then send[Y] (inl[bot] (() [(fun X. X) Int]))
      else
        (ami Y then sub[X', Carol] else 256) (ami Y then bot else recv[Y])
          (case inr[Int -> bot] 0 of inl y => (Fun X. recv[Carol]) [(fun F. Unit * Unit) Carol]
          | inr x => ami bot then x else recv[Carol])
  expect:
    term: Fun Y. ami Y then send[Y] (inl[bot] (() [Int])) else (ami Y then sub[X', Carol] else 256) (ami Y then bot else recv[Y]) (case inr[Int -> ami Y then Int else bot] 0 of inl z => (Fun X. recv[Carol]) [(fun X. Unit) Carol * (ami Y then Y else Unit)] | inr z => ami bot then z else recv[Carol])
- id: distilled/merge-fdb09397
  about: It has 24 traits that no earlier case has, such as type `ami` of app, bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      case inl[fun Y. (ami (Alice * (ami X Bob then Alice else Alice)) (fun Y. Y) then bot else Int) Y] 1 of
        inl z => z
      | inr y => send[X]
  right: |-
    Fun X.
      case inl[fun Y. (ami (fun Y. Y) (Alice * (ami X Bob then Alice else Alice)) then bot else Int) Y] 1 of
        inl z => z
      | inr y => send[X]
  expect:
    error: project
- id: distilled/merge-c823ad2e
  about: It has 14 traits that no earlier case has, such as term `pair` of recv, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. ami F then send[Bob] 1 else (recv[F], 2)
  right: Fun Y. ami Y then send[Bob] 1 else (2, recv[Y])
  expect:
    error: project
- id: distilled/merge-d7247b6e
  about: It has 14 traits that no earlier case has, such as MergeInl.2 failing with MergeOffer.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'offer Carol { Again: inl[ami Alice then Unit else Unit] () }'
  right: 'offer Carol { Again: inl[Unit] 1 }'
  expect:
    error: project
- id: distilled/merge-6488ce00
  about: It has 28 traits that no earlier case has, such as term `app` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then
        choose F Right
        fst (ami F (bot * Int) then bot else recv[F],
          case inl[ami F then F else F] 9 of inl y => y | inr z => recv[F])
      else inr[bot] (bot send[F] (Fun X. ()))
  right: |-
    Fun F.
      ami F then
        choose F Right
        fst (ami F (bot * Int) then bot else recv[F], case inr[F] 9 of inl z => z | inr x => recv[F])
      else inr[bot] (bot send[F] (Fun F. ()))
  expect:
    error: project
- id: distilled/merge-e1cedd10
  about: It has 27 traits that no earlier case has, such as term `sub` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    case inl[ami Alice then ami Alice then Bob else Int else Bob] bot of inl z => sub[Bob, Bob] [bot]
    | inr x => inr[(fun F. Int) Carol] sub[Carol, Carol]
  right: |-
    case inl[ami Alice then ami Alice then Bob else Int else Bob] bot of
      inl z => sub[ami Alice then bot else bot, Bob] [ami Alice then bot else bot]
    | inr x => inr[Int] sub[Carol, Carol]
  expect:
    error: project
- id: distilled/merge-669516ee
  about: It has 16 traits that no earlier case has, such as term `app` of send, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'offer Alice { Go: send[Carol] 8, Left: inl[(fun X. Int) Alice -> Bob] () }'
  right: 'offer Alice { Go: send[Carol] 8, Left: inl[Int -> Bob] () }'
  expect:
    term: 'offer Alice { Go: send[Carol] 8, Left: inl[(fun X. Int) Alice -> Bob] () }'
- id: distilled/merge-0b79923b
  about: It has 18 traits that no earlier case has, such as type `ami` of ami, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: snd ((Fun Y. recv[Bob]) [fun Y. ami Bob then ami Bob then Int else Carol else Int])
  right: snd ((Fun Y. recv[Y]) [fun Y. ami (ami Bob then Bob else Bob) then fun Y. Int Y else Int])
  expect:
    error: project
- id: distilled/merge-eb5dd51d
  about: It has 35 traits that no earlier case has, such as term `inr` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inl[forall Y. (fun X. Y) Bob] (send[Alice], bot) of
      inl x => snd (x x, offer Bob { No: recv[Bob], Go: x })
    | inr y =>
      ami Alice then inr[ami Alice then Unit * (fun F. Int) Bob else Unit * (fun F. Int) Bob] sub[Carol, Carol]
      else (bot, y)
  right: |-
    case inl[forall X. (fun F. F) X] (send[Alice], bot) of
      inl z => snd (z z, (offer Bob { No: recv[Bob], Go: z }, offer Bob { No: recv[Bob], Go: x }))
    | inr z => ami Alice then inr[(ami Alice then Unit else Carol) * Int] sub[Carol, Carol] else (bot, z)
  expect:
    error: project
- id: distilled/merge-97e21b5c
  about: It has 12 traits that no earlier case has, such as term `pair` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'fun x: bot. offer B { L: (1, 3) }'
  right: 'fun y: bot. offer B { R: (1, y) }'
  expect:
    term: 'fun x: bot. offer B { L: (1, 3), R: (1, x) }'
- id: distilled/merge-6ed5514e
  about: It has 32 traits that no earlier case has, such as term `fun` of forall, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Alice then send[F]
      else
        case inl[fun X. (fun Y. Unit + (fun F. Int F)) X] (y [Int]) of
          inl y => fun y: ami Alice then bot else forall X. ami Alice then Unit else bot. inr[Alice] y
        | inr y => choose F Left bot
  right: |-
    Fun F.
      ami Alice then send[F]
      else
        case inl[fun Y. ami Alice then F else Unit + Int] (y [ami F then Int else Int]) of
          inl y => fun y: forall X. ami Alice then bot else Unit. inr[Alice] y
        | inr x => choose F Left bot
  expect:
    error: project
- id: distilled/merge-f7ffea4f
  about: It has 11 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'fst (offer B { L: x })'
  right: 'fst (offer B { R: fst y })'
  expect:
    term: 'fst (offer B { L: x, R: fst y })'
- id: distilled/merge-59155b36
  about: It has 28 traits that no earlier case has, such as term `app` of offer, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      (offer X { Left: send[X] })
        (case inr[(Int -> X) * (ami Carol then ami Carol then Int else bot else Unit)] sub[Alice, X] of
          inl z => send[Bob]
        | inr z => sub[X, X])
  right: |-
    Fun X.
      (offer X { Left: send[X] })
        (case inr[(Int -> X) * (ami X then ami Carol then Int else Unit else ami Carol then Int else Unit)]
            sub[Alice, X] of
          inl y => send[Bob]
        | inr y => sub[X, X])
  expect:
    term: 'Fun X. (offer X { Left: send[X] }) (case inr[(Int -> X) * (ami Carol then ami Carol then Int else bot else Unit)] sub[Alice, X] of inl z => send[Bob] | inr z => sub[X, X])'
- id: distilled/merge-4f1013f0
  about: It has 23 traits that no earlier case has, such as term `inr` of arrow, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case inr[(ami F then Int else ami F then bot else Int) -> fun Y. Y] sub[F, F] of inl z => z
      | inr x => send[Alice]
  right: |-
    Fun F.
      case inr[(ami (ami F then F else F) then Int else ami F then F else Int) -> fun Y. fun Y'. Y Y']
          sub[F, F] of
        inl z => z
      | inr y => send[Alice]
  expect:
    term: Fun F. case inr[(ami F then Int else ami F then bot else Int) -> fun Y. Y] sub[F, F] of inl z => z | inr x => send[Alice]
- id: distilled/merge-a3ed8802
  about: It has 30 traits that no earlier case has, such as 4 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then () (fst (sub[X, X], bot) bot)
      else
        ami (forall X. forall F. bot) then ami Alice then snd 1 else ami X then 2 else recv[Bob]
        else choose X Go case bot of inl z => z | inr z => send[X]
  right: |-
    Fun Y.
      ami Y then () (fst (sub[Y, Y], bot) bot)
      else
        ami (forall X. forall F. bot) then ami Alice then snd 1 else ami Y then 2 else recv[Bob]
        else choose Y Go case bot of inl z => z | inr z => send[Y]
  expect:
    term: Fun X. ami X then () (fst (sub[X, X], bot) bot) else ami (forall X. forall F. bot) then ami Alice then snd 1 else ami X then 2 else recv[Bob] else choose X Go case bot of inl z => z | inr z => send[X]
- id: distilled/merge-699f90dc
  about: It has 14 traits that no earlier case has, such as term `offer` of var, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun X. offer X { Again: fun y: Unit -> X. y }'
  right: 'Fun Y. offer Y { Again: fun y: fun X. (Unit -> Y) X. y }'
  expect:
    term: 'Fun X. offer X { Again: fun y: Unit -> X. y }'
