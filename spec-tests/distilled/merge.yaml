format: 1
cases:
- id: distilled/merge-dde57331
  about: It has 282 traits that no earlier case has, such as type `lambda` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      snd (let x: (F -> F) * F = 2 in x,
        case inl[(ami F Int Int then bot else bot) -> bot] send[F] of inl y => y | inr z => z)
  right: |-
    Fun Y.
      snd (let y: (fun F. (fun X. Y X) -> Y) Bob * Y = 2 in y,
        case inl[F -> F] send[Y] of inl z => z | inr z => z)
  expect:
    error: project
- id: distilled/merge-fa2db82f
  about: It has 303 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      case inr[Y] ((Fun Y. ()) [Bob + Int]) of inl x => choose Y Left inl[Y] x
      | inr x => snd (inr[Y + Int] x, fst (send[Y], x))
  right: |-
    Fun Y.
      case inr[Y] ((Fun X. ()) [fun Y. ((fun X. X) Bob + Int) Y]) of inl z => choose Y Left inl[Y] z
      | inr z => snd (inr[(ami Y then Y else Y) + Int] z, fst (send[Y], z))
  expect:
    term: Fun Y. case inr[Y] ((Fun Y. ()) [Bob + Int]) of inl x => choose Y Left inl[Y] x | inr x => snd (inr[Y + Int] x, fst (send[Y], x))
- id: distilled/merge-988eae78
  about: It has 269 traits that no earlier case has, such as term `snd` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: (Fun X. y) [ami AB then bot else bot]
  right: |-
    Fun F.
      ami F then inl[F] (fun y: (ami F then AB F else Int) * ((fun Y. Y) bot + (fun Y. bot Y)). (Fun X. y) [bot])
      else
        case inr[ami F Unit then AB else AB] (1 [(fun F. F) (ami AB then F else Unit)]) of
          inl z => snd (snd (sub[AB, F], bot))
        | inr z => fun x: ami Carol then bot * Unit else F. snd (send[F], x)
  expect:
    error: project
- id: distilled/merge-7c4e1f13
  about: It has 197 traits that no earlier case has, such as IAmNot with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    let x: fun X. bot = (Fun Y. ()) [Bob] in
    snd (sub[Bob, Bob] [Int -> Carol * (ami Alice + Alice then Unit else Unit)], x)
  right: |-
    let z: fun F. bot = (Fun F. ()) [Bob] in
    snd (sub[Bob, Bob] [Int -> (ami Bob then Carol else Carol) * Unit], z)
  expect:
    term: 'let x: fun X. bot = (Fun Y. ()) [Bob] in snd (sub[Bob, Bob] [Int -> Carol * (ami Alice + Alice then Unit else Unit)], x)'
- id: distilled/merge-c99cd0eb
  about: It has 319 traits that no earlier case has, such as LBeta with IAm.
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
        (choose X Yes
          let z: ami X then ami X then forall Y. Unit else Unit else ami Carol then Unit else X = 2 in
          send[X],
          choose X Go snd ((), 8))
      else fst (fst (inr[ami X Int then X else X] (), sub[X, X] 8), send[X] ((Fun Y. recv[Y]) [X]))
  right: |-
    Fun X.
      ami X then
        (choose X Yes
          let y: (fun Y.
              ami (ami X then X else bot) then forall X. Unit
              else ami Y then Unit else ami Y then bot else X) Carol =
            2 in
          send[X],
          choose X Go snd ((), 8))
      else fst (fst (inr[X] (), sub[X, X] 8), send[X] ((Fun F. recv[F]) [ami Carol then X else Int]))
  expect:
    term: 'Fun X. ami X then (choose X Yes let z: ami X then ami X then forall Y. Unit else Unit else ami Carol then Unit else X = 2 in send[X], choose X Go snd ((), 8)) else fst (fst (inr[ami X Int then X else X] (), sub[X, X] 8), send[X] ((Fun Y. recv[Y]) [X]))'
- id: distilled/merge-8dc91b38
  about: It has 175 traits that no earlier case has, such as term `app` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      fst (choose Bob Right bot sub[z, X],
        let z: (ami Bob then X else bot) -> Unit = (bot, ()) in let x: Bool = sub[X, X] in bot)
  right: 'Fun F. fst (choose Bob Right bot sub[F, F], let y: F -> Unit = (bot, ()) in let z: Bool = sub[F, F] in bot)'
  expect:
    error: project
- id: distilled/merge-57660279
  about: It has 194 traits that no earlier case has, such as type `lambda` of ami.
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
        fst (1 [(ami F then Erin + (ami F then Int else Int) else Erin + (ami F then Int else Int)) + Carol * F],
          (Fun F. 2) [fun F. F (ami F then F else F)])
      else send[F]
  right: |-
    Fun Y.
      ami Y then
        fst (Fun X. 2,
          (Fun X. 2)
            [fun F. (fun X. ami X + Y then X (ami Y then X else Erin) else X (ami Y then X else Erin)) F])
      else send[Y]
  expect:
    error: project
- id: distilled/merge-ec645111
  about: It has 187 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami Carol then (bot, fun z: forall Y. (ami Carol then Alice else Y) -> ami F then Y else Int. bot z)
      else 1 ((Fun X. inl[ami Carol then Unit else Unit -> ami Carol then X else bot] recv[X]) [Carol])
  right: |-
    Fun X.
      ami Carol then (bot, fun y: forall X. (fun X. X) Alice -> ami Carol then X else Bob. bot y)
      else 1 ((Fun F. inl[Unit -> F] recv[F]) [Carol])
  expect:
    error: project
- id: distilled/merge-0cf83e05
  about: It has 165 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    snd (choose Carol Stop inl[(fun F. (fun Y. Y) Unit -> bot) Alice] recv[Alice],
      inl[Unit] (case inl[Int * Int -> Unit] bot of inl x => bot | inr y => bot))
  right: |-
    snd (choose Carol Stop inl[Unit -> bot] recv[Alice],
      inl[Unit] (case inl[Int * (fun X. Int) Alice -> Unit] bot of inl y => bot | inr y => bot))
  expect:
    term: snd (choose Carol Stop inl[(fun F. (fun Y. Y) Unit -> bot) Alice] recv[Alice], inl[Unit] (case inl[Int * Int -> Unit] bot of inl x => bot | inr y => bot))
