format: 1
cases:
  - id: typing/process-abstraction
    about: Abstraction over a process gives a forall.
    rules: [TabsT, TabsT2]
    origin: written
    operation: type
    program: 'Fun X::Proc. 1@X'
    expect: {type: 'forall X::Proc. Int@X'}

  - id: typing/restricted-process-abstraction
    about: The restriction of a process binder is kept in the type.
    rules: [TabsT, TabsT1]
    origin: written
    operation: type
    program: 'Fun X::Proc without {Alice}. 1@X'
    expect: {type: 'forall X::Proc without {Alice}. Int@X'}

  - id: typing/data-abstraction
    about: Abstraction over data gives a forall.
    rules: [TabsT, TabsT4]
    origin: written
    operation: type
    program: 'Fun T::*. fun x: T. x'
    expect: {type: 'forall T::*. T -> T'}

  - id: typing/restricted-data-abstraction
    about: The restriction of a data binder is kept in the type.
    rules: [TabsT, TabsT3]
    origin: written
    operation: type
    program: 'Fun T::* without {Alice}. fun x: T. x'
    expect: {type: 'forall T::* without {Alice}. T -> T'}

  - id: typing/process-abstraction-body
    about: The body of a process abstraction has to have a type.
    rules: [TabsT, TabsT2]
    origin: written
    operation: type
    program: 'Fun X::Proc. fst 1@X'
    expect: {error: type, premise: TabsT2.1}
    except:
      preprint: {error: type, premise: TabsT.1}

  - id: typing/restricted-process-abstraction-body
    about: The body of a restricted process abstraction has to have a type.
    rules: [TabsT, TabsT1]
    origin: written
    operation: type
    program: 'Fun X::Proc without {Alice}. fst 1@X'
    expect: {error: type, premise: TabsT1.1}
    except:
      preprint: {error: type, premise: TabsT.1}

  - id: typing/data-abstraction-body
    about: A variable of unknown type cannot be taken apart.
    rules: [TabsT, TabsT4]
    origin: written
    operation: type
    program: 'Fun T::*. fun x: T. fst x'
    expect: {error: type, premise: TabsT4.1}
    except:
      preprint: {error: type, premise: TabsT.1}

  - id: typing/restricted-data-abstraction-body
    about: A restricted data variable is no location.
    rules: [TabsT, TabsT3]
    origin: written
    operation: type
    program: 'Fun T::* without {Alice}. 1@T'
    expect: {error: kind, premise: TabsT3.1}
    except:
      preprint: {error: kind, premise: TabsT.1}

  - id: typing/process-restriction-undeclared
    about: The restriction of a process binder names declared processes.
    rules: [TabsT, TabsT1, Kset]
    origin: written
    operation: type
    program: 'processes Alice; Fun X::Proc without {Bob}. 1@X'
    expect: {error: kind, premise: TabsT1.2}
    except:
      preprint: {error: kind, premise: TabsT.2}

  - id: typing/data-restriction-undeclared
    about: The restriction of a data binder names declared processes.
    rules: [TabsT, TabsT3, Kset]
    origin: written
    operation: type
    program: 'processes Alice; Fun T::* without {Bob}. 1@Alice'
    expect: {error: kind, premise: TabsT3.2}
    except:
      preprint: {error: kind, premise: TabsT.2}

  - id: typing/inner-restriction-undeclared
    about: A restriction inside an arrow kind names declared processes.
    rules: [TabsT, TabsT4, Kset]
    origin: written
    operation: type
    program: 'processes Alice; Fun F::Proc without {Bob} => *. 1@Alice'
    expect: {error: kind, premise: TabsT4.2}
    except:
      preprint: {error: kind, premise: TabsT.2}

  - id: typing/binder-in-own-restriction
    about: A variable is not bound in its own kind.
    rules: [Kset]
    origin: written
    operation: type
    program: 'processes Alice; Fun X::Proc without {X}. 1@X'
    expect: {error: kind, premise: Kset.1}

  - id: typing/data-variable-in-restriction
    about: A restriction may name a data variable.
    rules: [Kset]
    origin: written
    operation: type
    program: 'Fun T::*. Fun X::Proc without {T}. 1@X'
    expect: {type: 'forall T::*. forall X::Proc without {T}. Int@X'}

  - id: typing/instantiate-process
    about: A type application substitutes its argument.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. (1@X, ()@Bob)) [Alice]'
    expect: {type: 'Int@Alice * Unit@Bob'}

  - id: typing/instantiate-with-forall
    about: A data variable can be instantiated with a forall.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun T::*. fun x: T. x) [forall T::*. T -> T]'
    expect: {type: '(forall T::*. T -> T) -> forall T::*. T -> T'}

  - id: typing/instantiate-function
    about: Instantiating with a type function normalises the result.
    rules: [TappT, Teq]
    origin: written
    operation: type
    program: '(Fun F::Proc => *. fun x: F Alice. x) [fun X::Proc. Int@X * Int@Bob]'
    expect: {type: 'Int@Alice * Int@Bob -> Int@Alice * Int@Bob'}

  - id: typing/instantiate-process-function
    about: A type function that returns a process can give a location.
    rules: [TappT, Teq]
    origin: written
    operation: type
    program: '(Fun F::Proc => Proc. fun x: Int@(F Alice). x) [fun X::Proc. Bob]'
    expect: {type: 'Int@Bob -> Int@Bob'}

  - id: typing/instantiate-with-stuck-process
    about: A stuck application of kind Proc can be a process argument.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun F::Proc => Proc. (Fun X::Proc. 1@X) [F Alice]'
    expect: {type: 'forall F::Proc => Proc. Int@(F Alice)'}

  - id: typing/instantiate-third-order
    about: A variable of third order can be instantiated.
    rules: [TappT, Teq]
    origin: written
    operation: type
    program: '(Fun H::(Proc => *) => *. fun x: H (fun X::Proc. Int@X). x) [fun F::Proc => *. F Alice]'
    expect: {type: 'Int@Alice -> Int@Alice'}

  - id: typing/instantiate-non-forall
    about: Only a forall can be instantiated.
    rules: [TappT]
    origin: written
    operation: type
    program: '(fun x: Int@Alice. x) [Alice]'
    expect: {error: type, premise: TappT.1}

  - id: typing/instantiate-process-with-data
    about: A process variable does not take a data type.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. 1@Alice) [Int@Alice]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-data-with-process
    about: A data variable does not take a process.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun T::*. 1@Alice) [Alice]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-allowed-process
    about: A process outside the restriction is accepted.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc without {Alice}. 1@X) [Bob]'
    expect: {type: 'Int@Bob'}

  - id: typing/instantiate-excluded-process
    about: A process in the restriction is rejected.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc without {Alice}. 1@X) [Alice]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-excluded-data
    about: A data type that holds an excluded process is rejected.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun T::* without {Alice}. 1@Bob) [Int@Bob -{Alice}-> Int@Bob]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-distinct
    about: A restriction by an earlier variable accepts a different process.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. Fun Y::Proc without {X}. (1@X, 2@Y)) [Alice] [Bob]'
    expect: {type: 'Int@Alice * Int@Bob'}

  - id: typing/instantiate-alike
    about: A restriction by an earlier variable rejects the same process.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. Fun Y::Proc without {X}. (1@X, 2@Y)) [Alice] [Alice]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-unrestricted-variable
    about: An unrestricted variable may be the excluded process.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun Y::Proc. (Fun X::Proc without {Alice}. 1@X) [Y]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-restricted-variable
    about: A variable with a larger restriction is accepted.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun Y::Proc without {Alice, Bob}. (Fun X::Proc without {Alice}. 1@X) [Y]'
    expect: {type: 'forall Y::Proc without {Alice, Bob}. Int@Y'}

  - id: typing/symmetric-process
    about: A process in a variable's restriction is itself without that variable.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun Y::Proc without {Alice}. (Fun X::Proc without {Y}. 1@X) [Alice]'
    expect: {type: 'forall Y::Proc without {Alice}. Int@Alice'}

  - id: typing/symmetric-other-process
    about: A process outside a variable's restriction is not without that variable.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun Y::Proc without {Alice}. (Fun X::Proc without {Y}. 1@X) [Bob]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/symmetric-variable
    about: An earlier variable is without a later one that excludes it.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun X::Proc. Fun Y::Proc without {X}. (Fun Z::Proc without {Y}. 1@Z) [X]'
    expect: {type: 'forall X::Proc. forall Y::Proc without {X}. Int@X'}

  - id: typing/symmetric-not-transitive
    about: Two variables that exclude one process may be equal.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun X::Proc without {Alice}. Fun Y::Proc without {Alice}. (Fun Z::Proc without {Y}. 1@Z) [X]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/symmetric-scope-ends
    about: A restriction says nothing about a later variable of the same name.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun Y::Proc without {Alice}. 1@Y, Fun Y::Proc. (Fun X::Proc without {Y}. 1@X) [Alice])'
    expect: {error: kind, premise: TappT.2}

  - id: typing/symmetric-shadowed
    about: A restriction by a shadowed variable says nothing about the new one.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun X::Proc. Fun Y::Proc without {X}. Fun X::Proc. (Fun Z::Proc without {X}. 1@Z) [Y]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/shadowed-process-not-apart
    about: A variable named as a process is not apart from other processes.
    rules: [TappT]
    origin: written
    operation: type
    program: '(1@Alice, Fun Alice::Proc. (Fun X::Proc without {Bob}. 1@X) [Alice])'
    expect: {error: kind, premise: TappT.2}

  - id: typing/apart-from-application
    about: A process is apart from an application if it is from the head and the argument.
    rules: [TappT, Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::(Proc => *) without {Bob}. (Fun X::Proc without {F Alice}. 1@X) [Bob]'
    expect: {type: 'forall F::(Proc => *) without {Bob}. Int@Bob'}

  - id: typing/not-apart-from-application
    about: A process is not apart from an application to itself.
    rules: [TappT, Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::(Proc => *) without {Bob}. (Fun X::Proc without {F Bob}. 1@X) [Bob]'
    expect: {error: kind, premise: Kwithout.2}

  - id: typing/excluded-application
    about: A variable is apart from an application in its restriction.
    rules: [TappT, Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::Proc => *. Fun Y::Proc without {F Alice}. (Fun T::* without {Y}. 1@Alice) [F Alice]'
    expect: {type: 'forall F::Proc => *. forall Y::Proc without {F Alice}. Int@Alice'}

  - id: typing/excluded-other-application
    about: Excluding one application does not exclude another of the same head.
    rules: [TappT, Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::Proc => *. Fun Y::Proc without {F Alice}. (Fun T::* without {Y}. 1@Alice) [F Bob]'
    expect: {error: kind, premise: Kwithout.2}

  - id: typing/forall-apart-from-excluder
    about: A forall is apart from a variable that is restricted by all.
    rules: [TappT, Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun Y::Proc without {all}. (Fun T::* without {Y}. 1@Alice) [forall X::Proc. Int@X]'
    expect: {type: 'forall Y::Proc without {all}. Int@Alice'}

  - id: typing/restriction-becomes-all
    about: A forall substituted into a restriction excludes every process.
    rules: [TappT, Kwithout]
    origin: written
    readings: [repaired]
    operation: type
    program: '(Fun T::*. Fun X::Proc without {T}. 1@X) [forall U::*. U] [Alice]'
    expect: {error: kind, premise: TappT.2}

  - id: typing/instantiate-set
    about: Instantiation reaches the set of an arrow.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. fun x: Int@Alice. snd (1@X, x)) [Bob]'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/instantiate-set-with-side
    about: A member that becomes a side's process stays in the printed readings.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. fun x: Int@Alice. snd (1@X, x)) [Alice]'
    expect: {type: 'Int@Alice -> Int@Alice'}
    except:
      printed: {type: 'Int@Alice -{Alice}-> Int@Alice'}

  - id: typing/instantiate-set-with-data
    about: A data type substituted into a set leaves its atoms.
    rules: [TappT]
    origin: written
    readings: [repaired]
    operation: type
    program: '(Fun T::*. fun x: Int@Alice with {T}. x) [Int@Alice * Int@Bob]'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/instantiate-avoids-variable-capture
    about: Instantiation renames a binder away from a variable in the argument.
    rules: [TappT]
    origin: written
    operation: type
    program: 'Fun Y::Proc. (Fun X::Proc. Fun Y::Proc. (1@X, ()@Y)) [Y]'
    expect: {type: 'forall Y::Proc. forall Z::Proc. Int@Y * Unit@Z'}

  - id: typing/instantiate-avoids-process-capture
    about: Instantiation renames a binder away from a process in the argument.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. Fun Alice::Proc. (1@X, ()@Alice)) [Alice]'
    expect: {type: 'forall Z::Proc. Int@Alice * Unit@Z'}

  - id: typing/instantiate-stops-at-shadow
    about: Instantiation stops at a binder of the same name.
    rules: [TappT]
    origin: written
    operation: type
    program: '(Fun X::Proc. (1@X, Fun X::Proc. ()@X)) [Alice]'
    expect: {type: 'Int@Alice * forall Z::Proc. Unit@Z'}

  - id: typing/shadowing-keeps-variable-type
    about: A binder does not capture the variable in the type of an outer parameter.
    rules: [Tvar]
    origin: written
    operation: type
    program: 'Fun X::Proc. fun x: Int@X. Fun X::Proc. (x, ()@X)'
    expect: {type: 'forall X::Proc. Int@X -> forall Y::Proc. Int@X * Unit@Y'}

  - id: typing/shadowing-keeps-process
    about: A binder does not capture the process in the type of an outer parameter.
    rules: [Tvar]
    origin: written
    operation: type
    program: 'fun x: Int@Alice. Fun Alice::Proc. x'
    expect: {type: 'Int@Alice -> forall Y::Proc. Int@Alice'}

  - id: typing/shadowed-variables-differ
    about: Two variables of one name are different types.
    rules: [Tapp]
    origin: written
    operation: type
    program: 'Fun T::*. fun x: T. Fun T::*. (fun y: T. y) x'
    expect: {error: type, premise: Tapp.2}

  - id: typing/no-eta-in-argument
    about: An application to a variable differs from one to its expansion.
    rules: [Tapp]
    origin: written
    operation: type
    program: 'Fun H::(Proc => *) => *. Fun F::Proc => *. fun x: H F. (fun y: H (fun X::Proc. F X). y) x'
    expect: {error: type, premise: Tapp.2}
