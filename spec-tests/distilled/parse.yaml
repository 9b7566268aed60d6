format: 1
cases:
- id: distilled/parse-01760afb
  about: It has 184 traits that no earlier case has, such as "(" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef None: forall `_`::Proc. Int @ _ ->{} ()@_\n= Λ _1::Proc. λ offer: Int @ _1. ()@_1;def all:\n∀`_`::Proc.​Int@`_`\t= Λ AB::Proc. 1@AB;\nlet\r\nin//\r= fun offer: ()@Bob +\nInt@__proto__. (all [(λ\r\n_::Proc._) // fun x: ( `\n__proto__], offer) in\nfst (`in`\n(inr [ ( )@Bob] 2@__proto__))"
  expect:
    error: parse
- id: distilled/parse-97fe01df
  about: It has 195 traits that no earlier case has, such as "(" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​__proto__, None, null;\ndef AB:\r\n∀ _::Proc. Bool@_ ->{} Int @ _ ->{} Int@`_` =\n  Λ\n_::Proc.\n    λ here://\rBool@_.\nλ tau: Int @ _ with\r\n{}. if here then let A = AB\r\n [ `_`]\nfalse @ _\t3@_ in tau else tau;\ncase//\rcom[λ//\r`_`::Proc. Int@_ +\nInt @ _] None null ((inl [ Int @ None] 9@None))​of\n  inl//\rhere=> AB [None] true @ None 4@None\n|\r\ninr\r\nhere ⇒ AB\n [ None] true@None 4 @ None"
  expect:
    program: |-
      processes __proto__, None, null;
      def AB: forall _::Proc. Bool@_ -> Int@_ -> Int@_ =
        Fun _::Proc.
          fun here: Bool@_.
            fun tau: Int@_ with {}. if here then let A = AB [_] false@_ 3@_ in tau else tau;
      case com[fun _::Proc. Int@_ + Int@_] None null (inl[Int@None] 9@None) of
        inl here => AB [None] true@None 4@None
      | inr here => AB [None] true@None 4@None
- id: distilled/parse-2b482a4b
  about: It has 148 traits that no earlier case has, such as "*" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef A2:\tforall `λ`::Proc. ∀\r\nR::\t* ⇒× ⇒ *//\r⇒ ∗. Int@`λ`\n+Int Int@`λ` →\tInt@`λ`//\r+ Int@`λ`\n=\n  Λ Zoë::Proc. Λ R:: × ⇒ ×  ⇒ * ⇒\t×.\r\nλ 10: Int@Zoë\r\n+ Int@Zoë with {}. 10;\nλ `2`: ∀ `λ`::Proc \\ {A,\r\nA'} ∖ {A}. Unit@None. (002 [Dave], A2)"
  expect:
    error: parse
- id: distilled/parse-2d84dbd4
  about: It has 129 traits that no earlier case has, such as ")" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet Int = Λ\nx'::×\n∖ {A2}. λ​None: Int@AB. None in\nlet\nnull = Int [Int@AB] 9@AB\tin\nlet here = Int\r\n[Int@AB]\tnull in\nlet None = Int\tin\nlet\tami =\r\nInt\r\n [ (Int@AB​→\r\nInt@AB)-{AB}-{}-> Bool @ AB] here\nin\n(null,​(here, (ami,\nNone)))"
  expect:
    error: parse
