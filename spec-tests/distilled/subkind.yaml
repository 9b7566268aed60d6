format: 1
cases:
- id: distilled/subkind-7b93d252
  about: It has 177 traits that no earlier case has, such as type `int` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {forall X::(Proc => Proc) => Proc. Int@a -{X (fun F::Proc. F)}-> Int@a}) => Proc
  right: |-
    (* => Proc without {forall X::(Proc => Proc) without {a, fun X::Proc. X} => Proc.
      (fun X::Proc. Int@X) a -{X (fun F::Proc. F)}-> Int@a}) => Proc without {fun X::Proc => Proc => *. __proto__}
  expect:
    holds: false
- id: distilled/subkind-06a8a519
  about: It has 111 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {fun X::* => Proc.
      forall Y::(Proc => Proc without {X Unit@(X Int@Carol), X (Int@here -{here}-> Int@Carol)}) without {X}.
        Int@Carol, Carol}
  right: '* without {Carol}'
  expect:
    holds: true
- id: distilled/subkind-9878fa51
  about: It has 113 traits that no earlier case has, such as 2 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun Y::*.
      (fun X::Proc. (fun F::* => *. _1) (fun X::* without {X, fun F::*. F, Y}. X)) Heidi, all}
  right: Proc without {fun Y::*. (fun F::* => *. _1) (fun X::* without {Heidi, fun F::*. F, Y}. X), all}
  expect:
    holds: false
- id: distilled/subkind-620982ed
  about: It has 99 traits that no earlier case has, such as type `unit` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, forall X::Proc without {Bob, fun Y::Proc. Unit@(Int@Y) + Int@Y}. Int@X * Int@X}
  right: Proc without {Alice, forall X::Proc without {Bob, fun Y::Proc. Unit@Y + Int@Y}. Int@X * Int@X}
  expect:
    holds: false
- id: distilled/subkind-48cbc720
  about: It has 129 traits that no earlier case has, such as 1 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => ((* => Proc) => *) without {Int@Alice + Int@Alice, forall Y::Proc.
      forall F::Proc => Proc without {Y}. Int@Alice, Unit@Bob}
  right: |-
    Proc => ((* => Proc) without {fun X::Proc. fun Y::Proc. X} => *) without {Int@Alice +
    (fun X::Proc. Int@X) Alice, forall Y::Proc.
      (fun X::Proc. forall F::Proc => Proc without {Y}. Int@X) Alice, Unit@Bob}
  expect:
    holds: true
- id: distilled/subkind-367ffe7c
  about: It has 72 traits that no earlier case has, such as type `unit` of process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc) => *) without {fun X::Proc. Int@X -{Alice, Carol}-> Unit@X}
  right: ((Proc => Proc) => *) without {fun Alice::Proc. Int@X -{Alice}-> Unit@X}
  expect:
    holds: false
- id: distilled/subkind-2286cd12
  about: It has 83 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::(* => *) without {fun X::*. Carol, Alice}. fun F::Proc. Unit@Carol) (fun Y::*. Y)}
  right: |-
    Proc without {(fun X::Proc.
      (fun X'::(* => *) without {fun X'::*. X, Alice}. fun F::Proc. Unit@X) (fun Y::*. Y)) Carol}
  expect:
    holds: true
- id: distilled/subkind-15625fda
  about: It has 66 traits that no earlier case has, such as type `sum` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) => Proc => * without {forall X::Proc. Bool@X, Bob}) without {Unit@Dave}
  right: ((Proc => *) => Proc => * without {forall X::Proc. Unit@X + X, Bob}) without {Unit@Dave}
  expect:
    holds: false
- id: distilled/subkind-41a7994f
  about: It has 55 traits that no earlier case has, such as 2 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@None -{tau, None}-> Unit@None, tau, None}
  right: Proc without {Unit@tau -{tau, None}-> Unit@None, tau, None}
  expect:
    holds: true
- id: distilled/subkind-bef66ef7
  about: It has 51 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}'
  right: Proc without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-5d857c3b
  about: It has 62 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) => (* without {Bob, (fun Y::Proc without {Int@Bob}. Y) Alice} => Proc) without {Alice}
  right: (Proc => *) => (* without {Bob, (fun Y::Proc without {Int@Y}. Y) Alice} => Proc) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-9996d399
  about: It has 58 traits that no earlier case has, such as type `app` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {forall Y::Proc. (fun Y::* without {Y} without {Y, Int@Y}. Y) Int@Y}
  right: (* => Proc) without {forall Y::Proc. (fun Y::* without {Y} without {Y, None}. Y) Int@Y}
  expect:
    holds: false
- id: distilled/subkind-7ff1139a
  about: It has 47 traits that no earlier case has, such as type `product` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::*. Y * (fun X::Proc. Unit@X) Alice, Carol}
  right: Proc without {fun Alice::*. Y * Unit@Alice, Carol}
  expect:
    holds: false
- id: distilled/subkind-e6aa39e4
  about: It has 39 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Int@X * Unit@X}'
  right: '* without {fun X::Proc. Int@X + Unit@X}'
  expect:
    holds: true
- id: distilled/subkind-f70d8b03
  about: It has 42 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Carol} => *) without {Unit@Carol * Int@bot}
  right: (* without {bot} => *) without {Unit@bot * Int@Carol}
  expect:
    holds: false
- id: distilled/subkind-280e3ab1
  about: It has 72 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => Proc) without {Bob, forall X::Proc without {Int@Alice -> Unit@Alice, Alice}.
      forall Y::Proc. Int@Y} without {Int@Alice, Bob} => *) without {Bob}
  right: |-
    ((* => Proc) without {Bob, forall X::Proc without {Int@Bob -> Unit@Bob, Alice}.
      forall Y::Proc. Int@Y} without {Int@Alice, Bob} => *) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-3979d9ee
  about: It has 53 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {`in`, ami, fun Y::* => Proc => Proc.
      (fun X::Proc. (fun F::*. fun X::Proc. Y F X) ((fun X::Proc. Int@X) X)) `in` 甲}
  right: '* without {`in`, ami, fun F::* => Proc => Proc. Y Int@`in` 甲}'
  expect:
    holds: false
- id: distilled/subkind-82f72625
  about: It has 42 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, fun Y::* => Proc. Int@(Y Unit@Alice)}
  right: Proc without {Bob, fun Y::* => Proc. Int@(Y (fun Y::* => Proc. Unit@Alice))}
  expect:
    holds: false
- id: distilled/subkind-8fc4598c
  about: It has 35 traits that no earlier case has, such as type `sum` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bool@Alice, Alice, Int@Alice -{Unit@Bob, Bob}-> Unit@Alice}
  right: Proc without {Bool@Alice}
  expect:
    holds: true
- id: distilled/subkind-d43dc44c
  about: It has 44 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => (Proc without {Int@Carol, Carol, Unit@Bob + Unit@Carol} => *) without {}
  right: Proc => (Proc without {Int@Carol, Carol, (fun X::Proc. Unit@X) Bob + Unit@Carol} => *) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-a331188f
  about: It has 57 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {forall Y::(Proc => Proc without {fun X::Proc.
      Int@Alice -{X}-> Unit@Bob * Int@Alice}) without {Alice, Bob}.
      Unit@Bob * Int@Alice, Bob}
  right: |-
    Proc without {forall Y::(Proc => Proc without {fun X::Proc.
      Int@Alice -{X}-> Unit@Alice}) without {Alice, Bob}.
      Unit@Bob * Int@Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-b570c517
  about: It has 32 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@((fun X::*. Nobody) Unit@Carol)}
  right: Proc without {Unit@((fun X::*. Carol) Unit@Carol)}
  expect:
    holds: false
- id: distilled/subkind-e7d94f45
  about: It has 39 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::* => Proc => Proc. (fun X'::Proc. (fun Y::*. fun G::Proc. X Y G) Int@X' X') Alice}
  right: Proc without {fun X::* => Proc => Proc. X Int@Alice Alice}
  expect:
    holds: true
- id: distilled/subkind-58f6331a
  about: It has 28 traits that no earlier case has, such as type `int` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Alice -> Int@Bob}'
  right: '* without {Int@(Int@Alice -> Alice) -> Int@Bob}'
  expect:
    holds: false
- id: distilled/subkind-b44be0c8
  about: It has 41 traits that no earlier case has, such as kind `without` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc without {all}) without {fun Y::* => Proc. fun Y::Proc without {Y}. Int@Λίνα} => Proc
  right: (Proc => Proc without {forall X::*. X -{X}-> X, Λίνα, all}) without {fun Y::Proc. Int@Y} => Proc
  expect:
    holds: false
- id: distilled/subkind-9d090075
  about: It has 30 traits that no earlier case has, such as "F" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, fun F::Proc => Proc. forall X::*. X}'
  right: '* without {Alice, fun X::Proc => Proc. forall F::*. F}'
  expect:
    holds: true
- id: distilled/subkind-a8fbb40a
  about: It has 55 traits that no earlier case has, such as kind `without` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::* => *.
      (fun Y::((Proc => Proc => Proc without {all}) => *) without {X}.
        fun X::*. Bob) (fun F::(Proc => Proc => Proc) without {X}. Unit@Bob)} => *
  right: |-
    Proc without {fun X::* => *.
      (fun Y::((Proc => Proc => Proc without {}) => *) without {X}.
        fun X::*. Bob) (fun F::(Proc => Proc => Proc) without {X}. Unit@Bob)} => *
  expect:
    holds: false
- id: distilled/subkind-a136ec75
  about: It has 28 traits that no earlier case has, such as true as the all of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall X::Proc. Int@X -> Unit@X}
  right: Proc without {forall X::Proc. Int@X -{all}-> Unit@X}
  expect:
    holds: true
- id: distilled/subkind-49248fad
  about: It has 30 traits that no earlier case has, such as type `unit` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) => Proc without {Int@Dave * Unit@(Int@Dave * Unit@x), x}
  right: (* => Proc) => Proc without {Int@Dave * Unit@x, x}
  expect:
    holds: false
- id: distilled/subkind-5e9b9a67
  about: It has 30 traits that no earlier case has, such as kind `without` of proc, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Int@Alice} without {Alice, Int@Alice}
  right: Proc without {Alice, Int@Alice + Int@Alice} without {Alice, Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-1f827b27
  about: It has 30 traits that no earlier case has, such as "A'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {A'} => Proc without {A'}
  right: (Proc without {A'} => Proc without {A'} => Proc) => Proc without {A'} => Proc without {A'}
  expect:
    holds: false
- id: distilled/subkind-9b560662
  about: It has 27 traits that no earlier case has, such as type `sum` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, Unit@Bob, Int@Alice + Int@Bob}'
  right: Proc without {Bob, Alice, Unit@Bob, Int@Alice + Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-cedd2e6e
  about: It has 33 traits that no earlier case has, such as type `arrow` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {(fun X::Proc. (fun X::Proc. Int@X) X -> Int@X) 甲, 甲, 0x, `λ`}
  right: Proc => * without {`λ`} without {0x} without {甲} without {Int@甲 -> Int@甲}
  expect:
    holds: true
- id: distilled/subkind-58015a2b
  about: It has 43 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * without {(fun Bob::Proc => * without {Alice}. fun F::*. fun X::Proc. X) (fun Bob::Proc.
      Unit@Bob)} without {fun Y::*. Alice}) without {Bob}
  right: |-
    (Proc => * without {(fun Y::Proc => * without {Alice}. fun F::*. fun X::Proc. X) (fun Y::Proc.
      Unit@Y)} without {fun Y::*. Alice}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-a6909754
  about: It has 26 traits that no earlier case has, such as type `forall` of without, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::Proc. forall X::* without {Y}. X}'
  right: Proc without {fun Y::Proc. forall X::* without {Y} without {Y}. X}
  expect:
    holds: false
- id: distilled/subkind-d6b93e4f
  about: It has 57 traits that no earlier case has, such as type `app` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Alice, fun X::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob} => Proc.
      Int@Bob -{(fun Y::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob}. X Y) ((fun X::Proc.
        Int@X) Alice), fun Y::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob}. X Y}->
      Unit@Alice}
  right: |-
    Proc without {Alice, fun X::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob} => Proc.
      Int@Bob -{X Int@Alice, X}-> Unit@Alice}
  expect:
    holds: true
- id: distilled/subkind-11423de3
  about: It has 23 traits that no earlier case has, such as "A2" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::Proc without {x}. A2) A1, A2}
  right: Proc without {(fun A2::Proc. A2) A1, A2}
  expect:
    holds: false
- id: distilled/subkind-92c9596d
  about: It has 56 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc without {(fun X::(* => Proc) without {fun X::(Proc => Proc) => Proc. X}. tau) (fun X::*.
      (fun X::Proc. X) `in`)}) without {here} without {forall Y::(Proc => Proc) => Proc.
      Int@(Y (fun F::Proc. F))} without {`in`}
  right: |-
    (* => Proc without {(fun X::(* => Proc) without {fun X::Proc without {fun Y::* => Proc. tau}. X}.
      tau) (fun X::*. `in`)}) without {here} without {forall Y::(Proc => Proc) => Proc.
      Int@(Y (fun F::Proc. F))} without {`in`}
  expect:
    holds: true
- id: distilled/subkind-ea2aeb4d
  about: It has 26 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {X, fun X::* => Proc. (fun X::Proc. Unit@X) Alice * Unit@Alice}'
  right: '* without {Alice, fun X::* => Proc. Unit@Alice * Unit@Alice}'
  expect:
    holds: true
- id: distilled/subkind-c5394445
  about: It has 24 traits that no earlier case has, such as type `app` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::* without {Unit@Bob, all} without {Bob, send}. X) Int@Bob, Bob}'
  right: '* without {Unit@Bob Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/subkind-dbe599f0
  about: It has 26 traits that no earlier case has, such as true as the all of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice, Bob, Alice} without {Int@Alice}
  right: Proc without {Int@Alice -{Int@Bob, Bob, all}-> Unit@Bob, Bob, Alice} without {Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-ad2ffa75
  about: It has 21 traits that no earlier case has, such as type `arrow` of int, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Bob -{Bob}-> Int@Bob, Bob}'
  right: '* without {Int@Bob -{Bob, Alice}-> Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/subkind-c65da9d1
  about: It has 19 traits that no earlier case has, such as "a" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun a::*. a) Int@Y}'
  right: '* without {(fun Nobody::*. Y) Int@a}'
  expect:
    holds: true
- id: distilled/subkind-384f8799
  about: It has 24 traits that no earlier case has, such as SKArr.2 failing with SKWithoutUnion.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Bob} => * without {Bob, all}) without {Bob}
  right: (* without {Bob} => (* without {Bob} => *) without {Bob}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-4d664846
  about: It has 19 traits that no earlier case has, such as "x'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@x'' -{Int@x''}-> Int@x'', x''}'
  right: '* without {Int@x'' -> Int@x'', x''}'
  expect:
    holds: true
- id: distilled/subkind-5ae86433
  about: It has 20 traits that no earlier case has, such as "x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::Proc without {x}. A2) A1, A2}
  right: Proc without {(fun Y::Proc. A2) A1, A2}
  expect:
    holds: true
- id: distilled/subkind-533175b6
  about: It has 25 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Alice, fun X::Proc. Unit@X -> Unit@Alice}
  right: Proc => Proc without {Alice, fun X::Proc. Unit@X -{Unit@Alice}-> Alice (fun X::Proc. Unit@X)}
  expect:
    holds: false
