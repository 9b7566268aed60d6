format: 1
cases:
  - id: reduction/number-is-value
    about: A number has no step.
    rules: []
    origin: written
    operation: step
    program: '1@Alice'
    expect: {steps: []}

  - id: reduction/function-is-value
    about: There is no step under fun.
    rules: []
    origin: written
    operation: step
    program: 'fun x: Int@Alice. fst (x, x)'
    expect: {steps: []}

  - id: reduction/type-abstraction-is-value
    about: There is no step under Fun.
    rules: []
    origin: written
    operation: step
    program: 'Fun X::Proc. fst (1@X, 2@X)'
    expect: {steps: []}

  - id: reduction/com-is-value
    about: A com without its argument has no step.
    rules: []
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z] Alice Bob'
    expect: {steps: []}

  - id: reduction/nested-data-is-value
    about: Pairs and injections of values have no step.
    rules: []
    origin: written
    operation: step
    program: '(inl[Int@Bob] (1@Alice, ()@Bob), false@Alice)'
    expect: {steps: []}

  - id: reduction/beta
    about: An applied function steps to its body with the argument put in.
    rules: [AppAbs]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. (x, x)) 1@Alice'
    expect: {steps: [{term: '(1@Alice, 1@Alice)'}]}

  - id: reduction/function-before-argument
    about: The function steps before the argument.
    rules: [App1]
    origin: written
    operation: step
    program: '(select Alice Bob Go fun x: Int@Alice. x) (fst (1@Alice, 2@Alice))'
    expect: {steps: [{term: '(fun x: Int@Alice. x) (fst (1@Alice, 2@Alice))'}]}

  - id: reduction/argument-before-beta
    about: An argument is reduced even if it is not used.
    rules: [App2]
    origin: written
    operation: step
    program: '(fun x: Int@Alice. 3@Alice) (fst (1@Alice, 2@Alice))'
    expect: {steps: [{term: '(fun x: Int@Alice. 3@Alice) 1@Alice'}]}

  - id: reduction/argument-before-com
    about: A value is computed before it is sent.
    rules: [App2]
    origin: written
    operation: step
    program: 'com[fun Z::Proc. Int@Z] Alice Bob (snd (1@Alice, 2@Alice))'
    expect: {steps: [{term: 'com[fun Z::Proc. Int@Z] Alice Bob 2@Alice'}]}

  - id: reduction/pair-argument-before-beta
    about: A pair with a redex in it is no value to pass.
    rules: [App2, Pair2]
    origin: written
    operation: step
    program: '(fun p: Int@Alice * Int@Alice. p) (1@Alice, fst (2@Alice, 3@Alice))'
    expect: {steps: [{term: '(fun p: Int@Alice * Int@Alice. p) (1@Alice, 2@Alice)'}]}

  - id: reduction/pair-left-first
    about: The first component steps before the second.
    rules: [Pair1]
    origin: written
    operation: step
    program: '(fst (1@Alice, 2@Alice), fst (3@Bob, 4@Bob))'
    expect: {steps: [{term: '(1@Alice, fst (3@Bob, 4@Bob))'}]}

  - id: reduction/pair-right-second
    about: The second component steps once the first is a value.
    rules: [Pair2]
    origin: written
    operation: step
    program: '(1@Alice, fst (3@Bob, 4@Bob))'
    expect: {steps: [{term: '(1@Alice, 3@Bob)'}]}

  - id: reduction/fst
    about: The first projection of a pair of values is the first.
    rules: [Proj1]
    origin: written
    operation: step
    program: 'fst (1@Alice, 2@Bob)'
    expect: {steps: [{term: '1@Alice'}]}

  - id: reduction/snd
    about: The second projection of a pair of values is the second.
    rules: [Proj2]
    origin: written
    operation: step
    program: 'snd (1@Alice, 2@Bob)'
    expect: {steps: [{term: '2@Bob'}]}

  - id: reduction/fst-waits-for-second
    about: The first projection waits for the component that it drops.
    rules: [Fst, Pair2]
    origin: written
    operation: step
    program: 'fst (1@Alice, select Alice Bob Go 2@Bob)'
    expect: {steps: [{term: 'fst (1@Alice, 2@Bob)'}]}

  - id: reduction/snd-waits-for-first
    about: The second projection waits for the component that it drops.
    rules: [Snd, Pair1]
    origin: written
    operation: step
    program: 'snd (select Alice Bob Go 1@Alice, 2@Bob)'
    expect: {steps: [{term: 'snd (1@Alice, 2@Bob)'}]}

  - id: reduction/under-inl
    about: The body of inl steps and the annotation stays.
    rules: [Inl]
    origin: written
    operation: step
    program: 'inl[Unit@Bob] (fst (1@Alice, 2@Alice))'
    expect: {steps: [{term: 'inl[Unit@Bob] 1@Alice'}]}

  - id: reduction/under-inr
    about: The body of inr steps and the annotation stays.
    rules: [Inr]
    origin: written
    operation: step
    program: 'inr[Unit@Bob] (fst (1@Alice, 2@Alice))'
    expect: {steps: [{term: 'inr[Unit@Bob] 1@Alice'}]}

  - id: reduction/case-left
    about: A left injection takes the first branch.
    rules: [CaseL]
    origin: written
    operation: step
    program: 'case inl[Int@Alice] 1@Alice of inl x => (x, 2@Alice) | inr y => (3@Alice, y)'
    expect: {steps: [{term: '(1@Alice, 2@Alice)'}]}

  - id: reduction/case-right
    about: A right injection takes the second branch.
    rules: [CaseR]
    origin: written
    operation: step
    program: 'case inr[Int@Alice] 1@Alice of inl x => (x, 2@Alice) | inr y => (3@Alice, y)'
    expect: {steps: [{term: '(3@Alice, 1@Alice)'}]}

  - id: reduction/case-waits-for-left-value
    about: A case waits for the body of a left injection.
    rules: [Case, Inl]
    origin: written
    operation: step
    program: 'case inl[Int@Alice] (fst (1@Alice, 2@Alice)) of inl x => x | inr y => y'
    expect: {steps: [{term: 'case inl[Int@Alice] 1@Alice of inl x => x | inr y => y'}]}

  - id: reduction/case-waits-for-right-value
    about: A case waits for the body of a right injection.
    rules: [Case, Inr]
    origin: written
    operation: step
    program: 'case inr[Int@Alice] (fst (1@Alice, 2@Alice)) of inl x => x | inr y => y'
    expect: {steps: [{term: 'case inr[Int@Alice] 1@Alice of inl x => x | inr y => y'}]}

  - id: reduction/selection-before-body
    about: A selection goes before its body steps.
    rules: [Sel]
    origin: written
    operation: step
    program: 'select Alice Bob Go fst (1@Alice, 2@Alice)'
    expect: {steps: [{term: 'fst (1@Alice, 2@Alice)'}]}

  - id: reduction/unfold
    about: A function name steps to its body.
    rules: [Def]
    origin: written
    operation: step
    program: 'def one: forall X::Proc. Int@X = Fun X::Proc. 1@X; one'
    expect: {steps: [{term: 'Fun X::Proc. 1@X'}]}

  - id: reduction/unfold-one-name
    about: One step unfolds one name.
    rules: [Def]
    origin: written
    operation: step
    program: 'def f: forall T::*. T = g; def g: forall T::*. T = f; f'
    expect: {steps: [{term: 'g'}]}

  - id: reduction/name-is-no-value
    about: A function name is unfolded before it is passed.
    rules: [App2, Def]
    origin: written
    operation: step
    program: |
      def f: forall T::*. T = Fun T::*. f [T];
      (fun x: forall T::*. T. 1@Alice) f
    expect: {steps: [{term: '(fun x: forall T::*. T. 1@Alice) (Fun T::*. f [T])'}]}

  - id: reduction/under-type-application
    about: The function of a type application steps.
    rules: [MTApp1]
    origin: written
    operation: step
    program: '(select Alice Bob Go Fun X::Proc. 1@X) [Alice]'
    expect: {steps: [{term: '(Fun X::Proc. 1@X) [Alice]'}]}
