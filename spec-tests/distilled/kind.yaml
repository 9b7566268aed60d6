format: 1
cases:
- id: distilled/kind-637ef9b6
  about: It has 182 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(Proc => *) => Proc.
      (forall Y::(((Proc => * => *) => (* => Proc => *) without {X (fun Y::Proc.
        Int@Y + Int@Y)}) => *) without {X} without {X, X (fun F::Proc.
        (fun G::Proc without {X (fun Y::Proc. Int@Bob)}. Unit@G) F)}.
        Int@Y) -{X (fun Y::Proc. Unit@Y -{Y, Alice, X}-> Int@Y), all}->
      Unit@(X (fun Y::Proc. Unit@Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-52889b16
  about: It has 119 traits that no earlier case has, such as Kabs with Ksum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::(* => *) without {fun X::*. bot, fun Y::* without {bot} => Proc. Unit@Bob -> Int@bot}. X Int@Bob) +
    Bool@bot ->
    (Int@Bob -> Int@bot) + (fun X::*. X) Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-63204f6f
  about: It has 170 traits that no earlier case has, such as SKArr with Kall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::* => Proc without {Bob, Alice, fun X::Proc. X}.
      (forall X::(* => Proc) without {Y (forall F::(* without {Y (Unit@Alice -{fun F::Proc without {Y} without {Y Unit@Alice, Y, Alice, all}.
        F, all}->
      Int@Alice)} => Proc without {Alice, Y (Int@Alice -> Int@Alice)}) without {Y}.
        Unit@Bob)} => * without {Y}.
        Int@Bob) *
      (forall F::((* => Proc without {}) => *) without {Y, Y (Int@Bob * Int@Bob)}. Int@Bob)) *
    (fun Y::Proc without {fun X::* => Proc => Proc. Int@Bob}. Int@Y) Alice
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-4574e565
  about: It has 92 traits that no earlier case has, such as type `sum` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::*.
      (Y * Y) *
      (Y +
      (forall X::((* => *) => Proc) without {fun X::Proc without {Bob, Y} => Proc without {Y}. X Alice, Alice}.
        Y))
  kind: (* without {Alice, Carol} => * without {Carol}) without {Carol}
  expect:
    holds: false
- id: distilled/kind-903f9650
  about: It has 91 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice + Unit@Alice -{fun Y::Proc => Proc. fun X::*. Alice}->
    Int@((fun Y::(* => Proc) => Proc. Alice) (fun X::* => *. Bob))) *
    (Unit@Bob -{Alice, Bob}-> (fun X::Proc without {Unit@Alice}. Int@Alice) Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-36672c5e
  about: It has 100 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* => *.
      forall Y::(Proc without {X Unit@Alice, X} => Proc) without {X (X Unit@Bob), X (Unit@Carol *
      Unit@Carol), X (X Int@Carol)}.
        forall G::(Proc => Proc => Proc) => Proc.
          (fun F::Proc without {fun F::* => Proc => Proc. Alice, G} without {X, G (fun F::Proc.
            Y), Y (Y Alice), X (Unit@Alice -{Y}-> Int@Bob), Carol}.
            Unit@Bob) (G (fun F::Proc. Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-80d0b094
  about: It has 47 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. (Int@X + Unit@X) + (Unit@X -{X}-> Unit@X)) ((fun X::*. Bob) Bool@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d3584f22
  about: It has 52 traits that no earlier case has, such as type `lambda` of without, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Bob, Alice}-> Int@Alice) -{fun Y::* without {Alice}. Alice}-> Int@Alice + Unit@Alice
  kind: '* without {Alice, fun X::*. X}'
  expect:
    holds: false
- id: distilled/kind-9401ac1b
  about: It has 65 traits that no earlier case has, such as SKArr with Ksum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun X::(Proc without {0x, `1`} => *) without {Zoë, Int@Zoë}. Int@Zoë) (fun Y::Proc without {0x}.
      Int@`1`) -{Zoë, 0x}->
    forall Y::Proc. Unit@Y + Int@0x) *
    (Unit@Zoë + Unit@0x) * (Int@Zoë -> Int@`1`)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-95a7a0d4
  about: It has 65 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (Int@((fun X::Proc => *. Int@Y) (fun X::Proc. Int@Carol)) -{Y}->
      forall X::* without {Y, Int@Y -{Bob}-> Int@Y}. X) +
      (Int@Alice + Int@Alice) + (forall X::(* => Proc without {Y}) => * => Proc => *. Int@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a0796749
  about: It has 41 traits that no earlier case has, such as type `unit` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (Unit@(Int@Y -> Int@Y) -> Int@Bob * Unit@Y) * (fun Y::*. Y) (Int@Y -> Int@Y)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-464d8034
  about: It has 36 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Alice, fun Y::*. Alice}-> Unit@Alice) -{Alice}-> Unit@Alice * Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-bb18cd82
  about: It has 86 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::((Proc => * without {Bool@Bob, fun Y::Proc. forall X::Proc. Unit@X}) => Proc) => * => *.
      Y (fun Y::Proc => * without {Bool@Bob, fun Y::Proc. forall X::Proc. Unit@X}. Carol) Int@Carol) +
    (forall X::Proc without {fun X::*. X}. forall Y::Proc => * without {X}. Int@X) -{forall Y::Proc.
      Int@Y -{fun X::Proc => Proc. Y, Y}-> Int@Y, Alice, Carol}->
    (Int@Bob * Unit@Bob) * (forall X::Proc. Unit@Carol -{X}-> Int@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e17fd1ac
  about: It has 30 traits that no earlier case has, such as "x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@x' * Int@x' -{Int@x' * Unit@x, x'}-> Int@x * Int@x'
  kind: '* without {x''}'
  expect:
    holds: false
- id: distilled/kind-e1a39a22
  about: It has 34 traits that no earlier case has, such as type `sum` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Alice -{Carol, Int@Alice, Alice}-> Int@Alice) + (forall X::* without {Bob}. X -{Alice}-> X)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-a519d2f5
  about: It has 53 traits that no earlier case has, such as 3 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Alice::Proc.
      (fun F::*.
        (fun G::(Proc => Proc) => Proc. fun Y::Proc. X) (fun G::Proc => Proc.
          X)) (forall F::(* => Proc without {X}) without {fun F::* => Proc. Int@Alice -{X, F}-> Unit@Alice}.
        Int@X)
  kind: (Proc => (Proc without {Alice} => Proc without {Alice}) without {Alice}) without {Alice}
  expect:
    holds: true
- id: distilled/kind-210dd0a7
  about: It has 50 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun offer::Proc => *. offer send -{Unit@`λ` -{offer}-> Unit@Y, offer}-> offer Y
  kind: |-
    ((Proc => *) => * without {offer, forall Y::* without {fun X::Proc. (fun Y::* without {X}. Y) Unit@X}.
      forall X::* => *. Y, Unit@`λ` + Int@`λ`, fun X::Proc. Int@X + Int@offer}) without {`λ`}
  expect:
    holds: false
- id: distilled/kind-9a104df7
  about: It has 33 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      ((Int@Y -{Y, all}-> Int@Y) -{Y}-> forall X::*. X) ->
      (Int@Carol -{forall Y::Proc. Y}-> Int@Carol) -{Y}-> Unit@Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ec0bc89f
  about: It has 38 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::((Proc => *) => *) without {x'}.
      X (fun Y::Proc. Unit@Y) -{X (fun F::Proc. X (fun Y::Proc. Int@F)), X, all}->
      X (fun X::Proc. Int@X)) (fun Y::Proc => *. Y z + Int@X' + Int@X')
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-41d8a8e4
  about: It has 32 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::*. forall X::Proc. Y + Y) *
    (fun X::Proc. Int@0x) (forall Y::*. forall X::Proc. Y + Y) * (forall X::Proc. Unit@X -{X}-> Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e2d7ee4d
  about: It has 23 traits that no earlier case has, such as type `arrow` of sum, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob + Int@Bob -{Bob, Alice}-> Int@Bob -{Bob}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b8090436
  about: It has 32 traits that no earlier case has, such as type `arrow` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::*.
      (fun X::Proc => Proc. forall F::* => *. Int@Bob) (fun Y::Proc without {Bob}. Carol) +
      (Unit@Carol -> Unit@Carol) * (Y -{all}-> Y)
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-ebf9301c
  about: It has 30 traits that no earlier case has, such as type `int` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Unit@Alice -> Int@Alice) -{Unit@Alice * Int@Alice, Bool@Alice}-> Int@Bob) *
    (fun Y::Proc. Unit@Y -{Y}-> Int@(fun Y::Proc. Bob)) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5ab22eb5
  about: It has 26 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {fun Y::Proc. Int@((fun F::*. Alice) Unit@Y)}. (fun X::*. Unit@Alice) (Y * (Y + Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1721da21
  about: It has 44 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (fun F::*.
        (fun G::(Proc => Proc) => Proc. fun Y::Proc. X) (fun G::Proc => Proc.
          X)) (forall F::(* => Proc without {X}) without {fun F::* => Proc. Int@Alice -{X, F}-> Unit@Alice}.
        Int@X)
  kind: (Proc => (Proc without {Alice} => Proc without {Alice}) without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-d77d4ef6
  about: It has 27 traits that no earlier case has, such as type `arrow` of int, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Alice
  kind: (Proc without {Alice} => Proc without {Alice}) without {Alice, Int@Alice -{Unit@Alice}-> Unit@Alice}
  expect:
    holds: false
- id: distilled/kind-93eeee13
  about: It has 22 traits that no earlier case has, such as type `arrow` of arrow, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Alice -{Alice}-> Int@Alice) -{Alice}-> Int@Alice -{Alice}-> Int@Alice
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-01c852ea
  about: It has 29 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun Y::*. Y) Int@Carol -{Bob, X}-> Int@((fun Y::(* => Proc) => *. Carol) (fun Alice::* => Proc. Int@X))) ->
    Unit@Carol * Int@X + Unit@X
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-00710cbd
  about: It has 30 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall Y::(Proc => *) => Proc. forall X::*. X) -{null}-> Unit@Dave + Int@null) +
    (Int@null * Unit@Dave -{Dave, null, Unit@Dave + Int@null}-> Int@null -{null}-> Unit@null)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a63d9e58
  about: It has 24 traits that no earlier case has, such as type `product` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice * Int@Alice) * Int@Alice * Int@Alice
  kind: '* without {forall X::* without {Alice}. X, Alice} without {Alice}'
  expect:
    holds: false
- id: distilled/kind-5c763ba7
  about: It has 32 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => *) => Proc without {Int@Bob, Bob, Alice, Unit@Alice -> Unit@Alice} => Proc.
      (fun X::* without {X (fun Y::*. Unit@(X (fun F::*. Int@Carol) Bob)), X}. Unit@Bob) Int@(X (fun X::*.
        X) Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9f1dbe79
  about: It has 24 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice -{Alice, all}-> Int@Alice) * Unit@Alice * Alice ->
    Int@Alice + (Int@Alice -{Alice, Int@Alice}-> Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5e562f93
  about: It has 21 traits that no earlier case has, such as type `product` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Alice -{Unit@Bob, Unit@Alice, Alice}-> Int@Bob) * (Int@Bob -{Alice}-> Int@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-da28d569
  about: It has 22 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Erin -{_1, Erin, _, Int@Erin -{_1, Erin, _, fun Y::Proc. Unit@Y}-> Int@_1}-> Int@_1
  kind: '* without {_}'
  expect:
    holds: false
- id: distilled/kind-ce1ba660
  about: It has 25 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Bob::*. Bob -> Bob) ((forall X::Proc. Unit@X -> Int@X) -{Carol, (fun Bob::Proc. Alice) Carol, Int@Y *
    Int@Y}->
    forall Bob::*. Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-30ab687d
  about: It has 42 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun X::Proc => *. Int@__proto__) (fun Y::Proc. Unit@Y) -{__proto__, `in`}-> Unit@`in`) -{`in`}->
    forall Y::((* => *) => * without {forall Y::* => Proc without {None}.
      Int@(Y Unit@`in`)}) => (Proc => *) without {Int@__proto__ * Int@__proto__, fun X::Proc.
      (fun Y::*. Y) Unit@X, `in`}.
      Int@None + Y (fun F::* => *. Unit@None) __proto__
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1d2e1dd2
  about: It has 25 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@Bob * (Int@Bob + Unit@Carol)) *
    Unit@((fun X::Proc without {fun Y::* without {Alice} => Proc. Unit@Alice, Bob, Alice}. Alice) Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f3832da0
  about: It has 19 traits that no earlier case has, such as type `product` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob + Int@Bob) * (Int@Bob -{Bob, all}-> Int@Bob)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-c74a911a
  about: It has 21 traits that no earlier case has, such as type `sum` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@bot + Int@bot) * (forall X::*. X) + (forall X::Proc. (Unit@0x -{X}-> Unit@X) + Int@bot * Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5f00b92e
  about: It has 21 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => Proc => Proc. X (X _ _) (X `10` `007`)
  kind: (Proc => Proc => Proc without {Unit@Judy}) => Proc
  expect:
    holds: true
- id: distilled/kind-d77265f6
  about: It has 32 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall F::* => *.
        forall X::(* => *) => *.
          (fun F::* without {fun G::*. Alice, Alice} without {Y -> Int@Alice}.
            Unit@Alice) ((forall T::* without {F Int@((fun G::Proc without {X, Alice}. Alice) Alice)}. T) +
          (fun G::*. G) Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3ad69509
  about: It has 37 traits that no earlier case has, such as 5 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::* => *.
      (Y Unit@Grace -{fun F::Proc. F, Y (Y Int@Dave), Y ((fun F::Proc without {Y}.
        Int@Heidi) Grace), Frank, Y (Y Int@Grace)}->
      Int@Dave -{Y Int@Ken, Y}-> Int@Judy) *
      Y (Y Int@Grace)
  kind: |-
    (* without {Unit@Dave} => *) => * without {Erin, Frank, fun Y::* without {Unit@Dave, fun X::Proc. X}.
      Alice, Grace}
  expect:
    holds: false
- id: distilled/kind-03454a73
  about: It has 23 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc.
      (forall Y::Proc without {Erin}. Int@Frank) -> forall F::* without {X, Erin} without {}. Int@X) +
    (forall X::*. X * X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-66568310
  about: It has 20 traits that no earlier case has, such as type `int` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Bob, Int@Alice}-> Int@(Alice -{Bob, Int@Alice}-> Int@Alice)) -> Unit@Bob
  kind: '* without {Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/kind-9f05aec9
  about: It has 29 traits that no earlier case has, such as "G" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::Proc.
      fun F::Proc => Proc.
        forall G::*.
          forall T::((* => * without {X} => Proc) => (Proc without {G} => Proc) => Proc) without {X, G -{F}->
          Int@Bob} without {G, Bob, F, fun T::Proc => Proc. F Alice}.
            G) Bob
  kind: (Proc => Proc) => *
  expect:
    holds: true
