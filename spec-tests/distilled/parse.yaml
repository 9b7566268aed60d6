format: 1
cases:
- id: distilled/parse-1923b09e
  about: It has 143 traits that no earlier case has, such as "(" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​0x, Zoë, 2;\nlet 1=\tΛ z::Proc \\//\r{Nobody}. Λ\t_1::Proc ∖ // fun x: ( `\n{Zoë,\r\n002}.\n0 @ _1//\rin\nλ 10: ()@2. λ\nw://\rInt @ 002 -{Zoë}->{} Int@`2`.(w\t6@`2`,\r\n10)"
  expect:
    error: parse
- id: distilled/parse-24e69548
  about: It has 206 traits that no earlier case has, such as ")" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\nlet A10: Int@tau = com[fun bot::Proc.\r\nInt@bot] tau tau 1 @ tau\nin\nlet A2\n=​case (Fun bot::Proc.inl[∀ 甲::Proc. Int@tau] 2@bot) [in] of inl A2 ⇒ A2\n  | inr A2 ⇒\n    case\r\ninl [ ∀ bot::Proc without {in, tau}.​Int @ tau] A10\nof inl w//\r⇒3 @ `in`\t| inr w ⇒ 3@`in`\tin\ncom[λ bot::Proc. ∀ all::×. all →//\rInt@tau × Int@bot × all]\nin `in`\n  (Λ\r\n`all`::∗\t∖ {}.//\rλ w: all.\t(A10,\t(A2, w)))"
  expect:
    error: parse
