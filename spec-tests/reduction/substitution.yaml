format: 1
cases:
  - id: reduction/stops-at-parameter
    about: Substitution stops at a parameter of the same name.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. (x, fun x: Int@Alice. x)) 1@Alice'
    expect: {steps: [{term: '(1@Alice, fun x: Int@Alice. x)'}]}

  - id: reduction/passes-other-parameter
    about: Substitution goes under a parameter of another name.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. fun y: Int@Alice. (x, y)) 1@Alice'
    expect: {steps: [{term: 'fun y: Int@Alice. (1@Alice, y)'}]}

  - id: reduction/stops-at-left-branch
    about: A left variable of the same name hides its own branch alone.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. case inl[Int@Alice] x of inl x => x | inr y => x) 1@Alice'
    expect: {steps: [{term: 'case inl[Int@Alice] 1@Alice of inl x => x | inr y => 1@Alice'}]}

  - id: reduction/stops-at-right-branch
    about: A right variable of the same name hides its own branch alone.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. case inr[Int@Alice] x of inl y => x | inr x => x) 1@Alice'
    expect: {steps: [{term: 'case inr[Int@Alice] 1@Alice of inl y => 1@Alice | inr x => x'}]}

  - id: reduction/reaches-every-form
    about: Substitution goes under selections, projections and type applications.
    rules: [AppAbs]
    origin: written
    operation: step
    program: |
      (fun p: Int@Alice * Int@Alice. select Alice Bob Go (Fun X::Proc. (snd p, fst p)) [Alice]) (1@Alice, 2@Alice)
    expect:
      steps: [{term: 'select Alice Bob Go (Fun X::Proc. (snd (1@Alice, 2@Alice), fst (1@Alice, 2@Alice))) [Alice]'}]

  - id: reduction/branch-stops-at-parameter
    about: The substitution of a case stops at a parameter of the same name.
    rules: [CaseR]
    origin: written
    operation: step
    program: 'case inr[Int@Alice] 1@Alice of inl x => (x, fun y: Int@Alice. x) | inr y => (y, fun y: Int@Alice. y)'
    expect: {steps: [{term: '(1@Alice, fun y: Int@Alice. y)'}]}

  - id: reduction/term-name-is-not-type-name
    about: Substituting for a term variable leaves the process of its name alone.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun Alice: Int@Bob. (Alice, 2@Alice)) 1@Bob'
    expect: {steps: [{term: '(1@Bob, 2@Alice)'}]}

  - id: reduction/function-name-under-parameter
    about: A parameter does not capture a function name in the argument.
    rules: [AppAbs]
    origin: written
    operation: step
    program: |
      def f: forall T::*. T = f;
      (fun g: Unit@Alice -> Int@Alice. fun f: Unit@Alice. g f) (fun u: Unit@Alice. f [Int@Alice])
    expect: {steps: [{term: 'fun y: Unit@Alice. (fun u: Unit@Alice. f [Int@Alice]) y'}]}

  - id: reduction/function-name-under-left-branch
    about: A left variable does not capture a function name in the argument.
    rules: [AppAbs]
    origin: written
    operation: step
    program: |
      def f: forall T::*. T = f;
      (fun g: Unit@Alice -> Int@Alice. case true@Alice of inl f => g f | inr y => 1@Alice) (fun u: Unit@Alice. f [Int@Alice])
    expect: {steps: [{term: 'case true@Alice of inl x => (fun u: Unit@Alice. f [Int@Alice]) x | inr y => 1@Alice'}]}

  - id: reduction/function-name-under-right-branch
    about: A right variable does not capture a function name in the argument.
    rules: [AppAbs]
    origin: written
    operation: step
    program: |
      def f: forall T::*. T = f;
      (fun g: Unit@Alice -> Int@Alice. case true@Alice of inl x => 1@Alice | inr f => g f) (fun u: Unit@Alice. f [Int@Alice])
    expect: {steps: [{term: 'case true@Alice of inl x => 1@Alice | inr y => (fun u: Unit@Alice. f [Int@Alice]) y'}]}

  - id: reduction/process-in-value-under-binder
    about: A type abstraction does not capture a process in the argument.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. Fun Alice::Proc. (x, 2@Alice)) 1@Alice'
    expect: {steps: [{term: 'Fun X::Proc. (1@Alice, 2@X)'}]}

  - id: reduction/process-in-branch-value-under-binder
    about: A type abstraction does not capture a process in the value of a case.
    rules: [CaseL]
    origin: written
    operation: step
    program: 'case inl[Int@Alice] 1@Alice of inl x => (Fun Alice::Proc. x) | inr y => (Fun X::Proc. y)'
    expect: {steps: [{term: 'Fun X::Proc. 1@Alice'}]}

  - id: reduction/beta-keeps-set
    about: A step keeps the set that the captured variable gave.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun y: Int@Bob. fun x: Int@Alice. snd (y, x)) 1@Bob'
    expect: {steps: [{term: 'fun x: Int@Alice with {Bob}. snd (1@Bob, x)'}]}
    except:
      printed: {steps: [{term: 'fun x: Int@Alice with {}. snd (1@Bob, x)'}]}

  - id: reduction/beta-keeps-all
    about: A set stays all after the polymorphic variable is gone.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun f: forall X::Proc. Int@X. fun x: Int@Alice. f [Alice]) (Fun X::Proc. 1@X)'
    expect: {steps: [{term: 'fun x: Int@Alice with {all}. (Fun X::Proc. 1@X) [Alice]'}]}
    except:
      printed: {steps: [{term: 'fun x: Int@Alice with {}. (Fun X::Proc. 1@X) [Alice]'}]}

  - id: reduction/type-into-literals
    about: A process argument reaches numbers and units.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. (1@X, (()@X, 2@Bob))) [Alice]'
    expect: {steps: [{term: '(1@Alice, (()@Alice, 2@Bob))'}]}

  - id: reduction/type-into-selection
    about: A process argument reaches both ends of a selection.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. select X Bob Go select Bob X Stop 1@Bob) [Alice]'
    expect: {steps: [{term: 'select Alice Bob Go select Bob Alice Stop 1@Bob'}]}

  - id: reduction/type-into-com-ends
    about: A process argument reaches both ends of a com.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. (com[fun Z::Proc. Int@Z] X Bob, com[fun Z::Proc. Int@Z] Bob X)) [Alice]'
    expect: {steps: [{term: '(com[fun Z::Proc. Int@Z] Alice Bob, com[fun Z::Proc. Int@Z] Bob Alice)'}]}

  - id: reduction/type-into-transformer
    about: A process argument reaches a transformer, whose binder does not capture it.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc without {Alice, Bob}. com[fun Carol::Proc. Int@Carol * Int@X] Alice Bob) [Carol]'
    expect: {steps: [{term: 'com[fun Z::Proc. Int@Z * Int@Carol] Alice Bob'}]}

  - id: reduction/type-into-annotations
    about: A data argument reaches parameters and both injections.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun T::*. fun x: T. (inl[T] x, inr[T] x)) [Int@Alice]'
    expect: {steps: [{term: 'fun x: Int@Alice. (inl[Int@Alice] x, inr[Int@Alice] x)'}]}

  - id: reduction/type-into-case
    about: A process argument reaches the scrutinee and both branches.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. if true@X then 1@X else 2@X) [Alice]'
    expect: {steps: [{term: 'if true@Alice then 1@Alice else 2@Alice'}]}

  - id: reduction/type-into-type-argument
    about: A process argument reaches another type argument.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. (Fun T::*. 1@Bob) [Int@X]) [Alice]'
    expect: {steps: [{term: '(Fun T::*. 1@Bob) [Int@Alice]'}]}

  - id: reduction/type-into-with
    about: A process argument reaches a stated set.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. fun x: Int@Alice with {X}. x) [Bob]'
    expect: {steps: [{term: 'fun x: Int@Alice with {Bob}. x'}]}

  - id: reduction/type-into-least-set
    about: The inferred set is substituted in and not inferred again.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. fun x: Int@Alice. snd (1@X, x)) [Alice]'
    expect: {steps: [{term: 'fun x: Int@Alice with {Alice}. snd (1@Alice, x)'}]}

  - id: reduction/data-into-with
    about: A data argument in a stated set stands for its atoms.
    rules: [AppTAbs]
    origin: written
    readings: [repaired]
    operation: step
    program: '(Fun T::*. fun x: Int@Alice with {T}. x) [Int@Bob * Int@Carol]'
    expect: {steps: [{term: 'fun x: Int@Alice with {Bob, Carol}. x'}]}

  - id: reduction/type-into-arrow-set
    about: A process argument reaches the set of a parameter's type.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. fun f: Int@Alice -{X}-> Int@Alice. f) [Bob]'
    expect: {steps: [{term: 'fun f: Int@Alice -{Bob}-> Int@Alice. f'}]}

  - id: reduction/type-into-restriction
    about: A process argument reaches the restriction of an inner binder.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. Fun Y::Proc without {X}. 1@Y) [Alice]'
    expect: {steps: [{term: 'Fun Y::Proc without {Alice}. 1@Y'}]}

  - id: reduction/type-into-arrow-kind
    about: A process argument reaches restrictions inside an arrow kind.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. Fun F::Proc without {X} => * without {X}. 1@Bob) [Alice]'
    expect: {steps: [{term: 'Fun F::Proc without {Alice} => * without {Alice}. 1@Bob'}]}

  - id: reduction/type-stops-at-binder
    about: A binder of the same name hides its body but not its kind.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. Fun X::Proc without {X}. 1@X) [Alice]'
    expect: {steps: [{term: 'Fun Y::Proc without {Alice}. 1@Y'}]}

  - id: reduction/type-stops-at-transformer
    about: A transformer's binder of the same name hides its body.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun Z::Proc. com[fun Z::Proc. Int@Z] Z Bob) [Alice]'
    expect: {steps: [{term: 'com[fun Z::Proc. Int@Z] Alice Bob'}]}

  - id: reduction/type-passes-term-binder
    about: A parameter does not hide the type variable of its name.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. fun X: Int@X. (X, 1@X)) [Alice]'
    expect: {steps: [{term: 'fun x: Int@Alice. (x, 1@Alice)'}]}

  - id: reduction/process-under-type-abstraction
    about: A type abstraction does not capture a process argument.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. Fun Alice::Proc. (1@X, 2@Alice)) [Alice]'
    expect: {steps: [{term: 'Fun Y::Proc. (1@Alice, 2@Y)'}]}

  - id: reduction/process-under-forall
    about: A forall does not capture a process in a data argument.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun T::*. inl[forall Alice::Proc. T * Unit@Alice] 1@Bob) [Int@Alice]'
    expect: {steps: [{term: 'inl[forall Y::Proc. Int@Alice * Unit@Y] 1@Bob'}]}

  - id: reduction/restriction-under-type-abstraction
    about: A type abstraction does not capture a process that the argument only excludes.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun T::*. Fun Alice::Proc. inl[T] 1@Alice) [forall Y::Proc without {Alice}. Int@Y]'
    expect: {steps: [{term: 'Fun X::Proc. inl[forall Y::Proc without {Alice}. Int@Y] 1@X'}]}

  - id: reduction/type-argument-normalised
    about: A process argument is normalised before it becomes a location.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun X::Proc. 1@X) [(fun Y::Proc. Y) Alice]'
    expect: {steps: [{term: '1@Alice'}]}

  - id: reduction/type-function-argument
    about: A type function is substituted for the head of an application.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun F::Proc => *. fun x: F Alice. x) [fun X::Proc. Int@X]'
    expect: {steps: [{term: 'fun x: Int@Alice. x'}]}

  - id: reduction/type-argument-with-application
    about: An argument that holds a stuck application is passed in the repaired reading alone.
    rules: [AppTAbs]
    origin: written
    operation: step
    program: '(Fun T::*. 1@Alice) [forall F::Proc => *. F Alice]'
    expect: {steps: [{term: '1@Alice'}]}
    except:
      printed: {steps: []}