- id: distilled/kind-42fef5ba
  about: It has 19 traits that no earlier case has, such as "A" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall A::Proc without {A10, A}. forall X::* without {Y}. (fun G::Proc without {X, A10, A}. Unit@A) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b1907af4
  about: It has 26 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::((* => *) => *) => Proc.
      (Int@Carol -> Unit@Alice) * (Int@Bob + Int@Alice) +
      ((Int@Carol -> Int@Bob) -{X, X (fun F::* => *. F Int@Carol)}-> forall Y::Proc. Unit@X)
  kind: '* without {fun X::*. Alice}'
  expect:
    holds: false
- id: distilled/kind-255aa892
  about: It has 18 traits that no earlier case has, such as kind `without` of proc, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@((fun X::Proc without {fun Y::Proc => Proc. fun F::* without {Carol, Y}. Bob}. X) Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a9df4497
  about: It has 15 traits that no earlier case has, such as type `arrow` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -> Int@Bob) * (Int@Alice -> Int@Bob -> Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e502ee8c
  about: It has 21 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (Unit@X * Unit@Carol -> (fun Y::Proc without {F}. Int@Carol) Alice) -{X}->
      (fun F::*. F) Int@Carol * (fun F::*. F) Int@X
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-f5e1475c
  about: It has 17 traits that no earlier case has, such as "G" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@G + Int@G
  kind: '* without {Int@G + Int@G, (fun X::Proc. fun Y::Proc. fun G::Proc. Unit@G) z}'
  expect:
    holds: false
- id: distilled/kind-6f8f1bb6
  about: It has 17 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@ami -{ami, Int@ami, fun Y::*. Int@ami}-> Int@ami) -> (Unit@ami -> Int@ami) -> Int@ami
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-09141732
  about: It has 20 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall F::* => *.
        forall T::* => *. (fun G::* without {T (forall G::(* => *) => *. Y), T (Y + Int@AB), all}. Unit@AB) Unit@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f0a93391
  about: It has 17 traits that no earlier case has, such as type `unit` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. Int@Alice) Alice + Int@Alice + Unit@(Alice + Int@Alice + Unit@Alice) -> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-195ee5d0
  about: It has 26 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::((Proc => Proc) => *) => * => Proc without {Carol, Int@Carol * Int@Bob, fun X::Proc => Proc.
      X Bob, Bob}.
      (fun F::* without {X, X (fun F::Proc => Proc. Unit@Carol * Unit@Carol) * Int@Bob}. Unit@Bob) (Int@Alice *
      Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-418dfbe2
  about: It has 17 traits that no earlier case has, such as "A" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc without {A10, A}. forall X::* without {Y}. (fun G::Proc without {X, A10, A}. Unit@A) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e877565b
  about: It has 20 traits that no earlier case has, such as "_1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => Proc without {_1}. (Int@(Y _1) * Int@_ * Int@_) * ((Int@_ -> Int@_) + (Int@_ -{Y}-> Int@_1))
  kind: (Proc => Proc without {_1} without {_}) => *
  expect:
    holds: true
- id: distilled/kind-4401a8e1
  about: It has 13 traits that no earlier case has, such as "A'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@A' -{AB, Int@A' -{AB}-> Int@A'}-> Int@A'
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0d7a530c
  about: It has 18 traits that no earlier case has, such as type `product` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@甲 *
    (Unit@Frank -{`all`, Int@Frank, Frank, Unit@(Unit@Frank -{`all`, Int@Frank, Frank}-> Unit@Frank)}->
    Unit@Frank)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b53a4fc0
  about: It has 17 traits that no earlier case has, such as type `sum` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc. (fun F::Proc without {fun F::* without {Int@X}. X, Nobody}. Unit@`007`) X) +
    Unit@0x + Int@`007`
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b57d98fa
  about: It has 18 traits that no earlier case has, such as "here" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::(Proc => Proc) without {null}. Int@null -> Unit@null
  kind: ((Proc without {here} => Proc) without {null, here} => *) without {null}
  expect:
    holds: false
- id: distilled/kind-dbb303a9
  about: It has 18 traits that no earlier case has, such as type `forall` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      (fun F::* without {X, forall X::*. (fun F::* without {X, all}. Unit@Grace) (X -{X}-> X), all}.
        Unit@Grace) (X -{X}-> X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b5ae4fb5
  about: It has 17 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Bob + Int@Carol -{Alice, Bob, all}-> Unit@Alice) +
    ((forall Y::*. Y -> Y) -> Unit@Alice -{Carol, Alice}-> Int@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-50dc469f
  about: It has 13 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Bob + Unit@Bob) + Unit@Bob) + Int@Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-8146554e
  about: It has 18 traits that no earlier case has, such as type `product` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (Unit@X * Unit@Carol -> (fun Y::Proc without {X}. Int@Carol) Alice) -{X}->
      (fun F::*. F) Int@Carol * (fun F::*. F) Int@X
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-03061f8f
  about: It has 20 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice * Int@Alice -> forall Y::((* => *) => * without {Alice}) without {}. Y (fun X::*. X)) +
    (forall X::(Proc => Proc) => *. X (fun X::Proc. X)) * Int@Alice * Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-87cfb92c
  about: It has 16 traits that no earlier case has, such as type `forall` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc without {Alice, forall X::*. Unit@Carol, Unit@Carol -{Alice}-> Int@Alice}. Int@Alice * Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e4c059b1
  about: It has 17 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall F::Proc => * => Proc.
        (forall G::Proc without {F (F X' Int@AB) Y, F (F AB Unit@X')}. Unit@X') (F AB Int@X')
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-76906409
  about: It has 17 traits that no earlier case has, such as "Nobody" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Bob, Alice}-> Int@Alice) -{fun Y::* without {Alice}. Alice}-> Int@Alice + Unit@Alice
  kind: '* without {Nobody, fun X::*. X}'
  expect:
    holds: true
- id: distilled/kind-c30edc54
  about: It has 13 traits that no earlier case has, such as type `arrow` of var, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (Unit@Bob -{Y}-> Y) * ((Y -{Y}-> Y) -{Bob, all}-> Y)
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-1fb032ce
  about: It has 24 traits that no earlier case has, such as 5 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc => Proc without {A1} => Proc => Proc.
      forall X::(Proc => Proc => Proc => Proc) => *.
        forall F::((Proc => Proc => Proc => Proc) => *) => *.
          (fun G::(* => *) without {fun G::Proc. Int@G * Unit@G}. Unit@A2) (fun T::*. (T -{Int@A1, T}-> T) + X Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6725b491
  about: It has 16 traits that no earlier case has, such as type `sum` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Alice -{Bob, Alice, Unit@Alice}-> Unit@Bob) -{Alice, Int@Bob, all}-> Int@Alice) + Unit@Alice
  kind: '* without {Bob, Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-3c65d798
  about: It has 13 traits that no earlier case has, such as type `int` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (forall X::*. X) * Int@((forall X::*. X) * Alice) * Int@Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-65a72b49
  about: It has 15 traits that no earlier case has, such as type `product` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice * (fun Y::Proc without {Bob}. Int@Y) Alice
  kind: '* without {Int@Alice -{Alice, Bob, Int@Alice}-> Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-5a6a1eed
  about: It has 15 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Bob::Proc without {Alice}. Int@Y -{Y, Int@Alice, Alice}-> Unit@Alice
  kind: Proc without {Alice} => * without {Bob}
  expect:
    holds: true
- id: distilled/kind-3e0a3949
  about: It has 19 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@Carol *
    (forall X::Proc without {forall Y::Proc without {forall Y::Proc without {Bob, Carol}. Int@Bob -> Unit@Y}.
      forall Carol::*. F}.
      (Unit@Carol -> Int@X) * (Unit@X + Int@X))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a0eb4d0e
  about: It has 11 traits that no earlier case has, such as kind `without` of proc, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: A
  kind: Proc without {A, Int@A} without {A, Int@A}
  expect:
    holds: false
- id: distilled/kind-e5eb9f10
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol -{Carol -{Alice, Carol}-> Unit@Carol}-> Int@Carol -{Alice}-> Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-57f6de4e
  about: It has 11 traits that no earlier case has, such as type `int` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Dave + Unit@Bob) * Int@Alice + Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-bbdfe889
  about: It has 12 traits that no earlier case has, such as one process at /type/left/left/at and at /type/right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob + Int@Bob) * (Int@Bob -{Bob}-> Int@Bob)
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-8898ef5c
  about: It has 14 traits that no earlier case has, such as kind `without` of star, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {Int@Alice * Int@Alice}. X
  kind: (* without {Int@Alice * Int@Alice, Bob} => *) without {Bob}
  expect:
    holds: true
- id: distilled/kind-6a5014d6
  about: It has 17 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::*.
        forall G::(* => *) without {X, Y}.
          (fun G::* without {}. Unit@Bob) (G X -{fun X::* => *. Y, X, Y, forall F::Proc => *. X, G}-> X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-84f205fc
  about: It has 24 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {fun X::Proc => Proc. fun F::Proc. Alice, fun X::Proc. X, fun X::Proc => *. X}.
      (Int@X -> Int@Alice) + Unit@X * Int@X -{Unit@X + Int@X, X, Carol, fun Y::Proc. Unit@X}->
      (forall Y::Proc => *. Unit@Bob) -{X, fun F::*. fun G::Proc. Int@G * Int@G}-> (fun F::Proc. Int@F) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-870047c9
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Int@Bob + (Unit@Carol -> Unit@Carol) * (Y -{all}-> Y)
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-d25e07a4
  about: It has 22 traits that no earlier case has, such as type `product` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::*. fun X::Proc without {Y}. forall F::* => *. Int@X -{Y}-> Y) ((forall X::Proc.
      Unit@((fun F::*. X) Int@Alice)) -{Alice, fun X::*.
      (fun X::Proc. Int@Alice) (Unit@Alice * X), Unit@Bob -{Alice, fun Y::Proc. Y}-> Int@Bob}->
    (fun X::Proc. Int@Alice) Bob)
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-3a503157
  about: It has 13 traits that no earlier case has, such as type `app` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X -> X * X
  kind: (* => *) without {fun Y::* => Proc => Proc. (X * Y) Unit@_1 Dave, forall Y::*. Y}
  expect:
    holds: false
- id: distilled/kind-de69eae4
  about: It has 14 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice + Unit@Alice) + (fun X::*. Int@Alice) Unit@Alice ->
    (forall X::Proc. Int@X + Unit@X) * (Int@Alice + Int@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b6bf147c
  about: It has 13 traits that no earlier case has, such as type `arrow` of unit, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Carol -{Int@Carol + Unit@Carol, Bob, Carol}-> forall X::Proc without {Alice, Bob}. Unit@X * Int@X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-45cea02f
  about: It has 13 traits that no earlier case has, such as "send" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Dave
  kind: (* without {send} => Proc without {send}) without {(fun X::*. fun F::Proc. X) Int@send, send}
  expect:
    holds: true
- id: distilled/kind-a96deb37
  about: It has 12 traits that no earlier case has, such as type `sum` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. Int@Carol * (Unit@X -{X}-> Unit@Carol) -{X}-> (forall F::*. F) + Unit@X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-bc675719
  about: It has 13 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Alice}. Int@Y -{Y, Int@Alice, Alice}-> Unit@Alice
  kind: Proc without {Alice} => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-df51b648
  about: It has 17 traits that no earlier case has, such as type `arrow` of int, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice -{fun X::Proc => *. Alice}-> Int@Bob) -{fun X::Proc. Bob, fun X::Proc.
      Int@Alice, Alice, (fun X::* without {fun X::*. Alice}. X) Int@Bob, Bob}->
    Unit@Bob * Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-51b96135
  about: It has 14 traits that no earlier case has, such as kind `without` of without, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {fun Y::Proc. Bob, Bob} without {fun Y::Proc. Bob}. Alice
  kind: '* without {fun Alice::Proc. Bob, Bob} => Proc without {Y, Bob}'
  expect:
    holds: true
