format: 1
cases:
- id: distilled/covers-94fbfd3a
  about: It has 404 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: y
  right: |-
    Fun Y.
      ami Bob then
        (case inl[forall F. ami Bob then bot else Alice] () of inl z => let x: (fun F. F) Bob = sub[Bob, Y] in x
          | inr y => (bot, y),
          offer Y { Left: bot, Go: bot, Right: () })
      else
        (case choose Y Go 1 of inl y => choose Alice Go y | inr y => bot y,
          inr[Y] ((Fun Y. send[Bob]) [ami Bob then Y else (fun F. F) bot * (ami Bob then Unit else Int)]))
  expect:
    holds: false
- id: distilled/covers-8e82d96e
  about: It has 230 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'bot ((Fun Y. let y: Int + bot * (fun Y. Int) Bob = send[Bob] in recv[Bob]) [Int])'
  right: 'bot ((Fun Y. let z: (ami Y bot Y then Int else Int) + (fun Y. Y) bot * Int = send[Bob] in recv[Bob]) [Int])'
  expect:
    holds: true
- id: distilled/covers-d8bc7c15
  about: It has 458 traits that no earlier case has, such as term `fst` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: |-
    Fun Y.
      ami Y then
        fst (ami z then (0, 5) else 5 1,
          snd (case inl[ami _1 + Y then Y else Y] 3 of inl y => bot | inr z => z, snd recv[Y]))
      else
        (case inr[(fun X. X) Y] bot of inl y => (bot, y)
        | inr x => let z: ami z then Unit else Unit = bot in send[Y])
          [Int]
  right: |-
    Fun Y.
      ami Y then
        fst (ami z then (0, 5) else 5 1,
          snd (case inl[ami Y then Y else ami _1 then Y else Y] 3 of inl z => bot | inr z => z, snd recv[Y]))
      else
        (case inr[(fun X. X) (ami Y then Y else Y)] bot of inl y => (bot, y)
        | inr x =>
          let x: ami Y then z else ami (fun F. z F) then fun X. Unit X else ami Carol then Unit else Unit = bot in
          send[Y])
          [Int]
  expect:
    holds: true
- id: distilled/covers-8dee8e3c
  about: It has 217 traits that no earlier case has, such as term `fst` of pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    fst (1 (case inr[forall X. (ami Bob then X else X) + bot] 2 of inl y => y | inr x => bot),
      Fun Y. snd ((), bot))
  right: |-
    fst (1
        (case inr[forall X. (ami Bob then ami (fun X. Bob X) then X else Int else X) + bot] 2 of inl z => z
        | inr x => bot),
      Fun Y. fst ((), bot))
  expect:
    holds: false