- id: distilled/merge-362ba6ee
  about: It has 185 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then recv[F]
      else
        x
          (fun y: ami (ami F then forall X. F else Unit) then
              ami F then Alice else fun F. ami (forall F'. F) then F F (ami Alice then F else F) else F
            else fun Y. (fun X. Int) Alice Y.
            y bot)
  right: |-
    Fun X.
      ami X then recv[X]
      else
        x
          (fun y: ami (fun Y. Y) (forall F. ami Bob then X else Int) then fun F. F F ((fun F'. F) Bob)
            else (fun F. (fun X. Int) (fun Y. Alice Y)) Bob.
            y bot)
  expect:
    term: 'Fun F. ami F then recv[F] else x (fun y: ami (ami F then forall X. F else Unit) then ami F then Alice else fun F. ami (forall F''. F) then F F (ami Alice then F else F) else F else fun Y. (fun X. Int) Alice Y. y bot)'
- id: distilled/merge-ed82aadd
  about: It has 139 traits that no earlier case has, such as term `type-fun` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      let z: Y = offer Alice { Stop: recv[Y], Again: bot } in
      (Fun Y'. (Fun Y. z) [(Y + Y) (ami Y then ami Y then Int else Bob else Unit)]) [Bob]
  right: |-
    Fun Y.
      let x: Y = offer Alice { Again: bot } in
      (Fun F. (Fun F. x) [(Y * Y) (ami Y then ami Y then Int else Unit else Unit)]) [Bob]
  expect:
    error: project
- id: distilled/merge-e4efc7e9
  about: It has 255 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: |-
    Fun Y.
      ami _1 then
        let x: (ami _1 then (ami _1 then Y else Unit) * bot else Unit) +
          (fun F. ami (ami _1 then _1 else bot) then bot else (fun Y'. Y) F) `1` =
          bot (choose Y _1 y) in
        snd (bot, bot) [Int]
      else
        fst (fst (case inr[(fun X. X) ((fun F. Int -> Unit) bot)] sub[Y, Y] of inl x => y | inr X => x, y bot),
          fst (sub[Y, _1] y, offer `1` { `2`: y }))
  right: |-
    Fun X.
      ami _1 then
        let z: X * (ami X X Unit Int then bot else bot) + (ami _1 then bot else ami (fun F. F) _1 then X else X) =
          bot (choose X _1 y) in
        snd (bot, bot) [Int]
      else
        fst (fst (case inr[ami `1` then (fun F. Int -> Unit) bot else Int] sub[X, X] of inl y' => y | inr x' => x,
            y bot),
          fst (sub[X, _1] y, offer `1` { `2`: y }))
  expect:
    error: project
- id: distilled/merge-8bd4e30f
  about: It has 145 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    Fun X.
      case let y: (ami AB then bot else X) + X = (Fun X'. sub[X, X]) [forall X. bot * bot] in
        ami X then recv[A1] else bot of
        inl z => z
      | inr z => z (snd bot)
  right: |-
    Fun X.
      case let y: (fun Y. bot Y) + (fun F. X) AB = (Fun Y. sub[X, X]) [forall X. (fun Y. bot) AB * bot] in
        ami X then recv[A1] else bot of
        inl z => z
      | inr z => z (snd bot)
  expect:
    term: 'Fun X. case let y: (ami AB then bot else X) + X = (Fun X''. sub[X, X]) [forall X. bot * bot] in ami X then recv[A1] else bot of inl z => z | inr z => z (snd bot)'
- id: distilled/merge-cdb01002
  about: It has 109 traits that no earlier case has, such as term `app` of fun, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. let z: (fun F. Int) Bob = fst (x [F + Unit]) in (Fun Y. inr[Unit * Unit * Unit] bot) [Alice]'
  right: |-
    Fun X.
      let x: (fun F. F) Int = fst (x [X + Unit]) in
      (Fun X. inr[ami X then Unit * Unit * Unit else Unit * Unit * Unit] bot) [Alice]
  expect:
    term: 'Fun F. let z: (fun F. Int) Bob = fst (x [F + Unit]) in (Fun Y. inr[Unit * Unit * Unit] bot) [Alice]'
- id: distilled/merge-1bcce8ae
  about: It has 92 traits that no earlier case has, such as term `type-fun` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. choose X Left snd (ami X bot + X bot then () else bot, (Fun Y. sub[X, Y]) [Int])
  right: Fun X. choose X Left snd (ami X bot + X bot then () else bot, (Fun Y. sub[Y, Y]) [Int])
  expect:
    error: project
- id: distilled/merge-eaa4dd7b
  about: It has 91 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun X. inr[forall X. Int] (fun z: forall F. Int. z, ())'
  right: |-
    Fun Y.
      inr[forall X. (fun Y. Y) Int]
        (fun z: (fun X. forall F. ami X then Int else Unit) Bob. z, inl[(fun Y. Y -> Bob) Alice] ())
  expect:
    error: project
- id: distilled/merge-bafa2098
  about: It has 84 traits that no earlier case has, such as term `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: '(Fun Y. snd (0 6, let x: (fun Y. Bob) (Y * (ami Bob then Unit else bot)) = 9 in bot)) [Int]'
  right: '(Fun F. snd (0 6, let y: (fun Y. Bob) (F * Unit) = 9 in bot)) [Int]'
  expect:
    term: '(Fun Y. snd (0 6, let x: (fun Y. Bob) (Y * (ami Bob then Unit else bot)) = 9 in bot)) [Int]'
- id: distilled/merge-5910bc82
  about: It has 68 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: inr[x + (ami x' then x' else x')] (send[x'] recv[x'])
  right: inr[x + (ami x' then x' else Unit)] (send[x'] recv[x'])
  expect:
    term: inr[x + (ami x' then x' else x')] (send[x'] recv[x'])
- id: distilled/merge-a63ffae8
  about: It has 107 traits that no earlier case has, such as 2 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fun z: Y. send[Y]'
  right: |-
    Fun Y.
      ami Y then
        case offer Y { Go: recv[Bob], Left: y } of
          inl z => ami (ami Y then Int -> bot else Int * Int) then bot else let z: Y = sub[Alice, Bob] in send[Y]
        | inr y => inr[(fun Y. Y) bot] (fst x)
      else (offer Y { Stop: send[Alice] }) [Y]
  expect:
    error: project
- id: distilled/merge-d14efed0
  about: It has 133 traits that no earlier case has, such as term `app` of fun, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      fst (ami X then let z: Int = sub[X, Carol] in z else (Fun F. bot) [ami X then Unit else Int],
        inr[fun F. (ami X then Carol else Bob) F] (fun x: X (X -> X). x))
  right: |-
    Fun F.
      fst (ami F then let x: Int = sub[F, Carol] in x else (Fun X. bot) [ami F then Unit else Int],
        inr[ami F then ami F then Carol else Int else Bob] (fun x: F (F -> ami F Unit bot then F else F). x))
  expect:
    term: 'Fun X. fst (ami X then let z: Int = sub[X, Carol] in z else (Fun F. bot) [ami X then Unit else Int], inr[fun F. (ami X then Carol else Bob) F] (fun x: X (X -> X). x))'
- id: distilled/merge-9607f51b
  about: It has 75 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fun y'': Unit. fst ((Fun X. y'') [forall F. Int + bot], snd (y, bot))'
  right: 'fun x: Unit. fst ((Fun X. x) [forall F. Int + (fun Y. bot Y)], snd (Fun X. y''))'
  expect:
    error: project
- id: distilled/merge-2bcdd48c
  about: It has 119 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '2'
  left: |-
    Fun F.
      ami F then fst ((bot, ()) (case 1 of inl x => x | inr x => x))
      else snd (sub[F, F] (2 send[F]), let z: `2` = fst (sub[F, F], ()) in inr[ami F then Unit else F] z)
  right: |-
    Fun F.
      ami F then fst ((bot, ()) (case 1 of inl z => z | inr x => x))
      else snd (sub[F, F] (2 send[F]), let y: `2` = fst (sub[F, F], ()) in inr[ami F then Int else F] x)
  expect:
    error: project
- id: distilled/merge-115b9dd3
  about: It has 103 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: |-
    Fun Y.
      ami Y then (choose `007` `send` y, inr[Y] bot)
      else choose Y 甲 let x: ami `007` then (ami Y then Int else Int) -> (fun Y. Int) `1` else Y = x in send[Y]
  right: |-
    Fun X.
      ami X then (choose `007` `send` y, inr[X] bot)
      else choose X 甲 let y: ami X then Unit else Int -> Int = x in send[X]
  expect:
    error: project
- id: distilled/merge-62ee526f
  about: It has 129 traits that no earlier case has, such as IAmNotIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: None
  left: |-
    Fun F.
      bot
        (case inl[ami A * A then Unit + bot else Unit + bot] send[F] of
          inl z => case inr[fun F. (fun F. bot) F] bot of inl y => recv[F] | inr z => recv[F]
        | inr z => (Fun F. z) [Int + (forall F. F)])
  right: |-
    Fun F.
      bot
        (case inl[Unit + bot] send[F] of
          inl y => case inr[fun F. (fun F. bot) F] bot of inl z => recv[F] | inr z => recv[F]
        | inr x => (Fun X. x) [(ami F Int then Int else Int) + (forall F. F)])
  expect:
    term: Fun F. bot (case inl[ami A * A then Unit + bot else Unit + bot] send[F] of inl z => case inr[fun F. (fun F. bot) F] bot of inl y => recv[F] | inr z => recv[F] | inr z => (Fun F. z) [Int + (forall F. F)])
- id: distilled/merge-1352021f
  about: It has 59 traits that no earlier case has, such as term `fun` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'fun z: ami Carol then Bob else Bob. sub[Bob, Bob]'
  right: 'fun x: Bob. sub[ami Bob then Bob else Bob, Bob]'
  expect:
    error: project
- id: distilled/merge-4b3ad7b4
  about: It has 59 traits that no earlier case has, such as 2 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami (Bob + Bob) * Bob then sub[Carol, Bob] else 7
  right: ami (Bob * Bob) * Bob then sub[Carol, Bob] else 7
  expect:
    error: project
- id: distilled/merge-2cdc6f10
  about: It has 59 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: Fun F. () ((Fun Y. inr[Y * bot] 1) [F])
  right: Fun F. () ((Fun F. inr[(fun Y. X Y) * (ami x then bot else F)] 1) [F])
  expect:
    error: project
- id: distilled/merge-80ac4823
  about: It has 49 traits that no earlier case has, such as term `pair` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: (send[B], (sub[B, C], sub[B, B]))
  right: (send[B], (recv[B], sub[B, C]))
  expect:
    error: project
- id: distilled/merge-40f9aba9
  about: It has 66 traits that no earlier case has, such as term `app` of sub, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fun z: ami Alice then Alice else Alice. sub[Alice, Alice] (ami Alice then z else y)'
  right: 'fun y'': Alice. sub[Alice, Alice] (ami Alice then y'' else y)'
  expect:
    term: 'fun z: ami Alice then Alice else Alice. sub[Alice, Alice] (ami Alice then z else y)'
- id: distilled/merge-ab2c3fa5
  about: It has 127 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then offer Y { Left: case x of inl y => send[Carol] | inr x => x }
      else
        inl[Int]
          (inr[ami Y then Dave else Y]
            (case inr[(ami Y then Y else Y) * (fun X. bot)] x of inl z => x | inr y => x))
  right: |-
    Fun F.
      ami F then offer F { Left: case x of inl x => case send[Carol] of inl z => x | inr y => x | inr y => y }
      else
        inl[Int]
          (inr[fun F'. F F'] (case inr[(ami F then Unit else F) * (fun X. bot)] x of inl x' => x | inr y => x))
  expect:
    error: project
- id: distilled/merge-ad9e2672
  about: It has 170 traits that no earlier case has, such as IAmNot with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 0x
  left: |-
    Fun F.
      ami F then bot
      else
        snd (inl[ami F then bot
          else forall Y. ami F Y then F else ami F (ami F then x else Y) then bot else ami `1` then Int else bot]
            (case inr[(fun F'. F') F] bot of inl z => sub[F, x] | inr x => x),
          case inr[F] bot of inl z => inr[ami F `1` then Unit else Unit] bot | inr z => bot z)
  right: |-
    Fun X.
      ami X then bot
      else
        snd (inl[forall Y.
            (fun X'. X') (ami (ami X + Y then X ((fun X. X) Y) else X ((fun X. X) Y)) then X
            else fun Y. (ami `1` then Int else ami `10` then bot else bot) Y)]
            (case inr[X] bot of inl z => sub[X, x] | inr x => x),
          case inr[X] bot of inl y => inr[ami X then Unit else Unit] bot | inr y => bot y)
  expect:
    term: Fun F. ami F then bot else snd (inl[ami F then bot else forall Y. ami F Y then F else ami F (ami F then x else Y) then bot else ami `1` then Int else bot] (case inr[(fun F'. F') F] bot of inl z => sub[F, x] | inr x => x), case inr[F] bot of inl z => inr[ami F `1` then Unit else Unit] bot | inr z => bot z)
- id: distilled/merge-bec218e9
  about: It has 82 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then send[Y] (recv[Y] bot) else fst (inl[fun Y. ((forall X. X) -> Unit) Y] x, choose Y Right recv[Y])
  right: |-
    Fun Y.
      ami Y then send[Y] (recv[Y] bot) else fst (inl[fun Y. ((fun X. X) -> Unit) Y] x, choose Y Right recv[Y])
  expect:
    error: project
- id: distilled/merge-06a3f564
  about: It has 140 traits that no earlier case has, such as type `app` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    (Fun X.
      case let z: forall Y. ami Bob then ami X * X then Unit else Unit else ami X then bot else Bob = bot in
        sub[Bob, X] of
        inl y => ami (X + Bob) + X bot bot then send[X] else send[X]
      | inr y => let x: (fun Y. ami Y then Alice Y else Alice Y) -> Int = bot in recv[X])
      [Alice]
  right: |-
    (Fun Y.
      case let x: forall Y. ami Bob then ami Bob then Unit else Int else bot = bot in sub[Bob, Y] of
        inl z => ami (Y + Bob) + Y bot bot then send[Y] else send[Y]
      | inr y => let x: (fun X. Alice X) -> Int = bot in recv[Y])
      [Alice]
  expect:
    error: project
- id: distilled/merge-ccff8d78
  about: It has 56 traits that no earlier case has, such as term `fun` of process, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let Alice: Alice = sub[Alice, Alice] in sub[Alice, Alice]'
  right: 'let y: Alice = sub[Alice, Alice] in sub[Alice, Alice]'
  expect:
    term: 'let Alice: Alice = sub[Alice, Alice] in sub[Alice, Alice]'
- id: distilled/merge-f95012d5
  about: It has 54 traits that no earlier case has, such as term `app` of int, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: 1 (snd (fst (bot, bot), (Fun X. sub[X, X]) [bot]))
  right: 1 (snd (fst (bot, bot), (Fun F. sub[F, F]) [bot]))
  expect:
    term: 1 (snd (fst (bot, bot), (Fun X. sub[X, X]) [bot]))
- id: distilled/merge-3a5acc8e
  about: It has 52 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X
  left: sub[A2, A2] [(fun X. A2) (ami bot then A2 else A2)]
  right: sub[A2, A2] [(fun X. A2) (ami bot then A2 else A2)]
  expect:
    term: sub[A2, A2] [(fun X. A2) (ami bot then A2 else A2)]
- id: distilled/merge-7e9bb703
  about: It has 104 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: |-
    Fun F.
      ami F then
        sub[F, _]
          (ami (F + F) * F then 9 else send[F],
            let z: ami F then ami (ami F then F else bot) then Int else z else F = () in bot)
      else fst ((choose z `2` 7) [Int])
  right: |-
    Fun F.
      ami F then
        sub[F, _]
          (ami (F + F) * F then 9 else send[F],
            let z: ami F then ami (ami F then F else F) then Int else F else F = () in bot)
      else fst ((choose z `2` 7) [fun X. Int X])
  expect:
    term: 'Fun F. ami F then sub[F, _] (ami (F + F) * F then 9 else send[F], let z: ami F then ami (ami F then F else bot) then Int else z else F = () in bot) else fst ((choose z `2` 7) [Int])'
- id: distilled/merge-e86bfe26
  about: It has 58 traits that no earlier case has, such as type `forall` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: tau
  left: 'bot (fst (let z: tau bot -> forall F. bot = bot in z))'
  right: 'bot (fst (let x: __proto__ (ami bot then bot else bot) -> forall F. bot = bot in x))'
  expect:
    error: project
- id: distilled/merge-acc5e6f5
  about: It has 58 traits that no earlier case has, such as type `arrow` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: choose Alice Go 1 [Unit * Carol + Int] [bot -> Unit]
  right: choose Alice Go 1 [(ami Bob then Unit else bot) * Carol + Int] [bot -> (fun X. X) Unit]
  expect:
    term: choose Alice Go 1 [Unit * Carol + Int] [bot -> Unit]
- id: distilled/merge-b439d978
  about: It has 158 traits that no earlier case has, such as term `app` of bot, ami.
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
        case snd ((Fun F. 8)
              [ami Alice then (ami X then Unit else Int) -> Alice else (ami X then Unit else Int) -> Alice],
            case 8 of inl x => bot | inr z => bot) of
          inl x => x (choose X Left recv[Alice])
        | inr z => snd (z [(fun Y. fun F. F) Bob -> ami X then X else Unit])
      else bot (ami Alice * X then recv[X] 6 else ((), send[Alice]))
  right: |-
    Fun X.
      ami X then
        case snd ((Fun X. 9) [(fun X. X) Unit -> fun Y. Alice Y], case 8 of inl y => bot | inr x => bot) of
          inl x => x (choose X Left recv[Alice])
        | inr y => snd (y [ami X then (fun X'. (fun F. ami X then F else Int) X') -> X else bot])
      else bot (ami Alice * X then recv[X] 6 else ((), send[Alice]))
  expect:
    error: project
- id: distilled/merge-bf47deb1
  about: It has 83 traits that no earlier case has, such as "bot" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: bot
  left: |-
    Fun X.
      case y x of inl z => z z
      | inr x =>
        case inr[(fun F. X * (fun X. `send`) (fun F. `send` F)) `bot`] send[X] of inl y => x | inr x => bot
  right: |-
    Fun X.
      case y x of inl z => z z
      | inr x => case inr[(fun F. X * (fun X. `send`) (fun F. z F)) `bot`] send[X] of inl y => x | inr x => bot
  expect:
    term: Fun X. case y x of inl z => z z | inr x => case inr[(fun F. X * (fun X. `send`) (fun F. `send` F)) `bot`] send[X] of inl y => x | inr x => bot
- id: distilled/merge-d5e4116e
  about: It has 83 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Ivan
  left: |-
    let y: bot = bot in
    snd (sub[Carol, Alice] [Carol], inl[(ami Erin then Carol else fun X. Grace X) + Alice + Carol] y)
  right: |-
    let z: bot = bot in
    snd (sub[Carol, Alice] [Carol],
      inl[(ami Erin then ami Erin then Carol else bot else Grace) +
      (ami Bob then Alice + Carol else Alice + Carol)]
        z)
  expect:
    term: 'let y: bot = bot in snd (sub[Carol, Alice] [Carol], inl[(ami Erin then Carol else fun X. Grace X) + Alice + Carol] y)'
- id: distilled/merge-1d4c1346
  about: It has 50 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: Fun Y. snd (snd (x, y), ami Y (Unit * Y) then y else x)
  right: Fun F. snd (snd (x, y), ami F (Unit * Int) then y else x)
  expect:
    error: project
- id: distilled/merge-e955650b
  about: It has 79 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: |-
    snd (case inl[`in` -> Unit] recv[`ami`] of inl x => bot [fun F. Unit F]
      | inr y' => ami `ami` then sub[None, `in`] else y,
      snd bot [Unit])
  right: |-
    snd (case inl[(fun F. F) (`in` -> Unit)] recv[`ami`] of inl z => bot [Unit]
      | inr z => ami `in` then sub[None, `in`] else y,
      snd bot [Unit])
  expect:
    error: project
- id: distilled/merge-387d2572
  about: It has 55 traits that no earlier case has, such as term `type-fun` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: (Fun F. ()) [ami Bob then ami Bob then Bob else Int else ami Bob then Bob else Int]
  right: (Fun X. bot) [ami Bob then ami Bob then Bob else bot else Int]
  expect:
    error: project
- id: distilled/merge-0ed57292
  about: It has 43 traits that no earlier case has, such as IAmIn with MergeInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: inr[ami (X' -> x) then x else x] 1 [Int]
  right: inr[ami (X' -> Int) then x else x] 1 [Int]
  expect:
    term: inr[ami (X' -> x) then x else x] 1 [Int]
- id: distilled/merge-b886d2b5
  about: It has 95 traits that no earlier case has, such as term `app` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '2'
  left: |-
    Fun X.
      ami X then
        fst (ami X Bool then 1 bot else snd (bot, ()),
          case inl[Unit] sub[X, X] of inl x => bot x | inr x => offer X { 0x: recv[_] })
      else bot (let y: _ = inr[Int] sub[X, X] in y)
  right: |-
    Fun X.
      ami X then
        fst (ami X Bool then 1 bot else snd (bot, ()),
          case inl[Unit] sub[X, X] of inl x => bot x | inr x => offer X { 0x: recv[x] })
      else bot (let y: _ = inr[Int] sub[X, X] in y)
  expect:
    error: project
- id: distilled/merge-3053387a
  about: It has 50 traits that no earlier case has, such as type `sum` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A10
  left: 'fun x: bot + (ami A10 then A'' else A''). choose A'' X sub[A'', A10]'
  right: 'fun x: bot + (ami A10 then A'' else A''). choose A'' X sub[X, A10]'
  expect:
    error: project
- id: distilled/merge-5e41cc5a
  about: It has 64 traits that no earlier case has, such as term `inl` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    Fun F.
      choose F Stop
      (case inl[(fun X. X) bot] x of inl y => bot | inr Quinn => Quinn) [ami F z Unit then bot else bot]
  right: Fun X. choose X Stop (case inl[(fun F. bot) Quinn] x of inl y => bot | inr y => y) [bot]
  expect:
    term: Fun F. choose F Stop (case inl[(fun X. X) bot] x of inl y => bot | inr Quinn => Quinn) [ami F z Unit then bot else bot]
- id: distilled/merge-1e37f02c
  about: It has 136 traits that no earlier case has, such as term `snd` of app.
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
        (snd (let y: (ami (Unit -> X) then Unit else Unit) * (ami X then Alice else Int) ->
            ami X then Int + (ami X then Int else Int) else bot =
            recv[X] in
          bot),
          offer X { Left: bot, No: x, Again: sub[Bob, Bob], Go: send[Carol] })
      else
        choose X Again
        ami X then (Fun X. sub[X, Carol]) [ami X then Unit + bot else X] else ami X then recv[X] else x
  right: |-
    Fun Y.
      ami Y then
        (snd (let y: ami Y then (ami Y then Unit else Unit) * (fun Y. Y) Alice -> Int + (fun Y. Int) Alice
            else bot =
            recv[Y] in
          bot),
          offer Y { Left: bot })
      else choose Y Again ami Y then (Fun X. sub[X, Carol]) [Unit + bot] else ami Y then recv[Y] else x
  expect:
    term: 'Fun X. ami X then (snd (let y: (ami (Unit -> X) then Unit else Unit) * (ami X then Alice else Int) -> ami X then Int + (ami X then Int else Int) else bot = recv[X] in bot), offer X { Left: bot, No: x, Again: sub[Bob, Bob], Go: send[Carol] }) else choose X Again ami X then (Fun X''. sub[X'', Carol]) [ami X then Unit + bot else X] else ami X then recv[X] else x'
- id: distilled/merge-5b26a445
  about: It has 55 traits that no earlier case has, such as term `type-app` of recv, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: recv[Bob] [ami Alice then ami Alice then Alice else Unit else Alice]
  right: recv[Bob] [ami Alice then ami Alice then Alice else Alice else ami Bob then Alice else Unit]
  expect:
    term: recv[Bob] [ami Alice then ami Alice then Alice else Unit else Alice]
- id: distilled/merge-229464f1
  about: It has 86 traits that no earlier case has, such as term `inl` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then inr[fun X. (forall X. Alice) X] (1 recv[X])
      else ami Bob then fst (recv[X], recv[X]) else inr[Int + (ami X then Bob else Int)] sub[X, Carol]
  right: |-
    Fun Y.
      ami Y then inl[ami Y then forall Y. Alice else Y] (1 recv[Y])
      else
        ami Bob then fst (recv[Y], recv[Y]) else inr[(ami Bob then Alice else Int) + (fun Y. Y) Bob] sub[Y, Carol]
  expect:
    error: project
- id: distilled/merge-c05e4ea2
  about: It has 49 traits that no earlier case has, such as term `ami` of process, ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Bob then ami Bob then sub[Alice, Bob] else sub[Alice, Bob] else sub[Alice, Bob]
  right: ami Bob then sub[Alice, Bob] else sub[Alice, Bob]
  expect:
    error: project
- id: distilled/merge-c6fad8ed
  about: It has 95 traits that no earlier case has, such as term `pair` of app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    fst ((ami Bob then () else bot) (choose Alice Right send[Alice]),
      fst (case inl[(bot -> bot) + (ami Alice then Unit else Unit) * Bob] send[Alice] of inl z => z | inr z => z,
        ami Alice then sub[Alice, Bob] else 1))
  right: |-
    fst ((ami Bob then () else bot) (choose Alice Right send[Alice]),
      fst (case inl[(bot -> fun Y. bot Y) + Unit * Bob] send[Alice] of inl z => z | inr x => x,
        ami Alice then sub[Alice, Bob] else 1))
  expect:
    term: fst ((ami Bob then () else bot) (choose Alice Right send[Alice]), fst (case inl[(bot -> bot) + (ami Alice then Unit else Unit) * Bob] send[Alice] of inl z => z | inr z => z, ami Alice then sub[Alice, Bob] else 1))
- id: distilled/merge-551ef580
  about: It has 103 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      case inr[(fun Y. Unit) (ami Alice then bot * (fun F'. F) Alice else F)] (inl[(fun X. F) Alice] 1) of
        inl z => z (bot [Unit])
      | inr y => fst (let x: (fun F'. (forall X. ami Alice then F else X) F') -> forall X. X = y in recv[F])
  right: |-
    Fun F.
      case inr[fun F'. (fun Y. Unit) (bot * F) F'] (inl[ami Alice then (fun X. F) Alice else Bob] 1) of
        inl y => y (bot [Unit])
      | inr x => fst (let z: fun X. ((forall X. F) -> ami Alice then forall Y. Y else Int) X = x in recv[F])
  expect:
    term: 'Fun F. case inr[(fun Y. Unit) (ami Alice then bot * (fun F''. F) Alice else F)] (inl[(fun X. F) Alice] 1) of inl z => z (bot [Unit]) | inr y => fst (let x: (fun F''. (forall X. ami Alice then F else X) F'') -> forall X. X = y in recv[F])'
- id: distilled/merge-3d7a2df9
  about: It has 78 traits that no earlier case has, such as 3 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      inl[ami (ami X then Alice * X else Alice * X) then Int
      else (fun X. X) (forall Y. fun F. (ami (fun F. Alice Y F) then ami Y then bot else Int else bot) F)]
        (send[Alice] [Int])
  right: |-
    Fun X.
      inl[ami X then Int else ami Alice then Int else forall F. ami (fun Y. Alice F Y) then bot else bot]
        (send[Alice] [(fun F. F) Int])
  expect:
    error: project
- id: distilled/merge-3e406517
  about: It has 88 traits that no earlier case has, such as term `inr` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then ((1, send[X]), 2)
      else
        let x: ami X then X else X = choose Dave Go fst (send[Alice], bot) in
        case inl[ami X then bot else X] recv[X] of inl y => (Fun Y. y) [Unit] | inr y => inr[X] x
  right: |-
    Fun X.
      ami X then ((1, send[X]), 2)
      else
        let x: X = choose Dave Go fst (send[Alice], bot) in
        case inl[bot] recv[X] of inl x => (Fun Y. x) [Unit] | inr y => inr[ami X then Int else X] x
  expect:
    error: project
- id: distilled/merge-0133c154
  about: It has 71 traits that no earlier case has, such as term `inl` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami Alice then
        y
          (inl[fun F'. (fun X. bot) (ami Alice then ami F then fun Y. Unit Y else F else bot) F'] x,
            inl[bot] sub[F, F])
      else x
  right: |-
    Fun F.
      ami Alice then
        y
          (inl[fun F'. (fun X. bot) (ami Alice then ami F then fun Y. Unit F else F else bot) F'] x,
            inl[bot] sub[F, F])
      else x
  expect:
    term: Fun F. ami Alice then y (inl[fun F'. (fun X. bot) (ami Alice then ami F then fun Y. Unit Y else F else bot) F'] x, inl[bot] sub[F, F]) else x
- id: distilled/merge-fb536447
  about: It has 87 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then let x: Carol = x (recv[F] x) in ami F then offer F { Stop: x } else (x, x)
      else offer Bob { Right: sub[F, Bob] bot, Stop: let x: forall F. Unit = bot in send[Alice] }
  right: |-
    Fun F.
      ami F then let y: Carol = x (recv[F] x) in ami F then offer Carol { Stop: y } else (y, y)
      else offer Bob { Right: sub[F, Bob] bot, Stop: let x: fun Y. (forall Y. Unit) Y = bot in send[Alice] }
  expect:
    error: project
- id: distilled/merge-3df81ee5
  about: It has 88 traits that no earlier case has, such as term `inl` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Alice then send[Y] (fst (offer Bob { Again: send[Bob] }, inl[Alice (ami Y * Y then Int else Int)] 1))
      else (choose Alice Right (2, 3)) (inr[Carol] ((Fun F. recv[F]) [Y]))
  right: |-
    Fun Y.
      ami Alice then send[Y] (fst (offer Bob { Again: send[Bob] }, inl[ami Alice then Alice Int else bot] 1))
      else
        (choose Alice Right (2, 3))
          (inr[ami Bob then Carol else Int] ((Fun Y. recv[Y]) [ami Bob then Y else Unit]))
  expect:
    error: project
- id: distilled/merge-ed412adb
  about: It has 55 traits that no earlier case has, such as IAmNot with MergeFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun X. ami X then fst (let x: ami Alice then Int else X = 1 in bot, () ()) [X] else ()'
  right: 'Fun F. ami F then fst (let x: ami Dave then Int else Int = 1 in bot, () ()) [ami F then F else Int] else ()'
  expect:
    term: 'Fun X. ami X then fst (let x: ami Alice then Int else X = 1 in bot, () ()) [X] else ()'
- id: distilled/merge-da0e3105
  about: It has 69 traits that no earlier case has, such as term `inl` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      case inl[bot] (let x: (fun Y. F F Y) * (Int -> ami Alice then F else F) = () in bot) of inl x => sub[Bob, F]
      | inr z => inl[Unit] (snd (recv[Bob], bot))
  right: |-
    Fun F.
      case inl[bot] (let y: F F * (Int -> F) = () in bot) of inl y => sub[Bob, F]
      | inr z => inl[Unit] (snd (recv[Bob], bot))
  expect:
    term: 'Fun F. case inl[bot] (let x: (fun Y. F F Y) * (Int -> ami Alice then F else F) = () in bot) of inl x => sub[Bob, F] | inr z => inl[Unit] (snd (recv[Bob], bot))'
- id: distilled/merge-03cbeb92
  about: It has 65 traits that no earlier case has, such as term `type-fun` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: |-
    Fun X.
      fun x: Int.
        (case inl[forall F. ami F then ami F then Int else F else Int] bot of inl y => y | inr z => bot)
          (choose X Right x)
  right: |-
    Fun Y.
      fun x: Int.
        (case inl[forall F. ami (fun X. F X) then Int else Int] bot of inl z => z | inr z => bot)
          (choose Y Right x)
  expect:
    term: 'Fun X. fun x: Int. (case inl[forall F. ami F then ami F then Int else F else Int] bot of inl y => y | inr z => bot) (choose X Right x)'
- id: distilled/merge-89e7df1c
  about: It has 51 traits that no earlier case has, such as term `inr` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. fst (inr[X] (ami (X -> fun Y. bot) then 1 else 2), fst ((3, recv[Bob]), 4 [Int]))
  right: Fun X. fst (inr[X] (ami (X -> forall Y. bot) then 1 else 2), fst ((3, recv[Bob]), 4 [Int]))
  expect:
    error: project
- id: distilled/merge-4caba1d1
  about: It has 69 traits that no earlier case has, such as term `inl` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    snd (choose Carol Stop
      inl[(ami Bob then Int else ami Carol then Unit else bot) +
      (ami Bob then ami Bob then Carol else Carol else Bob)]
        y,
      Fun F. bot)
  right: |-
    snd (choose Carol Stop
      inl[(ami Bob then ami Bob then Int else Carol else Unit) +
      (ami Bob then ami Bob then Carol else Unit else Bob)]
        y,
      Fun F. bot)
  expect:
    error: project
- id: distilled/merge-1a262479
  about: It has 120 traits that no earlier case has, such as term `snd` of var.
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
        snd (offer X { Go: x, Stop: send[X] },
          ami X + X then snd x
          else
            inr[(fun X. forall X. Unit) ((fun X'. (ami X + X then X else bot) + (ami X then bot else bot)) Alice)]
              send[X])
      else
        (choose Bob Stop sub[Carol, X],
          let z: bot = case inr[Int] sub[X, Bob] of inl z => z | inr z => bot in (bot, z))
  right: |-
    Fun Y.
      ami Y then
        snd (offer Y { Go: x, Stop: send[Y] },
          ami Y + Y then snd x
          else
            inr[ami Y then (fun X. forall X. Unit) ((fun F. F) (bot + (ami Bob * Y then bot else bot))) else bot]
              send[Y])
      else
        (choose Bob Stop sub[Carol, Y],
          let x: ami Y then Int else bot = case inr[Int] sub[Y, Bob] of inl x => x | inr y => bot in (bot, x))
  expect:
    term: 'Fun X. ami X then snd (offer X { Go: x, Stop: send[X] }, ami X + X then snd x else inr[(fun X. forall X. Unit) ((fun X''. (ami X + X then X else bot) + (ami X then bot else bot)) Alice)] send[X]) else (choose Bob Stop sub[Carol, X], let z: bot = case inr[Int] sub[X, Bob] of inl z => z | inr z => bot in (bot, z))'
- id: distilled/merge-2dd5125d
  about: It has 44 traits that no earlier case has, such as term `inl` of ami, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: inl[ami Alice then ami Alice then Alice else Bob else Alice] (1, 2)
  right: inl[ami Alice then Alice else ami Alice then Int else Alice] (1, 2)
  expect:
    term: inl[ami Alice then ami Alice then Alice else Bob else Alice] (1, 2)
- id: distilled/merge-35fc6452
  about: It has 33 traits that no earlier case has, such as term `inl` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. fst (inl[Int] (y, x), x) [Y]
  right: Fun Y. fst (inl[Int] y, x) [Y]
  expect:
    error: project
- id: distilled/merge-f4816a3f
  about: It has 64 traits that no earlier case has, such as term `pair` of sub, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      fst (case fst (sub[X, X], 1) of inl x => bot | inr y => (Fun X. y) [Carol (fun F. X F)],
        inl[Bob] (offer X { Left: 2, Again: bot }))
  right: |-
    Fun Y.
      fst (case fst (sub[Y, Y], 1) of inl z => bot | inr z => (Fun X. z) [(fun Y'. Y') (Carol Alice)],
        inl[Bob] (offer Y { Left: 2 }))
  expect:
    error: project
- id: distilled/merge-d6754ac2
  about: It has 50 traits that no earlier case has, such as term `pair` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. offer F { Stop: (Fun F. y) [(ami F bot then F else F) -> Bob], Right: fst (bot, sub[F, Alice]) }'
  right: 'Fun Y. offer Y { Stop: (Fun Y. y) [Y -> Bob], Right: fst (bot, sub[F, Alice]) }'
  expect:
    error: project
- id: distilled/merge-15c57189
  about: It has 60 traits that no earlier case has, such as LBeta with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    inr[ami Carol then ami Bob then Unit else Unit
    else (fun F. F) ((ami Carol then Int else Int) -> ami Bob * Bob then Bob else Bob)]
      (() (1 [(forall F. Bob) + (fun F. F) Alice]))
  right: inr[ami Carol then Unit else Int -> Bob] (() (1 [(forall X. Bob) + Alice]))
  expect:
    term: inr[ami Carol then ami Bob then Unit else Unit else (fun F. F) ((ami Carol then Int else Int) -> ami Bob * Bob then Bob else Bob)] (() (1 [(forall F. Bob) + (fun F. F) Alice]))
- id: distilled/merge-e9f191b6
  about: It has 41 traits that no earlier case has, such as term `pair` of sub, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ((sub[Carol, Bob], recv[Carol]), choose Carol Go send[Carol])
  right: ((sub[Carol, Bob], recv[Carol]), choose Carol Go send[Carol])
  expect:
    term: ((sub[Carol, Bob], recv[Carol]), choose Carol Go send[Carol])
- id: distilled/merge-4d6dab7c
  about: It has 49 traits that no earlier case has, such as type `app` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Bob. sub[Alice, Bob] ((Fun X'. ami Bob + X + X' then y else bot) [fun Bob. fun F. Int F])
  right: Fun X. sub[Alice, X] ((Fun X'. ami X + Bob + X' then y else bot) [fun X. fun F. Int F])
  expect:
    error: project
- id: distilled/merge-e380f227
  about: It has 35 traits that no earlier case has, such as term `ami` of product, send, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Bob * Bob then send[Bob] else send[Bob]
  right: ami Bob * Bob then send[Bob] else send[Bob]
  expect:
    term: ami Bob * Bob then send[Bob] else send[Bob]
- id: distilled/merge-f6163d51
  about: It has 51 traits that no earlier case has, such as term `fun` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'Fun X. Fun Y. ami X then ami Y then 0 else f [Int * bot] else fun x: Int. inl[Int] (inr[Int] x)'
  right: Fun X. Fun Y. ami X then ami Y then 0 else f [(ami X then Int else bot) * (ami Y then Int else bot)] else 0
  expect:
    error: project
- id: distilled/merge-34a6c1a2
  about: It has 34 traits that no earlier case has, such as term `inr` of process, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: choose `in` None inr[`in`] sub[`in`, tau]
  right: choose `in` None inr[`in`] sub[`in`, `in`]
  expect:
    error: project
- id: distilled/merge-fc109951
  about: It has 56 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: |-
    (Fun Y.
      let y: forall X. ami X + (ami bot then X else X) then Carol else ami X + Carol then X else Int = () in y)
      [Carol]
  right: |-
    (Fun Y. let y: forall X. ami X + (ami bot then X else X) then Carol else ami X + X then X else Int = () in y)
      [Carol]
  expect:
    term: '(Fun Y. let y: forall X. ami X + (ami bot then X else X) then Carol else ami X + Carol then X else Int = () in y) [Carol]'
- id: distilled/merge-ce31297a
  about: It has 48 traits that no earlier case has, such as term `fun` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: '(fun z: Unit. fun y: (fun X. X * bot) (Int * (fun X. X) Carol). send[Bob], send[Bob])'
  right: '(fun z: ami Alice then Unit else Bob. fun x: (fun X. X * bot) (Int * Carol). send[x], send[Bob])'
  expect:
    error: project
- id: distilled/merge-eab082df
  about: It has 38 traits that no earlier case has, such as "bot" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: bot
  left: ami `Int` then sub[`Int`, `Int`] else 1
  right: ami `Int` then sub[`Int`, `Int`] else ami `Int` then sub[`Int`, `Int`] else 1
  expect:
    error: project
- id: distilled/merge-3fecb78c
  about: It has 36 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: send[X'] (ami X' then recv[X'] else ami X' then recv[X'] else ())
  right: send[X'] (ami X' then recv[X'] else ())
  expect:
    error: project
- id: distilled/merge-1d925f26
  about: It has 51 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Heidi
  left: Fun Y. ami Heidi then choose Y null bot [bot] else bot
  right: |-
    Fun Y.
      ami Heidi then
        choose Y null
        bot
          [A2 ->
          ami Heidi then ami (ami Y then Y else Unit) then bot else ami (bot -> bot) then Int else Int else bot]
      else bot
  expect:
    error: project
- id: distilled/merge-a2aa5d3b
  about: It has 71 traits that no earlier case has, such as IAmIn with LCases.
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
        offer Alice {
          Go: (Fun F'. sub[Alice, F]) [(ami F F F then fun F. fun F'. F F' else fun F. fun F'. F F') -> Int],
          Right: ami F then 4 else bot
        }
      else send[Alice] [F]
  right: |-
    Fun F.
      ami F then
        offer Alice {
          Go: (Fun F'. sub[Alice, F]) [(fun Y. ami (Unit -> bot) then Y else Y) -> Int],
          Right: ami F then 4 else bot
        }
      else send[Alice] [ami F then F else F]
  expect:
    term: 'Fun F. ami F then offer Alice { Go: (Fun F''. sub[Alice, F]) [(ami F F F then fun F. fun F''. F F'' else fun F. fun F''. F F'') -> Int], Right: ami F then 4 else bot } else send[Alice] [F]'
- id: distilled/merge-1b5c4695
  about: It has 61 traits that no earlier case has, such as term `fun` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      inr[(fun X. X) Alice]
        (case inr[Int] () of inl z => let y: Int = bot in sub[Y, Alice]
        | inr x => let y: forall F. (fun Y. F) Alice = x in bot)
  right: |-
    Fun X.
      inr[Alice]
        (case inr[Int] () of inl z => let y: Int = bot in sub[X, X]
        | inr x => let z: forall F. ami Alice then F else F = x in bot)
  expect:
    error: project
- id: distilled/merge-6697f56a
  about: It has 32 traits that no earlier case has, such as term `type-app` of sub, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: sub[Bob, Bob] [Carol]
  right: sub[Carol, Carol] [ami Alice * Bob then Carol else Carol]
  expect:
    error: project
- id: distilled/merge-6610b1e5
  about: It has 74 traits that no earlier case has, such as term `inr` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: |-
    Fun Y.
      ami Y then (Fun Y. 1 (case inr[Int + (ami Y then A else Unit)] bot of inl z => send[A1] | inr x => bot)) [Y]
      else choose A1 _1 let x: Y bot = choose Y z sub[Y, A1] in Fun Y. sub[AB, Frank]
  right: |-
    Fun X.
      ami X then
        (Fun F. 1 (case inr[(ami X + A then Int else Int) + A] bot of inl x => send[A1] | inr y => bot)) [X]
      else choose A1 _1 let y: X bot = choose X z sub[X, A1] in Fun X. sub[AB, Frank]
  expect:
    error: project
- id: distilled/merge-c71ccdc0
  about: It has 64 traits that no earlier case has, such as term `inr` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      (Fun X. fun y: fun Y. Bob (ami Alice then Y else X). y) [(fun F. F) bot]
        (ami Bob then 9 else case inr[(fun X. Int) (Unit -> Unit)] 1 of inl z => z | inr x => x)
  right: |-
    Fun Y.
      (Fun X. fun z: Bob. z) [bot]
        (ami Bob then 9
        else case inr[(fun z. Int) (Unit -> ami Bob then Unit else Unit)] 1 of inl z => z | inr y => y)
  expect:
    term: 'Fun F. (Fun X. fun y: fun Y. Bob (ami Alice then Y else X). y) [(fun F. F) bot] (ami Bob then 9 else case inr[(fun X. Int) (Unit -> Unit)] 1 of inl z => z | inr x => x)'
- id: distilled/merge-faaccf0f
  about: It has 37 traits that no earlier case has, such as term `choose` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: choose Bob Left ami Bob then y else recv[Bob]
  right: choose Bob Left ami Bob then ami Bob then y else recv[Bob] else recv[Bob]
  expect:
    error: project
- id: distilled/merge-6fb09cdc
  about: It has 42 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: case inl[Zoë] send[Zoë] of inl y => sub[Zoë, `10`] | inr x => sub[`10`, Zoë]
  right: case inl[Zoë] send[Zoë] of inl x => sub[Zoë, `10`] | inr x => sub[`10`, Zoë]
  expect:
    term: case inl[Zoë] send[Zoë] of inl y => sub[Zoë, `10`] | inr x => sub[`10`, Zoë]
- id: distilled/merge-0a141f27
  about: It has 42 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: snd (choose A2 X' bot, () [AB * Int -> ami AB then bot + Unit else Unit]) [bot]
  right: snd (choose A2 X' bot, () [AB * Int -> ami Nobody then bot + Unit else Unit]) [bot]
  expect:
    error: project
- id: distilled/merge-f5742d0c
  about: It has 40 traits that no earlier case has, such as term `inr` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[Carol + Bob] (ami Alice then bot else sub[Alice, Alice])
  right: inr[(ami Alice then Carol else Unit) + Bob] (ami Alice then bot else sub[Alice, Alice])
  expect:
    term: inr[Carol + Bob] (ami Alice then bot else sub[Alice, Alice])
- id: distilled/merge-9ae8901c
  about: It has 38 traits that no earlier case has, such as term `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'case c of inl x => offer B { L: A } | inr x => offer B { L: x }'
  right: 'case c of inl y => offer B { R: x y } | inr y => (offer B { R: y x }) bot'
  expect:
    error: project
- id: distilled/merge-f5d81c5f
  about: It has 101 traits that no earlier case has, such as term `fun` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Alice then (offer Y { Yes: (), Maybe: sub[Y, Alice] }) (choose Bob Left bot) [Y]
      else
        let z: bot = fst (let z: ami Alice then Unit else Unit = () in z) in
        case inl[fun X. ami Y then X else ami (ami Alice then Y else Bob) then Int else Unit] bot of
          inl z => (Fun X. z) [ami Alice then Y else Y]
        | inr x => (Fun X. x) [Y]
  right: |-
    Fun X.
      ami Alice then (offer X { Yes: (), Maybe: sub[X, Alice] }) (choose Bob Left bot) [X]
      else
        let z: bot = fst (let y: Unit = () in y) in
        case inl[fun Y. ami Alice then ami (ami Alice then X else Unit) then Y else Unit else bot] bot of
          inl y => (Fun Y. y) [X]
        | inr x => (Fun F. x) [X]
  expect:
    term: 'Fun Y. ami Alice then (offer Y { Yes: (), Maybe: sub[Y, Alice] }) (choose Bob Left bot) [Y] else let z: bot = fst (let z: ami Alice then Unit else Unit = () in z) in case inl[fun X. ami Y then X else ami (ami Alice then Y else Bob) then Int else Unit] bot of inl z => (Fun X. z) [ami Alice then Y else Y] | inr x => (Fun X. x) [Y]'
- id: distilled/merge-0b090553
  about: It has 32 traits that no earlier case has, such as term `app` of send, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (recv[Bob] send[Bob], send[Bob] sub[Alice, Bob])
  right: (send[Bob], send[Bob] sub[Alice, Bob])
  expect:
    error: project
- id: distilled/merge-fa49d392
  about: It has 72 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: |-
    Fun Y.
      case inr[Y] (snd bot) of
        inl z => fst (let x: (fun F. Unit * Int) ((fun F. F) (fun X. Unit)) = z in send[_1], recv[Y] z)
      | inr z => case inl[Int] bot of inl x => snd (z, z) | inr y => inl[Y] recv[Y]
  right: |-
    Fun X.
      case inr[X] (snd bot) of inl z => fst (let z: (fun F. Unit * Int) (fun F. Unit) = z in send[_1], recv[X] z)
      | inr x => case inl[Int] bot of inl x' => snd (x, x) | inr x => inl[X] recv[X]
  expect:
    term: 'Fun Y. case inr[Y] (snd bot) of inl z => fst (let x: (fun F. Unit * Int) ((fun F. F) (fun X. Unit)) = z in send[_1], recv[Y] z) | inr z => case inl[Int] bot of inl x => snd (z, z) | inr y => inl[Y] recv[Y]'
- id: distilled/merge-4f98fa67
  about: It has 96 traits that no earlier case has, such as type `lambda` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    Fun X.
      ami X then offer X { `λ`: send[X] bot }
      else
        inr[(fun X. X) (fun F. F x' F F) + bot] sub[x, X]
          (case inl[forall X. ami X then bot else (fun X. Unit) (ami X then Int else Int)] bot of
            inl z => fst (z, send[x'])
          | inr z => offer X { `λ`: bot, `Λίνα`: sub[X, X] })
  right: |-
    Fun X.
      ami X then offer X { `λ`: send[X] bot }
      else
        inr[fun F. ((fun Y. ami X then Y x' Y (ami X then Y else Y) else bot) + bot) F] sub[x, X]
          (case inl[ami X then X else forall Y. fun F. (fun X. Unit) (ami X then X else Int) F] bot of
            inl z => fst (z, send[x'])
          | inr y => offer X { `λ`: bot, `Λίνα`: sub[X, X] })
  expect:
    error: project
- id: distilled/merge-cce3dbbb
  about: It has 38 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: Fun Y. Fun Y. (ami Y then sub[Y, Y] else (), (Fun Y. 7) [Y * Y])
  right: Fun F. Fun F. (ami F then sub[F, F] else (), (Fun Y. 7) [fun F'. (F * F) F'])
  expect:
    term: Fun Y. Fun Y. (ami Y then sub[Y, Y] else (), (Fun Y. 7) [Y * Y])
- id: distilled/merge-3d86d1b7
  about: It has 32 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: recv[Bob] (5 [(fun F. Int + Bob) (Unit + Bob)])
  right: recv[Bob] (5 [(fun F. Int + F) (Unit + Bob)])
  expect:
    error: project
- id: distilled/merge-76d7f269
  about: It has 39 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: 1 (choose Bob _ ami (ami A' * A' then Bob else bot * bot) then 2 else 3)
  right: 1 (choose Bob _ ami (ami (A' * A') * A' then Bob else bot * bot) then 2 else 3)
  expect:
    term: 1 (choose Bob _ ami (ami A' * A' then Bob else bot * bot) then 2 else 3)
- id: distilled/merge-4033c80e
  about: It has 35 traits that no earlier case has, such as term `app` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (ami Quinn then 0 else send[Quinn]) (inl[Quinn] send[Quinn])
  right: (ami Quinn then 0 else send[Quinn]) (inl[Quinn] send[Quinn])
  expect:
    term: (ami Quinn then 0 else send[Quinn]) (inl[Quinn] send[Quinn])
- id: distilled/merge-682e73cb
  about: It has 48 traits that no earlier case has, such as "Quinn" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: Fun F. ami F then bot sub[F, A10] else recv[F] (Fun Y. inl[Unit * (ami F then bot else F)] send[F])
  right: |-
    Fun F.
      ami F then bot sub[F, A10]
      else recv[F] (Fun F'. inl[(ami F then Unit else Unit) * (ami F then Unit else Quinn)] send[F])
  expect:
    error: project
- id: distilled/merge-dadc0b20
  about: It has 35 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: ami A' then inr[ami A' then bot else bot] recv[A'] else Fun F. sub[A1, F]
  right: ami A' then inr[bot] recv[A1] else Fun Y. sub[A1, Y]
  expect:
    error: project
- id: distilled/merge-6542c562
  about: It has 59 traits that no earlier case has, such as term `app` of inl, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 甲
  left: |-
    Fun X.
      ami X then inl[Unit] (y x) (y (sub[X, X] [ami X then X else X]))
      else sub[X, 甲] (ami X (X + bot) then ami X then x else x else (sub[X, X], bot))
  right: |-
    Fun Y.
      ami Y then inl[ami 甲 then Unit else Unit] (y x) (y (sub[Y, Y] [fun X. Y X]))
      else sub[Y, 甲] (ami Y (Y + bot) then ami Y then x else x else (sub[Y, Y], bot))
  expect:
    term: Fun X. ami X then inl[Unit] (y x) (y (sub[X, X] [ami X then X else X])) else sub[X, 甲] (ami X (X + bot) then ami X then x else x else (sub[X, X], bot))
- id: distilled/merge-e780a11a
  about: It has 38 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: 'Fun Y. (Fun Y. snd (offer Y { null: y, tau: x, `all`: x }, bot bot)) [Unit]'
  right: 'Fun F. (Fun Y. snd (offer Y { `all`: x, tau: bot, null: y }, bot bot)) [Unit]'
  expect:
    error: project
- id: distilled/merge-09cbe17c
  about: It has 35 traits that no earlier case has, such as term `inr` of app, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. inr[Alice ((ami Bob then Int else Y) + Unit)] send[Bob]
  right: Fun Y. inr[Alice ((ami Alice then Int else Int) + Unit)] send[Y]
  expect:
    error: project
- id: distilled/merge-dc0aea72
  about: It has 34 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: offer
  left: snd (fst ((Fun x. F) [bot], y), fst (fst recv[`all`], F y))
  right: snd (fst ((Fun F. x) [bot], y), fst (fst recv[`all`], x y))
  expect:
    error: project
- id: distilled/merge-f53131ff
  about: It has 35 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: 'choose `10` Right ami z + z then false else offer z { `Int`: 1 }'
  right: 'choose `10` Right ami z + z then false else offer `2` { `Int`: 1 }'
  expect:
    error: project
- id: distilled/merge-42f377bc
  about: It has 57 traits that no earlier case has, such as term `snd` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 0x
  left: |-
    Fun Y.
      ami 0x then choose Y A2 inr[ami 0x then `007` else Y] (let y: Unit * (ami 0x then bot else Int) = x in bot)
      else x (snd (ami Y 0x Y then bot else x))
  right: |-
    Fun Y.
      ami 0x then choose Y A2 inr[ami 0x then `007` else bot] (let y: Unit * (ami 0x then bot else Y) = x in bot)
      else x (snd (ami Y 0x Y then bot else x))
  expect:
    term: 'Fun Y. ami 0x then choose Y A2 inr[ami 0x then `007` else Y] (let y: Unit * (ami 0x then bot else Int) = x in bot) else x (snd (ami Y 0x Y then bot else x))'
- id: distilled/merge-b9065159
  about: It has 27 traits that no earlier case has, such as term `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: None
  left: (inl[Unit] (() bot 1), () (() 2))
  right: (inl[Unit] (bot 1), () (() 2))
  expect:
    error: project
- id: distilled/merge-d5a78196
  about: It has 37 traits that no earlier case has, such as term `fun` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fun x: ami Bob then Bob else Bob Y. offer Carol { Go: x }'
  right: 'fun x: ami Bob then Bob else ami (fun Y. Bob Y) then Bob else Bob. offer Carol { Go: x }'
  expect:
    error: project
- id: distilled/merge-6da82395
  about: It has 35 traits that no earlier case has, such as term `fun` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: 'choose x'' `send` let y: (forall F. Unit) + X'' = sub[x'', x''] in bot'
  right: 'choose x'' `send` let y: (forall Y. Unit) + X'' = sub[x'', x''] in bot'
  expect:
    term: 'choose x'' `send` let y: (forall F. Unit) + X'' = sub[x'', x''] in bot'
- id: distilled/merge-8f9c7a70
  about: It has 29 traits that no earlier case has, such as term `inl` of int, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. inl[Int] (fst (send[Y], recv[Y]))
  right: Fun X. inl[Int] (fst (send[X], recv[X]))
  expect:
    term: Fun Y. inl[Int] (fst (send[Y], recv[Y]))
- id: distilled/merge-bb85d23a
  about: It has 63 traits that no earlier case has, such as term `inl` of var, ami.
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
        inl[F]
          (ami (ami null then F else Unit) * Carol then 1 ()
          else (Fun Y. send[F]) [ami Carol then F -> Int else Carol])
      else 3 [ami F then Unit else bot] [Unit] [F]
  right: |-
    Fun X.
      ami X then
        inl[X]
          (ami (ami null then X else Unit) * Carol then 1 ()
          else (Fun Y. send[X]) [X -> ami (fun F. F F) then Int else Int])
      else 3 [bot] [Unit] [ami Carol then X else Int]
  expect:
    term: Fun F. ami F then inl[F] (ami (ami null then F else Unit) * Carol then 1 () else (Fun Y. send[F]) [ami Carol then F -> Int else Carol]) else 3 [ami F then Unit else bot] [Unit] [F]
- id: distilled/merge-8144f292
  about: It has 32 traits that no earlier case has, such as term `fun` of int, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: sub[Alice, Alice] (choose Alice Yes recv[Alice])
  right: 'sub[Alice, Alice] (choose Alice Yes fun x: Int. recv[Alice])'
  expect:
    error: project
- id: distilled/merge-d5bbd260
  about: It has 62 traits that no earlier case has, such as term `app` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y * Y then y (fst (bot, y))
      else
        X (let x: ami Y * Y then Carol else (fun F. (fun F. Y) F * Unit) Alice -> Int -> bot = sub[Y, Carol] in x)
  right: |-
    Fun X.
      ami X * X then y (fst (bot, y))
      else
        x
          (let x: (ami X * X then Unit else X * (ami X * X then Int else Unit)) ->
            fun X'. ((ami X then Int else Unit) -> ami X * X then Int else bot) X' =
            sub[X, Carol] in
          x)
  expect:
    error: project
- id: distilled/merge-69b35007
  about: It has 29 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: inl[Alice] (recv[Alice], sub[Alice, Bob])
  right: inl[Alice] (sub[Alice, Bob], sub[Alice, Bob])
  expect:
    error: project
- id: distilled/merge-756f445c
  about: It has 66 traits that no earlier case has, such as term `snd` of sub.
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
        case let z: F = () in bot of inl y => inl[fun X. Carol X] y | inr z => send[F] [ami F then Bob else bot]
      else let z: ami Bob then (Carol * F) Unit else Int = (2, send[F]) in snd sub[Bob, F]
  right: |-
    Fun F.
      ami F then case let z: F = () in bot of inl x => inl[(fun F. F) Carol] x | inr z => send[F] [Bob]
      else let y: (Carol * F) (ami Alice then Unit else Unit) = (2, send[F]) in snd sub[Bob, F]
  expect:
    term: 'Fun F. ami F then case let z: F = () in bot of inl y => inl[fun X. Carol X] y | inr z => send[F] [ami F then Bob else bot] else let z: ami Bob then (Carol * F) Unit else Int = (2, send[F]) in snd sub[Bob, F]'
- id: distilled/merge-8d6ff884
  about: It has 46 traits that no earlier case has, such as term `inl` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. ami F then bot else case inl[(fun F. Unit F) -> (fun Y. Unit) Unit] x of inl y => y | inr y => bot
  right: |-
    Fun F.
      ami F then bot
      else case inl[(ami F then Unit else F) -> (fun F. (fun Y. Unit) Unit) Bob] x of inl z => z | inr y => bot
  expect:
    error: project
- id: distilled/merge-6077c34d
  about: It has 40 traits that no earlier case has, such as term `inl` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: case inl[ami Alice then Alice else Alice] sub[Carol, Alice] of inl y => bot | inr z => bot
  right: case inl[ami Alice then Alice else Alice] sub[Carol, Alice] of inl y => bot | inr z => ()
  expect:
    error: project
- id: distilled/merge-72d7a0a7
  about: It has 35 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: ami
  left: (choose `ami` x ami `in` then x else bot) [(ami `in` then `ami` else `ami`) + `in`]
  right: (choose `ami` x ami `in` then x else bot) [`ami` + `in`]
  expect:
    term: (choose `ami` x ami `in` then x else bot) [(ami `in` then `ami` else `ami`) + `in`]
- id: distilled/merge-529e4004
  about: It has 55 traits that no earlier case has, such as term `inl` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: bot
  left: |-
    case recv[Carol] () [ami `send` then Int else Int] of inl y => let x: `bot` = inr[bot] y in x bot
    | inr z => ami Carol then inl[fun Y. `send` Y] bot else (bot, bot)
  right: |-
    case recv[Carol] () [Int] of inl x => let z: `bot` = recv[Carol] in z bot
    | inr x => ami Carol then inl[(fun F. `send`) `bot`] bot else (bot, bot)
  expect:
    error: project
- id: distilled/merge-1b2a413d
  about: It has 34 traits that no earlier case has, such as term `pair` of choose, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: '(choose Alice Maybe bot, fun x: Alice. sub[Bob, Alice])'
  right: '(choose Alice Maybe choose Alice Maybe bot, fun z: Alice. sub[Bob, Alice])'
  expect:
    error: project
- id: distilled/merge-ed603ad6
  about: It has 44 traits that no earlier case has, such as type `sum` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. recv[Alice] (recv[F] [F + (ami F then ami Alice then bot else Unit else (fun F'. F) Alice)], 1 recv[F])
  right: Fun F. recv[Alice] (recv[F] [(fun Y. F) Alice + (ami F then bot else ami F then Unit else F)], 1 recv[F])
  expect:
    term: Fun F. recv[Alice] (recv[F] [F + (ami F then ami Alice then bot else Unit else (fun F'. F) Alice)], 1 recv[F])
- id: distilled/merge-46577885
  about: It has 40 traits that no earlier case has, such as term `pair` of fun, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: '(fun z: forall F. (fun Y. bot) F. inl[(fun X. forall X. ami X then X else Unit) Bob] z, 256)'
  right: '(fun y: forall F. (fun X. (fun Y. bot) F) Bob. inl[forall X. ami X then X else Unit] y, 256)'
  expect:
    term: '(fun z: forall F. (fun Y. bot) F. inl[(fun X. forall X. ami X then X else Unit) Bob] z, 256)'
- id: distilled/merge-d9d31806
  about: It has 34 traits that no earlier case has, such as term `case` of inl, sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: case inl[Unit] 1 of inl y => sub[Bob, Bob] | inr z => sub[Bob, A1]
  right: case sub[Bob, A1] of inl y => sub[Bob, Bob] | inr z => sub[Bob, A1]
  expect:
    error: project
- id: distilled/merge-f7b008c3
  about: It has 48 traits that no earlier case has, such as term `app` of fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    let y: Unit = ami (Bob + Carol -> bot -> Unit) then inr[bot] bot else inr[Unit] y in
    choose Carol Right
    x [Bob * bot]
  right: |-
    let x': (fun F. Unit) Bob = ami (Bob + Carol -> bot -> Unit) then inr[bot] bot else inr[fun F. Unit F] y in
    choose Carol Right
    x [Bob * bot]
  expect:
    term: 'let y: Unit = ami (Bob + Carol -> bot -> Unit) then inr[bot] bot else inr[Unit] y in choose Carol Right x [Bob * bot]'
- id: distilled/merge-b14d4dff
  about: It has 33 traits that no earlier case has, such as term `fst` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: fst (inr[ami Alice then Unit else Unit] (inr[Bob + bot] x))
  right: fst (inr[ami Alice then Unit else Unit] (inr[(Bob + Bob) + bot] x))
  expect:
    error: project
- id: distilled/merge-80876806
  about: It has 32 traits that no earlier case has, such as term `app` of sub, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ami Bob then sub[Alice, Bob] else sub[Carol, Bob] recv[Bob]
  right: ami Bob then sub[Alice, Bob] else sub[Carol, Bob] recv[Bob]
  expect:
    term: ami Bob then sub[Alice, Bob] else sub[Carol, Bob] recv[Bob]
- id: distilled/merge-4efed83d
  about: It has 66 traits that no earlier case has, such as term `fst` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: in
  left: |-
    Fun X.
      ami tau then
        ami X then (fst 9, let y: ami `in` then Int else Unit = 2 in y)
        else fun x: X. ami tau * X Int bot then x else bot
      else let x: (fun Y. Y) Int = offer tau { _: recv[X], X': send[`in`] } in x x (bot, bot)
  right: |-
    Fun Y.
      ami tau then
        ami Y then (fst 9, let z: Int = 2 in z) else fun y: fun Y'. Y Y'. ami tau * Y Int bot then y else bot
      else let z: Int = offer tau { _: recv[Y], X': send[`in`] } in z z (bot, bot)
  expect:
    term: 'Fun X. ami tau then ami X then (fst 9, let y: ami `in` then Int else Unit = 2 in y) else fun x: X. ami tau * X Int bot then x else bot else let x: (fun Y. Y) Int = offer tau { _: recv[X], X'': send[`in`] } in x x (bot, bot)'
- id: distilled/merge-45787de0
  about: It has 53 traits that no earlier case has, such as term `fun` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    fst (let z: bot = (bot, bot) in inr[Int] send[Bob],
      ami Bob then snd (x, x) else (Fun F. sub[F, Bob]) [(fun F. bot) (ami Bob then bot else Alice)])
  right: |-
    fst (let x: ami Bob then bot else Carol = (bot, bot) in inr[Int] (send[Bob] (bot, bot)),
      ami Bob then snd (x, x) else (Fun F. sub[F, Bob]) [(fun F. bot) Alice])
  expect:
    error: project
- id: distilled/merge-68e5b53e
  about: It has 33 traits that no earlier case has, such as type `sum` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami (ami Alice then Alice + Int else Alice * Alice) then bot else y
  right: ami (ami Alice then Alice + Int else Bob * Alice) then bot else y
  expect:
    error: project
- id: distilled/merge-0bd9f9eb
  about: It has 36 traits that no earlier case has, such as "a" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Zoë
  left: 'Fun Y. offer 0x { X'': ami Y then bot else y, A2: fst x, a: choose Y X'' send[X''] }'
  right: 'Fun Y. offer 0x { X'': ami Y then bot else y, A2: fst x, a: choose Y X'' send[Y] }'
  expect:
    error: project
- id: distilled/merge-6db8a9ac
  about: It has 65 traits that no earlier case has, such as term `fst` of choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: |-
    Fun X.
      case inr[ami X + X then forall X. Unit else forall X. Unit]
          (case inr[ami X then bot + Unit else ami X then bot else bot] 5 of inl z => z | inr z => send[X]) of
        inl y => fst (choose X Left sub[X, X])
      | inr y => snd (y y)
  right: |-
    Fun X.
      case inr[forall F. Unit]
          (case inr[ami X then ami X then bot + Unit else Unit else bot] 5 of inl y => y | inr z => send[X]) of
        inl x => fst (choose X Left sub[X, X])
      | inr y => snd (y y)
  expect:
    term: Fun X. case inr[ami X + X then forall X. Unit else forall X. Unit] (case inr[ami X then bot + Unit else ami X then bot else bot] 5 of inl z => z | inr z => send[X]) of inl y => fst (choose X Left sub[X, X]) | inr y => snd (y y)
- id: distilled/merge-c77afde5
  about: It has 57 traits that no earlier case has, such as term `fun` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun x.
      ami Carol then fun X: x. ami x * x then X else bot
      else
        fst (X, y)
          (sub[x, x] [forall x. forall F. ami x then F else ami (ami Carol then Int else x) then Int else Unit])
  right: |-
    Fun Y.
      ami Carol then fun y: Y. ami Y * Y then y else bot
      else
        fst (x, y)
          (sub[Y, Y] [forall X. ami Carol then Unit else forall Y. ami Y then ami X then Y else Unit else X])
  expect:
    error: project
- id: distilled/merge-c26de6d5
  about: It has 26 traits that no earlier case has, such as term `send` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inl[Int] (y (fun x: bot. send[Carol]))'
  right: 'inl[Int] (y (fun z: bot. send[bot]))'
  expect:
    error: project
- id: distilled/merge-877dd2df
  about: It has 35 traits that no earlier case has, such as term `inl` of ami, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun Y. snd (inl[ami Y Y then Int else Int] (fst y), fun x: Unit. choose Y Left bot)'
  right: 'Fun F. snd (inl[Int] (fst y), fun z: fun X. Unit z. choose F Left bot)'
  expect:
    error: project
- id: distilled/merge-da59520e
  about: It has 31 traits that no earlier case has, such as term `fun` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'let y: (fun X. Int) Carol = sub[Carol, Carol] in sub[Carol, Carol]'
  right: 'let y: (fun X. Int) Carol = bot in sub[Carol, Carol]'
  expect:
    error: project
- id: distilled/merge-9f1130a3
  about: It has 40 traits that no earlier case has, such as 2 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. inl[Int] (case inl[(ami Y then Alice -> Alice else Unit) + X Carol] () of inl y => y | inr z => z)
  right: Fun Y. inl[Int] (case inl[(Alice -> Alice) + (fun F. Y F) Carol] () of inl x => x | inr y => y)
  expect:
    error: project
- id: distilled/merge-9585c78a
  about: It has 30 traits that no earlier case has, such as term `ami` of sum, sub, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ami Carol + Alice * Alice then sub[Alice, Alice] else 1
  right: ami Alice * Alice + Carol then sub[Alice, Alice] else 1
  expect:
    error: project
- id: distilled/merge-33072bc9
  about: It has 33 traits that no earlier case has, such as term `inl` of process, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Bob then sub[Bob, Bob] else bot
  right: 'case inl[Alice] recv[Bob] of inl y => ami Bob then sub[Bob, Bob] else bot | inr z => offer Bob { Right: bot }'
  expect:
    error: project
- id: distilled/merge-6e8e30fa
  about: It has 27 traits that no earlier case has, such as term `inr` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[(fun F. F) Bob] (ami Bob + Bob then y else x)
  right: inr[Bob] (ami Bob + Bob then y else x)
  expect:
    term: inr[(fun F. F) Bob] (ami Bob + Bob then y else x)
- id: distilled/merge-b6bc9bd3
  about: It has 43 traits that no earlier case has, such as term `inl` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      offer X { Go: case inl[(fun F. X F) + X] bot of inl x => sub[X, Bob] | inr x => recv[Bob], Left: (bot, 1) }
  right: |-
    Fun Y.
      offer Y {
        Go: case inl[Y + Y] bot of inl y => sub[Y, Bob] | inr y => recv[Bob],
        Right: offer Bob { Go: sub[Y, Y] }
      }
  expect:
    term: 'Fun X. offer X { Go: case inl[(fun F. X F) + X] bot of inl x => sub[X, Bob] | inr x => recv[Bob], Left: (bot, 1), Right: offer Bob { Go: sub[X, X] } }'
- id: distilled/merge-f373b10d
  about: It has 35 traits that no earlier case has, such as term `app` of sub, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: sub[Carol, Bob] (fst (inr[Bob -> Carol * Unit] x, inr[Unit] sub[Bob, Carol]))
  right: sub[Carol, Bob] (fst (inr[Bob -> Carol * (fun X. Unit X)] x, inr[Unit] sub[Bob, Carol]))
  expect:
    term: sub[Carol, Bob] (fst (inr[Bob -> Carol * Unit] x, inr[Unit] sub[Bob, Carol]))
- id: distilled/merge-968f14f7
  about: It has 26 traits that no earlier case has, such as term `app` of recv, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. recv[F] (snd (recv[F], send[F]))
  right: Fun Alice. recv[Y] (snd (recv[Y], send[Y]))
  expect:
    error: project
- id: distilled/merge-0872515b
  about: It has 32 traits that no earlier case has, such as term `app` of int, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 1 (choose ((fun Y. Unit * bot) Alice) Right (Fun Y. send[Y]) [(fun Y. Unit * bot) Alice])
  right: 1 (choose Bob Right (Fun Y. send[Y]) [Unit * bot])
  expect:
    error: project
- id: distilled/merge-e3de86ce
  about: It has 43 traits that no earlier case has, such as term `inr` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then () 1
      else
        snd (((send[Bob], 2), case inr[ami Y then Y else Unit] 3 of inl z => recv[Alice] | inr y => y), recv[Y])
  right: |-
    Fun Y.
      ami Y then () 1 else snd (((send[Bob], 2), case inr[Y] 3 of inl x => recv[Alice] | inr y => y), recv[Y])
  expect:
    error: project
- id: distilled/merge-c1e585b9
  about: It has 29 traits that no earlier case has, such as "No" as the label of `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[Int * (fun Y. Carol) Alice] (choose Alice No x)
  right: inr[Int * (fun Y. (fun Y. Carol) Alice) Bob] (choose Alice No x)
  expect:
    term: inr[Int * (fun Y. Carol) Alice] (choose Alice No x)
- id: distilled/merge-5edbec6e
  about: It has 32 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. ami F then x else ami (Bob + F) + Int + Unit then (y, x) else y x
  right: Fun Y. ami Y then x else ami (Bob + Y) + Int + Unit then (y, x) else y x
  expect:
    term: Fun F. ami F then x else ami (Bob + F) + Int + Unit then (y, x) else y x
- id: distilled/merge-85482be5
  about: It has 29 traits that no earlier case has, such as term `inl` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inl[ami Bob then Int else Bob] (ami Bob then x else bot)
  right: inl[ami Bob then Int else Bob] (ami Bob then bot else bot)
  expect:
    error: project
- id: distilled/merge-f5cce025
  about: It has 64 traits that no earlier case has, such as term `fun` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      (ami F F then let z: Unit = 1 in z
      else (Fun Y. sub[Bob, Y]) [(Int -> Int) * (forall Y. ami F then ami F then Int else Int else bot)])
        [bot]
  right: |-
    Fun Y.
      (ami Y Y then let z: ami Y Y then Unit else Int = 1 in z
      else
        (Fun X. sub[Bob, X])
          [(fun Y'.
            (ami Y Y then (ami Y Y then bot else Int) -> fun X. Int X else Y) *
            (forall F.
              ami Y Carol then
                ami (ami F Y then Y else Int) then ami F Y then Int else Y else ami Y Y then F else bot
              else Y)) Bob])
        [bot]
  expect:
    error: project
- id: distilled/merge-e082f738
  about: It has 27 traits that no earlier case has, such as term `app` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: choose Erin Go sub[Carol, Carol] sub[Carol, Carol]
  right: choose Erin Go sub[Erin, Carol] sub[Carol, Carol]
  expect:
    error: project
- id: distilled/merge-08b3f309
  about: It has 25 traits that no earlier case has, such as type `app` of process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (Fun F. x) [ami Bob then Alice Alice else Alice Alice]
  right: (Fun Y. x) [Alice Alice]
  expect:
    term: (Fun F. x) [ami Bob then Alice Alice else Alice Alice]
- id: distilled/merge-f2af1097
  about: It has 54 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    snd (case inl[Unit] send[Alice] of inl y => bot bot
      | inr z => inl[(ami Carol then Unit else ami Carol then bot else Alice) + (fun F. F) Erin] x,
      (x, (send[Alice], send[Alice])))
  right: |-
    snd (case inl[Unit] send[Alice] of inl x => bot bot
      | inr y => inl[(ami Carol then Unit else ami Carol then Alice else Alice) + (fun F. F) Erin] x,
      (x, (send[Alice], send[Alice])))
  expect:
    term: snd (case inl[Unit] send[Alice] of inl y => bot bot | inr z => inl[(ami Carol then Unit else ami Carol then bot else Alice) + (fun F. F) Erin] x, (x, (send[Alice], send[Alice])))
- id: distilled/merge-aefa33ec
  about: It has 28 traits that no earlier case has, such as term `inl` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Zoë
  left: inl[`007` Int] (bot (1, sub[甲, 甲 Int]))
  right: inl[ami Zoë then `007` Int else `007` Int] (bot (1, sub[甲, 甲]))
  expect:
    error: project
- id: distilled/merge-b5bef600
  about: It has 37 traits that no earlier case has, such as term `fun` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'let y: (fun X. Int + Unit) Alice = recv[Quinn] (inl[Quinn] 1) in inr[fun X. Alice X] (y, sub[Alice, Alice])'
  right: 'let x: Int + Unit = recv[Quinn] (inl[Quinn] 1) in inr[fun F. Alice F] (sub[Alice, Alice], x)'
  expect:
    error: project
- id: distilled/merge-fb08d9e1
  about: It has 26 traits that no earlier case has, such as term `app` of fun, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let z: Bob = fun z: Bob. sub[Bob, Bob] in recv[Alice]'
  right: 'let z: Bob = sub[Bob, Bob] in recv[Alice]'
  expect:
    error: project
- id: distilled/merge-5615a6c5
  about: It has 27 traits that no earlier case has, such as term `type-app` of choose, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (choose Bob Right sub[Alice, Bob]) [Bob]
  right: (choose Bob Right sub[Alice, Bob]) [ami Alice then Bob else Bob]
  expect:
    term: (choose Bob Right sub[Alice, Bob]) [Bob]
- id: distilled/merge-8d726cf2
  about: It has 34 traits that no earlier case has, such as type `sum` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun X. choose X Right (ami Alice then bot else recv[X]) ((Fun Y. bot) [bot + (fun X'. X') X])
  right: Fun F. choose F Right (Fun Y. bot) [bot + F] (ami Alice then bot else recv[F])
  expect:
    error: project
- id: distilled/merge-a0192156
  about: It has 41 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then bot (y [forall Y. fun Y. ami X then Y Int Y else X])
      else ami Carol then send[X] y else fst send[X]
  right: |-
    Fun F.
      ami F then bot (y [forall X. fun F. F Int (ami X + Bob then F else F)])
      else ami Carol then send[F] y else fst send[F]
  expect:
    term: Fun X. ami X then bot (y [forall Y. fun Y. ami X then Y Int Y else X]) else ami Carol then send[X] y else fst send[X]
- id: distilled/merge-212f51b0
  about: It has 35 traits that no earlier case has, such as term `fun` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: z
  left: 'Fun X. let y: (Int -> Unit) + Unit * Int = bot in y'
  right: |-
    Fun X.
      let x: (ami Unit then Int -> Unit else Int -> Unit) +
        (ami z then Unit * (ami Int then Unit * Int else Int) else Int) =
        bot in
      x
  expect:
    error: project
- id: distilled/merge-404f52fe
  about: It has 28 traits that no earlier case has, such as "Bob" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let Bob: ami Bob then Bob else Bob = sub[Alice, Bob] in bot'
  right: 'let z: ami Bob then Bob else Bob = sub[Alice, Bob] in bot'
  expect:
    term: 'let Bob: ami Bob then Bob else Bob = sub[Alice, Bob] in bot'
- id: distilled/merge-c2c5a0f6
  about: It has 48 traits that no earlier case has, such as term `inr` of unit, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      offer F {
        Right: inr[Unit] sub[F, Carol],
        Go: case inl[(fun X. X) (F * F -> Int)] bot of inl z => bot | inr x => send[Carol],
        Yes: snd (bot, sub[F, F])
      }
  right: |-
    Fun F.
      offer F {
        Right: inr[Unit] sub[F, Carol],
        Go: case inl[X (F * F -> Int)] bot of inl z => bot | inr x => send[Carol],
        Yes: snd (bot, sub[F, F])
      }
  expect:
    error: project
- id: distilled/merge-e56516dc
  about: It has 25 traits that no earlier case has, such as 2 of term `offer` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'inr[ami B then bot else Int] (offer B { L: 1 })'
  right: 'inr[Int] (offer B { L: offer B { R: 2 } })'
  expect:
    error: project
- id: distilled/merge-2a009595
  about: It has 33 traits that no earlier case has, such as term `ami` of process, recv, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami Bob then choose Carol Go sub[Alice, Bob] else ami Bob then recv[Alice] else sub[Carol, Carol]
  right: ami Bob then choose Carol Go sub[Alice, Bob] else sub[Carol, Carol]
  expect:
    error: project
- id: distilled/merge-087e8dbc
  about: It has 31 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: '(fun x: Bob -> Unit * (fun X. X) bot. x, offer Carol { Left: bot })'
  right: '(fun x: (fun Y. Bob) Carol -> (fun X. X) Unit * bot. x, offer Carol { Left: bot })'
  expect:
    term: '(fun x: Bob -> Unit * (fun X. X) bot. x, offer Carol { Left: bot })'
- id: distilled/merge-e5c342e6
  about: It has 31 traits that no earlier case has, such as type `forall` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inl[(fun Y. forall F. Unit * F) Alice] (Fun F. recv[Bob] [Unit * F])
  right: inl[fun Y. (forall F. Unit * F) Y] (Fun X. recv[Bob] [Unit * (fun Bob. F) X])
  expect:
    error: project
- id: distilled/merge-b5fdcc62
  about: It has 31 traits that no earlier case has, such as type `ami` of ami, int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (Fun Y. y) [ami Bob then Int else ami Bob then Bob else Unit]
  right: (Fun Y. y) [ami (ami Bob then Bob else Bob) then Int else ami Bob then Alice else Unit]
  expect:
    term: (Fun Y. y) [ami Bob then Int else ami Bob then Bob else Unit]
- id: distilled/merge-3ae313b8
  about: It has 21 traits that no earlier case has, such as term `app` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: x recv[X'] [_1 * X'] [_1 * X']
  right: x recv[X'] [_1 * X']
  expect:
    error: project
- id: distilled/merge-ece8b7b6
  about: It has 75 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: all
  left: |-
    Fun F.
      ami F then offer F { x: inr[`Int`] x, x': bot [ami F then Int else ami F then Int else bot * bot] }
      else
        inl[ami F then F else F ((fun Y. Y) ((fun F. Int) Int))]
          (ami (fun F. F) F * F * `all` then Fun X. bot else offer F { X: x, A: x })
  right: |-
    Fun X.
      ami X then
        offer X {
          Maybe: choose X X x,
          x: inr[`Int`] x,
          x':
            bot
              [ami (fun F. F) ((ami X then X else Unit) + (ami X then X else tau)) then fun Y. Int Y
              else ami X + X then X else bot * bot]
        }
      else
        inl[X (fun Y. (fun F. Int) Int Y)]
          (ami (fun F. F) X * X * `all` then Fun F. bot else offer X { A: x, X: x, A': sub[X, X], x: send[X] })
  expect:
    term: 'Fun F. ami F then offer F { x: inr[`Int`] x, x'': bot [ami F then Int else ami F then Int else bot * bot], Maybe: choose F X x } else inl[ami F then F else F ((fun Y. Y) ((fun F. Int) Int))] (ami (fun F. F) F * F * `all` then Fun X. bot else offer F { X: x, A: x, A'': sub[F, F], x: send[F] })'
- id: distilled/merge-53dfccdc
  about: It has 72 traits that no earlier case has, such as IAm with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case inr[fun X. Int X] (send[Alice] bot) of
      inl x =>
        ami bot then ami Bob then recv[Bob] else x
        else
          (Fun F. sub[Alice, F])
            [(fun Y. (bot * bot) Y) +
            (ami Bob then Alice else ami (ami Bob then Bob else Alice) then bot else Unit)]
    | inr y => choose Alice Yes choose Bob Stop y
  right: |-
    case inr[Int] (send[Alice] bot) of
      inl z =>
        ami bot then ami Bob then recv[Bob] else z
        else
          (Fun Y. sub[Alice, Y])
            [ami bot then Int
            else
              (fun Y. Y) (bot * (ami bot then Alice else bot)) +
              (ami (ami bot then bot else Bob) then Alice else Unit)]
    | inr z => choose Alice Yes choose Bob Stop z
  expect:
    term: case inr[fun X. Int X] (send[Alice] bot) of inl x => ami bot then ami Bob then recv[Bob] else x else (Fun F. sub[Alice, F]) [(fun Y. (bot * bot) Y) + (ami Bob then Alice else ami (ami Bob then Bob else Alice) then bot else Unit)] | inr y => choose Alice Yes choose Bob Stop y
- id: distilled/merge-8c68fb52
  about: It has 27 traits that no earlier case has, such as term `inl` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. choose Y Right fst (fst (y, x), inl[Y] bot)
  right: Fun Y. choose Y Right fst (fst (y, x), inl[(fun X. X) Y] bot)
  expect:
    term: Fun Y. choose Y Right fst (fst (y, x), inl[Y] bot)
- id: distilled/merge-68ba521f
  about: It has 52 traits that no earlier case has, such as IAmIn with MergeInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    let y': Carol =
      let z: Bob = ami Unit then y else x in inl[ami Carol + Bob then Unit * Carol else Unit * Carol] bot in
    bot ((Fun X. y) [(fun Y. Y) (Alice Alice + (Int -> bot))])
  right: |-
    let y': Carol = let z: Bob = ami Unit then y else x in inl[(ami Bob then Unit else Unit) * Carol] bot in
    bot ((Fun Y. y) [Alice Alice + (fun Y. ((ami Carol then Int else Int) -> bot) Y)])
  expect:
    term: 'let y'': Carol = let z: Bob = ami Unit then y else x in inl[ami Carol + Bob then Unit * Carol else Unit * Carol] bot in bot ((Fun X. y) [(fun Y. Y) (Alice Alice + (Int -> bot))])'
- id: distilled/merge-41de9ff4
  about: It has 59 traits that no earlier case has, such as 3 of term `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then ami bot * (fun F. Int) Y then fst (x send[Y]) else snd (ami Bob * Y Unit then x else x, x x)
      else let y': Y = x (offer Y { Go: y, Again: x, Left: bot }) in choose Y Right choose Alice Right y
  right: |-
    Fun Y.
      ami Y then
        ami bot * (fun F. Int) Y then fst (x send[Y])
        else snd (ami Bob * Y Unit * (fun F. Int) Y then x else x, x x)
      else let y': Y = x (offer Y { Go: y, Again: x, Left: bot }) in choose Y Right choose Alice Right y
  expect:
    error: project
- id: distilled/merge-9d09ec7b
  about: It has 32 traits that no earlier case has, such as type `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: ami
  left: Fun X. ami X then (Fun F. ()) [(fun F. F) (X bot) -> ami X then X else bot] else 1 send[X]
  right: Fun X. ami X then (Fun F. ()) [X bot -> ami X then X else X] else 1 send[X]
  expect:
    term: Fun X. ami X then (Fun F. ()) [(fun F. F) (X bot) -> ami X then X else bot] else 1 send[X]
- id: distilled/merge-fee39f5d
  about: It has 51 traits that no earlier case has, such as term `inr` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami Bob then (Fun X. choose Bob Right inr[F + (forall F. bot)] recv[X]) [ami F then bot else bot]
      else choose Bob Go ami F Unit F then 1 else (Fun F. 2) [Dave]
  right: |-
    Fun X.
      ami Bob then (Fun X'. choose Bob Right inr[ami Bob then X + (forall Y. bot) else X'] recv[X']) [bot]
      else choose Bob Go ami X Unit X then 1 else (Fun F. 2) [ami Bob then Unit else Dave]
  expect:
    error: project
- id: distilled/merge-0c2b0176
  about: It has 26 traits that no earlier case has, such as term `inl` of ami, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Λίνα
  left: (inl[ami Zoë then bot else bot] send[x'], ami x' then recv[x'] else 1)
  right: (inl[bot] send[x'], recv[x'])
  expect:
    error: project
- id: distilled/merge-68772f09
  about: It has 46 traits that no earlier case has, such as term `inr` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    snd (bot [(fun F. ami Alice then F else Int) Alice],
      inr[(ami Alice then fun Y. Int Y else ami Alice then Int else Int) -> Bob (ami Bob then Bob else Bob)] 1)
  right: |-
    snd (bot [(fun F. ami Alice then F else Int) Alice],
      inr[(fun Y. (ami (ami Bob then Alice else Alice) then Int else Int) Y) -> Bob (fun X. Bob X)] 0)
  expect:
    error: project
- id: distilled/merge-cc8bbd42
  about: It has 23 traits that no earlier case has, such as term `choose` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'choose B L offer C { L: 1 }'
  right: 'choose (ami B then Int else bot) L offer C { R: 2 }'
  expect:
    error: project
- id: distilled/merge-cf8420c6
  about: It has 59 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: |-
    fst (let x: fun X. Int = () [Unit] in case x of inl z => x | inr z => x,
      case inl[ami _1 then ami _1 then bot else bot else `2`] 0 of
        inl x => let z: fun F. _1 bot Unit F = sub[_1, `2`] in recv[`2`]
      | inr x => bot x)
  right: |-
    fst (let x: fun F. Int = () [Unit] in case x of inl z => x | inr y => x,
      case inl[ami _1 then ami _1 then bot else Int else `2`] 0 of
        inl x => let x: fun Y. (fun X. X) (_1 bot Unit Y) = sub[_1, `2`] in recv[`2`]
      | inr z => bot z)
  expect:
    term: 'fst (let x: fun X. Int = () [Unit] in case x of inl z => x | inr z => x, case inl[ami _1 then ami _1 then bot else bot else `2`] 0 of inl x => let z: fun F. _1 bot Unit F = sub[_1, `2`] in recv[`2`] | inr x => bot x)'
- id: distilled/merge-6b1e4cef
  about: It has 31 traits that no earlier case has, such as term `app` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. snd (snd (sub[Y, Bob] [Int * Int], bot recv[Y]), bot send[Alice] [Y])
  right: Fun Y. snd (snd (sub[Y, Bob] [Int * Int], bot recv[Carol]), bot send[Alice] [Y])
  expect:
    error: project
- id: distilled/merge-2553a711
  about: It has 32 traits that no earlier case has, such as term `ami` of ami, bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami (ami Bob then forall F. Bob else Alice) then bot else recv[Alice]
  right: ami (ami Bob then forall F. Bob else ami Alice then forall F. Bob else Alice) then bot else recv[Alice]
  expect:
    term: ami (ami Bob then forall F. Bob else Alice) then bot else recv[Alice]
- id: distilled/merge-1ef7da1a
  about: It has 32 traits that no earlier case has, such as term `fst` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'snd (recv[Bob], ami Alice * (Alice + Alice) then let y: Unit = () in bot else fst -2)'
  right: 'snd (recv[Bob], ami Alice * (Alice + Alice) then let y: Unit = () in bot else fst ())'
  expect:
    error: project
- id: distilled/merge-76fba71d
  about: It has 34 traits that no earlier case has, such as term `app` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. (Fun Y. (y sub[Alice, Y], ami (Y bot -> forall X. X) then send[Y] else x)) [ami bot then Int else Int]
  right: Fun Y. (Fun F. (y sub[Alice, F], ami (bot F -> forall X. X) then send[F] else x)) [Int]
  expect:
    error: project
- id: distilled/merge-3882aff5
  about: It has 55 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: |-
    Fun Y.
      case ami Y then let y: (ami Y then Y -> Int else Y) + (ami Y then y z else bot) = bot in y
        else send[Y] [fun X. Unit X] of
        inl x' => choose Y here fst (send[Y], x)
      | inr z => Fun Y. ami Y * Y then bot else x
  right: |-
    Fun X.
      case ami X then let y: ami X then (ami _ then X -> Int else Int) + z z else Int = bot in y
        else send[X] [Unit] of
        inl y => choose X here fst (send[X], x)
      | inr y => Fun F. ami F * F then bot else x
  expect:
    error: project
- id: distilled/merge-56035b45
  about: It has 41 traits that no earlier case has, such as term `app` of fun, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: |-
    let z: fun Y. a Y = case inr[A] y of inl x => snd bot | inr x => choose A2 `Int` send[a] in
    (ami A1 then recv[A1] else bot) [bot]
  right: |-
    let x: a = case inr[A] y of inl x => snd (bot, x) | inr y => choose A2 `Int` send[a] in
    (ami A1 then recv[A1] else bot) [ami A then bot else A]
  expect:
    error: project
- id: distilled/merge-fa6a3ae7
  about: It has 40 traits that no earlier case has, such as term `choose` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      fst ((Fun F. x) [(fun Y. (fun X. bot) Int) ((fun X. Alice -> F) Carol)] [bot],
        inl[fun X. bot] (choose F Right recv[F]))
  right: |-
    Fun X.
      fst ((Fun Y. x) [(fun Y. (fun X. bot) Int) (Alice -> ami bot then X else X)] [bot],
        inl[fun X. bot] (choose X Right recv[X]))
  expect:
    term: Fun F. fst ((Fun F. x) [(fun Y. (fun X. bot) Int) ((fun X. Alice -> F) Carol)] [bot], inl[fun X. bot] (choose F Right recv[F]))
- id: distilled/merge-7f81881a
  about: It has 31 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: '(Fun F. let y: Y Y Bob + (fun F. bot) Carol + bot = recv[F] in y) [Unit]'
  right: '(Fun X. let x: (fun F. F F Bob F) + bot + bot = recv[X] in x) [ami Carol then Unit else Unit]'
  expect:
    error: project
- id: distilled/merge-f48a5374
  about: It has 40 traits that no earlier case has, such as term `inl` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      inr[fun X. (fun Y. Y) Int]
        (inl[X ((fun Y. Y) X)] (inl[ami X then ami X then X + Int else Unit else fun X. X] recv[Carol]))
  right: |-
    Fun X.
      inr[fun X. (fun Y. Y) Int]
        (inl[X ((fun Y. Y) X)] (inl[ami X then ami X then X + Int else Unit else fun Y. X] recv[Carol]))
  expect:
    error: project
- id: distilled/merge-e63c517a
  about: It has 51 traits that no earlier case has, such as term `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun z.
      fst (case inr[forall z. ami z z then (fun X. Frank) (ami Alice then bot else bot) else fun z. Carol] bot of
          inl x => (x, x)
        | inr Y => snd (Y, recv[z]),
        1 (recv[z] sub[Alice, Carol]))
  right: |-
    Fun X.
      fst (case inr[forall X. ami X X then ami X X then (fun X. Frank) bot else Int else fun Y. Carol] bot of
          inl x => (x, x)
        | inr z => snd (z, recv[X]),
        1 (recv[X] sub[Alice, Carol]))
  expect:
    term: Fun z. fst (case inr[forall z. ami z z then (fun X. Frank) (ami Alice then bot else bot) else fun z. Carol] bot of inl x => (x, x) | inr Y => snd (Y, recv[z]), 1 (recv[z] sub[Alice, Carol]))
- id: distilled/merge-8ad9fe85
  about: It has 28 traits that no earlier case has, such as term `inl` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami Alice + Bob then inl[Unit] x else choose Bob Stop sub[Bob, Bob]
  right: ami Alice + Bob then inl[Unit] x else choose Bob Stop sub[Bob, Bob]
  expect:
    term: ami Alice + Bob then inl[Unit] x else choose Bob Stop sub[Bob, Bob]
- id: distilled/merge-7fcf206f
  about: It has 23 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Int
  left: Fun F. (choose F A10 x send[F] send[F]) [`in`]
  right: Fun F. (choose F A10 x send[F]) [`in`]
  expect:
    error: project
- id: distilled/merge-66c77207
  about: It has 49 traits that no earlier case has, such as term `fst` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    snd (fst (inr[(fun F. Int) * (fun Y. Y) Unit] y),
      case inr[Int + Unit] x of inl z => offer Alice { Go: bot }
      | inr y => inr[(fun Y. ami Alice then Unit else Bob) Alice] bot)
  right: |-
    snd (fst (inr[(fun Y. Y) (fun Y. Int) * Unit] y),
      case inr[(fun X. X) Int + Unit] x of inl y => offer Alice { Go: bot }
      | inr x => inr[(fun Y. ami Alice then Unit else Bob) Alice] bot)
  expect:
    term: 'snd (fst (inr[(fun F. Int) * (fun Y. Y) Unit] y), case inr[Int + Unit] x of inl z => offer Alice { Go: bot } | inr y => inr[(fun Y. ami Alice then Unit else Bob) Alice] bot)'
- id: distilled/merge-4d828d90
  about: It has 23 traits that no earlier case has, such as term `snd` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: snd (inr[Carol * Carol] send[Carol])
  right: snd (inr[Carol * (fun X. Carol) Bob] send[Carol])
  expect:
    term: snd (inr[Carol * Carol] send[Carol])
- id: distilled/merge-b9437406
  about: It has 33 traits that no earlier case has, such as term `app` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'let x'': ami Erin then Unit else Unit = x in x'' (ami (fun Y. Int) * (forall Y. bot) then x else x)'
  right: 'let x'': ami Erin then Unit else Unit = x in x'' (ami (fun Y. Int) * (fun Y. bot) then x else x)'
  expect:
    error: project
- id: distilled/merge-c27211ae
  about: It has 38 traits that no earlier case has, such as term `inl` of bot, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      (ami X then send[X] else (y, sub[X, X]))
        (inl[bot] (inl[ami (ami Alice then X else bot) then X else Int] recv[X]))
  right: |-
    Fun F.
      (ami F then send[F] else (y, sub[F, F]))
        (inl[fun F. bot F] (inl[ami F then ami F then F else Int else Int] recv[F]))
  expect:
    term: Fun X. (ami X then send[X] else (y, sub[X, X])) (inl[bot] (inl[ami (ami Alice then X else bot) then X else Int] recv[X]))
- id: distilled/merge-97fd082d
  about: It has 24 traits that no earlier case has, such as term `snd` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: fst recv[Carol] ((Fun Y. recv[Y]) [Carol Carol])
  right: snd recv[Carol] ((Fun Y. recv[Y]) [Carol Carol])
  expect:
    error: project
- id: distilled/merge-8dd005ce
  about: It has 28 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: '(fun z: Alice. let z: Int -> (fun Y. Int) Alice = sub[Carol, Bob] in z) [Bob]'
  right: '(fun y: Alice. let x: Int -> Int = sub[Carol, Bob] in x) [Bob]'
  expect:
    term: '(fun z: Alice. let z: Int -> (fun Y. Int) Alice = sub[Carol, Bob] in z) [Bob]'
- id: distilled/merge-5e1e7654
  about: It has 26 traits that no earlier case has, such as term `app` of recv, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: recv[Bob] (ami Alice then recv[Alice] else send[Alice])
  right: recv[Bob] (ami Alice * Alice then recv[Alice] else send[Alice])
  expect:
    error: project
- id: distilled/merge-a5c96b09
  about: It has 27 traits that no earlier case has, such as term `inl` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Dave
  left: (Fun F. inl[(fun X. X) X] x) [Bob (forall Y. ami (Int -> Y) then Y else Y)]
  right: (Fun Y. inl[Y] x) [Bob (forall X. ami X then X else X)]
  expect:
    error: project
- id: distilled/merge-0b86cc43
  about: It has 24 traits that no earlier case has, such as type `product` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inl[(ami Bob then Carol else Bob) * Int] send[Bob]
  right: inl[Int * (ami Bob then Carol else Bob)] send[Bob]
  expect:
    error: project
- id: distilled/merge-0e1dd5e3
  about: It has 23 traits that no earlier case has, such as one process at /left/argument/test and at /left/argument/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: recv[Alice] [ami Alice then Alice else Alice]
  right: recv[Alice] [ami Bob then Alice else Alice]
  expect:
    term: recv[Alice] [ami Alice then Alice else Alice]
- id: distilled/merge-e772c26d
  about: It has 33 traits that no earlier case has, such as term `snd` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'snd ((Fun X. offer X { Go: x, Stop: y, No: x, Yes: recv[X] }) [(Int -> Bob) + Int * Bob])'
  right: 'snd ((Fun Y. offer Y { Stop: y, Yes: recv[Y] }) [(fun Y. ((fun Y. Y) Int -> Bob) Y) + (fun F. F) Int * Bob])'
  expect:
    term: 'snd ((Fun X. offer X { Go: x, Stop: y, No: x, Yes: recv[X] }) [(Int -> Bob) + Int * Bob])'
- id: distilled/merge-50b581f0
  about: It has 41 traits that no earlier case has, such as term `snd` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: |-
    case inr[Unit] (snd 2147483648) of inl z => (z, sub[_, _]) [Unit * Unit]
    | inr z => ami _ then inr[_1 -> ami _ then bot else bot] z else z
  right: |-
    case inr[Unit] (snd 2147483648) of inl z => (z, sub[_, _]) [Unit * Unit]
    | inr z => ami _ then inr[_1 -> ami _ then bot else bot] send[`007`] else z
  expect:
    error: project
- id: distilled/merge-9e750f1d
  about: It has 28 traits that no earlier case has, such as term `pair` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'let x: (fun X. bot X) -> bot + Unit = recv[Bob] bot in fst (x, bot)'
  right: 'let x: bot -> (fun X. bot X) + (fun Y. Y) Unit = recv[Bob] bot in fst (x, bot)'
  expect:
    term: 'let x: (fun X. bot X) -> bot + Unit = recv[Bob] bot in fst (x, bot)'
- id: distilled/merge-87b10d0b
  about: It has 28 traits that no earlier case has, such as term `inl` of process, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inl[Alice] (fun x: ami Alice then bot else Unit. send[Alice])'
  right: 'inl[Alice] (fun x: ami Alice then ami Alice then bot else Bob else Unit. send[Alice])'
  expect:
    term: 'inl[Alice] (fun x: ami Alice then bot else Unit. send[Alice])'
- id: distilled/merge-88a04006
  about: It has 44 traits that no earlier case has, such as term `snd` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then
        offer Alice {
          Stop: ami (fun X. ami Carol then Unit else Int) (fun F'. F) then send[Carol] else 1,
          Go: send[F] 2
        }
      else snd (inl[ami F then F else Unit] (bot, 3))
  right: |-
    Fun F.
      ami F then offer Alice { Stop: ami (fun X. Alice) (fun F'. F) then send[Carol] else 1, Go: send[F] 2 }
      else snd (inl[Unit] (bot, 3))
  expect:
    error: project
- id: distilled/merge-7b5258b2
  about: It has 25 traits that no earlier case has, such as term `case` of sub, sub, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: case sub[Bob, Bob] of inl z => sub[Bob, Bob] | inr x => y
  right: case sub[Bob, Bob] of inl y => sub[Bob, Bob] | inr x => y
  expect:
    term: case sub[Bob, Bob] of inl z => sub[Bob, Bob] | inr x => y
- id: distilled/merge-7cf696c3
  about: It has 40 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then fst bot
      else
        case inl[(ami F then bot else F + F) -> Unit + (ami Bob then bot else Alice)] 1 of inl y => send[F]
        | inr y => y
  right: |-
    Fun Y.
      ami Y then fst bot
      else
        case inl[(ami Y then Y else (ami Y then Y else Bob) + Y) -> Unit + bot] 1 of inl z => send[Y] | inr z => z
  expect:
    error: project
- id: distilled/merge-4e72b04c
  about: It has 20 traits that no earlier case has, such as term `fun` of bot, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'fun x: bot. offer B { L: (x, y) }'
  right: 'fun y: bot. offer bot { R: y }'
  expect:
    error: project
- id: distilled/merge-94f90cf9
  about: It has 55 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      case inr[(fun X. X) (forall X. ami (fun Y. bot) Unit then Int else Unit)] recv[X] of
        inl z => (Fun Y. recv[Alice]) [(Int * bot) * (forall F. Int)]
      | inr y => ami X Bob + X then y else bot
  right: |-
    Fun F.
      case inr[(fun X.
          forall F. ami (ami F then (fun Y. bot) Unit else (fun Y. bot) Unit) then Int else Unit) Bob]
          recv[F] of
        inl x => (Fun X. recv[Alice]) [(Int * bot) * (forall X. ami Bob then Int else Int)]
      | inr z => ami F Bob + F then z else bot
  expect:
    term: Fun X. case inr[(fun X. X) (forall X. ami (fun Y. bot) Unit then Int else Unit)] recv[X] of inl z => (Fun Y. recv[Alice]) [(Int * bot) * (forall F. Int)] | inr y => ami X Bob + X then y else bot
- id: distilled/merge-9d2dbb86
  about: It has 33 traits that no earlier case has, such as term `fun` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun X. case inr[forall X. fun Y. X Y] (x recv[X]) of inl z => z (let z: bot = bot in recv[X]) | inr z => x'
  right: 'Fun F. case inr[forall Y. Y] (recv[F] x) of inl z => z (let y: bot = bot in recv[F]) | inr z => x'
  expect:
    error: project
- id: distilled/merge-0f02564d
  about: It has 29 traits that no earlier case has, such as term `inr` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: send[Bob] (case inr[bot] x of inl z => recv[Carol] | inr z => sub[Carol, Carol])
  right: send[Bob] (case inr[bot] x of inl x => recv[Carol] | inr y => sub[Carol, Carol])
  expect:
    term: send[Bob] (case inr[bot] x of inl z => recv[Carol] | inr z => sub[Carol, Carol])
- id: distilled/merge-67a4f24a
  about: It has 23 traits that no earlier case has, such as term `type-app` of type-app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (Fun X. x) [Carol]
  right: (Fun F. x) [ami Carol then Carol else Carol] [ami Carol then Carol else Carol]
  expect:
    error: project
- id: distilled/merge-c6f758f0
  about: It has 45 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    let x: (fun X. Int) ((fun X. Int) Alice) =
      fun y: (ami Alice then fun Y. bot else fun Y. bot) + Bob Alice. y send[Alice] in
    ami Bob then ami Alice then x else bot else fst send[Alice]
  right: |-
    let y: (fun X. Int) Int = fun y: (fun Y. Y) ((fun Y. bot) + Bob ((fun F. F) Alice)). y send[Alice] in
    ami Bob then ami Alice then y else bot else fst (y, bot)
  expect:
    error: project
- id: distilled/merge-832be2ba
  about: It has 29 traits that no earlier case has, such as term `inl` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: case inl[Bob] sub[Alice, Alice] of inl y => sub[Carol, Alice] | inr z => z
  right: case inl[(fun F. Bob) Alice] sub[Alice, Alice] of inl z => sub[Carol, Alice] | inr x => x
  expect:
    term: case inl[Bob] sub[Alice, Alice] of inl y => sub[Carol, Alice] | inr z => z
- id: distilled/merge-04e6f40c
  about: It has 37 traits that no earlier case has, such as "here" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: |-
    Fun Y.
      offer Y {
        A: offer Y { here: bot, A: send[Y] },
        here: (Fun F. 6) [(ami Y then ami Y then bot else Y else bot) * Y Int]
      }
  right: |-
    Fun Y.
      offer Y {
        A: offer Y { here: bot, A: send[Y] },
        here: (Fun F. 6) [(ami Y then ami Y then bot else Unit else bot) * Y Int]
      }
  expect:
    term: 'Fun Y. offer Y { A: offer Y { here: bot, A: send[Y] }, here: (Fun F. 6) [(ami Y then ami Y then bot else Y else bot) * Y Int] }'
- id: distilled/merge-1356a7f1
  about: It has 18 traits that no earlier case has, such as term `pair` of pair, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: ((bot, sub[x, x]), sub[x, x])
  right: (bot, sub[x, x])
  expect:
    error: project
- id: distilled/merge-28fbcb24
  about: It has 40 traits that no earlier case has, such as term `app` of sub, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      sub[X, Bob]
        (case inl[Unit] bot of inl x => sub[Bob, X] [(forall X. bot) * Alice]
        | inr z => case bot of inl z' => z | inr z => bot)
  right: |-
    Fun Y.
      sub[Y, Bob]
        (case inl[Unit] bot of inl z => sub[Bob, Y] [(forall F. (fun F. F) bot) * Alice]
        | inr x => case bot of inl z => Bob | inr x => bot)
  expect:
    error: project
- id: distilled/merge-75aca90c
  about: It has 25 traits that no earlier case has, such as term `ami` of process, app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ami Bob then sub[Bob, Bob] bot else (bot, sub[Alice, Alice])
  right: ami Bob then bot sub[Bob, Bob] else (bot, sub[Alice, Alice])
  expect:
    error: project
- id: distilled/merge-33398f75
  about: It has 53 traits that no earlier case has, such as term `inl` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami Carol then inr[X] (choose X Left inr[Unit] 2)
      else
        snd ((choose Carol Left ()) [X -> fun Y. Int Y],
          case inl[ami Carol then Unit else X] 4 of inl x => offer X { Left: sub[Carol, X] } | inr x => x x)
  right: |-
    Fun Y.
      ami Carol then inr[Y] (choose Y Left inr[Unit] 2)
      else
        snd ((choose Carol Left ()) [(ami Carol then Y else Unit) -> ami Carol then Int else Int],
          case inl[Y] 4 of inl y => offer Y { Left: sub[Carol, Y] } | inr y => y y)
  expect:
    error: project
- id: distilled/merge-03aff2ff
  about: It has 24 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A2
  left: ami (ami Bob then Unit else Unit) + Bob Bob then x else y
  right: ami Bob Bob + (ami Bob then Unit else Unit) then x else y
  expect:
    error: project
- id: distilled/merge-ae59f5f3
  about: It has 52 traits that no earlier case has, such as term `fun` of int, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: |-
    Fun Y.
      let x: Int =
        ami Y then
          case inr[(ami Y then Y else Unit) * (fun F. A10) A' + (ami Y then Unit * (fun F. Y) A' else Int)] bot of
            inl x => y
          | inr x => send[Carol]
        else snd (sub[Y, A'], y) in
      inr[forall F. A10] sub[A', Y]
  right: |-
    Fun Y.
      let y: Int =
        ami Y then
          case inr[(ami Y then Y * A10 else Y * A10) + (ami Y then Unit else bot) * Y] bot of inl x => y
          | inr y => send[Carol]
        else snd (sub[Y, A'], y) in
      inr[forall X. A10] sub[A', Y]
  expect:
    term: 'Fun Y. let x: Int = ami Y then case inr[(ami Y then Y else Unit) * (fun F. A10) A'' + (ami Y then Unit * (fun F. Y) A'' else Int)] bot of inl x => y | inr x => send[Carol] else snd (sub[Y, A''], y) in inr[forall F. A10] sub[A'', Y]'
- id: distilled/merge-3a3183dc
  about: It has 20 traits that no earlier case has, such as type `sum` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '10'
  left: Fun Y. y [(Unit + Y) + bot] (x y)
  right: Fun Nobody. y [(Unit + F) + bot] (x y)
  expect:
    error: project
- id: distilled/merge-240953c8
  about: It has 48 traits that no earlier case has, such as term `inl` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      case case inl[bot] 1 of inl z => fun z: fun X. (ami F then Carol else ami Carol then F else Carol) X. z
        | inr y => fst y of
        inl y => y y
      | inr x => bot (fst (recv[Carol], x))
  right: |-
    Fun X.
      case case inl[ami X then bot else X] 1 of
          inl z => fun z: fun F. (ami (fun X'. X X') then Carol else ami Carol then X else Bob) F. z
        | inr z => fst z of
        inl y => y y
      | inr x => bot (fst (recv[Carol], x))
  expect:
    error: project
- id: distilled/merge-5051e720
  about: It has 26 traits that no earlier case has, such as type `ami` of ami, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fun x: ami (ami bot then Bob else Bob) then Unit else Bob. send[Alice]'
  right: 'fun y: ami Bob then Unit else ami Bob then Bob else Bob. send[Alice]'
  expect:
    term: 'fun x: ami (ami bot then Bob else Bob) then Unit else Bob. send[Alice]'
- id: distilled/merge-7045aa55
  about: It has 40 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      snd (case inl[forall X. (fun F. bot) Bob] 1 of inl x => fst recv[X]
        | inr z => (Fun F. sub[F, X]) [ami Bob then X else X],
        (fst (2, send[X]), choose X Right 3))
  right: |-
    Fun F.
      snd (case inl[forall Y. bot] 1 of inl z => fst recv[F] | inr x => (Fun X. sub[X, F]) [F],
        (fst (2, send[F]), choose F Right 3))
  expect:
    term: Fun X. snd (case inl[forall X. (fun F. bot) Bob] 1 of inl x => fst recv[X] | inr z => (Fun F. sub[F, X]) [ami Bob then X else X], (fst (2, send[X]), choose X Right 3))
- id: distilled/merge-1fb1b79e
  about: It has 26 traits that no earlier case has, such as term `choose` of process, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: snd (ami x then ami x then bot else () else choose x __proto__ recv[x])
  right: snd (ami x then ami x then bot else () else choose x __proto__ recv[x])
  expect:
    term: snd (ami x then ami x then bot else () else choose x __proto__ recv[x])
- id: distilled/merge-d4c2c5e0
  about: It has 27 traits that no earlier case has, such as term `ami` of process, bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Alice then (Fun X. 1) [ami Bob then Alice else Alice] else ami Alice then bot else 2
  right: ami Alice then (Fun Y. 1) [Alice] else ami Alice then bot else 2
  expect:
    term: ami Alice then (Fun X. 1) [ami Bob then Alice else Alice] else ami Alice then bot else 2
- id: distilled/merge-a57bdc4e
  about: It has 23 traits that no earlier case has, such as term `pair` of fun, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun Y. snd (fun y: Int -> fun Y''. Y y. (bot, bot), x)'
  right: 'Fun Y. snd (fun x: Int -> (fun F. F) Y. (bot, bot), x)'
  expect:
    error: project
- id: distilled/merge-62feb64f
  about: It has 30 traits that no earlier case has, such as term `inr` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[bot] (ami (Int -> fun F. Carol) then (bot, y) else inl[fun F. (fun X. Unit) (fun F. Bob F) F] y)
  right: inr[bot] (ami (Int -> fun F. Carol) then (bot, y) else inl[fun X. (fun X. Unit) Bob X] y)
  expect:
    term: inr[bot] (ami (Int -> fun F. Carol) then (bot, y) else inl[fun F. (fun X. Unit) (fun F. Bob F) F] y)
- id: distilled/merge-5bb165f7
  about: It has 23 traits that no earlier case has, such as type `sum` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. send[Y] [Bob Unit * (bot + (fun Y. Y) Alice)]
  right: Fun F. send[F] [Bob ((fun X. Unit) Bob) * (bot + Alice)]
  expect:
    term: Fun Y. send[Y] [Bob Unit * (bot + (fun Y. Y) Alice)]
- id: distilled/merge-8346bf31
  about: It has 43 traits that no earlier case has, such as term `snd` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then
        choose Y Left inl[ami Y then ami Y Unit then bot else bot -> bot else ami Y Unit then Y else bot -> bot] x
      else recv[Alice] (snd send[Y])
  right: |-
    Fun X.
      ami X then
        choose X Left
        inl[ami (ami X then X Unit else X) then ami X then ami (fun X'. X X') then bot else Unit else X
        else bot -> (fun X. X) bot]
          x
      else snd send[X] recv[Alice]
  expect:
    error: project
- id: distilled/merge-1cb2f10c
  about: It has 39 traits that no earlier case has, such as term `app` of recv, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Bob then (bot [Y Y], y [ami Bob then Alice (fun X. ami Bob then Int else Alice) else bot])
      else recv[Bob] (bot x)
  right: |-
    Fun Y.
      ami Bob then
        (bot [Y (ami Bob then Y else Y)],
          y [Alice (ami Y Y Y then fun F. ami Bob then Int else F else fun F. ami Bob then Int else F)])
      else recv[Bob] (bot x)
  expect:
    term: Fun Y. ami Bob then (bot [Y Y], y [ami Bob then Alice (fun X. ami Bob then Int else Alice) else bot]) else recv[Bob] (bot x)
- id: distilled/merge-214c8c7e
  about: It has 20 traits that no earlier case has, such as term `pair` of sub, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: choose Bob Right (sub[Bob, Bob], ())
  right: choose Bob Right (sub[Bob, Bob], ())
  expect:
    term: choose Bob Right (sub[Bob, Bob], ())
- id: distilled/merge-d6d8705f
  about: It has 29 traits that no earlier case has, such as term `ami` of ami, ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami (ami Carol then `offer` else Carol) then recv[`λ`] else ()
  right: |-
    ami (ami Carol then `offer` else Carol) then ami (ami Carol then `offer` else Carol) then recv[`λ`] else ()
    else ()
  expect:
    error: project
- id: distilled/merge-a42b3af6
  about: It has 22 traits that no earlier case has, such as term `ami` of process, type-app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami _ then (Fun X. x) [ami _ then _ else _] else (send[Bob], x)
  right: ami _ then x [_] else (send[Bob], x)
  expect:
    error: project
- id: distilled/merge-42940955
  about: It has 20 traits that no earlier case has, such as term `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: bot 1 (sub[Carol, Carol] recv[Carol])
  right: bot 1 (sub[Carol, Carol] recv[Carol])
  expect:
    term: bot 1 (sub[Carol, Carol] recv[Carol])
- id: distilled/merge-752526ee
  about: It has 24 traits that no earlier case has, such as term `inr` of app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[(fun Y. bot) Carol] (sub[Carol, Alice], sub[Alice, Carol])
  right: inr[(fun Y. bot) Carol] (sub[Carol, Carol], sub[Alice, Carol])
  expect:
    error: project
- id: distilled/merge-964b5f86
  about: It has 72 traits that no earlier case has, such as term `inr` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami Alice then x (sub[Alice, F] bot)
      else
        inr[ami F then Bob + Int else ami F then Bob + Int else (fun Y. Int) F]
          (case inr[fun Y.
              ((fun X. X) (forall Y.
                ami (ami Y then F else ami Y then Unit else Carol) then ami Y Bob Int then Carol else Carol
                else F) +
              (ami Bob then bot else bot)) Y]
              bot of
            inl y => bot
          | inr x' => x)
  right: |-
    Fun F.
      ami Alice then x (sub[Alice, F] bot)
      else
        inr[ami F then Bob + Int else ami F then Bob + Int else (fun Y. Int) F]
          (case inr[fun Y.
              ((fun X. X) (forall Y.
                ami (ami Y then F else ami Y then Unit else Carol) then
                  ami Y Bob Int then Carol else ami F then Carol else (fun Y. Int) F
                else F) +
              (ami Bob then bot else bot)) Y]
              bot of
            inl y => bot
          | inr x' => x)
  expect:
    error: project
- id: distilled/merge-9adbf003
  about: It has 39 traits that no earlier case has, such as term `app` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then fst (recv[F] (snd (recv[F], y)), bot (ami F (ami F then Carol else Unit) then y else y))
      else fun x: Int. Fun Y. offer F { Left: y }
  right: |-
    Fun X.
      ami X then fst (recv[X] (snd (recv[X], y)), bot (ami X (ami X then Carol else Unit) then y else y))
      else fun x: Int. Fun F. offer X { Left: y }
  expect:
    term: 'Fun F. ami F then fst (recv[F] (snd (recv[F], y)), bot (ami F (ami F then Carol else Unit) then y else y)) else fun x: Int. Fun Y. offer F { Left: y }'
- id: distilled/merge-7911a41e
  about: It has 22 traits that no earlier case has, such as term `app` of app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: sub[Carol, Carol] (snd ((), recv[Carol]))
  right: sub[Carol, Carol] sub[Carol, Carol] (snd ((), recv[Carol]))
  expect:
    error: project
- id: distilled/merge-366f9662
  about: It has 23 traits that no earlier case has, such as term `app` of recv, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: inr[ami _1 then Int else ami _1 then _ else _1] (recv[x] 1)
  right: inr[ami _1 then ami _1 then Int else x else _1] (recv[x] 1)
  expect:
    term: inr[ami _1 then Int else ami _1 then _ else _1] (recv[x] 1)
- id: distilled/merge-369fe7fe
  about: It has 35 traits that no earlier case has, such as term `fst` of type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then offer F { Again: offer Bob { Stop: bot, Go: () }, Yes: (Fun Y. bot) [F] }
      else snd (send[F] 1 [(fun F. F) Unit])
  right: |-
    Fun Y.
      ami Y then offer Y { Again: offer Bob { Go: () }, Yes: (Fun F. bot) [ami Y then Y else bot] }
      else fst (send[Y] 1 [Unit])
  expect:
    error: project
- id: distilled/merge-9b18423a
  about: It has 19 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 0x
  left: Fun F. bot (fst (inr[Unit] (bot bot)))
  right: Fun F. bot (fst (inr[Unit] bot))
  expect:
    error: project
- id: distilled/merge-d5f5be7b
  about: It has 41 traits that no earlier case has, such as "a" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    snd (fun x: Bob (Int * Unit). offer Bob { null: x, `in`: x, a: x },
      choose Bob here let z: ami z then ami Bob then Unit else Unit else fun X. Bob X = 0 in z)
  right: |-
    snd (fun z: Bob (Int * (fun Y. Unit Y)). offer Bob { null: z, `in`: z, a: z },
      choose Bob here let x: ami z then ami z then Unit else Bob else ami z then Unit else Bob = 0 in x)
  expect:
    term: 'snd (fun x: Bob (Int * Unit). offer Bob { null: x, `in`: x, a: x }, choose Bob here let z: ami z then ami Bob then Unit else Unit else fun X. Bob X = 0 in z)'
- id: distilled/merge-69b2dda7
  about: It has 39 traits that no earlier case has, such as term `fun` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami Bob then x (send[F], send[Alice])
      else
        snd ((Fun X. recv[X]) [ami Bob then Int else bot * (ami F F then Carol else Carol)],
          fun y: Int. sub[F, F])
  right: |-
    Fun X.
      ami Bob then x (send[X], send[Alice])
      else snd ((Fun X. recv[X]) [ami Bob then X else bot * Carol], fun z: ami Bob then bot else Int. sub[X, X])
  expect:
    term: 'Fun F. ami Bob then x (send[F], send[Alice]) else snd ((Fun X. recv[X]) [ami Bob then Int else bot * (ami F F then Carol else Carol)], fun y: Int. sub[F, F])'
- id: distilled/merge-96abb829
  about: It has 38 traits that no earlier case has, such as term `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    snd (fst (9 7),
      (Fun X. (sub[X, Bob], bot))
        [ami Carol then (fun Y. Unit) Carol
        else (fun X. Bob (ami Carol then Unit else Int (ami Carol then Unit else Int))) Alice])
  right: |-
    snd (fst (9 7),
      (Fun F. (sub[F, Bob], bot))
        [ami Carol then ami Bob then (fun Y. Unit) (fun F. Carol F) else Alice else Bob Int])
  expect:
    error: project
- id: distilled/merge-ad28d330
  about: It has 49 traits that no earlier case has, such as term `app` of fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      let x: (fun F. F) (fun Y. Alice Y) = let z: Unit = ami Y then 1 else bot in (z, z) in
      choose Alice Stop
      case inl[(fun X. Carol) Y] y of inl x => x | inr x => recv[Bob]
  right: |-
    Fun Y.
      let y: (fun F. F) (ami Y then fun F. (fun X. X) (Alice F) else fun F. (fun X. X) (Alice F)) =
        let z: ami Y + Y then Unit else Unit = ami Y then 1 else bot in (z, z) in
      choose Alice Stop
      case inl[(fun X. Carol) Y] y of inl y => y | inr x => recv[Bob]
  expect:
    error: project
- id: distilled/merge-2c97e6be
  about: It has 21 traits that no earlier case has, such as term `send` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun X. send[X] [Unit -> ami X Unit then X else X]
  right: Fun X. send[ami X then X else X] [Unit -> X]
  expect:
    error: project
- id: distilled/merge-b44518d9
  about: It has 28 traits that no earlier case has, such as term `fun` of process, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. let y: Alice = inr[(fun F''. F) Bob * (fun X. Unit) F] ((Fun Y. x) [(fun F. F) bot]) in bot'
  right: 'Fun X. let x: Alice = inr[(fun X. Unit) X * X] ((Fun F. x) [(fun F. F) bot]) in bot'
  expect:
    error: project
- id: distilled/merge-f669e1ca
  about: It has 23 traits that no earlier case has, such as term `type-app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 4 send[Bob] [ami Bob then (fun X. Alice) Bob else Unit]
  right: 4 send[Bob] [ami Bob then Alice else ami Bob then Unit else Unit]
  expect:
    term: 4 send[Bob] [ami Bob then (fun X. Alice) Bob else Unit]
- id: distilled/merge-d37245d9
  about: It has 22 traits that no earlier case has, such as term `inl` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: snd ((1, Fun X. ()), ((send[Carol], bot), inl[bot] 4))
  right: snd ((1, Fun F. ()), ((send[Carol], bot), inl[bot] 4))
  expect:
    term: snd ((1, Fun X. ()), ((send[Carol], bot), inl[bot] 4))
- id: distilled/merge-ea3dcbfc
  about: It has 19 traits that no earlier case has, such as term `app` of int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: ami AB then fst () else 0 sub[AB, AB]
  right: ami AB then fst () else 1 sub[AB, AB]
  expect:
    error: project
- id: distilled/merge-e4e52021
  about: It has 47 traits that no earlier case has, such as term `app` of sub, app.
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
        sub[X, X]
          (let x: ami Bob then
              (ami X then X (ami Bob then X else Int) else Alice) *
              (ami X then (ami X Unit Int then X else X) -> X else X)
            else Alice =
            fst (send[X], ()) in
          (x, recv[Alice]))
      else send[X]
  right: |-
    Fun Y.
      ami Y then
        sub[Y, Y]
          (let y: (fun Y'.
              (ami Y' then Y (ami Y then Y else Y) else Y) * ((ami Y then Y else Y) -> (fun Y'. Y) Y')) Bob =
            fst (send[Y], ()) in
          (y, recv[Alice]))
      else send[Y]
  expect:
    term: 'Fun X. ami X then sub[X, X] (let x: ami Bob then (ami X then X (ami Bob then X else Int) else Alice) * (ami X then (ami X Unit Int then X else X) -> X else X) else Alice = fst (send[X], ()) in (x, recv[Alice])) else send[X]'
- id: distilled/merge-25457ba5
  about: It has 22 traits that no earlier case has, such as term `fst` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. snd (fst (snd (bot, 1)), inl[X] (sub[X, X] bot))
  right: Fun F. snd (fst (snd (bot, 1)), inl[F] (sub[F, F] bot))
  expect:
    error: project
- id: distilled/merge-73c002f0
  about: It has 26 traits that no earlier case has, such as term `app` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: Fun X. y (inr[fun F. ami Carol then bot * Int else bot * Int] bot)
  right: Fun F. y (inr[ami (ami F then Unit else F) then fun X. bot * Int else fun X. bot * Int] bot)
  expect:
    term: Fun X. y (inr[fun F. ami Carol then bot * Int else bot * Int] bot)
- id: distilled/merge-0467ba8c
  about: It has 49 traits that no earlier case has, such as type `sum` of int, int.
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
        (Fun Y. send[Y])
          [ami X then ami (ami X then X else X) then X else Alice
          else (ami (ami X then Unit else Bob) then bot else bot) * (ami Alice then Unit else Int)]
      else ami (Int + Int) * (fun F. F Int Int F) then sub[X, X] else y
  right: |-
    Fun X.
      ami Alice then
        (Fun F. send[F]) [ami X then ami X then X else bot * Unit else ami X then Alice else bot * Unit]
      else ami (Int + bot * Unit) * (fun F. F Int Int F) then sub[X, X] else y
  expect:
    error: project
- id: distilled/merge-270c373e
  about: It has 19 traits that no earlier case has, such as term `pair` of send, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: fst (send[Alice], sub[Alice, Alice])
  right: fst (sub[Alice, Alice], send[Alice])
  expect:
    error: project
- id: distilled/merge-eb682d4d
  about: It has 20 traits that no earlier case has, such as term `type-app` of send, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: sub[Bob, Alice]
  right: ami Bob then sub[Bob, Alice] else send[Bob] [ami Bob then Bob else Alice]
  expect:
    error: project
- id: distilled/merge-8ca417b3
  about: It has 19 traits that no earlier case has, such as term `app` of pair, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: (recv[Alice], recv[Alice]) (recv[Alice] y)
  right: (recv[Alice], y) (recv[Alice] y)
  expect:
    error: project
- id: distilled/merge-917ff5b5
  about: It has 40 traits that no earlier case has, such as "offer" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    offer AB {
      `offer`: offer AB { `offer`: 1 },
      Stop:
        let y: (fun Y. (fun F. Int) bot Y) -> ami AB then AB else ami (fun F. AB F) then Unit else A2 =
          recv[A2] in
        y
    }
  right: |-
    offer AB {
      `offer`: offer AB { `offer`: 1 },
      Stop:
        let z: (ami AB then (fun F. Int) bot else (fun F. Int) bot) ->
          ami AB then ami AB then AB else Int else A2 =
          recv[A2] in
        z
    }
  expect:
    term: 'offer AB { `offer`: offer AB { `offer`: 1 }, Stop: let y: (fun Y. (fun F. Int) bot Y) -> ami AB then AB else ami (fun F. AB F) then Unit else A2 = recv[A2] in y }'
- id: distilled/merge-8a1dfddf
  about: It has 23 traits that no earlier case has, such as term `pair` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inl[Bob] (choose Bob Left snd (inl[Bob] (choose Bob Left snd (y, recv[Alice]))))
  right: inl[Bob] (choose Bob Left snd (y, recv[Alice]))
  expect:
    error: project
- id: distilled/merge-2fa42bc4
  about: It has 46 traits that no earlier case has, such as term `inl` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then bot (choose F Left offer F { Right: send[F] })
      else
        (Fun F.
          case inl[(fun F. F) Alice -> bot] bot of inl x => x [(fun X. Alice) Bob]
          | inr y => inl[ami F then F else Unit] sub[F, Alice])
          [Bob]
  right: |-
    Fun F.
      ami F then bot (choose F Left offer F { Right: send[F] })
      else
        (Fun Y.
          case inl[(fun Y. Y) Alice -> ami F then bot else Y] bot of inl Left => Left [Alice]
          | inr Left => inl[Y] sub[Y, Alice])
          [Bob]
  expect:
    error: project
- id: distilled/merge-057f7db3
  about: It has 17 traits that no earlier case has, such as term `pair` of send, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: fst (send[AB], sub[AB, AB])
  right: fst (send[AB], sub[AB, AB])
  expect:
    term: fst (send[AB], sub[AB, AB])
- id: distilled/merge-c8792f4f
  about: It has 21 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: Fun X. Fun Y. inl[(fun X. Unit) (Y + (fun Y. Y) Unit)] x
  right: Fun X. Fun `λ`. inl[(fun X. Unit) (Y + Unit)] x
  expect:
    term: Fun X. Fun Y'. inl[(fun X. Unit) (Y' + (fun Y. Y) Unit)] x
- id: distilled/merge-db7dea5b
  about: It has 17 traits that no earlier case has, such as term `type-app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: recv[Alice] x [Alice Alice]
  right: recv[Alice] x [Alice Alice]
  expect:
    term: recv[Alice] x [Alice Alice]
- id: distilled/merge-5338cd29
  about: It has 31 traits that no earlier case has, such as term `fun` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Bob then offer Y { Again: recv[Alice] } else inr[forall Y. (fun F. F) Bob] (fun x: fun F. Alice F. bot)
  right: |-
    Fun Y.
      ami Bob then offer Y { Again: recv[Alice] } else inr[forall F. (fun Y. Y) Bob] (fun x: fun F. Alice F. bot)
  expect:
    term: 'Fun Y. ami Bob then offer Y { Again: recv[Alice] } else inr[forall Y. (fun F. F) Bob] (fun x: fun F. Alice F. bot)'
- id: distilled/merge-2bb25ffd
  about: It has 26 traits that no earlier case has, such as "No" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'case y [Bob] of inl x => offer Bob { No: bot } | inr x => ami Bob then x else bot'
  right: 'case Alice [Bob] of inl z => offer Bob { Again: z } | inr x => ami Bob then x else bot'
  expect:
    error: project
- id: distilled/merge-b92994e5
  about: It has 44 traits that no earlier case has, such as term `app` of snd, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then choose F Left (-2, (Fun X. 9007199254740992) [Unit])
      else
        fst ((sub[Alice, F], inr[ami Alice then Unit else Unit] bot),
          snd (-9223372036854775808, -9223372036854775808) (256, ()))
  right: |-
    Fun Y.
      ami Y then choose Y Left (-2, (Fun X. 9007199254740992) [fun X. Unit X])
      else
        fst ((sub[Alice, Y], inr[ami Y then Y else Unit] bot),
          snd (-9223372036854775808, -9223372036854775808) (256, ()))
  expect:
    term: Fun F. ami F then choose F Left (-2, (Fun X. 9007199254740992) [Unit]) else fst ((sub[Alice, F], inr[ami Alice then Unit else Unit] bot), snd (-9223372036854775808, -9223372036854775808) (256, ()))
- id: distilled/merge-ad8ea3aa
  about: It has 19 traits that no earlier case has, such as term `ami` of sum, int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Bob + (Carol -> Carol) then 1 else bot
  right: ami Bob + (Carol -> Unit) then 1 else bot
  expect:
    error: project
- id: distilled/merge-525408dc
  about: It has 19 traits that no earlier case has, such as term `app` of bot, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: bot (choose _1 _ inr[bot -> `1`] ())
  right: bot (choose _1 _ inr[(fun X. bot) _1 -> `1`] ())
  expect:
    term: bot (choose _1 _ inr[bot -> `1`] ())
- id: distilled/merge-a35c382a
  about: It has 37 traits that no earlier case has, such as term `inr` of ami, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Alice then inr[ami X then ami X then bot else Unit else X] (fun z: Alice. z)
      else (offer X { Yes: sub[X, X] }, inr[Unit] bot)
  right: |-
    Fun X.
      ami Alice then inr[ami X then ami X then bot else Unit else X] (fun z: Alice. z)
      else (offer X { Yes: sub[ami X then ami X then bot else Unit else X, X] }, inr[Unit] bot)
  expect:
    error: project
- id: distilled/merge-a6d3abef
  about: It has 56 traits that no earlier case has, such as term `inr` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case inr[ami Alice then bot else bot]
          (ami (ami F then fun Y. Int else (fun Y. bot) Int) then recv[F] else bot) of
        inl x =>
          case inr[(fun X. X) Unit] bot of inl x => snd bot | inr x => inr[(Bob -> bot) + (fun F. bot) F] recv[F]
      | inr z => (Fun Y. (z, z)) [Int]
  right: |-
    Fun F.
      case inr[bot] (ami (ami F then fun Y. Int else (fun Y. bot) Int) then recv[F] else bot) of
        inl y =>
          case inr[(fun X. X) (ami F then Unit else Unit)] bot of inl x => snd bot
          | inr x => inr[(Bob -> ami Bob then bot else Unit) + (fun F. bot) F] recv[F]
      | inr y => (Fun Y. (y, y)) [Int]
  expect:
    term: Fun F. case inr[ami Alice then bot else bot] (ami (ami F then fun Y. Int else (fun Y. bot) Int) then recv[F] else bot) of inl x => case inr[(fun X. X) Unit] bot of inl x => snd bot | inr x => inr[(Bob -> bot) + (fun F. bot) F] recv[F] | inr z => (Fun Y. (z, z)) [Int]
- id: distilled/merge-47811f8f
  about: It has 18 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: (sub[Bob, `1`], (bot, 3)) [(fun X. X) `1`]
  right: (sub[Bob, `1`], (bot, 3)) [`1`]
  expect:
    term: (sub[Bob, `1`], (bot, 3)) [(fun X. X) `1`]
- id: distilled/merge-f5eea045
  about: It has 19 traits that no earlier case has, such as term `app` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: (ami Bob then recv[Bob] else recv[Bob]) x
  right: (ami Bob then recv[Bob] else recv[Bob]) x
  expect:
    term: (ami Bob then recv[Bob] else recv[Bob]) x
- id: distilled/merge-81f29bc2
  about: It has 24 traits that no earlier case has, such as term `app` of sub, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: ami Quinn then ami Quinn then recv[Quinn] else 0 else sub[Alice, Alice] 0
  right: ami Quinn then ami Alice then recv[Quinn] else 0 else sub[Alice, Alice] 0
  expect:
    error: project
- id: distilled/merge-dba920e1
  about: It has 32 traits that no earlier case has, such as term `pair` of var, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      send[Y] (y, fun y: (fun X. X) (forall F. ami (fun X. X) then F else ami Alice then Carol else Y) * Y Int. x)
  right: |-
    Fun F.
      send[F]
        (y,
          fun y: (forall Y. ami (fun Y. Y) then ami (fun X. X) then Y else bot else Carol) *
            (ami Bob then F Int else Unit).
            x)
  expect:
    error: project
- id: distilled/merge-cb70fc4f
  about: It has 43 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: send
  left: |-
    Fun X.
      ami X then (Fun F. bot) [X]
      else
        case inr[ami bot then `λ` * X else ami Int then `λ` * X else X * `send`] 1 of inl z => sub[`λ`, `send`]
        | inr z => send[X]
  right: |-
    Fun X.
      ami X then (Fun Y. bot) [X]
      else
        case inr[ami (ami X then Int else Int) + (fun F. bot) `send` then fun Y. (`λ` * (ami X X then X else X)) Y
          else X * (fun F. `send` F)]
            1 of
          inl y => sub[`λ`, `send`]
        | inr y => send[X]
  expect:
    term: Fun X. ami X then (Fun F. bot) [X] else case inr[ami bot then `λ` * X else ami Int then `λ` * X else X * `send`] 1 of inl z => sub[`λ`, `send`] | inr z => send[X]
- id: distilled/merge-648ae246
  about: It has 18 traits that no earlier case has, such as term `app` of inr, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[bot] y (inr[Bob] sub[Bob, Bob])
  right: inr[Bob] sub[Bob, Bob] (inr[bot] y)
  expect:
    error: project
- id: distilled/merge-bc6a33ad
  about: It has 27 traits that no earlier case has, such as term `ami` of app, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. fst (1 (case recv[Bob] of inl Bob => y | inr x => x), ami F bot Unit then bot 3 else 4)
  right: Fun F. fst (1 (case recv[Bob] of inl y => y | inr y => y), ami F bot Unit then bot 3 else 4)
  expect:
    error: project
- id: distilled/merge-dd36db80
  about: It has 24 traits that no earlier case has, such as term `fun` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun Y. inl[Y] (let y: Unit + Y = recv[Y] in y, choose Y Left y)'
  right: 'Fun Y. inl[Y] (let x: ami Carol then Unit + Y else Y = recv[Y] in x, choose Y Left y)'
  expect:
    term: 'Fun Y. inl[Y] (let y: Unit + Y = recv[Y] in y, choose Y Left y)'
- id: distilled/merge-a13d1c12
  about: It has 27 traits that no earlier case has, such as "_" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A
  left: 'ami (Unit + a) * A then inl[ami A then Int else bot] (offer a { Go: (), _: send[a] }) else bot (1 send[a])'
  right: 'ami (Unit + a) * A then inl[Int] (offer a { Go: send[a], _: () }) else bot (1 send[a])'
  expect:
    error: project
- id: distilled/merge-c5862064
  about: It has 26 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: a
  left: 'Fun F. ami F then offer X { z: send[X], AB: offer F { z: send[F], AB: y } } else choose F `1` recv[null]'
  right: 'Fun X. ami X then offer X { z: send[X], AB: y } else choose X `1` recv[null]'
  expect:
    error: project
- id: distilled/merge-a9addde7
  about: It has 28 traits that no earlier case has, such as term `snd` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fst (let x: bot = bot recv[Erin] in x x, snd (offer Right { Carol: recv[Alice], Left: recv[Right] }))'
  right: 'fst (let x: bot = bot recv[Erin] in x x, snd (offer Carol { Right: recv[Alice], Left: recv[Carol] }))'
  expect:
    error: project
- id: distilled/merge-b20b46e5
  about: It has 42 traits that no earlier case has, such as term `app` of fun, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      let y: X = inl[(ami X then X else X) + Unit] recv[X] in
      ami X (bot -> Bob) then offer X { Again: recv[X] } else case inr[Int] send[X] of inl x => y | inr x => y
  right: |-
    Fun X.
      let z: X = inr[(fun X'. X + (ami X bot then Unit else Unit)) Alice] recv[X] in
      ami X (bot -> Bob) then offer X { Left: bot, Again: recv[X] }
      else case inr[(fun X. Int) Alice] send[X] of inl y => z | inr z' => z
  expect:
    error: project
- id: distilled/merge-52b321f4
  about: It has 30 traits that no earlier case has, such as term `fun` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun Y. ami Alice then (inr[Alice] send[Y], Fun Y. y) else fun y: Int. send[Alice] x'
  right: |-
    Fun Y.
      ami Alice then (inr[ami Alice then Alice else Unit] send[Y], Fun X. y)
      else fun x': ami Alice then Int else Int. inr[Alice] (send[Alice] x)
  expect:
    error: project
- id: distilled/merge-25fed06c
  about: It has 23 traits that no earlier case has, such as term `app` of sub, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'sub[Bob, Alice] (fun y'': Alice. offer Alice { Yes: send[Alice], Left: y })'
  right: 'sub[Bob, Alice] (fun y'': Alice. offer Alice { Yes: send[Alice] })'
  expect:
    term: 'sub[Bob, Alice] (fun y'': Alice. offer Alice { Yes: send[Alice], Left: y })'
- id: distilled/merge-0a8a10ea
  about: It has 21 traits that no earlier case has, such as term `app` of sub, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A'
  left: ami A' then ami A' then y else recv[AB] else sub[A', AB] y
  right: ami A' then ami A' then y else recv[AB] else sub[A', AB] y
  expect:
    term: ami A' then ami A' then y else recv[AB] else sub[A', AB] y
- id: distilled/merge-f76b94c4
  about: It has 23 traits that no earlier case has, such as term `ami` of process, pair, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: None
  left: ami Erin then (recv[Erin], y) else Fun F. send[Erin]
  right: ami Erin then (recv[Erin], y) else ami Erin then Fun F. send[Erin] else Fun F. send[Erin]
  expect:
    error: project
- id: distilled/merge-4e9869d6
  about: It has 17 traits that no earlier case has, such as term `app` of app, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: here
  left: sub[None, Dave] recv[None] recv[None]
  right: sub[None, Dave] recv[None]
  expect:
    error: project
- id: distilled/merge-b1eee06f
  about: It has 18 traits that no earlier case has, such as one process at /left/type and at /right/argument/to.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'fun x: Bob. let x: Bob = sub[Bob, Bob] in bot'
  right: 'let x: Bob = sub[Bob, Bob] in bot'
  expect:
    error: project
- id: distilled/merge-92ff3aa3
  about: It has 17 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _1
  left: send[`1`] ((Fun F. bot) [`1`] [`1`])
  right: send[`1`] ((Fun F. bot) [`1`])
  expect:
    error: project
- id: distilled/merge-36f121c4
  about: It has 37 traits that no earlier case has, such as term `inr` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    ami x' then bot
    else
      inr[ami x' then forall F. ami Carol then x' else Carol else x'] 9
        [Unit * (ami Carol then (ami x' then bot else Int) + x' else Int)]
  right: |-
    ami x' then bot
    else
      inr[forall F. ami x' then Int else x'] 9
        [ami Carol then (ami x' then bot else Int) + x'
        else ami x' then Unit * (Int + (ami x' then Unit else x')) else x']
  expect:
    error: project
- id: distilled/merge-d50aa34b
  about: It has 43 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Left.
      ami Left then
        fst (case (Fun Left. send[Alice]) [Left Left (ami Left then forall F. Alice else Alice)] of
          inl x => send[Left]
        | inr y => choose Left Y y)
      else fst (bot (case bot of inl x => y | inr x => recv[Carol]))
  right: |-
    Fun Y.
      ami Y then
        fst (case (Fun F. send[Alice]) [Y Y (forall Y. Alice)] of inl x => send[Y] | inr y => choose Y Left y)
      else fst (bot (case bot of inl x => y | inr x => recv[Carol]))
  expect:
    error: project
- id: distilled/merge-5bea84e7
  about: It has 42 traits that no earlier case has, such as term `inr` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      recv[Carol]
        (let x: ami Y then Unit else Unit = y bot in
        case inr[(fun Y. Y) (fun X. Int) * (ami Bob then Alice -> Int else Alice -> Int)] x of
          inl x => sub[Y, Bob]
        | inr x => sub[Alice, Y])
  right: |-
    Fun X.
      recv[Carol]
        (let x: ami Bob then Unit else bot = y bot in
        case inr[(fun F. F) ((fun X. ami X X then Int else Int) * (Alice -> fun Y. Int Y))] x of
          inl z => sub[X, Bob]
        | inr x => sub[Alice, X])
  expect:
    term: 'Fun Y. recv[Carol] (let x: ami Y then Unit else Unit = y bot in case inr[(fun Y. Y) (fun X. Int) * (ami Bob then Alice -> Int else Alice -> Int)] x of inl x => sub[Y, Bob] | inr x => sub[Alice, Y])'
- id: distilled/merge-ac031116
  about: It has 52 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then sub[Alice, X] recv[X]
      else
        (choose X Go 1,
          ami ((Int -> Unit) -> bot) then
            (Fun F. recv[Alice])
              [(ami (ami ((Int -> Unit) -> bot) then X else Alice) then ami X then X else bot else X) ->
              ami (ami Bob then X else X) then X else Dave]
          else bot [Bob])
  right: |-
    Fun X.
      ami X then sub[Alice, X] recv[X]
      else
        (choose X Go 1,
          ami ((Int -> Unit) -> bot) then
            (Fun F. recv[Alice])
              [(ami (ami ((Int -> Unit) -> bot) then X else bot) then ami X then X else bot else X) ->
              ami (ami Bob then X else X) then X else Dave]
          else bot [Bob])
  expect:
    term: Fun X. ami X then sub[Alice, X] recv[X] else (choose X Go 1, ami ((Int -> Unit) -> bot) then (Fun F. recv[Alice]) [(ami (ami ((Int -> Unit) -> bot) then X else Alice) then ami X then X else bot else X) -> ami (ami Bob then X else X) then X else Dave] else bot [Bob])
- id: distilled/merge-9c6e168a
  about: It has 18 traits that no earlier case has, such as term `type-app` of recv, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 2 (recv[Alice] [Alice]) [Alice]
  right: 2 (recv[Alice] [ami Bob then Alice else Alice])
  expect:
    error: project
- id: distilled/merge-b6c60b47
  about: It has 24 traits that no earlier case has, such as term `inl` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'snd (inl[bot] bot (let y: Bob = 0 in bot), fst (offer Carol { Left: 7 }))'
  right: 'snd (inl[(fun F. F) bot] bot (let y: Bob = 0 in bot), fst (offer Carol { Right: 5 }))'
  expect:
    term: 'snd (inl[bot] bot (let y: Bob = 0 in bot), fst (offer Carol { Left: 7, Right: 5 }))'
- id: distilled/merge-97d87540
  about: It has 42 traits that no earlier case has, such as term `inr` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: AB
  left: |-
    Fun F.
      offer F {
        `Int`: case y of inl z => bot | inr x => bot,
        here:
          case inr[ami F then F (F + (ami Nobody F then F else F)) else F (F + (ami F F then F else F))]
              sub[F, AB] of
            inl z => x
          | inr z => z
      }
  right: |-
    Fun F.
      offer F {
        `Int`: case y of inl z => bot | inr x => bot,
        here:
          case inr[ami F then F (F + (ami F F then F else F)) else F (F + (ami F F then F else F))] sub[F, AB] of
            inl z => x
          | inr z => z
      }
  expect:
    term: 'Fun F. offer F { `Int`: case y of inl z => bot | inr x => bot, here: case inr[ami F then F (F + (ami Nobody F then F else F)) else F (F + (ami F F then F else F))] sub[F, AB] of inl z => x | inr z => z }'
- id: distilled/merge-b6cc3a7e
  about: It has 35 traits that no earlier case has, such as type `arrow` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: X'
  left: |-
    Fun F.
      snd (case inr[Int] () of inl z => choose F A' recv[AB] | inr z => z [fun Y. Unit Y],
        choose F Stop fun x: ami _ + F then Y -> bot else F -> bot. x)
  right: |-
    Fun F.
      snd (case inr[Int] () of inl z => choose F A' recv[AB] | inr z => z [fun Y. Unit Y],
        choose F Stop fun x: ami _ + F then F -> bot else F -> bot. x)
  expect:
    error: project
- id: distilled/merge-a024ff24
  about: It has 34 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case inl[ami Alice then (fun X. Bob X) + Int else (fun X. Bob X) + Int] x of
        inl y => ami F Unit + Carol then recv[F] else x
      | inr z => bot [(ami Alice then Unit -> Int else Unit -> Int) -> (fun X. X) Int]
  right: Fun X. case inl[Bob + Int] x of inl y => bot | inr x => bot [(Unit -> Int) -> Int]
  expect:
    error: project
- id: distilled/merge-278b90ac
  about: It has 21 traits that no earlier case has, such as term `inl` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inl[forall F. Unit] (let y'': fun X. fun X''. X X'' X'' = y in y)'
  right: 'inl[forall F. Unit] (let y'': fun X. fun X''. X X X'' = y in y)'
  expect:
    error: project
- id: distilled/merge-4b799ef0
  about: It has 40 traits that no earlier case has, such as term `inr` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      case inr[Y Int] (inr[Unit] bot) of inl x => bot (choose Y Go send[Y])
      | inr x =>
        fst ((Fun Y. send[Y]) [forall F. ami F then (ami F then Unit else Unit) * F else ami F then F else F],
          bot bot)
  right: |-
    Fun F.
      case inr[F Int] (inr[Unit] bot) of inl z => bot (choose F Go send[F])
      | inr z => fst ((Fun Y. send[Y]) [forall F. ami F then Unit * F else ami F then Int else F], bot bot)
  expect:
    term: Fun Y. case inr[Y Int] (inr[Unit] bot) of inl x => bot (choose Y Go send[Y]) | inr x => fst ((Fun Y. send[Y]) [forall F. ami F then (ami F then Unit else Unit) * F else ami F then F else F], bot bot)
- id: distilled/merge-581360ad
  about: It has 22 traits that no earlier case has, such as term `ami` of product, snd, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami Bob * Carol then snd sub[Carol, Bob] else ami Bob then 1 else 2
  right: ami Bob * Carol then snd sub[Carol, Bob] else ami Bob then 1 else 2
  expect:
    term: ami Bob * Carol then snd sub[Carol, Bob] else ami Bob then 1 else 2
- id: distilled/merge-5a67966a
  about: It has 20 traits that no earlier case has, such as term `inr` of product, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: fst (inr[Int * Bob] (choose Bob Left 1))
  right: fst (inr[Int * Int * (ami Bob then Bob else Int)] (choose Bob Left 1))
  expect:
    error: project
- id: distilled/merge-0b55c659
  about: It has 23 traits that no earlier case has, such as term `choose` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. choose F Stop ami F then ami (forall Y. bot) then y else y else x y
  right: Fun F. choose F Stop ami F then ami (forall Y. Unit) then y else y else x y
  expect:
    error: project
- id: distilled/merge-1910d427
  about: It has 33 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then inr[(fun X. X) bot] (choose X Go (x, x))
      else let x: Unit = y x in (case recv[Alice] of inl x => y | inr y => y) (fst y)
  right: |-
    Fun X.
      ami X then inr[bot] (choose X Go (x, x))
      else let x: ami X then Int else Unit = y x in (case recv[Alice] of inl y' => y | inr y => y) (fst y)
  expect:
    term: 'Fun X. ami X then inr[(fun X. X) bot] (choose X Go (x, x)) else let x: Unit = y x in (case recv[Alice] of inl x => y | inr y => y) (fst y)'
- id: distilled/merge-44dd184a
  about: It has 18 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: λ
  left: Fun X. (Fun Y. x) [fun F. X F] [Int]
  right: Fun X. (Fun Y. x) [fun F. X F] [Int] [fun F. X F]
  expect:
    error: project
- id: distilled/merge-512a3e2a
  about: It has 46 traits that no earlier case has, such as term `app` of inr, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    inr[fun X. fun X. X X ((fun X'. X) Bob)] (ami Alice * (Bob + Alice) then 1 else recv[Alice])
      (ami Carol then sub[Alice, Carol]
      else let x: (ami Carol then Unit else (fun F. bot) Bob * bot) + (fun Y. Unit) = bot in bot)
  right: |-
    inr[fun X. fun F. F F F] (ami Alice * (Bob + Alice) then 1 else recv[Alice])
      (ami Carol then sub[Alice, Carol]
      else
        let z: (ami Carol then (ami Bob then bot else bot) * bot else (ami Alice then bot else bot) * bot) +
          (fun Y. Unit) =
          bot in
        bot)
  expect:
    term: 'inr[fun X. fun X. X X ((fun X''. X) Bob)] (ami Alice * (Bob + Alice) then 1 else recv[Alice]) (ami Carol then sub[Alice, Carol] else let x: (ami Carol then Unit else (fun F. bot) Bob * bot) + (fun Y. Unit) = bot in bot)'
- id: distilled/merge-1225a3ca
  about: It has 54 traits that no earlier case has, such as term `fun` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then snd ((1, bot 2), () (inr[Unit] 3))
      else
        let x: (fun F. bot + bot) (ami F + F then Bob else Bob) =
          bot ((Fun Y. ()) [(fun Y. Y) ((fun F. F) bot + (ami F then F else F) -> ami F then Int else bot)]) in
        ami F then let z: Int = bot in send[F] else choose Alice Right bot
  right: |-
    Fun F.
      ami F then snd ((1, bot 2), () (inr[ami F then Unit else Int] 3))
      else
        let y: ami F then (fun F. bot + bot) (ami F then Bob else bot) else Unit =
          bot ((Fun F. ()) [bot + (fun X. F X) -> ami F then F else bot]) in
        ami F then let x: Int = bot in send[F] else choose Alice Right bot
  expect:
    error: project
- id: distilled/merge-dceafdce
  about: It has 17 traits that no earlier case has, such as term `app` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: sub[Alice, Alice] sub[Alice, Alice]
  right: sub[Alice, Alice] sub[Alice, Alice]
  expect:
    term: sub[Alice, Alice] sub[Alice, Alice]
- id: distilled/merge-e24aa250
  about: It has 24 traits that no earlier case has, such as term `inr` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      (inr[F Unit F bot (F (fun Y. F Y))] 1,
        inl[fun X. ((fun Y. Y) Int * (ami Alice * Bob then bot else bot)) X] bot)
  right: Fun F. (inr[F Unit F bot (F (fun Y. F Y))] 1, bot)
  expect:
    error: project
- id: distilled/merge-53892afb
  about: It has 24 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A10
  left: Fun X. inr[fun X. (Int * bot) X] (inr[X] send[X] [ami X then Int else ami X then Unit else X])
  right: Fun F. inr[Int * bot] (inr[(fun X. F) A10] send[F] [ami F then Int else F])
  expect:
    term: Fun X. inr[fun X. (Int * bot) X] (inr[X] send[X] [ami X then Int else ami X then Unit else X])
- id: distilled/merge-73408127
  about: It has 43 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      snd (offer Y { Yes: x },
        case case y of inl y => send[Bob] | inr z => recv[Y] of
          inl x => inr[ami Alice then ami Alice then Int else Unit else bot] sub[Carol, Bob]
        | inr y => ami (Int -> Int + Y) then y else y)
  right: |-
    Fun Y.
      snd (offer Y { Yes: x },
        case case y of inl z => send[Bob] | inr x => recv[Y] of
          inl x => inr[ami Alice then Int else ami Y then bot else Int] sub[Carol, Bob]
        | inr x => ami (Int -> Int + Y) then x else x)
  expect:
    error: project
- id: distilled/merge-b769ef9d
  about: It has 58 traits that no earlier case has, such as term `inr` of int, fst.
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
        (Fun X'.
          ami X Unit * X' Unit then
            (Fun X'. send[X])
              [ami X Unit * X' Unit then ami X then ami X X' Int then bot else bot else X else Int]
          else fst (y, bot))
          [ami X then ami (ami Carol then Carol else bot) then X else Unit else X]
      else
        inr[Int]
          (fst (let y: ami X then
                (ami X then bot else forall X. ami X then Unit else Int) *
                (ami Bob then (ami X then Unit else X) * Unit else Unit)
              else Unit =
              sub[X, Bob] in
            y,
            (recv[X], y)))
  right: |-
    Fun X.
      ami X then send[X]
      else
        inr[Int]
          (fst (let z: ami X then Bob
              else (fun Y. forall X. ami Bob then Unit else Unit) Carol * (fun X'. X') (X * Unit) =
              sub[X, Bob] in
            z,
            (recv[X], y)))
  expect:
    error: project
- id: distilled/merge-faf7b524
  about: It has 21 traits that no earlier case has, such as term `fst` of type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: '(Fun X. fun z: Bob. fst (Fun F. fun x: Bob. fst (bot, send[Alice]))) [Alice]'
  right: '(Fun F. fun x: Bob. fst (bot, send[Alice])) [Alice]'
  expect:
    error: project
- id: distilled/merge-16eabee4
  about: It has 18 traits that no earlier case has, such as term `fun` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'fun x: bot * Alice. inl[ami Alice then Int else Alice] y'
  right: 'fun x: bot + Alice. inl[Int] y'
  expect:
    error: project
- id: distilled/merge-2979d555
  about: It has 40 traits that no earlier case has, such as 4 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      let y: ami Y bot then ami (ami Bob then Y bot else Int) then forall Y'. ami Y Y then bot else Y else Int
        else Int + Y =
        fun X: Y. X in
      case y of inl z => z | inr X => X
  right: |-
    Fun Y.
      let z: ami Y bot then forall X. ami (ami X bot then Y (ami Y bot then Y else Int) else bot) then bot else Y
        else (ami Y bot then Int else Int) + (fun X. X) Y =
        fun x: Y. x in
      case z of inl z => z | inr y => y
  expect:
    error: project
- id: distilled/merge-ac52f2d2
  about: It has 38 traits that no earlier case has, such as term `fun` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Ivan
  left: |-
    case inl[bot] (Fun X. y) of
      inl x => let x': fun X. Unit X = inl[ami Dave then Int else ami Dave then Unit else Ken] x in x
    | inr y' => fst ((y, x), choose Alice Left y)
  right: |-
    case inl[bot] (Fun X. y) of
      inl z =>
        let y: Unit = inl[(fun X. X) (ami Dave then ami Alice then Int else Alice else Ken)] z in
        ami Int then z else z
    | inr y' => fst ((y, x), choose Alice Left y)
  expect:
    error: project
- id: distilled/merge-00d37ae6
  about: It has 36 traits that no earlier case has, such as term `inl` of var, bot.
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
        inr[(fun X. ami X then Y else Unit) (ami Y then Unit * bot else Y)]
          (fun x: ami Y then bot else bot. send[Y], bot)
      else offer Y { Yes: inl[ami Y then Y else Unit] bot }
  right: |-
    Fun F.
      ami F then
        inr[(fun X. ami X then F else Unit) ((ami F then Unit else bot) * bot)] (fun x: bot. send[F], bot)
      else offer F { Yes: inl[F] bot }
  expect:
    error: project
- id: distilled/merge-e13814da
  about: It has 37 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Int
  left: |-
    case (Fun F. offer F { `bot`: bot }) [fun F. bot] of inl z => choose `ami` `λ` choose `Int` 甲 send[`send`]
    | inr x => send[`Int`] (inl[Int] y)
  right: |-
    case (Fun X. offer X { `bot`: bot, 甲: bot }) [fun F. ami `send` then bot else bot] of
      inl y => choose `ami` `λ` choose `Int` 甲 send[`send`]
    | inr y' => send[`Int`] (inl[ami `send` then Int else Int] y)
  expect:
    term: 'case (Fun F. offer F { `bot`: bot, 甲: bot }) [fun F. bot] of inl z => choose `ami` `λ` choose `Int` 甲 send[`send`] | inr x => send[`Int`] (inl[Int] y)'
- id: distilled/merge-e37e1892
  about: It has 30 traits that no earlier case has, such as term `inl` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      inr[(fun Y'. (Y + bot) Y') + Y + Y]
        (recv[Y] (case inl[Y] sub[Y, Carol] of inl y => x | inr y => sub[Y, Bob]))
  right: |-
    Fun Y.
      inr[(fun F. Y + bot) Bob + (fun Y'. Y + Y) Bob]
        (recv[Y] (case inl[fun X. Y X] sub[Y, Carol] of inl y => x | inr z => sub[Y, Bob]))
  expect:
    term: Fun Y. inr[(fun Y'. (Y + bot) Y') + Y + Y] (recv[Y] (case inl[Y] sub[Y, Carol] of inl y => x | inr y => sub[Y, Bob]))
- id: distilled/merge-5e3f4f59
  about: It has 18 traits that no earlier case has, such as type `app` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inl[ami Bob then Alice Int else Alice] 1
  right: inl[ami Bob * Bob then Alice Int else Alice Int] 1
  expect:
    term: inl[ami Bob then Alice Int else Alice] 1
- id: distilled/merge-4c6adad1
  about: It has 17 traits that no earlier case has, such as term `pair` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: choose z _ (snd send[x], (1, bot))
  right: choose z _ (snd (send[x], send[x]), (1, bot))
  expect:
    error: project
- id: distilled/merge-26e142d7
  about: It has 22 traits that no earlier case has, such as term `case` of send, send, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: case send[Bob] of inl x => send[Bob] | inr z => z
  right: case send[Bob] of inl x => send[Bob] | inr x => case send[Bob] of inl x => send[Bob] | inr z => x
  expect:
    error: project
- id: distilled/merge-377ff44d
  about: It has 24 traits that no earlier case has, such as term `inl` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. bot (case inl[bot] bot of inl x => choose Carol Left x | inr z => (send[bot], z))
  right: Fun Y. bot (case inl[bot] bot of inl x => choose Carol Left x | inr z => (send[Y], z))
  expect:
    error: project
- id: distilled/merge-b194e2b2
  about: It has 24 traits that no earlier case has, such as term `pair` of offer, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'snd (offer Carol { Go: bot }, fst (sub[Bob, Carol] [(Bob * Carol) ((fun F. bot F) + Carol)]))'
  right: 'snd (offer Carol { Go: bot }, fst (sub[Bob, Carol] [(Bob * Carol) (bot + Carol)]))'
  expect:
    term: 'snd (offer Carol { Go: bot }, fst (sub[Bob, Carol] [(Bob * Carol) ((fun F. bot F) + Carol)]))'
- id: distilled/merge-e62200c3
  about: It has 31 traits that no earlier case has, such as term `app` of sub, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. ami Carol then inr[Unit -> Unit] () (choose F Left 1) else sub[F, F] (recv[F], bot)
  right: |-
    Fun Y.
      ami Carol then
        inr[ami Alice then (ami Carol then Unit else Y) -> ami (ami Y then Carol else Y) then Unit else Unit
        else bot]
          ()
          (choose Y Left 1)
      else sub[Y, Y] (recv[Y], bot)
  expect:
    error: project
- id: distilled/merge-c61aea53
  about: It has 30 traits that no earlier case has, such as type `arrow` of forall, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then x
      else
        (offer X { Right: bot })
          [ami Alice then (forall F. ami Alice then bot else Unit) -> ami Alice then bot else X else Unit]
  right: |-
    Fun Y.
      ami Y then x else (offer Y { Right: bot }) [ami Y then Bob else (forall Y. ami Y then bot else bot) -> bot]
  expect:
    term: 'Fun X. ami X then x else (offer X { Right: bot }) [ami Alice then (forall F. ami Alice then bot else Unit) -> ami Alice then bot else X else Unit]'
- id: distilled/merge-60b48116
  about: It has 19 traits that no earlier case has, such as term `pair` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: ami _1 then sub[Carol, Carol] x else (bot, send[Carol])
  right: ami _1 then sub[Carol, Carol] x else (bot, send[Carol])
  expect:
    term: ami _1 then sub[Carol, Carol] x else (bot, send[Carol])
- id: distilled/merge-00841534
  about: It has 16 traits that no earlier case has, such as one process at /left/body/to and at /right/other.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inl[ami Alice * Bob then Bob else Bob] send[Bob]
  right: inl[Bob] send[Bob]
  expect:
    term: inl[ami Alice * Bob then Bob else Bob] send[Bob]
- id: distilled/merge-636b9443
  about: It has 24 traits that no earlier case has, such as term `inl` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun X. let y'': Unit = y in choose Alice Right case inl[bot] y of inl z => y | inr z => z'
  right: 'Fun X. let y'': Unit = y in choose Alice Right case inl[bot] y of inl y'' => y | inr x => x'
  expect:
    term: 'Fun X. let y'': Unit = y in choose Alice Right case inl[bot] y of inl z => y | inr z => z'
- id: distilled/merge-24e1ca8f
  about: It has 32 traits that no earlier case has, such as term `inl` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: choose Carol Right inl[fun X. X] 1 [(fun X. Alice) (fun X. Alice X) -> fun X. X X]
  right: |-
    choose Carol Right
    inl[fun X. ami Alice then X else X]
      (choose Carol Right inl[fun X. ami Alice then X else X] 1 [fun F. ((fun X. Alice) Alice -> fun Y. Y Y) F])
      [fun F. ((fun X. Alice) Alice -> fun Y. Y Y) F]
  expect:
    error: project
- id: distilled/merge-a50373ff
  about: It has 23 traits that no earlier case has, such as term `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: __proto__
  left: 'x (let z: ((fun Y. Unit Y) * (fun F. F) None) * None AB = recv[AB] in y)'
  right: 'x (let z: (ami None * None then Unit * None else Unit * None) * None AB = recv[AB] in y)'
  expect:
    term: 'x (let z: ((fun Y. Unit Y) * (fun F. F) None) * None AB = recv[AB] in y)'
- id: distilled/merge-300bcbeb
  about: It has 20 traits that no earlier case has, such as term `app` of sub, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: (case send[Bob] of inl x => x | inr x => x, sub[Bob, Bob] bot)
  right: (case send[Bob] of inl x => x | inr x => x, sub[Bob, Bob] bot)
  expect:
    term: (case send[Bob] of inl x => x | inr x => x, sub[Bob, Bob] bot)
- id: distilled/merge-b66db0e7
  about: It has 24 traits that no earlier case has, such as term `app` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun Y. ami Carol then choose Bob Left bot [forall Y. forall Y. Y] else bot (bot y)
  right: Fun Y. ami Carol then choose Bob Left bot [forall F. forall F. (fun X. F) Carol] else bot (bot y)
  expect:
    term: Fun Y. ami Carol then choose Bob Left bot [forall Y. forall Y. Y] else bot (bot y)
- id: distilled/merge-22db0d75
  about: It has 28 traits that no earlier case has, such as type `forall` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      sub[Alice, F]
        (ami (forall X. bot -> bot) then (Fun F. x) [ami (forall X. bot -> bot) then bot else bot] else x)
  right: |-
    Fun X.
      sub[Alice, X]
        (ami (forall X. bot -> bot) then (Fun X. x) [ami (forall X. bot -> bot) then bot else Int] else x)
  expect:
    term: Fun F. sub[Alice, F] (ami (forall X. bot -> bot) then (Fun F. x) [ami (forall X. bot -> bot) then bot else bot] else x)
- id: distilled/merge-bb035f96
  about: It has 56 traits that no earlier case has, such as term `app` of fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: |-
    Fun X.
      ami X then 1 (2 (fst 3))
      else
        let z: ami X then Unit else (fun X. bot) (fun F. Int F) = snd (ami X then send[X] else send[_]) in
        case offer X { x': z, Zoë: z, _: z } of inl x => ami _ then bot else x
        | inr z' => z [Int * (ami _ then ami X then Unit else (fun X. bot) (fun F. Int F) else X)]
  right: |-
    Fun X.
      ami X then 1 (2 (fst 3))
      else
        let z: ami X then Unit else (fun X. bot) (fun F. Int F) = snd (ami X then send[X] else send[_]) in
        case offer X { x': z, Zoë: z, _: z } of inl x => ami _ then bot else x
        | inr z' =>
          z
            [Int *
            (ami _ then ami (ami X + X then _ else _) then ami X bot then bot else bot else ami _1 then x' else X
            else X)]
  expect:
    term: 'Fun X. ami X then 1 (2 (fst 3)) else let z: ami X then Unit else (fun X. bot) (fun F. Int F) = snd (ami X then send[X] else send[_]) in case offer X { x'': z, Zoë: z, _: z } of inl x => ami _ then bot else x | inr z'' => z [Int * (ami _ then ami X then Unit else (fun X. bot) (fun F. Int F) else X)]'
- id: distilled/merge-fd99a69a
  about: It has 34 traits that no earlier case has, such as term `app` of fun, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    let z: (fun F. bot) Bob = fun y: Int. let y: bot = send[Bob] in y in
    (Fun X. let x: ami X Int Int _1 then forall X. bot else forall X. bot = recv[X] in x) [(fun X. X) Unit * Int]
  right: |-
    let y: (fun F. bot) Bob = fun y: fun X. Int X. let y: bot = send[Bob] in y in
    (Fun X. let x: forall Y. bot = recv[X] in x) [fun F. (Unit * Int) F]
  expect:
    term: 'let z: (fun F. bot) Bob = fun y: Int. let y: bot = send[Bob] in y in (Fun X. let x: ami X Int Int _1 then forall X. bot else forall X. bot = recv[X] in x) [(fun X. X) Unit * Int]'
- id: distilled/merge-33286228
  about: It has 23 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '2'
  left: Fun F. fst ((Fun X. 1) [ami `2` then Unit else F], () [(ami `2` then bot else Λίνα) + Unit -> `2`])
  right: Fun X. fst ((Fun F. 1) [Unit], () [(fun F. (bot + Unit) F) -> `2`])
  expect:
    term: Fun F. fst ((Fun X. 1) [ami `2` then Unit else F], () [(ami `2` then bot else Λίνα) + Unit -> `2`])
- id: distilled/merge-a4fc2343
  about: It has 20 traits that no earlier case has, such as term `inr` of app, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[(fun F. F) (ami Alice then Alice else Alice)] sub[Bob, Bob]
  right: inr[(fun F. F) (ami Alice then Alice else Alice)] sub[Bob, Bob]
  expect:
    term: inr[(fun F. F) (ami Alice then Alice else Alice)] sub[Bob, Bob]
- id: distilled/merge-25eb4cd0
  about: It has 20 traits that no earlier case has, such as term `inr` of ami, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. inr[Int] (y [forall F. (fun X. Bob) Alice]) [Unit]
  right: Fun F. inr[ami Alice then Int else Unit] (y [forall Y. Bob]) [Unit]
  expect:
    term: Fun F. inr[Int] (y [forall F. (fun X. Bob) Alice]) [Unit]
- id: distilled/merge-aa42c829
  about: It has 23 traits that no earlier case has, such as term `type-app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Λίνα
  left: Fun F. (ami F Unit F then () else 8) [ami F then (forall X. Unit) * Unit else (forall X. Unit) * Unit]
  right: Fun X. (ami X Unit X then () else 8) [(forall Y. Unit) * Unit]
  expect:
    term: Fun F. (ami F Unit F then () else 8) [ami F then (forall X. Unit) * Unit else (forall X. Unit) * Unit]
- id: distilled/merge-dea5416e
  about: It has 19 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: ami
  left: 'y (sub[`ami`, A] (offer A { here: sub[`ami`, `offer`] }))'
  right: 'y (sub[`ami`, A] (offer A { here: sub[`ami`, `ami`] }))'
  expect:
    error: project
- id: distilled/merge-42e5e9de
  about: It has 26 traits that no earlier case has, such as term `fun` of var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. () (snd (let x: F = 1 in sub[F, F], case inl[Unit * Int] recv[F] of inl y => y | inr z => z))'
  right: |-
    Fun X.
      () (snd (let z: X = 1 in sub[X, X], case inl[Unit * (fun X. Int) Bob] recv[X] of inl y => y | inr x => x))
  expect:
    term: 'Fun F. () (snd (let x: F = 1 in sub[F, F], case inl[Unit * Int] recv[F] of inl y => y | inr z => z))'
- id: distilled/merge-46f34295
  about: It has 19 traits that no earlier case has, such as term `inr` of product, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[Alice * Alice] (Fun Y. (Fun Y. send[Alice]) [Bob])
  right: inr[Alice * Alice] (Fun Y. (Fun Nobody. send[Alice]) [Bob])
  expect:
    term: inr[Alice * Alice] (Fun Y. (Fun Y. send[Alice]) [Bob])
- id: distilled/merge-bc040753
  about: It has 19 traits that no earlier case has, such as type `sum` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: send[Ken] [(Unit + Carol) + (ami Alice then Alice else Grace)]
  right: send[Ken] [((fun Y. Unit) Alice + Carol) + Alice]
  expect:
    term: send[Ken] [(Unit + Carol) + (ami Alice then Alice else Grace)]
- id: distilled/merge-b8998831
  about: It has 19 traits that no earlier case has, such as term `fst` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. fst (ami Alice then (9, recv[F]) else fst send[F])
  right: Fun F. fst (ami Alice then (9, send[F]) else fst send[F])
  expect:
    error: project
- id: distilled/merge-42dbb985
  about: It has 20 traits that no earlier case has, such as one process at /left/argument/test and at /left/argument/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: recv[Alice] [ami Alice then ami Alice then Int else bot else Alice]
  right: recv[Alice] [ami Bob then ami Alice then Int else Int else bot]
  expect:
    error: project
- id: distilled/merge-e6326235
  about: It has 20 traits that no earlier case has, such as term `type-app` of recv, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Quinn
  left: (choose Alice Go sub[Quinn, Alice], recv[Alice] [Unit])
  right: (choose Alice Go sub[Quinn, Alice], (choose Alice Go recv[Alice]) [Unit])
  expect:
    error: project
- id: distilled/merge-3ff600d4
  about: It has 15 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A10
  left: fst (y x) [Carol Carol * Int]
  right: fst (x y) [Carol Carol * Int]
  expect:
    error: project
- id: distilled/merge-50a64b47
  about: It has 18 traits that no earlier case has, such as term `app` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 1 (ami Alice then sub[Bob, Alice] else recv[Alice])
  right: 1 (ami Alice then sub[Bob, Alice] else recv[Alice])
  expect:
    term: 1 (ami Alice then sub[Bob, Alice] else recv[Alice])
- id: distilled/merge-6c2d26b9
  about: It has 19 traits that no earlier case has, such as term `snd` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Carol then bot (Fun Y. (5, 0)) else inl[Alice] (snd (case recv[Y] of inl z => z | inr z => send[Alice]))
  right: '5'
  expect:
    error: project
- id: distilled/merge-9a4a130a
  about: It has 19 traits that no earlier case has, such as term `fst` of inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. (Fun Quinn. fst (inl[X] y)) [Quinn]
  right: Fun F. (Fun F. fst (inl[(fun X. X) F] y)) [ami Alice then Quinn else Quinn]
  expect:
    error: project
- id: distilled/merge-2eaff3dd
  about: It has 19 traits that no earlier case has, such as term `recv` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Erin
  left: Fun F. ami (forall X. bot * X) then () else recv[forall X. bot * X]
  right: Fun F. ami (forall X. bot * X) then () else recv[F]
  expect:
    error: project
- id: distilled/merge-f5dee566
  about: It has 17 traits that no earlier case has, such as term `sub` as the argument of term `app` as the pair of term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: 'fst (let y: A'' A'' = sub[A'', A''] in sub[A1, A1])'
  right: 'fst (let y: A'' = sub[A'', A''] in sub[A1, A1])'
  expect:
    error: project
- id: distilled/merge-82f22592
  about: It has 33 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      bot
        (ami Alice then case inr[ami Alice then Y Unit else Int] bot of inl y => bot | inr y => bot
        else 256 [forall Y. ami Y then fun F. ami Carol then Alice else Alice else Int])
  right: |-
    Fun X.
      bot
        (ami Alice then case inr[X (ami Alice then Unit else Unit)] bot of inl y => bot | inr x => bot
        else 256 [forall X. fun Y. Alice])
  expect:
    error: project
- id: distilled/merge-f2cc187e
  about: It has 14 traits that no earlier case has, such as term `inr` of process, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[Bob] (inr[Bob] recv[Bob])
  right: inr[Bob] recv[Bob]
  expect:
    error: project
- id: distilled/merge-58b7bda8
  about: It has 25 traits that no earlier case has, such as term `app` of bot, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun Y. let z: Unit = choose Alice Go bot (fun x: Alice. recv[Y]) in choose Y Go recv[Carol] [Y]'
  right: |-
    Fun F.
      let z: Unit = choose Alice Go let z: Alice = bot in recv[F] in choose F Go recv[Carol] [(fun Y. F) Carol]
  expect:
    error: project
- id: distilled/merge-ef313059
  about: It has 25 traits that no earlier case has, such as term `inl` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      inl[Y] (ami Y Unit then let y: ami Carol then Int else Int = 1 in y else inl[ami Y then Y else Unit] bot)
  right: 'Fun Y. inl[Y] (ami Y Unit then let x: Int = 1 in x else inl[ami Carol then Unit else Unit] bot)'
  expect:
    error: project
- id: distilled/merge-7098a917
  about: It has 42 traits that no earlier case has, such as term `pair` of send, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Bob then Fun F. bot
      else
        ami X Int bot then
          snd (bot [ami X Int bot then X else bot],
            send[Carol]
              [(fun X'. X') (fun F. ami X Int bot then ami (ami F then Bob else Bob) then bot else Int else bot)])
        else (send[X], fun z: ami Bob then Alice else Carol. z)
  right: |-
    Fun Y.
      ami Bob then Fun X. bot
      else
        ami Y Int bot then snd (bot [Y], send[Carol] [fun X. ami Bob then ami Y then bot else Unit else Int])
        else (send[Y], fun x: ami Y Int Y then Carol else Unit. x)
  expect:
    error: project
- id: distilled/merge-108778a5
  about: It has 17 traits that no earlier case has, such as term `ami` of app, int, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Bob (fun X. Int) then 9 else sub[Bob, Bob]
  right: ami (fun X. Int) Bob then 9 else sub[Bob, Bob]
  expect:
    error: project
- id: distilled/merge-63f0b782
  about: It has 26 traits that no earlier case has, such as term `snd` of fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: |-
    Fun Y.
      ami A1 then 1 (bot recv[Y], ami A1 then offer Y { A': 2 } else bot (snd (fst (sub[Y, a], 3))))
      else bot (snd (fst (sub[Y, a], 3)))
  right: 'Fun Y. ami A1 then 1 (bot recv[Y], offer Y { A'': 2 }) else bot (snd (fst (sub[Y, a], 3)))'
  expect:
    error: project
- id: distilled/merge-47793763
  about: It has 29 traits that no earlier case has, such as term `inl` of app, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    inl[(ami Alice then Bob else Bob) * bot * Unit]
      (case inl[(fun X. X) (ami Carol then Int else Int)] send[Carol] of inl x => send[Bob] | inr z => z)
  right: |-
    inl[Bob * (ami Alice then bot * Unit else Int)]
      (case inl[(fun X. X) Int] send[Carol] of inl y => send[Bob] | inr z => z)
  expect:
    term: inl[(ami Alice then Bob else Bob) * bot * Unit] (case inl[(fun X. X) (ami Carol then Int else Int)] send[Carol] of inl x => send[Bob] | inr z => z)
- id: distilled/merge-81f6f7f2
  about: It has 16 traits that no earlier case has, such as term `app` of sub, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A2
  left: 'let z: ami AB then A10 else A10 = sub[AB, A10] in z'
  right: 'sub[AB, A10] (fun x: A10. x)'
  expect:
    error: project
- id: distilled/merge-b0a18dbb
  about: It has 24 traits that no earlier case has, such as term `fun` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'snd (inl[bot * Int] (8 ()), let z: Int = 7 () in ami A2 then send[Carol] else bot)'
  right: |-
    snd (inl[(Int + bot) * (ami A2 then Int else Int)] (8 ()),
      let y: Int = 7 () in ami A2 then send[Carol] else bot)
  expect:
    error: project
- id: distilled/merge-04ea069e
  about: It has 25 traits that no earlier case has, such as term `fun` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Carol then fun z: fun Y. F. fun z: (fun X. Bob) (fun F'. F F'). bot else offer Bob { Left: y, Go: bot }
  right: 'Fun X. ami Carol then fun y: forall X''. X. fun z: (fun X. Bob) X. bot else offer Bob { Go: bot }'
  expect:
    error: project
- id: distilled/merge-74e459b9
  about: It has 27 traits that no earlier case has, such as "Grace" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Grace
  left: |-
    choose Frank Right
    (Fun F. ami bot then bot else bot)
      [(fun Y. Int -> Unit) ((ami Carol then Unit else Unit) -> ami Bob then bot else bot)]
  right: choose Frank Right (Fun Y. ami bot then bot else bot) [(fun Y. Int -> Unit) (Unit -> (fun X. X) bot)]
  expect:
    term: choose Frank Right (Fun F. ami bot then bot else bot) [(fun Y. Int -> Unit) ((ami Carol then Unit else Unit) -> ami Bob then bot else bot)]
- id: distilled/merge-87547b60
  about: It has 14 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun Y. fst sub[Dave, Dave]
  right: Fun X. fst sub[Dave, X]
  expect:
    error: project
- id: distilled/merge-16ad1ed2
  about: It has 31 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then recv[Y]
      else
        case choose Y No sub[Carol, Y] of inl x => (Fun F. recv[F]) [Unit]
        | inr z => ami Alice * bot + Bob Y then bot else bot
  right: |-
    Fun Y.
      ami Y then recv[Y]
      else
        case choose Y No sub[Carol, Y] of inl x => (Fun X. recv[X]) [Unit]
        | inr y => ami Alice * bot + Bob Y then bot else bot
  expect:
    term: Fun Y. ami Y then recv[Y] else case choose Y No sub[Carol, Y] of inl x => (Fun F. recv[F]) [Unit] | inr z => ami Alice * bot + Bob Y then bot else bot
- id: distilled/merge-74ae62e8
  about: It has 17 traits that no earlier case has, such as term `snd` of choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '1'
  left: Fun F. (choose F Λίνα 1, snd (choose X Λίνα 1))
  right: Fun X. (choose X Λίνα 1, snd ((), 2))
  expect:
    error: project
- id: distilled/merge-f97260e7
  about: It has 20 traits that no earlier case has, such as term `pair` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: 'Fun F. (fun x: fun X. Unit X. (bot, bot), snd (bot, sub[Bob, F]) [Carol])'
  right: 'Fun Y. (fun x: Unit. (bot, bot), snd (bot, sub[Bob, Y]) [Carol])'
  expect:
    term: 'Fun F. (fun x: fun X. Unit X. (bot, bot), snd (bot, sub[Bob, F]) [Carol])'
- id: distilled/merge-6509ba89
  about: It has 24 traits that no earlier case has, such as term `pair` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    ((),
      inl[ami Alice * Alice then ami Carol then (ami Alice * Alice then Int else Bob) * Bob else Carol else Carol]
        bot)
  right: ((), inl[ami Alice then Int * Bob else ami Alice then Int * Bob else Carol] bot)
  expect:
    error: project
- id: distilled/merge-64c2f01c
  about: It has 15 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: 'offer z { A10: snd sub[x, _1] }'
  right: 'offer z { A10: snd ((), sub[x, _1]) }'
  expect:
    error: project
- id: distilled/merge-739edbc7
  about: It has 19 traits that no earlier case has, such as term `ami` of process, pair, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ami Alice then (bot, 2) else (Fun F. bot) [Alice]
  right: ami Alice then (bot, 2) else (Fun X. bot) [ami Alice then Alice else Alice]
  expect:
    term: ami Alice then (bot, 2) else (Fun F. bot) [Alice]
- id: distilled/merge-9fa793c5
  about: It has 18 traits that no earlier case has, such as term `pair` of type-fun, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: (Fun x. sub[X, X], ami x then sub[`1`, `1`] else recv[x])
  right: (Fun X. sub[X, X], ami x then sub[`1`, `1`] else recv[x])
  expect:
    error: project
- id: distilled/merge-ea82dbe5
  about: It has 28 traits that no earlier case has, such as term `app` of send, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (fun y: (fun F. F) Unit. y) [ami F then Unit else Unit]
      else ami F Int Unit then recv[F] [Unit] else send[F] ()
  right: |-
    Fun F.
      ami F then (fun z: ami F then Unit else Int. z) [Unit]
      else ami F Int Unit then recv[F] [(fun X. Unit) Carol] else send[F] ()
  expect:
    term: 'Fun F. ami F then (fun y: (fun F. F) Unit. y) [ami F then Unit else Unit] else ami F Int Unit then recv[F] [Unit] else send[F] ()'
- id: distilled/merge-d9bd5d30
  about: It has 35 traits that no earlier case has, such as term `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then (let x: Unit = ami Y then bot else x in x y) (ami Y then bot else choose Y Left x)
      else (Fun Y. let z: Int = sub[Bob, Y] in z) [bot] (offer Y { Right: recv[Alice] })
  right: |-
    Fun Y.
      ami Y then (let y': Unit = ami Y then bot else x in y' y) (ami Y then bot else choose Y Left x)
      else (Fun F. let z: Int = sub[bot, F] in z) [bot] (offer Y { Stop: send[Carol] })
  expect:
    error: project
- id: distilled/merge-1c479150
  about: It has 30 traits that no earlier case has, such as term `app` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      case inl[Int] (bot, y) of
        inl y' => snd (bot send[Alice], (Fun X. y) [(fun Y. Int) Bob * (ami Y Carol then bot else bot)])
      | inr y => Fun X. choose Carol Right y
  right: |-
    Fun Y.
      case inl[Int] (bot, y) of inl x => snd (bot send[Alice], (Fun X. y) [Int * bot])
      | inr x => Fun F. choose Carol Right x
  expect:
    term: Fun Y. case inl[Int] (bot, y) of inl y' => snd (bot send[Alice], (Fun X. y) [(fun Y. Int) Bob * (ami Y Carol then bot else bot)]) | inr y => Fun X. choose Carol Right y
- id: distilled/merge-fdc8c067
  about: It has 17 traits that no earlier case has, such as type `product` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami (Int * Carol) * Bob bot then x else send[Bob]
  right: ami (Int * Bob) * Bob bot then x else send[Bob]
  expect:
    error: project
- id: distilled/merge-4611983d
  about: It has 18 traits that no earlier case has, such as "No" as the label of `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: choose Alice Bob ami Alice then send[Alice] else send[No]
  right: choose Alice No ami Alice then send[Alice] else send[Bob]
  expect:
    error: project
- id: distilled/merge-ab973ecc
  about: It has 18 traits that no earlier case has, such as term `inr` of forall, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[forall Y. Alice] (ami Alice then send[Alice] else 1)
  right: inr[forall Y. Alice] (ami Alice then send[Alice] else 1)
  expect:
    term: inr[forall Y. Alice] (ami Alice then send[Alice] else 1)
- id: distilled/merge-216596cc
  about: It has 21 traits that no earlier case has, such as term `app` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x'
  left: 'fst (fun x: ami (fun F. F) x'' then bot else ami x'' then AB else Int. recv[AB], 6 bot)'
  right: 'fst (fun AB: ami x'' then ami x'' then bot else bot else Int. recv[AB], 6 bot)'
  expect:
    term: 'fst (fun x: ami (fun F. F) x'' then bot else ami x'' then AB else Int. recv[AB], 6 bot)'
- id: distilled/merge-94619c89
  about: It has 19 traits that no earlier case has, such as term `inl` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inl[ami Alice then Unit else Alice] (ami Bob + Alice then y else send[Alice])
  right: inl[Unit] (ami Bob + Alice then y else send[Alice])
  expect:
    term: inl[ami Alice then Unit else Alice] (ami Bob + Alice then y else send[Alice])
- id: distilled/merge-3d53e3e4
  about: It has 23 traits that no earlier case has, such as term `inl` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inr[Alice] (case inr[Alice Unit] send[Bob] of inl y => inl[Int] y | inr Alice => inl[bot] y)
  right: inr[Alice] (case inr[Alice Unit] send[Bob] of inl x => inl[Int] x | inr z => inl[(fun F. F) bot] z)
  expect:
    error: project
- id: distilled/merge-c3a8ca37
  about: It has 20 traits that no earlier case has, such as term `pair` of recv, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. inr[fun Y. F] (recv[F], ()) [fun Y. (fun X. X) Int Y]
  right: Fun F. inr[fun Y. F] (recv[F] [fun Y. (fun X. X) Int Y], ()) [fun Y. (fun X. X) Int Y]
  expect:
    error: project
- id: distilled/merge-a57ed86c
  about: It has 37 traits that no earlier case has, such as term `fst` of fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then fst (fun z: ami F then F else bot. fst (z, bot))
      else
        ((Fun Y. fun x: bot. bot)
            [(fun F'. (fun F. Carol) Int + (ami F then bot else bot) + (ami F then F else F)) Alice],
          send[F] (ami Carol then 1 else bot))
  right: |-
    Fun F.
      ami F then fst (fun z: F. fst (z, bot))
      else
        ((Fun F. fun y: bot. bot) [(fun F. Carol) Int + (ami F then Unit else bot + (fun X. F X))],
          send[F] (ami Carol then 1 else bot))
  expect:
    term: 'Fun F. ami F then fst (fun z: ami F then F else bot. fst (z, bot)) else ((Fun Y. fun x: bot. bot) [(fun F''. (fun F. Carol) Int + (ami F then bot else bot) + (ami F then F else F)) Alice], send[F] (ami Carol then 1 else bot))'
- id: distilled/merge-f7b76d68
  about: It has 18 traits that no earlier case has, such as term `app` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: ami Carol then sub[Carol, Carol] x else send[Alice] bot bot
  right: ami Carol then sub[Carol, Carol] x else send[Alice] bot
  expect:
    error: project
- id: distilled/merge-63be3dae
  about: It has 32 traits that no earlier case has, such as term `inl` of unit, var.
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
        case inl[ami X then Unit else X] y of inl y => ami Alice + X then (bot, bot) else recv[X]
        | inr y => inr[bot] recv[X]
      else (inl[fun Y. Bob Y] bot, (bot, bot))
  right: |-
    Fun Y.
      ami Bob then
        case inl[Unit] y of inl y => ami Alice + Y then sub[Bob, Y] else recv[Y] | inr y => inr[bot] recv[Y]
      else (inl[Bob] bot, (bot, bot))
  expect:
    error: project
- id: distilled/merge-31d724d4
  about: It has 16 traits that no earlier case has, such as term `app` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[Alice] recv[Bob] (bot sub[Bob, Alice])
  right: inr[Alice] recv[Bob] (bot sub[Bob, Alice])
  expect:
    term: inr[Alice] recv[Bob] (bot sub[Bob, Alice])
- id: distilled/merge-ed417896
  about: It has 19 traits that no earlier case has, such as term `ami` of sum, bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami (ami Alice then Bob else Bob) + Alice then bot else send[Bob]
  right: ami (ami Alice then Bob else Alice) + Alice then bot else send[Bob]
  expect:
    error: project
- id: distilled/merge-a629b8c8
  about: It has 19 traits that no earlier case has, such as term `ami` of process, var, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ami Carol then (x, bot) else ami Bob then y else sub[Carol, Carol]
  right: ami Carol then (x, bot) else ami Bob then y else sub[Carol, Carol]
  expect:
    term: ami Carol then (x, bot) else ami Bob then y else sub[Carol, Carol]
- id: distilled/merge-8d1c6457
  about: It has 28 traits that no earlier case has, such as "null" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: 'null'
  left: '(send[__proto__] (case inl[null * Unit] bot of inl y => y | inr z => z), offer __proto__ { 甲: bot, Go: bot })'
  right: |-
    (send[__proto__]
        (case inl[null * (fun F. Unit) null] (offer __proto__ { 甲: bot, Go: bot }) of inl x => x | inr y => y),
      offer __proto__ { 甲: bot, Go: bot })
  expect:
    error: project
- id: distilled/merge-4e3e51b9
  about: It has 16 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: '007'
  left: Fun X. inl[`007` -> bot] (-1 1)
  right: Fun F. inl[(ami bot then `007` else `007`) -> bot] (-1 1)
  expect:
    term: Fun X. inl[`007` -> bot] (-1 1)
- id: distilled/merge-5f4b3d98
  about: It has 18 traits that no earlier case has, such as term `inr` of bot, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'inr[bot] (fst (offer Alice { Left: recv[Bob], Go: y }, (y, y)))'
  right: 'inr[bot] (fst (offer Alice { Left: recv[Bob] }, (y, y)))'
  expect:
    term: 'inr[bot] (fst (offer Alice { Left: recv[Bob], Go: y }, (y, y)))'
- id: distilled/merge-e6efc7c8
  about: It has 35 traits that no earlier case has, such as term `app` of recv, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    case recv[Bob] (case send[Carol] of inl y => bot | inr z => z) of inl x => recv[Carol]
    | inr z => z (let x: ami Bob then Int -> Alice else Int -> Alice = z in sub[Alice, Bob])
  right: |-
    case recv[Bob] (case send[Carol] of inl z => bot | inr z => z) of inl y => recv[Carol]
    | inr z =>
      z
        (let x: ami Bob then (ami Carol then Int else Int) -> (forall X. Alice) Bob else Bob = z in
        sub[Alice, Bob])
  expect:
    error: project
- id: distilled/merge-efff3996
  about: It has 18 traits that no earlier case has, such as term `app` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun F. x (inr[Carol] (ami F then sub[Alice, F] else y))
  right: Fun y. x (inr[fun y. Carol y] (ami y then sub[Alice, y] else Y))
  expect:
    error: project
- id: distilled/merge-3cc00dcf
  about: It has 17 traits that no earlier case has, such as term `ami` of process, sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Alice then sub[Bob, Alice] else sub[Alice, Alice]
  right: ami Alice then sub[Bob, Alice] else sub[Alice, Alice]
  expect:
    term: ami Alice then sub[Bob, Alice] else sub[Alice, Alice]
- id: distilled/merge-e1e7a364
  about: It has 17 traits that no earlier case has, such as term `inl` of app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: Fun Y. inl[(fun X. X) Quinn] ((Fun Y. Fun Y. () bot) [Alice])
  right: Fun F. inl[Quinn] ((Fun X. () bot) [Alice])
  expect:
    error: project
- id: distilled/merge-dd8d5f4f
  about: It has 41 traits that no earlier case has, such as 4 of term `pair` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: A1
  left: |-
    Fun F.
      ami F then
        let x: F F (Unit * Carol) = (Fun X. (bot, 1)) [F] in
        (Fun F. ami (F * A1) * (Unit + F) then bot else send[F]) [F]
      else ((recv[Carol], (bot, bot)), inr[forall X. Unit -> bot] (bot, ()))
  right: |-
    Fun F.
      ami F then
        let x: F F (Unit * Carol) = (Fun X. (bot, 1)) [F] in
        (Fun F. ami (F * A1) * (Unit + F) then bot else send[F]) [F]
      else
        ((ami F then recv[Carol] else ((recv[Carol], (bot, bot)), inr[forall X. Unit -> bot] (bot, ())),
            (bot, bot)),
          inr[forall X. Unit -> bot] (bot, ()))
  expect:
    error: project
- id: distilled/merge-81857138
  about: It has 15 traits that no earlier case has, such as term `offer` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'offer ((fun X. X) Alice) { Just: recv[Alice] bot }'
  right: 'offer Alice { Nothing: 42 }'
  expect:
    error: project
- id: distilled/merge-144b8775
  about: It has 21 traits that no earlier case has, such as term `inl` of app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inl[(fun Y. Unit -> Y) ((fun F. Unit) Bob + Int)] (snd (sub[甲, 甲], sub[Bob, 甲]))
  right: inl[(fun Y. Unit -> Y) ((fun X. Int) Bob + Unit)] (snd (sub[甲, 甲], sub[Bob, 甲]))
  expect:
    error: project
- id: distilled/merge-49f9b6d9
  about: It has 18 traits that no earlier case has, such as term `inl` of var, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: Fun F. inl[F] ((Fun X. inr[Int -> X] x) [ami F then bot else bot])
  right: Fun F. inl[F] ((Fun Y. inr[Int -> (fun Y'. Y') Y] x) [bot])
  expect:
    term: Fun F. inl[F] ((Fun X. inr[Int -> X] x) [ami F then bot else bot])
- id: distilled/merge-88256816
  about: It has 35 traits that no earlier case has, such as term `fun` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    case inr[Bob -> bot] (inl[bot] send[Carol]) of
      inl x => fun x: Int -> Bob. let x: (fun X. X) bot -> (fun X. Int) bot = y in bot
    | inr x' => let x: Unit = (x, x) in inr[bot] bot
  right: |-
    case inr[Bob -> bot] (inl[bot] send[Carol]) of
      inl z =>
        fun z: (ami Alice then Int else bot) -> Bob.
          let y: (fun Y. Y) (bot -> (fun X. X) ((fun X. Int) bot)) = y in bot
    | inr z => let y: Unit = (x, x) in inr[bot] bot
  expect:
    term: 'case inr[Bob -> bot] (inl[bot] send[Carol]) of inl x => fun x: Int -> Bob. let x: (fun X. X) bot -> (fun X. Int) bot = y in bot | inr x'' => let x: Unit = (x, x) in inr[bot] bot'
- id: distilled/merge-eb923d6c
  about: It has 20 traits that no earlier case has, such as type `arrow` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: x
  left: (Fun X. 3 bot) [(bot -> (bot -> ami A' then Unit else Unit) * (fun X. bot) Int) * (fun X. bot) Int]
  right: (Fun X. 3 bot) [((fun Y. bot Y) -> Unit) * (fun X. bot) Int]
  expect:
    error: project
- id: distilled/merge-513c9a05
  about: It has 16 traits that no earlier case has, such as "x" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: '1 (ami A then bot else offer A { x: 2, AB: () })'
  right: '1 (ami A then 1 else offer A { x: 2, AB: () })'
  expect:
    error: project
- id: distilled/merge-dd0a1823
  about: It has 17 traits that no earlier case has, such as term `ami` of process, var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: ami Bob then x else sub[Alice, Alice]
  right: ami Bob then x else ami Bob then sub[Alice, Alice] else sub[Alice, Alice]
  expect:
    error: project
- id: distilled/merge-59159386
  about: It has 21 traits that no earlier case has, such as type `arrow` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun X. let y: (fun X''. X * (fun Y. `2` Y)) Bob * ((ami X then X else X) -> X) = () in recv[Bob]'
  right: 'Fun X. let y: (fun X''. X * (fun Y. `2` Y)) Bob * (`2` Y -> X) = () in recv[Bob]'
  expect:
    error: project
- id: distilled/merge-86fe4c69
  about: It has 14 traits that no earlier case has, such as type `sum` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: inl[(bot + Int) * Alice] y
  right: inl[((fun X. X) bot + Int) * Alice] y
  expect:
    term: inl[(bot + Int) * Alice] y
- id: distilled/merge-e1ff381d
  about: It has 22 traits that no earlier case has, such as term `app` of send, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: Fun F. inr[Unit] (send[Bob] sub[F, F]) ((Fun Y. fst x) [forall X. X])
  right: |-
    Fun X.
      inr[ami Bob then Unit else Unit] (send[Bob] sub[X, X])
        ((Fun F. fst x) [ami X then forall X. X else forall X. X])
  expect:
    term: Fun F. inr[Unit] (send[Bob] sub[F, F]) ((Fun Y. fst x) [forall X. X])
- id: distilled/merge-bf9df231
  about: It has 15 traits that no earlier case has, such as term `type-app` of fst, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: fst (fst ((Fun Y. x) [Bob]) [Bob])
  right: fst ((Fun X. x) [ami Int then Bob else Bob])
  expect:
    error: project
- id: distilled/merge-229105d3
  about: It has 16 traits that no earlier case has, such as "_" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: _
  left: x _ [ami _1 then _ else ami _1 then Unit else _1]
  right: x y [ami _1 then _ else ami _1 then Unit else _1]
  expect:
    error: project
- id: distilled/merge-6b71c715
  about: It has 41 traits that no earlier case has, such as term `pair` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    case inr[ami Bool then fun Y. Y else fun Y. Y]
        (case inl[Alice -> Bob] sub[Bob, Alice] of inl y => recv[Bob] | inr x => recv[Bob]) of
      inl x => choose Bob Stop recv[Bob] send[Alice]
    | inr y => fst (snd (x, y), fun z: Alice. recv[Bob])
  right: |-
    case inr[fun Y. (fun Y'. Y') Y]
        (case inl[(fun X. X) (Alice -> ami Bob then Bob else Bob)] sub[Bob, Alice] of inl z => recv[Bob]
        | inr x => recv[Bob]) of
      inl z => choose Bob Stop recv[Bob] send[Alice]
    | inr z => fst (snd (x, z), fun y: fun Y. Alice Y. recv[Bob])
  expect:
    term: 'case inr[ami Bool then fun Y. Y else fun Y. Y] (case inl[Alice -> Bob] sub[Bob, Alice] of inl y => recv[Bob] | inr x => recv[Bob]) of inl x => choose Bob Stop recv[Bob] send[Alice] | inr y => fst (snd (x, y), fun z: Alice. recv[Bob])'
- id: distilled/merge-08d1ef73
  about: It has 32 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then (0, 2) (snd (bot, 3))
      else
        fst (ami X then send[X] else 4,
          (Fun Y. 5) [(ami X then Alice bot else Alice bot) + Int + (ami Alice then X else bot)])
  right: |-
    Fun X.
      ami X then (1, 2) (snd (bot, 3))
      else
        fst (ami X then send[X] else 4,
          (Fun Y. 5)
            [(ami Carol then Alice bot else Alice bot) + (ami X then Unit else Int + (ami X then X else Unit))])
  expect:
    error: project
- id: distilled/merge-c295344f
  about: It has 20 traits that no earlier case has, such as term `type-app` of offer, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Carol
  left: 'Fun Y. ((offer Bob { Stop: (), Go: send[Y] }) [bot], (Fun Y. recv[Y]) [Y] [bot])'
  right: 'Fun Y. ((offer Bob { Right: 1, Go: send[Y] }) [bot], (Fun F. recv[F]) [Y] [bot])'
  expect:
    term: 'Fun Y. ((offer Bob { Stop: (), Go: send[Y], Right: 1 }) [bot], (Fun Y. recv[Y]) [Y] [bot])'
- id: distilled/merge-bc3979d8
  about: It has 22 traits that no earlier case has, such as term `fun` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: 'Fun F. ami F then (Fun Y. fun y: Y + bot. recv[Y]) [Int] else recv[F]'
  right: |-
    Fun F.
      ami F then (Fun X. fun z: (ami F then X else F) + (fun Y. bot) Bob. recv[X]) [ami F + F then Int else Int]
      else recv[F]
  expect:
    term: 'Fun F. ami F then (Fun Y. fun y: Y + bot. recv[Y]) [Int] else recv[F]'
- id: distilled/merge-e13128da
  about: It has 28 traits that no earlier case has, such as term `app` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: |-
    Fun X.
      inl[fun Y. (forall F. Alice) Y]
        (case inl[ami bot then Unit else Unit] 1 of inl x => x x | inr z => z recv[X])
  right: |-
    Fun F.
      inl[forall F. Alice]
        (case inl[(fun X. Unit) Alice] 1 of
          inl z => z (case inl[ami bot then Unit else Unit] 1 of inl x => z | inr z => z recv[X])
        | inr x => x recv[F])
  expect:
    error: project
- id: distilled/merge-dcf4f2e5
  about: It has 18 traits that no earlier case has, such as type `ami` of process, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: inr[ami Bob then Int else (fun X. X) Alice] sub[Bob, Alice]
  right: inr[ami Bob then ami Bob then Int else Bob else Alice] sub[Bob, Alice]
  expect:
    term: inr[ami Bob then Int else (fun X. X) Alice] sub[Bob, Alice]
- id: distilled/merge-b60389f7
  about: It has 33 traits that no earlier case has, such as term `app` of int, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then snd ((inl[ami F then Bob else bot] bot, ()), 1 (bot, ()))
      else
        (offer F { Yes: bot })
          (case snd (2, 3) of inl z => ami F + F then bot else z | inr y => inl[ami F then F else F] y)
  right: |-
    Fun F.
      ami F then snd ((inl[Bob] bot, ()), 1 (bot, ()))
      else
        (offer F { Yes: bot })
          (case snd (2, 3) of inl z => ami F + F then bot else z | inr y => inl[ami F then F else F] y)
  expect:
    term: 'Fun F. ami F then snd ((inl[ami F then Bob else bot] bot, ()), 1 (bot, ())) else (offer F { Yes: bot }) (case snd (2, 3) of inl z => ami F + F then bot else z | inr y => inl[ami F then F else F] y)'
- id: distilled/merge-3b649afc
  about: It has 29 traits that no earlier case has, such as term `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then inr[(fun Y. Y) (forall F. ami X then Unit else Bob)] (y x)
      else
        (let y: ami X then Unit else bot * (ami X then Unit else forall Y. Bob) = x in bot) (ami X then y else x)
  right: |-
    Fun F.
      ami F then inr[forall F. Unit] (y x)
      else (let x: bot * (fun Y. Y) (forall X. Bob) = x in bot) (ami F then y else x)
  expect:
    term: 'Fun X. ami X then inr[(fun Y. Y) (forall F. ami X then Unit else Bob)] (y x) else (let y: ami X then Unit else bot * (ami X then Unit else forall Y. Bob) = x in bot) (ami X then y else x)'
- id: distilled/merge-72805ad0
  about: It has 17 traits that no earlier case has, such as term `ami` of app, var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: merge
  process: Alice
  left: ami (fun X. Alice * Int) (Alice + Alice) then y else bot
  right: ami (fun X. Alice + Alice) (Alice + Alice) then y else bot
  expect:
    error: project