- id: distilled/kind-9bb93f18
  about: It has 10 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Alice::*. fun Alice::Proc. Alice) * Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f1ceef3b
  about: It has 15 traits that no earlier case has, such as type `app` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {fun X::Proc. forall F::*. F}.
      ((fun X::* without {Y} without {Alice}. Unit@Bob) -> Unit@Bob) ((Int@Y -> Unit@Y) -> Int@Y -> Unit@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8599f31f
  about: It has 15 traits that no earlier case has, such as kind `without` of without, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {Int@Alice, Bob, Alice}.
      forall X::Proc without {Alice, Y}.
        (fun F::* without {} without {X} without {Bob, X, Unit@X}. Unit@Carol) (Y + Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7b5ccdcd
  about: It has 21 traits that no earlier case has, such as type `arrow` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::Proc without {Alice}. Int@X + Int@X) ((fun X::Proc => Proc without {Bob}. Bob) (fun X::Proc. X)) ->
    (forall Y::(Proc => * => (* => *) without {Bob, Unit@Bob * Int@Bob, Int@Alice -> Int@Bob}) without {Alice}.
      Y Alice Int@Bob Unit@Bob) *
    (forall X::*. X)
  kind: '* without {forall X::*. X}'
  expect:
    holds: false
- id: distilled/kind-304d5f41
  about: It has 11 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Nobody::Proc. Int@Y * Unit@Y
  kind: (Proc without {Dave, Alice} => *) without {Y}
  expect:
    holds: false
- id: distilled/kind-97165efd
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {Alice, Int@Alice -{Alice}-> Unit@Alice}
  expect:
    holds: true
- id: distilled/kind-ced0c18c
  about: It has 13 traits that no earlier case has, such as "a" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Int@a + Int@null, null}. Int@Y
  kind: (Proc without {null} without {Int@a + Int@null} => *) without {null}
  expect:
    holds: true
- id: distilled/kind-c3ed82c0
  about: It has 11 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@`λ` + (Int@`λ` -{`λ`, 甲}-> Unit@bot -{`λ`, bot, Int@甲}-> Int@bot)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d3d97344
  about: It has 12 traits that no earlier case has, such as one process at /kind/codomain/set and at /kind/codomain/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* => *. (fun X::Proc. Alice) Alice
  kind: (* => * without {Alice}) => Proc without {Alice, Int@Alice}
  expect:
    holds: false
- id: distilled/kind-d2e90485
  about: It has 10 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@ami -{ami, Λίνα}-> Unit@ami) + Int@ami + Unit@ami
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-63ed2d81
  about: It has 12 traits that no earlier case has, such as type `unit` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. Int@Y -{Y, Int@Y * Int@Y}-> Unit@(forall Y::Proc. Int@Y -{Y, Int@Y * Int@Y}-> Unit@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a040077d
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::Proc. Unit@Bob) * (fun Y::Proc. Int@Y) Alice -{Unit@Alice -{Alice}-> Unit@Bob}-> Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cadd8f6f
  about: It has 13 traits that no earlier case has, such as "Zoë" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::* without {Int@0x, Zoë, 甲}. 甲) (Int@0x -{甲}-> Unit@Zoë)
  kind: Proc without {甲, 0x, fun X::Proc. fun X::Proc. Zoë}
  expect:
    holds: false
- id: distilled/kind-380bc61a
  about: It has 17 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Bob::* without {fun Bob::*. Bob, fun Bob::Proc => *. Int@X}.
      (fun F::(* => Proc) without {Bob, X} => * without {Bob}. Bob) (fun Bob::* => Proc. Unit@X)
  kind: (* without {fun X::* => Proc. Unit@Bob} => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-821ece40
  about: It has 13 traits that no earlier case has, such as "__proto__" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@__proto__ -{fun Y::Proc. Int@Y, __proto__}-> Int@null
  kind: '* without {(fun X::Proc. fun Y::Proc. fun Y::Proc. Unit@X) X __proto__}'
  expect:
    holds: true
- id: distilled/kind-4b0300ee
  about: It has 13 traits that no earlier case has, such as type `sum` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: |-
    Proc without {Bob, fun Y::Proc without {Alice, Bob}. Bob, fun Y::Proc => *.
      (fun Y::Proc without {Alice, Bob}. Bob) + Int@Bob}
  expect:
    holds: false
- id: distilled/kind-a0dd5d97
  about: It has 10 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Carol + Unit@Carol) + Unit@Carol) + Int@Carol
  kind: '* without {Bob}'
  expect:
    holds: true
- id: distilled/kind-cd700074
  about: It has 11 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (fun Y::*. forall X::Proc. Y) ((fun X::Proc. Unit@Y) offer + Int@X)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-726af1a3
  about: It has 11 traits that no earlier case has, such as type `sum` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol -> Int@Alice) + Int@Carol * Int@Bob -{Bob}-> (Unit@Alice + Int@Carol) * Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5f4e98c2
  about: It has 11 traits that no earlier case has, such as type `product` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Carol * (Unit@Carol + Unit@`10`)) * (`10` * Int@Carol -> Int@Carol)
  kind: '* without {Carol, 0x}'
  expect:
    holds: false
- id: distilled/kind-dc6f3ea1
  about: It has 9 traits that no earlier case has, such as type `unit` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. Unit@(Int@X)) `2` * Int@`2` * Int@z
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-499a4c1b
  about: It has 12 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {A2, A}.
      forall X::* => *. forall F::Proc => * without {Y} => Proc. X Y -> (fun V::Proc. Int@A') H
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-fdf8a3a5
  about: It has 10 traits that no earlier case has, such as type `sum` of unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {Bob, Unit@Alice + Int@Alice, Unit@Carol + Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-9c00105a
  about: It has 9 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. forall Y::Proc => *. Y X + Y X
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-b688ea6e
  about: It has 12 traits that no earlier case has, such as type `arrow` of sum, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. fun X::Proc. (Int@Carol * Int@Y) * Int@Y * Int@Carol -{X}-> Bool@Y -{Y, X}-> Int@Y * Unit@Y
  kind: Proc => Proc => *
  expect:
    holds: true
- id: distilled/kind-12208678
  about: It has 11 traits that no earlier case has, such as "in" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::(* => Proc) without {`in`}. Int@`in` + Int@tau
  kind: (* => Proc) without {`in`} without {here} => *
  expect:
    holds: true
- id: distilled/kind-20e7145d
  about: It has 13 traits that no earlier case has, such as type `arrow` of forall, var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (forall F::Proc. Int@F * Int@Alice) -> (forall F::* => *. Int@X) -{X}-> Int@Carol + Int@Carol
  kind: Proc without {Carol} => * without {Carol}
  expect:
    holds: false
- id: distilled/kind-38cc5ce7
  about: It has 11 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bool@Alice + (Unit@Alice -> Int@Alice) -> forall X::Proc. (fun Y::Proc without {X}. Unit@Y) X -> Unit@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5f988a7e
  about: It has 12 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: |-
    Proc without {Int@Carol} without {Alice, fun Bob::(* => (Proc => *) without {Int@Alice, Bob}) without {Carol}.
      fun Y::*. Bob}
  expect:
    holds: true
- id: distilled/kind-cd73fd95
  about: It has 9 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall Y::*. forall X::Proc. (Y + Int@X) + Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7a9ae33b
  about: It has 12 traits that no earlier case has, such as type `sum` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::*. Int@offer + (forall F::Proc. Y)
  kind: '* without {Int@tau, offer, all} => * without {`in`} without {fun Y::Proc => Proc. offer}'
  expect:
    holds: false
- id: distilled/kind-6dd5c838
  about: It has 9 traits that no earlier case has, such as type `sum` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (fun X::*. Unit@Carol) Unit@Bob * Y * Y + Y
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-9f3a3e3d
  about: It has 18 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => Proc => *) => *.
      forall F::(* => * => * without {X (fun Y::* without {X}.
        fun G::Proc without {X (fun G::*.
          fun T::Proc without {fun F::* without {Y, G}. G, fun G::Proc => Proc. Y}. G), 0x}.
          Y), X}) without {} without {X}.
        fun Y::Proc without {F}. Unit@0x
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0adef72f
  about: It has 10 traits that no earlier case has, such as type `arrow` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@甲 -> Int@ami -{Int@send}-> Int@send
  kind: '* without {Unit@ami -{Int@ami}-> Unit@send}'
  expect:
    holds: false
- id: distilled/kind-6e6b2670
  about: It has 11 traits that no earlier case has, such as type `product` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice * Int@Alice * (Int@Alice -{Carol, Alice}-> Int@Bob)
  kind: '* without {Alice} without {Bob} without {Carol}'
  expect:
    holds: false
- id: distilled/kind-2ee01375
  about: It has 9 traits that no earlier case has, such as type `app` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Carol}-> fun X::Proc. Int@X) Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-0acd5391
  about: It has 14 traits that no earlier case has, such as 5 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::Proc => * without {forall X::*. X -> X}.
        forall F::Proc => Proc.
          (fun G::* without {X Bob, Y} without {X, F (F Bob), Alice, F Y, X Alice}. Unit@Alice) (X Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9391d363
  about: It has 10 traits that no earlier case has, such as type `arrow` of product, app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice * Int@Alice -{(fun Y::* without {Alice}. Alice) Int@Alice, all}-> Unit@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0130d379
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob
  kind: '* without {Int@Alice -{Unit@Alice}-> Int@Bob, Unit@Alice -{Int@Bob, Bob}-> Bob, Bob, all} without {Alice}'
  expect:
    holds: false
- id: distilled/kind-a8c010df
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> (fun Y::Proc. Int@Y) Alice -{Int@Alice}-> Int@Bob -{Alice, all}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5007858c
  about: It has 10 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Alice}. (fun X::* without {X}. X) Int@Alice
  kind: Proc without {Alice} => *
  expect:
    holds: true
- id: distilled/kind-47ad8fdc
  about: It has 10 traits that no earlier case has, such as type `arrow` of arrow, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Bob -{Alice}-> Unit@Alice) -{Int@Carol + Unit@Alice}-> Alice
  kind: '* without {Bob, Alice, all}'
  expect:
    holds: false
- id: distilled/kind-4b82401a
  about: It has 10 traits that no earlier case has, such as type `unit` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@(fun F::(Proc => *) without {Bob}. Bob Alice)
  kind: (Proc => *) without {Bob} => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-96ad80fe
  about: It has 10 traits that no earlier case has, such as type `forall` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc without {Carol, fun Y::*. Unit@Carol}. forall Y::Proc => *. forall F::Proc. Y F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d5e95ead
  about: It has 9 traits that no earlier case has, such as one process at /type/body and at /kind/codomain/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Nobody::Proc. X
  kind: Proc => Proc without {fun Nobody::Proc. X, Alice, Bob}
  expect:
    holds: false
- id: distilled/kind-90af0fd2
  about: It has 11 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Alice -> Int@Carol) + Int@Alice) * (fun Y::Proc => Proc. Unit@Alice -{Y}-> Unit@Alice) (fun Y::Proc. Y)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-66a0ccc4
  about: It has 11 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Y -> Int@Carol) + Int@Y) * (fun Alice::Proc => Proc. Unit@Y -{Alice}-> Unit@Y) (fun Alice::Proc. Alice)
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-633b9878
  about: It has 9 traits that no earlier case has, such as one process at /type/body/at and at /kind/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {fun X::Proc => *. X, all}. Int@Alice
  kind: '* without {Alice} => *'
  expect:
    holds: false
- id: distilled/kind-aa164617
  about: It has 10 traits that no earlier case has, such as type `app` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::(Proc => Proc) without {Bob}. Unit@Bob ((forall X::*. Unit@Bob) * (Int@Alice -> Int@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-deb64b05
  about: It has 11 traits that no earlier case has, such as type `product` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@Carol -{Int@Carol, Carol}-> Unit@Bob) * (forall X::*. X)) *
    (forall X::(* => Proc without {Alice}) without {Carol}. Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b00a226b
  about: It has 8 traits that no earlier case has, such as type `product` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Carol * Unit@Carol * Int@Carol
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-08d9f258
  about: It has 9 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Nobody::Proc. X
  kind: Proc => Proc without {fun Y::*. fun X::Proc. X, Alice, Bob}
  expect:
    holds: true
- id: distilled/kind-f2771471
  about: It has 10 traits that no earlier case has, such as type `arrow` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Bob -{Alice}-> Bob -{Bob}-> Int@Bob) * ((Int@Bob -{Alice}-> Unit@Alice) -> forall X::Proc. Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7fd09575
  about: It has 10 traits that no earlier case has, such as kind `without` of star, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {X', (fun Y::* without {X'}. Int@X') Int@X'} without {Int@X' + Unit@X', X'}. Unit@X'
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ecc1be5f
  about: It has 11 traits that no earlier case has, such as SKWithoutUnion.1 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (forall Y::* => Proc without {X}. Int@X) +
      (fun Y::* => *. Int@X) (fun F::(* => *) without {X, Alice}. Int@Carol)
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-a441931d
  about: It has 11 traits that no earlier case has, such as one process at /type/body and at /kind/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {fun Y::Proc. Bob, Bob} without {fun Y::Proc. Bob}. Alice
  kind: '* without {fun Y::Proc. Bob, Bob} => Proc without {Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-633314f2
  about: It has 10 traits that no earlier case has, such as type `lambda` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Dave
  kind: (* without {send} => Proc without {send}) without {(fun X::*. forall F::Proc. X) Int@send, send}
  expect:
    holds: false
- id: distilled/kind-d511a29e
  about: It has 27 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall Y::*.
      (fun F::(* => * => *) => Proc. Y) (fun X::* => * => *.
        0x)) -{(fun Y::((Proc => *) => *) without {fun X::Proc without {Int@Dave}. 0x, Dave, 0x}.
      Λίνα) (fun X::Proc => * without {fun Y::Proc. Y, Dave}. Int@0x)}->
    Bool@0x) -{fun Y::Proc. fun X::Proc. Y, 0x, fun X::Proc. X}->
    (forall X::(* => * without {Dave, fun Y::*.
      fun X::Proc. X, all}) without {0x, (fun Y::(* => *) without {Λίνα, fun Y::Proc.
      0x} without {Int@Dave, fun X::Proc. Unit@0x}.
      Dave) (fun X::*. X)}.
      Int@Dave -{X, Λίνα, Y}-> Int@Dave) ->
    Int@Λίνα * Int@Λίνα
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1f9c9f17
  about: It has 9 traits that no earlier case has, such as type `arrow` of sum, product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob + Int@Alice -{Unit@Bob * Int@Bob}-> Int@Bob -{Alice, Int@Alice}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1f60ea3d
  about: It has 11 traits that no earlier case has, such as kind `without` of without, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Alice}. Bob
  kind: Proc without {Carol, all} without {Unit@Alice, Carol} => Proc without {Carol, all} without {Unit@Alice, Carol}
  expect:
    holds: false