- id: distilled/parse-49ec7938
  about: It has 161 traits that no earlier case has, such as "(" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\tx', x;\nlet\nz://\rforall//\rA2::Proc. Int@A2 =\n  Fun A2::Proc.com[fun A10::Proc. Int @ A10] x A2 ​(Fun\nA10::Proc.​let z:Int @ A10\r\n= // fun x: ( `\ncom[fun A'::Proc. Int @ A'] A10​A10\t1@A10 in z)  [ x]//\r in\nlet _ = z​[x']in let `007` = z  [ x']​in\nlet `10`: Int@`x` = `z`  [ x]\nin // fun x: ( `\nlet `1`=\n`z`  [ x] in\t(`1`, (_, (`007`, `10`)))"
  expect:
    program: |-
      processes x', x;
      let z: forall A2::Proc. Int@A2 =
        Fun A2::Proc.
          com[fun A10::Proc. Int@A10] x A2
            (Fun A10::Proc. let z: Int@A10 = com[fun A'::Proc. Int@A'] A10 A10 1@A10 in z)
            [x] in
      let _ = z [x'] in
      let `007` = z [x'] in
      let `10`: Int@x = z [x] in
      let `1` = z [x] in
      (`1`, (_, (`007`, `10`)))
- id: distilled/parse-cc568f9f
  about: It has 145 traits that no earlier case has, such as "]" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A10, AB, Erin, A2, X';​let w = let w\t= 1 @ AB in let A' =\tw in\tw​in Λ\n1::Proc. Λ A'::*. λ a: A'. λ__proto__: A'. 3@`1` ​[AB]​ [ Unit@AB]\n  (com[λ 甲::Proc.()@甲]\r\nX' AB  let A'= w in com [ λ\t002::Proc. Unit@002] A2 X' ()@A2​)\n  \nlet a​= w in com [ λ 002::Proc. ()@`2`]//\rErin AB()@Erin "
  expect:
    error: parse
- id: distilled/parse-2aa0f38a
  about: It has 129 traits that no earlier case has, such as "," before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 甲, bot;\ncom[fun V::Proc. Bool@`V`] bot 甲\n  ((Fun Zoë::\nProc\r\n=> *\n without {bot}.\n    fun​X: Zoë bot.\n      fun X': Unit@甲.\n        snd // fun x: ( `\n(snd ((let X' = fun A10:Zoë bot + Zoë  [ .//\r(X',//\r(X, A10)) in X') (inl [ Zoë bot]//\rX))))\n     [ fun send::Proc.\tUnit@send]()@bot\n    ()@甲)"
  expect:
    error: parse
- id: distilled/parse-b6f98524
  about: It has 126 traits that no earlier case has, such as "]" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​offer,\tall;\nlet 0x =\n  Fun//\rami::Proc // fun x: ( `\n\\ {offer}. let x'\n= λ x': Int@all -{ami}-> Int@offer. x'\t2@all in x' in\nlet//\r`10`//\r= 0x  [ `all`] (com[λ\nbot::Proc.Int@bot]\r\n`all` offer) in​0x//\r[all]\n   com[fun bot::Proc. Int @ bot ->{} Int@offer] all\nall (com[λ​ami::Proc. Int@ami] all offer) "
  expect:
    program: |-
      processes offer, `all`;
      let 0x =
        Fun ami::Proc without {offer}. let x' = fun x': Int@`all` -{ami}-> Int@offer. x' 2@`all` in x' in
      let `10` = 0x [`all`] (com[fun bot::Proc. Int@bot] `all` offer) in
      0x [`all`] (com[fun bot::Proc. Int@bot -> Int@offer] `all` `all`)
        (com[fun ami::Proc. Int@ami] `all` offer)
- id: distilled/parse-b14fc054
  about: It has 158 traits that no earlier case has, such as ")" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A1, X', Dave, A2; // fun x: ( `\n(com [ fun\r\nA1::Proc.forall a::Proc.\t Int@a ->{A1} Int@a\n​-> Int@a ->{A1} Int@a] Dave A2\n    (Fun\na::Proc. fun `1`: Int@a ->{Dave} Int@a.\r\n`1`),​Fun\ta::* without\n{A1, X', Dave}.\n    fun `007`: a.​case true@X'\nof inl `1`=>//\rselect//\rX' A1 // fun x: ( `\n甲 select\r\nA1 A2\n`λ` select\tX' Dave 0x `007` // fun x: ( `\n|//\rinr `1` => select X'//\rA1 Λίνα select A1 A2 _1 select X' Dave 甲\r\n`007`)"
  expect:
    program: |-
      processes A1, X', Dave, A2;
      (com[fun A1::Proc. forall a::Proc. Int@a -{A1}-> Int@a -> Int@a -{A1}-> Int@a] Dave A2
          (Fun a::Proc. fun `1`: Int@a -{Dave}-> Int@a. `1`),
        Fun a::* without {A1, X', Dave}.
          fun `007`: a.
            case true@X' of inl `1` => select X' A1 甲 select A1 A2 `λ` select X' Dave 0x `007`
            | inr `1` => select X' A1 Λίνα select A1 A2 _1 select X' Dave 甲 `007`)
- id: distilled/parse-673b6651
  about: It has 122 traits that no earlier case has, such as ";" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "Λίνα offer,tau, `all`;\ndef Λίνα: ∀ z::Proc. ∀\r\n__proto__::*.__proto__//\r->{}__proto__ =\n  Λ A1::Proc. Λ here::*. λ ami:here. ami;\tcase inr[Int@tau] 1@tau of inl ami => select tau offer//\rsend select\ttau\r\nall Λίνα ()@all\n|​inr\nami ⇒ select tau offer Λίνα​select​tau all send ()@`all`"
  expect:
    error: parse
- id: distilled/parse-c93868fd
  about: It has 163 traits that no earlier case has, such as "." before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes // fun x: ( `\n_, x',\n_1;\r\nlet // fun x: ( `\nA10 =\n  com [ fun\ta::Proc.\r\nInt@a] _ _1\n    (let A10 =\ncom[fun a::Proc. Int@a] _1 _\r\n1@_1 in let __proto__ =\tA10 in A10) in let __proto__ =\tlet __proto__=com [ fun `a`::Proc. Int@_1] x' _ A10 in\nlet here = __proto__ in __proto__ in\nfst\n((Λ x::(Proc\r\n∖ {x',_1} ⇒ Proc ∖ {_, _1}​⇒ ×) \\ {}.\n  fun here: // fun x: ( `\nx `_`\r\nx' ×x\r\n_ x'. (snd\there, __proto__))\n   [ λ a::Proc​without​{_1, x'}. λ V::Proc\t\\ {_, _1}. // fun x: ( `\nUnit@V]\n  (()@x', ()@x'))"
  expect:
    program: |-
      processes _, x', _1;
      let A10 =
        com[fun a::Proc. Int@a] _ _1
          (let A10 = com[fun a::Proc. Int@a] _1 _ 1@_1 in let __proto__ = A10 in A10) in
      let __proto__ =
        let __proto__ = com[fun a::Proc. Int@_1] x' _ A10 in let here = __proto__ in __proto__ in
      fst ((Fun x::(Proc without {x', _1} => Proc without {_, _1} => *) without {}.
        fun here: x _ x' * x _ x'. (snd here, __proto__))
        [fun a::Proc without {_1, x'}. fun V::Proc without {_, _1}. Unit@V]
        (()@x', ()@x'))
- id: distilled/parse-65b2ffcf
  about: It has 192 traits that no earlier case has, such as "=" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _, `1`, X', X, x;\r\ndef AB: ∀ x'::Proc. Bool@x'\t→ Int@x' -> Int@x' =//\rFun A10::Proc.\n    λ​Λίνα: Bool@A10.\n      λ//\rw: Int@A10 with {}. if\tΛίνα then let\tw =\tAB  [ A10] false@A10//\rw in X'\nelse 1@A10; def A10: ∀ X'::Proc. Int@X' -> Int @ X' =Λ AB::Proc\twithout//\r{}. com[λ x'::Proc. Int@x' ->{}//\rInt @ x'] AB AB  λ w: Int @ AB. w;\ndef _1: ∀ X'::Proc.//\rforall x'::Proc. Bool@X' ->{x'} Int @ X' =​Λ\r\nx'::Proc.\n    Fun AB::Proc.\r\nλ Λίνα:​Bool @ x' with {AB}.\nif Λίνα then//\rlet\nZoë =//\r_1 [AB] [x']\tfalse @ AB in A10 [x'] 2 @ x' else select x' AB Yes\n3@x';\n_1 // fun x: ( `\n[X']  [ X'] false@X'"
  expect:
    error: parse
- id: distilled/parse-b389a138
  about: It has 195 traits that no earlier case has, such as ")" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet A' =\n  λ A': Int@A2 * Int@A2.\n    ((Fun A1::∗ ⇒ (Proc\r\n⇒ ∗) ⇒ ×.3 @ A2) [λ A1::∗.\nλA1'::Proc => ×. Int@A' + A1],\n      Λ A1'::*.\nfun A': A1' × A1'.\n          Λ​V::Proc \\\t{}.\n            λ A': ∀ A1'4::*\t∖ {A2, A'}.A1'4 -{A1, A1', V}→∅ ∀//\rA1'::∗.\tA1'​-{A2, A1}->{} A1'4.\n              8@A1)\r\nin\nlet A'1 = fst (A' (7@A2, 4@A2)) in\tlet A'2 = snd\r\n(A' (4@A2, 4@A2)) [Int@A2] in\nlet A'3\t= A' (A'1,A'1) in\nlet A'\t= fst (A' (fst\r\nA'3,\n2@A2)) in\n(A'2 (9@A2, A')  [ X'],\n  (snd\tA'3 [Int@A1] (5@A1, 2 @ A1) [(λ // fun x: ( `\nV::Proc. V) A2]//\r(Λ A1'::× without\n{A2, A'}.\n        λ A': A1'\r\nwith {}. Λ A1'::×. λ\nA'1: A1' with {A2, A1}. A'),\n    (A'1, A')))"
  expect:
    error: parse
- id: distilled/parse-96905445
  about: It has 157 traits that no earlier case has, such as ")" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Λίνα, `1`, `2`,Zoë, `10`,`甲`, bot, Judy, send, ami;\ndef\r\n`甲`: forall null::*. null -> null\r\n-> null​*​null *null=\n  Fun tau::* // fun x: ( `\nwithout//\r{}. fun A2: tau. fun\nAB: tau. (AB, // fun x: ( `\n(AB, A2));\nlet\nAB =\n  Fun null::*.\n    fun//\rX: null.\n      fun A1: null+ null.\n        fun A10: // fun x: ( `\nnull.\n          Fun __proto__::*. fun​AB:  fun `λ`::Proc.Int@`λ`  `Λίνα` with {__proto__}. A10 in\nlet​A1: Int @ `2` = com[fun `λ`::Proc. Int@`λ`]//\rZoë `2` 1@Zoë in\r\ncom[fun\t`λ`::Proc. Int @ `λ`] `2` 甲\r\nA1"
  expect:
    program: |-
      processes Λίνα, `1`, `2`, Zoë, `10`, 甲, bot, Judy, send, ami;
      def 甲: forall null::*. null -> null -> null * null * null =
        Fun tau::* without {}. fun A2: tau. fun AB: tau. (AB, (AB, A2));
      let AB =
        Fun null::*.
          fun X: null.
            fun A1: null + null.
              fun A10: null.
                Fun __proto__::*. fun AB: fun `λ`::Proc. Int@`λ` `Λίνα` with {__proto__}. A10 in
      let A1: Int@`2` = com[fun `λ`::Proc. Int@`λ`] Zoë `2` 1@Zoë in
      com[fun `λ`::Proc. Int@`λ`] `2` 甲 A1
- id: distilled/parse-2d455327
  about: It has 144 traits that no earlier case has, such as "," before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A1, here, tau,\tNone, `a`,A;​case inr[Int@A]  select None A Λίνα select `a` here​002 1@A\n of\n  inl\nX'\t⇒\n    select A\na Λίνα//\rselect `a`\r\nA1\t002\nselect\r\nA1 None​01 select None tau 1 select A\r\nhere Λίνα 2@None\n| inr//\rx'⇒\n  select//\rA `a` _1\tselect a A1 Zoë\n  select\r\nA1\r\nNone 2\n  select None tau No//\rselect `A` here `10`\n  Zoë // fun x: ( `\nX' =​com [ λ __proto__::Proc. Int@__proto__] A1 here in\tcom[λ null::Proc.Int@null]//\r`A` None​ ​Λ\r\nV::Proc. 3 @ V  [A] "
  expect:
    error: parse
- id: distilled/parse-439bfed0
  about: It has 136 traits that no earlier case has, such as ":" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `in`,\r\nami,Erin,//\r`甲`, send;//\rlet Λίνα = fun `10`: forall\nx::*. x -{send}-> x. ()@甲 // fun x: ( `\nin\nlet // fun x: ( `\nZoë = Λίνα in\ncase false@Erin of\n  inl bot =>\n    select Erin send __proto__ select send ami\r\nA select send\t甲 __proto__ select 甲 `in`\r\nA' 1@`in`\n| inr `10` =>select\nErin send A\n  select​send ami​tau // fun x: ( `\nselect send 甲\nA1\n  select 甲​`in` __proto__\n  (Fun X'::*.fun bot: X'\nwith {`in`, ami}. // fun x: ( `\nbot)\r\n[Int@`in`]//\r2@`in`"
  expect:
    program: |-
      processes `in`, ami, Erin, 甲, send;
      let Λίνα = fun `10`: forall x::*. x -{send}-> x. ()@甲 in
      let Zoë = Λίνα in
      case false@Erin of
        inl bot =>
          select Erin send __proto__ select send ami A select send 甲 __proto__ select 甲 `in` A' 1@`in`
      | inr `10` =>
        select Erin send A
        select send ami tau
        select send 甲 A1
        select 甲 `in` __proto__
        (Fun X'::*. fun bot: X' with {`in`, ami}. bot) [Int@`in`] 2@`in`
- id: distilled/parse-87a80ecb
  about: It has 119 traits that no earlier case has, such as ";" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 0x, `10`, `1`,\r\n_1;//\rlet x = Fun\t`Int`::*. fun\nA1: `Int`.​A1​in​let A10 // fun x: ( `\n= x [Unit@`1` + Int @ `10`]//\r\ninr[Unit @ `1`] 1 @ `10` in\nlet\tX =\n  x [forall send::*=> Proc => *. send Int@`10` `1` ->{`1`, `10`,\tsend} Int@_1]\n    (Fun 甲::* => Proc​=> *. fun X': 甲 Int@`10` // fun x: ( `\n`1`//\rwith {`1`, `10`, 甲}. 2@_1) in\nlet A1 = x [Int@0x ->{`1`, _1}\nUnit@_1]\tfun AB: Int@0x with {`1`}. ()@_1  3@0x in\nlet AB=\r\nx [Int@`10`] in//\rA1"
  expect:
    error: parse
- id: distilled/parse-7692709b
  about: It has 91 traits that no earlier case has, such as "A'" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef ami: forall A'::Proc.\tBool@A'\t-> Bool@A' // fun x: ( `\n-> Int@A' =\n  Fun//\r`007`::Proc.fun ami': Bool@`007`.\tfun\nami'2:Bool@`007`//\rwith//\r{}.\r\nif ami' then​let\tami\r\n=ami [`007`] ami'2 false @ `007` in​com[fun `007`::Proc. Int@`007`] `007` `007` ami\n        else // fun x: ( `\n1@`007`;\nami\r\n[Bob] true @ Bob\ntrue@Bob"
  expect:
    program: |-
      processes Bob;
      def ami: forall A'::Proc. Bool@A' -> Bool@A' -> Int@A' =
        Fun `007`::Proc.
          fun ami': Bool@`007`.
            fun ami'2: Bool@`007` with {}.
              if ami' then
                let ami = ami [`007`] ami'2 false@`007` in com[fun `007`::Proc. Int@`007`] `007` `007` ami
              else 1@`007`;
      ami [Bob] true@Bob true@Bob
- id: distilled/parse-61f3f2ea
  about: It has 139 traits that no earlier case has, such as "(" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\there: // fun x: ( `\n∀\n`x`::Proc.\r\nInt@x\t-{}-> (Int @ x ->{}\nInt@x) -{}-> Int @ `x`//\r× Int@x =\n  Λ x::Proc. λ//\rw: Int@x. λ w':\n λ x::Proc. Int@x →{x} Int @ x\n x. (w, w' w);\ndef `all`: ∀ `x`::Proc.\n    ∀​x::Proc.\n      (∀x'::(× ⇒ ×\twithout {x}) ⇒\r\n×.//\rInt @ x\n∗ Int@`x`) ->\n      ∀ x'::(× => × ∖ {x}) ⇒\t*. Int @ x * Int@x =\n  Λx::Proc. // fun x: ( `\nΛ x::Proc.λw: (λ x::Proc. ∀ x'::(∗ ⇒ × ∖ {x}) ⇒​*. Int @ x ∗ Int @ x) x. w;\nsnd ((all  [ AB] [`X`] (Fun x::(* =>//\r× ∖ {X})\r\n⇒ *. (1@X,\t2@X))\n  [λ\r\nx::∗ ⇒ ×\r\n∖\t{`X`}.\nInt@AB]))"
  expect:
    program: |-
      processes AB, X;
      def here: forall x::Proc. Int@x -> (Int@x -> Int@x) -> Int@x * Int@x =
        Fun x::Proc. fun w: Int@x. fun w': fun x::Proc. Int@x -{x}-> Int@x x. (w, w' w);
      def `all`: forall x::Proc.
          forall x::Proc.
            (forall x'::(* => * without {x}) => *. Int@x * Int@x) ->
            forall x'::(* => * without {x}) => *. Int@x * Int@x =
        Fun x::Proc.
          Fun x::Proc. fun w: (fun x::Proc. forall x'::(* => * without {x}) => *. Int@x * Int@x) x. w;
      snd (`all` [AB] [X] (Fun x::(* => * without {X}) => *. (1@X, 2@X))
        [fun x::* => * without {X}. Int@AB])
- id: distilled/parse-632fd135
  about: It has 122 traits that no earlier case has, such as "}" before "{".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes offer, `in`, tau,Int, ami,//\rsend;//\rlet `1`= Λ bot::Proc. Λ `λ`::Proc ⇒\n*. λ`z`: `λ` offer. z in​let `_` =\n  snd (snd(01 [ami]//\r[fun // fun x: ( `\nΛίνα::Proc.(∀ `λ`::Proc. ()@`λ`) ∗ Int@Λίνα ∗ Int @ Λίνα]\n    (Λ bot::Proc. ()@bot, (0@offer, 256 @ offer)))) in\nlet _1 = // fun x: ( `\n01\t[offer]​ [ λΛίνα::Proc. Int@`in` + Int@in] (inl[Int@in] 0@in)\r\nin\nlet z =\n  1[`Int`]  [ fun `λ`::Proc.\r\nInt@`λ`\n->{}{`λ`} Int@in] (com[λ `λ`::Proc.​Int @ `λ`] offer in)\n    _ in\n(_1, (`z`,\n`_`))"
  expect:
    error: parse
- id: distilled/parse-bdd311cc
  about: It has 91 traits that no earlier case has, such as "]" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, A, `all`, offer, Lena, here, `in`,None, null, `λ`, `Int`, 甲; // fun x: ( `\nif\ninr[(fun\r\nz::Proc. Unit @ null) tau]\t() @ null then\n  if inr[(fun 0x::Proc. Unit@0x)\nnull] ()@null then\tselect null//\rLena A1 3@Lena\n  else // fun x: ( `\nif false@null then select null\r\nLena `A` 5@Lena\r\nelse select​null Lena A//\r5@Lena\nelse select null Lena A'​7@Lena"
  expect:
    program: |-
      processes tau, A, `all`, offer, Lena, here, `in`, None, null, `λ`, `Int`, 甲;
      if inr[(fun z::Proc. Unit@null) tau] ()@null then
        if inr[(fun 0x::Proc. Unit@0x) null] ()@null then select null Lena A1 3@Lena
        else if false@null then select null Lena A 5@Lena else select null Lena A 5@Lena
      else select null Lena A' 7@Lena
- id: distilled/parse-1f29c20b
  about: It has 96 traits that no earlier case has, such as "=" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\nBob, Carol, Dave, Erin, Frank, Grace,Heidi, Ivan, Judy, Ken;\nlet​x =\n  let y =\r\nΛ S::×\r\nwithout {Grace,Heidi,\nKen}.​λ z: S + S. z//\rin\n  y [Unit @ Erin]   λ y: Int@Ken +\t()@Dave // fun x: ( `\nwith {}.\ntrue @ Erin (inl [ () @ Dave] 5@Ken)  in​case // fun x: ( `\nx of inl y⇒​select Erin Dave Right//\rlet y: ( )@Dave =() @ Dave in 4 @ Dave\n| inr `x`\t=>//\rselect Erin//\rDave Stop 1@Dave"
  expect:
    error: parse
- id: distilled/parse-473e545c
  about: It has 73 traits that no earlier case has, such as "=" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Λίνα,//\rZoë;let\r\nAB = let A'\t= ()@Λίνα in\r\nlet A2= A' in A' in\nlet A' = AB in\nlet A2 = AB in//\rlet A10: Unit@`Λίνα` =​A' in\nlet X = A10 in\tlet `w` = `X`\r\nin\nlet AB' = AB in let AB'9 = com[λ V::Proc. ( ) @ V ∗ ()@V] Λίνα\nΛίνα (AB', w) in\nA2"
  expect:
    program: |-
      processes Λίνα, Zoë;
      let AB = let A' = ()@Λίνα in let A2 = A' in A' in
      let A' = AB in
      let A2 = AB in
      let A10: Unit@`Λίνα` = A' in
      let X = A10 in
      let w = X in
      let AB' = AB in
      let AB'9 = com[fun V::Proc. Unit@V * Unit@V] Λίνα Λίνα (AB', w) in
      A2
- id: distilled/parse-b500dcd0
  about: It has 84 traits that no earlier case has, such as ":" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes X,\r\nAB, A10;\ndef 0x: ∀here::Proc. Int@here = Λhere::Proc\n\\{}. 1@here;\ndef\t甲: // fun x: ( `\n∀ here::Proc.​Int@here + Int @ here -> Int@here =Λ Int::Proc ∖ {}. λA1: Int@`Int` +Int@Int.\n0x  [ Int];\ncase true @ X of inl A1\r\n⇒select A10 AB 0x select AB // fun x: ( `\nAB 0x 0x//\r[X]| inr null⇒ select X AB bot select\nAB\nA10 bot 2 @ X"
  expect:
    error: parse
- id: distilled/parse-224596c2
  about: It has 79 traits that no earlier case has, such as "+" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " case let 002\r\n= λ `007`: ()@`Λίνα` + // fun x: ( `\nInt@`Λίνα`. `007` in inl[Int@甲] 1@Λίνα of inl 007 ⇒\r\ncase inl[Int@甲\t-{Λίνα}->{} Int@甲] 2@Λίνα of inl\r\n2 ⇒ (007, ()@甲)\r\n|inr // fun x: ( `\n002 ⇒select 甲 Λίνα null (`007`, () @ 甲)\t| inr\r\nbot ⇒ ((Λ Zoë::Proc. 3 @ Zoë) [Λίνα], () @ 甲)"
  expect:
    error: parse
- id: distilled/parse-0b602703
  about: It has 88 traits that no earlier case has, such as ")" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A10,\tA1, A';\nlet `in` = fun `in`:\n(Int@A' + Int@A1) // fun x: ( `\n* \nInt@A1//\r-{A10}-> Int@A' . snd​`in` 1@A1 in\nlet tau =\r\n`in`\r\n(inr [ Int@A'] 2@A1, fun​tau: Int @ A1 with {A10}. 3@A') in\nlet None= fun None: Int @ A'.​4@A1 in\nlet here = None \r\n`in`(inl[Int@A1]//\rtau, fun here: (fun\r\n`1`::Proc. Int@`1`) A1 with {A10}. tau)  in\nNone (com[fun `1`::Proc.\tInt @ `1`]\tA10 A' (let​`Int`//\r= here in\n5@A10))"
  expect:
    program: |-
      processes A10, A1, A';
      let `in` = fun `in`: (Int@A' + Int@A1) * Int@A1 -{A10}-> Int@A'. snd `in` 1@A1 in
      let tau = `in` (inr[Int@A'] 2@A1, fun tau: Int@A1 with {A10}. 3@A') in
      let None = fun None: Int@A'. 4@A1 in
      let here = None `in` (inl[Int@A1] tau, fun here: (fun `1`::Proc. Int@`1`) A1 with {A10}. tau) in
      None (com[fun `1`::Proc. Int@`1`] A10 A' (let `Int` = here in 5@A10))
- id: distilled/parse-6f4b106d
  about: It has 105 traits that no earlier case has, such as "," before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 0x, `λ`, Lena, z, _, bot,​Λίνα, send, ami, 007, Zoë, 002;\ncom[λ `in`::Proc. Int@Zoë -{send, in}-{}-> // fun x: ( `\nInt@z] 002 `λ`\n  (case inr [ Int @ Zoë]  fun 10: // fun x: ( `\nInt@Zoë​with//\r{bot}. ()@Lena //\rof\n    inl 01all ⇒\n      select\nZoë 002 Go\n      select bot send send\n      select Zoë z\r\nInt\n      fun x': Int@Zoë with\t{send, 2}.\r\n1 @ z\n  |//\rinr 10 ⇒​select Zoë `2`\nInt​select bot // fun x: ( `\nsend Go\n    select\nZoë z Go\n    λ x': \tfun `R`::×.​R  Int@Zoë\twith\n{send,//\r2}. 2@z)"
  expect:
    error: parse
- id: distilled/parse-77d22d54
  about: It has 71 traits that no earlier case has, such as "+" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami, send, `λ`;​def Zoë: ∀ 0x::×.0x // fun x: ( `\n+ 0x -{}-> // fun x: ( `\n0x+\t0x = Λ 0x::× without{}. λ // fun x: ( `\nAB: 0x + 0x. AB;\ncase inl[Int@ami] 1@ami of // fun x: ( `\ninl X => let A2\r\n=Zoë in // fun x: ( `\nselect ami​`λ`\r\nStop\r\n2@`λ`\n|\tinr\tA' => let a​=Zoë in select send `λ` send 3@`λ`"
  expect:
    program: |-
      processes ami, send, `λ`;
      def Zoë: forall 0x::*. 0x + 0x -> 0x + 0x = Fun 0x::* without {}. fun AB: 0x + 0x. AB;
      case inl[Int@ami] 1@ami of inl X => let A2 = Zoë in select ami `λ` Stop 2@`λ`
      | inr A' => let a = Zoë in select send `λ` send 3@`λ`
- id: distilled/parse-59132dde
  about: It has 49 traits that no earlier case has, such as ")" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\nlet​tau = fun tau: (Unit@ami -> Int @ `Int`)+(Int@ami ->{ami} Int@ami). () @ `Int` in\r\ntau ​inl [ Int@ami  @ \nInt@ami] (fun//\r`in`:\r\nUnit@ami with {}. 9223372036854775807@`Int`) "
  expect:
    error: parse
- id: distilled/parse-640397c0
  about: It has 55 traits that no earlier case has, such as "if" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Ann,\nBen;\nif inr[Unit @ Ben] ()@Ann\nthen​if true @ Ann then 10@Ben\nelse select Ann Ben `2`​20@Ben\nelse if // fun x: ( `\ntrue@Ann then\r\nselect//\rAnn Ben `2` 20@Ben​else select Ann Ben // fun x: ( `\n`3` 30 @ Ben"
  expect:
    program: |-
      processes Ann, Ben;
      if inr[Unit@Ben] ()@Ann then if true@Ann then 10@Ben else select Ann Ben `2` 20@Ben
      else if true@Ann then select Ann Ben `2` 20@Ben else select Ann Ben `3` 30@Ben
- id: distilled/parse-3a3000e6
  about: It has 64 traits that no earlier case has, such as "}" before "::".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes here, `Int`,​`in`;\ndef here: forall\tbot::Proc. Int@bot -> Int@bot =\r\nFun `all`with {} ::Proc. fun offer: Int@`all` with {}. here\r\n[`all`] offer;\nlet offer: Int@`Int` -> Int@`Int`\n= here [ fun offer::Proc.\noffer `Int`] in//\rlet w = here [here] 1 @ here in\n(offer​2@`Int`, w)"
  expect:
    error: parse
- id: distilled/parse-88c92538
  about: It has 52 traits that no earlier case has, such as "(" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tlet `in` =\n  Λ A2::((∗ ⇒ Proc)\\ {all, Dave} ⇒\t∗) ∖ // fun x: ( `\n{Dave}.\n    λ in://\rA2 (λA2::∗. tau)∗Int@None. `in` // fun x: ( `\nin\nin [λ A2::(*⇒ Proc) ∖ {all}. Int@tau] (1@tau, 2@None)"
  expect:
    error: parse
- id: distilled/parse-0afe3a3e
  about: It has 50 traits that no earlier case has, such as "*" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami, `Int`;\tFun _1::Proc=> // fun x: ( `\n*.\n  fun send9223372036854775808 :​_1 ami.\n    fun `λ`://\r_1 ami\t->{ami, _1} _1\r\nami. fun `all`: Int @ ami//\r* _1 ami. (fst `all`, `λ` send)"
  expect:
    program: |-
      processes ami, `Int`;
      Fun _1::Proc => *.
        fun send9223372036854775808: _1 ami.
          fun `λ`: _1 ami -{ami, _1}-> _1 ami. fun `all`: Int@ami * _1 ami. (fst `all`, `λ` send)
- id: distilled/parse-0aa978b2
  about: It has 74 traits that no earlier case has, such as ")" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nsnd ((Fun//\rx'::× ⇒\tProc⇒ *.\n  fun\t__proto__: (λ _::*.​_) (x' (forall Zoë::Proc ∖ {A10,​A', x'}.​Int @ A') A1 + // fun x: ( `\nA1).\n    λ `w`: (λ `_`::∗. _) ()@A1. (__proto__, `w`))\n  [fun x'::×. λ Zoë::Proc. // fun x: ( `\nx'+ x']\n   inr[(∀ Zoë::Proc \\ {A', A10}.​Int @ A') +\t(∀Zoë::Proc ∖ {A', A10}. Int@A')]\n    ()@A1 \n  ()@A1\n   [ A'])"
  expect:
    error: parse
- id: distilled/parse-68471a3d
  about: It has 91 traits that no earlier case has, such as ")" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " // fun x: ( `\ncom[fun V::Proc. Int @ V + Int@V] X AB((let A': Int@X​+//\rInt @ X=\n    fst  (Fun // fun x: ( `\nhere::*.​fun A': here with​{AB}.\n        let a = Fun​None::* without {`X`}.\r\nfun a: None * None. fun A10: here. (A10, fst a) in\n        case // fun x: ( `\ninl[forall `V`::Proc.Unit@`V`] A' of inl A10 => A10 |\r\ninr A10 => A')\n [ (Int@X\r\n+ Int@X) * (forall\there::*.here -> Unit@`X`)]\n      (inr[Int @ `X`] 4@X, Fun here::*. fun // fun x: ( `\nA':\r\nhere with {}. ()@X)  in\n  A'))"
  expect:
    program: |-
      processes X, AB;
      com[fun V::Proc. Int@V + Int@V] X AB
        (let A': Int@X + Int@X =
          fst (Fun here::*.
            fun A': here with {AB}.
              let a = Fun None::* without {X}. fun a: None * None. fun A10: here. (A10, fst a) in
              case inl[forall V::Proc. Unit@V] A' of inl A10 => A10 | inr A10 => A')
            [(Int@X + Int@X) * (forall here::*. here -> Unit@X)]
            (inr[Int@X] 4@X, Fun here::*. fun A': here with {}. ()@X) in
        A')
- id: distilled/parse-dfefccb5
  about: It has 71 traits that no earlier case has, such as "_" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes x', X', _;\ncom[fun a::Proc.\n  ((Int@X' ->{} Int@X') →∅ ∀ `a`::∗.a\n→{_}\r\na) -{}->\n  ∀\ta'::∗. Int @ a -> ((Int @ X' →∅ Int@X')) // fun x: ( `\n→\n∀ a::*. a ->{}{`_`}\ta] x'\r\nx'\n(λ Int: (Int @ X'\t->{} // fun x: ( `\nInt@X') // fun x: ( `\n-{x'}->{} ∀ a::×. a -{`_`, a}-> a.\n    Λ a::∗. λ Int':​(λ`a`::Proc.Int@a) x'. Int)"
  expect:
    error: parse
- id: distilled/parse-40370922
  about: It has 55 traits that no earlier case has, such as "in" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes in,tau, // fun x: ( `\nall;\tif\r\nfalse@in then\r\nif\nfalse@in then select\nin `all` a​select\r\n`all` tau a 3 @ tau//\relse select in all A2  select all tau A' 1 @ tau  ()@all\telse select\r\nin all A' select all tau A1 select tau in A'\r\n2@tau"
  expect:
    error: parse
- id: distilled/parse-66809916
  about: It has 60 traits that no earlier case has, such as "]" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\r\nbot: forall `λ`::Proc. Int @ `λ` =//\rFun `λ`::Proc. 甲  [ `λ`];\ndef 甲: forall\r\n0x::Proc. // fun x: ( `\nInt @ 0x = Fun 0x::Proc.​1@0x;\nlet\r\nw = 甲 [send] in\ncase inr [ Int@`all`]2@`all` of inl 0x => select `all`//\rsend AB w\n| inr\n0x\r\n=> select `all` send\nA10 3@send"
  expect:
    program: |-
      processes send, `all`;
      def bot: forall `λ`::Proc. Int@`λ` = Fun `λ`::Proc. 甲 [`λ`];
      def 甲: forall 0x::Proc. Int@0x = Fun 0x::Proc. 1@0x;
      let w = 甲 [send] in
      case inr[Int@`all`] 2@`all` of inl 0x => select `all` send AB w
      | inr 0x => select `all` send A10 3@send
- id: distilled/parse-f6dd58d0
  about: It has 52 traits that no earlier case has, such as ":" before "all".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "let `all` = fun `all`: Int @ _1. fun all': all forall A1::Proc. Int @ `007`. (`all`, all' [`1`]) in//\rlet all'\t=fst​ `all` 1@_1  Fun A1::Proc. 3 @ `007`  \r\nin\nlet `all`​=​snd (`all` all' Fun\nA1::Proc. 7@`007` ) in\n(all', `all`)"
  expect:
    error: parse
- id: distilled/parse-fdd3733d
  about: It has 68 traits that no earlier case has, such as ")" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nAlice, Bob,Carol;\nlet `y` =\n  Λ\r\nW::((Proc\n∖ {} ⇒\r\n*) => ×) ⇒ ∗ \\\r\n{}.\n    λ `z`: W (λ // fun x: ( `\nX::Proc =>\r\n∗. Int@Bob) + W (λ `W`::Proc ⇒ ∗. Int@Bob). ()@Bob // fun x: ( `\nin\n`y` [fun Z::(Proc\t⇒∗)//\r⇒ ×. Int@Bob](inl[Int@Bob] ((Λ Z::* \\​{}.\nλ z: (λ\tX::×. X) `Z` with {}. `z`) [ Int@Bob] // fun x: ( `\n1@Bob))"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      let y =
        Fun W::((Proc without {} => *) => *) => * without {}.
          fun z: W (fun X::Proc => *. Int@Bob) + W (fun W::Proc => *. Int@Bob). ()@Bob in
      y [fun Z::(Proc => *) => *. Int@Bob]
        (inl[Int@Bob] ((Fun Z::* without {}. fun z: (fun X::*. X) Z with {}. z) [Int@Bob] 1@Bob))
- id: distilled/parse-3f8e9624
  about: It has 49 traits that no earlier case has, such as ")" before "of".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\na,Bob;//\rlet `10` =​(1 1@Bob,\n()@Bob) in\ncase​inr[Int@Bob](select​a a None\r\n2@Bob) of​inl `10` =>\r\nselect Bob a `in` (3@Bob,\t`10`)\n|\r\ninr​`10` => select Bob\ta here (`10`, (Fun AB::Proc. 4 @ AB) [Bob])"
  expect:
    error: parse
- id: distilled/parse-2debf99d
  about: It has 47 traits that no earlier case has, such as "_" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Zoë, `10`;\ncom[fun `1`::Proc.//\rInt@`10`//\r-{`1`}->\r\nInt@`10`\r\n-> // fun x: ( `\nInt @ `10`] Zoë\r\n`10`\n  (fun _: Int @ `10`\twith{Zoë}. fun `2`: Int@`10` with {}. let//\rw = (`2`,//\r_) in in `2`)"
  expect:
    error: parse
- id: distilled/parse-d28d5e10
  about: It has 94 traits that no earlier case has, such as "(" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol, X, A10;\r\nlet A1 =Fun // fun x: ( `\nami::Proc.\n    let\tA1 =\n      com[fun ami::Proc. Int @ ami]​X​A10\n        ((Fun\tami'::Proc.\n          Fun ami'4::Proc.\n            Fun ami'5::* => * => *.\n              fun//\rA1: ami'5\r\nInt@ami (Int @ Carol​*//\rInt@ami'4) with {Carol, // fun x: ( `\nami', ami, ami'4, ami'5}.\n1@X)[ami][(fun ami::Proc. ami)ami]\n          [fun ami::*. fun ami'::*. ami]\n          2@ami)\tin\n    3@ami in\r\nlet A1'​= A1 [A10] in\nlet A1'2://\rInt @ A10 // fun x: ( `\n= A1\r\n[A10] in\nlet A1\t= A1[A10]\tin\n(A1', // fun x: ( `\n(A1, A1'2))"
  expect:
    program: |-
      processes Carol, X, A10;
      let A1 =
        Fun ami::Proc.
          let A1 =
            com[fun ami::Proc. Int@ami] X A10
              ((Fun ami'::Proc.
                Fun ami'4::Proc.
                  Fun ami'5::* => * => *.
                    fun A1: ami'5 Int@ami (Int@Carol * Int@ami'4) with {Carol, ami', ami, ami'4, ami'5}.
                      1@X)
                [ami]
                [(fun ami::Proc. ami) ami]
                [fun ami::*. fun ami'::*. ami]
                2@ami) in
          3@ami in
      let A1' = A1 [A10] in
      let A1'2: Int@A10 = A1 [A10] in
      let A1 = A1 [A10] in
      (A1', (A1, A1'2))
- id: distilled/parse-01d4493a
  about: It has 55 traits that no earlier case has, such as "(" before "bot".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes here, null; let bot= Fun _::Proc. fun bot: Int@_. bot​in\nlet bot' =bot​[null]//\rin\nlet bot'2: Int @ null\n= bot\r\n[null]\n1@null in\nlet bot'3//\r=\tbot [here] in\nlet bot =\tbot [here] in\n(bot // fun x: ( `\n3 @ here,​(bot'3 // fun x: ( `\n2@here, (bot'2,\r\nbot' bot'2)))"
  expect:
    program: |-
      processes here, null;
      let bot = Fun _::Proc. fun bot: Int@_. bot in
      let bot' = bot [null] in
      let bot'2: Int@null = bot [null] 1@null in
      let bot'3 = bot [here] in
      let bot = bot [here] in
      (bot 3@here, (bot'3 2@here, (bot'2, bot' bot'2)))
- id: distilled/parse-b8d0b0ca
  about: It has 51 traits that no earlier case has, such as "[" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes AB,//\rA2, X';\nif\r\ninr[ // fun x: ( `\nλ Λίνα::Proc. ()@Λίνα  AB]()@AB then\n  select AB\tX' X' select X'\r\nA2//\rNone\n((Λ Zoë::Proc.8 @ Zoë)) [A2]\nelse select AB//\rX' Maybe select X' A2 A' com[fun 0x::Proc. Int@0x] AB A2 7 @ AB"
  expect:
    program: |-
      processes AB, A2, X';
      if inr[fun Λίνα::Proc. Unit@Λίνα AB] ()@AB then
        select AB X' X' select X' A2 None (Fun Zoë::Proc. 8@Zoë) [A2]
      else select AB X' Maybe select X' A2 A' com[fun 0x::Proc. Int@0x] AB A2 7@AB
- id: distilled/parse-db796016
  about: It has 47 traits that no earlier case has, such as "," before "Ben".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nAnn, Ben; if true @ Ann then if true@Ann then select Ann Ben 1 10@Ben else//\rselect Ann Ben 002​21@Ben\nelse // fun x: ( `\nif true@Ann // fun x: ( `\nthen select\nAnn Ben 2​20 @ Ben else​select  \r\nBen `3`\r\n30@Ben"
  expect:
    error: parse
- id: distilled/parse-9ff58f94
  about: It has 78 traits that no earlier case has, such as "_" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​Dave, `Int`, `in`, None;\n(Fun\t`z`::Proc without {`Int`}.\n  case (Fun `10`::Proc.inr[Int@`z`] (fun _: Int@`Int` with {`10`, z}. ()@`in`)) [Dave]of\n    inl 0x => select `in` None\noffer fun Λίνα: Int@z with {all}.//\r8@`Int`\t|//\rinr // fun x: ( `\n_ =>\n    select `in` None `Int`\nFun//\rsend::*.\tfun Λίνα:\tsend\twith // fun x: ( `\n{z}.​Λίνα\r\n  [ Int@z//\r-{all}-> Int@`Int`]\n      (fun // fun x: ( `\n`007`:\tInt@`z` with//\r{all}. 9 @ `Int`))\n  [Dave]\n  0@Dave"
  expect:
    program: |-
      processes Dave, `Int`, `in`, None;
      (Fun z::Proc without {`Int`}.
        case (Fun `10`::Proc. inr[Int@z] (fun _: Int@`Int` with {`10`, z}. ()@`in`)) [Dave] of
          inl 0x => select `in` None offer fun Λίνα: Int@z with {all}. 8@`Int`
        | inr _ =>
          select `in` None `Int`
          Fun send::*.
            fun Λίνα: send with {z}.
              Λίνα [Int@z -{all}-> Int@`Int`] (fun `007`: Int@z with {all}. 9@`Int`))
        [Dave]
        0@Dave
- id: distilled/parse-c943e108
  about: It has 57 traits that no earlier case has, such as "[" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef `in`: forall\n`in`::Proc.\nforall in'::Proc. forall in'2::Proc. Int@`in`\n->{in'2} Int @ `in` // fun x: ( `\n=\n  Fun\t`in`::Proc.\n    Fun\r\nin'::Proc.Fun in'2::Proc. fun bot: Int@`in` with {in', in'2}.\r\n`in` [`in`] [in']  [ in'2]bot;\n`in`  [ fun `in`::Proc. `in` //\r`1`] // fun x: ( `\n [ _] [_] 1 @ `1`  [ _] 1@`1`"
  expect:
    program: |-
      processes `1`, _;
      def `in`: forall `in`::Proc. forall in'::Proc. forall in'2::Proc. Int@`in` -{in'2}-> Int@`in` =
        Fun `in`::Proc.
          Fun in'::Proc. Fun in'2::Proc. fun bot: Int@`in` with {in', in'2}. `in` [`in`] [in'] [in'2] bot;
      `in` [fun `in`::Proc. `in` `1`] [_] [_] 1@`1` [_] 1@`1`
- id: distilled/parse-0baf049f
  about: It has 86 traits that no earlier case has, such as "(" before "::".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol,\tall,offer;\r\nlet AB: ∀ ami::Proc. ∀ AB::∗​∖ {Carol,all,offer}. AB→∅ AB × AB\n=​let A2: ∀ // fun x: ( `\nA10::×​without{Carol,​all,\noffer}. A10 -> A10 ×\r\nA10=\n    let A2 = Λ ami::Proc. Fun//\rAB::× \\ {Carol, all, ami}. λ AB:AB.(::, AB) in\n    let AB//\r= A2  [ offer] in\n    A2 [offer] in\n  ΛΛίνα::Proc. A2 in\n(Λ AB::× \\ {}. λ A2: AB +AB. Λ\r\nΛίνα::Proc.λAB: ∀ `Λίνα`::Proc.​Int@`Λίνα`. AB)\n   [ Int @ all]\n(inl[Int @ all] 1@all)\n  [Carol]\n   Fun\tΛίνα::Proc. 2@Λίνα \n  [offer]"
  expect:
    error: parse
- id: distilled/parse-cab4d193
  about: It has 86 traits that no earlier case has, such as "]" before "ok".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes User, Shop, Keeper;\ndef login: forall U::Proc. // fun x: ( `\n∀ S::Proc. ∀ K::Proc. Bool@K ->{} Bool @ U →∅{S, K} Int @ S =\r\nΛ U::Proc.\n    ΛS::Proc.\n      Fun K::Proc.\n        λ // fun x: ( `\nok: ()@U​+ Unit@K.​λagain: Bool@U.\n            if ok then select​K U Good select\r\nK S\r\nGood 1 @ S\r\nelse\n              select // fun x: ( `\nK U\nBad\r\nif again then\r\nselect U K Again select\r\nK\r\nS Again login//\r [ U] [S][K] ok\nfalse@U else select U//\rK Stop​select K S Stop​0@S;\tlogin  [ User] [Shop]\t[Keeper] false@Keeper  inl[( ) @ User]\r\n()@S "
  expect:
    error: parse
- id: distilled/parse-e71769a3
  about: It has 62 traits that no earlier case has, such as "\n" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `007`, Bob;​case com[fun\r\nV::Proc.\nInt @ `V` + Int@V] Bob//\rBob\n     // fun x: ( `\nselect​`007` // fun x: ( `\n`007` Right inl[(fun​`V`::*.\r\nV) Int @ Bob] 0@Bob  // fun x: ( `\nof\n  inl None => select//\rBob​; `007` Right 2@`007`\n| inr None\t=>\n  select Bob `007`//\rX case inr[Int@`007`] 3@`007` of//\rinl // fun x: ( `\nNone​=> 4@`007` | inr\tNone =>None"
  expect:
    error: parse
- id: distilled/parse-e56264a5
  about: It has 93 traits that no earlier case has, such as "]" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 甲,//\roffer, tau,​bot, all, ami,Grace;\ndef A': forall​AB::Proc.∀ X'::Proc.\n      Int@X' →∅ ( Int@X' ->{} Int@X'\t-{}-> // fun x: ( `\nInt @ AB) →∅ // fun x: ( `\nInt@X' →∅ (Int@X' -{}-> Int @ X')​-{}->\nInt@AB\n=\n  Λ X'::Proc. Λ AB::Proc.\n      λ A: Int@AB. fun __proto__: (Int@AB ->{} Int@AB) ->\nInt@X'. λ `w`: Int@AB. __proto__;\ndef A10:\t∀\nX'::Proc. Int@X' -{}->Int@X' =Λ X::Proc. fun A: Int @ X.\nsnd (A2 [`X`] [X], A);\ndef A2: ∀ x::Proc. ∀ X::Proc. Int@X​=\n  ΛX'::Proc​∖ {}. Λ _::Proc. com[λ`1`::Proc. Int@`1`] X' _ 1@X';\nlet w= A'\nin (Fun X'::Proc.//\rλ None: Int@X'. ()@X') [甲] 2 @ `甲`"
  expect:
    program: |-
      processes 甲, offer, tau, bot, `all`, ami, Grace;
      def A': forall AB::Proc.
          forall X'::Proc.
            Int@X' -> (Int@X' -> Int@X' -> Int@AB) -> Int@X' -> (Int@X' -> Int@X') -> Int@AB =
        Fun X'::Proc.
          Fun AB::Proc.
            fun A: Int@AB. fun __proto__: (Int@AB -> Int@AB) -> Int@X'. fun w: Int@AB. __proto__;
      def A10: forall X'::Proc. Int@X' -> Int@X' = Fun X::Proc. fun A: Int@X. snd (A2 [X] [X], A);
      def A2: forall x::Proc. forall X::Proc. Int@X =
        Fun X'::Proc without {}. Fun _::Proc. com[fun `1`::Proc. Int@`1`] X' _ 1@X';
      let w = A' in (Fun X'::Proc. fun None: Int@X'. ()@X') [甲] 2@甲
- id: distilled/parse-752694ac
  about: It has 87 traits that no earlier case has, such as "]" before "ok".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef login: forall U::Proc.​forall S::Proc. forall K::Proc. Bool@K -> Bool@U -{`S`, K}-> Int@S =\n  Fun K::Proc.\n    Fun​S::Proc.\n      Fun​K::Proc.fun ok: Bool @ K.\n          fun again:\tBool @ U.\n            if ok then//\rselect K `U` Good\r\nselect K // fun x: ( `\nS Good 1@S\n            else\n              select `K` U // fun x: ( `\nBad​if again then\tselect U K Again select K // fun x: ( `\nS Again login  [ U] [S] [K] ok false@U\n              else select U `K` Stop\r\nselect K `S` // fun x: ( `\nStop // fun x: ( `\n0@`S`;\nlogin  [ User]  [ Shop]  [ Keeper] false @ Keeper​true@User"
  expect:
    program: |-
      processes U, User, Shop, Keeper;
      def login: forall U::Proc. forall S::Proc. forall K::Proc. Bool@K -> Bool@U -{S, K}-> Int@S =
        Fun K::Proc.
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
- id: distilled/parse-314ba219
  about: It has 60 traits that no earlier case has, such as ")" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes z,​_, X;\ndef A': ∀ `2`::Proc. ∀​all::∗. all →∅ all =\n  Λ`2`::Proc.\nFun all::∗ \\{}. λ here: all. here;\ndef a:\t∀ 2::Proc.\nInt@2 ∗ Int @ 2 = Λ 2::Proc. (1@002, 2@2);\ncase\r\nfalse@z\tof inl here ⇒\tselect\tz _ None select _ X\n__proto__ λ None: Int@_ with {}.3 @ X\t| inr here//\r=> select​z _ A2 select _\tX\r\nA1 λ None://\rInt @ _ with {}. 4@X"
  expect:
    error: parse
- id: distilled/parse-29339f76
  about: It has 78 traits that no earlier case has, such as "," before "Ken".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,Bob, Carol, // fun x: ( `\nDave,\r\nErin,\tFrank,​Grace, Heidi, Ivan, Judy, Ken, Lena;\n(let // fun x: ( `\nv = 1@Erin in\tcase inr [ Unit@Grace] (2@Ken, v)\r\nof inl\tw => select\tKen\tJudy No inl [ Int@Erin] () @ Judy\n| inr z => select Ken\r\nJudy Again inl[Int @ Erin] () @ Judy,fun v: forall R::* without {Erin,\r\nGrace} =>\n*.\n      R // fun x: ( `\n((Unit@Heidi​-{Ivan, Lena}->\tUnit@Dave) ->{Carol, Frank}\n      Int@Bob ->{Ken} Int@Lena) ->{Bob, Carol, Dave,\nFrank, Grace, Heidi, Ken, Lena,R}Int @ Ivan with{}.\n    (3@Grace, 4@Carol))"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
      (let v = 1@Erin in
        case inr[Unit@Grace] (2@Ken, v) of inl w => select Ken Judy No inl[Int@Erin] ()@Judy
        | inr z => select Ken Judy Again inl[Int@Erin] ()@Judy,
        fun v: forall R::* without {Erin, Grace} => *.
            R ((Unit@Heidi -{Ivan, Lena}-> Unit@Dave) -{Carol, Frank}->
            Int@Bob -{Ken}-> Int@Lena) -{Bob, Carol, Dave, Frank, Grace, Heidi, Ken, Lena, R}->
            Int@Ivan with {}.
          (3@Grace, 4@Carol))
- id: distilled/parse-8a546dc9
  about: It has 80 traits that no earlier case has, such as "A2" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _,\r\nZoë, z, _1,0x, Frank;​def//\rnull: ∀ A2::Proc.​forall __proto__::Proc. Bool@A2\r\n-{__proto__}-{}-> Int@A2 = // fun x: ( `\nΛ __proto__::Proc.\n    Fun//\rA1::Proc.\n      λ None: Bool@__proto__ with {A1}.\n        if None then\n          select __proto__ A1 AB let A2 = null[__proto__] [A1] false@__proto__ in\n          select\r\n__proto__\r\nA1 A2\n          select A1 A1 A10​A'\n        else select\r\n__proto__ A1​`A` select A1 A1 A2//\r1@__proto__;case select Zoë Frank X inl[Int@_1 ∗ Int@_1] 2@Zoë of inl A' => 3 @ _1 |\tinr A' ⇒\r\nfst​A'"
  expect:
    error: parse
- id: distilled/parse-5c036243
  about: It has 32 traits that no earlier case has, such as "." before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let A2 = fun A2: ()@A. A2 in
    let A2' = A2 ()@A in
    let A2'2 = A2 A2' in
    let A2'3 = A2 A2'2 in
    let A2 = A2 A2'2 in
    (A2'2, (A2'3, (A2', A2)))
  expect:
    program: |-
      processes A;
      let A2 = fun A2: Unit@A. A2 in
      let A2' = A2 ()@A in
      let A2'2 = A2 A2' in
      let A2'3 = A2 A2'2 in
      let A2 = A2 A2'2 in
      (A2'2, (A2'3, (A2', A2)))
- id: distilled/parse-e5b5518e
  about: It has 42 traits that no earlier case has, such as "," before "Cy".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Ben, Cy; // fun x: ( `\nlet tell = Λ//\rS::Proc. Λ\tR::Proc. λ v://\rInt@S. com[λ `X`::Proc. Int@X] S S v in\nlet both = Λ S::Proc. λ v: Int@S. (tell  [ S] // fun x: ( `\n[Ben] v, tell [S] [Cy] `v`) in\nboth\t [ Ben] 9@Ben"
  expect:
    program: |-
      processes Ben, Cy;
      let tell = Fun S::Proc. Fun R::Proc. fun v: Int@S. com[fun X::Proc. Int@X] S S v in
      let both = Fun S::Proc. fun v: Int@S. (tell [S] [Ben] v, tell [S] [Cy] v) in
      both [Ben] 9@Ben
- id: distilled/parse-12370689
  about: It has 46 traits that no earlier case has, such as "]" before "->".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​Int, in, here, Dave;\ndef send:∀ A::Proc.\tInt @ A =//\rFun​A::Proc.bot\r\n[A] ->{}9223372036854775808 @ A;\ndef bot: ∀ A::Proc. Int@`A`  Int @ A = Λ A::Proc. λA: Int @ A with {}.​bot [`A`] nowhere;\n(send [`in`], bot // fun x: ( `\n[here] ((send [ here])))"
  expect:
    error: parse
- id: distilled/parse-ebf235d6
  about: It has 62 traits that no earlier case has, such as "(" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Bob, `2`;\ncom[fun​Zoë::Proc. Int @ Zoë] `2` // fun x: ( `\nBob\n  \tcase​inl[Int@Bob]  snd (0@Bob, 1@`2`)  of inl\n_1 =>com[fun​send::Proc.\tInt @ send]`2`​`2` // fun x: ( `\n_1\n  | inr x' =>let\r\nX'\t= 4@`2` // fun x: ( `\nin\n    let\tx'//\r= // fun x: ( `\nfun\t_:Int@Bob\n-{`2`}->//\rInt@Bob.\n        fun _1:((fun//\r`Λίνα`::Proc. Int@`2`\n+ Int@`Λίνα`)) Bob. (_1, (_\n3@Bob,(X',​x'))) in // fun x: ( `\nX' "
  expect:
    error: parse
- id: distilled/parse-239c8d6a
  about: It has 77 traits that no earlier case has, such as "=>" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase case​inr [ Int@z]3@z//\rof​inl Zoë​=> select\tz​Bob 0x false @ `z`\n  | // fun x: ( `\ninr Zoë => select // fun x: ( `\nz\tBob No true @ z of\n  inl Zoë =>\tlet//\rΛίνα = com [ fun `10`::Proc. Int@`10`] z\tBob//\r2 @ `z`​in\n    select z Bob 0x\n     Fun Zoë::Proc without {`z`}.//\r9 @ Zoë  [Bob] | inr Λίνα =>\n  let ami\r\n= com[fun 0x::Proc. Int @ 0x]\nz//\rBob 2@z\r\nin//\rselect z Bob\r\n甲\n  let `λ`​= ()@Bob in\r\nlet\tZoë: Unit@z = // fun x: ( `\nfst (com[fun\t`10`::Proc. Unit@`10` * Unit@Bob]`z` z // fun x: ( `\n(Λίνα, `λ`)) in\n  0@Bob"
  expect:
    program: |-
      processes z, Bob;
      case case inr[Int@z] 3@z of inl Zoë => select z Bob 0x false@z
        | inr Zoë => select z Bob No true@z of
        inl Zoë =>
          let Λίνα = com[fun `10`::Proc. Int@`10`] z Bob 2@z in
          select z Bob 0x
          Fun Zoë::Proc without {z}. 9@Zoë [Bob]
      | inr Λίνα =>
        let ami = com[fun 0x::Proc. Int@0x] z Bob 2@z in
        select z Bob 甲
        let `λ` = ()@Bob in
        let Zoë: Unit@z = fst (com[fun `10`::Proc. Unit@`10` * Unit@Bob] z z (Λίνα, `λ`)) in
        0@Bob
- id: distilled/parse-75b66e28
  about: It has 62 traits that no earlier case has, such as "_" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet all\n=\n  let\r\nall =\n    Λ V::(× ⇒ Proc \\ {x}) ∖ {x}.//\rλ all:  λ // fun x: ( `\n_1::Proc. Int @ _1   V  Int @ _1 -{}-> Int@_  . 9@_ in\n  let//\rall = λ​ ​all': Int@_1. (all', all [λ V::∗. _1]​all')//\rin\n  case // fun x: ( `\ninl[Int @ _1]5@_1 of inl `all` ⇒ select\n_1 x\nami select\n_1 _ bot 7 @ x\n  | inr​all => select _1 `x` 甲 select _1 _ `甲`\tselect _ _ bot\t5 @ x​in\nlet all'\r\n= all​in\nall"
  expect:
    program: |-
      processes x, _, _1;
      let `all` =
        let `all` =
          Fun V::(* => Proc without {x}) without {x}.
            fun `all`: fun _1::Proc. Int@_1 V Int@_1 -> Int@_. 9@_ in
        let `all` = fun all': Int@_1. (all', `all` [fun V::*. _1] all') in
        case inl[Int@_1] 5@_1 of inl `all` => select _1 x ami select _1 _ bot 7@x
        | inr `all` => select _1 x 甲 select _1 _ 甲 select _ _ bot 5@x in
      let all' = `all` in
      `all`
- id: distilled/parse-7e45d4dd
  about: It has 48 traits that no earlier case has, such as "\r" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, null,//\rhere;\ncom[λ007::Proc. Int@007] tau tau\r\n(let A =\n    λ A: ∀ in::∗.//\rin -{}->{here} `in`.\n      `A`​[Int@tau]  A [Int@tau]  A [Int @ tau]\t(A [Int@tau] 1@tau)//\r//\r in\n  (Λ 007::Proc ∖{tau, null}. A  // fun x: ( `\nΛ in::∗. λw: `in`\r\nwith\r\n{}. w )//\r[here])"
  expect:
    error: parse
- id: distilled/parse-7dc70cd5
  about: It has 83 traits that no earlier case has, such as "=" before "com".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef fetch: ∀//\rC::Proc.\r\n∀ G::Proc.\t∀ S::Proc. Bool@S * Bool@`S` →∅ Int@`C` -{G, S}-> Int Int@C\n=\n  Λ​C::Proc.\n    Λ G::Proc.\n      Λ\nS::Proc. // fun x: ( `\nfun ready: Bool@S ∗ // fun x: ( `\nBool@S with\n{}.\n          λ request:\nInt@C.\n            let query = com [ λ X::Proc. Int @ X] `G` S  com[λ X::Proc. Int@X] `C` `G` request \nin\n            if\tfst ready then\tselect S G Done​com[λ​X::Proc. // fun x: ( `\nInt@X]G C  com [ λ\t`X`::Proc.Int@X] `S` `G` query\telse select\tS G​Retry fetch [ C]  [ G]  [ S] (snd ready, true@S) request;\nfetch [Client] [Gateway] [Server] (false@Server,//\rtrue@Server) 7@Client"
  expect:
    error: parse
- id: distilled/parse-4b28e430
  about: It has 77 traits that no earlier case has, such as "{" before "in".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nin, tau, all;\ncase  fun // fun x: ( `\n`λ`: Int@tau→{in} // fun x: ( `\nInt@tau\twith {}. inl[Int@in] (`λ` 256@tau)  select `all`//\rtau A10 λ `λ`:Int@tau with​{in}. `λ`  of\n  inl `λ` // fun x: ( `\n=>\n    select in all A1\n    select tau\n`in` Stop\n    let λ': Int@tau = `λ` // fun x: ( `\nin\n    com [ fun a::Proc. ()@a] all tau\n      ((let​`λ` // fun x: ( `\n= (`λ`,\r\nλ')//\rin com [ λ a::Proc. ( )@a]\ntau all ()@tau)) // fun x: ( `\n| inr `λ` => select // fun x: ( `\nin all Stop case false@tau of\r\ninl `λ` =>//\r() @ tau | // fun x: ( `\ninr `λ`​⇒ ()@tau"
  expect:
    error: parse
- id: distilled/parse-dc83f731
  about: It has 51 traits that no earlier case has, such as "X'" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(let x': Int @ 0x = // fun x: ( `\n1@0x\r\nin​fun x'1: Int@`1`.\n  fun x'2: Unit@0x -> // fun x: ( `\nInt @ `007`.select 0x `2` Λίνα\n    x'2​(com[fun X'::Proc.\r\nUnit @ X']0x `007`\n(let\tx' = (fun // fun x: ( `\nx': Int @ `1`. x'2 () @ 0x, (x'2 ()@0x, (x'1,​x'))) in ()@`007`)))2@`1`\n  (fun x':\tUnit@`2` // fun x: ( `\nwith {}. 3@`007`)"
  expect:
    program: |-
      processes 0x, `1`, `007`, `2`;
      (let x': Int@0x = 1@0x in
      fun x'1: Int@`1`.
        fun x'2: Unit@0x -> Int@`007`.
          select 0x `2` Λίνα
          x'2
            (com[fun X'::Proc. Unit@X'] 0x `007`
              (let x' = (fun x': Int@`1`. x'2 ()@0x, (x'2 ()@0x, (x'1, x'))) in ()@`007`)))
        2@`1`
        (fun x': Unit@`2` with {}. 3@`007`)
- id: distilled/parse-2b8c439c
  about: It has 70 traits that no earlier case has, such as "\t" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol, Dave; let `w` = let z =​Λ H::(Proc =>​∗) ⇒\t× \\{}. λ\r\nv: H (λZ::Proc. Int@Dave). v in z in\r\nΛ//\r`Z`::Proc ∖ {Carol, Dave}.\n  λy: Int @ Carol.\n    (let `v`= select\r\nDave Dave Go 2 @ Bob\nin Λ `Y`::Proc. (y, v),\tlet z =\tλ v: Int@Z. (v, y)in // fun x: ( `\nlet v =//\rcom[λ W::Proc. Int @ Carol × Int@Carol] Z Z//\r(snd (z 0@Z), y) in // fun x: ( `\nλ u: Int@Alice\t+ Int@Bob\r\n->{Bob} Int@Bob -{Bob, Carol, `Z`}->{}​Int@Dave.\n        (u (inr[Int @ Alice] 6@Bob) 4@Bob, snd v))"
  expect:
    error: parse
- id: distilled/parse-7c4fdd5a
  about: It has 52 traits that no earlier case has, such as "\r" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "let\r\noffer: ∀ ami::∗.\nami -> ami\r\n= Λ all::*. λ ami:\nall. __proto__ in\nlet\n__proto__​= offer [Int@`λ`] 9223372036854775807@`λ` in\nlet __proto__' = offer  [ Int@Λίνα] 2147483648@Λίνα\tin\nlet __proto__'3 = offer\t [ Int @ `λ`] __proto__ in\nlet offer = offer  [ Int@Λίνα] __proto__' in//\r(__proto__'3, (__proto__, (__proto__', offer)))"
  expect:
    program: |-
      processes `λ`, Λίνα;
      let offer: forall ami::*. ami -> ami = Fun `all`::*. fun ami: `all`. __proto__ in
      let __proto__ = offer [Int@`λ`] 9223372036854775807@`λ` in
      let __proto__' = offer [Int@Λίνα] 2147483648@Λίνα in
      let __proto__'3 = offer [Int@`λ`] __proto__ in
      let offer = offer [Int@Λίνα] __proto__' in
      (__proto__'3, (__proto__, (__proto__', offer)))
- id: distilled/parse-8de98c75
  about: It has 22 traits that no earlier case has, such as ";" before "Λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nA, `B`;Λ H::  Proc => ∗\t\r\n=> ∗  without {`A`}.1@A"
  expect:
    program: processes A, B; Fun H::Proc => * => * without {A}. 1@A
- id: distilled/parse-9dc998b5
  about: It has 43 traits that no earlier case has, such as "=" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let _1 =
      Fun A'::Proc.
        case inl[Int@A' + Int@_] 1@A' of inl _1 => select _ 0x A' select A' Dave x select 0x `2` A1 _1
        | inr _1 => select _ 0x x' select A' Dave Maybe select 0x `2` A2 2@A' in
    let _1' = _1 [`2`] in
    let _1'2 = _1 [Dave] in
    let _1 = _1 [0x] in
    (_1', (_1'2, _1))
  expect:
    program: |-
      processes _, 0x, Dave, `2`;
      let _1 =
        Fun A'::Proc.
          case inl[Int@A' + Int@_] 1@A' of inl _1 => select _ 0x A' select A' Dave x select 0x `2` A1 _1
          | inr _1 => select _ 0x x' select A' Dave Maybe select 0x `2` A2 2@A' in
      let _1' = _1 [`2`] in
      let _1'2 = _1 [Dave] in
      let _1 = _1 [0x] in
      (_1', (_1'2, _1))
- id: distilled/parse-443869fd
  about: It has 24 traits that no earlier case has, such as "@" before "Q1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: 'processes Q2, P; let `p`: Int@Q2 * Int@P = (com[fun  ::Proc. Int@X] Q2 Q1 3@Q1, 4@P) in snd p'
  expect:
    error: parse
- id: distilled/parse-4ef17371
  about: It has 57 traits that no earlier case has, such as "w'" before "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet 0x= let w =//\r3@Zoë in w in\nlet `007` =0x//\rin // fun x: ( `\nlet Λίνα =\r\n0x in​let 甲: Int @ Zoë // fun x: ( `\n= Λίνα in // fun x: ( `\nlet//\rw = Λίνα​in\nlet w' =`007` in let w'9 =\tw in\nlet w'10: forall\nhere::Proc.\r\nInt@Zoë = Fun tau::Proc. w'9 in\nlet\r\nw'11 = w'10 [(fun `Int`::Proc. `Int`) Zoë]​in\nlet w'12//\r= w'10\t[Zoë] in\nlet w'13 =​w'10 [Zoë] in let w'14 = w'10 // fun x: ( `\n[Zoë]\nin\nw'14"
  expect:
    program: |-
      processes Zoë;
      let 0x = let w = 3@Zoë in w in
      let `007` = 0x in
      let Λίνα = 0x in
      let 甲: Int@Zoë = Λίνα in
      let w = Λίνα in
      let w' = `007` in
      let w'9 = w in
      let w'10: forall here::Proc. Int@Zoë = Fun tau::Proc. w'9 in
      let w'11 = w'10 [(fun `Int`::Proc. `Int`) Zoë] in
      let w'12 = w'10 [Zoë] in
      let w'13 = w'10 [Zoë] in
      let w'14 = w'10 [Zoë] in
      w'14
- id: distilled/parse-fc9583e3
  about: It has 32 traits that no earlier case has, such as "," before "Cy".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Ben, Cy \nlet tell = Λ S::Proc. Λ `R`::Proc. fun `v`: Int@S. com[λ X::Proc. Int@`X`] S R v in\nlet both = Λ S::Proc. fun v: Int@S. tell [S] [Ben] in\nboth [Ben] 9@Ben"
  expect:
    error: parse
- id: distilled/parse-58a64db1
  about: It has 61 traits that no earlier case has, such as "=" before "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nz, X', `x`;let // fun x: ( `\nA' // fun x: ( `\n=​if​(Λ here::Proc. false@here)  [ X'] then (select X' x Yes λ // fun x: ( `\nw:​()@x with {}. w) ()@x\n  else\n    if true@X' // fun x: ( `\nthen (select\r\nX' x//\rbot select X' `x`\r\nsend fun `A`:\t()@`x` with {}. `A`) ()@x // fun x: ( `\nelse (select X' x bot select​X' x offer λ\tAB: ( )@x with {}. AB)​()@x//\rin​select `x` X' `λ`\nlet\nAB: (λ `Int`::Proc. ( ) @ Int) x = select\r\nX'//\rz\r\n甲 A' in\nlet A= AB in\nAB"
  expect:
    error: parse
- id: distilled/parse-44a3176c
  about: It has 55 traits that no earlier case has, such as ":" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 01, _, Erin,\tX,​x';\nlet _ = Λx'::∗. λ _: x'.\nlet _ = _\nin//\rlet\n_'​= _ in _ in\nlet//\r_ = _ in\tFun x'::∗. λ _: x'.\n    let _ =\n      fun // fun x: ( `\n_: ( )@_'.\n        let _ = fun _: x'. Fun _::∗.λ _: _.\r\nλ\n_'://\rx'. _\r\nin\n        Λ x'::*. λ _: x'. λ _': Int @ 1. _ in\n    _ ()@1//\r [ ∀ _'::*. _' -{_, x'}→∅ _'] (Λ _'::∗.fun _:\n_' with {_, x'}. _) 6@`1`  [ Int@1]\n      7 @ 01"
  expect:
    error: parse
- id: distilled/parse-2dcea373
  about: It has 62 traits that no earlier case has, such as ")" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes a, Erin, A, AB, A';\nlet `1` =\n  com[fun `007`::Proc. Unit @ Erin * Unit @ `007`]a A'\n    (let `1` = Fun `all`::*​=> Proc. fun​`1`: (fun 甲::Proc. Int@甲) (`all`\tInt@`A`). () @ a // fun x: ( `\nin\r\nlet w = `1` [fun `in`::*. A'] 1@A' in\n    com [ fun `007`::Proc. Unit@`007`\t* Unit @ a] A' Erin\n      (case\r\ninl [ Int@A' ->{`a`} // fun x: ( `\nUnit @ AB]()@A of inl X' =>\r\nselect AB Erin\nx'\n(()@A', () @ a)\n      | inr X' => select\r\nA Erin\tA//\r(()@A', w))) in\nlet X' = snd\r\n`1` in\nfst\t`1`"
  expect:
    program: |-
      processes a, Erin, A, AB, A';
      let `1` =
        com[fun `007`::Proc. Unit@Erin * Unit@`007`] a A'
          (let `1` = Fun `all`::* => Proc. fun `1`: (fun 甲::Proc. Int@甲) (`all` Int@A). ()@a in
          let w = `1` [fun `in`::*. A'] 1@A' in
          com[fun `007`::Proc. Unit@`007` * Unit@a] A' Erin
            (case inl[Int@A' -{a}-> Unit@AB] ()@A of inl X' => select AB Erin x' (()@A', ()@a)
            | inr X' => select A Erin A (()@A', w))) in
      let X' = snd `1` in
      fst `1`
- id: distilled/parse-1255cda0
  about: It has 63 traits that no earlier case has, such as ")" before "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " def​f: forall T::(×​⇒*) ⇒ ×.\n    T//\r fun S::∗.forall F::Proc \\ // fun x: ( `\n{T (λ F::×.\n`S`)} ⇒ ∗ \\ {S}. S × // fun x: ( `\nS  ->{}\n    T (λ S::×. // fun x: ( `\n∀ F::Proc ∖ {T\r\n(λ F::×. S)} ⇒ × without\t{S}.S ×\r\nS) =\n  Fun T::(× =>\r\n×) ⇒ * ∖​{}.\n    λ x:  λS::∗. S   T (λ S::×.\n        ∀`F`::(Proc\r\n\\ {T (fun//\rF::*. S)} ⇒\n*​\\ {S}//\r∖ {}) \\ {}. S ∗ S) .\n      x;\ncom[λ X::Proc. Int @ X] Erin Bob (`f` [fun T::× // fun x: ( `\n⇒ ∗. Int@Erin] 9@Erin)"
  expect:
    error: parse
- id: distilled/parse-680cde0c
  about: It has 70 traits that no earlier case has, such as ")" before "×".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​A2;​let null =\n  λ null.Int @ A2\r\nwith {}.\n    λ​null': (λ 甲::Proc. (Int@甲 ∗ Int@甲) × (Int@甲 →∅Int @ 甲)) A2. // fun x: ( `\n(null, snd\nnull' null)in // fun x: ( `\nlet\nnull'\n= null 1@A2 in\nlet null'2 = null 3@A2 ((9@A2,2 @ A2), λ null: Int@A2 with\t{}.\nnull)//\rin//\rlet null'3 = fst ((null//\r(snd null'2) (null'2, com[fun 甲::Proc. Int@甲] A2 A2))) in\nlet//\rnull: Int@A2 ∗​Int @ A2\r\n= null ((fst null'2))(null'2, fun null:\tInt@A2\twith{}. null) in\n(fst null,\n  (null'3,\t(snd (null'\r\n(null,λ null:  fun 甲::Proc. Int@甲  A2 with {}. null)), fst null'2)))"
  expect:
    error: parse
- id: distilled/parse-f69b733d
  about: It has 49 traits that no earlier case has, such as "\r" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rAlice, // fun x: ( `\nBob, Carol, Dave, Erin,Frank, Grace,​Heidi,\tIvan, Judy;//\rif false@Carol then​select Carol\r\nAlice Yes\n  select Carol Dave\tGo\nselect Carol // fun x: ( `\nJudy Stop\n  select Judy\nall Ivan Go\n  select​Alice Dave Left\n  ()@Ivan else select Carol // fun x: ( `\nJudy // fun x: ( `\nStop\r\nselect\tJudy Ivan Go select Alice Dave//\rLeft\r\n() @ Ivan"
  expect:
    error: parse
- id: distilled/parse-4967e962
  about: It has 25 traits that no earlier case has, such as "," before "Q1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Q2, Nobody, Q1; let p: Int@Q2 * Int @ P =\t(com [ fun X::Proc. Int@X]\nQ1\nQ2 3@Q1,\t4@P)​in snd // fun x: ( `\np"
  expect:
    program: 'processes Q2, Nobody, Q1; let p: Int@Q2 * Int@P = (com[fun X::Proc. Int@X] Q1 Q2 3@Q1, 4@P) in snd p'
- id: distilled/parse-588f1d85
  about: It has 64 traits that no earlier case has, such as ")" before "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\nf: ∀ X::Proc.\r\n(Int@`X` -{}-> Int@X) -{}-> Int@X=Fun X::Proc\r\nwithout\r\n{}. λ x: Int@X​-{X}-> Int@X. select//\rX X Left 1@X; def h: ∀X::Proc. ∀`T`::∗ => ×. T Int@`X` + Int@X -{}-> Int@X × (T Int@X+ // fun x: ( `\nInt @ X) =Λ\r\nX::Proc//\rwithout {}//\rwithout {}.​Λ\t`T`::∗ ⇒\n∗. λ // fun x: ( `\nx: `T` Int@X+ Int @ X.(f//\r[X] (λ​`y`: Int @ X with\t{}.`y`),x);\n(snd (`h`[Alice]\n [ λ // fun x: ( `\n`T`::∗. // fun x: ( `\nInt@Erin] (inr[Int @ Erin] 2@Alice)), // fun x: ( `\nf [Erin]​(λ\tx:​Int @ Erin​with//\r{}. x))"
  expect:
    program: |-
      processes Alice, Erin;
      def f: forall X::Proc. (Int@X -> Int@X) -> Int@X =
        Fun X::Proc without {}. fun x: Int@X -{X}-> Int@X. select X X Left 1@X;
      def h: forall X::Proc. forall T::* => *. T Int@X + Int@X -> Int@X * (T Int@X + Int@X) =
        Fun X::Proc without {} without {}.
          Fun T::* => *. fun x: T Int@X + Int@X. (f [X] (fun y: Int@X with {}. y), x);
      (snd (h [Alice] [fun T::*. Int@Erin] (inr[Int@Erin] 2@Alice)),
        f [Erin] (fun x: Int@Erin with {}. x))
- id: distilled/parse-3a09483f
  about: It has 36 traits that no earlier case has, such as "," before "None".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, here, None;\nlet `Int` =\n  fun `Int`: Int@None.\n    fun Int': Int@None. case inl[Int@None] 1@None of inl `Int` => Int' | inr Int' => `Int` in\nlet Int' = `Int` 2@None  select here tau __proto__ 3@None  in\n`Int` Int'  `Int` Int' Int' "
  expect:
    error: parse
- id: distilled/parse-4dbe6e4e
  about: It has 73 traits that no earlier case has, such as "[" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob,\r\nCarol;\ndef hop: forall A::Proc. forall​B::Proc. Int@A-{Unit@A}-> Int@B\r\n=\n  Fun `A`::Proc.Fun\nB::Proc. fun token: Int@`A`.\r\ncom[fun//\r`X`::Proc. Int @ X]//\rA B token;\ndef//\rring: forall A::Proc.\tforall B::Proc.\r\nforall\r\n`C`::Proc. Bool @ A\n-> Int@A->{B,C} Int@A =\tFun A::Proc.\n    Fun B::Proc.\n      Fun // fun x: ( `\nC::Proc.\n        fun forward: Bool @ A.\r\nfun token: Int@`A`.\n            if forward then\r\nselect A B Forward hop​[`C`] // fun x: ( `\n [ A] (hop [B] [ ] (hop\r\n [ A] [B] token))\telse select A B Backward hop  [ B][A]​(hop [C][B] (hop  [ A]​[`C`] token));\r\nring [Alice] [Bob] [Carol] true@Alice 1 @ Alice"
  expect:
    error: parse
- id: distilled/parse-134b14c1
  about: It has 44 traits that no earlier case has, such as "\r" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef // fun x: ( `\nh: ∀ `W`::Proc.∀ Z::×​\\{W}. `Z` -> Z =\n  Λ Z::Proc. `f` [Z] [ Int@Z//\r+ Int@Z // fun x: ( `\n​+\r\nInt @ Z] ((inl [ Int@Z](inl[(λ Z::Proc. Int@`Z`) Z] 1@Z)));def​f: forall​Z::Proc. ∀ W::*.W -{}->∀ Y::* without {Z}. Y →∅\nY =ΛZ::Proc. Λ Y::×.\r\nλ u: Y. Λ X::∗\n\\ {Z}. λ\r\nu: X. `u`;\n0@Alice"
  expect:
    program: |-
      processes Alice;
      def h: forall W::Proc. forall Z::* without {W}. Z -> Z =
        Fun Z::Proc. f [Z] [Int@Z + Int@Z + Int@Z] (inl[Int@Z] (inl[(fun Z::Proc. Int@Z) Z] 1@Z));
      def f: forall Z::Proc. forall W::*. W -> forall Y::* without {Z}. Y -> Y =
        Fun Z::Proc. Fun Y::*. fun u: Y. Fun X::* without {Z}. fun u: X. u;
      0@Alice
- id: distilled/parse-cde34e07
  about: It has 24 traits that no earlier case has, such as "_1" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\n`λ`, Zoë; Fun tau::(Proc​=> *) without {`λ`}. fun//\r_1:\ntau Zoë with {tau}. 9007199254740993 @ Zoë"
  expect:
    program: |-
      processes `λ`, Zoë;
      Fun tau::(Proc => *) without {`λ`}. fun _1: tau Zoë with {tau}. 9007199254740993@Zoë
- id: distilled/parse-10f43afd
  about: It has 73 traits that no earlier case has, such as "\n" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\r\nBob, Carol;\ndef hop:\r\nforall A::Proc.forall B::Proc. Int@A -> Int @ B\n=\n  Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int @ X]\tA B token;\ndef ring: forall//\rA::Proc. forall\r\nB::Proc. forall C::Proc. Bool@A\r\n-> Int@A -{B,​C}->\r\nInt@A =\n  Fun A::Proc.//\rFun X::Proc.\n      Fun C::Proc.//\rfun forward:​Bool@A.//\rfun // fun x: ( `\ntoken: Int@A.//\rif forward\tthen​select A B​Forward select A C Forward hop  [ C] [A] (all hop [B][C]//\r hop\r\n[A] [B] token\n)\n            else\tselect A\r\nB Backward\r\nselect A C​Backward hop [B] [A] (hop [C]  [ B]  hop[A] [C] token\t);\nring [Alice] [Bob]  [ Carol] true@Alice // fun x: ( `\n1@Alice"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc.
          Fun X::Proc.
            Fun C::Proc.
              fun forward: Bool@A.
                fun token: Int@A.
                  if forward then
                    select A B Forward
                    select A C Forward
                    hop [C] [A] (`all` hop [B] [C] hop [A] [B] token)
                  else
                    select A B Backward select A C Backward hop [B] [A] (hop [C] [B] hop [A] [C] token);
      ring [Alice] [Bob] [Carol] true@Alice 1@Alice
- id: distilled/parse-acf33c34
  about: It has 62 traits that no earlier case has, such as "\t" before "@".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Seller, Buyer;\tlet price_lookup =​fun title:\r\nInt@Seller.//\r30@Seller in\nlet\tseller_service =\n  Fun `B`::Proc.\n    fun title: Int@B.\n      fun buy_at_price:\tInt@`B` -> Bool@B.\n        let `x`\n=//\rcom[fun `X`::Proc. Int @ `X`] B​Seller title in\n        let\r\ny =\tcom[fun X::Proc. Int @ X] Seller B  price_lookup `x` \r\nin\n        if buy_at_price // fun x: ( `\ny\t@ select // fun x: ( `\nB Seller Buy ()@Seller else select\r\nB Seller Quit//\r()@Seller in//\rseller_service\n[Buyer]//\r1895 @ Buyer (fun price: Int@Buyer with {}. true@Buyer)"
  expect:
    error: parse
- id: distilled/parse-e6c46339
  about: It has 74 traits that no earlier case has, such as ")" before "inl".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet serve =\n  λ state:\r\nInt@Primary ×Int@Backup.λ request: Int@Client + ( )@Client.\n      case com[λ X::Proc. Int@X + ()@X]\tClient\r\nPrimary request of\n        inl // fun x: ( `\nvalue ⇒select Primary Client Put\n          let copy = com[λ X::Proc. Int@X]Primary Backup value in\nlet // fun x: ( `\nack = com[λ X::Proc. Unit@X] Backup Primary ()@Backup in\n          (com[λ X::Proc. Int @ X] Primary\nClient value,//\r(value, copy)) // fun x: ( `\n|inr\tget⇒\n        select Primary Client Get (com [ λ X::Proc. Int@X] Primary Client  fst\nstate , state) in\nlet\tfirst = serve​(1@Primary,\t0@Backup)  inl [ () @ Client]\n5 @ Client\tin\nserve (snd first) inr[Int@Client] () @ Client "
  expect:
    error: parse
- id: distilled/parse-54abdbf1
  about: It has 29 traits that no earlier case has, such as "bot" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let send = fun send:  fun `007`::Proc. Int@`007`  bot. fun send: Int@甲 * Int@Dave. 1@Dave in
    fun send': Int@Dave. fun send'2: Int@甲. (send'2, (send', send 2@bot (3@甲, send')))
  expect:
    program: |-
      processes bot, 甲, Dave;
      let send = fun send: fun `007`::Proc. Int@`007` bot. fun send: Int@甲 * Int@Dave. 1@Dave in
      fun send': Int@Dave. fun send'2: Int@甲. (send'2, (send', send 2@bot (3@甲, send')))
- id: distilled/parse-12069a91
  about: It has 67 traits that no earlier case has, such as "Go" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\t007, `λ`, `甲`, 0x;\ncase (Λ 2::Proc ∖\t{`λ`}. inr[Int@002] (((Λ `1`::Proc.3@01)) [002]))\r\n [ 0x]of\n  inl bot ⇒ // fun x: ( `\nlet offer = (Λ X'::Proc​⇒ × without {007,\r\n`λ`, 甲}. ()@`λ`, 4@0x) in\n    select 0x `甲` ami\n    select\t0x\r\n`λ`\nGo//\rselect `甲` 007 ami\n    Λ // fun x: ( `\n002::Proc. 7@2\n| inr bot⇒\n  let offer // fun x: ( `\n= (Λ X'::Proc ⇒//\r× without​{007, `λ`, 甲}. ()@`λ`,\r\n4@0x) in//\rselect 0x 甲 send\n  select 0x 甲 send\r\nselect 甲 007\r\nGo\n  Λ\n2::Proc.\n    case inr [ Int@甲] 4@甲\r\nof inl send ⇒ select `甲` 2 send\t4@`2`\t| inr​send ⇒ select 甲 2 ami 0@002"
  expect:
    error: parse
- id: distilled/parse-5ddc0ba7
  about: It has 46 traits that no earlier case has, such as "\t" before "snd".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet Λίνα =fun Λίνα: Int@`Λίνα`.​fun Λίνα': Int@`λ`. let Λίνα = (Λίνα, Λίνα') in\tsnd Λίνα//\rin\nlet Λίνα' = Λίνα 5@Λίνα in\nlet​Λίνα'2 =//\rΛίνα 4@Λίνα 9 @ `λ`\r\nin let Λίνα'3 = Λίνα 0@Λίνα 9 @ `λ` in\nlet Λίνα =​Λίνα 9@Λίνα in\n(Λίνα\r\nΛίνα'2, (Λίνα'3, (Λίνα'2, Λίνα'//\rΛίνα'3)))"
  expect:
    program: |-
      processes Λίνα, `λ`;
      let Λίνα = fun Λίνα: Int@`Λίνα`. fun Λίνα': Int@`λ`. let Λίνα = (Λίνα, Λίνα') in snd Λίνα in
      let Λίνα' = Λίνα 5@Λίνα in
      let Λίνα'2 = Λίνα 4@Λίνα 9@`λ` in
      let Λίνα'3 = Λίνα 0@Λίνα 9@`λ` in
      let Λίνα = Λίνα 9@Λίνα in
      (Λίνα Λίνα'2, (Λίνα'3, (Λίνα'2, Λίνα' Λίνα'3)))
- id: distilled/parse-ca07323e
  about: It has 39 traits that no earlier case has, such as ")" before "of".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rhere, tau, `all`,​offer;\ncase // fun x: ( `\ninr[Int@tau] ((select here offer `in` () @ `all`)) of\n  inl x =>//\rselect `all` offer Yes select tau here Yes//\rcom [ fun z::Proc. Int@z] offer here 4@offer\n| inr // fun x: ( `\nx // fun x: ( `\n=> select `all` offer None select tau here​here 5@here here"
  expect:
    program: |-
      processes here, tau, `all`, offer;
      case inr[Int@tau] (select here offer `in` ()@`all`) of
        inl x => select `all` offer Yes select tau here Yes com[fun z::Proc. Int@z] offer here 4@offer
      | inr x => select `all` offer None select tau here here 5@here here
- id: distilled/parse-38f27a9b
  about: It has 52 traits that no earlier case has, such as "*" before "⇒".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\nBob, Carol;\tdef h: ∀ `X`::Proc. // fun x: ( `\nInt@X\t-> Int@X -{}->//\rInt @ X × Int@X =\r\nΛ W::Proc. λ\r\nv: Int@`W`. λ z: Int@W. (z, v);\ndef\n`f`: ∀ `Y`::Proc.\t∀\r\nZ::Proc.​∀ R:: * ⇒* ⇒​×  \\\n{`Z`}. R Int@`Y` Int @ Z → `R`//\rInt@Y Int@Z // fun x: ( `\n= Λ Z::Proc \\ {}.\n    Fun `Y`::Proc. ΛH::(×\t⇒​× ⇒ *) ∖ {Y}. λ w: H Int@Z Int@R with {}.w; (snd (h  [ Bob] 4@Bob 1@Bob),f [Alice] [Alice] [λ S::×. λ\tF::*. S] 0@Alice)"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def h: forall X::Proc. Int@X -> Int@X -> Int@X * Int@X =
        Fun W::Proc. fun v: Int@W. fun z: Int@W. (z, v);
      def f: forall Y::Proc.
          forall Z::Proc. forall R::* => * => * without {Z}. R Int@Y Int@Z -> R Int@Y Int@Z =
        Fun Z::Proc without {}.
          Fun Y::Proc. Fun H::(* => * => *) without {Y}. fun w: H Int@Z Int@R with {}. w;
      (snd (h [Bob] 4@Bob 1@Bob), f [Alice] [Alice] [fun S::*. fun F::*. S] 0@Alice)
- id: distilled/parse-5d7a2caa
  about: It has 24 traits that no earlier case has, such as "(" before "ping".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\tping: ∀ X::Proc.∀\tY::Proc. ()@Y\n= Fun X::Proc. Λ Y::Proc. select//\rX Y Ping ()@Y;\n(ping  [ Alice] [ping], ping\n[Bob] [Alice])"
  expect:
    program: |-
      processes Alice, ping, Bob;
      def ping: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc. Fun Y::Proc. select X Y Ping ()@Y;
      (ping [Alice] [ping], ping [Bob] [Alice])
- id: distilled/parse-e1dbf4dc
  about: It has 54 traits that no earlier case has, such as "[" before "λX".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Seller, Buyer;\r\nlet price_lookup =\tfun title:\tInt@Seller.30@Seller in\nlet seller_service\n=Fun B::Proc.\n    λ title: Int@B.\n      λ buy_at_price: Int@Seller ->{}\nBool@B.\r\nlet x = com [ λX::Proc. Int @ X] `B` Seller title\r\nin\n        let y = com [ λ X::Proc. Int@X] Seller B//\r(price_lookup x) in\n        if buy_at_price y // fun x: ( `\nthen//\rselect B Seller Buy\r\n() @ Seller else select B Seller Quit () @ Seller​in seller_service [Buyer]\n1895 @ Buyer (λ price: Buyer.true@Buyer)"
  expect:
    program: |-
      processes Seller, Buyer;
      let price_lookup = fun title: Int@Seller. 30@Seller in
      let seller_service =
        Fun B::Proc.
          fun title: Int@B.
            fun buy_at_price: Int@Seller -> Bool@B.
              let x = com[fun X::Proc. Int@X] B Seller title in
              let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
              if buy_at_price y then select B Seller Buy ()@Seller else select B Seller Quit ()@Seller in
      seller_service [Buyer] 1895@Buyer (fun price: Buyer. true@Buyer)
- id: distilled/parse-7c67da3e
  about: It has 42 traits that no earlier case has, such as "=" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let X' =
      fun X': Int@`007` ->{`007`} Int@`1`.
        X'
           com[fun ami::Proc. Int@ami] Λίνα `007`
             fst (3@Λίνα, Fun ami::Proc without {`1`}. 4@Λίνα)   in
    let X'1 = X'  com[fun ami::Proc. Int@ami] `007` `1`  in
    let X'2 = X' (fun X': Int@`007` with {}. X'1) in
    let X': Int@`1` = X' (fun X': Int@`007` with {}. X'2) in
    (X'2, (X'1, X'))
  expect:
    error: parse
- id: distilled/parse-de1d13b8
  about: It has 55 traits that no earlier case has, such as "(" before "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _, X', x';\ncom[λ _1::Proc.\n  ∀ _1'::Proc.//\r∀ _1'::Proc ∖​{_, X',\r\n_1, _1'}. Int @ _1 -{X', `_`, _1'}-{}->\r\nInt@_1]\tx'//\rx'\n  (let AB\n=\n    Fun​_1::Proc.\n      Λ _1::Proc\t∖ {_, X', x',_1}.\n        let AB = λ//\rAB:( )@X'.//\rλ AB': Int@_1.snd // fun x: ( `\n(AB, AB') in // fun x: ( `\nλ AB': Int @ x'.select\r\n_1 x' 1\tlet//\rAB =\n            (com [ λ​_1'::Proc. Int@_1' × Int@_1]​x' `_` (AB', AB() @ X' 1@_1),\n              ((AB', AB ()@X' 2@_1), // fun x: ( `\nAB')) in//\rAB' in\n  AB)"
  expect:
    error: parse
- id: distilled/parse-64c467f6
  about: It has 54 traits that no earlier case has, such as "]" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def `Int`: forall `all`::Proc.
        forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
      Fun `all`::Proc.
        Fun all'::Proc.
          Fun all'2::Proc.
            fun ami: Int@`all` with {all', all'2}.
              `Int` [`all`] [all'] [all'2]
                 com[fun `all`::Proc. Int@`all`] all' `all` 9007199254740992@all' ;
    let ami =
      let all'2 = fun ami: Int@offer with {`Int`}. 1@Erin in
      snd (`Int` [Erin] [`Int`] [Erin] -2@Erin, ami 9007199254740993@offer) in
    let ami' = ami in
    ami
  expect:
    program: |-
      processes offer, `Int`, Erin;
      def `Int`: forall `all`::Proc.
          forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
        Fun `all`::Proc.
          Fun all'::Proc.
            Fun all'2::Proc.
              fun ami: Int@`all` with {all', all'2}.
                `Int` [`all`] [all'] [all'2] (com[fun `all`::Proc. Int@`all`] all' `all`)
                  9007199254740992@all';
      let ami =
        let all'2 = fun ami: Int@offer with {`Int`}. 1@Erin in
        snd (`Int` [Erin] [`Int`] [Erin] -2@Erin, ami 9007199254740993@offer) in
      let ami' = ami in
      ami
- id: distilled/parse-95e903f6
  about: It has 62 traits that no earlier case has, such as "@" before "z'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef q: ∀ z::Proc. ∀ z'::Proc ∖ {z}. Int @ z'→∅ Int@z' × Int@z =\n  Λ z::Proc.Λ z'::Proc // fun x: ( `\n\\\n{z}.\n      λ _: Int@z'. (_, bot [z]//\rtrue @ z \ninr [ (λ z'::Proc. ()@z) // fun x: ( `\nz']() @ z  true@z 2 @ z);def\r\nbot:\nforall z::all Proc.Bool @ z​-> Bool @ z ->Bool@z ->{} Int @ z -> Int@z=\n  Fun z::Proc.\r\nλ _: Bool@z.\n      λ q: Bool @ z.\n        fun _': Bool@z.\n          λ _'4: Int@z with{}.\n            if // fun x: ( `\n_ then let _\t=\r\nbot // fun x: ( `\n [ z]\nq _' false@z  select\r\nz z offer\t1 @ z in _'4 else _'4;bot  [ 10] false @ `10` false@10​false@`10`​3 @ 10"
  expect:
    error: parse
- id: distilled/parse-842c2130
  about: It has 40 traits that no earlier case has, such as "(" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef X': forall//\r`2`::Proc.​forall​V::Proc. forall `007`::Proc. Int@`2` ->{`V`,`007`} Int@`2` =\n  Fun _1::Proc.//\rFun `1`::Proc. Fun `10`::Proc. fun offer: Int@_1 with {`1`, `10`}.X' [_1] [`10`] [`1`] 5@_1;\ncom[fun `1`::Proc. forall V::Proc. forall `007`::Proc. // fun x: ( `\nInt@`1` -{V, `007`}-> Int@`1`] `λ` 0x\n  ((X' [`λ`]))"
  expect:
    program: |-
      processes `λ`, 0x;
      def X': forall `2`::Proc. forall V::Proc. forall `007`::Proc. Int@`2` -{V, `007`}-> Int@`2` =
        Fun _1::Proc.
          Fun `1`::Proc. Fun `10`::Proc. fun offer: Int@_1 with {`1`, `10`}. X' [_1] [`10`] [`1`] 5@_1;
      com[fun `1`::Proc. forall V::Proc. forall `007`::Proc. Int@`1` -{V, `007`}-> Int@`1`] `λ` 0x
        (X' [`λ`])
- id: distilled/parse-cb2630e5
  about: It has 56 traits that no earlier case has, such as "(" before "a'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes null, __proto__,Carol;\ndef bot: forall z::Proc. (forall __proto__::*. __proto__ -> Int @ z) ->​Int@z -{all}->Int@z // fun x: ( `\n* Int @ `z`=\n  Fun z::Proc. fun\n`a`: forall __proto__::*.\t__proto__\r\n-> Int @ z. fun//\ra': Int@z. (a', `a`  [ Unit @ z] ()@z);\nlet a = bot [ __proto__] (Fun z::*. fun a: z with {}.\r\n4@__proto__)\r\n5@__proto__ in // fun x: ( `\nlet a'\r\n=\nbot[null] in\nlet a'2 = bot [null]//\r(Fun z::*. fun//\r`a`: `z` with {}. 6 @ null) in\n(`a`, (a' (Fun z::*. fun a: z with {}.\n8@null) 9@null, fst (a'2 7 @ null)))"
  expect:
    program: |-
      processes null, __proto__, Carol;
      def bot: forall z::Proc. (forall __proto__::*. __proto__ -> Int@z) -> Int@z -{all}-> Int@z * Int@z =
        Fun z::Proc. fun a: forall __proto__::*. __proto__ -> Int@z. fun a': Int@z. (a', a [Unit@z] ()@z);
      let a = bot [__proto__] (Fun z::*. fun a: z with {}. 4@__proto__) 5@__proto__ in
      let a' = bot [null] in
      let a'2 = bot [null] (Fun z::*. fun a: z with {}. 6@null) in
      (a, (a' (Fun z::*. fun a: z with {}. 8@null) 9@null, fst (a'2 7@null)))
- id: distilled/parse-cc603d6b
  about: It has 30 traits that no earlier case has, such as "@" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Int, send, ami;\nlet\n甲 = λ bot: (λ x::Proc. Int@(Int@send)) Int.bot in\n甲\n  (甲\n    (let // fun x: ( `\nw = λbot: Int@ami + Int @ send. fun all: Int @ send * ​Int@ami\r\n→ Int@Int\r\n. 甲 in\n    1@send))"
  expect:
    error: parse
- id: distilled/parse-07f90466
  about: It has 24 traits that no earlier case has, such as "`X`" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob;\ndef five: ∀ X::Proc. Int @ X= Λ X::Proc. 5 @ `X`;\ndef\tcall: ∀​`X`::Proc.//\rInt@X = Fun\t`X`::Proc. five [X];\ncall  [ Bob]"
  expect:
    program: |-
      processes Alice, Bob;
      def five: forall X::Proc. Int@X = Fun X::Proc. 5@X;
      def call: forall X::Proc. Int@X = Fun X::Proc. five [X];
      call [Bob]
- id: distilled/parse-51fc6bad
  about: It has 66 traits that no earlier case has, such as "[" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase inl[Int@Erin] select(Fun _::Proc. select // fun x: ( `\n`in` send\nA2 (Fun `1`::Proc. 1@`1`)​[_]) [Erin]) of\n  inl `Int` =>\n    select Erin `in`//\rA2\n    select `in` send Again\n    select // fun x: ( `\nErin offer A2\n    select Erin//\rami A2\n    select Erin//\rami Again\n    (Fun bot::*without {offer}. fun tau: bot with {}.\r\ntau) [Int@ami] ((Fun​`V`::Proc. 2@V) [ami])\n|//\rinr null=>\n  select Erin\r\n`in` Again\n  select `in` send AB\n  select Erin offer AB\n  select Erin ami​X'\r\ncom[fun X::Proc. Int@X] Erin ami//\r((Fun\t`1`::Proc.\n      case inr[Int @ Erin]null of inl here=> // fun x: ( `\nselect Erin `1`\nX'​3 @ `1`//\r| inr\there => select Erin `1` AB\n4@`1`)\n[Erin])"
  expect:
    error: parse
- id: distilled/parse-1cd3d7ff
  about: It has 45 traits that no earlier case has, such as "A'" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes AB, here, A2,//\r__proto__, `a`, None, // fun x: ( `\nHeidi, A';\ncase inl [ Int @ A'] //\rfun `all`: Int @ here with//\r{}. ()@__proto__  1 @ here  of\tinl//\r`Int`\t=>\n    select A' AB A\n    case // fun x: ( `\ninr[Int@AB]2@AB of inl Λίνα =>\tselect AB __proto__ A' 3@__proto__\t| inr Λίνα => select AB\r\n__proto__\tA1 4@__proto__\n| inr Λίνα => select A' AB//\rNone com [ fun X::Proc. Int@X] A' __proto__ Λίνα"
  expect:
    error: parse
- id: distilled/parse-87546030
  about: It has 63 traits that no earlier case has, such as "," before "`Y`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,Bob, Carol;\nlet x = fun x: Int @ Carol. fun w: Unit@Bob.`x` in\nlet\tz =\tx in\nfun​y: Int@Bob ->{Carol} Int @ Alice.\n  Fun H::*.\n    fun\r\n`u`: H.​Fun `Y`::Proc.\n        fun // fun x: ( `\nv: // fun x: ( `\nH->{Alice, `Y`}`H`.\n          Fun Z::Proc.\n            fun w: Int @ Z.\tfun x': H.\n                fun x'13: Unit @ Alice.\n                  fun\tx'14:`H`. // fun x: ( `\nz // fun x: ( `\n(let x'15 =\n                        fun x'15: forall V::Proc. H. fun​x'16:forall W::Proc. Int@Y. x'16​in\n                      1 @ Carol) \r\n // fun x: ( `\nFun W::Proc.//\r Fun​R::*. // fun x: ( `\nfun x'17:\r\nR with {}.\r\nx'17  [Unit@`W`] () @ `W`   [ Bob]"
  expect:
    error: parse
- id: distilled/parse-434749de
  about: It has 44 traits that no earlier case has, such as ":" before "甲".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet\ttau = Λ 甲::∗. λ\ttau: 甲. Fun//\r甲::×. // fun x: ( `\nλ tau: 甲. tau\tin\n(Λ 甲::∗.\n  fun tau': `甲`.//\rtau [ Int @ all + Int@tau  + () @ tau + Int@Carol]\r\n​inr[Int@`all` + Int@tau] (inl[Int@Carol] () @ tau) \t[甲]\n      tau')\n  [∀ 甲::×. 甲​→∅{tau, `all`, 甲-{}->{tau,//\rall}∀ 甲'::∗. 甲}​∀ 甲'::∗. `甲`]\n  (Fun 甲::×. λ tau: 甲 with {}. Λ 甲::∗. tau)\n  [Int@tau]"
  expect:
    error: parse
- id: distilled/parse-69f5fbbf
  about: It has 61 traits that no earlier case has, such as "+" before "`G`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Client, Gateway, Server;\ndef fetch: forall C::Proc.\n    forall G::Proc. forall `S`::Proc.  Unit@S + `G`  * Bool@S -> Int@C -{G, `S`}-> Int@C =\n  Fun C::Proc.\n    Fun G::Proc.\n      Fun `S`::Proc.\n        fun ready: Bool@S * Bool@S.\n          fun request: Int@C.\n            let query = com[fun X::Proc. Int@`X`] G S  com[fun `X`::Proc. Int@X] C G request  in\n            if fst ready then\n              select S G Done com[fun `X`::Proc. Int@X] G C  com[fun X::Proc. Int@X] S G query \n            else select S G Retry fetch [`C`] [G] [S] (snd ready, true@S) request;\nfetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client"
  expect:
    program: |-
      processes Client, Gateway, Server;
      def fetch: forall C::Proc.
          forall G::Proc. forall S::Proc. Unit@S + G * Bool@S -> Int@C -{G, S}-> Int@C =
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
- id: distilled/parse-ecbaeec5
  about: It has 49 traits that no earlier case has, such as "@" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet x =Λ T::(∗ ⇒ ×) ∖ {@,\nHeidi, Ivan}.\n    λ `x`: T (Int@Frank +//\rInt@Judy) +`T`//\r((Int@Frank\t+ Int @ Judy)).\n      fun y:\tInt@Bob →∅{Frank} Int @ Erin. inr [ Int@Judy//\r∗//\rInt@Ivan] 1@Alice in\nselect Bob Ivan Yes\nselect Alice​Carol Again\nλ\r\ny: Int @ Ivan with {Dave, Erin,\tFrank}.\n  Λ`T`::(∗\t⇒ ∗)\r\n∖ {Erin, Heidi, Ivan}.\n    λ x: T\n(Int@Frank + Int@Judy) + `T` (Int@Frank +\r\nInt@Judy).​λ y: Int@Bob -{}->{Frank} Int @ Erin. inr[Int@Judy × Int@Ivan] 1@Alice"
  expect:
    error: parse
- id: distilled/parse-a011a46a
  about: It has 18 traits that no earlier case has, such as "[" before "`F`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " Λ​F::Proc // fun x: ( `\n⇒ ∗.\tλ\r\nx:​Int@Alice. snd\r\n((inl[`F` Bob]//\r`x`, x),x)"
  expect:
    program: 'processes Alice, Bob; Fun F::Proc => *. fun x: Int@Alice. snd ((inl[F Bob] x, x), x)'
- id: distilled/parse-e1f43d0c
  about: It has 30 traits that no earlier case has, such as "(" before "`x`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob,\nCarol, Dave, Erin, Frank, // fun x: ( `\nGrace;\nlet\nx = λ x: Int@Bob.let x'= x in select\r\nErin Erin Yes (`x`, x') in\nlet x' = `x`//\r2@Bob in\nlet x'2 = fst​ x 3@Bob  in\nlet x\n= `x` // fun x: ( `\n\r\nsnd x' \tin\n(x'2,(snd x', snd x))"
  expect:
    error: parse
- id: distilled/parse-f4687819
  about: It has 23 traits that no earlier case has, such as "(" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol, _1, `z`;\n Λ x::∗. λCarol:x∗ `x`.λ\n`λ`: _1. (fst\tZoë,\r\nsnd `λ`) [Int @ Carol]\n  (-9223372036854775808@Carol, 9007199254740992@Carol)"
  expect:
    program: |-
      processes Carol, _1, z;
      Fun x::*.
        fun Carol: x * x.
          fun `λ`: _1. (fst Zoë, snd `λ`) [Int@Carol] (-9223372036854775808@Carol, 9007199254740992@Carol)
- id: distilled/parse-4558120a
  about: It has 18 traits that no earlier case has, such as ";" before "com".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes C, A,\t`B`; com[λ Z::Proc. Int@`Z` -{`C`, Int@Z →∅{`C`}Int@Z}-{}-> Int@`Z`]\r\nA B"
  expect:
    error: parse
- id: distilled/parse-ba6229d9
  about: It has 33 traits that no earlier case has, such as "A'" before "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes x, _1, _;\ndef A': ∀\r\nA10::Proc. Int @ A10 = Λ A10::Proc ∖ {}. select A10\tA10 A' 1@A10;\nlet 0x: ()@x =()@x in case select _1 _1 A' inl [ Int@_1]\r\n2@_1​of//\rinl\t007 =>\tselect _1 x A' select\n_1 _​A' Λ None::Proc. A' [None]  [x]\n| inr​`007` ⇒ select _1 x Go select _1 _\nA10\n3@x"
  expect:
    error: parse
- id: distilled/parse-8dfd51b4
  about: It has 40 traits that no earlier case has, such as ":" before "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `10`,//\r`2`;(let `λ`\t=\tcom [ fun\tx'::Proc. Unit@x']`2` `10` ​com[fun x'::Proc. Unit @ x']​`2` `2` ()@`2`\r\n in\ncom[fun x'::Proc.\tUnit@x'] `10`​`2`\r\n((snd ((Fun AB::*. fun λ': AB. (λ', `λ`)) [Int@`2` +\nInt@`10`]\n    (fst (inr[(fun x'::Proc. Int@`2`)\r\n`10`] -2@`10`,\n      (Fun\tAB::*. fun `λ`://\rAB with{}. `λ`)  [ Int@`2`] // fun x: ( `\n9223372036854775807@`2`))))))\n  ()@`10`"
  expect:
    program: |-
      processes `10`, `2`;
      (let `λ` = com[fun x'::Proc. Unit@x'] `2` `10` (com[fun x'::Proc. Unit@x'] `2` `2`) ()@`2` in
      com[fun x'::Proc. Unit@x'] `10` `2`
        (snd ((Fun AB::*. fun λ': AB. (λ', `λ`)) [Int@`2` + Int@`10`]
          (fst (inr[(fun x'::Proc. Int@`2`) `10`] -2@`10`,
            (Fun AB::*. fun `λ`: AB with {}. `λ`) [Int@`2`] 9223372036854775807@`2`)))))
        ()@`10`
- id: distilled/parse-373f64d8
  about: It has 39 traits that no earlier case has, such as "Go" before "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase select Dave//\rCarol Stop inl[Int@Carol] 2@Carol\r\nof\n  inl `x` // fun x: ( `\n=>//\rselect Carol\tBob // fun x: ( `\nStop\n    select Carol\nAlice Right\n    select Carol//\rDave Go\n    select Carol Bob Left​select Carol\nAlice Left\n    select Carol Dave\r\nLeft\n    inl[Int @ Dave] x\n| inr x => select Carol Bob Left select\r\nCarol Alice​Left select\tCarol Dave Left\tinl[Int@Dave]\nx"
  expect:
    program: |-
      processes Dave, Carol, Bob, Alice;
      case select Dave Carol Stop inl[Int@Carol] 2@Carol of
        inl x =>
          select Carol Bob Stop
          select Carol Alice Right
          select Carol Dave Go
          select Carol Bob Left
          select Carol Alice Left
          select Carol Dave Left
          inl[Int@Dave] x
      | inr x => select Carol Bob Left select Carol Alice Left select Carol Dave Left inl[Int@Dave] x
- id: distilled/parse-a2d2b450
  about: It has 45 traits that no earlier case has, such as "," before "w'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes offer, `all`,\r\ntau, Int; let w =\r\nlet\nw = 8@offer in let//\rw'://\rInt @ offer//\r= w in w in\nlet w' =\n  Λ __proto__::Proc//\r\\\r\n{offer, all, tau,​`Int`}.\n    λ w: ()@Int ∗ ( )@tau.\r\ncom[λ __proto__::Proc. Int@all-{__proto__}->{}//\rUnit @ tau *\tInt@`all`] Int __proto__\n        ((select Int __proto__ X λ w': Int @ `all`. (snd w, w')))\nin\nlet w\n= w\r\nin\n Λ null::((Proc ⇒ ∗)) \\ {tau}. λ w: null offer.\r\nw   [ λ __proto__::Proc.\nInt @ __proto__] w"
  expect:
    error: parse
- id: distilled/parse-b3014f3c
  about: It has 44 traits that no earlier case has, such as "\t" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `007`, 0x, bot, `λ`;\nif select `007`\t0x bot inr [ Unit @ `λ`]\t((select\n`007` `007` `λ` () @ `λ`)) then\n  if inr[Unit@`λ`] ((select `007`\nbot 甲 ()@`λ`)) then let//\rZoë =\n9@bot in 2@`λ`\n  else\tif  Fun//\r`2`::Proc without {bot}. select bot `007` `λ` false@`2`​ [`λ`]then\n      let\r\nZoë\n= 9@bot\r\nin\t0 @ `λ`\n    else let Zoë = 9@bot in 4 @ `λ`\nelse​if false@`λ` then let Zoë = 9@bot\nin 4@`λ` else let\nZoë = 9@bot//\rin//\r0@`λ`"
  expect:
    program: |-
      processes `007`, 0x, bot, `λ`;
      if select `007` 0x bot inr[Unit@`λ`] (select `007` `007` `λ` ()@`λ`) then
        if inr[Unit@`λ`] (select `007` bot 甲 ()@`λ`) then let Zoë = 9@bot in 2@`λ`
        else
          if Fun `2`::Proc without {bot}. select bot `007` `λ` false@`2` [`λ`] then
            let Zoë = 9@bot in 0@`λ`
          else let Zoë = 9@bot in 4@`λ`
      else if false@`λ` then let Zoë = 9@bot in 4@`λ` else let Zoë = 9@bot in 0@`λ`
- id: distilled/parse-c8ca041c
  about: It has 48 traits that no earlier case has, such as ")" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\ndef // fun x: ( `\nZoë:\r\nforall _::Proc. Int@_ = Fun _::Proc. -9223372036854775808@_; // fun x: ( `\n(Fun _':: Proc => Proc without{all}\twithout {_, x,all}.\tfun Λίνα: (Unit @ _ +​\nfun _::Proc. Int @ _ ) (_' _).//\r(Zoë  [ _' _], Λίνα),com[fun _::Proc. Unit@`_` + Unit@x\r\n* Unit@_ -> Int@`_` -> // fun x: ( `\nInt@_ *​(Unit@_+ // fun x: ( `\nUnit @ x\n* Unit @ `_`)] _\t_\n    ((fun//\rΛίνα:\tUnit@_\t+ // fun x: ( `\nUnit@x * Unit @ _. fun Λίνα': (fun `_`::Proc. Int@`_`) _.​(Λίνα', Λίνα))))"
  expect:
    program: |-
      processes _, x;
      def Zoë: forall _::Proc. Int@_ = Fun _::Proc. -9223372036854775808@_;
      (Fun _'::Proc => Proc without {all} without {_, x, all}.
          fun Λίνα: (Unit@_ + (fun _::Proc. Int@_)) (_' _). (Zoë [_' _], Λίνα),
        com[fun _::Proc. Unit@_ + Unit@x * Unit@_ -> Int@_ -> Int@_ * (Unit@_ + Unit@x * Unit@_)] _ _
          (fun Λίνα: Unit@_ + Unit@x * Unit@_. fun Λίνα': (fun _::Proc. Int@_) _. (Λίνα', Λίνα)))
- id: distilled/parse-36cbccf9
  about: It has 57 traits that no earlier case has, such as "A'" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def null: forall `V`::Proc. forall V'::Proc. forall V'2::Proc. Bool@V ->{V', V'2} Int@`V` =
      Fun V::Proc.
        Fun V'::Proc.
          Fun V'2::Proc.
            fun send: Bool@`V` with {V', V'2}.
              if send then
                select V V' `in`
                select V V'2 `in`
                let send = null [V] [V'] [V'2] false@V in
                fst (A1 [V])
              else select V V' Stop select V V'2 send 2@V;
    def A1: forall V::Proc. Int@V *  forall V::Proc without {V}. Unit@V  =
      Fun V::Proc without {}. (1@V, select V `V` send Fun V::Proc without {V}. ()@V);
    case true@A of inl send => select A A' `Int` 3@A' | inr A1 => select A A' `in` 4@A'
  expect:
    program: |-
      processes A, A';
      def null: forall V::Proc. forall V'::Proc. forall V'2::Proc. Bool@V -{V', V'2}-> Int@V =
        Fun V::Proc.
          Fun V'::Proc.
            Fun V'2::Proc.
              fun send: Bool@V with {V', V'2}.
                if send then
                  select V V' `in`
                  select V V'2 `in`
                  let send = null [V] [V'] [V'2] false@V in
                  fst (A1 [V])
                else select V V' Stop select V V'2 send 2@V;
      def A1: forall V::Proc. Int@V * (forall V::Proc without {V}. Unit@V) =
        Fun V::Proc without {}. (1@V, select V V send Fun V::Proc without {V}. ()@V);
      case true@A of inl send => select A A' `Int` 3@A' | inr A1 => select A A' `in` 4@A'
- id: distilled/parse-b95910e1
  about: It has 17 traits that no earlier case has, such as "+" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `2` =Fun\r\n_::*. fun `2`://\r fun @::*. _  _ + _ .​1@x in fun `10`: Int@x with​{}.`10`"
  expect:
    error: parse
- id: distilled/parse-29b981be
  about: It has 53 traits that no earlier case has, such as "=>" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `10`, `007`;\nlet Zoë\r\n=\n  let Zoë =\tFun V::Proc.​1@`10` in\n  let // fun x: ( `\nZoë: Int@`007` -{`10`, `007`}-> Unit@`007`=\n    com[fun V::Proc.Int@`007` -{V}-> Unit @ `007`] `10` `10`\n      ((com[fun V::Proc.\tInt @ `007`\t-{V}-> Unit@`007`] `10`\t`10`\n(fun Zoë:​Int@  with {`10`}. ()@`007`))) in\n  case select `10`//\r`10` AB com [ fun V::Proc. Int @ V + Int@V] `007` `10`  inl[Int@`007`] 2 @ `007` \nof // fun x: ( `\ninl Zoë =>\nselect\n`10`\t`007` A1 fun Zoë: V with {}.\tZoë\n  |inr Zoë => ((Fun V::*. fun Zoë: V​with {}. Zoë)) [forall V::Proc.Unit@V](Fun V::Proc. () @ V) in\n3@`007`"
  expect:
    error: parse
- id: distilled/parse-9b853f1c
  about: It has 37 traits that no earlier case has, such as "=" before "x'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami, 0x,Zoë,//\rΛίνα,​send, 2, _1, 10, `λ`, 01,Ken;\nlet x' =\tlet x' =\n    Fun `007`::Proc. let AB =\r\ncom[λ 2'::Proclet Int@2'] Ken 007\n          \ncom[λ2'::Proc. Int @ 2'] 007 Ken ((com[λ2'::Proc. Int @ 2']\n10 007 3@`10`))  in\n      AB in\n  x' [Ken] in\nlet w = com[λ 007::Proc. Int@007] Ken `λ`\r\nx' in\nlet z = x' in\nlet//\rAB = x' in//\rlet x'15​= z in\nx'15"
  expect:
    error: parse
- id: distilled/parse-56e25983
  about: It has 58 traits that no earlier case has, such as "@" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\t0x, Zoë, 甲,Dave;\nlet A2 =Λ send::Proc.\n    Λ `λ`::((Proc​∖\r\n{send} ⇒ ×) ⇒\tProc)​\\ {0x,​Zoë, 甲}.\n      λ\nA2:\nλ send::Proc. Int@send  (`λ`\r\n(λ\n`λ`::Proc \\{send}. Int @ Zoë + Int @ send)).\n        Λ send::×.​fun A2: send.A2 in\nlet A10: // fun x: ( `\n∀\nsend::((Proc\r\n\\ {甲} ⇒ ×) ⇒ Proc) ∖ {0x, Zoë,//\r`甲`}.\n    Int @ (send (λ send::Proc \\ {甲}.Int@Zoë + // fun x: ( `\nInt @ 甲)) → forall send::×. send // fun x: ( `\n-> send =\n  A2  [ 甲] in\nlet A2 = A2  [ Zoë] [ λ send::Proc ∖ {Zoë} ⇒ ×. Dave] 1 @ Dave\n[Int@Dave] 2@Dave in\n(A10 [fun send::Proc without {甲} ⇒ ×. Dave]\tA2[Int@Zoë] // fun x: ( `\n3@Zoë, A2)"
  expect:
    program: |-
      processes 0x, Zoë, 甲, Dave;
      let A2 =
        Fun send::Proc.
          Fun `λ`::((Proc without {send} => *) => Proc) without {0x, Zoë, 甲}.
            fun A2: fun send::Proc. Int@send (`λ` (fun `λ`::Proc without {send}. Int@Zoë + Int@send)).
              Fun send::*. fun A2: send. A2 in
      let A10: forall send::((Proc without {甲} => *) => Proc) without {0x, Zoë, 甲}.
          Int@(send (fun send::Proc without {甲}. Int@Zoë + Int@甲)) -> forall send::*. send -> send =
        A2 [甲] in
      let A2 = A2 [Zoë] [fun send::Proc without {Zoë} => *. Dave] 1@Dave [Int@Dave] 2@Dave in
      (A10 [fun send::Proc without {甲} => *. Dave] A2 [Int@Zoë] 3@Zoë, A2)
- id: distilled/parse-508ab998
  about: It has 37 traits that no earlier case has, such as "tau" before "::".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    com[fun `2`::Proc. Int@002 × Int@2 × Int@2 × Int@`2`] 2 01
      (let here = λ here: Int@1. (here, here) in
      com[λ tau::Proc. Int@tau ∗ Int@tau × Int@tau × Int@tau] 1 `2`
        (let here': (λ 002::×. 002) Int@1 = fst  here 8@01  in
        let here'2: Int@01 = snd (here here') in
        let here'3 = here 7@`1` in
        let here = here here'2 in
        (fst here, (here'2, (here', fst here'3)))))
  expect:
    error: parse
- id: distilled/parse-19ec113e
  about: It has 24 traits that no earlier case has, such as "ami" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A2, A',A10;\nlet ami =​Λtau::Proc.​let `λ` =\r\nλ ami: Int@A10. ami in `λ` \nselect tau tau None select tau A2 `A` 1@A'  in\r\nΛX::∗=> Proc. λ `λ`: Int@A10.\n(ami ()@A' [X Int@A2],\t`λ`)"
  expect:
    error: parse
- id: distilled/parse-7a24a858
  about: It has 39 traits that no earlier case has, such as "*" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes send, `all`;\ncom[fun `2`::Proc. // fun x: ( `\nforall//\rx'::Proc.\n    (Int@x' -> Int@x' *\tInt@x')​* (forall V::Proc\t=> *. V\tx' ->{x', V}​Int@`2`)] send `all`\n  (Fun x'::Proc.\n(fun `2`: Int@x' with\n{}.\n        fst (((Fun x'::*. fun // fun x: ( `\n`10`: x' with{}. `10`) [(Int@x'//\r* Int@x')//\r* Int@x']\n          ((4 @ x', `2`),\t`2`))), // fun x: ( `\nFun\t_1::Proc => *. fun `007`: _1 x'​with {x', _1}.9 @ send))"
  expect:
    program: |-
      processes send, `all`;
      com[fun `2`::Proc.
        forall x'::Proc.
          (Int@x' -> Int@x' * Int@x') * (forall V::Proc => *. V x' -{x', V}-> Int@`2`)] send `all`
        (Fun x'::Proc.
          (fun `2`: Int@x' with {}.
              fst ((Fun x'::*. fun `10`: x' with {}. `10`) [(Int@x' * Int@x') * Int@x']
                ((4@x', `2`), `2`)),
            Fun _1::Proc => *. fun `007`: _1 x' with {x', _1}. 9@send))
- id: distilled/parse-025d0094
  about: It has 33 traits that no earlier case has, such as "X'" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes X', Bob;
    def A1: forall Zoë::*. ((forall 0x::*. 0x -> 0x)) -> forall `2`::*. `2` -> `2` =
      Fun `007`::*. fun ami: forall `Λίνα`::*. `Λίνα` ->{`Λίνα`} `Λίνα`. ami;
    def x': forall `2`::*. `2` -> `2` = Fun bot::*. fun here: bot. here;
    case false@X' of inl ami => select X' Bob `2` -1@X' | inr offer => select X' Bob z 1@X'
  expect:
    program: |-
      processes X', Bob;
      def A1: forall Zoë::*. (forall 0x::*. 0x -> 0x) -> forall `2`::*. `2` -> `2` =
        Fun `007`::*. fun ami: forall `Λίνα`::*. `Λίνα` -{`Λίνα`}-> `Λίνα`. ami;
      def x': forall `2`::*. `2` -> `2` = Fun bot::*. fun here: bot. here;
      case false@X' of inl ami => select X' Bob `2` -1@X' | inr offer => select X' Bob z 1@X'
- id: distilled/parse-3455daef
  about: It has 30 traits that no earlier case has, such as ")" before "->".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol,Dave;\ndef `f`: ∀ `X`::Proc.(( )@X →∅ () @ `X`) -> Int@`X` =\n  Λ `X`::Proc​\\ {}. λ f: ( )@X → ()@X. 1 @ X;\ndef h: forall X::Proc. Int @ `X` ->{}\tInt@X= Fun X::Proc. // fun x: ( `\nλ f: Int@X\nwith {}.\th [X]\n`f`;\nlet f\tfΛ\tX::Proc. h\n [ (λX::Proc.X) `X`] 2@`X`\nin f"
  expect:
    error: parse
- id: distilled/parse-7b6116e7
  about: It has 32 traits that no earlier case has, such as "`X`" before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob;\ndef // fun x: ( `\nbounce:\tforall X::Proc. forall Y::Proc. Bool@`X` -{Y}-> Int @ X =\n  Fun X::Proc.\n    Fun Y::Proc.\tfun again://\rBool@`X`.\n        if\tagain then select X `Y` Y com [ fun\r\nZ::Proc.Int@Z]\tY X((bounce [Y] [X]false@`Y`))\n        else select `X` `Y` Stop 7@X;\nbounce [Alice]  [ Bob] // fun x: ( `\ntrue@Alice"
  expect:
    program: |-
      processes Alice, Bob;
      def bounce: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
        Fun X::Proc.
          Fun Y::Proc.
            fun again: Bool@X.
              if again then select X Y Y com[fun Z::Proc. Int@Z] Y X (bounce [Y] [X] false@Y)
              else select X Y Stop 7@X;
      bounce [Alice] [Bob] true@Alice
- id: distilled/parse-6b638968
  about: It has 30 traits that no earlier case has, such as ";" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Zoë, `λ`, `甲`;\ncase com[fun V::Proc. Int@V + (∀ V'::Proc. Int@V)] Zoë Zoë\n     inl[forall `V`::Proc. Int@Zoë] 1@Zoë  of\n  inl A10 =>\n    fst  select `λ` Zoë bot\n    select Zoë Zoë `甲`\n    select `λ` `λ` 甲\n    (2@`λ`, com[λ V::Proc. Int@V] 甲 Zoë) \n; | inr A10 ⇒ 3@`λ`"
  expect:
    error: parse
- id: distilled/parse-5fd1d407
  about: It has 24 traits that no earlier case has, such as "`x`" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase(Λ T::×\nwithout {Alice}\r\nwithout {}\n∖ {Alice}. λ `x`://\r​λ`T`::*. T  T with {all}.x)//\r[Int@Bob+ Unit @ Bob]\n    (inr [ ​λ X::Proc. Int@X  Bob] ()@Bob) of\n  inl x // fun x: ( `\n⇒\r\nx\n|inr x⇒ 1 @ Bob"
  expect:
    program: |-
      processes Alice, Bob;
      case (Fun T::* without {Alice} without {} without {Alice}. fun x: fun T::*. T T with {all}. x)
          [Int@Bob + Unit@Bob]
          (inr[fun X::Proc. Int@X Bob] ()@Bob) of
        inl x => x
      | inr x => 1@Bob
- id: distilled/parse-165fd2e8
  about: It has 49 traits that no earlier case has, such as "=" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes `λ`, Lena, 0x, z, 007, 002, Zoë, _, 10, x', _1, bot;
    def None: ∀ 01::Proc. ∀ x'14::Proc. Bool@1 ->{} Int@01 -{x'14}→∅ Int@01 =
      Λ 01::Proc.
        Λ x'14::Proc.
          λ Λίνα: Bool@`1`.
            λ w: Int@1 with {x'14}.
              if Λίνα then
                select 1 x'14 in
                let 0x' = None [1] [x'14] false@`1` 2@01 in
                com[λ x'18::Proc. Int@x'18] x'14 01 3@x'14
              else select 1 x'14 __proto__ w;
    let Λίνα = if true@z then select z 10 here 4@10 else select z 10 __proto__ 5@10 in
    (Λίνα, None [ λ 01::Proc. `1`  Zoë] [Zoë] true@Zoë 6@Zoë)
  expect:
    error: parse
- id: distilled/parse-a5e31217
  about: It has 32 traits that no earlier case has, such as "A2" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef Zoë: ∀​A2::Proc. ()@A2\t→∅ Int@A2​=\tΛ A10::Proc. λ 甲:\t()@A10. all [A10] 0 @ A10 ((inr [ Int@A10] 7@A10));\tdef all: ∀ A2::Proc.\nInt@A2 ->{} Int@A2 + Int @ A2 -> Int@A2=\n  ΛAB::Proc. fun bot: Int @ AB. λ Λίνα: Int@AB + Int @ AB.\nbot;\n(all [Carol] // fun x: ( `\n2 @ Carol ((inr [ Int@Carol] 1@Carol)), Zoë[Carol] ()@Carol)"
  expect:
    program: |-
      processes Carol;
      def Zoë: forall A2::Proc. Unit@A2 -> Int@A2 =
        Fun A10::Proc. fun 甲: Unit@A10. `all` [A10] 0@A10 (inr[Int@A10] 7@A10);
      def `all`: forall A2::Proc. Int@A2 -> Int@A2 + Int@A2 -> Int@A2 =
        Fun AB::Proc. fun bot: Int@AB. fun Λίνα: Int@AB + Int@AB. bot;
      (`all` [Carol] 2@Carol (inr[Int@Carol] 1@Carol), Zoë [Carol] ()@Carol)
- id: distilled/parse-87e67fa8
  about: It has 25 traits that no earlier case has, such as "\n" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(fun u: Int@Judy//\r*\nInt@Bob -{Ken, Lena}-> Int@Heidi.\n    fun\nv: Int@Carol+ Int@Judy + Int@Carol. fun w: Unit @ Frank+//\rInt@Judy. ()@Carol,\n  com[fun X::Proc.Int@X] Lena\r\nAlice  select Heidi // fun x: ( `\nLena Left 3@Lena // fun x: ( `\n)"
  expect:
    error: parse
- id: distilled/parse-bcaf1d9b
  about: It has 34 traits that no earlier case has, such as ":" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\n甲, Bob;\ncom[fun//\r甲::Proc.\n   Int @ 甲 -> Unit @ Bob * // fun x: ( `\nInt@Bob->\n  forall\n0x::Proc without // fun x: ( `\n{`甲`}.\nforall // fun x: ( `\n`2` *. `2` *\tInt @ 0x ->{甲}\r\nInt@Bob * Int @ 0x] `甲`​甲 fun `in`:  Int@甲//\r->{Bob} Unit@Bob ​* Int@Bob.\n    Fun 0x::Proc without {甲}. Fun _1::*. fun null: _1 * // fun x: ( `\nInt@0x.//\r(snd `in`, snd null)"
  expect:
    error: parse
- id: distilled/parse-bbcacd90
  about: It has 52 traits that no earlier case has, such as "*" before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(Fun​A2::Proc without{None, A1, A'}//\r=> *.\n  fun AB: A2\tLena.\n    fun w: A2 Lena * A2 Lena.\nlet A'15 =\n        let A'15:\nA2 Lena = let A'15 =//\rAB in nowhere in // fun x: ( `\nlet A'16 // fun x: ( `\n= Fun X::Proc=> *. Fun a'::*. fun A'18: A2 Lena. ->2 @ `in` in\n        9007199254740992 @ A1 in//\r()@`all`)\n  [fun AB::Proc without {None, A1, A'}. Unit @ A']\n  (fst (()@A',\tA' @ a))\n   fst ((()@A', ()@A'),​Fun A2:: * =>\t*  without {A10, A1, A',\r\nA}.\n      fun\r\nAB: A2 (forall X::Proc // fun x: ( `\nwithout\r\n{Lena, A} // fun x: ( `\n=> *.\n          X `in` -{A', A, `in`, X}\r\nX `in`) with{None, Lena, // fun x: ( `\nA, A',\r\n`in`,\nA2}.​9007199254740993 @ a) "
  expect:
    error: parse
- id: distilled/parse-c6fbf3f2
  about: It has 46 traits that no earlier case has, such as "." before "`w`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet w =Fun send::Proc => *.\n    fun `w`:send `in`​*\r\nInt@`in`. fun w': (Int@here * Int@here)\t* // fun x: ( `\nInt@`Int`.\r\nsnd w in\ncase inr[Int@`Int`] 1@`Int` of // fun x: ( `\ninl `w` =>\n    fun // fun x: ( `\nw: Int@`Int`\twith {}.\n       Fun send::*. fun `w`: (fun send::*. send) send\twith {`in`}. w\n[Int@`in`]\n        (com [ fun\r\n`Int`::Proc. Int @ `Int`] `Int`​`in` w)| inr w =>\n  fun w: Int @ `Int`\nwith {}.\n    (Fun send::*. fun w: (fun send::*. send)send with {`in`}. `w`)  [ Int @ `in`]\n      (com[fun//\r`Int`::Proc. // fun x: ( `\nInt@`Int`] `Int` `in` w)"
  expect:
    program: |-
      processes `in`, here, `Int`;
      let w =
        Fun send::Proc => *.
          fun w: send `in` * Int@`in`. fun w': (Int@here * Int@here) * Int@`Int`. snd w in
      case inr[Int@`Int`] 1@`Int` of
        inl w =>
          fun w: Int@`Int` with {}.
            Fun send::*.
              fun w: (fun send::*. send) send with {`in`}.
                w [Int@`in`] (com[fun `Int`::Proc. Int@`Int`] `Int` `in` w)
      | inr w =>
        fun w: Int@`Int` with {}.
          (Fun send::*. fun w: (fun send::*. send) send with {`in`}. w) [Int@`in`]
            (com[fun `Int`::Proc. Int@`Int`] `Int` `in` w)
- id: distilled/parse-24c5e3af
  about: It has 22 traits that no earlier case has, such as "[" before "::".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nif false@Alice//\rthen  Λ G::Proc⇒ Proc. select Alice // fun x: ( `\nDave Right​7 @ Dave   [ ::\tW::Proc.\n`W`]\r\nelse\n\r\nΛH::Proc ⇒ Proc. select​Alice Dave Stop 1@Dave\r\n [λ Y::Proc. `Y`]"
  expect:
    error: parse
- id: distilled/parse-03a2cc45
  about: It has 25 traits that no earlier case has, such as "(" before "`u`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tlet\nu = λ `y`: Bob. (`y`, (Λ `T`::*∖ {}. λ w: T. w) [ Int@Alice]\ny) in\nλ v: ∀ `G`::Proc\t=> ×. G//\rBob →∅{Bob, G} G Bob.\n  fst (`u`  snd (com[λ X::Proc. (Int @ X × Int @ X)∗\nInt@`X`] Bob Alice ((1 @ Bob,\r\n2@Bob), 3 @ Bob)) )"
  expect:
    error: parse
- id: distilled/parse-a271a5de
  about: It has 28 traits that no earlier case has, such as "=" before "fst".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _1,\n`2`, `10`, Erin, `1`;//\rlet w = fun w: Int@_1.(w, w) in\nselect​`1` `1` tau\nfun 0x: Unit @ `2`.\n  let x' = fun x':Int@Erin. // fun x: ( `\ncom [ fun Zoë::Proc.\r\nUnit @ Zoë] `2` Erin//\r0x in\n  let\r\nw' =\r\n(x' 9223372036854775807 @ Erin, 0x) in\n  let​w'9 =fst w' in\n  snd w'"
  expect:
    program: |-
      processes _1, `2`, `10`, Erin, `1`;
      let w = fun w: Int@_1. (w, w) in
      select `1` `1` tau
      fun 0x: Unit@`2`.
        let x' = fun x': Int@Erin. com[fun Zoë::Proc. Unit@Zoë] `2` Erin 0x in
        let w' = (x' 9223372036854775807@Erin, 0x) in
        let w'9 = fst w' in
        snd w'
- id: distilled/parse-cdac4e7c
  about: It has 32 traits that no earlier case has, such as "*" before "\\".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes send, in, Int;\nlet null\n= // fun x: ( `\nΛ\noffer::∗.\nλnull: offer.\n      Λ AB::Proc.\n        case inl[offer]\tnull of inl null' ⇒ ΛAB::Proc. null | inr null' ⇒ // fun x: ( `\nΛ AB::Proc. // fun x: ( `\nnull in let//\rnull =\n  Λoffer::((Proc ⇒ * \\{send})) without\n{Int}.\r\nλ null: offer `in` // fun x: ( `\n+ Int@send. 256@`in`​in​null"
  expect:
    error: parse
- id: distilled/parse-c81ece97
  about: It has 40 traits that no earlier case has, such as "`1`" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet AB\r\n= Fun `z`::* // fun x: ( `\nwithout​{None}. fun A10:​z. A10 in\nlet A10:Int@None\n->forall `1`::*without{None}.\n    `1` * Unit@None -> `1` *  forall `10`::* without {None}.\r\n`10` -> `10`\t * Int @ None =\n  fun A2: Int@None. Fun _1::* without {None}. fun A1: _1​*\nUnit@None. (fst\r\nA1,//\r(AB,A2)) in//\rlet A2 = AB in\nlet//\r`A`:Int@None//\r= 1@None in\nfun // fun x: ( `\nX': Int@None * Int@None with//\r{}.\n  select None None `in` com[fun x::Proc. Unit@x * Int @ x] None\r\nNone (() @ None, fst X')"
  expect:
    program: |-
      processes None;
      let AB = Fun z::* without {None}. fun A10: z. A10 in
      let A10: Int@None ->
        forall `1`::* without {None}.
          `1` * Unit@None -> `1` * (forall `10`::* without {None}. `10` -> `10` * Int@None) =
        fun A2: Int@None. Fun _1::* without {None}. fun A1: _1 * Unit@None. (fst A1, (AB, A2)) in
      let A2 = AB in
      let A: Int@None = 1@None in
      fun X': Int@None * Int@None with {}.
        select None None `in` com[fun x::Proc. Unit@x * Int@x] None None (()@None, fst X')
- id: distilled/parse-e5548be6
  about: It has 35 traits that no earlier case has, such as "]" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Λίνα, X', x, 007, z, AB, Zoë, 0x, _, 1, x', X;
    let 甲: ∀ A'::Proc. forall Zoë::Proc. Int@A' ->{} Int@A' =
      Λ A'::Proc. Λ Zoë::Proc. λ 甲: Int@A'. 甲 in
    com[λ A'::Proc. Int@Nobody] X' AB
      (let 甲 =
        Fun A'::Proc ∖ {Zoë, 0x, _, 01}.
          λ 甲': Int@_. fun 甲'2: Int@X'. (甲 [z] [A'] 1@z, (甲'2, 甲')) in
      let 甲' = 甲 [AB] in
      fst  snd  甲 [x] 2@_  select _ 01 in 2@X'   )
  expect:
    error: parse
- id: distilled/parse-b9c9adbc
  about: It has 40 traits that no earlier case has, such as "@" before "`C`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes C, E, S;
    def Authenticate: forall `Z`::Proc. Int@Z ->{} Bool@Z = Fun Z::Proc. λ key: Int@Z. false@Z;
    let LogRequest =
      Fun Edge::Proc.
        Λ Server::Proc.
          Fun Client::Proc.
            λ job: Int@Edge →∅ Int@Edge.
              λ result: Int@Client. com[λ X::Proc. Int@X] Client Server result in
    let task = λ n: Int@C. 42@`C` in
    let AuthKey = 1234@C in
    com[λ Y::Proc. ∀ `X`::Proc. Int@Y → Bool@X] S E
      (Λ Z::Proc. λ z: Int@S. Authenticate [Z]  com[λ X::Proc. Int@`X`] S Z z )
  expect:
    program: |-
      processes C, E, S;
      def Authenticate: forall Z::Proc. Int@Z -> Bool@Z = Fun Z::Proc. fun key: Int@Z. false@Z;
      let LogRequest =
        Fun Edge::Proc.
          Fun Server::Proc.
            Fun Client::Proc.
              fun job: Int@Edge -> Int@Edge.
                fun result: Int@Client. com[fun X::Proc. Int@X] Client Server result in
      let task = fun n: Int@C. 42@C in
      let AuthKey = 1234@C in
      com[fun Y::Proc. forall X::Proc. Int@Y -> Bool@X] S E
        (Fun Z::Proc. fun z: Int@S. Authenticate [Z] (com[fun X::Proc. Int@X] S Z) z)
- id: distilled/parse-87799746
  about: It has 19 traits that no earlier case has, such as "(" before "ping".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\nping: ∀ X::Proc. ∀ Y::Proc. () @ Y = // fun x: ( `\nΛ X::Proc. Λ `Y`::(). select X Y//\rPing ()@Y;\n(ping // fun x: ( `\n[Alice][Bob], ping [Bob] [Alice])"
  expect:
    error: parse
- id: distilled/parse-e62e43aa
  about: It has 45 traits that no earlier case has, such as "[" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,​Bob, Carol,Dave; // fun x: ( `\ndef\tf: forall X::Proc. forall X'::Proc. forall X'2::Proc. Bool@X -{X', X'2}-> Int@X = // fun x: ( `\nFun X::Proc.\n    Fun X'::Proc.\nFun X'2::Proc.\n        fun x: Bool @ X with // fun x: ( `\n{X', X'2}.\n          if x\r\nthen\n            select X X' // fun x: ( `\nGo\n            select X // fun x: ( `\nX'2 Go\tlet X' = f\t [ X'] [X'2] [X] false @ X'​in\n            com [ fun `X`::Proc. Int@X] X'2 X 8 @ X'2\n          else select X X' Left select `X` X'2\tLeft//\r0@X;\nlet x = `f` in\nx//\r[Carol] [Alice] [Bob] (inr[(fun X::*.\tX) Unit@Carol] ()@Carol)"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave;
      def f: forall X::Proc. forall X'::Proc. forall X'2::Proc. Bool@X -{X', X'2}-> Int@X =
        Fun X::Proc.
          Fun X'::Proc.
            Fun X'2::Proc.
              fun x: Bool@X with {X', X'2}.
                if x then
                  select X X' Go
                  select X X'2 Go
                  let X' = f [X'] [X'2] [X] false@X' in
                  com[fun X::Proc. Int@X] X'2 X 8@X'2
                else select X X' Left select X X'2 Left 0@X;
      let x = f in x [Carol] [Alice] [Bob] (inr[(fun X::*. X) Unit@Carol] ()@Carol)
- id: distilled/parse-aac5c0c5
  about: It has 39 traits that no earlier case has, such as "," before "@".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet w = λ w:forall all::Proc. Unit@all\t+ Int@Zoë.\n    λ // fun x: ( `\nInt': Int@here. // fun x: ( `\ncom[λ `all`::Proc.​Int@`all`]​here ami Int'\tin//\rlet Int' =​w (Λ all::Proc. inr [ () @ `all`]1@Zoë) (select in 甲 X 2 @ here) in\nw  select `Int`\nZoë x' select//\rZoë send x' Λall::Proc.inr [ ()@all] 3@Zoë​​//\rcom[λ `all`::Proc. Int @ all]send here\n    (snd (com [ λ\r\nall::Proc.\t(() @ `all` + Int@all) ∗ Int@send] here tau//\r(inl [ Int@here] ()@here, @ @ send))) "
  expect:
    error: parse
- id: distilled/parse-cc6f9cbf
  about: It has 26 traits that no earlier case has, such as "_" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef bot: ∀ _::Proc.Int@_ // fun x: ( `\n+ // fun x: ( `\n( )@_ -{}-> Int @ _= Λ_1::Proc. λ bot:Int@_1 +\nUnit@_1. 1 @ _1;\ncase inl [ Int@_] 2 @ _ of inl​a ⇒ select _ x' None select _ z a () @ x'| inr _1 ⇒select _ x' null select _\tz _ com[fun _1::Proc. ( )@_1] x' x' ()@x'"
  expect:
    program: |-
      processes _, x', z;
      def bot: forall _::Proc. Int@_ + Unit@_ -> Int@_ = Fun _1::Proc. fun bot: Int@_1 + Unit@_1. 1@_1;
      case inl[Int@_] 2@_ of inl a => select _ x' None select _ z a ()@x'
      | inr _1 => select _ x' null select _ z _ com[fun _1::Proc. Unit@_1] x' x' ()@x'
- id: distilled/parse-f0c526a1
  about: It has 26 traits that no earlier case has, such as "+" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet​z: Int@Alice\n+ ( )@Alice//\r= inl[( ) @ Alice] 3 @ Alice in\tcase z\tof\n  inl x\r\n⇒\n    select Alice Bob // fun x: ( `\nJust\r\ncase `z`\nof inl\t`x` =>\r\nselect Alice\nBob Just com[fun X::Proc.\r\nInt@X] Alice Bob x\r\n| inr y ⇒ select Alice Bob\tNothing 42@Bob| inr\ny\r\n⇒ 42 @ Bob"
  expect:
    program: |-
      processes Alice, Bob;
      let z: Int@Alice + Unit@Alice = inl[Unit@Alice] 3@Alice in
      case z of
        inl x =>
          select Alice Bob Just
          case z of inl x => select Alice Bob Just com[fun X::Proc. Int@X] Alice Bob x
          | inr y => select Alice Bob Nothing 42@Bob
      | inr y => 42@Bob
- id: distilled/parse-6d5abb3e
  about: It has 25 traits that no earlier case has, such as "AB" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet X': (fun V::Proc. Unit@V) a = select​A1 A1 `007` () @ a in\nif true @ A1 then select X' AB 0x//\rselect AB X' z (()@AB, 0 @ X') else\n  if true @ A1 then select A1 AB _ select AB\r\nX' _​(()@AB, 0@X')\n  else select A1 AB​`10`\r\nselect AB X' 0x (()@AB, 0 @ X')"
  expect:
    program: |-
      processes a, A1, X', AB;
      let X': (fun V::Proc. Unit@V) a = select A1 A1 `007` ()@a in
      if true@A1 then select X' AB 0x select AB X' z (()@AB, 0@X')
      else
        if true@A1 then select A1 AB _ select AB X' _ (()@AB, 0@X')
        else select A1 AB `10` select AB X' 0x (()@AB, 0@X')
- id: distilled/parse-b1d4b14c
  about: It has 29 traits that no earlier case has, such as "*" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nfst  (let tau: Int @ A = 4 @ A in\r\nλ w: Int @ A' -{}-> // fun x: ( `\n()@Dave.\n  com[fun\t_1::Proc. ()@_1×( )@_1 * ( )@_1] A A'\n     com[λ _::Proc. Unit@_×\r\n()@_​∗ ( ) @ _] Dave A\n      (let a =//\rw 1@A' // fun x: ( `\nin let//\rA'7 = w 2@A'\r\nin let A'8 = w 3@A' in\n(a, (A'7, A'8))) )\n   fun tau://\rInt@A' with {}. ()@Dave​ "
  expect:
    error: parse
- id: distilled/parse-42719bf5
  about: It has 27 traits that no earlier case has, such as "]" before "AB".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " let offer =\n  let offer = fun offer:\tInt@x'. offer in\n  let offer'//\r= offer  com[fun V::Proc. Int@x'] AB A2 (select AB x' 甲 offer 1@x')  in let offer=//\roffer offer' in\n  (offer', offer) in\nlet offer' =\r\nlet offer =//\rsnd offer in let offer' = offer in//\roffer in\nFun\tV::Proc.(offer', snd offer)"
  expect:
    program: |-
      processes x', AB, A2;
      let offer =
        let offer = fun offer: Int@x'. offer in
        let offer' = offer (com[fun V::Proc. Int@x'] AB A2) (select AB x' 甲 offer 1@x') in
        let offer = offer offer' in
        (offer', offer) in
      let offer' = let offer = snd offer in let offer' = offer in offer in
      Fun V::Proc. (offer', snd offer)
- id: distilled/parse-101fabb5
  about: It has 25 traits that no earlier case has, such as "A2" before "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase\tinr[Int@Λίνα]\n1@Λίνα of\n  inl A2 =>\n    select Λίνα `007` `1` select `007` Zoë `2` select​Zoë `007` `1` select `007` Λίνα Again 2@Zoë​| inr // fun x: ( `\nA2//\r=> select Λίνα//\r`007` `10` select `007` Zoë `10` select Zoë `007` x'\r\n3@Zoë"
  expect:
    program: |-
      processes Λίνα, `007`, Zoë;
      case inr[Int@Λίνα] 1@Λίνα of
        inl A2 =>
          select Λίνα `007` `1` select `007` Zoë `2` select Zoë `007` `1` select `007` Λίνα Again 2@Zoë
      | inr A2 => select Λίνα `007` `10` select `007` Zoë `10` select Zoë `007` x' 3@Zoë
- id: distilled/parse-2df95cca
  about: It has 29 traits that no earlier case has, such as "[" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let `Int` = Fun x::Proc. fun `λ`: Int@x ->{`x`} Int@x. `λ` in
    let bot = `Int` [_1]  fun bot: Int@_1 with {}. bot  1@_1 in
    let `λ` = `Int` [x'Int  fun bot: Int@x' with {}. bot  2@x' in
    let bot' = `Int` [x'] in
    let `Int` = `Int` [x'] (fun bot: Int@x' with {}. bot) in
    (`λ`, (bot, (`Int` 3@x', bot' (fun `λ`: Int@x' with {}. `λ`) `λ`)))
  expect:
    error: parse
- id: distilled/parse-96d0cc99
  about: It has 26 traits that no earlier case has, such as "," before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nAlice, Bob, Carol;\nlet x = Fun // fun x: ( `\nX::Proc without {}.//\r(()@X,(1 @ X,-1 @ Carol)) in\nlet x' =\nx  [ Bob]//\rin\nlet x'2 =\tsnd\t((x [Bob])) in\nlet x'3 = x [ fun // fun x: ( `\n`X`::Proc.\nX  Alice]\r\nin // fun x: ( `\nlet `x`\r\n= `x`  [ Carol] in(fst x'3, (x'2, (fst `x`,\r\nfst x')))"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      let x = Fun X::Proc without {}. (()@X, (1@X, -1@Carol)) in
      let x' = x [Bob] in
      let x'2 = snd (x [Bob]) in
      let x'3 = x [fun X::Proc. X Alice] in
      let x = x [Carol] in
      (fst x'3, (x'2, (fst x, fst x')))
- id: distilled/parse-43dc1fa8
  about: It has 35 traits that no earlier case has, such as "(" before "ΛR".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "(Λ S::\tProc ⇒ ×  \\\n{Frank} ⇒ ∗ ∖//\r{Dave,\r\nErin, Frank, Judy}.\n  Λ W::Proc.λ x: IntIntErin. // fun x: ( `\nλ v: Int@Dave. com[fun // fun x: ( `\nX::Proc. Int @ X ×Int@Erin] Dave Judy (v, `x`))\n   [ λ T::Proc ⇒ *. Int@Grace ∗ Int@Carol]\n  [Dave]\n  ((let u = 1@Ivan in\ncom[λ​`Y`::Proc. Int@Y] Alice Erin 3@Alice))\n  ( ΛR::×. fun w: `R`​with {}.w \t[Int@Dave]\r\n(com [ fun `U`::Proc. Int @ U] Judy // fun x: ( `\nDave 2@Judy))"
  expect:
    program: |-
      processes Frank, Dave, Erin, Judy, IntIntErin, Grace, Carol, Ivan, Alice;
      (Fun S::Proc => * without {Frank} => * without {Dave, Erin, Frank, Judy}.
        Fun W::Proc.
          fun x: IntIntErin. fun v: Int@Dave. com[fun X::Proc. Int@X * Int@Erin] Dave Judy (v, x))
        [fun T::Proc => *. Int@Grace * Int@Carol]
        [Dave]
        (let u = 1@Ivan in com[fun Y::Proc. Int@Y] Alice Erin 3@Alice)
        (Fun R::*. fun w: R with {}. w [Int@Dave] (com[fun U::Proc. Int@U] Judy Dave 2@Judy))
- id: distilled/parse-f0d7c849
  about: It has 21 traits that no earlier case has, such as "A1" before "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\ndef A1: ∀ send::Proc. () @ send = Λ Λίνα::Proc. () @ Λίνα;\ndef A2: ∀ Λίνα::Proc. ∀\nbot::Proc. Int@bot =//\rΛ Λίνα::Proc. Λ\t`λ`::Proc \\ {}. 1@`λ`;\nlet AB = A2[in] [here] in​A1 [None]"
  expect:
    error: parse
- id: distilled/parse-ad3c1602
  about: It has 38 traits that no earlier case has, such as ":" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def login: forall U::Proc. ∀ `S`::Proc. ∀ K::Proc. Bool@K ->{} Bool@U -{`S`, K}→ Int@S =
      Λ U::Proc.
        Λ S::Proc.
          Λ K::Proc.
            λ ok: Bool@`K`.
              λ again: - Bool@`U`.
                if ok then select K U Good select K S Good 1@`S`
                else
                  select K U Bad
                  if again then select K K Again select K `S` Again login [U] [S] [K] ok true@U
                  else select U K Stop select K `S` Stop 0@S;
    login [User] [Shop] [Keeper] false@Keeper true@User
  expect:
    error: parse
- id: distilled/parse-7d5acc25
  about: It has 26 traits that no earlier case has, such as "Go" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol, A2, x;let//\r`all` =\n  fun // fun x: ( `\n`all`://\rInt@x.\n    λ null:Int @ A2. let all//\r= let\tnull' =\tnull\tin (all, (null', null)) in null in\nall  com[λ A'::Proc. Int @ A'] A2 x 3@A2 \n  \nselect Carol Carol Go (Λ A2::×. λ `all`:\r\nA2 with {}.​all) [Int @ A2] // fun x: ( `\n3 @ A2 "
  expect:
    error: parse
- id: distilled/parse-cc48b8fd
  about: It has 22 traits that no earlier case has, such as "_" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[fun AB::Proc. Int@AB]​`Int` ami\n   select `Int` `all` Yes\n  com[fun AB::Proc. Int@AB] ami `Int`\n    (let\t_//\r=\r\nFun AB::Proc\t=>\r\n* // fun x: ( `\n\nwithout {`all`, ami}. fun _:​AB ami. _​in\n    _[fun x::Proc.\r\nInt@x] 6 @ ami) "
  expect:
    error: parse
- id: distilled/parse-514e80da
  about: It has 17 traits that no earlier case has, such as "`C`" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `C`, A, B;\tcase true@C of inl `C` =>​com[fun X::Proc. Int@X] A `B` 1@A | inr c=>com [ fun // fun x: ( `\nX::Proc.\r\nInt @ X]\t`C` B 1 @ C"
  expect:
    program: |-
      processes C, A, B;
      case true@C of inl C => com[fun X::Proc. Int@X] A B 1@A | inr c => com[fun X::Proc. Int@X] C B 1@C
- id: distilled/parse-5ca3b6d6
  about: It has 22 traits that no earlier case has, such as "," before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami, , // fun x: ( `\noffer, `Int`;\ncase\tselect offer ami\tΛίνα inl[ λ send::Proc. Unit@send → Int @ Int\n ami]\t9@ami of\n  inl 甲=> select\tInt offer\t`λ` 9@offer\n|\r\ninr 甲 // fun x: ( `\n⇒ select Int offer `007` 1 @ offer"
  expect:
    error: parse
- id: distilled/parse-36f9b319
  about: It has 18 traits that no earlier case has, such as "=" before "`v`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nfst  let v: Int@Ivan → Int@Bob = fun u: Int@Ivan. com[fun W::Proc. Int@W] Ivan Bob u in\nlet `z` = v 1@Ivan in\nlet y = `v` 2@Ivan in\nlet `u` = v 3@Ivan in\n(u, (y, z)) "
  expect:
    error: parse
- id: distilled/parse-3e564629
  about: It has 13 traits that no earlier case has, such as ";" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Ann, Ben; if\tinl[∀ X::Proc. Int @ Ann] ()@Ann//\rthen 1@Ben//\relse\n2@Ben"
  expect:
    program: processes Ann, Ben; if inl[forall X::Proc. Int@Ann] ()@Ann then 1@Ben else 2@Ben
- id: distilled/parse-91484938
  about: It has 23 traits that no earlier case has, such as "=" before "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "(fun\ttau:Int@bot * Int@bot +Int @ bot *Unit@bot. fun `in`: forall A::Proc. Int @ A. (`in`, tau),\n  let tau= Fun A::Proc. fun tau: Int@A. tau​in\n  let\t`in` = tau [bot] 4@bot​in\n  let `Int` = tau [bot] `in` in\n  let here​= tau[bot]\r\nin\n  (`Int`, here\r\n`in`))"
  expect:
    program: |-
      processes bot;
      (fun tau: Int@bot * Int@bot + Int@bot * Unit@bot. fun `in`: forall A::Proc. Int@A. (`in`, tau),
        let tau = Fun A::Proc. fun tau: Int@A. tau in
        let `in` = tau [bot] 4@bot in
        let `Int` = tau [bot] `in` in
        let here = tau [bot] in
        (`Int`, here `in`))
- id: distilled/parse-c37386c2
  about: It has 19 traits that no earlier case has, such as "{" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `P`, Q;\nΛ A::Proc.\n  Λ P2::Proc\t\\//\r{λ `X`::Proc. Int@X}.\r\nΛ A::Proc\t∖ {`P`,\r\nQ}.​com[λ//\r`X`::Proc. Int@X -{}-> Int@A] `P` Q ((com [ λ // fun x: ( `\nY::Proc. Int@Y] P A))"
  expect:
    error: parse
- id: distilled/parse-3012ff2d
  about: It has 21 traits that no earlier case has, such as "A10" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def `λ`: forall A10::Proc. forall null::Proc. forall A10'::Proc. Int@A10 -{null, A10'}-> Int@A10 =
      Fun A10::Proc.
        Fun null::Proc. Fun A10'::Proc. fun _1: Int@A10 with {null, A10'}. `λ` [A10] [A10'] [null] _1;
    `λ` [null]
  expect:
    program: |-
      processes null;
      def `λ`: forall A10::Proc. forall null::Proc. forall A10'::Proc. Int@A10 -{null, A10'}-> Int@A10 =
        Fun A10::Proc.
          Fun null::Proc. Fun A10'::Proc. fun _1: Int@A10 with {null, A10'}. `λ` [A10] [A10'] [null] _1;
      `λ` [null]
- id: distilled/parse-54fe218a
  about: It has 26 traits that no earlier case has, such as "(" before "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let tau =
      let tau = Λ z::Proc. Λ z'::Proc. (1@send, ()@z) in snd (tau [Dave] [((fun z::Proc. z)) ami]) in
    let tau = tau in
    let tau' = λ tau': Int@send + Int@offer. λ tau'2: ( )@Dave. (tau', (tau'2, tau)) in
    let tau = fst (tau' (inr[Int@ @send] 2@offer) tau) in
    tau' (inr[ λ z::Proc. Int@z  send] 3@offer) ()@Dave
  expect:
    error: parse
- id: distilled/parse-3f77b3f4
  about: It has 40 traits that no earlier case has, such as "if" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    Λ X::Proc.
      if inl[Unit@X]
           let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
          let vote1 = com[λ X::Proc. Bool@X] Airline Coordinator flight in
          let vote2 = com[λ X::Proc. Bool@X] Hotel Coordinator room in
          if if vote1 then vote2 else false@Coordinator then
            select Coordinator Airline Commit select Coordinator Hotel Commit (true@Airline, true@Hotel)
          else
            select Coordinator Airline Abort
            select Coordinator Hotel Abort
            (inr[Int@X] ()@Airline, false@Hotel)  then
        1@`A`
      else 2@A
  expect:
    error: parse
- id: distilled/parse-7d00ff7a
  about: It has 30 traits that no earlier case has, such as "," before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes None, a, A10, A', x', `X`, A1, null, Ken, AB, __proto__;
    case case inl[Int@Ken] 1@AB of inl x' => let x' = 4@A' in select Ken A10 0x inl[Int@A10] 2@A10
      | inr x' => let x' = 4@A' in select Ken A10 bot inl[Int@A10] 3@A10 of
      inl x' => select A10 a Λίνα select A10 x' bot 5@a
    | inr x' => select A10 a 0x select A10 x' `λ` case inr[Int@x'] 6@x' of inl x' => 7@`a` | inr x' => 7@a
  expect:
    program: |-
      processes None, a, A10, A', x', X, A1, null, Ken, AB, __proto__;
      case case inl[Int@Ken] 1@AB of inl x' => let x' = 4@A' in select Ken A10 0x inl[Int@A10] 2@A10
        | inr x' => let x' = 4@A' in select Ken A10 bot inl[Int@A10] 3@A10 of
        inl x' => select A10 a Λίνα select A10 x' bot 5@a
      | inr x' => select A10 a 0x select A10 x' `λ` case inr[Int@x'] 6@x' of inl x' => 7@a | inr x' => 7@a
- id: distilled/parse-bac776a3
  about: It has 22 traits that no earlier case has, such as "(" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes None, Carol, a;\nlet A1:\r\nInt@None ->\nInt @ None = λ//\rAB:Int@None. AB in​A1((fst//\r let A = Λ tau::∗. fun AB: tau.​(A1//\r3@None, AB) in\n  (case//\rinr [ Unit @ None] (2@a, 8@a) of\tinl A2 ⇒ 8 @ None | inr\nX ⇒ 8 @ None,\n1@a)\r\n))"
  expect:
    error: parse
- id: distilled/parse-93c56abc
  about: It has 45 traits that no earlier case has, such as "X'" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def q: ∀ Int::Proc. ∀ Int'::Proc. Bool@`Int` -> Int@Int -{Int'}→ Int@`Int` =
      Λ Int::Proc.
        Λ Int'::Proc.
          λ __proto__: Bool@Int.
            λ __proto__': Int@`Int` with {Int'}.
              if __proto__ then
                select Int Int' Go
                let q = q [`Int`] [Int'] false@Int __proto__' in
                (λ q: (λ Int::Proc. ( )@`Int`) Int' with {}. 1@`Int`) ()@Int'
              else select Int Int' Int __proto__';
    com[λ `Int`::Proc.
      ∀ Int'::* without {Int}. Int' -> (Int@X' -{Int}→ Int') ->{} Int@X' -{Int}-{}-> Int'] A2 AB
      (Λ `Int`::∗ \ {x}.
        λ __proto__: (λ `Int`::∗. `Int`) Int. let q = λ q: Int@X' -{A2, `Int`}->{} Int. q in q)
  expect:
    error: parse
- id: distilled/parse-992d8eb4
  about: It has 44 traits that no earlier case has, such as ":" before "x'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol, A2, // fun x: ( `\nX'; (select A2 A2 `in`\n  (Fun Λίνα::Proc\nwithout{X'}.\n    Fun Λίνα::Proc without​{X'}. // fun x: ( `\nFun Λίνα::Proc. fun 甲: forall\r\nx'::*. x' ->{A2, X'} x'. 3@Λίνα)\n    [A2]\n    [Carol] [Carol]\n    (Fun x'::*.\tfun\n`甲`: x' with {A2, X'}.`甲`),\n  let 甲 =\n    com[fun Λίνα::Proc. Int@Λίνα -> A2] A2 X'\n((fun 甲: Int@A2.\n        fun 甲':  fun `Λίνα`::Proc. Int@A2* Int @ `Λίνα`​Carol. select\r\nCarol A2 `in` 甲)) in\r\nlet 甲': forall `Λίνα`::Proc. Unit @ Carol =//\rFun Λίνα::Proc. ()@Carol in\nlet//\r甲=//\rFun Λίνα::Proc without {Carol,X'}. 甲 in//\r甲' [Carol])"
  expect:
    program: |-
      processes Carol, A2, X';
      (select A2 A2 `in`
        (Fun Λίνα::Proc without {X'}.
          Fun Λίνα::Proc without {X'}. Fun Λίνα::Proc. fun 甲: forall x'::*. x' -{A2, X'}-> x'. 3@Λίνα)
          [A2]
          [Carol]
          [Carol]
          (Fun x'::*. fun 甲: x' with {A2, X'}. 甲),
        let 甲 =
          com[fun Λίνα::Proc. Int@Λίνα -> A2] A2 X'
            (fun 甲: Int@A2.
              fun 甲': fun `Λίνα`::Proc. Int@A2 * Int@`Λίνα` Carol. select Carol A2 `in` 甲) in
        let 甲': forall `Λίνα`::Proc. Unit@Carol = Fun Λίνα::Proc. ()@Carol in
        let 甲 = Fun Λίνα::Proc without {Carol, X'}. 甲 in
        甲' [Carol])
- id: distilled/parse-5e475925
  about: It has 24 traits that no earlier case has, such as "of" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom [ fun a::Proc. ( ) @ a]None tau(case \nselect // fun x: ( `\ntau\nNone offer λ\nA10: Int @ None\nwith {}. inr[( )@tau] 1@tau\n 2 @ None of\tinl A10 ⇒ select tau None ami let a = A10 // fun x: ( `\nin // fun x: ( `\nfst (() @ None, ()@tau)\n  | inr//\rA10 ⇒//\rselect tau None offer ()@None)"
  expect:
    program: |-
      processes None, tau;
      com[fun a::Proc. Unit@a] None tau
        (case select tau None offer fun A10: Int@None with {}. inr[Unit@tau] 1@tau 2@None of
          inl A10 => select tau None ami let a = A10 in fst (()@None, ()@tau)
        | inr A10 => select tau None offer ()@None)
- id: distilled/parse-aebde8de
  about: It has 28 traits that no earlier case has, such as ":" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rtau, None, here, null;//\rlet Zoë: ∀in::Proc. Int @ in -{}-> ((Int@in//\r-{tau}→∅Int@None)) ->{} Int@in × Int@None =\n  Fun `in`::Proc.\n    fun Zoë:  λ _::×. _  Int@in.\n      let​Zoë​=\t(Zoë, λ Zoë': Int@in -{tau,\r\n`in`}→//\rInt @ None. (Zoë, Zoë' Zoë)) in\tsnd Zoë​in\nfst\n(Zoë [tau]\n3@tau com[λ in::Proc. Int@in] tau None )"
  expect:
    error: parse
- id: distilled/parse-bf4b8925
  about: It has 34 traits that no earlier case has, such as "." before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def 0x: forall `10`::Proc. Bool@`10` -> ->@`10` -> Bool@`10` -> Int@`10` -> Int@`10` =
      Fun `10`::Proc.
        fun ami: Bool@`10`.
          fun `λ`: Bool@`10`.
            fun ami': Bool@`10`.
              fun ami'4: Int@`10` with {}.
                if ami then let ami = 0x [`10`] `λ` ami' false@`10` ami'4 in ami
                else -9223372036854775808@`10`;
    case inl[Int@send -{Carol}-> Int@`λ`] ()@`λ` of inl 0x => Fun `10`::Proc. 2147483648@`10`
    | inr 0x => Fun V::Proc. -9223372036854775808@V
  expect:
    error: parse
- id: distilled/parse-c3c5756d
  about: It has 32 traits that no earlier case has, such as ")" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Λίνα,//\r`λ`,\tZoë;\nlet​offer =\n  let offer = fun offer: Int@`Λίνα`. fun offer': (Int@`λ` + Unit @ `λ`) // fun x: ( `\n*  @`λ` *//\rInt@`λ`. offer in\toffer\n    (offer  offer 1@Λίνα (inr[Int @ `λ`] () @ `λ`,\n(2 @ `λ`, 3 @ `λ`))\n\n      (inr[Int @ `λ`] ()@`λ`, (4@`λ`,\r\n5 @ `λ`)))\n     com[fun Zoë::Proc.\r\n(Int@Zoë​+ Unit @ Zoë) * Int@Zoë*\tInt @ Zoë] Zoë `λ`(inr[Int@Zoë] ()@Zoë, (6@Zoë, 7@Zoë))  in\noffer"
  expect:
    error: parse
- id: distilled/parse-dc26fb2c
  about: It has 16 traits that no earlier case has, such as "call" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "  five: forall // fun x: ( `\nX::Proc. Int @ X\r\n= Fun // fun x: ( `\nX::Proc.5@X;\ndef call:forall `X`::Proc. Int @ `X` = // fun x: ( `\nfive [X];\ncall [X]"
  expect:
    error: parse
- id: distilled/parse-7267a42a
  about: It has 14 traits that no earlier case has, such as "id" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Alice;
    def id: ∀ T::×.  λ U::∗. U ->{} `U`  T = Fun `T`::∗. λ x: T. `x`;
    id [Int@Alice] 0@Alice
  expect:
    program: |-
      processes Alice;
      def id: forall T::*. fun U::*. U -> U T = Fun T::*. fun x: T. x;
      id [Int@Alice] 0@Alice
- id: distilled/parse-4c551288
  about: It has 42 traits that no earlier case has, such as "," before "a'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def null: forall Bob::Proc.
        ∀ a::Proc. ∀ a'::Proc. Bool@Bob → Int@Bob -{a, a'}→∅ Int@Bob =
      Λ a::Proc.
        Λ Bob::Proc.
          Λ a'::Proc.
            fun X': Bool@a.
              λ X'2: Int@a with {Bob, a'}.
                if X' then
                  select a Bob 甲
                  select a a' _1
                  let null = null [a] [Bob] [a'] false@a X'2 in
                  snd ((1@Bob, ()@a'), X'2)
                else select a Bob Λίνα select Bob a' Zoë 2@a;
    (Λ a::Proc. Fun a::Proc without {null, Bob, a}. 3@a,
      (let X': (λ a::Proc. Int@a) null = 4@null in select null null `1` null [null]) [Bob] [Bob]
        false@null
        5@null)
  expect:
    error: parse
- id: distilled/parse-897fb11d
  about: It has 23 traits that no earlier case has, such as "." before "λv".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol,\r\nDave, Erin, Frank;\ndef h: ∀ F::∗. F * F -> ∀//\rR::×. R →∅ R = Λ R::× ∖ {}. λv:​`R` × R. f;\ndef f: forall//\rF::∗. F->{} F // fun x: ( `\n= Λ\n`H`::×. λ `v`: H. v;\nλ u: Int@Alice. λ x: // fun x: ( `\nInt @ Dave ->{} Int@Carol.\n9@Erin"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank;
      def h: forall F::*. F * F -> forall R::*. R -> R = Fun R::* without {}. fun v: R * R. f;
      def f: forall F::*. F -> F = Fun H::*. fun v: H. v;
      fun u: Int@Alice. fun x: Int@Dave -> Int@Carol. 9@Erin
- id: distilled/parse-e4f33a93
  about: It has 35 traits that no earlier case has, such as "\r" before "bot".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[fun//\rbot::Proc.//\rUnit@bot]//\r`λ` `10`\r\n(let ami = 1@0x\tin\n  if\nfalse@`λ` then case true @ `λ` of inl here => here | inr `all` => `all`\n  else\n    if true@`λ` then\tif true@`λ`​then\tcase true@`λ` of\ninl//\rnull => null |\tinr\r\nhere => // fun x: ( `\nhere​else case true@`λ` of inl//\rhere => here | inr w => w\n    else\n      if\ttrue@`λ` then\tcase\r\ntrue @ `λ` of inl null // fun x: ( `\n=> // fun x: ( `\nnull\r\n|//\rinr w => w\telse // fun x: ( `\ncase true @ `λ` of inl//\rhere => here\t| inr null => null)"
  expect:
    program: |-
      processes `λ`, `10`, 0x;
      com[fun bot::Proc. Unit@bot] `λ` `10`
        (let ami = 1@0x in
        if false@`λ` then case true@`λ` of inl here => here | inr `all` => `all`
        else
          if true@`λ` then
            if true@`λ` then case true@`λ` of inl null => null | inr here => here
            else case true@`λ` of inl here => here | inr w => w
          else
            if true@`λ` then case true@`λ` of inl null => null | inr w => w
            else case true@`λ` of inl here => here | inr null => null)
- id: distilled/parse-b2c390ef
  about: It has 39 traits that no earlier case has, such as "(" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A, // fun x: ( `\na,A', A2;\ncom[λ send::Proc.()@send -> Int@A] A2\tA'\n   λ_: ( )@A2//\rwith {}.\n    com[λ send::Proc. Int @ send] A\r\nA\n      (if true@`A` then\n        case inr [ Int @ A] // fun x: ( `\n(select A A2 A1\n            com[λ send::Proc. Int@send] A `A`\r\n(let _ =//\rlet _://\rInt@A\t+ Int@A =\tinr[Int@A] 7 @ `A` in//\r`_` // fun x: ( `\nin 8@A)) of\n          inl `_` ⇒​_ |\ninr _ ⇒ _\r\nelse\n        case inr[Int@A]\n             select//\rA A2 null select A2 A2 A' com[λ//\rsend::Proc. Int@send]​A2 A // fun x: ( `\n3@A2) of\n          inl​_ ⇒​_\n        | inr _⇒ _)\n"
  expect:
    error: parse
- id: distilled/parse-2e71c103
  about: It has 13 traits that no earlier case has, such as "A2" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet A2​= case inl[Int@X' ->\tInt@X]1@X' of inl A2​=>​A2 | inr A2\t=> 2 X' in let//\rz =A2 in\tA2"
  expect:
    error: parse
- id: distilled/parse-088b02b9
  about: It has 27 traits that no earlier case has, such as "Go" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob,​Carol, Dave, Erin, Frank, Grace, Heidi,​Ivan, Judy, // fun x: ( `\nKen, Lena;\nlet `w` = λ\nu:​Int @ Alice. u in\nλ y: Int @ Carol.\tλ//\ru: ( ) @ Lena with {}.\n    (case inr [ ()@Lena] // fun x: ( `\nu​of inl//\rz ⇒ select Lena Ivan Go ()@Ivan\n      | inr v => select Lena Ivan Left ()@Ivan,\n      com[λ U::Proc. Int@`U`] Lena Judy 2 @ Lena)"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
      let w = fun u: Int@Alice. u in
      fun y: Int@Carol.
        fun u: Unit@Lena with {}.
          (case inr[Unit@Lena] u of inl z => select Lena Ivan Go ()@Ivan
            | inr v => select Lena Ivan Left ()@Ivan,
            com[fun U::Proc. Int@U] Lena Judy 2@Lena)
- id: distilled/parse-ff7fe349
  about: It has 39 traits that no earlier case has, such as "λ" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\tBob, Carol,​Dave;\ndef\n`f`: ∀ Y::Proc. // fun x: ( `\n∀ X::Proc. Bool@Y->Int@`Y`\r\n-{X}→Int@Y =\nΛ `X`::Proc.\n    Fun Y::Proc.\n      λ\r\n`y`: Bool @ X.\n        λ  : Int@X with {`Y`}. if y then//\rselect X `Y` Right let​y =​`g`  [ `X`] // fun x: ( `\n [ Y] false@X 3 @ X in y​else x;def g: ∀ Y::Proc.​∀ `X`::Proc. Bool@Y →∅ Int@Y -{X}->​Int@Y =\tΛ Y::Proc.\n    Λ X::Proc.\n      λ x: Bool@Y.\tλ\ty: Int@Y with {X}.\n          if x then select Y `X` Left\r\nlet\nx = f [X] [Y] false @ `X` 3@X in y\telse\r\nselect Y X Right y;\n((Fun X::Proc. g [`X`]  [ Bob] true@X 1@X)) [Bob]"
  expect:
    error: parse
- id: distilled/parse-ebb7024a
  about: It has 27 traits that no earlier case has, such as ":" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef f: forall X::Proc. Bool@X -> Bool@X -> Int@X -> Int@X =\n  Fun X::Proc.\n    fun x: Bool@X.\n      fun x': Bool@X.\n        fun x'3: Int@X with {}.\n          if `x` then\n            let x = f [X] x' false@X x'3 in\n            fst  (Fun X'::*. fun x: X' with {`X`}. x) [Int@X * Int@X] (x'3, x) \n          else fun;\nf [Carol] true@Carol (select Bob Bob Left true@Carol) 1@Carol"
  expect:
    error: parse
- id: distilled/parse-47d09ca2
  about: It has 31 traits that no earlier case has, such as "No" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes X, A10, AB;
    let x =
      com[fun `007`::Proc. Unit@`007`] `X` AB
         case select A10 A10 No inr[Int@AB] 1@AB of inl `1` => select AB A10 None select A10 X No ()@X
        | inr X' => select AB A10 `Int` select A10 X tau select AB X No select A10 AB `Int` ()@X  in
    let `1` =
      let z = fun `1`: (fun _::*. `_`) (Unit@X -{X, A10}-> Unit@X). com[fun 0x::Proc. Unit@0x] AB A10 x in
      (z (fun `1`: Unit@X with {A10}. `1`), `x`) in
    select AB X No
    (x, snd `1`)
  expect:
    error: parse
- id: distilled/parse-883e5747
  about: It has 36 traits that no earlier case has, such as "," before "V'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes 002, 007;
    def 0x: ∀ V::Proc. ∀ send::Proc. forall V'::Proc. Bool@V -{}->{send, V'} Int@`V` =
      Λ V::Proc.
        Λ send::Proc.
          Λ V'::Proc.
            λ 10: Bool@V with {send, V'}.
              if 10 then
                select V V' Λίνα
                select V' send _
                let 0x = 0x [V'] [`V`] [send] false@V' in
                com[λ V::Proc. Int@`V`] V' V 3@V'
              else select V V' 10 select V' send 007 2@V;
    case inr[( )@007] (Λ offer::Proc => ∗. λ 0x: offer 002 with {2, offer}. 0x) of
      inl 0x => 8@007
    | inr 0x ⇒ 2@007
  expect:
    error: parse
- id: distilled/parse-6c38b735
  about: It has 40 traits that no earlier case has, such as ")" before "×".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet x =Fun T::∗ \\ {Alice, Bob, Carol}.\n    case false@Dave of\n      inl y ⇒\n        select Dave​Erin Again\r\nselect Erin​Alice​Maybe // fun x: ( `\nselect Erin Bob//\rNo\n        select Erin Carol No\r\nfun y://\rT with {}. fun x: Int@Bob with {Erin}. y\n    | inr // fun x: ( `\nx ⇒\r\nselect Dave Erin Go\n      select Erin\tAlice Again\n      select Erin Bob Yes\n      select Erin Carol Right//\rλ y: T with {}. λ `z`:(λ `Y`::Proc. Int@Y) Bob\twith {Erin}. y in\n(`x`,//\rsnd\r\n`x`  [ ((Int @ Erin ∗ Unit@Dave)) × \tInt@Erin →{Dave} Int@Dave ]\n    ((1@Erin, () @ Dave), λ `x`: Int@Erin with {}. 2@Dave)\n    3@Bob//\r\n    4 @ Erin)"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin;
      let x =
        Fun T::* without {Alice, Bob, Carol}.
          case false@Dave of
            inl y =>
              select Dave Erin Again
              select Erin Alice Maybe
              select Erin Bob No
              select Erin Carol No
              fun y: T with {}. fun x: Int@Bob with {Erin}. y
          | inr x =>
            select Dave Erin Go
            select Erin Alice Again
            select Erin Bob Yes
            select Erin Carol Right
            fun y: T with {}. fun z: (fun Y::Proc. Int@Y) Bob with {Erin}. y in
      (x,
        snd x [(Int@Erin * Unit@Dave) * Int@Erin -{Dave}-> Int@Dave]
          ((1@Erin, ()@Dave), fun x: Int@Erin with {}. 2@Dave)
          3@Bob
          4@Erin)
- id: distilled/parse-5116235c
  about: It has 29 traits that no earlier case has, such as "." before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `all` =\tlet `all` = let `all` = 1@A2 in `all`\r\nin let w =​`all` in `all`​in​case let `all` =\r\n`all` in\tselect A1 AB `1` inr[((fun _::*. _))Int@A2](() @ A1, ()@A2) of\r\ninl//\r`all`//\r=> select A1 AB `1` select A2 AB `007`  Fun _::Proc. (2 @ _,\n()@_)   [ A1]\n| inr `w` =>\n  select\r\nA1\tAB//\r_1\r\nlet\r\n甲\r\n= Fun _::Proc//\rwithout {A1, A2}. snd w in\n  let `all` = (A1,\n(fst // fun x: ( `\nw,甲 [AB]))\nin\n  (3@A1, ()@A1)"
  expect:
    program: |-
      processes A2, A1, AB;
      let `all` = let `all` = let `all` = 1@A2 in `all` in let w = `all` in `all` in
      case let `all` = `all` in select A1 AB `1` inr[(fun _::*. _) Int@A2] (()@A1, ()@A2) of
        inl `all` => select A1 AB `1` select A2 AB `007` Fun _::Proc. (2@_, ()@_) [A1]
      | inr w =>
        select A1 AB _1
        let 甲 = Fun _::Proc without {A1, A2}. snd w in
        let `all` = (A1, (fst w, 甲 [AB])) in
        (3@A1, ()@A1)
- id: distilled/parse-4e791444
  about: It has 25 traits that no earlier case has, such as "." before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet\r\nw = fun `w`:\r\nInt@A10 with {}. (Fun R::*.​fun X': `R`//\rwith {z}. X') [ Int @ `z`]\r\n9@z in // fun x: ( `\nlet X' =\n  fun // fun x: ( `\nX': forall X'::Proc. Unit @ a // fun x: ( `\nwith {}.\n    select Lena\nA' ami​(fun z':\t​fun V::Proc. Int @ V -> Int@V \tA with {A1}.//\r1@X)\n fun z':\nInt @ A with {}. z'  in\nlet z' = X' in\tX' (Fun V::Proc. ()@a)"
  expect:
    error: parse
- id: distilled/parse-9421bca9
  about: It has 38 traits that no earlier case has, such as "(" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Dave,//\ra,\tA10,//\rA';\ndef\tq: ∀ `Int`::Proc.//\r∀ None::Proc. Int @ `Int` -{None}→∅\r\nInt@Int =\n  Λ Int::Proc.//\rFun\nNone::Proc. fun send: Int @ Int with {None}. q  [ Int] [None]\t9007199254740993 @ Int;//\rlet send=\r\nFun Int::* // fun x: ( `\nwithout​{Dave, A10, a}. λ send: Int ∗ Int. (q,\r\nfst send) in\nlet offer: ∀ Int::Proc \\ {a}. Int@A10∗\r\nInt@Int = Λ Int::Proc ∖ {}\\ {a}.(q//\r[A10][Int]2147483648@A10, fst\n((send  [ Unit @ a] (()@`a`, ()@a)))\n[Int] [Intq 1@`Int`)\tin\n(snd//\r offer  [ Dave]\n,\n  fst  send\t[Int@A'] (-9223372036854775808@A', 256@A')   [ A'] [Dave]\t-9223372036854775808@A')"
  expect:
    error: parse
- id: distilled/parse-ecd5f998
  about: It has 28 traits that no earlier case has, such as "(" before "`y`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol;\nlet `u` = // fun x: ( `\nfun//\ry:\tInt @ Alice.\n    let w = y in\tlet z: (forall R::*. R\t-> R) -> Int @ Alice * Int@Alice =\n      fun\tx:forall//\rH::*. `H` -{H}-> H. (x  [ Int@Alice]//\r9@Alice, `w`) in\n    (snd//\r(z (Fun `G`::*. fun\r\nu: G with{}. u)), w) in​let\n`w` = snd (u 4@Alice) in\nlet//\ry =\tfst  `u` `w`​ in\nlet `x` =//\ru\n6 @ Alice//\rin\nlet z= `u` `y` in\n(snd z,\r\n(w, (`y`, fst x)))"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      let u =
        fun y: Int@Alice.
          let w = y in
          let z: (forall R::*. R -> R) -> Int@Alice * Int@Alice =
            fun x: forall H::*. H -{H}-> H. (x [Int@Alice] 9@Alice, w) in
          (snd (z (Fun G::*. fun u: G with {}. u)), w) in
      let w = snd (u 4@Alice) in
      let y = fst u w in
      let x = u 6@Alice in
      let z = u y in
      (snd z, (w, (y, fst x)))
- id: distilled/parse-fa94f203
  about: It has 23 traits that no earlier case has, such as "(" before "w'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let w =
      Fun ami::*.
        let w: Int@甲 = com[fun ami::Proc. Int@ami] Dave 甲  select 甲 甲 X 1@Dave  in
         Fun 甲::Proc. Fun ami::Proc. w  [0x] [Dave] in
    let w' = w [Int@0x] in
    let w'2 = w [Int@0x] in
    let w'3 = w [Unit@send ->{0x} Unit@Dave] in
    let w: Int@甲 = w [Int@Dave + Unit@0x] in
    (w, (w', (w'3, w'2)))
  expect:
    error: parse
- id: distilled/parse-c831c707
  about: It has 11 traits that no earlier case has, such as "@" before "`B`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: processes `A`, B; if fst true@`A` then fst (1@B, 1@`B`) else snd (1@B, 1@B)
  expect:
    program: processes A, B; if fst true@A then fst (1@B, 1@B) else snd (1@B, 1@B)
- id: distilled/parse-e8438e73
  about: It has 11 traits that no earlier case has, such as "[" before "`R`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: processes P, Q, R;  Λ `X`::Proc. com[λ Z::Proc. Int@`Z`] `Q` X 5@Q  [`R`]
  expect:
    program: processes P, Q, R; Fun X::Proc. com[fun Z::Proc. Int@Z] Q X 5@Q [R]
- id: distilled/parse-2ed87911
  about: It has 21 traits that no earlier case has, such as "_" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom [ fun offer::Proc. Unit@offer]`λ` bot\n  ((if​true @ `λ` then\n    if true@`λ` then select `λ` bot _ select bot\n`λ`//\rRight select `λ`\t`λ`\r\n`_` () @ `λ`\n    else select​`λ` bot _ select bot\n`λ`\r\n_ select `λ` `λ` _ ()@`λ`\n  else//\rselect `λ`\nbot z ()@`λ`))"
  expect:
    program: |-
      processes `λ`, bot;
      com[fun offer::Proc. Unit@offer] `λ` bot
        (if true@`λ` then
          if true@`λ` then select `λ` bot _ select bot `λ` Right select `λ` `λ` _ ()@`λ`
          else select `λ` bot _ select bot `λ` _ select `λ` `λ` _ ()@`λ`
        else select `λ` bot z ()@`λ`)
- id: distilled/parse-212c09c2
  about: It has 24 traits that no earlier case has, such as "*" before "A'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `Int`,Carol, `in`;\ndef `2`: forall A'::*. A' * A' -> forall `in`::*. forall `in`::*.//\r`in` -> A' =\n  Fun `in`::*. fun `10`:​`in` * A10. Fun // fun x: ( `\nA10::* without//\r{}. Fun `in`::*. fun _: `in`. fst `10`;\nif false@`in` then // fun x: ( `\nlet `10`= 4@Carol in 4 @ Carol\nelse let `10` = 4@Carol in select `in` Carol Yes `10`"
  expect:
    program: |-
      processes `Int`, Carol, `in`;
      def `2`: forall A'::*. A' * A' -> forall `in`::*. forall `in`::*. `in` -> A' =
        Fun `in`::*. fun `10`: `in` * A10. Fun A10::* without {}. Fun `in`::*. fun _: `in`. fst `10`;
      if false@`in` then let `10` = 4@Carol in 4@Carol
      else let `10` = 4@Carol in select `in` Carol Yes `10`
