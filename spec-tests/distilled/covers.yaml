format: 1
cases:
- id: distilled/covers-4d738961
  about: It has 388 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A2
  left: |-
    Fun X.
      ami X then
        (snd (let x: Unit * x = x in y,
            inl[forall Y. ami (ami Y then Y else Y) + Y then (fun X. X) Y else ami X X then Unit else Unit]
              sub[X, X]),
          let x: Int = inl[Int] send[X] in fst x)
      else offer x { `bot`: let y: bot = bot in send[X], `λ`: fst (y, y) }
  right: Fun X. y
  expect:
    holds: false
- id: distilled/covers-91afc88f
  about: It has 431 traits that no earlier case has, such as term `fst` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      ami X then
        fst (fst (inl[(fun F. bot) (ami X then X else Unit)] x,
            case inr[(fun Y. X + X) bot] sub[X, X] of inl z => bot | inr x => x),
          offer X { Left: y, Right: x })
      else fst (snd (recv[Bob] y, choose Bob Left y))
  right: |-
    Fun X.
      ami X then
        fst (fst (inl[ami X then (fun F. bot) (ami X then ami X then X else Unit else X) else Alice] x,
            case inr[(fun Y. X + X) (X -> ami X then ami X then bot else X else X)] sub[X, X] of inl x => bot
            | inr y => y),
          offer X { Right: x })
      else fst (snd (recv[Bob] y, choose Bob Left y))
  expect:
    holds: true
- id: distilled/covers-8e902299
  about: It has 224 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: AB
  left: 'Fun Y. (Fun Y''. recv[Y] (let x: Y Unit * Y'' Int = sub[Y'', Y''] in y)) [(fun X. X X Int X) -> Int]'
  right: |-
    Fun Y.
      (Fun Y'.
        recv[Y] (let y': Y (ami Y Int then Unit else Unit) * (ami AB then Y' Int else Y) = sub[Y', Y'] in y))
        [X X Int -> Int]
  expect:
    holds: false
