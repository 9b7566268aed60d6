format: 1
cases:
  - id: typing/com
    about: A com is a function from the sender's type to the receiver's.
    rules: [Tcom, Teq]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z] Alice Bob'
    expect: {type: 'Int@Alice -> Int@Bob'}

  - id: typing/com-wrong-sender
    about: The value sent has to be at the sender.
    rules: [Tapp]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z] Alice Bob 1@Bob'
    expect: {error: type, premise: Tapp.2}

  - id: typing/com-to-self
    about: A process may send to itself.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z] Alice Alice 1@Alice'
    expect: {type: 'Int@Alice'}

  - id: typing/com-function
    about: A function can be sent.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z -> Int@Z] Alice Bob (fun x: Int@Alice. x)'
    expect: {type: 'Int@Bob -> Int@Bob'}

  - id: typing/com-third-party
    about: A transformer may mention a third process.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z * Int@Carol] Alice Bob'
    expect: {type: 'Int@Alice * Int@Carol -> Int@Bob * Int@Carol'}

  - id: typing/com-constant-transformer
    about: The ends of a com are in its set in the repaired reading alone.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Carol] Alice Bob'
    expect: {type: 'Int@Carol -{Alice, Bob}-> Int@Carol'}
    except:
      printed: {type: 'Int@Carol -> Int@Carol'}

  - id: typing/com-transformer-is-data
    about: A transformer has to be a type function.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[Int@Carol] Alice Bob'
    expect: {error: kind, premise: Tcom.1}

  - id: typing/com-transformer-returns-process
    about: A transformer has to return data.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Z] Alice Bob'
    expect: {error: kind, premise: Tcom.1}

  - id: typing/com-transformer-takes-data
    about: A transformer has to take a process.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun T::*. T] Alice Bob'
    expect: {error: kind, premise: Tcom.1}

  - id: typing/com-mentions-sender
    about: A transformer cannot mention the sender.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z * Int@Alice] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-mentions-receiver
    about: A transformer cannot mention the receiver.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z * Int@Bob] Alice Bob'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/com-sender-in-set
    about: A member of an arrow's set counts as mentioned.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. Int@Z -{Alice}-> Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-sender-undeclared
    about: The sender has to be declared.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'processes Bob; com[fun Z::Proc. Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-receiver-is-data
    about: The receiver has to be a process.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun T::*. com[fun Z::Proc. Int@Z] Alice T'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/com-binder-named-as-sender
    about: The transformer's own variable is not the sender of the same name.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Alice::Proc. Int@Alice] Alice Bob'
    expect: {type: 'Int@Alice -> Int@Bob'}

  - id: typing/com-dropped-mention
    about: A name that normalising drops is mentioned only as printed.
    rules: [Tcom]
    origin: written
    source: the results under `except` are generated
    operation: type
    program: 'com[(fun Y::Proc. fun Z::Proc. Int@Z) Alice] Alice Bob'
    expect: {type: 'Int@Alice -> Int@Bob'}
    except:
      printed: {error: kind, premise: Tcom.2}

  - id: typing/com-unrestricted-forall
    about: An unrestricted forall involves everyone but mentions nobody.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall Y::Proc. Int@Z] Alice Bob'
    expect: {type: '(forall Y::Proc. Int@Alice) -> forall Y::Proc. Int@Bob'}

  - id: typing/com-forall-excludes-third-party
    about: A forall may exclude a third process.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall Y::Proc without {Carol}. Int@Z] Alice Bob'
    expect: {type: '(forall Y::Proc without {Carol}. Int@Alice) -> forall Y::Proc without {Carol}. Int@Bob'}

  - id: typing/com-forall-excludes-sender
    about: A forall that excludes the sender mentions it.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall Y::Proc without {Alice}. Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-forall-excludes-receiver
    about: A forall that excludes the receiver mentions it.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall Y::Proc without {Bob}. Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/com-deep-restriction
    about: A restriction inside an arrow kind counts in the repaired reading alone.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall F::Proc without {Alice} => *. Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.2}
    except:
      printed:
        type: '(forall F::Proc without {Alice} => *. Int@Alice) -> forall F::Proc without {Alice} => *. Int@Bob'

  - id: typing/com-between-variables
    about: Two unrestricted variables can be the ends of a com.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun X::Proc. Fun Y::Proc. com[fun Z::Proc. Int@Z] X Y'
    expect: {type: 'forall X::Proc. forall Y::Proc. Int@X -> Int@Y'}

  - id: typing/com-variable-may-be-third-party
    about: A sending variable has to exclude a process that the transformer mentions.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun X::Proc. com[fun Z::Proc. Int@Z * Int@Carol] X Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-variable-excludes-third-party
    about: A sending variable that excludes the mentioned process is accepted.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun X::Proc without {Carol}. com[fun Z::Proc. Int@Z * Int@Carol] X Bob'
    expect: {type: 'forall X::Proc without {Carol}. Int@X * Int@Carol -> Int@Bob * Int@Carol'}

  - id: typing/com-mentioned-variable-excludes-ends
    about: A restriction on a mentioned variable keeps both ends apart from it.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun X::Proc without {Alice, Bob}. com[fun Z::Proc. Int@Z * Int@X] Alice Bob'
    expect: {type: 'forall X::Proc without {Alice, Bob}. Int@Alice * Int@X -> Int@Bob * Int@X'}

  - id: typing/com-mentioned-variable-may-be-receiver
    about: A mentioned variable has to exclude the receiver too.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun X::Proc without {Alice}. com[fun Z::Proc. Int@Z * Int@X] Alice Bob'
    expect: {error: kind, premise: Tcom.3}

  - id: typing/com-mentioned-data-variable
    about: An unrestricted data variable may hold the sender.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun T::*. com[fun Z::Proc. Int@Z * T] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-generic-transformer
    about: A transformer can be a variable that excludes both ends.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun F::(Proc => *) without {Alice, Bob}. com[F] Alice Bob'
    expect: {type: 'forall F::(Proc => *) without {Alice, Bob}. F Alice -{Alice, Bob}-> F Bob'}
    except:
      printed: {type: 'forall F::(Proc => *) without {Alice, Bob}. F Alice -> F Bob'}

  - id: typing/com-generic-transformer-unrestricted
    about: An unrestricted variable cannot be a transformer.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun F::Proc => *. com[F] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-restricted-transformer
    about: Both texts accept a transformer with a restricted domain.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc without {Carol}. Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.1}
    except:
      printed: {type: 'Int@Alice -> Int@Bob'}

  - id: typing/select
    about: A selection has the type of its body.
    rules: [Tsel]
    origin: written
    operation: type
    program: 'select Alice Bob Go 1@Carol'
    expect: {type: 'Int@Carol'}

  - id: typing/select-self
    about: A process may select at itself.
    rules: [Tsel]
    origin: written
    operation: type
    program: 'select Alice Alice Go 1@Alice'
    expect: {type: 'Int@Alice'}

  - id: typing/select-sender-is-data
    about: The chooser has to be a process.
    rules: [Tsel]
    origin: written
    operation: type
    program: 'Fun T::*. select T Bob Go 1@Bob'
    expect: {error: kind, premise: Tsel.1}

  - id: typing/select-receiver-undeclared
    about: The process that is told has to be declared.
    rules: [Tsel]
    origin: written
    operation: type
    program: 'processes Alice; select Alice Bob Go 1@Alice'
    expect: {error: kind, premise: Tsel.2}

  - id: typing/select-body-ill-typed
    about: The body of a selection has to have a type.
    rules: [Tsel]
    origin: written
    operation: type
    program: 'select Alice Bob Go x'
    expect: {error: type, premise: Tsel.3}

  - id: typing/com-variable-in-restriction
    about: A variable in a restriction of the transformer counts as mentioned.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'Fun X::Proc. com[fun Z::Proc. forall Y::Proc without {X}. Int@Z] Alice Bob'
    expect: {error: kind, premise: Tcom.2}

  - id: typing/com-own-variable-in-restriction
    about: The transformer's own variable may be in a restriction.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall Y::Proc without {Z}. Int@Y] Alice Bob'
    expect: {type: '(forall Y::Proc without {Alice}. Int@Y) -> forall Y::Proc without {Bob}. Int@Y'}

  - id: typing/com-binder-named-as-receiver
    about: A forall in the transformer does not capture the receiver.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun Z::Proc. forall Bob::Proc. Int@Z * Int@Bob] Alice Bob'
    expect: {type: '(forall Y::Proc. Int@Alice * Int@Y) -> forall Y::Proc. Int@Bob * Int@Y'}
