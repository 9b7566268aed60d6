format: 1
cases:
- id: distilled/covers-db8c8ac9
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ only in that one has an `ami` and the other a pair, at the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: |-
    Fun X.
      ami Bob then
        (Fun F.
          (Fun X. recv[Bob]) [ami Bob then bot -> X else Unit]
            (case inl[ami Bob then (fun F. F) (ami Bob then X else Unit) else bot] y of inl z => z
            | inr x => sub[X, Bob]))
          [ami X then X else ami (fun F. F) X then Int else X]
      else let x: (fun X'. X') (X bot Int X) = inl[fun X. bot X] (choose Alice Stop recv[X]) in Fun Y. (x, bot)
  right: Fun X. (x, bot)
  expect:
    holds: false
- id: distilled/covers-8e82d96e
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the left side of a sum.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'bot ((Fun Y. let y: Int + bot * (fun Y. Int) Bob = send[Bob] in recv[Bob]) [Int])'
  right: 'bot ((Fun Y. let z: (ami Y bot Y then Int else Int) + (fun Y. Y) bot * Int = send[Bob] in recv[Bob]) [Int])'
  expect:
    holds: true
- id: distilled/covers-679d9571
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, inside the operand of a `snd`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun X.
      ami X then (recv[X], (1, Fun X. bot))
      else
        ami X + X then snd (2 [X (fun F. Alice F)], send[X] bot)
        else case inr[ami X then bot else bot] send[X] of inl x => x x | inr y => y y
  right: |-
    Fun X.
      ami X then (recv[X], (1, Fun Y. bot))
      else
        ami X + X then snd (2 [X (ami X then fun F. Alice F else fun F. Alice F)], send[X] bot)
        else
          case inr[ami X then bot else ami (ami Alice then X else Unit) then bot else bot] send[X] of inl y => y y
          | inr z => z z
  expect:
    holds: true
- id: distilled/covers-8dee8e3c
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a `snd` and the other a `fst`, at the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: At process `z`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the domain of an arrow.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: 'snd ((fun z: forall F. F. bot, inl[bot + Int] x), inr[(fun X. Int) Alice] (bot [bot -> bot]))'
  right: |-
    snd ((fun y: ami Carol then forall F. F else forall F. F. bot, inl[bot + Int] x),
      inr[Int] (bot [(ami Bob * Carol then bot else bot) -> bot]))
  expect:
    holds: true
- id: distilled/covers-0dd6eab4
  about: At process `Quinn`, the left program covers the right one. In this case, the two sides differ, among other things, in a name, at the name of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Quinn
  left: |-
    Fun X.
      case inl[A1] (let y: (fun Y. Y) X -> X = 1 in bot) of inl x => sub[X, Quinn] (snd (sub[X, X], x))
      | inr z => fst (let z: X = z in z, recv[X])
  right: |-
    Fun X.
      case inl[A1] (let z: (fun Y. Y) X -> X = 1 in bot) of inl x => sub[X, Quinn] (snd (sub[X, X], x))
      | inr z => fst (let y: X = z in y, recv[X])
  expect:
    holds: true
- id: distilled/covers-8fa17b94
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ only inside the argument of an application, which is somewhere inside the body of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'let z: Alice = send[Bob] in x ((Fun F. z) [(fun Y. (forall X. X) * (ami Y then Int + Unit else bot)) Bob])'
  right: |-
    let z: Alice = send[Bob] in
    x ((Fun Y. z) [(forall Y. ami Int * Unit then Y else Y) * (Int + (fun Y. Unit Bob))])
  expect:
    holds: false
- id: distilled/covers-75e962a3
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has an `inl` and the other a `case`, at the right side of a pair.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: Fun X. ami X then fst bot else snd (snd ((send[X], send[X]), inl[X X bot X] y), inl[Unit] x)
  right: |-
    Fun Y.
      ami Y then fst bot
      else
        snd (snd ((send[Y], send[Y]), inl[Y Y bot (ami Y then Unit else Y)] y),
          case inl[ami Y then Y else Unit] x of inl y' => offer Y { No: x, Go: y }
          | inr x => (Fun Y. x) [ami Y then Y else Y])
  expect:
    holds: false
- id: distilled/covers-defa9654
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a sum and the other a variable, at the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    (Fun X.
      let z: Bob = choose X Again () in
      case inr[(fun F. F) (fun Y. Y Int Y (ami Y + Y then Y else Y))] z of inl x => x | inr y => sub[X, Alice])
      [Bob]
  right: |-
    (Fun F.
      let y: Bob = choose F Again () in
      case inr[(fun F. F) (fun X. X Int X (ami X then X else ami X then X else X))] y of inl z => z
      | inr x => sub[F, Alice])
      [(fun F. F) Bob]
  expect:
    holds: true
