format: 1
cases:
- id: distilled/equivalent-6cd705c4
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::Proc.
      ((fun F::(Proc => *) without {Carol}. Unit@X) (fun X::Proc. Int@X) +
      (forall F::Proc => * without {X}. Int@X)) *
      (Bool@X -> Int@X -{X}-> Unit@X)
  right: |-
    fun X::Proc.
      (Unit@X + (forall F::Proc => * without {X, Unit@X + (forall F::Proc => * without {X}. Int@X)}. Int@X)) *
      (Bool@X -> Int@X -{Int@X}-> Unit@X)
  expect:
    holds: false
- id: distilled/equivalent-e40bba94
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other a restricted kind, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::*.
      forall F::(* => *) => Proc without {} => * => Proc.
        forall Y::*.
          (fun X'::Proc.
            (X + Int@Bob) * (X -{(fun X::Proc. X) Alice}-> X) -{Y}->
            (fun X'::Proc. Unit@(F (fun F::*. X) X' Int@X')) X') Carol
  right: |-
    forall X::*.
      forall F::(* without {X} => *) => Proc => * => Proc.
        forall Y::*.
          (X + Int@Bob) * (X -{fun G::Proc => *. Alice, X}-> X) -{Y}-> Unit@(F (fun F::*. X) Carol Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-3bbb58f3
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the right side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::*.
      forall X::(* => Proc without {Y}) without {Y} without {Y}.
        (Y * (Y -{Y}-> Y)) * ((Y -{Y}-> Int@Bob) + (Y -{Alice}-> Int@Carol))
  right: |-
    forall Y::*.
      forall X::(* => Proc without {Y}) without {Y}.
        (Y * (Y -> Y)) * (fun X::Proc. (fun X::Proc. Y -> Int@X) Bob + (Y -{X, Y}-> Int@Carol)) Alice
  expect:
    holds: true
- id: distilled/equivalent-97e17978
  about: The two types are not equivalent. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@bot -> Unit@bot -{bot, offer, Unit@bot}-> Unit@bot
  right: Int@bot -> Unit@bot -{bot, offer, Unit@bot}-> Int@bot
  expect:
    holds: false
- id: distilled/equivalent-619fe897
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an application, at the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::* => Proc.
      X ((forall F::Proc without {X (forall F::*. F), z, X}. Int@F) +
      (forall F::((* => Proc) => * without {A1, fun F::* without {X Unit@A10, X Int@A10, Int@z, X}.
        F, X}) without {X}.
        Int@A10))
  right: |-
    fun X::* => Proc.
      (fun Y::*. X Y) ((fun X'::Proc. forall F::Proc without {X (forall F::*. F), X', X}. Int@F) z +
      (forall F::((* => Proc) => * without {A1, X}) without {X}. Int@A10))
  expect:
    holds: true
- id: distilled/equivalent-afaced63
  about: The two types are equivalent. In this case, a process name is the set of a function type, which is the right side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob * (Int@Bob -{Bob, Int@Bob}-> Int@Bob)
  right: Unit@Bob * (Int@Bob -{Bob, Int@Bob}-> Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-c6e953b9
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => *. X (Int@A2 -{fun Y::*. X Y}-> X (Int@A2 -{Int@A2, all}-> Int@A10))
  right: |-
    forall X::* => *.
      X (Int@A2 -{A2}->
      X (Int@A2 -{forall F::(* without {all} => *) => *. F (fun G::* without {X, A10} without {A10}. F X)}->
      Int@A10))
  expect:
    holds: false
- id: distilled/equivalent-05369105
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Carol::*. forall F::Proc without {Alice, Bob} => *. Int@X * Int@X + Carol
  right: fun X::*. forall F::Proc without {Alice, fun F::* => Proc. Bob} => *. Int@Carol * Int@Carol + X
  expect:
    holds: false
- id: distilled/equivalent-63328df2
  about: The two types are not equivalent. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice + Int@Alice -{Alice}-> Int@Alice * Int@Bob
  right: Int@Alice + Int@Alice -{Alice}-> Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-82ecf56b
  about: The two types are equivalent. In this case, the two sides differ only in a name, somewhere inside the kind of a `forall`.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::* without {Alice, (fun Y::(Proc => Proc) without {Carol}.
      fun Y::(* without {fun F::Proc. Unit@Carol, fun X::Proc. X, Bob} => Proc) without {Bob}.
        Int@Bob) (fun X::Proc. X), all}.
      Y
  right: |-
    forall Y::* without {Alice, (fun Y::(Proc => Proc) without {Carol}.
      fun Y::(* without {fun F::Proc. Unit@Bob, fun X::Proc. X, Bob} => Proc) without {Bob}.
        Int@Bob) (fun X::Proc. X), all}.
      Y
  expect:
    holds: true
- id: distilled/equivalent-4120a156
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other a process name, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::*. Alice) (Int@Alice -{Alice, Unit@Alice}-> Unit@Alice)
  right: (fun X::*. Alice) (Int@Alice -{Alice, Bob}-> Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-69f1dbe5
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::(Proc => (Proc without {Int@X} => Proc) without {Int@X + Int@X}) without {Alice}.
      fun F::Proc. Int@Alice * Int@Bob
  right: |-
    fun X::(Proc => (Proc without {Int@Alice} => Proc) without {Int@Alice + Int@Alice}) without {Alice}.
      fun F::Proc. Int@Alice * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-a3c104ff
  about: The two types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::* => Proc.
      forall Y::(* => Proc) => * without {X (forall Y::Proc without {X (Int@Bob * Int@Alice)}. Int@Y), X}.
        Int@Bob -> Unit@Alice
  right: |-
    fun X::* => Proc.
      forall Y::(* => Proc) => * without {X (forall Y::Proc without {X (Int@Y * Int@Alice)}. Int@Y), X}.
        Int@Bob -> Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-dbd6e271
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a variable, somewhere inside the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc. (Unit@Y + Unit@Bob -> Int@Y) * ((Unit@Y -{Int@Y}-> Int@Y) -{Unit@Y -> Int@Y}-> forall F::*. F)
  right: forall Y::Proc. (Unit@Y + Unit@Bob -> (fun X::Proc. Int@X) Y) * ((Unit@Y -{Y}-> Int@Y) -> forall F::*. F)
  expect:
    holds: true
- id: distilled/equivalent-899ca0a4
  about: The two types are not equivalent. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Bob -{Bob}-> Unit@Bob) * (Unit@Alice + Int@Bob)
  right: (Unit@Bob -{Bob}-> Int@Bob) * (Unit@Alice + Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-4cfc57a2
  about: The two types are not equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc => Proc. ((Int@Bob + Unit@Alice) + ((fun X::Proc. Int@Bob) Carol -> Int@Bob)) + Int@(X Carol)
  right: forall X::Proc => Proc. ((Int@Bob + Unit@Alice) + ((fun X::Proc. Int@X) Carol -> Int@Bob)) + Int@(X Carol)
  expect:
    holds: false
- id: distilled/equivalent-4c601259
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(* => Proc => Proc) => Proc.
      Int@Bob * (Int@Bob -{X, fun Y::* => Proc => Proc. Y (Int@Bob -{X, Alice}-> Int@Bob) Bob}-> Int@Bob)
  right: forall X::(* => Proc => Proc) => Proc. Int@Bob * (Int@Bob -{Alice, fun F::* => Proc => Proc. X F}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-1b6bb4f8
  about: The two types are not equivalent. In this case, the two sides differ only in the number of members, somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::Proc.
      ((fun X::Proc. Int@X) Bob + Int@X * Int@Bob) +
      (forall X::Proc => *.
        (fun X'::Proc. forall F::Proc => ((* => *) => Proc) without {X, X X'}. Unit@Alice) Bob +
        (fun Y::Proc. X Y) Alice)) Carol
  right: |-
    (fun X::Proc.
      ((fun X::Proc. Int@X) Bob + Int@X * Int@Bob) +
      (forall X::Proc => *.
        (fun X'::Proc. forall F::Proc => ((* => *) => Proc) without {}. Unit@Alice) Bob +
        (fun Y::Proc. X Y) Alice)) Carol
  expect:
    holds: false
- id: distilled/equivalent-cf6cf843
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a type function, somewhere inside the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::* => Proc.
      forall F::((* => *) => Proc) => Proc.
        (forall G::Proc. Int@G -{F, F (fun X::* => *. Alice), X Unit@G}-> Unit@Bob) +
        ((Int@Bob -{Bob}-> Int@Bob) -{X}-> Unit@(X Int@Bob))
  right: |-
    forall X::* => Proc.
      forall F::((* => *) => Proc) => Proc.
        (forall G::Proc.
          Int@G -{F, F (fun X::* => *. (fun X::Proc. X) Alice), (fun Y::*. X Y) Unit@G}-> Unit@Bob) +
        ((Int@Bob -> Int@Bob) -{X}-> Unit@(X Int@Bob))
  expect:
    holds: true
- id: distilled/equivalent-bacfc48d
  about: The two types are equivalent. In this case, a `Unit` type is the left side of a product, which is the right side of a product.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Alice * Unit@Alice) * Unit@Alice * Unit@Alice
  right: (Unit@Alice * Unit@Alice) * Unit@Alice * Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-05e81328
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the location of a unit, which is somewhere inside the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall X::(Proc => *) without {Bob}. X Bob) *
    (forall Y::Proc without {`2`, Bob}. (fun X::Proc. Int@Bob * Unit@X -> Int@Y + Unit@Y) `2`)
  right: |-
    (forall X::(Proc => *) without {Bob}. X Bob) *
    (forall X::Proc without {`2`, Bob}. (fun X::Proc. Int@Bob * Unit@X -> Int@Y + Unit@Y) `2`)
  expect:
    holds: false
- id: distilled/equivalent-0239b62e
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice -{Alice}-> Unit@Alice) -> Unit@Carol
  right: (Int@Alice -{Alice, Unit@Alice}-> Int@Alice) -> Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-e842aa78
  about: The two types are equivalent. In this case, a function type holds a sum, then a process name, then an `Int` type.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@0x + Unit@`10` -{0x}-> Int@0x
  right: Unit@0x + (fun X::Proc. Unit@X) `10` -{0x, Int@0x}-> Int@0x
  expect:
    holds: true
- id: distilled/equivalent-e1579795
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other a restricted kind, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => Proc => *. Y (Y (forall X::(* => Proc => *) => *. X Y) Alice) Alice
  right: |-
    forall Y::* => Proc => *.
      Y (Y (forall X::(* => Proc without {Y Unit@Bob, Y} => *) => *.
        X (fun G::*. fun T::Proc. Y G T)) Alice) Alice
  expect:
    holds: false
- id: distilled/equivalent-fbf2e51c
  about: The two types are not equivalent. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@_ * Unit@x) * (Int@x -{z, all}-> Unit@_)
  right: (Unit@_ * Unit@_) * (Int@x -{z, all}-> Unit@_)
  expect:
    holds: false