- id: distilled/subkind-3dcbaaba
  about: It has 22 traits that no earlier case has, such as one process at /left/kind/domain/set and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => * without {Bob}) without {Bob}
  right: (Proc without {Bob} without {Bob} => * without {Bob}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-44d1b9c0
  about: It has 37 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc) => Proc) without {Carol, all} without {fun X::* => *.
      (fun F::Proc => * without {X, X Int@X}. Unit@Alice) (fun F::Proc. Unit@Carol), all}
  right: |-
    ((Proc => Proc) => Proc) without {Carol, all} without {fun X::* => *.
      (fun F::Proc => * without {X, X Int@Bob}. Unit@Alice) (fun F::Proc. Unit@Carol), all}
  expect:
    holds: false
- id: distilled/subkind-c9a89aaf
  about: It has 24 traits that no earlier case has, such as one process at /left/set and at /left/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Carol, fun Y::(Proc => Proc) without {Alice, Carol}. Carol}
  right: Proc without {Alice, Carol, fun Y::Proc without {Alice, Carol}. Carol}
  expect:
    holds: true
- id: distilled/subkind-b84b30b9
  about: It has 22 traits that no earlier case has, such as type `forall` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {forall X::Proc => *. (fun F::Proc. X X) Bob, fun X::*. X}'
  right: '* without {forall X::Proc => *. (fun F::Proc. X F) Bob, fun X::*. X}'
  expect:
    holds: false
- id: distilled/subkind-508ea9f0
  about: It has 29 traits that no earlier case has, such as SKArr.1 failing with SKArr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => (* => * without {fun X::Proc.
      Bob}) without {Alice, Bob} => Proc without {Alice}) without {fun X::Proc.
      Int@X + Int@X, Alice} without {fun Y::*. Alice, Alice}
  right: (Proc => (* => *) => Proc) without {fun X::Proc. Int@X + Int@X}
  expect:
    holds: false
- id: distilled/subkind-b1051fc9
  about: It has 20 traits that no earlier case has, such as 2 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol}'
  right: '* without {Carol, forall Y::Proc. forall F::Proc without {Y, forall F::*. F} without {Y}. Carol}'
  expect:
    holds: false
- id: distilled/subkind-62bc3016
  about: It has 22 traits that no earlier case has, such as kind `without` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => ((Proc => Proc) without {Bool@Bob} => Proc) without {fun X::*. Bob}
  right: Proc without {Alice} => (Proc => Proc) without {Bool@Bob} => Proc
  expect:
    holds: true
- id: distilled/subkind-b903d5fb
  about: It has 19 traits that no earlier case has, such as kind `without` of proc, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, (fun X::Proc. Unit@X * Int@X) Alice}
  right: Proc without {Alice, Unit@Alice * Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-7c7e062a
  about: It has 18 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall Y::*. Y + Y} without {Carol, Alice}
  right: Proc without {forall Y::*. Y + Y}
  expect:
    holds: true
- id: distilled/subkind-6a346f37
  about: It has 19 traits that no earlier case has, such as one process at /left/set and at /left/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Y, fun Bob::* without {Alice, Y}. Y}
  right: Proc without {Bob, fun Y::* without {Alice, Bob}. Bob}
  expect:
    holds: false
- id: distilled/subkind-59054701
  about: It has 20 traits that no earlier case has, such as type `lambda` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::*. X -{X}-> X, Alice} without {Bob, fun Y::*. Int@Alice}
  right: Proc without {fun X::*. X -{X}-> X, Alice}
  expect:
    holds: true
- id: distilled/subkind-39ed53e4
  about: It has 17 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {forall Bob::Proc. Unit@Bob} => *) => *
  right: (* without {Unit@Bob} => *) => *
  expect:
    holds: true
- id: distilled/subkind-1e6d8f33
  about: It has 19 traits that no earlier case has, such as 2 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Bob * Unit@Alice} without {Bob}
  right: Proc without {Int@Bob * Unit@Alice * Unit@Alice} without {Bob}
  expect:
    holds: true
- id: distilled/subkind-1b5a993f
  about: It has 25 traits that no earlier case has, such as type `arrow` of int, lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Carol, all}) without {Bob, Int@Carol -{fun X::* => Proc => Proc. Alice}-> Unit@Bob}
  right: (* => Proc) without {Bob, Int@Carol -{fun X::* => Proc => Proc. Alice}-> (fun X::Proc. Unit@X) Bob}
  expect:
    holds: true
- id: distilled/subkind-516351b5
  about: It has 20 traits that no earlier case has, such as type `forall` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. forall F::Proc. Int@X} => * without {Int@Carol, Bob, Alice}'
  right: '* without {fun X::Proc. fun F::Proc. Int@X} => *'
  expect:
    holds: false
- id: distilled/subkind-830b27b6
  about: It has 19 traits that no earlier case has, such as "007" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::*. X, Int@((fun Nobody::Proc. X) `007`)}
  right: Proc without {fun X::*. X, Int@((fun X::Proc. X) `007`)}
  expect:
    holds: false
- id: distilled/subkind-317e73bd
  about: It has 16 traits that no earlier case has, such as kind `without` of star, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, Int@Bob}'
  right: '* without {Bob, Int@Bob, all} without {Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/subkind-05759c9b
  about: It has 18 traits that no earlier case has, such as SKEmpty with SKWithoutUnion.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (* => * without {fun Alice::*. X}) without {Alice}'
  right: '* => (* => * without {fun X::*. X}) without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-de2041cf
  about: It has 20 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * => *) without {fun X::Proc => Proc. Unit@Bob + Int@Alice}
  right: (Proc => * => *) without {fun X::Proc => Proc. Unit@Alice + Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-fe7a4b59
  about: It has 19 traits that no earlier case has, such as kind `without` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Bob -{Alice, Bob}-> Int@Bob} without {Bob}
  right: Proc without {Int@Nobody -{Alice, Bob}-> Int@Bob} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-984b37ed
  about: It has 55 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Unit@((fun Y::(Proc => Proc) => *. offer) (fun Y::Proc => Proc.
      Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  right: |-
    Proc without {Unit@((fun Y::(Proc => Proc without {Unit@((fun Y::(Proc => Proc) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F}) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  expect:
    holds: true
- id: distilled/subkind-abae2519
  about: It has 19 traits that no earlier case has, such as "Bob" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Bob::*. Alice} without {Bob, Unit@Alice, Alice}
  right: Proc without {fun Y::*. Alice} without {Bob, Unit@Alice, Alice}
  expect:
    holds: true
- id: distilled/subkind-f9f6b94b
  about: It has 15 traits that no earlier case has, such as "A10" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. Int@X * Int@X) A10}'
  right: '* without {Int@X * Int@A10}'
  expect:
    holds: false
- id: distilled/subkind-7d9534a0
  about: It has 16 traits that no earlier case has, such as type `app` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(forall X::*. Alice) Int@Alice}
  right: Proc without {(fun X::*. Alice) Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-7b3b01b0
  about: It has 22 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall Y::((Proc => Proc) => *) without {a}. Y (fun F::Proc. F)} without {a}
  right: Proc without {forall Y::((Proc => Proc) => *) without {a}. Y (fun Nobody::Proc. F)} without {a}
  expect:
    holds: true
- id: distilled/subkind-80c381fa
  about: It has 17 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol}'
  right: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol, all}'
  expect:
    holds: false
- id: distilled/subkind-c97a725b
  about: It has 27 traits that no earlier case has, such as "Erin" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*.
      fun Y::*. X, Heidi}->
    Unit@Dave}
  right: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*.
      fun X::* => *. Judy, Heidi}->
    Unit@Dave}
  expect:
    holds: false
- id: distilled/subkind-73e22a95
  about: It has 22 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => (Proc without {Int@Carol, Carol, Unit@Bob + Unit@Carol} => *) without {Carol}
  right: Proc => (Proc without {Int@Carol, Carol, (fun X::Proc. Unit@X) Bob + Unit@Carol} => *) without {Carol}
  expect:
    holds: true
