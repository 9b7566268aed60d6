format: 1
cases:
- id: distilled/merge-7625228e
  about: It has 311 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: |-
    Fun F.
      ami Bob then (Fun X. choose X A10 sub[_1, Bob]) [(fun Y. Y) Unit]
      else
        (x x,
          let x: (fun X. (F * (fun Y. F) _1) X) -> (fun Y. Y) bot + (ami F then Unit else Unit) = bot in recv[F])
  right: |-
    Fun X.
      ami Bob then (Fun F. choose F A10 sub[_1, Bob]) [Unit]
      else (x x, let z: fun F. ((ami _1 then X * X else X * X) -> bot + Unit) F = bot in recv[X])
  expect:
    term: 'Fun F. ami Bob then (Fun X. choose X A10 sub[_1, Bob]) [(fun Y. Y) Unit] else (x x, let x: (fun X. (F * (fun Y. F) _1) X) -> (fun Y. Y) bot + (ami F then Unit else Unit) = bot in recv[F])'
- id: distilled/merge-098e2963
  about: It has 243 traits that no earlier case has, such as type `lambda` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    Fun F.
      let z: F = inl[F] send[F] in
      case inr[(fun F'. F') (((fun F. F) Int -> Int) + F Int)] bot of inl x => x | inr y => sub[F, F]
  right: |-
    Fun F.
      let y: F = inl[F] send[F] in
      case inr[(fun X. Y) ((Int -> fun X. Int X) + F (ami F + F then Int else Int))] bot of inl z => z
      | inr x => sub[F, F]
  expect:
    error: project