- id: distilled/kind-527461a7
  about: It has 16 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice * Int@Alice -{forall X::Proc.
      forall F::((* => Proc) => * => *) without {X, Int@X + Int@Carol}. Int@X, fun Y::Proc.
      forall X::(Proc => *) without {Y, Carol}. Int@Y}->
    Int@Alice -{Alice}-> Int@Alice) *
    (forall X::Proc. (Int@X -> Unit@X) -{X}-> Int@X * Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-37f4a0a8
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. Carol) ((fun Y::Proc => Proc. Y Carol) (fun Y::Proc. Y))
  kind: Proc without {Int@Alice -> Int@Alice, Alice}
  expect:
    holds: true
- id: distilled/kind-1712c110
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. Alice) ((fun Y::Proc => Proc. Y Alice) (fun Y::Proc. Y))
  kind: Proc without {Int@Alice -> Int@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-9dc08adf
  about: It has 11 traits that no earlier case has, such as type `forall` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::*. Alice) (forall Y::Proc without {Alice} => * => Proc.
      (forall X::(Proc => * => Proc) => *. Int@Alice) * Int@(Y Alice Int@Alice))
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-1dcc5ff3
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> (Unit@Alice -{Unit@Bob, Alice}-> Int@Bob) + (forall X::*. X)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-b373cb09
  about: It has 16 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::((Proc => Proc) => Proc => * without {Bob, forall X::Proc => *. X Bob, fun X::*.
      Bob}) without {Bob, Carol, fun X::* => Proc => *. Int@Carol -{X}-> Int@Alice} => *.
      (fun F::Proc without {(fun X::Proc => *. fun G::Proc => Proc. X) (fun X::Proc. Unit@X)}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-851c25fc
  about: It has 13 traits that no earlier case has, such as "A1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::(* => *) without {fun Y::* => *. Y Unit@None, None, A', Int@A' -{fun X::*. A1}-> Unit@A'}. None
  kind: (* => *) without {fun Y::* => *. Y Unit@None, None, A', Int@A' -{fun X::*. A1}-> Unit@A'} => Proc
  expect:
    holds: true
- id: distilled/kind-2f98a475
  about: It has 9 traits that no earlier case has, such as one process at /type/domain/set/body and at /kind/set/body/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{fun X::*. Bob}-> Int@Bob) -{Carol}-> Int@X
  kind: '* without {fun X::Proc. fun X::*. Bob}'
  expect:
    holds: false
- id: distilled/kind-919024b6
  about: It has 15 traits that no earlier case has, such as type `arrow` of unit, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::* => Proc.
      ((Unit@Bob -{X Int@Carol}-> Int@Carol) -{X}-> Unit@Alice * Int@Bob) -{Bob, Carol, X, X (forall F::Proc.
        Unit@F), Int@(X Unit@Bob)}->
      (Int@Bob -{X, Bob, Unit@Bob}-> Unit@Bob) -{X (Unit@Carol -> Int@Bob)}-> Unit@Carol + Int@Carol
  kind: (* => Proc) => *
  expect:
    holds: true
- id: distilled/kind-556582e0
  about: It has 8 traits that no earlier case has, such as type `arrow` of var, forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (Y -{forall F::Proc => *. F Bob}-> Y) + (Y -{Y}-> Y)
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-1a10a44d
  about: It has 8 traits that no earlier case has, such as one process at /type/set and at /kind/set/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol -{Bob}-> Int@Carol
  kind: '* without {Int@Carol -{Bob}-> Int@Carol}'
  expect:
    holds: false
- id: distilled/kind-7376f7ae
  about: It has 10 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Carol, Alice, all}.
      (fun Y::Proc without {Alice} without {X, all}. Unit@Bob) ((fun Y::*. X) Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-2859754e
  about: It has 8 traits that no earlier case has, such as "T" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun T::* without {all}. T * T
  kind: '* without {all} => * without {T * T, all}'
  expect:
    holds: false
- id: distilled/kind-1715d251
  about: It has 11 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(Proc => Proc) without {x}.
      ((fun F::Proc. Int@F) AB + (Unit@Carol -{Y Carol}-> Unit@Carol)) + Unit@AB * Int@x + Int@(Y AB)
  kind: '* without {Carol, AB}'
  expect:
    holds: false
- id: distilled/kind-c59371ae
  about: It has 14 traits that no earlier case has, such as type `arrow` of app, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun Y::(Proc => Proc) => Proc. Int@Carol) (fun Y::Proc => Proc.
      Bob) -{Int@((fun Y::((Proc => Proc) => Proc) without {Alice}. Bob) (fun X::Proc => Proc. Alice)), Bob}->
    Int@((fun Y::Proc. Bob) Carol)) *
    (Int@Alice -> Int@Bob -> Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-98bbf572
  about: It has 9 traits that no earlier case has, such as kind `without` of star, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::(* => Proc) => Proc. forall F::Proc. (fun G::* without {Bob, Unit@F}. Unit@Alice) Bool@F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-faeefd22
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. Carol) Alice
  kind: Proc without {Alice, Int@Bob -{Alice}-> (fun X::Proc. Int@X) Alice, Carol}
  expect:
    holds: false
- id: distilled/kind-7dfe5189
  about: It has 8 traits that no earlier case has, such as type `product` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. ((fun Y::Proc without {X}. Int@Y * Int@X) * Int@X) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b0903a7d
  about: It has 8 traits that no earlier case has, such as "1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: '`1`'
  kind: Proc without {Int@z * Int@_1, Unit@`1` -{z, Int@z, _1}-> Unit@`1`, _1}
  expect:
    holds: false
- id: distilled/kind-ba1d6754
  about: It has 8 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Int@Bob, Bob}. Bob
  kind: '* without {Bob} => Proc without {all}'
  expect:
    holds: false
- id: distilled/kind-95dd7499
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> (Unit@Alice -{Unit@Bob, Alice}-> Int@Bob) + (forall X::*. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e0e58c39
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. fun F::* => *. fun Y::Proc. fun F::* => *. F Int@Y -{F}-> F Unit@Y) Bob
  kind: (* => *) => * without {(fun X::* => *. Alice) (fun Y::*. Y), fun Y::Proc. Y}
  expect:
    holds: false
- id: distilled/kind-14efc319
  about: It has 7 traits that no earlier case has, such as type `product` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. Alice -> forall X::*. X * Int@Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f9a066a9
  about: It has 8 traits that no earlier case has, such as "Int" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. `all`) (Unit@`Int` -{Unit@`all`, fun Y::*. `Int`}-> Int@`Int`)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-e53894d5
  about: It has 9 traits that no earlier case has, such as kind `without` of star, sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Carol -> Unit@Carol) -{Carol}-> Int@Carol * Unit@Carol
  kind: '* without {Unit@Bob + Int@Carol, fun Y::*. Bob}'
  expect:
    holds: false
- id: distilled/kind-1081fed7
  about: It has 8 traits that no earlier case has, such as type `arrow` of product, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice * Unit@Bob -{(fun Y::*. Alice) Unit@Carol, Int@Bob, Bob}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e14f0190
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Int@Alice, fun Y::*. Y}-> Unit@Bob) -> Unit@Bob -{Int@Alice, Alice}-> Unit@Bob
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-599438dc
  about: It has 8 traits that no earlier case has, such as type `forall` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::*. (fun X::* without {}. Unit@Carol) (forall G::*. G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-761be06d
  about: It has 9 traits that no earlier case has, such as type `sum` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc without {}. Int@Y) Alice + (Unit@Alice -> Int@Alice) -{Int@Alice -> Int@Alice, Alice}-> Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a5079e12
  about: It has 10 traits that no earlier case has, such as type `product` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Int@`10` + Int@`10`, Unit@`1` * Int@0x, `1`, 0x}.
      ((Unit@Y + Int@Y) * Int@Y) * ((Int@Y -> Int@Y) -> Int@`1` * Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-16f1df9c
  about: It has 7 traits that no earlier case has, such as one process at /kind/set/body and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Int@Bob
  kind: '* without {fun X::*. Bob, Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-e361fd1b
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `sum` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Bob
  kind: Proc => Proc without {fun Y::Proc. fun Y::Proc. Unit@Y + Unit@Alice}
  expect:
    holds: true
- id: distilled/kind-88838942
  about: It has 10 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. fun X::Proc => Proc. Unit@(X Bob)) (forall Y::Proc => * => *. Y Bob Int@Alice * Y Carol Unit@Alice)
  kind: (Proc => Proc) without {Alice} => *
  expect:
    holds: true
- id: distilled/kind-cae260a4
  about: It has 9 traits that no earlier case has, such as one process at /type/kind/set and at /kind/domain/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::(Proc => *) without {Bob}. fun X::Proc. F X
  kind: (Proc => *) without {fun X::Proc. Bob} => (Proc => *) without {Bob}
  expect:
    holds: true
- id: distilled/kind-d1ffe861
  about: It has 8 traits that no earlier case has, such as one process at /type/argument/left/at and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {fun X::Proc. X}. Bob) (Int@Bob + Int@Bob)
  kind: Proc without {Int@Bob, Bob}
  expect:
    holds: false
- id: distilled/kind-d6c37e54
  about: It has 8 traits that no earlier case has, such as one process at /type/right/set and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Alice}-> Unit@Alice) * (Int@Alice -{Bob}-> Int@Alice)
  kind: '* without {Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-a8d9a487
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::* => *.
      (Y Int@Carol -{Y (Y Int@Carol)}-> Y Int@Alice) +
      (Y Int@Carol -{Bob, Alice}-> forall Carol::(* => Proc) => Proc. Int@Alice)
  kind: ((* => *) without {Carol} => *) without {}
  expect:
    holds: true
- id: distilled/kind-076eff3e
  about: It has 9 traits that no earlier case has, such as kind `without` of arrow, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. fun Y::Proc without {_1}. _1
  kind: (* => (Proc without {_1} => Proc) without {}) without {Bob, Unit@Bob + Int@Bob, _1}
  expect:
    holds: false
- id: distilled/kind-92ac74c0
  about: It has 12 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {A2, A}.
      forall X::* => *.
        forall F::Proc => * without {Y} => Proc.
          forall T::Proc without {A}.
            (fun G::(Proc => *) without {F T (X Y), F}. Unit@A) (fun H::Proc. X Y -> (fun V::Proc. Int@A') H)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3ac4b105
  about: It has 9 traits that no earlier case has, such as type `app` of forall, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (forall F::Proc => Proc. fun Y::* => Proc. forall F::Proc => Proc. forall G::Proc. Int@X) (fun F::*. X)
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-4c3cac78
  about: It has 7 traits that no earlier case has, such as type `sum` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (fun Y::Proc without {Bob}. Int@Bob)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-433f410d
  about: It has 9 traits that no earlier case has, such as type `sum` of product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Int@Bob, Bob}. fun X::*. X * X + (forall F::Proc => *. Unit@Carol + Int@Y)
  kind: Proc without {Carol} => * => *
  expect:
    holds: false
- id: distilled/kind-f093c779
  about: It has 8 traits that no earlier case has, such as type `arrow` of unit, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {Alice, fun Y::*. Alice, Unit@Alice -{Unit@Alice -{Carol}-> Carol}-> Int@Alice}
  expect:
    holds: false
- id: distilled/kind-4caeadcd
  about: It has 8 traits that no earlier case has, such as type `arrow` of var, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Y -{Carol, Alice}-> Y) (Int@Bob -{Int@Alice}-> Int@Bob)
  kind: '* without {Bob, Alice, Carol}'
  expect:
    holds: false
- id: distilled/kind-4a4147af
  about: It has 8 traits that no earlier case has, such as type `product` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * (Int@Bob + Unit@Alice) + ((forall Y::Proc. Int@Y + Unit@Y) -> Unit@Carol + Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-31488d01
  about: It has 9 traits that no earlier case has, such as one process at /kind/kind/set/body and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::(Proc => *) => *. Unit@Alice) (fun Y::Proc => *. Unit@Alice)
  kind: '* without {fun X::*. Alice, Alice, Bob, all} without {Alice}'
  expect:
    holds: false
- id: distilled/kind-5aa42a3c
  about: It has 9 traits that no earlier case has, such as type `arrow` of unit, arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. forall F::* => * without {}. Unit@Carol -{X -{fun G::Proc. G, X}-> Int@Carol, F}-> F X
  kind: '* without {Alice} => * without {}'
  expect:
    holds: true