- id: distilled/covers-34e2b211
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ only inside the operand of a `snd`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-5b8992a8
  about: At process `Int`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Int
  left: |-
    Fun F.
      ami `Int` then
        snd (inr[ami F then Int else Quinn] (Fun F. 1),
          let x: F = fst bot in offer Quinn { a: send[`Int`], A: x, null: x })
      else (Fun F'. send[F]) [(fun Y. Unit) `Int`]
  right: |-
    Fun Y.
      ami `Int` then
        snd (inr[ami Y then Int else ami `Int` then Quinn else Y] (Fun X. 1),
          let y: (fun X. X) Y = fst bot in offer Quinn { a: send[Quinn], A: y, null: y })
      else (Fun Y'. send[Y]) [(fun Y. Unit) `Int`]
  expect:
    holds: false
- id: distilled/covers-21636aee
  about: At process `_1`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the `then` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: _1
  left: |-
    Fun Y.
      ami Y then
        fst ((Fun F. x) [Int] [Unit + (ami _1 then Unit else bot)],
          choose Y 0x let x: ami Y then Int else _1 = y in recv[_])
      else
        ami Y Unit Y then ami _1 then recv[Y] sub[Y, Y] else send[Y]
        else y (ami (Y + Y) * _1 then send[Y] else send[_])
  right: |-
    Fun X.
      ami X then
        fst ((Fun X. x) [Int] [Unit + (ami _1 then ami (ami _1 then _1 else bot) then Unit else _ else bot)],
          choose X 0x
          let y: ami (ami X _ Unit then X else X) then (fun F. F) Int else ami X then _1 else Int = y in
          recv[_])
      else
        ami X Unit X then ami _1 then recv[X] sub[X, X] else send[X]
        else y (ami (X + X) * _1 then send[X] else send[_])
  expect:
    holds: true
- id: distilled/covers-3d2343ea
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a product and the other an application, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-1d24ee9d
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the sender of a `sub`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: Fun F. snd (fst ((Fun X. sub[X, X]) [F], ami F Unit then sub[F, Alice] else 1))
  right: Fun X. snd (fst ((Fun X. sub[X, X]) [F], ami F Unit then sub[F, Alice] else 1))
  expect:
    holds: false
- id: distilled/covers-3a5f10cc
  about: At process `x`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a product and the other an `ami`, at the right side of a product.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: x
  left: inr[(fun Y. (forall F. F) Y) * Unit * Unit] (inl[x' x'] (ami x' + (x -> x') then sub[x, x'] else recv[x]))
  right: |-
    inr[(fun F. (forall F. F) F) * (ami x then Unit * Unit else Unit * Unit)]
      (inl[x' (fun X. x' X)] (ami x' + (x -> x') then sub[x, x'] else recv[x]))
  expect:
    holds: true
- id: distilled/covers-6b30e774
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in a name, at the name of a variable.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun X.
      ami X then
        let x: (ami X then (fun F. Int F) * X else X) -> Int -> (fun X. Unit) Alice = send[X] in sub[X, X]
      else recv[X] bot
  right: |-
    Fun X.
      ami X then
        let x: (ami X then (fun F. Int X) * X else X) -> Int -> (fun X. Unit) Alice = send[X] in sub[X, X]
      else recv[X] bot
  expect:
    holds: false
- id: distilled/covers-120e75c2
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only inside the left side of a pair, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: '(Fun F. fst (inl[Int * Int] (), fun z: F. bot)) [Bob]'
  right: '(Fun X. fst (inl[Int * (ami X + X then Int else Int)] (), fun y: X. bot)) [Bob]'
  expect:
    holds: true
- id: distilled/covers-40d34a5e
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the `else` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    Fun X.
      ami Bob then let y: Unit = x y in choose X Again y y
      else
        let z: ami Alice then bot else bot = snd (choose X Stop bot, inl[Unit -> Int] bot) in
        snd (x x, offer X { Right: z })
  right: |-
    Fun X.
      ami Bob then let y: Unit = x y in choose X Again y (inl[Unit -> Int] bot)
      else
        let y: ami Alice then bot else ami (ami Bob + X then Alice else Alice) then X else bot =
          snd (choose X Stop bot, inl[ami Bob then Int else (ami Bob then Unit else Unit) -> Int] bot) in
        snd (x x, offer X { Right: y })
  expect:
    holds: false
- id: distilled/covers-ca5a92ce
  about: At process `AB`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
        let z: ami X then X else bot = 5 in
        choose AB X
        case inl[ami AB then ami AB then AB else bot else Unit] z of inl z => z | inr y => sub[X, X]
  expect:
    holds: true
- id: distilled/covers-04738960
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the argument of a type application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: sub[Bob, Bob] ((ami Bob then 1 else bot) [ami Bob then Bob else Bob])
  right: sub[Bob, Bob] ((ami Bob then 1 else bot) [Bob])
  expect:
    holds: true
- id: distilled/covers-7dec4268
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ only in that one has a `fst` and the other a `Fun`, at the top.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: fst x
  right: |-
    Fun Y.
      ami Carol then
        case inl[Unit] (ami Bob then 1 else 2) of inl x => recv[Y] (fst x)
        | inr x => x (send[Alice] [(fun Y. bot) (ami Carol then fun Y. Y Int Int Y else bot)])
      else
        case inl[Y] (snd (3, 4)) of
          inl y =>
            case inl[ami Y then
                (fun F. Alice) (ami Y then ami (ami Alice then Y else Y) then bot else Unit else bot)
              else Y]
                y of
              inl y => send[Alice] recv[Y]
            | inr x => send[Y] bot
        | inr z => z (offer Y { Stop: z, Again: bot, Go: bot })
  expect:
    holds: false
- id: distilled/covers-7ea7946a
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the body of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: inl[fun X. (fun Alice. Unit) F * X] (inl[(fun Y. Y) (F + bot * F)] (x bot))
  right: inl[fun F. (fun F. Unit) Alice * F] (inl[(fun Y. Y) (Alice + bot * Alice)] (x bot))
  expect:
    holds: false
- id: distilled/covers-9862cfe9
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-6873786b
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in a name, somewhere inside the body of an `inr`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: inr[Alice] (sub[Alice, Bob] sub[Alice, Alice])
  right: inr[Alice] (sub[Alice, Alice] sub[Alice, Alice])
  expect:
    holds: false
- id: distilled/covers-51be9e06
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    Fun F.
      ami F then ami Unit + F then bot 1 else ami (forall Y. (fun Y. Int) Int) then () else 2
      else (Fun Y. bot send[Y]) [fun X. X X]
  right: |-
    Fun Y.
      ami Y then ami Unit + Y then bot 1 else ami (forall Y. Y (ami Y then Y else bot)) then () else 2
      else (Fun Y. bot send[Y]) [(fun F. fun Y. ami Y then Y else Y (ami Y then Y else bot)) Bob]
  expect:
    holds: false
- id: distilled/covers-42fd895a
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the body of a type function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-4393045a
  about: At process `Carol`, the left program covers the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the body of a `choose`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: 'choose Bob Go (Fun Y. offer Y { Stop: bot, Right: 1, Left: send[Y] }) [Unit]'
  right: 'choose Bob Go (Fun X. offer X { Stop: bot, Right: 1, Left: send[X] }) [Unit]'
  expect:
    holds: true
- id: distilled/covers-f4ad48d9
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then (x, bot) [Alice]
      else
        inr[ami F then Int
        else fun F. fun Y. ((fun Y. (fun Y. Y) bot) -> ami Alice * Alice then Unit else Unit) Y]
          x
          [Unit]
  right: |-
    Fun F.
      ami F then (x, bot) [Alice]
      else
        inr[ami F then Int else fun F. fun Y. ((fun Y. Y) bot -> ami Alice * Alice then Unit else Unit) Y] x
          [Unit]
  expect:
    holds: false
- id: distilled/covers-ea6b4100
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    let y': (fun Y. Y * Y) (forall X. Int) = fst (send[Bob] [bot]) in
    y (let x: forall Y. fun Y. fun Y. Int Y = recv[Carol] in recv[Bob])
  right: |-
    let z: (fun Y. Y * Y) (forall F. fun X. Int X) = fst (send[Bob] [bot]) in
    y (let x: (fun Y. forall X. fun Y. Int) Bob = recv[Carol] in recv[Bob])
  expect:
    holds: true
- id: distilled/covers-81fd340b
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ only in the order of the parts of a sum, at the body of a type function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-be8fa54b
  about: At process `A`, the left program covers the right one. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the domain of an arrow.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: A
  left: send[here] (case inr[A + (fun F. F) here -> here * bot] () of inl x => recv[A] | inr y => y)
  right: send[here] (case inr[A + here -> here * (fun F. F) bot] () of inl z => recv[A] | inr z => z)
  expect:
    holds: true
- id: distilled/covers-babf6f4b
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only in that one has a process name and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: inl[ami Alice then Alice else ami Alice then Alice else Alice] bot
  right: inl[ami Alice then ami Alice then Alice else bot else ami Alice then Alice else Alice] bot
  expect:
    holds: true
- id: distilled/covers-36ac9b33
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only inside the operand of a `fst`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-792718d7
  about: At process `Carol`, the left program covers the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: |-
    case inl[Unit] ((Fun X. recv[X]) [Alice -> ami Carol then Unit else Alice]) of inl z => (z z, z z)
    | inr x => (Fun X. (Fun X. x) [ami x then Int else Int]) [Unit]
  right: |-
    case inl[Unit] ((Fun Y. recv[Y]) [Alice -> ami Bob then Unit else Unit]) of inl x => (x x, x x)
    | inr x => (Fun X. (Fun Y. x) [fun X. Int X]) [Unit]
  expect:
    holds: true
- id: distilled/covers-90f56eab
  about: At process `x`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `forall`, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: x
  left: |-
    (Fun Y. snd (let y: ami Y + x then forall Y. bot else forall Y. bot = sub[X', Y] in y, (Fun Y. x) [Unit]))
      [(fun F. Unit) x]
  right: '(Fun F. snd (let z: forall Y. forall F. bot = sub[X'', F] in z, (Fun X. x) [(fun Y. Unit) x])) [Unit]'
  expect:
    holds: false
- id: distilled/covers-a479486d
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the right side of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    ami (Bob * Bob) * Carol then (choose Carol Left 1, fst (2, 3))
    else
      case inr[(fun Y. forall Y. Y) Alice] 4 of inl y => (bot, y)
      | inr z => inr[(ami Carol then Alice else Unit) * Int -> (fun X. X) Unit] bot
  right: |-
    ami (Bob * Bob) * Carol then (choose Carol Left 1, fst (2, 3))
    else
      case inr[(fun Y. (fun Y. forall Y. Alice) Y) Alice] 4 of inl x => (bot, x)
      | inr x =>
        inr[(ami Carol then ami Carol then Alice else Unit else Unit) *
        (ami (Bob * Bob) * Carol then Unit else Int) ->
        (fun X. X) Unit]
          bot
  expect:
    holds: false
- id: distilled/covers-58cea435
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a `forall` and the other a type function, at the other summand of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    case inl[forall F. Unit] (snd bot) of
      inl x => inr[(fun F. F) (Alice Alice)] bot [ami Bob then Int + bot else Int + bot]
    | inr z => inr[Bob] (send[Alice] bot)
  right: |-
    case inl[fun X. (forall X. Unit) X] (snd bot) of
      inl x => inr[fun Y. Alice Alice Y] bot [(fun X. X) (Int + (fun Y. bot Y))]
    | inr x => inr[Bob] (send[Alice] bot)
  expect:
    holds: true
- id: distilled/covers-3fa6f5a5
  about: At process `A10`, the left program covers the right one. In this case, the two sides differ only inside the body of a function, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: A10
  left: |-
    Fun Y.
      ami A then (Fun F. choose F a y) [A10] bot
      else
        let x: Int = fst (ami Y Int then x else bot, snd x) in
        inr[ami Y A Int then Y else Y] (fst (send[A10], bot))
  right: |-
    Fun Y.
      ami A then (Fun X. choose X a y) [A10] bot
      else
        let z: Int = fst (ami Y Int then x else bot, snd x) in
        inr[ami (ami A then Unit else Y A (ami A then A else Int)) then Y else Y] (fst (send[A10], bot))
  expect:
    holds: true
- id: distilled/covers-0a781f82
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ, among other things, in the number of members, somewhere inside the body of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: |-
    Fun X.
      let y: X = ami X then send[X] [(fun F. F) (X -> X bot)] else (x, bot) in
      (Fun Y. offer Y { Again: y, Right: x, No: bot }) [Alice + X]
  right: |-
    Fun Y.
      let z: Y =
        ami Y then send[Y] [fun Y'. (fun F. F) (ami Y then Y -> Y (ami Y then bot else Y) else Unit) Y']
        else fst (x, bot) in
      (Fun Y. offer Y { No: bot, Right: x }) [Alice + Y]
  expect:
    holds: false
- id: distilled/covers-e305dccc
  about: At process `offer`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the right side of a sum.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-f94cbf26
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the left side of a product.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then inl[F bot (ami F then Unit else Int)] 1
      else
        fun z: (ami Alice then forall F. ami (Unit -> Unit) then Unit else Unit else Unit) * (fun Y. F + F) Alice.
          z
  right: |-
    Fun Y.
      ami Y then
        inl[ami Y then
          Y bot (ami Y Y then ami Y then Unit else ami Y then Int else Int
          else ami Y then Unit else ami Y then Int else Int)
        else bot]
          1
      else
        fun z: (fun X.
            ami (ami Y then Y else X) then
              forall F.
                ami (Unit -> Unit) then
                  ami (ami X then (ami X then Unit else Int) -> Unit else Int) then Unit else bot
                else Unit
            else Unit) Alice *
          (ami Y then bot else (fun Y'. Y + Y) Alice).
          z
  expect:
    holds: true
- id: distilled/covers-6d8fafe5
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the sender of a `sub`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-cb6601ac
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in the order of the parts of an `ami`, at the argument of an application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: sub[Alice, Bob] (ami Bob then sub[Alice, Alice] else sub[Alice, Bob])
  right: sub[Alice, Bob] (ami Bob then sub[Alice, Bob] else sub[Alice, Alice])
  expect:
    holds: false
- id: distilled/covers-06e3bf8a
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then
        y
          (let z: ami Carol then (Int + bot) ((fun F. bot F) + (fun F. bot F)) else F = sub[Alice, Bob] [bot] in
          inr[Unit] send[F])
      else inl[fun Y. Int Y] (y y (fst (y, y)))
  right: |-
    Fun F.
      ami F then
        y
          (let z: ami Carol then ami Carol then (Int + bot) ((fun F. bot F) + (fun F. bot F)) else F else F =
            sub[Alice, Bob] [ami F then bot else F] in
          inr[Unit] send[F])
      else inl[fun Y. ami F then (ami Int then Int Y else bot) Y else bot] (y y (fst (y, y)))
  expect:
    holds: false
- id: distilled/covers-9ae5573f
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the domain of an arrow.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: |-
    Fun X.
      inr[X]
        ((y, sub[X, X])
          [ami Carol then X -> ami Carol then Carol else Unit else X -> ami Carol then Carol else Unit])
  right: |-
    Fun F.
      inr[F]
        ((y, sub[F, F])
          [ami Carol then
            (ami (F -> Carol) then F else F) ->
            ami (ami (ami Alice then Carol else Alice) then Carol else bot) then fun X. Carol X
            else ami Carol then Unit else F
          else
            ami (fun X. X) Carol then bot
            else
              (ami (forall Y. ami Y Bob then bot else Unit) then F else F) ->
              (fun F. F) (ami Carol then Carol else ami Carol then Unit else Unit)])
  expect:
    holds: false
- id: distilled/covers-9ed0003a
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the body of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-c1aa132a
  about: At process `2`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the right side of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: '2'
  left: |-
    (ami z then choose _ None sub[`2`, `2`] else () (),
      snd (case inr[forall Y. Y] () of inl y => bot | inr y => y,
        case recv[_] of inl z => recv[`2`] | inr y => send[z]))
  right: |-
    (ami z then choose _ None sub[`2`, `2`] else () (),
      snd (case inr[fun X. (forall Y. Y) X] () of inl y => bot
        | inr x => ami z then choose _ None sub[`2`, `2`] else () (),
        case recv[_] of inl z => recv[`2`] | inr x => send[z]))
  expect:
    holds: false
- id: distilled/covers-55182bcb
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a number, somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun Y.
      case inr[bot] (inl[Y + Int] 1) of inl x => Fun X. recv[X] sub[Alice, X] | inr x => bot bot (recv[Bob] x)
  right: |-
    Fun F.
      case inr[ami F bot Unit then bot else bot] (inl[ami Alice then F + Int else F] 0) of
        inl x => Fun F. recv[F] sub[Alice, F]
      | inr x => bot bot (recv[Bob] x)
  expect:
    holds: false
- id: distilled/covers-9cb5d8a8
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the operand of a `snd`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    snd ((Fun X. Fun X. bot) [(ami Alice * Dave then Carol else Carol) * (fun Y. bot Y)],
      snd (case inl[Int] sub[Carol, Carol] of inl z => x | inr y => y, x [Int]))
  right: |-
    snd ((Fun Y. Fun F. bot)
        [(ami Dave then Carol else ami Alice then Carol else Carol) * (fun F. bot ((fun X. X) F))],
      snd (case inl[Int] sub[Carol, Carol] of inl y => x | inr x => x, x [Int]))
  expect:
    holds: true
- id: distilled/covers-1c719cd0
  about: At process `a`, the left program covers the right one. In this case, the two sides differ only in a name, at the name of a process name.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-b0a3d33c
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: inl[fun F. F ((fun Y. F) Alice)] ((Fun F. ami F Int then recv[Alice] else ()) [Int])
  right: |-
    inl[fun F. ami F bot then F ((fun Y. F) (fun F. Alice F)) else F ((fun Y. F) (fun F. Alice F))]
      ((Fun Alice. ami X Int then recv[Alice] else ()) [Int])
  expect:
    holds: false
- id: distilled/covers-670ec6ad
  about: At process `Carol`, the left program covers the right one. In this case, the two sides differ only inside the body of a `choose`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-df67ce65
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a pair and the other a variable, at the right side of a pair.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-46741ba1
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a product and the other an `ami`, at the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-3212ea7b
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ only in that one has a `recv` and the other an application, at the function of an application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: recv[Bob] sub[Bob, Bob]
  right: recv[Bob] sub[Bob, Bob] sub[Bob, Bob]
  expect:
    holds: false
- id: distilled/covers-0939e066
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    Fun F.
      ami F then
        case inl[(fun X. bot) Bob] (1, send[F]) of
          inl x =>
            (case inr[ami F then Alice else bot] bot of inl y => y | inr z => recv[F])
              (ami F Bob bot then x else x)
        | inr z => fst (ami F then sub[F, F] else z, let y: Dave = z in y)
      else offer F { Left: (2, sub[Bob, F]) }
  right: |-
    Fun Y.
      ami Y then
        case inl[(fun X. bot) Bob] (1, send[Y]) of
          inl x =>
            (case inr[ami Y then ami (fun F. Y F) then Alice else bot else (fun Y. Y) bot] bot of inl x => x
            | inr y => recv[Y])
              (ami Y Bob bot then x else x)
        | inr x => fst (ami Y then sub[Y, Y] else x, let x: ami Y then Dave else Dave = x in x)
      else offer Y { Left: (2, sub[Bob, Y]) }
  expect:
    holds: true
- id: distilled/covers-71287992
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only inside the sender of a `sub`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-99d50e94
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in that one has `bot` and the other a process name, at the other summand of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: ami Bob then ami Alice then y else sub[Bob, Bob] else inl[bot] recv[Alice]
  right: ami Bob then ami Alice then y else sub[Bob, Bob] else inl[Bob] recv[Alice]
  expect:
    holds: false
- id: distilled/covers-4639f2c5
  about: At process `2`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a type function and the other a product, at the function of an application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: '2'
  left: |-
    ()
      (ami `2` then fst ((), send[`10`])
      else recv[`2`] [(fun Y. (0x * Y) ((ami 0x then 0x else Int) -> Int)) `2`])
  right: |-
    ()
      (ami `2` then fst ((), send[`10`])
      else recv[`2`] [(0x * `2`) (ami `2` then (ami `2` then Int else 0x) -> Int else Unit)])
  expect:
    holds: true
- id: distilled/covers-371488ab
  about: At process `A'`, the left program does not cover the right one. In this case, the two sides differ only in a name, somewhere inside the body of a `choose`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: A'
  left: 'recv[A1] (offer A1 { A1: recv[A1] }, choose A'' A send[a])'
  right: 'recv[A1] (offer A1 { A1: recv[A1] }, choose A'' A send[A''])'
  expect:
    holds: false
- id: distilled/covers-7ea2b89e
  about: At process `x'`, the left program does not cover the right one. In this case, the two sides differ only in that one has a `sub` and the other `bot`, at the right side of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: x'
  left: case inr[x' Unit] recv[x] of inl y => sub[x, x] | inr x => sub[x, x]
  right: case inr[x' Unit] recv[x] of inl y => sub[x, x] | inr x => bot
  expect:
    holds: false
- id: distilled/covers-83cc6712
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ only in that one has an application and the other a `send`, at the argument of an application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'let y: Carol = let y: Carol = send[Carol] in sub[Carol, Carol] in sub[Carol, Carol]'
  right: 'let y: Carol = send[Carol] in sub[Carol, Carol]'
  expect:
    holds: false
- id: distilled/covers-e0e077df
  about: At process `Carol`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an `ami` and the other an integer, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-73d3ad0c
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a `forall` and the other a type function, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    Fun Y.
      ami Y then
        offer Y {
          Again: Fun Y. y,
          Right: let x: forall Y. fun F. Alice F = sub[Bob, Y] in bot,
          Stop: choose Y No y
        }
      else inl[(fun X. X) Int] ((Fun F. bot send[Bob]) [Y Unit])
  right: |-
    Fun X.
      ami X then
        offer X {
          Again: Fun X. y,
          Right:
            let z: fun F. (forall F. ami X then fun X. ami X then Alice X else Alice X else Int) F =
              sub[Bob, X] in
            bot,
          Stop: choose X No y
        }
      else inl[(fun X. X) Int] ((Fun F. bot send[Bob]) [(fun Y. Y) (X Unit)])
  expect:
    holds: false
- id: distilled/covers-30c21ee4
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only in that one has a product and the other an application, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'Fun X. let z: bot * Int = inr[bot] bot in snd (offer X { Stop: z }, (z, z))'
  right: 'Fun F. let z: (fun X. X) ((fun F. F) bot * Int) = inr[bot] bot in snd (offer F { Stop: z }, (z, z))'
  expect:
    holds: true
- id: distilled/covers-99d49eaa
  about: At process `Carol`, the left program covers the right one. In this case, the two sides differ only in a name, at the left variable of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: case choose Alice No recv[Alice] of inl y => fst recv[Alice] | inr x => recv[Alice]
  right: case choose Alice No recv[Alice] of inl x => fst recv[Alice] | inr x => recv[Alice]
  expect:
    holds: true
- id: distilled/covers-bf767b25
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the domain of an arrow.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-eb9aba88
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'ami Bob then () sub[Bob, Bob] else fun z: (fun X. X) ((fun F. Bob) Alice) + Bob Int. z'
  right: |-
    ami Bob then () sub[Bob, Bob]
    else
      fun x: (fun X. X) ((fun F. F) ((fun F. Bob) (ami Bob then bot else Alice))) +
        (ami Bob then Int else Bob Int).
        x
  expect:
    holds: false
- id: distilled/covers-575ef3b2
  about: At process `AB`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: AB
  left: 'choose AB `007` fst ((Fun Y. bot) [(fun Y. Y) AB], let y: Bob + (fun Y. Unit) AB -> Unit = () in recv[Bob])'
  right: 'choose AB `007` fst ((Fun Y. bot) [AB], let y: ami AB then Bob * Unit -> Unit else Unit = () in recv[Bob])'
  expect:
    holds: false
- id: distilled/covers-539551f1
  about: At process `λ`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: λ
  left: inr[Quinn ((ami Quinn then `λ` else `λ`) -> Quinn)] (ami `λ` then y else bot)
  right: inr[Quinn (`λ` -> Quinn)] (ami Quinn then y else bot)
  expect:
    holds: false
- id: distilled/covers-ad4f1acf
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ only in the order of the parts of an `ami`, at the top.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: ami Bob then ami Bob then sub[Alice, Bob] else y else send[Bob] bot
  right: ami Bob then send[Bob] bot else ami Bob then sub[Alice, Bob] else y
  expect:
    holds: false
- id: distilled/covers-21f3f5a6
  about: At process `A'`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the body of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-37ff1dd0
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a name, at the branches of an `offer`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'choose Alice Right ami Alice then sub[Dave, Carol] x else offer Alice { Left: y }'
  right: 'choose Alice Right ami Alice then sub[Dave, Carol] x else offer Alice { Right: bot }'
  expect:
    holds: false
- id: distilled/covers-21777c0e
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ only in that one has a pair and the other a `recv`, at the left side of a pair.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: ((recv[Alice], sub[Alice, Alice]), sub[Alice, Alice])
  right: (recv[Alice], sub[Alice, Alice])
  expect:
    holds: false
- id: distilled/covers-ae3eec33
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the domain of an arrow.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-4e47480d
  about: At process `tau`, the left program covers the right one. In this case, the two sides differ, among other things, inside the body of an `inr`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: tau
  left: |-
    Fun Y.
      ami Y then
        inr[ami Y then tau ((fun Y. Y) Unit) else Int]
          ((Fun X. y) [(ami (ami Y then Y else bot) then Int -> Y else Unit) + (ami Y then Unit else Unit) * Y])
      else choose Y X send[tau] [Unit]
  right: |-
    Fun Y.
      ami Y then
        inr[ami Y then ami Y then tau ((fun Y. Y) Unit) else Int else Int]
          ((Fun F. y)
            [ami Y then
              (ami (ami Y then Y else bot) then
                ami (ami (ami tau then Y else Y) then ami Y then Y else Y else bot) then Int -> Y else tau
              else Unit) +
              (ami Y then (ami Y then Unit else ami Y then Unit else Y) * (ami Y then Y else Int) else bot)
            else bot])
      else choose Y X send[tau] [(fun X. Unit) tau]
  expect:
    holds: true
- id: distilled/covers-cb032179
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ only inside the body of an `inl`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: |-
    Fun F.
      ami F then bot (inl[F] (ami F + F bot F then sub[F, F] else 7))
      else offer Carol { Right: ami Alice then () else recv[F] }
  right: |-
    Fun F.
      ami F then bot (inl[F] (ami F * F + F bot F then sub[F, F] else 7))
      else offer Carol { Right: ami Alice then () else recv[F] }
  expect:
    holds: false
- id: distilled/covers-e9c46d7c
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a number, somewhere inside the operand of a `fst`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: |-
    (ami Bob then fst (0, bot) else () [(fun Y. Int * (ami Bob then Y else Unit)) Alice])
      [ami Bob then Unit else Unit]
  right: (ami Bob then fst (1, bot) else () [Int * (fun Y. Y) Alice]) [Unit]
  expect:
    holds: false
- id: distilled/covers-943fc09d
  about: At process `x'`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the body of a type function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: x'
  left: snd (inr[Unit] (recv[x'] [fun F. Quinn F]), inr[fun F. Unit] (y, x))
  right: snd (inr[ami Quinn then Unit else Unit] (recv[x'] [Quinn]), inr[fun X. ami x' then Unit else Int] (y, x))
  expect:
    holds: true
- id: distilled/covers-38e1ebcd
  about: At process `Carol`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a pair and the other a `choose`, at the body of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: inl[Alice] (sub[Alice, Bob], send[Alice])
  right: inl[ami Bob then Alice else Alice] (choose Alice Go (sub[Alice, Bob], send[Alice]))
  expect:
    holds: false
- id: distilled/covers-971a65b3
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in that one has a unit and the other `bot`, at the left side of a sum.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: 'Fun F. offer Bob { Stop: inl[Bool] bot }'
  right: 'Fun Y. offer Bob { Stop: inl[bot + Unit] bot }'
  expect:
    holds: false
- id: distilled/covers-1ef8b79d
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, in a name, at the left variable of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: fst ((fst x, case y of inl y => y | inr y => sub[Bob, Alice]), (ami Bob then y else y, (recv[Alice], bot)))
  right: fst ((fst x, case y of inl z => z | inr z => sub[Bob, Alice]), (ami Bob then y else y, (recv[Alice], bot)))
  expect:
    holds: true
- id: distilled/covers-7c6ec9dd
  about: At process `A`, the left program does not cover the right one. In this case, the two sides differ, among other things, in a name, at the name of a variable.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: A
  left: recv[A] (case inr[A] A of inl z => send[A] | inr z => bot)
  right: recv[A] (case inr[A] x of inl z => send[A] | inr y => bot)
  expect:
    holds: false
- id: distilled/covers-5c641ebd
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only inside the body of a `choose`, which is somewhere inside the body of a `Fun`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: Fun X. choose X Left case inr[(ami Alice then Left else bot) * bot] recv[X] of inl z => bot | inr y => bot
  right: Fun X. choose X Left case inr[(ami Alice then X else bot) * bot] recv[X] of inl z => bot | inr y => bot
  expect:
    holds: false
- id: distilled/covers-826ec390
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the `then` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: Fun Y. ami Y then (Fun Y. 1) [fun Y'. Y Y'] else snd (2 bot, fst (bot, ()))
  right: Fun F. ami F then (Fun Y. 1) [fun F'. fun Y. F (fun Y. F' Y) Y] else snd (2 bot, fst (bot, ()))
  expect:
    holds: true
- id: distilled/covers-11929595
  about: At process `bot`, the left program covers the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: bot
  left: |-
    (1 recv[`007`] [forall Y. ami `bot` then Int -> Int else Int -> Int],
      (fun z: `λ` Int -> ami `bot` then Int else ami `bot` then `λ` else `λ`. z, fun z: Unit. recv[`λ`]))
  right: |-
    (1 recv[`007`] [forall X. (ami `007` then Int else Int) -> Int],
      (fun x: `λ` Int -> ami `bot` then Int else ami `bot` then `bot` else `λ`. x, fun z: Unit. recv[`λ`]))
  expect:
    holds: true
- id: distilled/covers-75959b42
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only in that one has an `ami` and the other a product, at the other summand of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: inl[ami Bob then Bob * Alice else Bob * Alice] (ami Bob then bot else ())
  right: inl[Bob * Alice] (ami Bob then bot else ())
  expect:
    holds: true
- id: distilled/covers-ed11f1b6
  about: At process `Alice`, the left program covers the right one. In this case, a `sub` is the `else` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: ami Bob then sub[Carol, Carol] else sub[Carol, Carol]
  right: ami Bob then sub[Carol, Carol] else sub[Carol, Carol]
  expect:
    holds: true
- id: distilled/covers-e90d54ab
  about: At process `a`, the left program does not cover the right one. In this case, the two sides differ only in that one has an `inl` and the other a `fst`, at the top.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: a
  left: inl[a a] recv[a]
  right: fst (inl[a a] recv[a])
  expect:
    holds: false
- id: distilled/covers-5b573c6c
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only in a name, at the name of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'sub[Bob, Bob] (let y: Int = sub[Bob, Bob] in x)'
  right: 'sub[Bob, Bob] (let z: Int = sub[Bob, Bob] in x)'
  expect:
    holds: true
- id: distilled/covers-44741f8f
  about: At process `007`, the left program does not cover the right one. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: '007'
  left: Fun Y. fst (send[Y] [ami `007` + `007` then Int else Int])
  right: Fun `007`. fst (send[Y] [ami `007` + `007` then Int else Int])
  expect:
    holds: false
- id: distilled/covers-9574553f
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    let y: (Alice * Carol) (fun X. (fun Y. ami Carol then bot else Unit) X) =
      inr[(ami Carol then bot else bot) -> Unit] (inr[(fun F. F) Unit] send[Bob]) in
    choose Carol Go
    choose Bob Go
    y
  right: |-
    let x: (Alice * Carol) (fun F. bot) =
      inr[(ami Alice + Bob then bot else bot) -> Unit] (inr[Unit] send[Bob]) in
    choose Carol Go
    choose Bob Go
    x
  expect:
    holds: false
- id: distilled/covers-aa5bbc61
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has an `inl` and the other a `send`, at the argument of an application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    y (x, recv[Carol])
      (inl[(fun F. Unit) Int -> Carol (fun X. Unit X)]
        (recv[Bob] (inl[(fun F. Unit) Int -> Carol (fun X. Unit X)] send[Carol])))
  right: y (x, recv[Carol]) (inl[(fun F. Unit) Int -> Carol (fun X. (fun Y. Y) (Unit X))] (recv[Bob] send[Carol]))
  expect:
    holds: false
- id: distilled/covers-36f29302
  about: At process `A10`, the left program does not cover the right one. In this case, the two sides differ, among other things, in the number of members, somewhere inside the `else` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: A10
  left: |-
    Fun X.
      ami X then snd (inl[ami X then X else A1] y, case inr[Int] bot of inl x' => x | inr z => bot) [X]
      else sub[X, X] (offer X { X: y, `all`: recv[A10], `ami`: y })
  right: |-
    Fun Y.
      ami Y then
        snd (inl[ami (ami (fun F. Y F) then Y else bot) then ami Y then Y else Unit else A1] y,
          case inr[ami Y then Int else Unit] bot of inl z => x | inr z => bot)
          [Y]
      else sub[Y, Y] (offer Y { Yes: y, `all`: recv[A10] })
  expect:
    holds: false
- id: distilled/covers-a367eced
  about: At process `Alice`, the left program covers the right one. In this case, the two sides differ, among other things, inside the scrutinee of a `case`, which is somewhere inside the body of an `inl`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/covers-5c9dcf61
  about: At process `10`, the left program covers the right one. In this case, a `sub` is the body of an `inr`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: '10'
  left: (inr[Int] sub[`10`, `10`], (sub[`2`, `10`], 7))
  right: (inr[Int] sub[`10`, `10`], (sub[`2`, `10`], 7))
  expect:
    holds: true
- id: distilled/covers-25832c4d
  about: At process `Carol`, the left program covers the right one. In this case, the two sides differ, among other things, in the number of members, somewhere inside the right side of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Carol
  left: |-
    Fun X.
      ami Alice then recv[Carol]
      else
        case inr[(fun X'. X') X] (bot, 1) of
          inl y => (Fun Y. y) [bot] [(ami X then fun F. Unit F else X) -> fun F. X (ami Alice then X else bot) F]
        | inr z => offer X { Go: recv[Bob], Yes: sub[Y, Carol] }
  right: |-
    Fun Y.
      ami Alice then recv[Carol]
      else
        case inr[(fun X'. X') Y] (bot, 1) of
          inl z =>
            (Fun F. z) [bot]
              [(ami Y then ami Y then fun F. Unit F else Unit else Y) ->
              ami (ami Alice then Alice else Alice) then Y
              else fun Y'. ami Alice then Unit else Y (ami Alice then Y else bot) Y']
        | inr x => offer Y { Go: recv[Bob] }
  expect:
    holds: true
- id: distilled/covers-49d8724a
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ only in that one has `bot` and the other a variable, at the left side of a `case`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: ami Alice then send[Alice] send[Alice] else case send[Alice] of inl x => bot | inr y => bot
  right: ami Alice then send[Alice] send[Alice] else case send[Alice] of inl y => y | inr y => bot
  expect:
    holds: false
- id: distilled/covers-0c67fbe4
  about: At process `ami`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the test of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: ami
  left: |-
    Fun F.
      choose F 0x
      (case 1 of inl z => recv[F] | inr x => bot,
        inr[ami Int then ami (ami bot then Int else Int) then bot + F else Int else F] 2)
  right: |-
    Fun Y.
      choose Y 0x
      (case 1 of inl y => recv[Y] | inr x => bot,
        inr[ami (ami bot then Int else Int) then ami Int then bot + Y else Y else ami Int then Int else Y] 2)
  expect:
    holds: true
- id: distilled/covers-703cc1f5
  about: At process `offer`, the left program covers the right one. In this case, the two sides differ only in that one has an application and the other an `ami`, at the argument of a type application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: offer
  left: (Fun Y. y) [`offer` `offer`]
  right: (Fun Y. y) [ami `offer` then `offer` `offer` else `offer` `offer`]
  expect:
    holds: true
- id: distilled/covers-1afc998e
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in that one has an arrow and the other a process name, at the receiver of a `sub`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: inr[Alice -> Bob] sub[Alice, Alice -> Bob]
  right: inr[Alice -> Bob] sub[Alice, Alice]
  expect:
    holds: false
- id: distilled/covers-13ae8a2b
  about: At process `bot`, the left program does not cover the right one. In this case, the two sides differ only in that one has a `send` and the other a type application, at the function of an application.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: bot
  left: send[`bot`] (bot [ami `bot` then `send` else `send`])
  right: bot [ami `bot` then `send` else `send`] (bot [ami `bot` then `send` else `send`])
  expect:
    holds: false
- id: distilled/covers-56a6c30c
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the left side of a product.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: (Fun Y. case (7, 9) of inl z => bot z | inr y => (Fun F. y) [Unit * (ami Bob then Alice else Y)]) [Bob * Unit]
  right: |-
    (Fun Y.
      case (7, 9) of inl z => bot z | inr y => (Fun Y. y) [(ami (forall F. bot) then Unit else Unit) * Alice])
      [Bob * (fun X. X) Unit]
  expect:
    holds: true
- id: distilled/covers-f79b2fb1
  about: At process `all`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has an integer and the other `bot`, at the `then` branch of an `ami`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: all
  left: |-
    case inr[ami 甲 then `offer` else ami 甲 then Int else 甲] (let z: Unit = bot in x) of
      inl z => inl[fun F. (Unit * `all`) F] x (y [`offer`])
    | inr z =>
      (Fun X. ami X then send[X] else x)
        [forall X.
          ami X * X then
            ami `all` then Int else ami (ami (ami X * X then `all` else Int) then X else X * X) then X else Unit
          else ami X then forall Y. Unit else bot]
  right: |-
    case inr[ami 甲 then `offer` else ami 甲 then bot else 甲] (let x': Unit = bot in x) of
      inl y' => inl[Unit * `all`] x (y [`offer`])
    | inr y =>
      (Fun Y. ami Y then send[Y] else x)
        [(fun Y. Y) (forall Y.
          ami Y then ami `all` then Int else Y else ami Y then ami `all` then Int else Y else forall Y. Unit)]
  expect:
    holds: false
- id: distilled/covers-363f942f
  about: At process `Alice`, the left program does not cover the right one. In this case, the two sides differ only in a number, at the value of an integer.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Alice
  left: 'snd (fst ((Fun X. ()) [Unit], case inl[Unit] 1 of inl z => z | inr y => y), offer Carol { Go: () })'
  right: 'snd (fst ((Fun X. ()) [Unit], case inl[Unit] 0 of inl z => z | inr y => y), offer Carol { Go: () })'
  expect:
    holds: false
- id: distilled/covers-29af0329
  about: At process `_1`, the left program does not cover the right one. In this case, the two sides differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: _1
  left: fst (ami `2` + _1 * `10` then sub[`10`, `10`] else send[`10`])
  right: fst (ami `2` + _1 * `10` then sub[`10`, `2`] else send[`10`])
  expect:
    holds: false
- id: distilled/covers-98abc60b
  about: At process `_`, the left program covers the right one. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the other summand of an `inr`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: _
  left: recv[_] (inr[ami _ then z else z] (ami _ then y else bot))
  right: recv[_] (inr[z] (ami _ then y else bot))
  expect:
    holds: true
- id: distilled/covers-a86ac932
  about: At process `Bob`, the left program does not cover the right one. In this case, the two sides differ, among other things, in that one has `bot` and the other a variable, at the operand of a `snd`.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: |-
    let x: (ami Carol then Int else Int) * Int = bot (offer Alice { Right: -9223372036854775808 }) in
    fst (snd bot)
  right: |-
    let y: Int * Int = bot (offer Alice { Stop: bot, Left: bot, Right: -9223372036854775808, Again: bot }) in
    fst (snd y)
  expect:
    holds: false
- id: distilled/covers-22989445
  about: At process `Bob`, the left program covers the right one. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the type of a function.
  rules: [Branching]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: covers
  process: Bob
  left: 'fun x: ami Bob then ami Bob then Int else Alice else Bob. send[Bob]'
  right: 'fun x: ami Bob then ami Bob then Int else Alice else Int. send[Bob]'
  expect:
    holds: true
