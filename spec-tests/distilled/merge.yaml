format: 1
cases:
- id: distilled/merge-dde57331
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a process name, at the codomain of an arrow.
  rules: [MergeTAbs, MergeInl, MergeCase, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the left side of a sum.
  rules: [LBeta, LEta, LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeInl, MergeInr, MergeCase, MergePair, MergeFst, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-34525ba0
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `Fun` and the other a `snd`, at the top.
  rules: [MergeLeaf]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        fst (case inr[(fun X. (fun F. bot) X) (ami Carol then bot else Unit)] x of
            inl z => ami X + X then sub[Alice, Bob] else recv[X]
          | inr z => offer X { Stop: z },
          (x send[Bob], y bot))
      else
        case case inl[Carol] x of inl x => fst (recv[X], x) | inr y => ami X Int then send[X] else bot of
          inl z => bot sub[X, X]
        | inr x =>
          let y: Int =
            case inr[ami X Int then Int -> ami X then Int else Unit else Int -> ami X then Int else Unit] bot of
              inl y => bot
            | inr y => send[X] in
          snd (sub[X, Bob], send[Alice])
  right: snd (sub[X, Bob], send[Alice])
  expect:
    error: project
- id: distilled/merge-89d641c7
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the left side of a pair, which is somewhere inside the function of a type application.
  rules: [LBeta, IAm, IAmNot, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Bob then 1 (2 (Fun F. send[F]))
      else
        (Fun F. ((Fun X. 3) [ami F Int Y then F else F], let x: Bob ((fun F. F) Unit -> bot) = 4 in x))
          [ami Bob then Bob else Alice]
  right: |-
    Fun F.
      ami Bob then 1 (2 (Fun X. send[X]))
      else
        (Fun X. ((Fun F. 3) [X], let z: ami Bob then Int else Bob (Unit -> ami Alice then bot else F) = 4 in z))
          [Alice]
  expect:
    term: 'Fun Y. ami Bob then 1 (2 (Fun F. send[F])) else (Fun F. ((Fun X. 3) [ami F Int Y then F else F], let x: Bob ((fun F. F) Unit -> bot) = 4 in x)) [ami Bob then Bob else Alice]'
- id: distilled/merge-911a2ade
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the test of an `ami`.
  rules: [MergeAbs, MergeTAbs, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    (Fun F.
      fun z: bot -> fun F. Bob.
        inr[ami F then forall F. ami F then F else Int else (fun Y. Y) F + (ami F Unit then Bob else Bob)] z)
      [Bob]
  right: |-
    (Fun Y.
      fun x: bot -> fun F. Bob.
        inr[ami (ami Y * Y then Y else Y) then (fun F. F) (forall Y. Y)
        else ami Alice then (ami Y then Int else Y) + (ami Y then bot else Bob) else bot]
          x)
      [Bob]
  expect:
    error: project
- id: distilled/merge-901627c8
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the body of a `forall`.
  rules: [LBeta, IAm, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeCase, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      8
        (snd (case bot of inl x => x | inr y => y,
          case inr[(fun X.
              (fun Y. bot -> Y) (forall F. ami X then Y else ami (ami X then X else Unit) then Int else X)) Bob]
              sub[Y, Y] of
            inl y => y
          | inr x => x))
  right: |-
    Fun Y.
      8
        (snd (case bot of inl x => x | inr y => y,
          case inr[(fun X.
              (fun Y. bot -> Y) (forall F. ami X then Y else ami (ami X then y else Unit) then Int else X)) Bob]
              sub[Y, Y] of
            inl y => y
          | inr x => x))
  expect:
    term: Fun Y. 8 (snd (case bot of inl x => x | inr y => y, case inr[(fun X. (fun Y. bot -> Y) (forall F. ami X then Y else ami (ami X then X else Unit) then Int else X)) Bob] sub[Y, Y] of inl y => y | inr x => x))
- id: distilled/merge-7c4e1f13
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the right side of a product.
  rules: [IAmNot, IAmNotIn, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-9607f51b
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a pair and the other a `Fun`, at the operand of a `snd`.
  rules: [MergeLeaf, MergeAbs, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fun y'': Unit. fst ((Fun X. y'') [forall F. Int + bot], snd (y, bot))'
  right: 'fun x: Unit. fst ((Fun X. x) [forall F. Int + (fun Y. bot Y)], snd (Fun X. y''))'
  expect:
    error: project
- id: distilled/merge-f0d317cf
  about: At process `AB`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a unit, at the body of a `choose`.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: |-
    Fun F.
      (Fun Y.
        let y: fun Y'.
            ami Y bot then X' Y' Y (ami F + F then Y' else Y') else X' Y' Y (ami F + F then Y' else Y') =
          choose Y A10 bot in
        offer AB { Go: send[Y] })
        [ami AB then F else Unit]
  right: 'Fun X. (Fun F. let x: X'' F'' F = choose F A10 () in offer AB { Go: send[F] }) [X]'
  expect:
    error: project
- id: distilled/merge-9db9a21a
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the operand of a `snd`, which is somewhere inside the left side of a pair.
  rules: [LBeta, IAm, IAmIn, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeSnd, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        (snd (let y: ami X then
              (ami (Unit -> X) then Unit else Unit) * (ami X then Alice else Carol) ->
              (fun F. Int + (ami X then Int else Int)) Alice
            else bot =
            recv[X] in
          bot),
          offer X { No: x })
      else choose X Again ami X then (Fun F. sub[F, Carol]) [Unit + bot] else ami X then recv[X] else x
  right: |-
    Fun F.
      ami F then
        (snd (let x: Unit * Alice -> ami Alice then Int + Int else Bob = recv[F] in bot),
          offer F { Left: bot, Again: sub[Bob, Bob], Go: send[Carol], No: x })
      else choose F Again ami F then (Fun Y. sub[Y, Carol]) [Unit + bot] else ami F then recv[F] else x
  expect:
    term: 'Fun X. ami X then (snd (let y: ami X then (ami (Unit -> X) then Unit else Unit) * (ami X then Alice else Carol) -> (fun F. Int + (ami X then Int else Int)) Alice else bot = recv[X] in bot), offer X { No: x, Left: bot, Again: sub[Bob, Bob], Go: send[Carol] }) else choose X Again ami X then (Fun F. sub[F, Carol]) [Unit + bot] else ami X then recv[X] else x'
- id: distilled/merge-45b7bec7
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has a unit and the other `bot`, at the `else` branch of an `ami`.
  rules: [MergeTAbs, MergeApp, MergeInl, MergeCase, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Y then
        1
          (snd (case inl[ami Carol then Bob else Unit] 2 of inl z => recv[Y] | inr y => bot,
            let y: Y = 3 in send[Carol]))
      else bot
  right: |-
    Fun X.
      ami X then
        1
          (snd (case inl[ami X then Bob else bot] 2 of inl z => recv[X] | inr y => bot,
            let y: X = 3 in send[Bob]))
      else bot
  expect:
    error: project
- id: distilled/merge-c6fad8ed
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the left side of a product.
  rules: [LEta, IAm, MergeLeaf, MergeApp, MergeInl, MergeCase, MergePair, MergeFst, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-eaa4dd7b
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a unit and the other an `inl`, at the right side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergeInr, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun X. inr[forall X. Int] (fun z: forall F. Int. z, ())'
  right: |-
    Fun Y.
      inr[forall X. (fun Y. Y) Int]
        (fun z: (fun X. forall F. ami X then Int else Unit) Bob. z, inl[(fun Y. Y -> Bob) Alice] ())
  expect:
    error: project
- id: distilled/merge-1bcce8ae
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the sender of a `sub`, which is somewhere inside the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun X. choose X Left snd (ami X bot + X bot then () else bot, (Fun Y. sub[X, Y]) [Int])
  right: Fun X. choose X Left snd (ami X bot + X bot then () else bot, (Fun Y. sub[Y, Y]) [Int])
  expect:
    error: project
- id: distilled/merge-b8fbfff3
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the body of a `choose`.
  rules: [IAm, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        choose Y Go let z: forall X. ami X bot X Unit then Bob else ami X + X then X else X = send[Y] in send[Y]
      else x x
  right: |-
    Fun F.
      ami F then
        choose F Go
        let x: forall X.
            ami F then
              ami (ami Alice then X bot X Unit else Unit) then ami X bot X Unit then Bob else F
              else ami X bot X Unit then bot else X
            else F =
          send[F] in
        send[F]
      else x x
  expect:
    term: 'Fun Y. ami Y then choose Y Go let z: forall X. ami X bot X Unit then Bob else ami X + X then X else X = send[Y] in send[Y] else x x'
- id: distilled/merge-bc9c85f6
  about: At process `Heidi`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the body of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Heidi
  left: |-
    Fun Y.
      ami Carol then
        let x: Bob = fst (let x: Int = 1 in x) in
        (Fun F. (Fun Y. recv[F]) [(fun F. Unit) bot + (ami Carol then Unit * Unit else Carol)])
          [ami Y then Y else Y]
      else offer Y { Again: case 3 of inl y => bot | inr z => z }
  right: |-
    Fun X.
      ami Carol then
        let x: Bob = fst (let y: Int = 1 in y) in
        (Fun X.
          (Fun X'. recv[X])
            [(ami Carol then (fun F. Unit) bot else Int) +
            (ami Alice then Unit else X) * (ami Carol then Unit else bot)])
          [fun X'. X X']
      else offer X { Again: case 3 of inl y => bot | inr y => y }
  expect:
    error: project
- id: distilled/merge-cdb01002
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [LBeta, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInr, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun F. let z: (fun F. Int) Bob = fst (x [F + Unit]) in (Fun Y. inr[Unit * Unit * Unit] bot) [Alice]'
  right: |-
    Fun X.
      let x: (fun F. F) Int = fst (x [X + Unit]) in
      (Fun X. inr[ami X then Unit * Unit * Unit else Unit * Unit * Unit] bot) [Alice]
  expect:
    term: 'Fun F. let z: (fun F. Int) Bob = fst (x [F + Unit]) in (Fun Y. inr[Unit * Unit * Unit] bot) [Alice]'
- id: distilled/merge-b7a45237
  about: At process `2`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the right side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeInl, MergeCase, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '2'
  left: |-
    Fun X.
      ami X then
        fst (ami X Bool then 1 bot else snd (bot, ()),
          case inl[Unit] sub[X, y] of inl x => bot x | inr x => offer X { 0x: recv[x] })
      else bot (let y: _ = inr[Int] sub[X, X] in y)
  right: |-
    Fun Y.
      ami Y then
        fst (ami Y Bool then 1 bot else snd (bot, ()),
          case inl[ami Y then Unit else Unit] sub[Y, Y] of inl z => bot z
          | inr y => offer Y { 0x: recv[x], _1: y })
      else bot (let x: _ = inr[Int] sub[Y, Y] in x)
  expect:
    error: project
- id: distilled/merge-551ef580
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an arrow and the other a type function, at the type of a function.
  rules: [LBeta, LEta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeInr, MergeCase, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-89e7df1c
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the body of an `inr`.
  rules: [MergeTAbs, MergeInr, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun X. fst (inr[X] (ami (X -> fun Y. bot) then 1 else 2), fst ((3, recv[Bob]), 4 [Int]))
  right: Fun X. fst (inr[X] (ami (X -> forall Y. bot) then 1 else 2), fst ((3, recv[Bob]), 4 [Int]))
  expect:
    error: project
- id: distilled/merge-5910bc82
  about: At process `x'`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other a unit, at the `else` branch of an `ami`.
  rules: [IAm, MergeLeaf, MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x'
  left: inr[x + (ami x' then x' else x')] (send[x'] recv[x'])
  right: inr[x + (ami x' then x' else Unit)] (send[x'] recv[x'])
  expect:
    term: inr[x + (ami x' then x' else x')] (send[x'] recv[x'])
- id: distilled/merge-1352021f
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the sender of a `sub`, which is somewhere inside the body of a function.
  rules: [MergeLeaf, MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'fun z: ami Carol then Bob else Bob. sub[Bob, Bob]'
  right: 'fun x: Bob. sub[ami Bob then Bob else Bob, Bob]'
  expect:
    error: project
- id: distilled/merge-4b3ad7b4
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has a sum and the other a product, at the left side of a product.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami (Bob + Bob) * Bob then sub[Carol, Bob] else 7
  right: ami (Bob * Bob) * Bob then sub[Carol, Bob] else 7
  expect:
    error: project
- id: distilled/merge-172ca148
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the operand of a `fst`.
  rules: [LCases, MergeLeaf, MergeTAbs, MergeTApp, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then
        fst (1 [(ami F then Erin + (ami F then Int else Int) else Erin + (ami F then Int else Int)) + Carol * F],
          (Fun F. 2) [fun F. F (ami F then F else F)])
      else send[F]
  right: |-
    Fun F.
      ami F then
        fst (1 [(Erin + (ami F then Int else Int)) + (ami F then Carol else Int) * F],
          (Fun Y. 2) [fun X. X (ami F then X else Int)])
      else send[F]
  expect:
    term: Fun F. ami F then fst (1 [(ami F then Erin + (ami F then Int else Int) else Erin + (ami F then Int else Int)) + Carol * F], (Fun F'. 2) [fun F. F (ami F then F else F)]) else send[F]
- id: distilled/merge-0cf83e05
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of an `inl`, which is somewhere inside the operand of a `snd`.
  rules: [LBeta, MergeLeaf, MergeInl, MergeCase, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-b5caefa6
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of a `choose`, which is somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeInr, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then
        inr[(fun Y. ((ami (fun F. X F) then X else X) + (ami (ami X then Unit else X) then Int else Int)) Y) +
        (fun X'. (fun Y. X) Int X')]
          (choose X Right choose Y Right let x: Unit = y in x)
      else x
  right: |-
    Fun Y.
      ami Y then inr[(Y + Int) + (ami Y then (fun Y'. Y) Int else Int)] (choose Y Right let x: Unit = y in x)
      else x
  expect:
    error: project
- id: distilled/merge-40f9aba9
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the type of a function.
  rules: [IAm, MergeLeaf, MergeAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fun z: ami Alice then Alice else Alice. sub[Alice, Alice] (ami Alice then z else y)'
  right: 'fun y'': Alice. sub[Alice, Alice] (ami Alice then y'' else y)'
  expect:
    term: 'fun z: ami Alice then Alice else Alice. sub[Alice, Alice] (ami Alice then z else y)'
- id: distilled/merge-6e028664
  about: At process `A2`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: |-
    Fun X.
      ami X then offer X { A2: bot }
      else
        ami X (X -> X) then let z: bot = bot in bot
        else
          inr[ami X then
            ((ami X then Int else bot) -> ami X then Unit else X) *
            (ami A2 then (fun X. Quinn) ((fun F. X) A2) else X)
          else bot]
            ()
  right: |-
    Fun F.
      ami F then offer F { X: recv[F], A10: sub[A2, A2] }
      else
        ami F (F -> F) then let y: ami F (F -> F) then bot else Int = bot in bot
        else
          inr[ami A2 then
            (ami F (ami F F then F -> ami Quinn (F -> F) then F else bot else Int) then Unit else Int -> F) *
            (fun X. Quinn) (ami F then Int else F)
          else Unit]
            ()
  expect:
    error: project
- id: distilled/merge-ccff8d78
  about: At process `Bob`, the two local programs merge. In this case, a function holds a process name, then a `sub`.
  rules: [MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'let Alice: Alice = sub[Alice, Alice] in sub[Alice, Alice]'
  right: 'let y: Alice = sub[Alice, Alice] in sub[Alice, Alice]'
  expect:
    term: 'let Alice: Alice = sub[Alice, Alice] in sub[Alice, Alice]'
- id: distilled/merge-3a5acc8e
  about: At process `X`, the two local programs merge. In this case, the type `bot` is the test of an `ami` type, which is the argument of an applied type function.
  rules: [MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X
  left: sub[A2, A2] [(fun X. A2) (ami bot then A2 else A2)]
  right: sub[A2, A2] [(fun X. A2) (ami bot then A2 else A2)]
  expect:
    term: sub[A2, A2] [(fun X. A2) (ami bot then A2 else A2)]
- id: distilled/merge-14b4372e
  about: At process `Dave`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the argument of a type application.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Dave
  left: Fun Dave. bot (fst (sub[Y, Dave], bot) [ami 甲 then bot else bot])
  right: Fun Y. bot (fst (sub[Y, Dave], bot) [bot])
  expect:
    error: project
- id: distilled/merge-8bd4e30f
  about: At process `AB`, the two local programs merge. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the left side of a product.
  rules: [LBeta, LEta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeCase, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-bec218e9
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the operand of a `fst`.
  rules: [MergeTAbs, MergeInl, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the `else` branch of an `ami`.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-f95012d5
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the sender of a `sub`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: 1 (snd (fst (bot, bot), (Fun X. sub[X, X]) [bot]))
  right: 1 (snd (fst (bot, bot), (Fun F. sub[F, F]) [bot]))
  expect:
    term: 1 (snd (fst (bot, bot), (Fun X. sub[X, X]) [bot]))
- id: distilled/merge-e99d372d
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a function, which is somewhere inside the `else` branch of an `ami`.
  rules: [LEta, IAmIn, MergeLeaf, MergeAbs, MergeTAbs, MergeTApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then send[F]
      else
        (fun z: ami F then Unit else forall X. ami X * Unit then Int else Int.
          case inr[fun Y. fun Y'. Y Int Y Y Y'] z of inl y => sub[F, F] | inr x => bot)
          [ami F then F else F]
  right: |-
    Fun X.
      ami X then send[X]
      else
        (fun y: forall F. Int.
          case inr[ami X then X else fun Y. Y Int Y Y] y of inl y => sub[X, X] | inr x => bot)
          [X]
  expect:
    term: 'Fun F. ami F then send[F] else (fun z: ami F then Unit else forall X. ami X * Unit then Int else Int. case inr[fun Y. fun Y''. Y Int Y Y Y''] z of inl y => sub[F, F] | inr x => bot) [ami F then F else F]'
- id: distilled/merge-dc0aea72
  about: At process `offer`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of a `Fun`, which is somewhere inside the operand of a `fst`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: offer
  left: snd (fst ((Fun x. F) [bot], y), fst (fst recv[`all`], F y))
  right: snd (fst ((Fun F. x) [bot], y), fst (fst recv[`all`], x y))
  expect:
    error: project
- id: distilled/merge-86b2c6dd
  about: At process `Erin`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a `forall` and the other a variable, at the body of a type function.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Erin
  left: |-
    Fun Y.
      snd (let y: (fun F. forall X. Bob) (Y ((fun X. X) Y)) = let y: Y = recv[Y] in y in snd (y, y),
        (snd ((), recv[Y]), (1, bot)))
  right: |-
    Fun X.
      snd (let x: (fun X'. X') ((fun F. forall X. Bob) (X X)) = let y: X = recv[X] in y in snd (x, x),
        (snd ((), recv[X]), (1, bot)))
  expect:
    term: 'Fun Y. snd (let y: (fun F. forall X. Bob) (Y ((fun X. X) Y)) = let y: Y = recv[Y] in y in snd (y, y), (snd ((), recv[Y]), (1, bot)))'
- id: distilled/merge-faa2b267
  about: At process `A1`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a number, somewhere inside the function of an application.
  rules: [MergeLeaf, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A1
  left: Fun Y. 1 2 ((Fun X. bot) [bot -> (fun Y. Int) A1])
  right: Fun X. 1 3 ((Fun Y. bot) [bot -> fun X. Int X])
  expect:
    error: project
- id: distilled/merge-236eb002
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `sub` and the other a `recv`, at the left side of a pair.
  rules: [MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: (send[B], (sub[B, B], recv[B]))
  right: (send[B], (recv[B], sub[B, C]))
  expect:
    error: project
- id: distilled/merge-9f1130a3
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the left side of a sum.
  rules: [MergeTAbs, MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun X. inl[Int] (case inl[(ami Y then Alice -> Alice else Unit) + X Carol] () of inl y => y | inr z => z)
  right: Fun Y. inl[Int] (case inl[(Alice -> Alice) + (fun F. Y F) Carol] () of inl x => x | inr y => y)
  expect:
    error: project
- id: distilled/merge-09c27910
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, IAmNotIn, MergeLeaf, MergeApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    ()
      (ami _1 * _1 then sub[_1, _1] 1
      else case inr[ami Quinn then _1 else Unit] 2 of inl y => bot | inr x => sub[Quinn, _1])
  right: |-
    ()
      (ami _1 * _1 then sub[_1, _1] 1
      else case inr[ami (fun X. X) (_1 * _1) then bot else _1] 2 of inl y => bot | inr x => sub[Quinn, _1])
  expect:
    term: () (ami _1 * _1 then sub[_1, _1] 1 else case inr[ami Quinn then _1 else Unit] 2 of inl y => bot | inr x => sub[Quinn, _1])
- id: distilled/merge-3447a7e0
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of a `Fun`, which is somewhere inside the left side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case inr[bot] (sub[Alice, Bob] [Alice]) of
      inl x => (Fun Y. case inr[Int -> fun F. Bob F F F] x of inl x' => x | inr z => send[Bob]) [Unit]
    | inr y => ami Bob * Bob then sub[Bob, Bob] y else (Fun Y. sub[Y, Alice]) [ami Bob * Bob then Bob else Bob]
  right: |-
    case inr[bot] (sub[Alice, Bob] [fun Y. Alice Y]) of
      inl z =>
        (Fun X. case inr[Int -> (fun F. fun Y. F Y Y ((fun Y'. Y') Y)) Bob] z of inl y => z | inr x => send[Bob])
          [Unit]
    | inr y => ami Bob * Bob then sub[Bob, Bob] y else (Fun X. sub[F, Alice]) [ami Bob * Bob then Bob else Bob]
  expect:
    error: project
- id: distilled/merge-2dd5125d
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAmNot, MergeLeaf, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: inl[ami Alice then ami Alice then Alice else Bob else Alice] (1, 2)
  right: inl[ami Alice then Alice else ami Alice then Int else Alice] (1, 2)
  expect:
    term: inl[ami Alice then ami Alice then Alice else Bob else Alice] (1, 2)
- id: distilled/merge-0a141f27
  about: At process `AB`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ only in a name, somewhere inside the codomain of an arrow.
  rules: [MergeTApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: snd (choose A2 X' bot, () [AB * Int -> ami AB then bot + Unit else Unit]) [bot]
  right: snd (choose A2 X' bot, () [AB * Int -> ami Nobody then bot + Unit else Unit]) [bot]
  expect:
    error: project
- id: distilled/merge-f6163d51
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a function and the other an integer, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'Fun X. Fun Y. ami X then ami Y then 0 else f [Int * bot] else fun x: Int. inl[Int] (inr[Int] x)'
  right: Fun X. Fun Y. ami X then ami Y then 0 else f [(ami X then Int else bot) * (ami Y then Int else bot)] else 0
  expect:
    error: project
- id: distilled/merge-8507dd89
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the right side of a product.
  rules: [LBeta, LEta, IAm, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun Y. inr[(fun F. F) Y] (let x: (fun F. (fun X. Alice Unit X) F) * (Unit -> Int) = () in x)'
  right: |-
    Fun X.
      inr[ami Carol then X else bot]
        (let x: (fun X. Alice Unit X) * (ami X then Unit -> Int else Unit -> Int) = () in x)
  expect:
    term: 'Fun Y. inr[(fun F. F) Y] (let x: (fun F. (fun X. Alice Unit X) F) * (Unit -> Int) = () in x)'
- id: distilled/merge-b58e1fad
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the left side of a sum, which is somewhere inside the body of a `Fun`.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInr, MergeCase, MergePair, MergeSnd, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        snd (offer X { Go: x, Stop: send[X] },
          ami X + X then snd x
          else
            inr[(fun X. forall X. Unit) ((ami (fun X'. (ami X + X then Int else X) + Nobody) Alice then Int
            else bot) +
            bot)]
              send[X])
      else
        (choose Bob Stop sub[Carol, X],
          let x: bot = case inr[Int] sub[X, Bob] of inl y => y | inr y => bot in (bot, x))
  right: |-
    Fun X.
      ami X then
        snd (offer X { Go: x, Stop: send[X] },
          ami X + X then snd x
          else
            inr[(fun X. forall X. Unit) ((ami (fun X'. (ami X + X then Int else X) + X) Alice then Int else bot) +
            bot)]
              send[X])
      else
        (choose Bob Stop sub[Carol, X],
          let x: bot = case inr[Int] sub[X, Bob] of inl y => y | inr y => bot in (bot, x))
  expect:
    term: 'Fun X. ami X then snd (offer X { Go: x, Stop: send[X] }, ami X + X then snd x else inr[(fun X. forall X. Unit) ((ami (fun X''. (ami X + X then Int else X) + Nobody) Alice then Int else bot) + bot)] send[X]) else (choose Bob Stop sub[Carol, X], let x: bot = case inr[Int] sub[X, Bob] of inl y => y | inr y => bot in (bot, x))'
- id: distilled/merge-de35c421
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only inside the operand of a `snd`, which is somewhere inside the body of a `choose`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. choose Y Again snd ((Fun F. x) [Y * Y Unit], y x)
  right: Fun F. choose F Again snd ((Fun F. x) [F * F ((fun X. Unit) Carol)], y x)
  expect:
    term: Fun Y. choose Y Again snd ((Fun F. x) [Y * Y Unit], y x)
- id: distilled/merge-90b71841
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a number, somewhere inside the `else` branch of an `ami`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        offer Bob {
          Right: (Fun F. send[Alice]) [bot],
          Left: (Fun F. 0) [fun X. ((ami Y then Y * Y else Int) -> Int) X]
        }
      else offer Alice { Left: let z: Y (ami Y then Unit else Bob) = 6 in z }
  right: |-
    Fun F.
      ami F then offer Bob { Right: (Fun X. send[Alice]) [ami (ami Alice then F else F) then bot else Unit] }
      else offer Alice { Left: let y: ami F then bot else F Bob = 7 in y }
  expect:
    error: project
- id: distilled/merge-a6d1d21e
  about: At process `X'`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other a variable, at the body of a type function.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeCase, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: |-
    Fun Y.
      ami Y then
        case inl[ami Y then bot else bot] (snd ((), bot)) of inl z => snd (ami Y Int bot then z else z)
        | inr x => (Fun X. sub[x', x'] recv[Y]) [(fun F. Unit) Y]
      else () (offer Y { Go: 1 })
  right: |-
    Fun X.
      ami X then
        case inl[bot] (snd ((), bot)) of inl z => snd (ami X Int bot then z else z)
        | inr x => (Fun F. sub[x', x'] recv[X]) [(fun Y. Y) ((fun F. Unit) (ami X then X else bot))]
      else () (offer X { Go: 1 })
  expect:
    term: 'Fun Y. ami Y then case inl[ami Y then bot else bot] (snd ((), bot)) of inl z => snd (ami Y Int bot then z else z) | inr x => (Fun X. sub[x'', x''] recv[Y]) [(fun F. Unit) Y] else () (offer Y { Go: 1 })'
- id: distilled/merge-3053387a
  about: At process `A10`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in a name, somewhere inside the body of a function.
  rules: [MergeLeaf, MergeAbs, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A10
  left: 'fun x: bot + (ami A10 then A'' else A''). choose A'' X sub[A'', A10]'
  right: 'fun x: bot + (ami A10 then A'' else A''). choose A'' X sub[X, A10]'
  expect:
    error: project
- id: distilled/merge-ac52f2d2
  about: At process `Ivan`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the body of a function.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-387d2572
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a unit and the other `bot`, at the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: (Fun F. ()) [ami Bob then ami Bob then Bob else Int else ami Bob then Bob else Int]
  right: (Fun X. bot) [ami Bob then ami Bob then Bob else bot else Int]
  expect:
    error: project
- id: distilled/merge-5eeba011
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a name, somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeInr, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun F. fst (fst (bot (), inr[(fun X. Bob) Unit] send[X]), ami Bob * F bot bot then ((), bot) else () recv[F])
  right: |-
    Fun F.
      fst (fst (bot (), inr[ami Carol then (fun X. Bob) Unit else Int] send[Bob]),
        ami Bob * F bot bot then ((), bot) else () recv[F])
  expect:
    error: project
- id: distilled/merge-b17a53cb
  about: At process `007`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the other summand of an `inr`.
  rules: [LEta, IAmNot, IAmIn, MergeLeaf, MergeTApp, MergeInr, MergeCase, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '007'
  left: |-
    case inr[fun X. Unit X] (snd 2147483648) of inl z => (z, sub[_, _]) [Unit * Unit]
    | inr z =>
      ami _ then
        inr[ami Unit + Int then _1 -> ami _ then bot else bot else _1 -> ami _ then bot else bot] send[`007`]
      else z
  right: |-
    case inr[Unit] (snd 2147483648) of
      inl x =>
        (x, sub[_, _]) [ami _1 then Unit * (ami z then Unit else Unit) else Unit * (ami z then Unit else Unit)]
    | inr y => ami _ then inr[_1 -> fun X. bot X] send[`007`] else y
  expect:
    term: case inr[fun X. Unit X] (snd 2147483648) of inl z => (z, sub[_, _]) [Unit * Unit] | inr z => ami _ then inr[ami Unit + Int then _1 -> ami _ then bot else bot else _1 -> ami _ then bot else bot] send[`007`] else z
- id: distilled/merge-84a99523
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the domain of an arrow.
  rules: [IAm, IAmIn, MergeLeaf, MergeApp, MergeInl, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: sub[Bob, Bob] (fst (ami Alice then x else x, inl[Unit -> ami Bob then bot else ami Bob then Unit else Int] x))
  right: |-
    sub[Bob, Bob]
      (fst (ami Alice then x else x,
        inl[(ami bot + Bob then Unit else Unit) ->
        ami Bob then ami (ami Bob then Bob else Int) then bot else Alice else Unit]
          x))
  expect:
    term: sub[Bob, Bob] (fst (ami Alice then x else x, inl[Unit -> ami Bob then bot else ami Bob then Unit else Int] x))
- id: distilled/merge-c05e4ea2
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` that asks again and the other a `sub`, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob then ami Bob then sub[Alice, Bob] else sub[Alice, Bob] else sub[Alice, Bob]
  right: ami Bob then sub[Alice, Bob] else sub[Alice, Bob]
  expect:
    error: project
- id: distilled/merge-34a6c1a2
  about: At process `in`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the body of an `inr`, which is somewhere inside the body of a `choose`.
  rules: [MergeLeaf, MergeInr, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: in
  left: choose `in` None inr[`in`] sub[`in`, tau]
  right: choose `in` None inr[`in`] sub[`in`, `in`]
  expect:
    error: project
- id: distilled/merge-7de74e94
  about: At process `X'`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only in a name, somewhere inside the body of a type function.
  rules: [MergeApp, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: inr[fun AB. (ami Ivan then Ivan Unit else X bot) AB] 1 [Int * z] send[Ivan]
  right: inr[fun X. (ami Ivan then Ivan Unit else AB bot) X] 1 [Int * z] send[Ivan]
  expect:
    error: project
- id: distilled/merge-255e65d5
  about: At process `Alice`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has an application and the other a variable, at the other summand of an `inl`.
  rules: [MergeTAbs, MergeTApp, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Alice then snd (case inl[(fun Y'. Y) Alice] y of inl y => bot | inr y' => y)
      else fst (sub[Y, Y] [(fun X. X + Unit) Y], send[Y] [ami Y then (Alice + Alice) Unit else Alice])
  right: |-
    Fun F.
      ami Alice then snd (case inl[F] y of inl y => bot | inr z => y)
      else fst (sub[F, F] [(fun X. X + Unit) (ami Alice then Int else F)], send[F] [(Alice + Alice) Unit])
  expect:
    error: project
- id: distilled/merge-a5e886c7
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `choose`, which is somewhere inside the body of an `inr`.
  rules: [LBeta, LEta, IAm, MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeInr, MergeCase, MergePair, MergeSnd, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami Carol then inr[X] (choose X Left inr[Unit] 2)
      else
        snd ((choose Carol Left ()) [X -> fun Y. Int Y],
          case inl[ami Carol then X else X] 4 of inl x => offer X { Left: sub[Carol, X] } | inr x => x x)
  right: |-
    Fun X.
      ami Carol then inr[X] (choose X Left inr[ami Carol then Unit else Bob] 2)
      else
        snd ((choose Carol Left ()) [(fun F. (ami F then X else X) -> Int) Carol],
          case inl[X] 4 of inl z => offer X { Left: sub[Carol, X] } | inr y => y y)
  expect:
    term: 'Fun X. ami Carol then inr[X] (choose X Left inr[Unit] 2) else snd ((choose Carol Left ()) [X -> fun Y. Int Y], case inl[ami Carol then X else X] 4 of inl x => offer X { Left: sub[Carol, X] } | inr x => x x)'
- id: distilled/merge-5e41cc5a
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a variable and the other `bot`, at the body of a type function.
  rules: [LBeta, LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeInl, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    Fun F.
      choose F Stop
      (case inl[(fun X. X) bot] x of inl y => bot | inr Quinn => Quinn) [ami F z Unit then bot else bot]
  right: Fun X. choose X Stop (case inl[(fun F. bot) Quinn] x of inl y => bot | inr y => y) [bot]
  expect:
    term: Fun F. choose F Stop (case inl[(fun X. X) bot] x of inl y => bot | inr Quinn => Quinn) [ami F z Unit then bot else bot]
- id: distilled/merge-dec6f72a
  about: At process `AB`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the sender of a `recv`, which is somewhere inside the operand of a `fst`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: Fun F. bot (fst (bot, recv[AB]) (1 ()))
  right: Fun X. bot (fst (bot, recv[X]) (1 ()))
  expect:
    error: project
- id: distilled/merge-24165076
  about: At process `Bob`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the test of an `ami`.
  rules: [MergeTApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    choose Bob Left
    ami Int then inl[ami Bob then Alice else Alice] 1
    else
      (Fun X. bot)
        [(ami Int then Bob else Alice + (ami Alice then Alice else Bob)) * Alice * (ami Int then bot else Unit)]
  right: |-
    choose Bob Left
    ami Int then inl[ami Bob + Alice then Alice else Alice] 1
    else
      (Fun X. bot)
        [((ami (ami Int then Unit else Int) then bot else Alice) + (ami Int then Unit else Alice)) * Alice * Unit]
  expect:
    error: project
- id: distilled/merge-6429820b
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the operand of a `fst`.
  rules: [IAm, IAmIn, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'Fun X. ami X then fst (let x: ami Int then Int else X = 1 in bot, () ()) [X] else ()'
  right: 'Fun X. ami X then fst (let x: ami Alice then Int else X = 1 in bot, () ()) [X] else ()'
  expect:
    term: 'Fun X. ami X then fst (let x: ami Int then Int else X = 1 in bot, () ()) [X] else ()'
- id: distilled/merge-b9437406
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the body of a function.
  rules: [MergeAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'let x'': ami Erin then Unit else Unit = x in x'' (ami (fun Y. Int) * (forall Y. bot) then x else x)'
  right: 'let x'': ami Erin then Unit else Unit = x in x'' (ami (fun Y. Int) * (fun Y. bot) then x else x)'
  expect:
    error: project
- id: distilled/merge-c5acbf27
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the left side of a product.
  rules: [IAm, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then
        y
          (send[X]
            [((ami X then X else bot) + (ami Alice then bot else Bob)) * ((ami X then Int else Int) -> Unit)])
      else x
  right: Fun X. ami X then y (send[X] [(X + (ami X then bot else bot)) * (ami X then Int -> Unit else X)]) else x
  expect:
    term: Fun X. ami X then y (send[X] [((ami X then X else bot) + (ami Alice then bot else Bob)) * ((ami X then Int else Int) -> Unit)]) else x
- id: distilled/merge-e9f191b6
  about: At process `Alice`, the two local programs merge. In this case, a pair holds a `sub`, then a `recv`.
  rules: [MergeLeaf, MergePair, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ((sub[Carol, Bob], recv[Carol]), choose Carol Go send[Carol])
  right: ((sub[Carol, Bob], recv[Carol]), choose Carol Go send[Carol])
  expect:
    term: ((sub[Carol, Bob], recv[Carol]), choose Carol Go send[Carol])
- id: distilled/merge-aefa33ec
  about: At process `Zoë`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the right side of a pair, which is somewhere inside the body of an `inl`.
  rules: [MergeLeaf, MergeApp, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Zoë
  left: inl[`007` Int] (bot (1, sub[甲, 甲 Int]))
  right: inl[ami Zoë then `007` Int else `007` Int] (bot (1, sub[甲, 甲]))
  expect:
    error: project
- id: distilled/merge-d5e4116e
  about: At process `Ivan`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the right side of a sum.
  rules: [LEta, IAmNot, MergeLeaf, MergeAbs, MergeApp, MergeTApp, MergeInl, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-aaa78363
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `sub` and the other a type application, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Bob then sub[X, X]
      else
        let z: ami Bob then X else Unit = bot (x bot) in
        (fun y: ami Bob then Unit else Unit -> (fun F. bot) Bob. sub[X, Bob], (z, z))
  right: |-
    Fun F.
      ami Bob then
        (case offer F {
            Stop: sub[F, F],
            Again: send[F],
            Maybe: send[F],
            Yes: y,
            Right: y,
            Go: recv[Alice],
            Left: x,
            No: bot
          } of
          inl x => offer Bob { Maybe: y, Go: bot, No: bot }
        | inr z => z sub[F, F])
          [bot]
      else let x: ami F then Unit else bot = bot (x bot) in (fun x: Unit -> bot. sub[F, Bob], (x, x))
  expect:
    error: project
- id: distilled/merge-e3de86ce
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only inside the scrutinee of a `case`, which is somewhere inside the operand of a `snd`.
  rules: [MergeTAbs, MergeInr, MergeCase, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-eab082df
  about: At process `bot`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an integer and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: bot
  left: ami `Int` then sub[`Int`, `Int`] else 1
  right: ami `Int` then sub[`Int`, `Int`] else ami `Int` then sub[`Int`, `Int`] else 1
  expect:
    error: project
- id: distilled/merge-c6a0724b
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has a type function and the other a variable, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeInl, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        ami (Y * Y) * Y Y then fst (ami Y (ami Y then Unit else Carol) then bot else 6)
        else
          let y: fun F. Y F = case inr[Unit] send[Y] of inl z => send[Alice] | inr z => z in
          case inl[(fun Y. Y) (forall Y. ami (Y * Y) * Y Y then Alice else Unit)] bot of inl x => x | inr z => z
      else 5 (Fun Y'. case sub[Carol, Y] of inl x => bot | inr z => z)
  right: |-
    Fun Y.
      ami Y then
        ami (Y * Y) * Y Y then fst (ami Y (ami Y then Unit else Carol) then bot else 6)
        else
          let z: Y = case inr[Unit] send[Y] of inl z => send[Alice] | inr x => x in
          case inl[forall Y. ami (Y * Y) * Y Y then Unit else Unit] bot of inl z => z | inr y => y
      else 5 (Fun F. case sub[Carol, Y] of inl x => bot | inr z => z)
  expect:
    error: project
- id: distilled/merge-3c3112d0
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of an `inl`, which is somewhere inside the `else` branch of an `ami`.
  rules: [LBeta, LEta, IAmNotIn, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergeInr, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        ami bot then fst (inr[Int] (), Fun Y. 1)
        else
          inl[ami bot then bot
          else (fun F. forall X. Unit) (ami Y then (fun Alice. Y) Alice * (fun F. F) Alice else Y)]
            (let y: ami bot then Y else bot = 2 in y)
      else recv[Alice]
  right: |-
    Fun X.
      ami X then
        ami bot then fst (inr[fun F. Int F] (), Fun Y. 1)
        else inl[(fun F. forall X. Unit) (ami X then X * Alice else Unit)] (let z: bot = 2 in z)
      else recv[Alice]
  expect:
    term: 'Fun Y. ami Y then ami bot then fst (inr[Int] (), Fun Y''. 1) else inl[ami bot then bot else (fun F. forall X. Unit) (ami Y then (fun Alice. Y) Alice * (fun F. F) Alice else Y)] (let y: ami bot then Y else bot = 2 in y) else recv[Alice]'
- id: distilled/merge-bf47deb1
  about: At process `bot`, the two local programs merge. In this case, the two sides differ only in a name, somewhere inside the right side of a `case`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-2cdc6f10
  about: At process `x`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the right side of a product.
  rules: [MergeTAbs, MergeApp, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: Fun F. () ((Fun Y. inr[Y * bot] 1) [F])
  right: Fun F. () ((Fun F. inr[(fun Y. X Y) * (ami x then bot else F)] 1) [F])
  expect:
    error: project
- id: distilled/merge-76fba71d
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the test of an `ami`.
  rules: [MergeTAbs, MergeTApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. (Fun Y. (y sub[Alice, Y], ami (Y bot -> forall X. X) then send[Y] else x)) [ami bot then Int else Int]
  right: Fun Y. (Fun F. (y sub[Alice, F], ami (bot F -> forall X. X) then send[F] else x)) [Int]
  expect:
    error: project
- id: distilled/merge-6da82395
  about: At process `_1`, the two local programs merge. In this case, the two sides differ only in a name, at the name of a `forall`.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: _1
  left: 'choose x'' `send` let y: (forall F. Unit) + X'' = sub[x'', x''] in bot'
  right: 'choose x'' `send` let y: (forall Y. Unit) + X'' = sub[x'', x''] in bot'
  expect:
    term: 'choose x'' `send` let y: (forall F. Unit) + X'' = sub[x'', x''] in bot'
- id: distilled/merge-8144f292
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other a function, at the body of a `choose`.
  rules: [MergeLeaf, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: sub[Alice, Alice] (choose Alice Yes recv[Alice])
  right: 'sub[Alice, Alice] (choose Alice Yes fun x: Int. recv[Alice])'
  expect:
    error: project
- id: distilled/merge-4644b87a
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in a name, somewhere inside the right side of a product.
  rules: [MergeAbs, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    (let y: (fun F. F F) + (Unit -> Bob) = bot in y,
      inl[Int * (ami Bob then bot else ami Bob then Carol else Bob)] 1)
  right: |-
    (let z: X + (fun F. F) (Unit -> Bob) = bot in z,
      inl[Int * (ami Bob then bot else ami Bob then Dave else Bob)] 1)
  expect:
    error: project
- id: distilled/merge-4033c80e
  about: At process `Alice`, the two local programs merge. In this case, an `ami` holds a process name, then an integer, then a `send`.
  rules: [MergeLeaf, MergeApp, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (ami Quinn then 0 else send[Quinn]) (inl[Quinn] send[Quinn])
  right: (ami Quinn then 0 else send[Quinn]) (inl[Quinn] send[Quinn])
  expect:
    term: (ami Quinn then 0 else send[Quinn]) (inl[Quinn] send[Quinn])
- id: distilled/merge-68e5b53e
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, an `ami` holds an `ami` type, then `bot`, then a variable.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami (ami Alice then Alice + Int else Alice * Alice) then bot else y
  right: ami (ami Alice then Alice + Int else Bob * Alice) then bot else y
  expect:
    error: project
- id: distilled/merge-b36ed38f
  about: At process `null`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a product, at the domain of an arrow.
  rules: [IAm, LCases, MergeLeaf, MergeTAbs, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: 'null'
  left: |-
    Fun Y.
      inl[(ami null then (ami Y then null else null) * bot else (ami Y then null else null) * bot) ->
      forall F. ami F bot then bot else ami (ami Y then F bot else F bot) then Y else Unit]
        sub[Y, Y]
  right: Fun F. inl[null * bot -> forall F. ami F bot then ami F bot then bot else Int else Unit] sub[F, F]
  expect:
    term: Fun Y. inl[(ami null then (ami Y then null else null) * bot else (ami Y then null else null) * bot) -> forall F. ami F bot then bot else ami (ami Y then F bot else F bot) then Y else Unit] sub[Y, Y]
- id: distilled/merge-a92d8815
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has a type function and the other an application, at the other summand of an `inr`.
  rules: [LBeta, LEta, MergeOffer, MergeLeaf, MergeTAbs, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'Fun Y. offer Y { Right: inr[fun Y''. (fun F. ami Y then Unit else Y) (Y -> Y) Y''] recv[Y] }'
  right: 'Fun F. offer F { Right: inr[(fun F''. ami F then Unit else F) (F -> ami Carol then F else F)] recv[F] }'
  expect:
    term: 'Fun Y. offer Y { Right: inr[fun Y''. (fun F. ami Y then Unit else Y) (Y -> Y) Y''] recv[Y] }'
- id: distilled/merge-69a78617
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the left side of a sum.
  rules: [LBeta, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      y
        (let x: (ami F then ami (fun F'. F') F then Carol else F else bot) * ((fun X. X) bot + (fun Y. Y) bot) =
            recv[Carol] in
          bot,
          inl[(bot + F) F] send[F])
  right: |-
    Fun Y.
      y
        (let y: (fun F. F) (ami Y then Carol else bot) * (bot + bot) = recv[Carol] in bot,
          inl[(bot + Y) Y] send[Y])
  expect:
    term: 'Fun F. y (let x: (ami F then ami (fun F''. F'') F then Carol else F else bot) * ((fun X. X) bot + (fun Y. Y) bot) = recv[Carol] in bot, inl[(bot + F) F] send[F])'
- id: distilled/merge-6b1e4cef
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the sender of a `recv`, which is somewhere inside the operand of a `snd`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. snd (snd (sub[Y, Bob] [Int * Int], bot recv[Y]), bot send[Alice] [Y])
  right: Fun Y. snd (snd (sub[Y, Bob] [Int * Int], bot recv[Carol]), bot send[Alice] [Y])
  expect:
    error: project
- id: distilled/merge-8ad9fe85
  about: At process `Carol`, the two local programs merge. In this case, an `inl` is the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeInl, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami Alice + Bob then inl[Unit] x else choose Bob Stop sub[Bob, Bob]
  right: ami Alice + Bob then inl[Unit] x else choose Bob Stop sub[Bob, Bob]
  expect:
    term: ami Alice + Bob then inl[Unit] x else choose Bob Stop sub[Bob, Bob]
- id: distilled/merge-1be93c86
  about: At process `X'`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the function of an application.
  rules: [MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: |-
    ami X' then let y': fun F. (forall F. (fun Y. Y) bot) F = snd y in offer x { x': y, _: bot }
    else inr[X' (fun Y. Y (ami X' then Y else bot))] (y y)
  right: |-
    ami X' then let y': ami X' then forall X. bot else x = snd y in offer x { x': y, _: bot }
    else inr[X' (fun y. F ((fun F'. F') F))] (y y)
  expect:
    error: project
- id: distilled/merge-2fa42bc4
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami` that asks again, at the codomain of an arrow.
  rules: [MergeTAbs, MergeTApp, MergeInl, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-acc5e6f5
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the left side of a product.
  rules: [LBeta, IAm, MergeLeaf, MergeTApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: choose Alice Go 1 [Unit * Carol + Int] [bot -> Unit]
  right: choose Alice Go 1 [(ami Bob then Unit else bot) * Carol + Int] [bot -> (fun X. X) Unit]
  expect:
    term: choose Alice Go 1 [Unit * Carol + Int] [bot -> Unit]
- id: distilled/merge-69b35007
  about: At process `Erin`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other a `sub`, at the left side of a pair.
  rules: [MergeLeaf, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Erin
  left: inl[Alice] (recv[Alice], sub[Alice, Bob])
  right: inl[Alice] (sub[Alice, Bob], sub[Alice, Bob])
  expect:
    error: project
- id: distilled/merge-3fecb78c
  about: At process `X'`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` that asks again and the other a unit, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: send[X'] (ami X' then recv[X'] else ami X' then recv[X'] else ())
  right: send[X'] (ami X' then recv[X'] else ())
  expect:
    error: project
- id: distilled/merge-c18f3986
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the test of an `ami`.
  rules: [IAm, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    Fun X.
      fun x: Int.
        (case inl[forall F. ami F then ami (ami X then F else Unit) then Int else Unit else Int] bot of inl y => y
        | inr z => bot)
          (choose X Right x)
  right: |-
    Fun X.
      fun z: Int.
        (case inl[forall Y. ami (ami Quinn then Y else Unit) then ami Quinn then Int else Int else Int] bot of
          inl z => z
        | inr x => bot)
          (choose X Right z)
  expect:
    term: 'Fun X. fun x: Int. (case inl[forall F. ami F then ami (ami X then F else Unit) then Int else Unit else Int] bot of inl y => y | inr z => bot) (choose X Right x)'
- id: distilled/merge-1f120e30
  about: At process `a`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the receiver of a `send`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: a
  left: Fun X. fst (bot y, ami X (Int * Unit) then y else send[X])
  right: Fun Y. fst (bot y, ami Y (Int * Unit) then y else send[Y])
  expect:
    term: Fun X. fst (bot y, ami X (Int * Unit) then y else send[X])
- id: distilled/merge-b6cc3a7e
  about: At process `X'`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only inside the body of a `choose`, which is somewhere inside the operand of a `snd`.
  rules: [MergeAbs, MergeTAbs, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-4bcea2ea
  about: At process `Int`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in a name, somewhere inside the branches of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Int
  left: 'bot (inl[bot] (offer `offer` { `10`: send[tau] }))'
  right: 'bot (inl[bot] (offer `offer` { `10`: send[`Int`] }))'
  expect:
    error: project
- id: distilled/merge-0b090553
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other a `send`, at the left side of a pair.
  rules: [MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (recv[Bob] send[Bob], send[Bob] sub[Alice, Bob])
  right: (send[Bob], send[Bob] sub[Alice, Bob])
  expect:
    error: project
- id: distilled/merge-9585c78a
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, a sum holds a process name, then a product.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami Carol + Alice * Alice then sub[Alice, Alice] else 1
  right: ami Alice * Alice + Carol then sub[Alice, Alice] else 1
  expect:
    error: project
- id: distilled/merge-a8a799c8
  about: At process `x'`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the operand of a `snd`.
  rules: [MergeLeaf, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x'
  left: 'snd (offer _1 { _: () }, (Fun X. bot) [(fun F. F * bot) (bot -> Int)])'
  right: 'snd (offer _1 { _1: (), _: () }, offer _1 { _: () })'
  expect:
    error: project
- id: distilled/merge-247c6555
  about: At process `a`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other an integer, at the `else` branch of an `ami`.
  rules: [IAm, MergeLeaf, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: a
  left: (ami A10 then 1 else 2) [ami a then ami a then bot else a else a]
  right: (ami A10 then 1 else 2) [ami a then ami a then bot else Int else a]
  expect:
    term: (ami A10 then 1 else 2) [ami a then ami a then bot else a else a]
- id: distilled/merge-fdfa90b9
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a variable and the other an `ami`, at the left side of a product.
  rules: [LCases, MergeLeaf, MergeInl, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: choose Bob Left inl[fun Y. Y * Y] (choose Bob Left 4)
  right: choose Bob Left inl[fun X. (ami (ami X then Int else X) then X else X) * X] (choose Bob Left 4)
  expect:
    term: choose Bob Left inl[fun Y. Y * Y] (choose Bob Left 4)
- id: distilled/merge-f5742d0c
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the left side of a sum.
  rules: [IAm, MergeLeaf, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[Carol + Bob] (ami Alice then bot else sub[Alice, Alice])
  right: inr[(ami Alice then Carol else Unit) + Bob] (ami Alice then bot else sub[Alice, Alice])
  expect:
    term: inr[Carol + Bob] (ami Alice then bot else sub[Alice, Alice])
- id: distilled/merge-d6754ac2
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the domain of an arrow.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun F. offer F { Stop: (Fun F. y) [(ami F bot then F else F) -> Bob], Right: fst (bot, sub[F, Alice]) }'
  right: 'Fun Y. offer Y { Stop: (Fun Y. y) [Y -> Bob], Right: fst (bot, sub[F, Alice]) }'
  expect:
    error: project
- id: distilled/merge-7e9365c5
  about: At process `Carol`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the type of a function.
  rules: [MergeTAbs, MergeTApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then
        inl[(fun X. X) bot]
          (ami X then fun y: ami (Bob -> Alice) then X else X. bot
          else case inr[ami X then bot else X] y of inl y => recv[Bob] | inr x' => x)
      else choose Carol Stop (Fun Y. fst (x, x)) [forall X. ami X then bot else Carol]
  right: |-
    Fun X.
      ami X then
        inl[bot]
          (ami X then fun y: X. bot else case inr[ami X then bot else X] y of inl z => recv[Bob] | inr z => x)
      else choose Carol Stop (Fun Y. fst (x, x)) [ami X then forall X. bot else bot]
  expect:
    error: project
- id: distilled/merge-6fb09cdc
  about: At process `10`, the two local programs merge. In this case, a `case` holds an `inl`, then a `sub`, then a `sub`.
  rules: [MergeLeaf, MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '10'
  left: case inl[Zoë] send[Zoë] of inl y => sub[Zoë, `10`] | inr x => sub[`10`, Zoë]
  right: case inl[Zoë] send[Zoë] of inl x => sub[Zoë, `10`] | inr x => sub[`10`, Zoë]
  expect:
    term: case inl[Zoë] send[Zoë] of inl y => sub[Zoë, `10`] | inr x => sub[`10`, Zoë]
- id: distilled/merge-3a3183dc
  about: At process `10`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ only inside the right side of a sum, which is somewhere inside the left side of a sum.
  rules: [MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '10'
  left: Fun Y. y [(Unit + Y) + bot] (x y)
  right: Fun Nobody. y [(Unit + F) + bot] (x y)
  expect:
    error: project
- id: distilled/merge-33072bc9
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` and the other a `case`, at the top.
  rules: [MergeLeaf]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob then sub[Bob, Bob] else bot
  right: 'case inl[Alice] recv[Bob] of inl y => ami Bob then sub[Bob, Bob] else bot | inr z => offer Bob { Right: bot }'
  expect:
    error: project
- id: distilled/merge-6542c562
  about: At process `甲`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the other summand of an `inl`.
  rules: [LEta, IAm, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-bc6a33ad
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a name, at the left variable of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeCase, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun F. fst (1 (case recv[Bob] of inl Bob => y | inr x => x), ami F bot Unit then bot 3 else 4)
  right: Fun F. fst (1 (case recv[Bob] of inl y => y | inr y => y), ami F bot Unit then bot 3 else 4)
  expect:
    error: project
- id: distilled/merge-72d7a0a7
  about: At process `ami`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the left side of a sum.
  rules: [IAmNot, MergeLeaf, MergeTApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: ami
  left: (choose `ami` x ami `in` then x else bot) [(ami `in` then `ami` else `ami`) + `in`]
  right: (choose `ami` x ami `in` then x else bot) [`ami` + `in`]
  expect:
    term: (choose `ami` x ami `in` then x else bot) [(ami `in` then `ami` else `ami`) + `in`]
- id: distilled/merge-58b7bda8
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of a `choose`, which is somewhere inside the body of a function.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun Y. let z: Unit = choose Alice Go bot (fun x: Alice. recv[Y]) in choose Y Go recv[Carol] [Y]'
  right: |-
    Fun F.
      let z: Unit = choose Alice Go let z: Alice = bot in recv[F] in choose F Go recv[Carol] [(fun Y. F) Carol]
  expect:
    error: project
- id: distilled/merge-9c6085b7
  about: At process `A2`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the left side of a product.
  rules: [MergeTAbs, MergeTApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: |-
    Fun F.
      case inr[(ami A2 then fun X. F X else AB) * (fun X. AB) Int] recv[F] of inl z => inl[AB] z
      | inr x =>
        sub[F, F]
          [(fun Y. Y) (F + (ami F then F else F)) ->
          (fun F'. F') (ami (ami F * F then F else F) then ami AB then bot else Int else ami F then A2 else bot)]
  right: |-
    Fun X.
      case inr[X * (ami X X Int then (fun Y. AB) Int else (fun Y. AB) Int)] recv[X] of inl y => inl[AB] y
      | inr y =>
        sub[X, X]
          [ami (ami X then Int else bot) then X + X -> ami X then ami X then bot else Unit else bot
          else X + X -> ami X then ami X then bot else Unit else bot]
  expect:
    error: project
- id: distilled/merge-9e750f1d
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has `bot` and the other a type function, at the left side of a sum.
  rules: [LBeta, LEta, MergeLeaf, MergeAbs, MergeApp, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'let x: (fun X. bot X) -> bot + Unit = recv[Bob] bot in fst (x, bot)'
  right: 'let x: bot -> (fun X. bot X) + (fun Y. Y) Unit = recv[Bob] bot in fst (x, bot)'
  expect:
    term: 'let x: (fun X. bot X) -> bot + Unit = recv[Bob] bot in fst (x, bot)'
- id: distilled/merge-faaccf0f
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: choose Bob Left ami Bob then y else recv[Bob]
  right: choose Bob Left ami Bob then ami Bob then y else recv[Bob] else recv[Bob]
  expect:
    error: project
- id: distilled/merge-62ee526f
  about: At process `None`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the left side of a sum.
  rules: [IAmNotIn, LCases, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-1b2a413d
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other a `choose`, at the body of a `choose`.
  rules: [MergeLeaf, MergePair, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: '(choose Alice Maybe bot, fun x: Alice. sub[Bob, Alice])'
  right: '(choose Alice Maybe choose Alice Maybe bot, fun z: Alice. sub[Bob, Alice])'
  expect:
    error: project
- id: distilled/merge-b5bef600
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a variable and the other a `sub`, at the left side of a pair.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeInr, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'let y: (fun X. Int + Unit) Alice = recv[Quinn] (inl[Quinn] 1) in inr[fun X. Alice X] (y, sub[Alice, Alice])'
  right: 'let x: Int + Unit = recv[Quinn] (inl[Quinn] 1) in inr[fun F. Alice F] (sub[Alice, Alice], x)'
  expect:
    error: project
- id: distilled/merge-46577885
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a function, which is somewhere inside the left side of a pair.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: '(fun z: forall F. (fun Y. bot) F. inl[(fun X. forall X. ami X then X else Unit) Bob] z, 256)'
  right: '(fun y: forall F. (fun X. (fun Y. bot) F) Bob. inl[forall X. ami X then X else Unit] y, 256)'
  expect:
    term: '(fun z: forall F. (fun Y. bot) F. inl[(fun X. forall X. ami X then X else Unit) Bob] z, 256)'
- id: distilled/merge-d9d31806
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `inl` and the other a `sub`, at the scrutinee of a `case`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: case inl[Unit] 1 of inl y => sub[Bob, Bob] | inr z => sub[Bob, A1]
  right: case sub[Bob, A1] of inl y => sub[Bob, Bob] | inr z => sub[Bob, A1]
  expect:
    error: project
- id: distilled/merge-dce5a9a8
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Carol then inr[Unit -> Unit] () (choose F Left 1)
      else sub[ami Carol then Unit else Unit, F] (recv[F], bot)
  right: |-
    Fun Y.
      ami Carol then inr[(ami Carol then Unit else Unit) -> Unit] () (choose Y Left 1)
      else sub[Y, Y] (recv[Y], bot)
  expect:
    error: project
- id: distilled/merge-e6ce8628
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the branches of an `offer`, which is somewhere inside the branches of an `offer`.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then offer F { Again: offer Bob { Stop: bot, Go: () }, Yes: (Fun Y. bot) [F] }
      else snd (send[F] 1 [(fun F. F) Unit])
  right: |-
    Fun Y.
      ami Y then offer Y { Again: offer Bob { Go: () }, Yes: (Fun F. bot) [ami Y then Y else Alice] }
      else snd (send[Y] 1 [ami Y then bot else Unit])
  expect:
    term: 'Fun F. ami F then offer F { Again: offer Bob { Stop: bot, Go: () }, Yes: (Fun Y. bot) [F] } else snd (send[F] 1 [(fun F. F) Unit])'
- id: distilled/merge-b14d4dff
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only in that one has a process name and the other a sum, at the left side of a sum.
  rules: [MergeInr, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: fst (inr[ami Alice then Unit else Unit] (inr[Bob + bot] x))
  right: fst (inr[ami Alice then Unit else Unit] (inr[(Bob + Bob) + bot] x))
  expect:
    error: project
- id: distilled/merge-80876806
  about: At process `Alice`, the two local programs merge. In this case, an `ami` holds a process name, then a `sub`, then an application.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami Bob then sub[Alice, Bob] else sub[Carol, Bob] recv[Bob]
  right: ami Bob then sub[Alice, Bob] else sub[Carol, Bob] recv[Bob]
  expect:
    term: ami Bob then sub[Alice, Bob] else sub[Carol, Bob] recv[Bob]
- id: distilled/merge-da59520e
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `sub` and the other `bot`, at the argument of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'let y: (fun X. Int) Carol = sub[Carol, Carol] in sub[Carol, Carol]'
  right: 'let y: (fun X. Int) Carol = bot in sub[Carol, Carol]'
  expect:
    error: project
- id: distilled/merge-089cfdc1
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, in that one has a sum and the other a variable, at the left side of a sum.
  rules: [MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. ami F then (send[F], y) else ami (F + Alice) + F then x else x
  right: Fun X. ami X then (send[X], y) else ami X + X + Alice then x else x
  expect:
    error: project
- id: distilled/merge-88256816
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the domain of an arrow.
  rules: [LBeta, IAm, MergeLeaf, MergeAbs, MergeApp, MergeInl, MergeInr, MergeCase, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-67a4f24a
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, a type application holds a type application, then an `ami` type.
  rules: [MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: (Fun X. x) [Carol]
  right: (Fun F. x) [ami Carol then Carol else Carol] [ami Carol then Carol else Carol]
  expect:
    error: project
- id: distilled/merge-5051e720
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the `else` branch of an `ami`.
  rules: [IAmNot, IAmNotIn, MergeLeaf, MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fun x: ami (ami bot then Bob else Bob) then Unit else Bob. send[Alice]'
  right: 'fun y: ami Bob then Unit else ami Bob then Bob else Bob. send[Alice]'
  expect:
    term: 'fun x: ami (ami bot then Bob else Bob) then Unit else Bob. send[Alice]'
- id: distilled/merge-0c2b0176
  about: At process `Λίνα`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `recv`, at the right side of a pair.
  rules: [MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Λίνα
  left: (inl[ami Zoë then bot else bot] send[x'], ami x' then recv[x'] else 1)
  right: (inl[bot] send[x'], recv[x'])
  expect:
    error: project
- id: distilled/merge-52ad8bf3
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the sender of an `offer`.
  rules: [MergeOffer, MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'fun x: bot. offer B { L: x }'
  right: 'fun y: bot. offer bot { R: fun x: bot. x x }'
  expect:
    error: project
- id: distilled/merge-98602b5a
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the sender of a `recv`.
  rules: [MergeTAbs, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Bob then inr[(fun F. (fun X. Int) F + (ami Y then F else bot)) Bob] ((Fun F. 1) [Bob])
      else let z: Unit = fst send[Y] in recv[Y] bot
  right: |-
    Fun F.
      ami Bob then inr[ami Bob then Int + (fun Y. Y) Bob else bot] ((Fun Y. 1) [ami Bob then Bob else Int])
      else let y: Unit = fst send[F] in recv[Unit] bot
  expect:
    error: project
- id: distilled/merge-16ad1ed2
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the sender of a `recv`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeCase, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-28fbcb24
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other an application, at the body of a `forall`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-6db8a9ac
  about: At process `Dave`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `forall`, at the other summand of an `inr`.
  rules: [LCases, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeCase, MergeFst, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-8d6ff884
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the codomain of an arrow.
  rules: [MergeTAbs, MergeInl, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. ami F then bot else case inl[(fun F. Unit F) -> (fun Y. Unit) Unit] x of inl y => y | inr y => bot
  right: |-
    Fun F.
      ami F then bot
      else case inl[(ami F then Unit else F) -> (fun F. (fun Y. Unit) Unit) Bob] x of inl z => z | inr y => bot
  expect:
    error: project
- id: distilled/merge-4fa4bb9d
  about: At process `10`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the right side of a product.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '10'
  left: 'Fun X. ami `10` then let y: X * Unit = (x, y) in x sub[X, X] else y (x recv[`10`])'
  right: |-
    Fun X.
      ami `10` then let y: X * (ami X then Unit else Int) = (x, y) in x sub[X, X * (ami X then Unit else Int)]
      else y (x recv[`10`])
  expect:
    error: project
- id: distilled/merge-c5862064
  about: At process `a`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ, among other things, in that one has an `offer` and the other a variable, at the branches of an `offer`.
  rules: [MergeOffer, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: a
  left: 'Fun F. ami F then offer X { z: send[X], AB: offer F { z: send[F], AB: y } } else choose F `1` recv[null]'
  right: 'Fun X. ami X then offer X { z: send[X], AB: y } else choose X `1` recv[null]'
  expect:
    error: project
- id: distilled/merge-49f9b6d9
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of an `inl`.
  rules: [LBeta, LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeInl, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. inl[F] ((Fun X. inr[Int -> X] x) [ami F then bot else bot])
  right: Fun F. inl[F] ((Fun Y. inr[Int -> (fun Y'. Y') Y] x) [bot])
  expect:
    term: Fun F. inl[F] ((Fun X. inr[Int -> X] x) [ami F then bot else bot])
- id: distilled/merge-e082f738
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the sender of a `sub`, which is somewhere inside the function of an application.
  rules: [MergeLeaf, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: choose Erin Go sub[Carol, Carol] sub[Carol, Carol]
  right: choose Erin Go sub[Erin, Carol] sub[Carol, Carol]
  expect:
    error: project
- id: distilled/merge-0ed57292
  about: At process `X'`, the two local programs merge. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the test of an `ami`.
  rules: [IAmIn, MergeLeaf, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: inr[ami (X' -> x) then x else x] 1 [Int]
  right: inr[ami (X' -> Int) then x else x] 1 [Int]
  expect:
    term: inr[ami (X' -> x) then x else x] 1 [Int]
- id: distilled/merge-d6b21dfc
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a variable and the other a product, at the test of an `ami`.
  rules: [LBeta, LCases, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      fst (let z: ami F then Unit * Unit else ami F then Unit * Unit else Alice = offer F { Go: y } in
        snd (bot, x),
        offer F { Right: sub[Alice, F] })
  right: |-
    Fun X.
      fst (let z: ami X * X then
            ami X * X then
              (ami (ami X then (ami X * X then X else X) * X else Int) then Unit else Unit) * (fun F. Unit) Bob
            else bot
          else Alice =
          offer X { Go: y } in
        snd (bot, x),
        offer X { Right: sub[Alice, X] })
  expect:
    term: 'Fun F. fst (let z: ami F then Unit * Unit else ami F then Unit * Unit else Alice = offer F { Go: y } in snd (bot, x), offer F { Right: sub[Alice, F] })'
- id: distilled/merge-e955650b
  about: At process `in`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the right side of a `case`.
  rules: [MergeCase, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-5331ccf9
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in the order of the parts of a `sub`, at the right side of a pair.
  rules: [MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: (send[B], (recv[B], sub[B, C]))
  right: ((recv[B], sub[B, C]), (recv[B], sub[C, B]))
  expect:
    error: project
- id: distilled/merge-b9065159
  about: At process `None`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other `bot`, at the function of an application.
  rules: [MergeLeaf, MergeApp, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: None
  left: (inl[Unit] (() bot 1), () (() 2))
  right: (inl[Unit] (bot 1), () (() 2))
  expect:
    error: project
- id: distilled/merge-6077c34d
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other a unit, at the right side of a `case`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: case inl[ami Alice then Alice else Alice] sub[Carol, Alice] of inl y => bot | inr z => bot
  right: case inl[ami Alice then Alice else Alice] sub[Carol, Alice] of inl y => bot | inr z => ()
  expect:
    error: project
- id: distilled/merge-97263356
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only in that one has a unit and the other an `ami`, at the body of a `forall`.
  rules: [MergeAbs, MergeApp, MergeCase, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case inr[bot] (y send[Bob]) of inl y' => snd (y x, inr[Int] sub[Alice, Bob])
    | inr y =>
      fst (offer Bob { Left: x }, let z: (fun F. forall Y. ami F Y then Bob else Y) (forall F. Unit) = bot in y)
  right: |-
    case inr[bot] (y send[Bob]) of inl x' => snd (y x, inr[Int] sub[Alice, Bob])
    | inr y =>
      fst (offer Bob { Left: x },
        let z: (fun F. forall Y. ami F Y then Bob else Y) (forall X.
            ami X * Carol then Unit else forall X. ami X * Carol then Unit else Unit) =
          bot in
        y)
  expect:
    error: project
- id: distilled/merge-820a2316
  about: At process `X'`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the test of an `ami`.
  rules: [IAm, IAmNot, MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: 1 [ami X' then Int else ami X' then X' else A2]
  right: 1 [ami (ami A2 then X' else X') then Int else (fun Y. Y) X']
  expect:
    term: 1 [ami X' then Int else ami X' then X' else A2]
- id: distilled/merge-97fd082d
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `fst` and the other a `snd`, at the function of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: fst recv[Carol] ((Fun Y. recv[Y]) [Carol Carol])
  right: snd recv[Carol] ((Fun Y. recv[Y]) [Carol Carol])
  expect:
    error: project
- id: distilled/merge-2412c6f0
  about: At process `Dave`, the two local programs merge. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the other summand of an `inl`.
  rules: [LEta, MergeLeaf, MergeTAbs, MergeApp, MergeInl, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Dave
  left: Fun F. choose `1` `ami` 1 (inl[F * (fun Y. `1` Y)] sub[F, Dave])
  right: Fun X. choose `1` `ami` 1 (inl[X * `1`] sub[X, Dave])
  expect:
    term: Fun F. choose `1` `ami` 1 (inl[F * (fun Y. `1` Y)] sub[F, Dave])
- id: distilled/merge-a42b3af6
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `Fun` and the other a variable, at the function of a type application.
  rules: [MergeLeaf, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami _ then (Fun X. x) [ami _ then _ else _] else (send[Bob], x)
  right: ami _ then x [_] else (send[Bob], x)
  expect:
    error: project
- id: distilled/merge-2a009595
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` that asks again and the other a `sub`, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami Bob then choose Carol Go sub[Alice, Bob] else ami Bob then recv[Alice] else sub[Carol, Carol]
  right: ami Bob then choose Carol Go sub[Alice, Bob] else sub[Carol, Carol]
  expect:
    error: project
- id: distilled/merge-5b834561
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has a sum and the other a unit, at the `else` branch of an `ami`.
  rules: [MergeTAbs, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (offer F { Stop: x, Right: x }) [Int]
      else
        inl[ami (ami Carol then F else F) then Unit
        else (ami F then bot else F bot) + ((ami (ami F then F else Unit) then Alice else bot) -> F)]
          (snd sub[F, F])
  right: |-
    Fun F.
      ami F then (offer F { Stop: x, Right: x }) [Int]
      else inl[ami Bob then F bot + (ami F then Unit else bot -> F) else Unit] (snd sub[F, F])
  expect:
    error: project
- id: distilled/merge-2886dbcf
  about: At process `X'`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot, IAmIn, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: |-
    Fun Y.
      ami Quinn then
        ()
          ((ami (forall F. forall F. bot) then () else bot)
            ((Fun F. bot)
              [ami Y then ami (ami Quinn then Y else Unit) then (fun X. Int) bot else Int else bot + Int]))
      else (ami Y bot + Unit + X' then let x: Y = 1 in recv[Y] else snd (sub[Y, Y], 2), ())
  right: |-
    Fun X.
      ami Quinn then
        ()
          ((ami (forall F. forall F. bot) then () else bot)
            ((Fun Y. bot) [ami X then (fun X. Int) bot else ami X then Unit else bot + Int]))
      else
        (ami X bot + Unit + X' then let z: ami Quinn then bot else X = 1 in recv[X] else snd (sub[X, X], 2), ())
  expect:
    term: 'Fun Y. ami Quinn then () ((ami (forall F. forall F. bot) then () else bot) ((Fun F. bot) [ami Y then ami (ami Quinn then Y else Unit) then (fun X. Int) bot else Int else bot + Int])) else (ami Y bot + Unit + X'' then let x: Y = 1 in recv[Y] else snd (sub[Y, Y], 2), ())'
- id: distilled/merge-648ae246
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only in the order of the parts of an application, at the top.
  rules: [MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[bot] y (inr[Bob] sub[Bob, Bob])
  right: inr[Bob] sub[Bob, Bob] (inr[bot] y)
  expect:
    error: project
- id: distilled/merge-4efed83d
  about: At process `in`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other an integer, at the type of a function.
  rules: [LBeta, LEta, IAm, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-c6f758f0
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `send` and the other a pair, at the operand of a `fst`.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-b6bc9bd3
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a pair and the other an `offer`, at the branches of an `offer`.
  rules: [LEta, MergeOffer, MergeLeaf, MergeTAbs, MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-93a8bb57
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the body of a `Fun`, which is somewhere inside the operand of a `snd`.
  rules: [LBeta, LEta, IAmIn, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: snd ((Fun X. (Fun X. bot) [(fun Y. Y) Bool]) [Unit], bot (snd (x, send[Alice])))
  right: |-
    snd ((Fun F. (Fun F. bot) [(fun Y. Unit Y) + (ami Int * bot then Unit else Unit)]) [Unit],
      bot (snd (x, send[Alice])))
  expect:
    term: snd ((Fun X. (Fun X. bot) [(fun Y. Y) Bool]) [Unit], bot (snd (x, send[Alice])))
- id: distilled/merge-1ef7da1a
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an integer and the other a unit, at the operand of a `fst`.
  rules: [MergeLeaf, MergePair, MergeFst, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'snd (recv[Bob], ami Alice * (Alice + Alice) then let y: Unit = () in bot else fst -2)'
  right: 'snd (recv[Bob], ami Alice * (Alice + Alice) then let y: Unit = () in bot else fst ())'
  expect:
    error: project
- id: distilled/merge-66c77207
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an integer and the other an application, at the left side of a sum.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeInr, MergeCase, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-404f52fe
  about: At process `Bob`, the two local programs merge. In this case, one process is named both in the test of the type of the function of the left side and in the receiver of the argument of the left side.
  rules: [MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'let Bob: ami Bob then Bob else Bob = sub[Alice, Bob] in bot'
  right: 'let z: ami Bob then Bob else Bob = sub[Alice, Bob] in bot'
  expect:
    term: 'let Bob: ami Bob then Bob else Bob = sub[Alice, Bob] in bot'
- id: distilled/merge-57b11d69
  about: At process `Zoë`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the body of a type function.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Zoë
  left: |-
    Fun F.
      ami F then
        offer 0x {
          0x: ami F then sub[F, 0x] else 4,
          `send`: inl[(fun X. X) (ami F then Unit else bot)] recv[F],
          甲: ami Zoë then send[F] else recv[F]
        }
      else choose 0x 甲 inr[(fun F'. (fun Y. Unit -> Y) (ami F then 0x else F)) Zoë] (bot 2)
  right: |-
    Fun X.
      ami X then offer 0x { 甲: ami Zoë then send[X] else recv[X] }
      else choose 0x 甲 inr[(fun Y. Unit -> Y) ((fun X'. X') X)] (bot 2)
  expect:
    term: 'Fun F. ami F then offer 0x { 0x: ami F then sub[F, 0x] else 4, `send`: inl[(fun X. X) (ami F then Unit else bot)] recv[F], 甲: ami Zoë then send[F] else recv[F] } else choose 0x 甲 inr[(fun F''. (fun Y. Unit -> Y) (ami F then 0x else F)) Zoë] (bot 2)'
- id: distilled/merge-e5351c80
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has a process name and the other an application, at the `else` branch of an `ami`.
  rules: [MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[ami Bob then ami Bob then bot else bot else Bob] recv[Bob]
  right: inl[ami Bob then ami Alice then bot else Int else (fun F. F) Bob] recv[Bob]
  expect:
    error: project
- id: distilled/merge-b1eee06f
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a function and the other an application, at the top.
  rules: [MergeLeaf]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'fun x: Bob. let x: Bob = sub[Bob, Bob] in bot'
  right: 'let x: Bob = sub[Bob, Bob] in bot'
  expect:
    error: project
- id: distilled/merge-6e8e30fa
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other a process name, at the other summand of an `inr`.
  rules: [LBeta, MergeLeaf, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[(fun F. F) Bob] (ami Bob + Bob then y else x)
  right: inr[Bob] (ami Bob + Bob then y else x)
  expect:
    term: inr[(fun F. F) Bob] (ami Bob + Bob then y else x)
- id: distilled/merge-22e091b4
  about: At process `Carol`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the test of an `ami`.
  rules: [MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    (Fun X. choose X Right recv[X],
      snd 1 [fun Y. (fun F. ami Carol then Alice else ami Carol then F else Alice) Y])
  right: |-
    (Fun Y. choose Y Right recv[Y],
      snd 1
        [fun F.
          (fun X.
            ami (ami Carol Unit then Carol else Carol) then ami X then Alice else X
            else ami X X then Alice else Alice) F])
  expect:
    error: project
- id: distilled/merge-0e1dd5e3
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in a name, somewhere inside the test of an `ami`.
  rules: [IAm, IAmNot, MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: recv[Alice] [ami Alice then Alice else Alice]
  right: recv[Alice] [ami Bob then Alice else Alice]
  expect:
    term: recv[Alice] [ami Alice then Alice else Alice]
- id: distilled/merge-76d7f269
  about: At process `A'`, the two local programs merge. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the test of an `ami`.
  rules: [IAmIn, MergeLeaf, MergeApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A'
  left: 1 (choose Bob _ ami (ami A' * A' then Bob else bot * bot) then 2 else 3)
  right: 1 (choose Bob _ ami (ami (A' * A') * A' then Bob else bot * bot) then 2 else 3)
  expect:
    term: 1 (choose Bob _ ami (ami A' * A' then Bob else bot * bot) then 2 else 3)
- id: distilled/merge-0bd9f9eb
  about: At process `Zoë`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the receiver of a `send`, which is somewhere inside the body of a `choose`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Zoë
  left: 'Fun Y. offer 0x { X'': ami Y then bot else y, A2: fst x, a: choose Y X'' send[X''] }'
  right: 'Fun Y. offer 0x { X'': ami Y then bot else y, A2: fst x, a: choose Y X'' send[Y] }'
  expect:
    error: project
- id: distilled/merge-2731512b
  about: At process `Quinn`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, inside the operand of a `fst`, which is somewhere inside the right side of a `case`.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeCase, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    Fun F.
      ami Alice then
        case snd ((sub[F, Quinn], ()), fst (bot, ())) of inl x => (x, x) [Int]
        | inr x => fst (let x: bot = bot in bot)
      else send[Alice] (1, recv[Quinn]) [Unit]
  right: |-
    Fun X.
      ami Alice then
        case snd ((sub[X, Quinn], ()), fst (bot, ())) of inl y => (y, y) [ami Alice then Int else Int]
        | inr y => fst (let z: ami Alice then bot else Unit = bot in bot)
      else send[Alice] (1, recv[Quinn]) [ami X Unit then Unit else Unit]
  expect:
    error: project
- id: distilled/merge-1807e042
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the operand of a `snd`.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Bob then let z: Unit = bot in fun y: Unit. z
      else
        ((Fun F. 1 bot) [Unit], snd (let y: (ami Bob then Carol else Y) + (ami Bob then bot else Int) = 2 in y))
  right: |-
    Fun Y.
      ami Bob then let y: Unit = bot in fun y': ami Bob then Unit else Unit. y
      else ((Fun X. 1 bot) [Unit], snd (let z: (ami Bob then Y else Y) + Int = 2 in z))
  expect:
    error: project
- id: distilled/merge-83140022
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the left side of a pair.
  rules: [MergeTAbs, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun X. fst (ami X bot X * X X Bob then send[X] else (), 0 ())
  right: Fun X. fst (ami X bot X * X Int Bob then send[X] else (), 0 ())
  expect:
    error: project
- id: distilled/merge-9d2dbb86
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a type function and the other a variable, at the body of a `forall`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'Fun X. case inr[forall X. fun Y. X Y] (x recv[X]) of inl z => z (let z: bot = bot in recv[X]) | inr z => x'
  right: 'Fun F. case inr[forall Y. Y] (recv[F] x) of inl z => z (let y: bot = bot in recv[F]) | inr z => x'
  expect:
    error: project
- id: distilled/merge-1a72e62c
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the right side of a product.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'let y: Alice Int * (forall Y. Bob) = () bot in sub[Bob, Alice] bot'
  right: 'let y: (fun X. X Int) Alice * (forall Y. (fun X. X) Bob) = () bot in sub[Bob, Alice] bot'
  expect:
    term: 'let y: Alice Int * (forall Y. Bob) = () bot in sub[Bob, Alice] bot'
- id: distilled/merge-e5c342e6
  about: At process `Alice`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, inside the right side of a product, which is somewhere inside the body of an `inl`.
  rules: [MergeTAbs, MergeTApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inl[(fun Y. forall F. Unit * F) Alice] (Fun F. recv[Bob] [Unit * F])
  right: inl[fun Y. (forall F. Unit * F) Y] (Fun X. recv[Bob] [Unit * (fun Bob. F) X])
  expect:
    error: project
- id: distilled/merge-81a53715
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the right side of a sum.
  rules: [MergeOffer, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    offer Alice {
      Again: inl[ami Bob then (fun F. bot) Unit else (fun X. X) (Unit + (ami Alice then Int else bot))] x
    }
  right: |-
    offer Alice {
      Again: inl[ami Bob then (fun F. bot) Unit else (fun X. X) (Unit + (ami (fun F. bot) then Int else bot))] x
    }
  expect:
    error: project
- id: distilled/merge-4c6adad1
  about: At process `x`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `send` and the other a pair, at the operand of a `snd`.
  rules: [MergeLeaf, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: choose z _ (snd send[x], (1, bot))
  right: choose z _ (snd (send[x], send[x]), (1, bot))
  expect:
    error: project
- id: distilled/merge-1fb1b79e
  about: At process `x`, the two local programs merge. In this case, an `ami` holds a process name, then `bot`, then a unit.
  rules: [MergeLeaf, MergeSnd, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: snd (ami x then ami x then bot else () else choose x __proto__ recv[x])
  right: snd (ami x then ami x then bot else () else choose x __proto__ recv[x])
  expect:
    term: snd (ami x then ami x then bot else () else choose x __proto__ recv[x])
- id: distilled/merge-d50aa34b
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ, among other things, inside the label of a `choose`, which is somewhere inside the body of a `Fun`.
  rules: [MergeTAbs, MergeCase, MergeFst, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-5e1e7654
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has a process name and the other a product, at the test of an `ami`.
  rules: [MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: recv[Bob] (ami Alice then recv[Alice] else send[Alice])
  right: recv[Bob] (ami Alice * Alice then recv[Alice] else send[Alice])
  expect:
    error: project
- id: distilled/merge-c27211ae
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the test of an `ami`.
  rules: [LEta, IAm, LCases, MergeLeaf, MergeTAbs, MergeApp, MergeInl, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-3f123a70
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in a name, at the name of a process name.
  rules: [LBeta, MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: x bot [(Alice * Alice) Alice]
  right: x bot [(fun F. (Alice * Alice) Alice) Bob]
  expect:
    term: x bot [(Alice * Alice) Alice]
- id: distilled/merge-68ba521f
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a product, at the other summand of an `inl`.
  rules: [LBeta, LEta, IAm, IAmNot, IAmIn, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-e47e572c
  about: At process `__proto__`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` and the other a product, at the other summand of an `inl`.
  rules: [MergeLeaf, MergeInl, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: __proto__
  left: snd (inl[ami tau then bot * Int else bot * Int] __proto__, snd (bot, x))
  right: snd (inl[bot * Int] y, snd (bot, x))
  expect:
    error: project
- id: distilled/merge-5615a6c5
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the argument of a type application.
  rules: [IAmNot, MergeLeaf, MergeTApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: (choose Bob Right sub[Alice, Bob]) [Bob]
  right: (choose Bob Right sub[Alice, Bob]) [ami Alice then Bob else Bob]
  expect:
    term: (choose Bob Right sub[Alice, Bob]) [Bob]
- id: distilled/merge-581360ad
  about: At process `Carol`, the two local programs merge. In this case, an `ami` holds a product, then a `snd`, then an `ami`.
  rules: [MergeLeaf, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami Bob * Carol then snd sub[Carol, Bob] else ami Bob then 1 else 2
  right: ami Bob * Carol then snd sub[Carol, Bob] else ami Bob then 1 else 2
  expect:
    term: ami Bob * Carol then snd sub[Carol, Bob] else ami Bob then 1 else 2
- id: distilled/merge-d5a78196
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the type of a function.
  rules: [MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fun x: ami Bob then Bob else Bob Y. offer Carol { Go: x }'
  right: 'fun x: ami Bob then Bob else ami (fun Y. Bob Y) then Bob else Bob. offer Carol { Go: x }'
  expect:
    error: project
- id: distilled/merge-6f03aef2
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `sub` and the other a variable, at the branches of an `offer`.
  rules: [MergeLeaf, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'Fun X. fst (bot, bot) (offer X { Right: sub[X, X] })'
  right: 'Fun X. let z: Unit = offer X { Left: x } in x (fst (bot, bot))'
  expect:
    error: project
- id: distilled/merge-c26de6d5
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the body of a function, which is somewhere inside the body of an `inl`.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'inl[Int] (y (fun x: bot. send[Carol]))'
  right: 'inl[Int] (y (fun z: bot. send[bot]))'
  expect:
    error: project
- id: distilled/merge-964b5f86
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the body of an `inr`.
  rules: [MergeTAbs, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-d1422e41
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the other summand of an `inl`.
  rules: [LEta, IAm, LCases, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeCase, MergePair, MergeFst, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    Fun F.
      case inl[ami Quinn then F else Unit] (bot bot) of
        inl y => (Fun X. fst (y, y)) [fun X. ami Alice + X then X bot Alice X else X bot Alice X]
      | inr y => choose F Right recv[Quinn] y
  right: |-
    Fun X.
      case inl[X] (bot bot) of inl z => (Fun Y. fst (z, z)) [fun F. fun X. F bot Alice F X]
      | inr y => choose X Right recv[Quinn] y
  expect:
    term: Fun F. case inl[ami Quinn then F else Unit] (bot bot) of inl y => (Fun X. fst (y, y)) [fun X. ami Alice + X then X bot Alice X else X bot Alice X] | inr y => choose F Right recv[Quinn] y
- id: distilled/merge-f53131ff
  about: At process `10`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ only in a name, somewhere inside the sender of an `offer`.
  rules: [MergeOffer, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '10'
  left: 'choose `10` Right ami z + z then false else offer z { `Int`: 1 }'
  right: 'choose `10` Right ami z + z then false else offer `2` { `Int`: 1 }'
  expect:
    error: project
- id: distilled/merge-35fc6452
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other a variable, at the body of an `inl`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeInl, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun Y. fst (inl[Int] (y, x), x) [Y]
  right: Fun Y. fst (inl[Int] y, x) [Y]
  expect:
    error: project
- id: distilled/merge-2bab524a
  about: At process `Dave`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the domain of an arrow.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Dave
  left: |-
    let x: (bot -> Dave) -> (fun X. bot) (fun F. bot F) = ami __proto__ then bot else 1 in
    case inl[(fun X. ami X then Int else Unit) (bot * (fun F. Unit F))] send[None] of inl y => sub[None, None]
    | inr z => x
  right: |-
    let x: (ami None then (ami None then bot else bot) -> Dave else (ami None then bot else bot) -> Dave) ->
      (fun X. bot) bot =
      ami __proto__ then bot else 1 in
    case inr[(fun X. ami X then Int else Unit) (bot * Unit)] send[None] of inl y => sub[None, None] | inr y => x
  expect:
    error: project
- id: distilled/merge-7045aa55
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in the order of the parts of a `sub`, at the body of a `Fun`.
  rules: [LBeta, IAm, MergeLeaf, MergeTAbs, MergeTApp, MergeInl, MergeCase, MergePair, MergeFst, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-fdfefeec
  about: At process `AB`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a product and the other a variable, at the test of an `ami`.
  rules: [LBeta, IAmNot, MergeLeaf, MergeTAbs, MergeTApp, MergeInr, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: |-
    Fun Y.
      ami Y then fst ((), recv[Carol]) [ami Y then (ami Y then bot else Unit) -> (fun Y'. Y') Y + Carol else Y]
      else fst (inr[ami Carol * Y then Y else Y] bot)
  right: |-
    Fun X.
      ami X then fst ((), recv[Carol]) [(ami Carol then bot else bot) -> (fun F. X) AB + Carol]
      else fst (inr[ami X then bot else X] bot)
  expect:
    term: Fun Y. ami Y then fst ((), recv[Carol]) [ami Y then (ami Y then bot else Unit) -> (fun Y'. Y') Y + Carol else Y] else fst (inr[ami Carol * Y then Y else Y] bot)
- id: distilled/merge-8474bb16
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the left side of a pair, which is somewhere inside the right side of a pair.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Alice then (offer F { Again: send[Alice], Left: 2, Go: 0 }, offer F { Go: recv[F], Right: 0, Left: 3 })
      else snd ((ami Quinn then bot else bot) [F], (offer F { Go: 7, Again: bot [F], Right: 9 }, snd bot))
  right: |-
    Fun F.
      ami Alice then (offer F { Again: send[Alice], Left: 2, Go: 0 }, offer F { Go: recv[F], Right: 0, Left: 3 })
      else snd ((ami Quinn then bot else bot) [F], (offer F { Go: 7, Again: bot, Right: 9 }, snd bot))
  expect:
    error: project
- id: distilled/merge-636b9443
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the right side of a `case`.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun X. let y'': Unit = y in choose Alice Right case inl[bot] y of inl z => y | inr z => z'
  right: 'Fun X. let y'': Unit = y in choose Alice Right case inl[bot] y of inl y'' => y | inr x => x'
  expect:
    term: 'Fun X. let y'': Unit = y in choose Alice Right case inl[bot] y of inl z => y | inr z => z'
- id: distilled/merge-7b5258b2
  about: At process `Bob`, the two local programs merge. In this case, a `case` holds a `sub`, then a `sub`, then a variable.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: case sub[Bob, Bob] of inl z => sub[Bob, Bob] | inr x => y
  right: case sub[Bob, Bob] of inl y => sub[Bob, Bob] | inr x => y
  expect:
    term: case sub[Bob, Bob] of inl z => sub[Bob, Bob] | inr x => y
- id: distilled/merge-77a7d00c
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the domain of an arrow.
  rules: [LBeta, LEta, IAmNot, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then ami F bot Int then 1 else bot
      else
        let x: (ami Carol then ami F then Alice else Alice else F) ->
          fun X. ami (fun F'. F') F then Carol else X =
          send[Carol] in
        x
  right: |-
    Fun Y.
      ami Y then ami Y bot Int then 1 else bot
      else
        let z: (ami Y then ami (fun X. Y X) then Alice else Int else Y) -> ami Y then bot else fun Y. Y =
          send[Carol] in
        z
  expect:
    term: 'Fun F. ami F then ami F bot Int then 1 else bot else let x: (ami Carol then ami F then Alice else Alice else F) -> fun X. ami (fun F''. F'') F then Carol else X = send[Carol] in x'
- id: distilled/merge-bb237de2
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the type of a function.
  rules: [LBeta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then
        fun x: ami Bob then X else Unit.
          inr[ami (fun Y. Y) X then
            (fun F. Int + (ami X then X else X)) Bob -> ami Bob then (fun Y. X) Bob -> X else Unit
          else Int]
            send[X]
      else fun y: ami X then Int else Int. recv[Carol]
  right: |-
    Fun Y.
      ami Y then fun y: Y. inr[(fun Y'. Int + Y -> (ami Y' then Y else Unit) -> Y) Bob] send[Y]
      else fun x: Int. recv[Carol]
  expect:
    term: 'Fun X. ami X then fun x: ami Bob then X else Unit. inr[ami (fun Y. Y) X then (fun F. Int + (ami X then X else X)) Bob -> ami Bob then (fun Y. X) Bob -> X else Unit else Int] send[X] else fun y: ami X then Int else Int. recv[Carol]'
- id: distilled/merge-935a6d3b
  about: At process `Λίνα`, the two local programs merge. In this case, the two sides differ only inside the body of an `inr`, which is somewhere inside the body of a `Fun`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeCase, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Λίνα
  left: |-
    Fun Y.
      fst (1 (case bot of inl x => x | inr z => send[Λίνα]), inr[`2`] (inr[(fun X. `2`) ((fun X. `2`) bot)] bot))
  right: Fun Y. fst (1 (case bot of inl x => x | inr z => send[Λίνα]), inr[`2`] (inr[(fun X. `2`) bot] bot))
  expect:
    term: Fun Y. fst (1 (case bot of inl x => x | inr z => send[Λίνα]), inr[`2`] (inr[(fun X. `2`) ((fun X. `2`) bot)] bot))
- id: distilled/merge-2461d080
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only in a name, at the name of a type function.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami Bob then let y: Int ((fun X. Unit) Carol * (ami Bob then bot else Alice)) = 1 recv[X] in (y, bot)
      else sub[X, X] (2 3)
  right: |-
    Fun X.
      ami Bob then let y: Int ((fun Y. Unit) Carol * (ami Bob then bot else Alice)) = 1 recv[X] in (y, bot)
      else sub[X, X] (2 3)
  expect:
    term: 'Fun X. ami Bob then let y: Int ((fun X. Unit) Carol * (ami Bob then bot else Alice)) = 1 recv[X] in (y, bot) else sub[X, X] (2 3)'
- id: distilled/merge-aad5beec
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a type function and the other `bot`, at the other summand of an `inl`.
  rules: [LBeta, LEta, MergeLeaf, MergeApp, MergeInl, MergeCase, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case inl[Alice] (ami Alice then bot else y) of inl z => x (inl[Int] y)
    | inr x => fst ((x, send[Alice]), inl[fun Y. bot Y] recv[Alice])
  right: |-
    case inl[Alice] (ami Alice then bot else y) of inl z => x (inl[(fun F. F) Int] y)
    | inr x => fst ((x, send[Alice]), inl[bot] recv[Alice])
  expect:
    term: case inl[Alice] (ami Alice then bot else y) of inl z => x (inl[Int] y) | inr x => fst ((x, send[Alice]), inl[fun Y. bot Y] recv[Alice])
- id: distilled/merge-3ee6ed28
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a name, somewhere inside the body of an `inl`.
  rules: [MergeLeaf, MergeInl, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case inl[bot] (choose Alice Go sub[x, x]) of
      inl y' => case offer Alice { Go: y', Left: y } of inl Carol => snd bot | inr z => (bot, y)
    | inr z => (fst (send[Alice], z), bot z)
  right: |-
    case inl[bot] (choose Alice Go sub[Carol, Carol]) of
      inl x => case offer Alice { Right: recv[Alice], Left: y, Go: x } of inl y => snd bot | inr x => (bot, y)
    | inr y => (fst (send[Alice], y), bot y)
  expect:
    error: project
- id: distilled/merge-e380f227
  about: At process `Bob`, the two local programs merge. In this case, an `ami` holds a product, then a `send`, then a `send`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob * Bob then send[Bob] else send[Bob]
  right: ami Bob * Bob then send[Bob] else send[Bob]
  expect:
    term: ami Bob * Bob then send[Bob] else send[Bob]
- id: distilled/merge-92ff3aa3
  about: At process `_1`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a type application and the other a `Fun`, at the function of a type application.
  rules: [MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: _1
  left: send[`1`] ((Fun F. bot) [`1`] [`1`])
  right: send[`1`] ((Fun F. bot) [`1`])
  expect:
    error: project
- id: distilled/merge-75aca90c
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in the order of the parts of an application, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami Bob then sub[Bob, Bob] bot else (bot, sub[Alice, Alice])
  right: ami Bob then bot sub[Bob, Bob] else (bot, sub[Alice, Alice])
  expect:
    error: project
- id: distilled/merge-ff4a112f
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has a sum and the other a unit, at the test of an `ami`.
  rules: [MergeAbs, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun X.
      bot
        (bot
          (let y: ami (fun F. bot) Carol + Unit then
              ami bot + Unit then (ami Alice then Int else Unit) + Unit else Int
            else X =
            () in
          sub[X, X]))
  right: 'Fun F. bot (bot (let z: ami Unit then Int + Unit else ami bot then Int + Unit else F = () in sub[F, F]))'
  expect:
    error: project
- id: distilled/merge-87b10d0b
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only inside the `then` branch of an `ami`, which is somewhere inside the type of a function.
  rules: [IAmNot, MergeLeaf, MergeAbs, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'inl[Alice] (fun x: ami Alice then bot else Unit. send[Alice])'
  right: 'inl[Alice] (fun x: ami Alice then ami Alice then bot else Bob else Unit. send[Alice])'
  expect:
    term: 'inl[Alice] (fun x: ami Alice then bot else Unit. send[Alice])'
- id: distilled/merge-e24aa250
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `inl` and the other `bot`, at the right side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      (inr[F Unit F bot (F (fun Y. F Y))] 1,
        inl[fun X. ((fun Y. Y) Int * (ami Alice * Bob then bot else bot)) X] bot)
  right: Fun F. (inr[F Unit F bot (F (fun Y. F Y))] 1, bot)
  expect:
    error: project
- id: distilled/merge-e620d28f
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot, MergeLeaf, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inl[ami Bob then Alice else ami Alice then Alice else Alice] x
  right: inl[ami Bob then Alice else ami Bob then Alice else Alice] x
  expect:
    term: inl[ami Bob then Alice else ami Alice then Alice else Alice] x
- id: distilled/merge-dfa6e149
  about: At process `A2`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of a `choose`, which is somewhere inside the right side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergePair, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: |-
    Fun Y.
      ami Y then choose Y null offer A2 { here: 1 }
      else
        (ami Y then fun z: ami Y then Unit -> ami Y then A1 else A1 else Y. bot else fun x: A1. bot,
          choose x null ami Y * Y bot then bot else fun x: A1. bot)
  right: |-
    Fun Y.
      ami Y then choose Y null offer A2 { here: 1 }
      else
        (ami Y then fun z: fun Y. ((fun X. Unit X) -> (fun F. A1) A2) Y. bot else fun x: A1. bot,
          choose x null ami Y * Y bot then bot else sub[Y, Y])
  expect:
    error: project
- id: distilled/merge-a9addde7
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ, among other things, in a name, somewhere inside the sender of a `recv`.
  rules: [MergeOffer, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fst (let x: bot = bot recv[Erin] in x x, snd (offer Right { Carol: recv[Alice], Left: recv[Right] }))'
  right: 'fst (let x: bot = bot recv[Erin] in x x, snd (offer Carol { Right: recv[Alice], Left: recv[Carol] }))'
  expect:
    error: project
- id: distilled/merge-25eb4cd0
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the body of an `inr`.
  rules: [LBeta, IAm, MergeLeaf, MergeTAbs, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. inr[Int] (y [forall F. (fun X. Bob) Alice]) [Unit]
  right: Fun F. inr[ami Alice then Int else Unit] (y [forall Y. Bob]) [Unit]
  expect:
    term: Fun F. inr[Int] (y [forall F. (fun X. Bob) Alice]) [Unit]
- id: distilled/merge-2553a711
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the test of an `ami`.
  rules: [IAm, MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami (ami Bob then forall F. Bob else Alice) then bot else recv[Alice]
  right: ami (ami Bob then forall F. Bob else ami Alice then forall F. Bob else Alice) then bot else recv[Alice]
  expect:
    term: ami (ami Bob then forall F. Bob else Alice) then bot else recv[Alice]
- id: distilled/merge-8d726cf2
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a type application and the other an `ami`, at the argument of an application.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun X. choose X Right (ami Alice then bot else recv[X]) ((Fun Y. bot) [bot + (fun X'. X') X])
  right: Fun F. choose F Right (Fun Y. bot) [bot + F] (ami Alice then bot else recv[F])
  expect:
    error: project
- id: distilled/merge-cffcf45e
  about: At process `z`, the two local programs merge. In this case, the two sides differ only inside the scrutinee of a `case`, which is somewhere inside the body of a function.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInr, MergeCase, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: z
  left: 'Fun X. let z: X = snd bot in case inr[x''] z of inl z'' => z | inr y => y'
  right: 'Fun F. let x: F = snd bot in case inr[(fun F. F) x''] x of inl x'' => x | inr x => x'
  expect:
    term: 'Fun X. let z: X = snd bot in case inr[x''] z of inl z'' => z | inr y => y'
- id: distilled/merge-92cd18b9
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the operand of a `snd`, which is somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then
        1
          (inr[(fun Y'. Bob * (ami Y then ami Y then ami Y then Unit else Unit else fun X. Y X else Int)) Carol]
            (snd (sub[Y, ami Carol then Unit else F], sub[Y, Y])))
      else choose Y Yes (Fun F. send[Y] 7) [bot]
  right: |-
    Fun F.
      ami F then
        1
          (inr[ami Carol then (ami F then Bob else Unit) * (ami F then Unit else F) else Unit]
            (snd (sub[F, Carol], sub[F, F])))
      else choose F Yes (Fun F'. send[F] 7) [bot]
  expect:
    error: project
- id: distilled/merge-3ae313b8
  about: At process `X'`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a type application and the other an application, at the function of a type application.
  rules: [MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: x recv[X'] [_1 * X'] [_1 * X']
  right: x recv[X'] [_1 * X']
  expect:
    error: project
- id: distilled/merge-7fcf206f
  about: At process `Int`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other a variable, at the function of an application.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Int
  left: Fun F. (choose F A10 x send[F] send[F]) [`in`]
  right: Fun F. (choose F A10 x send[F]) [`in`]
  expect:
    error: project
- id: distilled/merge-62feb64f
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the body of an `inr`.
  rules: [LBeta, LEta, MergeLeaf, MergeInl, MergeInr, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inr[bot] (ami (Int -> fun F. Carol) then (bot, y) else inl[fun F. (fun X. Unit) (fun F. Bob F) F] y)
  right: inr[bot] (ami (Int -> fun F. Carol) then (bot, y) else inl[fun X. (fun X. Unit) Bob X] y)
  expect:
    term: inr[bot] (ami (Int -> fun F. Carol) then (bot, y) else inl[fun F. (fun X. Unit) (fun F. Bob F) F] y)
- id: distilled/merge-ea3dcbfc
  about: At process `AB`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in a number, somewhere inside the function of an application.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: ami AB then fst () else 0 sub[AB, AB]
  right: ami AB then fst () else 1 sub[AB, AB]
  expect:
    error: project
- id: distilled/merge-877dd2df
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has a unit and the other a type function, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'Fun Y. snd (inl[ami Y Y then Int else Int] (fst y), fun x: Unit. choose Y Left bot)'
  right: 'Fun F. snd (inl[Int] (fst y), fun z: fun X. Unit z. choose F Left bot)'
  expect:
    error: project
- id: distilled/merge-ed417896
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in a name, somewhere inside the left side of a sum.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami (ami Alice then Bob else Bob) + Alice then bot else send[Bob]
  right: ami (ami Alice then Bob else Alice) + Alice then bot else send[Bob]
  expect:
    error: project
- id: distilled/merge-f3ba102f
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a variable and the other an integer, at the branches of an `offer`.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: '(offer B { L: f }) (if c then 1 else 2)'
  right: '(offer B { R: 2 }) (offer C { R: 2 })'
  expect:
    error: project
- id: distilled/merge-03fd4ab5
  about: At process `Dave`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other an application, at the left side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Dave
  left: Fun X. (recv[X], send[X]) (bot, 3)
  right: Fun X. ((recv[X], send[X]) recv[X], send[X]) (bot, 3)
  expect:
    error: project
- id: distilled/merge-0b86cc43
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only in the order of the parts of a product, at the other summand of an `inl`.
  rules: [MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[(ami Bob then Carol else Bob) * Int] send[Bob]
  right: inl[Int * (ami Bob then Carol else Bob)] send[Bob]
  expect:
    error: project
- id: distilled/merge-752526ee
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the receiver of a `sub`, which is somewhere inside the left side of a pair.
  rules: [MergeLeaf, MergeInr, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inr[(fun Y. bot) Carol] (sub[Carol, Alice], sub[Alice, Carol])
  right: inr[(fun Y. bot) Carol] (sub[Carol, Carol], sub[Alice, Carol])
  expect:
    error: project
- id: distilled/merge-46f34295
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in a name, somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inr[Alice * Alice] (Fun Y. (Fun Y. send[Alice]) [Bob])
  right: inr[Alice * Alice] (Fun Y. (Fun Nobody. send[Alice]) [Bob])
  expect:
    term: inr[Alice * Alice] (Fun Y. (Fun Y. send[Alice]) [Bob])
- id: distilled/merge-e37e1892
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the right side of a sum.
  rules: [LBeta, LEta, MergeLeaf, MergeTAbs, MergeApp, MergeInl, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-db7dea5b
  about: At process `Bob`, the two local programs merge. In this case, a `recv` is the function of an application, which is the function of a type application.
  rules: [MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: recv[Alice] x [Alice Alice]
  right: recv[Alice] x [Alice Alice]
  expect:
    term: recv[Alice] x [Alice Alice]
- id: distilled/merge-6019205d
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the operand of a `fst`.
  rules: [IAm, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun Y. bot (fst (recv[Bob] [Unit -> Erin], fst (send[Y], 1)))
  right: Fun X. bot (fst (recv[Bob] [Unit -> ami Alice then Erin else Erin], fst (send[X], 1)))
  expect:
    term: Fun Y. bot (fst (recv[Bob] [Unit -> Erin], fst (send[Y], 1)))
- id: distilled/merge-9014dfc8
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      snd (ami Carol then (Fun F. 3) [F]
      else
        case inr[ami F then (fun Y. bot) Alice else (fun Y. bot) Alice] 5 of inl x => sub[F, F]
        | inr x => send[F])
  right: |-
    Fun X.
      snd (ami Carol then 5
      else
        case inr[ami X then (fun Y. bot) (ami X then Alice else Unit) else bot] 5 of inl z => sub[X, X]
        | inr x => send[X])
  expect:
    error: project
- id: distilled/merge-7911a41e
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `sub` and the other an application, at the function of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: sub[Carol, Carol] (snd ((), recv[Carol]))
  right: sub[Carol, Carol] sub[Carol, Carol] (snd ((), recv[Carol]))
  expect:
    error: project
- id: distilled/merge-4c19767e
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a variable, at the body of a type function.
  rules: [MergeLeaf, MergeAbs, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'fun y: (fun X. bot) Bob. case inl[bot] y of inl x => choose Alice Again y | inr z => ami Alice then z else y'
  right: 'fun z: (fun Y. Y) bot. case inl[bot] z of inl x => y | inr z'' => ami Alice then z'' else z'
  expect:
    error: project
- id: distilled/merge-1356a7f1
  about: At process `x`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other `bot`, at the left side of a pair.
  rules: [MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: ((bot, sub[x, x]), sub[x, x])
  right: (bot, sub[x, x])
  expect:
    error: project
- id: distilled/merge-23db4a71
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the left side of a sum.
  rules: [LBeta, IAm, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeSnd, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami Carol then
        let z: Unit = choose Alice Left 1 in let z: bot + (forall F. ami Carol then Unit else y) = sub[X, X] in z
      else Fun Y. snd (send[Y], bot)
  right: |-
    Fun Y.
      ami Carol then
        let y: ami Carol then Unit else Unit = choose Alice Left 1 in
        let y: (ami Y then bot else bot) +
          (ami Carol then forall Y. ami (fun Y. Y) Carol then Unit else Y else Int) =
          sub[Y, Y] in
        y
      else Fun Y. snd (send[Y], bot)
  expect:
    term: 'Fun X. ami Carol then let z: Unit = choose Alice Left 1 in let z: bot + (forall F. ami Carol then Unit else y) = sub[X, X] in z else Fun Y. snd (send[Y], bot)'
- id: distilled/merge-c71ccdc0
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a type function and the other a process name, at the type of a function.
  rules: [LBeta, LEta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-e772c26d
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in the number of members, somewhere inside the function of a type application.
  rules: [LBeta, LEta, MergeOffer, MergeLeaf, MergeTAbs, MergeTApp, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'snd ((Fun X. offer X { Go: x, Stop: y, No: x, Yes: recv[X] }) [(Int -> Bob) + Int * Bob])'
  right: 'snd ((Fun Y. offer Y { Stop: y, Yes: recv[Y] }) [(fun Y. ((fun Y. Y) Int -> Bob) Y) + (fun F. F) Int * Bob])'
  expect:
    term: 'snd ((Fun X. offer X { Go: x, Stop: y, No: x, Yes: recv[X] }) [(Int -> Bob) + Int * Bob])'
- id: distilled/merge-808d5a43
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has a unit and the other an integer, at the left side of a product.
  rules: [MergeTAbs, MergeCase, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      fst ((),
        case fst (bot, bot) of inl y => case y of inl x => x | inr x => bot
        | inr x => ami Y (Unit * bot) then sub[Y, Y] else recv[Y])
  right: |-
    Fun F.
      fst ((),
        case fst (bot, bot) of inl y => case y of inl x => x | inr y => bot
        | inr y => ami F (Int * bot) then sub[F, F] else recv[F])
  expect:
    error: project
- id: distilled/merge-e72f3a65
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in a name, somewhere inside the other summand of an `inr`.
  rules: [MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[ami Alice then Alice else ami Alice then Bob else Alice] recv[Carol]
  right: inr[ami Bob then Bob else ami Bob then Alice else Bob] recv[Carol]
  expect:
    error: project
- id: distilled/merge-cce3dbbb
  about: At process `A1`, the two local programs merge. In this case, the two sides differ only in that one has a product and the other a type function, somewhere inside the body of a `Fun`.
  rules: [LEta, MergeLeaf, MergeTAbs, MergeTApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A1
  left: Fun Y. Fun Y. (ami Y then sub[Y, Y] else (), (Fun Y. 7) [Y * Y])
  right: Fun F. Fun F. (ami F then sub[F, F] else (), (Fun Y. 7) [fun F'. (F * F) F'])
  expect:
    term: Fun Y. Fun Y. (ami Y then sub[Y, Y] else (), (Fun Y. 7) [Y * Y])
- id: distilled/merge-f5f13d65
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only inside the other summand of an `inl`, which is somewhere inside the body of a `choose`.
  rules: [MergeTAbs, MergeApp, MergeInl, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. choose F Left (choose F Left bot) (inl[(fun X. Int) (bot + bot)] x)
  right: Fun Y. choose Y Left (choose Y Left bot) (inl[bot (bot + bot)] x)
  expect:
    error: project
- id: distilled/merge-7894b68d
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ, among other things, in that one has a type function and the other an integer, at the other summand of an `inl`.
  rules: [MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: choose (Int F) Left inl[fun F. Int F] ()
  right: choose Carol Left inl[Int] ()
  expect:
    error: project
- id: distilled/merge-dfe0133f
  about: At process `Quinn`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an integer and the other a pair, somewhere inside the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: Fun Y. 4 [bot -> bot] (ami Y then 0 recv[Y] else bot 9)
  right: Fun Y. (4, ()) [bot -> bot] (ami Y then 0 recv[Y] else bot 9)
  expect:
    error: project
- id: distilled/merge-f2af1097
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the left side of a sum, which is somewhere inside the left side of a pair.
  rules: [LBeta, IAmNot, MergeLeaf, MergeApp, MergeInl, MergeCase, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-d6d8705f
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami (ami Carol then `offer` else Carol) then recv[`λ`] else ()
  right: |-
    ami (ami Carol then `offer` else Carol) then ami (ami Carol then `offer` else Carol) then recv[`λ`] else ()
    else ()
  expect:
    error: project
- id: distilled/merge-7cb6d480
  about: At process `A'`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the other summand of an `inr`.
  rules: [LEta, IAm, LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A'
  left: |-
    Fun X.
      ami X X X X * X then
        case inr[ami (ami X X X X * X then X X X (fun Y. X Y) else Unit) * X then bot else A] send[X] of
          inl y => bot
        | inr x => bot
      else 1 [Unit]
  right: |-
    Fun F.
      ami F F F F * F then case inr[bot] send[F] of inl z => bot | inr y => bot else 1 [ami A' then Unit else Int]
  expect:
    term: Fun X. ami X X X X * X then case inr[ami (ami X X X X * X then X X X (fun Y. X Y) else Unit) * X then bot else A] send[X] of inl y => bot | inr x => bot else 1 [Unit]
- id: distilled/merge-ef46be46
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other an integer, at the body of an `inl`.
  rules: [MergeLeaf, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    inl[(forall Y. Y) * bot]
      (ami Grace then
        inr[ami Grace then
          (Bob * Grace) (ami Grace then (ami Grace then bot else Bob) + (ami Grace then Bob else Bob) else Carol)
        else bot]
          2
      else offer Alice { Go: 8, Left: send[Carol] })
  right: inl[(forall F. ami Bob then F else F) * bot] 2
  expect:
    error: project
- id: distilled/merge-cdcb8132
  about: At process `Carol`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the type of a function.
  rules: [MergeTAbs, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then (fun y: (fun F. F) Unit. y) [ami F then Unit else bot]
      else ami F Int Unit then recv[F] [ami F Bob Unit then Unit else Int] else send[F] ()
  right: 'Fun X. ami X then (fun z: Unit. z) [Unit] else ami X Int Unit then recv[X] [Unit] else send[X] ()'
  expect:
    error: project
- id: distilled/merge-fbabac7b
  about: At process `A10`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, inside the `else` branch of an `ami`, which is somewhere inside the body of an `inr`.
  rules: [MergeTAbs, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A10
  left: |-
    Fun X.
      ami A10 then y
      else
        inr[ami A10 then Int else __proto__]
          (ami (A10 * X) * X X then choose X `all` recv[a]
          else
            inr[(ami A10 then Unit else X) (ami (A10 * X) * X X then X else X (ami A10 then Unit else Unit))]
              send[X])
  right: |-
    Fun Y.
      ami A10 then y
      else
        inr[__proto__]
          (ami (A10 * Y) * Y Y then choose Y `all` recv[a]
          else inr[ami A10 then Unit else (ami A10 then Unit else Y) (Y Unit)] send[Y])
  expect:
    error: project
- id: distilled/merge-31d724d4
  about: At process `Alice`, the two local programs merge. In this case, an `inr` holds a process name, then a `recv`.
  rules: [MergeLeaf, MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[Alice] recv[Bob] (bot sub[Bob, Alice])
  right: inr[Alice] recv[Bob] (bot sub[Bob, Alice])
  expect:
    term: inr[Alice] recv[Bob] (bot sub[Bob, Alice])
- id: distilled/merge-270c373e
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in the order of the parts of a pair, at the operand of a `fst`.
  rules: [MergeLeaf, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: fst (send[Alice], sub[Alice, Alice])
  right: fst (sub[Alice, Alice], send[Alice])
  expect:
    error: project
- id: distilled/merge-214c8c7e
  about: At process `Alice`, the two local programs merge. In this case, a `sub` is the left side of a pair, which is the body of a `choose`.
  rules: [MergeLeaf, MergePair, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: choose Bob Right (sub[Bob, Bob], ())
  right: choose Bob Right (sub[Bob, Bob], ())
  expect:
    term: choose Bob Right (sub[Bob, Bob], ())
- id: distilled/merge-e8b880ac
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `choose`, which is somewhere inside the right side of a pair.
  rules: [LEta, IAmNot, MergeOffer, MergeLeaf, MergeAbs, MergeApp, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    snd (fun x: Bob (Int * Unit). offer Bob { null: x, `in`: x, a: x },
      choose Bob here let z: ami z then ami Bob then Unit else Unit else fun X. Bob X = 0 in z)
  right: |-
    snd (fun z: Bob (Int * (fun Y. Unit Y)). offer Bob { null: z, `in`: z, a: z },
      choose Bob here let x: ami z then ami z then Unit else bot else ami z then bot else Bob = 0 in x)
  expect:
    term: 'snd (fun x: Bob (Int * Unit). offer Bob { null: x, `in`: x, a: x }, choose Bob here let z: ami z then ami Bob then Unit else Unit else fun X. Bob X = 0 in z)'
- id: distilled/merge-9cf1afac
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the branches of an `offer`, which is somewhere inside the body of an `inr`.
  rules: [MergeOffer, MergeLeaf, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'inr[ami R then bot else Int] (offer B { L: 1 })'
  right: 'inr[Int] (offer B { L: offer B { R: 2 } })'
  expect:
    error: project
- id: distilled/merge-0b55c659
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has `bot` and the other a unit, at the body of a `forall`.
  rules: [MergeTAbs, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. choose F Stop ami F then ami (forall Y. bot) then y else y else x y
  right: Fun F. choose F Stop ami F then ami (forall Y. Unit) then y else y else x y
  expect:
    error: project
- id: distilled/merge-0732301f
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the body of an `inl`.
  rules: [MergeLeaf, MergeTAbs, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then inl[ami F then Unit else F] bot
      else (offer F { Right: 2, Left: 6 }) [(ami F then Alice else Int) + Int]
  right: |-
    Fun X.
      ami X then
        inl[ami X * X then Unit else Unit]
          (bot (inr[fun F. (Unit + (fun X'. X X') -> ami Alice then forall F. bot else Int) F] 2))
      else (offer X { Right: 2, Left: 6 }) [fun X. ((fun X. X) Alice + Int) X]
  expect:
    error: project
- id: distilled/merge-a8c32be8
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, inside the type of a function, which is somewhere inside the branches of an `offer`.
  rules: [LEta, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun X.
      ami X then offer X { Right: 1 2, Left: let z: X (ami X then bot else bot) = 3 in bot }
      else offer X { Right: 4 sub[Alice, X], Left: ami X (forall X. bot) then 5 else () }
  right: |-
    Fun Y.
      ami Y then offer Y { Right: 1 2, Left: let Y: fun Y'. Y bot Y' = 3 in bot }
      else offer Y { Right: 4 sub[Alice, Y] }
  expect:
    term: 'Fun X. ami X then offer X { Right: 1 2, Left: let z: X (ami X then bot else bot) = 3 in bot } else offer X { Right: 4 sub[Alice, X], Left: ami X (forall X. bot) then 5 else () }'
- id: distilled/merge-d4c2c5e0
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the argument of a type application.
  rules: [IAm, MergeLeaf, MergeTAbs, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Alice then (Fun X. 1) [ami Bob then Alice else Alice] else ami Alice then bot else 2
  right: ami Alice then (Fun Y. 1) [Alice] else ami Alice then bot else 2
  expect:
    term: ami Alice then (Fun X. 1) [ami Bob then Alice else Alice] else ami Alice then bot else 2
- id: distilled/merge-832be2ba
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only inside the other summand of an `inl`, which is somewhere inside the scrutinee of a `case`.
  rules: [LBeta, MergeLeaf, MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: case inl[Bob] sub[Alice, Alice] of inl y => sub[Carol, Alice] | inr z => z
  right: case inl[(fun F. Bob) Alice] sub[Alice, Alice] of inl z => sub[Carol, Alice] | inr x => x
  expect:
    term: case inl[Bob] sub[Alice, Alice] of inl y => sub[Carol, Alice] | inr z => z
- id: distilled/merge-057f7db3
  about: At process `AB`, the two local programs merge. In this case, a pair holds a `send`, then a `sub`.
  rules: [MergeLeaf, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: fst (send[AB], sub[AB, AB])
  right: fst (send[AB], sub[AB, AB])
  expect:
    term: fst (send[AB], sub[AB, AB])
- id: distilled/merge-48b3ae44
  about: At process `Bob`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the body of a `forall`.
  rules: [MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      (Fun Y. x)
        [forall Y.
          ami Y Int Carol then Alice
          else ami Bob then fun X. Alice Unit Int (ami Y Int Carol then X else Y) else Int]
  right: |-
    Fun F.
      (Fun X. x)
        [forall F.
          ami (fun X. X) (F Int Carol) then Alice else fun F. ami F Int Carol then bot else Alice Unit Int F]
  expect:
    error: project
- id: distilled/merge-25fed06c
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in the number of members, somewhere inside the argument of an application.
  rules: [MergeOffer, MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'sub[Bob, Alice] (fun y'': Alice. offer Alice { Yes: send[Alice], Left: y })'
  right: 'sub[Bob, Alice] (fun y'': Alice. offer Alice { Yes: send[Alice] })'
  expect:
    term: 'sub[Bob, Alice] (fun y'': Alice. offer Alice { Yes: send[Alice], Left: y })'
- id: distilled/merge-cf7a7e47
  about: At process `here`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `inr` and the other a variable, at the left side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: here
  left: Fun X. choose `offer` A2 case inr[X] sub[X, X] of inl x => inr[X] y | inr z => x
  right: Fun X. choose `offer` A2 case inr[X] sub[X, X] of inl x => y | inr z => x
  expect:
    error: project
- id: distilled/merge-dcf4f2e5
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot, MergeLeaf, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[ami Bob then Int else (fun X. X) Alice] sub[Bob, Alice]
  right: inr[ami Bob then ami Bob then Int else Bob else Alice] sub[Bob, Alice]
  expect:
    term: inr[ami Bob then Int else (fun X. X) Alice] sub[Bob, Alice]
- id: distilled/merge-2bb25ffd
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a variable, at the branches of an `offer`.
  rules: [MergeLeaf, MergeTApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'case y [Bob] of inl x => offer Bob { No: bot } | inr x => ami Bob then x else bot'
  right: 'case Alice [Bob] of inl z => offer Bob { Again: z } | inr x => ami Bob then x else bot'
  expect:
    error: project
- id: distilled/merge-1c380b12
  about: At process `λ`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a variable and the other an integer, at the body of a type function.
  rules: [LBeta, MergeLeaf, MergeTApp, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: λ
  left: snd () [(fun F. F) ((fun X. Int) (ami 甲 + Unit then Int else Int))]
  right: snd () [(fun X. Int) ((fun Y. Y) Int)]
  expect:
    term: snd () [(fun F. F) ((fun X. Int) (ami 甲 + Unit then Int else Int))]
- id: distilled/merge-3d7a2df9
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the test of an `ami`.
  rules: [MergeTAbs, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-62896e48
  about: At process `Dave`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in a name, somewhere inside the domain of an arrow.
  rules: [MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Dave
  left: 4 ((Fun Carol. bot ()) [Y + bot -> Y])
  right: 4 ((Fun Y. bot ()) [Carol + bot -> Carol])
  expect:
    error: project
- id: distilled/merge-e84f9d10
  about: At process `all`, the two local programs merge. In this case, the two sides differ only in that one has a variable and the other an application, at the other summand of an `inr`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: all
  left: Fun X. 8 (inr[X] (fst (bot, ())))
  right: Fun Y. 8 (inr[(fun F. Y) `all`] (fst (bot, ())))
  expect:
    term: Fun X. 8 (inr[X] (fst (bot, ())))
- id: distilled/merge-9b18423a
  about: At process `0x`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other `bot`, at the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: 0x
  left: Fun F. bot (fst (inr[Unit] (bot bot)))
  right: Fun F. bot (fst (inr[Unit] bot))
  expect:
    error: project
- id: distilled/merge-f5eea045
  about: At process `Carol`, the two local programs merge. In this case, an application holds an `ami`, then a variable.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: (ami Bob then recv[Bob] else recv[Bob]) x
  right: (ami Bob then recv[Bob] else recv[Bob]) x
  expect:
    term: (ami Bob then recv[Bob] else recv[Bob]) x
- id: distilled/merge-26e142d7
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other a `case`, at the right side of a `case`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: case send[Bob] of inl x => send[Bob] | inr z => z
  right: case send[Bob] of inl x => send[Bob] | inr x => case send[Bob] of inl x => send[Bob] | inr z => x
  expect:
    error: project
- id: distilled/merge-f4816a3f
  about: At process `Carol`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the body of an `inl`.
  rules: [MergeTAbs, MergeTApp, MergeCase, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-369f6143
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the type of a function.
  rules: [LBeta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun X. inl[Bob] (fst (inl[bot + Unit] bot, let y: bot = 3 in y))'
  right: 'Fun Y. inl[ami Bob then Bob else Y] (fst (inl[bot + Unit] bot, let z: (fun Y. bot) Bob = 3 in z))'
  expect:
    term: 'Fun X. inl[Bob] (fst (inl[bot + Unit] bot, let y: bot = 3 in y))'
- id: distilled/merge-300bcbeb
  about: At process `Bob`, the two local programs merge. In this case, a `send` is the scrutinee of a `case`.
  rules: [MergeLeaf, MergeApp, MergeCase, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: (case send[Bob] of inl x => x | inr x => x, sub[Bob, Bob] bot)
  right: (case send[Bob] of inl x => x | inr x => x, sub[Bob, Bob] bot)
  expect:
    term: (case send[Bob] of inl x => x | inr x => x, sub[Bob, Bob] bot)
- id: distilled/merge-8f5ea2d4
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the right side of a sum.
  rules: [LBeta, IAmNot, MergeLeaf, MergeAbs, MergeApp, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    bot
      (let z: (fun X. Int * bot) Carol = (7, recv[Bob]) in
      bot [ami Alice then (ami Alice then Unit else Int) + (ami Carol then Unit else Unit) else Unit])
  right: |-
    bot
      (let x: Int * bot = (7, recv[Bob]) in bot [ami Alice then (ami Alice then Unit else Unit) + Unit else Unit])
  expect:
    term: 'bot (let z: (fun X. Int * bot) Carol = (7, recv[Bob]) in bot [ami Alice then (ami Alice then Unit else Int) + (ami Carol then Unit else Unit) else Unit])'
- id: distilled/merge-24e1ca8f
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an integer and the other a `choose`, at the body of an `inl`.
  rules: [MergeLeaf, MergeTApp, MergeInl, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-623112e5
  about: At process `bot`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other a function, at the body of an `inl`.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: bot
  left: 'Fun F. fun z: bot. inl[F] recv[F]'
  right: 'Fun F. fun z: bot. inl[F] (fun z: bot. inl[F] recv[F])'
  expect:
    error: project
- id: distilled/merge-ab77eea3
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the right side of a `case`, which is somewhere inside the body of an `inr`.
  rules: [LBeta, LEta, IAm, MergeLeaf, MergeTApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    inr[fun Y. Carol Y]
      (case inr[Unit] x of inl x' => ami Bob then x' else x | inr z => z [(ami Alice then Bob else Unit) * Bob])
  right: inr[Carol] (case inr[(fun F. Unit) Alice] x of inl z => ami Bob then z else x | inr x => x [Bob * Bob])
  expect:
    term: inr[fun Y. Carol Y] (case inr[Unit] x of inl x' => ami Bob then x' else x | inr z => z [(ami Alice then Bob else Unit) * Bob])
- id: distilled/merge-e7f25832
  about: At process `Λίνα`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the type of a function, which is somewhere inside the left side of a pair.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Λίνα
  left: 'Fun F. ami F then snd (let x: Zoë = bot in z, x) else (choose F here x, ami bot then y else sub[F, F])'
  right: |-
    Fun X.
      ami X then snd (let x: (fun F. Zoë) `Λίνα` = bot in x, x)
      else (choose X here x, ami bot then y else sub[X, X])
  expect:
    error: project
- id: distilled/merge-f293278b
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other an integer, at the type of a function.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami Bob then recv[Bob] (case let y: ami F then Int else Int = 8 in y of inl z => z bot | inr x => send[F] x)
      else
        sub[F, Alice]
          (ami F then inr[(fun Y. Bob) (ami Bob then F else Unit) + (fun X. F) Bob] recv[F] else recv[F] [Int])
  right: |-
    Fun F.
      ami Bob then recv[Bob] (case let y: Int = 8 in y of inl y => y bot | inr y => send[F] y)
      else
        sub[F, Alice]
          (ami F then recv[F] [ami F then F else Int]
          else
            inr[(ami F bot then (fun Y. Bob) (ami F then Unit else bot)
            else (fun Y. Bob) (ami F then Unit else bot)) +
            F]
              recv[F])
  expect:
    error: project
- id: distilled/merge-0a8a10ea
  about: At process `A'`, the two local programs merge. In this case, an `ami` holds a process name, then a variable, then a `recv`.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A'
  left: ami A' then ami A' then y else recv[AB] else sub[A', AB] y
  right: ami A' then ami A' then y else recv[AB] else sub[A', AB] y
  expect:
    term: ami A' then ami A' then y else recv[AB] else sub[A', AB] y
- id: distilled/merge-f76b94c4
  about: At process `None`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `Fun` and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: None
  left: ami Erin then (recv[Erin], y) else Fun F. send[Erin]
  right: ami Erin then (recv[Erin], y) else ami Erin then Fun F. send[Erin] else Fun F. send[Erin]
  expect:
    error: project
- id: distilled/merge-85482be5
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other `bot`, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inl[ami Bob then Int else Bob] (ami Bob then x else bot)
  right: inl[ami Bob then Int else Bob] (ami Bob then bot else bot)
  expect:
    error: project
- id: distilled/merge-4ef7faec
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the test of an `ami`.
  rules: [MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    (((Fun X. 6) [Bob -> Bob],
        ami (ami Bob then Unit -> Unit else forall X. ami X then Unit else bot) then bot else recv[Erin]),
      (Fun F. snd (bot, send[F])) [bot * bot])
  right: |-
    (((Fun X. 6) [Bob -> ami Dave then Bob else Bob],
        ami (ami Bob then Unit -> Unit else forall X. ami X then X else bot) then bot else recv[Erin]),
      (Fun Y. snd (bot, send[Y])) [ami Carol then bot * bot else Bob])
  expect:
    error: project
- id: distilled/merge-b12fc291
  about: At process `null`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an application and the other an `ami`, at the domain of an arrow.
  rules: [LBeta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: 'null'
  left: |-
    Fun X.
      case inr[(ami null then ami null then Unit else X else X) -> X * bot] (let z: Int = send[tau] in z) of
        inl z => x
      | inr z => (Fun Y. ami (fun X. Int) X then z else bot) [null Int -> (fun F. X) bot]
  right: |-
    Fun X.
      case inr[(ami null then Unit else ami X then X else Unit) -> X * bot] (let x: Int = send[tau] in x) of
        inl z => x
      | inr x => (Fun Y. ami (fun X. Int) X then x else bot) [(ami null then null Int else X) -> (fun F. X) bot]
  expect:
    term: 'Fun X. case inr[(ami null then ami null then Unit else X else X) -> X * bot] (let z: Int = send[tau] in z) of inl z => x | inr z => (Fun Y. ami (fun X. Int) X then z else bot) [null Int -> (fun F. X) bot]'
- id: distilled/merge-f48a5374
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only in a name, at the name of a type function.
  rules: [MergeTAbs, MergeInl, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-81f6f7f2
  about: At process `A2`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `sub` and the other a function, at the argument of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: 'let z: ami AB then A10 else A10 = sub[AB, A10] in z'
  right: 'sub[AB, A10] (fun x: A10. x)'
  expect:
    error: project
- id: distilled/merge-108778a5
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in the order of the parts of an application, at the test of an `ami`.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob (fun X. Int) then 9 else sub[Bob, Bob]
  right: ami (fun X. Int) Bob then 9 else sub[Bob, Bob]
  expect:
    error: project
- id: distilled/merge-00841534
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the other summand of an `inl`.
  rules: [IAmIn, MergeLeaf, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[ami Alice * Bob then Bob else Bob] send[Bob]
  right: inl[Bob] send[Bob]
  expect:
    term: inl[ami Alice * Bob then Bob else Bob] send[Bob]
- id: distilled/merge-f669e1ca
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 4 send[Bob] [ami Bob then (fun X. Alice) Bob else Unit]
  right: 4 send[Bob] [ami Bob then Alice else ami Bob then Unit else Unit]
  expect:
    term: 4 send[Bob] [ami Bob then (fun X. Alice) Bob else Unit]
- id: distilled/merge-fb08d9e1
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a function and the other a `sub`, at the argument of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'let z: Bob = fun z: Bob. sub[Bob, Bob] in recv[Alice]'
  right: 'let z: Bob = sub[Bob, Bob] in recv[Alice]'
  expect:
    error: project
- id: distilled/merge-1c479150
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the right side of a product.
  rules: [LBeta, LCases, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeCase, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-e38a405f
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only inside the type of a function, which is somewhere inside the right side of a pair.
  rules: [LBeta, LEta, IAm, IAmNot, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergePair, MergeFst, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then offer Carol { Left: 1 }
      else
        snd (fst bot,
          fun z: ami F then Unit
            else
              (ami F then Int else Unit) *
              (ami Carol then (ami z then bot else Carol) -> ami F then bot else Unit else bot).
            z)
  right: |-
    Fun F.
      ami F then offer Carol { Left: 1 }
      else snd (fst bot, fun z: Unit * (fun Y. (Carol -> (fun Y. Y) Unit) Y). z)
  expect:
    term: 'Fun F. ami F then offer Carol { Left: 1 } else snd (fst bot, fun z: ami F then Unit else (ami F then Int else Unit) * (ami Carol then (ami z then bot else Carol) -> ami F then bot else Unit else bot). z)'
- id: distilled/merge-51664bbc
  about: At process `a`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the sender of a `sub`, which is somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeInr, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: a
  left: inr[Int] (fst (sub[None, __proto__], bot))
  right: inr[Int] (fst (sub[Int, __proto__], bot))
  expect:
    error: project
- id: distilled/merge-2c97e6be
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the receiver of a `send`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun X. send[X] [Unit -> ami X Unit then X else X]
  right: Fun X. send[ami X then X else X] [Unit -> X]
  expect:
    error: project
- id: distilled/merge-229105d3
  about: At process `_`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the name of a variable, which is somewhere inside the argument of an application.
  rules: [MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: _
  left: x _ [ami _1 then _ else ami _1 then Unit else _1]
  right: x y [ami _1 then _ else ami _1 then Unit else _1]
  expect:
    error: project
- id: distilled/merge-15bbbcbd
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the name of a variable, which is somewhere inside the left side of a pair.
  rules: [MergeLeaf, MergeCase, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: snd (fst ((bot, sub[Alice, Bob]), case recv[Bob] of inl y => y | inr y => sub[Bob, Bob]), bot)
  right: snd (fst ((bot, sub[Alice, Bob]), case recv[Bob] of inl x => x | inr x => sub[Bob, Bob]), bot)
  expect:
    term: snd (fst ((bot, sub[Alice, Bob]), case recv[Bob] of inl y => y | inr y => sub[Bob, Bob]), bot)
- id: distilled/merge-afcabc63
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the operand of a `snd`, which is somewhere inside the operand of a `fst`.
  rules: [MergeOffer, MergeLeaf, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fst (9007199254740993, snd ((sub[Alice, Alice], ()), offer Bob { Stop: send[Alice] }))'
  right: 'fst (9007199254740993, snd ((sub[Alice, Alice], ()), offer Bob { Go: 9007199254740992 }))'
  expect:
    term: 'fst (9007199254740993, snd ((sub[Alice, Alice], ()), offer Bob { Stop: send[Alice], Go: 9007199254740992 }))'
- id: distilled/merge-8b6c6388
  about: At process `Λίνα`, the two local programs merge. In this case, the two sides differ only inside the scrutinee of a `case`, which is somewhere inside the branches of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeInr, MergeCase, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Λίνα
  left: |-
    Fun Y.
      ami Y then recv[Y]
      else
        offer Zoë {
          Zoë: choose Zoë `send` send[Λίνα],
          No: case inr[Y (ami Y then bot else Int)] x of inl y => x | inr x => x
        }
  right: |-
    Fun F.
      ami F then recv[F]
      else offer Zoë { Zoë: choose Zoë `send` send[Λίνα], No: case inr[F Int] x of inl x' => x | inr x => x }
  expect:
    term: 'Fun Y. ami Y then recv[Y] else offer Zoë { Zoë: choose Zoë `send` send[Λίνα], No: case inr[Y (ami Y then bot else Int)] x of inl y => x | inr x => x }'
- id: distilled/merge-525408dc
  about: At process `_1`, the two local programs merge. In this case, the two sides differ only in that one has `bot` and the other an application, at the domain of an arrow.
  rules: [LBeta, MergeLeaf, MergeApp, MergeInr, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: _1
  left: bot (choose _1 _ inr[bot -> `1`] ())
  right: bot (choose _1 _ inr[(fun X. bot) _1 -> `1`] ())
  expect:
    term: bot (choose _1 _ inr[bot -> `1`] ())
- id: distilled/merge-d3acb1b6
  about: At process `Alice`, the two local programs merge. In this case, an application holds a `sub`, then a unit.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: send[Alice] (sub[Alice, Alice] ())
  right: send[Alice] (sub[Alice, Alice] ())
  expect:
    term: send[Alice] (sub[Alice, Alice] ())
- id: distilled/merge-44dd184a
  about: At process `λ`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `Fun` and the other a type application, somewhere inside the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: λ
  left: Fun X. (Fun Y. x) [fun F. X F] [Int]
  right: Fun X. (Fun Y. x) [fun F. X F] [Int] [fun F. X F]
  expect:
    error: project
- id: distilled/merge-47811f8f
  about: At process `1`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other a process name, at the argument of a type application.
  rules: [LBeta, MergeLeaf, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '1'
  left: (sub[Bob, `1`], (bot, 3)) [(fun X. X) `1`]
  right: (sub[Bob, `1`], (bot, 3)) [`1`]
  expect:
    term: (sub[Bob, `1`], (bot, 3)) [(fun X. X) `1`]
- id: distilled/merge-4d828d90
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other an application, at the right side of a product.
  rules: [LBeta, MergeLeaf, MergeInr, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: snd (inr[Carol * Carol] send[Carol])
  right: snd (inr[Carol * (fun X. Carol) Bob] send[Carol])
  expect:
    term: snd (inr[Carol * Carol] send[Carol])
- id: distilled/merge-3ff600d4
  about: At process `A10`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in the order of the parts of an application, at the operand of a `fst`.
  rules: [MergeLeaf, MergeApp, MergeTApp, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A10
  left: fst (y x) [Carol Carol * Int]
  right: fst (x y) [Carol Carol * Int]
  expect:
    error: project
- id: distilled/merge-dceafdce
  about: At process `Alice`, the two local programs merge. In this case, an application holds a `sub`, then a `sub`.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: sub[Alice, Alice] sub[Alice, Alice]
  right: sub[Alice, Alice] sub[Alice, Alice]
  expect:
    term: sub[Alice, Alice] sub[Alice, Alice]
- id: distilled/merge-d6fa9dfd
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the type of a function.
  rules: [MergeTAbs, MergeApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then bot (snd (choose Y Left recv[Bob], let z: bot = sub[Alice, Y] in bot))
      else
        9
          ((case inr[(fun Y. Unit) * Bob] sub[Y, Y] of inl x => x | inr z => sub[Y, Y])
            (fun y: bot -> ami Y then bot else Y. bot))
  right: |-
    Fun F.
      ami F then bot (snd (choose F Left recv[Bob], let x: bot = sub[Alice, F] in bot))
      else
        9
          ((case inr[ami (ami Alice then F else F) then F
            else
              (ami Int + F then fun F. ami F then Unit else Int else fun F. ami F then Unit else Int) *
              (ami Alice + Alice then Bob else Bob)]
              sub[F, F] of
            inl y => y
          | inr x => sub[F, F])
            (fun x: ami F then bot -> fun Nobody. F F' else Unit. bot))
  expect:
    error: project
- id: distilled/merge-8c68fb52
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the operand of a `fst`, which is somewhere inside the body of a `choose`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeInl, MergePair, MergeFst, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun Y. choose Y Right fst (fst (y, x), inl[Y] bot)
  right: Fun Y. choose Y Right fst (fst (y, x), inl[(fun X. X) Y] bot)
  expect:
    term: Fun Y. choose Y Right fst (fst (y, x), inl[Y] bot)
- id: distilled/merge-df1a9090
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the left side of a `case`.
  rules: [MergeInl, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case 2 of
      inl x =>
        ami bot * Bob then send[Bob] send[Alice]
        else
          case inl[ami Bob then (ami bot * Bob then bot else Carol) -> (fun Y. Y) bot else Carol] x of
            inl x => recv[Carol]
          | inr y => x
    | inr y => inr[ami Alice then ami Alice then Unit else Unit else forall Y. Unit] (choose Bob Stop y)
  right: |-
    case 2 of
      inl x =>
        ami bot * Bob then send[Bob] send[Alice]
        else
          case inl[ami Bob then (ami bot * Bob then bot else Carol) -> bot bot else Carol] x of
            inl x => recv[Carol]
          | inr y => x
    | inr y => inr[ami Alice then ami Alice then Unit else Unit else forall Y. Unit] (choose Bob Stop y)
  expect:
    error: project
- id: distilled/merge-ac7dd613
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the name of a function, which is somewhere inside the function of an application.
  rules: [MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'let z: bot = sub[Alice, Alice] [Alice] in bot z'
  right: 'let Alice: bot = sub[Alice, Alice] [Alice] in bot z'
  expect:
    error: project
- id: distilled/merge-b86806f7
  about: At process `Bob`, the two local programs merge. In this case, an `offer` holds a process name, then a `recv`, then a variable.
  rules: [MergeOffer, MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'ami Bob then recv[Bob] bot else offer Bob { Stop: x, No: recv[Alice] }'
  right: 'ami Bob then recv[Bob] bot else offer Bob { Bob: recv[Alice], Stop: x }'
  expect:
    term: 'ami Bob then recv[Bob] bot else offer Bob { Stop: x, No: recv[Alice], Bob: recv[Alice] }'
- id: distilled/merge-0c652203
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other a `send`, at the function of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: send[Carol] recv[Carol] recv[Carol]
  right: send[Carol] recv[Carol]
  expect:
    error: project
- id: distilled/merge-6c9f43ef
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a number, somewhere inside the scrutinee of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      case inr[F Unit -> ami F * Alice then (fun F. bot) Carol -> bot else (fun F. bot) Carol -> bot]
          (ami Alice then 1 else ()) of
        inl x => (Fun X. fst recv[X]) [Int]
      | inr z => sub[Alice, F] ((Fun X. send[X]) [(fun X. Unit) Carol])
  right: |-
    Fun F.
      case inr[F Unit -> bot -> bot] (ami Alice then 0 else ()) of inl z => (Fun F. fst recv[F]) [Int]
      | inr z => sub[Alice, F] ((Fun X. send[X]) [Unit])
  expect:
    error: project
- id: distilled/merge-50a64b47
  about: At process `Bob`, the two local programs merge. In this case, an application holds an integer, then an `ami`.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 1 (ami Alice then sub[Bob, Alice] else recv[Alice])
  right: 1 (ami Alice then sub[Bob, Alice] else recv[Alice])
  expect:
    term: 1 (ami Alice then sub[Bob, Alice] else recv[Alice])
- id: distilled/merge-0ef34a0a
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the `then` branch of an `ami`.
  rules: [IAm, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeTApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      ami Y then offer Y { Right: offer Y { Go: bot, Left: x } }
      else choose Y Right (Fun F. fun z: ami Y then Bob else bot -> bot. z) [Alice]
  right: |-
    Fun X.
      ami X then offer X { Again: y }
      else choose X Right (Fun F. fun x: (ami Alice then bot else Int) -> bot. x) [Alice]
  expect:
    term: 'Fun Y. ami Y then offer Y { Right: offer Y { Go: bot, Left: x }, Again: y } else choose Y Right (Fun F. fun z: ami Y then Bob else bot -> bot. z) [Alice]'
- id: distilled/merge-4c3643cf
  about: At process `Alice`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has a `forall` and the other an `ami`, at the left side of a sum.
  rules: [MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun Y.
      1
        [(forall Y.
          ami Y Int Y then ami (ami Alice then Alice + Y else Y) then fun Y'. Y Y' else Unit
          else ami (ami Alice then Alice + Y else Y) then fun Y'. Y Y' else Unit) +
        (fun F. (fun F. Unit) F)]
  right: |-
    Fun Y.
      1
        [(ami Alice then
          forall Y.
            (fun F. F) (ami (ami Alice + Y then Alice else Alice) + Y then
              ami Alice + (ami Alice + Y then Y else Unit) then Y else Unit
            else ami Bob then Unit else Y)
        else Alice) +
        (fun X. fun Y'. Unit)]
  expect:
    error: project
- id: distilled/merge-e63c517a
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the operand of a `fst`.
  rules: [LBeta, LCases, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergeCase, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-5acd4fb5
  about: At process `Alice`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ only inside the body of a function, which is somewhere inside the body of a `choose`.
  rules: [MergeAbs, MergeApp, MergeTApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'choose Alice Left let x: Bob bot = choose Alice Stop recv[Bob] in x [(fun Y. bot x) -> Unit]'
  right: 'choose Alice Left let x: Bob bot = choose Alice Stop recv[Bob] in x [(fun Y. bot Y) -> Unit]'
  expect:
    error: project
- id: distilled/merge-73c002f0
  about: At process `Erin`, the two local programs merge. In this case, the two sides differ only in that one has a type function and the other an `ami`, at the other summand of an `inr`.
  rules: [IAmNot, LCases, MergeLeaf, MergeTAbs, MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Erin
  left: Fun X. y (inr[fun F. ami Carol then bot * Int else bot * Int] bot)
  right: Fun F. y (inr[ami (ami F then Unit else F) then fun X. bot * Int else fun X. bot * Int] bot)
  expect:
    term: Fun X. y (inr[fun F. ami Carol then bot * Int else bot * Int] bot)
- id: distilled/merge-1894fc2f
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the sender of a `recv`, which is somewhere inside the right side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Carol then fst (x, bot) else case inl[ami Carol then Int else bot] x of inl x => bot | inr z => recv[X]
  right: |-
    Fun X.
      ami Carol then fst (x, bot)
      else case inl[bot] x of inl x => bot | inr y => recv[ami Carol then Int else bot]
  expect:
    error: project
- id: distilled/merge-81f29bc2
  about: At process `Quinn`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has an `ami` that asks again and the other an `ami`, at the `then` branch of an `ami`.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: ami Quinn then ami Quinn then recv[Quinn] else 0 else sub[Alice, Alice] 0
  right: ami Quinn then ami Alice then recv[Quinn] else 0 else sub[Alice, Alice] 0
  expect:
    error: project
- id: distilled/merge-13b8aecb
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the right side of a sum.
  rules: [LBeta, IAm, MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: y [Alice + bot -> (fun X. bot) Unit]
  right: y [(fun F. F) Alice + (ami Bob then bot else Int) -> (fun X. bot) Unit]
  expect:
    term: y [Alice + bot -> (fun X. bot) Unit]
- id: distilled/merge-cc99987f
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an integer and the other a `Fun`, at the right side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. (bot, 9) (send[F] (fst bot))
  right: Fun F. (bot, Fun F. 9) (send[F] (fst bot))
  expect:
    error: project
- id: distilled/merge-08b3f309
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other an application, at the argument of a type application.
  rules: [IAmNot, MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (Fun F. x) [ami Bob then Alice Alice else Alice Alice]
  right: (Fun Y. x) [Alice Alice]
  expect:
    term: (Fun F. x) [ami Bob then Alice Alice else Alice Alice]
- id: distilled/merge-bf9df231
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `fst` and the other a `Fun`, at the function of a type application.
  rules: [MergeLeaf, MergeTApp, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: fst (fst ((Fun Y. x) [Bob]) [Bob])
  right: fst ((Fun X. x) [ami Int then Bob else Bob])
  expect:
    error: project
- id: distilled/merge-ed82aadd
  about: At process `Bob`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the argument of an application.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-64a73afd
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other a `send`, at the operand of a `snd`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami Alice then offer F { Right: inr[(fun Y. F) Bob] x, Left: snd (send[F], bot) }
      else x (offer Alice { Left: x })
  right: |-
    Fun F.
      ami Alice then offer F { Right: inr[(fun Y. F) Bob] x, Left: snd send[F] } else x (offer Alice { Left: x })
  expect:
    error: project
- id: distilled/merge-a45b6b77
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of an `inl`, which is somewhere inside the body of a function.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeInl, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'Fun X. ami X then fun x: Int. inl[Int] (inr[Int] Nobody) else 0'
  right: |-
    Fun X.
      ami X then fun x: ami X then Int else bot. inl[ami A then Int else bot] (inr[ami X then Int else bot] x)
      else 0
  expect:
    error: project
- id: distilled/merge-f17aec96
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the body of an `inr`.
  rules: [LEta, MergeLeaf, MergeAbs, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'inr[Int] (fun x: forall X. fun F. Unit F. x)'
  right: 'inr[Int] (fun z: forall X. Unit. z)'
  expect:
    term: 'inr[Int] (fun x: forall X. fun F. Unit F. x)'
- id: distilled/merge-21c0997d
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ, among other things, in that one has a `send` and the other a `sub`, at the branches of an `offer`.
  rules: [MergeOffer, MergeTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'Fun C. offer B { L: send[C] }'
  right: 'Fun X. offer (fun C. X) { R: sub[X, C] }'
  expect:
    error: project
- id: distilled/merge-da610fef
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `fst` and the other a `snd`, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. ami F then fst (inl[F] (bot, 1)) else bot
  right: Fun F. ami F then snd (inl[F] (bot, 1)) else bot
  expect:
    error: project
- id: distilled/merge-7f81881a
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the left side of a sum.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: '(Fun F. let y: Y Y Bob + (fun F. bot) Carol + bot = recv[F] in y) [Unit]'
  right: '(Fun X. let x: (fun F. F F Bob F) + bot + bot = recv[X] in x) [ami Carol then Unit else Unit]'
  expect:
    error: project
- id: distilled/merge-1254861c
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only in that one has a variable and the other an `ami`, at the codomain of an arrow.
  rules: [IAm, MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. () [forall F. Int -> Y]
  right: Fun F. () [forall Y. Int -> ami Carol then F else F]
  expect:
    term: Fun Y. () [forall F. Int -> Y]
- id: distilled/merge-fb0c8204
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in the order of the parts of an application, at the function of a type application.
  rules: [MergeLeaf, MergeApp, MergeTApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[Unit] (sub[Carol, Bob] recv[Bob] [Bob])
  right: inl[(fun F. Unit) Bob] (recv[Bob] sub[Carol, Bob] [Bob])
  expect:
    error: project
- id: distilled/merge-010ef357
  about: At process `A1`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a type function, at the other summand of an `inr`.
  rules: [LBeta, LEta, IAmNot, MergeLeaf, MergeApp, MergeInr, MergeCase, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A1
  left: |-
    inr[ami A' then ami A' then forall F. ami F + A' then A' else bot else Int else ami A' then Unit else Int]
      (bot, y)
      ((ami (ami A' then A1 A1 else bot) then recv[A1] else y) (case sub[A1, A1] of inl y => bot | inr z => z))
  right: |-
    inr[fun F.
      (ami (fun Y. A') A1 then forall F. ami F + A' then ami F then A' else A' else ami F * F then bot else bot
      else ami (ami A' then bot else A') then fun Y. Unit Y else (fun X. X) Int) F]
      (bot, y)
      ((ami (ami A' then A1 A1 else bot) then recv[A1] else y) (case sub[A1, A1] of inl x => bot | inr x => x))
  expect:
    term: inr[ami A' then ami A' then forall F. ami F + A' then A' else bot else Int else ami A' then Unit else Int] (bot, y) ((ami (ami A' then A1 A1 else bot) then recv[A1] else y) (case sub[A1, A1] of inl y => bot | inr z => z))
- id: distilled/merge-79eb5f9a
  about: At process `z`, the two local programs merge. In this case, the two sides differ only in a name, at the name of a variable.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInr, MergeCase, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: z
  left: Fun F. (Fun X. case inr[(fun F'. (fun F. Int) (F * AB)) z] () of inl y => bot y | inr y => (bot, y)) [Carol]
  right: Fun F. (Fun X. case inr[(fun F'. (fun F. Int) (X * AB)) z] () of inl y => bot y | inr y => (bot, y)) [Carol]
  expect:
    term: Fun F. (Fun X. case inr[(fun F'. (fun F. Int) (F * AB)) z] () of inl y => bot y | inr y => (bot, y)) [Carol]
- id: distilled/merge-ab973ecc
  about: At process `Alice`, the two local programs merge. In this case, an `inr` holds a `forall`, then an `ami`.
  rules: [MergeLeaf, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[forall Y. Alice] (ami Alice then send[Alice] else 1)
  right: inr[forall Y. Alice] (ami Alice then send[Alice] else 1)
  expect:
    term: inr[forall Y. Alice] (ami Alice then send[Alice] else 1)
- id: distilled/merge-79886bfe
  about: At process `a`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeInr, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: a
  left: fst (inr[bot] x, (Fun Y. send[A]) [ami A then ami A then (fun Y. Y) bot else bot else Int + a])
  right: fst (inr[bot] Y, (Fun Y. send[A]) [ami A then (fun Y. Y) bot else ami A then A else Int + a])
  expect:
    error: project
- id: distilled/merge-93f710e8
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other a variable, at the type of a function.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeCase, MergeFst, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Bob then let y: (fun Y'. Y') Y = 1 (fst ()) in y (recv[Alice] y)
      else
        case ami Y then choose Y Go bot else 2 3 of inl z => ami Y then Fun Y. bot else z z | inr z => z send[Y]
  right: |-
    Fun Y.
      ami Bob then let y: Y = 1 (fst ()) in y (recv[Alice] y)
      else
        case ami Y then choose Y Go bot else 2 3 of inl x => ami Y then Fun X. bot else x x | inr z => z send[Y]
  expect:
    term: 'Fun Y. ami Bob then let y: (fun Y''. Y'') Y = 1 (fst ()) in y (recv[Alice] y) else case ami Y then choose Y Go bot else 2 3 of inl z => ami Y then Fun Y''. bot else z z | inr z => z send[Y]'
- id: distilled/merge-5edbec6e
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. ami F then x else ami (Bob + F) + Int + Unit then (y, x) else y x
  right: Fun Y. ami Y then x else ami (Bob + Y) + Int + Unit then (y, x) else y x
  expect:
    term: Fun F. ami F then x else ami (Bob + F) + Int + Unit then (y, x) else y x
- id: distilled/merge-df3cd026
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, inside the right side of a product, which is somewhere inside the test of an `ami`.
  rules: [MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun Y. ami Y * Int Y then y else bot
  right: Fun X. ami X * X Int then y else bot
  expect:
    error: project
- id: distilled/merge-c3a5d3a6
  about: At process `A2`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the argument of an application.
  rules: [LEta, IAmNot, MergeOffer, MergeLeaf, MergeAbs, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: '(let z: A2 (ami A10 then bot else bot) + __proto__ Int = sub[A10, A10] in bot, offer A'' { x: bot, x'': bot })'
  right: '(let z: A2 bot + __proto__ (fun F. Int F) = sub[A10, A10] in bot, offer A'' { x: bot, x'': bot })'
  expect:
    term: '(let z: A2 (ami A10 then bot else bot) + __proto__ Int = sub[A10, A10] in bot, offer A'' { x: bot, x'': bot })'
- id: distilled/merge-b0b46364
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `Fun` and the other a variable, at the top.
  rules: [MergeLeaf]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      ami F then offer F { Go: ami Carol then x else send[F] }
      else
        ami F then case inr[Carol] x of inl y' => ami F then y' else y | inr x' => x
        else inr[Carol] (offer F { Go: sub[Carol, F], Right: x, Left: sub[Alice, Carol] })
  right: x
  expect:
    error: project
- id: distilled/merge-e6326235
  about: At process `Quinn`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other a `choose`, at the function of a type application.
  rules: [MergeLeaf, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: (choose Alice Go sub[Quinn, Alice], recv[Alice] [Unit])
  right: (choose Alice Go sub[Quinn, Alice], (choose Alice Go recv[Alice]) [Unit])
  expect:
    error: project
- id: distilled/merge-94619c89
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a unit, at the other summand of an `inl`.
  rules: [IAm, MergeLeaf, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inl[ami Alice then Unit else Alice] (ami Bob + Alice then y else send[Alice])
  right: inl[Unit] (ami Bob + Alice then y else send[Alice])
  expect:
    term: inl[ami Alice then Unit else Alice] (ami Bob + Alice then y else send[Alice])
- id: distilled/merge-768f1a5b
  about: At process `007`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `forall`, at the type of a function.
  rules: [LBeta, LEta, IAm, LCases, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergeCase, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '007'
  left: |-
    Fun Y.
      ami Y then
        let x: ami Y then fun X. ami `007` then Y Unit else Unit else bot =
          case inl[ami Y then Y else Y] y of
            inl y => fun y: ami Y Y then forall X. (fun Y. bot) `007` else forall X. (fun Y. bot) `007`. sub[Y, Y]
          | inr x => ami Int then y else send[Y] in
        recv[Y] bot
      else offer Y { `bot`: snd recv[Zoë] }
  right: |-
    Fun X.
      ami X then
        let z: fun Y. (fun Y. X (ami X then Unit else bot)) `007` =
          case inl[fun Y. X Y] y of
            inl z => fun x: forall Y. ami (ami Y then X else X) then bot else Int. sub[X, X]
          | inr z => ami Int then y else send[X] in
        recv[X] bot
      else offer X { `bot`: snd recv[Zoë] }
  expect:
    term: 'Fun Y. ami Y then let x: ami Y then fun X. ami `007` then Y Unit else Unit else bot = case inl[ami Y then Y else Y] y of inl y => fun y: ami Y Y then forall X. (fun Y. bot) `007` else forall X. (fun Y. bot) `007`. sub[Y, Y] | inr x => ami Int then y else send[Y] in recv[Y] bot else offer Y { `bot`: snd recv[Zoë] }'
- id: distilled/merge-5362cdbe
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other a unit, at the left side of a product.
  rules: [LBeta, MergeLeaf, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (bot, y) [(fun F. F) Unit * Unit -> Alice * Int]
  right: (bot, y) [Unit * Unit -> Alice * Int]
  expect:
    term: (bot, y) [(fun F. F) Unit * Unit -> Alice * Int]
- id: distilled/merge-f68eabb3
  about: At process `A'`, the two local programs merge. In this case, a question about an arrow is asked again in the `else` branch of an `ami` type, inside the test of an `ami` type.
  rules: [LBeta, LEta, IAmNot, IAmIn, MergeLeaf, MergeTAbs, MergeTApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A'
  left: |-
    Fun A'.
      inl[Int] ((Fun A'. sub[A', A']) [(fun A'. Unit A') * A'])
        [ami (A' -> A2) then
          ami (ami (ami (ami (A' -> A2) then A' -> A2 else bot) then (ami (A' -> A2) then A' else Y) -> A2
          else A') then
            A' -> ami Y then A2 else A2
          else A') then
            Unit
          else A'
        else
          (ami (ami A' then (ami (A' -> A2) then Int else A') -> A2
          else (ami (A' -> A2) then Int else A') -> A2) then
            A2
          else A') ->
          ami (A' -> A2) then A2 else Unit]
  right: |-
    Fun F.
      inl[Int] ((Fun F. sub[F, F]) [Unit * (fun F'. F) A'])
        [ami (F -> A2) then ami (F -> A2) then Unit else bot else (ami F then F else Int) -> Unit]
  expect:
    term: Fun A'3. inl[Int] ((Fun A'. sub[A', A']) [(fun A'. Unit A') * A'3]) [ami (A'3 -> A2) then ami (ami (ami (ami (A'3 -> A2) then A'3 -> A2 else bot) then (ami (A'3 -> A2) then A'3 else Y) -> A2 else A'3) then A'3 -> ami Y then A2 else A2 else A'3) then Unit else A'3 else (ami (ami A'3 then (ami (A'3 -> A2) then Int else A'3) -> A2 else (ami (A'3 -> A2) then Int else A'3) -> A2) then A2 else A'3) -> ami (A'3 -> A2) then A2 else Unit]
- id: distilled/merge-11601a77
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in a name, somewhere inside the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami Carol * Carol then send[Bob] else recv[Carol]
  right: ami Carol * Carol then send[Carol] else recv[Carol]
  expect:
    error: project
- id: distilled/merge-f331528c
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `send`, at the right side of a `case`.
  rules: [MergeTAbs, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      case inr[F X] (y bot) of inl z => fun y: bot. ami F then send[F] else send[F]
      | inr y' =>
        ami F F * F then
          y'
            [(forall F'.
              ami (ami F F * F then F (ami Alice then Int else Int) else Unit) then
                ami F F * F then Unit else Unit
              else F') *
            (fun F. fun Y. Alice Alice F Y)]
        else sub[Carol, Bob] y
  right: |-
    Fun Y.
      case inr[fun F. Y F F] (y bot) of inl z => fun z: bot. ami Y then send[Y] else send[Y] | inr x => send[F]
  expect:
    error: project
- id: distilled/merge-c295344f
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the branches of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun Y. ((offer Bob { Stop: (), Go: send[Y] }) [bot], (Fun Y. recv[Y]) [Y] [bot])'
  right: 'Fun Y. ((offer Bob { Right: 1, Go: send[Y] }) [bot], (Fun F. recv[F]) [Y] [bot])'
  expect:
    term: 'Fun Y. ((offer Bob { Stop: (), Go: send[Y], Right: 1 }) [bot], (Fun Y. recv[Y]) [Y] [bot])'
- id: distilled/merge-0f02564d
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the left variable of a `case`, which is somewhere inside the argument of an application.
  rules: [MergeLeaf, MergeApp, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: send[Bob] (case inr[bot] x of inl z => recv[Carol] | inr z => sub[Carol, Carol])
  right: send[Bob] (case inr[bot] x of inl x => recv[Carol] | inr y => sub[Carol, Carol])
  expect:
    term: send[Bob] (case inr[bot] x of inl z => recv[Carol] | inr z => sub[Carol, Carol])
- id: distilled/merge-c1b4372f
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the body of an `inl`.
  rules: [IAm, IAmNot, MergeLeaf, MergeTAbs, MergeInl, MergeInr, MergeCase, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      inl[Unit]
        (case inr[forall F. ami Bob then X else ami Bob then Unit else X] sub[X, X] of
          inl x => inr[ami Bob then ami Bob then X else Bob else ami Alice then Int else Int] x
        | inr z => snd (sub[X, X], x))
  right: |-
    Fun F.
      inl[Unit]
        (case inr[forall Y. ami Bob then F else ami Bob then F else F] sub[F, F] of
          inl y => inr[ami Bob then F else ami Bob then F else Int] y
        | inr y => snd (sub[F, F], x))
  expect:
    term: Fun X. inl[Unit] (case inr[forall F. ami Bob then X else ami Bob then Unit else X] sub[X, X] of inl x => inr[ami Bob then ami Bob then X else Bob else ami Alice then Int else Int] x | inr z => snd (sub[X, X], x))
- id: distilled/merge-250b5af0
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has a product and the other a variable, at the right side of a product.
  rules: [MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. ami Y + Y * Y * Y then bot else send[Y]
  right: Fun Y. ami Y + Y * Y then bot else send[Y]
  expect:
    error: project
- id: distilled/merge-b93eaa53
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in a name, at the name of a type function.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergeInl, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'inr[Int] (inl[Unit] (let z: fun X. Bob = send[Alice] in z))'
  right: 'inr[Int] (inl[Unit] (let y: fun Y. Bob = send[Alice] in y))'
  expect:
    term: 'inr[Int] (inl[Unit] (let z: fun X. Bob = send[Alice] in z))'
- id: distilled/merge-cc8bbd42
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ, among other things, in a number, somewhere inside the body of a `choose`.
  rules: [MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'choose B L offer C { L: 1 }'
  right: 'choose (ami B then Int else bot) L offer C { R: 2 }'
  expect:
    error: project
- id: distilled/merge-f2cc187e
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `inr` and the other a `recv`, at the body of an `inr`.
  rules: [MergeLeaf, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inr[Bob] (inr[Bob] recv[Bob])
  right: inr[Bob] recv[Bob]
  expect:
    error: project
- id: distilled/merge-714b2078
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `send` and the other an `inl`, at the body of an `inl`.
  rules: [MergeLeaf, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[Bob] send[Bob]
  right: inl[Bob] (inl[Bob] send[Bob])
  expect:
    error: project
- id: distilled/merge-1bb0d27c
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `inr` and the other an `inl`, at the argument of an application.
  rules: [MergeLeaf, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun X. x (bot (inr[Bool] bot))
  right: Fun X. x (bot (inl[Bool] bot))
  expect:
    error: project
- id: distilled/merge-b44518d9
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the body of a type function.
  rules: [MergeTAbs, MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun F. let y: Alice = inr[(fun F''. F) Bob * (fun X. Unit) F] ((Fun Y. x) [(fun F. F) bot]) in bot'
  right: 'Fun X. let x: Alice = inr[(fun X. Unit) X * X] ((Fun F. x) [(fun F. F) bot]) in bot'
  expect:
    error: project
- id: distilled/merge-ccf04a2b
  about: At process `Bob`, the two local programs merge. In this case, a `choose` is the body of a `choose`.
  rules: [MergeLeaf, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: choose Bob Left choose Bob Go send[Bob]
  right: choose Bob Left choose Bob Go send[Bob]
  expect:
    term: choose Bob Left choose Bob Go send[Bob]
- id: distilled/merge-5048f4d1
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the domain of an arrow.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    send[Carol]
      (inl[((ami Alice then bot else bot) -> Int) -> ami Carol then fun Y. Y Y else Int] 2147483648,
        let Alice: bot = send[Alice] in z)
  right: 'send[Carol] (inl[((fun X. X) bot -> Int) -> fun Y. Y Y] 2147483648, let x: bot = send[Alice] in x)'
  expect:
    error: project
- id: distilled/merge-32ca2ed0
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only in that one has an integer and the other a sum, at the right side of a sum.
  rules: [MergeTAbs, MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. case inl[(fun X. F * F + Int) Bob] x of inl y' => y y | inr x' => (x, recv[Bob])
  right: Fun F. case inl[(fun X. F * F + F * F + Int) Bob] x of inl y' => y y | inr x' => (x, recv[Bob])
  expect:
    error: project
- id: distilled/merge-60b48116
  about: At process `x`, the two local programs merge. In this case, a pair holds `bot`, then a `send`.
  rules: [MergeLeaf, MergeApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: ami _1 then sub[Carol, Carol] x else (bot, send[Carol])
  right: ami _1 then sub[Carol, Carol] x else (bot, send[Carol])
  expect:
    term: ami _1 then sub[Carol, Carol] x else (bot, send[Carol])
- id: distilled/merge-74ae62e8
  about: At process `1`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `choose` and the other a pair, at the operand of a `snd`.
  rules: [MergeLeaf, MergeTAbs, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '1'
  left: Fun F. (choose F Λίνα 1, snd (choose X Λίνα 1))
  right: Fun X. (choose X Λίνα 1, snd ((), 2))
  expect:
    error: project
- id: distilled/merge-06f995d5
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only in that one has an integer and the other a unit, at the body of a type function.
  rules: [MergeOffer, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'offer Bob { Go: case inr[(fun Y. Int) Int] bot of inl z => recv[Bob] | inr y => x }'
  right: 'offer Bob { Go: case inr[(fun Y. Unit) Int] bot of inl z => recv[Bob] | inr y => x }'
  expect:
    error: project
- id: distilled/merge-212f51b0
  about: At process `z`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the left side of a sum.
  rules: [MergeAbs, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-a2aa5d3b
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a type function, at the domain of an arrow.
  rules: [LEta, IAmIn, LCases, MergeOffer, MergeLeaf, MergeTAbs, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-00bdf494
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `case` and the other an `inl`, at the scrutinee of a `case`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: case case inl[Alice] () of inl x => send[Bob] | inr y => send[Bob] of inl x => send[Bob] | inr y => send[Bob]
  right: case inl[Alice] () of inl y => send[Bob] | inr y => send[Bob]
  expect:
    error: project
- id: distilled/merge-a4fc2343
  about: At process `Bob`, the two local programs merge. In this case, one process is named both in the sender of the body of the left side and in the receiver of the body of the left side.
  rules: [MergeLeaf, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inr[(fun F. F) (ami Alice then Alice else Alice)] sub[Bob, Bob]
  right: inr[(fun F. F) (ami Alice then Alice else Alice)] sub[Bob, Bob]
  expect:
    term: inr[(fun F. F) (ami Alice then Alice else Alice)] sub[Bob, Bob]
- id: distilled/merge-dec77e65
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `offer` and the other `bot`, at the branches of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeTApp, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami X then send[X] [Unit]
      else
        snd ((Fun X. offer X { Right: offer X { Right: bot, Left: sub[X, X] }, Left: sub[X, X] })
          [fun F. ami X then Alice Unit F else bot])
  right: |-
    Fun X.
      ami X then send[X] [Unit]
      else snd ((Fun X. offer X { Right: bot, Left: sub[X, X] }) [fun F. ami X then Alice Unit F else bot])
  expect:
    error: project
- id: distilled/merge-739edbc7
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other an `ami` that asks again, at the argument of a type application.
  rules: [IAm, MergeLeaf, MergeTAbs, MergeTApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami Alice then (bot, 2) else (Fun F. bot) [Alice]
  right: ami Alice then (bot, 2) else (Fun X. bot) [ami Alice then Alice else Alice]
  expect:
    term: ami Alice then (bot, 2) else (Fun F. bot) [Alice]
- id: distilled/merge-e13128da
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the left side of a `case`, which is somewhere inside the body of an `inl`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-99aa0e6a
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the receiver of a `sub`, which is somewhere inside the operand of a `fst`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun F. fst (offer F { Left: sub[Carol, F], Go: recv[F], Again: () })'
  right: 'Fun F. fst (offer F { Left: sub[Carol, Carol], Go: recv[F], Again: () })'
  expect:
    error: project
- id: distilled/merge-6264e2d1
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `recv` and the other an application, at the function of an application.
  rules: [MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'let x: Int = recv[B] bot in send[C] x'
  right: 'let y: Int = recv[B] recv[B] bot in (let x: Int = recv[B] bot in send[C] x) y'
  expect:
    error: project
- id: distilled/merge-e9a1cd78
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the `then` branch of an `ami`.
  rules: [IAmNot, MergeLeaf, MergeApp, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: recv[Alice] (inr[ami Carol then Int * Bob else ami Carol then Bob else forall X. X] send[Carol] [Carol])
  right: |-
    recv[Alice]
      (inr[ami Carol then (fun Y. (ami Carol then Int else Int) * (fun Y. Y) Bob) Alice
      else ami Carol then Unit else forall X. X]
        send[Carol]
        [Carol])
  expect:
    term: recv[Alice] (inr[ami Carol then Int * Bob else ami Carol then Bob else forall X. X] send[Carol] [Carol])
- id: distilled/merge-03aff2ff
  about: At process `A2`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, an `ami` type is the right side of a sum, which is the test of an `ami`.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: ami (ami Bob then Unit else Unit) + Bob Bob then x else y
  right: ami Bob Bob + (ami Bob then Unit else Unit) then x else y
  expect:
    error: project
- id: distilled/merge-f3fd38cf
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the argument of a type application.
  rules: [MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: (ami Nobody then 1 else sub[Bob, Bob]) [bot]
  right: (ami Bob then 1 else sub[Bob, Bob]) [ami Carol then bot else Alice]
  expect:
    error: project
- id: distilled/merge-2f846ea8
  about: At process `λ`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a unit and the other an application, at the body of a `forall`.
  rules: [MergeLeaf, MergeAbs, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: λ
  left: 'fun x: Int + (forall X. Unit). snd x'
  right: 'fun x'': Int + (forall X. (fun F. F) Unit). snd x'
  expect:
    error: project
- id: distilled/merge-79bef912
  about: At process `in`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a sum and the other a variable, at the test of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: in
  left: 'Fun Y. ami Y then inl[Unit] (inr[ami Y + Y then bot else bot] x) else offer `Int` { 甲: x, Maybe: x }'
  right: |-
    Fun X.
      ami X then inl[Unit] (inr[ami X then bot else X] x)
      else ami Y then inl[Unit] (inr[ami Y + Y then bot else bot] x) else offer `Int` { 甲: x }
  expect:
    error: project
- id: distilled/merge-f8909119
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other a function, at the operand of a `fst`.
  rules: [MergeLeaf, MergeAbs, MergeFst, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'fun x: Unit. choose Carol Right fst (sub[Bob, Carol], y)'
  right: 'fun x: Unit. choose Carol Right fst (fun x: Unit. (sub[Bob, Carol], y))'
  expect:
    error: project
- id: distilled/merge-b8998831
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other a `send`, at the right side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. fst (ami Alice then (9, recv[F]) else fst send[F])
  right: Fun F. fst (ami Alice then (9, send[F]) else fst send[F])
  expect:
    error: project
- id: distilled/merge-c3d9123d
  about: At process `Bob`, the two local programs merge. In this case, a pair holds a `sub`, then a function.
  rules: [MergeLeaf, MergeAbs, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: '(sub[Bob, Alice], fun x: Alice. recv[Bob])'
  right: '(sub[Bob, Alice], fun z: Alice. recv[Bob])'
  expect:
    term: '(sub[Bob, Alice], fun x: Alice. recv[Bob])'
- id: distilled/merge-c16a6dd2
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other an application, at the other summand of an `inl`.
  rules: [LBeta, IAm, MergeLeaf, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inl[ami Alice then Alice Unit else Alice Unit] y
  right: inl[Alice ((fun F. Unit) Alice)] y
  expect:
    term: inl[ami Alice then Alice Unit else Alice Unit] y
- id: distilled/merge-19d07845
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ only inside the label of a `choose`, which is somewhere inside the operand of a `fst`.
  rules: [MergeFst, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: fst (choose Carol Carol send[Carol])
  right: fst (choose Carol No send[Carol])
  expect:
    error: project
- id: distilled/merge-baa1fe3a
  about: At process `None`, the two local programs merge. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the body of an `inl`.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: None
  left: |-
    Fun X.
      inl[X]
        (ami X then let z: A * (ami (ami X then X else X) then A else bot) = () in send[X]
        else fst (recv[A], bot))
  right: |-
    Fun X.
      inl[X]
        (ami X then
          let z: A * (ami (ami X then X else X) then A else ami (ami X then X else X) then bot else bot) = () in
          send[X]
        else fst (recv[A], bot))
  expect:
    term: 'Fun X. inl[X] (ami X then let z: A * (ami (ami X then X else X) then A else bot) = () in send[X] else fst (recv[A], bot))'
- id: distilled/merge-f12694f2
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `recv` and the other `bot`, at the left side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun F. ami F then (recv[F], 7) else (recv[F], (bot, 9))
  right: Fun F. ami F then (recv[F], 7) else (bot, 9)
  expect:
    error: project
- id: distilled/merge-e25fcecb
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other a product, somewhere inside the body of a `Fun`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeTApp, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun X. ami X then bot [(fun X. X) ((fun F. Unit) Bob * Int)] else fst sub[X, X]
  right: Fun F. ami F then bot [Unit * Int] else fst sub[F, F]
  expect:
    term: Fun X. ami X then bot [(fun X. X) ((fun F. Unit) Bob * Int)] else fst sub[X, X]
- id: distilled/merge-839b0b15
  about: At process `Bob`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the operand of a `fst`.
  rules: [MergeTAbs, MergeTApp, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun Y. fst (bot [ami Y then Bob else forall Y. ami Y then Unit else bot], bot [Unit -> fun F. bot])
  right: Fun Y. fst (bot [ami Y then Bob else ami Y then Y else forall Y. bot], bot [Unit -> fun Y. bot])
  expect:
    error: project
- id: distilled/merge-c8792f4f
  about: At process `λ`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the right side of a sum.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: λ
  left: Fun X. Fun Y. inl[(fun X. Unit) (Y + (fun Y. Y) Unit)] x
  right: Fun X. Fun `λ`. inl[(fun X. Unit) (Y + Unit)] x
  expect:
    term: Fun X. Fun Y'. inl[(fun X. Unit) (Y' + (fun Y. Y) Unit)] x
- id: distilled/merge-a629b8c8
  about: At process `Alice`, the two local programs merge. In this case, an `ami` holds a process name, then a pair, then an `ami`.
  rules: [MergeLeaf, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami Carol then (x, bot) else ami Bob then y else sub[Carol, Carol]
  right: ami Carol then (x, bot) else ami Bob then y else sub[Carol, Carol]
  expect:
    term: ami Carol then (x, bot) else ami Bob then y else sub[Carol, Carol]
- id: distilled/merge-97c3fb51
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has an integer and the other an `ami`, at the right side of a sum.
  rules: [IAmIn, MergeLeaf, MergeAbs, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun F. fun z: Unit + Int. ami Bob then bot else z'
  right: 'Fun Y. fun x: Unit + (ami (forall F. Int) then Int else Int). ami Bob then bot else x'
  expect:
    term: 'Fun F. fun z: Unit + Int. ami Bob then bot else z'
- id: distilled/merge-71ea590f
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a `recv` and the other `bot`, at the branches of an `offer`.
  rules: [LBeta, IAm, MergeOffer, MergeLeaf, MergeTAbs, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then 5 [(forall Y. Int) + (fun F. F) ((ami X then Unit else Int) -> Alice)]
      else offer X { Right: recv[X] }
  right: |-
    Fun Y.
      ami Y then 5 [(forall F. Int) + (ami Bob then Unit -> ami Y then Alice else bot else bot)]
      else offer Y { Go: bot }
  expect:
    term: 'Fun X. ami X then 5 [(forall Y. Int) + (fun F. F) ((ami X then Unit else Int) -> Alice)] else offer X { Right: recv[X], Go: bot }'
- id: distilled/merge-16eabee4
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has a product and the other a sum, at the type of a function.
  rules: [MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'fun x: bot * Alice. inl[ami Alice then Int else Alice] y'
  right: 'fun x: bot + Alice. inl[Int] y'
  expect:
    error: project
- id: distilled/merge-a08d830f
  about: At process `bot`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a unit and the other `bot`, at the right side of a `case`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: bot
  left: case inr[Bob] send[Bob] of inl z => send[Bob] | inr y => ()
  right: case inr[Bob] send[Bob] of inl z => send[Bob] | inr y => bot
  expect:
    error: project
- id: distilled/merge-2eaff3dd
  about: At process `Erin`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `forall` and the other a variable, at the sender of a `recv`.
  rules: [MergeLeaf, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Erin
  left: Fun F. ami (forall X. bot * X) then () else recv[forall X. bot * X]
  right: Fun F. ami (forall X. bot * X) then () else recv[F]
  expect:
    error: project
- id: distilled/merge-79bcc463
  about: At process `a`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the receiver of a `send`, which is somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeInr, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: a
  left: inr[Bob] (send[Bob], send[Bob])
  right: inr[Bob] (send[a], send[Bob])
  expect:
    error: project
- id: distilled/merge-2e401eca
  about: At process `007`, the two local programs merge. In this case, the two sides differ, among other things, in the number of members, somewhere inside the body of an `inr`.
  rules: [LEta, LCases, MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergePair, MergeFst, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '007'
  left: |-
    Fun F.
      snd (ami F then fst recv[F] else bot 1,
        inr[ami F then F else F] (offer F { No: (), A: bot, `in`: bot, None: 3, A': send[Λίνα], `Int`: 2 }))
  right: |-
    Fun Y.
      snd (ami Y then fst recv[Y] else bot 1,
        inr[fun F. Y F] (offer Y { None: 3, A': send[Λίνα], No: (), `in`: bot, __proto__: 4, A: bot, `Int`: 2 }))
  expect:
    term: 'Fun F. snd (ami F then fst recv[F] else bot 1, inr[ami F then F else F] (offer F { No: (), A: bot, `in`: bot, None: 3, A'': send[Λίνα], `Int`: 2, __proto__: 4 }))'
- id: distilled/merge-ce31297a
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the type of a function.
  rules: [MergeLeaf, MergeAbs, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: '(fun z: Unit. fun y: (fun X. X * bot) (Int * (fun X. X) Carol). send[Bob], send[Bob])'
  right: '(fun z: ami Alice then Unit else Bob. fun x: (fun X. X * bot) (Int * Carol). send[x], send[Bob])'
  expect:
    error: project
- id: distilled/merge-1b5c4695
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the body of an `inr`.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInr, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-f75c5d77
  about: At process `Nobody`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other a variable, at the right side of a product.
  rules: [IAmNot, MergeLeaf, MergeTAbs, MergeApp, MergeInr, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Nobody
  left: Fun Y. inr[Int * (ami `in` then Y else Y)] (snd (1, sub[Y, Y] send[A]))
  right: Fun F. inr[Int * F] (snd (1, sub[F, F] send[A]))
  expect:
    term: Fun Y. inr[Int * (ami `in` then Y else Y)] (snd (1, sub[Y, Y] send[A]))
- id: distilled/merge-75815212
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has `bot` and the other a type function, at the other summand of an `inl`.
  rules: [LEta, MergeLeaf, MergeTAbs, MergeApp, MergeInl, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. ami F then (ami F (fun Y. Unit) then 1 else sub[F, F]) (() send[F]) else inl[bot] (bot, recv[F])
  right: |-
    Fun Y.
      ami Y then (ami Y (fun Y. Unit) then 1 else sub[Y, Y]) (() send[Y]) else inl[fun F. bot F] (bot, recv[Y])
  expect:
    term: Fun F. ami F then (ami F (fun Y. Unit) then 1 else sub[F, F]) (() send[F]) else inl[bot] (bot, recv[F])
- id: distilled/merge-8ca417b3
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other a variable, at the right side of a pair.
  rules: [MergeLeaf, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (recv[Alice], recv[Alice]) (recv[Alice] y)
  right: (recv[Alice], y) (recv[Alice] y)
  expect:
    error: project
- id: distilled/merge-81857138
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the branches of an `offer`.
  rules: [MergeOffer]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'offer ((fun X. X) Alice) { Just: recv[Alice] bot }'
  right: 'offer Alice { Nothing: 42 }'
  expect:
    error: project
- id: distilled/merge-8dd005ce
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the body of a function.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: '(fun z: Alice. let z: Int -> (fun Y. Int) Alice = sub[Carol, Bob] in z) [Bob]'
  right: '(fun y: Alice. let x: Int -> Int = sub[Carol, Bob] in x) [Bob]'
  expect:
    term: '(fun z: Alice. let z: Int -> (fun Y. Int) Alice = sub[Carol, Bob] in z) [Bob]'
- id: distilled/merge-174a4c70
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a product and the other an application, at the other summand of an `inl`.
  rules: [LBeta, LEta, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergePair, MergeSnd, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then
        inl[(forall F'. F) * (ami F then ami (fun Y. Y) F then Unit else Unit else bot)] send[F]
          ((Fun Y. recv[Alice]) [fun F'. F F'])
      else choose Alice Go snd (bot, ())
  right: |-
    Fun X.
      ami X then
        inl[(fun Y.
          (forall X'. X) *
          (ami X then ami (ami X then X else Unit) then ami X then Unit else Alice else bot else Unit)) Bob]
          send[X]
          ((Fun X. recv[Alice]) [X])
      else choose Alice Go snd (bot, ())
  expect:
    term: Fun F. ami F then inl[(forall F'. F) * (ami F then ami (fun Y. Y) F then Unit else Unit else bot)] send[F] ((Fun Y. recv[Alice]) [fun F'. F F']) else choose Alice Go snd (bot, ())
- id: distilled/merge-513c9a05
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other an integer, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: '1 (ami A then bot else offer A { x: 2, AB: () })'
  right: '1 (ami A then 1 else offer A { x: 2, AB: () })'
  expect:
    error: project
- id: distilled/merge-75317b50
  about: At process `Quinn`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only in that one has an application and the other an `ami`, at the other summand of an `inr`.
  rules: [MergeTAbs, MergeApp, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    Fun Y.
      ami Quinn then 1 (case inr[(z -> Unit) (forall X. (fun Y. Y) X)] 2 of inl y => y | inr z => bot)
      else offer z { z: 3 }
  right: |-
    Fun Y.
      ami Quinn then
        1
          (case inr[ami Y then (z -> Unit) (ami Quinn then forall X. X else Y) else Unit] 2 of inl y => y
          | inr z => bot)
      else offer z { z: 3 }
  expect:
    error: project
- id: distilled/merge-dd0a1823
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `sub` and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob then x else sub[Alice, Alice]
  right: ami Bob then x else ami Bob then sub[Alice, Alice] else sub[Alice, Alice]
  expect:
    error: project
- id: distilled/merge-6f5e5534
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in the number of members, somewhere inside the operand of a `fst`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInr, MergePair, MergeFst, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then (inr[ami F then Int else Int] (bot [ami F then Int else Int]), y (choose F Right x))
      else fst (offer Alice { Right: bot })
  right: |-
    Fun F.
      ami F then (inr[ami F then Int else F] (bot [Int]), y (choose F Right x))
      else fst (offer Alice { Right: bot, Left: x })
  expect:
    term: 'Fun F. ami F then (inr[ami F then Int else Int] (bot [ami F then Int else Int]), y (choose F Right x)) else fst (offer Alice { Right: bot, Left: x })'
- id: distilled/merge-a13d1c12
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `send` and the other a unit, at the branches of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'ami (Unit + a) * A then inl[ami A then Int else bot] (offer a { Go: (), _: send[a] }) else bot (1 send[a])'
  right: 'ami (Unit + a) * A then inl[Int] (offer a { Go: send[a], _: () }) else bot (1 send[a])'
  expect:
    error: project
- id: distilled/merge-4500bc6b
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the body of a `Fun`.
  rules: [LEta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun Y. ami Y then fun x: (fun X. Y X) -> Y. x bot else (1, 2)'
  right: 'Fun X. ami X then fun y: X -> X. y bot else (1, 2)'
  expect:
    term: 'Fun Y. ami Y then fun x: (fun X. Y X) -> Y. x bot else (1, 2)'
- id: distilled/merge-958b4ea3
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `snd` and the other `bot`, at the body of an `inl`.
  rules: [MergeLeaf, MergeInl, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: snd (inl[ami Alice then Alice else Alice] (snd (inl[ami Alice then Alice else Alice] bot)))
  right: snd (inl[Alice] bot)
  expect:
    error: project
- id: distilled/merge-0c81a64e
  about: At process `in`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ, among other things, inside the receiver of a `choose`, which is somewhere inside the body of a `Fun`.
  rules: [MergeTAbs, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: in
  left: |-
    Fun Y.
      ami Y then choose Y Maybe recv[Y] (fst (7, recv[Bob]))
      else choose Y `bot` inr[ami (bot -> Y) then `in` else `in`] (bot [Y])
  right: |-
    Fun Y.
      ami Y then choose Y Maybe recv[Y] (fst (7, recv[Bob]))
      else choose `in` `bot` inr[ami Y then Int else `in`] (bot [Y])
  expect:
    error: project
- id: distilled/merge-555f376e
  about: At process `Bob`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ only in that one has an integer and the other a unit, at the domain of an arrow.
  rules: [MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: (Fun F. inl[(fun F. bot -> Unit) (Unit + (fun X. X) Unit)] 1) [forall X. Int -> (fun X'. X') X]
  right: (Fun F. inl[(fun F. bot -> Unit) (Unit + (fun X. X) Unit)] 1) [forall X. Unit -> (fun X'. X') X]
  expect:
    error: project
- id: distilled/merge-79645850
  about: At process `Frank`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `Fun` and the other a `recv`, at the right side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeCase, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Frank
  left: |-
    Fun X.
      fst (fst (offer X { Right: sub[X, X] }, case 2 of inl x => x | inr z => Fun F. 3), choose X Go Fun F. 3)
  right: 'Fun X. fst (fst (offer X { Right: sub[X, X] }, case 2 of inl x => x | inr z => recv[X]), choose X Go Fun F. 3)'
  expect:
    error: project
- id: distilled/merge-e4d4578e
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the body of a `Fun`, which is somewhere inside the argument of an application.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. bot (Fun X. bot [bot])
  right: Fun Y. bot (Fun Y. bot [bot] [bot])
  expect:
    error: project
- id: distilled/merge-d87c734e
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the domain of an arrow.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      (ami F (F * Int) then x x else fun y: ami F (F * Int) then F else F. y)
        (case inl[Int -> (fun X. Unit) Alice] bot of inl x' => ami F (fun X. Alice X X) then x else y
        | inr x => ami F + F Int then bot else bot)
  right: |-
    Fun F.
      (ami F (F * Int) then x x
      else fun z: ami (fun Y. F (F * (ami Alice (F * Int) then Int else Unit)) Y) then bot else F. z)
        (case inl[(ami (fun F. Unit) then Int else Int) ->
          ami F + F then (fun X. Unit) Alice else (fun X. Unit) Alice]
            bot of
          inl y' => ami F (fun X. Alice X X) then x else y
        | inr y => ami F + F Int then bot else bot)
  expect:
    error: project
- id: distilled/merge-9c6e168a
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a type application and the other an application, at the top.
  rules: [MergeLeaf]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 2 (recv[Alice] [Alice]) [Alice]
  right: 2 (recv[Alice] [ami Bob then Alice else Alice])
  expect:
    error: project
- id: distilled/merge-85a0a5a3
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the argument of a type application.
  rules: [MergeTAbs, MergeInl, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami X then () ((case 2 of inl z => z | inr y => y) [ami Bob then X + (ami X then Unit else Unit) else X])
      else inl[Int + (fun X. bot) Bob] (Fun F. snd recv[X])
  right: |-
    Fun X.
      ami X then () ((case 2 of inl z => z | inr z => z) [X + Unit])
      else inl[ami X then Int + (ami X then Unit else bot) else Bob] (Fun Y. snd recv[X])
  expect:
    error: project
- id: distilled/merge-3798cbdb
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a pair, at the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: (Fun F. (snd bot, (Fun F. bot) [Int -> Int])) [Bob]
  right: (Fun F. (snd bot, (Fun F. (snd bot, (Fun F. bot) [Int -> Int])) [Bob])) [Bob]
  expect:
    error: project
- id: distilled/merge-d0024039
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in a number, somewhere inside the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (Fun X. inr[(fun Y. Y) (X bot) + bot * Unit] (7 1)) [ami Alice then Unit * Bob else Unit * Bob]
  right: (Fun X. inr[(fun Y. Y) (X bot) + bot * Unit] (7 0)) [ami Alice then Unit * Bob else Unit * Bob]
  expect:
    error: project
- id: distilled/merge-f90b123a
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `recv` and the other a `Fun`, at the function of an application.
  rules: [MergeLeaf, MergeApp, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'fst (fst (snd (sub[Alice, Bob], x), fun x: Alice. bot), recv[Alice] ((Fun Y. bot) [bot]))'
  right: 'fst (fst (snd (sub[Alice, Bob], x), fun z: (fun Y. Alice) Bob. bot), (Fun Y. bot) ((Fun F. bot) [bot]))'
  expect:
    error: project
- id: distilled/merge-a9e9941d
  about: At process `A'`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in a name, somewhere inside the left side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeCase, MergePair, MergeFst, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A'
  left: |-
    Fun Y.
      ami Y then (x, inl[ami Y then ami Y then Unit else Dave else Y] y)
      else
        snd (ami Y (Int -> A) then inl[fun X. bot X] y else x x,
          case inl[fun X. Unit] x of inl z => fst (y, x) | inr x => (x, sub[Y, A]))
  right: |-
    Fun Y.
      ami Y then (x, inl[ami Y then ami Y then Unit else Dave else Y] y)
      else
        snd (ami Y (Int -> A) then inl[fun X. bot X] y else x x,
          case inl[fun X. Unit] x of inl z => fst (y, y) | inr x => (x, sub[Y, A]))
  expect:
    error: project
- id: distilled/merge-c9c612d1
  about: At process `A2`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a unit, at the codomain of an arrow.
  rules: [MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: |-
    case inl[Unit] (ami Dave then bot else y) of
      inl x =>
        ami (ami Dave then fun X. X X else A2 -> bot) then
          (Fun X. send[X]) [(ami Dave then Dave else A2) + (fun X. A' X)]
        else let x: A2 = bot in recv[AB]
    | inr y => inr[A'] (bot x)
  right: |-
    case inl[Unit] (ami Dave then bot else y) of
      inl x =>
        ami (ami Dave then fun X. X X else A2 -> Unit) then (Fun Y. send[Y]) [(ami Dave then Dave else A2) + A']
        else let z: ami A' then A2 else Int = bot in recv[AB]
    | inr z => inr[A'] (bot x)
  expect:
    error: project
- id: distilled/merge-42dbb985
  about: At process `Bob`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the `else` branch of an `ami`.
  rules: [MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: recv[Alice] [ami Alice then ami Alice then Int else bot else Alice]
  right: recv[Alice] [ami Bob then ami Alice then Int else Int else bot]
  expect:
    error: project
- id: distilled/merge-d4fdc583
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a pair and the other a `recv`, at the left side of a pair.
  rules: [MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: (send[B], ((send[B], recv[B]), sub[B, C]))
  right: ((send[B], send[B]), (recv[B], sub[B, C]))
  expect:
    error: project
- id: distilled/merge-0deba51b
  about: At process `Bob`, the two local programs merge. In this case, an application holds a `send`, then an `ami`.
  rules: [MergeLeaf, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: send[Bob] (ami Bob then recv[Bob] else y)
  right: send[Bob] (ami Bob then recv[Bob] else y)
  expect:
    term: send[Bob] (ami Bob then recv[Bob] else y)
- id: distilled/merge-cc78b6a8
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a product, at the argument of an application.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    let y: (fun F. Unit + bot) (ami Bob then Bob * Unit else Alice) = choose Carol Again (bot, 1) in
    (Fun X. snd y) [fun Y. Unit * (fun X. X) Y]
  right: 'let x: (fun X. Unit + bot) (Bob * Unit) = choose Carol Again (bot, 1) in (Fun Y. snd x) [fun F. Unit * F]'
  expect:
    term: 'let y: (fun F. Unit + bot) (ami Bob then Bob * Unit else Alice) = choose Carol Again (bot, 1) in (Fun X. snd y) [fun Y. Unit * (fun X. X) Y]'
- id: distilled/merge-72805ad0
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has a product and the other a sum, at the body of a type function.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami (fun X. Alice * Int) (Alice + Alice) then y else bot
  right: ami (fun X. Alice + Alice) (Alice + Alice) then y else bot
  expect:
    error: project
- id: distilled/merge-16c935ca
  about: At process `A2`, the two local programs merge. In this case, the two sides differ only inside the body of a `Fun`, which is somewhere inside the `else` branch of an `ami`.
  rules: [LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: |-
    ami x' then let x: fun Y. Int Y = ami (Unit -> x') * x' * x' then send[A2] else x in fst x
    else (Fun Y. inl[ami Y then Int else Y] x) [A2]
  right: |-
    ami x' then let x: fun Y. Int Y = ami (Unit -> x') * x' * x' then send[A2] else x in fst x
    else (Fun Y. inl[ami Y then Int else ami Y then A2 else Y] x) [A2]
  expect:
    term: 'ami x'' then let x: fun Y. Int Y = ami (Unit -> x'') * x'' * x'' then send[A2] else x in fst x else (Fun Y. inl[ami Y then Int else Y] x) [A2]'
- id: distilled/merge-b82c029a
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the branches of an `offer`.
  rules: [LBeta, IAmNot, MergeOffer, MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    offer Frank {
      No: recv[Carol] 1,
      Maybe: () [ami Alice then ami Alice then (fun Y. Unit Y) + bot else bot else (fun Y. Int) Carol]
    }
  right: |-
    offer Frank {
      No: recv[Carol] 1,
      Maybe:
        ()
          [ami (fun X. Alice) Carol then ami Carol then Unit + bot else Int
          else (fun Y. Int) (ami Alice then bot else Carol)]
    }
  expect:
    term: 'offer Frank { No: recv[Carol] 1, Maybe: () [ami Alice then ami Alice then (fun Y. Unit Y) + bot else bot else (fun Y. Int) Carol] }'
- id: distilled/merge-eda78c4c
  about: At process `_`, the two local programs merge. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the codomain of an arrow.
  rules: [IAm, MergeLeaf, MergeApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: _
  left: x (inr[Int + Int -> ami _ then Int else ami (fun Y. _ Y) then _ else Int] recv[Quinn])
  right: x (inr[Int + Int -> ami _ then Int else ami (ami _ then Unit else _) then _ else Int] recv[Quinn])
  expect:
    term: x (inr[Int + Int -> ami _ then Int else ami (fun Y. _ Y) then _ else Int] recv[Quinn])
- id: distilled/merge-afe3f370
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other `bot`, at the `else` branch of an `ami`.
  rules: [IAm, LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeCase, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      case (Fun Y. recv[Y]) [ami Y Y Bob then (ami Y Y Bob then Unit else bot) -> Int else Unit] of
        inl x => fst send[Y]
      | inr x => snd sub[Bob, Y]
  right: |-
    Fun F.
      case (Fun X. recv[X])
          [ami Bob then
            ami F F Bob then
              ami F F Bob then
                (ami (ami F then F F (ami Bob then Bob else Bob) else F F (ami Bob then Bob else Bob)) then Unit
                else Int) ->
                Int
              else bot
            else ami F F Bob then F else Unit
          else bot] of
        inl y => fst send[F]
      | inr x => snd sub[Bob, F]
  expect:
    term: Fun Y. case (Fun Y. recv[Y]) [ami Y Y Bob then (ami Y Y Bob then Unit else bot) -> Int else Unit] of inl x => fst send[Y] | inr x => snd sub[Bob, Y]
- id: distilled/merge-9ae8901c
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a variable and the other an application, at the branches of an `offer`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'case c of inl x => offer B { L: A } | inr x => offer B { L: x }'
  right: 'case c of inl y => offer B { R: x y } | inr y => (offer B { R: y x }) bot'
  expect:
    error: project
- id: distilled/merge-33758a8a
  about: At process `Int`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other a `send`, at the left side of a `case`.
  rules: [MergeLeaf, MergeApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Int
  left: 4 (case send[`Int`] of inl z => z | inr y => sub[`in`, `Int`])
  right: 4 (case send[`Int`] of inl y => send[`Int`] | inr z => sub[`in`, `Int`])
  expect:
    error: project
- id: distilled/merge-52d7a611
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a type function and the other a process name, at the sender of a `recv`.
  rules: [MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: recv[fun F. Alice] [(fun F. F) Alice]
  right: recv[Alice] [(fun F. F) Alice]
  expect:
    error: project
- id: distilled/merge-e19fd2eb
  about: At process `007`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the receiver of a `send`.
  rules: [MergeLeaf, MergeTAbs, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '007'
  left: Fun X. ami `2` then case inl[Unit] send[`007`] of inl y => send[X] | inr z => bot else fst sub[X, X]
  right: Fun z. ami `2` then case inl[Unit] send[`007`] of inl y => send[X] | inr z => bot else fst sub[X, X]
  expect:
    error: project
- id: distilled/merge-2a163c31
  about: At process `Int`, the two local programs merge. In this case, a `send` is the function of an application, which is the argument of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Int
  left: sub[Carol, `Int`] (send[Carol] recv[Carol])
  right: sub[Carol, `Int`] (send[Carol] recv[Carol])
  expect:
    term: sub[Carol, `Int`] (send[Carol] recv[Carol])
- id: distilled/merge-cb312337
  about: At process `Λίνα`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the `then` branch of an `ami`.
  rules: [IAm, IAmNot, IAmNotIn, MergeOffer, MergeLeaf, MergeTAbs, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Λίνα
  left: |-
    Fun F.
      ami Unit then offer F { x': 7, A10: () }
      else inr[ami F Λίνα then ami Λίνα then Unit else F else Unit * Int] 6
  right: |-
    Fun Y.
      ami Unit then offer Y { X: bot, x': 7, A10: () }
      else
        inr[ami Y Λίνα then Unit
        else ami (ami `λ` then Y (ami Unit then bot else Λίνα) else bot) then Y else Unit * Int]
          6
  expect:
    term: 'Fun F. ami Unit then offer F { x'': 7, A10: (), X: bot } else inr[ami F Λίνα then ami Λίνα then Unit else F else Unit * Int] 6'
- id: distilled/merge-e4549a62
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a product and the other an `ami`, at the type of a function.
  rules: [LEta, IAm, LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: '(Fun X. let z: (ami X bot then X + (fun X. Unit X) else X + (fun X. Unit X)) * X = 0 in bot) [bot]'
  right: '(Fun X. let x: ami Bob then (X + Unit) * X else Unit = 0 in bot) [bot]'
  expect:
    term: '(Fun X. let z: (ami X bot then X + (fun X. Unit X) else X + (fun X. Unit X)) * X = 0 in bot) [bot]'
- id: distilled/merge-3a4f60fb
  about: At process `__proto__`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: __proto__
  left: 'inl[bot * Unit] (Fun Y. let z: bot = x in x)'
  right: 'inl[(ami Unit then bot else bot) * Unit] (Fun F. let y: Int = x in x)'
  expect:
    error: project
- id: distilled/merge-dc41ff59
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an integer and the other a sum, at the `else` branch of an `ami`.
  rules: [IAmNot, MergeOffer, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami F then
        snd (inl[ami F then Alice (ami F then Carol else Unit) + Alice (ami F then Int else F) else Int]
            sub[F, F],
          bot 1)
      else (offer Carol { Left: recv[F] }) [Unit]
  right: |-
    Fun F.
      ami F then
        snd (inl[ami F then Alice Carol + Alice (ami Carol then Int else Int)
          else Alice Carol + Alice (ami Carol then Int else Int)]
            sub[F, F],
          bot 1)
      else (offer Carol { Left: recv[F] }) [Unit]
  expect:
    term: 'Fun F. ami F then snd (inl[ami F then Alice (ami F then Carol else Unit) + Alice (ami F then Int else F) else Int] sub[F, F], bot 1) else (offer Carol { Left: recv[F] }) [Unit]'
- id: distilled/merge-40fb4c9b
  about: At process `X'`, the two local programs merge. In this case, the two sides differ only in that one has a `forall` and the other an `ami`, at the other summand of an `inl`.
  rules: [IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: '(Fun F. bot sub[F, X''], inl[forall F. Unit] (fun x: AB. bot))'
  right: '(Fun X. bot sub[X, X''], inl[ami X'' then forall F. Unit else forall F. Unit] (fun z: AB. bot))'
  expect:
    term: '(Fun F. bot sub[F, X''], inl[forall F. Unit] (fun x: AB. bot))'
- id: distilled/merge-6abef64b
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other an application, at the type of a function.
  rules: [IAm, MergeLeaf, MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'fun x: ami Carol then Carol (Carol * bot) else Carol (Carol * bot). bot'
  right: 'fun z: Carol (Carol * bot). bot'
  expect:
    term: 'fun x: ami Carol then Carol (Carol * bot) else Carol (Carol * bot). bot'
- id: distilled/merge-be86cdbf
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an integer and the other a `Fun`, at the left side of a pair.
  rules: [MergeOffer, MergeLeaf, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'offer Quinn { Left: Fun X. (), Right: (1, ()) }'
  right: 'offer Quinn { Left: Fun X. (), Right: (Fun X. (), ()) }'
  expect:
    error: project
- id: distilled/merge-903850eb
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` and the other a pair, at the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeInr, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      ami Carol then snd (inr[F] (ami X then (bot, bot) else 2), send[F])
      else ((ami Bob then () else 1, ami F then recv[Alice] else 2), fst (sub[Bob, F], bot) (bot 3))
  right: |-
    Fun X.
      ami Carol then snd (inr[X] (bot, bot), send[X])
      else ((ami Bob then () else 1, ami X then recv[Alice] else 2), fst (sub[Bob, X], bot) (bot 3))
  expect:
    error: project
- id: distilled/merge-cbefc82c
  about: At process `Dave`, the two local programs merge. In this case, the two sides differ only in that one has `bot` and the other an `ami`, at the body of a `forall`.
  rules: [LCases, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Dave
  left: 'let y: Int = inr[Carol + Int] sub[Alice, Carol] in (Fun F. bot) [Carol * (forall F. bot)]'
  right: |-
    let y: Int = inr[Carol + Int] sub[Alice, Carol] in
    (Fun Y. bot) [Carol * (forall X. ami X + X then bot else bot)]
  expect:
    term: 'let y: Int = inr[Carol + Int] sub[Alice, Carol] in (Fun F. bot) [Carol * (forall F. bot)]'
- id: distilled/merge-429d55c4
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other a type function, at the left side of a sum.
  rules: [LBeta, LEta, MergeLeaf, MergeInr, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: snd (snd (y, y), inr[Unit + (fun F. bot) Bob] recv[Bob])
  right: snd (snd (y, y), inr[(fun X. Unit X) + (fun F. bot F)] recv[Bob])
  expect:
    term: snd (snd (y, y), inr[Unit + (fun F. bot) Bob] recv[Bob])
- id: distilled/merge-f125ee1d
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `ami` and the other a `sub`, at the top.
  rules: [MergeLeaf]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'ami Bob * Carol * Alice then offer Erin { No: bot } else sub[Carol, Alice] send[Carol]'
  right: sub[Carol, Alice]
  expect:
    error: project
- id: distilled/merge-51173150
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the right side of a pair.
  rules: [MergeTAbs, MergeInr, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      (bot,
        inr[ami Alice then ami Alice then Int else bot
        else ami F Int Unit Unit then (fun Y. Int (F Int Unit Unit)) * Unit else (fun Y. Int Y) * Unit]
          (Fun Y. x))
  right: |-
    Fun F.
      (bot,
        inr[ami Alice then ami Alice then Int else bot
        else ami F Int Unit Unit then (fun Y. Int Y) * Unit else (fun Y. Int Y) * Unit]
          (Fun Y. x))
  expect:
    error: project
- id: distilled/merge-5e3f4f59
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a process name and the other a product, at the test of an `ami`.
  rules: [IAm, IAmIn, MergeLeaf, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[ami Bob then Alice Int else Alice] 1
  right: inl[ami Bob * Bob then Alice Int else Alice Int] 1
  expect:
    term: inl[ami Bob then Alice Int else Alice] 1
- id: distilled/merge-f5dee566
  about: At process `A1`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only in that one has an application and the other a process name, at the type of a function.
  rules: [MergeAbs, MergeApp, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A1
  left: 'fst (let y: A'' A'' = sub[A'', A''] in sub[A1, A1])'
  right: 'fst (let y: A'' = sub[A'', A''] in sub[A1, A1])'
  expect:
    error: project
- id: distilled/merge-38f69f1b
  about: At process `Carol`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in a name, somewhere inside the body of a type function.
  rules: [MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: send[Bob] [(fun X. Carol) (ami Bob then Carol else Carol)]
  right: send[Bob] [(fun X. Bob) Carol]
  expect:
    error: project
- id: distilled/merge-a7d3b861
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the codomain of an arrow.
  rules: [MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'let x: (forall Y. Y) -> Bob + bot = bot in x'
  right: 'let z: (forall X. Y) -> ami Alice then Bob + (ami Carol then bot else bot) else bot = bot in z'
  expect:
    error: project
- id: distilled/merge-eb923d6c
  about: At process `x`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ, among other things, in that one has a product and the other a unit, at the codomain of an arrow.
  rules: [MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: (Fun X. 3 bot) [(bot -> (bot -> ami A' then Unit else Unit) * (fun X. bot) Int) * (fun X. bot) Int]
  right: (Fun X. 3 bot) [((fun Y. bot Y) -> Unit) * (fun X. bot) Int]
  expect:
    error: project
- id: distilled/merge-9b3b08a7
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other an `offer`, at the argument of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'sub[Alice, Bob] (sub[Alice, Bob] (offer Alice { Right: send[Alice] }))'
  right: 'sub[Alice, Bob] (offer Alice { Right: send[Alice] })'
  expect:
    error: project
- id: distilled/merge-59159386
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only in that one has an `ami` and the other an application, at the domain of an arrow.
  rules: [MergeAbs, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun X. let y: (fun X''. X * (fun Y. `2` Y)) Bob * ((ami X then X else X) -> X) = () in recv[Bob]'
  right: 'Fun X. let y: (fun X''. X * (fun Y. `2` Y)) Bob * (`2` Y -> X) = () in recv[Bob]'
  expect:
    error: project
- id: distilled/merge-c8706659
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an `ami` and the other `bot`, at the left side of a product.
  rules: [IAmNot, MergeLeaf, MergeAbs, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: '(choose Bob Left 9) (let y: (ami Bob then bot else bot) * Unit + bot = recv[Carol] in recv[Alice])'
  right: '(choose Bob Left 9) (let z: bot * Unit + bot = recv[Carol] in recv[Alice])'
  expect:
    term: '(choose Bob Left 9) (let y: (ami Bob then bot else bot) * Unit + bot = recv[Carol] in recv[Alice])'
- id: distilled/merge-d37245d9
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in a name, somewhere inside the left side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergeInl, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: snd ((1, Fun X. ()), ((send[Carol], bot), inl[bot] 4))
  right: snd ((1, Fun F. ()), ((send[Carol], bot), inl[bot] 4))
  expect:
    term: snd ((1, Fun X. ()), ((send[Carol], bot), inl[bot] 4))
- id: distilled/merge-0462e28e
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the receiver of a `send`, which is somewhere inside the operand of a `fst`.
  rules: [MergeLeaf, MergeTApp, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: fst send[Int] [Int]
  right: fst send[Alice] [Int]
  expect:
    error: project
- id: distilled/merge-4f1483bf
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeOffer fails. In this case, the two sides differ, among other things, in that one has an integer and the other a process name, at the sender of an `offer`.
  rules: [MergeOffer, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: '(offer Int { L: f }) [Int]'
  right: '(offer B { R: g }) [(fun X. X) Int]'
  expect:
    error: project
- id: distilled/merge-b194e2b2
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has a type function and the other `bot`, at the left side of a sum.
  rules: [LEta, MergeOffer, MergeLeaf, MergeTApp, MergePair, MergeFst, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'snd (offer Carol { Go: bot }, fst (sub[Bob, Carol] [(Bob * Carol) ((fun F. bot F) + Carol)]))'
  right: 'snd (offer Carol { Go: bot }, fst (sub[Bob, Carol] [(Bob * Carol) (bot + Carol)]))'
  expect:
    term: 'snd (offer Carol { Go: bot }, fst (sub[Bob, Carol] [(Bob * Carol) ((fun F. bot F) + Carol)]))'
- id: distilled/merge-4df6c2a0
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other `bot`, at the type of a function.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeCase, MergePair, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun F.
      case fst ((Fun F. y) [bot]) of inl x => (x bot, let x': bot = y in x)
      | inr z => let y: (fun F. F) bot = (Fun Y. z) [Int] in sub[Alice, F] [F F]
  right: |-
    Fun Y.
      case fst ((Fun X. y) [bot]) of inl y' => (y' bot, let z: bot = y in y')
      | inr z => let x: bot = (Fun X. z) [Int] in sub[Alice, Y] [Y Y]
  expect:
    term: 'Fun F. case fst ((Fun F. y) [bot]) of inl x => (x bot, let x'': bot = y in x) | inr z => let y: (fun F. F) bot = (Fun Y. z) [Int] in sub[Alice, F] [F F]'
- id: distilled/merge-a0ac57fc
  about: At process `here`, the two local programs merge. In this case, the two sides differ, among other things, inside the right side of a pair, which is somewhere inside the scrutinee of a `case`.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeInr, MergeCase, MergePair, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: here
  left: |-
    case (choose null X' y, (Fun X. x) [fun X. (fun X. fun X. Unit) here X]) of
      inl z => inr[null] (let x: Int = bot in bot)
    | inr y' => let y: Int = y' y in (send[Carol], bot)
  right: |-
    case (choose null X' y, (Fun Y. x) [(fun X. fun X. Unit) here]) of
      inl z => inr[(fun F. null) here] (let z: Int = bot in bot)
    | inr x => let y: Int = x y in (send[Carol], bot)
  expect:
    term: 'case (choose null X'' y, (Fun X. x) [fun X. (fun X. fun X. Unit) here X]) of inl z => inr[null] (let x: Int = bot in bot) | inr y'' => let y: Int = y'' y in (send[Carol], bot)'
- id: distilled/merge-d6a5b413
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the body of an `inl`.
  rules: [LEta, IAmNot, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergeCase, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case inl[Carol] (bot [(Int -> Int) + (ami Alice then (fun X. Carol) Bob else Unit)]) of
      inl x => ami Carol then fst (x, bot) else x x
    | inr z => (Fun X. (z, bot)) [Carol]
  right: |-
    case inl[ami x then Carol else Carol]
        (bot [(Int -> Int) + (ami Alice then ami Alice then Carol else Int else Unit)]) of
      inl z => ami Carol then fst (z, bot) else z z
    | inr y => (Fun X. (y, bot)) [fun X. Carol X]
  expect:
    term: case inl[Carol] (bot [(Int -> Int) + (ami Alice then (fun X. Carol) Bob else Unit)]) of inl x => ami Carol then fst (x, bot) else x x | inr z => (Fun X. (z, bot)) [Carol]
- id: distilled/merge-9fa793c5
  about: At process `_`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, a pair holds a `Fun`, then an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: _
  left: (Fun x. sub[X, X], ami x then sub[`1`, `1`] else recv[x])
  right: (Fun X. sub[X, X], ami x then sub[`1`, `1`] else recv[x])
  expect:
    error: project
- id: distilled/merge-1b0a773b
  about: At process `Bob`, the two local programs merge. In this case, an application holds an `offer`, then a pair.
  rules: [MergeOffer, MergeLeaf, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: '(offer Alice { Left: y }) (sub[Alice, Alice], x)'
  right: '(offer Alice { Left: y }) (sub[Alice, Alice], x)'
  expect:
    term: '(offer Alice { Left: y }) (sub[Alice, Alice], x)'
- id: distilled/merge-087e8dbc
  about: At process `x`, the two local programs merge. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the left side of a pair.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeAbs, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: x
  left: '(fun x: Bob -> Unit * (fun X. X) bot. x, offer Carol { Left: bot })'
  right: '(fun x: (fun Y. Bob) Carol -> (fun X. X) Unit * bot. x, offer Carol { Left: bot })'
  expect:
    term: '(fun x: Bob -> Unit * (fun X. X) bot. x, offer Carol { Left: bot })'
- id: distilled/merge-d2410f1f
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an integer and the other a process name, somewhere inside the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: Fun X. ami X then Fun X. f [Int] else 0
  right: Fun X. ami X then Fun X. (ami X then X else bot) [f] else 0
  expect:
    error: project
- id: distilled/merge-539571f1
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the other summand of an `inl`.
  rules: [IAmNot, MergeLeaf, MergeAbs, MergeApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'let x: Unit = inl[Carol] () in inl[Int] recv[Alice]'
  right: 'let x: Unit = inl[ami Carol then Carol else Carol] () in inl[Int] recv[Alice]'
  expect:
    term: 'let x: Unit = inl[Carol] () in inl[Int] recv[Alice]'
- id: distilled/merge-bc040753
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the left side of a sum.
  rules: [LBeta, IAm, MergeLeaf, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: send[Ken] [(Unit + Carol) + (ami Alice then Alice else Grace)]
  right: send[Ken] [((fun Y. Unit) Alice + Carol) + Alice]
  expect:
    term: send[Ken] [(Unit + Carol) + (ami Alice then Alice else Grace)]
- id: distilled/merge-4611983d
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ, among other things, inside the receiver of a `send`, which is somewhere inside the body of a `choose`.
  rules: [MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: choose Alice Bob ami Alice then send[Alice] else send[No]
  right: choose Alice No ami Alice then send[Alice] else send[Bob]
  expect:
    error: project
- id: distilled/merge-e3f5b423
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other a pair, at the argument of an application.
  rules: [MergeLeaf, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: '(send[Bob] bot, offer Bob { Go: y })'
  right: '(send[Bob] (bot, offer Bob { Go: y }), offer Bob { Go: y })'
  expect:
    error: project
- id: distilled/merge-982e7aa8
  about: At process `tau`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only inside the body of a `Fun`, which is somewhere inside the branches of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: tau
  left: 'offer None { null: (Fun X. x) [tau] }'
  right: 'offer None { null: (Fun X. x [tau]) [tau] }'
  expect:
    error: project
- id: distilled/merge-20a1524a
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a unit and the other an `ami`, somewhere inside the body of a `Fun`.
  rules: [LCases, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl, MergePair, MergeFst, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun Y. ami Carol then bot (snd (y, y)) [Unit] else inl[Unit] (fst ((y, y), ami Y then x else x))
  right: |-
    Fun Y.
      ami Carol then bot (snd (y, y)) [ami Y * Y then Unit else Unit]
      else inl[Unit] (fst ((y, y), ami Y then x else x))
  expect:
    term: Fun Y. ami Carol then bot (snd (y, y)) [Unit] else inl[Unit] (fst ((y, y), ami Y then x else x))
- id: distilled/merge-a0e7118b
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in the number of members, somewhere inside the body of a function.
  rules: [LEta, LCases, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun F.
      let x: bot = choose F Go case bot of inl y => send[Alice] | inr No => bot in
      case inl[Unit] x of inl z => offer F { Right: bot } | inr z => x z
  right: |-
    Fun F.
      let y: ami F F then bot else bot = choose F Go case bot of inl x => send[Alice] | inr z => bot in
      case inl[fun Y. Unit Y] y of inl y' => offer F { No: y, Right: bot, Again: recv[F] } | inr x => y x
  expect:
    term: 'Fun F. let x: bot = choose F Go case bot of inl y => send[Alice] | inr No => bot in case inl[Unit] x of inl z => offer F { Right: bot, No: x, Again: recv[F] } | inr z => x z'
- id: distilled/merge-5c259cb3
  about: At process `Alice`, the two local programs do not merge, because premise 2 of MergeTApp fails. In this case, the two sides differ only in that one has a type function and the other an application, at the argument of a type application.
  rules: [MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'recv[Alice] (offer Alice { Left: recv[Alice] }) [fun F. F]'
  right: 'recv[Alice] (offer Alice { Left: recv[Alice] }) [Alice ((fun X. X) bot)]'
  expect:
    error: project
- id: distilled/merge-9fe08b63
  about: At process `AB`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, inside the name of a variable, which is somewhere inside the scrutinee of a `case`.
  rules: [MergeLeaf, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: AB
  left: ami AB then snd sub[A', AB] else case x of inl y => y | inr x => y
  right: ami AB then snd sub[A', AB] else case A' of inl y => y | inr z => y
  expect:
    error: project
- id: distilled/merge-fdc8c067
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in a name, somewhere inside the right side of a product.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami (Int * Carol) * Bob bot then x else send[Bob]
  right: ami (Int * Bob) * Bob bot then x else send[Bob]
  expect:
    error: project
- id: distilled/merge-5f501309
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the body of an `inr`.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeApp, MergeInr, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'inr[Unit] (let x: (fun F. F) ((fun X. Bob) Bob) + Alice = send[Alice] in (x, send[Bob]))'
  right: 'inr[Unit] (let x: (fun Y. (fun X. Y) Y) Bob + (fun F. Alice) Bob = send[Alice] in (x, send[Bob]))'
  expect:
    term: 'inr[Unit] (let x: (fun F. F) ((fun X. Bob) Bob) + Alice = send[Alice] in (x, send[Bob]))'
- id: distilled/merge-719bc6b6
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      ami Bob then fst (ami X then inl[ami X then ami X then X else bot else Unit] bot else send[X] [X])
      else
        ami X Unit * bot then
          (ami (ami X then X else Bob) * X bot Int then recv[Alice] else recv[X])
            (let z: ami (ami Bob then Bob else Bob) then X
              else Int -> ami (ami X Unit * Unit then X Unit else Int) * bot then X else Unit =
              sub[Alice, X] in
            z)
        else x (recv[X] sub[X, X])
  right: |-
    Fun F.
      ami Bob then fst (ami F then inl[ami F then F else Unit] bot else send[F] [ami F then F else F])
      else
        ami F Unit * bot then
          (ami (ami F then F else Bob) * F bot Int then recv[Alice] else recv[F])
            (let z: Int -> F = sub[Alice, F] in z)
        else x (recv[F] sub[F, F])
  expect:
    error: project
- id: distilled/merge-ff6d8228
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an integer and the other an application, at the body of an `inl`.
  rules: [MergeLeaf, MergeTAbs, MergeInl, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun X.
      ami Bob then bot
      else
        case inl[X] 1 of inl y => fst (case y of inl y => send[X] | inr x => x, send[X] [Int])
        | inr z => ami X then ami X Dave Bob bot then z else sub[X, X] else snd z
  right: |-
    Fun X.
      ami Bob then bot
      else
        case inl[X] (1 2) of inl x => fst (case x of inl y => send[X] | inr x => x, send[X] [(fun F. F) Int])
        | inr z => ami X then ami X Dave Bob bot then z else sub[X, X] else snd z
  expect:
    error: project
- id: distilled/merge-4d46e714
  about: At process `2`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other a function, at the body of a function.
  rules: [MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: '2'
  left: 'let x: ami `2` then `2` else Int = bot in bot'
  right: 'let x: ami `2` then `2` else Int = bot in fun y: `2`. bot'
  expect:
    error: project
- id: distilled/merge-0c653398
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, an `ami` holds a product, then an integer, then an integer.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob * (ami Alice then Alice else Alice) then -1 else 9223372036854775807
  right: ami Bob * (ami Alice then Alice else Alice) then -2 else 9223372036854775807
  expect:
    error: project
- id: distilled/merge-ad8ea3aa
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ only in that one has a process name and the other a unit, at the codomain of an arrow.
  rules: [MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Bob + (Carol -> Carol) then 1 else bot
  right: ami Bob + (Carol -> Unit) then 1 else bot
  expect:
    error: project
- id: distilled/merge-04e6f40c
  about: At process `10`, the two local programs merge. In this case, the two sides differ only in that one has a variable and the other a unit, at the `else` branch of an `ami`.
  rules: [LCases, MergeOffer, MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/merge-5a395811
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeChoose fails. In this case, the two sides differ only inside the receiver of a `choose`, which is somewhere inside the body of an `inr`.
  rules: [MergeInr, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: inr[ami Carol then Bob else Bob] (choose Go Go sub[Alice, Carol])
  right: inr[ami Carol then Bob else Bob] (choose Carol Go sub[Alice, Carol])
  expect:
    error: project
- id: distilled/merge-21b5d9c7
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has a sum and the other a type function, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: 'Fun F. let y: Int + Unit = choose F Go snd (bot, recv[F]) in (fun z: Bob. y) [(fun F. Unit) bot]'
  right: |-
    Fun X.
      let x: fun F. (Int + Unit) bot = choose X Go snd (bot, recv[X]) in
      (fun z: Bob. x) [(fun F. (fun F. Unit) bot) Alice]
  expect:
    error: project
- id: distilled/merge-161189d0
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in a name, somewhere inside the sender of an `offer`.
  rules: [MergeOffer, MergeLeaf, MergeTAbs, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun X. offer X { Again: choose X Stop send[Alice] }'
  right: 'Fun Y. offer Y { Again: choose Y Stop send[Alice] }'
  expect:
    term: 'Fun X. offer X { Again: choose X Stop send[Alice] }'
- id: distilled/merge-a8b17fb7
  about: At process `in`, the two local programs merge. In this case, an `ami` holds an `ami` type, then `bot`, then an integer.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: in
  left: ami (ami `all` then (fun X. bot) `in` else `in` `in`) then bot else 1
  right: ami (ami `all` then (fun X. bot) `in` else `in` `in`) then bot else 1
  expect:
    term: ami (ami `all` then (fun X. bot) `in` else `in` `in`) then bot else 1
- id: distilled/merge-144b8775
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the right side of a sum.
  rules: [MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inl[(fun Y. Unit -> Y) ((fun F. Unit) Bob + Int)] (snd (sub[甲, 甲], sub[Bob, 甲]))
  right: inl[(fun Y. Unit -> Y) ((fun X. Int) Bob + Unit)] (snd (sub[甲, 甲], sub[Bob, 甲]))
  expect:
    error: project
- id: distilled/merge-5fc07016
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in a name, somewhere inside the `else` branch of an `ami`.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergePair, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun X. ami X then recv[Bob] else choose Bob Left (y, fun y: bot. bot)'
  right: 'Fun X. ami X then recv[Bob] else choose Bob Left (y, fun x: bot. bot)'
  expect:
    term: 'Fun X. ami X then recv[Bob] else choose Bob Left (y, fun y: bot. bot)'
- id: distilled/merge-b5ae4d30
  about: At process `Heidi`, the two local programs merge. In this case, the two sides differ only inside the argument of an application, which is somewhere inside the body of a function.
  rules: [LBeta, LEta, LCases, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Heidi
  left: |-
    Fun Y.
      (let z: forall X. Carol = recv[Y] y in fun y: (fun F. F F) (ami F Y then Alice else Alice). bot)
        (offer Y { Right: bot })
  right: |-
    Fun X.
      (let x: forall Y. Carol = recv[X] y in fun y: (fun F. F F) (fun X. Alice X). bot) (offer X { Right: bot })
  expect:
    term: 'Fun Y. (let z: forall X. Carol = recv[Y] y in fun y: (fun F. F F) (ami F Y then Alice else Alice). bot) (offer Y { Right: bot })'
- id: distilled/merge-79cbc022
  about: At process `Ivan`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a type function, at the type of a function.
  rules: [MergeAbs, MergeTAbs, MergeApp, MergePair, MergeSnd, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Ivan
  left: |-
    Fun F.
      snd (choose Carol Right let z: bot = y in recv[Carol],
        ami F then let y: fun X. Int X = send[Bob] in sub[Carol, Alice]
        else let y: ami F then Int else Bool = sub[F, F] in y)
  right: |-
    Fun X.
      snd (choose Carol Right let z: fun Right. bot Right = y in recv[Carol],
        ami X then let y: Int = send[Bob] in sub[Carol, Alice]
        else let x: Unit + (ami Carol then Unit else Dave) = sub[X, X] in x)
  expect:
    error: project
- id: distilled/merge-3f6bf0d5
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `Fun` and the other a variable, at the left side of a pair.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun Y. fun y: bot. (Fun X. bot, bot) ((Fun Y. bot) [ami Y then ami Y then Carol else Int else bot])'
  right: 'Fun Y. fun z: bot. (x, bot) ((Fun X. bot) [ami Y then Carol else ami Y then Int else bot])'
  expect:
    error: project
- id: distilled/merge-6583f47b
  about: At process `Nobody`, the two local programs merge. In this case, a pair holds a unit, then an integer.
  rules: [MergeLeaf, MergeApp, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Nobody
  left: sub[Carol, Alice] ((), 1) [Alice]
  right: sub[Carol, Alice] ((), 1) [Alice]
  expect:
    term: sub[Carol, Alice] ((), 1) [Alice]
- id: distilled/merge-7508d56b
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a unit and the other an `ami`, at the other summand of an `inr`.
  rules: [IAm, MergeLeaf, MergeInr, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: inr[Unit] (choose Bob Left ami Bob then () else 2)
  right: inr[ami Bob then Unit else Unit] (choose Bob Left ami Bob then () else 2)
  expect:
    term: inr[Unit] (choose Bob Left ami Bob then () else 2)
- id: distilled/merge-366dd0d1
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only inside the left side of a `case`, which is somewhere inside the body of a `Fun`.
  rules: [IAmNot, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    Fun Y.
      ami Alice then (Fun F. 1 2) [bot]
      else case 3 bot of inl x => let y: ami Alice then bot else Y = sub[Y, Bob] in send[Y] | inr z => bot bot
  right: |-
    Fun X.
      ami Alice then (Fun F. 1 2) [bot]
      else case 3 bot of inl x => let y: X = sub[X, Bob] in send[X] | inr z => bot bot
  expect:
    term: 'Fun Y. ami Alice then (Fun F. 1 2) [bot] else case 3 bot of inl x => let y: ami Alice then bot else Y = sub[Y, Bob] in send[Y] | inr z => bot bot'
- id: distilled/merge-0d1bf70f
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other an integer, at the other summand of an `inr`.
  rules: [LBeta, MergeLeaf, MergeInr, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: choose Alice Go inr[(fun Y. Int) Alice] recv[Alice]
  right: choose Alice Go inr[Int] recv[Alice]
  expect:
    term: choose Alice Go inr[(fun Y. Int) Alice] recv[Alice]
- id: distilled/merge-557bda68
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a `sub`, at the right side of a `case`.
  rules: [MergeLeaf, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: case inr[Carol] sub[Alice, Alice] of inl y => bot | inr x => bot
  right: |-
    case inr[ami Alice * Carol then Carol else Carol] sub[Alice, Alice] of inl z => bot
    | inr z => sub[Alice, Alice]
  expect:
    error: project
- id: distilled/merge-3585b57e
  about: At process `Alice`, the two local programs merge. In this case, an `inr` holds a process name, then a `sub`.
  rules: [MergeLeaf, MergeApp, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: ami Alice then inr[Carol] sub[Carol, Alice] else x recv[Frank]
  right: ami Alice then inr[Carol] sub[Carol, Alice] else x recv[Frank]
  expect:
    term: ami Alice then inr[Carol] sub[Carol, Alice] else x recv[Frank]
- id: distilled/merge-c0bd2aa0
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an `inr` and the other `bot`, at the function of a type application.
  rules: [MergeLeaf, MergeApp, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: y (inr[bot] bot [Bob])
  right: y (bot [Bob])
  expect:
    error: project
- id: distilled/merge-9bbf0fd9
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ only in that one has an integer and the other a process name, at the `then` branch of an `ami`.
  rules: [IAmNot, MergeLeaf, MergeTAbs, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: (Fun X. inr[A10] 1) [ami A10 then Int else ami A10 then Int else Unit]
  right: (Fun X. inr[A10] 1) [ami A10 then Int else ami A10 then Quinn else Unit]
  expect:
    term: (Fun X. inr[A10] 1) [ami A10 then Int else ami A10 then Int else Unit]
- id: distilled/merge-d4b58161
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, inside the argument of an application, which is somewhere inside the body of an `inl`.
  rules: [LBeta, LEta, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. inl[fun X. Unit X] (bot ((Fun X. recv[X]) [fun X'. (F -> bot) X']))
  right: Fun Y. inl[Unit] (bot ((Fun X. recv[X]) [(fun Y'. Y) Alice -> bot]))
  expect:
    term: Fun F. inl[fun X. Unit X] (bot ((Fun X. recv[X]) [fun X'. (F -> bot) X']))
- id: distilled/merge-6c8ad349
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the type of a function.
  rules: [LBeta, LEta, IAm, MergeLeaf, MergeAbs, MergeApp, MergeInl, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    case inl[Quinn -> Quinn] (case inr[fun X. bot X] 1 of inl x => x | inr z => recv[Quinn]) of
      inl x => ami Quinn then fun x: Unit. send[Quinn] else recv[Quinn] bot
    | inr z =>
      fun y: Unit.
        case inr[(fun F. Alice -> F) ((fun Y. Y * Quinn) Alice)] send[Alice] of inl x => z | inr y => recv[Alice]
  right: |-
    case inl[Quinn -> Quinn] (case inr[bot] 1 of inl x => x | inr y => recv[Quinn]) of
      inl x => ami Quinn then fun x: ami Alice then Unit else Alice. send[Quinn] else recv[Quinn] bot
    | inr x =>
      fun z: Unit. case inr[(fun F. Alice -> F) (Alice * Quinn)] send[Alice] of inl z => x | inr z => recv[Alice]
  expect:
    term: 'case inl[Quinn -> Quinn] (case inr[fun X. bot X] 1 of inl x => x | inr z => recv[Quinn]) of inl x => ami Quinn then fun x: Unit. send[Quinn] else recv[Quinn] bot | inr z => fun y: Unit. case inr[(fun F. Alice -> F) ((fun Y. Y * Quinn) Alice)] send[Alice] of inl x => z | inr y => recv[Alice]'
- id: distilled/merge-5f9420d2
  about: At process `A2`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an integer and the other an `inr`, at the body of an `inr`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A2
  left: (Fun F. inr[bot] 1) [bot * x]
  right: (Fun F. inr[bot] (inr[bot] 1)) [bot * (ami A2 then x else bot)]
  expect:
    error: project
- id: distilled/merge-187e3a36
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a variable and the other an application, at the body of a type function.
  rules: [LBeta, MergeOffer, MergeLeaf, MergeTAbs, MergeInl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun Y. offer Alice { Go: inl[(fun F. F) bot] y }'
  right: 'Fun Y. offer Alice { Go: inl[(fun F. (fun F. F) bot) bot] y }'
  expect:
    term: 'Fun Y. offer Alice { Go: inl[(fun F. F) bot] y }'
- id: distilled/merge-c8bb41b2
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the other summand of an `inr`.
  rules: [MergeTAbs, MergeInr, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun X.
      case inr[ami Carol then X else X] (case inl[Unit] 6 of inl z => z | inr z => bot) of
        inl y => Fun X'. ami X X then bot else bot
      | inr x =>
        ami X (ami X then X else X) then inr[(forall F. Alice) * X] bot else ami X Unit then x else recv[X]
  right: |-
    Fun X.
      case inr[X] (case inl[Unit] 6 of inl y => y | inr z => bot) of inl y => Fun Y. ami X X then bot else bot
      | inr z =>
        ami X (ami X then X else X) then
          inr[(ami X (ami X then X else X) then forall X. ami X (ami X then X else X) then Alice else Unit
          else Alice) *
          X]
            bot
        else ami X Unit then z else recv[X]
  expect:
    error: project
- id: distilled/merge-b66db0e7
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the body of a `choose`.
  rules: [LBeta, MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. ami Carol then choose Bob Left bot [forall Y. forall Y. Y] else bot (bot y)
  right: Fun Y. ami Carol then choose Bob Left bot [forall F. forall F. (fun X. F) Carol] else bot (bot y)
  expect:
    term: Fun Y. ami Carol then choose Bob Left bot [forall Y. forall Y. Y] else bot (bot y)
- id: distilled/merge-afb32159
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other a `recv`, at the left side of a pair.
  rules: [MergeLeaf, MergeAbs, MergeApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'let x: Bob = 1 (ami Carol then send[Bob] else 256) in snd (snd ((recv[Carol], recv[Carol]), bot))'
  right: 'let z: Bob = 1 (ami Carol then send[Bob] else 256) in snd (snd (recv[Carol], bot))'
  expect:
    error: project
- id: distilled/merge-4206e7b2
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a unit and the other a `choose`, at the body of an `inr`.
  rules: [MergeLeaf, MergeInr, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: choose Alice No inr[(fun F. Carol) ((fun F. Int) bot)] ()
  right: |-
    choose Alice No
    inr[(fun F. Carol) ((fun F. F) ((fun F. Int) bot))]
      (choose Alice No inr[(fun F. Carol) ((fun F. F) ((fun F. Int) bot))] ())
  expect:
    error: project
- id: distilled/merge-8bffee7f
  about: At process `Quinn`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other an `ami`, at the type of a function.
  rules: [LBeta, IAmIn, MergeLeaf, MergeAbs, MergeSnd, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Quinn
  left: |-
    snd (fun z: (fun Y. ami `offer` + Y then ami `offer` + Y then Y ((fun F. Int) Y) else Y else Int) Quinn.
      choose Quinn `1` bot)
  right: 'snd (fun z: ami `offer` + Quinn then Quinn Int else (fun X. X) Int. choose Quinn `1` bot)'
  expect:
    term: 'snd (fun z: (fun Y. ami `offer` + Y then ami `offer` + Y then Y ((fun F. Int) Y) else Y else Int) Quinn. choose Quinn `1` bot)'
- id: distilled/merge-813f502a
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `choose` and the other a function, at the function of a type application.
  rules: [MergeLeaf, MergeTApp, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    snd ((choose Carol `ami` fun x: (fun F. null + F) Unit. x) [bot],
      inl[null + Carol] (choose Carol `ami` send[Carol]))
  right: 'snd ((fun x: (fun F. null + F) Unit. x) [bot], inl[null + Carol] (choose Carol `ami` send[Carol]))'
  expect:
    error: project
- id: distilled/merge-267a32f5
  about: At process `ami`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the argument of an application.
  rules: [MergeOffer, MergeAbs, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: ami
  left: |-
    Fun Y.
      ami `λ` then offer Y { x: let x: Y = bot in x }
      else
        offer `ami` {
          _:
            case inl[ami `λ` then Unit else (fun Y. bot) (ami Y `ami` then bot else bot)] bot of
              inl y => sub[`λ`, Y]
            | inr z => sub[Y, Y]
        }
  right: |-
    Fun X.
      ami `λ` then offer X { x: let z: ami `λ` then X else `ami` = bot in z }
      else
        offer `ami` {
          _: case inl[ami `λ` then `ami` else (fun Y. bot) bot] bot of inl y => sub[`λ`, X] | inr y => sub[X, X]
        }
  expect:
    error: project
- id: distilled/merge-c569e2ed
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other a unit, at the receiver of a `sub`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    case inr[Bob ((fun X. Unit) Bob)] (send[Bob] bot) of inl z => (Fun F. sub[Alice, F]) [Int] bot
    | inr y => bot (send[Carol] x)
  right: |-
    case inr[Bob ((fun X. Unit) Bob)] (send[Bob] bot) of inl z => (Fun F. sub[Alice, Unit]) [Int] bot
    | inr y => bot (send[Carol] x)
  expect:
    error: project
- id: distilled/merge-0c08297d
  about: At process `all`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the `else` branch of an `ami`.
  rules: [LBeta, LEta, IAm, IAmNot, LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: all
  left: |-
    Fun F.
      ami `Int` then recv[F]
      else
        1 [ami `Int` then F else bot]
          [fun Y.
            (ami F then (ami F then F else Unit) * Unit
            else ami `all` then (fun Y. Unit) (fun F. `in` F) else bot) Y]
  right: |-
    Fun F.
      ami `Int` then recv[F]
      else 1 [bot] [fun X. (ami F then (fun F'. F) `all` * Unit else (fun X. X) ((fun Y. Unit) `in`)) X]
  expect:
    term: Fun F. ami `Int` then recv[F] else 1 [ami `Int` then F else bot] [fun Y. (ami F then (ami F then F else Unit) * Unit else ami `all` then (fun Y. Unit) (fun F. `in` F) else bot) Y]
- id: distilled/merge-5a67966a
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ only in that one has a process name and the other a product, at the right side of a product.
  rules: [MergeInr, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: fst (inr[Int * Bob] (choose Bob Left 1))
  right: fst (inr[Int * Int * (ami Bob then Bob else Int)] (choose Bob Left 1))
  expect:
    error: project
- id: distilled/merge-282a01a2
  about: At process `here`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only inside the type of a function, which is somewhere inside the body of an `inr`.
  rules: [MergeAbs, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: here
  left: 'inr[Unit] (fun z: None (bot -> None). sub[None, here])'
  right: 'inr[Unit] (fun z: (fun X. forall X. None) (bot -> None). sub[None, here])'
  expect:
    error: project
- id: distilled/merge-4f6a2165
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, in that one has a unit and the other a type function, at the right side of a sum.
  rules: [MergeAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'let z: (fun X. None) Unit = let y: bot = 2 in send[None] in ami (null + Unit) * None then z else bot'
  right: |-
    let z: (fun X. (fun X. None) Unit) A = let x: bot = 2 in send[None] in
    ami (null + (fun X. None)) * None then z else bot
  expect:
    error: project
- id: distilled/merge-7a19967d
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ, among other things, in that one has `bot` and the other a process name, at the type of a function.
  rules: [MergeAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: 'fun x: bot. offer B { L: x }'
  right: 'fun y: B. offer B { R: (x, y) }'
  expect:
    error: project
- id: distilled/merge-3b7ca019
  about: At process `A'`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `choose` and the other `bot`, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A'
  left: |-
    Fun Y.
      ami Y then bot (ami (ami Y then Y else Int) then choose Y `2` sub[AB, Y] else (sub[Y, Y], bot)) else bot
  right: Fun Y. ami Y then bot (ami (ami Y then Y else Int) then bot else (sub[Y, Y], bot)) else bot
  expect:
    error: project
- id: distilled/merge-da4f08d8
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other an application, at the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun X. (send[X], ())
  right: Fun X. 1 bot (send[X], ()) (ami X Int Alice then fst bot else (Fun X. 2) [ami X Int Alice then X else bot])
  expect:
    error: project
- id: distilled/merge-d8dfe15d
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has an application and the other an integer, at the function of an application.
  rules: [MergeLeaf, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 1 sub[Carol, Carol] sub[Carol, Carol]
  right: 1 sub[Carol, Carol]
  expect:
    error: project
- id: distilled/merge-4e2c2801
  about: At process `A10`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a function and the other a `case`, at the body of a function.
  rules: [MergeLeaf, MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A10
  left: 'let y'': Int = (y x, (Fun Y. bot) [fun X. x X]) in fun z: Int. z'
  right: |-
    let z: fun F. Int F = (y x, (Fun X. bot) [x]) in
    case let z: Int = x in z of inl x => let z: A10 = y in y | inr y => z bot
  expect:
    error: project
- id: distilled/merge-f85caed6
  about: At process `A`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has an integer and the other a `choose`, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: A
  left: Fun X. (ami X then 0 else 1, f [bot])
  right: Fun X. (ami X then choose B L 1 else 1, f)
  expect:
    error: project
- id: distilled/merge-dd36db80
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ only in that one has a sum and the other an `ami`, at the type of a function.
  rules: [IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInl, MergePair, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'Fun Y. inl[Y] (let y: Unit + Y = recv[Y] in y, choose Y Left y)'
  right: 'Fun Y. inl[Y] (let x: ami Carol then Unit + Y else Y = recv[Y] in x, choose Y Left y)'
  expect:
    term: 'Fun Y. inl[Y] (let y: Unit + Y = recv[Y] in y, choose Y Left y)'
- id: distilled/merge-516a8797
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `case` and the other a `recv`, at the right side of a `case`.
  rules: [MergeLeaf, MergeCase, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: |-
    choose Carol Left
    case recv[Bob] of inl x => x | inr y => case recv[Bob] of inl x => recv[Carol] | inr y => recv[Carol]
  right: choose Carol Left case recv[Bob] of inl x => x | inr y => recv[Carol]
  expect:
    error: project
- id: distilled/merge-43d3cb9b
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the type of a function.
  rules: [LBeta, IAm, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun X. ami X then (fun X: Int. recv[X], Fun F. send[Bob]) else (let z: Unit = bot in bot) [bot]'
  right: |-
    Fun X.
      ami X then (fun x: ami Bob then Int else Int. recv[X], Fun Y. send[Bob])
      else (let x: (fun Y. Y) Unit = bot in bot) [ami X then Int else bot]
  expect:
    term: 'Fun X. ami X then (fun X: Int. recv[X], Fun F. send[Bob]) else (let z: Unit = bot in bot) [bot]'
- id: distilled/merge-c0542325
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other an `ami`, at the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun Y. x
  right: |-
    Fun Y.
      ami Y then
        case inr[fun X. ami (ami Y then Y else Y) then bot else Y] (y, y) of inl y' => choose Y Left y y
        | inr z =>
          fun x: ami ((ami Y then Y else Y) -> ami Int then Unit else Unit) then
              ami Y then ami (ami Y then Y else Unit) then Alice else Carol else Int
            else (fun X. Int) (ami (Y -> Unit) then Int else Int).
            choose Y Left x
      else x
  expect:
    error: project
- id: distilled/merge-ccbc5e45
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `send` and the other an `inl`, at the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeTApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: (Fun X. send[X]) [ami Bob then Bob else Bob]
  right: (Fun X. inl[Int] send[X]) [ami Bob then Bob else Bob]
  expect:
    error: project
- id: distilled/merge-c2de44bc
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeAbs fails. In this case, the two sides differ only in a name, somewhere inside the type of a function.
  rules: [MergeAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: 'let y: Alice = (y, send[Alice]) in ami Alice then bot else send[Bob]'
  right: 'let y: y = (y, send[Alice]) in ami Alice then bot else send[Bob]'
  expect:
    error: project
- id: distilled/merge-ca011e69
  about: At process `Carol`, the two local programs merge. In this case, an `ami` type is the right side of a sum, which is the test of an `ami`.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: ami Carol + (ami Carol then Carol else Int) then x else y
  right: ami Carol + (ami Carol then Carol else Int) then x else y
  expect:
    term: ami Carol + (ami Carol then Carol else Int) then x else y
- id: distilled/merge-7eb896be
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `send` and the other an `ami`, at the `then` branch of an `ami`.
  rules: [MergeLeaf, MergeTAbs, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: Fun F. ami Alice then send[Carol] else ami Carol then () else bot
  right: Fun F. ami Alice then ami Carol then () else send[Carol] else ami Carol then () else bot
  expect:
    error: project
- id: distilled/merge-bfaa8103
  about: At process `Lena`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `case` and the other `bot`, at the left side of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Lena
  left: Fun F. send[Carol] (case inr[F] 7 of inl y => case bot of inl y => bot | inr y => y | inr y => y) [Int]
  right: Fun F. send[Carol] (case inr[F] 7 of inl y => bot | inr y => y) [Int]
  expect:
    error: project
- id: distilled/merge-f48b3fa8
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a `recv` and the other an `ami`, at the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. recv[F]
  right: |-
    Fun F.
      ami Heidi then
        fst (choose F Stop ami F Int Int then recv[Frank] else bot,
          (Fun F. (bot, 1))
            [(fun X. X) ((ami (ami Heidi then Heidi else F) then F (ami Carol then Unit else F) else F) ->
            (ami (ami (ami F then Heidi else Heidi) then Heidi else Unit) then F else F) *
            (ami Heidi then Unit else F))])
      else (Fun X. Fun F'. snd (recv[F], 2)) [fun X. Unit X]
  expect:
    error: project
- id: distilled/merge-942ff672
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in a number, somewhere inside the operand of a `snd`.
  rules: [MergeLeaf, MergeInr, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    snd (bot [(fun F. ami Alice then F else Int) Alice],
      inr[(fun F. F) (ami Alice then fun Y. Int Y else ami Alice then Unit else Int) ->
      Bob (ami Bob then Bob else Bob)]
        1)
  right: |-
    snd (bot [(fun F. ami Alice then F else Int) Alice],
      inr[(fun Y. (ami (ami Bob then Alice else Alice) then Int else Int) Y) -> Bob (fun X. Bob X)] 0)
  expect:
    error: project
- id: distilled/merge-252d19d2
  about: At process `Alice`, the two local programs merge. In this case, an application holds a `recv`, then a `choose`.
  rules: [MergeLeaf, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: recv[Quinn] (choose Alice Left sub[Quinn, Quinn])
  right: recv[Quinn] (choose Alice Left sub[Quinn, Quinn])
  expect:
    term: recv[Quinn] (choose Alice Left sub[Quinn, Quinn])
- id: distilled/merge-f600f46f
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has a variable and the other an `ami`, at the other summand of an `inr`.
  rules: [LCases, MergeLeaf, MergeTAbs, MergeInr, MergePair, MergeSnd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. snd (inr[F] recv[F], snd send[F])
  right: Fun Y. snd (inr[ami Y then Y else Y] recv[Y], snd send[Y])
  expect:
    term: Fun F. snd (inr[F] recv[F], snd send[F])
- id: distilled/merge-57fe3ba7
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only inside the operand of a `fst`, which is somewhere inside the scrutinee of a `case`.
  rules: [LBeta, LEta, IAm, MergeOffer, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeCase, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami Alice then
        case fst (fun x: fun Y.
              ((fun X. X) ((fun F. bot) (ami (ami Alice then Alice else F) then Unit else Int)) *
              (ami Alice then (ami Alice then F else F) * (ami Alice then F else bot) else F)) Y.
            bot) of
          inl z => ami F Unit F then y sub[Bob, F] else (z, recv[F])
        | inr x => bot
      else offer F { Left: send[F] sub[F, F] }
  right: |-
    Fun Y.
      ami Alice then
        case fst (fun y: ami Alice then
              (fun F. bot) Unit * (ami Alice then Y * (ami Alice then Y else Int) else Y)
            else Y.
            bot) of
          inl y' => ami Y Unit Y then y sub[Bob, Y] else (y', recv[Y])
        | inr x => bot
      else offer Y { Left: send[Y] sub[Y, Y] }
  expect:
    term: 'Fun F. ami Alice then case fst (fun x: fun Y. ((fun X. X) ((fun F. bot) (ami (ami Alice then Alice else F) then Unit else Int)) * (ami Alice then (ami Alice then F else F) * (ami Alice then F else bot) else F)) Y. bot) of inl z => ami F Unit F then y sub[Bob, F] else (z, recv[F]) | inr x => bot else offer F { Left: send[F] sub[F, F] }'
- id: distilled/merge-6701338e
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, premise 2 of MergeInr fails along with premise 3 of MergeAmI.
  rules: [MergeLeaf, MergeInr, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'ami Bob then offer Alice { Stop: bot } else inr[Bob] (ami Bob then bot else 1)'
  right: 'ami Bob then offer Alice { Stop: bot } else inr[Bob] (ami Bob then bot else 0)'
  expect:
    error: project
- id: distilled/merge-028cce8f
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeAmI fails. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the operand of a `fst`.
  rules: [MergeTAbs, MergeApp, MergePair, MergeFst, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: 'Fun Y. y (fst (ami Y then recv[Y] else y, offer Bob { Stop: bot }))'
  right: 'Fun Y. y (fst (ami Bob then recv[Bob] else y, offer Bob { Stop: bot }))'
  expect:
    error: project
- id: distilled/merge-17301526
  about: At process `X'`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has a `forall` and the other an `ami`, at the type of a function.
  rules: [MergeLeaf, MergeAbs, MergeTAbs, MergeApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: X'
  left: 'Fun Y. let x: forall X. forall Y. ami Y then X else X = (Fun Y. sub[Y, Quinn]) [Unit] in x x'
  right: 'Fun Y. let x: ami X'' then forall F. forall X. F else Unit = (Fun X. sub[X, Quinn]) [Unit] in x x [Unit]'
  expect:
    error: project
- id: distilled/merge-66d48b94
  about: At process `Bob`, the two local programs do not merge, because premise 1 of MergeInl fails. In this case, the two sides differ only in that one has a unit and the other a variable, at the function of an application.
  rules: [MergeInl, MergeCase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: case inl[(Alice -> bot) * (fun Y. fun Y. Unit Y)] x of inl y' => y | inr x' => x
  right: case inl[(Alice -> bot) * (fun Y. fun Y. Y Y)] x of inl y' => y | inr x' => x
  expect:
    error: project
- id: distilled/merge-859817dd
  about: At process `Bob`, the two local programs merge. In this case, a product holds a process name, then a sum.
  rules: [MergeLeaf, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: ami Alice * (Carol + Erin) then sub[Bob, Bob] else send[Bob]
  right: ami Alice * (Carol + Erin) then sub[Bob, Bob] else send[Bob]
  expect:
    term: ami Alice * (Carol + Erin) then sub[Bob, Bob] else send[Bob]
- id: distilled/merge-0ff271ee
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in the number of members, somewhere inside the body of an `inl`.
  rules: [LBeta, LEta, IAmNot, MergeOffer, MergeLeaf, MergeInl, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: '(inl[(fun Y. Unit) Bob -> bot] (offer Bob { Go: 1, Stop: bot, Left: send[Carol] }), bot)'
  right: |-
    (inl[ami Bob then (fun Y. Unit) Bob -> fun F. bot F else (fun Y. Unit) Bob -> fun F. bot F]
        (offer Bob { Stop: bot }),
      bot)
  expect:
    term: '(inl[(fun Y. Unit) Bob -> bot] (offer Bob { Go: 1, Stop: bot, Left: send[Carol] }), bot)'
- id: distilled/merge-377ff44d
  about: At process `Carol`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has `bot` and the other a variable, at the receiver of a `send`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeCase, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: Fun Y. bot (case inl[bot] bot of inl x => choose Carol Left x | inr z => (send[bot], z))
  right: Fun Y. bot (case inl[bot] bot of inl x => choose Carol Left x | inr z => (send[Y], z))
  expect:
    error: project
- id: distilled/merge-8b81d307
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a variable and the other an `inl`, at the scrutinee of a `case`.
  rules: [MergeLeaf, MergeTAbs, MergeCase, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: |-
    Fun F.
      ami F then ((recv[Alice], bot), sub[F, Quinn])
      else case true of inl z => recv[F] bot | inr y => case y of inl y => sub[F, Quinn] | inr y => y
  right: |-
    Fun F.
      ami F then ((recv[Alice], bot), sub[F, Quinn])
      else
        case true of inl z => recv[F] bot
        | inr y =>
          case inl[ami F then ami F then Quinn else Int * bot else ami F then F else Int * bot] y of
            inl y => sub[F, Quinn]
          | inr y => y
  expect:
    error: project
- id: distilled/merge-7ecae9e5
  about: At process `Alice`, the two local programs merge. In this case, the two sides differ only in that one has an application and the other an `ami` that asks again, somewhere inside the body of a `Fun`.
  rules: [MergeLeaf, MergeTAbs, MergeApp, MergeTApp, MergePair, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun F. ami F then (ami (ami F then F Unit else Int) then bot else y) [F bot] else send[Bob] (y, sub[F, F])
  right: |-
    Fun F.
      ami F then (ami (ami F then F Unit else Int) then bot else y) [ami F then F bot else F]
      else send[Bob] (y, sub[F, F])
  expect:
    term: Fun F. ami F then (ami (ami F then F Unit else Int) then bot else y) [F bot] else send[Bob] (y, sub[F, F])
- id: distilled/merge-8b0c2751
  about: At process `Bob`, the two local programs merge. In this case, the two sides differ only in that one has a type function and the other a sum, at the type of a function.
  rules: [LBeta, LEta, MergeLeaf, MergeAbs, MergeApp, MergeChoose]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Bob
  left: '1 (fun x: fun Y. (Alice + (fun F. Int) Bob) Y. choose Bob Again recv[Carol])'
  right: '1 (fun y: Alice + (fun X. Int X). choose Bob Again recv[Carol])'
  expect:
    term: '1 (fun x: fun Y. (Alice + (fun F. Int) Bob) Y. choose Bob Again recv[Carol])'
- id: distilled/merge-18870313
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ only in that one has a pair and the other a `Fun`, at the right side of a pair.
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergePair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: Fun Y. (Fun X. (1, (Fun X. recv[Y], Fun X. recv[Y]))) [bot]
  right: Fun Y. (Fun X. (1, Fun X. recv[Y])) [bot]
  expect:
    error: project
- id: distilled/merge-f302814e
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeInr fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the codomain of an arrow.
  rules: [MergeTAbs, MergeTApp, MergeInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: (Fun Y. inr[Alice -> bot] bot) [bot]
  right: (Fun X. inr[X -> ami bot then bot else bot] bot) [(fun F. F) bot]
  expect:
    error: project
- id: distilled/merge-874b0e02
  about: At process `Carol`, the two local programs merge. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the type of a function.
  rules: [LBeta, MergeLeaf, MergeAbs, MergeTAbs, MergeApp, MergeInr, MergeChoose, MergeAmI]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Carol
  left: |-
    Fun Y.
      ami Y then inr[(fun F. F) Int] (let y: Y = fun z: ami Y then Y else bot. z in bot y)
      else choose Y Right Fun X. choose Carol No ()
  right: |-
    Fun Y.
      ami Y then
        inr[Int] (let y: ami (ami Y then Y else bot) then Y else Int = fun z: ami Y then Y else Carol. z in bot y)
      else choose Y Right Fun X. choose Carol No ()
  expect:
    term: 'Fun Y. ami Y then inr[(fun F. F) Int] (let y: Y = fun z: ami Y then Y else bot. z in bot y) else choose Y Right Fun X. choose Carol No ()'
- id: distilled/merge-40854228
  about: At process `Alice`, the two local programs do not merge, because premise 1 of MergeLeaf fails. In this case, the two sides differ, among other things, in that one has `bot` and the other an `inl`, at the body of an `inl`.
  rules: [MergeLeaf, MergeApp, MergeInl, MergeFst]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: merge
  process: Alice
  left: fst (send[Bob] (inl[(fun X. forall F. F) (Bob -> Int)] bot))
  right: |-
    fst (send[Bob]
      (inl[(fun X. forall F. F) ((fun X. Bob -> Int) Alice)] (inl[(fun X. forall F. F) (Bob -> Int)] bot)))
  expect:
    error: project
