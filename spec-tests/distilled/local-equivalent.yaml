format: 1
cases:
- id: distilled/local-equivalent-96401d56
  about: At process `a`, the two local types are equivalent. In this case, one process is named both in the argument of the domain of the left side and in the argument of the codomain of the left side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: A1 A1 -> A1 A1
  right: (ami a then A1 A1 else A1 A1) -> A1 A1
  expect:
    holds: true
- id: distilled/local-equivalent-386cd9cd
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the argument of an application.
  rules: [LBeta, IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (Alice (Alice Int) -> bot * (fun X. Bob) Carol) * ((ami Alice + Bob then Dave else Dave) -> (fun X. Bob) bot)
  right: |-
    (ami Carol then Alice Int -> bot * Bob else Alice Int -> bot * Bob) *
    (Dave -> (fun X. Bob) (ami Bob then bot else bot))
  expect:
    holds: false
- id: distilled/local-equivalent-76063bd1
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds the type `bot`, then an `ami` type, then a process name.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    ami Bob then ami Bob then Bob else ami bot then ami Bob then Bob else Bob else Bob
    else ami Bob then Bob else Bob
  right: ami Bob then ami Bob then Bob else Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-45a68d90
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the left side of a sum.
  rules: [LBeta, LEta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: |-
    forall Y.
      forall Y.
        forall Y'.
          ((bot + Int) + (ami Y then ami Y then bot else Unit else Unit)) +
          (Int * Unit) * (ami Nobody then Y' Y else Unit)
  right: |-
    forall Y.
      forall X.
        forall Y.
          (fun X'. X') ((ami A then bot + Int else Unit) +
          (fun Y'. (ami X then ami X then bot else Y else Unit) Y')) +
          (Int * (ami A then Unit else Unit)) * Y X
  expect:
    holds: false
- id: distilled/local-equivalent-985c4b3d
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a type function, at the left side of a sum.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. Unit -> (fun Y. (fun X. Y) (fun X. Int X)) Carol + Unit + bot
  right: forall F. Unit -> (fun X. Carol) Int + (fun X. Unit X) + bot
  expect:
    holds: true
- id: distilled/local-equivalent-2d7e1a79
  about: At process `Dave`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the left side of a sum.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: ami `10` then bot + `10` else ami `10` then _ else `10`
  right: ami `10` then (ami Dave then bot else Dave) + (ami `10` then `10` else `10`) else ami Dave then `10` else `10`
  expect:
    holds: true
- id: distilled/local-equivalent-1ce420f4
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the body of a `forall`.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F'.
        (fun F'4.
          ami F Unit then
            ami F ((fun F. Unit) F'4) then
              (ami F Unit then F' else Unit) ->
              ami F Unit then
                (fun Y. (ami (fun Y. Y) (F Unit) then Unit else Unit) -> Unit) F'4 ->
                ami F Unit then (ami (fun Y. F Unit) F'4 then F else bot) * (ami F'4 Unit then Unit else bot)
                else bot
              else Int
            else Alice
          else ami F Unit then F else fun F. ami F + F then F' F (F' -> F') F else F' F (F' -> F') F) Bob
  right: |-
    forall Y.
      forall Y'.
        ami Y Unit then ami Y Unit then Y' -> (Unit -> Unit) -> Y * Unit else Alice else fun Y. Y' Y (Y' -> Y') Y
  expect:
    holds: false
- id: distilled/local-equivalent-1ed2b410
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an `ami`, at the `else` branch of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice + Alice then Bob else Alice * (ami Alice + Alice then Alice else Alice)
  right: ami Alice then Bob else ami Alice then Bob else Alice * Alice
  expect:
    holds: true
- id: distilled/local-equivalent-07eafdc8
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a process name, at the right side of a product.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Alice then Bob else Int) * (ami Bob then Bob else Bob) * (ami Bob then Bob else Bob)
  right: Bob * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-db37344d
  about: At process `all`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: all
  left: ami here then here -> Unit else ami here then ami here then `all` else Unit else here
  right: ami here then here -> Unit else ami here then here else ami here then `all` else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-70ad26b4
  about: At process `_1`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the codomain of an arrow.
  rules: [LBeta, LEta, IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: |-
    ((forall F. F) -> bot -> Unit) +
    (fun F.
      ami X' then fun F'. (Int * (fun X. Int) F) F'
      else ami (ami F then Unit else bot) then (fun X. bot X) + Int else (fun X. bot X) + Int) _1
  right: |-
    ((forall X. X) -> bot -> (fun F. Unit) _1) +
    (ami X' then (fun Y. Int * Int) _1
    else (fun F. F) ((ami Dave then bot else bot) + (ami _1 then Int else Int)))
  expect:
    holds: true
- id: distilled/local-equivalent-be7ed596
  about: At process `z`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: z
  left: forall Y. (fun X. fun F. F bot F) ((Y -> ami z then Y else bot) -> fun F. (Y + (fun X. Unit X)) F)
  right: forall Y. (fun X. fun F. F bot F) (((fun F. F) Y -> Y) -> Y + Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-4017f75e
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the right side of a sum.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. bot * X + (ami X then Carol + Alice else Carol + Alice) -> fun X. X X Unit (fun Y. X Y)
  right: forall F. bot * F + Carol + Alice -> X X Unit
  expect:
    holds: false
- id: distilled/local-equivalent-381da344
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the codomain of an arrow.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: forall F. Int * (Unit -> Int) * (ami Bob + F then Bob * F else Bob * F)
  right: forall Y. Int * (Unit -> ami Y Unit then Int else Int) * Bob * Y
  expect:
    holds: true
- id: distilled/local-equivalent-3331cf86
  about: At process `AB`, the two local types are equivalent. In this case, one process is named both in the left side of the test of the right side and in the argument of the `else` branch of the right side.
  rules: [LBeta, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: AB
  left: (fun Y. X' X') AB
  right: ami X' * X' then X' X' else X' X'
  expect:
    holds: true
- id: distilled/local-equivalent-8e1102ce
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the right side of a sum.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun Y. Y) Bob + (ami Bob then Carol -> Carol else Carol -> Carol)
  right: Bob + (Carol -> Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-dec31cd9
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the argument of an application.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then bot else bot else Bob Bob
  right: ami (ami Carol then Bob else Bob) then ami Carol then bot else bot else Bob (ami Carol then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-f94ae506
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other a unit, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami Quinn then Quinn else ami Quinn then Quinn else ami Quinn then bot else Quinn
  right: ami Quinn then Quinn else ami Quinn then Unit else ami Quinn then bot else Quinn
  expect:
    holds: true
- id: distilled/local-equivalent-d1d44783
  about: At process `in`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: in
  left: forall Y. (fun X. forall X'. (fun Y'. Y') (forall X'5. ami X then bot else Unit)) `in`
  right: |-
    forall Y.
      (fun X.
        forall X'.
          (fun Y'. Y') (forall X'5.
            ami X'5 tau bot then ami tau then Int else X'5 + X bot + (forall X. ami X then bot else Unit)
            else ami tau then Y Unit Y (Int * Int) else X'5 + X bot + (forall X. ami X then bot else Unit))) `in`
  expect:
    holds: false
- id: distilled/local-equivalent-27eeae74
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the left side of the test of the `else` branch of the left side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Bob else Bob else ami Bob + Bob then Alice else Alice
  right: ami Bob then ami Bob then ami Bob then Bob else Alice else Alice else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-68d34607
  about: At process `Λίνα`, the two local types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Λίνα
  left: ami Λίνα then 甲 else ami (ami Λίνα then Λίνα else Int) then Λίνα else Λίνα
  right: ami Λίνα then Λίνα else ami (ami Λίνα then Λίνα else Int) then Λίνα else Λίνα
  expect:
    holds: false
- id: distilled/local-equivalent-75643dfa
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the right side of a sum.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Unit Bob + (fun F. bot) Bob) * Carol
  right: ((fun X. Unit) Bob + bot) * (fun Y. Carol Y)
  expect:
    holds: false
- id: distilled/local-equivalent-adfcea5f
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an `ami`, at the left side of a sum.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      forall X.
        (fun F. ami X then X -> X else Unit + (ami Y then X else X)) Carol +
        (fun X'. X') ((fun X'. fun X'3. X) Unit)
  right: forall Y. forall Y. (ami Y then ami Y then Y -> Y else bot else Unit + Y) + (fun X. fun X. Y) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-0bd4017f
  about: At process `Y`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an `ami`, at the test of an `ami`.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Y
  left: ami (fun F. `bot` F) then fun Y. `bot` Y else `bot`
  right: ami (ami `bot` then `bot` else `bot`) then `bot` else ami `bot` then `ami` else `bot`
  expect:
    holds: true
- id: distilled/local-equivalent-e02c68b9
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the left side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun Y. Unit) (fun Y. forall F. ami Y * Y then bot else ami Y * Y then F else Y)
  right: |-
    (fun Y. Unit) (fun Y.
      forall X. ami (ami Unit + bot then Y else Y) * Y then ami Y * Y then bot else Int else Y)
  expect:
    holds: true
- id: distilled/local-equivalent-696ad11e
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the right side of the function of the left side and in the argument of the argument of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ((Carol * Carol) * Carol) ((fun Y. Unit) Carol)
  right: ((Carol * Carol) * Carol) ((fun Y. Unit) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-1ac549c7
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a sum, somewhere inside the argument of an application.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob (X bot * (fun X. X) (Int + (fun Y. bot Y)))
  right: Bob (Alice bot * (Int + bot))
  expect:
    holds: false
- id: distilled/local-equivalent-679fa83f
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the function of an application.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: forall X. ami (forall F. F) _ then _ else ami _ then X else _
  right: forall X. ami (fun F. F) _ then _ else ami _ then X else _
  expect:
    holds: true
- id: distilled/local-equivalent-c8636dc9
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an integer, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami (ami Bob then Bob else Bob) then Bob else Unit else Unit
  right: ami Bob then ami (ami Bob then Bob else Bob) then Int else Unit else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-f408a916
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the left side of a sum.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    (fun Y. Y) (forall X.
      fun X'. ((fun X. X + Carol) (ami X then ami X then X else X else fun X. Alice Y) + (X bot -> Unit)) X')
  right: |-
    (fun Y. Y) (forall X.
      fun X'. ((fun X. X + Carol) (ami X then ami X then X else X else fun X. Alice X) + (X bot -> Unit)) X')
  expect:
    holds: false
- id: distilled/local-equivalent-6e91310b
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a product, at the left side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. F ((fun Y. Y) ((ami Alice then Alice else Unit) * Int) + Bob bot)
  right: forall X. X (Alice * Int + (fun X. Bob bot) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-54b2d86a
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the argument of an application.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then Alice Alice else Alice (Alice Alice)
  right: ami Carol then Alice Alice else Alice Alice
  expect:
    holds: true
- id: distilled/local-equivalent-88b69a7f
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in a name, at the name of a variable.
  rules: [LBeta, LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      forall X.
        forall F.
          ami Y * F then
            ami Y then
              Alice ->
              ami Y * F then
                (ami Alice then F else bot) +
                (ami (fun F. Y) Alice *
                (ami (ami F Alice then (fun F. Y F) * F else (fun F. Y F) * F) then F else X) then
                  Bob
                else Y)
              else Int
            else Y
          else (fun Y. Int -> Bob) (fun X. X bot F X)
  right: |-
    forall Y.
      forall X.
        forall F.
          ami Y * F then
            ami Y then
              Alice ->
              ami Y * F then
                (ami Alice then F else bot) +
                (ami (fun F. Y) Alice *
                (ami (ami F Alice then (fun F. F F) * F else (fun F. Y F) * F) then F else X) then
                  Bob
                else Y)
              else Int
            else Y
          else (fun Y. Int -> Bob) (fun X. X bot F X)
  expect:
    holds: true
- id: distilled/local-equivalent-8335a628
  about: At process `Carol`, the two local types are not equivalent. In this case, an `ami` type holds a process name, then a process name, then a sum.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (ami Bob then ami Bob then Bob else Bob else Int + Int) Erin
  right: Erin (ami Bob then Bob else ami Bob then Grace else Int + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-928d5fea
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Alice) Bob + (ami Alice then ami Alice then bot else Alice else Bob)
  right: (fun F. Alice) Bob + (ami Alice then ami Alice then Alice else bot else Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-d64f5b9a
  about: At process `all`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a process name, somewhere inside the test of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: all
  left: ami (ami (ami `all` then `all` else `all`) then `all` else Unit) then `all` else Unit
  right: ami (ami `all` then `all` else `all`) then `all` else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-8c4e2306
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the test of an `ami`.
  rules: [LBeta, LEta, IAm, IAmNot, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      ami Y then
        ami Y then
          (fun Y. Y) (fun Y. ami (ami Y then Y else Y) then bot else Y) *
          (ami Y then (fun F. bot F) * (ami bot then Y else Y) else (fun F. bot F) * (ami bot then Y else Y))
        else Unit
      else (fun Y. Unit) Int (fun F. ami Carol then Carol else Carol)
  right: |-
    forall X.
      ami X then ami Alice then (fun F. ami Bob then bot else X) * bot * (fun X'. X) Alice else bot
      else (fun Y. Unit) Int (fun X. ami X then bot else Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-ce16b6a1
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other an `ami` that asks again, somewhere inside the argument of an application.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice (ami Alice then Alice else fun Y. ami Alice then Y else Unit)
  right: Alice (ami Alice then Alice else ami Alice then Alice else fun X. Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-5e5209d9
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a type function, at the `then` branch of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami (ami Bob + Bob then Bob else Bob) then Int else Bob
  right: ami Bob then fun X. Int else fun X. Bob X
  expect:
    holds: false
- id: distilled/local-equivalent-240cc306
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the left side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Bob -> Bob) + Alice * Int
  right: ((fun X. X) Bob -> (fun X. X) Bob) + Alice * (fun X. Int) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-df260f5e
  about: At process `2`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a variable, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: |-
    forall F.
      ami F + F then
        (ami F then Int * (ami (ami F + F then F else Unit) + (ami F then F else F) then Int else Int)
        else Dave) +
        F
      else
        forall Y.
          (fun Y'. Y') (ami (ami `2` then _ else `2`) then bot
          else ami _ then Int else (ami Y then Int else bot) + Unit)
  right: forall X. ami X then Int * Int + X else ami X then Int * Int + X else forall Y. ami _ then bot else Int + Unit
  expect:
    holds: false
- id: distilled/local-equivalent-fa9efc4d
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other `bot`, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami (ami Alice then Alice else Alice) then bot else ami Alice then Alice else F
  right: forall F. ami (ami Alice then Alice else Alice) then bot else ami Alice then bot else F
  expect:
    holds: true
- id: distilled/local-equivalent-adcf11c0
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a product, at the domain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. X) Int -> (fun X. X) Unit * (fun X. X) bot
  right: forall Y. Y * Int -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-3fb00a97
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the `else` branch of the left side and in the test of the test of the `then` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami (ami Alice then Alice else Unit) then Bob else Bob else Alice
  right: ami Alice then ami (ami Alice then Alice else Unit) then Bob else Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-a9c90782
  about: At process `in`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the `else` branch of an `ami`.
  rules: [IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: in
  left: '`in` (ami (ami None * __proto__ then None else None) then ami None then None else Int else bot)'
  right: '`in` (ami None then ami None then None else Unit else bot)'
  expect:
    holds: true
- id: distilled/local-equivalent-b275b8c4
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a process name, at the right side of a product.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then ami Bob then Alice else Unit else ami Bob then Unit else Unit) * (ami Alice then Bob else Bob)
  right: (ami Bob then Alice else Unit) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-5d47b8b8
  about: At process `Int`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the domain of an arrow.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: fun Y. Y + bot -> Erin Int
  right: fun Y. (ami null then Y + (fun X. bot) `Int` else Y + (fun X. bot) `Int`) -> fun F. Erin Int F
  expect:
    holds: true
- id: distilled/local-equivalent-dd9ecdbb
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the left side of a product.
  rules: [LBeta, LEta, IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol ((ami Bob + Bob then Unit else Unit) * (fun X. Int X)) -> fun X. (fun F. F) (ami Alice then Int else X)
  right: Carol (Unit * Int) -> fun F. (fun F. F) Int
  expect:
    holds: true
- id: distilled/local-equivalent-3c5eacf7
  about: At process `Carol`, the two local types are not equivalent. In this case, a question about a product is asked again in the `then` branch of an `ami` type, inside the left side of a sum.
  rules: [LBeta, LEta, IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      forall X.
        forall Y.
          ami Y * Y then
            (fun Y'.
              Y ->
              (fun Y'4. ((ami Y' then Unit else bot) -> ami Y * Y then Unit else X) Y'4) + (fun X. Unit)) Carol
          else
            ami F then (ami Y * Y then Alice else Y) * (ami Int then ami Int then bot else Unit else bot) else Y
  right: |-
    forall Y.
      forall Y.
        ami Carol then
          forall Y.
            ami Y then Y -> (Unit -> Unit) + (fun Y. Unit)
            else ami Y then Y -> (Unit -> Unit) + (fun Y. Unit) else Y * (ami Int then bot else bot)
        else bot
  expect:
    holds: false
- id: distilled/local-equivalent-c3afefb9
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other a sum, at the `then` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then ami Bob then Carol + Carol else Unit else forall F. Bob
  right: ami Bob then Carol + Carol else ami Bob then Carol else forall F. Bob
  expect:
    holds: true
- id: distilled/local-equivalent-76de86da
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other a type function, at the function of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Alice then Alice else Bob) (ami Alice then ami Alice then Alice else Bob else Unit)
  right: (fun X. Unit + bot) (ami Alice then ami Alice then Alice else Bob else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-960de2ce
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the right side of a product.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (bot + Carol) * (ami Alice then Unit else ami Alice then Alice else Carol)
  right: (bot + Alice) * (ami Carol then Unit else ami Carol then Carol else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-f20737a3
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the name of a `forall`, which is somewhere inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall Bob. forall F. fun X. (ami F then (fun Bob. Bob) F else F) X
  right: forall Y. forall Y. forall F. fun X. (ami F then (fun Y. Y) F else F) X
  expect:
    holds: true
- id: distilled/local-equivalent-3150a319
  about: At process `Bob`, the two local types are not equivalent. In this case, one process is named both in the test of the `then` branch of the left side and in the `else` branch of the left side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Int else Bob else Bob
  right: ami Bob then ami Bob then Unit else Alice else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-492754ef
  about: At process `1`, the two local types are equivalent. In this case, the two sides differ only inside the name of a process name, which is somewhere inside the body of a `forall`.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '1'
  left: forall F. (fun Y. forall AB. (ami Y Y' then bot -> F else bot -> F) -> Unit) `1`
  right: forall F. (fun Y. forall Y'. (ami Y AB then bot -> F else bot -> F) -> Unit) `1`
  expect:
    holds: true
- id: distilled/local-equivalent-f61f913d
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds a `forall`, then a product, then a product.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (forall X. X) then Bob Bob * Unit else Bob Bob * Unit
  right: Bob (ami Alice then Bob else Bob) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-60a2331e
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the argument of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: fun F. (`ami` Unit F * bot) F
  right: fun F. (`ami` Unit * bot) F
  expect:
    holds: false
- id: distilled/local-equivalent-264a3342
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in the order of the parts of an `ami`, at the `then` branch of an `ami`.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami (ami Bob then Bob else Bob) then ami Alice then Int else Bob else Alice
  right: ami (fun X. Bob X) then ami Bob then Int else Alice else ami Bob then Bob else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-10fa6afb
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the right side of a sum.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. fun F. Bool + (forall X. ami Alice then F else fun F'. F F')
  right: forall F. fun F. Bool + (forall Y. ami Alice then ami Alice then F else bot else F)
  expect:
    holds: true
- id: distilled/local-equivalent-fa5351fb
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the top.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob
  right: ami Alice * Bob then Bob -> Bob else Bob -> Bob
  expect:
    holds: false
- id: distilled/local-equivalent-01431f3f
  about: At process `tau`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an `ami`, at the test of an `ami`.
  rules: [LBeta, LEta, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: tau
  left: |-
    forall X.
      forall X.
        ami (forall __proto__. Unit) then (fun Y. F) Int -> X
        else ami (forall Y. Unit) then Unit else (forall Y. X) -> Unit
  right: |-
    forall Y.
      forall F.
        ami (ami F then forall Y. Unit else forall Y. Unit) then
          (fun F. (fun Y. __proto__) (ami tau then Int else bot) F) -> F
        else (ami (forall F. Unit) then bot else forall X. F) -> ami (forall F. Unit) then bot else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-e5e05f21
  about: At process `AB`, the two local types are equivalent. In this case, one process is named both in the function of the left side and in the test of the `then` branch of the argument of the right side.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: AB
  left: A10 (ami A10 then (fun Y. Int) AB else (fun F. F) AB)
  right: A10 (ami AB then ami A10 then A10 else AB else AB)
  expect:
    holds: true
- id: distilled/local-equivalent-6c7d2d79
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Carol (Carol -> Carol)
  right: Carol (Carol -> (fun X. X) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-34ac512e
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the right side of a product.
  rules: [IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun Y. ami Alice then Carol else Y) * (Alice + bot)
  right: forall Y. (fun Y. ami Y then Carol else Carol) * (ami Unit then Alice + bot else Alice + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-55842a6b
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the `then` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob * (ami Bob then Alice else ami Alice then Bob else Alice)
  right: Bob * (ami Bob then ami Alice then Alice else Int else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-bb042102
  about: At process `_1`, the two local types are equivalent. In this case, an `ami` type holds an `ami` type, then a function type, then a function type.
  rules: [IAm, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: |-
    ami (ami _1 then bot else Dave) then (ami Dave then 0x else 0x) -> ami Dave then 0x else Unit
    else (ami Dave then 0x else 0x) -> Unit
  right: 0x -> Unit
  expect:
    holds: true
- id: distilled/local-equivalent-30545790
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then Bob else Bob
  right: ami Bob then ami Bob then ami Bob then Bob else bot else ami Bob then Bob else bot else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-1d766c48
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the top.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice Alice
  right: (ami Bob then Alice Alice else Alice Alice) -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-0e630a84
  about: At process `A1`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of a sum, at the top.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A1
  left: (ami A10 then A10 else A10) + A1
  right: A1 + (ami A10 then A10 else A10)
  expect:
    holds: false
- id: distilled/local-equivalent-8e9a1043
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a sum, at the domain of an arrow.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. (fun Y. X Y) -> (fun X. (fun X'. X X') + bot) Alice -> X -> X
  right: forall F. F -> (ami F bot F then Alice else Alice) + bot -> F -> F
  expect:
    holds: true
- id: distilled/local-equivalent-90564de3
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the right side of a sum.
  rules: [IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Alice.
      (forall Y. Int) +
      (ami Alice then (Alice * Bob) (ami Alice then ami Alice then Unit else Int else Alice) else bot)
  right: |-
    forall Y.
      (forall Y. Int) +
      (ami Alice then (Alice * Bob) (ami Alice then ami Alice then Unit else Int else Alice) else bot)
  expect:
    holds: false
- id: distilled/local-equivalent-97cf8f94
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the test of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami (ami Carol then Carol else ami Carol then Carol else Carol) then bot else ami Carol then Unit else Unit
  right: ami (ami Carol then Carol else Carol) then bot else ami Carol then Unit else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-0a0dd767
  about: At process `X'`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the argument of an application.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: X'
  left: |-
    forall Y.
      forall Y'.
        forall F. ami F then ami F then (A2 Unit -> Y x') * (A2 * Int -> (fun F. bot) X') else x' else F bot
  right: |-
    forall F.
      forall F'.
        forall X.
          ami X then
            ami X' then
              ((fun Y. Y) (A2 Unit) -> ami X then F x' else Int) *
              ((ami X then A2 * Int else A2 * Int) -> (fun F. bot) (ami X' then X' else Unit))
            else Int
          else X ((fun F. bot) X')
  expect:
    holds: true
- id: distilled/local-equivalent-7a296dea
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds a process name, then an applied type function, then a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then Alice Bob else ami Alice then Alice Bob else forall F. Unit
  right: ami Alice then Alice Bob else ami Alice then Alice Bob else forall F. Unit
  expect:
    holds: true
- id: distilled/local-equivalent-33799305
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a type function, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    ami Bob then ami Carol then ami Carol then Bob else Int else Bob
    else ami Carol then ami Carol then Bob else Int else Bob
  right: ami Carol then Bob else fun F. Bob Carol
  expect:
    holds: true
- id: distilled/local-equivalent-e251b77f
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the test of an `ami`.
  rules: [IAm, IAmNot, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun F. ami (F -> Unit) then ami Alice then Int else Int else fun F'. ((fun X. X) F * bot) F'
  right: |-
    fun F.
      ami (ami Bob then F -> Unit else Int) then ami F Unit bot then Int else Int
      else F * (ami (F -> Unit) then F else bot) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-c7917c5b
  about: At process `Erin`, the two local types are not equivalent. In this case, the two sides differ only inside the right side of a sum, which is somewhere inside the left side of a product.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Erin
  left: |-
    fun F.
      (forall Y.
        ami Erin then
          forall F.
            forall X.
              ami (ami Erin then Erin else bot) then
                (Unit +
                (ami Erin then forall F. forall X. ami (ami Erin then Erin else bot) then (Unit + X) * 0x else bot
                else X)) *
                0x
              else bot
        else _1) F
  right: |-
    fun F.
      (forall Y.
        ami Erin then forall F. forall X. ami (ami Erin then Erin else bot) then (Unit + X) * 0x else bot
        else _1) F
  expect:
    holds: false
- id: distilled/local-equivalent-ef9c8d86
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the argument of an application.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice (Alice (ami Bob then Alice else Alice))
  right: Alice (ami Bob then Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-d217a7d5
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other a product, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then Bob else ami Alice then bot else bot * Alice
  right: ami Alice then Bob else (ami Alice then Unit * Alice else bot) * (ami Bob then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-3880e566
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a type function, at the `then` branch of an `ami`.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      (ami Bob then ami F Unit then F Unit else F Unit else (fun X. X) ((fun X. Unit) Alice -> Int)) *
      (fun F. fun X. Bob F Int X) Alice
  right: |-
    forall X.
      (ami Bob then fun Y. X Unit Y
      else ami Carol then (ami X then Unit else X) -> ami X * Bob then Int else Int else Int) *
      (fun Alice. Bob Alice Int F)
  expect:
    holds: false
- id: distilled/local-equivalent-622c8fbf
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a process name, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Bob then Bob bot else ami Alice then Bob bot else Alice -> bot
  right: ami Bob then Bob bot else ami Alice then Bob bot else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-9f915916
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other a unit, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob -> ami Alice then ami Bob then Alice else Unit else ami Bob then Unit else Alice
  right: Bob -> ami Alice then ami Bob then Alice else Unit else ami Bob then Unit else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-e4de0c09
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the left side of the test of the body of the left side and in the test of the right side.
  rules: [IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. ami Carol * Carol then forall Y. Carol else forall Y. Carol
  right: ami Carol then forall Y. forall F. Carol else forall Y. forall F. Carol
  expect:
    holds: true
- id: distilled/local-equivalent-2884969c
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the left side of a sum.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (Unit + Int -> Int + bot) -> ami Carol then bot * (Unit + Alice) else Unit
  right: |-
    ((ami Alice then Unit else Unit) + (fun Y. Y) Int -> Int + bot) ->
    bot * (ami Bob then Unit + Alice else Unit + Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-8fba0266
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in the order of the parts of an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then Carol else ami Carol then Int else bot
  right: ami Carol then ami Carol then Carol else Carol else ami Carol then bot else Int
  expect:
    holds: false
- id: distilled/local-equivalent-23773d48
  about: At process `Carol`, the two local types are equivalent. In this case, an applied type function is the domain of a function type, which is the `then` branch of an `ami` type.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Alice -> Carol
  right: ami Carol * Carol then (fun X. Alice) Carol -> Carol else (fun X. Alice) Carol -> Carol
  expect:
    holds: true
- id: distilled/local-equivalent-a7ab4133
  about: At process `A1`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A1
  left: ami A' then bot else ami (ami A1 then A' else A') then bot else bot -> A'
  right: ami A' then bot else ami A' then Unit else bot -> A'
  expect:
    holds: true
- id: distilled/local-equivalent-6d5a2970
  about: At process `Λίνα`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the left side of a sum.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Λίνα
  left: (Int + Int) * 甲 Λίνα
  right: ((ami 甲 then Int else Int) + (ami 甲 then Int else Int)) * 甲 Λίνα
  expect:
    holds: true
- id: distilled/local-equivalent-93e8dc68
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the right side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun X. bot) Bob + (Nobody -> (fun F. F) Bob)
  right: bot + (Bob -> Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-e941dd8c
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other a `forall`, at the top.
  rules: [LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    fun Y.
      (forall Y.
        forall F.
          ami F Y F + Int + (ami F F then Y else Y) then fun X. Unit X
          else
            ami F then
              Int (ami F Y ((fun X. X) F) + (ami F then Int + Y else bot) then bot
              else (ami F then F else F) -> ami Alice then Int else Int)
            else
              Int (ami F Y ((fun X. X) F) + (ami F then Int + Y else bot) then bot
              else (ami F then F else F) -> ami Alice then Int else Int)) Y
  right: |-
    forall Y.
      ami Alice then forall X. ami Int + Y then Unit else ami X Y X then Unit else Int (X -> Int) else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-89cafd8d
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other `bot`, at the left side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun X. forall F. Int) (fun F. fun X. Unit X) * `2` (Unit + (fun Y. bot) Carol)
  right: (fun X. forall F. Int) (ami x' then fun X. fun F. Unit F else fun X. fun F. Unit F) * `2` (bot + Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-6d0193ad
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the right side and in the test of the test of the `else` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Bob else Alice else Int
  right: ami Bob then Bob else ami (ami Bob then Bob else Bob) then Alice else Int
  expect:
    holds: true
- id: distilled/local-equivalent-1a11aa3c
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [LEta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall Y. (forall Y. Int -> Int) -> bot
  right: forall X. (forall X. fun Y. ((ami (Unit -> X) then Int else Int) -> Int) Y) -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-9db48b7b
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other an `ami`, at the body of a `forall`.
  rules: [IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Y. Carol + (ami Alice then Carol else Unit)
  right: forall Y. ami Y then Carol + Carol else Carol + Carol
  expect:
    holds: true
- id: distilled/local-equivalent-1fdbc1e8
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `forall`, at the left side of a sum.
  rules: [LBeta, IAmNot, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall F.
        forall F.
          (ami Bob + (fun X. X) (Y * (ami Y then bot else bot)) then forall X. X else forall X. X) +
          (ami F then F else F) * bot
  right: forall F. forall Y. forall Y. (forall F. F) + (fun X. X) (Y * (ami Y then bot else bot))
  expect:
    holds: true
- id: distilled/local-equivalent-56b4a6fe
  about: At process `send`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the right side of a product.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: send
  left: (`send` -> `send`) * (ami `bot` then bot else bot)
  right: (((ami `send` then `send` else `send`) -> `send`) -> `send`) * bot
  expect:
    holds: false
- id: distilled/local-equivalent-374c1c1e
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the argument of an application.
  rules: [LBeta, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. (F -> ami F then F else Unit) ((fun Y. Int) (F + Unit))
  right: |-
    forall Y.
      (fun Y'. Y') ((Y -> ami Y then Y else Unit) (ami Bob then (fun Y. Int) (Y + Unit)
      else (fun Y. ami Y then Y else Int) (Y + Unit)))
  expect:
    holds: false
- id: distilled/local-equivalent-d52c4493
  about: At process `x'`, the two local types are equivalent. In this case, one process is named both in the function of the `then` branch of the left side and in the left side of the `else` branch of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x'
  left: ami Carol then x bot else ami Carol then bot else x + x
  right: ami Carol then ami Carol then x bot else bot else x + x
  expect:
    holds: true
- id: distilled/local-equivalent-98b9cf26
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds a product, then the type `bot`, then the type `bot`.
  rules: [LBeta, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami (ami Carol then Carol else Carol) then bot else bot) + (ami Carol then Carol else Carol)
  right: (fun X. (ami Carol * Dave then bot else bot) + Carol) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-7ca8eacc
  about: At process `a`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a unit, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: forall Y. ((null + Y) + Y null Y) None
  right: forall Y. ((null + Y) + Y null Unit) None
  expect:
    holds: false
- id: distilled/local-equivalent-8049af21
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the domain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob -> Bob
  right: (ami Bob then Bob else Bob) -> Bob
  expect:
    holds: true
- id: distilled/local-equivalent-2c6339b4
  about: At process `ami`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other a process name, at the `else` branch of an `ami`.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: ami
  left: |-
    (fun Y. Y) (forall Y.
      ami (ami Y then Y else Y) then (ami Y then `ami` else `all` + (bot -> bot)) * Y + (bot -> bot) else Int)
  right: |-
    (fun Y. Y) (forall Y.
      ami (ami Y then Y else Y) then (ami Y then `ami` else `all`) * Y + (bot -> bot) else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-9a5037d8
  about: At process `Bob`, the two local types are not equivalent. In this case, the variable of a type function is used under 3 other binders.
  rules: [LBeta, IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    ami Bob then
      forall X.
        forall F.
          forall X.
            ami Bob then
              ami Int then forall F. F
              else
                ami (ami (fun F. F) Int then Int else F) then Int + F * Int
                else
                  ami (ami Int then bot else Int) then Unit
                  else
                    (ami Int then X else (fun X. Unit) (ami F then bot else Int)) -> (ami Bob then X else X) * X
            else bot
    else Alice
  right: |-
    (fun Y.
      forall X.
        forall X.
          forall Y'.
            ami Int then ami Y' then forall Y. ami Int then Y else Int else Y
            else
              ami X then
                (fun X'. (fun F. Int F) + (ami (ami X' then Int else Unit) then bot else (fun X'. X X') * Int)) Y
              else
                ami Y' then
                  (ami Y then (fun X. Unit) (ami Y' then bot else Unit) else bot) ->
                  ami Int then Unit else (ami X then Y' else Y') * Y'
                else Unit) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-1451c3fe
  about: At process `AB`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: AB
  left: (fun Y. Unit) (AB (AB -> Int))
  right: (fun Y. AB (AB -> Int)) (AB (AB -> Int))
  expect:
    holds: false
- id: distilled/local-equivalent-3ffc60de
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a product and the other an `ami`, at the right side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. ami F then forall F. Int else (fun X. bot + X * Bob) F) Alice
  right: (fun F. ami F then forall F. Int else (fun X. bot + (ami X * Bob then Int else Int)) F) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-86727716
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the domain of an arrow.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall F. forall F. fun X. (Unit -> (fun F. X Alice ((fun Y. Y) F)) -> Bool) X
  right: forall X. forall F. forall F. fun X. (Unit -> (fun F. F Alice ((fun Y. Y) F)) -> Bool) X
  expect:
    holds: false
- id: distilled/local-equivalent-5566bab7
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the domain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob ((Int -> bot) * ((ami Bob then bot else Unit) -> bot))
  right: Bob ((Int -> ami Bob then bot else bot) * (bot -> bot))
  expect:
    holds: true
- id: distilled/local-equivalent-5e71f162
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the right side of a sum.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      (ami Y then ami Y then forall Y'. Y else bot else fun F. F) +
      (fun F. (fun F'. F) -> ami F then Int * Bob else bot) Carol
  right: forall Y. (ami Y then forall Y'. Y else ami Y then Int else fun F. F) + ((fun Y. Carol) -> Int * Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-86b0e839
  about: At process `A'`, the two local types are not equivalent. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A'
  left: (A' -> bot) + Unit * A'
  right: (A' -> bot) + Unit * A2
  expect:
    holds: false
- id: distilled/local-equivalent-fa1a5b5f
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a type function, at the left side of a sum.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Y. (Y + Y) * (fun F. X) ((fun Y. Y) Bob)
  right: forall Y. ((fun X. Y X) + Y) * (fun Y. Y) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-e293a626
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a variable, at the body of a type function.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. (fun F. (ami F then Int else bot) -> forall X. Int) ((fun Y. X + Unit) Alice -> (fun F. bot) Alice)
  right: forall Y. (fun F. (ami F then Int else bot) -> forall X. Int) ((fun Y'. Y') (Y + Unit) -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-04ce6e8f
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a process name, at the function of an application.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (Bob + Alice) (fun Y. (fun F. F) (Bob Y)) + (forall X. X) * Bob (ami Bob then Int else Int)
  right: (Bob + Alice) (fun F. Bob (ami Bob then F else F)) + (forall X. X) * Bob Int
  expect:
    holds: true
- id: distilled/local-equivalent-2d4d98a0
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the test of an `ami`.
  rules: [IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then Unit else ami Carol then Unit else fun X. Carol
  right: ami Carol + (ami Carol then Alice else Alice) then Unit else ami Carol then fun X. X else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-b667a307
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a product, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (ami F then fun F. F Unit Int F else ami F then fun F. F Unit Int F else F) + (fun X. X X)
  right: |-
    forall Y.
      (ami Y * Y then ami Bob then fun X. X Unit Int (ami Alice then X else Unit) else Unit
      else (fun Y'. Y) Bob) +
      (fun F. F F)
  expect:
    holds: false
- id: distilled/local-equivalent-672d0891
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a variable, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall X. fun Y. X -> X -> Y
  right: forall X. fun X. Y -> X
  expect:
    holds: false
- id: distilled/local-equivalent-4e591c08
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a sum, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: Quinn + Quinn
  right: (Quinn + Quinn) + Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-d495cbe1
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the left side of a sum.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Unit * Unit + bot else Bob else fun F. F + Int
  right: |-
    ami Alice then (fun Y. Unit * (ami Y then Unit else Bob) + (fun F. bot F)) Alice
    else fun X. (ami (fun X. Alice X) then Unit else X) + Int
  expect:
    holds: true
- id: distilled/local-equivalent-4f191c36
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type is the argument of an applied type function, which is the domain of a function type.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol Carol -> Int
  right: Carol (ami Carol then Carol else Carol) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-53ed3009
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an arrow, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: (fun X. X) (bot -> Int) * 0x
  right: (fun X. bot -> Int) `2` * 0x
  expect:
    holds: true
- id: distilled/local-equivalent-7fc21834
  about: At process `Alice`, the two local types are not equivalent. In this case, one process is named both in the test of the codomain of the left side and in the test of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Int -> ami Alice then Alice else Alice
  right: ami Alice then Alice -> Alice else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-956501c0
  about: At process `Carol`, the two local types are not equivalent. In this case, a sum is the test of an `ami` type, which is the right side of a sum.
  rules: [IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Bob + (ami Bob + Bob then Alice else Alice)
  right: ami Bob + Bob then Alice else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-c0b422db
  about: At process `Frank`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a product, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: Alice * (forall X. bot -> X)
  right: Alice * (forall X. Alice * (bot -> X))
  expect:
    holds: false
- id: distilled/local-equivalent-fbbda646
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a sum, at the test of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (ami Alice + Alice then Int else Alice + Alice) then Int else Int
  right: ami Alice + Alice then Int else Int
  expect:
    holds: true
- id: distilled/local-equivalent-9a7ebe4c
  about: At process `_1`, the two local types are not equivalent. In this case, one process is named both in the test of the body of the left side and in the `then` branch of the body of the left side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: forall F. ami _1 then _1 else ami _1 then Int else ami _1 then _1 else _1
  right: ami Bob then forall F. ami _1 then Int else _1 else forall F. ami _1 then Int else _1
  expect:
    holds: false
- id: distilled/local-equivalent-e4a23460
  about: At process `Dave`, the two local types are not equivalent. In this case, a process name is the function of an applied type function, which is the test of an `ami` type.
  rules: [IAmNot, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: ami Bob then Bob else ami Alice + Dave then Alice else Alice
  right: ami Alice Bob then Bob else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-242e0a2f
  about: At process `λ`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the right side of a product.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: λ
  left: (ami 甲 then bot else ami 甲 then 甲 else Unit) * Y
  right: (ami 甲 then bot else ami 甲 then 甲 else Unit) * (fun Y. Y) `λ`
  expect:
    holds: false
- id: distilled/local-equivalent-c1f3b4c0
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the name of a process name, which is somewhere inside the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Bob Bob) (Bob Bob)
  right: (fun F. Alice Alice) (Bob Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-e3843646
  about: At process `007`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '007'
  left: |-
    forall F.
      ami z then ami z then F (F (forall Y. Int)) else Unit
      else forall X. ami Int + bot then Unit * bot else `10` + Int
  right: |-
    forall X.
      ami z then X (ami z then X (ami z then forall F. (fun X. Int) `007` else Unit) else Unit)
      else
        forall Y.
          ami Int + bot then
            ami `007` then (ami Int + bot then Unit else Unit) * (ami X then bot else z) else Unit
          else ami X then (ami z then Unit else `10`) + Int else Int
  expect:
    holds: false
- id: distilled/local-equivalent-99629905
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other `bot`, at the left side of a product.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (bot * bot) * bot + (fun Y. Y) Unit
  right: bot * (fun F. bot F) + (fun X. (fun Y. Y) Unit X)
  expect:
    holds: false
- id: distilled/local-equivalent-e9a7e849
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a process name, at the function of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: (fun Y. Y) (bot + (ami Bob then Bob else Bob))
  right: Y (bot + (ami Bob then Bob else Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-13a971d6
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a process name, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami Carol then Carol else bot else Unit
  right: ami (ami Alice then ami Carol then Carol else bot else Unit) then ami Carol then Carol else Unit else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-4c1ed1c0
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other an arrow, at the codomain of an arrow.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then (ami Bob then Bob else Bob) -> bot else Unit
  right: ami Alice then (ami Bob then Bob else Bob) -> (ami Bob then Bob else Bob) -> bot else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-dd9a8b25
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: F F Unit
  right: F (F F) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-a6d892f5
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami` that asks again, somewhere inside the left side of a product.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami x then Bob else ami x then Bob else x) * Unit
  right: (ami x then ami x then Bob else Bob else x) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-6d51d2de
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other an integer, somewhere inside the domain of an arrow.
  rules: [LBeta, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (ami Bob then Bob else ami Bob then Carol else Int) -> ami (fun X. bot) bot then Int else Int
  right: (ami Bob then ami Bob then Bob else Unit else Int) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-f9ac27bb
  about: At process `A`, the two local types are equivalent. In this case, one process is named both in the left side of the left side and in the test of the right side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: __proto__ * Int
  right: |-
    ami __proto__ then (ami A then __proto__ else bot) * (ami A then Int else A)
    else (ami A then __proto__ else bot) * (ami A then Int else A)
  expect:
    holds: true
- id: distilled/local-equivalent-c7082bda
  about: At process `Bob`, the two local types are not equivalent. In this case, one process is named both in the body of the right side of the argument of the left side and in the function of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Nobody ((ami Bob then Bob else Alice) * (forall F. Alice))
  right: Alice ((ami Bob then Bob else Alice) * (forall F. Alice))
  expect:
    holds: false
- id: distilled/local-equivalent-2a7e30eb
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall Y. (Carol * Carol) (ami Carol then Unit else ami Carol then Y else Y)
  right: forall Y. (Carol * Carol) (ami Carol then Unit else ami Carol then Bob else Y)
  expect:
    holds: true
- id: distilled/local-equivalent-0058f4b7
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the left side of the test of the left side and in the domain of the right side.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice * Alice then Alice -> ami Alice then bot else Unit else Alice -> ami Alice then bot else Unit
  right: Alice -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-027db343
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the test of an `ami`.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. forall F. forall Y. (fun X. X) ((bot -> Int) * (ami (ami Bob then X else Int) then Int else Y))
  right: forall X. forall Y. forall X'. (fun X. X) (((fun Y. bot) Bob -> Int) * (ami X then (fun Y. Y) Int else X))
  expect:
    holds: false
- id: distilled/local-equivalent-f02ca38b
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an application, at the function of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Bob then Alice else Alice) -> (fun F. Int) Alice
  right: (ami Bob then Alice else Alice) -> (fun F. Int) (fun F. Int) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-ff0bc153
  about: At process `Bob`, the two local types are not equivalent. In this case, one process is named both in the argument of the `then` branch of the `then` branch of the left side and in the test of the right side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Carol Carol else bot else ami Carol then Heidi else Carol
  right: ami Carol then ami Carol then Bob Bob else bot else ami Bob then Heidi else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-229d98c2
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the left side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Alice + (ami Alice then Carol else Bob)
  right: (ami Alice then Alice else Alice) + Alice
  expect:
    holds: false
- id: distilled/local-equivalent-ead86181
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the codomain of an arrow.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. ami Carol then forall Y'. Bob -> (fun F. Int) Carol -> Unit * Y else Y
  right: |-
    forall Y.
      forall X.
        ami Bob then forall X'. Bob -> (fun Y. Y) (Int -> (ami Carol then Unit else Int) + X)
        else forall X'. Bob -> (fun Y. Y) (Int -> (ami Carol then Unit else Int) * X)
  expect:
    holds: true
- id: distilled/local-equivalent-fbebf44b
  about: At process `Bob`, the two local types are not equivalent. In this case, an `Int` type is the right side of a product, which is the `then` branch of an `ami` type.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then Bob * Int else Bob * Int
  right: Bob * (ami Alice then Bob * Int else Bob * Int)
  expect:
    holds: false
- id: distilled/local-equivalent-16b3bb8b
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the right side of a product.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami Quinn bot then Quinn * (fun X. X) Int else Quinn * (fun X. X) Int
  right: ami Alice then Quinn * Int else Quinn * Int
  expect:
    holds: true
- id: distilled/local-equivalent-c7b609ef
  about: At process `a`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the argument of an application, which is somewhere inside the left side of a sum.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: forall Y. (fun F. (fun Y. F) Int X + a Int) (fun X. Unit X)
  right: forall Y. (fun F. (fun Y. F) Int + a Int) (fun X. Unit X)
  expect:
    holds: false
- id: distilled/local-equivalent-13147237
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only inside the left side of a sum, which is somewhere inside the left side of a product.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ((ami Carol then Alice else Alice) + Alice) * Unit
  right: (Alice + Alice) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-30cdf9f8
  about: At process `1`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a variable, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '1'
  left: forall Y. (fun X. Unit) (Y Int (Y Int) (Y * bot))
  right: forall Y. (fun X. Unit) (Y Int (Y * bot))
  expect:
    holds: true
- id: distilled/local-equivalent-a3ed0885
  about: At process `Int`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the right side of a product.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: |-
    forall X.
      ami X then forall Y. fun X. ami X then bot else Y else (ami X then ami X then Unit else Unit else X) * Int
  right: forall Y. ami Y then fun F. (forall X. fun F. bot) F else Int * (ami (ami Y then Int else Y) then Unit else Y)
  expect:
    holds: false
- id: distilled/local-equivalent-f0cdabbf
  about: At process `Bob`, the two local types are not equivalent. In this case, the variable of a `forall` shadows that of a type function, and is used as the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (forall Y. Y Y * Y * Y) Bob
  right: (fun Y. forall Y. Y Y * Y * Y) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-a6f1ce3d
  about: At process `Carol`, the two local types are equivalent. In this case, one process is named both in the test of the body of the function of the left side and in the test of the right side.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun X. ami Bob then Bob else Bob) Carol
  right: ami Bob then Bob else ami Bob then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-1812d14c
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other `bot`, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Unit * (Int * bot) * Int * bot
  right: Unit * Int * bot
  expect:
    holds: false
- id: distilled/local-equivalent-bb9ecaaf
  about: At process `Erin`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the codomain of an arrow.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Erin
  left: Unit * (fun F. F) Erin -> ami Erin + A1 then bot else bot
  right: Unit * Erin -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-aab1b6d0
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other an application, at the `else` branch of an `ami`.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then (fun Y. bot) Alice else ami Alice then bot else Alice Bob
  right: ami Alice then (fun Y. bot) Alice else Alice (ami Bob then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-c2ae987f
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a process name, at the test of an `ami`.
  rules: [LEta, IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. ami bot then forall Y. bot -> ami bot then bot else Alice else fun Y. X Y
  right: |-
    forall X.
      forall F.
        ami Bob then
          ami bot then
            ami Bob then forall X. ami bot then (ami bot then bot else Int) -> fun X. bot X else bot else Unit
          else ami bot then Unit else fun X. X
        else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-80e2dc8f
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other an `ami`, somewhere inside the argument of an application.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Alice (ami Quinn then Int else ami Quinn then Quinn else Int)
  right: |-
    Alice (ami (ami Alice then Quinn else Quinn) then ami Quinn then Int else bot
    else ami Alice then Int else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-bad7a0e0
  about: At process `offer`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the test of the argument of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: offer
  left: ami `offer` then `offer` else ami `offer` then `offer` else `offer`
  right: (fun X. X) (ami `offer` then `offer` else `offer`)
  expect:
    holds: true
- id: distilled/local-equivalent-425504cf
  about: At process `Alice`, the two local types are equivalent. In this case, the variable of a type function shadows that of a type function, and is used as the right side of a product.
  rules: [LBeta, LEta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    (fun Y.
      ((fun X. Int) + (forall X. Int)) *
      (Bob (ami Y then Unit else Bob) + (ami Carol then bot else bot) + Unit)) Alice
  right: |-
    fun X.
      (((fun X. ami Bob * X then Int else Int) + (forall X. (fun F. F) Int)) *
      ((ami Bob then Bob Unit else Bob Unit) + (fun X. ((fun X. bot) Alice + Unit) X))) X
  expect:
    holds: true
- id: distilled/local-equivalent-fc6a0719
  about: At process `Bob`, the two local types are not equivalent. In this case, a sum is the function of an applied type function, which is the `else` branch of an `ami` type.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Bob + Carol) Carol
  right: ami Alice then (Bob + Alice) Carol else (Bob + Alice) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-b5771074
  about: At process `x`, the two local types are not equivalent. In this case, one process is named both in the `else` branch of the left side and in the test of the body of the right side.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x
  left: ami (forall Y. ami x then ami x then bot else x else x) then bot else x
  right: forall Y. ami x then bot else ami x then bot else x
  expect:
    holds: false
- id: distilled/local-equivalent-73ae2f44
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of an `ami`, at the top.
  rules: [IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (ami Quinn then Unit else Int) then forall Y. Quinn else Quinn
  right: ami (ami Quinn then Unit else Int) then Quinn else forall Y. Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-4cf63d5b
  about: At process `007`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the left side of the test of the body of the right side.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '007'
  left: ami 0x then 0x else forall F. (fun X. Int) 0x
  right: forall Y. ami 0x + Y then (fun X. Int) 0x else (fun X. Int) 0x
  expect:
    holds: true
- id: distilled/local-equivalent-97979b4e
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the domain of an arrow.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall Y. forall Y'. ((ami Bob then Y Y' else Y Y') -> bot -> Unit) * (Unit -> Y')
  right: forall Y. forall Y. forall Y'. (Y (fun F. Y' F) -> fun Y. (bot -> fun X. Unit X) Y) * (Unit -> Y')
  expect:
    holds: true
- id: distilled/local-equivalent-2fd7c8bf
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a type function, at the function of an application.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami Alice then (fun F'. F) Alice Alice else (fun F'. F) Alice
  right: forall F. ami Alice then (fun X. F) Alice else (fun F'. F) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-725bfffa
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the domain of an arrow.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami (fun X'. X X (fun X. bot X) X') then X
      else (ami X X bot then Alice else Unit) + (ami Alice X bot then X else bot) -> (fun X. X) Int
  right: |-
    forall F.
      ami F F bot then F
      else (ami F F bot then Unit else (ami F F bot then F else Unit) + (ami F F bot then F else Int)) -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-a28ae141
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a sum and the other an `ami`, at the body of a `forall`.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. Unit + (fun F. Alice F) * Y + bot * Dave
  right: forall Y. ami Bob then Unit + Alice * Y + (fun Y. Y) F (bot * Dave) else Y
  expect:
    holds: false
- id: distilled/local-equivalent-5b9b9c55
  about: At process `Alice`, the two local types are not equivalent. In this case, one process is named both in the test of the left side and in the function of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then Bob Int else Bob Int
  right: Bob (ami Bob then Int else Bob Int)
  expect:
    holds: false
- id: distilled/local-equivalent-1354a793
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the left side of a product.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob * Bob
  right: (ami Bob then Bob else Bob) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-544d31f3
  about: At process `A1`, the two local types are equivalent. In this case, one process is named both in the test of the right side of the left side and in the argument of the right side.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A1
  left: (ami Frank then A' else A') + (ami A1 then A' else A')
  right: (fun Y. A' + A') A1
  expect:
    holds: true
- id: distilled/local-equivalent-71ace25f
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a process name, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Bob -> Bob) -> Bob
  right: Bob -> Bob
  expect:
    holds: false
- id: distilled/local-equivalent-27396789
  about: At process `Erin`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a product, at the test of an `ami`.
  rules: [LBeta, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Erin
  left: ami Alice then forall X. bot else ami Alice then forall X. bot else (fun X. Nobody) Alice
  right: ami Alice * Alice then forall F. bot else (fun X. X) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-4b4cb1e8
  about: At process `λ`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: λ
  left: (fun X. X) ((fun F. `λ`) (ami Carol then `λ` else `λ`))
  right: (fun F. `λ`) `λ`
  expect:
    holds: true
- id: distilled/local-equivalent-9397b179
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the domain of an arrow.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) bot -> ami Alice then Int else ami Alice then Unit else Alice
  right: bot -> ami Alice then Int else ami Alice then Bob else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-509b10f6
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      (fun X. Bob) (ami Y Int then fun F. Y Unit F (ami Y Int then F else Y)
      else ami Y Int then Y else (fun F. Y F) + Unit)
  right: |-
    forall X.
      (fun X. Bob) (ami X (ami Alice then Int else X) then
        ami X Int then fun F. ami X Int then X Unit F F else F else Int
      else (ami X Int then Int else X) + Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-3ef647bc
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an integer, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Alice then ami Bob then Dave else Alice else Alice else Bob
  right: ami Bob then ami Alice then ami Bob then Dave else Alice else Int else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-240e613c
  about: At process `Bob`, the two local types are equivalent. In this case, an `ami` type holds a product, then a process name, then an `ami` type.
  rules: [LEta, IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then Alice else ami Alice then Alice else bot
  right: ami (ami Alice then Alice else Alice) * (fun X. Bob X) then Alice else ami Bob then bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-57423ab2
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Bob * Alice Carol) (Alice Carol)
  right: (Bob * Carol) (Alice Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-c18ecdd7
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the left side of a sum.
  rules: [LEta, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (fun Y. (Unit * Int) Y) + (ami Int then bot else bot) + Int
  right: forall F. Unit * Int + (ami F bot F then bot else bot) + (ami F then Int else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-c0b40e70
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a `forall`, at the right side of a sum.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall F.
        ami X then F bot Alice (ami F then Int -> (fun Y. Int) Alice else F)
        else ((fun X. bot) Alice + Int) + (ami (ami X then F else X) then X else forall Y. X)
  right: |-
    forall F.
      forall Y. ami F then ami F then Y bot Alice (Int -> Int) else Alice else (bot + Int) + (forall F'. F)
  expect:
    holds: false
- id: distilled/local-equivalent-5ce9f5e1
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a type function, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun Y. Bob) -> (fun Y. Int) Alice + Bob
  right: (fun Y. (fun Y. Bob) Y) -> fun Y. Bob
  expect:
    holds: false
- id: distilled/local-equivalent-63fca0db
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the right side of a sum.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Alice -> ami Int then Bob else Bob) + bot
  right: (Alice -> Bob) + (fun X. bot) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-0cccd1d5
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other an `ami` that asks again, at the test of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then ami (ami Alice then Carol else Carol) then Alice else Alice else Alice
  right: |-
    ami Carol then ami (ami (ami Alice then Carol else Carol) then Alice else Alice) then Alice else Alice
    else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-7be35331
  about: At process `__proto__`, the two local types are equivalent. In this case, one process is named both in the test of the test of the left side and in the `else` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: __proto__
  left: |-
    ami (ami __proto__ then __proto__ else A1) then bot
    else ami (ami __proto__ then Unit else __proto__) then __proto__ else __proto__
  right: ami __proto__ then ami __proto__ then bot else a else __proto__
  expect:
    holds: true
- id: distilled/local-equivalent-f6c68c4f
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other a sum, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then ami Carol then Bob + Alice else Int else Alice * Unit
  right: ami Carol then ami Carol then Bob + Alice else Int else Bob + Alice * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-9cfb321e
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other a sum, at the body of a `forall`.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: forall X. fun X'. (((X -> bot) -> X) + X) X'
  right: forall Y. ((fun X. (Y -> bot) X) -> Y) + (fun Y'. Y Y')
  expect:
    holds: true
- id: distilled/local-equivalent-f7337398
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a product, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. Nobody) Int -> Y + Int -> Unit * bot
  right: forall Y. Y + Int -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-41e17042
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the right side of a product.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. Bob * Bob
  right: forall F. Bob * (ami Alice * F then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-1e10d519
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other a product, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Alice * Int else Unit else bot
  right: ami Alice then ami Alice then Alice * Int else Alice * Int else bot
  expect:
    holds: true
- id: distilled/local-equivalent-3a65ea66
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other an `ami`, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Alice + (ami Quinn then Alice else ami Quinn then Alice else Quinn)
  right: Alice + (ami Quinn then Alice else ami (ami Alice then Quinn else Int) then Int else Quinn)
  expect:
    holds: true
- id: distilled/local-equivalent-b34a394d
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the test of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      forall X.
        forall F.
          ami (F -> Unit) then Int
          else ami ((fun Y. F) Carol -> ami Alice then Unit else Unit) then Carol else Unit
  right: |-
    forall Y.
      forall X.
        forall X.
          ami (X -> Unit) then Int
          else
            ami (X -> ami (ami (X -> Unit) then bot else X -> ami Y then Unit else Unit) then Unit else Unit) then
              X
            else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-b15f54dc
  about: At process `A2`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an arrow, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A2
  left: Int * (fun X. X) (Carol + Unit -> Unit)
  right: Int * (fun Y. (fun Y. Y) (Int * (fun X. X) (Carol + Unit -> Unit)) -> Unit) A2
  expect:
    holds: false
- id: distilled/local-equivalent-c9a725c6
  about: At process `bot`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a product, at the argument of an application.
  rules: [LBeta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: bot
  left: |-
    forall F.
      ami `bot` + `bot` then
        fun F. (fun Y. ami F then F else bot) (ami F then bot * (ami `bot` + `bot` then Int else bot) else bot)
      else
        fun X.
          (Unit +
          (ami `bot` + `bot` then bot else F * Int) +
          ((ami `bot` then Int else Unit) -> ami `bot` + `bot` then Int else bot)) X
  right: |-
    forall X.
      ami `bot` then fun X. (fun Y. ami X then X else bot) (bot * Int)
      else ami `bot` then fun X. (fun Y. ami X then X else bot) (bot * Int) else Unit + X * Int + (Int -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-d1d84940
  about: At process `甲`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 甲
  left: forall 甲. X + X Unit
  right: forall X. X + X Unit
  expect:
    holds: false
- id: distilled/local-equivalent-3d9aa32e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a process name, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. F) Int * (ami Alice then ami Alice then Unit else bot else Unit)
  right: Int * (ami Alice then ami Alice then Unit else Alice else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-a7284e92
  about: At process `Int`, the two local types are equivalent. In this case, an `ami` type holds a type function, then an applied type function, then an applied type function.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: ami (fun Y. Unit) then `ami` (bot -> `ami`) else `ami` (bot -> `ami`)
  right: '`ami` (bot -> `ami`)'
  expect:
    holds: true
- id: distilled/local-equivalent-f9bc230b
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the left side of a product.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob * Alice ((fun X. X) (forall X. Alice))
  right: (ami Bob then Alice else Alice) * (ami Alice then Bob (forall Y. Bob) else Bob (forall Y. Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-1cbaebc1
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the body of the function of the left side and in the test of the right side.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Alice) (ami Alice then ami Alice then Int else bot else Alice)
  right: ami Alice then Int else ami Alice then bot else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-4a1adb1c
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the body of a type function.
  rules: [LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. ami (ami Int * Int then Bob else Bob) then fun X. bot else Alice
  right: forall F. ami Bob then fun X. bot X else ami F then Alice else bot
  expect:
    holds: false
- id: distilled/local-equivalent-1b1c0554
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an `ami` that asks again, somewhere inside the left side of a product.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: (ami Quinn then ami Alice then Alice else Alice else ami Alice then Unit else Unit) * Alice
  right: (ami Quinn then ami Quinn then Alice else bot else Unit) * Alice
  expect:
    holds: true
- id: distilled/local-equivalent-65387542
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a variable, at the right side of a product.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. fun F. (forall F. (fun F. F) (forall X. (X -> (fun F. F) Alice) * (Alice + X))) F
  right: forall X. fun F. (forall F. (fun F. F) (forall X. (X -> (fun F. F) Alice) * X)) F
  expect:
    holds: false
- id: distilled/local-equivalent-249584bb
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the `then` branch of the `else` branch of the left side and in the `else` branch of the `else` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Int + Bob else Alice else ami Bob then Bob else Bob
  right: ami Alice then ami Alice then Int + Bob else Bob else ami Bob then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-28842a97
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a product and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then (fun F. bot) Bob else Unit * (ami Alice then Bob else Bob)
  right: ami Alice then (fun F. bot) Bob else ami Alice then Bob else Unit * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-75e08363
  about: At process `x`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other an application, at the top.
  rules: [LBeta, LEta, IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x
  left: |-
    forall X.
      forall X'.
        ami (forall X. Unit) then
          ami (forall X. (fun X. X) Unit) then
            (ami X X' then bot -> x' else ami X (fun F. X' F) then X else Int) *
            (ami X' * X' then bot + (ami (forall X. Unit) then Int else bot)
            else bot + (ami (forall X. Unit) then Int else bot)) *
            (ami (forall X. Unit) then X else X') * Unit
          else bot
        else ami X' then x else X'
  right: |-
    (fun X.
      forall Y.
        ami X then
          forall X'.
            ami (forall X. Unit) then
              ami (forall Y. ami X' then Unit else Unit) then
                (ami Y X' then bot -> x' else Int) * (bot + Int) * Y * Unit
              else Y
            else X
        else Int) x
  expect:
    holds: true
- id: distilled/local-equivalent-c6151d26
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a product, at the `then` branch of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami (Unit -> Unit) then Unit -> Unit else bot * Bob
  right: ami (Unit -> Unit) then bot * Bob else bot * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-ac116150
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the right side of a product.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Bob else Bob) * Alice
  right: (fun X. Bob X) * (ami Bob then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-6b08591e
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a sum, at the test of an `ami`.
  rules: [LBeta, LEta, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    (fun X.
      forall Y.
        forall Y.
          forall F.
            ami (fun Y. (F + F * F) Y) then
              ami F + X * F then
                (forall Y. ami (ami F then F else Bob) + (fun Y. (F * F) Y) then F else Int) +
                (fun X. bot) (fun Y. Int Y)
              else Unit
            else (fun F. forall X'. X) Unit) Alice
  right: |-
    (fun X.
      forall X'.
        forall F.
          forall X'4.
            ami X'4 + (fun Y. Y) X'4 * (fun X'5. X'4 X'5) then
              (ami Unit + X then forall X'5. X'4 else forall X'5. X'4) + (fun X. bot) Int
            else
              ami F then (fun F. forall X'5. X) (ami X'4 + X'4 * X'4 then bot else Unit)
              else (fun F. forall X'5. X) (ami X'4 + X'4 * X'4 then bot else Unit)) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-47ae462c
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the domain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (Bob + Carol) ((ami Alice then Carol else Carol) -> bot)
  right: (Bob + Carol) (Carol -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-ac5acf4b
  about: At process `P`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the test of an `ami`.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: P
  left: ami (fun X. ami (fun X. X) A then Int else bot) then Int else bot
  right: ami (fun X. ami X then Unit else Unit) then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-1db5bb6e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the left side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. Int) Bob + (fun Y. Bob) (forall F. Alice)
  right: Int + (fun Y. Bob) (ami Bob then forall Y. Alice else forall Y. Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-8d4e9592
  about: At process `here`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the body of a `forall`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: here
  left: ami tau + here then forall X. tau else forall X. X
  right: ami tau + here then forall X. tau else forall X. tau
  expect:
    holds: true
- id: distilled/local-equivalent-182b0e1c
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the argument of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then (fun X. Unit) (ami Heidi then Bob else Bob) else (fun X. Unit) (ami Heidi then Bob else Bob)
  right: (fun X. Unit) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-81a4466c
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a variable, at the body of a type function.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. ami Alice then Alice else ami Bob then Alice else fun F. X F
  right: forall X. ami Alice then Alice else ami Bob then Alice else fun F. X
  expect:
    holds: true
- id: distilled/local-equivalent-c085dddb
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a unit, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ((ami Bob then Alice else ami Bob then bot else Unit) + Unit + Int) * Int
  right: ((ami Bob then Alice else ami Bob then Unit else Unit) + Bob) * Int
  expect:
    holds: false
- id: distilled/local-equivalent-ab7200d0
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a variable, at the left side of a product.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. (fun X. Y) Bob * (Y -> fun F. Carol F)
  right: forall F. F * (F -> Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-957a0062
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the top.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. F -> F) Bob
  right: Bob -> ami Bob + Unit then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-d53f34a3
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the left side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. (Unit -> ami F then Carol else fun F. ami F then F else Unit) + Bob) Alice
  right: (fun F. (Unit -> ami F then Carol else ami F then F else Unit) + Bob) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-2839236e
  about: At process `Zoë`, the two local types are equivalent. In this case, one process is named both in the test of the test of the left side and in the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Zoë
  left: ami (ami Zoë then Zoë else Zoë) then Zoë else Zoë
  right: Zoë
  expect:
    holds: true
- id: distilled/local-equivalent-b42181fd
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the right side of a sum.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Int then bot + (Int Unit -> bot + Int) else bot + (Carol Unit -> bot + Int)
  right: ami Int then bot + (Carol Unit -> bot + Int) else bot + (Carol Unit -> bot + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-b699e680
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the function of the body of the left side and in the test of the right side.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun X. (ami Bob then ami Bob then Bob else Unit else Bob) X
  right: ami Bob then Bob else ami Bob + Alice then Bob else X
  expect:
    holds: true
- id: distilled/local-equivalent-38bc5a73
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only inside the left side of a product, which is somewhere inside the left side of a sum.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall Y. Alice * (fun Y'. Y) * Int + bot
  right: forall X. forall X. Alice * (ami X then X else X) * Int + bot
  expect:
    holds: false
- id: distilled/local-equivalent-6d4d3272
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other a variable, at the test of an `ami`.
  rules: [LBeta, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    (fun F.
      forall X.
        ((fun Y. Y) (forall Y. ami F + Y then ami Unit then Unit else Unit else _) *
        (ami (fun X'. X) F then Unit else X)) *
        (ami X then bot else bot)) Carol
  right: |-
    (fun F.
      forall X.
        ((fun Y. Y) (forall Y. ami F + Y then ami Y then Unit else Unit else _) *
        (ami (fun X'. X) F then Unit else X)) *
        (ami X then bot else bot)) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-f22b0c73
  about: At process `x'`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other `bot`, at the `then` branch of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x'
  left: ami x' then ami x' then bot else x' else bot
  right: ami (ami z * x' then x' else x') then bot else ami x' then x' else Int
  expect:
    holds: true
- id: distilled/local-equivalent-efba9400
  about: At process `a`, the two local types are equivalent. In this case, one process is named both in the argument of the left side and in the test of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: (fun X. X) a
  right: ami a then (fun X. X) (ami a then a else Unit) else (fun X. X) (ami a then a else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-4b87fea2
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the argument of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. Bob X) * Bob
  right: (fun X. Bob Alice) * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-a30e8fb2
  about: At process `0x`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a product, at the `then` branch of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 0x
  left: forall F. F Int bot ((ami 0x then F else F) -> ami bot * 0x then Unit else Unit)
  right: forall F. F Int bot ((ami 0x then Unit * F else F) -> ami bot * 0x then Unit else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-83413689
  about: At process `a`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a process name, at the left side of a product.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: (fun Y. Y) ((ami null then a else a) * (fun Y. A') a)
  right: (fun F. F) (a * (fun Y. A' Y))
  expect:
    holds: true
- id: distilled/local-equivalent-a62351e5
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the right side of a sum.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Alice Int + (ami Alice then Alice else Alice)
  right: Alice Int + Alice
  expect:
    holds: true
- id: distilled/local-equivalent-dc4827b1
  about: At process `Carol`, the two local types are equivalent. In this case, an `ami` type holds an applied type function, then an `ami` type, then a process name.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Bob (ami (fun X. X) Alice then ami Carol then Alice else Alice else Bob)
  right: Bob (ami Alice then Alice else ami Alice then bot else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-9d061e5f
  about: At process `Frank`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a type function, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: (fun F. bot Carol) (Carol + bot)
  right: (fun F. (fun Y. Carol) Carol) (fun Y. ((fun F. Carol F) + bot) Y)
  expect:
    holds: false
- id: distilled/local-equivalent-7c510589
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other an arrow, at the `then` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then ami Alice then Bob -> Unit else Bob else ami Bob then Carol else Alice
  right: ami Alice then Bob -> Unit else ami Alice then Bob else ami Bob then Carol else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-0b37b607
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an integer, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. Bob ((fun X. bot) Alice) -> (fun F. forall F. Bob ((fun X. bot) Alice) -> (fun F. Int) F) F
  right: forall Y. (fun F. Bob bot) Alice -> (fun F. Int) Y
  expect:
    holds: false
- id: distilled/local-equivalent-e2f847d1
  about: At process `a`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the right side of a product.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: (ami (fun F. a F) then (fun Y. Y) A else Int) * (ami a then bot else Unit)
  right: (ami a then ami a then A else a else Int) * bot
  expect:
    holds: true
- id: distilled/local-equivalent-024a61f7
  about: At process `Alice`, the two local types are equivalent. In this case, a function type holds an `Int` type, then a type function.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then (Int -> Alice) -> Bob Bob else bot
  right: (Int -> fun X. Alice X) -> Bob Bob
  expect:
    holds: true
- id: distilled/local-equivalent-a0281a14
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a type function, at the argument of an application.
  rules: [LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall F. ami F then F F (bot + Bob) else ami F then Carol else Unit
  right: |-
    forall F.
      forall X. ami X then X X (fun F. ((ami Bob then bot else Int) + (ami X then Bob else Int)) F) else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-675f3cab
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a product, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: forall Y. forall Y. (Unit * (fun F. Unit * Unit)) Dave
  right: forall F. forall X. Unit * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-d0ec61e5
  about: At process `007`, the two local types are equivalent. In this case, a question about a product is asked again in the `else` branch of an `ami` type, inside the left side of a sum.
  rules: [LBeta, LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '007'
  left: |-
    forall X.
      forall Y.
        ami (fun Y'. Y') (Y * (ami Y then Zoë else Zoë)) then
          (fun Y'. fun F. ami Y * Zoë then Y bot F else Zoë) `007` + (fun F. bot) (ami X * Y then Zoë else Zoë)
        else
          (ami Y * Zoë then Zoë else Unit * (ami `007` then `007` else bot)) +
          (fun F. bot -> ami F then X else Y) `007`
  right: |-
    forall F.
      forall F'.
        ami F' * Zoë then ami F' * Zoë then (fun Y. F' bot Y) + (fun Y. (fun F. bot) Zoë) `007` else bot
        else
          (ami F' * Zoë then Int else Unit) * `007` +
          (ami (fun Y. ((ami F' * Zoë then Int else F') * (fun F. F) Zoë) Y) then Int
          else bot -> (fun X. F) `007`)
  expect:
    holds: true
- id: distilled/local-equivalent-e1dc04f3
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Int * (ami Bob then ami Bob then Alice else Alice else Bob)
  right: Int * (ami Bob then ami Bob then Alice else Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-d40bc641
  about: At process `A'`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A'
  left: ami A' then ami A' then Grace * Unit else A' else bot * Grace
  right: ami A' then Grace * Unit else ami A' then Int else bot * Grace
  expect:
    holds: true
- id: distilled/local-equivalent-e2e4c8ca
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a sum, at the body of a `forall`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. ami F F Int Bob then F + Bob else F + Bob
  right: forall F. F + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-3688dcca
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other a unit, at the function of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Int * Bob * (fun X. bot X)
  right: Int * Bob * (fun X. Unit X)
  expect:
    holds: false
- id: distilled/local-equivalent-c3e044de
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a unit, at the `else` branch of an `ami`.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ((ami Carol then bot else bot) + Unit) + (fun Y. Carol Y)
  right: ((ami Carol then bot else Unit) + Unit) + Carol
  expect:
    holds: true
- id: distilled/local-equivalent-d997fe28
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other an application, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. bot + Y
  right: forall F. (bot + (fun F. F)) bot + F
  expect:
    holds: false
- id: distilled/local-equivalent-9c538c1b
  about: At process `Alice`, the two local types are equivalent. In this case, an applied type function holds a product, then a process name.
  rules: [LEta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Carol * Alice) (ami Alice * Carol then Carol else Carol)
  right: fun X. (Carol * Alice) Carol X
  expect:
    holds: true
- id: distilled/local-equivalent-b02e1d76
  about: At process `Bob`, the two local types are not equivalent. In this case, a question about a process name is asked again in the `then` branch of an `ami` type, inside the right side of a product.
  rules: [LBeta, LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami Bob then
        ami Bob then (Int + bot) * Unit -> ami (forall F'. ami F' then Alice else F) then bot else Bob else bot
      else Int -> (forall X. Unit) -> bot -> Unit
  right: |-
    forall X.
      ami Bob then
        ami Bob then
          (fun F. (Int + bot) F) * ((ami Bob then Unit else Bob) + (ami Bob then bot else Unit)) ->
          ami (fun F.
            forall F'. ami (ami (ami F then F else F') then F' else bot) then (fun Y. Alice) F else X) Bob then
            bot
          else Bob
        else Alice
      else (fun X. Int X) -> (ami Bob then Int else forall X. Unit) -> bot -> ami Bob then Alice else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-a2c5caf7
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds a sum, then a sum, then a sum.
  rules: [IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Int + Bob
  right: ami Bob + Bob then Int + Bob else Int + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-1bed040e
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Alice then ami Alice then forall F. Int else Unit else ami Alice then Unit else Alice
  right: forall Y. ami Alice then ami Alice then forall F. Int else Unit else ami Alice then Unit else Y
  expect:
    holds: false
- id: distilled/local-equivalent-b98bf6bd
  about: At process `1`, the two local types are equivalent. In this case, one process is named both in the test of the body of the left side and in the test of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '1'
  left: forall F. ami `1` then ami `1` then bot else `1` else ami `1` then Int else `1`
  right: ami `1` then forall X. (fun F. F) (ami `1` then bot else X) else z
  expect:
    holds: true
- id: distilled/local-equivalent-6b679177
  about: At process `X'`, the two local types are not equivalent. In this case, a function type holds a `Unit` type, then an `Int` type.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: X'
  left: Quinn (bot -> Int) -> X'
  right: ami X' then Quinn (Unit -> Int) -> X' else Quinn (bot -> Int) -> X'
  expect:
    holds: false
- id: distilled/local-equivalent-d931b0ab
  about: At process `null`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an `ami`, at the left side of a sum.
  rules: [IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 'null'
  left: forall X. forall Y. fun X. X X + (ami X then X else ami X then bot else bot)
  right: |-
    forall F.
      forall F.
        fun X. (ami null then X X else bot) + (ami X then ami X then X else null else ami F then bot else F)
  expect:
    holds: false
- id: distilled/local-equivalent-4c3e0a7d
  about: At process `Alice`, the two local types are not equivalent. In this case, an applied type function holds a `forall`, then a `forall`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then forall X. Carol + Alice else forall X. Carol + Alice
  right: (forall Y. Y) (forall X. Carol + Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-18e6adc4
  about: At process `Alice`, the two local types are not equivalent. In this case, an `ami` type holds an applied type function, then the type `bot`, then an applied type function.
  rules: [LBeta, IAm, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (fun F. bot) Alice Alice then bot else (fun F. Bob) Alice
  right: ami (fun F. bot) Alice then bot else ami Alice then Bob else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-4571f3bb
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: |-
    forall F.
      forall F.
        ami F + F then ami F Int bot then F + F else (fun F'. F) Int * F
        else ami F Int bot then Unit else (fun F'. F) Int * F
  right: |-
    forall F.
      forall X.
        ami X Int bot then
          (fun Y.
            ami X + (ami X (fun F. X) (ami X Int bot then bot else F) then X else Unit) then
              (ami X + X then X else Unit) + (ami Alice then X else bot)
            else ami Y then Unit else Unit) Quinn
        else (fun Y. (ami F Int bot then (fun F. X) Int else bot) * X) Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-8fa633a7
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the argument of the left side and in the test of the test of the right side.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun X. ami Carol then Carol else bot) Bob
  right: ami (ami Bob then Carol else Carol) then ami Carol then Carol else Carol else ami Alice then bot else bot
  expect:
    holds: true
- id: distilled/local-equivalent-7303d1bd
  about: At process `A2`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A2
  left: ami A2 then ami A2 then bot else A1 else A2
  right: ami bot then ami (fun X. X) A2 then bot else A2 else ami (fun X. X) A2 then bot else A2
  expect:
    holds: true
- id: distilled/local-equivalent-4bef7bf8
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a unit, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. Int) ((forall F. F) Unit -> fun Y. Unit Y)
  right: (fun F. Int) ((fun X. Unit) Carol -> Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-2cc0fea2
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot, IAmIn, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      ami F then Unit -> F Int
      else ami F then Unit -> F Int else ami Alice then ami F then Unit else Unit else Unit
  right: |-
    forall Y.
      ami Y + Y then
        ami (Unit -> bot) then (ami Y + Y then Unit else bot) -> Y Int
        else (ami Y + Y then Unit else bot) -> Y Int
      else
        (fun Y'. Y') (ami (ami Y + Y then Unit else Alice) then
          ami Y then ami (ami Bob then Y else bot) then Unit else Unit else Unit
        else ami Y + Y then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-3b9bffb4
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a type function, at the left side of a sum.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. F F) * (bot + Carol)
  right: (fun Y. Y Y) * ((fun F. bot F) + (fun X. X) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-90b468d0
  about: At process `_`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a product, at the function of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _
  left: '`1` `007` (`1` `007`)'
  right: (`007` * _) (`1` `007`)
  expect:
    holds: false
- id: distilled/local-equivalent-565b2747
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a process name, at the argument of an application.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (fun T. T) (fun Y. Z Y)
  right: Z Z
  expect:
    holds: false
- id: distilled/local-equivalent-3439aa0b
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the codomain of the left side and in the domain of the `else` branch of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice -> Alice
  right: ami Ivan then Alice -> Alice else Alice -> Alice
  expect:
    holds: true
- id: distilled/local-equivalent-d1d32c28
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the right side of a product.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. F) Carol * (ami Bob then Int else Carol)
  right: (fun F. F) Carol * (ami Bob then Int else ami Bob then Bob else Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-b83c7240
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an arrow and the other a sum, at the test of an `ami`.
  rules: [LBeta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y. (bot + Int) (forall F. (fun Y. ami (bot -> Int) then ami Y then Bob else Unit else F) Alice)
  right: |-
    forall F.
      forall Y. (bot + Int) (forall F. (fun Y. ami bot + (bot -> Int) then ami Y then Bob else Unit else F) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-ac4c4c5c
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the `else` branch of the argument of the argument of the left side and in the test of the argument of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice ((fun X. X) (ami Bob then ami Bob then Unit else Bob else Bob))
  right: Alice (ami Bob then (fun Y. Unit) Bob else ami Carol then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-18cbec68
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the argument of the `else` branch of the `else` branch of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then Unit else ami Carol then Carol else Bob Carol
  right: ami Carol then Unit else ami Carol then Carol else Bob Carol
  expect:
    holds: true
- id: distilled/local-equivalent-b97fc1a0
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the `else` branch of an `ami`.
  rules: [IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Alice then ami Alice then Alice else bot else ami Alice then Alice else Unit
  right: ami Alice then ami Alice then Alice else Int else ami Unit then Alice else Int
  expect:
    holds: false
- id: distilled/local-equivalent-82d9378e
  about: At process `null`, the two local types are equivalent. In this case, a question about an arrow is asked again in the `then` branch of an `ami` type, inside the test of an `ami` type.
  rules: [LBeta, IAm, IAmNot, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 'null'
  left: |-
    ami null then
      forall Y.
        ami (Int -> (fun Y'. Y) null) then
          ami (ami Y then Int -> Y else Int -> Y) then (ami null then bot else Int) * Y else Unit
        else (fun Y. bot) Unit
    else bot
  right: |-
    forall F.
      ami (Int -> F) then
        (ami (ami (Int -> F) then (ami (Int -> F) then Int else bot) -> ami `offer` then F else F else bot) then
          bot
        else Unit) *
        (fun F'. F') F
      else
        ami (ami (fun X. (Int -> ami (Int -> F) then null else F) X) then Unit else Int -> F) then bot
        else (fun Y. bot) (ami (Int -> F) then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-8dd2e16c
  about: At process `tau`, the two local types are equivalent. In this case, an `ami` type holds an `ami` type, then a `Unit` type, then an `Int` type.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: tau
  left: ami tau then Unit else ami (ami tau then tau else tau) then Unit else Int
  right: ami (ami tau then tau else `in`) then Unit else Int
  expect:
    holds: true
- id: distilled/local-equivalent-38155073
  about: At process `offer`, the two local types are equivalent. In this case, the two sides differ only in that one has an arrow and the other an `ami`, at the body of a type function.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: offer
  left: fun Y. (ami Y then forall F. `all` else forall F. `all`) -> (fun X. Y X) * Y
  right: fun X. ami X Unit Int then (forall F. `all`) -> X * X else (forall F. `all`) -> X * X
  expect:
    holds: true
- id: distilled/local-equivalent-9595edb2
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other an arrow, at the test of an `ami`.
  rules: [IAm, IAmIn, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. ami (Bob + X -> bot) then ami bot then bot else Y else X
  right: |-
    forall X.
      forall Y.
        ami (Bob + X -> bot) then
          ami ((ami Carol then Bob + X else Alice) -> ami Bob + X then bot else bot) then bot else Y
        else X
  expect:
    holds: false
- id: distilled/local-equivalent-3ecbb046
  about: At process `007`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an integer, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '007'
  left: ami 0x then Unit else ami (ami 0x then bot else bot) then 0x else Int
  right: ami `007` then ami (ami `007` then 0x else Int) then Unit else ami 0x then bot else 0x else Int
  expect:
    holds: false
- id: distilled/local-equivalent-ea471835
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice Carol * (forall Y. Carol)
  right: Alice Carol * Carol
  expect:
    holds: false
- id: distilled/local-equivalent-16615416
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the codomain of an arrow.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Unit -> Bob
  right: Unit -> ami (ami Carol then Bob else Bob) then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-5ff2f58a
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, at the `then` branch of an `ami`.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: fun F. (forall X. (fun F. Unit * Unit) ((Int + X) + (ami X then bot else ami X then Alice else bot))) F
  right: fun F. (forall X. (fun F. Unit * Unit) ((Int + X) + (ami X then bot else ami X then X else bot))) F
  expect:
    holds: true
- id: distilled/local-equivalent-631eef33
  about: At process `None`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the test of an `ami`.
  rules: [IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: forall Y. forall X. ami bot then ami bot then fun X. Int else Y else Y Y
  right: |-
    forall F.
      forall F'.
        ami (ami (ami F then A else Unit) then bot else bot) then fun X. Int
        else ami bot then None else F (ami (ami bot then Unit else bot) then None else F)
  expect:
    holds: true
- id: distilled/local-equivalent-3684eff7
  about: At process `Bob`, the two local types are equivalent. In this case, a sum is the body of a `forall`, which is the `else` branch of an `ami` type.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. Bob + (fun Y. F) Bob
  right: ami Bob * Alice then forall Y. Bob + Y else forall Y. Bob + Y
  expect:
    holds: true
- id: distilled/local-equivalent-ddd2399e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a sum, at the body of a type function.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Y) (Bob + (ami Bob then Carol else Carol))
  right: (fun X. X + Carol) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-03fa6c18
  about: At process `Alice`, the two local types are equivalent. In this case, a sum holds a `Unit` type, then a product.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) ((ami Bob then Unit else Unit) + Bob * Bob)
  right: Unit + Bob * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-b3353f44
  about: At process `2`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other an application, at the top.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: (ami `10` then bot else Int) -> (ami `2` then _1 else `2`) + `10`
  right: ((ami `10` then ami `10` then bot else _1 else Int) -> _1 + `10`) Y
  expect:
    holds: false
- id: distilled/local-equivalent-66622948
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the name of a process name, which is somewhere inside the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Carol (Alice Carol)
  right: (fun F. F) (Carol (Alice Carol))
  expect:
    holds: true
- id: distilled/local-equivalent-68f49c72
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the `else` branch of the left side and in the function of the `then` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Alice Bob else bot else Alice
  right: ami Bob then Alice Bob else ami Bob then Unit else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-62cb7159
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of a product, at the body of a type function.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    fun X.
      (forall X.
        forall Y.
          forall Y'.
            ami Y' then Y' + (fun X. bot * Bob)
            else ami Y' then Y else (fun X. Bool + Unit) (ami Y' * Y then Y else Bob)) X
  right: |-
    fun X.
      (forall X.
        forall Y.
          forall Y'.
            ami Y' then Y' + (fun X. Bob * bot)
            else ami Y' then Y else (fun X. Bool + Unit) (ami Y' * Y then Y else Bob)) X
  expect:
    holds: false
- id: distilled/local-equivalent-bd4ee2f2
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an `ami` that asks again, at the function of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then Int else (fun Y. Bob) Alice
  right: ami Bob then Int else (ami Bob then Int else (fun Y. Bob) Alice) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-3b0c6a82
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a variable, at the `else` branch of an `ami`.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Y Y Carol then (fun F. F) Y else ami (fun X. Y Y Carol X) then Y else Unit
  right: forall X. ami X X Carol then (fun F. F) X else ami (fun F. X X ((fun Y. Y) Carol) F) then Int else X
  expect:
    holds: false
- id: distilled/local-equivalent-306c1c15
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then bot + Bob else ami Bob then Nobody else ami Bob then bot else Int
  right: ami Bob then ami Bob then bot + Bob else bot else ami Bob then bot else Int
  expect:
    holds: true
- id: distilled/local-equivalent-56604fb4
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the test of the body of the function of the right side.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then Alice else Alice
  right: (fun F. ami Alice then Alice else Alice) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-f84c6d81
  about: At process `λ`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other `bot`, at the right side of a sum.
  rules: [LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: λ
  left: |-
    ((ami `λ` then `bot` else Int) ->
    ami `λ` then ami (ami `λ` then Int else Unit) then Unit else Unit else `λ`) +
    (fun F. bot F)
  right: ((fun Y. `bot` `bot`) -> ami `λ` then ami `λ` then Unit else Int else `λ`) + bot
  expect:
    holds: false
- id: distilled/local-equivalent-e5b93929
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the test of the `else` branch of the `then` branch of the left side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then ami Alice then Bob else ami Alice then Alice else Alice else ami Alice then Bob else Alice
  right: ami Alice then Bob else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-9011fe21
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the `else` branch of an `ami`.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F'. ami (fun Y. F' Bob Y) then ami F' Bob then (F' + F Int Unit) ((fun X. X) Unit) else bot else F'
  right: |-
    forall X.
      forall X'. ami X' Bob then ami (fun X. X' Bob X) then (X' + X Int Unit) ((fun F. F) Unit) else Int else X'
  expect:
    holds: true
- id: distilled/local-equivalent-4dea2a23
  about: At process `Dave`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other a sum, at the test of an `ami`.
  rules: [IAmNot, IAmIn, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: ami Alice then Carol else ami (ami Unit then Alice else Alice) then Alice else Unit
  right: ami Alice then Carol else ami (ami Carol + Bob then Alice else Alice) then Alice else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-c06ed33d
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the domain of an arrow.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. forall F. forall Y. (ami F then Carol * Carol else Carol + Carol) -> fun X. Unit X) Alice
  right: (fun F. forall Y. forall X. Carol + Carol -> Unit) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-14974cb1
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other `bot`, at the `then` branch of an `ami`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. forall X. ami X then ami F then Int else X else ami X then Int else (ami X then Unit else X) + bot
  right: forall F. forall X. ami X then Int else ami X then bot else X + bot
  expect:
    holds: false
- id: distilled/local-equivalent-a46f0a1d
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds a type variable, then an `ami` type, then a process name.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami F then ami Alice then Alice else F else Alice
  right: forall Y. ami Y then Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-b57cc76f
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the right side of a sum.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. (fun Y. Unit) -> (fun Y. Carol Y) + Unit
  right: forall F. forall X. (fun X. (fun F. (fun Y. Y) Unit) X) -> Carol + (ami Alice then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-b422ea97
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other an arrow, at the top.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: fun X. (Alice -> (fun X. X) -> bot) X
  right: Alice -> ami Y then (fun Y. Y) -> bot else (fun Y. Y) -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-04e66eb8
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an arrow, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice (fun X. Alice)
  right: Alice (Alice -> Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-84ac1112
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a process name, at the right side of a product.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (ami Carol then Carol else Carol) * Unit
  right: (ami Carol then Unit else Unit) * Carol
  expect:
    holds: false
- id: distilled/local-equivalent-9974de91
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a product and the other an application, at the body of a `forall`.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      (fun X. ami F then ami (fun X. X) F then Int else Int else Int) *
      (ami Carol then F -> bot + F else F -> bot + F)
  right: forall Y. (fun X. (fun X. ami F then ami F then Int else X else Int) * (Y -> bot + (fun F. Y) X)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-746dd0e4
  about: At process `A`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the right side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: Int + (fun X. A) A
  right: Int + (ami A then A else A)
  expect:
    holds: true
- id: distilled/local-equivalent-fda5f640
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall F.
        (fun Y. (fun X. Int + Int) Alice) ((ami F bot bot then bot else bot) ->
        fun X. ami Alice then Unit else Int)
  right: forall F. forall Y. (fun Y. (fun X. Int + Int) Alice Alice) ((fun X. bot) Alice -> fun F. Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-1b56d2fb
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only inside the `then` branch of an `ami`, which is somewhere inside the codomain of an arrow.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Alice then Int else Quinn) -> ami Alice then Quinn else Unit
  right: (ami Alice then Int else Quinn) -> ami Alice then (fun F. bot) Quinn else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-cd1af3dc
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the top.
  rules: [IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice
  right: ami Alice * Alice then Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-17c187ff
  about: At process `here`, the two local types are equivalent. In this case, the two sides differ only inside the name of a type function, which is somewhere inside the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: here
  left: ami here then (ami here then a else Unit) -> (fun here. Int) bot else Unit
  right: ami here then (ami here then a else Unit) -> (fun Y. Int) bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-a03bc0d4
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other a variable, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (fun Y. forall F. bot + Unit) Bob
  right: forall X. (fun Y. Y) (forall F. bot + Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-f73c6b99
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an integer, at the body of a type function.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall F.
        (fun Y. Y) ((fun X. Int) (fun Y. (fun F. fun X. F bot F X) Y)) * (fun Y. ami Alice then Y else Quinn) Int
  right: forall F. forall Y. (fun X. Int) (Y bot) * (fun Y. ami Alice then Y else Quinn) Int
  expect:
    holds: true
- id: distilled/local-equivalent-35588b14
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (F * F) * bot
  right: forall Y. (Y * Y) * bot
  expect:
    holds: true
- id: distilled/local-equivalent-c69d1744
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only inside the name of a `forall`, which is somewhere inside the `else` branch of an `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then forall Y. forall Y. Carol else forall Y. forall Y. Carol
  right: ami Carol then forall Y. forall Y. Carol else forall Nobody. forall Y. Carol
  expect:
    holds: true
- id: distilled/local-equivalent-bfa3a884
  about: At process `None`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an `ami`, at the body of a type function.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: forall F. ami F then Int * (ami F then bot else Int) else fun F. fun Y. Bob Bob (ami F then Unit else F) Y
  right: forall Y. ami Y then (fun X. Int X) * bot else fun F. ami Y then Unit else Bob Bob F
  expect:
    holds: false
- id: distilled/local-equivalent-097bbd05
  about: At process `Alice`, the two local types are not equivalent. In this case, an `ami` type holds a process name, then the type `bot`, then a `forall`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami (ami F then Alice else Alice) then bot else Alice
  right: ami Alice then bot else forall F. ami Alice then ami Alice then bot else F else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-b790f27e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Bob else Carol else Unit
  right: |-
    ami (ami Dave then Bob else Bob) then ami (ami Bob then Bob else Alice) then Bob else Int
    else ami Bob then bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-a882eec5
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an arrow, at the left side of a product.
  rules: [IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: |-
    forall Y.
      forall X. ami here then X else ami here then Int else (ami X then Unit * bot else Unit -> bot) -> Unit
  right: |-
    forall Y.
      forall X.
        ami here then X else ami here then Int else (ami X then (Unit -> bot) * bot else Unit -> bot) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-5e235235
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Bob then ami Bob then Bob else Unit else Int) + Alice * Unit
  right: (ami Bob then Bob else ami Bob then Int else Int) + Alice * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-a0f47994
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a process name, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Bob Bob Int Int
  right: Bob Bob Int
  expect:
    holds: false
- id: distilled/local-equivalent-39baf37a
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an `ami`, at the argument of an application.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F'. ami F then ami F then Int else F' else ((ami F' then F' else bot) -> F') * F Int (Int * F)
  right: |-
    forall X.
      forall F.
        ami X then ami X then Int else Bob
        else
          (ami (fun F. F) Bob then Bob
          else (ami F then ami F then F else F else fun F. bot F) -> ami X then bot else F) *
          X Int (ami X then Int else Int * X)
  expect:
    holds: false
- id: distilled/local-equivalent-2907ff94
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other an arrow, at the left side of a product.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ((ami F * Alice then Int else Int) -> F) + Bob
  right: forall F. ((ami ((ami F * Alice then Int else Int) -> F) * Alice then Int else Int) -> F) + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-f6f0f8e9
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the right side of the left side and in the test of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Int * (ami Bob then Bob else Bob)
  right: ami Bob then Int * Bob else Int * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-ec462b16
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami (ami Alice then Bob else Bob) then Bob else Unit else Int
  right: ami Bob then ami (fun F. Int) Bob then Bob else Int else Int
  expect:
    holds: true
- id: distilled/local-equivalent-1c66c219
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the `then` branch of an `ami`.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: forall Y. ami Y Bob bot then Unit else ami Y Bob bot then Dave else Unit + Y (bot + bot)
  right: |-
    forall F.
      ami F Bob bot then (fun X. Unit) Dave
      else
        (ami F Bob F then Unit else Bob) +
        (ami F then
          F ((fun X.
            (ami F F bot then bot else Int) + (ami (fun Y. F Bob ((fun F. bot) X) Y) then F else bot)) Dave)
        else F ((ami F Bob F then Unit else Bob) Dave))
  expect:
    holds: false
- id: distilled/local-equivalent-2d8ced10
  about: At process `ami`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, at the test of an `ami`.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: ami
  left: forall X. ami `ami` then ami `ami` then Int else Int else `ami`
  right: forall Y. ami (fun F. `ami` F) then Unit else `ami`
  expect:
    holds: false
- id: distilled/local-equivalent-44a2f9fd
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other an application, at the right side of a product.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: '`2` (_1 * (ami `2` then forall Y. Int else forall Y. Int))'
  right: '`2` (_1 * (fun Y. Y) (forall Y. Int))'
  expect:
    holds: true
- id: distilled/local-equivalent-55376c6d
  about: At process `Λίνα`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other an arrow, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Λίνα
  left: forall Y. forall X. (X -> Unit) -> Unit -> 甲
  right: forall Y. Unit -> 甲
  expect:
    holds: false
- id: distilled/local-equivalent-936ee186
  about: At process `A`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other an application, at the body of a `forall`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall F. ami (ami a then Unit else AB) then a bot else a bot
  right: forall X. a bot
  expect:
    holds: true
- id: distilled/local-equivalent-1c34a634
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an integer and the other a `forall`, at the `then` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then Carol else forall F. ami Carol then Int else bot
  right: ami Carol then Carol else forall F. ami Carol then forall F. ami Carol then Int else bot else bot
  expect:
    holds: true
- id: distilled/local-equivalent-644bcfda
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a sum, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. (fun F. bot) Alice + Int + F
  right: forall F. (Int + F) Alice + Int + F
  expect:
    holds: false
- id: distilled/local-equivalent-19142eb7
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the right side of the left side and in the left side of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Alice then Alice else Alice) + Alice
  right: Alice + Alice
  expect:
    holds: true
- id: distilled/local-equivalent-05f33c25
  about: At process `Carol`, the two local types are equivalent. In this case, an `ami` type holds the type `bot`, then an applied type function, then an applied type function.
  rules: [IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami bot then Carol Carol else Carol Carol
  right: Carol Carol
  expect:
    holds: true
- id: distilled/local-equivalent-9df578a0
  about: At process `0x`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the argument of an application.
  rules: [IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 0x
  left: forall F. ami F (ami 0x then Int + bot else z) then F else ami Unit then ami Unit then F else Unit else `10`
  right: |-
    forall F.
      ami F (Int + bot) then ami F (ami 0x then (ami F F then Int else Int) + bot else F) then F else Int
      else ami Unit then F else `10`
  expect:
    holds: true
- id: distilled/local-equivalent-b654df63
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the codomain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Alice then ami Alice then Int else Unit else Carol) -> forall Y. Unit
  right: (ami Alice then ami Alice then Int else Unit else Carol) -> Alice
  expect:
    holds: false
- id: distilled/local-equivalent-323d26a1
  about: At process `Carol`, the two local types are not equivalent. In this case, one process is named both in the test of the test of the left side and in the test of the `then` branch of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami (ami Bob then Alice else Alice) then ami Alice then Alice else Int else Carol
  right: ami Alice then ami Bob then Alice else Alice else ami Alice then Carol else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-5fbe21cc
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then forall X. ami Bob then bot else X else forall X. ami Bob then bot else X
  right: ami Bob then forall X. ami Bob then bot else X else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-466905d4
  about: At process `None`, the two local types are equivalent. In this case, one process is named both in the argument of the test of the left side and in the body of the `else` branch of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: ami (fun F. bot) `in` then forall F. `in` else forall F. `in`
  right: ami (fun F. bot) `in` then forall F. `in` else forall F. `in`
  expect:
    holds: true
- id: distilled/local-equivalent-03118da6
  about: At process `in`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other `bot`, at the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: in
  left: forall X. (fun X. X) (`in` -> Int * Unit)
  right: forall X. (fun X. X) (`in` -> Int * bot)
  expect:
    holds: false
- id: distilled/local-equivalent-0138c6fa
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the test of an `ami`.
  rules: [IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Alice else Int) -> Unit + Carol
  right: |-
    (ami bot then
      ami bot then ami (ami bot then Bob else bot) then ami Alice * Unit then Int else Int else Int else Carol
    else Int) ->
    Unit + Carol
  expect:
    holds: false
- id: distilled/local-equivalent-07954163
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a variable, at the test of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. ami Int then fun X. ami Int then Int else Int else (ami Int then X else Bob) + (fun X. X) Bob
  right: |-
    forall X.
      ami X then
        ami Int then ami Int then fun X. Int else Unit else ami X then Bob + (ami Int then Unit else Bob) else bot
      else
        ami Int then ami Int then fun X. Int else Unit else ami X then Bob + (ami Int then Unit else Bob) else bot
  expect:
    holds: true
- id: distilled/local-equivalent-9de7098c
  about: At process `ami`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a sum, at the top.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: ami
  left: ami (ami `in` then bot else `in`) then `in` + (fun F. F) Carol else `in` + (fun F. F) Carol
  right: '`in` + Carol'
  expect:
    holds: true
- id: distilled/local-equivalent-f08d4bdf
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an integer, at the body of a type function.
  rules: [LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      (fun X. fun F. Int F) + (ami F then ami Alice then Bob else F else ami F then F else F) ->
      (fun F. Alice) * F
  right: forall F. (fun Y. Int) + (ami F then Bob else ami F then Alice else F) -> (fun X. Alice) * F
  expect:
    holds: true
- id: distilled/local-equivalent-39b48bfb
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other an application, at the body of a `forall`.
  rules: [LBeta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      ami (ami F then F else Int) then fun Y. (fun X. X) * (Unit -> Unit)
      else
        ami (ami F then ami F then F else Unit else Int) then F
        else ami F then (fun F. F * F) (fun Y. Bob) else (F -> Int) -> F
  right: |-
    forall X.
      (fun F.
        ami (fun X'. X') (ami X then X else Int) then
          ami Alice then
            fun F.
              fun X'.
                ((fun Y. Y) * ((ami (ami X then X else Int) then Unit else bot) -> ami F then Unit else Unit)) X'
          else Int
        else
          ami X then (fun F. F * F) (fun Y. Bob)
          else ami (ami F then X else Unit) then bot else (X -> Int) -> X) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-5aecf3e0
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a type function, at the left side of a product.
  rules: [LBeta, LEta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    (Carol + Int * (ami Carol then Bob else Alice)) *
    (forall X. ami Carol then ami Alice then (fun Y. Unit) bot else Int else X)
  right: (fun Y. (Carol + Int * Bob) Y) * (forall F. ami Carol then ami Carol then (fun Y. Unit) bot else Unit else X)
  expect:
    holds: false
- id: distilled/local-equivalent-07989e00
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other an application, at the body of a `forall`.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. (ami Bob then X + Unit else Unit) + Bob
  right: forall F. (fun Y. (F + (ami Y then Unit else F)) + Y) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-b3f911da
  about: At process `Zoë`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the left side of a sum.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Zoë
  left: forall X. ami X Int then bot + X else ami (fun F. X Int) Zoë then X else X
  right: forall F. ami F Int then (fun X. X) bot + (ami F 甲 then F else 甲) else F
  expect:
    holds: false
- id: distilled/local-equivalent-80fe9716
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob + Unit
  right: Bob + (Bob + (fun Y. Unit)) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-bf203b0f
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the body of a type function.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Bob then fun X. Alice X else Bob) * (fun X. Int) bot
  right: (ami Bob then ami Bob then Alice else Int else Bob) * (fun X. Unit) bot
  expect:
    holds: false
- id: distilled/local-equivalent-b1a28822
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. F) Bob + bot
  right: (fun F. Bob) Bob + bot
  expect:
    holds: true
- id: distilled/local-equivalent-9db64b08
  about: At process `A'`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other a unit, at the right side of a product.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A'
  left: Int * (fun Y. Unit Y) + Int
  right: Int * Unit + Int
  expect:
    holds: true
- id: distilled/local-equivalent-d7ee11d3
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the argument of an application.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. fun F. forall X. (fun X'. ami (ami X Unit Int Y then X else X) then Carol else Int) Bob
  right: forall Y. fun F. forall X. (fun X'. ami (ami X Unit Int Unit Y then X else X) then Carol else Int) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-f8107104
  about: At process `in`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an application, at the left side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: in
  left: forall Y. forall X. (fun X. Unit) + (Int + Y) * (fun X. Int) (fun Y. Unit Y)
  right: forall F. forall F'. (fun X. Unit) + ((fun Y. Int) `in` + F) * (fun X. Int) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-a8e0a544
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other an `ami`, at the left side of a product.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Bob + Alice) * Bob
  right: (ami Bob then Bob + (ami Bob then Alice else Alice) else Alice) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-263ad168
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, somewhere inside the domain of an arrow.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Alice then bot else Int) -> (fun X. Alice) Bob
  right: (ami Alice then ami Bob then bot else bot else ami Bob then Int else Bob) -> Alice
  expect:
    holds: true
- id: distilled/local-equivalent-56e0dd3d
  about: At process `Bob`, the two local types are equivalent. In this case, a sum holds an applied type function, then an `Int` type.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      (fun F'. F') (F Int Int) -> (Bob -> Unit) -> ami F then (fun F. F) Alice + Int else (fun F. F) Alice + Int
  right: forall X. X Int Int -> (Bob -> (fun F. F) Unit) -> Alice + Int
  expect:
    holds: true
- id: distilled/local-equivalent-30502570
  about: At process `a`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, at the test of an `ami`.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: ami __proto__ then (fun F. F) __proto__ else ami __proto__ then Int else bot
  right: ami (fun X. __proto__ X) then ami (ami a then __proto__ else Int) then __proto__ else __proto__ else bot
  expect:
    holds: true
- id: distilled/local-equivalent-2ceaacb6
  about: At process `A10`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the right side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A10
  left: ((fun X. A') A10 -> Int) + A10 Unit
  right: ((fun X. A') A10 -> Int) + Unit
  expect:
    holds: false
- id: distilled/local-equivalent-77e42c20
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only inside the name of a process name, which is somewhere inside the right side of a sum.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then ami Alice then Alice -> Int + Bob else bot else Int
  right: ami Alice then ami Alice then Alice -> Int + Alice else bot else Int
  expect:
    holds: true
- id: distilled/local-equivalent-a968d4a7
  about: At process `1`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other a process name, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '1'
  left: forall X. (`1` * Int) * Int
  right: forall X. `1` * Int
  expect:
    holds: false
- id: distilled/local-equivalent-7c58e2d2
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in a name, at the name of a variable.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall X. fun Y. X -> Y
  right: forall Y. fun X. X -> X
  expect:
    holds: false
- id: distilled/local-equivalent-c0239a19
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a type function, somewhere inside the domain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ((fun X. Bob) -> Alice) Carol -> Alice
  right: (fun X. Bob) Carol -> Alice
  expect:
    holds: false
- id: distilled/local-equivalent-9f1f61ac
  about: At process `0x`, the two local types are not equivalent. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the left side of a product.
  rules: [IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 0x
  left: ((forall F. ami X + `2` then bot else Unit) * (fun F. Λίνα)) bot
  right: ((forall X. ami X + `2` then bot else Unit) * (fun F. Λίνα)) bot
  expect:
    holds: false
- id: distilled/local-equivalent-73297373
  about: At process `Carol`, the two local types are equivalent. In this case, a process name is the `then` branch of an `ami` type, which is the function of an applied type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: fun Carol. (ami Bob then Alice else Alice) Carol
  right: fun F. (ami Bob then Alice else Alice) F
  expect:
    holds: true
- id: distilled/local-equivalent-04d6a94d
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only inside the right side of a sum, which is somewhere inside the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob ((Alice + Bob) (bot -> bot))
  right: Bob ((Alice + Alice) (bot -> bot))
  expect:
    holds: false
- id: distilled/local-equivalent-9b78303a
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then fun Y. Carol else (ami Bob then Int else Unit) + (ami Alice then Unit else bot)
  right: ami Bob then fun Y. Carol else Int + (ami Bob then Alice else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-71da999d
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a product, somewhere inside the body of a type function.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: fun Y. (forall Y. (fun Y'. Y') (bot * Y (Y Unit))) Y
  right: fun X. (forall F. bot * F (F Unit)) X
  expect:
    holds: true
- id: distilled/local-equivalent-52234240
  about: At process `Alice`, the two local types are equivalent. In this case, the type `bot` is the right side of a product, which is the `else` branch of an `ami` type.
  rules: [IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then (ami Carol * Bob then Bob else Bob) * bot else (ami Carol * Bob then Bob else Bob) * bot
  right: Bob * bot
  expect:
    holds: true
- id: distilled/local-equivalent-86986736
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami Quinn then (fun Y. Y) (Quinn -> None) else Quinn
  right: ami Quinn then ami Y then Quinn -> None else Unit else Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-8828970c
  about: At process `Alice`, the two local types are equivalent. In this case, an `Int` type is the codomain of a function type, which is the `then` branch of an `ami` type.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then Bob -> Int else ami Bob then Bob else Unit
  right: ami Bob then Bob -> Int else ami Bob then Carol else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-cd124f42
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the test of an `ami`, which is somewhere inside the `then` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then ami Dave then Unit else Carol else Carol
  right: ami Carol then ami (ami Carol then Carol else Int) then Unit else Int else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-20ff28e1
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an integer, at the `else` branch of an `ami`.
  rules: [IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Alice * Bob then Unit -> Alice else Unit -> Alice
  right: ami Carol then Unit -> Alice else Int
  expect:
    holds: true
- id: distilled/local-equivalent-11400fdd
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami` that asks again, at the function of an application.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then Bob Bob else bot
  right: ami Alice then (ami Alice then Bob Bob else Bob) Bob else bot
  expect:
    holds: true
- id: distilled/local-equivalent-9f27e695
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the domain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: ami `1` then forall X. Unit -> x' else forall X. Unit -> x'
  right: ami `1` then forall X. Int -> x' else forall X. Unit -> x'
  expect:
    holds: true
- id: distilled/local-equivalent-bfbe3a8e
  about: At process `A10`, the two local types are equivalent. In this case, one process is named both in the test of the test of the left side and in the `then` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A10
  left: ami (ami A10 then A10 else ami A10 then A10 else A') then A10 else A'
  right: ami A10 then A10 else ami A10 then A10 else A'
  expect:
    holds: true
- id: distilled/local-equivalent-e90fd695
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob * Unit -> Alice bot
  right: (Bob * Unit -> Alice bot) * Unit -> Alice bot
  expect:
    holds: false
- id: distilled/local-equivalent-66234542
  about: At process `Λίνα`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a product, at the left side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Λίνα
  left: (fun X. X) (bot * Λίνα) * Λίνα
  right: (bot * Λίνα) * Λίνα
  expect:
    holds: true
- id: distilled/local-equivalent-023dfec2
  about: At process `Carol`, the two local types are not equivalent. In this case, one process is named both in the test of the left side and in the argument of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then ami Carol then ami Carol then Int else Carol else ami Carol then Bob else Bob else Unit
  right: (fun X. ami X then Unit else ami X then X else Unit) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-39062703
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the left side of a sum.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall Y. Unit + (ami Y then Unit else Y) -> (forall Y. Y) (fun Y'. (Int -> Y) Y')
  right: forall X. forall Y. Int + (ami Y then Unit else Y) -> (forall Y. Y) (fun Y'. (Int -> Y) Y')
  expect:
    holds: false
- id: distilled/local-equivalent-253a9d58
  about: At process `_1`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: (fun Y. fun Y. Nobody) (ami x' then bot else bot) * (fun X. X) Unit
  right: (fun Y. fun Y. Y) bot * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-0f5d6eaf
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a unit, at the function of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. Unit) Int + (ami A10 then Carol else ami A10 then Carol else Unit)
  right: Unit Int + (ami A10 then Carol else ami A10 then Carol else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-cdf15015
  about: At process `Bob`, the two local types are not equivalent. In this case, one process is named both in the argument of the left side and in the argument of the left side of the right side.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ((fun F. bot) Bob * (fun F. F) Bob) Bob
  right: (fun F. bot) Bob * (fun F. F) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-f992a63b
  about: At process `Alice`, the two local types are equivalent. In this case, a process name is the left side of a sum, which is the right side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Quinn bot + Quinn + bot
  right: (fun X. X) (Quinn bot + Quinn + (fun F. F) bot)
  expect:
    holds: true
- id: distilled/local-equivalent-3b23c22d
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other `bot`, at the `else` branch of an `ami`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall F.
        ami F Bob then ami X Bob then forall Y. ami F Bob then F else Int else Unit
        else ami (ami F Bob then F else F Bob) then F else fun Y. ami F Bob then Int else Y Unit Y
  right: forall X. forall X. ami X Bob then ami X Bob then forall X'. X else bot else fun X. X Unit X
  expect:
    holds: false
- id: distilled/local-equivalent-55461cbb
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a sum, at the test of an `ami`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Y. ami Y then Int else ami Y then Int else forall Y. forall Y. bot
  right: |-
    forall F.
      ami F + F then ami F then Int else Unit else fun Y. (forall X. forall F. ami F + F then X else bot) Int
  expect:
    holds: false
- id: distilled/local-equivalent-db6b4abe
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the right side of the function of the left side and in the test of the argument of the left side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Unit * Alice) (ami Alice then ami Alice then Unit else Alice else Unit)
  right: (Unit * Alice) (ami Alice then ami Alice then Unit else Bob else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-adbabe5f
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the `then` branch of an `ami`.
  rules: [IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (ami Carol * Carol then Carol else Carol) then bot else ami Carol then bot else Unit
  right: ami Carol then bot else ami Carol then Int else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-80acf19e
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Unit) (ami Carol then Unit else ami Carol then bot else Carol)
  right: (fun F. Unit) (ami Carol then ami Carol then Unit else Int else Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-74dcf777
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an application, at the domain of an arrow.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (forall Y. (fun Y'. Y) Bob) -> fun Y'. (Int + Unit) F
  right: (fun Y. forall X. X) Bob -> ami Bob then Int + Unit else Int + Unit
  expect:
    holds: false
- id: distilled/local-equivalent-be8948aa
  about: At process `Bob`, the two local types are equivalent. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the left side of a sum.
  rules: [LBeta, LEta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall X.
        fun X'.
          (forall F.
            (forall F'. fun F'2. (ami F' + (fun X. F X) then Unit else Unit) F'2) * (ami Bob then Unit else X) ->
            ami Alice then F -> Alice else ami (fun X. X) Alice then Unit else Int -> F) X'
  right: |-
    forall F.
      forall F.
        forall X.
          (forall F.
            ami F + X then
              ami (ami X then (ami (ami Bob then (ami F + X then F else bot) + X else Unit) then F else Unit) + X
              else Bob) then
                Unit
              else Bob
            else (fun X. X) Unit) *
          Unit ->
          ami Alice then X -> ami (fun X. Alice) Bob then Alice else Unit
          else (ami Alice then X else Int) -> ami Alice then bot else X
  expect:
    holds: true
- id: distilled/local-equivalent-9ebf308b
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an arrow, at the domain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. X) Int -> (fun X. X) Unit * (fun X. X) bot
  right: forall Y. ((fun X. X) Y + (fun X. X) Int -> Y + Int) -> Unit * (Y + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-c416396e
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the argument of an application.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Carol (Carol (ami Carol then Int else Int))
  right: Carol ((fun Y. Y) (Carol Int))
  expect:
    holds: true
- id: distilled/local-equivalent-b907bdc7
  about: At process `Erin`, the two local types are not equivalent. In this case, one process is named both in the test of the function of the left side and in the function of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Erin
  left: (ami Bob then Alice else Alice) Alice
  right: Bob (ami Carol then Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-e449800b
  about: At process `offer`, the two local types are not equivalent. In this case, the two sides differ only inside the `else` branch of an `ami`, which is somewhere inside the domain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: offer
  left: (ami Carol then `in` else `offer`) -> Unit * Int
  right: (ami Carol then `in` else ami Carol then `offer` else Int) -> Unit * Int
  expect:
    holds: false
- id: distilled/local-equivalent-5c14eca8
  about: At process `Y`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an `ami`, at the test of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Y
  left: ami (fun Y. Y) Alice then ami bot * Alice then Int else Int else ami Alice then Bob else Unit
  right: ami (ami Carol then Alice else Alice) then Int else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-ee20932b
  about: At process `Y`, the two local types are equivalent. In this case, one process is named both in the test of the body of the `then` branch of the left side and in the test of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Y
  left: ami Carol then forall Y. ami Carol then ami Bob then bot else bot else Carol else Unit
  right: ami Carol then forall Y. ami Carol then ami Bob then bot else bot else Carol else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-5e91a819
  about: At process `A'`, the two local types are equivalent. In this case, the two sides differ only in that one has `bot` and the other a type function, at the test of an `ami`.
  rules: [LBeta, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A'
  left: (fun Y. (ami bot then bot else bot) -> Int) A'
  right: (fun Y. (ami (fun Y. bot) then bot else bot) -> Int) A'
  expect:
    holds: true
- id: distilled/local-equivalent-bac9951e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a sum, at the `else` branch of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami (forall F. Unit) then X
      else
        ami (forall X. Unit) then bot
        else (fun X. bot * Carol) (ami X then Bob else X) + (ami Alice then X else X) (ami X then X else X)
  right: |-
    forall Y.
      ami (forall F. Unit) then Y
      else
        (fun X. bot * Carol) (ami Y then
          ami (ami (forall F. Unit) then Unit else Y) then Bob else ami Y then Y else Y
        else Unit) +
        (fun F.
          (ami Alice then Y else Y) (ami Y then ami (ami (forall F. Unit) then bot else Y) then Y else Bob
          else Y) F)
  expect:
    holds: true
- id: distilled/local-equivalent-e328a58d
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an integer and the other a sum, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then Int else ami Bob then Int else Carol + bot
  right: ami Carol then Int else ami Bob then Carol + bot else Carol + bot
  expect:
    holds: true
- id: distilled/local-equivalent-f84c1369
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an arrow, at the argument of an application.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. (fun F'. F Int (F -> F)) Alice
  right: forall X. X Int ((fun Y. X Y) -> X)
  expect:
    holds: true
- id: distilled/local-equivalent-d273519c
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a product, at the test of an `ami`.
  rules: [IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      ami (ami Alice then Y * Y else Y * Y) then Bob (ami Y * Y then Unit else Int)
      else ami Y * Y then Unit else bot * (ami Y then Y else Y)
  right: forall Y. ami Y * Y then ami Carol then Bob (ami Y * Y then Unit else Carol) else Y else bot * Y
  expect:
    holds: false
- id: distilled/local-equivalent-f3cfdf50
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an `ami`, at the left side of a product.
  rules: [LBeta, LEta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      forall F.
        ami Bob then ami (fun Y. Y) Bob then (fun X. bot + (ami Alice then Bob else X)) Dave else F
        else ((fun Y. Y) Bob + Unit) * (fun F. forall F. Bob)
  right: |-
    forall F.
      forall X.
        ami Bob then ami Bob then (fun X. bot + (ami Alice then Bob else X)) Dave else Carol
        else
          (ami (ami Alice then Bob else Bob) then bot else (fun Y. Y) Bob + (fun Y. Unit Y)) *
          (fun F. ami (ami Bob then bot else Bob) then Unit else forall Y. Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-20a60ecb
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice (ami Alice then ami (ami Bob then Alice else Alice) then Alice else Int else Int)
  right: Alice (ami Alice then ami Alice then Alice else Int else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-4ad42602
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Carol ((fun Y. Unit) Carol) ((fun Y. Unit) Carol)
  right: Carol ((fun Y. Unit) Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-4fc51347
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other a variable, at the right side of a sum.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: forall Y. Quinn -> bot + (ami Y then Y else Quinn)
  right: forall X. Quinn -> bot + X
  expect:
    holds: false
- id: distilled/local-equivalent-1bfc36bf
  about: At process `a`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the `then` branch of an `ami`.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: forall Y. ami a then Y else ami a then a else A1
  right: forall X. ami (ami a then a else a) then fun F. X F else ami a then Unit else A1
  expect:
    holds: true
- id: distilled/local-equivalent-881b2aef
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Bob -> Alice) * (fun Y. Unit) Bob
  right: (Bob -> Alice) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-e7420605
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an `ami`, at the argument of an application.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. (fun Y. fun Y. bot Y) -> X Unit X ((ami F then bot else bot) * Unit)
  right: forall X. forall X. (fun F. bot) -> X Unit X (ami X bot then (fun Y. Y) bot * Unit else (fun Y. Y) bot * Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-434475ab
  about: At process `1`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the `else` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '1'
  left: ami Bob then Int else ami (fun X. X) Bob then Bob else Bob
  right: ami (ami `1` then Bob else Bob) then Int else ami `1` then Bob else bot
  expect:
    holds: true
- id: distilled/local-equivalent-099c0b77
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the top.
  rules: [LBeta, LEta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F.
        forall F'.
          ami F then Unit
          else
            fun Y.
              ((ami Alice then forall X. (fun F. F) bot else forall X. (fun F. F) bot) *
              ((fun X. X) F -> ami F then Int else Alice)) Y
  right: |-
    fun F.
      (forall Y.
        forall F.
          forall F'.
            ami F then Unit else ami (ami Bob then F else Unit) then bot else (forall X. bot) * (F -> Alice)) F
  expect:
    holds: true
- id: distilled/local-equivalent-b6f0c11e
  about: At process `x'`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a product, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x'
  left: (fun F. F) ((fun Y. Dave * Y) (A2 -> x'))
  right: (fun Y. Dave * Y) ((fun Y. A2) x' -> x')
  expect:
    holds: true
- id: distilled/local-equivalent-e4a796b8
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the test of the body of the left side and in the `else` branch of the body of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. ami Alice then bot else ami Alice then Int else Alice
  right: forall X. ami Alice then ami Alice then bot else Bob else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-97c7af98
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a `forall`, at the body of a `forall`.
  rules: [IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Bob then forall Y. Bob else forall Y. Bob
  right: forall Y. forall Y. ami Bob + Y then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-09194d2e
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other `bot`, at the body of a `forall`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Unit * Alice -> forall Y. ami Alice then bot else Y
  right: Unit * Alice -> forall Y. bot
  expect:
    holds: true
- id: distilled/local-equivalent-34514ea8
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, somewhere inside the argument of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Carol -> bot) (ami Bob then Int else Bob)
  right: Carol (ami Bob then ami (ami Alice then Bob else Int) then Int else Bob else Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-7c3f057e
  about: At process `Alice`, the two local types are equivalent. In this case, an applied type function holds a product, then a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (bot * (ami Bob then Bob else Carol)) (forall X. bot)
  right: (bot * (ami Bob then Bob else Carol)) (forall X. bot)
  expect:
    holds: true
- id: distilled/local-equivalent-453c71e6
  about: At process `send`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other an application, at the body of a `forall`.
  rules: [LBeta, LEta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: send
  left: |-
    forall X.
      forall F.
        forall Y. ami F then `Int` else ami F then `Int` else Y (forall Y. ami `in` then (fun Y. Unit) bot else Y)
  right: |-
    forall Y.
      (fun X.
        forall F.
          fun X'.
            (forall X'7.
              ami (fun Y. Y) F + F then `Int`
              else
                ami F + F then F
                else
                  X'7 (forall X'8.
                    ami F + (ami X then F else F) then F
                    else
                      ami `in` then
                        ami F +
                        (ami (ami F + F then Unit else (ami `Int` then F else X'8) + F) then Y else F) then
                          X'8
                        else (fun Y. Unit) bot
                      else X'8)) X') `send`
  expect:
    holds: true
- id: distilled/local-equivalent-45e566fd
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the right side of a sum.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. Unit) Bob + (forall F. ami Bob then fun F. (forall Y. Alice) F else Unit)
  right: Bob + (forall F. ami Bob then forall Y. Alice else ami Bob then F else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-c4621308
  about: At process `Int`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a `forall`, at the body of a `forall`.
  rules: [LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: ami `Int` then forall X. fun 甲. (forall 甲. 甲) 甲 else F
  right: ami `Int` * `Int` then forall F. forall X. X else forall F. forall X. X
  expect:
    holds: true
- id: distilled/local-equivalent-ab00d35e
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the test of an `ami`.
  rules: [LBeta, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (ami Bob then bot else Unit) ((fun Y. Y) Alice)
  right: (ami Unit then bot else Unit) (ami Bob then Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-d1b4b3f2
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a type function, at the function of an application.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. ami Alice then fun F. fun Y. F Y else Alice
  right: forall Y. forall Y. ami Alice then fun Y. fun Y. (fun Y. Y) Y else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-82dbb62e
  about: At process `Carol`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the test of the left side of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then (ami Carol then Unit else Int) * Unit else (ami Carol then Unit else Int) * Unit
  right: (ami Carol then Unit else ami Carol then Carol else Int) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-30be18ae
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the test of an `ami`.
  rules: [IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. ami X then bot * (fun X'. ami X' then X else X) else bot * (fun X'. ami X' then X else X)
  right: forall F. ami Bob then bot * (fun Y. F) else bot * (fun Y. F)
  expect:
    holds: true
- id: distilled/local-equivalent-22656dd6
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami F then ami Alice then bot else bot else ami Alice then bot else bot
  right: forall Y. ami (fun Alice. F) Alice then bot else ami Alice then Alice else bot
  expect:
    holds: false
- id: distilled/local-equivalent-676e2959
  about: At process `ami`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the `then` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: ami
  left: ami `Int` then bot `ami` else bot
  right: ami (ami `ami` then `Int` else bot) then bot else ami `Int` then bot else `ami`
  expect:
    holds: false
- id: distilled/local-equivalent-fcee4044
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in a name, at the name of a type function.
  rules: [LBeta, IAmIn, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. ami (fun Carol. X) None + (ami (forall F. bot) then bot else bot) then Int else None
  right: forall X. ami (fun X. X) None + (ami (forall F. bot) then bot else bot) then Int else None
  expect:
    holds: false
- id: distilled/local-equivalent-57c2113e
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the left side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall Y. forall F. forall Y. (fun Y. Unit + (forall F. Unit)) ((bot + F) + (fun X. (fun F'3. F) Unit X))
  right: forall Y. forall F. forall Y. (fun Y. Unit + (forall F. Unit)) ((fun Y. Y) (bot + F) + (fun F'3. F) Int)
  expect:
    holds: true
- id: distilled/local-equivalent-5e5008ce
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the left side of a product, which is somewhere inside the `else` branch of an `ami`.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Unit then (fun X. X) Int else (ami Unit then Alice else (fun X. X) (ami Unit then Bob else Alice)) * Int
  right: ami Unit then ami Unit then (fun X. X) Int else bot else (fun X. X) Alice * Int
  expect:
    holds: true
- id: distilled/local-equivalent-f8e31dc1
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other an application, at the codomain of an arrow.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Int -> ami Alice + Bob then Bob bot else Bob bot
  right: Int -> Bob bot
  expect:
    holds: true
- id: distilled/local-equivalent-29df55d2
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the domain of an arrow.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (Bob (fun F. bot F) -> Int) -> Unit Unit
  right: forall Y. (Bob bot -> Int) -> Unit Unit
  expect:
    holds: true
- id: distilled/local-equivalent-bbf6890b
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the `then` branch of an `ami`.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then (fun Y. Alice) Carol else fun X. Carol X
  right: ami Carol then Alice else ami Carol then Carol else Carol
  expect:
    holds: true
- id: distilled/local-equivalent-e100687e
  about: At process `bot`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other a type function, at the body of a `forall`.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: bot
  left: forall Y. (forall F. (fun Y. Y) bot) * (forall X. Unit)
  right: forall Y. (forall F. (fun Y. Y) bot) * (forall X. fun Y. Y)
  expect:
    holds: false
- id: distilled/local-equivalent-fe938eaa
  about: At process `ami`, the two local types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a product, at the function of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: ami
  left: forall F. (Λίνα + Λίνα) (ami F then F else `ami`)
  right: forall F. (Λίνα * Λίνα) (ami F then F else `ami`)
  expect:
    holds: false
- id: distilled/local-equivalent-bff2f7c6
  about: At process `Bob`, the two local types are not equivalent. In this case, one process is named both in the argument of the function of the left side and in the argument of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Nobody X X
  right: X X X
  expect:
    holds: false
- id: distilled/local-equivalent-5f700784
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other a process name, at the test of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Unit then Bob + Bob else Unit
  right: ami Bob then Bob + Bob else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-274bcf2d
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a type function, at the test of an `ami`.
  rules: [LBeta, LEta, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      ami (bot -> Unit) then ami (bot -> (fun Y. Y) Unit) then (Alice * Y) * (forall X. X) else Carol else Y
  right: |-
    forall X.
      ami (fun Y. ((fun X. bot X) -> Unit) Y) then
        (ami (bot -> Unit) then Alice * X else Bob) * (forall Y. ami Y + Y then Y else Y)
      else ami (bot -> Unit) then Bob else X
  expect:
    holds: true
- id: distilled/local-equivalent-d08f0c5e
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a type function, at the domain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: forall Y. Bob ((fun Y. Carol) Dave + bot) -> forall X. fun F. Unit
  right: forall Y. (fun F. Unit) -> forall X. fun F. Unit
  expect:
    holds: false
- id: distilled/local-equivalent-191a1785
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the test of the `then` branch of the `then` branch of the left side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Quinn then ami (ami Quinn then Quinn else Quinn) then ami Quinn then Quinn else Alice else Alice else bot
  right: ami Quinn then Alice else bot
  expect:
    holds: true
- id: distilled/local-equivalent-989b7d61
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other a variable, at the left side of a product.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. forall F. forall Y. forall F. Unit * (ami (fun F. Y) * F then F else F)) Carol
  right: (fun F. forall F. forall Y. forall F. Unit * (ami Y * F then F else F)) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-73e53983
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other `bot`, at the `else` branch of an `ami`.
  rules: [IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then Alice else ami Carol then Unit else bot
  right: |-
    ami (ami Carol then fun X. X else ami Carol then Unit else bot) Carol then ami Carol then Alice else Int
    else bot
  expect:
    holds: false
- id: distilled/local-equivalent-4e5429e3
  about: At process `Frank`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a type function, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: forall F. ami (fun X. Carol) Int then Carol else Carol
  right: forall F. ami (fun X. Carol) Int then Carol else fun X. Carol
  expect:
    holds: false
- id: distilled/local-equivalent-70c154cc
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other an application, at the body of a `forall`.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. (fun X. forall Y. fun X. (fun X'. X') (X Unit X)) Bob
  right: forall Y. (ami Alice * Bob then forall Y. forall Y. X Unit else forall Y. forall Y. X Unit) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-ac723d60
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a unit, at the argument of an application.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Unit + (Alice * Carol) (ami (fun Y. Unit) Int then Unit else Unit)
  right: Unit + (Alice * Carol) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-1361e1b0
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a variable, at the test of an `ami`.
  rules: [IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami Bob * F then Bob * (ami Bob * F then Int else Alice) else Unit
  right: forall F. ami F then Bob * Int else ami Bob then Bob * Int else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-94034ba7
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the body of a `forall`.
  rules: [LBeta, LEta, IAmNot, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall Y'.
        ami Y then ami (bot -> Y) then Y' else ami Bob then Y' else Unit
        else ami (bot -> Y) then bot else ami Bob then Y' else Unit
  right: |-
    forall Y.
      fun F.
        (forall F.
          ami (bot -> Y) then
            ami (fun F. Y') (bot -> ami (bot -> Y) then Y else Bob) then
              ami (ami (bot -> Y) then Y else Int) then F else bot
            else Int
          else ami Bob then F else ami (bot -> Y) then bot else Unit) F
  expect:
    holds: false
- id: distilled/local-equivalent-43a5723e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a variable, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Unit) Bob
  right: (fun F. F) ((fun Y. Unit) (ami Bob then Bob else Bob))
  expect:
    holds: true
- id: distilled/local-equivalent-bc0a8027
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. forall X. Int) (Carol -> ami Bob then Bob else Bob)
  right: (fun F. forall X. Int) (Carol -> Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-2e60cc13
  about: At process `Bob`, the two local types are not equivalent. In this case, a sum holds a product, then a `Unit` type.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Unit * (fun F. F) Bob + Unit
  right: (Unit * Bob) * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-36d7a129
  about: At process `Carol`, the two local types are not equivalent. In this case, one process is named both in the test of the left side and in the argument of the `else` branch of the left side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then Alice Carol else Alice Carol
  right: (fun X. X) (Alice (Y Carol))
  expect:
    holds: false
- id: distilled/local-equivalent-7e996d89
  about: At process `Alice`, the two local types are not equivalent. In this case, one process is named both in the `else` branch of the argument of the left side and in the argument of the right side.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun Alice. X) (ami Carol + Alice then Carol else Carol)
  right: (fun X. X) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-abd902c5
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a `forall`, at the right side of a sum.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. forall X. (ami F F bot then Int else Int) + bot
  right: forall Y. forall X. Int + (forall F. bot)
  expect:
    holds: false
- id: distilled/local-equivalent-5ed5ad77
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the right side of a product.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y.
        ami Y bot then (fun X. X Unit) (Int * Int)
        else ami Y (ami Y then bot else bot) then Unit else (fun Y. F -> Alice) (Y * Y)
  right: |-
    forall F.
      forall X.
        ami X bot then
          (fun X. X Unit) ((ami X bot then Int else Unit) *
          (ami (ami X bot then X (fun Y. bot Y) else Unit) then Int else Unit))
        else (fun Y. F -> Alice) (ami Alice then Alice * (ami X bot then bot else X) else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-b0f2ce7b
  about: At process `λ`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other an application, at the `else` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: λ
  left: ami Λίνα then ami `λ` then 0x else 0x else ami `λ` then 0x else (fun X. Unit) `λ`
  right: ami Λίνα then ami `λ` then 0x else 0x else (fun X. Unit) `λ`
  expect:
    holds: false
- id: distilled/local-equivalent-28006bcc
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, at the `then` branch of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami (fun X. A2) Quinn then Quinn else ami A2 then Quinn else Int
  right: ami A2 then fun Y. Quinn Y else Int
  expect:
    holds: true
- id: distilled/local-equivalent-13c297e3
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other a variable, at the right side of a sum.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. ami Bob + X + X then X else X
  right: forall X. ami Bob + X then X else X
  expect:
    holds: true
- id: distilled/local-equivalent-c45b6eb1
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the domain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: Unit -> Bob
  right: Bob Dave -> ami Dave then Bob else Int
  expect:
    holds: false
- id: distilled/local-equivalent-378c43cb
  about: At process `_`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the domain of an arrow.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _
  left: forall Y. forall Y. forall Y'. ami Y Unit then ami (fun F. F) (Y Unit) then z + _ else Y' else Int -> Int
  right: |-
    forall X.
      forall F.
        forall Y.
          ami F Unit then fun F'. ((ami F Unit then z else Y) + _) F' else (ami F Unit then X else Int) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-e6412f22
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an `ami` that asks again, at the right side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then Bob + Unit else Bob
  right: ami Carol then Bob + (ami Carol then Bob + Unit else Unit) else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-8540ae57
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an `ami`, at the right side of a product.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. forall Y. forall Y. (fun Y. Bob Y) (Alice * (bot -> Unit))
  right: |-
    forall X.
      forall X. forall Y. (fun Y. Bob Y) ((fun Y. Alice ((fun Bob. F) Y)) * (ami Bob then bot -> Unit else Y))
  expect:
    holds: false
- id: distilled/local-equivalent-9a2def81
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other a variable, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun X. X (forall Y. Unit) X
  right: fun X. X (forall Y. X) X
  expect:
    holds: false
- id: distilled/local-equivalent-1a55f174
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other a process name, at the test of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then Carol else ami (ami Carol then Bob else Bob) then Alice else Bob
  right: ami Bob then Carol else ami Bob then Carol else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-90fe80f6
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the codomain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Bob else Carol) -> Unit
  right: Bob -> Unit Bob
  expect:
    holds: false
- id: distilled/local-equivalent-f845145e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the right side of a product, which is somewhere inside the left side of a sum.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. (fun F. Unit * (fun Y. F) Bob) + X (ami X then Int else Int)
  right: forall Y. (fun X. Unit * X) + Y Int
  expect:
    holds: true
- id: distilled/local-equivalent-5257f91b
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other a type function, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. Alice) Alice
  right: (fun F. Alice) (fun X. Alice X)
  expect:
    holds: true
- id: distilled/local-equivalent-9e6de7b9
  about: At process `send`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other an arrow, at the top.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: send
  left: ami `bot` then `send` -> ami `bot` then bot else bot else `send` -> ami `bot` then bot else bot
  right: '`bot` -> ami `send` then bot else bot'
  expect:
    holds: false
- id: distilled/local-equivalent-cb9cedd0
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a variable, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. (fun X. X) ((fun Y. bot) bot)
  right: forall X. (fun Y. bot) ((fun X. X) bot)
  expect:
    holds: true
- id: distilled/local-equivalent-0d120ea7
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an arrow, at the domain of an arrow.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. (Carol -> Unit) X) -> Alice Unit
  right: (Carol -> Unit) -> fun F. Unit Alice F
  expect:
    holds: false
- id: distilled/local-equivalent-03d74d4a
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (Int -> bot) -> bot
  right: Int -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-5baf4def
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a product, at the `else` branch of an `ami`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. ami Y Y Y then bot else ami Y Y (ami _1 + Y then Y else Y) then Y else (Int * Int) * Unit * Int
  right: forall Y. ami Y Y Y then ami Y Y Y then bot else Unit else (Int * Int) * Unit * Int
  expect:
    holds: true
- id: distilled/local-equivalent-8912bfbe
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an application, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami (ami Carol + Dave then Alice else Alice) then ami Alice then Unit else Alice else Alice
  right: ami Alice then Carol else (fun X. Alice) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-9f44d15d
  about: At process `in`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the function of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: in
  left: (fun Y. Y Unit) (ami __proto__ then ami __proto__ then __proto__ else __proto__ else Int)
  right: (fun __proto__. Y Unit) (ami __proto__ then (fun F. F) __proto__ else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-9e293a54
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a type function, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall X. fun Y. Y -> X
  right: forall Y. fun X. Y -> fun X. Y -> X
  expect:
    holds: false
- id: distilled/local-equivalent-b4d605f4
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in a name, somewhere inside the left side of a sum.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Alice then Carol else Carol) + (fun X. Bob) Alice
  right: (ami Carol then Carol else Carol) + (fun Y. Bob) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-f53be2c4
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the `else` branch of an `ami`.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. ami (fun F. F) Bob then Unit else ami Bob then bot else bot
  right: forall X. ami Bob then ami (fun Y. Bob Y) then Bob else Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-4b33c6ad
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a product, at the `else` branch of an `ami`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. forall F. ami Y then bot else ami Y then F else bot
  right: forall Y. forall Y'. forall F. ami Y then bot else ami Y then Unit else bot * (forall X. bot)
  expect:
    holds: false
- id: distilled/local-equivalent-5ca2abf2
  about: At process `Zoë`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Zoë
  left: ami Bob then bot else fun X. Bob (ami Bob then Zoë else Bob) X
  right: ami Bob then ami Bob then bot else bot else ami Bob then bot else Bob Zoë
  expect:
    holds: false
- id: distilled/local-equivalent-0e6ed2a8
  about: At process `Int`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other an `ami`, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: '`ami` (forall F. ami `ami` then Unit else F)'
  right: '`ami` (forall F. ami `ami` then Unit else ami `Int` then F else bot)'
  expect:
    holds: true
- id: distilled/local-equivalent-295d1539
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an integer, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (Int + Int) + Int + Unit
  right: Int + Int
  expect:
    holds: false
- id: distilled/local-equivalent-e0d20a79
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a type function, at the function of an application.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. ((F * X) * X F Unit) Int
  right: forall F. forall X. (fun F'. ((F * X) * X F Unit) (fun Y. Int Y)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-3490d7c2
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other an `ami`, at the right side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Alice -> bot) + (forall Y. Y)
  right: (Alice -> bot) + (ami Alice then forall X. X else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-d4e75ce7
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the `else` branch of the `then` branch of the `then` branch of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Alice else Unit else Alice
  right: ami Alice then ami Alice then ami Alice then Alice else Alice else Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-114eb03b
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the codomain of an arrow.
  rules: [LBeta, LEta, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. Int -> forall X. ami Int then bot else (fun F. F) Unit
  right: forall X. Int -> forall X. ami (fun Y. Bob Y) then bot else (fun F. F) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-8fcdc8aa
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the codomain of an arrow, which is somewhere inside the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol -> Int -> fun X. X Nobody
  right: (fun X. Carol) Alice -> Int -> (fun F. F) (fun F. F F)
  expect:
    holds: false
- id: distilled/local-equivalent-de37480a
  about: At process `λ`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: λ
  left: forall Y. (ami `λ` then Int else Unit) * `λ`
  right: forall Y. (ami `λ` then Int else Int) * Y
  expect:
    holds: false
- id: distilled/local-equivalent-32ba5731
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the codomain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: bot + (Int -> ami Bob then bot else bot)
  right: bot + (Int -> Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-b225f6d5
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami`, at the body of a `forall`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. Bob
  right: forall Y. ami (ami Y then Bob else Bob) then Int else ami Y then Bob else Y
  expect:
    holds: false
- id: distilled/local-equivalent-01e19580
  about: At process `Alice`, the two local types are equivalent. In this case, an `Int` type is the body of a type function, which is the right side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Int * (ami Alice then Bob else Alice) + (fun Y. Int)
  right: ami Alice then Int * Bob + (fun Y. fun X. Int) Alice else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-128707f7
  about: At process `None`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a variable, at the argument of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: forall F. forall X. a -> fun Y. Unit (forall F. forall X. a -> fun Y. Unit Y)
  right: forall F. forall X. a -> fun Y. Unit Y
  expect:
    holds: false
- id: distilled/local-equivalent-d394031f
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the argument of the argument of the left side and in the `else` branch of the argument of the right side.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Unit) ((fun F. F) Alice)
  right: (fun F. Unit) (ami Alice * Alice then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-117a6966
  about: At process `X'`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the right side of a product.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: X'
  left: (ami x' then X' else (fun X. X) x') * (fun X. Unit) X'
  right: (fun X. X) (ami x' then ami x' then X' else Unit else x') * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-0311bef2
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other `bot`, at the left side of a product.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (ami Bob then bot else bot) * Alice -> Bob
  right: bot * Alice -> Bob
  expect:
    holds: true
- id: distilled/local-equivalent-c8195384
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in a name, at the name of a `forall`.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun X. (forall X. forall Bob. X * (Int + X)) X
  right: fun X. (forall X. forall X. X * (Int + X)) X
  expect:
    holds: false
- id: distilled/local-equivalent-44834fe9
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the codomain of an arrow.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. Bob * bot -> (fun X. (fun F. bot F) -> bot) Alice
  right: forall F. (fun F. Bob) Alice * bot -> bot -> fun F. bot F
  expect:
    holds: true
- id: distilled/local-equivalent-55a465f4
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an integer and the other a process name, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Int else Int else (fun Y. Y) Bob
  right: ami Bob then ami Bob then Int else Alice else (fun Y. Y) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-da11434f
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other `bot`, at the test of an `ami`.
  rules: [LBeta, IAmNot, IAmIn, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. forall Y. forall Y. ami Unit + (fun X. bot) Bob then ami Carol then Unit else Y else Y
  right: forall Y. forall X. forall F. ami bot then Unit else ami Unit then Unit else F
  expect:
    holds: false
- id: distilled/local-equivalent-6d26aefd
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the left side of a sum.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    (ami Bob then Unit else Unit) +
    (ami Alice then ami (ami Alice then Alice else Unit) then Bob else bot else Bob)
  right: Unit + (ami Alice then ami Alice then Bob else Int else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-9e39d025
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the body of a type function.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun Y. (fun Y'. Y') (Bob Y)
  right: fun X. ami Bob then Bob X else Bob X
  expect:
    holds: true
- id: distilled/local-equivalent-4382b2fa
  about: At process `a`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a product, at the test of an `ami`.
  rules: [LBeta, LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: a
  left: (fun Y. Y) (forall Y. fun F. (ami Y then Y else ami Y * Y then Unit else forall F. bot) F)
  right: |-
    (fun Y. Y) (forall Y.
      fun F. (ami (ami a then Y else Y) * Y then Y else ami Y * Y then Unit else forall F. bot) F)
  expect:
    holds: true
- id: distilled/local-equivalent-b9c78d63
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a unit, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall Y. ami Bob then ami Bob then Y else Bob else ami Bob then Int else (forall F. bot) * Alice
  right: |-
    forall X.
      forall F.
        ami Bob then F
        else
          ami Bob then ami Bob then (forall X. fun X. X) Int else (forall X. ami X then bot else bot) * Alice
          else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-ed554b50
  about: At process `Erin`, the two local types are equivalent. In this case, the two sides differ only in that one has `bot` and the other an `ami`, at the argument of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Erin
  left: (fun F. ami F then Erin else Erin) (`Int` bot)
  right: (fun F. ami F then Erin else Erin) (`Int` (ami `Int` then bot else bot))
  expect:
    holds: true
- id: distilled/local-equivalent-5d7d17b7
  about: At process `Bob`, the two local types are not equivalent. In this case, one process is named both in the test of the argument of the left side and in the test of the right side.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun X. X) (ami Bob then Carol else ami Alice then Carol else Alice)
  right: ami Bob then Bob else ami Bob then Alice else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-7e08c297
  about: At process `Frank`, the two local types are not equivalent. In this case, one process is named both in the test of the left side of the left side and in the test of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: (ami tau then ami tau then `all` else Frank else None) + here
  right: ami tau then (ami tau then ami tau then `all` else Frank else None) + here else None
  expect:
    holds: false
- id: distilled/local-equivalent-6782317b
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other an `ami`, at the left side of a product.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Bob * Unit) * bot
  right: (ami Bob then Bob * Bob * Unit else bot) * bot
  expect:
    holds: false
- id: distilled/local-equivalent-3368690c
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other a sum, at the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: forall X. Bob * ((fun Y. Int) Dave + X) * bot
  right: forall X. Bob * (((fun Y. Int) Dave + X) + bot)
  expect:
    holds: false
- id: distilled/local-equivalent-fa183d30
  about: At process `Frank`, the two local types are equivalent. In this case, the two sides differ only in that one has a product and the other an application, at the top.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: Carol * (ami Frank then Unit else Int)
  right: (fun X. X) ((ami Carol then Carol else Carol) * Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-382d2149
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall Y.
        forall Y. (forall Y. ami Y Int Carol then Int else ami Y Int Carol then X else Y) * (fun X. Int) -> Unit
  right: |-
    forall F.
      forall X.
        forall X.
          (forall Y. ami Y Int Carol then ami Y Int Carol then Int else Int else Y) * (fun X. Int) ->
          fun Y. Unit Y
  expect:
    holds: true
- id: distilled/local-equivalent-cb35e8ec
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a variable, at the `else` branch of an `ami`.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. ami F bot Unit then Int else ami F F Unit then F else bot
  right: forall Y. ami Y bot Unit then Int else ami (fun F. Y bot Unit F) then bot else Y
  expect:
    holds: false
- id: distilled/local-equivalent-2ac7c98b
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an arrow, at the test of an `ami`.
  rules: [LBeta, LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall X.
        forall F. ami (forall X. Unit -> Unit) then ami Bob then F else Alice else forall X. (fun X. Unit) Bob
  right: |-
    forall Y.
      forall Y.
        forall Y.
          ami ((fun F. Unit F) -> ami bot * Y then Unit else Unit) then (fun Y'. Y) Bob
          else (fun F. F) (forall X. Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-5a638790
  about: At process `all`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an arrow, at the function of an application.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: all
  left: ami `all` then ami `all` then Int else `in` else (fun X. X) ((bot -> bot) (fun Y. (fun X. X) Int Y))
  right: ami `all` then Int else (bot -> bot) (ami `all` then Unit else (fun X. X) Int)
  expect:
    holds: true
- id: distilled/local-equivalent-6196bda2
  about: At process `Carol`, the two local types are not equivalent. In this case, the variable of a `forall` shadows that of a type function, and is used as the body of a `forall`.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (forall X'. fun X. forall X. (forall X'. X) + X + bot) Carol
  right: (fun Y. forall X. (forall X'. ami Int + bot then X else X) + (fun Y. Y) (X + bot)) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-3d643501
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the `else` branch of the right side of the `else` branch of the left side and in the argument of the right side.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then Unit + (ami Dave then Alice else Alice) else Unit + (ami Dave then Alice else Alice)
  right: (fun Y. Unit + Y) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-99a4048f
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a type function, at the argument of an application.
  rules: [LBeta, LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami X bot then ami X then Int else ami X then X else Unit
      else (fun X. X) ((ami Bob then Unit else bot) * (forall X. ami X bot then Int else bot * Int))
  right: |-
    forall Y.
      ami Y (fun Y. bot Y) then ami Y then Int else ami (ami Y Y then Y else Unit) then Unit else Unit
      else (ami Y bot then Unit else Unit) * (ami Bob then forall X. bot * (ami Y bot then bot else Int) else Y)
  expect:
    holds: false
- id: distilled/local-equivalent-ad6e86f1
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a variable, at the body of a type function.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Carol Y) Bob
  right: (fun X. X) (Bob (ami Alice then Bob else Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-7c46f2c4
  about: At process `0x`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a type function, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 0x
  left: F Unit + Bob 0x
  right: (fun F. F) Unit + Bob 0x
  expect:
    holds: false
- id: distilled/local-equivalent-8206ad60
  about: At process `None`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of a product, at the top.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: '`all` * (ami None then bot else ami None then `all` else tau)'
  right: (ami None then bot else ami None then `all` else tau) * `all`
  expect:
    holds: false
- id: distilled/local-equivalent-e44cf0c0
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds an `ami` type, then a product, then a product.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (ami Alice then Carol else bot) then Bob * Carol else Bob * Carol
  right: (fun F. F) (Bob * Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-69804888
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other an arrow, at the left side of a product.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. (fun F'. (bot -> F) F') * Int
  right: forall Y. (bot -> Y) * Int
  expect:
    holds: true
- id: distilled/local-equivalent-495d0d6d
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an integer and the other an arrow, at the body of a `forall`.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun F. (forall F. Int) F
  right: fun F. (forall F. (forall X. ami X bot bot then Int else Unit) -> Bob) F
  expect:
    holds: false
- id: distilled/local-equivalent-3f63095b
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a unit, at the codomain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami Carol then Int else bot else (bot -> Int) + (bot -> Int)
  right: ami Carol then ami Carol then Int else bot else (bot -> Unit) + (bot -> Int)
  expect:
    holds: false
- id: distilled/local-equivalent-53b7e609
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other an application, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Bob bot -> Bob Bob) Bob
  right: (fun Y. (Bob bot -> Bob Bob) Bob) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-1c1e0082
  about: At process `X'`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other `bot`, at the argument of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: X'
  left: |-
    (fun F.
      (ami x' then (fun F. F) ((fun F. (ami x' then (fun F. F) bot else Unit) + (fun Y. Unit) Unit) X')
      else Unit) +
      (fun Y. Unit) Unit) X'
  right: (fun F. (ami x' then (fun F. F) bot else Unit) + (fun Y. Unit) Unit) X'
  expect:
    holds: true
- id: distilled/local-equivalent-426438bb
  about: At process `Bob`, the two local types are equivalent. In this case, an `ami` type holds a function type, then a `forall`, then a `forall`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. Bob
  right: ami (Alice -> Bob) then forall Y. Bob else forall Y. Bob
  expect:
    holds: true
- id: distilled/local-equivalent-4bec7fa4
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a sum, at the right side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: Alice * (fun F. Unit + F) Unit
  right: Alice * (fun F. Unit + Unit + F) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-22b13944
  about: At process `send`, the two local types are equivalent. In this case, an applied type function holds a sum, then a process name.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: send
  left: (fun X. X) ((`bot` + `ami`) `bot`)
  right: (fun X. X) ((`bot` + `ami`) `bot`)
  expect:
    holds: true
- id: distilled/local-equivalent-b8f73356
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a `forall`, at the top.
  rules: [LBeta, LEta, IAmNot, IAmIn, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    fun X.
      (forall Y.
        forall X.
          forall F.
            ami Unit * bot then
              ami Y then
                ((ami (fun F'. (Unit * (ami F then bot else bot)) F') then F Int else bot) * (fun X. X) F) *
                (fun X. (Unit + (ami F then ami F then bot else bot else Int)) X)
              else A
            else F) X
  right: |-
    forall X.
      forall X.
        forall X.
          ami bot then (F Int * F) * (Unit + (ami F then bot else Int))
          else ami Unit then (F Int * F) * (Unit + (ami F then bot else Int)) else F
  expect:
    holds: false
- id: distilled/local-equivalent-130114f2
  about: At process `_1`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a variable, at the `then` branch of an `ami`.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: (fun X. ami X then X -> Int else X * Int) (fun X. _1)
  right: (fun X. ami X then X else X * Int) (fun X. _1)
  expect:
    holds: false
- id: distilled/local-equivalent-942b04d0
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other an integer, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (fun F. Int) (fun Y. fun X. Int (fun Y. fun X. Int X))
  right: forall F. (fun F. Int) (fun F. Int)
  expect:
    holds: true
- id: distilled/local-equivalent-660d1d2c
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other an `ami`, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami Quinn then Int else ami Alice then ami Alice then Alice else Int else Int
  right: ami Quinn then Int else ami Alice then ami (ami Quinn then Alice else Alice) then Alice else Quinn else Int
  expect:
    holds: true
- id: distilled/local-equivalent-4f2e7431
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. ami Alice then forall Y. Alice else Alice
  right: forall X. ami Alice then forall X. Alice else X
  expect:
    holds: true
- id: distilled/local-equivalent-f85ce3a3
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the argument of the function of the left side and in the argument of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob X X
  right: Bob X X
  expect:
    holds: true
- id: distilled/local-equivalent-8e65f1cb
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an integer, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall F. forall X. Int (ami X then Int else Int)
  right: forall F. forall X. F Int
  expect:
    holds: false
- id: distilled/local-equivalent-89a5b2fb
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a variable, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. X) (forall Nobody. (fun X. X) (Y Y))
  right: (fun F. F) (forall Y. Y Y)
  expect:
    holds: false
- id: distilled/local-equivalent-a403619b
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, at the body of a type function.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami (fun Y. Alice) Alice then ami Alice then Int else bot else bot
  right: ami (fun Y. Y) Alice then ami Alice then Int else bot else bot
  expect:
    holds: true
- id: distilled/local-equivalent-5c415078
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an `ami`, at the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun Y. bot) ((fun X. X) Bob * (fun X. Alice X))
  right: (fun Y. bot) (Bob * (ami Bob then Alice else Alice))
  expect:
    holds: true
- id: distilled/local-equivalent-e31161e9
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other a type function, at the body of a `forall`.
  rules: [LBeta, LEta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. ami F then ami F then forall F. bot + Bob -> Int else Carol else (fun Y. Int) -> fun X. F Unit X
  right: |-
    forall Y.
      fun X.
        (ami Y then
          ami Alice then
            forall X.
              (fun F.
                (ami (ami X then Y else Alice) then bot + (ami Y then Bob else Unit)
                else bot + (ami Y then Bob else Unit)) ->
                fun F. Int F) Carol
          else X
        else (ami Y then Int else fun Y. (fun Y. Y) Int) -> fun Y'. fun Y'2. Y Unit Y' Y'2) X
  expect:
    holds: false
- id: distilled/local-equivalent-0ae0f52d
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other a process name, at the test of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami (ami Carol then Carol else Carol) then Alice else Unit else Bob
  right: ami (ami Grace then Carol else Carol) then ami Alice then Alice else Unit else ami Carol then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-4430595b
  about: At process `None`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a type function, at the test of an `ami`.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: forall F. tau -> ami F then bot else ami F then bot else Erin
  right: forall F. tau -> ami (fun Y. F Y) then ami F then bot else F else Erin
  expect:
    holds: true
- id: distilled/local-equivalent-4b53bb9c
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a process name, at the domain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Carol else Carol) -> ami Bob then Int else Carol
  right: Carol -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-bba06f37
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a product, at the left side of a sum.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    (fun F. F) (forall F.
      (fun Y. (Carol -> Carol * Carol) + (fun X. Int) Int) Alice *
      ((ami Dave then Carol -> Unit else Carol -> Unit) + (fun F'. F') (Carol F)))
  right: |-
    (fun F. F) (forall F.
      (fun Y. Carol * Carol + (fun X. Int) Int) Alice *
      ((ami Dave then Carol -> Unit else Carol -> Unit) + (fun F'. F') (Carol F)))
  expect:
    holds: false
- id: distilled/local-equivalent-5203ebca
  about: At process `Alice`, the two local types are equivalent. In this case, a sum holds a process name, then a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then bot else Bob else Alice + Unit * Int
  right: ami Alice then ami Alice then bot else Bob else Alice + Unit * Int
  expect:
    holds: true
- id: distilled/local-equivalent-ed14abea
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has `bot` and the other an application, at the `then` branch of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then bot else ami (fun Y. Y) Carol then Int else Alice
  right: ami Carol then bot Carol else ami (fun Y. Y) Carol then Int else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-abd241b9
  about: At process `z`, the two local types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: z
  left: x X' * Int
  right: x x * Int
  expect:
    holds: false
- id: distilled/local-equivalent-a11213c6
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami` that asks again, at the test of an `ami`.
  rules: [IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then ami Bob then Int else Int else ami Bob then bot else Bob
  right: ami (ami Bob then Int else Int) then ami Bob then Int else Int else ami Bob then bot else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-c774e92f
  about: At process `Carol`, the two local types are equivalent. In this case, a function type holds a type function, then a process name.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then (fun F. x F) -> x else x
  right: x -> x
  expect:
    holds: true
- id: distilled/local-equivalent-2de63b97
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a variable, at the function of an application.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then forall X. (fun X. forall Y. (fun Y. Unit) X) Bob else Int
  right: ami Bob then forall X. X Bob else Int
  expect:
    holds: false
- id: distilled/local-equivalent-ecb7fe59
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other `bot`, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Alice + (fun F. (fun F. Int) ((fun X. X) bot)) Alice
  right: Alice + (fun F. Int) bot
  expect:
    holds: true
- id: distilled/local-equivalent-69705979
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an `ami`, at the left side of a product.
  rules: [IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: bot * (ami Int then Unit else Unit)
  right: (ami Alice then bot else bot) * (ami (fun Y. Unit) then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-4565ad9a
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other an application, at the right side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol (Int + (ami Alice then Alice else Alice))
  right: Carol (Int + (fun Y. Y) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-636cee1f
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the right side of a sum.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol + ((fun X. Bob) Alice -> Bob)
  right: Carol + ((ami (ami Alice then Carol else Int) then Bob else Bob) -> Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-597f6a3f
  about: At process `10`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a product, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '10'
  left: (fun F. bot -> Unit) ((ami `10` then (forall F. ami `10` then Λίνα else Int) * `007` else Unit) `10`)
  right: (fun F. bot -> Unit) ((forall F. Λίνα) * (fun X. `007`) `10`)
  expect:
    holds: true
- id: distilled/local-equivalent-8b9fc8a3
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only inside the name of a type function, which is somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Unit) Bob -> Bob
  right: (fun Bob. Unit) Bob -> Bob
  expect:
    holds: true
- id: distilled/local-equivalent-bafc4b6f
  about: At process `Bob`, the two local types are not equivalent. In this case, a `forall` is the function of an applied type function, which is the body of a `forall`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. (forall X. X) Bob
  right: ami Carol + Bob then forall X. Bob else forall X. Bob
  expect:
    holds: false
- id: distilled/local-equivalent-62ee2b29
  about: At process `send`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an arrow, at the domain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: send
  left: bot -> ami `send` then Int else Int
  right: (bot -> ami `send` then Int else Int) -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-f29bd788
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a product and the other a unit, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Alice Bob) ((ami Bob then Int else Unit) * Alice)
  right: (fun Y. Alice Bob) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-cc6bb083
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other an `ami`, at the body of a `forall`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Y. forall F. Alice
  right: forall X. ami (ami X then Alice else Int) then forall F. Alice else forall F. Alice
  expect:
    holds: true
- id: distilled/local-equivalent-a9ce935d
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the argument of an application.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami F then fun Bob. Bob Bob else Int) -> (fun X. Int) (F + bot)
  right: (ami Bob then fun F. F F else fun F. F F) -> (fun X. Int) ((fun Y. Y) ((ami Bob then Bob else Bob) + bot))
  expect:
    holds: false
- id: distilled/local-equivalent-91b44ecd
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an arrow, at the test of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall F. ami (forall X. X -> Y) then ami F A then Int else Unit else bot
  right: forall F. ami (X -> Y) then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-6dcbcfcf
  about: At process `Carol`, the two local types are equivalent. In this case, one process is named both in the domain of the left side and in the test of the codomain of the left side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Carol -> ami Carol then Bob else bot
  right: ami Bob then Carol -> Bob else Carol -> Bob
  expect:
    holds: true
- id: distilled/local-equivalent-38415956
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob (Bob Bob)
  right: Bob Bob
  expect:
    holds: false
- id: distilled/local-equivalent-aac7e5b4
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a unit, at the left side of a product.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      (fun X. forall X'. ((fun Y. ami (forall X. Unit) then Unit else Unit) -> Unit) * (fun F. X * X') X') Bob
  right: forall X. (fun X. forall X'. Unit * (fun F. X * X') X') Bob
  expect:
    holds: false
- id: distilled/local-equivalent-149d365d
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the domain of an arrow.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall F. (ami Alice then Unit + Int else Unit + Int) -> (fun X. (fun Y. Unit) F) Bob
  right: forall X. forall F. Unit + Int -> (fun Y. Unit) F
  expect:
    holds: true
- id: distilled/local-equivalent-270c6d83
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other a product, at the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Int) ((fun Y. Bob Y) * (fun F. Alice F))
  right: (fun F. Int) ((fun Y. Bob Y) * (fun Y. Bob Y) * (fun F. Alice F))
  expect:
    holds: true
- id: distilled/local-equivalent-fea3348c
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an application, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: forall Y. ami Y * Y then (fun Y. bot) (forall F. ami Y then ami Y then Int else Unit else Int) else Unit
  right: |-
    forall Y.
      ami Y * Y then (fun Y'. (fun Y. bot) (forall F. ami Y then Int else ami Y then Alice else Int)) Quinn
      else (fun Y. Y) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-6009ed7c
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the left side of a product, which is somewhere inside the test of an `ami`.
  rules: [LBeta, LEta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. ami F * F then ami F then bot else ami (fun Y. F) Carol then Int else F else fun X. (Int * Unit) X
  right: |-
    forall F.
      ami (fun F'. F') F * F then
        ami F * F then ami F then ami F * F then bot else Int else (fun X. F) Carol else Unit
      else
        (ami (ami (fun F'. F * (fun F'. F) F') Carol then Grace
        else (fun Y. F) Carol * (ami F * F then F else F)) then
          F
        else Int) *
        (ami Bob then Unit else F)
  expect:
    holds: false
- id: distilled/local-equivalent-c9255fea
  about: At process `10`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the right side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '10'
  left: forall `2`. forall `2`. forall X. (fun F. X * Int) + (fun F. F) Y
  right: forall X. forall Y. forall F. (fun F'. F * Int) + `2`
  expect:
    holds: false
- id: distilled/local-equivalent-665d42c2
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a type function, somewhere inside the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Unit -> (Unit -> fun F. F) Unit
  right: Unit -> (fun F. F) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-b77e82da
  about: At process `Ivan`, the two local types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a type function, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Ivan
  left: (fun Y. fun F. Int) Ivan
  right: (fun Y. fun Y. fun F. Int) Ivan
  expect:
    holds: false
- id: distilled/local-equivalent-3a9ba13c
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the test of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: forall F. forall Y. ami F Unit Int Unit then ami Unit then F * Y else F * Y else Int
  right: forall Y. forall X. ami Y Unit Int Unit then ami Y Unit Int Unit then Y * X else bot else Int
  expect:
    holds: true
- id: distilled/local-equivalent-68060fc8
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an `ami` that asks again, at the function of an application.
  rules: [IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y.
        ami bot then
          ami F then ami F then Unit else ami F then F else Y else ami F then Int else ami F then F else Y
        else F (ami (ami bot then Y else bot) then Unit else fun Y. ami Y then Bob Y else Int)
  right: |-
    forall F.
      forall Y.
        ami bot then
          ami F then ami F then Unit else ami F then F else Y else ami F then Int else ami F then F else Y
        else
          F (ami (ami bot then Y else bot) then Unit else fun Y. ami Y then (ami bot then Y else bot) Y else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-6be84a19
  about: At process `offer`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an arrow, at the right side of a product.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: offer
  left: '`send` * (fun Y. (Carol -> `offer`) Y)'
  right: (fun X. `send` X) * (Carol -> fun F. `offer` F)
  expect:
    holds: true
- id: distilled/local-equivalent-72430db7
  about: At process `A'`, the two local types are not equivalent. In this case, a process name is the body of a `forall`, which is the body of a `forall`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A'
  left: forall Y. forall X. forall Y. A'
  right: forall X. ami X X A' then forall Y. A' else forall Y. A'
  expect:
    holds: false
- id: distilled/local-equivalent-a5e5f1c5
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other a product, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall Y.
        ami X then forall X. ami Carol then Int -> (fun F. Bob) Int else ami Carol then Y else (Y' * Int) * Y
        else (fun F. X) Alice
  right: |-
    forall X.
      forall Y.
        ami X then forall Y'. ami Carol then Int -> (fun F. Bob) Int else (Y' * Int) * Y
        else ami X then Int else X
  expect:
    holds: false
- id: distilled/local-equivalent-6ac21e79
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the body of a `forall`.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      (forall F. ami Alice then bot + Y else Y) + (fun Y. Y) ((fun X. forall Y. X) ((fun X. fun Y. bot) Alice))
  right: forall Y. (forall X. bot + Y) + (fun X. forall Y. X) (ami Y Y then fun X. bot else fun X. bot)
  expect:
    holds: true
- id: distilled/local-equivalent-d8e66a5b
  about: At process `x`, the two local types are equivalent. In this case, the two sides differ only in that one has `bot` and the other a unit, at the `else` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x
  left: |-
    forall F.
      forall Y.
        ami bot then (fun F. ami F then Int else ami _ then Int else bot) (ami bot then Y else Unit)
        else
          (fun X. Int) x ->
          ami bot then bot
          else
            (ami bot then F
            else forall Y. ami (ami _ then x else bot) then ami Y then F else bot else ami x then Int else bot) *
            ((ami bot then _ else x) + bot)
  right: |-
    forall F.
      forall Y.
        ami bot then (fun F. ami F then Int else ami _ then Int else bot) (ami bot then Y else Unit)
        else
          (fun X. Int) x ->
          ami bot then bot
          else
            (ami bot then F
            else forall Y. ami (ami _ then x else bot) then ami Y then F else Unit else ami x then Int else bot) *
            ((ami bot then _ else x) + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-2b343a5a
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the test of an `ami`.
  rules: [LBeta, LEta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall Y.
        forall X'.
          ami (ami X' + Y then X' + X else X' + X) then forall Y. ami X then Alice else ami X then Alice else bot
          else fun F. Unit F
  right: |-
    forall Y.
      forall Y'.
        forall X.
          ami X + Y then
            (fun X.
              forall X. ami Y + (ami Alice then Y else Y) then fun Y. Alice Y else ami Y then bot else Unit) Bob
          else ami X + Y then Bob else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-24a3a6fe
  about: At process `Bob`, the two local types are equivalent. In this case, a product is the function of an applied type function, which is the `else` branch of an `ami` type.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (Carol * Int) (Bob bot)
  right: ami Alice then (Carol * Int) (Bob bot) else (Carol * Int) (Bob bot)
  expect:
    holds: true
- id: distilled/local-equivalent-3b56e33f
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an arrow and the other an `ami`, at the body of a `forall`.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. Alice -> (fun F. bot) Alice
  right: forall F. ami F then Alice -> bot else Alice -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-effb9bec
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a unit, at the argument of an application.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then Bob Bob else Int
  right: ami Bob then Bob Unit else Int
  expect:
    holds: false
- id: distilled/local-equivalent-1b983421
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a process name, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob + Bob + Carol
  right: Bob + Carol
  expect:
    holds: false
- id: distilled/local-equivalent-60269005
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an arrow and the other an `ami`, at the domain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (bot -> Carol) -> forall X. X
  right: (ami Bob then bot -> Carol else bot -> Carol) -> forall X. X
  expect:
    holds: true
- id: distilled/local-equivalent-18884c3d
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the `then` branch of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: |-
    forall Y.
      forall F'.
        forall F.
          ami Int then Unit -> (ami F then Unit else ami F then F else Unit) -> Alice
          else ami (ami F' then Int else Int) then bot else (ami Int then Int else F') * Int
  right: |-
    forall Y.
      forall F.
        forall X. ami Int then Unit -> (ami X then Unit else Unit) -> Alice else ami Int then X else F * Int
  expect:
    holds: true
- id: distilled/local-equivalent-826e78dc
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the test of the body of the right side.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then forall X. ami Bob then Bob else Int else Int
  right: forall X. ami Bob then Bob else Int
  expect:
    holds: true
- id: distilled/local-equivalent-01af7bc5
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type holds a type function, then a process name, then an `ami` type.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. X) (ami (fun X. Bob X) then Alice else ami Bob then Int else Bob)
  right: ami Bob then Alice else ami Bob then Int else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-d23e839e
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a type function, at the codomain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun Y. Y) (forall X. forall F. X + Int -> (fun X. X) (fun F. bot))
  right: (fun X. X) (forall Y. forall Y'. Y + Int -> fun F. bot)
  expect:
    holds: true
- id: distilled/local-equivalent-fcf44c86
  about: At process `Bob`, the two local types are not equivalent. In this case, an `ami` type is the `else` branch of an `ami` type, which is the test of an `ami` type.
  rules: [IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami (ami Bob then bot else ami Bob then bot else Alice) then bot else Alice
  right: ami Bob then bot else ami Bob then bot else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-657c6f75
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other an application, at the argument of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun X. Bob X
  right: fun X. Bob (Bob X)
  expect:
    holds: false
- id: distilled/local-equivalent-b1947a91
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the `else` branch of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Alice then Int else (fun X. Alice) Carol
  right: ami Alice then Int else ami (ami Bob then Alice else Alice) then Int else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-ec2547b9
  about: At process `Int`, the two local types are equivalent. In this case, an applied type function holds a product, then a function type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: (`ami` * `Int`) (Unit -> `ami`)
  right: (`ami` * `Int`) (Unit -> `ami`)
  expect:
    holds: true
- id: distilled/local-equivalent-cad962bc
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the body of a `forall`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. ami Alice Int then Alice else Alice
  right: forall Y. Alice
  expect:
    holds: true
- id: distilled/local-equivalent-a927e142
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the `else` branch of an `ami`.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami X then ami (ami X then X else X) then bot else X else (ami Alice then Unit * Unit else Int -> bot) + Int
  right: |-
    forall F.
      ami F then ami F then bot else Unit
      else (fun X. (ami X then Unit * Unit else ami X then Int else Int -> bot) + Int) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-c36deb65
  about: At process `Ivan`, the two local types are equivalent. In this case, the two sides differ only in that one has `bot` and the other an `ami` that asks again, at the left side of a product.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Ivan
  left: ami Bob then bot * Unit else Alice
  right: ami Bob then (ami Bob then bot else Alice) * Unit else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-7b570629
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a unit, at the test of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. ami Int * Unit then ami Int * Unit then _1 else bot else Int
  right: forall X. ami Unit then _1 else ami Int then _1 else Int
  expect:
    holds: true
- id: distilled/local-equivalent-dd2204ea
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a `forall`, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Carol (bot * (fun F. Unit) Bob)
  right: Carol (bot * (forall F. Unit) Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-a9ec3983
  about: At process `λ`, the two local types are equivalent. In this case, one process is named both in the test of the function of the left side and in the test of the function of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: λ
  left: (ami `λ` then bot else `λ`) bot
  right: (ami `λ` then bot else `λ`) bot
  expect:
    holds: true
- id: distilled/local-equivalent-1dce3026
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other `bot`, at the argument of an application.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. (fun F. F F Int bot) (Carol * Unit + (ami F then F Carol else Carol))) Bob
  right: (fun F. F F Int bot) (Carol * Unit + Bob Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-6bfcc1c0
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the `else` branch of an `ami`.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall X.
        (fun Y.
          forall Y'.
            ami Bob then ami (ami Y then X else X) then Unit else bot
            else ami (ami Y then X else X) then Unit else bot) Alice
  right: forall Y. forall Y. (fun Y'. forall F. ami Y then Unit else bot) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-0b29fd86
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other `bot`, at the left side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun X. Unit + (fun F. Int)) Unit
  right: (fun X. bot + (fun F. Int)) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-2e6ab1fb
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of a sum, at the domain of an arrow.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. forall Y'. (Y' -> bot) + (ami Y' then bot else ami Y' then Y' else Y) -> Unit
  right: forall Y. forall X. forall Y'. (ami Y' then bot else ami Y' then Y' else Y) + (Y' -> bot) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-f3915003
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the test of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      forall X. ami Int then X else forall X'. ami (ami Int then X else X X' bot) then (fun X. Int) X' else Unit
  right: |-
    forall Y.
      forall X.
        ami (ami (ami X then Y else Int) then Int else Int) then ami Int then X else X
        else
          ami Y then
            forall X'.
              ami Int then Carol
              else
                ami X X' (ami (ami Int then X' else Int) then bot else bot) then
                  ami X X' bot then (fun X. Int) X' else Y
                else ami X X' bot then Unit else Unit
          else Int
  expect:
    holds: true
- id: distilled/local-equivalent-e7e087a9
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, at the right side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then bot else ami Bob then Int else Unit) + Bob
  right: (ami Bob then bot else Unit) + (fun X. X X)
  expect:
    holds: false
- id: distilled/local-equivalent-84482e21
  about: At process `Quinn`, the two local types are not equivalent. In this case, a question about a unit is asked again in the `then` branch of an `ami` type, inside the right side of a sum.
  rules: [IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: |-
    ami Quinn then
      forall F.
        forall X.
          ami Unit then
            ami Unit then Quinn * (ami Unit then (ami X then F else Int) + (ami Unit then F else F) else Int)
            else bot
          else ami Unit then Unit else F bot bot
    else Unit
  right: forall Y. forall F. ami Unit then ami Unit then Quinn * (Y + Y) else bot else Y bot bot
  expect:
    holds: false
- id: distilled/local-equivalent-86589408
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an integer, at the test of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami (forall X. Int) then Int else ami (forall F. Int) then Int else bot
  right: ami (forall X. Int) then Int else ami Int then Bob else bot
  expect:
    holds: true
- id: distilled/local-equivalent-b85410f1
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami Quinn then Alice else Quinn
  right: ami Quinn then (ami Quinn then Alice else Alice) -> Unit else Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-7fc2d6c6
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an `ami` that asks again, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. ami Alice then fun F. Unit Y else Alice
  right: forall Y. forall F. ami Alice then ami Alice then Unit else F else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-761c1e1b
  about: At process `x'`, the two local types are equivalent. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the test of an `ami`.
  rules: [LBeta, LEta, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: x'
  left: forall F. ami (ami F then x' else x') + (fun Y. F) x' then F else ami F then x' else bot
  right: forall Y. ami (fun F. x' F) + Y then Y else x'
  expect:
    holds: true
- id: distilled/local-equivalent-49291a08
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the function of the body of the left side and in the argument of the body of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. Bob Bob
  right: forall X. Bob Bob
  expect:
    holds: true
- id: distilled/local-equivalent-9a7627b1
  about: At process `1`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the argument of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '1'
  left: fun `1`. `007` `1` Y
  right: fun F. `007` `1` F
  expect:
    holds: false
- id: distilled/local-equivalent-ca6b4a1d
  about: At process `A10`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the left side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A10
  left: (fun Y. fun F. Y) A10 + (ami A10 then bot else bot) + Dave
  right: (fun X. fun X'. ami X then X else (fun X. fun X'. ami X then X else Unit) A10 + bot + Dave) A10 + bot + Dave
  expect:
    holds: true
- id: distilled/local-equivalent-191315c3
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other a process name, at the left side of a product.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall Y. (fun F. Bob F) * Bob
  right: forall Y. forall X. Bob * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-d7ff01db
  about: At process `Bob`, the two local types are equivalent. In this case, a product holds an `Int` type, then a sum.
  rules: [LBeta, LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (Int * Bool) * (F F -> forall Y. Unit)
  right: |-
    ami (fun X. Int) bot then
      forall Y.
        (ami Bob then Int * (fun Y. Y) Bool else bot) *
        (fun F. (Y (fun X. Y X) -> ami Bob then forall Y. Unit else Int) F)
    else
      forall Y.
        (ami Bob then Int * (fun Y. Y) Bool else bot) *
        (fun F. (Y (fun X. Y X) -> ami Bob then forall Y. Unit else Int) F)
  expect:
    holds: true
- id: distilled/local-equivalent-eb3699e3
  about: At process `Carol`, the two local types are equivalent. In this case, a process name is the domain of a function type, which is the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Bob -> Bob
  right: (fun Y. Bob -> Bob) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-05dd525b
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other `bot`, at the `else` branch of an `ami`.
  rules: [LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then forall X. X else forall X. X
  right: ami (forall X. Alice) then forall F. fun F'. F F' else bot
  expect:
    holds: true
- id: distilled/local-equivalent-8089debb
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the right side of a product.
  rules: [IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami Alice * X then ami Carol then Unit * X else (X * X) (Unit * X)
      else ami Carol then ami Carol then Int else X else (X * Bob) (Unit * X)
  right: |-
    forall X.
      ami Alice * X then ami Carol then Unit * X else (X * Bob) (Unit * X)
      else ami Carol then ami Carol then Int else X else (X * Bob) (Unit * X)
  expect:
    holds: false
- id: distilled/local-equivalent-abd62283
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the left side of the left side and in the left side of the `else` branch of the right side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Alice + Int
  right: ami Bob then Alice + (ami Alice then Int else Int) else Alice + (ami Alice then Int else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-1732524f
  about: At process `AB`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a product, at the body of a `forall`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: AB
  left: forall Y. ami (Int -> Unit) then x * Unit else x * Unit
  right: forall Y. x * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-6aeec4d6
  about: At process `here`, the two local types are equivalent. In this case, one process is named both in the body of the function of the right side and in the test of the argument of the right side.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: here
  left: (fun Y. Y) ((fun F. Bob) (ami Bob then ami Bob then Int else Unit else bot))
  right: (fun F. Bob) (ami Bob then Int else ami Bob then Bob else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-17256751
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the test of an `ami`.
  rules: [IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Quinn * Quinn) (fun F. ami F then Unit else Unit)
  right: (Quinn * Quinn) (fun Quinn. ami F then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-2c7d4a09
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a sum, at the body of a `forall`.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun Y. forall F. (forall Y. Bob) + F) Alice
  right: (fun Y. forall F. (forall Y. (forall Y. Bob) + F) + F) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-3f62b92a
  about: At process `_1`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an `ami`, at the top.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: fun X. `1`
  right: ami _1 then bot + `1` else ami `1` then _1 else ami (ami _1 then Int else `1`) then `1` else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-7d56d8ce
  about: At process `A`, the two local types are not equivalent. In this case, a product is the body of a type function, which is the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: ((fun X. fun B. X * B) * Int) B Int
  right: B * Int
  expect:
    holds: false
- id: distilled/local-equivalent-c76d019e
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the function of the left side and in the argument of the left side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob Bob
  right: Bob (ami Alice then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-f46c0b38
  about: At process `__proto__`, the two local types are not equivalent. In this case, the two sides differ only in the order of the parts of a product, at the domain of an arrow.
  rules: [LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: __proto__
  left: |-
    forall X.
      ami X then forall X. forall Y. fun F. (Y * bot -> bot) F else forall X. forall Y. fun F. (bot * Y -> bot) F
  right: |-
    forall X.
      ami X then forall X. forall Y. fun F. (Y * bot -> bot) F else forall X. forall Y. fun F. (Y * bot -> bot) F
  expect:
    holds: false
- id: distilled/local-equivalent-0625c77a
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the test of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: |-
    forall F.
      ami (ami F * Quinn then F F Unit else F F Unit) then Quinn
      else ami F F Unit then Unit else (ami F then Unit else Unit) -> Alice
  right: forall F. ami F F Unit then Quinn else ami F F Unit then Int else F
  expect:
    holds: false
- id: distilled/local-equivalent-4a807103
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an `ami` that asks again, somewhere inside the argument of an application.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob (ami Bob then ami Alice then Alice else Int else ami Alice then Alice else Int)
  right: Bob (ami Alice then Alice else ami Bob then Int else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-64cc0297
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other a unit, at the `else` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob * (ami Alice then ami Alice then Int else forall X. Int else Bob)
  right: Bob * (ami Alice then ami Alice then Int else Unit else forall X. Int)
  expect:
    holds: true
- id: distilled/local-equivalent-98a51d1b
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a sum, at the top.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (fun A. A Int) (fun Nobody. X + X)
  right: Int + Int
  expect:
    holds: false
- id: distilled/local-equivalent-dcf2892d
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an `ami`, at the domain of an arrow.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Bob Carol -> Int
  right: (ami Carol then Bob Carol else Bob Carol) -> fun X. Int X
  expect:
    holds: true
- id: distilled/local-equivalent-c4db3308
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has `bot` and the other an `ami`, at the right side of a sum.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. forall Y. (forall X. X) * (bot + bot)
  right: forall F. forall F. forall X. (forall Y. Y) * (bot + (ami X Alice then bot else bot))
  expect:
    holds: true
- id: distilled/local-equivalent-4ce575de
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other `bot`, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol ((fun Y. Unit) bot)
  right: Carol (bot bot)
  expect:
    holds: false
- id: distilled/local-equivalent-227b9f1b
  about: At process `007`, the two local types are equivalent. In this case, a question about a product is asked again in the `then` branch of an `ami` type, inside the left side of a sum.
  rules: [LBeta, LEta, IAmNot, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '007'
  left: |-
    forall F.
      fun Y.
        (forall Y.
          ami 甲 * `λ` then
            (ami 甲 * `λ` then Y (ami F * `λ` then Unit else Unit) else Int) +
            (fun Y. ami 甲 * `λ` then F (ami 甲 * `λ` then Y else Int) else bot)
          else
            ami (ami 甲 * `λ` then bot else F) then
              ami F then ami F then Unit else Y else ami F then ami F then Unit else Y else Int
            else (fun Y. (ami F then Int else 甲) -> F) `007` * (ami F then Y else forall Y. fun Y. Unit Y)) Y
  right: |-
    forall F.
      forall X.
        ami `λ` then X Unit + (fun X. F X)
        else
          ami 甲 then X Unit + (fun X. F X)
          else ami F then ami F + F then ami F then Unit else X else Int else (甲 -> F) * (forall Y. Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-d45b10b7
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Alice. (fun Alice. Unit Alice) + bot
  right: forall Y. (fun Y. Unit Y) + bot
  expect:
    holds: true
- id: distilled/local-equivalent-6db79a48
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: Int + Y
  right: Bool
  expect:
    holds: false
- id: distilled/local-equivalent-4e0da81c
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other `bot`, at the `else` branch of an `ami`.
  rules: [IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall X.
        ami X Y then bot
        else ami X (ami Carol + X then Y else Y) then Y else forall Y'4. ami Alice + Y'4 then Y -> bot else bot
  right: |-
    forall Y.
      forall X.
        ami X Y then bot
        else ami X (ami Bob then Y else bot) then Int else forall Y'4. ami Alice + Y'4 then Y -> bot else bot
  expect:
    holds: true
- id: distilled/local-equivalent-3bc3bc09
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the domain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Carol -> Int
  right: (fun F. F) Carol Carol -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-814dc035
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a process name, at the test of an `ami`.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami (fun F. Bob F) then Alice else ami Bob then ami Bob then bot else Alice else bot
  right: ami Bob then bot else ami (fun F. Bob F) then Alice else bot
  expect:
    holds: false
- id: distilled/local-equivalent-9c024cb9
  about: At process `None`, the two local types are not equivalent. In this case, the two sides differ only inside the test of an `ami`, which is somewhere inside the left side of a sum.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: None
  left: |-
    (fun Y. Y) (forall X.
      (ami (fun Y. None) then Int * Unit else ami X then Int * Unit else Int) +
      (ami X then ami X then Unit else bot else Unit))
  right: |-
    (fun Y. Y) (forall X.
      (ami None then Int * Unit else ami X then Int * Unit else Int) +
      (ami X then ami X then Unit else bot else Unit))
  expect:
    holds: false
- id: distilled/local-equivalent-c1745d48
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other an integer, at the `else` branch of an `ami`.
  rules: [LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      fun X.
        (forall Y.
          forall X.
            ami (fun X. bot) then
              ami (fun F. bot) then Unit
              else
                fun X.
                  (forall Y.
                    forall X.
                      ami (fun X. bot) then ami (fun F. bot) then Unit else Int
                      else ami Carol then Bob else Bob) X
            else ami Carol then Bob else Bob) X
  right: |-
    forall F.
      fun X.
        (forall Y.
          forall X. ami (fun X. bot) then ami (fun F. bot) then Unit else Int else ami Carol then Bob else Bob) X
  expect:
    holds: true
- id: distilled/local-equivalent-55c2eb2f
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other an integer, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (ami (fun X. X) then bot else fun X. X) Int
  right: Int
  expect:
    holds: false
- id: distilled/local-equivalent-153d6058
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the left side of the test of the left side and in the right side.
  rules: [IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice * Alice then Alice else Alice
  right: Alice
  expect:
    holds: true
- id: distilled/local-equivalent-ad5bb6fa
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an `ami`, at the `then` branch of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice then Int else ami Alice then Int else Bob
  right: |-
    ami Alice then
      ami (ami Alice then ami Alice then Int else Unit else Alice) then ami Alice then Int else Unit else Bob
    else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-789656af
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the test of an `ami`.
  rules: [LBeta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. ami F Int then F else ami (fun F'. F Int) Alice then bot else Unit
  right: |-
    forall F.
      ami F Int then F
      else
        ami (fun F'. ami F Int then F else ami (fun F'. F Int) Alice then bot else Unit) Alice then bot else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-145f55d0
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other an `ami`, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. forall X. fun Y. (fun X. X) * (fun F. F Unit Bob F)
  right: forall X. forall F. fun Y. (fun X. X) * (fun X. Y Unit Bob (ami F Unit then X else X))
  expect:
    holds: false
- id: distilled/local-equivalent-abb9afd0
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a process name, at the test of an `ami`.
  rules: [IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice * Alice then ami Bob then forall X. X else bot else (fun X. X) Unit
  right: ami Alice then forall X. X else ami Alice then forall X. X else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-dc7f3992
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a `forall`, at the top.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (fun X. (forall Y. B * Y) * B) B
  right: forall Y. B * Y
  expect:
    holds: false
- id: distilled/local-equivalent-1ec6909c
  about: At process `_1`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the right side of a product.
  rules: [LBeta, LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: _1
  left: (fun X. (bot + (fun Y. Y) 0x) X) * Unit
  right: (bot + 0x) * (ami 0x then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-3a194d21
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other a type function, at the `then` branch of an `ami`.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami (fun Y. Alice Y) then ami Alice then (fun Y. Unit) bot else bot else Unit
  right: ami (fun Y. Alice Y) then ami Alice then fun Y. Unit else bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-504edcc5
  about: At process `Carol`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the function of the test of the `else` branch of the right side.
  rules: [IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Alice then ami Alice then Alice else Bob else Int
  right: ami Alice then Alice else ami Alice Alice then Int else Int
  expect:
    holds: true
- id: distilled/local-equivalent-83a6e009
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an `ami`, at the test of an `ami`.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      ami (fun X. (fun X. bot) Alice) then F
      else
        ami (fun Y. bot) then bot
        else (ami Alice then F else Unit) + (fun Y. Y) F -> ami (fun X. bot) then Int else Unit
  right: |-
    forall F.
      ami (ami F bot then fun F. bot else fun F. bot) then
        ami (fun X. ami X bot Int then bot else bot) then F else F
      else (ami F then F + (ami F then F else Int) else Bob) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-74f0554a
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the function of the argument of the left side and in the argument of the argument of the left side.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. F) (Alice Alice)
  right: fun X. Alice Alice X
  expect:
    holds: true
- id: distilled/local-equivalent-3099b668
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in the order of the parts of an application, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    (fun X.
      forall Y.
        ami Y then
          ami (fun X. Y X) then Y else ami (ami Y then Unit else Y) then ami Y then Int else bot else Unit
        else Unit) Alice
  right: |-
    (fun Y.
      forall X.
        ami X then
          ami (fun Y. X Y) then X else ami (ami X then Unit else X) then ami X then Int else bot else Unit
        else Unit) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-d734883e
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a `forall`, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: forall X. Carol -> ami X Alice then Carol else Carol
  right: forall X. forall X. Carol -> ami X Alice then Carol else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-0d94793d
  about: At process `Dave`, the two local types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a unit, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: forall F. forall X. forall X. Bob * (Bob * Unit -> Unit) -> Alice
  right: forall F. forall X. forall X. Bob * Unit -> Alice
  expect:
    holds: false
- id: distilled/local-equivalent-4c1f5820
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a sum and the other an application, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Alice + (Alice + Carol) Bob
  right: (Alice + Carol) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-1a6337ff
  about: At process `甲`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other `bot`, at the `then` branch of an `ami`.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 甲
  left: ami `all` then ami `offer` then bot else 甲 else ami `all` then bot else 甲
  right: ami (fun F. `all`) 甲 then bot else 甲
  expect:
    holds: true
- id: distilled/local-equivalent-5ce4d7ec
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a variable, at the test of an `ami`.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      F bot ((fun X. Unit) F) ->
      (ami (fun Y. F Y) then bot else ami (fun Y. F Y) then F else bot) * (forall Y. bot)
  right: forall X. X bot ((fun X. Unit) X) -> (ami X then bot else ami X then Unit else bot) * (forall F. bot)
  expect:
    holds: true
- id: distilled/local-equivalent-f658a7b6
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an application, at the codomain of an arrow.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Carol Int -> ami Bob then Unit else Unit
  right: (fun F. F) (Carol Int) -> (fun Y. Unit) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-1f23c107
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other an `ami` that asks again, at the function of an application.
  rules: [LBeta, LEta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Unit then fun F. F bot bot F else ami Bob then Alice (ami Unit then Bob else bot) else Carol
  right: |-
    ami Unit then
      fun F.
        (ami Unit then fun F. F bot bot F
        else ami Bob then Alice (ami Unit then Bob else bot) else Carol) bot bot F
    else ami Bob then Alice (ami Unit then Bob else bot) else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-a8982815
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other a `forall`, at the `then` branch of an `ami`.
  rules: [IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall X. ami X then bot else forall X. ami (forall X. Int) then Int else bot
  right: forall X. ami X then forall X. Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-89c7e2d0
  about: At process `null`, the two local types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an application, at the top.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 'null'
  left: fun Y. fun F. A1 ((Y + Y) (Y + Y)) Y F
  right: A1 (X + X)
  expect:
    holds: false
- id: distilled/local-equivalent-9cc9c3f6
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the right side of a product.
  rules: [LBeta, LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F.
        Bob Int * ((ami Bob then Int else Carol) -> (ami F Int then bot else bot) * (ami Bob then Alice else F))
  right: forall F. forall F. (fun Y. Bob Int Y) * (fun F'. F') (Int -> Y)
  expect:
    holds: false
- id: distilled/local-equivalent-e80a990a
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a variable, at the function of an application.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: forall F. forall X. (ami X then Int else Int) (forall X. bot)
  right: forall F. forall X. F Int
  expect:
    holds: false
- id: distilled/local-equivalent-6e9adf62
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other an `ami`, at the argument of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then forall Y. Y else (fun Bob. Int) (ami Carol then Alice else Carol)
  right: ami Carol then forall Y. Y else (fun Y. Int) (ami Bob then Carol else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-5521ae97
  about: At process `bot`, the two local types are equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the left side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: bot
  left: '`send` Int + (Unit -> Int)'
  right: (ami `bot` then `send` Int else `send` Int) + (Unit -> Int)
  expect:
    holds: true
- id: distilled/local-equivalent-b4862dc5
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: bot * Alice Unit
  right: bot * Alice ((fun X. Unit) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-39563ac1
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a sum, at the test of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami (ami Alice + Carol then Carol else Carol) then Alice else Bob else Unit
  right: ami Carol then ami Alice + Carol then Carol else Carol else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-e404d3a3
  about: At process `null`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other an `ami`, at the body of a type function.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: 'null'
  left: fun F. __proto__ F
  right: fun Y. ami null then fun Y. ami null then __proto__ Y else Y else Y
  expect:
    holds: false
- id: distilled/local-equivalent-1ba87e36
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the test of an `ami`.
  rules: [LBeta, IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami (ami X then bot -> Unit else bot -> Unit) then ami X then X else X
      else
        ami Alice then
          (ami Alice then ami X then Unit else Unit
          else
            ami (bot ->
            ami (ami Alice then Int else (ami (bot -> Unit) then Unit else bot) -> Unit) then Bob else Unit) then
              Unit
            else Unit) ->
          ami (bot -> Unit) then Carol else Unit + (fun Y. X) Alice
        else X
  right: |-
    forall F.
      ami (bot -> Unit) then ami (bot -> (fun X. X) Unit) then F else F
      else (ami Alice then Unit else Unit) -> Unit + F
  expect:
    holds: true
- id: distilled/local-equivalent-31a8462e
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then forall Y. Unit else ami Carol then forall Y. Unit else Carol * Unit
  right: ami Bob then fun Y. Unit else ami Carol then forall Y. Unit else Carol * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-3fd3d120
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other an integer, at the left side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. F) ((fun F. (Int * Unit) * Unit) Carol)
  right: (fun F. F) ((fun F. Int * Unit) Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-09632ece
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob + (ami Alice then Alice else Alice)
  right: Alice + Bob
  expect:
    holds: false
- id: distilled/local-equivalent-5394ba65
  about: At process `Quinn`, the two local types are equivalent. In this case, an `ami` type holds an `ami` type, then an applied type function, then the type `bot`.
  rules: [IAmNot, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: ami Alice then ami Alice then bot else Unit else ami Alice then Quinn else bot
  right: ami (ami Alice + Alice then Alice else Alice) then (fun Y. bot) Quinn else bot
  expect:
    holds: true
- id: distilled/local-equivalent-6ffcad5a
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a type function, at the body of a `forall`.
  rules: [LBeta, LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall F.
        ami (fun Y. Int Y) then
          (fun X. Int + Unit) (ami (ami Int then Int else bot) then (ami Int then bot else Int) + F else bot)
        else Y
  right: |-
    forall X.
      forall Y.
        fun Y'.
          (ami Int then ami Bob then (fun X. Int + Unit) (ami Int then bot + Y else bot) else bot
          else ami Int then Unit else X) Y'
  expect:
    holds: true
- id: distilled/local-equivalent-b8c3ed44
  about: At process `Alice`, the two local types are equivalent. In this case, a sum holds a sum, then a `Unit` type.
  rules: [LBeta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Alice + bot) + (ami Alice + Carol then Unit else Unit)
  right: (fun X. (X + bot) + Unit) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-d8e582e0
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the `then` branch of an `ami`.
  rules: [LBeta, LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami F then ((ami Bob then bot else bot) + (fun F. Int F)) + (fun Y. F) bot
      else ami F then bot else fun F'. F F (ami F then F else F')
  right: |-
    forall Y.
      ami Y then (fun X. (bot + Int) + (ami Y then (fun Y'. Y) bot else Int)) Bob
      else fun F. ami Y then F else Y Y F
  expect:
    holds: true
- id: distilled/local-equivalent-f68644f5
  about: At process `Frank`, the two local types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: forall X. ami Carol then ami Carol then Bob else X else Int
  right: forall X. ami Carol then ami Carol then Bob else Carol else Int
  expect:
    holds: true
- id: distilled/local-equivalent-86097446
  about: At process `A1`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other an `ami`, at the domain of an arrow.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A1
  left: A1 (bot + Unit -> Unit -> ami AB then bot else bot)
  right: A1 ((ami AB then bot else bot + Unit) -> Unit -> ami AB then bot else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-397dd8ee
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only inside the left side of a sum, which is somewhere inside the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. (fun X. F) Unit * ((fun Y. F) Alice + Alice)
  right: forall F. (fun X. F) Unit * ((fun Y. (fun X. F) Unit) Alice + Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-f1aefec5
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the `then` branch of the left side and in the test of the test of the `else` branch of the right side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Alice then Alice else ami Alice then Unit else bot
  right: ami (ami Bob then Alice else Alice) then Alice else ami (ami Alice then Unit else Alice) then Bob else bot
  expect:
    holds: true
- id: distilled/local-equivalent-8eeed7ac
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an `ami`, at the right side of a sum.
  rules: [LEta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. (ami F then Int else ami F then F else Int) + Int * Int
  right: |-
    forall X.
      forall Y.
        (ami Y then fun X. Int X else Int) +
        (ami Alice then (ami Y Y bot then Int else Int) * Int else (ami Y Y bot then Int else Int) * Int)
  expect:
    holds: true
- id: distilled/local-equivalent-5d17d1fe
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the right side of a sum.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. Carol) Alice + (fun Y. Y) Alice
  right: Carol + Alice
  expect:
    holds: true
- id: distilled/local-equivalent-63da559b
  about: At process `Zoë`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the body of a type function.
  rules: [LBeta, LEta, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Zoë
  left: (fun Y. Y + (fun Y. Y) Int) (fun Y. (fun Y. fun Y. (bot * bot) Y) Y)
  right: (fun Y. (fun Y. Y + (fun Y. Y) Int) (fun X. bot * (ami (X -> Unit) then bot else bot))) Zoë
  expect:
    holds: true
- id: distilled/local-equivalent-f43cf70b
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a sum, at the right side of a sum.
  rules: [LBeta, LEta, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall F. forall X. ((fun F. F) Unit -> bot) + (fun X. (Unit + (fun F'. F') Y) X)
  right: forall X. forall Y. ((ami Y then Unit else Unit) -> bot) + (fun F. Unit F) + X
  expect:
    holds: false
- id: distilled/local-equivalent-59c76a20
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other a type function, at the function of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. bot Int
  right: forall Y. forall Y. (fun F. (Alice -> bot) * (Int + Int)) Int
  expect:
    holds: false
- id: distilled/local-equivalent-e9f7a9cf
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other `bot`, at the left side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. (fun F. F) bot * X ((fun F. Unit) X)
  right: forall X. bot * X ((fun F. fun F. Unit) X)
  expect:
    holds: false
- id: distilled/local-equivalent-876375f8
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the function of the `then` branch of the left side and in the test of the `then` branch of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Bob then Bob Int else ami Carol then Alice else ami Carol then Carol else Int
  right: ami Bob then ami Bob then Bob Int else Carol else ami Carol then Alice else Int
  expect:
    holds: true
- id: distilled/local-equivalent-f2999bff
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an arrow, at the argument of an application.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun Y. (fun X. (fun Y. X) (Bob -> Int)) Unit) Alice
  right: (fun X. (fun Y. X) (Bob -> Int)) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-3f68437c
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall X. Bob bot -> Bob Carol
  right: forall F. Bob bot -> Carol
  expect:
    holds: false
- id: distilled/local-equivalent-27a3829d
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a `forall`, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      forall Y.
        (fun X. X) ((forall F. forall X. bot) (ami Y then forall Y'. ami Y then (fun X. X) Y else Int
        else forall Y'. ami Y then (fun X. X) Y else Int))
  right: forall Y. forall Y. (fun F. forall X. bot) ((fun Y'. forall F. (fun F. F) (ami Y then Y else Int)) Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-66e5d3d9
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other a `forall`, at the domain of an arrow.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall X. ami X then bot -> Int else bot -> Int
  right: forall X. forall X. ami X then (forall X. bot) -> Int else bot -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-53e95289
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` and the other a type function, at the argument of an application.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun X. ami Carol then Bob else bot) (ami Carol then Bob else bot)
  right: (fun X. ami Carol then Bob else bot) (fun X. (Carol + bot) X)
  expect:
    holds: true
- id: distilled/local-equivalent-d38c0388
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a type function and the other an arrow, at the body of a `forall`.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. fun Y. (X * X -> Int) Y
  right: forall F. F * F -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-e051ac27
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other an arrow, at the left side of a product.
  rules: [LEta, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    (ami Alice then Unit -> fun Y. Carol Bob Int Y else Unit -> fun Y. Carol Bob Int Y) *
    (ami Alice then (fun F. F) ((ami Bob then Unit else Alice) * Int) else bot)
  right: |-
    (Unit -> ami Carol * Alice then fun F. Carol Bob Int F else fun F. Carol Bob Int F) *
    (ami Alice then Unit * Int else ami Alice then Carol else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-0190d20d
  about: At process `Int`, the two local types are equivalent. In this case, a process name is the body of a type function, which is the argument of an applied type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Int
  left: (fun Y. Carol) (fun F. Carol)
  right: (fun Y. Carol) (fun F. Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-6b80a14b
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an application, at the body of a type function.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. forall X'. ami X Int then ami X Int then Unit -> X' else Bob else (fun F. Int) X'
  right: |-
    forall Y.
      forall Y'.
        ami Y Int then ami Carol then (ami Y Int then Unit else Bob) -> Y' else bot
        else (fun X. (fun F. Int) (ami (ami Y Y' then Y Int else bot) then Int else Y')) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-268036c7
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in the order of the parts of an application, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall F'.
      (fun X.
        ami F' * (fun F. F' F) then Int else (fun F'. (forall X. Int) + Int) (ami X then Int else Int)) Carol
  right: |-
    forall F.
      (fun X. ami F * (fun F'. F F') then Int else (fun F. (forall X. Int) + Int) (ami X then Int else Int)) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-c3842ddf
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other a process name, at the argument of an application.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Alice (ami Carol + Bob then Alice else Alice)
  right: Alice Nobody
  expect:
    holds: false
- id: distilled/local-equivalent-db580c75
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in the order of the parts of an application, at the function of an application.
  rules: [LBeta, IAmNot, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall F.
        ami X F Int then
          ami (ami X + X then X F Int else X F Int) then (ami Carol then Int else Bob) -> F else Carol
        else fun Y. Y Y
  right: |-
    forall F.
      forall X.
        ami F X Int then
          (ami Carol then Int else ami (ami F X F then Carol else F) then F else Bob) -> (fun X'. X') X
        else fun F. F (ami F X F then F else F)
  expect:
    holds: false
- id: distilled/local-equivalent-c5746743
  about: At process `2`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an `ami`, at the right side of a sum.
  rules: [LBeta, IAmNotIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: '2'
  left: |-
    forall F.
      forall F'.
        forall X. ami X + F then ami F then Int else Int else (fun X. ami X then Unit + bot else forall X. bot) X
  right: |-
    forall Y.
      forall F.
        forall Y'.
          ami Y' + (ami bot then Y else Y) then ami Y' + Y then Int else bot
          else (fun X. ami X then Unit + bot else forall X. bot) Y'
  expect:
    holds: true
- id: distilled/local-equivalent-f6d3c24b
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a unit and the other `bot`, at the function of an application.
  rules: [LEta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then fun Y. Unit Y else fun X. Carol X
  right: ami Carol then fun Y. bot Y else fun X. Carol X
  expect:
    holds: true
- id: distilled/local-equivalent-1b7be98e
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only in that one has an integer and the other an application, at the domain of an arrow.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. forall X. (Int -> Unit) + Unit
  right: forall X. forall Y. ((fun Y. Int) Carol -> Unit) + Unit
  expect:
    holds: true
- id: distilled/local-equivalent-8c24db95
  about: At process `P`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an `ami`, at the body of a type function.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: P
  left: ami (fun X. Unit) then forall P. Y else bot
  right: ami (fun X. ami X then Unit else Unit) then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-0e360db7
  about: At process `Carol`, the two local types are not equivalent. In this case, an `ami` type holds a process name, then a product, then a process name.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then Alice * (fun F. fun Y. bot) else Alice
  right: (fun Y. Y) Alice * (fun X. X) (fun F. bot)
  expect:
    holds: false
- id: distilled/local-equivalent-75402bec
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the domain of an arrow.
  rules: [LBeta, LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. (fun Y. Y Bob (fun F. Y F)) -> Int
  right: forall Y. (fun F. F Bob ((fun F'. F) Carol)) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-21a52449
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: (U -> Int) + Unit
  right: Int + Int
  expect:
    holds: false
- id: distilled/local-equivalent-f537b715
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an `ami` and the other a unit, at the right side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Alice else (fun F. F) Alice) + (ami Bob then Unit else Unit)
  right: (ami Bob then ami Bob then Alice else bot else Alice) + Unit
  expect:
    holds: true
- id: distilled/local-equivalent-d8dc6381
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, at the right side of a sum.
  rules: [LBeta, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun F. Int) Bob + Alice
  right: Int + (ami Alice then Alice else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-c363c63f
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other a `forall`, at the top.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    (ami Grace + Alice then forall X. forall X'. ((forall X. Unit) * X') ((X' + Carol) + bot * X)
    else forall X. forall X'. ((forall X. Unit) * X') ((X' + Carol) + bot * X)) *
    X'
  right: forall X. forall X'. ((forall X. Unit) * X') ((X' + Carol) + bot * X)
  expect:
    holds: false
- id: distilled/local-equivalent-1b9e02b1
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has `bot` and the other an integer, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: bot -> Int
  right: Int -> Int -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-62b5344f
  about: At process `AB`, the two local types are equivalent. In this case, one process is named both in the function of the left side and in the right side of the argument of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: AB
  left: A1 (bot * A1)
  right: A1 (bot * A1)
  expect:
    holds: true
- id: distilled/local-equivalent-3fa9748e
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has an integer and the other an application, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Int) (fun X. Alice X)
  right: (fun Y. Alice X) (fun X. Alice X)
  expect:
    holds: false
- id: distilled/local-equivalent-9f4851be
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ only in that one has `bot` and the other a process name, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. Alice bot
  right: forall Y. forall F. Alice Alice
  expect:
    holds: false
- id: distilled/local-equivalent-f173545e
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the test of an `ami`.
  rules: [LEta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Bob then forall F. fun X. F Unit X else Int
  right: ami Unit then forall Y. Y Unit else forall Y. Y Unit
  expect:
    holds: true
- id: distilled/local-equivalent-296085a8
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an integer, at the `then` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: Int * (ami Alice then ami Alice then Unit else Int else ami Alice then Bob else Bob)
  right: (ami Carol then Int else Carol) * (ami Alice then Int else ami Alice then Int else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-cd6990ee
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has an integer and the other a unit, at the left side of a sum.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami Int then ami (ami X then Int else Int) then X else bot
      else (ami X + X then (fun X'. X) X else Int + bot) bot
  right: |-
    forall X.
      ami Int then ami (ami X then Int else Int) then X else bot
      else (ami X + X then (fun X'. X) X else Unit + bot) bot
  expect:
    holds: true
- id: distilled/local-equivalent-f0a0a069
  about: At process `Carol`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an `ami` that asks again, at the `else` branch of an `ami`.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Bob then ami Bob then forall Y. Carol else Alice else bot * Int
  right: ami Carol then forall Y. Carol else ami Bob then Unit else bot * Int
  expect:
    holds: false
- id: distilled/local-equivalent-2a7688ae
  about: At process `Carol`, the two local types are equivalent. In this case, an `Int` type is the left side of a product, which is the right side of a product.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: ami Carol then (Bob * bot) * (ami Carol then Int * Bob else Unit) else Unit
  right: (Bob * bot) * Int * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-beec25a3
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the test of the left side and in the right side of the test of the `then` branch of the left side.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: ami Carol then ami Alice * Carol then Alice else Alice else (fun F. bot) Bob
  right: ami Carol then (fun Y. Y) Alice else ami Bob then bot else bot
  expect:
    holds: true
- id: distilled/local-equivalent-bfb13183
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a process name, at the function of an application.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Int ((ami Alice then Carol else Carol) * Int)
  right: Alice (Carol * Int)
  expect:
    holds: false
- id: distilled/local-equivalent-3f7ecab6
  about: At process `__proto__`, the two local types are equivalent. In this case, one process is named both in the `else` branch of the left side of the left side and in the test of the right side.
  rules: [IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: __proto__
  left: (ami Bob then __proto__ else __proto__) + Unit
  right: ami __proto__ then __proto__ + Unit else __proto__
  expect:
    holds: true
- id: distilled/local-equivalent-510aeaa3
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an `ami`, somewhere inside the right side of a product.
  rules: [LBeta, IAm, IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (fun F. Unit) Alice * (ami Bob then ami Bob then Unit else Alice else Int)
  right: Unit * (ami (ami Alice then Alice else Unit) then Unit else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-38ee14ae
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the function of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun X. z z X
  right: fun X. X Int z X
  expect:
    holds: false
- id: distilled/local-equivalent-597e0dd4
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a product and the other a process name, at the function of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Bob * Carol) Bob
  right: Carol Bob
  expect:
    holds: false
- id: distilled/local-equivalent-7652cd8e
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a variable and the other `bot`, at the function of an application.
  rules: [LBeta, IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    (fun X. X) (forall F.
      ami Bob then forall F. F bot -> F (ami (Int -> F) then F else F)
      else forall F. F bot -> F (ami (Int -> F) then F else F))
  right: |-
    (fun X. X) (forall F.
      ami Bob then forall F. bot bot -> F (ami (Int -> F) then F else F)
      else forall F. F bot -> F (ami (Int -> F) then F else F))
  expect:
    holds: false
- id: distilled/local-equivalent-35f43d2b
  about: At process `Alice`, the two local types are equivalent. In this case, an `ami` type is the left side of a product, which is the body of a type function.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. (fun F. (ami F then F else X) * Int) Alice
  right: forall Y. (ami Alice then Alice else Alice) * Int
  expect:
    holds: true
- id: distilled/local-equivalent-c9fd0bd3
  about: At process `Quinn`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a `forall`, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: (fun Y. (fun Y. forall X. Y) ((fun F. F * Int) Y)) Quinn
  right: (fun Y. forall X. Y) (Quinn * (fun Y. Y) Int)
  expect:
    holds: true
- id: distilled/local-equivalent-c19d6206
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a type function, at the `else` branch of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F.
        ami (forall F. bot) then ami (forall X. bot) then F (ami (forall X. bot) then F else Unit) else Int
        else (fun Y. fun X. Unit) Bob
  right: forall X. forall F. ami (forall X. bot) then ami (forall X. bot) then F F else Int else fun Nobody. Unit
  expect:
    holds: true
- id: distilled/local-equivalent-61155307
  about: At process `Dave`, the two local types are equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the `else` branch of an `ami`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Dave
  left: |-
    forall F.
      forall X. ami Int then Int else ami Int then F else ami F then (Int -> bot) -> ami X then X else F else X
  right: |-
    forall F.
      forall X.
        ami Int then Int
        else ami Int then F else ami F then (ami Int then Int else Int -> bot) -> ami X then X else F else X
  expect:
    holds: true
- id: distilled/local-equivalent-a063783d
  about: At process `Alice`, the two local types are equivalent. In this case, one process is named both in the test of the right side of the test of the left side and in the test of the right side.
  rules: [IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Alice * (ami Carol then Carol else Carol) then ami Alice then Bob else Unit else Int
  right: ami Carol then Bob else ami Alice then Bob else Int
  expect:
    holds: true
- id: distilled/local-equivalent-9c64ab80
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an `ami` that asks again and the other an integer, at the `else` branch of an `ami`.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall Y. ami Bob then ami Bob then Bob else bot else ami Bob then Int else Unit
  right: forall X. ami Bob then ami Alice then Bob else bot else Int
  expect:
    holds: false
- id: distilled/local-equivalent-98d5ae64
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` and the other a unit, at the codomain of an arrow.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall F. (bot -> ami Alice then bot else Unit) * Int
  right: forall X. forall F. (bot -> Unit) * Int
  expect:
    holds: false
- id: distilled/local-equivalent-052c56f7
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: Bob Alice
  right: Bob (Alice -> Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-cd492aa6
  about: At process `A`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an integer, at the left side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: X * (fun X. X * X) Int
  right: Int * Int
  expect:
    holds: false
- id: distilled/local-equivalent-ef0a0725
  about: At process `Frank`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a `forall`, at the `then` branch of an `ami`.
  rules: [LBeta, IAm, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Frank
  left: |-
    forall F.
      ami (bot -> Int) then (fun Y. Y) (forall Y. ami Frank then bot else Int)
      else (ami Alice then bot else Int) -> ami (bot -> Int) then F else Int
  right: |-
    forall X.
      ami (bot -> Int) then forall X. ami X then bot else Unit
      else ami (bot -> Int) then bot else (ami (bot -> Int) then Int else bot) -> ami (bot -> Int) then X else Int
  expect:
    holds: false
- id: distilled/local-equivalent-0f3adc37
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the test of an `ami`.
  rules: [IAm, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. forall F. (ami (forall F. (ami Bob then Int else F) + Int) then Int else F) + Int
  right: forall F. forall F. (ami Bob then Int else F) + Int
  expect:
    holds: true
- id: distilled/local-equivalent-3908b3ee
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has a sum and the other a type function, at the argument of an application.
  rules: [LEta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: (Int + Alice) (Int + Alice)
  right: (Int + Alice) (fun F. (Int + Alice) F)
  expect:
    holds: true
- id: distilled/local-equivalent-cb561b58
  about: At process `Quinn`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the body of a `forall`.
  rules: [IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Quinn
  left: forall F. forall F. ami Unit then Quinn else Quinn
  right: forall Y. Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-5cb514cd
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a unit and the other a type function, at the left side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun X. Unit * Alice) bot
  right: (fun X. (fun X. Unit * Alice) * Alice) bot
  expect:
    holds: false
- id: distilled/local-equivalent-0661b580
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNot, IAmIn, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami Alice then (ami X then forall F. ami Alice + F then Int else bot else Int) -> X Alice ((fun Y. bot) Int)
      else ami Bob then (ami X then Int else Int) -> X Alice ((fun Y. bot) Int) else Unit
  right: |-
    forall Y.
      ami Bob + Alice then
        ami Y then
          (ami Y then ami Y then forall F. ami Alice + F then Int else bot else Unit else Int) ->
          Y Alice (ami Bob + Alice then (fun Y. bot) Int else Int)
        else Int
      else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-cfa6b4f4
  about: At process `A`, the two local types are not equivalent. In this case, one process is named both in the left side of the left side and in the `else` branch of the right side of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: A
  left: Heidi * (ami tau then ami Heidi then (fun Y. bot) bot else Int else ami None then Heidi else A)
  right: Heidi * (ami tau then (fun Y. bot) bot else Heidi)
  expect:
    holds: false
- id: distilled/local-equivalent-ca8f7a14
  about: At process `Bob`, the two local types are equivalent. In this case, one process is named both in the right side of the body of the left side and in the right side of the body of the right side.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall Y. (ami Alice then Bob else Alice) + Bob
  right: forall Y. Alice + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-5754b58f
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the domain of an arrow.
  rules: [LBeta, IAm, LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall X.
        forall X.
          ami X Unit then
            ((A2 -> ami Bob then Int else Unit) -> fun Y. Int) -> Unit + (ami X then bot else bot) * bot
          else ((A2 -> ami Bob then Int else Unit) -> (fun Y. Int) A2) -> Unit + (ami X then bot else bot) * bot
  right: |-
    forall X.
      forall X.
        forall X.
          ami X Unit then
            ((A2 -> ami Bob then Int else Unit) -> (fun Y. Int) A2) -> Unit + (ami X then bot else bot) * bot
          else ((A2 -> ami Bob then Int else Unit) -> (fun Y. Int) A2) -> Unit + (ami X then bot else bot) * bot
  expect:
    holds: false
- id: distilled/local-equivalent-b638a70d
  about: At process `Carol`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a sum, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall F.
        forall Y.
          (fun Y'.
            (fun F. Alice + (forall F. ami X bot then F else Unit)) (ami X then fun X. forall F. (fun Y'. Y') Y
            else fun X. forall F. (fun Y'. Y') Y)) Carol
  right: |-
    forall F.
      forall Y. forall X. (fun Y'. Alice + (forall F'3. ami F bot then F'3 else Unit)) (fun X'. forall F. X)
  expect:
    holds: true
- id: distilled/local-equivalent-0d048a04
  about: At process `Bob`, the two local types are equivalent. In this case, a process name is the body of a `forall`, which is the function of an applied type function.
  rules: [LEta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun F. (forall X. Bob) F
  right: ami Bob then forall Y. Bob else forall Y. Bob
  expect:
    holds: true
- id: distilled/local-equivalent-723be56a
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the top.
  rules: [LBeta, LEta, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall F'.
        forall F'3.
          ami (ami Bob then bot else Unit) then
            ami (ami Bob then bot else Unit) then (fun Y. ami F'3 F' then forall X. bot else fun F. F' F' F) (F F)
            else Carol
          else (fun X. bot) (ami Bob then F' else F') * (F' -> (fun F. bot) bot)
  right: F'
  expect:
    holds: false
- id: distilled/local-equivalent-684a1291
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the left side of a sum.
  rules: [LBeta, IAm, IAmNot, IAmIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: forall X. forall X'. (forall F. ami Carol then Int else X) + (fun F. (fun Y. bot) Unit) (fun F. X' F)
  right: |-
    forall Y.
      forall X.
        (forall F. ami (forall F. ami Carol then Int else X) then Int else fun Y'. Y Y') +
        (ami Alice then (fun F. (fun Y. bot) Unit) X else bot)
  expect:
    holds: false
- id: distilled/local-equivalent-c307c208
  about: At process `Alice`, the two local types are equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other a process name, somewhere inside the right side of a sum.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: Bob Bob + (ami Alice then bot else ami Alice then bot else Alice)
  right: Bob Bob + (ami Alice then bot else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-b7435782
  about: At process `Carol`, the two local types are equivalent. In this case, one process is named both in the codomain of the `then` branch of the body of the left side and in the codomain of the `else` branch of the body of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: forall X. ami Alice then Int -> Bob else Int -> Bob
  right: forall Carol. ami Alice then Int -> Bob else Int -> Bob
  expect:
    holds: true
- id: distilled/local-equivalent-55bc9a53
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an integer, at the body of a type function.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (fun Y. Bob) Bob
  right: (fun Y. Int) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-31f4808f
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a variable, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: fun X. X Unit X
  right: fun X. X Unit X X
  expect:
    holds: false
- id: distilled/local-equivalent-9571f3a3
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an arrow, at the `else` branch of an `ami`.
  rules: [LCases]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall Y.
        ami X then Carol
        else
          ami Y then
            (ami X then X else Int) ->
            ami X bot Int Y then ami Y then ami (ami X then X else Y) then Y else Y else Unit
            else fun F. ami X bot Int Y then Int else Int
          else Unit
  right: |-
    forall F.
      forall Y.
        ami F then Carol
        else
          ami F then F
          else
            F -> ami Y then ami F bot Int Y then Y else fun Y. Int else ami F bot Int Y then Unit else fun Y. Int
  expect:
    holds: false
- id: distilled/local-equivalent-de09f3ac
  about: At process `here`, the two local types are not equivalent. In this case, the two sides differ only in that one has an integer and the other an arrow, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: here
  left: Int -> Unit
  right: (Int -> Unit) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-14e7e862
  about: At process `tau`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other `bot`, at the left side of a sum.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: tau
  left: '`in` (bot * (ami tau then bot else `all`) + Unit + (fun Y. Unit) tau)'
  right: '`in` (bot + (ami tau then Bool else tau))'
  expect:
    holds: false
- id: distilled/local-equivalent-6b7a9eee
  about: At process `Bob`, the two local types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the right side of a product.
  rules: [LBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. (fun F. Int) ((fun X. Unit) Bob) -> Bob * Unit
  right: forall X. (fun F. Int) Unit -> Bob * (fun X. Unit) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-4ec8df8d
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ only in that one has a process name and the other `bot`, at the test of an `ami`.
  rules: [LBeta, IAm, IAmNotIn]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Int + bot else Unit) -> (fun X. Unit) Bob
  right: (ami bot then Int + bot else Unit) -> (fun X. Unit) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-0699e53e
  about: At process `Carol`, the two local types are equivalent. In this case, a process name is the body of a `forall`, which is the body of a type function.
  rules: [LBeta, IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Carol
  left: (fun F. forall X. Carol) Carol
  right: forall X. ami Carol then Carol else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-67d8b606
  about: At process `Alice`, the two local types are not equivalent. In this case, the two sides differ only in that one has an `ami` that asks again and the other an application, at the argument of an application.
  rules: [IAmNot]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami Carol then bot else Int else Dave (ami Carol then bot else Int)
  right: ami Carol then ami Carol then bot else Int else Dave (Alice Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-0a3378c8
  about: At process `Bob`, the two local types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a variable, at the `then` branch of an `ami`.
  rules: [IAm]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: local-equivalent
  process: Bob
  left: forall F. ami Bob then F else ami Bob then Unit else Int
  right: forall F. ami Bob then Bob else ami Bob then F else Int
  expect:
    holds: false