- id: distilled/kind-1c90914c
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Bob, Carol}.
      forall F::Proc without {fun Y::* => *. X} => *.
        forall G::*. (fun T::* without {X, Carol}. Unit@X) (F X -{F}-> G + Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b2a9860b
  about: It has 7 traits that no earlier case has, such as "x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@x' * Int@x' -{Int@x' * Unit@x, x'}-> Int@x * Int@x'
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-c67b7bf5
  about: It has 8 traits that no earlier case has, such as type `arrow` of arrow, arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Alice}-> Int@Bob) -{Unit@Bob -> Int@Alice}-> Unit@Alice
  kind: '* without {Alice} without {Alice}'
  expect:
    holds: false
- id: distilled/kind-1dff6221
  about: It has 8 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (Carol -> Unit@Carol) + (forall Y::Proc without {Unit@Carol}. forall X::* without {}. X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-50cac135
  about: It has 9 traits that no earlier case has, such as one process at /type/argument/at and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {Alice, Carol}. Carol) Int@Alice
  kind: Proc without {Int@Alice, Alice, fun X::(Proc => *) without {Bob, Carol}. Int@Carol}
  expect:
    holds: false
- id: distilled/kind-de707805
  about: It has 7 traits that no earlier case has, such as one process at /type/kind/set and at /type/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Int@Bob, Bob}. Bob
  kind: '* without {Bob} => Proc without {}'
  expect:
    holds: true
- id: distilled/kind-2f8d1062
  about: It has 10 traits that no earlier case has, such as type `arrow` of arrow, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      forall F::Proc without {X, Bob, Alice} without {X, Bob}.
        forall Y::Proc without {X -> X, X}. (fun G::* without {F}. Unit@Bob) ((X -> X) -{Y, X -> X}-> X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6e265a09
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. null) Int@null
  kind: Proc without {None, (fun X::*. null) Int@null}
  expect:
    holds: false
- id: distilled/kind-bc77f2a1
  about: It has 7 traits that no earlier case has, such as type `unit` as the right of type `product` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Int@Y * Unit@Y
  kind: (Proc without {Dave, Alice} => *) without {Y}
  expect:
    holds: true
