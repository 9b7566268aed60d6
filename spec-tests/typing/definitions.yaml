format: 1
cases:
  - id: typing/definition
    about: A function name has its declared type.
    rules: [Tdefs, Tfun]
    origin: written
    operation: type
    program: 'def one: forall X::Proc. Int@X = Fun X::Proc. 1@X; one [Alice]'
    expect: {type: 'Int@Alice'}

  - id: typing/recursive-definition
    about: A definition may use itself.
    rules: [Tdefs, Tfun]
    origin: written
    operation: type
    program: 'def loop: forall T::*. T = Fun T::*. loop [T]; loop [Int@Alice]'
    expect: {type: 'Int@Alice'}

  - id: typing/forward-reference
    about: A definition may use a later one.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def f: forall X::Proc. Int@X = g;
      def g: forall X::Proc. Int@X = Fun X::Proc. 1@X;
      f [Alice]
    expect: {type: 'Int@Alice'}

  - id: typing/mutual-recursion
    about: Two definitions may use each other.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def f: forall X::Proc. Int@X = Fun X::Proc. fst (g [X]);
      def g: forall X::Proc. Int@X * Unit@X = Fun X::Proc. (f [X], ()@X);
      g [Alice]
    expect: {type: 'Int@Alice * Unit@Alice'}

  - id: typing/definition-wrong-type
    about: The body of an unused definition has to have the declared type.
    rules: [Tdefs]
    origin: written
    operation: type
    program: 'def f: forall X::Proc. Int@X = Fun X::Proc. ()@X; 1@Alice'
    expect: {error: type, premise: Tdefs.2}

  - id: typing/second-definition-ill-typed
    about: Every definition is checked, not only the first.
    rules: [Tdefs]
    origin: written
    operation: type
    program: 'def f: forall T::*. T = f; def g: forall T::*. T = h; 1@Alice'
    expect: {error: type, premise: Tdefs.2}

  - id: typing/definition-type-not-data
    about: The type of a definition has to be data.
    rules: [Tdefs]
    origin: written
    operation: type
    program: 'def f: fun X::Proc. Int@X = f; 1@Alice'
    expect: {error: kind, premise: Tdefs.1}

  - id: typing/definition-type-normalised
    about: A declared type is compared after normalising.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def id: forall T::*. (fun U::*. U -> U) T = Fun T::*. fun x: T. x;
      id [Int@Alice] 1@Alice
    expect: {type: 'Int@Alice'}

  - id: typing/definition-set-declared
    about: A declared set has the variable that only the body uses.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X = Fun X::Proc. Fun Y::Proc. fun x: Int@X. select X Y Go x;
      f [Alice] [Bob]
    expect: {type: 'Int@Alice -{Bob}-> Int@Alice'}

  - id: typing/definition-set-omitted
    about: A declared type cannot leave out a member of the body's set.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def f: forall X::Proc. forall Y::Proc. Int@X -> Int@X = Fun X::Proc. Fun Y::Proc. fun x: Int@X. select X Y Go x;
      f [Alice] [Bob]
    expect: {error: type, premise: Tdefs.2}

  - id: typing/process-in-body
    about: The body of a definition cannot use a process name.
    rules: [Tdefs, Krole]
    origin: written
    operation: type
    program: |
      def f: forall X::Proc. Int@X = Fun X::Proc. snd (1@Alice, 2@X);
      f [Alice]
    expect: {error: type, premise: Tdefs.3}
    except:
      printed: {error: kind, premise: Krole.2}

  - id: typing/process-in-type
    about: The type of a definition may name a process in the printed readings alone.
    rules: [Tdefs]
    origin: written
    operation: type
    program: 'def f: Int@Alice = f; f'
    expect: {error: type, premise: Tdefs.3}
    except:
      printed: {type: 'Int@Alice'}

  - id: typing/process-in-body-restriction
    about: A restriction in a body may name a process in the printed readings alone.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def f: forall X::Proc. Int@X = Fun X::Proc. snd (Fun Y::Proc without {Alice}. 1@Y, 2@X);
      f [Bob]
    expect: {error: type, premise: Tdefs.3}
    except:
      printed: {type: 'Int@Bob'}

  - id: typing/process-in-definition-after-a-fault
    about: A definition is searched for process names before it is typed, even past a let that has no type.
    rules: [Tdefs]
    origin: written
    readings: [repaired]
    operation: type
    program: 'def f: forall X::Proc. Int@X = Fun X::*. let x = 1@X in 0@Alice; 1@Alice'
    expect: {error: type, premise: Tdefs.3}

  - id: typing/process-in-type-restriction
    about: A restriction in a declared type may name a process in the printed readings alone.
    rules: [Tdefs]
    origin: written
    operation: type
    program: 'def f: forall X::Proc without {Alice}. Int@X = f; f [Bob]'
    expect: {error: type, premise: Tdefs.3}
    except:
      printed: {type: 'Int@Bob'}

  - id: typing/process-name-bound-in-definition
    about: A definition may bind a variable that is named as a process.
    rules: [Tdefs]
    origin: written
    operation: type
    program: |
      def one: forall Alice::Proc. Int@Alice = Fun Alice::Proc. 1@Alice;
      (one [Alice], one [Bob])
    expect: {type: 'Int@Alice * Int@Bob'}

  - id: typing/conversion-in-definition
    about: In the printed readings a body cannot convert to a type that names a process.
    rules: [Teq, Tdefs]
    origin: written
    operation: type
    program: 'def f: Int@Alice = g; def g: (fun X::Proc. Int@X) Alice = f; f'
    expect: {error: type, premise: Tdefs.3}
    except:
      printed: {error: kind, premise: Teq.3}

  - id: typing/parameter-shadows-function
    about: A parameter hides the function of its name.
    rules: [Tvar, Tfun]
    origin: written
    operation: type
    program: 'def f: forall T::*. T = f; (fun f: Int@Alice. f, f [Unit@Bob])'
    expect: {type: '(Int@Alice -> Int@Alice) * Unit@Bob'}