- id: distilled/covers-51562f1e
  about: It has 248 traits that no earlier case has, such as term `recv` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      ami X then choose Alice Right (choose Bob Left x) [Alice]
      else x ((Fun F. let x: Int * (Unit -> F) = sub[X, F] in recv[F]) [X Unit Int])
  right: |-
    Fun X.
      ami X then choose Alice Right (choose Bob Left x) [Alice]
      else
        x
          ((Fun X'. let y: (ami X then X' else Int) * ((ami X then Int else Unit) -> X') = sub[X, X'] in recv[X'])
            [ami Carol then X Unit Int else X])
  expect:
    holds: true
- id: distilled/covers-5f171e2b
  about: It has 235 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A10
  left: |-
    Fun F.
      ami A10 then
        choose A' A1 let x: F * F = case inl[F] bot of inl z => sub[A10, F] | inr y => sub[F, F] in (x, sub[F, F])
      else
        ami A10 then snd ((bot, bot), (sub[F, F], 1))
        else
          case inl[(fun Y. bot) (ami A10 then Int
            else ami A10 then ami A10 then bot else F else ami A10 then F else A')]
              2 of
            inl z => z bot
          | inr x => bot recv[A']
  right: bot
  expect:
    holds: false
- id: distilled/covers-b80ce893
  about: It has 238 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x
  left: |-
    snd (send[x] 1,
      let y: (fun Y. Unit) Unit = offer x { `all`: bot } in
      case inl[ami x then AB * (fun X. X) Unit else AB + (ami x then AB else AB)] recv[AB] of inl z => y
      | inr x => x)
  right: |-
    snd (send[x] 1,
      let y: (fun Y. Unit) Unit = offer x { `all`: bot } in
      case inl[ami x then (ami AB then AB else AB) * Unit else ami x then x else (fun Y. AB) x + (fun F. F) AB]
          recv[AB] of
        inl y' => y
      | inr y => y)
  expect:
    holds: true
- id: distilled/covers-b3d090f4
  about: It has 108 traits that no earlier case has, such as term `type-fun` of snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: (Fun F. snd (inr[forall X. X -> X] (), 1 ())) [bot]
  right: (Fun Y. snd (inr[forall F. (fun Y. Y) F -> F] (), 1 ())) [bot]
  expect:
    holds: true
- id: distilled/covers-26808f1d
  about: It has 204 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      ami X then
        fst (x (offer X { Go: bot }), (Fun Y. inr[bot * (ami Dave then Unit else Unit)] bot) [fun F. X F])
      else y
  right: |-
    Fun X.
      ami X then
        fst (x (offer X { Go: bot }),
          (Fun F.
            inr[(fun X. X) bot * (ami Dave then Unit else ami (ami X then Dave else Int) then F else Unit)] bot)
            [ami X then fun X'. ami X then X (ami X' then X' else X') else Unit else bot])
      else y
  expect:
    holds: false
- id: distilled/covers-95ed1e5f
  about: It has 133 traits that no earlier case has, such as type `app` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'Fun F. 1 (fun z: (F -> ami Carol then F else F) + F bot. recv[F], sub[F, F])'
  right: |-
    Fun Y.
      1
        (fun x: (fun X. (z -> ami Carol then Y else ami (fun Y. Carol) Alice then bot else Y) X) +
            Y (fun Y. bot Y).
            recv[Y],
          sub[Y, Y])
  expect:
    holds: false
- id: distilled/covers-b78cd462
  about: It has 132 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'choose Bob Again inl[Alice] (let z: (forall Y. Y) + (ami Alice then bot else bot) = bot in y)'
  right: |-
    choose Bob Again
    inl[Alice] (let y': (fun X. (forall X. X) X) + (ami (fun F. F) Alice then bot else (fun X. X) bot) = bot in y)
  expect:
    holds: true
- id: distilled/covers-7dc7eb44
  about: It has 208 traits that no earlier case has, such as term `snd` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: send
  left: |-
    Fun Y.
      ami Y then
        let y: Y = (Fun F. y bot) [Unit] in snd (ami `λ` then send[Y] else recv[Y], inr[Unit] recv[`bot`])
      else
        snd (inl[bot] (ami (ami Y then bot else `send`) + Bool then x else sub[`λ`, Y]),
          (snd y, choose Y 甲 send[Y]))
  right: |-
    Fun X.
      ami X then
        let z: X = (Fun F. y bot) [Unit] in
        snd (ami `λ` then send[X] else recv[X], inr[(fun X. Unit) `send`] recv[`bot`])
      else
        snd (inl[bot] (ami (ami X then bot else `send`) + Bool then x else sub[`λ`, X]),
          (snd y, choose X 甲 send[X]))
  expect:
    holds: true
- id: distilled/covers-9dac897a
  about: It has 149 traits that no earlier case has, such as 2 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 甲
  left: 'Fun X. let y: Unit = inl[甲] bot in fst ((Fun X. send[X]) [(ami X + 0x then 甲 else 甲) * X], y sub[X, X])'
  right: |-
    Fun F.
      let z: Unit = inl[fun Y. 甲 Y] bot in
      fst ((Fun Y. send[Y]) [(ami F + 0x then 甲 else fun X. 甲 X) * F],
        (let y: Unit = z in fst ((Fun X. send[X]) [(ami X + 0x then 甲 else 甲) * X], y sub[X, X])) sub[F, F])
  expect:
    holds: false
- id: distilled/covers-131a0f1c
  about: It has 160 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: '007'
  left: |-
    case (Fun X. bot send[X]) [Unit] of
      inl z => (Fun X. case inl[fun Y. ami `007` then Y else Y] z of inl x => z | inr x => z) [Unit]
    | inr x => inr[bot -> `007`] (send[`007`] x)
  right: |-
    case (Fun Y. bot send[Y]) [fun Y. Unit Y] of
      inl y => (Fun X. case inl[fun X. X] y of inl y' => y | inr x => y) [Unit]
    | inr y => inr[ami _1 then bot -> `007` Y else bot -> `007`] (send[`007`] y)
  expect:
    holds: true
- id: distilled/covers-3ca0e2d1
  about: It has 119 traits that no earlier case has, such as type `forall` of bot.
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
        case inl[(fun Y. bot Y) -> bot] send[Y] of
          inl x => (Fun Y. x) [(fun Y. Int -> Y) ((fun X. X) (forall Y. bot))]
        | inr x => (Fun X. recv[X]) [ami Y * Y then Y Alice else Y Alice]
      else () (ami Y then 1 else ())
  right: send[F]
  expect:
    holds: false
- id: distilled/covers-31689ea6
  about: It has 115 traits that no earlier case has, such as term `inr` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun X. inl[X] (case inr[ami Bob then X * bot + Int else Unit] 1 of inl y => snd (y, y) | inr x => (x, x))
  right: |-
    Fun X.
      inl[X]
        (case inr[ami Bob then X * (ami Bob then bot else Int) + Int else ami Bob then X else Unit] 1 of
          inl y => snd (z, y)
        | inr z => (z, z))
  expect:
    holds: false
- id: distilled/covers-e8751106
  about: It has 128 traits that no earlier case has, such as term `app` of fst, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    fst (let y: (fun F. F) (ami (ami Alice then Bob else Bob) then Int else Int) -> Int * Int = 4 in y, 5 6)
      (send[Alice] (ami Carol then 9 else bot))
  right: |-
    fst (let x: (ami Bob then ami Bob then Int else Unit else Int) -> (fun Y. Int Y) * (fun Y. Y) Int = 4 in x,
      5 6)
      (send[Alice] (ami Carol then 9 else bot))
  expect:
    holds: true
- id: distilled/covers-c1babb2c
  about: It has 102 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: Fun X. inr[fun X'. X X'] (snd (() send[Alice], ami X ((fun Y. fun Y. Int) Int) then bot else sub[X, X]))
  right: Fun X. inr[fun Y. (fun F. X F) Y] (snd (() send[Alice], ami X ((fun Y. Int) Int) then bot else sub[X, X]))
  expect:
    holds: false
- id: distilled/covers-23fab18a
  about: It has 111 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: in
  left: |-
    offer `in` {
      `Λίνα`:
        case inl[(fun X. (X * X) (ami A * `Int` then null Unit else null Unit)) `in`] () of inl z => bot
        | inr y => sub[A, A']
    }
  right: 'offer `in` { `Λίνα`: case inl[(`in` * `in`) (null Unit)] () of inl x => bot | inr y => sub[A, A''] }'
  expect:
    holds: true
- id: distilled/covers-004c388d
  about: It has 92 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: λ
  left: 'choose `bot` None fst ((x, y), let z: (fun F. forall X. fun X. `bot` (`bot` X)) `λ` * Unit = bot in z)'
  right: 'choose `bot` None fst ((x, y), let z: (fun F. forall X. fun X. `bot` X) `λ` * Unit = bot in z)'
  expect:
    holds: false
- id: distilled/covers-56d1b971
  about: It has 106 traits that no earlier case has, such as term `fst` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun Y.
      recv[Y]
        (case inr[forall Y'. fun X. (Y + (ami Y' then Y else Y)) X] 9 of inl y => fst y
        | inr z => fun y: Y. recv[Y])
  right: |-
    Fun F.
      recv[F]
        (case inr[forall X. fun Y. (fun F'. F') ((F + (ami X then F else F)) Y)] 9 of inl x => fst x
        | inr z => fun x: F. recv[F])
  expect:
    holds: true
- id: distilled/covers-5e80a3f2
  about: It has 81 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun F. inr[Int] (snd ((Fun X. y) [forall X. bot], ami F (Int * F) then x else y))
  right: Fun Y. inr[Int] (snd ((Fun Y. y) [forall F. (fun F. bot) Bob], ami Y (Int * Y) then x else y))
  expect:
    holds: true
- id: distilled/covers-27bf51ec
  about: It has 66 traits that no earlier case has, such as term `app` of bot, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun F. bot (fst (choose F Left 9, snd (send[F], send[F])))
  right: Fun F. bot (fst (choose F Left 9, snd (send[Bob], send[F])))
  expect:
    holds: false
- id: distilled/covers-9a3b698e
  about: It has 84 traits that no earlier case has, such as term `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun Y. ami Y then fun y: Bob -> Unit. y y else 8 (let y: Y = send[Y] in recv[y])'
  right: |-
    Fun Y.
      ami Y then fun x: ami bot + bot then Bob -> Unit else Bob -> Unit. x x
      else 8 (let y: (fun F. F) Y = send[Y] in recv[Y])
  expect:
    holds: false
- id: distilled/covers-b17ecd3a
  about: It has 123 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun Y.
      ami Bob then -2 (choose Alice Yes case true of inl x => bot | inr y => recv[Y])
      else fst (choose Carol Again ami (Y + Unit) + Y Int then bot else 256, inl[Carol] (256 2147483648))
  right: |-
    Fun Y.
      ami Bob then -2 (choose Alice Yes case true of inl x => bot | inr y => recv[Y])
      else
        fst (choose Carol Again ami Y * Unit + Y Int then bot else 256,
          inl[(fun X. Carol) Alice] (256 2147483648))
  expect:
    holds: false
- id: distilled/covers-57cb9228
  about: It has 144 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      ami F then x ((Fun Y. fst (sub[Y, Carol], x)) [(ami Alice then Int else F) (fun F. Int)])
      else let z: Int = choose F No ami F Int then bot else bot in let z: bot = (Fun F. y) [bot -> Unit] in z
  right: |-
    Fun Y.
      ami Y then
        x
          ((Fun F. fst (sub[F, Carol], x))
            [(ami Alice then Int else Y) (ami Y then fun F. ami Y then Int else Int else Int)])
      else
        let y': Int = choose Y No ami Y Int then bot else bot in
        let z: ami Y then bot else bot = (Fun Y. y) [bot -> ami Y Int then Unit else Unit] in
        z
  expect:
    holds: true
- id: distilled/covers-bc8c5c0f
  about: It has 73 traits that no earlier case has, such as term `inr` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: Fun X. case inr[X bot + (fun Y. (X * bot) Y)] recv[X] of inl z => z | inr z => bot
  right: Fun X. case inr[X bot + (fun Y. ((X * X) * bot) Y)] recv[X] of inl z => z | inr z => bot
  expect:
    holds: false
- id: distilled/covers-9a71c2b8
  about: It has 75 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A1
  left: snd ((ami Y then bot else bot) ((Fun Y. ()) [ami A1 then bot + A' else bot]))
  right: snd ((ami A then bot else bot) ((Fun Y. ()) [ami A1 then bot + (ami A1 then A' else Int) else fun F. bot F]))
  expect:
    holds: false
- id: distilled/covers-eb8e64d1
  about: It has 119 traits that no earlier case has, such as term `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      case (Fun F. x) [(X * X) * (ami X then ami X then Alice else Bob else Alice)] [bot] of
        inl x => inr[Alice] (recv[X] x)
      | inr z => let x: X = (send[X], bot) in x z
  right: |-
    Fun F.
      case (Fun Y. x)
          [(ami (forall X. F) then F * F else F * F) *
          (ami F then ami F then Alice else Alice else ami F then Bob else Alice)]
          [bot] of
        inl x => inr[Alice] (recv[F] x)
      | inr y => let z: F = (send[F], bot) in z y
  expect:
    holds: true
- id: distilled/covers-e507a300
  about: It has 62 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: a
  left: Fun F. fst (inr[null] (Fun Y. 1), bot () [a -> F])
  right: Fun Y. fst (inr[null] (Fun F. bot () [(fun Y'. Y') (a -> Y)]), bot () [(fun Y'. Y') (a -> Y)])
  expect:
    holds: false
- id: distilled/covers-eddc7fa4
  about: It has 61 traits that no earlier case has, such as term `app` of fun, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'Fun Y. (let z: fun F. Y = recv[Bob] in x, y [fun Y. (ami Y + Y then Y else Y) * Int])'
  right: 'Fun Y. (let z: fun F. Y = recv[Bob] in x, y [fun Y. Y * Int])'
  expect:
    holds: true
- id: distilled/covers-4b1fe598
  about: It has 145 traits that no earlier case has, such as term `fun` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun Y.
      ami Y then 1 send[Y]
      else
        case inr[(fun Y. Y) (bot -> Alice)] (let z: Int = recv[Carol] in bot) of
          inl y => offer Y { Right: y, Left: bot, Stop: send[Bob] }
        | inr y => fun z: fun X. bot. case inl[ami Y then Y else Int + Y] z of inl x => bot | inr z => bot
  right: |-
    Fun X.
      ami X then 1 send[X]
      else
        case inr[(fun Y. Y) (bot -> Alice)] (send[Bob] recv[Carol]) of
          inl z => offer X { Right: z, Left: bot, Stop: send[Bob] }
        | inr y =>
          fun x: ami X then Int else fun X. ami X then bot else bot.
            case inl[ami X then X else ami X then Int else Int + X] x of inl x => bot | inr z => bot
  expect:
    holds: false
- id: distilled/covers-542a68f1
  about: It has 82 traits that no earlier case has, such as type `forall` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A2
  left: |-
    snd (choose A1 A1 fun z: forall Y. bot. bot,
      inr[A2] (fun z: forall Y. ami Y Y then Int else ami Y Y then A1 else Unit. recv[A2]))
  right: |-
    snd (choose A1 A1 fun x: forall F. bot. bot,
      inr[A2] (fun y: forall F. ami F F then ami F F then Int else Int else Unit. recv[A2]))
  expect:
    holds: true
- id: distilled/covers-a59c3156
  about: It has 112 traits that no earlier case has, such as type `lambda` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A10
  left: |-
    Fun F.
      ami F then recv[A10] (offer A { `10`: 1, Stop: recv[F] })
      else
        (choose F `10` ((), ()))
          ((offer F { `10`: sub[A10, A], Stop: sub[F, A10] })
            [(fun A. (fun F. Unit) F' + Int -> ami F then Int else bot) A10])
  right: |-
    Fun F.
      ami F then recv[A10] (offer A { `10`: 1, Stop: recv[F] })
      else
        (choose F `10` ((), ()))
          ((offer F { `10`: sub[A10, A], Stop: sub[F, A10] })
            [(fun F'. (fun F. Unit) F' + Int -> ami F then Int else bot) A10])
  expect:
    holds: true
- id: distilled/covers-7daaa4cd
  about: It has 88 traits that no earlier case has, such as type `lambda` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: Fun X. (sub[X, Alice], z)
  right: |-
    Fun X.
      ami X then
        case inr[ami Alice then X else bot] (fst (x, x)) of
          inl z => ((Fun Y. bot) [(fun F. Alice) ((fun Y. Unit) Alice)], snd (sub[X, Alice], z))
        | inr y' => ami X Unit then y [(fun Y. Y) Bob] else ami X then y' else y'
      else (Fun X. (Fun F. y bot) [Alice]) [Int]
  expect:
    holds: false
- id: distilled/covers-6946abae
  about: It has 122 traits that no earlier case has, such as term `app` of sub, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun F.
      case inl[F Int ((fun F. Bob) Carol -> bot)] ((Fun X. 0) [Int]) of
        inl y => (ami F * F Unit then bot else y, (sub[F, F], y))
      | inr x => ami F then sub[F, Bob] x else (Fun F. bot) [F (F Int)]
  right: |-
    Fun F.
      case inl[F Int ((fun F. Bob) (ami Carol then Carol else Alice) -> bot)]
          ((Fun F. 0) [ami (bot -> Unit) then Int else Int]) of
        inl y => (ami F * F Unit then bot else y, (sub[F, F], y))
      | inr z => ami F then sub[F, Bob] z else (Fun X. bot) [ami F then F (F Int) else F (F Int)]
  expect:
    holds: true
- id: distilled/covers-3dff590a
  about: It has 59 traits that no earlier case has, such as term `pair` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: fst (y, ami Bob + (forall Y. ami Y Y then Carol else Alice) then x else y)
  right: fst (y, ami Bob + (forall Carol. ami Y Y then Carol else Alice) then x else y)
  expect:
    holds: false
- id: distilled/covers-f1fe4a10
  about: It has 68 traits that no earlier case has, such as type `forall` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Zoë
  left: |-
    let x: ami Zoë then ami Zoë then `1` else Int else Int = inl[(fun F. Int * bot) Zoë] (bot bot) in
    bot (inr[forall F. F] x)
  right: inl[(fun F. F) (Int * bot)] (bot bot) (inl[(fun F. F) (Int * bot)] (bot bot))
  expect:
    holds: false
- id: distilled/covers-6c87823e
  about: It has 58 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: inr[ami 0x + 0x then ami 0x + 0x then bot * z else 0x else (fun X. X) (z * 0x)] y [Unit]
  right: inr[ami 0x then bot * z else ami 0x then bot * z else z * 0x] y [Unit]
  expect:
    holds: true
- id: distilled/covers-9872db1b
  about: It has 83 traits that no earlier case has, such as term `inl` of ami, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    snd (case inl[Dave] sub[Bob, Carol] of inl y => (y, bot) | inr x => choose Bob Yes send[Bob],
      (Fun X. fst (1, bot)) [bot])
  right: |-
    snd (case inl[ami Carol then Dave else Bob] sub[Bob, Carol] of inl y => (y, bot)
      | inr x => choose Bob Yes send[Bob],
      (Fun X. fst (0, bot)) [ami Carol then bot else Alice])
  expect:
    holds: false
- id: distilled/covers-6590628c
  about: It has 59 traits that no earlier case has, such as 2 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: inr[Alice] (inr[(fun F. bot) Unit -> F Unit F] y)
  right: |-
    inr[ami (ami Alice then Int else Bob) then Alice else Alice]
      (inr[(fun F. bot) (fun Y. Unit Y) -> fun X. X Unit X X] y)
  expect:
    holds: false
- id: distilled/covers-02d6192b
  about: It has 98 traits that no earlier case has, such as term `fun` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      ami Bob then choose X Right offer X { Left: y }
      else
        let z: X = (Fun Y. x recv[Y]) [X X -> bot * bot] in
        ami Unit + X + X then ami X then bot else z else snd (z, x)
  right: |-
    Fun X.
      ami Bob then choose X Right offer X { Left: y }
      else
        let z: X = (Fun F. x recv[F]) [(ami Bob then X X else Int) -> (ami Bob then Int else bot) * bot] in
        ami Unit + X + X then ami X then bot else z else snd (z, x)
  expect:
    holds: false
- id: distilled/covers-d975f5bd
  about: It has 94 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      ami X then (Fun F. sub[Alice, X] (fst sub[F, F])) [Unit + bot]
      else inr[Alice] (snd (offer X { Again: bot }, case inl[bot] y of inl y' => y | inr y => recv[X]))
  right: |-
    Fun F.
      ami F then (Fun Y. sub[Alice, F] (fst sub[Y, Y])) [Unit + (ami F then bot else F)]
      else
        inr[fun Y. Alice Y]
          (snd (offer F { Again: bot }, case inl[fun F. bot F] y of inl z => y | inr z => recv[F]))
  expect:
    holds: true
- id: distilled/covers-3b7533cc
  about: It has 100 traits that no earlier case has, such as type `forall` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A'
  left: |-
    Fun Y.
      ami Y then choose None x (Fun X. ()) [(fun Y'. Y') Y]
      else
        inr[forall F. forall Y. ami (ami Y then F else A') then bot else ami A' then bot else Unit] (recv[A'], ())
  right: |-
    Fun F.
      ami F then choose None x (Fun Y. ()) [(fun F. Y') (ami F then F else Unit)]
      else
        inr[forall F.
          (fun F'.
            forall Y.
              ami (ami Y then F else F') then ami (ami Y then fun Y. F Y else F') then bot else Y
              else ami F' then bot else Unit) A']
          (recv[A'], ())
  expect:
    holds: false
- id: distilled/covers-9ccb9470
  about: It has 87 traits that no earlier case has, such as "Go" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun F.
      ami F then Fun F. choose F Maybe offer Carol { Again: bot, No: recv[F], Stop: send[Carol], Go: () }
      else offer F { Maybe: 1 2, Left: let y: Unit = sub[F, Bob] in sub[F, F], Right: snd (3, 4) }
  right: |-
    Fun Y.
      ami Y then Fun X. choose X Maybe offer Carol { Go: () }
      else offer Y { Maybe: 1 2, Left: let x: fun F. Unit F = sub[Y, Bob] in sub[Y, Y], Right: snd (3, 4) }
  expect:
    holds: true
- id: distilled/covers-a224fad4
  about: It has 60 traits that no earlier case has, such as "_" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Λίνα
  left: 'Fun F. y (fst (sub[Bob, F] send[Bob], offer F { Go: sub[Bob, F], _: sub[F, F], `10`: bot }))'
  right: 'Fun X. y (fst (sub[Bob, X] send[Bob], offer F { Go: sub[Bob, F], _: offer X { `10`: bot }, `10`: bot }))'
  expect:
    holds: false
- id: distilled/covers-643fad11
  about: It has 53 traits that no earlier case has, such as term `offer` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'Fun X. offer X { Left: ami (ami X then X * bot else X -> Int) then bot else bot }'
  right: 'Fun Y. offer Y { Left: ami (ami Y then Y * bot else Y -> bot) then bot else bot }'
  expect:
    holds: false
- id: distilled/covers-54d6e982
  about: It has 61 traits that no earlier case has, such as term `fst` of send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun X.
      ami Bob then (offer X { Go: 1 }) (() (inr[bot] 2)) else (fst send[X], recv[X] 3) ((Fun F. 5) [Int], bot)
  right: |-
    Fun X.
      ami Bob then (offer X { Go: 1 }) (() (inr[bot] 2)) else (fst send[X], recv[X] 3) ((Fun F. 4) [Int], bot)
  expect:
    holds: false
- id: distilled/covers-bf0e6e57
  about: It has 130 traits that no earlier case has, such as term `snd` of sub.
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
        case inr[ami F then F else F]
            ((Fun F. sub[Bob, F]) [(ami Alice then F else ami Alice then Int else Int) -> Unit]) of
          inl z => (Fun F. send[F]) [fun Y. ami F then Y Y else Int]
        | inr y => ami Bob * F * F then snd sub[F, F] else (y, y)
      else 1
  right: |-
    Fun F.
      ami F then
        case inr[ami F then ami (ami F then F else Unit) then fun F'. F F' else ami F Alice then F else F else F]
            ((Fun Y. sub[Bob, Y])
              [(ami F then ami Alice then fun X. F X else ami Alice then ami Alice then Int else F else Int
              else F) ->
              Unit]) of
          inl z => (Fun F. send[F]) [fun F'. (fun X. ami F then X X else Int) F']
        | inr y => ami Bob * F * F then snd sub[F, F] else (y, y)
      else 1
  expect:
    holds: true
- id: distilled/covers-859f228a
  about: It has 71 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun X.
      (Fun Y.
        fst (case inl[(fun F. Alice Int ((fun Y. Y) F)) -> Int] sub[X, Y] of inl y => recv[Alice] | inr y => bot,
          (bot, 4)))
        [X]
  right: |-
    Fun F.
      (Fun Y.
        fst (case inl[(fun Y. Alice Int ((fun Y. Y) Y)) -> ami Alice then Int else Alice] sub[F, Y] of
            inl x => recv[Alice]
          | inr y => bot,
          (bot, 4)))
        [F]
  expect:
    holds: true
- id: distilled/covers-7aa93ff4
  about: It has 84 traits that no earlier case has, such as type `forall` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: a
  left: |-
    ((Fun X. recv[a] 1) [(ami a then ami a then Dave else a else (fun X. X) a) + A],
      let x: (fun F. F) (A * bot) = snd (bot, send[A]) in inl[ami A' then forall X. Int else forall X. Int] x)
  right: |-
    ((Fun Y. recv[a] 1) [fun X. ((ami a then Dave else ami a then Unit else a) + A) X],
      let z: (ami a + Dave then A else A) * (fun X. X) bot = snd (bot, send[A]) in
      inl[(fun Y. forall F. ami Y then Int else bot) a] z)
  expect:
    holds: true
- id: distilled/covers-3f538c55
  about: It has 62 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x
  left: |-
    inr[ami x then AB else AB]
      (case inr[(ami X' then x * Unit else Nobody * Unit) + Int] y of inl z => recv[AB] | inr y => send[X'])
  right: |-
    inr[ami x then AB else AB]
      (case inr[(ami X' then x * Unit else x * Unit) + Int] y of inl z => recv[AB] | inr y => send[X'])
  expect:
    holds: false
- id: distilled/covers-65639042
  about: It has 50 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: '10'
  left: Fun Y. fst (inr[bot] 1, (Fun X. bot) [(fun X. Unit X) * Y + Y Y])
  right: Fun F. fst (inr[bot] 1, (Fun F. bot) [ami `10` then (ami `10` * F then Unit * F else Unit * F) + F F else F])
  expect:
    holds: true
- id: distilled/covers-a6945a4b
  about: It has 68 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: in
  left: 'offer `all` { `Λίνα`: inl[ami `in` then forall F. Unit else `all`] () }'
  right: |-
    offer `all` {
      `Λίνα`:
        inl[ami `in` then forall F. ami `in` then Unit else F else (fun Y. `all`) `in`]
          (offer `all` {
            `Λίνα`: inl[ami `in` then forall F. ami `in` then Unit else F else (fun Y. `all`) `in`] ()
          })
    }
  expect:
    holds: false
- id: distilled/covers-beeb2da6
  about: It has 58 traits that no earlier case has, such as term `inr` of unit, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun F.
      ami F then inl[forall X. (fun X'. (ami X bot then X else X) * Int) Bob] (inr[Unit] sub[Bob, F])
      else Fun F. x
  right: |-
    Fun F.
      ami F then inl[forall X. (fun X'. (ami X bot then X else X) * Unit) Bob] (inr[Unit] sub[Bob, F])
      else Fun F. x
  expect:
    holds: false
- id: distilled/covers-ded9cecb
  about: It has 71 traits that no earlier case has, such as term `app` of fun, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    case inr[Int] ((Fun X. y) [forall F. (fun Y. Y) Bob]) of inl z => (Fun Y. send[Y] y) [Bob]
    | inr z => let x: Unit + Alice Int = recv[Bob] y in snd (z, x)
  right: |-
    case inr[ami Bob then Int else Unit] ((Fun F. y) [forall Y. Bob]) of inl y' => (Fun X. send[X] y) [Bob]
    | inr x => let Bob: Unit + Alice Int = recv[Bob] y in snd (x, z)
  expect:
    holds: false
- id: distilled/covers-8d93e001
  about: It has 98 traits that no earlier case has, such as term `app` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun F.
      ami F then fst ((fun y: ami F then Frank else Unit. y, Fun F. y), (bot y, y x))
      else
        inl[(ami F then Unit else fun X. Bob) -> (ami F then F else Unit) + (ami F then F else Unit)]
          (let x': F = inl[Int] bot in offer F { Left: x })
  right: |-
    Fun F.
      ami F then fst (y, (bot y, y x))
      else
        inl[ami F then Int
        else
          (ami F then ami F Unit then Unit else Unit else fun F. Bob) ->
          (ami F then ami F then F else bot else Unit) + (ami F then fun X. F X else Unit)]
          (let z: F = inl[ami Bob then Int else bot] bot in offer F { Left: x })
  expect:
    holds: false
- id: distilled/covers-87c86408
  about: It has 78 traits that no earlier case has, such as term `app` of fun, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    case case fst (recv[Bob], bot) of inl y => y | inr x => (bot, bot) of
      inl x => fun z: (fun F. F + Unit) Alice. (bot, z)
    | inr z => let z: Int = inl[(fun Y. Y) Unit] sub[Bob, Bob] in choose Carol Go bot
  right: |-
    case case fst (recv[Bob], bot) of inl y => y | inr x => (bot, bot) of inl y => fun y: Alice + Unit. (bot, y)
    | inr y => let x: Int = inl[Unit] sub[Bob, Bob] in choose Carol Go bot
  expect:
    holds: true
- id: distilled/covers-01fb83d5
  about: It has 52 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 甲
  left: 'offer Bob { A10: (Fun F. bot) [ami 甲 + 甲 then bot else (fun X. X) Bob] }'
  right: |-
    offer Bob {
      A10:
        (Fun X. bot) [ami (fun F. F) (甲 + 甲) then ami 甲 + 甲 then bot else 甲 else (fun X. X) (fun F. Bob F)]
    }
  expect:
    holds: true
- id: distilled/covers-d9aa5160
  about: It has 65 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Erin
  left: |-
    Fun F.
      let x': fun F'. ami Carol then F Bob Unit F' else F Bob Unit F' =
        fst (let z: forall X. F Unit = y in bot) in
      x' (x' x)
  right: |-
    Fun Y.
      let x': fun F. ami Erin then ami Carol then Y Bob Unit F else ami Erin then Y Bob Unit F else Unit else Y =
        fst (let x: forall Y'. Y Unit = y in bot) in
      x' (x' x)
  expect:
    holds: true
- id: distilled/covers-8e524e3e
  about: It has 72 traits that no earlier case has, such as term `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun X.
      ami X then bot ((let x: ami X Carol then bot * Carol else bot * Carol = 1 in send[X]) 2)
      else offer X { Stop: bot 3 }
  right: |-
    Fun F.
      ami F then
        bot
          ((let y: ami F then Unit
            else
              ami (fun Y. F Carol Y) then (ami F Carol then bot else Int) * (fun X. X) Carol
              else bot * (ami F Carol then bot else Carol) =
            1 in
          send[F])
            2)
      else offer F { Stop: bot 3 }
  expect:
    holds: false
- id: distilled/covers-371c02bc
  about: It has 48 traits that no earlier case has, such as type `app` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun Y. y (inr[(fun F. bot) * (bot -> (fun Y. Unit) Bob)] bot, sub[Y, Y])
  right: |-
    Fun F.
      y (inr[(fun F. bot) * (fun F'. ((ami F bot then bot else bot) -> (fun Y. Unit) Bob) F')] bot, sub[F, F])
  expect:
    holds: true
- id: distilled/covers-da56a928
  about: It has 48 traits that no earlier case has, such as term `snd` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: 'Fun X. let x: X * Int = snd (snd bot, ami X Unit * x then bot else bot) in choose X Right y'
  right: 'Fun F. let y'': F * Int = snd (snd bot, ami F Unit * F then bot else bot) in choose F Right y'
  expect:
    holds: false
- id: distilled/covers-4659ec7e
  about: It has 50 traits that no earlier case has, such as term `app` of fst, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: Fun X. fst y (ami (Dave + Carol) + Unit then x else y) (fst (y, recv[X]) [(Unit -> bot) -> X Int])
  right: Fun Y. fst y (ami (Dave + Carol) + Unit then x else y) (fst (y, recv[Y]) [(X Unit -> bot) -> Y Int])
  expect:
    holds: false
- id: distilled/covers-fe2637de
  about: It has 47 traits that no earlier case has, such as term `app` of int, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: snd (1 (inr[Alice (ami Alice then Bob else Bob)] sub[Carol, Alice]), ((), inr[(fun Y. Y) Unit] send[Carol]))
  right: snd (1 (inr[Nobody Bob] sub[Carol, Alice]), ((), inr[Unit] send[Carol]))
  expect:
    holds: false
- id: distilled/covers-d4b698ea
  about: It has 69 traits that no earlier case has, such as 3 of term `ami` nested.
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
        ami X (fun Y. Y) then choose X Right (Fun F. 7) [(fun F. X F) + Int]
        else (ami X then 8 else 6) (sub[X, X] bot)
      else 8 (1 (inr[X X bot] ()))
  right: |-
    Fun Y.
      ami Y then
        ami Y (fun Y. Y) then choose Y Right (Fun Y. 7) [(fun F. fun F. Y F) Alice + (fun F. F) Int]
        else (ami Y then 8 else 6) (sub[Y, Y] bot)
      else 8 (1 (inr[Y Y bot] ()))
  expect:
    holds: true
- id: distilled/covers-8d8dc1da
  about: It has 39 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun F. inr[Bool * (((fun X. bot) Bob + F) Bob + F)] (fun y: Unit. y)'
  right: 'Fun F. inr[Bool * ((fun X. bot) Bob + F)] (fun y: Unit. y)'
  expect:
    holds: false
- id: distilled/covers-44531be4
  about: It has 78 traits that no earlier case has, such as term `app` of send, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    Fun F.
      ami F then offer F { Go: inl[(fun X. bot) Bob -> ami F then ami F then bot else Carol else Alice] bot }
      else choose Alice Left snd (case bot of inl x => x | inr z => z, send[Carol] bot)
  right: |-
    Fun Y.
      ami Y then
        offer Y {
          Go:
            inl[Y (ami Y then Bob else Int) ->
            ami Y then ami Y then bot else Alice else ami Y then Carol else Alice]
              bot
        }
      else choose Alice Left snd (case bot of inl x => x | inr z => z, send[Carol] bot)
  expect:
    holds: false
- id: distilled/covers-45a1572d
  about: It has 94 traits that no earlier case has, such as term `fun` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    Fun X.
      ami X then inl[bot] (ami X bot + X X then send[X] else bot, bot [X])
      else
        let x: fun F. (fun F. Alice) Int F = offer X { Again: y } in
        ami (Int -> X) * X then ami X (Unit -> Unit) then x else sub[X, X] else offer X { No: send[X] }
  right: |-
    Fun Y.
      ami Y then
        inl[ami Y then bot else Unit] (ami Y bot + Y Y then send[Y] else bot, bot [ami Y * Y then Y else Y])
      else
        let y: ami Y then Y else fun Y. (fun F. Alice) Int (ami Y then Y else Y) = offer Y { Again: y } in
        ami (Int -> Y) * Y then ami Y (Unit -> Unit) then y else sub[Y, Y] else offer Y { No: send[Y] }
  expect:
    holds: false
- id: distilled/covers-9a68632b
  about: It has 78 traits that no earlier case has, such as term `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: |-
    Fun X.
      ami X then fst (case inl[ami X bot then Int else Int] bot of inl z => recv[X] | inr x => sub[X, X], bot bot)
      else recv[X] (ami (ami X + z then forall F. Dave else forall F. Dave) then bot else bot)
  right: |-
    Fun F.
      ami F then
        fst (case inl[ami (fun Y. Y) (F (ami F then bot else bot)) then Int else Int] bot of inl y => recv[F]
          | inr x => sub[F, F],
          bot bot)
      else recv[F] (ami (ami F + z then forall F. Dave else forall F. F) then bot else bot)
  expect:
    holds: true
- id: distilled/covers-74ad9380
  about: It has 45 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: bot
  left: Fun X. choose X tau (choose X `in` send[`λ`], 1 [(Int -> X) * (forall X. Unit)])
  right: Fun F. choose F tau (choose F `in` send[`λ`], 1 [((ami `bot` then Int else F) -> F) * (forall X. Unit)])
  expect:
    holds: true
- id: distilled/covers-ffa78879
  about: It has 70 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'fun x: fun F. Int + Carol. (let z: (fun X. X) (Carol (ami Bob + Carol then bot else bot)) = x in z) [Int]'
  right: |-
    fun x: fun F.
        ami F Unit then (ami (ami Alice then Int else Int) then Int else Int) + Carol
        else (ami (ami Alice then Int else Int) then Int else Int) + Carol.
      (let z: (fun X. X) (Carol (ami (ami Bob then (fun Y. Bob Y) + Carol else Alice) then bot else bot)) = x in
      z [Int])
        [Int]
  expect:
    holds: false
- id: distilled/covers-c96c5490
  about: It has 55 traits that no earlier case has, such as term `app` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: ami
  left: |-
    fst (fst (y [`offer` * Int * Carol], offer `offer` { Go: bot, `Int`: send[`ami`], `ami`: y }),
      x (inr[ami `ami` then Unit else Unit] bot))
  right: |-
    fst (fst (y [`offer` * (ami `ami` then (fun X. X) Int * (fun X. Carol X) else Unit)],
        offer `offer` { Go: bot }),
      x (inr[Unit] bot))
  expect:
    holds: true
- id: distilled/covers-a86d9244
  about: It has 55 traits that no earlier case has, such as term `inl` of int, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    inl[Int]
      (snd ((Fun F. bot)
          [fun F. (Int -> ami (ami Carol then Alice else Carol) then ami Alice then bot else Int else Alice) F],
        bot))
  right: |-
    inl[Int]
      (snd ((Fun F. bot)
          [fun F. (Int -> ami (ami Carol then Alice else Carol) then ami Alice then bot else Unit else Alice) F],
        bot))
  expect:
    holds: true
- id: distilled/covers-3df15f27
  about: It has 29 traits that no earlier case has, such as term `snd` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: 0x
  left: (Fun F. snd sub[`007`, F]) [fun Y. Int Y]
  right: (Fun X. snd sub[Int, X]) [Int]
  expect:
    holds: false
- id: distilled/covers-7fca12e4
  about: It has 81 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: x'
  left: |-
    Fun Y.
      let z: fun Y. Int = 1 (let z: (fun F. F) Int = recv[Y] in z) in
      case inr[(ami Y * bot then Int else Int) + (ami Y then bot else bot)] bot of
        inl z => let y: Unit = recv[x'] in bot
      | inr y => send[x'] sub[x', Y]
  right: |-
    Fun F.
      let x: fun X. Int = 1 (let y: (fun F. F) Int = recv[F] in y) in
      case inr[(ami bot then Int else ami F then Int else Int) +
        (fun X. (ami F then bot else ami F Int then bot else bot) X)]
          bot of
        inl z => let y: Unit = recv[x'] in bot
      | inr y => send[x'] sub[x', F]
  expect:
    holds: true
- id: distilled/covers-afae917d
  about: It has 75 traits that no earlier case has, such as term `fst` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: |-
    case inl[Unit] (fst (bot, 9)) of
      inl y => fst (y [ami Bob then Bob else ami Bob then Unit else Int], snd (bot, sub[Bob, Bob]))
    | inr x => case sub[Bob, Bob] of inl x => sub[Bob, Bob] x | inr y => fst sub[Bob, Alice]
  right: |-
    case inl[Unit] (fst (bot, 9)) of
      inl x => fst (x [ami Bob then ami Bob then Bob else Int else Int], snd (bot, sub[Bob, Bob]))
    | inr x => case inl[bot] sub[Bob, Bob] of inl x => sub[Bob, Bob] x | inr x => fst sub[Bob, Alice]
  expect:
    holds: false
- id: distilled/covers-d1c83533
  about: It has 46 traits that no earlier case has, such as term `type-fun` of sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: Fun F. (Fun Y. sub[Y, Y]) [Unit -> ami F then (fun X. bot) Unit else (fun X. bot) Unit] [bot] [Int]
  right: Fun F. (Fun Y. sub[Y, Y]) [Unit -> ami F then bot Unit else ami F then bot else (fun X. bot) Unit] [bot] [Int]
  expect:
    holds: false
- id: distilled/covers-03e979b4
  about: It has 60 traits that no earlier case has, such as "2" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: a
  left: |-
    Fun X.
      fst (fun y: bot. (bot, bot),
        case ami (X -> Int -> bot) then sub[X, X] else 1 of inl y => offer X { z: recv[X], `2`: send[X] }
        | inr z => fst (bot, z))
  right: |-
    Fun Y.
      fst (fun y: fun F. bot F. (bot, bot),
        case ami (Y -> Int -> bot) then sub[Y, Y] else 1 of inl z => offer Y { z: recv[Y], `2`: send[Y] }
        | inr z => fst (bot, z))
  expect:
    holds: true
- id: distilled/covers-0089ab45
  about: It has 61 traits that no earlier case has, such as 2 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: bot
  left: |-
    Fun F.
      ami F then inl[F] (inl[ami F then `send` else Unit] x)
      else case inr[Int * `send`] x of inl y' => (y, y') | inr z => choose F here z
  right: |-
    Fun F.
      ami F then inl[F] (inl[ami F then ami F then `send` else bot else Unit] x)
      else
        case inr[(ami F then Unit else Int) * (fun F. F) `send`] x of inl y' => (y, y') | inr y => choose F here y
  expect:
    holds: true
- id: distilled/covers-8e9c7e83
  about: It has 58 traits that no earlier case has, such as term `inl` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    Fun F.
      choose F Right
      ami F (bot * Unit) then choose F Go y
      else case inl[F (ami F (bot * Unit) then F else Unit * Int)] x of inl y => recv[F] | inr z => y
  right: |-
    Fun F.
      choose F Right
      ami F (bot * Unit) then choose F Go y
      else case inl[F (ami F (bot * Unit) then F else Int * Int)] x of inl y => recv[F] | inr z => y
  expect:
    holds: false
- id: distilled/covers-3c3159ef
  about: It has 68 traits that no earlier case has, such as term `fst` of recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: |-
    let x: Alice -> Alice = fst recv[Bob] [ami Bob then (fun Y. Y) Int else (fun Y. Y) Int] in
    let x: ami Alice then Bob else Unit = snd (x, x) in
    (Fun X. x) [(fun F. Int) (bot -> Alice)]
  right: |-
    let x: ami Bob + Bob then Alice -> ami Unit then Alice else Alice
      else Alice -> ami Unit then Alice else Alice =
      fst recv[Bob] [(fun Y. Y) Int] in
    let z: Bob = snd (x, x) in
    (Fun X. z) [(fun F. Int) (bot -> Alice)]
  expect:
    holds: true
- id: distilled/covers-70a366dc
  about: It has 40 traits that no earlier case has, such as term `fun` of app, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Alice
  left: '(let z: (fun X. X) Unit = x [Int] in choose ((fun X. X) Unit) Stop send[Bob], x (Fun X. y))'
  right: '(let x: Unit = x [(fun F. F) Int] in choose Carol Stop send[Bob], x (Fun X. y))'
  expect:
    holds: false
- id: distilled/covers-3f02b435
  about: It has 51 traits that no earlier case has, such as term `app` of fun, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: A
  left: |-
    let z: Int = (bot, bot) in
    case inl[Unit * A] y of inl z => snd (z, bot) | inr x => offer A' { `ami`: x, `send`: recv[A'] }
  right: |-
    let y': ami A then Int else Int = (bot, bot) in
    case inl[Unit * A] y of inl y => snd (y, bot) | inr z => offer A' { `ami`: z, `send`: recv[A] }
  expect:
    holds: false
- id: distilled/covers-0fc9e8c1
  about: It has 33 traits that no earlier case has, such as term `type-app` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: snd ((ami Carol then recv[Carol] else 9) [bot], snd (2 3))
  right: snd ((ami Carol then recv[Bob] else 9) [bot], snd (2 3))
  expect:
    holds: false
- id: distilled/covers-d390e5aa
  about: It has 37 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: X'
  left: 'offer z { x: ami (fun F. ami F then Unit else F) (Int + x) then 1 else bot }'
  right: 'offer z { x: ami (fun F. ami F then Unit else F) (Int + X'') then 1 else bot }'
  expect:
    holds: true
- id: distilled/covers-fbf1ee52
  about: It has 50 traits that no earlier case has, such as term `pair` of app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Carol
  left: |-
    snd (sub[Alice, Alice] (choose Carol Stop sub[Carol, Bob]),
      (y [(fun Y. bot) ((fun F. Alice) Carol)], choose Bob Go sub[Carol, Carol]))
  right: |-
    snd (sub[Alice, Alice] (choose Carol Stop sub[Carol, Bob]),
      (y [(fun Y. Y) ((fun Y. bot) Alice)], choose Bob Go sub[Carol, Carol]))
  expect:
    holds: true
- id: distilled/covers-ad57823d
  about: It has 43 traits that no earlier case has, such as term `fst` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'Fun Y. let y: Y = fst bot in (case inr[Y Int] sub[Alice, y] of inl y => bot | inr z => recv[Y], (bot, y))'
  right: 'Fun Y. let y: Y = fst bot in (case inr[Y Int] sub[Alice, Y] of inl z => bot | inr y => recv[Y], (bot, y))'
  expect:
    holds: false
- id: distilled/covers-e690c39e
  about: It has 45 traits that no earlier case has, such as term `app` of fun, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Frank
  left: |-
    inl[ami `1` then bot else bot]
      (let x: bot = inr[(fun F. F) Int] 1 in let y: x' (forall X. ami X then ami X then X else X else X) = x in y)
  right: 'inl[bot] (let y: bot = inr[Int] 1 in let x: x'' (forall F. ami F then F else F) = y in x)'
  expect:
    holds: true
- id: distilled/covers-fe3f6bd4
  about: It has 33 traits that no earlier case has, such as term `fun` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: Bob
  left: 'fun z: Alice. let z: Bob + (Alice -> Alice -> bot) = bot in recv[Bob]'
  right: 'fun z: Alice. let z: Bob + (Alice -> bot) = bot in recv[Bob]'
  expect:
    holds: false
- id: distilled/covers-4efdc334
  about: It has 59 traits that no earlier case has, such as term `snd` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: covers
  process: z
  left: |-
    case choose _ `offer` send[_] recv[z] of
      inl x => snd (let z: (fun X. Int) -> ami z then ami z then Unit else Unit else Unit = x in sub[_, _])
    | inr x => offer z { `λ`: x }
  right: |-
    case choose _ `offer` send[_] recv[z] of
      inl x =>
        snd (let x: (fun F. Int) -> ami z then ami z then Unit else bot else ami z then Unit else z = x in
        sub[_, _])
    | inr x => offer z { `λ`: x }
  expect:
    holds: true