- id: distilled/equivalent-efa8be5e
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the body of a `forall`.
  rules: [EqRefl, EqTrans, EqArrow, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc without {Int@Carol * Int@Carol}.
      Int@Y * Int@Y + Unit@Y + Int@Y -{Y}-> forall F::Proc. (fun G::*. G) Unit@Y
  right: forall Y::Proc without {Carol}. Int@Y * Int@Y + Unit@Y + Int@Y -> forall F::Proc. Unit@Y
  expect:
    holds: true
- id: distilled/equivalent-de97d10a
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other an arrow, at the kind of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqApp, EqBase, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    Unit@((fun X::Proc without {fun Y::*. Carol}. X) Bob) -{(fun X::Proc. Int@Alice) Alice}->
    Int@((fun Y::* => *. Bob) (fun Y::*. Y))
  right: |-
    Unit@((fun X::Proc without {fun Y::* => *. Carol}. X) Bob) -{(fun X::Proc.
      (fun X::Proc. fun X'::Proc. Int@X) X X) Alice}->
    Int@((fun Y::* => *. Bob) (fun Y::*. Y))
  expect:
    holds: true
- id: distilled/equivalent-3e7078f9
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a product, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice -> Int@Alice
  right: (Int@Alice -{fun Y::*. Alice, Alice}-> Int@Alice) * (Unit@Alice -> Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-2ef92f4d
  about: The two types are equivalent. In this case, one process is named both in the location of the domain of the domain of the left side and in the set of the domain of the left side.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -{Bob}-> Int@Bob) -> Unit@Bob
  right: (Int@Bob -{Bob}-> Int@Bob) -> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-9f4e4b88
  about: The two types are equivalent. In this case, a function type holds a `Unit` type, then a process name, then a sum.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Zoë -{甲, Int@Zoë + Int@甲}-> Int@Zoë + Int@甲
  right: Unit@Zoë -{甲}-> Int@Zoë + Int@甲
  expect:
    holds: true
- id: distilled/equivalent-ac528ecd
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::((Proc => * => *) without {Alice} => *) => Proc without {Alice}.
      Int@(Y (fun F::Proc => * => *. Int@Nobody -> Int@Alice))
  right: forall Y::((Proc => * => *) => *) => Proc. Int@(Y (fun F::Proc => * => *. Int@Bob -> Int@Alice))
  expect:
    holds: false
- id: distilled/equivalent-206185cb
  about: The two types are equivalent. In this case, the two sides differ only in a name, at the name of a variable.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqAbs, EqBeta, EqApp, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall X'::* => Proc.
        (fun X'3::Proc.
          Int@(X' (Int@X'3 -{X}-> Int@X'3)) ->
          (forall F::(* without {all} => Proc) => *. (fun X::Proc. Int@X) X'3 -{F}-> (fun X::Proc. Int@X'3) X'3) *
          (fun X'4::Proc. Int@X'4 -{fun Y::*. X' Y}-> Int@X'4) X'3) Alice) Bob
  right: |-
    (fun X::Proc.
      forall X'::* => Proc.
        (fun X'3::Proc.
          Int@(X' (Int@X'3 -{X}-> Int@X'3)) ->
          (forall F::(* without {all} => Proc) => *. (fun X::Proc. Int@X) X'3 -{F}-> (fun X::Proc. Int@X) X'3) *
          (fun X'4::Proc. Int@X'4 -{fun Y::*. X' Y}-> Int@X'4) X'3) Alice) Bob
  expect:
    holds: true
- id: distilled/equivalent-b5b6fbbc
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. (X -> X) + X + X
  right: forall X::* without {fun Y::Proc. Int@Bob}. (X -{X}-> X) + X + X
  expect:
    holds: false
- id: distilled/equivalent-5120c28c
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a variable, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. (X -{X}-> X) -{X}-> X
  right: fun X::*. X -{X, X -{X}-> X}-> X -{X}-> X
  expect:
    holds: false
- id: distilled/equivalent-c002f54e
  about: The two types are not equivalent. In this case, the two sides differ only inside the location of an integer, which is somewhere inside the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc without {Bob, Carol, Alice}.
      (forall Y::Proc without {X}. Unit@Alice) +
      (forall Y::(Proc => * without {X, fun F::Proc. Int@F * Int@X}) without {X}. Int@Bob)
  right: |-
    forall X::Proc without {Bob, Carol, Alice}.
      (forall Y::Proc without {X}. Unit@Alice) +
      (forall Y::(Proc => * without {X, fun F::Proc. Int@F * Int@Y}) without {X}. Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-a261babe
  about: The two types are not equivalent. In this case, an `Int` type is the set of a function type, which is the domain of a function type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice -{Int@Alice, Carol}-> Int@Alice) -{Int@Bob -{Carol}-> Unit@Alice}-> Int@Alice
  right: Int@Alice -{Bob, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-ffdaccc9
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc => * => *.
      Y Frank ((fun X::Proc. Int@X) X') -{Y}->
      Y Frank (Int@X' -{fun F::Proc. fun G::*. Y F G, Y X' Unit@X'}-> Int@X')
  right: forall Y::Proc => * => *. Y Frank Int@X' -{Y}-> Y Frank (Int@X' -{Y, Y X' Int@X'}-> Int@X')
  expect:
    holds: false
- id: distilled/equivalent-2eb67bed
  about: The two types are equivalent. In this case, a function type holds an `Int` type, then a `Unit` type, then a process name.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -{Unit@Alice, Alice}-> Unit@Alice) * Unit@Bob
  right: (Int@Bob -{Unit@Alice, Alice}-> Unit@Alice) * Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-d19f6e76
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. (fun X'::Proc. X + X -{X', X * X}-> X) Bob
  right: fun X::*. X * X -{X, Bob}-> X
  expect:
    holds: false
- id: distilled/equivalent-fa614aa5
  about: The two types are not equivalent. In this case, one process is named both in the set of the left side of the left side and in the set of the right side of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Carol -{Bob, Carol}-> Unit@Bob) + Int@Bob
  right: Int@Bob + (Unit@Carol -{Bob, Carol}-> Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-c1794d44
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an integer, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. Y) (Int@send + Int@send) -> forall X::Proc. (forall Y::Proc. Int@Zoë) -{X}-> Int@X -{X}-> Int@X
  right: |-
    (fun X::Proc. Int@X) send + Int@send ->
    forall X::Proc. (forall Y::Proc. Int@Zoë) -{forall Y::Proc. Int@Zoë}-> Int@X -{Int@X}-> Int@X
  expect:
    holds: true
- id: distilled/equivalent-d9cff8b3
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, somewhere inside the function of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::* without {Alice}. Bob) (Unit@Bob + Int@Bob)
  right: (fun Bob::* without {Alice}. Bob) (Unit@Bob + Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-fb0f73df
  about: The two types are not equivalent. In this case, one process is named both in the set of the left side and in the body of the set of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Dave -{Dave, fun X::Proc. Dave, None}-> Int@Dave
  right: Int@Dave -{Dave, Int@Dave}-> Int@Dave
  expect:
    holds: false
- id: distilled/equivalent-88f05506
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Carol::Proc without {Unit@X * Unit@X}. (Int@Carol * Int@Carol) * (Int@Carol + Unit@Carol)
  right: forall X::Proc without {Unit@Carol * Unit@Carol}. (Int@X * Int@X) * (Int@X + Unit@X)
  expect:
    holds: false
- id: distilled/equivalent-e8708d37
  about: The two types are not equivalent. In this case, the two sides differ only in the order of the parts of a sum, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice + Unit@Alice -> Int@Alice -{Alice}-> Int@Alice
  right: Unit@Alice + Int@Alice -> Int@Alice -{Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-0908f335
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the name of a variable, which is somewhere inside the left side of a sum.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Alice::Proc. Int@Alice + Unit@Alice) Alice
  right: (fun X::Proc. Int@X + Unit@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-8f1bd7e6
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `*`, at the kind of a `forall`.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun Y::Proc.
      ((fun X::Proc. Int@Y -> (fun X::Proc. Int@X) X) Alice * (forall X::* without {}. Unit@Y)) *
      (Unit@Carol * Unit@Y -> Int@Alice * Int@Y)
  right: |-
    fun Y::Proc.
      ((Int@Y -{Alice, Y}-> Int@Alice) * (forall X::*. Unit@Y)) * (Unit@Carol * Unit@Y -{Y}-> Int@Alice * Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-4ca04c42
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun Carol::Proc.
      fun X'::Proc => Proc. (fun X::*. X) Int@Carol -{X', forall Y::Proc. Int@X}-> forall Y::Proc. Int@X) Bob
  right: |-
    (fun X::Proc.
      fun X'::Proc => Proc. (fun X::*. X) Int@Carol -{X', forall Y::Proc. Int@X}-> forall Y::Proc. Int@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-99cce4e1
  about: The two types are equivalent. In this case, `*` is the kind of a `forall`, which is the set of a restricted kind.
  rules: [EqSym, EqTrans, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc without {forall Y::*. Y + Y, Alice, Carol}. (fun F::*. Int@X) Int@X
  right: forall X::Proc without {Y, all}. Int@X
  expect:
    holds: true
- id: distilled/equivalent-bd02931c
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a product, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((forall Y::*. Y) * (fun X::* => Proc. Unit@Bob) (fun Y::*. Bob) + Int@Carol) +
    (Unit@Alice -> Int@Alice) + Int@Carol
  right: (forall Y::*. Y) * Unit@Bob + (Unit@Alice -{Int@Alice}-> Int@Alice) + Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-00ac2097
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the set of an arrow.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Alice}-> Int@Alice
  right: Int@Alice -{Int@Alice -{Alice}-> Int@Alice}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-401700b6
  about: The two types are equivalent. In this case, the two sides differ only in the number of members, somewhere inside the kind of a `forall`.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqAbs, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. (forall X::* => * without {Unit@Y -{Y, Int@Alice}-> Int@Y}. Int@Y) + (Int@Y -> Int@Alice)
  right: |-
    fun Y::Proc.
      (forall X::* => * without {Unit@Y -{Y, Int@Alice, Unit@Y -{Y, Int@Alice}-> Int@Y}-> Int@Y}. Int@Y) +
      (Int@Y -> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-3c9135fb
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an arrow, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      ((forall X::Proc => *. X Carol) -{Y}-> Int@Alice -{Y}-> Int@Carol) * (Int@Y -{Alice}-> Int@Carol)
  right: |-
    forall Y::Proc.
      ((forall X::Proc => *. (fun G::Proc. X G) Carol) -{Int@Alice -{Y}-> Int@Carol}->
      Unit@Alice -{Y}-> Int@Carol) *
      (Int@Y -{Alice}-> Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-ed84ee85
  about: The two types are equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the kind of a type function.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::(Proc => * without {Bob, Carol}) without {Alice}. Alice
  right: fun Y::(Proc => * without {Int@Carol} without {Bob}) without {Int@Alice}. Alice
  expect:
    holds: true
- id: distilled/equivalent-8392b3aa
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the codomain of an arrow, which is somewhere inside the right side of a product.
  rules: [EqRefl, EqArrow, EqSum, EqProd, EqBeta, EqApp, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => *. (Y Bob + Y ((fun X::Proc. X) Carol)) * (Y Carol -> (fun F::Proc. Y F) Bob)
  right: forall Y::Proc => *. (Y Bob + Y Carol) * (Y Carol -> Y Bob)
  expect:
    holds: true
- id: distilled/equivalent-dc074027
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other a sum, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob * ((forall Y::*. (fun X::Proc. Unit@X) Carol) + (fun X::Proc. Unit@X -{Unit@X}-> Int@Bob) Alice)
  right: |-
    Int@Bob *
    ((forall Y::*. (fun X::Proc. Unit@X) Carol) +
    (fun X::Proc. Unit@X -{(forall Y::*. (fun X::Proc. Unit@X) Carol) + Unit@X}-> Int@Bob) Alice)
  expect:
    holds: false
- id: distilled/equivalent-1d779465
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqProd, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob + Unit@Alice -{Bob}-> Unit@Carol * Int@Carol) + Int@Carol
  right: |-
    ((fun X::Proc. Int@X) Bob + Unit@Alice -{Int@Bob + Unit@Alice}-> (fun X::Proc. Unit@X) Carol * Int@Carol) +
    Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-a5b18def
  about: The two types are equivalent. In this case, a function type holds a `Unit` type, then a `Unit` type, then a process name.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* without {Alice}. Unit@Alice -{Unit@Alice}-> X
  right: forall X::* without {Alice}. Unit@Alice -{Unit@Alice, Alice}-> X
  expect:
    holds: true
- id: distilled/equivalent-ea171b67
  about: The two types are equivalent. In this case, one process is named both in the location of the left side of the left side of the left side and in the location of the domain of the right side of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob + Int@Bob) + (Unit@Bob -> Unit@Bob)
  right: (Int@Bob + Int@Bob) + (Unit@Bob -> Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-b0228448
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a product, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@here + (fun X::Proc. (fun X::Proc. (fun X::Proc. Int@X) X * Int@X) X * Unit@`Int`) `in`
  right: Int@((fun Y::*. `Int`) Unit@here) + (Int@`in` * Int@`in`) * Unit@`Int`
  expect:
    holds: false
- id: distilled/equivalent-b1dca33e
  about: The two types are not equivalent. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {Bob, Int@Bob -> Unit@Bob}. fun F::Proc. F
  right: fun X::* without {Bob, Int@Bob -> Unit@F}. fun F::Proc. F
  expect:
    holds: false
- id: distilled/equivalent-728a4376
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a process name, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::*. X + Int@a -{A, X + Int@a}-> X) -{Unit@a}-> Unit@a
  right: (forall X::*. X + Int@a -{X, A}-> X) -> Unit@a
  expect:
    holds: true
- id: distilled/equivalent-3bdadc16
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other a `forall`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob + (Unit@Bob -> Unit@Bob)
  right: Unit@Bob + (Unit@Bob -> forall Y::* without {Alice}. Y)
  expect:
    holds: false
- id: distilled/equivalent-2b46ab90
  about: The two types are not equivalent. In this case, the two sides differ only in the order of the parts of an arrow, at the kind of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::* => *.
      X ((Int@_1 -{fun Y::(* => * without {X} without {X}) without {X}. X (forall G::* => * => *. Int@x')}->
      Int@x') -{X}->
      X Int@x')
  right: |-
    forall X::* => *.
      X ((Int@_1 -{fun Y::(* => * without {X} without {X}) without {X}. X (forall G::(* => *) => *. Int@x')}->
      Int@x') -{X}->
      X Int@x')
  expect:
    holds: false
- id: distilled/equivalent-0b8ff01c
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a product, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall Y::*.
        forall F::Proc. (fun X::Proc. forall G::Proc. Y -{(fun X::Proc. X) X, G}-> (Int@F + Y) * Y) X) Alice
  right: |-
    (fun X::Proc.
      forall Y::*.
        forall F::Proc.
          (fun X::Proc. forall G::Proc. Y -{(fun X::Proc. X) X, G}-> ((Int@F + Y) * (Int@F + Y)) * Y) X) Alice
  expect:
    holds: false
- id: distilled/equivalent-192455f1
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc => Proc.
      forall F::(* without {Carol, X, X Bob} => * without {fun F::Proc. Unit@F}) without {Unit@Bob, X Carol} => *.
        forall G::(((* => *) => * without {F}) => *) without {X (X Alice)}. Unit@(X Bob) + Int@Bob + Int@Alice
  right: |-
    forall X::Proc => Proc.
      forall F::(* => *) => *.
        forall G::(((* => *) => *) => *) without {X (X Alice)}.
          Unit@(X Bob) + (fun G::*. Int@Bob + Int@Alice) (G F)
  expect:
    holds: false
- id: distilled/equivalent-b154905b
  about: The two types are not equivalent. In this case, a function type holds an `Int` type, then a `forall`, then a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -{forall Y::*. Unit@Bob}-> forall Y::Proc. Unit@Bob
  right: Int@Bob -{forall Y::*. Unit@Bob}-> forall Y::*. Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-9c655006
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun Y::Proc.
      (forall X::(* => Proc) without {Y, fun X::Proc without {Y} => Proc. (fun Y::*. AB) Int@Y} => Proc. Int@Y) *
      (forall X::(Proc without {} => *) without {Y}. Int@AB)) Bob
  right: |-
    (fun X::Proc.
      (fun X'::Proc. forall X'3::(* => Proc) without {X', X} => Proc. Int@X) AB *
      (forall X::(Proc => *) without {X}. (fun X::Proc. Int@X) AB)) Bob
  expect:
    holds: true
- id: distilled/equivalent-9cbad186
  about: The two types are equivalent. In this case, the two sides differ only in that one has an arrow and the other `*`, at the kind of a `forall`.
  rules: [EqSym, EqTrans, EqAbs, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. (fun Y::*. Bob) ((forall F::* => *. Y) * Y)
  right: fun Y::*. (fun Y::*. Bob) ((forall F::*. Y) * Y)
  expect:
    holds: true
- id: distilled/equivalent-0e77b85a
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an arrow, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{all}-> Int@Alice
  right: (Int@Alice -> Int@Alice) -{Int@Alice -> Int@Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-ca375116
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol + (fun X::Proc. Int@X) Alice * ((fun X::Proc. Unit@X) Bob + Int@Bob)
  right: Int@((fun Y::Proc. Y) Carol) + Int@Alice * (Unit@Bob + Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-0f83795a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a product and the other a sum, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@`1` -{Unit@`007`, `007`}-> Int@`1`) * Unit@`1`
  right: (Unit@`1` -{Unit@`007`, `007`}-> Int@`1`) + Unit@`1`
  expect:
    holds: false
- id: distilled/equivalent-cf558193
  about: The two types are equivalent. In this case, the two sides differ only inside the set of an arrow, which is somewhere inside the location of an integer.
  rules: [EqRefl, EqApp, EqAll, EqBase, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc => * => Proc.
      Int@(X (X Bob Int@Bob) (Int@Alice -{X, fun Y::Proc without {X, Bob} without {X, all}. X Bob}-> Int@Bob))
  right: forall X::Proc => * => Proc. Int@(X (X Bob Int@Bob) (Int@Alice -{X, X Bob}-> Int@Bob))
  expect:
    holds: true
- id: distilled/equivalent-c406f029
  about: The two types are not equivalent. In this case, the two sides differ only in the order of the parts of a product, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol -> Unit@Carol * Int@Carol
  right: Int@Carol -> Int@Carol * Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-86c80671
  about: The two types are not equivalent. In this case, the two sides differ only in that one has `*` and the other an arrow, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. fun F::* => Proc. Bob) Bob
  right: (fun X::Proc. fun F::(* => Proc) => Proc. Bob) Bob
  expect:
    holds: false
- id: distilled/equivalent-a45728d1
  about: The two types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the kind of a `forall`.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc without {Carol, Unit@Bob}. Int@Bob
  right: forall Y::Proc without {Bob, Carol}. Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-bdcd0d8e
  about: The two types are equivalent. In this case, a function type holds a `Unit` type, then a process name, then a function type.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice -> Unit@Alice -{Alice}-> Int@Bob
  right: Unit@Alice -{Alice}-> Unit@Alice -{Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-83ca9588
  about: The two types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the codomain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. Int@Bob -{Alice}-> (fun X::Proc. Int@Carol) Alice + (forall X::*. X)
  right: fun Y::Proc. Int@Bob -> (fun X::Proc. Int@X) Carol + (forall X::*. X)
  expect:
    holds: true
- id: distilled/equivalent-64bf71cf
  about: The two types are equivalent. In this case, the two sides differ only in whether there is `all`, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. forall Y::Proc => *. (Y tau + Y tau) + ((forall X'::*. Unit@X) -> (fun X::Proc. Y X) X)) here
  right: |-
    (fun X::Proc.
      forall Y::Proc => *. (Y tau + Y tau) + ((forall X'::*. Unit@X) -{all}-> (fun X::Proc. Y X) X)) here
  expect:
    holds: true
- id: distilled/equivalent-23a8d2f9
  about: The two types are equivalent. In this case, a restricted kind holds `*`, then a product.
  rules: [EqRefl, EqTrans, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::(Proc => *) => Proc. fun X::*. A10) ((fun Y::*.
      fun Y::Proc => *. Erin) (forall Y::((* => *) => * without {Unit@A' *
    Unit@A10} => (Proc => *) without {Erin, fun Y::Proc => Proc. Unit@Erin -> Unit@Erin}) without {fun X::*.
      X, fun Y::* => *. Y}.
      Unit@A10 -{fun X::*. X, Y}-> Unit@Erin))
  right: fun X::*. A10
  expect:
    holds: true
- id: distilled/equivalent-c5db8a63
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an integer, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. (fun X'::Proc. X -> X -> Int@X') A10
  right: fun X::*. (fun F::Proc without {}. X -> Int@F) ((fun X::*. A10) X)
  expect:
    holds: false
- id: distilled/equivalent-e2b5e784
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob * Unit@Bob * Unit@Bob
  right: Unit@Bob * Int@Bob * Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-aa2540b4
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::*. X) (Int@`λ` * Int@甲)
  right: (fun X::*. 甲) (Int@`λ` * (fun X::Proc. Int@X) 甲)
  expect:
    holds: false
- id: distilled/equivalent-55f21169
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the location of a unit.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Unit@X) Alice -{Int@Alice, all}-> Int@Alice
  right: (fun X::Proc. Unit@Alice) Alice -{Int@Alice, all}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-cb10cbea
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc without {all}. (forall F::* without {Y}. F) + (forall F::* without {Y}. F)
  right: |-
    fun Y::Proc without {forall X::(* => * => Proc) without {Carol}.
      Int@Alice -{X Unit@Carol, X}-> Int@Carol, fun X::Proc => Proc. X Alice}.
      (Int@Y + Unit@Y -> Int@Y + Unit@Y) + (forall F::* without {Y}. F)
  expect:
    holds: false
- id: distilled/equivalent-0a2de574
  about: The two types are not equivalent. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the location of an integer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => Proc. Int@(X Unit@(X Unit@Bob))
  right: fun X::* => Proc. Int@(X Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-2190ab7e
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a variable, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc => *. Int@Alice -{F Alice, Alice}-> Int@Alice
  right: forall F::Proc => *. Int@Alice -{F, Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-43f8d6a6
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAbs, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. Int@Y -{Bob, fun X::Proc. Y, Y}-> (Unit@Y -{Y}-> Unit@Y) -> (fun Y::Proc. Int@Bob) Y
  right: fun Y::Proc. Int@Y -{(Unit@Y -> Unit@Y) -> Int@Bob}-> (Unit@Y -{Unit@Y}-> Unit@Y) -> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-27693038
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the name of a process name, which is somewhere inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall _::* without {z, X, X'}. forall Y::Proc without {(fun Y::* without {X}. X') _}. _
  right: forall X::* without {z, _, X'}. forall Y::Proc without {(fun Y::* without {_}. X') X}. X
  expect:
    holds: false
- id: distilled/equivalent-03c233cb
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a product, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice + (Int@Bob -{Alice}-> Int@Alice) -> (Int@Bob -{Alice}-> Int@Alice) * (fun Y::Proc. Int@Y) Alice
  right: (fun X::Proc. Unit@X) Alice * (Int@Bob -> Int@Alice) -> (Int@Bob -{Int@Bob}-> Int@Alice) * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-cce72686
  about: The two types are equivalent. In this case, the two sides differ only in that one has a sum and the other an application, at the top.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((Int@Alice + Unit@Bob) + Unit@Bob * Int@Bob) *
    ((Int@Alice + (fun X::Proc. Unit@X) Bob) + Unit@Bob * Int@Bob) +
    (Int@Alice + Unit@Bob) + Unit@Bob * Int@Bob
  right: (fun Y::*. Y * Y + Y) ((Int@Alice + Unit@Bob) + Unit@Bob * Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-6c29b84c
  about: The two types are equivalent. In this case, the two sides differ only in the number of members, somewhere inside the left side of a product.
  rules: [EqRefl, EqProd, EqAbs, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. (X -{(X -> X) * X}-> X) * X
  right: fun X::*. (X -> X) * X
  expect:
    holds: true
- id: distilled/equivalent-a4a4881d
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAbs, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::* without {Alice}. X) * (fun X::*. Unit@Bob) Unit@Carol
  right: (forall X::* without {Alice}. X) * (fun X::Proc. (fun X::Proc. fun X'::*. Unit@X) Bob Unit@X) Carol
  expect:
    holds: true
- id: distilled/equivalent-b5bc0e4d
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a sum, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Bob
  right: (Int@Alice -{Bob, Alice, Int@Bob, Int@Carol}-> Int@Carol) + (Unit@Bob -{Bob, Unit@Alice}-> Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-fb4a66a9
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::* => *. F Int@G + F Int@G -> (fun Y::*. F Y) ((fun A10::*. F A10) Int@AB)
  right: forall F::* => *. F Int@A10 + F Int@A10 -> (fun Y::*. F Y) ((fun G::*. F G) Int@AB)
  expect:
    holds: false
- id: distilled/equivalent-13e1ccd9
  about: The two types are equivalent. In this case, one process is named both in the set of the codomain of the kind of the left side and in the location of the left side of the body of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc => Proc without {Bob}. Unit@Bob * Int@Bob
  right: fun X::Proc => Proc without {Bob}. Unit@Bob * Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-833ad4e2
  about: The two types are not equivalent. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: ((forall X::*. X + X) + (forall Y::Proc. Int@_1)) + (forall X::Proc. Unit@X) * (Int@_1 -> Int@x)
  right: ((forall X::*. X + X) + (forall Y::Proc. Int@_1)) + (forall Nobody::Proc. Unit@X) * (Int@_1 -> Int@x)
  expect:
    holds: false
- id: distilled/equivalent-98ad4021
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a product, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::Proc.
      (forall Y::*. Y) * (forall Y::Proc => *. Int@X) -{X}-> (forall F::Proc => *. Int@X) * (Int@X + Int@X)
  right: |-
    fun X::Proc.
      (forall Y::*. Y) * (forall Y::(Proc => *) without {X}. Int@X) -{(forall Y::*. Y) *
      (forall Y::Proc => *. Int@X)}->
      (forall F::Proc => *. Int@X) * (Int@X + Int@X)
  expect:
    holds: false
- id: distilled/equivalent-c04777bd
  about: The two types are equivalent. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the kind of a `forall`.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* without {Alice, forall X::Proc. Int@X}. forall Y::* => Proc. Unit@(Y X)
  right: forall X::* without {Alice, forall Alice::Proc. Int@X}. forall Y::* => Proc. Unit@(Y X)
  expect:
    holds: true
- id: distilled/equivalent-eb49c3ae
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the codomain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::* => *.
      forall X::* => *.
        forall G::*.
          (fun F::*. X F) (G -> (fun X'::Proc. G -{(fun X'::Proc. (fun Y::*. X Y) Int@X') X', G}-> G) Bob)
  right: forall X::* => *. forall X::* => *. forall G::*. X (G -{G}-> G -{X Int@Bob}-> G)
  expect:
    holds: true
- id: distilled/equivalent-d0bc1cdb
  about: The two types are equivalent. In this case, a function type holds a sum, then a product.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob + Int@Bob -> Unit@Bob * Unit@Alice
  right: Int@Bob + Int@Bob -> Unit@Bob * Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-37789536
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the kind of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. (fun X::Proc. forall F::Proc. forall G::*. Int@X) `all`
  right: forall X::*. (fun X::Proc. forall G::*. forall F::Proc. forall G::*. Int@X) `all`
  expect:
    holds: false
- id: distilled/equivalent-0804157f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the location of a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall Bob::*. Bob) -> Unit@((fun Bob::(Proc => Proc) => Proc. Y) (fun Bob::Proc => Proc. Y))
  right: (forall Y::*. Y) -> Unit@((fun Y::(Proc => Proc) => Proc. Bob) (fun Y::Proc => Proc. Bob))
  expect:
    holds: false
- id: distilled/equivalent-755ba4ff
  about: The two types are not equivalent. In this case, the two sides differ only in whether there is `all`, somewhere inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::* => * => Proc.
      Int@(Y (Int@Carol -{Y (Int@Carol -> Int@Bob) (Int@Alice -{Y}-> Int@Carol)}-> Int@Bob) Int@Alice)
  right: |-
    forall Y::* => * => Proc.
      Int@(Y (Int@Carol -{Y (Int@Carol -{all}-> Int@Bob) (Int@Alice -{Y}-> Int@Carol)}-> Int@Bob) Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-86796e42
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a unit, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Int@Bob -{Carol}-> Unit@Alice, Int@Alice}-> Int@Alice
  right: Int@Alice -{Unit@Alice, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-d001414a
  about: The two types are not equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob * ((Int@Bob -> Int@Alice) + (forall X::Proc without {fun Alice::Proc. Y} => *. X Alice))
  right: Unit@Bob * ((Int@Bob -> Int@Alice) + (forall X::Proc without {fun Y::Proc. Y} => *. X Alice))
  expect:
    holds: false
- id: distilled/equivalent-24b97a36
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the argument of an application.
  rules: [EqSym, EqTrans, EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@((fun Y::*. Bob) Unit@Bob)
  right: Unit@((fun Y::*. Bob) Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-1af78bb6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other an integer, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc without {`λ`, Int@bot -{`λ`}-> Int@`λ`}. Int@X
  right: forall X::Proc without {`λ`, Int@`λ`}. Int@X
  expect:
    holds: false
- id: distilled/equivalent-6601684d
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the set of an arrow, which is somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(Proc => *) => *.
      (Y (fun F::Proc. Int@Alice -{Y}-> Int@Carol) -{Y}-> Int@Bob) *
      Y (fun F::Proc. Y (fun G::Proc. forall T::Proc => *. Int@F * Int@G))
  right: |-
    forall Y::(Proc => *) => *.
      (Y (fun F::Proc. Int@Alice -{fun X::Proc => *. Y X}-> Int@Carol) -{fun F::Proc => *. Y F}->
      (fun X::Proc. Int@X) Bob) *
      Y (fun F::Proc. Y (fun G::Proc. forall T::Proc => *. Int@F * Int@G))
  expect:
    holds: false
- id: distilled/equivalent-67123823
  about: The two types are equivalent. In this case, a `Unit` type is the right side of a sum, which is the argument of an applied type function.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::* without {Bob}. Alice) (Int@Alice + Unit@Alice)
  right: (fun Y::* without {Bob}. Alice) (Int@Alice + Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-f05c4cec
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the location of a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall `10`::Proc. (Unit@`10` * (fun X::(* => Proc) without {}. Unit@`10`) (fun X::*. Y)) * Unit@Y
  right: forall Y::Proc. (Unit@`10` * Unit@`10`) * Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-854f8a2d
  about: The two types are equivalent. In this case, one process is named both in the location of the domain of the left side of the left side and in the location of the left side of the right side of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@`10` -> Int@X') + Bool@`10`
  right: (Int@`10` -> Int@X') + Bool@`10`
  expect:
    holds: true
- id: distilled/equivalent-0ee4dbee
  about: The two types are equivalent. In this case, the two sides differ only in a name, at the name of a `forall`.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. Y * (forall Nobody::* => *. Y)
  right: forall Y::*. Y * (forall F::* => *. Y)
  expect:
    holds: true
- id: distilled/equivalent-cf8b4469
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a process name, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@甲 -{ami}-> Unit@甲 -{Unit@ami -{Unit@`λ`, Int@ami}-> Unit@`λ`, 甲}-> Unit@ami * Int@甲
  right: Int@甲 -> Unit@甲 -{`λ`, Unit@ami * Int@甲}-> Unit@ami * Int@甲
  expect:
    holds: true
- id: distilled/equivalent-5b10f7f8
  about: The two types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. fun None::Proc. (X -{X, None, Y}-> X) * X
  right: fun X::*. fun Y::Proc. (X -{X, Y, None}-> X) * X
  expect:
    holds: false
- id: distilled/equivalent-eb03ce8c
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc => * without {Carol}. Carol
  right: fun Y::Proc => Proc without {Int@Carol}. Carol
  expect:
    holds: false
- id: distilled/equivalent-286da9d9
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the set of an arrow.
  rules: [EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob -{Alice, Bob}-> Unit@Bob
  right: (fun X::Proc. Unit@X) Bob -{Alice, Unit@Bob}-> (fun X::Proc. Unit@X) Bob
  expect:
    holds: true
- id: distilled/equivalent-5b9710d9
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a product and the other a unit, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@`all` * (forall Y::*. Y)) * (forall Y::*. Y) + Unit@`all`
  right: Unit@`all` * (forall Y::*. Y) + Unit@`all`
  expect:
    holds: false
- id: distilled/equivalent-461ab775
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a variable, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. (Y -> Y) -> (Y * Int@Alice -> Int@Alice) * Int@Alice -> Int@Alice
  right: fun Y::*. (Y -> Y) -> Y * Int@Alice -> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-67001ac5
  about: The two types are equivalent. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the left side of a sum.
  rules: [EqRefl, EqSym, EqSum, EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@`1` + Unit@A2 + (forall Y::Proc. Int@A2 * Int@Y)
  right: Unit@`1` + Unit@((fun Y::* => Proc. A2) (fun X::*. `1`)) + (forall Y::Proc. Int@A2 * Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-a828f091
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the left side of a sum, which is somewhere inside the kind of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall x'::* without {Y, fun x'::*. Unit@Y + x'}. forall X::Proc => *. x'
  right: forall Y::* without {x', fun Y::*. Unit@x' + Y}. forall X::Proc => *. Y
  expect:
    holds: false
- id: distilled/equivalent-2fe6606a
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other an arrow, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::Proc => Proc.
      (Int@Alice + Int@Bob) + (forall Y::Proc. Unit@Alice) ->
      (forall Y::(* => Proc => *) => *. Unit@Bob) + Int@(X Bob)
  right: |-
    fun X::Proc => Proc.
      (Int@Alice + Int@Bob) + (forall Y::Proc. Unit@Alice) ->
      (forall Y::((* => Proc => *) => *) => Proc => *. Unit@Bob) + Int@(X Bob)
  expect:
    holds: false
- id: distilled/equivalent-335d3f87
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a product, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. X * X
  right: forall X::*. X * X * X
  expect:
    holds: false
- id: distilled/equivalent-4d191f13
  about: The two types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the right side of a product.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X'::* => * without {Carol}.
      forall X::* => *.
        forall G::*. Int@Bob -{(fun Y::Proc. X (G * (Int@Y -{fun F::*. X F}-> Int@Carol))) Alice}-> Int@Bob
  right: |-
    forall Y::* => * without {Carol}.
      forall X::* => *.
        forall G::*. Int@Bob -{(fun X'::Proc. X (G * (Int@X' -{fun F::*. X F}-> Int@Carol))) Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-93378f1a
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the codomain of an arrow.
  rules: [EqRefl, EqTrans, EqArrow, EqSum, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. forall F::Proc. Y -{Y}-> Y + (fun G::Proc. Y) F
  right: forall Y::*. forall F::Proc. Y -> Y + Y
  expect:
    holds: true
- id: distilled/equivalent-c84bc547
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the right side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqBeta, EqAll, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall Y::Proc. (fun F::Proc => Proc. Int@(F Y)) (fun F::Proc. Y)) *
    (Int@Alice + Unit@Alice) * Int@((fun X::*. Alice) Unit@Alice)
  right: (forall Y::Proc. Int@Y) * (Int@Alice + (fun X::Proc. Unit@X) Alice) * (fun X::Proc. Int@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-fe6113e6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other a process name, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc without {Alice, Unit@Alice}. Unit@Alice
  right: forall X::Proc without {Alice, Bob}. Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-67a9a156
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other a sum, at the right side of a sum.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc without {Int@Alice + Int@Bob, Bob, Int@Bob}. forall X::Proc. Int@Bob
  right: forall Y::Proc without {Int@Alice + Int@Bob + Int@Bob, Bob, Int@Bob}. forall X::Proc. Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-dfe3defb
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an application, at the right side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc without {`in`}.
      (Unit@X -> (fun X'::Proc. forall Y::(Proc => * without {X}) without {X', X}. Int@X) `in`) +
      (forall G::Proc. Unit@G)
  right: |-
    forall X::Proc without {fun X::Proc. (fun F::(Proc => *) without {X}. Int@`in`) (fun X::Proc. Int@X)}.
      (Unit@X -> forall Y::(Proc => * without {X} without {X}) without {X, `in`}. Int@X) +
      (fun Y::Proc => *. Y X) (fun Y::Proc. forall G::Proc. Unit@G)
  expect:
    holds: true
- id: distilled/equivalent-97e0d0e5
  about: The two types are equivalent. In this case, a function type holds an `Int` type, then a `Unit` type.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -> Unit@Alice) -{Bob, Int@Bob}-> Int@Bob
  right: (Int@Bob -> Unit@Alice) -{(fun X::Proc. X) Bob}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-c56c3e83
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a product, at the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => *. (fun X::Proc. (fun X'::*. X) (Unit@X * Int@X)) Carol
  right: fun X::* => *. (fun X::*. Carol) (Unit@Carol * Unit@Carol)
  expect:
    holds: true
- id: distilled/equivalent-e5adf30e
  about: The two types are not equivalent. In this case, a function type holds a function type, then a process name, then a function type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice -{Bob}-> Int@Alice) -{Bob}-> Int@Alice -{Bob}-> Int@Alice
  right: Int@Alice -> Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-6d753883
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a sum, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Carol * Unit@Alice) * (fun X::Proc. Int@Bob + Unit@X) Carol -> Int@Bob -> forall X::Proc. Int@X -> Unit@X
  right: |-
    (Int@Carol * Unit@Alice) * (Int@Bob + Unit@Carol) ->
    (fun Y::Proc. Int@Y) Bob -> forall X::Proc. Int@X -> Int@X
  expect:
    holds: false
- id: distilled/equivalent-bc76dd1c
  about: The two types are not equivalent. In this case, a function type holds a function type, then a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Bob -{Alice}-> Unit@Alice) -> Unit@Bob * Int@Bob
  right: (Unit@Alice -{Bob}-> Unit@Bob) -> Unit@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-f6936628
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a sum, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(* => *) without {Bob, Erin} without {Bob, fun Y::Proc without {fun X::Proc. Int@X, Bob}. Int@Bob}.
      Y ((fun X::Proc.
        (Int@Alice -{Dave, fun X::*. Y X, (fun X::Proc. Y Int@X) Alice, (fun X::*. Y X) ((fun X::Proc.
          Unit@X) Bob)}->
        Int@X) +
        Y Unit@Carol) Erin)
  right: |-
    forall Y::(* => * without {fun X::Proc. fun F::Proc. F} without {fun X::Proc. X}) without {Bob, Erin}.
      Y ((Int@Alice -{Dave, Y, Y Int@Alice, Y Unit@Bob}-> Int@Erin) + Y Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-7965f16f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an integer, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. fun F::Proc. (Int@F + Int@F) * (Int@F + Int@F) * Int@Y * Int@Y
  right: fun Y::Proc. fun F::Proc. (Int@F + Int@F) * Int@Y * Int@Y
  expect:
    holds: false
- id: distilled/equivalent-18930d25
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the kind of a `forall`.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* without {fun Y::Proc. Y}. Y
  right: forall Y::* without {fun X::Proc => *. fun Y::Proc. Y}. Y
  expect:
    holds: true
- id: distilled/equivalent-105999f3
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an integer, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -> Int@Bob) -{Bob}-> (fun Y::*. Int@Alice) Int@Alice
  right: (Int@Bob -> Int@Bob) -{Bob}-> Int@X
  expect:
    holds: false
- id: distilled/equivalent-97f27143
  about: The two types are equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the domain of an arrow.
  rules: [EqSym, EqTrans, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc.
      forall F::(((Proc => Proc without {forall Y::Proc.
        Int@Alice}) => Proc) => Proc without {forall Y::((Proc => *) => *) => * without {X}.
        Unit@X, fun F::Proc without {X}. Alice, Alice}) without {Int@X, Alice, all}.
        (fun Y::Proc. Int@Alice + Int@Alice) Alice
  right: |-
    forall X::Proc.
      forall F::(((Proc => Proc without {forall Y::Proc.
        Int@Alice}) => Proc) => Proc without {forall Y::((Proc => * without {X}) => *) => * without {X}.
        Unit@X, fun F::Proc without {X}. Alice, Alice}) without {Int@X, Alice, all}.
        (fun Y::Proc. Int@Alice + Int@Alice) Alice
  expect:
    holds: true
- id: distilled/equivalent-0429c2e4
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a restricted kind, at the kind of a restricted kind.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. Int@Carol + (forall Y::(Proc => * without {X}) without {Bob, X}. (fun F::Proc. Y F) X)
  right: |-
    forall X::Proc.
      Int@Carol + (forall Y::(Proc => * without {X}) without {X} without {Int@Bob -{X}-> Unit@X}. Y X)
  expect:
    holds: true
- id: distilled/equivalent-e4f02c0f
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other a `forall`, at the set of an arrow.
  rules: [EqSym, EqTrans, EqAbs, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. (forall F::Proc. X) -{X}-> X * X
  right: fun X::*. (forall F::Proc. X) -{forall F::Proc. X}-> X * X
  expect:
    holds: true
- id: distilled/equivalent-035abe70
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::* => Proc. forall F::* without {Y, Y (forall X::*. X), Y Int@Dave}. F
  right: |-
    fun Y::* => Proc.
      forall F::* without {X, Y (forall X::*. X), Y ((fun Y::Proc => *. Int@Dave) (fun F::Proc. Unit@Bob))}. F
  expect:
    holds: false
- id: distilled/equivalent-17c534ae
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `*`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. forall Y::(Proc => * without {X}) without {X} => Proc. Int@X
  right: forall Y::Proc. forall Y::(Proc => *) without {X} => Proc. Int@X
  expect:
    holds: false
- id: distilled/equivalent-8762446f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => *. (fun `2`::*. (fun Y::*. X Y) `2`) ((fun X'::Proc. X Unit@X') F)
  right: fun X::* => *. (fun F::*. X F) (X Unit@`2`)
  expect:
    holds: false
- id: distilled/equivalent-72c1455e
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the right side of a sum, which is somewhere inside the right side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqAbs, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {Alice}. X + X + (X -{X}-> X)
  right: fun X::* without {Alice}. (fun F::*. X) X + X + (X -> X)
  expect:
    holds: true
- id: distilled/equivalent-ab07249b
  about: The two types are equivalent. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the left side of a sum.
  rules: [EqRefl, EqSym, EqSum, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * Int@Carol + Int@Carol
  right: Int@Alice * (fun X::Proc. Int@X) Carol + Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-48d25c92
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a unit, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@`Int` + Int@offer -{tau}-> Unit@tau -> Unit@tau
  right: Unit@`Int` + Int@offer -{tau}-> Unit@tau -> Unit@tau
  expect:
    holds: false
- id: distilled/equivalent-a14cb973
  about: The two types are equivalent. In this case, the two sides differ only in that one has an arrow and the other an application, at the left side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => Proc => *. X ((Int@Carol -> Int@Heidi) * Int@Lena) Ken
  right: forall X::* => Proc => *. X ((fun X::Proc. Int@X -{Int@Heidi}-> Int@Heidi) Carol * Int@Lena) Ken
  expect:
    holds: true
- id: distilled/equivalent-b6cf2eed
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. (fun X::Proc. (fun F::*. fun G::Proc. Y) (Int@X -{Y, Int@Y}-> Int@Y)) Carol
  right: fun Y::Proc. (fun F::*. fun G::Proc. fun G::Proc. Y) (Int@Carol -{Y}-> Int@Y)
  expect:
    holds: false
- id: distilled/equivalent-2bd0c73a
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other a process name, at the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => Proc. Int@Carol -{Int@Carol}-> Int@Carol
  right: forall Y::* => Proc. Int@Carol -{Carol}-> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-849ef876
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a `forall`, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc. ((fun X::Proc. forall F::*. Unit@X) Alice + (forall Y::Proc without {all}. Int@Y)) * Int@X
  right: |-
    fun X::Proc.
      ((forall F::*. Unit@Nobody) + (forall Y::Proc without {X, all}. Int@Y)) *
      (fun F::* => *. F Int@X) (fun F::*. F)
  expect:
    holds: false
- id: distilled/equivalent-b8751e2d
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a variable, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc => *.
      (fun X::Proc. Int@a * Int@X -{Y}-> Y a) A1 -{Y A1 -{Y}-> Int@a}-> Y A1 -{fun X::Proc. Y X}-> Int@a
  right: |-
    forall Y::Proc => *.
      (Int@a * Int@A1 -{Y, fun F::* => *. fun G::Proc => * => Proc. Int@A1 * Int@a}-> Y a) -{Y}->
      Y A1 -{Y}-> Int@a
  expect:
    holds: false
- id: distilled/equivalent-479dbaf5
  about: The two types are equivalent. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the right side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob + Int@Bob) * ((fun X::Proc. Unit@Alice) Alice -> Unit@Bob)
  right: (Int@Bob + Int@Bob) * ((fun X::Proc. Unit@X) Alice -> Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-0303f769
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other a process name, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall F::Proc.
        forall X::Proc.
          (Int@F * Int@F -{forall G::*. Int@`007`}-> forall G::*. Int@`007`) -> (forall T::*. T) -> Int@F -> Int@Y
  right: |-
    forall Y::Proc.
      forall F::Proc.
        forall X::Proc.
          (Int@F * Int@F -{`1`}-> forall G::*. Int@`007`) -{`1`}-> (forall T::*. T) -> Int@F -> Int@Y
  expect:
    holds: true
- id: distilled/equivalent-5dd340da
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a `forall`, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(* => * => *) => *. forall F::*. X (fun Y::*. fun G::*. G) * X (fun G::*. fun T::*. T)
  right: |-
    forall X::(* => * => *) => *.
      forall F::*. X (fun Y::*. fun G::*. forall H::* => *. H G) * X (fun G::*. fun T::*. T)
  expect:
    holds: false
- id: distilled/equivalent-fd09ef85
  about: The two types are equivalent. In this case, a function type holds a sum, then a process name, then a function type.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol + Int@Alice -{Carol}-> Unit@Alice -> Int@Carol
  right: Int@Carol + Int@Alice -{Carol}-> Unit@Alice -> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-34d5f060
  about: The two types are equivalent. In this case, a function type holds an `Int` type, then an `Int` type, then a `forall`.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -> forall X::*. Unit@Bob
  right: Int@Bob -{Int@Bob}-> forall X::*. Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-033528c4
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@X -{fun Y::(Proc => Proc) without {Alice, all}. Int@Alice}-> Unit@Alice
  right: Int@Alice -> (fun X::Proc. Unit@X) Alice
  expect:
    holds: false
- id: distilled/equivalent-e4b8baae
  about: The two types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(((* => Proc) => Proc) without {Unit@Alice -> Int@Alice, Int@Carol +
    Unit@Dave} => Proc) without {Dave, all}.
      forall Y::Proc. forall F::*. F
  right: |-
    forall X::(((* => Proc) => Proc) without {Unit@Alice -> Int@Alice, Int@Alice +
    Unit@Dave} => Proc) without {Dave, all}.
      forall Y::Proc. forall F::*. F
  expect:
    holds: false
- id: distilled/equivalent-574f4434
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other a restricted kind, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc without {Carol}. Unit@Carol -{Y}-> Int@Y
  right: forall Y::Proc without {Carol} without {Unit@Bob, Carol, Bob}. Unit@Carol -> Int@Y
  expect:
    holds: false
- id: distilled/equivalent-90fe1234
  about: The two types are not equivalent. In this case, the two sides differ only in whether there is `all`, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => * without {Int@offer, offer}. Y Int@offer
  right: forall Y::* => * without {Int@offer, offer, all}. Y Int@offer
  expect:
    holds: false
- id: distilled/equivalent-0bd8a2c6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a type function, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {Alice}. Alice
  right: fun X::Proc without {Alice}. fun X::Proc without {Alice}. Alice
  expect:
    holds: false
- id: distilled/equivalent-5759da79
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other an arrow, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::* without {Carol}. X) + Int@Carol
  right: (forall X::* without {Carol}. X) + (Int@Carol -{Alice, Carol}-> Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-78be0fb4
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {fun X::*. Alice, Alice, all}. Bob
  right: fun X::Proc without {fun X::*. Alice, Alice}. (fun X::Proc. X) Bob
  expect:
    holds: false
- id: distilled/equivalent-167905a3
  about: The two types are equivalent. In this case, a function type holds an `Int` type, then an `Int` type, then a `Unit` type.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -> Int@Alice -{Int@Bob, Unit@Alice}-> Unit@Alice
  right: Int@Bob -> Int@Alice -{Int@Bob}-> Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-0b45cb84
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the location of a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@((fun X::Proc. X) Bob) * Unit@((fun X::Proc. Alice) Bob)
  right: Int@Alice * Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-bac1c15a
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the kind of a type function, which is somewhere inside the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(Proc => Proc) => *. X ((fun Y::Proc => * => *. fun X::Proc. Carol) (fun X::Proc. fun G::*. G))
  right: |-
    forall X::(Proc => Proc) => *.
      X ((fun X::Proc. (fun Y::Proc => * => *. fun X'::Proc. X) (fun X::Proc. fun G::*. G)) Carol)
  expect:
    holds: true
- id: distilled/equivalent-2cf0446a
  about: The two types are not equivalent. In this case, the two sides differ only inside the set of an arrow, which is somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. ((Int@X -> Int@X) -> Unit@X -{Int@Nobody}-> Int@X) + Unit@X
  right: forall X::Proc. ((Int@X -> Int@X) -> Unit@X -{Int@X}-> Int@X) + Unit@X
  expect:
    holds: false
- id: distilled/equivalent-ab037e49
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@__proto__ * ((Int@A -{__proto__}-> Int@A) -> Unit@__proto__)
  right: Unit@__proto__ * ((Int@A -> Int@__proto__) -> Unit@__proto__)
  expect:
    holds: false
- id: distilled/equivalent-7f0c988d
  about: The two types are not equivalent. In this case, a function type holds an `Int` type, then a sum, then an `Int` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Int@Alice + Int@Bob}-> Int@Alice
  right: Int@Bob + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-a0383e8d
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun F::*. fun G::*. A10) (Int@X' -> Unit@X)
  right: (fun X'3::Proc. (fun F::*. fun G::*. F) ((fun X'2::Proc. Int@X'2 -> Unit@X) X'3)) X'
  expect:
    holds: false
- id: distilled/equivalent-dc9026aa
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, somewhere inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob + ((forall Y::Proc. Int@Y -{(fun X::Proc. Bob) Carol}-> Int@Y) -> Unit@Bob + Int@Carol)
  right: Int@Bob + ((forall Y::Proc. Int@Y -{Carol}-> Int@Y) -> Unit@Bob + Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-9d5eccfb
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other a sum, at the left side of a sum.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall X::Proc without {all}. forall F::*. F + F) -{forall X::Proc without {all}. forall F::*. F + F}->
    Unit@Alice
  right: |-
    (forall X::Proc without {all}. forall F::*. F + F) -{forall X::Proc without {all}. forall F::*. (F + F) + F}->
    Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-9b164669
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an application, at the body of a `forall`.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqBeta, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::Proc. Int@X * Unit@X) + (fun X::Proc. Bool@Bob * (Int@X + Int@Alice)) Carol
  right: (forall X::Proc. (fun F::Proc. Int@X * Unit@X) X) + Bool@Bob * (Int@Carol + Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-a735fd4e
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other a restricted kind, at the kind of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. X) A10
  right: (fun X::* without {A10, Int@A10}. A10) Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-f643cd06
  about: The two types are equivalent. In this case, a function type holds an applied type function, then a `Unit` type, then an `Int` type.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Unit@X) Alice -{Unit@Alice}-> Int@Alice
  right: Unit@Alice -{fun X::Proc. X, fun Y::*. Alice}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-fbbcd80f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an arrow, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice
  right: (Int@Alice -{Bob}-> Int@Alice) * Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-1dc14658
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a `forall`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(((Proc => Proc) => *) => Proc) without {}.
      Int@(X (fun Y::Proc without {Bob, Alice, X, Carol} => Proc. Int@Carol * (Int@Alice -{Y}-> Int@Carol)))
  right: |-
    forall X::(((Proc => Proc) => *) => Proc) without {}.
      Int@(X (fun Y::Proc without {Bob, Alice, X, Carol} => Proc.
        Int@Carol *
        ((forall X::(((Proc => Proc) => *) => Proc) without {}.
          Int@(X (fun Y::Proc without {Bob, Alice, X, Carol} => Proc.
            Int@Carol * (Int@Alice -{Y}-> Int@Carol)))) -{Y}->
        Int@Carol)))
  expect:
    holds: false
- id: distilled/equivalent-aa9b92ea
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other an arrow, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. Int@Dave -{Bob, Int@Dave}-> Y
  right: forall Y::*. Int@Dave -{Bob, Int@Dave}-> Int@Dave -{Bob, Int@Dave}-> Y
  expect:
    holds: false
- id: distilled/equivalent-94a7fb12
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an application, at the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqAbs, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc. ((fun Y::*. Y) Int@Bob + (Int@X -> Int@X)) + (Unit@X -{X}-> Int@Alice) * (fun F::*. Unit@X) Int@X
  right: fun X::Proc. (fun X'::Proc. Int@X' + (Int@X -> Int@X)) Bob + (Unit@X -> Int@Alice) * Unit@X
  expect:
    holds: true
- id: distilled/equivalent-0d8aaa51
  about: The two types are not equivalent. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::*. X) -> forall X::* => *. X Unit@A'
  right: (forall X::*. X) -> forall X::* => *. X (forall X::* => *. Unit@A')
  expect:
    holds: false
- id: distilled/equivalent-3c5bf638
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the kind of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(* => *) => *.
      forall X::Proc.
        (forall G::Proc => *. Int@_) * (Int@_ -> Int@x') -{X, Carol}-> Y (fun G::*. Int@Carol -{X}-> G)
  right: |-
    forall Y::(* => *) => *.
      forall X::Proc.
        (forall G::Proc without {} => *. Int@_) * (Int@_ -> Int@x') ->
        (fun F::* => *. Y F) (fun G::*. Int@Carol -{X}-> G)
  expect:
    holds: true
- id: distilled/equivalent-d30e6ec2
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a `forall`, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@Alice) Alice
  right: forall X::(((* => Proc) => Proc) => Proc => *) without {Alice}. Int@Alice + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-3dded1fc
  about: The two types are not equivalent. In this case, the two sides differ only inside the right side of a product, which is somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * Unit@Nobody + Unit@Bob + Unit@Alice
  right: Int@Alice * Unit@Alice + Unit@Bob + Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-08e8ada7
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the codomain of an arrow.
  rules: [EqRefl, EqArrow, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * (Unit@Alice -> (fun X::Proc. Unit@X) Alice)
  right: Int@Alice * (Unit@Alice -> Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-82b7d9f5
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a variable, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. Y * Y -> Y
  right: forall Y::*. Y -{Y}-> Y * Y
  expect:
    holds: false
- id: distilled/equivalent-28010d88
  about: The two types are equivalent. In this case, the two sides differ only inside the name of a type function, which is somewhere inside the function of an application.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Nobody::*. Bob) Int@Bob
  right: (fun X::*. Bob) Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-e8d54c82
  about: The two types are equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc. forall X::* without {Y, all} without {Y}. X) Alice
  right: (fun Y::Proc. forall X::* without {Nobody, all}. X) Alice
  expect:
    holds: true
- id: distilled/equivalent-f9f3cc5d
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a variable, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. (((X + X) + X) + X) + X
  right: fun X::*. (X + X) + X
  expect:
    holds: false
- id: distilled/equivalent-72305042
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other a type function, at the set of a restricted kind.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {Int@None}. None
  right: fun X::Proc without {fun X::Proc without {Int@None}. None}. None
  expect:
    holds: true
- id: distilled/equivalent-78d936f2
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::* => Proc => * => (Proc => * => *) without {X', fun Y::Proc => Proc. x}.
      (fun F::*. fun G::Proc. fun Y::*. fun T::Proc. fun H::*. X F G Y T H) Int@x x ((fun X::Proc.
        Int@X) x) x Int@x *
      X Unit@X' X' Int@X' x Int@X'
  right: |-
    fun X::* => Proc => * => (Proc => * => *) without {X', fun Y::Proc => Proc. x}.
      X Int@x x Int@x x Int@x * X Unit@X' X' Int@X' x Int@X'
  expect:
    holds: true
- id: distilled/equivalent-e30d3eca
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc => *. Y Carol + (forall X::(Proc => *) => *. Y Bob)
  right: fun Y::Proc => *. Y Carol + (forall X::(Proc => *) => Proc. Y ((fun X::Proc. X) Bob))
  expect:
    holds: false
- id: distilled/equivalent-0f6032f7
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the kind of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun Dave::*. Dave) Int@Bob * (Int@Bob + Unit@Bob) +
    (forall Dave::((* => Proc) => Proc => *) without {Carol, X}. Dave (fun Y::*. Bob) Erin + Int@X)
  right: |-
    (fun X::Proc. Int@X * (Int@X + Unit@X)) Bob +
    (forall X::((* => Proc) => Proc => *) without {Carol, Dave}. X (fun Y::*. Bob) Erin + Int@Dave)
  expect:
    holds: false
- id: distilled/equivalent-bd64a194
  about: The two types are equivalent. In this case, the two sides differ only in that one has a product and the other an application, at the right side of a sum.
  rules: [EqRefl, EqSym, EqSum, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol + Unit@Carol * Int@Carol
  right: Int@Carol + (fun X::Proc. Unit@X * Int@X) Carol
  expect:
    holds: true
- id: distilled/equivalent-6ca8b954
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a variable, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc. (Int@Y + Int@Bob -{Unit@Y + Int@Bob}-> Unit@Y + Int@Bob) -> Int@Y
  right: forall Y::Proc. (Int@Y + Int@Bob -{Y}-> Unit@Y + Int@Bob) -{Y}-> Int@Y
  expect:
    holds: true
- id: distilled/equivalent-431126b8
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other a variable, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. forall X::Proc. (forall G::*. forall F::*. F) -{Y}-> Y
  right: forall Y::*. forall X::Proc. Y -> forall G::*. forall F::*. F
  expect:
    holds: false
- id: distilled/equivalent-19d6a5e9
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a sum, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (((fun X::Proc. Int@X) Bob -> Int@Bob) + Int@Bob) + (Int@Carol * Int@Carol -{all}-> Int@Alice * Int@Alice)
  right: |-
    ((Int@Bob -> Int@Bob) + Int@Bob) +
    (Int@Carol * Int@Carol -{Bob, forall X::*. X, all}->
    (((fun X::Proc. Int@X) Bob -> Int@Bob) + Int@Bob) + Int@Alice * Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-0550f284
  about: The two types are equivalent. In this case, the two sides differ only in a name, somewhere inside the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. Int@Bob) (Int@Alice + Int@Bob) -> Unit@Alice
  right: (fun Y::*. Int@Bob) (Int@Y + Int@Bob) -> Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-bcdbdaca
  about: The two types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * Unit@Bob -> Int@Bob
  right: Int@Bob * Unit@Bob -> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-1472a2e4
  about: The two types are not equivalent. In this case, the two sides differ only in the number of members, somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::* => * => Proc.
      Int@(Y (Int@Alice -{Y, fun F::(* => *) without {Bob, Alice}. Y (Int@Alice -{F}-> Int@Alice)}->
      Int@Bob) Int@Alice)
  right: |-
    forall Y::* => * => Proc.
      Int@(Y (Int@Alice -{Y, fun F::(* => *) without {Alice}. Y (Int@Alice -{F}-> Int@Alice)}->
      Int@Bob) Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-f97c4444
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other `Proc`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. forall Y::(* => ((* => Proc => *) => *) => *) => *. Int@X) Bob
  right: (fun X::Proc. forall Y::(* => Proc => *) => *. Int@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-a5ee9a12
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. fun Y::Proc. X) ((fun Y::Proc. Bob) Bob)
  right: (fun X::Proc. fun Y::Proc. Bob) ((fun Y::Proc. Bob) Bob)
  expect:
    holds: true
- id: distilled/equivalent-0426b1f7
  about: The two types are not equivalent. In this case, a function type holds an applied type function, then an `Int` type, then a `Unit` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Unit@X) Alice -{Int@Alice, Unit@X}-> Int@Alice
  right: (fun X::Proc. Unit@X) Alice -{Int@Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-e6aa4822
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(Proc => (Proc => *) without {Int@Bob}) without {Alice}. forall F::Proc => *. F Bob
  right: |-
    forall X::(Proc => (Proc without {fun Y::Proc => *.
      Carol} => *) without {Int@Bob} without {Unit@Carol}) without {Alice}.
      (fun X::Proc. forall F::Proc => *. F X) Bob
  expect:
    holds: false
- id: distilled/equivalent-45589a62
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc. X) ami
  right: (fun Y::*. ami) (forall Y::Proc => *. Int@ami)
  expect:
    holds: false
- id: distilled/equivalent-32be3b20
  about: The two types are equivalent. In this case, one process is named both in the location of the set of the domain of the right side and in the location of the set of the right side.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -{Carol}-> Unit@Bob) -{Alice}-> Int@Bob
  right: (Int@Bob -{Carol, Unit@Bob}-> Unit@Bob) -{Alice, Int@Bob}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-1f03e3ce
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an application, at the set of a restricted kind.
  rules: [EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc => *.
      forall X::Proc.
        forall G::* without {`Int`, Y ((fun F::* => *. X) (fun X::*.
          Unit@null)), X} => (Proc => Proc) without {X, Y}.
          Y null + Y None
  right: |-
    forall Y::Proc => *.
      forall X::Proc. forall G::* without {`Int`, X, Y X} => (Proc => Proc) without {X, Y}. Y null + Y None
  expect:
    holds: true
- id: distilled/equivalent-31aa70f9
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the argument of an application.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {fun Y::* => *. Y Unit@Bob, Bob}. Alice
  right: fun X::* without {fun Y::* => *. Y (Y Unit@Bob), Bob}. Alice
  expect:
    holds: true
- id: distilled/equivalent-a8bbe439
  about: The two types are not equivalent. In this case, one process is named both in the location of the set of the left side and in the set of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol -{Int@Carol, Carol}-> Int@send
  right: Int@send -> Int@Carol -{Int@Carol, Carol}-> Int@send
  expect:
    holds: false
- id: distilled/equivalent-07421565
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `Proc`, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::(Proc => Proc) => Proc. Int@Bob) (fun Y::Proc => Proc. Bob)
  right: (fun X::Proc. Unit@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-ee9603ea
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a restricted kind and the other `*`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. Y -> (forall X::* => * without {Y}. Y) + Y
  right: fun Y::*. Y -> (forall X::* => *. Y) + Y
  expect:
    holds: false
- id: distilled/equivalent-24b900e5
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the right side of a product.
  rules: [EqRefl, EqSym, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@X * Unit@X) * Int@X'
  right: (Int@X * (fun X'::Proc. Unit@X') X) * Int@X'
  expect:
    holds: true
- id: distilled/equivalent-b9402ce0
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the kind of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(* => Proc => * without {Alice}) without {Alice}.
      forall Y::*.
        forall F::Proc.
          X ((forall G::(* without {F, Y} => Proc) without {X, Y} without {F, all}. Y) * Int@F) Alice
  right: |-
    forall X::(* => Proc => * without {Alice}) without {Alice}.
      forall Y::*.
        forall G::Proc without {}.
          X ((forall F::(* without {Y, G} => Proc) without {Y} without {X}. Y) * Int@G) Alice
  expect:
    holds: false
- id: distilled/equivalent-0fe55fa9
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other an application, at the left side of a product.
  rules: [EqRefl, EqSym, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@a * Unit@a
  right: (fun X::Proc. Int@X) a * Unit@a
  expect:
    holds: true
- id: distilled/equivalent-69640035
  about: The two types are equivalent. In this case, the two sides differ only in the number of members, somewhere inside the kind of a restricted kind.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {_1, Int@_1, Int@Erin} without {z}. _1
  right: fun X::Proc without {z, Int@_1, Int@Erin, _1} without {z}. _1
  expect:
    holds: true
- id: distilled/equivalent-edfe5eea
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other a type function, at the set of a restricted kind.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {Alice}. fun F::*. Alice
  right: fun X::* without {fun X::Proc. Alice}. fun F::*. Alice
  expect:
    holds: true
- id: distilled/equivalent-a39f945a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a product and the other an integer, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * Int@Alice * (fun X::Proc. Int@X) Alice
  right: Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-7563b2a1
  about: The two types are equivalent. In this case, a function type holds a `forall`, then a sum.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall Y::Proc. Int@Bob) -> Int@Alice + Int@Bob
  right: (forall Y::Proc. Int@Bob) -{forall Y::Proc. Int@Bob}-> Int@Alice + Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-fb7f3040
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc => * => Proc.
      ((Int@Bob -{Y, fun X::*. Y ((fun X::Proc. X) Alice) X}-> Int@Alice) *
      (fun X::Proc. Int@Alice -{fun F::Proc. fun G::*. Y F G, X, Int@Alice}-> (fun X::Proc. Int@X) Alice) Bob) *
      (Int@Alice -{Y}-> (fun X::Proc. Int@X) Alice)
  right: |-
    forall Y::Proc => * => Proc.
      ((Int@Bob -{Y, fun X::*. Y Alice X}-> Int@Alice) * (Int@Alice -{Y, Bob}-> Int@Alice)) *
      (Int@Alice -{Y}-> Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-e966ef6a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an application, at the function of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc. Bob) Bob
  right: (fun X::Proc. fun Y::Proc. Unit@Y + Unit@X) Bob Bob
  expect:
    holds: false
- id: distilled/equivalent-88694920
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a sum, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob + Unit@Bob
  right: (Int@Bob + Unit@Bob) + Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-d9baeee7
  about: The two types are not equivalent. In this case, one process is named both in the set of the left side and in the set of the set of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Bob}-> Int@Alice
  right: Int@Alice -{Bob, Carol, Int@Alice -{Bob, Alice}-> Int@Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-26e57556
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other an application, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqArrow, EqAbs, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. X -> (X -> X) -> X
  right: fun X::*. (fun F::Proc. X) Bob -> (X -> X) -> X
  expect:
    holds: true
- id: distilled/equivalent-a2537513
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a `forall`, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::*. X -{X, Carol}-> X) * Unit@Carol
  right: (forall X::*. forall X::*. X -{X, Carol}-> X) * Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-63cedffd
  about: The two types are equivalent. In this case, the two sides differ only in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -{fun Y::Proc. Carol, Carol, Alice}-> Int@Bob
  right: Int@Bob -{fun Y::*. Carol, Carol, Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-acc40a4b
  about: The two types are not equivalent. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. X -{X, (fun F::*. F) X}-> X
  right: fun X::*. X -{X, (fun F::*. Alice) X}-> X
  expect:
    holds: false
- id: distilled/equivalent-e1aea898
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, at the location of an integer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc => Proc without {fun X::Proc. Int@Carol * Int@X}. Carol
  right: fun X::Proc => Proc without {fun X::Proc. Int@X * Int@X}. Carol
  expect:
    holds: false
- id: distilled/equivalent-39250a30
  about: The two types are equivalent. In this case, the two sides differ only in that one has `Proc` and the other an arrow, at the kind of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall Y::((Proc => *) => Proc) without {Bob}.
        Unit@(Y (fun F::Proc. Unit@F)) -{Bob, Y}-> Int@Carol + Int@X) Alice +
    (forall X::* without {Int@Alice} => *.
      (fun X'::Proc. X Int@Carol + (forall F::(* => *) => * without {fun Y::Proc. X'}. Int@Carol)) Bob)
  right: |-
    (fun X::Proc.
      forall Y::((Proc => *) => Proc) without {Bob}.
        Unit@(Y (fun F::Proc. Unit@F)) -{Bob, Y}-> Int@Carol + Int@X) Alice +
    (forall X::* without {Int@Alice} => *.
      (fun X'::Proc. X Int@Carol + (forall F::(* => *) => * without {fun Y::Proc => *. X'}. Int@Carol)) Bob)
  expect:
    holds: true
- id: distilled/equivalent-3a3b805f
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a unit, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((fun X::*. X) (Unit@Carol + Int@Bob + Unit@Bob) + Int@Bob + Unit@Bob) *
    (forall X::Proc. forall F::Proc => *. F X)
  right: ((fun X::*. X) Unit@Carol + Int@Bob + Unit@Bob) * (forall X::Proc. forall F::Proc => *. F X)
  expect:
    holds: false
- id: distilled/equivalent-79eeeb99
  about: The two types are equivalent. In this case, one process is named both in the location of the left side of the domain of the left side and in the set of the codomain of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice + Int@Alice -> Unit@Bob -{Alice}-> Unit@Bob
  right: Int@Alice + Int@Alice -> Unit@Bob -{Alice}-> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-4cfa0b6c
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::* without {Bob}. Y) (Unit@Alice -> Unit@Alice)
  right: (fun Y::* without {Bob}. Y) (Int@Alice -> Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-4e880a72
  about: The two types are equivalent. In this case, a restricted kind is the kind of a type function, which is the argument of an applied type function.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::(Proc without {Bob, Alice} => *) without {Alice, Bob, all}. Bob) (fun X::Proc without {Bob, Alice}.
      Int@X)
  right: (fun X::Proc. X) Bob
  expect:
    holds: true
- id: distilled/equivalent-026e1145
  about: The two types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other an application, at the top.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqBeta, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. forall F::((* => Proc => *) => Proc) => *. (Y * Y) * Y * Int@Carol + (fun G::*. Y) Unit@Carol + Y
  right: (fun X::Proc. forall Y::*. forall F::((* => Proc => *) => Proc) => *. (Y * Y) * Y * Int@X + Y + Y) Carol
  expect:
    holds: true
- id: distilled/equivalent-9e82ac41
  about: The two types are equivalent. In this case, one process is named both in the location of the left side of the domain of the left side and in the location of the argument of the codomain of the left side.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob + Int@Bob -> (fun Y::*. Y) Int@Bob
  right: Int@Bob + Int@Bob -> (fun Y::*. Y) Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-cfd23267
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc. Int@Alice) Alice * (Unit@Bob + Int@Alice)
  right: (fun Y::Proc. Int@Alice) Alice * (Int@Alice + Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-8b79800a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a process name, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Int@Alice -{fun X::Proc. Int@X * Int@Bob, Carol}-> Int@Bob}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-456a1d99
  about: The two types are equivalent. In this case, one process is named both in the location of the set of the left side of the left side and in the location of the right side of the left side.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice -{Unit@Bob}-> Int@Bob) * Int@Bob
  right: (Int@Alice -{Unit@Bob}-> Int@Bob) * Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-74cff3e0
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a sum, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. X + X
  right: fun X::*. X + X + X
  expect:
    holds: false
- id: distilled/equivalent-42e99c82
  about: The two types are equivalent. In this case, the two sides differ only in that one has a type function and the other a variable, at the function of an application.
  rules: [EqRefl, EqAbs, EqBeta, EqApp, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(* => *) => *. X (fun F::*. X (fun Y::*. X (fun T::*. forall H::* => *. (fun V::* => *. X V) H)))
  right: forall X::(* => *) => *. X (fun F::*. X (fun Y::*. X (fun T::*. forall H::* => *. X H)))
  expect:
    holds: true
- id: distilled/equivalent-dc931c8f
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a variable, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc without {Carol}. ((Int@Y -{Unit@Y}-> Unit@Y) + Int@Y) * (fun X::Proc. Unit@X) Bob
  right: forall Y::Proc without {fun Y::Proc. fun F::*. Y, Carol}. ((Int@Y -{Y}-> Unit@Y) + Int@Y) * Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-bde1e77f
  about: The two types are equivalent. In this case, one process is named both in the location of the right side of the domain of the left side and in the set of the left side.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@`2` * Unit@Zoë -{Zoë}-> forall X::* without {`2`}. X
  right: Int@`2` * Unit@Zoë -{Zoë}-> forall X::* without {`2`}. X
  expect:
    holds: true
- id: distilled/equivalent-a677fd98
  about: The two types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the kind of a type function.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {Frank, fun X::*. (fun Y::*. Bob) Int@Frank, Carol} => Proc. forall Y::Proc. Int@Y
  right: fun X::Proc without {Bob, Carol, Frank} => Proc. forall Y::Proc. Int@Y
  expect:
    holds: true
- id: distilled/equivalent-5b98f0b0
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a process name, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@A1 -{Int@A'}-> (fun X::Proc. Int@X) A'
  right: Unit@A1 -{A'}-> Int@A'
  expect:
    holds: true
- id: distilled/equivalent-c922f0f8
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the set of a restricted kind.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc without {Alice}. Y
  right: fun Y::Proc without {Unit@Alice -{fun X::*. X, fun X::Proc. Int@X, Alice}-> Unit@Alice}. Y
  expect:
    holds: true
- id: distilled/equivalent-9fc33f78
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a process name, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -{Int@X * Int@Alice}-> Int@Bob
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-bbba7c6a
  about: The two types are equivalent. In this case, the two sides differ only inside the kind of a type function, which is somewhere inside the location of a unit.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqBase, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@((fun X::Proc without {Bob, Alice} without {Bob, Alice}. X) Carol)
  right: Unit@((fun X::Proc without {Bob, Alice}. X) Carol)
  expect:
    holds: true
- id: distilled/equivalent-adfb0131
  about: The two types are not equivalent. In this case, the two sides differ only in the number of members, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. forall Y::* => Proc. forall G::(* without {Y, Y Int@(Y X), Y (X + X)} => Proc) => *. Unit@(Y X)
  right: forall X::*. forall Y::* => Proc. forall G::(* without {Y, Y (X + X)} => Proc) => *. Unit@(Y X)
  expect:
    holds: false
- id: distilled/equivalent-2b679368
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the kind of a `forall`, which is somewhere inside the codomain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::* => *.
      forall Y::* => *. Y (Int@Bob -{Y}-> forall G::(* without {all} without {all} => *) => *. Int@Bob)
  right: |-
    forall X::* => *.
      forall Y::* => *.
        Y (Int@Bob -{forall G::(* without {all} => *) => *. Int@Bob}->
        forall G::(* without {all} => *) => *. Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-8e845fcc
  about: The two types are equivalent. In this case, the two sides differ only inside the function of an application, which is somewhere inside the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. X -{(fun X::Proc. (fun F::Proc. F) ((fun X::Proc. X) X)) Alice}-> X
  right: forall X::*. X -{(fun F::Proc. F) Alice}-> X
  expect:
    holds: true
- id: distilled/equivalent-f2465d0e
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the argument of an application, which is somewhere inside the domain of an arrow.
  rules: [EqRefl, EqTrans, EqArrow, EqAbs, EqBeta, EqApp, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(* => Proc) => *.
      (fun X::Proc. Y (fun X'::*. X)) Carol -{Alice}-> Y ((fun X::Proc. fun F::*. (fun X::Proc. X) X) Alice)
  right: forall Y::(* => Proc) => *. Y (fun X::*. Carol) -{Alice}-> Y (fun F::*. Alice)
  expect:
    holds: true
- id: distilled/equivalent-0ba0f335
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((forall X::(* => Proc) => *. Int@Carol -{X, X (fun Y::*. Alice)}-> Int@Carol) ->
    Int@Alice -{Alice}-> Unit@Bob) +
    Unit@((fun X::Proc. X) Carol) * (forall X::Proc => Proc. (fun X::*. X) Int@Carol)
  right: |-
    (fun X::Proc.
      (forall X'::(* => Proc) => *.
        Int@X -{fun Y::* => Proc. X' Y, X' (fun Y::*. Alice)}-> (fun X::Proc. Unit@X) X) -{Int@Alice ->
      Unit@Bob}->
      (fun X::Proc. Int@Alice -> Unit@X) Bob) Carol +
    (fun X::Proc. Unit@X) Carol * (forall X::Proc => Proc. Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-bf98f23d
  about: The two types are equivalent. In this case, one process is named both in the set of the kind of the left side and in the location of the body of the left side.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* without {Alice, fun Y::* => Proc. Alice}. Unit@Alice
  right: forall Y::* without {Alice, fun Y::* => Proc. Alice}. Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-3a606ddb
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other an integer, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(Proc => *) => *.
      forall F::(* => * => Proc) without {X (fun Y::Proc.
        forall F::(* => * => Proc) without {X (fun Y::Proc. forall F::((Proc => *) => *) => *. Int@Alice), X}.
          forall G::* without {X, F}. G), X}.
        forall G::* without {X, F}. G
  right: |-
    forall X::(Proc => *) => *.
      forall F::(* => * => Proc) without {X (fun Y::Proc. forall F::((Proc => *) => *) => *. Int@Alice), X}.
        forall G::* without {X, F}. G
  expect:
    holds: false
- id: distilled/equivalent-2baa558b
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an arrow, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. forall Y::*. forall G::Proc without {X, Y}. X + X -> X -{Y}-> (Unit@G -> X) + X
  right: forall X::*. forall Y::*. forall G::Proc without {X, Y}. X + X -{G}-> X -{Y}-> Unit@G -{G}-> X
  expect:
    holds: false
- id: distilled/equivalent-c5bac2c1
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an integer, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun T::*. T) Int@Alice * (Int@Alice -{Bob}-> Int@Alice)
  right: Int@Alice * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-b18da089
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: x'
  right: (Int@x' -{x}-> Int@x') -> Int@x' -{x}-> Int@z
  expect:
    holds: false
- id: distilled/equivalent-fb2b8e12
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => *. (fun X::Proc. forall Y::((* => *) => *) => *. Int@X * Int@X) A1 * Int@A10
  right: forall X::* => *. (fun X::Proc. forall Y::(* without {all} => *) => *. Int@X * Int@X) A1 * Int@A10
  expect:
    holds: false
- id: distilled/equivalent-9096ae75
  about: The two types are not equivalent. In this case, the two sides differ only in a name, somewhere inside the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@`in` + (Unit@Bob -{Bob}-> Int@Bob)
  right: Int@`in` + (Unit@Bob -{`in`}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-259dbb16
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => * without {Alice}. Carol
  right: fun X::* => * without {Unit@Alice}. Alice
  expect:
    holds: false
- id: distilled/equivalent-3313b0e2
  about: The two types are equivalent. In this case, a function type holds a `Unit` type, then a type function, then a process name.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Carol -{fun X::Proc. fun Y::Proc. Dave, Carol, Int@Dave}-> Int@Dave
  right: Unit@Carol -{fun X::Proc. fun Y::Proc. Dave, Carol}-> Int@Dave
  expect:
    holds: true
- id: distilled/equivalent-211aeeb0
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc without {Carol}. fun X::* => Proc without {Carol}. (fun X'::Proc. X Int@X') Bob) Alice
  right: (fun Y::Proc without {Carol}. fun X::* => Proc. X Int@Bob) Alice
  expect:
    holds: false
- id: distilled/equivalent-b234fbcf
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a variable, at the location of a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. Y) (Int@`in` + Unit@`in`) * (fun Nobody::Proc. (fun F::*. F) Unit@Y) null
  right: (fun Y::*. Y) (Int@`in` + Unit@`in`) * (fun Y::Proc. (fun F::*. F) Unit@Y) null
  expect:
    holds: false
- id: distilled/equivalent-f095df74
  about: The two types are equivalent. In this case, the two sides differ only in the number of members, somewhere inside the right side of a product.
  rules: [EqRefl, EqProd, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * (forall X::* without {Bob}. X * X -{X}-> X)
  right: Int@Alice * (forall X::* without {Bob}. X * X -> X)
  expect:
    holds: true
- id: distilled/equivalent-30206b3f
  about: The two types are equivalent. In this case, the two sides differ only in that one has a restricted kind and the other `*`, at the domain of an arrow.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(* without {} => *) without {Alice}. X Unit@Alice
  right: forall X::(* => *) without {Alice}. X Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-d95b59c7
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Judy::(* => *) => *.
      forall Y::((* => *) => *) => *.
        Int@Erin -{Y, fun Judy::(* => * without {Alice}) without {Heidi, Ken, Judy, all} without {Ivan, X}. Y}->
        Int@X
  right: |-
    forall X::(* => *) => *.
      forall Y::((* => *) => *) => *.
        Int@Erin -{Y, fun X::(* => * without {Alice}) without {Heidi, Ken, X, all} without {Ivan, Judy}. Y}->
        Int@Judy
  expect:
    holds: false
- id: distilled/equivalent-6897f2cc
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `*`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => * => Proc. forall Y::Proc => * => Proc. forall X::(Proc => * => Proc) => *. X Y
  right: forall Y::Proc => * => Proc. forall X::(Proc => * => Proc) => *. X Y
  expect:
    holds: false
- id: distilled/equivalent-ee3c87ee
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an integer, at the set of a restricted kind.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::(Proc => Proc) without {Carol}. Int@(Y Carol)
  right: fun Y::(Proc => Proc) without {Int@Carol}. Int@(Y Carol)
  expect:
    holds: true
- id: distilled/equivalent-5a8f6f4d
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc => * => Proc. X (X Carol Unit@Carol) (Unit@Bob * Int@Bob)
  right: fun X::Proc => * => Proc. X ((fun F::Proc. fun Y::*. X F Y) Carol Unit@Carol) (Int@Bob * Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-d7ff7b4d
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other `*`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall X::*. X) *
    (Unit@Carol -> Unit@Carol) * (forall Y::((* => Proc) => Proc) => Proc. Int@Carol -{Y}-> Int@Carol)
  right: (forall X::*. X) * (Unit@Carol -> Unit@Carol) * (forall Y::(* => Proc) => Proc. Int@Carol -{Y}-> Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-0c453b4d
  about: The two types are equivalent. In this case, one process is named both in the set of the left side of the left side and in the location of the right side of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -{Alice}-> Int@Bob) * Int@Alice
  right: (Int@Bob -{Alice}-> Int@Bob) * Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-2c0eb031
  about: The two types are not equivalent. In this case, the two sides differ only in the order of the parts of a product, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc => *. X Alice * Int@Alice
  right: forall X::Proc => *. Int@Alice * X Alice
  expect:
    holds: false
- id: distilled/equivalent-6e99d506
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other a `forall`, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. (Int@X + Unit@X) * (forall F::* without {X}. F)
  right: forall X::Proc. (forall F::* without {fun F::Proc. X}. F) * (Int@X + Unit@X)
  expect:
    holds: false
- id: distilled/equivalent-e0aea32e
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the codomain of an arrow, which is somewhere inside the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@`in` -{tau}-> Unit@`in`) -> Unit@tau
  right: (Int@`in` -{tau}-> (fun X::Proc. Unit@X) `in`) -{Unit@tau}-> Unit@tau
  expect:
    holds: true
- id: distilled/equivalent-4f17810d
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob + Int@Bob
  right: Int@Bob + (fun X::Proc. Unit@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-cb0ccaab
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `Proc`, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc => Proc. fun X::* => *. Int@A') (fun Y::Proc. Y)
  right: (fun X::Proc. fun X'::* => *. fun X::Proc. Int@X) A'
  expect:
    holds: false
- id: distilled/equivalent-139a7bd6
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a variable, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. (X -> Int@0x) -{X -> Int@0x}-> X
  right: forall X::*. (X -{X}-> Int@0x) -{X}-> X
  expect:
    holds: true
- id: distilled/equivalent-88f32374
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@((fun X::*. Bob) Unit@Bob)
  right: (fun X::*. Bob) Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-f413b065
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other a process name, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Carol -{Unit@Carol}-> forall F::*. F
  right: Unit@Carol -{Alice}-> (fun Y::Proc. forall F::* without {Carol}. F) Carol
  expect:
    holds: false
- id: distilled/equivalent-f8474a0f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a variable, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc => Proc => Proc.
      Int@Bob -{fun X::Proc. fun F::Proc. Y X Bob, Y ((fun X::Proc. X) Bob)}-> Int@Bob
  right: forall Y::Proc => Proc => Proc. Int@Bob -{Y, Y Bob}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-2828abcf
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. (fun F::*. F -{fun X::Proc. A, F}-> F) ((Unit@Y -{Y}-> Int@A) + Int@A' + Unit@A')
  right: |-
    fun Y::Proc.
      (Unit@Y -> Int@A) + Int@A' + Unit@A' -{(Unit@Y -> Int@A) + Int@A' + Unit@A'}->
      (Unit@Y -{Int@A}-> (fun X::Proc. Int@X) A) + Int@A' + (fun X::Proc. Unit@X) A'
  expect:
    holds: true
- id: distilled/equivalent-bda1c267
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a sum, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::*. forall X::*. X * X + X
  right: forall X::*. X * X + X
  expect:
    holds: false
- id: distilled/equivalent-4e6a5d98
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the top.
  rules: [EqSym, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Alice
  right: (fun Y::*. Alice) ((Int@Bob * Int@Bob) * Bool@Alice)
  expect:
    holds: true
- id: distilled/equivalent-9c323262
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::* => *. Bob
  right: |-
    fun Y::* => *.
      (fun X::*. Bob) (Y Unit@Frank -{Y (Y Unit@Frank), Ivan, Y, Carol, Y ((fun Y::*. Int@Alice) Int@Carol)}->
      Y Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-92bfd766
  about: The two types are equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the function of an application.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall Y::Proc without {Alice}. Unit@Y) +
    (forall X::(* => Proc) without {Alice}.
      (fun X'::Proc.
        Int@Bob -{X, Int@Bob -{X'}-> Int@Bob}-> (fun X::Proc. Int@X) Bob -{X'}-> (fun X::Proc. Int@X) Bob) Alice)
  right: |-
    (forall Y::Proc without {Alice}. Unit@Y) +
    (forall X::(* => Proc) without {Alice}.
      (fun X'::Proc.
        Int@Bob -{X, Int@Bob -{X, Int@Bob -{X'}-> Int@Bob}->
        (fun X::Proc. Int@X) Bob -{X'}-> (fun X::Proc. Int@X) Bob}->
        (fun X::Proc. Int@X) Bob -{X'}-> (fun X::Proc. Int@X) Bob) Alice)
  expect:
    holds: true
- id: distilled/equivalent-f3d69c26
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `*`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. (Y + Y) + (forall F::* without {Frank, Y, all} => *. Y)
  right: fun Y::*. (Y + Y) + (forall F::* => * without {all}. Y)
  expect:
    holds: false
- id: distilled/equivalent-ce8ffc3c
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other an integer, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. (fun X::Proc. X) Alice) Alice
  right: (fun X::Proc. (fun X::Proc. Int@X) Alice) Alice
  expect:
    holds: false
- id: distilled/equivalent-f8f3542f
  about: The two types are not equivalent. In this case, the two sides differ only in whether there is `all`, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. (Y -> Y * Y) -> Y
  right: fun Y::*. (Y -{all}-> Y * Y) -> Y
  expect:
    holds: false
- id: distilled/equivalent-7bdb5da0
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other a process name, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc without {Alice} without {Bob, forall X::Proc without {Alice} without {Bob}. Int@X}. Int@X
  right: forall Nobody::Proc without {Bob, Alice}. Int@X
  expect:
    holds: false
- id: distilled/equivalent-2b6e1e11
  about: The two types are equivalent. In this case, a product holds a `Unit` type, then a `forall`.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice * (forall X::Proc without {Alice}. Unit@X + Int@X)
  right: Unit@Alice * (forall X::Proc without {Alice}. Unit@X + Int@X)
  expect:
    holds: true
- id: distilled/equivalent-08272bcd
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an integer, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall X::((* => * => Proc) => *) => Proc.
        (forall G::(((* => * => Proc) => *) => Proc) => *. Int@Frank) -{Bob}->
        (Int@Dave -{X}-> Int@Bob) -{X}-> Int@Y
  right: |-
    forall Y::Proc.
      forall X::((* => * => Proc) => *) => Proc.
        (forall G::(((* => * => Proc) => *) => Proc) => *.
          Int@Frank) -{forall G::(((* => * => Proc) => *) => Proc) => *. Int@Frank}->
        (Int@Dave -{fun G::(* => * => Proc) => *. Y}-> Int@Bob) -{Int@Y}-> Int@Y
  expect:
    holds: false
- id: distilled/equivalent-fbe68e46
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a product, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. Y
  right: fun Y::*. (Y * Y) * Y
  expect:
    holds: false
- id: distilled/equivalent-45a60e9e
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a product and the other an arrow, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice
  right: Int@Alice -{all}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-24c1bfc1
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a variable, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice + (forall Y::*. Int@Alice)
  right: Int@Alice + (forall Y::*. Y)
  expect:
    holds: false
- id: distilled/equivalent-8fc22234
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the top.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@甲
  right: (fun Y::Proc without {Int@甲, Unit@ami, Int@bot} => Proc. Unit@甲) (fun Y::Proc. 甲)
  expect:
    holds: true
- id: distilled/equivalent-a86dd655
  about: The two types are equivalent. In this case, the two sides differ only in that one has a type function and the other an application, at the top.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. fun X::Proc. (Unit@A2 -{X}-> Int@A + Int@X) + ((Int@A -{A, X, Y}-> Int@A1) -{A1}-> Int@Y * Int@X)
  right: |-
    (fun X::Proc.
      fun Y::Proc.
        fun X'::Proc.
          ((fun X::Proc. Unit@X) X -> Int@A + Int@X') +
          (((fun X::Proc. Int@X) A -{X', Y}-> Int@A1) -{Int@Y * Int@X'}-> Int@Y * Int@X')) A2
  expect:
    holds: true
- id: distilled/equivalent-e946d255
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Carol -{Bob}-> Unit@Carol -> (fun X::Proc. Int@X) Bob
  right: Unit@Carol -> (fun X::Proc. Int@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-83c03a6f
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the body of a `forall`.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* without {}. Y -> forall X::* => * without {Y + Y}. (fun X::Proc. Unit@X) Bob
  right: forall Y::* without {}. Y -> forall X::* => * without {Y + Y}. Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-4543a413
  about: The two types are not equivalent. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => Proc without {Unit@Carol -{Carol}-> Unit@Carol}. forall X::*. X
  right: forall Y::Proc => Proc without {Unit@Bob -{Carol}-> Unit@Carol}. forall X::*. X
  expect:
    holds: false
- id: distilled/equivalent-35bc6af7
  about: The two types are not equivalent. In this case, the two sides differ only in the order of the parts of an arrow, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -> Int@Alice) -> (fun X::*. X) Int@Alice
  right: (Int@Alice -> Int@Bob) -> (fun X::*. X) Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-1e0459e9
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the right side of a product.
  rules: [EqSym, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol * (Int@Carol -> Int@Carol)
  right: (fun X::Proc. Int@X) Carol * (fun X::Proc. Int@X -> Int@X) Carol
  expect:
    holds: true
- id: distilled/equivalent-f1220556
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an arrow, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall X::Proc. ((Int@Bob -{Y}-> Int@Alice) -{X}-> Int@Alice -{X}-> Int@Alice) -{Alice}-> Int@Alice
  right: |-
    forall Y::Proc.
      forall X::Proc.
        ((Int@Bob -{Y}-> Int@Alice) -{Int@Bob -{Y}-> Int@Alice}-> Int@Alice -{X}-> Int@Alice) -{Int@Alice}->
        Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-76327491
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::((Proc => Proc => Proc) => *) => Proc.
      forall Y::(((Proc => Proc => Proc) => *) => Proc) => *.
        (Y X + (Unit@Bob -{Y}-> Unit@Bob)) + (Y X -{Y X}-> Y X)
  right: Bob
  expect:
    holds: false
- id: distilled/equivalent-9f536f0c
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `Proc`, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::(* => Proc without {Alice}) without {Alice, Carol}. Unit@Alice * Int@Bob
  right: forall Y::Proc without {Alice}. Unit@Alice * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-2b7992dd
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `*`, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => *. fun F::*. 0x
  right: fun F::*. 0x
  expect:
    holds: false
- id: distilled/equivalent-d9411e5f
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an arrow, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice
  right: Unit@Alice -{fun X::Proc without {Carol}. Alice}-> Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-7b1a8bea
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an application, at the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. Alice) Int@Alice
  right: (fun Y::Proc. Y) ((fun Y::*. Alice) Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-008835a8
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Alice) Bob
  right: (Int@Alice -{Bob}-> Int@Alice) -{Alice}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-f133491d
  about: The two types are equivalent. In this case, one process is named both in the set of the left side of the left side and in the location of the right side of the right side of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice -{Carol}-> Unit@Bob) + Int@Bob + Int@Carol
  right: (Int@Alice -{Carol}-> Unit@Bob) + Int@Bob + Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-03af0610
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an integer, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: ((Int@Alice + Int@Alice) + Int@Bob + Unit@Alice) + Int@Alice
  right: (Int@Alice + Int@Alice) + Int@Bob + Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-953f6507
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other a restricted kind, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => * => *. forall X::Proc => * => *. Int@Alice
  right: forall Y::Proc => * => *. forall X::Proc without {Alice, Y Carol Unit@Bob} => * => * without {Bob, Y}. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-295a7e50
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other a product, at the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall F::Proc. (Unit@Y * Unit@Alice) * (Int@F + Int@Y) -{F}-> (Int@F + Int@Carol) + Int@F * Unit@F
  right: |-
    forall Y::Proc.
      forall F::Proc.
        (Unit@Y * Unit@Alice) * (Int@F + Int@Y) -{(Unit@Y * Unit@Alice) * (Int@F + Int@Y)}->
        (Int@F + Int@Carol) + Int@F * Unit@F
  expect:
    holds: true
- id: distilled/equivalent-665408fc
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an integer, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall ami::* => *. ami ((fun ami::Proc. Int@ami) X -> Int@offer)
  right: forall X::* => *. X (Int@ami -> Int@offer)
  expect:
    holds: false
- id: distilled/equivalent-be1aa6dd
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other a variable, at the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. Y + Y -{Unit@Bob}-> Unit@Bob
  right: forall Y::*. Y + Y -{Y}-> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-bfbf12d3
  about: The two types are equivalent. In this case, the two sides differ only inside the body of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [EqRefl, EqSym, EqArrow, EqBeta, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => *. forall Y::*. (forall G::* => *. G Y) -> Y * Y
  right: forall X::* => *. forall Y::*. (forall G::* => *. (fun F::*. G F) Y) -> Y * Y
  expect:
    holds: true
- id: distilled/equivalent-4bd4f3fa
  about: The two types are equivalent. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the body of a `forall`.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. fun F::Proc. fun G::*. F) (forall Y::Proc. forall Y::Proc. Unit@Y -> Unit@F)
  right: (fun Y::*. fun F::Proc. fun G::*. F) (forall Y::Proc. forall F::Proc. Unit@Y -> Unit@F)
  expect:
    holds: true
- id: distilled/equivalent-9bebf98b
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the left side of a sum.
  rules: [EqRefl, EqSum, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Unit@X) Bob + Unit@Bob
  right: Bool@Bob
  expect:
    holds: true
- id: distilled/equivalent-03381d9e
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. forall F::(* without {`1`} => * without {Y}) without {`1`, Y, x'}. Y
  right: forall Y::*. forall F::(* without {`1`} => * without {Y}) without {Int@x' -{Y}-> Y, Y, x'}. Y
  expect:
    holds: false
- id: distilled/equivalent-9c5234f6
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::Proc. (forall X::Proc. forall F::Proc. Int@F) -> forall X'::*. forall Y::*. Int@X) Bob ->
    Int@Bob * Unit@Bob
  right: |-
    ((forall Bob::Proc. forall F::Proc. Int@F) -{(fun Y::Proc. Bob) Bob, Alice}->
    forall X::*. forall Y::*. Int@Bob) -{Bob}->
    (fun Y::Proc. Int@Bob * Unit@Y) Bob
  expect:
    holds: true
- id: distilled/equivalent-d4a89172
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, somewhere inside the kind of a type function.
  rules: [EqSym, EqTrans, EqAbs, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::* without {Alice}. Alice
  right: fun Y::* without {fun Y::*. Alice}. (fun F::* => Proc. Alice) (fun F::*. Alice)
  expect:
    holds: true
- id: distilled/equivalent-77588456
  about: The two types are not equivalent. In this case, the two sides differ only in a name, at the name of a variable.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::* => *. forall X::Proc. (fun F::*. forall G::* => * without {X, fun G::*. Carol, Y}. F) (Y Int@X)
  right: fun Y::* => *. forall X::Proc. (fun F::*. forall G::* => * without {X, fun G::*. Carol, F}. F) (Y Int@X)
  expect:
    holds: false
- id: distilled/equivalent-11523239
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice + (fun X::Proc. Unit@X) Bob
  right: Bool@Bob
  expect:
    holds: false
- id: distilled/equivalent-3641c833
  about: The two types are not equivalent. In this case, the two sides differ only in the order of the parts of an arrow, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {Carol} => Proc. Carol
  right: fun X::Proc => * without {Carol}. Carol
  expect:
    holds: false
- id: distilled/equivalent-b79bb67a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a type function and the other a process name, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc => *. Int@Alice -{fun X::Proc. F}-> Int@Alice
  right: forall F::Proc => *. Int@Alice -{Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-6cf34abe
  about: The two types are equivalent. In this case, a type function holds a restricted kind, then a `Unit` type.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -{Bob, Alice, Int@Bob, fun X::(Proc => Proc) without {Carol}. Unit@Bob}-> Int@Alice
  right: Int@Bob -> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-9a8c4e9f
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other an arrow, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob * Int@Bob * Int@Carol
  right: (Int@Bob -{Bob}-> Int@Carol) * Int@Bob * Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-8782d613
  about: The two types are equivalent. In this case, one process is named both in the location of the body of the body of the left side and in the set of the kind of the right side.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc without {Alice, Bob} without {Unit@Alice}. forall X::Proc. Int@Alice
  right: forall Y::Proc without {Alice, Bob}. forall X::Proc. Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-b8f42fdb
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a sum, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* without {Alice, Bob}. forall F::Proc without {X, Bob}. forall G::Proc. X + X
  right: forall X::* without {Alice, Bob}. forall F::Proc without {X, X + X}. forall G::Proc. X + X
  expect:
    holds: false
- id: distilled/equivalent-d2525ba3
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a sum, at the left side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      ((forall X::*. X) -> Unit@Y) * (fun X::Proc. Unit@Y + Unit@X) Carol * (Unit@Y -{Int@Y}-> Int@Y)
  right: forall Y::Proc. ((forall X::*. X) -> (fun F::*. F) Unit@Y) * (Unit@Y + Unit@Carol) * (Unit@Y -> Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-8c115d9d
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the kind of a `forall`, which is somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(Proc => * => Proc) => Proc.
      forall X::Proc => * => Proc.
        forall Y::* => Proc.
          (fun X::Proc. Int@X -> Int@G) Carol -{Y, fun T::* without {Bob}.
            Y (forall Alice::(* => *) without {G}. Alice T)}->
          (fun X::Proc. Int@X) Carol
  right: |-
    forall Y::(Proc => * => Proc) => Proc.
      forall X::Proc => * => Proc.
        forall Y::* => Proc.
          (Int@Carol -> Int@Alice) -{Y, fun T::* without {Bob}. Y (forall G::* => *. G T)}-> Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-6c1cdc49
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other an application, at the right side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqProd, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (Unit@Alice + Int@Alice) *
    (forall X::* => Proc => * => *. (fun F::Proc => *. Int@Bob) (fun F::Proc. Int@F)) -{Alice, Bob}->
    Int@Alice
  right: |-
    (Unit@Alice + (fun X::Proc. Int@X) Alice) * (fun X::Proc. forall X'::* => Proc => * => *. Int@X) Bob ->
    Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-73ca7980
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other a restricted kind, at the kind of a restricted kind.
  rules: [EqSym, EqTrans, EqAbs, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {send, Λίνα}. Int@X -{Int@Λίνα}-> Int@Λίνα
  right: fun X::Proc without {} without {send, Λίνα}. Int@X -{X}-> Int@Λίνα
  expect:
    holds: true
- id: distilled/equivalent-9b9f17f5
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an application, somewhere inside the right side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@((fun Y::Proc. Alice) Alice) * Unit@Alice
  right: Unit@((fun Y::Proc. Alice) Alice) * Unit@((fun Y::Proc. Alice) Alice)
  expect:
    holds: true
- id: distilled/equivalent-64fe1bda
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a product, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice
  right: (Int@Alice * Int@Alice) * Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-253f7ddb
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a sum and the other an arrow, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. (forall F::Proc. Int@Bob) + (forall F::Proc. Int@Bob) + (Int@Y -> Int@Alice)
  right: fun Y::Proc. (forall F::Proc. Int@Bob) + (Int@Y -> Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-e73f1344
  about: The two types are equivalent. In this case, the two sides differ only inside the set of an arrow, which is somewhere inside the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Carol -{Bob, fun X::Proc. Int@Carol}-> Int@Carol) -{Alice, Bob}-> Int@Alice + Unit@Alice
  right: (Unit@Carol -{Bob, fun X::Proc. Int@X}-> Int@Carol) -{Alice, Bob}-> Int@Alice + Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-4d7a525f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => *. forall X::* => Proc. Y Zoë + Y Dave
  right: forall Y::Proc => *. forall X::Proc => Proc. (fun G::Proc. Y G) Zoë + (fun F::Proc. Y F) Dave
  expect:
    holds: false
- id: distilled/equivalent-354a3a8b
  about: The two types are equivalent. In this case, the two sides differ only in that one has `*` and the other `Proc`, at the domain of an arrow.
  rules: [EqSym, EqTrans, EqAbs, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. X -{X, fun Y::* => *. fun F::*. Bob}-> Int@Alice
  right: fun X::*. X -{X, fun Y::Proc => *. fun F::*. Bob}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-a0dfd661
  about: The two types are not equivalent. In this case, an `Int` type is the argument of an applied type function, which is the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@`all` * (fun X::*. Unit@send) Int@`all`
  right: (fun X::*. Unit@send) Int@`all` * Int@`all`
  expect:
    holds: false
- id: distilled/equivalent-df68e5ee
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a product and the other an integer, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Alice + Int@Alice * Unit@Alice) * (Unit@Alice + Int@Alice * Unit@Alice)
  right: Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-6de13153
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a `forall`, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice
  right: (forall X::Proc. Int@Alice) * Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-2b452ad9
  about: The two types are equivalent. In this case, the two sides differ, among other things, in whether there is `all`, at the set of an arrow.
  rules: [EqRefl, EqSum, EqProd, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    Unit@Carol * (Int@Bob -{Unit@Alice}-> Int@Alice) +
    (Int@Alice -{Alice, Unit@Alice + Unit@Carol, Carol, all}-> forall X::Proc. Int@X + Int@X)
  right: Unit@Carol * (Int@Bob -> Int@Alice) + (Int@Alice -> forall X::Proc. Int@X + Int@X)
  expect:
    holds: true
- id: distilled/equivalent-3a1c3a1a
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `*`, at the kind of a `forall`.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc => *. Alice) (fun X::Proc. forall F::Proc => *. forall F::Proc => *. forall Y::*. Int@Alice)
  right: (fun X::Proc => *. Alice) (fun X::Proc. forall F::Proc => *. forall Y::*. Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-d6d7cdf5
  about: The two types are equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. (fun X::Proc. X) Bob) (Int@Carol * Int@Bob)
  right: (fun Y::*. Bob) (Int@Y * Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-f6bd9a73
  about: The two types are equivalent. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => *. X (forall F::(* => *) => *. Int@Zoë)
  right: forall X::* => *. X (forall F::(* => *) without {} => *. Int@Zoë)
  expect:
    holds: true
- id: distilled/equivalent-c943d54a
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall send::(((Proc => Proc) => Proc) => *) without {tau}.
      forall Y::(Proc => Proc) => Proc without {X, send}. forall F::(((Proc => Proc) => Proc) => *) => *. F send
  right: |-
    forall X::(((Proc => Proc) => Proc) => *) without {(fun X::*. tau) Unit@send}.
      forall Y::(Proc => Proc) => Proc without {X, fun F::Proc. send}.
        forall F::(((Proc => Proc) => Proc) => *) => *. F X
  expect:
    holds: false
- id: distilled/equivalent-03976176
  about: The two types are equivalent. In this case, the two sides differ only inside the left side of a sum, which is somewhere inside the left side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqProd, EqBeta, EqAll, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((fun X::Proc => *. Int@Alice) (fun Bob::Proc. Int@Bob) + Int@Bob) *
    ((forall Y::*. Unit@((fun X::Proc. Bob) Carol)) + (forall X::Proc => *. X Bob))
  right: |-
    ((fun X::Proc => *. Int@Alice) (fun X::Proc. Int@Bob) + Int@Bob) *
    ((forall Y::*. Unit@((fun X::Proc. Bob) Carol)) + (forall X::Proc => *. X Bob))
  expect:
    holds: true
- id: distilled/equivalent-06ec04de
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an application, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => *. forall X::*. Y X -{X}-> Y (forall F::* => *. X * (X -{offer}-> X))
  right: |-
    forall Y::(* => *) without {offer, Int@offer, `all`}.
      forall X::*. Y X -{X}-> Y (forall F::* => *. (fun X'::Proc. X * (X -{X', X}-> X)) offer)
  expect:
    holds: false
- id: distilled/equivalent-19591534
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an application, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall T::*. T) -{Bob}-> Int@Alice
  right: (forall T::*. (fun X::Proc. Int@X) Alice) -> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-f9ce1ee9
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* without {all} => Proc. Int@Alice -> Unit@Alice
  right: forall X::* without {forall X::* => *. X Int@Alice, Bob} => Proc. Int@Alice -{Unit@Bob}-> Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-5871f82f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the left side of a product, which is somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::(Proc => *) without {Alice}. forall Alice::Proc. Y F * Y F -{Bob}-> Y F
  right: forall Y::(Proc => *) without {Alice}. forall F::Proc. Y F * Y F -{Bob}-> Y F
  expect:
    holds: false
- id: distilled/equivalent-79be7467
  about: The two types are not equivalent. In this case, the variable of a `forall` is used under 4 other binders.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(* => *) => *.
      forall X::*.
        forall G::*.
          Y (fun T::*.
            Y (fun H::*.
              (fun V::* => *. Y V) (fun F::*.
                Y (fun V::*.
                  Y (fun V'::*.
                    Y (fun V'11::*.
                      Y (fun V'12::*.
                        (fun V'13::* => *. Y V'13) (fun V'13::*.
                          (fun V'14::* => *. Y V'14) (fun V'14::*.
                            Y (fun V'14::*. Y (fun V'15::*. forall V'16::* => *. V'16 V'15)))))))))))
  right: |-
    forall Y::(* => *) => *.
      forall X::*.
        forall G::*.
          Y (fun T::*.
            Y (fun H::*.
              Y (fun F::*.
                Y (fun V::*.
                  Y (fun V'::*.
                    Y (fun V'11::*.
                      Y (fun V'12::* without {}.
                        Y (fun V'13::*. Y (fun V'14::*. Y (fun V'15::*. forall V'16::* => *. V'16 V'15))))))))))
  expect:
    holds: false
- id: distilled/equivalent-dc775e4d
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other an integer, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::Proc.
      (Unit@X -{Unit@X}-> (Unit@X -{Unit@X}-> Int@X) + Int@X -> forall F::Proc. Int@F -> Unit@X) + Int@X ->
      forall F::Proc. Int@F -> Unit@X
  right: fun X::Proc. (Unit@X -{Unit@X}-> Int@X) + Int@X -> forall F::Proc. Int@F -> Unit@X
  expect:
    holds: false
- id: distilled/equivalent-32954c99
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAbs, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::* => Proc.
      (fun X::Proc. forall Y::* => Proc. Unit@X) Alice -{Int@Alice + (forall Alice::Proc. Unit@Alice)}->
      Int@Alice + (forall F::Proc. Unit@F)
  right: |-
    fun X::* => Proc.
      (fun X::Proc. forall Y::* => Proc. Unit@X) Alice -{Int@Alice + (forall F::Proc. Unit@F)}->
      Int@Alice + (forall F::Proc. Unit@F)
  expect:
    holds: true
- id: distilled/equivalent-605d5e59
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the body of a type function.
  rules: [EqAbs, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc => * without {a, Erin}. (fun X::Proc. X) a
  right: fun X::Proc => * without {a, Erin}. a
  expect:
    holds: true
- id: distilled/equivalent-7282fd34
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a product, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@F * (forall X::Proc. Int@X)) Alice
  right: Int@Alice * (forall Y::Proc. Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-55b9216e
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the right side of a sum.
  rules: [EqRefl, EqTrans, EqArrow, EqSum, EqProd, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((fun X::Proc. Int@X) Carol * Unit@`2` + Unit@`1` * Unit@`1`) +
    (fun X::Proc. (Unit@X -> Unit@X) -> Int@`1` -{Int@X}-> Int@X) Carol
  right: (Int@Carol * Unit@`2` + Unit@`1` * Unit@`1`) + ((Unit@Carol -> Unit@Carol) -> Int@`1` -> Int@Carol)
  expect:
    holds: true
- id: distilled/equivalent-9e5846cb
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other an application, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{all}-> Int@Alice
  right: (fun X::Proc. Int@Alice) Alice
  expect:
    holds: false
- id: distilled/equivalent-7a995615
  about: The two types are not equivalent. In this case, the two sides differ only in that one has `Proc` and the other `*`, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun X::Proc.
      (forall Y::Proc. Int@Y -> Int@Bob) *
      ((forall Y::Proc => Proc without {X}. Int@X) -{Alice, X}-> Int@Bob -{X}-> Unit@Carol)
  right: |-
    fun X::Proc.
      (forall Y::Proc. Int@Y -> Int@Bob) *
      ((forall Y::Proc => * without {X}. Int@X) -{Alice, X}-> Int@Bob -{X}-> Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-681c56e4
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@((fun X::*. Bob) Int@Bob)
  right: Int@((fun X::*. Bob) Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-bc0e5e1d
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a sum and the other a process name, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -> Unit@Alice) + (Int@Bob -{Bob}-> Int@Alice)
  right: Alice
  expect:
    holds: false
- id: distilled/equivalent-1cc60d21
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a variable, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. forall F::*. forall G::Proc without {forall Y::*. forall F::*. forall G::Proc without {F}. F}. F
  right: forall Y::*. forall F::*. forall G::Proc without {F}. F
  expect:
    holds: false
- id: distilled/equivalent-cb23f466
  about: The two types are not equivalent. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::((* => *) => *) without {Bob}. X (fun X::*. Int@Alice)
  right: |-
    forall X::((* => *) => * without {fun Y::Proc without {Alice} without {Alice, Bob, Unit@Bob}.
      forall X::(Proc => * without {Y}) without {fun F::(Proc => *) without {Y} without {Y}. Y, Y}.
        Int@Bob, Bob}) without {Bob}.
      X (fun X::*. Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-f5196900
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a type function, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::* => Proc. Alice) (fun X::*. Alice)
  right: fun X::*. (fun Y::* => Proc. Alice) (fun X::*. Alice)
  expect:
    holds: false
- id: distilled/equivalent-bc9b110e
  about: The two types are equivalent. In this case, a sum holds a function type, then a `Unit` type.
  rules: [EqRefl, EqSum, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* without {Bob}. (X -{X}-> X) + Unit@Bob
  right: forall X::* without {Bob}. (X -> X) + Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-46f0a2ff
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the right side of a sum.
  rules: [EqRefl, EqSum, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@`all` + (fun X::Proc. Unit@X) `all`
  right: Int@`all` + Unit@`all`
  expect:
    holds: true
- id: distilled/equivalent-3868adf5
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other a unit, at the set of a restricted kind.
  rules: [EqSym, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {Bob}. X
  right: fun X::Proc without {Unit@Bob}. X
  expect:
    holds: true
- id: distilled/equivalent-a2d56d8e
  about: The two types are not equivalent. In this case, the two sides differ only inside the set of an arrow, which is somewhere inside the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => *. forall F::*. Y F -> Y (Int@a -{Y}-> Int@a)
  right: forall Y::* => *. forall F::*. Y F -> Y (Int@a -{fun G::*. Y G}-> Int@a)
  expect:
    holds: false
- id: distilled/equivalent-f4f5b8ed
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other `Proc`, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. forall Y::Proc. forall X'::Proc without {Y}. forall F::(Proc => *) without {X'}. F X) Alice
  right: |-
    (fun X::Proc.
      forall Y::Proc.
        forall X'::Proc without {Y}. forall X'::Proc without {Y}. forall F::(Proc => *) without {X'}. F X) Alice
  expect:
    holds: false
- id: distilled/equivalent-575b3444
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a type function, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::* => * => *.
      (Y Int@Carol (Int@Carol -{Y}-> Int@Alice) -{Y Int@Carol}->
      Int@Alice -{fun X::*. fun G::*. Y X G, Int@Bob}-> Int@Bob) -{Carol}->
      Int@Alice
  right: |-
    forall Y::* => * => *.
      (Y Int@Carol (Int@Carol -{Y}-> Int@Alice) -{fun F::* => * without {Carol}. Y Int@Carol}->
      Int@Alice -{Y}-> Int@Bob) ->
      Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-fca22fcd
  about: The two types are not equivalent. In this case, a `Unit` type is the set of a function type, which is the set of a function type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol -{Int@Bob -{Alice, Unit@Carol}-> Unit@Carol}-> Int@Carol
  right: Int@Alice -{Bob, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-b331533c
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => * => Proc. forall X::* without {Y Unit@Bob}. forall F::* => Proc. Int@(F (Int@Alice -> X))
  right: forall Y::* => * => Proc. forall X::* without {Y Int@Bob}. forall F::* => Proc. Int@(F (Int@Alice -> X))
  expect:
    holds: false
- id: distilled/equivalent-43c220d5
  about: The two types are not equivalent. In this case, a function type holds a sum, then an `Int` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob + Int@Carol -{Alice, Unit@Bob + Int@Carol, all}-> Int@Alice
  right: Unit@Bob + Int@Carol -> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-be2d0cc5
  about: The two types are equivalent. In this case, a function type holds an applied type function, then a process name, then an `Int` type.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob + ((fun X::Proc. Unit@X) Bob -{Bob}-> Int@Alice)
  right: Int@Bob + (Unit@Bob -{Bob, Alice}-> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-c511aff3
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a sum, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol + Unit@Bob + Int@Carol -> (forall Y::Proc without {Alice}. Unit@Y + Int@Y) + Unit@Carol
  right: |-
    (Unit@Y + Int@Y) + Unit@Bob + Int@Carol ->
    (forall Y::Proc without {Int@Alice, Alice}. Unit@Y + Int@Y) + Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-db91b965
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Alice::((* => Proc) => *) without {Y, Bob}. Unit@Y
  right: |-
    forall Y::((* => Proc) => *) without {Int@Alice + Int@Bob, (fun Y::(Proc => *) => Proc.
      fun F::Proc => *. Unit@Alice) (fun Y::Proc => *. Alice)}.
      Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-8cef3a6e
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other `*`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc => Proc => Proc. forall F::Proc => Proc. Int@Bob
  right: forall X::Proc => Proc => Proc. forall F::(Proc => Proc => Proc) => *. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-39d02556
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an application, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. X + X * Int@Bob
  right: (fun X::Proc. fun X'::*. X' + Int@X * X') Bob
  expect:
    holds: false
- id: distilled/equivalent-4f11ce0d
  about: The two types are equivalent. In this case, one process is named both in the location of the left side of the left side of the left side and in the location of the right side of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice
  right: (Int@Alice * Int@Alice) * Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-4d896e8c
  about: The two types are equivalent. In this case, the two sides differ only in that one has a type function and the other an application, at the set of a restricted kind.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* without {fun Y::Proc. Dave}. Y * Y * Y
  right: forall Y::* without {(fun Y::Proc. Dave) Dave}. Y * Y * Y
  expect:
    holds: true
- id: distilled/equivalent-03b1f3c9
  about: The two types are not equivalent. In this case, an `Int` type is the set of a restricted kind, which is the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::(Proc => *) without {Bob, Alice, Int@Bob}. Bob
  right: fun Y::(Proc => *) without {Nobody, Alice, Int@Bob}. Bob
  expect:
    holds: false
- id: distilled/equivalent-a779985a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an arrow, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc. Int@Alice -{X, Bob}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-8a95ced6
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the location of an integer.
  rules: [EqSym, EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob
  right: Int@((fun Y::Proc. Bob) Bob)
  expect:
    holds: true
- id: distilled/equivalent-e07fc014
  about: The two types are not equivalent. In this case, one process is named both in the argument of the right side of the left side and in the argument of the right side of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@`all` -> Int@`all`) + (fun X::Proc. Int@`all`) `all`
  right: (Int@`all` -> Int@X) + (fun X::Proc. Int@`all`) `all`
  expect:
    holds: false
- id: distilled/equivalent-940eee95
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other an application, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc => *. F Bob -{F Bob}-> Int@Alice
  right: forall F::Proc => *. F Bob
  expect:
    holds: false
- id: distilled/equivalent-7923caa2
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc => *. X ((fun Y::Proc. Y) Alice) -{Carol}-> X Alice + X Carol
  right: fun X::Proc => *. X ((fun Y::Proc. Y) Alice) -{X Alice}-> X Alice + X Carol
  expect:
    holds: false
- id: distilled/equivalent-09fe079f
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the location of an integer.
  rules: [EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@((fun Y::*. Bob) Int@Bob)
  right: Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-00650f7f
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@Alice -{X, Bob}-> Int@Alice) Bob
  right: Int@Alice -{Bob, Int@Alice -{X, Bob}-> Int@Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-a318cbcf
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a `forall`, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc.
      ((Unit@X -{X, Alice}-> Int@X) -{Bob}-> forall F::Proc. Int@X) + (Unit@Alice + Int@X) + (Int@Bob -> Int@Bob)
  right: |-
    forall X::Proc.
      ((Unit@X -{Alice}-> Int@X) -{forall F::Proc. Int@X}-> forall F::Proc. Int@X) +
      (Unit@Alice + Int@X) + (Int@Bob -> Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-b1d010e5
  about: The two types are equivalent. In this case, the two sides differ, among other things, in the order of the parts of an application, at the location of an integer.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun Y::Proc.
      fun X::Proc => Proc. (Int@(X Y) -{Int@(X Y)}-> Int@Y) * (forall F::* without {all}. Unit@Y)) Alice
  right: |-
    (fun X::Proc.
      fun Y::Proc => Proc. (Int@(Y X) -{Int@(Y X)}-> Int@X) * (forall F::* without {all}. Unit@X)) Alice
  expect:
    holds: true
- id: distilled/equivalent-b4b68f96
  about: The two types are equivalent. In this case, a function type holds a `Unit` type, then a type function, then an `Int` type.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Carol -{Alice, Carol}-> Int@Carol
  right: Unit@Carol -{fun Y::(* => *) without {Carol, Bob, Alice}. Alice}-> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-860a385f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, at the name of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::(Proc without {all} => *) without {Bob}.
      forall Y::((Proc => *) => *) => *.
        (fun X::Proc. forall X::((Proc => *) => *) without {X}. Int@Carol -> Int@Carol) Alice
  right: |-
    forall Y::(Proc without {all} => *) without {Bob}.
      forall Y::((Proc => *) => *) => *.
        (fun X::Proc. forall Y::((Proc => *) => *) without {Y}. Int@Carol -> Int@Carol) Alice
  expect:
    holds: false
- id: distilled/equivalent-811929bb
  about: The two types are equivalent. In this case, the two sides differ only inside the left side of a product, which is somewhere inside the domain of an arrow.
  rules: [EqRefl, EqArrow, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Bob -> (fun X::Proc. Int@X) Alice * Int@Alice -> Int@Alice -{Carol}-> Unit@Alice
  right: Unit@Bob -> Int@Alice * Int@Alice -> Int@Alice -{Carol}-> Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-f90278cf
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::(* => *) without {Int@Carol * Int@Carol, Carol}. Bob
  right: fun Y::* => *. Bob
  expect:
    holds: false
- id: distilled/equivalent-50bc3d43
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc => *. F Bob -{F Bob}-> Int@Alice
  right: forall F::Proc => *. F Bob -{F Bob -{F Bob}-> Int@Alice}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-22878169
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, somewhere inside the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqAbs, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::*. X) Unit@A + Int@A10
  right: (fun X::Proc. (fun X::*. X) Unit@X) A + Int@A10
  expect:
    holds: true
- id: distilled/equivalent-767c14a1
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in the order of the parts of an arrow, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. forall F::(* => * without {Y, Carol}) without {Y}. Y + Int@Carol + Int@Bob
  right: forall Y::*. forall F::(* without {Y, Carol} => *) without {Y}. Y + (fun X::Proc. Int@X) Carol + Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-822af926
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other a process name, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@A -{Int@Carol -{all}-> Unit@A10}-> Unit@Carol * Unit@A) -> (forall X::*. X -> X) -{A10}-> Int@Carol
  right: (Unit@A -{A10}-> Unit@Carol * Unit@A) -> (forall X::*. X -> X) -{Int@Carol}-> Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-c17cebe6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a `forall`, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Alice
  right: forall Z::Proc. Int@Alice * Int@Z * Int@Alice' * Int@Alice1 * Int@Alice_1
  expect:
    holds: false
- id: distilled/equivalent-00927f01
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the name of a variable, which is somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc. fun F::Proc. Int@Y + Int@Y
  right: fun Y::Proc. fun F::Proc. Int@F + Int@F
  expect:
    holds: false
- id: distilled/equivalent-fd9b4b03
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun __proto__::*. __proto__) Int@__proto__
  right: (fun X::*. __proto__) Int@__proto__
  expect:
    holds: false
- id: distilled/equivalent-420a11d9
  about: The two types are not equivalent. In this case, the two sides differ only in the number of members, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc.
      forall Y::Proc without {X}.
        (forall F::Proc without {X, all}. Int@F + Int@F) + Unit@X + (forall G::* without {Carol}. G)
  right: |-
    forall X::Proc.
      forall Y::Proc without {X}.
        (forall F::Proc without {all}. Int@F + Int@X) + Unit@X + (forall G::* without {Carol}. G)
  expect:
    holds: false
- id: distilled/equivalent-967edd66
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other a sum, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqProd, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (Unit@Bob + Int@Alice -{fun X::Proc. Int@X * Unit@X}-> Int@Alice -> Int@Bob) *
    ((Int@Bob -> Int@Alice) + Int@Bob)
  right: |-
    (Unit@Bob + Int@Alice -{Unit@Bob + Int@Alice}-> Int@Alice -{Int@Alice}-> Int@Bob) *
    ((Int@Bob -> Int@Alice) + Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-e27ffa93
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `Proc` and the other an arrow, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. (fun Y::* => Proc. fun Y::Proc. (fun X::Proc. X) Alice) (fun Y::*. (fun X::Proc. X) X)) Bob
  right: (fun Y::* => Proc. fun Y::Proc. X) (fun Y::*. Bob)
  expect:
    holds: false
- id: distilled/equivalent-b657c0d9
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a variable, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(Proc => Proc) without {Bob}.
      forall F::* => Proc without {X, X Bob} without {X Alice, Carol}. forall G::*. G
  right: |-
    forall X::(Proc => Proc) without {Bob}.
      forall F::* => Proc without {X, X Bob} without {X, Carol}. forall G::*. G
  expect:
    holds: false
- id: distilled/equivalent-d55f8548
  about: The two types are not equivalent. In this case, a function type holds a function type, then a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((forall Y::Proc. Int@Y + Int@Y) -{Bob, forall Y::Proc without {Unit@Carol -{Unit@Carol}-> Int@Carol}.
      Int@Y}->
    Unit@Bob) -{Carol, Alice}->
    (Int@Bob -{Carol}-> Int@Alice) -> Int@Carol + Int@Alice
  right: |-
    ((forall Y::Proc. Int@Y + Int@Y) -{forall Y::Proc. Int@Y + Int@Y}-> Unit@Bob) ->
    (Int@Bob -> Int@Alice) -{Int@Carol + Int@Alice}-> Int@Carol + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-d4bdeb45
  about: The two types are equivalent. In this case, the two sides differ only in the number of members, somewhere inside the domain of an arrow.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {fun X::*. Bob, Bob} => *. Bob
  right: fun X::* without {Bob} => *. Bob
  expect:
    holds: true
- id: distilled/equivalent-8182d582
  about: The two types are equivalent. In this case, the two sides differ only in that one has a type function and the other an integer, at the set of an arrow.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Zoë -{fun X::Proc => Proc. `10`}-> Int@`10`
  right: Int@Zoë -{Int@`10`}-> Int@`10`
  expect:
    holds: true
- id: distilled/equivalent-ed9a5bd6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an integer and the other a sum, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -> Int@Bob
  right: Int@Alice -> Bool@Bob
  expect:
    holds: false
- id: distilled/equivalent-a9f9e8cb
  about: The two types are equivalent. In this case, a product holds an applied type function, then a product.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@X) A * Int@A * Int@A10
  right: (fun X::Proc. Int@X) A * Int@A * Int@A10
  expect:
    holds: true
- id: distilled/equivalent-10023fff
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a product, at the body of a `forall`.
  rules: [EqBeta, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc without {Carol}. (fun X::Proc. Int@X * Int@Bob) Carol
  right: forall X::Proc without {Carol}. Int@Carol * Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-1df2d72c
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a variable, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall Y::*. (forall Y::*. Y) -{Alice, Bob}-> Int@Bob) -{Alice, Bob}-> Int@Bob
  right: (forall Y::*. Y) -{Alice, Bob}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-c5747616
  about: The two types are equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall Y::* without {Bob, Carol, forall X::Proc. Int@Bob -{Bob}-> Unit@X, all}. Y) + Int@Bob + Unit@Alice
  right: |-
    (forall Y::* without {Bob, Carol, forall X::Proc. Int@Bob -{Bob}-> Unit@X, all} without {Carol, Alice}. Y) +
    Int@Bob + Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-ffb072ca
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other a variable, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc without {fun Y::Proc. Int@Y} without {ami}. fun Y::Proc. Unit@Y) send
  right: (fun Y::Proc without {fun Y::Proc. Y} without {ami}. fun Y::Proc. Unit@Y) send
  expect:
    holds: true
- id: distilled/equivalent-ed6a0465
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a product and the other a variable, at the set of a restricted kind.
  rules: [EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. forall Y::Proc without {X, Int@Alice * Int@Alice}. forall G::Proc. Int@X
  right: forall X::Proc. forall Y::Proc without {Alice, X}. forall G::Proc. Int@X
  expect:
    holds: true
- id: distilled/equivalent-25fb7e45
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an application, at the right side of a sum.
  rules: [EqRefl, EqSym, EqSum, EqProd, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::*. (Y + Y) * ((forall X::Proc. Y) -> Y)
  right: |-
    forall Y::*.
      (Y + (fun F::*. Y) Int@Bob) * ((forall X::Proc. Y) -{Y, fun X::Proc => Proc. fun F::*. Carol}-> Y)
  expect:
    holds: true
- id: distilled/equivalent-a8724915
  about: The two types are equivalent. In this case, the two sides differ only in that one has `*` and the other an arrow, at the kind of a restricted kind.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc => Proc => Proc.
      Int@`1` -{fun X::Proc => * without {`1`, X}. fun F::(Proc => Proc) without {z}. Int@(F `1`)}-> Int@z
  right: |-
    forall X::Proc => Proc => Proc.
      Int@`1` -{fun X::Proc => (Proc => Proc) without {`1`, X}. fun F::(Proc => Proc) without {z}. Int@(F `1`)}->
      Int@z
  expect:
    holds: true
- id: distilled/equivalent-9daa6edb
  about: The two types are not equivalent. In this case, the two sides differ only in that one has `*` and the other `Proc`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. fun Y::* => *. X) Λίνα
  right: (fun X::Proc. fun Y::Proc => *. X) Λίνα
  expect:
    holds: false
- id: distilled/equivalent-1b5a97e1
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a `forall`, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Bob, Carol}-> Int@Alice
  right: forall X::*. Int@Alice -{Carol, Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-92fef5a7
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other an application, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqArrow, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -> Unit@Alice + Int@Alice
  right: (fun X::Proc. Int@X) Bob -> Unit@Alice + Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-82fa65e2
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a type function, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Carol -{Alice, fun Y::(* => *) without {Bob}. fun F::*. Alice}-> Int@Bob
  right: fun Y::(* => *) without {Bob}. fun F::*. Alice
  expect:
    holds: false
- id: distilled/equivalent-48ee973c
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a type function, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    fun Y::Proc.
      (Int@Bob -> Int@Y) * (Unit@Y -> Unit@Y) +
      (forall F::Proc without {Y} without {Y}.
        forall X::(Proc => * without {F, Y, Carol}) without {Int@Bob -> Int@Y}. Unit@F)
  right: |-
    fun Y::Proc.
      (Int@Bob -> Int@Y) * (Unit@Y -> Unit@Y) +
      (forall F::Proc without {Y} without {Y}.
        forall X::(Proc => * without {F, Y, Carol}) without {fun X::*. fun T::Proc. X}. Unit@F)
  expect:
    holds: false
- id: distilled/equivalent-9032b51c
  about: The two types are equivalent. In this case, the two sides differ only in a name, somewhere inside the set of an arrow.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Bob -> Int@Alice) -{Alice}-> Int@Alice
  right: (Int@Bob -> Int@Alice) -{Bob}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-c99b9a06
  about: The two types are equivalent. In this case, the two sides differ only in that one has a type function and the other a process name, at the set of a restricted kind.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* without {fun X::* => Proc => *. Carol}. Carol
  right: fun X::* without {Carol}. Carol
  expect:
    holds: true
- id: distilled/equivalent-4bed8feb
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other a `forall`, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* without {Alice}. Y
  right: forall Y::* without {forall Y::* without {Alice}. Y}. Y
  expect:
    holds: false
- id: distilled/equivalent-71e32b17
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in a name, somewhere inside the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@X) Alice
  right: (fun X::Proc. X) Bob
  expect:
    holds: false
- id: distilled/equivalent-b878488f
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a unit, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall Y::Proc. forall F::*. F) +
    (Int@Bob * (Int@Bob * Unit@`Int` -{`Int`}-> forall Y::*. Y) -{`Int`}-> forall Y::*. Y)
  right: (forall Y::Proc. forall F::*. F) + (Int@Bob * Unit@`Int` -{`Int`}-> forall Y::*. Y)
  expect:
    holds: false
- id: distilled/equivalent-5115f51e
  about: The two types are equivalent. In this case, the two sides differ only inside the left side of a product, which is somewhere inside the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(Proc => *) => *. forall Y::*. Int@Bob -{X, fun G::Proc => *. (Y * Int@Bob) * Int@Bob}-> Int@Alice
  right: forall X::(Proc => *) => *. forall Y::*. Int@Bob -{X, fun G::Proc => *. Y * Int@Bob}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-b1e99efe
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a `forall`, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Alice) Alice
  right: forall F::Proc without {Alice} => * without {Alice}. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-51b941d7
  about: The two types are equivalent. In this case, the two sides differ only in the order of the parts of an application, at the argument of an application.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => *. forall X::*. Y (Y X) -> X
  right: forall X::* => *. forall Y::*. X (X Y) -> Y
  expect:
    holds: true
- id: distilled/equivalent-61a6f27a
  about: The two types are equivalent. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the set of a restricted kind.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::Proc.
      forall F::(Proc => * without {X}) without {forall F::(Proc => * without {X}) without {fun Y::Proc.
        Int@X + Int@_1, X, all}.
        F _1 * F `2`, X, all}.
        F _1 * F `2`
  right: forall X::Proc. forall F::(Proc => * without {X}) without {fun Y::Proc. Int@X + Int@_1, X, all}. F _1 * F `2`
  expect:
    holds: true
- id: distilled/equivalent-e5dbc0ad
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in the number of members, somewhere inside the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(Proc => *) => *.
      forall F::(Proc => *) => *.
        forall Y::Proc => *.
          F (fun G::Proc. Y G) -{Y}-> (fun X::Proc. Int@X) Bob * (Int@Alice -{Int@Alice}-> Int@Bob)
  right: |-
    forall X::(Proc => *) => *.
      forall F::(Proc => *) => *. forall Y::Proc => *. F Y -{Y}-> Int@Bob * (Int@Alice -> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-f2680c11
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a type function and the other an integer, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Dave -{fun X::Proc. X}-> Unit@Frank
  right: (fun X::Proc. Int@X) Dave -{Int@Dave}-> Unit@Frank
  expect:
    holds: true
- id: distilled/equivalent-3769f666
  about: The two types are not equivalent. In this case, a sum holds a product, then a function type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => Proc. Int@(X Int@send) -{Int@(X Int@send)}-> Int@甲 * Unit@`λ` + (Int@ami -> Unit@send)
  right: fun X::(* => Proc) without {}. Int@甲 * Unit@`λ` + (Int@ami -> Unit@send) -{X Int@send}-> Int@(X Int@send)
  expect:
    holds: false
- id: distilled/equivalent-fad9e296
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a variable and the other an integer, at the body of a type function.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::* without {Bob}. fun F::Proc. Y) Int@Carol
  right: (fun X::Proc. fun F::Proc. Int@X) Carol
  expect:
    holds: true
- id: distilled/equivalent-e6eda756
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a `forall`, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::Proc. forall Y::Proc. (Unit@Y -{(fun X::Proc. X) X}-> Unit@Y) + Unit@Y * Int@Y) Bob ->
    Int@Carol + Int@Bob -> Unit@Bob -> Unit@Bob
  right: |-
    (forall Y::Proc. (Unit@Y -{Bob}-> Unit@Y) + Unit@Y * Int@Y) -{Nobody, Bob, fun Y::*. Int@Alice + Y, Alice}->
    Int@Carol + Int@Bob -> Unit@Bob -> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-5b67efb0
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun Y::Proc. Unit@Y -{Alice, Y, all}-> Int@Y) ((fun X::(* => Proc) => *. Alice) (fun Y::* => Proc.
      Int@Alice))
  right: |-
    (fun Y::Proc. Unit@Y -{Alice, Y}-> Int@Y) ((fun X::Proc. fun X'::(* => Proc) => *. X) Alice (fun Y::* => Proc.
      (fun X::Proc. Int@X) Alice))
  expect:
    holds: false
- id: distilled/equivalent-c47e14f5
  about: The two types are not equivalent. In this case, the two sides differ only inside the function of an application, which is somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::* => * => *.
      X (Int@Carol -{X}-> Int@Alice) (Int@Bob -{fun F::*. fun G::*. X G, (fun X::Proc. X) Alice}-> Int@Bob)
  right: |-
    forall X::* => * => *.
      X (Int@Carol -{X}-> Int@Alice) (Int@Bob -{fun F::*. fun G::*. X F G, (fun X::Proc. X) Alice}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-4c6fdf4f
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a `forall`, at the body of a `forall`.
  rules: [EqSym, EqTrans, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc => *.
      forall X::(* => Proc without {Y, Y Bob}) without {Y}.
        (fun X'::Proc. forall F::(Proc => Proc) => *. Y (X Int@Bob) + F (fun G::Proc. X')) Alice
  right: |-
    forall Y::Proc => *.
      forall X::(* => Proc without {Y, Y ((fun F::*. Bob) Int@Alice)}) without {Y}.
        forall F::(Proc => Proc) => *. Y (X Int@Bob) + F (fun G::Proc. Alice)
  expect:
    holds: true
- id: distilled/equivalent-40eaa3c7
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an arrow, at the codomain of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::(* => *) without {Unit@Carol -{fun Y::Proc. Carol}-> Unit@Alice}. Y ((fun F::Proc. Y Int@F) Carol)
  right: |-
    forall Y::(* => *) without {Unit@Carol -{fun Y::Proc. Carol}-> Unit@Carol -{fun Y::Proc. Carol}-> Unit@Alice}.
      Y ((fun F::Proc. Y Int@F) Carol)
  expect:
    holds: true
- id: distilled/equivalent-f037d51c
  about: The two types are not equivalent. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the location of an integer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => Proc. Int@(X (Int@Alice * (Int@Alice -> Int@Bob)))
  right: forall X::* => Proc. Int@(X (Int@Alice * (Int@Alice -> Int@Alice)))
  expect:
    holds: false
- id: distilled/equivalent-820a9b19
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a process name, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (Int@Alice -> Unit@Bob) -{Carol, fun Y::Proc without {Bob}. forall X::Proc. Int@Alice, Alice}->
    Unit@Alice -{Carol}-> Int@Carol
  right: Alice
  expect:
    holds: false
- id: distilled/equivalent-3161bf50
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other a process name, at the set of a restricted kind.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc without {Int@Carol}. fun X::*. Carol
  right: fun Y::Proc without {Carol}. fun X::*. Carol
  expect:
    holds: true
- id: distilled/equivalent-b09ad1ec
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((Int@Carol -{Carol}-> Int@Carol) -{forall X::Proc. forall Y::Proc without {X}. Unit@Y}->
    forall X::Proc. forall Y::Proc without {X}. Unit@Y) *
    Unit@Bob
  right: ((Int@Carol -{Unit@Bob}-> Int@Carol) -> forall X::Proc. forall Y::Proc without {X}. Unit@Y) * Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-aaa8dc31
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other an arrow, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::* => *. Y (Int@`in` -{Int@`Int`}-> Int@`Int`)
  right: forall Y::* => *. Y (Int@`in` -{Int@`in` -{Int@`Int`}-> Int@`Int`}-> Int@`Int`)
  expect:
    holds: true
- id: distilled/equivalent-20ed24ab
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other a process name, at the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun offer::Proc without {offer}. (fun Y::Proc. Int@Judy) offer) Judy
  right: (fun X::Proc without {offer}. (fun Y::Proc. Int@Judy) offer) Judy
  expect:
    holds: true
- id: distilled/equivalent-4fb69dbe
  about: The two types are not equivalent. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@`1` -{Unit@`1`}-> (fun X::Proc. Int@X) x'
  right: Unit@`1` -{Unit@`1`}-> (fun `1`::Proc. Int@X) x'
  expect:
    holds: false
- id: distilled/equivalent-e6a8cd15
  about: The two types are equivalent. In this case, one process is named both in the set of the left side and in the location of the domain of the codomain of the left side.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol -{Bob}-> Int@Bob -{Carol}-> Int@Carol
  right: Int@Carol -{Bob}-> Int@Bob -{Carol}-> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-d50a7c99
  about: The two types are equivalent. In this case, one process is named both in the body of the body of the function of the left side and in the argument of the left side.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc without {Grace}. fun F::Proc. x) x
  right: (fun Y::Proc without {Grace}. fun F::Proc. x) x
  expect:
    holds: true
- id: distilled/equivalent-cf2774c5
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other a restricted kind, at the kind of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* without {fun X::* => *. Alice}. forall Y::* => Proc. X
  right: forall X::* without {Alice} without {Int@Bob}. forall Y::* => Proc. X
  expect:
    holds: false
- id: distilled/equivalent-84ff8d1f
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a variable, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc. (fun X::Proc. Unit@X) X -{Int@Y}-> Int@Y
  right: forall Y::Proc. Unit@Carol -{Y}-> Int@Y
  expect:
    holds: false
- id: distilled/equivalent-f527fdb9
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a `forall` and the other a variable, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. Int@Bob -{forall X::Proc. Unit@X}-> Unit@X
  right: forall X::Proc. Int@Bob -{X}-> Unit@X
  expect:
    holds: false
- id: distilled/equivalent-60552a75
  about: The two types are equivalent. In this case, a function type holds a `Unit` type, then a process name, then an applied type function.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@A -{(fun X::Proc. X) null}-> (fun X::*. X) Int@null
  right: Unit@A -{null}-> (fun X::*. X) Int@null
  expect:
    holds: true
- id: distilled/equivalent-fd170748
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    ((forall F::((Proc => *) => *) => *.
      (fun G::(Proc => *) => *. F G) ((fun X'::Proc. fun G::Proc => *. (fun X'::Proc. Unit@X') X') X)) +
    (Int@A2 -> Int@X)) *
    (fun X::Proc. Unit@`10` * (forall F::((* => Proc) => *) without {X}. (fun X::Proc. F (fun G::*. X)) X)) A2
  right: |-
    ((forall F::((Proc => *) => *) => *. F (fun G::Proc => *. Unit@X)) + (Int@A2 -> Int@X)) *
    Unit@`10` * (forall F::((* => Proc) => *) without {}. F (fun G::*. A2))
  expect:
    holds: false
- id: distilled/equivalent-b711d047
  about: The two types are not equivalent. In this case, the two sides differ only in that one has `Proc` and the other a restricted kind, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. forall F::(Proc => *) without {X}. Int@X) `all`
  right: (fun X::Proc. forall F::(Proc without {Dave} => *) without {X}. Int@X) `all`
  expect:
    holds: false
- id: distilled/equivalent-18e9209a
  about: The two types are equivalent. In this case, the two sides differ only inside the argument of an application, which is somewhere inside the kind of a `forall`.
  rules: [EqSym, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc => * => *. forall Y::* => * without {z}. forall G::* without {X, X _ Int@_}. G
  right: |-
    forall X::Proc => * => *.
      forall Y::* => * without {z}.
        forall G::* without {X, X _ ((fun F::(Proc => *) without {Unit@z, X, Y Unit@z}. Int@_) (fun G::Proc.
          Int@G))}.
          G
  expect:
    holds: true
- id: distilled/equivalent-36fdd0fb
  about: The two types are equivalent. In this case, the two sides differ only in that one has a sum and the other a process name, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@A' + ((forall Y::* without {a}. Y) -{Unit@a + Int@A'}-> Unit@a + Int@A')
  right: Int@A' + ((forall Y::* without {a}. Y) -{a}-> Unit@a + Int@A')
  expect:
    holds: true
- id: distilled/equivalent-c13ae227
  about: The two types are equivalent. In this case, the two sides differ only in that one has a sum and the other an application, at the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::*. Alice) (Unit@Alice + Int@Bob)
  right: (fun X::*. Alice) ((fun X::Proc. Unit@X + Int@Bob) Alice)
  expect:
    holds: true
- id: distilled/equivalent-ab24b62a
  about: The two types are equivalent. In this case, the two sides differ only inside the name of a type function, which is somewhere inside the body of a type function.
  rules: [EqSym, EqTrans, EqAbs, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::*. (fun X::* => Proc. tau) (fun F::*. tau)
  right: fun Y::*. (fun X::* => Proc. tau) (fun Y::*. tau)
  expect:
    holds: true
- id: distilled/equivalent-7717ee69
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a variable and the other an application, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Unit@null -{X}-> (fun X::Proc. Int@X) X) `Int`
  right: (fun X::Proc. Unit@null -{(fun X::Proc. X) here}-> (fun X::Proc. Int@X) X) `Int`
  expect:
    holds: false
- id: distilled/equivalent-46d512d9
  about: The two types are not equivalent. In this case, a function type holds an `Int` type, then a process name, then a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Bob}-> Int@Alice + Int@Bob
  right: Int@Bob + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-5d41bb22
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the set of a restricted kind.
  rules: [EqSym, EqTrans, EqBeta, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(* => Proc without {Alice, Unit@Bob, Bob}) without {Carol} without {Unit@Carol}.
      (fun Y::*. Y) (forall Y::Proc. Unit@Carol)
  right: |-
    forall X::(* => Proc without {Alice, Int@Bob, Bob}) without {Carol} without {Unit@Carol}.
      (fun Y::*. Y) (forall Y::Proc. Unit@Carol)
  expect:
    holds: true
- id: distilled/equivalent-8df101b9
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has `*` and the other an arrow, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::* => * => *.
      forall Y::((* without {all} => * without {all} => *) => *) => *. (fun X::Proc. Int@X) Bob -> Int@Alice
  right: |-
    forall Y::* => * => *.
      forall F::(* without {all} => * without {all} => *) => *.
        forall Y::((* without {all} => * without {all} => *) => *) => *. (fun X::Proc. Int@X) Bob -> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-cda328b2
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a `forall` and the other a variable, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc. ((forall G::*. G) -{forall G::*. G}-> forall G::Proc. Int@F) -> Unit@F
  right: forall F::Proc. ((forall G::*. G) -{F}-> forall G::Proc. Int@F) -{forall Y::Proc. Int@F}-> Unit@F
  expect:
    holds: true
- id: distilled/equivalent-199cb67e
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a product and the other an application, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun F::(Proc without {all} => * without {}) without {}. Int@Alice * Int@Bob
  right: fun F::Proc => *. F Alice
  expect:
    holds: false
- id: distilled/equivalent-26c40697
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an arrow, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. (fun X'::Proc. Int@X' -{X}-> Int@X') Bob
  right: forall X::Proc. Int@Bob -{Int@Bob}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-6dea8630
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::(* => *) => Proc.
      (fun Y::*. Y) (forall F::*. F) + ((forall F::*. Int@Alice) -> Unit@Alice -> Unit@Bob)
  right: |-
    forall X::(* => *) without {Unit@Bob, Bob} => Proc.
      (forall F::*. F) + (fun X::Proc. (forall F::*. (fun X::Proc. Int@X) Alice) -> Unit@Alice -> Unit@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-d222c959
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other an application, at the right side of a sum.
  rules: [EqRefl, EqSym, EqSum, EqAbs, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::*. X + Int@Bob
  right: fun X::*. X + (fun X::Proc. Int@X) Bob
  expect:
    holds: true
- id: distilled/equivalent-6d65f170
  about: The two types are equivalent. In this case, the two sides differ only in that one has an integer and the other a unit, at the right side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqBeta, EqApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. Bob) ((fun X::Proc. Int@X + Int@X) ((fun Y::Proc. Bob) Bob))
  right: (fun Y::*. Bob) ((fun X::Proc. Int@X + Unit@X) ((fun Y::Proc. Bob) Bob))
  expect:
    holds: true
- id: distilled/equivalent-2434c99b
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other a unit, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@send * Unit@`λ` -> (fun X::Proc. Int@X) `λ`
  right: Unit@send
  expect:
    holds: false
- id: distilled/equivalent-44ff9983
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a sum and the other an integer, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. Int@Alice + Int@Alice
  right: forall X::*. Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-99d5c225
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a `forall`, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc. (fun Y::*. Y) Int@Y) Y + (fun X::Proc. forall F::Proc. Unit@Carol) Carol
  right: (fun X::Proc. Int@X) Carol + (forall F::Proc. Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-9a986ced
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the location of a unit.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqBeta, EqAll, EqBase, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall X::* => Proc. Unit@Alice -{(fun F::*. X F) Unit@Alice, X, Int@Alice}-> Int@Alice) *
    Int@((fun Y::Proc => *. Carol) (fun X::Proc. Unit@Carol))
  right: |-
    (forall X::* => Proc. Unit@Alice -{X Unit@Alice, X}-> Int@Alice) *
    Int@((fun Y::Proc => *. Carol) (fun X::Proc. Unit@X))
  expect:
    holds: true
- id: distilled/equivalent-80405b84
  about: The two types are equivalent. In this case, one process is named both in the argument of the left side and in the location of the argument of the right side.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Unit@Zoë) Zoë
  right: (fun X::*. Unit@Zoë) Int@Zoë
  expect:
    holds: true
- id: distilled/equivalent-c35e5b05
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice * Int@Bob
  right: (Int@Alice -{all}-> Int@Alice) * Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-cd66d0c2
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc without {Alice, Bob}. forall F::Proc. Unit@Carol
  right: fun X::Proc without {fun X::*. Alice, fun X::Proc. Alice}. forall F::Proc. Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-ad66857b
  about: The two types are equivalent. In this case, the two sides differ only in that one has a process name and the other a `forall`, at the set of an arrow.
  rules: [EqSym, EqTrans, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::*. (forall Y::* => *. F) -{X}-> F
  right: forall F::*. (forall Y::* => *. F) -{forall Y::* => *. F}-> F
  expect:
    holds: true
- id: distilled/equivalent-1371ca95
  about: The two types are equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the top.
  rules: [EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc. a) a
  right: a
  expect:
    holds: true
- id: distilled/equivalent-71014032
  about: The two types are not equivalent. In this case, an applied type function is the right side of a sum, which is the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice + Int@Carol + (fun X::Proc. Unit@X) Carol
  right: Unit@Carol + Int@Carol + (fun X::Proc. Unit@X) Carol
  expect:
    holds: false
- id: distilled/equivalent-c05a29e8
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a `forall`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Bob}-> forall T::*. T
  right: (forall T::*. T) -> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-b8bdaaca
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a product and the other a variable, at the right side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::*.
      forall Y::* => *.
        forall F::Proc => * => *.
          F Bob (F Bob (X -> Int@Bob)) *
          F ((fun X::Proc. X) Bob) ((fun X'::Proc. (fun G::Proc. fun T::*. F G T) X' (X -> Int@X')) Bob) * X
  right: forall X::*. forall Y::* => *. forall F::Proc => * => *. F Bob (F Bob (X -> Int@Bob)) * X
  expect:
    holds: false
- id: distilled/equivalent-f2efe178
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an arrow, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (forall Y::* without {Bob, Alice}. Int@Alice * Y) * (forall Y::Proc. Int@Y) +
    (Int@Alice -{Alice}-> Int@Alice -> Int@Alice)
  right: |-
    (forall Y::* without {Bob, Alice}. Int@Alice * Y) * (forall Y::Proc. Int@Y) +
    (Int@Alice -{Int@Alice -> Int@Alice}-> Int@Alice -{Int@Alice}-> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-c141b653
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the location of a unit, which is somewhere inside the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqSum, EqBeta, EqBase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice + (fun X::Proc. Int@X) Alice
  right: Unit@((fun X::Proc. X) Alice) + Int@((fun X::*. Alice) Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-68ab8ea4
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an application, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: A
  right: (fun A::*. A) Int@A
  expect:
    holds: false
- id: distilled/equivalent-47a85265
  about: The two types are equivalent. In this case, one process is named both in the set of the kind of the body of the left side and in the set of the kind of the body of the right side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::Proc. forall F::(Proc => *) without {X'}. F X'
  right: fun X::Proc. forall F::(Proc => *) without {X'}. F X'
  expect:
    holds: true
- id: distilled/equivalent-ad2a8611
  about: The two types are equivalent. In this case, a function type holds a product, then a `Unit` type.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Unit@Alice * Int@Bob -> Unit@Bob
  right: Unit@Alice * Int@Bob -> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-1680717d
  about: The two types are equivalent. In this case, one process is named both in the set of the left side and in the set of the set of the left side.
  rules: [EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Bob, Carol, Int@Alice -{Carol, Bob}-> Int@Alice}-> Int@Alice
  right: Int@Alice -{Carol, Bob}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-c8a04202
  about: The two types are equivalent. In this case, the two sides differ, among other things, inside the set of a restricted kind, which is somewhere inside the left side of a product.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Carol * (forall Y::Proc. (forall X::* without {Y}. Unit@Bob) * (Int@Bob -{Int@Bob}-> Int@Y))
  right: Int@Carol * (forall Y::Proc. (forall Y::* without {Y, Bool@Y}. Unit@Bob) * (Int@Bob -{Y}-> Int@Y))
  expect:
    holds: true
- id: distilled/equivalent-66593d01
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::* => *. Unit@Bob
  right: forall X::* without {Bob} => *. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-3a9daba6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an arrow and the other `*`, at the kind of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall X::* => Proc. Int@(X Unit@Bob)) * (forall Y::*. (forall X::Proc. Y) + (forall F::* => *. Y))
  right: (forall X::* => Proc. Int@(X Unit@Bob)) * (forall Y::*. (forall X::Proc. Y) + (forall F::*. Y))
  expect:
    holds: false
- id: distilled/equivalent-332d17e8
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc without {Bob} => *. Int@X
  right: forall F::Proc => *. F Bob
  expect:
    holds: false
- id: distilled/equivalent-12fb85dd
  about: The two types are not equivalent. In this case, a function type holds a product, then a product, then a function type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall Y::Proc.
      (Int@Y -{Unit@Y}-> Unit@Y) * (Int@Y + Unit@Y) -{(Int@Y -> Unit@Y) * (Int@Y + Unit@Y)}->
      (Unit@None -> Int@Y) -{A'}-> Int@Y + Unit@None
  right: |-
    forall Y::Proc.
      (Int@Y -> Unit@Y) * (Int@Nobody + Unit@Y) -{Y}->
      (Unit@None -{Y}-> Int@Y) -{Y, Unit@None * Unit@A'}-> Int@Y + Unit@None
  expect:
    holds: false
- id: distilled/equivalent-cbdc9c11
  about: The two types are not equivalent. In this case, one process is named both in the set of the right side and in the set of the codomain of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob -{Int@Alice -{Carol}-> Unit@Bob}-> Int@Bob
  right: Int@Alice -{Bob, Carol}-> Int@Alice -{Bob, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-3ed36c35
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc => (Proc => Proc) without {Int@Alice, Alice}. Int@Alice
  right: forall X::Proc => Proc => Proc. Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-32fa3f27
  about: The two types are equivalent. In this case, the two sides differ only in that one has an arrow and the other a process name, at the set of a restricted kind.
  rules: [EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc. forall X::* without {Int@Carol -> Int@Y, Y}. X
  right: forall Y::Proc. forall X::* without {Carol, Y}. X
  expect:
    holds: true
- id: distilled/equivalent-28a2b94e
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has a process name and the other an arrow, at the argument of an application.
  rules: [EqRefl, EqSym, EqTrans, EqAbs, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun X::* => *. (fun X::Proc. (fun Y::*. fun F::Proc. F) (Unit@X -{Unit@X}-> Int@X)) Alice
  right: fun X::* => *. (fun Y::*. fun F::Proc. F) (Unit@Alice -> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-57576478
  about: The two types are not equivalent. In this case, one process is named both in the argument of the function of the body of the left side and in the argument of the body of the left side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => Proc => *. Y A1 A1
  right: fun Y::Proc => Proc => *. Y A1 A1
  expect:
    holds: false
- id: distilled/equivalent-dc1cb432
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a sum and the other an integer, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Bob + (Int@Bob + Unit@Bob) + Unit@Bob
  right: Int@Bob + Int@Bob + Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-a2547df3
  about: The two types are not equivalent. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (forall Y::Proc. Int@Y -> Int@tau) + (fun X::Proc. Int@X) `Int` -> Unit@Dave
  right: (forall Y::Proc. Int@Y -> Int@Y) + (fun Y::Proc. Int@Y) `Int` -{Dave}-> Unit@Dave
  expect:
    holds: false
- id: distilled/equivalent-7293739d
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqProd, EqAbs, EqBeta, EqApp, EqAll, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    forall X::((* => Proc) => Proc) without {}.
      (fun X::Proc. (fun X::Proc => Proc. Unit@A10) (fun Y::Proc. (fun X::Proc. X) X)) A2 *
      (forall F::Proc => Proc. Int@A2)
  right: |-
    forall X::((* => Proc) => Proc) without {}.
      (fun X::Proc => Proc. Unit@A10) (fun Y::Proc. A2) * (forall F::Proc => Proc. Int@A2)
  expect:
    holds: true
- id: distilled/equivalent-69e3cc56
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a process name, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::*. Unit@x) Unit@x
  right: x
  expect:
    holds: false
- id: distilled/equivalent-52df91a9
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an integer, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun Y::Proc => Proc. (fun X::Proc. Int@X) (Y Z)) (fun P::Proc. P)
  right: Int@P
  expect:
    holds: false
- id: distilled/equivalent-3882e38d
  about: The two types are equivalent. In this case, the two sides differ only in that one has a unit and the other an application, at the domain of an arrow.
  rules: [EqRefl, EqSym, EqArrow, EqProd, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Unit@Alice -> Unit@Alice * Unit@Alice) * Int@Alice
  right: ((fun X::*. X) Unit@Alice -> Unit@Alice * Unit@Alice) * Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-79278ce2
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other an integer, at the body of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: fun Y::Proc => Proc. (fun F::*. Bob) Int@Bob
  right: fun Y::Proc => Proc. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-8c80f80d
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a process name and the other an arrow, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall F::Proc => *. F Bob -{Bob}-> Int@Alice
  right: forall F::Proc => *. F Bob -{F Bob -{Int@Alice}-> Int@Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-a9f6ce7a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a type function and the other an arrow, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun Y::Proc.
      forall X::Proc without {Y, fun Y::Proc. forall X::Proc without {Y, Int@Y -> Int@`10`, `2`}. Int@Y, `2`}.
        Int@Y) `10`
  right: (fun Y::Proc. forall X::Proc without {Y, Int@Y -> Int@`10`, `2`}. Int@Y) `10`
  expect:
    holds: false
- id: distilled/equivalent-1615864a
  about: The two types are not equivalent. In this case, the two sides differ only in that one has a unit and the other an integer, at the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::Proc. Int@Carol + Unit@X) Bob
  right: (fun X::Proc. Int@Carol + Int@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-4233c1f4
  about: The two types are equivalent. In this case, the two sides differ only in that one has a sum and the other a product, at the body of a type function.
  rules: [EqSym, EqTrans, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::(* => Proc) => (* => * without {Bob}) without {fun X::Proc. Int@X + Int@Carol}. forall X::*. X
  right: forall Y::(* => Proc) => (* => * without {Bob}) without {fun X::Proc. Int@X * Int@Carol}. forall X::*. X
  expect:
    holds: true
- id: distilled/equivalent-22552f50
  about: The two types are equivalent. In this case, the two sides differ only inside the argument of an application, which is somewhere inside the right side of a product.
  rules: [EqRefl, EqProd, EqBeta, EqApp, EqAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::((* => Proc) => Proc) => *. Int@Bob * Y ((fun X::Proc. fun X'::* => Proc. X) Bob)
  right: forall Y::((* => Proc) => Proc) => *. Int@Bob * Y (fun X::* => Proc. Bob)
  expect:
    holds: true
- id: distilled/equivalent-87f389c5
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a product, at the set of an arrow.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqAbs, EqBeta, EqApp, EqAll, EqBase, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc. (forall F::*. Int@X) -{Int@Alice}-> Int@Alice
  right: forall X::Proc. (forall F::*. Int@X) -{Int@X * Unit@X}-> (fun F::Proc. Int@((fun G::*. Alice) Int@X)) Bob
  expect:
    holds: true
- id: distilled/equivalent-419a3455
  about: The two types are equivalent. In this case, one process is named both in the argument of the function of the body of the left side and in the argument of the body of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall Y::Proc => Proc => *. Y Bob Bob
  right: forall Y::Proc => Proc => *. Y Bob Bob
  expect:
    holds: true
- id: distilled/equivalent-9a7b1f3b
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an integer, at the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (Int@Alice -{X, Y}-> Int@Alice) * Int@Alice
  right: Int@Alice * Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-0dbdec43
  about: The two types are equivalent. In this case, the two sides differ, among other things, in that one has an arrow and the other an application, at the left side of a sum.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqSum, EqAbs, EqBeta, EqApp, EqBase, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (Int@((fun Y::Proc. Carol) Alice) -{fun Y::Proc => *. Y Carol}-> forall Y::*. Y) +
    (Int@Bob -{fun Y::Proc. Carol, Alice}-> Int@Carol) + Int@Bob
  right: |-
    (Int@Carol -> forall Y::*. Y) +
    (fun X::Proc. (fun X::Proc. Int@X) Bob -{X, Int@Carol}-> Int@Carol) Alice + Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-ebeb7435
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in whether there is `all`, at the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::(* => *) without {fun Y::Proc. Y, Bob}. X (Int@Alice -{Int@Bob, all}-> Int@Bob)
  right: forall X::* => *. X (Int@Alice -{forall F::(* => *) => *. Int@Alice}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-b14c7cf7
  about: The two types are not equivalent. In this case, one process is named both in the argument of the set of the left side and in the set of the right side.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{(fun X::Proc. Alice) Bob}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-72035b7a
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an integer and the other a product, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: Int@Alice -{Alice}-> Int@Alice
  right: Int@Alice * Int@Alice -{Bob, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-9d299000
  about: The two types are equivalent. In this case, the two sides differ only in that one has a variable and the other an integer, at the body of a type function.
  rules: [EqRefl, EqSym, EqTrans, EqArrow, EqBeta, EqApp, EqSet]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: |-
    (fun X::(Proc => Proc) without {fun X::*. fun Y::Proc. Y, Alice, Carol}. Int@Carol) (fun X::Proc. X) ->
    forall Y::Proc. Unit@Bob
  right: |-
    (fun X::(Proc => Proc) without {fun X::*. fun Y::Proc. Int@Y, Alice, Carol}. Int@Carol) (fun X::Proc. X) ->
    forall Y::Proc. Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-50b890b4
  about: The two types are not equivalent. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: ((fun Y::Proc. Int@Y) Alice + Unit@Carol) * ((forall Y::*. Y) + Int@Bob + Unit@Carol)
  right: (Int@Alice + Unit@Carol) * ((forall Y::* without {Carol}. Y) + Int@Bob + Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-0d6222d6
  about: The two types are not equivalent. In this case, the two sides differ only in that one has an application and the other a unit, at the top.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::*. Bob) Unit@Bob
  right: Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-0aa603dd
  about: The two types are equivalent. In this case, one process is named both in the argument of the domain of the body of the left side and in the argument of the codomain of the body of the left side.
  rules: [EqRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: forall X::Proc => *. X Alice -> X Alice
  right: forall X::Proc => *. X Alice -> X Alice
  expect:
    holds: true
- id: distilled/equivalent-455b1545
  about: The two types are equivalent. In this case, one process is named both in the body of the function of the left side and in the body of the argument of the left side.
  rules: [EqSym, EqTrans, EqBeta]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: equivalent
  left: (fun X::* => Proc. Bob) (fun Y::*. Bob)
  right: (fun X::* => Proc. Bob) (fun Y::*. Bob)
  expect:
    holds: true