- id: distilled/kind-ff617765
  about: It has 6 traits that no earlier case has, such as "z" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun z::Proc without {Unit@z}. Unit@z) z
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-da6334df
  about: It has 9 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Unit@Bob + Int@Bob) + (forall Y::Proc. Int@Y -{Y}-> Int@Y)) *
    ((Int@Bob + Unit@Alice) + (fun Y::Proc => Proc. Int@Bob) (fun Y::Proc. Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c387aeb2
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `app` against `int` in the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(* => *) without {A10, X'}.
      forall F::((* => Proc) => *) => (* => Proc) => * => *. (fun G::* without {A1}. Unit@A10) (Y Int@A10)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9a3ed01c
  about: It has 9 traits that no earlier case has, such as kind `without` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::Proc.
        forall F::(Proc => *) without {X} without {Y}. (fun G::* without {F} without {F Alice}. Unit@Alice) Unit@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4230ee2c
  about: It has 12 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      forall Y::(((* => Proc => *) => Proc) => * without {Alice, X} without {X, fun F::*. Alice}) without {X}.
        forall G::Proc.
          forall T::(* without {X} => (Proc => Proc) => * without {Alice, G}) without {Bob}. Unit@G + X + Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cfc9b2cc
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc without {`007`}.
      ((fun X::(* => Proc) without {Y, fun F::Proc => *. fun X::Proc. X} without {Y}. Int@Y) (fun F::*.
        `007`) -{Y}->
      Int@Y) *
      (Int@Y -> Unit@Y) * Unit@Y * Int@Y
  kind: Proc without {`007`} => * without {(Int@Y -> Unit@Y) * (fun X::Proc => *. `007`), `007`}
  expect:
    holds: false
- id: distilled/kind-933478b2
  about: It has 7 traits that no earlier case has, such as type `int` within the at of type `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@((fun X::(Proc => Proc) => *. Carol) (fun Y::Proc => Proc. Int@Carol))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5cd7a180
  about: It has 8 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::*. (fun G::* without {G} without {Alice, Y}. Unit@Dave) (forall G::*. G + Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9e4d765a
  about: It has 8 traits that no earlier case has, such as type `forall` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {(fun Y::* without {Carol}. Bob) Unit@Carol, Carol, all}. forall F::Proc => *. Unit@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9ebfce79
  about: It has 9 traits that no earlier case has, such as type `product` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      ((forall Y::Proc. Int@X) -{X}-> forall Y::Proc. Int@Y) *
      (fun Y::*. Int@Bob) Int@Carol * (Unit@X -{fun F::Proc. X, X}-> Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1393de83
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::*.
        forall G::(* => * without {}) without {Y}.
          (fun X::Proc without {F + F, fun X::* => Proc => Proc. F}. Unit@send) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b04925f0
  about: It has 8 traits that no earlier case has, such as "bot" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {bot, Unit@bot}. X
  kind: (Proc without {bot} => Proc without {bot, fun bot::*. ami}) without {bot}
  expect:
    holds: false
- id: distilled/kind-686fa7f7
  about: It has 7 traits that no earlier case has, such as "2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@G + Int@G
  kind: '* without {`2`, (fun X::Proc. fun Y::Proc. fun G::Proc. Unit@G) z}'
  expect:
    holds: true
- id: distilled/kind-10ae6a32
  about: It has 10 traits that no earlier case has, such as Kfun.3 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall X::Proc without {Alice}. forall Y::*. Y) -{fun Y::*. Alice}-> Int@Carol + Int@Bob) +
    (Unit@Bob -{fun Y::Proc. (fun X::* without {Y}. fun G::Proc. X) Int@Y}-> Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6f823323
  about: It has 6 traits that no earlier case has, such as "z" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun z::Proc without {fun X::*. _}. Unit@z) z
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-65b6e743
  about: It has 10 traits that no earlier case has, such as type `app` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* => Proc.
      (fun F::Proc => *. Unit@`all`) (fun F::Proc. Unit@F) * (Int@null -{X}-> Unit@null) ->
      (fun Y::Proc => *. `all` Y) (fun Y::Proc. Int@Y * Int@Y)
  kind: '* without {`Int`}'
  expect:
    holds: false
- id: distilled/kind-49dea443
  about: It has 8 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@Bob * Unit@Bob + Int@Bob + Int@Alice -{Int@Carol, Int@Alice + Int@Carol}->
    forall X::*. X -> Unit@Carol -> X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7bda70e4
  about: It has 9 traits that no earlier case has, such as type `app` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      (fun Y::(Proc => *) without {Int@X -> Unit@X, X}. Unit@Alice) (fun Y::Proc.
        (Int@X -> Unit@X) X * (forall G::Proc => *. Int@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0c074b04
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the domain of `arrow`, the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. Unit@Y -> Int@Y) Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-046f0c05
  about: It has 7 traits that no earlier case has, such as one process at /type/body/function and at /kind/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::Proc => * without {Bob}. Bob Bob
  kind: (Proc => * without {Bob}) => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-e6d048a2
  about: It has 13 traits that no earlier case has, such as kind `without` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Alice, Unit@Bob, forall X::Proc without {Unit@Carol -{Int@Bob, Unit@Bob, Alice}->
    Int@Carol}.
      Int@X} without {Carol, Alice}.
      (fun X::* without {Y} without {Y}. Unit@Bob) ((forall F::Proc without {Carol, Y, all}. Unit@Y) *
      (forall X::Proc without {Y}. Int@Carol))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8b34f6a7
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol + Carol -{Carol}-> Int@Bob -> Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d17d3fda
  about: It has 7 traits that no earlier case has, such as type `sum` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::*. forall Y::Proc. X + X) + Int@((fun X::Proc. X) (forall Y::Proc. Bob))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cad649f2
  about: It has 7 traits that no earlier case has, such as kind `without` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Alice}. Y
  kind: (* without {Alice} => *) without {Unit@Alice -> Int@Alice}
  expect:
    holds: true
- id: distilled/kind-a7bff638
  about: It has 7 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::Proc. forall G::Proc. forall T::* without {Int@Y}. Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6e1f9a22
  about: It has 7 traits that no earlier case has, such as "Ivan" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Grace
  kind: '* without {Unit@Erin, Carol, Ivan, Dave} => Proc without {Heidi, Alice}'
  expect:
    holds: true
- id: distilled/kind-5d46fd05
  about: It has 7 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall F::Proc => *. (fun G::* without {Y}. Unit@Alice) (F Y + F Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-136f7f40
  about: It has 7 traits that no earlier case has, such as type `arrow` of process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob -{Unit@Alice * Unit@Bob, Bob}-> Bob -> Int@Alice + Unit@Carol
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-69d51fa8
  about: It has 8 traits that no earlier case has, such as type `product` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::*.
      ((X -{X, fun F::Proc. fun Y::*. X}-> Int@Carol) -{X, Bob}-> X -{X}-> Int@Carol) + X * (fun Y::Proc. X) Bob
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-54841a39
  about: It has 8 traits that no earlier case has, such as "_1" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. fun _1::Proc without {_1}. _1
  kind: (* => (Proc without {_1} => Proc) without {}) without {Bob, Unit@Bob + Int@Bob, _1}
  expect:
    holds: true
- id: distilled/kind-8cea2b48
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice + Unit@Carol) + Int@Alice * Unit@Carol
  kind: '* without {Bob, Int@Alice + Unit@Carol}'
  expect:
    holds: false
- id: distilled/kind-f84316ae
  about: It has 5 traits that no earlier case has, such as type `app` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice -> H Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-eae86516
  about: It has 6 traits that no earlier case has, such as kind `without` of star, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun F::Proc. Int@z) z
  kind: '* without {Unit@z, Int@X, X'', X}'
  expect:
    holds: false
- id: distilled/kind-e1272c88
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the domain of `arrow`, the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Nobody::Proc. Unit@Y -> Int@Y) Bob
  kind: '* without {Bob}'
  expect:
    holds: true
- id: distilled/kind-80f3adf2
  about: It has 7 traits that no earlier case has, such as type `app` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::Proc without {X}. Int@(fun Z::Proc without {X}. Int@Z * Int@X) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-31da188f
  about: It has 8 traits that no earlier case has, such as kind `without` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::* without {tau, null} without {Unit@null * Unit@None}. Unit@None
  kind: '* without {tau, null} without {Unit@null * Unit@None}'
  expect:
    holds: false
- id: distilled/kind-d29d9aa2
  about: It has 7 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::(* => Proc) without {`in`}. Int@`in` + Int@tau
  kind: Proc without {`in`} without {here} => *
  expect:
    holds: false
- id: distilled/kind-84b55a01
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `process` against `var` in the left of `sum`, the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Int@Alice + Int@X
  kind: (Proc => *) without {Alice}
  expect:
    holds: false
- id: distilled/kind-55f76e9f
  about: It has 6 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Alice}. Int@Alice
  kind: '* without {Alice} => *'
  expect:
    holds: true
- id: distilled/kind-4a65b85e
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the argument of `app`, the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Alice::Proc without {Carol, Alice, all}.
      (fun Y::Proc without {Alice} without {X, all}. Unit@Bob) ((fun Y::*. X) Unit@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1411cc34
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, lambda, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. X
  kind: Proc => Proc without {fun X::Proc. fun Y::Proc. Unit@X, forall Y::Proc. Unit@Y}
  expect:
    holds: false
- id: distilled/kind-f7748c0c
  about: It has 8 traits that no earlier case has, such as kind `without` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {fun Y::Proc. Y, fun X::*. fun Y::Proc. Carol, Alice}.
      forall F::(Proc => * => * => Proc) without {Y * Y}. Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-bdcbf1f7
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Unit@Carol -{Y, fun F::*. Unit@Carol}-> Int@Y
  kind: Proc without {Carol, Int@Carol} => *
  expect:
    holds: true
- id: distilled/kind-442a4aea
  about: It has 6 traits that no earlier case has, such as type `app` of process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice (fun Y::*. Alice)
  kind: Proc without {Alice} without {Alice}
  expect:
    holds: false
- id: distilled/kind-52130d4b
  about: It has 6 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X + X + X
  kind: (* => * without {__proto__}) without {a}
  expect:
    holds: false
- id: distilled/kind-c30a6c7c
  about: It has 7 traits that no earlier case has, such as kind `without` of arrow, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Int@Alice
  kind: (Proc => *) without {Alice, Int@Alice, Int@Carol, fun Y::Proc. Int@Alice}
  expect:
    holds: false
- id: distilled/kind-8c690ec2
  about: It has 5 traits that no earlier case has, such as type `int` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice + Int@(Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-973a3c4d
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `process` against `var` in the left of `sum`, the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Alice::Proc. Int@Alice + Int@X
  kind: (Proc => *) without {Alice}
  expect:
    holds: true
- id: distilled/kind-f33e3d14
  about: It has 5 traits that no earlier case has, such as type `int` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(forall T::*. T -> T)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-89f8e148
  about: It has 6 traits that no earlier case has, such as kind `arrow` with equal sides within the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Bob) Int@((fun Y::* => *. Nobody) (fun Y::*. Y))
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-df2a5d38
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {Unit@Alice -{Alice, Int@Bob}-> Int@Bob, Int@Alice -{Carol, Int@Carol, all}-> Carol}
  expect:
    holds: false
- id: distilled/kind-dd3e873a
  about: It has 7 traits that no earlier case has, such as "Bob" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Bob::Proc. forall F::* => *. (fun Y::Proc without {Carol}. Unit@Carol) ((fun Y::*. Bob) Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2eb03997
  about: It has 7 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Alice, Bob}. fun X::*. Alice
  kind: (* => *) => * without {Alice, Bob} => Proc without {Bob}
  expect:
    holds: false
- id: distilled/kind-e6dcca2c
  about: It has 6 traits that no earlier case has, such as type `arrow` of var, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall F::*. forall G::Proc. F -{F, Bob, Y}-> Unit@G
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c7ca2086
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol -{Carol}-> Int@Bob) -{Bob}-> Unit@Bob
  kind: '* without {forall Y::* without {Carol, Alice, Bob}. Y}'
  expect:
    holds: false
- id: distilled/kind-070e7612
  about: It has 7 traits that no earlier case has, such as type `arrow` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Y -> forall Bob::Proc. forall F::Proc. Int@Alice) -{Alice}-> (forall Y::*. Y * Int@Bob) -> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-da1fee3a
  about: It has 7 traits that no earlier case has, such as one process at /type/body and at /kind/domain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Bob} => *. Carol
  kind: (Proc without {Bob, Carol} => * without {Bob, Carol, Alice}) => Proc
  expect:
    holds: false
- id: distilled/kind-c4e6ec75
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -> Unit@Bob) -{Bob}-> Unit@Alice -{fun X::* => *. Bob, Alice, Bob}-> Int@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-6ebe8d38
  about: It has 6 traits that no earlier case has, such as kind `without` of without, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {Carol, Alice} without {Int@Alice, Alice, Unit@Alice}
  expect:
    holds: true
- id: distilled/kind-75e0aaea
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::* without {Alice}. Int@Bob -> forall Y::Proc. X) -{Bob, Alice}->
    (Unit@Bob -> Bob) * Int@Alice * Int@Alice
  kind: '* without {Unit@Bob, Alice}'
  expect:
    holds: false
- id: distilled/kind-45ffa260
  about: It has 10 traits that no earlier case has, such as kind `without` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Carol, forall X::(((Proc => Proc) => *) => Proc) without {forall Y::Proc without {Carol}.
      Int@Carol}.
      Int@Bob * Int@Bob} => *.
      (fun F::(* => Proc) without {Y, all}. Unit@Carol) (fun F::*. Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-22a15ea6
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice + Int@Carol -{Int@Carol -> Int@Alice, Carol}->
    Int@Alice -{Unit@Bob}-> Unit@Carol) -{Alice, Carol}->
    (Int@Carol -{Alice}-> Unit@Alice) -> fun X::Proc. Unit@X -> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f43ec865
  about: It has 6 traits that no earlier case has, such as type `forall` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol -> Unit@Bob) -{Alice, forall X::*. Int@Alice}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-142f0b75
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Y -> (Y -> Y) * Y
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-32e49019
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -{Bob Carol, Int@Alice -{Bob Carol}-> Int@Alice}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3ef666ad
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice -{fun Y::* => *. Alice, Alice}-> Unit@Alice
  kind: '* without {Carol}'
  expect:
    holds: true
- id: distilled/kind-afb302fd
  about: It has 6 traits that no earlier case has, such as one process at /type/kind/domain/set and at /type/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Dave} => Proc. Dave
  kind: (* without {Dave} => Proc) => Proc
  expect:
    holds: true
- id: distilled/kind-2dce68e6
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> Int@Carol
  kind: '* without {Bob} without {Alice} without {Int@Bob -{fun X::Proc. Carol, Bob}-> Unit@Bob}'
  expect:
    holds: false
- id: distilled/kind-d19f420f
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Zoë + (Unit@`007` -> Int@Zoë)) * (forall Y::*. Y) * (Int@Zoë + Int@`007`)
  kind: '* without {Int@Zoë, `007`}'
  expect:
    holds: false
- id: distilled/kind-c5893815
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -{Carol, Int@Carol}-> Int@Bob) -{Carol, Int@Carol}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6a7d4ff7
  about: It has 5 traits that no earlier case has, such as Kfun.2 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Carol}-> Bob) + Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ec775804
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Bob -> (Unit@Bob -> Unit@Bob) Bob) -{Alice}-> Unit@Bob -> Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-337288e1
  about: It has 9 traits that no earlier case has, such as SKWithoutUnion.1 failing with Kabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc => Proc.
      forall Y::((Proc => ((Proc => Proc) => *) without {X Alice, Alice}) => *) without {X Alice, Alice}.
        (fun F::* without {Y X}. Unit@Carol) (Unit@Alice * Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-eaf7fce1
  about: It has 6 traits that no earlier case has, such as kind `without` of without, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun G::(* => *) without {Y, Bob, F} without {F Carol, F Y, Y}. Unit@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d7d0f897
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun Y::*. z) (Unit@z -{Int@z, Int@Bob, all}-> Int@Bob)
  kind: '* => Proc'
  expect:
    holds: true
- id: distilled/kind-f91bf31c
  about: It has 7 traits that no earlier case has, such as type `app` as the argument of type `app` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc => Proc without {Alice}. X (X Bob)) ((fun X::*. fun X::Proc. X) ((fun X::*. Unit@Bob) Int@Bob))
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-2e26572b
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {z}. z
  kind: (* without {z} => Proc) without {X, fun X::Proc. X}
  expect:
    holds: true
- id: distilled/kind-f8f8d865
  about: It has 6 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Carol::Proc. Unit@Carol) X
  kind: '* without {(fun Carol::Proc. Unit@Carol) X}'
  expect:
    holds: false
- id: distilled/kind-1d9c509d
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `without` in the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::(Proc => *) without {Bob}. fun X::Proc. F X
  kind: (Proc => *) without {fun F::(Proc => *) without {Bob}. fun X::Proc. F X} => (Proc => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-42973e89
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob + Int@Bob -{Alice}-> (fun Y::* => Proc. Int@Bob) (fun Y::*. Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3e02ddc5
  about: It has 8 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::* without {Y}.
        forall F::Proc.
          forall T::Proc without {forall F::Proc. X, F, Carol, Y}. (fun G::Proc without {T}. Unit@Bob) T
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-22da29f7
  about: It has 9 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall F::*.
        forall tau::Proc.
          forall T::*.
            (fun H::Proc without {A1}.
              forall X::Proc.
                forall F::*. forall G::Proc. forall T::*. (fun H::Proc without {A1}. Unit@`Int`) tau) tau
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-292d6707
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall F::*. forall G::Proc. (fun X::* without {F} without {}. Unit@Bob) (((Int@G -> Y) + F -> Y) + F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-721549b5
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Alice}-> Int@Bob) -{Int@Bob * Int@Alice}-> Unit@Alice -> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-918c3273
  about: It has 6 traits that no earlier case has, such as one process at /type/right/left/at and at /kind/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol -> Int@Bob) * Unit@Carol * Unit@Carol
  kind: '* without {Alice, Unit@Carol}'
  expect:
    holds: false
- id: distilled/kind-880c917d
  about: It has 7 traits that no earlier case has, such as "x'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall x'::Proc without {}.
      (fun x'::* without {x', fun F::Proc without {x'}. x', X'}. x') (forall X::*. X) * Unit@Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-42976f84
  about: It has 5 traits that no earlier case has, such as type `app` of sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice + Bob) (fun T::*. Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b9761fc1
  about: It has 6 traits that no earlier case has, such as "offer" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall offer::*. (fun F::* without {Y}. Unit@offer) (Y -{`all`, Y, offer}-> Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-13fdeb9d
  about: It has 7 traits that no earlier case has, such as kind `without` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Bob, all}. Bob
  kind: (* => Proc without {Alice, Bob}) without {Int@Bob} without {Bob, Alice, fun Y::*. Bob}
  expect:
    holds: false
- id: distilled/kind-8bae6df4
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob + Int@Carol -{Int@Alice, Unit@Bob -> Unit@Bob}-> Int@Bob -> Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dc5c4357
  about: It has 7 traits that no earlier case has, such as type `arrow` of process, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc without {Alice, Bob, Carol}. forall Y::*. Y -{Y, X}-> Y
  kind: '* without {Alice -{Int@Carol, Int@Bob}-> Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-fb8ccbdb
  about: It has 8 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (forall Y::* => Proc without {X}. Int@X) +
      (fun Y::(* => *) without {X, Alice} => *. Int@X) (fun F::(* => *) without {X, Alice}. Int@Carol)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-889fcb1e
  about: It has 7 traits that no earlier case has, such as type `product` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall X::Proc. forall G::* => *. forall T::(* => *) => *. (fun H::* without {T, X}. Unit@Bob) (Int@X * G Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1ed036de
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (Unit@Y -> Int@Bob -> Int@Y) + (Int@Y * Int@Y -{Y}-> (fun F::*. F) Unit@here)
  kind: Proc => * without {fun Y::*. Bob}
  expect:
    holds: false
- id: distilled/kind-f60522fe
  about: It has 5 traits that no earlier case has, such as one process at /type/function/body and at /type/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc without {Bob}. Alice) Alice
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-010582c7
  about: It has 10 traits that no earlier case has, such as type `arrow` of unit, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::(* => Proc) => *. Unit@here -{Y (fun F::*. offer)}-> Int@here) (fun X::* => Proc.
      Int@Carol + Int@Carol) *
    Int@((fun Y::* without {offer} without {fun Y::Proc. fun F::Proc without {Y}. F, Carol}. offer) Int@here)
  kind: '* without {here, Carol}'
  expect:
    holds: false
- id: distilled/kind-d0126376
  about: It has 6 traits that no earlier case has, such as type `arrow` of product, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Alice + Int@Alice) * Int@Alice -{Alice}-> Unit@Alice + Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: true
- id: distilled/kind-a986a047
  about: It has 6 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol * (Int@offer + (Int@Carol * Int@offer) * (forall X::*. X))
  kind: '* without {offer}'
  expect:
    holds: false
- id: distilled/kind-553d4d7c
  about: It has 5 traits that no earlier case has, such as type `sum` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol * Int@Carol + Int@Carol * Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1fac7480
  about: It has 7 traits that no earlier case has, such as SKWithoutL.1 failing with SKArr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* => * => Proc. Carol
  kind: ((* => (* without {Bob} => Proc without {Bob}) without {Bob}) => Proc without {Bob}) without {Bob}
  expect:
    holds: false
- id: distilled/kind-69c7465d
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. (fun F::Proc without {Y, fun F::* => Proc. Y} without {Y}. Unit@Bob) 甲
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8b52cd7d
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Carol}. Unit@X + Unit@Nobody -> Unit@X
  kind: (* without {Carol} => *) without {Alice, fun Y::*. Y} without {Bob}
  expect:
    holds: false
- id: distilled/kind-6f0a2183
  about: It has 7 traits that no earlier case has, such as one process at /type/kind/domain/set and at /type/body/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice} => Proc without {}.
      forall F::Proc without {Alice}. (fun Y::Proc without {F}. Unit@Alice) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e64b13ad
  about: It has 7 traits that no earlier case has, such as one process at /type/set and at /type/set/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::Proc without {Int@Bob}. Unit@Bob) -{Bob, Int@Alice + Int@Bob}->
    Unit@Alice -{Alice, Int@Bob}-> Int@Carol
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-b566b3eb
  about: It has 8 traits that no earlier case has, such as kind `without` of without, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Bob, all}.
      forall X::* without {Y}.
        (fun Y::(Proc => * => * without {Y}) without {Y} without {Y, X}. Unit@Carol) (fun F::Proc.
          fun G::*. Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7b2a1541
  about: It has 6 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::Proc. (fun G::*. Unit@Carol) (Unit@X * Int@Carol) * Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ac8ca03d
  about: It has 5 traits that no earlier case has, such as one process at /type/at and at /kind/set/body/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol
  kind: '* without {fun X::Proc => *. Int@Carol}'
  expect:
    holds: false
- id: distilled/kind-9bad77e9
  about: It has 6 traits that no earlier case has, such as type `product` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Y::Proc. (Unit@Y * Unit@Carol) * Unit@Y * Int@Y) * Unit@Carol
  kind: '* without {X, Carol}'
  expect:
    holds: false
- id: distilled/kind-cfd08032
  about: It has 6 traits that no earlier case has, such as one process at /type/argument/right/set and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. ami) ((fun X::Proc. Int@X) ami + (Int@ami -{ami}-> Int@ami))
  kind: Proc without {ami}
  expect:
    holds: false
- id: distilled/kind-33352c34
  about: It has 5 traits that no earlier case has, such as one process at /type/at and at /kind/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice
  kind: '* without {Alice, Bob, Alice Alice, all}'
  expect:
    holds: false
- id: distilled/kind-f8b0846a
  about: It has 7 traits that no earlier case has, such as kind `without` of star, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {Bob, Unit@Alice -{Bob}-> Int@Alice, all}. X
  kind: '* without {Bob, Unit@Alice -{Bob}-> Int@Alice, all} => * without {Bob}'
  expect:
    holds: true
- id: distilled/kind-e416a7a5
  about: It has 8 traits that no earlier case has, such as type `arrow` of arrow, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      forall F::Proc without {X, Bob, Alice, all} without {X, Bob}.
        forall Y::Proc without {X -> X, X}. (fun G::* without {F}. Unit@Bob) ((X -> X) -{Y, X -> X}-> X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-601cb9f8
  about: It has 6 traits that no earlier case has, such as type `var` as the left of type `sum` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall F::Proc without {fun Y::*. Y + Y}. forall G::* without {F}. (fun T::Proc. Unit@x') F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cba09d75
  about: It has 5 traits that no earlier case has, such as type `arrow` of forall, var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. (forall F::*. F) -{X}-> fun Y::*. Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f59bf770
  about: It has 5 traits that no earlier case has, such as type `arrow` of process, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Carol -{Bob}-> Unit@Carol) -{Bob}-> Unit@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f52f1b0e
  about: It has 5 traits that no earlier case has, such as type `product` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice * Unit@Alice * Int@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-35c5a5a9
  about: It has 5 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Carol -> Unit@Bob
  kind: '* without {fun Carol::*. Carol}'
  expect:
    holds: true
- id: distilled/kind-ca3001df
  about: It has 6 traits that no earlier case has, such as one process at /type/body/argument/body and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (fun F::* => Proc. Int@Bob) (fun Y::*. Alice)
  kind: (* => * without {Alice}) without {Alice}
  expect:
    holds: true
- id: distilled/kind-1f5d51c7
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice -{(fun Y::*. Alice) Int@Carol, Carol}-> Int@Carol
  kind: '* without {Int@Bob, fun Y::*. Alice}'
  expect:
    holds: false
- id: distilled/kind-f9222ccb
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. fun F::Proc. Int@Bob) Bob
  kind: (Proc => *) without {Unit@Y, fun Y::Proc. Unit@Bob, Alice}
  expect:
    holds: false
- id: distilled/kind-c6085b2e
  about: It has 6 traits that no earlier case has, such as type `arrow` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. Y * Y -{Y, x}-> (fun X::*. Unit@X') Unit@A2 -> Y
  kind: '* without {A2, X'', fun X::*. A2, all}'
  expect:
    holds: false
- id: distilled/kind-3e805044
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. Carol) Alice
  kind: Proc without {Alice, Int@Bob -{Alice}-> (fun X::Proc. Int@X) Alice, Bob}
  expect:
    holds: true
- id: distilled/kind-0a7f5e53
  about: It has 6 traits that no earlier case has, such as one process at /type/function/body/body and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. fun X::*. Alice) Bob
  kind: (* without {Alice, all} => Proc without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-5ec750ce
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* => * => Proc. Unit@(Y Unit@Carol Int@Carol) -> Int@Carol + Unit@Alice
  kind: (* => * => Proc) => *
  expect:
    holds: true
- id: distilled/kind-a1206bd4
  about: It has 7 traits that no earlier case has, such as kind `without` of without, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. here
  kind: |-
    (Proc without {fun X::* => Proc.
      Unit@AB, `in`} => Proc without {A}) without {AB, a} without {A10, fun X::Proc. Int@tau, all}
  expect:
    holds: false
- id: distilled/kind-52d708be
  about: It has 6 traits that no earlier case has, such as type `int` as the left of type `sum` as the at of type `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (fun Y::* without {Y}. Unit@(Int@Y + Int@Bob)) ((Unit@Y + Int@Y) + Int@Y + Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-23b1c2ad
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the argument of `app`, the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall F::* => *. (fun Y::Proc without {Carol}. Unit@Carol) ((fun Y::*. Bob) Int@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d347b22f
  about: It has 5 traits that no earlier case has, such as type `app` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::Proc. Int@Alice) Bob * Int@Carol
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-2add6f13
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. here
  kind: (Proc without {fun X::* => Proc. Unit@AB, `in`} => Proc without {A}) without {AB, a}
  expect:
    holds: true
- id: distilled/kind-b97aeaae
  about: It has 7 traits that no earlier case has, such as type `lambda` of without, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice}.
      (fun Y::Proc without {X}.
        forall X::Proc without {Alice}. (fun Y::Proc without {X}. Int@Y * Int@X) Alice) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8f9f6fcd
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on a name in the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {fun Y::Proc. (fun X::Proc. Int@Y) Carol}
  expect:
    holds: true
- id: distilled/kind-7626675c
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on a name in the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {fun Y::Proc. (fun Y::Proc. Int@Y) Carol}
  expect:
    holds: false
- id: distilled/kind-f02f32e5
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. (X + X) * (fun Y::Proc without {(X + X) * (fun Y::Proc without {}. X) Alice}. X) Alice
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-fb70529c
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* => Proc => Proc. fun F::*. Alice
  kind: (* => Proc => Proc) => (* => Proc) without {Int@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-b810e7e6
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -{Unit@Alice, Alice}-> Unit@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-f8419d8a
  about: It has 5 traits that no earlier case has, such as type `arrow` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice (forall T::*. T) -{all}-> Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-1a9f02da
  about: It has 6 traits that no earlier case has, such as one process at /type/body and at /kind/set/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Carol
  kind: (* without {Carol} => Proc without {Carol}) without {Carol, Bob, Int@Carol + Unit@Carol}
  expect:
    holds: false
- id: distilled/kind-942b5e79
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Int@Carol + Int@Carol) + Int@Carol -{Alice}-> Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f0c94dc0
  about: It has 4 traits that no earlier case has, such as one process at /type/at/left/at and at /type/at/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@(Bool@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ea8e2947
  about: It has 5 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/body/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {Carol}. forall F::Proc => *. Unit@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7275a691
  about: It has 7 traits that no earlier case has, such as kind `without` of star, lambda, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::((Proc => Proc) => Proc) => * without {fun X::Proc. fun Y::Proc => Proc. z, Unit@A2 *
    Int@x'} without {Frank}.
      X (fun Y::Proc => Proc. z)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1b756d2c
  about: It has 6 traits that no earlier case has, such as kind `without` of star, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice * Unit@Alice -{Alice, Int@X}-> (fun X::Proc. Int@X) Alice
  kind: '* without {fun Y::Proc. Unit@Y, Int@X}'
  expect:
    holds: false
- id: distilled/kind-81345014
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Carol * Unit@Carol + (fun X::* without {Alice, Bob}. X) Unit@Carol) +
    (fun Y::* without {Int@Bob}. Y) Int@Alice
  kind: '* without {fun Y::Proc. Y, Carol}'
  expect:
    holds: false
- id: distilled/kind-eaa9cf69
  about: It has 6 traits that no earlier case has, such as type `arrow` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Bob -> Int@Carol) -{Alice}-> Unit@Alice) * (Int@Bob * Unit@Alice -> Int@Alice -{Alice}-> Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-febd83b7
  about: It has 5 traits that no earlier case has, such as type `sum` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -> Unit@Bob * Int@Bob) * (Int@Bob + (forall Y::*. Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d5b08174
  about: It has 6 traits that no earlier case has, such as kind `without` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::* without {Unit@Alice} => *. (fun G::* => *. Unit@Alice) (fun X::*. forall T::*. Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-30965c5e
  about: It has 6 traits that no earlier case has, such as type `sum` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Y::Proc => Proc. forall F::Proc. Unit@Dave) * (Int@Bob -> Int@Bob) + Int@Bob
  kind: '* without {fun Y::*. Y}'
  expect:
    holds: true
- id: distilled/kind-84175393
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {`10`, forall Y::Proc without {`10`, Int@Zoë * Unit@`10`}. Int@Zoë * Unit@`10`}.
      forall F::(Proc => *) without {Y, `007`}. (fun G::Proc without {Y, F}. Unit@`10`) `007`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-fced6ab3
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice
  kind: |-
    Proc without {fun Y::Proc without {Alice} without {Alice}.
      forall X::Proc without {}. Int@Bob, Int@((fun Y::Proc without {Alice}. Y) Alice), Alice}
  expect:
    holds: false
- id: distilled/kind-dd75d9fa
  about: It has 7 traits that no earlier case has, such as 4 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc.
      (Unit@X -> Int@X) +
      (Int@X -{(forall X::Proc. (Unit@X -> Int@X) + (Int@X -> Int@X)) -{here}-> Unit@here}-> Int@X)) -{here}->
    Unit@here
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d3451231
  about: It has 5 traits that no earlier case has, such as kind `without` of without, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {X'} without {Int@X' + Unit@X', X'}. Unit@X'
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-871fb131
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => Proc without {Bob}. Unit@(X Bob)
  kind: (Proc => Proc without {Int@Bob, Alice, Bob}) => * without {Bob}
  expect:
    holds: true
- id: distilled/kind-842df4d7
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice
  kind: Proc without {(fun Y::* without {fun Y::*. Bob, Carol}. fun F::* without {Carol, Bob}. F) Int@Alice, Bob}
  expect:
    holds: true
- id: distilled/kind-99875f5a
  about: It has 5 traits that no earlier case has, such as type `int` as the left of type `sum` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun T::*. Int@Alice) (Int@Alice + (Int@Bob -{Alice}-> Int@Carol))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b0ddd841
  about: It has 8 traits that no earlier case has, such as type `app` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(Proc => *) => * => Proc.
      forall X::Proc.
        forall G::(* => Proc) => Proc.
          forall F::Proc.
            (fun H::Proc without {F}. Unit@Alice) (Y (fun H::Proc. Int@H -> Int@H) (forall H::Proc => *. Unit@F))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4e788695
  about: It has 5 traits that no earlier case has, such as type `arrow` of product, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Int@Alice -{Alice}-> Unit@Alice + Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-ffb0fb93
  about: It has 4 traits that no earlier case has, such as type `sum` of sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice + Bob) + Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-72f5e65f
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::* without {Alice, Carol, Bob}. X -> Unit@Bob + X) +
    ((forall Y::Proc without {} without {Alice, all}. Int@Y) -{Alice}-> Int@Carol)
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-edacb44b
  about: It has 7 traits that no earlier case has, such as type `app` as the body of type `forall` as the right of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@Bob -{fun Y::*. Y, Carol, all}-> Int@Bob) *
    (forall F::Proc without {Alice}. (fun F::Proc => Proc without {fun F::Proc. X}. Unit@X) (fun Y::Proc. Bob))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8dd992ee
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice + (Int@Carol -{Int@Bob, Carol}-> Unit@Carol) -> Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-45f1f7be
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (fun F::*. (fun X::Proc without {}. Int@X -{X}-> F) Bob) (Int@X * Unit@X -{Bob, X}-> Unit@X)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-454de7d9
  about: It has 4 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Nobody::*. T -> T
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-586716bb
  about: It has 5 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -> Int@null) -> Int@Bob
  kind: '* without {Unit@Bob -{Bob}-> Unit@Bob}'
  expect:
    holds: false
