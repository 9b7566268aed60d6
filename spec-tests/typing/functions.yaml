format: 1
cases:
  - id: typing/unbound-variable
    about: A variable has to be bound.
    rules: [Tvar]
    origin: written
    operation: type
    program: 'x'
    expect: {error: type, premise: Tvar.1}

  - id: typing/identity
    about: A function from a type to itself has an empty set.
    rules: [Tabs, Tvar]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. x'
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/inner-parameter-wins
    about: A variable has the type of its innermost binder.
    rules: [Tvar]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. fun x: Unit@Alice. x'
    expect: {type: 'Int@Alice -> Unit@Alice -> Unit@Alice'}

  - id: typing/scope-ends
    about: A hidden variable is visible again after the inner function.
    rules: [Tvar]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. (fun x: Unit@Alice. x, x)'
    expect: {type: 'Int@Alice -> (Unit@Alice -> Unit@Alice) * Int@Alice'}

  - id: typing/parameter-out-of-scope
    about: A parameter is not bound in the function's argument.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun x: Int@Alice. x) x'
    expect: {error: type, premise: Tapp.2}

  - id: typing/parameter-type-process
    about: A parameter's type has to be data.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Alice. 1@Alice'
    expect: {error: kind, premise: Tabs.1}

  - id: typing/body-ill-typed
    about: The body of a function that is never applied has to have a type.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. fst x'
    expect: {error: type, premise: Tabs.3}

  - id: typing/application
    about: An application has the function's result type.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun x: Int@Alice. ()@Bob) 1@Alice'
    expect: {type: 'Unit@Bob'}

  - id: typing/application-ignores-set
    about: A function with any set can be applied.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun x: Int@Alice with {Bob}. x) 1@Alice'
    expect: {type: 'Int@Alice'}

  - id: typing/apply-number
    about: Only a function can be applied.
    rules: [Tapp]
    origin: written
    operation: type
    program: '1@Alice 2@Alice'
    expect: {error: type, premise: Tapp.1}

  - id: typing/apply-polymorphic-function
    about: A type abstraction is not instantiated implicitly.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(Fun T::*. fun x: T. x) 1@Alice'
    expect: {error: type, premise: Tapp.1}

  - id: typing/argument-at-other-process
    about: An argument has to be at the parameter's process.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun x: Int@Alice. x) 1@Bob'
    expect: {error: type, premise: Tapp.2}

  - id: typing/argument-set-smaller
    about: A function with a smaller set is no argument for a larger one.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun f: Int@Alice -{Bob}-> Int@Alice. f) (fun x: Int@Alice. x)'
    expect: {error: type, premise: Tapp.2}

  - id: typing/argument-set-larger
    about: A function with a larger set is no argument for a smaller one.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun f: Int@Alice -> Int@Alice. f) (fun x: Int@Alice with {Bob}. x)'
    expect: {error: type, premise: Tapp.2}

  - id: typing/argument-set-equal
    about: A stated set makes a function fit a parameter.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun f: Int@Alice -{Bob, Carol}-> Int@Alice. f) (fun x: Int@Alice with {Carol, Bob}. x)'
    expect: {type: 'Int@Alice -{Bob, Carol}-> Int@Alice'}

  - id: typing/argument-set-redundant
    about: A redundant member is ignored in the repaired reading alone.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun f: Int@Alice -> Int@Alice. f) (fun x: Int@Alice with {Alice}. x)'
    expect: {type: 'Int@Alice -> Int@Alice'}
    except:
      printed: {error: type, premise: Tapp.2}

  - id: typing/argument-kind-differs
    about: A more general type abstraction is no argument for a restricted one.
    rules: [Tapp]
    origin: written
    operation: type
    program: '(fun f: forall X::Proc without {Alice}. Int@X. 1@Alice) (Fun X::Proc. 1@X)'
    expect: {error: type, premise: Tapp.2}

  - id: typing/parameter-type-normalised
    about: A parameter's type is compared after normalising.
    rules: [Teq, Tapp]
    origin: written
    operation: type
    program: '(fun x: (fun X::Proc. Int@X) Alice. x) 1@Alice'
    expect: {type: 'Int@Alice'}

  - id: typing/function-type-normalised
    about: A variable whose type normalises to an arrow can be applied.
    rules: [Teq, Tapp]
    origin: written
    operation: type
    program: 'fun f: (fun T::*. T -> T) Int@Alice. f 1@Alice'
    expect: {type: '(Int@Alice -> Int@Alice) -> Int@Alice'}

  - id: typing/let-infers-type
    about: A let without a type takes that of its bound term.
    rules: [Tapp, Tabs]
    origin: written
    operation: type
    program: 'let p = (1@Alice, ()@Bob) in snd p'
    expect: {type: 'Unit@Bob'}

  - id: typing/let-wrong-type
    about: The stated type of a let has to be that of its bound term.
    rules: [Tapp]
    origin: written
    operation: type
    program: 'let x: Unit@Alice = 1@Alice in x'
    expect: {error: type, premise: Tapp.2}
