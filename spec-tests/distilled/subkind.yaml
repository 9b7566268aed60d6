format: 1
cases:
- id: distilled/subkind-c878f42a
  about: It has 132 traits that no earlier case has, such as type `int` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol} => Proc'
  right: |-
    * without {Carol} => Proc without {forall Y::Proc without {(fun X::*.
      fun X::Proc without {X} without {X}. Int@X) Int@Alice}.
      Int@Y * Unit@Y}
  expect:
    holds: false
- id: distilled/subkind-c286745a
  about: It has 100 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, Unit@Carol -{Carol}-> Unit@Carol}
  right: Proc without {Carol, (fun X::Proc. Unit@X) Carol -{Carol, Unit@Carol}-> Unit@Carol}
  expect:
    holds: true
- id: distilled/subkind-af08846d
  about: It has 125 traits that no earlier case has, such as 1 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Alice, Carol}
  right: |-
    (Proc without {forall Y::Proc without {fun Y::*.
      (fun X::* => Proc. Y) (fun F::*. Alice), (fun X::(* => *) without {Alice}. Bob) (fun X::*. X)}.
      Unit@Alice + Unit@Y} => Proc) without {Alice, Carol}
  expect:
    holds: true
- id: distilled/subkind-dd198405
  about: It has 76 traits that no earlier case has, such as 1 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun _::* => *. Unit@_ + Int@_}
  right: Proc without {fun Y::* => *. Unit@_ + Int@_}
  expect:
    holds: false
- id: distilled/subkind-27972fee
  about: It has 111 traits that no earlier case has, such as 2 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {(fun X::Proc. Unit@X) Bob, forall Bob::Proc.
      (fun X::Proc. Unit@X -{(fun X::Proc. X) X}-> Int@Y) Carol}
  right: |-
    Proc without {(fun X::Proc. (fun X::Proc. Unit@X) X) Bob, forall Y::Proc.
      (fun X::Proc. Unit@X) Carol -{Carol, Int@Y}-> Int@Y}
  expect:
    holds: false
- id: distilled/subkind-34adc7a3
  about: It has 124 traits that no earlier case has, such as "2" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc) without {fun `2`::(* => Proc) without {_1}.
      forall F::(* => Proc) without {Unit@`1` * Int@`2`} => *. Int@`1`} => * without {(fun X::* without {Int@`2`}.
      `2`) Unit@`1`}
  right: |-
    (* => Proc) without {fun X::(* => Proc) without {_1}.
      forall F::(* => Proc) without {Unit@`1` * Int@`2`} => *. Int@`1`} => * without {(fun X::* without {Int@`2`}.
      `2`) Unit@`1`}
  expect:
    holds: false
- id: distilled/subkind-8db1f545
  about: It has 84 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (fun X::Proc. Unit@X + Int@X) Bob, forall Y::Proc without {}. Int@Y -{Int@Y}-> Unit@Bob}'
  right: |-
    * without {Alice, Unit@Bob + Int@Bob, forall Y::Proc without {Carol}.
      (fun X::Proc. Int@Y -{Int@Y}-> Unit@X) Bob}
  expect:
    holds: true
- id: distilled/subkind-315db4f2
  about: It has 79 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (((Proc => *) => Proc) => * without {fun Y::* without {Alice} => Proc. Unit@(Y Int@Alice)}) without {Bob}
  right: (((Proc => *) => Proc) => * without {fun Y::* without {Alice} => Proc. Unit@(Y Int@Carol)}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-1f42f964
  about: It has 54 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {`Int`, (fun X::Proc. X) ami, Int@ami -{Unit@ami}-> Unit@ami}'
  right: '* without {`Int`, ami, Int@X -> Unit@ami}'
  expect:
    holds: false
- id: distilled/subkind-527ef487
  about: It has 46 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@X + Unit@X'', Int@X'', X''}'
  right: '* without {Int@X'' + Unit@X, Int@X'', X''}'
  expect:
    holds: true
- id: distilled/subkind-bed2dd93
  about: It has 84 traits that no earlier case has, such as type `lambda` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc without {(fun offer::Proc without {X} => *. fun F::*. here) (fun offer::Proc.
      Int@offer)}) without {fun offer::*. offer -{offer}-> offer, here, Dave}
  right: |-
    (* => Proc without {(fun X::Proc without {offer} => *. fun F::*. here) (fun X::Proc.
      Int@X)}) without {fun X::*. X -{X}-> X, here, Dave}
  expect:
    holds: true
- id: distilled/subkind-e5ad618b
  about: It has 74 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc) => Proc => Proc without {forall Y::(Proc => *) without {}.
      (fun Y::Proc => * without {fun F::*. A1, A2}. Int@A2) Y}
  right: |-
    (Proc => Proc) => Proc => Proc without {forall Y::(Proc => *) without {}.
      (fun Y::Proc => * without {fun F::*. A1, Y}. Int@A2) Y}
  expect:
    holds: false
- id: distilled/subkind-265612cd
  about: It has 39 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob} without {Int@Bob + Bob}'
  right: '* without {Bob} without {Int@Bob + Unit@Bob}'
  expect:
    holds: false
