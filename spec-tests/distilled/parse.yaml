format: 1
cases:
- id: distilled/parse-1923b09e
  about: The text does not parse. In this case, "{" is followed by "Zoe".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes​0x, Zoë, 2;\nlet 1=\tΛ z::Proc \\//\r{Nobody}. Λ\t_1::Proc ∖ // fun x: ( `\n{Zoë,\r\n002}.\n0 @ _1//\rin\nλ 10: ()@2. λ\nw://\rInt @ 002 -{Zoë}->{} Int@`2`.(w\t6@`2`,\r\n10)"
  expect:
    error: parse
- id: distilled/parse-24e69548
  about: The text does not parse. In this case, "\t" is followed by "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\r\nlet A10: Int@tau = com[fun bot::Proc.\r\nInt@bot] tau tau 1 @ tau\nin\nlet A2\n=​case (Fun bot::Proc.inl[∀ 甲::Proc. Int@tau] 2@bot) [in] of inl A2 ⇒ A2\n  | inr A2 ⇒\n    case\r\ninl [ ∀ bot::Proc without {in, tau}.​Int @ tau] A10\nof inl w//\r⇒3 @ `in`\t| inr w ⇒ 3@`in`\tin\ncom[λ bot::Proc. ∀ all::×. all →//\rInt@tau × Int@bot × all]\nin `in`\n  (Λ\r\n`all`::∗\t∖ {}.//\rλ w: all.\t(A10,\t(A2, w)))"
  expect:
    error: parse
- id: distilled/parse-87b3afe3
  about: The text parses. In this case, "A1" is followed by "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The text does not parse. In this case, "," is followed by "Int".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes offer,Int;\nlet​x' =\n  Λ // fun x: ( `\nX'::Proc.Λ X'1::Proc.\n      λ x':​Int @ X'1 -{X'}→ Int@X'1 * Int@X'1.\n        (fst ( if\ntrue@Int then x'//\relse x'  -2@X'1 , λx': Int@X' with {X'1}. (x', x')) in\nfst (x'\t[offer] [`Int`] (snd (x' [`Int`][offer] (fun x': Int@offer with​{Int}.\t(x', x')))))"
  expect:
    error: parse
- id: distilled/parse-97f938b8
  about: The text parses. In this case, "A2" is followed by ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The text does not parse. In this case, "}" is followed by ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\tX,A10,Dave,//\rX';\nselect X' X' _\n(let\t__proto__: Int@X'×\nInt@Dave = (2 @ X', 3 @ Dave)​in\ncase\nselect\r\nDave X _1 inr [ (λ 002::Proc. Int@2) Dave] Daveinl[()@A10]​1@Dave)\r\nof//\rinl in ⇒\n    select Dave X' _\n    select Dave // fun x: ( `\nX _1\n    Λ A2::((Proc\r\n⇒\t× \\ {Dave,X'}) ⇒ Proc) ∖ {X, X'}.//\rfst __proto__\n| inr//\rin ⇒//\rselect\nDave X'\n_1\n  select Dave X\r\n_\n  select X' X'\t_\n  Λ A2::((Proc\r\n⇒\t×\r\n∖ {Dave,X'}) => Proc) without {X,\nX'}. fst\n__proto__)\n  [λ A2::Proc ⇒ * \\ {Dave, X'}. A10]"
  expect:
    error: parse
- id: distilled/parse-ff66f759
  about: The text does not parse. In this case, "A1" is followed by ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes//\r`all`,\r\nami, offer, tau,​in;def A': ∀ None::Proc. ( )@None→ ( )@None//\r∗ Int @ None​=\n  Λ A1::Proc ∖{}​without {}. λ\nsend:( )@A1. (send,\r\nnull [A1]\r\n[Int @ A1] 1 @ A1);\ndef null:∀ None::Proc.∀ None::*. None ->​None =//\rΛ A1::Proc.\tFun\nNone::∗.\r\nλ null: None. // fun x: ( `\nnull;\nnull [ami]  [ Int @ ami] 2@ami"
  expect:
    error: parse
- id: distilled/parse-789d6ce2
  about: The text parses. In this case, "λ" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The text does not parse. In this case, "::" is followed by ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes `Int`, bot,\t`λ`, `all`, 0x, Zoë, `2`, `10`,//\rami, `007`, Λίνα, `1`;\ncase\r\ncom[fun V::Proc. Unit @ V + Int@`λ` + Int @ 0x]​bot\r\n`Int`​((fun `Int`: Int@`2` with {`007`}.\tinr [ Unit@bot] (inr[Int@`λ`] 1@0x)) 2 @ `2`) of\n  inl `Int` =>\n    case inr[Int@`1`]​3 @ `1` of\tinl//\r`Int` =>\r\ncom[fun\r\nV:: . Int@V] `10` ami 4 @ `10`\n    | // fun x: ( `\ninr `Int`\r\n=> com[fun\r\nV::Proc. Int@V] Zoë ami\r\n5 @ Zoë\n| inr `Int` => com[fun\tV::Proc. Int@`V`]//\r`λ` ami​6@`λ`"
  expect:
    error: parse
- id: distilled/parse-bd918f0f
  about: The text parses. In this case, "[" is followed by "ami".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​def Λίνα: ∀ send::Proc. forall ami::Proc. ∀ 0x::Proc. Int@send//\r-{ami, 0x}→ Int@send​=\n  Λ ami::Proc. Λ send::Proc. Λ0x::Proc. λ//\r`007`: Int@ami // fun x: ( `\nwith//\r{send, 0x}. Λίνα [ami] [send] [0x] `007`;\ninr[Int@offer] (if//\rtrue@Bob\tthen 1@offer else​1@offer)"
  expect:
    program: |-
      processes offer, Bob;
      def Λίνα: forall send::Proc. forall ami::Proc. forall 0x::Proc. Int@send -{ami, 0x}-> Int@send =
        Fun ami::Proc.
          Fun send::Proc. Fun 0x::Proc. fun `007`: Int@ami with {send, 0x}. Λίνα [ami] [send] [0x] `007`;
      inr[Int@offer] (if true@Bob then 1@offer else 1@offer)
- id: distilled/parse-e3fd7e8e
  about: The text parses. In this case, "." is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-29c7d541
  about: The text parses. In this case, "," is followed by "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-893b44a9
  about: The text does not parse. In this case, "all" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef 1: forall null::Proc.​∀ A'::Proc. ∀ a::Proc.​Bool @ null →∅ Int @ null →∅{A', a} Int @ null=//\rΛ a::Proc.\tFun null::Proc.\n      Λ A'::Proc. λ all:\nBool @ a.\n          λ bot: Int @ a   {null, A'}.if all // fun x: ( `\nthen//\rselect `a` A' Go let all = 01  [ a]\n[null] [A']false@a (select a null Go\nbot) in bot\n            else select​a A' A' select\tA'\r\nnull//\rA' bot;\nlet\r\nsend\t=\r\n`1`\r\n [ offer] in 1\r\n [ offer] // fun x: ( `\n [ offer] [offer] true@offer // fun x: ( `\n9007199254740992@offer"
  expect:
    error: parse
- id: distilled/parse-6d022fba
  about: The text does not parse. In this case, "-" is followed by ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes `in`,send,//\r`Int`, ami, Erin;\ndef 甲: forall `2`::Proc.\r\nInt@`2` =\n  Fun `2`::Proc.let tau =​Fun `Int`::(Proc=> *) => Proc- .​4@`2` in tau [fun​__proto__::Proc => *. `2`];​let // fun x: ( `\nhere\r\n= com[fun `2`::Proc.//\rInt@`2`] `in` Erin//\r 甲\r\n[`in`]  in\nlet\there = here in\nlet 甲 = Fun __proto__::Proc => *. Fun\r\n`2`::Proc. fun​tau:Int@`2`. 0@`2` in let\ttau://\rInt@Erin -> Int @ Erin = 甲 [fun X'::Proc. Unit@`Int`] [Erin] in // fun x: ( `\nlet here//\r= 甲\n [ fun​x::Proc. Int@Erin]\tin//\r(tau 6 @ Erin, here [`Int`] 8 @ `Int`)"
  expect:
    error: parse
- id: distilled/parse-87cd999f
  about: The text parses. In this case, "(" is followed by "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-aeacf1b9
  about: The text does not parse. In this case, "->" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes __proto__, None, AB, X,\nA', Grace, A;\ndef `Int`:forall//\rA10::Proc. Bool@A10 -{}->//\rBool @ A10 -{}-> Int@A10 =\n  Λ x'::Proc.\tλ//\rA2: Bool@x'.\n      λ `a`: Bool@x' // fun x: ( `\nwith {}.\nif A2//\rthen let X' = Int [x'] a//\rfalse @ x' in​X' else 1@x';\nInt [`A`] true @ A\n   // fun x: ( `\ninl[()@A] (let A2 = Int [ A2 A] (inr[ λ A10::Proc. Unit@A10//\r A] ()@A) true@A in ()@`A`) "
  expect:
    error: parse
- id: distilled/parse-bbf47f90
  about: The text parses. In this case, "+" is followed by "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-ce4fcc7f
  about: The text does not parse. In this case, "甲" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\nCarol,\n甲,\r\nΛίνα;def `x`: // fun x: ( `\nforall 甲::*.​forall 甲::*. 甲 ->\r\n​甲 -{all}-> `甲`  -> 甲 -> 甲 -{all}-> `甲` =\n  Fun `甲`::*. Fun 甲::*. fun __proto__: 甲. fun//\r__proto__: 甲 -{甲,all}->`甲`. fun A': 甲. __proto__;\nfst​(let __proto__ = x in\n(__proto__\t[Unit@Carol] [Unit@甲]() @ 甲 fun __proto__: Unit @ 甲 with {all}.\r\n__proto__  ()@甲 ()@`甲`,\n  x [forall\r\n甲::*.\nInt@Λίνα]))"
  expect:
    error: parse
- id: distilled/parse-5b196f0e
  about: The text does not parse. In this case, "\n" is followed by ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet `w`\t=\t(com[fun _1::Proc. Int@_1]`007` Zoë\r\nif true@0x 0x then select 0x​`007`\t`L` 5@`007`\telse\tselect\r\n0x `007` R\n5@`007`\n,\n    9@Zoë) in\nlet x'\n=//\rfst `w` in\tsnd w"
  expect:
    error: parse
- id: distilled/parse-4bda062d
  about: The text does not parse. In this case, "." is followed by "in".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes send,Bob;\tdef//\rbot: ∀\t`1`::Proc.\n    (∀ `in`::× \\//\r{1}. in →∅ Int@01) →\n    ∀ in::∗ without {01}.\r\n`in`//\r->{} Int@01 =Fun 01::Proc. λ offer://\r∀ in::∗ \\ {01}. in\n→∅ Int@1. offer;\nlet offer: Bob // fun x: ( `\n= bot in\n(bot [send] (Λ in::∗ ∖ {send}. λ `甲`: in with {}. 3 @ send)​ [ Int@Bob + Int @ Bob],\n  offer  [ Bob]  Λ\tin::∗\t\\//\r{Bob}. λ 甲: in with {}. 1@Bob // fun x: ( `\n [Int@send] 2@send)"
  expect:
    error: parse
