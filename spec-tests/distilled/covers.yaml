format: 1
cases:
- id: distilled/covers-978fc900
  about: It has 319 traits that no earlier case has, such as term `fst` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then snd (let z: F * Unit = send[Alice] in z, fst (bot, sub[Ivan, F]))
      else
        case inr[Unit] 1 of inl x => case inl[(fun X. X) -> Unit] x of inl x' => x | inr y => y
        | inr x => (Fun F. x) [ami F then Int else (fun Y. Y) Unit]
  right: fst (bot, sub[Ivan, F])
  expect:
    holds: false
- id: distilled/covers-4649cc44
  about: It has 251 traits that no earlier case has, such as term `snd` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: Fun Y. snd ((Fun Y. 1 bot) [ami Y + Y then Y * bot else Y * bot], inr[Unit] (bot, recv[Bob]))
  right: |-
    Fun Y.
      snd ((Fun Y. 1 bot)
          [(fun Y'. ami (fun X. Y) Y' + Y then fun Y'. (Y * (fun Y. Y) bot) Y' else (fun F. F) Y * bot) Carol],
        inr[Unit] (bot, recv[Bob]))
  expect:
    holds: true
- id: distilled/covers-c0005913
  about: It has 175 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: sub[F, Alice]
  right: |-
    Fun X.
      let x: fun F. X ((fun X. Unit) Int) F = ((Fun Y. 1) [X], (recv[Bob], 2)) in
      (recv[X], x) (let y: (fun Y. Y) (X ((fun F. X F) * bot)) = sub[X, Alice] in y)
  expect:
    holds: false