- id: distilled/subkind-3877bd3a
  about: It has 46 traits that no earlier case has, such as "G" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {x', fun X::Proc => Proc.
      fun F::Proc without {forall F::Proc => Proc. Unit@A2, X X'}. fun G::Proc. fun T::Proc. G}
  right: '*'
  expect:
    holds: true
- id: distilled/subkind-35e6d019
  about: It has 64 traits that no earlier case has, such as type `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc without {Dave, fun X::Proc. Unit@Y} => *) without {(fun Y::* => * without {Bob, Int@Bob}.
      fun F::*. Y F) (fun Y::*. Int@Carol)}
  right: |-
    (Proc without {Dave, fun X::Proc. Unit@X} => *) without {(fun Y::* => * without {}. fun F::*. Y F) (fun Y::*.
      Int@Carol)}
  expect:
    holds: false
- id: distilled/subkind-b3c84dcd
  about: It has 49 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) without {fun `in`::Proc. Unit@None * Unit@Y, all} => Proc) without {`in`}
  right: ((Proc => *) without {fun Y::Proc. Unit@None * Unit@Y, all} => Proc) without {`in`}
  expect:
    holds: true
- id: distilled/subkind-244a48a1
  about: It has 47 traits that no earlier case has, such as "F" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {fun Y::Proc. (fun F::(Proc => Proc) without {Y}. Y) (fun X::Proc. X)}
  right: Proc => * without {fun Y::Proc. (fun X::(Proc => Proc) without {Y}. Y) (fun F::Proc. F)}
  expect:
    holds: true
- id: distilled/subkind-fe0ae4be
  about: It has 39 traits that no earlier case has, such as type `product` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice * Int@Alice, Alice, fun Y::*. Alice, all}
  right: Proc without {Int@Alice * Int@Alice, Alice, fun Y::*. Alice, all}
  expect:
    holds: false
- id: distilled/subkind-559197a1
  about: It has 66 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc) without {fun X::* => Proc.
      (fun X'::Proc.
        (fun X'3::Proc.
          fun Y::(Proc => Proc) => Proc without {X Unit@X'}. (fun X::Proc. Int@X) X'3) Bob (fun F::Proc => Proc.
          Bob)) Alice, Bob}
  right: |-
    (Proc => Proc) without {fun X::* => Proc.
      (fun Y::(Proc => Proc) => Proc without {Bob Unit@Alice}. Int@Bob) (fun F::Proc => Proc. Bob), Bob}
  expect:
    holds: false
- id: distilled/subkind-e6930624
  about: It has 34 traits that no earlier case has, such as type `arrow` of unit, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Bob -{Bob}-> Int@Bob, Alice, Bob}'
  right: '* without {Unit@Bob -{Bob}-> Int@Bob, Alice, Bob, all}'
  expect:
    holds: false
- id: distilled/subkind-97af0274
  about: It has 37 traits that no earlier case has, such as 2 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {A10, forall Y::Proc. forall F::* without {F}. F}
  right: Proc => Proc without {A10, forall Y::Proc. forall F::* without {Y}. F}
  expect:
    holds: true
- id: distilled/subkind-d5ee092f
  about: It has 36 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {`Int`} without {Unit@ami -{`Int`}-> Int@offer}'
  right: '* without {`Int`} without {Unit@ami -{`Int`}-> Unit@ami -{`Int`}-> Int@offer}'
  expect:
    holds: true
- id: distilled/subkind-f1a55e30
  about: It has 42 traits that no earlier case has, such as type `unit` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Alice, Bob, fun X::Proc.
      Unit@(X -{X, fun Y::Proc => *. X}-> Int@X) -{X, fun Y::Proc => *. X}-> Int@X}
  right: '* without {Alice, Bob, fun X::Proc. Unit@X -{X, fun Y::Proc => *. X}-> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-35ecac0f
  about: It has 37 traits that no earlier case has, such as 2 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc => *. Y _, _, Int@x + Int@x'}
  right: Proc without {(fun X::Proc. fun Y::Proc => *. (fun X::Proc. Y X) X) _, _, Int@x + (fun X::Proc. Int@X) x'}
  expect:
    holds: true
- id: distilled/subkind-2d71589c
  about: It has 31 traits that no earlier case has, such as type `product` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {(fun X::Proc. Int@X) Nobody * (fun X::Proc. Int@X) Bob}
  right: Proc => * without {Int@Alice * Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-f03dab88
  about: It has 30 traits that no earlier case has, such as type `app` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (fun Y::* without {Alice}. Alice) Unit@Y}'
  right: '* without {Alice, (fun Y::*. Alice) Unit@Alice}'
  expect:
    holds: true
- id: distilled/subkind-78fac129
  about: It has 31 traits that no earlier case has, such as type `sum` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {x}'
  right: '* without {forall X::Proc without {Int@x + Int@x}. forall Y::Proc without {X}. Unit@Bob, x} without {Bob, x}'
  expect:
    holds: false
- id: distilled/subkind-10aadd54
  about: It has 34 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => * without {fun Y::Proc => Proc. Bob, fun X::Proc. Bob} => Proc => *) => Proc) => *
  right: ((* => * without {Int@Bob, Bob} => Proc => *) => Proc) => *
  expect:
    holds: true
- id: distilled/subkind-93c22120
  about: It has 33 traits that no earlier case has, such as SKWithoutUnion.1 failing with SKArr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => * without {Bob}) without {Bob} => Proc without {Bob}) without {Bob}
  right: ((Proc without {Bob} => *) without {Bob} => Proc) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-9f4171ba
  about: It has 30 traits that no earlier case has, such as type `int` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. Int@(fun Y::Proc. Int@Y * Unit@Carol) * Unit@Carol}
  right: Proc without {fun Y::Proc. Int@Y * Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-264a900e
  about: It has 25 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {here} without {a}
  right: (* => *) without {here, forall Y::*. Y + Y}
  expect:
    holds: false
- id: distilled/subkind-82242f29
  about: It has 27 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::* => * => *. Y Unit@Bob Int@Bob}'
  right: '* without {fun Y::* => * => *. Y Unit@Bob Int@(Y Unit@Bob)}'
  expect:
    holds: false
- id: distilled/subkind-a31975cb
  about: It has 24 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {null, Bool@null}'
  right: '* without {null, Unit@null + (fun X::Proc. Unit@X) a}'
  expect:
    holds: false
- id: distilled/subkind-d0c55323
  about: It has 24 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Bob -> Unit@Bob}
  right: Proc without {Int@Bob -> (fun X::Proc. Unit@X) Bob}
  expect:
    holds: true
- id: distilled/subkind-02f296e1
  about: It has 23 traits that no earlier case has, such as "A" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {A, Int@A + Int@A} without {A, Int@A + Int@A}'
  right: '* without {A, Int@A + Int@A}'
  expect:
    holds: true
- id: distilled/subkind-cbe509ba
  about: It has 33 traits that no earlier case has, such as type `forall` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Unit@Alice -{Alice, fun X::Proc. Int@Alice}->
    Unit@Alice -{Alice, fun X::Proc. Int@Alice}-> Int@Alice}
  right: Proc without {Unit@Alice -{Alice, forall X::Proc. Int@Alice}-> Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-94199bac
  about: It has 69 traits that no earlier case has, such as "T" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {here, `Int`, forall X::(Proc => Proc => Proc) => Proc without {(fun Y::*. Int@here) Unit@offer}.
      Unit@`Int` -{X (fun F::Proc.
        fun G::Proc without {F, X, X (fun Y::Proc. fun T::Proc without {`Int`, all}. T)}. F), X}->
      Int@offer} => * without {fun Y::Proc. Unit@Y}
  right: |-
    Proc without {forall Y::(Proc => Proc => Proc) => Proc without {(fun Y::*. Int@here) Unit@offer}.
      Unit@`Int` -{X (fun F::Proc.
        fun G::Proc without {F, X, X (fun Y::Proc. fun T::Proc without {`Int`, all}. T)}. F), X}->
      Int@offer} without {`Int`} without {here} => * without {fun Y::Proc. Unit@Y}
  expect:
    holds: false
- id: distilled/subkind-2692790c
  about: It has 26 traits that no earlier case has, such as "A'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {AB, (fun X::Proc. Int@AB -{X, Int@X}-> Int@X) A''}'
  right: '* without {AB, (fun X::Proc. Int@AB -{X, Int@AB}-> Int@X) A''}'
  expect:
    holds: true
- id: distilled/subkind-c8830c6b
  about: It has 25 traits that no earlier case has, such as "Erin" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Int@AB, AB, fun Erin::* => Proc. Erin}
  right: Proc => Proc without {Int@AB, AB, fun Y::Proc. Erin}
  expect:
    holds: false
- id: distilled/subkind-8947654b
  about: It has 25 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {0x} => Proc without {0x} without {0x}) without {0x}
  right: (* without {0x} => Proc without {0x}) without {0x}
  expect:
    holds: true
- id: distilled/subkind-339ac2f7
  about: It has 29 traits that no earlier case has, such as type `lambda` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, fun X::(Proc => Proc) without {Alice}. Unit@Alice}
  right: Proc without {Alice, fun X::(Proc => Proc) without {Alice} without {Alice}. Unit@Alice}
  expect:
    holds: true
- id: distilled/subkind-e4666f59
  about: It has 22 traits that no earlier case has, such as type `product` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {(fun X::Proc. Int@X) Nobody * (fun X::Proc. Int@X) Bob}
  right: Proc => *
  expect:
    holds: true
- id: distilled/subkind-84951495
  about: It has 23 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {0x} => * => Proc without {0x, all}
  right: '* => Proc without {0x} => * => Proc without {0x}'
  expect:
    holds: false
- id: distilled/subkind-3ae37e92
  about: It has 25 traits that no earlier case has, such as "bot" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {bot} => Proc without {bot}) => * without {bot, all}
  right: (* without {bot} => Proc without {bot}) => * without {bot}
  expect:
    holds: true
- id: distilled/subkind-dd592275
  about: It has 39 traits that no earlier case has, such as kind `without` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* without {Alice} => *) without {fun Y::*.
      fun X::*.
        forall F::(* => * without {Bob, fun Y::*.
          fun X::*. forall F::(* => * without {Bob, X}) without {Y}. Y}) without {Y}.
          Y}
  right: (Proc without {Alice} => *) without {fun Y::*. fun X::*. forall F::(* => * without {Bob, X}) without {Y}. Y}
  expect:
    holds: false
- id: distilled/subkind-1dfb07eb
  about: It has 21 traits that no earlier case has, such as "X'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@X + Unit@X', Int@X', X'}
  right: '* without {Int@X'' + Unit@X, Int@X'', X''}'
  expect:
    holds: false
- id: distilled/subkind-4917acd8
  about: It has 37 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc without {Alice} without {Unit@Alice -{fun Y::*. fun F::*. F}-> Int@Bob} without {forall X::*.
      X}) without {fun X::* => Proc => Proc. X Int@Alice Alice, Alice}
  right: (Proc => Proc without {Alice}) without {fun X::* => Proc => Proc. X Int@Alice Alice, Alice}
  expect:
    holds: true
- id: distilled/subkind-bc0951d3
  about: It has 22 traits that no earlier case has, such as one process at /left/set and at /left/set/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (fun Y::* without {Alice}. Alice) Unit@Alice}'
  right: '* without {Alice, (fun Y::*. Alice) Unit@Alice}'
  expect:
    holds: false
- id: distilled/subkind-f99b0ae3
  about: It has 35 traits that no earlier case has, such as type `forall` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Alice, forall Y::Proc without {forall Y::Proc. Int@Y -{Alice}-> Int@Y} without {Alice}.
      (fun X::Proc. Unit@X -{Y, X}-> Unit@X) Alice}
  right: |-
    Proc without {Alice, forall Y::Proc without {forall Y::Proc. Int@Y -{Alice}-> Int@Y}.
      Unit@Alice -{Y, Alice}-> Unit@Alice}
  expect:
    holds: true
- id: distilled/subkind-714a1173
  about: It has 23 traits that no earlier case has, such as kind `without` of proc, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@Bob, Int@Bob, Carol} => Proc without {Alice}
  right: Proc without {Alice, Bob, Unit@Carol} => Proc without {Alice}
  expect:
    holds: true
- id: distilled/subkind-4ad552e4
  about: It has 22 traits that no earlier case has, such as kind `without` of star, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::*. Alice, Int@Alice}'
  right: '* without {fun Y::*. Alice, Int@Alice} without {fun Y::*. Alice, Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-8deb5c3e
  about: It has 22 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {forall X::* => *. X (X Unit@Carol)}
  right: (Proc => Proc) without {forall X::* => *. X Unit@Carol}
  expect:
    holds: true
- id: distilled/subkind-e6d00436
  about: It has 24 traits that no earlier case has, such as true as the all of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {fun X::Proc. fun Y::Proc. Int@bot -{X}-> Unit@X}
  right: Proc => * without {fun X::Proc. fun Y::Proc. Int@bot -{X, all}-> Unit@X}
  expect:
    holds: false
- id: distilled/subkind-ca8ee8e8
  about: It has 26 traits that no earlier case has, such as kind `without` of star, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * without {fun Y::Proc. fun G::*. Y, Alice}) without {Carol} => Proc
  right: (Proc => * without {fun Y::Proc. fun F::Proc. fun G::*. Y, Alice}) without {Carol} => Proc
  expect:
    holds: true
- id: distilled/subkind-106291ba
  about: It has 40 traits that no earlier case has, such as 5 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Int@offer, fun Y::* without {fun Y::*. Y, all}.
      (fun X::(* => * => (Proc => * without {Y}) => *) => * without {Y}. Y) (fun X::* => * => Proc => *.
        Y)} without {`Int`}
  right: |-
    Proc without {Int@offer, fun Y::* without {fun Y::*. Y, all}.
      (fun X::(* => * => Proc => *) => * without {Y}. Y) (fun X::* => * => Proc => *. Y)} without {`Int`}
  expect:
    holds: false
- id: distilled/subkind-43badea6
  about: It has 20 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. Int@X * Int@Bob, Bob}
  right: Proc without {fun Bob::Proc. Int@X * Int@Bob, Bob}
  expect:
    holds: false
- id: distilled/subkind-6e537e33
  about: It has 21 traits that no earlier case has, such as 2 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice} without {(Int@Bob * Unit@Bob) * Unit@Bob}
  right: Proc without {Alice} without {Int@Bob * Unit@Bob}
  expect:
    holds: true
- id: distilled/subkind-86150d35
  about: It has 22 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Alice -{Alice, Bob}-> Int@Bob} without {Alice, Bob}'
  right: '* without {Unit@Alice -{Alice, Bob}-> Alice} without {Alice, Bob}'
  expect:
    holds: false
- id: distilled/subkind-fb139744
  about: It has 18 traits that no earlier case has, such as kind `without` of without, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Nobody} without {Alice, Int@Alice}
  right: Proc without {Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-62f4b47b
  about: It has 22 traits that no earlier case has, such as type `arrow` of int, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Dave -{Unit@Dave}-> Unit@Dave, Dave, Carol}'
  right: '* without {Carol} without {Dave} without {Int@Dave -{Unit@Dave}-> Unit@Dave}'
  expect:
    holds: true
- id: distilled/subkind-a14934b2
  about: It has 18 traits that no earlier case has, such as type `lambda` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. forall X::*. X}
  right: Proc without {fun X::Proc. forall Y::*. Y}
  expect:
    holds: true
- id: distilled/subkind-968a650b
  about: It has 21 traits that no earlier case has, such as one process at /left/domain/domain/set and at /left/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {Bob} => Proc without {Bob}) => Proc without {Bob}
  right: (Proc without {Bob} => Proc without {Bob}) => Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-9c6a5b85
  about: It has 28 traits that no earlier case has, such as type `int` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. Int@Carol + Int@X) Bob, fun Y::Proc. forall X::Proc without {Bob} without {Y}. Int@Y}'
  right: |-
    * without {(fun X::Proc. Int@(Int@Carol) + Int@X) Bob, fun Y::Proc.
      forall X::Proc without {Bob} without {Y}. Int@Y}
  expect:
    holds: false
- id: distilled/subkind-48da7085
  about: It has 27 traits that no earlier case has, such as "A10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Carol::Proc. Unit@Y, (fun X::*. A10) Unit@A10} without {Carol, fun X::Proc => *. Int@X', X'}
  right: Proc without {fun A10::Proc. Unit@A10, (fun X::*. Y) Unit@Y} without {Carol, fun X::Proc => *. Int@X', X'}
  expect:
    holds: true
- id: distilled/subkind-2c47fd24
  about: It has 20 traits that no earlier case has, such as type `unit` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@(Int@Λίνα * Unit@甲)} without {Λίνα}
  right: Proc without {Int@Λίνα * Unit@甲} without {Λίνα}
  expect:
    holds: false
- id: distilled/subkind-2471b497
  about: It has 17 traits that no earlier case has, such as SKWithoutUnion.1 failing with SKArr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {X, all}'
  right: '* => Proc without {fun X::*. fun Y::* without {X, all}. Bob}'
  expect:
    holds: false
- id: distilled/subkind-810a6b19
  about: It has 17 traits that no earlier case has, such as type `int` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {forall X::Proc. forall X::Proc. Int@(forall X::Proc. X)}'
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-12632a4c
  about: It has 22 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => *) => * without {} => *) without {(fun X::Proc. Int@((fun X::Proc. X) X)) `007`, `007`, fun Y::Proc.
      Unit@Y, `1`}
  right: ((* => *) => * => *) without {`1`}
  expect:
    holds: true
- id: distilled/subkind-bada9ba5
  about: It has 31 traits that no earlier case has, such as 5 of kind `without` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc without {Alice} => *) without {fun Y::*.
      fun X::*.
        forall F::(* => * without {Bob, fun Y::*.
          fun X::*. forall F::(* => * without {Bob, X}) without {Y}. Y}) without {Y}.
          Y}
  right: (Proc without {Alice} => *) without {fun Y::*. fun X::*. forall F::(* => * without {Bob, X}) without {Y}. Y}
  expect:
    holds: true
- id: distilled/subkind-61045ced
  about: It has 18 traits that no earlier case has, such as kind `without` of without, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Nobody} without {Alice, Int@Alice} without {Alice, Bob}
  right: Proc without {Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-9948a545
  about: It has 19 traits that no earlier case has, such as type `app` of var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun Y::(Proc => Proc) without {Bob}. Y Carol, Carol}'
  right: '* without {Bob, fun Y::* without {Bob}. Y Carol, Carol}'
  expect:
    holds: false
- id: distilled/subkind-f32aa406
  about: It has 18 traits that no earlier case has, such as "Erin" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Int@AB, AB, fun Y::* => Proc. Erin}
  right: Proc => Proc without {Int@AB, AB, fun Y::Proc. Erin}
  expect:
    holds: true
- id: distilled/subkind-f6058b84
  about: It has 17 traits that no earlier case has, such as type `app` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (forall X::Proc. fun X''::Proc without {X}. Unit@X) Alice Alice}'
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-c3a72563
  about: It has 15 traits that no earlier case has, such as kind `without` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {Unit@Bob + Unit@Alice}
  right: Proc => * without {Bool@Alice}
  expect:
    holds: true
- id: distilled/subkind-d77249bf
  about: It has 22 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) => Proc without {Int@Carol + Unit@Bob, Int@Bob + Unit@Carol, Carol}
  right: (* => Proc) => Proc without {(fun X::Proc. Int@X) Carol + Unit@Bob, Int@Bob + Unit@Carol, Nobody}
  expect:
    holds: false
- id: distilled/subkind-3cddd7f6
  about: It has 22 traits that no earlier case has, such as type `app` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::*. Y, (fun A1::Proc. X) A2, fun Y::*. fun F::Proc. Y} => Proc'
  right: '* without {fun Y::*. Y, (fun X::Proc. A1) ((fun X::Proc. X) A2), fun Y::*. fun F::Proc. Y} => Proc'
  expect:
    holds: false
- id: distilled/subkind-bacb6332
  about: It has 18 traits that no earlier case has, such as SKArr.2 failing with SKWithoutUnion.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc without {Carol}) without {Carol}
  right: (Proc => (Proc => Proc without {Carol}) without {Carol}) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-b81af6d7
  about: It has 14 traits that no earlier case has, such as type `product` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {forall Y::*. Y * Y}'
  right: '* without {forall Y::*. Y * Y}'
  expect:
    holds: true
- id: distilled/subkind-450627df
  about: It has 19 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {(fun X::Proc. Unit@X) Bob + Unit@Alice, Bob} => *
  right: (Proc => Proc) without {Bob} without {Unit@Bob + Unit@Alice} => *
  expect:
    holds: true
- id: distilled/subkind-d33ddf9b
  about: It has 25 traits that no earlier case has, such as "Lena" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => Proc without {Lena, (fun X::Proc.
      (fun X'::* without {X, fun X::* => *. `Int`, `Int`, all}. fun Y::*. X) Unit@send) A1}
  right: Proc => Proc without {Lena, (fun X::* without {A1, fun X::* => *. `Int`, `Int`}. fun Y::*. A1) Unit@send}
  expect:
    holds: false
- id: distilled/subkind-99d5958e
  about: It has 14 traits that no earlier case has, such as type `forall` of star, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@Alice, Y}
  right: Proc without {Alice, forall Y::*. Y}
  expect:
    holds: false
- id: distilled/subkind-22a5238b
  about: It has 14 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Alice * Int@Bob}'
  right: '* without {Unit@Bob * Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-f9d16e3e
  about: It has 17 traits that no earlier case has, such as type `app` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. (fun F::*. F) ((fun X::Proc. Int@X) Bob)}
  right: Proc without {fun X::Proc. (fun F::*. F) Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-896d0316
  about: It has 14 traits that no earlier case has, such as "tau" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => Proc => *'
  right: '* => Proc without {tau} => * without {fun tau::Proc. Unit@tau}'
  expect:
    holds: true
- id: distilled/subkind-1778a4d4
  about: It has 16 traits that no earlier case has, such as kind `without` of star, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, Unit@Bob} => Proc => * without {Bob}'
  right: '* without {Bob, Unit@Bob} => Proc => * without {Bob, Carol}'
  expect:
    holds: false
- id: distilled/subkind-7abba7bb
  about: It has 17 traits that no earlier case has, such as 5 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, Carol, fun Y::Proc. Y, Int@Carol, Alice} => Proc
  right: Proc without {Y, Carol, fun Y::Proc. Bob, Int@Carol, Alice} => Proc
  expect:
    holds: true
- id: distilled/subkind-6c68cf7f
  about: It has 16 traits that no earlier case has, such as type `arrow` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. (fun Y::Proc. Int@Y -> Int@Y) -> Int@Y} => *
  right: Proc without {fun Y::Proc. Int@Y -> Int@Y} => *
  expect:
    holds: false
- id: distilled/subkind-7c90d19d
  about: It has 14 traits that no earlier case has, such as type `product` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::*. fun F::Proc. X * X}
  right: Proc without {fun X::*. fun F::Proc. X * F}
  expect:
    holds: false
- id: distilled/subkind-57e02f26
  about: It has 18 traits that no earlier case has, such as "X'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, (fun X::Proc. (fun X'::Proc => *. Int@X) (fun X::Proc. Int@Alice)) Bob}
  right: Proc without {Bob, (fun X::Proc => *. Int@Bob) (fun X::Proc. Int@Alice)}
  expect:
    holds: true
- id: distilled/subkind-5c8d3b9b
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, Unit@Carol}
  right: Proc without {Carol, Unit@Carol} without {Carol, Unit@Carol}
  expect:
    holds: true
- id: distilled/subkind-c4e6f77d
  about: It has 16 traits that no earlier case has, such as kind `without` of without, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {fun Y::*. Y} without {fun X::Proc. X} => Proc
  right: (Proc without {Bob, Alice} => Proc) without {fun Y::*. Y} => *
  expect:
    holds: false
- id: distilled/subkind-f1d394bc
  about: It has 16 traits that no earlier case has, such as "all" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@`all` -{Int@`Int`}-> Unit@`Int`}
  right: Proc without {Int@`all` -{Int@`Int`}-> Unit@(Int@`all` -{Int@`Int`}-> Unit@`Int`)}
  expect:
    holds: false
- id: distilled/subkind-ea9b3eb6
  about: It has 44 traits that no earlier case has, such as true as the all of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* without {Alice, fun X::*.
      (fun X::Proc without {Y} => Proc. Alice) (fun X::Proc without {Y}.
        X)} => Proc) without {Int@Alice -{(fun X::Proc. Int@X) Alice, (fun X::Proc.
      X) Alice, fun X::(* => Proc) without {Alice}. Int@Alice, all}->
    Unit@Alice, (fun Y::Proc => * => Proc. Int@Alice) (fun X::Proc. fun F::*. Alice)}
  right: |-
    (* without {Alice, fun Y::*.
      (fun X::Proc without {Y} => Proc. Alice) (fun X::Proc without {Y}.
        X)} => Proc) without {Int@Alice -{(fun X::Proc. Int@X) Alice, (fun X::Proc.
      X) Alice, fun X::(* => Proc) without {Alice}. Int@Alice, all}->
    Unit@Alice, (fun Y::Proc => * => Proc. Int@Alice) (fun X::Proc. fun F::*. Alice)}
  expect:
    holds: true
- id: distilled/subkind-960307bc
  about: It has 15 traits that no earlier case has, such as type `arrow` of app, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@X -{Alice}-> Unit@Alice}'
  right: '* without {(fun X::Proc. Int@X) Bob -{Alice}-> (fun X::Proc. Int@Bob) Alice}'
  expect:
    holds: false
- id: distilled/subkind-0454e57a
  about: It has 14 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {here, forall Y::*. Y + Y} without {a}
  right: (* => *) without {here, forall Y::*. Y + Y}
  expect:
    holds: true
- id: distilled/subkind-842d289f
  about: It has 16 traits that no earlier case has, such as kind `without` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {`Int`} without {Unit@ami -{`Int`}-> Int@offer}'
  right: '* without {`Int`} without {Unit@Nobody -{`Int`}-> Unit@ami -{`Int`}-> Int@offer}'
  expect:
    holds: false
- id: distilled/subkind-01a5242d
  about: It has 12 traits that no earlier case has, such as type `product` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice * Int@Alice}
  right: Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-f6b87d08
  about: It has 15 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@Alice -> Int@Bob} without {Carol}
  right: Proc without {(Unit@Alice -> Int@Bob) -> Int@Bob, all} without {Carol}
  expect:
    holds: false
- id: distilled/subkind-341370ed
  about: It has 14 traits that no earlier case has, such as one process at /left/set/body and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::* without {fun Y::Proc => *. Bob, Bob}. Bob, Bob}'
  right: '* without {fun Y::Proc => *. Bob, Bob}'
  expect:
    holds: true
- id: distilled/subkind-1e25efad
  about: It has 21 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc without {Carol}) without {fun Y::Proc. Int@Y * Int@Y, all} without {fun X::*.
      forall F::(* => *) => *. X, all}
  right: |-
    (* => Proc without {Carol}) without {fun Y::Proc. Int@Y * Int@Y, all} without {fun X::*.
      forall F::* => *. X, all}
  expect:
    holds: true
- id: distilled/subkind-f89993f2
  about: It has 17 traits that no earlier case has, such as type `forall` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, Alice} => Proc without {forall X::Proc without {Alice}. Int@X + Int@Alice}
  right: Proc => Proc without {forall X::Proc without {Bob}. Int@X + Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-b3ba7937
  about: It has 25 traits that no earlier case has, such as Kapp.2 failing with Kint.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {(fun X::Proc.
      Int@((fun Y::((* => *) => *) without {X}. Alice) (fun Y::(* => *) without {Unit@X, Alice, fun X'::Proc.
        Int@X}.
        Int@X))) Carol, Alice}
  right: |-
    * without {Int@((fun Y::((* => *) => *) without {Carol}.
      Alice) (fun Y::(* => *) without {Unit@Carol, Alice, fun X::Proc. Int@Carol}. Int@Carol)), Alice}
  expect:
    holds: false
- id: distilled/subkind-49ff96fe
  about: It has 15 traits that no earlier case has, such as kind `without` of without, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, fun X::Proc. Bob, Bob} without {Int@Bob}
  right: Proc without {Carol, fun X::Proc. Bob, Bob, all} without {Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-cd0124c7
  about: It has 14 traits that no earlier case has, such as "Alice" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::*. Alice, Int@Alice}'
  right: '* without {fun Alice::*. Y, Int@Y} without {fun Y::*. Alice, Int@Alice}'
  expect:
    holds: false
- id: distilled/subkind-77b2c4ce
  about: It has 18 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall Y::((Proc => Proc) => Proc) without {a, null} => Proc. Int@a + Unit@AB}
  right: Proc without {forall Y::((Proc => Proc) => Proc) without {a, null} => Proc. (Int@a + Unit@AB) + Unit@AB}
  expect:
    holds: true
- id: distilled/subkind-3d6178c3
  about: It has 13 traits that no earlier case has, such as kind `without` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice} without {(fun X::Proc. Alice) Alice}'
  right: '* without {} without {(fun X::Proc. Alice) Alice}'
  expect:
    holds: true
- id: distilled/subkind-9bb2bd9b
  about: It has 13 traits that no earlier case has, such as "tau" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::*. tau, (fun Y::Proc. Y) tau}
  right: Proc without {fun X::*. tau, (fun Y::Proc. Nobody) tau}
  expect:
    holds: false
- id: distilled/subkind-a28c5a7b
  about: It has 13 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::*. forall X::* => Proc. Y, all} => *
  right: Proc without {fun Y::*. fun X::* => Proc. Y} => *
  expect:
    holds: false
- id: distilled/subkind-40f05ed0
  about: It has 18 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {fun X::*. Unit@((fun F::*. Bob) Unit@Bob)} without {Int@Carol + Unit@Carol} without {fun Y::*.
      fun F::*. Int@Carol + Y}
  right: '* without {Int@Carol + Unit@Carol, fun X::*. Unit@((fun F::*. Bob) Unit@Bob)}'
  expect:
    holds: true
- id: distilled/subkind-706bff85
  about: It has 17 traits that no earlier case has, such as SKWithoutUnion.1 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * without {Alice, all} without {Alice, all}) without {Alice, Bob, fun Y::*.
      fun X::*. X} without {Bob}
  right: (Proc => * without {Alice, all}) without {Alice, Bob, fun Y::Proc. fun X::*. X}
  expect:
    holds: true
- id: distilled/subkind-44eaaa64
  about: It has 12 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Unit@X}'
  right: '* without {fun X::Proc. Unit@X -{X, Alice, Unit@X}-> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-4c0587eb
  about: It has 12 traits that no earlier case has, such as SKWithoutUnion.1 turning on `without` against `star` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (* => * without {`Int`}) without {`Int`}'
  right: '* => (* without {`Int`} => *) without {`Int`}'
  expect:
    holds: true
- id: distilled/subkind-c8e4c6e1
  about: It has 18 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {(fun X::Proc without {Int@Alice}. fun Y::Proc. Y) Bob}
  right: |-
    (Proc => *) without {(fun X::Proc without {Int@Alice}. fun Y::Proc. Y) Bob} without {(fun X::Proc => *.
      Unit@Carol) (fun X::Proc. Unit@X)}
  expect:
    holds: false
- id: distilled/subkind-e7114c2e
  about: It has 12 traits that no earlier case has, such as kind `without` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {(fun X::*. fun X::Proc. Unit@X) Int@Alice, all}
  right: Proc => * without {Alice}
  expect:
    holds: true
- id: distilled/subkind-9d13952c
  about: It has 12 traits that no earlier case has, such as kind `without` of without, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {Alice} without {Bob}
  right: '* => (* => *) without {Alice} without {Int@Alice, Alice}'
  expect:
    holds: false
- id: distilled/subkind-dbc339ef
  about: It has 11 traits that no earlier case has, such as type `product` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Bob * Int@Bob}
  right: Proc without {Int@Bob * Int@Bob * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-153b1460
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob} without {Int@Bob -> Int@Bob}
  right: Proc without {Int@Bob -{Int@Bob}-> Int@Bob, Bob}
  expect:
    holds: true
- id: distilled/subkind-4665a0df
  about: It has 13 traits that no earlier case has, such as kind `without` of without, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice} without {Carol, fun Y::Proc => Proc. Alice} => * without {Alice}'
  right: '* without {Alice} => * without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-a6e03c4f
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::*. Alice, fun Y::Proc => Proc. Alice} without {Alice}
  right: Proc without {fun X::*. Alice, fun Y::* => Proc. Alice} without {Alice}
  expect:
    holds: true
- id: distilled/subkind-1e8a39ab
  about: It has 12 traits that no earlier case has, such as type `arrow` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {_, _1}
  right: Proc without {_, forall Y::* without {forall Y::* without {_1}. Y -> Y, _1}. Y, _1}
  expect:
    holds: false
- id: distilled/subkind-d68e26e3
  about: It has 12 traits that no earlier case has, such as type `lambda` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::* without {Alice}. Alice}'
  right: '* without {fun Y::* without {Alice}. (fun X::Proc. X) Alice}'
  expect:
    holds: true
- id: distilled/subkind-c71ec57b
  about: It has 12 traits that no earlier case has, such as one process at /left/kind/set and at /left/set/domain/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol} without {Int@Carol -> Int@Carol}
  right: '* without {Carol} without {Int@Carol -> Int@Carol}'
  expect:
    holds: false
- id: distilled/subkind-a9a4abfc
  about: It has 13 traits that no earlier case has, such as one process at /left/set and at /right/domain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc without {A'} => *) without {A'} => * without {A'}) without {A'}
  right: (Proc without {A'} => *) without {A'} => * without {A'}
  expect:
    holds: true
- id: distilled/subkind-4e07be37
  about: It has 20 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => *) without {(fun X::Proc without {Int@Alice}. fun Y::Proc. Y) Bob} without {(fun X::Proc => *.
      Unit@Carol) (fun X::Proc. Unit@X)}
  right: |-
    (Proc => *) without {(fun X::Proc without {Int@Alice}. fun Y::Proc. Y) Bob} without {(fun X::Proc => *.
      Unit@Carol) (fun X::Proc. Unit@X)}
  expect:
    holds: true
- id: distilled/subkind-c6c1ecc9
  about: It has 13 traits that no earlier case has, such as type `forall` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. forall F::Proc. Unit@X} => Proc without {Alice}'
  right: '* without {fun X::Proc. Unit@X} => Proc without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-603af95b
  about: It has 11 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {Bob, fun Nobody::Proc. Int@X}'
  right: '* => * without {X, fun X::Proc. Int@X}'
  expect:
    holds: true
- id: distilled/subkind-da2ec393
  about: It has 10 traits that no earlier case has, such as SKWithoutUnion.2 turning on `star` against `proc` in the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) => Proc
  right: (* without {fun X::Proc. Y} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-00b4d2ba
  about: It has 11 traits that no earlier case has, such as kind `without` of arrow, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Carol, fun Y::Proc. Y}
  right: ((Proc => *) => *) without {Int@Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-3f6a1c2d
  about: It has 13 traits that no earlier case has, such as kind `without` of proc, app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc => *) without {Bob, Alice, fun X::Proc. Bob} without {Bob}
  right: Proc without {(fun X::Proc. X) Bob, Alice, fun X::Proc. Bob}
  expect:
    holds: false
- id: distilled/subkind-247cad26
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Unit@X -> Int@Alice}'
  right: '* without {fun X::Proc. Unit@X -{Unit@X -> Int@Alice}-> Int@Alice}'
  expect:
    holds: true