- id: distilled/merge-6667946b
  about: It has 224 traits that no earlier case has, such as IAm with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      snd (1 (let x: ami Bob then (Bob * Bob) (ami Dave then ami Dave then Int else X else X) else Unit = 2 in x),
        snd (fst (bot, sub[X, X]), (Fun F. recv[X]) [ami Alice + Bob then Int else Int]))
  right: |-
    Fun Y.
      snd (1 (let z: (Bob * Bob) (ami (fun Y. Dave Y) then (fun F. F) Int else Y) = 2 in z),
        snd (fst (bot, sub[Y, Y]), (Fun Y'. recv[Y]) [Int]))
  expect:
    term: 'Fun X. snd (1 (let x: ami Bob then (Bob * Bob) (ami Dave then ami Dave then Int else X else X) else Unit = 2 in x), snd (fst (bot, sub[X, X]), (Fun F. recv[X]) [ami Alice + Bob then Int else Int]))'
- id: distilled/merge-5cbb15ff
  about: It has 180 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case inl[forall X. F] (ami F ((fun F. Unit) F) then send[F] else sub[F, Carol]) of
        inl z => choose F Right snd (bot, bot)
      | inr x => snd (x, send[Carol]) ((Fun F. bot) [(fun F. ami F then F else F) (ami Carol then F else Int)])
  right: Fun X. (bot, bot)
  expect:
    error: project
- id: distilled/merge-52f68bd2
  about: It has 188 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun X. recv[X]) [ami Carol then Unit + bot else fun X'. ((ami bot + bot then bot else bot) * X) X']
  right: |-
    (Fun X.
      inl[X]
        ((Fun F. recv[F])
          [ami Alice then
            ami (ami (fun Y. Alice) then Carol else Carol) then Unit + (ami (X -> Alice) then bot else bot)
            else bot * X
          else bot]))
      [(fun X. X) ((forall X. Unit) + (ami Carol then ami Carol then Carol else Bob else bot))]
  expect:
    error: project
- id: distilled/merge-3589f5bb
  about: It has 211 traits that no earlier case has, such as LBeta with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: |-
    Fun X.
      (Fun X'.
        case inl[(fun X. Unit) z * Int] sub[X', `2`] of
          inl z => inr[(fun Y. Int) z * Unit + (ami Int * Unit then bot -> Int else bot -> Int)] recv[X]
        | inr y => Fun F. sub[`2`, X])
        [ami `2` then Int else ami `2` then bot else z]
  right: |-
    Fun X.
      (Fun Y.
        case inl[(ami Y then Unit else Unit) * Int] sub[Y, `2`] of
          inl x => inr[Int * Unit + (bot -> ami z then Int else z)] recv[X]
        | inr z => Fun X'. sub[`2`, X])
        [ami z then ami `2` then Int else z else X]
  expect:
    term: Fun X. (Fun X'. case inl[(fun X. Unit) z * Int] sub[X', `2`] of inl z => inr[(fun Y. Int) z * Unit + (ami Int * Unit then bot -> Int else bot -> Int)] recv[X] | inr y => Fun F. sub[`2`, X]) [ami `2` then Int else ami `2` then bot else z]
- id: distilled/merge-6cd73ae5
  about: It has 127 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 'null'
  left: |-
    case inl[fun F. (Unit -> Unit) F]
        (inl[((ami null then Unit else Unit) + (fun X. X) null) + (forall Y. (fun Y'. Y') Y)] 5) of
      inl y => y y (let y: here = y in y)
    | inr z => offer here { _: recv[None], x: z, x': bot }
  right: y
  expect:
    error: project
- id: distilled/merge-4c68dd77
  about: It has 112 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      let y: (fun F'. F) (bot * bot) =
        (offer F { Right: send[Alice], Left: sub[Carol, F] }, let y': (fun F'. Int * F) Bob = y in y) in
      let z: ami F F then Int else Int = sub[F, Alice] recv[Carol] in
      z [F]
  right: Fun Y. sub[Y, Alice]
  expect:
    error: project
- id: distilled/merge-bdf01894
  about: It has 122 traits that no earlier case has, such as LBeta with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      () (inl[forall Y. Alice] 1)
        (snd (recv[X]
            [(ami (ami Bob then bot else bot) then (fun Y. Int) X else (fun Y. Int) X) -> (fun F. Unit) Int],
          2 ()))
  right: |-
    Fun X.
      () (inl[forall X. Alice] 1)
        (snd (recv[X] [(fun Y. Int) X -> ami X Unit then (fun F. Unit) Int else (fun F. Unit) Int], 2 ()))
  expect:
    term: Fun X. () (inl[forall Y. Alice] 1) (snd (recv[X] [(ami (ami Bob then bot else bot) then (fun Y. Int) X else (fun Y. Int) X) -> (fun F. Unit) Int], 2 ()))
- id: distilled/merge-d15ef95b
  about: It has 136 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Bob + F then (Fun F. inr[F] bot) [Bob -> (fun F. bot) Int]
      else fst (fun y: bot -> ami Bob then Unit else F. y, (Fun X. x) [F])
  right: |-
    Fun F.
      ami Bob + F then (Fun X. inr[X] bot) [ami Bob + (fun Y. Y) F then Bob -> (fun F. bot) Int else F]
      else fst (fun z: ami (fun F. Bob F) + F then Int else (fun X. Bob) Alice. z, (Fun X. x) [fun X. F X])
  expect:
    error: project
- id: distilled/merge-acd045e6
  about: It has 119 traits that no earlier case has, such as LEta with MergeInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      let z: ami Bob then Y else Unit = inr[(fun F. (forall X. Y) + Y + (fun F. Int) F) Bob] (1 sub[Y, Y]) in
      snd (offer Y { Stop: bot, Go: bot, Yes: z }, ami Bob then z else z)
  right: |-
    Fun Y.
      let z: Y = inr[(forall Y'. Y) + (fun X. Y X) + Int] (1 sub[Y, Y]) in
      snd (offer Y { Stop: bot, Yes: z, Go: bot }, ami Bob then z else z)
  expect:
    term: 'Fun Y. let z: ami Bob then Y else Unit = inr[(fun F. (forall X. Y) + Y + (fun F. Int) F) Bob] (1 sub[Y, Y]) in snd (offer Y { Stop: bot, Go: bot, Yes: z }, ami Bob then z else z)'
- id: distilled/merge-8700e677
  about: It has 79 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: Fun Nobody. ((choose X _1 ()) [X bot], snd (snd (sub[X, X], recv[X]), 2147483648 1))
  right: Fun X. ((choose X _1 ()) [X bot], snd (snd (sub[X, X], recv[X]), 2147483648 1))
  expect:
    error: project
- id: distilled/merge-e38272d6
  about: It has 79 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 'null'
  left: Fun Y. inl[(fun Y. forall F. ami Y then bot else bot) null * Int] y (choose Y Go recv[`in`] sub[Y, Y])
  right: Fun X. inl[(forall X. bot) * Unit] y (choose X Go recv[`in`] sub[X, X])
  expect:
    error: project
- id: distilled/merge-11f81543
  about: It has 195 traits that no earlier case has, such as LEta with MergeCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      case inr[fun F. (ami X then Unit else Int) F]
          (fun y: (fun Y. forall X. ami X then ami X then X else X else ami X then X else X) Alice. bot) of
        inl z => ((Fun X. send[X]) [forall X. X (ami X * X then Quinn else Quinn)], let x: X = z in z)
      | inr x => (let y: fun X. Int X = recv[X] in recv[X], let y: forall Y. Int = bot in y)
  right: |-
    Fun F.
      case inr[ami F then ami F then Unit else Alice else Int]
          (fun z: forall Y. ami Y then ami Y then Y else Unit else Y. bot) of
        inl y =>
          ((Fun X. send[X]) [fun X. (forall Y. (fun Y'. Y') (Y Quinn)) X],
            let y': ami (ami Quinn then F else Int) then F else F = y in y)
      | inr x => (let z: Int = recv[F] in recv[F], let y: forall Y. Int = bot in y)
  expect:
    term: 'Fun X. case inr[fun F. (ami X then Unit else Int) F] (fun y: (fun Y. forall X. ami X then ami X then X else X else ami X then X else X) Alice. bot) of inl z => ((Fun X. send[X]) [forall X. X (ami X * X then Quinn else Quinn)], let x: X = z in z) | inr x => (let y: fun X. Int X = recv[X] in recv[X], let y: forall Y. Int = bot in y)'
- id: distilled/merge-4e692366
  about: It has 146 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      case inr[ami Alice then Int else Bob]
          (case inr[ami X then X (ami X then Unit else Unit) else X (ami X then Unit else Unit)] bot of inl x => x
          | inr x => bot) of
        inl z => Fun X. inr[X] recv[Alice]
      | inr x =>
        snd (ami X X * (X + X) then Alice else bot, inl[(fun F. F) (X * (ami Alice then Bob else Int))] x)
  right: |-
    Fun X.
      case inr[Int] (case inr[fun Y. X Unit Y] bot of inl y => y | inr x => bot) of
        inl z => Fun X. inr[X] recv[Alice]
      | inr x => snd (ami X X * (X + X) then x else bot, inl[X * Bob] x)
  expect:
    error: project
- id: distilled/merge-0dc4cbac
  about: It has 82 traits that no earlier case has, such as LBeta with MergeFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      fst (choose F Again case inl[(fun X. X) (Unit * Int)] send[F] of inl x => y | inr x => y,
        inr[F] sub[Erin, F])
  right: Fun X. fst (choose X Again case inl[Unit * Int] send[X] of inl y' => y | inr z => y, inr[X] sub[Erin, X])
  expect:
    term: Fun F. fst (choose F Again case inl[(fun X. X) (Unit * Int)] send[F] of inl x => y | inr x => y, inr[F] sub[Erin, F])
- id: distilled/merge-ded5926a
  about: It has 113 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: |-
    Fun X.
      case choose x None (Fun X. bot) [fun X. ami X Int then Int else Int] of
        inl y => let z: (forall X. X) + (ami x then X -> X else Unit) = fst (x, sub[AB, AB]) in recv[AB] send[X]
      | inr x => inl[bot] (Fun X. bot)
  right: |-
    Fun Y.
      case choose x None (Fun Y. bot) [fun Y. Int] of
        inl x' => let x: (forall F. F) + (Y -> Y) = fst sub[AB, AB] in recv[AB] send[Y]
      | inr y => inl[bot] (Fun F. bot)
  expect:
    error: project
- id: distilled/merge-0006272c
  about: It has 74 traits that no earlier case has, such as 2 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: Fun F. 3
  right: |-
    Fun F.
      (ami F Unit then 4 else case inr[(F * F) ((fun Y. Bob) Dave)] 1 of inl y => y | inr z => z,
        ami F bot + Carol then offer F { Go: recv[F], Stop: 3 } else ami Alice then bot else recv[Bob])
  expect:
    error: project
- id: distilled/merge-bdd4068e
  about: It has 77 traits that no earlier case has, such as term `app` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Grace
  left: 'let y: bot = (Fun X. bot sub[Alice, Bob]) [Int + (fun X. Int)] in fst ((Fun X. bot) [Unit * Alice], bot X)'
  right: |-
    let y: fun X. bot X = (Fun Y. bot sub[Alice, Bob]) [Int + (fun F. fun X. Int) Grace] in
    fst ((Fun F. bot) [Unit * Alice], bot y)
  expect:
    error: project
- id: distilled/merge-3fed24d5
  about: It has 127 traits that no earlier case has, such as LCases with MergeFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: |-
    Fun X.
      fst (y (y send[__proto__]),
        let z: ami X Int then None * X else ami X Int then Int else fun Y. Int =
          (Fun F. bot) [(fun Y. X * (ami Y then Unit else X)) a] in
        fun y: ami None + X then (fun X. X) (None bot) + (forall F. Int)
          else (fun X. X) (None bot) + (forall F. Int).
          bot)
  right: |-
    Fun Y.
      fst (y (y send[__proto__]),
        let y: ami Y Int then None * Y else fun Y. Int = (Fun X. bot) [Y * Unit] in
        fun y: (ami None then None ((fun Y. bot) a) else None ((fun Y. bot) a)) + (forall F. (fun X. X) Int). bot)
  expect:
    term: 'Fun X. fst (y (y send[__proto__]), let z: ami X Int then None * X else ami X Int then Int else fun Y. Int = (Fun F. bot) [(fun Y. X * (ami Y then Unit else X)) a] in fun y: ami None + X then (fun X. X) (None bot) + (forall F. Int) else (fun X. X) (None bot) + (forall F. Int). bot)'
- id: distilled/merge-0e4d1bdb
  about: It has 76 traits that no earlier case has, such as LEta with MergeInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: |-
    Fun F.
      case inl[F] (fst (recv[F], bot)) of
        inl y => inl[(fun Y. F) `007` + (fun X. bot X)] (ami F Unit + F F then y else send[F])
      | inr y' => y y'
  right: |-
    Fun F.
      case inl[F] (fst (recv[F], bot)) of inl z => inl[F + bot] (ami F Unit + F F then z else send[F])
      | inr x => y x
  expect:
    term: Fun F. case inl[F] (fst (recv[F], bot)) of inl y => inl[(fun Y. F) `007` + (fun X. bot X)] (ami F Unit + F F then y else send[F]) | inr y' => y y'
- id: distilled/merge-b2ce5554
  about: It has 76 traits that no earlier case has, such as term `inl` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      snd (case inl[Bob ((fun F. bot) -> Unit)] sub[Y, Y] of inl y => recv[Y] | inr x => bot,
        bot [(fun Y. Y) ((forall F. ami Bob then bot else bot) -> Unit)])
  right: |-
    Fun Y.
      snd (case inl[(fun F. F) (Bob (fun F. bot))] sub[Y, Y] of inl z => recv[Y] | inr z => bot,
        bot [(forall Y. bot) -> Unit])
  expect:
    error: project
- id: distilled/merge-7442ea70
  about: It has 57 traits that no earlier case has, such as term `pair` of int, int.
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
    inr[(ami Alice then Int * Int else Int * Int) * ((ami Alice then Int else Int) -> bot)] (snd (1, 2))
  expect:
    term: choose Alice Go inr[(Int * Int) * (Int -> bot)] (snd (1, 2))
- id: distilled/merge-4df73d8b
  about: It has 84 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: |-
    Fun X.
      ami X then case inl[X] 1 of inl x => bot sub[Carol, z] | inr y => (Fun Y. send[_]) [bot]
      else snd ((Fun F. bot) [(fun F. F) (bot + bot) + Int])
  right: |-
    Fun F.
      ami F then
        case inl[F] 1 of inl y => bot sub[Carol, z] | inr z => (Fun X. send[_]) [ami F F then bot else bot]
      else snd ((Fun Y. bot) [ami F then Int else (fun Y. (bot + bot) Y) + Int])
  expect:
    term: Fun X. ami X then case inl[X] 1 of inl x => bot sub[Carol, z] | inr y => (Fun Y. send[_]) [bot] else snd ((Fun F. bot) [(fun F. F) (bot + bot) + Int])
- id: distilled/merge-850ebcc5
  about: It has 55 traits that no earlier case has, such as term `inr` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun X. offer X { Right: inr[(Int -> X) + X * X] x }'
  right: |-
    Fun Y.
      offer Y {
        Right: inr[(ami Y then Int -> fun X. Y F else Int -> fun F. Y F) + Y * Y] x,
        Again: offer Y { Right: y }
      }
  expect:
    error: project
- id: distilled/merge-17547882
  about: It has 57 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. recv[Alice] ((Fun X. bot) [(fun Y. bot -> (forall F. Int) Y) Bob * F * (fun X. X) Unit])
  right: Fun X. recv[Alice] ((Fun Y. bot) [((ami (fun Y. X) bot then bot else bot) -> Int) * X * Unit])
  expect:
    error: project
- id: distilled/merge-64f8bb92
  about: It has 84 traits that no earlier case has, such as term `app` of fun, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      (let x: Unit = inl[(fun F. (Int -> Unit) F) -> Unit -> Int] sub[F, F] in
      case inl[ami F + Lena then Bob else Bob] bot of inl z => bot | inr x => sub[F, F])
        [Int]
  right: |-
    Fun X.
      (let x: Unit = inl[(Int -> ami X Unit then Unit else Unit) -> Unit -> fun F. Int F] sub[X, X] in
      case inl[Bob] bot of inl y => bot | inr y => sub[X, X])
        [ami X Alice then Int else Int]
  expect:
    term: 'Fun F. (let x: Unit = inl[(fun F. (Int -> Unit) F) -> Unit -> Int] sub[F, F] in case inl[ami F + Lena then Bob else Bob] bot of inl z => bot | inr x => sub[F, F]) [Int]'
- id: distilled/merge-146ff718
  about: It has 105 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      (case inr[fun F. (fun Y. (fun X. X) bot) (ami X then (fun F. bot F) -> Int else (fun F. bot F) -> Int) F]
            1 of
          inl x => fst (x, x)
        | inr y => let y: ami X then bot else (fun F. F) (fun X. Alice) = y in sub[X, Bob],
        let z: bot = 2 3 in choose X No send[X])
  right: |-
    Fun F.
      (case inr[(fun Y. (fun X. X) bot) ((fun Y. Y) bot -> Int)] 1 of inl x => fst (x, x)
        | inr x =>
          let y: (fun X. ami F then bot else ami F Unit then fun F. X else fun F. X) Alice = x in sub[F, Bob],
        let x: bot = 2 3 in choose F No send[F])
  expect:
    term: 'Fun X. (case inr[fun F. (fun Y. (fun X. X) bot) (ami X then (fun F. bot F) -> Int else (fun F. bot F) -> Int) F] 1 of inl x => fst (x, x) | inr y => let y: ami X then bot else (fun F. F) (fun X. Alice) = y in sub[X, Bob], let z: bot = 2 3 in choose X No send[X])'
- id: distilled/merge-1c245dbb
  about: It has 72 traits that no earlier case has, such as term `fun` of ami, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      case (inr[Int] 2, 3) of inl x => (Fun Y. fst (x, x)) [F (Unit + bot)]
      | inr y => fun x: F Carol Carol. snd (x, x)
  right: |-
    Fun F.
      case (inr[ami F Unit then Int else Int] 3, 3) of inl z => (Fun F. fst (z, z)) [F (Unit + bot)]
      | inr y => fun z: ami Carol then F Carol Carol else F Carol Carol. snd (z, z)
  expect:
    error: project
- id: distilled/merge-ffab79bb
  about: It has 67 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: |-
    Fun X.
      case (case inr[Int] sub[X, X] of inl z => bot | inr z => z) (snd bot) of inl x => offer X { _1: recv[A'] }
      | inr x => choose X `2` inl[X -> Unit] send[X]
  right: |-
    Fun X.
      case z of inl z => offer X { `2`: z, _1: recv[A'] }
      | inr z => choose X `2` inl[X -> ami X then Unit else Unit] send[X]
  expect:
    error: project
- id: distilled/merge-048e553b
  about: It has 50 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Frank
  left: 'Fun F. (fst (choose A `007` bot, offer F { Zoë: send[Frank] }), sub[F, F] y [Unit])'
  right: 'Fun F. (fst (choose A `007` bot, offer F { Zoë: fst send[Frank] }), sub[F, F] y [Unit])'
  expect:
    error: project
- id: distilled/merge-96f49690
  about: It has 60 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    ami Bob + bot then ami AB then () else fst (recv[Bob], send[Bob])
    else snd (let x: forall X. ami X + X then AB -> Bob else Bob = bot in x)
  right: |-
    ami Bob + bot then ami AB then () else fst (recv[Bob], send[Bob])
    else snd (let y: forall X. AB -> Bob = bot in y)
  expect:
    error: project
- id: distilled/merge-cf72980c
  about: It has 77 traits that no earlier case has, such as term `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      case inl[bot * X] (choose X Right 1) of inl z => choose X Right inr[X + Alice -> Alice] sub[X, Bob]
      | inr x => ami X (X + Alice) then (recv[Alice], x) else x bot
  right: |-
    Fun X.
      case inl[bot * X] (choose X Right 1) of
        inl x => choose X Right inr[(fun Y. X + (ami X then Y else Y) -> (fun X. X) Y) Alice] sub[X, Bob]
      | inr z => ami X (X + Alice) then (recv[Alice], z) else z bot
  expect:
    term: Fun X. case inl[bot * X] (choose X Right 1) of inl z => choose X Right inr[X + Alice -> Alice] sub[X, Bob] | inr x => ami X (X + Alice) then (recv[Alice], x) else x bot
- id: distilled/merge-1065f711
  about: It has 75 traits that no earlier case has, such as term `type-fun` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      (Fun F.
        let z: (fun Y'. (forall X. ami Alice then X else Y) Y') -> fun F. ami Carol + F then Alice else Alice =
          (0, send[F]) in
        (Fun Y. z) [F])
        [ami Alice then forall X. ami X then X else bot else Y]
  right: |-
    Fun X.
      (Fun F. (Fun F. fun x: (forall X. X) -> fun Y. (fun Y. Y) Alice. (Fun Y. x) [F]) (0, send[F]))
        [forall F. fun X. (ami F then (fun X. X) F else bot) X]
  expect:
    error: project
- id: distilled/merge-17d8a1a9
  about: It has 48 traits that no earlier case has, such as term `inr` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: offer
  left: (choose `Int` A1 snd y) (choose `Int` x inr[ami `offer` then `offer` + bot + bot else `offer` + bot] y)
  right: (choose `Int` A1 snd y) (choose `Int` x inr[(fun X. X) `offer` + bot] y)
  expect:
    error: project
- id: distilled/merge-74d77239
  about: It has 46 traits that no earlier case has, such as type `forall` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let y: Alice = inl[Carol] y in (Fun Y. bot) [(fun X. X) (forall F. (fun F''. F) Bob -> F)]'
  right: 'let z: Alice = inl[fun X. Carol X] y in (Fun F. bot) [(fun X. X) (forall Y. Y -> Y)]'
  expect:
    term: 'let y: Alice = inl[Carol] y in (Fun Y. bot) [(fun X. X) (forall F. (fun F''. F) Bob -> F)]'
- id: distilled/merge-46714538
  about: It has 87 traits that no earlier case has, such as term `app` of fun, recv.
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
        snd (choose Carol Right send[F],
          let z: ami F Int then Unit * Bob else ami F Int then F else F = send[F] in recv[F])
      else (let y: (Carol + F) * (ami Carol then Int else Int) = recv[F] in y, offer Bob { Right: recv[F] })
  right: |-
    Fun F.
      ami F then
        snd (choose Carol Right choose Carol Right send[F],
          let y: ami (ami F bot then F Int else F Int) then Unit * Bob else F = send[F] in recv[F])
      else (let z: (Carol + F) * Int = recv[F] in z, offer Bob { Right: recv[F] })
  expect:
    error: project
- id: distilled/merge-708312a9
  about: It has 77 traits that no earlier case has, such as IAmIn with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    ami (Quinn -> Unit) * Int * Int then
      inr[(bot + bot) + (ami Alice then Quinn else ami Alice then Unit else Unit)] (choose Quinn Yes recv[Quinn])
    else let y: Unit = recv[Quinn] () in fst (bot, bot)
  right: |-
    ami (Quinn -> Unit) * Int * Int then
      inr[(bot + (ami Quinn * Alice then bot else bot)) + (ami Alice then Quinn else Unit)]
        (choose Quinn Yes recv[Quinn])
    else let z: Unit = recv[Quinn] () in fst (bot, bot)
  expect:
    term: 'ami (Quinn -> Unit) * Int * Int then inr[(bot + bot) + (ami Alice then Quinn else ami Alice then Unit else Unit)] (choose Quinn Yes recv[Quinn]) else let y: Unit = recv[Quinn] () in fst (bot, bot)'
- id: distilled/merge-8f3127d5
  about: It has 74 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: |-
    Fun Y.
      snd (((), recv[`ami`]), ami Y then sub[Y, Y] else sub[Y, Y])
        (case send[Y] of inl x => recv[Y] send[Y]
        | inr y => case inr[(fun Y. Unit + bot) `in` * (fun F. bot) `in`] bot of inl x => x | inr x => x)
  right: |-
    Fun F.
      snd (((), recv[`ami`]), ami F then sub[F, F] else sub[F, F])
        (case inl[Unit] send[F] of inl y => recv[F] send[F]
        | inr z => case inr[(Unit + bot) * bot] bot of inl y => y | inr y => y)
  expect:
    error: project
- id: distilled/merge-9d50d395
  about: It has 49 traits that no earlier case has, such as term `fun` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: |-
    Fun X.
      ami X then fun x: Int. inl[Int] (inr[Int] (Fun X. ami X then fun x: Int. inl[Int] (inr[Int] x) else 0))
      else 0
  right: 'Fun X. ami X then fun x: ami X then Int else bot. inl[ami X then Int else bot] (inr[Int] x) else 0'
  expect:
    error: project
- id: distilled/merge-1538bf6a
  about: It has 69 traits that no earlier case has, such as LCases with MergeOffer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      offer Y {
        Go: (Fun Y. ()) [(fun F. F) (ami Y then Unit else Unit)],
        Yes: () send[Y],
        Left: fun x: Unit. x,
        No: inr[ami Y then Alice else ami (ami Bob then Y else Y) then Int else Unit] bot,
        Right: send[Y] 2,
        Again: bot 1,
        Maybe: ami Alice then sub[Y, Alice] else sub[Y, Y],
        Stop: recv[Y] bot
      }
  right: 'Fun X. offer X { Go: (Fun X. ()) [(fun F. F) Unit], Stop: recv[X] bot }'
  expect:
    term: 'Fun Y. offer Y { Go: (Fun Y. ()) [(fun F. F) (ami Y then Unit else Unit)], Yes: () send[Y], Left: fun x: Unit. x, No: inr[ami Y then Alice else ami (ami Bob then Y else Y) then Int else Unit] bot, Right: send[Y] 2, Again: bot 1, Maybe: ami Alice then sub[Y, Alice] else sub[Y, Y], Stop: recv[Y] bot }'
- id: distilled/merge-c2932cae
  about: It has 70 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      let x: Bob Y = sub[Bob, Y] (let z: Y + Y = bot in z) in
      ami Bob then snd (x, x)
      else fun x: ami Y bot then ami Y ((fun Y. Y) bot) then bot * Alice else Int else Y * bot. x
  right: |-
    Fun Y.
      let x: (fun F. F) (Bob Y) = sub[Bob, Y] (let y: ami Y then Y + Y else Y + Y = bot in y) in
      ami Bob then snd (x, x) else fun y: ami (ami Y then Y bot else Y bot) then bot * Alice else Y * bot. y
  expect:
    term: 'Fun Y. let x: Bob Y = sub[Bob, Y] (let z: Y + Y = bot in z) in ami Bob then snd (x, x) else fun x: ami Y bot then ami Y ((fun Y. Y) bot) then bot * Alice else Int else Y * bot. x'
- id: distilled/merge-19483188
  about: It has 57 traits that no earlier case has, such as term `inr` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    (Fun Y. case inr[Y] sub[Carol, Bob -> bot] of inl x => y x | inr x => snd (sub[Y, Y], bot))
      [fun F. ami F * F then Unit -> bot else Unit -> bot]
  right: |-
    (Fun X.
      case inr[ami (ami X then Int else X) then X else X] sub[Carol, Bob] of inl y' => y y'
      | inr z => snd (sub[X, X], bot))
      [fun F. Unit -> bot]
  expect:
    error: project
- id: distilled/merge-3bd0ec30
  about: It has 47 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: choose Zoë null (inl[(forall Y. (fun Y'. Y') Y) * (ami `10` then `10` -> 0x else Int)] recv[Zoë], bot)
  right: choose Zoë null (inl[ami `10` then (fun X. forall X. fun F. X F) `10` * (`10` -> 0x) else Int] recv[Zoë], bot)
  expect:
    term: choose Zoë null (inl[(forall Y. (fun Y'. Y') Y) * (ami `10` then `10` -> 0x else Int)] recv[Zoë], bot)
- id: distilled/merge-1ac34354
  about: It has 48 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: Fun F. 9 (ami F (forall X. Ivan) then snd 8 else send[F])
  right: |-
    Fun Y.
      9
        (ami Y (forall X. Ivan) then snd 8
        else
          let x: ami Y (forall X. Ivan) then ami (fun F. Y (fun X. (forall Y. Ivan) X) F) then x' else Y
            else Int =
            send[x'] in
          send[Y])
  expect:
    error: project
- id: distilled/merge-10d48bc7
  about: It has 54 traits that no earlier case has, such as IAm with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      (inl[fun Y. ami Bob then forall F. Int else forall F. Int] (Fun Y. 1),
        (Fun Y. inr[Y bot -> Unit * Y] 2) [Bob])
  right: |-
    Fun Y.
      (inl[fun Y. ami (ami Y then Int else Int) then forall Y. Int else forall Y. Int] (Fun Y. 1),
        (Fun X. inr[X bot -> ami bot then Unit * X else Unit * X] 2) [Bob])
  expect:
    term: Fun X. (inl[fun Y. ami Bob then forall F. Int else forall F. Int] (Fun Y. 1), (Fun Y. inr[Y bot -> Unit * Y] 2) [Bob])
- id: distilled/merge-1de00e26
  about: It has 40 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[Alice Int] (fst (sub[Bob, Bob] [(ami Bob then Alice else bot) + Alice], inr[Bob] 1))
  right: inr[Alice (ami Alice then Int else Int)] (fst (sub[Bob, Bob] [Alice + Alice], inr[Bob] 1))
  expect:
    term: inr[Alice Int] (fst (sub[Bob, Bob] [(ami Bob then Alice else bot) + Alice], inr[Bob] 1))
- id: distilled/merge-ffee6711
  about: It has 70 traits that no earlier case has, such as term `type-fun` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inl[(fun X. Int) Int + Int * bot] (y, bot) of
      inl y' => (case bot of inl y => y | inr y => bot) ((Fun F. y) [ami Bob + Bob then Bob else (fun Y. Y) Unit])
    | inr z => inl[(fun Y. Y) AB -> bot] (snd (bot, bot))
  right: |-
    case inl[(fun X. Int) Int + Int * bot] (y, bot) of
      inl z =>
        (case bot of inl x => x | inr x => bot)
          ((Fun Y. y) [ami (ami AB then Bob + Bob else Bob + Bob) then Bob else fun Y. Unit Y])
    | inr y => inl[AB -> bot] (snd (bot, bot))
  expect:
    term: case inl[(fun X. Int) Int + Int * bot] (y, bot) of inl y' => (case bot of inl y => y | inr y => bot) ((Fun F. y) [ami Bob + Bob then Bob else (fun Y. Y) Unit]) | inr z => inl[(fun Y. Y) AB -> bot] (snd (bot, bot))
- id: distilled/merge-279f19cb
  about: It has 42 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: 'snd (ami (ami Erin then A else forall F. bot) then send[Erin] x else y [Erin], fun x: Int. Fun X. bot)'
  right: 'snd (ami Erin then send[Erin] x else y [ami Bool then Erin else Erin], fun y: fun Y. Int Y. Fun X. bot)'
  expect:
    error: project
- id: distilled/merge-8654fa61
  about: It has 67 traits that no earlier case has, such as term `fun` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      fst (let y: fun X. ami `in` + `in` then X else X = offer tau { Right: (), A1: 1 } in
        ami Y then bot else send[tau],
        (Fun Y. ()) [(ami Y then Carol else ami (ami Y then Y else Y) then Unit else Int) + bot * Carol] [Unit])
  right: |-
    Fun X.
      fst (let x: (fun F. F) (fun X. X) = offer tau { A1: 1, Right: () } in ami X then bot else send[tau],
        (Fun F. ()) [(ami X then Carol else X) + (ami Carol then bot else X) * Carol] [Unit])
  expect:
    error: project
- id: distilled/merge-f8e952e8
  about: It has 39 traits that no earlier case has, such as term `app` of inr, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. inr[(X -> bot) * (fun X. fun F. ami Int then Unit else Unit) Bob] (y, x) (fst (bot, x send[X]))
  right: Fun F. inr[(fun F'. F -> bot) Bob * (fun F. Unit)] (y, x) (fst (bot, x send[F]))
  expect:
    term: Fun X. inr[(X -> bot) * (fun X. fun F. ami Int then Unit else Unit) Bob] (y, x) (fst (bot, x send[X]))
- id: distilled/merge-0dd6421b
  about: It has 65 traits that no earlier case has, such as term `pair` of fun, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    let z: Carol bot * Carol = choose Bob Left () () in
    (fun y: (ami Alice then ami Alice then Unit else Carol else Int) ->
        ami Bob then ami Alice then Bob else Bob else bot.
        send[Bob],
      z)
  right: |-
    let y: Carol bot * Carol = choose Bob Left () () in
    (fun y: (ami Alice then Unit else ami Alice then Alice else Int) ->
        fun F. (ami (ami Unit + bot then Bob else Bob) then (fun Y. Bob) Carol else (fun Y. bot) Carol) F.
        send[Bob],
      y)
  expect:
    term: 'let z: Carol bot * Carol = choose Bob Left () () in (fun y: (ami Alice then ami Alice then Unit else Carol else Int) -> ami Bob then ami Alice then Bob else Bob else bot. send[Bob], z)'
- id: distilled/merge-8d2f3c28
  about: It has 26 traits that no earlier case has, such as term `fun` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'fun x: bot. offer (F B) { L: x }'
  right: 'fun y: bot. offer B { R: fun x: bot. y x }'
  expect:
    error: project
- id: distilled/merge-0a5785cc
  about: It has 32 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: Fun Y. choose Y `all` (inr[fun Y. forall F. F] (snd (send[Y], x)), x)
  right: Fun X. choose X `all` inr[fun X. forall X. X] (snd (send[X], x))
  expect:
    error: project
- id: distilled/merge-9251306a
  about: It has 48 traits that no earlier case has, such as term `offer` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun F. offer Carol { Right: fst (y, y), Left: offer F { Again: x } }'
  right: |-
    Fun X.
      offer Carol {
        Again: Fun X. y,
        Left: offer X { Again: x },
        Stop: case inl[(ami Int + Carol then X else X) * X] y of inl z => sub[Carol, X] | inr y => recv[X],
        Go: choose X Again x,
        Right: fst (y, y)
      }
  expect:
    term: 'Fun F. offer Carol { Right: fst (y, y), Left: offer F { Again: x }, Again: Fun X. y, Stop: case inl[(ami Int + Carol then F else F) * F] y of inl z => sub[Carol, F] | inr y => recv[F], Go: choose F Again x }'
- id: distilled/merge-f9e0b22e
  about: It has 79 traits that no earlier case has, such as term `inl` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      case inl[ami X then (fun F. fun F. bot) Bob else (fun X. X) bot * bot] (1 send[Alice]) of
        inl x => (Fun X. let x: (Unit -> X) + (fun Y. Int) = x in send[X]) [Unit]
      | inr x => let z: Alice (Int + bot) = case inr[bot] x of inl y => x | inr x => recv[X] in (bot, bot)
  right: |-
    Fun X.
      case inl[ami X then ami X then fun Y. bot else X else bot * bot] (1 send[Alice]) of
        inl x => (Fun Y. let x: (Unit -> X) + (fun X. Int) = x in send[Y]) [ami X + X then Unit else Unit]
      | inr x => let y: Alice (Int + bot) = case inr[bot] x of inl x' => x | inr x => recv[X] in (bot, bot)
  expect:
    error: project
- id: distilled/merge-c83696d6
  about: It has 54 traits that no earlier case has, such as term `app` of sub, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: |-
    case y (y, recv[甲]) of
      inl y => ami `bot` * (`send` + Dave) then sub[`bot`, `bot`] recv[`bot`] else (recv[`bot`], y)
    | inr z => snd (snd (z, z), fun z: `bot`. bot)
  right: |-
    case y (y, recv[甲]) of
      inl z => ami `bot` * (`send` + Dave) then sub[`bot`, `bot`] recv[`bot`] else (recv[`bot`], z)
    | inr x => snd (snd (x, x), fun z: (fun X. X) `bot`. bot)
  expect:
    term: 'case y (y, recv[甲]) of inl y => ami `bot` * (`send` + Dave) then sub[`bot`, `bot`] recv[`bot`] else (recv[`bot`], y) | inr z => snd (snd (z, z), fun z: `bot`. bot)'
- id: distilled/merge-33d1cfc3
  about: It has 44 traits that no earlier case has, such as term `app` of sub, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      (sub[Y, Y] (8 1),
        ami (Y * Y) * Y then case inl[Y] () of inl x => x | inr x => bot
        else (sub[Y, Y], (sub[Y, Y] (8 1), recv[Y])))
  right: |-
    Fun Y.
      (sub[Y, Y] (8 1),
        ami (Y * Y) * Y then case inl[Y] () of inl y => y | inr x => bot else (sub[Y, Y], recv[Y]))
  expect:
    error: project
- id: distilled/merge-0b98d768
  about: It has 65 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: __proto__
  left: |-
    Fun X.
      (Fun Y. sub[Y, Carol])
        [(ami X then Int + (fun F. F) X else Int + (fun F. F) X) ->
        ami __proto__ then X else ami __proto__ then bot else Int]
        ((Fun X. let x: Unit = bot in sub[None, __proto__]) [(fun F. bot) Int])
  right: |-
    Fun Y.
      let y: ami Y * Y then Unit else Unit + (fun Y. Unit Y) =
        (Fun Y. let y: Unit = bot in sub[None, __proto__]) [(fun F. bot) Int] in
      choose Y A10
      (Fun X. sub[X, Carol]) [(fun Y'. Int + Y -> ami Y' then Y else Int) __proto__]
  expect:
    error: project
- id: distilled/merge-fdc6e5e2
  about: It has 52 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      case Fun X. inl[ami Unit * X then Alice else Alice] x of
        inl z => (ami X then x else y, offer Bob { Left: z })
      | inr x => (ami X then x else y, offer Bob { Left: z })
  right: |-
    Fun X.
      case Fun F. inl[Alice] x of
        inl y' => (ami X then x else y, offer Bob { Yes: sub[X, Carol], No: recv[X], Again: x })
      | inr z => fst (bot, bot) [Unit -> Unit]
  expect:
    error: project
- id: distilled/merge-855fb069
  about: It has 34 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: Fun F. 1 [F] [(ami x' then x' + (ami x' then F else bot) else A2) + (fun Y. X') ((fun F'. F) x')]
  right: Fun F. 1 [ami F bot then F else F] [(fun X. (X + F) + (fun Y. X') F) x']
  expect:
    term: Fun F. 1 [F] [(ami x' then x' + (ami x' then F else bot) else A2) + (fun Y. X') ((fun F'. F) x')]
- id: distilled/merge-4e244649
  about: It has 32 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. fun y: Alice F -> Alice (ami Alice * F then F else F) -> F. y'
  right: 'Fun X. fun y: (ami Bob then Alice ((fun Y. Y) X) else Unit) -> (fun Y. X) Bob -> X. y'
  expect:
    error: project
- id: distilled/merge-c7f12afb
  about: It has 30 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. (ami X then x else x, x recv[X]) (inl[ami X * X then bot else bot] x [X])
  right: Fun Y. (ami Y then x else x, x recv[Y]) (inl[bot] x [Y])
  expect:
    term: Fun X. (ami X then x else x, x recv[X]) (inl[ami X * X then bot else bot] x [X])
- id: distilled/merge-3886551c
  about: It has 67 traits that no earlier case has, such as 2 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      case inl[Int] (case inl[Unit] 1 of inl y => y | inr y => send[Y]) of
        inl y => inr[bot] (case inr[Unit] y of inl z => y | inr y => y)
      | inr x =>
        (case bot of inl x => recv[Y] | inr z => z, fun z: ami Y Int then Int -> bot else Int -> bot. sub[_, Y])
  right: |-
    Fun X.
      case inl[Int] (case inl[Unit] 1 of inl y => y | inr y => send[X]) of
        inl x => inr[bot] (case inr[ami X bot then Unit else Unit] x of inl x' => x | inr x => x)
      | inr z => (case bot of inl y => recv[X] | inr y => y, fun z: Int -> bot. sub[_, X])
  expect:
    term: 'Fun Y. case inl[Int] (case inl[Unit] 1 of inl y => y | inr y => send[Y]) of inl y => inr[bot] (case inr[Unit] y of inl z => y | inr y => y) | inr x => (case bot of inl x => recv[Y] | inr z => z, fun z: ami Y Int then Int -> bot else Int -> bot. sub[_, Y])'
- id: distilled/merge-4a437e84
  about: It has 28 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. inr[forall F. Unit + (ami F + F then Unit else Unit)] (6 2)
  right: Fun X. inr[forall X. ami Bob then Bool else Int] (6 2)
  expect:
    term: Fun F. inr[forall F. Unit + (ami F + F then Unit else Unit)] (6 2)
- id: distilled/merge-8a1dc3e8
  about: It has 27 traits that no earlier case has, such as term `app` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. x (snd (fst sub[F, F], inl[ami Bob then bot else bot] bot))
  right: Fun Y. x (snd (fst sub[Y, Y], inr[bot] bot))
  expect:
    error: project
- id: distilled/merge-9e2f52a8
  about: It has 35 traits that no earlier case has, such as term `inl` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. inl[fun X. Y X] (ami (ami Y then Carol else bot) * Y then bot [bot] else 1 [Bob])
  right: Fun X. inl[ami (bot -> X) then X else X] (ami (ami X then Carol else bot) * X then bot [bot] else 1 [Bob])
  expect:
    term: Fun Y. inl[fun X. Y X] (ami (ami Y then Carol else bot) * Y then bot [bot] else 1 [Bob])
- id: distilled/merge-934bf471
  about: It has 46 traits that no earlier case has, such as term `inl` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami (fun Y. bot -> Int) then ami ((ami X then Unit else bot) -> bot) then y else sub[Bob, Bob]
      else inl[ami (fun F. bot -> Int) then X else (ami Bob then Int else Int) -> X] x
  right: |-
    Fun F.
      ami (forall Y. bot -> Int) then ami ((ami F then Unit else bot) -> bot) then y else sub[Bob, Bob]
      else inl[Int -> F] x
  expect:
    error: project
- id: distilled/merge-72fc7be1
  about: It has 59 traits that no earlier case has, such as term `app` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Ivan
  left: |-
    Fun X.
      case inr[Int] ((Fun X. y) [X]) of inl z => z (ami X then y else bot)
      | inr z =>
        ami Bob then ami X (X * Int) then sub[X, Carol] else bot
        else inl[(ami Carol then Int else Int) + (ami X Int then Int else Int)] x
  right: |-
    Fun Y.
      case inr[Int] ((Fun F. y) [ami Ivan then Y else Int]) of inl z => z (ami Y then y else bot)
      | inr z =>
        ami Bob then ami Y (Y * Int) then sub[Y, Carol] else bot
        else inl[(fun Y. (ami Y then Int else Int) + Int) Ivan] x
  expect:
    term: Fun X. case inr[Int] ((Fun X. y) [X]) of inl z => z (ami X then y else bot) | inr z => ami Bob then ami X (X * Int) then sub[X, Carol] else bot else inl[(ami Carol then Int else Int) + (ami X Int then Int else Int)] x
- id: distilled/merge-8857c352
  about: It has 58 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then inl[bot] (256, sub[Y, F])
      else
        ami Alice then ami F F then send[F] else -1
        else
          case inr[(Alice -> F) -> ami F then Int else ami F then Bob else Bob] 9007199254740993 of inl x => bot
          | inr z => bot
  right: |-
    Fun Y.
      ami Y then inl[bot] (256, sub[Y, Y])
      else
        ami Alice then ami Y Y then send[Y] else -1
        else
          case inr[(fun X. X) ((Alice -> ami Bob then Y else bot) -> ami Y then Int else Bob)] 9007199254740993 of
            inl y => bot
          | inr z => bot
  expect:
    error: project
- id: distilled/merge-bc41df61
  about: It has 25 traits that no earlier case has, such as term `app` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: x
  right: Fun X. y (case ami Carol then recv[X] else recv[X] of inl z => inl[X] z | inr z => z sub[X, Carol])
  expect:
    error: project
- id: distilled/merge-d91e5d26
  about: It has 40 traits that no earlier case has, such as term `pair` of ami, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: fst (ami Alice then ami Carol then bot else () else bot 1, choose Bob Right (Fun Y. sub[Y, Y]) [Bob -> Carol])
  right: |-
    fst (ami Alice then ami Carol then bot else () else bot 1,
      choose Bob Right (Fun X. sub[X, X]) [(fun Y. Y) (Bob -> ami Carol then Carol else bot)])
  expect:
    term: fst (ami Alice then ami Carol then bot else () else bot 1, choose Bob Right (Fun Y. sub[Y, Y]) [Bob -> Carol])
- id: distilled/merge-a93d1c19
  about: It has 34 traits that no earlier case has, such as term `inr` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: |-
    snd (inr[(fun Y. z) `007`] bot,
      inl[Int -> z] (inr[ami x' + `2` then (fun F. bot * F) Unit else (fun F. bot * F) Unit] recv[`2`]))
  right: snd (inr[z] bot, inl[Int -> z] (inr[(fun F. bot * F) Unit] recv[`2`]))
  expect:
    term: snd (inr[(fun Y. z) `007`] bot, inl[Int -> z] (inr[ami x' + `2` then (fun F. bot * F) Unit else (fun F. bot * F) Unit] recv[`2`]))
- id: distilled/merge-ac354cd7
  about: It has 72 traits that no earlier case has, such as type `arrow` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      case inr[ami Alice then Unit -> bot else Int] (offer Carol { Right: send[F], Go: () }) of
        inl y => offer Bob { Right: y, Go: recv[Bob], Left: y }
      | inr z =>
        fun y: (F * Unit) * (bot -> bot).
          case inl[(ami F + F then F * Int else F * Int) -> fun Y. F] send[F] of inl y => y | inr x => y
  right: |-
    Fun X.
      case inr[Unit -> bot] (offer Carol { Right: send[X], Go: () }) of
        inl z => offer Bob { Left: z, Go: recv[Bob] }
      | inr x =>
        fun x: (ami Alice then (ami X bot then X else X) * Unit else (ami X bot then X else X) * Unit) *
          (bot -> (fun Y. Y) bot).
          case inl[X * Int -> fun Y. X] send[X] of inl x => x | inr x' => x
  expect:
    term: 'Fun F. case inr[ami Alice then Unit -> bot else Int] (offer Carol { Right: send[F], Go: () }) of inl y => offer Bob { Right: y, Go: recv[Bob], Left: y } | inr z => fun y: (F * Unit) * (bot -> bot). case inl[(ami F + F then F * Int else F * Int) -> fun Y. F] send[F] of inl y => y | inr x => y'
- id: distilled/merge-23ff652a
  about: It has 57 traits that no earlier case has, such as term `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inl[Alice] (let z: Bob = y in z) of
      inl x' => ami Bob then x bot else case inr[Alice] recv[Bob] of inl z => sub[Alice, Alice] | inr z => x'
    | inr y' => inr[Alice + Alice] (y send[Bob])
  right: |-
    case inl[Alice] (let z: Bob = y in z) of
      inl x' =>
        ami Bob then x bot
        else
          case inr[ami Bob then ami (fun Y. Y) Bob then Unit else Bob else Alice] recv[Bob] of
            inl x => sub[Alice, Alice]
          | inr z => x'
    | inr z => inr[fun Y. (Alice + (fun X. X) Alice) Y] (y send[Bob])
  expect:
    error: project
- id: distilled/merge-1525f101
  about: It has 33 traits that no earlier case has, such as term `pair` of pair, fst.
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
- id: distilled/merge-9dfc7678
  about: It has 51 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      let z: Int = bot (bot (ami Y (ami Y then bot else Unit) then 1 else 2)) in
      fst bot
        (send[Y]
          [(ami Bob then Int else ami Alice then bot else Unit) +
          (ami Y Y then Y -> ami Alice * Alice then bot else bot else Y -> ami Alice * Alice then bot else bot)])
  right: |-
    Fun F.
      let x: Int = bot (ami F (ami F then bot else Unit) then 1 else 2) in
      fst bot (send[F] [(ami Bob then Int else bot) + (F -> bot)])
  expect:
    error: project
- id: distilled/merge-27038c74
  about: It has 25 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: Fun Y. bot x [fun F. ((fun Y'. Y Y Y') * (ami Y then fun F. bot else fun F. bot)) F]
  right: Fun X. bot x [X X * (fun X. bot)]
  expect:
    term: Fun Y. bot x [fun F. ((fun Y'. Y Y Y') * (ami Y then fun F. bot else fun F. bot)) F]
- id: distilled/merge-d45feb50
  about: It has 46 traits that no earlier case has, such as term `app` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      (let y: (fun Y. ami (fun F. F') (F Unit) then forall Y. bot else (fun F. Int) Y + Int) Carol =
        Fun F. sub[Carol, F] in
      Fun F. y)
        (fun y: ami F + F then Bob else Bob. (bot, sub[Dave, F]))
  right: |-
    Fun X.
      (let z: ami X Unit then forall X. bot else ami X Unit then Int else Int + Int = Fun Y. sub[Carol, Y] in
      Fun X. z)
        (fun y: Bob. (bot, sub[Dave, X]))
  expect:
    error: project
- id: distilled/merge-923a1877
  about: It has 37 traits that no earlier case has, such as term `app` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: |-
    Fun X.
      bot (case 3 of inl x => x | inr x => x)
        (fun x: ami (forall X. X) then X else X. ami X (ami X then here else bot) then x else recv[`all`])
  right: |-
    Fun Y.
      bot (case 3 of inl x => x | inr y => y) (fun y: Y. ami Y (ami Y then here else bot) then y else recv[`all`])
  expect:
    term: 'Fun X. bot (case 3 of inl x => x | inr x => x) (fun x: ami (forall X. X) then X else X. ami X (ami X then here else bot) then x else recv[`all`])'
- id: distilled/merge-707ea91c
  about: It has 49 traits that no earlier case has, such as term `app` of send, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Λίνα
  left: Fun Y. fst (send[Y] (sub[Y, `007`] ()), ami Y (Y -> Y) then (Fun X. bot) [Int] else (Fun Y'. sub[Y, 0x]) [Y])
  right: |-
    Fun X.
      fst (send[X] (sub[F, `007`] ()),
        ami X (X -> X) then
          (Fun Y. bot) [ami X (ami X then (fun X'. X X') -> X else (fun X'. X X') -> X) then Int else Int]
        else
          (Fun Y. sub[X, 0x])
            [ami X (X -> X) then `007` else ami X ((ami Λίνα then X else Unit) -> fun F. X F) then X else X])
  expect:
    error: project
- id: distilled/merge-b6c363ab
  about: It has 60 traits that no earlier case has, such as term `app` of fun, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    ami Unit then inl[bot * Carol] (y [(fun Y. Erin Int) Alice -> forall Y. Int])
    else
      ((Fun F. y) [fun Y. Y],
        let z: Unit -> ami Alice then Carol Carol else Carol Carol = sub[Alice, Alice] in bot)
  right: |-
    ami Unit then
      inl[ami Unit then ami Unit then bot * Carol else Carol else Alice]
        (y [ami Unit then ami Unit then Erin Int -> forall Y. Int else bot else Erin])
    else
      ((Fun Y. y) [fun Y. Y],
        let y: ami Bob then ami Unit then Int else Unit -> Carol Carol
          else ami Unit then Int else Unit -> Carol Carol =
          sub[Alice, Alice] in
        bot)
  expect:
    error: project
- id: distilled/merge-4ac46a01
  about: It has 33 traits that no earlier case has, such as type `product` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: |-
    Fun X.
      Fun Y. ami X then case c of inl y => offer B { R: x y } | inr y => ami Y then 0 else f [Int * bot] else 0
  right: Fun X. Fun Y. ami X then ami Y then 0 else f [(ami X then Int else bot) * (ami Y then Int else bot)] else 0
  expect:
    error: project
- id: distilled/merge-8ad1d7cc
  about: It has 27 traits that no earlier case has, such as term `app` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: Fun F. ami Carol then choose _1 `ami` () bot else choose F `ami` sub[F, `1`]
  right: Fun Y. ami Carol then choose _1 `ami` 1 bot else choose Y `ami` sub[Y, `1`]
  expect:
    error: project
- id: distilled/merge-f56e327e
  about: It has 32 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. ami (forall Y. bot) + F * bot then fst (ami F (fun Y. Unit) then bot else bot) else Fun Y. snd 1
  right: Fun Y. ami (forall Y. bot) + Y * bot then fst (ami Y (fun Y. Unit) then bot else bot) else Fun X. snd 1
  expect:
    term: Fun F. ami (forall Y. bot) + F * bot then fst (ami F (fun Y. Unit) then bot else bot) else Fun Y. snd 1
- id: distilled/merge-1638e43d
  about: It has 56 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    case snd (sub[Alice, Alice], sub[Alice, Carol]) (ami (Carol -> Unit) + Bob then send[Alice] else x) of
      inl y' => (Fun X. ami X then y else y) [forall F. F]
    | inr z => (case z of inl z => bot | inr z => bot) [forall Y. (fun X. Unit) Carol]
  right: |-
    case snd (sub[Alice, Alice], sub[Alice, Carol]) (ami (Carol -> Unit) + Bob then send[Alice] else x) of
      inl x => (Fun X. ami X then y else y) [forall F. ami Carol then F else Unit]
    | inr y => (case y of inl z => bot | inr x => bot) [forall F. Unit]
  expect:
    term: case snd (sub[Alice, Alice], sub[Alice, Carol]) (ami (Carol -> Unit) + Bob then send[Alice] else x) of inl y' => (Fun X. ami X then y else y) [forall F. F] | inr z => (case z of inl z => bot | inr z => bot) [forall Y. (fun X. Unit) Carol]
- id: distilled/merge-675eba19
  about: It has 23 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: 'Fun X. offer X { `ami`: let y: X Unit = sub[X, X] in y }'
  right: 'Fun Y. offer Y { Yes: inl[Int] bot, 甲: snd send[Y] }'
  expect:
    term: 'Fun X. offer X { `ami`: let y: X Unit = sub[X, X] in y, Yes: inl[Int] bot, 甲: snd send[X] }'
- id: distilled/merge-ec53fd63
  about: It has 35 traits that no earlier case has, such as term `app` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      (ami X then send[X] else (y, sub[X, X]))
        (inl[ami X * Int then bot else bot] (inl[ami X then X else Int] recv[X]))
  right: |-
    Fun F.
      (ami F then send[F] else (y, sub[F, ami X then X else Int]))
        (inl[bot] (inl[ami F then ami F then F else Unit else Int] recv[F]))
  expect:
    error: project
- id: distilled/merge-f370e9c8
  about: It has 39 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: |-
    Fun F.
      (offer F { X: recv[a] })
        (case inr[ami A' then a else ami (ami a then A' else A') then Unit else Int -> Int] send[F] of
          inl x => send[A']
        | inr y => bot)
  right: |-
    Fun X.
      (offer X { X: recv[a] })
        (case inr[ami A' then ami A' then a else X else Int -> Int] (offer F { X: recv[a] }) of inl x => send[A']
        | inr y => bot)
  expect:
    error: project
- id: distilled/merge-3ad1eca2
  about: It has 42 traits that no earlier case has, such as term `pair` of snd, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: |-
    snd (snd (x
          [ami `in` then Unit -> ami here then `in` + Int else `in` + Int
          else Unit -> ami here then `in` + Int else `in` + Int],
        choose `all` `ami` bot),
      fst (snd (bot, bot), case bot of inl z => bot | inr x => x))
  right: |-
    snd (snd (x [(fun X. Unit) `all` -> `in` + Int], choose `all` `ami` bot),
      fst (snd (bot, bot), case bot of inl x => bot | inr z => z))
  expect:
    term: snd (snd (x [ami `in` then Unit -> ami here then `in` + Int else `in` + Int else Unit -> ami here then `in` + Int else `in` + Int], choose `all` `ami` bot), fst (snd (bot, bot), case bot of inl z => bot | inr x => x))
- id: distilled/merge-3e30d5df
  about: It has 48 traits that no earlier case has, such as term `fun` of int, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    (let y: fun X. (ami Alice then Unit else (fun X. X) Unit) X = bot in recv[Alice])
      [fun Y. ((Int * Int) * (ami Bob bot then Unit else Unit)) Y]
      (let y: Int = let x: Int = x in recv[Alice] in send[Bob])
  right: |-
    (let y: ami Alice then Unit else Unit = bot in recv[Alice])
      [ami Int then (Int * (fun F. Int) Alice) * Unit else (Int * (fun F. Int) Alice) * Unit]
      (let z: Int = let y: Int = x in recv[Alice] in choose Alice Yes send[Bob])
  expect:
    error: project
- id: distilled/merge-7741cf2f
  about: It has 28 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: 'let y'': x = (Fun F. y, Fun X. recv[X]) in ami ((forall Y. Y) -> x'' Unit) then bot y else y x'
  right: 'let z: x = (Fun F. y, Fun Y. recv[Y]) in ami ((forall Y. Y) -> x'' Unit) then bot y else y x'
  expect:
    term: 'let y'': x = (Fun F. y, Fun X. recv[X]) in ami ((forall Y. Y) -> x'' Unit) then bot y else y x'
- id: distilled/merge-782dd2fa
  about: It has 23 traits that no earlier case has, such as term `choose` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: choose Bob Go (ami Alice then () else ()) [Alice]
  right: choose Bob Go ami Alice then (ami Alice then () else ()) [Alice] else ()
  expect:
    error: project
- id: distilled/merge-2c6e9d4e
  about: It has 25 traits that no earlier case has, such as term `pair` of recv, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun X. offer X { Again: choose X Right send[X] }'
  right: 'Fun F. offer F { Stop: ami Carol then x else x, Again: choose F Left send[F], Right: (recv[F], y) }'
  expect:
    error: project
- id: distilled/merge-d9861408
  about: It has 41 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then case inr[Bob] sub[Y, Y] of inl y => choose Bob Right y | inr y => choose Y Right y
      else case ((), bot) of inl z => sub[Y, Y] bot | inr z => fst z
  right: |-
    Fun Y.
      ami Y then
        case inr[ami Y bot then Bob else Bob] sub[Y, Y] of inl x => choose Bob Right x | inr x => choose Y Right x
      else case ((), bot) of inl y => sub[Y, Y] bot | inr z => fst z
  expect:
    term: Fun Y. ami Y then case inr[Bob] sub[Y, Y] of inl y => choose Bob Right y | inr y => choose Y Right y else case ((), bot) of inl z => sub[Y, Y] bot | inr z => fst z
- id: distilled/merge-00c11c8a
  about: It has 23 traits that no earlier case has, such as term `snd` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: 'fun x'': Unit. snd ((y [Int], choose `all` `007` x) [(fun X. X) Int])'
  right: 'fun z: Unit. snd (y [(fun X. X) Int], choose `all` `007` x)'
  expect:
    error: project
- id: distilled/merge-4afc03e5
  about: It has 26 traits that no earlier case has, such as term `app` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: y [(Unit * bot) * (ami Bob then bot else bot) * (ami Carol * Carol then Alice else Alice)] (bot recv[Dave])
  right: y [(fun X. (Unit * bot) X) * bot * Alice] (bot recv[Dave])
  expect:
    term: y [(Unit * bot) * (ami Bob then bot else bot) * (ami Carol * Carol then Alice else Alice)] (bot recv[Dave])
- id: distilled/merge-0a8b51f2
  about: It has 46 traits that no earlier case has, such as term `pair` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X (X + X) then case (1, bot) of inl y => snd (recv[Carol], bot) | inr z => (Fun F. bot) [bot]
      else snd (2, 3) [bot]
  right: |-
    Fun X.
      ami X (X + X) then
        case (1, bot) of inl y => snd (recv[Carol], bot)
        | inr y => (Fun X. bot) [ami (fun X'. X (ami X' then X + X else bot)) Alice then bot else Unit]
      else
        snd (2, 3)
          [ami X (X + X) then ami (fun F. X (ami Alice * Heidi then X + X else X + X) F) then bot else X else bot]
  expect:
    error: project
- id: distilled/merge-13021801
  about: It has 49 traits that no earlier case has, such as term `inr` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      inr[(fun Y. Y) F]
        (case case inr[bot * Unit] x of inl z => x | inr z => bot of inl y => offer F { Right: y, Left: x }
        | inr z => case inr[(fun Y. Y) ((fun Y. Y) Int * (fun Y. Y) Bob)] y of inl y => send[Bob] | inr z => bot)
  right: |-
    Fun Y.
      inr[ami Alice then Y else Y]
        (case case inr[ami Y * Y then bot * Unit else bot * Unit] x of inl y => x | inr y => bot of
          inl z => offer Y { Right: z }
        | inr y' => case inr[Int * Bob] y of inl y => send[Bob] | inr x => bot)
  expect:
    term: 'Fun F. inr[(fun Y. Y) F] (case case inr[bot * Unit] x of inl z => x | inr z => bot of inl y => offer F { Right: y, Left: x } | inr z => case inr[(fun Y. Y) ((fun Y. Y) Int * (fun Y. Y) Bob)] y of inl y => send[Bob] | inr z => bot)'
- id: distilled/merge-db228d2c
  about: It has 33 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F (ami F then F else Int) then sub[Alice, Bob] sub[F, F] (fst recv[Bob])
      else choose F Go ami F + F then send[F] else 1
  right: |-
    Fun X.
      ami X (ami X then X else Int) then sub[Alice, Bob] sub[X, X] (fst recv[Bob])
      else choose X Go ami X + X then send[X] else 1
  expect:
    term: Fun F. ami F (ami F then F else Int) then sub[Alice, Bob] sub[F, F] (fst recv[Bob]) else choose F Go ami F + F then send[F] else 1
- id: distilled/merge-dbb1994a
  about: It has 47 traits that no earlier case has, such as IAmIn with MergeOffer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: tau
  left: |-
    Fun X.
      (inr[X] (offer `in` { `in`: recv[X] }),
        let x: (fun tau. Int -> `in`) tau + Bool = ami X bot then y else x in
        let z: ami tau then ami Int then Int else X else ami Int then Unit else X = send[X] in
        recv[`in`])
  right: |-
    Fun X.
      (inr[X] (offer `in` { `in`: recv[X] }),
        let z: (Int -> `in`) + Bool = ami X bot then y else x in
        let x: ami Int then ami tau then Int else ami (ami tau then tau else X) then tau else Unit else X =
          send[X] in
        recv[`in`])
  expect:
    term: 'Fun X. (inr[X] (offer `in` { `in`: recv[X] }), let x: (fun tau. Int -> `in`) tau + Bool = ami X bot then y else x in let z: ami tau then ami Int then Int else X else ami Int then Unit else X = send[X] in recv[`in`])'
- id: distilled/merge-1410c68a
  about: It has 25 traits that no earlier case has, such as term `inl` of arrow, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun F. snd (inl[F -> F] bot, (recv[F], send[Bob]))) [ami Alice then fun F. F else Unit]
  right: (Fun X. snd (inl[X -> X] bot, (recv[X], send[Bob]))) [fun F. fun X. F X]
  expect:
    term: (Fun F. snd (inl[F -> F] bot, (recv[F], send[Bob]))) [ami Alice then fun F. F else Unit]
- id: distilled/merge-77ddb840
  about: It has 27 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ((Fun F. x) [bot], (Fun X. y) [fun Y. (bot -> ami Int + Bob then Unit -> Unit else Unit -> Unit) Y])
  right: ((Fun Y. x) [bot], (Fun X. y) [bot -> fun F. ((fun F. Unit) Bob -> (fun y. Unit) Bob) F])
  expect:
    term: ((Fun F. x) [bot], (Fun X. y) [fun Y. (bot -> ami Int + Bob then Unit -> Unit else Unit -> Unit) Y])
- id: distilled/merge-03391eb9
  about: It has 27 traits that no earlier case has, such as term `type-app` of send, app.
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
- id: distilled/merge-597266cf
  about: It has 38 traits that no earlier case has, such as term `app` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    let z: bot -> Unit = y (inr[Alice] bot) in
    case inl[bot] bot of inl z' => ami Bob then recv[Alice] else z
    | inr z => let x: (fun Y. Y) bot = send[Alice] in x
  right: |-
    let z: bot -> ami Bob then Unit else Bob = y (inr[Alice] bot) in
    case inl[bot] bot of inl y => ami Bob then z else recv[Alice]
    | inr z => let z: (fun X. bot) Bob = send[Alice] in z
  expect:
    error: project
- id: distilled/merge-71967f83
  about: It has 28 traits that no earlier case has, such as term `fst` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. fst (inr[forall X. ami F then Int * bot else Int * bot] (fun z: Unit -> F. sub[F, Alice]))'
  right: 'Fun F. fst (inr[ami Unit then forall Y. Int * bot else forall Y. Int * bot] (fun x: Unit -> F. sub[F, Alice]))'
  expect:
    term: 'Fun F. fst (inr[forall X. ami F then Int * bot else Int * bot] (fun z: Unit -> F. sub[F, Alice]))'
- id: distilled/merge-52270c20
  about: It has 43 traits that no earlier case has, such as term `fun` of arrow, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      case inr[ami X Int then (forall F. Alice) -> X else (forall F. Alice) -> X] (choose X Right send[Carol]) of
        inl y => (Fun X. let x: (X -> Alice) -> Bob * (fun Y. X Y) = send[Alice] in bot) [X]
      | inr z => z
  right: |-
    Fun Y.
      case inr[(forall Y. Alice) -> Y] (choose Y Right send[Carol]) of
        inl z =>
          (Fun F. let z: (fun Y. (ami Y then F -> Alice else bot) -> Bob * F) Carol = send[Alice] in bot) [Y]
      | inr y => y
  expect:
    term: 'Fun X. case inr[ami X Int then (forall F. Alice) -> X else (forall F. Alice) -> X] (choose X Right send[Carol]) of inl y => (Fun X. let x: (X -> Alice) -> Bob * (fun Y. X Y) = send[Alice] in bot) [X] | inr z => z'
- id: distilled/merge-d87a3ee7
  about: It has 33 traits that no earlier case has, such as term `fun` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A10
  left: |-
    fst (let z: bot =
        let x: (ami X' then (fun Y. x) A10 else A2) + (ami (fun Y. Y) x then X' else bot) = y in x in
      inl[bot] z,
      x (y, bot))
  right: |-
    fst (let z: bot =
        let x: (ami (fun Y. X' Y) then x else A2) + (ami x then ami x then X' else X' else bot) = y in x in
      inr[bot] z,
      x (y, bot))
  expect:
    error: project
- id: distilled/merge-8f9c2e4b
  about: It has 22 traits that no earlier case has, such as term `inr` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. inr[(forall Y. fun X. forall F. Int) Carol] (() sub[F, F])
  right: Fun X. inr[forall Y. ami X bot then Int else Int] (() sub[X, X])
  expect:
    error: project
- id: distilled/merge-bc3c94d5
  about: It has 44 traits that no earlier case has, such as term `inl` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      let z: ami Y Int then Y else Y =
        ami Y then inl[bot] send[Carol]
        else inl[(ami Y then Int else Unit) * (fun X. Int) (ami Alice then Int else Y)] 1 in
      choose Y Yes
      z [Unit + bot]
  right: |-
    Fun Y.
      let x: Y =
        ami Y then inl[ami (ami (fun X. Int) then Y else Y) then fun X. bot X else bot] send[Carol]
        else inl[ami Y then Int else ami Y then Y else (ami Y then Int else Unit) * (fun X. Int) Int] 1 in
      choose Y Yes
      x [Unit + bot]
  expect:
    term: 'Fun Y. let z: ami Y Int then Y else Y = ami Y then inl[bot] send[Carol] else inl[(ami Y then Int else Unit) * (fun X. Int) (ami Alice then Int else Y)] 1 in choose Y Yes z [Unit + bot]'
- id: distilled/merge-0bbcc85f
  about: It has 27 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: 'Fun X. ami bot + Int + `λ` then fst (recv[X], recv[X]) else offer X { `bot`: (), 甲: 2, `λ`: 1 }'
  right: 'Fun Y. ami bot + Int + `λ` then fst (recv[Y], recv[Y]) else offer 甲 { `λ`: 1, 甲: 2, `bot`: () }'
  expect:
    error: project
- id: distilled/merge-cec96e37
  about: It has 38 traits that no earlier case has, such as term `inr` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Lena
  left: |-
    Fun X.
      ami X then choose X Maybe fst (sub[Lena, X], recv[X])
      else
        (case inr[(fun Nobody. X) bot] x of inl x => x | inr x => send[X]) [(fun F. F) (Int * (forall X. null))]
  right: |-
    Fun X.
      ami X then choose X Maybe fst (sub[Lena, X], recv[X])
      else
        (case inr[bot] x of inl y => y | inr z => send[X])
          [ami X then X else ami X then Unit else Int * (forall Y. null)]
  expect:
    error: project
- id: distilled/merge-3bcf1b97
  about: It has 24 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. inr[(F + Unit) * (forall X. Unit)] ((Fun F'. inl[Bob] recv[F]) [bot])
  right: Fun F. inr[(F + Unit) * (forall Y. (fun Y. Y) Unit)] ((Fun X. inl[Bob] recv[F]) [bot])
  expect:
    term: Fun F. inr[(F + Unit) * (forall X. Unit)] ((Fun F'. inl[Bob] recv[F]) [bot])
- id: distilled/merge-4449e8e2
  about: It has 42 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      case sub[Y, Carol] of inl x => case fst recv[Carol] of inl x => fun z: Unit. z | inr y => (x, bot)
      | inr z => ami Y Carol then z [bot] else choose Alice Right sub[Alice, Y]
  right: |-
    Fun Y.
      case sub[Y, Carol] of
        inl x =>
          case case fst recv[Carol] of inl x => fun z: Unit. z | inr y => (x, bot) of inl y => fun z: Unit. z
          | inr y => (x, bot)
      | inr y => ami Y Carol then y [bot] else choose Alice Right sub[Alice, Y]
  expect:
    error: project
- id: distilled/merge-754e7a61
  about: It has 34 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: |-
    snd (snd (let z: `10` bot -> forall X. ami x then bot else bot = bot in z),
      inl[(fun F. ami F then bot else bot) (x ((fun Y. _1) `10`))] (ami _1 then 1 else send[x]))
  right: |-
    snd (snd (let z: `10` bot -> forall F. bot = bot in z),
      inl[(fun F. ami F then bot else bot) (fun X. x _1 X)] (ami _1 then 1 else send[x]))
  expect:
    term: 'snd (snd (let z: `10` bot -> forall X. ami x then bot else bot = bot in z), inl[(fun F. ami F then bot else bot) (x ((fun Y. _1) `10`))] (ami _1 then 1 else send[x]))'
- id: distilled/merge-677c1aff
  about: It has 32 traits that no earlier case has, such as term `fun` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. let y: (fun F''. F'') F * bot = () ((), ()) in bot (case y of inl x => x | inr y => y)'
  right: |-
    Fun Y.
      let z: Y * bot =
        let y: ami Y then ami Y then Carol else Unit else bot = ((), ()) in
        fun x: ami (ami Y then Unit else Y) then Y else Y. y in
      bot (case z of inl z => z | inr z => z)
  expect:
    error: project
- id: distilled/merge-2f612849
  about: It has 23 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun F. ((1, 2) [F], (offer F { A: send[Carol], null: bot }, choose F null bot))'
  right: 'Fun F. ((1, 2), (offer F { null: bot, A: send[Carol] }, choose F null bot))'
  expect:
    error: project
- id: distilled/merge-7c99d8e4
  about: It has 35 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    choose Bob Left
    (sub[Carol, Carol] [Alice + Unit -> Carol],
      let z: forall X. (ami Bob then X else X) + (fun F. bot) Alice = send[Alice] in z)
  right: |-
    choose Bob Left
    (sub[Carol, Carol] [(fun X. X + (ami X then Unit else Unit)) Alice -> F],
      let x: forall F. (ami (ami Bob then F else bot) then F else F) + bot = send[Alice] in x)
  expect:
    error: project
- id: distilled/merge-f6eec037
  about: It has 18 traits that no earlier case has, such as term `recv` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: inl[Carol] (() recv[fun Y. Int] [(fun Y. Int) Carol])
  right: inl[Carol] (() recv[Carol] [Int])
  expect:
    error: project
- id: distilled/merge-2a385713
  about: It has 23 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: 'Fun Y. offer Y { A10: case send[Quinn] of inl x => bot | inr z => x }'
  right: 'Fun X. offer X { A10: case inl[(fun X. X X) Bool] send[Quinn] of inl z => bot | inr z => x }'
  expect:
    error: project
- id: distilled/merge-e2997ce0
  about: It has 21 traits that no earlier case has, such as term `inl` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. ami X * X Int then inl[(fun X. X) + X] y else x
  right: Fun X. ami X * X Int then inl[(fun X. X) + (fun Y. fun Y'. Y Y') + X] y else x
  expect:
    error: project
- id: distilled/merge-5dfd8b24
  about: It has 18 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: 'let x: `Λίνα` = fst (fst bot) in Fun Y. x x'
  right: 'let y: `Λίνα` = fst (fst bot) in Fun Y. y y'
  expect:
    term: 'let x: `Λίνα` = fst (fst bot) in Fun Y. x x'
- id: distilled/merge-ba401c6c
  about: It has 23 traits that no earlier case has, such as term `app` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: snd (x (fst (bot, recv[Carol])), ami Bob then bot sub[Bob, Carol] else inr[bot] x)
  right: snd (x (fst (bot, recv[Carol])), ami Bob then inr[bot] x else bot sub[Bob, Carol])
  expect:
    error: project
- id: distilled/merge-699fc5ca
  about: It has 27 traits that no earlier case has, such as term `inr` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: send
  left: Fun Y. inr[bot * bot + (forall F. bot)] (ami Y (ami `send` then Int else Y) then x else y) [Y]
  right: |-
    Fun Y.
      inr[(fun X. ami `send` then bot X else Y) * bot + (forall F. bot)]
        (ami Y (ami `send` then Int else Y) then x else y)
        [Y]
  expect:
    term: Fun Y. inr[bot * bot + (forall F. bot)] (ami Y (ami `send` then Int else Y) then x else y) [Y]
- id: distilled/merge-5d05e0ae
  about: It has 24 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: |-
    offer X' {
      here: snd send[X'],
      `all`: 2 1,
      Go: (offer X' { here: sub[X', X'], `all`: 2 1, Go: sub[X', X'] bot }) bot
    }
  right: 'offer X'' { `all`: 2 1, here: snd send[X''], Go: sub[X'', X''] bot }'
  expect:
    error: project
- id: distilled/merge-dd206aed
  about: It has 58 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    ami Bob then
      (let y: Alice = 5 in y, fun x: ami Bob then Alice else ami Bob then bot else Int * Bob. recv[Bob])
    else
      ami Alice * Bob * Alice then snd (sub[Bob, Bob], 7)
      else case inl[(ami Bob then Alice else bot) * Bob * bot] bot of inl y => recv[Alice] | inr y => bot
  right: |-
    ami Bob then (let x: Alice = 5 in x, fun y: ami Bob then Alice else Int * Bob. recv[Bob])
    else
      ami Alice * Bob * Alice then snd (sub[Bob, Bob], 7)
      else
        case inl[(fun F. F) (ami (fun Y. (Alice * (fun X. X) ((fun F. F) Bob * Alice)) Y) then Bob
          else (ami Bob then ami Bob then Alice else Unit else bot) * Bob * (ami Alice then bot else bot))]
            sub[Alice, Bob] of
          inl x => recv[Alice]
        | inr y => bot
  expect:
    error: project
- id: distilled/merge-4faee59d
  about: It has 34 traits that no earlier case has, such as term `inr` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      inr[ami Y then (fun F. Unit) bot else Y * Unit]
        (ami Y * Y + Y then
          case inr[ami Y then Int else ami Y * Y then Int else Y] y of inl x => recv[Y] | inr z => y
        else (x, recv[Y]))
  right: |-
    Fun X.
      inr[ami X then (fun F. Unit) bot else X * Unit]
        (ami X * X + X then case inr[Int] y of inl y => recv[X] | inr x => y else (x, recv[X]))
  expect:
    error: project
- id: distilled/merge-23bf7864
  about: It has 20 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: Fun X. ami X then choose X A1 x sub[X, X] else x x (fst send[X])
  right: Fun X. ami X then choose X A1 x sub[X, X] else x x (fst send[X])
  expect:
    term: Fun X. ami X then choose X A1 x sub[X, X] else x x (fst send[X])
- id: distilled/merge-518aae94
  about: It has 29 traits that no earlier case has, such as term `fun` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      (inl[(fun Y. Y) X] (choose X y send[X]),
        snd (case inr[Int] () of inl z => z | inr x => x, let z: bot = send[X] in sub[X, X]))
  right: |-
    Fun F.
      (inl[F] (choose F Go send[F]),
        snd (case inr[Int] () of inl y => y | inr y => y, let x: bot = send[F] in sub[F, F]))
  expect:
    error: project
- id: distilled/merge-c7e4f871
  about: It has 16 traits that no earlier case has, such as term `offer` of var, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'Fun X. (offer X { L: f [X] }) [Y]'
  right: 'Fun Y. offer Y { L: f [Y], R: send[Y] }'
  expect:
    error: project
- id: distilled/merge-29080269
  about: It has 34 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    case inl[(fun X. X Unit) Alice -> (fun Y. bot) bot] (offer Alice { Right: bot, Left: y' }) of
      inl x => ami Bob then y x else x x
    | inr y' => (choose Bob Right y', snd y)
  right: |-
    case inl[fun X. (Alice Unit -> (fun Y. bot) bot) X] (offer Alice { Left: x }) of
      inl y' => ami Bob then y y' else y' y'
    | inr x => (choose Bob Right x, snd y)
  expect:
    error: project
- id: distilled/merge-8f6e2b8e
  about: It has 25 traits that no earlier case has, such as term `inr` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Int
  left: 'Fun F. fun x: F. case bot [Unit] of inl x => inr[bot] bot | inr z => inl[(fun Y. Y) F] z'
  right: |-
    Fun Y.
      fun z: ami `Int` then Y else Int. case bot [Unit] of inl y => inr[bot] bot | inr z => inl[(fun Y. Y) Y] z
  expect:
    term: 'Fun F. fun x: F. case bot [Unit] of inl x => inr[bot] bot | inr z => inl[(fun Y. Y) F] z'
- id: distilled/merge-864549cb
  about: It has 40 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      let z: Bob =
        recv[Y]
          (let y': fun X.
              (Bob + (fun F. Y F) -> ami Y then ami (ami Y * Y then Y else Y) then Int else Carol else Carol) X =
            bot in
          y) in
      (ami Carol then recv[Grace] else x, inr[Int + Y] recv[Y])
  right: |-
    Fun X.
      let x': Bob = recv[X] (let z: Bob + X -> ami X then Int else Carol = bot in y) in
      (ami Carol then recv[Grace] else x,
        inr[ami Alice + Bob then Int + (fun Y. Y) X else Int + (fun Y. Y) X] recv[X])
  expect:
    term: 'Fun Y. let z: Bob = recv[Y] (let y'': fun X. (Bob + (fun F. Y F) -> ami Y then ami (ami Y * Y then Y else Y) then Int else Carol else Carol) X = bot in y) in (ami Carol then recv[Grace] else x, inr[Int + Y] recv[Y])'
- id: distilled/merge-c8efddea
  about: It has 24 traits that no earlier case has, such as term `pair` of int, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'snd ((1, fun z: (bot + bot) * Int. recv[Alice]), offer Alice { Go: send[Bob] })'
  right: 'snd ((1, fun x: (ami Bob then bot + bot else bot + bot) * Int. recv[Alice]), offer Alice { Go: send[Bob] })'
  expect:
    term: 'snd ((1, fun z: (bot + bot) * Int. recv[Alice]), offer Alice { Go: send[Bob] })'
- id: distilled/merge-8a4fe960
  about: It has 24 traits that no earlier case has, such as term `app` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun Y. y (choose Y Go recv[Y]) (inl[ami Y Int then Y else Y] (fun y'': forall F. ami Y F then y'' else Y. y))'
  right: 'Fun Y. y (choose Y Go recv[Y]) (inl[(fun F. Y) Alice] (fun y'': forall F. Y. y))'
  expect:
    error: project
- id: distilled/merge-bce8cbee
  about: It has 30 traits that no earlier case has, such as type `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      (let z: (fun X. X) (Y Y (ami Y then Int -> Unit else Int -> Unit)) = sub[Y, Y] in send[Bob],
        inr[ami Alice * Bob then Int + Unit else Int + Unit] y)
  right: |-
    Fun F.
      ((let y: F F ((fun X. X) Int -> Unit) = sub[F, F] in send[Bob], inr[Int + Unit] y) sub[F, F],
        inr[Int + Unit] y)
  expect:
    error: project
- id: distilled/merge-142d72c5
  about: It has 31 traits that no earlier case has, such as "X" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    Fun Y.
      offer Bob {
        x: offer Y { X': sub[AB, Y], AB: 1, x: recv[Y] },
        X: choose AB AB recv[Bob],
        A10: case inr[Y] bot of inl z => recv[Y] | inr z => z,
        X': inr[(fun F. F) (fun F. F) + Bob Y] 2
      }
  right: 'Fun F. offer Bob { X: choose AB AB recv[Bob], A10: case inr[F] bot of inl y => recv[F] | inr z => z }'
  expect:
    term: 'Fun Y. offer Bob { x: offer Y { X'': sub[AB, Y], AB: 1, x: recv[Y] }, X: choose AB AB recv[Bob], A10: case inr[Y] bot of inl z => recv[Y] | inr z => z, X'': inr[(fun F. F) (fun F. F) + Bob Y] 2 }'
- id: distilled/merge-f04fcbe7
  about: It has 24 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun Y. inr[(ami Bob then (fun Y. Y) Int else bot) + Y + Int] (Fun X. X) (offer Y { Go: bot, Right: y })'
  right: 'Fun X. inr[(fun Y. Y) Int + X + Int] (Fun X. y) (offer X { Right: y, Left: y, Go: bot })'
  expect:
    error: project
- id: distilled/merge-9f29dd2b
  about: It has 40 traits that no earlier case has, such as 4 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: |-
    ami X then
      (Fun F. x)
        [fun F.
          (ami (ami `in` then fun Y. Y else None) * (ami Ken then bot else fun X. `in` X) then Int
          else fun F. bot F) F]
    else ami Unit + Ken then recv[Ken] else bot
  right: |-
    ami (fun X. X) * (ami Ken then bot else `in`) then
      (Fun X. x)
        [ami (ami `in` then
          (fun F. F) * (ami Ken then ami (ami `in` then Ken else A') then bot else Unit else `in`)
        else A') then
          Int
        else Unit]
    else ami Unit + Ken then recv[Ken] else bot
  expect:
    error: project
- id: distilled/merge-55bdc76c
  about: It has 33 traits that no earlier case has, such as term `fun` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    (let x: bot = offer Alice { Go: bot } in send[Bob] bot,
      (ami Bob Bob + (Carol -> Int) then () else (), (Fun Y. 4) [(fun X. (fun F. F) bot + Alice) Carol]))
  right: |-
    (let x: ami Carol then bot else Bob = offer Alice { Right: recv[Bob], Go: bot } in send[Bob] bot,
      (ami Bob Bob + (Carol -> Int) then () else (), (Fun Y. 4) [bot + Alice]))
  expect:
    term: '(let x: bot = offer Alice { Go: bot, Right: recv[Bob] } in send[Bob] bot, (ami Bob Bob + (Carol -> Int) then () else (), (Fun Y. 4) [(fun X. (fun F. F) bot + Alice) Carol]))'
- id: distilled/merge-60f9e29a
  about: It has 36 traits that no earlier case has, such as term `snd` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      case inl[(forall F. Bob) + Int]
          (case inr[Bob -> fun Y. (bot + bot) Y] send[Carol] of inl z => z | inr z => z) of
        inl x => (snd recv[Alice], snd (send[Y], x))
      | inr z => z
  right: |-
    Fun F.
      case inl[(forall Y. Bob) + (ami Alice then Int else bot)]
          (case inr[Bob -> bot + bot] send[Carol] of inl x => x | inr y => y) of
        inl y => (snd recv[Alice], snd (send[F], y))
      | inr z => z
  expect:
    term: Fun Y. case inl[(forall F. Bob) + Int] (case inr[Bob -> fun Y. (bot + bot) Y] send[Carol] of inl z => z | inr z => z) of inl x => (snd recv[Alice], snd (send[Y], x)) | inr z => z
- id: distilled/merge-c0abdb6e
  about: It has 24 traits that no earlier case has, such as term `snd` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: case inr[Int -> Int] (bot bot) of inl z => x (sub[`10`, `1`] z) | inr x => Fun Y. snd x
  right: |-
    case inr[(ami `1` then Int else Int) -> Int] (bot bot) of inl x' => x (sub[`10`, `1`] x')
    | inr z => Fun X. snd z
  expect:
    term: case inr[Int -> Int] (bot bot) of inl z => x (sub[`10`, `1`] z) | inr x => Fun Y. snd x
- id: distilled/merge-47f6cc86
  about: It has 21 traits that no earlier case has, such as "2" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 'null'
  left: 'Fun Y. inl[Int * (fun F. null)] (offer Y { _1: bot, `2`: x, _: x })'
  right: 'Fun F. inl[Int * (fun F. fun F''. fun F''3. F F''3) null] (offer F { _1: bot, `2`: x, _: x })'
  expect:
    term: 'Fun Y. inl[Int * (fun F. null)] (offer Y { _1: bot, `2`: x, _: x })'
- id: distilled/merge-ac572dd6
  about: It has 17 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X
  left: Fun X. sub[X, X] [Carol (Alice * X)] 1
  right: Fun X. sub[X, X] [Carol (Alice * (ami Alice then X else X))] 1
  expect:
    term: Fun X. sub[X, X] [Carol (Alice * X)] 1
- id: distilled/merge-fda92249
  about: It has 30 traits that no earlier case has, such as type `app` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: None
  left: |-
    Fun F.
      snd (inr[Int] ((Fun X. recv[X]) [fun F. Int]),
        inl[ami here then forall F. F else ami (fun Y. here Y) then bot else Unit] (bot, x))
  right: |-
    Fun X.
      snd (inr[(ami here then fun X. X else Unit) Int] ((Fun F. recv[F]) [fun Y. Int]),
        inl[ami here then forall F. F else ami here then Unit else Unit] (bot, x))
  expect:
    error: project
- id: distilled/merge-bc84f432
  about: It has 53 traits that no earlier case has, such as term `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      case inr[Unit] (case inl[Bob * Int] sub[Y, Y] of inl y => send[Y] | inr x => recv[Carol]) of
        inl y => y (let y: ami Alice then fun X. Unit else fun X. Unit = y in y)
      | inr y =>
        case inr[(ami Y + bot then Bob else Bob) + (fun Y'. Y) Bob] recv[Carol] of inl z => y y
        | inr x => inr[(fun F. F) ((fun X. Y) Bob + Alice) + (fun Y. Int)] send[Alice]
  right: |-
    Fun F.
      case inr[Unit] (case inl[Bob * Int] sub[F, F] of inl y => send[F] | inr z => recv[Carol]) of
        inl y => y (let y: fun Y. Unit = y in x)
      | inr x =>
        case inr[(ami Bob then Bob else bot) + F] recv[Carol] of inl y => x x
        | inr x => inr[(F + Alice) + (ami F + F then fun Y. Int else fun Y. Int)] send[Alice]
  expect:
    error: project
- id: distilled/merge-757e2701
  about: It has 18 traits that no earlier case has, such as term `app` of inl, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Λίνα
  left: Fun F. inl[Unit] (inl[forall Y. Λίνα] 8 2)
  right: Fun X. inl[fun X. Unit X] (inl[(fun X. X) (forall F. Λίνα)] 8 2)
  expect:
    term: Fun F. inl[Unit] (inl[forall Y. Λίνα] 8 2)
- id: distilled/merge-fcf74356
  about: It has 16 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: Fun F. sub[F, F] [F + Int * (fun X. Unit X)] [F]
  right: Fun Y. sub[Y, Y] [Int + Int * Unit] [Y]
  expect:
    error: project
- id: distilled/merge-6bea7b1d
  about: It has 30 traits that no earlier case has, such as term `inr` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      fst (case inl[ami Y then (ami Bob then bot else bot) -> bot else forall F. Alice] x of inl y => bot y
        | inr y => inr[Int] bot,
        bot recv[Y] [Y])
  right: |-
    Fun Y.
      fst (case inl[ami Bob then ami Y then (fun Y. Y) (bot -> bot) else forall F. Alice else Y] x of
          inl z => bot z
        | inr y => inr[Int] bot,
        bot recv[Y] [Y])
  expect:
    term: Fun Y. fst (case inl[ami Y then (ami Bob then bot else bot) -> bot else forall F. Alice] x of inl y => bot y | inr y => inr[Int] bot, bot recv[Y] [Y])
- id: distilled/merge-40f5248c
  about: It has 18 traits that no earlier case has, such as term `app` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Λίνα
  left: 'Fun F. snd (let z: Int = () 3 in offer F { `offer`: bot })'
  right: 'Fun F. snd (let y: Int = () 3 in offer F { `offer`: () 3 })'
  expect:
    error: project
- id: distilled/merge-68ad21d8
  about: It has 26 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      (ami bot then snd bot else (Fun Y. y) [ami bot then Unit else ami bot then Alice else fun F. Bob],
        fun x: bot. choose F Right recv[Bob])
  right: 'Fun F. (ami bot then snd bot else (Fun X. y) [fun F. (fun Y. Bob) F], fun y: bot. choose F Right recv[Bob])'
  expect:
    term: 'Fun F. (ami bot then snd bot else (Fun Y. y) [ami bot then Unit else ami bot then Alice else fun F. Bob], fun x: bot. choose F Right recv[Bob])'
- id: distilled/merge-87bb6f78
  about: It has 42 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      let y: (fun F. Unit) Bob =
        let y: fun Y. ami X then Alice else ami X then Alice else Int =
          () [(fun X'. (X -> fun X. Unit X) * (fun F. F) X) Bob] in
        inr[Alice] y in
      fst (case inl[Int] sub[X, X] of inl y => send[X] | inr x => x)
  right: |-
    Fun X.
      let z: ami X Int then Unit else Unit =
        let x: fun X'. ami X then ami X then Alice else bot else Int =
          () [(fun F. F) (X -> Unit) * (fun F. F) (fun X'. X X')] in
        inr[ami Alice * Bob then Alice else Alice] x in
      fst (case inl[Int] sub[X, X] of inl z => send[X] | inr x => x)
  expect:
    term: 'Fun X. let y: (fun F. Unit) Bob = let y: fun Y. ami X then Alice else ami X then Alice else Int = () [(fun X''. (X -> fun X. Unit X) * (fun F. F) X) Bob] in inr[Alice] y in fst (case inl[Int] sub[X, X] of inl y => send[X] | inr x => x)'
- id: distilled/merge-0900da41
  about: It has 16 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. fst (y x) [Unit * Unit]
  right: Fun F. fst (y x) [ami Alice Unit then Unit * Unit else Unit * Unit]
  expect:
    term: Fun Y. fst (y x) [Unit * Unit]
- id: distilled/merge-dc64d94e
  about: It has 23 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. send[Bob]
  right: |-
    Fun Y.
      case inl[ami Carol then Int else Unit] (bot bot) of
        inl z => inr[(Unit -> Unit) + Y Y] (ami Y then bot else z)
      | inr x => offer Bob { Maybe: x, Left: recv[Y], Right: send[Bob], No: bot }
  expect:
    error: project
- id: distilled/merge-de45963e
  about: It has 21 traits that no earlier case has, such as term `inl` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun Y. inl[ami Y then Y Y (Bob Y) else Y Y (Bob Y)] (fun z: Bob. sub[Carol, Y] sub[Bob, Y])'
  right: 'Fun F. inl[F F (ami F Int then Bob F else Bob F)] (fun z: Bob. sub[Carol, F] sub[Bob, F])'
  expect:
    term: 'Fun Y. inl[ami Y then Y Y (Bob Y) else Y Y (Bob Y)] (fun z: Bob. sub[Carol, Y] sub[Bob, Y])'
- id: distilled/merge-aa638859
  about: It has 31 traits that no earlier case has, such as term `app` of fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    let z: bot = snd ((Fun F. bot) [Carol], (Fun X. y) [Carol Bob + (fun F. bot) (fun X. Unit X)]) in
    (Fun F. (Fun F. y) [(forall F. bot) * (forall X. (fun Y. Unit) Carol)]) [Bob]
  right: |-
    let x: bot = snd ((Fun X. bot) [Carol], (Fun X. y) [Carol Bob + (fun F. bot) Unit]) in
    (Fun F. (Fun X. y) [(fun Y. forall X. bot) Carol * (forall F. forall F. bot)]) [Bob]
  expect:
    error: project
- id: distilled/merge-01e8ec4b
  about: It has 21 traits that no earlier case has, such as term `app` of inl, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: Fun Y. snd (1 (fst ((), ())), inl[ami _ then forall X. X' else ami Y then forall X. X' else Y] () (() ()))
  right: Fun X. snd (1 (fst ((), ())), inl[ami X + _ then forall F. X' else X] () (() ()))
  expect:
    term: Fun Y. snd (1 (fst ((), ())), inl[ami _ then forall X. X' else ami Y then forall X. X' else Y] () (() ()))
- id: distilled/merge-a7e7011f
  about: It has 46 traits that no earlier case has, such as term `fst` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case fst (x [F + Unit]) of
        inl x' =>
          case inl[Int] bot of inl z => case z of inl x => x | inr z => send[F]
          | inr z =>
            x
              [ami F * F then bot * Unit -> ami Bob then bot else Unit
              else bot * Unit -> ami Bob then bot else Unit]
      | inr y => offer Alice { Go: recv[Alice], Again: y, Right: sub[F, Alice] }
  right: |-
    Fun Y.
      case fst (x [ami Y then Y + Unit else Y + Unit]) of
        inl y =>
          case inl[Int] bot of inl y => case y of inl y => y | inr x => send[Y]
          | inr z => x [bot * (ami Y then Unit else Unit) -> ami Bob then bot else Bob]
      | inr x => offer Alice { Right: sub[Y, Alice], Again: x, Go: recv[Alice] }
  expect:
    term: 'Fun F. case fst (x [F + Unit]) of inl x'' => case inl[Int] bot of inl z => case z of inl x => x | inr z => send[F] | inr z => x [ami F * F then bot * Unit -> ami Bob then bot else Unit else bot * Unit -> ami Bob then bot else Unit] | inr y => offer Alice { Go: recv[Alice], Again: y, Right: sub[F, Alice] }'
- id: distilled/merge-14de69f6
  about: It has 29 traits that no earlier case has, such as term `app` of inl, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami (bot -> F) + F then inl[bot] y (fst sub[F, F])
      else x (case sub[Carol, F] of inl z => sub[F, F] | inr y => send[Alice])
  right: |-
    Fun F.
      ami (bot -> F) + F then
        inl[ami (fun X. bot -> F) Carol + F then bot else (fun Y. Bob) Carol] y (fst sub[F, F])
      else x (case sub[F, F] of inl y => sub[F, F] | inr z => send[Alice])
  expect:
    error: project
- id: distilled/merge-71a570d8
  about: It has 17 traits that no earlier case has, such as term `app` of pair, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. (Fun F. recv[Carol], (Fun X. recv[Carol], send[X] bot) bot) [Unit]
  right: Fun X. (Fun X. recv[Carol], send[X] bot) [Unit]
  expect:
    error: project
- id: distilled/merge-a3700eac
  about: It has 22 traits that no earlier case has, such as "F'" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      (ami (forall F'. F) then recv[F] [ami (forall X. F) then forall X. Bob X else F] else sub[Bob, Bob] bot)
        [Unit]
  right: Fun X. (ami (forall F. X) then recv[X] [forall Y. Bob Y] else sub[Bob, Bob] bot) [Unit]
  expect:
    term: Fun F. (ami (forall F'. F) then recv[F] [ami (forall X. F) then forall X. Bob X else F] else sub[Bob, Bob] bot) [Unit]
- id: distilled/merge-a75346a4
  about: It has 22 traits that no earlier case has, such as type `sum` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'let x: (bot + (ami Bob then Alice else Alice)) * Dave = offer Bob { Right: x } in send[Bob] (y, y)'
  right: 'let y'': (ami Bob then bot + Alice else bot + Alice) * Dave = offer Bob { Right: x } in send[Bob] (Bob, y)'
  expect:
    error: project
- id: distilled/merge-152522f2
  about: It has 28 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: |-
    Fun F.
      (fst (ami bot * F bot then x else sub[F, Bob]),
        (case inl[(fun F. F) Int] sub[F, F] of inl y' => y | inr y => y, choose F `all` sub[Bob, F]))
  right: |-
    Fun Y.
      (fst (ami bot * Y bot then x else sub[Y, Bob]),
        (case inl[ami Y Bob then Int else Int] sub[Y, Y] of inl z => y | inr z => z, choose Y `all` sub[Bob, Y]))
  expect:
    term: Fun F. (fst (ami bot * F bot then x else sub[F, Bob]), (case inl[(fun F. F) Int] sub[F, F] of inl y' => y | inr y => y, choose F `all` sub[Bob, F]))
- id: distilled/merge-1753c169
  about: It has 22 traits that no earlier case has, such as term `pair` of int, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'offer Bob { Left: ami (fun F. (fun X. Carol) Unit) then sub[Alice, Alice] else 3, Go: fst (1, send[Bob]) }'
  right: 'offer Bob { Stop: ami Alice then 2 else bot, Right: case send[Bob] of inl x => bot | inr x => bot }'
  expect:
    term: 'offer Bob { Left: ami (fun F. (fun X. Carol) Unit) then sub[Alice, Alice] else 3, Go: fst (1, send[Bob]), Stop: ami Alice then 2 else bot, Right: case send[Bob] of inl x => bot | inr x => bot }'
- id: distilled/merge-2b981a48
  about: It has 22 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      fst (case ami X Int then () else 4 of inl z => z [(fun F. bot) Bob] | inr z => offer X { Yes: sub[X, X] })
  right: 'Fun Y. fst (case ami Y then () else 4 of inl x => x [bot] | inr x => offer Y { Yes: sub[Y, Y] })'
  expect:
    error: project
- id: distilled/merge-5f0e4d02
  about: It has 32 traits that no earlier case has, such as term `inl` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    Fun X.
      (case inl[bot] bot of inl z => offer X { 0x: z, _1: sub[X, X] }
      | inr z => ami X (ami AB then X else A') then z else z)
        (inl[bot] (ami (Unit + AB) * (X + X) then bot else sub[X, X]))
  right: |-
    Fun X.
      (case inl[bot] bot of inl z => offer X { _1: sub[X, X], 0x: z }
      | inr y => ami X (ami AB then X else A') then y else y)
        (inl[bot] (ami (Unit + AB) * (X + X) then bot else sub[X, X]))
  expect:
    term: 'Fun X. (case inl[bot] bot of inl z => offer X { 0x: z, _1: sub[X, X] } | inr z => ami X (ami AB then X else A'') then z else z) (inl[bot] (ami (Unit + AB) * (X + X) then bot else sub[X, X]))'
- id: distilled/merge-ecc875cf
  about: It has 12 traits that no earlier case has, such as term `fst` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: snd (inl[Int] recv[z])
  right: fst (inl[Int] recv[z])
  expect:
    error: project
- id: distilled/merge-73b2d35e
  about: It has 18 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: 'fst (ami `007` then offer `10` { None: x, null: x } else recv[`007`] y)'
  right: 'fst (ami `007` then offer `10` { null: x, None: x } else recv[`007`] y y)'
  expect:
    error: project
- id: distilled/merge-145cbdb3
  about: It has 21 traits that no earlier case has, such as term `app` of fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun X. let z: X * (fun F. F) Unit = snd (1 2, (send[X], 3)) in (sub[X, X], recv[Carol]) [Int]'
  right: 'Fun F. let z: F * Unit = snd (1 2, (send[F], 3)) in (sub[F, F], recv[Carol]) [ami F then Int else Int]'
  expect:
    term: 'Fun X. let z: X * (fun F. F) Unit = snd (1 2, (send[X], 3)) in (sub[X, X], recv[Carol]) [Int]'
- id: distilled/merge-99d9b597
  about: It has 17 traits that no earlier case has, such as "send" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: send
  left: Fun F. sub[F, F] ((ami F then 1 else send[F]) [ami `send` then Int else F])
  right: Fun Y. sub[Y, Y] ((ami Y then 0 else send[Y]) [Int])
  expect:
    error: project
- id: distilled/merge-9e0223c1
  about: It has 17 traits that no earlier case has, such as term `inl` of int, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inl[Int] (fst (y, sub[Bob, Bob] x))
  right: inl[Int] (fst (ami ((ami Alice then Bob else Bob) -> Bob Bob) then x else y, sub[Bob, Bob] x))
  expect:
    error: project
- id: distilled/merge-b979e692
  about: It has 33 traits that no earlier case has, such as term `fun` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    ami Alice then (fun y: ami Bob then Unit else Int. send[Bob]) [Alice]
    else
      choose Alice Go
      fun y: (ami (ami Bob then Alice else Int) then Unit else Alice) + (fun X. X) Alice * Int. bot
  right: |-
    ami Alice then (fun z: Unit. send[Bob]) [ami Bob then Alice else Bob]
    else
      choose Alice Go
      fun x: (ami Bob then ami (ami Alice * Bob then Alice else Alice) then Unit else (fun Y. Alice) Bob
        else Alice) +
        Alice * Int.
        bot
  expect:
    term: 'ami Alice then (fun y: ami Bob then Unit else Int. send[Bob]) [Alice] else choose Alice Go fun y: (ami (ami Bob then Alice else Int) then Unit else Alice) + (fun X. X) Alice * Int. bot'
- id: distilled/merge-e954dc17
  about: It has 23 traits that no earlier case has, such as term `choose` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. choose F Right inr[(fun X. bot * Unit + (fun X. Unit) ((fun X. bot) X)) Carol] (choose F Left y)
  right: |-
    Fun Y.
      choose y Right
      inr[(ami Bob + Y then bot else bot) * (ami Carol then Unit else Unit) + (fun X. Unit) bot] (choose Y Left y)
  expect:
    error: project
- id: distilled/merge-4a962557
  about: It has 24 traits that no earlier case has, such as term `app` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      case inl[Unit] (let y: Unit * Int = bot in y) of inl x => fst (snd send[Y], x recv[Y])
      | inr y => recv[Carol]
  right: |-
    Fun F.
      case inl[Unit] (let x: Unit * (fun Y. Int) Alice = bot in x) of inl z => fst (snd (z recv[F]), z recv[F])
      | inr y => recv[Carol]
  expect:
    error: project
- id: distilled/merge-b4cacb18
  about: It has 39 traits that no earlier case has, such as term `fst` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: |-
    Fun X.
      ami (forall Y. X) + bot then
        case inr[ami (ami `all` then (forall Y. X) + bot else `all`) then
            ami X + X then fun F. fun Y. Y else fun F. fun Y. Y
          else fun Y. X Y]
            send[X] of
          inl y => sub[X, X] y
        | inr y => (Fun X. bot) [fun X'. (ami (forall Y. X) + bot then `offer` else X) X']
      else fst (offer X { _1: bot, `10`: bot })
  right: |-
    Fun X.
      ami (forall Y. X) + bot then
        case inr[fun X. (fun X. fun Y. Y) `all`] send[X] of inl x => (Fun X. bot) [`offer`] | inr z => sub[X, X] z
      else fst (offer X { _1: bot, `10`: bot })
  expect:
    error: project
- id: distilled/merge-e1ca66c5
  about: It has 21 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: |-
    bot
      (ami (A10 + A10) + A1 then fun y: ami (A10 + A10) + A1 then Unit else Int. y
      else case () of inl x => x | inr y => y)
  right: 'bot (ami (A10 + A10) + A1 then fun x: Unit. x else case () of inl x => x | inr x => x)'
  expect:
    term: 'bot (ami (A10 + A10) + A1 then fun y: ami (A10 + A10) + A1 then Unit else Int. y else case () of inl x => x | inr y => y)'
- id: distilled/merge-a9722bce
  about: It has 19 traits that no earlier case has, such as term `app` of ami, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. send[X] (Fun X. send[X] ((ami X (fun F. Int) then recv[X] else ()) (choose X Again 7)))
  right: Fun X. send[X] ((ami X (fun F. Int) then recv[X] else ()) (choose X Again 7))
  expect:
    error: project
- id: distilled/merge-69ea4ab3
  about: It has 36 traits that no earlier case has, such as type `app` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inr[fun X. (Bob + Bob) ((fun F. bot) Int) X] (bot [(fun Y. Alice * bot) (Alice Unit)]) of
      inl y => let z: ami Alice then bot else bot = let y: Alice = y in send[Alice] in Fun Y. y
    | inr z => let x: fun F. Int F = bot send[Bob] in (x, send[Alice])
  right: |-
    case inr[(Bob + Bob) ((fun Y. (fun F. bot) Int) Bob)] (bot [(fun Y. Alice * bot) (Alice Unit)]) of
      inl y => let y': bot = let z: Alice = y in send[Alice] in Fun F. y
    | inr x => let x: Int = bot send[Bob] in (x, send[Alice])
  expect:
    term: 'case inr[fun X. (Bob + Bob) ((fun F. bot) Int) X] (bot [(fun Y. Alice * bot) (Alice Unit)]) of inl y => let z: ami Alice then bot else bot = let y: Alice = y in send[Alice] in Fun Y. y | inr z => let x: fun F. Int F = bot send[Bob] in (x, send[Alice])'
- id: distilled/merge-8de6ca7b
  about: It has 19 traits that no earlier case has, such as term `app` of sub, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. sub[F, F] (inl[(fun Y. (F -> (fun Y. Bob) (fun Y. F)) Y) + (fun Y. F)] (choose F Left x))
  right: Fun F. sub[F, F] (inl[(fun Y. Y) ((F -> Bob) + (fun Y. F))] (choose F Left x))
  expect:
    term: Fun F. sub[F, F] (inl[(fun Y. (F -> (fun Y. Bob) (fun Y. F)) Y) + (fun Y. F)] (choose F Left x))
- id: distilled/merge-19a1adcf
  about: It has 18 traits that no earlier case has, such as term `app` of inl, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inl[fun X. bot] bot (fun z: (ami Alice then Int else Int) + Dave. ami Dave then x else bot)'
  right: 'let x'': Int + Dave = inl[fun Y. bot] bot in ami Dave then x else bot'
  expect:
    error: project
- id: distilled/merge-8b674ade
  about: It has 28 traits that no earlier case has, such as term `inl` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      (case inl[ami Bob then bot else ami Carol then bot else Carol -> Int] y of inl x => x [Int]
        | inr z => z [Int],
        inl[X] (ami X then send[Carol] else x))
  right: |-
    Fun Y.
      (case inl[fun F. (ami (ami Y then Carol else Carol) * Bob then bot else Carol -> Int) F] y of
          inl x => x [Int]
        | inr z => z [Int],
        inl[Y] (ami Y then send[Carol] else x))
  expect:
    term: Fun X. (case inl[ami Bob then bot else ami Carol then bot else Carol -> Int] y of inl x => x [Int] | inr z => z [Int], inl[X] (ami X then send[Carol] else x))
- id: distilled/merge-8d764f88
  about: It has 20 traits that no earlier case has, such as "Zoë" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: 'offer a { `Λίνα`: ami (tau * a) * a then y else bot, 甲: recv[a] [(fun F. F) A] }'
  right: 'offer a { 甲: recv[a] [A], `Λίνα`: ami (tau * a) * a then y else bot, Zoë: ami null then bot else recv[A] }'
  expect:
    term: 'offer a { `Λίνα`: ami (tau * a) * a then y else bot, 甲: recv[a] [(fun F. F) A], Zoë: ami null then bot else recv[A] }'
- id: distilled/merge-3156e8fb
  about: It has 16 traits that no earlier case has, such as term `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: send[Bob] (inr[Bob] ()) ((bot, bot) (ami Bob then () else bot))
  right: send[Bob] (inr[Bob] ()) ((bot, bot) (ami Bob then () else bot))
  expect:
    term: send[Bob] (inr[Bob] ()) ((bot, bot) (ami Bob then () else bot))
- id: distilled/merge-c01742a1
  about: It has 17 traits that no earlier case has, such as 2 of term `choose` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. (choose F Go choose Erin Go bot, bot (send[F] [Int]))
  right: Fun F. (choose F Go choose Erin Go bot, bot (send[F] [ami F bot then Int else Int]))
  expect:
    term: Fun F. (choose F Go choose Erin Go bot, bot (send[F] [Int]))
- id: distilled/merge-053dc609
  about: It has 22 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    ami Bob then (fst sub[Bob, Alice], offer Alice { Left: bot, Go: 6 })
    else (ami Bob then send[Bob] else 3) (send[Alice], bot)
  right: |-
    ami Bob then (fst sub[Bob, Alice], offer Alice { Go: 6 })
    else (ami Bob then send[Bob] else 3) (send[Alice], bot)
  expect:
    term: 'ami Bob then (fst sub[Bob, Alice], offer Alice { Left: bot, Go: 6 }) else (ami Bob then send[Bob] else 3) (send[Alice], bot)'
- id: distilled/merge-bcded3e4
  about: It has 24 traits that no earlier case has, such as term `inl` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    inl[(fun Y. Carol bot -> Y * (fun F. Bob F)) Alice]
      (let x: ami Carol then ami Carol then bot else Carol else Unit = bot in y)
      [Unit]
  right: |-
    inl[Carol (ami Alice then bot else Unit) -> Alice + Bob] (let x: ami Carol then bot else Unit = bot in y)
      [ami Alice then Unit else Carol]
  expect:
    error: project
- id: distilled/merge-1ab45bb3
  about: It has 31 traits that no earlier case has, such as term `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Bob * Y Y then 1 (let y: Int = 2 in y)
      else
        (Fun F. case recv[Bob] of inl z => bot | inr x => x)
          [ami Bob * Y Y then Int else ami (forall Y'. Y) then forall X. bot else (fun Y'. Y * Int) Bob]
  right: |-
    Fun Y.
      ami Bob * Y Y then 1 (let z: Int = 2 in z)
      else
        (Fun Y. case recv[Bob] of inl z => bot | inr y => y)
          [ami (forall X. Y) then ami (forall F. (fun F. F) Y) then forall Y. bot else Y else Y * Int]
  expect:
    error: project
- id: distilled/merge-b761f940
  about: It has 18 traits that no earlier case has, such as term `inl` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. (inl[ami Bob then bot else bot] (ami X X then bot else send[X]), (x, x) [Int])
  right: Fun F. (inl[bot] (ami F X then bot else send[F]), (x, x) [ami F then Int else Int])
  expect:
    error: project
- id: distilled/merge-df6bacd3
  about: It has 17 traits that no earlier case has, such as term `pair` of unit, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun X. (choose `send` 0x ((), recv[X])) (Fun Y. choose `send` Zoë recv[Y])
  right: Fun Y. (choose `send` 0x ((), recv[Y])) (Fun X. choose `send` Zoë recv[X])
  expect:
    term: Fun X. (choose `send` 0x ((), recv[X])) (Fun Y. choose `send` Zoë recv[Y])
- id: distilled/merge-018b4255
  about: It has 33 traits that no earlier case has, such as term `fun` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: |-
    Fun X.
      fst (let x: (fun F. F) ((fun X. Unit) Unit) =
          case inr[(fun X. Unit) -> X] recv[X] of inl y => y | inr z => bot in
        recv[X] bot,
        (case 2 of inl y => send[X] | inr y => bot, fst (3, bot)))
  right: |-
    Fun X.
      fst (inr[(fun X. Unit) -> X]
          (fun y: ami (bot -> bot) then (fun X. Unit) Unit else (fun X. Unit) Unit. recv[X] bot)
          (case inr[(fun X. Unit) -> X] recv[X] of inl y => y | inr z => bot),
        (case 2 of inl y => send[X] | inr x => bot, fst (3, bot)))
  expect:
    error: project
- id: distilled/merge-08e95d7f
  about: It has 24 traits that no earlier case has, such as term `app` of recv, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami (ami Y * Y then bot else (fun X. bot) Y) then offer Y { Stop: 1 }
      else fst (recv[Y] sub[Y, Carol], ami Y then bot else bot)
  right: |-
    Fun F.
      ami (ami F * F then bot else (fun X. bot) F) then offer F { Go: bot, Stop: 1 }
      else fst (recv[F] sub[F, Carol], ami F then bot else bot)
  expect:
    term: 'Fun Y. ami (ami Y * Y then bot else (fun X. bot) Y) then offer Y { Stop: 1, Go: bot } else fst (recv[Y] sub[Y, Carol], ami Y then bot else bot)'
- id: distilled/merge-5425d73f
  about: It has 31 traits that no earlier case has, such as term `app` of fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    case inr[Int] (ami a then x else bot) of
      inl y => let x: Unit = ami A2 then bot else y in case inr[AB] bot of inl x => bot | inr z => z
    | inr x => fst (send[AB] [Unit], ami a then x else x)
  right: |-
    case inr[Int] (ami a then x else bot) of
      inl x => let z: fun X. Unit X = ami A2 then bot else x in case inr[AB] bot of inl y => bot | inr y => y
    | inr z => fst (ami a then z else z, send[AB] [ami A2 then Unit else Unit])
  expect:
    error: project
- id: distilled/merge-b7ecf833
  about: It has 17 traits that no earlier case has, such as "A'" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. bot ((Fun X. send[X]) [F] (offer Bob { A'': send[X''] }) [X])'
  right: 'Fun X. bot ((Fun X. send[X]) [X] (offer Bob { A'': send[X''], A: x, __proto__: recv[X''] }))'
  expect:
    error: project
- id: distilled/merge-5863943a
  about: It has 13 traits that no earlier case has, such as term `recv` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: (send[B], (recv[ami X then Int else bot], sub[B, C]))
  right: (send[B], (recv[B], sub[B, C]))
  expect:
    error: project
- id: distilled/merge-57389b5f
  about: It has 24 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    Fun Y.
      let x': fun X. Unit = offer Y { None: bot } in
      ((Fun X. bot) [Int], x [(fun X. fun F. ami Int then Int else Int) x'])
  right: |-
    Fun Y.
      let z: fun F. Unit =
        offer Y { A: send[0x], here: y, a: sub[Y, 0x], A1: send[Y], A': bot, __proto__: bot, None: bot } in
      ((Fun X. bot) [Int], x [fun F. Int])
  expect:
    term: 'Fun Y. let x'': fun X. Unit = offer Y { None: bot, A: send[0x], here: y, a: sub[Y, 0x], A1: send[Y], A'': bot, __proto__: bot } in ((Fun X. bot) [Int], x [(fun X. fun F. ami Int then Int else Int) x''])'
- id: distilled/merge-696d6038
  about: It has 26 traits that no earlier case has, such as term `fun` of app, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Zoë
  left: |-
    snd ((fun z: (甲 * 甲) (Int + Unit). send[Zoë], snd (bot, bot)),
      ami 0x then (recv[Zoë], send[0x]) else offer Zoë { Right: x })
  right: |-
    snd ((fun y: ami (fun X. X) then (甲 * 甲) (Int + Unit) else (甲 * 甲) (Int + Unit). send[Zoë],
        snd (bot, bot)),
      ami 0x then (recv[Zoë], send[0x]) else offer Zoë { Right: x, `Int`: x })
  expect:
    term: 'snd ((fun z: (甲 * 甲) (Int + Unit). send[Zoë], snd (bot, bot)), ami 0x then (recv[Zoë], send[0x]) else offer Zoë { Right: x, `Int`: x })'
- id: distilled/merge-bbdb58f4
  about: It has 31 traits that no earlier case has, such as LEta with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: __proto__
  left: |-
    Fun Y.
      let y: __proto__ Unit * bot * (fun F. Unit F) =
        case inr[bot] x of inl y => ami a then bot else sub[Y, __proto__] | inr z => let y: Int = y in bot in
      inl[Y] (inr[(fun X. X) bot] sub[a, Y])
  right: |-
    Fun X.
      let y: __proto__ (ami a + a then Unit else Unit) * bot * (ami X then Unit else Unit) =
        case inr[bot] x of inl y => ami a then bot else sub[X, __proto__] | inr y' => let x: Int = y in bot in
      inl[X] (inr[bot] sub[a, X])
  expect:
    term: 'Fun Y. let y: __proto__ Unit * bot * (fun F. Unit F) = case inr[bot] x of inl y => ami a then bot else sub[Y, __proto__] | inr z => let y: Int = y in bot in inl[Y] (inr[(fun X. X) bot] sub[a, Y])'
- id: distilled/merge-1117de3a
  about: It has 25 traits that no earlier case has, such as term `inl` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      let x: Alice = ami X bot * Alice then () () else 1 recv[X] in
      case inl[Int] x of inl z => ami X (Int -> X) then z else z | inr y => (Fun F. y) [Unit]
  right: |-
    Fun F.
      let z: Alice = ami F bot * Alice then () () else 1 recv[F] in
      case inl[Int] z of inl y => ami F (Int -> F) then y else y | inr y => (Fun X. y) [Unit]
  expect:
    term: 'Fun X. let x: Alice = ami X bot * Alice then () () else 1 recv[X] in case inl[Int] x of inl z => ami X (Int -> X) then z else z | inr y => (Fun F. y) [Unit]'
- id: distilled/merge-c3630853
  about: It has 29 traits that no earlier case has, such as term `app` of fun, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      let z: (fun Y'. Y') Y =
        inr[ami Int + bot then Unit -> Bob else (fun Y'. Y') (Bob Y)] ((Fun Y. recv[Carol]) [Y]) in
      ami Y then (Fun Y. bot) [bot] else x
  right: |-
    Fun F.
      let z: F =
        inr[ami bot then Unit -> Bob else ami Int then Unit -> Bob else Bob F]
          ((Fun F. recv[Carol]) [ami Bob then F else F]) in
      ami F then (Fun F. bot) [bot] else let z: ami F then Unit else Carol = sub[Alice, Bob] in x
  expect:
    error: project
- id: distilled/merge-b36ba964
  about: It has 15 traits that no earlier case has, such as term `app` of var, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'fun z: Bob. z (inl[ami Bob then Bob + (Alice -> Alice) else Unit] y)'
  right: 'fun z: Bob. z (inl[Bob + ((fun X. Alice) Bob -> Alice)] y)'
  expect:
    term: 'fun z: Bob. z (inl[ami Bob then Bob + (Alice -> Alice) else Unit] y)'