- id: distilled/covers-41aece88
  about: It has 190 traits that no earlier case has, such as term `fst` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A1
  left: |-
    fst (y (bot bot),
      case inl[(fun F. F) ((Unit -> bot) + None Int)] x of inl x' => (x, bot) | inr y => choose a None recv[None])
  right: |-
    fst (y (bot bot),
      case inl[fun F. (((ami None then Unit else Unit) -> bot) + None Int) F] x of inl x' => (x, bot)
      | inr z => choose a None recv[None])
  expect:
    holds: true
- id: distilled/covers-79abfd1a
  about: It has 274 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun X. recv[X]
  right: |-
    Fun X.
      snd ((Fun F. ami F (forall F. Int) then y else x)
          [(fun Y. X Dave) ((fun Y. ami X then Unit else Y) (ami X X then Bob else Bob))],
        ami Carol then
          case inr[(ami (fun Y. Alice) Bob then Int
            else
              ami (ami X Carol then Alice else Alice) then
                ami (ami X Carol then Alice else ami X Carol then bot else Alice) then Alice else X
              else X) +
            X X]
              recv[X] of
            inl y => x
          | inr x => x
        else inl[ami Bob then ami Carol then Int else Unit else ami Carol then X else Unit] recv[X])
  expect:
    holds: false
- id: distilled/covers-fdfcf817
  about: It has 288 traits that no earlier case has, such as term `snd` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      case inl[(fun X. bot) Int * (ami X then Alice else ami X * X then Int else Int)] (sub[X, X] 1) of
        inl z => ami X (Int * X) then let y: X -> X = recv[X] in sub[X, X] else snd z
      | inr y => (Fun X. (Fun X. send[X]) [Unit * X]) [bot]
  right: |-
    Fun Y.
      case inl[(fun X.
          (ami X then (fun X. bot) Int else Y) *
          (ami (fun F. Y F) then Alice
          else ami X then ami (fun X. Y) X * Y then Int else ami Y then Int else Int else Int)) Bob]
          (sub[Y, Y] 1) of
        inl z => ami Y (Int * Y) then let z: Y -> Y = recv[Y] in sub[Y, Y] else snd z
      | inr x => (Fun Y. (Fun X. send[X]) [(ami Bob then Unit else Y) * Y]) [bot]
  expect:
    holds: true
- id: distilled/covers-76864162
  about: It has 123 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Frank
  left: |-
    inl[ami Frank then bot else bot]
      (let x: fun X. bot X = ((), 1) in let x: x' (forall Y. ami Y bot then Y else Y) = x in bot)
  right: 'inl[bot] (let x: bot = ((), 1) in let z: x'' ((fun F. F) (forall F. F)) = x in bot)'
  expect:
    holds: true
- id: distilled/covers-c29102ef
  about: It has 103 traits that no earlier case has, such as term `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun X.
      case inl[X] (sub[X, X], bot) of inl y => send[Alice] (y [Int])
      | inr x => fst (x x, ami X + (fun Y. Y) X then recv[X] else x)
  right: fst (x x, ami X + (fun Y. Y) X then recv[X] else x)
  expect:
    holds: false
- id: distilled/covers-5fba7dae
  about: It has 102 traits that no earlier case has, such as term `app` of fun, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'fun x'': Unit. x'
  right: |-
    (let y: ami Carol then Unit else Unit = bot send[Bob] in x,
      let y: bot = choose Carol Yes sub[Carol, Carol] in (Fun F. y) [(ami Carol * Carol then Int else Int) * Int])
  expect:
    holds: false
- id: distilled/covers-f129dc52
  about: It has 131 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x'
  left: |-
    Fun Y.
      ami (_ + Y) + z then bot (ami z then y else recv[Y])
      else let z: bot = case inr[Y] x of inl z => sub[x', Y] | inr z => z in fst (z, y)
  right: |-
    Fun F.
      ami (_ + F) + z then bot (ami z then y else recv[F])
      else
        let y': bot = case inr[ami bot + Int then F else F] x of inl z => sub[x', F] | inr z => z in fst (y', y)
  expect:
    holds: true
- id: distilled/covers-b094a24b
  about: It has 92 traits that no earlier case has, such as term `app` of int, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: '256 (inr[(fun Y. Unit) bot -> fun X. Bool X] (offer Alice { Right: (), Left: recv[Bob], Go: 1 }))'
  right: '256 (inr[(fun Y. Unit) bot -> fun Y. ami Y Y then Bool Y else Bool Y] (offer Alice { Right: () }))'
  expect:
    holds: false
- id: distilled/covers-6cbc3660
  about: It has 137 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      let y: fun X. fun Y. Unit Y = offer Y { Stop: recv[Y], Left: bot } in
      ami Y Y * (Y + Y) then (Fun F. recv[Bob]) [Y ((fun F. bot) Bob * Carol)] else fst (y, y)
  right: |-
    Fun X.
      (let y: fun F. (fun F. F) (fun X. Unit X) = offer X { Stop: recv[X], Left: bot } in
      ami X X * (X + X) then (Fun X. recv[Bob]) [(fun F. X ((fun F. bot) F * Carol)) Bob] else fst (y, y))
        [Y ((fun F. bot) Bob * Carol)]
  expect:
    holds: false
- id: distilled/covers-c2b67c44
  about: It has 91 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A2
  left: |-
    snd (choose A1 A1 fun y: forall Y. Unit. y,
      inr[A2] (fun y: fun Y. (forall Y. (fun X. X) (ami Y then A1 else Y)) Y. bot))
  right: 'snd (choose A1 A1 fun x: forall F. Unit. x, inl[A2] (fun x: forall Y. ami Y then A1 else Y. bot))'
  expect:
    holds: false
- id: distilled/covers-02f4675a
  about: It has 88 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Erin
  left: fst (inr[forall X. (fun Y. Y) Unit] (inr[Carol] 1), snd (fst (2, sub[Alice, Carol]), 3 4))
  right: |-
    fst (inr[forall Y. ami Erin then Unit else bot] (inr[ami Erin then Carol else Unit] 1),
      snd (fst (2, sub[Alice, Carol]), 3 4))
  expect:
    holds: true
- id: distilled/covers-f1c7f9ae
  about: It has 86 traits that no earlier case has, such as term `send` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      fst (case inl[Int] () of inl y => ami X then send[X] else y | inr y => sub[X, Alice] bot,
        case inl[ami Bob then X else Int] send[Bob] of inl z => ami X Int then z else recv[X]
        | inr z => z send[X])
  right: Fun X. x
  expect:
    holds: false
- id: distilled/covers-65bae6dd
  about: It has 84 traits that no earlier case has, such as term `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      offer X {
        Go: Fun X. bot,
        Left:
          case inl[Unit * Go -> ami X then Dave -> bot else Dave -> bot] x of inl z => send[X]
          | inr x => recv[Alice],
        Right: y x
      }
  right: 'Fun Y. offer Y { Right: y x, Go: Fun Y. bot }'
  expect:
    holds: true
- id: distilled/covers-de9459f5
  about: It has 83 traits that no earlier case has, such as term `inl` of int, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: __proto__
  left: 'Fun Y. snd (inl[Int] (fun x: Int. x), choose Y `2` 6 [(ami A10 then Y else Y) -> Int])'
  right: |-
    Fun F.
      snd (inl[Int] (fun y: Int. y),
        choose F `2` 6 [(fun F'. F') ((fun Y. Y) (ami A10 then F else ami X' then F else F) -> Int)])
  expect:
    holds: true
- id: distilled/covers-b390a9df
  about: It has 112 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: a
  left: |-
    (let y: ami a then a else a = choose A' __proto__ bot in inl[a] y)
      (let z: ami a then A' -> forall Y. Int else Unit =
        (Fun X. bot) [ami a then Unit + A1 else (fun X. X) (forall F. Unit)] in
      (Fun Y. z) [A'])
  right: |-
    (let z: a = choose A' __proto__ bot in inl[a] z)
      (let y: A' -> forall Y. Int = (Fun Y. bot) [ami a then Unit + A1 else ami a then a else forall F. Unit] in
      (Fun Y. y) [A'])
  expect:
    holds: true
- id: distilled/covers-456f4fd7
  about: It has 86 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: |-
    let x: ami x' then Int + bot else (fun Y. bot Y) -> x' = inl[bot -> Unit] (ami x' then 1 else send[z]) in
    inl[Int] (Fun F. send[x'])
  right: |-
    let x: ami x' then (fun F. Int) z + bot else ami z then bot -> x' else z =
      inl[bot -> Unit] (ami x' then 1 else send[z]) in
    inl[Int] 1
  expect:
    holds: false
- id: distilled/covers-d0cb7266
  about: It has 76 traits that no earlier case has, such as term `app` of fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: send
  left: '(Fun F. let y: F = snd (bot, send[F]) in inr[F -> (fun Y. bot) `send`] recv[F]) [fun F. Int F]'
  right: |-
    (Fun F. let x: ami F then F else F = snd (bot, send[F]) in inr[(fun X. F -> (fun Y. bot) X) `send`] recv[F])
      [fun X. Int X]
  expect:
    holds: true
- id: distilled/covers-f726e078
  about: It has 99 traits that no earlier case has, such as 2 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      case inl[bot] (sub[Y, Y] [(ami Bob then ami (fun F. Y F) then Int else Alice else Int) -> Y Unit]) of
        inl x => fst (fst (recv[Y], send[Y]), inl[(fun X. X) bot * Unit] bot)
      | inr x => x (send[Y] x)
  right: |-
    Fun Y.
      case inl[bot] (sub[Y, Y] [Alice]) of
        inl x => fst (fst (recv[Y], send[Y]), inl[(fun X. X) bot * (fun Y. Y) Unit] bot)
      | inr x => x (send[Y] x)
  expect:
    holds: false
- id: distilled/covers-c9faff69
  about: It has 150 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    case inr[Carol] (ami (ami Bob then bot else Dave) then sub[Bob, Bob] else send[Dave]) of
      inl x =>
        snd ((Fun X. recv[Carol]) [Carol Carol -> ami Bob then ami Bob then Carol else Int else Int],
          (Fun F. x) [Int + Bob])
    | inr x => ami Alice * (Int -> Int) then fst (send[Alice], bot) else x sub[Carol, Carol]
  right: |-
    case inr[Carol] (ami (ami Bob then bot else Dave) then sub[Bob, Bob] else send[Dave]) of
      inl x =>
        snd ((Fun X. recv[Carol])
            [fun F. ((ami Bob then Carol Carol else Int) -> (fun Y. ami Y then Carol else Int) Bob) F],
          (Fun X. x) [(fun X. Int) Bob + Bob])
    | inr y => ami Alice * (Int -> Int) then fst (send[Alice], bot) else y sub[Carol, Carol]
  expect:
    holds: true
- id: distilled/covers-3fa06604
  about: It has 65 traits that no earlier case has, such as "AB" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Erin
  left: |-
    Fun F.
      offer F {
        AB: ami Erin then sub[`send`, Erin] else bot,
        x': let y: Unit * F = recv[F] in recv[F],
        _1: choose F _1 bot
      }
  right: 'Fun F. offer F { x'': let x: fun Y. Unit * F = recv[F] in recv[F] }'
  expect:
    holds: false
- id: distilled/covers-67b44c84
  about: It has 85 traits that no earlier case has, such as term `app` of fun, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      (case inr[(fun X. X) (Int + (fun Y. Int Y))] 1 of
        inl y => (Fun Y. y) [(fun X. X -> Int) (ami Carol then ami Carol then bot else bot else bot)]
      | inr z => let x: ami Alice then F else bot = bot in send[F])
        (case inr[Carol] 2 of inl x => offer F { Go: x } | inr z => (bot, send[F]))
  right: inr[Carol] 2
  expect:
    holds: false
- id: distilled/covers-df49dce1
  about: It has 145 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun Y.
      ami (Y * Int -> fun F. Bob) then
        case inr[bot * Unit] sub[Y, Alice] of inl y => (y, y)
        | inr x => offer Y { Right: send[Y], Again: send[Y] }
      else
        fun x: ami ((fun Y'. Y Y') * (ami Y Unit then Int else Int) -> fun Y. Bob) then Int else Y.
          choose Y Yes send[Bob]
  right: |-
    Fun X.
      ami (X * Int -> fun F. Bob) then
        case inr[ami (X * Int -> fun F. Bob) then ami (X * Int -> fun F. Bob) then bot * Unit else X else X]
            sub[X, Alice] of
          inl y => (y, y)
        | inr y => offer X { Again: send[X], Right: send[X] }
      else
        fun y: ami (fun F. F) ((fun X'. X') (fun X'. fun X'2. X X' X'2) *
          (ami X Unit then Int else ami X Unit then bot else Int) ->
          fun F. Bob) then
            Int
          else X.
          choose X Yes send[Bob]
  expect:
    holds: true
- id: distilled/covers-8dfc2b27
  about: It has 101 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: '007'
  left: |-
    case (Fun F. bot send[F]) [Unit] of
      inl x =>
        (Fun X. case inl[fun Y. Y] sub[_1, _1] of inl z => x | inr z => bot)
          [fun F. ami `007` then _1 + Unit else F]
    | inr x => inr[(fun X. X) Int] (let z: Int = x in x)
  right: |-
    case (Fun Y. bot send[x]) [(fun X. X) Unit] of
      inl y =>
        (Fun Y. case inl[(fun Y. fun Y. ami Y Int then Y else Y) `007`] sub[_1, _1] of inl z => y | inr x => bot)
          [fun Y. (fun Y. _1 Y) + Unit]
    | inr z => inr[Int] (let y: Int = z in z)
  expect:
    holds: false
- id: distilled/covers-b983f9a2
  about: It has 53 traits that no earlier case has, such as term `inr` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: Fun Y. inr[ami Y * bot then bot else bot] sub[Y, Alice]
  right: Fun F. inl[Unit] (fst (inr[ami bot then bot else ami F then bot else bot] sub[F, Alice], -1 send[Carol]))
  expect:
    holds: false
- id: distilled/covers-d005b22a
  about: It has 63 traits that no earlier case has, such as term `fun` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun Y. fst ((ami Unit then 1 else ()) [forall X. Int], fst (sub[Y, Y], let x: bot + Int = () in bot))'
  right: |-
    Fun F.
      fst ((ami Unit then 1 else ()) [forall X. Int],
        fst (sub[F, F], let y: (ami Bob then bot else F) + Int = () in bot))
  expect:
    holds: true
- id: distilled/covers-73e62df8
  about: It has 57 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun Y. choose Y Stop inl[(forall F. bot) + bot] (ami Y * Y then send[Y] else sub[Y, Y])
  right: |-
    Fun Y.
      choose Y Stop
      inl[fun X. ((forall X. ami Bob then bot else Y) + bot) X] (ami Y * Y then send[Y] else sub[Y, Y])
  expect:
    holds: true
- id: distilled/covers-0d604122
  about: It has 125 traits that no earlier case has, such as term `app` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun Y.
      case case inr[Y] sub[Bob, Dave] of inl y' => recv[Carol] y | inr y => bot y of
        inl y => let x: ami Y Y then bot * bot else bot * bot = (y, y) in x bot
      | inr y =>
        snd (ami Y * Y + Y Alice then bot else recv[Y],
          inl[(ami Y then Unit else Unit) -> ami Carol then Int else bot] send[Alice])
  right: |-
    Fun F.
      case case sub[Bob, Dave] of inl z => recv[Carol] y | inr x => bot x of
        inl y =>
          let y: ami F F then ami Carol * Bob then bot * bot else bot * bot else (fun F. bot) Carol * bot =
            (y, y) in
          y bot
      | inr z =>
        snd (ami F * F + F Alice then bot else recv[F],
          inl[(ami F then Unit else Unit) -> fun Y. (ami Carol then Int else bot) Y] send[Alice])
  expect:
    holds: false
- id: distilled/covers-aa36884f
  about: It has 60 traits that no earlier case has, such as 2 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: offer
  left: Fun X. ami X then choose 甲 `007` ami X (X -> Int) then y else y else ((send[`offer`], bot), sub[X, X] y)
  right: |-
    Fun F.
      ami F then choose 甲 `007` ami F (F -> Int) then y else y
      else (((send[`offer`], send[`offer`]), bot), sub[F, F] y)
  expect:
    holds: false
- id: distilled/covers-3e3c4f8b
  about: It has 96 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: |-
    Fun Y.
      case inr[(forall Y'. fun X. Y X) -> ami z then Y + Y else Unit] (send[Y] [`1`]) of inl x' => x' (send[Y] x)
      | inr z => case inr[Y] send[x'] of inl y => bot sub[Y, z] | inr x => ami `1` then bot else bot
  right: |-
    Fun F.
      case inr[(forall X. fun Y. F (ami z then Y else bot)) -> ami z then (fun X. F + F) z else Unit]
          (send[F] [(fun F. `1`) z]) of
        inl x' => x' (send[F] x)
      | inr x => case inr[(fun Y. F) z] send[x'] of inl x => bot sub[F, z] | inr z => ami `1` then bot else bot
  expect:
    holds: true
- id: distilled/covers-62539e0f
  about: It has 68 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun F. ami Bob + Alice then () (bot bot) else inl[ami Bob + Alice then bot else F] 1 [F * Int]
  right: |-
    Fun Y.
      ami Bob + Alice then () (bot bot)
      else
        inl[ami (ami Bob then Bob + (ami Bob then Alice else bot) else Unit) then bot else Y] 1
          [ami (fun X. X + Alice) Bob then Unit else Y * (fun F. Int) Bob]
  expect:
    holds: false
- id: distilled/covers-f8f20be3
  about: It has 61 traits that no earlier case has, such as "1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: ami
  left: |-
    offer `send` {
      A2: (Fun Y. 7) [(fun Y. Y) `send`],
      _1: fun y: `send`. recv[`ami`],
      z: () (),
      `1`: offer `ami` { x: 0, x': 7, _1: () },
      `2`: choose `ami` `2` bot,
      X': fst (recv[`send`], ()),
      x': send[`Int`] 8,
      x: inl[`send`] recv[`Int`]
    }
  right: 'offer `send` { z: () () }'
  expect:
    holds: true
- id: distilled/covers-9e4c0faf
  about: It has 47 traits that no earlier case has, such as term `type-fun` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      (choose Y Right (Fun X. 1) [Y],
        snd ((Fun F. send[F]) [forall Y. ami (ami Y then Bob else Bob) then Unit else Int], choose Bob Right ()))
  right: Fun F. choose Bob Right ()
  expect:
    holds: false
- id: distilled/covers-1d37e116
  about: It has 58 traits that no earlier case has, such as term `inr` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      snd (inr[Alice] (Fun X. bot),
        let z: forall X. (bot * Y) X = offer Alice { Left: send[Alice] } in inr[Y bot] z)
  right: |-
    Fun F.
      snd (inr[Alice] (Fun Y. bot),
        let x: fun F'. (bot * F) F' = offer Alice { Left: send[Alice] } in inr[ami F then F bot else F bot] x)
  expect:
    holds: false
- id: distilled/covers-d59786dd
  about: It has 59 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: λ
  left: Fun Y. inr[(fun Y'. Y') (((ami Quinn * Y then Int else Int) * `λ`) * (Y -> bot))] bot
  right: |-
    Fun X.
      inr[(fun Y'. Y') ((fun F.
        ((fun F. F) (ami (fun X'. (Quinn * X) X') then Int else Int) * F) *
        ((ami (forall X. Quinn) then X else X) -> ami X Unit then bot else bot)) `λ`)]
        bot
  expect:
    holds: true
- id: distilled/covers-b9022c63
  about: It has 45 traits that no earlier case has, such as term `inr` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: inr[(ami Alice + Bob then Alice else Alice) + (fun Y. bot + Unit) Alice] (x ((Fun Y. x) [Int]))
  right: inr[ami Alice then Alice + bot + Unit else Alice + bot + Unit] (x ((Fun Y. x) [Int]))
  expect:
    holds: true
- id: distilled/covers-aa1ccbb0
  about: It has 49 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'let x: Alice -> Alice = fst recv[Bob] [(fun Y. Y) Int] in (y, y) (snd (x, x))'
  right: |-
    let y: Alice -> Alice = fst recv[Bob] [fun Y. (fun Y. Y) Int Y] in
    let z: Bob = snd (y, y) in
    (Fun X. z) [(fun F. Int) (bot -> Alice)]
  expect:
    holds: false
- id: distilled/covers-4625be7c
  about: It has 84 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun F.
      (ami F Alice * F then (Fun Y. sub[Alice, Y]) [bot + Int] else inl[Alice] bot,
        ami (fun F. bot) bot * F Int then bot [(fun X. X) (Alice ((fun F. forall Y. F) Bob))]
        else offer F { No: bot, Maybe: recv[Bob], Go: x })
  right: |-
    Fun X.
      (ami X Alice * X then (Fun F. sub[Alice, F]) [bot + Int]
        else inl[ami (fun X. Int) Int then Alice else Alice] bot,
        ami (fun F. bot) bot * X Int then bot [(fun X. X) (Alice ((fun F. forall Y. F) Bob))]
        else offer X { No: bot, Go: x, Maybe: recv[Bob] })
  expect:
    holds: true
- id: distilled/covers-26c6d42c
  about: It has 95 traits that no earlier case has, such as type `lambda` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun F.
      case snd (x recv[Bob], choose Bob Go x) of
        inl y => (ami Alice then send[F] else bot, let x: fun Y. Unit = sub[F, F] in x)
      | inr z => (case inr[Int] z of inl x => x | inr z => bot) (let z': (F * F) (Unit -> Int) = bot in z)
  right: |-
    Fun F.
      case snd (x recv[Bob], choose Bob Go x) of
        inl x =>
          (ami Alice then send[F] else bot, let z: fun F. ami Alice * F then Unit else Unit = sub[F, F] in z)
      | inr x =>
        (case inr[ami Bob then Int else Bob] x of inl y => y | inr y => bot)
          (let y: (F * F) (ami Bob then Unit -> ami Bob then Int else Unit
            else Unit -> ami Bob then Int else Unit) =
            bot in
          x)
  expect:
    holds: true
- id: distilled/covers-35515bca
  about: It has 33 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x
  left: 'Fun F. snd (snd (4, ()), offer x { AB: sub[F, F] }) 0'
  right: 'Fun F. snd (snd (4, ()), offer x { AB: sub[F, F] }) 0'
  expect:
    holds: true
- id: distilled/covers-fbb983fe
  about: It has 58 traits that no earlier case has, such as 2 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: all
  left: |-
    Fun F.
      inl[(ami F tau then Unit else Unit) -> Int] (inl[(Unit -> bot) * (ami F then bot -> F else bot -> F)] 3)
  right: |-
    Fun Y.
      inl[(ami Y tau then ami Y (fun Y. tau Y) then Unit else Int else Unit) -> (fun F. Int) `all`]
        (inl[(Unit -> bot) * (ami Y then (ami Y then bot else bot) -> Y else (fun X. bot X) -> Y)] 3)
  expect:
    holds: true
- id: distilled/covers-c5e15494
  about: It has 50 traits that no earlier case has, such as term `app` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: ami
  left: 'fst (fst (y [`offer` * Int * Carol], offer `offer` { `Int`: send[`ami`] }), x (inr[(fun X. Unit) `ami`] bot))'
  right: |-
    fst (fst (y [ami `ami` then `offer` * (fun X. (Int * (fun X. X) Carol) X) else Unit],
        offer `offer` { `ami`: y, Go: bot }),
      x (inr[Unit] bot))
  expect:
    holds: false
- id: distilled/covers-66a5fced
  about: It has 51 traits that no earlier case has, such as term `inr` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun X.
      (inr[forall Y. fun F. (Y -> Bob) F] (bot bot),
        ami X then inr[X] 1 else ami X + X bot then sub[Bob, X] else 2)
  right: |-
    Fun X.
      (inr[forall F. fun F'. (fun X. (F -> Bob) F') Alice] (bot bot),
        ami X then inr[fun Y. Y X] 1 else ami X + X bot then sub[Bob, X] else 2)
  expect:
    holds: false
- id: distilled/covers-6bdf0024
  about: It has 43 traits that no earlier case has, such as type `app` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: Fun F. (Fun F. x [bot] [(ami F then Bob else Int) + Unit * F]) [Unit]
  right: |-
    Fun F.
      (Fun Y.
        x [bot] [ami Carol then (fun Y'. (ami Y then Bob else Int) Y') + Unit * (ami Y then Y else Y) else Erin])
        [Unit]
  expect:
    holds: true
- id: distilled/covers-12c65675
  about: It has 40 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun Y. let x: Unit = ami Y Int + Y + Y then () bot else bot 1 in choose Y Right (bot, x)'
  right: 'Fun X. let z: Unit = ami X Int + X + X then () bot else bot 0 in choose X Right (bot, z)'
  expect:
    holds: false
- id: distilled/covers-9cc279eb
  about: It has 35 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: Fun F. (Fun Y. () [F -> F]) [bot] [Int -> F]
  right: Fun X. (Fun F. () [(fun Y. Y) (X -> X)]) [(fun Y. fun X. X) bot] [(fun Y. Int -> X) Alice]
  expect:
    holds: false
- id: distilled/covers-8cce580e
  about: It has 44 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: sub[Carol, Y]
  right: |-
    Fun Y.
      snd (let x: Y = (1, 2) in
      inr[(ami Y then Y else ami Y then Int else ami Y then bot else bot) *
      (ami Alice then ami Alice then (ami Alice then bot else Unit) + Int else Unit else Unit)]
        sub[Carol, Y])
  expect:
    holds: false
- id: distilled/covers-0eba1839
  about: It has 44 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: Fun F. inr[F Unit ((fun X. F) F)] x
  right: |-
    Fun Y.
      case choose Y Left offer Y { Left: () } of
        inl x =>
          ami Dave then inr[Y Unit ((fun X. Y) ((fun X. X) Y))] x
          else case inr[bot] x of inl y => y | inr x => bot
      | inr y => bot (fst y)
  expect:
    holds: false
- id: distilled/covers-8c9f99f6
  about: It has 40 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: (Fun Y. snd (send[Y], x)) [(forall Y. Y) + (ami Alice then Carol * Int else Carol * Int)]
  right: (Fun Y. snd (send[Y], x)) [(ami Alice then Carol else Carol) * Int + (forall F. ami Bob then F else F)]
  expect:
    holds: false
- id: distilled/covers-f77aa9dc
  about: It has 43 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'let y: bot = bot (bot bot) in snd (case inr[bot] y of inl y'' => y | inr x => y, y [forall Y. Unit])'
  right: |-
    let x: ami Bob then bot else bot = bot (bot bot) in
    snd (case inr[bot] x of inl x' => x | inr x' => x, x [forall Y. Unit])
  expect:
    holds: true
- id: distilled/covers-aaf69c64
  about: It has 52 traits that no earlier case has, such as term `fun` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      (let z: bot = y y in ami X X * None then y else recv[None],
        inr[a (bot * bot)] y [ami X Int then Int else Int])
  right: |-
    Fun F.
      (let y': bot = y y in ami F F * None then y else recv[None],
        inr[a ((fun F. bot F) * (fun F. bot F))] y
          [ami F Int then ami (ami F bot then F Int else F Int) then Int else Int else Int])
  expect:
    holds: true
- id: distilled/covers-b67d5267
  about: It has 45 traits that no earlier case has, such as term `snd` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun Y. ami Y then snd (recv[Y] [fun Y. Y]) else case inr[Y] () of inl y => recv[Y] y | inr x => fst (x, x)
  right: |-
    Fun Y.
      ami Y then snd (recv[Y] [fun Y. Y])
      else case inr[ami Y then bot else ami Y then Y else Y] () of inl y => recv[Y] y | inr x => fst (x, x)
  expect:
    holds: true
- id: distilled/covers-c0d285c7
  about: It has 34 traits that no earlier case has, such as term `offer` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: 'Fun Y. choose Y Go ami (Y + Y) * Y then ((), ()) else offer Y { Left: bot }'
  right: 'Fun X. choose X Go ami (X + Go) * X then ((), ()) else offer X { Left: bot }'
  expect:
    holds: false
- id: distilled/covers-084cfb61
  about: It has 58 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    offer Bob {
      Go: case inr[ami Carol then Carol * Unit else Carol] bot of inl z => send[Carol] | inr z => z,
      Stop: (0, bot)
    }
  right: |-
    offer Bob {
      Go: case inr[fun X. (Carol * Unit) X] bot of inl y => send[Carol] | inr x => x,
      Right:
        case inl[ami Carol then Bob (forall Y. Carol) else Bob (forall Y. Carol)] 9007199254740992 of
          inl x => sub[Carol, Alice]
        | inr x => x,
      Stop: (0, bot)
    }
  expect:
    holds: false
- id: distilled/covers-41739981
  about: It has 41 traits that no earlier case has, such as term `offer` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      offer F {
        Left: snd (1, send[Alice]),
        Go: choose F Left 5,
        Stop: inr[fun Y. ami Carol then ami Carol then Bob else bot else Int] 4,
        Right: ami F + Carol then 2 else 3
      }
  right: 'Fun X. offer X { Left: snd (1, send[Alice]) }'
  expect:
    holds: true
- id: distilled/covers-5687a9f0
  about: It has 63 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      case inl[Int + bot] (choose Y Right recv[Y]) of inl y => sub[Alice, Y] [(fun F. F) (Y + Y)] (send[Y] y)
      | inr y => choose Y Right case inr[(fun Y. Y) bot] bot of inl y => bot | inr y => sub[Y, Y]
  right: |-
    Fun Y.
      case inr[Int + (fun X. bot) Bob] (choose Y Right recv[Y]) of
        inl x => sub[Alice, Y] [(fun F. F) ((fun Y'. Y + Y) Bob)] (send[Y] x)
      | inr z => choose Y Right case inr[(fun Y. Y) bot] bot of inl x => bot | inr z => sub[Y, Y]
  expect:
    holds: false
- id: distilled/covers-7b21f641
  about: It has 66 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    case (Fun X. choose Bob Right bot) [Unit] of
      inl z => fst (offer Bob { Right: sub[Bob, Alice], Left: z }, fst sub[Bob, Bob])
    | inr y =>
      (case inl[(fun F. F) (fun X. forall Y. Unit)] send[Bob] of inl y => y | inr y' => y) [fun Y. fun F. Unit F]
  right: |-
    case (Fun F. choose Bob Right bot) [Unit] of
      inl z => fst (offer Bob { Right: sub[Bob, Alice], Left: z }, fst sub[Bob, Bob])
    | inr x => (case inl[fun F. forall X. Unit] send[Bob] of inl y => y | inr z => x) [fun Y. Unit]
  expect:
    holds: true
- id: distilled/covers-542a2190
  about: It has 43 traits that no earlier case has, such as term `fst` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 0x
  left: |-
    Fun F.
      (inr[Int] (case inl[F] sub[0x, `10`] of inl x => send[F] | inr z => send[`10`]), fst (bot, recv[F]) (fst 1))
  right: |-
    Fun X.
      (inr[Int] (case inl[ami 0x then X else X] sub[0x, `10`] of inl z => send[X] | inr y => send[`10`]),
        fst (bot, recv[X]) (fst 1))
  expect:
    holds: true
