format: 1
cases:
  - id: typing/forall-involves-no-variable
    about: As printed a forall involves every process name and no variable, so the set still has to list X.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun X::Proc. fun g: forall Y::Proc. Int@Y. select X Alice Go 1@Alice'
    expect: {type: 'forall X::Proc. (forall Y::Proc. Int@Y) -> Int@Alice'}
    except:
      printed: {type: 'forall X::Proc. (forall Y::Proc. Int@Y) -{X}-> Int@Alice'}

  - id: typing/conversion-needs-its-processes
    about: Teq kinds the normal form, so as printed too a captured variable with a redex in its type needs its process.
    rules: [Teq, Tabs]
    origin: written
    operation: type
    program: 'fun h: (fun X::Proc. Int@X) Carol. fun n: Int@Alice. fst (n, h)'
    expect: {type: 'Int@Carol -> Int@Alice -{Carol}-> Int@Alice'}

  - id: typing/set-holds-only-processes-without-atoms
    about: A captured variable of an abstract type puts that type in the set only if sets hold atoms and cover captures.
    rules: [Tabs]
    origin: written
    operation: type
    program: 'Fun T::*. fun t: T. fun n: Int@Alice. fst (n, t)'
    expect: {type: 'forall T::*. T -> Int@Alice -{T}-> Int@Alice'}
    except:
      printed: {type: 'forall T::*. T -> Int@Alice -> Int@Alice'}
      repaired without T1: {type: 'forall T::*. T -> Int@Alice -> Int@Alice'}

  - id: typing/com-ends-shown-by-its-type
    about: Ends that the type of com shows anyway are not in its set, with or without atoms.
    rules: [Tcom]
    origin: written
    operation: type
    program: 'com[fun X::Proc. Int@X] Alice Bob'
    expect: {type: 'Int@Alice -> Int@Bob'}
    except:
      repaired without T1: {type: 'Int@Alice -> Int@Bob'}

  - id: typing/ends-under-a-stuck-transformer
    about: The two ends are no atoms of a stuck application, so they stay in the set.
    rules: [Tcom]
    origin: written
    readings: [repaired]
    operation: type
    program: 'Fun F::(Proc => *) without {A, B}. com[fun X::Proc. F X] A B'
    expect: {type: 'forall F::(Proc => *) without {A, B}. F A -{A, B}-> F B'}

  - id: typing/stated-process-covers-the-body
    about: Only the stated set covers Bob, with or without atoms.
    rules: [Tabs]
    origin: written
    readings: [repaired, repaired without T1]
    operation: type
    program: 'fun x: Int@Alice with {Bob}. fst (x, 1@Bob)'
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}