- id: distilled/parse-5ecd0659
  about: The text parses. In this case, "}" is followed by ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "def `Int`: forall\r\n`λ`::Proc.\n    forall ami::(Proc => Proc => *) without {`λ`}. ami `λ` `λ` -> ami\r\n`λ` `λ` =\n  Fun `λ`::Proc.​Fun 甲::((Proc​=> (Proc=> * without {}) without{})) without {`λ`}.\n      fun send: `甲` ((fun X'::Proc. X') `λ`)\n`λ`.\nsend;\ndef send: forall `10`::Proc.\r\nforall `10`::Proc. forall ami::(Proc​=> Proc =>\r\n*) without {`10`}.\r\nami `10` `10` -> // fun x: ( `\nami `10` `10` =\nFun//\rX'::Proc. `Int`;//\r(`Int`  [ X'],\t​if\ntrue@X' then select X'​x' L send // fun x: ( `\nelse select\r\nX' x' R\tsend\r\n\n[x'])"
  expect:
    program: |-
      processes X', x';
      def `Int`: forall `λ`::Proc.
          forall ami::(Proc => Proc => *) without {`λ`}. ami `λ` `λ` -> ami `λ` `λ` =
        Fun `λ`::Proc.
          Fun 甲::(Proc => (Proc => * without {}) without {}) without {`λ`}.
            fun send: 甲 ((fun X'::Proc. X') `λ`) `λ`. send;
      def send: forall `10`::Proc.
          forall `10`::Proc.
            forall ami::(Proc => Proc => *) without {`10`}. ami `10` `10` -> ami `10` `10` =
        Fun X'::Proc. `Int`;
      (`Int` [X'], if true@X' then select X' x' L send else select X' x' R send [x'])
- id: distilled/parse-586f5415
  about: The text does not parse. In this case, ")" is followed by "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "//\rdef\t_1: ∀ ami::Proc. Int @ ami = Λ ami::Proc. 1@ami; com[λ ami::Proc.Int@ami +()@AB]X' ami\n   snd  let X:\r\nInt@X'\n+ () @ AB = inr [ Int @ X'] (if true@AB then\n()@AB else ()@AB) in\n  com[λ ami::Proc. Int @ X' ∗ (Int@X' + () @ ami)] AB AB (_1  [ X'], X)//\r "
  expect:
    error: parse
- id: distilled/parse-5498054f
  about: The text parses. In this case, "=" is followed by "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: " let AB:(fun None::*. None) (forall R::*. R -> R)\n=\n  Fun\noffer::*.\r\nfun AB: offer.\r\nlet X' = AB​in let A2 = X' in//\rX' in\nFun here::*. fun A2: here. AB [here] (let\tX = AB [Unit@Dave -> Int@A10]\r\nin A2)"
  expect:
    program: |-
      processes Dave, A10;
      let AB: (fun None::*. None) (forall R::*. R -> R) =
        Fun offer::*. fun AB: offer. let X' = AB in let A2 = X' in X' in
      Fun here::*. fun A2: here. AB [here] (let X = AB [Unit@Dave -> Int@A10] in A2)
- id: distilled/parse-0828dbc5
  about: The text parses. In this case, ")" is followed by "}".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\r\nA', A1,\r\ntau;\tsnd (Λ Wanted::×. () @ A', Λ Wanted::×.()@A')\r\n[∀ `Y`::* ⇒ × without {tau}.\n    ∀ `G`::Proc ∖ {`Y`\r\n `Y` Int@A' } ∖ {Y ((Int@A1 ->{}Int @ A'))}. Y Int@`G`]"
  expect:
    program: |-
      processes A', A1, tau;
      snd (Fun Wanted::*. ()@A', Fun Wanted::*. ()@A')
        [forall Y::* => * without {tau}.
          forall G::Proc without {Y Y Int@A'} without {Y (Int@A1 -> Int@A')}. Y Int@G]
- id: distilled/parse-9e515774
  about: The text parses. In this case, "\n" is followed by "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-9b990737
  about: The text does not parse. In this case, "*" is followed by "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\r\n(Fun A2::Proc without {None, A1,//\rA'} =>*.\n  fun AB: // fun x: ( `\nA2 Lena.\n    fun w: A2 Lena * A2 Lena.\n      let\r\nin =\n        let A'15: A2\tLena = let A'15 = AB//\rin nowhere in let // fun x: ( `\nA'16 = // fun x: ( `\nFun X::Proc=> *. Fun a'::*. fun A'18: A2 Lena. -2@`in` in\n        9007199254740992@A1 in() @ `all`)\n  [fun AB::Proc without\r\n{None, A1, A'}. Unit @ A']\n  \tfst (() @ A', 1@a) \n  (fst ((()@A', ()@A'),\r\nFun A2:: * =>//\r*  without\r\n{A10,A1, A', `A`}.\n      fun AB: A2 (forall X::Proc without\t{Lena, A} =>\n*.\n          X\r\n`in` -{A',A, `in`,\r\nX}-> X `in`)​with {None, Lena, `A`, A', `in`, A2}.\n        9007199254740993 @ `a`))"
  expect:
    error: parse
- id: distilled/parse-124a9014
  about: The text does not parse. In this case, "]" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes _,`10`, _1, `1`;\r\nlet​`007`: (Int@`10` -{_, _1}-> Int@`10`) -{_1,//\rall}->​Int@_1 * Int @ _1 =\n  let `007` =\n    com[fun __proto__::Proc. Int@__proto__] _ _1 let//\r`007`\t= Fun Zoë::*.fun `007`:Zoë//\r+ Zoë.//\r`007` in -1 @ _ in\n  select `1` `10`​`Int`\n  let Zoë = () @ `1` in\n  fun `λ`:Int@`10`​-{_, _1}-> Int@`10` with{all}. (`007`, `007`) in\n()@`1`"
  expect:
    error: parse
- id: distilled/parse-17058f51
  about: The text parses. In this case, "+" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes tau, None;\nif true@None\tthen​select None tau X\n   Fun\t__proto__::∗.//\rλ w: __proto__ with {}. w  [Int@None]\n     com[λ​send::Proc. Int@send] tau\r\nNone 9 @ tau​\r\nelse//\rselect None tau A'\r\ncom[λ\t0x::Proc. Int@0x\r\n+Unit@tau → Int@0x] None None\n    ((λ\t`1`: Int@None + ()@tau // fun x: ( `\nwith{}. 9@None))\n    (inr[Int@None] (select tau tau AB() @ tau))"
  expect:
    program: |-
      processes tau, None;
      if true@None then
        select None tau X
        Fun __proto__::*.
          fun w: __proto__ with {}. w [Int@None] (com[fun send::Proc. Int@send] tau None) 9@tau
      else
        select None tau A'
        com[fun 0x::Proc. Int@0x + Unit@tau -> Int@0x] None None
          (fun `1`: Int@None + Unit@tau with {}. 9@None)
          (inr[Int@None] (select tau tau AB ()@tau))
- id: distilled/parse-eaf5914f
  about: The text parses. In this case, "," is followed by "Cy".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Ben, Cy;\nlet tell = ΛS::Proc. Λ `v`::Proc. λ `R`: Int@S.com [ fun X::Proc. Int @ X] S\r\nv R in\r\nlet both = Λ S::Proc. fun `R`: Int@S. (tell\n[S]  [ Ben] R,\ttell [S][Cy]\r\nR) in\nboth[Ben] 9@Ben"
  expect:
    program: |-
      processes Ben, Cy;
      let tell = Fun S::Proc. Fun v::Proc. fun R: Int@S. com[fun X::Proc. Int@X] S v R in
      let both = Fun S::Proc. fun R: Int@S. (tell [S] [Ben] R, tell [S] [Cy] R) in
      both [Ben] 9@Ben
- id: distilled/parse-d78a2936
  about: The text parses. In this case, "]" is followed by "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-7e9f3068
  about: The text does not parse. In this case, "," is followed by "in".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\r\nDave, tau, ami, in; // fun x: ( `\nFun\tR::*.\n  fun\t甲: R.\tΛ\nnull::Proc.\n      Λ//\rall::((× \\ {Dave, ami, // fun x: ( `\nin, R, null}\n⇒\r\n∗)\t⇒\r\n∗) \\ {in}.Rfun\nsend:  // fun x: ( `\nλ`Λίνα`::∗.`Λίνα`  (all (λ `Λίνα`::∗. ()@ami​× `Λίνα`) + R).(甲,//\rif true @ in then\r\nselect in tau L select in Dave L\nsend\n            else select in tau // fun x: ( `\nR select `in` Dave R send)"
  expect:
    error: parse
- id: distilled/parse-5efcc34e
  about: The text parses. In this case, "*" is followed by "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​def `2`: forall A'::*. A'*\nA' -> forall\n`in`::*. forall `in`::*. `in`-> A' =\n  Fun `in`::*.\nfun​`10`: `in`//\r*​`in`. Fun A10::* // fun x: ( `\nwithout\t{}. Fun // fun x: ( `\n`in`::*. fun _: `in`. fst//\r`10`;\nif false @ `in`\r\nthen let `10` = 4 @ Carol in // fun x: ( `\n4@Carol\nelse let `10` = 4 @ Carol in select `in` Carol Yes\t`10`"
  expect:
    program: |-
      processes `in`, Carol;
      def `2`: forall A'::*. A' * A' -> forall `in`::*. forall `in`::*. `in` -> A' =
        Fun `in`::*. fun `10`: `in` * `in`. Fun A10::* without {}. Fun `in`::*. fun _: `in`. fst `10`;
      if false@`in` then let `10` = 4@Carol in 4@Carol
      else let `10` = 4@Carol in select `in` Carol Yes `10`
- id: distilled/parse-f24898d5
  about: The text parses. In this case, ")" is followed by "⇒".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes//\rX', Other;\nΛ F::(∗ ⇒​Proc\n⇒\tProc) ⇒ ∗.Λ​Y::((× ⇒ Proc\t⇒ Proc) \\ {all}//\r⇒∗) ⇒ ×.\n    Λ G:: ((×\n⇒ Proc ⇒ Proc) ⇒ ∗) \\{all}​⇒\t∗ ⇒×.\n      λ `x`: Int @ X' -{}-> Int @ X'.\nfun `y`: ()@X'.snd (`x`,y)"
  expect:
    program: |-
      processes X', Other;
      Fun F::(* => Proc => Proc) => *.
        Fun Y::((* => Proc => Proc) without {all} => *) => *.
          Fun G::((* => Proc => Proc) => *) without {all} => * => *.
            fun x: Int@X' -> Int@X'. fun y: Unit@X'. snd (x, y)
- id: distilled/parse-af40ac39
  about: The text does not parse. In this case, "=" is followed by "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\tdef // fun x: ( `\nA1://\rforall w'::Proc.\n    ∀ A'1::Proc. ∀A'2::Proc. Bool@w' -> Int @ w' -{A'1, A'2}→∅\nInt@w' =\n  Λ A'::Proc.\n    Λ A'1::Proc.\n      Λ A'2::Proc.\n        λ w: Bool@A'.\n          λ w': Int@A' with\r\n{A'1,A'2}.\n            if w//\rthen\nselect\r\nA' A'1 null select A' // fun x: ( `\nA'2 Int\tlet w = A1 [A'] [A'2]\n[A'1] false@A'\r\n5 @ A' // fun x: ( `\nin\r\nw'\n            else select​A' A'1 None // fun x: ( `\nselect A' A'2//\rA w';case\tinl[ λ A'::×.\r\nA'//\r Int@0x] // fun x: ( `\n4 @ Carol of//\rinl w ⇒ 6@0x\n| inr​w =>​w"
  expect:
    error: parse
- id: distilled/parse-0c216839
  about: The text does not parse. In this case, ")" is followed by "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\n(case inl [ Int@A10] 1@A10 of\n    inl A2 ⇒ select A10 AB X' select AB A\r\nYes//\rselect\r\nA10 A1\nX' λw: // fun x: ( `\n()@A1 with {A10,//\rAB}. 2@A\n  | inr\tw =>select\tA10 // fun x: ( `\nAB//\rX select\nAB A `a`\n    select A10\tA1 A'\tfun __proto__:\t((λ A2::Proc.//\r()@A2)) A1\twith {A10, AB}. 3 @ A,\n  select AB // fun x: ( `\nA10 A' select A10 A10 Yes Λ in::×. λ w: in ∗ `in`. 4@A10)"
  expect:
    error: parse
- id: distilled/parse-c86ed160
  about: The text parses. In this case, "," is followed by "`1`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\r\n`007`, Erin, 0x,\t_1, `1`;\nlet 甲\r\n= fun 甲: Int@`1`. (Fun X'::Proc. 甲, 甲)in\nlet `all`\t=snd​ 甲 8@`1` in\nlet offer = 甲 `all` in\n(`all`, snd offer)"
  expect:
    program: |-
      processes `007`, Erin, 0x, _1, `1`;
      let 甲 = fun 甲: Int@`1`. (Fun X'::Proc. 甲, 甲) in
      let `all` = snd 甲 8@`1` in
      let offer = 甲 `all` in
      (`all`, snd offer)
- id: distilled/parse-0262aace
  about: The text parses. In this case, "." is followed by "bot".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-eebcd25f
  about: The text does not parse. In this case, "." is followed by "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncom[λami::Proc.forall\r\nx::∗ ∖ {甲}.x →∅ Int@ami//\r-{}-> Int@ami] send//\rΛίνα\n  (com[fun\r\n`V`::Proc. ∀ A1::× ∖\t{甲}. A1 → Int@`V`​→ Int@V] Λίνα send\n    ((Λ\tx::∗​∖ {`甲`}.//\rfun//\r10: // fun x: ( `\nx. λ​x: Int @ `Λίνα`. w)))"
  expect:
    error: parse
- id: distilled/parse-9119ca1c
  about: The text does not parse. In this case, "[" is followed by "bot".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\nInt, ami, Λίνα, Judy, tau, bot,`甲`, offer, all, `λ`;​(λ send: Int@Judy -{bot}-{}-> ()@bot ->{`Λίνα`, Judy, tau, offer} Int@Judy. 1 @ ami,\n  (Λ Zoë::Proc. case\nfalse@bot of inl Zoë ⇒ 5@ami​| inr Zoë ⇒ select bot ami A10\t6@ami)\r\n [ bot])"
  expect:
    error: parse
- id: distilled/parse-33bcef98
  about: The text parses. In this case, "[" is followed by "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-e741dca6
  about: The text does not parse. In this case, "{" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice,Bob, Carol, Dave;\nλx:\n((fun `Y`::(Proc // fun x: ( `\n=>\nProc) \\ // fun x: ( `\n{Alice, Dave}. Int@Alice) (λ Y::Proc. Bob) →{( )@Dave}\n  ∀ Y::(Proc ⇒ Proc) // fun x: ( `\n⇒∗. Y(λ\nX::Proc. `X`))//\r->{}{Alice,λ `Y`::×. Y, Carol, Bob}Int @ Carol + () @ Dave.\n  if\r\ntrue@Dave then select Dave Carol `L` select Dave Bob\r\nL `x`\n  else select Dave // fun x: ( `\nCarol `R` select Dave\nBob\nR x"
  expect:
    error: parse
- id: distilled/parse-bcc2b437
  about: The text parses. In this case, ")" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\tnull,\there; let __proto__​= let null=//\rFun // fun x: ( `\n0x::Proc.\n1 @ null // fun x: ( `\nin let\n__proto__ = null in null [null] in\nlet // fun x: ( `\n__proto__ = __proto__ in\nlet//\rnull =let\r\nnull =fun\r\n__proto__: Unit@here//\rwith {}.2@here in\n  case false@here of inl __proto__=> ()@here | inr __proto__\n=> __proto__ in\ncom[fun // fun x: ( `\nnull::Proc.\n  forall `1`::Proc.\n    (Int@`1` -> forall null::Proc\r\n=> *. null `1` -{`1`, null}-> null `1`) ->​Int@`1`]\there null // fun x: ( `\n(Fun null::Proc.\n    fun//\r0x:\t(fun null::Proc.\n        Int @ null//\r->\n        forall `1`::Proc\t=> *. `1` ((fun\t0x::Proc.//\r0x) null) -{null,\t`1`}->//\r`1` null) null.\n      3@null)"
  expect:
    program: |-
      processes null, here;
      let __proto__ = let null = Fun 0x::Proc. 1@null in let __proto__ = null in null [null] in
      let __proto__ = __proto__ in
      let null =
        let null = fun __proto__: Unit@here with {}. 2@here in
        case false@here of inl __proto__ => ()@here | inr __proto__ => __proto__ in
      com[fun null::Proc.
        forall `1`::Proc.
          (Int@`1` -> forall null::Proc => *. null `1` -{`1`, null}-> null `1`) -> Int@`1`] here null
        (Fun null::Proc.
          fun 0x: (fun null::Proc.
              Int@null ->
              forall `1`::Proc => *. `1` ((fun 0x::Proc. 0x) null) -{null, `1`}-> `1` null) null.
            3@null)
- id: distilled/parse-21889504
  about: The text does not parse. In this case, ")" is followed by "->".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef None: ∀\r\nsend::∗. send →send ->{} ∀​ami::*.ami ->{} ami =\n  Λ ami::*. fun​10: ami.fun 甲: ami.Λ//\rnull::×. λ Λίνα: null with {}.​Λίνα;\nlet\nZoë =fun\r\nΛίνα: Int@offer ∗ Int@Int.//\rcom[λ a::Proc.\n // fun x: ( `\n(Int@a\t→ Int @ here) -> ∀ null::∗. null -{}-> null  ×​Int@`a`] offer Int\n      (None [ Int@tau → ()@here] (λ 甲:\nInt@tau with {}. () @ here)​ λ甲: Int@tau with {}. ()@here \n          [​Int @ offer -{offer}-> Int@here  →\n∀ send::×.send -{send}→∅ send]\n          (λ Zoë: Int@offer -> Int @ here with\r\n{}. Fun ami::∗. λ 10: ami with {}. `10`),//\rfst Λίνα)//\r()@offer in\nNone"
  expect:
    error: parse
- id: distilled/parse-fbf6c26a
  about: The text does not parse. In this case, "[" is followed by "`x`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef Zoë://\r∀ 01::Proc.//\r∀`_`::Proc.\tInt@01 = Λ 01::Proc \\ {}. Λ _::Proc. 8@01;\ndef\nΛίνα:forall 1::Proc. ∀ _::Proc.\nInt@01 -{_}→ Int@01 =\n  Λ01::Proc. Λ\n`_`::Proc. λ `007`: Int @ 1 with {_}. Λίνα [1] [_] 007;\n(Λίνα [x] [A10] 9@x, Zoë [`x`]//\r[Heidi])"
  expect:
    error: parse
- id: distilled/parse-abf02b8e
  about: The text parses. In this case, "\r" is followed by "Go".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice,\tBob, Carol, Dave, Erin;\r\nif\r\nfalse @ Erin\r\nthen//\rselect Erin Maybe​Left 1@Maybe\nelse\n  if // fun x: ( `\nfalse@Erin\nthen select Erin//\rBob//\rGo select Erin Maybe Again 2 @ Maybe\n  else select\tErin Bob Dave//\rselect Erin\r\nMaybe\tNo select Bob Maybe Yes 3@Maybe"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin;
      if false@Erin then select Erin Maybe Left 1@Maybe
      else
        if false@Erin then select Erin Bob Go select Erin Maybe Again 2@Maybe
        else select Erin Bob Dave select Erin Maybe No select Bob Maybe Yes 3@Maybe
- id: distilled/parse-ccf8b9b0
  about: The text parses. In this case, ":" is followed by "fun".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice, Bob;def five: fun X::Proc. Int@X//\r=5@`X`;\ndef​call: ∀ `X`::Proc. Int @ X= Λ\t`X`::Proc.//\rfive  [ X];\ncall  [ Bob]"
  expect:
    program: |-
      processes Alice, Bob;
      def five: fun X::Proc. Int@X = 5@X;
      def call: forall X::Proc. Int@X = Fun X::Proc. five [X];
      call [Bob]
- id: distilled/parse-c8058fce
  about: The text does not parse. In this case, "]" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\tdef Int: ∀\tall::Proc. ∀ all'::Proc. ∀ all'2::Proc.Int @ all -{all', all'2}→∅ Int@all=\n  Fun `all`::Proc.\n    Λ\nall'::Proc.\n      Λ all'2::Proc.λ ami:Int @ all\nwith\t{all', all'2}. // fun x: ( `\nInt [all] [all'][all'2]\n             com [ λ all::Proc. Int@`all`]​all'//\rall 9007199254740992@all'​;\nlet ami =\n  let ami = λ ami: Int @ offer with {Int}.\r\n1@Erin in // fun x: ( `\nsnd//\r(`Int` // fun x: ( `\n[Erin] [Int] [Erin] -2 @ Erin, ami 9007199254740993@offer) in\nlet ami'​= ami // fun x: ( `\nin\nami"
  expect:
    error: parse
- id: distilled/parse-04747847
  about: The text does not parse. In this case, ";" is followed by "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes `A`, B; if true@A​then inl inl[( )@`B`] (select//\r`A`\t`B`\r\nL 1@B) else inl [ ( ) @ `B`]\n(select B\r\n`A`//\r`R`//\r2@B)"
  expect:
    error: parse
- id: distilled/parse-f32d4e35
  about: The text does not parse. In this case, "|" is followed by "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncase // fun x: ( `\n(fun `λ`: Int@tau ->{`in`}\nInt@tau\r\nwith{}. // fun x: ( `\ninl[Int@`in`]((`λ` 256@tau)))\n     select `all`\ntau\tA10 fun `λ`:\nInt@tau//\rwith {`in`}. `λ`  of\n  inl//\r`λ`\r\n=>\n    select `in` `all` // fun x: ( `\nA1 select\ttau `in` Stop\n    let λ': Int@tau= `λ` in\tcom[fun a::Proc. Unit@a] // fun x: ( `\n`all` tau\n      ((let `λ` = (`λ`, λ') in​com[fun a::Proc. Unit@a]//\rtau​`all`//\r()@tau))\n| inr `λ` => select `in`//\r`all` Stop//\rcase false@tau // fun x: ( `\nof inl `λ`​=> ()@tau\r\n|\tinr `λ` =>//\r() @ tau"
  expect:
    error: parse
- id: distilled/parse-f72c6fbe
  about: The text parses. In this case, ":" is followed by "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-bb3f060d
  about: The text does not parse. In this case, "->" is followed by "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncom[fun `λ`::Proc. Int@`λ` -> forall 甲::Proc. forall x'::*. x' // fun x: ( `\n-> Int@`λ`] `Int` Dave\n  \r\ncom[fun `in`::Proc.\r\nInt@`in` -> forall `λ`::Proc. forall\n`007`::*. `007` ->\tInt@`in`] bot\n`Int`\n     if\ttrue@Dave then\n      select Dave\r\nbot L\n      select Dave//\rsend L\n      select bot//\rsend offer\nfun w: Int@bot. let X =\r\nFun\t`λ`::Proc. Fun​`1`::*. fun _: `1`. w in X\n    else\n      select Dave​bot `R`\n      select//\rDave send R\n      select\nbot send offer\n      fun​w: Int@bot.let X =Fun `λ`::Proc. Fun\n`1`::*. fun\r\n`_`: `1`.\r\nw in `X`  "
  expect:
    error: parse
- id: distilled/parse-59304b25
  about: The text does not parse. In this case, ";" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Home,Other; // fun x: ( `\nFun `Y`::\n∗ => Proc⇒ ∗  ⇒​∗.\n  λ `x`: Y​(λ`Y`::∗.​λ X::Proc. Int@X). λ y: // fun x: ( `\nUnit@Home.snd  snd ; ((x, `y`), (x, // fun x: ( `\ny)) "
  expect:
    error: parse
- id: distilled/parse-dd00f8a9
  about: The text parses. In this case, "(" is followed by "`2`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Λίνα, Bob;\ndef None: forall AB::Proc. Bool @ AB -> Int@AB -> Int@AB​=\n  Fun A2::Proc.\n    fun `007`: Bool@A2.\n      fun Zoë: Int@A2//\rwith {}.\n        if `007` then let\t`2` =\nNone​[A2] false @ A2 4 @ A2\nin Fun AB::Proc. 2@AB  [A2] else 6@A2;\nlet `007` =\tNone//\r [ Bob] true @ Bob 7 @ Bob in\nlet//\r`2` =None [Bob] true@Bob `007` in\nlet 0x=//\rNone [Bob] true@Bob in // fun x: ( `\n(`2`, (0x 7 @ Bob, `007`))"
  expect:
    program: |-
      processes Λίνα, Bob;
      def None: forall AB::Proc. Bool@AB -> Int@AB -> Int@AB =
        Fun A2::Proc.
          fun `007`: Bool@A2.
            fun Zoë: Int@A2 with {}.
              if `007` then let `2` = None [A2] false@A2 4@A2 in Fun AB::Proc. 2@AB [A2] else 6@A2;
      let `007` = None [Bob] true@Bob 7@Bob in
      let `2` = None [Bob] true@Bob `007` in
      let 0x = None [Bob] true@Bob in
      (`2`, (0x 7@Bob, `007`))
- id: distilled/parse-554ebf12
  about: The text does not parse. In this case, "_" is followed by ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nfst ((Fun _::Proc. // fun x: ( `\nfun//\rz: Int@`all`.\n    fun\r\nz': (fun // fun x: ( `\n_'::Proc. Int @ _' +\r\nInt@_) `all`. fun z'2: forall _'::Proc. Int @ _' // fun x: ( `\n-{`all`}-> Int@_.(z, (z'2, z')))\n  [tau]\n   snd (1 @ `all`, 1@`all`) // fun x: ( `\n\n  (inl [ Int@tau] 2@`all`)(Fun _::Proc.​fun z: Int@_ with {`all`}. 3@tau))"
  expect:
    error: parse
- id: distilled/parse-29b2946f
  about: The text does not parse. In this case, "[" is followed by "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​def fetch: ∀`C`::Proc.\n    ∀//\rG::Proc. ∀ S::Proc. Bool@S × Bool@`S`→∅ Int@C -{G,S}→∅ Int@C =\n  Λ C::Proc.\n    Λ G::Proc.\n      Λ `S`::Proc.​λ//\rready:\tBool @ S ∗ Bool@S.\n          λ request: Int @ C.\n            let\nquery = com[λ `X`::Proc.//\rInt@`X`] G​S (com[fun X::Proc. Int @ X] `C` G\nrequest) in\n            if fst ready then\n              select S G Done\n              select G C Done\n              com[fun X::Proc. Int @ X] G\nC  com[λ X::Proc.\tInt @ X] `S` G\nquery \nelse select S\nG Server select `G` C Retry fetch [C]  [   [ G] [S](snd ready, true@`S`) request;\nfetch [Client]  [ Gateway]  [ Server] (true @ Server, inl [ () @ X]()@Server) 7@Client"
  expect:
    error: parse
- id: distilled/parse-cb50ac30
  about: The text parses. In this case, "}" is followed by "\\".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-5c410575
  about: The text parses. In this case, "+" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-b7dc3b66
  about: The text parses. In this case, "Ann" is followed by ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes//\rAnn,\tBen;\nif if\r\ntrue@Ann then\r\ncom [ λ\r\nX::Proc.Bool@X]\r\nBen​Ann false@Ben else false@Ann\tthen​1 @ Z\nelse​2@Ann"
  expect:
    program: |-
      processes Ann, Ben;
      if if true@Ann then com[fun X::Proc. Bool@X] Ben Ann false@Ben else false@Ann then 1@Z else 2@Ann
- id: distilled/parse-13d57ba2
  about: The text parses. In this case, ")" is followed by "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Home, Other;\n(ΛWanted::∗. ()@Home)\t[∀ X::(∗ ⇒Proc) => Proc. ∀ Y::× ⇒ Proc. ∀\n`F`::Proc\n⇒ ×. `F` (X `Y`)]"
  expect:
    program: |-
      processes Home, Other;
      (Fun Wanted::*. ()@Home)
        [forall X::(* => Proc) => Proc. forall Y::* => Proc. forall F::Proc => *. F (X Y)]
- id: distilled/parse-a9f4f16c
  about: The text does not parse. In this case, "," is followed by "Ken".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "case inl[Int@Frank -{}->{Heidi} () @ Dave] 1@Lena of\tinl y ⇒\n    select Frank Grace​Left\n    select Dave Ivan//\rAgain select Grace Bob Stop\n    select Ivan Ken Go select Ken\nErin Again\n    select Ken Alice Go\n    select\r\nAlice Carol Right\n    select Lena\nJudy​Go\n    2@Ken\r\n| inr w//\r⇒\n  select Frank Grace\nGo\n  select Dave Ivan Left\tselect Grace Bob\r\nGo\n  select\tIvan Ken Stop\nselect//\rKen // fun x: ( `\nErin Stop\n  select // fun x: ( `\nKen Alice Right\n  select Alice // fun x: ( `\nCarol Go\n  select\r\nLena Judy Left\n   Λ Y::Proc \\ {Nobody}.\n    (λ u: (fun // fun x: ( `\nW::Proc. Int @ Y) // fun x: ( `\nKen with {Frank, Ivan, Ken, Lena}. 3@Ken) 4@Y \n    [Ken]"
  expect:
    error: parse
- id: distilled/parse-fe9b8f3c
  about: The text parses. In this case, "_" is followed by "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-3cadfe6a
  about: The text does not parse. In this case, "\r" is followed by "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\n(Λ Int::∗. λ Int: `Int`\n∗ ()@Carol. λ\tInt': ()@_1 + Int@_1. snd\tInt)\t[Int@x'​*Int@x' +Int@Carol]\n  (((λ Int: Int@x' + Int@_1 with {}. (inr [ Int @ x' *\tInt@x'] 1 @ Carol, ()@Carol))\n    \ncase\r\ninr[( )@x'] 2@x' of​inl Int ⇒ select x'//\r_1 10 inr[Int@x'] 3@_1//\r| inr\r\nInt\n=>//\rselect x' _1 002 inl[Int @ _1] 4@x' )) let Int=​Λ Int::∗.λ Int: `Int` with {}. 5@Carol\r\nin​let Int: ∀ Int::×.​Int * Int\t→ Int @ Carol =\n    Λ Int::∗. fun Int: Int\t∗ Int. 6@Carol in\ninr[( )@_1] 7@_1 "
  expect:
    error: parse
- id: distilled/parse-cc330bb9
  about: The text parses. In this case, "\r" is followed by "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-6a25331e
  about: The text does not parse. In this case, "@" is followed by "`U`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncom[λ U::Proc. Int@U//\r→​Int @ `U`] Carol Bob\n   if//\rtrue@Bob then select Bob Carol\r\nL λu:Int@Carol.\t`u`\n  else // fun x: ( `\nselect​Bob Carol R\r\nλ `u`: Int@Carol. u "
  expect:
    error: parse
- id: distilled/parse-2739c1f5
  about: The text parses. In this case, "_1" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes _1, Bob;\tif false@_1 then\n  if false@Bob​then let x'\n=\r\n1 @ Bob in//\rselect _1 Bob `λ` ()@_1//\relse let x' = 1@Bob in​select _1​Bob\r\n0x select _1 Bob//\rΛίνα ()@_1\nelse​let//\rx' = 1@Bob in\tselect//\r_1 Bob 0x select _1\r\nBob `λ` ()@_1"
  expect:
    program: |-
      processes _1, Bob;
      if false@_1 then
        if false@Bob then let x' = 1@Bob in select _1 Bob `λ` ()@_1
        else let x' = 1@Bob in select _1 Bob 0x select _1 Bob Λίνα ()@_1
      else let x' = 1@Bob in select _1 Bob 0x select _1 Bob `λ` ()@_1
- id: distilled/parse-030408e3
  about: The text does not parse. In this case, "}" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes User,\r\nShop, Keeper;//\rdef login: ∀ U::Proc. forall\r\nS::Proc.\n∀\tK::Proc. Bool @ K -{}-> Bool @ U -{}->{S, K}//\rInt @ S\t=Λ\tU::Proc.\n    Λ​S::Proc.\n      Λ K::Proc.λ ok: Bool@K.\n          fun again: Bool@U.\n            if ok then\nselect K U U select K S​Good ok\n            else\n              select K U Bad//\rif\nagain then select U K Again\nselect K S Again login [U]\n[S]\n[K] ok false@U\r\nelse select U K Stop select K S Stop 0@S;\nlogin  [ User]\t[Shop] [Keeper]false@Keeper true@User"
  expect:
    error: parse
- id: distilled/parse-0c2c824d
  about: The text parses. In this case, "*" is followed by "\\".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice,//\rBob, Carol;\ndef f: ∀\tT::∗.//\rT ->{} T× T ∗ T = ΛR::* \\ // fun x: ( `\n{}. λy:\n`R`. (y, let v\r\n= y\nin (`v`, v));\ndef `h`:\r\n∀ G::×. // fun x: ( `\nG ->{} G ∗//\rG=Λ T::×. λ\nw: T. (w, fst // fun x: ( `\n((f//\r[T]w)));\nsnd\n\r\nh [Int@Alice]//\r(fst(h [Int @ Alice] (select\tCarol Carol Again case // fun x: ( `\ninr[Int @ Carol] 1@Carol​of inl z⇒ select Carol Alice Stop select Alice Bob//\rStop\r\n2 @ Alice\n    | inr u ⇒ select Carol Alice No​select Alice Bob Go\ncom[fun V::Proc. // fun x: ( `\nInt@`V`]\tBob\nAlice​3@Bob))) "
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def f: forall T::*. T -> T * T * T = Fun R::* without {}. fun y: R. (y, let v = y in (v, v));
      def h: forall G::*. G -> G * G = Fun T::*. fun w: T. (w, fst (f [T] w));
      snd h [Int@Alice]
        (fst (h [Int@Alice]
          (select Carol Carol Again
          case inr[Int@Carol] 1@Carol of inl z => select Carol Alice Stop select Alice Bob Stop 2@Alice
          | inr u => select Carol Alice No select Alice Bob Go com[fun V::Proc. Int@V] Bob Alice 3@Bob)))
- id: distilled/parse-72f7b2c2
  about: The text does not parse. In this case, "," is followed by "Ben".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |-
    processes Ann, Ben;
    if false@Ann then
      case true@Ann of inl _ ⇒ select Ann Ben 01 10@Ben | inr Nobody ⇒ select Ann Ben Ben 20@Ben
    else if Ben@Ann then select Ann Ben 002 20@Ben else select Ann Ben `3` 30@Ben
  expect:
    error: parse
- id: distilled/parse-7ecfbf33
  about: The text does not parse. In this case, "," is followed by ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes bot, send;\nlet\t`in`//\r= fun `in`: Int@send. `in`//\rin\nfun in': (fun​甲::Proc, . Unit@甲) send. // fun x: ( `\n`in`((`in`  if true@bot​then // fun x: ( `\n1 @ send else 1@send​))"
  expect:
    error: parse
- id: distilled/parse-17848162
  about: The text does not parse. In this case, "ami" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |-
    processes here, tau, None;
    let `Int` = fun `all`: Int@here. `all` in
    let null =
      fun `all`: Int@here. com[fun null::Proc. Int@null * Int@null] here None (`all`, `Int` `all`) in
    case  Fun send::*. fun w: send with {}. w  [Bool@here]  inl[(fun `λ`::*. `λ`) Unit@here] ()@here  of
      inl `in` => let `all` = `Int` 1@here in select here tau bot ()@tau
    | inr `all` => let `in` = `Int` 1@here in select here tau ami ()@tau
  expect:
    error: parse
- id: distilled/parse-f5a10af8
  about: The text does not parse. In this case, "::" is followed by ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\t10,\t_, _1;\r\nΛ `X`::(∗⇒\n* ⇒ Proc)⇒ ∗.\n  λ x: ​X  fun Y::∗. λF::×. _ \r\n->\nInt @ 10-{}->{X} Int@_1  ∗ X((λ X::; ×. fun F::∗.\n_1)).\n    snd (x, x)"
  expect:
    error: parse
- id: distilled/parse-195bff52
  about: The text does not parse. In this case, "," is followed by "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: 'processes Q2, P, Q1; let p: Int@Q2 * Int@P = (com[λ X::Proc. Int@X, ] Q1 Q2 2@Q1, 4@P) in snd p'
  expect:
    error: parse
- id: distilled/parse-1ff127e7
  about: The text parses. In this case, "[" is followed by "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​def//\r`Int`: forall // fun x: ( `\n`2`::Proc.//\rforall\tZoë::* without {`2`}. Zoë​-> Int@`2` -> Int @ `2` -> Zoë =\n  Fun `2`::Proc.\n    Fun Zoë::* without {`2`}. fun Λίνα: Zoë. fun Λίνα': Int@`2`. fun Λίνα':\r\nInt@`2`//\rwith {}. Λίνα;def ami: forall `2`::Proc.//\rUnit@`2` // fun x: ( `\n= Fun `2`::Proc without {}. ()@`2`;\tlet Λίνα = ami [offer] in\nlet Λίνα' = ami [`all`] in\tlet Λίνα'3 =\r\nami  [ `all`] in\nlet Λίνα'4 = ami\t[tau] in\n(Λίνα'4, (Λίνα'3, (Λίνα, Λίνα')))"
  expect:
    program: |-
      processes offer, `all`, tau;
      def `Int`: forall `2`::Proc. forall Zoë::* without {`2`}. Zoë -> Int@`2` -> Int@`2` -> Zoë =
        Fun `2`::Proc.
          Fun Zoë::* without {`2`}. fun Λίνα: Zoë. fun Λίνα': Int@`2`. fun Λίνα': Int@`2` with {}. Λίνα;
      def ami: forall `2`::Proc. Unit@`2` = Fun `2`::Proc without {}. ()@`2`;
      let Λίνα = ami [offer] in
      let Λίνα' = ami [`all`] in
      let Λίνα'3 = ami [`all`] in
      let Λίνα'4 = ami [tau] in
      (Λίνα'4, (Λίνα'3, (Λίνα, Λίνα')))
- id: distilled/parse-089fef5b
  about: The text parses. In this case, ":" is followed by "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes//\rA10, A1;Fun A2::Proc\n=> *.\nfun `w`: A2 A1.\n    Fun\n0x::Proc.\n      fun//\ra: Int@0x. if fst\n(false@0x, fun A':\nA2 A1 with {A1,A2}. A')\nthen\n          select 0x A1 _1 select//\rA1 A10 _ select\n0x\nA1 _1 select A1\tA10 _1 w else\r\nif true@0x then\n            if false@0x then select 0x A1 _1 select A1 A10​`_` select 0x​A1\n`z` select\nA1 A10 Yes w\n            else select​0x A1 _1 select A1 A10 _\tselect 0x\r\nA1 `1` select A1 A10 `1` w\n          else\n            if (Fun bot::Proc. // fun x: ( `\nselect bot bot _ true @ bot)​[0x]\r\nthen\n              select 0x A1 z select\r\nA1 A10 0x w\n            else select 0x A1 _1 select A1 A10 _ select 0x A1 Yes select A1\tA10 `z` w"
  expect:
    program: |-
      processes A10, A1;
      Fun A2::Proc => *.
        fun w: A2 A1.
          Fun 0x::Proc.
            fun a: Int@0x.
              if fst (false@0x, fun A': A2 A1 with {A1, A2}. A') then
                select 0x A1 _1 select A1 A10 _ select 0x A1 _1 select A1 A10 _1 w
              else
                if true@0x then
                  if false@0x then select 0x A1 _1 select A1 A10 _ select 0x A1 z select A1 A10 Yes w
                  else select 0x A1 _1 select A1 A10 _ select 0x A1 `1` select A1 A10 `1` w
                else
                  if (Fun bot::Proc. select bot bot _ true@bot) [0x] then
                    select 0x A1 z select A1 A10 0x w
                  else select 0x A1 _1 select A1 A10 _ select 0x A1 Yes select A1 A10 z w
- id: distilled/parse-9a4e9247
  about: The text does not parse. In this case, "]" is followed by "Int".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Int, Dave, all, here;\ncase inr[Int@all] 1 @ all of\tinl​`λ` ⇒ select​all\tDave\n`1` select all Int 007 2@Dave\n| inr ; `λ` =>select\nall Dave `007` select all​Int 1 com[λ None::Proc. Int@None] Int Dave 3@Int"
  expect:
    error: parse
- id: distilled/parse-0a228e7d
  about: The text does not parse. In this case, "+" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes 007, 0x, Dave, Zoë;​def A2: ∀ 2::Proc. (Int@002 +\r\nInt@`2`) ∗Int @ 2 = Λ V::Proc. (inr[Int @ V]//\r8@`V`, 9 @ V);\nlet `x` // fun x: ( `\n=\n  snd ((if\ttrue@Zoë then select Zoë Dave L select Zoë 0x L A2​else select​Zoë//\rDave R select Zoë 0x `R` A2)\n    [Zoë])\tin\nlet x' =\n  Λ `10`::× \\ {Dave, Zoë}.\n    λ x': 10+//\rInt@Zoë. fun//\r`z`: Int @ Zoë. // fun x: ( `\nlet X' = 5@0x in let _ = X' in X' in\n(x'  [ Int @ 007 + Int@0x] (inl [ Int@Zoë] (inl [ (λ `V`::Proc. Int@`V`) 0x]0@007)) 7@Zoë, x)"
  expect:
    error: parse
- id: distilled/parse-d562f0d9
  about: The text parses. In this case, "(" is followed by "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-bcdafbf7
  about: The text parses. In this case, "@" is followed by "Q1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet p:\nInt@Q2\t* Int@P = (com[fun X::Proc. Int @ `X`] Q1 Q2 ((com[fun X::Proc. Int@`X`]Q2 Q2))\r\n3 @ Q1, 4@P)in​snd\tp"
  expect:
    program: |-
      processes Q2, P, Q1;
      let p: Int@Q2 * Int@P = (com[fun X::Proc. Int@X] Q1 Q2 (com[fun X::Proc. Int@X] Q2 Q2) 3@Q1, 4@P) in
      snd p
- id: distilled/parse-bb3c45c7
  about: The text does not parse. In this case, "@" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet a//\r=\tFun `Int`::Proc.\n    Fun Int'::Proc.\n      fun a: Unit@  -{`Int`}-> Int@Int'.\n        (a  select // fun x: ( `\nCarol Int' bot () @ Int'\r\n,\n          fun a: Unit@`Int` with//\r{Int'}. com [ fun​`Int`::Proc. Int@`Int`] Int'\n`Int`\t1@Int')in\nfst // fun x: ( `\n\na  [ Carol] [_] (snd  a [`_`]  [ Carol]//\r(select `_` z bot fun a: Unit@Carol with {_}.\n2 @ Carol) ) "
  expect:
    error: parse
- id: distilled/parse-882d77bc
  about: The text parses. In this case, "@" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes x', Dave, _,//\r_1;\ndef offer:forall V::Proc. Unit@V = Fun V::Proc. select//\rV V\r\nΛίνα//\r() @ V; // fun x: ( `\nif inr [ Unit@`_`] (offer [_]) then\n  select\r\n_ Dave `1`\n  select Dave\r\nx' Zoë\r\nselect _ _1 `1`\n  Fun\r\nR::Proc => Proc. fun None:\nInt@(R x') with//\r{_1, R}.\r\nsnd\n(1 @ x', 1 @ x')\nelse\n  if(Fun​V::Proc. inr[Unit@V]\n(offer [V]))//\r[_] then\n    select _ Dave `10`\n    select Dave x' `1`\r\nselect _ _1 0x Fun​R::Proc // fun x: ( `\n=> Proc. fun None: Int@(R x') with {_1, R}. 2@x'\r\nelse\nselect _​Dave Maybe​select\nDave\tx'\n`2`\n    select _​_1 Zoë\n    Fun R::Proc => // fun x: ( `\nProc. fun None: Int @ (`R`\nx') with {_1, `R`}.\t3@x'"
  expect:
    program: |-
      processes x', Dave, _, _1;
      def offer: forall V::Proc. Unit@V = Fun V::Proc. select V V Λίνα ()@V;
      if inr[Unit@_] (offer [_]) then
        select _ Dave `1`
        select Dave x' Zoë
        select _ _1 `1`
        Fun R::Proc => Proc. fun None: Int@(R x') with {_1, R}. snd (1@x', 1@x')
      else
        if (Fun V::Proc. inr[Unit@V] (offer [V])) [_] then
          select _ Dave `10`
          select Dave x' `1`
          select _ _1 0x
          Fun R::Proc => Proc. fun None: Int@(R x') with {_1, R}. 2@x'
        else
          select _ Dave Maybe
          select Dave x' `2`
          select _ _1 Zoë
          Fun R::Proc => Proc. fun None: Int@(R x') with {_1, R}. 3@x'
- id: distilled/parse-364328b3
  about: The text does not parse. In this case, "." is followed by "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet // fun x: ( `\n1\n= λ 01: Int@in. λ z:\nInt@Bob →∅{Bob} Int @ Bob. 1\nin\r\nlet z = 01 (select // fun x: ( `\nBob in A2 9007199254740993@in) (λz: Int@Bob with {}. `z`) // fun x: ( `\nin\ncase  Λ None::Proc \\ {Bob}.\n    (Fun Int::Proc​without//\r{}. inr[Int@`Int`] (()@Bob, 256@Bob)) [None]\n\n    [in]\nof\n  inl\n_1 ⇒ λ Zoë: Int@`in` with {}. _1\n| inr\n_1=>\n  (Λ x'::×.//\rselect in `in` AB λ Zoë: x' // fun x: ( `\nwith {}. Zoë)\r\n[Int@in -> Int@in]\n     λ Zoë: Int@in with {}.\tZoë "
  expect:
    error: parse
- id: distilled/parse-e142c682
  about: The text does not parse. In this case, "@" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes tau,Other;​Fun Y::(Proc ⇒ Proc)//\r⇒ Proc.\n  Λ `F`::((((× ⇒\r\n×) \\\r\n{tau}⇒Proc) =>\r\nProc)) ∖ {} ∖ {`Y` (λ F::Proc. F),​Y}.\tsnd\r\n(Λ G::Proc.λ​x: Int@(F (fun T::(× =>​×) \\\r\n{tau}.\r\nG)). x,\n      Fun G::Proc. λ x: Int @ (F \r\nλ\r\n`T`::\r\n× ⇒ ∗  \\ {tau}. `G` ). x)"
  expect:
    error: parse
- id: distilled/parse-faaf38ad
  about: The text does not parse. In this case, "*" is followed by "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes 甲, `λ`;\r\ncom[λ A'::Proc. Int@甲 *\nInt@A' ∗ Int@甲 →∅ Int@A'] `λ`\n`λ`\n   if​true@`λ` then​select `λ` `λ` 2\tλ `1`: Int @ 2\n∗​Int @ `λ`//\r× Int@甲.\t1@`λ`\n  else select `λ` `λ` `2` fun 01: Int@甲 // fun x: ( `\n∗ Int@`λ` ×//\rInt @ 甲. 1@`λ` "
  expect:
    error: parse
- id: distilled/parse-9e322de8
  about: The text does not parse. In this case, "(" is followed by "hop".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​def​hop: ∀ A::Proc. ∀\nB::Proc. Int@A-{}-> Int@`B` =\n  Λ A::Proc. Λ B::Proc. fun token: // fun x: ( `\nInt@A with {}.​com[λ `X`::Proc.\nInt @ `X`]//\rA `B`​token;def ring: ∀ A::Proc. forall B::Proc. ∀ C::Proc.\nBool @ A →∅ Int@`A` -{B, C}→∅ Int@A =\n  Λ A::Proc.\n    Λ B::Proc.\n      Λ​C::Proc.\nλ forward: Bool@A.\n          λ token:Int @ `A`.\n            if forward then\n              select `A`​B Forward select A C Forward hop  [ C] [A] (hop [B]  [ C]  hop [A]​[B]\ttoken )​else\n              select\n`A` B Backward select A\r\nC Backward hop[B] [A] (hop [`C`] [`B`] (hop​[A] [C] token)); ring[Alice] [Bob] [Carol]\r\ntrue @ Alice\r\n1@Alice"
  expect:
    error: parse
- id: distilled/parse-bef973e0
  about: The text parses. In this case, "." is followed by "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-0eaf1043
  about: The text does not parse. In this case, "(" is followed by "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncom[fun _::Proc. Int@_] _1 _1\n  \nlet AB =\nΛ _::Proc. com[λ`10`::Proc. Int @ 10]\n_ _1 6@_ in\n  let\r\nx'\t= com[λ x::Proc. Int @ x]z​_1 2@z in\n  fst  snd \nlet X': ( )@_1 =() @ _1 in (AB [z], (x',//\rX'))   "
  expect:
    error: parse
- id: distilled/parse-a30fe00e
  about: The text parses. In this case, "=" is followed by "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-fff2e03f
  about: The text does not parse. In this case, "A2" is followed by "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes//\rAB, A2;\nlet\tΛίνα\t=\n  Λ `Int`::Proc.\tλ2:\nInt@`Int`. case//\rinr[Int @ Int] 2 of inl `007` ⇒ select Int\tA2 // fun x: ( `\nA' select\nA2 AB A10 1@Int\n      | inr 10 =>\n        snd\t(select​Int A2 A10 select​A2 // fun x: ( `\nAB A' 2, select Int A2 Nobody select A2 AB A' 2) in\nlet `w`: Int @ A2\r\n=Λίνα  [ A2]  Λίνα [A2] ((select A2 AB//\rA10 9@A2))  in\nΛίνα  [ A2] w"
  expect:
    error: parse
- id: distilled/parse-ac91a1af
  about: The text parses. In this case, "`2`" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-6cc5e799
  about: The text parses. In this case, "]" is followed by "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-eff12f17
  about: The text does not parse. In this case, "@" is followed by "@".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |-
    processes Ben, Cy;
    let tell = Fun S::Proc. Λ R::Proc. λ v: Int@S. com[λ X::Proc. Int@X] S R v in
    let both = Λ S::Proc. fun v: Int@S. (R [S] [Ben] v, tell [S] [Cy] v) in
    both [S] [Ben] 9@ @Ben
  expect:
    error: parse
- id: distilled/parse-4acbe98c
  about: The text does not parse. In this case, "\n" is followed by "×".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "//\rlet send =\r\nλ\nsend:(λ 007::Proc. Int@007)//\rbot.\nλ\r\nsend: Int@甲\n× Int@Dave. 1@Dave in\nλ send': Int@Dave. λ send'2: Int @ 甲.\r\n(send'2,(send', send 2@bot//\r(3@甲, send')))"
  expect:
    error: parse
- id: distilled/parse-fabbd167
  about: The text does not parse. In this case, "*" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes 0x, `1`, `2`, `007`;\nlet\n`10` =\n  Fun x'::Proc without {`1`}.\n    fun\n`10`: Unit@x' * Int @ `2` ->{`1`} Int@`007`.\n      select 0x\r\nx' x//\rfun​`10`: Int@`2`. fun // fun x: ( `\n`10`: Int @ x'. `10` in let `2` = `10` [`007`] (fun `10`: Unit@`007` *//\rInt@`2` with {`1`}. 1 @ `007`) 2@`2` in\nlet 10' =`10` [`007`] in\nlet 10'3 =\t`10`  [ `2`] in // fun x: ( `\nlet `10` =\n`10` [`007`]//\r fun​`10`: Unit@`007`//\r* Int@`2` // fun x: ( `\nwith {`1`}. 3@`007` \r\n4@`2` 5 @ `007`//\rin\n(`10`,\n  (10'(fun `2`: Unit@`007`\r\n* Int@`2`\r\nwith {`1`}. `10`) 8 @ `2` 9@`007`,\n    (10'3 (fun `2`:\tUnit@`2` * Int@`2` // fun x: ( `\nwith//\r{`1`}. `10`) 6 @ `2` 7@`2`, `2` `10`)))"
  expect:
    error: parse
- id: distilled/parse-be3d93a0
  about: The text does not parse. In this case, "(" is followed by "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice, Other; ΛX::( * ⇒ Proc//\r without\r\n{λ Y::Proc. Y} =>×) without {Alice}.\nλ `x`: X  λ F::×. Alice  -{}-> forall Y::((× =>//\rProc) \\ {all}\t=>\n*)//\r=> ∗. `X`  λG::×. Alice .\n    λ\ty:​()@Alice.\tif true@Alice then snd (x, y) else snd (x, `y`)"
  expect:
    error: parse
- id: distilled/parse-b1aff526
  about: The text parses. In this case, "\n" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-0ec95d7a
  about: The text does not parse. In this case, "(" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-b40c6a41
  about: The text parses. In this case, "\n" is followed by "×".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: " Λ F:: Proc⇒ // fun x: ( `\n∗  ∖ {`A`, B}.​ΛF:: Proc => // fun x: ( `\n× \twithout\n{A, B}. com[F] A\r\n`B`"
  expect:
    program: processes A, B; Fun F::Proc => * without {A, B}. Fun F::Proc => * without {A, B}. com[F] A B
- id: distilled/parse-fde317a1
  about: The text parses. In this case, "(" is followed by "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-65aaac51
  about: The text does not parse. In this case, "_" is followed by "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncase inr[Int@Bob] 1@Bob​of inl\r\n_ => com[λInt::Proc. Int@Int] 0x\tBob 2 @ 0x\n| inr `_`\r\n=> select Bob\t0x `a` _"
  expect:
    error: parse
- id: distilled/parse-879445c3
  about: The text parses. In this case, "]" is followed by "ok".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |2-

    def login: forall U::Proc. U =
      Fun U::Proc.
        Fun S::Proc.
          Fun K::Proc.
            fun ok: Bool@K.
              fun again: Bool@U.
                if ok then select K U Good select K S Good 1@S
                else
                  select K U Bad
                  if again then select U K Again select K S Again login [U] [S] [K] ok false@U
                  else select U K Stop select K S Stop 0@S;
    login [User] [Shop] [Keeper] false@Keeper true@User
  expect:
    program: |-
      processes User, Shop, Keeper;
      def login: forall U::Proc. U =
        Fun U::Proc.
          Fun S::Proc.
            Fun K::Proc.
              fun ok: Bool@K.
                fun again: Bool@U.
                  if ok then select K U Good select K S Good 1@S
                  else
                    select K U Bad
                    if again then select U K Again select K S Again login [U] [S] [K] ok false@U
                    else select U K Stop select K S Stop 0@S;
      login [User] [Shop] [Keeper] false@Keeper true@User
- id: distilled/parse-51db5cb4
  about: The text does not parse. In this case, "." is followed by "true".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\r\nlet price_lookup = λ title: Int@Seller. 30@Seller​in\nlet seller_service =\n  Fun B::Proc.\nλ title:\tInt@B.\n      λ\tbuy_at_price:Int@B -{}-> Bool@B.\r\nlet x =\ncom [ λ X::Proc.Int@`X`] B Seller title in\n        let // fun x: ( `\n`y` = com[λ​X::Proc.\tInt@`X`]B Seller  price_lookup x//\r\r\nin\n        if buy_at_price `y` then select B // fun x: ( `\nSeller Buy​()@Seller//\relse select B Seller Quit ()@Seller in\nseller_service//\r[Buyer] 1895 @ Buyer  λ​price: Int@Buyer. true @ Buyer "
  expect:
    error: parse
- id: distilled/parse-d70059f2
  about: The text does not parse. In this case, "[" is followed by "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Frank, A10, X',​x, AB, z;\ndef null: ∀ A10::Proc.\t // fun x: ( `\n AB::Proc. ∀\nA10'::Proc. Bool@A10 →∅ Bool@A10 → Int@A10 →{AB,A10'} Int@A10\n=\n  Λ A10::Proc. // fun x: ( `\nFun​AB::Proc.\r\nΛA10'::Proc.\n        λ 10: Bool@A10.\n          fun 10': Bool @ A10.\n            λ 10'3: Int @ A10\r\nwith {AB,\r\nA10'}.//\rif 10 then\n                select A10 A10' Go​select\tA10' AB here\n                let 10=null [A10] [A10'] [AB] 10' false@A10 10'3 in\n                10\n              else select//\rA10\r\nA10' here select​A10' AB tau 10'3;\nlet 10\r\n= null//\r[X'] in 10 [AB]  [ Frank] (inl[(λ A10::Proc. ()@A10) X']()@X') true@X'​1@X'"
  expect:
    error: parse
- id: distilled/parse-8b672599
  about: The text parses. In this case, "`u`" is followed by "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\tAlice, Bob;\nlet//\ru​=\n  let\n`x` = case true@Alice of inl\n`u` ⇒ `u`|inr x ⇒\nx\tin\r\ncom[((λ `W`::Proc. ( )@W)) Alice] Alice Bob x\nin//\r`u`"
  expect:
    program: |-
      processes Alice, Bob;
      let u =
        let x = case true@Alice of inl u => u | inr x => x in
        com[(fun W::Proc. Unit@W) Alice] Alice Bob x in
      u
- id: distilled/parse-05c7f89e
  about: The text parses. In this case, "(" is followed by "hop".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef hop:∀ hop::Proc. ∀ B::Proc.\tInt @ hop​→ Int@B =​Λ A::Proc. Λ​B::Proc. λ\r\ntoken: Int@A. com[λ X::Proc. Int@X] A B token;\ndef ring: ∀ A::Proc. ∀ B::Proc.∀ // fun x: ( `\nC::Proc.\tBool@A -> Int@A ->{`B`,\r\nC} Int@A =\n  Λ A::Proc.​Λ B::Proc.\n      Λ\r\n`C`::Proc.\n        λ forward:​Bool @ A.\n          fun // fun x: ( `\ntoken: Int @ A.\n            if forward\tthen\n              select A // fun x: ( `\nB Forward select A​C\nForward // fun x: ( `\nhop [C] [A]  hop  [ B]\n[C] (hop​[A]  [ B] token) ​else\n              select `A` B Backward select A C Backward hop [B] [A] (hop [C]\t [ B] ((hop  [ A]  [ C] token)));//\rring [Alice] [Bob] [Alice] true@Alice 1 @ Alice"
  expect:
    program: |-
      processes Alice, Bob;
      def hop: forall hop::Proc. forall B::Proc. Int@hop -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc.
          Fun B::Proc.
            Fun C::Proc.
              fun forward: Bool@A.
                fun token: Int@A.
                  if forward then
                    select A B Forward select A C Forward hop [C] [A] hop [B] [C] (hop [A] [B] token)
                  else
                    select A B Backward select A C Backward hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Alice] true@Alice 1@Alice
- id: distilled/parse-c43e6f9e
  about: The text does not parse. In this case, "+" is followed by "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet tau = Λ `甲`::×.λ//\rtau:\r\n甲. Fun `甲`::*. λ\r\ntau: 甲. tau in\n((Λ 甲::×.\n  λ tau': 甲.\n    tau  [  Int@all +​Int@tau\t +\t( )@tau +\nInt@Carol] // fun x: ( `\n inr [ Int@all + Int@tau] (inl [ Int@Carol] ()@tau)\t\n      [`甲`]\n      tau'))\n  [∀ 甲::×. `甲` -{}->{tau, all} ∀甲'::×. `甲`]\n  (Λ甲::∗. fun tau: // fun x: ( `\n甲 with {all}. Λ 甲::*. tau)\t[Int @ tau]"
  expect:
    error: parse
- id: distilled/parse-bb9ab243
  about: The text parses. In this case, "\r" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\r\nSeller, Buyer;//\rlet price_lookup = fun title:​Int@Seller. 30@Seller in//\rlet within_budget = fun price: Int @ X. false@_\nin\nlet\tx\r\n= com[fun X::Proc. Int @ X]//\r_ Seller 1895@_ in\nlet y = com[fun X::Proc. Int@X] // fun x: ( `\nSeller _ ((price_lookup x)) in\ncase within_budget y of inl Buyer => select _ // fun x: ( `\nSeller Buy ()@Seller\n|\tinr Buyer => select // fun x: ( `\n_ Seller//\rQuit () @ Seller"
  expect:
    program: |-
      processes Seller, Buyer;
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let within_budget = fun price: Int@X. false@_ in
      let x = com[fun X::Proc. Int@X] _ Seller 1895@_ in
      let y = com[fun X::Proc. Int@X] Seller _ (price_lookup x) in
      case within_budget y of inl Buyer => select _ Seller Buy ()@Seller
      | inr Buyer => select _ Seller Quit ()@Seller
- id: distilled/parse-0e7df3ba
  about: The text does not parse. In this case, "A2" is followed by "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "//\rlet Λίνα =\n  λΛίνα: Int@None.\n    Λ `λ`::Proc.com [ λ//\rtau::Proc. Int@tau] `λ` `λ` com[λ tau::Proc. Int@tau]​tau `λ` (com [ λ `λ`::Proc.​Int@`λ`None None tau​Λίνα)\n in//\rlet\tΛίνα'\n=\r\nΛίνα // fun x: ( `\n(select tau None A2 tau\t6@None  [ None]) [tau]in\nlet Λίνα = // fun x: ( `\nΛίνα 8@None  [ Dave] in\n(Λίνα, Λίνα')"
  expect:
    error: parse
- id: distilled/parse-21e9b7c6
  about: The text does not parse. In this case, "A1" is followed by "}".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |2-

    let _ =
      Fun A1::Proc.
        Fun A1'::Proc   {} without {A10, X', `X`}.
          fun _: Int@A1'. let _ = Fun A1'4::Proc. fun `_`: Int@A1' with {X', A1}. 1@A10 in _ in
    snd (2@X, 2@`X`)
  expect:
    error: parse
- id: distilled/parse-762e5850
  about: The text parses. In this case, "@" is followed by "`C`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Client, Gateway, Server;\ndef fetch: forall C::Proc. forall G::Proc. forall S::Proc. Unit@S * Bool@`S` -> Int@`C` -> Int@C =\n  Fun `C`::Proc.\n    Fun G::Proc.\n      Fun S::Proc.\n        fun ready: Bool@S * Bool@`S`.\n          fun request: Int@C.\n            let query = com[fun X::Proc. Int@`X`] G S  com[fun X::Proc. Int@X] C `G` request  in\n            if fst ready then\n              select `S` G Done com[fun X::Proc. Int@X] G C  com[fun X::Proc. Int@X] S G query \n            else select S G Retry fetch [C] [G] [S] (snd ready, true@S) request;\nfetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client"
  expect:
    program: |-
      processes Client, Gateway, Server;
      def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Unit@S * Bool@S -> Int@C -> Int@C =
        Fun C::Proc.
          Fun G::Proc.
            Fun S::Proc.
              fun ready: Bool@S * Bool@S.
                fun request: Int@C.
                  let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G) request in
                  if fst ready then
                    select S G Done com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G) query
                  else select S G Retry fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
- id: distilled/parse-9f6471d9
  about: The text parses. In this case, "AB" is followed by "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​case inl [ Int@AB]​1@AB of\r\ninl None => select AB // fun x: ( `\nA1 `in` inl[Int@A1] None | inr w=>\n  if true@X' then select X'//\rA' L select\tX'\tAB L select X' `a`\t`L` select AB A1 Maybe inr [ Int @ AB] 3@A1\n  else select X' A' R select X' AB R select X' a R select AB A1\nMaybe inr[Int@AB]\n2@A1"
  expect:
    program: |-
      processes AB, A1, X', A', a;
      case inl[Int@AB] 1@AB of inl None => select AB A1 `in` inl[Int@A1] None
      | inr w =>
        if true@X' then select X' A' L select X' AB L select X' a L select AB A1 Maybe inr[Int@AB] 3@A1
        else select X' A' R select X' AB R select X' a R select AB A1 Maybe inr[Int@AB] 2@A1
- id: distilled/parse-423d996c
  about: The text does not parse. In this case, "A1" is followed by "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\r\nlet A1 =\n  com [ λ V::Proc. Int @ V] 0x 002\n     com[fun x'::Proc. Int@x'] 2 0x if true @ 2 then then select 002 Dave\t`L`\r\nselect `2` `_` L let AB: Int@2 = 1@002\nin AB else select 002//\rDave\tR select​`2`​_​R let AB: Int@x' = 1@`2` in // fun x: ( `\nAB\r\n  in//\rA1"
  expect:
    error: parse
- id: distilled/parse-18611119
  about: The text does not parse. In this case, "Fun" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes // fun x: ( `\nAlice,Bob, Carol,\tDave,Erin, Frank, Grace,\tHeidi, Ivan, Judy;\ndef h: ∀Y::Proc. Bool@Y ->{}Bool @ Y →∅\r\nBool @ Y →∅ Int @ Y ->Int@Y=\n  Fun//\rY::Proc. // fun x: ( `\nλ\tx: Bool@Y.\n      λ y: Bool @ Y.\n        λ x': Bool @ Y.\n          λ x'4: Int@Y​with {}.if `x` then let `y` = h [`Y`] `y` x' false@Y // fun x: ( `\nx'4 in x'4\telse\nx'4;\ndef\nf:​∀ X::Proc. ∀ Y::Proc. ∀ X'::Proc.Int @ X ->{}{Y, X'} Int@X =\tFun X::Proc. Λ Y::Proc. Λ\tX'::Proc. fun y: Int @ `X` with {Y, X'}. f  [ X] [X']//\r [ Y] 4 @ `X`;\nh [(λ `X`::Proc.\n`X`) Ivan] true @ Ivan true@Ivan (inl[(λ Y::Proc. ( ) @ Y)\tIvan] ()@Ivan) 8@Ivan"
  expect:
    error: parse
- id: distilled/parse-43d1872b
  about: The text parses. In this case, "*" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet x =\n  Fun T::* without {Bob, Carol}.\n    fun x: `T` * Unit@Dave.fun x':Int@Dave *(Unit @ Dave ->{Carol,//\rT} Int @ Carol).\tcom[fun // fun x: ( `\nX::Proc.\n`T` * Int @ X] Carol Carol (let x = (fst\r\nx, snd//\rx'()@Dave) in x) in\r\nlet\tx' = `x`[Int@Erin] in\nlet x'2 = `x` [Int@Dave]​in\nlet\tx =\n  fst(fst  x[Int@Dave*\r\nUnit@Erin] ((5@Dave, ()@Erin),​()@Dave)\n    (4@Dave, fun x:\tUnit@Dave with {Erin}. 2@Carol)) in\n(snd(x'​(1@Erin,()@Dave) (x,​fun x: Unit @ Dave with {Erin}. 0@Carol)),\n  (x, x'2//\r(x,\n() @ Dave) (x,fun\nx:\tUnit@Dave with {}. 1@Carol)))"
  expect:
    program: |-
      processes Bob, Carol, Dave, Erin;
      let x =
        Fun T::* without {Bob, Carol}.
          fun x: T * Unit@Dave.
            fun x': Int@Dave * (Unit@Dave -{Carol, T}-> Int@Carol).
              com[fun X::Proc. T * Int@X] Carol Carol (let x = (fst x, snd x' ()@Dave) in x) in
      let x' = x [Int@Erin] in
      let x'2 = x [Int@Dave] in
      let x =
        fst (fst x [Int@Dave * Unit@Erin] ((5@Dave, ()@Erin), ()@Dave)
          (4@Dave, fun x: Unit@Dave with {Erin}. 2@Carol)) in
      (snd (x' (1@Erin, ()@Dave) (x, fun x: Unit@Dave with {Erin}. 0@Carol)),
        (x, x'2 (x, ()@Dave) (x, fun x: Unit@Dave with {}. 1@Carol)))
- id: distilled/parse-7f6b8075
  about: The text does not parse. In this case, "*" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet Bob\t=Λ\r\nT::∗.\n    λ Bob:\tT × ( ) @ Alice. λ x': :Unit@Alice ∗//\r( )@x.λ x'2: Int@x. (snd x', (Bob, x'2)) in\nlet x': Int@x →\r\n( )@x ∗\t(Int@`x`​* ()@Alice) × Int@`x` =\n  Bob [Int @ x] (6@`x`,()@Alice) (()@Alice, () @ x)\r\nin let // fun x: ( `\nBob = Bob [ Int@Alice] (1@Alice, ()@Alice) (()@Alice, () @ x)//\r0@x\r\nin\n(fst (fst  snd(x' 7@x) ), fst (snd // fun x: ( `\nBob))"
  expect:
    error: parse
- id: distilled/parse-f36189c0
  about: The text does not parse. In this case, "@" is followed by "::".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet\nZoë =\r\nFun\r\nA'::Proc \\ {0x, Λίνα, 甲}.-9223372036854775808@:: in\nΛ 2::∗.\n  λ all: 002 ∗Unit @ Erin.\n    (fst all,\n      if//\rtrue@Erin\tthen\tselect//\rErin `λ`//\r`L` select Erin\nΛίνα L select Erin 0x L Zoë [Erin]\n      else select Erin\n`λ` `R`//\rselect Erin Λίνα R select Erin 0x R Zoë​[Erin])"
  expect:
    error: parse
- id: distilled/parse-ae406a26
  about: The text does not parse. In this case, "=" is followed by "all".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\nhere, None, __proto__;let\tInt = com[λ//\rx::Proc.Int@x] here None 1@here in\nlet // fun x: ( `\nall=\n  λ w://\r∀ x'::∗. ()@__proto__​-{None, __proto__}-> Int@here.\n(Int, w\t[Int @ __proto__] ()@__proto__) in\nlet w = snd\r\n(all\n(Λ z::∗. λ w: ( ) @ __proto__//\rwith {None}. 2 @ here)) in\nlet here' = all\n Fun AB::×. λ here': Unit@__proto__ with {None}. w  in\nlet here'7 // fun x: ( `\n= snd (all (Λ A2::∗. fun here'8: ()@__proto__​with {None}.3 @ here)) in\nlet\r\nhere'8 =\n  fst (all (Fun z::∗. λ here'9://\r(fun A2::Proc. ()@A2) __proto__ with {None}.​here'7)) in\t(here'7, (here'8, (snd here',w)))"
  expect:
    error: parse
- id: distilled/parse-cc25ddf7
  about: The text parses. In this case, ":" is followed by "A\'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-d3f1d3e6
  about: The text does not parse. In this case, ")" is followed by "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes P, Q;\r\nlet x:\r\nInt@P = 2@P in\nλ request: Int@Client + () @ Client.\n  case\r\ncom[λ X::Proc.Int@X + () @ X] Client // fun x: ( `\nPrimary\nrequest of // fun x: ( `\ninl value ⇒\n      select Primary\r\nBackup Put//\rselect Primary Client // fun x: ( `\nPut\n      let\ncopy = com[λ X::Proc. // fun x: ( `\nInt@X] Primary\r\nBackup value\nin\n      let ack\r\n= com[fun X::Proc.Unit@X] Backup\r\nPrimary ()@Backup in\n      (com[λ X::Proc. Int @ X] Primary Client value, (value, copy))|//\rinr get ⇒\tselect\nPrimary Backup Get\n    select // fun x: ( `\nPrimary Client Get\n    (com[fun X::Proc. Int @ X] Primary\tClient\n\nfst state ,state)"
  expect:
    error: parse
- id: distilled/parse-73c9820c
  about: The text parses. In this case, "." is followed by "ami".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "​def\r\nΛίνα: ∀ z::Proc. ∀ __proto__::×. __proto__ →∅ __proto__\r\n=\n  ΛA1::Proc. // fun x: ( `\nΛ here::×. λ ami: here. ami;\ncase inr[Int@tau] 1 @ tau of inl ami ⇒ select\ttau offer send\r\nselect tau\n`all` Λίνα () @ all\n| inr ami ⇒ select tau offer // fun x: ( `\nΛίνα select tau all​send()@all"
  expect:
    program: |-
      processes tau, offer, `all`;
      def Λίνα: forall z::Proc. forall __proto__::*. __proto__ -> __proto__ =
        Fun A1::Proc. Fun here::*. fun ami: here. ami;
      case inr[Int@tau] 1@tau of inl ami => select tau offer send select tau `all` Λίνα ()@`all`
      | inr ami => select tau offer Λίνα select tau `all` send ()@`all`
- id: distilled/parse-892043e7
  about: The text parses. In this case, ")" is followed by "of".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet `a` =\n  fun a: Int @ a.\n    inl[forall A1::Proc. Int@A10]\n      (let\na\n=1@a in\n      fun a: Int @ A'\twith {None, A1}.\n        case inl [ Int @ A1] ((com [ fun A1::Proc. Unit@A1] None None\r\n()@None)) of\n          inl // fun x: ( `\na\r\n=>//\rselect A1 A10 x select\r\nA10\r\nA' `2` com[fun `V`::Proc. Int@V]A1 A10 2@A1\n        |//\rinr a' =>\n          select//\rA1 A10\tX' // fun x: ( `\nselect A10 A'//\rYes select A' A'//\r`2`​com [ fun V::Proc. Int@V] A' // fun x: ( `\nA10 a) in\na (let a\n= // fun x: ( `\nFun `V`::* without {None}.\r\nfun a: `V` with {a, A10,//\rNone}. a in a [Int @ `a`] 3@`a`)"
  expect:
    program: |-
      processes a, A10, A', None, A1;
      let a =
        fun a: Int@a.
          inl[forall A1::Proc. Int@A10]
            (let a = 1@a in
            fun a: Int@A' with {None, A1}.
              case inl[Int@A1] (com[fun A1::Proc. Unit@A1] None None ()@None) of
                inl a => select A1 A10 x select A10 A' `2` com[fun V::Proc. Int@V] A1 A10 2@A1
              | inr a' =>
                select A1 A10 X' select A10 A' Yes select A' A' `2` com[fun V::Proc. Int@V] A' A10 a) in
      a (let a = Fun V::* without {None}. fun a: V with {a, A10, None}. a in a [Int@a] 3@a)
- id: distilled/parse-36cb9458
  about: The text parses. In this case, "甲" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |-
    processes `007`, `10`, `甲`, Dave;
    case inr[Int@`007`] 5@`007` of inl here => select `007` 甲 x' 3@`甲`
    | inr `in` => select `007` 甲 _ 0@甲
  expect:
    program: |-
      processes `007`, `10`, 甲, Dave;
      case inr[Int@`007`] 5@`007` of inl here => select `007` 甲 x' 3@甲
      | inr `in` => select `007` 甲 _ 0@甲
- id: distilled/parse-957a916e
  about: The text does not parse. In this case, "\n" is followed by ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet//\r`2` =//\rFun V::Proc.\n    fun\n`2`:forall\nNone::* without {a, V}. None -> Int@V.\n      (case inl[Int@a]//\r1@a of inl `2` => select a V 甲()@V | inr `2` => select a\nV\r\nsend ()@V,\n         ) in\nif true@None\nthen\n  if false@None then if​false @ None then​select None\r\n`a`\r\nbot ()@a else\nselect\nNone\r\na `甲` ()@`a`//\relse\tselect\tNone a send select\r\nNone a // fun x: ( `\nbot ()@a\nelse select\nNone//\ra send select None a send () @ `a`"
  expect:
    error: parse
- id: distilled/parse-90f983d8
  about: The text does not parse. In this case, "." is followed by ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes//\r_, x, X', z, Frank,\tX;\nΛ ami::Proc.Fun 007::*​⇒ * ​without {`z`}.​snd (fun//\rhere: 007 Int @ ami. .here, λ here:\t007\n 007 Int @ ami .\nhere)"
  expect:
    error: parse
- id: distilled/parse-af64fffa
  about: The text parses. In this case, ")" is followed by "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes `Int`, `in`, here,//\r__proto__;\n(Fun R::* =>\r\n*. fun `2`: R (Int@here\t+\r\nInt@`in`) + Int@__proto__.//\r`2`)  [ fun `λ`::*. Int@`Int`]\n  (select `in`​__proto__ 0x\n  inr[Int@`Int`] (let\n`2` = 9 @ `Int` in let Zoë: Int@`Int` = `2` in 1 @ __proto__))"
  expect:
    program: |-
      processes `Int`, `in`, here, __proto__;
      (Fun R::* => *. fun `2`: R (Int@here + Int@`in`) + Int@__proto__. `2`) [fun `λ`::*. Int@`Int`]
        (select `in` __proto__ 0x
        inr[Int@`Int`] (let `2` = 9@`Int` in let Zoë: Int@`Int` = `2` in 1@__proto__))
- id: distilled/parse-d5dc182a
  about: The text does not parse. In this case, "AB" is followed by ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes __proto__, Carol, here;\tdef in: forall X::Proc.Int@X →∅​Int@X = Fun AB::Proc. λ all: Int @ AB.\r\n6 @ AB;fst   Fun\r\nR::*⇒ * ∖ {here}. fun ami: R Int @ Carol. (`in` [here] 0@here, snd (ami, ami))\t\r\n[fun 1::×. Int @ Carol]\n  2@Carol "
  expect:
    error: parse
- id: distilled/parse-e6895eae
  about: The text parses. In this case, "Ken" is followed by "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef `f`: ∀​`X`::Proc.//\r()@X = Λ X::Proc. ()@X;\nlet//\rx: ()@Ken\t= f [Ken] in\nif​true@Erin then\n  select Erin\nLena L\r\nselect Erin Ken L//\rselect // fun x: ( `\nErin//\rJudy L\n  select Erin Ivan L\r\nselect Erin\r\nHeidi `L`\n  select Erin Grace\r\n`L`\n  select Erin//\rFrank L\n  select\nErin Dave L\n  select Erin Carol L\n  select Erin\nBob `L`​f​[Erin]\nelse//\rselect Erin Lena R\n  select Erin Ken R\n  select Erin Judy `R`\n  select Erin\nIvan​R\n  select\r\nErin//\rHeidi R\n  select\nErin Grace R\n  select Erin\r\nFrank R\n  select Erin Dave R\n  select Erin Carol R\n  select Erin Bob // fun x: ( `\nR\tf\t[Erin] // fun x: ( `\n[Ken]"
  expect:
    program: |-
      processes Ken, Erin, Lena, Judy, Ivan, Heidi, Grace, Frank, Dave, Carol, Bob;
      def f: forall X::Proc. Unit@X = Fun X::Proc. ()@X;
      let x: Unit@Ken = f [Ken] in
      if true@Erin then
        select Erin Lena L
        select Erin Ken L
        select Erin Judy L
        select Erin Ivan L
        select Erin Heidi L
        select Erin Grace L
        select Erin Frank L
        select Erin Dave L
        select Erin Carol L
        select Erin Bob L
        f [Erin]
      else
        select Erin Lena R
        select Erin Ken R
        select Erin Judy R
        select Erin Ivan R
        select Erin Heidi R
        select Erin Grace R
        select Erin Frank R
        select Erin Dave R
        select Erin Carol R
        select Erin Bob R
        f [Erin] [Ken]
- id: distilled/parse-32aa754c
  about: The text parses. In this case, "甲" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes `all`, 甲, send, `λ`, Grace, // fun x: ( `\nZoë, ami;\nlet `all` = fun `all`:Int@`λ`. select Zoë send Go\r\n1 @ 甲 in\r\nlet null: Int @ `λ`​-{Zoë, send}-> Int @ 甲 = `all` in\n`all`\n   (fun `all`: Int@甲 -{Zoë, ami}->\r\nInt @ Grace with {`all`}.​2@`λ`)(fun\t`all`: Int@甲//\rwith\n{Zoë, ami}. 3@Grace) "
  expect:
    program: |-
      processes `all`, 甲, send, `λ`, Grace, Zoë, ami;
      let `all` = fun `all`: Int@`λ`. select Zoë send Go 1@甲 in
      let null: Int@`λ` -{Zoë, send}-> Int@甲 = `all` in
      `all` (fun `all`: Int@甲 -{Zoë, ami}-> Int@Grace with {`all`}. 2@`λ`)
        (fun `all`: Int@甲 with {Zoë, ami}. 3@Grace)
- id: distilled/parse-e050f547
  about: The text parses. In this case, "}" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "com[λ//\rAB::Proc. ∀ // fun x: ( `\nAB'::Proc. Int @ AB' ->{} () @ AB]\t`λ` Zoë\n  ((if true@Zoë\tthen select​Zoë `λ` L\nΛ AB::Proc. λ AB: Int @ AB. ()@`λ`\n  else select Zoë `λ` R Fun\r\nAB::Proc. λ X': Int@AB. () @ `λ`))"
  expect:
    program: |-
      processes `λ`, Zoë;
      com[fun AB::Proc. forall AB'::Proc. Int@AB' -> Unit@AB] `λ` Zoë
        (if true@Zoë then select Zoë `λ` L Fun AB::Proc. fun AB: Int@AB. ()@`λ`
        else select Zoë `λ` R Fun AB::Proc. fun X': Int@AB. ()@`λ`)
- id: distilled/parse-319386bb
  about: The text does not parse. In this case, "]" is followed by "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice, Bob;\ndef\tf: forall `Z`::Proc. ( )@`Z` → Int@`Z` -> Int @ Z =//\rΛ `Z`::Proc. λ y: ()@Z.\nλv: (fun Y::Proc. Int @ Y)Z. v; def h: ∀ W::Proc. Unit @ `W` →∅ Int @ W →∅ Int @ W=\r\nΛ X::Proc. f  [  λ Z::Proc. Z  X];\r\nlet u = Λ`R`::∗ ⇒ × => Proc ⇒ ×. λ\r\nw: R ((Int@Bob​+ Int@Bob))​( )@Bob // fun x: ( `\nBob×//\rInt@Bob.//\r1@Alice in\n`h` [ Alice]  if true@Bob then ()@Alice else\r\n()@Alice  2 2@Alice"
  expect:
    error: parse
- id: distilled/parse-36ebd94a
  about: The text does not parse. In this case, "_1" is followed by "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-f1f2fd05
  about: The text parses. In this case, "." is followed by "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice, Bob;\ndef // fun x: ( `\nf: ∀X::Proc. Bool @ X -{}-> Bool@X → Bool @ X\r\n→∅ Int@X → Int @ X =//\rΛ // fun x: ( `\nX::Proc.\n    λ x: Bool@X.\n      λx':Bool@X.\n        λ x'3: Bool@X.\nλ x'4: Int@X with\t{}. if x then let f =​f [X] x' x'3 false@X\tx'4\nin x'4 else x'4;\ncom[λ // fun x: ( `\nX::Proc. Int@X] Bob Alice  f [Bob] true @ Bob false @ Bob false@Bob 1@Bob "
  expect:
    program: |-
      processes Alice, Bob;
      def f: forall X::Proc. Bool@X -> Bool@X -> Bool@X -> Int@X -> Int@X =
        Fun X::Proc.
          fun x: Bool@X.
            fun x': Bool@X.
              fun x'3: Bool@X.
                fun x'4: Int@X with {}. if x then let f = f [X] x' x'3 false@X x'4 in x'4 else x'4;
      com[fun X::Proc. Int@X] Bob Alice f [Bob] true@Bob false@Bob false@Bob 1@Bob
- id: distilled/parse-41f757d9
  about: The text does not parse. In this case, "\r" is followed by ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ncase com[fun//\rJudy::Proc. Int @ Erin + Int@Grace *\tInt@Judy] Judy Judy\n     inl [ Int@Grace\t* Int@Judy] // fun x: ( `\n1@Erin of\n  inl x =>\n    select Erin Ivan Stop\n    select Ivan Dave Again\n    select Grace Alice Left com[fun X::Proc. Int@X] Ivan Ivan\n      ((com[fun X::Proc. Int@X] Dave Ivan  select Alice//\rAlice Yes//\r2@Dave//\r))\n| inr Yes => select\tErin Ivan//\rYes select Ivan Dave Maybe select Grace//\rAlice Again 3 @ Ivan"
  expect:
    error: parse
- id: distilled/parse-c4ec417e
  about: The text does not parse. In this case, ")" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-1eb35970
  about: The text parses. In this case, "A10" is followed by ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes​AB, A10;\nlet all:  λ X::Proc. Int@X \r\nA10 =\n  case if true @ AB then inl [ Int@A10] 1@A10 else inl[Int@A10]​1@A10 of inl 甲 ⇒ 2@A10\n  | inr send ⇒//\rsend in // fun x: ( `\nall"
  expect:
    program: |-
      processes AB, A10;
      let `all`: fun X::Proc. Int@X A10 =
        case if true@AB then inl[Int@A10] 1@A10 else inl[Int@A10] 1@A10 of inl 甲 => 2@A10
        | inr send => send in
      `all`
- id: distilled/parse-068f8fd9
  about: The text does not parse. In this case, "\t" is followed by "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes `007`,//\r`10`;let​0x =\r\nsnd (fun 0x: Int@`10`\t-{`10`}-> Int @ `10`. 0x, fun\t0x: Int@`10` // fun x: ( `\n-{`10`}-> Int @ `10`. 0x) in 0x  fun 0x: Int @ `10` with {}. 0x "
  expect:
    error: parse
- id: distilled/parse-0005a2a0
  about: The text parses. In this case, "." is followed by "one".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice;\ndef one://\rforall one::Proc.\r\nInt@one = Fun X::Proc. 1@X;\nfun​x: Int@Alice. one [Alice]"
  expect:
    program: |-
      processes Alice;
      def one: forall one::Proc. Int@one = Fun X::Proc. 1@X;
      fun x: Int@Alice. one [Alice]
- id: distilled/parse-4dd5422d
  about: The text does not parse. In this case, "[" is followed by "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef `2`: forall _1::Proc. forall 0x::Proc. forall _1'::Proc. Bool@_1 -> Int@_1 -{0x, _1'}-> Int@_1 =\n  Fun _1::Proc.\n    Fun 0x::Proc.\n      Fun _1'::Proc.\n        fun __proto__: Bool@_1.\n          fun A10: Int@_1 with {0x, _1'}.\n            if __proto__ then\n              select _1 0x Λίνα\n              select _1 _1' Maybe\n              let __proto__ = `2` [_1'] [_1] [0x] false@_1' 8@_1' in\n              com[fun _1::Proc. Int@_1] _1' _1 __proto__\n            else select _1 0x offer select _1' _1' `007` A10;\ncom[fun 0x::Proc. Int@0x -> Unit@0x] Bob Bob  let `2` = ()@Bob in fun A10: Int@Bob. `2` "
  expect:
    error: parse
- id: distilled/parse-1bcc28ee
  about: The text parses. In this case, "," is followed by "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-549d858b
  about: The text parses. In this case, "(" is followed by "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet​a =\n  Fun `λ`::*.\n    fun A': `λ`.\n      case let a:\r\n`λ` =A' in inl[`λ`] a//\rof inl A1 => let\t`w` // fun x: ( `\n=//\r(A1,A') in A1\n      | inr a // fun x: ( `\n=>\n        case inl[`λ` *`λ`] 1@A10 of\r\ninl A1 =>​select A10 A2 Λίνα​a\n        |inr w =>select A10 A2 `007` fst w\nin\r\nlet\tA' = a in\na [Int@A2] (let A1= Fun\n`λ`::*.fun w: `λ` with {A2}. inl [ `λ`] ()@A10 in A' [ Int@A2] 2 @ A2)"
  expect:
    program: |-
      processes A10, A2;
      let a =
        Fun `λ`::*.
          fun A': `λ`.
            case let a: `λ` = A' in inl[`λ`] a of inl A1 => let w = (A1, A') in A1
            | inr a =>
              case inl[`λ` * `λ`] 1@A10 of inl A1 => select A10 A2 Λίνα a
              | inr w => select A10 A2 `007` fst w in
      let A' = a in
      a [Int@A2] (let A1 = Fun `λ`::*. fun w: `λ` with {A2}. inl[`λ`] ()@A10 in A' [Int@A2] 2@A2)
- id: distilled/parse-09dff59a
  about: The text parses. In this case, ")" is followed by "×".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef f: // fun x: ( `\n∀ X::Proc.  Int@X + Int@X ∗ ( )@X\n→∅\t(Int@X\n+ Int@`X`) × Unit@X//\r=Fun X::Proc. λ\r\nx: (Int@X + Int@X) ×\r\n()@X. x;\n(let x =\r\nΛ//\r`T`::(Proc\n⇒ ×)\\//\r{all}.fun `x`://\r`T`\n(( λ X::Proc. X Bob)). (`x`,//\rsnd (`f`//\r[Bob] (inl[Int@Bob] 1@Bob,\t() @ Bob))) in\n  `x` ()@Bob,\n  fst (`f` [Bob] (inr[Int @ Bob] 2@Bob,\n()@Bob)))"
  expect:
    program: |-
      processes Bob;
      def f: forall X::Proc. Int@X + Int@X * Unit@X -> (Int@X + Int@X) * Unit@X =
        Fun X::Proc. fun x: (Int@X + Int@X) * Unit@X. x;
      (let x =
          Fun T::(Proc => *) without {all}.
            fun x: T (fun X::Proc. X Bob). (x, snd (f [Bob] (inl[Int@Bob] 1@Bob, ()@Bob))) in
        x ()@Bob,
        fst (f [Bob] (inr[Int@Bob] 2@Bob, ()@Bob)))
- id: distilled/parse-d1e3ee0e
  about: The text parses. In this case, "(" is followed by "`z`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nlet x: Int @ Alice​∗ Int@Alice ×//\rInt @ Alice​* Int@Alice​=\n  let x: Int @ Alice →∅ Int@Alice\r\n= λ​`x`://\rInt@Alice. `x` in\n  snd (let y =\t`x` 1@Alice\nin let z//\r= `x` y in let\r\nu = x\r\ny//\rin let `v` = x 7@Alice in (`z`, (u, y)),\n    let y = `x`​1@Alice in let `z` = `x` `y` in let//\ru = `x`//\r`y` in let\nv = x // fun x: ( `\n7@Alice in (z, (u, (v,`y`)))) in\nx"
  expect:
    program: |-
      processes Alice;
      let x: Int@Alice * Int@Alice * Int@Alice * Int@Alice =
        let x: Int@Alice -> Int@Alice = fun x: Int@Alice. x in
        snd (let y = x 1@Alice in let z = x y in let u = x y in let v = x 7@Alice in (z, (u, y)),
          let y = x 1@Alice in let z = x y in let u = x y in let v = x 7@Alice in (z, (u, (v, y)))) in
      x
- id: distilled/parse-63cf53d3
  about: The text does not parse. In this case, "," is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes _1, `1`, X', A10, Heidi,A2, _,\tx';\n(let AB: Int@x' ->{X', Heidi} Unit@_1 = fun//\rX: Int@x' with//\r{X', Heidi}.//\r()@_1\tin​fun A':\nforall // fun x: ( `\n甲::Proc - without {x'}. Int@A2.\n   if true@`1` then\n    select\n`1` x' L\nselect `1` // fun x: ( `\n_ L // fun x: ( `\nselect `1` Heidi​`L`\n    select\n`1` A10 `L`\r\nselect `1` // fun x: ( `\nX' `L`\n    select\t`1`\t_1 L\n    A'\n  else\n    select `1` x'\nR\n    select `1`//\r`_`\tR\tselect `1` Heidi R​select `1` A10​`R`\n    select `1`\tX' R\n    select​`1` _1 R​9007199254740993@A2\n\n    [A2]) Fun `甲`::Proc without {x'}. 9007199254740993 @ A2 "
  expect:
    error: parse
- id: distilled/parse-8280e714
  about: The text parses. In this case, "\t" is followed by "`z`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nΛ\t`z`::× without{Λίνα}.λ 0x:\r\nz.//\rlet\tsend = λ`λ`: (λ V::Proc. ()@V) `甲`. 0x in 0x \t[Unit@甲]\n  ()@甲"
  expect:
    program: |-
      processes Λίνα, 甲;
      Fun z::* without {Λίνα}.
        fun 0x: z. let send = fun `λ`: (fun V::Proc. Unit@V) 甲. 0x in 0x [Unit@甲] ()@甲
- id: distilled/parse-6d1d753a
  about: The text does not parse. In this case, "@" is followed by "Go".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\ndef\r\nf: ∀ W::Proc. Int@`W` -> Int@W =Λ; ​`W`::Proc // fun x: ( `\n∖\n{}. λ x: Int @ W. 1@W;case inr[Int@Alice]\t2@Alice of inl\ty ⇒ select Alice // fun x: ( `\nBob Again 3@Bob\n|\r\ninr w ⇒ snd // fun x: ( `\n(select Alice Bob\tGo 4@Go, select\r\nAlice // fun x: ( `\nBob Go 4@Bob)"
  expect:
    error: parse
- id: distilled/parse-a7be407c
  about: The text parses. In this case, "{" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-e50ef0f5
  about: The text does not parse. In this case, ")" is followed by "ami".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\nami, send, offer,\tDave;\nlet.tau =\n  let​tau = Fun `z`::Proc. Fun z'::Proc.\t(1 @ send,//\r()@z) in\tsnd (tau  [ Dave]\n[(fun z::Proc. z) ami]) in\nlet​tau =​tau // fun x: ( `\nin//\rlet tau'//\r=//\rfun tau': Int @ send + Int @ offer. fun tau'2: Unit@Dave. (tau',​(tau'2, tau))\r\nin​let // fun x: ( `\ntau//\r= fst\r\n((tau' (inr[Int@send] 2 @ offer)​tau)) in tau' (inr [ (fun z::Proc. Int@z) send] 3 @ offer) () @ Dave"
  expect:
    error: parse
- id: distilled/parse-81980ec2
  about: The text parses. In this case, "(" is followed by "甲".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Λίνα, `007`;\nlet//\r甲: Int@`Λίνα` =\tlet 甲\n= com[fun tau::Proc. Int@tau]​Λίνα\t`007` 1 @ Λίνα in\n  let tau: Int@`007`\t=\t甲//\rin\n  let send//\r= com[fun a::Proc. Int@`a` * // fun x: ( `\nInt@a]\r\n`007` Λίνα (甲,​tau)\tin\n  let\r\n`all` = snd send in snd\r\nsend in\nlet tau = (甲,\r\ncom[fun tau::Proc. Int @ tau//\r*\tInt @ tau] Λίνα `007` (`甲`,\n甲))in//\rlet send =(甲, (甲, fst (snd tau))) in // fun x: ( `\n(fst//\r(snd tau), fst (snd​send))"
  expect:
    program: |-
      processes Λίνα, `007`;
      let 甲: Int@`Λίνα` =
        let 甲 = com[fun tau::Proc. Int@tau] Λίνα `007` 1@Λίνα in
        let tau: Int@`007` = 甲 in
        let send = com[fun a::Proc. Int@a * Int@a] `007` Λίνα (甲, tau) in
        let `all` = snd send in
        snd send in
      let tau = (甲, com[fun tau::Proc. Int@tau * Int@tau] Λίνα `007` (甲, 甲)) in
      let send = (甲, (甲, fst (snd tau))) in
      (fst (snd tau), fst (snd send))
- id: distilled/parse-ae67700a
  about: The text parses. In this case, "(" is followed by "ΛH".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes​Alice, Bob, Carol, Dave,//\rErin,\r\nFrank,\tGrace, Heidi, Ivan, Judy;\n(ΛH::∗. fun y:​H. 1@Bob,\nΛ `H`::×. fun\r\n`y`:`H`. 1@Bob)"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
      (Fun H::*. fun y: H. 1@Bob, Fun H::*. fun y: H. 1@Bob)
- id: distilled/parse-e54b0798
  about: The text parses. In this case, "+" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-71214b0d
  about: The text parses. In this case, ")" is followed by "Bob".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-a41d0676
  about: The text does not parse. In this case, "fst" is followed by "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes X, x, Dave, A2;\nΛ__proto__::× // fun x: ( `\nwithout {x, A2} without {Dave}.\r\nfun `all`: __proto__ ∗ __proto__.​fst  if true@Dave then select\r\nDave\nA2 L\nselect Dave X // fun x: ( `\nL all​else else select Dave\r\nA2 R select​Dave X R `all` "
  expect:
    error: parse
- id: distilled/parse-6f492a52
  about: The text does not parse. In this case, ";" is followed by "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice, Bob;\ndef ping: ∀ X::Proc.∀ Y::Proc. Unit@Y\t=\r\nΛ X::Proc.//\rΛ Y::Proc. // fun x: ( `\nselect `X` Y Ping () @ Bob;\n(ping // fun x: ( `\n [ Alice]  [ Bob],​ping [;] [Alice])"
  expect:
    error: parse
- id: distilled/parse-58b0c753
  about: The text parses. In this case, "]" is followed by "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-a2bc32a4
  about: The text does not parse. In this case, ")" is followed by "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |-
    processes Bob, x;
    def A2: forall R::*. `R` + R -> R + R = Fun `λ`::* without {}. fun X: `λ` + `λ`. X;
    def q: forall 甲::*. 甲 -> ( `甲` + 甲  + 甲 + 甲) * 甲 =
      Fun R::Proc. fun x': `R`. (A2 [`R` + `R`]  inl[R + R] (inr[R] x') , x');
    fst (q [(Int@Bob -> Int@`x`) + Int@`x` * Unit@x]  inr[ @Bob -> Int@x] (5@x, ()@x) )
  expect:
    error: parse
- id: distilled/parse-f53628bd
  about: The text does not parse. In this case, "(" is followed by ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: |2-

    let X' =
      com[fun `10`::Proc. Int@`10`] `2` `1`
        (case inl[Int@`2` * Int@`1`] ((select `1` `1` Stop (; )@`1`)) of
          inl X' => (Fun `10`::Proc. (Fun x::*. -9223372036854775808@x) [`10`]) [`2`]
        | inr X' => fst X') in
    X'
  expect:
    error: parse
- id: distilled/parse-2ea08445
  about: The text does not parse. In this case, "No" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes\nAlice, Bob, Carol, Dave,Erin; // fun x: ( `\ndef f: ∀ `Y`::Proc.\r\nInt@`Y` = Λ `V`::Proc without\n{}. select V `V` No // fun x: ( `\n1@`V`;\ndef `h`: ∀//\rZ::Proc.​Int @ Z ->Int @ Z ∗ Int @ Z//\r= Fun\r\nU::Proc. λ//\r`x`: Int@U. (f // fun x: ( `\n[U], x);\ncom[λ `U`::Proc.Int@U] Carol Dave\r\n fst \tsnd\t(h [Carol], h [Carol])  f[Carol]//\r  "
  expect:
    error: parse
- id: distilled/parse-33bd6915
  about: The text parses. In this case, ";" is followed by "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: processes B; if true@`A` then  Fun X::Proc. 0@`B`  [A] else  Fun _::Proc. 0@B  [`B`]
  expect:
    program: processes B; if true@A then Fun X::Proc. 0@B [A] else Fun _::Proc. 0@B [B]
- id: distilled/parse-80e9f5d5
  about: The text parses. In this case, "Ben" is followed by "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "\nif false@Ann then\n  case\r\ntrue@Ann\r\nof inl​Nobody ⇒ select​Ann Ben 1 10 @ Ben|inr _ // fun x: ( `\n=> select Ann Ben 002 20@Ben\nelse if true@Ann then select\nAnn Ben `2`\r\n20 @ Ben\nelse\r\nselect Ann Ben `3` 30 @ Ben"
  expect:
    program: |-
      processes Ann, Ben;
      if false@Ann then
        case true@Ann of inl Nobody => select Ann Ben `1` 10@Ben | inr _ => select Ann Ben `2` 20@Ben
      else if true@Ann then select Ann Ben `2` 20@Ben else select Ann Ben `3` 30@Ben
- id: distilled/parse-5c84bde4
  about: The text does not parse. In this case, "A1" is followed by "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/parse-209ea60e
  about: The text does not parse. In this case, "X\'" is followed by "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: parse
  program: "processes Alice, Bob, Carol;\ndef\r\n`f`: ∀ X::Proc. ∀\r\nX'::Proc. forall X'2::Proc. Bool@`X`\r\n->{} Int@X ->{}{X', X'2} Int@X = // fun x: ( `\nΛ X::Proc.Λ X'::Proc.\n      Λ X'2::Proc.\n        fun x:Bool@X.\n          λ\nx': Int@X\nwith {X', X'2}.if x​then select X\tX' Yes select X X'2 Stop let x\t= f [`X`]\r\n [ X'2][X'] false@X x'//\rin x'\n            else select X X' // fun x: ( `\nStop select X X'2​Yes 1 @ X;//\rlet `x` =\n  Λ X::Proc.\n    com [ λ\r\nX::Proc.\n      ∀ X::Proc. ∀ X'::Proc.//\rforall X'2::Proc.​Bool@X ->\r\nInt@X ->{X', X'2} Int@X] Bob // fun x: ( `\nBob\n      f in\nx"
  expect:
    error: parse
