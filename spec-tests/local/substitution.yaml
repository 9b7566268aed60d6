format: 1
cases:
  - id: local/subst-shadowed-by-fun
    about: Substitution stops at a fun of the same name.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. (x, fun x. x)) 1]'
    expect: {steps: [{label: tau, term: '(1, fun x. x)'}]}

  - id: local/subst-shadowed-by-left-branch
    about: The left binder of a case shadows in its branch alone.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. case x of inl x => x | inr y => x) 1]'
    expect: {steps: [{label: tau, term: 'case 1 of inl x => x | inr y => 1'}]}

  - id: local/subst-shadowed-by-right-branch
    about: The right binder of a case shadows in its branch alone.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. case x of inl y => x | inr x => x) 1]'
    expect: {steps: [{label: tau, term: 'case 1 of inl y => 1 | inr x => x'}]}

  - id: local/subst-variable-under-fun
    about: A free variable is not captured by fun.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. fun y. (x, y)) y]'
    expect: {steps: [{label: tau, term: 'fun z. (y, z)'}]}

  - id: local/subst-variable-under-case
    about: A free variable is captured by neither branch.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. case c of inl y => (x, y) | inr y => (y, x)) y]'
    expect: {steps: [{label: tau, term: 'case c of inl z => (y, z) | inr z => (z, y)'}]}

  - id: local/subst-fresh-name-is-fresh
    about: A renamed binder avoids the other free variables of its body.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. fun y. x y y'' y1 y_1) y]'
    expect: {steps: [{label: tau, term: 'fun z. y z y'' y1 y_1'}]}

  - id: local/subst-name-under-fun
    about: A function name is not captured by a fun of that name.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: |
      def f = 1;
      A[(fun x. fun f. x f) (fun u. f)]
    expect: {steps: [{label: tau, term: 'fun z. (fun u. f) z'}]}

  - id: local/subst-name-under-case
    about: A function name is not captured by a case binder of that name.
    rules: [NCaseL]
    origin: written
    operation: local-step
    network: |
      def f = 1;
      A[case inl[bot] (fun u. f) of inl x => (case c of inl f => x f | inr f => f x) | inr y => 0]
    expect: {steps: [{label: tau, term: 'case c of inl z => (fun u. f) z | inr z => z (fun u. f)'}]}

  - id: local/subst-parameter-hides-name
    about: A parameter hides a definition.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: |
      def f = 1;
      A[(fun f. f) 2]
    expect: {steps: [{label: tau, term: '2'}]}

  - id: local/subst-case-right-avoids-capture
    about: The payload of a right injection is not captured.
    rules: [NCaseR]
    origin: written
    operation: local-step
    network: 'A[case inr[bot] z of inl x => 0 | inr y => fun z. y z]'
    expect: {steps: [{label: tau, term: 'fun w. z w'}]}

  - id: local/subst-process-in-value-under-type-fun
    about: A process name in a value is not captured by a Fun of that name.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. Fun B. (x, recv[B])) send[B]]'
    expect: {steps: [{label: tau, term: 'Fun X. (send[B], recv[X])'}]}

  - id: local/subst-term-into-every-form
    about: A value reaches every position of a term.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: |
      A[(fun x. choose B L offer B {L: (inl[Int] x, inr[Int] x), R: ami B then fst x (snd x)
        else Fun X. x [X]}) v]
    expect:
      steps:
        - {label: tau, term: 'choose B L offer B {L: (inl[Int] v, inr[Int] v), R: ami B then fst v (snd v) else Fun X. v [X]}'}

  - id: local/subst-type-into-partners
    about: A process reaches every partner.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. choose X L offer X {L: (send[X], recv[X]), R: (sub[X, C], sub[C, X])}) [B]]'
    expect: {steps: [{label: here, term: 'choose B L offer B {L: (send[B], recv[B]), R: (sub[B, C], sub[C, B])}'}]}

  - id: local/subst-type-into-annotations
    about: A type reaches parameters, injections and type arguments.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun T. fun x: T. (inl[T] (x [T]), inr[T -> T] (x [T]))) [Int]]'
    expect: {steps: [{label: here, term: 'fun x: Int. (inl[Int] (x [Int]), inr[Int -> Int] (x [Int]))'}]}

  - id: local/subst-type-into-ami
    about: A type reaches a test and both its branches without deciding it.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. ami X then send[X] else recv[X]) [B]]'
    expect: {steps: [{label: here, term: 'ami B then send[B] else recv[B]'}]}

  - id: local/subst-type-into-eliminations
    about: A type reaches every part of a case and of an application.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. case recv[X] bot of inl x => fst (x send[X]) | inr y => snd (y [X])) [B]]'
    expect: {steps: [{label: here, term: 'case recv[B] bot of inl x => fst (x send[B]) | inr y => snd (y [B])'}]}

  - id: local/subst-type-shadowed-by-type-fun
    about: Type substitution stops at a Fun of the same name.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. (send[X], Fun X. send[X])) [B]]'
    expect: {steps: [{label: here, term: '(send[B], Fun X. send[X])'}]}

  - id: local/subst-type-shadowed-in-type
    about: Type substitution stops at forall and fun of the same name.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. v [X] [forall X. X] [fun X. X]) [Int]]'
    expect: {steps: [{label: here, term: 'v [Int] [forall X. X] [fun X. X]'}]}

  - id: local/subst-process-under-type-fun
    about: A process name is not captured by a Fun of that name.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. Fun B. sub[X, B]) [B]]'
    expect: {steps: [{label: here, term: 'Fun Y. sub[B, Y]'}]}

  - id: local/subst-process-under-type-binders
    about: A process name is not captured by a forall or fun of that name.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun X. v [forall B. X * B] [fun B. X * B]) [B]]'
    expect: {steps: [{label: here, term: 'v [forall Y. B * Y] [fun Y. B * Y]'}]}

  - id: local/subst-sub-data
    about: Renaming leaves data alone.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (1, bot)]'
    expect: {steps: [{label: tau, term: '(1, bot)'}]}

  - id: local/subst-sub-partners
    about: Renaming reaches every partner and spares other names.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (fun x. choose B L offer B {L: send[B], M: recv[B], R: (sub[B, D], sub[D, B])})]'
    expect:
      steps:
        - {label: tau, term: 'fun x. choose C L offer C {L: send[C], M: recv[C], R: (sub[C, D], sub[D, C])}'}

  - id: local/subst-sub-types
    about: Renaming reaches tests and annotations.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (fun x: B. ami B then inl[B] x else inr[B] (x [B]))]'
    expect: {steps: [{label: tau, term: 'fun x: C. ami C then inl[C] x else inr[C] (x [C])'}]}

  - id: local/subst-sub-swaps
    about: The repaired renaming also takes the target to the source.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (send[B], recv[C])]'
    expect: {steps: [{label: tau, term: '(send[C], recv[B])'}]}
    except:
      printed: {steps: [{label: tau, term: '(send[C], recv[C])'}]}

  - id: local/subst-sub-same-name
    about: Renaming a process to itself changes nothing.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, B] send[B]]'
    expect: {steps: [{label: tau, term: 'send[B]'}]}

  - id: local/subst-sub-source-bound
    about: A variable with the name of the source is not renamed.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (Fun B. send[B])]'
    expect: {steps: [{label: tau, term: 'Fun X. send[X]'}]}

  - id: local/subst-sub-target-bound
    about: The target is not captured by a Fun of its name.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (Fun C. sub[B, C])]'
    expect: {steps: [{label: tau, term: 'Fun X. sub[C, X]'}]}

  - id: local/subst-sub-swap-avoids-capture
    about: The source is not captured when the swap brings it in.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (Fun B. sub[B, C])]'
    expect: {steps: [{label: tau, term: 'Fun X. sub[X, B]'}]}
    except:
      printed: {steps: [{label: tau, term: 'Fun X. sub[X, C]'}]}

  - id: local/subst-sub-spares-labels
    about: A label with the name of a process is not renamed.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (fun x. choose B B offer B {B: x})]'
    expect: {steps: [{label: tau, term: 'fun x. choose C B offer C {B: x}'}]}

  - id: local/subst-case-left-shadowed
    about: The payload of a left injection stops at a binder of its name.
    rules: [NCaseL]
    origin: written
    operation: local-step
    network: 'A[case inl[bot] 1 of inl x => (x, fun x. x) | inr x => x]'
    expect: {steps: [{label: tau, term: '(1, fun x. x)'}]}

  - id: local/subst-case-right-other-variable
    about: The right branch does not bind the left variable.
    rules: [NCaseR]
    origin: written
    operation: local-step
    network: 'A[case inr[bot] 1 of inl x => x | inr y => (x, y)]'
    expect: {steps: [{label: tau, term: '(x, 1)'}]}

  - id: local/subst-value-not-substituted-again
    about: The argument is not searched for the parameter.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. (x, 1)) (x, x)]'
    expect: {steps: [{label: tau, term: '((x, x), 1)'}]}

  - id: local/subst-term-and-type-names-apart
    about: A Fun does not shadow a term variable of its name.
    rules: [NAbsApp]
    origin: written
    operation: local-step
    network: 'A[(fun x. Fun x. x [x]) v]'
    expect: {steps: [{label: tau, term: 'Fun Y. v [Y]'}]}

  - id: local/subst-type-and-term-names-apart
    about: A fun does not shadow a type variable of its name.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun x. fun x: x. x [x]) [Int]]'
    expect: {steps: [{label: here, term: 'fun y: Int. y [Int]'}]}

  - id: local/subst-process-in-annotation-under-type-fun
    about: A process name in the type of a payload is not captured.
    rules: [NCaseL]
    origin: written
    operation: local-step
    network: 'A[case inl[bot] (fun y: B. y) of inl x => Fun B. x [B] | inr y => 0]'
    expect: {steps: [{label: tau, term: 'Fun X. (fun y: B. y) [X]'}]}

  - id: local/subst-type-into-every-type-form
    about: A type reaches every position of an annotation.
    rules: [NBAbs]
    origin: written
    operation: local-step
    network: 'A[(Fun T. v [forall F. (T -> T) * (T + F T) * (ami F T then T else fun X. T)]) [B]]'
    expect: {steps: [{label: here, term: 'v [forall F. (B -> B) * (B + F B) * (ami F B then B else fun X. B)]'}]}

  - id: local/subst-sub-under-type-binder
    about: The target is not captured by a forall of its name.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[B, C] (fun x: (forall C. B * C). x)]'
    expect: {steps: [{label: tau, term: 'fun x: (forall X. C * X). x'}]}

  - id: local/subst-sub-own-name
    about: The name of the process itself is renamed like any other.
    rules: [NSub]
    origin: written
    operation: local-step
    network: 'A[sub[A, B] (fun x. ami A then 1 else 2)]'
    expect: {steps: [{label: tau, term: 'fun x. ami B then 1 else 2'}]}