- id: distilled/kind-57180b2a
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Carol) Int@Carol
  kind: Proc without {Int@Carol + Int@Carol, Alice}
  expect:
    holds: false
- id: distilled/kind-f5a19743
  about: It has 6 traits that no earlier case has, such as one process at /type/argument/at and at /kind/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {Alice, fun Y::Proc => *. Bob}. fun Y::*. Alice) Int@Alice
  kind: '* without {Bob, Int@Bob, Alice} => Proc'
  expect:
    holds: false
- id: distilled/kind-d4488755
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. Bob
  kind: (* => Proc) without {Int@Alice -{Alice}-> Int@Alice, Carol, all} without {Unit@Carol, fun Y::*. Carol}
  expect:
    holds: false
- id: distilled/kind-fbfcaac6
  about: It has 5 traits that no earlier case has, such as one process at /type/body/body and at /kind/codomain/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. fun F::Proc. Bob
  kind: '* => (Proc => Proc) without {fun F::Proc. Bob}'
  expect:
    holds: false
- id: distilled/kind-450274dc
  about: It has 5 traits that no earlier case has, such as type `app` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => Proc. Unit@(fun X::*. Unit@X') Int@`007`
  kind: (Proc => Proc) => *
  expect:
    holds: false
- id: distilled/kind-9bcfdac9
  about: It has 8 traits that no earlier case has, such as type `arrow` of var, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(* => *) without {Bob, fun X::*. X -{X}-> Int@Alice}.
      (fun Y::Proc without {Y, Y ((fun X::* => Proc. Int@Alice) (fun Y::*.
        Alice)), Y (forall F::* without {Y, Y (Y Int@Y)}. F), Alice}.
        Unit@Bob) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fbe682cc
  about: It has 6 traits that no earlier case has, such as type `product` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {fun Y::Proc. Int@((fun F::*. Alice) Unit@Y)}.
      (fun X::* without {Carol}. Unit@Alice) (Y * (Y + Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3d9f2439
  about: It has 6 traits that no earlier case has, such as kind `without` of without, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((fun Y::Proc without {__proto__}. A) A)
  kind: '* without {fun X::Proc => *. Unit@A * Unit@A, A} without {Int@AB, __proto__}'
  expect:
    holds: false
- id: distilled/kind-c8143ba9
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      ((Unit@Y -{Y}-> Y) -> Unit@Alice -> Int@Y) * (Int@Y + Int@Y -{(fun Y::Proc. Int@Y) Y}-> Unit@Carol + Int@Y)
  kind: Proc without {fun Y::Proc. Unit@Y, Carol} => *
  expect:
    holds: false
- id: distilled/kind-7aff537a
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun Y::*. Y) Int@Carol -{Bob, Alice}->
    Int@((fun Y::(* => Proc) => *. Carol) (fun X::* => Proc. Int@Alice))) ->
    Unit@Carol * Int@Alice + Unit@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-87dbd6c8
  about: It has 6 traits that no earlier case has, such as kind `without` of star, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* without {Unit@Bob -> Unit@Bob, Carol}.
      forall Y::Proc. (fun G::Proc without {X} without {Y}. Unit@Bob) Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a499fb03
  about: It has 5 traits that no earlier case has, such as one process at /type and at /kind/set/argument/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice
  kind: Proc without {Alice, (fun Y::Proc => Proc. Alice) (fun X::Proc. Alice)}
  expect:
    holds: false
- id: distilled/kind-3f848484
  about: It has 4 traits that no earlier case has, such as type `forall` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. X + X * (X -> X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-71f4db5b
  about: It has 4 traits that no earlier case has, such as one process at /type/left and at /type/right/at/left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice * Int@(Alice * Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-357b7edb
  about: It has 5 traits that no earlier case has, such as one process at /type/function/kind/set and at /type/function/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {Alice, Carol}. Alice) (Int@Bob * Unit@Bob)
  kind: Proc without {}
  expect:
    holds: true
- id: distilled/kind-6ade5ccb
  about: It has 5 traits that no earlier case has, such as one process at /kind/set/set and at /kind/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Nobody
  kind: Proc without {Carol, Unit@Alice -{Alice, Bob}-> Int@Alice, Unit@Alice}
  expect:
    holds: true
- id: distilled/kind-473e955c
  about: It has 5 traits that no earlier case has, such as one process at /kind/set and at /kind/set/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice
  kind: '* without {Carol, Bob, fun Y::*. (fun X::Proc without {Y}. Y) Bob}'
  expect:
    holds: false
- id: distilled/kind-ca90cab0
  about: It has 6 traits that no earlier case has, such as "Λίνα" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Λίνα::Proc without {X}. (Int@X -> Unit@Λίνα) -> Int@Λίνα -{甲}-> Int@甲
  kind: Proc without {Λίνα, 甲} => *
  expect:
    holds: false
- id: distilled/kind-83465881
  about: It has 4 traits that no earlier case has, such as one process at /type/at and at /kind/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice
  kind: '* without {Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-3e68e383
  about: It has 7 traits that no earlier case has, such as type `product` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (forall Y::(Proc => *) without {X}. Unit@X * Unit@X) *
      (forall Y::(Proc => * without {X}) without {Carol}. Unit@X * (Unit@X -{Alice, Y X}-> Int@X))
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-09b2f936
  about: It has 6 traits that no earlier case has, such as kind `without` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol * (Int@Carol -{Bob}-> Unit@Alice)
  kind: '* without {Unit@Alice + Int@Carol} without {Bob} without {Carol} without {Alice}'
  expect:
    holds: false
- id: distilled/kind-19acbdbd
  about: It has 5 traits that no earlier case has, such as type `arrow` of arrow, forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Alice -> Int@Bob) -{forall Y::Proc. Unit@Bob}-> Unit@Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-7acf5370
  about: It has 5 traits that no earlier case has, such as kind `without` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Λίνα
  kind: Proc without {Carol} without {`007`} without {(fun Y::Proc. Y) Carol}
  expect:
    holds: true
- id: distilled/kind-2f118586
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Int@((fun Y::(* without {Alice, Int@Alice} => Proc) without {Unit@Carol}. Bob) (fun X::* without {Carol}.
      Bob)) *
    Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3ca2eb04
  about: It has 5 traits that no earlier case has, such as "Lena" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Lena -{Int@Lena, fun Y::*. Y, z, Unit@z, fun Y::Proc. Unit@Lena}-> Int@x
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4d08b924
  about: It has 10 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(Proc => Proc) => *.
      forall F::* without {Y ((fun Y::Proc => Proc. Y) (fun F::Proc. F)), all}.
        forall G::((* => Proc) => (* => Proc => *) => Proc) without {Y}.
          forall X::Proc without {G (fun T::*. Alice) (fun G::*. fun T::Proc without {G}. Int@Carol)}.
            (fun T::* without {G} without {Y}. Unit@Bob) F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d098bebd
  about: It has 5 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Alice::Proc => Proc. (fun F::*. F) Int@Alice + (forall F::Proc. Unit@F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b7e92c87
  about: It has 5 traits that no earlier case has, such as one process at /type/argument/set and at /kind/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Y) (Unit@Alice -{Alice}-> Int@Alice)
  kind: '* without {fun X::*. Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-16de80c6
  about: It has 6 traits that no earlier case has, such as kind `without` of star, lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {_, fun X::*. X'}.
      forall Y::(Proc => Proc) => *. (fun F::* without {fun X::*. X', X}. Unit@X') Unit@_
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-16e5dc6e
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@((fun X::(Proc => Proc) => *. Carol) (fun Y::Proc => Proc without {Int@tau, fun Y::Proc.
      Carol, Unit@offer}.
      Int@Carol))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4fa1f954
  about: It has 4 traits that no earlier case has, such as 3 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Int@(Int@(Int@(Int@Alice))))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-48d869da
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => *) => Proc.
      forall Y::Proc without {X}. (fun F::Proc without {Unit@Y, Y, Alice} without {X, Y}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c0f0f50b
  about: It has 5 traits that no earlier case has, such as "10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall `10`::* without {Y}. (fun `10`::Proc without {} without {`10`}. Unit@Y) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c9e4dbf0
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      (Int@X + Unit@Alice) + (Int@Bob -> Int@Carol) -> Int@Alice + Unit@X -{X}-> forall Y::Proc. Int@X
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-0cbad683
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Carol}. Unit@X + Unit@Nobody -> Unit@X
  kind: (Proc without {Carol} => *) without {Alice, fun Y::*. Y} without {Bob}
  expect:
    holds: true
- id: distilled/kind-6fa4ad79
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@None -{fun Y::*. None, fun X::Proc. None}-> Int@null
  kind: '* without {Int@None, null}'
  expect:
    holds: false
- id: distilled/kind-d1acdfd5
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {Y} without {Alice}
  expect:
    holds: true
- id: distilled/kind-08e1ad2d
  about: It has 5 traits that no earlier case has, such as kind `without` of without, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall F::* without {X}. Bob
  kind: '* without {Int@Bob, Bob} without {Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-c4450318
  about: It has 6 traits that no earlier case has, such as one process at /type/set and at /kind/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@__proto__ -{fun Y::Proc. Int@Y, __proto__}-> Int@null
  kind: '* without {(fun X::Proc. fun Y::Proc. fun Y::Proc. __proto__) X __proto__}'
  expect:
    holds: false
- id: distilled/kind-89442f75
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc without {Alice, Int@Alice}. (fun F::* without {X}. Unit@Alice) Int@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ede329ea
  about: It has 5 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Nobody::Proc without {Alice}. (fun Y::Proc without {X}. Int@Y * Int@X) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-739d5a7d
  about: It has 4 traits that no earlier case has, such as type `product` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Bob}-> Int@Bob) * Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7d6dc6ba
  about: It has 6 traits that no earlier case has, such as "0x" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun 0x::Proc => Proc.
      Unit@(0x X) * (Int@Zoë -> Int@X) -{X}-> (fun F::Proc without {0x}. Unit@F -> Unit@F) (0x X)
  kind: (Proc => Proc) => *
  expect:
    holds: false