- id: distilled/covers-aedbf465
  about: It has 226 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: |-
    Fun X.
      ami X then bot (bot (choose X x' send[X]))
      else choose z `10` ami (X + X) * X Unit then let y: Unit = sub[X, X] in recv[X] else Fun X. ()
  right: |-
    Fun Y.
      ami Y then bot (bot (choose Y x' send[Y]))
      else
        choose z `10`
        ami (Y * Y) * Y Unit then let y: ami Y Unit Int then Unit else Unit = sub[Y, Y] in recv[Y] else Fun Y. ()
  expect:
    holds: false
- id: distilled/covers-ffe28d80
  about: It has 162 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'snd ((fun z: forall F. F. bot, inl[bot + Int] x), inr[(fun X. Int) Alice] (bot [bot -> bot]))'
  right: |-
    snd ((fun y: ami Carol then forall F. F else forall F. F. bot, inl[bot + Int] x),
      inr[Int] (bot [(ami Bob * Carol then bot else bot) -> bot]))
  expect:
    holds: true
- id: distilled/covers-8fa17b94
  about: It has 149 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'let z: Alice = send[Bob] in x ((Fun F. z) [(fun Y. (forall X. X) * (ami Y then Int + Unit else bot)) Bob])'
  right: |-
    let z: Alice = send[Bob] in
    x ((Fun Y. z) [(forall Y. ami Int * Unit then Y else Y) * (Int + (fun Y. Unit Bob))])
  expect:
    holds: false
- id: distilled/covers-a7fec3e4
  about: It has 168 traits that no earlier case has, such as 3 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    ((Fun X. inl[ami X then (fun X. X) Unit else ami X then X else Bob -> Unit] recv[X]) [Alice],
      (recv[Carol] 1, 2))
  right: |-
    ((Fun X.
        inl[ami X then (fun X. (fun X. X) Unit) Carol
        else ami (ami X then Int else X) then X else (ami X then Bob else Unit) -> ami Carol then Unit else Int]
          recv[X])
        [Alice],
      (recv[Carol] 1, 2))
  expect:
    holds: false
- id: distilled/covers-e2e363b1
  about: It has 248 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: _1
  left: |-
    Fun F.
      ami F then
        choose `1` x
        fst (let x: (fun X. (F + F) (ami F then Int else bot)) _1 = send[`1`] in bot, ami F then bot else ())
      else
        snd (1
          ((Fun F. sub[F, `1`]) [ami F then bot else (fun X. bot) _1 -> (fun Y. Unit) (ami _1 then F else Unit)]))
  right: |-
    Fun X.
      ami X then
        choose `1` x
        fst (let y: ami X then (fun X'. (X + X) (ami X then Int else bot)) ((fun Y. Y) _1) else X = send[`1`] in
          bot,
          ami X then bot else ())
      else
        snd (1
          ((Fun F. sub[F, `1`])
            [ami X then ami X then bot else X else (fun X. bot) _1 -> (fun Y. Unit) (ami _1 then X else Unit)]))
  expect:
    holds: true
- id: distilled/covers-270a270d
  about: It has 216 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      ami Bob then
        snd (inr[fun X. (fun Y. X Int X (ami Y then X else Unit)) Bob] (x, bot),
          case bot [ami Y then bot else Int] of inl z => fst (recv[Alice], send[Y]) | inr x => choose Y Left bot)
      else inr[Y] (y x)
  right: |-
    Fun X.
      ami Bob then
        snd (inr[ami Bob then fun X. (fun X'. X') ((fun Y. X Int X (ami Y then X else Unit)) Bob) else bot]
            (x, bot),
          case bot [fun X'. (ami X then fun Y. bot Y else (fun Y. Int) Bob) X'] of
            inl z => fst (recv[Alice], send[X])
          | inr y => choose Bob Left bot)
      else inr[X] (y x)
  expect:
    holds: false
- id: distilled/covers-6c2f3c18
  about: It has 116 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A10
  left: 'let y'': fun Y. Y Y Unit (ami Y A'' then Y else Y) = y bot in sub[A'', A1] y'
  right: |-
    let y': fun Y. Y Y Unit (ami Y (ami Y Int A1 Y then A' else A') then ami Y Y then Y else Y else fun X. Y X) =
      y bot in
    sub[A', A1] y
  expect:
    holds: true
- id: distilled/covers-34e2b211
  about: It has 176 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      snd (ami F then 1 else 2,
        case inl[(fun F. F) (forall F. (fun X. ami F then ami F then F else Unit else Unit) Alice)] 3 of
          inl x => sub[F, F]
        | inr y => bot)
        (snd (send[F], 4), inr[Int] ())
  right: |-
    Fun F.
      snd (ami F then 1 else 2,
        case inl[(fun F. F) (forall F.
            (fun X. ami F then (fun X. ami F then ami F then F else Unit else Unit) Alice else Unit) Alice)]
            3 of
          inl x => sub[F, F]
        | inr y => bot)
        (snd (send[F], 4), inr[Int] ())
  expect:
    holds: true
- id: distilled/covers-71287992
  about: It has 125 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      let y': Unit = ami F Int then fst (y, x) else offer Alice { Right: x } in
      snd ((y', y), ami F + F + F then sub[Alice, F] else y')
  right: |-
    Fun Y.
      let y': Unit = ami Y Int then fst (y, x) else offer Alice { Right: x } in
      snd ((y', y), ami Y + Y + Y then sub[Alice + F + F, Y] else y')
  expect:
    holds: false
- id: distilled/covers-f31891fd
  about: It has 105 traits that no earlier case has, such as term `app` of fun, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Int
  left: 'Fun F. let z: bot = fst ((Fun X. ()) [ami F * F then `in` else `in`], 8 ()) in z'
  right: |-
    Fun Y.
      let x: bot =
        fst ((Fun F. ()) [ami Y * (ami Y * Y then Y else Y) then `in` else ami (forall X. Y) then `in` else `in`],
          8 ()) in
      x
  expect:
    holds: true
- id: distilled/covers-dac92a8a
  about: It has 121 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun X. ami X then x else sub[X, Bob] (choose Alice Right fun x: X -> forall X. Int. bot)'
  right: |-
    Fun X.
      ami X then x
      else
        sub[X, Bob]
          (choose Alice Right
          fun y: ((ami X then Int else Int) -> ami Alice then ami X + X then Unit else Unit else X) ->
            forall Y. ami Y then Int else Unit.
            bot)
  expect:
    holds: false
- id: distilled/covers-b44e74dd
  about: It has 149 traits that no earlier case has, such as 2 of term `fun` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    let z: bot = inl[bot] (send[Bob] ()) in
    case inr[(Int -> Alice) + (ami Alice then fun F. F F F else bot)] recv[Alice] of
      inl x => let y: bot = bot in bot
    | inr x => snd (recv[Bob], z)
  right: |-
    let z: bot = inl[bot] (send[Bob] ()) in
    case inr[((fun Y. Int) Alice -> Alice) + (ami Carol then fun X. X X X else fun X. X X X)] recv[Alice] of
      inl x => let z: bot = bot in bot
    | inr x => snd (recv[Bob], z)
  expect:
    holds: true
- id: distilled/covers-7ea7946a
  about: It has 84 traits that no earlier case has, such as type `lambda` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: inl[fun X. (fun Alice. Unit) F * X] (inl[(fun Y. Y) (F + bot * F)] (x bot))
  right: inl[fun F. (fun F. Unit) Alice * F] (inl[(fun Y. Y) (Alice + bot * Alice)] (x bot))
  expect:
    holds: false
- id: distilled/covers-3a5f10cc
  about: It has 104 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x
  left: inr[(fun Y. (forall F. F) Y) * Unit * Unit] (inl[x' x'] (ami x' + (x -> x') then sub[x, x'] else recv[x]))
  right: |-
    inr[(fun F. (forall F. F) F) * (ami x then Unit * Unit else Unit * Unit)]
      (inl[x' (fun X. x' X)] (ami x' + (x -> x') then sub[x, x'] else recv[x]))
  expect:
    holds: true
- id: distilled/covers-81fd340b
  about: It has 97 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    fst (snd (send[Bob], ()) ((Fun F. 1) [Bob]),
      snd 2 (inl[(fun F. (ami F then Alice -> bot else bot) + F) Carol] 3))
  right: |-
    fst (snd (send[Bob], ()) ((Fun F. 1) [Bob]),
      snd 2 (inl[(fun F. F + (ami F then Alice -> bot else bot)) Carol] 3))
  expect:
    holds: false
- id: distilled/covers-4393045a
  about: It has 76 traits that no earlier case has, such as term `type-fun` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: 'choose Bob Go (Fun Y. offer Y { Stop: bot, Right: 1, Left: send[Y] }) [Unit]'
  right: 'choose Bob Go (Fun X. offer X { Stop: bot, Right: 1, Left: send[X] }) [Unit]'
  expect:
    holds: true
- id: distilled/covers-3e15e5bb
  about: It has 144 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      ami Y then offer Y { Stop: (Fun Y. y) [ami Y then Int else Y] }
      else
        case inr[ami Y then Int else (ami Y then ami Y then Unit else Unit else Int) * (bot + bot)]
            (inr[Unit] recv[Alice]) of
          inl y' =>
            inr[ami (fun X. Y (ami Y then Y else Y) X) then ami Y then Int else Int
            else ami (fun F. Y F) then ami Y then Alice else bot else Y]
              (offer Bob { Again: sub[Y, Bob] })
        | inr y => x (offer Y { Right: send[Bob], Again: recv[Y] })
  right: Fun Y. y
  expect:
    holds: false
- id: distilled/covers-04738960
  about: It has 64 traits that no earlier case has, such as term `app` of sub, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: sub[Bob, Bob] ((ami Bob then 1 else bot) [ami Bob then Bob else Bob])
  right: sub[Bob, Bob] ((ami Bob then 1 else bot) [Bob])
  expect:
    holds: true
- id: distilled/covers-9862cfe9
  about: It has 141 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      (Fun X.
        inl[X]
          ((Fun X. bot)
            [forall X.
              ami Alice then fun Y. bot
              else
                ami Alice then forall Y. ami F Unit then bot else ami F ((forall Y. Unit) Alice) then bot else X
                else Int]))
        [(ami Alice then Int else Unit) * Bob]
  right: |-
    Fun F.
      (Fun X.
        inl[X]
          ((Fun X. bot)
            [forall X.
              ami Alice then fun Y. bot
              else
                ami Alice then forall Y. ami F Unit then bot else ami F ((fun Y. Unit) Alice) then bot else X
                else Int]))
        [(ami Alice then Int else Unit) * Bob]
  expect:
    holds: true
- id: distilled/covers-824d928d
  about: It has 118 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 'null'
  left: |-
    let x: Unit -> (fun X. bot) null * (ami A' then Unit else Unit) = (Fun Y. sub[Y, null]) [bot] [None] in
    choose None `in`
    case inl[(fun F. A') null] x of inl z => x | inr x => bot
  right: |-
    let z: Unit -> ami A' then (fun F. bot) null * Unit else (fun F. bot) null * Unit =
      (Fun Y. sub[Y, null]) [bot] [None] in
    choose Y `in`
    case inl[A'] z of inl y => z | inr z => bot
  expect:
    holds: false
- id: distilled/covers-99ca5c49
  about: It has 116 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: AB
  left: |-
    Fun Y.
      ami Y then offer A { A10: 4 recv[AB], X: () send[Y] }
      else let z: bot = 5 in choose AB X case inl[ami AB then AB else Unit] z of inl x => x | inr x => sub[Y, Y]
  right: |-
    Fun X.
      ami X then offer A { A10: 4 recv[AB] }
      else
        let z: ami X then Int else bot = 5 in
        choose AB X
        case inl[ami AB then ami AB then AB else bot else Unit] z of inl z => z | inr y => sub[X, X]
  expect:
    holds: true
- id: distilled/covers-6873786b
  about: It has 57 traits that no earlier case has, such as term `app` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: inr[Alice] (sub[Alice, Bob] sub[Alice, Alice])
  right: inr[Alice] (sub[Alice, Alice] sub[Alice, Alice])
  expect:
    holds: false
- id: distilled/covers-f19b4731
  about: It has 82 traits that no earlier case has, such as "Zoë" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Zoë
  left: 'Fun X. ami X then 1 0 [Unit] else bot [Int] (fun y: Int -> (fun X. Int) Unit. y)'
  right: |-
    Fun X.
      ami X then 1 0 [ami X then Unit else Zoë]
      else bot [Int] (fun z: (ami X then X else Int) -> ami X then bot else (fun X. Int) Unit. z)
  expect:
    holds: true
- id: distilled/covers-3d2343ea
  about: It has 94 traits that no earlier case has, such as term `fun` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    let y: Alice * F bot =
      (Fun F. case inr[Carol -> fun X. F X] sub[F, Alice] of inl y => y | inr y => y) [forall Y. Int] in
    bot
  right: |-
    let x: (fun X. X) (Alice * (fun Y. fun F. Y bot Y F)) =
      (Fun X. case inr[(fun F. F) Carol -> X] sub[X, Alice] of inl x => x | inr x => x) [forall F. Int] in
    bot
  expect:
    holds: false
- id: distilled/covers-48dce7cb
  about: It has 85 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: 'Fun None. ami X'' then inr[ami X'' then bot else F] recv[F] else offer X'' { None: () [Unit + bot] }'
  right: |-
    Fun Y.
      ami X' then inr[(fun Y'. ami X' then bot else Y) Carol] recv[Y]
      else offer X' { None: () [(fun Y. Unit + (ami Int then bot else bot)) Carol] }
  expect:
    holds: false
- id: distilled/covers-409aadda
  about: It has 87 traits that no earlier case has, such as term `app` of fun, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun F.
      ami F then inl[F] (bot (let x: fun F. F Int = 1 in sub[F, F]))
      else send[Carol] (2 (ami F * F then bot else 3))
  right: |-
    Fun X.
      ami X then inl[ami X then X else bot] (bot (let y: fun Y. Int Y = 1 in sub[X, X]))
      else send[Carol] (2 (ami X * X then bot else 3))
  expect:
    holds: false
- id: distilled/covers-4170f59a
  about: It has 65 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'offer Carol { Go: (Fun X. recv[X]) [(fun Y. (fun X. X + Int) (Unit * Y)) Alice] }'
  right: 'offer Carol { Go: (Fun F. recv[F]) [(fun X. X + Int) (Unit * Alice)] }'
  expect:
    holds: true
- id: distilled/covers-120e75c2
  about: It has 60 traits that no earlier case has, such as term `fun` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: '(Fun F. fst (inl[Int * Int] (), fun z: F. bot)) [Bob]'
  right: '(Fun X. fst (inl[Int * (ami X + X then Int else Int)] (), fun y: X. bot)) [Bob]'
  expect:
    holds: true
- id: distilled/covers-f93c82b2
  about: It has 63 traits that no earlier case has, such as term `type-fun` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'fst (inr[Carol] (let x: Dave = () in sub[Bob, Bob]), ((bot, bot), Fun Bob. 1))'
  right: 'fst (inr[Carol] (let z: Dave = () in sub[Bob, Bob]), ((bot, bot), Fun F. 1))'
  expect:
    holds: true
- id: distilled/covers-2d442f6e
  about: It has 68 traits that no earlier case has, such as term `inl` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'inl[ami (ami Bob then Bob else Bob) then Bob else Int] (offer Bob { Stop: offer Bob { Stop: bot } })'
  right: 'inl[ami (ami Bob then Bob else Bob) then Bob else Int] (offer Bob { Stop: bot })'
  expect:
    holds: false
- id: distilled/covers-1f8bdf42
  about: It has 73 traits that no earlier case has, such as term `inr` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun Y. let y: fun Y. bot Y = (fst (0, sub[Bob, Y]), inr[Y] 2) in (Fun F. (Fun Y. recv[F]) [Y]) [Y]'
  right: 'Fun F. let z: fun F. bot F = (fst (1, sub[Bob, F]), inr[F] 2) in (Fun Y. (Fun Y''. recv[Y]) [fun X. F X]) [F]'
  expect:
    holds: false
- id: distilled/covers-babf6f4b
  about: It has 62 traits that no earlier case has, such as term `inl` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: inl[ami Alice then Alice else ami Alice then Alice else Alice] bot
  right: inl[ami Alice then ami Alice then Alice else bot else ami Alice then Alice else Alice] bot
  expect:
    holds: true
- id: distilled/covers-42f5329e
  about: It has 116 traits that no earlier case has, such as term `inr` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A10
  left: |-
    Fun X.
      case (Fun F. choose X here send[A10]) [A'] of
        inl x =>
          case inr[(fun F. Int F) -> X] sub[X, X] of inl x => ami X then x else x | inr x => recv[X] send[A2]
      | inr x => offer X { here: x, `ami`: sub[A2, A'], `bot`: bot }
  right: |-
    Fun Y.
      case (Fun F. choose Y here send[A10]) [A'] of
        inl y =>
          case inr[(fun Y'. Y') ((fun F. Int F) -> Y)] sub[Y, Y] of inl y => ami Y then y else y
          | inr z => recv[Y] send[A2]
      | inr y => offer Y { `bot`: bot }
  expect:
    holds: true
- id: distilled/covers-491073a9
  about: It has 132 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun Y.
      ami Bob then
        case 1 bot [Unit] of
          inl z => snd (ami (fun F. forall F. Unit) (ami Y then Bob else Int) then z else z, z z)
        | inr y => bot
      else
        inl[ami Bob then Alice else Unit]
          (ami Bob then (Fun X. sub[Bob, X]) [ami Alice then Y else bot] else snd (bot, 2))
  right: |-
    Fun Y.
      ami Bob then
        case 1 bot [Unit] of inl z => snd (ami (fun F. Bob) (ami Y then Bob else Int) then z else z, z z)
        | inr y => bot
      else
        inl[ami Bob then Alice else Unit]
          (ami Bob then (Fun X. sub[Bob, X]) [ami Alice then Y else bot] else snd (bot, 2))
  expect:
    holds: false
- id: distilled/covers-46741ba1
  about: It has 119 traits that no earlier case has, such as 2 of term `fun` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      (case let z: Int = bot in z of inl x => let y: X + Unit = recv[null] in fun z: Int. z
        | inr y => (Fun Y. y) [ami null * X then Unit else Unit],
        (Fun X. 2 [Bob]) [(forall Y. Y) -> Unit])
  right: |-
    Fun X.
      (case let x: Int = bot in x of inl z => let y: X + Unit = recv[null] in send[X]
        | inr y =>
          (Fun X. y)
            [ami (ami Bob then (ami X then null else null) * X else (ami X then null else null) * X) then Unit
            else ami Bob then Unit else X],
        (Fun Y. 2 [Bob]) [(forall F. F) -> Unit])
  expect:
    holds: false
- id: distilled/covers-9994aa68
  about: It has 132 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: _1
  left: |-
    Fun Y.
      ami Y then
        fst ((Fun F. x) [Int] [Unit + (ami _1 then Unit else bot)],
          choose Y 0x let x: ami Y then Int else Y = y in recv[_])
      else
        ami Y Unit Y then ami _1 then recv[Y] sub[Y, Y] else send[Y]
        else y (ami (Y + Y) * _1 then send[Y] else send[_])
  right: |-
    Fun F.
      ami F then
        fst ((Fun F. x) [ami F then Int else Int] [Unit + (ami _1 then ami _1 then Unit else F else bot)],
          choose F 0x let x: ami F then Int else ami F then _1 else F = y in recv[_])
      else
        ami F Unit F then ami _1 then recv[F] sub[F, F] else send[F]
        else y (ami (F + F) * _1 then send[F] else send[_])
  expect:
    holds: true
- id: distilled/covers-b7a2e5e2
  about: It has 54 traits that no earlier case has, such as term `app` of int, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun X. 1 (fst (snd (sub[X, X], sub[X, Nobody]), recv[Alice] send[X]))
  right: Fun X. 1 (fst (snd (sub[X, X], sub[X, Alice]), recv[Alice] send[X]))
  expect:
    holds: false
- id: distilled/covers-cb6601ac
  about: It has 54 traits that no earlier case has, such as term `app` of sub, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: sub[Alice, Bob] (ami Bob then sub[Alice, Alice] else sub[Alice, Bob])
  right: sub[Alice, Bob] (ami Bob then sub[Alice, Bob] else sub[Alice, Alice])
  expect:
    holds: false
- id: distilled/covers-575ef3b2
  about: It has 66 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: AB
  left: 'choose AB `007` fst ((Fun Y. bot) [(fun Y. Y) AB], let y: Bob + (fun Y. Unit) AB -> Unit = () in recv[Bob])'
  right: 'choose AB `007` fst ((Fun Y. bot) [AB], let y: ami AB then Bob * Unit -> Unit else Unit = () in recv[Bob])'
  expect:
    holds: false
- id: distilled/covers-21dbf9f9
  about: It has 114 traits that no earlier case has, such as term `fun` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      case let y: Bob + bot =
          case inl[forall X. ami Bob + X then Int else X] 1 of inl y => bot | inr x => send[Alice] in
        y of
        inl y => (Fun X. (y, y)) [ami X then Unit else Unit]
      | inr x => (Fun Y. inr[forall X. Y] x) [X]
  right: |-
    Fun X.
      case let x: Bob + bot =
          case inl[forall F. ami F then Int else ami Bob then Int else F] 1 of inl z => bot
          | inr z => send[Alice] in
        x of
        inl x => (Fun F. (x, x)) [ami X then Unit else Unit]
      | inr z => (Fun F. inr[forall Y. F] z) [ami Bob then X else X]
  expect:
    holds: true
- id: distilled/covers-90f56eab
  about: It has 66 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x
  left: |-
    (Fun Y. snd (let y: ami Y + x then forall Y. bot else forall Y. bot = sub[X', Y] in y, (Fun Y. x) [Unit]))
      [(fun F. Unit) x]
  right: '(Fun F. snd (let z: forall Y. forall F. bot = sub[X'', F] in z, (Fun X. x) [(fun Y. Unit) x])) [Unit]'
  expect:
    holds: false
- id: distilled/covers-625da5cf
  about: It has 72 traits that no earlier case has, such as term `inl` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    let x: Unit = (Fun Y. send[Y]) [Bob -> Unit] in
    inl[Bob Unit] (inr[ami Alice then Bob * bot else Bob * bot] send[Bob])
  right: |-
    let y: Unit = (Fun Y. send[Y]) [Bob -> Unit] in
    inl[fun X. Bob Unit (fun F. X F)] (inr[(ami (forall X. X) then Bob else Bob) * bot] send[Bob])
  expect:
    holds: true
- id: distilled/covers-42fd895a
  about: It has 80 traits that no earlier case has, such as term `snd` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    fst (case inr[(fun Y. Unit) Unit] recv[Bob] of inl z => snd z | inr z => inl[Bool] bot,
      recv[Bob] (inl[fun Y. ami Y bot bot then Unit -> Alice else Unit -> Alice] y))
  right: |-
    fst (case inr[(fun Y. Unit) (fun F. Unit F)] recv[Bob] of inl y => snd y | inr x => inl[Bool] bot,
      recv[Bob] (inl[fun F. (fun Y. Y) Unit -> Alice] y))
  expect:
    holds: true
- id: distilled/covers-37cf88d5
  about: It has 89 traits that no earlier case has, such as "1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: ami
  left: |-
    Fun Y.
      inl[Int]
        (case inl[bot] sub[`ami`, Y] of inl x' => offer Y { Yes: bot, `1`: y, _1: x }
        | inr x => let y: ami `ami` then Unit * Int else `bot` = x in bot)
  right: |-
    Fun Y.
      inl[Int]
        (case inl[bot] sub[`ami`, Y] of inl y' => offer Y { Yes: bot, _1: x, `1`: y }
        | inr z =>
          let y: ami `ami` then ami `ami` then Unit * ((fun X. X) Y + (fun X. bot) `ami`) else Y else `bot` = z in
          bot)
  expect:
    holds: false
- id: distilled/covers-21f3f5a6
  about: It has 76 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A'
  left: |-
    let z: forall X. Unit -> Unit = snd (1, send[Grace]) in
    ami (ami tau then Int + Int else ami None then Unit else Int) then z else z
  right: |-
    let x: (fun F. F) (forall X. (fun X. X) (Unit -> Unit)) = snd (1, send[Grace]) in
    ami (ami tau then Int + Int else (ami None then Unit else Int) -> Unit) then x else x
  expect:
    holds: false
- id: distilled/covers-6f4b8136
  about: It has 68 traits that no earlier case has, such as term `app` of fst, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun Nobody.
      inr[Int] (fst (sub[Alice, F], bot) (inl[ami Carol then (fun Y. Y) (fun X. F X) * bot else Unit] bot))
  right: |-
    Fun F.
      inr[Int]
        (fst (sub[Alice, F], bot)
          (inl[(fun F'. ami F' then (fun Y. Y) (ami F' then fun X. F X else Unit) * bot else Unit) Carol] bot))
  expect:
    holds: false
- id: distilled/covers-df67ce65
  about: It has 95 traits that no earlier case has, such as term `snd` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun X.
      ami X then
        (case snd (x, (x, x)) of inl y => ami X then bot else y | inr x => snd x) ((Fun Y. send[Y] y) [bot])
      else y (choose X Go (Fun X. recv[Carol]) [(fun X. fun X'. bot -> (fun X. Int) X) Alice])
  right: |-
    Fun Y.
      ami Y then (case snd (x, x) of inl y => ami Y then bot else y | inr x => snd x) ((Fun X. send[X] y) [bot])
      else y (choose Y Go (Fun Y. recv[Carol]) [ami Y then (fun X. fun X'. bot -> (fun X. Int) X) Alice else bot])
  expect:
    holds: false
- id: distilled/covers-8a7d9c5d
  about: It has 53 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 甲
  left: case recv[0x] of inl x => case recv[0x] of inl y => send[甲] | inr z => sub[甲, 甲] | inr y => sub[甲, 甲]
  right: case recv[0x] of inl y => send[甲] | inr z => sub[甲, 甲]
  expect:
    holds: false
- id: distilled/covers-1c719cd0
  about: It has 65 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: a
  left: |-
    (Fun X.
      ami a then let y: ami X then forall X. (fun F. X) F + (ami X then bot else A2) else Int = y in y
      else send[X])
      [bot]
  right: |-
    (Fun X.
      ami a then let y: ami X then forall X. (fun F. X) a + (ami X then bot else A2) else Int = y in y
      else send[X])
      [bot]
  expect:
    holds: true
- id: distilled/covers-3212ea7b
  about: It has 35 traits that no earlier case has, such as term `app` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: recv[Bob] sub[Bob, Bob]
  right: recv[Bob] sub[Bob, Bob] sub[Bob, Bob]
  expect:
    holds: false
- id: distilled/covers-4102d7dd
  about: It has 46 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 0x
  left: inl[((fun F. bot F) * `007`) * `007` bot] y
  right: inl[(ami 0x + Carol then bot * `007` else bot * `007`) * `007` (ami `007` then bot else bot)] y
  expect:
    holds: true
- id: distilled/covers-97a69ee1
  about: It has 102 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then ami F then case y of inl z => fun y: F. z | inr x => y x else fun y: fun Y. Unit Y. fst y
      else
        x
          (snd (ami F (forall Y. ami (ami F then Y else Y) then Carol else bot) then y else y,
            fst (x, sub[F, F])))
  right: |-
    Fun X.
      ami X then
        ami X then case y of inl y => fun y': X. y | inr z => y z
        else fun z: ami X then X else fun F. (fun F'. Unit (ami F' then F else Int)) Alice. fst z
      else
        x
          (snd (ami X (forall Y. ami (ami X then Y else Y) then Carol else bot) then y else y,
            fst (x, sub[X, X])))
  expect:
    holds: true
- id: distilled/covers-11b2e7cb
  about: It has 72 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: λ
  left: 'send[甲] ((offer 甲 { `offer`: recv[`2`] }) (y [ami 甲 + `λ` then Int -> Int else Int -> Int]))'
  right: |-
    send[甲]
      ((offer 甲 { `offer`: recv[`2`] })
        (y
          [ami 甲 + `λ` then (ami 甲 then Int else Unit) -> fun F. 甲 + `λ`
          else (fun X. X) ((ami 甲 + `λ` then Int else Int) -> ami 甲 + `λ` then bot else Int)]))
  expect:
    holds: false
- id: distilled/covers-ad4f1acf
  about: It has 45 traits that no earlier case has, such as term `app` of send, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: ami Bob then ami Bob then sub[Alice, Bob] else y else send[Bob] bot
  right: ami Bob then send[Bob] bot else ami Bob then sub[Alice, Bob] else y
  expect:
    holds: false
- id: distilled/covers-e46ef7d7
  about: It has 48 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: '2'
  left: 'x (fun x: Int + (fun F. bot) `2`. inl[ami `10` then Unit + Carol else Unit + Carol] send[Carol])'
  right: 'x (fun z: (fun X. X) (Int + bot). inl[Unit + Carol] send[Carol])'
  expect:
    holds: true
- id: distilled/covers-9ed0003a
  about: It has 75 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    let x: Unit = sub[Carol, Alice] [(fun X. fun X. X X Int X) ((fun X. (fun X. Unit) Carol) Alice)] in
    (Fun X. x) [Unit * Bob + Int + Unit]
  right: |-
    let z: Unit =
      sub[Carol, Alice]
        [(fun X. fun X. X X Int X) (ami Carol * Carol then (fun X. Unit) Carol else (fun X. Unit) Carol)] in
    (Fun F. z) [(fun F. Unit) Alice * (fun F. Bob) Alice + Int + Unit]
  expect:
    holds: true
- id: distilled/covers-486a8f03
  about: It has 59 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: a
  left: |-
    send[a]
      [forall F.
        ami F (F (fun Y. bot Y)) then ami F bot then (fun X. Int) (ami a then F else Unit) else A2
        else ami F bot then A2 else A2]
  right: send[a] [forall F. ami F bot then fun Y. (fun X. Int) (ami F bot then F else Unit) Y else A2]
  expect:
    holds: false
- id: distilled/covers-e305dccc
  about: It has 80 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: offer
  left: |-
    Fun X.
      let z: Int = send[`in`] (let y: X = x in bot) in
      case inl[(forall X. X) + bot] send[X] of inl x => (Fun F. send[F]) [`offer`]
      | inr y => let y: Int = y in recv[Carol]
  right: |-
    Fun X.
      let z: Int = send[`in`] (let y: X = x in bot) in
      case inl[(forall F. `offer`) + (fun F. F) bot] send[X] of inl x => (Fun Y. send[Y]) [(fun X. X) `offer`]
      | inr y => let y: Int = y in recv[Carol]
  expect:
    holds: false
- id: distilled/covers-b9746035
  about: It has 39 traits that no earlier case has, such as term `type-fun` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: '(Fun Y. fun z: fun X. ((Int + bot) + bot) X. z) [Alice]'
  right: '(Fun Y. fun z: fun X. (Int + bot) X. z) [Alice]'
  expect:
    holds: false
- id: distilled/covers-943fc09d
  about: It has 49 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x'
  left: snd (inr[Unit] (recv[x'] [fun F. Quinn F]), inr[fun F. Unit] (y, x))
  right: snd (inr[ami Quinn then Unit else Unit] (recv[x'] [Quinn]), inr[fun X. ami x' then Unit else Int] (y, x))
  expect:
    holds: true
- id: distilled/covers-ae3eec33
  about: It has 85 traits that no earlier case has, such as 3 of term `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    let x: Alice = let x: Alice = y send[Bob] in ami Bob then recv[Alice] else x in
    let y: (fun X. bot) bot -> (ami Alice then Unit else Unit) -> Unit = (bot, sub[Alice, Alice]) in
    ami (fun F. F F F) then bot else bot
  right: |-
    let z: Alice = let x: Alice = y send[Bob] in ami Bob then recv[Alice] else x in
    let z: (fun F. (fun X. bot) bot) Alice -> Unit -> Unit = (bot, sub[Alice, Alice]) in
    ami (fun F. F F F) then bot else bot
  expect:
    holds: true
- id: distilled/covers-83cc6712
  about: It has 42 traits that no earlier case has, such as term `fun` of process, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'let y: Carol = let y: Carol = send[Carol] in sub[Carol, Carol] in sub[Carol, Carol]'
  right: 'let y: Carol = send[Carol] in sub[Carol, Carol]'
  expect:
    holds: false
- id: distilled/covers-1f72e85f
  about: It has 41 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun X. ami X then bot else fun z: X. recv[X] (bot bot)'
  right: 'Fun Y. ami Y then bot else fun z: ami Y then bot else Y. bot bot recv[Y]'
  expect:
    holds: false
- id: distilled/covers-ae974a81
  about: It has 42 traits that no earlier case has, such as term `snd` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Heidi
  left: Fun Y. snd (ami null then (y, bot) else fst (send[Y], recv[Y]))
  right: Fun Nobody. snd (ami null then (y, bot) else fst (send[X], recv[X]))
  expect:
    holds: false
- id: distilled/covers-bb608aaf
  about: It has 80 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: X'
  left: |-
    Fun Y.
      ami A10 then (Fun X. 1 2) [bot]
      else
        case ((), 3) of inl y => let x: (ami Y then Y else Y) * (ami X' then X' else bot) = y in bot
        | inr z => ami Y (Int * Unit) then z else z
  right: |-
    Fun Y.
      ami A10 then (Fun Y. 1 2) [bot]
      else
        case ((), 3) of
          inl y =>
            let y: (ami Y then Y else Y) * (fun X. (ami X' then (fun Y. Y) X' else ami Y then bot else bot) X) =
              y in
            bot
        | inr y => ami Y (Int * Unit) then y else y
  expect:
    holds: true
- id: distilled/covers-5fd12cbe
  about: It has 97 traits that no earlier case has, such as term `snd` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      ami Carol then Fun X. snd (snd ((), send[Carol]))
      else
        choose X Stop
        ((bot, 1),
          let x: fun F. ((ami Bob then X -> X else Bob) * (fun X. Dave) (ami Carol then X else Bob)) F = 2 in
          recv[X])
  right: |-
    Fun X.
      ami Carol then Fun F. snd (snd ((), send[Carol]))
      else
        choose X Stop
        ((bot, 1),
          let z: ami Carol then X
            else
              fun X'.
                ami X Bob Unit then
                  ((ami Bob then X -> X else Bob) * (fun X. Dave) (ami Carol then X else Bob)) X'
                else ((ami Bob then X -> X else Bob) * (fun X. Dave) (ami Carol then X else Bob)) X' =
            2 in
          recv[X])
  expect:
    holds: false
- id: distilled/covers-6d8fafe5
  about: It has 58 traits that no earlier case has, such as term `fst` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      ami Y then send[Y] (offer Bob { Right: bot })
      else fst (fst (ami Y then send[Alice] else (), (Fun X. sub[X, X]) [Y]))
  right: |-
    Fun Y.
      ami Y then send[Y] (offer Bob { Right: bot })
      else fst (fst (ami Y then send[Alice] else (), (Fun F. sub[F, F]) [Y]))
  expect:
    holds: true
- id: distilled/covers-99d49eaa
  about: It has 46 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: case choose Alice No recv[Alice] of inl y => fst recv[Alice] | inr x => recv[Alice]
  right: case choose Alice No recv[Alice] of inl x => fst recv[Alice] | inr x => recv[Alice]
  expect:
    holds: true
- id: distilled/covers-4ef6c0b3
  about: It has 95 traits that no earlier case has, such as 5 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: tau
  left: |-
    Fun Y.
      ami Y then
        inr[ami Y then tau ((fun Y. Y) Unit) else Int]
          ((Fun X. y) [ami Y then (Int -> Y) + (ami Y Y then Unit else Unit) * Y else Y])
      else choose Y X send[tau] [Unit]
  right: |-
    Fun X.
      ami X then
        inr[ami X then tau ((fun Y. Y) Unit) else ami X then bot else Int]
          ((Fun F. y)
            [ami X then
              ami X then
                ami tau then
                  (Int -> ami bot then X else X) +
                  (ami X X then Unit else ami (ami X then X X else Int) then Unit else Unit) * X
                else Int
              else (fun X'. X) tau
            else bot])
      else choose X X send[tau] [ami Int then Unit else Unit]
  expect:
    holds: true
- id: distilled/covers-46dfad3a
  about: It has 94 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: _
  left: |-
    Fun X.
      ami x then
        case inr[(fun Y. Int) Int] (y [ami X then (X + X) Int else (X + X) Int]) of inl y => y
        | inr y' => y' (y recv[X])
      else offer X { Right: ami X then x else x, `bot`: ami _ * x' then y else y }
  right: |-
    Fun F.
      ami x then
        case inr[(fun F. (fun Y. Int) ((fun F. Int) F)) _]
            (y
              [ami x then
                ami F then (fun X. (F + F) (ami F then Int else bot)) _ else (F + F) (ami F then x' else Int)
              else bot]) of
          inl x => x
        | inr y' => y' (y recv[F])
      else offer F { Right: ami F then x else x, `bot`: ami _ * x' then y else y }
  expect:
    holds: false
- id: distilled/covers-36ac9b33
  about: It has 57 traits that no earlier case has, such as term `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun X.
      snd ((case bot of inl x => sub[X, X] | inr x => bot) (6 9),
        fst (offer X { Go: sub[X, X], Stop: bot }, inl[Int] 4))
  right: |-
    Fun X.
      snd ((case bot of inl x => sub[X, X] | inr x => bot) (6 9),
        fst (offer X { Go: sub[X, Nobody], Stop: bot }, inl[Int] 4))
  expect:
    holds: false
- id: distilled/covers-d7c57859
  about: It has 67 traits that no earlier case has, such as term `inl` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A10
  left: |-
    Fun F.
      ami F then choose F A1 snd (choose F A' recv[Carol], ami F then y else x)
      else inl[Int] (inl[fun F. ami F then F else F + (ami A10 then Int else X')] (inr[F] x))
  right: |-
    Fun F.
      ami F then choose F A1 snd (choose F A' recv[Carol], ami F then y else x)
      else inl[Int] (inl[fun F. ami F then F else F + (ami A10 then Int else X')] (inr[Int] x))
  expect:
    holds: false
- id: distilled/covers-22b3a590
  about: It has 40 traits that no earlier case has, such as term `choose` of process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: ami Bob then (Fun F. ()) [ami Bob then Bob else bot] else choose Bob Go ()
  right: ami Bob then (Fun F. 8) [ami Bob then Bob else bot] else choose Bob Go ()
  expect:
    holds: false
- id: distilled/covers-0678ba1a
  about: It has 29 traits that no earlier case has, such as term `inr` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: inr[Bob (Bob -> fun Y. Bob Bob)] bot
  right: inr[Bob (Bob -> Bob)] bot
  expect:
    holds: false
- id: distilled/covers-b875d16c
  about: It has 61 traits that no earlier case has, such as term `app` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Quinn
  left: |-
    Fun X.
      ami X then (ami X * X + X then send[Alice] else 8) [ami Quinn then Int else Quinn] [Int]
      else recv[X] (choose X Left bot 1)
  right: |-
    Fun F.
      ami F then
        (ami F * F + F then send[Alice] else 8) [ami Quinn then Int else ami Quinn then Int else Quinn] [Int]
      else recv[F] (choose F Left ami X * X + X then bot 1 else 8)
  expect:
    holds: false
- id: distilled/covers-670ec6ad
  about: It has 61 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      choose X Yes
      fst (choose X Right send[Bob],
        case inr[X + (ami X Int X then Carol else Carol)] recv[X] of inl z => send[X] | inr y => x)
  right: |-
    Fun F.
      choose F Yes
      fst (choose F Right send[Bob],
        case inr[F + (ami F Int F then Carol else ami F Int F then bot else Carol)] recv[F] of inl y => send[F]
        | inr y => x)
  expect:
    holds: true
- id: distilled/covers-e0e077df
  about: It has 67 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    offer Carol {
      Go: fst (bot, 2),
      Left: let x: ami Carol + Bob then Int else Int = bot in x,
      Stop:
        case inr[fun F. (fun F. ami F bot F Int then Alice Unit F F else Alice Unit F F) F] 1 of inl y => bot
        | inr y => y
    }
  right: |-
    offer Carol {
      Go: fst (bot, 2),
      Left: let z: Int = bot in z,
      Stop: case inr[fun X. Alice Unit X ((fun Y. Y) X)] 1 of inl z => bot | inr x => x
    }
  expect:
    holds: true
- id: distilled/covers-a7d841fa
  about: It has 43 traits that no earlier case has, such as term `app` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: (Fun F. case inl[Unit] bot of inl x => bot recv[F] | inr x => fst (x, recv[F])) [Alice]
  right: (Fun Y. case inl[Unit] bot of inl x => bot recv[Y] | inr x => fst (x, recv[Y])) [Alice]
  expect:
    holds: true
- id: distilled/covers-4b2a1627
  about: It has 40 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'offer Bob { A1: inl[Int + (fun F. bot A'')] 2, A: fst (3, 4), A'': inl[Bob] 1 }'
  right: 'offer Bob { A1: inl[Int + (fun F. bot F)] 2, A: fst (3, 4), A'': inl[Bob] 1 }'
  expect:
    holds: false
- id: distilled/covers-bf767b25
  about: It has 53 traits that no earlier case has, such as term `app` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: bot (1 (case inl[(Carol -> Alice) -> (ami Carol then bot else bot) + bot] 2 of inl x => x | inr x => bot))
  right: |-
    bot
      (1
        (case inl[(ami Carol then (fun Y. Y) Carol -> Alice else (fun Y. Y) Carol -> Alice) ->
          fun Y. (bot + bot) Y]
            2 of
          inl x => x
        | inr y => bot))
  expect:
    holds: true
- id: distilled/covers-a367eced
  about: It has 62 traits that no earlier case has, such as 2 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then
        bot
          (inl[Bob]
            (case inl[ami F then bot * bot else ami F then ami F then F else Carol else bot] () of inl y => bot
            | inr x => bot))
      else 1
  right: |-
    Fun F.
      ami F then
        bot
          (inl[Bob]
            (case inl[ami F then bot * bot else ami F then bot else ami F then ami F then F else Carol else bot]
                () of
              inl z => bot
            | inr x => bot))
      else 1
  expect:
    holds: true
- id: distilled/covers-d6c73465
  about: It has 39 traits that no earlier case has, such as term `inr` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: inr[Alice] (case send[Alice] of inl y => recv[Alice] | inr x => recv[Alice])
  right: inr[bot] (case send[Alice] of inl y => recv[Alice] | inr x => recv[Alice])
  expect:
    holds: false
- id: distilled/covers-4d55c271
  about: It has 51 traits that no earlier case has, such as term `app` of sub, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun Y. ami Y then offer Y { Left: 2 } else let z: Bob = sub[Y, Y] 4 in inr[ami Y * Y then Unit else Unit] z'
  right: |-
    Fun X.
      ami X then offer X { Left: 2 }
      else let y: ami X then Bob else Int = sub[X, X] 4 in inr[ami X then Unit else ami X then Unit else Unit] y
  expect:
    holds: false
- id: distilled/covers-58ef94d7
  about: It has 63 traits that no earlier case has, such as term `fun` of sum, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun F.
      ami F then snd (y y, let z: (ami F then F else F) + (fun X. Int) (fun F. Int F) = bot in sub[F, F])
      else offer Carol { Left: recv[F] }
  right: |-
    Fun F.
      ami F then
        snd (y y,
          let x: (ami F then ami F then F else bot else F) +
            (ami F then (fun X. Int) (fun F. ami F then Int F else Int) else Alice) =
            bot in
          sub[F, F])
      else offer Carol { Left: recv[F] }
  expect:
    holds: true
- id: distilled/covers-ed11f1b6
  about: It has 33 traits that no earlier case has, such as term `ami` of process, sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: ami Bob then sub[Carol, Carol] else sub[Carol, Carol]
  right: ami Bob then sub[Carol, Carol] else sub[Carol, Carol]
  expect:
    holds: true
- id: distilled/covers-2579c009
  about: It has 25 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: X'
  left: sub[X', X'] [(Int -> AB) * AB]
  right: sub[X', X'] [X']
  expect:
    holds: false