- id: distilled/subkind-a475c05a
  about: It has 29 traits that no earlier case has, such as type `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => *) without {Carol, fun X::* => Proc. Unit@Alice -{X Int@Carol}-> Int@Alice} without {fun X::*.
      X, fun Y::*. fun F::Proc. F} => Proc) => Proc
  right: |-
    ((* => *) without {Carol, fun X::* => Proc. Unit@Alice -{Int@Alice Int@Carol}-> Int@Alice} without {fun X::*.
      X, fun Y::*. fun F::Proc. F} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-60b66ea0
  about: It has 15 traits that no earlier case has, such as "_" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {_} => * without {_} => * without {_, all}'
  right: '* without {_} => * without {_}'
  expect:
    holds: false
- id: distilled/subkind-fa4beeb3
  about: It has 18 traits that no earlier case has, such as kind `without` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Nobody -{Alice, Nobody}-> Int@Nobody} without {Bob}
  right: Proc without {Int@Nobody -{Alice, Bob}-> Int@Bob} without {Bob}
  expect:
    holds: true
- id: distilled/subkind-3181c4ea
  about: It has 19 traits that no earlier case has, such as "007" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc without {`007`, all} => *) without {`007`} => * without {`007`}) without {`007`}
  right: (Proc => * without {all}) without {`007`} => * without {`007`}
  expect:
    holds: true
- id: distilled/subkind-a1bd8a75
  about: It has 17 traits that no earlier case has, such as one process at /left/domain/set and at /left/codomain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  right: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-2a7a34a0
  about: It has 31 traits that no earlier case has, such as "G" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {forall Y::((* => Proc) => * => *) => Proc.
      (fun X::Proc.
        (fun Y::((* => Proc) => Proc) without {Y (fun Y::* => Proc. fun G::*. G)}. Int@Carol) (fun X'::* => Proc.
          X)) Bob}
  right: |-
    * without {forall Y::((* => Proc) => * => *) => Proc.
      (fun Y::((* => Proc) => Proc) without {Y (fun Y::* => Proc. fun G::*. G)}. Int@Carol) (fun X::* => Proc.
        Bob)}
  expect:
    holds: false
- id: distilled/subkind-842e420a
  about: It has 28 traits that no earlier case has, such as type `app` of var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => Proc without {forall X::(Proc => *) without {Carol, (fun Y::*. fun F::Proc without {Y}. F) Int@Bob}.
      X Carol} without {Carol}
  right: |-
    Proc without {Carol, Alice} => Proc without {forall X::(Proc => *) without {Carol, (fun Y::*.
      fun F::Proc without {Nobody}. F) Int@Bob}.
      X Carol} without {Carol, Alice}
  expect:
    holds: true
- id: distilled/subkind-ce109593
  about: It has 17 traits that no earlier case has, such as one process at /left/codomain/set and at /right/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Dave} => Proc without {Dave}) => Proc without {Dave}
  right: (* without {Dave} => * without {Dave}) => Proc without {Dave}
  expect:
    holds: false
- id: distilled/subkind-0a1d8c1f
  about: It has 17 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob -{Alice, fun X::*. Bob, Bob}-> Int@Bob, all}'
  right: '* without {Unit@Bob -{Alice, fun X::*. Bob, Bob}-> Int@Bob, all}'
  expect:
    holds: true
- id: distilled/subkind-4398d261
  about: It has 18 traits that no earlier case has, such as kind `without` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => ((Proc => Proc) without {Bool@Bob} => Proc) without {fun X::*. Bob}
  right: Proc => Proc without {Alice} => (Proc => Proc) without {Bool@Bob} => Proc
  expect:
    holds: false
- id: distilled/subkind-85f0abe7
  about: It has 16 traits that no earlier case has, such as type `forall` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol, fun Y::Proc. Unit@Dave}'
  right: '* without {Carol, fun Y::Proc. forall F::Proc without {Y} => *. Unit@Dave}'
  expect:
    holds: false
- id: distilled/subkind-cb6f5a87
  about: It has 13 traits that no earlier case has, such as type `int` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@bot + Int@`all`}'
  right: '* without {Int@bot + Int@(Int@`all`)}'
  expect:
    holds: false
- id: distilled/subkind-65e4df1e
  about: It has 38 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::* => Proc.
      forall Y::((* => Proc) without {Nobody, X} => * without {X (Int@Carol -{X, X Int@Alice}->
      Unit@Bob)}) without {X} without {X (forall Y::(Proc => Proc) without {X (Int@Carol + Unit@Bob), Carol}.
        Unit@Alice), Carol}.
        Int@Alice}
  right: |-
    Proc without {fun X::* => Proc.
      forall Y::((* => Proc) without {Alice, X} => * without {X (Int@Carol -{X, X Int@Alice}->
      Unit@Bob)}) without {X} without {X (forall Y::(Proc => Proc) without {X (Int@Carol + Unit@Bob), Carol}.
        Unit@Alice), Carol}.
        Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-b94bf66a
  about: It has 15 traits that no earlier case has, such as type `lambda` of arrow, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::* => *. fun X::*. `λ`, `λ`, Int@`λ`}
  right: Proc without {fun Y::* => *. `λ`, `λ`, Int@`λ`}
  expect:
    holds: true
- id: distilled/subkind-e7c1555f
  about: It has 14 traits that no earlier case has, such as partly sides of `` differing in `star` against `proc` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {fun Y::Proc. Y} without {fun Y::*. Alice}
  right: Proc => * without {fun Y::Proc. Y}
  expect:
    holds: true
- id: distilled/subkind-51223f06
  about: It has 15 traits that no earlier case has, such as type `unit` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. fun Y::Proc. Unit@Y * Unit@(Unit@X)}'
  right: '* without {fun X::Proc. fun Y::Proc. Unit@Y * Unit@X}'
  expect:
    holds: false
- id: distilled/subkind-874dcea6
  about: It has 16 traits that no earlier case has, such as one process at /left/domain/domain/set and at /left/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Alice, all} => Proc without {Alice}) => * without {Alice}
  right: (Proc without {Alice} => Proc without {Alice}) => * without {Alice}
  expect:
    holds: true
- id: distilled/subkind-50c475a3
  about: It has 13 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::*. Y + Y} without {Carol, Alice}
  right: Proc without {forall Y::*. Y + Y}
  expect:
    holds: false
- id: distilled/subkind-1fb82aa6
  about: It has 15 traits that no earlier case has, such as kind `without` of without, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob} without {fun Y::* => *. Bob} without {Alice}'
  right: '* without {Alice, fun Y::* => *. Bob, Bob} without {Bob, Int@Y}'
  expect:
    holds: false
- id: distilled/subkind-20ad69a4
  about: It has 23 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => (Proc => Proc without {Alice, fun X::Proc. X}) without {fun X::Proc.
      (Unit@X -{X, Alice, Unit@X}-> Unit@X) -{X, Alice, Unit@X}-> Unit@X, Alice}
  right: |-
    Proc => (Proc => Proc without {Alice, fun X::Proc. X}) without {fun X::Proc.
      Unit@X -{X, Alice, Unit@X}-> Unit@X, Alice}
  expect:
    holds: true
- id: distilled/subkind-fa010b87
  about: It has 12 traits that no earlier case has, such as kind `without` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob}
  right: Proc without {Alice} without {Int@Alice * Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-444f7c47
  about: It has 14 traits that no earlier case has, such as one process at /left/set and at /left/set/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (fun Y::*. Alice) Int@Alice}'
  right: '* without {Alice, (fun Y::*. (fun X::Proc. X) Alice) Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-951e5c09
  about: It has 14 traits that no earlier case has, such as kind `without` of arrow, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Bob, Unit@Alice, Int@Bob, all} => *
  right: (Proc => Proc) without {Bob, Unit@Alice, Unit@Bob} => *
  expect:
    holds: false
- id: distilled/subkind-c8414a13
  about: It has 22 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc without {Alice} => Proc) => *) without {fun X::* => *.
      forall F::Proc without {X (X Int@Carol), X ((fun X'::Proc. X Unit@X') Bob)}. Int@F, Carol}
  right: |-
    ((Proc => Proc) => *) without {fun X::* => *.
      forall F::Proc without {X (X Int@Carol), X (X Unit@Bob)}. Int@F, Carol}
  expect:
    holds: true
- id: distilled/subkind-18aed8a9
  about: It has 19 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * => *) => Proc without {(fun X::Proc without {A10, Int@A10}. X) Frank, A10}
  right: |-
    (Proc => * => *) => Proc without {(fun A10::Proc.
      fun A10::Proc without {A10, Int@A10}. A10) A10 ((fun X::Proc. X) Frank), A10}
  expect:
    holds: false
- id: distilled/subkind-1b9db1b9
  about: It has 19 traits that no earlier case has, such as kind `without` of proc, arrow, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Int@Alice -> Unit@Alice, fun X::((* => Proc => Proc) => Proc) without {Bob}. Alice, fun Y::*.
      Bob}
  right: Proc without {Int@Alice -> Unit@Alice, fun X::(* => Proc => Proc) without {Bob}. Alice, fun Y::*. Bob}
  expect:
    holds: true
- id: distilled/subkind-407cc838
  about: It has 12 traits that no earlier case has, such as type `sum` of unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {X, Bool@x} without {x, all}'
  right: '* without {X, Unit@x + x} without {x, all}'
  expect:
    holds: false
- id: distilled/subkind-3e53087f
  about: It has 16 traits that no earlier case has, such as kind `without` of without, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => (* => *) => Proc) without {fun X::Proc. Int@X + Int@X} without {fun Y::*. Alice, Alice}
  right: (Proc => (* => *) => Proc) without {fun X::Proc. Int@X + Int@X}
  expect:
    holds: true
- id: distilled/subkind-cbac9be4
  about: It has 15 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(Int@Carol * Unit@Alice) * Unit@Alice} without {Carol}
  right: (Proc => Proc) without {Carol, Int@Carol * Unit@Alice, Alice} without {}
  expect:
    holds: false
- id: distilled/subkind-065d68d7
  about: It has 14 traits that no earlier case has, such as type `lambda` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc without {fun Y::Proc. Y}'
  right: '* => Proc without {fun Y::Proc. Y} without {fun Y::Proc without {Alice, Carol}. Unit@Y}'
  expect:
    holds: true
- id: distilled/subkind-48ffd51a
  about: It has 11 traits that no earlier case has, such as type `forall` of without, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {forall X::* without {Alice}. Int@X}'
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-4d470cd5
  about: It has 13 traits that no earlier case has, such as kind `without` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, Unit@Alice, Bob} without {Alice}'
  right: Proc without {Bob} without {Unit@Alice} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-f8dd35f0
  about: It has 13 traits that no earlier case has, such as kind `without` of without, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob} => Proc without {Bob} without {Unit@Bob, Alice}
  right: Proc => Proc without {Bob} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-9d5a684b
  about: It has 14 traits that no earlier case has, such as type `arrow` of unit, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}
  right: Proc without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-732e8654
  about: It has 13 traits that no earlier case has, such as kind `without` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {Alice} without {Unit@Alice}'
  right: '* without {fun Y::Proc. Y, Alice} => * without {Unit@Alice, Alice}'
  expect:
    holds: true
- id: distilled/subkind-415ea4d7
  about: It has 18 traits that no earlier case has, such as kind `without` of star, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => * without {fun X::Proc.
      forall Y::((Proc => *) => * without {A'}) => * without {X, all}. (fun X::Proc. Unit@X) a}
  right: Proc => * without {fun X::Proc. forall Y::((Proc => *) => *) => * without {X, all}. Unit@a}
  expect:
    holds: true
- id: distilled/subkind-c3dca851
  about: It has 12 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Carol} without {Alice} without {Int@Carol}'
  right: '* without {Int@Carol} without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-a131aad4
  about: It has 14 traits that no earlier case has, such as type `forall` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {forall X::Proc. Unit@Bob * Unit@X, Alice, Bob}
  right: Proc => Proc without {forall X::Proc. Unit@Bob + Unit@X, Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-cf8ce8a6
  about: It has 13 traits that no earlier case has, such as Ksub.2 failing with Kfun.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@Bob -{Int@Bob, Alice}-> Int@Alice, Alice}
  right: Proc without {Unit@Bob -{Int@Bob, Alice}-> Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-5912bff0
  about: It has 14 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {forall Y::* => * => Proc. Int@(Y Int@Carol Unit@Bob)}
  right: Proc => * without {fun Y::* => * => Proc. Int@(Y Int@Carol Unit@Bob)}
  expect:
    holds: true
- id: distilled/subkind-abc3425f
  about: It has 13 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Carol, 0x} => Proc) without {fun Y::*. 0x}
  right: (Proc => Proc) without {fun Y::*. 0x} without {fun X::Proc. 0x}
  expect:
    holds: false
- id: distilled/subkind-719a4050
  about: It has 11 traits that no earlier case has, such as type `forall` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol}
  right: Proc without {forall Y::* without {Bob, Carol}. Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-d99bde3c
  about: It has 14 traits that no earlier case has, such as type `arrow` of int, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc) => *) without {fun X::Proc. Int@X -{Alice, Carol}-> Unit@X}
  right: ((Proc => Proc) => *) without {fun X::Proc. Int@X -{Alice}-> Unit@X}
  expect:
    holds: true
- id: distilled/subkind-feb09ff1
  about: It has 13 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::* => * => Proc. Y Int@Carol, all}'
  right: '* without {(fun X::Proc. fun Y::* => * => Proc. Y (Y Int@X)) Carol, all}'
  expect:
    holds: false
- id: distilled/subkind-a53404c7
  about: It has 12 traits that no earlier case has, such as type `app` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {_1, X} => Proc) without {(fun Y::*. Int@X) Unit@_1}
  right: (* without {_1, X} => Proc) without {X}
  expect:
    holds: true
- id: distilled/subkind-d47d44cc
  about: It has 17 traits that no earlier case has, such as type `unit` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc => *. (fun X::Proc. Unit@X) Alice) (fun X::Proc. Int@X)}
  right: |-
    Proc without {(fun X::Proc => *.
      (fun X::Proc. Unit@(fun X::Proc => *. (fun X::Proc. Unit@X) Alice)) Alice) (fun X::Proc. Int@X)}
  expect:
    holds: false
- id: distilled/subkind-c0210837
  about: It has 11 traits that no earlier case has, such as type `int` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc without {fun X::*. Int@Alice}'
  right: '* => Proc without {Int@(fun X::*. Int@Alice)}'
  expect:
    holds: false
- id: distilled/subkind-b27d0eb7
  about: It has 12 traits that no earlier case has, such as "bot" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Int@bot * Int@甲}) without {甲}
  right: (* => Proc without {Int@甲 * Int@甲}) without {甲}
  expect:
    holds: true
- id: distilled/subkind-289e656c
  about: It has 11 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob * Int@Alice}'
  right: '* without {(fun X::Proc. Unit@X) Bob * Int@Alice, all}'
  expect:
    holds: false
- id: distilled/subkind-8c8d3f6a
  about: It has 12 traits that no earlier case has, such as kind `without` of arrow, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Bob, Unit@Alice, Int@Bob} => *
  right: (Proc => Proc) without {Bob, Unit@Alice, Unit@Bob} => *
  expect:
    holds: true
- id: distilled/subkind-f2fd8d00
  about: It has 19 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => Proc) without {Int@Carol + Unit@Bob, Int@Bob +
    Unit@Carol, Carol} => Proc) without {Alice, fun X::Proc => Proc. X, all}
  right: |-
    ((* => Proc) without {Int@Carol + Unit@Bob, Int@Bob +
    Int@Carol + Unit@Carol, Carol} => Proc) without {Alice, fun X::Proc => Proc. X, all}
  expect:
    holds: true
- id: distilled/subkind-7af3377b
  about: It has 10 traits that no earlier case has, such as type `int` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => *
  right: (Proc => *) without {fun Y::Proc. Int@Y + Int@(Int@Y + Y)}
  expect:
    holds: false
- id: distilled/subkind-99b8eb31
  about: It has 18 traits that no earlier case has, such as "Dave" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*.
      fun Y::*. X, Heidi}->
    Unit@Dave}
  right: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*. X, Heidi}->
    Unit@Dave}
  expect:
    holds: true
- id: distilled/subkind-1615b955
  about: It has 10 traits that no earlier case has, such as SKWithoutUnion.1 turning on `star` against `arrow` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {Alice} => *
  right: Proc => (Proc => *) without {Alice} => *
  expect:
    holds: false
- id: distilled/subkind-0de34175
  about: It has 11 traits that no earlier case has, such as type `lambda` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {`Int`, fun X::*. X}'
  right: '* without {`Int`, fun X::*. forall Y::Proc without {Bob, X}. X}'
  expect:
    holds: false
- id: distilled/subkind-f0e41a04
  about: It has 13 traits that no earlier case has, such as type `unit` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Carol -{Int@Carol}-> Int@Carol, Alice, Unit@Bob}
  right: Proc without {Unit@(Int@Carol -{Int@Carol}-> Int@Carol), Alice, Unit@Bob}
  expect:
    holds: false
- id: distilled/subkind-f0060b09
  about: It has 11 traits that no earlier case has, such as type `forall` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Unit@Bob}
  right: Proc without {Alice, forall Y::Proc. Unit@Bob -{Y, Bob}-> Unit@Y}
  expect:
    holds: false
- id: distilled/subkind-c3df32ea
  about: It has 14 traits that no earlier case has, such as kind `arrow` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) => Proc without {forall X::(* => *) => *. Unit@A1 -{X}-> Int@A1}
  right: (Proc => Proc) => Proc without {forall X::(* => *) => * => *. Unit@A1 -{X}-> Int@A1}
  expect:
    holds: true
- id: distilled/subkind-6e7fd3a8
  about: It has 13 traits that no earlier case has, such as "AB" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. Unit@X'' -{(fun X::Proc. X) X'', Unit@X}-> Unit@X) AB, AB}'
  right: '* without {Unit@X'' -{(fun X::Proc. X) X''}-> Unit@AB, AB, all}'
  expect:
    holds: false
- id: distilled/subkind-a071f9dc
  about: It has 11 traits that no earlier case has, such as "tau" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc. fun X::Proc. X) Carol, tau}
  right: Proc without {(fun X::Proc. X) tau, Carol}
  expect:
    holds: false
- id: distilled/subkind-baf69c44
  about: It has 15 traits that no earlier case has, such as type `forall` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, forall Y::Proc without {Carol}. fun X::Proc. Unit@X, Carol} without {Alice}
  right: Proc without {Bob, forall Y::Proc without {Carol}. forall X::Proc. Unit@X, Carol} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-b981820a
  about: It has 15 traits that no earlier case has, such as type `arrow` of unit, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Alice} => *) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Int@Carol}
  right: (* => *) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Unit@Bob -> Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-9ad652ed
  about: It has 11 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, (fun X::*. Bob) Unit@Ivan Unit@Ivan}
  right: Proc without {Bob, (fun X::*. Bob) Unit@Ivan}
  expect:
    holds: false
- id: distilled/subkind-813595ec
  about: It has 13 traits that no earlier case has, such as one process at /left/domain/set and at /left/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Carol} => Proc) without {Carol} without {Carol} => Proc without {Carol}
  right: (* without {Carol} => Proc) without {Carol} => Proc without {Carol}
  expect:
    holds: true
- id: distilled/subkind-f7ae1309
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * without {_1}) without {Unit@_1 -> Int@`1`}
  right: (* without {_1} => Proc) without {Unit@_1 -> Int@`1`}
  expect:
    holds: false
- id: distilled/subkind-c33bcf46
  about: It has 10 traits that no earlier case has, such as kind `without` of star, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, Int@Alice}'
  right: '* without {Alice, Int@Alice} without {Alice, Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-726059d3
  about: It has 11 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol, fun X::Proc. Int@X + Unit@X}'
  right: '* without {Carol, fun X::Proc. fun X::Proc. Int@X + Unit@Bob}'
  expect:
    holds: false
- id: distilled/subkind-a8015f92
  about: It has 12 traits that no earlier case has, such as one process at /left/set and at /right/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {x} => Proc without {x}) without {x}
  right: (Proc without {x} => Proc without {x}) without {x} without {x} => Proc without {x}
  expect:
    holds: false
- id: distilled/subkind-826b1d1f
  about: It has 10 traits that no earlier case has, such as kind `without` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Bob} without {Int@Alice * Int@Bob}
  right: Proc without {Int@Alice * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-8ad8e609
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. Unit@Y * Int@Y, (fun X::*. fun Y::* => Proc. X) Int@Alice, all}
  right: Proc without {fun Nobody::Proc. Unit@Y * Int@Y, (fun X::*. fun Y::* => Proc. X) Int@Alice, all}
  expect:
    holds: true
- id: distilled/subkind-4f374ae5
  about: It has 13 traits that no earlier case has, such as type `int` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {0x} without {`007`} without {Int@`007` * Int@`007`}
  right: (Proc => *) without {0x} without {`007`} without {Int@`007` * Int@(Int@`007` * Int@`007`)}
  expect:
    holds: false
- id: distilled/subkind-13e9d378
  about: It has 15 traits that no earlier case has, such as kind `without` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {Carol}. Bob) (fun X::* => Proc. Alice))}
  right: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {}. Bob) (fun X::* => Proc. Alice))}
  expect:
    holds: true
- id: distilled/subkind-99da8ce7
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bool@Dave}
  right: Proc without {Unit@Dave + Unit@Bob} without {Unit@Dave + Unit@Bob}
  expect:
    holds: false
- id: distilled/subkind-796ae3e2
  about: It has 14 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {Alice}) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Int@Carol}
  right: (* => *) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Unit@Bob -> Unit@Carol}
  expect:
    holds: true
- id: distilled/subkind-6f53ac16
  about: It has 11 traits that no earlier case has, such as kind `without` of arrow, unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {Unit@Bob, fun Y::*. A'} => Proc without {Unit@Bob}
  right: ((* => Proc) without {Bob, A'} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-45854572
  about: It has 10 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc => * without {Int@Λίνα} => *
  right: Proc => Proc => * without {fun X::Proc. Bob} => *
  expect:
    holds: false
- id: distilled/subkind-767b0fcc
  about: It has 11 traits that no earlier case has, such as "offer" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {offer}'
  right: '* without {forall offer::*. X -{X}-> X} without {Unit@offer -{offer, all}-> Unit@offer} without {offer}'
  expect:
    holds: false
- id: distilled/subkind-d4c1f417
  about: It has 14 traits that no earlier case has, such as kind `without` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => * without {Bob} without {(fun Y::* => * without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)}.
      Bob) (fun X::*. X)}
  right: Proc => * without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)}
  expect:
    holds: false
- id: distilled/subkind-75ccba8a
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Bob -{fun Y::*. Alice}-> Int@Alice, Alice}
  right: Proc without {Int@Bob -{fun Y::*. Alice}-> Int@Alice, Alice, all}
  expect:
    holds: false
- id: distilled/subkind-0279cae0
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.2 turning on `lambda` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc without {fun X::*. X}'
  right: '* => Proc without {X}'
  expect:
    holds: false
- id: distilled/subkind-a47c833b
  about: It has 10 traits that no earlier case has, such as kind `without` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {bot} => *) without {Unit@bot * Int@Carol}
  right: (* without {bot} => *) without {Unit@bot * Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-4779403b
  about: It has 14 traits that no earlier case has, such as "2" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {fun X::Proc => Proc. Int@Y -> Int@Y} => Proc) without {fun `2`::Proc. Unit@Y -{`2`}-> Int@`2`}
  right: (* without {fun X::Proc => Proc. Int@`2` -> Int@`2`} => Proc) without {fun Y::Proc. Unit@`2` -{Y}-> Int@Y}
  expect:
    holds: false
- id: distilled/subkind-52a3df06
  about: It has 19 traits that no earlier case has, such as "Zoë" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc without {fun X::* without {Int@`λ`, fun X::* => Proc. Unit@0x}.
      Zoë} => *) => (Proc => Proc) without {`λ`} => *) without {fun X::Proc. Int@X -{X}-> Unit@`λ`}
  right: |-
    ((Proc without {fun X::* without {Int@`λ`, fun X::Proc. Int@X -{X}-> Unit@`λ`}.
      Zoë} => *) => (Proc => Proc) without {`λ`} => *) without {fun X::Proc. Int@X -{X}-> Unit@`λ`}
  expect:
    holds: true
- id: distilled/subkind-932826d1
  about: It has 11 traits that no earlier case has, such as "2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::Proc. `2`}
  right: Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::*. `2`}
  expect:
    holds: true
- id: distilled/subkind-5de205cb
  about: It has 14 traits that no earlier case has, such as Kapp.2 failing with Kunit.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc) without {fun X::*. Alice, fun Y::Proc => Proc.
      Unit@((fun Y::Proc => Proc. Y) Carol)} without {Bob, Dave}
  right: (Proc => Proc) without {fun X::*. Alice, fun Y::Proc => Proc. Unit@(Y Carol)} without {Bob, Dave}
  expect:
    holds: false
- id: distilled/subkind-1a31e33d
  about: It has 12 traits that no earlier case has, such as "A" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {fun Y::Proc. Y, (fun X::Proc. Int@X) A'}
  right: (* without {A', Unit@A1, A, A1} => * without {A', A1, A}) without {fun Y::Proc. Y, (fun X::Proc. Int@X) A'}
  expect:
    holds: false
- id: distilled/subkind-135cd1ea
  about: It has 8 traits that no earlier case has, such as "Zoë" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc without {_1}) without {Zoë}
  right: Proc without {_1}
  expect:
    holds: false
- id: distilled/subkind-aeb57f1e
  about: It has 12 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Alice} without {(Int@Carol * Unit@Alice) * Unit@Alice} without {Carol}
  right: (Proc => Proc) without {Carol, Int@Carol * Unit@Alice, Alice} without {}
  expect:
    holds: true
- id: distilled/subkind-000547b2
  about: It has 10 traits that no earlier case has, such as one process at /left/codomain/set and at /left/codomain/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {Alice, Bob, fun Y::Proc => Proc. Alice, Carol}'
  right: '* => * without {Alice, Bob, fun Y::*. Alice, Carol}'
  expect:
    holds: true
- id: distilled/subkind-45636684
  about: It has 10 traits that no earlier case has, such as only sides of `` differing in a name as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {a, fun Y::Proc. forall X::Proc. Int@Y, tau}
  right: Proc without {a, fun Y::Proc. forall Y::Proc. Int@Y, tau}
  expect:
    holds: true
- id: distilled/subkind-762b8cf4
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.2 turning on `unit` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice}
  right: Proc without {Alice} without {Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-ea7a877d
  about: It has 18 traits that no earlier case has, such as kind `without` of arrow, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Carol, Alice} => (Proc => (* => *) without {(fun X::Proc => *. Int@Bob) (fun X::Proc.
      Int@X), (fun Y::*. Y) Int@Carol}) => * without {Int@Carol + Int@Carol, Bob}
  right: |-
    * without {Carol, Alice} => (Proc => (* => *) without {(fun X::Proc => *. Int@Bob) (fun X::Proc.
      Int@X), (fun Y::*. Int@X) Int@Carol}) => * without {Carol, Bob}
  expect:
    holds: false
- id: distilled/subkind-d9565833
  about: It has 10 traits that no earlier case has, such as one process at /left/set and at /left/set/body/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, fun X::Proc. fun Y::Proc. Bob}
  right: Proc without {Bob, fun X::Proc. fun X::Proc. fun Y::Proc. Int@Carol}
  expect:
    holds: false
- id: distilled/subkind-39f8a11b
  about: It has 9 traits that no earlier case has, such as "null" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) without {None} => Proc) without {null}
  right: (* without {None} => Proc) without {null}
  expect:
    holds: false
- id: distilled/subkind-53897f57
  about: It has 10 traits that no earlier case has, such as type `forall` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall Y::*. Int@((fun X::*. Int@Alice) Int@Bob)}
  right: Proc without {forall Y::*. (fun X::*. Int@Alice) Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-0d8d8bf3
  about: It has 10 traits that no earlier case has, such as kind `without` of star, arrow, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob -> Int@Carol, fun Y::Proc => *. Bob}'
  right: '* without {Unit@Bob -{all}-> Int@Carol, fun Y::Proc => *. Carol}'
  expect:
    holds: false
- id: distilled/subkind-824d1820
  about: It has 11 traits that no earlier case has, such as "z" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => (Proc => Proc without {Unit@x * Int@z, x}) without {Unit@x * Int@z, x}) => Proc => *
  right: (Proc => Proc without {Unit@x * Int@z, x}) => Proc => *
  expect:
    holds: false
- id: distilled/subkind-fa4650d2
  about: It has 9 traits that no earlier case has, such as SKWithoutUnion.2 turning on `without` against `proc` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => *) => Proc without {Bob} => *) => Proc
  right: ((* => *) => Proc without {Int@Bob} => *) => Proc
  expect:
    holds: true
- id: distilled/subkind-50753279
  about: It has 11 traits that no earlier case has, such as "all" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun `all`::* without {Y}. `all`) Int@`Int`}
  right: Proc without {(fun Y::* without {(fun `all`::* without {Y}. `all`) Int@`Int`}. Y) Int@`Int`}
  expect:
    holds: false
- id: distilled/subkind-45802e0a
  about: It has 10 traits that no earlier case has, such as type `lambda` as the body of type `lambda` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, fun X::Proc. fun Y::Proc. Int@Carol}
  right: Proc without {Bob, fun X::Proc. fun X::Proc. fun Y::Proc. Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-a031f93e
  about: It has 12 traits that no earlier case has, such as type `product` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Λίνα, forall X::*. X * X, Unit@甲 -{Int@send}-> Int@甲, 甲} without {send, 甲}
  right: Proc without {Λίνα, forall X::*. X * X, Unit@甲 -{Int@send}-> Int@甲, 甲}
  expect:
    holds: true
- id: distilled/subkind-e64e7e17
  about: It has 8 traits that no earlier case has, such as type `product` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice * Int@Bob}
  right: Proc without {Bob, all}
  expect:
    holds: false
- id: distilled/subkind-5cbf909f
  about: It has 9 traits that no earlier case has, such as kind `without` of arrow, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Carol, Int@Carol}
  right: (Proc => * without {}) without {Carol, fun Y::*. Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-3b7b48c4
  about: It has 14 traits that no earlier case has, such as kind `without` of star, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Carol, forall X::* => * without {Alice}. X ((fun X::Proc. Unit@X) Carol), (fun X::*.
      fun X::Proc. Int@X) Int@Bob}
  right: |-
    * without {Carol, forall X::* => * without {F}. (fun F::*. X F) Unit@Carol, (fun X::*.
      fun X::Proc. Int@X) Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-7f4a17ce
  about: It has 10 traits that no earlier case has, such as kind `without` of without, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Carol -{Dave, Carol}-> Int@Dave} without {Unit@Carol, Dave}
  right: Proc without {Int@Carol -{Dave, Carol}-> Int@Dave}
  expect:
    holds: true
- id: distilled/subkind-95117061
  about: It has 9 traits that no earlier case has, such as kind `without` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Bob} without {Unit@Bob + Int@Bob}
  right: (Proc => *) without {Unit@Bob + Int@Bob, Bob}
  expect:
    holds: true
- id: distilled/subkind-5b22fea1
  about: It has 9 traits that no earlier case has, such as type `forall` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. Int@X}
  right: Proc without {fun X::Proc. forall Y::(Proc => Proc) => Proc. Int@X}
  expect:
    holds: false
- id: distilled/subkind-d977716e
  about: It has 8 traits that no earlier case has, such as one process at /left/set and at /right/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol} without {Carol}
  right: Proc without {(fun X::Proc. X) Carol}
  expect:
    holds: true
- id: distilled/subkind-e6ecd3ba
  about: It has 10 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {(fun Carol::Proc. Int@Carol) X} => * without {Carol, fun Carol::*. Carol}
  right: (Proc => *) without {Int@Carol} => *
  expect:
    holds: false
- id: distilled/subkind-ed1c1c08
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Int@Alice -> Unit@Alice, fun X::((* => Proc => Proc) => Proc) without {Bob}. Alice, fun Y::*.
      Alice}
  right: Proc without {Int@Alice -> Unit@Alice, fun X::(* => Proc => Proc) without {Bob}. Alice, fun Y::*. Bob}
  expect:
    holds: false
- id: distilled/subkind-06789a5f
  about: It has 14 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => Proc) without {fun F::Proc. F} without {Alice} => *) without {Alice}
  right: |-
    ((* => Proc) without {forall Y::(Proc => Proc) => (Proc => Proc) without {Carol} => Proc.
      Int@(Y (fun F::Proc. F) (fun F::Proc. F))} without {Alice} => *) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-3c438501
  about: It has 10 traits that no earlier case has, such as SKWithoutUnion.1 turning on `lambda` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (* => * without {fun Alice::*. X}) without {Alice}'
  right: '* => (* => (* => * without {fun Alice::*. X}) without {Alice}) without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-de484644
  about: It has 12 traits that no earlier case has, such as type `forall` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (Proc => * => *) without {`1`, (fun X::* => *. fun Y::Proc => *. x'') (forall X::*. Unit@x'')}'
  right: '* => (Proc => * => *) without {`1`, (fun X::* => *. fun Y::Proc => *. x'') (fun X::*. Unit@x'')}'
  expect:
    holds: false
- id: distilled/subkind-600362b8
  about: It has 12 traits that no earlier case has, such as kind `without` of proc, unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@Dave, (fun X::Proc without {fun X::Proc => Proc. Unit@(Int@Dave)}. X) Alice, all}
  right: Proc without {Unit@Dave, (fun X::Proc without {fun X::Proc => Proc. Int@Dave}. X) Alice, all}
  expect:
    holds: false
- id: distilled/subkind-9b33f66a
  about: It has 8 traits that no earlier case has, such as one process at /left/codomain/set and at /right/codomain/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Alice}
  right: Proc => Proc without {(fun X::Proc. X) Alice, all}
  expect:
    holds: false
- id: distilled/subkind-9f98787f
  about: It has 8 traits that no earlier case has, such as one process at /left/set/function/body and at /left/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc. `in`) `in`}
  right: Proc without {(fun X::Proc. `in`) `in`}
  expect:
    holds: true
- id: distilled/subkind-2e3af026
  about: It has 13 traits that no earlier case has, such as kind `without` of star, product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => Proc without {Carol}) => * without {Unit@Alice *
    Unit@Alice, Carol} without {Carol}) => Proc => Proc => *
  right: |-
    ((* => Proc without {Carol}) => * without {Unit@Alice *
    Unit@Carol, Carol} without {Carol}) => Proc => Proc => *
  expect:
    holds: true
- id: distilled/subkind-06d8a053
  about: It has 8 traits that no earlier case has, such as type `product` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::*. Y * Int@here}
  right: Proc without {fun Y::*. Nobody * Int@here}
  expect:
    holds: false
- id: distilled/subkind-d58ecda0
  about: It has 9 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `var` in the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol, fun X::Proc. Int@X + Unit@Bob}'
  right: '* without {Carol, fun X::Proc. fun X::Proc. Int@X + Unit@Bob}'
  expect:
    holds: true
- id: distilled/subkind-abe3ec40
  about: It has 7 traits that no earlier case has, such as one process at /left/set/at and at /right/set/at/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@A2}
  right: Proc without {Unit@(Unit@A2)}
  expect:
    holds: false
- id: distilled/subkind-34be51e7
  about: It has 9 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {x'', fun Y::Proc => * => Proc. Y x'' Int@Nobody}'
  right: '* without {x'', fun Y::Proc => * => Proc. Y x'' Int@x''}'
  expect:
    holds: true
- id: distilled/subkind-bbf18a45
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.2 turning on `arrow` against `unit` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. Unit@X}
  right: Proc without {fun X::Proc. Unit@X -> Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-7900da08
  about: It has 9 traits that no earlier case has, such as "A10" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@A10 -{A''}-> Unit@A'', A'', A10}'
  right: '* without {Unit@A10 -{A''}-> Unit@A'', A'', A10} without {A'', Int@A10}'
  expect:
    holds: true
- id: distilled/subkind-7e9a7f53
  about: It has 13 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::* without {Carol, Int@Bob}. Carol) Int@Alice, Bob}
  right: |-
    Proc without {(fun Y::* without {(fun Y::* without {Carol, Int@Bob}.
      Carol) Int@Alice, Bob} without {Carol, Int@Bob}.
      Carol) ((fun X::Proc. Int@X) Alice), Bob}
  expect:
    holds: true
- id: distilled/subkind-b90b0255
  about: It has 9 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob -> Int@Carol, fun Y::Proc => *. Bob}'
  right: '* without {Unit@Bob -> Int@Carol, fun Y::Proc => *. Carol}'
  expect:
    holds: true
- id: distilled/subkind-85b6ea90
  about: It has 14 traits that no earlier case has, such as type `arrow` of int, int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => * without {Alice, Bob}) => *) without {}
  right: |-
    ((* => * without {Alice, Bob} without {Dave, all}) => *) without {Dave, (Int@Dave -{Int@Dave, fun Y::Proc.
      Dave}->
    (fun X::Proc. Int@X) Dave) -{Unit@Bob, fun Y::Proc. Dave, Int@Dave}->
    (fun X::Proc. Int@X) Dave, all}
  expect:
    holds: false
- id: distilled/subkind-9cecb526
  about: It has 10 traits that no earlier case has, such as type `sum` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) => (* without {Int@Bob + Int@Bob} without {Carol} => *) => *
  right: (Proc => Proc) => (* without {Bob + Int@Bob} without {Carol} => *) => *
  expect:
    holds: false
- id: distilled/subkind-dbe77429
  about: It has 9 traits that no earlier case has, such as one process at /left/codomain/set/at and at /right/codomain/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) => Proc without {fun Y::*. Alice, Carol, Int@Alice}
  right: (* => *) => Proc without {fun Y::*. Alice, Y, Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-820a607c
  about: It has 12 traits that no earlier case has, such as kind `without` of without, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. X) Bob, fun Y::Proc. forall X::(Proc => Proc => Proc) without {Y}. Int@Y}'
  right: '* without {(fun X::Proc. X) Bob, fun Y::Proc. forall X::(Proc => Proc => Proc) without {Y} without {Y}. Int@Y}'
  expect:
    holds: true
- id: distilled/subkind-cf5b7630
  about: It has 9 traits that no earlier case has, such as one process at /left/kind/set and at /left/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob} without {Bob} without {fun X::* => *. Bob}'
  right: '* without {Bob} without {Alice} without {fun X::* => *. Bob}'
  expect:
    holds: false
- id: distilled/subkind-17e9c62f
  about: It has 7 traits that no earlier case has, such as one process at /left/set/at and at /right/set/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice}
  right: Proc without {Int@Alice * Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-86669497
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Unit@Bob + Unit@X, Alice, Bob}
  right: Proc => Proc without {forall X::Proc. Unit@Bob + Unit@X, Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-55dd7baa
  about: It has 8 traits that no earlier case has, such as one process at /right/set/function/body and at /right/set/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun Y::*. here) ((fun X::Proc. Int@X) here)}'
  right: '* without {(fun Y::*. here) Int@here}'
  expect:
    holds: true
- id: distilled/subkind-38347b50
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on a name in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (fun Y::* without {Alice, (fun Y::*. Y) Unit@Alice}. Y) Unit@Y}'
  right: '* without {Alice, (fun Y::*. Y) Unit@Alice}'
  expect:
    holds: true
- id: distilled/subkind-05547aa7
  about: It has 8 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc => *) => *) => *
  right: ((Proc => (Proc => *) without {fun Carol::*. Carol}) => *) => *
  expect:
    holds: true
- id: distilled/subkind-61f67c41
  about: It has 9 traits that no earlier case has, such as kind `without` of star, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::* => Proc. Carol, Alice, Carol} without {Alice}'
  right: '* without {fun X::Proc => *. Carol, Alice, Carol} without {X}'
  expect:
    holds: false
- id: distilled/subkind-1666079a
  about: It has 11 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `without` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) => *) => (Proc without {Unit@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  right: ((Proc => *) => *) => (Proc without {Int@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  expect:
    holds: true
- id: distilled/subkind-8cda2c05
  about: It has 9 traits that no earlier case has, such as one process at /left/kind/set/body and at /left/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::* => Proc. Carol, Alice, Carol} without {Alice}'
  right: '* without {fun X::Proc => *. Carol, Alice, Carol} without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-cfc07109
  about: It has 12 traits that no earlier case has, such as type `lambda` of without, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::(* => *) without {fun X::*. Carol, Alice}. fun F::Proc. Unit@Carol) (fun Y::*. Y)}
  right: |-
    Proc without {(fun X::Proc.
      (fun X'::(* => *) without {fun X'::*. X, Alice}. forall F::Proc. Unit@X) (fun Y::*. Y)) Carol}
  expect:
    holds: false
- id: distilled/subkind-f9fae3a2
  about: It has 10 traits that no earlier case has, such as type `arrow` of int, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Carol}
  right: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Carol} without {Bob, Alice}
  expect:
    holds: true
- id: distilled/subkind-0079394d
  about: It has 11 traits that no earlier case has, such as kind `without` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => * without {Bob} without {(fun Y::* without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)} => *.
      Bob) (fun X::*. X)}
  right: Proc => * without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)}
  expect:
    holds: true
- id: distilled/subkind-96d6b7df
  about: It has 12 traits that no earlier case has, such as SKWithoutUnion.1 turning on `star` against `proc` in the domain of `arrow`, the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => (* without {Bob} => (Proc without {all} => * without {Bob}) without {all}) without {Bob, all}) without {Bob}
  right: (Proc without {Bob} => (Proc without {all} => * without {Bob}) without {Bob, all}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-12a46f6e
  about: It has 22 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc without {z, Carol, fun X::* => Proc.
      forall Y::* without {X (Int@Carol -{X, X Unit@_1}-> Int@z)}.
        Int@Carol}) => Proc without {Int@_1} without {forall Y::* without {Carol, fun Y::Proc.
      forall F::Proc. Unit@Y, Int@_1 * Int@_1}.
      Y}) without {_1}
  right: |-
    ((Proc => Proc without {z, Carol, fun X::* => Proc.
      forall Y::* without {X (Int@Carol -{X, X Unit@_1}-> Int@z)}.
        Int@Carol}) => Proc without {forall Y::* without {Carol, fun Y::Proc. forall F::Proc. Unit@Y, Int@_1 *
    Int@_1}.
      Y, Int@_1} without {Int@_1, Int@z}) without {_1} without {Carol}
  expect:
    holds: false
- id: distilled/subkind-7ca23052
  about: It has 9 traits that no earlier case has, such as kind `without` of without, int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc without {Alice, Carol}'
  right: '* without {Bob, Carol} => Proc without {Alice, Carol} without {Int@Alice, fun Y::Proc => Proc. Carol}'
  expect:
    holds: true
- id: distilled/subkind-d4e75660
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.1 turning on `star` against `proc` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => Proc) without {fun F::Proc. F} without {Alice} => *) without {Alice}
  right: (* => Proc) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-c0ff8d9d
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.1 turning on a name in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc without {_1}) without {Zoë}
  right: (Proc => Proc) without {Zoë}
  expect:
    holds: true
- id: distilled/subkind-d97a4c34
  about: It has 8 traits that no earlier case has, such as kind `without` of arrow, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Bob} without {Unit@Bob + Int@Bob}
  right: (Proc => *) without {Unit@Bob + Int@Bob, Bob, all}
  expect:
    holds: false
- id: distilled/subkind-97ae30c7
  about: It has 8 traits that no earlier case has, such as one process at /left/codomain/set and at /right/codomain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (* without {Carol} => * without {Carol}) without {Carol}'
  right: '* => * without {Carol} => * without {Carol}'
  expect:
    holds: true
- id: distilled/subkind-bf04f7ec
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun Y::Proc without {Carol, all}. Bob) Bob}'
  right: '* without {(fun Y::Proc without {Carol}. Bob) Bob}'
  expect:
    holds: false
- id: distilled/subkind-7d1a09c3
  about: It has 8 traits that no earlier case has, such as only sides of `` differing in `lambda` against `app` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {(fun X::Proc. fun Y::*. Y) A}'
  right: '* => * without {(fun X::Proc. (fun X::Proc. fun X::*. Y) A) A}'
  expect:
    holds: false
- id: distilled/subkind-cfde9162
  about: It has 7 traits that no earlier case has, such as kind `without` of star, lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {} => * without {fun Y::Proc. Bob, Unit@Alice}
  right: (* => *) => *
  expect:
    holds: true
- id: distilled/subkind-b9562422
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. Int@X -{X}-> Int@X} without {Alice}
  right: Proc without {Alice, fun X::Proc. (fun X::Proc. Int@X -{X}-> Int@X) -{X}-> Int@X}
  expect:
    holds: false
- id: distilled/subkind-7903064d
  about: It has 11 traits that no earlier case has, such as kind `without` of proc, product, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) without {Alice, Bob} => Proc without {Unit@Bob * Int@Alice, Bob, Carol}) without {Bob}
  right: ((Proc => *) without {Alice, Bob} => Proc without {Unit@Bob * Int@Alice, fun X::Proc. X, Carol}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-34a3cb1b
  about: It has 10 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Bob, fun Y::Proc.
      (fun X::Proc. forall X::* without {X} without {fun X::Proc. fun F::*. Int@Y}. X) Alice}
  right: '* without {Bob, fun Y::Proc. forall X::* without {Alice}. X}'
  expect:
    holds: true
- id: distilled/subkind-e329900a
  about: It has 8 traits that no earlier case has, such as only sides of `` differing in `` against `` within the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {all} => * without {Bob, all}) without {all}
  right: (Proc without {all} => * without {Bob}) without {all}
  expect:
    holds: true
- id: distilled/subkind-e800ea13
  about: It has 11 traits that no earlier case has, such as kind `without` within the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {Carol}. Alice) (fun X::* => Proc. Alice))}
  right: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {}. Bob) (fun X::* => Proc. Alice))}
  expect:
    holds: false
- id: distilled/subkind-75d265df
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `unit` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob} => (* => Proc) => Proc'
  right: '* without {Alice} => (* => Proc without {Unit@Bob, Carol, all}) => Proc'
  expect:
    holds: false
- id: distilled/subkind-93e60008
  about: It has 15 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc without {fun X::Proc => *. Ken, Judy} => *) without {(fun Y::Proc.
      fun F::Proc without {Unit@Y, Y, Lena}. fun G::Proc. Int@F) Frank}
  right: |-
    (Proc without {fun X::Proc => *. Ken, Judy} => *) without {(fun Y::Proc.
      fun F::Proc without {(fun Y::Proc.
        fun F::Proc without {Unit@Y, Y, Lena}. fun G::Proc. Int@F) Unit@Y, Y, Lena}.
        fun G::Proc. Int@F) Frank}
  expect:
    holds: false
- id: distilled/subkind-2b56195b
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc without {Alice, Int@Bob -> Int@Bob, all}. X) Alice, Int@Bob -> Int@Bob, all}
  right: Proc without {Alice, Int@Bob -> Int@Bob, all}
  expect:
    holds: false
- id: distilled/subkind-8d88b943
  about: It has 10 traits that no earlier case has, such as kind `without` of star, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::* without {fun Y::Proc. Bob, fun Y::Proc. Int@Y}. Alice) Int@Alice}
  right: Proc without {(fun Y::* without {fun Y::Proc. Bob, fun Y::Proc. Int@Alice}. Alice) Unit@Alice}
  expect:
    holds: false
- id: distilled/subkind-00dbc9b4
  about: It has 7 traits that no earlier case has, such as one process at /left/set and at /right/set/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun X::Proc => Proc. X}'
  right: '* without {Bob, fun X::Proc => Proc. X Bob}'
  expect:
    holds: true
- id: distilled/subkind-f99457b0
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.2 turning on `product` against `int` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Bob} without {Bob}
  right: Proc without {Int@Alice * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-18e31b9e
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '*'
  right: Proc without {Alice, Bob, Unit@Bob -{Int@Bob}-> Unit@Bob, fun Y::*. fun F::*. Bob}
  expect:
    holds: false
- id: distilled/subkind-7e86d695
  about: It has 8 traits that no earlier case has, such as kind `without` of arrow, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Carol, Int@Alice, fun X::(Proc => Proc) without {Carol, Alice}. Carol, Alice}
  right: '* without {Carol}'
  expect:
    holds: false
- id: distilled/subkind-99676a4d
  about: It has 7 traits that no earlier case has, such as 5 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc => * => * => Proc) => *
  right: (* => Proc => * => * without {Alice} => Proc) => *
  expect:
    holds: false
- id: distilled/subkind-fbac7196
  about: It has 9 traits that no earlier case has, such as type `forall` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall Y::Proc without {Dave}. Int@Y -> Unit@Y}
  right: Proc without {forall Y::Proc without {Dave}. forall Y::Proc without {Dave}. Int@Y -> Unit@Y}
  expect:
    holds: true
- id: distilled/subkind-b2d16392
  about: It has 9 traits that no earlier case has, such as 5 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {null, None, fun Y::*. Int@__proto__, Unit@__proto__, __proto__, all}'
  right: '* without {null, None, fun Y::*. Int@__proto__, Unit@__proto__, __proto__}'
  expect:
    holds: true
- id: distilled/subkind-340aa4a2
  about: It has 7 traits that no earlier case has, such as one process at /left/set and at /left/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, (fun X::Proc. Unit@X * Int@X) Alice}
  right: Proc without {Alice, Unit@X}
  expect:
    holds: false
- id: distilled/subkind-f1e23bfe
  about: It has 8 traits that no earlier case has, such as one process at /left/codomain/set and at /right/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, all} => * without {Alice, all} without {Bob, Alice}'
  right: '* without {Alice, all} => Proc without {Bob, Alice}'
  expect:
    holds: false
- id: distilled/subkind-3c08d578
  about: It has 13 traits that no earlier case has, such as type `forall` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc) without {forall Y::((Proc => Proc) => Proc) => Proc.
      forall F::(((Proc => Proc) => Proc) => Proc) without {Y} => *. Unit@Carol, Alice}
  right: |-
    (* => Proc) without {forall F::((Proc => Proc) => Proc) => Proc.
      forall F::(((Proc => Proc) => Proc) => Proc) without {Y} => *. Unit@Carol, Alice}
  expect:
    holds: true
- id: distilled/subkind-b38f9d78
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `sum` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice + Int@Bob}
  right: Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-39840f81
  about: It has 9 traits that no earlier case has, such as only sides of `` differing in `star` against `proc` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {0x, Λίνα}) without {fun X::*. fun F::*. fun Y::Proc. F}
  right: (* => * without {0x, Λίνα}) without {fun X::*. fun F::Proc. fun Y::Proc. F}
  expect:
    holds: true
- id: distilled/subkind-c73fe775
  about: It has 6 traits that no earlier case has, such as kind `without` of star, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Bob, Unit@Bob}'
  right: '* without {Int@Bob, Bob}'
  expect:
    holds: true
- id: distilled/subkind-6368eda6
  about: It has 8 traits that no earlier case has, such as one process at /left/domain/domain/set and at /right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {send} => * without {send}) => * without {send}
  right: ((Proc => *) without {send} => * without {send}) without {send}
  expect:
    holds: false
- id: distilled/subkind-39ceb1b1
  about: It has 12 traits that no earlier case has, such as SKWithoutL.1 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {(fun Y::(* => Proc) => Proc.
      fun F::(* without {Y} => Proc) without {Y (fun Nobody::*. Zoë)}. F) (fun X::* => Proc. Zoë)}
  right: |-
    * without {(fun Y::(* => Proc) => Proc.
      fun F::(* without {Y} => Proc) without {Y (fun Y::*. Zoë)}. F) (fun X::* => Proc. Zoë)}
  expect:
    holds: true
- id: distilled/subkind-6d502cda
  about: It has 8 traits that no earlier case has, such as one process at /left/set/at and at /right/set/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Carol -{Dave, Carol}-> Int@Dave} without {Unit@Carol, Dave}'
  right: Proc without {Int@Carol -{Dave, Carol}-> Int@Dave}
  expect:
    holds: false
- id: distilled/subkind-469b81cd
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice -{fun Y::Proc. Y, fun X::Proc => *. Carol}-> Int@Bob, Carol, fun X::*. fun F::Proc. X}
  right: Proc without {Y, Carol, fun X::*. fun F::Proc. X}
  expect:
    holds: false
- id: distilled/subkind-4dc70ec5
  about: It has 7 traits that no earlier case has, such as "X'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {Bob}'
  right: '* => * without {(fun X::Proc. fun X''::*. Int@X -{X''}-> X'') Carol, Bob}'
  expect:
    holds: false
- id: distilled/subkind-6cdeade3
  about: It has 15 traits that no earlier case has, such as partly sides of `` differing in a name within the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => *) => *) => (Proc => *) without {Carol, Int@((fun Bob::Proc without {Alice, Y, all} => * without {fun X::Proc.
      X}.
      Carol) (fun Bob::Proc without {Alice, Y, all}. Unit@Carol))}
  right: |-
    ((Proc => *) => *) => (Proc => *) without {Carol, Int@((fun Y::Proc without {Alice, Bob, all} => * without {fun X::Proc.
      X}.
      Carol) (fun Y::Proc without {Alice, Bob, all}. Unit@Carol))}
  expect:
    holds: true
- id: distilled/subkind-068e993d
  about: It has 8 traits that no earlier case has, such as partly sides of `` differing in `var` against `unit` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc without {fun Y::Proc. Y}'
  right: '* => Proc without {fun Y::Proc. Y} without {fun Y::Proc without {Alice, Carol}. Unit@Nobody}'
  expect:
    holds: false
- id: distilled/subkind-2f58bab5
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice} without {Alice, all}
  right: Proc without {(fun X::Proc without {Alice}. Unit@X) Alice, Alice} without {Alice, all}
  expect:
    holds: false
- id: distilled/subkind-101e4356
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.2 turning on the order in `arrow` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (((* without {Bob} => *) => Proc) => *) without {Bob}
  right: (((* => *) => Proc) => *) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-813e039f
  about: It has 10 traits that no earlier case has, such as type `app` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {fun F::* => Proc. F Unit@X, forall Y::Proc without {X}. Int@Y * Unit@X, all}
  right: (* => Proc) without {fun F::* => Proc. Unit@X Unit@X, forall Y::Proc without {X}. Int@Y * Unit@X, all}
  expect:
    holds: false
- id: distilled/subkind-46de8dab
  about: It has 7 traits that no earlier case has, such as Kwithout.2 turning on a name in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {(fun X::* without {Bob}. fun Y::*. Bob) Int@Bob, Bob}
  right: Proc => * without {Bob}
  expect:
    holds: false
- id: distilled/subkind-cbc7370f
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::Proc. `2`}
  right: |-
    Proc without {(fun Y::Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::Proc. `2`} without {0x}.
      Int@Y) `2`, fun X::*. `2`}
  expect:
    holds: false
- id: distilled/subkind-c973921f
  about: It has 21 traits that no earlier case has, such as type `forall` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc without {Carol}) without {Bob, all} => ((* without {fun Alice::Proc without {Bob, all}.
      Alice, Carol} => *) without {Unit@Y, all} => Proc) without {forall Alice::(* => *) without {Bob, Carol}.
      Unit@Y + Int@Bob, all}) without {fun X::* => Proc. Bob} without {Bob}
  right: |-
    ((Proc => Proc without {Carol}) without {Bob, all} => ((* without {fun Y::Proc without {Bob, all}.
      Y, Carol} => *) without {Unit@Alice, all} => Proc) without {forall Y::(* => *) without {Bob, Carol}.
      Unit@Alice + Int@Bob, all}) without {fun X::* => Proc.
      Unit@Carol -{Carol, X Unit@Alice, all}-> Int@Alice} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-6eac2b21
  about: It has 7 traits that no earlier case has, such as kind `without` of star, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, Unit@Carol -> Int@Carol}'
  right: '* without {Bob, (fun X::Proc. Unit@X) Carol -> Int@Carol}'
  expect:
    holds: true
- id: distilled/subkind-3310ed93
  about: It has 7 traits that no earlier case has, such as one process at /left/set/body/argument and at /right/set/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc => Proc. X Alice}'
  right: '* without {fun X::Proc => Proc. (fun F::Proc. X F) Alice}'
  expect:
    holds: true
- id: distilled/subkind-2e85c61d
  about: It has 8 traits that no earlier case has, such as one process at /right/set and at /right/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc without {Alice}. Bob) Carol} without {Carol}
  right: Proc without {Carol, (fun X::Proc without {Alice}. Bob) Carol}
  expect:
    holds: true
- id: distilled/subkind-1485a030
  about: It has 14 traits that no earlier case has, such as Kabs.1 failing with Kwithout.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc) without {Bob, Dave} => Proc without {(fun X::(Proc without {} => * without {Bob}) without {Carol}.
      X) (fun X::Proc without {Dave}. Int@Bob)}) without {Int@Bob} => Proc
  right: |-
    ((Proc => Proc) => Proc without {(fun X::(Proc without {} => * without {Bob}) without {Carol}.
      X) (fun X::Proc without {Dave}. Int@X)}) without {fun X::Proc. X} => Proc
  expect:
    holds: false
- id: distilled/subkind-f10295b4
  about: It has 6 traits that no earlier case has, such as one process at /left/set/argument/argument and at /right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. Alice) (Alice Alice)}'
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-55497417
  about: It has 15 traits that no earlier case has, such as kind `without` of arrow, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {fun Y::Proc => *.
      (fun Y::(Proc => Proc) without {Y, Bob} => Proc. Bob) (fun X::(Proc => Proc) without {Y, Bob}. Alice)}
  right: |-
    * without {fun Y::Proc => *.
      (fun Y::(* without {fun Y::Proc => *.
        (fun Y::(Proc => Proc) without {Y, Bob} => Proc. Bob) (fun X::(Proc => Proc) without {Y, Bob}.
          Alice)} => Proc) without {Y, Bob} => Proc.
        Bob) (fun X::(Proc => Proc) without {Y, Bob}. Alice)}
  expect:
    holds: false
- id: distilled/subkind-71fdfcf7
  about: It has 8 traits that no earlier case has, such as one process at /left/set and at /right/codomain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => Proc without {Bob} => Proc without {Bob}) without {Bob}
  right: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-06f8d84c
  about: It has 7 traits that no earlier case has, such as kind `without` of star, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, Unit@Bob, Int@Alice + Int@Bob}'
  right: '* without {Bob, Alice, Unit@Bob, Int@Alice + Int@Bob}'
  expect:
    holds: true
- id: distilled/subkind-6c08921c
  about: It has 9 traits that no earlier case has, such as "1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => *) => Proc) => * without {fun Nobody::(Proc => Proc) without {fun Y::Proc => *. Y, fun Y::Proc. z}.
      fun F::* without {Y, `10`}. `10`, `1`}
  right: ((Proc => *) => Proc) => *
  expect:
    holds: true
- id: distilled/subkind-5d8b34b9
  about: It has 8 traits that no earlier case has, such as one process at /left/codomain/domain/set and at /right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice} => * without {Alice} => * without {Alice}'
  right: (* without {Alice} => (* => * without {Alice}) without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-91dee463
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall X::Proc. Int@X -{X}-> Int@X}
  right: Proc without {forall X::Proc. Int@X -{X}-> Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-1a9df768
  about: It has 14 traits that no earlier case has, such as type `forall` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => *) => Proc) without {Carol, forall X::* => Proc. Int@Carol * Int@Bob, fun Y::Proc.
      forall X::(Proc => * without {Unit@Y -{Y}-> Int@Bob, Y}) without {Y}. Unit@Y} without {}
  right: |-
    ((Proc => *) => Proc) without {Carol, forall X::* => Proc. Int@Carol * Int@X, fun Y::Proc.
      forall X::(Proc => * without {Unit@Y -{Y}-> Int@Bob, Y}) without {Y}. Unit@Y} without {}
  expect:
    holds: false
- id: distilled/subkind-fcc98474
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun X::Proc => Proc. Bob}'
  right: '* without {Bob, fun X::Proc => Proc. Unit@Bob -{X}-> Unit@Bob}'
  expect:
    holds: true
- id: distilled/subkind-7a29f05a
  about: It has 6 traits that no earlier case has, such as type `int` as the body of type `forall` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall X::Proc. forall X::Proc. Int@X}
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-db94aab5
  about: It has 7 traits that no earlier case has, such as type `app` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Int@X (fun Y::*. Unit@X), Bob}'
  right: '* without {fun X::Proc. (fun Y::*. Unit@X) Int@X, Bob}'
  expect:
    holds: false
- id: distilled/subkind-79bd9432
  about: It has 6 traits that no earlier case has, such as type `arrow` of var, var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::*. X}'
  right: '* without {fun X::*. X -{X, fun Y::Proc. Y}-> X}'
  expect:
    holds: true
- id: distilled/subkind-229ebe13
  about: It has 8 traits that no earlier case has, such as "AB" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. Unit@X'' -{(fun X::Proc. X) X'', Unit@X}-> Unit@X) AB, AB, all}'
  right: '* without {Unit@X'' -{(fun X::Proc. X) X''}-> Unit@AB, AB, all}'
  expect:
    holds: true
- id: distilled/subkind-72aab55a
  about: It has 6 traits that no earlier case has, such as type `sum` of int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Alice + Int@Alice, Bob}'
  right: '* without {Int@Alice + Alice, Bob}'
  expect:
    holds: false
- id: distilled/subkind-70fd9b6d
  about: It has 7 traits that no earlier case has, such as one process at /left/kind/set/left and at /left/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob * Unit@Bob, Bob, Alice} without {}
  right: Proc without {Int@Alice * Unit@Bob, Bob, Alice} without {}
  expect:
    holds: false
- id: distilled/subkind-8ce94e14
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Unit@((fun Y::* without {Bob, fun Y::Proc without {Carol}. Y}. Carol) Unit@Carol)}
  right: Proc without {Alice, fun Y::* without {Bob, fun Y::Proc without {Carol}. Y}. Carol}
  expect:
    holds: true
- id: distilled/subkind-fddbe45b
  about: It has 11 traits that no earlier case has, such as SKWithoutUnion.1 turning on `star` against `proc` in the domain of `arrow`, the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => (* without {Bob} => (Proc without {all} => * without {Bob}) without {all}) without {Bob, all}) without {Bob}
  right: (Proc without {Bob} => (* without {Bob} => (Proc without {all} => * without {Bob}) without {all}) without {Bob, all}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-042ca1e2
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `without` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * => Proc) without {all}
  right: (* => * => Proc without {all}) without {all}
  expect:
    holds: false
- id: distilled/subkind-5aae4649
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.1 turning on `without` against `star` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => (Proc => *) without {Bob}) without {Carol} => Proc
  right: (Proc => (Proc => *) without {Bob} without {fun Nobody::Proc. Alice}) without {Carol} => Proc
  expect:
    holds: true
- id: distilled/subkind-29198a3f
  about: It has 5 traits that no earlier case has, such as only sides of `` differing in `proc` against `without` as .
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc
  right: Proc without {fun X::* => Proc. X}
  expect:
    holds: true
- id: distilled/subkind-03ab35af
  about: It has 6 traits that no earlier case has, such as one process at /left/kind/domain/set and at /right/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {_1} => Proc without {_1}) without {_1}
  right: '* without {_1} without {_1}'
  expect:
    holds: false
- id: distilled/subkind-aebbe054
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.2 turning on `star` against `arrow` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice} => *
  right: Proc => * => *
  expect:
    holds: false
- id: distilled/subkind-69304e83
  about: It has 7 traits that no earlier case has, such as "0x" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. fun F::Proc. Int@X) 0x, 0x, `10`}'
  right: '* without {(fun 0x::Proc. fun F::Proc. Int@X) 0x, 0x, `10`}'
  expect:
    holds: false
- id: distilled/subkind-27cd367b
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.2 turning on `unit` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice}
  right: Proc without {Alice}
  expect:
    holds: true
- id: distilled/subkind-c13857ff
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `lambda` against `forall` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {fun Bob::Proc. Unit@Bob} => *) => *
  right: (* without {Unit@Bob} => *) => *
  expect:
    holds: false
- id: distilled/subkind-6d7d4a1d
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice}
  right: Proc without {forall Y::* without {Bob}. Int@Alice -> Y}
  expect:
    holds: false
- id: distilled/subkind-864e1b05
  about: It has 8 traits that no earlier case has, such as kind `without` of arrow, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Alice} => *) without {Bob, (fun Y::*. fun X::Proc. Y) Int@Bob} => *
  right: (* => *) without {X, (fun Y::*. fun X::Proc. Y) ((fun X::Proc. Int@X) Bob)} => *
  expect:
    holds: true
- id: distilled/subkind-b01734f5
  about: It has 6 traits that no earlier case has, such as only sides of `` differing in `unit` against `var` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {fun Y::Proc. Unit@Y} => *
  right: (* => *) without {fun Y::Proc. Y} => *
  expect:
    holds: true
- id: distilled/subkind-5352a719
  about: It has 6 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob * Int@Alice}'
  right: '* without {(fun X::Proc. Unit@X) Bob * Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-db56d5c9
  about: It has 7 traits that no earlier case has, such as one process at /left/set/body and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => *) without {fun Y::*. Bob, Alice, Bob}
  right: (Proc without {Bob} => *) without {fun Y::*. Bob, Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-8045c911
  about: It has 7 traits that no earlier case has, such as one process at /left/set/body and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => *) without {fun Y::*. Bob, Alice, Bob}
  right: (* => Proc without {Bob}) without {fun Y::*. Bob, Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-671196a8
  about: It has 9 traits that no earlier case has, such as SKTrans.1 failing with SKArr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => * without {Bob}) => ((Proc => * without {Bob}) => * without {Bob}) without {Bob}) without {Bob}
  right: ((* => * without {Bob}) => ((* without {Bob} => Proc) => * without {Bob}) without {}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-5c1fed93
  about: It has 10 traits that no earlier case has, such as type `lambda` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Int@Alice, fun X::*. forall F::(* => *) without {X}. X, Carol, Alice}
  right: |-
    (Proc => Proc) without {(fun X::Proc. fun X::*. forall F::(* => *) without {X}. X) Alice, fun X::*.
      forall F::(* => *) without {X}. X, Carol, Alice}
  expect:
    holds: true
- id: distilled/subkind-6604951c
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `var` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * => Proc) without {fun X::Proc. Int@a} => Proc
  right: (Proc => * => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-b728327b
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `star` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Alice} => Proc
  right: Proc => *
  expect:
    holds: false
- id: distilled/subkind-14f38249
  about: It has 7 traits that no earlier case has, such as "Frank" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => * => *) => Proc) => *
  right: ((Proc => * without {Bob, Frank, fun Y::Proc. Int@Y, Grace, fun X::Proc. X} => *) => Proc) => *
  expect:
    holds: true
- id: distilled/subkind-4f4b3b6f
  about: It has 6 traits that no earlier case has, such as type `product` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@Alice * Int@Alice}
  right: Proc without {Unit@Alice * Unit@Alice * Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-0325dd84
  about: It has 6 traits that no earlier case has, such as "A" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::* => Proc. A, A1, a}
  right: Proc without {fun Y::* => * => Proc. A, A1, a}
  expect:
    holds: true
- id: distilled/subkind-b6602241
  about: It has 5 traits that no earlier case has, such as "λ" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc
  right: Proc without {fun X::* => Proc. X Int@`λ`}
  expect:
    holds: false
- id: distilled/subkind-2ff8841a
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.2 turning on `lambda` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun Y::Proc without {Carol, Alice}. fun X::Proc. Unit@X) Bob}'
  right: '* without {(fun Y::Proc without {Carol, Alice}. X) Bob}'
  expect:
    holds: false
- id: distilled/subkind-5139bdc4
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.2 turning on `var` against `process` in the body of `lambda`, the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {fun Y::Proc. (fun F::* => Proc. Int@Bob) (fun F::*. Y), Carol}
  right: Proc => Proc without {} without {Carol, Bob}
  expect:
    holds: true
- id: distilled/subkind-c754f03f
  about: It has 10 traits that no earlier case has, such as Kunit.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => (Proc => Proc) without {Bob, Unit@Bob, (fun Y::(Proc => *) => *. fun X::*. Bob) (fun Y::Proc => *.
      Unit@Carol)} => Proc
  right: |-
    Proc => (Proc => Proc) without {Bob, Unit@Bob, (fun Y::(Proc => *) => *. fun X::*. Bob) (fun Y::Proc => *.
      Unit@Y)} => Proc
  expect:
    holds: false
- id: distilled/subkind-9c8a58fa
  about: It has 5 traits that no earlier case has, such as type `product` of int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Bob}
  right: Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-1227beb8
  about: It has 7 traits that no earlier case has, such as kind `without` of without, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Bob::*. Alice} without {Bob, Unit@Alice, Alice}
  right: Proc without {fun Y::*. Alice} without {Bob, Unit@Alice, Nobody}
  expect:
    holds: false
- id: distilled/subkind-2935c0f1
  about: It has 10 traits that no earlier case has, such as Kapp.2 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {forall X::* without {Alice, (fun Y::*. fun X::*. X) Alice, Carol, fun Y::Proc.
      Int@Bob -> Unit@Alice, all}.
      X}
  right: |-
    Proc without {forall X::* without {Alice, (fun Y::Proc. fun X::*. X) Alice, Carol, fun Y::Proc.
      Int@Bob -> Unit@Alice, all}.
      X}
  expect:
    holds: false
- id: distilled/subkind-a37f4012
  about: It has 7 traits that no earlier case has, such as only sides of `` differing in `star` against `without` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc => Proc without {A1, fun X::*. A'} => *
  right: Proc => Proc => Proc without {A1, fun X::* without {A1, fun X::*. A'}. A'} => *
  expect:
    holds: true
- id: distilled/subkind-1f3f56a8
  about: It has 7 traits that no earlier case has, such as type `sum` within the function of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {(fun X::Proc. fun Y::Proc => Proc. Unit@X + Int@X) Bob}
  right: (* => *) without {fun Y::Proc => Proc. Unit@Bob + Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-2e57fce0
  about: It has 5 traits that no earlier case has, such as only sides of `` differing in `process` against `product` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob}
  right: Proc without {Int@Bob * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-7bc3c725
  about: It has 6 traits that no earlier case has, such as "Grace" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Grace, Int@Frank * Int@Dave, Frank}'
  right: '* without {Grace, Int@Erin * Int@Dave, Frank}'
  expect:
    holds: false
- id: distilled/subkind-1592618c
  about: It has 6 traits that no earlier case has, such as one process at /left/domain/set and at /right/domain/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {A2, (fun X::Proc. X) A'} => Proc
  right: Proc without {A2, A'} without {A2, A'} => Proc
  expect:
    holds: true
- id: distilled/subkind-d5cea630
  about: It has 7 traits that no earlier case has, such as one process at /left/set and at /right/domain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* without {`Int`} => * without {`Int`}) => Proc without {`Int`}) without {`Int`}
  right: (Proc without {`Int`} => * without {`Int`}) => Proc
  expect:
    holds: false
- id: distilled/subkind-6b575463
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => Proc) => Proc) without {Alice, Int@Alice -{(fun X::Proc. fun X::Proc. X) -{fun X::Proc.
      fun X::Proc. X, all}->
    Int@Alice, all}->
    Int@Alice, all} without {Alice}
  right: |-
    ((* without {Alice} => Proc) => Proc) without {Int@Alice -{fun X::Proc. fun X::Proc. X, all}->
    Int@Alice, all} without {Alice, all}
  expect:
    holds: false
- id: distilled/subkind-e338cb9d
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Alice} => Proc => * without {Alice}) without {Alice}
  right: (Proc without {Alice} => Proc => * without {Alice}) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-7d9a8771
  about: It has 6 traits that no earlier case has, such as one process at /left/set and at /left/set/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol, Bob, Int@Bob * Unit@Carol, Alice}'
  right: '* without {Carol, Bob, Unit@Nobody, Alice}'
  expect:
    holds: false
- id: distilled/subkind-fd7d09f0
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, (fun X::*. X) Int@Alice}
  right: Proc without {Int@Alice, (fun X::*. X) Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-ad209029
  about: It has 6 traits that no earlier case has, such as one process at /left/set and at /left/set/body/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, fun Y::*. fun X::*. Alice}
  right: Proc without {Alice, fun Y::*. fun X::*. Alice}
  expect:
    holds: true
- id: distilled/subkind-3ff9afd7
  about: It has 5 traits that no earlier case has, such as one process at /left/set/argument and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, Alice}'
  right: '* without {}'
  expect:
    holds: true
- id: distilled/subkind-630becc4
  about: It has 7 traits that no earlier case has, such as one process at /left/set and at /right/domain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc without {`Int`} => * without {`Int`}) => Proc without {`Int`}) without {`Int`}
  right: (Proc without {`Int`} => * without {`Int`}) => Proc
  expect:
    holds: true
- id: distilled/subkind-0812775d
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun Y::Proc. Alice}'
  right: '* without {Bob, fun Y::Proc. forall X::* without {Alice}. X}'
  expect:
    holds: false
- id: distilled/subkind-dff376ca
  about: It has 7 traits that no earlier case has, such as one process at /left/kind/set and at /right/kind/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {`all`} => * without {`all`}) without {`all`} without {`all`}
  right: (Proc without {`all`} => Proc without {`all`}) without {`all`}
  expect:
    holds: false
- id: distilled/subkind-d2d0c70d
  about: It has 6 traits that no earlier case has, such as one process at /left/set/body/argument and at /right/set/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc => Proc. X Alice Alice, all}'
  right: '* without {fun X::Proc => Proc. X Alice, all}'
  expect:
    holds: false
- id: distilled/subkind-b0a1afaa
  about: It has 6 traits that no earlier case has, such as one process at /left/set/argument and at /right/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, Bob}'
  right: '* without {(fun X::Proc. X) Alice, Alice} without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-7665ddca
  about: It has 6 traits that no earlier case has, such as one process at /left/set and at /left/set/at/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, Unit@((fun X::Proc. X) Alice)}'
  right: '* without {Alice, Unit@((fun X::Proc. X) Carol)}'
  expect:
    holds: false
- id: distilled/subkind-b5cda7d3
  about: It has 6 traits that no earlier case has, such as one process at /left/set/body and at /right/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::* => Proc. Bob}
  right: Proc without {Alice, Bob, fun X::* => Proc. Bob} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-72de323d
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Int@Dave, Dave} without {x'}
  right: (Proc => Proc) without {Int@Dave} without {x'}
  expect:
    holds: true
- id: distilled/subkind-c0533b23
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on a name in the members of ``, the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {(fun X::* without {Alice}. fun Y::*. Alice) Int@Bob, Bob}
  right: Proc => * without {Bob}
  expect:
    holds: true
- id: distilled/subkind-4c0019be
  about: It has 7 traits that no earlier case has, such as partly sides of `` differing in the order in `app` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) => *) without {fun X::Proc => Proc. (fun Y::Proc. X Y) Bob}
  right: ((Proc => *) => *) without {fun Y::Proc => Proc. (fun X::Proc. Y X) X}
  expect:
    holds: false
- id: distilled/subkind-369867db
  about: It has 9 traits that no earlier case has, such as type `product` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * without {Alice}) without {Int@Carol * (fun X::Proc. Unit@X) Bob, fun X::Proc.
      fun X::Proc. X, Bob, Carol}
  right: |-
    (Proc => * without {}) without {Int@Carol * (fun X::Proc. Unit@X) Bob, fun X::Proc.
      fun X::Proc. X, Bob, Carol}
  expect:
    holds: true
- id: distilled/subkind-89aea6bf
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on a name in the at of `int`, the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc without {fun F::* => *. Int@Carol}. fun F::* => *. Bob) Bob, fun X::Proc. X}'
  right: '* without {(fun X::Proc without {Int@Carol}. fun F::* => *. Bob) Bob, fun X::Proc. X}'
  expect:
    holds: true
- id: distilled/subkind-4a627e1b
  about: It has 7 traits that no earlier case has, such as only sides of `` differing in the order in `app` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) => *) without {fun X::Proc => Proc. (fun Y::Proc. X Y) Bob}
  right: ((Proc => *) => *) without {fun Y::Proc => Proc. (fun X::Proc. Y X) Bob}
  expect:
    holds: true
- id: distilled/subkind-ef09dd6d
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc => *) without {Alice}
  right: (Proc without {Alice} => Proc => * without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-0023ed32
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.1 turning on `without` against `arrow` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob} without {Bob} => Proc'
  right: '* without {Bob} => Proc'
  expect:
    holds: true
- id: distilled/subkind-8035b7f3
  about: It has 6 traits that no earlier case has, such as kind `without` of star, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol}'
  right: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol}'
  expect:
    holds: true
- id: distilled/subkind-65f24651
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `arrow` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc) without {Bob} => (Proc without {Bob} => Proc without {Bob}) without {Bob}) without {Bob}
  right: ((Proc => Proc) without {Bob} => Proc without {Bob} => Proc without {Bob}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-0e065797
  about: It has 6 traits that no earlier case has, such as one process at /left/set/at/argument and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@((fun X::Proc. X) Alice), Alice, Bob}'
  right: '* without {Unit@((fun X::Proc. X) Alice), Alice, Bob}'
  expect:
    holds: true
- id: distilled/subkind-9db512e7
  about: It has 6 traits that no earlier case has, such as one process at /left/set/left/at and at /right/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {fun X::Proc. Bob} without {Int@Bob + Int@Alice}
  right: (* => Proc) without {fun X::Proc. Bob}
  expect:
    holds: true
- id: distilled/subkind-c17a7c6d
  about: It has 5 traits that no earlier case has, such as one process at /left/codomain/set and at /right/codomain/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc without {Bob}'
  right: '* => Proc without {(fun X::Proc. X) Bob}'
  expect:
    holds: true
- id: distilled/subkind-96ad5ad7
  about: It has 6 traits that no earlier case has, such as kind `without` of without, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Bob, Alice}
  right: Proc => Proc without {Bob, Alice} without {Carol, fun Y::* => Proc. Alice}
  expect:
    holds: false
- id: distilled/subkind-34bde7aa
  about: It has 4 traits that no earlier case has, such as partly sides of `` differing in `proc` against `star` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * => *
  right: '* => *'
  expect:
    holds: false
- id: distilled/subkind-0158e22b
  about: It has 8 traits that no earlier case has, such as type `lambda` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc. X) Carol, fun Y::Proc without {Carol, fun X::Proc. X}. Int@Y + Int@Y}
  right: Proc without {(fun Y::Proc. X) Carol, fun Y::Proc without {Carol, fun X::Proc. X}. Int@Y * Int@Y}
  expect:
    holds: false
- id: distilled/subkind-d1508c69
  about: It has 13 traits that no earlier case has, such as kind `without` of star, forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * without {forall X::(* => * without {Bob}) without {Carol, Alice, all}.
      Unit@Alice -{X, all}-> Unit@Carol, Bob}) without {Int@Alice * Int@Alice, Bob, Alice, Carol}
  right: |-
    (Proc without {Alice, Int@Bob, Carol, all} => * without {forall X::(* => * without {Bob}) without {Carol, Alice, all}.
      Unit@Alice -{X, Unit@Alice, all}-> (fun X::Proc. Unit@X) Carol, Bob}) without {Int@Alice *
    Int@Alice, Bob, Alice, Carol}
  expect:
    holds: true
- id: distilled/subkind-14922104
  about: It has 6 traits that no earlier case has, such as one process at /left/set and at /right/codomain/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * without {Carol, all}) without {Carol}
  right: Proc without {Carol} => Proc without {Carol} without {Carol}
  expect:
    holds: false
- id: distilled/subkind-fa294f23
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, Unit@Bob -{Unit@Bob -> Int@Alice}-> Int@Alice}
  right: Proc without {Carol, Unit@Bob -> Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-3705baad
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.2 turning on `int` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {fun Y::*. Y}
  right: (Proc => *) without {fun Y::*. Y}
  expect:
    holds: true
- id: distilled/subkind-5fd0d800
  about: It has 6 traits that no earlier case has, such as partly sides of `` differing in `` against `` within the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {`2`} => * without {`2`}) without {all}
  right: (Proc without {all} => * without {`2`}) without {`2`, all}
  expect:
    holds: true
- id: distilled/subkind-a3b914c4
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {(fun Y::(Proc => Proc without {fun X::Proc. Bob, fun X::Proc. X, all}) => Proc. Y) (fun X::Proc.
      Bob), all} without {Bob, all}
  right: |-
    Proc without {(fun Y::(Proc => Proc without {fun X::Proc. Bob, fun X::Proc. X, all}) => Proc.
      Y) (fun X::Proc => Proc. Bob), all} without {Bob, all}
  expect:
    holds: false
- id: distilled/subkind-304b869d
  about: It has 6 traits that no earlier case has, such as "all" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun `all`::* without {Y}. `all`) Int@`Int`}
  right: Proc without {(fun Y::* without {`all`}. Y) Int@`Int`}
  expect:
    holds: true
- id: distilled/subkind-2dadad52
  about: It has 18 traits that no earlier case has, such as 3 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Unit@((fun Y::(Proc => Proc) => *. offer) (fun Y::Proc => Proc.
      Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      fun F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  right: |-
    Proc without {Unit@((fun Y::(Proc => Proc without {Unit@((fun Y::(Proc => Proc) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F}) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  expect:
    holds: false
- id: distilled/subkind-a97beae3
  about: It has 5 traits that no earlier case has, such as one process at /left/set and at /right/kind/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice}
  right: '* without {Alice} without {Alice} without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-ed528428
  about: It has 5 traits that no earlier case has, such as only sides of `` differing in a name within the left of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice + Int@Bob}
  right: Proc without {Int@Nobody + Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-3c485227
  about: It has 5 traits that no earlier case has, such as one process at /left/set/left/at and at /right/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Bob}
  right: '* without {(fun X::Proc. Bob) Alice}'
  expect:
    holds: false
- id: distilled/subkind-13aaab00
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, lambda, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::*.
      (fun F::* without {X} => *. Bob) (fun X::* without {X}. X), forall Y::* without {Alice}. Y}
  right: Proc without {forall Y::* without {Alice}. Y}
  expect:
    holds: true
- id: distilled/subkind-4aaec969
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {Bob}) without {Int@Bob -> Int@Bob}
  right: '* => * without {Bob}'
  expect:
    holds: true
- id: distilled/subkind-4a782347
  about: It has 5 traits that no earlier case has, such as one process at /left/set and at /right/kind/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice}
  right: Proc without {Alice} without {Alice} without {Alice}
  expect:
    holds: true
- id: distilled/subkind-479bdcf5
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `star` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* without {`Int`} => *) => Proc) without {null, `Int`}
  right: (* => *) => Proc
  expect:
    holds: true
- id: distilled/subkind-41bf2d9f
  about: It has 9 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Carol, (fun X::Proc. fun X'::Proc => *. fun Y::Proc => *. Unit@X) Bob ((fun X::Proc.
      fun Y::Proc. (fun X::Proc. Int@X) X) Carol)}
  right: Proc without {Carol, (fun X::Proc => *. (fun X::Proc. fun Y::Proc => *. Unit@X) Bob) (fun Y::Proc. Int@Carol)}
  expect:
    holds: true
- id: distilled/subkind-d158c986
  about: It has 7 traits that no earlier case has, such as type `app` of process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::*. Y + Y, (fun X::*. fun X::Proc. Int@(Bob Unit@Alice)) Unit@Alice}
  right: Proc without {fun Y::*. Y + Y, (fun X::*. fun X::Proc. Int@Bob) Unit@Alice}
  expect:
    holds: false
- id: distilled/subkind-d08eb92d
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Alice}
  right: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Carol} without {Bob, Alice}
  expect:
    holds: false
- id: distilled/subkind-6c207e94
  about: It has 6 traits that no earlier case has, such as one process at /left/set/set and at /right/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, Int@Alice -{Bob}-> Int@Bob}
  right: Proc without {Carol, Int@Alice -{Bob}-> Int@Bob} without {Bob, Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-53d20a9a
  about: It has 13 traits that no earlier case has, such as type `sum` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => * without {Carol, Bob}) => * => *) without {Int@Carol + Unit@Bob, Alice, (fun X::Proc.
      fun Y::(* => * without {X}) without {X}. Carol) Alice, Int@Bob + Int@Carol, fun Y::*. Bob} without {Alice}
  right: |-
    ((* => * without {Carol, Bob}) => * => *) without {Int@Carol +
    (fun Y::(* => * without {X}) without {X}. Carol), Alice, (fun X::Proc.
      fun Y::(* => * without {X}) without {X}. Carol) Alice, Int@Bob + Int@Carol, fun Y::*. Bob} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-9dca8256
  about: It has 4 traits that no earlier case has, such as partly sides of `` differing in `star` against `proc` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc => Proc'
  right: Proc => Proc
  expect:
    holds: false
- id: distilled/subkind-ddebf18c
  about: It has 9 traits that no earlier case has, such as type `arrow` as the members of kind `without` as the domain of kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) => *) => (Proc without {Unit@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  right: |-
    ((Proc => *) => *) => ((Proc without {Unit@offer -> Unit@Dave} => Proc) without {fun X::Proc.
      X} without {Int@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  expect:
    holds: false
- id: distilled/subkind-6447a95e
  about: It has 5 traits that no earlier case has, such as kind `without` of star, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::Proc. Y, Int@Bob} => *'
  right: '* without {fun Y::Proc. Y, Bob} => *'
  expect:
    holds: true
- id: distilled/subkind-4bf3ab3d
  about: It has 6 traits that no earlier case has, such as kind `without` of star, int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Alice, fun Y::Proc. Y, Alice, fun Y::Proc without {Alice, all} => *. Alice} => Proc'
  right: '* => Proc without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-3294a4c3
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `var` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '*'
  right: '* without {fun Y::Proc. Int@Y}'
  expect:
    holds: true
- id: distilled/subkind-d9db8bf9
  about: It has 6 traits that no earlier case has, such as one process at /left/kind/codomain/set and at /left/set/body/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => Proc) => * without {Alice, Bob}) without {fun X::Proc. Int@Alice}
  right: ((* => Proc) => *) without {fun X::Proc. Unit@Alice}
  expect:
    holds: true
- id: distilled/subkind-d7ef40e0
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => (* => Proc) without {Int@Carol, Carol}) without {Unit@Carol, Alice}
  right: '* => * => Proc without {fun X::Proc. fun F::*. Carol}'
  expect:
    holds: false
- id: distilled/subkind-52833c62
  about: It has 6 traits that no earlier case has, such as one process at /left/domain/domain/set and at /left/codomain/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Carol} => * without {Carol}) => * => Proc without {Carol}
  right: (Proc without {Carol} => *) => * => Proc without {Carol}
  expect:
    holds: false
- id: distilled/subkind-0321cce5
  about: It has 6 traits that no earlier case has, such as one process at /left/domain/domain/set and at /right/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Carol} => * without {Carol}) => * without {Carol}
  right: (* without {Carol} => Proc) without {Carol} => * without {Carol}
  expect:
    holds: false
- id: distilled/subkind-381f0158
  about: It has 6 traits that no earlier case has, such as one process at /left/set/argument/body and at /right/set/argument/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun Y::* => * => Proc. Dave) (fun X::*. Carol), all}
  right: Proc without {(fun Y::* => Proc. Dave) (fun X::*. Carol), all}
  expect:
    holds: false
- id: distilled/subkind-cdaa8194
  about: It has 6 traits that no earlier case has, such as "x" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {x, fun Y::*. Y, X, fun Y::Proc => Proc. x}
  right: (* => *) without {x, fun x::*. Y, X, fun Y::(Proc => Proc) => Proc. x}
  expect:
    holds: false
- id: distilled/subkind-d07ee8b5
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Zoë, Int@offer + Int@Nobody}
  right: Proc without {Zoë, Int@offer + Int@bot}
  expect:
    holds: false
- id: distilled/subkind-def8b8df
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `arrow` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (Proc without {Bob} => *) without {Bob} => Proc without {Bob}'
  right: '* => (Proc without {Bob} => *) without {Bob} => Proc without {Bob}'
  expect:
    holds: true
- id: distilled/subkind-a5eea6e8
  about: It has 6 traits that no earlier case has, such as one process at /left/set and at /right/codomain/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {__proto__, here, fun X::*. __proto__, None}
  right: '* => (* => Proc) without {__proto__, here, fun X::*. __proto__, None}'
  expect:
    holds: false
- id: distilled/subkind-e039bf2f
  about: It has 6 traits that no earlier case has, such as one process at /left/kind/set and at /right/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Bob}) without {Bob} without {fun Bob::Proc. Bob}
  right: (* => Proc without {Bob}) without {Bob} without {fun Y::Proc. Bob}
  expect:
    holds: true
- id: distilled/subkind-65819633
  about: It has 6 traits that no earlier case has, such as one process at /left/set and at /right/codomain/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Bob} => * without {Bob} => Proc without {Bob}) without {Bob}
  right: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-93f13b8f
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.2 turning on `without` against `star` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc => *. Unit@A10}'
  right: '* without {Int@A10 -> Unit@AB} without {Unit@AB}'
  expect:
    holds: false
- id: distilled/subkind-798ce6cc
  about: It has 5 traits that no earlier case has, such as Kunit.1 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Carol + Unit@(Unit@Dave), Alice}'
  right: '* without {Int@Carol + Unit@Dave, Alice}'
  expect:
    holds: false
- id: distilled/subkind-b10c9179
  about: It has 5 traits that no earlier case has, such as type `arrow` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Heidi -> Int@_} without {}
  right: Proc without {Int@Heidi -> Int@(_ -> Int@_)}
  expect:
    holds: false
- id: distilled/subkind-55a17265
  about: It has 13 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => ((* => Proc) => *) without {Alice, Carol}) without {forall Y::Proc.
      forall X::Proc without {Y, (fun X::* without {Y}. fun F::* without {X}. X) Int@Alice}.
        Unit@Carol, Carol, Bob}
  right: |-
    (* => ((* => Proc) => *) without {Carol}) without {forall Y::Proc.
      forall X::Proc without {Y, (fun X::* without {Y}. fun F::* without {X}. X) Int@Alice, forall Y::Proc.
        forall X::Proc without {Y, (fun X::* without {Y}. fun F::* without {X}. X) Int@Alice}. Unit@Carol}.
        Unit@Carol, Carol, Bob}
  expect:
    holds: false
- id: distilled/subkind-5cd19154
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {all}
  right: |-
    Proc without {(fun X::Proc. X) Bob, (fun X::Proc.
      fun X::Proc without {X}. fun Y::Proc. fun Y::Proc. Y) Carol Bob, all}
  expect:
    holds: false
- id: distilled/subkind-2fe3b4ec
  about: It has 6 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc without {all}) without {Unit@Carol + Int@Carol} without {Bob, all}
  right: (Proc => Proc) without {Unit@Carol + Unit@Carol + Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-0d860880
  about: It has 6 traits that no earlier case has, such as one process at /right/set and at /right/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc without {Alice}. Bob) Carol} without {Carol}
  right: Proc without {Carol, (fun X::Proc without {Alice, Carol}. Bob) Carol}
  expect:
    holds: false
- id: distilled/subkind-f2254521
  about: It has 5 traits that no earlier case has, such as only sides of `` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. fun F::Proc. X, Alice}'
  right: '* without {fun X::Proc. fun F::Proc. F, Alice}'
  expect:
    holds: true
- id: distilled/subkind-9a4ed012
  about: It has 5 traits that no earlier case has, such as type `arrow` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, Unit@Carol -> Int@Carol}'
  right: '* without {Bob, (fun X::Proc. Unit@X) Carol -> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-0e6daab7
  about: It has 6 traits that no earlier case has, such as "G" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. fun X::Proc. forall G::Proc without {X}. X}
  right: Proc without {fun Y::Proc. fun X::Proc. forall G::Proc without {X}. Int@G}
  expect:
    holds: false
- id: distilled/subkind-94a36697
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc) => * without {forall X::(Proc => *) => Proc without {Bob, Alice, Carol}.
      Int@Bob -{X (fun F::Proc without {X}. Unit@F), X}-> Unit@Alice, Alice}) without {Carol, fun Y::Proc.
      Int@Y, fun X::Proc. fun F::Proc. Bob}
  right: |-
    (Proc => Proc) => * without {forall X::(Proc => *) => Proc without {Bob, Alice, Carol}.
      (fun X::Proc. Int@X) Bob -{(fun F::Proc => *. X F) (fun F::Proc without {X}. Unit@F), fun Y::Proc => *.
        X Y}->
      Unit@Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-36d81768
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. Bob) Alice}'
  right: Proc without {Int@Alice * Int@Bob, (fun X::Proc. Bob) Alice}
  expect:
    holds: false
- id: distilled/subkind-89cd638b
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc without {(fun X::Proc. fun Y::Proc. Y) offer, Int@`in` *
    Int@`Int`} => Proc without {offer}) without {`Int`} without {offer}
  right: |-
    (Proc without {(fun X::Proc.
      fun Y::Proc. Y) offer, Int@`in`} => Proc without {offer}) without {`Int`} without {offer}
  expect:
    holds: false
- id: distilled/subkind-856c5f1d
  about: It has 7 traits that no earlier case has, such as partly sides of `` differing in `app` against `lambda` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::Proc => *.
      (fun X::Proc. fun F::Proc without {X}. F) __proto__ ((fun X::Proc. X) a), __proto__}
  right: Proc without {fun X::Proc => *. (fun F::Proc without {__proto__}. F) a, __proto__}
  expect:
    holds: false
- id: distilled/subkind-cf80a46f
  about: It has 6 traits that no earlier case has, such as type `lambda` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {fun X::(Proc => Proc) without {Erin}. Unit@Erin + Unit@A2}
  right: (* => Proc) without {fun X::(Proc => Proc) without {Erin}. Bool@Erin}
  expect:
    holds: true
- id: distilled/subkind-06794a7b
  about: It has 6 traits that no earlier case has, such as SKWithoutUnion.2 turning on `star` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* without {Bob} => * without {Bob}) without {Bob} => Proc) without {Bob}
  right: ((* without {Bob} => * without {Bob}) without {Bob} => Proc) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-cbb7fa7b
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc without {Alice, fun Y::Proc => Proc.
      forall F::(Proc => Proc without {Alice, Y}) => * without {Y}. Unit@Bob}) without {Bob, Int@Alice}
  right: |-
    (Proc => Proc without {Alice, fun Y::Proc => Proc.
      forall F::(Proc => Proc without {Alice, Y}) => Proc without {Y}. Unit@Bob}) without {Bob, Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-003a75a2
  about: It has 5 traits that no earlier case has, such as one process at /left/set/left/at and at /right/kind/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob} without {Int@Alice * Int@Bob}
  right: Proc without {Alice} without {Int@Alice * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-55b8b72b
  about: It has 11 traits that no earlier case has, such as SKWithoutUnion.2 turning on `sum` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc without {fun X::(* => (* without {Bob} => *) without {fun Y::Proc.
      Int@Carol}) without {Alice, Carol, Bob, fun Y::*. Int@Bob}.
      Carol, Alice}) => Proc without {Carol}) without {Bob, Alice} => ((Proc => Proc) => Proc) without {Carol}
  right: |-
    ((Proc => Proc without {fun X::Proc.
      Int@Bob +
      Int@Alice, Alice}) => Proc without {Carol}) without {Bob, Alice} => ((Proc => Proc) => Proc) without {Carol}
  expect:
    holds: false