- id: distilled/kind-c2fa5723
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {Int@Alice, Alice}. Y -> Bob) Int@Bob
  kind: '* without {Alice} without {Bob}'
  expect:
    holds: false
- id: distilled/kind-157460de
  about: It has 5 traits that no earlier case has, such as one process at /type/left/set and at /type/left/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Bob, Unit@Bob, fun Y::* => Proc. Bob}-> Int@Bob) * Unit@Alice * Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0a5030fa
  about: It has 4 traits that no earlier case has, such as type `arrow` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Int@Bob}-> Int@Bob) -> Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-84534388
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::*. (fun F::(* => *) without {x, X, Y}. Unit@Bob) (fun G::*. G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cf9f9149
  about: It has 4 traits that no earlier case has, such as "T" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall F::Proc. Int@T
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3a88a5eb
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the domain of `arrow`, the set of `without`, the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall F::Proc without {} => *. F Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-086295df
  about: It has 5 traits that no earlier case has, such as "10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall `10`::* without {Y}. (fun `10`::Proc without {} without {`10`}. Unit@Y) Nobody
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-45262529
  about: It has 5 traits that no earlier case has, such as type `app` as the body of type `lambda` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (fun Y::* => *. X) (fun F::*. forall G::* => *. fun F::*. G F)
  kind: Proc => Proc
  expect:
    holds: false
- id: distilled/kind-5a5124d8
  about: It has 5 traits that no earlier case has, such as one process at /type/argument/kind/set and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice (fun X::Proc without {Bob}. fun X::*. Bob)
  kind: (* without {Bob} => Proc) without {Bob}
  expect:
    holds: false
- id: distilled/kind-66d45706
  about: It has 4 traits that no earlier case has, such as type `arrow` of app, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob Int@Alice -{Bob Carol}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-22571057
  about: It has 6 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (fun F::* without {Y}. Unit@Bob) ((fun F::Proc => *. Bool@Y) (fun X::Proc.
        Int@Y (fun X::Proc. Int@Y + Int@Y) + Int@Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c11af445
  about: It has 5 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {Unit@offer -> Unit@`in`}. (fun F::* without {offer}. Unit@offer) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f9229a25
  about: It has 5 traits that no earlier case has, such as type `sum` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::(Proc => Proc) without {Int@Bob}. Int@Bob) (fun Y::Proc. Y) + Int@Bob * Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5da7cd82
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice
  kind: Proc without {Int@Carol -> Int@Carol, Int@Bob -{Carol, Int@Bob, Unit@Bob}-> Int@Bob}
  expect:
    holds: true
- id: distilled/kind-fa2dd8d7
  about: It has 9 traits that no earlier case has, such as Kwithout.1 failing with Kabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::((Proc => Proc) => Proc => * without {Bob, forall X::Proc => *. X Bob, fun X::*.
      Bob}) without {Bob, Carol, fun X::* => Proc => *. Int@Carol -{X}-> Int@Alice} => *.
      (fun F::Proc without {Y ((fun X::Proc => *. fun G::Proc => Proc. X) (fun X::Proc. Unit@X))}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5a0a4ff4
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `int` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol
  kind: '* without {fun X::Proc => *. Bob}'
  expect:
    holds: true
- id: distilled/kind-374821e0
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. X
  kind: '* => Proc without {fun Y::*. X}'
  expect:
    holds: false
- id: distilled/kind-464ad10b
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall X::(Proc => * without {Int@A', AB}) without {A2}. X A') +
    (forall X::Proc. (fun X::Proc. Unit@X) X)) *
    (forall Y::Proc. (Int@A' -> Unit@Y) -> (fun F::Proc. Int@A') A')
  kind: '* without {A2}'
  expect:
    holds: false
- id: distilled/kind-953e19db
  about: It has 5 traits that no earlier case has, such as one process at /type/right/domain/at and at /type/right/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Int@Bob) Int@offer + (Int@offer -{fun Y::Proc. offer, Bob}-> Int@Bob)
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-b0ea1137
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall F::Proc. (fun Bob::(* => *) without {X, F}. Unit@Y) (fun Bob::*. Unit@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c04e5565
  about: It has 4 traits that no earlier case has, such as one process at /type/at/argument/at and at /kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((fun X::*. Bob) Int@Bob)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-df027a6d
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `int` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc without {Alice}. Bob) Alice
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-262d7ebf
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice -{fun Bob::Proc => *. Alice}-> Int@X) -{fun Bob::Proc. X, fun Bob::Proc.
      Int@Alice, Alice, (fun Bob::* without {fun Bob::*. Alice}. Bob) Int@X, X}->
    Unit@X * Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: true
- id: distilled/kind-e837cb62
  about: It has 5 traits that no earlier case has, such as one process at /type/domain/codomain/set and at /type/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@ami -> Int@Carol -{ami}-> Unit@ami) -{ami, Unit@Carol * Int@ami, Carol}-> forall Y::*. Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4bd5b664
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + Unit@Bob -{Carol, Int@Alice + Unit@Bob, all}-> Int@Alice * Int@Bob
  kind: '* without {Dave}'
  expect:
    holds: false
- id: distilled/kind-f2a4769e
  about: It has 5 traits that no earlier case has, such as type `arrow` of forall, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall Y::Proc => *. Y Alice) -{Alice}-> Int@Alice) + (forall X::*. (fun Y::Proc. X) Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cf626343
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Carol) (Int@Bob -{Carol, Bob}-> Int@Carol -{Int@Alice, Unit@Carol}-> Int@Alice)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-899eb282
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice
  kind: '* without {Carol, Bob, fun Y::*. Y}'
  expect:
    holds: true
- id: distilled/kind-c50f7af8
  about: It has 5 traits that no earlier case has, such as one process at /type/argument and at /kind/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. X) Bob
  kind: Proc without {Alice, Bob} without {fun X::Proc without {Bob}. Int@X, Alice}
  expect:
    holds: false
- id: distilled/kind-54267845
  about: It has 5 traits that no earlier case has, such as type `arrow` of process, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {Bob, Alice}. forall X::Proc without {Bob, Y}. Alice -{X, Y, Alice}-> Int@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3e97cb1a
  about: It has 5 traits that no earlier case has, such as type `sum` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall X::*. forall G::*. (fun G::* without {G * X}. Unit@Carol) (G + (G -> X))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-457099b2
  about: It has 5 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (fun X::Proc. Int@Alice) Carol + (forall Y::(* => *) => *. Unit@Carol * Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5a5acdd4
  about: It has 5 traits that no earlier case has, such as one process at /type/body/at/argument and at /kind/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => Proc. Unit@(X Bob)
  kind: (Proc => Proc without {Int@Bob, Alice, Bob}) => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-4367e180
  about: It has 7 traits that no earlier case has, such as kind `without` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc => Proc.
      forall F::(Proc => Proc) => *.
        forall G::(((Proc => Proc) => *) => * without {Y, F Y}) without {F Y, Y}.
          (fun X::Proc without {`007`} without {Unit@`007`}. Unit@`007`) `2`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3a9e622f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `int` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc without {Int@Bob}. Bob) Alice
  kind: Proc
  expect:
    holds: true