- id: distilled/parse-87b3afe3
  about: It has 237 traits that no earlier case has, such as "(" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\r`in`, tau, `all`;\nlet __proto__:\t(fun A1::Proc.\nInt @ A1) `in` =​let A1 =\nFun AB::Proc without {tau, `all`}.\r\ncom[fun x'::Proc. x'//\r-> Int@x'] tau // fun x: ( `\nAB\n        (com[fun X::Proc. Int@X -> Int@X] AB\ntau (fun A10:​Int@AB.\nA10))\tin\n  A1 [`in`] 1 @ `in` in//\rlet\nA\r\n=\n  Fun _1::*.\n    let A1 = fst ((Fun X'::Proc\t=>​*\twithout {}. Fun `2`::*.​fun A1: `2` + `2`. (__proto__, A1))\n        [fun A'::Proc. Int @ tau]\n         [ Unit@tau]​true @ tau)​in\r\nA1\nin A [Int@tau]"
  expect:
    program: |-
      processes `in`, tau, `all`;
      let __proto__: (fun A1::Proc. Int@A1) `in` =
        let A1 =
          Fun AB::Proc without {tau, `all`}.
            com[fun x'::Proc. x' -> Int@x'] tau AB
              (com[fun X::Proc. Int@X -> Int@X] AB tau (fun A10: Int@AB. A10)) in
        A1 [`in`] 1@`in` in
      let A =
        Fun _1::*.
          let A1 =
            fst ((Fun X'::Proc => * without {}. Fun `2`::*. fun A1: `2` + `2`. (__proto__, A1))
              [fun A'::Proc. Int@tau]
              [Unit@tau]
              true@tau) in
          A1 in
      A [Int@tau]
- id: distilled/parse-774eddca
  about: It has 147 traits that no earlier case has, such as "]" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes offer,Int;\nlet​x' =\n  Λ // fun x: ( `\nX'::Proc.Λ X'1::Proc.\n      λ x':​Int @ X'1 -{X'}→ Int@X'1 * Int@X'1.\n        (fst ( if\ntrue@Int then x'//\relse x'  -2@X'1 , λx': Int@X' with {X'1}. (x', x')) in\nfst (x'\t[offer] [`Int`] (snd (x' [`Int`][offer] (fun x': Int@offer with​{Int}.\t(x', x')))))"
  expect:
    error: parse
- id: distilled/parse-97f938b8
  about: It has 188 traits that no earlier case has, such as "." before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nA', A10, X', z,\r\nAB, `x`, A, `_`, // fun x: ( `\n`X`, A2;\ncase​inr[Int@z] 1@z // fun x: ( `\nof\n  inl `in`​=>\n    select z `x` `λ`\tselect `x` A10 Zoë\n    select A10 A `λ`\n    select x X' Zoë\n    select​A A2 `λ`\n    fun 甲: Int@A10 // fun x: ( `\nwith {A, X', x, z}. 3@A2//\r| inr\r\n甲 => select z x​ami​select​x\r\nA10 0x\n  select A10​A//\rami\n  select x X'\r\n0x\n  select\r\nA A2 No\n  snd\n(fun `Int`:\tInt@A10 with {X', x,//\rz}.//\r1@A2,​fun `Int`:\r\nInt@A10//\rwith {A, X', x, `z`}. 1@A2)"
  expect:
    program: |-
      processes A', A10, X', z, AB, x, A, _, X, A2;
      case inr[Int@z] 1@z of
        inl `in` =>
          select z x `λ`
          select x A10 Zoë
          select A10 A `λ`
          select x X' Zoë
          select A A2 `λ`
          fun 甲: Int@A10 with {A, X', x, z}. 3@A2
      | inr 甲 =>
        select z x ami
        select x A10 0x
        select A10 A ami
        select x X' 0x
        select A A2 No
        snd (fun `Int`: Int@A10 with {X', x, z}. 1@A2, fun `Int`: Int@A10 with {A, X', x, z}. 1@A2)
- id: distilled/parse-d2aa49c6
  about: It has 194 traits that no earlier case has, such as "," before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\tX,A10,Dave,//\rX';\nselect X' X' _\n(let\t__proto__: Int@X'×\nInt@Dave = (2 @ X', 3 @ Dave)​in\ncase\nselect\r\nDave X _1 inr [ (λ 002::Proc. Int@2) Dave] Daveinl[()@A10]​1@Dave)\r\nof//\rinl in ⇒\n    select Dave X' _\n    select Dave // fun x: ( `\nX _1\n    Λ A2::((Proc\r\n⇒\t× \\ {Dave,X'}) ⇒ Proc) ∖ {X, X'}.//\rfst __proto__\n| inr//\rin ⇒//\rselect\nDave X'\n_1\n  select Dave X\r\n_\n  select X' X'\t_\n  Λ A2::((Proc\r\n⇒\t×\r\n∖ {Dave,X'}) => Proc) without {X,\nX'}. fst\n__proto__)\n  [λ A2::Proc ⇒ * \\ {Dave, X'}. A10]"
  expect:
    error: parse
- id: distilled/parse-ff66f759
  about: It has 135 traits that no earlier case has, such as ")" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\r`all`,\r\nami, offer, tau,​in;def A': ∀ None::Proc. ( )@None→ ( )@None//\r∗ Int @ None​=\n  Λ A1::Proc ∖{}​without {}. λ\nsend:( )@A1. (send,\r\nnull [A1]\r\n[Int @ A1] 1 @ A1);\ndef null:∀ None::Proc.∀ None::*. None ->​None =//\rΛ A1::Proc.\tFun\nNone::∗.\r\nλ null: None. // fun x: ( `\nnull;\nnull [ami]  [ Int @ ami] 2@ami"
  expect:
    error: parse
- id: distilled/parse-789d6ce2
  about: It has 118 traits that no earlier case has, such as ")" before "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\tCarol, X', x';\n if\ttrue @ X'//\rthen\r\nselect X' x'\r\nL (Λ offer::×. Λ tau::∗\t\\//\r{Carol,\nX'}.\r\nλ _: tau. _) [Int @ x']//\relse select\tX' x' R (Λ x'::∗. Λ tau::× ∖ {Carol, X'}. fun​_: tau. _) [Int @ x'] \t[Int@x']\n  (let w:Int @ X'​→∅​Int@X'\n= λ _:Int @ X'. _ in 9@x')"
  expect:
    program: |-
      processes Carol, X', x';
      if true@X' then
        select X' x' L (Fun offer::*. Fun tau::* without {Carol, X'}. fun _: tau. _) [Int@x']
      else
        select X' x' R
        (Fun x'::*. Fun tau::* without {Carol, X'}. fun _: tau. _) [Int@x'] [Int@x']
          (let w: Int@X' -> Int@X' = fun _: Int@X'. _ in 9@x')
- id: distilled/parse-d90626e3
  about: It has 162 traits that no earlier case has, such as "]" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `Int`, bot,\t`λ`, `all`, 0x, Zoë, `2`, `10`,//\rami, `007`, Λίνα, `1`;\ncase\r\ncom[fun V::Proc. Unit @ V + Int@`λ` + Int @ 0x]​bot\r\n`Int`​((fun `Int`: Int@`2` with {`007`}.\tinr [ Unit@bot] (inr[Int@`λ`] 1@0x)) 2 @ `2`) of\n  inl `Int` =>\n    case inr[Int@`1`]​3 @ `1` of\tinl//\r`Int` =>\r\ncom[fun\r\nV:: . Int@V] `10` ami 4 @ `10`\n    | // fun x: ( `\ninr `Int`\r\n=> com[fun\r\nV::Proc. Int@V] Zoë ami\r\n5 @ Zoë\n| inr `Int` => com[fun\tV::Proc. Int@`V`]//\r`λ` ami​6@`λ`"
  expect:
    error: parse
- id: distilled/parse-bd918f0f
  about: It has 107 traits that no earlier case has, such as "]" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​def Λίνα: ∀ send::Proc. forall ami::Proc. ∀ 0x::Proc. Int@send//\r-{ami, 0x}→ Int@send​=\n  Λ ami::Proc. Λ send::Proc. Λ0x::Proc. λ//\r`007`: Int@ami // fun x: ( `\nwith//\r{send, 0x}. Λίνα [ami] [send] [0x] `007`;\ninr[Int@offer] (if//\rtrue@Bob\tthen 1@offer else​1@offer)"
  expect:
    program: |-
      processes offer, Bob;
      def Λίνα: forall send::Proc. forall ami::Proc. forall 0x::Proc. Int@send -{ami, 0x}-> Int@send =
        Fun ami::Proc.
          Fun send::Proc. Fun 0x::Proc. fun `007`: Int@ami with {send, 0x}. Λίνα [ami] [send] [0x] `007`;
      inr[Int@offer] (if true@Bob then 1@offer else 1@offer)
- id: distilled/parse-026420e9
  about: It has 118 traits that no earlier case has, such as ")" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `w`=\n  Fun​a::((Proc ⇒​*) \\ {A1} ⇒ × ∖ {}) // fun x: ( `\n\\ {AB}.\n    λ A': `a` (λ V::Proc.​Int@AB) + Int@AB.\n      λ `w`: Int@A1.\nλ A'2://\rInt@AB.​((A'2, (w,A')), Λ _::Proc without {A1, a}. com[λ\r\n_::Proc. Int@_] `_` _ 1@_) in\nsnd (snd\t(fst//\rw  [ λ a::(Proc => ×) \\ {A1}. Int@A1] (inl[Int@AB] 2 @ A1) 3 @ A1 4@AB ))"
  expect:
    program: |-
      processes A1, AB;
      let w =
        Fun a::((Proc => *) without {A1} => * without {}) without {AB}.
          fun A': a (fun V::Proc. Int@AB) + Int@AB.
            fun w: Int@A1.
              fun A'2: Int@AB.
                ((A'2, (w, A')), Fun _::Proc without {A1, a}. com[fun _::Proc. Int@_] _ _ 1@_) in
      snd (snd (fst w [fun a::(Proc => *) without {A1}. Int@A1] (inl[Int@AB] 2@A1) 3@A1 4@AB))
- id: distilled/parse-6cc5e799
  about: It has 155 traits that no earlier case has, such as "->" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet 甲 // fun x: ( `\n=\tlet `λ` = com[fun\nbot::Proc. Unit@bot ->//\rUnit @ bot]_1 _1 (fun 甲:Unit@_1. 甲) in​let `all` =\t`λ` // fun x: ( `\n(case//\rinr [ (fun\n甲::*.`甲`) Int @ _1]1 @ _1\nof\ninl `all` => select _1 `X` AB select\r\nX `1` AB snd//\r(()@_1, ()@_1)| inr\r\nbot => select _1\t`X`\tRight select//\rX `1`\tRight select `1` X AB ()@_1) in\n  let // fun x: ( `\nbot =`all` in\n  `all`\tin\n Fun `Int`::*. fun `all`: `Int` * `Int`.​Fun offer::*.​fun bot: offer. fst `all`  [Int@_1]\n  (2 @ _1,3@_1)\n   [ Int @ `1`] 4@`1`"
  expect:
    program: |-
      processes _1, X, `1`;
      let 甲 =
        let `λ` = com[fun bot::Proc. Unit@bot -> Unit@bot] _1 _1 (fun 甲: Unit@_1. 甲) in
        let `all` =
          `λ`
            (case inr[(fun 甲::*. 甲) Int@_1] 1@_1 of
              inl `all` => select _1 X AB select X `1` AB snd (()@_1, ()@_1)
            | inr bot => select _1 X Right select X `1` Right select `1` X AB ()@_1) in
        let bot = `all` in
        `all` in
      Fun `Int`::*.
        fun `all`: `Int` * `Int`.
          Fun offer::*. fun bot: offer. fst `all` [Int@_1] (2@_1, 3@_1) [Int@`1`] 4@`1`
- id: distilled/parse-893b44a9
  about: It has 149 traits that no earlier case has, such as "," before "A'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef 1: forall null::Proc.​∀ A'::Proc. ∀ a::Proc.​Bool @ null →∅ Int @ null →∅{A', a} Int @ null=//\rΛ a::Proc.\tFun null::Proc.\n      Λ A'::Proc. λ all:\nBool @ a.\n          λ bot: Int @ a   {null, A'}.if all // fun x: ( `\nthen//\rselect `a` A' Go let all = 01  [ a]\n[null] [A']false@a (select a null Go\nbot) in bot\n            else select​a A' A' select\tA'\r\nnull//\rA' bot;\nlet\r\nsend\t=\r\n`1`\r\n [ offer] in 1\r\n [ offer] // fun x: ( `\n [ offer] [offer] true@offer // fun x: ( `\n9007199254740992@offer"
  expect:
    error: parse
- id: distilled/parse-6d022fba
  about: It has 149 traits that no earlier case has, such as "*" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `in`,send,//\r`Int`, ami, Erin;\ndef 甲: forall `2`::Proc.\r\nInt@`2` =\n  Fun `2`::Proc.let tau =​Fun `Int`::(Proc=> *) => Proc- .​4@`2` in tau [fun​__proto__::Proc => *. `2`];​let // fun x: ( `\nhere\r\n= com[fun `2`::Proc.//\rInt@`2`] `in` Erin//\r 甲\r\n[`in`]  in\nlet\there = here in\nlet 甲 = Fun __proto__::Proc => *. Fun\r\n`2`::Proc. fun​tau:Int@`2`. 0@`2` in let\ttau://\rInt@Erin -> Int @ Erin = 甲 [fun X'::Proc. Unit@`Int`] [Erin] in // fun x: ( `\nlet here//\r= 甲\n [ fun​x::Proc. Int@Erin]\tin//\r(tau 6 @ Erin, here [`Int`] 8 @ `Int`)"
  expect:
    error: parse
- id: distilled/parse-e3fd7e8e
  about: It has 115 traits that no earlier case has, such as "*" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `λ`, Dave, bot, // fun x: ( `\nami;def here: ∀Zoë::Proc. ( ) @ Zoë//\r→\n( ) @ Zoë//\r=\tFun bot::Proc.\tλ A1: ( )@bot. A1;\nif true @ bot then\nselect\r\nbot//\rami L\n  select bot//\rDave L\n  λ here:∀ bot::× ⇒* //\r\\ {`λ`, ami}. Int@Dave →∅ ( )@`λ`. -1@Dave\nelse\n  select bot​ami R\n  select bot Dave​R\n  λ here: ∀​bot::(×⇒ *) ∖ {`λ`, ami}. Int@Dave → () @ `λ`. -1@Dave"
  expect:
    program: |-
      processes `λ`, Dave, bot, ami;
      def here: forall Zoë::Proc. Unit@Zoë -> Unit@Zoë = Fun bot::Proc. fun A1: Unit@bot. A1;
      if true@bot then
        select bot ami L
        select bot Dave L
        fun here: forall bot::* => * without {`λ`, ami}. Int@Dave -> Unit@`λ`. -1@Dave
      else
        select bot ami R
        select bot Dave R
        fun here: forall bot::(* => *) without {`λ`, ami}. Int@Dave -> Unit@`λ`. -1@Dave
- id: distilled/parse-04b5a953
  about: It has 102 traits that no earlier case has, such as ")" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A',​Bob; // fun x: ( `\nlet _1 =​let z =\ncase inl[Int@Bob]​1@Bob\r\nof inl x' ⇒ select Bob A' tau​select Bob Bob offer (2 @ A', 3@A')\n    |//\rinr _1//\r⇒ select\r\nBob A'//\rhere (4@A', 5@A')​in\n  let _ = snd//\rz in\n  snd z​in\n(let 1 = (let z =​λ\r\nx': Int@Bob. x' in\t((z\n6@Bob,_1), 7@Bob), (_1, () @ Bob)) in (snd 01, _1),\r\n_1)"
  expect:
    error: parse
- id: distilled/parse-87cd999f
  about: It has 117 traits that no earlier case has, such as "(" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes a,\r\n__proto__,\tNone, A', here;let z = (Fun\r\n`10`::*​without {None}. fun z: `10`. z) [Int@here]//\r2 @ here // fun x: ( `\nin\nlet `1` =\tz in\nFun _::(* => Proc\r\nwithout {A', None, a} => *) without {here}.\n  fun X':\n_ (Int @ __proto__* Int@A') here//\rwith {A', __proto__,​_}.\n    com [ fun `007`::Proc. Int@`007`] __proto__ here\n      (select here A' Right (Fun _::Proc. snd // fun x: ( `\n(let X' = X' in (inr[Int@_]\t3 @ _, 4 @ _)))  [ __proto__])"
  expect:
    program: |-
      processes a, __proto__, None, A', here;
      let z = (Fun `10`::* without {None}. fun z: `10`. z) [Int@here] 2@here in
      let `1` = z in
      Fun _::(* => Proc without {A', None, a} => *) without {here}.
        fun X': _ (Int@__proto__ * Int@A') here with {A', __proto__, _}.
          com[fun `007`::Proc. Int@`007`] __proto__ here
            (select here A' Right (Fun _::Proc. snd (let X' = X' in (inr[Int@_] 3@_, 4@_))) [__proto__])
- id: distilled/parse-ce4fcc7f
  about: It has 112 traits that no earlier case has, such as "]" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nCarol,\n甲,\r\nΛίνα;def `x`: // fun x: ( `\nforall 甲::*.​forall 甲::*. 甲 ->\r\n​甲 -{all}-> `甲`  -> 甲 -> 甲 -{all}-> `甲` =\n  Fun `甲`::*. Fun 甲::*. fun __proto__: 甲. fun//\r__proto__: 甲 -{甲,all}->`甲`. fun A': 甲. __proto__;\nfst​(let __proto__ = x in\n(__proto__\t[Unit@Carol] [Unit@甲]() @ 甲 fun __proto__: Unit @ 甲 with {all}.\r\n__proto__  ()@甲 ()@`甲`,\n  x [forall\r\n甲::*.\nInt@Λίνα]))"
  expect:
    error: parse
- id: distilled/parse-bbf47f90
  about: It has 95 traits that no earlier case has, such as "]" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​甲, Λίνα;\ncase let\n`2` = fun//\r`007`: Unit@`Λίνα` +\nInt@`Λίνα`. `007` in inl[Int @ 甲] 1@Λίνα // fun x: ( `\nof\n  inl `007` =>\tcase inl[Int@甲 ->{Λίνα} Int@甲] 2@Λίνα of\tinl `2` =>\r\n(`007`, ()@甲)\n    | inr `2`\n=> select 甲\nΛίνα null (`007`, ()@`甲`)\n| inr​bot => ( Fun Zoë::Proc. 3 @ Zoë [Λίνα], ()@甲)"
  expect:
    program: |-
      processes 甲, Λίνα;
      case let `2` = fun `007`: Unit@`Λίνα` + Int@`Λίνα`. `007` in inl[Int@甲] 1@Λίνα of
        inl `007` =>
          case inl[Int@甲 -{Λίνα}-> Int@甲] 2@Λίνα of inl `2` => (`007`, ()@甲)
          | inr `2` => select 甲 Λίνα null (`007`, ()@甲)
      | inr bot => (Fun Zoë::Proc. 3@Zoë [Λίνα], ()@甲)
- id: distilled/parse-aeacf1b9
  about: It has 99 traits that no earlier case has, such as "->" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes __proto__, None, AB, X,\nA', Grace, A;\ndef `Int`:forall//\rA10::Proc. Bool@A10 -{}->//\rBool @ A10 -{}-> Int@A10 =\n  Λ x'::Proc.\tλ//\rA2: Bool@x'.\n      λ `a`: Bool@x' // fun x: ( `\nwith {}.\nif A2//\rthen let X' = Int [x'] a//\rfalse @ x' in​X' else 1@x';\nInt [`A`] true @ A\n   // fun x: ( `\ninl[()@A] (let A2 = Int [ A2 A] (inr[ λ A10::Proc. Unit@A10//\r A] ()@A) true@A in ()@`A`) "
  expect:
    error: parse
- id: distilled/parse-5b196f0e
  about: It has 59 traits that no earlier case has, such as "\n" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `w`\t=\t(com[fun _1::Proc. Int@_1]`007` Zoë\r\nif true@0x 0x then select 0x​`007`\t`L` 5@`007`\telse\tselect\r\n0x `007` R\n5@`007`\n,\n    9@Zoë) in\nlet x'\n=//\rfst `w` in\tsnd w"
  expect:
    error: parse
- id: distilled/parse-21889504
  about: It has 141 traits that no earlier case has, such as ")" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef None: ∀\r\nsend::∗. send →send ->{} ∀​ami::*.ami ->{} ami =\n  Λ ami::*. fun​10: ami.fun 甲: ami.Λ//\rnull::×. λ Λίνα: null with {}.​Λίνα;\nlet\nZoë =fun\r\nΛίνα: Int@offer ∗ Int@Int.//\rcom[λ a::Proc.\n // fun x: ( `\n(Int@a\t→ Int @ here) -> ∀ null::∗. null -{}-> null  ×​Int@`a`] offer Int\n      (None [ Int@tau → ()@here] (λ 甲:\nInt@tau with {}. () @ here)​ λ甲: Int@tau with {}. ()@here \n          [​Int @ offer -{offer}-> Int@here  →\n∀ send::×.send -{send}→∅ send]\n          (λ Zoë: Int@offer -> Int @ here with\r\n{}. Fun ami::∗. λ 10: ami with {}. `10`),//\rfst Λίνα)//\r()@offer in\nNone"
  expect:
    error: parse
- id: distilled/parse-5498054f
  about: It has 62 traits that no earlier case has, such as ")" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " let AB:(fun None::*. None) (forall R::*. R -> R)\n=\n  Fun\noffer::*.\r\nfun AB: offer.\r\nlet X' = AB​in let A2 = X' in//\rX' in\nFun here::*. fun A2: here. AB [here] (let\tX = AB [Unit@Dave -> Int@A10]\r\nin A2)"
  expect:
    program: |-
      processes Dave, A10;
      let AB: (fun None::*. None) (forall R::*. R -> R) =
        Fun offer::*. fun AB: offer. let X' = AB in let A2 = X' in X' in
      Fun here::*. fun A2: here. AB [here] (let X = AB [Unit@Dave -> Int@A10] in A2)
- id: distilled/parse-0c216839
  about: It has 87 traits that no earlier case has, such as ")" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(case inl [ Int@A10] 1@A10 of\n    inl A2 ⇒ select A10 AB X' select AB A\r\nYes//\rselect\r\nA10 A1\nX' λw: // fun x: ( `\n()@A1 with {A10,//\rAB}. 2@A\n  | inr\tw =>select\tA10 // fun x: ( `\nAB//\rX select\nAB A `a`\n    select A10\tA1 A'\tfun __proto__:\t((λ A2::Proc.//\r()@A2)) A1\twith {A10, AB}. 3 @ A,\n  select AB // fun x: ( `\nA10 A' select A10 A10 Yes Λ in::×. λ w: in ∗ `in`. 4@A10)"
  expect:
    error: parse
- id: distilled/parse-36c35c27
  about: It has 110 traits that no earlier case has, such as "=" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A1, here,tau,None, a, A;case inr[Int @ A] ((select // fun x: ( `\nNone A Λίνα​select a here​`2`\n1@A)) of\n  inl X' =>select A a Λίνα\nselect\r\na//\rA1 `2`\r\nselect\tA1 // fun x: ( `\nNone // fun x: ( `\n`1` select​None\ttau `1` select A here Λίνα 2@None\r\n| inr\nx'=>//\rselect\tA a​_1\n  select\r\na\tA1 Zoë\n  select A1 None `2`\r\nselect None tau No select A//\rhere `10`\n  let X' = // fun x: ( `\ncom[fun​__proto__::Proc.Int@__proto__] A1 here in\n  com[fun\tnull::Proc.\nInt@null]A None//\r(((Fun//\rV::Proc. 3@V)  [ A]))"
  expect:
    program: |-
      processes A1, here, tau, None, a, A;
      case inr[Int@A] (select None A Λίνα select a here `2` 1@A) of
        inl X' =>
          select A a Λίνα select a A1 `2` select A1 None `1` select None tau `1` select A here Λίνα 2@None
      | inr x' =>
        select A a _1
        select a A1 Zoë
        select A1 None `2`
        select None tau No
        select A here `10`
        let X' = com[fun __proto__::Proc. Int@__proto__] A1 here in
        com[fun null::Proc. Int@null] A None ((Fun V::Proc. 3@V) [A])
- id: distilled/parse-1cbd6a5d
  about: It has 109 traits that no earlier case has, such as ")" before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "def f: ∀ T::(∗ ⇒ // fun x: ( `\n∗)=> ∗.\n    T\n(λ//\rS::*.​∀ F::Proc ∖\t{`T` (λ F::∗. S)}\n⇒ × \\ // fun x: ( `\n{S}. S ∗ S) →∅\r\nT (fun S::∗. forall `F`::Proc \\ {T ((fun\r\nF::×. S))} ⇒ *without {S}.\t`S` ∗ S) =\n  Λ T::(× ⇒ *) ⇒ × \\ {}.\n    λ x: (λ S::∗.S) // fun x: ( `\n(T (λ `S`::∗.\r\n∀F::((Proc // fun x: ( `\n\\ {`T` (λ F::×. `S`)} ⇒ × ∖\n{S}​\\ {})) // fun x: ( `\nwithout{}.\r\nS ∗\r\n`S`)).\n      x;\ncom[λ`X`::Proc. Int@`X`] Erin Bob (`f` [λ T::× => ×. Int @ Erin] 9@Erin)"
  expect:
    program: |-
      processes Erin, Bob;
      def f: forall T::(* => *) => *.
          T (fun S::*. forall F::Proc without {T (fun F::*. S)} => * without {S}. S * S) ->
          T (fun S::*. forall F::Proc without {T (fun F::*. S)} => * without {S}. S * S) =
        Fun T::(* => *) => * without {}.
          fun x: (fun S::*. S) (T (fun S::*.
              forall F::(Proc without {T (fun F::*. S)} => * without {S} without {}) without {}. S * S)).
            x;
      com[fun X::Proc. Int@X] Erin Bob (f [fun T::* => *. Int@Erin] 9@Erin)
- id: distilled/parse-7e9f3068
  about: It has 90 traits that no earlier case has, such as ")" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nDave, tau, ami, in; // fun x: ( `\nFun\tR::*.\n  fun\t甲: R.\tΛ\nnull::Proc.\n      Λ//\rall::((× \\ {Dave, ami, // fun x: ( `\nin, R, null}\n⇒\r\n∗)\t⇒\r\n∗) \\ {in}.Rfun\nsend:  // fun x: ( `\nλ`Λίνα`::∗.`Λίνα`  (all (λ `Λίνα`::∗. ()@ami​× `Λίνα`) + R).(甲,//\rif true @ in then\r\nselect in tau L select in Dave L\nsend\n            else select in tau // fun x: ( `\nR select `in` Dave R send)"
  expect:
    error: parse
- id: distilled/parse-c017eb37
  about: It has 62 traits that no earlier case has, such as "@" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes bot,\tami,`甲`, send;\ndef `007`: forall  ::Proc. Int @ _ // fun x: ( `\n-> Int@_ = Fun `1`::Proc​without {} without//\r{}. fun null:Int@`1`. null [send];\n`007` [ami] (`007`\n [ ami]  select\r\n`甲` bot//\rNone select ami None None 1 @ ami//\r)"
  expect:
    error: parse
- id: distilled/parse-13cd03ed
  about: It has 67 traits that no earlier case has, such as "_" before "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " if true@Alice then\n  if true@Alice​then let `y` = 1@Bob in//\rselect Alice Bob​Left\r\n`y`\n  else let x = 1 @ Bob in\tselect\nAlice Bob No x\r\nelse\ncase false@Alice of inl _ => let // fun x: ( `\nu=1@Bob in select Alice Bob Stop\tu​|\r\ninr Bob => let\r\ny\n= 0@Bob//\rin select Alice Bob\r\nStop\ny"
  expect:
    program: |-
      processes Alice, Bob;
      if true@Alice then
        if true@Alice then let y = 1@Bob in select Alice Bob Left y
        else let x = 1@Bob in select Alice Bob No x
      else
        case false@Alice of inl _ => let u = 1@Bob in select Alice Bob Stop u
        | inr Bob => let y = 0@Bob in select Alice Bob Stop y
- id: distilled/parse-97c0e63a
  about: It has 95 traits that no earlier case has, such as "=" before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef​A2: forall // fun x: ( `\nnull::Proc. forall `all`::Proc. Bool@null -> Bool@null\t-{`all`}->//\rInt@null =\r\nFun `all`::Proc.\n    Fun V::Proc.\n      fun X':Bool@`all`.\n        fun x': Bool@`all` with {V}.\n          if X' then\tselect​`all` V A10\n            let `1` = A2\n [ `all`] [`V`] x' false @ `all` in​snd\r\n(fun//\rX: Unit@V with​{}. 0 @ `V`, `1`)​else select `all`\tV a 1 @ `all`;\n Fun A::Proc. let x' =\r\n(Fun\tsend::*. fun X': send.//\rX')  [ Int@A]//\r8@A in x'  [here]"
  expect:
    program: |-
      processes here;
      def A2: forall null::Proc. forall `all`::Proc. Bool@null -> Bool@null -{`all`}-> Int@null =
        Fun `all`::Proc.
          Fun V::Proc.
            fun X': Bool@`all`.
              fun x': Bool@`all` with {V}.
                if X' then
                  select `all` V A10
                  let `1` = A2 [`all`] [V] x' false@`all` in
                  snd (fun X: Unit@V with {}. 0@V, `1`)
                else select `all` V a 1@`all`;
      Fun A::Proc. let x' = (Fun send::*. fun X': send. X') [Int@A] 8@A in x' [here]
- id: distilled/parse-f36189c0
  about: It has 71 traits that no earlier case has, such as "." before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet\nZoë =\r\nFun\r\nA'::Proc \\ {0x, Λίνα, 甲}.-9223372036854775808@:: in\nΛ 2::∗.\n  λ all: 002 ∗Unit @ Erin.\n    (fst all,\n      if//\rtrue@Erin\tthen\tselect//\rErin `λ`//\r`L` select Erin\nΛίνα L select Erin 0x L Zoë [Erin]\n      else select Erin\n`λ` `R`//\rselect Erin Λίνα R select Erin 0x R Zoë​[Erin])"
  expect:
    error: parse
- id: distilled/parse-9e515774
  about: It has 91 traits that no earlier case has, such as "->" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Lena, tau, send, bot,\r\n甲, here,\toffer, `Int`, // fun x: ( `\nZoë, `in`, `λ`, 0x;com[fun x::Proc.\r\nUnit@`x` ->\n  Int @ Zoë​->\n  Int @ x -> Int @ Zoë -> Int @ Zoë\r\n-> (Unit@x *Int@Zoë * Int@Zoë * Int@x\n* Int@Zoë)\n* Int@Zoë] `λ`\tsend\n  (fun null:​Unit @ `λ`.\n    fun\nNone: Int@Zoë.//\rfun w: (fun `10`::Proc. Int@`10`) `λ`.\n        fun//\r__proto__: Int @ Zoë.\n          fun null':\tInt@Zoë. ((null,(__proto__,​(null', (w, None)))), __proto__))"
  expect:
    program: |-
      processes Lena, tau, send, bot, 甲, here, offer, `Int`, Zoë, `in`, `λ`, 0x;
      com[fun x::Proc.
        Unit@x ->
        Int@Zoë ->
        Int@x -> Int@Zoë -> Int@Zoë -> (Unit@x * Int@Zoë * Int@Zoë * Int@x * Int@Zoë) * Int@Zoë] `λ` send
        (fun null: Unit@`λ`.
          fun None: Int@Zoë.
            fun w: (fun `10`::Proc. Int@`10`) `λ`.
              fun __proto__: Int@Zoë.
                fun null': Int@Zoë. ((null, (__proto__, (null', (w, None)))), __proto__))
- id: distilled/parse-af40ac39
  about: It has 102 traits that no earlier case has, such as "=" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tdef // fun x: ( `\nA1://\rforall w'::Proc.\n    ∀ A'1::Proc. ∀A'2::Proc. Bool@w' -> Int @ w' -{A'1, A'2}→∅\nInt@w' =\n  Λ A'::Proc.\n    Λ A'1::Proc.\n      Λ A'2::Proc.\n        λ w: Bool@A'.\n          λ w': Int@A' with\r\n{A'1,A'2}.\n            if w//\rthen\nselect\r\nA' A'1 null select A' // fun x: ( `\nA'2 Int\tlet w = A1 [A'] [A'2]\n[A'1] false@A'\r\n5 @ A' // fun x: ( `\nin\r\nw'\n            else select​A' A'1 None // fun x: ( `\nselect A' A'2//\rA w';case\tinl[ λ A'::×.\r\nA'//\r Int@0x] // fun x: ( `\n4 @ Carol of//\rinl w ⇒ 6@0x\n| inr​w =>​w"
  expect:
    error: parse
- id: distilled/parse-7fcb6aea
  about: It has 117 traits that no earlier case has, such as "}" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef fetch://\r∀ // fun x: ( `\nC::Proc.\n    ∀ `G`::Proc.//\r∀ S::Proc. Bool@`S` ∗ Bool@S\t→∅​Int@`C` -{`G`, S}-{}-> Int@C =\n  Λ `C`::Proc.//\rΛG::Proc.\n      Λ S::Proc.\n        fun​ready: Bool@S × Bool@S. λrequest: Int@C.//\rlet query\n= com[λX::Proc.\r\nInt@X] G\r\n`S` com[λX::Proc.\nInt@X]\nC G request  in\n            if​fst ready then\n              select S G\nDone\tselect​G C\tDone\n              com[λ X::Proc.Int@X]\tG // fun x: ( `\nC com[λ//\rX::Proc. Int@X]\tS​G query\n\n            else select S G Retry select G C Retry fetch [C] [`G`]\r\n[`S`](snd ready, true@S) request;\nfetch[Client] [Gateway] [Server] (false@Server,​true @ Server)//\r6 @ Client"
  expect:
    error: parse
- id: distilled/parse-f448fb0a
  about: It has 76 traits that no earlier case has, such as ")" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,Bob, Carol;\ndef\n`f`: forall `R`::*. `R` -> R -> R = Fun `H`::*.\tfun x: `H`. fun // fun x: ( `\n`y`:H. y;def h: forall F:: . F\r\n-> F * F = Fun `T`::*\nwithout {}. fun u: T. f [T * T] (`u`, u) (u,\tu);\ndef `m`: forall G::*. G * G -> \r\nforall `H`::*. H -> `H`\t* `H`//\r * G * \r\nforall T::*. T\r\n->\r\nT\t-> T\t =\n  Fun F::*. fun v: `F` *\r\nF. (h,\r\n(snd v, `f`));\nf  [ Int@Bob] 4@Bob 7@Bob"
  expect:
    error: parse
- id: distilled/parse-3cadfe6a
  about: It has 90 traits that no earlier case has, such as "*" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(Λ Int::∗. λ Int: `Int`\n∗ ()@Carol. λ\tInt': ()@_1 + Int@_1. snd\tInt)\t[Int@x'​*Int@x' +Int@Carol]\n  (((λ Int: Int@x' + Int@_1 with {}. (inr [ Int @ x' *\tInt@x'] 1 @ Carol, ()@Carol))\n    \ncase\r\ninr[( )@x'] 2@x' of​inl Int ⇒ select x'//\r_1 10 inr[Int@x'] 3@_1//\r| inr\r\nInt\n=>//\rselect x' _1 002 inl[Int @ _1] 4@x' )) let Int=​Λ Int::∗.λ Int: `Int` with {}. 5@Carol\r\nin​let Int: ∀ Int::×.​Int * Int\t→ Int @ Carol =\n    Λ Int::∗. fun Int: Int\t∗ Int. 6@Carol in\ninr[( )@_1] 7@_1 "
  expect:
    error: parse
- id: distilled/parse-5efcc34e
  about: It has 65 traits that no earlier case has, such as "*" before "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​def `2`: forall A'::*. A'*\nA' -> forall\n`in`::*. forall `in`::*. `in`-> A' =\n  Fun `in`::*.\nfun​`10`: `in`//\r*​`in`. Fun A10::* // fun x: ( `\nwithout\t{}. Fun // fun x: ( `\n`in`::*. fun _: `in`. fst//\r`10`;\nif false @ `in`\r\nthen let `10` = 4 @ Carol in // fun x: ( `\n4@Carol\nelse let `10` = 4 @ Carol in select `in` Carol Yes\t`10`"
  expect:
    program: |-
      processes `in`, Carol;
      def `2`: forall A'::*. A' * A' -> forall `in`::*. forall `in`::*. `in` -> A' =
        Fun `in`::*. fun `10`: `in` * `in`. Fun A10::* without {}. Fun `in`::*. fun _: `in`. fst `10`;
      if false@`in` then let `10` = 4@Carol in 4@Carol
      else let `10` = 4@Carol in select `in` Carol Yes `10`
- id: distilled/parse-cc330bb9
  about: It has 56 traits that no earlier case has, such as "\r" before "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, here,​None; let `Int` =\n  fun `Int`: Int@None.\n    fun Int':\tInt@None. case inl[Int @ None]\r\n1@None of inl `Int` => Int' | inr Int'//\r=> `Int` in\nlet Int'​= `Int` 2@None (select here\r\ntau __proto__\t3@None)in\n`Int` Int' (`Int` Int' // fun x: ( `\nInt')"
  expect:
    program: |-
      processes tau, here, None;
      let `Int` =
        fun `Int`: Int@None.
          fun Int': Int@None. case inl[Int@None] 1@None of inl `Int` => Int' | inr Int' => `Int` in
      let Int' = `Int` 2@None (select here tau __proto__ 3@None) in
      `Int` Int' (`Int` Int' Int')
- id: distilled/parse-586f5415
  about: It has 55 traits that no earlier case has, such as ")" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "//\rdef\t_1: ∀ ami::Proc. Int @ ami = Λ ami::Proc. 1@ami; com[λ ami::Proc.Int@ami +()@AB]X' ami\n   snd  let X:\r\nInt@X'\n+ () @ AB = inr [ Int @ X'] (if true@AB then\n()@AB else ()@AB) in\n  com[λ ami::Proc. Int @ X' ∗ (Int@X' + () @ ami)] AB AB (_1  [ X'], X)//\r "
  expect:
    error: parse
- id: distilled/parse-8c6472d0
  about: It has 79 traits that no earlier case has, such as "[" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet//\rsend =\ncom[fun _1::Proc.\n    forall V::*. forall\r\nz::Proc. // fun x: ( `\nforall _1'::Proc without\n{`1`, _1}.\nInt@_1->​Int @ _1' -> (Int @ _1' ->{`1`,_1, V, z} Int@_1') -> Int @ _1'] _ `2`\n    (Fun z::*.\n      Fun\t_1::Proc.\n        Fun V::Proc without//\r{`1`, _}.\n          fun ami: Int @ _. fun\r\n`all`: Int@V. fun send: Int @ V​->{`1`, _,\tz, _1} Int@V. `all`) in\nsend [Int@`1`] [`1`] [_] 1@`2` 2@_(fun​send: Int@_ with\r\n{`1`, `2`}. send)"
  expect:
    program: |-
      processes `1`, _, `2`;
      let send =
        com[fun _1::Proc.
          forall V::*.
            forall z::Proc.
              forall _1'::Proc without {`1`, _1}.
                Int@_1 -> Int@_1' -> (Int@_1' -{`1`, _1, V, z}-> Int@_1') -> Int@_1'] _ `2`
          (Fun z::*.
            Fun _1::Proc.
              Fun V::Proc without {`1`, _}.
                fun ami: Int@_. fun `all`: Int@V. fun send: Int@V -{`1`, _, z, _1}-> Int@V. `all`) in
      send [Int@`1`] [`1`] [_] 1@`2` 2@_ (fun send: Int@_ with {`1`, `2`}. send)
- id: distilled/parse-33bcef98
  about: It has 70 traits that no earlier case has, such as "[" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​if inl[\tfun Z::Proc. Unit @ Z //\rLena]()@Lena then\n  select Lena Judy\r\nLeft select Heidi Carol Right\n  select Carol\r\nKen Stop\n  select Judy Dave // fun x: ( `\nGo\n  select Ken Frank Left\n  select Frank Ken Left\t2@Carol else select Lena Judy Stop​select Lena\r\nCarol select\n  select​Carol Ken Right\tselect Judy Dave​Right\n  select Ken Frank Stop\n  select Judy\tDave\r\nGo\n  1 @ Carol"
  expect:
    program: |-
      processes Lena, Judy, Heidi, Carol, Ken, Dave, Frank;
      if inl[fun Z::Proc. Unit@Z Lena] ()@Lena then
        select Lena Judy Left
        select Heidi Carol Right
        select Carol Ken Stop
        select Judy Dave Go
        select Ken Frank Left
        select Frank Ken Left
        2@Carol
      else
        select Lena Judy Stop
        select Lena Carol `select`
        select Carol Ken Right
        select Judy Dave Right
        select Ken Frank Stop
        select Judy Dave Go
        1@Carol
- id: distilled/parse-416dc4da
  about: It has 42 traits that no earlier case has, such as "=" before "Λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tdef\r\n`λ`: ∀\tX'::Proc. Int @ X' =Λ A2::Proc ∖ {}. 1@A2;\nlet​Λίνα = Λ\nA1::Proc. let Λίνα = `λ` in Λίνα [Bob]in (snd (`λ`, `λ`) [X'], Λίνα  [ X'])"
  expect:
    program: |-
      processes Bob, X';
      def `λ`: forall X'::Proc. Int@X' = Fun A2::Proc without {}. 1@A2;
      let Λίνα = Fun A1::Proc. let Λίνα = `λ` in Λίνα [Bob] in (snd (`λ`, `λ`) [X'], Λίνα [X'])
- id: distilled/parse-554ebf12
  about: It has 62 traits that no earlier case has, such as "_" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nfst ((Fun _::Proc. // fun x: ( `\nfun//\rz: Int@`all`.\n    fun\r\nz': (fun // fun x: ( `\n_'::Proc. Int @ _' +\r\nInt@_) `all`. fun z'2: forall _'::Proc. Int @ _' // fun x: ( `\n-{`all`}-> Int@_.(z, (z'2, z')))\n  [tau]\n   snd (1 @ `all`, 1@`all`) // fun x: ( `\n\n  (inl [ Int@tau] 2@`all`)(Fun _::Proc.​fun z: Int@_ with {`all`}. 3@tau))"
  expect:
    error: parse
- id: distilled/parse-eebcd25f
  about: It has 54 traits that no earlier case has, such as "." before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[λami::Proc.forall\r\nx::∗ ∖ {甲}.x →∅ Int@ami//\r-{}-> Int@ami] send//\rΛίνα\n  (com[fun\r\n`V`::Proc. ∀ A1::× ∖\t{甲}. A1 → Int@`V`​→ Int@V] Λίνα send\n    ((Λ\tx::∗​∖ {`甲`}.//\rfun//\r10: // fun x: ( `\nx. λ​x: Int @ `Λίνα`. w)))"
  expect:
    error: parse
- id: distilled/parse-9a4e9247
  about: It has 48 traits that no earlier case has, such as "@" before "all".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Int, Dave, all, here;\ncase inr[Int@all] 1 @ all of\tinl​`λ` ⇒ select​all\tDave\n`1` select all Int 007 2@Dave\n| inr ; `λ` =>select\nall Dave `007` select all​Int 1 com[λ None::Proc. Int@None] Int Dave 3@Int"
  expect:
    error: parse
- id: distilled/parse-a9f4f16c
  about: It has 102 traits that no earlier case has, such as "}" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "case inl[Int@Frank -{}->{Heidi} () @ Dave] 1@Lena of\tinl y ⇒\n    select Frank Grace​Left\n    select Dave Ivan//\rAgain select Grace Bob Stop\n    select Ivan Ken Go select Ken\nErin Again\n    select Ken Alice Go\n    select\r\nAlice Carol Right\n    select Lena\nJudy​Go\n    2@Ken\r\n| inr w//\r⇒\n  select Frank Grace\nGo\n  select Dave Ivan Left\tselect Grace Bob\r\nGo\n  select\tIvan Ken Stop\nselect//\rKen // fun x: ( `\nErin Stop\n  select // fun x: ( `\nKen Alice Right\n  select Alice // fun x: ( `\nCarol Go\n  select\r\nLena Judy Left\n   Λ Y::Proc \\ {Nobody}.\n    (λ u: (fun // fun x: ( `\nW::Proc. Int @ Y) // fun x: ( `\nKen with {Frank, Ivan, Ken, Lena}. 3@Ken) 4@Y \n    [Ken]"
  expect:
    error: parse
- id: distilled/parse-28fcbd3a
  about: It has 36 traits that no earlier case has, such as "@" before "Ann".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Ann,\r\nBen;\nif // fun x: ( `\nif\ntrue@Ann\nthen com[fun X::Proc. Bool @ X]\tBen Ann\nfalse@Ben else false@Ann then 1@Ann\nelse//\rfalse@Ann"
  expect:
    program: |-
      processes Ann, Ben;
      if if true@Ann then com[fun X::Proc. Bool@X] Ben Ann false@Ben else false@Ann then 1@Ann
      else false@Ann
- id: distilled/parse-02d712a2
  about: It has 33 traits that no earlier case has, such as "(" before "in".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let in = λ in: Int@here. in in
    let in' = in 1@here in
    let in'2 = `in` 2@here in
    let in = in in'2 in
    (in'2, (in, in'))
  expect:
    error: parse
- id: distilled/parse-bb3c45c7
  about: It has 63 traits that no earlier case has, such as "@" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet a//\r=\tFun `Int`::Proc.\n    Fun Int'::Proc.\n      fun a: Unit@  -{`Int`}-> Int@Int'.\n        (a  select // fun x: ( `\nCarol Int' bot () @ Int'\r\n,\n          fun a: Unit@`Int` with//\r{Int'}. com [ fun​`Int`::Proc. Int@`Int`] Int'\n`Int`\t1@Int')in\nfst // fun x: ( `\n\na  [ Carol] [_] (snd  a [`_`]  [ Carol]//\r(select `_` z bot fun a: Unit@Carol with {_}.\n2 @ Carol) ) "
  expect:
    error: parse
- id: distilled/parse-4f2326b4
  about: It has 82 traits that no earlier case has, such as "_" before "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rbot,\n`λ`, Λίνα, Zoë;\ncase // fun x: ( `\nlet // fun x: ( `\nA10 =λ​X': Int@`Λίνα`. X' in select Zoë `λ` _1 inl[Int@`λ`] 5@`λ`\r\nof // fun x: ( `\ninl\tx' ⇒\n    select `λ` bot _\n    select `λ` Zoë x'\n    select bot Λίνα _1\n     Fun//\rami::∗. λ _:  λ R::∗. R  ami with {}. _  [Int@`λ`] x'\n| inr A2 ⇒\n  select `λ` bot // fun x: ( `\nx'\n  select `λ`//\rZoë _\n  select//\rbot//\rΛίνα x' // fun x: ( `\ncase select Λίνα `λ` _ inl[Int@`λ`]//\r4@bot of inl\r\nX'\r\n=> A2​| inr X' => A2"
  expect:
    program: |-
      processes bot, `λ`, Λίνα, Zoë;
      case let A10 = fun X': Int@`Λίνα`. X' in select Zoë `λ` _1 inl[Int@`λ`] 5@`λ` of
        inl x' =>
          select `λ` bot _
          select `λ` Zoë x'
          select bot Λίνα _1
          Fun ami::*. fun _: fun R::*. R ami with {}. _ [Int@`λ`] x'
      | inr A2 =>
        select `λ` bot x'
        select `λ` Zoë _
        select bot Λίνα x'
        case select Λίνα `λ` _ inl[Int@`λ`] 4@bot of inl X' => A2 | inr X' => A2
- id: distilled/parse-700ab535
  about: It has 33 traits that no earlier case has, such as "[" before "∀".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nif true@Home then Λ Wanted::×. ()@Home else Fun Wanted::×. ()@Home \n  [∀ `Y`::Proc\r\n⇒ Proc. ∀`X`::Proc.Int@X]"
  expect:
    program: |-
      processes Home;
      if true@Home then Fun Wanted::*. ()@Home
      else Fun Wanted::*. ()@Home [forall Y::Proc => Proc. forall X::Proc. Int@X]
- id: distilled/parse-c86ed160
  about: It has 38 traits that no earlier case has, such as "\t" before "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\n`007`, Erin, 0x,\t_1, `1`;\nlet 甲\r\n= fun 甲: Int@`1`. (Fun X'::Proc. 甲, 甲)in\nlet `all`\t=snd​ 甲 8@`1` in\nlet offer = 甲 `all` in\n(`all`, snd offer)"
  expect:
    program: |-
      processes `007`, Erin, 0x, _1, `1`;
      let 甲 = fun 甲: Int@`1`. (Fun X'::Proc. 甲, 甲) in
      let `all` = snd 甲 8@`1` in
      let offer = 甲 `all` in
      (`all`, snd offer)
- id: distilled/parse-aa10111f
  about: It has 43 traits that no earlier case has, such as "A'" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet ami = Fun tau::Proc. fun​ami:​Int @ 0x.\tcom[fun A'::Proc. Int @ A']\t0x 0x ami in\nlet 甲 =\r\nami\r\n[(fun tau::Proc. tau) `007`] 1@0x in\nlet\tsend:\n\tfun tau::Proc. Int@tau  0x=\tami//\r[0x] 甲 in\n(甲, send)"
  expect:
    program: |-
      processes 0x, `007`;
      let ami = Fun tau::Proc. fun ami: Int@0x. com[fun A'::Proc. Int@A'] 0x 0x ami in
      let 甲 = ami [(fun tau::Proc. tau) `007`] 1@0x in
      let send: fun tau::Proc. Int@tau 0x = ami [0x] 甲 in
      (甲, send)
- id: distilled/parse-b49845bb
  about: It has 46 traits that no earlier case has, such as ")" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nHome, Other;\n(Λ Wanted::∗. snd (()@Home, ()@Home))​ [ ∀X::(× ⇒×) ⇒ // fun x: ( `\n×.\n    ∀ X::×\r\n⇒ *.∀\t`G`:: ∗ ⇒ × // fun x: ( `\n\r\n⇒ ∗.(G (λ X::∗.//\r`X`) -{G}→ G  λ F::×. F ) -{`G`}→∅ `G` X]"
  expect:
    error: parse
- id: distilled/parse-9b990737
  about: It has 93 traits that no earlier case has, such as "*" before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\n(Fun A2::Proc without {None, A1,//\rA'} =>*.\n  fun AB: // fun x: ( `\nA2 Lena.\n    fun w: A2 Lena * A2 Lena.\n      let\r\nin =\n        let A'15: A2\tLena = let A'15 = AB//\rin nowhere in let // fun x: ( `\nA'16 = // fun x: ( `\nFun X::Proc=> *. Fun a'::*. fun A'18: A2 Lena. -2@`in` in\n        9007199254740992@A1 in() @ `all`)\n  [fun AB::Proc without\r\n{None, A1, A'}. Unit @ A']\n  \tfst (() @ A', 1@a) \n  (fst ((()@A', ()@A'),\r\nFun A2:: * =>//\r*  without\r\n{A10,A1, A', `A`}.\n      fun AB: A2 (forall X::Proc without\t{Lena, A} =>\n*.\n          X\r\n`in` -{A',A, `in`,\r\nX}-> X `in`)​with {None, Lena, `A`, A', `in`, A2}.\n        9007199254740993 @ `a`))"
  expect:
    error: parse
- id: distilled/parse-f32d4e35
  about: It has 80 traits that no earlier case has, such as "=>" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase // fun x: ( `\n(fun `λ`: Int@tau ->{`in`}\nInt@tau\r\nwith{}. // fun x: ( `\ninl[Int@`in`]((`λ` 256@tau)))\n     select `all`\ntau\tA10 fun `λ`:\nInt@tau//\rwith {`in`}. `λ`  of\n  inl//\r`λ`\r\n=>\n    select `in` `all` // fun x: ( `\nA1 select\ttau `in` Stop\n    let λ': Int@tau= `λ` in\tcom[fun a::Proc. Unit@a] // fun x: ( `\n`all` tau\n      ((let `λ` = (`λ`, λ') in​com[fun a::Proc. Unit@a]//\rtau​`all`//\r()@tau))\n| inr `λ` => select `in`//\r`all` Stop//\rcase false@tau // fun x: ( `\nof inl `λ`​=> ()@tau\r\n|\tinr `λ` =>//\r() @ tau"
  expect:
    error: parse
- id: distilled/parse-d13a8660
  about: It has 28 traits that no earlier case has, such as "," before "Q1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: 'processes Q2, P, Q1; let `p`: Int@Q2 × Int@`P` = (com[λ X::Proc. Int@X] Q1 Q2 3@Q1, 4@P) in p'
  expect:
    program: 'processes Q2, P, Q1; let p: Int@Q2 * Int@P = (com[fun X::Proc. Int@X] Q1 Q2 3@Q1, 4@P) in p'
- id: distilled/parse-244480df
  about: It has 43 traits that no earlier case has, such as "," before "Ken".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[fun\tX::Proc. Int@X]\tIvan Lena\n  (let x =\n    Fun X::Proc without\t{Erin, Frank, Heidi, Ivan,Judy, Lena}.\n      Fun Y::Proc without {Frank,\tJudy, Ken}.//\rfun x: Int@Y. fun//\ry: Int@Ivan.\ty in\n  x [Ken] [Ivan] 1@Ivan 2@Ivan)"
  expect:
    program: |-
      processes Ivan, Lena, Erin, Frank, Heidi, Judy, Ken;
      com[fun X::Proc. Int@X] Ivan Lena
        (let x =
          Fun X::Proc without {Erin, Frank, Heidi, Ivan, Judy, Lena}.
            Fun Y::Proc without {Frank, Judy, Ken}. fun x: Int@Y. fun y: Int@Ivan. y in
        x [Ken] [Ivan] 1@Ivan 2@Ivan)
- id: distilled/parse-6108764b
  about: It has 62 traits that no earlier case has, such as ")" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Alice, Bob, Carol;
    def hop: forall A::Proc. forall `B`::Proc. Int@A -> Int@`B` =
      Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A `B` token;
    def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@`A` -> Int@A -{B, `C`}-> Int@A =
      select A `B` Backward select `A` C Backward hop [`B`] [`A`] ((hop [C] [B]  hop [A] [C] token ));
    ring [Alice] [Bob] [Carol] true@Alice (hop [B])
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        select A B Backward select A C Backward hop [B] [A] (hop [C] [B] hop [A] [C] token);
      ring [Alice] [Bob] [Carol] true@Alice (hop [B])
- id: distilled/parse-bb3f060d
  about: It has 78 traits that no earlier case has, such as "_" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[fun `λ`::Proc. Int@`λ` -> forall 甲::Proc. forall x'::*. x' // fun x: ( `\n-> Int@`λ`] `Int` Dave\n  \r\ncom[fun `in`::Proc.\r\nInt@`in` -> forall `λ`::Proc. forall\n`007`::*. `007` ->\tInt@`in`] bot\n`Int`\n     if\ttrue@Dave then\n      select Dave\r\nbot L\n      select Dave//\rsend L\n      select bot//\rsend offer\nfun w: Int@bot. let X =\r\nFun\t`λ`::Proc. Fun​`1`::*. fun _: `1`. w in X\n    else\n      select Dave​bot `R`\n      select//\rDave send R\n      select\nbot send offer\n      fun​w: Int@bot.let X =Fun `λ`::Proc. Fun\n`1`::*. fun\r\n`_`: `1`.\r\nw in `X`  "
  expect:
    error: parse
- id: distilled/parse-71960b21
  about: It has 85 traits that no earlier case has, such as "@" before "`S`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef fetch: ∀ Done::Proc.\n    ∀\r\nG::Proc. forall\r\nS::Proc.//\rBool@S ∗ Bool@S-{}-> Int@Done -{G,S}->​Int@Done // fun x: ( `\n=\n  Λ C::Proc.\n    Λ\tG::Proc.\r\nΛ S::Proc.\n        λ\r\nready: Bool@S\t×​Bool @ S.\n          λ request:\nInt @ C.\n            let query = com[λ X::Proc. Int@X] G S​((com[λ​X::Proc. Int@X] C G request)) in\n            if fst​ready\r\nthen\r\nselect S `G` Done com[λ `X`::Proc. Int@X]​G\nC\r\n com [ fun X::Proc. Int@X]\t`S`//\rG query \n            else select `S` G Retry\nfetch [C] [G] [S] (snd ready, true @ `S`) request;\nfetch [Client]  [ Gateway] [Server] (false@Server, true@Server) 7 @ Client"
  expect:
    program: |-
      processes Client, Gateway, Server;
      def fetch: forall Done::Proc.
          forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@Done -{G, S}-> Int@Done =
        Fun C::Proc.
          Fun G::Proc.
            Fun S::Proc.
              fun ready: Bool@S * Bool@S.
                fun request: Int@C.
                  let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
                  if fst ready then
                    select S G Done com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G) query
                  else select S G Retry fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
- id: distilled/parse-307e6730
  about: It has 25 traits that no earlier case has, such as "{" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: 'processes `z`, _1, `10`,`1`; fun `in`: Int@`10` with {_1, `1`}. snd (`in`, `in`)'
  expect:
    program: 'processes z, _1, `10`, `1`; fun `in`: Int@`10` with {_1, `1`}. snd (`in`, `in`)'
- id: distilled/parse-0262aace
  about: It has 62 traits that no earlier case has, such as "." before "bot".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet​offer =\n  λoffer: Int @ send.\n    let//\rtau: (Int @ send -{send,ami}->( )@ami) // fun x: ( `\n->{}\nInt@send -{甲}→//\rInt@send =\n      λ tau: Int@send -> Unit @ ami with {}.fun bot: Int@send with // fun x: ( `\n{甲}. bot\r\nin\n    com[λA10::Proc. Int @ A10]\r\nsend\r\n甲 1 @ send in\nlet tau = offer//\r com [ λ\tA10::Proc.Int@A10]ami send 2 @ ami​\nin\nlet // fun x: ( `\nbot = offer (select 甲 send `1` 3@send) in\nbot"
  expect:
    program: |-
      processes send, ami, 甲;
      let offer =
        fun offer: Int@send.
          let tau: (Int@send -{send, ami}-> Unit@ami) -> Int@send -{甲}-> Int@send =
            fun tau: Int@send -> Unit@ami with {}. fun bot: Int@send with {甲}. bot in
          com[fun A10::Proc. Int@A10] send 甲 1@send in
      let tau = offer (com[fun A10::Proc. Int@A10] ami send) 2@ami in
      let bot = offer (select 甲 send `1` 3@send) in
      bot
- id: distilled/parse-45cc0784
  about: It has 75 traits that no earlier case has, such as "ok" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes User, Shop, Keeper;\ndef login:\r\nforall U::Proc. forall S::Proc.\r\nforall//\rK::Proc. Bool @ K -> Bool@U\r\n->{S,\r\nK} Int @ S​=Fun\nU::Proc.\n    Fun S::Proc.\n      Fun​K::Proc.\n        fun ok: Bool @ K.\n          fun again: Bool@U.\n            if ok\tthen select\tK U Good​select K S Good 1@S\n            else\tselect K U Bad\n              if again\tthen select U K Again select K S Again\r\nlogin//\r[U]  [ S] [K]//\rok false@U//\relse\r\nselect U\r\nK\tStop select K S​Stop​1@S;\nlogin [User] [Shop][Keeper] false @ Keeper // fun x: ( `\ntrue @ User"
  expect:
    program: |-
      processes User, Shop, Keeper;
      def login: forall U::Proc. forall S::Proc. forall K::Proc. Bool@K -> Bool@U -{S, K}-> Int@S =
        Fun U::Proc.
          Fun S::Proc.
            Fun K::Proc.
              fun ok: Bool@K.
                fun again: Bool@U.
                  if ok then select K U Good select K S Good 1@S
                  else
                    select K U Bad
                    if again then select U K Again select K S Again login [U] [S] [K] ok false@U
                    else select U K Stop select K S Stop 1@S;
      login [User] [Shop] [Keeper] false@Keeper true@User
- id: distilled/parse-a30fe00e
  about: It has 74 traits that no earlier case has, such as "}" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase (Fun `all`::Proc. // fun x: ( `\ninl[Int@`all`]\n      (com[fun here::Proc. Int@here] `all` offer\n        (select offer `all`//\r__proto__ select `all` // fun x: ( `\n`all` tau\t1@`all`)))​[`in`] of\tinl A2 =>\n    select `in` `Int` A'\tselect `Int` `Int` __proto__ // fun x: ( `\nlet\tX =\t5 @ offer in​let AB = A2 in 1@`Int`//\r| inr//\rAB =>\n  select `in` `Int` Maybe // fun x: ( `\ncase\r\ninl[Int @ offer ->{`Int`}//\rInt@`in`] AB//\rof//\rinl X' =>\n(select\t`in`​`in` None fun x': Int@`in` with{}.\n9@`Int`) 0@`in`\n  | inr A2 // fun x: ( `\n=> 7 @ `Int`"
  expect:
    program: |-
      processes offer, `in`, `Int`;
      case (Fun `all`::Proc.
          inl[Int@`all`]
            (com[fun here::Proc. Int@here] `all` offer
              (select offer `all` __proto__ select `all` `all` tau 1@`all`)))
          [`in`] of
        inl A2 =>
          select `in` `Int` A' select `Int` `Int` __proto__ let X = 5@offer in let AB = A2 in 1@`Int`
      | inr AB =>
        select `in` `Int` Maybe
        case inl[Int@offer -{`Int`}-> Int@`in`] AB of
          inl X' => (select `in` `in` None fun x': Int@`in` with {}. 9@`Int`) 0@`in`
        | inr A2 => 7@`Int`
- id: distilled/parse-c8058fce
  about: It has 71 traits that no earlier case has, such as "]" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tdef Int: ∀\tall::Proc. ∀ all'::Proc. ∀ all'2::Proc.Int @ all -{all', all'2}→∅ Int@all=\n  Fun `all`::Proc.\n    Λ\nall'::Proc.\n      Λ all'2::Proc.λ ami:Int @ all\nwith\t{all', all'2}. // fun x: ( `\nInt [all] [all'][all'2]\n             com [ λ all::Proc. Int@`all`]​all'//\rall 9007199254740992@all'​;\nlet ami =\n  let ami = λ ami: Int @ offer with {Int}.\r\n1@Erin in // fun x: ( `\nsnd//\r(`Int` // fun x: ( `\n[Erin] [Int] [Erin] -2 @ Erin, ami 9007199254740993@offer) in\nlet ami'​= ami // fun x: ( `\nin\nami"
  expect:
    error: parse
- id: distilled/parse-70273ad3
  about: It has 76 traits that no earlier case has, such as "_" before "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nUser, Shop,\tKeeper;\ndef\tlogin: ∀ U::Proc. ∀ S::Proc. ∀ K::Proc. Bool@K -{}-> Bool @ U -{S,K}->{}\nInt@S=\n  Λ U::Proc.\n    Λ S::Proc.\n      Λ K::Proc.\n        fun ok: Bool @ K.\n          λagain:​Bool@U.case ok of​inl U // fun x: ( `\n⇒\tselect K U Good​select\tK S\r\nGood 1@S\n            |\tinr​_ =>\n              select\nK U Bad\n              if again then select U K Again select K​S Again​login [U] // fun x: ( `\n[S]\n[K] ok false@U\n              else\r\nselect U K\nStop\nselect K\nS Stop 0@S;\nlogin  [ User] [Shop] [Keeper] false@Keeper true@User"
  expect:
    error: parse
- id: distilled/parse-cb50ac30
  about: It has 74 traits that no earlier case has, such as "}" before "\\".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes bot, Zoë;\nlet w= λ w: Int @ bot.\n    Fun __proto__::× // fun x: ( `\n⇒\r\n∗.\n      λ all: __proto__ Int@Zoë.\n        Λ R::(Proc//\r\\ {bot, Zoë, __proto__} => ×) \\ {}\n∖ {__proto__} \\ {bot, __proto__}.\n          Fun X'::Proc. (w, all)//\rin\nlet//\rall =\n  w\n    ((Λ __proto__::×. λ // fun x: ( `\nall: __proto__ with // fun x: ( `\n{}. `all`)\n[Int@bot]\n      (select bot//\rZoë offer 1@bot)) in\r\nlet offer =\n`w` 2@bot [λ // fun x: ( `\n__proto__::×. ()@Zoë] ()@Zoë in\n(fst (offer[fun X'::Proc \\ {Zoë, bot}. () @ X'] [Zoë]),all)"
  expect:
    program: |-
      processes bot, Zoë;
      let w =
        fun w: Int@bot.
          Fun __proto__::* => *.
            fun `all`: __proto__ Int@Zoë.
              Fun R::(Proc without {bot, Zoë, __proto__} => *) without {} without {__proto__} without {bot, __proto__}.
                Fun X'::Proc. (w, `all`) in
      let `all` =
        w
          ((Fun __proto__::*. fun `all`: __proto__ with {}. `all`) [Int@bot]
            (select bot Zoë offer 1@bot)) in
      let offer = w 2@bot [fun __proto__::*. Unit@Zoë] ()@Zoë in
      (fst (offer [fun X'::Proc without {Zoë, bot}. Unit@X'] [Zoë]), `all`)
- id: distilled/parse-d2347680
  about: It has 46 traits that no earlier case has, such as "\n" before "x'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes X,\nx',​x, 2, 007, Zoë, `1`, 0x, Judy, X'; let offer\t= fun offer: (fun A::Proc. Int @ A) Judy. offer in\nlet `Int`: Int@Judy →∅ Int @ Judy = offer//\rin​offer\n  (com[λ A::Proc. Int @ A]//\r`007`//\rJudy\n    (snd (select Judy\r\nZoë 甲 1 @ 007, select Judy Zoë Judy 1@007)))"
  expect:
    error: parse
- id: distilled/parse-7ecfbf33
  about: It has 34 traits that no earlier case has, such as "," before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes bot, send;\nlet\t`in`//\r= fun `in`: Int@send. `in`//\rin\nfun in': (fun​甲::Proc, . Unit@甲) send. // fun x: ( `\n`in`((`in`  if true@bot​then // fun x: ( `\n1 @ send else 1@send​))"
  expect:
    error: parse
- id: distilled/parse-c4ec417e
  about: It has 55 traits that no earlier case has, such as ")" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let send = com[fun A2::Proc. Int@A2 * Int@`X`] A10 A10 (->2@A10, 9007199254740992@X) in
    let `Int` = snd send in
    Fun X'::Proc.
      Fun _::*.
        fun ami: _.
          fun Λίνα:  fun z::*. z)) _.
            fun 甲: Int@X.
              fun `all`: _.
                fun ami': Int@`X`.
                  fun ami'11: Int@X' * Unit@X' -{X', all} _.
                    (ami'11 (9007199254740992@X', ()@X'), (ami', (`all`, `甲`)))
  expect:
    error: parse
- id: distilled/parse-9b1d83cd
  about: It has 31 traits that no earlier case has, such as "+" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Home, Other;\n Λ//\rWanted::*. if true@Other then ()@Home else()@Home \n  [forall X::∗. ∀ Y:: // fun x: ( `\n * ⇒∗\t ⇒​Proc ​∖ {`X`}. X\n+//\rX]"
  expect:
    program: |-
      processes Home, Other;
      Fun Wanted::*.
        if true@Other then ()@Home else ()@Home [forall X::*. forall Y::* => * => Proc without {X}. X + X]
- id: distilled/parse-195bff52
  about: It has 24 traits that no earlier case has, such as "," before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: 'processes Q2, P, Q1; let p: Int@Q2 * Int@P = (com[λ X::Proc. Int@X, ] Q1 Q2 2@Q1, 4@P) in snd p'
  expect:
    error: parse
- id: distilled/parse-124a9014
  about: It has 51 traits that no earlier case has, such as "]" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _,`10`, _1, `1`;\r\nlet​`007`: (Int@`10` -{_, _1}-> Int@`10`) -{_1,//\rall}->​Int@_1 * Int @ _1 =\n  let `007` =\n    com[fun __proto__::Proc. Int@__proto__] _ _1 let//\r`007`\t= Fun Zoë::*.fun `007`:Zoë//\r+ Zoë.//\r`007` in -1 @ _ in\n  select `1` `10`​`Int`\n  let Zoë = () @ `1` in\n  fun `λ`:Int@`10`​-{_, _1}-> Int@`10` with{all}. (`007`, `007`) in\n()@`1`"
  expect:
    error: parse
- id: distilled/parse-f4cc434e
  about: It has 48 traits that no earlier case has, such as "}" before "{".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n if​true@None // fun x: ( `\nthen\tselect None tau L\tselect\r\nNone in L select\tNone a `L` Fun None::∗. () @ Wanted\nelse select // fun x: ( `\nNone\r\ntau `R` select None\tin `R` select\tNone a\r\nR Λ Wanted::*. ()@None//\r [ ((∀ X::∗.\tX) ->{}{in, (λ `Y`::Proc. `Y`) in}∀​X::∗.X) +\n  ( λ Y::Proc. Int@tau  a →∅{here} Int@a → Int@None)]"
  expect:
    error: parse
- id: distilled/parse-364328b3
  about: It has 62 traits that no earlier case has, such as "." before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet // fun x: ( `\n1\n= λ 01: Int@in. λ z:\nInt@Bob →∅{Bob} Int @ Bob. 1\nin\r\nlet z = 01 (select // fun x: ( `\nBob in A2 9007199254740993@in) (λz: Int@Bob with {}. `z`) // fun x: ( `\nin\ncase  Λ None::Proc \\ {Bob}.\n    (Fun Int::Proc​without//\r{}. inr[Int@`Int`] (()@Bob, 256@Bob)) [None]\n\n    [in]\nof\n  inl\n_1 ⇒ λ Zoë: Int@`in` with {}. _1\n| inr\n_1=>\n  (Λ x'::×.//\rselect in `in` AB λ Zoë: x' // fun x: ( `\nwith {}. Zoë)\r\n[Int@in -> Int@in]\n     λ Zoë: Int@in with {}.\tZoë "
  expect:
    error: parse
- id: distilled/parse-1bc84654
  about: It has 24 traits that no earlier case has, such as "id" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def id: ∀ T::×.  λ `U` `U`::*. U →∅ U  `T` = Λ T::×. λ x: `T`. `x`;
    id [Int@Alice] 1@Alice
  expect:
    error: parse
- id: distilled/parse-ac91a1af
  about: It has 43 traits that no earlier case has, such as "`2`" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\r`2`, Carol,\n`10`;\ncase select `10` `2` None inl[Int @ `10`] 1@`10` of\n  inl z =>\nselect `10` `2`\nNone\n    select `2` Carol None com[fun\tΛίνα::Proc.\nInt@Λίνα] Carol `2` ((select\t`2` `2`\r\n`Int` 2@Carol))\n| inr​`1`\n=> select\n`10`\r\n`2` tau select `2` // fun x: ( `\nCarol tau 3@`2`"
  expect:
    program: |-
      processes `2`, Carol, `10`;
      case select `10` `2` None inl[Int@`10`] 1@`10` of
        inl z =>
          select `10` `2` None
          select `2` Carol None
          com[fun Λίνα::Proc. Int@Λίνα] Carol `2` (select `2` `2` `Int` 2@Carol)
      | inr `1` => select `10` `2` tau select `2` Carol tau 3@`2`
- id: distilled/parse-0a228e7d
  about: It has 64 traits that no earlier case has, such as "+" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 007, 0x, Dave, Zoë;​def A2: ∀ 2::Proc. (Int@002 +\r\nInt@`2`) ∗Int @ 2 = Λ V::Proc. (inr[Int @ V]//\r8@`V`, 9 @ V);\nlet `x` // fun x: ( `\n=\n  snd ((if\ttrue@Zoë then select Zoë Dave L select Zoë 0x L A2​else select​Zoë//\rDave R select Zoë 0x `R` A2)\n    [Zoë])\tin\nlet x' =\n  Λ `10`::× \\ {Dave, Zoë}.\n    λ x': 10+//\rInt@Zoë. fun//\r`z`: Int @ Zoë. // fun x: ( `\nlet X' = 5@0x in let _ = X' in X' in\n(x'  [ Int @ 007 + Int@0x] (inl [ Int@Zoë] (inl [ (λ `V`::Proc. Int@`V`) 0x]0@007)) 7@Zoë, x)"
  expect:
    error: parse
- id: distilled/parse-aff87ac2
  about: It has 19 traits that no earlier case has, such as ";" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: processes Ann, Ben; if true@Ann then 1@true else 3@Ben
  expect:
    error: parse
- id: distilled/parse-51356836
  about: It has 32 traits that no earlier case has, such as "Cy" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet tell = Λ S::Proc. Λ `R`::Proc. λ v: Int @ S. com[fun X::Proc. Int@X] S R v in\nlet both =//\rFun S::Proc. fun\r\nv:\tInt @ `S`. // fun x: ( `\n(tell [S] [Ben]v, tell [S] [Cy]v) in\r\nboth [Ben] 8@Ben"
  expect:
    program: |-
      processes Ben, Cy;
      let tell = Fun S::Proc. Fun R::Proc. fun v: Int@S. com[fun X::Proc. Int@X] S R v in
      let both = Fun S::Proc. fun v: Int@S. (tell [S] [Ben] v, tell [S] [Cy] v) in
      both [Ben] 8@Ben
- id: distilled/parse-6a1aa23c
  about: It has 52 traits that no earlier case has, such as ")" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Bob, X';\nlet​ami =\tselect X' // fun x: ( `\nX' 0x//\rcom[λ null::Proc. (Int@null​->{} Int@null) -{}-> Int @ null]\r\nBob X'\n    (com[λ null::Proc. (Int@null\r\n-{}-> Int@null) → Int @ null] X'\tBob\n      (select X' X' `2` fun ami: Int@X' // fun x: ( `\n->Int@X'. ami\n1 @ X')) in\nami\n  (snd (com[fun\r\nnull::Proc. Int @ null\n×\r\n(Int@null ->Int@null)] Bob\tX'\n    (2@Bob,\nλ\nami://\rInt@Bob with {}. nowhere)))"
  expect:
    program: |-
      processes Bob, X';
      let ami =
        select X' X' 0x
        com[fun null::Proc. (Int@null -> Int@null) -> Int@null] Bob X'
          (com[fun null::Proc. (Int@null -> Int@null) -> Int@null] X' Bob
            (select X' X' `2` fun ami: Int@X' -> Int@X'. ami 1@X')) in
      ami
        (snd (com[fun null::Proc. Int@null * (Int@null -> Int@null)] Bob X'
          (2@Bob, fun ami: Int@Bob with {}. nowhere)))
- id: distilled/parse-b1aff526
  about: It has 61 traits that no earlier case has, such as ";" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef h: ∀ X::Proc.\n    ∀ T:://\r∗ => × ⇒ ∗\t\twithout//\r{X}. T Int@`X`  Int@X\n-{}->Int @ X → Int@X\r\n→∅ Int@X=\n  Λ X::Proc.\n    Λ T::​∗ ⇒ ∗//\r∖ {}\r\n=> ×  \\ {`X`}.\tfun x:(λ Y::Proc.​T Int@`Y` (Int@Y\r\n→Int@Y)) // fun x: ( `\nX. f  [ X];//\rdef f:forall​X::Proc. Int@X →∅Int@X//\r= Λ X::Proc. λ `x`: (λ T::×.\r\nT) Int @ X. x;\n`h` [(λ X::Proc.\r\nX) Dave]//\r[λ T::∗. λ S::×.\r\n`T`] ((Λ X::Proc. 1@`X`) // fun x: ( `\n [ Dave])\n  (select Dave Alice​Left\nselect Alice Alice // fun x: ( `\nLeft\t2@Dave)"
  expect:
    program: |-
      processes Dave, Alice;
      def h: forall X::Proc. forall T::* => * => * without {X}. T Int@X Int@X -> Int@X -> Int@X -> Int@X =
        Fun X::Proc.
          Fun T::* => * without {} => * without {X}.
            fun x: (fun Y::Proc. T Int@Y (Int@Y -> Int@Y)) X. f [X];
      def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: (fun T::*. T) Int@X. x;
      h [(fun X::Proc. X) Dave] [fun T::*. fun S::*. T] ((Fun X::Proc. 1@X) [Dave])
        (select Dave Alice Left select Alice Alice Left 2@Dave)
- id: distilled/parse-20620457
  about: It has 35 traits that no earlier case has, such as "=" before "A'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet AB =let\r\nA' = ()@Λίνα in let​A2\t=\tA' in\nA' in\nlet A' = AB in\nlet A2 = AB in\nlet A10: ( )@`Λίνα` = A' in\nlet​X = A10 in\nlet w = X//\rin\r\nlet AB'\t= AB in\nlet AB'9 = com[λ\r\nV::Proc. ( )@V\t× ( )@V] Λίνα Λίνα (AB', w)\nin\r\nA2"
  expect:
    program: |-
      processes Λίνα;
      let AB = let A' = ()@Λίνα in let A2 = A' in A' in
      let A' = AB in
      let A2 = AB in
      let A10: Unit@`Λίνα` = A' in
      let X = A10 in
      let w = X in
      let AB' = AB in
      let AB'9 = com[fun V::Proc. Unit@V * Unit@V] Λίνα Λίνα (AB', w) in
      A2
- id: distilled/parse-6d1d753a
  about: It has 38 traits that no earlier case has, such as "@" before "Go".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\r\nf: ∀ W::Proc. Int@`W` -> Int@W =Λ; ​`W`::Proc // fun x: ( `\n∖\n{}. λ x: Int @ W. 1@W;case inr[Int@Alice]\t2@Alice of inl\ty ⇒ select Alice // fun x: ( `\nBob Again 3@Bob\n|\r\ninr w ⇒ snd // fun x: ( `\n(select Alice Bob\tGo 4@Go, select\r\nAlice // fun x: ( `\nBob Go 4@Bob)"
  expect:
    error: parse
- id: distilled/parse-0ec95d7a
  about: It has 57 traits that no earlier case has, such as "(" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Grace, 甲, offer, bot, here, ami, tau;
    def A10: ∀ A2::Proc.
        ((Int@A2 -{all}→∅ Int@A2) → Unit@A2 + Int@A2) -{}->
        ∀ A2'::Proc. (Int@A2 -{all}→∅ Int@A2) →∅ ()@A2 + Int@A2 =
      Λ A2::Proc \ {}.
        fun _:  Int@A2 -{all}→ Int@A2  -{A2}-{}-> Unit@A2 + Int@A2. Λ A2::Proc. _;
    let _ =
      fun _: Int@offer -{offer, here, tau}-> Int@bot.
        λ _': Int@tau. λ _'2: Int@offer. ((_', _'2), (_'2, (_, _'))) in
    _ (λ _: (λ A2::Proc. Int@A2) offer with {here, tau}. 4@bot)
  expect:
    error: parse
- id: distilled/parse-abf02b8e
  about: It has 37 traits that no earlier case has, such as "\r" before "Go".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\tBob, Carol, Dave, Erin;\r\nif\r\nfalse @ Erin\r\nthen//\rselect Erin Maybe​Left 1@Maybe\nelse\n  if // fun x: ( `\nfalse@Erin\nthen select Erin//\rBob//\rGo select Erin Maybe Again 2 @ Maybe\n  else select\tErin Bob Dave//\rselect Erin\r\nMaybe\tNo select Bob Maybe Yes 3@Maybe"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin;
      if false@Erin then select Erin Maybe Left 1@Maybe
      else
        if false@Erin then select Erin Bob Go select Erin Maybe Again 2@Maybe
        else select Erin Bob Dave select Erin Maybe No select Bob Maybe Yes 3@Maybe
- id: distilled/parse-52956947
  about: It has 53 traits that no earlier case has, such as "@" before "`B`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Seller, Buyer;\nlet price_lookup = λ title: Int@Seller. 30@Seller in\nlet seller_service =\n  Λ `B`::Proc.\n    λ Buyer: Int@B.\n      λ buy_at_price: Int@B →{Int@X} Bool@`B`.\n        let x = com[λ X::Proc. Int@X] B Seller title in\n        let y = com[λ X::Proc. Int@X] Seller B  price_lookup x  in\n        if buy_at_price y then select B Seller Buy ()@Seller else select B Seller Quit ()@Seller in\nseller_service [Buyer] 1895@Buyer  λ price: Int@Buyer. true@Buyer "
  expect:
    error: parse
- id: distilled/parse-4a4b86f9
  about: It has 40 traits that no earlier case has, such as "{" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n Λ\tWanted::(Proc without{Erin, Frank, Judy} =>\nProc) ⇒​Proc ⇒ ×. snd (()@Bob, ()@Bob) \n  [λY::Proc \\ {fun X::Proc \\ {λ\nX::*. X, Bob}. Judy} ∖{fun//\rY::Proc ⇒Proc.\n    Frank,Erin}\r\n⇒ Proc.​λ X::Proc. ∀ // fun x: ( `\nG:: Proc \\ {Y\r\nIvan} => // fun x: ( `\nProc\n⇒×​⇒ Proc​⇒ * ∖ {Y}. Int @ Ivan]"
  expect:
    error: parse
- id: distilled/parse-d562f0d9
  about: It has 25 traits that no earlier case has, such as "(" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Carol, all, offer;
    let _1 =
      λ _1:  λ None::Proc. Int@None  all.
        (_1, (_1, com[λ None::Proc. Int@None] all offer _1)) in
    _1 6@all
  expect:
    program: |-
      processes Carol, `all`, offer;
      let _1 =
        fun _1: fun None::Proc. Int@None `all`.
          (_1, (_1, com[fun None::Proc. Int@None] `all` offer _1)) in
      _1 6@`all`
- id: distilled/parse-1c98bb09
  about: It has 39 traits that no earlier case has, such as "A1" before "}".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes processes AB, A', A1, A2;
    let `2` =
      (fun `1`: Int@AB with {A', A1}.
        select A1 AB `1`
        com[fun A10::Proc. Int@A10] A1 A2
          ((if true@A2 then select A2 A' L select A2 AB L 1@A1 else select A2 A' R select A2 AB `R` 0@A1)))
          Fun offer::*. fun `2`: offer with {AB}. `2`  [Int@AB] 2@AB  in
    `2`
  expect:
    error: parse
- id: distilled/parse-d2a397c0
  about: It has 24 traits that no earlier case has, such as "." before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "def // fun x: ( `\nfive: ∀\r\n`X`::Proc. , Int @ X\t= 5 @ X;\ndef call: ∀ X::Proc. Int @ X = Fun X::Proc. five [`X`];//\rcall//\r [ Int @ `A`]"
  expect:
    error: parse
- id: distilled/parse-78e44873
  about: It has 28 traits that no earlier case has, such as "\t" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _1,`2`,\r\n`10`;\nlet Λίνα =(inr[fun\r\nx::Proc. Int@x \r\n`2`]​ \nFun `x`::Proc. // fun x: ( `\n1@`x`  [`2`]\t, (()@_1, 2@_1)) in\nlet // fun x: ( `\nsend =fst Λίνα in\nfst Λίνα"
  expect:
    error: parse
- id: distilled/parse-f1f21c1a
  about: It has 62 traits that no earlier case has, such as "(" before "A10".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Λίνα, `10`, `λ`;\nFun `1`::Proc.\n  Fun 0x::*.\n    fun A10: Int@`10`. // fun x: ( `\ncase inl [ Unit @ Λίνα]    `λ`\n`λ` `_` ()@Λίνα \nof\n        inl\nhere=>\n          select Λίνα\r\n`10` Maybe//\rselect // fun x: ( `\n`10` `1` X'\n          select // fun x: ( `\n`1` `λ`\n_​let None =\n            Fun Zoë:: Proc => *\t​without{Λίνα,`λ`, 0x}.//\rfun // fun x: ( `\nNone:Zoë\t`1`\r\n+ Zoë​`1`. (None, (A10, here)) in\n          1@`1`\n      | inr here =>\n        select Λίνα `10`\n`_`\n        select\r\n`10`\t`1`\nx'\nselect `1` `λ`\r\nA10\n        com[fun `V`::Proc. Int @ V] `1`\n`1` 2@`1`"
  expect:
    program: |-
      processes Λίνα, `10`, `λ`;
      Fun `1`::Proc.
        Fun 0x::*.
          fun A10: Int@`10`.
            case inl[Unit@Λίνα] `λ` `λ` _ ()@Λίνα of
              inl here =>
                select Λίνα `10` Maybe
                select `10` `1` X'
                select `1` `λ` _
                let None =
                  Fun Zoë::Proc => * without {Λίνα, `λ`, 0x}.
                    fun None: Zoë `1` + Zoë `1`. (None, (A10, here)) in
                1@`1`
            | inr here =>
              select Λίνα `10` _
              select `10` `1` x'
              select `1` `λ` A10
              com[fun V::Proc. Int@V] `1` `1` 2@`1`
- id: distilled/parse-9119ca1c
  about: It has 34 traits that no earlier case has, such as "->" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nInt, ami, Λίνα, Judy, tau, bot,`甲`, offer, all, `λ`;​(λ send: Int@Judy -{bot}-{}-> ()@bot ->{`Λίνα`, Judy, tau, offer} Int@Judy. 1 @ ami,\n  (Λ Zoë::Proc. case\nfalse@bot of inl Zoë ⇒ 5@ami​| inr Zoë ⇒ select bot ami A10\t6@ami)\r\n [ bot])"
  expect:
    error: parse
- id: distilled/parse-fde317a1
  about: It has 43 traits that no earlier case has, such as "A'" before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def tau: forall A'::Proc. Int@A' -> Int@A' = Fun A'::Proc. fun __proto__: Int@A'. 1@A';
    def `a`: forall A'::Proc. forall A'1::Proc. forall A'2::Proc. Int@A' ->{A'1, A'2} Int@A' =
      Fun A'::Proc.
        Fun A'1::Proc. Fun A'2::Proc. fun __proto__: Int@A' with {A'1, A'2}. a [A'] [A'2] [A'1] 2@A';
    (com[fun A'::Proc. Int@A'] X X'  tau [X] 2@X , com[fun A'::Proc. Int@A'] X X' ((tau [X] 3@X)))
  expect:
    program: |-
      processes X, X';
      def tau: forall A'::Proc. Int@A' -> Int@A' = Fun A'::Proc. fun __proto__: Int@A'. 1@A';
      def a: forall A'::Proc. forall A'1::Proc. forall A'2::Proc. Int@A' -{A'1, A'2}-> Int@A' =
        Fun A'::Proc.
          Fun A'1::Proc. Fun A'2::Proc. fun __proto__: Int@A' with {A'1, A'2}. a [A'] [A'2] [A'1] 2@A';
      (com[fun A'::Proc. Int@A'] X X' tau [X] 2@X, com[fun A'::Proc. Int@A'] X X' (tau [X] 3@X))
- id: distilled/parse-f854d0cf
  about: It has 61 traits that no earlier case has, such as "," before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes z,_,\t002;\ndef AB: ∀ 007::∗. 007 -{}->007 = Λ 007::× ∖//\r{}. λ A10: 007.\nA10;\ndef​A2: ∀ // fun x: ( `\n007::∗ // fun x: ( `\nwithout {all}. 007 -{}-> 007 -{}-> 007 ∗ `007` =\n  Λ 007::×∖ {all}. λA10:(λ​`10`::×.​10) 007. λ x: 007.\n(x, A10);\ndef 002: ∀`007`::×. 007 →∅ 007 = Fun\n007::∗//\r\\\r\n{}.\tλ A10: `007`. // fun x: ( `\nA10;\nlet A10 = Λ\n007::×. λ A10: 007. 1@_ in // fun x: ( `\nΛ 007::∗.\n  λ x: `007`.\tλ X:Int@2.\n      λ X': // fun x: ( `\n(007 -{_}-> Int@z) + 007.\n        snd (snd  snd(snd (let AB': ( ) @ _ =()@_​in (`X`, (`x`,(AB', (A10 [007]\nx, X')))))) )"
  expect:
    error: parse
- id: distilled/parse-d78a2936
  about: It has 35 traits that no earlier case has, such as "A2" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase inr [ Int @ A2] 2@A2 of​inl X =>select // fun x: ( `\nA2\n`A` `Int`\n    select // fun x: ( `\nA2 AB\tStop\n    select A2 A10 `Int`\n    com [ fun\n`all`::Proc. Unit @ `all`] A2 A\n()@A2​|inr X => select A2 A 甲 select A2 AB​`Int`\tselect A2 A10 甲//\rFun\n`all`::Proc. ()@`all`  [ `A`]"
  expect:
    program: |-
      processes A2, A, AB, A10;
      case inr[Int@A2] 2@A2 of
        inl X =>
          select A2 A `Int`
          select A2 AB Stop
          select A2 A10 `Int`
          com[fun `all`::Proc. Unit@`all`] A2 A ()@A2
      | inr X => select A2 A 甲 select A2 AB `Int` select A2 A10 甲 Fun `all`::Proc. ()@`all` [A]
- id: distilled/parse-d70059f2
  about: It has 64 traits that no earlier case has, such as ")" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Frank, A10, X',​x, AB, z;\ndef null: ∀ A10::Proc.\t // fun x: ( `\n AB::Proc. ∀\nA10'::Proc. Bool@A10 →∅ Bool@A10 → Int@A10 →{AB,A10'} Int@A10\n=\n  Λ A10::Proc. // fun x: ( `\nFun​AB::Proc.\r\nΛA10'::Proc.\n        λ 10: Bool@A10.\n          fun 10': Bool @ A10.\n            λ 10'3: Int @ A10\r\nwith {AB,\r\nA10'}.//\rif 10 then\n                select A10 A10' Go​select\tA10' AB here\n                let 10=null [A10] [A10'] [AB] 10' false@A10 10'3 in\n                10\n              else select//\rA10\r\nA10' here select​A10' AB tau 10'3;\nlet 10\r\n= null//\r[X'] in 10 [AB]  [ Frank] (inl[(λ A10::Proc. ()@A10) X']()@X') true@X'​1@X'"
  expect:
    error: parse
- id: distilled/parse-e50ef0f5
  about: It has 46 traits that no earlier case has, such as ")" before "ami".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nami, send, offer,\tDave;\nlet.tau =\n  let​tau = Fun `z`::Proc. Fun z'::Proc.\t(1 @ send,//\r()@z) in\tsnd (tau  [ Dave]\n[(fun z::Proc. z) ami]) in\nlet​tau =​tau // fun x: ( `\nin//\rlet tau'//\r=//\rfun tau': Int @ send + Int @ offer. fun tau'2: Unit@Dave. (tau',​(tau'2, tau))\r\nin​let // fun x: ( `\ntau//\r= fst\r\n((tau' (inr[Int@send] 2 @ offer)​tau)) in tau' (inr [ (fun z::Proc. Int@z) send] 3 @ offer) () @ Dave"
  expect:
    error: parse
- id: distilled/parse-07876956
  about: It has 38 traits that no earlier case has, such as "," before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " case select 甲 Λίνα 007 inr [ Int@Λίνα]//\r select Λίνα // fun x: ( `\n`甲`​10 Λ 0x::Proc. 1@甲\r\n\r\nof\n  inl a ⇒\tselect Zoë Λίνα\r\n01\n    let `X` =a in\n    ((Fun 0x::Proc.\tselect 0x 0x No fst ((select `甲` 0x 甲 (2@0x, λ A1: ()@0x\twith {all}. 3@0x))))) // fun x: ( `\n[Λίνα]\n| inr\tA1 ⇒ 4@Λίνα"
  expect:
    error: parse
- id: distilled/parse-e47d1d82
  about: It has 63 traits that no earlier case has, such as "(" before "hop".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob;\ndef hop: forall A::Proc.\nforall//\r`B`::Proc. Int @ A -> Int@B =\n  Fun A::Proc. Fun `B`::Proc. fun//\rtoken: Int@`A`. com[fun X::Proc. Int@X] A​B token;\ndef ring:\r\nforall `A`::Proc. forall B::Proc. A =\r\nFun `A`::Proc.\nFun `B`:: ::Proc.\n      Fun\nC::Proc.\n        fun forward: Bool@A.\n          fun token: Int @ A.//\rif\tforward then\n              select A B // fun x: ( `\nForward select//\rA\n`C` Forward hop  [ C]\n[A]\n(hop [B]  [ C]  hop [A][B] token )\n            else // fun x: ( `\nselect A B Backward select A `C` Backward hop  [ B] [A]\r\n hop [C] [B]  hop [ A] // fun x: ( `\n[C] token ;\nring [Alice] [Bob] [Alice]\r\ntrue@Alice 1@Alice"
  expect:
    error: parse
- id: distilled/parse-f720c881
  about: It has 24 traits that no earlier case has, such as "@" before "five".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes​Bob;
    def five:forall X::Proc.Int@X = Fun X::Proc.​5 @ X;
    def call: forall X::Proc. Int@five = Λ X::Proc. // fun x: ( `
    five  [ X];
    call [Bob]
  expect:
    program: |-
      processes Bob;
      def five: forall X::Proc. Int@X = Fun X::Proc. 5@X;
      def call: forall X::Proc. Int@five = Fun X::Proc. five [X];
      call [Bob]
- id: distilled/parse-ab3fc58f
  about: It has 38 traits that no earlier case has, such as "+" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, // fun x: ( `\nBob,​Carol;\ndef\nf: ∀ U::Proc.//\r∀ `Y`::Proc. ∀ V::Proc. Int@`U` ->{Y, V}Int@U =\n  ΛU::Proc. // fun x: ( `\nΛ​W::Proc. Λ Y::Proc. λ u: Int@U with {`W`,\r\nY}. f [`U`]  [ Y]  [ W] u;\ndef h: ∀\n`V`::Proc. Int@V + ()@V = Λ V::Proc​without\n{}. inl[()@V] 9@`V`;\n(`h`  [ Alice], h\t[Alice]  [ Alice])"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def f: forall U::Proc. forall Y::Proc. forall V::Proc. Int@U -{Y, V}-> Int@U =
        Fun U::Proc. Fun W::Proc. Fun Y::Proc. fun u: Int@U with {W, Y}. f [U] [Y] [W] u;
      def h: forall V::Proc. Int@V + Unit@V = Fun V::Proc without {}. inl[Unit@V] 9@V;
      (h [Alice], h [Alice] [Alice])
- id: distilled/parse-fe9b8f3c
  about: It has 29 traits that no earlier case has, such as "_" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let `in` =
      Fun _::Proc without {`Int`}.
        let `in` = Fun _'::Proc => *. fun `in`: _' _ * _' _. (1@send, ()@send) in 2@_ in
    let in' = `in` [send] in
    let in'2 = `in` [offer] in
    let `in` = `in` [offer] in
    (in', (`in`, in'2))
  expect:
    program: |-
      processes `Int`, send, offer;
      let `in` =
        Fun _::Proc without {`Int`}.
          let `in` = Fun _'::Proc => *. fun `in`: _' _ * _' _. (1@send, ()@send) in 2@_ in
      let in' = `in` [send] in
      let in'2 = `in` [offer] in
      let `in` = `in` [offer] in
      (in', (`in`, in'2))
- id: distilled/parse-8727880b
  about: It has 32 traits that no earlier case has, such as "\r" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A10, A',//\rCarol;\ncase inl[Int@A'] 1@A' of\n  inl\t甲⇒\n    select A'\nCarol\n007\n    select A'\r\nA10\r\n`10`\n     λ甲: Int @ A'​∗ Int@A10 with {}. 2@Carol​//\r //\r(3@A', 4@A10)\n| inr\t甲⇒ select A' Carol​Yes // fun x: ( `\nselect A' A10 Yes 5 @ Carol"
  expect:
    program: |-
      processes A10, A', Carol;
      case inl[Int@A'] 1@A' of
        inl 甲 =>
          select A' Carol `7` select A' A10 `10` fun 甲: Int@A' * Int@A10 with {}. 2@Carol (3@A', 4@A10)
      | inr 甲 => select A' Carol Yes select A' A10 Yes 5@Carol
- id: distilled/parse-5c410575
  about: It has 45 traits that no earlier case has, such as "(" before "x'2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\tAlice, Bob,​Carol, Dave,Erin, Frank, Grace, Heidi, Ivan,\nJudy, // fun x: ( `\nKen,\r\nLena;\nlet x =fun\nx: Unit@Ivan.\n    let x = Fun X::*. fun x: X +Int @ Ken. fun x'://\rforall//\rX::Proc. Int @ Judy. x in\n    select Bob Carol Right\t1@Bob in\r\nlet x' = x () @ Ivan\nin\r\nlet\r\nx'2 = x ()@Ivan in\nlet​x'3 = x ()@Ivan in\nlet x: Int@Bob + // fun x: ( `\n(Int @ Lena ->{Heidi, Judy} Int @ Bob) =\nx ()@Ivan​in\n(x'3, (x'2,\n(x,\nx')))"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
      let x =
        fun x: Unit@Ivan.
          let x = Fun X::*. fun x: X + Int@Ken. fun x': forall X::Proc. Int@Judy. x in
          select Bob Carol Right
          1@Bob in
      let x' = x ()@Ivan in
      let x'2 = x ()@Ivan in
      let x'3 = x ()@Ivan in
      let x: Int@Bob + (Int@Lena -{Heidi, Judy}-> Int@Bob) = x ()@Ivan in
      (x'3, (x'2, (x, x')))
- id: distilled/parse-b6f64f09
  about: It has 25 traits that no earlier case has, such as "A10" before "}".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​A10, Dave;\nFun Wanted:: * => Proc\nwithout\r\n{fun Y::Proc. Y}  without {A10}.\n  if​true @ A10\tthen ()@A10 else // fun x: ( `\n()@A10\r\n\n  [fun // fun x: ( `\nY::*.Dave]"
  expect:
    program: |-
      processes A10, Dave;
      Fun Wanted::* => Proc without {fun Y::Proc. Y} without {A10}.
        if true@A10 then ()@A10 else ()@A10 [fun Y::*. Dave]
- id: distilled/parse-319386bb
  about: It has 45 traits that no earlier case has, such as "]" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob;\ndef\tf: forall `Z`::Proc. ( )@`Z` → Int@`Z` -> Int @ Z =//\rΛ `Z`::Proc. λ y: ()@Z.\nλv: (fun Y::Proc. Int @ Y)Z. v; def h: ∀ W::Proc. Unit @ `W` →∅ Int @ W →∅ Int @ W=\r\nΛ X::Proc. f  [  λ Z::Proc. Z  X];\r\nlet u = Λ`R`::∗ ⇒ × => Proc ⇒ ×. λ\r\nw: R ((Int@Bob​+ Int@Bob))​( )@Bob // fun x: ( `\nBob×//\rInt@Bob.//\r1@Alice in\n`h` [ Alice]  if true@Bob then ()@Alice else\r\n()@Alice  2 2@Alice"
  expect:
    error: parse
- id: distilled/parse-f72c6fbe
  about: It has 37 traits that no earlier case has, such as "|" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami,`all`;\ncase ((Λ send::Proc. (Λ tau::Proc. inl[Int@tau] 9@tau)[send]))\r\n[all] of\n  inl​X' ⇒\r\nselect​all ami​AB\r\n Λ AB::*. ​Λ\nA1::∗. fun X: A1 with {}. `X` \t [ AB // fun x: ( `\n→ AB] (λ X: AB//\rwith {}. `X`)  [Int@ami] 2@ami // fun x: ( `\n| // fun x: ( `\ninr X'=> // fun x: ( `\nselect all ami 01\n6@ami"
  expect:
    program: |-
      processes ami, `all`;
      case (Fun send::Proc. (Fun tau::Proc. inl[Int@tau] 9@tau) [send]) [`all`] of
        inl X' =>
          select `all` ami AB
          Fun AB::*. Fun A1::*. fun X: A1 with {}. X [AB -> AB] (fun X: AB with {}. X) [Int@ami] 2@ami
      | inr X' => select `all` ami `1` 6@ami
- id: distilled/parse-57efa37e
  about: It has 43 traits that no earlier case has, such as "_" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nSeller, Buyer;//\rlet price_lookup = fun title:​Int@Seller. 30@Seller in//\rlet within_budget = fun price: Int @ X. true@_\nin\nlet\tx\r\n= com[fun X::Proc. Int @ X]//\r_ Seller 1895@_ in\nlet y = com[fun X::Proc. Int@X] // fun x: ( `\nSeller _ ((price_lookup x)) in\ncase within_budget y of inl Buyer => select _ // fun x: ( `\nSeller Buy ()@Seller\n|\tinr Buyer => select // fun x: ( `\n_ Seller//\rQuit () @ Seller"
  expect:
    program: |-
      processes Seller, Buyer;
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@X. true@_ in
      let x = com[fun X::Proc. Int@X] _ Seller 1895@_ in
      let y = com[fun X::Proc. Int@X] Seller _ (price_lookup x) in
      case within_budget y of inl Buyer => select _ Seller Buy ()@Seller
      | inr Buyer => select _ Seller Quit ()@Seller
- id: distilled/parse-3082be1e
  about: It has 59 traits that no earlier case has, such as ";" before "@".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " // fun x: ( `\nlet prepare_flight = fun//\rorder: Int@Airline.\r\nfalse; @Airline in\nlet prepare_room =fun order:Int@Hotel. true @ Hotel//\rin\nlet book =\n  fun order: Int@Coordinator.\n    let flight = prepare_flight (com[fun X::Proc. Int @ X] Coordinator Airline order) in​let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order)\nin\n    let\nvote1 = com[fun X::Proc.\nBool@X] Airline Coordinator flight in\n    let vote2\n= com [ fun//\rX::Proc. Bool@X]\r\nHotel Coordinator\troom in\n    select Coordinator Hotel Commit\n    (true@Airline, // fun x: ( `\ninl [ Unit @ Coordinator]​() @ Hotel)in\r\nbook 314 @ Coordinator"
  expect:
    error: parse
- id: distilled/parse-63cf53d3
  about: It has 57 traits that no earlier case has, such as "A2" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _1, `1`, X', A10, Heidi,A2, _,\tx';\n(let AB: Int@x' ->{X', Heidi} Unit@_1 = fun//\rX: Int@x' with//\r{X', Heidi}.//\r()@_1\tin​fun A':\nforall // fun x: ( `\n甲::Proc - without {x'}. Int@A2.\n   if true@`1` then\n    select\n`1` x' L\nselect `1` // fun x: ( `\n_ L // fun x: ( `\nselect `1` Heidi​`L`\n    select\n`1` A10 `L`\r\nselect `1` // fun x: ( `\nX' `L`\n    select\t`1`\t_1 L\n    A'\n  else\n    select `1` x'\nR\n    select `1`//\r`_`\tR\tselect `1` Heidi R​select `1` A10​`R`\n    select `1`\tX' R\n    select​`1` _1 R​9007199254740993@A2\n\n    [A2]) Fun `甲`::Proc without {x'}. 9007199254740993 @ A2 "
  expect:
    error: parse
- id: distilled/parse-ae406a26
  about: It has 58 traits that no earlier case has, such as "=" before "all".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nhere, None, __proto__;let\tInt = com[λ//\rx::Proc.Int@x] here None 1@here in\nlet // fun x: ( `\nall=\n  λ w://\r∀ x'::∗. ()@__proto__​-{None, __proto__}-> Int@here.\n(Int, w\t[Int @ __proto__] ()@__proto__) in\nlet w = snd\r\n(all\n(Λ z::∗. λ w: ( ) @ __proto__//\rwith {None}. 2 @ here)) in\nlet here' = all\n Fun AB::×. λ here': Unit@__proto__ with {None}. w  in\nlet here'7 // fun x: ( `\n= snd (all (Λ A2::∗. fun here'8: ()@__proto__​with {None}.3 @ here)) in\nlet\r\nhere'8 =\n  fst (all (Fun z::∗. λ here'9://\r(fun A2::Proc. ()@A2) __proto__ with {None}.​here'7)) in\t(here'7, (here'8, (snd here',w)))"
  expect:
    error: parse
- id: distilled/parse-58b0c753
  about: It has 44 traits that no earlier case has, such as "," before "z'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet here =\nFun z::Proc.\n    Fun z'::Proc.\n      com[fun z::Proc. // fun x: ( `\nInt@z] _ z'\n        ((com[fun z::Proc. Int@`_`] AB A\n          (let here =\n            fun here: Int @ X ->{z, z'} Int@_.\n              fun here: Int@z' ->{z} Int @ A2. fun here: Int@z'. com [ fun\tz::Proc. Int @ z] // fun x: ( `\nz'\t_\r\n2 @ z'\nin\n          here//\r(fun here: Int@`X` with\n{z, z'}. 3 @ _) (fun here: Int @ z' with {z}. 4@A2) 5@z'))) in\nhere [A2]"
  expect:
    program: |-
      processes _, AB, A, X, A2;
      let here =
        Fun z::Proc.
          Fun z'::Proc.
            com[fun z::Proc. Int@z] _ z'
              (com[fun z::Proc. Int@_] AB A
                (let here =
                  fun here: Int@X -{z, z'}-> Int@_.
                    fun here: Int@z' -{z}-> Int@A2. fun here: Int@z'. com[fun z::Proc. Int@z] z' _ 2@z' in
                here (fun here: Int@X with {z, z'}. 3@_) (fun here: Int@z' with {z}. 4@A2) 5@z')) in
      here [A2]
- id: distilled/parse-164686ca
  about: It has 46 traits that no earlier case has, such as "+" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nif true@0x\tthen\n  select 0x `λ`\nL\n  select​0x `007`//\r`L`\n  fun Zoë: (fun V::Proc. Unit@`λ` -{`λ`, 0x}-> Unit@V) 甲.\n    fun offer: (fun\n`Int`::Proc.​(Int @ `λ` + Unit@甲) +\t(Int @ `Int` -{甲}->\tInt@0x)) `007`. Zoë () @ `λ`\nelse select//\r0x `λ` R\n  select 0x\t`007` R\n  fun Zoë: (fun `V`::Proc.Unit @ `λ` -{`λ`, 0x}-> Unit @ V) 甲. // fun x: ( `\nfun `λ`:  fun `Int`::Proc. (Int @ `λ`​+Unit@甲) + (Int@`Int` -{甲}->Int@0x)  `007`.\nZoë () @ `λ`"
  expect:
    program: |-
      processes 0x, `λ`, `007`, 甲;
      if true@0x then
        select 0x `λ` L
        select 0x `007` L
        fun Zoë: (fun V::Proc. Unit@`λ` -{`λ`, 0x}-> Unit@V) 甲.
          fun offer: (fun `Int`::Proc. (Int@`λ` + Unit@甲) + (Int@`Int` -{甲}-> Int@0x)) `007`. Zoë ()@`λ`
      else
        select 0x `λ` R
        select 0x `007` R
        fun Zoë: (fun V::Proc. Unit@`λ` -{`λ`, 0x}-> Unit@V) 甲.
          fun `λ`: fun `Int`::Proc. (Int@`λ` + Unit@甲) + (Int@`Int` -{甲}-> Int@0x) `007`. Zoë ()@`λ`
- id: distilled/parse-cc25ddf7
  about: It has 31 traits that no earlier case has, such as "." before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def X': forall `all`::Proc.
        forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
      Fun `all`::Proc.
        Fun all'::Proc.
          Fun all'2::Proc. fun w: Int@`all` with {all', all'2}. X' [`all`] [all'2] [all'] w;
    Fun A'::*. fun X': A' with {}. X'
  expect:
    program: |-
      processes ;
      def X': forall `all`::Proc.
          forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
        Fun `all`::Proc.
          Fun all'::Proc.
            Fun all'2::Proc. fun w: Int@`all` with {all', all'2}. X' [`all`] [all'2] [all'] w;
      Fun A'::*. fun X': A' with {}. X'
- id: distilled/parse-e8832931
  about: It has 22 traits that no earlier case has, such as "\r" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet z =\tΛ Z:: (∗\n⇒//\rProc) ⇒ Proc \\ {} \n∖ {}.\n    λ​y: (λ Bob::Proc. //\rλ Z::Proc. Int@Z\t \tZ\r\n(λ​Z::∗.//\rBob) ) Alice.\r\n3@Bob//\rin\n`z`"
  expect:
    program: |-
      processes Alice, Bob;
      let z =
        Fun Z::(* => Proc) => Proc without {} without {}.
          fun y: (fun Bob::Proc. fun Z::Proc. Int@Z Z (fun Z::*. Bob)) Alice. 3@Bob in
      z
- id: distilled/parse-6e85a464
  about: It has 27 traits that no earlier case has, such as "@" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase inr[Int@(Unit@Erin)] 1 @ A10 of\tinl `007`\r\n⇒ select Erin​0x `Int` select A10\tAB `all` fst(λ 2:\r\nInt @ A10 with{}. 2 @ AB, 3@A2)\n| inr 007\n⇒ select Erin A2 in​select A10 AB `Int` com [ λ 0x::Proc. Int@0x] A10\nAB"
  expect:
    error: parse
- id: distilled/parse-667b213b
  about: It has 53 traits that no earlier case has, such as "(" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet w =\ncom [ λ bot::Proc. Int@bot] A1 `a` 1 @ A1 in\nlet A1\t=\n  Λ​bot::×\\​{A10}.\n    λw: bot\r\n∗ bot​with//\r{}.fun A1:Int @ a.\n        if  Λ `Int`::×. λ // fun x: ( `\nw: Int with {}.`w`​ [Bool @ A1]false@A1//\rthen\n          select​A1 A10 `007` select A1 A10 Λίνα select A1\tA10 bot () @ A10\r\nelse\n          if​false@A1\r\nthen select A1 A10 007 select A1\r\nA10 Λίνα select\r\nA1 A10 `10` ()@A10\n          else\n            if true@A1 // fun x: ( `\nthen select // fun x: ( `\nA1 A10//\rbot // fun x: ( `\n()@A10\r\nelse\tselect A1\r\nA10 `007`//\rselect A1 A10 `10` ()@A10 in\n(A1, w)"
  expect:
    error: parse
- id: distilled/parse-0e7df3ba
  about: It has 37 traits that no earlier case has, such as "A2" before "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "//\rlet Λίνα =\n  λΛίνα: Int@None.\n    Λ `λ`::Proc.com [ λ//\rtau::Proc. Int@tau] `λ` `λ` com[λ tau::Proc. Int@tau]​tau `λ` (com [ λ `λ`::Proc.​Int@`λ`None None tau​Λίνα)\n in//\rlet\tΛίνα'\n=\r\nΛίνα // fun x: ( `\n(select tau None A2 tau\t6@None  [ None]) [tau]in\nlet Λίνα = // fun x: ( `\nΛίνα 8@None  [ Dave] in\n(Λίνα, Λίνα')"
  expect:
    error: parse
- id: distilled/parse-6a25331e
  about: It has 23 traits that no earlier case has, such as "@" before "`U`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[λ U::Proc. Int@U//\r→​Int @ `U`] Carol Bob\n   if//\rtrue@Bob then select Bob Carol\r\nL λu:Int@Carol.\t`u`\n  else // fun x: ( `\nselect​Bob Carol R\r\nλ `u`: Int@Carol. u "
  expect:
    error: parse
- id: distilled/parse-b02cc140
  about: It has 24 traits that no earlier case has, such as "." before "book".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tlet prepare_flight =\tfun//\rorder: Int@Airline. true@Airline in\nlet prepare_room​= λ order:Int@Hotel. true@Hotel\nin\nlet book =\r\nλ order: Int @ Coordinator. book in\nbook\r\n314 @ Coordinator"
  expect:
    program: |-
      processes Airline, Hotel, Coordinator;
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book = fun order: Int@Coordinator. book in
      book 314@Coordinator
- id: distilled/parse-9c90b7f3
  about: It has 19 traits that no earlier case has, such as "=" before "Λ2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef ami:\tforall 2::Proc. ∀ // fun x: ( `\nhere::∗. here\r\n-> here =Λ2::Proc. Λ\nhere::∗ \\ {}.λ0x: here. 0x;​()@null"
  expect:
    error: parse
- id: distilled/parse-9f6471d9
  about: It has 31 traits that no earlier case has, such as "AB" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​case inl [ Int@AB]​1@AB of\r\ninl None => select AB // fun x: ( `\nA1 `in` inl[Int@A1] None | inr w=>\n  if true@X' then select X'//\rA' L select\tX'\tAB L select X' `a`\t`L` select AB A1 Maybe inr [ Int @ AB] 3@A1\n  else select X' A' R select X' AB R select X' a R select AB A1\nMaybe inr[Int@AB]\n2@A1"
  expect:
    program: |-
      processes AB, A1, X', A', a;
      case inl[Int@AB] 1@AB of inl None => select AB A1 `in` inl[Int@A1] None
      | inr w =>
        if true@X' then select X' A' L select X' AB L select X' a L select AB A1 Maybe inr[Int@AB] 3@A1
        else select X' A' R select X' AB R select X' a R select AB A1 Maybe inr[Int@AB] 2@A1
- id: distilled/parse-36ebd94a
  about: It has 35 traits that no earlier case has, such as "_1" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes null, `Int`, Carol;
    let _1 = λ _1: ()@Carol. 1@Carol in
    com[λ `z`::Proc.
      (forall Int::∗. Int -{Carol, z}-> Int) + Int@z -{}->
      Int@z ->{} ((forall Int::×. Int -{Carol, z}→ Int) + Int@z) ∗ Int@z × Int@Carol] `Int` null
      (λ _1': (∀ z::fun. `z` -{Int, Carol, z}-{}-> z) + Int@`Int`.
        fun _1'2: Int@Int. (_1', (_1'2, _1 ()@Carol)))
  expect:
    error: parse
- id: distilled/parse-3f867c94
  about: It has 22 traits that no earlier case has, such as "@" before "`a`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\there, tau,\n`a`, `A`, A',Heidi, None, __proto__; // fun x: ( `\ncase inr[Int@__proto__]​3@a​of inl `1` => select __proto__ a Λίνα 2@`a` | inr _1 => 3@a"
  expect:
    program: |-
      processes here, tau, a, A, A', Heidi, None, __proto__;
      case inr[Int@__proto__] 3@a of inl `1` => select __proto__ a Λίνα 2@a | inr _1 => 3@a
- id: distilled/parse-71214b0d
  about: It has 49 traits that no earlier case has, such as ")" before "Bob".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\n`f`:\r\nforall W::Proc. Int @ W-> Int@W ->{} Int@W → Int@`W`* Int@W ∗ Int @ W =\n  Λ X::Proc ∖{}.​λ z: Int@X.\n      λ `y`: (fun // fun x: ( `\n`Z`::Proc. Int@Z)X.​λ\t`u`: Int@X.\n          com [ λ Z::Proc. Int @ Z\t∗\r\nInt@Z× Int@Z] X\tX\n            \tcom[λ Z::Proc. Int@Z∗ Int @ Z × Int @ `Z`] X\tX (u, (y, z)) ;\nf [Bob] (case\tinl [ Int@Bob] 1@Bob of inl​u//\r⇒ u | inr u ⇒ u)\n  (fst  (λ y: Unit@Bob with {}. (2@Bob, 3@Bob))\n     (λ x: (λ Z::Proc.//\rInt@Alice -> Int @ Alice) Bob with {}. ()@Bob)\n      (λ z: Int@Alice​with {}. z)  )"
  expect:
    program: |-
      processes Bob, Alice;
      def f: forall W::Proc. Int@W -> Int@W -> Int@W -> Int@W * Int@W * Int@W =
        Fun X::Proc without {}.
          fun z: Int@X.
            fun y: (fun Z::Proc. Int@Z) X.
              fun u: Int@X.
                com[fun Z::Proc. Int@Z * Int@Z * Int@Z] X X (com[fun Z::Proc. Int@Z * Int@Z * Int@Z] X X)
                  (u, (y, z));
      f [Bob] (case inl[Int@Bob] 1@Bob of inl u => u | inr u => u)
        (fst (fun y: Unit@Bob with {}. (2@Bob, 3@Bob))
          (fun x: (fun Z::Proc. Int@Alice -> Int@Alice) Bob with {}. ()@Bob)
          (fun z: Int@Alice with {}. z))
- id: distilled/parse-8c854f0e
  about: It has 36 traits that no earlier case has, such as "(" before "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet 甲:∀ A'::Proc. ∀ Zoë::Proc.\r\nInt@A' ->//\rInt@A' =Fun//\rA'::Proc.Λ\nZoë::Proc.λ​甲: Int@A'. 甲\nin\ncom [ λ A'::Proc. Int@A'] X' AB\n  (let 甲 =\n    Fun A'::Proc ∖ {Zoë, 0x, _,1}.\n      λ​甲': Int@_. fun 甲'2:\r\nInt@X'. (甲 [z] [A'] 1@z, (甲'2, 甲')) in\n  let 甲' // fun x: ( `\n= 甲 [AB] in\n  (AB  [ z] [A'] 1 @ z, // fun x: ( `\n(甲'2, 甲')))"
  expect:
    error: parse
- id: distilled/parse-ec1042b1
  about: It has 47 traits that no earlier case has, such as "+" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob;\ndef f: forall `X`::Proc. Int@X\n+ ( )@X ->{} Int@X+ Unit@X =\n  Λ X::Proc \\ {}.\nλ\t`x`:Int@X + ( )@X.\n      let x' = λx: Int@X. Λ X::Proc. λ // fun x: ( `\nx':Int @ X + ( )@X ×\r\n( )@X. x in x;\nlet//\rx = `f` [\r\nλX::Proc. `X` Bob]\r\n inr[Int @ Bob] () @ Bob) in\nlet x'://\rInt@Alice +\tUnit@Alice\r\n→∅ Int@Alice + ( )@Alice = f [ Alice]in\nlet // fun x: ( `\nx'3 = f [Alice] (inr [ Int@Alice]​()@Alice) in\nlet x'4 = `f`  [ Alice]\tx'3 in // fun x: ( `\n(x' (inl[(λ `X`::Proc. () @ X) Alice]7@Alice),//\r(x'4,\t(x'3, x)))"
  expect:
    error: parse
- id: distilled/parse-73c9820c
  about: It has 32 traits that no earlier case has, such as "all" before "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​def\r\nΛίνα: ∀ z::Proc. ∀ __proto__::×. __proto__ →∅ __proto__\r\n=\n  ΛA1::Proc. // fun x: ( `\nΛ here::×. λ ami: here. ami;\ncase inr[Int@tau] 1 @ tau of inl ami ⇒ select\ttau offer send\r\nselect tau\n`all` Λίνα () @ all\n| inr ami ⇒ select tau offer // fun x: ( `\nΛίνα select tau all​send()@all"
  expect:
    program: |-
      processes tau, offer, `all`;
      def Λίνα: forall z::Proc. forall __proto__::*. __proto__ -> __proto__ =
        Fun A1::Proc. Fun here::*. fun ami: here. ami;
      case inr[Int@tau] 1@tau of inl ami => select tau offer send select tau `all` Λίνα ()@`all`
      | inr ami => select tau offer Λίνα select tau `all` send ()@`all`
- id: distilled/parse-e54b0798
  about: It has 23 traits that no earlier case has, such as "+" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes `2`, Zoë;
    def a: forall _::*. _ + _ -> _ + _ = Fun `_`::* without {} without {}. fun _1: _ + `_`. _1;
    com[fun `007`::Proc. Int@`007`] `2` Zoë (if true@Zoë then 3@`2` else 2@`2`)
  expect:
    program: |-
      processes `2`, Zoë;
      def a: forall _::*. _ + _ -> _ + _ = Fun _::* without {} without {}. fun _1: _ + _. _1;
      com[fun `007`::Proc. Int@`007`] `2` Zoë (if true@Zoë then 3@`2` else 2@`2`)
- id: distilled/parse-bef973e0
  about: It has 34 traits that no earlier case has, such as "." before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef // fun x: ( `\na: ∀ A'::Proc. Int@A'× Int @ A' -{}-> Int@A'​∗​Int @ A' =\n  Fun A'::Proc. λ A2: Int@A' * Int@A'. A2;\ncom[fun​A'::Proc.//\r() @ A' × Int@Dave +​Int@A10//\r-{}-> Unit@A10] AB X'\n  (com[λ A'::Proc. Unit@AB × Int@Dave + Int@A' →∅//\r()@A'] A10 A10\n    (λ A2: (λA'::Proc. () @ AB* Int @ Dave + Int @ A') A10. ()@A10))"
  expect:
    program: |-
      processes Dave, A10, AB, X';
      def a: forall A'::Proc. Int@A' * Int@A' -> Int@A' * Int@A' =
        Fun A'::Proc. fun A2: Int@A' * Int@A'. A2;
      com[fun A'::Proc. Unit@A' * Int@Dave + Int@A10 -> Unit@A10] AB X'
        (com[fun A'::Proc. Unit@AB * Int@Dave + Int@A' -> Unit@A'] A10 A10
          (fun A2: (fun A'::Proc. Unit@AB * Int@Dave + Int@A') A10. ()@A10))
- id: distilled/parse-8405092e
  about: It has 32 traits that no earlier case has, such as ")" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def `1`: forall Zoë::Proc. Int@Zoë = Fun 甲::Proc without {}. 1@甲;
    let A' = `1` [null] in
    let A2 = let w = (A', `1` [null]) in let A2: Int@null = snd `w` in fst w in
    let __proto__ =
      com[fun offer::Proc. Int@offer * ((forall 甲::Proc. Int@`甲`)) * Int@offer] null null
        (A2, (`1`, A')) in
    let a = A2 in
    fst __proto__
  expect:
    program: |-
      processes null;
      def `1`: forall Zoë::Proc. Int@Zoë = Fun 甲::Proc without {}. 1@甲;
      let A' = `1` [null] in
      let A2 = let w = (A', `1` [null]) in let A2: Int@null = snd w in fst w in
      let __proto__ =
        com[fun offer::Proc. Int@offer * (forall 甲::Proc. Int@甲) * Int@offer] null null
          (A2, (`1`, A')) in
      let a = A2 in
      fst __proto__
- id: distilled/parse-e352976a
  about: It has 21 traits that no earlier case has, such as "{" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef Λίνα: ∀\r\nx'::Proc. ()@x' =//\rΛ​x'::Proc. ()@x';\nλ Λίνα: ∀ x'::∗. x'​-{_}-> x' with {}. fun Λίνα: ()@_1 with {}. select _1\t_1 null 0 @ x'"
  expect:
    program: |-
      processes _, _1, x';
      def Λίνα: forall x'::Proc. Unit@x' = Fun x'::Proc. ()@x';
      fun Λίνα: forall x'::*. x' -{_}-> x' with {}. fun Λίνα: Unit@_1 with {}. select _1 _1 null 0@x'
- id: distilled/parse-033d1293
  about: It has 19 traits that no earlier case has, such as "\r" before "->".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\tBob,​Carol;\nlet​z: forall\t`F`::×without {Carol}nowhere F//\r-> F\t=\r\nΛ T::∗∖{Carol}. λ z:`T`.nowhere in ()@Bob"
  expect:
    error: parse
- id: distilled/parse-3a399c5c
  about: It has 27 traits that no earlier case has, such as "`g`" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tlet detour=\n  fun​n: Int @ Alice.\n    com[fun Alice::Proc. Int @ X] Carol Alice // fun x: ( `\n((com[fun X::Proc. Int@X]\nAlice\nCarol//\r`n`)) in\nlet wrap = fun​`g`: Int@Alice -{Carol}-> Int @ Alice. fun​`n`: Int@Alice. g n in\nwrap (detour, x)\t5 @ Alice"
  expect:
    program: |-
      processes Alice, X, Carol;
      let detour =
        fun n: Int@Alice.
          com[fun Alice::Proc. Int@X] Carol Alice (com[fun X::Proc. Int@X] Alice Carol n) in
      let wrap = fun g: Int@Alice -{Carol}-> Int@Alice. fun n: Int@Alice. g n in
      wrap (detour, x) 5@Alice
- id: distilled/parse-2a64194e
  about: It has 28 traits that no earlier case has, such as "=>" before "×".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Home, Other;//\rif true @ Home then\n  (ΛWanted::×. ()@Home) [∀ Y::∗ ⇒ ×. ∀ F::∗. Y ((λ X::Proc.//\r∀ `G`::∗=> ×. Int@X))]\nelse\r\n Λ Wanted::∗.//\r()@Home\t\n    [forall​Y::(Proc ⇒ ×) ⇒ *. ∀ F::×. Y  λX::Proc. ∀ G::× ⇒∗. Int@X ]"
  expect:
    error: parse
- id: distilled/parse-7cbdcdc0
  about: It has 51 traits that no earlier case has, such as "(" before "w'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet w =//\rFun A2::Proc\nwithout {}.\n    fun `w`: Int@A2. // fun x: ( `\ncase case inl[Int@A1]//\r1@A1 of inl w => // fun x: ( `\ninl[Int@A2] // fun x: ( `\n2@A2 | inr // fun x: ( `\nw => inl[Int@A2] 2@A2 of\n        inl\nw' =>\n          let\nw'2 = w in\n          select\tA2 AB send\n          let // fun x: ( `\n`w`​= let​w' =//\r(w', w) in w in\n          fun w'2: Unit @ A2 with {AB}.\n            let w // fun x: ( `\n= com[fun `2`::Proc. Int @ `2` * Int@`2`//\r*\nUnit@`2`] A2 AB // fun x: ( `\n(w, (w', w'2)) in w'\n      | inr w' => let `w` =w in select A2//\rAB Right fun w: Unit @ A2   // fun x: ( `\n{AB}. 5@A2 in // fun x: ( `\n()@AB"
  expect:
    error: parse
- id: distilled/parse-9cee429d
  about: It has 22 traits that no earlier case has, such as "=>" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    case select _1 _1 tau inr[Int@z] (if true@_1 then select _1 `z` L 8@z else select _1 z `R` 8@z) of
      inl 甲 => λ offer: ()@z with {`x`}. offer
    | inr offer ⇒ λ 甲: ( )@z with {x}. 甲
  expect:
    program: |-
      processes _1, z, x;
      case select _1 _1 tau inr[Int@z] (if true@_1 then select _1 z L 8@z else select _1 z R 8@z) of
        inl 甲 => fun offer: Unit@z with {x}. offer
      | inr offer => fun 甲: Unit@z with {x}. 甲
- id: distilled/parse-791713c0
  about: It has 19 traits that no earlier case has, such as ")" before "inl".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "let serve​=\t1@X in\r\nlet first= serve (0@Primary, 0@Backup)  inl[()@Client] 5 @ Client  in\nserve ​snd first  ((inl[Unit@Client] 9 @ Client))"
  expect:
    error: parse
- id: distilled/parse-2ea08445
  about: It has 32 traits that no earlier case has, such as "No" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nAlice, Bob, Carol, Dave,Erin; // fun x: ( `\ndef f: ∀ `Y`::Proc.\r\nInt@`Y` = Λ `V`::Proc without\n{}. select V `V` No // fun x: ( `\n1@`V`;\ndef `h`: ∀//\rZ::Proc.​Int @ Z ->Int @ Z ∗ Int @ Z//\r= Fun\r\nU::Proc. λ//\r`x`: Int@U. (f // fun x: ( `\n[U], x);\ncom[λ `U`::Proc.Int@U] Carol Dave\r\n fst \tsnd\t(h [Carol], h [Carol])  f[Carol]//\r  "
  expect:
    error: parse
- id: distilled/parse-29c7d541
  about: It has 31 traits that no earlier case has, such as "," before "fst".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `007`, _1, `2`;\nlet a =\n  let A = // fun x: ( `\nFun send::*.\n      select _1 `2`\t`in`\n let `A`: Unit@`2` = () @ `2` in\tlet A1 = Fun\r\n`V`::Proc without {_1}.\nA in\nfun//\ra: Int@_1.\n`A`  6@_1 in\n  select​_1 `007` No\n  (A [Int@`2`], A  [ Int@`2`]) in​let A1 =a in​snd\t\t(Fun offer::Proc. (snd//\ra, fst​A1)) [`007`] "
  expect:
    program: |-
      processes `007`, _1, `2`;
      let a =
        let A =
          Fun send::*.
            select _1 `2` `in`
            let A: Unit@`2` = ()@`2` in
            let A1 = Fun V::Proc without {_1}. A in
            fun a: Int@_1. A 6@_1 in
        select _1 `007` No
        (A [Int@`2`], A [Int@`2`]) in
      let A1 = a in
      snd (Fun offer::Proc. (snd a, fst A1)) [`007`]
- id: distilled/parse-e7e9d519
  about: It has 17 traits that no earlier case has, such as "∖" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes None, null;\n((ΛWanted::Proc ∖ // fun x: ( `\n{null}. if true @ null then//\r()@None else ()@None)) [None]"
  expect:
    program: |-
      processes None, null;
      (Fun Wanted::Proc without {null}. if true@null then ()@None else ()@None) [None]
- id: distilled/parse-21e9b7c6
  about: It has 21 traits that no earlier case has, such as "in" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let _ =
      Fun A1::Proc.
        Fun A1'::Proc   {} without {A10, X', `X`}.
          fun _: Int@A1'. let _ = Fun A1'4::Proc. fun `_`: Int@A1' with {X', A1}. 1@A10 in _ in
    snd (2@X, 2@`X`)
  expect:
    error: parse
- id: distilled/parse-ad4a770d
  about: It has 40 traits that no earlier case has, such as "@" before "_1'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes 甲, x', `007`, 1, Λίνα, Zoë, 10, 0x, bot, Lena, _1, x;
    let null =
      Λ _1'::Proc.
        Fun _1'4::Proc.
          λ null: Int@_1' ->{} Int@_1' → Int@_1'4.
            (null  select x' _1'4 2 9@_1' ,
              let null = 0@x in
              (Λ _1'3::Proc.
                select x' _1 `2` λ null: Int@_1'3 with {}. λ null: Int@_1'3 with {}. 5@_1')
                [_1'4]) in
    fst ((null [1] [x']
      (snd (null [x'] [01] (λ null: Int@x' with {}. fun null: Int@x' with {}. 3@1)))))
  expect:
    error: parse
- id: distilled/parse-0d4d2024
  about: It has 16 traits that no earlier case has, such as "(" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    (-2@Judy, let `u` = (λ u: Int@Dave. 1@Carol, -9223372036854775808@Dave) in let `v` = snd u in snd u)
  expect:
    program: |-
      processes Judy, Dave, Carol;
      (-2@Judy, let u = (fun u: Int@Dave. 1@Carol, -9223372036854775808@Dave) in let v = snd u in snd u)
- id: distilled/parse-4acbe98c
  about: It has 21 traits that no earlier case has, such as "(" before "send'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "//\rlet send =\r\nλ\nsend:(λ 007::Proc. Int@007)//\rbot.\nλ\r\nsend: Int@甲\n× Int@Dave. 1@Dave in\nλ send': Int@Dave. λ send'2: Int @ 甲.\r\n(send'2,(send', send 2@bot//\r(3@甲, send')))"
  expect:
    error: parse
- id: distilled/parse-5c84bde4
  about: It has 48 traits that no earlier case has, such as "A1" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def `λ`: ∀ a::Proc. ∀ a'::Proc. ∀ a'2::Proc. Bool@a -{a', a'2}-{}-> Int@a =
      Λ a::Proc.
        Λ a'::Proc.
          Λ a'2::Proc.
            λ in: Bool@a with  a', a'2}.
              if in then
                select a a'2 ami
                select a a' 甲
                let `in` = `λ` [a'2] [a'] [a] false@a'2 in
                let in = ()@a'2 in
                1@a
              else select a a'2 甲 select a a' ami  Λ a::Proc. 2@a  [a];
    com[λ a::Proc. Int@a + Int@a] A10 A1
      (case inl[ λ a::×. a   Int@A1 + Int@A10 ] 3@A of
        inl `in` ⇒ let in = `λ` in inl[Int@A10] 4@A10
      | inr in ⇒ let `in` = `λ` in inl[Int@A10] 5@A10)
  expect:
    error: parse
- id: distilled/parse-849fc506
  about: It has 27 traits that no earlier case has, such as "x'" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes x', `1`;\n(case inr[Int @ `1`] // fun x: ( `\n1@`1` of inl // fun x: ( `\ntau => select `1` x' `10`\t2 @ x'| inr A' =>select\r\n`1`//\rx' bot 3@x',\n  case // fun x: ( `\ninl[Int@`1`] 1 @ `1`//\rof inl tau=> select `1` x' `10` 2@x' | inr A' => select\t`1` // fun x: ( `\nx' bot​3@x')"
  expect:
    program: |-
      processes x', `1`;
      (case inr[Int@`1`] 1@`1` of inl tau => select `1` x' `10` 2@x' | inr A' => select `1` x' bot 3@x',
        case inl[Int@`1`] 1@`1` of inl tau => select `1` x' `10` 2@x' | inr A' => select `1` x' bot 3@x')
- id: distilled/parse-1bcc28ee
  about: It has 49 traits that no earlier case has, such as "," before "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes AB, X, A1;
    let `甲` = Fun here::* ∖ {X} ∖ {AB, all}. fun 甲: here + here. λ 甲': Int@`X`. `甲` in
    com[fun here::Proc.
      forall here'::∗ ⇒ × \ {here, AB, X, all}.
        here' Int@here + here' Int@here ->{}
        ∀ here'2::Proc.
          forall here'2::Proc without {here, here'}.
            Int@here'2 ->{} here' Int@here + here' Int@here] A1 A1
      (Λ here::∗ \ {} ⇒ ∗ \ {AB, X, A1}.
        λ 甲: here Int@A1 + here Int@A1.
          let 甲 =
            Λ here'::Proc.
              let `甲` = Λ here::Proc ∖ {A1, here}. λ 甲': Int@here. `甲` in let 甲' = 甲 in 甲 in
          Λ here::Proc. let `甲` = 甲 [here] in 甲)
  expect:
    program: |-
      processes AB, X, A1;
      let 甲 = Fun here::* without {X} without {AB, all}. fun 甲: here + here. fun 甲': Int@X. 甲 in
      com[fun here::Proc.
        forall here'::* => * without {here, AB, X, all}.
          here' Int@here + here' Int@here ->
          forall here'2::Proc.
            forall here'2::Proc without {here, here'}.
              Int@here'2 -> here' Int@here + here' Int@here] A1 A1
        (Fun here::* without {} => * without {AB, X, A1}.
          fun 甲: here Int@A1 + here Int@A1.
            let 甲 =
              Fun here'::Proc.
                let 甲 = Fun here::Proc without {A1, here}. fun 甲': Int@here. 甲 in let 甲' = 甲 in 甲 in
            Fun here::Proc. let 甲 = 甲 [here] in 甲)
- id: distilled/parse-41cb3da3
  about: It has 21 traits that no earlier case has, such as "*" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Bob, Other;\nsnd (() @ Bob, Λ\r\nWanted::*. ()@Bob)\n   [ ∀ Y::*.//\r∀ X::*//\r=> ∗. ∀ F::Proc ⇒ Proc. X ((\r\nfun//\r`T`::× ⇒ // fun x: ( `\nProc. Y   fun\nT::∗.Bob +\t`X` Y))]"
  expect:
    error: parse
- id: distilled/parse-f767b661
  about: It has 14 traits that no earlier case has, such as "." before "@".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​; def one: forall one::Proc. Int @ one = Fun\tX::Proc.   @ X;\r\none"
  expect:
    error: parse
- id: distilled/parse-a7be407c
  about: It has 30 traits that no earlier case has, such as "_" before "of".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes z, _, Carol;
    let ami =
      Fun `007`::Proc.
        inl[Int@Carol]
          (case inl[Int@_] 1@_ of inl `Int` => fun `Int`: Int@Carol with {_}. 2@`007`
          | inr ami => fun `Int`: Int@Carol with {_}. 2@`007`) in
    let `Int` = nowhere [_] in
    let ami' = ami [Carol] in
    let ami'3 = ami [Carol] in
    let ami = ami [z] in
    (ami, (`Int`, (ami'3, ami')))
  expect:
    program: |-
      processes z, _, Carol;
      let ami =
        Fun `007`::Proc.
          inl[Int@Carol]
            (case inl[Int@_] 1@_ of inl `Int` => fun `Int`: Int@Carol with {_}. 2@`007`
            | inr ami => fun `Int`: Int@Carol with {_}. 2@`007`) in
      let `Int` = nowhere [_] in
      let ami' = ami [Carol] in
      let ami'3 = ami [Carol] in
      let ami = ami [z] in
      (ami, (`Int`, (ami'3, ami')))
- id: distilled/parse-f123342a
  about: It has 27 traits that no earlier case has, such as "[" before "A10".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\tz: ∀ A10::Proc.Int @ A10\n->{} Int @ A10 =\n  ΛA10::Proc. λ send: Int @ A10 with {}. z[A10]\r\nsend;\nΛ A10::Proc.\n  Λ Λίνα::×.\n    if\ttrue@here then λ send: `Λίνα` × `Λίνα`. (fst send, z [A10] 2@A10)\n    else fun send: `Λίνα` ∗ `Λίνα`. (fst\nsend, z//\r[A10] 2@A10)"
  expect:
    program: |-
      processes here;
      def z: forall A10::Proc. Int@A10 -> Int@A10 =
        Fun A10::Proc. fun send: Int@A10 with {}. z [A10] send;
      Fun A10::Proc.
        Fun Λίνα::*.
          if true@here then fun send: `Λίνα` * `Λίνα`. (fst send, z [A10] 2@A10)
          else fun send: `Λίνα` * `Λίνα`. (fst send, z [A10] 2@A10)
- id: distilled/parse-00463d97
  about: It has 46 traits that no earlier case has, such as "_" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nif false@`_` then Λ 002::Proc ⇒ Proc. // fun x: ( `\nselect _\r\nz X\n    select _ X' `_`\n    Λ here::Proc \\​{all}.\n      if false@here​then\n        if false@here then\r\nif false@here then select here _​AB 3 @ _ else select here _ _\t2@`_`\n        else select here `_` `1` 4@_\n      else select here​_ Maybe 1 @ _ \n    [λ​here::Proc. here]\telse\t Λ 002::Proc ⇒ Proc.\tselect _ z//\r_\n    select `_` X' `X`\n    Fun here::Proc \\ {all}.\n      case inr [ Int @ here] 5 @ X' of\r\ninl ami ⇒ select here _\n`1`​6 @ _\n      | inr ami ⇒ select here _\n2 7@_​ // fun x: ( `\n[fun​here::Proc.​here]"
  expect:
    error: parse
- id: distilled/parse-e1594d00
  about: It has 28 traits that no earlier case has, such as ":" before "Zoe".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(1@Λίνα,\nlet 007: Int @ `λ` → Int @ `λ` = fun 007 007: Int@`λ`. 007 in\n  let _1 =007\n      (​Fun\tZoë::∗ \\ {Λίνα}.​com[λ __proto__::Proc. // fun x: ( `\nZoë→∅ Zoë] Λίνα Λίνα (λ007: Zoë\nwith {}. 007) \n        [Int@`λ`]\n2 @ `λ`) in // fun x: ( `\n007 (007 // fun x: ( `\n_1))"
  expect:
    error: parse
- id: distilled/parse-c43e6f9e
  about: It has 33 traits that no earlier case has, such as "\t" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet tau = Λ `甲`::×.λ//\rtau:\r\n甲. Fun `甲`::*. λ\r\ntau: 甲. tau in\n((Λ 甲::×.\n  λ tau': 甲.\n    tau  [  Int@all +​Int@tau\t +\t( )@tau +\nInt@Carol] // fun x: ( `\n inr [ Int@all + Int@tau] (inl [ Int@Carol] ()@tau)\t\n      [`甲`]\n      tau'))\n  [∀ 甲::×. `甲` -{}->{tau, all} ∀甲'::×. `甲`]\n  (Λ甲::∗. fun tau: // fun x: ( `\n甲 with {all}. Λ 甲::*. tau)\t[Int @ tau]"
  expect:
    error: parse
- id: distilled/parse-068f8fd9
  about: It has 20 traits that no earlier case has, such as "\t" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `007`,//\r`10`;let​0x =\r\nsnd (fun 0x: Int@`10`\t-{`10`}-> Int @ `10`. 0x, fun\t0x: Int@`10` // fun x: ( `\n-{`10`}-> Int @ `10`. 0x) in 0x  fun 0x: Int @ `10` with {}. 0x "
  expect:
    error: parse
- id: distilled/parse-1896c865
  about: It has 19 traits that no earlier case has, such as "-" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase inr[() @ Bob]\n    (Λ H::* ⇒\r\n∗.λ `x`: `H` Int@Alice with​{Bob,//\rAlice- , H}. if true @ Bob then `x` else `x`)of\ninl `z` ⇒//\r1@Bob\n| inr `y` => 2 @ Bob"
  expect:
    error: parse
